const require_scopes = require("./scopes.js");
const require_forms = require("./forms.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
const require_changes = require("./changes.js");
const require_directives = require("./directives.js");
const require_collector = require("./collector.js");
const require_environment = require("./environment.js");
const require_readers = require("./readers.js");
const require_durations = require("./durations.js");
const require_strings = require("./strings.js");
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
const string = (node, read, { file }) => {
	const quotes = node.type === "line_string_literal" ? 1 : 3;
	const literal = (from, to) => require_strings.unescaped(file.text.slice(from, to));
	const holes = node.childrenForFieldName("interpolation");
	if (quotes === 3) return holes.length > 0 ? void 0 : require_strings.escapedString(require_strings.withoutMargin(node.text.slice(3, -3)).replace(/\n$/, ""));
	if (file.text[node.startIndex] === "#") return /\\#/.test(file.text.slice(...require_collector.spanOf(node))) ? void 0 : {
		kind: "text",
		text: file.text.slice(node.startIndex + 2, node.endIndex - 2)
	};
	const filled = holes.map((hole) => {
		const [opener, closer] = [hole.previousSibling, hole.nextSibling];
		if (!(opener?.type === "\\(" && closer?.type === ")" && hole.childCount === 1)) return {
			span: require_collector.spanOf(hole),
			value: void 0
		};
		return {
			span: [opener.startIndex, closer.endIndex],
			value: inContext(read(hole.firstChild), "inferred")
		};
	});
	return require_strings.stringOf(require_strings.partsAround(filled, [node.startIndex + 1, node.endIndex - 1], literal), node);
};
function readTerm(term, read) {
	const { head, suffixes, prefixes } = term;
	let value = require_operations.isUnsplit(term) ? require_forms.standingFor(head, void 0) : read(head);
	const isImplicit = prefixes.at(-1)?.text === ".";
	if (isImplicit) value = require_forms.at([head.startIndex - 1, head.endIndex], {
		kind: "name",
		path: [declaredTypeAround(head), head.text]
	});
	for (const suffix of suffixes) value = require_forms.at([value.span[0], suffix.endIndex], withSuffix(value, suffix, read));
	for (const sign of prefixes.slice(0, isImplicit ? -1 : void 0).toReversed()) value = require_forms.at([sign.startIndex, value.span[1]], require_readers.prefix(sign.text, value));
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
		return /^m(?:ax|in)$/.test(key) && require_statements.limitNumber(numberType(dotted), key === "max", value.span) || require_forms.memberOf(value, key);
	}
	const list = suffix.lastChild;
	if (list?.type !== "value_arguments") return void 0;
	const members = require_readTree.partsOf(list).map((each) => require_forms.recordMember(each.childForFieldName("name")?.text ?? "", read(each.childForFieldName("value")), each));
	if (list.firstChild?.type === "[") return dotted === "ProcessInfo.processInfo.environment" ? require_environment.environmentRead(members[0]?.value) : void 0;
	if (members.some(({ name }) => name)) return require_environment.namedArguments(members.map(inUnknownContext));
	const call = require_environment.callOf(value, members, value.span);
	const [first, second] = call.values;
	const type = numberType(dotted);
	const unit = /^(?:Duration|DispatchTimeInterval)$/.test(call.owner) && require_durations.unitNamed(call.method);
	if (first && !second && type) return require_forms.converted(type, inContext(first, "unknown"));
	if (first && !second && unit) return require_durations.durationOfNumber(unit, inContext(first, "unknown"));
	return /^(?:min|max|abs)$/.test(dotted) ? require_environment.mathFunction(dotted, call.values) : void 0;
}
function inUnknownContext(member) {
	return member.value ? {
		...member,
		value: inContext(member.value, "unknown")
	} : member;
}
const operation = (node, read) => {
	const { terms, operators } = require_operations.rowOf(node);
	const operands = terms.map((term) => readTerm(term, read));
	return require_operations.grouped(operands, operators, RANKS, (sign, left, right) => require_changes.infix({
		sign,
		left,
		right: sign === "??" ? inContext(right, "unknown") : right
	}));
};
function isAnnotated(node) {
	return node.previousNamedSibling?.type === "type_annotation";
}
const tuple = (node, read) => {
	const members = node.childrenForFieldName("value").map((value) => {
		const label = value.previousSibling?.type === ":" ? value.previousNamedSibling : void 0;
		return require_forms.recordMember(label?.text ?? "", read(value), label ?? value);
	});
	const [first, second] = members;
	if (first?.value && !second) return require_forms.standingFor(node, first.value);
	return {
		kind: members.some(({ name }) => name) ? "record" : "list",
		members: members.map(inUnknownContext).map((each) => isAnnotated(node) ? require_environment.asArgument(each) : each)
	};
};
const expressions = {
	...require_statements.each("integer_literal hex_literal oct_literal bin_literal", ({ text }) => require_statements.numberLiteral(text, "integer")),
	...require_statements.each("boolean_literal nil", require_readers.word),
	...require_statements.each("line_string_literal multi_line_string_literal", string),
	...require_statements.each(require_operations.OPERATIONS, operation),
	...require_statements.each("simple_identifier user_type", (node, read, scope) => {
		if (node.text === "Self") return require_changes.ownClass(node, read, scope);
		return node.type === "user_type" ? require_changes.typeName(node) : require_readers.name(node, read, scope);
	}),
	real_literal: ({ text }) => require_statements.numberLiteral(text, "exact"),
	self_expression: require_changes.ownClass,
	tuple_expression: tuple,
	array_literal: (node, read) => {
		const members = node.childrenForFieldName("element").map((item) => inUnknownContext(require_forms.listItem(read(item))));
		const list = require_forms.standingFor(node, {
			kind: "list",
			members
		});
		return /^Set\b/.test(declaredTypeAround(node)) ? require_readers.withoutRepeats(list) : list;
	},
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
// src/code/languages/swift/index.ts
function withoutHashes(text) {
	return require_directives.withoutConditions(text).replace(/(?<=[\s(=])#"(?!"").*?"#/g, (raw) => `"${" ".repeat(raw.length - 2)}"`).replace(/(?<=[\s(])#(?=(?:selector|keyPath|available|unavailable|Preview|warning|file|line|function)\b)/g, "_");
}
const openType = (node, scope, read) => {
	const isEnum = node.childForFieldName("declaration_kind")?.text === "enum";
	const inner = (node.childForFieldName("name")?.text.split(".") ?? []).reduce((outer, name) => outer.open(name, node, isEnum ? "enum" : "container"), scope);
	const base = require_changes.childOfType(node, "inheritance_specifier");
	if (base && node.childForFieldName("declaration_kind")?.text === "class") inner.scope.bases = [require_changes.typeName(base)];
	if (!isEnum) return inner;
	declareCases(node, inner, read);
	return require_changes.openEnumBody(node, inner);
};
function declareCases(node, scope, read) {
	const rawType = require_changes.childOfType(node, "inheritance_specifier")?.text;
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
	if (type && !require_changes.hasCondition([node.startIndex, last], scope)) require_forms.countMembers(cases);
	if (rawType !== "String") return;
	for (const member of cases.filter(({ value }) => !value)) {
		member.value = require_forms.at(member.span, {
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
		const computed = next?.type === "computed_property" ? require_changes.soleExpression(next) : void 0;
		const written = next?.type === "=" ? node.childrenForFieldName("value").find(({ startIndex }) => startIndex > next.startIndex) : computed;
		const type = numberType(annotation?.lastChild?.text);
		const value = written && inContext(read(written), type ?? (annotation ? "unknown" : "inferred"));
		const declaration = require_changes.declareVariable(name, node, value, type, scope);
		if (computed) declaration.isGetter = true;
		if (require_scopes.isLocalScope(scope.scope)) declaration.branch = [node.endIndex, scope.file.text.length];
		const isFixed = !scope.parent || require_changes.hasModifier(node, /^static$/) && require_changes.isOwnType(require_changes.classAround(scope).name, scope);
		const lacksType = annotation && !type && /^[-(]*\d/.test(written?.text ?? "");
		if (computed && !isFixed || lacksType || require_changes.hasModifier(node, /^@[A-Z](?!ainActor)/)) declaration.isOverridable = true;
	}
};
function hideBound(node, scope) {
	return require_statements.hideAll(node.childrenForFieldName("bound_identifier"), scope);
}
const SWIFT = {
	grammar: "swift",
	statements: {
		...require_statements.each("class_declaration protocol_declaration", openType),
		...require_statements.each("function_declaration typealias_declaration", require_changes.openFunction),
		...require_statements.each("init_declaration deinit_declaration subscript_declaration lambda_literal computed_property willset_didset_block", require_changes.openUnnamedFunction),
		...require_statements.each("statements for_statement switch_entry catch_block", require_statements.openBlock),
		...require_statements.each("if_statement while_statement", (node, scope) => hideBound(node, require_statements.openBlock(node, scope))),
		...require_statements.each("parameter lambda_parameter", require_changes.hideName),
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
			if (left && node.childForFieldName("operator")?.text === "=") require_changes.recordPlainAssignment(node, left, inContext(read(node.childForFieldName("result")), "unknown"), scope);
			else require_changes.recordAssignment(left, scope);
		},
		prefix_expression: (node, scope) => {
			if (node.firstChild?.text === "&") require_changes.recordAssignment(node.lastChild, scope);
		},
		call_expression: (node, scope) => require_changes.recordMutation(node, node.lastChild, scope)
	},
	expressions,
	prepare: withoutHashes
};
exports.SWIFT = SWIFT;
