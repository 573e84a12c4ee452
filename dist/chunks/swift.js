const require_written = require("./written.js");
const require_forms = require("./forms.js");
const require_nodes = require("./nodes2.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
const require_statements$1 = require("./statements3.js");
const require_collector = require("./collector.js");
const require_calls = require("./calls.js");
const require_strings = require("./strings.js");
const require_durations = require("./durations.js");
const require_environment = require("./environment.js");
const require_numbers = require("./numbers.js");
const require_readers = require("./readers.js");
const require_operations = require("./operations.js");
// src/code/languages/swift/literalTypes.ts
const TYPES = {
	Int: "i64",
	NSInteger: "i64",
	UInt: "u64",
	Float: "f32",
	Double: "f64",
	CGFloat: "f64",
	TimeInterval: "f64",
	CFTimeInterval: "f64",
	Decimal: "decimal"
};
function numberType(name) {
	const bare = name?.replace(/[?!]$/, "");
	return require_numbers.sizedInteger(/^(U?)Int(8|16|32|64)$/, bare) ?? require_forms.entryOf(TYPES, bare);
}
function operandsOf(expression) {
	if (expression.kind === "binary") return [...operandsOf(expression.left), ...operandsOf(expression.right)];
	return expression.kind === "unary" ? operandsOf(expression.operand) : [expression];
}
function isLiteral(operand) {
	return operand.kind === "number" && (operand.type === "integer" || operand.type === "exact");
}
function isFraction(operand) {
	return operand.kind === "number" && operand.type === "exact";
}
function inContext(expression, context) {
	const operands = operandsOf(expression);
	const typed = operands.find((operand) => !isLiteral(operand));
	const inferred = operands.some(isFraction) ? "f64" : context === "inferred" ? "i64" : void 0;
	const type = context !== "inferred" && context !== "unknown" ? context : typed ? void 0 : inferred;
	const settle = (part) => {
		if (part.kind === "number") return type && isLiteral(part) ? {
			...part,
			type
		} : part;
		if (part.kind !== "unary" && part.kind !== "binary") return part;
		if ((part.operator === "divide toward zero" || part.operator === "~") && !type && operandsOf(part).every(isLiteral) && !operandsOf(part).some(isFraction)) return require_forms.at(part.span, void 0);
		return part.kind === "unary" ? {
			...part,
			operand: settle(part.operand)
		} : {
			...part,
			left: settle(part.left),
			right: settle(part.right)
		};
	};
	return settle(expression);
}
// src/code/languages/swift/expressions.ts
const RANKS = [
	["<<", ">>"],
	[
		"*",
		"/",
		"%",
		"&"
	],
	[
		"+",
		"-",
		"|",
		"^"
	],
	["??"]
];
const inUnknownContext = (value) => inContext(value, "unknown");
const lineString = (node, read, { file }) => {
	const written = file.text.slice(...require_collector.spanOf(node));
	if (written.startsWith("#")) return written.includes("\\#") ? void 0 : require_strings.plainText(written.slice(2, -2));
	const holes = node.childrenForFieldName("interpolation").map((hole) => {
		const [opener, closer] = [hole.previousSibling, hole.nextSibling];
		if (!(opener?.type === "\\(" && closer?.type === ")" && hole.childCount === 1)) return {
			span: require_collector.spanOf(hole),
			value: void 0
		};
		const value = inContext(read(hole.firstChild), "inferred");
		return {
			span: [opener.startIndex, closer.endIndex],
			value
		};
	});
	return require_strings.stringWithHoles(node, file.text, [1, 1], holes, require_strings.unescaped);
};
function termValue(term, read) {
	const { head, prefixes } = term;
	const suffixed = (value, suffix) => withSuffix(value, suffix, read);
	if (prefixes.at(-1)?.text !== ".") return require_operations.readTerm(term, read, suffixed);
	const path = [declaredTypeAround(head), head.text];
	const start = require_forms.at([head.startIndex - 1, head.endIndex], {
		kind: "name",
		path
	});
	return require_operations.readTerm({
		...term,
		prefixes: prefixes.slice(0, -1)
	}, read, suffixed, start);
}
function declaredTypeAround(node) {
	let value = node;
	while (value.parent && /^(?:prefix|call)_expression$/.test(value.parent.type)) value = value.parent;
	const annotation = value.previousNamedSibling;
	return annotation?.type === "type_annotation" ? annotation.lastChild?.text ?? "?" : "?";
}
function withSuffix(value, suffix, read) {
	const dotted = value.kind === "name" ? value.path.join(".") : "";
	if (suffix.type === "navigation_suffix") {
		const key = suffix.lastChild?.text ?? "";
		return /^m(?:ax|in)$/.test(key) && require_numbers.limitNumber(numberType(dotted), key, value.span) || require_forms.memberOf(value, key);
	}
	const list = suffix.lastChild;
	if (list?.type !== "value_arguments") return void 0;
	const members = require_readTree.partsOf(list).map((each) => require_strings.recordMember(require_readers.textIn(each, "name"), read(each.childForFieldName("value")), each));
	if (list.firstChild?.type === "[") return dotted === "ProcessInfo.processInfo.environment" ? require_environment.environmentRead(members[0]?.value) : void 0;
	if (members.some(({ name }) => name)) return require_calls.namedArguments(require_strings.mapValues(members, inUnknownContext));
	const call = require_calls.callOf(value, members);
	const [first, second] = call.values;
	const type = numberType(dotted);
	const unit = /^(?:Duration|DispatchTimeInterval)$/.test(call.owner) && require_durations.unitNamed(call.method);
	if (first && !second && type) return require_forms.converted(type, inUnknownContext(first));
	if (first && !second && unit) return require_durations.durationOfNumber(unit, inUnknownContext(first));
	return /^(?:min|max|abs)$/.test(dotted) ? require_calls.mathFunction(dotted, call.values) : void 0;
}
const tuple = (node, read) => {
	const members = node.childrenForFieldName("value").map((value) => {
		const label = value.previousSibling?.type === ":" ? value.previousNamedSibling : void 0;
		return require_strings.recordMember(label?.text ?? "", read(value), label ?? value);
	});
	const [first, second] = members;
	if (!second && first) return first.value;
	const held = require_strings.mapValues(members, inUnknownContext);
	const isAnnotated = node.previousNamedSibling?.type === "type_annotation";
	return {
		kind: members.some(({ name }) => name) ? "record" : "list",
		members: isAnnotated ? held.map(require_calls.asArgument) : held
	};
};
const expressions = require_readers.expressionTable({
	"integer_literal hex_literal oct_literal bin_literal": ({ text }) => require_numbers.numberLiteral(text, "integer"),
	real_literal: ({ text }) => require_numbers.numberLiteral(text, "exact"),
	"boolean_literal nil": require_readers.word,
	line_string_literal: lineString,
	multi_line_string_literal: (node) => node.childForFieldName("interpolation") ? void 0 : require_strings.plainText(require_strings.unescaped(require_strings.withoutMargin(node.text.slice(3, -3)).replace(/\n$/, ""))),
	[require_operations.OPERATIONS]: (node, read) => require_operations.readOperation(node, {
		ranks: RANKS,
		term: (term) => termValue(term, read),
		infix: (parts) => require_statements$1.infix(parts.sign === "??" ? {
			...parts,
			right: inUnknownContext(parts.right)
		} : parts)
	}),
	"simple_identifier user_type": (node, read, scope) => {
		if (node.text === "Self") return require_statements$1.ownClass(node, read, scope);
		return node.type === "user_type" ? require_statements$1.typeName(node) : {
			kind: "name",
			path: [node.text]
		};
	},
	self_expression: require_statements$1.ownClass,
	tuple_expression: tuple,
	array_literal: (node, read) => {
		const list = require_strings.listOf(node.childrenForFieldName("element").map(read).map(inUnknownContext));
		return /^Set\b/.test(declaredTypeAround(node)) ? require_strings.withoutRepeats(list) : list;
	},
	dictionary_literal: (node, read) => {
		const values = node.childrenForFieldName("value");
		return {
			kind: "record",
			members: node.childrenForFieldName("key").map((key, index) => {
				const value = inUnknownContext(read(values[index]));
				const name = /^\.(\w+)$/.exec(key.text)?.[1] ?? read(key);
				return require_strings.recordMember(name, value, {
					startIndex: key.startIndex,
					endIndex: value.span[1]
				});
			})
		};
	}
});
// src/code/languages/swift/index.ts
function withoutHashes(text) {
	return require_statements$1.withoutConditions(text).replace(/(?<=[\s(=])#"(?!"").*?"#/g, (raw) => `"${" ".repeat(raw.length - 2)}"`).replace(/(?<=[\s(])#(?=(?:selector|keyPath|available|unavailable|Preview|warning|file|line|function)\b)/g, "_");
}
function openType(node, scope, read) {
	const kind = node.childForFieldName("declaration_kind")?.text;
	const isEnum = kind === "enum";
	const inner = (node.childForFieldName("name")?.text.split(".") ?? []).reduce((outer, name) => outer.open(name, node, isEnum ? "enum" : "container"), scope);
	if (kind === "class") return require_statements$1.withBases(require_nodes.childrenOfType(node, "inheritance_specifier").slice(0, 1), inner);
	if (!isEnum) return inner;
	declareCases(node, inner, read);
	return require_statements$1.openEnumBody(node, inner);
}
function declareCases(node, scope, read) {
	const rawType = require_nodes.childOfType(node, "inheritance_specifier")?.text;
	const type = numberType(rawType);
	const cases = [];
	for (const entry of require_nodes.childrenOfType(node.childForFieldName("body"), "enum_entry")) for (const name of entry.childrenForFieldName("name")) {
		const written = name.nextSibling?.type === "=" ? read(name.nextNamedSibling) : void 0;
		const value = written && inContext(written, type ?? "unknown");
		cases.push(scope.declare({
			...require_readTree.declarationOf(name, entry, value),
			isSymbol: true
		}));
	}
	const last = cases.at(-1)?.span[1] ?? node.startIndex;
	if (type && !require_statements$1.hasCondition([node.startIndex, last], scope)) require_forms.countMembers(cases);
	if (rawType !== "String") return;
	for (const member of cases.filter(({ value }) => !value)) {
		member.value = require_forms.at(member.span, {
			kind: "text",
			text: member.name.replaceAll("`", "")
		});
		member.isImplicit = true;
	}
}
function declareProperties(node, scope, read) {
	for (const pattern of node.childrenForFieldName("name")) {
		const name = pattern.childForFieldName("bound_identifier");
		if (!name) continue;
		const annotation = pattern.nextSibling?.type === "type_annotation" ? pattern.nextSibling : void 0;
		const next = (annotation ?? pattern).nextSibling;
		const computed = next?.type === "computed_property" ? require_statements$1.soleExpression(next) : void 0;
		const written = next?.type === "=" ? node.childrenForFieldName("value").find(({ startIndex }) => startIndex > next.startIndex) : computed;
		const type = numberType(annotation?.lastChild?.text);
		const value = written && inContext(read(written), type ?? (annotation ? "unknown" : "inferred"));
		const declaration = require_statements$1.declareVariable(name, node, value, type, scope);
		if (computed) declaration.isGetter = true;
		if (require_written.isLocalScope(scope.scope)) declaration.branch = [node.endIndex, scope.file.text.length];
		const isFixed = !scope.parent || require_statements$1.hasModifier(node, /^static$/) && require_statements$1.isOwnType(require_statements$1.classAround(scope).name, scope);
		const lacksType = annotation && !type && /^[-(]*\d/.test(written?.text ?? "");
		if (computed && !isFixed || lacksType || require_statements$1.hasModifier(node, /^@[A-Z](?!ainActor)/)) declaration.isOverridable = true;
	}
}
function hideBound(node, scope) {
	return require_statements.hideAll(node.childrenForFieldName("bound_identifier"), scope);
}
const SWIFT = {
	grammar: "swift",
	statements: {
		...require_statements.each("class_declaration protocol_declaration", openType),
		...require_statements.each("function_declaration typealias_declaration", require_statements$1.openFunction),
		...require_statements.each("init_declaration deinit_declaration subscript_declaration", require_statements$1.openUnnamedFunction),
		...require_statements.each("lambda_literal computed_property willset_didset_block", require_statements$1.openUnnamedFunction),
		...require_statements.each("statements for_statement switch_entry catch_block", require_statements.openBlock),
		if_statement: (node, scope) => hideBound(node, require_statements.openBlock(node, scope)),
		while_statement: (node, scope) => hideBound(node, require_statements.openBlock(node, scope)),
		...require_statements.each("parameter lambda_parameter", require_statements$1.hideName),
		source_file: (_node, scope) => {
			scope.file.facts.package = "";
		},
		property_declaration: declareProperties,
		guard_statement: hideBound,
		pattern: (node, scope) => {
			if (node.parent?.type !== "property_declaration" && node.lastChild?.type === "simple_identifier") scope.hide(node.lastChild.text, node);
		},
		assignment: (node, scope, read) => require_statements$1.readAssignment(node, scope, (value) => inContext(read(value), "unknown")),
		prefix_expression: (node, scope) => {
			if (node.firstChild?.text === "&") require_statements$1.recordAssignment(node.lastChild, scope);
		},
		call_expression: require_statements$1.recordMutation
	},
	expressions,
	prepare: withoutHashes
};
exports.SWIFT = SWIFT;
