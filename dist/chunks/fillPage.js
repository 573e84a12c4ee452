const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_project = require("./project.js");
const require_fillMarkers = require("./fillMarkers.js");
const require_findMarkers = require("./findMarkers.js");
const require_encodeLike = require("./encodeLike.js");
// src/engine/markers/pages/fillPage.ts
var fillPage_exports = require_rolldown_runtime.__exportAll({ fillPage: () => fillPage });
function fillPage(bytes, page) {
	const before = require_project.decodeText(bytes) ?? "";
	const { text, corrections } = page.filled && before === page.text ? page.filled : require_fillMarkers.fillWhatFits(before, require_findMarkers.findMarkers(before, page.path).markers, page.values);
	const content = text === before ? bytes : require_encodeLike.encodeLike(bytes, before, text);
	if (content) return {
		content,
		corrections
	};
	return {
		content: bytes,
		corrections: [],
		unwritableLine: corrections.find(({ after }) => /[^\0-\x7f]/.test(after))?.marker.line ?? 1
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
