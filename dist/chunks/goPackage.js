const require_start = require("./start.js");
const require_lookAround = require("./lookAround.js");
// src/code/facts/modules/goPackage.ts
const IMPORTABLE = "importable";
const MODULE = /^\s*module\s+"?([^\s"]+)/m;
const REPLACED_BY_FOLDER = /^\s*(?:replace\s+)?([^\s/]\S*)\s+=>\s+(\.\.?(?:\/\S*)?)(?=\s|$)/gm;
async function goPackage(files, from, name) {
	const folder = await folderOf(files, from, name);
	if (folder === void 0) return void 0;
	const facts = {
		root: {
			kind: "scope",
			role: "container",
			reach: "inside",
			members: []
		},
		comments: [],
		includes: [],
		environment: [],
		package: IMPORTABLE
	};
	return {
		path: require_start.joinPath(folder, "whole package.go"),
		text: "",
		facts
	};
}
const changedImports = require_start.oncePer((importers) => importers.filter(({ path }) => !path.endsWith("_test.go")).flatMap((file) => file.facts.root.members.flatMap(({ value, changes }) => changes && value?.kind === "import" && value.specifier ? {
	file,
	specifier: value.specifier,
	changes
} : [])));
async function changesByImporters(files, owner, name) {
	const found = [];
	if (!owner.path.endsWith(".go") || owner.facts.package !== "importable" || !/^\p{Lu}/u.test(name)) return found;
	for (const { file, specifier, changes } of changedImports(await files.holding(".go", `.${name}`))) {
		const own = changes.filter(({ keys }) => keys[0] === name);
		const imported = own.length > 0 && await goPackage(files, file.path, specifier);
		if (!imported || !(await files.beside(imported.path, name)).includes(owner)) continue;
		for (const { at, keys } of own) found.push({
			file,
			at,
			keys: keys.slice(1)
		});
	}
	return found;
}
async function folderOf(files, from, name) {
	const home = await moduleOf(files, from);
	if (!home) return void 0;
	const [owner] = [...home.text.matchAll(REPLACED_BY_FOLDER)].map(([, prefix = "", folder = ""]) => ({
		prefix,
		folder: require_start.joinPath(home.folder, folder)
	})).concat({
		prefix: MODULE.exec(home.text)?.[1] ?? "",
		folder: home.folder
	}).filter(({ prefix }) => prefix && require_start.isWithin(prefix, name)).sort((a, b) => b.prefix.length - a.prefix.length);
	if (!owner) return void 0;
	const folder = require_start.joinPath(owner.folder, require_start.below(owner.prefix, name));
	return (await moduleOf(files, require_start.joinPath(folder, "go.mod")))?.folder === owner.folder ? folder : void 0;
}
async function moduleOf(files, path) {
	for (const folder of require_lookAround.foldersAbove(path)) {
		const text = await files.read(require_start.joinPath(folder, "go.mod"));
		if (text !== void 0) return {
			folder,
			text
		};
	}
}
Object.defineProperty(exports, "IMPORTABLE", {
	enumerable: true,
	get: function() {
		return IMPORTABLE;
	}
});
Object.defineProperty(exports, "changesByImporters", {
	enumerable: true,
	get: function() {
		return changesByImporters;
	}
});
Object.defineProperty(exports, "goPackage", {
	enumerable: true,
	get: function() {
		return goPackage;
	}
});
