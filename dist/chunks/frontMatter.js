const require_engine = require("./engine.js");
// src/markdown/frontMatter.ts
function splitFrontMatter(lines) {
	if (lines[0]?.text.trimEnd() !== "---") return { rest: lines };
	const end = lines.findIndex(({ text }, index) => index > 0 && /^(?:---|\.\.\.)\s*$/.test(text));
	const texts = lines.slice(0, end + 1).map(({ text }) => text.trimEnd());
	const first = texts.slice(1, -1).find((text) => !require_engine.isBlank(text) && !text.startsWith("#"));
	if (end === -1 || end > 1 && !/^["']?[\w$.-]+["']?\s*:(?:\s|$)/.test(first ?? "")) return { rest: lines };
	return {
		frontMatter: texts.join("\n"),
		rest: lines.slice(end + 1)
	};
}
Object.defineProperty(exports, "splitFrontMatter", {
	enumerable: true,
	get: function() {
		return splitFrontMatter;
	}
});
