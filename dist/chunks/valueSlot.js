const require_project = require("./project.js");
const require_frontMatter = require("./frontMatter.js");
const require_engine = require("./engine.js");
// src/markdown/pageLines.ts
const RULE = /^([-*_])(?:[ \t]*\1){2,}[ \t]*$/;
const LIST_MARK = /^(?:[-*+]|\d{1,9}[.)])(?=[ \t]|$)/;
const HOLDS_INDENTED = /^(?:(?:!!!|\?\?\?\+?) +\w|===[!+]? +"|: +\S|\[\^[^\s\]]+\]:)/;
const FENCE = /^(?:`{3,}(?!.*`)|~{3,})/;
const DELIMITER_CELL = /^[ \t]*:?-+:?[ \t]*$/;
const ENCLOSED = [
	[
		/^<!--/,
		/-->/,
		"comment"
	],
	[
		/^\{\/\*/,
		/\*\/\s*\}/,
		"comment"
	],
	[
		/^<(?:script|style)(?:[\s>]|$)/i,
		/<\/(?:script|style)>|^<[^<>]*\/>/i,
		"code"
	]
];
function pageLines(text, isMdx) {
	const texts = text.split("\n");
	const frontMatter = frontMatterLength(texts);
	const lines = [];
	const containers = [];
	let enclosed;
	for (const [index, written] of texts.entries()) {
		const above = lines.at(-1);
		const start = above ? above.end + 1 : 0;
		const margin = new Margin(written, isMdx ? Number.POSITIVE_INFINITY : 3);
		const add = (kind, block = []) => {
			const line = {
				start,
				content: start + margin.at,
				end: start + written.length,
				kind,
				block
			};
			block.push(line);
			lines.push(line);
		};
		if (index < frontMatter) {
			add("front matter", above?.block);
			continue;
		}
		const depth = margin.follow(containers);
		const isInside = depth === containers.length;
		if (enclosed && above && isInside) {
			const closes = enclosed.closer.test(margin.rest) && !(enclosed.isFence && margin.isCode);
			add(closes && enclosed.isFence ? "fence end" : above.kind, above.block);
			if (closes) enclosed = void 0;
			continue;
		}
		enclosed = void 0;
		const opened = margin.open();
		const { rest } = margin;
		const open = opened.length === 0 && (above?.kind === "text" || above?.kind === "row") ? above : void 0;
		const paragraph = open?.kind === "text" && isInside && !margin.isCode ? open : void 0;
		const fence = FENCE.exec(rest)?.[0];
		const [, closer, kind] = ENCLOSED.find(([opener]) => opener.test(rest)) ?? [];
		const hashes = /^#{1,6}(?=[ \t]|$)/.exec(rest)?.[0];
		if (rest === "") add("blank");
		else if (margin.isCode) add(open?.kind === "text" ? "text" : "code", open?.kind === "text" ? open.block : []);
		else if (fence) {
			add("fence");
			enclosed = {
				closer: new RegExp(`^${fence}+[ \\t]*$`),
				isFence: true
			};
		} else if (closer && kind) {
			add(kind);
			if (!closer.test(rest)) enclosed = {
				closer,
				isFence: false
			};
		} else if (hashes) add(hashes === "#" ? "title" : "heading");
		else if (paragraph && /^(?:=+|-+)[ \t]*$/.test(rest)) {
			for (const line of paragraph.block) line.kind = rest.startsWith("=") ? "title" : "heading";
			add("rule");
		} else if (RULE.test(rest)) add("rule");
		else if (paragraph && isDelimiterRow(rest)) {
			paragraph.block.pop();
			Object.assign(paragraph, {
				kind: "row",
				block: [paragraph]
			});
			add("row", paragraph.block);
		} else if (open && (isInside || open.kind === "text")) add(open.kind, open.block);
		else add("text");
		if (lines.at(-1)?.block !== above?.block) containers.splice(depth, containers.length, ...opened);
		if (!isMdx && !margin.isCode && HOLDS_INDENTED.test(rest)) containers.push(4);
	}
	return lines;
}
function frontMatterLength(texts) {
	if (texts[0] === "+++") return texts.indexOf("+++", 1) + 1;
	return texts.length - require_frontMatter.splitFrontMatter(texts.map((text, line) => ({
		text,
		line
	}))).rest.length;
}
function isDelimiterRow(text) {
	const cells = text.trim().replace(/^\||\|$/g, "");
	return text.includes("|") && cells.split("|").every((cell) => DELIMITER_CELL.test(cell));
}
var Margin = class {
	at = 0;
	#column = 0;
	#edge = 0;
	#line;
	#mostIndent;
	constructor(line, mostIndent) {
		this.#line = line;
		this.#mostIndent = mostIndent;
		this.#pass(0);
	}
	get rest() {
		return this.#line.slice(this.at);
	}
	get isCode() {
		return this.#column - this.#edge > this.#mostIndent;
	}
	follow(containers) {
		for (const [depth, container] of containers.entries()) if (container === ">") {
			if (!this.#passQuote()) return depth;
		} else if (this.rest === "" || this.#column - this.#edge >= container) this.#edge += container;
		else return depth;
		return containers.length;
	}
	open() {
		const opened = [];
		while (!this.isCode && !RULE.test(this.rest)) {
			const mark = LIST_MARK.exec(this.rest)?.[0];
			if (mark) {
				const [outer, afterMark] = [this.#edge, this.#column + mark.length];
				this.#pass(mark.length);
				this.#edge = this.rest === "" || this.#column - afterMark > 4 ? afterMark + 1 : this.#column;
				opened.push(this.#edge - outer);
			} else if (this.#passQuote()) opened.push(">");
			else break;
		}
		return opened;
	}
	#passQuote() {
		if (this.isCode || this.#line[this.at] !== ">") return false;
		const afterMark = this.#column + 1;
		this.#pass(1);
		this.#edge = Math.min(afterMark + 1, this.#column);
		return true;
	}
	#pass(length) {
		this.at += length;
		this.#column += length;
		for (; /[ \t]/.test(this.#line.charAt(this.at)); this.at++) this.#column += this.#line[this.at] === "	" ? 4 - this.#column % 4 : 1;
	}
};
// src/engine/markers/scanPage.ts
const CLOSERS = {
	"<!--": "-->",
	"{/*": "*/}",
	"{/_": "_/}"
};
function scanPage(text, path) {
	const lines = pageLines(text, require_engine.isMdx(path));
	const page = {
		text,
		isMdx: require_engine.isMdx(path),
		lines,
		comments: [],
		codeSpans: []
	};
	for (const { begin, end = begin } of require_engine.findRegions(text.split("\n"))) for (const line of lines.slice(begin, end + 1)) line.kind = "code";
	for (const line of lines) if (line.kind === "row") scanInline(page, line.content, line.end);
	else if (line === line.block[0] && !/^(?:blank|fence|code)/.test(line.kind)) scanInline(page, line.content, (line.block.at(-1) ?? line).end);
	return page;
}
function lineIndexAt({ lines }, offset) {
	return require_project.countLeading(lines, ({ end }) => end < offset);
}
function lastBefore(spans, offset) {
	return spans[require_project.countLeading(spans, ({ start }) => start < offset) - 1];
}
function spellComment(words, isMdx = false) {
	return isMdx ? `{/* ${words} */}` : `<!-- ${words} -->`;
}
function scanInline(page, from, to) {
	const text = page.text.slice(from, to);
	const openers = /\\.|`+|<!--|\{\/[*_]/g;
	const neverClosed = new Set();
	for (let found = openers.exec(text); found; found = openers.exec(text)) {
		const [opener] = found;
		if (opener.startsWith("\\") || neverClosed.has(opener)) continue;
		const closer = CLOSERS[opener];
		const inner = openers.lastIndex;
		const at = closer ? text.indexOf(closer, inner) : indexOfTicks(text, opener, inner);
		if (at === -1) {
			neverClosed.add(opener);
			continue;
		}
		openers.lastIndex = at + (closer ?? opener).length;
		const span = {
			start: from + found.index,
			end: from + openers.lastIndex
		};
		if (!closer) page.codeSpans.push(span);
		else {
			const said = text.slice(inner, at).replace(/\n[ \t>]*/g, "\n");
			page.comments.push({
				...span,
				text: said.trim(),
				opener,
				index: lineIndexAt(page, span.start)
			});
		}
	}
}
function indexOfTicks(text, ticks, from) {
	const runs = /`+/g;
	runs.lastIndex = from;
	for (let run = runs.exec(text); run; run = runs.exec(text)) if (run[0] === ticks) return run.index;
	return -1;
}
// src/engine/markers/slots/valueSlot.ts
const REACH = 500;
const CLOSER = /(?<!\\)(?:\]\((?:[^()]|\([^()]*\))*\)|\]\[[^[\]]*\]|<\/\w+>|[*_~\])"'”’»“.,:!?…。，、）」]|(?<!&#?\w+);)$/;
const WORD_BREAK = /\\.|&#\d+;|(&nbsp;|&[mn]dash;|<\/?\w[^<>]*>|[\s|*[(`"“„‘«—…。，、：（「]|~~)/g;
const GROUPS = /(?<![\d.,])[-−\p{Sc}]?\d{1,3}(?:\s|&nbsp;)(?:\d{3}(?:\s|&nbsp;))*$/u;
const AMOUNT = /[-−]?\d[\d.,]*(?:(?:\s|&nbsp;)\d{3})*(?:\s|&nbsp;)$/;
const AUTOLINK = /<[a-z][a-z\d+.-]+:\/\/[^\s<>|]+>/;
const LAST_AUTOLINK = new RegExp(`${AUTOLINK.source}$`);
function leadOf(page, offset) {
	const line = page.lines[lineIndexAt(page, offset)];
	return page.text.slice(Math.max(line.content, offset - REACH), offset);
}
function slotBefore(page, offset) {
	const from = Math.max(offset - leadOf(page, offset).length, lastBefore(page.comments, offset)?.end ?? 0);
	let lead = page.text.slice(from, offset);
	for (let closer = CLOSER.exec(lead); closer; closer = CLOSER.exec(lead)) lead = lead.slice(0, closer.index);
	const end = from + lead.length;
	const code = lastBefore(page.codeSpans, end);
	if (code?.end === end) return {
		slot: code,
		holds: "code"
	};
	const link = LAST_AUTOLINK.exec(lead);
	if (link) return {
		slot: {
			start: from + link.index,
			end
		},
		holds: "code"
	};
	const gap = [...lead.matchAll(WORD_BREAK)].findLast((found) => found[1]);
	const word = lead.slice(gap ? gap.index + gap[0].length : 0).replace(page.text.slice(end, offset + REACH).includes("_") ? /^['_]+/ : /^'+/, "");
	if (word === "") return void 0;
	const rest = lead.slice(0, -word.length);
	const number = /^\d{3}(?!\d)/.test(word) ? GROUPS.exec(rest) : /^[%‰\p{Sc}]$/u.test(word) && AMOUNT.exec(rest);
	return {
		slot: {
			start: end - word.length - (number ? number[0].length : 0),
			end
		},
		holds: "word"
	};
}
function slotBetween(page, { start, end }) {
	const [, space = "", marks = "", inner = ""] = /^(\s*)([*_]*)(.*?)\2\s*$/s.exec(page.text.slice(start, end)) ?? [];
	const from = start + space.length + marks.length;
	const slot = {
		start: from,
		end: from + inner.length
	};
	const code = lastBefore(page.codeSpans, slot.end);
	return {
		slot,
		holds: code?.start === slot.start && code.end === slot.end ? "code" : "stretch"
	};
}
function placeFault(page, offset) {
	const { kind } = page.lines[lineIndexAt(page, offset)];
	if (kind === "title") return "stands in a first-level heading, from where site generators copy it into the page's title. Give the value in the text below.";
	if (kind === "heading" && page.isMdx) return "stands in a heading, and in MDX that changes the heading's anchor. Give the value in the text below.";
	const lead = leadOf(page, offset).replace(/(`+)[^`]+\1|\\./g, " ");
	if (/\]\([^()]*$|!\[[^\]]*$|^\[[^^\]][^\]]*\]:\s*\S+$|<[a-z][^<>]*=\s*(?:"[^"<>]*|'[^'<>]*)$/i.test(lead)) return "stands in an address, an attribute or an image's text, where it is no comment. Put it after a value in the running text.";
	if (page.isMdx && /(?<!\]\(|=["'])(?:https?:\/\/|(?<!\/)www\.)[^\s<\]]*$/i.test(lead)) return "touches a bare address, which MDX cannot compile. Put the address in a code span.";
}
Object.defineProperty(exports, "AUTOLINK", {
	enumerable: true,
	get: function() {
		return AUTOLINK;
	}
});
Object.defineProperty(exports, "lastBefore", {
	enumerable: true,
	get: function() {
		return lastBefore;
	}
});
Object.defineProperty(exports, "leadOf", {
	enumerable: true,
	get: function() {
		return leadOf;
	}
});
Object.defineProperty(exports, "lineIndexAt", {
	enumerable: true,
	get: function() {
		return lineIndexAt;
	}
});
Object.defineProperty(exports, "pageLines", {
	enumerable: true,
	get: function() {
		return pageLines;
	}
});
Object.defineProperty(exports, "placeFault", {
	enumerable: true,
	get: function() {
		return placeFault;
	}
});
Object.defineProperty(exports, "scanPage", {
	enumerable: true,
	get: function() {
		return scanPage;
	}
});
Object.defineProperty(exports, "slotBefore", {
	enumerable: true,
	get: function() {
		return slotBefore;
	}
});
Object.defineProperty(exports, "slotBetween", {
	enumerable: true,
	get: function() {
		return slotBetween;
	}
});
Object.defineProperty(exports, "spellComment", {
	enumerable: true,
	get: function() {
		return spellComment;
	}
});
