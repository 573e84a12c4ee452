// src/base/text/blank.ts
function blank(code) {
	return " ".repeat(code.length);
}
function blankLines(code) {
	return code.replace(/[^\n]+/g, blank);
}
function blankSpans(text, spans, hide) {
	let result = "";
	for (const [from, to] of spans) result += text.slice(result.length, from) + hide(text.slice(from, to));
	return result + text.slice(result.length);
}
Object.defineProperty(exports, "blank", {
	enumerable: true,
	get: function() {
		return blank;
	}
});
Object.defineProperty(exports, "blankLines", {
	enumerable: true,
	get: function() {
		return blankLines;
	}
});
Object.defineProperty(exports, "blankSpans", {
	enumerable: true,
	get: function() {
		return blankSpans;
	}
});
