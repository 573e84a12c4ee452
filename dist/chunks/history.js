let node_fs = require("node:fs");
let node_path = require("node:path");
const require_objects = require("./objects.js");
const require_settings = require("./settings.js");
// src/git/history.ts
async function mergeBase(repository, commit, ...others) {
	return require_objects.optionalGitValue(repository, [
		"merge-base",
		commit,
		...others
	]);
}
async function shallowBoundary(repository) {
	const file = await require_settings.gitPath(repository, "shallow");
	return new Set((0, node_fs.existsSync)(file) ? (0, node_fs.readFileSync)(file, "utf8").split("\n").filter(Boolean) : []);
}
async function commitsSince(repository, base, tips) {
	return (await require_objects.gitValue(repository, [
		"rev-list",
		...tips,
		`^${base}`
	])).split("\n");
}
async function readCommit(repository, commit) {
	const [header = "", ...message] = (await require_objects.gitValue(repository, [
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
	return await require_objects.optionalGitValue(repository, [
		"rev-list",
		"-1",
		"HEAD",
		...require_objects.pathspecs([path])
	]) || void 0;
}
function isMerging({ gitDir }) {
	return [
		"MERGE_HEAD",
		"SQUASH_MSG",
		"CHERRY_PICK_HEAD",
		"REVERT_HEAD",
		"rebase-merge",
		"rebase-apply"
	].some((name) => (0, node_fs.existsSync)((0, node_path.join)(gitDir, name)));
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
