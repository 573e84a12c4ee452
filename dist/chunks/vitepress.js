const require_engine = require("./engine.js");
const require_extensions = require("./extensions.js");
const require_portable = require("./portable.js");
const require_start = require("./start.js");
// src/render/targets/vitepress.ts
const generator = {
	settingsFiles: [
		"js",
		"ts",
		"mjs",
		"mts"
	].flatMap((type) => [`.vitepress/config.${type}`, `.vitepress/config/index.${type}`]),
	published: (settings, folder) => require_start.joinPath(/\bsrcDir:\s*["'`]([^"'`]+)/.exec(settings)?.[1] ?? "") || (folder === "" ? "docs" : ""),
	orderKey: "order",
	comment: require_engine.htmlComment,
	adapt: (markdown) => require_extensions.withPlainFootnotes(require_portable.portable(require_engine.withGithubAnchors(markdown), { codeSpan: (code, source) => code.includes("{{") ? `<span v-pre>${source}</span>` : void 0 }))
};
exports.generator = generator;
