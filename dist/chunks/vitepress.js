const require_engine = require("./engine.js");
const require_rules = require("./rules.js");
const require_withPlainFootnotes = require("./withPlainFootnotes.js");
// src/engine/render/targets/vitepress.ts
const INCLUDE = /<!--\s*@include:/;
const KNOWN_DOMAIN = /\.(?:[a-z]{2}|aero|asia|biz|com|coop|edu|gov|info|museum|name|net|org|pro|shop|web)$/i;
const RULES = [
	require_rules.tagsForMarks(require_rules.hasOneTilde),
	require_rules.writtenLinks((address, before) => address.startsWith("www.") || address.includes("@") && (/[;<]$/.test(before) || !KNOWN_DOMAIN.test(address))),
	require_rules.voidEndTags,
	require_rules.spacesBetweenElements
];
function forVitePress(block) {
	const { code, info } = block;
	const language = block.language.replace(/-vue.*/, "");
	if (INCLUDE.test(code)) return `<div class="language-${language}"><button title="Copy Code" class="copy"></button><span class="lang">${language}</span>${require_rules.preElement({
		...block,
		language: ""
	})}</div>\n`;
	const [word = ""] = info.replace(/\[.*\]/, "").replace(/\{[\d,-]+\}/, "").trim().split(" ");
	const evaluates = word.includes("-vue") && code.includes("{{");
	const startsTable = info.includes("|") && /^[ \t|:-]+$/m.test(code);
	return evaluates || startsTable || /[<>"&\\]|\{./.test(word) ? require_rules.refenced(block, language) : void 0;
}
function withoutImports(tag) {
	const imports = (address) => /^\/(?!\/)/.test(address) && (/\.\.|^\/@|%2e|&\w+;/i.test(address) || !require_engine.isImage(address.replace(/[?#].*/, "")));
	const attributes = tag.attributes.filter(([name, value = ""]) => !name.startsWith("src") || !value.split(name === "src" ? "\n" : /[\s,]+/).some(imports));
	return require_rules.writeTag({
		...tag,
		attributes
	});
}
const generator = {
	settingsFiles: [
		"js",
		"ts",
		"mjs",
		"mts"
	].flatMap((type) => [`.vitepress/config.${type}`, `.vitepress/config/index.${type}`]),
	published: (settings) => /\bsrcDir:\s*["'`]([^"'`]+)/.exec(settings)?.[1] ?? "",
	orderKey: "order",
	hides(path) {
		if (/(?:^|\/)dist\//.test(path)) return "folders named dist";
		return /\[\w+\]/.test(path) ? "names with a word in brackets" : void 0;
	},
	headKey: "head",
	comment: require_engine.htmlComment,
	adapt(markdown) {
		const text = require_rules.portable(require_rules.respell(require_withPlainFootnotes.withPlainFootnotes(require_engine.withGithubAnchors(markdown)), RULES), {
			codeSpan(code, source) {
				if (INCLUDE.test(code)) return require_rules.codeElement(code);
				return code.includes("{{") ? `<span v-pre>${source}</span>` : void 0;
			},
			htmlText: (_, partsWords) => partsWords ? " " : void 0,
			codeBlock: forVitePress,
			tag: withoutImports
		});
		return require_rules.respell(text, [require_rules.taskBoxes]).replace(new RegExp(INCLUDE, "g"), (start) => start.replace("<", "&lt;"));
	}
};
exports.generator = generator;
