const require_parseMarkdown = require("./parseMarkdown.js");
// src/engine/output/isReformatted.ts
const END_TAG = /<\/[\w-]+\s*>/g;
function isReformatted(ours, theirs) {
	const letters = (text) => text.replace(END_TAG, "").replace(/\P{L}+/gu, "").toLowerCase();
	return letters(ours) === letters(theirs) && substanceOf(ours) === substanceOf(theirs);
}
function substanceOf(markdown) {
	const fenced = markdown.replace(/^---\n(.*?\n)---\n/s, "~~~yaml\n$1~~~\n");
	return JSON.stringify(require_parseMarkdown.parseMarkdown(fenced), function(key, value) {
		if (key === "position" || key === "spread" || key === "label") return void 0;
		if (key !== "value" || typeof value !== "string") return value;
		if (this.type !== "code") return value.replace(/\s+/g, " ");
		if (!this.lang) return value.replace(/[ \t]+/g, " ").replace(/ $/gm, "").trim();
		return /^(?:md|markdown)$/.test(this.lang) ? substanceOf(value) : withoutStyle(value, this.lang);
	});
}
function withoutStyle(code, language) {
	return (/^(?:s?css|less|html|vue)$/i.test(language) ? code.toLowerCase().replace(END_TAG, "") : code).replace(/\b0x[\da-f]+|\d*\.?\d+(?:e[+-]?\d+)?/gi, (number) => String(Number(number))).replace(/([=:]\s*)\|(?!\|)/g, "$1").replace(/\/(?=>)|[\s'"\\;,()]/g, "");
}
exports.isReformatted = isReformatted;
