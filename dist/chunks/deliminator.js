const require_engine = require("./engine.js");
const require_delimitedBlocks = require("./delimitedBlocks.js");
const require_definitions = require("./definitions.js");
const require_sourceFiles = require("./sourceFiles.js");
const require_readTags = require("./readTags.js");
const require_sectionNote = require("./sectionNote.js");
// src/dialects/deliminator/renderTag.ts
const STYLES = [
	"h",
	"code",
	"joined",
	"list",
	"olist",
	"table"
];
function renderTag(entry, problems) {
	const { name, style = "joined", argument, line } = entry;
	const level = style === "h" ? Number(argument ?? 2) : 2;
	if (!STYLES.includes(style)) {
		const hint = require_engine.didYouMean(style, STYLES) || ` Choose from ${STYLES.join(", ")}.`;
		problems.push(require_engine.problem("error", line, `there is no style ${style}.${hint}`));
	}
	if (![
		1,
		2,
		3,
		4,
		5,
		6
	].includes(level)) problems.push(require_engine.problem("error", line, "the style h takes a level from 1 to 6, as in h(3)."));
	const heading = {
		text: `${"#".repeat(Math.min(6, Math.max(1, level)) || 2)} ${require_engine.escapeTitle(name)}`,
		line
	};
	return require_definitions.joinParagraphs([[heading], renderContent(entry, problems)]);
}
function renderContent({ style, argument, line, ...entry }, problems) {
	const content = require_engine.trimBlankLines(entry.content);
	const filled = content.filter(({ text }) => !require_engine.isBlank(text));
	const at = content[0]?.line ?? line;
	if (style === "code") return require_sectionNote.linesAt(require_engine.codeBlock(require_readTags.textOf(content), argument ?? "text"), at);
	if (style === "list" || style === "olist") return filled.map((item, index) => ({
		...item,
		text: `${style === "list" ? "-" : `${index + 1}.`} ${item.text.trim()}`
	}));
	const nested = nestedTags(filled.map(({ text }) => text.trim()).join(" "));
	if (style === "table" && nested.length > 0) return require_sectionNote.linesAt(toTable(nested), at);
	if (style === "table") problems.push(require_engine.problem("warning", line, "a table needs nested tags, as in @Name: value, so this is shown as text."));
	if (nested.length > 0) return require_sectionNote.linesAt(nested.map((field) => require_engine.listItem(require_engine.fieldToMarkdown(field))).join("\n"), at);
	return require_definitions.joinParagraphs(require_definitions.paragraphsOf(content).map((lines) => [{
		text: lines.map(({ text }) => text.trim()).join(" "),
		line: lines[0]?.line ?? at
	}]));
}
function nestedTags(text) {
	const [before, ...parts] = text.split(/(?:^|\s)@([^@:]{1,100}):/);
	if (before !== "") return [];
	return parts.flatMap((name, index) => index % 2 ? [] : {
		name: name.trim(),
		value: (parts[index + 1] ?? "").trim()
	});
}
function toTable(cells) {
	const rows = [];
	for (const { name, value } of cells) {
		if (rows.at(-1)?.has(name) !== false) rows.push(new Map());
		rows.at(-1)?.set(name, value);
	}
	const columns = [...new Set(cells.map(({ name }) => name))];
	return require_engine.table(columns.map(require_engine.escapeTitle), rows.map((row) => columns.map((name) => row.get(name) ?? ""))).join("");
}
// src/dialects/deliminator/index.ts
const PAGE = {
	path: "deliminator.md",
	title: "Documentation"
};
const USUAL = [{
	comment: "*",
	start: "/**!",
	end: "*/!"
}, {
	comment: "#",
	start: "#****",
	end: "#****"
}];
const TAG = /^@((?:(?!->)[^:]){1,200})(?:->\s*(\w+)\s*(?:\(([^)]*)\))?\s*)?(?::\s*|$)/;
function create(options) {
	const styles = options.blocks ?? USUAL;
	return {
		markers: styles.map(({ start }) => /^[ -~]+$/.test(start) ? start : "@"),
		looksFor: `blocks that start with ${styles.map(({ start }) => start).join(" or ")}`,
		writes: [PAGE.path],
		accepts: require_sourceFiles.acceptsCode(options),
		detects: ({ text }) => /^[ \t]{0,40}(?:\/\*\*!|#\*{4})\n[ \t#*\n]{0,40}@\w/m.test(text),
		extract({ text }) {
			const source = text.split("\n");
			return styles.flatMap(({ comment, start, end = start }) => require_delimitedBlocks.delimitedBlocks(source, {
				start,
				end,
				line: comment
			}).map((block) => ({
				block,
				end
			}))).sort((a, b) => a.block.line - b.block.line).flatMap(({ block, end }) => toNotes(block, end));
		}
	};
}
function toNotes(block, end) {
	const intro = [];
	const entries = [];
	for (const { text, line } of block.lines) {
		const open = entries.at(-1);
		const match = require_engine.indentOf(text) <= (open?.indent ?? Number.POSITIVE_INFINITY) ? TAG.exec(text.trim()) : null;
		if (!match) (open?.content ?? intro).push({
			text,
			line
		});
		else {
			const [head, name = "", style, argument] = match;
			entries.push({
				name: name.trim(),
				style,
				argument: argument?.trim().replace(/^"(.*)"$/, "$1"),
				content: [],
				line,
				indent: require_engine.indentOf(text),
				first: text.trim().slice(head.length)
			});
		}
	}
	if (entries.length === 0) return [];
	if (!block.closed) return [require_engine.problem("error", block.line, `this block is never closed with ${end}`)];
	const problems = [];
	const rendered = entries.map(({ first, content, ...entry }) => renderTag({
		...entry,
		content: [{
			text: first,
			line: entry.line
		}, ...require_engine.dedent(content)]
	}, problems));
	const closed = require_engine.closeVerbatim(require_definitions.joinParagraphs([require_engine.trimBlankLines(intro), ...rendered]));
	return [
		{
			kind: "prose",
			page: PAGE,
			passage: require_engine.toPassage(closed.lines)
		},
		...problems,
		...closed.problems
	];
}
exports.create = create;
