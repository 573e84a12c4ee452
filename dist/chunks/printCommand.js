const require_engine = require("./engine.js");
const require_toModel = require("./toModel.js");
// src/cli/printCommand.ts
async function printCommand(project, asJson) {
	const generated = await require_engine.generateChecked(project);
	const ok = require_engine.reportProblems(generated.diagnostics, "");
	if (ok) await require_engine.reportIfEmpty(generated, generated.pages.length);
	if (asJson) require_engine.writeJson(`${JSON.stringify(require_toModel.toModel(generated), void 0, 2)}\n`);
	else if (ok) require_engine.writeDocument(generated.pages.map((page) => require_engine.renderPage(page, require_engine.surroundingsOf(project))).join("\n"));
	return ok ? 0 : 1;
}
exports.printCommand = printCommand;
