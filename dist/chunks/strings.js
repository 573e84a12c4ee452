const require_collector = require("./collector.js");
// src/code/syntax/forms/strings.ts
function stringOf(parts, node) {
	if (parts.includes(void 0)) return void 0;
	if (parts.every((part) => typeof part === "string")) return {
		kind: "text",
		text: parts.join("")
	};
	const toExpression = (part) => typeof part === "object" ? part : {
		kind: "text",
		text: part ?? "",
		span: require_collector.spanOf(node)
	};
	return {
		kind: "join",
		parts: parts.map(toExpression)
	};
}
function partsAround(holes, [start, end], literal) {
	const textBefore = (index) => literal(holes[index - 1]?.span[1] ?? start, holes[index]?.span[0] ?? end);
	return [...holes.flatMap(({ value }, index) => [textBefore(index), value]), textBefore(holes.length)];
}
function escapedString(body) {
	const text = unescaped(body);
	return text === void 0 ? void 0 : {
		kind: "text",
		text
	};
}
function characterLiteral({ text: written }) {
	const text = unescaped(written.slice(written.indexOf("'") + 1, -1));
	return text === void 0 ? void 0 : {
		kind: "text",
		text,
		isCharacter: true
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
function unescapedExcept(kept, text) {
	return unescaped(text.replace(/\\(.)/gs, (pair, next) => kept.includes(next) ? `\\${pair}` : pair));
}
function unescapedInC(text) {
	return /\\x[\da-f]{3}/i.test(text) ? void 0 : unescaped(text);
}
function singleQuoted(body) {
	return body.replace(/\\([\\'])/g, "$1");
}
function withoutMargin(body, countsLastLine = true) {
	const lines = body.replace(/^[ \t]*\n/, "").split("\n");
	const margin = lines.reduce((least, line, index) => {
		return line.trim() !== "" || countsLastLine && index === lines.length - 1 ? Math.min(least, line.length - line.trimStart().length) : least;
	}, body.length);
	return lines.map((line) => line.slice(margin)).join("\n");
}
Object.defineProperty(exports, "characterLiteral", {
	enumerable: true,
	get: function() {
		return characterLiteral;
	}
});
Object.defineProperty(exports, "escapedString", {
	enumerable: true,
	get: function() {
		return escapedString;
	}
});
Object.defineProperty(exports, "partsAround", {
	enumerable: true,
	get: function() {
		return partsAround;
	}
});
Object.defineProperty(exports, "singleQuoted", {
	enumerable: true,
	get: function() {
		return singleQuoted;
	}
});
Object.defineProperty(exports, "stringOf", {
	enumerable: true,
	get: function() {
		return stringOf;
	}
});
Object.defineProperty(exports, "unescaped", {
	enumerable: true,
	get: function() {
		return unescaped;
	}
});
Object.defineProperty(exports, "unescapedExcept", {
	enumerable: true,
	get: function() {
		return unescapedExcept;
	}
});
Object.defineProperty(exports, "unescapedInC", {
	enumerable: true,
	get: function() {
		return unescapedInC;
	}
});
Object.defineProperty(exports, "withoutMargin", {
	enumerable: true,
	get: function() {
		return withoutMargin;
	}
});
