const require_citedFile = require("./citedFile.js");
const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
const require_showValue = require("./showValue.js");
// src/facts/languages/javascript/modules.ts
const EXTENSIONS = [
	".ts",
	".tsx",
	".js",
	".jsx",
	".mjs",
	".cjs",
	".json"
];
function filesFor(source, scope) {
	const specifier = source?.type === "string" ? source.text.slice(1, -1) : "";
	if (!/^\.\.?(?:\/|$)/.test(specifier)) return [];
	const path = scope.beside(specifier);
	if (/\.[cm]?jsx?$/.test(path)) return [
		path.replace(/js(x?)$/, "ts$1"),
		path.replace(/js$/, "tsx"),
		path
	];
	if (/\.(?:[cm]?tsx?|json|vue|svelte)$/.test(path)) return [path];
	return [path, `${path}/index`].flatMap((start) => EXTENSIONS.map((extension) => start + extension));
}
function implicit(name, statement, form) {
	return {
		...require_readTree.declarationOf(name, statement, {
			...form,
			span: require_readTree.spanOf(name)
		}),
		isImplicit: true
	};
}
function readImport(node, scope) {
	const files = filesFor(node.childForFieldName("source"), scope);
	const declare = (name, path) => {
		if (name) scope.declare(implicit(name, node, {
			kind: "import",
			files,
			path
		}));
	};
	for (const part of require_readTree.partsOf(require_readTree.partsOf(node).find(({ type }) => type === "import_clause"))) if (part.type === "identifier") declare(part, ["default"]);
	else if (part.type === "namespace_import") declare(part.lastNamedChild, []);
	else for (const { local, original } of specifiersIn(part)) declare(local, [original]);
}
function readReexport(node, scope) {
	const source = node.childForFieldName("source");
	const files = filesFor(source, scope);
	const clause = require_readTree.partsOf(node).find(({ type }) => type === "export_clause" || type === "namespace_export");
	if (!clause) {
		if (source) scope.file.facts.includes.push({
			files,
			at: node.startIndex
		});
	} else if (clause.type === "namespace_export") {
		if (clause.lastNamedChild) scope.declare(implicit(clause.lastNamedChild, node, {
			kind: "import",
			files,
			path: []
		}));
	} else for (const { local, original } of specifiersIn(clause)) if (source) scope.declare(implicit(local, node, {
		kind: "import",
		files,
		path: [original]
	}));
	else if (local.text !== original) scope.declare(implicit(local, node, {
		kind: "name",
		path: [original]
	}));
}
function specifiersIn(clause) {
	return require_readTree.partsOf(clause).flatMap((specifier) => {
		const name = specifier.childForFieldName("name");
		return name ? {
			local: specifier.childForFieldName("alias") ?? name,
			original: name.text
		} : [];
	});
}
// src/facts/languages/javascript/expressions.ts
const ARITHMETIC = {
	"+": "add or join",
	"-": "-",
	"*": "*",
	"/": "divide toward zero",
	"%": "remainder",
	"**": "**"
};
const BITWISE = {
	"<<": "<<",
	">>": ">>",
	"&": "&",
	"|": "|",
	"^": "^"
};
const ROUNDING = {
	"Math.floor": "floor",
	"Math.ceil": "ceil",
	"Math.abs": "abs"
};
const NUMBER_LIMITS = {
	MAX_SAFE_INTEGER: Number.MAX_SAFE_INTEGER,
	MIN_SAFE_INTEGER: Number.MIN_SAFE_INTEGER
};
const BINDS_THIS = /^(?:method_definition|function_expression|class_body)$/;
const ENVIRONMENT = /^(?:process|import\.meta|Bun)\.env$/;
const withoutType = (node, read) => read(node.firstNamedChild);
const expressions = {
	number: ({ text }) => text.endsWith("n") ? require_forms.numberLiteral(text.slice(0, -1), "integer") : require_forms.numberLiteral(text, "number", true),
	string: (node) => require_forms.stringOf([require_forms.unescaped(node.text.slice(1, -1))], node),
	template_string: (node, read) => require_forms.stringOf(require_readTree.partsOf(node).map((part) => part.type === "template_substitution" ? read(require_readTree.partsOf(part)[0]) : require_forms.unescaped(part.text)), node),
	true: require_forms.word,
	false: require_forms.word,
	null: require_forms.word,
	undefined: require_forms.word,
	identifier: require_forms.name,
	shorthand_property_identifier: require_forms.name,
	this: (node, _read, scope) => thisIn(node, scope),
	parenthesized_expression: (node, read) => require_forms.standingFor(node, read(require_readTree.partsOf(node)[0])),
	satisfies_expression: withoutType,
	as_expression: (node, read) => node.lastChild?.text === "const" ? read(node.firstNamedChild) : derived(node, read(node.firstNamedChild)),
	type_assertion: (node, read) => derived(node, read(node.lastNamedChild)),
	non_null_expression: (node, read) => derived(node, read(node.firstNamedChild)),
	array: (node, read) => {
		const items = require_readTree.partsOf(node);
		if (node.children.filter(({ type }) => type === ",").some((comma, index) => comma.startIndex < (items[index]?.endIndex ?? node.endIndex))) return void 0;
		return {
			kind: "list",
			members: items.map((item) => item.type === "spread_element" ? require_forms.spread(item, read) : require_forms.listItem(read(item)))
		};
	},
	object: (node, read) => ({
		kind: "record",
		members: require_readTree.partsOf(node).map((member) => readMember(member, read))
	}),
	member_expression: (node, read) => {
		const [of, key] = [node.childForFieldName("object"), node.childForFieldName("property")?.text ?? ""];
		const limit = of?.text === "Number" && require_forms.entryOf(NUMBER_LIMITS, key);
		if (limit) return require_forms.impliedNumber(limit, require_readTree.spanOf(node), "number");
		return ENVIRONMENT.test(of?.text ?? "") ? {
			kind: "environment",
			variable: key
		} : require_forms.memberOf(read(of), key);
	},
	subscript_expression: (node, read) => {
		const [of, key] = [node.childForFieldName("object"), read(node.childForFieldName("index"))];
		if (!ENVIRONMENT.test(of?.text ?? "")) return {
			kind: "member",
			of: read(of),
			key
		};
		return key.kind === "text" ? {
			kind: "environment",
			variable: key.text
		} : void 0;
	},
	unary_expression: (node, read) => {
		const operator = node.childForFieldName("operator")?.text;
		const operand = read(node.childForFieldName("argument"));
		if (operator === "~") return require_forms.standingFor(node, require_forms.converted("number", require_forms.unary("~", asBits(operand))));
		if (operator === "+" && operand.kind !== "number") return require_forms.standingFor(node, require_forms.converted("number", operand));
		return operator === "-" || operator === "+" ? require_forms.standingFor(node, require_forms.signed(operator, operand)) : void 0;
	},
	binary_expression: (node, read) => {
		const form = readBinary(node, read);
		return form && require_forms.standingFor(node, form);
	},
	call_expression: (node, read, scope) => {
		const form = readCall(node, read, scope);
		return form && require_forms.standingFor(node, form);
	},
	new_expression: (node, read) => {
		const [list, ...others] = require_readTree.partsOf(node.childForFieldName("arguments")).map(read);
		return node.childForFieldName("constructor")?.text === "Set" && others.length === 0 && list && require_forms.asSet(list) ? derived(node, list) : namedArguments(node, read);
	}
};
function derived(node, expression) {
	return {
		...require_forms.standingFor(node, expression),
		isDerived: true
	};
}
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
function readMember(node, read) {
	if (node.type === "spread_element") return require_forms.spread(node, read);
	if (node.type === "shorthand_property_identifier") return {
		...require_forms.recordMember(node.text, read(node), node),
		isImplicit: true
	};
	const key = node.childForFieldName("key") ?? node.childForFieldName("name");
	return require_forms.recordMember(keyOf(key, read), read(node.childForFieldName("value") ?? node), node);
}
function keyOf(key, read) {
	if (key?.type.includes("identifier")) return key.text;
	return read(key?.type === "computed_property_name" ? require_readTree.partsOf(key)[0] : key);
}
function readBinary(node, read) {
	const sign = node.childForFieldName("operator")?.text;
	const [left, right] = [read(node.childForFieldName("left")), read(node.childForFieldName("right"))];
	if (sign === "??" && left.kind === "convert") return void 0;
	if (sign === "??" || sign === "||") return withFallback(left, right);
	const [arithmetic, bitwise] = [require_forms.entryOf(ARITHMETIC, sign), require_forms.entryOf(BITWISE, sign)];
	if (arithmetic) return require_forms.binary(arithmetic, left, right);
	const isBigInt = [left, right].some((side) => side.kind === "number" && side.type === "integer");
	if (bitwise && isBigInt) return require_forms.binary(bitwise, left, right);
	return bitwise && require_forms.converted("number", require_forms.binary(bitwise, asBits(left), asBits(right)));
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
function withFallback(read, fallback) {
	if (read.kind === "convert") return withFallback(read.operand, fallback);
	if (read.kind !== "environment") return void 0;
	if (!read.fallback) return {
		...read,
		fallback
	};
	const inner = withFallback(read.fallback, fallback);
	return inner ? {
		...read,
		fallback: {
			...inner,
			span: fallback.span
		}
	} : void 0;
}
function readCall(node, read, scope) {
	const callee = node.childForFieldName("function")?.text.replace(/^Number\.(?=parse)/, "");
	const nodes = require_readTree.partsOf(node.childForFieldName("arguments"));
	const [first, second, ...others] = nodes.map(read);
	if (!first || node.childForFieldName("arguments")?.type !== "arguments") return void 0;
	if (others.length > require_citedFile.FACT_LIMITS.nesting) return void 0;
	if (second && (callee === "Math.min" || callee === "Math.max")) return [second, ...others].reduce((a, b) => require_forms.binary(callee === "Math.min" ? "min" : "max", a, b), first);
	if (second && callee === "Math.pow") return require_forms.binary("**", first, second);
	if (callee === "parseInt" && (!second || nodes[1]?.text === "10")) return require_forms.converted("number", require_forms.converted("integer", first));
	if (second) return namedArguments(node, read);
	const rounding = require_forms.entryOf(ROUNDING, callee);
	if (rounding) return require_forms.unary(rounding, first);
	if (callee === "Object.freeze") return first;
	if (callee === "Number" || callee === "parseFloat") return require_forms.converted("number", first);
	if (callee === "BigInt") return require_forms.converted("integer", first);
	if (callee === "require") return {
		kind: "import",
		files: filesFor(nodes[0], scope),
		path: []
	};
	if (callee === "Deno.env.get" && first.kind === "text") return {
		kind: "environment",
		variable: first.text
	};
	return namedArguments(node, read);
}
function namedArguments(node, read) {
	const options = require_readTree.partsOf(node.childForFieldName("arguments")).findLast(({ type }) => type === "object");
	return options && {
		kind: "call",
		members: require_readTree.partsOf(options).map((member) => readMember(member, read))
	};
}
// src/facts/languages/javascript/statements.ts
const MUTATING_METHOD = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|set|delete|clear)$/;
const MUTATING_FUNCTION = /^(?:Object\.(?:assign|definePropert(?:y|ies))|Reflect\.(?:set|deleteProperty))$/;
const WRAPPERS = /^(?:parenthesized|non_null|as|satisfies)_expression$/;
const openFunction = (node, scope) => {
	const inner = scope.open(node.childForFieldName("name")?.text ?? "", withExport(node), "function");
	hideNames(node.childForFieldName("parameters") ?? node.childForFieldName("parameter"), inner);
	return inner;
};
const openClass = (node, scope) => scope.open(node.childForFieldName("name")?.text ?? "", withExport(node), "container", "nowhere");
const openNamespace = (node, scope) => (node.childForFieldName("name")?.text ?? "").split(".").reduce((outer, name) => outer.open(name, withExport(node), "container"), scope);
const openBlock = (node, scope) => scope.open("", node, "block");
const declareType = (node, scope) => {
	scope.open(node.childForFieldName("name")?.text ?? "", withExport(node), "block");
};
function withExport(node) {
	return node.parent?.type === "export_statement" ? node.parent : node;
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
		if (pattern.type !== "object_pattern" || !/identifier/.test(name.type) || typeof key !== "string") for (const other of namesIn(part)) scope.declare(require_readTree.declarationOf(other, whole));
		else if (isEnvironment && fallback) {
			const value = {
				kind: "environment",
				variable: key,
				fallback: read(fallback),
				span: require_readTree.spanOf(part)
			};
			scope.declare(require_readTree.declarationOf(name, whole, value));
			scope.file.facts.environment.push({
				...require_readTree.declarationOf(name, whole, value),
				name: key
			});
		} else {
			const value = {
				...fallback ? { kind: "unknown" } : require_forms.memberOf(source, key),
				span: require_readTree.spanOf(part)
			};
			scope.declare({
				...require_readTree.declarationOf(name, whole, value),
				isImplicit: true
			});
		}
	}
}
function namesIn(pattern) {
	if (!pattern) return [];
	if (/^(?:identifier|shorthand_property_identifier_pattern)$/.test(pattern.type)) return [pattern];
	const bound = pattern.type === "pair_pattern" ? "value" : /assignment/.test(pattern.type) ? "left" : "pattern";
	const inner = pattern.childForFieldName(bound);
	if (inner) return namesIn(inner);
	return /_pattern$|^formal_parameters$/.test(pattern.type) ? require_readTree.partsOf(pattern).flatMap(namesIn) : [];
}
function hideNames(pattern, scope) {
	for (const name of namesIn(pattern)) scope.hide(name.text, name);
}
function declareEnum(node, scope, read) {
	const inner = scope.open(node.childForFieldName("name")?.text ?? "", withExport(node), "enum");
	const members = require_readTree.partsOf(node.childForFieldName("body")).map((member) => {
		const [name, value] = [member.childForFieldName("name") ?? member, member.childForFieldName("value")];
		const declaration = require_readTree.declarationOf(name, member, value ? read(value) : void 0);
		return inner.declare({
			...declaration,
			name: name.text.replace(/^["']|["']$/g, "")
		});
	});
	require_forms.countMembers(members);
	for (const member of members) member.type = "number";
}
function declareDefault(node, value, scope) {
	scope.declare({
		name: "default",
		at: node.startIndex,
		span: require_readTree.spanOf(node),
		value,
		isDefault: true
	});
}
function declareByAssignment(node, scope, read) {
	const [left, right] = [node.childForFieldName("left"), node.childForFieldName("right")];
	const [owner, name] = [left?.childForFieldName("object")?.text, left?.childForFieldName("property")];
	if (!left || !name || !owner || !node.parent) return false;
	const isAtTop = !scope.parent;
	if (isAtTop && left.text === "module.exports") declareDefault(node, read(right), scope);
	else if (isAtTop && /^(?:module\.)?exports$/.test(owner)) {
		if (right?.text !== name.text) scope.declare(require_readTree.declarationOf(name, node.parent, read(right)));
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
	const owner = scope.scope.members.find(({ name }) => name === target.path[0])?.value;
	if (target.path.length < 2 || owner?.kind === "record" && owner.members.some(({ name }) => name === target.path[1])) return false;
	const declaration = require_readTree.declarationOf(left, node.parent, read(node.childForFieldName("right")));
	scope.declare({
		...declaration,
		name: target.path.join(".")
	});
	scope.assign(target.path, left);
	return true;
}
function scopeNamed(name, { scope }) {
	const value = scope.members.findLast((member) => member.name === name)?.value;
	return value?.kind === "scope" && value.role === "container" ? value : void 0;
}
function recordAssignment(left, scope) {
	if (!left) return;
	if (left.type.endsWith("_pattern") && left.namedChildCount > 0) {
		const inner = left.childForFieldName("value") ?? left.childForFieldName("left");
		for (const part of inner ? [inner] : require_readTree.partsOf(left)) recordAssignment(part, scope);
		return;
	}
	const target = targetOf(left, scope);
	if (target) recordChange(target, left, scope);
}
function recordChange({ path, isExact }, node, scope) {
	if (isExact) scope.assign(path, node);
	else scope.mutate(path, node);
	for (let length = 2; length <= Math.min(path.length, require_citedFile.FACT_LIMITS.nesting); length++) scope.assign([path.slice(0, length).join("."), ...path.slice(length)], node);
}
function targetOf(node, scope) {
	if (/identifier/.test(node.type)) return {
		path: [node.text],
		isExact: true
	};
	const self = node.type === "this" && thisIn(node, scope);
	if (self) return {
		path: self.path,
		isExact: true
	};
	if (WRAPPERS.test(node.type)) return node.firstNamedChild ? targetOf(node.firstNamedChild, scope) : void 0;
	const of = node.childForFieldName("object");
	const owner = of ? targetOf(of, scope) : void 0;
	if (!owner?.isExact) return owner;
	const key = node.childForFieldName("property")?.text;
	const isExact = key !== void 0 && key !== "length";
	const path = /^(?:module\.)?exports$/.test(of?.text ?? "") ? [] : owner.path;
	return {
		path: isExact ? [...path, key] : path,
		isExact
	};
}
// src/facts/languages/javascript/index.ts
const TYPESCRIPT = {
	grammar: "typescript",
	statements: {
		import_statement: readImport,
		export_statement: (node, scope, read) => {
			const value = node.childForFieldName("value");
			if (value) declareDefault(node, read(value), scope);
			else readReexport(node, scope);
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
			declareVariables(node, holder, holder === scope ? read : readInBlock);
		},
		public_field_definition: (node, scope, read) => {
			const [name, value] = [node.childForFieldName("name"), node.childForFieldName("value")];
			if (name && value) scope.declare(require_readTree.declarationOf(name, node, read(value)));
		},
		enum_declaration: declareEnum,
		interface_declaration: declareType,
		type_alias_declaration: declareType,
		function_declaration: openFunction,
		generator_function_declaration: openFunction,
		function_expression: openFunction,
		generator_function: openFunction,
		arrow_function: openFunction,
		method_definition: openFunction,
		class_declaration: openClass,
		abstract_class_declaration: openClass,
		class: openClass,
		internal_module: openNamespace,
		module: openNamespace,
		statement_block: (node, scope, read) => {
			return /function|method|module/.test(node.parent?.type ?? "") ? scope : openBlock(node, scope, read);
		},
		switch_body: openBlock,
		for_statement: openBlock,
		for_in_statement: (node, scope) => {
			const inner = scope.open("", node, "block");
			const [kind, left] = [node.childForFieldName("kind")?.text, node.childForFieldName("left")];
			if (kind) hideNames(left, inner);
			if (!kind || kind === "var") recordAssignment(left, scope);
			return inner;
		},
		catch_clause: (node, scope) => {
			const inner = scope.open("", node, "block");
			hideNames(node.childForFieldName("parameter"), inner);
			return inner;
		},
		assignment_expression: (node, scope, read) => {
			if (!declareByAssignment(node, scope, read)) recordAssignment(node.childForFieldName("left"), scope);
		},
		augmented_assignment_expression: (node, scope) => recordAssignment(node.childForFieldName("left"), scope),
		update_expression: (node, scope) => recordAssignment(node.childForFieldName("argument"), scope),
		unary_expression: (node, scope) => {
			if (node.firstChild?.type === "delete") recordAssignment(node.childForFieldName("argument"), scope);
		},
		call_expression: (node, scope) => {
			const callee = node.childForFieldName("function");
			if (callee?.type !== "member_expression") return;
			const isMethod = MUTATING_METHOD.test(callee.childForFieldName("property")?.text ?? "");
			const changed = MUTATING_FUNCTION.test(callee.text) ? require_readTree.partsOf(node.childForFieldName("arguments"))[0] : isMethod && callee.childForFieldName("object");
			const target = changed && targetOf(changed, scope);
			if (target) recordChange({
				...target,
				isExact: false
			}, node, scope);
		}
	},
	expressions
};
const TSX = {
	...TYPESCRIPT,
	grammar: "tsx"
};
exports.TSX = TSX;
exports.TYPESCRIPT = TYPESCRIPT;
