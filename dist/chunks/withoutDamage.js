const require_project = require("./project.js");
const require_engine = require("./engine.js");
const require_reviewEach = require("./reviewEach.js");
// src/review/errors/withoutDamage.ts
function damageIn(files, diagnostics) {
	const tags = placesOf(files, ["value"]);
	return diagnostics.filter((each) => each.severity === "error" && !tags.has(require_project.formatPlace(each)));
}
function withoutDamage(changes, damage, base, head, matches) {
	const damaged = damagedFiles(damage, base.files, head.files);
	const imports = placesOf(head.files, ["import", "ref"]);
	const holdsError = holderOf(damage.filter((error) => !imports.has(require_project.formatPlace(error))));
	const sections = sectionsOf(head);
	const earlier = new Map([...matches].map(([now, was]) => [now.section, was.section]));
	const [pages, files] = [head.pages, head.files].map((all) => new Set(all.map(({ path }) => path)));
	const sharesOfDamaged = (section) => section?.origins.filter(({ path }) => damaged.has(path)).length ?? 0;
	return changes.filter(({ kind, page, id, source }) => {
		const path = source?.path ?? "";
		if (kind === "removed") return !damaged.has(path) && (pages?.has(page) || !files?.has(path));
		if (kind === "moved" || kind === "formatting") return false;
		const now = sections.get(`${page}#${id}`);
		return !now || sharesOfDamaged(earlier.get(now)) <= sharesOfDamaged(now) && !holdsError(now);
	});
}
function withoutEchoes(hints, errors, head) {
	const [sections, holdsError] = [sectionsOf(head), holderOf(errors)];
	return hints.filter(({ page, id, open }) => {
		const section = sections.get(`${page}#${id}`);
		return open || !section || !holdsError(section);
	});
}
function sectionsOf({ pages }) {
	return new Map(require_reviewEach.entriesOf(pages).map(({ home, section }) => [`${home}#${section.id}`, section]));
}
function placesOf(files, kinds) {
	return new Set(files.flatMap(({ path, notes }) => notes.flatMap((note) => kinds.includes(note.kind) && "line" in note ? require_project.formatPlace({
		path,
		line: note.line
	}) : [])));
}
function damagedFiles(damage, base, head) {
	const [before, after] = [require_engine.groupBy(base, ({ path }) => path), require_engine.groupBy(head, ({ path }) => path)];
	const importsIn = (files = []) => files.flatMap(({ targets }) => [...targets.values()]);
	const withErrors = new Set(damage.map(({ path }) => path));
	const lost = new Set([...withErrors].flatMap((path) => {
		const kept = new Set(importsIn(after.get(path)));
		return importsIn(before.get(path)).filter((target) => !kept.has(target));
	}));
	for (const path of lost) for (const target of importsIn(before.get(path))) lost.add(target);
	return new Set([...withErrors, ...lost]);
}
function holderOf(errors) {
	const byFile = require_engine.groupBy(errors, ({ path }) => path);
	const holds = (path, first = 0, last = 0) => byFile.get(path)?.some(({ line }) => first - 1 <= line && line <= last) ?? false;
	return ({ layers, passages }) => layers.length > 0 ? layers.some(({ origin, note }) => holds(origin.path, note.line, note.endLine)) : passages.some(({ path, lines }) => holds(path, lines[0], lines.at(-1)));
}
exports.damageIn = damageIn;
exports.withoutDamage = withoutDamage;
exports.withoutEchoes = withoutEchoes;
