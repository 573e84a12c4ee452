const require_project = require("./project.js");
const require_engine = require("./engine.js");
// src/engine/extract/tags/valueTags.ts
const CODE_OR_ESCAPE = /(?<!`)(`+)(?!`)(?:[^\n]|\n(?!\n))*?(?<!`)\1(?!`)|\\./g;
const TAG = new RegExp(String.raw`${CODE_OR_ESCAPE.source}|\{([^\S\n]?@(?:${require_engine.VALUE_TAGS.join("|")}))(?![\w-])(?:([^{}\n]*)\})?`, "gi");
const JAVADOC_SNIPPET = /^\{@snippet\s*(?::|\w+\s*=)/;
const BLOCK_START = /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])[ \t])*$/;
const LONGEST_TAG = 2e3;
const MISPLACED = "must stand on a line of its own, in running text.";
function valueTags(markdown, isInline = false) {
	if (!markdown.includes("{")) return [];
	const prose = withoutFences(markdown);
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
		const misspelled = misspelling(name, opener, rest);
		const tag = {
			name,
			argument,
			target: name === "value" ? argument : `@${name} ${argument}`,
			start,
			end,
			index
		};
		if (misspelled) tags.push({
			...tag,
			fault: `${whole} ${misspelled}`
		});
		else tags.push(isMisplaced ? {
			...tag,
			fault: `${whole} ${MISPLACED}`,
			misplaced: whole
		} : tag);
	}
	return tags;
}
function slipsIn(markdown, fillsCode = false) {
	const slips = require_engine.misspelledTags(markdown);
	if (slips.length === 0) return [];
	const prose = fillsCode ? markdown : withoutFences(markdown).replace(CODE_OR_ESCAPE, (code) => "\n".repeat(code.length));
	const source = { text: markdown };
	return slips.filter(({ start }) => prose[start] !== "\n").map((slip) => ({
		...slip,
		index: require_project.lineIn(source, slip.start) - 1
	}));
}
function withoutFences(markdown) {
	const fences = new require_engine.FenceTracker();
	return markdown.split("\n").map((line) => fences.step(line) ? "\n".repeat(line.length) : line).join("\n");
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
Object.defineProperty(exports, "slipsIn", {
	enumerable: true,
	get: function() {
		return slipsIn;
	}
});
Object.defineProperty(exports, "valueTags", {
	enumerable: true,
	get: function() {
		return valueTags;
	}
});
