let node_path = require("node:path");
let node_fs = require("node:fs");
const require_objects = require("./objects.js");
// src/cache/verifiedIndex.ts
const MOST_CHANGES = 500;
const MOST_NEW_CHANGES = 100;
var VerifiedIndex = class {
	#repository;
	#file;
	#identity;
	constructor(repository, run) {
		this.#repository = repository;
		this.#file = new require_objects.CacheFile(repository, `verified ${JSON.stringify(run)}`, "");
		this.#identity = this.#identify();
	}
	async stillHolds() {
		const verified = this.#file.read();
		const now = verified && await require_objects.changesSince(this.#repository, verified.commit, "index");
		if (!verified || !now || now.size > MOST_CHANGES) return false;
		const then = new Map(verified.changes);
		if ([...then.keys()].some((path) => !now.has(path))) return false;
		const fresh = [...now].filter(([path, state]) => then.get(path) !== state);
		if (fresh.length === 0) return true;
		if (fresh.length > MOST_NEW_CHANGES || !await this.#areHarmless(new Map(fresh), verified)) return false;
		this.#file.write({
			...verified,
			changes: [...now]
		});
		return true;
	}
	isUndisturbed() {
		return this.#identity === this.#identify();
	}
	record(verified) {
		this.#file.write(verified);
	}
	async #areHarmless(changes, { inputs, names, out, markers, mayDelete }) {
		const ids = [];
		for (const [path, state] of changes) {
			if (require_objects.isWithin(path, out) || require_objects.isWithin(out, path) && /\.md$/i.test(path) || /\.(?:git|doc)ignore$/.test(path) || inputs.includes(path) || names.includes(require_objects.nameOf(path))) return false;
			if (state.startsWith("100")) ids.push(state.slice(7));
			else if (!state.startsWith("000") || !mayDelete) return false;
		}
		const marker = new RegExp(markers.map(require_objects.escapeRegExp).join("|"), "i");
		return (await require_objects.readBlobs(this.#repository, ids)).every((blob) => blob.length < 2 ** 26 && !marker.test(blob.toString("latin1").replaceAll("\0", "")));
	}
	#identify() {
		const stats = (0, node_fs.statSync)(this.#repository.indexFile, {
			bigint: true,
			throwIfNoEntry: false
		});
		return `${stats?.ino} ${stats?.size} ${stats?.mtimeNs}`;
	}
};
// src/cli/hookCommand.ts
async function hookCommand(options) {
	const workspace = await require_objects.openWorkspace((0, node_path.resolve)(options.cwd ?? "."));
	const { sources, out, dialects, order, strict, config } = options;
	const run = [
		workspace.toRoot("."),
		sources,
		out,
		dialects,
		order,
		strict,
		config
	];
	const verified = options.cache === false || options.plugins?.length ? void 0 : new VerifiedIndex(workspace.requireRepository("docstrata hook"), run);
	if (await verified?.stillHolds()) return 0;
	return (await Promise.resolve().then(() => require("./runHook.js"))).runHook(workspace, options, verified);
}
exports.hookCommand = hookCommand;
