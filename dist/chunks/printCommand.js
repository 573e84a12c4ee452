const require_engine = require("./engine.js");
const require_toModel = require("./toModel.js");
// src/cli/printCommand.ts
async function printCommand(project, asJson) {
	const documentation = await require_engine.withLinksChecked(await require_engine.generate(project));
	const ok = require_engine.reportProblems(documentation.diagnostics, "");
	if (ok) await require_engine.reportIfEmpty(documentation);
	if (asJson) require_engine.writeJson(`${JSON.stringify(require_toModel.toModel(documentation), void 0, 2)}\n`);
	else if (ok) require_engine.writeDocument(documentation.pages.map((page) => require_engine.renderPage(page, require_engine.surroundingsOf(project))).join("\n"));
	return ok ? 0 : 1;
}
exports.printCommand = printCommand;
