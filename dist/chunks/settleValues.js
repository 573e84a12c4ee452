const require_engine = require("./engine.js");
const require_cached = require("./cached.js");
const require_start = require("./start.js");
const require_citedFile = require("./citedFile.js");
// src/extract/tags/settleValues.ts
async function settleValues(gate, files, settings) {
	const gated = new GatedFiles(gate, settings);
	for (const [from, file] of files) for (const use of from.notes.filter((note) => note.kind === "value")) {
		let { found } = use;
		if (use.needsOtherFiles) {
			const { settleTag } = await Promise.resolve().then(() => require("./settleTag.js"));
			from.valueInputs ??= {
				files: new Set(),
				folders: new Set()
			};
			const settled = await settleTag(use, file.path, gated.libraryFor(file, from.valueInputs), settings);
			from.notes.push(...settled.problems);
			found = settled.found;
		}
		from.values ??= new Map();
		if (found) from.values.set(use.target, found);
	}
}
var GatedFiles = class {
	gate;
	settings;
	#verdicts = new Map();
	#files = new Map();
	#folders = new Map();
	constructor(gate, settings) {
		this.gate = gate;
		this.settings = settings;
	}
	libraryFor(from, inputs) {
		const at = async (path) => {
			inputs.files.add(path);
			return this.#open(this.#admit(path));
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
			}
		};
	}
	#admit(path) {
		return require_cached.cached(this.#verdicts, path, () => this.gate.admitIfPresent(this.settings.workspace.toRoot(path), "value"));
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
		for (const { path, rootPath } of unread) this.#files.set(path, require_citedFile.citedFile(path, contents.get(rootPath), this.settings.remember));
		return files.flatMap(({ path }) => this.#files.get(path) ?? []);
	}
	async #beside(path) {
		const file = this.#admit(path);
		if (typeof file === "string") return [];
		const language = require_engine.languageOf(path)?.name;
		const admitted = (await this.#pathsInFolderOf(file)).filter((other) => other !== path && require_engine.languageOf(other)?.name === language).map((other) => this.#admit(other)).filter((verdict) => typeof verdict !== "string");
		return (await this.#read(admitted)).flatMap((other) => "fault" in other ? [] : other);
	}
	async #pathsInFolderOf({ snapshot, rootPath }) {
		const folder = require_start.parentOf(rootPath);
		const paths = this.#folders.get(folder) ?? (await snapshot.list()).filesIn(folder).filter((other) => require_start.parentOf(other) === folder).map((other) => this.settings.workspace.toProject(other)).sort();
		this.#folders.set(folder, paths);
		return paths;
	}
};
exports.settleValues = settleValues;
