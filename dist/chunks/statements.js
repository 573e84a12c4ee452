const require_collector = require("./collector.js");
const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
// src/code/syntax/forms/numbers.ts
function numberLiteral(written, type, zeroIsOctal = false) {
	const spelling = written.replace(/[_']/g, "");
	const prefixed = zeroIsOctal ? spelling.replace(/^0(?=\d+$)/, "0o") : spelling;
	if (/^0(?:x[\da-f]+|o[0-7]+|b[01]+)$/i.test(prefixed)) return {
		kind: "number",
		digits: BigInt(prefixed).toString(),
		type,
		spelling
	};
	return /^(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,3})?$/i.test(prefixed) ? {
		kind: "number",
		digits: spelling,
		type,
		spelling
	} : void 0;
}
function limitOf(type, end) {
	const isSigned = type.startsWith("i");
	const size = 1n << BigInt(Number(type.slice(1)) - (isSigned ? 1 : 0));
	if (end === "max") return size - 1n;
	return isSigned ? -size : 0n;
}
function limitNumber(type, isLargest, span) {
	if (!type || !/^[iu]\d/.test(type)) return void 0;
	return require_forms.impliedNumber(limitOf(type, isLargest ? "max" : "min"), span, type);
}
function promoted(type) {
	return type && /^[iu](?:8|16)$/.test(type) ? "i32" : type;
}
function onlyNumber(operand) {
	return operand.kind === "number" ? operand : require_forms.binary("+", operand, require_forms.impliedNumber(0, operand.span));
}
// src/code/syntax/statements.ts
function each(types, reader) {
	return Object.fromEntries(types.split(/\s+/).map((type) => [type, reader]));
}
function nameIn(node) {
	return node.childForFieldName("name")?.text ?? "";
}
function openBlock(node, scope) {
	return scope.open("", node, "block");
}
function hideAll(names, scope) {
	for (const name of names ?? []) scope.hide(name.text, name);
	return scope;
}
function declarationNamed(name, whole, value) {
	return {
		name,
		at: whole.startIndex,
		span: require_collector.spanOf(whole),
		value
	};
}
function enumMemberOf(member, read) {
	const value = member.childForFieldName("value");
	return require_readTree.declarationOf(member.childForFieldName("name") ?? member, member, value ? read(value) : void 0);
}
Object.defineProperty(exports, "declarationNamed", {
	enumerable: true,
	get: function() {
		return declarationNamed;
	}
});
Object.defineProperty(exports, "each", {
	enumerable: true,
	get: function() {
		return each;
	}
});
Object.defineProperty(exports, "enumMemberOf", {
	enumerable: true,
	get: function() {
		return enumMemberOf;
	}
});
Object.defineProperty(exports, "hideAll", {
	enumerable: true,
	get: function() {
		return hideAll;
	}
});
Object.defineProperty(exports, "limitNumber", {
	enumerable: true,
	get: function() {
		return limitNumber;
	}
});
Object.defineProperty(exports, "limitOf", {
	enumerable: true,
	get: function() {
		return limitOf;
	}
});
Object.defineProperty(exports, "nameIn", {
	enumerable: true,
	get: function() {
		return nameIn;
	}
});
Object.defineProperty(exports, "numberLiteral", {
	enumerable: true,
	get: function() {
		return numberLiteral;
	}
});
Object.defineProperty(exports, "onlyNumber", {
	enumerable: true,
	get: function() {
		return onlyNumber;
	}
});
Object.defineProperty(exports, "openBlock", {
	enumerable: true,
	get: function() {
		return openBlock;
	}
});
Object.defineProperty(exports, "promoted", {
	enumerable: true,
	get: function() {
		return promoted;
	}
});
