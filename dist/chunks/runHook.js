const require_describeChanges = require("./describeChanges.js");
const require_project = require("./project.js");
const require_errors = require("./errors.js");
const require_stagePages = require("./stagePages.js");
const require_ledger = require("./ledger.js");
const require_objects = require("./objects.js");
const require_pages = require("./pages.js");
const require_protectEdits = require("./protectEdits.js");
const require_wording = require("./wording.js");
const require_progressLine = require("./progressLine.js");
const require_report = require("./report.js");
const require_terminal = require("./terminal.js");
// src/pipeline/rememberHook.ts
async function describeVerified({ project, traversal, files, dialects }, index, repository, staged) {
	const { workspace, config } = project;
	const named = config.sources.map((source) => workspace.toRoot(source));
	const settings = [
		...require_project.DEFAULT_FILES,
		(config.regions ?? []).map(({ file }) => file),
		config.file ?? [],
		dialects.flatMap(({ settingsFile }) => settingsFile ?? [])
	].flat().map((file) => workspace.toRoot(file));
	const fromIndex = traversal.sources.every(({ path, external }) => !external && named.includes(path));
	const settingsFromIndex = config.file === void 0 || (await index.entries()).get(workspace.toRoot(config.file));
	const complete = new Set(named).size === traversal.sources.length;
	const changes = repository.head && fromIndex && complete && settingsFromIndex ? await index.changesSince(repository.head) : void 0;
	if (!changes || !repository.head) return void 0;
	const none = `000000 ${"0".repeat(require_objects.EMPTY_BLOB[repository.hash].length)}`;
	const pages = staged.map(({ rootPath, after, content }) => [rootPath, after === void 0 ? none : `100644 ${require_objects.blobId(repository, content ?? after)}`]);
	const documented = files.map(({ path }) => workspace.toRoot(path));
	return {
		commit: repository.head,
		changes: [...new Map([...changes, ...pages])],
		inputs: [...settings, ...documented],
		names: files.flatMap(({ notes }) => notes.flatMap((note) => note.kind === "attach" ? require_objects.nameOf(note.target) : [])),
		out: workspace.toRoot(config.out),
		markers: dialects.flatMap(({ dialect }) => dialect.markers),
		mayDelete: named.every((source) => source === "" || documented.some((path) => require_objects.isWithin(source, path) && !/(?:^|\/)\./.test(path)))
	};
}
// src/pipeline/hook.ts
async function hook(workspace, options, verified) {
	const repository = workspace.requireRepository("docstrata hook");
	const index = require_project.indexSnapshot(repository);
	const project = await require_project.projectAt(workspace, index, options);
	if (require_objects.leadsOutside(workspace.toRoot(project.config.out))) throw new require_errors.UsageError("the output folder lies outside the repository, so its pages cannot be committed.");
	const generated = await require_project.generate(project);
	const rendered = await require_pages.renderAll(generated);
	const { changes, diagnostics } = await require_pages.planFor(generated, rendered, index);
	diagnostics.push(...await require_stagePages.findIgnoredPages(workspace, repository, changes));
	if (require_project.hasErrors(diagnostics)) return {
		changes: [],
		diagnostics
	};
	if (options.check && changes.length > 0) return {
		changes,
		diagnostics
	};
	const described = verified && await describeVerified(generated, index, repository, changes);
	const next = verified?.isUndisturbed() ? described : void 0;
	if (changes.length > 0) diagnostics.push(...await apply(generated, rendered, index, changes));
	if (require_project.hasErrors(diagnostics)) return {
		changes: [],
		diagnostics
	};
	if (next) verified?.record(next);
	return {
		changes,
		diagnostics
	};
}
async function apply(generated, rendered, index, changes) {
	const { workspace } = generated.project;
	const repository = workspace.requireRepository("docstrata hook");
	const entries = await index.entries();
	const disk = require_pages.outputOnDisk(generated.project);
	const listing = await disk.list();
	const checkedOut = changes.filter(({ rootPath }) => entries.get(rootPath)?.state !== "sparse" || listing.kind(rootPath));
	const onDisk = await require_pages.planAlong(generated, rendered, disk, checkedOut);
	if (require_project.hasErrors(onDisk.diagnostics)) return onDisk.diagnostics;
	const pending = require_stagePages.indexAfterCommit(repository);
	const inPending = pending ? (await require_pages.planAlong(generated, rendered, require_project.indexSnapshot(pending), changes)).changes : [];
	require_stagePages.assertUnlocked(repository);
	const warnings = await require_protectEdits.protectEdits(generated, rendered, [
		...changes,
		...inPending,
		...onDisk.changes
	]);
	require_ledger.sweepBeside(workspace.root, checkedOut.map(({ rootPath }) => rootPath));
	const undo = require_ledger.writePages(workspace.root, onDisk.changes);
	try {
		if (pending) await require_stagePages.stagePages(pending, inPending, entries);
		await require_stagePages.stagePages(repository, changes, entries);
	} catch (error) {
		undo();
		throw error;
	}
	return warnings;
}
// src/cli/runHook.ts
async function runHook(workspace, options, verified) {
	require_progressLine.showProgress();
	const { changes, diagnostics } = await hook(workspace, options, verified);
	const worthTelling = changes.length > 0 ? diagnostics : diagnostics.filter(({ severity }) => severity === "error");
	if (!require_report.reportProblems(worthTelling, "The commit is stopped, and nothing was changed.")) return 1;
	if (changes.length === 0) return 0;
	if (options.check) {
		const pages = require_wording.listInWords(changes.map(({ path }) => path));
		require_terminal.tell(`the commit has ${require_wording.count(changes.length, "stale page")}: ${pages}. Run docstrata hook to stage current ones.`);
		return 1;
	}
	require_terminal.tell(`${require_describeChanges.describeChanges(changes)}.`);
	return 0;
}
exports.runHook = runHook;
