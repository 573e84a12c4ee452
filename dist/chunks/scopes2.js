const require_scopes = require("./scopes.js");
const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
// src/facts/languages/classes/forms.ts
const OPERATORS = {
	"+": "add or join",
	"-": "-",
	"*": "*",
	"%": "remainder",
	"<<": "<<",
	">>": ">>",
	"&": "&",
	"|": "|",
	"^": "^"
};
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
function at(span, form) {
	return {
		...form ?? { kind: "unknown" },
		span
	};
}
function derived(expression) {
	return {
		...expression,
		isDerived: true
	};
}
function onlyNumber(operand) {
	return operand.kind === "number" ? operand : require_forms.binary("+", operand, require_forms.impliedNumber(0, operand.span));
}
function infix(sign, left, right) {
	if (sign === "??" || sign === "?:") return withFallback(left, right);
	if (sign === "/") return require_forms.binary("divide toward zero", left, onlyNumber(right));
	const operator = require_forms.entryOf(OPERATORS, sign);
	return operator && require_forms.binary(operator, left, right);
}
function prefix(sign, operand) {
	if (sign === "-" || sign === "+") return require_forms.signed(sign, operand);
	return sign === "~" ? require_forms.unary("~", operand) : void 0;
}
function withFallback(left, fallback) {
	const read = left.kind === "convert" ? left.operand : left;
	if (read.kind !== "environment") return void 0;
	const failsToParse = read !== left && read.fallback?.kind === "text" && read.fallback.text === "";
	if (!read.fallback || failsToParse) return {
		...read,
		fallback
	};
	const inner = withFallback(read.fallback, fallback);
	return inner && {
		...read,
		fallback: inner
	};
}
function environment(variable) {
	return variable?.kind === "text" ? at(variable.span, {
		kind: "environment",
		variable: variable.text
	}) : void 0;
}
function unitNamed(plural) {
	const [, fraction, whole] = /^(?:(nano|micro|milli)(?:second)?|(second|minute|hour|day|week|month|year))s$/.exec(plural?.toLowerCase() ?? "") ?? [];
	return fraction ? `${fraction}second` : whole;
}
function duration(unit, count) {
	return {
		kind: "duration",
		unit,
		operand: onlyNumber(count),
		span: count.span
	};
}
function countOf(unit, operand, type = "i64") {
	return require_forms.converted(type, {
		kind: "count",
		unit,
		operand,
		span: operand.span
	});
}
function limitNumber(type, isLargest, span) {
	if (!type || !/^[iu]\d/.test(type)) return void 0;
	return require_forms.impliedNumber(require_forms.limitOf(type, isLargest ? "max" : "min"), span, type);
}
function promoted(type) {
	return type && /^[iu](?:8|16)$/.test(type) ? "i32" : type;
}
function withoutMargin(body) {
	return body.replace(/^[ \t]*\n/, "").replace(/^[ \t]+/gm, "");
}
function callOf(callee, members, span) {
	const call = {
		receiver: void 0,
		owner: "",
		method: "",
		values: members.map(({ value }) => value ?? at(span, void 0)),
		members,
		span
	};
	if (callee.kind === "member" && callee.key.kind === "text") return {
		...call,
		receiver: callee.of,
		method: callee.key.text
	};
	if (callee.kind !== "name") return call;
	const path = callee.path.slice(0, -1);
	const receiver = path.length > 0 ? {
		...callee,
		path
	} : void 0;
	return {
		...call,
		receiver,
		owner: path.at(-1) ?? "",
		method: callee.path.at(-1) ?? ""
	};
}
function mathCall({ method, values }) {
	const name = method.toLowerCase().replace("ceiling", "ceil");
	const [first, second] = values;
	if (!first) return void 0;
	if (!second) return name === "abs" || name === "floor" || name === "ceil" ? require_forms.unary(name, first) : void 0;
	if (name === "pow") return require_forms.binary("**", require_forms.converted("f64", first), second);
	return name === "min" || name === "max" ? values.reduce((a, b) => require_forms.binary(name, a, b)) : void 0;
}
function namedArguments(members) {
	const named = members.filter(({ name }) => name);
	return named.length > 0 ? {
		kind: "call",
		members: named
	} : void 0;
}
function wrappedText(type, [text, ...others]) {
	return /^(?:Uri|URI|URL|File|Regex|Guid|Version|String)$/.test(type) && text?.kind === "text" && others.length === 0 ? {
		kind: "word",
		text: text.text
	} : void 0;
}
// src/facts/languages/classes/changes.ts
const TARGET = /^[(\s]*((?:this|self|Self)\??\.)?([\p{L}\w$]+(?:[?!]*\.[\p{L}\w$]+)*)(.?)/su;
const METHOD_CALL = /^(.+?)[?!]*\s*\.(\w)(\w*)$/s;
const MUTATING_METHOD = /^(?:(?:add|put|remove|retain|append|insert|pop|push|offer|poll|compute|tryAdd|form)(?:[A-Z]\w*)?|set|clear|sort|sortBy|reverse|shuffle|fill|merge|replaceAll|updateValue|toggle|swapAt|unionWith)$/;
const MUTATING_FUNCTION = /^(?:Collections|Arrays?)\.(?:addAll|sort|reverse|shuffle|fill|swap|clear)$/i;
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
	const [, self, dotted, next] = TARGET.exec(written) ?? [];
	if (!dotted) return void 0;
	return {
		scope: self ? classAround(scope) : scope,
		path: dotted.split(/[?!]*\./),
		isExact: !next
	};
}
function declarationSoFar(name, scope) {
	const holder = scope.nearest((each) => require_scopes.declaredIn(each, name).length > 0);
	return require_scopes.declaredIn(holder.scope, name)[0]?.declaration;
}
function record({ scope, path, isExact }, node) {
	const paths = [path];
	const { name } = classAround(scope);
	if (name && !declarationSoFar(path[0] ?? "", scope)) paths.push([name, ...path]);
	for (const each of paths) isExact ? scope.assign(each, node) : scope.mutate(each, node);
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
	if (node.children.some(({ type }) => type === "++" || type === "--")) recordAssignment(node.firstNamedChild, scope);
};
function recordMutation(call, list, scope) {
	const callee = list ? call.text.slice(0, list.startIndex - call.startIndex).trim() : "";
	const [, receiver, initial = "", rest] = METHOD_CALL.exec(callee) ?? [];
	const isMutating = MUTATING_METHOD.test(initial.toLowerCase() + rest);
	const written = MUTATING_FUNCTION.test(callee) ? list?.text : isMutating && receiver;
	const target = written && !/.\(/s.test(written) && targetOf(written, scope);
	if (!target) return;
	const value = declarationSoFar(target.path[0] ?? "", target.scope)?.value;
	if (!value || !IMMUTABLE.includes(value.kind)) record({
		...target,
		isExact: false
	}, call);
}
function recordPlainAssignment(left, value, body, scope) {
	const owner = body?.type === "function_body" || /^(?:block|constructor_body)$/.test(body?.type ?? "") ? body?.parent : body;
	const target = /^(?:constructor_declaration|init_declaration|\w+_initializer)$/.test(owner?.type ?? "") && owner?.parent?.namedChildren.filter(({ type }) => type === owner.type).length === 1 ? targetOf(left.text, scope) : void 0;
	const field = target?.isExact ? declarationSoFar(target.path.join("."), target.scope) : void 0;
	if (!field || field.value || field.isParameter) recordAssignment(left, scope);
	else field.value = /^(?:number|text|word)$/.test(value.kind) ? value : at(value.span, void 0);
}
// src/facts/languages/classes/scopes.ts
function childOfType(node, ...types) {
	return node?.namedChildren.find(({ type }) => types.includes(type));
}
function hasModifier(node, pattern) {
	return node.namedChildren.flatMap((child) => child.type === "modifiers" ? child.children : child.type === "modifier" ? child : []).some(({ text }) => pattern.test(text));
}
function each(types, reader) {
	return Object.fromEntries(types.split(/\s+/).map((type) => [type, reader]));
}
const openBlock = (node, scope) => scope.open("", node, "block");
const openUnnamedFunction = (node, scope) => scope.open("", node, "function");
const openFunction = (node, scope) => {
	const name = node.childForFieldName("name") ?? childOfType(node, "simple_identifier", "type_identifier");
	return scope.open(name?.text ?? "", node, "function");
};
const hideName = (node, scope) => {
	for (const name of node.childrenForFieldName("name")) if (name.type.endsWith("identifier")) scope.hide(name.text, name);
};
function openEnumBody(node, scope) {
	return scope.open("", node, "container", "outside");
}
function typeName(node) {
	return {
		kind: "name",
		path: node.text.replace(/[<(].*|\s/gs, "").split("."),
		span: require_readTree.spanOf(node)
	};
}
function declareVariable(name, whole, value, type, scope) {
	const declaration = require_readTree.declarationOf(name, whole, value && asHeld(value, type, scope));
	if (type) declaration.type = type;
	if (hasModifier(whole, /^(?:file)?private$/)) declaration.isPrivate = true;
	return scope.declare(declaration);
}
function asHeld(value, type, scope) {
	if (hasCondition(value.span, scope)) return at(value.span, void 0);
	return type && value.kind === "text" && value.isCharacter ? require_forms.impliedNumber(value.text.charCodeAt(0), value.span) : value;
}
function asCharacter(value) {
	if (value.kind === "text") return value;
	return at(value.span, value.kind === "number" && value.spelling ? {
		kind: "word",
		text: value.spelling
	} : void 0);
}
function hasCondition(span, { file }) {
	return /\n[ \t]*#[ \t]*(?:if|el)/.test(file.text.slice(...span));
}
function declareEnumMember(name, whole, items, parameters, scope) {
	const members = items.map((item, index) => {
		const parameter = item.name ? parameters.find(({ name }) => name === item.name) : parameters[index];
		return {
			...item,
			name: parameter?.name ?? item.name,
			...parameter?.type && { type: parameter.type }
		};
	});
	const [first, last] = [members[0], members.at(-1)];
	const value = first && last && at([first.span[0], last.span[1]], {
		kind: "list",
		members
	});
	scope.declare({
		...require_readTree.declarationOf(name, whole, value),
		isSymbol: true
	});
}
function soleExpression(body) {
	const [only, ...others] = require_readTree.partsOf(body);
	if (!only || others.length > 0) return void 0;
	if (/^(?:statements|block|function_body)$/.test(only.type)) return soleExpression(only);
	return only.firstChild?.type === "return" ? require_readTree.partsOf(only)[0] : only;
}
Object.defineProperty(exports, "asCharacter", {
	enumerable: true,
	get: function() {
		return asCharacter;
	}
});
Object.defineProperty(exports, "at", {
	enumerable: true,
	get: function() {
		return at;
	}
});
Object.defineProperty(exports, "callOf", {
	enumerable: true,
	get: function() {
		return callOf;
	}
});
Object.defineProperty(exports, "childOfType", {
	enumerable: true,
	get: function() {
		return childOfType;
	}
});
Object.defineProperty(exports, "countOf", {
	enumerable: true,
	get: function() {
		return countOf;
	}
});
Object.defineProperty(exports, "declareEnumMember", {
	enumerable: true,
	get: function() {
		return declareEnumMember;
	}
});
Object.defineProperty(exports, "declareVariable", {
	enumerable: true,
	get: function() {
		return declareVariable;
	}
});
Object.defineProperty(exports, "derived", {
	enumerable: true,
	get: function() {
		return derived;
	}
});
Object.defineProperty(exports, "duration", {
	enumerable: true,
	get: function() {
		return duration;
	}
});
Object.defineProperty(exports, "each", {
	enumerable: true,
	get: function() {
		return each;
	}
});
Object.defineProperty(exports, "environment", {
	enumerable: true,
	get: function() {
		return environment;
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
Object.defineProperty(exports, "limitNumber", {
	enumerable: true,
	get: function() {
		return limitNumber;
	}
});
Object.defineProperty(exports, "mathCall", {
	enumerable: true,
	get: function() {
		return mathCall;
	}
});
Object.defineProperty(exports, "namedArguments", {
	enumerable: true,
	get: function() {
		return namedArguments;
	}
});
Object.defineProperty(exports, "openBlock", {
	enumerable: true,
	get: function() {
		return openBlock;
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
Object.defineProperty(exports, "prefix", {
	enumerable: true,
	get: function() {
		return prefix;
	}
});
Object.defineProperty(exports, "promoted", {
	enumerable: true,
	get: function() {
		return promoted;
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
Object.defineProperty(exports, "recordPlainAssignment", {
	enumerable: true,
	get: function() {
		return recordPlainAssignment;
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
Object.defineProperty(exports, "unitNamed", {
	enumerable: true,
	get: function() {
		return unitNamed;
	}
});
Object.defineProperty(exports, "withFallback", {
	enumerable: true,
	get: function() {
		return withFallback;
	}
});
Object.defineProperty(exports, "withoutMargin", {
	enumerable: true,
	get: function() {
		return withoutMargin;
	}
});
Object.defineProperty(exports, "wrappedText", {
	enumerable: true,
	get: function() {
		return wrappedText;
	}
});
