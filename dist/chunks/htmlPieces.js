const require_lib = require("./lib2.js");
const require_nodes = require("./nodes.js");
const require_parseMarkdown = require("./parseMarkdown.js");
// src/markdown/html/htmlPieces.ts
const HOLDS_BLOCKS = [
	"root",
	"blockquote",
	"listItem",
	"footnoteDefinition"
];
function htmlPieces(markdown) {
	const pieces = [];
	require_lib.visit(require_parseMarkdown.parseMarkdown(markdown), "html", (node, _, parent) => {
		const span = require_nodes.spanOf(node);
		const end = span.start + markdown.slice(span.start, span.end).trimEnd().length;
		const isBlock = HOLDS_BLOCKS.includes(parent?.type ?? "");
		pieces.push({
			start: span.start,
			end,
			html: node.value.trimEnd(),
			isBlock
		});
	});
	return pieces;
}
exports.htmlPieces = htmlPieces;
