const require_engine = require("./engine.js");
const require_respell = require("./respell.js");
// src/markdown/htmlTags.ts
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
// src/markdown/margins.ts
function prefixAt(markdown, offset) {
	return offset === 0 ? "" : markdown.slice(markdown.lastIndexOf("\n", offset - 1) + 1, offset);
}
function indentAt(markdown, offset) {
	const before = prefixAt(markdown, offset);
	return (/^(?:[ \t>]|(?:[-*+]|\d+[.)])(?=[ \t]))*/.exec(before)?.[0] ?? "").replace(/[^\s>]/g, " ");
}
function withoutTabs(line) {
	return line.split("	").reduce((done, part) => done + " ".repeat(4 - done.length % 4) + part);
}
// src/markdown/portableCode.ts
function blockBefore(node, parent) {
	const line = (node.position?.start.line ?? 0) - 1;
	return require_respell.childrenOf(parent).find(({ position }) => position?.end.line === line)?.type;
}
function portableCode(code, quirks) {
	const source = require_engine.codeBlock(code, "");
	const block = require_respell.readCodeBlock({
		type: "code",
		value: code
	}, source, {
		prefix: "",
		containers: [],
		elements: [],
		follows: void 0
	});
	return quirks.codeBlock?.(block) ?? source;
}
function codeEdit(node, markdown, { start, end }, place, quirks) {
	const source = markdown.slice(start, end);
	const block = require_respell.readCodeBlock(node, source, place);
	const atTop = place.containers.length === 0;
	const needsFence = !block.fence || atTop && !block.closer;
	const text = quirks.codeBlock?.(block) ?? (needsFence ? require_respell.refenced(block, block.info) : void 0);
	if (text === void 0) return void 0;
	return atTop ? {
		start: start - block.prefix.length,
		end,
		text: source.endsWith("\n") ? `${text}\n\n` : text
	} : {
		start,
		end,
		text: text.replaceAll("\n", `\n${indentAt(markdown, start)}`) + /\n*$/.exec(source)?.[0]
	};
}
// src/markdown/portableText.ts
const OUR_TAGS = /<a id="[^"<>{}]*"><\/a>|<\/?sub>/g;
const ACTIVE = /[<{}\\|$]|:::|%7[Bb]%7[Bb]|\[\[|^(?:import|export) |^[ >]*(?: {4}|\t)(?![ \t]*(?:[-*+]|\d+\.) )|(?<!\]\()https?:|\]\(https?:\/\/localhost/m;
const FENCE_START = /(?<=^[ \t>]*)(?:`(?=``)|~(?=~~))/gm;
const SIGNS = /\\([\\`*_[\]()#+.!-])|\\([!-/:-@[-`{-~])|[<{}]|%(?=7B%7B)|\$(?=\$)|:(?=::)|\[(?=\[toc\]\])|^[ie](?=mport |xport )/gim;
function needsEscapes({ text, tree }) {
	return /```|~~~/.test(text) && hasMarkupOutsideCode(tree) || ACTIVE.test(withoutFences(text).replace(OUR_TAGS, ""));
}
function withoutFences(block) {
	let prose = "";
	require_engine.outsideFences(block, (stretch) => {
		prose += `${stretch}\n`;
		return "";
	});
	return prose;
}
function hasMarkupOutsideCode(node) {
	if (node.type === "code") return false;
	return "value" in node ? /[<{]|```|~~~/.test(node.value.replace(OUR_TAGS, "")) : require_respell.childrenOf(node).some(hasMarkupOutsideCode);
}
function escapeText(source, inCell) {
	const text = source.replace(SIGNS, (whole, portable, sign) => portable ? whole : require_respell.entity(sign ?? whole)).replace(FENCE_START, require_respell.entity);
	return inCell ? text : text.replaceAll("|", require_respell.entity("|"));
}
function replacementOf(node, source, prefix, quirks) {
	if (node.type === "inlineCode") return quirks.codeSpan?.(node.value, source, prefix);
	if (node.type !== "link") return void 0;
	const url = encodeURI(node.url).replaceAll("%25", "%").replace(/[()]/g, (sign) => sign === "(" ? "%28" : "%29");
	const label = source.startsWith("[") ? source.slice(1, source.lastIndexOf("](")) : require_engine.escapeMarkdown(source.replace(/^<|>$/g, ""));
	if (/^https?:\/\/localhost/.test(url)) return `<a href="${url}">${escapeText(label, false).replace(":", require_respell.entity(":"))}</a>`;
	return source.startsWith("[") ? void 0 : `[${escapeText(label, false)}](${url})`;
}
// src/markdown/portableHtml.ts
const INLINE = /^(?:a|abbr|b|code|del|em|i|ins|kbd|mark|q|s|samp|small|span|strong|su[bp]|var)$/;
function htmlEdit(tokens, markdown, quirks) {
	const [{ start, end }] = tokens;
	return {
		start,
		end,
		text: tokens.map((token, place) => writeToken(token, place === 0, () => partsWords(tokens, place), quirks)).join("").replace(FENCE_START, require_respell.entity).replaceAll("\n", `\n${indentAt(markdown, start)}`)
	};
}
function writeToken(token, isFirst, parts, quirks) {
	if ("name" in token) return quirks.tag?.(token) ?? writeTag(token);
	if (token.kind === "comment") return quirks.comment?.(token.source) ?? writeComment(token.source, isFirst);
	const text = token.source.replace(/[<{}]/g, require_respell.entity);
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
	return (/^<!---?>|--!>/.test(source) || !startsBlock && /\n\s*\n/.test(source) ? `<!--${source.slice(4).replace(/[<{}]/g, require_respell.entity)}` : source).replace(/^<!--\s*@/, "<!-- (@)");
}
// src/markdown/portable.ts
const HOLDS_TEXT = [
	"paragraph",
	"heading",
	"tableCell",
	"emphasis",
	"strong",
	"delete",
	"link",
	"linkReference",
	"image"
];
function portable(markdown, quirks = {}) {
	const edits = [];
	const html = [];
	const codes = [];
	const topLevel = new TagPairs();
	for (const block of require_respell.parsedBlocks(markdown)) {
		const { text, tree } = block;
		if (tree.children.some(({ position }) => !position)) {
			if (/[<{]/.test(text.replace(OUR_TAGS, ""))) edits.push({
				start: block.start,
				end: block.end,
				text: `${portableCode(text.trimEnd(), quirks)}\n\n`
			});
			continue;
		}
		const escapesProse = needsEscapes(block);
		const containers = [];
		const spanOf = ({ position }) => position && {
			start: block.start + (position.start.offset ?? 0),
			end: block.start + (position.end.offset ?? 0)
		};
		const walk = (node, pairs, inCell, isBlock) => {
			const span = spanOf(node) ?? {
				start: block.start,
				end: block.start
			};
			const source = markdown.slice(span.start, span.end);
			const prefix = node.type === "code" || node.type === "inlineCode" ? prefixAt(markdown, span.start) : "";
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
			if (node.type === "inlineCode" && require_respell.isFragileSpan(node.value, source, prefix, quirks.predatesCommonMark)) return void edits.push({
				...span,
				text: require_respell.codeElement(node.value.replaceAll("\n", " "))
			});
			if (require_respell.runsScript(node)) {
				const label = node.type === "link" ? escapeText(require_engine.escapeMarkdown(require_respell.textOf(node)), inCell) : "";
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
			const holdsText = HOLDS_TEXT.includes(node.type);
			const cell = inCell || node.type === "tableCell";
			const own = node.type === "root" ? topLevel : new TagPairs();
			let from = span.start;
			const escapeUpTo = (end) => {
				if (!escapesProse || !holdsText || end <= from) return;
				const escaped = escapeText(markdown.slice(from, end), cell);
				const paragraph = containers.find((each) => HOLDS_TEXT.includes(each.node.type))?.node;
				const safe = quirks.predatesCommonMark ? require_respell.withoutStrayBackticks(escaped, paragraph, end - block.start) : escaped;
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
			for (const child of require_respell.childrenOf(node)) {
				const inner = child.type === "text" ? void 0 : spanOf(child);
				if (!inner) continue;
				escapeUpTo(inner.start);
				walk(child, own, cell, !holdsText);
				from = inner.end;
			}
			escapeUpTo(/^(?:link|image)$/.test(node.type) ? span.start + source.lastIndexOf("](") : span.end);
			containers.pop();
			if (escapesProse && quirks.predatesCommonMark) edits.push(...require_respell.titleEdits(node, source, span));
		};
		walk(tree, topLevel, false, true);
	}
	const wrappers = html.flat().filter((token) => "name" in token && token.wraps);
	const elements = [];
	let passed = 0;
	for (const { node, span, place } of codes) {
		for (let tag = wrappers[passed]; tag && tag.start < span.start; tag = wrappers[++passed]) if (tag.kind === "open") elements.push(tag.name);
		else elements.pop();
		const edit = codeEdit(node, markdown, span, {
			...place,
			elements
		}, quirks);
		if (edit) edits.push(edit);
	}
	for (const tokens of html) edits.push(htmlEdit(tokens, markdown, quirks));
	return require_engine.splice(markdown, edits);
}
// src/markdown/respell/inlineRules.ts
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
		return [...require_respell.replace({
			start,
			end: start + width
		}, `<${name}>`), ...require_respell.replace({
			start: end - width,
			end
		}, `</${name}>`)];
	};
}
function hasOneTilde({ node, source }) {
	return node.type === "delete" && !source.startsWith("~~");
}
function nestsInItself(spot) {
	const holdsSame = (node) => require_respell.childrenOf(node).some((child) => child.type === spot.node.type || child.type !== "link" && holdsSame(child));
	const isSameMark = spot.source.slice(2, -2).includes(spot.source.charAt(0));
	return spot.node.type !== "delete" && isSameMark && holdsSame(spot.node);
}
function holdsStrong({ node, source, text }) {
	const mark = source.charAt(0);
	if (node.type !== "emphasis" || source.startsWith(mark.repeat(3))) return false;
	return node.children.some((child) => child.type === "strong" && text[require_respell.spanOf(child).start] === mark);
}
function literalAsterisks(paired) {
	return ({ node, text }) => {
		const spans = require_respell.childrenOf(node).filter(({ type, position }) => type === "text" && position).map(require_respell.spanOf);
		const words = spans.map(({ start, end }) => text.slice(start, end).replace(/\\./g, ".."));
		if (!paired.test(words.join(".").replace(/(?<!\S)\*(?!\S)/g, "."))) return void 0;
		return spans.flatMap(({ start }, place) => [...(words[place] ?? "").matchAll(/\*/g)].flatMap(({ index }) => require_respell.insert(start + index, "\\")));
	};
}
const bracketsBeforeLinks = ({ node, previous, start }) => {
	if (node.type !== "linkReference" || previous?.node.type !== "text") return void 0;
	return /\[[^[\]]*[^\\]\]\s$/.test(previous.source) ? require_respell.replace({
		start: start - 2,
		end: start - 1
	}, require_respell.entity("]")) : void 0;
};
function writtenLinks(isMissed) {
	return ({ node, text, start, end }) => {
		let from = start;
		return require_respell.childrenOf(node).flatMap((child) => {
			const placed = child.position && require_respell.spanOf(child);
			const label = child.type === "link" ? require_respell.textOf(child) : "";
			const found = placed?.start ?? (label.includes("@") ? text.indexOf(label, from) : -1);
			from = placed?.end ?? Math.max(from, found + label.length);
			const isBare = label !== "" && found !== -1 && from <= end && text.slice(found, from) === label;
			if (child.type !== "link" || !isBare || !isMissed(label, text.slice(start, found))) return [];
			return require_respell.replace({
				start: found,
				end: from
			}, `[${require_engine.escapeMarkdown(label)}](${destinationOf(child.url)})`);
		});
	};
}
function plainDestinations(isMisread = () => false) {
	return (spot) => {
		const { node, source, start, end } = spot;
		if (!("url" in node) || !/^!?\[/.test(source)) return void 0;
		const isDefinition = node.type === "definition";
		const from = (isDefinition ? source.indexOf("]:") : source.lastIndexOf("](")) + 2;
		const written = source.slice(from, isDefinition ? void 0 : -1).trim();
		const address = /^<[^>]*>|^\S*/.exec(written)?.[0] ?? "";
		const hasOddTitle = !isDefinition && Boolean(node.title) && written.endsWith(")");
		if (!/\\[()<>]/.test(address) && !hasOddTitle && !isMisread(address, spot)) return void 0;
		return require_respell.replace({
			start: start + from,
			end
		}, isDefinition ? ` ${targetOf(node)}` : `${targetOf(node)})`);
	};
}
function targetOf({ url, title }) {
	return destinationOf(url) + (title ? ` "${title.replace(/["\\\n]/g, require_respell.entity)}"` : "");
}
function inlineReferences(takesNext) {
	return (spot) => {
		const { node, source, text, start, end, parent, definitions } = spot;
		if (node.type !== "linkReference" && node.type !== "imageReference") return void 0;
		const definition = definitions.get(node.identifier);
		if (!definition || !parent || parent.end <= end + 1 || !/^\s\[/.test(text.slice(end, end + 2))) return void 0;
		if (!takesNext(spot, require_respell.childrenOf(parent.node).find((sibling) => require_respell.spanOf(sibling).start === end + 1))) return void 0;
		const from = node.referenceType === "shortcut" ? end : start + source.lastIndexOf("[");
		return require_respell.replace({
			start: from,
			end
		}, `(${targetOf(definition)})`);
	};
}
function escapedLineStarts(patternFor) {
	return (spot) => {
		const { node, source, start, parent } = spot;
		if (node.type !== "paragraph") return void 0;
		const literal = node.children.filter(({ type }) => type === "inlineCode" || type === "html").map(require_respell.spanOf);
		const lineStart = parent ? /^[ \t>]*/gm : /^/gm;
		return [...source.matchAll(lineStart)].flatMap(({ 0: margin, index }) => {
			const from = index + margin.length;
			const found = patternFor(spot).exec(source.slice(from, from + 16))?.[0];
			const end = start + from + (found?.length ?? 0);
			if (!found || literal.some((span) => span.start < end && end <= span.end)) return [];
			return require_respell.replace({
				start: end - 1,
				end
			}, require_respell.entity(found.slice(-1)));
		});
	};
}
const breaksAsTags = ({ node, source, start }) => node.type === "break" && source.startsWith("\\") ? require_respell.replace({
	start,
	end: start + 1
}, "<br>") : void 0;
const spacedCodeSpans = (spot) => {
	const { node, source, text, start } = spot;
	if (node.type !== "inlineCode" || !/^`[ \t\n]/.test(source) || /\S$/.test(prefixAt(text, start))) return void 0;
	return require_respell.replace(spot, require_respell.codeElement(node.value.replaceAll("\n", " ")));
};
const voidEndTags = (spot) => spot.node.type === "html" && !spot.source.startsWith("<!--") ? require_respell.replaceIn(spot, /<\/(?:br|hr|img|source)\s*>/gi, (tag) => /br/i.test(tag) ? "<br>" : "") : void 0;
const joinedTagLines = (spot) => {
	const { node, source, start } = spot;
	if (node.type !== "paragraph" || !node.children.some(({ type }) => type === "html")) return void 0;
	const lines = source.split("\n");
	const isTags = (line = "") => /^[\s>]*(?:<\/?(?:a|b|br|img|span|su[bp])\b[^<>]*>\s*)+$/.test(line);
	const followsTags = spot.previous?.node.type === "paragraph" && isTags(spot.previous.source.split("\n").at(-1));
	if (lines.every((line) => isTags(line)) && !followsTags) return void 0;
	const texts = node.children.filter(({ type }) => type === "text").map(require_respell.spanOf);
	return [...source.matchAll(/\n[ \t>]*/g)].flatMap(({ 0: found, index }, line) => {
		const span = {
			start: start + index,
			end: start + index + found.length
		};
		const isText = texts.some((text) => text.start <= span.start && span.start < text.end);
		const isBroken = /<br\b[^<>]*>\s*$/.test(lines[line] ?? "");
		return isText && !isBroken && (isTags(lines[line]) || isTags(lines[line + 1])) ? require_respell.replace(span, require_respell.entity(" ")) : [];
	});
};
const spacesBetweenElements = ({ node, text }) => {
	const hasWords = (other) => other !== void 0 && (other.type === "inlineCode" || require_respell.childrenOf(other).some((inner) => inner.type === "text" ? /\S/.test(inner.value) : hasWords(inner)));
	const children = require_respell.childrenOf(node);
	return children.flatMap((child, place) => {
		const [before, after] = [children[place - 1], children[place + 1]];
		if (child.type !== "text" || child.value !== "\n" || !before?.position || !after?.position) return [];
		const span = {
			start: require_respell.spanOf(before).end,
			end: require_respell.spanOf(after).start
		};
		return hasWords(before) && hasWords(after) && /^[\s>]+$/.test(text.slice(span.start, span.end)) ? require_respell.replace(span, " ") : [];
	});
};
const taskBoxes = (spot) => {
	const { node } = spot;
	if (node.type !== "listItem" || typeof node.checked !== "boolean") return void 0;
	const box = `<input type="checkbox" disabled${node.checked ? " checked" : ""}>`;
	return require_respell.replaceIn(spot, /(?<=^\S+\s+)\[[ xX]\]/g, () => box);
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
Object.defineProperty(exports, "bracketsBeforeLinks", {
	enumerable: true,
	get: function() {
		return bracketsBeforeLinks;
	}
});
Object.defineProperty(exports, "breaksAsTags", {
	enumerable: true,
	get: function() {
		return breaksAsTags;
	}
});
Object.defineProperty(exports, "destinationOf", {
	enumerable: true,
	get: function() {
		return destinationOf;
	}
});
Object.defineProperty(exports, "escapedLineStarts", {
	enumerable: true,
	get: function() {
		return escapedLineStarts;
	}
});
Object.defineProperty(exports, "hasOneTilde", {
	enumerable: true,
	get: function() {
		return hasOneTilde;
	}
});
Object.defineProperty(exports, "holdsStrong", {
	enumerable: true,
	get: function() {
		return holdsStrong;
	}
});
Object.defineProperty(exports, "indentAt", {
	enumerable: true,
	get: function() {
		return indentAt;
	}
});
Object.defineProperty(exports, "inlineReferences", {
	enumerable: true,
	get: function() {
		return inlineReferences;
	}
});
Object.defineProperty(exports, "joinedTagLines", {
	enumerable: true,
	get: function() {
		return joinedTagLines;
	}
});
Object.defineProperty(exports, "literalAsterisks", {
	enumerable: true,
	get: function() {
		return literalAsterisks;
	}
});
Object.defineProperty(exports, "nestsInItself", {
	enumerable: true,
	get: function() {
		return nestsInItself;
	}
});
Object.defineProperty(exports, "plainDestinations", {
	enumerable: true,
	get: function() {
		return plainDestinations;
	}
});
Object.defineProperty(exports, "portable", {
	enumerable: true,
	get: function() {
		return portable;
	}
});
Object.defineProperty(exports, "prefixAt", {
	enumerable: true,
	get: function() {
		return prefixAt;
	}
});
Object.defineProperty(exports, "spacedCodeSpans", {
	enumerable: true,
	get: function() {
		return spacedCodeSpans;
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
Object.defineProperty(exports, "withoutTabs", {
	enumerable: true,
	get: function() {
		return withoutTabs;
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
