const require_engine = require("./engine.js");
const require_citedFile = require("./citedFile.js");
const require_fillValues = require("./fillValues.js");
const require_valueTags = require("./valueTags.js");
// src/engine/extract/tags/valueNotes.ts
var NeedsOtherFile = class extends Error {};
async function withTags(notes, file, { bytes, text }, settings) {
	const lines = text.split("\n");
	const uses = (await Promise.all(notes.map((note) => usesIn(note, lines, settings)))).flat();
	const all = await require_engine.outlineNotes(notes, text);
	if (uses.length === 0) return require_fillValues.fillValues(all, settings.fillsCode);
	const { settleTag } = await Promise.resolve().then(() => require("./settleTag.js")).then((n) => n.settleTag_exports);
	const library = ownFileOnly(file, bytes);
	for (const use of uses) try {
		if (use.kind === "problem") all.push(use);
		else all.push(...await settleTag(use, file.path, library, settings));
	} catch (error) {
		if (!(error instanceof NeedsOtherFile)) throw error;
		all.push(use);
	}
	return all.some(require_engine.isUnsettled) ? all : require_fillValues.fillValues(all, settings.fillsCode);
}
function ownFileOnly({ path, rootPath }, bytes) {
	const refusal = require_engine.dotNameRefusal(rootPath, "value");
	const own = refusal ? require_citedFile.refused(refusal) : require_citedFile.citedFile(path, bytes, require_engine.rememberNothing);
	const giveUp = () => Promise.reject(new NeedsOtherFile());
	return {
		own: async () => own,
		named: giveUp,
		at: giveUp,
		beside: giveUp,
		endingIn: giveUp,
		allEndingIn: giveUp
	};
}
async function usesIn(note, source, { computes, fillsCode }) {
	if (!("passage" in note)) return [];
	const { text, lines } = note.passage;
	const tagsIn = async (markdown, isInline = false) => [...require_valueTags.valueTags(markdown, isInline), ...fillsCode ? await require_fillValues.codeTags(markdown) : []];
	const tags = (await tagsIn(text)).map((tag) => ({
		...tag,
		line: lines[tag.index] ?? 1
	}));
	const slips = require_valueTags.slipsIn(text, fillsCode).map(({ index, message }) => require_engine.problem("warning", lines[index] ?? 1, message));
	if (note.kind === "section") {
		const comment = source.slice(note.line - 1, note.endLine);
		const lineOf = (tag) => note.line + Math.max(0, comment.findIndex((line) => line.includes(tag)));
		for (const written of [note.title, ...require_engine.describedIn(note.details).map(require_engine.markdownOf)]) {
			for (const tag of await tagsIn(written, true)) tags.push({
				...tag,
				line: lineOf(written.slice(tag.start, tag.end))
			});
			for (const { message, whole } of require_valueTags.slipsIn(written, fillsCode)) slips.push(require_engine.problem("warning", lineOf(whole), message));
		}
	}
	return [...tags.map(({ name, argument, target, line, fault, misplaced }) => fault ? {
		...require_engine.problem(computes ? "error" : "warning", line, fault),
		...misplaced && { misplaced }
	} : {
		kind: "value",
		name,
		argument,
		target,
		line
	}), ...slips];
}
exports.withTags = withTags;
