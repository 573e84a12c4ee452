const require_readTree = require("./readTree.js");
const require_scopes = require("./scopes2.js");
const require_expressions = require("./expressions.js");
const require_forms = require("./forms.js");
const require_operations = require("./operations.js");
// src/facts/languages/kotlin/library.ts
const UNSIGNED = {
	UByte: "u8",
	UShort: "u16",
	UInt: "u32",
	ULong: "u64"
};
function kotlinType(name) {
	const bare = name?.replace(/\?$/, "");
	return require_forms.entryOf(UNSIGNED, bare) ?? require_expressions.numberType(bare);
}
function property(of, key, source) {
	if (key === "Companion") return of;
	const counted = require_scopes.unitNamed(/^inWhole(\w+)/.exec(key)?.[1]);
	if (counted) return require_scopes.countOf(counted, of);
	const unit = /^[a-z]+$/.test(key) && require_scopes.unitNamed(key);
	return unit && new RegExp(`^import kotlin\\.time\\.(?:Duration\\.Companion\\.)?(?:${key}|\\*)`, "m").test(source) ? require_scopes.duration(unit, of) : require_expressions.field(of, key);
}
function kotlinCall(call) {
	if (call.members.some(({ name }) => name)) return require_scopes.namedArguments(call.members);
	return call.receiver ? methodCall(call, call.receiver) ?? require_expressions.libraryCall(call) : functionCall(call);
}
function methodCall({ method, values: [first] }, receiver) {
	if (first) {
		if (method === "coerceAtLeast" || method === "coerceAtMost") return require_forms.binary(method === "coerceAtLeast" ? "max" : "min", receiver, first);
		const unit = method === "toDuration" && first.kind === "name" && require_scopes.unitNamed(first.path.at(-1));
		return unit ? require_scopes.duration(unit, receiver) : void 0;
	}
	if (method === "inv") return require_forms.unary("~", receiver);
	if (method === "toJavaDuration" || method === "toKotlinDuration") return require_scopes.derived(receiver);
	if (method === "trimIndent" && receiver.kind === "text") return require_scopes.derived({
		...receiver,
		text: require_scopes.withoutMargin(receiver.text).replace(/\n$/, "")
	});
	const type = kotlinType(/^to(\w+?)(?:OrNull)?$/.exec(method)?.[1]);
	return type && (type.startsWith("u") ? require_forms.converted(type, receiver) : require_expressions.cast(type, receiver));
}
function functionCall(call) {
	const { method, values, span } = call;
	const list = require_scopes.at(span, {
		kind: "list",
		members: values.map((value) => require_forms.listItem(value))
	});
	if (/^(?:list|set|array)Of$/.test(method)) return list;
	if (/^(?:mutable(?:List|Set)|arrayList|hashSet|(?:int|long|float|double)Array)Of$/.test(method)) return require_scopes.derived(list);
	if (/^(?:map|mutableMap|hashMap|linkedMap)Of$/.test(method)) return mapOf(values);
	const number = require_expressions.bigNumber(method, values);
	return number ? require_scopes.derived(require_scopes.at(span, number)) : require_scopes.mathCall({
		...call,
		method: method.replace(/Of$/, "")
	});
}
function pair(first, second) {
	return {
		kind: "call",
		members: [require_forms.listItem(first), require_forms.listItem(second)]
	};
}
function mapOf(pairs) {
	const members = pairs.flatMap((each) => {
		const [key, value] = each.kind === "call" ? each.members.filter(({ name }) => !name) : [];
		const [startIndex, endIndex] = each.span;
		return key?.value && value?.value ? require_forms.recordMember(key.value, value.value, {
			startIndex,
			endIndex
		}) : [];
	});
	return members.length === pairs.length ? {
		kind: "record",
		members
	} : void 0;
}
// src/facts/languages/kotlin/expressions.ts
const NAMED_OPERATORS = {
	shl: "<<",
	shr: ">>",
	and: "&",
	or: "|",
	xor: "^"
};
const RANKS = [
	[
		"*",
		"/",
		"%"
	],
	["+", "-"],
	[...Object.keys(NAMED_OPERATORS), "to"],
	["?:"]
];
const wholeNumber = ({ text }) => {
	const literal = require_forms.numberLiteral(text.replace(/u?l?$/i, ""), "integer");
	if (literal?.kind !== "number") return void 0;
	const sign = /ul?$/i.test(text) ? "u" : "i";
	const isLong = /l$/i.test(text) || Number(literal.digits) >= 2 ** (sign === "u" ? 32 : 31);
	return {
		...literal,
		type: `${sign}${isLong ? 64 : 32}`
	};
};
const string = (node, read, { file }) => {
	const isRaw = node.text.startsWith("\"\"\"");
	const quotes = isRaw ? 3 : 1;
	const literal = (from, to) => isRaw ? file.text.slice(from, to) : require_forms.unescaped(file.text.slice(from, to));
	const parts = [];
	let next = node.startIndex + quotes;
	for (const part of require_readTree.partsOf(node).filter(({ type }) => type.startsWith("interpolated"))) {
		const isBare = part.type === "interpolated_identifier";
		parts.push(literal(next, part.previousSibling?.startIndex ?? next), read(isBare ? part : require_readTree.partsOf(part)[0]));
		next = isBare ? part.endIndex : part.nextSibling?.endIndex ?? part.endIndex;
	}
	return require_forms.stringOf([...parts, literal(next, node.endIndex - quotes)], node);
};
function argumentsIn(list, read) {
	return require_readTree.partsOf(list).map((argument) => {
		const label = argument.child(1)?.type === "=" ? argument.firstChild?.text : void 0;
		const value = argument.firstChild?.type === "*" ? require_scopes.at(require_readTree.spanOf(argument), void 0) : read(argument.lastChild);
		return {
			name: label ?? "",
			at: argument.startIndex,
			span: require_readTree.spanOf(argument),
			value
		};
	});
}
function readTerm(term, read, source) {
	let value = require_operations.isUnsplit(term) ? require_scopes.at(require_readTree.spanOf(term.head), void 0) : read(term.head);
	for (const suffix of term.suffixes) value = require_scopes.at([term.head.startIndex, suffix.endIndex], withSuffix(value, suffix, read, source));
	for (const sign of term.prefixes.toReversed()) value = require_scopes.at([sign.startIndex, value.span[1]], require_scopes.prefix(sign.text, value));
	return value;
}
function withSuffix(value, suffix, read, source) {
	if (suffix.type === "navigation_suffix") return suffix.firstChild?.type === "::" ? void 0 : property(value, suffix.lastChild?.text ?? "", source);
	const list = suffix.lastChild;
	return list?.type === "value_arguments" ? kotlinCall(require_scopes.callOf(value, argumentsIn(list, read), value.span)) : void 0;
}
const operation = (node, read, { file }) => {
	const { terms, operators } = require_operations.rowOf(node);
	const operands = terms.map((term) => readTerm(term, read, file.text));
	return require_operations.grouped(operands, operators, RANKS, (sign, left, right) => sign === "to" ? pair(left, right) : require_scopes.infix(require_forms.entryOf(NAMED_OPERATORS, sign) ?? sign, left, right));
};
const expressions = {
	...require_scopes.each("integer_literal hex_literal bin_literal long_literal unsigned_literal", wholeNumber),
	...require_scopes.each("boolean_literal null null_literal", require_forms.word),
	...require_scopes.each("simple_identifier interpolated_identifier", require_forms.name),
	...require_scopes.each(require_operations.OPERATIONS, operation),
	real_literal: ({ text }) => require_forms.numberLiteral(text.replace(/f$/i, ""), /f$/i.test(text) ? "f32" : "f64"),
	character_literal: ({ text }) => require_expressions.character(text),
	string_literal: string,
	this_expression: (node, read, scope) => node.text === "this" ? require_scopes.ownClass(node, read, scope) : void 0,
	parenthesized_expression: (node, read) => require_forms.standingFor(node, read(require_readTree.partsOf(node)[0])),
	indexing_expression: (node, read) => node.firstChild?.text === "System.getenv()" ? require_scopes.at(require_readTree.spanOf(node), require_scopes.environment(read(require_scopes.childOfType(node, "indexing_suffix")?.firstNamedChild))) : void 0
};
// src/facts/languages/kotlin/index.ts
const STRING_COMMENT_OR_GAP = /"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|`.*?`|\/\/.*|\/\*[\s\S]*?\*\/| \}/g;
function breakBeforeBraces(text) {
	return text.replace(STRING_COMMENT_OR_GAP, (match) => match === " }" ? "\n}" : match);
}
const openClass = (node, scope) => {
	const name = require_scopes.childOfType(node, "type_identifier")?.text ?? "";
	const outer = node.type === "object_literal" ? scope.open("", node, "block") : besideMembers(node, scope);
	const role = require_scopes.childOfType(node, "enum_class_body") ? "enum" : "container";
	const inner = outer.open(name, node, role, node.type === "companion_object" ? "outside" : "inside");
	const bases = require_readTree.partsOf(node).filter(({ type }) => type === "delegation_specifier");
	if (bases.length > 0) inner.scope.bases = bases.map(require_scopes.typeName);
	return inner;
};
function besideMembers(node, scope) {
	return scope.scope.role === "enum" ? require_scopes.openEnumBody(node, scope) : scope;
}
function typeOf(variable) {
	return require_scopes.promoted(kotlinType(require_scopes.childOfType(variable, "user_type", "nullable_type")?.text));
}
function writtenValue(node) {
	let next = node.nextNamedSibling;
	while (next && /comment$|^setter$/.test(next.type)) next = next.nextNamedSibling;
	const getter = require_scopes.childOfType(node, "getter") ?? (next?.type === "getter" ? next : void 0);
	const body = require_scopes.childOfType(getter, "function_body");
	if (body) return require_scopes.soleExpression(body) ?? body;
	const delegate = require_scopes.childOfType(node, "property_delegate");
	if (delegate) return /^by\s+lazy\s*\{/.test(delegate.text) ? require_scopes.soleExpression(delegate.descendantsOfType("lambda_literal")[0]) : void 0;
	const parts = node.children.filter(({ type }) => !type.endsWith("comment"));
	const sign = parts.findIndex(({ type }) => type === "=");
	return sign === -1 ? void 0 : parts[sign + 1];
}
const declareProperty = (node, scope, read) => {
	const variable = require_scopes.childOfType(node, "variable_declaration");
	const [name, value] = [variable?.firstNamedChild, writtenValue(node)];
	if (!name) return scope;
	const holder = besideMembers(node, scope);
	const declaration = require_scopes.declareVariable(name, node, value ? read(value) : void 0, typeOf(variable), holder);
	const isStored = node.children.some(({ type }) => type === "=");
	if (!isStored) declaration.isGetter = true;
	const owner = node.parent?.parent;
	const isInOpenClass = owner && (require_scopes.hasModifier(owner, /^(?:open|abstract|sealed|enum)$/) || owner.children.some(({ type }) => type === "interface"));
	if (variable?.previousSibling?.type === "." || require_scopes.hasModifier(node, /^open$/) || isInOpenClass && (require_scopes.hasModifier(node, /^override$/) || !isStored)) declaration.isOverridable = true;
	return holder;
};
const hideFirstName = (node, scope) => {
	const name = require_scopes.childOfType(node, "simple_identifier");
	if (name) besideMembers(node, scope).hide(name.text, name);
};
const KOTLIN = {
	grammar: "kotlin",
	statements: {
		...require_scopes.each("class_declaration object_declaration companion_object object_literal", openClass),
		...require_scopes.each("control_structure_body for_statement when_expression try_expression", require_scopes.openBlock),
		...require_scopes.each("secondary_constructor anonymous_initializer anonymous_function lambda_literal getter setter", require_scopes.openUnnamedFunction),
		...require_scopes.each("function_declaration type_alias", require_scopes.openFunction),
		...require_scopes.each("parameter class_parameter parameter_with_optional_type", hideFirstName),
		...require_scopes.each("prefix_expression postfix_expression", require_scopes.recordStep),
		source_file: (_node, scope) => {
			scope.file.facts.package = require_expressions.packageOf(scope);
		},
		import_header: require_expressions.readImport,
		property_declaration: declareProperty,
		variable_declaration: (node, scope, read) => {
			if (node.parent?.type !== "property_declaration") hideFirstName(node, scope, read);
		},
		catch_block: (node, scope, read) => {
			const inner = scope.open("", node, "block");
			hideFirstName(node, inner, read);
			return inner;
		},
		enum_entry: (node, scope, read) => {
			const parameters = require_readTree.partsOf(require_scopes.childOfType(node.parent?.parent, "primary_constructor")).filter(({ type }) => type === "class_parameter").map((each) => ({
				name: require_scopes.childOfType(each, "simple_identifier")?.text ?? "",
				type: typeOf(each)
			}));
			const name = require_scopes.childOfType(node, "simple_identifier");
			if (name) require_scopes.declareEnumMember(name, node, argumentsIn(require_scopes.childOfType(node, "value_arguments"), read), parameters, scope);
			return require_scopes.childOfType(node, "class_body") ? scope.open("", node, "block") : scope;
		},
		assignment: (node, scope, read) => {
			const left = node.firstChild;
			if (left && node.child(1)?.type === "=") require_scopes.recordPlainAssignment(left, read(node.lastChild), node.parent?.parent, scope);
			else require_scopes.recordAssignment(left, scope);
		},
		call_expression: (node, scope) => require_scopes.recordMutation(node, node.lastChild, scope)
	},
	expressions,
	prepare: breakBeforeBraces
};
exports.KOTLIN = KOTLIN;
