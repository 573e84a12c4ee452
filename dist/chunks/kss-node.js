const require_engine = require("./engine.js");
const require_readTags = require("./readTags.js");
const require_definitions = require("./definitions.js");
const require_modifierMarkup = require("./modifierMarkup.js");
const require_sectionNote = require("./sectionNote.js");
const require_sourceFiles = require("./sourceFiles.js");
const require_parseComment = require("./parseComment.js");
// src/dialects/kss-node/index.ts
function create(options) {
	return {
		...require_sourceFiles.styleGuideDialect(options),
		markers: ["styleguide", "style guide"],
		looksFor: "stylesheet comments with a \"Style guide: reference\" paragraph",
		detects: ({ text }) => /^[\s/*]{0,20}(?:Style [Gg]uide:? \S|Style[Gg]uide: \S|Markup:|Weight: ?-?\d)/m.test(text) && /style ?guide/i.test(text) || /^[\s/*]{0,20}markup:/im.test(text) && /^[\s/*]{0,20}style ?guide:? \S/im.test(text),
		extract: (file) => require_parseComment.kssComments(file).flatMap((comment) => {
			const parsed = comment.lines.length > 1 || /guide(?::|.*\d)/i.test(require_readTags.textOf(comment.lines)) ? require_parseComment.parseComment(comment.lines, options.custom ?? []) : void 0;
			return parsed ? toNotes(parsed, comment) : [];
		}),
		link: (files) => files.flatMap((file) => require_sectionNote.mapSections([file], (note) => withTemplates(note, file)))
	};
}
function toNotes(parsed, comment) {
	const { reference, referenceLine, paragraphs, markups, properties, definitions } = parsed;
	const weight = Number(require_readTags.textOf(properties.get("weight") ?? [])) || 0;
	const { id, steps } = placeOf(reference, weight);
	const { colors, others } = require_parseComment.parseColors(properties.get("colors") ?? []);
	const own = [...properties].filter(([name]) => name !== "weight" && name !== "colors");
	const custom = Object.fromEntries(own.map(([name, lines]) => [name, require_readTags.textOf(lines)]));
	const prose = require_readTags.textOf(paragraphs.flat());
	const flags = {
		deprecated: /^[ \t]*deprecated:/im.test(prose),
		experimental: /^[ \t]*experimental:/im.test(prose)
	};
	const badges = Object.entries(flags).flatMap(([badge, set]) => set ? badge : []);
	const modifiers = markups.length > 0 ? definitions : [];
	const parameters = (markups.length > 0 ? [] : definitions).map(({ name: signature, description }) => {
		const [name = "", ...value] = signature.split(/(?<=\S)\s+=\s+/);
		return {
			name,
			defaultValue: value.join(" = "),
			description
		};
	});
	const title = paragraphs[0]?.length ? require_readTags.textOf(paragraphs[0]).replace(/\n\s*/g, " ").trim() : reference;
	const files = markups.filter(({ text }) => require_parseComment.TEMPLATE_FILE.test(text));
	return [...require_sectionNote.sectionNotes({
		id,
		steps,
		place: comment,
		declaration: `Style guide: ${id}`,
		declarationLine: referenceLine,
		duplicates: "warn",
		claim: markups.length + properties.size + definitions.length + badges.length > 0 ? 2 : 0,
		title,
		description: require_definitions.joinParagraphs(paragraphs.slice(1)),
		examples: markups.map(({ text }) => require_parseComment.TEMPLATE_FILE.test(text) ? require_sectionNote.example(text, { options: { file: text } }) : templateExample(text)),
		...markups.length > 0 && { templates: markups },
		details: {
			badges,
			modifiers,
			parameters,
			colors: colors.map(({ name = "", color, description = "" }) => ({
				name,
				value: color,
				description
			})),
			fields: require_engine.toFields({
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
	}), ...files.map(templateRequest)];
}
function placeOf(reference, weight) {
	const separator = reference.includes(" - ") ? " - " : ".";
	const parts = require_definitions.partsOf(reference, separator);
	while (parts.length > 1 && parts.at(-1) === "0") parts.pop();
	const steps = require_sectionNote.stepsAlong(parts, separator).map((step, index) => ({
		...step,
		sortKey: index === parts.length - 1 ? weight : 0,
		sortName: /^\d+$/.test(step.title) ? step.title.padStart(12, "0") : step.title.toLowerCase()
	}));
	return {
		id: parts.join(separator) || reference,
		steps: steps.length > 0 ? steps : [{ key: require_engine.toKey(reference) }]
	};
}
function templateRequest({ text, line }) {
	return {
		kind: "attach",
		target: text,
		fallback: text.replace(/[^/\\]*$/, "kss-example-$&"),
		line
	};
}
function templateExample(template, more = {}) {
	const code = require_modifierMarkup.fillPlaceholder(template, "");
	return require_sectionNote.example(code ?? template, code === void 0 ? more : {
		...more,
		template
	});
}
function withTemplates(note, { attachments }) {
	const found = note.examples.map(({ options }) => attachments.get(String(options.file)));
	if (!found.some(Boolean)) return note;
	return {
		...note,
		examples: note.examples.map((old, index) => found[index] && !found[index].guess ? templateExample(found[index].text.trim(), { options: old.options }) : old),
		templates: note.templates?.map((old, index) => found[index] ? {
			...found[index],
			line: 1
		} : old)
	};
}
exports.create = create;
