const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
const require_statements = require("./statements.js");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_scanComments = require("./scanComments.js");
const require_scopes = require("./scopes.js");
// src/facts/languages/c/types.ts
const NAMED = {
	float: "f32",
	double: "f64",
	size_t: "u32",
	ssize_t: "i32"
};
function typeOf(node) {
	const name = node.text.replace(/\b(?:const|volatile|enum)\b|\bstd::/g, "").trim();
	const unit = /^chrono::((?:milli|micro|nano)?second|minute|hour|day|week)s$/.exec(name)?.[1];
	const [, unsigned, bits] = /^(u?)int(8|16|32|64)_t$/.exec(name) ?? [];
	if (unit) return unit;
	if (bits) return `${unsigned || "i"}${bits}`;
	return require_forms.entryOf(NAMED, name) ?? integerType(name.split(/\s+/)) ?? {
		kind: "name",
		path: name.split("::"),
		span: require_readTree.spanOf(node)
	};
}
function integerType(words) {
	if (!words.every((word) => /^(?:unsigned|signed|char|short|int|long)$/.test(word))) return void 0;
	const sign = words.includes("unsigned") ? "u" : "i";
	if (words.includes("char")) return `${sign}8`;
	if (words.includes("short")) return `${sign}16`;
	return words.filter((word) => word === "long").length > 1 ? `${sign}64` : `${sign}32`;
}
function readNumber(written) {
	if (!/^0x/i.test(written) && /[.e]/i.test(written)) return require_forms.numberLiteral(written.replace(/[fl]$/i, ""), /f$/i.test(written) ? "f32" : "f64");
	const digits = written.replace(/[ul]+$/i, "");
	const suffix = written.slice(digits.length).toLowerCase();
	const literal = require_forms.numberLiteral(digits, "integer", true);
	if (literal?.kind !== "number") return void 0;
	const signs = suffix.includes("u") ? ["u"] : digits.startsWith("0") ? ["i", "u"] : ["i"];
	const types = (suffix.includes("ll") ? [64] : [32, 64]).flatMap((size) => signs.map((sign) => `${sign}${size}`));
	return {
		...literal,
		type: types.find((type) => BigInt(literal.digits) <= require_forms.limitOf(type, "max")) ?? "u64"
	};
}
function standardLimit(name) {
	const [, unsigned, bits = "32", end] = /^(U?)INT(8|16|32|64)?_(MAX|MIN)$/.exec(name) ?? [];
	if (!end) return void 0;
	const type = `${unsigned ? "u" : "i"}${bits}`;
	return {
		amount: require_forms.limitOf(type, end === "MAX" ? "max" : "min"),
		type
	};
}
// src/facts/languages/c/expressions.ts
const SUFFIXES = {
	h: "hour",
	min: "minute",
	s: "second",
	ms: "millisecond",
	us: "microsecond",
	ns: "nanosecond"
};
const expressions = {
	number_literal: (node) => {
		const [sign] = node.text;
		const literal = readNumber(node.text.replace(/^[-+]/, ""));
		return literal && (sign === "-" || sign === "+") ? withSign(sign, require_forms.standingFor(node, literal)) : literal;
	},
	user_defined_literal: (node, read) => {
		const unit = require_forms.entryOf(SUFFIXES, node.lastChild?.text);
		const operand = read(node.firstNamedChild);
		if (operand.kind === "text") return /^sv?$/.test(node.lastChild?.text ?? "") ? derived(node, operand) : void 0;
		return unit && {
			kind: "duration",
			unit,
			operand
		};
	},
	string_literal: (node) => {
		const body = node.text.slice(node.text.indexOf("\"") + 1, -1);
		return /\\x[\da-f]{3}/i.test(body) ? void 0 : require_forms.stringOf([require_forms.unescaped(body)], node);
	},
	raw_string_literal: (node) => {
		return {
			kind: "text",
			text: require_readTree.partsOf(node).find(({ type }) => type === "raw_string_content")?.text ?? "",
			span: require_readTree.spanOf(node),
			isDerived: true
		};
	},
	concatenated_string: (node, read) => ({
		kind: "join",
		parts: require_readTree.partsOf(node).map((part) => require_forms.converted("text", read(part)))
	}),
	char_literal: require_statements.characterLiteral,
	true: require_forms.word,
	false: require_forms.word,
	null: (node) => ({
		kind: "word",
		text: node.text,
		span: require_readTree.spanOf(node),
		isDerived: node.text === "nullptr"
	}),
	identifier: (node) => {
		const limit = standardLimit(node.text);
		return limit ? require_forms.impliedNumber(limit.amount, require_readTree.spanOf(node), limit.type) : {
			kind: "name",
			path: [node.text]
		};
	},
	qualified_identifier: ({ text }) => ({
		kind: "name",
		path: text.split("::")
	}),
	parenthesized_expression: (node, read) => require_forms.standingFor(node, read(require_readTree.partsOf(node)[0])),
	initializer_list: readInitializers,
	field_expression: (node, read) => require_forms.memberOf(read(node.childForFieldName("argument")), node.childForFieldName("field")?.text ?? ""),
	unary_expression: (node, read) => {
		const sign = node.childForFieldName("operator")?.text;
		const argument = node.childForFieldName("argument");
		if (sign === "~") return require_forms.standingFor(node, flipped(read(argument), argument?.text ?? ""));
		return sign === "-" || sign === "+" ? require_forms.standingFor(node, withSign(sign, read(argument))) : void 0;
	},
	binary_expression: (node, read) => {
		const operator = require_forms.entryOf(require_statements.C_OPERATORS, node.childForFieldName("operator")?.text);
		const [left, right] = [read(node.childForFieldName("left")), read(node.childForFieldName("right"))];
		return operator && require_forms.standingFor(node, require_forms.binary(operator, promoted(left, operator === "divide toward zero" || operator === "remainder" ? "+" : "*"), right));
	},
	conditional_expression: (node, read) => {
		const [condition, consequence] = [node.childForFieldName("condition"), node.childForFieldName("consequence")];
		const source = read(condition);
		return source.kind === "environment" && (!consequence || consequence.text === condition?.text) ? require_forms.standingFor(node, {
			...source,
			fallback: read(node.childForFieldName("alternative"))
		}) : void 0;
	},
	cast_expression: (node, read) => cast(node, node.childForFieldName("type"), read(node.childForFieldName("value"))),
	compound_literal_expression: (node, read) => {
		const [value, ...others] = require_readTree.partsOf(node.childForFieldName("value"));
		return others.length === 0 ? cast(node, node.childForFieldName("type"), read(value)) : void 0;
	},
	call_expression: readCall
};
function withSign(sign, operand) {
	return sign === "-" && operand.kind === "number" && operand.type.startsWith("u") ? require_forms.unary("-", operand) : require_forms.signed(sign, operand);
}
function derived(node, expression) {
	return {
		...require_forms.standingFor(node, expression),
		isDerived: true
	};
}
function cast(node, type, operand) {
	return type ? require_forms.standingFor(node, require_forms.converted(typeOf(type), operand)) : void 0;
}
function promoted(operand, by) {
	if (operand.kind === "number") return operand;
	return require_forms.binary(by, operand, require_forms.impliedNumber(by === "+" ? 0 : 1, operand.span, "i32"));
}
function flipped(operand, written) {
	if (operand.kind === "number" && !/[^l]lu?\W*$/i.test(written)) return require_forms.unary("~", operand);
	return require_forms.binary("-", require_forms.impliedNumber(-1, operand.span, "i32"), operand);
}
function readCall(node, read) {
	const callee = node.childForFieldName("function");
	const name = callee?.text ?? "";
	const [first, second, ...others] = require_readTree.partsOf(node.childForFieldName("arguments")).map(read);
	if (!first || others.length > 0) return void 0;
	if (second) return /^std::(?:min|max)$/.test(name) ? require_forms.standingFor(node, require_forms.binary(name === "std::min" ? "min" : "max", first, second)) : void 0;
	if (/^(?:std::)?getenv$/.test(name)) return first.kind === "text" ? {
		kind: "environment",
		variable: first.text
	} : void 0;
	if (name.startsWith("static_cast")) return cast(node, require_readTree.partsOf(callee?.childForFieldName("arguments"))[0], first);
	return cast(node, callee, first);
}
function hasDirective({ file }, from, to) {
	return /\n\s*#\s*(?:if|el|endif|include)/.test(file.text.slice(from, to));
}
function readInitializers(node, read, scope) {
	const items = require_readTree.partsOf(node);
	const isConditional = hasDirective(scope, node.startIndex, node.endIndex);
	if (!items.some(({ type }) => type === "initializer_pair")) return isConditional ? void 0 : {
		kind: "list",
		members: items.map((item) => require_forms.listItem(read(item)))
	};
	const members = items.map((item) => readDesignated(item, read));
	return isConditional && new Set(members.map(({ name }) => name)).size < members.length ? void 0 : {
		kind: "record",
		members
	};
}
function readDesignated(item, read) {
	const designators = item.childrenForFieldName("designator");
	const key = require_readTree.partsOf(designators[0])[0];
	const name = designators[0]?.type === "field_designator" ? designators.map(({ text }) => text).join("").slice(1) : void 0;
	const value = read(item.childForFieldName("value") ?? item);
	return require_forms.recordMember(name ?? read(designators.length === 1 ? key : null), value, item);
}
// src/facts/languages/c/macros.ts
const LEAD = "int x=";
async function addMacros(facts, directives, path, text, syntax) {
	const parser = await require_readTree.parserFor(syntax.grammar);
	const file = require_readTree.Collector.forFile(path, text);
	file.file.facts.comments = facts.comments;
	file.scope.members = facts.root.members;
	const defined = new Set();
	const foreign = new Set();
	let replacesIncluded = false;
	for (const { name: directive, rest, restAt, span, conditions } of directives) {
		const stretch = {
			startIndex: span[0],
			endIndex: span[1]
		};
		const included = directive === "include" && /^\s*"([^"]+)"/.exec(rest)?.[1];
		if (included) facts.includes.push({
			files: placesOf(included, path),
			at: span[0]
		});
		const [head = "", name, bracket] = /^\s*(\w+)(\()?\s*/.exec(rest) ?? [];
		if (!name) continue;
		if (directive === "undef" && defined.has(name)) file.assign([name], stretch);
		else if (directive === "undef") foreign.add(name);
		else if (directive === "define" && bracket) file.open(name, stretch, "function");
		else if (directive === "define" && head !== rest && rest.slice(head.length) !== name) {
			const value = readBody(rest.slice(head.length), restAt + head.length, parser, syntax);
			const macro = {
				name,
				at: restAt + rest.indexOf(name),
				span,
				value
			};
			if (isFallback(name, conditions)) macro.type = {
				kind: "unknown",
				span
			};
			file.declare(macro);
			defined.add(name);
			replacesIncluded ||= foreign.has(name);
		}
	}
	if (replacesIncluded) facts.includes = [];
	file.finish();
}
function placesOf(included, path) {
	return require_start.ancestorsOf(path).reverse().flatMap((folder) => [require_start.joinPath(folder, included), require_start.joinPath(folder, "include", included)]);
}
function isFallback(name, conditions) {
	return conditions.some((condition) => condition.split(/\W+/).slice(1).includes(name));
}
function readBody(body, at, parser, syntax) {
	const span = [at, at + body.length];
	const code = `${LEAD}${body};`;
	const tree = parser.parse(code);
	try {
		const node = require_readTree.partsOf(require_readTree.partsOf(tree?.rootNode)[0])[1]?.childForFieldName("value");
		if (!node || tree?.rootNode.hasError || node.endIndex !== code.length - 1) return {
			kind: "unknown",
			span
		};
		const value = moved(require_readTree.readerFor(syntax, require_readTree.Collector.forFile("", code))(node), at - 6);
		return node.type === "binary_expression" ? {
			...value,
			lacksBrackets: true
		} : value;
	} finally {
		tree?.delete();
	}
}
function moved(expression, distance) {
	return JSON.parse(JSON.stringify(expression), (key, value) => {
		if (key === "span") return value.map((offset) => offset + distance);
		return key === "at" ? value + distance : value;
	});
}
// src/facts/languages/c/preprocess.ts
const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)((?:\\\n|.)*)/gm;
function preprocess(text) {
	const language = require_engine.languageOf("a.cpp");
	const strings = [];
	const comments = (language ? require_scanComments.scanComments(text, language, (start, end) => strings.push([start, end])) : []).map(({ start, end }) => [start, end]);
	const bare = blanked(text, comments, /./gs);
	const longStrings = strings.filter((span) => text.slice(...span).includes("\n"));
	const directives = [];
	const removed = [];
	const blocks = [];
	for (const { 0: line, 1: name = "", 2: tail = "", index } of bare.matchAll(DIRECTIVE)) {
		if (longStrings.some(([from, to]) => from < index && index < to)) continue;
		const end = index + line.length;
		const rest = tail.replaceAll("\\\n", "  ").trimEnd();
		const restAt = end - tail.length;
		const isSkipped = blocks.some((block) => block.isSkipped);
		removed.push([isSkipped ? removed.at(-1)?.[1] ?? 0 : index, end]);
		const conditions = blocks.map(({ condition }) => condition);
		if (!isSkipped) directives.push({
			name,
			rest,
			restAt,
			span: [index + line.indexOf("#"), restAt + rest.length],
			conditions
		});
		followCondition(blocks, name, rest.trim());
	}
	return {
		code: blanked(bare, removed, /[^\n]/g),
		directives,
		comments
	};
}
function followCondition(blocks, name, test) {
	if (name === "endif") blocks.pop();
	if (!/^(?:if|el)/.test(name)) return;
	const wasDecided = name.startsWith("el") && blocks.pop()?.isDecided || false;
	blocks.push({
		condition: `${name} ${test}`,
		isSkipped: wasDecided || /^\(?0\)?(?:\s*&&[^|?]*)?$/.test(test),
		isDecided: wasDecided || /^\(?1\)?$/.test(test)
	});
}
function blanked(text, spans, characters) {
	let result = "";
	for (const [from, to] of spans) result += text.slice(result.length, from) + text.slice(from, to).replace(characters, " ");
	return result + text.slice(result.length);
}
// src/facts/languages/c/statements.ts
const MUTATING_METHOD = /^(?:(?:push|pop|emplace)(?:_back|_front)?|insert|erase|clear|append|assign|resize|swap|store)$/;
const MUTATING_FUNCTION = /^(?:std::)?(?:str[nl]?(?:cpy|cat)|mem(?:cpy|set|move)|sn?printf)$/;
const openClass = (node, scope) => {
	if (!node.childForFieldName("body")) return scope;
	const name = typeNameOf(node);
	const inner = name ? scope.reopen(name, wholeOf(node), "container") : scope.open("", node, "container");
	const bases = require_readTree.partsOf(require_readTree.partsOf(node).find(({ type }) => type === "base_class_clause")).map(({ text }) => text);
	for (const base of scope.scope.members.filter((member) => member.name !== name && bases.includes(member.name))) for (const member of require_scopes.scopeOf(base)?.members ?? []) inner.hide(member.name, node);
	return withParameters(node, inner);
};
const statements = {
	declaration: declareVariables,
	field_declaration: declareVariables,
	enum_specifier: declareEnum,
	struct_specifier: openClass,
	class_specifier: openClass,
	union_specifier: openClass,
	namespace_definition: (node, scope) => {
		return (node.childForFieldName("name")?.text.split("::"))?.reduce((outer, name) => outer.reopen(name, node, "container"), scope) ?? scope;
	},
	type_definition: (node, scope) => {
		const [type, name] = [node.childForFieldName("type"), node.childForFieldName("declarator")];
		if (type && name && !type.childForFieldName("body") && name.childCount === 0) declareAlias(name, type, node, scope);
	},
	alias_declaration: (node, scope) => {
		const [type, name] = [node.childForFieldName("type"), node.childForFieldName("name")];
		if (type && name) declareAlias(name, type, node, scope);
	},
	function_definition: (node, scope) => {
		const { owner, name } = qualified(nameIn(node.childForFieldName("declarator")), node, scope);
		return withParameters(node, owner.open(name, wholeOf(node), "function"));
	},
	lambda_expression: (node, scope) => withParameters(node, scope.open("", node, "function")),
	compound_statement: require_statements.openBlock,
	for_statement: require_statements.openBlock,
	if_statement: require_statements.openBlock,
	for_range_loop: (node, scope) => {
		const inner = require_statements.openBlock(node, scope);
		hideName(node, inner);
		return inner;
	},
	assignment_expression: (node, scope) => require_statements.recordChange(node.childForFieldName("left"), scope),
	field_initializer: (node, scope) => require_statements.recordChange(node.firstNamedChild, scope.parent ?? scope),
	update_expression: (node, scope) => require_statements.recordChange(node.childForFieldName("argument"), scope),
	pointer_expression: (node, scope) => {
		const argument = node.childForFieldName("argument");
		if (node.firstChild?.type === "&" && argument && isWritable(argument.text, scope)) require_statements.recordChange(argument, scope);
	},
	call_expression: (node, scope) => {
		const callee = node.childForFieldName("function");
		if (MUTATING_METHOD.test(callee?.childForFieldName("field")?.text ?? "")) require_statements.recordChange(callee?.childForFieldName("argument"), scope, true);
		else if (MUTATING_FUNCTION.test(callee?.text ?? "")) require_statements.recordChange(require_readTree.partsOf(node.childForFieldName("arguments"))[0], scope, true);
	}
};
function isWritable(name, scope) {
	const isNamed = (member) => member.name === name;
	const declaration = scope.nearest(({ members }) => members.some(isNamed)).scope.members.find(isNamed);
	if (!declaration || declaration.value && "members" in declaration.value) return false;
	return !/\bconst(?:expr)?\b[^*]*$/.test(scope.file.text.slice(declaration.span[0], declaration.at));
}
function nameIn(declarator) {
	if (!declarator?.type.endsWith("declarator")) return declarator ?? void 0;
	return nameIn(declarator.childForFieldName("declarator") ?? require_readTree.partsOf(declarator)[0]);
}
function qualified(node, whole, scope) {
	const names = node?.text.split("::") ?? [];
	return {
		owner: names.slice(0, -1).reduce((outer, name) => outer.reopen(name, whole, "container"), scope),
		name: names.at(-1) ?? ""
	};
}
function withParameters(node, inner) {
	for (const list of [node.childForFieldName("declarator"), wholeOf(node).childForFieldName("parameters")]) for (const parameter of list?.descendantsOfType(["parameter_declaration", "optional_parameter_declaration"]) ?? []) hideName(parameter, inner);
	return inner;
}
function hideName(node, scope) {
	const declarator = node.childForFieldName("declarator");
	for (const name of declarator?.descendantsOfType("identifier") ?? []) scope.hide(name.text, name);
}
function wholeOf(node) {
	return node.parent && /^(?:type_definition|template_declaration)$/.test(node.parent.type) ? node.parent : node;
}
function typeNameOf(node) {
	const alias = node.parent?.type === "type_definition" ? node.parent.childForFieldName("declarator") : null;
	return (node.childForFieldName("name") ?? alias)?.text ?? "";
}
function declareAlias(name, type, whole, scope) {
	const earlier = scope.scope.members.find((member) => member.name === name.text);
	if (earlier) delete earlier.type;
	else {
		const value = {
			kind: "scope",
			role: "block",
			reach: "nowhere",
			members: [],
			span: require_readTree.spanOf(whole)
		};
		scope.declare({
			...require_readTree.declarationOf(name, whole, value),
			type: typeOf(type)
		});
	}
}
function declareVariables(node, scope, read) {
	const typeNode = node.childForFieldName("type");
	for (const declarator of node.childrenForFieldName("declarator")) {
		const nameNode = nameAfterMacro(declarator) ?? nameIn(declarator);
		if (!nameNode || declarator.descendantsOfType("function_declarator").length > 0) continue;
		const written = declarator.childForFieldName("value") ?? defaultValueAfter(declarator);
		const shape = declarator.type === "init_declarator" ? declarator.childForFieldName("declarator") : declarator;
		const type = typeNode && !node.hasError && shape?.equals(nameNode) ? typeOf(typeNode) : void 0;
		const { owner, name } = qualified(nameNode, node, scope);
		const value = written && readInitial(written, type, read, scope);
		const declaration = {
			...require_readTree.declarationOf(nameNode, node, value),
			name
		};
		if (written && endsSoundly(node, written)) delete declaration.isBroken;
		if (!value && node.type === "field_declaration") declaration.isParameter = true;
		if (typeNode?.text !== "auto") declaration.type = type ?? {
			kind: "unknown",
			span: require_readTree.spanOf(declarator)
		};
		if (value || !/^extern\b/.test(node.text)) require_statements.declareVariable(owner, declaration, declarator.startIndex);
	}
}
function nameAfterMacro(declarator) {
	const before = declarator.children.find(({ type }) => type === "=")?.previousSibling;
	const name = before?.isError && before.childCount === 1 ? before.firstChild : void 0;
	return name && /^\w+$/.test(name.text) ? name : void 0;
}
function endsSoundly(declaration, value) {
	const end = declaration.lastChild;
	const sign = value.previousSibling?.type;
	return !value.hasError && sign === "=" && end?.text === ";" && end.previousSibling?.endIndex === value.endIndex;
}
function defaultValueAfter(declarator) {
	const next = declarator.nextNamedSibling;
	return declarator.parent?.childrenForFieldName("default_value").find((value) => next?.equals(value));
}
function readInitial(node, type, read, scope) {
	const [only, ...others] = require_readTree.partsOf(node);
	if ((node.type === "initializer_list" || node.type === "argument_list") && typeof type === "string" && only && others.length === 0) return {
		...read(only),
		span: require_readTree.spanOf(node)
	};
	return node.type !== "initializer_list" && hasDirective(scope, node.startIndex, node.endIndex) ? {
		kind: "unknown",
		span: require_readTree.spanOf(node)
	} : read(node);
}
function declareEnum(node, scope, read) {
	const body = node.childForFieldName("body");
	if (!body) return;
	const isScoped = node.children.some(({ type }) => type === "class" || type === "struct");
	const name = typeNameOf(node);
	const inner = scope.open(name, wholeOf(node), "enum", isScoped ? "inside" : "outside");
	let previous = body.startIndex;
	let countable = [];
	const runs = [countable];
	for (const enumerator of require_readTree.partsOf(body)) {
		const [member, value] = [enumerator.childForFieldName("name"), enumerator.childForFieldName("value")];
		if (!member || enumerator.hasError || hasDirective(scope, previous, enumerator.endIndex)) countable = void 0;
		previous = enumerator.endIndex;
		if (!member) continue;
		if (value) {
			countable = [];
			runs.push(countable);
		}
		const declaration = inner.declare(require_readTree.declarationOf(member, enumerator, value ? read(value) : void 0));
		countable?.push(declaration);
	}
	for (const run of runs) require_forms.countMembers(run);
}
// src/facts/languages/c/index.ts
async function readC(path, text) {
	const { code, directives, comments } = preprocess(text);
	const syntax = {
		grammar: /\.c$/i.test(path) ? "c" : "cpp",
		statements,
		expressions
	};
	const facts = await require_readTree.readTree(path, text, {
		...syntax,
		prepare: () => code
	});
	facts.comments = comments;
	await addMacros(facts, directives, path, text, syntax);
	return facts;
}
exports.readC = readC;
