const require_project = require("./project.js");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
let node_path = require("node:path");
// src/styles/siteFiles.ts
var SiteFiles = class SiteFiles {
	files = new Map();
	diagnostics = [];
	advice = new Map();
	named = new Set();
	inputs = new Set();
	#copied = new Set();
	#traversal;
	#rootPaths;
	constructor(traversal, rootPaths) {
		this.#traversal = traversal;
		this.#rootPaths = rootPaths;
	}
	static async open(traversal, hidden = []) {
		const folders = hidden.map((folder) => traversal.workspace.toRoot(folder));
		const paths = await allFiles(traversal);
		return new SiteFiles(traversal, paths.filter((path) => !folders.some((folder) => require_start.isWithin(folder, path))));
	}
	advise(place, message) {
		const warning = require_project.warningAt(place, message);
		this.advice.set(JSON.stringify(warning), warning);
	}
	read(path, use) {
		const result = this.readOrRefusal(path, use);
		return typeof result === "string" ? void 0 : result;
	}
	readOrRefusal(path, use) {
		const result = this.#traversal.gate.readFromDisk(path, this.#useOf(path, use));
		if (use !== "siteLink" || typeof result !== "string") this.inputs.add(path);
		if (typeof result !== "string" && require_engine.isLfsPointer(result)) this.advise({
			path,
			line: 1
		}, "this file is a Git LFS pointer, so the site lacks its content. Run git lfs pull, or give actions/checkout lfs: true.");
		return result;
	}
	peek(path) {
		const result = this.#traversal.gate.readFromDisk(path, "siteLink");
		return typeof result === "string" ? void 0 : result;
	}
	require(path, use, place) {
		const result = this.readOrRefusal(path, use);
		return typeof result === "string" ? this.#refuse(path, result, place) : result;
	}
	list(path, place) {
		this.inputs.add(path);
		const result = this.#traversal.gate.listOnDisk(path);
		return (typeof result === "string" ? this.#refuse(path, result, place) : result) ?? [];
	}
	refusalForCompiler(absolute) {
		const { workspace, gate } = this.#traversal;
		return gate.refusalOnDisk(absolute, this.#useOf(workspace.between("", absolute), "stylesheet"));
	}
	isOutOfBounds(path) {
		const { workspace, sources } = this.#traversal;
		const rootPath = workspace.toRoot(path);
		return require_start.leadsOutside(rootPath) && !require_engine.sourceOf(sources, rootPath);
	}
	projectFiles() {
		return this.#rootPaths.map((path) => this.#traversal.workspace.toProject(path));
	}
	copy(path, content) {
		const place = placeOf(path);
		this.files.set(place, content);
		this.#copied.add(path);
		return place;
	}
	#useOf(path, use) {
		return (this.named.has(path) || this.#copied.has(path)) && use !== "template" ? "setting" : use;
	}
	#refuse(path, refusal, place) {
		const mend = require_engine.isMissing(refusal) ? " If it is compiled, build it first." : "";
		this.diagnostics.push(require_project.errorAt(place, `the site needs ${path}, which ${refusal}.${mend}`));
	}
};
async function allFiles({ snapshot, sources }) {
	const lists = [(await snapshot.list()).filesIn("")];
	for (const source of sources.filter(({ external }) => external)) {
		const listing = await source.snapshot.list();
		lists.push(listing.kind(source.path) === "file" ? [source.path] : listing.filesIn(source.path));
	}
	return lists.flat();
}
function placeOf(path) {
	return `files/${require_start.isWithin("", path) ? path : path.replace(/^(?:\.\.\/)+/, (dots) => dots.replaceAll("..", "up"))}`;
}
function pathFrom(stylesheet, address) {
	return address.startsWith("/") ? require_start.joinPath(address.slice(1)) : require_start.joinPath(require_start.parentOf(stylesheet), address);
}
function urlBetween(from, to) {
	return require_engine.encodePath(node_path.posix.relative(`/${require_start.parentOf(from)}`, `/${to}`));
}
function isUrl(text) {
	return /^(?:https?:)?\/\//i.test(text);
}
// src/styles/previews/sectionStyles.ts
function needsOf({ details }, kind) {
	return details.needs?.flatMap((need) => need.kind === kind ? need.value : []) ?? [];
}
function hasOwnCss(section) {
	return needsOf(section, "own-css").length > 0;
}
function involvedIn(section, byId) {
	const involved = new Set([section]);
	for (const each of involved) for (const id of [...needsOf(each, "css-of"), ...needsOf(each, "related")]) involved.add(byId.get(id) ?? section);
	return [...involved].reverse();
}
function homeCssOf({ layers }) {
	return [...new Set(layers.map(({ origin }) => origin.path))].filter((path) => path.endsWith(".css"));
}
Object.defineProperty(exports, "SiteFiles", {
	enumerable: true,
	get: function() {
		return SiteFiles;
	}
});
Object.defineProperty(exports, "allFiles", {
	enumerable: true,
	get: function() {
		return allFiles;
	}
});
Object.defineProperty(exports, "hasOwnCss", {
	enumerable: true,
	get: function() {
		return hasOwnCss;
	}
});
Object.defineProperty(exports, "homeCssOf", {
	enumerable: true,
	get: function() {
		return homeCssOf;
	}
});
Object.defineProperty(exports, "involvedIn", {
	enumerable: true,
	get: function() {
		return involvedIn;
	}
});
Object.defineProperty(exports, "isUrl", {
	enumerable: true,
	get: function() {
		return isUrl;
	}
});
Object.defineProperty(exports, "needsOf", {
	enumerable: true,
	get: function() {
		return needsOf;
	}
});
Object.defineProperty(exports, "pathFrom", {
	enumerable: true,
	get: function() {
		return pathFrom;
	}
});
Object.defineProperty(exports, "placeOf", {
	enumerable: true,
	get: function() {
		return placeOf;
	}
});
Object.defineProperty(exports, "urlBetween", {
	enumerable: true,
	get: function() {
		return urlBetween;
	}
});
