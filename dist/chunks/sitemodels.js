const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_readTags = require("./readTags.js");
const require_definitions = require("./definitions.js");
const require_sectionNote = require("./sectionNote.js");
const require_sourceFiles = require("./sourceFiles.js");
const require_tagData = require("./tagData.js");
const require_project = require("./project.js");
// src/dialects/sitemodels/parseTemplate.ts
var TemplateError = class extends Error {
	offset;
	constructor(message, offset) {
		super(message);
		this.offset = offset;
	}
};
const OPENERS = /\{\{\+|\{\{|\{\+|\{#|\{%/;
const MOST_NESTING = 100;
function parseTemplate(text) {
	let position = 0;
	let depth = 0;
	function readNodes(stops, inputs) {
		const tokens = new RegExp([...stops.map(require_start.escapeRegExp), OPENERS.source].join("|"), "g");
		const nodes = [];
		if (++depth > MOST_NESTING) throw new TemplateError(`the template nests past the limit of ${MOST_NESTING}`, position);
		for (;;) {
			tokens.lastIndex = position;
			const match = tokens.exec(text);
			const start = match?.index ?? text.length;
			nodes.push(text.slice(position, start));
			position = start;
			if (!match || stops.includes(match[0])) break;
			position += match[0].length;
			const node = readConstruct(match[0], start, inputs);
			nodes.push(!inputs && node.kind === "input" ? text.slice(start, position) : node);
		}
		depth--;
		return nodes;
	}
	function readConstruct(opener, start, inputs) {
		if (opener === "{%") return {
			kind: "asset",
			path: readUntil("%}", opener, start).trim()
		};
		if (opener === "{{") return readReference("}}", opener, start);
		if (opener === "{#") {
			const nodes = readNodes(["#}"], inputs);
			readUntil("#}", opener, start);
			return {
				kind: "context",
				nodes
			};
		}
		const name = readName(opener, start);
		const hasFallback = skip(/\s*:/y);
		if (opener === "{{+" && hasFallback) return {
			kind: "input",
			name,
			fallback: [readReference("+}}", opener, start)]
		};
		const fallback = hasFallback ? readNodes(["+}"], false) : [];
		readUntil(opener === "{+" ? "+}" : "+}}", opener, start);
		return {
			kind: "input",
			name,
			fallback
		};
	}
	function readReference(closer, opener, offset) {
		const model = readName(opener, offset);
		const overrides = [];
		while (skip(/\s*\[\[/y)) {
			const input = readUntil("]]", "[[", position).trim();
			const exact = skip(/\s*>>/y);
			const content = readNodes(exact ? ["<<"] : ["[[", closer], false);
			if (exact) readUntil("<<", ">>", offset);
			else {
				content[0] = String(content[0]).trimStart();
				content.push(String(content.pop()).trimEnd());
			}
			overrides.push([input, content]);
		}
		if (readUntil(closer, opener, offset).trim() !== "") throw new TemplateError(`only [[input]] overrides may follow the name ${model}`, offset);
		return {
			kind: "reference",
			model,
			overrides,
			offset
		};
	}
	function readName(opener, start) {
		const name = skip(/\s*[\w-]+/y)?.trim();
		if (name === void 0) throw new TemplateError(`${opener} must be followed by a name`, start);
		return name;
	}
	function skip(pattern) {
		pattern.lastIndex = position;
		const found = pattern.exec(text)?.[0];
		position += found?.length ?? 0;
		return found;
	}
	function readUntil(closer, opener, start) {
		const end = text.indexOf(closer, position);
		if (end === -1) throw new TemplateError(`${opener} is never closed with ${closer}`, start);
		const content = text.slice(position, end);
		position = end + closer.length;
		return content;
	}
	return readNodes([], true);
}
// src/dialects/sitemodels/expandTemplates.ts
const MOST_STEPS = 1e5;
const MOST_CHARACTERS = 1e6;
const MOST_DEPTH = 100;
function expandTemplates(files, options) {
	const nodesOf = require_start.oncePer(({ data }) => parseTemplate(String(data.template)));
	const templates = new Map(require_sectionNote.sectionsIn(files).map((note) => [note.id, require_start.ignoringErrors(() => nodesOf(note)) ?? []]));
	return require_sectionNote.mapSections(files, (note) => {
		const { templateLine, ...data } = note.data;
		const template = String(data.template);
		const lineOf = ({ offset }) => Number(templateLine) + require_project.lineAt(template, offset) - 1;
		try {
			const expansion = expand(nodesOf(note), templates);
			const { html, references, assets, warnings } = expansion;
			const examples = html ? [require_sectionNote.example(html, {
				preview: !data.scaffold,
				...html !== template && { template }
			})] : [];
			const details = {
				...note.details,
				needs: needsOf(note, expansion, options)
			};
			const missing = data.include.filter((name) => !templates.has(name)).map((name) => `@include names no model ${name}.${require_engine.didYouMean(name, templates.keys())}`);
			return [
				{
					...note,
					examples,
					details,
					data: {
						...data,
						html,
						references,
						assets
					}
				},
				...missing.map((message) => require_engine.problem("error", note.line, message)),
				...warnings.map((warning) => require_engine.problem("warning", lineOf(warning), warning.message))
			];
		} catch (error) {
			if (!(error instanceof TemplateError)) throw error;
			const message = `in the model ${note.id}: ${error.message}${/[.?]$/.test(error.message) ? "" : "."}`;
			return [note, require_engine.problem("error", lineOf(error), message)];
		}
	});
}
function needsOf({ id, data }, { references, assets }, options) {
	const { root = "", js = "", jsDependencies = [] } = options;
	const scripts = data.js;
	const needs = [{
		kind: "own-css",
		value: `@name:${id}`
	}];
	if (data.global) needs.push({
		kind: "global-css",
		value: id
	});
	for (const value of data.include) needs.push({
		kind: "css-of",
		value
	});
	for (const value of references) needs.push({
		kind: "related",
		value
	});
	for (const name of scripts.length > 0 ? [...jsDependencies, ...scripts] : []) {
		const within = require_start.joinPath(js, jsDependencies.includes(name) ? name : "");
		needs.push({
			kind: "script",
			value: require_start.joinPath(js, name),
			within
		});
	}
	for (const written of assets) {
		const value = require_start.joinPath(root, written.replace(/^\//, ""));
		needs.push({
			kind: "asset",
			value,
			written,
			within: require_start.joinPath(root)
		});
	}
	return needs;
}
function expand(template, templates) {
	const references = new Set();
	const assets = new Set();
	const warnings = [];
	let steps = 0;
	function fill(nodes, inputs, chain) {
		let text = "";
		for (const node of nodes) {
			if (typeof node === "string") text += node;
			else if (node.kind === "input") text += inputs.get(node.name) ?? fill(node.fallback, inputs, chain);
			else if (node.kind === "context") text += chain.length === 0 ? fill(node.nodes, inputs, chain) : "";
			else if (node.kind === "reference") text += follow(node, inputs, chain);
			else {
				assets.add(node.path);
				text += node.path;
			}
			if (++steps > MOST_STEPS || text.length > MOST_CHARACTERS) throw new TemplateError(`the template expands past the limit of ${`${MOST_STEPS} steps or ${MOST_CHARACTERS} characters`}`, chain[0]?.offset ?? 0);
		}
		return text;
	}
	function follow(reference, inputs, chain) {
		const { model, overrides } = reference;
		const fault = (message) => new TemplateError(message, (chain[0] ?? reference).offset);
		const next = [...chain, reference];
		const nodes = templates.get(model);
		if (!nodes) throw fault(`there is no model ${model}.${require_engine.didYouMean(model, templates.keys())}`);
		if (chain.includes(reference)) throw fault(`reference cycle: ${next.map((each) => each.model).join(" -> ")}`);
		if (chain.length >= MOST_DEPTH) throw fault(`references nest past the limit of ${MOST_DEPTH}`);
		references.add(model);
		for (const [name] of chain.length === 0 ? overrides : []) {
			const known = inputsOf(nodes);
			if (!known.includes(name)) warnings.push(fault(`the model ${model} has no input ${name}.${require_engine.didYouMean(name, known)}`));
		}
		return fill(nodes, new Map(overrides.map(([name, content]) => [name, fill(content, inputs, chain)])), next).trim();
	}
	return {
		html: fill(template, new Map(), []).trim(),
		references: [...references],
		assets: [...assets],
		warnings
	};
}
function inputsOf(nodes) {
	return nodes.flatMap((node) => {
		if (typeof node === "string") return [];
		if (node.kind === "context") return inputsOf(node.nodes);
		return node.kind === "input" ? node.name : [];
	});
}
// src/dialects/sitemodels/linkNotes.ts
async function linkNotes(text) {
	const anchors = anchorsOf(text);
	const { urls = [] } = await require_engine.outline(text, false);
	const edits = urls.flatMap(({ start, end }) => {
		const id = /^<?#([^>]+)>?$/.exec(text.slice(start, end))?.[1]?.replace(/%2B/gi, "+");
		const anchor = id && anchors.get(id);
		return anchor ? {
			start,
			end,
			text: `#${anchor}`
		} : [];
	});
	return require_engine.splice(text, edits);
}
function anchorsOf(text) {
	const slugger = new require_engine.BananaSlug();
	const anchors = new Map();
	let section;
	for (const { depth, title } of require_engine.findHeadings(text.split("\n"))) {
		const anchor = slugger.slug(require_engine.plainTitle(title));
		const id = require_engine.plainTitle(title).toLowerCase().replace(/\W+/g, "-");
		if (depth <= 2) section = depth === 2 ? id : void 0;
		for (const name of depth > 2 && section ? [id, `${section}+${id}`] : [id]) if (!anchors.has(name)) anchors.set(name, anchor);
		anchors.set(anchor, anchor);
	}
	return anchors;
}
// src/dialects/sitemodels/index.ts
const REQUIRED = [
	"name",
	"display",
	"section",
	"group"
];
function create(options, plugins) {
	const isEnd = ({ lines }) => /^end-model\b/.test(lines[0]?.text ?? "");
	return {
		...require_sourceFiles.styleGuideDialect(options),
		markers: ["/***"],
		looksFor: "/*** comments with @name: and @display:",
		detects: ({ text }) => /^\s{0,20}@display: \S/m.test(text) && text.includes("/***"),
		extract(file) {
			const comments = require_sourceFiles.commentsOf(file).filter((comment) => comment.opener === "/***" && (isEnd(comment) || comment.lines.some(({ text }) => /^\s*@(?:name|display|section|group):/.test(text))));
			return require_sourceFiles.withCode(file, comments).flatMap((comment) => isEnd(comment) ? [] : model(comment, file, options.structure ?? [], plugins));
		},
		siteNotes: options.notes,
		linkSiteNotes: linkNotes,
		link: (files) => expandTemplates(files, options)
	};
}
function parseTag(tag) {
	if ([
		"scaffold",
		"global",
		"wip"
	].includes(tag.name)) return true;
	return tag.name === "js" || tag.name === "include" ? require_definitions.partsOf(require_readTags.fullText(tag), /[,\n]/) : require_readTags.fullText(tag);
}
function model(comment, file, structure, plugins) {
	const divider = comment.lines.findIndex(({ text }) => /^\s*={3,}$/.test(text));
	const head = divider === -1 ? comment.lines : comment.lines.slice(0, divider);
	const template = divider === -1 ? [] : require_engine.dedent(require_engine.trimBlankLines(comment.lines.slice(divider + 1)));
	const block = {
		...comment,
		...require_readTags.readTags(require_engine.dedent(head), plugins)
	};
	const tags = new require_tagData.TagData(block, {
		dialect: "sitemodels",
		parse: parseTag
	}, file, plugins);
	const required = REQUIRED.map((name) => tags.takeOne(name));
	const [name = "", display = "", section = "", group = ""] = required.map((tag) => tag && require_readTags.fullText(tag));
	const declarationLine = required[0]?.line ?? comment.line;
	const missing = [
		name,
		display,
		section,
		group
	].flatMap((text, index) => text ? [] : `@${REQUIRED[index]}`);
	if (missing.length > 0) return [require_engine.problem("error", comment.line, `this model lacks the required ${require_start.listInWords(missing)}.`)];
	if (!/^[a-z0-9_-]+$/.test(name)) return [require_engine.problem("error", declarationLine, `the @name ${name} may have only a-z, 0-9, - and _.`)];
	const position = structure.indexOf(section);
	const description = require_definitions.joinParagraphs([block.intro, ...tags.take("note").map(require_readTags.linesOf)]);
	const badges = tags.take("wip").length > 0 ? ["work in progress"] : [];
	const list = (tag) => [tags.data[tag] ?? []].flat(2).map(String);
	return require_sectionNote.sectionNotes({
		id: name,
		steps: [
			require_sectionNote.stepNamed(section, position === -1 ? { inOrder: true } : { sortKey: position - structure.length }),
			require_sectionNote.stepNamed(group),
			{
				key: name,
				sortName: display.toLowerCase()
			}
		],
		place: comment,
		declarationLine,
		duplicates: "error",
		claim: 3,
		title: display,
		description,
		details: {
			badges,
			fields: tags.fields(),
			code: require_sourceFiles.sourceBlocks(comment.code, file)
		},
		data: {
			...tags.data,
			js: list("js"),
			include: list("include"),
			sass: comment.code,
			template: require_readTags.textOf(template),
			templateLine: template[0]?.line ?? comment.line
		}
	});
}
exports.create = create;
