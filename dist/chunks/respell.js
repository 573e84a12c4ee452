const require_engine = require("./engine.js");
const require_parseMarkdown = require("./parseMarkdown.js");
// src/markdown/codeBlocks.ts
function readCodeBlock({ value: code }, source, place) {
	const [, fence, rest = ""] = /^(`{3,}|~{3,})([^\n]*)/.exec(source) ?? [];
	const lines = source.split("\n");
	const hasLineAfterCode = lines.length >= (code === "" ? 0 : code.split("\n").length) + 2;
	const last = /^[\s>]*(`+|~+)\s*$/.exec(lines.at(-1) ?? "")?.[1];
	const info = rest.trim();
	const language = /^[{ .]*([\w+#.-]*)/.exec(info)?.[1] ?? "";
	return {
		...place,
		code,
		language,
		info,
		fence,
		closer: fence && hasLineAfterCode ? last : void 0
	};
}
function refenced({ code }, info) {
	return require_engine.codeBlock(code, "").replace("\n", () => `${info.replaceAll("`", "'")}\n`);
}
function codeElement(code, language = "") {
	return `<code${language && ` class="language-${language}"`}>${code.replace(/[^\w ]|_/gu, entity)}</code>`;
}
function preElement({ code, language }) {
	return `<pre>${codeElement(code, language)}</pre>`;
}
function entity(sign) {
	return sign === "<" ? "&lt;" : `&#${sign.codePointAt(0)};`;
}
// src/markdown/inlineHazards.ts
function isFragileSpan(code, source, prefix, predatesCommonMark = false) {
	if (/\n[ \t>]*(?:```|~~~)/.test(source)) return true;
	if (predatesCommonMark && /^[\s>*+\d.-]*$/.test(prefix) && /^```+\s*\S*$/m.test(source)) return true;
	return (predatesCommonMark ? /\n\s*(?:[<{#>*+=|:^_[!-]|\d+\.)/ : /\n\s*(?:[<{#>*+|-]|:::)/).test(code) && /[<{]/.test(code);
}
function withoutStrayBackticks(text, paragraph, offset) {
	if (!text.includes("`") || !markupInCodeAfter(paragraph, offset)) return text;
	return text.replace(/\\.|`/g, (found) => found === "`" ? entity(found) : found);
}
function markupInCodeAfter(node, offset) {
	if (!node || (node.position?.end.offset ?? 0) <= offset) return false;
	return node.type === "inlineCode" ? /[<{]/.test(node.value) : childrenOf(node).some((child) => markupInCodeAfter(child, offset));
}
function runsScript(node) {
	if (node.type !== "link" && node.type !== "definition") return false;
	return /^(?:javascript|vbscript):/i.test(node.url.replace(/[\s\p{Cc}]/gu, ""));
}
function titleEdits(node, source, { start, end }) {
	if (!("title" in node) || !node.title || !/[<{]/.test(node.title)) return [];
	const from = node.type === "definition" ? source.indexOf("]:") : source.lastIndexOf("](");
	const [address = ""] = /^..[\s>]*(?:<[^>]*>|\S+)/.exec(source.slice(from)) ?? [];
	const title = source.slice(from + address.length);
	return /^ +"[^"\n]*"\)?$/.test(title) ? [] : [{
		start: start + from + address.length,
		end,
		text: title.replace(/\\?([<{}])/g, (_, sign) => entity(sign))
	}];
}
function childrenOf(node) {
	return node.children ?? [];
}
function textOf(node) {
	return "value" in node ? node.value : childrenOf(node).map(textOf).join("");
}
// src/markdown/parsedBlocks.ts
const KEPT_TREES = 5e3;
const LONG_LIST = 2e4;
const trees = new Map();
function treeOf(text) {
	const tree = trees.get(text) ?? require_parseMarkdown.parseMarkdown(text);
	if (trees.size >= KEPT_TREES) trees.clear();
	trees.set(text, tree);
	return tree;
}
function parsedBlocks(markdown) {
	return spansOf(markdown, false).map((span) => {
		const text = markdown.slice(span.start, span.end);
		return {
			...span,
			text,
			tree: treeOf(text)
		};
	});
}
function linkedBlocks(markdown) {
	const spans = spansOf(markdown, true).map((span) => ({
		...span,
		text: markdown.slice(span.start, span.end)
	}));
	const definitions = new Map();
	for (const { text } of spans.filter(({ text }) => text.includes("]:"))) require_parseMarkdown.visit(treeOf(text), "definition", (node) => {
		if (!definitions.has(node.identifier)) definitions.set(node.identifier, node);
	});
	return {
		blocks: spans.map((span) => ({
			...span,
			tree: linkedTree(span.text, definitions)
		})),
		definitions
	};
}
function linkedTree(text, definitions) {
	const labels = [...text.matchAll(/\[([^[\]]+)\](?![(:])/g)].map(([, label = ""]) => label.trim().replace(/\s+/g, " ").toLowerCase()).filter((label) => definitions.has(label));
	if (labels.length === 0) return treeOf(text);
	const tree = treeOf(`${text}\n\n${labels.map((label) => `[${label}]: #`).join("\n")}`);
	const children = tree.children.filter(({ position }) => (position?.start.offset ?? 0) < text.length);
	return (children.at(-1)?.position?.end.offset ?? 1e400) > text.length ? treeOf(text) : {
		...tree,
		children
	};
}
function spansOf(markdown, joinsLists) {
	const spans = [];
	for (const { start, end } of require_engine.blocksOf(markdown)) {
		const last = spans.at(-1);
		const first = markdown.slice(start, start + 12);
		const isRow = /^[|[]/.test(first) && /\|[^\n]*\n$/.test(lineBefore(markdown, start));
		const isItem = joinsLists && /^(?:[-*+]|\d+[.)])\s/.test(first);
		if (last && (isRow || isItem && end - last.start < LONG_LIST)) last.end = end;
		else spans.push({
			start,
			end
		});
	}
	return spans;
}
function lineBefore(markdown, lineStart) {
	return markdown.slice(markdown.lastIndexOf("\n", lineStart - 2) + 1, lineStart);
}
// src/markdown/respell/respell.ts
function respell(markdown, rules) {
	const { blocks, definitions } = linkedBlocks(markdown);
	let last;
	return blocks.map(({ text, tree }) => {
		const edits = [];
		const walk = (nodes, parent, before) => {
			let previous = before;
			for (const node of nodes) {
				if (!node.position) continue;
				const { start, end } = spanOf(node);
				const spot = {
					node,
					start,
					end,
					source: text.slice(start, end),
					text,
					parent,
					previous,
					definitions
				};
				for (const rule of rules) edits.push(...rule(spot) ?? []);
				walk(childrenOf(node), spot);
				previous = spot;
			}
			return previous;
		};
		last = walk(tree.children, void 0, last);
		return require_engine.splice(text, withoutOverlaps(edits));
	}).join("");
}
function withoutOverlaps(edits) {
	let reached = 0;
	return edits.sort((a, b) => a.start - b.start).filter(({ start, end }) => {
		if (start < reached) return false;
		reached = end;
		return true;
	});
}
function spanOf({ position }) {
	return {
		start: position?.start.offset ?? 0,
		end: position?.end.offset ?? 0
	};
}
function replace({ start, end }, text) {
	return [{
		start,
		end,
		text
	}];
}
function insert(offset, text) {
	return [{
		start: offset,
		end: offset,
		text
	}];
}
function replaceIn({ source, start }, pattern, change) {
	return [...source.matchAll(pattern)].map(({ 0: found, index }) => ({
		start: start + index,
		end: start + index + found.length,
		text: change(found)
	}));
}
function isInside({ parent }, type) {
	return parent !== void 0 && (parent.node.type === type || isInside(parent, type));
}
Object.defineProperty(exports, "childrenOf", {
	enumerable: true,
	get: function() {
		return childrenOf;
	}
});
Object.defineProperty(exports, "codeElement", {
	enumerable: true,
	get: function() {
		return codeElement;
	}
});
Object.defineProperty(exports, "entity", {
	enumerable: true,
	get: function() {
		return entity;
	}
});
Object.defineProperty(exports, "insert", {
	enumerable: true,
	get: function() {
		return insert;
	}
});
Object.defineProperty(exports, "isFragileSpan", {
	enumerable: true,
	get: function() {
		return isFragileSpan;
	}
});
Object.defineProperty(exports, "isInside", {
	enumerable: true,
	get: function() {
		return isInside;
	}
});
Object.defineProperty(exports, "linkedBlocks", {
	enumerable: true,
	get: function() {
		return linkedBlocks;
	}
});
Object.defineProperty(exports, "parsedBlocks", {
	enumerable: true,
	get: function() {
		return parsedBlocks;
	}
});
Object.defineProperty(exports, "preElement", {
	enumerable: true,
	get: function() {
		return preElement;
	}
});
Object.defineProperty(exports, "readCodeBlock", {
	enumerable: true,
	get: function() {
		return readCodeBlock;
	}
});
Object.defineProperty(exports, "refenced", {
	enumerable: true,
	get: function() {
		return refenced;
	}
});
Object.defineProperty(exports, "replace", {
	enumerable: true,
	get: function() {
		return replace;
	}
});
Object.defineProperty(exports, "replaceIn", {
	enumerable: true,
	get: function() {
		return replaceIn;
	}
});
Object.defineProperty(exports, "respell", {
	enumerable: true,
	get: function() {
		return respell;
	}
});
Object.defineProperty(exports, "runsScript", {
	enumerable: true,
	get: function() {
		return runsScript;
	}
});
Object.defineProperty(exports, "spanOf", {
	enumerable: true,
	get: function() {
		return spanOf;
	}
});
Object.defineProperty(exports, "textOf", {
	enumerable: true,
	get: function() {
		return textOf;
	}
});
Object.defineProperty(exports, "titleEdits", {
	enumerable: true,
	get: function() {
		return titleEdits;
	}
});
Object.defineProperty(exports, "withoutStrayBackticks", {
	enumerable: true,
	get: function() {
		return withoutStrayBackticks;
	}
});
