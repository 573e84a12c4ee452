const require_engine = require("./engine.js");
// src/engine/markers/traversePages.ts
function traversePages({ workspace, snapshot, config }) {
	const pages = {
		folder: workspace.toRoot("."),
		markers: require_engine.PAGE_MARKERS
	};
	return require_engine.traverse(workspace, snapshot, {
		...config,
		lenient: true,
		query: {
			markers: [],
			suffixes: [],
			pages
		}
	});
}
Object.defineProperty(exports, "traversePages", {
	enumerable: true,
	get: function() {
		return traversePages;
	}
});
