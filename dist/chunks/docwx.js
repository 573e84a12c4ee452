const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_sourceCode = require("./sourceCode.js");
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
	const reader = new Reader(syntax);
	for (const [index, raw] of source.entries()) reader.read(raw, textOf(raw), index + 1);
	return reader.finish();
}
var Reader = class {
	#syntax;
	#notes = [];
	#open = [];
	#run = [];
	#code;
	constructor(syntax) {
		this.#syntax = syntax;
	}
	read(raw, text, line) {
		const [, name, argument] = DIRECTIVE.exec(text?.trim() ?? "") ?? [];
		if (this.#code && name !== "endcode") {
			if (name) this.#fail(line, `@${name} stands inside the @code of line ${this.#code.line}. Close that with @endcode.`);
			else if (text === void 0) {
				this.#flush();
				this.#code.lines.push({
					text: raw,
					line
				});
			} else {
				this.#emitCode();
				this.#run.push({
					text: text.trimEnd(),
					line
				});
			}
		} else if (name) {
			this.#flush();
			this.#directive(name, argument?.trim(), line);
		} else if (text !== void 0) this.#run.push({
			text: text.trimEnd(),
			line
		});
	}
	#directive(name, argument, line) {
		const page = this.#open.findLast((open) => open.kind === "page");
		if (this.#open.length >= MOST_NESTING && !name.startsWith("end")) this.#fail(line, `directives nest past the limit of ${MOST_NESTING}.`);
		else if (name === "page") {
			const path = /^"(.+)"$/.exec(argument ?? "")?.[1];
			if (path === void 0) this.#fail(line, "@page needs a path in quotes, as in @page(\"intro\").");
			this.#open.push({
				kind: "page",
				line,
				path: `${(path ?? "unnamed").replaceAll("\\", "/").replace(/^\.\/|\.md$/g, "")}.md`
			});
		} else if (name === "section") {
			if (!page) this.#fail(line, "@section stands outside any @page.");
			else if (!/^\d{1,15}$/.test(argument ?? "")) this.#fail(line, "@section needs a number, as in @section(10).");
			this.#open.push({
				kind: "section",
				line,
				page: page?.path ?? "",
				number: Number(argument),
				lines: []
			});
		} else if (name === "code") this.#code = {
			line,
			lines: []
		};
		else if (name === "endcode") this.#endCode(line);
		else this.#close(name.slice(3), line);
	}
	#endCode(line) {
		if (!this.#code) this.#fail(line, "@endcode has no @code before it.");
		this.#emitCode();
		this.#code = void 0;
	}
	#emitCode() {
		const lines = require_engine.dedent(require_engine.trimBlankLines(this.#code?.lines.splice(0) ?? []));
		if (!lines[0]) return;
		const [first, last] = [lines[0].line, lines.at(-1).line];
		const block = [
			"",
			...require_engine.codeBlock(require_engine.toPassage(lines).text, this.#syntax).split("\n"),
			""
		];
		this.#emit(block.map((text, index) => ({
			text,
			line: Math.min(last, first + Math.max(0, index - 2))
		})));
	}
	#close(kind, line) {
		const open = this.#open.at(-1);
		if (open?.kind !== kind) {
			this.#fail(line, open ? `@end${kind} comes before the @${open.kind} of line ${open.line} is closed.` : `@end${kind} has no @${kind} before it.`);
			if (open && kind === "page") this.#open.length = Math.max(0, this.#open.findLastIndex((each) => each.kind === "page"));
			return;
		}
		this.#open.pop();
		if (open.kind === "page" || open.page === "" || Number.isNaN(open.number)) return;
		const { lines, problems } = require_engine.closeVerbatim(require_engine.trimBlankLines(open.lines));
		const page = {
			path: open.page,
			title: require_start.capitalize(require_start.nameOf(open.page).slice(0, -3))
		};
		this.#notes.push({
			kind: "prose",
			page,
			passage: require_engine.toPassage(lines),
			position: {
				number: open.number,
				line: open.line
			}
		}, ...problems);
	}
	#flush() {
		this.#emit(outdentHeadings(require_engine.dedent(this.#run)));
		this.#run = [];
	}
	#emit(lines) {
		const sections = this.#open.filter((open) => open.kind === "section");
		for (const section of sections) for (const line of lines) section.lines.push(line);
		const lost = sections.length === 0 && lines.find(({ text }) => !require_engine.isBlank(text));
		if (lost) this.#notes.push(require_engine.problem("warning", lost.line, "this text stands outside any @section, so it is on no page."));
	}
	#fail(line, message) {
		this.#notes.push(require_engine.problem("error", line, message));
	}
	finish() {
		this.#flush();
		if (this.#code) this.#fail(this.#code.line, "@code is never closed with @endcode.");
		for (const { kind, line } of this.#open) this.#fail(line, `@${kind} is never closed with @end${kind}.`);
		return this.#notes;
	}
};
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
		accepts: require_sourceCode.acceptsCode(options),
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
