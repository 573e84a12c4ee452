const require_engine = require("./engine.js");
const require_parseMarkdown = require("./parseMarkdown.js");
// src/markdown/htmlTags.ts
const VOID = /^(?:br|hr|img|source|wbr)$/;
const KEPT = /^(?:a|abbr|b|blockquote|caption|cite|code|d[dlt]|del|details|div|em|figcaption|figure|h[1-6]|i|ins|kbd|li|mark|[ou]l|p|picture|pre|q|s|samp|small|span|strong|su[bp]|summary|table|t[dhr]|tbody|tfoot|thead|var)$/;
const KEPT_ATTRIBUTE = /^(?:align|alt|colspan|height|href|id|lang|media|name|open|rowspan|src|srcset|start|title|width)$/;
const TOKEN = /<!--[\s\S]*?-->|<(\/?)([a-z][\w-]*)(?=[\s/>])((?:[^<>"']|"[^"]*"|'[^']*')*)>|[^<]+|</gi;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;
var TagPairs = class {
	#open = [];
	#nodes = 0;
	read(html, span, isBlock) {
		const node = this.#nodes++;
		return [...html.matchAll(TOKEN)].map(([source, slash, written = "", rest = ""], place) => {
			const token = {
				...span,
				source,
				isBlock,
				kind: source.startsWith("<!--") ? "comment" : "text"
			};
			const name = written.toLowerCase();
			const tag = (kind) => ({
				kind,
				isBlock,
				name,
				attributes: attributesIn(rest),
				wraps: false,
				leadsImage: isBlock && place === 0 && /<img\b/i.test(html)
			});
			if (VOID.test(name) && !slash) return {
				...token,
				...tag("void")
			};
			if (KEPT.test(name) && !slash) this.#open.push({
				token,
				tag: tag("open"),
				node
			});
			const index = slash ? this.#open.findLastIndex((each) => each.tag.name === name) : -1;
			const [partner] = index === -1 ? [] : this.#open.splice(index);
			if (!partner) return token;
			const wraps = isBlock && partner.node !== node;
			Object.assign(partner.token, partner.tag, { wraps });
			return {
				...token,
				...tag("close"),
				wraps
			};
		});
	}
};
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
// src/markdown/portable.ts
const OUR_TAGS = /<a id="[^"<>{}]*"><\/a>|<\/?sub>/g;
const HINT = /[<{}\\|$]|:::|\[\[|^(?:import|export) |^[ >]*(?: {4}|\t)(?![ \t]*(?:[-*+]|\d+\.) )|(?<!\]\()https?:|\]\(https?:\/\/localhost/m;
const SIGNS = /\\([\\`*_[\]()#+.!-])|\\([!-/:-@[-`{-~])|[<{}]|\$(?=\$)|:(?=::)|\[(?=\[toc\]\])|^[ie](?=mport |xport )/gim;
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
function codeElement(code) {
	return `<code>${code.replace(/[^\w ]|_/g, entity)}</code>`;
}
function entity(sign) {
	return sign === "<" ? "&lt;" : `&#${sign.charCodeAt(0)};`;
}
function portable(markdown, quirks = {}) {
	const edits = [];
	const html = [];
	const topLevel = new TagPairs();
	for (const block of require_engine.blocksOf(markdown)) {
		const text = markdown.slice(block.start, block.end);
		if (!HINT.test(withoutFences(text).replace(OUR_TAGS, ""))) continue;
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
			if (node.type === "html") return void html.push(pairs.read(node.value, span, isBlock));
			const replaced = replacementOf(node, source, indentAt(markdown, span.start), quirks);
			if (replaced !== void 0) return void edits.push({
				...span,
				text: replaced
			});
			const holdsText = HOLDS_TEXT.includes(node.type);
			const cell = inCell || node.type === "tableCell";
			const own = node.type === "root" ? topLevel : new TagPairs();
			let from = span.start;
			const escapeUpTo = (end) => {
				if (holdsText && end > from) edits.push({
					start: from,
					end,
					text: escapeText(markdown.slice(from, end), cell)
				});
			};
			for (const child of node.children ?? []) {
				const inner = child.type === "text" ? void 0 : spanOf(child);
				if (!inner) continue;
				escapeUpTo(inner.start);
				walk(child, own, cell, !holdsText);
				from = inner.end;
			}
			escapeUpTo(/^(?:link|image)$/.test(node.type) ? span.start + source.lastIndexOf("](") : span.end);
		};
		walk(require_parseMarkdown.parseMarkdown(text), topLevel, false, true);
	}
	for (const tokens of html) {
		const [{ start, end }] = tokens;
		const text = tokens.map((token) => writeToken(token, quirks)).join("");
		edits.push({
			start,
			end,
			text: text.replaceAll("\n", `\n${indentAt(markdown, start)}`)
		});
	}
	return require_engine.splice(markdown, edits);
}
function withoutFences(block) {
	let prose = "";
	require_engine.outsideFences(block, (stretch) => {
		prose += `${stretch}\n`;
		return "";
	});
	return prose;
}
function indentAt(markdown, offset) {
	const before = markdown.slice(markdown.lastIndexOf("\n", offset - 1) + 1, offset);
	return (/^(?:[ \t>]|(?:[-*+]|\d+[.)])(?= ))*/.exec(before)?.[0] ?? "").replace(/[^\s>]/g, " ");
}
function escapeText(source, inCell) {
	const text = source.replace(SIGNS, (whole, portable, sign) => portable ? whole : entity(sign ?? whole));
	return inCell ? text : text.replaceAll("|", entity("|"));
}
function replacementOf(node, source, indent, quirks) {
	if (node.type === "inlineCode") return quirks.codeSpan?.(node.value, source);
	if (node.type === "code" && node.position && !/^\s*(?:```|~~~)/.test(source)) return require_engine.codeBlock(node.value, "").replaceAll("\n", `\n${indent}`);
	if (node.type !== "link") return void 0;
	const url = encodeURI(node.url).replaceAll("%25", "%").replace(/[()]/g, (sign) => sign === "(" ? "%28" : "%29");
	const label = source.startsWith("[") ? source.slice(1, source.lastIndexOf("](")) : require_engine.escapeMarkdown(source.replace(/^<|>$/g, ""));
	if (/^https?:\/\/localhost/.test(url)) return `<a href="${url}">${escapeText(label, false).replace(":", entity(":"))}</a>`;
	return source.startsWith("[") ? void 0 : `[${escapeText(label, false)}](${url})`;
}
function writeToken(token, quirks) {
	if ("name" in token) return quirks.tag?.(token) ?? writeTag(token);
	if (token.kind === "comment") return quirks.comment?.(token.source) ?? token.source.replace(/^<!--\s*@/, "<!-- (@)");
	const text = token.source.replace(/[<{}]/g, entity);
	return (token.isBlock ? quirks.htmlText?.(text) : void 0) ?? text;
}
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
Object.defineProperty(exports, "portable", {
	enumerable: true,
	get: function() {
		return portable;
	}
});
Object.defineProperty(exports, "writeTag", {
	enumerable: true,
	get: function() {
		return writeTag;
	}
});
