let node_path = require("node:path");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
// src/engine/output/keepCopy.ts
function keepCopy({ gitDir }, path, content) {
	const copy = (0, node_path.join)(gitDir, "docstrata", "edits", `${require_engine.digest(content).slice(0, 8)}-${require_start.nameOf(path)}`);
	require_start.writeAtomically(copy, content);
	return copy;
}
Object.defineProperty(exports, "keepCopy", {
	enumerable: true,
	get: function() {
		return keepCopy;
	}
});
