const require_nodes = require("./nodes.js");
const require_engine = require("./engine.js");
const require_rules = require("./rules.js");
const require_parsedBlocks = require("./parsedBlocks.js");
// src/markdown/publish/respell/asHtml.ts
function asHtmlWhere(hasNoSpelling, inParagraph = false) {
	return (spot) => {
		const { node, text, start, end, parent, definitions } = spot;
		if (parent || require_rules.continuesList(spot)) return void 0;
		if (!holds(node, text, hasNoSpelling) || holds(node, text, isBound)) return void 0;
		const html = (inParagraph ? "<span></span>" : "") + write(node, {
			definitions,
			inParagraph
		});
		const from = require_parsedBlocks.lineStart(text, start);
		const before = from === 0 || text.endsWith("\n\n", from) ? "" : "\n";
		const after = /^\n?$|^\n\n/.test(text.slice(end, end + 2)) ? "" : "\n";
		return require_rules.replace({
			start: from,
			end
		}, before + html + after);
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
		case "html": return node.value.replaceAll("\n", node.value.includes("<pre") ? require_rules.entity("\n") : " ");
		case "inlineCode": return require_rules.codeElement(node.value.replaceAll("\n", " "));
		case "code": return `<pre>${require_rules.codeElement(node.value)}</pre>`;
		case "break": return "<br>";
		case "thematicBreak": return "<hr>";
		case "emphasis":
		case "strong":
		case "delete": return element(require_rules.INLINE_TAGS[node.type]);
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
			const address = require_rules.destinationOf(target?.url ?? "");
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
	return text.replaceAll("\n", " ").replace(/[&<>"\\`*_[\]{}|~$@]|:(?=\/)/g, require_rules.entity);
}
// src/markdown/publish/respell/olderParsers.ts
const BLOCK = /^(?:paragraph|heading|thematicBreak|blockquote|list|table|code|html|definition)$/;
function isUnderlined({ node, source }) {
	return node.type === "heading" && source.includes("\n");
}
function emptyLines(spot, { runTogether, joins }) {
	const { node, previous, text, start } = spot;
	if (!previous || !BLOCK.test(node.type) || !BLOCK.test(previous.node.type)) return void 0;
	const end = previous.start + previous.source.replace(/\n[\s>]*$/, "").length;
	if (!(previous.text === text && /^[^\n]*\n[^\n]*$/.test(text.slice(end, start))) || !runTogether(previous, spot)) return void 0;
	if (end < previous.end && (node.type !== "list" || joins(previous.node, node))) return void 0;
	return require_rules.insert(require_parsedBlocks.lineStart(text, start), `${marginIn(spot).trimEnd()}\n`);
}
function partitions(spot, { joins }) {
	const { node, previous, text, start } = spot;
	if (!previous || !joins(previous.node, node) || require_rules.continuesList(spot)) return void 0;
	const margin = marginIn(spot);
	const empty = `${margin.trimEnd()}\n`;
	const comment = `${start === 0 ? "" : empty}${margin}<!-- -->\n${empty}`;
	return require_rules.insert(require_parsedBlocks.lineStart(text, start), comment);
}
function marginIn({ parent, text }) {
	if (!parent) return "";
	const outer = require_parsedBlocks.withoutTabs(require_parsedBlocks.indentAt(text, parent.start));
	if (parent.node.type === "blockquote") return `${outer}> `;
	if (parent.node.type !== "listItem") return `${outer}    `;
	const line = require_parsedBlocks.withoutTabs(outer + parent.source.split("\n", 1)[0]).slice(outer.length);
	const [, marker = "", gap = ""] = /^( *\S+)( {1,4}(?=\S))?/.exec(line) ?? [];
	return outer + " ".repeat(marker.length + (gap.length || 1));
}
const plainHeadings = (spot) => {
	const { node, source, text, start, end, parent } = spot;
	if (node.type !== "heading" || spot.previous?.node.type === "definition" && spot.previous.start === start) return void 0;
	const lines = source.split("\n");
	const prefix = parent ? "" : require_parsedBlocks.prefixAt(text, start);
	const from = start - prefix.length;
	if (!isUnderlined(spot)) return prefix ? require_rules.replace({
		start: from,
		end: start
	}, "") : void 0;
	if (parent || lines.length === 2 && !/^\s/.test(lines[1] ?? "")) return void 0;
	const title = lines.slice(0, -1).map((line) => line.trim());
	return require_rules.replace({
		start: from,
		end
	}, `${"#".repeat(node.depth)} ${title.join(" ")}`);
};
const numbersWithDots = (spot) => spot.node.type === "listItem" ? require_engine.replaceIn(spot, /(?<=^\d+)\)/g, () => ".") : void 0;
function isUnusualList(node, text) {
	if (node.type !== "list") return false;
	const startsEmpty = (item) => /^\S+(?:\n|$)/.test(text.slice(require_nodes.spanOf(item).start, require_nodes.spanOf(item).start + 12));
	return node.ordered === true && node.start !== 1 || node.children.some(startsEmpty);
}
function nestsInItself(spot) {
	const holdsSame = (node) => require_nodes.childrenOf(node).some((child) => child.type === spot.node.type || child.type !== "link" && holdsSame(child));
	const isSameMark = spot.source.slice(2, -2).includes(spot.source.charAt(0));
	return spot.node.type !== "delete" && isSameMark && holdsSame(spot.node);
}
function literalAsterisks({ node, source, text }, { pairedAsterisks }) {
	if (node.type === "link" && !source.startsWith("[")) return void 0;
	const spans = require_nodes.childrenOf(node).filter(({ type, position }) => type === "text" && position).map(require_nodes.spanOf);
	const words = spans.map(({ start, end }) => text.slice(start, end).replace(/\\./g, ".."));
	if (!pairedAsterisks.test(words.join(".").replace(/(?<!\S)\*(?!\S)/g, "."))) return void 0;
	return spans.flatMap(({ start }, place) => [...(words[place] ?? "").matchAll(/\*/g)].flatMap(({ index }) => require_rules.insert(start + index, "\\")));
}
const bracketsBeforeLinks = ({ node, previous, start }) => {
	if (node.type !== "linkReference" || previous?.node.type !== "text") return void 0;
	return /\[[^[\]]*[^\\]\]\s$/.test(previous.source) ? require_rules.replace({
		start: start - 2,
		end: start - 1
	}, require_rules.entity("]")) : void 0;
};
function plainDestinations(spot, { keptEscape, misreadsAddress }) {
	const { node, source, start, end } = spot;
	if (!("url" in node) || !/^!?\[/.test(source)) return void 0;
	const isDefinition = node.type === "definition";
	const from = (isDefinition ? source.indexOf("]:") : source.replace(/\\./g, "..").lastIndexOf("](")) + 2;
	const written = source.slice(from, isDefinition ? void 0 : -1).trim();
	const address = /^<[^>]*>|^\S*/.exec(written)?.[0] ?? "";
	const hasOddTitle = !isDefinition && Boolean(node.title) && written.endsWith(")");
	if (!(/\\[()<>]/.test(address) || written.match(/\\./g)?.some((escaped) => keptEscape.test(escaped))) && !hasOddTitle && !misreadsAddress(address, spot)) return void 0;
	return require_rules.replace({
		start: start + from,
		end
	}, isDefinition ? ` ${targetOf(node)}` : `${targetOf(node)})`);
}
function targetOf({ url, title }) {
	return require_rules.destinationOf(url) + (title ? ` "${title.replace(/["\\\n|]|\](?=\()|&(?=#?\w+;)/g, require_rules.entity)}"` : "");
}
function inlineReferences(spot, { takesNext }) {
	const { node, source, text, start, end, parent, definitions } = spot;
	if (node.type !== "linkReference" && node.type !== "imageReference") return void 0;
	const definition = definitions.get(node.identifier);
	if (!definition || !parent || parent.end <= end + 1 || !/^\s\[/.test(text.slice(end, end + 2))) return void 0;
	if (!takesNext(spot, require_nodes.childrenOf(parent.node).find((sibling) => require_nodes.spanOf(sibling).start === end + 1))) return void 0;
	const from = node.referenceType === "shortcut" ? end : start + source.lastIndexOf("[");
	return require_rules.replace({
		start: from,
		end
	}, `(${targetOf(definition)})`);
}
function escapedLineStarts(spot, { lineStartIn }) {
	const { node, source, start, parent } = spot;
	if (node.type !== "paragraph") return void 0;
	const literal = node.children.filter(({ type }) => type === "inlineCode" || type === "html").map(require_nodes.spanOf);
	const margins = parent ? /^[ \t>]*/gm : /^/gm;
	return [...source.matchAll(margins)].flatMap(({ 0: margin, index }) => {
		const from = index + margin.length;
		const found = lineStartIn(spot).exec(source.slice(from, from + 16))?.[0];
		const end = start + from + (found?.length ?? 0);
		if (!found || literal.some((span) => span.start < end && end <= span.end)) return [];
		return require_rules.replace({
			start: end - 1,
			end
		}, require_rules.entity(found.slice(-1)));
	});
}
function rulesFor(parser) {
	const inline = [
		literalAsterisks,
		escapedLineStarts,
		plainDestinations,
		inlineReferences
	];
	return [
		(spot) => partitions(spot, parser),
		asHtmlWhere(parser.hasNoSpelling, parser.needsParagraph),
		(spot) => emptyLines(spot, parser),
		...parser.own,
		...inline.map((rule) => (spot) => rule(spot, parser)),
		plainHeadings,
		require_rules.tagsForMarks(nestsInItself),
		require_rules.writtenLinks((address) => !/^https?:/.test(address)),
		bracketsBeforeLinks,
		require_rules.voidEndTags
	];
}
Object.defineProperty(exports, "blocksBeyondHtml", {
	enumerable: true,
	get: function() {
		return blocksBeyondHtml;
	}
});
Object.defineProperty(exports, "holds", {
	enumerable: true,
	get: function() {
		return holds;
	}
});
Object.defineProperty(exports, "isUnderlined", {
	enumerable: true,
	get: function() {
		return isUnderlined;
	}
});
Object.defineProperty(exports, "isUnusualList", {
	enumerable: true,
	get: function() {
		return isUnusualList;
	}
});
Object.defineProperty(exports, "marginIn", {
	enumerable: true,
	get: function() {
		return marginIn;
	}
});
Object.defineProperty(exports, "numbersWithDots", {
	enumerable: true,
	get: function() {
		return numbersWithDots;
	}
});
Object.defineProperty(exports, "rulesFor", {
	enumerable: true,
	get: function() {
		return rulesFor;
	}
});
