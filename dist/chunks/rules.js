const require_engine = require("./engine.js");
const require_nodes = require("./nodes.js");
const require_parsedBlocks = require("./parsedBlocks.js");
// src/markdown/html/htmlTags.ts
const VOID = /^(?:br|hr|img|source|wbr)$/;
const BLOCK = /^(?:blockquote|details|div|h[1-6]|hr|[dou]l|p|pre|table)$/;
const KEPT = /^(?:a|abbr|b|blockquote|caption|cite|code|d[dlt]|del|details|div|em|figcaption|figure|h[1-6]|i|ins|kbd|li|mark|[ou]l|p|picture|pre|q|r[pt]|ruby|s|samp|small|span|strike|strong|su[bp]|summary|table|t[dhrt]|tbody|tfoot|thead|var)$/;
const KEPT_ATTRIBUTE = /^(?:align|alt|colspan|height|href|id|lang|media|name|open|rowspan|src|srcset|start|title|width)$/;
const NAME = /^[\w-]+$/;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;
var TagPairs = class {
	#open = [];
	#nodes = 0;
	#blocks = 0;
	read(html, span, isBlock) {
		const node = this.#nodes++;
		return tagsAndText(html).map(({ text: source, closes, name = "", attributes = "" }, place) => {
			const token = {
				...span,
				source,
				isBlock,
				kind: source.startsWith("<!--") ? "comment" : "text"
			};
			const tag = (kind) => ({
				kind,
				isBlock,
				name,
				attributes: attributesIn(attributes),
				wraps: false,
				holdsBlocks: false,
				leadsImage: isBlock && place === 0 && /<img\b/i.test(html)
			});
			if (BLOCK.test(name) && !closes) this.#blocks++;
			if (VOID.test(name) && !closes) return {
				...token,
				...tag("void")
			};
			if (KEPT.test(name) && !closes) this.#open.push({
				token,
				tag: tag("open"),
				node,
				blocks: this.#blocks
			});
			const index = closes ? this.#open.findLastIndex((each) => each.tag.name === name) : -1;
			const [partner] = index === -1 ? [] : this.#open.splice(index);
			if (!partner) return token;
			const wraps = isBlock && partner.node !== node;
			const holdsBlocks = this.#blocks > partner.blocks;
			Object.assign(partner.token, partner.tag, {
				wraps,
				holdsBlocks
			});
			return {
				...token,
				...tag("close"),
				wraps,
				holdsBlocks
			};
		});
	}
};
function tagsAndText(html) {
	let from = 0;
	const textUpTo = (end) => (html.slice(from, end).match(/[^<]+|</g) ?? []).map((text) => ({ text }));
	return [...require_engine.scanHtml(html, {
		names: NAME,
		isText: require_engine.isUnclosedComment
	}).flatMap((tag) => {
		const before = textUpTo(tag.index);
		from = tag.index + tag.text.length;
		return [...before, tag];
	}), ...textUpTo(html.length)];
}
function attributesIn(text) {
	return [...text.matchAll(ATTRIBUTE)].flatMap(([, name = "", ...values]) => {
		const value = values.find((each) => each !== void 0);
		const runs = /^(?:href|src)$/i.test(name) && /^(?![\w./#?%-]*(?:[/#?]|$)|https?:|mailto:|data:image)/i.test(value ?? "");
		return KEPT_ATTRIBUTE.test(name.toLowerCase()) && !runs ? [[name.toLowerCase(), value?.replaceAll("\"", "&quot;")]] : [];
	});
}
function writeTag({ kind, name, attributes }) {
	if (kind === "close") return `</${name}>`;
	return `<${name}${attributes.map(([key, value]) => ` ${key}${value === void 0 ? "" : `="${value}"`}`).join("")}${kind === "void" ? " /" : ""}>`;
}
function asMarkdownImage({ name, attributes }) {
	const { src = "", alt = "" } = Object.fromEntries(attributes);
	return name === "img" && src.startsWith(".") ? `![${alt.replace(/[[\]{}<]/g, " ")}](${src})` : void 0;
}
// src/markdown/publish/codeBlocks.ts
const ALONE = {
	prefix: "",
	containers: [],
	elements: []
};
function readCodeBlock({ value: code }, source, place = ALONE) {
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
// src/markdown/publish/portableText.ts
const OUR_TAGS = /<a id="[^"<>{}]*"><\/a>|<\/?sub>/g;
const ACTIVE = /[<{}\\|$]|:::|%7[Bb]%7[Bb]|\[\[|^(?:import|export) |^[ >]*(?: {4}|\t)(?![ \t]*(?:[-*+]|\d+\.) )|(?<!\]\()https?:|\]\(https?:\/\/localhost/m;
const FENCE_START = /(?<=^[ \t>]*)(?:`(?=``)|~(?=~~))/gm;
const SIGNS = /\\([\\`*_[\]()#+.!-])|\\([!-/:-@[-`{-~])|[<{}]|%(?=7B%7B)|\$(?=\$)|:(?=::)|\[(?=\[toc\]\])|^[ie](?=mport |xport )/gim;
function needsEscapes({ text, tree }) {
	return /```|~~~/.test(text) && hasMarkupOutsideCode(tree) || ACTIVE.test(withoutFences(text).replace(OUR_TAGS, ""));
}
function withoutFences(block) {
	const fences = new require_engine.FenceTracker();
	return block.split("\n").flatMap((line) => fences.step(line) ? [] : `${line}\n`).join("");
}
function hasMarkupOutsideCode(node) {
	if (node.type === "code") return false;
	return "value" in node ? /[<{]|```|~~~/.test(node.value.replace(OUR_TAGS, "")) : require_nodes.childrenOf(node).some(hasMarkupOutsideCode);
}
function escapeText(source, inCell) {
	const text = source.replace(SIGNS, (whole, portable, sign) => portable ? whole : entity(sign ?? whole)).replace(FENCE_START, entity);
	return inCell ? text : text.replaceAll("|", entity("|"));
}
function replacementOf(node, source, prefix, quirks) {
	if (node.type === "inlineCode") return quirks.codeSpan?.(node.value, source, prefix);
	if (node.type !== "link") return void 0;
	const url = encodeURI(node.url).replaceAll("%25", "%").replace(/[()]/g, (sign) => sign === "(" ? "%28" : "%29");
	const label = source.startsWith("[") ? source.slice(1, source.lastIndexOf("](")) : require_engine.escapeMarkdown(source.replace(/^<|>$/g, ""));
	if (/^https?:\/\/localhost/.test(url)) return `<a href="${url}">${escapeText(label, false).replace(":", entity(":"))}</a>`;
	return source.startsWith("[") ? void 0 : `[${escapeText(label, false)}](${url})`;
}
function isFragileSpan(code, source, prefix, quirks) {
	const { predatesCommonMark } = quirks;
	if (/\n[ \t>]*(?:```|~~~)/.test(source)) return true;
	if (predatesCommonMark && /^[\s>*+\d.-]*$/.test(prefix) && /^```+\s*\S*$/m.test(source)) return true;
	return (predatesCommonMark ? /\n\s*(?:[<{#>*+=|:^_[!-]|\d+\.)/ : /\n\s*(?:[<{#>*+|-]|:::)/).test(code) && /[<{]/.test(code);
}
function withoutStrayBackticks(text, paragraph, offset) {
	if (!text.includes("`") || !markupInCodeAfter(paragraph, offset)) return text;
	return text.replace(/\\.|`/g, (found) => found === "`" ? entity(found) : found);
}
function markupInCodeAfter(node, offset) {
	if (!node || require_nodes.spanOf(node).end <= offset) return false;
	return node.type === "inlineCode" ? /[<{]/.test(node.value) : require_nodes.childrenOf(node).some((child) => markupInCodeAfter(child, offset));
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
	if (/^ +"[^"\n]*"\)?$/.test(title)) return [];
	const text = title.replace(/\\?([<{}])/g, (_, sign) => entity(sign));
	return [{
		start: start + from + address.length,
		end,
		text
	}];
}
// src/markdown/publish/portableHtml.ts
const INLINE = /^(?:a|abbr|b|code|del|em|i|ins|kbd|mark|q|s|samp|small|span|strong|su[bp]|var)$/;
function htmlEdit(tokens, markdown, quirks) {
	const [{ start, end }] = tokens;
	return {
		start,
		end,
		text: tokens.map((token, place) => writeToken(token, place === 0, () => partsWords(tokens, place), quirks)).join("").replace(FENCE_START, entity).replaceAll("\n", `\n${require_parsedBlocks.indentAt(markdown, start)}`)
	};
}
function writeToken(token, isFirst, parts, quirks) {
	if ("name" in token) return quirks.tag?.(token) ?? writeTag(token);
	if (token.kind === "comment") return quirks.comment?.(token.source) ?? writeComment(token.source, isFirst);
	const text = token.source.replace(/[<{}]/g, entity);
	return (token.isBlock ? quirks.htmlText?.(text, /^\s*\n\s*$/.test(text) && parts()) : void 0) ?? text;
}
function partsWords(tokens, place) {
	const reachesWord = (step) => {
		for (let at = place + step, token = tokens[at]; token; at += step, token = tokens[at]) {
			if ("name" in token ? !INLINE.test(token.name) : token.kind === "comment") return false;
			if (token.kind === "text") return /\S/.test(token.source.at(step > 0 ? 0 : -1) ?? "");
		}
		return false;
	};
	return reachesWord(-1) && reachesWord(1);
}
function writeComment(source, startsBlock) {
	return (/^<!---?>|--!>/.test(source) || !startsBlock && /\n\s*\n/.test(source) ? `<!--${source.slice(4).replace(/[<{}]/g, entity)}` : source).replace(/^<!--\s*@/, "<!-- (@)");
}
// src/markdown/publish/portable.ts
const HOLDS_TEXT = /^(?:paragraph|heading|tableCell|emphasis|strong|delete|link|linkReference|image)$/;
function portable(markdown, quirks = {}) {
	const edits = [];
	const html = [];
	const codes = [];
	const topLevel = new TagPairs();
	for (const block of require_parsedBlocks.parsedBlocks(markdown)) {
		const { text, tree } = block;
		if (tree.children.some(({ position }) => !position)) {
			if (!/[<{]/.test(text.replace(OUR_TAGS, ""))) continue;
			const value = text.trimEnd();
			const fenced = require_engine.codeBlock(value, "");
			const shown = quirks.codeBlock?.(readCodeBlock({
				type: "code",
				value
			}, fenced)) ?? fenced;
			edits.push({
				start: block.start,
				end: block.end,
				text: `${shown}\n\n`
			});
			continue;
		}
		const escapesProse = needsEscapes(block);
		const containers = [];
		const spanInPage = (node) => require_engine.shifted(require_nodes.spanOf(node), block.start);
		const walk = (node, pairs, inCell, isBlock) => {
			const span = spanInPage(node);
			const source = markdown.slice(span.start, span.end);
			const prefix = node.type === "code" || node.type === "inlineCode" ? require_parsedBlocks.prefixAt(markdown, span.start) : "";
			if (node.type === "code") {
				if (!escapesProse && !quirks.lacksIndentedCode && !/```|~~~/.test(source)) return;
				const follows = blockBefore(node, containers.at(-1)?.node ?? tree);
				codes.push({
					node,
					span,
					place: {
						prefix,
						containers: [...containers],
						follows
					}
				});
				return;
			}
			if (node.type === "inlineCode" && isFragileSpan(node.value, source, prefix, quirks)) return void edits.push({
				...span,
				text: codeElement(node.value.replaceAll("\n", " "))
			});
			if (runsScript(node)) {
				const label = node.type === "link" ? escapeText(require_engine.escapeMarkdown(require_nodes.textOf(node)), inCell) : "";
				edits.push({
					...span,
					text: label
				});
				return;
			}
			if (escapesProse) {
				if (node.type === "html") return void html.push(pairs.read(node.value, span, isBlock));
				const replaced = replacementOf(node, source, prefix, quirks);
				if (replaced !== void 0) return void edits.push({
					...span,
					text: replaced
				});
			}
			const holdsText = HOLDS_TEXT.test(node.type);
			const cell = inCell || node.type === "tableCell";
			const own = node.type === "root" ? topLevel : new TagPairs();
			let from = span.start;
			const escapeUpTo = (end) => {
				if (!escapesProse || !holdsText || end <= from) return;
				const escaped = escapeText(markdown.slice(from, end), cell);
				const paragraph = containers.find((each) => HOLDS_TEXT.test(each.node.type))?.node;
				const safe = quirks.predatesCommonMark ? withoutStrayBackticks(escaped, paragraph, end - block.start) : escaped;
				edits.push({
					start: from,
					end,
					text: safe
				});
			};
			if (node.type !== "root") containers.push({
				node,
				source
			});
			for (const child of require_nodes.childrenOf(node)) {
				if (child.type === "text" || !child.position) continue;
				const inner = spanInPage(child);
				escapeUpTo(inner.start);
				walk(child, own, cell, !holdsText);
				from = inner.end;
			}
			escapeUpTo(/^(?:link|image)$/.test(node.type) ? span.start + source.lastIndexOf("](") : span.end);
			containers.pop();
			if (escapesProse && quirks.predatesCommonMark) edits.push(...titleEdits(node, source, span));
		};
		walk(tree, topLevel, false, true);
	}
	const wrappers = html.flat().filter((token) => "name" in token && token.wraps);
	const elements = [];
	let passed = 0;
	for (const { node, span, place } of codes) {
		for (let tag = wrappers[passed]; tag && tag.start < span.start; tag = wrappers[++passed]) if (tag.kind === "open") elements.push(tag.name);
		else elements.pop();
		const block = readCodeBlock(node, markdown.slice(span.start, span.end), {
			...place,
			elements
		});
		edits.push(...codeEdits(block, markdown, span, quirks));
	}
	for (const tokens of html) edits.push(htmlEdit(tokens, markdown, quirks));
	return require_engine.splice(markdown, edits);
}
function blockBefore(node, parent) {
	const line = (node.position?.start.line ?? 0) - 1;
	return require_nodes.childrenOf(parent).find(({ position }) => position?.end.line === line)?.type;
}
function codeEdits(block, markdown, { start, end }, quirks) {
	const atTop = block.containers.length === 0;
	const needsFence = !block.fence || atTop && !block.closer;
	const text = quirks.codeBlock?.(block) ?? (needsFence ? refenced(block, block.info) : void 0);
	if (text === void 0) return [];
	const source = markdown.slice(start, end);
	if (atTop) return [{
		start: start - block.prefix.length,
		end,
		text: source.endsWith("\n") ? `${text}\n\n` : text
	}];
	return [{
		start,
		end,
		text: text.replaceAll("\n", `\n${require_parsedBlocks.indentAt(markdown, start)}`) + /\n*$/.exec(source)?.[0]
	}];
}
// src/markdown/publish/respell/respell.ts
function respell(markdown, rules) {
	const { blocks, definitions } = require_parsedBlocks.linkedBlocks(markdown);
	let last;
	return blocks.map(({ text, tree }) => {
		const edits = [];
		const walk = (nodes, parent, before) => {
			let previous = before;
			for (const node of nodes) {
				if (!node.position) continue;
				const { start, end } = require_nodes.spanOf(node);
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
				walk(require_nodes.childrenOf(node), spot);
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
function continuesList({ node, source, previous, text }) {
	const marker = (list) => /[-*+.)]/.exec(list)?.[0];
	return node.type === "list" && previous?.node.type === "list" && previous.text !== text && marker(previous.source) === marker(source);
}
// src/markdown/publish/respell/rules.ts
const INLINE_TAGS = {
	emphasis: "em",
	strong: "strong",
	delete: "del"
};
function destinationOf(url) {
	return url.replace(/[\s()<>"\\|`{}]/g, require_engine.encodePath);
}
function tagsForMarks(isMisread) {
	return (spot) => {
		const { node, source, start, end } = spot;
		if (node.type !== "emphasis" && node.type !== "strong" && node.type !== "delete") return void 0;
		if (!isMisread(spot)) return void 0;
		const width = node.type === "strong" || source.startsWith("~~") ? 2 : 1;
		const name = INLINE_TAGS[node.type];
		return [{
			start,
			end: start + width,
			text: `<${name}>`
		}, {
			start: end - width,
			end,
			text: `</${name}>`
		}];
	};
}
function hasOneTilde({ node, source }) {
	return node.type === "delete" && !source.startsWith("~~");
}
function writtenLinks(isMissed) {
	return ({ node, text, start, end }) => {
		let from = start;
		return require_nodes.childrenOf(node).flatMap((child) => {
			const placed = child.position && require_nodes.spanOf(child);
			const label = child.type === "link" ? require_nodes.textOf(child) : "";
			const found = placed?.start ?? (label.includes("@") ? text.indexOf(label, from) : -1);
			from = placed?.end ?? Math.max(from, found + label.length);
			const isBare = label !== "" && found !== -1 && from <= end && text.slice(found, from) === label;
			if (child.type !== "link" || !isBare || !isMissed(label, text.slice(start, found))) return [];
			return replace({
				start: found,
				end: from
			}, `[${require_engine.escapeMarkdown(label)}](${destinationOf(child.url)})`);
		});
	};
}
const voidEndTags = (spot) => spot.node.type === "html" && !spot.source.startsWith("<!--") ? require_engine.replaceIn(spot, /<\/(?:br|hr|img|source)\s*>/gi, (tag) => /br/i.test(tag) ? "<br>" : "") : void 0;
const joinedTagLines = (spot) => {
	const { node, source, start } = spot;
	if (node.type !== "paragraph" || !node.children.some(({ type }) => type === "html")) return void 0;
	const lines = source.split("\n");
	const isTags = (line = "") => /^[\s>]*(?:<\/?(?:a|b|br|img|span|su[bp])\b[^<>]*>\s*)+$/.test(line);
	const followsTags = spot.previous?.node.type === "paragraph" && isTags(spot.previous.source.split("\n").at(-1));
	if (lines.every((line) => isTags(line)) && !followsTags) return void 0;
	const texts = node.children.filter(({ type }) => type === "text").map(require_nodes.spanOf);
	return [...source.matchAll(/\n[ \t>]*/g)].flatMap(({ 0: found, index }, line) => {
		const span = {
			start: start + index,
			end: start + index + found.length
		};
		const isText = texts.some((text) => text.start <= span.start && span.start < text.end);
		const isBroken = /<br\b[^<>]*>\s*$/.test(lines[line] ?? "");
		return isText && !isBroken && (isTags(lines[line]) || isTags(lines[line + 1])) ? replace(span, entity(" ")) : [];
	});
};
const spacesBetweenElements = ({ node, text }) => {
	const hasWords = (other) => other !== void 0 && (other.type === "inlineCode" || require_nodes.childrenOf(other).some((inner) => inner.type === "text" ? /\S/.test(inner.value) : hasWords(inner)));
	const children = require_nodes.childrenOf(node);
	return children.flatMap((child, place) => {
		const [before, after] = [children[place - 1], children[place + 1]];
		if (child.type !== "text" || child.value !== "\n" || !before?.position || !after?.position) return [];
		const span = {
			start: require_nodes.spanOf(before).end,
			end: require_nodes.spanOf(after).start
		};
		return hasWords(before) && hasWords(after) && /^[\s>]+$/.test(text.slice(span.start, span.end)) ? replace(span, " ") : [];
	});
};
const taskBoxes = (spot) => {
	const { node } = spot;
	if (node.type !== "listItem" || typeof node.checked !== "boolean") return void 0;
	const box = `<input type="checkbox" disabled${node.checked ? " checked" : ""}>`;
	return require_engine.replaceIn(spot, /(?<=^\S+\s+)\[[ xX]\]/g, () => box);
};
Object.defineProperty(exports, "INLINE_TAGS", {
	enumerable: true,
	get: function() {
		return INLINE_TAGS;
	}
});
Object.defineProperty(exports, "asMarkdownImage", {
	enumerable: true,
	get: function() {
		return asMarkdownImage;
	}
});
Object.defineProperty(exports, "codeElement", {
	enumerable: true,
	get: function() {
		return codeElement;
	}
});
Object.defineProperty(exports, "continuesList", {
	enumerable: true,
	get: function() {
		return continuesList;
	}
});
Object.defineProperty(exports, "destinationOf", {
	enumerable: true,
	get: function() {
		return destinationOf;
	}
});
Object.defineProperty(exports, "entity", {
	enumerable: true,
	get: function() {
		return entity;
	}
});
Object.defineProperty(exports, "hasOneTilde", {
	enumerable: true,
	get: function() {
		return hasOneTilde;
	}
});
Object.defineProperty(exports, "insert", {
	enumerable: true,
	get: function() {
		return insert;
	}
});
Object.defineProperty(exports, "joinedTagLines", {
	enumerable: true,
	get: function() {
		return joinedTagLines;
	}
});
Object.defineProperty(exports, "portable", {
	enumerable: true,
	get: function() {
		return portable;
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
Object.defineProperty(exports, "respell", {
	enumerable: true,
	get: function() {
		return respell;
	}
});
Object.defineProperty(exports, "spacesBetweenElements", {
	enumerable: true,
	get: function() {
		return spacesBetweenElements;
	}
});
Object.defineProperty(exports, "tagsForMarks", {
	enumerable: true,
	get: function() {
		return tagsForMarks;
	}
});
Object.defineProperty(exports, "taskBoxes", {
	enumerable: true,
	get: function() {
		return taskBoxes;
	}
});
Object.defineProperty(exports, "voidEndTags", {
	enumerable: true,
	get: function() {
		return voidEndTags;
	}
});
Object.defineProperty(exports, "writeTag", {
	enumerable: true,
	get: function() {
		return writeTag;
	}
});
Object.defineProperty(exports, "writtenLinks", {
	enumerable: true,
	get: function() {
		return writtenLinks;
	}
});
