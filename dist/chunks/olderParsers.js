const require_nodes = require("./nodes.js");
const require_inlineRules = require("./inlineRules.js");
const require_parsedBlocks = require("./parsedBlocks.js");
// src/markdown/publish/respell/blockRules.ts
const BLOCK = /^(?:paragraph|heading|thematicBreak|blockquote|list|table|code|html|definition)$/;
function isUnderlined({ node, source }) {
	return node.type === "heading" && source.includes("\n");
}
function emptyLines(runTogether) {
	return (spot) => {
		const { node, previous, text, start } = spot;
		if (!previous || !BLOCK.test(node.type) || !BLOCK.test(previous.node.type)) return void 0;
		if (!(previous.text === text && /^[^\n]*\n[^\n]*$/.test(text.slice(previous.end, start))) || /\n[\s>]*$/.test(previous.source) || !runTogether(previous, spot)) return void 0;
		return require_inlineRules.insert(start - require_parsedBlocks.prefixAt(text, start).length, `${marginOf(spot).trimEnd()}\n`);
	};
}
function partitions(joins) {
	return (spot) => {
		const { node, previous, text, start } = spot;
		if (!previous || !joins(previous.node, node) || continuesList(spot)) return void 0;
		const margin = marginOf(spot);
		const empty = `${margin.trimEnd()}\n`;
		return require_inlineRules.insert(start - require_parsedBlocks.prefixAt(text, start).length, `${start === 0 ? "" : empty}${margin}<!-- -->\n${empty}`);
	};
}
function continuesList({ node, source, previous, text }) {
	const marker = (list) => /[-*+.)]/.exec(list)?.[0];
	return node.type === "list" && previous?.node.type === "list" && previous.text !== text && marker(previous.source) === marker(source);
}
function marginOf({ parent, text }) {
	if (!parent) return "";
	const outer = require_parsedBlocks.withoutTabs(require_parsedBlocks.indentAt(text, parent.start));
	if (parent.node.type === "blockquote") return `${outer}> `;
	if (parent.node.type !== "listItem") return `${outer}    `;
	const [, marker = "", gap = ""] = /^( *\S+)( {1,4}(?=\S))?/.exec(require_parsedBlocks.withoutTabs(outer + parent.source.split("\n", 1)[0]).slice(outer.length)) ?? [];
	return outer + " ".repeat(marker.length + (gap.length || 1));
}
const plainHeadings = (spot) => {
	const { node, source, text, start, end, parent } = spot;
	if (node.type !== "heading" || spot.previous?.node.type === "definition" && spot.previous.start === start) return void 0;
	const lines = source.split("\n");
	const prefix = parent ? "" : require_parsedBlocks.prefixAt(text, start);
	const from = start - prefix.length;
	if (!isUnderlined(spot)) return prefix ? require_inlineRules.replace({
		start: from,
		end: start
	}, "") : void 0;
	if (parent || lines.length === 2 && !/^\s/.test(lines[1] ?? "")) return void 0;
	const title = lines.slice(0, -1).map((line) => line.trim());
	return require_inlineRules.replace({
		start: from,
		end
	}, `${"#".repeat(node.depth)} ${title.join(" ")}`);
};
const closingHashes = (spot) => {
	const last = require_nodes.childrenOf(spot.node).at(-1);
	if (spot.node.type !== "heading" || isUnderlined(spot) || !last?.position) return void 0;
	const { end } = require_nodes.spanOf(last);
	if (/[^\\]#$/.test(spot.text.slice(spot.start, end))) return require_inlineRules.insert(end - 1, "\\");
	return /# +$/.test(spot.text.slice(end, spot.end)) ? require_inlineRules.replace({
		start: end,
		end: spot.end
	}, "") : void 0;
};
const closersAtMargin = (spot) => {
	const { node, source, parent } = spot;
	if (node.type !== "code" || parent || !/^(?:```|~~~)/.test(source)) return void 0;
	return node.value.endsWith(source.slice(source.lastIndexOf("\n") + 1)) ? void 0 : require_inlineRules.replaceIn(spot, /(?<=\n) {1,3}(?=(?:`+|~+) *$)/g, () => "");
};
const numbersWithDots = (spot) => spot.node.type === "listItem" ? require_inlineRules.replaceIn(spot, /(?<=^\d+)\)/g, () => ".") : void 0;
const fencesAtMargin = (spot) => {
	const { node, source, text, start, end, parent } = spot;
	if (node.type !== "code" || !parent) return void 0;
	const prefix = require_parsedBlocks.prefixAt(text, start);
	const block = require_inlineRules.readCodeBlock(node, source, {
		prefix,
		containers: [],
		elements: [],
		follows: void 0
	});
	const margin = marginOf(spot);
	const losesTabs = /^\t/m.test(node.value) && /^\t/.test(prefix);
	if (!block.closer || /[^\s>]/.test(prefix)) return void 0;
	if (require_parsedBlocks.withoutTabs(prefix).length <= margin.length && !losesTabs) return void 0;
	const lines = require_inlineRules.refenced(block, block.info).split("\n").map((line) => line ? margin + line : margin.trimEnd());
	return require_inlineRules.replace({
		start: start - prefix.length,
		end
	}, lines.join("\n"));
};
const significantTabs = (spot) => {
	const { node, source } = spot;
	if (node.type !== "code" || !node.value.includes("	") || !/^(?:make(?:file)?|mk|tsv)$/i.test(node.lang ?? "")) return void 0;
	return require_inlineRules.replace(spot, require_inlineRules.preElement(require_inlineRules.readCodeBlock(node, source, {
		prefix: "",
		containers: [],
		elements: [],
		follows: void 0
	})));
};
function isUnusualList({ ordered, start, children }, text) {
	const startsEmpty = (item) => /^\S+(?:\n|$)/.test(text.slice(require_nodes.spanOf(item).start, require_nodes.spanOf(item).start + 12));
	return ordered === true && start !== 1 || children.some(startsEmpty);
}
function hasBareRow(table, text) {
	return require_nodes.childrenOf(table).map(require_nodes.spanOf).some(({ start, end }) => !text.slice(start, end).includes("|"));
}
// src/markdown/publish/respell/asHtml.ts
function asHtmlWhere(hasNoSpelling, inParagraph = false) {
	return (spot) => {
		const { node, text, start, end, parent, definitions } = spot;
		if (parent || continuesList(spot)) return void 0;
		if (!holds(node, text, hasNoSpelling) || holds(node, text, isBound)) return void 0;
		const html = (inParagraph ? "<span></span>" : "") + write(node, {
			definitions,
			inParagraph
		});
		const from = start - require_parsedBlocks.prefixAt(text, start).length;
		const before = from === 0 || text.endsWith("\n\n", from) ? "" : "\n";
		return require_inlineRules.replace({
			start: from,
			end
		}, before + html + (/^\n?$|^\n\n/.test(text.slice(end, end + 2)) ? "" : "\n"));
	};
}
function blocksBeyondHtml(markdown, hasNoSpelling, binds = isBound) {
	if (!/\[\^|\]:/.test(markdown)) return [];
	return require_parsedBlocks.linkedBlocks(markdown).blocks.flatMap(({ start, text, tree }) => tree.children.filter((node) => holds(node, text, hasNoSpelling) && holds(node, text, binds)).map((node) => start + require_nodes.spanOf(node).start));
}
function holds(node, text, test, ancestors = []) {
	return test(node, text, ancestors) || require_nodes.childrenOf(node).some((child) => holds(child, text, test, [...ancestors, node]));
}
function isBound(node) {
	return /^(?:definition|footnote)/.test(node.type) || node.type === "text" && /\[\^[\w-]+\]/.test(node.value);
}
function write(node, writing) {
	const inner = (parent = node) => require_nodes.childrenOf(parent).map((child) => write(child, writing)).join("");
	const element = (name, attributes = "") => `<${name}${attributes}>${inner()}</${name}>`;
	switch (node.type) {
		case "text": return inert(node.value);
		case "html": return node.value.replaceAll("\n", node.value.includes("<pre") ? require_inlineRules.entity("\n") : " ");
		case "inlineCode": return require_inlineRules.codeElement(node.value.replaceAll("\n", " "));
		case "code": return `<pre>${require_inlineRules.codeElement(node.value)}</pre>`;
		case "break": return "<br>";
		case "thematicBreak": return "<hr>";
		case "emphasis":
		case "strong":
		case "delete": return element(require_inlineRules.INLINE_TAGS[node.type]);
		case "heading": return element(`h${node.depth}`);
		case "paragraph": return element("p");
		case "blockquote": return element("blockquote");
		case "list": return node.ordered ? element("ol", ` start="${node.start}"`) : element("ul");
		case "listItem": return `<li>${typeof node.checked === "boolean" ? `${node.checked ? "☒" : "☐"} ` : ""}${node.children.map((child, place) => place === 0 && child.type === "paragraph" ? inner(child) : write(child, writing)).join("")}</li>`;
		case "table": return writeTable(node, inner);
		case "link":
		case "linkReference":
		case "image":
		case "imageReference": {
			const target = "url" in node ? node : writing.definitions.get(node.identifier);
			const isImage = node.type === "image" || node.type === "imageReference";
			const label = isImage ? inert(node.alt ?? "") : inner();
			const address = require_inlineRules.destinationOf(target?.url ?? "");
			const title = inert(target?.title ?? "");
			if (writing.inParagraph) return `${isImage ? "!" : ""}[${label}](${address}${title && ` "${title}"`})`;
			const titled = title && ` title="${title}"`;
			return isImage ? `<img src="${address}" alt="${label}"${titled}>` : `<a href="${address}"${titled}>${label}</a>`;
		}
		default: return inner();
	}
}
function writeTable({ align, children }, contentOf) {
	const [head, ...body] = children.map((row, place) => {
		const name = place === 0 ? "th" : "td";
		return `<tr>${(align ?? []).map((side, column) => {
			const cell = row.children[column];
			return `<${name}${side ? ` align="${side}"` : ""}>${cell ? contentOf(cell) : ""}</${name}>`;
		}).join("")}</tr>`;
	});
	return `<table><thead>${head}</thead><tbody>${body.join("")}</tbody></table>`;
}
function inert(text) {
	return text.replaceAll("\n", " ").replace(/[&<>"\\`*_[\]{}|~$@]|:(?=\/)/g, require_inlineRules.entity);
}
// src/engine/render/targets/olderParsers.ts
const OLDER_PARSER_RULES = [
	plainHeadings,
	require_inlineRules.tagsForMarks(require_inlineRules.nestsInItself),
	require_inlineRules.writtenLinks((address) => !/^https?:/.test(address)),
	require_inlineRules.bracketsBeforeLinks,
	require_inlineRules.voidEndTags
];
function hasNoOlderSpelling(node, text) {
	return node.type === "list" && isUnusualList(node, text);
}
Object.defineProperty(exports, "OLDER_PARSER_RULES", {
	enumerable: true,
	get: function() {
		return OLDER_PARSER_RULES;
	}
});
Object.defineProperty(exports, "asHtmlWhere", {
	enumerable: true,
	get: function() {
		return asHtmlWhere;
	}
});
Object.defineProperty(exports, "blocksBeyondHtml", {
	enumerable: true,
	get: function() {
		return blocksBeyondHtml;
	}
});
Object.defineProperty(exports, "closersAtMargin", {
	enumerable: true,
	get: function() {
		return closersAtMargin;
	}
});
Object.defineProperty(exports, "closingHashes", {
	enumerable: true,
	get: function() {
		return closingHashes;
	}
});
Object.defineProperty(exports, "emptyLines", {
	enumerable: true,
	get: function() {
		return emptyLines;
	}
});
Object.defineProperty(exports, "fencesAtMargin", {
	enumerable: true,
	get: function() {
		return fencesAtMargin;
	}
});
Object.defineProperty(exports, "hasBareRow", {
	enumerable: true,
	get: function() {
		return hasBareRow;
	}
});
Object.defineProperty(exports, "hasNoOlderSpelling", {
	enumerable: true,
	get: function() {
		return hasNoOlderSpelling;
	}
});
Object.defineProperty(exports, "isUnderlined", {
	enumerable: true,
	get: function() {
		return isUnderlined;
	}
});
Object.defineProperty(exports, "numbersWithDots", {
	enumerable: true,
	get: function() {
		return numbersWithDots;
	}
});
Object.defineProperty(exports, "partitions", {
	enumerable: true,
	get: function() {
		return partitions;
	}
});
Object.defineProperty(exports, "significantTabs", {
	enumerable: true,
	get: function() {
		return significantTabs;
	}
});
