const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
const require_scopes = require("./scopes2.js");
const require_directives = require("./directives.js");
const require_expressions = require("./expressions.js");
// src/facts/languages/csharp/library.ts
const TYPES = {
	sbyte: "i8",
	byte: "u8",
	short: "i16",
	int16: "i16",
	ushort: "u16",
	uint16: "u16",
	int: "i32",
	int32: "i32",
	uint: "u32",
	uint32: "u32",
	long: "i64",
	int64: "i64",
	ulong: "u64",
	uint64: "u64",
	float: "f32",
	single: "f32",
	double: "f64",
	decimal: "decimal"
};
function numberType(name) {
	return require_forms.entryOf(TYPES, name?.replace(/^System\.|\?$/g, "").toLowerCase());
}
function cast(type, operand) {
	const value = require_forms.converted(type, operand);
	return require_scopes.promoted(type) === type ? value : require_forms.converted("i32", value);
}
function property(of, key) {
	const owner = of.kind === "name" ? of.path.at(-1) : void 0;
	const type = numberType(owner);
	if (type && /^M(?:ax|in)Value$/.test(key)) {
		const limit = require_scopes.limitNumber(type, key === "MaxValue", of.span);
		return limit && cast(type, limit);
	}
	if (owner === "TimeSpan" && key === "Zero") return require_scopes.duration("second", require_forms.impliedNumber(0, of.span));
	if (key === "Length") return require_forms.unary("length", of);
	const unit = require_scopes.unitNamed(/^Total(\w+)/.exec(key)?.[1]);
	return unit ? require_scopes.countOf(unit, of, "f64") : require_forms.memberOf(of, key);
}
function libraryCall(call) {
	const { owner, method, values, members } = call;
	const [first, second] = values;
	if (members.some(({ name }) => name)) return require_scopes.namedArguments(members);
	if (owner === "Math") return require_scopes.mathCall(call);
	if (!first || second) return void 0;
	if (owner === "Environment" && method === "GetEnvironmentVariable") return require_scopes.environment(first);
	const unit = owner === "TimeSpan" && require_scopes.unitNamed(/^From(\w+)/.exec(method)?.[1]);
	if (unit) return require_scopes.duration(unit, first);
	const type = method === "Parse" && numberType(owner);
	return type ? cast(type, first) : void 0;
}
function timeSpan(values) {
	const units = [
		"day",
		"hour",
		"minute",
		"second",
		"millisecond"
	];
	if (values.length < 3 || values.length > units.length) return void 0;
	const skipped = values.length === 3 ? 1 : 0;
	return values.map((value, index) => require_scopes.duration(units[index + skipped], value)).reduce((a, b) => require_forms.binary("+", a, b));
}
// src/facts/languages/csharp/expressions.ts
const REAL_SUFFIXES = {
	f: "f32",
	m: "decimal"
};
const WHOLE_TYPES = [
	[
		"i32",
		2 ** 31,
		/^$/
	],
	[
		"u32",
		2 ** 32,
		/^u?$/
	],
	[
		"i64",
		2 ** 63,
		/^l?$/
	]
];
const wholeNumber = ({ text }) => {
	const digits = text.replace(/[ul]+$/i, "");
	const [literal, suffix] = [require_forms.numberLiteral(digits, "integer"), text.slice(digits.length).toLowerCase()];
	if (literal?.kind !== "number") return void 0;
	const fit = WHOLE_TYPES.find(([, limit, suffixes]) => suffixes.test(suffix) && BigInt(literal.digits) < limit);
	return {
		...literal,
		type: fit?.[0] ?? "u64"
	};
};
function escapedText(body) {
	return /\\x[\da-f]{3}/i.test(body) ? void 0 : require_forms.unescaped(body);
}
const interpolated = (node, read) => {
	const opener = /^(?:\$@?|@\$)"(?!"")/.exec(node.text)?.[0];
	if (!opener) return void 0;
	const literal = (from, to) => {
		const body = node.text.slice(from - node.startIndex, to - node.startIndex).replace(/([{}])\1/g, "$1");
		return opener.includes("@") ? body.replaceAll("\"\"", "\"") : escapedText(body);
	};
	const parts = [];
	let next = node.startIndex + opener.length;
	for (const hole of require_readTree.partsOf(node).filter(({ type }) => type === "interpolation")) {
		const [value, format] = require_readTree.partsOf(hole).filter(({ type }) => type !== "interpolation_brace");
		parts.push(literal(next, hole.startIndex), format ? void 0 : read(value));
		next = hole.endIndex;
	}
	return require_forms.stringOf([...parts, literal(next, node.endIndex - 1)], node);
};
function argumentsIn(list, read) {
	return require_readTree.partsOf(list).map((argument) => require_forms.recordMember(argument.childForFieldName("name")?.text ?? "", read(argument.lastNamedChild), argument));
}
function entryIn(node, read, isDictionary) {
	const [key, value] = require_readTree.partsOf(node);
	if (node.type === "initializer_expression") return isDictionary ? require_forms.recordMember(read(key), read(value), node) : [];
	if (node.type !== "assignment_expression" || !key) return [];
	return require_forms.recordMember(key.type === "identifier" ? key.text : read(key.firstNamedChild?.firstNamedChild), read(value), node);
}
function createdType(node) {
	const declaration = node.parent?.type === "variable_declarator" ? node.parent.parent : node.parent;
	return (node.childForFieldName("type") ?? declaration?.childForFieldName("type"))?.text.replace(/<.*/s, "") ?? "";
}
function creation(node, read) {
	const [type, list, initializer] = [
		createdType(node),
		require_scopes.childOfType(node, "argument_list"),
		require_scopes.childOfType(node, "initializer_expression")
	];
	const members = argumentsIn(list, read);
	if (initializer) {
		const entries = require_readTree.partsOf(initializer).flatMap((entry) => entryIn(entry, read, /Dictionary$/.test(type)));
		if (members.length > 0) return require_scopes.namedArguments([...members, ...entries]);
		if (entries.length > 0) return {
			kind: "record",
			members: entries
		};
		return list ? require_scopes.derived(read(initializer)) : read(initializer);
	}
	const values = members.flatMap(({ value }) => value ?? []);
	return require_scopes.namedArguments(members) ?? (type === "TimeSpan" ? timeSpan(values) : require_scopes.wrappedText(type, values));
}
const items = (node, read) => ({
	kind: "list",
	members: require_readTree.partsOf(node).map((item) => require_forms.listItem(read(item)))
});
const inner = (node, read) => require_forms.standingFor(node, read(require_readTree.partsOf(node).at(-1)));
const expressions = {
	...require_scopes.each("boolean_literal null_literal", require_forms.word),
	...require_scopes.each("identifier predefined_type", require_forms.name),
	...require_scopes.each("initializer_expression collection_expression element_binding_expression", items),
	...require_scopes.each("parenthesized_expression argument expression_element collection_element array_creation_expression implicit_array_creation_expression", inner),
	...require_scopes.each("object_creation_expression implicit_object_creation_expression", (node, read) => require_scopes.at(require_readTree.spanOf(node), creation(node, read))),
	this: require_scopes.ownClass,
	integer_literal: wholeNumber,
	real_literal: ({ text }) => require_forms.numberLiteral(text.replace(/[fdm]$/i, ""), require_forms.entryOf(REAL_SUFFIXES, text.at(-1)?.toLowerCase()) ?? "f64"),
	character_literal: ({ text }) => require_expressions.character(text),
	string_literal: (node) => require_forms.stringOf([escapedText(node.text.replace(/^"|"(?:u8)?$/gi, ""))], node),
	verbatim_string_literal: ({ text }) => ({
		kind: "text",
		text: text.slice(2, -1).replaceAll("\"\"", "\"")
	}),
	raw_string_literal: ({ text }) => {
		const body = text.replace(/^"+|"+$/g, "");
		return {
			kind: "text",
			text: body.includes("\n") ? require_scopes.withoutMargin(body).replace(/\n$/, "") : body
		};
	},
	interpolated_string_expression: interpolated,
	prefix_unary_expression: (node, read) => require_scopes.at(require_readTree.spanOf(node), require_scopes.prefix(node.firstChild?.text, read(node.lastNamedChild))),
	binary_expression: (node, read) => {
		const [left, right] = [read(node.childForFieldName("left")), read(node.childForFieldName("right"))];
		return require_scopes.at(require_readTree.spanOf(node), require_scopes.infix(node.childForFieldName("operator")?.text ?? "", left, right));
	},
	cast_expression: (node, read) => {
		const type = numberType(node.childForFieldName("type")?.text);
		return type && require_forms.standingFor(node, cast(type, read(node.childForFieldName("value"))));
	},
	member_access_expression: (node, read) => require_scopes.at(require_readTree.spanOf(node), property(read(node.childForFieldName("expression")), node.childForFieldName("name")?.text ?? "")),
	invocation_expression: (node, read) => {
		const named = /^nameof\((?:\w+\.)*(\w+)\)$/.exec(node.text)?.[1];
		if (named) return require_scopes.derived(require_scopes.at(require_readTree.spanOf(node), {
			kind: "text",
			text: named
		}));
		const members = argumentsIn(node.childForFieldName("arguments"), read);
		return require_scopes.at(require_readTree.spanOf(node), libraryCall(require_scopes.callOf(read(node.childForFieldName("function")), members, require_readTree.spanOf(node))));
	}
};
// src/facts/languages/csharp/index.ts
function openNamespace(node, whole, scope) {
	return (node?.childForFieldName("name")?.text.split(".") ?? []).reduce((outer, name) => outer.open(name, whole, "container"), scope);
}
const openClass = (node, scope) => {
	const inner = scope.open(node.childForFieldName("name")?.text ?? "", node, "container");
	const bases = require_readTree.partsOf(require_scopes.childOfType(node, "base_list"));
	if (bases.length > 0) inner.scope.bases = bases.map(require_scopes.typeName);
	return inner;
};
function declareMember(name, whole, type, value, scope) {
	const held = value && type?.text === "char" ? require_scopes.asCharacter(value) : value;
	const declaration = require_scopes.declareVariable(name, whole, held, require_scopes.promoted(numberType(type?.text)), scope);
	if (require_scopes.hasModifier(whole, /^(?:virtual|override)$/)) declaration.isOverridable = true;
	if (!require_scopes.hasModifier(whole, /^(?:public|protected|internal)$/)) declaration.isPrivate = true;
	return declaration;
}
function forgetEarlierUses(name, whole, scope) {
	if (!require_scopes.hasModifier(whole, /^static$/)) return;
	const { text } = scope.file;
	for (const member of scope.scope.members) {
		if (!member.value || /^(?:scope|text|number)$/.test(member.value.kind)) continue;
		const { span } = member.value;
		const head = text.slice(member.span[0], span[0]);
		if (/\bstatic\b/.test(head) && /=\s*$/.test(head) && text.slice(...span).split(/\W+/).includes(name.text)) member.value = require_scopes.at(span, void 0);
	}
}
const declareVariables = (node, scope, read) => {
	const whole = /^(?:field_declaration|local_declaration_statement)$/.test(node.parent?.type ?? "") ? node.parent : node;
	for (const declarator of require_readTree.partsOf(node).filter(({ type }) => type === "variable_declarator")) {
		const name = declarator.childForFieldName("name");
		if (!name) continue;
		const hasValue = declarator.children.some(({ type }) => type === "=");
		forgetEarlierUses(name, whole, scope);
		declareMember(name, whole, node.childForFieldName("type"), hasValue ? read(declarator.lastChild) : void 0, scope);
	}
};
const declareProperty = (node, scope, read) => {
	const name = node.childForFieldName("name");
	const body = require_readTree.partsOf(node.childForFieldName("accessors")).find((each) => each.childForFieldName("name")?.text === "get")?.childForFieldName("body") ?? require_scopes.childOfType(node, "arrow_expression_clause");
	const value = body ? require_scopes.soleExpression(body) : node.childForFieldName("value");
	if (!name) return;
	if (!body) forgetEarlierUses(name, node, scope);
	const declaration = declareMember(name, node, node.childForFieldName("type"), value ? read(value) : void 0, scope);
	if (body) declaration.isGetter = true;
};
const declareEnum = (node, scope, read) => {
	const inner = scope.open(node.childForFieldName("name")?.text ?? "", node, "enum");
	const type = require_scopes.promoted(numberType(require_scopes.childOfType(node, "base_list")?.lastNamedChild?.text)) ?? "i32";
	const members = require_readTree.partsOf(node.childForFieldName("body")).flatMap((member) => {
		const [name, value] = [member.childForFieldName("name"), member.childForFieldName("value")];
		return name ? inner.declare({
			...require_readTree.declarationOf(name, member, value ? read(value) : void 0),
			type,
			isSymbol: true
		}) : [];
	});
	if (!require_scopes.hasCondition(require_readTree.spanOf(node), scope)) require_forms.countMembers(members);
};
const CSHARP = {
	grammar: "csharp",
	statements: {
		...require_scopes.each("class_declaration struct_declaration interface_declaration record_declaration", openClass),
		...require_scopes.each("method_declaration local_function_statement delegate_declaration", require_scopes.openFunction),
		...require_scopes.each("constructor_declaration operator_declaration conversion_operator_declaration indexer_declaration accessor_declaration lambda_expression anonymous_method_expression", require_scopes.openUnnamedFunction),
		...require_scopes.each("block switch_body for_statement using_statement catch_clause", require_scopes.openBlock),
		...require_scopes.each("parameter parameter_list catch_declaration declaration_expression declaration_pattern tuple_pattern", require_scopes.hideName),
		...require_scopes.each("prefix_unary_expression postfix_unary_expression", require_scopes.recordStep),
		compilation_unit: (node, scope) => {
			scope.file.facts.package = "";
			return openNamespace(require_scopes.childOfType(node, "file_scoped_namespace_declaration"), node, scope);
		},
		namespace_declaration: (node, scope) => openNamespace(node, node, scope),
		using_directive: (node, scope) => {
			const [alias, target, { root }] = [
				node.childForFieldName("name"),
				node.lastNamedChild,
				scope.file.facts
			];
			if (!target) return;
			if (alias) scope.declare({
				...require_readTree.declarationOf(alias, node, require_scopes.typeName(target)),
				isParameter: true,
				isPrivate: true
			});
			else if (/\bstatic\s/.test(node.text)) root.bases = [...root.bases ?? [], require_scopes.typeName(target)];
		},
		variable_declaration: declareVariables,
		property_declaration: declareProperty,
		enum_declaration: declareEnum,
		implicit_parameter: (node, scope) => scope.hide(node.text, node),
		foreach_statement: (node, scope) => {
			const inner = scope.open("", node, "block");
			inner.hide(node.childForFieldName("left")?.text ?? "", node);
			return inner;
		},
		assignment_expression: (node, scope, read) => {
			const left = node.childForFieldName("left");
			if (!left || node.parent?.type === "initializer_expression") return;
			if (node.childForFieldName("operator")?.text !== "=") require_scopes.recordAssignment(left, scope);
			else require_scopes.recordPlainAssignment(left, read(node.childForFieldName("right")), node.parent?.parent, scope);
		},
		argument: (node, scope) => {
			if (node.children.some(({ type }) => type === "ref" || type === "out") && node.lastChild?.type !== "declaration_expression") require_scopes.recordAssignment(node.lastChild, scope);
		},
		invocation_expression: (node, scope) => {
			if (!node.firstChild?.text.endsWith(".Append")) require_scopes.recordMutation(node, node.childForFieldName("arguments"), scope);
		}
	},
	expressions,
	prepare: require_directives.withoutConditions
};
exports.CSHARP = CSHARP;
