const require_errors = require("./errors.js");
const require_project = require("./project.js");
const require_objects = require("./objects.js");
const require_wording = require("./wording.js");
const require_terminal = require("./terminal.js");
// src/pipeline/explainFile.ts
async function explainFile(generated, name) {
	const { project, traversal, files, pages } = generated;
	const { workspace, config } = project;
	const rootPath = workspace.toRoot(name.replaceAll("\\", "/"));
	const path = workspace.toProject(rootPath);
	const source = require_project.sourceOf(traversal.sources, rootPath);
	const kind = (await (source ?? project).snapshot.list()).kind(rootPath) ?? (require_objects.leadsOutside(rootPath) ? void 0 : require_project.diskListing(workspace.root).kind(rootPath));
	if (!kind) return void 0;
	const skipped = source ? await whySkipped(generated, source, rootPath, kind === "folder") : `it lies under none of the sources (${config.sources.join(", ")})`;
	if (kind === "folder") return [skipped ? `${path}/ is ignored: ${skipped}.` : `${path || "."}/ is walked, as part of the source ${source?.layer}.`];
	if (!files.some((file) => file.path === path && file.notes.length > 0)) return [skipped ? `${path} is ignored: ${skipped}.` : `${path} adds nothing: ${await whyEmpty(generated, source, rootPath)}.`];
	const placements = require_project.orderProse(files).placements.filter(({ to }) => to.path === path);
	const walked = [...new Set(files.map((file) => file.path))].filter((file) => traversal.files.some((found) => found.path === file));
	const position = walked.indexOf(path);
	const sections = pages.flatMap((page) => page.sections.flatMap(({ id, origins, layers }) => [...origins, ...layers.flatMap(({ applied, origin }) => applied ? [] : {
		...origin,
		hidden: true
	})].filter((origin) => origin.path === path).map((origin) => `  line ${origin.line}: ${id} (${origin.role}${"hidden" in origin ? ", overridden" : ""}) in ${require_objects.joinPath(config.out, page.path)}`)));
	return [
		skipped ? `${path} is included only because another file names it; otherwise ${skipped}.` : `${path} is included from the source ${source?.layer}.`,
		...placements.map(({ from, note }) => note.kind === "import" ? `It is placed by +import at ${from.path}:${note.line}.` : `It follows ${from.path} because of +ref at ${from.path}:${note.line}.`),
		...placements.length === 0 && position !== -1 ? [`In ${config.order} order it is documented file ${position + 1} of ${walked.length}${position > 0 ? `, after ${walked[position - 1]}` : ""}.`] : [],
		...sections.length > 0 ? ["It contributes to:", ...sections] : []
	];
}
async function whySkipped({ project }, source, rootPath, isFolder) {
	const { workspace } = project;
	const probe = isFolder ? require_objects.joinPath(rootPath, "any file") : rootPath;
	const name = require_project.skippedName(source, probe);
	if (name) return name === "node_modules" ? "node_modules is skipped unless it is named as a source" : `${name} starts with a dot`;
	const listing = await source.snapshot.list();
	const describe = ({ path, line, pattern }) => `the rule ${pattern} at ${workspace.toProject(path)}:${line} hides it`;
	const rule = source.gitignore.match(probe) ?? source.docignore.match(probe);
	if (rule) return describe(rule);
	for (const step of [...require_objects.ancestorsOf(rootPath), rootPath]) {
		const kind = require_objects.isWithin(source.path, step) ? listing.kind(step) : void 0;
		if (kind === "symlink" || kind === "submodule") return `${workspace.toProject(step)} is a ${kind}, and not named as a source`;
	}
	if (listing.kind(rootPath)) return !isFolder && require_project.hasBinaryName(rootPath) ? "its extension is that of a binary file" : void 0;
	const personal = workspace.repository && (await require_project.checkIgnore(workspace.repository, [rootPath])).get(rootPath);
	return personal ? describe(personal) : `it is not in ${source.snapshot.label}`;
}
async function whyEmpty({ project, dialects }, source, rootPath) {
	const file = require_project.foundFile(project.workspace, source, rootPath);
	const reading = (await require_project.readNotes([file], dialects)).get(file);
	if (reading === "binary") return "its content is binary";
	if (reading === "generated") return "it is a generated page, which is never read as input";
	const kinds = dialects.filter(({ dialect }) => dialect.accepts(file.path)).map(({ dialect }) => dialect.looksFor);
	return kinds.length > 0 ? `it has no ${require_wording.listInWords(kinds).replace(/ and (?=[^,]*$)/, ", and no ")}` : "none of the dialects that are switched on reads this kind of file";
}
// src/review/explainSection.ts
function explainSection(section, page, out) {
	const heading = `${section.id}: ${section.title || page.title}, in ${require_objects.joinPath(out, page.path)}${section.anchor && `#${section.anchor}`} (${section.dialect})`;
	const [winner] = section.origins;
	if (!winner) return [heading, "  No comment defines it. It exists because sections below it do."];
	const layers = section.layers.length > 0 ? section.layers : section.origins.map((origin) => ({
		origin,
		applied: true
	}));
	const width = Math.max(...layers.map(({ origin }) => origin.role.length));
	return [heading, ...layers.map(({ origin, applied }) => {
		const source = origin.layer === "." ? "" : `  (source ${origin.layer})`;
		return `  ${origin.role.padEnd(width)}  ${require_project.formatPlace(origin)}${source}${applied ? "" : `  overridden by ${require_project.formatPlace(winner)}`}`;
	})];
}
// src/cli/explainCommand.ts
async function explainCommand(options, name) {
	const generated = await require_project.generate(await require_project.openProject(options));
	const all = generated.pages.flatMap((page) => page.sections.map((section) => ({
		page,
		section
	})));
	const byId = all.filter(({ section }) => section.id === name);
	const file = await explainFile(generated, name);
	const byTitle = byId.length > 0 || file ? [] : all.filter(({ section }) => section.anchor === name || section.title.toLowerCase() === name.toLowerCase());
	const answers = [...byId, ...byTitle].map(({ section, page }) => explainSection(section, page, generated.project.config.out));
	if (file && (byId.length === 0 || !file[0]?.includes("/ is "))) answers.push(file);
	require_terminal.reportDiagnostics(generated.diagnostics.filter(({ severity }) => severity === "error"));
	if (answers.length === 0) {
		const known = [...all.map(({ section }) => section.id), ...generated.files.map(({ path }) => path)];
		throw new require_errors.UsageError(`${name} is neither a section nor a file.${require_project.didYouMean(name, known)}`);
	}
	require_terminal.print(answers.map((lines) => lines.map(require_wording.printable).join("\n")).join("\n\n"));
	return 0;
}
exports.explainCommand = explainCommand;
