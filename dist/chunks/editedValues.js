const require_project = require("./project.js");
const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_fillMarkers = require("./fillMarkers.js");
const require_findMarkers = require("./findMarkers.js");
// src/engine/output/editedValues.ts
const MOST_SEARCHES = 10;
async function editedValues({ project, marked }, changes, isWriting) {
	const { workspace, snapshot } = project;
	const { repository } = workspace;
	if (repository && require_engine.isMerging(repository)) return [];
	const ledger = repository && new require_engine.Ledger(repository);
	const past = repository && snapshot.tracking && new Past(repository, snapshot.tracking);
	const pages = new Map(marked.map((page) => [page.path, page]));
	const told = new Set();
	const warnings = [];
	for (const change of changes) {
		const { path, bytes, corrections = [] } = change;
		const page = pages.get(path);
		const foreign = corrections.filter(({ marker, before }) => !told.has([
			path,
			marker.text,
			before
		].join("\0")) && !(repository && ledger?.has(require_engine.valueEntry(repository, path, marker.text, before))));
		if (!page || foreign.length === 0) continue;
		const causeOf = past && await causesIn(change, page, workspace, past);
		for (const correction of foreign) {
			const { marker, before } = correction;
			told.add([
				path,
				marker.text,
				before
			].join("\0"));
			const cause = causeOf?.(correction) ?? "unknown";
			if (cause === "code") continue;
			const copy = isWriting && (marker.form === "snippet" || marker.form === "table") && repository && bytes && workspace.between("", require_engine.keepCopy(repository, path, bytes));
			const kept = copy ? ` The old text is kept in ${copy}.` : "";
			const message = inWords(correction, valuesOf(correction, page), cause, isWriting);
			warnings.push(require_project.warningAt({
				path,
				line: marker.line
			}, message + kept));
		}
	}
	return warnings;
}
var Past = class {
	repository;
	tracking;
	#snapshots = new Map();
	#changes = new Map();
	#searches = 0;
	constructor(repository, tracking) {
		this.repository = repository;
		this.tracking = tracking;
	}
	async textAt(commit, rootPath) {
		const bytes = (await require_start.cached(this.#snapshots, commit, () => require_project.commitSnapshot(this.repository, commit)).read([rootPath])).get(rootPath);
		return bytes && require_project.decodeText(bytes);
	}
	async changesSince(commit) {
		return await require_start.cached(this.#changes, commit, () => this.tracking.changesSince(commit)) ?? new Set();
	}
	async lastEdit(tip, rootPath) {
		if (++this.#searches > MOST_SEARCHES) return [];
		const [edited = tip] = await require_engine.firstParents(this.repository, tip, 1, [rootPath]);
		return require_engine.firstParents(this.repository, edited, 2);
	}
};
async function causesIn({ rootPath, before: text, corrections = [] }, page, workspace, past) {
	const tip = past.tracking.near;
	let earlier = tip && await past.textAt(tip, rootPath);
	if (!tip || earlier === void 0) return void 0;
	const changes = [];
	const hasNewCode = (correction) => valuesOf(correction, page).flatMap((value) => [value, ...value.sources ?? []]).some(({ path }) => changes.some((changed) => changed.has(workspace.toRoot(path))));
	if (earlier === text) {
		changes.push(await past.changesSince(tip));
		const [edited, parent] = corrections.every(hasNewCode) ? [] : await past.lastEdit(tip, rootPath);
		earlier = parent && await past.textAt(parent, rootPath);
		if (!edited || !parent || earlier === void 0) return () => "code";
		changes.push(await past.changesSince(edited), await past.changesSince(parent));
	}
	const { markers } = require_findMarkers.findMarkers(earlier, page.path);
	const wrong = new Map();
	for (const { marker, before } of require_fillMarkers.fillMarkers(earlier, markers, page.values).corrections) require_engine.addTo(wrong, marker.text, before);
	const surplus = new Map();
	for (const { text } of markers) surplus.set(text, (surplus.get(text) ?? 0) - 1);
	for (const marker of require_findMarkers.findMarkers(text ?? "", page.path).markers) surplus.set(marker.text, (surplus.get(marker.text) ?? 0) + 1);
	return (correction) => {
		const { marker, before } = correction;
		if (hasNewCode(correction)) return "code";
		const wrongBefore = wrong.get(marker.text);
		if (wrongBefore) return wrongBefore.includes(before) || marker.form === "table" ? "code" : "unknown";
		return surplus.get(marker.text) ? "unknown" : "hand";
	};
}
function valuesOf({ marker }, { values }) {
	return marker.tags.flatMap(({ target }) => values.get(target) ?? []);
}
function inWords({ marker, before, after }, values, cause, isWriting) {
	const code = [...new Set(values.map(require_project.formatPlace))].join(" and ");
	const { form } = marker;
	const isShort = form === "value" || form === "line";
	const [was, is] = [before, after].map((text) => `"${text.trim()}"`);
	if (cause === "hand") {
		const decides = (result) => `but ${code} decides it.${result} Make the change there instead.`;
		if (!isShort) return `this ${form} was edited by hand, ${decides(isWriting ? " It was restored." : "")}`;
		return `this ${form} was edited by hand to ${was}, ${decides(isWriting ? ` It is ${is} again.` : ` It must be ${is}.`)}`;
	}
	if (isWriting) return `this ${form} was corrected${isShort ? ` from ${was} to ${is}` : ""}, as ${code} decides.`;
	return isShort ? `this ${form} says ${was}, but ${code} gives ${is}.` : `this ${form} differs from ${code}.`;
}
exports.editedValues = editedValues;
