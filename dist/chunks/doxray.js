const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_scanComments = require("./scanComments.js");
const require_sectionNote = require("./sectionNote.js");
const require_sourceFiles = require("./sourceFiles.js");
const require_variablesIn = require("./variablesIn.js");
const require_yamlComment = require("./yamlComment.js");
// src/dialects/doxray/index.ts
function create({ keyword = "doxray", endKeyword, delimiters = {}, include }) {
	const endings = endKeyword ? [endKeyword] : ["end-doxray", "ignore-doxray"];
	const languageFor = (path) => {
		const custom = Object.hasOwn(delimiters, require_start.extensionOf(path)) && delimiters[require_start.extensionOf(path)];
		if (custom) return {
			name: "",
			line: [],
			block: [custom],
			quotes: []
		};
		return include || require_sourceFiles.syntaxOf(path) !== "markdown" ? require_engine.languageOf(path) : void 0;
	};
	return {
		markers: [keyword],
		looksFor: `comments that start with "${keyword}"`,
		writes: ["styleguide/"],
		accepts: (path) => languageFor(path) !== void 0,
		detects: ({ text }) => /(?:\/\*|<!--)\s*doxray\s*\n/.test(text),
		extract(file) {
			const comments = require_scanComments.scanComments(file.text, languageFor(file.path)).flatMap((comment) => {
				const first = comment.lines[0]?.text.trim() ?? "";
				if (endings.some((ending) => first.startsWith(ending))) return {
					...comment,
					lines: [],
					ends: true
				};
				const lines = first.split(/\s/)[0] === keyword ? require_yamlComment.afterKeyword([{
					text: keyword,
					line: comment.line
				}, ...comment.lines.slice(1)], keyword) : void 0;
				return lines && (lines.length > 0 || first === keyword) ? {
					...comment,
					lines,
					ends: false
				} : [];
			});
			return require_sourceFiles.withCode(file, comments).flatMap((comment) => comment.ends ? [] : pattern(comment, file));
		}
	};
}
function pattern(comment, file) {
	const { code } = comment;
	const yaml = require_yamlComment.parseYamlComment(comment.lines, comment.line);
	if ("kind" in yaml) return [yaml];
	const { data } = yaml;
	const type = require_start.extensionOf(file.path);
	const titleKey = [
		"label",
		"name",
		"title"
	].find((key) => typeof data[key] === "string" || typeof data[key] === "number");
	const isPalette = data.colorPalette === type;
	const colors = isPalette ? require_variablesIn.variablesIn(code).filter(({ value }) => !/^[@$]/.test(value)) : [];
	const title = titleKey ? String(data[titleKey]) : isPalette ? "Colours" : require_sectionNote.fileStep(file.name).title ?? "";
	const slug = title.toLowerCase().replaceAll(" ", "-").replace(/[^\w-]+/g, "");
	const { details, description, examples = [] } = require_yamlComment.yamlComponent(yaml, [titleKey ?? "", isPalette ? "colorPalette" : ""]);
	const isMarkup = require_sourceFiles.syntaxOf(file.path) === "html" && code !== "" && examples.length === 0;
	return require_sectionNote.sectionNotes({
		steps: [require_sectionNote.fileStep(file.name), {
			key: require_engine.toKey(title),
			sortKey: comment.line
		}],
		aliases: [require_engine.toKey(title)],
		place: comment,
		title,
		description,
		examples: isMarkup ? [require_sectionNote.example(code)] : examples,
		details: {
			...details,
			colors,
			code: code && !isMarkup ? [{
				syntax: require_sourceFiles.syntaxOf(file.path) || type,
				code
			}] : []
		},
		data: {
			...data,
			[type]: code,
			filename: require_start.nameOf(file.path),
			...titleKey === "label" && { slug },
			...isPalette && { colorPalette: colors.map(({ name, value }) => ({
				variable: name,
				value
			})) }
		}
	});
}
exports.create = create;
