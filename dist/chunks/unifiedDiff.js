const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_libesm = require("./libesm.js");
// src/base/text/unifiedDiff.ts
var unifiedDiff_exports = require_rolldown_runtime.__exportAll({ unifiedDiff: () => unifiedDiff });
const MOST_EDITS = 2e3;
function diffHunks(before, after, context = 3) {
	const patch = before && after ? require_libesm.structuredPatch("", "", before, after, "", "", {
		context,
		maxEditLength: MOST_EDITS
	}) : void 0;
	if (patch) return patch.hunks;
	const [removed = [], added = []] = [before, after].map((text) => text ? text.replace(/\n$/, "").split("\n") : []);
	const lines = [...removed.map((line) => `-${line}`), ...added.map((line) => `+${line}`)];
	const [oldLines, newLines] = [removed.length, added.length];
	return lines.length ? [{
		oldStart: Math.min(1, oldLines),
		oldLines,
		newStart: Math.min(1, newLines),
		newLines,
		lines
	}] : [];
}
function unifiedDiff({ path, before, after }) {
	return [
		`--- ${before === void 0 ? "/dev/null" : `a/${path}`}`,
		`+++ ${after === void 0 ? "/dev/null" : `b/${path}`}`,
		...diffHunks(before ?? "", after ?? "").flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [`@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`, ...lines])
	];
}
function editsBetween(before, after, isSame, most = 1e3) {
	const runs = require_libesm.diffArrays(before, after, {
		comparator: isSame,
		maxEditLength: most
	});
	if (!runs) return void 0;
	const edits = [{
		removed: [],
		added: [],
		at: [0, 0]
	}];
	for (const { added, removed, value, count } of runs) {
		const edit = edits.at(-1);
		const [from, to] = [edit.at[0] + edit.removed.length, edit.at[1] + edit.added.length];
		if (added) edit.added = edit.added.concat(value);
		else if (removed) edit.removed = edit.removed.concat(value);
		else edits.push({
			removed: [],
			added: [],
			at: [from + count, to + count]
		});
	}
	return edits.filter(({ removed, added }) => removed.length + added.length > 0);
}
Object.defineProperty(exports, "diffHunks", {
	enumerable: true,
	get: function() {
		return diffHunks;
	}
});
Object.defineProperty(exports, "editsBetween", {
	enumerable: true,
	get: function() {
		return editsBetween;
	}
});
Object.defineProperty(exports, "unifiedDiff", {
	enumerable: true,
	get: function() {
		return unifiedDiff;
	}
});
Object.defineProperty(exports, "unifiedDiff_exports", {
	enumerable: true,
	get: function() {
		return unifiedDiff_exports;
	}
});
