const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_inlineRules = require("./inlineRules.js");
const require_olderParsers = require("./olderParsers.js");
// src/engine/render/targets/kramdown.ts
const KRAMDOWN_RULES = [
	require_olderParsers.partitions((first, second) => first.type === "list" && second.type === "list" && first.ordered === second.ordered),
	require_olderParsers.asHtmlWhere(hasNoSpelling),
	require_olderParsers.emptyLines(runTogether),
	require_olderParsers.fencesAtMargin,
	require_olderParsers.numbersWithDots,
	require_inlineRules.escapedLineStarts(() => /^(?::(?=[ \t])|\d+\.(?=[ \t])|\^(?=\n|$))/),
	require_inlineRules.spacedCodeSpans,
	require_inlineRules.literalAsterisks(/\*[^\s*](?:[^*]*[^\s*])?\*/),
	require_inlineRules.tagsForMarks(require_inlineRules.hasOneTilde),
	require_inlineRules.plainDestinations(/\\[!-/:-@[-`{-~]/, (address, spot) => address.includes("|") && looksLikeTable(spot.parent) || isWrappedDefinition(spot)),
	require_inlineRules.inlineReferences(({ node }) => "referenceType" in node && node.referenceType === "shortcut"),
	...require_olderParsers.OLDER_PARSER_RULES
];
function hasNoSpelling(node, text) {
	return require_olderParsers.hasNoOlderSpelling(node, text) || isUnevenTable(node, text);
}
function runTogether(first, second) {
	const [above, below] = [first.node.type, second.node.type];
	if (below === "code") return false;
	if (above === "table" || below === "table" || require_olderParsers.isUnderlined(second)) return true;
	if (above === "list" || above === "blockquote") return below !== "html" && below !== above;
	return above === "paragraph" && below === "thematicBreak" && !/^[*-] /.test(second.source);
}
function isUnevenTable(node, text) {
	if (node.type !== "table") return false;
	return require_olderParsers.hasBareRow(node, text) || node.children.length === 1 || node.children.some((row) => row.children.length > (node.align?.length ?? 0));
}
function isWrappedDefinition({ node, source }) {
	return node.type === "definition" && /^[^\n]*\]:[ \t]*\n/.test(source);
}
function looksLikeTable(spot) {
	if (spot?.node.type !== "paragraph") return spot !== void 0 && looksLikeTable(spot.parent);
	return spot.source.split("\n").every((line) => line.includes("|"));
}
// src/engine/render/targets/jekyll.ts
const HOLDS_BLOCKS = /^(?:blockquote|d[dl]|details|div|fig\w+|li|[ou]l|t(?:able|body|foot|head|d|r))$/;
function forKramdown(block) {
	const { code, info, closer, prefix, containers, elements, follows } = block;
	if (!HOLDS_BLOCKS.test(elements.at(-1) ?? "div")) return require_inlineRules.codeElement(code);
	const gap = follows && /^(?:blockquote|list|table|footnoteDefinition)$/.test(follows) ? "\n" : "";
	if (breaksInList(block)) return gap + require_inlineRules.preElement(block);
	return closer && /^[^\s`~]*$/.test(info) && (containers.length > 0 || prefix === "") && !gap ? void 0 : gap + require_inlineRules.refenced(block, block.language);
}
function breaksInList({ code, prefix, containers }) {
	const items = containers.filter(({ node }) => node.type === "listItem").map(({ source }) => source);
	if (items.some((item) => /^\d+\)/.test(item)) && !/^ {0,3}$/.test(prefix)) return true;
	const nested = /^ {0,3}(?:[-*+]|\d+\.)[ \t|].*/m.exec(code)?.[0];
	const item = items.at(-1);
	return nested !== void 0 && item !== void 0 && !/\n[\s>]*\n/.test(item.slice(0, item.indexOf(nested)));
}
function isNamedIn(settings, name) {
	const words = (settings.match(/^(?:include|collections):.*(?:\n(?:[ \t-].*)?$)*/gm) ?? []).flatMap((list) => list.split(/[\s,:"'[\]{}/]+/));
	return name === "_posts" || words.includes(name) || words.includes(name.replace(/^_/, ""));
}
const generator = {
	settingsFiles: ["_config.yml", "_config.yaml"],
	published(settings, folder) {
		if (/^(?:source_dir|public_dir):/m.test(settings)) return void 0;
		return require_start.joinPath(/^source:\s*["']?([^"'\s#]+)/m.exec(settings)?.[1] ?? "") || (folder === "" ? "docs" : "");
	},
	hides(path, settings) {
		const name = path.split("/").find((part) => /^[_#~]|~$/.test(part));
		if (name) return isNamedIn(settings, name) ? void 0 : `names such as ${name}`;
		const excluded = /^(?:gemfiles|Gemfile|vendor\/(?:bundle|cache|gems|ruby)\/)/.exec(path)?.[0];
		return excluded && `paths that start with ${excluded}`;
	},
	cannotShow: (markdown) => require_olderParsers.blocksBeyondHtml(markdown, hasNoSpelling),
	orderKey: "nav_order",
	frontMatter: { permalink: "/:path/:basename:output_ext" },
	comment: require_engine.htmlComment,
	address: (url) => url.replace(/\.md(?=[?#]|$)/, ".html"),
	adapt(markdown) {
		const text = require_inlineRules.portable(require_inlineRules.respell(require_engine.withGithubAnchors(markdown), KRAMDOWN_RULES), {
			predatesCommonMark: true,
			tag(tag) {
				if (!tag.wraps) return void 0;
				const name = tag.name === "p" && tag.holdsBlocks ? "div" : tag.name;
				return require_inlineRules.writeTag({
					...tag,
					name,
					attributes: [...tag.attributes, ["markdown", "1"]]
				});
			},
			codeSpan(code, source, prefix) {
				return /^`\s/.test(source) && !/[^\s>|*_[]$/.test(prefix) && /[<{]/.test(code) || code.includes("|") ? require_inlineRules.codeElement(code) : void 0;
			},
			codeBlock: forKramdown
		});
		if (!/\{[{%]/.test(text)) return text;
		return `<!-- {% raw %} -->\n\n${text.replace(/\{%(?=-?\s*endraw)/g, "{% endraw %}{{ \"{%\" }}{% raw %}")}\n<!-- {% endraw %} -->\n`;
	}
};
exports.generator = generator;
