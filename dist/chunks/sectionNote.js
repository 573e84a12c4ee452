const require_engine = require("./engine.js");
const require_start = require("./start.js");
// src/dialects/shared/sectionNote.ts
const STYLE_GUIDE = {
	folder: "styleguide",
	title: "Style guide"
};
function sectionNotes({ place, description = [], details = {}, respell, ...draft }) {
	const written = require_engine.trimBlankLines(description);
	const { lines, problems } = require_engine.closeVerbatim(written);
	const id = draft.id ?? draft.steps.map(({ key }) => key).join(".");
	return [{
		kind: "section",
		role: "base",
		declaration: id,
		book: STYLE_GUIDE,
		duplicates: "number",
		body: require_engine.toPassage(written).text,
		passage: require_engine.toPassage(respell?.(lines) ?? lines),
		examples: [],
		details: require_engine.joinDetails([details]),
		data: {},
		line: place.line,
		endLine: place.endLine,
		declarationLine: place.line,
		...draft,
		id
	}, ...problems];
}
function example(code, more = {}) {
	const syntax = more.syntax ?? "html";
	return {
		title: "",
		code,
		type: "embedded",
		preview: syntax === "html",
		showCode: true,
		options: {},
		...more,
		syntax
	};
}
function stepNamed(title, more = {}) {
	return {
		key: require_engine.toKey(title),
		title,
		...more
	};
}
function stepsAlong(parts, separator) {
	return parts.map((title, index) => ({
		key: require_engine.toKey(title),
		id: parts.slice(0, index + 1).join(separator),
		title
	}));
}
function fileStep(name) {
	const stem = name.replace(/\.[^./]*$/, "").replace(/(^|\/)_+/g, "$1").replace(/\/index$/, "");
	return {
		key: require_engine.toKey(stem),
		title: require_start.nameOf(stem).split(/[-_]+/).map(require_start.capitalize).join(" ")
	};
}
function linesAt(text, line) {
	return text.split("\n").map((part) => ({
		text: part.trimEnd(),
		line
	}));
}
function sectionsIn(files) {
	return files.flatMap(({ notes }) => notes.filter((note) => note.kind === "section"));
}
function mapSections(files, change) {
	return files.map((file) => ({
		...file,
		notes: file.notes.flatMap((note) => note.kind === "section" ? change(note) : note)
	}));
}
Object.defineProperty(exports, "STYLE_GUIDE", {
	enumerable: true,
	get: function() {
		return STYLE_GUIDE;
	}
});
Object.defineProperty(exports, "example", {
	enumerable: true,
	get: function() {
		return example;
	}
});
Object.defineProperty(exports, "fileStep", {
	enumerable: true,
	get: function() {
		return fileStep;
	}
});
Object.defineProperty(exports, "linesAt", {
	enumerable: true,
	get: function() {
		return linesAt;
	}
});
Object.defineProperty(exports, "mapSections", {
	enumerable: true,
	get: function() {
		return mapSections;
	}
});
Object.defineProperty(exports, "sectionNotes", {
	enumerable: true,
	get: function() {
		return sectionNotes;
	}
});
Object.defineProperty(exports, "sectionsIn", {
	enumerable: true,
	get: function() {
		return sectionsIn;
	}
});
Object.defineProperty(exports, "stepNamed", {
	enumerable: true,
	get: function() {
		return stepNamed;
	}
});
Object.defineProperty(exports, "stepsAlong", {
	enumerable: true,
	get: function() {
		return stepsAlong;
	}
});
