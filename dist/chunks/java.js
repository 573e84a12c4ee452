const require_statements = require("./statements.js");
const require_readTree = require("./readTree.js");
const require_changes = require("./changes.js");
const require_fieldOrder = require("./fieldOrder.js");
const require_start = require("./start.js");
const require_forms = require("./forms.js");
const require_imports = require("./imports.js");
const require_collector = require("./collector.js");
const require_environment = require("./environment.js");
const require_readers = require("./readers.js");
const require_strings = require("./strings.js");
// src/code/languages/java/enums.ts
const parametersIn = require_imports.oncePerCount(parametersFor);
const declareConstant = (node, scope, read) => {
	const values = require_readTree.partsOf(node.childForFieldName("arguments"));
	const name = node.childForFieldName("name");
	const parameters = parametersIn(node, values.length, scope);
	const items = values.map((value, index) => require_forms.listItem(require_changes.heldIn(parameters[index]?.written, read(value))));
	if (name) require_imports.declareEnumMember(name, node, items, parameters, scope);
};
function parametersFor(body, count) {
	const rest = body?.lastNamedChild?.type === "enum_body_declarations" ? body.lastNamedChild : void 0;
	const parametersOf = (node) => require_readTree.partsOf(node.childForFieldName("parameters"));
	const [chosen, ...others] = require_readTree.partsOf(rest).filter((each) => each.type === "constructor_declaration" && parametersOf(each).length === count);
	if (!rest || !chosen || others.length > 0) return [];
	const fields = require_readTree.partsOf(rest).filter(({ type }) => type === "field_declaration");
	return parametersOf(chosen).map((parameter) => {
		const name = require_statements.nameIn(parameter);
		const field = fields.find((each) => each.childrenForFieldName("declarator").some((one) => one.childForFieldName("name")?.text === name));
		const word = require_start.escapeRegExp(name);
		const isPassed = new RegExp(`this\\.${word}\\s*=|this\\((?:[^;]*,)?\\s*${word}\\s*[,)]`).test(chosen.text);
		const differsFromField = field !== void 0 && (!isPassed || require_imports.altersName(rest.text, name));
		const written = (field && !differsFromField ? field : parameter).childForFieldName("type")?.text;
		return {
			name,
			written,
			type: chosen.text.includes(`(${written})`) ? require_imports.numberType(written) : require_statements.promoted(require_imports.numberType(written)),
			differsFromField
		};
	});
}
// src/code/languages/java/expressions.ts
const wholeNumber = ({ text, type }) => {
	const bits = /l$/i.test(text) ? 64 : 32;
	const literal = require_statements.numberLiteral(text.replace(/l$/i, ""), `i${bits}`, true);
	if (literal?.kind !== "number" || type === "decimal_integer_literal") return literal;
	return {
		...literal,
		digits: String(BigInt.asIntN(bits, BigInt(literal.digits)))
	};
};
const expressions = {
	...require_statements.each("decimal_integer_literal hex_integer_literal octal_integer_literal binary_integer_literal", wholeNumber),
	...require_statements.each("true false null_literal", require_readers.word),
	decimal_floating_point_literal: ({ text }) => require_statements.numberLiteral(text.replace(/[fd]$/i, ""), /f$/i.test(text) ? "f32" : "f64"),
	character_literal: require_strings.characterLiteral,
	string_literal: ({ text }) => {
		if (!text.startsWith("\"\"\"")) return require_strings.escapedString(text.slice(1, -1));
		return require_strings.escapedString(require_strings.withoutMargin(text.slice(3, -3)).replace(/(?<![ \t])[ \t]+$/gm, ""));
	},
	identifier: require_readers.name,
	this: require_changes.ownClass,
	parenthesized_expression: require_readers.inBrackets,
	unary_expression: require_readers.prefixed,
	binary_expression: require_readers.spanning((node, read) => require_changes.infix(require_readers.infixIn(node, read))),
	cast_expression: (node, read) => {
		const type = require_imports.numberType(node.childForFieldName("type")?.text);
		return type && require_forms.standingFor(node, require_imports.cast(type, read(node.childForFieldName("value"))));
	},
	field_access: (node, read, scope) => {
		if (/^(?:[a-z]\w*\.){2,}[A-Z]\w*\.[\w.]+$/.test(node.text)) return require_imports.qualifiedName(node.text.split("."), node);
		const [of, key] = [read(node.childForFieldName("object")), node.childForFieldName("field")?.text ?? ""];
		if (of.kind === "name") require_imports.importImplicitly(of.path[0] ?? "", node, scope);
		if (of.kind === "name" && require_changes.isOwnType(of.path[0], scope) && key !== "length") return require_forms.memberOf(of, key);
		return require_forms.standingFor(node, key === "length" ? require_forms.unary("length", of) : require_imports.field(of, key));
	},
	method_invocation: require_readers.spanning((node, read, scope) => {
		const method = node.childForFieldName("name")?.text ?? "";
		const receiver = receiverOf(node, method, read, scope);
		if (!receiver || require_changes.isOwnType(node.childForFieldName("object")?.text, scope)) return void 0;
		const values = require_readTree.partsOf(node.childForFieldName("arguments")).map((value) => require_forms.listItem(read(value)));
		return require_imports.libraryCall(require_environment.callOf(require_forms.at(receiver.span, require_forms.memberOf(receiver, method)), values, require_collector.spanOf(node)));
	}),
	array_initializer: require_readers.plainList,
	array_creation_expression: (node, read) => require_forms.standingFor(node, require_changes.heldIn(node.childForFieldName("type")?.text, read(node.childForFieldName("value")))),
	object_creation_expression: require_readers.spanning((node, read) => {
		const type = node.childForFieldName("type")?.text.replace(/<.*/s, "") ?? "";
		const values = require_readTree.partsOf(node.childForFieldName("arguments")).map(read);
		if (node.lastChild?.type === "class_body") return void 0;
		const copied = /^(?:ArrayList|(?:Linked)?Hash(?:Set|Map))$/.test(type) && values.length === 1 && values.find(({ kind }) => kind === "list" || kind === "record");
		if (!copied) return require_imports.bigNumber(type, values) ?? require_environment.wrappedText(type, values);
		return type.endsWith("Set") ? require_readers.withoutRepeats(require_forms.derived(copied)) : require_forms.derived(copied);
	})
};
function receiverOf(call, method, read, { file }) {
	const object = call.childForFieldName("object");
	if (object) return /^java(?:\.\w+)+$/.test(object.text) ? require_changes.typeName(object) : read(object);
	return /^of\w+$/.test(method) && file.text.includes(`import static java.time.Duration.${method};`) ? require_forms.standingFor(call, {
		kind: "name",
		path: ["Duration"]
	}) : void 0;
}
// src/code/languages/java/index.ts
const openClass = (node, scope) => {
	const role = node.type === "enum_declaration" ? "enum" : "container";
	const inner = scope.open(require_statements.nameIn(node), node, role);
	markAccess(scope.scope.members.at(-1), node);
	const interfaces = require_changes.childOfType(node, "super_interfaces", "extends_interfaces")?.firstNamedChild;
	inherit([...require_readTree.partsOf(node.childForFieldName("superclass")), ...require_readTree.partsOf(interfaces)], inner);
	return inner;
};
function markAccess(declaration, node) {
	const isInClass = /^(?:class_body|enum_body_declarations)$/.test(node.parent?.type ?? "");
	if (declaration && isInClass && !require_changes.hasModifier(node, /^(?:public|protected)$/)) declaration.isPackagePrivate = true;
}
function inherit(types, inner) {
	for (const type of types) require_imports.importImplicitly(require_changes.typeName(type).path[0] ?? "", type, inner);
	if (types.length > 0) inner.scope.bases = types.map(require_changes.typeName);
}
const declareVariables = (node, scope, read) => {
	const type = node.childForFieldName("type")?.text;
	for (const declarator of node.childrenForFieldName("declarator")) {
		const [name, written] = [declarator.childForFieldName("name"), declarator.childForFieldName("value")];
		const value = written ? read(written) : void 0;
		const isCharacter = /^(?:char|Character)$/.test(type ?? "") && value?.kind !== "list";
		if (!name) continue;
		const held = value && require_changes.heldIn(type, isCharacter ? require_changes.asCharacter(value) : value);
		const declaration = require_changes.declareVariable(name, node, held, require_statements.promoted(require_imports.numberType(type)), scope);
		markAccess(declaration, node);
		const isInInterface = node.type === "constant_declaration";
		const isConstant = (isInInterface || require_changes.hasModifier(node, /^final$/)) && /^(?:[a-z]+|String)$/.test(type ?? "") && !/\w\(/.test(written?.text ?? "");
		if (node.type === "local_variable_declaration") declaration.visibleFrom = name.startIndex;
		const moment = isInInterface || require_changes.hasModifier(node, /^static$/) ? "static" : "instance";
		require_fieldOrder.putInOrder(declaration, moment, scope, isConstant);
	}
};
const JAVA = {
	grammar: "java",
	statements: {
		...require_statements.each("class_declaration interface_declaration record_declaration enum_declaration annotation_type_declaration", openClass),
		...require_statements.each("field_declaration constant_declaration local_variable_declaration", declareVariables),
		...require_statements.each("formal_parameter catch_formal_parameter resource instanceof_expression", require_changes.hideName),
		...require_statements.each("block switch_block for_statement catch_clause try_with_resources_statement", require_statements.openBlock),
		...require_statements.each("constructor_declaration compact_constructor_declaration", require_changes.openUnnamedFunction),
		import_declaration: require_imports.readImport,
		method_declaration: require_changes.openFunction,
		enum_body_declarations: require_changes.openEnumBody,
		enum_constant: declareConstant,
		class_body: (node, scope) => {
			if (node.parent?.type.endsWith("_declaration")) return scope;
			const anonymous = scope.open("", node, "block").open("", node, "container");
			inherit(node.parent?.childrenForFieldName("type") ?? [], anonymous);
			return anonymous;
		},
		...require_statements.each("spread_parameter type_pattern record_pattern_component", (node, scope) => scope.hide(node.lastNamedChild?.text ?? "", node)),
		enhanced_for_statement: (node, scope) => require_changes.hideName(node, require_statements.openBlock(node, scope)),
		lambda_expression: (node, scope) => {
			const list = node.childForFieldName("parameters");
			const names = (list ? [list, ...require_readTree.partsOf(list)] : []).filter(({ type }) => type === "identifier");
			return require_statements.hideAll(names, scope.open("", node, "function"));
		},
		assignment_expression: (node, scope, read) => {
			const left = node.childForFieldName("left");
			if (left && node.childForFieldName("operator")?.text === "=") require_changes.recordPlainAssignment(node, left, read(node.childForFieldName("right")), scope);
			else require_changes.recordAssignment(left, scope);
		},
		update_expression: require_changes.recordStep,
		method_invocation: (node, scope) => require_changes.recordMutation(node, node.childForFieldName("arguments"), scope)
	},
	expressions
};
exports.JAVA = JAVA;
