const require_readTree = require("./readTree.js");
// src/facts/syntax/forms.ts
const word = ({ text }) => ({
	kind: "word",
	text
});
const name = ({ text }) => ({
	kind: "name",
	path: [text]
});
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
function impliedNumber(amount, span, type = "integer") {
	return {
		kind: "number",
		digits: String(amount),
		type,
		span,
		isDerived: true
	};
}
function limitOf(type, end) {
	const isSigned = type.startsWith("i");
	const size = 1n << BigInt(Number(type.slice(1)) - (isSigned ? 1 : 0));
	if (end === "max") return size - 1n;
	return isSigned ? -size : 0n;
}
function signed(sign, operand) {
	if (operand.kind === "number" && operand.spelling && !/^[-+]/.test(operand.spelling)) {
		const { span: _, ...literal } = operand;
		const digits = sign === "-" ? `-${operand.digits}`.replace("--", "") : operand.digits;
		return {
			...literal,
			digits,
			spelling: sign + operand.spelling
		};
	}
	return sign === "-" ? unary("-", operand) : binary("*", impliedNumber(1, operand.span), operand);
}
function unary(operator, operand) {
	return {
		kind: "unary",
		operator,
		operand,
		span: operand.span
	};
}
function binary(operator, left, right) {
	return {
		kind: "binary",
		operator,
		left,
		right,
		span: [left.span[0], right.span[1]]
	};
}
function converted(type, operand) {
	return {
		kind: "convert",
		type,
		operand,
		span: operand.span
	};
}
function standingFor(node, expression) {
	return {
		...expression,
		span: require_readTree.spanOf(node)
	};
}
function memberOf(of, key) {
	if (of.kind === "name") return {
		kind: "name",
		path: [...of.path, key]
	};
	return {
		kind: "member",
		of,
		key: {
			kind: "text",
			text: key,
			span: of.span
		}
	};
}
function listItem(value, isSpread = false) {
	return {
		name: "",
		at: value.span[0],
		span: value.span,
		value,
		...isSpread && { isSpread }
	};
}
function recordMember(key, value, node) {
	const place = {
		at: node.startIndex,
		span: require_readTree.spanOf(node),
		value
	};
	if (typeof key === "string") return {
		name: key,
		...place
	};
	if (key.kind === "text") return {
		name: key.text,
		...place
	};
	return key.kind === "number" ? {
		name: key.digits,
		...place
	} : {
		name: "",
		key,
		...place
	};
}
function countMembers(members, first = 0) {
	let base;
	let distance = first;
	for (const member of members) {
		if (member.value) [base, distance] = [member.value, 0];
		else {
			const step = impliedNumber(distance, member.span);
			member.value = base ? binary("+", base, step) : step;
			member.isImplicit = true;
		}
		distance++;
	}
}
function stringOf(parts, node) {
	if (parts.includes(void 0)) return void 0;
	if (parts.every((part) => typeof part === "string")) return {
		kind: "text",
		text: parts.join("")
	};
	const toExpression = (part) => typeof part === "object" ? part : {
		kind: "text",
		text: part ?? "",
		span: require_readTree.spanOf(node)
	};
	return {
		kind: "join",
		parts: parts.map(toExpression)
	};
}
const SIMPLE_ESCAPES = {
	n: "\n",
	r: "\r",
	t: "	",
	"\n": ""
};
const ESCAPE = /\\(u\{[\da-fA-F]{1,5}\}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|x[0-7][\da-fA-F]|.)/gs;
function unescaped(text) {
	let isKnown = true;
	const result = text.replace(ESCAPE, (_, sequence) => {
		if (sequence.length > 1) return String.fromCodePoint(Number.parseInt(sequence.replace(/[uUx{}]/g, ""), 16));
		if (!(sequence in SIMPLE_ESCAPES) && !/["'`\\$/#]/.test(sequence)) isKnown = false;
		return SIMPLE_ESCAPES[sequence] ?? sequence;
	});
	return isKnown ? result : void 0;
}
function entryOf(table, key) {
	return key !== void 0 && Object.hasOwn(table, key) ? table[key] : void 0;
}
function spread(node, read) {
	return {
		...listItem(read(require_readTree.partsOf(node)[0]), true),
		at: node.startIndex,
		span: require_readTree.spanOf(node)
	};
}
function asSet(list) {
	const form = list;
	if (form?.kind !== "list") return void 0;
	const keys = form.members.map(({ value }) => {
		if (value?.kind === "number") return Number(value.digits);
		return value?.kind === "text" || value?.kind === "word" ? value.text : void 0;
	});
	return !keys.includes(void 0) && new Set(keys).size === keys.length ? list : void 0;
}
Object.defineProperty(exports, "asSet", {
	enumerable: true,
	get: function() {
		return asSet;
	}
});
Object.defineProperty(exports, "binary", {
	enumerable: true,
	get: function() {
		return binary;
	}
});
Object.defineProperty(exports, "converted", {
	enumerable: true,
	get: function() {
		return converted;
	}
});
Object.defineProperty(exports, "countMembers", {
	enumerable: true,
	get: function() {
		return countMembers;
	}
});
Object.defineProperty(exports, "entryOf", {
	enumerable: true,
	get: function() {
		return entryOf;
	}
});
Object.defineProperty(exports, "impliedNumber", {
	enumerable: true,
	get: function() {
		return impliedNumber;
	}
});
Object.defineProperty(exports, "limitOf", {
	enumerable: true,
	get: function() {
		return limitOf;
	}
});
Object.defineProperty(exports, "listItem", {
	enumerable: true,
	get: function() {
		return listItem;
	}
});
Object.defineProperty(exports, "memberOf", {
	enumerable: true,
	get: function() {
		return memberOf;
	}
});
Object.defineProperty(exports, "name", {
	enumerable: true,
	get: function() {
		return name;
	}
});
Object.defineProperty(exports, "numberLiteral", {
	enumerable: true,
	get: function() {
		return numberLiteral;
	}
});
Object.defineProperty(exports, "recordMember", {
	enumerable: true,
	get: function() {
		return recordMember;
	}
});
Object.defineProperty(exports, "signed", {
	enumerable: true,
	get: function() {
		return signed;
	}
});
Object.defineProperty(exports, "spread", {
	enumerable: true,
	get: function() {
		return spread;
	}
});
Object.defineProperty(exports, "standingFor", {
	enumerable: true,
	get: function() {
		return standingFor;
	}
});
Object.defineProperty(exports, "stringOf", {
	enumerable: true,
	get: function() {
		return stringOf;
	}
});
Object.defineProperty(exports, "unary", {
	enumerable: true,
	get: function() {
		return unary;
	}
});
Object.defineProperty(exports, "unescaped", {
	enumerable: true,
	get: function() {
		return unescaped;
	}
});
Object.defineProperty(exports, "word", {
	enumerable: true,
	get: function() {
		return word;
	}
});
