const require_engine = require("./engine.js");
const require_settleTag = require("./settleTag.js");
// src/engine/extract/tags/settleTags.ts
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
exports.settleTags = settleTags;
