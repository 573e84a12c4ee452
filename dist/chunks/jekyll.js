const require_engine = require("./engine.js");
const require_portable = require("./portable.js");
const require_start = require("./start.js");
// src/render/targets/jekyll.ts
const generator = {
	settingsFiles: ["_config.yml", "_config.yaml"],
	published(settings, folder) {
		if (/^(?:source_dir|public_dir):/m.test(settings)) return void 0;
		return require_start.joinPath(/^source:\s*["']?([^"'\s#]+)/m.exec(settings)?.[1] ?? "") || (folder === "" ? "docs" : "");
	},
	orderKey: "nav_order",
	frontMatter: { permalink: "/:path/:basename:output_ext" },
	comment: require_engine.htmlComment,
	address: (url) => url.replace(/\.md(?=[?#]|$)/, ".html"),
	adapt(markdown) {
		const text = require_portable.portable(require_engine.withGithubAnchors(markdown), {
			tag: (tag) => tag.wraps ? require_portable.writeTag({
				...tag,
				attributes: [...tag.attributes, ["markdown", "1"]]
			}) : void 0,
			codeSpan: (code) => code.includes("|") ? require_portable.codeElement(code) : void 0
		});
		if (!/\{[{%]/.test(text)) return text;
		return `<!-- {% raw %} -->\n\n${text.replace(/\{%(?=-?\s*endraw)/g, "{% endraw %}{{ \"{%\" }}{% raw %}")}\n<!-- {% endraw %} -->\n`;
	}
};
exports.generator = generator;
