const require_wording = require("./wording.js");
const require_terminal = require("./terminal.js");
// src/cli/report.ts
function reportProblems(diagnostics, consequence) {
	require_terminal.reportDiagnostics(diagnostics);
	const errors = diagnostics.filter(({ severity }) => severity === "error").length;
	if (errors > 0) require_terminal.tell(`${require_wording.count(errors, "error")}. ${consequence}`.trim());
	return errors === 0;
}
async function reportIfEmpty(generated) {
	if (generated.pages.length === 0) require_terminal.tell(await (await Promise.resolve().then(() => require("./nothingFound.js")).then((n) => n.nothingFound_exports)).nothingFound(generated));
}
function totals({ pages }) {
	const sections = pages.flatMap((page) => page.sections).filter(({ origins }) => origins.length > 0);
	return `${require_wording.count(sections.length, "section")} on ${require_wording.count(pages.length, "page")}`;
}
async function printPatches(changes) {
	const { unifiedDiff } = await Promise.resolve().then(() => require("./unifiedDiff.js")).then((n) => n.unifiedDiff_exports);
	for (const change of changes) require_terminal.print(require_terminal.colorPatch(unifiedDiff(change), require_terminal.colorsFor(process.stdout)));
}
Object.defineProperty(exports, "printPatches", {
	enumerable: true,
	get: function() {
		return printPatches;
	}
});
Object.defineProperty(exports, "reportIfEmpty", {
	enumerable: true,
	get: function() {
		return reportIfEmpty;
	}
});
Object.defineProperty(exports, "reportProblems", {
	enumerable: true,
	get: function() {
		return reportProblems;
	}
});
Object.defineProperty(exports, "totals", {
	enumerable: true,
	get: function() {
		return totals;
	}
});
