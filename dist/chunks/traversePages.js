const require_engine = require("./engine.js");
// src/engine/markers/traversePages.ts
function traversePages({ workspace, snapshot, config }) {
	const query = {
		markers: [],
		suffixes: [],
		pages: require_engine.pageQuery(workspace)
	};
	return require_engine.traverse(workspace, snapshot, {
		...config,
		lenient: true,
		query
	});
}
Object.defineProperty(exports, "traversePages", {
	enumerable: true,
	get: function() {
		return traversePages;
	}
});
