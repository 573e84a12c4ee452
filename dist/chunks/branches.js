const require_start = require("./start.js");
const require_collector = require("./collector.js");
// src/code/languages/scripting/branches.ts
const stops = require_start.oncePer(() => ({}));
function noteStop(statement, { file }) {
	stops(file).at ??= statement.endIndex;
}
function innermostBranch(statement, { file }, branchIn) {
	for (let node = statement, { parent } = node; parent; node = parent, {parent} = node) {
		const branch = branchIn(parent, node);
		if (branch) return { branch };
	}
	const { at } = stops(file);
	return at === void 0 ? {} : { branch: [at, file.text.length] };
}
function branchAround(statement, branch, body) {
	for (let node = statement.parent; node && !body.test(node.type); node = node.parent) if (branch.test(node.type)) return { branch: require_collector.spanOf(node) };
	return {};
}
Object.defineProperty(exports, "branchAround", {
	enumerable: true,
	get: function() {
		return branchAround;
	}
});
Object.defineProperty(exports, "innermostBranch", {
	enumerable: true,
	get: function() {
		return innermostBranch;
	}
});
Object.defineProperty(exports, "noteStop", {
	enumerable: true,
	get: function() {
		return noteStop;
	}
});
