let node_path = require("node:path");
const require_objects = require("./objects.js");
// src/git/settings.ts
async function gitPath(repository, name) {
	return (0, node_path.resolve)(repository.root, await require_objects.gitValue(repository, [
		"rev-parse",
		"--git-path",
		name
	]));
}
async function readSetting(repository, key) {
	return require_objects.optionalGitValue(repository, [
		"config",
		"--get",
		key
	]);
}
async function writeSetting(repository, key, value) {
	await require_objects.runGit(repository, [
		"config",
		"--local",
		key,
		value
	], { settings: [key] });
}
async function defaultBranch(repository) {
	for (const ref of ["refs/remotes/origin/HEAD", "HEAD"]) {
		const target = await require_objects.optionalGitValue(repository, ["symbolic-ref", ref]);
		if (target !== void 0) return target.replace(/^refs\/(?:heads|remotes\/origin)\//, "");
	}
	return "main";
}
Object.defineProperty(exports, "defaultBranch", {
	enumerable: true,
	get: function() {
		return defaultBranch;
	}
});
Object.defineProperty(exports, "gitPath", {
	enumerable: true,
	get: function() {
		return gitPath;
	}
});
Object.defineProperty(exports, "readSetting", {
	enumerable: true,
	get: function() {
		return readSetting;
	}
});
Object.defineProperty(exports, "writeSetting", {
	enumerable: true,
	get: function() {
		return writeSetting;
	}
});
