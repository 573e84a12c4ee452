const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_readTags = require("./readTags.js");
const require_definitions = require("./definitions.js");
const require_sectionNote = require("./sectionNote.js");
const require_sourceFiles = require("./sourceFiles.js");
const require_tagData = require("./tagData.js");
const require_delimitedBlocks = require("./delimitedBlocks.js");
// src/dialects/docs-parser/annotations.ts
const list = (text = "") => require_definitions.partsOf(text, /[,|]/);
function parseMarkup(tag) {
	if (tag.body.length === 0 && !tag.text.startsWith("{")) return {
		syntax: "html",
		title: "",
		options: {},
		code: tag.text
	};
	const [head = "", syntax, settings = ""] = /^(?:\{([^}]*)\})?\s*(?:[[(]([^\])]*=[^\])]*)[\])])?\s*(?:-\s+)?/.exec(tag.text) ?? [];
	const pairs = [...settings.matchAll(/([\w-]+)=(?:"([^"]*)"|([^\s,]*))/g)];
	const options = Object.fromEntries(pairs.map(([, name, quoted, bare]) => [name, quoted ?? bare]));
	return {
		syntax: syntax ?? (tag.name === "output" ? "css" : "html"),
		title: tag.text.slice(head.length),
		options,
		code: require_readTags.textOf(tag.body)
	};
}
function parse(tag) {
	const text = require_readTags.fullText(tag);
	const isNamed = [
		"arg",
		"requires",
		"state"
	].includes(tag.name);
	const { type = "", name = "", defaultValue = "", description } = require_readTags.parseSignature(text, isNamed);
	switch (tag.name) {
		case "arg": return {
			types: list(type),
			name,
			value: defaultValue,
			description
		};
		case "requires": return {
			types: list(type),
			name,
			description
		};
		case "state": return {
			name,
			description
		};
		case "returns":
		case "type": return {
			types: list(type),
			description
		};
		case "note": return {
			importance: type,
			description
		};
		case "todo": {
			const [taken = "", assignees] = /^\[([^\]]*)\](?!\()\s*(?:-\s+)?/.exec(description) ?? [];
			return {
				importance: type,
				assignees: list(assignees),
				description: description.slice(taken.length)
			};
		}
		case "markup":
		case "output": return parseMarkup(tag).code;
		default: return text;
	}
}
const ANNOTATIONS = {
	dialect: "docs-parser",
	aliases: {
		group: "page",
		title: "name",
		heading: "name",
		return: "returns",
		argument: "arg",
		param: "arg",
		parameter: "arg",
		require: "requires",
		outputs: "output",
		constructor: "construct"
	},
	lists: [
		"arg",
		"requires",
		"state",
		"note",
		"todo"
	],
	parse
};
// src/dialects/docs-parser/findBlocks.ts
const HASHES = {
	header: {
		start: "###",
		line: "##",
		end: "###"
	},
	body: { line: "##" }
};
const USUAL_STYLE = {
	header: {
		start: "////",
		line: "///",
		end: "////"
	},
	body: { line: "///" }
};
const STYLES = {
	css: {
		header: {
			start: "/***",
			line: "*",
			end: "*/"
		},
		body: {
			start: "/**",
			line: "*",
			end: "*/"
		}
	},
	html: {
		header: {
			start: "<!----",
			end: "/--->"
		},
		body: {
			start: "<!---",
			end: "/-->"
		}
	},
	cfm: {
		header: {
			start: "<!-----",
			end: "/--->"
		},
		body: {
			start: "<!----",
			end: "/--->"
		}
	},
	rb: HASHES,
	py: HASHES,
	coffee: HASHES,
	sh: HASHES
};
const GAP = 4;
function findBlocks(text, style, plugins) {
	const source = text.split("\n");
	const annotated = (lines, delimiters) => require_delimitedBlocks.delimitedBlocks(lines, delimiters).map((block) => ({
		...block,
		...require_readTags.readTags(withoutDecoration(block), plugins),
		code: ""
	})).filter(({ tags, closed }) => closed && tags.length > 0);
	const [header] = annotated(source, style.header);
	const rest = header ? source.map((line, index) => index + 1 >= header.line && index < header.endLine ? "" : line) : source;
	const body = annotated(rest, style.body);
	return {
		header,
		body: body.map((block, index) => ({
			...block,
			code: codeIn(rest.slice(block.endLine, (body[index + 1]?.line ?? rest.length + 1) - 1))
		}))
	};
}
function withoutDecoration({ lines }) {
	const isOuter = (index) => index === 0 || index === lines.length - 1;
	return require_engine.dedent(lines.filter(({ text }, index) => !(isOuter(index) && /^\s*[*/#]+$/.test(text))));
}
function codeIn(lines) {
	const gap = lines.findIndex((_, index) => index + GAP <= lines.length && lines.slice(index, index + GAP).every(require_engine.isBlank));
	return require_readTags.textOf(require_engine.dedent(require_engine.trimBlankLines(lines.slice(0, gap === -1 ? void 0 : gap).map((text) => ({
		text,
		line: 0
	})))));
}
// src/dialects/docs-parser/index.ts
const BOOK = {
	folder: "pages",
	title: "Documentation"
};
const canonical = ({ name }) => Object.hasOwn(ANNOTATIONS.aliases ?? {}, name) ? ANNOTATIONS.aliases?.[name] : name;
function create(options, plugins) {
	const own = new Map(Object.entries(options.styles ?? {}));
	const styleOf = (type) => {
		const usual = new Map(Object.entries(STYLES)).get(type) ?? USUAL_STYLE;
		return {
			header: own.get(type)?.header ?? usual.header,
			body: own.get(type)?.body ?? usual.body
		};
	};
	const styles = [USUAL_STYLE, ...[...Object.keys(STYLES), ...own.keys()].map(styleOf)].flatMap(({ header, body }) => [header, body]);
	return {
		markers: own.size > 0 || plugins.length > 0 ? styles.flatMap(({ start, line }) => start || line || []) : [
			"///",
			"##",
			"<!---",
			"/***",
			"**/",
			"@name",
			"@page",
			"@description",
			"@markup"
		],
		looksFor: "/// comments with annotations such as @name and @page",
		writes: ["pages/"],
		accepts: require_sourceFiles.acceptsCode(options),
		detects: ({ text }) => /^[ \t]{0,40}(?:\/\/\/|##|\*) @page [\w/#+-]+$/m.test(text) && /@(?:name|description) ?/.test(text),
		extract(file) {
			const { header, body } = findBlocks(file.text, styleOf(require_start.extensionOf(file.path)), plugins);
			return [...header && (header.intro.length > 0 || body.length === 0 || header.tags.some((tag) => ["name", "description"].includes(canonical(tag)))) ? toNotes(header, void 0, file, plugins) : [], ...body.flatMap((block) => toNotes(block, header?.tags ?? [], file, plugins))];
		},
		link: linkAliases
	};
}
function toNotes(block, defaults, file, plugins) {
	const overridden = new Set([
		"name",
		"description",
		...block.tags.map(canonical)
	]);
	const written = [...(defaults ?? []).filter((tag) => !overridden.has(canonical(tag))), ...block.tags];
	const tags = new require_tagData.TagData({
		...block,
		tags: written
	}, ANNOTATIONS, file, plugins);
	const named = tags.takeOne("name");
	const [heading, ...belowName] = named ? require_readTags.linesOf(named) : [];
	const declared = /^(?:(?:@mixin|@function|export|default|async|function|class|const|let|var|def|public|private|static)\s+)*([$.%@]?[\w-]+)/.exec(block.code)?.[1];
	const title = heading?.text ?? (defaults ? declared ?? "Untitled" : "");
	const pages = tags.take("page").flatMap((tag) => require_readTags.fullText(tag).split(/[,\n]/)).filter((page) => /[^\s/]/.test(page));
	const content = {
		description: require_definitions.joinParagraphs([
			block.intro,
			belowName,
			...tags.take("description").map(require_readTags.linesOf)
		]),
		examples: [...tags.take("markup"), ...tags.take("output")].map(parseMarkup).map(({ code, title: caption, ...more }) => require_sectionNote.example(code, {
			...more,
			title: require_engine.plainTitle(caption).replace(/^Example:?$/, ""),
			...more.options.example === "false" && { preview: false }
		})),
		details: {
			badges: "deprecated" in tags.data ? ["deprecated"] : [],
			modifiers: tags.takeSignatures("state"),
			parameters: tags.takeSignatures("arg"),
			fields: tags.fields(),
			code: require_sourceFiles.sourceBlocks(block.code, file)
		},
		data: {
			access: "public",
			...withAssignees(tags.data),
			code: block.code
		}
	};
	return [...new Set(pages.length > 0 ? pages : ["other"])].flatMap((page) => {
		const folders = require_definitions.partsOf(page, "/").map((part) => require_sectionNote.stepNamed(require_start.capitalize(part.replaceAll("-", " ")), { key: require_engine.toKey(part) }));
		return require_sectionNote.sectionNotes({
			...content,
			book: BOOK,
			steps: defaults ? [...folders, {
				key: require_engine.toKey(title),
				inOrder: true
			}] : folders,
			pageDepth: folders.length,
			duplicates: defaults ? "number" : "join",
			aliases: [require_engine.toKey(title)],
			place: block,
			claim: written.some(({ name }) => name === "page") ? 2 : 0,
			title
		});
	});
}
function withAssignees(data) {
	if (!Array.isArray(data.todo) || data.author === void 0) return data;
	const assignees = [data.author].flat();
	const todo = data.todo.map((task) => task?.assignees?.length === 0 ? {
		...task,
		assignees
	} : task);
	return {
		...data,
		todo
	};
}
function linkAliases(files) {
	const aliased = new Map();
	for (const note of require_sectionNote.sectionsIn(files)) for (const target of [note.data.alias ?? []].flat()) aliased.set(target, (aliased.get(target) ?? new Set()).add(note.title));
	return require_sectionNote.mapSections(files, (note) => {
		const names = [...aliased.get(note.title) ?? []];
		if (names.length === 0) return note;
		const fields = [...note.details.fields ?? [], {
			name: "aliased as",
			value: names.join(", ")
		}];
		return {
			...note,
			data: {
				...note.data,
				aliased: names
			},
			details: {
				...note.details,
				fields
			}
		};
	});
}
exports.create = create;
