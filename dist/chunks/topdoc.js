const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_sectionNote = require("./sectionNote.js");
const require_sourceFiles = require("./sourceFiles.js");
const require_yamlComment = require("./yamlComment.js");
// src/dialects/topdoc/index.ts
const settings = {
	file: "package.json",
	read(text) {
		const { source, project, templateData } = text.includes("\"topdoc\"") && JSON.parse(text).topdoc || {};
		const title = templateData?.title ?? project;
		const place = typeof source === "string" && require_start.joinPath(source);
		return {
			...place && {
				source: place,
				include: [/\.\w+$|\*/.test(place) ? place : `${place}/**/*.css`]
			},
			...typeof title === "string" && { title },
			...typeof project === "string" && { project },
			...typeof templateData === "object" && templateData && { templateData }
		};
	}
};
function create(options) {
	const { keyword = "topdoc", project, templateData } = options;
	const title = [project, templateData?.title].find((each) => typeof each === "string" && each !== "");
	return {
		...require_sourceFiles.styleGuideDialect(options),
		site: {
			title,
			data: templateData,
			values: {
				templateData,
				project: { title }
			}
		},
		markers: [keyword],
		looksFor: `stylesheet comments that start with "${keyword}"`,
		detects: ({ text }) => /\/\*\s*topdoc\s*\n/.test(text),
		extract(file) {
			const comments = require_sourceFiles.commentsOf(file).flatMap((comment) => {
				const lines = require_yamlComment.afterKeyword(comment.lines, keyword);
				return lines?.length ? {
					...comment,
					lines
				} : [];
			});
			return require_sourceFiles.withCode(file, comments).flatMap((comment) => component(comment, file, options));
		}
	};
}
function nameFrom(source, { path, name }) {
	if (source === void 0) return name;
	if (source === path) return require_start.nameOf(path);
	const folder = require_start.isWithin(source, path) || !/[*?{[]/.test(source) ? source : require_start.parentOf(source.replace(/[*?{[].*/, ""));
	return folder !== "" && require_start.isWithin(folder, path) ? require_start.below(folder, path) : name;
}
function component(comment, file, options) {
	const { title = require_sectionNote.STYLE_GUIDE.title, source } = options;
	const yaml = require_yamlComment.parseYamlComment(comment.lines, comment.line);
	if ("kind" in yaml) return [yaml];
	const { name, markup } = yaml.data;
	if (!["string", "number"].includes(typeof name) || name === "") return [require_engine.problem("error", comment.line, "this Topdoc comment lacks the required field name. Add a line such as name: Button.")];
	const slug = require_engine.toKey(String(name));
	const column = (offset) => offset - file.text.lastIndexOf("\n", offset - 1);
	const { details, ...content } = require_yamlComment.yamlComponent(yaml, ["name"]);
	const notes = require_sectionNote.sectionNotes({
		...content,
		book: {
			...require_sectionNote.STYLE_GUIDE,
			title
		},
		steps: [require_sectionNote.fileStep(nameFrom(source, file)), {
			key: slug,
			sortKey: comment.line
		}],
		aliases: [slug, `${require_sectionNote.fileStep(file.name).key}.${slug}`],
		place: comment,
		title: String(name),
		details: {
			...details,
			code: require_sourceFiles.sourceBlocks(comment.code, file)
		},
		data: {
			...yaml.data,
			slug,
			css: comment.code,
			commentStart: {
				line: comment.line,
				column: column(comment.start),
				offset: comment.start
			},
			commentEnd: {
				line: comment.endLine,
				column: column(comment.end - 1),
				offset: comment.end
			}
		}
	});
	const message = `the component ${name} has no markup field, so it has no example.`;
	return markup ? notes : [...notes, require_engine.problem("warning", comment.line, message)];
}
exports.create = create;
exports.settings = settings;
