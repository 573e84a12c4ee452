const require_project = require("./project.js");
const require_readFacts = require("./readFacts.js");
const require_engine = require("./engine.js");
// src/engine/extract/tags/citedFile.ts
const factsAhead = new WeakMap();
function citedFile(path, bytes, remember) {
	if (require_engine.isLfsPointer(bytes)) return refused(require_engine.IS_LFS_POINTER);
	const text = require_project.decodeWithinLimit(bytes);
	if (!bytes || text === void 0) return refused("is binary, or past the file size limit");
	const ahead = factsAhead.get(bytes);
	factsAhead.delete(bytes);
	return {
		path,
		bytes,
		text,
		facts: require_project.once(() => remember("facts", [path, text], () => ahead?.(text) ?? require_readFacts.readFacts(path, text)))
	};
}
function refused(cause) {
	return { fault: `names a file that ${cause}.` };
}
Object.defineProperty(exports, "citedFile", {
	enumerable: true,
	get: function() {
		return citedFile;
	}
});
Object.defineProperty(exports, "factsAhead", {
	enumerable: true,
	get: function() {
		return factsAhead;
	}
});
Object.defineProperty(exports, "refused", {
	enumerable: true,
	get: function() {
		return refused;
	}
});
