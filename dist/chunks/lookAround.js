const require_start = require("./start.js");
// src/code/facts/modules/lookAround.ts
const LEVELS_ABOVE_PROJECT = 4;
function foldersAbove(path) {
	const top = Array(LEVELS_ABOVE_PROJECT).fill("..").join("/");
	const folders = [require_start.parentOf(path)];
	for (let folder = require_start.parentOf(path); !folder.startsWith(top); folders.push(folder)) folder = require_start.joinPath(folder, "..");
	return folders;
}
async function firstOf(files, paths) {
	for (const path of paths) {
		const file = await files.open(path);
		if (file) return file;
	}
}
async function opened(files, paths) {
	return (await Promise.all(paths.map((path) => files.open(path)))).filter((file) => file !== void 0);
}
async function pathsEndingInAny(files, endings) {
	return (await Promise.all(endings.map((ending) => files.endingIn(ending)))).flat();
}
Object.defineProperty(exports, "firstOf", {
	enumerable: true,
	get: function() {
		return firstOf;
	}
});
Object.defineProperty(exports, "foldersAbove", {
	enumerable: true,
	get: function() {
		return foldersAbove;
	}
});
Object.defineProperty(exports, "opened", {
	enumerable: true,
	get: function() {
		return opened;
	}
});
Object.defineProperty(exports, "pathsEndingInAny", {
	enumerable: true,
	get: function() {
		return pathsEndingInAny;
	}
});
