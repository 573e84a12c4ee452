const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_settings = require("./settings.js");
const require_project = require("./project.js");
const require_start = require("./start.js");
const require_parseJsonText = require("./parseJsonText.js");
const require_engine = require("./engine.js");
// src/base/model/target.ts
const TARGET_NAMES = [
	"github",
	"jekyll",
	"mkdocs",
	"vitepress",
	"docusaurus"
];
const TARGET_FEATURES = [
	"alerts",
	"callouts",
	"math",
	"attributes",
	"commonmark",
	"descriptions"
];
// src/engine/config/schema.ts
const sourceUrl = require_settings.setting(require_settings.pipe(require_settings.string(), require_settings.regex(/^https?:\/\//, "must start with https://")), "Where the repository's files can be read, for links to them.");
const settingsSchema = require_settings.strictObject({
	$schema: require_settings.setting(require_settings.string(), "Where editors find this schema."),
	sources: require_settings.setting(require_settings.pipe(require_settings.array(require_settings.word), require_settings.minLength(1, "needs at least one folder")), "Folders to read, base layer first. Default: [\".\"]."),
	out: require_settings.setting(require_settings.word, "The folder for the pages. Default: \"docs\"."),
	dialects: require_settings.setting(require_settings.pipe(require_settings.array(require_settings.picklist(require_settings.DIALECT_NAMES)), require_settings.minLength(1, "needs at least one dialect")), "Comment formats to read. Default: [\"featuredoc\", \"kss\"]."),
	order: require_settings.setting(require_settings.picklist(require_engine.ORDERS), "How folders are walked. Default: \"breadth-first\"."),
	strict: require_settings.setting(require_settings.boolean(), "Treat warnings as errors. Default: false."),
	target: require_settings.setting(require_settings.picklist(TARGET_NAMES), "What shows or publishes the pages. Default: \"github\"."),
	targetFeatures: require_settings.setting(require_settings.array(require_settings.picklist(TARGET_FEATURES)), "What the site generator is set up for, so that pages may use it. Default: []."),
	sourceUrl,
	branches: require_settings.setting(require_settings.pipe(require_settings.array(require_settings.word), require_settings.minLength(1, "needs at least one branch")), "Keep the pages current only on these branches. Globs are allowed. Default: all."),
	regions: require_settings.setting(require_settings.array(require_settings.strictObject({
		file: require_settings.word,
		page: require_settings.word,
		section: require_settings.optional(require_settings.word),
		level: require_settings.optional(require_settings.headingLevel),
		name: require_settings.optional(require_settings.pipe(require_settings.string(), require_settings.regex(/^[\w-]+$/, "may have only letters, digits, - and _")))
	})), "Places in hand-written files, between two marker comments, to fill with a page or one of its sections."),
	site: require_settings.optional(require_settings.strictObject({
		out: require_settings.setting(require_settings.word, "The folder for the site. Default: \"_site\"."),
		title: require_settings.setting(require_settings.word, "The name of the site."),
		homepage: require_settings.setting(require_settings.word, "A Markdown file that opens the site."),
		namespaces: require_settings.setting(require_settings.record(require_settings.string(), require_settings.word), "By name, the folder of each Twig namespace."),
		logo: require_settings.setting(require_settings.word, "An image beside the name."),
		lang: require_settings.setting(require_settings.word, "The language of the documentation. Default: \"en\"."),
		css: require_settings.setting(require_settings.array(require_settings.word), "The project's CSS, Sass, Less or Stylus files, or their URLs, for the previews."),
		scripts: require_settings.setting(require_settings.array(require_settings.word), "The project's scripts, or their URLs, for the previews."),
		sprites: require_settings.setting(require_settings.array(require_settings.word), "Folders of icons, or SVG, HTML or template files, whose symbols each preview can use by id."),
		htmlClass: require_settings.setting(require_settings.string(), "Classes for the html element of each preview."),
		bodyClass: require_settings.setting(require_settings.string(), "Classes for the body of each preview."),
		extraCss: require_settings.setting(require_settings.array(require_settings.word), "Stylesheets for the site itself."),
		assets: require_settings.setting(require_settings.array(require_settings.word), "Files and folders to copy into the site, under files/."),
		sourceUrl,
		theme: require_settings.setting(require_settings.word, "A folder of Mustache templates that override the usual ones."),
		data: require_settings.setting(require_settings.record(require_settings.string(), require_settings.unknown()), "Values for the templates.")
	})),
	showCode: require_settings.setting(require_settings.boolean(), "Put the code that a dialect pairs with a comment on the pages. Default: false."),
	computeValues: require_settings.setting(require_settings.boolean(), "Work out the expressions that {@value} cites, and fail on a tag that names nothing. Default: false."),
	valuesInCode: require_settings.setting(require_settings.boolean(), "Fill {@value} and {@default} within code spans and fences too. Default: false."),
	staleHints: require_settings.setting(require_settings.boolean(), "In reviews, list sections whose code changed without their comment. Default: true."),
	styleChanges: require_settings.setting(require_settings.boolean(), "In reviews, list the sections whose examples a changed stylesheet reaches. Default: true."),
	...require_settings.DIALECT_OPTIONS
});
// src/engine/config/validateSettings.ts
var validateSettings_exports = require_rolldown_runtime.__exportAll({
	parseJson: () => parseJson,
	validateSettings: () => validateSettings
});
async function validateSettings(value, file) {
	const result = require_settings.safeParse(settingsSchema, value);
	if (result.success && !Array.isArray(value)) return result.output;
	const problems = result.success ? [{
		keys: [],
		message: "the settings must be an object."
	}] : result.issues.flatMap(describe);
	const summary = problems.map(({ message }) => message).join(" ");
	if (!file) throw new require_start.UsageError(summary);
	const { findNodeAtLocation, parseTree } = await Promise.resolve().then(() => require("./main.js")).then((n) => n.main_exports);
	const tree = parseTree(file.text);
	const diagnostics = problems.map(({ keys, message }) => {
		const node = tree && findNodeAtLocation(tree, [...file.keys, ...keys]);
		return require_project.errorAt({
			path: file.path,
			line: require_project.lineAt(file.text, node?.offset ?? 0)
		}, message);
	});
	throw new require_start.UsageError(`${file.path}: ${summary}`, diagnostics);
}
async function parseJson(path, text) {
	const json = await require_parseJsonText.parseJsonText(text);
	if ("value" in json) return json.value;
	throw new require_start.UsageError(`${path}: ${json.cause}`, [require_project.errorAt({
		path,
		line: json.line
	}, json.cause)]);
}
function describe(issue) {
	const keys = (issue.path ?? []).map(({ key }) => key);
	const name = keys.filter((key) => typeof key === "string").join(".") || "the settings";
	if (issue.type === "strict_object" && issue.expected === "never") {
		const parent = keys.slice(0, -1);
		const known = knownKeys(parent);
		return Object.keys(issue.path?.at(-1)?.input).filter((key) => !known.includes(key)).map((key) => ({
			keys: [...parent, key],
			message: `unknown setting ${[...parent, key].join(".")}.${require_engine.didYouMean(key, known) || ` Known: ${known.join(", ")}.`}`
		}));
	}
	if (issue.type === "strict_object" && issue.received === "undefined") return [{
		keys: keys.slice(0, -1),
		message: `${name} is missing.`
	}];
	if (issue.type === "picklist") {
		const choices = (issue.expected ?? "").match(/[\w-]+/g) ?? [];
		const hint = require_engine.didYouMean(String(issue.input), choices) || ` Choose from ${choices.join(", ")}.`;
		return [{
			keys,
			message: `${issue.received} is not a value of ${name}.${hint}`
		}];
	}
	return [{
		keys,
		message: `${name} ${issue.kind === "validation" ? issue.message : `must be ${expectedType(issue)}, not ${issue.received}`}.`
	}];
}
function expectedType({ expected }) {
	return {
		Array: "a list",
		Object: "an object",
		string: "a string",
		boolean: "true or false"
	}[expected ?? ""] ?? String(expected);
}
function knownKeys(keys) {
	let node = settingsSchema;
	for (const key of keys) {
		const next = node?.item ?? node?.value ?? node?.entries?.[key];
		node = next?.wrapped ?? next;
	}
	return Object.keys(node?.entries ?? {});
}
Object.defineProperty(exports, "TARGET_FEATURES", {
	enumerable: true,
	get: function() {
		return TARGET_FEATURES;
	}
});
Object.defineProperty(exports, "TARGET_NAMES", {
	enumerable: true,
	get: function() {
		return TARGET_NAMES;
	}
});
Object.defineProperty(exports, "parseJson", {
	enumerable: true,
	get: function() {
		return parseJson;
	}
});
Object.defineProperty(exports, "validateSettings", {
	enumerable: true,
	get: function() {
		return validateSettings;
	}
});
Object.defineProperty(exports, "validateSettings_exports", {
	enumerable: true,
	get: function() {
		return validateSettings_exports;
	}
});
