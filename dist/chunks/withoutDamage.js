const require_project = require("./project.js");
const require_engine = require("./engine.js");
const require_sourceLinks = require("./sourceLinks.js");
// src/review/errors/withoutDamage.ts
function damageIn(files, diagnostics) {
	const tags = placesOf(files, ["value"]);
	return diagnostics.filter((each) => each.severity === "error" && !tags.has(require_project.formatPlace(each)));
}
function withoutDamage(changes, damage, base, head, matches) {
	const damaged = damagedFiles(damage, base.files, head.files);
	const imports = placesOf(head.files, ["import", "ref"]);
	const errorLines = linesByFile(damage.filter((error) => !imports.has(require_project.formatPlace(error))));
	const sections = sectionsOf(head);
	const earlier = new Map([...matches].map(([now, was]) => [now.section, was.section]));
	const [pages, files] = [head.pages, head.files].map((all) => new Set(all.map(({ path }) => path)));
	const sharesOfDamaged = (section) => section?.origins.filter(({ path }) => damaged.has(path)).length ?? 0;
	return changes.filter(({ kind, page, id, source }) => {
		const path = source?.path ?? "";
		if (kind === "removed") return !damaged.has(path) && (pages?.has(page) || !files?.has(path));
		if (kind === "moved" || kind === "formatting") return false;
		const now = sections.get(`${page}#${id}`);
		return !now || sharesOfDamaged(earlier.get(now)) <= sharesOfDamaged(now) && !holdsError(now, errorLines);
	});
}
function withoutEchoes(hints, errors, head) {
	const [sections, errorLines] = [sectionsOf(head), linesByFile(errors)];
	return hints.filter(({ page, id, open }) => {
		const section = sections.get(`${page}#${id}`);
		return open || !section || !holdsError(section, errorLines);
	});
}
function sectionsOf({ pages }) {
	return new Map(require_sourceLinks.entriesOf(pages).map(({ home, section }) => [`${home}#${section.id}`, section]));
}
function linesByFile(errors) {
	const lines = new Map();
	for (const { path, line } of errors) require_engine.addTo(lines, path, line);
	return lines;
}
function placesOf(files, kinds) {
	return new Set(files.flatMap(({ path, notes }) => notes.flatMap((note) => kinds.includes(note.kind) && "line" in note ? require_project.formatPlace({
		path,
		line: note.line
	}) : [])));
}
function damagedFiles(damage, base, head) {
	const importsIn = (files) => {
		const imports = new Map();
		for (const { path, targets } of files) for (const target of targets.values()) require_engine.addTo(imports, path, target);
		return imports;
	};
	const [before, after] = [importsIn(base), importsIn(head)];
	const withErrors = new Set(damage.map(({ path }) => path));
	const lost = new Set([...withErrors].flatMap((path) => {
		const kept = new Set(after.get(path));
		return before.get(path)?.filter((target) => !kept.has(target)) ?? [];
	}));
	for (const path of lost) for (const target of before.get(path) ?? []) lost.add(target);
	return new Set([...withErrors, ...lost]);
}
function holdsError({ layers, passages }, errorLines) {
	return (layers.length > 0 ? layers.map(({ origin, note }) => ({
		path: origin.path,
		first: note.line,
		last: note.endLine
	})) : passages.map(({ path, lines }) => ({
		path,
		first: lines[0] ?? 0,
		last: lines.at(-1) ?? 0
	}))).some(({ path, first, last }) => errorLines.get(path)?.some((line) => first - 1 <= line && line <= last));
}
exports.damageIn = damageIn;
exports.withoutDamage = withoutDamage;
exports.withoutEchoes = withoutEchoes;
