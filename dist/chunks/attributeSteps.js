let node_path = require("node:path");
const require_start = require("./start.js");
// src/repository/git/attributes.ts
async function withoutMergeAttribute(repository, paths) {
	if (paths.length === 0) return [];
	const input = paths.map((path) => `${path}\0`).join("");
	const { stdout } = await require_start.tryGit(repository, [
		"check-attr",
		"-z",
		"--stdin",
		"merge"
	], { input });
	const fields = require_start.splitOnNul(stdout);
	return paths.filter((_, index) => fields[index * 3 + 2] === "unspecified");
}
// src/jobs/init/steps/attributeSteps.ts
function attributeSteps({ workspace, config }, dialects, pages, marked) {
	const fixed = dialects.flatMap(({ dialect, options }) => options.folder === void 0 ? dialect.writes : []);
	const others = pages.map(({ path }) => path).filter((path) => !fixed.some((place) => require_start.isWithin(place.replace(/\/$/, ""), path)));
	const open = dialects.flatMap(({ dialect, options: { folder } }) => folder === void 0 && dialect.writes.length > 0 ? [] : folder ?? "");
	const handWritten = [...(config.regions ?? []).map(({ file }) => workspace.between("", file)), ...marked];
	const inProject = ![config.out, ...handWritten].some(require_start.leadsOutside);
	const path = (0, node_path.join)(inProject ? workspace.directory : workspace.root, ".gitattributes");
	const patternOf = (place, glob = "") => toPattern(inProject ? place : workspace.toRoot(place), glob);
	const own = [...fixed, ...others].map((place) => patternOf(require_start.joinPath(config.out, place), place.endsWith("/") ? "**" : ""));
	const merged = [
		...own,
		...open.map((folder) => patternOf(require_start.joinPath(config.out, folder), "**/*.md")),
		...handWritten.map((file) => patternOf(file))
	];
	const raw = require_start.readRaw(path) ?? "";
	const lacks = (pattern, attribute) => !raw.split(/\r?\n/).some((line) => line.startsWith(`${require_start.toRaw(pattern)} `) && line.includes(attribute, require_start.toRaw(pattern).length));
	const lines = [...new Set(merged)].flatMap((pattern) => {
		const attributes = [...own.includes(pattern) && lacks(pattern, "linguist-generated") ? ["linguist-generated"] : [], ...lacks(pattern, own.includes(pattern) ? "merge=docstrata" : "merge") ? [require_start.MERGE_ATTRIBUTE] : []];
		return attributes.length > 0 ? [pattern, ...attributes].join(" ") : [];
	});
	return lines.length === 0 ? [] : [{
		action: "write",
		path,
		content: require_start.withLines(raw, lines),
		purpose: "Git merges the pages, and GitHub folds them in diffs"
	}];
}
async function markedAttributeSteps(workspace, pages) {
	const { repository } = workspace;
	if (!repository || !require_start.wantsDriver(workspace)) return [];
	const lacking = await withoutMergeAttribute(repository, pages.map((page) => workspace.toRoot(page)));
	const inProject = lacking.map((path) => workspace.toProject(path));
	return inProject.some(require_start.leadsOutside) ? mergeAttributeSteps((0, node_path.join)(workspace.root, ".gitattributes"), lacking) : mergeAttributeSteps((0, node_path.join)(workspace.directory, ".gitattributes"), inProject);
}
async function localAttributeSteps(repository, pages) {
	return mergeAttributeSteps((0, node_path.join)(require_start.commonFolder(repository), "info", "attributes"), await withoutMergeAttribute(repository, pages));
}
function mergeAttributeSteps(path, pages) {
	if (pages.length === 0) return [];
	const lines = pages.map((page) => `${toPattern(page, "")} ${require_start.MERGE_ATTRIBUTE}`);
	return [{
		action: "write",
		path,
		content: require_start.withLines(require_start.readRaw(path) ?? "", lines),
		purpose: "Git merges the values of marked pages"
	}];
}
function toPattern(path, below) {
	const glob = [path.replace(/[\\*?[]/g, "\\$&"), below].filter(Boolean).join("/");
	const anchored = glob.includes("/") && !/^[#!]/.test(glob) ? glob : `/${glob}`;
	return /[\s"]/.test(anchored) ? JSON.stringify(anchored) : anchored;
}
Object.defineProperty(exports, "attributeSteps", {
	enumerable: true,
	get: function() {
		return attributeSteps;
	}
});
Object.defineProperty(exports, "localAttributeSteps", {
	enumerable: true,
	get: function() {
		return localAttributeSteps;
	}
});
Object.defineProperty(exports, "markedAttributeSteps", {
	enumerable: true,
	get: function() {
		return markedAttributeSteps;
	}
});
Object.defineProperty(exports, "withoutMergeAttribute", {
	enumerable: true,
	get: function() {
		return withoutMergeAttribute;
	}
});
