const require_project = require("./project.js");
const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_unifiedDiff = require("./unifiedDiff.js");
const require_isReformatted = require("./isReformatted.js");
// src/engine/output/handEdits.ts
async function keepHandEdits({ workspace, config }, repository, unknown, history) {
	const versions = new Map();
	const warnings = [];
	const merged = history.afterMerge || require_engine.isMerging(repository);
	const versionAt = (commit) => require_start.cached(versions, commit, () => history.at(require_project.commitSnapshot(repository, commit)));
	for (const change of new Map(unknown.map((each) => [each.before, each])).values()) {
		const { path, rootPath, region, before = "", bytes = before } = change;
		const page = require_start.below(workspace.toRoot(config.out), rootPath);
		const commit = await require_engine.lastCommitTouching(repository, rootPath);
		const committed = commit ? await versionAt(commit) : void 0;
		const rendered = await committed?.rendered();
		const baseline = region ? require_engine.joinRegions(rendered?.regions.get(path)?.values() ?? []) : rendered?.pages.get(page);
		if (baseline === before) continue;
		const blob = require_start.blobId(repository, require_project.decodeText(Buffer.from(bytes)) ?? bytes);
		if (merged && await require_engine.isCommitted(repository, rootPath, blob)) continue;
		const kept = `Its text is kept in ${workspace.between("", require_engine.keepCopy(repository, path, bytes))}.`;
		const subject = region ? "the generated region of this file" : "this generated page";
		const warn = (message, line = 1) => warnings.push(require_project.warningAt({
			path,
			line
		}, message));
		if (merged || /^<{7} /m.test(before)) warn(`this page was merged as text, and is now generated from the merged sources. ${kept}`);
		else if ([baseline, change.after].some((ours) => ours !== void 0 && require_isReformatted.isReformatted(ours, before))) warn(`${subject} was changed only in its formatting, so a formatter is the likely cause. It was regenerated. ${kept} ${require_engine.FORMATTER_ADVICE}`);
		else {
			const pages = [...history.now, ...committed?.pages ?? []].filter((each) => region || each.path === page);
			const { line, source } = locateEdit(change, baseline ?? change.after ?? "", pages);
			warn(`${subject} seems to have been edited by hand, and was regenerated. ${kept} ${`Make the change in ${source ? require_project.formatPlace(source) : "the source comments"} instead.`}`, region ? 1 : line);
		}
	}
	return warnings;
}
function locateEdit({ before = "", after = "" }, baseline, pages) {
	const sources = new Map();
	for (const section of pages.toReversed().flatMap((page) => page.sections)) {
		const [origin] = section.origins;
		if (origin) sources.set(`<a id="${section.anchor}"></a>`, origin);
		for (const passage of section.passages) for (const { text, line } of require_engine.toSourceLines(passage)) if (!require_engine.isBlank(text)) sources.set(text, {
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
