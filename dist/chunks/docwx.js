const require_languages = require("./languages.js");
const require_objects = require("./objects.js");
const require_sourceCode = require("./sourceCode.js");
const require_project = require("./project.js");
const require_wording = require("./wording.js");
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
		const lines = require_project.dedent(require_project.trimBlankLines(this.#code?.lines.splice(0) ?? []));
		if (!lines[0]) return;
		const [first, last] = [lines[0].line, lines.at(-1).line];
		const block = [
			"",
			...require_project.codeBlock(require_project.toPassage(lines).text, this.#syntax).split("\n"),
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
		const { lines, problems } = require_project.closeVerbatim(require_project.trimBlankLines(open.lines));
		const page = {
			path: open.page,
			title: require_wording.capitalize(require_objects.nameOf(open.page).slice(0, -3))
		};
		this.#notes.push({
			kind: "prose",
			page,
			passage: require_project.toPassage(lines),
			position: {
				number: open.number,
				line: open.line
			}
		}, ...problems);
	}
	#flush() {
		this.#emit(require_project.dedent(this.#run));
		this.#run = [];
	}
	#emit(lines) {
		const sections = this.#open.filter((open) => open.kind === "section");
		for (const section of sections) for (const line of lines) section.lines.push(line);
		const lost = sections.length === 0 && lines.find(({ text }) => !require_project.isBlank(text));
		if (lost) this.#notes.push(require_project.problem("warning", lost.line, "this text stands outside any @section, so it is on no page."));
	}
	#fail(line, message) {
		this.#notes.push(require_project.problem("error", line, message));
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
			const prefix = new RegExp(`^\\s*(?:${prefixesFor(path).map(require_objects.escapeRegExp).join("|")})&`);
			const textOf = (line) => prefix.test(line) ? line.replace(prefix, "") : void 0;
			const source = text.split("\n");
			return source.some((line) => /^\s*@(?:end)?(?:page|section)\b/.test(textOf(line) ?? "")) ? readDirectives(source, textOf, require_languages.languageOf(path)?.name ?? "") : [];
		}
	};
}
function prefixesFor(path) {
	const language = require_languages.languageOf(path);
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
