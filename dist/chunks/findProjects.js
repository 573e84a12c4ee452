let node_path = require("node:path");
const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_project = require("./project.js");
const require_nearest = require("./nearest.js");
// src/engine/config/findProjects.ts
const ANY_NAME = "􏿽";
async function findProjects(start, snapshot) {
	const top = start.toRoot(".");
	const [listing, rules] = [await snapshot.list(), new require_engine.IgnoreFiles()];
	await rules.load(snapshot);
	const matchers = [".gitignore", ".docignore"].map((name) => new require_engine.IgnoreMatcher(rules, name, top, true));
	const isHidden = (folder) => folder !== top && matchers.some((matcher) => {
		const rule = matcher.match(`${folder}/${ANY_NAME}`);
		if (!rule || require_start.parentOf(rule.path) === folder) return false;
		return /\/\*+\s*$/.test(rule.pattern) || matcher.match(`${folder}/`) !== void 0;
	});
	const paths = require_project.DEFAULT_FILES.flatMap((name) => listing.named(name)).filter((path) => require_start.isWithin(top, path) && !require_engine.isInPackage(start.toProject(path)) && !isHidden(require_start.parentOf(path)));
	const contents = await snapshot.read(paths.filter((path) => require_start.nameOf(path) !== require_project.SETTINGS_FILE));
	const files = new Map();
	for (const path of paths) {
		const folder = require_start.parentOf(start.toProject(path));
		if (!files.has(folder) && (require_start.nameOf(path) === "docstrata.config.json" || hasSettings(contents.get(path)))) files.set(folder, require_start.nameOf(path));
	}
	return [...files].sort(([a], [b]) => require_engine.compareCodeUnits(a, b)).map(([folder, file]) => ({
		workspace: workspaceIn(start, folder),
		folder,
		file
	}));
}
function workspaceIn(start, folder) {
	return folder === "" ? start : new require_start.Workspace((0, node_path.join)(start.directory, folder), start.repository);
}
function hasSettings(manifest) {
	const text = (manifest && require_project.decodeText(manifest)) ?? "";
	if (!text.includes("\"docstrata\"")) return false;
	try {
		return JSON.parse(text).docstrata !== void 0;
	} catch {
		return require_nearest.SETTINGS_IN_MANIFEST.test(text);
	}
}
exports.findProjects = findProjects;
