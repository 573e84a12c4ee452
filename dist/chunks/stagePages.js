let node_fs = require("node:fs");
let node_path = require("node:path");
const require_project = require("./project.js");
const require_objects = require("./objects.js");
let node_os = require("node:os");
const require_errors = require("./errors.js");
// src/git/stage.ts
async function storeFiles(repository, files) {
	const ids = await storeBlobs(repository, files.flatMap(({ after, content }) => after === void 0 ? [] : [content ?? after]));
	return files.map(({ rootPath, after }) => ({
		path: rootPath,
		id: after === void 0 ? void 0 : ids.shift()
	}));
}
async function storeBlobs(repository, texts) {
	const args = [
		"hash-object",
		"-w",
		"--no-filters"
	];
	if (texts.length === 0) return [];
	if (texts.length === 1 && texts[0]) return [await require_objects.gitValue(repository, [...args, "--stdin"], { input: texts[0] })];
	return withScratchFolder(async (folder) => {
		const paths = texts.map((text, index) => {
			(0, node_fs.writeFileSync)((0, node_path.join)(folder, String(index)), text);
			return (0, node_path.join)(folder, String(index));
		});
		return (await require_objects.gitValue(repository, [...args, "--stdin-paths"], { input: `${paths.join("\n")}\n` })).split("\n");
	});
}
async function stageFiles(repository, files) {
	if (files.length === 0) return;
	const none = "0".repeat(require_objects.EMPTY_BLOB[repository.hash].length);
	const input = files.map(({ path, id }) => `${id ? `100644 ${id}` : `0 ${none}`}\t${path}\0`).join("");
	await require_objects.runGit(repository, [
		"update-index",
		"-z",
		"--index-info"
	], { input });
}
async function stageFromDisk(repository, paths) {
	if (paths.length === 0) return;
	await require_objects.runGit(repository, [
		"-c",
		"core.safecrlf=false",
		"update-index",
		"--add",
		"-z",
		"--stdin"
	], {
		input: `${paths.join("\0")}\0`,
		settings: ["core.safecrlf"]
	});
}
async function markSparse(repository, paths) {
	if (paths.length === 0) return;
	await require_objects.runGit(repository, [
		"update-index",
		"--skip-worktree",
		"-z",
		"--stdin"
	], { input: `${paths.join("\0")}\0` });
}
async function commitFiles(repository, parent, files, { message, name, email }) {
	const tree = await withScratchFolder(async (folder) => {
		const scratch = require_objects.withIndex(repository, (0, node_path.join)(folder, "index"));
		await require_objects.runGit(scratch, ["read-tree", parent]);
		await stageFiles(scratch, await storeFiles(repository, files));
		return require_objects.gitValue(scratch, ["write-tree"]);
	});
	const env = {
		GIT_AUTHOR_NAME: name,
		GIT_AUTHOR_EMAIL: email,
		GIT_COMMITTER_NAME: name,
		GIT_COMMITTER_EMAIL: email
	};
	return require_objects.gitValue(repository, [
		"commit-tree",
		"--no-gpg-sign",
		"-p",
		parent,
		tree
	], {
		input: `${message}\n`,
		env
	});
}
async function withScratchFolder(use) {
	const folder = (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "docstrata-"));
	try {
		return await use(folder);
	} finally {
		(0, node_fs.rmSync)(folder, {
			recursive: true,
			force: true
		});
	}
}
// src/output/stagePages.ts
function indexAfterCommit(repository) {
	const pending = (0, node_path.join)(repository.gitDir, "index.lock");
	return /^next-index-\d+\.lock$/.test((0, node_path.basename)(repository.indexFile)) && (0, node_fs.existsSync)(pending) ? require_objects.withIndex(repository, pending) : void 0;
}
function assertUnlocked({ indexFile }) {
	if (!(0, node_fs.existsSync)(`${indexFile}.lock`)) return;
	throw new require_errors.OperationError(`the index is locked by ${indexFile}.lock. Wait for the other Git process, or delete that file if none is running. Nothing was changed.`);
}
async function findIgnoredPages(workspace, repository, changes) {
	const created = changes.filter(({ before }) => before === void 0).map(({ rootPath }) => rootPath);
	const [first] = await require_project.checkIgnore(repository, created);
	if (!first) return [];
	const [page, { path, line, pattern }] = first;
	const message = `the rule ${pattern} makes Git ignore ${workspace.toProject(page)}, so the pages cannot be committed. Remove the rule, or choose another output folder.`;
	return [require_project.errorAt({
		path: workspace.toProject(path),
		line
	}, message)];
}
async function stagePages(index, changes, entries) {
	const stateOf = (path) => entries.get(path)?.state;
	const fromDisk = new Set(changes.filter(({ rootPath, after, region }) => after !== void 0 && !region && !stateOf(rootPath)));
	const stored = await storeFiles(index, changes.filter((change) => !fromDisk.has(change)));
	await stageFiles(index, stored);
	await markSparse(index, stored.flatMap(({ path, id }) => id && stateOf(path) === "sparse" ? path : []));
	await stageFromDisk(index, [...fromDisk].map(({ rootPath }) => rootPath));
}
Object.defineProperty(exports, "assertUnlocked", {
	enumerable: true,
	get: function() {
		return assertUnlocked;
	}
});
Object.defineProperty(exports, "commitFiles", {
	enumerable: true,
	get: function() {
		return commitFiles;
	}
});
Object.defineProperty(exports, "findIgnoredPages", {
	enumerable: true,
	get: function() {
		return findIgnoredPages;
	}
});
Object.defineProperty(exports, "indexAfterCommit", {
	enumerable: true,
	get: function() {
		return indexAfterCommit;
	}
});
Object.defineProperty(exports, "stagePages", {
	enumerable: true,
	get: function() {
		return stagePages;
	}
});
