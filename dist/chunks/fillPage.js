const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_engine = require("./engine.js");
const require_project = require("./project.js");
const require_fillMarkers = require("./fillMarkers.js");
const require_findMarkers = require("./findMarkers.js");
const require_encodeLike = require("./encodeLike.js");
// src/engine/markers/pages/fillPage.ts
var fillPage_exports = require_rolldown_runtime.__exportAll({ fillPage: () => fillPage });
const UNWRITABLE = "this value cannot be written in the encoding of this file. Save it as UTF-8.";
async function fillPage(bytes, { path, values }) {
	const before = require_project.decodeText(bytes) ?? "";
	const { markers } = await require_findMarkers.findMarkers(before, path);
	const { text, corrections } = await fillWhatFits(before, markers, values);
	const content = text === before ? bytes : require_encodeLike.encodeLike(bytes, before, text);
	if (content) return {
		content,
		corrections,
		problems: []
	};
	const culprit = corrections.find(({ after }) => /[^\0-\x7f]/.test(after));
	return {
		content: bytes,
		corrections: [],
		problems: [require_engine.problem("error", culprit?.marker.line ?? 1, UNWRITABLE)]
	};
}
async function fillWhatFits(text, markers, values) {
	const filled = await require_fillMarkers.fillMarkers(text, markers, values);
	if (filled.problems.length === 0) return filled;
	const lines = new Set(filled.problems.map(({ line }) => line));
	const rest = await require_fillMarkers.fillMarkers(text, markers.filter(({ line }) => !lines.has(line)), values);
	return {
		...rest,
		problems: [...filled.problems, ...rest.problems]
	};
}
Object.defineProperty(exports, "fillPage", {
	enumerable: true,
	get: function() {
		return fillPage;
	}
});
Object.defineProperty(exports, "fillPage_exports", {
	enumerable: true,
	get: function() {
		return fillPage_exports;
	}
});
Object.defineProperty(exports, "fillWhatFits", {
	enumerable: true,
	get: function() {
		return fillWhatFits;
	}
});
