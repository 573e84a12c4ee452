const require_start = require("./start.js");
const require_project = require("./project.js");
const require_engine = require("./engine.js");
// src/styles/previews/stored/storedFiles.ts
async function readStored(traversal, path, use) {
	const { workspace, gate } = traversal;
	const named = gate.admit(workspace.toRoot(path), use);
	const file = typeof named === "string" ? gate.admit(gate.followLinks(workspace.toRoot(path)), use) : named;
	if (typeof file === "string") return require_engine.isMissing(named) ? "missing" : "unreadable";
	if (!await isInGit(file, traversal)) return "unreadable";
	const bytes = (await gate.read([file])).get(file.rootPath);
	const text = require_engine.isLfsPointer(bytes) ? void 0 : require_project.decodeWithinLimit(bytes);
	return text === void 0 ? "unreadable" : {
		path: file.path,
		text
	};
}
async function isInGit(file, { snapshot }) {
	if (!file.external) return true;
	if (require_project.isStored(snapshot)) return "isComplete" in file.snapshot;
	const listing = await snapshot.list();
	return require_start.ancestorsOf(file.rootPath).some((folder) => listing.kind(folder) === "submodule");
}
function readAdmitted({ gate }, rootPaths, use) {
	return gate.read(rootPaths.map((path) => gate.admit(path, use)).filter((file) => typeof file !== "string"));
}
Object.defineProperty(exports, "readAdmitted", {
	enumerable: true,
	get: function() {
		return readAdmitted;
	}
});
Object.defineProperty(exports, "readStored", {
	enumerable: true,
	get: function() {
		return readStored;
	}
});
