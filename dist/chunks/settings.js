let node_path = require("node:path");
const require_start = require("./start.js");
// src/repository/git/settings.ts
async function gitPath(repository, name) {
	return (0, node_path.resolve)(repository.root, await require_start.gitValue(repository, [
		"rev-parse",
		"--git-path",
		name
	]));
}
async function readSetting(repository, key) {
	return require_start.optionalGitValue(repository, [
		"config",
		"--get",
		key
	]);
}
async function writeSetting(repository, key, value) {
	await require_start.runGit(repository, [
		"config",
		"--local",
		key,
		value
	], { settings: [key] });
}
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
