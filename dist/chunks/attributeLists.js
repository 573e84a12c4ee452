const require_engine = require("./engine.js");
const require_nodes = require("./nodes.js");
const require_parsedBlocks = require("./parsedBlocks.js");
// src/markdown/publish/attributeLists.ts
const INLINE_ELEMENT = /^(?:(?:link|image)(?:Reference)?|emphasis|strong|inlineCode)$/;
function findAttributeLists(markdown) {
	return require_parsedBlocks.parsedBlocks(markdown, new RegExp(require_engine.ATTRIBUTE_LIST, "u")).flatMap(({ tree, text, start }) => listsIn(tree, text).map((span) => require_engine.shifted(span, start)));
}
function listsIn(node, block) {
	const children = require_nodes.childrenOf(node);
	return children.flatMap((child, place) => {
		if (child.type !== "text" || !child.position) return listsIn(child, block);
		const { start, end } = require_nodes.spanOf(child);
		const source = block.slice(start, end);
		const gap = {
			heading: / $/,
			tableCell: / $/,
			paragraph: /\n[ \t>]*$/
		}[node.type];
		return [...source.matchAll(new RegExp(require_engine.ATTRIBUTE_LIST, "gu"))].flatMap(({ 0: list, index }) => {
			const touches = index === 0 && INLINE_ELEMENT.test(children[place - 1]?.type ?? "");
			const isLast = place === children.length - 1 && index + list.length === source.length;
			const span = {
				start: start + index,
				end: start + index + list.length
			};
			return touches || isLast && gap?.test(source.slice(0, index)) ? span : [];
		});
	});
}
function publishAttributeLists(markdown, placeholders) {
	const edits = findAttributeLists(markdown).map((span) => {
		const list = markdown.slice(span.start, span.end);
		const words = list.replace(/[^\p{L}\p{N} _-]/gu, "");
		return {
			...span,
			text: placeholders.add(() => list.replace(/^\{:? */, "{: "), words)
		};
	});
	return require_engine.splice(markdown, edits);
}
exports.findAttributeLists = findAttributeLists;
exports.publishAttributeLists = publishAttributeLists;
