const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_sourceFiles = require("./sourceFiles.js");
// src/dialects/docwx/outdentHeadings.ts
const CODE_INDENT = 4;
const LIST_ITEM = /^\s*(?:[-*+]|\d{1,9}[.)])\s/;
function outdentHeadings(lines) {
	const verbatim = new require_engine.VerbatimTracker();
	const blocks = [[]];
	let inList = false;
	for (const line of lines) {
		const literal = verbatim.step(line.text);
		const indent = require_engine.indentOf(line.text);
		if (require_engine.isBlank(line.text) || indent >= CODE_INDENT && !inList && !literal) blocks.at(-1)?.push(line);
		else {
			if (!literal) inList = LIST_ITEM.test(line.text) || inList && indent > 0;
			if (blocks.at(-1)?.length) blocks.push([]);
		}
	}
	const moved = new Set(blocks.filter(holdsOnlyHeadings).flat());
	return lines.map((line) => moved.has(line) ? {
		...line,
		text: line.text.trimStart()
	} : line);
}
function holdsOnlyHeadings(block) {
	const texts = block.map(({ text }) => text.trimStart());
	return require_engine.findHeadings(texts).reduce((sum, { lineCount }) => sum + lineCount, 0) === texts.filter(Boolean).length;
}
// src/dialects/docwx/readDirectives.ts
const DIRECTIVE = /^@(page|section|code|end(?:page|section|code))(?:\s*\((.*)\))?$/;
const MOST_NESTING = 50;
function readDirectives(source, textOf, syntax) {
	const notes = [];
	const open = [];
	const run = [];
	let code;
	const fail = (line, message) => void notes.push(require_engine.problem("error", line, message));
	const emitText = () => emit(outdentHeadings(require_engine.dedent(run.splice(0))));
	const emitCode = () => emit(fenced(code?.lines.splice(0) ?? [], syntax));
	function emit(lines) {
		const sections = open.filter((each) => each.kind === "section");
		for (const section of sections) for (const line of lines) section.lines.push(line);
		const lost = sections.length === 0 && lines.find(({ text }) => !require_engine.isBlank(text));
		if (lost) notes.push(require_engine.problem("warning", lost.line, "this text stands outside any @section, so it is on no page."));
	}
	function follow(directive, argument, line) {
		if (open.length >= MOST_NESTING && !directive.startsWith("end")) fail(line, `directives nest past the limit of ${MOST_NESTING}.`);
		else if (directive === "page") {
			const written = /^"(.+)"$/.exec(argument ?? "")?.[1];
			if (written === void 0) fail(line, "@page needs a path in quotes, as in @page(\"intro\").");
			const path = `${(written ?? "unnamed").replaceAll("\\", "/").replace(/^\.\/|\.md$/g, "")}.md`;
			open.push({
				kind: "page",
				line,
				path
			});
		} else if (directive === "section") {
			const page = open.findLast((each) => each.kind === "page");
			if (!page) fail(line, "@section stands outside any @page.");
			else if (!/^\d{1,15}$/.test(argument ?? "")) fail(line, "@section needs a number, as in @section(10).");
			open.push({
				kind: "section",
				line,
				page: page?.path ?? "",
				number: Number(argument),
				lines: []
			});
		} else if (directive === "code") code = {
			line,
			lines: []
		};
		else if (directive === "endcode") {
			if (!code) fail(line, "@endcode has no @code before it.");
			emitCode();
			code = void 0;
		} else close(directive.slice(3), line);
	}
	function close(kind, line) {
		const last = open.at(-1);
		if (!last) fail(line, `@end${kind} has no @${kind} before it.`);
		else if (last.kind === kind) notes.push(...notesOf(open.pop()));
		else {
			fail(line, `@end${kind} comes before the @${last.kind} of line ${last.line} is closed.`);
			const page = open.findLastIndex((each) => each.kind === "page");
			if (kind === "page") open.length = Math.max(0, page);
		}
	}
	for (const [index, raw] of source.entries()) {
		const [text, line] = [textOf(raw), index + 1];
		const [, directive, argument] = DIRECTIVE.exec(text?.trim() ?? "") ?? [];
		if (directive && code && directive !== "endcode") fail(line, `@${directive} stands inside the @code of line ${code.line}. Close that with @endcode.`);
		else if (directive) {
			emitText();
			follow(directive, argument?.trim(), line);
		} else if (text !== void 0) {
			if (code) emitCode();
			run.push({
				text: text.trimEnd(),
				line
			});
		} else if (code) {
			emitText();
			code.lines.push({
				text: raw,
				line
			});
		}
	}
	emitText();
	if (code) fail(code.line, "@code is never closed with @endcode.");
	for (const { kind, line } of open) fail(line, `@${kind} is never closed with @end${kind}.`);
	return notes;
}
function fenced(code, syntax) {
	const lines = require_engine.dedent(require_engine.trimBlankLines(code));
	if (!lines[0]) return [];
	const [first, last] = [lines[0].line, lines.at(-1).line];
	return [
		"",
		...require_engine.codeBlock(require_engine.toPassage(lines).text, syntax).split("\n"),
		""
	].map((text, index) => ({
		text,
		line: Math.min(last, first + Math.max(0, index - 2))
	}));
}
function notesOf(closed) {
	if (closed.kind === "page" || closed.page === "" || Number.isNaN(closed.number)) return [];
	const { lines, problems } = require_engine.closeVerbatim(require_engine.trimBlankLines(closed.lines));
	const page = {
		path: closed.page,
		title: require_start.capitalize(require_start.nameOf(closed.page).slice(0, -3))
	};
	const position = {
		number: closed.number,
		line: closed.line
	};
	return [{
		kind: "prose",
		page,
		passage: require_engine.toPassage(lines),
		position
	}, ...problems];
}
// src/dialects/docwx/index.ts
function create(options) {
	return {
		markers: [
			"@page(",
			"@page (",
			"@section(",
			"@endpage",
			"@endsection"
		],
		looksFor: "lines such as //& @page(\"name\")",
		writes: [],
		accepts: require_sourceFiles.acceptsCode(options),
		detects: ({ text }) => /^[ \t]{0,40}[/#;*%-]{1,2}&[ \t]*@page\(/m.test(text),
		extract({ path, text }) {
			const prefix = new RegExp(`^\\s*(?:${prefixesFor(path).map(require_start.escapeRegExp).join("|")})&`);
			const textOf = (line) => prefix.test(line) ? line.replace(prefix, "") : void 0;
			const source = text.split("\n");
			return source.some((line) => /^\s*@(?:end)?(?:page|section)\b/.test(textOf(line) ?? "")) ? readDirectives(source, textOf, require_engine.languageOf(path)?.name ?? "") : [];
		}
	};
}
function prefixesFor(path) {
	const language = require_engine.languageOf(path);
	if (language?.name === "ocaml") return ["(*", "*"];
	if (!language?.line.length) return [
		"//",
		"#",
		"--",
		";;",
		";",
		"%"
	];
	return language.line.flatMap((prefix) => prefix === ";" ? [";;", ";"] : prefix);
}
exports.create = create;
