const require_engine = require("./engine.js");
const require_frontMatter = require("./frontMatter.js");
// src/dialects/featuredoc/syntax.ts
const PREFIX = /^\s*(?:\/\/|##)[ \t]?@@\s?/;
const DIRECTIVE = /^\s*\+(import|ref)(?:\s|$)/;
function withoutPrefix(text) {
	const prefix = text.includes("@@") && PREFIX.exec(text);
	return prefix ? text.slice(prefix[0].length) : void 0;
}
function endsInBackslash(text) {
	const trimmed = text.trimEnd();
	return trimmed.endsWith("\\") && !trimmed.endsWith("\\\\");
}
// src/dialects/featuredoc/doubtfulLines.ts
const NO_PROSE = /^(?:@|\s*$|\s*-\w+(?:,\w+)? \+\w+(?:,\w+)?(?: @@|\s*$))/;
const CODE = /^(?:[A-Za-z_]\w*(?:[([]|\.\w|\s*[-+|]?=)|[a-z]+[A-Z_]|_|(?:[a-z]+|[A-Z_]{2,});?\s*$)/;
const SENTENCE = /^[A-Z][a-z]*(?:'[a-z]+)?[,:]? \S/;
function onlyDoubtfulLine(source, isExample) {
	let first;
	for (const [index, text] of source.entries()) {
		if (isExample[index] || !text.includes("@@") || !PREFIX.test(text)) continue;
		if (!isDoubtful(text)) return void 0;
		first ??= index + 1;
	}
	return first;
}
function isDoubtful(line) {
	const at = line.indexOf("@@");
	const rest = line.slice(at + 2);
	if (NO_PROSE.test(rest) || CODE.test(rest)) return true;
	return /\s/.test(line.charAt(at - 1)) && /^[A-Za-z]/.test(rest) && !SENTENCE.test(rest);
}
// src/dialects/featuredoc/appendedText.ts
const LINE_COMMENT = /^(?:\/\/[/!]<|\/\/+!?|#+!?(?=\s|$)|(?:--|;+)(?=\s))/;
const DOC_COMMENT = /^\/\/[/!](?![/!])/;
const PREPROCESSOR = /^#\s*(?:define|undef|include|pragma|ifn?def)\b/;
const TOKEN = /(?<block>^"""|\{\/\*+|(?<![\w*./])\/\*+(?!\/)[!<]?|\/\*+(?=\s|$)|<!--|\{#(?=\s|$))|(?<line>(?<=[;,{]\s{0,80})\/\/+[!<]?)|(?<stray>(?<=^|\s)\*+\/\}?|(?<!\*)\*+\/\}?$|-->$)|"(?:[^"\\]|\\.){0,500}"|(?<!\w)'(?:[^'\\]|\\.){0,500}'|`[^`]*`/g;
function appendedText(source, index, hashComments) {
	const next = source[index] ?? "";
	if (require_engine.isBlank(next)) return {
		text: "",
		lines: 0
	};
	const documented = withoutPrefix(next);
	if (documented !== void 0) return {
		text: ` ${documented}`,
		lines: 1
	};
	const { text, lines } = withoutCommentSyntax(source, index, hashComments);
	return {
		text: /^\s/.test(next) || text !== next.trim() ? ` ${text}` : text,
		lines
	};
}
function withoutCommentSyntax(source, index, hashComments) {
	const line = source[index].trim();
	if (PREPROCESSOR.test(line) && !(hashComments && /^#\s/.test(line))) return codeLine(line, source, index);
	const leader = (LINE_COMMENT.exec(line) ?? (hashComments ? /^#+(?![#[!])/.exec(line) : null))?.[0];
	if (leader === void 0) return codeLine(line.replace(/^\*(?=\s)/, ""), source, index);
	const first = line.slice(leader.length);
	const sign = DOC_COMMENT.exec(line)?.[0];
	if (!sign) return {
		text: first,
		lines: 1
	};
	return paragraph(first, source, index, (raw) => ({
		words: raw.startsWith(sign) && DOC_COMMENT.test(raw) ? raw.replace(LINE_COMMENT, "") : "",
		last: false
	}));
}
function codeLine(line, source, index) {
	const tokens = new RegExp(TOKEN);
	const pieces = [];
	const joined = () => pieces.flatMap((piece) => piece.trim() || []).join(" ");
	let from = 0;
	for (let match = tokens.exec(line); match; match = tokens.exec(line)) {
		const { block, line: remark, stray } = match.groups ?? {};
		if (!block && !remark && !stray) continue;
		pieces.push(line.slice(from, match.index));
		from = tokens.lastIndex;
		if (remark) break;
		if (!block) continue;
		const closer = closerOf(block);
		const end = closer.exec(line.slice(from));
		pieces.push(line.slice(from, end ? from + end.index : void 0));
		if (!end) return paragraph(joined(), source, index, (raw) => {
			const [words = "", after] = raw.split(closer);
			return {
				words: words.replace(/^(?:\*+|\/\/+|#+|--|;+)(?=\s|$)/, ""),
				last: after !== void 0
			};
		});
		from += end.index + end[0].length;
		tokens.lastIndex = from;
	}
	pieces.push(line.slice(from));
	return {
		text: joined(),
		lines: 1
	};
}
function closerOf(opener) {
	if (opener.startsWith("{/")) return /(?<!\*)\*+\/\}?/;
	return {
		"\"\"\"": /"""/,
		"<!--": /-->/,
		"{#": /#\}/
	}[opener] ?? /(?<!\*)\*+\//;
}
function paragraph(first, source, index, read) {
	const parts = [first.trim()];
	for (let closed = false; !closed;) {
		const raw = source[index + parts.length] ?? "";
		const { words, last } = read(raw.trim());
		if (require_engine.isBlank(words) || /^\s*@/.test(words) || PREFIX.test(raw)) break;
		parts.push(words.trim());
		closed = last;
	}
	return {
		text: parts.map((part, at) => at < parts.length - 1 && endsInBackslash(part) ? part.slice(0, -1).trimEnd() : part).join(" ").trim(),
		lines: parts.length
	};
}
// src/dialects/featuredoc/prefixedLines.ts
const LIST_ITEM = /^\s*(?:[-*]|\d+\.)\s/;
const TABLE_RULE = /^\s*\|[\s:|-]*-[\s:|]*$/;
function readPrefixedLines(source, isExample) {
	const found = findLines(source, isExample);
	const lines = [];
	let block = "text";
	for (const [index, { text, line, code, detached }] of found.entries()) {
		const kind = code ? "text" : blockOf(text, block);
		const newTable = kind === "table" && TABLE_RULE.test(found[index + 1]?.text ?? "");
		const continued = kind === block && !newTable && (kind === "table" || LIST_ITEM.test(text));
		if (detached && lines.length > 0 && (code || !continued)) lines.push({
			text: "",
			line
		});
		lines.push({
			text,
			line
		});
		block = kind;
	}
	return lines;
}
function blockOf(text, previous) {
	if (LIST_ITEM.test(text) || previous === "list" && /^\s/.test(text)) return "list";
	return text.trimStart().startsWith("|") ? "table" : "text";
}
function findLines(source, isExample) {
	const fences = new require_engine.FenceTracker();
	const found = [];
	let previous = -1;
	for (let index = 0; index < source.length; index++) {
		let text = isExample[index] ? void 0 : withoutPrefix(source[index] ?? "");
		if (text === void 0) continue;
		const line = index + 1;
		const inFence = fences.closingLine !== void 0;
		const code = fences.step(text);
		if (!code && require_engine.isBlank(text)) continue;
		const detached = !(inFence && code) && previous !== index - 1;
		const pieces = [];
		while (!code && endsInBackslash(text)) {
			pieces.push(text.trimEnd().slice(0, -1));
			const appended = appendedText(source, index + 1, /^\s*#/.test(source[line - 1] ?? ""));
			index += appended.lines;
			text = appended.text;
		}
		found.push({
			text: pieces.length ? joinPieces([...pieces, text]) : text,
			line,
			code,
			detached
		});
		previous = index;
	}
	return found;
}
function joinPieces(pieces) {
	return pieces.map((piece, index) => {
		const spaced = /\s/.test(piece.at(-1) ?? "") || /^\s/.test(pieces[index + 1] ?? "");
		return (index === 0 ? piece.trimEnd() : piece.trim()) + (spaced ? " " : "");
	}).join("").trimEnd();
}
// src/dialects/featuredoc/toNotes.ts
function toNotes(documentation, page) {
	let { frontMatter, rest } = require_frontMatter.splitFrontMatter(require_engine.trimBlankLines(documentation));
	const notes = [];
	const fences = new require_engine.FenceTracker();
	let pending = [];
	function flush() {
		const { lines, problems } = require_engine.closeVerbatim(require_engine.trimBlankLines(pending));
		if (lines.length > 0 || frontMatter !== void 0) notes.push({
			kind: "prose",
			page,
			passage: require_engine.toPassage(lines),
			...frontMatter && { frontMatter }
		});
		notes.push(...problems);
		pending = [];
		frontMatter = void 0;
	}
	for (const { text, line } of rest) {
		const directive = DIRECTIVE.exec(text);
		if (fences.step(text)) pending.push({
			text,
			line
		});
		else if (directive) {
			const kind = directive[1] === "import" ? "import" : "ref";
			const target = text.slice(directive[0].length).trim().replace(/^"(.+)"$/, "$1");
			if (kind === "import") flush();
			notes.push(target ? {
				kind,
				target,
				line
			} : require_engine.problem("error", line, `+${kind} needs a path, such as ./other.md`));
		} else if (!require_engine.isBlank(text)) pending.push({
			text: text.trimEnd() + (text.endsWith("  ") ? "  " : ""),
			line
		});
		else if (pending.at(-1)?.text !== "") pending.push({
			text: "",
			line
		});
	}
	flush();
	return notes;
}
// src/dialects/featuredoc/wholeFile.ts
const MARKER = /##@@\s+FeatureDoc\s+@@##/;
const COMMENT_OPENER = /^(?:<!--|\{?\/\*+|\/\/+|#+|\*|--+|;+|%+|'|\{#|<%#|\{\{!(?:--)?|\(\*|\{-|<#|"""|\.\.|REM)?$/;
const COMMENT_CLOSER = /^(?:-->|\*+\/\}?|#\}|%>|(?:--)?\}\}|\*\)|-\}|#>|""")?$/;
const BARE_OPENER = /^(?:<!--|\{?\/\*+|\{#)$/;
const BARE_CLOSER = /^(?:-->|\*+\/\}?|#\})$/;
function isMarkerLine(text) {
	const match = text.includes("FeatureDoc") && MARKER.exec(text);
	if (!match) return false;
	const before = text.slice(0, match.index).trim();
	const after = text.slice(match.index + match[0].length).trim();
	return COMMENT_OPENER.test(before) && COMMENT_CLOSER.test(after);
}
function readWholeFile(source, isExample) {
	const dropped = new Set();
	const isOurs = (index) => {
		const text = source[index] ?? "";
		return !isExample[index] && (isMarkerLine(text) || PREFIX.test(text) || DIRECTIVE.test(text));
	};
	for (const [index, text] of source.entries()) {
		if (isExample[index]) continue;
		if (isMarkerLine(text)) dropped.add(index);
		if (!BARE_OPENER.test(text.trim())) continue;
		let end = index + 1;
		let wraps = false;
		for (; end < source.length && (isOurs(end) || require_engine.isBlank(source[end] ?? "")); end++) wraps ||= isOurs(end);
		if (wraps && BARE_CLOSER.test(source[end]?.trim() ?? "")) dropped.add(index).add(end);
	}
	return source.flatMap((text, index) => dropped.has(index) ? [] : {
		text: isExample[index] ? text : text.replace(PREFIX, ""),
		line: index + 1
	});
}
// src/dialects/featuredoc/index.ts
const MARKDOWN = /\.(?:md|mdx|markdown|mdown|mkd)$/i;
const SPLIT_PREFIX = "# #@@";
function create({ split }) {
	const page = {
		path: "features.md",
		title: "Features",
		...split && { split }
	};
	return {
		markers: [
			"//@@",
			"// @@",
			"//	@@",
			"##@@",
			"## @@",
			"##	@@",
			SPLIT_PREFIX
		],
		looksFor: "lines that start with //@@ or ##@@",
		writes: split ? [page.path, "features/"] : [page.path],
		splittable: page,
		accepts: () => true,
		detects: ({ text }) => text.includes("@@"),
		extract: (file) => extract(file, page),
		whyPassedOver(file) {
			const line = onlyDoubtfulLine(...linesOf(file));
			return line === void 0 ? void 0 : `the @@ at line ${line} may be ordinary code, and counts only in a file that also has a clear documentation line, such as //@@ Text`;
		}
	};
}
function extract(file, page) {
	const [source, isExample] = linesOf(file);
	if (file.text.includes("FeatureDoc") && source.some((line, index) => !isExample[index] && isMarkerLine(line))) return toNotes(readWholeFile(source, fenced(source)), page);
	const notes = onlyDoubtfulLine(source, isExample) ? [] : toNotes(readPrefixedLines(source, isExample), page);
	const split = file.text.includes(SPLIT_PREFIX) ? source.findIndex((line, index) => !isExample[index] && line.trimStart().startsWith(`${SPLIT_PREFIX} `)) : -1;
	const message = `lines that start with ${SPLIT_PREFIX} are no documentation. Write ## @@, which RuboCop leaves alone.`;
	return split === -1 ? notes : [...notes, require_engine.problem("warning", split + 1, message)];
}
function linesOf({ path, text }) {
	const source = text.split("\n");
	return [source, MARKDOWN.test(path) ? fenced(source) : []];
}
function fenced(source) {
	const fences = new require_engine.FenceTracker();
	return source.map((line) => fences.step(line));
}
exports.create = create;
