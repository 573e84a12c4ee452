const require_project = require("./project.js");
const require_frontMatter = require("./frontMatter.js");
// src/dialects/featuredoc/syntax.ts
const PREFIX = /^\s*(?:\/\/|##)[ \t]?@@\s?/;
const DIRECTIVE = /^\s*\+(import|ref)(?:\s|$)/;
const MARKER = /##@@\s+FeatureDoc\s+@@##/;
const COMMENT_OPENER = /^(?:<!--|\{?\/\*+|\/\/+|#+|\*|--+|;+|%+|'|\{#|<%#|\{\{!(?:--)?|\(\*|\{-|<#|"""|\.\.|REM)?$/;
const COMMENT_CLOSER = /^(?:-->|\*+\/\}?|#\}|%>|(?:--)?\}\}|\*\)|-\}|#>|""")?$/;
function isMarkerLine(text) {
	const match = text.includes("FeatureDoc") && MARKER.exec(text);
	if (!match) return false;
	const before = text.slice(0, match.index).trim();
	const after = text.slice(match.index + match[0].length).trim();
	return COMMENT_OPENER.test(before) && COMMENT_CLOSER.test(after);
}
function isBareOpener(text) {
	return /^(?:<!--|\{?\/\*+|\{#)$/.test(text.trim());
}
function isBareCloser(text) {
	return /^(?:-->|\*+\/\}?|#\})$/.test(text.trim());
}
function stripCommentSyntax(text) {
	return text.trim().replace(/(?<!\*)\*+\/\}?$|-->$/, "").replace(/^(?:\{?\/\*+|\/\/+|#+|<!--|(?:\*|--|;+)(?=\s))/, "");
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
	const fences = new require_project.FenceTracker();
	const found = [];
	let previous = -1;
	for (let index = 0; index < source.length; index++) {
		let text = isExample[index] ? void 0 : withoutPrefix(source[index] ?? "");
		if (text === void 0) continue;
		const line = index + 1;
		const inFence = fences.closingLine !== void 0;
		const code = fences.step(text);
		if (!code && require_project.isBlank(text)) continue;
		const detached = !(inFence && code) && previous !== index - 1;
		const pieces = [];
		while (!code && endsInBackslash(text)) {
			pieces.push(text.trimEnd().slice(0, -1));
			const appended = appendedText(source, index + 1);
			index += appended.lines;
			text = appended.text;
			if (!appended.chains) break;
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
function withoutPrefix(text) {
	const prefix = text.includes("@@") && PREFIX.exec(text);
	return prefix ? text.slice(prefix[0].length) : void 0;
}
function endsInBackslash(text) {
	const trimmed = text.trimEnd();
	return trimmed.endsWith("\\") && !trimmed.endsWith("\\\\");
}
function appendedText(source, index) {
	const next = source[index] ?? "";
	const documented = withoutPrefix(next);
	if (documented !== void 0) return {
		text: ` ${documented}`,
		lines: 1,
		chains: true
	};
	if (!isBareOpener(next)) {
		const text = stripCommentSyntax(next);
		return {
			text: /^\s/.test(next) || text !== next.trim() ? ` ${text}` : text,
			lines: require_project.isBlank(next) ? 0 : 1,
			chains: false
		};
	}
	let text = "";
	let lines = 1;
	for (let closed = false; !closed; lines++) {
		const raw = source[index + lines] ?? "";
		const words = stripCommentSyntax(`${raw.trim()} `.replace(/^\* $/, "")).trim();
		if (words === "" || words.startsWith("@") || PREFIX.test(raw)) break;
		text += ` ${words}`;
		closed = /\*\/|-->/.test(raw);
	}
	return {
		text,
		lines,
		chains: false
	};
}
function joinPieces(pieces) {
	return pieces.map((piece, index) => {
		const spaced = /\s/.test(piece.at(-1) ?? "") || /^\s/.test(pieces[index + 1] ?? "");
		return (index === 0 ? piece.trimEnd() : piece.trim()) + (spaced ? " " : "");
	}).join("").trimEnd();
}
// src/dialects/featuredoc/toNotes.ts
const PAGE = {
	path: "features.md",
	title: "Features"
};
function toNotes(documentation) {
	let { frontMatter, rest } = require_frontMatter.splitFrontMatter(require_project.trimBlankLines(documentation));
	const notes = [];
	const fences = new require_project.FenceTracker();
	let pending = [];
	function flush() {
		const { lines, problems } = require_project.closeVerbatim(require_project.trimBlankLines(pending));
		if (lines.length > 0 || frontMatter !== void 0) notes.push({
			kind: "prose",
			page: PAGE,
			passage: require_project.toPassage(lines),
			...frontMatter && { frontMatter }
		});
		notes.push(...problems);
		pending = [];
		frontMatter = void 0;
	}
	for (const { text, line } of rest) {
		if (fences.step(text)) {
			pending.push({
				text,
				line
			});
			continue;
		}
		const directive = DIRECTIVE.exec(text);
		if (directive) {
			const kind = directive[1] === "import" ? "import" : "ref";
			const target = text.slice(directive[0].length).trim().replace(/^"(.+)"$/, "$1");
			if (kind === "import") flush();
			notes.push(target ? {
				kind,
				target,
				line
			} : require_project.problem("error", line, `+${kind} needs a path, such as ./other.md`));
		} else if (!require_project.isBlank(text)) pending.push({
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
function readWholeFile(source, isExample) {
	const dropped = new Set();
	const isOurs = (index) => {
		const text = source[index] ?? "";
		return !isExample[index] && (isMarkerLine(text) || PREFIX.test(text) || DIRECTIVE.test(text));
	};
	for (const [index, text] of source.entries()) {
		if (isExample[index]) continue;
		if (isMarkerLine(text)) dropped.add(index);
		if (!isBareOpener(text)) continue;
		let end = index + 1;
		let wraps = false;
		for (; end < source.length && (isOurs(end) || require_project.isBlank(source[end] ?? "")); end++) wraps ||= isOurs(end);
		if (wraps && isBareCloser(source[end] ?? "")) dropped.add(index).add(end);
	}
	return source.flatMap((text, index) => dropped.has(index) ? [] : {
		text: isExample[index] ? text : text.replace(PREFIX, ""),
		line: index + 1
	});
}
// src/dialects/featuredoc/index.ts
const MARKDOWN = /\.(?:md|mdx|markdown|mdown|mkd)$/i;
function create() {
	return {
		markers: [
			"//@@",
			"// @@",
			"//	@@",
			"##@@",
			"## @@",
			"##	@@"
		],
		looksFor: "lines that start with //@@ or ##@@",
		writes: ["features.md"],
		accepts: () => true,
		detects: (file) => file.text.includes("@@") && extract(file).length > 0,
		extract
	};
}
function extract({ path, text }) {
	const source = text.split("\n");
	const fenced = () => {
		const fences = new require_project.FenceTracker();
		return source.map((line) => fences.step(line));
	};
	const isExample = MARKDOWN.test(path) ? fenced() : [];
	return toNotes(text.includes("FeatureDoc") && source.some((line, index) => !isExample[index] && isMarkerLine(line)) ? readWholeFile(source, fenced()) : readPrefixedLines(source, isExample));
}
exports.create = create;
