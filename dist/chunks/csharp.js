const require_blank = require("./blank.js");
const require_collector = require("./collector.js");
const require_forms = require("./forms.js");
const require_numbers = require("./numbers.js");
const require_nodes = require("./nodes2.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
const require_statements$1 = require("./statements3.js");
const require_fieldOrder = require("./fieldOrder.js");
const require_calls = require("./calls.js");
const require_strings = require("./strings.js");
const require_readers = require("./readers.js");
const require_durations = require("./durations.js");
const require_environment = require("./environment.js");
// src/code/languages/csharp/library.ts
const TYPES = {
	sbyte: "i8",
	byte: "u8",
	short: "i16",
	ushort: "u16",
	int: "i32",
	uint: "u32",
	long: "i64",
	ulong: "u64",
	float: "f32",
	single: "f32",
	double: "f64",
	decimal: "decimal"
};
function numberType(name) {
	const bare = name?.replace(/^System\.|\?$/g, "");
	if (bare === bare?.toUpperCase()) return void 0;
	return require_forms.entryOf(TYPES, bare?.toLowerCase()) ?? require_numbers.sizedInteger(/^(u?)int(16|32|64)$/i, bare);
}
function cast(type, operand) {
	const digits = type !== "decimal" || operand.kind === "number" && operand.type !== "f32" ? operand : require_forms.at(operand.span, {
		kind: "join",
		parts: [require_numbers.onlyNumber(operand)]
	});
	const value = require_forms.converted(type, digits);
	return require_numbers.promoted(type) === type ? value : require_forms.converted("i32", value);
}
function property(of, key) {
	const owner = of.kind === "name" ? of.path.at(-1) : void 0;
	const type = numberType(owner);
	if (type && /^M(?:ax|in)Value$/.test(key)) {
		const limit = require_numbers.limitNumber(type, key, of.span);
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
	if (members.some(({ name }) => name)) return require_calls.namedArguments(members);
	if (owner === "Math") {
		const result = require_calls.mathCall(call);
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
	if (values.length < 3 || values.length > 5) return void 0;
	const units = [
		"hour",
		"minute",
		"second",
		"millisecond"
	];
	if (values.length > 3) units.unshift("day");
	const parts = values.map((value, index) => require_durations.durationOfNumber(units[index], value));
	return require_forms.chain("+", parts);
}
// src/code/languages/csharp/expressions.ts
const interpolated = (node, read, { file }) => {
	const opener = /^(?:\$@?|@\$)"(?!"")/.exec(node.text)?.[0];
	if (!opener) return void 0;
	const literal = (written) => {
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
	return require_strings.stringWithHoles(node, file.text, [opener.length, 1], holes, literal);
};
function entryIn(node, read, isDictionary) {
	const [key, value] = require_readTree.partsOf(node);
	if (node.type === "initializer_expression") return isDictionary ? require_strings.recordMember(read(key), read(value), node) : [];
	if (node.type !== "assignment_expression" || !key) return [];
	const name = key.type === "identifier" ? key.text : read(key.firstNamedChild?.firstNamedChild);
	return require_strings.recordMember(name, read(value), node);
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
	return (require_readers.textIn(node, "type") || require_readers.textIn(declaration, "type")).replace(/<.*/s, "");
}
function creation(node, read) {
	const type = createdType(node);
	const list = require_nodes.childOfType(node, "argument_list");
	const initializer = require_nodes.childOfType(node, "initializer_expression");
	const members = require_calls.argumentsIn(list, read);
	if (!initializer) {
		const values = require_strings.valuesOf(members);
		return require_calls.namedArguments(members) ?? (type === "TimeSpan" ? timeSpan(values) : require_statements$1.wrappedText(type, values));
	}
	const isDictionary = type.endsWith("Dictionary");
	const entries = require_readTree.partsOf(initializer).flatMap((entry) => entryIn(entry, read, isDictionary));
	if (isDictionary && require_readTree.partsOf(list).some(({ text }) => !/^\d+$|\.Ordinal$/.test(text))) markReplaced(entries);
	if (members.length > 0) return require_calls.namedArguments([...members, ...entries]);
	if (entries.length > 0) return {
		kind: "record",
		members: entries.map(require_calls.asArgument)
	};
	return list ? require_forms.derived(read(initializer)) : read(initializer);
}
const expressions = require_readers.expressionTable({
	"boolean_literal null_literal": require_readers.word,
	"identifier predefined_type": require_readers.name,
	"initializer_expression collection_expression element_binding_expression": (node, read) => {
		const list = require_strings.listOf(require_readTree.partsOf(node).map(read));
		return createdType(node.parent?.type.endsWith("object_creation_expression") ? node.parent : node).endsWith("Set") ? require_strings.withoutRepeats(list) : list;
	},
	"parenthesized_expression argument expression_element collection_element": (node, read) => read(require_readTree.partsOf(node).at(-1)),
	"array_creation_expression implicit_array_creation_expression": (node, read) => {
		const list = read(require_readTree.partsOf(node).at(-1));
		const hasNumber = list.kind === "list" && list.members.some(({ value }) => value?.kind === "number");
		return require_statements$1.heldIn(require_readers.textIn(node, "type") || (hasNumber ? "int" : ""), list);
	},
	"object_creation_expression implicit_object_creation_expression": (node, read) => require_statements$1.heldIn(require_readers.textIn(node, "type"), require_forms.standingFor(node, creation(node, read))),
	this: require_statements$1.ownClass,
	integer_literal: ({ text }) => require_numbers.wholeNumber(text, [
		"i32",
		"u32",
		"i64",
		"u64"
	]),
	real_literal: require_statements$1.fraction,
	character_literal: require_strings.characterLiteral,
	string_literal: (node, _read, { file }) => require_strings.plainText(require_strings.unescapedInC(file.text.slice(...require_collector.spanOf(node)).replace(/^"|"(?:u8)?$/gi, ""))),
	verbatim_string_literal: (node, _read, { file }) => require_strings.plainText(file.text.slice(node.startIndex + 2, node.endIndex - 1).replaceAll("\"\"", "\"")),
	raw_string_literal: (node, _read, { file }) => {
		const body = file.text.slice(...require_collector.spanOf(node)).replace(/^"+|"+$/g, "");
		return require_strings.plainText(body.includes("\n") ? require_strings.withoutMargin(body).replace(/\n$/, "") : body);
	},
	interpolated_string_expression: interpolated,
	prefix_unary_expression: require_readers.prefixed,
	binary_expression: (node, read) => require_statements$1.infix(require_readers.infixIn(node, read)),
	cast_expression: (node, read) => {
		const type = numberType(require_readers.textIn(node, "type"));
		return type && cast(type, read(node.childForFieldName("value")));
	},
	member_access_expression: (node, read, scope) => {
		const [of, key] = [node.childForFieldName("expression"), require_readers.textIn(node, "name")];
		return require_statements$1.isOwnType(of?.text, scope) ? require_forms.memberOf(read(of), key) : property(read(of), key);
	},
	invocation_expression: (node, read, scope) => {
		const named = /^nameof\((?:\w+\.)*(\w+)\)$/.exec(node.text)?.[1];
		if (named) return require_forms.derived(require_strings.plainText(named));
		const members = require_calls.argumentsIn(node.childForFieldName("arguments"), read);
		const call = require_calls.callOf(read(node.childForFieldName("function")), members);
		return require_statements$1.isOwnType(call.owner, scope) ? require_calls.namedArguments(members) : libraryCall(call);
	}
});
// src/code/languages/csharp/index.ts
function openNamespace(node, whole, scope) {
	return (node?.childForFieldName("name")?.text.split(".") ?? []).reduce((outer, name) => outer.open(name, whole, "container"), scope);
}
function openClass(node, scope) {
	const name = require_statements.nameIn(node);
	const generics = require_nodes.childOfType(node, "type_parameter_list")?.text;
	const isTwin = (other) => other.childForFieldName("name")?.text === name && !require_nodes.childOfType(other, "type_parameter_list");
	const hasTwin = generics && require_readTree.partsOf(node.parent).some(isTwin);
	const inner = scope.open(hasTwin ? name + generics : name, node, "container");
	return require_statements$1.withBases(require_readTree.partsOf(require_nodes.childOfType(node, "base_list")), inner);
}
function isPartial(node) {
	return /^(?:class|struct|record)_declaration$/.test(node.type) && require_statements$1.hasModifier(node, /^partial$/);
}
function hidesInSomeBuilds(name, scope) {
	const [start] = scope.parent?.scope.members.at(-1)?.span ?? [];
	if (start === void 0 || !scope.parent?.lookUpFirst(name.text)) return false;
	return require_statements$1.hasCondition([start, name.startIndex], scope);
}
function declareMember(name, whole, type, value, scope) {
	const held = value && require_statements$1.heldIn(type?.text, type?.text === "char" ? require_statements$1.asCharacter(value) : value);
	const declaration = require_statements$1.declareVariable(name, whole, held, require_numbers.promoted(numberType(type?.text)), scope);
	if (require_statements$1.hasModifier(whole, /^(?:virtual|override)$/)) declaration.isOverridable = true;
	if (!require_statements$1.hasModifier(whole, /^(?:public|protected|internal)$/)) declaration.isPrivate = true;
	if (require_statements$1.isNamedInNested(name.text, whole.parent, isPartial, scope) || hidesInSomeBuilds(name, scope)) declaration.isOverridable = true;
	const owner = whole.parent?.parent;
	if (whole.type === "field_declaration" && momentOf(whole) === "static" && declaration.isPrivate && owner && isPartial(owner)) declaration.branch = require_collector.spanOf(owner);
	return declaration;
}
function momentOf(whole) {
	return require_statements$1.hasModifier(whole, /^static$/) ? "static" : "instance";
}
function declareVariables(node, scope, read) {
	const whole = require_nodes.wrapperOf(node, "field_declaration", "local_declaration_statement");
	for (const declarator of require_nodes.childrenOfType(node, "variable_declarator")) {
		const name = declarator.childForFieldName("name");
		if (!name) continue;
		const value = require_nodes.hasChild(declarator, "=") ? read(declarator.lastChild) : void 0;
		const declaration = declareMember(name, whole, node.childForFieldName("type"), value, scope);
		require_fieldOrder.putInOrder(declaration, momentOf(whole), scope, require_statements$1.hasModifier(whole, /^const$/));
	}
}
function declareProperty(node, scope, read) {
	const name = node.childForFieldName("name");
	const body = require_readTree.partsOf(node.childForFieldName("accessors")).find((accessor) => require_statements.nameIn(accessor) === "get")?.childForFieldName("body") ?? require_nodes.childOfType(node, "arrow_expression_clause");
	const value = body ? require_statements$1.soleExpression(body) : node.childForFieldName("value");
	if (!name) return;
	const declaration = declareMember(name, node, node.childForFieldName("type"), value ? read(value) : void 0, scope);
	if (body) declaration.isGetter = true;
	require_fieldOrder.putInOrder(declaration, body ? "when read" : momentOf(node), scope);
}
function declareEnum(node, scope, read) {
	const inner = scope.open(require_statements.nameIn(node), node, "enum");
	const type = require_numbers.promoted(numberType(require_nodes.childOfType(node, "base_list")?.lastNamedChild?.text)) ?? "i32";
	const readNumber = (value) => require_statements$1.heldIn("int", read(value));
	const members = require_readTree.partsOf(node.childForFieldName("body")).filter((member) => member.childForFieldName("name")).map((member) => inner.declare({
		...require_statements.enumMemberOf(member, readNumber),
		type,
		isSymbol: true
	}));
	if (!require_statements$1.hasCondition(require_collector.spanOf(node), scope)) require_forms.countMembers(members);
}
function prepare(text) {
	const oneBrace = (run) => {
		if (run.length % 2 === 0) return run;
		return run.startsWith("{") ? "{".padStart(run.length) : "}".padEnd(run.length);
	};
	return require_statements$1.withoutConditions(text).replace(/^#[:!].*/gm, require_blank.blank).replace(/(?<![$@])(?:\$@?|@\$)"(?!"").*/g, (rest) => rest.includes("{{{") ? rest.replace(/\{{3,}|\}{3,}(?=.*")/g, oneBrace) : rest);
}
const CSHARP = {
	grammar: "csharp",
	statements: {
		...require_statements.each("class_declaration struct_declaration interface_declaration record_declaration", openClass),
		...require_statements.each("method_declaration local_function_statement delegate_declaration", require_statements$1.openFunction),
		...require_statements.each("constructor_declaration indexer_declaration accessor_declaration", require_statements$1.openUnnamedFunction),
		...require_statements.each("operator_declaration conversion_operator_declaration", require_statements$1.openUnnamedFunction),
		...require_statements.each("lambda_expression anonymous_method_expression", require_statements$1.openUnnamedFunction),
		...require_statements.each("block switch_body for_statement using_statement catch_clause", require_statements.openBlock),
		...require_statements.each("parameter parameter_list catch_declaration", require_statements$1.hideName),
		...require_statements.each("declaration_expression declaration_pattern tuple_pattern", require_statements$1.hideName),
		...require_statements.each("prefix_unary_expression postfix_unary_expression", require_statements$1.recordStep),
		compilation_unit: (node, scope) => {
			scope.file.facts.package = "";
			return openNamespace(require_nodes.childOfType(node, "file_scoped_namespace_declaration"), node, scope);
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
				...require_readTree.declarationOf(alias, node, require_statements$1.typeName(target)),
				isParameter: true,
				isPrivate: true
			});
			else if (/\bstatic\s/.test(node.text)) root.bases = [...root.bases ?? [], require_statements$1.typeName(target)];
		},
		variable_declaration: declareVariables,
		property_declaration: declareProperty,
		enum_declaration: declareEnum,
		implicit_parameter: (node, scope) => scope.hide(node.text, node),
		foreach_statement: (node, scope) => {
			const inner = require_statements.openBlock(node, scope);
			inner.hide(node.childForFieldName("left")?.text ?? "", node);
			if (node.childForFieldName("type")?.text.match(/^ref (?!readonly)/)) require_statements$1.alterCollection(node.childForFieldName("right")?.text, node, scope);
			return inner;
		},
		assignment_expression: (node, scope, read) => {
			const isInArray = /array_creation|^variable_declarator$/.test(node.parent?.parent?.type ?? "");
			if (node.parent?.type !== "initializer_expression" || isInArray) require_statements$1.readAssignment(node, scope, read);
		},
		ref_expression: (node, scope) => require_statements$1.recordAssignment(node.lastNamedChild, scope),
		argument: (node, scope) => {
			if (require_nodes.hasChild(node, "ref", "out") && node.lastChild?.type !== "declaration_expression") require_statements$1.recordAssignment(node.lastChild, scope);
		},
		invocation_expression: (node, scope) => {
			if (/\bis\s+var$/.test(node.firstChild?.text ?? "")) require_statements.hideAll(node.lastChild?.descendantsOfType("identifier"), scope);
			if (!node.firstChild?.text.endsWith(".Append")) require_statements$1.recordMutation(node, scope);
		}
	},
	expressions,
	prepare
};
exports.CSHARP = CSHARP;
