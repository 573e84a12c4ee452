const require_readTags = require("./readTags.js");
const require_project = require("./project.js");
const require_pairCode = require("./pairCode.js");
const require_sectionNote = require("./sectionNote.js");
const require_stylesheets = require("./stylesheets.js");
const require_mustache = require("./mustache.js");
const require_wording = require("./wording.js");
const require_definitions = require("./definitions.js");
const require_tagData = require("./tagData.js");
// src/dialects/dss/tags.ts
function toMarkup(example) {
	return {
		example,
		escaped: example.replaceAll("<", "&lt;").replaceAll(">", "&gt;")
	};
}
function parseState(tag) {
	const [name = "", ...description] = require_readTags.fullText(tag).replaceAll("\n", " ").split(" - ");
	const escaped = name.replaceAll(".", " ").replace(/:+/g, " pseudo-class-").trim();
	return {
		name: name.trim(),
		escaped,
		description: description.join(" - ").trim()
	};
}
function parseExample(tag) {
	const [, syntax, title = ""] = tag.body.length > 0 && /^([\w+#-]+)(?:\s+-\s+(.*))?$/.exec(tag.text) || [];
	return syntax ? {
		syntax: syntax.toLowerCase(),
		title,
		code: require_readTags.textOf(tag.body)
	} : {
		syntax: "html",
		title,
		code: require_readTags.fullText(tag)
	};
}
function parseVariable(tag, declared) {
	const { name = "", description } = require_readTags.parseSignature(require_readTags.fullText(tag), true);
	const bare = (text) => text.replace(/^(?:\$|@|--)/, "");
	return {
		name,
		description,
		value: declared.find((variable) => bare(variable.name) === bare(name))?.value ?? ""
	};
}
function parseTyped(tag) {
	const text = require_readTags.fullText(tag);
	const { type, name, description } = require_readTags.parseSignature(text, tag.name === "param" || /^(?:\{[^}]*\})?\s*\S+(?: - |$)/.test(text));
	return {
		type: type ? `{${type}}` : null,
		name: name ?? null,
		description: description || null
	};
}
function dssFormat(variables) {
	return {
		dialect: "dss",
		aliases: {
			return: "returns",
			markup: "example"
		},
		lists: [
			"state",
			"param",
			"variable"
		],
		parse(tag) {
			switch (tag.name) {
				case "state": return parseState(tag);
				case "example": {
					const { code } = parseExample(tag);
					return {
						type: code === require_readTags.fullText(tag) ? null : tag.text.toLowerCase(),
						...toMarkup(code)
					};
				}
				case "param":
				case "returns": return parseTyped(tag);
				case "variable": return parseVariable(tag, variables());
				case "group":
				case "type":
				case "subtype": return tag.text.toLowerCase();
				default: return require_readTags.fullText(tag);
			}
		}
	};
}
// src/dialects/dss/component.ts
const DECLARATIONS = {
	variable: /^(\$[\w-]+|@[\w-]+|--[\w-]+)\s*:/,
	selector: /^(\.[^\s,{]+)/,
	function: /^@function\s+([^(\s]+)/,
	mixin: /^@mixin\s+([^(\s{]+)/
};
function declaredBy(code) {
	for (const [type, pattern] of Object.entries(DECLARATIONS)) {
		const key = pattern.exec(code)?.[1];
		if (key) return {
			type,
			key
		};
	}
}
function component(block, { file, page, meta, variables, plugins }) {
	const tags = new require_tagData.TagData(block.tags, dssFormat(variables), {
		file,
		comment: block.lines,
		code: () => block.code,
		plugins
	});
	const { declared } = block;
	const [name, group, described] = [
		tags.takeOne("name"),
		tags.takeOne("group"),
		tags.take("description")
	];
	const title = name && require_readTags.linesOf(name)[0]?.text || String(tags.data.key ?? declared?.key ?? block.intro[0]?.text ?? page.title);
	const samples = tags.take("example").map(parseExample).filter(({ code }) => code !== "");
	const template = samples.find(({ syntax }) => syntax === "html")?.code;
	const states = tags.take("state").map(parseState).map((state) => ({
		...state,
		markup: template === void 0 ? void 0 : render(template, state)
	}));
	const value = declared?.type === "variable" ? require_stylesheets.variablesIn(block.code.slice(0, 2e4)).slice(0, 1) : [];
	const isMarkup = block.tags.some((tag) => tag.name === "markup");
	return require_sectionNote.sectionNotes({
		steps: [group ? require_sectionNote.stepNamed(require_wording.capitalize(require_readTags.linesOf(group)[0]?.text.replaceAll("-", " ") ?? "")) : page, {
			key: require_project.toKey(title),
			inOrder: true
		}],
		aliases: [require_project.toKey(title)],
		place: block,
		claim: name || states.length > 0 ? 1 : 0,
		title,
		description: require_definitions.joinParagraphs([
			block.intro,
			name ? require_readTags.linesOf(name).slice(1) : [],
			...described.map(require_readTags.linesOf),
			group?.body ?? []
		]),
		examples: samples.map(({ code, ...more }) => {
			const plain = more.syntax === "html" ? render(code, {}) : void 0;
			return require_sectionNote.example(plain ?? code, plain === void 0 ? more : {
				...more,
				template: code
			});
		}),
		details: {
			badges: "deprecated" in tags.data ? ["deprecated"] : [],
			modifiers: states.map(({ name, description, markup }) => ({
				name,
				description,
				...markup && { markup }
			})),
			parameters: tags.take("param").map((tag) => ({
				name: "",
				...require_readTags.parseSignature(require_readTags.fullText(tag), true)
			})),
			variables: [...value, ...tags.take("variable").map((tag) => parseVariable(tag, variables()))],
			fields: tags.fields()
		},
		data: {
			type: declared?.type ?? null,
			key: declared?.key ?? null,
			description: require_readTags.textOf(block.intro) || null,
			...meta,
			...tags.data,
			...states.length > 0 && { state: states.map(({ markup = template, ...state }) => ({
				...state,
				...markup && { markup: toMarkup(markup) }
			})) },
			...isMarkup && template !== void 0 && { markup: toMarkup(render(template, {}) ?? template) }
		}
	});
}
function render(template, state) {
	if (!/\{\{[{&#^]?\s*(?:escaped|name|description)\s*\}/.test(template)) return void 0;
	try {
		return require_mustache.mustache.render(template, state).replace(/\s[a-z-]+="\s*"/gi, "").replace(/ class="([^"]*?) +"/g, " class=\"$1\"");
	} catch {
		return;
	}
}
// src/dialects/dss/index.ts
const OWN_TAGS = [
	"name",
	"description",
	"state",
	"markup",
	"variable",
	"group",
	"key",
	"subtype",
	"deprecatedDescription"
];
const SHARED_TAGS = [
	"example",
	"type",
	"deprecated"
];
function create(options, plugins) {
	const anyTag = plugins.some(({ detectTag, tags }) => detectTag || tags);
	return {
		...require_stylesheets.styleGuideDialect(options),
		markers: anyTag || options.include ? ["//", "/*"] : ["///", ...[...OWN_TAGS, ...SHARED_TAGS].map((name) => `@${name}`)],
		looksFor: "stylesheet comments with DSS tags such as @name and @markup",
		detects: ({ text }) => {
			const has = (names) => new RegExp(`^[\\s/*]{0,20}@(?:${names})\\b`, "m").test(text);
			return !has("page") && (has("subgroup|subtype|deprecatedDescription") || has("name") && has("markup|state|variable"));
		},
		extract: (file) => extract(file, plugins, options.include !== void 0)
	};
}
function extract(file, plugins, chosen) {
	const tagged = require_stylesheets.commentsOf(file).map((comment) => ({
		...comment,
		...require_readTags.readTags(comment.lines, plugins)
	})).filter(({ opener, tags, lines }) => tags.length > 0 || opener === "///" && lines.length > 0);
	const blocks = require_pairCode.pairCode(file.text, tagged).map(({ comment, code }) => ({
		...comment,
		code,
		declared: declaredBy(code)
	}));
	const has = ({ tags }, names) => tags.some(({ name }) => names.includes(name));
	const own = [...OWN_TAGS, ...plugins.flatMap(({ tags = {} }) => Object.keys(tags))];
	const surelyDss = chosen || blocks.some((block) => has(block, own));
	const isComponent = (block) => {
		if (has(block, own)) return true;
		if (block.opener !== "///" && block.opener !== "/**") return false;
		const sassDoc = has(block, [
			"access",
			"require",
			"throw",
			"since",
			"see"
		]) || !["variable", "selector"].includes(block.declared?.type ?? "");
		return surelyDss ? block.tags.length > 0 || block.declared !== void 0 : !sassDoc && (block.opener === "///" || has(block, SHARED_TAGS));
	};
	const components = blocks.filter(isComponent);
	const first = components[0]?.tags.find(({ name }) => name === "name")?.text;
	const isIndex = /(?:^|\/)_?index\.\w+$/.test(file.path);
	const meta = first ? { [isIndex ? "sectionName" : "subsectionName"]: first } : {};
	const page = {
		...require_sectionNote.fileStep(file.name),
		...isIndex && first && { title: first }
	};
	const variables = require_project.once(() => require_stylesheets.variablesIn(file.text));
	return components.flatMap((block) => component(block, {
		file,
		page,
		meta,
		variables,
		plugins
	}));
}
exports.create = create;
