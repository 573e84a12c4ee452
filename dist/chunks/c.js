const require_walkTree = require("./walkTree.js");
const require_collector = require("./collector.js");
const require_calls = require("./calls.js");
const require_strings = require("./strings.js");
const require_environment = require("./environment.js");
const require_forms = require("./forms.js");
const require_numbers = require("./numbers.js");
const require_readers = require("./readers.js");
const require_readTree = require("./readTree.js");
const require_start = require("./start.js");
const require_written = require("./written.js");
const require_grammars = require("./grammars.js");
const require_statements = require("./statements2.js");
const require_blank = require("./blank.js");
const require_engine = require("./engine.js");
const require_scanComments = require("./scanComments.js");
const require_nodes = require("./nodes2.js");
const require_statements$1 = require("./statements.js");
const NAMED = {
	bool: "u1",
	_Bool: "u1",
	char: "u7",
	float: "f32",
	pid_t: "i32",
	double: "f64",
	size_t: "unsigned long",
	ssize_t: "long",
	ptrdiff_t: "long",
	time_t: "long",
	off_t: "long",
	uintptr_t: "unsigned long",
	intptr_t: "long"
};
function typeOf(node) {
	const name = node.text.replace(/\b(?:const|volatile|enum|struct)\b|\bstd::/g, "").trim();
	const unit = /^chrono::((?:milli|micro|nano)?second|minute|hour|day|week)s$/.exec(name)?.[1];
	if (unit) return unit;
	return require_numbers.sizedInteger(/^(u?)_?int(8|16|32|64)_t$/, name) ?? require_forms.entryOf(NAMED, name) ?? integerType(name.split(/\s+/)) ?? {
		kind: "name",
		path: name.split("::"),
		span: require_collector.spanOf(node)
	};
}
function integerType(words) {
	if (!words.every((word) => /^(?:unsigned|signed|char|short|int|long)$/.test(word))) return void 0;
	const sign = words.includes("unsigned") ? "u" : "i";
	if (words.includes("char")) return `${sign}8`;
	if (words.includes("short")) return `${sign}16`;
	const longs = words.filter((word) => word === "long").length;
	if (longs === 1) return sign === "u" ? "unsigned long" : "long";
	return longs > 1 ? `${sign}64` : `${sign}32`;
}
function readNumber(written) {
	if (!/^0x/i.test(written) && /[.e]/i.test(written)) return require_numbers.numberLiteral(written.replace(/[fl]$/i, ""), /f$/i.test(written) ? "f32" : "f64");
	const types = /^0|u/i.test(written) ? [
		"i32",
		"u32",
		"i64",
		"u64"
	] : [
		"i32",
		"i64",
		"u64"
	];
	const literal = require_numbers.wholeNumber(written, types, true);
	if (!literal || !/[^ul]u?lu?$/i.test(written) || BigInt(literal.digits) > require_numbers.limitOf("u32", "max")) return literal;
	return {
		...literal,
		type: literal.type === "u64" ? "unsigned long" : "long"
	};
}
const BITS = {
	INT: 32,
	SHRT: 16,
	LLONG: 64
};
function standardLimit(name, span) {
	if (name === "CHAR_BIT") return require_forms.impliedNumber(8, span, "i32");
	const sized = name.replace(/^UCHAR_/, "UINT8_").replace(/^SCHAR_/, "INT8_");
	const [, unsigned, word, bits, end] = /^(U?)(?:(INT|SHRT|LLONG)|INT(8|16|32|64))_(MAX|MIN)$/.exec(sized) ?? [];
	const type = `${unsigned ? "u" : "i"}${bits ?? require_forms.entryOf(BITS, word)}`;
	return end ? require_numbers.limitNumber(type, end, span) : void 0;
}
// src/code/languages/c/expressions.ts
const SUFFIXES = {
	h: "hour",
	min: "minute",
	s: "second",
	ms: "millisecond",
	us: "microsecond",
	ns: "nanosecond"
};
const expressions = require_readers.expressionTable({
	number_literal: (node) => {
		const [sign] = node.text;
		const literal = readNumber(node.text.replace(/^[-+]/, ""));
		return literal && (sign === "-" || sign === "+") ? withSign(sign, require_forms.standingFor(node, literal)) : literal;
	},
	user_defined_literal: (node, read) => {
		const unit = require_forms.entryOf(SUFFIXES, node.lastChild?.text);
		const operand = read(node.firstNamedChild);
		if (operand.kind === "text") return /^sv?$/.test(node.lastChild?.text ?? "") ? require_forms.derived(operand) : void 0;
		return unit && {
			kind: "duration",
			unit,
			operand
		};
	},
	string_literal: ({ text }) => require_strings.plainText(require_strings.unescapedInC(text.slice(text.indexOf("\"") + 1, -1))),
	raw_string_literal: (node) => require_forms.derived(require_strings.plainText(require_readTree.partsOf(node).find(({ type }) => type === "raw_string_content")?.text ?? "")),
	concatenated_string: (node, read) => ({
		kind: "join",
		parts: require_readTree.partsOf(node).map((part) => require_forms.converted("text", asTerms(read(part))))
	}),
	char_literal: require_strings.characterLiteral,
	"true false": require_readers.word,
	null: ({ text }) => ({
		kind: "word",
		text,
		isDerived: text === "nullptr"
	}),
	identifier: (node) => standardLimit(node.text, require_collector.spanOf(node)) ?? {
		kind: "name",
		path: [node.text]
	},
	qualified_identifier: ({ text }) => ({
		kind: "name",
		path: text.split("::")
	}),
	parenthesized_expression: (node, read) => {
		const inner = read(require_readTree.partsOf(node)[0]);
		return inner.kind === "name" || inner.kind === "terms" ? termsOf("(", inner, ")") : inner;
	},
	initializer_list: readInitializers,
	field_expression: require_readers.fieldAccess,
	"unary_expression pointer_expression": (node, read) => withSign(require_readers.textIn(node, "operator"), read(node.childForFieldName("argument"))),
	binary_expression: (node, read) => {
		const { sign, left, right } = require_readers.infixIn(node, read);
		return termsOf(left, sign, right);
	},
	conditional_expression: (node, read) => {
		const condition = node.childForFieldName("condition");
		const consequence = node.childForFieldName("consequence");
		const [source, fallback] = [read(condition), read(node.childForFieldName("alternative"))];
		return (!consequence || consequence.text === condition?.text) && require_environment.withFallback(source, fallback) || termsOf(source, "?", read(consequence), ":", fallback);
	},
	cast_expression: (node, read) => termsOf("(", typeTerm(node.childForFieldName("type")), ")", read(node.childForFieldName("value"))),
	sizeof_expression: (node) => {
		const value = node.childForFieldName("value");
		const inner = value?.type === "parenthesized_expression" ? require_readTree.partsOf(value)[0] : value;
		const plain = /^"([ !#-[\]-~]*)"$/.exec(inner?.text ?? "")?.[1];
		if (plain !== void 0) return require_forms.impliedNumber(plain.length + 1, require_collector.spanOf(node), "unsigned long");
		const type = node.childForFieldName("type") ?? inner;
		return termsOf("sizeof", "(", type?.text === "char" ? {
			kind: "type",
			type: "u8"
		} : typeTerm(type), ")");
	},
	compound_literal_expression: (node, read) => {
		const [value, ...others] = require_readTree.partsOf(node.childForFieldName("value"));
		const type = typeTerm(node.childForFieldName("type"));
		return others.length === 0 ? termsOf(type, "(", read(value), ")") : void 0;
	},
	call_expression: readCall
});
function termsOf(...parts) {
	return {
		kind: "terms",
		terms: parts.flatMap((part) => typeof part === "object" && part.kind === "terms" ? part.terms : part)
	};
}
function asTerms(expression) {
	return expression.kind === "name" ? {
		...termsOf(expression),
		span: expression.span
	} : expression;
}
function typeTerm(node) {
	const type = node ? typeOf(node) : void 0;
	if (typeof type === "string") return {
		kind: "type",
		type
	};
	return type ?? {
		kind: "unknown",
		span: [0, 0]
	};
}
function withSign(sign, operand) {
	return operand.kind === "number" && /^[\d.]/.test(operand.spelling ?? "") && (sign === "+" || sign === "-" && !operand.type.startsWith("u")) ? require_readers.prefix(sign, operand) : termsOf(sign, operand);
}
function readCall(node, read) {
	const callee = node.childForFieldName("function");
	const name = callee?.text ?? "";
	const given = require_readTree.partsOf(node.childForFieldName("arguments")).map(read);
	if (given.length === 2 && /^std::(?:min|max)$/.test(name)) return require_calls.mathFunction(name.slice(5), given);
	if (/^(?:std::)?getenv$/.test(name)) return require_environment.environmentRead(given[0]);
	const list = given.flatMap((argument) => [",", argument]).slice(1);
	return termsOf(calleeTerm(callee, read), "(", ...list, ")");
}
function calleeTerm(callee, read) {
	const sized = require_numbers.sizedInteger(/^(U?)INT(32|64)_C$/, callee?.text);
	if (sized) return {
		kind: "type",
		type: sized
	};
	if (callee?.text.startsWith("static_cast")) return typeTerm(require_readTree.partsOf(callee.childForFieldName("arguments"))[0]);
	if (callee?.type !== "parenthesized_expression") return typeTerm(callee);
	const type = typeTerm(require_readTree.partsOf(callee)[0]);
	return typeof type === "object" && type.kind === "type" ? type : read(callee);
}
function hasDirective({ file }, from, to) {
	return /\n\s*#\s*(?:if|el|endif|include)/.test(file.text.slice(from, to));
}
function readInitializers(node, read, scope) {
	const items = require_readTree.partsOf(node);
	const isConditional = hasDirective(scope, node.startIndex, node.endIndex);
	if (!items.some(({ type }) => type === "initializer_pair")) return isConditional ? void 0 : require_strings.readList(items, read);
	const members = items.map((item) => readDesignated(item, read));
	return isConditional && new Set(members.map(({ name }) => name)).size < members.length ? void 0 : {
		kind: "record",
		members
	};
}
function readDesignated(item, read) {
	const designators = item.childrenForFieldName("designator");
	const key = require_readTree.partsOf(designators[0])[0];
	const path = designators.map(({ text }) => text).join("");
	const name = designators[0]?.type === "field_designator" ? path.slice(1) : void 0;
	const value = read(item.childForFieldName("value") ?? item);
	return require_strings.recordMember(name ?? read(designators.length === 1 ? key : null), value, item);
}
// src/code/languages/c/changes.ts
const MUTATING_METHOD = /^(?:(?:push|pop|emplace)(?:_back|_front)?|insert|erase|clear|append|assign|resize|swap|store|fill)$/;
const MUTATING_FUNCTION = /^(?:std::)?(?:str[nl]?(?:cpy|cat)|mem(?:cpy|set|move)|sn?printf)$/;
const BINDING = /^(?:init_declarator|assignment_expression)$/;
const ASSIGNED = /(?<![\w.]|->)(\w+)[\s)]*(?:(?:[-+*/%&|^]|<<|>>)?=(?!=)|\+\+|--)|(?:\+\+|--)[\s(]*(\w+)/g;
const changes = {
	assignment_expression: (node, scope) => require_statements.recordChange(node.childForFieldName("left"), scope),
	field_initializer: (node, scope) => require_statements.recordChange(node.firstNamedChild, scope.parent ?? scope),
	update_expression: (node, scope) => require_statements.recordChange(node.childForFieldName("argument"), scope),
	pointer_expression: (node, scope) => {
		const argument = node.firstChild?.type === "&" ? node.childForFieldName("argument") : null;
		const variable = argument && writableAt(argument, scope);
		if (!argument || !variable) return;
		const isKept = argument.type === "subscript_expression" && BINDING.test(node.parent?.type ?? "");
		if (!hasMembers(variable) || argument.type === "field_expression" || isKept) require_statements.recordChange(argument, scope);
	},
	binary_expression: (node, scope) => {
		const sign = node.childForFieldName("operator")?.type;
		if (sign === ">>" && /^(?:std::)?cin\b/.test(node.text)) require_statements.recordChange(node.childForFieldName("right"), scope);
		const left = sign === "+" && BINDING.test(node.parent?.type ?? "") ? node.firstNamedChild : null;
		if (left?.type === "identifier" && hasMembers(writableAt(left, scope))) require_statements.recordChange(left, scope, true);
	},
	call_expression: (node, scope) => {
		const callee = node.childForFieldName("function");
		const given = () => require_readTree.partsOf(node.childForFieldName("arguments"));
		if (MUTATING_METHOD.test(callee?.childForFieldName("field")?.text ?? "")) require_statements.recordChange(callee?.childForFieldName("argument"), scope, true);
		else if (MUTATING_FUNCTION.test(callee?.text ?? "")) require_statements.recordChange(given()[0], scope, true);
		else if (/^(?:std::)?swap$/.test(callee?.text ?? "")) for (const each of given()) require_statements.recordChange(each, scope);
	}
};
function assignedIn(code) {
	return new Set([...code.matchAll(ASSIGNED)].map(([, before, after]) => before ?? after ?? ""));
}
function recordReference(declarator, source, block, scope) {
	if (declarator?.type !== "reference_declarator" || !source || !block) return;
	const assigned = assignedIn(scope.file.text.slice(source.endIndex, block.endIndex));
	if (declarator.descendantsOfType("identifier").some(({ text }) => assigned.has(text))) require_statements.recordChange(source.type === "initializer_list" ? require_readTree.partsOf(source)[0] : source, scope, true);
}
function hasMembers(variable) {
	return variable?.value !== void 0 && "members" in variable.value;
}
function writableAt({ text }, scope) {
	const variable = scope.lookUpFirst(/^\w*/.exec(text)?.[0] ?? "");
	return variable && /\bconst(?:expr)?\b[^*]*$/.test(scope.file.text.slice(variable.span[0], variable.at)) ? void 0 : variable;
}
// src/code/languages/c/macros.ts
const LEAD = "int x=";
async function addMacros(source, preprocessed, syntax) {
	const { path, text, facts } = source;
	const { code, directives, branches } = preprocessed;
	const parser = await require_grammars.parserFor(syntax.grammar);
	const file = require_collector.Collector.forFile(path, text);
	file.file.facts.comments = facts.comments;
	file.scope.members = facts.root.members;
	const defined = new Map();
	const firstAt = facts.root.members[0]?.at ?? text.length;
	for (const { name: directive, rest, restAt, span, conditions } of directives) {
		const include = directive === "include" && includeOf(rest, span[0], path);
		if (include) facts.includes.push(defined.size > 0 || firstAt < span[0] ? {
			...include,
			overrides: true
		} : include);
		const [head = "", name, parameters] = /^\s*(\w+)(?:\(([^)]*)\))?\s*/.exec(rest) ?? [];
		if (!name) continue;
		const body = rest.slice(head.length);
		const earlier = defined.get(name);
		if (directive === "undef" && earlier) earlier.changes = [{
			at: span[0],
			keys: []
		}];
		if (directive !== "define" || parameters === void 0 && (!body || body === name)) continue;
		recordAssignments(name, parameters, body, span[0], code, file);
		const value = readBody(body, restAt + head.length, parser, syntax);
		const macro = {
			name,
			at: restAt + rest.indexOf(name),
			span,
			value,
			isMacro: true
		};
		if (parameters !== void 0) macro.value = withParameters$1(parameters, value, span);
		if (earlier && [earlier, macro].some(require_written.scopeOf)) earlier.changes = [{
			at: macro.at,
			keys: []
		}];
		if (conditions.length > 0) macro.isFallback = true;
		if (conditions.some((condition) => condition.split(/\W+/).slice(1).includes(name))) macro.isOverridable = true;
		file.declare(macro);
		if (!earlier) defined.set(name, macro);
	}
	markHiddenMembers(facts.root, defined, facts.includes.length > 0);
	markConditional(facts.root, 0, branches);
	file.finish();
}
function includeOf(written, at, path) {
	const [, quoted, name = quoted] = /^\s*(?:"([^"]+)"|<([^>]+)>)/.exec(written) ?? [];
	if (!name) return void 0;
	const files = require_start.ancestorsOf(path).reverse().flatMap((folder) => [...quoted ? [require_start.joinPath(folder, name)] : [], require_start.joinPath(folder, "include", name)]);
	const ending = name.replace(/^(?:\.\.?\/)+/, "");
	return {
		files,
		at,
		endings: [ending],
		...(quoted || name.includes("/")) && { specifier: ending }
	};
}
function withParameters$1(parameters, body, span) {
	const [at] = span;
	const hidden = (parameters.match(/[^\s,]+/g) ?? []).map((name) => ({
		name,
		at,
		span,
		isParameter: true
	}));
	return {
		kind: "scope",
		role: "function",
		reach: "inside",
		members: parameters.includes("...") ? [] : [...hidden, {
			name: "",
			at,
			span,
			value: body
		}],
		span
	};
}
function recordAssignments(name, parameters, body, at, code, file) {
	const own = parameters?.split(",").map((parameter) => parameter.trim()) ?? [];
	const assign = (path, at) => file.assign(path.trim().split("."), {
		startIndex: at,
		endIndex: at
	});
	for (const assigned of assignedIn(body.replace(/"(?:\\.|[^"\\])*"/g, "\"\""))) if (!own.includes(assigned)) assign(assigned, at);
	else for (const { 1: given = "", index } of code.matchAll(new RegExp(`\\b${name}\\s*\\(([^;)]*)`, "g"))) assign(given.split(",")[own.indexOf(assigned)] ?? "", index);
}
function markHiddenMembers(outer, macros, hasHeaders) {
	for (const scope of outer.members.map(require_written.scopeOf)) {
		if (scope) markHiddenMembers(scope, macros, hasHeaders);
		let isShifted = false;
		for (const member of scope?.role === "enum" ? scope.members : []) {
			const macro = macros.get(member.name);
			if (macro) member.changes = [{
				at: macro.at,
				keys: []
			}];
			isShifted = macro !== void 0 && macro.at < member.at || isShifted && member.isImplicit === true;
			if (isShifted) delete member.value;
			if (hasHeaders && member.isImplicit && member.value) member.value = {
				kind: "terms",
				terms: ["counted", member.value],
				span: member.value.span
			};
		}
	}
}
function markConditional(scope, start, branches, outer = []) {
	const names = [...outer, new Set(scope.members.map(({ name }) => name))];
	for (const member of scope.members) {
		const inner = require_written.scopeOf(member);
		if (inner) markConditional(inner, member.span[0], branches, names);
		else if (member.value && outer.some((each) => each.has(member.name))) member.branch = branches.find(([from, to]) => start < from && from < member.at && member.at < to);
	}
}
function readBody(body, at, parser, syntax) {
	const span = [at, at + body.length];
	if (!body || /^do\b|^[^"']*[;#]/.test(body)) return {
		kind: "unknown",
		span
	};
	const code = `${LEAD}${body};`;
	const tree = parser.parse(code);
	try {
		const node = require_readTree.partsOf(require_readTree.partsOf(tree?.rootNode)[0])[1]?.childForFieldName("value");
		if (!node || tree?.rootNode.hasError || node.endIndex !== code.length - 1) return {
			kind: "unknown",
			span
		};
		return moved(asTerms(require_readTree.readerFor(syntax, require_collector.Collector.forFile("", code))(node)), at - 6);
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
// src/code/languages/c/preprocess.ts
const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)((?:\\\n|.)*)/gm;
const EXPORT_MACRO = /(?<=\b(?:class|struct)[ \t])[A-Z][A-Z\d_]+(?=[ \t]+(?!final\b)\w+\s*(?:final\s*)?[{:])/g;
function preprocess(text) {
	const language = require_engine.languageOf("a.cpp");
	const strings = [];
	const comments = (language ? require_scanComments.scanComments(text, language, (start, end) => strings.push([start, end])) : []).map(({ start, end }) => [start, end]);
	const bare = require_blank.blankSpans(text, comments, require_blank.blank);
	const longStrings = strings.filter((span) => text.slice(...span).includes("\n"));
	const directives = [];
	const removed = [];
	const blocks = [];
	const branches = [];
	for (const { 0: line, 1: name = "", 2: tail = "", index } of bare.matchAll(DIRECTIVE)) {
		if (longStrings.some(([from, to]) => from < index && index < to)) continue;
		const end = index + line.length;
		const rest = tail.replaceAll("\\\n", "  ").trimEnd();
		const restAt = end - tail.length;
		const isSkipped = blocks.some((block) => block.isSkipped);
		removed.push([isSkipped ? removed.at(-1)?.[1] ?? 0 : index, end]);
		const conditions = blocks.flatMap(({ condition }) => condition || []);
		const span = [index + line.indexOf("#"), restAt + rest.length];
		if (!isSkipped) directives.push({
			name,
			rest,
			restAt,
			span,
			conditions
		});
		const [guard] = blocks;
		if (guard && removed.length === 2 && name === "define" && guard.condition === `ifndef ${rest.trim()}`) guard.condition = "";
		const ended = /^(?:el|endif)/.test(name) ? blocks.pop() : void 0;
		if (ended) branches.push([ended.start, span[0]]);
		if (/^(?:if|el)/.test(name)) blocks.push(blockOf(name, rest.trim(), span[0], ended?.isDecided));
	}
	return {
		code: require_blank.blankSpans(bare, removed, require_blank.blankLines).replace(EXPORT_MACRO, require_blank.blank),
		directives,
		comments,
		branches
	};
}
function blockOf(name, test, start, wasDecided = false) {
	return {
		start,
		condition: `${name} ${test}`,
		isSkipped: wasDecided || /^\(?0\)?(?:\s*&&[^|?]*)?$/.test(test),
		isDecided: wasDecided || /^\(?1\)?$/.test(test)
	};
}
// src/code/languages/c/initialValue.ts
function initialValue(type, ranks, value) {
	if (value.kind === "number") return literalIn(type, value);
	if (value.kind === "name" && typeof type === "string") return asTerms(value);
	if (value.kind !== "record" && (value.kind !== "list" || ranks === 0)) return value;
	const members = value.members.map((member) => {
		if (ranks > 0) return typed(member, type, ranks - 1);
		if (typeof type === "string" || type.kind !== "name" || !member.value || "members" in member.value) return member;
		const field = {
			...type,
			path: [...type.path, member.name]
		};
		return {
			...typed(member, field, 0),
			.../^(?:name|terms)$/.test(member.value.kind) && { type: field }
		};
	});
	const dependsOnType = members.some(({ value }) => value?.dependsOnType);
	return {
		...value,
		members,
		...dependsOnType && { dependsOnType }
	};
}
function typed(member, type, ranks) {
	if (!member.value) return member;
	const value = initialValue(type, ranks, member.value);
	const isAtRisk = value.kind === "terms" && value.terms.some(isNegativeOrFraction);
	const needsType = typeof type === "string" || value.kind === "number" || isAtRisk;
	return {
		...member,
		value,
		...needsType && { type }
	};
}
function isNegativeOrFraction(term) {
	return typeof term === "string" ? /^[-~]$/.test(term) : term.kind === "number" && term.type.startsWith("f");
}
function byPosition(type, ranks, value, scope) {
	if (value.kind !== "list" || typeof type === "string" || type.kind !== "name") return;
	if (ranks > 0) {
		for (const item of value.members) if (item.value) byPosition(type, ranks - 1, item.value, scope);
		return;
	}
	const isNamed = ({ name }) => name === type.path.join();
	const struct = scope.nearest(({ members }) => members.some(isNamed)).scope.members.find(isNamed);
	if (!struct || /[:(#]|\b(?:static|union)\b/.test(scope.file.text.slice(...struct.span))) return;
	for (const [index, field] of (require_written.scopeOf(struct)?.members ?? []).entries()) {
		const member = value.members[index];
		if (!member?.value || !field.type) return;
		if (typeof field.type === "string") member.type = field.type;
		else if (member.value.kind === "number" && field.type.kind === "name") member.type = field.type;
		else if (!/^(?:text|list)$/.test(member.value.kind)) return;
	}
}
function literalIn(type, literal) {
	const amount = Number(literal.digits);
	if (typeof type !== "string") return amount >= 0 && Number.isInteger(amount) ? literal : {
		...literal,
		dependsOnType: true
	};
	if (type === "u7" && amount < 0) return {
		...literalIn("i8", literal),
		dependsOnType: true
	};
	if (!/^[iu]\d|long$/.test(type)) return literal;
	const sized = type.replace("unsigned long", "u64").replace("long", "i64");
	const isInRange = amount >= Number(require_numbers.limitOf(sized, "min")) && amount <= Number(require_numbers.limitOf(sized, "max"));
	return Number.isInteger(amount) && isInRange ? literal : require_forms.derived(literal);
}
// src/code/languages/c/statements.ts
const openClass = (node, scope) => {
	if (!node.childForFieldName("body")) return scope;
	const name = typeNameOf(node);
	const inner = name ? scope.reopen(name, wholeOf(node), "container") : scope.open("", node, "container");
	const clause = require_nodes.childOfType(node, "base_class_clause");
	const bases = require_readTree.partsOf(clause).filter(({ type }) => type !== "access_specifier");
	if (bases.length > 0) inner.scope.bases = bases.flatMap(namesOfBase);
	return withParameters(node, inner);
};
function namesOfBase(base) {
	return [...new Set([base.text, base.text.replace(/<.*/s, "")])].map((name) => require_forms.standingFor(base, {
		kind: "name",
		path: name.split("::")
	}));
}
const statements = {
	...require_statements$1.each("declaration field_declaration", declareVariables),
	enum_specifier: declareEnum,
	...require_statements$1.each("struct_specifier class_specifier union_specifier", openClass),
	namespace_definition: (node, scope) => {
		const names = node.childForFieldName("name")?.text.split("::");
		const reach = node.firstChild?.type === "inline" ? "outside" : "inside";
		const inner = names?.reduce((outer, name) => outer.reopen(name, node, "container", reach), scope);
		if (inner) namespaces.add(inner);
		return inner;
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
		const [owner, name] = qualified(declaredName(node.childForFieldName("declarator")), node, scope);
		return withParameters(node, owner.open(name, wholeOf(node), "function"));
	},
	lambda_expression: (node, scope) => withParameters(node, scope.open("", node, "function")),
	...require_statements$1.each("compound_statement for_statement if_statement", require_statements$1.openBlock),
	for_range_loop: (node, scope) => {
		recordReference(node.childForFieldName("declarator"), node.childForFieldName("right"), node, scope);
		return hideName(node, require_statements$1.openBlock(node, scope));
	},
	using_declaration: (node, scope, read) => {
		const [used] = require_readTree.partsOf(node);
		if (used?.type !== "qualified_identifier" || !scope.parent || /^using\s+namespace\b/.test(node.text)) return;
		const name = used.text.split("::").at(-1) ?? "";
		declareInOrder(scope, {
			...require_readTree.declarationOf(used, node, read(used)),
			name,
			isParameter: true
		});
	},
	...changes
};
const namespaces = new WeakSet();
function declareInOrder(scope, declaration, from = declaration.span[1]) {
	if (namespaces.has(scope)) declaration.visibleFrom = from;
	require_statements.declareVariable(scope, declaration, from);
}
function declaredName(declarator) {
	if (!declarator?.type.endsWith("declarator")) return declarator ?? void 0;
	return declaredName(declarator.childForFieldName("declarator") ?? require_readTree.partsOf(declarator)[0]);
}
function qualified(node, whole, scope) {
	const names = node?.text.split("::") ?? [];
	return [names.slice(0, -1).reduce((outer, name) => outer.reopen(name, whole, "container"), scope), names.at(-1) ?? ""];
}
function withParameters(node, inner) {
	const types = ["parameter_declaration", "optional_parameter_declaration"];
	for (const list of [node.childForFieldName("declarator"), wholeOf(node).childForFieldName("parameters")]) for (const parameter of list?.descendantsOfType(types) ?? []) hideName(parameter, inner);
	return inner;
}
function hideName(node, scope) {
	return require_statements$1.hideAll(node.childForFieldName("declarator")?.descendantsOfType("identifier"), scope);
}
function wholeOf(node) {
	return require_nodes.wrapperOf(node, "type_definition", "template_declaration");
}
function typeNameOf(node) {
	const alias = node.parent?.type === "type_definition" ? node.parent.childForFieldName("declarator") : null;
	return (node.childForFieldName("name") ?? alias)?.text ?? "";
}
function declareAlias(name, type, whole, scope) {
	const [earlier] = require_written.membersNamed(scope.scope.members, name.text);
	if (earlier) delete earlier.type;
	else scope.declare({
		...require_readTree.declarationOf(name, whole, require_statements.typeValue("block", whole)),
		type: typeOf(type)
	});
}
function declareVariables(node, scope, read) {
	const typeNode = node.childForFieldName("type");
	for (const declarator of node.childrenForFieldName("declarator")) {
		const nameNode = nameAfterMacro(declarator) ?? declaredName(declarator);
		if (!nameNode || declarator.descendantsOfType("function_declarator").length > 0) continue;
		const written = declarator.childForFieldName("value") ?? defaultValueAfter(declarator);
		const shape = declarator.type === "init_declarator" ? declarator.childForFieldName("declarator") : declarator;
		const type = typeNode && !node.hasError && shape?.equals(nameNode) ? typeOf(typeNode) : void 0;
		const [owner, name] = qualified(nameNode, node, scope);
		const initial = written && readInitial(written, type, read, scope);
		const ranks = ranksOf(shape, nameNode);
		const isTyped = initial && typeNode && !node.hasError && typeNode.text !== "auto" && ranks !== void 0;
		const converted = isTyped ? initialValue(typeOf(typeNode), ranks, initial) : initial;
		if (isTyped && converted) byPosition(typeOf(typeNode), ranks, converted, scope);
		const value = converted && scope.scope.bases ? asTerms(converted) : converted;
		recordReference(shape, written, node.parent, scope);
		const declaration = {
			...require_readTree.declarationOf(nameNode, node, value),
			name
		};
		if (written && endsSoundly(node, written)) delete declaration.isBroken;
		if (!value && node.type === "field_declaration") declaration.isParameter = true;
		if (typeNode?.text !== "auto") declaration.type = type ?? {
			kind: "unknown",
			span: require_collector.spanOf(declarator)
		};
		if (value || !/^extern\b/.test(node.text)) declareInOrder(owner, declaration, declarator.startIndex);
	}
}
function ranksOf(declarator, name) {
	if (declarator?.type !== "array_declarator") return declarator?.equals(name) ? 0 : void 0;
	const inner = ranksOf(declarator.childForFieldName("declarator"), name);
	return inner === void 0 ? void 0 : inner + 1;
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
	if ((node.type === "initializer_list" || node.type === "argument_list") && typeof type === "string" && type !== "u1" && only && others.length === 0) return {
		...read(only),
		span: require_collector.spanOf(node)
	};
	return node.type !== "initializer_list" && hasDirective(scope, node.startIndex, node.endIndex) ? {
		kind: "unknown",
		span: require_collector.spanOf(node)
	} : read(node);
}
function declareEnum(node, scope, read) {
	const body = node.childForFieldName("body");
	if (!body) return;
	const isScoped = require_nodes.hasChild(node, "class", "struct");
	const inner = scope.open(typeNameOf(node), wholeOf(node), "enum", isScoped ? "inside" : "outside");
	const base = node.childForFieldName("base");
	let previous = body.startIndex;
	let countable = [];
	const runs = [countable];
	for (const enumerator of require_readTree.partsOf(body)) {
		const [member, value] = [enumerator.childForFieldName("name"), enumerator.childForFieldName("value")];
		const lacksComma = enumerator.previousSibling?.isMissing || !/^[,{]$/.test(enumerator.previousSibling?.type ?? "");
		if (!member || enumerator.hasError || lacksComma || hasDirective(scope, previous, enumerator.endIndex)) countable = void 0;
		previous = enumerator.endIndex;
		if (!member) continue;
		if (value) {
			countable = [];
			runs.push(countable);
		}
		const declaration = require_statements$1.enumMemberOf(enumerator, read);
		if (isScoped || scope.parent) declaration.visibleFrom = enumerator.endIndex;
		if (base) declaration.type = typeOf(base);
		inner.declare(declaration);
		countable?.push(declaration);
	}
	for (const run of runs) require_forms.countMembers(run);
}
// src/code/languages/c/index.ts
async function readC(path, text) {
	const preprocessed = preprocess(text);
	const syntax = {
		grammar: /\.c$/i.test(path) ? "c" : "cpp",
		statements,
		expressions
	};
	const facts = await require_walkTree.walkTree(path, text, {
		...syntax,
		prepare: () => preprocessed.code
	});
	facts.comments = preprocessed.comments;
	facts.wraps = true;
	await addMacros({
		path,
		text,
		facts
	}, preprocessed, syntax);
	return facts;
}
exports.readC = readC;
