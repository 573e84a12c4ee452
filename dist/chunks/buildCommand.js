const require_project = require("./project.js");
const require_describeChanges = require("./describeChanges.js");
const require_build = require("./build.js");
const require_checkLinks = require("./checkLinks.js");
const require_pages = require("./pages.js");
const require_toModel = require("./toModel.js");
const require_wording = require("./wording.js");
const require_report = require("./report.js");
const require_terminal = require("./terminal.js");
// src/cli/buildCommand.ts
async function buildCommand(options) {
	if (options.stdout || options.json) return printDocumentation(options);
	if (!options.watch) return reportBuild(await require_build.build(options), true);
	const { keepWatching } = await Promise.resolve().then(() => require("./keepWatching.js"));
	await keepWatching((await require_project.openProject(options)).workspace, async (isFirst) => {
		const outcome = await require_build.build(options);
		await reportBuild(outcome, isFirst);
		return outcome;
	});
	return 0;
}
async function reportBuild({ generated, changes, diagnostics }, always) {
	if (!always && changes.length === 0 && !require_project.hasErrors(diagnostics)) return 0;
	if (!require_report.reportProblems(diagnostics, "No page was written.")) return 1;
	await require_report.reportIfEmpty(generated);
	if (generated.pages.length > 0 || changes.length > 0) require_terminal.print(require_wording.printable(`${require_report.totals(generated)}: ${require_describeChanges.describeChanges(changes) || "up to date"}.`));
	return 0;
}
async function printDocumentation(options) {
	const generated = await require_checkLinks.generateChecked(await require_project.openProject(options));
	const ok = require_report.reportProblems(generated.diagnostics, "");
	if (ok) await require_report.reportIfEmpty(generated);
	if (options.json) require_terminal.print(JSON.stringify(require_toModel.toModel(generated), void 0, 2));
	else if (ok) {
		const texts = await Promise.all(generated.pages.map((page) => require_pages.renderPage(page, require_pages.surroundingsOf(generated.project))));
		require_terminal.write(texts.join("\n"));
	}
	return ok ? 0 : 1;
}
async function checkCommand(options) {
	const { generated, changes, diagnostics } = await require_build.check(options);
	if (!require_report.reportProblems(diagnostics, "")) return 1;
	await require_report.reportIfEmpty(generated);
	if (changes.length === 0) {
		if (generated.pages.length > 0) require_terminal.print(`${require_report.totals(generated)}: up to date.`);
		return 0;
	}
	await require_report.printPatches(changes);
	require_terminal.tell(`${require_wording.count(changes.length, "stale page")}: ${require_wording.listInWords(changes.map(({ path }) => path))}. Run docstrata build.`);
	return 1;
}
exports.buildCommand = buildCommand;
exports.checkCommand = checkCommand;
