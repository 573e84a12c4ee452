const require_parseMarkdown = require("./parseMarkdown.js");
// src/markdown/htmlPieces.ts
const HOLDS_BLOCKS = [
	"root",
	"blockquote",
	"listItem",
	"footnoteDefinition"
];
function htmlPieces(markdown) {
	const pieces = [];
	require_parseMarkdown.visit(require_parseMarkdown.parseMarkdown(markdown), "html", ({ position, value }, _, parent) => {
		const start = position?.start.offset ?? 0;
		const end = start + markdown.slice(start, position?.end.offset).trimEnd().length;
		pieces.push({
			start,
			end,
			html: value.trimEnd(),
			isBlock: HOLDS_BLOCKS.includes(parent?.type ?? "")
		});
	});
	return pieces;
}
exports.htmlPieces = htmlPieces;
