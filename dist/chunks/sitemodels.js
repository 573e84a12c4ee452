const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_readTags = require("./readTags.js");
const require_definitions = require("./definitions.js");
const require_pairCode = require("./pairCode.js");
const require_sectionNote = require("./sectionNote.js");
const require_stylesheets = require("./stylesheets.js");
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
	return new Parser(text).nodes([], true);
}
var Parser = class {
	#text;
	#position = 0;
	#depth = 0;
	constructor(text) {
		this.#text = text;
	}
	nodes(stops, inputs) {
		const tokens = new RegExp([...stops.map(require_start.escapeRegExp), OPENERS.source].join("|"), "g");
		const nodes = [];
		if (++this.#depth > MOST_NESTING) throw new TemplateError(`the template nests past the limit of ${MOST_NESTING}`, this.#position);
		for (;;) {
			tokens.lastIndex = this.#position;
			const match = tokens.exec(this.#text);
			const start = match?.index ?? this.#text.length;
			nodes.push(this.#text.slice(this.#position, start));
			this.#position = start;
			if (!match || stops.includes(match[0])) break;
			this.#position += match[0].length;
			const node = this.#construct(match[0], start, inputs);
			nodes.push(!inputs && node.kind === "input" ? this.#text.slice(start, this.#position) : node);
		}
		this.#depth--;
		return nodes;
	}
	#construct(opener, start, inputs) {
		if (opener === "{%") return {
			kind: "asset",
			path: this.#until("%}", opener, start).trim()
		};
		if (opener === "{{") return this.#reference("}}", opener, start);
		if (opener === "{#") {
			const nodes = this.nodes(["#}"], inputs);
			this.#until("#}", opener, start);
			return {
				kind: "context",
				nodes
			};
		}
		const name = this.#name(opener, start);
		const hasFallback = this.#skip(/\s*:/y);
		if (opener === "{{+" && hasFallback) return {
			kind: "input",
			name,
			fallback: [this.#reference("+}}", opener, start)]
		};
		const fallback = hasFallback ? this.nodes(["+}"], false) : [];
		this.#until(opener === "{+" ? "+}" : "+}}", opener, start);
		return {
			kind: "input",
			name,
			fallback
		};
	}
	#reference(closer, opener, offset) {
		const reference = {
			kind: "reference",
			model: this.#name(opener, offset),
			overrides: [],
			offset
		};
		while (this.#skip(/\s*\[\[/y)) {
			const input = this.#until("]]", "[[", this.#position).trim();
			const exact = this.#skip(/\s*>>/y);
			const content = this.nodes(exact ? ["<<"] : ["[[", closer], false);
			if (exact) this.#until("<<", ">>", offset);
			else {
				content[0] = String(content[0]).trimStart();
				content.push(String(content.pop()).trimEnd());
			}
			reference.overrides.push([input, content]);
		}
		if (this.#until(closer, opener, offset).trim() !== "") throw new TemplateError(`only [[input]] overrides may follow the name ${reference.model}`, offset);
		return reference;
	}
	#name(opener, start) {
		const pattern = /\s*([\w-]+)/y;
		pattern.lastIndex = this.#position;
		const name = pattern.exec(this.#text)?.[1];
		if (name === void 0) throw new TemplateError(`${opener} must be followed by a name`, start);
		this.#position = pattern.lastIndex;
		return name;
	}
	#skip(pattern) {
		pattern.lastIndex = this.#position;
		const found = pattern.test(this.#text);
		if (found) this.#position = pattern.lastIndex;
		return found;
	}
	#until(closer, opener, start) {
		const end = this.#text.indexOf(closer, this.#position);
		if (end === -1) throw new TemplateError(`${opener} is never closed with ${closer}`, start);
		const text = this.#text.slice(this.#position, end);
		this.#position = end + closer.length;
		return text;
	}
};
// src/dialects/sitemodels/expandTemplates.ts
const MOST_STEPS = 1e5;
const MOST_CHARACTERS = 1e6;
const MOST_DEPTH = 100;
function expandTemplates(files, options) {
	const templates = new Map();
	const failures = new Map();
	for (const note of files.flatMap(({ notes }) => notes)) {
		if (note.kind !== "section") continue;
		try {
			templates.set(note.id, parseTemplate(String(note.data.template)));
		} catch (error) {
			templates.set(note.id, void 0);
			failures.set(note, error);
		}
	}
	function expanded(note) {
		const template = String(note.data.template);
		const sourceLine = (offset) => Number(note.data.templateLine) + require_project.lineAt(template, offset) - 1;
		try {
			if (failures.has(note)) throw failures.get(note);
			const expansion = new Expansion(templates);
			const html = expansion.text(templates.get(note.id) ?? [], new Map(), []).trim();
			const { templateLine: _, ...data } = note.data;
			const examples = html ? [require_sectionNote.example(html, {
				preview: !data.scaffold,
				...html !== template && { template }
			})] : [];
			const missing = data.include.filter((name) => !templates.has(name));
			return [
				{
					...note,
					examples,
					details: {
						...note.details,
						needs: needsOf(note, expansion, options)
					},
					data: {
						...data,
						html,
						references: [...expansion.references],
						assets: [...expansion.assets]
					}
				},
				...missing.map((name) => require_engine.problem("error", note.line, `@include names no model ${name}.${require_engine.didYouMean(name, templates.keys())}`)),
				...expansion.warnings.map(({ message, offset }) => require_engine.problem("warning", sourceLine(offset), message))
			];
		} catch (error) {
			if (!(error instanceof TemplateError)) throw error;
			return [note, require_engine.problem("error", sourceLine(error.offset), `in the model ${note.id}: ${error.message}${/[.?]$/.test(error.message) ? "" : "."}`)];
		}
	}
	return files.map((file) => ({
		...file,
		notes: file.notes.flatMap((note) => note.kind === "section" ? expanded(note) : note)
	}));
}
function needsOf({ id, data }, { references, assets }, { root = "", js = "", jsDependencies = [] }) {
	const scripts = data.js;
	return [
		{
			kind: "own-css",
			value: `@name:${id}`
		},
		...data.global ? [{
			kind: "global-css",
			value: id
		}] : [],
		...data.include.map((value) => ({
			kind: "css-of",
			value
		})),
		...[...references].map((value) => ({
			kind: "related",
			value
		})),
		...(scripts.length > 0 ? [...jsDependencies, ...scripts] : []).map((name) => ({
			kind: "script",
			value: require_start.joinPath(js, name),
			within: require_start.joinPath(js, jsDependencies.includes(name) ? name : "")
		})),
		...[...assets].map((written) => ({
			kind: "asset",
			value: require_start.joinPath(root, written.replace(/^\//, "")),
			written,
			within: require_start.joinPath(root)
		}))
	];
}
var Expansion = class {
	references = new Set();
	assets = new Set();
	warnings = [];
	#templates;
	#steps = 0;
	constructor(templates) {
		this.#templates = templates;
	}
	text(nodes, inputs, chain) {
		let text = "";
		for (const node of nodes) {
			text += typeof node === "string" ? node : this.#node(node, inputs, chain);
			if (++this.#steps > MOST_STEPS || text.length > MOST_CHARACTERS) throw new TemplateError(`the template expands past the limit of ${MOST_STEPS} steps or ${MOST_CHARACTERS} characters`, chain[0]?.offset ?? 0);
		}
		return text;
	}
	#node(node, inputs, chain) {
		switch (node.kind) {
			case "input": return inputs.get(node.name) ?? this.text(node.fallback, inputs, chain);
			case "context": return chain.length === 0 ? this.text(node.nodes, inputs, chain) : "";
			case "asset":
				this.assets.add(node.path);
				return node.path;
			case "reference": return this.#reference(node, inputs, chain);
		}
	}
	#reference(reference, inputs, chain) {
		const { model, overrides } = reference;
		const { offset } = chain[0] ?? reference;
		const next = [...chain, reference];
		if (!this.#templates.has(model)) throw new TemplateError(`there is no model ${model}.${require_engine.didYouMean(model, this.#templates.keys())}`, offset);
		if (chain.includes(reference)) throw new TemplateError(`reference cycle: ${next.map((each) => each.model).join(" -> ")}`, offset);
		if (chain.length >= MOST_DEPTH) throw new TemplateError(`references nest past the limit of ${MOST_DEPTH}`, offset);
		const nodes = this.#templates.get(model) ?? [];
		this.references.add(model);
		for (const [name] of chain.length === 0 ? overrides : []) {
			const known = inputsOf(nodes);
			if (!known.includes(name)) this.warnings.push(new TemplateError(`the model ${model} has no input ${name}.${require_engine.didYouMean(name, known)}`, offset));
		}
		const values = new Map(overrides.map(([name, content]) => [name, this.text(content, inputs, chain)]));
		return this.text(nodes, values, next).trim();
	}
};
function inputsOf(nodes) {
	return nodes.flatMap((node) => typeof node === "string" ? [] : node.kind === "input" ? node.name : node.kind === "context" ? inputsOf(node.nodes) : []);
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
		...require_stylesheets.styleGuideDialect(options),
		markers: ["/***"],
		looksFor: "/*** comments with @name: and @display:",
		detects: ({ text }) => /^\s{0,20}@display: \S/m.test(text) && text.includes("/***"),
		extract(file) {
			const comments = require_stylesheets.commentsOf(file).filter((comment) => comment.opener === "/***" && (isEnd(comment) || comment.lines.some(({ text }) => /^\s*@(?:name|display|section|group):/.test(text))));
			return require_pairCode.pairCode(file.text, comments).flatMap(({ comment, code }) => isEnd(comment) ? [] : model(comment, code, file, options.structure ?? [], plugins));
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
	return tag.name === "js" || tag.name === "include" ? require_readTags.fullText(tag).split(/[,\n]/).map((item) => item.trim()).filter(Boolean) : require_readTags.fullText(tag);
}
function model(comment, sass, file, structure, plugins) {
	const divider = comment.lines.findIndex(({ text }) => /^\s*={3,}$/.test(text));
	const head = divider === -1 ? comment.lines : comment.lines.slice(0, divider);
	const template = divider === -1 ? [] : require_engine.dedent(require_engine.trimBlankLines(comment.lines.slice(divider + 1)));
	const { intro, tags: written } = require_readTags.readTags(require_engine.dedent(head), plugins);
	const tags = new require_tagData.TagData(written, {
		dialect: "sitemodels",
		parse: parseTag
	}, {
		file,
		comment: comment.lines,
		code: () => sass,
		plugins
	});
	const required = REQUIRED.map((name) => tags.takeOne(name));
	const [name = "", display = "", section = "", group = ""] = required.map((tag) => tag && require_readTags.fullText(tag));
	const missing = REQUIRED.filter((_, index) => ![
		name,
		display,
		section,
		group
	][index]);
	if (missing.length > 0) return [require_engine.problem("error", comment.line, `this model lacks the required ${require_start.listInWords(missing.map((tag) => `@${tag}`))}.`)];
	if (!/^[a-z0-9_-]+$/.test(name)) return [require_engine.problem("error", required[0]?.line ?? comment.line, `the @name ${name} may have only a-z, 0-9, - and _.`)];
	const position = structure.indexOf(section);
	const description = require_definitions.joinParagraphs([intro, ...tags.take("note").map(require_readTags.linesOf)]);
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
		declarationLine: required[0]?.line ?? comment.line,
		duplicates: "error",
		claim: 3,
		title: display,
		description,
		details: {
			badges,
			fields: tags.fields(),
			code: sass ? [{
				syntax: require_stylesheets.syntaxOf(file.path),
				code: sass
			}] : []
		},
		data: {
			...tags.data,
			js: list("js"),
			include: list("include"),
			sass,
			template: require_readTags.textOf(template),
			templateLine: template[0]?.line ?? comment.line
		}
	});
}
exports.create = create;
