let node_path = require("node:path");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
// src/jobs/init/steps/attributeSteps.ts
const FOLDED = "linguist-generated";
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
		const attributes = [...own.includes(pattern) && lacks(pattern, "linguist-generated") ? [FOLDED] : [], ...lacks(pattern, own.includes(pattern) ? "merge=docstrata" : "merge") ? [require_start.MERGE_ATTRIBUTE] : []];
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
	const paths = pages.map((page) => workspace.toRoot(page));
	const lacking = await require_engine.withoutMergeAttribute(repository, paths);
	const inProject = lacking.map((path) => workspace.toProject(path));
	return inProject.some(require_start.leadsOutside) ? mergeAttributeSteps((0, node_path.join)(workspace.root, ".gitattributes"), lacking) : mergeAttributeSteps((0, node_path.join)(workspace.directory, ".gitattributes"), inProject);
}
async function localAttributeSteps(repository, pages) {
	return mergeAttributeSteps((0, node_path.join)(require_start.commonFolder(repository), "info", "attributes"), await require_engine.withoutMergeAttribute(repository, pages));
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
function readAttributeLine(line) {
	const [, pattern = "", rest = ""] = /^("(?:\\.|[^"])*"|[^\s#]\S*)(.*)/.exec(require_start.fromRaw(line)) ?? [];
	return {
		place: (pattern.startsWith("\"") ? require_start.ignoringErrors(() => JSON.parse(pattern)) ?? "" : pattern).replace(/^\/|\\(.)/g, "$1"),
		attributes: rest.match(/\S+/g) ?? []
	};
}
function toPattern(path, below) {
	const glob = [path.replace(/[\\*?[]/g, "\\$&"), below].filter(Boolean).join("/");
	const anchored = glob.includes("/") && !/^[#!]/.test(glob) ? glob : `/${glob}`;
	return /[\s"]/.test(anchored) ? JSON.stringify(anchored) : anchored;
}
Object.defineProperty(exports, "FOLDED", {
	enumerable: true,
	get: function() {
		return FOLDED;
	}
});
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
Object.defineProperty(exports, "readAttributeLine", {
	enumerable: true,
	get: function() {
		return readAttributeLine;
	}
});
