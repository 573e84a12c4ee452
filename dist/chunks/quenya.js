const require_engine = require("./engine.js");
const require_sectionNote = require("./sectionNote.js");
const require_sourceFiles = require("./sourceFiles.js");
// src/dialects/quenya/index.ts
const BOOK = {
	folder: "reference",
	title: "Reference"
};
const FIRST_LINE = /^\s*(\/\/|#)([/!#])(?:$|[ \t](?!@@))/;
const HEADER_FORM = /^[ \t]*(\/\/|#)! (?![/@\\]|nix\b)\S.*\n[ \t]*\1[ \t]*\n[ \t]*\1 +\S/;
function create(options) {
	return {
		markers: [
			"///",
			"//!",
			"## ",
			"##	",
			"#! ",
			"#!	"
		],
		looksFor: "comments that start with ///, //!, ## or #!",
		writes: ["reference/"],
		accepts: require_sourceFiles.acceptsCode(options),
		detects,
		extract
	};
}
function detects({ path, text }) {
	if (path.endsWith(".rs") || !text.includes("! ")) return false;
	const source = text.split("\n");
	return source.some((line, index) => line.includes("! ") && (index === 0 ? !line.startsWith("#!") : !/^\s*(?:\/\/|#(?!! ?\/))/.test(source[index - 1])) && HEADER_FORM.test(source.slice(index, index + 3).join("\n")));
}
function extract(file) {
	const source = file.text.split("\n");
	const notes = [];
	for (let index = 0; index < source.length; index++) {
		const [, base, sign] = FIRST_LINE.exec(source[index]) ?? [];
		const form = `${base}${sign}`;
		if (![
			"///",
			"//!",
			"##",
			"#!"
		].includes(form) || index === 0 && form === "#!") continue;
		const prefix = new RegExp(`^\\s*${base}${sign}?(?:$|[ \\t])`);
		const first = index;
		const lines = [];
		for (; prefix.test(source[index] ?? ""); index++) lines.push({
			text: source[index].replace(prefix, "").trimEnd(),
			line: index + 1
		});
		const place = {
			line: first + 1,
			endLine: index
		};
		notes.push(toNotes(require_engine.trimBlankLines(lines), place, source[index]?.trim() || null, file));
		index--;
	}
	return notes.flat();
}
function toNotes(lines, place, context, file) {
	const [heading, ...rest] = lines;
	if (!heading) return [];
	const syntax = require_sourceFiles.syntaxOf(file.path);
	const title = heading.text.trim();
	const body = require_engine.trimBlankLines(rest);
	const fences = new require_engine.FenceTracker();
	const description = body.map((line) => {
		const opens = fences.closingLine === void 0;
		return fences.step(line.text) && opens && /[`~]$/.test(line.text) ? {
			...line,
			text: line.text + syntax
		} : line;
	});
	return require_sectionNote.sectionNotes({
		book: BOOK,
		steps: [require_sectionNote.stepNamed(file.name), {
			key: require_engine.toKey(title),
			sortKey: place.line
		}],
		place,
		claim: -1,
		title,
		description: [...context ? require_sectionNote.linesAt(`${require_engine.codeBlock(context, syntax)}\n`, place.line) : [], ...description],
		body: require_engine.toPassage(body).text,
		data: {
			title,
			body: require_engine.toPassage(body).text,
			context,
			contextLine: place.endLine + 1,
			lineNumber: place.line,
			path: file.path
		}
	});
}
exports.create = create;
