const require_engine = require("./engine.js");
const require_sourceFiles = require("./sourceFiles.js");
const require_readTags = require("./readTags.js");
const require_definitions = require("./definitions.js");
// src/dialects/kss-node/kssComments.ts
const BLOCK = /^([ \t]*\/\*+[ \t]*\n)((?:(?![ \t]*(?:\/\*+|\*\/)[ \t]*$).*\n)+)(?=[ \t]*\*\/[ \t]*$)/gm;
const INNER_COMMENT = /\/\*.*?\*\//g;
const HIDDEN_CLOSER = "*";
function kssComments(file) {
	const text = file.text.replace(BLOCK, (whole, opener, body) => {
		return !/\/\*|\*\//.test(body.replace(INNER_COMMENT, " ")) ? opener + body.replaceAll("*/", HIDDEN_CLOSER) : whole;
	});
	if (text === file.text) return require_sourceFiles.commentsOf(file);
	return require_sourceFiles.commentsOf({
		...file,
		text
	}).map((comment) => ({
		...comment,
		lines: comment.lines.map((line) => ({
			...line,
			text: line.text.replaceAll(HIDDEN_CLOSER, "*/")
		}))
	}));
}
// src/dialects/kss-node/divideComment.ts
const TEMPLATE_FILE = /^[^\s<>{}][^\n<>{}]*\.(?:html?|hbs|handlebars|twig|njk|nunjucks|mustache)$/;
const REFERENCE = /^style\s?guide(?:\s?[-:]\s?|\s|(?=\d))\s*(?=\S)/i;
const PROPERTY = /^\s*([A-Za-z][\w -]{0,40}):(?!:|\/\/)[ \t]*/;
const LONGEST_REFERENCE = 500;
function propertyIn(text, known) {
	const [label = "", written = ""] = PROPERTY.exec(text) ?? [];
	const [name, value] = [written.toLowerCase(), text.slice(label.length)];
	if (name === "wrapper" && /^<[a-z].*>$/i.test(value)) return {
		name,
		value
	};
	if (!known.has(name) || name === "weight" && Number.isNaN(Number(value))) return void 0;
	return {
		name,
		value: name === "weight" && value && label.endsWith(":") ? "0" : value
	};
}
function divideComment(lines, known) {
	const all = paragraphsDespiteFence(lines, known);
	const place = findReference(all);
	if (!place) return void 0;
	const { index, start } = place;
	const found = all[index];
	let end = start + 1;
	while (end < found.length && /(?:guide:?|\s-)$/i.test(found[end - 1]?.text ?? "")) end++;
	const divide = (paragraph) => splitAtProperties(paragraph, known);
	const under = divide(found.slice(end).filter(({ text }) => !/^\s*[-=*/#_]{3,}$/.test(text)));
	return {
		reference: require_readTags.textOf(found.slice(start, end)).trim().replace(REFERENCE, "").replace(/\s+/g, " "),
		referenceLine: found[start]?.line ?? 1,
		paragraphs: [
			...[...all.slice(0, index), found.slice(0, start)].flatMap(divide),
			...under,
			...all.slice(index + 1).flatMap(divide)
		],
		trailing: under[0]
	};
}
function isPlainReference(text) {
	return /^style\s?guide:? +[\w.-]+(?: - .+)?$/i.test(text) && /[:.\d]/.test(text);
}
function findReference(all) {
	const last = all.at(-1) ?? [];
	if (isPlainReference(last.at(-1)?.text ?? "")) return {
		index: all.length - 1,
		start: last.length - 1
	};
	const index = all.findLastIndex((paragraph) => {
		const text = require_readTags.textOf(paragraph).trim();
		return isPlainReference(paragraph[0]?.text ?? "") || text.length < LONGEST_REFERENCE && REFERENCE.test(text);
	});
	if (index !== -1) return {
		index,
		start: 0
	};
	return all.map((paragraph, index) => {
		const fences = new require_engine.FenceTracker();
		return {
			index,
			start: paragraph.findIndex(({ text }) => !fences.step(text) && /^Style ?[Gg]uide: /.test(text) && isPlainReference(text))
		};
	}).findLast(({ start }) => start !== -1);
}
function paragraphsDespiteFence(lines, known) {
	const opened = require_readTags.unclosedFence(lines);
	const end = lines.findIndex(({ text }, index) => index > opened && (isPlainReference(text) || lines[index - 1]?.text === "" && (REFERENCE.test(text) || /^\S/.test(text) && propertyIn(text, known))));
	if (end === -1) return require_definitions.paragraphsOf(lines);
	const rest = [[]];
	for (const line of lines.slice(end)) if (line.text === "") rest.push([]);
	else rest.at(-1)?.push(line);
	return [
		...require_definitions.paragraphsOf(lines.slice(0, opened)),
		require_engine.trimBlankLines(lines.slice(opened, end)),
		...rest.filter(({ length }) => length > 0)
	];
}
function splitAtProperties(paragraph, known) {
	const fences = new require_engine.FenceTracker();
	const lastEndTag = paragraph.findLastIndex(({ text }) => text.includes("</"));
	const parts = [];
	let open;
	let complete = true;
	for (const [index, line] of paragraph.entries()) {
		const found = fences.step(line.text) ? void 0 : propertyIn(line.text, known);
		const starts = found && (found.name !== "weight" || found.value !== "") && (/^[A-Z]/.test(line.text) || found.name === open) && (found.name === "markup" || index > lastEndTag || open !== "markup" && parts[0]?.[0]?.text.trim()[0] !== "<");
		const fresh = complete || Boolean(starts);
		if (fresh) {
			parts.push([]);
			open = found?.name;
		}
		parts.at(-1)?.push(line);
		const value = fresh ? found?.value ?? "" : "";
		complete = open === "weight" ? value !== "" : open === "markup" && TEMPLATE_FILE.test(value);
	}
	return parts;
}
// src/dialects/kss-node/parseComment.ts
const FENCE = /^\s*(?:```|~~~)/;
const NO_DEFINITION = /^\s*(?:[-*+>#] |```|~~~|\d+\. |(?:deprecated|experimental):)/i;
const COLOR = /^(?:(\S+)\s*:\s*)?([a-z]+|#[0-9a-f]{3,8}|[a-z]+\([^()]*\))(?:\s*-\s*(.*))?$/i;
function parseComment(lines, custom) {
	const known = new Set([
		"markup",
		"colors",
		"weight",
		...custom.map((name) => name.toLowerCase())
	]);
	const divided = divideComment(lines, known);
	if (!divided) return void 0;
	const { reference, referenceLine, trailing } = divided;
	const paragraphs = [];
	const properties = new Map();
	const markups = [];
	let open;
	for (const paragraph of divided.paragraphs) {
		const [first, ...rest] = paragraph;
		const { name = "", value: text = "" } = propertyIn(first.text, known) ?? {};
		const value = text ? [{
			...first,
			text
		}, ...rest] : rest;
		if (name === "markup") {
			open = [value];
			markups.push(open);
		} else if (open && !name && paragraph !== trailing && continuesMarkup(open, paragraph)) open.push(paragraph);
		else {
			open = void 0;
			if (name && !properties.has(name)) properties.set(name, value);
			else paragraphs.push(paragraph);
		}
	}
	const [opening] = paragraphs;
	if (opening && (opening === trailing || FENCE.test(opening[0]?.text ?? ""))) paragraphs.unshift([]);
	const index = paragraphs.findLastIndex((paragraph) => paragraph !== trailing);
	const last = index > 0 ? paragraphs[index] : [];
	const definitions = NO_DEFINITION.test(last[0]?.text ?? "") ? [] : require_definitions.parseDefinitions(last) ?? [];
	if (definitions.length > 0) paragraphs.splice(index, 1);
	return {
		reference,
		referenceLine,
		paragraphs,
		markups: markups.map((markup) => require_engine.dedent(require_definitions.joinParagraphs(markup))).flatMap((markup) => markup[0] ? {
			text: require_readTags.textOf(markup),
			line: markup[0].line
		} : []),
		properties,
		definitions
	};
}
function continuesMarkup(markup, paragraph) {
	const start = paragraph[0]?.text ?? "";
	if (/^\s*(?:<[a-z!/]|\{[{%])/i.test(start) && /[>}]$/.test(require_readTags.textOf(paragraph))) return !/^[\w./-]+$/.test(require_readTags.textOf(markup.flat()));
	if (require_definitions.parseDefinitions(paragraph) || require_readTags.unclosedFence(paragraph) === 0) return false;
	return markup.flat().length === 0 || /^\s/.test(start) || /<\/[a-z][\w-]*>$/i.test(require_readTags.textOf(paragraph)) && !/>$/.test(require_readTags.textOf(markup.flat()));
}
function parseColors(lines) {
	const colors = [];
	return {
		colors,
		others: lines.filter(({ text }) => {
			const [, name, color, description] = text.length < 1e3 && COLOR.exec(text.trim()) || [];
			if (color) colors.push({
				color,
				...name && { name },
				...description && { description }
			});
			return !color;
		})
	};
}
Object.defineProperty(exports, "TEMPLATE_FILE", {
	enumerable: true,
	get: function() {
		return TEMPLATE_FILE;
	}
});
Object.defineProperty(exports, "kssComments", {
	enumerable: true,
	get: function() {
		return kssComments;
	}
});
Object.defineProperty(exports, "parseColors", {
	enumerable: true,
	get: function() {
		return parseColors;
	}
});
Object.defineProperty(exports, "parseComment", {
	enumerable: true,
	get: function() {
		return parseComment;
	}
});
