const require_engine = require("./engine.js");
const require_inlineRules = require("./inlineRules.js");
// src/engine/render/targets/docusaurus.ts
const MDX_FENCE = /^ *`{3,4} *mdx-code-block$/gm;
function forMdx(block) {
	const code = block.code.replace(MDX_FENCE, "$& ");
	const info = block.info.replace(/^mdx-code-block$/, "mdx").replace(/\s+live(?=\s|$)/g, "");
	return block.fence && new RegExp(`^[ \\t]*${block.fence}+[ \\t]*$`, "m").test(code) || code !== block.code || info !== block.info ? require_inlineRules.refenced({
		...block,
		code
	}, info) : void 0;
}
const generator = {
	settingsFiles: [
		"js",
		"ts",
		"mjs",
		"cjs"
	].map((type) => `docusaurus.config.${type}`),
	published: (settings) => /\bdocs:\s*\{[^{}]*?\bpath:\s*["'`]([^"'`]+)/.exec(settings)?.[1] ?? "docs",
	orderKey: "sidebar_position",
	hides(path, settings) {
		const name = path.split("/").find((part) => part.startsWith("_"));
		return name && !/\bexclude:/.test(settings) ? `names such as ${name}` : void 0;
	},
	escapesFields: true,
	comment: (text) => `{/* ${text} */}`,
	adapt(markdown) {
		const text = require_inlineRules.portable(require_inlineRules.respell(markdown, [require_inlineRules.joinedTagLines, require_inlineRules.voidEndTags]), {
			lacksIndentedCode: true,
			comment: () => "{/* */}",
			htmlText: (words, partsWords) => /^\s*\n\s*$/.test(words) ? partsWords ? "{\" \"}" : "" : words.includes("&") ? `<span dangerouslySetInnerHTML={{ __html: ${JSON.stringify(words)} }} />` : `{${JSON.stringify(words)}}`,
			codeBlock: forMdx,
			tag(tag) {
				const image = require_inlineRules.asMarkdownImage(tag);
				return image && tag.isBlock ? `\n\n${image}\n\n` : image;
			}
		});
		return require_engine.outsideFences(text, (prose) => prose.replace(/^<a id="([^"{}\s]+)"><\/a>\n\n(#{2,6} .*)/gm, "$2 \\{#$1}"));
	}
};
exports.generator = generator;
