const require_start = require("./start.js");
// src/repository/git/merging/lineage.ts
function treeOf(repository, commit) {
	return require_start.gitValue(repository, ["rev-parse", `${commit}^{tree}`]);
}
async function firstParents(repository, tip, most, paths = []) {
	const input = [
		tip,
		"--",
		...paths.map((path) => `:(literal)${path}`),
		""
	].join("\n");
	const args = [
		"rev-list",
		"--first-parent",
		`--max-count=${most}`,
		"--stdin"
	];
	return (await require_start.gitValue(repository, args, { input })).split("\n").filter(Boolean);
}
Object.defineProperty(exports, "firstParents", {
	enumerable: true,
	get: function() {
		return firstParents;
	}
});
Object.defineProperty(exports, "treeOf", {
	enumerable: true,
	get: function() {
		return treeOf;
	}
});
