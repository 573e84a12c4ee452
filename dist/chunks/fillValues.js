const require_engine = require("./engine.js");
const require_valueTags = require("./valueTags.js");
// src/markdown/fillTags.ts
function tagsToFill(text, values, isInline = false) {
	return require_valueTags.valueTags(text, isInline).flatMap((tag) => {
		const value = tag.fault ? void 0 : values.get(tag.target);
		return value ? {
			...tag,
			value
		} : [];
	});
}
function fillTags(markdown, tags) {
	const edits = tags.flatMap((tag) => require_valueTags.isBlock(tag) ? [] : {
		...tag,
		text: inRunningText(tag, markdown)
	});
	const written = require_engine.splice(markdown, edits).split("\n");
	const blocks = new Map(tags.filter(require_valueTags.isBlock).map(({ index, value }) => [index, value]));
	const lines = [];
	const origins = [];
	for (const [index, line] of written.entries()) {
		const block = blocks.get(index);
		const own = block ? inPlaceOf(line, blockOf(block), lines.at(-1), written[index + 1]) : [line];
		for (const each of own) {
			lines.push(each);
			origins.push(index);
		}
	}
	return {
		text: lines.join("\n"),
		origins
	};
}
function inPlaceOf(line, block, above = "", below = "") {
	const start = line.slice(0, line.indexOf("{"));
	const indent = start.replace(/[^\s>]/g, " ");
	const gap = indent.trimEnd();
	const [first, ...rest] = block.split("\n");
	const hasText = (other) => /[^\s>]/.test(other);
	const startsItem = start !== indent;
	return [
		...hasText(above) && !startsItem ? [gap] : [],
		start + first,
		...rest.map((each) => each ? indent + each : gap),
		...hasText(below) ? [gap] : []
	];
}
function blockOf({ text, table, snippet }) {
	if (!table) return require_engine.codeBlock(text, snippet?.language ?? "");
	const cell = (shown) => shown.text === "" ? "" : asMarkdown(shown, "|");
	return [
		table.columns.map((title) => cell({
			text: title,
			isCode: false
		})),
		table.columns.map(() => "---"),
		...table.rows.map((row) => row.map(cell))
	].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
function inRunningText({ value, start, end }, markdown) {
	return asMarkdown(value, markdown.slice(markdown.lastIndexOf("\n", start) + 1, start), markdown.slice(end, end + 2));
}
function asMarkdown({ text, isCode }, before, after = "") {
	const inHtml = /<[a-z][^<>]*$|^\s*</i.test(before);
	if (isCode || text.trim() === "") {
		const code = isCode ? text : JSON.stringify(text);
		if (inHtml || code.includes("<")) return `<code>${asEntities(code)}</code>`;
		return before.includes("|") ? require_engine.codeSpan(code).replaceAll("|", "\\|") : require_engine.codeSpan(code);
	}
	if (inHtml || text.includes("<")) return asEntities(text);
	const escaped = require_engine.escapeMarkdown(text.trim()).replace(/!$/, "\\!");
	if (!require_valueTags.BLOCK_START.test(before)) return escaped;
	if (/^\d+$/.test(escaped) && /^[.)](?:\s|$)/.test(after)) return `${escaped}\\`;
	return escaped.replace(/^(\d+)(?=[.)](?:\s|$))|^(?=[-+](?!\d)|=)/, "$1\\");
}
function asEntities(text) {
	return text.replace(/[&<>"'\\`*_[\]|~$]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
// src/extract/tags/fillValues.ts
function fillValues(note, values) {
	if (!("passage" in note)) return note;
	const { text, lines } = note.passage;
	const others = note.kind === "section" ? [note.title, ...require_engine.describedIn(note.details).map(require_engine.markdownOf)] : [];
	const tags = tagsToFill(text, values);
	const used = [...tags, ...others.flatMap((each) => tagsToFill(each, values, true))].map(({ value, target, index }) => ({
		...value,
		target,
		at: lines[index] ?? 1
	}));
	if (used.length === 0) return note;
	const { text: filledText, origins } = fillTags(text, tags);
	const passage = {
		text: filledText,
		lines: origins.flatMap((index) => lines[index] ?? [])
	};
	if (note.kind === "prose") return {
		...note,
		passage,
		filled: {
			written: text,
			origins,
			values: used
		}
	};
	const fill = (written, isInline) => fillTags(written, tagsToFill(written, values, isInline)).text;
	const inTitle = tagsToFill(note.title, values, true).map((tag) => ({
		...tag,
		text: tag.value.text
	}));
	return {
		...note,
		passage,
		title: require_engine.splice(note.title, inTitle),
		body: fill(note.body, false),
		details: require_engine.withMarkdown(note.details, (item) => fill(require_engine.markdownOf(item), true)),
		filled: {
			written: note.body,
			values: used
		}
	};
}
exports.fillValues = fillValues;
