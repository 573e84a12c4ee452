const require_start = require("./start.js");
const require_project = require("./project.js");
const require_engine = require("./engine.js");
const require_outOfUse = require("./outOfUse.js");
const require_replayed = require("./replayed.js");
// src/jobs/staleCommits.ts
async function findStaleCommits(workspace, commits, options) {
	const repository = workspace.requireRepository("docstrata hook");
	const branch = await require_start.currentBranch(repository);
	const call = {
		folder: workspace.toRoot("."),
		overrides: options
	};
	const stale = [];
	const broken = [];
	for (const commit of commits) {
		const snapshot = require_project.commitSnapshot(repository, commit.id);
		if (await require_outOfUse.isOutOfUse(repository, call, snapshot, commit.id)) continue;
		try {
			const project = await require_project.projectAt(workspace, snapshot, options);
			if (!await require_engine.keepsPages(project.config.branches, branch)) continue;
			const { changes, diagnostics } = await require_engine.planFor(await require_engine.generate(project), project.snapshot);
			if (require_project.hasErrors(diagnostics)) broken.push(commit);
			else if (changes.length > 0) stale.push(commit);
		} catch (error) {
			require_start.ignoreUsageError(error);
		}
	}
	return {
		stale,
		broken
	};
}
// src/cli/reportStaleCommits.ts
async function reportStaleCommits(workspace, commits, options) {
	const repository = workspace.requireRepository("docstrata hook");
	const { stale, broken } = await findStaleCommits(workspace, commits, {
		progress: require_engine.showProgress(),
		...options
	});
	const isNews = ({ id }) => !options.after || id !== repository.head;
	if (broken.some(isNews)) require_engine.tell(`the documentation has errors in ${names(broken)}. docstrata check --rev COMMIT shows them.`);
	const oldest = stale.find(isNews);
	if (oldest) {
		const command = await require_replayed.amendingCommand(repository, oldest);
		require_engine.tell(`the pages are stale in ${names(stale)}. To mend them, run: ${command}`);
	}
}
function names(commits) {
	const ids = commits.map(({ shortId }) => shortId);
	return `${ids.length === 1 ? "commit" : "commits"} ${require_start.listInWords(ids, ids.length)}`;
}
exports.reportStaleCommits = reportStaleCommits;
