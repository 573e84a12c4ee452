const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_engine = require("./engine.js");
const require_settleTag = require("./settleTag.js");
// src/engine/extract/tags/settleTags.ts
var settleTags_exports = require_rolldown_runtime.__exportAll({ settleTags: () => settleTags });
async function settleTags(tags, file, gated, settings) {
	const inputs = {
		files: new Set(),
		folders: new Set(),
		endings: new Set()
	};
	const library = gated.libraryFor(file, inputs);
	const notes = [...tags];
	for (const [index, tag] of tags.entries()) {
		if (!require_engine.isUnsettled(tag)) continue;
		const [settled, ...problems] = await require_settleTag.settleTag(tag, file.path, library, settings);
		notes[index] = settled;
		notes.push(...problems);
	}
	return {
		notes,
		inputs
	};
}
Object.defineProperty(exports, "settleTags", {
	enumerable: true,
	get: function() {
		return settleTags;
	}
});
Object.defineProperty(exports, "settleTags_exports", {
	enumerable: true,
	get: function() {
		return settleTags_exports;
	}
});
