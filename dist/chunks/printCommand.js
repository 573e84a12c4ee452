const require_engine = require("./engine.js");
const require_toModel = require("./toModel.js");
// src/cli/printCommand.ts
async function printCommand(scope, asJson) {
	require_engine.requireProjects(scope);
	const generated = await require_engine.generateEach(scope);
	const { built, refused } = generated;
	const ok = require_engine.reportProblems(require_engine.problemsOf(generated), "");
	if (ok) for (const each of built) await require_engine.reportIfEmpty(each.documentation, require_engine.labelOf(scope, each));
	if (asJson) {
		const projects = [...built.map(({ folder, documentation }) => ({
			folder,
			...require_toModel.toModel(documentation)
		})), ...refused.map(({ folder, diagnostics }) => ({
			folder,
			pages: [],
			navigation: [],
			diagnostics
		}))];
		const json = scope.all ? {
			version: 1,
			projects: projects.map((each) => ({
				...each,
				folder: each.folder || ".",
				version: void 0
			}))
		} : {
			...projects[0],
			folder: void 0
		};
		require_engine.writeJson(`${JSON.stringify(json, void 0, 2)}\n`);
	} else if (ok) {
		const texts = built.flatMap(({ documentation: { pages, project } }) => pages.map((page) => require_engine.renderPage(page, require_engine.surroundingsOf(project))));
		require_engine.writeDocument(texts.join("\n"));
	}
	return ok ? 0 : require_engine.failureOf(generated);
}
exports.printCommand = printCommand;
