let node_fs = require("node:fs");
const require_start = require("./start.js");
const require_project = require("./project.js");
let node_path = require("node:path");
const require_engine = require("./engine.js");
const require_fillPage = require("./fillPage.js");
const require_gatedFiles = require("./gatedFiles.js");
const require_findMarkers = require("./findMarkers.js");
const require_settlePage = require("./settlePage.js");
const require_traversePages = require("./traversePages.js");
const require_outOfUse = require("./outOfUse.js");
// src/repository/git/merging/mergeTrees.ts
const NOBODY = {
	message: "docstrata",
	name: "docstrata",
	email: "docstrata"
};
async function canMergeTrees(repository) {
	const { stdout, stderr } = await require_start.tryGit(repository, ["merge-tree", "-h"]);
	return /--(?:\[no-\])?write-tree/.test(`${stdout}${stderr}`);
}
async function mergedTree(repository, { base, theirs }) {
	let sides = ["HEAD", theirs];
	if (base !== void 0) {
		const root = await require_engine.commitTree(repository, `${base}^{tree}`, [], NOBODY);
		const trees = [await treeOfIndex(repository), `${theirs}^{tree}`];
		sides = await Promise.all(trees.map((tree) => require_engine.commitTree(repository, tree, [root], NOBODY)));
	}
	const config = { "merge.docstrata.driver": "git merge-file --ours %A %O %B" };
	const args = [
		"merge-tree",
		"--write-tree",
		"--no-messages",
		"--allow-unrelated-histories",
		...sides
	];
	const { exitCode, stdout } = await require_start.tryGit(repository, args, { config });
	return exitCode > 1 ? void 0 : /^[0-9a-f]+$/m.exec(stdout.toString())?.[0];
}
async function treeOfIndex(repository) {
	const copy = (0, node_path.join)(repository.gitDir, `docstrata-index-${process.pid}`);
	try {
		(0, node_fs.copyFileSync)(repository.indexFile, copy);
		return await require_start.gitValue(require_start.withIndex(repository, copy), ["write-tree", "--missing-ok"]);
	} finally {
		(0, node_fs.rmSync)(copy, { force: true });
	}
}
// src/engine/cache/mergeMemory.ts
var MergeMemory = class MergeMemory {
	#file;
	#stored;
	constructor(file, stored) {
		this.#file = file;
		this.#stored = stored;
	}
	static async open(repository, clues) {
		const key = [
			repository.head,
			require_start.indexIdentity(repository),
			require_start.mergedHeads()
		];
		const file = new require_start.CacheFile(repository, "merge", key);
		const stored = file.read();
		if (stored?.merge?.blobs.includes(clues.theirs)) return new MergeMemory(file, stored);
		const merge = await require_start.findRunningMerge(repository, clues);
		return new MergeMemory(file, {
			merge,
			tree: merge && await mergedTree(repository, merge),
			results: {}
		});
	}
	get merge() {
		return this.#stored.merge;
	}
	get tree() {
		return this.#stored.tree;
	}
	async once(key, compute) {
		const { results } = this.#stored;
		if (!Object.hasOwn(results, key)) {
			results[key] = await compute();
			this.#file.write(this.#stored);
		}
		return results[key];
	}
};
// src/engine/markers/valuesForVersions.ts
async function valuesForVersions(rootPath, texts, states) {
	const markers = texts.flatMap((text) => require_findMarkers.findMarkers(text, rootPath).markers);
	const tags = markers.flatMap((marker) => marker.tags);
	const values = new Map();
	for (const [index, state] of states.entries()) {
		const found = await valuesIn(state, rootPath, markers).catch(require_start.ignoreUsageError);
		for (const [target, value] of found ?? []) if (!values.has(target)) values.set(target, value);
		if (tags.every(({ target }) => values.has(target))) return {
			values,
			isExact: index === 0
		};
	}
	return {
		values,
		isExact: false
	};
}
async function valuesIn(project, rootPath, markers) {
	const { pages, gate } = await require_traversePages.traversePages(project);
	const file = pages.find((page) => page.rootPath === rootPath);
	if (!file) return new Map();
	const inputs = {
		files: new Set(),
		folders: new Set(),
		endings: new Set()
	};
	const library = new require_gatedFiles.GatedFiles(gate, project.workspace, require_engine.rememberNothing).libraryFor(file, inputs);
	const dialects = await require_engine.activeDialects(project);
	return (await require_settlePage.settleMarkers(markers, {
		path: file.path,
		library,
		dialects
	})).values;
}
// src/repository/git/merging/mergeAgain.ts
async function mergeAgain(repository, merge, tree, files) {
	const base = merge.base ?? await require_engine.mergeBase(repository, "HEAD", merge.theirs);
	if (!base) return tree;
	const merged = [];
	for (const { path, prepare } of files) {
		const versions = await Promise.all([
			"HEAD",
			base,
			merge.theirs
		].map((side) => require_start.tryGit(repository, [
			"cat-file",
			"blob",
			`${side}:${path}`
		])));
		if (versions.some(({ exitCode }) => exitCode !== 0)) continue;
		const texts = versions.map(({ stdout }) => prepare(stdout));
		const result = await require_engine.withCopies(texts, (paths) => require_start.tryGit(repository, [
			"merge-file",
			"--stdout",
			...paths
		]));
		if (result.exitCode === 0) merged.push({
			rootPath: path,
			after: result.stdout.toString(),
			content: result.stdout
		});
	}
	return require_engine.treeWith(repository, tree, merged);
}
// src/jobs/merge.ts
const NO_HOOK_IN_REBASE = "git rebase --continue runs no hook. If this step stops, run git commit or docstrata hook first.";
async function mergeFile(repository, { path, label, ...versions }, tell) {
	const texts = [versions.ours, versions.theirs].map((bytes) => require_project.decodeText(bytes) ?? "");
	const stamps = texts.flatMap((text) => require_engine.readStamp(text) ?? []);
	const stamp = stamps.length === 2 ? stamps.find(({ page }) => `/${path}`.endsWith(`/${page}`)) : void 0;
	const hasRegions = stamps.length === 0 && texts.some((text) => text.includes("docstrata:begin"));
	const hasMarkers = stamps.length === 0 && texts.some((text) => require_engine.MAY_HOLD_MARKER.test(text));
	if (!stamp && !hasRegions && !hasMarkers) return {};
	if (!await require_start.isMergingIntoIndex(repository, path, require_start.blobId(repository, versions.ours))) return {};
	const base = versions.base.length > 0 ? require_start.blobId(repository, versions.base) : void 0;
	const theirs = require_start.blobId(repository, versions.theirs);
	const memory = await MergeMemory.open(repository, {
		path,
		label,
		base,
		theirs
	});
	if (!memory.tree && !await canMergeTrees(repository)) return {};
	const merging = {
		repository,
		memory,
		snapshot: require_project.commitSnapshot(repository, memory.tree ?? "HEAD"),
		tell
	};
	if (stamp) return mergePage(merging, path, stamp, versions);
	const withRegions = hasRegions ? await mergeRegions(merging, path, versions) : versions;
	return hasMarkers ? mergeMarkers(merging, path, withRegions) : withRegions;
}
async function mergePage(merging, path, stamp, versions) {
	const { repository, memory, snapshot, tell } = merging;
	let owner = await require_engine.ownerOfPage(repository, snapshot, path, stamp);
	if (!owner) {
		const ours = await require_engine.ownerOfPage(repository, require_project.commitSnapshot(repository, "HEAD"), path, stamp);
		if (ours && await hasUnreadableSettings(merging, ours)) owner = ours;
	}
	const { built, side } = await outcomeFor(merging, owner);
	const text = built?.pages[stamp.page];
	const page = text === void 0 ? versions[side] : Buffer.from(text);
	const incoming = require_project.decodeText(versions.theirs) ?? "";
	if ((memory.merge?.isStash ?? true) && incoming !== text && !new require_engine.Ledger(repository).has(incoming)) tell(`${path} is generated, so the other version of it was not merged. Its text is kept in ${require_start.relativePath(repository.root, require_engine.keepCopy(repository, path, versions.theirs))}.`);
	return { page };
}
async function mergeRegions(merging, path, versions) {
	const texts = new Map();
	const { repository, snapshot } = merging;
	const owners = await require_engine.ownersOfRegions(repository, snapshot, path);
	for (const ours of await require_engine.ownersOfRegions(repository, require_project.commitSnapshot(repository, "HEAD"), path)) if (await hasUnreadableSettings(merging, ours)) owners.push(ours);
	for (const owner of owners) {
		const { built, side } = await outcomeFor(merging, owner);
		const present = require_engine.regionTexts(versions[side]);
		for (const name of owner.names) {
			const text = built?.regions[path]?.[name] ?? present.get(name);
			if (text !== void 0 && !texts.has(name)) texts.set(name, text);
		}
	}
	return mapVersions(versions, (bytes) => require_engine.fillRegions(bytes, texts));
}
async function mergeMarkers(merging, path, versions) {
	const { repository, memory, snapshot, tell } = merging;
	const ours = require_project.commitSnapshot(repository, "HEAD");
	const owner = await require_engine.ownerOfMarkers(repository, snapshot, path) ?? await require_engine.ownerOfMarkers(repository, ours, path);
	if (!owner || !owner.config.file && await require_outOfUse.isOutOfUse(repository, owner, ours)) return versions;
	const theirs = require_project.commitSnapshot(repository, memory.merge?.theirs ?? "HEAD");
	const side = await sideToKeep(merging, owner);
	const states = side ? [{
		ours,
		theirs
	}[side]] : [
		snapshot,
		ours,
		theirs
	];
	const { workspace, config, overrides } = owner;
	const { values, isExact } = await valuesForVersions(path, Object.values(versions).map((bytes) => require_project.decodeText(bytes) ?? ""), states.map((state) => ({
		workspace,
		config,
		overrides,
		plugins: [],
		snapshot: state
	})));
	const lagging = side ? require_fillPage.fillPage(versions[side], {
		path,
		values
	}).corrections : [];
	for (const { target } of lagging.flatMap(({ marker }) => marker.tags)) values.delete(target);
	if (!side && !isExact && require_start.isRebasing(repository)) tell(NO_HOOK_IN_REBASE);
	const withoutTables = new Map([...values].filter(([, { table }]) => !table));
	return mapVersions(versions, (bytes) => {
		const { content } = require_fillPage.fillPage(bytes, {
			path,
			values: withoutTables
		});
		return require_fillPage.fillPage(content, {
			path,
			values
		}).content;
	});
}
function mapVersions({ base, ours, theirs }, change) {
	return {
		base: change(base),
		ours: change(ours),
		theirs: change(theirs)
	};
}
async function hasUnreadableSettings({ snapshot }, { workspace, overrides }) {
	return !await require_project.loadConfig(workspace, snapshot, overrides).catch(require_start.ignoreUsageError);
}
async function sideToKeep({ repository, memory }, { config: { branches } }) {
	if (!branches || await require_engine.keepsPages(branches, await require_start.currentBranch(repository))) return void 0;
	return memory.merge && memory.merge.base === void 0 ? "theirs" : "ours";
}
async function outcomeFor(merging, owner) {
	const { memory } = merging;
	if (!owner || !memory.merge) return {
		built: null,
		side: "ours"
	};
	const side = await sideToKeep(merging, owner);
	if (side) return {
		built: null,
		side
	};
	const key = JSON.stringify([owner.folder, owner.overrides]);
	return {
		built: memory.tree ? await memory.once(key, () => build(merging, owner)) : null,
		side: "ours"
	};
}
async function build(merging, { workspace, overrides }) {
	const { repository, snapshot, tell } = merging;
	try {
		const project = await require_project.projectAt(workspace, snapshot, {
			...overrides,
			strict: false
		});
		const documentation = await withMarkedSources(merging, await require_engine.generate(project));
		const rendered = await documentation.rendered();
		const { pages, regions } = rendered;
		if (!require_project.hasErrors([...documentation.diagnostics, ...rendered.diagnostics])) {
			new require_engine.Ledger(repository).record(require_engine.generatedTexts(rendered));
			return {
				pages: Object.fromEntries(pages),
				regions: Object.fromEntries([...regions].map(([file, texts]) => [workspace.toRoot(file), Object.fromEntries(texts)]))
			};
		}
	} catch (error) {
		require_start.ignoreUsageError(error);
	}
	if (require_start.isRebasing(repository)) tell(NO_HOOK_IN_REBASE);
	return null;
}
async function withMarkedSources({ repository, memory }, first) {
	const { project, marked, files } = first;
	const { merge, tree } = memory;
	const sources = new Set(files.flatMap(({ path, notes }) => notes.length > 0 ? path : []));
	const pages = marked.filter(({ path }) => sources.has(path)).map((page) => ({
		path: project.workspace.toRoot(page.path),
		prepare: (bytes) => require_fillPage.fillPage(bytes, page).content
	}));
	if (pages.length === 0 || !merge || !tree || merge.isStash) return first;
	const snapshot = require_project.commitSnapshot(repository, await mergeAgain(repository, merge, tree, pages));
	return require_engine.generate({
		...project,
		snapshot
	}, first);
}
// src/cli/mergeCommand.ts
async function mergeCommand([base, ours, theirs, path, , , , label = ""]) {
	if (!base || !ours || !theirs || !path) throw new require_start.UsageError("only Git runs docstrata merge-driver.");
	const resolution = await mergeFile((await require_start.openWorkspace(".")).requireRepository("docstrata merge-driver"), {
		base: (0, node_fs.readFileSync)(base),
		ours: (0, node_fs.readFileSync)(ours),
		theirs: (0, node_fs.readFileSync)(theirs),
		path,
		label
	}, require_engine.tell);
	if ("page" in resolution) {
		(0, node_fs.writeFileSync)(ours, resolution.page);
		return 0;
	}
	const files = {
		base,
		ours,
		theirs
	};
	for (const [side, bytes] of Object.entries(resolution)) (0, node_fs.writeFileSync)(files[side], bytes);
	return 1;
}
exports.mergeCommand = mergeCommand;
