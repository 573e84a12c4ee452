const require_classFile = require("./classFile.js");
const require_written = require("./written.js");
const require_nodes = require("./nodes2.js");
const require_statements = require("./statements.js");
const require_statements$1 = require("./statements3.js");
const require_fieldOrder = require("./fieldOrder.js");
const require_imports = require("./imports.js");
const require_start = require("./start.js");
const require_readTree = require("./readTree.js");
const require_collector = require("./collector.js");
const require_calls = require("./calls.js");
const require_strings = require("./strings.js");
const require_environment = require("./environment.js");
const require_forms = require("./forms.js");
const require_numbers = require("./numbers.js");
const require_readers = require("./readers.js");
const require_operations = require("./operations.js");
const require_durations = require("./durations.js");
const require_prepare = require("./prepare.js");
// src/code/languages/kotlin/library.ts
const UNSIGNED = {
	UByte: "u8",
	UShort: "u16",
	UInt: "u32",
	ULong: "u64"
};
function kotlinType(name) {
	const bare = name?.replace(/\?$/, "");
	return require_forms.entryOf(UNSIGNED, bare) ?? require_imports.numberType(bare);
}
function typeOf(variable) {
	const type = kotlinType(require_nodes.childOfType(variable, "user_type", "nullable_type")?.text);
	return type === "u8" || type === "u16" ? "u32" : require_numbers.promoted(type);
}
function property(of, key, source) {
	if (key === "Companion") return of;
	const counted = require_durations.unitNamed(/^inWhole(\w+)/.exec(key)?.[1]);
	if (counted) return require_durations.countOf(counted, of, "i64");
	const unit = /^[a-z]+$/.test(key) && require_durations.unitNamed(key);
	return unit && new RegExp(`^import kotlin\\.time\\.Duration\\.Companion\\.(?:${key}|\\*)`, "m").test(source) ? require_durations.durationOfNumber(unit, of) : require_imports.field(of, key);
}
function kotlinCall(call) {
	if (call.members.some(({ name }) => name)) return require_calls.namedArguments(call.members);
	return call.receiver ? methodCall(call, call.receiver) ?? require_imports.libraryCall(call) : functionCall(call);
}
function methodCall({ method, values: [first] }, receiver) {
	if (first) {
		if (method === "coerceAtLeast" || method === "coerceAtMost") return require_forms.binary(method === "coerceAtLeast" ? "max" : "min", receiver, first);
		const unit = method === "toDuration" && first.kind === "name" && require_durations.unitNamed(first.path.at(-1));
		return unit ? require_durations.durationOfNumber(unit, receiver) : void 0;
	}
	if (method === "inv" && receiver.kind === "number") return require_forms.unary("~", receiver);
	if (method === "inv") return require_forms.binary("-", require_forms.impliedNumber(-1, receiver.span), receiver);
	if (method === "toJavaDuration" || method === "toKotlinDuration") return require_forms.derived(receiver);
	if (method === "trimIndent" && receiver.kind === "text") return require_forms.derived({
		...receiver,
		text: require_strings.withoutMargin(receiver.text, false).replace(/\n[ \t]*$/, "")
	});
	const type = kotlinType(/^to(\w+?)(?:OrNull)?$/.exec(method)?.[1]);
	if (!type) return void 0;
	return type.startsWith("u") || method.endsWith("OrNull") ? require_forms.converted(type, receiver) : require_imports.cast(type, receiver);
}
function functionCall(call) {
	const { method, values } = call;
	const list = require_strings.listOf(values);
	if (/^(?:list|array)Of$/.test(method)) return list;
	if (method === "setOf") return require_strings.withoutRepeats(list);
	if (/^(?:mutable|hash)SetOf$/.test(method)) return require_strings.withoutRepeats(require_forms.derived(list));
	if (/^(?:mutableList|arrayList|(?:int|long|float|double)Array)Of$/.test(method)) return require_forms.derived(list);
	if (/^(?:map|mutableMap|hashMap|linkedMap)Of$/.test(method)) return mapOf(values);
	return require_forms.derived(require_imports.bigNumber(method, values)) ?? require_calls.mathCall({
		...call,
		method: method.replace(/Of$/, "")
	});
}
function mapOf(pairs) {
	const members = pairs.flatMap((each) => {
		const [key, value] = each.kind === "call" ? require_strings.valuesOf(each.members.filter(({ name }) => !name)) : [];
		return key && value ? require_strings.recordMember(key, value, {
			startIndex: each.span[0],
			endIndex: each.span[1]
		}) : [];
	});
	return members.length === pairs.length ? {
		kind: "record",
		members
	} : void 0;
}
// src/code/languages/kotlin/expressions.ts
const NAMED_OPERATORS = {
	shl: "<<",
	shr: ">>",
	ushr: ">>>",
	and: "&",
	or: "|",
	xor: "^"
};
const PACKAGE = /^(?!java\.|kotlin\.)[a-z]\w*(?:\.[a-z]\w*)+$/;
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
const integer = (node, _read, { file }) => {
	const text = file.text.slice(...require_collector.spanOf(node));
	return require_numbers.wholeNumber(text, /u/i.test(text) ? ["u32", "u64"] : ["i32", "i64"]);
};
const string = (node, read, { file }) => {
	const isRaw = node.text.startsWith("\"\"\"");
	const written = file.text.slice(...require_collector.spanOf(node));
	if (file.text[node.startIndex - 1] === "$" || /\$(?:`|\w*(?!\w)\p{L})/u.test(written)) return void 0;
	const holes = require_readTree.partsOf(node).filter(({ type }) => type.startsWith("interpolated")).map((part) => {
		const start = file.text.lastIndexOf("$", part.startIndex - 1);
		if (part.type === "interpolated_identifier") return {
			span: [start, part.endIndex],
			value: read(part)
		};
		let closer = part.nextSibling;
		while (closer?.type.endsWith("comment")) closer = closer.nextSibling;
		return {
			span: [start, (closer ?? part).endIndex],
			value: read(require_readTree.partsOf(part)[0])
		};
	});
	return require_strings.stringWithHoles(node, file.text, isRaw ? [3, 3] : [1, 1], holes, isRaw ? (text) => text : require_strings.unescaped);
};
function argumentsIn(list, read) {
	return require_readTree.partsOf(list).map((argument) => {
		const label = argument.child(1)?.type === "=" ? argument.firstChild?.text : void 0;
		const value = read(argument.firstChild?.type === "*" ? argument : argument.lastChild);
		return require_strings.recordMember(label ?? "", value, argument);
	});
}
function termValue(term, read, scope) {
	const value = require_operations.readTerm(term, read, (of, suffix) => withSuffix(of, suffix, read, scope));
	return value.kind === "number" && value.digits === "-2147483648" && !term.head.text.endsWith("L") && value.kind === "number" ? {
		...value,
		type: "i32"
	} : value;
}
function withSuffix(value, suffix, read, scope) {
	const { text } = scope.file;
	if (suffix.type === "navigation_suffix") {
		const key = suffix.lastChild?.text ?? "";
		if (suffix.firstChild?.type === "::") return void 0;
		if (value.kind !== "name") return property(value, key, text);
		if (/^[A-Z]/.test(key) && PACKAGE.test(value.path.join(".")) && !scope.lookUpFirst(value.path[0] ?? "")) return require_imports.qualifiedName([...value.path, key], suffix);
		return key !== "Companion" && value.path.length === 1 && require_statements$1.isOwnType(value.path[0], scope) ? require_forms.memberOf(value, key) : property(value, key, text);
	}
	if (suffix.lastChild?.type !== "value_arguments") return void 0;
	const call = require_calls.callOf(value, argumentsIn(suffix.lastChild, read));
	return isOwnFunction(call, scope) ? require_calls.namedArguments(call.members) : kotlinCall(call);
}
const FUNCTION = /\bfun\s+(?:<[^(]*?>\s*)?(?:[^\s(]*(\.))?(\w+)\s*\(/g;
const ownFunctions = require_start.oncePer(({ text }) => new Set([...text.matchAll(FUNCTION)].map(([, dot = "", name]) => dot + name)));
function isOwnFunction({ receiver, owner, method }, scope) {
	return require_statements$1.isOwnType(owner, scope) || ownFunctions(scope.file).has((receiver ? "." : "") + method);
}
function combined({ sign, left, right }, whole, source) {
	if (sign === "to") return require_calls.callWith([require_strings.listItem(left), require_strings.listItem(right)]);
	const gap = source.slice(left.span[1], right.span[0]);
	if (whole.parent?.type === "property_declaration" && /\n[ \t]*[-+]/.test(gap)) return void 0;
	const isPlain = [left, right].some((side) => side.kind === "number" && !side.isDerived);
	if (sign === "/" && !isPlain && source.includes("BigDecimal")) return void 0;
	return require_statements$1.infix({
		sign: require_forms.entryOf(NAMED_OPERATORS, sign) ?? sign,
		left,
		right
	});
}
function importLast(name, node, scope) {
	const declaration = require_imports.implicitImport(name, node, scope);
	if (!declaration) return;
	const { root } = scope.file.facts;
	const last = root.bases?.at(-1);
	if (last?.kind === "record") last.members.push(declaration);
	else root.bases = [...root.bases ?? [], require_forms.at(declaration.span, {
		kind: "record",
		members: [declaration]
	})];
}
const expressions = require_readers.expressionTable({
	"integer_literal hex_literal bin_literal long_literal unsigned_literal": integer,
	"boolean_literal null null_literal": require_readers.word,
	"simple_identifier interpolated_identifier": (node, _read, scope) => {
		importLast(node.text, node, scope);
		return {
			kind: "name",
			path: [node.text]
		};
	},
	[require_operations.OPERATIONS]: (node, read, scope) => require_operations.readOperation(node, {
		ranks: RANKS,
		term: (term) => termValue(term, read, scope),
		infix: (parts) => combined(parts, node, scope.file.text)
	}),
	real_literal: require_statements$1.fraction,
	character_literal: require_strings.characterLiteral,
	string_literal: string,
	this_expression: (node, read, scope) => node.text === "this" ? require_statements$1.ownClass(node, read, scope) : void 0,
	parenthesized_expression: require_readers.inBrackets,
	indexing_expression: (node, read) => node.firstChild?.text === "System.getenv()" ? require_environment.environmentRead(read(require_nodes.childOfType(node, "indexing_suffix")?.firstNamedChild)) : void 0
});
// src/code/languages/kotlin/enums.ts
const parametersIn = require_imports.oncePerCount(parametersFor);
const declareEntry = (node, scope, read) => {
	const name = require_nodes.childOfType(node, "simple_identifier");
	const items = argumentsIn(require_nodes.childOfType(node, "value_arguments"), read);
	if (name) require_imports.declareEnumMember(name, node, items, parametersIn(node, items.length, scope), scope);
	return require_nodes.childOfType(node, "class_body") ? scope.open("", node, "block") : scope;
};
function parametersFor(body, count) {
	const parts = require_readTree.partsOf(body);
	if (parts.some((part) => {
		const list = part.type === "secondary_constructor" && require_nodes.childOfType(part, "function_value_parameters");
		return list && (/=|vararg/.test(list.text) || require_readTree.partsOf(list).length === count);
	})) return [];
	const code = parts.map((part) => part.type === "enum_entry" ? require_nodes.childOfType(part, "class_body") : part).map((part) => `${part?.text ?? ""}\n`).join("");
	const primary = require_nodes.childOfType(body?.parent, "primary_constructor");
	return require_nodes.childrenOfType(primary, "class_parameter").map((parameter) => {
		const name = require_nodes.childOfType(parameter, "simple_identifier")?.text ?? "";
		const differsFromField = require_statements$1.hasModifier(parameter, /^vararg$/) || differs(parameter, name, code);
		return {
			name,
			type: typeOf(parameter),
			differsFromField
		};
	});
}
function differs(parameter, name, code) {
	const word = `${require_start.escapeRegExp(name)}\\b`;
	const has = (pattern) => new RegExp(pattern).test(code);
	const kind = require_nodes.childOfType(parameter, "binding_pattern_kind")?.text;
	if (kind) return has(`\\boverride\\s+va[lr]\\s+${word}`) || kind === "var" && require_imports.altersName(code, name);
	const isCopied = has(`\\b${word}(?::[^=\\n]+)?\\s*=\\s*${word}`) && !require_imports.altersName(code, name);
	return has(`\\bva[lr]\\s+${word}`) && !isCopied;
}
// src/code/languages/kotlin/index.ts
const openClass = (node, scope) => {
	const name = require_nodes.childOfType(node, "type_identifier")?.text ?? "";
	const outer = node.type === "object_literal" ? scope.open("", node, "block") : besideMembers(node, scope);
	const role = require_nodes.childOfType(node, "enum_class_body") ? "enum" : "container";
	const inner = outer.open(name, node, role, node.type === "companion_object" ? "outside" : "inside");
	const bases = require_nodes.childrenOfType(node, "delegation_specifier");
	for (const base of bases) importLast(require_statements$1.typeName(base).path[0] ?? "", base, scope);
	return require_statements$1.withBases(bases, inner);
};
function besideMembers(node, scope) {
	return scope.scope.role === "enum" ? require_statements$1.openEnumBody(node, scope) : scope;
}
function withReceiver(inner, receiver) {
	const isNamed = receiver && /^[\w.]+(?:<.*>)?$/.test(receiver.text) && receiver.text !== "this";
	return require_statements$1.withBases(isNamed ? [receiver] : [], inner);
}
const openNamedFunction = (node, scope) => {
	const name = require_nodes.childOfType(node, "simple_identifier", "type_identifier");
	const receiver = name?.previousSibling?.type === "." ? name.previousNamedSibling : void 0;
	return withReceiver(scope.open(name?.text ?? "", node, "function"), receiver);
};
const openLambda = (node, scope) => {
	const suffix = node.parent?.parent;
	const callee = suffix?.type === "call_suffix" ? suffix.previousNamedSibling : void 0;
	const inner = scope.open("", node, "function");
	if (callee?.text.startsWith("with(")) return withReceiver(inner, callee.descendantsOfType("value_argument")[0]);
	return /^\??\.(?:apply|run)$/.test(callee?.lastChild?.text ?? "") ? withReceiver(inner, callee?.firstChild) : inner;
};
function writtenValue(node) {
	let next = node.nextNamedSibling;
	while (next && /comment$|^setter$/.test(next.type)) next = next.nextNamedSibling;
	const getter = require_nodes.childOfType(node, "getter") ?? (next?.type === "getter" ? next : void 0);
	const body = require_nodes.childOfType(getter, "function_body");
	if (body) return require_statements$1.soleExpression(body) ?? body;
	const delegate = require_nodes.childOfType(node, "property_delegate");
	if (delegate) return /^by\s+lazy\s*\{/.test(delegate.text) ? require_statements$1.soleExpression(delegate.descendantsOfType("lambda_literal")[0]) : void 0;
	const parts = node.children.filter(({ type }) => !type.endsWith("comment"));
	const sign = parts.findIndex(({ type }) => type === "=");
	return sign === -1 ? void 0 : parts[sign + 1];
}
function hasNamesake(name, node, scope) {
	const owner = node.parent?.parent;
	if (owner?.type === "companion_object") return hidesCompanion(name, scope.parent);
	if (owner?.type !== "class_declaration") return false;
	const isNested = (part) => /^(?:class_declaration|object_declaration|companion_object)$/.test(part.type) && !require_statements$1.hasModifier(part, /^inner$/);
	const namesakes = require_written.declaredIn(scope.scope, name).map(({ declaration }) => declaration);
	if (namesakes.length > 1) for (const each of namesakes) each.isOverridable = true;
	if (namesakes.some(({ isParameter }) => isParameter)) return true;
	return require_statements$1.isNamedInNested(name, node.parent, isNested, scope);
}
function hidesCompanion(name, scope) {
	return (scope?.scope.bases ?? []).some((base) => {
		const declared = scope && base.kind === "name" ? scope.lookUpFirst(base.path[0] ?? "") : void 0;
		return declared && require_written.membersNamed(require_written.scopeOf(declared)?.members ?? [], name).length > 0;
	});
}
const declareProperty = (node, scope, read) => {
	const variable = require_nodes.childOfType(node, "variable_declaration");
	const [name, value] = [variable?.firstNamedChild, writtenValue(node)];
	if (!name) return scope;
	const holder = besideMembers(node, scope);
	const declaration = require_statements$1.declareVariable(name, node, value ? read(value) : void 0, typeOf(variable), holder);
	const isStored = require_nodes.hasChild(node, "=");
	require_fieldOrder.putInOrder(declaration, isStored ? "instance" : "when read", holder, require_statements$1.hasModifier(node, /^const$/));
	if (require_written.isLocalScope(holder.scope)) declaration.visibleFrom = node.endIndex;
	if (!isStored) declaration.isGetter = true;
	const owner = node.parent?.parent;
	const isInOpenClass = owner && (require_statements$1.hasModifier(owner, /^(?:open|abstract|sealed|enum)$/) || require_nodes.hasChild(owner, "interface"));
	const isExtension = variable?.previousSibling?.type === ".";
	const isOpen = require_statements$1.hasModifier(node, /^open$/) || isInOpenClass && (require_statements$1.hasModifier(node, /^override$/) || !isStored);
	if (isExtension || hasNamesake(name.text, node, holder) || isOpen) declaration.isOverridable = true;
	return holder;
};
function hideFirstName(node, scope) {
	const name = require_nodes.childOfType(node, "simple_identifier");
	if (name) besideMembers(node, scope).hide(name.text, name);
	return scope;
}
const KOTLIN = {
	grammar: "kotlin",
	statements: {
		...require_statements.each("class_declaration object_declaration companion_object object_literal", openClass),
		...require_statements.each("control_structure_body for_statement when_expression try_expression", require_statements.openBlock),
		...require_statements.each("secondary_constructor anonymous_initializer", require_statements$1.openUnnamedFunction),
		...require_statements.each("anonymous_function getter setter", require_statements$1.openUnnamedFunction),
		...require_statements.each("function_declaration type_alias", openNamedFunction),
		lambda_literal: openLambda,
		...require_statements.each("parameter class_parameter parameter_with_optional_type", hideFirstName),
		...require_statements.each("prefix_expression postfix_expression", require_statements$1.recordStep),
		source_file: (_node, scope) => {
			scope.file.facts.package = require_classFile.packageIn(scope.file.text);
		},
		import_header: require_imports.readImport,
		property_declaration: declareProperty,
		variable_declaration: (node, scope) => {
			if (node.parent?.type !== "property_declaration") hideFirstName(node, scope);
		},
		catch_block: (node, scope) => hideFirstName(node, require_statements.openBlock(node, scope)),
		enum_entry: declareEntry,
		assignment: require_statements$1.readAssignment,
		call_expression: require_statements$1.recordMutation
	},
	expressions,
	prepare: require_prepare.prepare
};
exports.KOTLIN = KOTLIN;
