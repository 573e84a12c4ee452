const require_engine = require("./engine.js");
const require_gatedFiles = require("./gatedFiles.js");
const require_fitValue = require("./fitValue.js");
const require_fillPage = require("./fillPage.js");
const require_settlePage = require("./settlePage.js");
// src/engine/markers/pages/markedPages.ts
async function withMarkedPages(found, { workspace, gate, remember, dialects, files, extractWith }) {
	const gated = new require_gatedFiles.GatedFiles(gate, workspace, remember);
	const notesByPath = new Map();
	for (const { path, notes } of files) require_engine.addTo(notesByPath, path, notes);
	const { marked, markerInputs } = require_engine.noMarking(found);
	const problems = [];
	const filledSources = new Map();
	for (const tagged of found.tagged) {
		const notes = notesByPath.get(tagged.file.path)?.flat() ?? [];
		const { filled, problems: own, inputs, ...page } = await withoutNotesTags(await require_settlePage.settlePage(tagged, gated, dialects), notes);
		require_settlePage.addInputs(markerInputs, inputs);
		for (const { severity, line, message } of own) problems.push({
			severity,
			path: page.path,
			line,
			message
		});
		if (page.markers.length > 0) marked.push(page);
		if (notes.length > 0 && filled !== page.text) filledSources.set(page.path, filled);
	}
	const current = filledSources.size > 0 ? await extractWith(filledSources) : files;
	const blocks = new Set(marked.flatMap(({ path, markers }) => markers.flatMap(({ form, text, tags }) => form === "table" || form === "snippet" ? tags.map(({ start, end }) => `${path} ${text.slice(start, end)}`) : [])));
	for (const file of current) file.notes = file.notes.filter((note) => note.kind !== "problem" || !blocks.has(`${file.path} ${note.message.split(" must stand ")[0]}`));
	return {
		marked,
		markerInputs,
		files: current,
		problems
	};
}
async function withoutNotesTags(page, notes) {
	const inNotes = new Set(notes.flatMap((note) => "passage" in note ? note.passage.lines : []));
	if (inNotes.size === 0) return page;
	const { text } = page;
	const isSure = ({ form, slot, line }) => !inNotes.has(line) || (form === "value" ? /[\d`]/.test(text.slice(slot.start, slot.end)) : form !== "line");
	const isNumber = ({ target }) => require_fitValue.PLAIN_NUMBER.test(page.values.get(target)?.text ?? "");
	const markers = page.markers.filter((marker) => isSure(marker) || marker.form === "line" || !marker.tags.some(isNumber));
	const targets = new Set(markers.flatMap(({ tags }) => tags.map(({ target }) => target)));
	const values = new Map([...page.values].filter(([target]) => targets.has(target)));
	const sure = new Set(markers.filter(isSure).map(({ line }) => line));
	return {
		...page,
		markers,
		values,
		filled: (await require_fillPage.fillWhatFits(text, markers, values)).text,
		problems: page.problems.filter(({ line }) => sure.has(line) || !inNotes.has(line))
	};
}
exports.withMarkedPages = withMarkedPages;
