const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_rules = require("./rules.js");
// src/engine/render/targets/docusaurus.ts
const MDX_FENCE = /^ *`{3,4} *mdx-code-block$/gm;
function forMdx(block) {
	const code = block.code.replace(MDX_FENCE, "$& ");
	const info = block.info.replace(/^mdx-code-block$/, "mdx").replace(/\s+live(?=\s|$)/g, "");
	return block.fence && new RegExp(`^[ \\t]*${block.fence}+[ \\t]*$`, "m").test(code) || code !== block.code || info !== block.info ? require_rules.refenced({
		...block,
		code
	}, info) : void 0;
}
function bundledImage(tag, resume = "") {
	const image = require_rules.asMarkdownImage(tag);
	return image && tag.isBlock ? `\n\n${image}\n\n${resume}` : image;
}
function withHeadingIds(text) {
	return require_engine.outsideFences(text, (prose) => prose.replace(/^<a id="([^"{}\s]+)"><\/a>\n\n(#{2,6} .*)/gm, "$2 \\{#$1}"));
}
const generator = {
	settingsFiles: [
		"js",
		"ts",
		"mjs",
		"cjs",
		"mts",
		"cts"
	].map((type) => `docusaurus.config.${type}`),
	published(settings, wanted = "") {
		const docs = /\bdocs["']?:\s*\{(?:[^{}]|\{[^{}]*\})*?\bpath["']?:\s*["'`]([^"'`]+)/.exec(settings)?.[1] ?? "docs";
		return [
			docs,
			...settings.match(/(?<=\bpath["']?:\s{0,9}["'`])[^"'`]+/g) ?? [],
			"blog",
			"src/pages"
		].find((path) => require_start.isWithin(require_start.joinPath(path), wanted)) ?? docs;
	},
	orderKey: "sidebar_position",
	hides(path, settings) {
		const name = path.split("/").find((part) => part.startsWith("_"));
		return name && !/\bexclude:/.test(settings) ? `names such as ${name}` : void 0;
	},
	escapesFields: true,
	comment: (text) => `{/* ${text} */}`,
	adapt(markdown) {
		return withHeadingIds(require_rules.portable(require_rules.respell(markdown, [require_rules.joinedTagLines, require_rules.voidEndTags]), {
			lacksIndentedCode: true,
			comment: () => "{/* */}",
			htmlText(words, partsWords) {
				if (/^\s*\n\s*$/.test(words)) return partsWords ? "{\" \"}" : "";
				const text = JSON.stringify(words);
				return words.includes("&") ? `<span dangerouslySetInnerHTML={{ __html: ${text} }} />` : `{${text}}`;
			},
			codeBlock: forMdx,
			tag: bundledImage
		}));
	},
	commonMark: {
		frontMatter: { mdx: { format: "md" } },
		comment: require_engine.htmlComment,
		adapt: (markdown) => withHeadingIds(require_rules.portable(require_rules.respell(markdown, [require_rules.voidEndTags]), {
			codeBlock: forMdx,
			tag: (tag) => bundledImage(tag, "<div></div>")
		}))
	}
};
exports.generator = generator;
