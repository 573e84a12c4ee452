let node_path = require("node:path");
const require_history = require("./history.js");
const require_project = require("./project.js");
const require_errors = require("./errors.js");
const require_ledger = require("./ledger.js");
const require_pages = require("./pages.js");
const require_objects = require("./objects.js");
const require_unifiedDiff = require("./unifiedDiff.js");
// src/pipeline/handEdits.ts
async function keepHandEdits(generated, repository, unknown) {
	const { workspace, config } = generated.project;
	const versions = new Map();
	const warnings = [];
	for (const change of new Map(unknown.map((each) => [each.region?.before ?? each.before, {
		...each,
		...each.region
	}])).values()) {
		const { path, rootPath, region, before = "", bytes = before } = change;
		const page = require_objects.below(workspace.toRoot(config.out), rootPath);
		const commit = await require_history.lastCommitTouching(repository, rootPath);
		if (commit && !versions.has(commit)) versions.set(commit, await versionAt(generated, repository, commit));
		const committed = commit ? versions.get(commit) : void 0;
		const baseline = region ? require_pages.joinRegions(committed?.rendered.regions.get(path)?.values() ?? []) : committed?.rendered.pages.get(page);
		if (baseline === before) continue;
		const copy = (0, node_path.join)(repository.gitDir, "docstrata", "edits", `${require_ledger.digest(bytes).slice(0, 8)}-${require_objects.nameOf(path)}`);
		require_objects.writeAtomically(copy, bytes);
		const kept = `Its text is kept in ${workspace.between("", copy)}.`;
		if (require_history.isMerging(repository) || /^<{7} /m.test(before)) {
			warnings.push(require_project.warningAt({
				path,
				line: 1
			}, `this page was merged as text, and is now generated from the merged sources. ${kept}`));
			continue;
		}
		const pages = [generated, committed?.generated].flatMap((version) => version?.pages.filter((each) => region || each.path === page) ?? []);
		const { line, source } = locateEdit(change, baseline ?? change.after ?? "", pages);
		const mend = source ? `Make the change in ${require_project.formatPlace(source)} instead.` : "Make the change in the source comments instead.";
		warnings.push(require_project.warningAt({
			path,
			line: region ? 1 : line
		}, `${region ? "the generated region of this file" : "this generated page"} seems to have been edited by hand, and was regenerated. ${kept} ${mend}`));
	}
	return warnings;
}
async function versionAt({ project, memory }, repository, commit) {
	try {
		const then = await require_project.projectAt(project.workspace, require_project.commitSnapshot(repository, commit), project.overrides);
		const generated = await require_project.generate({
			...then,
			lenient: true,
			memory
		});
		return {
			generated,
			rendered: await require_pages.renderAll(generated)
		};
	} catch (error) {
		if (error instanceof require_errors.UsageError) return void 0;
		throw error;
	}
}
function locateEdit({ before = "", after = "" }, baseline, pages) {
	const sources = new Map();
	for (const section of pages.toReversed().flatMap((page) => page.sections)) {
		const [origin] = section.origins;
		if (origin) sources.set(`<a id="${section.anchor}"></a>`, origin);
		for (const passage of section.passages) for (const { text, line } of require_project.toSourceLines(passage)) if (!require_project.isBlank(text)) sources.set(text, {
			path: passage.path,
			line
		});
	}
	const current = new Set(after.split("\n"));
	const hunks = require_unifiedDiff.diffHunks(baseline, before, 0);
	const hunk = hunks.find(({ lines }) => lines.some((line) => line.startsWith("+") && !current.has(line.slice(1)))) ?? hunks[0];
	const nearest = baseline.split("\n").slice(0, hunk && hunk.oldStart - (hunk.oldLines === 0 ? 1 : 0)).findLast((text) => sources.has(text));
	return {
		line: Math.max(1, hunk?.newStart ?? 1),
		source: nearest ? sources.get(nearest) : sources.values().next().value
	};
}
exports.keepHandEdits = keepHandEdits;
