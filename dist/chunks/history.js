let node_fs = require("node:fs");
let node_path = require("node:path");
const require_start = require("./start.js");
// src/git/history.ts
async function mergeBase(repository, commit, ...others) {
	return require_start.optionalGitValue(repository, [
		"merge-base",
		commit,
		...others
	]);
}
async function shallowBoundary(repository) {
	const file = (0, node_path.join)(require_start.commonFolder(repository), "shallow");
	return new Set((0, node_fs.existsSync)(file) ? (0, node_fs.readFileSync)(file, "utf8").split("\n").filter(Boolean) : []);
}
async function commitsSince(repository, base, tips) {
	return (await require_start.gitValue(repository, [
		"rev-list",
		...tips,
		`^${base}`
	])).split("\n");
}
async function readCommit(repository, commit) {
	const [header = "", ...message] = (await require_start.gitValue(repository, [
		"cat-file",
		"commit",
		commit
	])).split("\n\n");
	return {
		parents: [...header.matchAll(/^parent (\w+)$/gm)].map(([, id]) => id ?? ""),
		message: message.join("\n\n")
	};
}
async function lastCommitTouching(repository, path) {
	return await require_start.optionalGitValue(repository, [
		"rev-list",
		"-1",
		"HEAD",
		...require_start.pathspecs([path])
	]) || void 0;
}
async function isCommitted(repository, path, blob) {
	const args = [
		"log",
		"-1",
		"--format=%H",
		"--all",
		"--full-history",
		"-m",
		`--find-object=${blob}`
	];
	return Boolean(await require_start.optionalGitValue(repository, [...args, ...require_start.pathspecs([path])]));
}
function isMerging(repository) {
	return repository.isPicking || require_start.isRebasing(repository) || ["MERGE_HEAD", "SQUASH_MSG"].some((name) => (0, node_fs.existsSync)((0, node_path.join)(repository.gitDir, name)));
}
async function holdsCommit(repository, commit) {
	return repository.head === commit || (await readCommit(repository, "HEAD")).parents.includes(commit);
}
Object.defineProperty(exports, "commitsSince", {
	enumerable: true,
	get: function() {
		return commitsSince;
	}
});
Object.defineProperty(exports, "holdsCommit", {
	enumerable: true,
	get: function() {
		return holdsCommit;
	}
});
Object.defineProperty(exports, "isCommitted", {
	enumerable: true,
	get: function() {
		return isCommitted;
	}
});
Object.defineProperty(exports, "isMerging", {
	enumerable: true,
	get: function() {
		return isMerging;
	}
});
Object.defineProperty(exports, "lastCommitTouching", {
	enumerable: true,
	get: function() {
		return lastCommitTouching;
	}
});
Object.defineProperty(exports, "mergeBase", {
	enumerable: true,
	get: function() {
		return mergeBase;
	}
});
Object.defineProperty(exports, "readCommit", {
	enumerable: true,
	get: function() {
		return readCommit;
	}
});
Object.defineProperty(exports, "shallowBoundary", {
	enumerable: true,
	get: function() {
		return shallowBoundary;
	}
});
