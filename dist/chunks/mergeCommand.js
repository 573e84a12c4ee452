let node_fs = require("node:fs");
const require_start = require("./start.js");
let node_path = require("node:path");
const require_project = require("./project.js");
const require_engine = require("./engine.js");
const require_keepCopy = require("./keepCopy.js");
// src/git/mergeTrees.ts
const NOBODY = {
	GIT_AUTHOR_NAME: "docstrata",
	GIT_AUTHOR_EMAIL: "docstrata",
	GIT_COMMITTER_NAME: "docstrata",
	GIT_COMMITTER_EMAIL: "docstrata"
};
async function canMergeTrees(repository) {
	const { stdout, stderr } = await require_start.tryGit(repository, ["merge-tree", "-h"]);
	return /--(?:\[no-\])?write-tree/.test(`${stdout}${stderr}`);
}
async function mergedTree(repository, { base, theirs }) {
	let sides = ["HEAD", theirs];
	if (base !== void 0) {
		const root = await commitTree(repository, base, []);
		const ours = await treeOfIndex(repository);
		sides = await Promise.all([ours, theirs].map((side) => commitTree(repository, side, ["-p", root])));
	}
	const key = "merge.docstrata.driver";
	const args = [
		"merge-tree",
		"--write-tree",
		"--no-messages",
		"--allow-unrelated-histories",
		...sides
	];
	const { exitCode, stdout } = await require_start.tryGit(repository, [
		"-c",
		`${key}=git merge-file %A %O %B`,
		...args
	], { settings: [key] });
	return exitCode > 1 ? void 0 : /^[0-9a-f]+$/m.exec(stdout.toString())?.[0];
}
function commitTree(repository, content, parents) {
	const args = [
		"commit-tree",
		"--no-gpg-sign",
		"-m",
		"docstrata",
		...parents,
		`${content}^{tree}`
	];
	return require_start.gitValue(repository, args, { env: NOBODY });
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
// src/cache/mergeMemory.ts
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
// src/config/findOwners.ts
async function ownerOfPage(repository, snapshot, path, stamp) {
	const out = require_start.joinPath(path.slice(0, -stamp.page.length));
	const named = require_start.joinPath(out, stamp.owner);
	if (require_start.leadsOutside(named)) return void 0;
	return (await openAll(repository, snapshot, [(await snapshot.list()).kind(named) === "file" ? {
		folder: "",
		overrides: { config: named }
	} : {
		folder: named,
		overrides: {}
	}])).find(({ workspace, config }) => config.owner === stamp.owner && workspace.toRoot(config.out) === out);
}
async function ownersOfRegions(repository, snapshot, path) {
	const listing = await snapshot.list();
	const folders = [...await snapshot.read(require_project.DEFAULT_FILES.flatMap((name) => listing.named(name)))].flatMap(([file, bytes]) => bytes.toString("latin1").replaceAll("\0", "").includes("\"regions\"") ? require_start.parentOf(file) : []);
	return (await openAll(repository, snapshot, [...new Set(folders)].map((folder) => ({
		folder,
		overrides: {}
	})))).flatMap((owner) => {
		const own = owner.config.regions?.filter(({ file }) => owner.workspace.toRoot(file) === path) ?? [];
		return own.length > 0 ? {
			...owner,
			names: own.map(({ name = "" }) => name)
		} : [];
	});
}
async function openAll(repository, snapshot, guesses) {
	const owners = [];
	for (const call of [...require_start.hookCalls(repository), ...guesses]) {
		const workspace = new require_start.Workspace((0, node_path.join)(repository.root, call.folder), repository);
		const config = await require_project.loadConfig(workspace, snapshot, call.overrides).catch(require_start.ignoreUsageError);
		if (config) owners.push({
			...call,
			workspace,
			config
		});
	}
	return owners;
}
// src/pipeline/merge.ts
async function mergeFile(repository, { path, label, ...versions }, tell) {
	const texts = [versions.ours, versions.theirs].map((bytes) => require_project.decodeText(bytes) ?? "");
	const stamps = texts.flatMap((text) => require_engine.readStamp(text) ?? []);
	const stamp = stamps.length === 2 ? stamps.find(({ page }) => `/${path}`.endsWith(`/${page}`)) : void 0;
	const hasRegions = stamps.length === 0 && texts.some((text) => text.includes("docstrata:begin"));
	if (!stamp && !hasRegions) return {};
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
	return stamp ? mergePage(merging, path, stamp, versions) : mergeRegions(merging, path, versions);
}
async function mergePage(merging, path, stamp, versions) {
	const { repository, memory, snapshot, tell } = merging;
	let owner = await ownerOfPage(repository, snapshot, path, stamp);
	if (!owner) {
		const ours = await ownerOfPage(repository, require_project.commitSnapshot(repository, "HEAD"), path, stamp);
		if (ours && await hasUnreadableSettings(merging, ours)) owner = ours;
	}
	const { built, side } = await outcomeFor(merging, owner);
	const text = built?.pages[stamp.page];
	const page = text === void 0 ? versions[side] : Buffer.from(text);
	const incoming = require_project.decodeText(versions.theirs) ?? "";
	if ((memory.merge?.isStash ?? true) && incoming !== text && !new require_engine.Ledger(repository).has(incoming)) tell(`${path} is generated, so the other version of it was not merged. Its text is kept in ${require_start.relativePath(repository.root, require_keepCopy.keepCopy(repository, path, versions.theirs))}.`);
	return { page };
}
async function mergeRegions(merging, path, versions) {
	const texts = new Map();
	const { repository, snapshot } = merging;
	const owners = await ownersOfRegions(repository, snapshot, path);
	for (const ours of await ownersOfRegions(repository, require_project.commitSnapshot(repository, "HEAD"), path)) if (await hasUnreadableSettings(merging, ours)) owners.push(ours);
	for (const owner of owners) {
		const { built, side } = await outcomeFor(merging, owner);
		const present = require_engine.regionTexts(versions[side]);
		for (const name of owner.names) {
			const text = built?.regions[path]?.[name] ?? present.get(name);
			if (text !== void 0 && !texts.has(name)) texts.set(name, text);
		}
	}
	return {
		base: require_engine.fillRegions(versions.base, texts),
		ours: require_engine.fillRegions(versions.ours, texts),
		theirs: require_engine.fillRegions(versions.theirs, texts)
	};
}
async function hasUnreadableSettings({ snapshot }, { workspace, overrides }) {
	return !await require_project.loadConfig(workspace, snapshot, overrides).catch(require_start.ignoreUsageError);
}
async function outcomeFor(merging, owner) {
	const { repository, memory } = merging;
	if (!owner || !memory.merge) return {
		built: null,
		side: "ours"
	};
	const { branches } = owner.config;
	if (branches && !await require_engine.keepsPages(branches, await require_start.currentBranch(repository))) return {
		built: null,
		side: memory.merge.base === void 0 ? "theirs" : "ours"
	};
	const key = JSON.stringify([owner.folder, owner.overrides]);
	return {
		built: memory.tree ? await memory.once(key, () => build(merging, owner)) : null,
		side: "ours"
	};
}
async function build({ repository, snapshot, tell }, { workspace, overrides }) {
	try {
		const project = await require_project.projectAt(workspace, snapshot, {
			...overrides,
			strict: false
		});
		const documentation = await require_engine.generate(project);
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
	if (require_start.isRebasing(repository)) tell("git rebase --continue runs no hook. If this step stops, run git commit or docstrata hook first.");
	return null;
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
