const require_classFile = require("./classFile.js");
const require_scopes = require("./scopes.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
const require_changes = require("./changes.js");
const require_fieldOrder = require("./fieldOrder.js");
const require_imports = require("./imports.js");
const require_start = require("./start.js");
const require_collector = require("./collector.js");
const require_environment = require("./environment.js");
const require_forms = require("./forms.js");
const require_readers = require("./readers.js");
const require_strings = require("./strings.js");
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
	const type = kotlinType(require_changes.childOfType(variable, "user_type", "nullable_type")?.text);
	return type === "u8" || type === "u16" ? "u32" : require_statements.promoted(type);
}
function property(of, key, source) {
	if (key === "Companion") return of;
	const counted = require_durations.unitNamed(/^inWhole(\w+)/.exec(key)?.[1]);
	if (counted) return require_durations.countOf(counted, of, "i64");
	const unit = /^[a-z]+$/.test(key) && require_durations.unitNamed(key);
	return unit && new RegExp(`^import kotlin\\.time\\.Duration\\.Companion\\.(?:${key}|\\*)`, "m").test(source) ? require_durations.durationOfNumber(unit, of) : require_imports.field(of, key);
}
function kotlinCall(call) {
	if (call.members.some(({ name }) => name)) return require_environment.namedArguments(call.members);
	return call.receiver ? methodCall(call, call.receiver) ?? require_imports.libraryCall(call) : functionCall(call);
}
function methodCall({ method, values: [first] }, receiver) {
	if (first) {
		if (method === "coerceAtLeast" || method === "coerceAtMost") return require_forms.binary(method === "coerceAtLeast" ? "max" : "min", receiver, first);
		const unit = method === "toDuration" && first.kind === "name" && require_durations.unitNamed(first.path.at(-1));
		return unit ? require_durations.durationOfNumber(unit, receiver) : void 0;
	}
	if (method === "inv") return receiver.kind === "number" ? require_forms.unary("~", receiver) : require_forms.binary("-", require_forms.impliedNumber(-1, receiver.span), receiver);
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
	const { method, values, span } = call;
	const list = require_forms.at(span, require_readers.listOf(values));
	if (/^(?:list|array)Of$/.test(method)) return list;
	if (method === "setOf") return require_readers.withoutRepeats(list);
	if (/^(?:mutable|hash)SetOf$/.test(method)) return require_readers.withoutRepeats(require_forms.derived(list));
	if (/^(?:mutableList|arrayList|(?:int|long|float|double)Array)Of$/.test(method)) return require_forms.derived(list);
	if (/^(?:map|mutableMap|hashMap|linkedMap)Of$/.test(method)) return mapOf(values);
	const number = require_imports.bigNumber(method, values);
	return number ? require_forms.derived(require_forms.at(span, number)) : require_environment.mathCall({
		...call,
		method: method.replace(/Of$/, "")
	});
}
function pair(first, second) {
	return {
		kind: "call",
		members: [require_forms.listItem(first), require_forms.listItem(second)]
	};
}
function mapOf(pairs) {
	const members = pairs.flatMap((each) => {
		const [key, value] = each.kind === "call" ? each.members.filter(({ name }) => !name) : [];
		const [startIndex, endIndex] = each.span;
		return key?.value && value?.value ? require_forms.recordMember(key.value, value.value, {
			startIndex,
			endIndex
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
const wholeNumber = (node, _read, { file }) => {
	const text = file.text.slice(...require_collector.spanOf(node));
	const literal = require_statements.numberLiteral(text.replace(/u?l?$/i, ""), "integer");
	if (literal?.kind !== "number") return void 0;
	const sign = /ul?$/i.test(text) ? "u" : "i";
	const isLong = /l$/i.test(text) || Number(literal.digits) >= 2 ** (sign === "u" ? 32 : 31);
	return {
		...literal,
		type: `${sign}${isLong ? 64 : 32}`
	};
};
const string = (node, read, { file }) => {
	const isRaw = node.text.startsWith("\"\"\"");
	const quotes = isRaw ? 3 : 1;
	const written = file.text.slice(...require_collector.spanOf(node));
	if (file.text[node.startIndex - 1] === "$" || /\$(?:`|\w*(?!\w)\p{L})/u.test(written)) return void 0;
	const literal = (from, to) => isRaw ? file.text.slice(from, to) : require_strings.unescaped(file.text.slice(from, to));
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
	return require_strings.stringOf(require_strings.partsAround(holes, [node.startIndex + quotes, node.endIndex - quotes], literal), node);
};
function argumentsIn(list, read) {
	return require_readTree.partsOf(list).map((argument) => {
		const label = argument.child(1)?.type === "=" ? argument.firstChild?.text : void 0;
		const value = argument.firstChild?.type === "*" ? require_forms.standingFor(argument, void 0) : read(argument.lastChild);
		return {
			name: label ?? "",
			at: argument.startIndex,
			span: require_collector.spanOf(argument),
			value
		};
	});
}
function readTerm(term, read, scope) {
	let value = require_operations.isUnsplit(term) ? require_forms.at(require_collector.spanOf(term.head), void 0) : read(term.head);
	for (const suffix of term.suffixes) value = require_forms.at([term.head.startIndex, suffix.endIndex], withSuffix(value, suffix, read, scope));
	for (const sign of term.prefixes.toReversed()) value = require_forms.at([sign.startIndex, value.span[1]], require_readers.prefix(sign.text, value));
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
		if (/^[A-Z]/.test(key) && PACKAGE.test(value.path.join(".")) && !require_changes.declarationSoFar(value.path[0] ?? "", scope)) return require_imports.qualifiedName([...value.path, key], suffix);
		return key !== "Companion" && value.path.length === 1 && require_changes.isOwnType(value.path[0], scope) ? require_forms.memberOf(value, key) : property(value, key, text);
	}
	if (suffix.lastChild?.type !== "value_arguments") return void 0;
	const call = require_environment.callOf(value, argumentsIn(suffix.lastChild, read), value.span);
	return isOwnFunction(call, scope) ? require_environment.namedArguments(call.members) : kotlinCall(call);
}
const FUNCTION = /\bfun\s+(?:<[^(]*?>\s*)?(?:[^\s(]*(\.))?(\w+)\s*\(/g;
const ownFunctions = new WeakMap();
function isOwnFunction({ receiver, owner, method }, scope) {
	const { file } = scope;
	const declared = () => new Set([...file.text.matchAll(FUNCTION)].map(([, dot = "", name]) => dot + name));
	return require_changes.isOwnType(owner, scope) || require_start.cached(ownFunctions, file, declared).has((receiver ? "." : "") + method);
}
const operation = (node, read, scope) => {
	const { terms, operators } = require_operations.rowOf(node);
	const operands = terms.map((term) => readTerm(term, read, scope));
	return require_operations.grouped(operands, operators, RANKS, (sign, left, right) => {
		if (sign === "to") return pair(left, right);
		const gap = scope.file.text.slice(left.span[1], right.span[0]);
		if (node.parent?.type === "property_declaration" && /\n[ \t]*[-+]/.test(gap)) return void 0;
		const isPlain = [left, right].some((side) => side.kind === "number" && !side.isDerived);
		if (sign === "/" && !isPlain && scope.file.text.includes("BigDecimal")) return void 0;
		return require_changes.infix({
			sign: require_forms.entryOf(NAMED_OPERATORS, sign) ?? sign,
			left,
			right
		});
	});
};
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
const expressions = {
	...require_statements.each("integer_literal hex_literal bin_literal long_literal unsigned_literal", wholeNumber),
	...require_statements.each("boolean_literal null null_literal", require_readers.word),
	...require_statements.each("simple_identifier interpolated_identifier", (node, read, scope) => {
		importLast(node.text, node, scope);
		return require_readers.name(node, read, scope);
	}),
	...require_statements.each(require_operations.OPERATIONS, operation),
	real_literal: ({ text }) => require_statements.numberLiteral(text.replace(/f$/i, ""), /f$/i.test(text) ? "f32" : "f64"),
	character_literal: require_strings.characterLiteral,
	string_literal: string,
	this_expression: (node, read, scope) => node.text === "this" ? require_changes.ownClass(node, read, scope) : void 0,
	parenthesized_expression: require_readers.inBrackets,
	indexing_expression: (node, read) => node.firstChild?.text === "System.getenv()" ? require_forms.standingFor(node, require_environment.environmentRead(read(require_changes.childOfType(node, "indexing_suffix")?.firstNamedChild))) : void 0
};
// src/code/languages/kotlin/enums.ts
const parametersIn = require_imports.oncePerCount(parametersFor);
const declareEntry = (node, scope, read) => {
	const name = require_changes.childOfType(node, "simple_identifier");
	const items = argumentsIn(require_changes.childOfType(node, "value_arguments"), read);
	if (name) require_imports.declareEnumMember(name, node, items, parametersIn(node, items.length, scope), scope);
	return require_changes.childOfType(node, "class_body") ? scope.open("", node, "block") : scope;
};
function parametersFor(body, count) {
	const parts = require_readTree.partsOf(body);
	if (parts.some((part) => {
		const list = part.type === "secondary_constructor" && require_changes.childOfType(part, "function_value_parameters");
		return list && (/=|vararg/.test(list.text) || require_readTree.partsOf(list).length === count);
	})) return [];
	const code = parts.map((part) => part.type === "enum_entry" ? require_changes.childOfType(part, "class_body") : part).map((part) => `${part?.text ?? ""}\n`).join("");
	return require_readTree.partsOf(require_changes.childOfType(body?.parent, "primary_constructor")).filter(({ type }) => type === "class_parameter").map((parameter) => {
		const name = require_changes.childOfType(parameter, "simple_identifier")?.text ?? "";
		const differsFromField = require_changes.hasModifier(parameter, /^vararg$/) || differs(parameter, name, code);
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
	const kind = require_changes.childOfType(parameter, "binding_pattern_kind")?.text;
	if (kind) return has(`\\boverride\\s+va[lr]\\s+${word}`) || kind === "var" && require_imports.altersName(code, name);
	const isCopied = has(`\\b${word}(?::[^=\\n]+)?\\s*=\\s*${word}`) && !require_imports.altersName(code, name);
	return has(`\\bva[lr]\\s+${word}`) && !isCopied;
}
// src/code/languages/kotlin/index.ts
const openClass = (node, scope) => {
	const name = require_changes.childOfType(node, "type_identifier")?.text ?? "";
	const outer = node.type === "object_literal" ? scope.open("", node, "block") : besideMembers(node, scope);
	const role = require_changes.childOfType(node, "enum_class_body") ? "enum" : "container";
	const inner = outer.open(name, node, role, node.type === "companion_object" ? "outside" : "inside");
	const bases = require_readTree.partsOf(node).filter(({ type }) => type === "delegation_specifier");
	for (const base of bases) importLast(require_changes.typeName(base).path[0] ?? "", base, scope);
	if (bases.length > 0) inner.scope.bases = bases.map(require_changes.typeName);
	return inner;
};
function besideMembers(node, scope) {
	return scope.scope.role === "enum" ? require_changes.openEnumBody(node, scope) : scope;
}
function withReceiver(inner, receiver) {
	if (receiver && /^[\w.]+(?:<.*>)?$/.test(receiver.text) && receiver.text !== "this") inner.scope.bases = [require_changes.typeName(receiver)];
	return inner;
}
const openNamedFunction = (node, scope) => {
	const name = require_changes.childOfType(node, "simple_identifier", "type_identifier");
	const receiver = name?.previousSibling?.type === "." ? name.previousNamedSibling : void 0;
	return withReceiver(scope.open(name?.text ?? "", node, "function"), receiver);
};
const openLambda = (node, scope) => {
	const suffix = node.parent?.parent;
	const callee = suffix?.type === "call_suffix" ? suffix.previousNamedSibling : void 0;
	const receiver = callee?.text.startsWith("with(") ? callee.descendantsOfType("value_argument")[0] : /^\??\.(?:apply|run)$/.test(callee?.lastChild?.text ?? "") ? callee?.firstChild : void 0;
	return withReceiver(scope.open("", node, "function"), receiver);
};
function writtenValue(node) {
	let next = node.nextNamedSibling;
	while (next && /comment$|^setter$/.test(next.type)) next = next.nextNamedSibling;
	const getter = require_changes.childOfType(node, "getter") ?? (next?.type === "getter" ? next : void 0);
	const body = require_changes.childOfType(getter, "function_body");
	if (body) return require_changes.soleExpression(body) ?? body;
	const delegate = require_changes.childOfType(node, "property_delegate");
	if (delegate) return /^by\s+lazy\s*\{/.test(delegate.text) ? require_changes.soleExpression(delegate.descendantsOfType("lambda_literal")[0]) : void 0;
	const parts = node.children.filter(({ type }) => !type.endsWith("comment"));
	const sign = parts.findIndex(({ type }) => type === "=");
	return sign === -1 ? void 0 : parts[sign + 1];
}
function hasNamesake(name, node, scope) {
	const owner = node.parent?.parent;
	if (owner?.type === "companion_object") return hidesCompanion(name, scope.parent);
	if (owner?.type !== "class_declaration") return false;
	const isNested = (part) => /^(?:class_declaration|object_declaration|companion_object)$/.test(part.type) && !require_changes.hasModifier(part, /^inner$/);
	const namesakes = require_scopes.declaredIn(scope.scope, name).map(({ declaration }) => declaration);
	if (namesakes.length > 1) for (const each of namesakes) each.isOverridable = true;
	return namesakes.some(({ isParameter }) => isParameter) || require_changes.isNamedInNested(name, node.parent, isNested, scope);
}
function hidesCompanion(name, scope) {
	return (scope?.scope.bases ?? []).some((base) => {
		const declared = scope && base.kind === "name" ? require_changes.declarationSoFar(base.path[0] ?? "", scope) : void 0;
		return declared && require_scopes.membersNamed(require_scopes.scopeOf(declared)?.members ?? [], name).length > 0;
	});
}
const declareProperty = (node, scope, read) => {
	const variable = require_changes.childOfType(node, "variable_declaration");
	const [name, value] = [variable?.firstNamedChild, writtenValue(node)];
	if (!name) return scope;
	const holder = besideMembers(node, scope);
	const declaration = require_changes.declareVariable(name, node, value ? read(value) : void 0, typeOf(variable), holder);
	const isStored = node.children.some(({ type }) => type === "=");
	require_fieldOrder.putInOrder(declaration, isStored ? "instance" : "when read", holder, require_changes.hasModifier(node, /^const$/));
	if (require_scopes.isLocalScope(holder.scope)) declaration.visibleFrom = node.endIndex;
	if (!isStored) declaration.isGetter = true;
	const owner = node.parent?.parent;
	const isInOpenClass = owner && (require_changes.hasModifier(owner, /^(?:open|abstract|sealed|enum)$/) || owner.children.some(({ type }) => type === "interface"));
	if (variable?.previousSibling?.type === "." || hasNamesake(name.text, node, holder) || require_changes.hasModifier(node, /^open$/) || isInOpenClass && (require_changes.hasModifier(node, /^override$/) || !isStored)) declaration.isOverridable = true;
	return holder;
};
function hideFirstName(node, scope) {
	const name = require_changes.childOfType(node, "simple_identifier");
	if (name) besideMembers(node, scope).hide(name.text, name);
	return scope;
}
const KOTLIN = {
	grammar: "kotlin",
	statements: {
		...require_statements.each("class_declaration object_declaration companion_object object_literal", openClass),
		...require_statements.each("control_structure_body for_statement when_expression try_expression", require_statements.openBlock),
		...require_statements.each("secondary_constructor anonymous_initializer anonymous_function getter setter", require_changes.openUnnamedFunction),
		...require_statements.each("function_declaration type_alias", openNamedFunction),
		lambda_literal: openLambda,
		...require_statements.each("parameter class_parameter parameter_with_optional_type", hideFirstName),
		...require_statements.each("prefix_expression postfix_expression", require_changes.recordStep),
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
		assignment: (node, scope, read) => {
			const left = node.firstChild;
			if (left && node.child(1)?.type === "=") require_changes.recordPlainAssignment(node, left, read(node.lastChild), scope);
			else require_changes.recordAssignment(left, scope);
		},
		call_expression: (node, scope) => require_changes.recordMutation(node, node.lastChild, scope)
	},
	expressions,
	prepare: require_prepare.prepare
};
exports.KOTLIN = KOTLIN;
