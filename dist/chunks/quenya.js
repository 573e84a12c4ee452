const require_project = require("./project.js");
const require_sectionNote = require("./sectionNote.js");
const require_sourceCode = require("./sourceCode.js");
const require_stylesheets = require("./stylesheets.js");
// src/dialects/quenya/index.ts
const BOOK = {
	folder: "reference",
	title: "Reference"
};
const FIRST_LINE = /^\s*(\/\/|#)([/!#])(?:$|[ \t](?!@@))/;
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
		accepts: require_sourceCode.acceptsCode(options),
		detects: ({ text }) => /^[ \t]{0,40}\/\/! \S.*\n[ \t]*\/\/\n|\n[ \t]{0,40}#! [^/\s]/m.test(text),
		extract
	};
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
		notes.push(toNotes(require_project.trimBlankLines(lines), {
			line: first + 1,
			endLine: index
		}, source[index]?.trim() || null, file));
		index--;
	}
	return notes.flat();
}
function toNotes([heading, ...rest], place, context, file) {
	if (!heading) return [];
	const syntax = require_stylesheets.syntaxOf(file.path);
	const title = heading.text.trim();
	const body = require_project.trimBlankLines(rest);
	const fences = new require_project.FenceTracker();
	const description = body.map((line) => {
		const opens = fences.closingLine === void 0;
		return fences.step(line.text) && opens && /[`~]$/.test(line.text) ? {
			...line,
			text: line.text + syntax
		} : line;
	});
	return require_sectionNote.sectionNotes({
		book: BOOK,
		steps: [{
			key: require_project.toKey(file.name),
			title: file.name
		}, {
			key: require_project.toKey(title),
			sortKey: place.line
		}],
		place,
		claim: -1,
		title,
		description: [...context ? require_sectionNote.linesAt(`${require_project.codeBlock(context, syntax)}\n`, place.line) : [], ...description],
		body: require_project.toPassage(body).text,
		data: {
			title,
			body: require_project.toPassage(body).text,
			context,
			contextLine: place.endLine + 1,
			lineNumber: place.line,
			path: file.path
		}
	});
}
exports.create = create;
