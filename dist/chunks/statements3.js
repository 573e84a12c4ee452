const require_start = require("./start.js");
const require_blank = require("./blank.js");
const require_written = require("./written.js");
const require_nodes = require("./nodes2.js");
const require_collector = require("./collector.js");
const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
const require_readers = require("./readers.js");
const require_statements = require("./statements.js");
const require_environment = require("./environment.js");
const require_numbers = require("./numbers.js");
// src/code/languages/classes/expressions.ts
const OPERATORS = {
	...require_readers.C_OPERATORS,
	"+": "add or join"
};
const FRACTIONS = {
	f: "f32",
	m: "decimal"
};
const fraction = ({ text }) => require_numbers.numberLiteral(text.replace(/[fdm]$/i, ""), require_forms.entryOf(FRACTIONS, text.at(-1)?.toLowerCase()) ?? "f64");
const ownClass = (_node, _read, scope) => {
	const { name } = classAround(scope);
	return name ? {
		kind: "name",
		path: [name]
	} : void 0;
};
function classAround(scope) {
	return scope.nearest(({ role, reach }) => role === "enum" || role === "container" && reach === "inside");
}
function infix({ sign, left, right }) {
	if (sign === "??" || sign === "?:") return require_environment.withFallback(left, right, beforeParsing);
	if (sign === "/") return require_forms.binary("divide toward zero", left, require_numbers.onlyNumber(right));
	const isSimple = left.kind === "name" || left.kind === "number";
	if (sign !== ">>>" || !isSimple) return require_readers.calculation(OPERATORS, {
		sign,
		left,
		right
	});
	const zeroUnlessNegative = require_forms.binary("*", require_forms.impliedNumber(0, left.span), require_forms.converted("u64", left));
	return require_forms.binary(">>", left, require_forms.binary("+", right, zeroUnlessNegative));
}
function beforeParsing(number) {
	if (number.kind !== "convert") return number;
	if (number.operand.kind !== "environment") return number.operand;
	const { fallback, ...read } = number.operand;
	return fallback?.kind === "text" && fallback.text === "" ? read : number.operand;
}
function wrappedText(type, [text, other]) {
	return /^(?:Uri|URI|URL|File|Regex|Guid|Version|String)$/.test(type) && text?.kind === "text" && !other ? {
		kind: "word",
		text: text.text
	} : void 0;
}
// src/code/languages/classes/directives.ts
const DIRECTIVE = /^[ \t]*#[ \t]*(if|elif|elseif|else|endif)\b[ \t]*(.*)/;
function withoutConditions(text) {
	const isOff = [];
	return text.replace(/^.+/gm, (line) => {
		const [, directive, condition = ""] = DIRECTIVE.exec(line) ?? [];
		if (directive && directive !== "if") isOff.pop();
		if (directive && directive !== "endif") isOff.push(/^false\s*(?:\/\/.*)?$/.test(condition));
		return directive || isOff.includes(true) ? require_blank.blank(line) : line;
	});
}
function hasCondition(span, { file }) {
	return /\n[ \t]*#[ \t]*(?:if|el)/.test(file.text.slice(...span));
}
// src/code/languages/classes/scopes.ts
function hasModifier(node, pattern) {
	return node.namedChildren.flatMap((child) => child.type === "modifiers" ? child.children : child.type === "modifier" ? child : []).some(({ text }) => pattern.test(text));
}
function withBases(types, inner) {
	if (types.length > 0) inner.scope.bases = types.map(typeName);
	return inner;
}
function typeName(node) {
	return {
		kind: "name",
		path: node.text.replace(/[<(].*|\s/gs, "").split("."),
		span: require_collector.spanOf(node)
	};
}
const TYPE_DECLARATION = /\b(?:class|enum|interface|record|struct|object)\s+(\w+)\s*(?:[{<(:]|extends|implements|permits)/g;
const ownTypes = require_start.oncePer(({ text }) => new Set([...text.matchAll(TYPE_DECLARATION)].map((match) => match[1])));
function isOwnType(name, { file }) {
	return ownTypes(file).has(name);
}
const nestedWords = new WeakMap();
function isNamedInNested(name, body, test, scope) {
	const words = () => new Set(require_readTree.partsOf(body).flatMap((part) => test(part) ? part.text.split(/\W+/) : []));
	return require_start.cached(nestedWords, scope, words).has(name);
}
// src/code/languages/classes/variables.ts
function declareVariable(name, whole, value, type, scope) {
	const declaration = require_readTree.declarationOf(name, whole, value && asHeld(value, type, scope));
	if (type) declaration.type = type;
	if (hasModifier(whole, /^(?:file)?private$/)) declaration.isPrivate = true;
	return scope.declare(declaration);
}
function asHeld(value, type, scope) {
	if (hasCondition(value.span, scope)) return require_forms.at(value.span, void 0);
	if (type && (value.kind === "name" || value.kind === "import")) return require_forms.converted(type, value);
	return type && value.kind === "text" && value.isCharacter ? require_forms.impliedNumber(value.text.charCodeAt(0), value.span) : value;
}
function asCharacter(value) {
	if (value.kind === "text") return value;
	const text = value.kind === "number" && value.spelling;
	return require_forms.at(value.span, text ? {
		kind: "word",
		text
	} : void 0);
}
function heldIn(type, value) {
	const item = type?.split(/\W+/).findLast(Boolean) ?? "";
	const isNumber = /^(?:s?byte|u?(?:short|int\d*|long)|integer|float|single|double|decimal)$/i.test(item);
	if (!isNumber && !/^char(?:acter)?$/i.test(item)) return value;
	if (value.kind === "list" || value.kind === "record" || value.kind === "call") {
		const members = value.members.map((each) => each.value ? {
			...each,
			value: heldIn(item, each.value)
		} : each);
		return {
			...value,
			members,
			dependsOnType: members.some((each) => each.value?.dependsOnType)
		};
	}
	const dependsOnType = isNumber === (value.kind === "text");
	return {
		...value,
		heldAs: isNumber ? "number" : "character",
		dependsOnType
	};
}
function soleExpression(body) {
	const [only, ...others] = require_readTree.partsOf(body);
	if (!only || others.length > 0) return void 0;
	if (/^(?:statements|block|function_body)$/.test(only.type)) return soleExpression(only);
	return only.firstChild?.type === "return" ? require_readTree.partsOf(only)[0] : only;
}
// src/code/languages/classes/changes.ts
const TARGET = /^[(\s]*(?:global::)?((?:this|self|Self|super|base)(?:@\w+)?\??\.)?@?([\p{L}\w$]+(?:[?!]*\.[\p{L}\w$]+)*)(.?)/su;
const METHOD_CALL = /^(?:(.+?)[?!]*\s*\.)?(\w)(\w*)$/s;
const MUTATING_METHOD = /^(?:(?:add|put|remove|retain|append|insert|pop|push|offer|poll|compute|tryAdd|form)(?:[A-Z]\w*)?|set|clear|sort|sortBy|reverse|shuffle|fill|merge|replaceAll|updateValue|toggle|swapAt|unionWith)$/;
const COLLECTION_METHOD = /^(?:replace|replaceSubrange|sort[A-Z]\w*|getOrPut|setValue|(?:en|de)queue|(?:except|symmetricExcept|intersect)With|subtract|partition|negate)$/;
const MUTATING_FUNCTION = /^(?:[\w.]+\.)?(?:Collections|Arrays?)\.(?:addAll|(?:parallel)?(?:sort|setAll)|reverse|shuffle|fill|swap|clear|rotate|replaceAll)$/i;
const DESTINATIONS = [
	[/\bSystem\.arraycopy$/, [2]],
	[/\bArray\.Copy$/, [1, 2]],
	[/\.(?:(?:map|flatMap|filter|associate|groupBy|drain|[cC]opy)\w*To|toCollection|copyInto)$|\bCollections\.copy$/, [0]]
];
const VIEW = /\.(?:(?:keySet|values|entrySet|subList|AsSpan)\([^()]*\)|keys|values|entries)$/;
const CURSOR = /([\w.]+?)(?:\.(?:keySet|values)\(\))?\.(?:iterator|listIterator|entrySet|entries)\b/g;
const CONSTRUCTOR = /^(?:constructor_declaration|init_declaration|\w+_initializer)$/;
const IMMUTABLE = [
	"text",
	"number",
	"duration",
	"convert",
	"binary",
	"join",
	"call"
];
function targetOf(written, scope) {
	const [, self, dotted, next] = TARGET.exec(written.replace(/\s*\.\s*/g, ".")) ?? [];
	if (!dotted) return void 0;
	const path = dotted.split(/[?!]*\./).filter((part) => part !== "this" && part !== "Companion");
	const start = self ? scope.nearest((each) => each === classAround(scope).scope || !!each.bases) : scope;
	return {
		scope: pastMethods(path[0] ?? "", start),
		path,
		isExact: !next
	};
}
function pastMethods(name, scope) {
	const { scope: holder, parent } = scope.nearest((each) => require_written.declaredIn(each, name).length > 0);
	return require_written.declaredIn(holder, name).every((each) => require_written.scopeOf(each.declaration)?.role === "function") && parent?.lookUpFirst(name) ? pastMethods(name, parent) : scope;
}
function meaningsOf(path, scope) {
	const declared = scope.lookUpFirst(path[0] ?? "");
	if (declared) return [path, ...throughBases(require_written.scopeOf(declared)?.bases, path.slice(1), scope)];
	const { name } = classAround(scope);
	const paths = [path, ...name ? [[name, ...path]] : []];
	for (let around = scope; around; around = around.parent) paths.push(...throughBases(around.scope.bases, path, scope));
	const start = path.findIndex((part) => scope.lookUpFirst(part)?.value?.kind === "scope");
	return start > 0 && /^[A-Z]/.test(path[start] ?? "") ? [...paths, path.slice(start)] : paths;
}
function throughBases(bases, path, scope, seen = new Set()) {
	return (bases ?? []).flatMap((base) => {
		if (base.kind !== "name" || seen.has(base)) return [];
		seen.add(base);
		const declared = scope.lookUpFirst(base.path[0] ?? "");
		const inherited = throughBases(declared && require_written.scopeOf(declared)?.bases, path, scope, seen);
		return [[...base.path, ...path], ...inherited];
	});
}
function record({ scope, path, isExact }, node) {
	for (const each of meaningsOf(path, scope)) scope.assign(each, node, isExact);
}
function recordAssignment(left, scope) {
	if (!left) return;
	const isTuple = /^\(.*,.*\)$/s.test(left.text);
	for (const written of isTuple ? left.text.slice(1, -1).split(",") : [left.text]) {
		const target = targetOf(written, scope);
		if (target) record(target, left);
	}
}
const recordStep = (node, scope) => {
	if (require_nodes.hasChild(node, "++", "--")) recordAssignment(node.firstNamedChild, scope);
};
function recordMutation(call, scope) {
	const list = call.lastChild;
	if (!list) return;
	const callee = call.text.slice(0, list.startIndex - call.startIndex).trim();
	const [, written, initial = "", rest] = METHOD_CALL.exec(callee) ?? [];
	const method = initial.toLowerCase() + rest;
	const receiver = written && written !== "this" ? written : implicitReceiver(scope);
	if (MUTATING_FUNCTION.test(callee)) alter(list.text, call, scope);
	else if (MUTATING_METHOD.test(method)) alter(receiver, call, scope);
	else if (COLLECTION_METHOD.test(method)) alterCollection(receiver, call, scope);
	for (const position of DESTINATIONS.find(([pattern]) => pattern.test(callee))?.[1] ?? []) alterCollection(require_readTree.partsOf(list.type === "call_suffix" ? list.firstNamedChild : list)[position]?.text, call, scope);
	if (method !== "setValue" && !(method === "remove" && list.text === "()")) return;
	const start = scope.nearest(({ role }) => role === "function").parent?.scope.members.at(-1)?.span[0];
	const before = scope.file.text.slice(Math.max(start ?? 0, call.startIndex - 2e3), call.startIndex);
	for (const [, source] of before.matchAll(CURSOR)) alterCollection(source, call, scope);
}
function implicitReceiver(scope) {
	const { role, bases = [] } = scope.nearest((each) => each.bases !== void 0).scope;
	return role === "function" && bases[0]?.kind === "name" ? bases[0].path.join(".") : void 0;
}
function alter(written, call, scope) {
	const whole = written?.replace(VIEW, "");
	const target = whole && !/.\(/s.test(whole) && targetOf(whole, scope);
	if (!target) return;
	const value = target.scope.lookUpFirst(target.path[0] ?? "")?.value;
	if (!value || !IMMUTABLE.includes(value.kind)) record({
		...target,
		isExact: false
	}, call);
}
function alterCollection(written, statement, scope) {
	const target = targetOf(written?.replace(VIEW, "") ?? "", scope);
	const [name = "", ...keys] = target?.path ?? [];
	let value = target?.scope.lookUpFirst(name)?.value;
	for (const key of keys) if (value?.kind === "scope") value = require_written.declaredIn(value, key)[0]?.declaration.value;
	if (value?.kind === "list" || value?.kind === "record") alter(written, statement, scope);
}
function readAssignment(statement, scope, read) {
	const left = statement.firstChild;
	const value = require_nodes.hasChild(statement, "=") && read(statement.childForFieldName("result") ?? statement.lastChild);
	if (!left || !value || !setsFirstValue(statement, left, value, scope)) recordAssignment(left, scope);
}
function setsFirstValue(statement, left, value, scope) {
	const body = statement.parent?.parent;
	const owner = /^(?:function_body|block|constructor_body)$/.test(body?.type ?? "") ? body?.parent : body;
	if (!owner || !CONSTRUCTOR.test(owner.type) || require_nodes.childrenOfType(owner.parent, owner.type).length !== 1) return false;
	const target = targetOf(left.text, scope);
	const field = target?.isExact && target.scope.lookUpFirst(target.path.join("."));
	if (!field || field.value || field.isParameter || !isSureToSet(owner, left, field, scope)) return false;
	field.value = /^(?:number|text|word)$/.test(value.kind) ? asHeld(value, field.type, scope) : require_forms.at(value.span, void 0);
	field.isOverridable = true;
	return true;
}
function isSureToSet(owner, left, field, { file }) {
	const before = file.text.slice(owner.startIndex, left.startIndex);
	const declared = file.text.slice(...field.span);
	return !(/\bstatic\b/.test(declared) && !/^[^{]*\bstatic\b/.test(before)) && !/\breturn\b/.test(before) && !/\b[gs]et\s*[{(=]/.test(declared);
}
// src/code/languages/classes/statements.ts
const openUnnamedFunction = (node, scope) => scope.open("", node, "function");
function openFunction(node, scope) {
	const name = node.childForFieldName("name") ?? require_nodes.childOfType(node, "simple_identifier", "type_identifier");
	return scope.open(name?.text ?? "", node, "function");
}
function hideName(node, scope) {
	const names = node.childrenForFieldName("name").filter(({ type }) => type.endsWith("identifier"));
	return require_statements.hideAll(names, scope);
}
function openEnumBody(node, scope) {
	return scope.open("", node, "container", "outside");
}
Object.defineProperty(exports, "alterCollection", {
	enumerable: true,
	get: function() {
		return alterCollection;
	}
});
Object.defineProperty(exports, "asCharacter", {
	enumerable: true,
	get: function() {
		return asCharacter;
	}
});
Object.defineProperty(exports, "beforeParsing", {
	enumerable: true,
	get: function() {
		return beforeParsing;
	}
});
Object.defineProperty(exports, "classAround", {
	enumerable: true,
	get: function() {
		return classAround;
	}
});
Object.defineProperty(exports, "declareVariable", {
	enumerable: true,
	get: function() {
		return declareVariable;
	}
});
Object.defineProperty(exports, "fraction", {
	enumerable: true,
	get: function() {
		return fraction;
	}
});
Object.defineProperty(exports, "hasCondition", {
	enumerable: true,
	get: function() {
		return hasCondition;
	}
});
Object.defineProperty(exports, "hasModifier", {
	enumerable: true,
	get: function() {
		return hasModifier;
	}
});
Object.defineProperty(exports, "heldIn", {
	enumerable: true,
	get: function() {
		return heldIn;
	}
});
Object.defineProperty(exports, "hideName", {
	enumerable: true,
	get: function() {
		return hideName;
	}
});
Object.defineProperty(exports, "infix", {
	enumerable: true,
	get: function() {
		return infix;
	}
});
Object.defineProperty(exports, "isNamedInNested", {
	enumerable: true,
	get: function() {
		return isNamedInNested;
	}
});
Object.defineProperty(exports, "isOwnType", {
	enumerable: true,
	get: function() {
		return isOwnType;
	}
});
Object.defineProperty(exports, "openEnumBody", {
	enumerable: true,
	get: function() {
		return openEnumBody;
	}
});
Object.defineProperty(exports, "openFunction", {
	enumerable: true,
	get: function() {
		return openFunction;
	}
});
Object.defineProperty(exports, "openUnnamedFunction", {
	enumerable: true,
	get: function() {
		return openUnnamedFunction;
	}
});
Object.defineProperty(exports, "ownClass", {
	enumerable: true,
	get: function() {
		return ownClass;
	}
});
Object.defineProperty(exports, "readAssignment", {
	enumerable: true,
	get: function() {
		return readAssignment;
	}
});
Object.defineProperty(exports, "recordAssignment", {
	enumerable: true,
	get: function() {
		return recordAssignment;
	}
});
Object.defineProperty(exports, "recordMutation", {
	enumerable: true,
	get: function() {
		return recordMutation;
	}
});
Object.defineProperty(exports, "recordStep", {
	enumerable: true,
	get: function() {
		return recordStep;
	}
});
Object.defineProperty(exports, "soleExpression", {
	enumerable: true,
	get: function() {
		return soleExpression;
	}
});
Object.defineProperty(exports, "typeName", {
	enumerable: true,
	get: function() {
		return typeName;
	}
});
Object.defineProperty(exports, "withBases", {
	enumerable: true,
	get: function() {
		return withBases;
	}
});
Object.defineProperty(exports, "withoutConditions", {
	enumerable: true,
	get: function() {
		return withoutConditions;
	}
});
Object.defineProperty(exports, "wrappedText", {
	enumerable: true,
	get: function() {
		return wrappedText;
	}
});
