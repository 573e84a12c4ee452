const require_engine = require("./engine.js");
// src/engine/extract/tags/valueTags.ts
const TAG = /(?<!`)(`+)(?!`)(?:[^\n]|\n(?!\n))*?(?<!`)\1(?!`)|\\.|\{([^\S\n]?@(?:value|default|table|snippet))(?![\w-])(?:([^{}\n]*)\})?/gi;
const JAVADOC_SNIPPET = /^\{@snippet\s*(?::|\w+\s*=)/;
const BLOCK_START = /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])[ \t])*$/;
const LONGEST_TAG = 2e3;
const MISPLACED = "must stand on a line of its own, in running text.";
function valueTags(markdown, isInline = false) {
	if (!markdown.includes("{")) return [];
	const fences = new require_engine.FenceTracker();
	const prose = markdown.split("\n").map((line) => fences.step(line) ? "\n".repeat(line.length) : line).join("\n");
	const tags = [];
	let [lineStart, lineEnd, index] = [
		0,
		endOfLine(markdown, 0),
		0
	];
	for (const { 0: whole, 2: opener, 3: rest, index: start } of prose.matchAll(TAG)) {
		if (opener === void 0 || JAVADOC_SNIPPET.test(markdown.slice(start, start + 100))) continue;
		for (; lineEnd < start; index++) [lineStart, lineEnd] = [lineEnd + 1, endOfLine(markdown, lineEnd + 1)];
		const end = start + whole.length;
		const name = opener.trim().slice(1).toLowerCase();
		const argument = (rest ?? "").trim().replace(/^#/, "");
		const isMisplaced = isBlock({ name }) && (isInline || markdown.slice(end, lineEnd).trim() !== "" || !BLOCK_START.test(markdown.slice(lineStart, start)));
		const fault = misspelling(name, opener, rest) ?? (isMisplaced ? MISPLACED : void 0);
		const target = name === "value" ? argument : `@${name} ${argument}`;
		tags.push({
			name,
			argument,
			target,
			start,
			end,
			index,
			...fault && { fault: `${whole} ${fault}` }
		});
	}
	return tags;
}
function isBlock({ name }) {
	return name === "table" || name === "snippet";
}
function endOfLine(text, from) {
	const end = text.indexOf("\n", from);
	return end === -1 ? text.length : end;
}
function misspelling(name, opener, rest) {
	if (rest === void 0) return "is not closed on its line. Keep the tag on one line, and end it with }.";
	if (rest.length > LONGEST_TAG) return `is longer than ${LONGEST_TAG} characters.`;
	if (/[^\S \t]/.test(rest.replace(/"[^"]*"|[^\s#][^#]*#/g, ""))) return "has a no-break space, or another unusual one. Type a plain space there.";
	return opener === `@${name}` && /^[ \t]+#?[^\s#]/.test(rest) ? void 0 : `is malformed. Write {@${name} NAME}.`;
}
Object.defineProperty(exports, "BLOCK_START", {
	enumerable: true,
	get: function() {
		return BLOCK_START;
	}
});
Object.defineProperty(exports, "isBlock", {
	enumerable: true,
	get: function() {
		return isBlock;
	}
});
Object.defineProperty(exports, "valueTags", {
	enumerable: true,
	get: function() {
		return valueTags;
	}
});
