const require_start = require("./start.js");
const require_engine = require("./engine.js");
// src/code/comments/scanComments.ts
function scanComments(text, fileSyntax, onLiteral) {
	const lineAt = lineCounter(text);
	const spans = [];
	const scan = (language, from, to) => {
		const tokens = tokenPattern(language);
		tokens.lastIndex = from;
		let reached = to;
		for (let match = tokens.exec(text); match && match.index < to; match = tokens.exec(text)) {
			const [token] = match;
			const start = match.index;
			const after = start + token.length;
			const part = language.embedded?.find((_, index) => match?.[index + 1] !== void 0);
			if (part) {
				part.close.lastIndex = after;
				tokens.lastIndex = scan(part.syntax, after, part.close.exec(text)?.index ?? after);
				continue;
			}
			const close = language.block.find(([open]) => open === token)?.[1];
			if (close === void 0 && !language.line.includes(token)) {
				tokens.lastIndex = skipString(text, after, token, language);
				onLiteral?.(start, tokens.lastIndex);
				continue;
			}
			const ownLine = signBefore(text, start) === "\n";
			if (close === void 0 && language.wholeLineOnly && !ownLine) continue;
			if (token === "/*" && language.embedded && !ownLine && signBefore(text, start) !== "{") continue;
			const found = text.indexOf(close ?? "\n", after);
			const stop = found === -1 ? text.length : found;
			const end = Math.min(text.length, stop + (close?.length ?? 0));
			const content = text.slice(after, stop);
			const extra = decoration(content, token, close !== void 0);
			const span = {
				opener: token + extra,
				block: close !== void 0,
				ownLine,
				texts: content.slice(extra.length).split("\n"),
				line: lineAt(start),
				endLine: lineAt(end),
				start,
				end
			};
			const previous = spans.at(-1);
			if (previous && continues(previous, span)) {
				previous.texts.push(...span.texts);
				previous.endLine = span.endLine;
				previous.end = end;
			} else spans.push(span);
			tokens.lastIndex = end;
			reached = Math.max(to, end);
		}
		return reached;
	};
	scan(fileSyntax, 0, text.length);
	return spans.map(toComment);
}
const tokenPattern = require_start.oncePer(({ block, line, quotes, long = [], literal, embedded = [] }) => {
	const tokens = [
		...[...block, ...long].map(([open]) => open),
		...line,
		...quotes
	].sort((a, b) => b.length - a.length).map(require_start.escapeRegExp);
	const parts = embedded.map(({ open }) => `(${open})`);
	return new RegExp([
		...parts,
		...literal ? [literal] : [],
		...tokens
	].join("|"), "gm");
});
function skipString(text, from, token, { quotes, long }) {
	const [, close = token, raw] = long?.find(([open]) => open === token) ?? [];
	const short = quotes.includes(token);
	if (!short && !long?.some(([open]) => open === token)) return from;
	for (let index = from; index < text.length; index++) if (text[index] === "\\" && !raw) index++;
	else if (text[index] === "\n" && short) return index;
	else if (text.startsWith(close, index)) return index + close.length;
	return short ? text.length : from;
}
function decoration(content, token, block) {
	if (block) return token === "/*" ? /^(?:\*+|!)/.exec(content)?.[0] ?? "" : "";
	let length = 0;
	while (content[length] === token.at(-1)) length++;
	return content.slice(0, length);
}
function signBefore(text, offset) {
	let index = offset - 1;
	while (text[index] === " " || text[index] === "	") index--;
	return text[index] ?? "\n";
}
function lineCounter(text) {
	let line = 1;
	let nextBreak = text.indexOf("\n");
	return (offset) => {
		for (; nextBreak !== -1 && nextBreak < offset; line++) nextBreak = text.indexOf("\n", nextBreak + 1);
		return line;
	};
}
function continues(previous, next) {
	return !previous.block && !next.block && previous.ownLine && next.ownLine && previous.opener === next.opener && previous.endLine + 1 === next.line;
}
function toComment({ block, ownLine: _, texts, ...place }) {
	const lines = texts.map((text, index) => ({
		text: text.trimEnd(),
		line: place.line + index
	}));
	return {
		...place,
		lines: require_engine.trimBlankLines(block ? cleanBlock(lines) : require_engine.dedent(lines))
	};
}
function cleanBlock([first, ...rest]) {
	const last = rest.at(-1);
	if (last && /^\s*\*+$/.test(last.text)) last.text = "";
	const filled = rest.filter(({ text }) => !require_engine.isBlank(text));
	const body = [filled[0], filled.at(-1)].every((line) => line && /^\s*\*/.test(line.text)) ? rest.map(({ text, line }) => ({
		text: text.replace(/^\s*\*/, ""),
		line
	})) : rest;
	return first ? [{
		text: first.text.trimStart(),
		line: first.line
	}, ...require_engine.dedent(body)] : [];
}
Object.defineProperty(exports, "scanComments", {
	enumerable: true,
	get: function() {
		return scanComments;
	}
});
