let node_path = require("node:path");
const require_pages = require("./pages.js");
const require_project = require("./project.js");
const require_wording = require("./wording.js");
const require_stagePages = require("./stagePages.js");
const require_writePages = require("./writePages.js");
const require_protectEdits = require("./protectEdits.js");
const require_report = require("./report.js");
const require_cli = require("../cli.js");
// src/pipeline/hook.ts
async function hook(workspace, options) {
	const repository = workspace.requireRepository("docstrata hook");
	const index = require_project.indexSnapshot(repository);
	const project = await require_project.projectAt(workspace, index, options);
	if (require_project.leadsOutside(workspace.toRoot(project.config.out))) throw new require_wording.UsageError("the output folder lies outside the repository, so its pages cannot be committed.");
	const generated = await require_project.generate(project);
	const texts = await require_pages.renderPages(generated);
	const { changes, diagnostics } = await require_pages.planFor(generated, texts, index);
	diagnostics.push(...await require_stagePages.findIgnoredPages(workspace, repository, changes));
	if (require_project.hasErrors(diagnostics)) return {
		changes: [],
		diagnostics
	};
	if (options.check || changes.length === 0) return {
		changes,
		diagnostics
	};
	const entries = await index.entries();
	const changing = new Set(changes.map(({ rootPath }) => rootPath));
	const disk = require_pages.outputOnDisk(project);
	const listing = await disk.list();
	const sparse = new Set([...changing].filter((path) => entries.get(path)?.state === "sparse" && !listing.kind(path)));
	const only = new Set([...changing].filter((path) => !sparse.has(path)));
	const onDisk = await require_pages.planPages(texts, disk, require_pages.destinationOf(project), only);
	if (require_project.hasErrors(onDisk.diagnostics)) return {
		changes: [],
		diagnostics: [...diagnostics, ...onDisk.diagnostics]
	};
	const pending = require_stagePages.indexAfterCommit(repository);
	const inPending = pending ? (await require_pages.planPages(texts, require_project.indexSnapshot(pending), require_pages.destinationOf(project), changing)).changes : [];
	require_stagePages.assertUnlocked(repository);
	diagnostics.push(...await require_protectEdits.protectEdits(generated, texts.values(), [
		...changes,
		...inPending,
		...onDisk.changes
	]));
	require_writePages.sweepBeside(workspace.root, only);
	const undo = require_writePages.writePages(workspace.root, onDisk.changes);
	try {
		await require_stagePages.stagePages(repository, changes, entries);
	} catch (error) {
		undo();
		throw error;
	}
	return {
		changes,
		diagnostics
	};
}
// src/cli/hookCommand.ts
async function hookCommand(options) {
	const { changes, diagnostics } = await hook(await require_project.openWorkspace((0, node_path.resolve)(options.cwd ?? ".")), options);
	const worthTelling = changes.length > 0 ? diagnostics : diagnostics.filter(({ severity }) => severity === "error");
	if (!require_report.reportProblems(worthTelling, "The commit is stopped, and nothing was changed.")) return 1;
	if (changes.length === 0) return 0;
	if (options.check) {
		const pages = require_wording.listInWords(changes.map(({ path }) => path));
		require_cli.tell(`the commit has ${require_wording.count(changes.length, "stale page")}: ${pages}. Run docstrata hook to stage current ones.`);
		return 1;
	}
	require_cli.tell(`${require_pages.describeChanges(changes)}.`);
	return 0;
}
exports.hookCommand = hookCommand;
