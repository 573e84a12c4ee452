const require_engine = require("./engine.js");
const require_valueTags = require("./valueTags.js");
// src/extract/fillValues.ts
function fillValues(note, values) {
	if (!("passage" in note)) return note;
	const { text, lines } = note.passage;
	const used = [text, ...note.kind === "section" ? [note.title, ...require_engine.describedIn(note.details).map(require_engine.markdownOf)] : []].flatMap(require_valueTags.valueTags).flatMap(({ target, index }) => {
		const value = values.get(target);
		return value ? {
			...value,
			target,
			at: lines[index] ?? 1
		} : [];
	});
	if (used.length === 0) return note;
	const fill = (written, show = require_valueTags.valueAsMarkdown) => require_engine.splice(written, require_valueTags.valueTags(written).flatMap((tag) => {
		const value = values.get(tag.target);
		return value ? {
			...tag,
			text: show(value, written, tag)
		} : [];
	}));
	const passage = {
		text: fill(text),
		lines
	};
	if (note.kind === "prose") return {
		...note,
		passage,
		filled: {
			written: text,
			values: used
		}
	};
	return {
		...note,
		passage,
		title: fill(note.title, (value) => value.text),
		body: fill(note.body),
		details: require_engine.withMarkdown(note.details, (item) => fill(require_engine.markdownOf(item))),
		filled: {
			written: note.body,
			values: used
		}
	};
}
exports.fillValues = fillValues;
