const require_lib = require("./lib2.js");
const require_start = require("./start.js");
const require_nodes = require("./nodes.js");
const require_engine = require("./engine.js");
const require_parseMarkdown = require("./parseMarkdown.js");
// src/markdown/publish/margins.ts
function lineStart(markdown, offset) {
	return offset === 0 ? 0 : markdown.lastIndexOf("\n", offset - 1) + 1;
}
function prefixAt(markdown, offset) {
	return markdown.slice(lineStart(markdown, offset), offset);
}
function indentAt(markdown, offset) {
	return marginOf(prefixAt(markdown, offset));
}
function marginOf(line) {
	return (/^(?:[ \t>]|(?:[-*+]|\d+[.)])(?=[ \t]))*/.exec(line)?.[0] ?? "").replace(/[^\s>]/g, " ");
}
function withoutTabs(line) {
	return line.split("	").reduce((done, part) => done + " ".repeat(4 - done.length % 4) + part);
}
// src/markdown/publish/parsedBlocks.ts
const KEPT_TREES = 5e3;
const LONG_LIST = 2e4;
const trees = new Map();
function treeOf(text) {
	if (trees.size >= KEPT_TREES) trees.clear();
	return require_start.cached(trees, text, () => require_parseMarkdown.parseMarkdown(text));
}
function parsedBlocks(markdown, hint) {
	return cutBlocks(markdown, false).filter(({ text }) => !hint || hint.test(text)).map((block) => ({
		...block,
		tree: treeOf(block.text)
	}));
}
function editBlocks(markdown, hint, edit) {
	if (!hint.test(markdown)) return markdown;
	const edited = parsedBlocks(markdown, hint).map(({ start, end, text, tree }) => ({
		start,
		end,
		text: require_engine.splice(text, edit(tree, text))
	}));
	return require_engine.splice(markdown, edited);
}
function linkedBlocks(markdown) {
	const blocks = cutBlocks(markdown, true);
	const definitions = new Map();
	for (const { text } of blocks.filter(({ text }) => text.includes("]:"))) require_lib.visit(treeOf(text), "definition", (node) => {
		if (!definitions.has(node.identifier)) definitions.set(node.identifier, node);
	});
	return {
		blocks: blocks.map((block) => ({
			...block,
			tree: linkedTree(block.text, definitions)
		})),
		definitions
	};
}
function linkedTree(text, definitions) {
	const labels = [...text.matchAll(/\[([^[\]]+)\](?![(:])/g)].map(([, label = ""]) => label.trim().replace(/\s+/g, " ").toLowerCase()).filter((label) => definitions.has(label));
	if (labels.length === 0) return treeOf(text);
	const tree = treeOf(`${text}\n\n${labels.map((label) => `[${label}]: #`).join("\n")}`);
	const children = tree.children.filter((node) => require_nodes.spanOf(node).start < text.length);
	return (children.at(-1)?.position?.end.offset ?? 1e400) > text.length ? treeOf(text) : {
		...tree,
		children
	};
}
function cutBlocks(markdown, joinsLists) {
	const spans = [];
	for (const { start, end } of require_engine.blocksOf(markdown)) {
		const last = spans.at(-1);
		const first = markdown.slice(start, start + 12);
		const isRow = last && /^[|[]/.test(first) && /\|[^\n]*\n$/.test(markdown.slice(lineStart(markdown, start - 1), start));
		const isItem = joinsLists && /^(?:[-*+]|\d+[.)])\s/.test(first);
		if (last && (isRow || isItem && end - last.start < LONG_LIST)) last.end = end;
		else spans.push({
			start,
			end
		});
	}
	return spans.map((span) => ({
		...span,
		text: markdown.slice(span.start, span.end)
	}));
}
Object.defineProperty(exports, "editBlocks", {
	enumerable: true,
	get: function() {
		return editBlocks;
	}
});
Object.defineProperty(exports, "indentAt", {
	enumerable: true,
	get: function() {
		return indentAt;
	}
});
Object.defineProperty(exports, "lineStart", {
	enumerable: true,
	get: function() {
		return lineStart;
	}
});
Object.defineProperty(exports, "linkedBlocks", {
	enumerable: true,
	get: function() {
		return linkedBlocks;
	}
});
Object.defineProperty(exports, "marginOf", {
	enumerable: true,
	get: function() {
		return marginOf;
	}
});
Object.defineProperty(exports, "parsedBlocks", {
	enumerable: true,
	get: function() {
		return parsedBlocks;
	}
});
Object.defineProperty(exports, "prefixAt", {
	enumerable: true,
	get: function() {
		return prefixAt;
	}
});
Object.defineProperty(exports, "withoutTabs", {
	enumerable: true,
	get: function() {
		return withoutTabs;
	}
});
