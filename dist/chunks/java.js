const require_forms = require("./forms.js");
const require_readTree = require("./readTree.js");
const require_scopes = require("./scopes2.js");
const require_expressions = require("./expressions.js");
// src/facts/languages/java/index.ts
const openClass = (node, scope) => {
	const role = node.type === "enum_declaration" ? "enum" : "container";
	const inner = scope.open(node.childForFieldName("name")?.text ?? "", node, role);
	const interfaces = require_scopes.childOfType(node, "super_interfaces", "extends_interfaces")?.firstNamedChild;
	inherit([...require_readTree.partsOf(node.childForFieldName("superclass")), ...require_readTree.partsOf(interfaces)], inner);
	return inner;
};
function inherit(types, inner) {
	for (const type of types) require_expressions.importImplicitly(require_scopes.typeName(type).path[0] ?? "", type, inner);
	if (types.length > 0) inner.scope.bases = types.map(require_scopes.typeName);
}
const declareVariables = (node, scope, read) => {
	const type = node.childForFieldName("type")?.text;
	for (const declarator of node.childrenForFieldName("declarator")) {
		const [name, written] = [declarator.childForFieldName("name"), declarator.childForFieldName("value")];
		const value = written ? read(written) : void 0;
		const isCharacter = /^(?:char|Character)$/.test(type ?? "") && value?.kind !== "list";
		if (name) require_scopes.declareVariable(name, node, value && isCharacter ? require_scopes.asCharacter(value) : value, require_scopes.promoted(require_expressions.numberType(type)), scope);
	}
};
function parametersFor(body, count) {
	const declarations = body?.lastNamedChild?.type === "enum_body_declarations" ? body.lastNamedChild : void 0;
	const [list, ...others] = require_readTree.partsOf(declarations).filter(({ type }) => type === "constructor_declaration").map((each) => require_readTree.partsOf(each.childForFieldName("parameters"))).filter((parameters) => parameters.length === count);
	if (!list || others.length > 0) return [];
	return list.map((parameter) => ({
		name: parameter.childForFieldName("name")?.text ?? "",
		type: require_scopes.promoted(require_expressions.numberType(parameter.childForFieldName("type")?.text))
	}));
}
const JAVA = {
	grammar: "java",
	statements: {
		...require_scopes.each("class_declaration interface_declaration record_declaration enum_declaration annotation_type_declaration", openClass),
		...require_scopes.each("field_declaration constant_declaration local_variable_declaration", declareVariables),
		...require_scopes.each("formal_parameter catch_formal_parameter resource instanceof_expression", require_scopes.hideName),
		...require_scopes.each("block switch_block for_statement catch_clause try_with_resources_statement", require_scopes.openBlock),
		...require_scopes.each("constructor_declaration compact_constructor_declaration", require_scopes.openUnnamedFunction),
		import_declaration: require_expressions.readImport,
		method_declaration: require_scopes.openFunction,
		enum_body_declarations: require_scopes.openEnumBody,
		enum_constant: (node, scope, read) => {
			const items = require_readTree.partsOf(node.childForFieldName("arguments")).map((value) => require_forms.listItem(read(value)));
			const name = node.childForFieldName("name");
			if (name) require_scopes.declareEnumMember(name, node, items, parametersFor(node.parent, items.length), scope);
		},
		class_body: (node, scope) => {
			if (node.parent?.type.endsWith("_declaration")) return scope;
			const anonymous = scope.open("", node, "block").open("", node, "container");
			inherit(node.parent?.childrenForFieldName("type") ?? [], anonymous);
			return anonymous;
		},
		spread_parameter: (node, scope) => scope.hide(node.lastNamedChild?.text ?? "", node),
		enhanced_for_statement: (node, scope, read) => {
			const inner = scope.open("", node, "block");
			require_scopes.hideName(node, inner, read);
			return inner;
		},
		lambda_expression: (node, scope) => {
			const inner = scope.open("", node, "function");
			const list = node.childForFieldName("parameters");
			for (const name of list ? [list, ...require_readTree.partsOf(list)] : []) if (name.type === "identifier") inner.hide(name.text, name);
			return inner;
		},
		assignment_expression: (node, scope, read) => {
			const left = node.childForFieldName("left");
			if (left && node.childForFieldName("operator")?.text === "=") require_scopes.recordPlainAssignment(left, read(node.childForFieldName("right")), node.parent?.parent, scope);
			else require_scopes.recordAssignment(left, scope);
		},
		update_expression: require_scopes.recordStep,
		method_invocation: (node, scope) => require_scopes.recordMutation(node, node.childForFieldName("arguments"), scope)
	},
	expressions: require_expressions.expressions
};
exports.JAVA = JAVA;
