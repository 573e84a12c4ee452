const require_wording = require("./wording.js");
// src/output/describeChanges.ts
function kindOfChange({ before, after }) {
	return before === void 0 ? "created" : after === void 0 ? "removed" : "updated";
}
function describeChanges(changes) {
	return [
		"created",
		"updated",
		"removed"
	].flatMap((kind) => {
		const paths = changes.filter((change) => kindOfChange(change) === kind).map(({ path }) => path);
		return paths.length > 0 ? `${kind} ${require_wording.listInWords(paths, 3)}` : [];
	}).join("; ");
}
Object.defineProperty(exports, "describeChanges", {
	enumerable: true,
	get: function() {
		return describeChanges;
	}
});
Object.defineProperty(exports, "kindOfChange", {
	enumerable: true,
	get: function() {
		return kindOfChange;
	}
});
