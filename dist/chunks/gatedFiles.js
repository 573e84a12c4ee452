const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_project = require("./project.js");
const require_citedFile = require("./citedFile.js");
// src/engine/extract/tags/gatedFiles.ts
var gatedFiles_exports = require_rolldown_runtime.__exportAll({ GatedFiles: () => GatedFiles });
var GatedFiles = class {
	gate;
	workspace;
	remember;
	#verdicts = new Map();
	#files = new Map();
	#folders = new Map();
	#paths = new Map();
	#kinds = new Map();
	#allPaths = require_project.once(() => this.gate.listAll());
	#pathsByName = require_project.once(() => {
		const paths = new Map();
		for (const path of this.#allPaths()) require_engine.addTo(paths, require_start.nameOf(path), path);
		return paths;
	});
	constructor(gate, workspace, remember) {
		this.gate = gate;
		this.workspace = workspace;
		this.remember = remember;
	}
	libraryFor(from, inputs) {
		const at = async (path) => {
			const verdict = this.#admit(path);
			if (!require_engine.isMissing(verdict) || !require_start.leadsOutside(this.workspace.toRoot(path))) inputs.files.add(path);
			return this.#open(verdict);
		};
		return {
			own: () => at(from.path),
			at,
			named: (written) => {
				inputs.files.add(require_start.joinPath(require_start.parentOf(from.path), written.replaceAll("\\", "/")));
				return this.#open(this.gate.find(from, written, "value"));
			},
			beside: (path) => {
				inputs.folders.add(require_start.parentOf(path));
				return this.#beside(path);
			},
			endingIn: async (suffix) => {
				inputs.endings.add(suffix);
				return this.#endingIn(suffix);
			},
			allEndingIn: (suffix) => {
				inputs.endings.add(suffix);
				return require_start.cached(this.#kinds, suffix, () => this.readable(this.#endingIn(suffix)));
			}
		};
	}
	#admit(path) {
		return require_start.cached(this.#verdicts, path, () => this.gate.admitIfPresent(this.workspace.toRoot(path), "value"));
	}
	async #open(verdict) {
		if (typeof verdict === "string") return {
			...require_citedFile.refused(verdict),
			namesNothing: require_engine.isMissing(verdict)
		};
		return (await this.#read([verdict]))[0];
	}
	async #read(files) {
		const unread = files.filter(({ path }) => !this.#files.has(path));
		const contents = await this.gate.read(unread);
		for (const { path, rootPath } of unread) this.#files.set(path, require_citedFile.citedFile(path, contents.get(rootPath), this.remember));
		return files.flatMap(({ path }) => this.#files.get(path) ?? []);
	}
	#beside(path) {
		const folder = require_start.parentOf(this.workspace.toRoot(path));
		const language = require_engine.languageOf(path)?.name;
		return require_start.cached(this.#folders, `${language} ${folder}`, () => {
			const alike = this.gate.listFolder(folder).filter((other) => require_engine.languageOf(other)?.name === language);
			return this.readable(this.#fromProject(alike));
		});
	}
	#endingIn(suffix) {
		return require_start.cached(this.#paths, suffix, () => {
			const paths = suffix.includes("/") ? this.#pathsByName().get(require_start.nameOf(suffix)) ?? [] : this.#allPaths();
			return this.#fromProject(paths.filter((path) => `/${path}`.endsWith(suffix)));
		});
	}
	#fromProject(rootPaths) {
		return rootPaths.map((path) => this.workspace.toProject(path)).sort();
	}
	async readable(paths) {
		const admitted = paths.map((path) => this.#admit(path)).filter((verdict) => typeof verdict !== "string");
		return (await this.#read(admitted)).flatMap((file) => "fault" in file ? [] : file);
	}
};
Object.defineProperty(exports, "GatedFiles", {
	enumerable: true,
	get: function() {
		return GatedFiles;
	}
});
Object.defineProperty(exports, "gatedFiles_exports", {
	enumerable: true,
	get: function() {
		return gatedFiles_exports;
	}
});
