const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_rules = require("./rules.js");
const require_olderParsers = require("./olderParsers.js");
const require_nodes = require("./nodes.js");
const require_parsedBlocks = require("./parsedBlocks.js");
// src/markdown/publish/respell/kramdown.ts
const fencesAtMargin = (spot) => {
	const { node, source, text, start, end, parent } = spot;
	if (node.type !== "code" || !parent) return void 0;
	const prefix = require_parsedBlocks.prefixAt(text, start);
	const block = require_rules.readCodeBlock(node, source);
	const margin = require_olderParsers.marginIn(spot);
	const losesTabs = /^\t/m.test(node.value) && /^\t/.test(prefix);
	if (!block.closer || /[^\s>]/.test(prefix)) return void 0;
	if (require_parsedBlocks.withoutTabs(prefix).length <= margin.length && !losesTabs) return void 0;
	const lines = require_rules.refenced(block, block.info).split("\n").map((line) => line ? margin + line : margin.trimEnd());
	return require_rules.replace({
		start: start - prefix.length,
		end
	}, lines.join("\n"));
};
const spacedCodeSpans = (spot) => {
	const { node, source, text, start } = spot;
	if (node.type !== "inlineCode" || !/^`[ \t\n]/.test(source) || /\S$/.test(require_parsedBlocks.prefixAt(text, start))) return void 0;
	return require_rules.replace(spot, require_rules.codeElement(node.value.replaceAll("\n", " ")));
};
const KRAMDOWN_RULES = require_olderParsers.rulesFor({
	own: [
		fencesAtMargin,
		require_olderParsers.numbersWithDots,
		spacedCodeSpans,
		require_rules.tagsForMarks(require_rules.hasOneTilde)
	],
	hasNoSpelling,
	joins,
	runTogether,
	pairedAsterisks: /\*[^\s*](?:[^*]*[^\s*])?\*/,
	lineStartIn: () => /^(?::(?=[ \t])|\d+\.(?=[ \t])|\^(?=\n|$))/,
	keptEscape: /\\[!-/:-@[-`{-~]/,
	misreadsAddress: (address, spot) => address.includes("|") && looksLikeTable(spot.parent) || isWrappedDefinition(spot),
	takesNext: ({ node }) => "referenceType" in node && node.referenceType === "shortcut"
});
function hasNoSpelling(node, text) {
	return require_olderParsers.isUnusualList(node, text) || isUnevenTable(node, text);
}
function joins(first, second) {
	return first.type === "list" && second.type === "list" && first.ordered === second.ordered;
}
function runTogether(first, second) {
	const [above, below] = [first.node.type, second.node.type];
	if (below === "code") return false;
	if (above === "table" || below === "table" || require_olderParsers.isUnderlined(second)) return true;
	if (above === "list" && below === "list") return !joins(first.node, second.node) && !require_olderParsers.holds(first.node, first.text, hasNoSpelling);
	if (above === "list" || above === "blockquote") return below !== "html" && below !== above;
	return above === "paragraph" && below === "thematicBreak" && !/^[*-] /.test(second.source);
}
function isUnevenTable(node, text) {
	if (node.type !== "table") return false;
	const isBare = ({ start, end }) => !text.slice(start, end).includes("|");
	const isUneven = (row) => isBare(require_nodes.spanOf(row)) || require_nodes.childrenOf(row).length > (node.align?.length ?? 0);
	return node.children.length === 1 || node.children.some(isUneven);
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
	if (!HOLDS_BLOCKS.test(elements.at(-1) ?? "div")) return require_rules.codeElement(code);
	const gap = follows && /^(?:blockquote|list|table|footnoteDefinition)$/.test(follows) ? "\n" : "";
	if (breaksInList(block)) return gap + require_rules.preElement(block);
	return closer && /^[^\s`~]*$/.test(info) && (containers.length > 0 || prefix === "") && !gap ? void 0 : gap + require_rules.refenced(block, block.language);
}
function breaksInList({ code, prefix, containers }) {
	const items = containers.filter(({ node }) => node.type === "listItem").map(({ source }) => source);
	if (items.some((item) => /^\d+\)/.test(item)) && !/^ {0,3}$/.test(prefix)) return true;
	const nested = /^ {0,3}(?:[-*+]|\d+\.)[ \t|].*/m.exec(code)?.[0];
	const item = items.at(-1);
	return nested !== void 0 && item !== void 0 && !/\n[\s>]*\n/.test(item.slice(0, item.indexOf(nested)));
}
function wordsUnder(settings, keys) {
	return (settings.match(new RegExp(`^(?:${keys}):.*(?:\\n(?:[ \\t-].*)?$)*`, "gm")) ?? []).flatMap((list) => list.split(/[\s,:"'[\]{}]+/).slice(1));
}
function isNamedIn(settings, name) {
	const words = wordsUnder(settings, "include|collections").flatMap((word) => word.split("/"));
	return name === "_posts" || words.includes(name) || words.includes(name.replace(/^_/, ""));
}
const generator = {
	settingsFiles: ["_config.yml", "_config.yaml"],
	published(settings, wanted = "") {
		if (/^(?:source_dir|public_dir):/m.test(settings)) return void 0;
		const source = require_start.joinPath(/^source:\s*["']?([^"'\s#]+)/m.exec(settings)?.[1] ?? "");
		return wordsUnder(settings, "exclude").filter(Boolean).some((path) => require_start.isWithin(require_start.joinPath(source, path), wanted)) ? void 0 : source;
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
		const text = require_rules.portable(require_rules.respell(require_engine.withGithubAnchors(markdown), KRAMDOWN_RULES), {
			predatesCommonMark: true,
			tag(tag) {
				if (!tag.wraps) return void 0;
				const name = tag.name === "p" && tag.holdsBlocks ? "div" : tag.name;
				return require_rules.writeTag({
					...tag,
					name,
					attributes: [...tag.attributes, ["markdown", "1"]]
				});
			},
			codeSpan(code, source, prefix) {
				return /^`\s/.test(source) && !/[^\s>|*_[]$/.test(prefix) && /[<{]/.test(code) || code.includes("|") ? require_rules.codeElement(code) : void 0;
			},
			codeBlock: forKramdown
		});
		if (!/\{[{%]/.test(text)) return text;
		return `<!-- {% raw %} -->\n\n${text.replace(/\{%(?=-?\s*endraw)/g, "{% endraw %}{{ \"{%\" }}{% raw %}")}\n<!-- {% endraw %} -->\n`;
	}
};
exports.generator = generator;
