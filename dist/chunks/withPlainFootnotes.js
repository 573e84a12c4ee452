const require_engine = require("./engine.js");
// src/markdown/publish/withPlainFootnotes.ts
function withPlainFootnotes(markdown) {
	if (!markdown.includes("[^")) return markdown;
	const defined = new Set(markdown.match(/(?<=^\[\^)[^\]\s]+(?=\]:)/gm));
	return require_engine.outsideFences(markdown, (prose) => prose.replace(/(`+).*?\1|^\[\^([^\]\s]+)\]:|\[\^([^\]\s]+)\]/gm, (whole, _, note, call) => {
		if (note) return `\n<sup id="fn-${require_engine.toKey(note)}">${note}</sup>`;
		return call && defined.has(call) ? `<sup><a href="#fn-${require_engine.toKey(call)}">${call}</a></sup>` : whole;
	}));
}
Object.defineProperty(exports, "withPlainFootnotes", {
	enumerable: true,
	get: function() {
		return withPlainFootnotes;
	}
});
