const require_valueTags = require("./valueTags.js");
const require_engine = require("./engine.js");
const require_citedFile = require("./citedFile.js");
// src/extract/tags/valueNotes.ts
var NeedsOtherFile = class extends Error {};
async function valueNotes(notes, file, { bytes, text }, settings) {
	const lines = text.split("\n");
	const uses = notes.flatMap((note) => usesIn(note, lines, settings.computes));
	if (!uses.some(({ kind }) => kind === "value")) return uses;
	const { settleTag } = await Promise.resolve().then(() => require("./settleTag.js"));
	const library = ownFileOnly(file, bytes);
	const settled = [];
	for (const use of uses) {
		if (use.kind === "problem") {
			settled.push(use);
			continue;
		}
		try {
			const { found, problems } = await settleTag(use, file.path, library, settings);
			settled.push({
				...use,
				...found && { found }
			}, ...problems);
		} catch (error) {
			if (!(error instanceof NeedsOtherFile)) throw error;
			settled.push({
				...use,
				needsOtherFiles: true
			});
		}
	}
	return settled;
}
function ownFileOnly({ path, rootPath }, bytes) {
	const refusal = require_engine.dotNameRefusal(rootPath, "value");
	const own = refusal ? require_citedFile.refused(refusal) : require_citedFile.citedFile(path, bytes, require_engine.rememberNothing);
	const giveUp = () => Promise.reject(new NeedsOtherFile());
	return {
		own: async () => own,
		named: giveUp,
		at: giveUp,
		beside: giveUp
	};
}
function usesIn(note, source, computes) {
	if (!("passage" in note)) return [];
	const { text, lines } = note.passage;
	const tags = require_valueTags.valueTags(text).map((tag) => ({
		...tag,
		line: lines[tag.index] ?? 1
	}));
	if (note.kind === "section") {
		const comment = source.slice(note.line - 1, note.endLine);
		for (const written of [note.title, ...require_engine.describedIn(note.details).map(require_engine.markdownOf)]) for (const tag of require_valueTags.valueTags(written, true)) {
			const index = comment.findIndex((line) => line.includes(written.slice(tag.start, tag.end)));
			tags.push({
				...tag,
				line: note.line + Math.max(0, index)
			});
		}
	}
	return tags.map(({ name, argument, target, line, fault }) => fault ? require_engine.problem(computes ? "error" : "warning", line, fault) : {
		kind: "value",
		name,
		argument,
		target,
		line
	});
}
exports.valueNotes = valueNotes;
