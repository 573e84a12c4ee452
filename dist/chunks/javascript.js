const require_written = require("./written.js");
const require_showValue = require("./showValue.js");
const require_collector = require("./collector.js");
const require_forms = require("./forms.js");
const require_nodes = require("./nodes2.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
const require_limits = require("./limits.js");
const require_targets = require("./targets.js");
const require_calls = require("./calls.js");
const require_strings = require("./strings.js");
const require_environment = require("./environment.js");
const require_numbers = require("./numbers.js");
const require_readers = require("./readers.js");
const require_start = require("./start.js");
// src/code/languages/javascript/modules.ts
function moduleIn(source) {
	return {
		files: [],
		...source?.type === "string" && { specifier: source.text.slice(1, -1) }
	};
}
function readImportOrExport(node, scope) {
	const source = node.childForFieldName("source");
	const from = moduleIn(source);
	const isImport = node.type === "import_statement";
	const clauses = isImport ? require_readTree.partsOf(require_nodes.childOfType(node, "import_clause")) : require_nodes.childrenOfType(node, "export_clause", "namespace_export");
	if (!isImport && source && clauses.length === 0) scope.file.facts.includes.push({
		...from,
		at: node.startIndex
	});
	for (const [name, path] of clauses.flatMap(namesIn$1)) {
		const form = isImport || source ? {
			kind: "import",
			...from,
			path
		} : {
			kind: "name",
			path
		};
		if (form.kind === "import" || name.text !== path[0]) scope.declare({
			...require_readTree.declarationOf(name, node, require_forms.standingFor(name, form)),
			isImplicit: true
		});
	}
}
function namesIn$1(clause) {
	if (clause.type === "identifier") return [[clause, ["default"]]];
	if (clause.type.startsWith("namespace_")) return clause.lastNamedChild ? [[clause.lastNamedChild, []]] : [];
	const original = clause.childForFieldName("name");
	if (original) return [[clause.childForFieldName("alias") ?? original, [original.text]]];
	return require_nodes.childrenOfType(clause, "import_specifier", "export_specifier").flatMap(namesIn$1);
}
// src/code/languages/javascript/expressions.ts
const OPERATORS = {
	...require_readers.C_OPERATORS,
	"+": "add or join",
	"**": "**"
};
const BITWISE = /^(?:<<|>>|[&|^])$/;
const NUMBER_LIMITS = {
	MAX_SAFE_INTEGER: Number.MAX_SAFE_INTEGER,
	MIN_SAFE_INTEGER: Number.MIN_SAFE_INTEGER
};
const GLOBAL_CALLED = /^(?:Math|Number|BigInt|Object|parseInt|parseFloat)\b/;
const BINDS_THIS = /^(?:method_definition|function_expression|class_body)$/;
const ENVIRONMENT = /^(?:process|import\.meta|Bun)\.env$/;
const expressions = require_readers.expressionTable({
	number: ({ text }) => text.endsWith("n") ? require_numbers.numberLiteral(text.slice(0, -1), "integer") : require_numbers.numberLiteral(text, "number", true),
	string: ({ text }) => require_strings.plainText(require_strings.unescaped(text.slice(1, -1))),
	template_string: (node, read) => {
		const parts = require_readTree.partsOf(node).map((part) => part.type === "template_substitution" ? read(require_readTree.partsOf(part)[0]) : require_strings.unescaped(part.text));
		return require_strings.stringOf(parts, node);
	},
	"true false null undefined": require_readers.word,
	"identifier shorthand_property_identifier": require_readers.name,
	this: (node, _read, scope) => thisIn(node, scope),
	parenthesized_expression: (node, read) => read(require_readTree.partsOf(node)[0]),
	type_assertion: require_readers.workedOut((node, read) => read(node.lastNamedChild)),
	non_null_expression: (node, read) => {
		return /^(?:binary|unary)_/.test(node.firstNamedChild?.type ?? "") && node.nextNamedSibling && node.parent?.type.endsWith("_expression") ? void 0 : require_forms.derived(read(node.firstNamedChild));
	},
	array: (node, read) => {
		const items = require_readTree.partsOf(node);
		return node.children.filter(({ type }) => type === ",").some((comma, index) => comma.startIndex < (items[index]?.endIndex ?? node.endIndex)) ? void 0 : require_strings.readList(items, read, "spread_element");
	},
	object: readObject,
	member_expression: (node, read) => {
		const [of, key] = [node.childForFieldName("object"), require_readers.textIn(node, "property")];
		const limit = of?.text === "Number" && require_forms.entryOf(NUMBER_LIMITS, key);
		if (limit) return require_forms.impliedNumber(limit, require_collector.spanOf(node), "number");
		if (ENVIRONMENT.test(of?.text ?? "")) return {
			kind: "environment",
			variable: key
		};
		return require_forms.memberOf(read(of), key);
	},
	subscript_expression: (node, read) => {
		const [of, key] = [node.childForFieldName("object"), read(node.childForFieldName("index"))];
		return ENVIRONMENT.test(of?.text ?? "") ? require_environment.environmentRead(key) : {
			kind: "member",
			of: read(of),
			key
		};
	},
	unary_expression: (node, read) => {
		const [sign, operand] = [require_readers.textIn(node, "operator"), read(node.childForFieldName("argument"))];
		if (sign === "~") return require_forms.converted("number", require_forms.unary("~", asBits(operand)));
		return sign === "+" && operand.kind !== "number" ? require_forms.converted("number", operand) : require_readers.prefix(sign, operand);
	},
	binary_expression: readBinary,
	call_expression: readCall,
	new_expression: (node, read) => {
		const [list, other] = require_readTree.partsOf(node.childForFieldName("arguments")).map(read);
		return require_readers.textIn(node, "constructor") === "Set" && list && !other && require_forms.derived(require_strings.asSet(list)) || readOptions(node, read);
	}
});
expressions.satisfies_expression = (node, read) => read(node.firstNamedChild);
expressions.as_expression = (node, read) => {
	const value = read(node.firstNamedChild);
	return node.lastChild?.text === "const" ? value : require_forms.derived(require_forms.standingFor(node, value));
};
function thisIn(node, scope) {
	let owner = node.parent;
	while (owner && !BINDS_THIS.test(owner.type)) owner = owner.parent;
	const holder = owner?.parent?.type === "pair" ? owner.parent.parent : owner?.parent;
	const name = holder?.type === "object" ? holder.parent?.childForFieldName("name")?.text : scope.nearest(({ reach }) => reach === "nowhere").name;
	return name ? {
		kind: "name",
		path: [name]
	} : void 0;
}
function isDeclared(name, scope) {
	const has = (each) => each.reach !== "nowhere" && require_written.declaredIn(each, name).length > 0;
	return has(scope.nearest(has).scope);
}
function readObject(node, read, scope) {
	const members = require_readTree.partsOf(node).map((member) => readMember(member, read));
	const isNumber = ({ at, name }) => name !== "" && /[\d.]/.test(scope.file.text[at] ?? "");
	const keys = members.map((member) => isNumber(member) ? String(Number(member.name)) : member.name);
	const isOddlySpelled = members.some(({ name }, index) => name !== keys[index]);
	const mayRepeat = keys.includes("") || new Set(keys).size < keys.length;
	return isOddlySpelled && mayRepeat ? void 0 : {
		kind: "record",
		members
	};
}
function readMember(node, read) {
	if (node.type === "spread_element") return require_strings.spread(node, read);
	if (node.type === "shorthand_property_identifier") return {
		...require_strings.recordMember(node.text, read(node), node),
		isImplicit: true
	};
	const key = node.childForFieldName("key") ?? node.childForFieldName("name");
	return require_strings.recordMember(keyOf(key, read), read(node.childForFieldName("value") ?? node), node);
}
function keyOf(key, read) {
	if (key?.type.includes("identifier") && !key.text.includes("\\")) return key.text;
	return read(key?.type === "computed_property_name" ? require_readTree.partsOf(key)[0] : key);
}
function readBinary(node, read) {
	const { sign, left, right } = require_readers.infixIn(node, read);
	if (sign === "??" && left.kind === "convert") return void 0;
	if (sign === "??" || sign === "||") return require_environment.withFallback(left, right, unconverted);
	if ([left, right].some((side) => side.kind === "number" && side.type === "integer") || !BITWISE.test(sign)) return require_readers.calculation(OPERATORS, {
		sign,
		left,
		right
	});
	const bits = require_readers.calculation(OPERATORS, {
		sign,
		left: asBits(left),
		right: asBits(right)
	});
	return bits && require_forms.converted("number", bits);
}
function asBits(operand) {
	return {
		kind: "convert",
		type: "i32",
		from: "number",
		operand,
		span: operand.span
	};
}
function unconverted(value) {
	return value.kind === "convert" ? unconverted(value.operand) : value;
}
function readCall(node, read, scope) {
	const callee = require_readers.textIn(node, "function").replace(/^Number\.(?=parse)/, "");
	const nodes = require_readTree.partsOf(node.childForFieldName("arguments"));
	const values = nodes.map(read);
	const [first, second, ...others] = values;
	if (!first || node.childForFieldName("arguments")?.type !== "arguments") return void 0;
	if (others.length > require_limits.FACT_LIMITS.nesting) return void 0;
	const global = GLOBAL_CALLED.exec(callee)?.[0];
	if (global && isDeclared(global, scope)) return readOptions(node, read);
	const calculated = callee.startsWith("Math.") && require_calls.mathFunction(callee.slice(5), values);
	if (calculated) return calculated;
	if (callee === "parseInt" && (!second || nodes[1]?.text === "10")) return require_forms.converted("number", require_forms.converted("integer", first));
	if (second) return readOptions(node, read);
	if (callee === "Math.round") return rounded(first);
	if (callee === "Object.freeze") return first;
	if (callee === "Number" || callee === "parseFloat") return require_forms.converted("number", first);
	if (callee === "BigInt") return require_forms.converted("integer", first);
	if (callee === "require") return {
		kind: "import",
		...moduleIn(nodes[0]),
		path: []
	};
	if (callee === "Deno.env.get" && first.kind === "text") return require_environment.environmentRead(first);
	return readOptions(node, read);
}
function rounded(operand) {
	const { span } = operand;
	return require_forms.converted("number", require_forms.unary("floor", require_forms.binary("+", {
		kind: "convert",
		type: "exact",
		from: "number",
		operand,
		span
	}, {
		kind: "number",
		digits: "0.5",
		type: "exact",
		span
	})));
}
function readOptions(node, read) {
	const options = require_readTree.partsOf(node.childForFieldName("arguments")).findLast(({ type }) => type === "object");
	return options && {
		kind: "call",
		members: require_readTree.partsOf(options).map((member) => readMember(member, read))
	};
}
// src/code/languages/javascript/changes.ts
const MUTATING_METHOD = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|set|delete|clear)$/;
const MUTATING_FUNCTION = /^(?:Object\.(?:assign|definePropert(?:y|ies))|Reflect\.(?:set|deleteProperty))$/;
const WRAPPERS = /^(?:parenthesized|non_null|as|satisfies)_expression$/;
function recordMutation(call, scope) {
	const callee = call.childForFieldName("function");
	const owner = callee?.childForFieldName("object");
	if (!callee || !owner) return;
	const changed = /^(?:call|apply)$/.test(keyIn(callee)) && MUTATING_METHOD.test(keyIn(owner)) || MUTATING_FUNCTION.test(callee.text) ? require_readTree.partsOf(call.childForFieldName("arguments"))[0] : (MUTATING_METHOD.test(keyIn(callee)) || writesToWholeList(call, scope)) && owner;
	const target = changed && targetOf(changed, scope);
	if (target) recordChange({
		...target,
		isExact: false
	}, call, scope);
}
function writesToWholeList(call, scope) {
	const callback = call.childForFieldName("arguments")?.firstNamedChild;
	const whole = require_readTree.partsOf(callback?.childForFieldName("parameters"))[2]?.firstNamedChild?.text;
	if (!callback || !whole) return false;
	return callback.descendantsOfType([
		"assignment_expression",
		"augmented_assignment_expression",
		"update_expression"
	]).some(({ firstNamedChild: left }) => left && targetOf(left, scope)?.path[0] === whole);
}
function keyIn(access) {
	const index = access.childForFieldName("index");
	if (index?.type === "string") return index.text.slice(1, -1);
	return access.childForFieldName("property")?.text ?? "";
}
function recordAssignment(left, scope) {
	for (const written of targetsIn(left)) {
		const target = targetOf(written, scope);
		if (target) recordChange(target, written, scope);
	}
}
function targetsIn(pattern) {
	if (!pattern) return [];
	if (!/_(?:pattern|parameters?)$/.test(pattern.type) || pattern.namedChildCount === 0) return [pattern];
	const inner = require_nodes.firstField(pattern, "pattern", "value", "left");
	return (inner ? [inner] : require_readTree.partsOf(pattern)).flatMap(targetsIn);
}
function recordChange({ path, isExact }, node, scope) {
	const keys = withoutExports(path);
	if (keys !== path && path.length <= require_limits.FACT_LIMITS.nesting && !(isExact && path.length === 1)) for (const exported of exportedAt(keys, scope)) recordChange({
		path: exported,
		isExact
	}, node, scope);
	scope.assign(path, node, isExact);
	for (let length = 2; length <= Math.min(path.length, require_limits.FACT_LIMITS.nesting); length++) scope.assign([path.slice(0, length).join("."), ...path.slice(length)], node);
}
function withoutExports(path) {
	const start = path[0] === "module" ? 1 : 0;
	return path[start] === "exports" ? path.slice(start + 1) : path;
}
function exportedAt(keys, { file }) {
	if (keys.length > 0) return [keys, ["default", ...keys]];
	return [["default"], ...file.facts.root.members.filter(({ at }) => file.text.endsWith("exports.", at)).map(({ name }) => [name])];
}
function targetOf(node, scope) {
	const target = require_targets.targetIn(unwrapped(node), stepIn);
	if (!target) return void 0;
	const { root, keys, isExact } = target;
	const start = root.type === "this" ? thisIn(root, scope)?.path : [root.text];
	return start && {
		path: [...start, ...keys],
		isExact
	};
}
function stepIn(node) {
	if (/identifier|^this$/.test(node.type)) return void 0;
	const key = node.childForFieldName("property")?.text;
	return {
		of: unwrapped(node.childForFieldName("object")),
		key: key === "length" ? void 0 : key
	};
}
function unwrapped(node) {
	return node && WRAPPERS.test(node.type) ? unwrapped(node.firstNamedChild) : node;
}
// src/code/languages/javascript/defaults.ts
const VARIABLE = /^[A-Z][A-Z\d_]*$/;
const parsesEnvironment = require_start.oncePer(({ text }) => /[pP]arse\(\s*process\.env\s*[,)]/.test(text));
const readPatternDefaults = (pattern, scope, read) => {
	for (const part of require_readTree.partsOf(pattern)) {
		const bound = part.childForFieldName("value") ?? part;
		const fallback = bound.childForFieldName("right");
		const key = fallback && keyOf(part.childForFieldName("key") ?? bound.childForFieldName("left"), read);
		if (typeof key !== "string") continue;
		const name = [...ownersOf(pattern), key].join(".");
		scope.file.facts.defaults ??= [];
		scope.file.facts.defaults.push(require_statements.declarationNamed(name, part, read(fallback)));
	}
};
function ownersOf(pattern) {
	const keys = [];
	let isInFunction = false;
	for (let outer = pattern.parent; outer; outer = outer.parent) {
		if (outer.type === "pair_pattern" && !isInFunction) keys.unshift(outer.childForFieldName("key")?.text ?? "");
		isInFunction ||= /function|method/.test(outer.type);
		const name = isInFunction ? outer.childForFieldName("name") : null;
		if (name?.type.endsWith("identifier")) return [name.text, ...keys];
	}
	return keys;
}
const readSchemaEntry = (pair, scope, read) => {
	const [key, value] = [pair.childForFieldName("key")?.text ?? "", pair.childForFieldName("value")];
	if (key === "env" && value?.type === "string" && VARIABLE.test(value.text.slice(1, -1))) {
		const entry = require_readTree.partsOf(pair.parent).find((part) => part.childForFieldName("key")?.text === "default");
		if (entry) noteRead(value.text.slice(1, -1), pair.parent ?? pair, read(entry.childForFieldName("value")), scope);
	} else if (VARIABLE.test(key) && value?.type === "call_expression" && parsesEnvironment(scope.file)) {
		const fallback = zodDefault(value, scope);
		noteRead(key, pair, fallback && read(fallback), scope);
	}
};
function zodDefault(call, scope) {
	if (call?.type !== "call_expression") return void 0;
	const callee = call.childForFieldName("function");
	if (callee?.type === "identifier") return scope && helperDefault(call, scope);
	const method = callee?.childForFieldName("property")?.text ?? "";
	if (/^(?:default|prefault)$/.test(method)) return require_readTree.partsOf(call.childForFieldName("arguments"))[0];
	return /^(?:describe|transform|refine|pipe)$/.test(method) ? zodDefault(callee?.childForFieldName("object"), scope) : void 0;
}
function helperDefault(call, scope) {
	const declared = scope.lookUp(call.childForFieldName("function")?.text ?? "");
	const owner = declared && call.tree.rootNode.descendantForIndex(declared.at)?.parent;
	const helper = owner?.childForFieldName("value") ?? owner;
	if (!helper || !/^(?:arrow_function|function_\w+)$/.test(helper.type) || declared?.changes) return void 0;
	const body = helper.childForFieldName("body");
	const [first] = body?.type === "statement_block" ? require_readTree.partsOf(body) : [];
	const fallback = zodDefault(first?.type === "return_statement" ? require_readTree.partsOf(first)[0] : body);
	const lone = helper.childForFieldName("parameter");
	const index = (lone ? [lone] : require_readTree.partsOf(helper.childForFieldName("parameters"))).findIndex(({ text }) => /^[\w$]+/.exec(text)?.[0] === fallback?.text);
	const given = require_readTree.partsOf(call.childForFieldName("arguments"));
	return fallback && given.every(({ type, text }) => type !== "spread_element" && text !== "undefined") ? given[index] : void 0;
}
function noteRead(name, node, fallback, scope) {
	const { facts } = scope.file;
	if (fallback) {
		const value = require_forms.standingFor(node, {
			kind: "environment",
			variable: name,
			fallback
		});
		facts.environment.push(require_statements.declarationNamed(name, node, value));
	} else {
		facts.bareReads ??= [];
		facts.bareReads.push({
			name,
			at: node.startIndex
		});
	}
}
const TYPESCRIPT = {
	grammar: "typescript",
	statements: {
		program: listExports,
		import_statement: readImportOrExport,
		export_statement: (node, scope, read) => {
			const value = node.childForFieldName("value");
			if (value) declareDefault(node, read(value), scope);
			else readImportOrExport(node, scope);
		},
		lexical_declaration: declareVariables,
		variable_declaration: (node, scope, read) => {
			const holder = scope.nearest(({ role }) => role !== "block");
			const readInBlock = (part) => {
				const value = read(part);
				return require_showValue.literalValue(value) ? value : {
					kind: "unknown",
					span: value.span
				};
			};
			const before = holder.scope.members.length;
			declareVariables(node, holder, holder === scope ? read : readInBlock);
			const block = withExport(node).parent;
			if (holder !== scope || /^(?:if_statement|else_clause)$/.test(block?.type ?? "")) for (const variable of holder.scope.members.slice(before)) variable.branch = require_collector.spanOf(block ?? node);
		},
		public_field_definition: (node, scope, read) => {
			const [name, value] = [node.childForFieldName("name"), node.childForFieldName("value")];
			if (name && value) scope.declare(require_readTree.declarationOf(name, node, read(value)));
		},
		enum_declaration: declareEnum,
		...require_statements.each("interface_declaration type_alias_declaration", declareType),
		...require_statements.each("function_declaration generator_function_declaration method_definition", openFunction),
		...require_statements.each("function_expression generator_function arrow_function", openFunction),
		...require_statements.each("class_declaration abstract_class_declaration class", openClass),
		...require_statements.each("internal_module module", openNamespace),
		...require_statements.each("switch_body for_statement", require_statements.openBlock),
		statement_block: (node, scope) => {
			return /function|method|module/.test(node.parent?.type ?? "") ? scope : require_statements.openBlock(node, scope);
		},
		for_in_statement: (node, scope) => {
			const [kind, left] = [node.childForFieldName("kind")?.text, node.childForFieldName("left")];
			if (!kind || kind === "var") recordAssignment(left, scope);
			return require_statements.hideAll(kind ? namesIn(left) : [], require_statements.openBlock(node, scope));
		},
		catch_clause: (node, scope) => require_statements.hideAll(namesIn(node.childForFieldName("parameter")), require_statements.openBlock(node, scope)),
		assignment_expression: (node, scope, read) => {
			const [left, right] = [node.childForFieldName("left"), node.childForFieldName("right")];
			if (left?.childForFieldName("object")?.type === "this") scope.declare(require_readTree.declarationOf(left, node, read(right)));
			if (!declareByAssignment(node, scope, read)) recordAssignment(left, scope);
		},
		augmented_assignment_expression: (node, scope) => recordAssignment(node.childForFieldName("left"), scope),
		update_expression: (node, scope) => recordAssignment(node.childForFieldName("argument"), scope),
		unary_expression: (node, scope) => {
			if (node.firstChild?.type === "delete") recordAssignment(node.childForFieldName("argument"), scope);
		},
		call_expression: recordMutation,
		object_pattern: readPatternDefaults,
		pair: readSchemaEntry
	},
	expressions
};
const TSX = {
	...TYPESCRIPT,
	grammar: "tsx"
};
function openFunction(node, scope) {
	const whole = node.type === "method_definition" ? require_nodes.withLeading(node, "decorator") : withExport(node);
	const inner = scope.open(require_statements.nameIn(node), whole, "function");
	if (/^(?:function_expression|generator_function)$/.test(node.type)) require_statements.hideAll(namesIn(node.childForFieldName("name")), inner);
	return require_statements.hideAll(namesIn(node.childForFieldName("parameters") ?? node.childForFieldName("parameter")), inner);
}
function openNamespace(node, scope) {
	return require_statements.nameIn(node).split(".").reduce((outer, name) => openMerged(name, node, "container", outer), scope);
}
function openClass(node, scope) {
	return scope.open(require_statements.nameIn(node), withExport(node), "container", "nowhere");
}
function declareType(node, scope) {
	scope.open(require_statements.nameIn(node), withExport(node), "block");
}
function listExports(program, scope) {
	const parts = require_nodes.childrenOfType(program, "export_statement").flatMap(require_readTree.partsOf);
	if (parts.length === 0 || /\bexports\b *[.=]|\bexport *=/.test(scope.file.text)) return;
	const namesOf = (part) => {
		const name = part.childForFieldName("alias") ?? part.childForFieldName("name");
		if (name) return name.type.endsWith("_pattern") ? namesIn(name) : [name];
		if (part.type === "namespace_export") return require_readTree.partsOf(part);
		return /_declaration$|^export_clause$/.test(part.type) ? require_readTree.partsOf(part).flatMap(namesOf) : [];
	};
	const names = parts.flatMap(namesOf).map(({ text }) => text.replace(/\..*/s, ""));
	scope.file.facts.exported = ["default", ...names];
}
function openMerged(name, node, role, scope) {
	const earlier = require_written.declaredIn(scope.scope, name).map(({ declaration }) => require_written.scopeOf(declaration));
	const inner = scope.open(name, withExport(node), role);
	for (const member of earlier.flatMap((part) => part?.members ?? [])) if (member.name && isDeclared(member.name, scope)) inner.hide(member.name, node);
	return inner;
}
function withExport(node) {
	return require_nodes.wrapperOf(node, "export_statement");
}
function declareVariables(node, scope, read) {
	for (const declarator of require_readTree.partsOf(node)) {
		const [name, value] = [declarator.childForFieldName("name"), declarator.childForFieldName("value")];
		if (name?.type === "identifier") scope.declare(require_readTree.declarationOf(name, withExport(node), value ? read(value) : void 0));
		else if (name) declarePattern(name, read(value), withExport(node), scope, read);
	}
}
function declarePattern(pattern, source, whole, scope, read) {
	const isEnvironment = source.kind === "name" && source.path.join(".") === "process.env";
	for (const part of require_readTree.partsOf(pattern)) {
		const bound = part.childForFieldName("value") ?? part;
		const name = bound.childForFieldName("left") ?? bound;
		const key = keyOf(part.childForFieldName("key") ?? name, read);
		const fallback = bound.childForFieldName("right");
		if (isEnvironment && !fallback && typeof key === "string") noteRead(key, part, void 0, scope);
		if (pattern.type !== "object_pattern" || !/identifier/.test(name.type) || typeof key !== "string") for (const other of namesIn(part)) scope.declare(require_readTree.declarationOf(other, whole));
		else if (isEnvironment && fallback) {
			const value = require_forms.standingFor(part, {
				kind: "environment",
				variable: key,
				fallback: read(fallback)
			});
			scope.declare(require_readTree.declarationOf(name, whole, value));
			scope.file.facts.environment.push({
				...require_readTree.declarationOf(name, whole, value),
				name: key
			});
		} else {
			const form = fallback ? { kind: "unknown" } : require_forms.memberOf(source, key);
			scope.declare({
				...require_readTree.declarationOf(name, whole, require_forms.standingFor(part, form)),
				isImplicit: true
			});
		}
	}
}
function namesIn(pattern) {
	return targetsIn(pattern).filter(({ type }) => /^(?:identifier|shorthand_\w+_pattern)$/.test(type));
}
function declareEnum(node, scope, read) {
	const inner = openMerged(require_statements.nameIn(node), node, "enum", scope);
	const members = require_readTree.partsOf(node.childForFieldName("body")).map((member) => {
		const declaration = require_statements.enumMemberOf(member, read);
		return inner.declare({
			...declaration,
			name: declaration.name.replace(/^["']|["']$/g, "")
		});
	});
	require_forms.countMembers(members);
	for (const member of members) member.type = "number";
}
function declareDefault(node, value, scope) {
	scope.declare({
		...require_statements.declarationNamed("default", node, value),
		isDefault: true
	});
	if (value.kind === "import") scope.file.facts.exported ??= ["default"];
}
function declareByAssignment(node, scope, read) {
	const [left, right] = [node.childForFieldName("left"), node.childForFieldName("right")];
	const [owner, name] = [left?.childForFieldName("object")?.text, left?.childForFieldName("property")];
	if (!left || !name || !owner || !node.parent) return false;
	const isAtTop = !scope.parent;
	if (isAtTop && left.text === "module.exports") declareDefault(node, read(right), scope);
	else if (isAtTop && /^(?:module\.)?exports$/.test(owner)) {
		scope.file.facts.exported?.push(name.text);
		const isAnnounced = /^(?:exports\.[\w$]+\s*=\s*)*void 0$/.test(right?.text ?? "");
		if (right?.text !== name.text && !isAnnounced) scope.declare(require_readTree.declarationOf(name, node.parent, read(right)));
	} else {
		const holder = owner === "this" && scope.name === "constructor" ? scope.parent?.scope : isAtTop && scopeNamed(owner, scope);
		if (!holder) return declareProperty(node, left, scope, read);
		const value = read(right);
		const known = value.kind === "number" || value.kind === "text" || value.kind === "word" || isAtTop ? value : {
			kind: "unknown",
			span: value.span
		};
		holder.members.push(require_readTree.declarationOf(name, node.parent, known));
	}
	return true;
}
function declareProperty(node, left, scope, read) {
	const target = targetOf(left, scope);
	if (node.parent?.parent?.type !== "program" || !target?.isExact) return false;
	const path = withoutExports(target.path);
	const [name = "", key] = path;
	const owner = scope.lookUpFirst(name)?.value;
	if (key === void 0 || owner?.kind === "record" && require_written.membersNamed(owner.members, key).length > 0) return false;
	const declaration = require_readTree.declarationOf(left, node.parent, read(node.childForFieldName("right")));
	scope.declare({
		...declaration,
		name: path.join(".")
	});
	scope.assign(path, left);
	return true;
}
function scopeNamed(name, scope) {
	const value = scope.own(name)?.value;
	return value?.kind === "scope" && value.role === "container" ? value : void 0;
}
exports.TSX = TSX;
exports.TYPESCRIPT = TYPESCRIPT;
