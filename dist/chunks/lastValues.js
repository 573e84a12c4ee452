const require_project = require("./project.js");
const require_engine = require("./engine.js");
const require_fillValues = require("./fillValues.js");
// src/review/errors/lastValues.ts
function withLastValues(base, head) {
	const errors = new Set(head.diagnostics.filter(({ severity }) => severity === "error").map(require_project.formatPlace));
	const kept = new Set(head.files.map(({ path }) => path));
	const earlier = new Map();
	for (const { path, notes } of base.files) for (const note of notes) if (note.kind === "value") require_engine.addTo(earlier, kept.has(path) ? path : void 0, note);
	return Promise.all(head.files.map(async (file) => {
		const broken = file.notes.filter((note) => note.kind === "value" && !note.found && errors.has(require_project.formatPlace({
			path: file.path,
			line: note.line
		})));
		if (broken.length === 0) return file;
		const values = require_engine.valuesIn(earlier.get(file.path) ?? earlier.get(void 0) ?? []);
		const standIns = broken.flatMap((tag) => {
			const found = values.get(tag.target);
			return found ? {
				...tag,
				found
			} : [];
		});
		const rest = file.notes.filter(({ kind }) => kind !== "value");
		const refilled = await require_fillValues.fillValues([...rest, ...standIns], head.project.config.valuesInCode);
		const notes = rest.map((note, index) => joinFills(note, refilled[index] ?? note));
		return {
			...file,
			notes: [...notes, ...file.notes.filter(({ kind }) => kind === "value")]
		};
	}));
}
function joinFills(first, second) {
	if (!("passage" in first && "passage" in second)) return second;
	const [one, two] = [first.filled, second.filled];
	if (!one || !two || one === two) return second;
	const origins = two.origins?.map((index) => one.origins?.[index] ?? index);
	return {
		...second,
		filled: {
			...two,
			...one,
			...origins && { origins },
			values: [...one.values, ...two.values]
		}
	};
}
exports.withLastValues = withLastValues;
