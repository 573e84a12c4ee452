const require_engine = require("./engine.js");
const require_limits = require("./limits.js");
const require_nodes = require("./nodes.js");
const require_valueTags = require("./valueTags.js");
const require_spellValue = require("./spellValue.js");
// src/engine/extract/tags/codeTags.ts
const TAG = /(?<!\\)(\\*)(\{@(?:value|default|table|snippet)[ \t]+[^\s{}][^{}\n]*\})/g;
async function codeTags(markdown) {
	return (await findCode(markdown)).flatMap(({ tags }) => tags).filter((tag) => !require_valueTags.isBlock(tag));
}
async function fillCode(markdown, values) {
	const used = [];
	const warnings = [];
	const edits = (await findCode(markdown)).map((code) => {
		const own = [...code.escapes];
		for (const tag of code.tags) {
			const value = tag.fault ? void 0 : values.get(tag.target);
			const cause = require_valueTags.isBlock(tag) ? "it brings a block of its own" : value && whyUnfit(value, tag, code, markdown);
			if (cause) {
				const written = markdown.slice(tag.start, tag.end);
				const message = `${written} is not filled within code, since ${cause}. To show the tag itself, write \\${written}.`;
				warnings.push({
					index: tag.index,
					message
				});
			} else if (value) {
				used.push({
					...tag,
					value
				});
				own.push({
					...tag,
					text: code.kind === "span in cell" ? value.text.replaceAll("|", "\\|") : value.text
				});
			}
		}
		const enclose = code.kind === "block" ? asBlock : asSpan;
		return {
			...code,
			text: enclose(markdown.slice(code.start, code.end), require_engine.splice(markdown, own, code))
		};
	});
	return {
		text: require_engine.splice(markdown, edits),
		used,
		warnings
	};
}
function whyUnfit({ text, isCode, computed }, tag, code, markdown) {
	if (computed !== void 0 && isCode) return "its value is worked out only with \"computeValues\": true";
	if (isCode) return "it has no plain value that could be worked out";
	if (text.endsWith("…") && [...text].length === require_limits.FACT_LIMITS.shownCharacters) return `its value is longer than ${require_limits.FACT_LIMITS.shownCharacters} characters`;
	if (code.kind === "span in cell" && text.includes("\\|")) return "its value would split the cell";
	return code.kind === "block" && text.includes("`") && markdown.indexOf("\n", code.start) > tag.start ? "its value would break the fence" : void 0;
}
async function findCode(markdown) {
	const matches = [...markdown.matchAll(TAG)];
	const inProse = new Set(matches.length > 0 ? require_valueTags.valueTags(markdown).map(({ end }) => end) : []);
	const others = matches.filter((match) => !inProse.has(match.index + match[0].length));
	if (others.length === 0) return [];
	const { parseMarkdown } = await Promise.resolve().then(() => require("./parseMarkdown.js")).then((n) => n.parseMarkdown_exports);
	const all = codeIn(parseMarkdown(markdown));
	let [position, index, counted] = [
		0,
		0,
		0
	];
	for (const { 1: slashes = "", 2: written = "", index: from } of others) {
		while ((all[position]?.end ?? 1e400) <= from) position++;
		const code = all[position];
		if (!code || code.start > from) continue;
		for (; counted < from; counted++) if (markdown[counted] === "\n") index++;
		const start = from + slashes.length;
		if (slashes) code.escapes.push({
			start: from,
			end: start,
			text: "\\".repeat(slashes.length / 2)
		});
		const [tag] = slashes.length % 2 === 0 ? require_valueTags.valueTags(written) : [];
		if (tag) code.tags.push({
			...tag,
			start,
			end: start + written.length,
			index
		});
	}
	return all.filter(({ tags, escapes }) => tags.length + escapes.length > 0);
}
function codeIn(node, inCell = false) {
	if (node.type !== "code" && node.type !== "inlineCode") return require_nodes.childrenOf(node).flatMap((child) => codeIn(child, inCell || node.type === "tableCell"));
	const kind = node.type === "code" ? "block" : inCell ? "span in cell" : "span";
	return [{
		...require_nodes.spanOf(node),
		kind,
		tags: [],
		escapes: []
	}];
}
function asSpan(written, filled) {
	const ticks = /^`+/.exec(written)?.[0] ?? "`";
	const content = filled.slice(ticks.length, -ticks.length) || "\"\"";
	const runs = content.match(/`+/g) ?? [];
	const own = runs.includes(ticks) ? longerThanAll(runs) : ticks;
	const padding = /^`|`$/.test(content) ? " " : "";
	return own + padding + content + padding + own;
}
function asBlock(written, filled) {
	const fence = /^(?:`{3,}|~{3,})/.exec(written)?.[0];
	if (!fence) return filled;
	const runs = new RegExp(`${fence}+`, "g");
	const [, closing = "", trail = ""] = new RegExp(`\\n[ \\t>]*(${fence}+)([ \\t]*)$`).exec(written) ?? [];
	const content = filled.slice(fence.length, filled.length - (closing + trail).length);
	const found = content.match(runs) ?? [];
	if (found.length === 0) return filled;
	const own = longerThanAll(found);
	return own + content + (closing && own);
}
function longerThanAll(runs) {
	const longest = runs.reduce((a, b) => b.length > a.length ? b : a);
	return longest + longest.charAt(0);
}
// src/engine/extract/tags/fillTags.ts
const WORD = /^[\p{L}\p{N}]+(?:[.,-][\p{L}\p{N}]+)*$/u;
const MAY_HOLD_MARKUP = /[<[|*_~\t]|:\/\/|www\.| {4}/;
function tagsToFill(text, values, isInline = false) {
	return require_valueTags.valueTags(text, isInline).flatMap((tag) => {
		const value = tag.fault ? void 0 : values.get(tag.target);
		return value ? {
			...tag,
			value
		} : [];
	});
}
async function fillTags(markdown, tags) {
	const inline = tags.filter((tag) => !require_valueTags.isBlock(tag));
	const written = require_engine.splice(markdown, editsFor(markdown, inline, await placesOf(markdown, inline))).split("\n");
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
	const cell = (shown) => shown.text === "" ? "" : require_engine.withWholeAddresses(require_spellValue.spellValue(shown, {
		kind: "text",
		inCell: true
	}, "|"));
	return [
		table.columns.map((title) => cell({
			text: title,
			isCode: false
		})),
		table.columns.map(() => "---"),
		...table.rows.map((row) => row.map(cell))
	].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
async function placesOf(markdown, tags) {
	if (tags.every(({ value }) => !value.isCode && WORD.test(value.text))) return [];
	const masks = tags.map(({ start, end }) => ({
		start,
		end,
		text: "0".repeat(end - start)
	}));
	const masked = require_engine.splice(markdown, masks);
	if (!MAY_HOLD_MARKUP.test(masked) && !tags.some(({ value }) => /:\/\/|www\./i.test(value.text))) return [];
	const { tagPlaces } = await Promise.resolve().then(() => require("./tagPlaces.js"));
	return tagPlaces(masked, tags);
}
function editsFor(markdown, tags, places) {
	const edits = [];
	const runs = new Map();
	const neighbours = new Map();
	for (const [index, { value, start, end }] of tags.entries()) {
		const place = places[index] ?? { kind: "text" };
		const before = markdown.slice(markdown.lastIndexOf("\n", start) + 1, start);
		const after = lineFrom(markdown, end);
		const edit = {
			start,
			end,
			text: require_spellValue.spellValue(value, place, before, after)
		};
		if (place.inEmphasis) for (const each of besideEmphasis(edit, before, after)) neighbours.set(each.start, each);
		if (!place.run || /(?<!\\)\[[^\]]*$/.test(before)) edits.push(edit);
		else {
			const run = runs.get(place.run.start) ?? {
				span: place.run,
				own: []
			};
			runs.set(place.run.start, run);
			run.own.push(edit);
		}
	}
	for (const { span, own } of runs.values()) {
		const beside = [span.start, span.end - 1].flatMap((at) => neighbours.get(at) ?? []);
		for (const { start } of beside) neighbours.delete(start);
		const text = require_engine.splice(markdown, [...own, ...new Set(beside)], span);
		edits.push({
			...span,
			text: require_engine.withWholeAddresses(text, lineFrom(markdown, span.end))
		});
	}
	return [...edits, ...neighbours.values()];
}
function lineFrom(markdown, offset) {
	return markdown.slice(offset, offset + 200).split("\n", 1)[0] ?? "";
}
function besideEmphasis({ start, end, text }, before, after) {
	const opening = /^(?:[\p{P}\p{S}]|(?:https?:\/\/|www\.)\S*(?:\\|&#))/u.test(text) && /(?=[\p{L}\p{N}])[\0-\uffff][*~]+$/u.exec(before)?.[0];
	const closing = /[\p{P}\p{S}]$/u.test(text) && /^[*~]+(?=[\p{L}\p{N}])[\0-\uffff]/u.exec(after)?.[0];
	const asEntity = (at, letter) => ({
		start: at,
		end: at + 1,
		text: require_spellValue.entityOf(letter)
	});
	return [...opening ? [asEntity(start - opening.length, opening)] : [], ...closing ? [asEntity(end + closing.length - 1, closing.slice(-1))] : []];
}
// src/engine/extract/tags/fillValues.ts
async function fillValues(notes, fillsCode = false) {
	const values = require_engine.valuesIn(notes);
	if (values.size === 0 && !fillsCode) return notes;
	const results = await Promise.all(notes.map((note) => filled(note, values, fillsCode)));
	return require_engine.outlineNotes([...results.map(([note]) => note), ...results.flatMap(([, ...problems]) => problems)]);
}
async function filled(note, values, fillsCode) {
	if (!("passage" in note)) return [note];
	const { text, lines } = note.passage;
	const withCode = async (written) => fillsCode ? fillCode(written, values) : {
		text: written,
		used: [],
		warnings: []
	};
	const texts = [text, ...note.kind === "section" ? [note.title, ...require_engine.describedIn(note.details).map(require_engine.markdownOf)] : []];
	const parts = await Promise.all(texts.map(async (written, place) => {
		const code = await withCode(written);
		return {
			...code,
			written,
			tags: tagsToFill(code.text, values, place > 0)
		};
	}));
	const lineOf = (index) => lines[index] ?? ("line" in note ? note.line : 1);
	const problems = parts.flatMap(({ warnings }) => warnings.map(({ index, message }) => require_engine.problem("warning", lineOf(index), message)));
	const used = parts.flatMap((part) => [...part.tags, ...part.used]).map(({ value, target, index }) => ({
		...value,
		target,
		at: lines[index] ?? 1
	}));
	const [main, title, ...details] = parts;
	const isChanged = (part) => part.tags.length > 0 || part.text !== part.written;
	if (!main || !parts.some(isChanged)) return [note, ...problems];
	const { text: filledText, origins } = await fillTags(main.text, main.tags);
	const passage = {
		text: filledText,
		lines: origins.flatMap((index) => lines[index] ?? [])
	};
	if (note.kind === "prose") return [{
		...note,
		passage,
		filled: {
			written: text,
			origins,
			values: used
		}
	}, ...problems];
	const inDetails = new Map();
	for (const each of details) inDetails.set(each.written, (await fillTags(each.text, each.tags)).text);
	const body = (await withCode(note.body)).text;
	const inTitle = title?.tags.map((tag) => ({
		...tag,
		text: tag.value.text
	})) ?? [];
	return [{
		...note,
		passage,
		title: require_engine.splice(title?.text ?? note.title, inTitle),
		body: (await fillTags(body, tagsToFill(body, values))).text,
		details: require_engine.withMarkdown(note.details, (item) => inDetails.get(require_engine.markdownOf(item)) ?? require_engine.markdownOf(item)),
		filled: {
			written: note.body,
			values: used,
			...parts.slice(1).some(isChanged) && { details: note.details }
		}
	}, ...problems];
}
exports.codeTags = codeTags;
exports.fillValues = fillValues;
