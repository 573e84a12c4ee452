const require_attributeLists = require("./attributeLists.js");
const require_lib = require("./lib2.js");
const require_formulas = require("./formulas.js");
const require_nodes = require("./nodes.js");
const require_parsedBlocks = require("./parsedBlocks.js");
const require_engine = require("./engine.js");
// src/markdown/publish/placeholders.ts
const RESERVED = /[\uFDD0-\uFDEF]/g;
const FIRST_DIGIT = 64992;
const PLACEHOLDER = /\uFDD0([\uFDE0-\uFDE9]+)[^\uFDD0\uFDD1\n]*\uFDD1/g;
var Placeholders = class {
	#fillers = [];
	static clear(text) {
		return text.replace(RESERVED, "�");
	}
	add(filler, words = "") {
		return `\uFDD0${String(this.#fillers.push(filler) - 1).replace(/\d/g, (digit) => String.fromCharCode(FIRST_DIGIT + Number(digit)))}${words}\uFDD1`;
	}
	fill(text) {
		return text.replace(/^.*\uFDD0.*/gm, (line) => line.replace(PLACEHOLDER, (whole, digits, at) => {
			const index = [...digits].map((digit) => digit.charCodeAt(0) - FIRST_DIGIT).join("");
			return this.#fillers[Number(index)]?.(line.slice(0, at), line.slice(at + whole.length)) ?? "";
		}));
	}
};
// src/markdown/publish/publishAlerts.ts
const CALLOUTS = {
	note: { kind: "note" },
	tip: { kind: "tip" },
	important: {
		kind: "info",
		title: require_formulas.ALERT_LABELS.important
	},
	warning: { kind: "warning" },
	caution: {
		kind: "danger",
		title: require_formulas.ALERT_LABELS.caution
	}
};
const HINT = /\[!\w+\]/;
function rewriteAlerts(markdown, write) {
	return require_parsedBlocks.editBlocks(markdown, HINT, (tree, block) => require_formulas.findAlerts(tree, block).map(({ kind, start, end, marker }) => {
		const body = block.slice(marker.end, end).replace(/^ {0,3}> ?/gm, "");
		const lineStart = block.lastIndexOf("\n", start) + 1;
		const before = /\S[ \t]*\n$/.test(block.slice(0, lineStart)) ? "\n" : "";
		const after = /^\n[ \t]*\S/.test(block.slice(end)) ? "\n" : "";
		return {
			start: lineStart,
			end,
			text: before + write(kind, body.replace(/^[ \t]*\n(?:\s*\n|[ \t]{4,})?/, "")) + after
		};
	}));
}
function quoted(text) {
	return text.replace(/^.*$/gm, (line) => line ? `> ${line}` : ">");
}
function alertsAsQuotations(markdown) {
	return rewriteAlerts(markdown, (kind, body) => quoted(`**${require_formulas.ALERT_LABELS[kind]}**\n\n${body}`));
}
function alertsAsContainers(markdown) {
	return rewriteAlerts(markdown, (alert, body) => {
		const { kind, title } = CALLOUTS[alert];
		return `:::${kind}${title ? `[${title}]` : ""}\n\n${body}\n\n:::`;
	});
}
function alertsAsAdmonitions(markdown, placeholders) {
	return rewriteAlerts(markdown, (alert, body) => {
		const { kind, title } = CALLOUTS[alert];
		return quoted(`${placeholders.add((before) => before === "> " ? `${ADMONITION}!!! ${kind}${title ? ` "${title}"` : ""}` : `<strong>${require_formulas.ALERT_LABELS[alert]}</strong>`)}\n\n${body}`);
	});
}
const ADMONITION = "﷒";
function unquoteAdmonitions(markdown) {
	return markdown.replace(new RegExp(`^> ${ADMONITION}(.*)((?:\n>.*)*)`, "gm"), (_, opener, body) => opener + body.replace(/^>$/gm, "").replace(/^> ?/gm, "    "));
}
function withoutActiveAlertTitles(markdown) {
	return require_parsedBlocks.editBlocks(markdown, /\[!\w+\].*[<{]/, (tree, block) => {
		const edits = [];
		require_lib.visit(tree, (node) => {
			if (node.type !== "paragraph" && node.type !== "heading" && node.type !== "tableCell") return void 0;
			const start = node.children[0]?.position?.start.offset ?? 0;
			if (/^\[!\w+\].*(?:`|\]\().*[<{]/.test(block.slice(start, require_nodes.spanOf(node).end))) edits.push({
				start,
				end: start,
				text: "\\"
			});
			return require_lib.SKIP;
		});
		return edits;
	});
}
// src/markdown/publish/publishContainers.ts
const MARKER = /^( *):{3,}[ \t]*(?:([a-z][\w-]*)(?:\[(.*)\]|[ \t]+(.*?))?)?[ \t]*$/i;
const WRAPPER = /^(?:a|blockquote|center|details|div|dl|ol|p|section|table|ul)$/;
function publishContainers(markdown, spelling, placeholders) {
	if (!/^ *:::/m.test(markdown)) return markdown;
	const lines = markdown.split("\n");
	const literal = literalLines(markdown);
	const result = [...lines];
	const colonCounts = lines.map((line) => /^[\s>]*(:*)/.exec(line)?.[1]?.length ?? 0);
	const open = [];
	for (const [line, text] of lines.entries()) {
		const [, indent, written, label, words] = !literal.has(line) && MARKER.exec(text) || [];
		if (indent === void 0) continue;
		if (written) open.push({
			line,
			indent,
			kind: written,
			title: label ?? words ?? ""
		});
		const opener = !written && open.at(-1)?.indent === indent ? open.pop() : void 0;
		if (!opener) continue;
		const body = lines.slice(opener.line + 1, line);
		const kind = spelling.kindOf(opener.kind, body.join("\n"));
		const html = body.filter((_, index) => literal.get(opener.line + 1 + index) === "html");
		if (!kind || !isBalanced(html.join("\n")) || body.some((each) => each.trim() && !each.startsWith(indent))) continue;
		const count = colonCounts.slice(opener.line + 1, line).reduce((a, b) => Math.max(a, b), 2) + 1;
		colonCounts[opener.line] = count;
		const colons = ":".repeat(count);
		const [beforeTitle, afterTitle] = opener.title ? spelling.aroundTitle : ["", ""];
		const first = placeholders.add(() => colons + spelling.gap + kind + beforeTitle);
		result[opener.line] = indent + first + opener.title + placeholders.add(() => afterTitle);
		result[line] = indent + placeholders.add(() => colons);
	}
	return withChangedLinesApart(result, lines);
}
function withChangedLinesApart(lines, original) {
	const isChanged = (index) => lines[index] !== original[index];
	return lines.map((line, index) => {
		return line.trim() && lines[index - 1]?.trim() && (isChanged(index) || isChanged(index - 1)) ? `\n${line}` : line;
	}).join("\n");
}
function literalLines(markdown) {
	const literal = new Map();
	let firstLine = 0;
	let counted = 0;
	for (const { start, text, tree } of require_parsedBlocks.parsedBlocks(markdown, /:::|^ *</m)) {
		firstLine += markdown.slice(counted, start).split("\n").length - 1;
		counted = start;
		const lines = text.split("\n");
		require_lib.visit(tree, ({ type, position }) => {
			if (type !== "code" && type !== "html" && type !== "inlineCode") return;
			const from = position?.start.line ?? 1;
			const startsInside = type === "code" || /^ *</.test(lines[from - 1] ?? "");
			const to = position?.end.line ?? lines.length - 1;
			for (let line = startsInside ? from : from + 1; line <= to; line++) literal.set(firstLine + line - 1, type);
		});
	}
	return literal;
}
function isBalanced(html) {
	let depth = 0;
	const tags = require_engine.scanHtml(html.replaceAll("<!--", "<!"), {
		names: WRAPPER,
		rough: true
	});
	for (const { closes, attributes } of tags) {
		if (attributes.startsWith("/")) continue;
		depth += closes ? -1 : 1;
		if (depth < 0) return false;
	}
	return depth === 0;
}
// src/markdown/publish/publishFormulas.ts
const ACTIVE = /\\(?:href|url|style|class|cssId|data|html[A-Z]\w*|includegraphics|require|setOptions|mmlToken)(?![a-zA-Z])|\\unicode\s*\[|`/;
function publishFormulas(markdown, spelling, placeholders) {
	return require_parsedBlocks.editBlocks(markdown, /\$|(?:```|~~~)[ \t]*math/, (tree, block) => {
		const formulas = require_formulas.findFormulas(tree, block).filter(({ tex }) => !ACTIVE.test(tex) && inertTex(tex));
		const strays = dollarEscapes(tree, block).filter((sign) => !formulas.some(({ start, end }) => start <= sign.start && sign.start < end));
		return [...formulas.map((formula) => formulaEdit(formula, block, spelling, placeholders)), ...strays];
	});
}
function formulaEdit(formula, block, spelling, placeholders) {
	const { start, display } = formula;
	const end = start + block.slice(start, formula.end).trimEnd().length;
	const tex = inertTex(formula.tex);
	const prefix = require_parsedBlocks.prefixAt(block, start);
	const lineStart = start - prefix.length;
	const [rest = "", nextLine = ""] = block.slice(end).split("\n", 2);
	const fill = (before, after) => {
		const isAlone = isWholeLine(before, after);
		if (display && isAlone) return spelling.block(tex).replaceAll("\n", `\n${require_parsedBlocks.marginOf(before)}`);
		const styled = display ? `\\displaystyle ${tex}` : tex;
		const barsAct = spelling.barsMakeTables || (before + after).includes("|");
		return spelling.inline(barsAct ? withoutBars(styled) : styled, isAlone);
	};
	if (!display || !isWholeLine(prefix, rest)) {
		const words = block.slice(start, end).replace(/[^\p{L}\p{N} _-]/gu, "");
		return {
			start,
			end,
			text: placeholders.add(fill, prefix.includes("#") ? words : "")
		};
	}
	const margin = require_parsedBlocks.marginOf(prefix);
	const previousLine = block.slice(0, lineStart).split("\n").at(-2) ?? "";
	const before = margin === prefix && /[^\s>]/.test(previousLine) ? `${margin.trimEnd()}\n` : "";
	const after = /[^\s>]/.test(nextLine) ? `\n${margin.trimEnd()}` : "";
	return {
		start: lineStart,
		end,
		text: before + prefix + placeholders.add(fill) + after
	};
}
function isWholeLine(before, after) {
	return require_parsedBlocks.marginOf(before).length === before.length && require_engine.isBlank(after);
}
function inertTex(tex) {
	return tex.replace(/(\\[\s\S])|%.*/g, "$1").replace(/\s+/g, " ").trim().replace(/\\.|\$([^$]+)\$|\$/g, (found, nested) => {
		if (nested) return `\\(${nested}\\)`;
		return found.endsWith("$") ? "{\\$}" : found;
	}).replace(/<(?! )|\{(?=[{%:#])|\](?=\()/g, "$& ").replace(/^[:#~<>]/, "{}$&").replace(/[\\ ]$/, "$& {}");
}
function withoutBars(tex) {
	return tex.replace(/\\.|\|/g, (found) => ({
		"|": "\\vert{}",
		"\\|": "\\Vert{}"
	})[found] ?? found);
}
function dollarEscapes(node, block) {
	const { start, end } = require_nodes.spanOf(node);
	if (node.type === "link" && block[start] !== "[" || node.type === "linkReference" && node.referenceType !== "full") return [];
	if (node.type !== "text") return require_nodes.childrenOf(node).flatMap((child) => dollarEscapes(child, block));
	return [...block.slice(start, end).matchAll(/\\.|\$/g)].filter(([found]) => found === "$").map(({ index }) => ({
		start: start + index,
		end: start + index,
		text: "\\"
	}));
}
// src/engine/render/targets/features.ts
const ACTIVE_TAB = /(?:```|~~~).*\[.*[<{].*\]|data-title/;
const SPELLINGS = {
	jekyll: { math: {
		inline: (tex, isAlone) => isAlone ? `<span>$$${tex}$$</span>` : `$$${tex}$$`,
		block: (tex) => `$$\n${tex}\n$$`,
		barsMakeTables: true
	} },
	mkdocs: {
		callouts: alertsAsAdmonitions,
		math: {
			inline: (tex) => `$${tex}$`,
			block: (tex) => `$$${tex}$$`
		}
	},
	vitepress: {
		containers: {
			kindOf(written, body) {
				if (written === "code-group") return ACTIVE_TAB.test(body) ? void 0 : written;
				const kind = written.replace(/^(?:note|important)$/, "info").replace(/^caution$/, "warning");
				return /^(?:tip|info|warning|danger|details|raw|v-pre)$/.test(kind) ? kind : void 0;
			},
			gap: " ",
			aroundTitle: [" ", ""]
		},
		math: {
			inline: (tex) => `<span v-pre>$${tex}$</span>`,
			block: (tex) => `<div v-pre>\n\n$$\n${tex}\n$$\n\n</div>`
		}
	},
	docusaurus: {
		callouts: alertsAsContainers,
		containers: {
			kindOf: (written) => /^(?:note|tip|info|warning|danger|caution|important)$/.exec(written)?.[0],
			gap: "",
			aroundTitle: ["[", "]"]
		},
		math: {
			inline: (tex) => `$$${tex}$$`,
			block: (tex) => `$$\n${tex}\n$$`
		}
	}
};
function adaptWithFeatures(markdown, target, features, adapt) {
	const spellings = SPELLINGS[target];
	const placeholders = new Placeholders();
	const hasCallouts = features.includes("callouts");
	let text = features.length > 0 ? Placeholders.clear(markdown) : markdown;
	if (target === "mkdocs" && features.includes("attributes")) text = require_attributeLists.publishAttributeLists(text, placeholders);
	if (target === "vitepress") text = withoutActiveAlertTitles(text);
	else if (!features.includes("alerts")) text = (hasCallouts && spellings?.callouts || alertsAsQuotations)(text, placeholders);
	if (hasCallouts && spellings?.containers) text = publishContainers(text, spellings.containers, placeholders);
	if (features.includes("math") && spellings) text = publishFormulas(text, spellings.math, placeholders);
	return features.length > 0 ? unquoteAdmonitions(placeholders.fill(adapt(text))) : adapt(text);
}
exports.adaptWithFeatures = adaptWithFeatures;
