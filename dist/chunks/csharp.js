const require_blank = require("./blank.js");
const require_collector = require("./collector.js");
const require_forms = require("./forms.js");
const require_statements = require("./statements.js");
const require_readTree = require("./readTree.js");
const require_changes = require("./changes.js");
const require_directives = require("./directives.js");
const require_fieldOrder = require("./fieldOrder.js");
const require_environment = require("./environment.js");
const require_readers = require("./readers.js");
const require_strings = require("./strings.js");
const require_durations = require("./durations.js");
// src/code/languages/csharp/library.ts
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
	const bare = name?.replace(/^System\.|\?$/g, "");
	return bare === bare?.toUpperCase() ? void 0 : require_forms.entryOf(TYPES, bare?.toLowerCase());
}
function cast(type, operand) {
	const digits = type !== "decimal" || operand.kind === "number" && operand.type !== "f32" ? operand : require_forms.at(operand.span, {
		kind: "join",
		parts: [require_statements.onlyNumber(operand)]
	});
	const value = require_forms.converted(type, digits);
	return require_statements.promoted(type) === type ? value : require_forms.converted("i32", value);
}
function property(of, key) {
	const owner = of.kind === "name" ? of.path.at(-1) : void 0;
	const type = numberType(owner);
	if (type && /^M(?:ax|in)Value$/.test(key)) {
		const limit = require_statements.limitNumber(type, key === "MaxValue", of.span);
		return limit && cast(type, limit);
	}
	if (owner === "TimeSpan" && key === "Zero") return require_durations.durationOfNumber("second", require_forms.impliedNumber(0, of.span));
	if (key === "Length") return require_forms.unary("length", of);
	const unit = require_durations.unitNamed(/^Total(\w+)/.exec(key)?.[1]);
	return unit ? require_durations.countOf(unit, of, "f64") : require_forms.memberOf(of, key);
}
function libraryCall(call) {
	const { owner, method, values, members } = call;
	const [first, second] = values;
	if (members.some(({ name }) => name)) return require_environment.namedArguments(members);
	if (owner === "Math") {
		const result = require_environment.mathCall(call);
		return result && /^(?:Floor|Ceiling)$/.test(method) ? require_forms.converted("decimal", result) : result;
	}
	if (!first || second) return void 0;
	if (owner === "Environment" && method === "GetEnvironmentVariable") return require_environment.environmentRead(first);
	const unit = owner === "TimeSpan" && require_durations.unitNamed(/^From(\w+)/.exec(method)?.[1]);
	if (unit) return require_durations.durationOfNumber(unit, first);
	const type = method === "Parse" && numberType(owner);
	return type ? (type === "decimal" ? require_forms.converted : cast)(type, first) : void 0;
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
	return values.map((value, index) => require_durations.durationOfNumber(units[index + skipped], value)).reduce((a, b) => require_forms.binary("+", a, b));
}
// src/code/languages/csharp/expressions.ts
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
	const [literal, suffix] = [require_statements.numberLiteral(digits, "integer"), text.slice(digits.length).toLowerCase()];
	if (literal?.kind !== "number") return void 0;
	const fit = WHOLE_TYPES.find(([, limit, suffixes]) => suffixes.test(suffix) && BigInt(literal.digits) < limit);
	return {
		...literal,
		type: fit?.[0] ?? "u64"
	};
};
const interpolated = (node, read, { file }) => {
	const opener = /^(?:\$@?|@\$)"(?!"")/.exec(node.text)?.[0];
	if (!opener) return void 0;
	const literal = (from, to) => {
		const written = file.text.slice(from, to);
		if (/[{}]/.test(written.replace(/([{}])\1/g, ""))) return void 0;
		const body = written.replace(/([{}])\1/g, "$1");
		return opener.includes("@") ? body.replaceAll("\"\"", "\"") : require_strings.unescapedInC(body);
	};
	const holes = require_readTree.partsOf(node).filter(({ type }) => type === "interpolation").map((hole) => {
		const [value, format] = require_readTree.partsOf(hole).filter(({ type }) => type !== "interpolation_brace");
		return {
			span: require_collector.spanOf(hole),
			value: format ? void 0 : read(value)
		};
	});
	return require_strings.stringOf(require_strings.partsAround(holes, [node.startIndex + opener.length, node.endIndex - 1], literal), node);
};
function argumentsIn(list, read) {
	return require_readTree.partsOf(list).map((argument) => require_forms.recordMember(argument.childForFieldName("name")?.text ?? "", read(argument.lastNamedChild), argument));
}
function entryIn(node, read, isDictionary) {
	const [key, value] = require_readTree.partsOf(node);
	if (node.type === "initializer_expression") return isDictionary ? require_forms.recordMember(read(key), read(value), node) : [];
	if (node.type !== "assignment_expression" || !key) return [];
	const name = key.type === "identifier" ? key.text : read(key.firstNamedChild?.firstNamedChild);
	return require_forms.recordMember(name, read(value), node);
}
function markReplaced(entries) {
	const later = new Map();
	for (const entry of entries.toReversed()) {
		const rival = later.get(entry.name.toUpperCase()) ?? later.get("");
		if (rival) entry.changes = [{
			at: rival.at,
			keys: []
		}];
		later.set(entry.name.toUpperCase(), entry);
	}
}
function createdType(node) {
	const declaration = node.parent?.type === "variable_declarator" ? node.parent.parent : node.parent;
	return (node.childForFieldName("type") ?? declaration?.childForFieldName("type"))?.text.replace(/<.*/s, "") ?? "";
}
function creation(node, read) {
	const type = createdType(node);
	const list = require_changes.childOfType(node, "argument_list");
	const initializer = require_changes.childOfType(node, "initializer_expression");
	const members = argumentsIn(list, read);
	if (initializer) {
		const entries = require_readTree.partsOf(initializer).flatMap((entry) => entryIn(entry, read, /Dictionary$/.test(type)));
		if (/Dictionary$/.test(type) && require_readTree.partsOf(list).some(({ text }) => !/^\d+$|\.Ordinal$/.test(text))) markReplaced(entries);
		if (members.length > 0) return require_environment.namedArguments([...members, ...entries]);
		if (entries.length > 0) return {
			kind: "record",
			members: entries.map(require_environment.asArgument)
		};
		return list ? require_forms.derived(read(initializer)) : read(initializer);
	}
	const values = members.flatMap(({ value }) => value ?? []);
	return require_environment.namedArguments(members) ?? (type === "TimeSpan" ? timeSpan(values) : require_environment.wrappedText(type, values));
}
const items = (node, read) => {
	const list = require_forms.standingFor(node, require_readers.readList(require_readTree.partsOf(node), read));
	const isCreated = node.parent?.type.endsWith("object_creation_expression");
	return /Set$/.test(createdType(isCreated ? node.parent : node)) ? require_readers.withoutRepeats(list) : list;
};
const inner = (node, read) => require_forms.standingFor(node, read(require_readTree.partsOf(node).at(-1)));
const expressions = {
	...require_statements.each("boolean_literal null_literal", require_readers.word),
	...require_statements.each("identifier predefined_type", require_readers.name),
	...require_statements.each("initializer_expression collection_expression element_binding_expression", items),
	...require_statements.each("parenthesized_expression argument expression_element collection_element", inner),
	...require_statements.each("array_creation_expression implicit_array_creation_expression", (node, read) => {
		const list = read(require_readTree.partsOf(node).at(-1));
		const hasNumber = list.kind === "list" && list.members.some(({ value }) => value?.kind === "number");
		return require_forms.standingFor(node, require_changes.heldIn(node.childForFieldName("type")?.text ?? (hasNumber ? "int" : ""), list));
	}),
	...require_statements.each("object_creation_expression implicit_object_creation_expression", (node, read) => require_changes.heldIn(node.childForFieldName("type")?.text, require_forms.standingFor(node, creation(node, read)))),
	this: require_changes.ownClass,
	integer_literal: wholeNumber,
	real_literal: ({ text }) => require_statements.numberLiteral(text.replace(/[fdm]$/i, ""), require_forms.entryOf(REAL_SUFFIXES, text.at(-1)?.toLowerCase()) ?? "f64"),
	character_literal: require_strings.characterLiteral,
	string_literal: (node, _read, { file }) => require_strings.stringOf([require_strings.unescapedInC(file.text.slice(...require_collector.spanOf(node)).replace(/^"|"(?:u8)?$/gi, ""))], node),
	verbatim_string_literal: (node, _read, { file }) => {
		return {
			kind: "text",
			text: file.text.slice(node.startIndex + 2, node.endIndex - 1).replaceAll("\"\"", "\"")
		};
	},
	raw_string_literal: (node, _read, { file }) => {
		const body = file.text.slice(...require_collector.spanOf(node)).replace(/^"+|"+$/g, "");
		return {
			kind: "text",
			text: body.includes("\n") ? require_strings.withoutMargin(body).replace(/\n$/, "") : body
		};
	},
	interpolated_string_expression: interpolated,
	prefix_unary_expression: require_readers.prefixed,
	binary_expression: require_readers.spanning((node, read) => require_changes.infix(require_readers.infixIn(node, read))),
	cast_expression: (node, read) => {
		const type = numberType(node.childForFieldName("type")?.text);
		return type && require_forms.standingFor(node, cast(type, read(node.childForFieldName("value"))));
	},
	member_access_expression: (node, read, scope) => {
		const [of, key] = [node.childForFieldName("expression"), node.childForFieldName("name")?.text ?? ""];
		return require_forms.standingFor(node, require_changes.isOwnType(of?.text, scope) ? require_forms.memberOf(read(of), key) : property(read(of), key));
	},
	invocation_expression: (node, read, scope) => {
		const named = /^nameof\((?:\w+\.)*(\w+)\)$/.exec(node.text)?.[1];
		if (named) return require_forms.derived(require_forms.standingFor(node, {
			kind: "text",
			text: named
		}));
		const members = argumentsIn(node.childForFieldName("arguments"), read);
		const call = require_environment.callOf(read(node.childForFieldName("function")), members, require_collector.spanOf(node));
		return require_forms.standingFor(node, require_changes.isOwnType(call.owner, scope) ? require_environment.namedArguments(members) : libraryCall(call));
	}
};
// src/code/languages/csharp/index.ts
function openNamespace(node, whole, scope) {
	return (node?.childForFieldName("name")?.text.split(".") ?? []).reduce((outer, name) => outer.open(name, whole, "container"), scope);
}
const openClass = (node, scope) => {
	const name = require_statements.nameIn(node);
	const generics = require_changes.childOfType(node, "type_parameter_list")?.text;
	const isTwin = (other) => other.childForFieldName("name")?.text === name && !require_changes.childOfType(other, "type_parameter_list");
	const hasTwin = generics && require_readTree.partsOf(node.parent).some(isTwin);
	const inner = scope.open(hasTwin ? name + generics : name, node, "container");
	const bases = require_readTree.partsOf(require_changes.childOfType(node, "base_list"));
	if (bases.length > 0) inner.scope.bases = bases.map(require_changes.typeName);
	return inner;
};
function isPartial(node) {
	return /^(?:class|struct|record)_declaration$/.test(node.type) && require_changes.hasModifier(node, /^partial$/);
}
function hidesInSomeBuilds(name, scope) {
	const start = scope.parent?.scope.members.at(-1)?.span[0];
	if (!scope.parent || start === void 0 || !require_changes.declarationSoFar(name.text, scope.parent)) return false;
	return require_changes.hasCondition([start, name.startIndex], scope);
}
function declareMember(name, whole, type, value, scope) {
	const held = value && require_changes.heldIn(type?.text, type?.text === "char" ? require_changes.asCharacter(value) : value);
	const declaration = require_changes.declareVariable(name, whole, held, require_statements.promoted(numberType(type?.text)), scope);
	if (require_changes.hasModifier(whole, /^(?:virtual|override)$/)) declaration.isOverridable = true;
	if (!require_changes.hasModifier(whole, /^(?:public|protected|internal)$/)) declaration.isPrivate = true;
	if (require_changes.isNamedInNested(name.text, whole.parent, isPartial, scope) || hidesInSomeBuilds(name, scope)) declaration.isOverridable = true;
	const owner = whole.parent?.parent;
	if (whole.type === "field_declaration" && momentOf(whole) === "static" && declaration.isPrivate && owner && isPartial(owner)) declaration.branch = require_collector.spanOf(owner);
	return declaration;
}
function momentOf(whole) {
	return require_changes.hasModifier(whole, /^static$/) ? "static" : "instance";
}
const declareVariables = (node, scope, read) => {
	const whole = /^(?:field_declaration|local_declaration_statement)$/.test(node.parent?.type ?? "") ? node.parent : node;
	for (const declarator of require_readTree.partsOf(node).filter(({ type }) => type === "variable_declarator")) {
		const name = declarator.childForFieldName("name");
		if (!name) continue;
		const value = declarator.children.some(({ type }) => type === "=") ? read(declarator.lastChild) : void 0;
		const declaration = declareMember(name, whole, node.childForFieldName("type"), value, scope);
		require_fieldOrder.putInOrder(declaration, momentOf(whole), scope, require_changes.hasModifier(whole, /^const$/));
	}
};
const declareProperty = (node, scope, read) => {
	const name = node.childForFieldName("name");
	const body = require_readTree.partsOf(node.childForFieldName("accessors")).find((accessor) => require_statements.nameIn(accessor) === "get")?.childForFieldName("body") ?? require_changes.childOfType(node, "arrow_expression_clause");
	const value = body ? require_changes.soleExpression(body) : node.childForFieldName("value");
	if (!name) return;
	const declaration = declareMember(name, node, node.childForFieldName("type"), value ? read(value) : void 0, scope);
	if (body) declaration.isGetter = true;
	require_fieldOrder.putInOrder(declaration, body ? "when read" : momentOf(node), scope);
};
const declareEnum = (node, scope, read) => {
	const inner = scope.open(require_statements.nameIn(node), node, "enum");
	const type = require_statements.promoted(numberType(require_changes.childOfType(node, "base_list")?.lastNamedChild?.text)) ?? "i32";
	const readNumber = (value) => require_changes.heldIn("int", read(value));
	const members = require_readTree.partsOf(node.childForFieldName("body")).filter((member) => member.childForFieldName("name")).map((member) => inner.declare({
		...require_statements.enumMemberOf(member, readNumber),
		type,
		isSymbol: true
	}));
	if (!require_changes.hasCondition(require_collector.spanOf(node), scope)) require_forms.countMembers(members);
};
function prepare(text) {
	const oneBrace = (run) => {
		if (run.length % 2 === 0) return run;
		return run.startsWith("{") ? "{".padStart(run.length) : "}".padEnd(run.length);
	};
	return require_directives.withoutConditions(text).replace(/^#[:!].*/gm, require_blank.blank).replace(/(?<![$@])(?:\$@?|@\$)"(?!"").*/g, (rest) => rest.includes("{{{") ? rest.replace(/\{{3,}|\}{3,}(?=.*")/g, oneBrace) : rest);
}
const CSHARP = {
	grammar: "csharp",
	statements: {
		...require_statements.each("class_declaration struct_declaration interface_declaration record_declaration", openClass),
		...require_statements.each("method_declaration local_function_statement delegate_declaration", require_changes.openFunction),
		...require_statements.each("constructor_declaration operator_declaration conversion_operator_declaration indexer_declaration accessor_declaration lambda_expression anonymous_method_expression", require_changes.openUnnamedFunction),
		...require_statements.each("block switch_body for_statement using_statement catch_clause", require_statements.openBlock),
		...require_statements.each("parameter parameter_list catch_declaration declaration_expression declaration_pattern tuple_pattern", require_changes.hideName),
		...require_statements.each("prefix_unary_expression postfix_unary_expression", require_changes.recordStep),
		compilation_unit: (node, scope) => {
			scope.file.facts.package = "";
			return openNamespace(require_changes.childOfType(node, "file_scoped_namespace_declaration"), node, scope);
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
				...require_readTree.declarationOf(alias, node, require_changes.typeName(target)),
				isParameter: true,
				isPrivate: true
			});
			else if (/\bstatic\s/.test(node.text)) root.bases = [...root.bases ?? [], require_changes.typeName(target)];
		},
		variable_declaration: declareVariables,
		property_declaration: declareProperty,
		enum_declaration: declareEnum,
		implicit_parameter: (node, scope) => scope.hide(node.text, node),
		foreach_statement: (node, scope) => {
			const inner = require_statements.openBlock(node, scope);
			inner.hide(node.childForFieldName("left")?.text ?? "", node);
			if (node.childForFieldName("type")?.text.match(/^ref (?!readonly)/)) require_changes.alterCollection(node.childForFieldName("right")?.text, node, scope);
			return inner;
		},
		assignment_expression: (node, scope, read) => {
			const left = node.childForFieldName("left");
			const isInArray = /array_creation|^variable_declarator$/.test(node.parent?.parent?.type ?? "");
			if (!left || node.parent?.type === "initializer_expression" && !isInArray) return;
			if (node.childForFieldName("operator")?.text !== "=") require_changes.recordAssignment(left, scope);
			else require_changes.recordPlainAssignment(node, left, read(node.childForFieldName("right")), scope);
		},
		ref_expression: (node, scope) => require_changes.recordAssignment(node.lastNamedChild, scope),
		argument: (node, scope) => {
			if (node.children.some(({ type }) => type === "ref" || type === "out") && node.lastChild?.type !== "declaration_expression") require_changes.recordAssignment(node.lastChild, scope);
		},
		invocation_expression: (node, scope) => {
			if (/\bis\s+var$/.test(node.firstChild?.text ?? "")) require_statements.hideAll(node.lastChild?.descendantsOfType("identifier"), scope);
			if (!node.firstChild?.text.endsWith(".Append")) require_changes.recordMutation(node, node.childForFieldName("arguments"), scope);
		}
	},
	expressions,
	prepare
};
exports.CSHARP = CSHARP;
