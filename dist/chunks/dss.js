const require_project = require("./project.js");
const require_readTags = require("./readTags.js");
const require_sectionNote = require("./sectionNote.js");
const require_sourceFiles = require("./sourceFiles.js");
const require_variablesIn = require("./variablesIn.js");
const require_mustache = require("./mustache.js");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_definitions = require("./definitions.js");
const require_modifierMarkup = require("./modifierMarkup.js");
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
	return {
		name,
		description,
		value: (declared.find((each) => isNamed(each, name)) ?? declared.find((each) => bare(each.name) === bare(name)))?.value ?? ""
	};
}
const bare = (name) => name.replace(/^(?:\$|@|--)/, "");
function isNamed(variable, name) {
	return variable.name === name || bare(variable.name) === name;
}
function parseTyped(tag) {
	const text = require_readTags.fullText(tag);
	const hasName = tag.name === "param" || /^(?:\{[^}]*\})?\s*\S+(?: - |$)/.test(text);
	const { type, name, description } = require_readTags.parseSignature(text, hasName);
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
function variableRows(below, tagged) {
	if (!below) return tagged;
	const own = tagged.filter(({ name }) => isNamed(below, name));
	const texts = new Set([...own, below].map(({ description }) => description).filter(Boolean));
	return [{
		...below,
		description: [...texts].join("; ")
	}, ...tagged.filter((each) => !own.includes(each))];
}
function readableFields(tags) {
	const fields = tags.fields();
	const valueFor = (name) => fields.find((field) => field.name === name)?.value;
	const returns = tags.tags.filter(({ name }) => name === "returns");
	return fields.flatMap((field) => {
		if (field.name === "returns" && !returns.some(({ custom }) => custom)) return returns.map((tag) => {
			const { type, description } = require_readTags.parseSignature(require_readTags.fullText(tag), false);
			return {
				...field,
				value: dashed(type && require_engine.codeSpan(type), description)
			};
		});
		if (field.name === "deprecated") return {
			...field,
			value: dashed(field.value, valueFor("deprecatedDescription"))
		};
		if (field.name !== "deprecatedDescription") return field;
		return valueFor("deprecated") === void 0 ? {
			...field,
			name: "deprecated"
		} : [];
	});
}
function dashed(...parts) {
	return parts.filter(Boolean).join(" - ");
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
function component(block, dssFile) {
	const { file, page, meta, variables, plugins, groupByPage } = dssFile;
	const { declared } = block;
	const [below] = declared?.type === "variable" ? require_variablesIn.variablesIn(block.code.slice(0, 2e4)) : [];
	const inScope = () => below ? [below, ...variables()] : variables();
	const tags = new require_tagData.TagData(block, dssFormat(inScope), file, plugins);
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
	const isMarkup = block.tags.some((tag) => tag.name === "markup");
	const named = group || !groupByPage ? void 0 : tags.takeOne("page");
	const pages = group ? [require_start.capitalize(require_readTags.linesOf(group)[0]?.text.replaceAll("-", " ") ?? "")] : require_definitions.partsOf(named?.text ?? "", "/");
	const tagged = tags.take("variable").map((tag) => parseVariable(tag, inScope()));
	return require_sectionNote.sectionNotes({
		steps: [...pages.length > 0 ? pages.map((each) => require_sectionNote.stepNamed(each)) : [page], {
			key: require_engine.toKey(title),
			inOrder: true
		}],
		...pages.length > 1 && { pageDepth: pages.length },
		aliases: [require_engine.toKey(title)],
		place: block,
		claim: name || states.length > 0 ? 1 : 0,
		title,
		description: require_definitions.joinParagraphs([
			described.some((tag) => require_readTags.fullText(tag) !== "") ? [] : block.intro,
			name ? require_readTags.linesOf(name).slice(1) : [],
			...described.map(require_readTags.linesOf),
			(group ?? named)?.body ?? []
		]),
		examples: samples.map(({ code, ...more }) => {
			const plain = more.syntax === "html" ? render(code, {}) ?? require_modifierMarkup.fillPlaceholder(code, "") : void 0;
			return require_sectionNote.example(plain ?? code, plain === void 0 ? more : {
				...more,
				template: code
			});
		}),
		details: {
			badges: "deprecated" in tags.data || "deprecatedDescription" in tags.data ? ["deprecated"] : [],
			modifiers: states.map(({ escaped: _, markup, ...state }) => ({
				...state,
				...markup && { markup }
			})),
			parameters: tags.takeSignatures("param"),
			variables: variableRows(below, tagged),
			fields: readableFields(tags)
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
	return require_start.ignoringErrors(() => require_mustache.mustache.render(template, state))?.replace(/\s[a-z-]+="\s*"/gi, "").replace(/ class="([^"]*?) +"/g, " class=\"$1\"");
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
		...require_sourceFiles.styleGuideDialect(options),
		markers: anyTag || options.include ? ["//", "/*"] : ["///", ...[...OWN_TAGS, ...SHARED_TAGS].map((name) => `@${name}`)],
		looksFor: "stylesheet comments with DSS tags such as @name and @markup",
		detects: ({ text }) => {
			const has = (names) => new RegExp(`^[\\s/*]{0,20}@(?:${names})\\b`, "m").test(text);
			const isOwnPage = /^[ \t]{0,40}(?:\/\/ ?)?@page +\w/m.test(text) || text.includes("{$modifiers}");
			return (!has("page") || isOwnPage) && (has("subgroup|subtype|deprecatedDescription") || has("name") && has("markup|state|variable"));
		},
		extract: (file) => extract(file, plugins, options)
	};
}
function extract(file, plugins, { include, groupByPage }) {
	const chosen = include !== void 0;
	const tagged = require_sourceFiles.commentsOf(file).map((comment) => ({
		...comment,
		...require_readTags.readTags(comment.lines, plugins)
	})).filter(({ opener, tags, lines }) => tags.length > 0 || opener === "///" && lines.length > 0);
	const blocks = require_sourceFiles.withCode(file, tagged).map((block) => ({
		...block,
		declared: declaredBy(block.code)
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
	const variables = require_project.once(() => require_variablesIn.variablesIn(file.text));
	return components.flatMap((block) => component(block, {
		file,
		page,
		meta,
		variables,
		plugins,
		groupByPage
	}));
}
exports.create = create;
