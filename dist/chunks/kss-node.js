const require_readTags = require("./readTags.js");
const require_modifierMarkup = require("./modifierMarkup.js");
const require_project = require("./project.js");
const require_definitions = require("./definitions.js");
const require_sectionNote = require("./sectionNote.js");
const require_stylesheets = require("./stylesheets.js");
// src/dialects/kss-node/parseComment.ts
const REFERENCE = /^style\s?guide(?:\s?[-:]\s?|\s|(?=\d))\s*(?=\S)/i;
const PROPERTY = /^\s*([A-Za-z][\w -]{0,40}):(?:[ \t]+|$)/;
const COLOR = /^(?:(\S+)\s*:\s*)?([a-z]+|#[0-9a-f]{3,8}|[a-z]+\([^()]*\))(?:\s*-\s*(.*))?$/i;
function parseComment(lines, custom) {
	const all = require_definitions.paragraphsOf(detachReference(lines));
	const found = all.findLast((paragraph) => referenceIn(paragraph) !== void 0);
	const reference = found && referenceIn(found);
	if (!found || !reference) return void 0;
	const known = new Set([
		"markup",
		"colors",
		"weight",
		...custom.map((name) => name.toLowerCase())
	]);
	const comment = {
		reference,
		referenceLine: found[0]?.line ?? 1,
		paragraphs: [],
		markups: [],
		properties: new Map(),
		definitions: []
	};
	const markups = [];
	let open;
	for (const paragraph of all.filter((each) => each !== found)) {
		const [first, ...rest] = paragraph;
		const [label = "", written = ""] = PROPERTY.exec(first.text) ?? [];
		const name = written.toLowerCase();
		const value = [...first.text.length > label.length ? [{
			...first,
			text: first.text.slice(label.length)
		}] : [], ...rest];
		if (name === "markup") {
			open = [value];
			markups.push(open);
		} else if (open && !known.has(name) && continuesMarkup(open, paragraph)) open.push(paragraph);
		else {
			open = void 0;
			if (known.has(name) && !comment.properties.has(name)) comment.properties.set(name, value);
			else comment.paragraphs.push(paragraph);
		}
	}
	comment.markups = markups.map((paragraphs) => require_project.dedent(require_definitions.joinParagraphs(paragraphs))).flatMap((markup) => markup[0] ? {
		text: require_readTags.textOf(markup),
		line: markup[0].line
	} : []);
	const last = comment.paragraphs.length > 1 ? comment.paragraphs.at(-1) : [];
	const definitions = /^\s*(?:[-*+>#] |```|\d+\. |(?:deprecated|experimental):)/i.test(last[0]?.text ?? "") ? void 0 : require_definitions.parseDefinitions(last);
	if (definitions?.length) comment.paragraphs.pop();
	return {
		...comment,
		definitions: definitions ?? []
	};
}
function detachReference(lines) {
	const last = lines.at(-1);
	return last && lines.length > 1 && /^style\s?guide:? +[\w.-]+(?: - .+)?$/i.test(last.text) && /[:.\d]/.test(last.text) ? [
		...lines.slice(0, -1),
		{
			...last,
			text: ""
		},
		last
	] : lines;
}
function referenceIn(paragraph) {
	const text = require_readTags.textOf(paragraph).trim();
	const match = text.length < 500 && REFERENCE.exec(text);
	return match ? text.slice(match[0].length).replace(/\s+/g, " ") : void 0;
}
function continuesMarkup(markup, paragraph) {
	const start = paragraph[0]?.text ?? "";
	if (/^\s*(?:<[a-z!/]|\{[{%])/i.test(start) && /[>}]$/.test(require_readTags.textOf(paragraph))) return !/^[\w./-]+$/.test(require_readTags.textOf(markup.flat()));
	if (require_definitions.parseDefinitions(paragraph)) return false;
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
// src/dialects/kss-node/index.ts
const TEMPLATE_FILE = /^[^\s<>{}][^\n<>{}]*\.(?:html?|hbs|handlebars|twig|njk|nunjucks|mustache)$/;
function create(options) {
	return {
		...require_stylesheets.styleGuideDialect(options),
		markers: ["styleguide", "style guide"],
		looksFor: "stylesheet comments with a \"Style guide: reference\" paragraph",
		detects: ({ text }) => /^[\s/*]{0,20}(?:Style guide:? \S|Styleguide: \S|Markup:|Weight: -?\d)/m.test(text) && /style ?guide/i.test(text),
		extract: (file) => require_stylesheets.commentsOf(file).flatMap((comment) => {
			const parsed = comment.lines.length > 1 || /guide(?::|.*\d)/i.test(require_readTags.textOf(comment.lines)) ? parseComment(comment.lines, options.custom ?? []) : void 0;
			return parsed ? toNotes(parsed, comment) : [];
		}),
		link: (files) => files.map(withTemplates)
	};
}
function toNotes({ reference, referenceLine, paragraphs, markups, properties, definitions }, comment) {
	const weight = Number(require_readTags.textOf(properties.get("weight") ?? [])) || 0;
	const { id, steps } = placeOf(reference, weight);
	const { colors, others } = parseColors(properties.get("colors") ?? []);
	const custom = Object.fromEntries([...properties].flatMap(([name, lines]) => name === "weight" || name === "colors" ? [] : [[name, require_readTags.textOf(lines)]]));
	const prose = require_readTags.textOf(paragraphs.flat());
	const flags = {
		deprecated: /^[ \t]*deprecated:/im.test(prose),
		experimental: /^[ \t]*experimental:/im.test(prose)
	};
	const modifiers = markups.length > 0 ? definitions : [];
	const parameters = (markups.length > 0 ? [] : definitions).map(({ name: signature, description }) => {
		const [name = "", ...value] = signature.split(/(?<=\S)\s+=\s+/);
		return {
			name,
			defaultValue: value.join(" = "),
			description
		};
	});
	const title = paragraphs[0] ? require_readTags.textOf(paragraphs[0]).replace(/\n\s*/g, " ").trim() : reference;
	const files = markups.filter(({ text }) => TEMPLATE_FILE.test(text));
	return [...require_sectionNote.sectionNotes({
		id,
		steps,
		place: comment,
		declaration: `Style guide: ${id}`,
		declarationLine: referenceLine,
		duplicates: "warn",
		claim: markups.length + properties.size + definitions.length > 0 || flags.deprecated || flags.experimental ? 2 : 0,
		title,
		description: require_definitions.joinParagraphs(paragraphs.slice(1)),
		examples: markups.map(({ text }) => TEMPLATE_FILE.test(text) ? require_sectionNote.example(text, { options: { file: text } }) : templateExample(text)),
		details: {
			badges: Object.entries(flags).flatMap(([badge, set]) => set ? badge : []),
			modifiers,
			parameters,
			colors: colors.map(({ name = "", color, description = "" }) => ({
				name,
				value: color,
				description
			})),
			fields: require_project.toFields({
				...custom,
				colors: others.length > 0 ? require_readTags.textOf(others) : void 0
			})
		},
		data: {
			...custom,
			header: title,
			reference: id,
			markup: markups[0]?.text ?? "",
			weight,
			...flags,
			modifiers,
			parameters,
			colors
		}
	}), ...files.map(({ text, line }) => ({
		kind: "attach",
		target: text,
		line
	}))];
}
function placeOf(reference, weight) {
	const separator = reference.includes(" - ") ? " - " : ".";
	const parts = reference.split(separator).map((part) => part.trim()).filter(Boolean);
	while (parts.length > 1 && parts.at(-1) === "0") parts.pop();
	const steps = parts.map((part, index) => ({
		key: require_project.toKey(part),
		id: parts.slice(0, index + 1).join(separator),
		title: part,
		sortKey: index === parts.length - 1 ? weight : 0,
		sortName: /^\d+$/.test(part) ? part.padStart(12, "0") : part.toLowerCase()
	}));
	return {
		id: parts.join(separator) || reference,
		steps: steps.length > 0 ? steps : [{ key: require_project.toKey(reference) }]
	};
}
function templateExample(template, more = {}) {
	const code = require_modifierMarkup.fillPlaceholder(template, "");
	return require_sectionNote.example(code ?? template, code === void 0 ? more : {
		...more,
		template
	});
}
function withTemplates(file) {
	const filled = (old) => {
		const text = file.attachments.get(String(old.options.file))?.text;
		return text === void 0 ? old : templateExample(text.trim(), { options: old.options });
	};
	return {
		...file,
		notes: file.notes.map((note) => note.kind === "section" ? {
			...note,
			examples: note.examples.map(filled)
		} : note)
	};
}
exports.create = create;
