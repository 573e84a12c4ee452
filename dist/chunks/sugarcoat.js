const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_picomatch$1 = require("./picomatch.js");
const require_engine = require("./engine.js");
const require_readTags = require("./readTags.js");
const require_definitions = require("./definitions.js");
const require_sectionNote = require("./sectionNote.js");
const require_sourceFiles = require("./sourceFiles.js");
const require_tagData = require("./tagData.js");
const require_variablesIn = require("./variablesIn.js");
// src/dialects/sugarcoat/index.ts
var import_picomatch = require_rolldown_runtime.__toESM(require_picomatch$1.require_picomatch(), 1);
const TABLES = {
	"section-color": "colors",
	"section-typography": "fonts",
	"section-variable": "variables",
	"section-default": "variables"
};
const FORMAT = {
	dialect: "sugarcoat",
	lists: ["modifier", "state"],
	parse: (tag) => tag.name === "modifier" || tag.name === "state" ? parseModifier(tag) : require_readTags.fullText(tag)
};
function create({ sections: given = [], include }, plugins) {
	const sections = given.map((section, position) => {
		const globs = [section.files].flat().map((glob) => glob.replace(/^(!?)\.\//, "$1"));
		const ignore = globs.flatMap((glob) => glob.startsWith("!") ? glob.slice(1) : []);
		const matchers = globs.filter((glob) => !glob.startsWith("!")).map((glob) => (0, import_picomatch.default)(glob, { ignore }));
		return {
			...section,
			position,
			rankOf: (path) => matchers.findIndex((matches) => matches(path))
		};
	});
	return {
		markers: ["/**", ...sections.some(({ mode }) => mode) ? [
			"$",
			"@",
			"--"
		] : []],
		looksFor: "/** comments with @title in stylesheets and HTML",
		writes: ["styleguide/"],
		accepts: (path) => sections.length > 0 ? sections.some(({ rankOf }) => rankOf(path) !== -1) : include !== void 0 || require_engine.isStylesheet(path) || require_sourceFiles.syntaxOf(path) === "html",
		detects: ({ text }) => /^\s{0,20}\* @title \S/m.test(text),
		extract(file) {
			const own = sections.filter(({ rankOf }) => rankOf(file.path) !== -1);
			return own.length > 0 ? own.flatMap((section) => extract(file, section, plugins)) : extract(file, void 0, plugins);
		}
	};
}
function extract(file, section, plugins) {
	const isOurs = ({ tags }) => section ? tags.length > 0 || section.mode !== void 0 : tags.some(({ name }) => name === "title" || name === "modifier");
	const blocks = require_sourceFiles.commentsOf(file).flatMap(unwrap).filter(({ opener }) => opener === "/**").map((comment) => ({
		...comment,
		...require_readTags.readTags(comment.lines, plugins)
	})).filter(isOurs);
	const opening = {
		opener: "",
		lines: [],
		intro: [],
		tags: [],
		line: 1,
		endLine: 1,
		start: 0,
		end: 0
	};
	const hasOpening = section?.mode && require_variablesIn.variablesIn(file.text.slice(0, blocks[0]?.start)).length > 0;
	return require_sourceFiles.withCode(file, hasOpening ? [opening, ...blocks] : blocks).flatMap((block) => component(block, file, section, plugins));
}
function unwrap(comment) {
	if (comment.opener !== "<!--") return [comment];
	const [inner] = require_sourceFiles.commentsOf({
		path: "inner.css",
		name: "",
		text: require_readTags.textOf(comment.lines)
	});
	if (!inner) return [];
	const offset = (comment.lines[0]?.line ?? 1) - 1;
	const lines = inner.lines.map(({ text, line }) => ({
		text,
		line: line + offset
	}));
	return [{
		...comment,
		opener: inner.opener,
		lines
	}];
}
function parseModifier(tag) {
	const [, name = "", description = ""] = /^(\S*)\s*(?:-\s+)?([\s\S]*)$/.exec(require_readTags.fullText(tag)) ?? [];
	return {
		name,
		description
	};
}
function component(block, file, section, plugins) {
	const { code } = block;
	const tags = new require_tagData.TagData(block, FORMAT, file, plugins);
	const named = tags.takeOne("title");
	const [heading, ...belowTitle] = named ? require_readTags.linesOf(named) : [];
	const title = heading?.text ?? require_sectionNote.fileStep(file.name).title ?? "";
	const key = require_engine.toKey(title);
	const variables = section?.mode ? require_variablesIn.variablesIn(code) : [];
	const rows = variables.map(({ name, value, description }) => ({
		variable: name,
		value,
		comment: description
	}));
	const examples = tags.take("example").map((tag) => require_sectionNote.example(require_readTags.fullText(tag)));
	const isMarkup = require_sourceFiles.syntaxOf(file.path) === "html" && code !== "" && examples.length === 0;
	const description = require_definitions.joinParagraphs([
		block.intro,
		belowTitle,
		...tags.take("description").map(require_readTags.linesOf)
	]);
	const modifiers = [...tags.take("modifier"), ...tags.take("state")].sort((a, b) => a.line - b.line).map(parseModifier);
	return require_sectionNote.sectionNotes({
		steps: section ? [require_sectionNote.stepNamed(section.title, { sortKey: section.position }), {
			key,
			sortKey: section.rankOf(file.path),
			sortName: ""
		}] : [require_sectionNote.fileStep(file.name), {
			key,
			inOrder: true
		}],
		aliases: [key],
		place: block,
		claim: named || section ? 2 : 1,
		title,
		description,
		examples: isMarkup ? [require_sectionNote.example(code)] : examples,
		details: {
			badges: "deprecated" in tags.data ? ["deprecated"] : [],
			modifiers,
			[TABLES[section?.template ?? "section-variable"]]: variables,
			fields: tags.fields(),
			code: isMarkup || section?.mode ? [] : require_sourceFiles.sourceBlocks(code, file)
		},
		data: {
			...tags.data,
			...section?.mode && { variables: rows }
		}
	});
}
exports.create = create;
