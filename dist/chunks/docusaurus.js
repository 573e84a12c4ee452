const require_engine = require("./engine.js");
const require_portable = require("./portable.js");
// src/render/targets/docusaurus.ts
const generator = {
	settingsFiles: [
		"js",
		"ts",
		"mjs",
		"cjs"
	].map((type) => `docusaurus.config.${type}`),
	published: (settings) => /\bdocs:\s*\{[^{}]*?\bpath:\s*["'`]([^"'`]+)/.exec(settings)?.[1] ?? "docs",
	orderKey: "sidebar_position",
	comment: (text) => `{/* ${text} */}`,
	adapt(markdown) {
		const text = require_portable.portable(markdown, {
			comment: () => "{/* */}",
			htmlText: (words) => /^\s*\n\s*$/.test(words) ? "" : words.includes("&") ? `<span dangerouslySetInnerHTML={{ __html: ${JSON.stringify(words)} }} />` : `{${JSON.stringify(words)}}`,
			tag(tag) {
				const image = require_portable.asMarkdownImage(tag);
				return image && tag.isBlock ? `\n\n${image}\n\n` : image;
			}
		});
		return require_engine.outsideFences(text, (prose) => prose.replace(/^<a id="([^"{}\s]+)"><\/a>\n\n(#{2,6} .*)/gm, "$2 \\{#$1}"));
	}
};
exports.generator = generator;
