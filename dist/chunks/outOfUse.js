const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_start = require("./start.js");
const require_project = require("./project.js");
const require_engine = require("./engine.js");
// src/jobs/init/outOfUse.ts
var outOfUse_exports = require_rolldown_runtime.__exportAll({ isOutOfUse: () => isOutOfUse });
const SETTINGS_IN_MANIFEST = "\"docstrata\"[ 	]*:[ 	]*([{]|\r?$)";
const MOST_VERSIONS = 50;
async function isOutOfUse(repository, { folder, overrides: { sources, out, dialects, order, config } }, snapshot, commit) {
	if ([
		sources,
		out,
		dialects,
		order
	].some((flag) => flag !== void 0)) return false;
	const { root } = repository;
	const files = (config ? [config] : require_project.DEFAULT_FILES).map((name) => require_start.relativePath(root, (0, node_path.resolve)(root, folder, name)));
	const isOnDisk = (file) => holdsSettings(file, require_start.ignoringErrors(() => require_start.readRaw((0, node_path.join)(root, file))));
	if (files.some(require_start.leadsOutside) || (!commit || config) && files.some(isOnDisk)) return false;
	const stored = await snapshot.read(files);
	if (files.some((file) => holdsSettings(file, stored.get(file)?.toString("latin1")))) return false;
	const anyBranch = ["--exclude=refs/stash", "--all"];
	if (config || !await hasPages(snapshot, folder)) return hadSettings(repository, files, anyBranch);
	if (!require_start.readShared(repository, "config").includes("[merge \"docstrata\"]")) return false;
	const parent = await require_start.optionalGitValue(repository, [
		"rev-parse",
		"-q",
		"--verify",
		commit ? `${commit}^` : "HEAD"
	]);
	if (!parent || !await hasPages(require_project.commitSnapshot(repository, parent), folder)) return hadSettings(repository, files, anyBranch);
	return !require_start.wantsDriver({
		root,
		directory: (0, node_path.join)(root, folder)
	}) && hadSettings(repository, files, [parent]);
}
function isManifest(file) {
	return require_start.nameOf(file) === "package.json";
}
function holdsSettings(file, raw) {
	if (raw === void 0) return false;
	return !isManifest(file) || new RegExp(SETTINGS_IN_MANIFEST, "m").test(raw.replaceAll("\0", ""));
}
async function hasPages(snapshot, folder) {
	const styleGuide = (await snapshot.list()).filesIn(require_start.joinPath(folder, "docs/styleguide"));
	for (const path of [...styleGuide.filter(require_start.isMarkdown), require_start.joinPath(folder, "docs/features.md")]) {
		const bytes = (await snapshot.read([path])).get(path);
		if (bytes && require_engine.readStamp(require_project.decodeText(bytes) ?? "")?.owner === "..") return true;
	}
	return false;
}
async function hadSettings(repository, files, tips) {
	for (const file of files) {
		const paths = require_start.pathspecs([file]);
		const most = `--max-count=${isManifest(file) ? MOST_VERSIONS : 1}`;
		const commits = await require_start.optionalGitValue(repository, [
			"rev-list",
			most,
			...tips,
			...paths
		]);
		if (!commits) continue;
		const search = [
			"grep",
			"-q",
			"-a",
			"-E",
			"-e",
			SETTINGS_IN_MANIFEST,
			...commits.split("\n"),
			...paths
		];
		if (!isManifest(file) || (await require_start.tryGit(repository, search)).exitCode === 0) return true;
	}
	return false;
}
Object.defineProperty(exports, "isOutOfUse", {
	enumerable: true,
	get: function() {
		return isOutOfUse;
	}
});
Object.defineProperty(exports, "outOfUse_exports", {
	enumerable: true,
	get: function() {
		return outOfUse_exports;
	}
});
