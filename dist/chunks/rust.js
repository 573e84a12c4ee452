const require_written = require("./written.js");
const require_collector = require("./collector.js");
const require_forms = require("./forms.js");
const require_nodes = require("./nodes2.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
const require_statements$1 = require("./statements2.js");
const require_strings = require("./strings.js");
const require_numbers = require("./numbers.js");
const require_readers = require("./readers.js");
const require_calls = require("./calls.js");
const require_durations = require("./durations.js");
const require_environment = require("./environment.js");
const require_start = require("./start.js");
// src/code/languages/rust/changes.ts
const CHANGE_IN_MACRO = /(?<![\w.])(\w+)\s*(?:[-+*/%&|^]|<<|>>)=|(?:&\s*mut\s+|addr_of_mut!\s*\()(\w+)/g;
const changes = {
	assignment_expression: (node, scope) => assign(node.childForFieldName("left"), scope),
	compound_assignment_expr: (node, scope) => assign(node.childForFieldName("left"), scope),
	reference_expression: (node, scope) => {
		if (node.firstNamedChild?.type === "mutable_specifier") require_statements$1.recordChange(node.lastNamedChild, scope);
	},
	match_expression: (node, scope) => recordBorrow(node.childForFieldName("body"), node, scope),
	macro_invocation: (node, scope) => {
		for (const [, assigned, borrowed] of node.text.matchAll(CHANGE_IN_MACRO)) scope.assign([assigned ?? borrowed ?? ""], node);
	}
};
function assign(target, scope) {
	if (!/^(?:tuple|array)_expression$/.test(target?.type ?? "")) require_statements$1.recordChange(target, scope);
	else for (const part of require_readTree.partsOf(target)) assign(part, scope);
}
function recordBorrow(patterns, statement, scope) {
	if (patterns && /\bref\s+mut\b/.test(patterns.text)) require_statements$1.recordChange(statement.childForFieldName("value"), scope);
}
function methodCallsOn(name, statement, { file }) {
	if (!require_nodes.hasChild(statement, "mutable_specifier")) return [];
	const from = (statement.type === "static_item" ? statement.parent?.startIndex : statement.endIndex) ?? 0;
	const call = String.raw`\b${name}(?:\s*\.\s*(\w+)\b)?(?:\s*\.\s*\w+|\[[^\]]*\])*?\s*\.\s*\w+\(`;
	return [...file.text.slice(from, statement.parent?.endIndex).matchAll(new RegExp(call, "g"))].map(({ 1: field, index }) => ({
		at: from + index,
		keys: field ? [field] : []
	}));
}
// src/code/languages/rust/paths.ts
const ROOTS = ["lib.rs", "main.rs"];
function segmentsOf(node) {
	return node?.text.replace(/\s/g, "").split("::") ?? [];
}
function referenceTo(segments, scope) {
	const [first, ...rest] = segments;
	const { path: file } = scope.file;
	if (first === "Self") {
		const owner = scope.nearest(({ role, reach }) => role === "container" && reach !== "inside");
		if (owner.scope.reach !== "nowhere") return { kind: "unknown" };
		return {
			kind: "name",
			path: [owner.name, ...rest]
		};
	}
	if (first === "crate") return {
		kind: "import",
		files: rootsOf(file),
		path: rest
	};
	if (first !== "self" && first !== "super") return {
		kind: "name",
		path: [...segments]
	};
	const path = segments.filter((segment) => segment !== "self" && segment !== "super");
	const inline = inlineModules(scope);
	const depth = inline.length - segments.filter((segment) => segment === "super").length;
	if (depth >= 0) return {
		kind: "import",
		files: [file],
		path: [...inline.slice(0, depth), ...path]
	};
	return {
		kind: "import",
		files: filesOfModule(require_start.joinPath(folderOf(file), "../".repeat(-depth))),
		path
	};
}
function inlineModules({ parent, scope, name }) {
	if (!parent) return [];
	const outer = inlineModules(parent);
	return scope.role === "container" && scope.reach === "inside" ? [...outer, name] : outer;
}
function folderOf(file) {
	return /(?:^|\/)(?:mod|lib|main)\.rs$/.test(file) ? require_start.parentOf(file) : file.replace(/\.rs$/, "");
}
function filesOfModule(folder) {
	return [`${folder}.rs`, ...["mod.rs", ...ROOTS].map((name) => require_start.joinPath(folder, name))];
}
function rootsOf(file) {
	if (ROOTS.includes(require_start.nameOf(file)) || require_start.nameOf(require_start.parentOf(file)) === "bin") return [file];
	const source = require_start.ancestorsOf(file).findLast((folder) => /^(?:src|bin)$/.test(require_start.nameOf(folder)));
	return source ? ROOTS.map((name) => require_start.joinPath(source, name)) : [];
}
function filesOfChild(name, scope) {
	const folder = require_start.joinPath(folderOf(scope.file.path), ...inlineModules(scope), name);
	return [`${folder}.rs`, `${folder}/mod.rs`];
}
function declareUsed(node, prefix, statement, scope) {
	if (!node) return;
	const path = [...prefix, ...segmentsOf(node.childForFieldName("path"))];
	if (node.type === "scoped_use_list") declareUsed(node.childForFieldName("list"), path, statement, scope);
	else if (node.type === "use_list") for (const part of require_readTree.partsOf(node)) declareUsed(part, prefix, statement, scope);
	else if (node.type === "use_wildcard") includeAll([...prefix, ...segmentsOf(require_readTree.partsOf(node)[0])], node, scope);
	else {
		const alias = node.childForFieldName("alias")?.text;
		const whole = alias ? path : [...prefix, ...segmentsOf(node)];
		const segments = whole.at(-1) === "self" ? whole.slice(0, -1) : whole;
		const value = require_forms.standingFor(statement, referenceTo(segments, scope));
		const name = alias ?? segments.at(-1) ?? "";
		scope.declare({
			name,
			at: node.startIndex,
			span: value.span,
			value,
			isImplicit: true
		});
	}
}
function includeAll(segments, node, scope) {
	const module = referenceTo(segments, scope);
	if (scope.scope.role === "container" && segments.join("::") !== "super") for (const { name } of scope.parent?.scope.members ?? []) scope.hide(name, node);
	if (require_written.isLocalScope(scope.scope)) scope.scope.bases = [...scope.scope.bases ?? [], {
		...module,
		span: require_collector.spanOf(node)
	}];
	if (scope.parent || !("path" in module)) return;
	const files = module.kind === "import" ? module.files : [scope.file.path];
	const [start] = files;
	if (!start) return;
	const named = module.path.length > 0 ? filesOfModule(require_start.joinPath(folderOf(start), ...module.path)) : files;
	scope.file.facts.includes.push({
		files: named,
		at: node.startIndex
	});
}
// src/code/languages/rust/types.ts
function primitiveType(name = "") {
	const sized = name.replace(/^([iu])size$/, (_, sign) => `${sign}64`);
	return /^(?:[iu](?:8|16|32|64|128)|f32|f64)$/.test(sized) ? sized : void 0;
}
function typeOf(node, scope) {
	if (node.type === "reference_type" && node.lastNamedChild) return typeOf(node.lastNamedChild, scope);
	return primitiveType(node.text) ?? {
		...referenceTo(segmentsOf(node), scope),
		span: require_collector.spanOf(node)
	};
}
function withType(type, value, statement, scope) {
	if (!type) return value.kind === "binary" && !statement.parent?.text.includes("f32") ? expecting("f64", withUnknownFlips(value)) : withUnknownFlips(value);
	if (type.type === "reference_type") return withType(type.lastNamedChild, value, statement, scope);
	const element = type.childForFieldName("element");
	if (!element || value.kind !== "list") return expecting(typeOf(type, scope), value);
	return {
		...value,
		members: require_strings.mapValues(value.members, (item) => withType(element, item, statement, scope))
	};
}
function fieldType(struct, field, { file }) {
	return primitiveType([...(structsIn(file).get(struct) ?? "").matchAll(/(\w+)\s*:\s*(\w+)/g)].find(([, name]) => name === field)?.[2]);
}
const structsIn = require_start.oncePer(({ text }) => {
	const structs = [...text.matchAll(/\bstruct (\w+)\s*\{([^}]*)/g)];
	return new Map(structs.map(([, name = "", body = ""]) => [name, body]));
});
function isUntyped(expression) {
	if (expression.kind !== "binary") return expression.kind === "number" && expression.type === "integer";
	return isUntyped(expression.left) && (/<<|>>/.test(expression.operator) || isUntyped(expression.right));
}
function expecting(type, expression) {
	if (expression.kind === "number" && expression.type === "exact" && (type === "f32" || type === "f64")) return {
		...expression,
		type
	};
	if (expression.kind === "unary") {
		const operand = expecting(type, expression.operand);
		return {
			...expression,
			operand: expression.operator === "~" ? require_forms.converted(type, operand) : operand
		};
	}
	if (expression.kind === "member") return {
		...expression,
		of: withUnknownFlips(expression.of)
	};
	if (expression.kind === "list" || expression.kind === "record") return {
		...expression,
		members: require_strings.mapValues(expression.members, withUnknownFlips)
	};
	if (expression.kind !== "binary") return expression;
	const { operator, left, right } = expression;
	const hasOwnType = operator === "<<" || operator === ">>" || operator === "**";
	const isKnown = typeof type === "string" ? !type.startsWith("f") : type.kind !== "unknown";
	const side = (operand) => {
		return (operand.kind === "number" && operand.type === "exact" ? typeof type !== "string" : operator === "<<") && isKnown ? require_forms.converted(type, expecting(type, operand)) : expecting(type, operand);
	};
	return {
		...expression,
		left: side(left),
		right: hasOwnType ? right : side(right)
	};
}
function withUnknownFlips(expression) {
	return expecting({
		kind: "unknown",
		span: expression.span
	}, expression);
}
// src/code/languages/rust/calls.ts
const UNITS = {
	nanos: "nanosecond",
	micros: "microsecond",
	millis: "millisecond",
	milliseconds: "millisecond",
	secs: "second",
	seconds: "second",
	mins: "minute",
	minutes: "minute",
	hours: "hour",
	days: "day",
	weeks: "week"
};
const KEEPS_TEXT = /^(?:to_string|to_owned|into)$/;
function readCall(node, read, scope) {
	const written = node.childForFieldName("function");
	const callee = written?.type === "generic_function" ? written.childForFieldName("function") : written;
	const given = require_readTree.partsOf(node.childForFieldName("arguments"));
	if (callee?.type === "field_expression") return readMethod(read(callee.childForFieldName("value")), require_readers.textIn(callee, "field"), given[0], read);
	const [name = "", owner = ""] = callee?.text.split("::").reverse() ?? [];
	const [first, second] = given.map(read);
	if (!first) return void 0;
	if (/^(?:Duration|TimeDelta)$/.test(owner) && !scope.file.text.includes(`struct ${owner}`)) return readDuration(name, first, second);
	if (name === "from" && owner === "String") return require_forms.derived(first);
	if (name === "var" && owner === "env") return require_environment.environmentRead(first);
	const type = name === "from" ? primitiveType(owner) : void 0;
	return type && require_forms.converted(type, first);
}
function readDuration(name, first, second) {
	const of = (unit, count) => require_durations.duration(unit, expecting(name.endsWith("_f64") ? "f64" : "u64", count));
	if (name === "new" && second) return require_forms.binary("+", of("second", first), of("nanosecond", second));
	const unit = require_forms.entryOf(UNITS, name.replace(/^from_|_f64$/g, ""));
	return unit && of(unit, first);
}
function readMethod(of, method, argument, read) {
	if (of.kind === "environment") return readEnvironment(of, method, argument, read);
	if (argument) return require_calls.mathFunction(method, [of, read(argument)]);
	if (KEEPS_TEXT.test(method)) return require_forms.derived(of.kind === "text" ? of : require_forms.converted("text", of));
	if (method === "len") return require_forms.converted("u64", require_forms.unary("length", of));
	const unit = require_forms.entryOf(UNITS, /^(?:as|num)_([a-z]+)(?:_f64)?$/.exec(method)?.[1]);
	return unit && require_durations.countOf(unit, of, method.endsWith("_f64") ? "f64" : "i128");
}
function readEnvironment(source, method, argument, read) {
	if (source.fallback) return /^(?:parse|unwrap|expect)$/.test(method) ? source : void 0;
	if (/^(?:ok|map|and_then|filter)$/.test(method)) return source;
	if (!/^(?:unwrap_or|map_or)(?:_else)?$/.test(method)) return void 0;
	const fallback = method.endsWith("_else") ? argument?.childForFieldName("body") : argument;
	return require_environment.withFallback(source, read(fallback));
}
// src/code/languages/rust/expressions.ts
const expressions = require_readers.expressionTable({
	integer_literal: (node) => readNumber(node, "integer"),
	float_literal: (node) => readNumber(node, "exact"),
	string_literal: (node, _read, scope) => require_strings.plainText(require_strings.unescaped(bodyOf(node, scope).replace(/(\\\\)|\\\n\s*/g, "$1"))),
	raw_string_literal: (node, _read, scope) => require_strings.plainText(bodyOf(node, scope)),
	char_literal: require_strings.characterLiteral,
	boolean_literal: require_readers.word,
	identifier: ({ text }) => text === "None" ? {
		kind: "word",
		text
	} : {
		kind: "name",
		path: [text]
	},
	scoped_identifier: (node, _read, scope) => {
		const [, name, end = ""] = /^(?:(?:std|core)::)?([iu]\w+)::(MAX|MIN)$/.exec(node.text) ?? [];
		return require_numbers.limitNumber(primitiveType(name), end, require_collector.spanOf(node)) ?? referenceTo(segmentsOf(node), scope);
	},
	parenthesized_expression: require_readers.inBrackets,
	reference_expression: (node, read) => {
		const value = read(node.childForFieldName("value"));
		return value.kind === "list" ? value : require_forms.derived(value);
	},
	"array_expression tuple_expression": (node, read) => node.childForFieldName("length") || require_readTree.partsOf(node).some(({ type }) => type === "attribute_item") ? void 0 : require_strings.listOf(require_readTree.partsOf(node).map(read)),
	struct_expression: (node, read, scope) => {
		return {
			kind: "record",
			members: require_readTree.partsOf(node.childForFieldName("body")).map((field) => {
				const member = readField(field, read);
				const type = fieldType(require_readers.textIn(node, "name"), member.name, scope);
				return type && member.value ? {
					...member,
					value: expecting(type, member.value)
				} : member;
			}).toSorted((a, b) => Number(!a.isSpread) - Number(!b.isSpread))
		};
	},
	field_expression: require_readers.fieldAccess,
	index_expression: require_readers.indexAccess,
	unary_expression: (node, read) => require_readers.prefix(node.firstChild?.text.replace("!", "~"), read(require_readTree.partsOf(node)[0])),
	binary_expression: (node, read) => require_readers.calculation(require_readers.C_OPERATORS, require_readers.infixIn(node, read)),
	type_cast_expression: (node, read, scope) => {
		const [value, type] = [node.childForFieldName("value"), node.childForFieldName("type")];
		if (!value || !type) return void 0;
		const hasOnlyFractions = /\./.test(value.text) && !/(?<!\d)[a-z]|f32/i.test(value.text);
		const operand = read(value);
		if (hasOnlyFractions) return require_forms.converted(typeOf(type, scope), expecting("f64", operand));
		return require_forms.converted(typeOf(type, scope), isUntyped(operand) ? expecting("i32", operand) : operand);
	},
	call_expression: readCall
});
function readNumber({ text }, untyped) {
	const suffix = (text.startsWith("0x") ? /[iu](?:\d+|size)$/ : /[iuf](?:\d+|size)$/).exec(text)?.[0];
	return require_numbers.numberLiteral(text.slice(0, text.length - (suffix?.length ?? 0)), primitiveType(suffix) ?? untyped);
}
function bodyOf(node, scope) {
	const written = scope.file.text.slice(...require_collector.spanOf(node));
	return written.slice(written.indexOf("\"") + 1, written.lastIndexOf("\""));
}
function readField(node, read) {
	const [first] = require_readTree.partsOf(node);
	if (node.type === "base_field_initializer") return require_strings.listItem(read(first), true);
	const value = read(first?.type === "attribute_item" ? node : node.childForFieldName("value") ?? first);
	return require_strings.recordMember(require_readers.textIn(node, "field") || node.text, value, node);
}
const RUST = {
	grammar: "rust",
	statements: {
		use_declaration: (node, scope) => declareUsed(node.childForFieldName("argument"), [], node, scope),
		mod_item: declareModule,
		...require_statements.each("const_item static_item", declareItem),
		let_declaration: (node, scope, read) => {
			const pattern = node.childForFieldName("pattern");
			recordBorrow(pattern, node, scope);
			if (pattern?.type === "identifier") return require_statements$1.declareVariable(scope, readVariable(pattern, node, scope, read));
			for (const name of namesIn(pattern)) scope.declare({
				...require_statements.declarationNamed(name.text, name, require_forms.standingFor(node, void 0)),
				isParameter: true
			});
		},
		enum_item: declareEnum,
		...require_statements.each("struct_item union_item type_item", declareType),
		trait_item: (node, scope) => scope.open(require_statements.nameIn(node), withAttributes(node), "container", "body"),
		impl_item: (node, scope) => {
			const name = node.childForFieldName("type")?.text.replace(/<.*/s, "").split("::").at(-1) ?? "";
			return scope.reopen(name, withAttributes(node), "container", "nowhere");
		},
		function_item: (node, scope) => {
			const inner = scope.open(require_statements.nameIn(node), withAttributes(node), "function");
			require_statements.hideAll(namesIn(node.childForFieldName("parameters")), inner);
			for (const parameter of require_readTree.partsOf(node.childForFieldName("type_parameters"))) inner.hide(require_statements.nameIn(parameter), parameter);
			return inner;
		},
		...require_statements.each("block if_expression while_expression", require_statements.openBlock),
		let_condition: (node, scope) => {
			recordBorrow(node.childForFieldName("pattern"), node, scope);
			require_statements.hideAll(namesIn(node.childForFieldName("pattern")), scope);
		},
		...require_statements.each("for_expression match_arm closure_expression", bindPattern),
		macro_definition: (node, scope) => scope.open(require_statements.nameIn(node), withAttributes(node), "function"),
		...changes,
		token_tree: declareInMacro
	},
	expressions,
	prepare: (text) => text.replace(/\bvec!\[/g, "&   [")
};
function declareItem(node, scope, read) {
	const name = node.childForFieldName("name");
	if (!name) return;
	const declaration = scope.declare(readVariable(name, node, scope, read));
	if (require_written.isLocalScope(scope.scope) && isConditional(node, scope)) declaration.branch = declaration.span;
	const generics = scope.parent && node.parent?.parent?.childForFieldName("type_parameters");
	const words = node.childForFieldName("value")?.text.split(/\W+/);
	const isGeneric = generics && require_readTree.partsOf(generics).some((parameter) => words?.includes(require_statements.nameIn(parameter)));
	if (declaration.value && isGeneric) declaration.value = {
		kind: "unknown",
		span: declaration.value.span
	};
}
function declareType(node, scope) {
	const type = node.childForFieldName("type");
	scope.open(require_statements.nameIn(node), withAttributes(node), "block");
	const declaration = scope.scope.members.at(-1);
	if (declaration && type) declaration.type = typeOf(type, scope);
}
function bindPattern(node, scope) {
	const pattern = node.childForFieldName("pattern") ?? node.childForFieldName("parameters");
	return require_statements.hideAll(namesIn(pattern), require_statements.openBlock(node, scope));
}
function declareModule(node, scope) {
	const name = require_statements.nameIn(node);
	const naming = new RegExp(`\\b(?:mod|as)\\s+${name}\\b`);
	if (isConditional(node, scope) && scope.file.text.split(naming, 3).length > 2) {
		const unknown = require_readTree.declarationOf(node, node, {
			kind: "unknown",
			span: require_collector.spanOf(node)
		});
		scope.declare({
			...unknown,
			name,
			isParameter: true
		});
	}
	if (node.childForFieldName("body")) return scope.reopen(name, withAttributes(node), "container");
	const span = require_collector.spanOf(withAttributes(node));
	const value = {
		kind: "import",
		files: /\bpath\s*=/.test(scope.file.text.slice(...span)) ? [] : filesOfChild(name, scope),
		path: [],
		span
	};
	scope.declare({
		name,
		at: node.startIndex,
		span,
		value,
		isParameter: true
	});
	return scope;
}
function withAttributes(node) {
	return require_nodes.withLeading(node, "attribute_item");
}
function isConditional(node, { file }) {
	return /#\[\s*cfg\s*\(/.test(file.text.slice(withAttributes(node).startIndex, node.startIndex));
}
function readVariable(name, node, scope, read) {
	const [written, typeNode] = [node.childForFieldName("value"), node.childForFieldName("type")];
	const type = typeNode && typeOf(typeNode, scope);
	const value = written ? read(written) : void 0;
	const typed = value && withType(typeNode, value, node, scope);
	const calls = methodCallsOn(name.text, node, scope);
	return {
		...require_readTree.declarationOf(name, node, typed),
		span: require_collector.spanOf(withAttributes(node)),
		...type && { type },
		...calls.length > 0 && { changes: calls }
	};
}
function namesIn(pattern) {
	return (pattern?.descendantsOfType(["identifier", "shorthand_field_identifier"]) ?? []).filter(({ text }) => /^[a-z_]/.test(text));
}
function declareEnum(node, scope, read) {
	const inner = scope.open(require_statements.nameIn(node), withAttributes(node), "enum", "nowhere");
	const variants = require_nodes.childrenOfType(node.childForFieldName("body"), "enum_variant");
	const members = variants.map((variant) => {
		const declaration = require_statements.enumMemberOf(variant, (value) => withUnknownFlips(read(value)));
		return inner.declare({
			...declaration,
			span: require_collector.spanOf(withAttributes(variant))
		});
	});
	const hasFields = variants.some((variant) => variant.childForFieldName("body"));
	const conditional = variants.find((variant) => isConditional(variant, scope))?.startIndex ?? node.endIndex;
	if (!hasFields && !node.hasError) require_forms.countMembers(members.filter((member) => member.at < conditional));
}
function declareInMacro(node, scope, read) {
	if (node.firstChild?.type !== "{") return scope;
	const before = scope.file.text.slice(Math.max(0, node.startIndex - 100), node.startIndex);
	const inner = scope.open(/\bstruct (\w+): *\w+\s*$/.exec(before)?.[1] ?? "", node, "block");
	const tokens = node.children.filter(({ type }) => !type.endsWith("comment"));
	const texts = tokens.map(({ text }) => text);
	for (const [index, keyword] of tokens.entries()) {
		if (keyword.type !== "const" && keyword.type !== "static") continue;
		const end = texts.indexOf(";", index);
		const statement = tokens.slice(index + 1, Math.max(end, 0)).filter(({ text }) => text !== "ref" && text !== "mut");
		const sign = statement.findIndex(({ text }) => text === "=");
		const [name, first, last] = [
			statement[0],
			statement[sign + 1],
			statement.at(-1)
		];
		if (sign < 0 || name?.type !== "identifier" || !first || !last) continue;
		const value = first === last && first.type.endsWith("_literal") ? read(first) : require_forms.at([first.startIndex, last.endIndex], void 0);
		const span = [keyword.startIndex, last.endIndex + 1];
		inner.declare({
			name: name.text,
			at: name.startIndex,
			span,
			value
		});
	}
	return inner;
}
exports.RUST = RUST;
