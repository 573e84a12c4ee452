const require_engine = require("./engine.js");
// src/markdown/valueTags.ts
const TAG = /(?<!`)(`+)(?!`)(?:[^\n]|\n(?!\n))*?(?<!`)\1(?!`)|\\.|\{@value[ \t]+((?:[^{}#\n]*[./][^{}#\n]*)?#)?([^\s{}#]+)[ \t]*\}/g;
function valueTags(markdown) {
	if (!markdown.includes("{@value")) return [];
	const fences = new require_engine.FenceTracker();
	const prose = markdown.split("\n").map((line) => fences.step(line) ? "\n".repeat(line.length) : line).join("\n");
	const tags = [];
	let [lineEnd, index] = [markdown.indexOf("\n"), 0];
	for (const { 0: whole, 2: file = "#", 3: name, index: start } of prose.matchAll(TAG)) {
		if (name === void 0) continue;
		for (; lineEnd !== -1 && lineEnd < start; index++) lineEnd = markdown.indexOf("\n", lineEnd + 1);
		tags.push({
			target: file === "#" ? name : file + name,
			start,
			end: start + whole.length,
			index
		});
	}
	return tags;
}
function valueAsMarkdown({ text, isCode }, markdown, { start, end }) {
	const before = markdown.slice(markdown.lastIndexOf("\n", start) + 1, start);
	const inHtml = /<[a-z][^<>]*$|^\s*</i.test(before);
	if (isCode || text.trim() === "") {
		const code = isCode ? text : JSON.stringify(text);
		if (inHtml || code.includes("<")) return `<code>${asEntities(code)}</code>`;
		return before.includes("|") ? require_engine.codeSpan(code).replaceAll("|", "\\|") : require_engine.codeSpan(code);
	}
	if (inHtml || text.includes("<")) return asEntities(text);
	const escaped = require_engine.escapeMarkdown(text.trim()).replace(/!$/, "\\!");
	if (!/^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)*$/.test(before)) return escaped;
	if (/^\d+$/.test(escaped) && /^[.)](?:\s|$)/.test(markdown.slice(end, end + 2))) return `${escaped}\\`;
	return escaped.replace(/^(\d+)(?=[.)](?:\s|$))|^(?=[-+](?!\d)|=)/, "$1\\");
}
function asEntities(text) {
	return text.replace(/[&<>"'\\`*_[\]|~$]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
Object.defineProperty(exports, "valueAsMarkdown", {
	enumerable: true,
	get: function() {
		return valueAsMarkdown;
	}
});
Object.defineProperty(exports, "valueTags", {
	enumerable: true,
	get: function() {
		return valueTags;
	}
});
