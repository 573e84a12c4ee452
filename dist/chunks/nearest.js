let node_fs = require("node:fs");
let node_path = require("node:path");
// src/engine/config/settingsInManifest.ts
const SETTINGS_IN_MANIFEST = /"docstrata"\s*:\s*\{/;
// src/cli/nearestProject.ts
async function inNearestProject(options) {
	const { cwd, sources, out, config, all, plugins } = options;
	if ([
		cwd,
		sources,
		out,
		config,
		all
	].some((given) => given !== void 0)) return options;
	if ([
		".git",
		"docstrata.config.json",
		"package.json"
	].some((name) => (0, node_fs.existsSync)(name))) return options;
	const settings = settingsAbove((0, node_path.resolve)("."));
	if (!settings || await hasPages()) return options;
	const shown = (0, node_path.relative)(".", settings).replaceAll("\\", "/");
	(await Promise.resolve().then(() => require("./engine.js")).then((n) => n.terminal_exports)).tell(`using ${shown}; paths start there. For this folder alone, pass -C .`);
	return {
		...options,
		cwd: (0, node_path.dirname)(settings),
		plugins: plugins?.map((plugin) => typeof plugin === "string" ? (0, node_path.resolve)(plugin) : plugin)
	};
}
function settingsAbove(start) {
	let nearest;
	for (let folder = start; folder !== (0, node_path.dirname)(folder);) {
		folder = (0, node_path.dirname)(folder);
		const [own, manifest] = [(0, node_path.join)(folder, "docstrata.config.json"), (0, node_path.join)(folder, "package.json")];
		if ((0, node_fs.existsSync)(own)) nearest ??= own;
		else if ((0, node_fs.existsSync)(manifest) && SETTINGS_IN_MANIFEST.test((0, node_fs.readFileSync)(manifest, "latin1").replaceAll("\0", ""))) nearest ??= manifest;
		if ((0, node_fs.existsSync)((0, node_path.join)(folder, ".git"))) return nearest;
	}
}
async function hasPages() {
	const [{ diskSnapshot }, { decodeText }, { readStamp }] = await Promise.all([
		Promise.resolve().then(() => require("./project.js")).then((n) => n.diskSnapshot_exports),
		Promise.resolve().then(() => require("./project.js")).then((n) => n.decodeText_exports),
		Promise.resolve().then(() => require("./engine.js")).then((n) => n.generatedBy_exports)
	]);
	const disk = diskSnapshot((0, node_path.resolve)("."));
	return [...(await disk.read((await disk.list()).filesIn("docs").filter((path) => path.endsWith(".md")))).values()].some((bytes) => readStamp(decodeText(bytes) ?? "")?.owner === "..");
}
Object.defineProperty(exports, "SETTINGS_IN_MANIFEST", {
	enumerable: true,
	get: function() {
		return SETTINGS_IN_MANIFEST;
	}
});
Object.defineProperty(exports, "inNearestProject", {
	enumerable: true,
	get: function() {
		return inNearestProject;
	}
});
