const require_forms = require("./forms.js");
const require_readTree = require("./readTree.js");
const require_scopes = require("./scopes2.js");
const require_directives = require("./directives.js");
const require_operations = require("./operations.js");
// src/facts/languages/swift/literalTypes.ts
const TYPES = {
	Int: "i64",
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
	const [, unsigned, bits] = /^(U?)Int(8|16|32|64)$/.exec(bare ?? "") ?? [];
	return bits ? `${unsigned ? "u" : "i"}${bits}` : require_forms.entryOf(TYPES, bare);
}
function operandsOf(expression) {
	if (expression.kind === "binary") return [...operandsOf(expression.left), ...operandsOf(expression.right)];
	return expression.kind === "unary" ? operandsOf(expression.operand) : [expression];
}
function isLiteral(operand) {
	return operand.kind === "number" && (operand.type === "integer" || operand.type === "exact");
}
function inContext(expression, context) {
	const operands = operandsOf(expression);
	const typed = operands.find((operand) => !isLiteral(operand));
	const inferred = operands.some((operand) => operand.kind === "number" && operand.type === "exact") ? "f64" : context === "inferred" ? "i64" : void 0;
	const type = context !== "inferred" && context !== "unknown" ? context : typed ? void 0 : inferred;
	const settle = (part) => {
		if (part.kind === "number") return type && isLiteral(part) ? {
			...part,
			type
		} : part;
		if (part.kind === "unary") return {
			...part,
			operand: settle(part.operand)
		};
		if (part.kind !== "binary") return part;
		const [left, right] = [settle(part.left), settle(part.right)];
		if (type || part.operator !== "divide toward zero" || !operandsOf(part).every(isLiteral)) return {
			...part,
			left,
			right
		};
		if (!typed) return require_scopes.at(part.span, void 0);
		return {
			...part,
			left: require_forms.binary("+", left, require_forms.binary("*", require_forms.impliedNumber(0, part.span), typed)),
			right
		};
	};
	return settle(expression);
}
// src/facts/languages/swift/expressions.ts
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
const string = (node, read, { file }) => {
	const quotes = node.type === "line_string_literal" ? 1 : 3;
	const literal = (from, to) => require_forms.unescaped(file.text.slice(from, to));
	const holes = node.childrenForFieldName("interpolation");
	if (quotes === 3) return holes.length > 0 ? void 0 : require_forms.stringOf([require_forms.unescaped(require_scopes.withoutMargin(node.text.slice(3, -3)).replace(/\n$/, ""))], node);
	if (file.text[node.startIndex] === "#") return /\\#/.test(file.text.slice(...require_readTree.spanOf(node))) ? void 0 : {
		kind: "text",
		text: file.text.slice(node.startIndex + 2, node.endIndex - 2)
	};
	const parts = [];
	let next = node.startIndex + 1;
	for (const hole of holes) {
		if (!(hole.previousSibling?.type === "\\(" && hole.nextSibling?.type === ")" && hole.childCount === 1)) return void 0;
		parts.push(literal(next, hole.previousSibling?.startIndex ?? next), inContext(read(hole.firstChild), "inferred"));
		next = hole.nextSibling?.endIndex ?? next;
	}
	return require_forms.stringOf([...parts, literal(next, node.endIndex - 1)], node);
};
function readTerm(term, read) {
	const { head, suffixes, prefixes } = term;
	let value = require_operations.isUnsplit(term) ? require_scopes.at(require_readTree.spanOf(head), void 0) : read(head);
	const isImplicit = prefixes.at(-1)?.text === ".";
	if (isImplicit) value = require_scopes.at([head.startIndex - 1, head.endIndex], {
		kind: "name",
		path: [declaredTypeAround(head), head.text]
	});
	for (const suffix of suffixes) value = require_scopes.at([value.span[0], suffix.endIndex], withSuffix(value, suffix, read));
	for (const sign of prefixes.slice(0, isImplicit ? -1 : void 0).toReversed()) value = require_scopes.at([sign.startIndex, value.span[1]], require_scopes.prefix(sign.text, value));
	return value;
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
		return /^m(?:ax|in)$/.test(key) && require_scopes.limitNumber(numberType(dotted), key === "max", value.span) || require_forms.memberOf(value, key);
	}
	const list = suffix.lastChild;
	if (list?.type !== "value_arguments") return void 0;
	const members = require_readTree.partsOf(list).map((each) => require_forms.recordMember(each.childForFieldName("name")?.text ?? "", read(each.childForFieldName("value")), each));
	if (list.firstChild?.type === "[") return dotted === "ProcessInfo.processInfo.environment" ? require_scopes.environment(members[0]?.value) : void 0;
	if (members.some(({ name }) => name)) return require_scopes.namedArguments(members.map(inUnknownContext));
	const call = require_scopes.callOf(value, members, value.span);
	const [first, second] = call.values;
	const type = numberType(dotted);
	const unit = /^(?:Duration|DispatchTimeInterval)$/.test(call.owner) && require_scopes.unitNamed(call.method);
	if (first && !second && type) return require_forms.converted(type, inContext(first, "inferred"));
	if (first && !second && unit) return require_scopes.duration(unit, inContext(first, "inferred"));
	return /^(?:min|max|abs)$/.test(dotted) ? require_scopes.mathCall(call) : void 0;
}
function inUnknownContext(member) {
	return member.value ? {
		...member,
		value: inContext(member.value, "unknown")
	} : member;
}
const operation = (node, read) => {
	const { terms, operators } = require_operations.rowOf(node);
	return require_operations.grouped(terms.map((term) => readTerm(term, read)), operators, RANKS, (sign, left, right) => require_scopes.infix(sign, left, sign === "??" ? inContext(right, "unknown") : right));
};
const tuple = (node, read) => {
	const members = node.childrenForFieldName("value").map((value) => {
		const label = value.previousSibling?.type === ":" ? value.previousNamedSibling : void 0;
		return require_forms.recordMember(label?.text ?? "", read(value), label ?? value);
	});
	const [first, second] = members;
	if (first?.value && !second) return require_forms.standingFor(node, first.value);
	return {
		kind: members.some(({ name }) => name) ? "record" : "list",
		members: members.map(inUnknownContext)
	};
};
const expressions = {
	...require_scopes.each("integer_literal hex_literal oct_literal bin_literal", ({ text }) => require_forms.numberLiteral(text, "integer")),
	...require_scopes.each("boolean_literal nil", require_forms.word),
	...require_scopes.each("line_string_literal multi_line_string_literal", string),
	...require_scopes.each(require_operations.OPERATIONS, operation),
	...require_scopes.each("simple_identifier user_type", (node, read, scope) => {
		if (node.text === "Self") return require_scopes.ownClass(node, read, scope);
		return node.type === "user_type" ? require_scopes.typeName(node) : require_forms.name(node, read, scope);
	}),
	real_literal: ({ text }) => require_forms.numberLiteral(text, "exact"),
	self_expression: require_scopes.ownClass,
	tuple_expression: tuple,
	array_literal: (node, read) => ({
		kind: "list",
		members: node.childrenForFieldName("element").map((item) => inUnknownContext(require_forms.listItem(read(item))))
	}),
	dictionary_literal: (node, read) => {
		const values = node.childrenForFieldName("value");
		return {
			kind: "record",
			members: node.childrenForFieldName("key").map((key, index) => {
				const value = read(values[index]);
				const name = /^\.(\w+)$/.exec(key.text)?.[1] ?? read(key);
				return inUnknownContext(require_forms.recordMember(name, value, {
					startIndex: key.startIndex,
					endIndex: value.span[1]
				}));
			})
		};
	}
};
// src/facts/languages/swift/index.ts
function withoutHashes(text) {
	return require_directives.withoutConditions(text).replace(/(?<=[\s(=])#"(?!"").*?"#/g, (raw) => `"${" ".repeat(raw.length - 2)}"`).replace(/(?<=[\s(])#(?=(?:selector|keyPath|available|unavailable|Preview|warning|file|line|function)\b)/g, "_");
}
const openType = (node, scope, read) => {
	const isEnum = node.childForFieldName("declaration_kind")?.text === "enum";
	const inner = (node.childForFieldName("name")?.text.split(".") ?? []).reduce((outer, name) => outer.open(name, node, isEnum ? "enum" : "container"), scope);
	if (!isEnum) return inner;
	declareCases(node, inner, read);
	return require_scopes.openEnumBody(node, inner);
};
function declareCases(node, scope, read) {
	const rawType = require_scopes.childOfType(node, "inheritance_specifier")?.text;
	const type = numberType(rawType);
	const cases = [];
	for (const entry of require_readTree.partsOf(node.childForFieldName("body")).filter(({ type }) => type === "enum_entry")) for (const name of entry.childrenForFieldName("name")) {
		const value = name.nextSibling?.type === "=" ? inContext(read(name.nextNamedSibling), type ?? "unknown") : void 0;
		cases.push(scope.declare({
			...require_readTree.declarationOf(name, entry, value),
			isSymbol: true
		}));
	}
	const last = cases.at(-1)?.span[1] ?? node.startIndex;
	if (type && !require_scopes.hasCondition([node.startIndex, last], scope)) require_forms.countMembers(cases);
	if (rawType !== "String") return;
	for (const member of cases.filter(({ value }) => !value)) {
		member.value = require_scopes.at(member.span, {
			kind: "text",
			text: member.name.replaceAll("`", "")
		});
		member.isImplicit = true;
	}
}
const declareProperties = (node, scope, read) => {
	for (const pattern of node.childrenForFieldName("name")) {
		const name = pattern.childForFieldName("bound_identifier");
		if (!name) continue;
		const annotation = pattern.nextSibling?.type === "type_annotation" ? pattern.nextSibling : void 0;
		const next = (annotation ?? pattern).nextSibling;
		const computed = next?.type === "computed_property" ? require_scopes.soleExpression(next) : void 0;
		const written = next?.type === "=" ? node.childrenForFieldName("value").find(({ startIndex }) => startIndex > next.startIndex) : computed;
		const type = numberType(annotation?.lastChild?.text);
		const value = written && inContext(read(written), type ?? (annotation ? "unknown" : "inferred"));
		const declaration = require_scopes.declareVariable(name, node, value, type, scope);
		if (computed) declaration.isGetter = true;
		if (computed && scope.parent && !require_scopes.hasModifier(node, /^static$/) || require_scopes.hasModifier(node, /^@[A-Z](?!ainActor)/)) declaration.isOverridable = true;
	}
};
const hideBound = (node, scope) => {
	for (const name of node.childrenForFieldName("bound_identifier")) scope.hide(name.text, name);
};
const openBinding = (node, scope, read) => {
	const inner = scope.open("", node, "block");
	hideBound(node, inner, read);
	return inner;
};
const SWIFT = {
	grammar: "swift",
	statements: {
		...require_scopes.each("class_declaration protocol_declaration", openType),
		...require_scopes.each("function_declaration typealias_declaration", require_scopes.openFunction),
		...require_scopes.each("init_declaration deinit_declaration subscript_declaration lambda_literal computed_property willset_didset_block", require_scopes.openUnnamedFunction),
		...require_scopes.each("statements for_statement switch_entry catch_block", require_scopes.openBlock),
		...require_scopes.each("if_statement while_statement", openBinding),
		...require_scopes.each("parameter lambda_parameter", require_scopes.hideName),
		source_file: (_node, scope) => {
			scope.file.facts.package = "";
		},
		property_declaration: declareProperties,
		guard_statement: hideBound,
		pattern: (node, scope) => {
			if (node.parent?.type !== "property_declaration" && node.lastChild?.type === "simple_identifier") scope.hide(node.lastChild.text, node);
		},
		assignment: (node, scope, read) => {
			const left = node.childForFieldName("target");
			if (left && node.childForFieldName("operator")?.text === "=") require_scopes.recordPlainAssignment(left, inContext(read(node.childForFieldName("result")), "unknown"), node.parent?.parent, scope);
			else require_scopes.recordAssignment(left, scope);
		},
		prefix_expression: (node, scope) => {
			if (node.firstChild?.text === "&") require_scopes.recordAssignment(node.lastChild, scope);
		},
		call_expression: (node, scope) => require_scopes.recordMutation(node, node.lastChild, scope)
	},
	expressions,
	prepare: withoutHashes
};
exports.SWIFT = SWIFT;
