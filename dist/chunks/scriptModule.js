const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_globals = require("./globals.js");
const require_start = require("./start.js");
const require_main = require("./main.js");
const require_picomatch$1 = require("./picomatch.js");
const require_engine = require("./engine.js");
const require_lookAround = require("./lookAround.js");
// src/code/facts/modules/jsonSettings.ts
async function readSettings(files, path) {
	const text = await files.read(path);
	try {
		return text === void 0 ? void 0 : asRecord(require_main.parse(text));
	} catch (error) {
		if (error instanceof RangeError) return {};
		throw error;
	}
}
function asRecord(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value) ? value : {};
}
function asTexts(value) {
	return [value].flat().filter((each) => typeof each === "string");
}
function entryFor(table, name) {
	if (Object.hasOwn(table, name)) return {
		target: table[name],
		star: ""
	};
	const [best] = Object.keys(table).flatMap((key) => {
		const [start = "", end] = key.split("*");
		return end !== void 0 && name.startsWith(start) && name.slice(start.length).endsWith(end) ? {
			key,
			start,
			star: name.slice(start.length, name.length - end.length)
		} : [];
	}).sort((a, b) => b.start.length - a.start.length || b.key.length - a.key.length);
	return best && {
		target: table[best.key],
		star: best.star
	};
}
// src/code/facts/modules/packages.ts
var import_picomatch = require_rolldown_runtime.__toESM(require_picomatch$1.require_picomatch(), 1);
const DEPENDENCIES = [
	"dependencies",
	"devDependencies",
	"optionalDependencies",
	"peerDependencies"
];
async function packagesAround(files, path) {
	return (await require_globals.inTurn(require_lookAround.foldersAbove(path), (folder) => packageAt(files, folder))).filter((each) => each !== void 0);
}
async function packageAt(files, folder) {
	const manifest = await readSettings(files, require_start.joinPath(folder, "package.json"));
	return manifest && {
		folder,
		manifest
	};
}
async function linkedPackage(files, from, specifier) {
	const [, name = "", rest = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
	const found = await packageNamed(files, await packagesAround(files, from), name);
	return found && {
		...found,
		subpath: `.${rest}`
	};
}
async function packageNamed(files, around, name) {
	const [own] = around;
	if (own?.manifest.name === name && own.manifest.exports) return own;
	const [wanted] = around.flatMap(({ folder, manifest }) => DEPENDENCIES.flatMap((key) => asTexts(asRecord(manifest[key])[name])).map((range) => ({
		folder,
		range
	})));
	const path = /^(?:(?:file|link|portal):|workspace:(?=\.))(.+)/.exec(wanted?.range ?? "")?.[1];
	if (wanted && path) return packageAt(files, require_start.joinPath(wanted.folder, path));
	const root = around.find(({ manifest }) => manifest.workspaces);
	const isLinked = /^workspace:[*^~\d]/.test(wanted?.range ?? "");
	if (!isLinked && !root) return void 0;
	const named = (await packagesByName(files)).get(name) ?? [];
	const [only, ...others] = root ? named.filter((each) => isMember(root, each)) : named;
	const version = wanted?.range.replace(/^(?:[~^]|>=)/, "") ?? "*";
	return (isLinked || version === "*" || version === only?.manifest.version) && others.length === 0 ? only : void 0;
}
function isMember({ folder, manifest: { workspaces } }, member) {
	const patterns = asTexts(asRecord(workspaces).packages ?? workspaces);
	const matches = (pattern) => {
		const inRoot = /^(?:\.\.\/?)+$/.test(folder) ? `{,**/}${require_start.joinPath(pattern)}` : require_start.joinPath(folder, pattern);
		return inRoot !== "" && import_picomatch.default.isMatch(member.folder.replace(/^(?:\.\.\/)+/, ""), inRoot);
	};
	return patterns.some((pattern) => !pattern.startsWith("!") && matches(pattern)) && !patterns.some((pattern) => pattern.startsWith("!") && matches(pattern.slice(1)));
}
const indexes = new WeakMap();
async function packagesByName(files) {
	const paths = await files.endingIn("/package.json");
	return require_start.cached(indexes, paths, async () => {
		const byName = new Map();
		for (const path of paths) {
			const found = await packageAt(files, require_start.parentOf(path));
			if (typeof found?.manifest.name === "string") require_engine.addTo(byName, found.manifest.name, found);
		}
		return byName;
	});
}
// src/code/facts/modules/tsconfig.ts
const OWN_FOLDER = "${configDir}";
async function aliasesOf(files, from, name) {
	return (await projectsOf(files, from)).map(({ home, baseUrl, paths }) => {
		const entry = paths && entryFor(paths.table, name);
		if (!entry) return baseUrl === void 0 ? [] : [pathIn(baseUrl, name, home)];
		return asTexts(entry.target).map((target) => pathIn(baseUrl ?? paths.folder, target.split("*").join(entry.star), home));
	});
}
async function projectsOf(files, from) {
	for (const folder of require_lookAround.foldersAbove(from)) for (const name of ["tsconfig.json", "jsconfig.json"]) {
		const path = require_start.joinPath(folder, name);
		const settings = await readSettings(files, path);
		if (!settings) continue;
		const referenced = [settings.references].flat().flatMap((reference) => asTexts(asRecord(reference).path)).map((other) => require_start.joinPath(folder, other.endsWith(".json") ? other : `${other}/tsconfig.json`));
		const projects = [];
		for (const each of [path, ...referenced]) {
			const [project, home] = [await readTsconfig(files, each), require_start.parentOf(each)];
			const named = project?.include || project?.files ? [project.include, project.files].flat() : [home];
			const holds = (other) => other !== void 0 && require_lookAround.foldersAbove(from).includes(other);
			if (project && named.some(holds)) projects.push({
				...project,
				home
			});
		}
		if (projects.length > 0) return projects;
	}
	return [];
}
async function readTsconfig(files, path, home = require_start.parentOf(path), seen = new Set()) {
	const settings = seen.has(path) ? void 0 : await readSettings(files, path);
	if (!settings) return void 0;
	seen.add(path);
	const folder = require_start.parentOf(path);
	const config = {};
	for (const base of asTexts(settings.extends)) Object.assign(config, await readTsconfig(files, await extendedFile(files, path, base), home, seen));
	seen.delete(path);
	const options = asRecord(settings.compilerOptions);
	for (const key of [
		"baseUrl",
		"rootDir",
		"outDir"
	]) if (key in options) [config[key]] = asTexts(options[key]).map((each) => pathIn(folder, each, home));
	if ("paths" in options) config.paths = {
		table: asRecord(options.paths),
		folder
	};
	for (const key of ["include", "files"]) if (key in settings) config[key] = asTexts(settings[key]).map((each) => pathIn(folder, folderIn(each), home));
	return config;
}
async function extendedFile(files, from, written) {
	const linked = written.startsWith(".") ? void 0 : await linkedPackage(files, from, written);
	const path = require_start.joinPath(linked?.folder ?? require_start.parentOf(from), linked?.subpath ?? written);
	if (linked?.subpath === ".") return require_start.joinPath(path, "tsconfig.json");
	return path.endsWith(".json") ? path : `${path}.json`;
}
function folderIn(pattern) {
	return pattern.replace(/[^/]*[*?].*|[^/]*\.(?:[cm]?[jt]sx?|json|vue|svelte)$/, "");
}
function pathIn(folder, written, home) {
	return written.startsWith(OWN_FOLDER) ? require_start.joinPath(home, `.${written.slice(12)}`) : require_start.joinPath(folder, written);
}
// src/code/facts/modules/scriptModule.ts
const EXTENSIONS = {
	javascript: [[
		".js",
		".jsx",
		".json"
	], [
		".ts",
		".tsx",
		".mjs",
		".cjs"
	]],
	typescript: [[
		".ts",
		".tsx",
		".js",
		".jsx"
	], [
		".mjs",
		".cjs",
		".json"
	]]
};
const NAMES_FOLDER = /(?:^|\/)\.{0,2}$/;
async function scriptModule(files, from, specifier) {
	const finder = new ModuleFinder(files, /\.[cm]?jsx?$/.test(from) ? "javascript" : "typescript");
	const isFolder = NAMES_FOLDER.test(specifier);
	if (/^\.\.?(?:\/|$)/.test(specifier)) return finder.at([require_start.joinPath(require_start.parentOf(from), specifier)], isFolder);
	if (/^\/|:/.test(specifier)) return void 0;
	const aliased = await require_globals.inTurn(await aliasesOf(files, from, specifier), (paths) => finder.at(paths, isFolder));
	if (aliased.some(Boolean)) return theSame(aliased.filter(Boolean));
	if (specifier.startsWith("#")) {
		const [own] = await packagesAround(files, from);
		return own && finder.listedIn(own, own.manifest.imports, specifier);
	}
	const linked = await linkedPackage(files, from, specifier);
	if (!linked) return void 0;
	const { exports } = linked.manifest;
	if (!exports) return finder.at([require_start.joinPath(linked.folder, linked.subpath)], isFolder || linked.subpath === ".");
	const hasSubpaths = Object.keys(asRecord(exports)).some((key) => key.startsWith("."));
	return finder.listedIn(linked, hasSubpaths ? exports : { ".": exports }, linked.subpath);
}
var ModuleFinder = class {
	files;
	language;
	constructor(files, language) {
		this.files = files;
		this.language = language;
	}
	async at(paths, isFolder) {
		for (const path of paths) for (const extensions of EXTENSIONS[this.language]) {
			const file = isFolder ? void 0 : await this.#first(this.#spellings(path, extensions));
			if (file) return file;
			const manifest = await readSettings(this.files, require_start.joinPath(path, "package.json")) ?? {};
			const entries = [
				manifest.main,
				manifest.module,
				manifest.browser
			].flatMap(asTexts);
			if (entries.length > 0) return this.#sourceOfAll(path, entries);
			const index = await this.#first(extensions.map((extension) => require_start.joinPath(path, `index${extension}`)));
			if (index) return index;
		}
	}
	async listedIn({ folder }, table, name) {
		const entry = entryFor(asRecord(table), name);
		if (!entry) return void 0;
		const targets = targetsIn(entry.target).map((target) => target.split("*").join(entry.star));
		return targets.every((target) => target.startsWith("./")) ? this.#sourceOfAll(folder, targets) : void 0;
	}
	async #sourceOfAll(folder, targets) {
		const sourceOf = async (path) => await this.#entry(path) ?? this.#builtInto(folder, path);
		return theSame(await require_globals.inTurn(targets, (target) => sourceOf(require_start.joinPath(folder, target))));
	}
	#entry(path) {
		const extensions = EXTENSIONS[this.language].flat();
		return this.#first([path, require_start.joinPath(path, "index")].flatMap((each) => this.#spellings(each, extensions)));
	}
	async #builtInto(folder, path) {
		for (const name of ["tsconfig.build.json", "tsconfig.json"]) {
			const { outDir, rootDir, include = [] } = await readTsconfig(this.files, require_start.joinPath(folder, name)) ?? {};
			const root = rootDir ?? theSame(include);
			if (outDir !== void 0 && root !== void 0 && require_start.isWithin(outDir, path)) return this.#entry(require_start.joinPath(root, require_start.below(outDir, path)));
		}
	}
	#spellings(path, extensions) {
		if (/\.(?:[cm]?tsx?|json|vue|svelte)$/.test(path)) return [path];
		if (!/\.[cm]?jsx?$/.test(path)) return extensions.map((extension) => path + extension);
		const sources = [path.replace(/js(x?)$/, "ts$1"), path.replace(/\.js$/, ".tsx")];
		return this.language === "typescript" ? [...sources, path] : [path, ...sources];
	}
	async #first(paths) {
		for (const path of paths) if (await this.files.read(path) !== void 0) return path;
	}
};
function targetsIn(target) {
	const targets = [];
	const waiting = [target];
	for (const each of waiting) {
		if (typeof each === "string") targets.push(each);
		for (const [condition, inner] of typeof each === "object" ? Object.entries(each ?? {}) : []) if (!condition.startsWith("types")) waiting.push(inner);
	}
	return targets;
}
function theSame(paths) {
	return new Set(paths).size === 1 ? paths[0] : void 0;
}
exports.scriptModule = scriptModule;
