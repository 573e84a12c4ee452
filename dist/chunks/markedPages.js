const require_engine = require("./engine.js");
const require_gatedFiles = require("./gatedFiles.js");
const require_movedNames = require("./movedNames.js");
const require_settlePage = require("./settlePage.js");
// src/engine/markers/pages/markedPages.ts
async function withMarkedPages(found, { workspace, gate, remember, dialects, files, extractWith, searchWords }) {
	const gated = new require_gatedFiles.GatedFiles(gate, workspace, remember);
	const notesByPath = new Map();
	for (const { path, notes } of files) require_engine.addTo(notesByPath, path, notes);
	const marking = require_engine.noMarking(found);
	const reported = [];
	const filledSources = new Map();
	const blockTags = new Set();
	for (const { file, text } of found.tagged) {
		const { path } = file;
		const notes = notesByPath.get(path)?.flat() ?? [];
		const noteLines = new Set(notes.flatMap((note) => "passage" in note ? note.passage.lines : []));
		marking.markerInputs.files.add(path);
		const library = gated.libraryFor(file, marking.markerInputs);
		const { page, problems: own } = await require_settlePage.settlePage(text, noteLines, {
			path,
			library,
			dialects
		});
		reported.push({
			from: file,
			notes: own
		});
		if (page.markers.length > 0) marking.marked.push(page);
		if (notes.length > 0 && page.filled.text !== text) filledSources.set(path, page.filled.text);
		for (const { form, text: said } of page.markers) if (form === "table" || form === "snippet") blockTags.add(`${path} ${said}`);
	}
	await require_movedNames.suggestMovedNames(reported, gated, {
		workspace,
		dialects,
		searchWords,
		computes: true,
		isMarker: true
	});
	const problems = reported.flatMap(({ from: { path }, notes }) => notes.map(({ severity, line, message }) => ({
		severity,
		path,
		line,
		message
	})));
	const current = filledSources.size > 0 ? await extractWith(filledSources) : files;
	for (const file of current) file.notes = file.notes.filter((note) => note.kind !== "problem" || !blockTags.has(`${file.path} ${note.misplaced}`));
	return {
		...marking,
		files: current,
		problems
	};
}
exports.withMarkedPages = withMarkedPages;
