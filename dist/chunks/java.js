const require_numbers = require("./numbers.js");
const require_nodes = require("./nodes2.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
const require_statements$1 = require("./statements3.js");
const require_fieldOrder = require("./fieldOrder.js");
const require_start = require("./start.js");
const require_strings = require("./strings.js");
const require_imports = require("./imports.js");
const require_calls = require("./calls.js");
const require_forms = require("./forms.js");
const require_readers = require("./readers.js");
// src/code/languages/java/enums.ts
const parametersIn = require_imports.oncePerCount(parametersFor);
const declareConstant = (node, scope, read) => {
	const values = require_readTree.partsOf(node.childForFieldName("arguments"));
	const name = node.childForFieldName("name");
	const parameters = parametersIn(node, values.length, scope);
	const items = values.map((value, index) => require_strings.listItem(require_statements$1.heldIn(parameters[index]?.written, read(value))));
	if (name) require_imports.declareEnumMember(name, node, items, parameters, scope);
};
function parametersFor(body, count) {
	const rest = require_nodes.childOfType(body, "enum_body_declarations");
	const parametersOf = (node) => require_readTree.partsOf(node.childForFieldName("parameters"));
	const [chosen, ...others] = require_nodes.childrenOfType(rest, "constructor_declaration").filter((each) => parametersOf(each).length === count);
	if (!rest || !chosen || others.length > 0) return [];
	const fields = require_nodes.childrenOfType(rest, "field_declaration");
	return parametersOf(chosen).map((parameter) => {
		const name = require_statements.nameIn(parameter);
		const field = fields.find((each) => each.childrenForFieldName("declarator").map(require_statements.nameIn).includes(name));
		const word = require_start.escapeRegExp(name);
		const passing = new RegExp(`this\\.${word}\\s*=|this\\((?:[^;]*,)?\\s*${word}\\s*[,)]`);
		const differsFromField = field !== void 0 && (!passing.test(chosen.text) || require_imports.altersName(rest.text, name));
		const written = (field && !differsFromField ? field : parameter).childForFieldName("type")?.text;
		return {
			name,
			written,
			type: chosen.text.includes(`(${written})`) ? require_imports.numberType(written) : require_numbers.promoted(require_imports.numberType(written)),
			differsFromField
		};
	});
}
// src/code/languages/java/expressions.ts
const integer = ({ text, type }) => {
	const bits = /l$/i.test(text) ? 64 : 32;
	const literal = require_numbers.numberLiteral(text.replace(/l$/i, ""), `i${bits}`, true);
	if (!literal || type === "decimal_integer_literal") return literal;
	return {
		...literal,
		digits: String(BigInt.asIntN(bits, BigInt(literal.digits)))
	};
};
const expressions = require_readers.expressionTable({
	"decimal_integer_literal hex_integer_literal octal_integer_literal binary_integer_literal": integer,
	"true false null_literal": require_readers.word,
	decimal_floating_point_literal: require_statements$1.fraction,
	character_literal: require_strings.characterLiteral,
	string_literal: ({ text }) => {
		if (!text.startsWith("\"\"\"")) return require_strings.plainText(require_strings.unescaped(text.slice(1, -1)));
		return require_strings.plainText(require_strings.unescaped(require_strings.withoutMargin(text.slice(3, -3)).replace(/(?<![ \t])[ \t]+$/gm, "")));
	},
	identifier: require_readers.name,
	this: require_statements$1.ownClass,
	parenthesized_expression: require_readers.inBrackets,
	unary_expression: require_readers.prefixed,
	binary_expression: (node, read) => require_statements$1.infix(require_readers.infixIn(node, read)),
	cast_expression: (node, read) => {
		const type = require_imports.numberType(require_readers.textIn(node, "type"));
		return type && require_imports.cast(type, read(node.childForFieldName("value")));
	},
	field_access: (node, read, scope) => {
		if (/^(?:[a-z]\w*\.){2,}[A-Z]\w*\.[\w.]+$/.test(node.text)) return require_imports.qualifiedName(node.text.split("."), node);
		const [of, key] = [read(node.childForFieldName("object")), require_readers.textIn(node, "field")];
		if (of.kind === "name") require_imports.importImplicitly(of.path[0] ?? "", node, scope);
		if (key === "length") return require_forms.unary("length", of);
		return of.kind === "name" && require_statements$1.isOwnType(of.path[0], scope) ? require_forms.memberOf(of, key) : require_imports.field(of, key);
	},
	method_invocation: (node, read, scope) => {
		const method = require_readers.textIn(node, "name");
		const receiver = receiverOf(node, method, read, scope);
		if (!receiver || require_statements$1.isOwnType(node.childForFieldName("object")?.text, scope)) return void 0;
		const values = require_readTree.partsOf(node.childForFieldName("arguments")).map((value) => require_strings.listItem(read(value)));
		return require_imports.libraryCall(require_calls.callOf(require_forms.at(receiver.span, require_forms.memberOf(receiver, method)), values));
	},
	array_initializer: (node, read) => require_strings.listOf(require_readTree.partsOf(node).map(read)),
	array_creation_expression: (node, read) => require_statements$1.heldIn(require_readers.textIn(node, "type"), read(node.childForFieldName("value"))),
	object_creation_expression: (node, read) => {
		const type = require_readers.textIn(node, "type").replace(/<.*/s, "");
		const values = require_readTree.partsOf(node.childForFieldName("arguments")).map(read);
		if (node.lastChild?.type === "class_body") return void 0;
		const copied = /^(?:ArrayList|(?:Linked)?Hash(?:Set|Map))$/.test(type) && values.length === 1 && values.find(({ kind }) => kind === "list" || kind === "record");
		if (!copied) return require_imports.bigNumber(type, values) ?? require_statements$1.wrappedText(type, values);
		return require_forms.derived(type.endsWith("Set") ? require_strings.withoutRepeats(copied) : copied);
	}
});
function receiverOf(call, method, read, { file }) {
	const object = call.childForFieldName("object");
	if (object) return /^java(?:\.\w+)+$/.test(object.text) ? require_statements$1.typeName(object) : read(object);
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
	const interfaces = require_nodes.childOfType(node, "super_interfaces", "extends_interfaces")?.firstNamedChild;
	return inherit([...require_readTree.partsOf(node.childForFieldName("superclass")), ...require_readTree.partsOf(interfaces)], inner);
};
function markAccess(declaration, node) {
	const isInClass = /^(?:class_body|enum_body_declarations)$/.test(node.parent?.type ?? "");
	if (declaration && isInClass && !require_statements$1.hasModifier(node, /^(?:public|protected)$/)) declaration.isPackagePrivate = true;
}
function inherit(types, inner) {
	for (const type of types) require_imports.importImplicitly(require_statements$1.typeName(type).path[0] ?? "", type, inner);
	return require_statements$1.withBases(types, inner);
}
const declareVariables = (node, scope, read) => {
	const type = node.childForFieldName("type")?.text;
	for (const declarator of node.childrenForFieldName("declarator")) {
		const [name, written] = [declarator.childForFieldName("name"), declarator.childForFieldName("value")];
		const value = written ? read(written) : void 0;
		const isCharacter = /^(?:char|Character)$/.test(type ?? "") && value?.kind !== "list";
		if (!name) continue;
		const held = value && require_statements$1.heldIn(type, isCharacter ? require_statements$1.asCharacter(value) : value);
		const declaration = require_statements$1.declareVariable(name, node, held, require_numbers.promoted(require_imports.numberType(type)), scope);
		markAccess(declaration, node);
		const isInInterface = node.type === "constant_declaration";
		const isConstant = (isInInterface || require_statements$1.hasModifier(node, /^final$/)) && /^(?:[a-z]+|String)$/.test(type ?? "") && !/\w\(/.test(written?.text ?? "");
		if (node.type === "local_variable_declaration") declaration.visibleFrom = name.startIndex;
		const moment = isInInterface || require_statements$1.hasModifier(node, /^static$/) ? "static" : "instance";
		require_fieldOrder.putInOrder(declaration, moment, scope, isConstant);
	}
};
const JAVA = {
	grammar: "java",
	statements: {
		...require_statements.each("class_declaration record_declaration enum_declaration", openClass),
		...require_statements.each("interface_declaration annotation_type_declaration", openClass),
		...require_statements.each("field_declaration constant_declaration local_variable_declaration", declareVariables),
		...require_statements.each("formal_parameter catch_formal_parameter resource instanceof_expression", require_statements$1.hideName),
		...require_statements.each("block switch_block for_statement catch_clause try_with_resources_statement", require_statements.openBlock),
		...require_statements.each("constructor_declaration compact_constructor_declaration", require_statements$1.openUnnamedFunction),
		import_declaration: require_imports.readImport,
		method_declaration: require_statements$1.openFunction,
		enum_body_declarations: require_statements$1.openEnumBody,
		enum_constant: declareConstant,
		class_body: (node, scope) => {
			if (node.parent?.type.endsWith("_declaration")) return scope;
			const anonymous = scope.open("", node, "block").open("", node, "container");
			return inherit(node.parent?.childrenForFieldName("type") ?? [], anonymous);
		},
		...require_statements.each("spread_parameter type_pattern record_pattern_component", (node, scope) => scope.hide(node.lastNamedChild?.text ?? "", node)),
		enhanced_for_statement: (node, scope) => require_statements$1.hideName(node, require_statements.openBlock(node, scope)),
		lambda_expression: (node, scope) => {
			const list = node.childForFieldName("parameters");
			const names = (list ? [list, ...require_readTree.partsOf(list)] : []).filter(({ type }) => type === "identifier");
			return require_statements.hideAll(names, scope.open("", node, "function"));
		},
		assignment_expression: require_statements$1.readAssignment,
		update_expression: require_statements$1.recordStep,
		method_invocation: require_statements$1.recordMutation
	},
	expressions
};
exports.JAVA = JAVA;
