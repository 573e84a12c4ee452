let node_path = require("node:path");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_project = require("./project.js");
const require_credentials = require("./credentials.js");
const require_valueWording = require("./valueWording.js");
// src/review/explain/explainContent.ts
function explainSection(section, page, out) {
	const heading = `${section.id}: ${section.title || page.title}, in ${require_start.joinPath(out, page.path)}${section.anchor && `#${section.anchor}`} (${section.dialect})`;
	const [winner] = section.origins;
	if (!winner) return [heading, "  No comment defines it. It exists because sections below it do."];
	const layers = section.layers.length > 0 ? section.layers : section.origins.map((origin) => ({
		origin,
		applied: true
	}));
	const values = new Map(section.filled?.values.map((value) => [`${value.path}\0${value.target}`, value]));
	const width = Math.max(...layers.map(({ origin }) => origin.role.length));
	return [
		heading,
		...layers.map(({ origin, applied }) => {
			const source = origin.layer === "." ? "" : `  (source ${origin.layer})`;
			return `  ${origin.role.padEnd(width)}  ${require_project.formatPlace(origin)}${source}${applied ? "" : `  overridden by ${require_project.formatPlace(winner)}`}`;
		}),
		...[...values.values()].flatMap(explainValue)
	];
}
function explainMarked({ path, markers, values }) {
	const lines = markers.flatMap(({ form, text, line, tags }) => form === "covers" ? `  line ${line}: ${text} is only checked` : tags.map(({ start, end, target }) => `  line ${line}: ${text.slice(start, end)} ${outcomeOf(values.get(target), require_valueWording.shortValue)}`));
	return [`${path} is hand-written, and has ${require_start.count(markers.length, "marker")}:`, ...lines];
}
function explainValue(value) {
	const { target, table, computed, advice, sources = [] } = value;
	const tag = /^@(?:default|table|snippet) /.test(target) ? `{${target}}` : `{@value ${target}}`;
	const isOwn = ({ name, line }) => line === value.line && target.endsWith(name);
	const listed = sources.filter((source) => source.path !== value.path || !(table || isOwn(source)));
	return [
		`  ${tag} ${outcomeOf(value)}`,
		...listed.map((source) => `    uses ${require_credentials.withoutCredentials(source.name)}  ${require_project.formatPlace(source)}`),
		...computed === void 0 ? [] : ["    With \"computeValues\": true it would be worked out."],
		...advice ? [`    It ${advice}`] : []
	].map(require_start.printable);
}
function outcomeOf(value, show = (text) => text) {
	if (!value) return "cannot be worked out";
	const { table, snippet, text } = value;
	const size = table ? require_start.count(table.rows.length, "row") : snippet && require_start.count(text.split("\n").length, "line");
	return `${size ? `has ${size}` : `is ${show(text)}`}, from ${require_project.formatPlace(value)}`;
}
// src/review/explain/explainFile.ts
async function explainPath(documentation, name) {
	const { files, marked, traversal } = documentation;
	const rootPath = traversal.workspace.toRoot(name.replaceAll("\\", "/"));
	const path = traversal.workspace.toProject(rootPath);
	const page = marked.find((each) => each.path === path);
	const givesNotes = files.some((file) => file.path === path && file.notes.length > 0);
	const asSource = !page || givesNotes ? await explainFile(documentation, rootPath) : void 0;
	return page ? [...explainMarked(page), ...asSource ?? []] : asSource;
}
async function explainFile(documentation, rootPath) {
	const { traversal, dialects, pages, project } = documentation;
	const { workspace, config } = project;
	const files = await require_engine.linkNotes(documentation.files, dialects);
	const path = workspace.toProject(rootPath);
	const source = require_engine.sourceOf(traversal.sources, rootPath);
	const kind = (await (source ?? traversal).snapshot.list()).kind(rootPath) ?? (require_start.leadsOutside(rootPath) ? void 0 : require_project.diskListing(workspace.root).kind(rootPath));
	if (!kind) return void 0;
	const skipped = source ? await whySkipped(workspace, source, rootPath, kind === "folder") ?? (kind === "file" && require_engine.isUnwantedPatch(require_engine.foundFile(workspace, source, rootPath), dialects) ? "it is a patch, which is read only when it is named as a source or in a dialect's include" : void 0) : `it lies under none of the sources (${config.sources.join(", ")})`;
	if (kind === "folder" && skipped) return [`${path}/ is ignored: ${skipped}.`];
	if (kind === "folder") return [`${path || "."}/ is walked, as part of the source ${source?.layer}.`];
	const bytes = (await (source ?? traversal).snapshot.read([rootPath])).get(rootPath);
	if (require_engine.isLfsPointer(bytes) || !files.some((file) => file.path === path && file.notes.length > 0)) {
		if (skipped || !source) return [`${path} is ignored: ${skipped}.`];
		return [`${path} adds nothing: ${whyEmpty(require_engine.foundFile(workspace, source, rootPath), dialects, bytes)}.`];
	}
	const placements = require_engine.orderProse(files).placements.filter(({ to }) => to.path === path);
	const found = new Set(traversal.files.map((file) => file.path));
	const walked = [...new Set(files.map((file) => file.path))].filter((file) => found.has(file));
	const position = walked.indexOf(path);
	const sections = pages.flatMap((page) => page.sections.flatMap(({ id, origins, layers }) => [...origins, ...layers.flatMap(({ applied, origin }) => applied ? [] : {
		...origin,
		hidden: true
	})].filter((origin) => origin.path === path).map((origin) => `  line ${origin.line}: ${id} (${origin.role}${"hidden" in origin ? ", overridden" : ""}) in ${require_start.joinPath(config.out, page.path)}`)));
	return [
		skipped ? `${path} is included only because another file names it; otherwise ${skipped}.` : `${path} is included from the source ${source?.layer}.`,
		...placements.map(({ from, note }) => note.kind === "import" ? `It is placed by +import at ${from.path}:${note.line}.` : `It follows ${from.path} because of +ref at ${from.path}:${note.line}.`),
		...placements.length === 0 && position !== -1 ? [`In ${config.order} order it is documented file ${position + 1} of ${walked.length}${position > 0 ? `, after ${walked[position - 1]}` : ""}.`] : [],
		...sections.length > 0 ? ["It contributes to:", ...sections] : []
	];
}
async function whySkipped(workspace, source, rootPath, isFolder) {
	const probe = isFolder ? require_start.joinPath(rootPath, "any file") : rootPath;
	const name = require_engine.skippedName(source, probe);
	if (name) return name === "node_modules" ? "node_modules is skipped unless it is named as a source" : `${name} starts with a dot`;
	const listing = await source.snapshot.list();
	const describe = ({ path, line, pattern }) => `the rule ${pattern} at ${workspace.toProject(path)}:${line} hides it`;
	const rule = source.gitignore.match(probe) ?? source.docignore.match(probe);
	if (rule) return describe(rule);
	for (const step of [...require_start.ancestorsOf(rootPath), rootPath]) {
		const kind = require_start.isWithin(source.path, step) ? listing.kind(step) : void 0;
		if (kind === "symlink" || kind === "submodule") return `${workspace.toProject(step)} is a ${kind}, and not named as a source`;
	}
	if (listing.kind(rootPath)) return !isFolder && require_engine.hasBinaryName(rootPath) ? "its extension is that of a binary file" : void 0;
	const personal = workspace.repository && (await require_engine.checkIgnore(workspace.repository, [rootPath])).get(rootPath);
	return personal ? describe(personal) : `it is not in ${source.snapshot.label}`;
}
function whyEmpty(file, dialects, bytes = Buffer.alloc(0)) {
	const input = require_engine.inputOf(bytes.subarray(0, require_project.LIMITS.fileBytes));
	if (input === "pointer") return "it is a Git LFS pointer";
	if (input === "binary") return "its content is binary";
	if (input === "generated") return "it is a generated page, which is never read as input";
	const accepting = dialects.map(({ dialect }) => dialect).filter(({ accepts }) => accepts(file.path));
	const [reason] = accepting.flatMap((dialect) => dialect.whyPassedOver?.({
		...file,
		...input
	}) ?? []);
	if (reason) return reason;
	const kinds = accepting.map(({ looksFor }) => looksFor);
	return kinds.length > 0 ? `it has no ${require_start.listInWords(kinds).replace(/ and (?=[^,]*$)/, ", and no ")}` : "none of the dialects that are switched on reads this kind of file";
}
// src/jobs/explain.ts
async function explain(project, name, near) {
	const documentation = await require_engine.generate(project);
	const { pages, files, marked, diagnostics } = documentation;
	const all = pages.flatMap((page) => page.sections.map((section) => ({
		page,
		section
	})));
	const byId = all.filter(({ section }) => section.id === name);
	const file = await explainPath(documentation, near) ?? await explainPath(documentation, name);
	const byTitle = byId.length > 0 || file ? [] : all.filter(({ section }) => section.anchor === name || section.title.toLowerCase() === name.toLowerCase());
	const answers = [...byId, ...byTitle].map(({ section, page }) => explainSection(section, page, project.config.out));
	if (file && (byId.length === 0 || !file[0]?.includes("/ is "))) answers.push(file);
	return {
		answers,
		known: [...all.map(({ section }) => section.id), ...[...files, ...marked].map(({ path }) => path)],
		diagnostics
	};
}
// src/cli/explainCommand.ts
async function explainCommand(options, name, typedIn) {
	const near = (0, node_path.relative)((0, node_path.resolve)(options.cwd ?? "."), (0, node_path.resolve)(typedIn, name));
	const { answers, known, diagnostics } = await explain(await require_project.openProject(options), name, near);
	require_engine.reportDiagnostics(diagnostics.filter(({ severity }) => severity === "error"));
	if (answers.length === 0) throw new require_start.UsageError(`${name} is neither a section nor a file.${require_engine.didYouMean(name, known)}`);
	require_engine.print(answers.map((lines) => lines.map(require_start.printable).join("\n")).join("\n\n"));
	return 0;
}
exports.explainCommand = explainCommand;
