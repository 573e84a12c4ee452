let node_path = require("node:path");
const require_project = require("./project.js");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_site = require("./site.js");
// src/cli/siteCommand.ts
const USUAL_PORT = 4747;
async function siteCommand({ out, ...options }) {
	const build = async () => require_site.buildSite(await require_project.openProject(options), out);
	if (!options.serve && !options.watch) return await report(await build(), out, true) ? 0 : 1;
	const { keepWatching } = await Promise.resolve().then(() => require("./keepWatching.js"));
	const { workspace } = await require_project.openProject(options);
	const server = options.serve ? await (await Promise.resolve().then(() => require("./serveSite.js"))).serveSite(options.port ?? USUAL_PORT) : void 0;
	await keepWatching(workspace, async (isFirst) => {
		const site = await build().catch((error) => {
			const isPlaced = error instanceof require_start.UsageError && error.diagnostics.length > 0;
			server?.showFailure(isPlaced ? error.diagnostics : require_start.errorMessage(error));
			throw error;
		});
		if (await report(site, out, isFirst)) server?.show(site.files);
		else server?.showFailure(site.diagnostics);
		return {
			...site,
			project: site.documentation.project,
			inputs: [...site.inputs, ...require_engine.watchedForValues(site.documentation.files, workspace)]
		};
	});
	if (server) require_engine.print(`Serving ${server.url}`);
	return 0;
}
async function report({ documentation, folder, changed, diagnostics, newToGit }, out, always) {
	if (!always && !require_project.hasErrors(diagnostics) && changed === 0) return true;
	if (!require_engine.reportProblems(diagnostics, "The site was not written.")) return false;
	await require_engine.reportIfEmpty(documentation);
	const sections = documentation.pages.flatMap((page) => page.sections);
	const unstyled = !documentation.project.config.site?.css && sections.some(({ examples, details, origins }) => !details.needs && examples.some(({ preview }) => preview) && !origins.some(({ path }) => path.endsWith(".css")));
	if (always && unstyled) require_engine.tell("previews have no styles yet. Name your CSS in the settings: \"site\": { \"css\": [\"dist/main.css\"] }");
	if (newToGit) require_engine.tell(require_start.printable(`add ${folder}/ to .gitignore, unless you mean to commit the site.`));
	require_engine.print(require_start.printable(`${require_engine.describePages(documentation)}: ${changed > 0 ? "wrote" : "no change to"} ${(0, node_path.join)(out ?? folder, "index.html")}`));
	return true;
}
exports.siteCommand = siteCommand;
