const require_engine = require("./engine.js");
const require_rules = require("./rules.js");
const require_olderParsers = require("./olderParsers.js");
const require_nodes = require("./nodes.js");
const require_parsedBlocks = require("./parsedBlocks.js");
const require_withPlainFootnotes = require("./withPlainFootnotes.js");
// src/markdown/publish/respell/pythonMarkdown.ts
const closingHashes = (spot) => {
	const last = require_nodes.childrenOf(spot.node).at(-1);
	if (spot.node.type !== "heading" || require_olderParsers.isUnderlined(spot) || !last?.position) return void 0;
	const { end } = require_nodes.spanOf(last);
	if (/[^\\]#$/.test(spot.text.slice(spot.start, end))) return require_rules.insert(end - 1, "\\");
	return /# +$/.test(spot.text.slice(end, spot.end)) ? require_rules.replace({
		start: end,
		end: spot.end
	}, "") : void 0;
};
const closersAtMargin = (spot) => {
	const { node, source, parent } = spot;
	if (node.type !== "code" || parent || !/^(?:```|~~~)/.test(source)) return void 0;
	return node.value.endsWith(source.slice(source.lastIndexOf("\n") + 1)) ? void 0 : require_engine.replaceIn(spot, /(?<=\n) {1,3}(?=(?:`+|~+) *$)/g, () => "");
};
const breaksAsTags = ({ node, source, start }) => node.type === "break" && source.startsWith("\\") ? require_rules.replace({
	start,
	end: start + 1
}, "<br>") : void 0;
const significantTabs = (spot) => {
	const { node, source } = spot;
	if (node.type !== "code" || !/^(?:make(?:file)?|mk|tsv)$/i.test(node.lang ?? "")) return void 0;
	return node.value.includes("	") ? require_rules.replace(spot, require_rules.preElement(require_rules.readCodeBlock(node, source))) : void 0;
};
const quotedNumbers = (spot) => isInside(spot, "blockquote") ? require_olderParsers.numbersWithDots(spot) : void 0;
const PYTHON_MARKDOWN_RULES = require_olderParsers.rulesFor({
	own: [
		significantTabs,
		closersAtMargin,
		closingHashes,
		require_rules.tagsForMarks(holdsStrong),
		breaksAsTags,
		quotedNumbers
	],
	hasNoSpelling,
	needsParagraph: true,
	joins: (first, second) => first.type === second.type && /^(?:list|blockquote)$/.test(first.type),
	runTogether,
	pairedAsterisks: /\*[^*]+\*/,
	lineStartIn: (paragraph) => isInside(paragraph, "listItem") ? /^(?:#|\d+\.(?= ))/ : /^#/,
	keptEscape: /\\[$%&,/:;<=?@^~]/,
	misreadsAddress: (address) => /".*"\)/.test(address),
	takesNext: takesNextLabel
});
const PYTHON_MARKDOWN_TAGS = [
	require_rules.tagsForMarks(({ node }) => node.type === "delete"),
	require_rules.taskBoxes,
	(spot) => spot.node.type === "break" && spot.parent?.source.startsWith("<span></span>") ? require_engine.replaceIn(spot, /^ +/g, () => "") : void 0
];
function hasNoSpelling(node, text, ancestors) {
	return require_olderParsers.isUnusualList(node, text) || isNarrowInQuotation(node, ancestors);
}
function runTogether(first, second) {
	const [above, below] = [first.node.type, second.node.type];
	if (below === "code" || second.parent?.node.type === "listItem" && !isInside(second, "blockquote")) return false;
	if (above === "table") return true;
	if (below === "thematicBreak") return /^-+ *$/.test(second.source) && above !== "heading" && !first.source.includes("\n");
	if (above === "list" || above === "blockquote") return require_olderParsers.isUnderlined(second) || /^(?:paragraph|table|list)$/.test(below);
	return above === "paragraph" && (below === "table" || below === "list" && second.parent !== void 0);
}
function isNarrowInQuotation(node, ancestors) {
	if (node.type !== "listItem" || !ancestors.some(({ type }) => type === "blockquote")) return false;
	const { line = 0, column = 0 } = node.position?.start ?? {};
	return node.children.some(({ type, position }) => position && position.start.line > line && (type === "code" || position.start.column < column + 4));
}
function takesNextLabel({ node }, next) {
	if (next?.type !== "linkReference") return false;
	return node.type === "imageReference" || node.type === "linkReference" && node.referenceType === "shortcut";
}
function holdsStrong({ node, source, text }) {
	const mark = source.charAt(0);
	if (node.type !== "emphasis" || source.startsWith(mark.repeat(3))) return false;
	return node.children.some((child) => child.type === "strong" && text[require_nodes.spanOf(child).start] === mark);
}
function isInside({ parent }, type) {
	return parent !== void 0 && (parent.node.type === type || isInside(parent, type));
}
// src/markdown/publish/wideLists.ts
const STEP = "    ";
const NOT_FLAT = /^(?:[-*+]|\d+\.) .*\n+[ \t]|^(?![-*+] |\d+\. ).+\n(?:[-*+]|\d+\.) |^ *\d+\) /m;
function withWideLists(markdown) {
	let result = "";
	for (const { text, tree } of require_parsedBlocks.parsedBlocks(markdown)) {
		const source = text.split("\n");
		const lines = [...source];
		for (const [place, node] of tree.children.entries()) {
			if (node.type !== "list") continue;
			const first = lineOf(node);
			const followsText = tree.children[place - 1]?.type === "paragraph" && Boolean(source[first - 1]?.trim());
			const widens = NOT_FLAT.test(text) || followsText || !isWide(node, source, 0);
			if (widens) widen(node, source, lines, "");
			partItems(node, lines);
			if (widens && lines[first - 1]) lines[first] = `\n${lines[first]}`;
		}
		result += lines.filter((line) => line !== void 0).join("\n");
	}
	return result;
}
function isWide(list, source, depth) {
	const levelAt = (node) => levelOf(source[lineOf(node)] ?? "");
	return list.children.every((item) => levelAt(item) === depth && item.children.every((child) => lineOf(child) === lineOf(item) || (child.type === "list" ? isWide(child, source, depth + 1) : levelAt(child) === depth + 1)));
}
function partItems(list, lines) {
	const itemLines = (node) => node.type === "list" ? node.children.flatMap((item) => [lineOf(item), ...item.children.flatMap(itemLines)]) : [];
	const items = new Set(itemLines(list));
	let runLevel;
	for (let index = lineOf(list); index < (list.position?.end.line ?? 0); index++) for (const [place, line] of (lines[index]?.split("\n") ?? []).entries()) {
		if (place === 0 && items.has(index) && line !== "" && levelOf(line) < (runLevel ?? 0)) {
			lines[index] = `\n${lines[index]}`;
			runLevel = void 0;
		}
		runLevel = line.trim() === "" ? void 0 : runLevel ?? levelOf(line);
	}
}
function levelOf(line) {
	return Math.floor(require_engine.indentOf(line) / 4);
}
function lineOf({ position }) {
	return (position?.start.line ?? 1) - 1;
}
function widen(list, source, lines, indent) {
	for (const item of list.children) {
		const marker = list.ordered ? `${Number.parseInt(firstLineOf(item, source), 10)}.` : "-";
		for (const [place, child] of item.children.entries()) {
			const { start = {
				line: 1,
				column: 1
			}, end = start } = child.position ?? {};
			const [first, last] = [start.line - 1, end.line - 1];
			const onMarker = start.line === item.position?.start.line;
			if (child.type === "list" && !onMarker) {
				widen(child, source, lines, indent + STEP);
				if (place > 1 && item.children[place - 1]?.type === "paragraph" && source[first - 1]?.trim()) lines[first] = `\n${lines[first]}`;
				continue;
			}
			if (child.type === "code") {
				const code = child.value.replace(/^(?=.)/gm, indent + "        ");
				lines.fill(void 0, first, last + 1)[first] = `${onMarker ? `${indent}${marker} &nbsp;\n` : ""}\n${code}\n`;
				continue;
			}
			const margin = new RegExp(`^[ \\t]{0,${start.column - 1}}`);
			for (let line = first; line <= last; line++) lines[line] = indent + STEP + source[line]?.replace(margin, "");
			if (onMarker) lines[first] = `${indent}${marker} ${firstLineOf(item, source).replace(/^\S+\s+/, "")}`;
			else if (place > 0 && source[first - 1]?.trim()) lines[first] = `\n${lines[first]}`;
		}
	}
}
function firstLineOf({ position }, source) {
	return source[(position?.start.line ?? 1) - 1]?.slice((position?.start.column ?? 1) - 1).trimStart() ?? "";
}
// src/engine/render/targets/mkdocs.ts
const SNIPPET = /^[ \t]*-+8<-+(?:[ \t]+["'].*)?$/gm;
const OPTION = /\b(?:title|linenums|hl_lines)=(?:"[^"{}<]*"|'[^'{}<]*')/g;
const PLAIN_INFO = /^[\w#.+-]* *(?:hl_lines=(?:"[\d -]*"|'[\d -]*'))?$/;
function forPythonMarkdown(block) {
	const { code, info, fence, closer, language, prefix, containers } = block;
	if (code.search(SNIPPET) !== -1) return require_rules.preElement(block);
	if (containers.length > 0) return isInPlainList(block) ? void 0 : require_rules.preElement(block);
	if ((PLAIN_INFO.test(info) || /^\{(?: *[.#][\w+#-]+)* *\}$/.test(info.replace(OPTION, ""))) && fence && closer === fence && prefix === "") return void 0;
	const options = info.match(OPTION);
	return require_rules.refenced(block, options ? `{ .${language || "text"} ${options.join(" ")} }` : language);
}
function isInPlainList({ containers }) {
	return containers[0]?.node.position?.start.column === 1 && containers.every(({ node, source }) => node.type === "listItem" ? /^(?:[-*+]|\d+[.)]) (?! *(?:[-*+]|\d+[.)])\s)/.test(source) : node.type === "list");
}
const generator = {
	settingsFiles: ["mkdocs.yml", "mkdocs.yaml"],
	published: (settings) => /^docs_dir:\s*["']?([^"'\s#]+)/m.exec(settings)?.[1] ?? "docs",
	hides(path, settings, hasFile) {
		if (path.startsWith("templates/") && !/!\/?templates/.test(settings)) return "the folder templates";
		return /(?:^|\/)README\.md$/.test(path) && hasFile(path.replace(/README\.md$/, "index.md")) ? "a README.md beside an index.md" : void 0;
	},
	cannotShow: (markdown) => require_olderParsers.blocksBeyondHtml(markdown, hasNoSpelling, ({ type }) => type === "definition"),
	comment: require_engine.htmlComment,
	adapt(markdown) {
		const respelled = require_rules.respell(require_withPlainFootnotes.withPlainFootnotes(require_engine.withGithubAnchors(markdown)), PYTHON_MARKDOWN_RULES);
		const text = require_rules.portable(respelled, {
			predatesCommonMark: true,
			tag: (tag) => `${tag.wraps || tag.leadsImage && tag.name !== "img" ? "<span></span>" : ""}${require_rules.asMarkdownImage(tag) ?? require_rules.writeTag(tag)}`,
			codeSpan: (code, source) => source.includes("\\|") ? require_rules.codeElement(code) : void 0,
			codeBlock: forPythonMarkdown
		});
		return withWideLists(require_rules.respell(text, PYTHON_MARKDOWN_TAGS)).replace(SNIPPET, (line) => line.replace("<", "&lt;"));
	}
};
exports.generator = generator;
