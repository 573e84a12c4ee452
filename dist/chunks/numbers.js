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
function wholeNumber(written, types, zeroIsOctal = false) {
	const literal = numberLiteral(written.replace(/[ul]+$/i, ""), types.at(-1) ?? "integer", zeroIsOctal);
	const type = types.filter((each) => each.startsWith("u") || !/u/i.test(written)).filter((each) => each.endsWith("64") || !/l/i.test(written)).find((each) => literal && BigInt(literal.digits) <= limitOf(each, "max"));
	return literal && type ? {
		...literal,
		type
	} : literal;
}
function sizedInteger(pattern, name) {
	const [, unsigned, bits] = pattern.exec(name ?? "") ?? [];
	return bits ? `${unsigned ? "u" : "i"}${bits}` : void 0;
}
function limitOf(type, end) {
	const isSigned = type.startsWith("i");
	const size = 1n << BigInt(Number(type.slice(1)) - (isSigned ? 1 : 0));
	if (end === "max") return size - 1n;
	return isSigned ? -size : 0n;
}
function limitNumber(type, end, span) {
	if (!type || !/^[iu]\d/.test(type)) return void 0;
	return require_forms.impliedNumber(limitOf(type, /^max/i.test(end) ? "max" : "min"), span, type);
}
function promoted(type) {
	return type && /^[iu](?:8|16)$/.test(type) ? "i32" : type;
}
function onlyNumber(operand) {
	return operand.kind === "number" ? operand : require_forms.binary("+", operand, require_forms.impliedNumber(0, operand.span));
}
function bitFlags(start, names) {
	return Object.fromEntries(names.split(" ").map((name, place) => [start + name, 1n << BigInt(place)]));
}
Object.defineProperty(exports, "bitFlags", {
	enumerable: true,
	get: function() {
		return bitFlags;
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
Object.defineProperty(exports, "promoted", {
	enumerable: true,
	get: function() {
		return promoted;
	}
});
Object.defineProperty(exports, "sizedInteger", {
	enumerable: true,
	get: function() {
		return sizedInteger;
	}
});
Object.defineProperty(exports, "wholeNumber", {
	enumerable: true,
	get: function() {
		return wholeNumber;
	}
});
