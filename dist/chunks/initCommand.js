const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_start = require("./start.js");
const require_project = require("./project.js");
const require_validateSettings = require("./validateSettings.js");
const require_engine = require("./engine.js");
const require_detectDialects = require("./detectDialects.js");
const require_runTemplates = require("./runTemplates.js");
const require_picomatch$1 = require("./picomatch.js");
const require_parseComment = require("./parseComment.js");
const require_dist$1 = require("./dist.js");
const require_scanComments = require("./scanComments.js");
const require_importTargets = require("./importTargets.js");
const require_sectionStyles = require("./sectionStyles.js");
const require_previewAssets = require("./previewAssets.js");
const require_attributeSteps = require("./attributeSteps.js");
const require_main = require("./main.js");
const require_hookText = require("./hookText.js");
const require_findMarkers = require("./findMarkers.js");
const require_traversePages = require("./traversePages.js");
const require_applyStep = require("./applyStep.js");
// src/jobs/init/carry/chooseOut.ts
const OUTS = [
	"documentation",
	"docs-generated",
	"docstrata-pages"
];
const BOOK = "styleguide";
const BOOKS = [
	BOOK,
	"style-guide",
	"patterns"
];
async function chooseOut(project, sites, notes) {
	const { workspace, config, overrides } = project;
	const isIgnored = async (...parts) => (await require_engine.checkIgnore(workspace.requireRepository("docstrata init"), [workspace.toRoot(require_start.joinPath(...parts))])).size > 0;
	const objection = async (out) => {
		const site = sites.find((each) => require_start.isWithin(each, out) || out !== "" && require_start.isWithin(out, each));
		if (site !== void 0) return `${site}/ is the old tool's site`;
		return await isIgnored(out, "features.md") ? `Git ignores ${out}/` : void 0;
	};
	const chosen = { ...config };
	const reason = overrides.out === void 0 && await objection(config.out);
	for (const out of reason ? OUTS : []) {
		if (await objection(out)) continue;
		notes.push(`${reason}, so the pages go to ${out}/.`);
		chosen.out = out;
		break;
	}
	for (const folder of BOOKS) {
		if (await isIgnored(chosen.out, folder, "README.md")) continue;
		if (folder === BOOK) break;
		for (const { name, dialect } of await require_engine.activeDialects(project)) if (dialect.writes.includes(`${BOOK}/`)) Object.assign(chosen, { [name]: {
			...config[name],
			folder
		} });
		const [usual, instead] = [BOOK, folder].map((each) => require_start.joinPath(chosen.out, each));
		notes.push(`Git ignores ${usual}/, so the style guide goes to ${instead}/.`);
		break;
	}
	return chosen;
}
// src/jobs/init/carry/chooseSettings.ts
var import_picomatch = require_rolldown_runtime.__toESM(require_picomatch$1.require_picomatch(), 1);
const REFERENCE = /^[ \t/*]{0,20}style ?guide:?[ \t]+(\S.*)/gim;
async function chooseSettings(found, inUse, files, notes) {
	if (found.length < 2) return found[0];
	const sheets = [...await files.readAll(require_engine.isStylesheet)];
	const [chosen, ...others] = found.map((settings) => {
		const isRead = readsFile(settings);
		const references = new Set(sheets.flatMap(([path, text]) => isRead(path) ? referencesIn(text) : []));
		return {
			settings,
			references,
			styles: settings.css.filter((url) => files.has(require_start.joinPath(settings.destination, url))).length,
			isUsed: Number(references.size > 0 && inUse.includes(settings.file))
		};
	}).sort((a, b) => b.isUsed - a.isUsed || b.references.size - a.references.size || b.styles - a.styles);
	if (chosen) notes.push(...others.map((other) => passedOver(other, chosen)));
	return chosen?.settings;
}
function readsFile({ sources, mask }) {
	const globs = mask ? globsOf(mask) : void 0;
	const fitsMask = globs ? (0, import_picomatch.default)(globs) : () => true;
	return (path) => require_start.isWithinAny(sources, path) && fitsMask(path);
}
function referencesIn(text) {
	return [...text.matchAll(REFERENCE)].map(([, reference = ""]) => reference.trim().toLowerCase());
}
function passedOver({ settings, references }, chosen) {
	const { file, sources, mask, css } = settings;
	const unread = sources.filter((source) => !require_start.isWithinAny(chosen.settings.sources, source));
	const unused = css.filter((url) => !chosen.settings.css.includes(url));
	const missed = [...references].filter((reference) => !chosen.references.has(reference)).length;
	const globs = mask && mask !== chosen.settings.mask && missed > 0 ? globsOf(mask) : void 0;
	const sentences = [`${file} also holds settings for kss-node, which are not carried over.`];
	if (unread.length > 0) sentences.push(`To read its comments too, add ${require_start.listInWords(unread)} to sources.`);
	if (globs) sentences.push(`For ${require_start.count(missed, "more section")}, add ${require_start.listInWords(globs, 1e400)} to kss-node.include.`);
	if (unused.length > 0) sentences.push(`Its previews use ${require_start.listInWords(unused)}; compare that with site.css.`);
	return sentences.join(" ");
}
function globsOf(mask) {
	const patterns = mask.split("|").map((part) => part.trim());
	if (!patterns.every((part) => /^[\w*./-]+$/.test(part))) return void 0;
	return patterns.map((part) => `**/*${part.replace(/^\*+/, "")}`);
}
// src/jobs/init/packages.ts
var import_dist = require_dist$1.require_dist();
const LOCK_FILES = [
	["pnpm-lock.yaml", "pnpm"],
	["bun.lock", "bun"],
	["bun.lockb", "bun"],
	["yarn.lock", "yarn"],
	["npm-shrinkwrap.json", "npm"],
	["package-lock.json", "npm"]
];
function readManifest(root, folder) {
	return require_start.ignoringErrors(() => JSON.parse(require_project.decodeText((0, node_fs.readFileSync)((0, node_path.join)(root, folder, "package.json"))) ?? "")) ?? void 0;
}
function dependenciesOf(manifest) {
	return {
		...manifest?.dependencies,
		...manifest?.devDependencies
	};
}
function upwards(folder) {
	return [...require_start.ancestorsOf(folder), folder].reverse();
}
function packageOf(path) {
	const [, name = "", inner = ""] = /^(?:.*node_modules\/|~)?((?:@[^/]+\/)?[^/]*)\/?(.*)/.exec(path) ?? [];
	return {
		name,
		inner
	};
}
function installedAt(workspace, name) {
	return upwards(workspace.toRoot(".")).map((folder) => workspace.toProject(require_start.joinPath(folder, "node_modules", name))).find((path) => (0, node_fs.existsSync)((0, node_path.join)(workspace.directory, path)));
}
function findDependent(root, folder) {
	return upwards(folder).find((each) => dependenciesOf(readManifest(root, each)).docstrata);
}
function installationOf(root, folder) {
	const top = upwards(folder).find((each) => each !== folder && isMember(root, each, folder)) ?? folder;
	const [, named, major] = /^(npm|pnpm|yarn|bun)@(\d+)/.exec(readManifest(root, top)?.packageManager ?? "") ?? [];
	const [lockName, locker] = LOCK_FILES.find(([name, manager]) => (named ?? manager) === manager && (0, node_fs.existsSync)((0, node_path.join)(root, top, name))) ?? [];
	const manager = named ?? locker ?? "npm";
	return {
		top,
		manager: manager === "yarn" && (named ? major !== "1" : /^__metadata:/m.test(require_start.readRaw((0, node_path.join)(root, top, "yarn.lock")) ?? "")) ? "berry" : manager,
		lockFile: lockName && require_start.joinPath(top, lockName),
		includes: (other) => other === top || isMember(root, top, other)
	};
}
function isMember(root, top, folder) {
	if (!upwards(folder).includes(top)) return false;
	const pnpm = require_start.readRaw((0, node_path.join)(root, top, "pnpm-workspace.yaml"));
	const declared = (pnpm ? (0, import_dist.parseDocument)(pnpm).toJSON() : readManifest(root, top)?.workspaces) ?? [];
	const globs = [declared.packages ?? declared].flat().filter((glob) => glob && typeof glob === "string");
	const matches = (glob) => import_picomatch.default.isMatch(require_start.below(top, folder), glob.replace(/^!|\/$/g, "") || ".");
	return globs.findLast(matches)?.startsWith("!") === false;
}
// src/jobs/init/carry/importsIn.ts
const RULE = /(?<=@(?:import|use|forward|require))(?![\w:-])\s*(?:,\s*|[^;\n{},])*/g;
const NOT_COMPILED = /^(?:sass:|https?:|\/\/|data:)|\.css(?:$|\?)|[@#]\{/;
function importsIn(path, text) {
	const { code, outline } = withoutProse(path, text);
	return [...outline.matchAll(RULE)].flatMap(({ index, 0: params }) => require_importTargets.importTargets(code.slice(index, index + params.length))).flatMap((target) => isCompiled(target, path) ? target.address : []).filter((name) => name && !NOT_COMPILED.test(name)).map((name) => name.replace(/^pkg:/, ""));
}
function withoutProse(path, text) {
	const outline = text.split("");
	const code = text.split("");
	const language = require_engine.languageOf(path) ?? require_engine.UNKNOWN_LANGUAGE;
	for (const { start, end } of require_scanComments.scanComments(text, language, (from, to) => outline.fill("x", from, to))) {
		code.fill(" ", start, end);
		outline.fill(" ", start, end);
	}
	return {
		code: code.join(""),
		outline: outline.join("")
	};
}
function isCompiled({ form, options }, path) {
	if (options.includes("css") || options.includes("optional")) return false;
	return form === "quoted" || path.endsWith(form === "url" ? ".less" : ".sass");
}
// src/jobs/init/carry/findEntry.ts
const PREPROCESSED = /\.(?:s[ac]ss|less|styl)$/;
function findEntries(sheets, documented) {
	const imports = new Map([...sheets].map(([path, text]) => [path, importsIn(path, text).map((name) => ({
		name,
		files: [name, name.replace(/^~?/, "node_modules/")].map((each) => resolve$2(each, path, sheets)).find((files) => files.length > 0) ?? []
	}))]));
	const isDemo = (path) => /(?:^|\/)(?:examples?|demos?|tests?)\//.test(path);
	const imported = new Set([...imports].flatMap(([path, own]) => own.flatMap(({ files }) => files.filter((file) => isDemo(file) || !isDemo(path)))));
	const hasOwn = [...imports].some(([path, own]) => !require_engine.isInPackage(path) && own.some(({ files }) => files.some(require_engine.isInPackage)));
	const roots = [...sheets.keys()].filter((path) => !(hasOwn && require_engine.isInPackage(path))).filter((path) => !imported.has(path) && !/(?:^|\/)_[^/]*$/.test(path)).map((path) => {
		const reached = new Set([path]);
		const packages = new Set();
		for (const each of reached) for (const { name, files } of imports.get(each) ?? []) {
			for (const file of files) reached.add(file);
			if (files.length === 0) packages.add(packageOf(name).name);
		}
		return {
			path,
			reached,
			packages: [...packages].filter((name) => /^[@\w]/.test(name))
		};
	}).filter(({ path, reached }) => reached.size > 1 || withoutComments(sheets.get(path) ?? "").trim());
	const left = new Set(documented);
	const gain = ({ reached }) => [...reached].filter((path) => left.has(path)).length;
	const entries = [];
	for (;;) {
		const [best] = roots.sort((a, b) => gain(b) - gain(a) || Number(isDemo(a.path)) - Number(isDemo(b.path)) || b.reached.size - a.reached.size || a.path.length - b.path.length);
		if (!best || gain(best) === 0 && entries.length > 0) return entries;
		if (best.reached.size === 1 && roots.some(({ reached }) => reached.size > 1) && entries.length > 0) return entries;
		entries.push(best);
		for (const path of best.reached) left.delete(path);
	}
}
function withoutComments(text) {
	return text.replace(/"[^"\n]*"|'[^'\n]*'|(\/\*[\s\S]*?(?:\*\/|$)|(?<![:(])\/\/.*)/g, (whole, comment) => comment ? "" : whole);
}
function resolve$2(name, from, sheets) {
	const extension = from.endsWith("ss") && !from.endsWith(".less") ? [".scss", ".sass"] : [".less", ".styl"];
	for (let folder = require_start.parentOf(from);; folder = require_start.parentOf(folder)) {
		const stem = require_start.joinPath(folder, name);
		const spellings = [
			stem,
			stem.replace(/[^/]*$/, "_$&"),
			`${stem}/index`,
			`${stem}/_index`
		].flatMap((each) => ["", ...extension].map((ending) => each + ending));
		const others = (stem.includes("*") ? [...sheets.keys()].filter((path) => path.startsWith(stem.slice(0, stem.indexOf("*")))) : spellings.filter((path) => sheets.has(path)).slice(0, 1)).filter((path) => path !== from);
		if (others.length > 0 || folder === "") return others;
	}
}
// src/jobs/init/carry/ignoredComments.ts
const PACKAGES = /(?:^|\/)(?:node_modules|bower_components|vendor|\.[^/]+)(?:\/|$)/;
async function ignoredComments(project, { files, sites }, sections) {
	const { directory } = project.workspace;
	const sources = project.config.sources.map((source) => require_start.joinPath(source));
	const isSource = (path) => sources.some((source) => require_start.isWithin(source, path) && !PACKAGES.test(path.slice(source.length))) && !require_start.isWithinAny(sites, path);
	const ignored = (await ignoredFiles(project, sources)).filter(isSource);
	const lost = lostSections(directory, ignored, sections);
	const total = [...lost.values()].reduce((sum, each) => sum + each, 0);
	const unbuilt = (await unbuiltPlaces(directory, files, sources)).filter((place) => isSource(place) && !ignored.some((path) => import_picomatch.default.isMatch(path, place)));
	const notes = [];
	if (total > 0) notes.push(`Git ignores ${require_start.listInWords([...lost.keys()])}, so the pages lack ${require_start.count(total, "section")} that kss-node read there. Stop ignoring them, or add them to sources and generate them before docstrata runs.`);
	if (unbuilt.length > 0) notes.push(`Git ignores ${require_start.listInWords(unbuilt)} in the sources, and nothing is there now. If your build writes style guide comments there, run it and add the place to sources, or their sections will be missing.`);
	return notes;
}
async function ignoredFiles({ workspace, config }, sources) {
	const inside = sources.map((source) => workspace.toRoot(source || ".")).filter((path) => !require_start.leadsOutside(path));
	if (!workspace.repository || inside.length === 0) return [];
	const args = [
		"ls-files",
		"-z",
		"--cached",
		"--others",
		"--ignored",
		"--exclude-standard"
	];
	const include = config["kss-node"]?.include;
	const isRead = include ? (0, import_picomatch.default)([...include]) : require_engine.isStylesheet;
	return require_start.splitOnNul(await require_start.runGit(workspace.repository, [...args, ...require_start.pathspecs(inside)])).map((path) => workspace.toProject(path)).filter((path) => isRead(path));
}
function lostSections(directory, paths, sections) {
	const keyOf = (reference) => reference.toLowerCase().replace(/(?:\.0)*\.?$/, "");
	const known = new Set(sections.flatMap(({ id, origins }) => origins.length > 0 ? keyOf(id) : []));
	const lost = new Map();
	for (const path of paths.toSorted((a, b) => Number(a.endsWith(".css")) - Number(b.endsWith(".css")))) {
		const text = require_start.ignoringErrors(() => require_project.decodeText((0, node_fs.readFileSync)((0, node_path.join)(directory, path)))) ?? "";
		if (!/style ?guide/i.test(text)) continue;
		for (const { lines } of require_parseComment.kssComments({
			path,
			name: path,
			text
		})) {
			const reference = require_parseComment.parseComment(lines, [])?.reference;
			if (!reference || known.has(keyOf(reference))) continue;
			known.add(keyOf(reference));
			lost.set(path, (lost.get(path) ?? 0) + 1);
		}
	}
	return lost;
}
async function unbuiltPlaces(directory, files, sources) {
	const ignoreFiles = await files.readAll((path) => require_start.nameOf(path) === ".gitignore");
	const imported = await importedPaths(files, sources);
	const places = [...ignoreFiles].flatMap(([path, text]) => text.split("\n").flatMap((line) => {
		const rule = line.trim().replace(/^\/|\/\**$/g, "");
		if (rule === "" || /^[#!]/.test(rule)) return [];
		const place = require_start.joinPath(require_start.parentOf(path), rule);
		const isInSource = sources.some((source) => source !== "" && require_start.isWithin(source, place));
		const name = rule.replace(/^\*\*\//, "");
		const folders = imported.flatMap(require_start.ancestorsOf).filter((folder) => require_start.nameOf(folder) === name && require_start.isWithin(require_start.parentOf(path), folder));
		if (folders.length > 0 && !line.startsWith("/")) return folders;
		if (PREPROCESSED.test(rule) && !isInSource && !line.includes("/")) return require_start.joinPath(sources[0] ?? "", "**", rule);
		return PREPROCESSED.test(rule) || isInSource && require_start.extensionOf(rule) === "" ? place : [];
	}));
	return [...new Set(places)].filter((place) => !(0, node_fs.existsSync)((0, node_path.join)(directory, place)));
}
async function importedPaths(files, sources) {
	const paths = [...await files.readAll((path) => PREPROCESSED.test(path) && require_start.isWithinAny(sources, path))].flatMap(([path, text]) => importsIn(path, text).flatMap((name) => name.startsWith(".") ? require_start.joinPath(require_start.parentOf(path), name) : []));
	return [...new Set(paths)];
}
// src/jobs/init/carry/importedSources.ts
const GUIDE_TOOL = /(?:^|[/-])(?:kss|dss|topdoc)(?:-|$)/;
async function importedSources(project, files, kss, notes) {
	const { workspace, config, overrides } = project;
	const declared = dependenciesOf(readManifest(workspace.directory, ""));
	const mayLack = kss ? !kss.sources.every((source) => files.exists(source) || files.inPackage(source)) : Object.keys(declared).some((name) => GUIDE_TOOL.test(name));
	if (overrides.sources || !mayLack) return [];
	const imports = [...await files.readAll((path) => PREPROCESSED.test(path))].flatMap(([path, text]) => importsIn(path, text).map(packageOf));
	const folders = new Set();
	const absent = new Set();
	for (const { name, inner } of imports.filter(({ name }) => Object.hasOwn(declared, name))) {
		const top = installedAt(workspace, name);
		if (top) folders.add(require_start.joinPath(top, require_start.parentOf(inner)));
		else absent.add(name);
	}
	if (absent.size > 0) notes.push(`the styles import ${require_start.listInWords([...absent])}, which init cannot read before ${require_runTemplates.installCommand(workspace, [])}. If the style guide has sections from there, add the folder in node_modules to sources.`);
	const sources = [];
	for (const folder of [...folders].sort()) {
		if (require_start.isWithinAny(sources, folder)) continue;
		if (![...(await require_detectDialects.detectDialects({
			...project,
			config: {
				...config,
				sources: [folder],
				dialects: []
			}
		})).keys()].some((name) => GUIDE_TOOL.test(name))) continue;
		notes.push(`the styles import ${folder}, which has style guide comments, so it is a source.`);
		sources.push(folder);
	}
	return sources;
}
// src/jobs/init/carry/kssSettings.ts
const CARRIED = "source destination mask css js title homepage custom namespace config builder template extend helpers".split(" ");
const NEEDLESS = /^(?:\/\/|\$schema$|verbose$|extend-?drupal8$)/i;
const SHORT_FLAGS = {
	c: "config",
	d: "destination",
	m: "mask",
	b: "builder",
	t: "template"
};
const SWITCHES = /^(?:verbose|markup|json|demo|emoji|extend-drupal8|no-.*)$/;
const TASK_FILE = /^(?:gulpfile|gruntfile|webpack[\w.-]*)(?:\.\w+)+$/i;
const KSS_TASK = /^(?:tasks|grunt|gulp)[\w/-]*\/kss\.\w+$/;
async function readKssSettings(files, notes) {
	const parse = (path, text, isSure) => require_validateSettings.parseJson(path, text).then(asRecord, (error) => {
		if (!(error instanceof require_start.UsageError)) throw error;
		const line = error.diagnostics[0]?.line ?? 1;
		if (isSure) notes.push(`${path}:${line} is not valid JSON, so it was not carried over.`);
		return {};
	});
	const [manifest = "{}"] = (await files.read(["package.json"])).values();
	const { scripts, kss: inManifest } = await parse("package.json", manifest, false);
	const commands = strings(scripts).flatMap((script) => script.split(/&&|;/)).map((command) => flagsOf(command.trim())).filter((flags) => flags !== void 0);
	const configOf = (flags) => strings(flags.config).map((path) => require_start.joinPath(path));
	const named = [...new Set(commands.flatMap(configOf))];
	const plainCommands = commands.filter((flags) => !("config" in flags));
	for (const path of named.filter((each) => !files.has(each))) notes.push(`a package script gives kss the settings ${path}, which do not exist.`);
	const isNamedForIt = (path) => /(?:^|[/._-])(?:kss|style-?guide)/i.test(require_start.nameOf(path));
	const nearby = files.paths.filter((path) => /\.json$|(?:^|\/)\.kssrc$/.test(path) && !/lock\.json$|(?:^|\/)(?:tests?|fixtures|examples?|demo)\//.test(path) && path.split("/").length <= (isNamedForIt(path) ? 3 : 2));
	const candidates = new Set([
		...named,
		...nearby.filter(isNamedForIt),
		...nearby
	]);
	const found = [];
	for (const [path, text] of await files.read([...candidates])) {
		const isSure = named.includes(path) || /^\.?kss(?:[._-]?config|rc)?(?:\.json)?$/.test(require_start.nameOf(path));
		if (/\.[cm]?js$/.test(path)) {
			notes.push(`${path} is code, which init never runs, so it was not carried over.`);
			continue;
		}
		if (!isSure && !text.includes("\"source\"")) continue;
		const raw = await parse(path, text, isSure);
		const hasOwnKey = [
			"mask",
			"builder",
			"css"
		].some((key) => key in raw);
		const fits = isSure ? Object.keys(raw).length > 0 : "source" in raw && hasOwnKey && (isNamedForIt(path) || "destination" in raw);
		const flags = named.length === 0 ? commands[0] : commands.find((each) => configOf(each).includes(path));
		if (fits) found.push(toSettings(path, raw, flags ?? {}));
	}
	if (found.length === 0 || named.length > 0) {
		const raw = [
			...plainCommands,
			...commands,
			{}
		].map((flags) => ({
			...asRecord(inManifest),
			...flags
		})).find((each) => "source" in each && (found.length === 0 || !("config" in each)));
		if (raw) found.push(toSettings("package.json", raw, {}));
	}
	const chosen = await chooseSettings(found, [...named, "package.json"], files, notes);
	if (!chosen) return void 0;
	if (chosen.lost.length > 0) notes.push(`not carried over from ${chosen.file}: ${require_start.listInWords(chosen.lost, 1e400)}.`);
	return chosen;
}
async function unreadTasks(files) {
	return [...await files.readAll((path) => TASK_FILE.test(path) || KSS_TASK.test(path))].filter(([path, text]) => KSS_TASK.test(path) || /['"](?:gulp-|grunt-)?kss(?:-[\w-]+)?['"]|\bkss\s*:/.test(text)).map(([path]) => `${path} runs kss, but init never runs code. Compare its options with the new settings.`);
}
function flagsOf(script) {
	const [, rest] = /(?:^|[&;|]\s*|\bnpx\s+|\bin\/|\.bin\/)kss(?:-node)?\s+([^\n]*)/.exec(script) ?? [];
	const words = rest?.match(/[&;|>]|(?:"[^"]*"|'[^']*'|[^\s"'&;|>])+/g) ?? [];
	const end = words.findIndex((word) => /^[&;|>]$/.test(word));
	const flags = {};
	const places = ["source", "destination"];
	let open;
	for (const word of end === -1 ? words : words.slice(0, end)) {
		const [, flag, value = flag ? void 0 : word] = /^--?([\w-]+)(?:=(.*))?$/.exec(word) ?? [];
		const name = flag ? String(SHORT_FLAGS[flag] ?? flag) : open ?? places.shift();
		open = value === void 0 && !SWITCHES.test(name ?? "") ? name : void 0;
		if (name) flags[name] = [...strings(flags[name]), ...strings(value?.replace(/["']/g, ""))];
	}
	return "config" in flags || "source" in flags ? flags : void 0;
}
function toSettings(file, stored, flags) {
	const raw = {
		...stored,
		...flags
	};
	const base = (key) => key in flags ? "" : require_start.parentOf(file);
	const pathFor = (key, path) => require_start.joinPath(base(key), path.replaceAll("\\", "/"));
	const paths = (key) => strings(raw[key]).map((path) => pathFor(key, path));
	const pairs = Object.entries(asRecord(raw.namespace)).map((pair) => pair.join(":"));
	const namespaces = (pairs.length > 0 ? pairs : strings(raw.namespace)).flatMap((pair) => {
		const [, name, folder] = /^@?([^:]+):(.+)$/.exec(pair) ?? [];
		return name && folder ? [[name, pathFor("namespace", folder) || "."]] : [];
	});
	return {
		file,
		sources: paths("source"),
		destination: paths("destination")[0] ?? "styleguide",
		builder: [...paths("builder"), ...paths("template")][0],
		helpers: [...paths("extend"), ...paths("helpers")],
		lost: Object.keys(raw).filter((key) => !CARRIED.includes(key) && !NEEDLESS.test(key)),
		mask: strings(raw.mask).join("|") || void 0,
		title: strings(raw.title)[0],
		homepage: strings(raw.homepage)[0],
		css: strings(raw.css),
		js: strings(raw.js),
		custom: strings(raw.custom),
		namespaces: Object.fromEntries(namespaces)
	};
}
function asRecord(value) {
	return value && typeof value === "object" && !Array.isArray(value) ? value : {};
}
function strings(value) {
	if (typeof value === "string") return value === "" ? [] : [value];
	return value && typeof value === "object" ? Object.values(value).flatMap(strings) : [];
}
// src/jobs/init/carry/oldSites.ts
const OWN_ASSET = /^(?:\.\/)?(?:kss-assets|public)\//;
async function findOldSites(files) {
	const folders = new Set(files.paths.flatMap((path) => /^(.+?)\/(?:kss-assets\/|public\/kss\.(?:css|js)$)/.exec(path)?.[1] ?? []));
	const indexes = await files.read([...folders].map((folder) => require_start.joinPath(folder, "index.html")));
	const pages = new Map([...indexes].map(([path, html]) => [require_start.parentOf(path), html]));
	return [...folders].map((folder) => {
		const html = pages.get(folder)?.replace(/<!--[\s\S]*?-->/g, "");
		if (html === void 0 || /<title>[^<]*\{\{|\{\{\{\s*styles/.test(html)) return { folder };
		const tags = require_engine.scanHtml(html, { rough: true });
		const urls = (pattern) => urlsIn(tags, pattern).filter((url) => !OWN_ASSET.test(url));
		const title = /<title>([^<]+)/.exec(html)?.[1]?.trim();
		return {
			folder,
			page: {
				title: title && title !== "KSS Style Guide" ? unescaped(title) : void 0,
				css: urls(/^<link\b.*stylesheet/s),
				js: urls(/^<script\b/).filter((url) => !url.includes("//"))
			}
		};
	});
}
function urlsIn(tags, pattern) {
	return tags.filter(({ text }) => pattern.test(text)).flatMap(({ text }) => /\s(?:href|src)=["']([^"']+)/.exec(text)?.[1] ?? []).map(unescaped);
}
const ENTITIES = {
	amp: "&",
	lt: "<",
	gt: ">",
	quot: "\"",
	"#x27": "'",
	"#039": "'"
};
function unescaped(html) {
	return html.replace(/&(#?\w+);/g, (whole, name) => ENTITIES[name] ?? whole);
}
// src/jobs/init/carry/projectFiles.ts
const FOREIGN = /(?:^|\/)(?:node_modules|bower_components|\.[^/]+)\//;
const OWN_SITE = /^(.+)\/(?:\.docstrata-site\.json|model\.js)$/;
async function projectFiles({ workspace, snapshot, config }) {
	const listing = await snapshot.list();
	const packaged = new Set();
	for (const source of config.sources.filter(require_engine.isInPackage).map((path) => workspace.toRoot(path))) for (const path of require_project.diskListing(workspace.root, source).filesIn(source)) packaged.add(workspace.toProject(path));
	const kindOf = (path) => {
		if (packaged.has(path)) return "file";
		return require_start.leadsOutside(workspace.toRoot(path)) ? void 0 : listing.kind(workspace.toRoot(path));
	};
	const declared = upwards(workspace.toRoot(".")).flatMap((folder) => Object.keys(dependenciesOf(readManifest(workspace.root, folder))));
	const listed = listing.filesIn(workspace.toRoot(".")).map((path) => workspace.toProject(path)).filter((path) => !FOREIGN.test(path)).concat([...packaged]).map((path) => ({
		path,
		depth: path.split("/").length
	})).sort((a, b) => a.depth - b.depth || require_engine.compareCodeUnits(a.path, b.path)).map(({ path }) => path);
	const ownSites = [...new Set(listed.flatMap((path) => OWN_SITE.exec(path)?.[1] ?? []))].filter((folder) => kindOf(`${folder}/static/site.css`) === "file");
	const isCopy = (path) => require_start.isWithinAny(ownSites, path);
	const has = (path) => kindOf(path) === "file" && !isCopy(path);
	const files = {
		paths: listed.filter((path) => !isCopy(path)),
		ownSites,
		has,
		exists: (path) => path === "" || kindOf(path) !== void 0,
		inPackage(path) {
			if (!require_engine.isInPackage(path) || require_start.leadsOutside(workspace.toRoot(path))) return void 0;
			if ((0, node_fs.existsSync)((0, node_path.join)(workspace.directory, path))) return "installed";
			const { name } = packageOf(path);
			return declared.includes(name) && !installedAt(workspace, name) ? "awaited" : void 0;
		},
		async read(wanted) {
			const present = wanted.filter(has);
			const contents = await snapshot.read(present.flatMap((path) => packaged.has(path) ? [] : workspace.toRoot(path)));
			const texts = new Map();
			for (const path of present) {
				const bytes = packaged.has(path) ? (0, node_fs.readFileSync)((0, node_path.join)(workspace.directory, path)) : contents.get(workspace.toRoot(path));
				const text = bytes && require_project.decodeText(bytes);
				if (text !== void 0) texts.set(path, text);
			}
			return texts;
		},
		readAll: (test) => files.read(files.paths.filter(test))
	};
	return files;
}
// src/jobs/init/carry/findStyles.ts
const OLD_THEME = /(?:^|\/)(?:kss-assets\/|public\/kss\.)/;
async function findStyles({ workspace, files, sites }, sections, notes) {
	const isOld = (path) => require_start.isWithinAny(sites, path);
	const sheets = await files.readAll((path) => PREPROCESSED.test(path) && !isOld(path));
	const documented = new Set(sections.flatMap(({ origins }) => origins.map(({ path }) => path)));
	const used = new Set(sections.flatMap(classesShownBy));
	const written = classesIn$1([...documented].map((path) => sheets.get(path) ?? "").join("\n"));
	const own = [...used].filter((name) => written.has(name));
	const telling = own.length > 0 ? own : [...used];
	const entries = findEntries(sheets, documented);
	const isOutdone = (path) => require_engine.isInPackage(path) && entries.some((entry) => !require_engine.isInPackage(entry.path));
	const rank = (path) => Number(isOld(path)) * 2 + Number(path.endsWith(".min.css"));
	const [best, ...others] = [...await files.readAll((path) => path.endsWith(".css") && !OLD_THEME.test(path) && !isOutdone(path))].map(([path, text]) => {
		const classes = classesIn$1(withoutComments(text));
		const count = (names) => [...names].filter((name) => classes.has(name)).length;
		return {
			path,
			classes,
			telling: count(telling),
			used: count(used)
		};
	}).filter((sheet) => sheet.used > 0).sort((a, b) => b.telling - a.telling || b.used - a.used || rank(a.path) - rank(b.path));
	const needs = [...new Set(entries.flatMap((entry) => missingFor(entry, workspace)))];
	const names = require_start.listInWords(entries.map(({ path }) => path));
	const isEnough = best && best.telling * 2 >= telling.length && !(isOld(best.path) && needs.length === 0);
	if (best && (isEnough || entries.length === 0)) {
		notes.push(`previews use ${best.path}, which has ${best.used} of the ${used.size} classes in the examples.` + (entries.length > 0 ? ` Keep it built, or name ${names} under site.css instead.` : ""));
		const more = complements(best, others, used);
		if (more.length > 0) notes.push(`previews also use ${require_start.listInWords(more)}, for classes that only those have.`);
		return [best.path, ...more];
	}
	if (entries.length === 0) {
		notes.push("no stylesheet was found for the previews. Build the CSS, and name it under site.css.");
		return [];
	}
	const declared = dependenciesOf(readManifest(workspace.directory, ""));
	const compilers = [...new Set(entries.flatMap(({ path }) => require_runTemplates.compilerFor(path) ?? []))];
	const unknown = needs.filter((name) => !(name in declared) && !compilers.some(({ packages }) => packages.includes(name)));
	if (unknown.length > 0) {
		notes.push(`previews have no styles yet: ${names} imports from ${require_start.listInWords(unknown)}, which neither the repository nor package.json has. Build the CSS, and name it under site.css.`);
		return [];
	}
	const missing = compilers.filter(({ packages }) => packages.some((name) => needs.includes(name)));
	const code = withoutComments([...sheets.values()].join("\n"));
	const command = require_runTemplates.installCommand(workspace, missing.flatMap((compiler) => require_runTemplates.packageToAdd(workspace, compiler, code)));
	notes.push(`previews use ${names}, which docstrata site compiles.` + (needs.length > 0 ? ` That needs ${require_start.listInWords(needs)}: run ${command}, or build the CSS and name it under site.css.` : ""));
	notes.push(...compilers.flatMap((compiler) => require_runTemplates.versionMismatch(workspace, compiler) ?? []));
	return entries.map(({ path }) => path);
}
function complements(first, others, used) {
	const left = new Set([...used].filter((name) => !first.classes.has(name)));
	return others.flatMap(({ path, classes }) => {
		const shown = [...used].filter((name) => classes.has(name));
		const gained = shown.filter((name) => left.has(name));
		if (gained.length < 3 || gained.length * 2 <= shown.length) return [];
		for (const name of gained) left.delete(name);
		return path;
	});
}
function missingFor({ path, packages }, workspace) {
	const isInstalled = (name) => installedAt(workspace, name) !== void 0;
	const compilers = require_runTemplates.compilerFor(path)?.packages ?? [];
	return [...compilers.some(isInstalled) ? [] : compilers.slice(0, 1), ...packages.filter((name) => !isInstalled(name))];
}
function classesShownBy({ examples, details }) {
	return [...examples.flatMap(({ code }) => [...code.matchAll(/\sclass=(?:"([^"]*)"|'([^']*)')/g)]).flatMap(([, double, single]) => (double ?? single ?? "").replace(/\{[{%].*?[%}]\}/g, " ").split(/\s+/)).filter((name) => /^[\w-]+$/.test(name)), ...classesIn$1((details.modifiers ?? []).map(({ name }) => name).join(" "))];
}
function classesIn$1(css) {
	return new Set(css.match(/(?<=\.)[a-z_-][\w-]*/gi));
}
// src/jobs/init/carry/builderClassNotes.ts
async function builderClassNotes({ files, kss, sites }, sections) {
	const builder = kss?.builder;
	if (!builder) return [];
	const texts = await files.readAll(require_engine.isStylesheet);
	const sheets = [...texts].map(([path, text]) => ({
		path,
		classes: classesIn$1(withoutComments(text))
	}));
	const own = sheets.filter(({ path }) => !require_start.isWithinAny(sites, path));
	const unstyled = [...new Set(sections.flatMap(classesShownBy))].filter((name) => !own.some(({ classes }) => classes.has(name)));
	const [best] = sheets.filter(({ path }) => require_start.isWithin(builder, path)).map(({ path, classes }) => ({
		path,
		names: unstyled.flatMap((name) => classes.has(name) ? `.${name}` : [])
	})).sort((a, b) => b.names.length - a.names.length);
	if (!best?.names.length) return [];
	const change = texts.get(best.path)?.includes("#kss-node") ? ", without #kss-node in their selectors" : "";
	return [`examples use ${require_start.listInWords(best.names, 3)}, which only the builder styles. Copy their rules from ${best.path} to a file under site.css${change}.`];
}
async function pageClassNotes({ page, htmlClass, bodyClass, wrapperClasses }, { files, sites }) {
	const carried = Object.entries({
		html: htmlClass,
		body: bodyClass
	}).flatMap(([element, names]) => names ? `previews have class="${names}" on <${element}>, as ${page} has.` : []);
	if (wrapperClasses.length === 0) return carried;
	const styled = classesIn$1([...(await files.readAll((path) => require_engine.isStylesheet(path) && !require_start.isWithinAny(sites, path))).values()].join("\n"));
	const scopes = wrapperClasses.filter((name) => styled.has(name) && name !== "clearfix");
	if (scopes.length === 0) return carried;
	return [...carried, `${page} puts each example inside ${require_start.listInWords(scopes.map((name) => `.${name}`))}. If your rules depend on that, add it to site.bodyClass.`];
}
// src/jobs/init/carry/oldBuilder.ts
const TEMPLATE = /\.(?:html?|hbs|handlebars|twig|njk|nunjucks|mustache)$/;
const COMMENT = /<!--[\s\S]*?-->|\{\{!--[\s\S]*?--\}\}|\{\{![\s\S]*?\}\}|\{#\s[\s\S]*?#\}/g;
const COMPUTED = /\{\{~?#[\s\S]*?\{\{~?\/[^}]*\}\}|\{%-?\s*if\b[\s\S]*?endif\s*-?%\}|[\w-]*\{[{%][\s\S]*?[%}]\}+[\w-]*/g;
const STOCK_ASSET = /^(?:kss[\w-]*|scrollspy|less|(?:run_)?prettify|highlight|hljs|prism)(?:\.\w+)*$/;
const STOCK_SCRIPT = /(?:^|\/)(?:kss-assets\/|public\/|hljs\.js$)/;
const STOCK_BUILDER = /(?:^|\/)builder\/(?:handlebars|twig|nunjucks)$/;
const ADDS_HELPER = /\b(?:registerHelpers?|extendFilter|extendFunction|extendTag|addFilter|addGlobal)\(/;
const SITE_SERVICE = /highlight\.?js|prism|prettify|analytics|googletagmanager/i;
const NOT_FOR_EXAMPLES = /^(?:kss(?:[-_]|$)|no-js$)/;
async function readOldBuilder(old) {
	const { files, oldSites } = old;
	const folders = [...builderFolders(old), ...oldSites.map(({ folder }) => folder)];
	for (const folder of folders) {
		const isBuilt = oldSites.some((site) => site.folder === folder && site.page);
		const isIndex = (path) => require_start.parentOf(path) === folder && require_start.nameOf(path).startsWith("index.");
		const templates = files.paths.filter((path) => TEMPLATE.test(path) && require_start.isWithin(folder, path));
		const page = templates.find(isIndex);
		if (!page) continue;
		const parts = isBuilt ? [] : templates.filter((path) => /head|foot|layout|base|script/i.test(path.slice(folder.length)));
		const html = [...(await files.read([page, ...parts])).values()].join("\n").replace(COMMENT, "");
		const tags = require_engine.scanHtml(html, { rough: true });
		const classesOf = (name) => classesIn(tags.find((tag) => tag.name === name && !tag.closes)).join(" ");
		const own = (pattern) => urlsIn(tags, pattern).filter((url) => !/\{[{%]/.test(url) && !SITE_SERVICE.test(url) && !STOCK_ASSET.test(require_start.nameOf(url)));
		const wrappers = tags.filter(({ name, index, text }) => {
			const end = index + text.length;
			return name === "div" && /^\s*\{\{+\s*(?:\w+\.)?(?:markup|example)\b/.test(html.slice(end, end + 200));
		});
		return {
			page,
			htmlClass: classesOf("html"),
			bodyClass: classesOf("body"),
			wrapperClasses: [...new Set(wrappers.flatMap(classesIn))],
			css: own(/^<link\b.*stylesheet/is),
			js: own(/^<script\b/i),
			hasInlineStyles: tags.some(({ name }) => name === "style")
		};
	}
}
function builderAssets(builder, locate, inUse, notes) {
	const stemOf = (url) => require_start.nameOf(url).replace(/^_|[.?#].*/g, "");
	const isNew = (url) => require_sectionStyles.isUrl(url) ? !inUse.some((each) => each.endsWith(url)) : !inUse.some((each) => stemOf(each) === stemOf(url));
	const carry = (urls, setting, takesUrls) => {
		const places = [...new Set(urls)].filter(isNew).map((url) => {
			if (!require_sectionStyles.isUrl(url)) return {
				url,
				place: locate(url)
			};
			return {
				url,
				place: takesUrls ? url.replace(/^\/\//, "https://") : void 0
			};
		});
		const carried = places.flatMap(({ place }) => place ?? []);
		const left = places.flatMap(({ url, place }) => place ? [] : url);
		if (carried.length > 0) notes.push(`previews use ${require_start.listInWords(carried)}, as ${builder.page} did.`);
		if (left.length > 0) notes.push(`${builder.page} also loads ${require_start.listInWords(left)}. Add what the examples need to ${setting}.`);
		return carried;
	};
	if (builder.hasInlineStyles) notes.push(`${builder.page} has a <style> element. If the examples need its rules, put them in a file under site.css.`);
	return {
		css: carry(builder.css, "site.css", true),
		scripts: carry(builder.js, "site.scripts", false)
	};
}
async function builderNotes(old) {
	const { files, kss } = old;
	const folders = [...builderFolders(old), ...kss?.helpers ?? []];
	const helpers = [...await files.readAll((path) => /\.[cm]?js$/.test(path) && !STOCK_SCRIPT.test(path) && require_start.isWithinAny(folders, path))].flatMap(([path, text]) => ADDS_HELPER.test(text) ? path : []);
	const notes = folders.filter((folder) => !files.exists(folder) && !STOCK_BUILDER.test(folder)).map((folder) => `${kss?.file} names ${folder}, which the repository does not hold. If the examples need its classes, stylesheets, sprites or helpers, add them to the site's settings.`);
	if (helpers.length > 0) notes.unshift(`template helpers are code, which init does not carry over: ${require_start.listInWords(helpers)}. If examples use them, pass them in a plugin with --plugin.`);
	return notes;
}
function builderFolders({ kss, oldSites }) {
	if (kss?.builder) return [require_start.joinPath(kss.builder)];
	return oldSites.flatMap(({ folder, page }) => page || folder === kss?.destination ? [] : folder);
}
function classesIn(tag) {
	const attributes = tag?.attributes.replace(COMPUTED, " ") ?? "";
	const [, double, single, bare] = /\sclass\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/i.exec(attributes) ?? [];
	return (double ?? single ?? bare ?? "").split(/\s+/).filter((name) => name && !NOT_FOR_EXAMPLES.test(name));
}
// src/jobs/init/carry/siteSettings.ts
async function siteSettings(old, config, sections, notes) {
	const { files, kss, oldSites, sites } = old;
	const shown = sections.filter(require_engine.hasPreview);
	const isKss = config.dialects.includes("kss-node");
	const built = isKss ? oldSites.find(({ page }) => page) : void 0;
	const told = kss && (kss.css.length > 0 || !built) ? kss : void 0;
	const { title = built?.page?.title } = kss ?? {};
	const from = told?.destination ?? built?.folder ?? "";
	const source = told?.file ?? require_start.joinPath(from, "index.html");
	const locateAll = (urls, mend) => urls.flatMap((url) => {
		const found = locate(url, from, old, notes);
		if (!found) notes.push(`${source} names ${url}, which is not there. ${mend}`);
		return found ?? [];
	});
	const urls = told?.css ?? built?.page?.css ?? [];
	const css = locateAll(urls, "If it is a build product, build it and add it to site.css.");
	const scriptUrls = kss?.js.length ? kss.js : built?.page?.js ?? [];
	const scripts = locateAll(scriptUrls, "Build it and add it to site.scripts.");
	if (!told && css.length > 0) notes.push(`previews use the stylesheets that ${source} links to.`);
	const isPlain = ({ origins }) => origins.every(({ path }) => path.endsWith(".css"));
	const hasOwn = ({ details }) => details.needs?.some(({ kind }) => kind === "own-css") ?? false;
	const homes = shown.flatMap(({ origins }) => origins.map(({ path }) => path));
	if (config.sources.some((source) => files.inPackage(source) === "awaited") && shown.length === 0 && css.length === 0) css.push(...await findStyles(old, [], notes));
	if (shown.length > 0 && (css.length < urls.length || css.every(require_sectionStyles.isUrl)) && !shown.some(hasOwn)) {
		if (!shown.every(isPlain)) css.push(...await findStyles(old, shown, notes));
		else if (css.length > 0) css.push(...homes);
	}
	const builder = isKss ? await readOldBuilder(old) : void 0;
	if (builder) {
		const inProject = (url) => {
			const path = pathOf(url, kss?.destination ?? from);
			return files.has(path) && !require_start.isWithinAny(sites, path) ? path : void 0;
		};
		const more = builderAssets(builder, inProject, [
			...urls,
			...scriptUrls,
			...css,
			...scripts
		], notes);
		if (more.css.length > 0 && css.length === 0 && shown.every(isPlain)) css.push(...homes);
		css.unshift(...more.css.filter(require_sectionStyles.isUrl));
		css.push(...more.css.filter((name) => !require_sectionStyles.isUrl(name)));
		scripts.push(...more.scripts);
		notes.push(...await pageClassNotes(builder, old));
	}
	if (isKss) notes.push(...await builderNotes(old));
	notes.push(...await builderClassNotes(old, shown));
	const sources = config.sources.map((source) => require_start.joinPath(source));
	const inSources = files.paths.filter((path) => require_start.isWithinAny(sources, path) && !require_start.isWithinAny(sites, path));
	const homepage = isKss ? findHomepage(old, inSources, notes) : void 0;
	const namespaces = isKss ? await findNamespaces(old, inSources, notes) : {};
	return {
		...title && { title },
		...homepage && { homepage },
		...css.length > 0 && { css: [...new Set(css)] },
		...scripts.length > 0 && { scripts },
		...builder?.htmlClass && { htmlClass: builder.htmlClass },
		...builder?.bodyClass && { bodyClass: builder.bodyClass },
		...Object.keys(namespaces).length > 0 && { namespaces }
	};
}
function pathOf(url, from) {
	const written = require_engine.parseAddress(url, "html")?.path ?? url;
	return written.startsWith("/") ? require_start.joinPath(written.slice(1)) : require_start.joinPath(from, written);
}
function locate(url, from, old, notes) {
	const { workspace, files, sites } = old;
	if (require_sectionStyles.isUrl(url)) return url.replace(/^\/\//, "https://");
	const path = pathOf(url, from);
	const isOld = (each) => require_start.isWithinAny(sites, each);
	if (files.has(path) && !isOld(path) || files.inPackage(path)) return path;
	const sharedEnd = (other) => require_start.sharedStart(path.split("/").reverse(), other.split("/").reverse());
	if (files.has(path)) {
		notes.push(`${path} lies in the old site. Before you remove that, name your build's own copy in the settings.`);
		return path;
	}
	if (!require_start.isWithinAny(files.ownSites, path) && !require_start.leadsOutside(workspace.toRoot(path)) && (0, node_fs.existsSync)((0, node_path.join)(workspace.directory, path))) {
		notes.push(`${path} is not in Git, so build or install it before docstrata site.`);
		return path;
	}
	const [namesake] = files.paths.filter((each) => require_start.nameOf(each) === require_start.nameOf(path) && !each.includes("kss-assets/")).sort((a, b) => Number(isOld(a)) - Number(isOld(b)) || sharedEnd(b) - sharedEnd(a));
	if (namesake) notes.push(`${path} is not there, so previews use ${namesake}.`);
	return namesake;
}
function findHomepage({ files, kss }, inSources, notes) {
	const folders = kss?.homepage ? [
		require_start.parentOf(kss.file),
		"",
		...kss.sources
	] : [];
	for (const name of kss?.homepage ? [kss.homepage] : ["homepage.md", "styleguide.md"]) {
		const paths = folders.map((folder) => require_start.joinPath(folder, name));
		const found = paths.find(files.has) ?? paths.find((path) => files.inPackage(path) && name.includes("node_modules/")) ?? inSources.find((path) => require_start.nameOf(path) === require_start.nameOf(name));
		if (found) return found;
	}
	if (kss?.homepage) notes.push(`${kss.file} names the homepage ${kss.homepage}, which is not there.`);
}
async function findNamespaces({ files, kss }, inSources, notes) {
	const templates = files.paths.filter((path) => path.endsWith(".twig"));
	const texts = await files.read(inSources.filter((path) => path.endsWith(".twig")));
	const votes = new Map();
	for (const mention of new Set([...texts.values()].join("\n").match(/(?<=["']@)[\w-]+\/[\w./-]+\.twig/g))) {
		const name = mention.slice(0, mention.indexOf("/"));
		const rest = mention.slice(name.length);
		if (kss?.namespaces[name]) continue;
		const folders = require_start.cached(votes, name, () => new Map());
		for (const path of templates.filter((each) => `/${each}`.endsWith(rest))) {
			const folder = path.slice(0, -rest.length) || ".";
			folders.set(folder, (folders.get(folder) ?? 0) + 1);
		}
	}
	const found = [...votes].flatMap(([name, folders]) => {
		const [folder] = [...folders].sort((a, b) => b[1] - a[1])[0] ?? [];
		if (folder) notes.push(`the Twig namespace @${name} is taken to be ${folder}/.`);
		else notes.push(`no folder was found for the Twig namespace @${name}. Add it to site.namespaces.`);
		return folder ? [[name, folder]] : [];
	});
	return {
		...Object.fromEntries(found),
		...kss?.namespaces
	};
}
// src/jobs/init/carry/withRemedies.ts
const REASONS = {
	css: (path) => `previews also use ${path}, for classes that their other CSS lacks.`,
	scripts: (path) => `previews run ${path}, which defines their elements.`,
	sprites: (path) => `previews take SVG symbols from ${path}.`,
	htmlClass: (name) => `previews have the class ${name} on <html>, which most of their rules need.`,
	bodyClass: (name) => `previews have the class ${name} on <body>, which most of their rules need.`
};
async function withRemedies(documentation, first, { sites, oldSites }, notes) {
	const shown = documentation.pages.flatMap((page) => page.layout === "prose" ? [] : page.sections).filter(require_engine.hasPreview);
	const generated = oldSites.flatMap(({ folder, page }) => page ? folder : []);
	const settings = { ...first };
	const tried = new Set();
	const isWanted = ({ setting, value }) => !tried.has(`${setting} ${value}`) && (setting === "sprites" || !require_start.isWithinAny(sites, value));
	for (const hidden of generated.length > 0 ? [generated, []] : [[]]) for (;;) {
		const remedies = (await remediesFor(documentation, settings, hidden)).filter(isWanted);
		if (remedies.length === 0) break;
		for (const { setting, value } of remedies) {
			tried.add(`${setting} ${value}`);
			notes.push(REASONS[setting](value));
			if (setting === "css") settings.css = [...new Set([value, ...settings.css ?? shown.flatMap(require_sectionStyles.homeCssOf)])];
			else if (setting === "sprites" || setting === "scripts") settings[setting] = [...settings[setting] ?? [], value];
			else settings[setting] = `${settings[setting] ?? ""} ${value}`.trim();
		}
	}
	return settings;
}
async function remediesFor({ pages, traversal, project }, settings, hidden) {
	const site = await require_sectionStyles.SiteFiles.open(traversal, hidden);
	const rendered = await require_runTemplates.runTemplates(pages, traversal, site, settings.namespaces);
	site.diagnostics.length = 0;
	const config = {
		...project.config,
		site: settings
	};
	const assets = new require_previewAssets.PreviewAssets(rendered, config, traversal, site, {
		path: ".",
		line: 1
	});
	const hasCss = !require_project.hasErrors(site.diagnostics);
	for (const page of rendered) for (const section of page.layout === "prose" ? [] : page.sections) for (const preview of require_runTemplates.listPreviews(page.path, section, assets.stylingOf(section))) assets.check(preview, await assets.withMedia(preview.wrapped, section), section);
	site.diagnostics.length = 0;
	return assets.report().flatMap(({ remedy }) => remedy ?? []).filter(({ setting }) => hasCss || setting === "sprites");
}
// src/jobs/init/carry/carryOver.ts
const USUAL_MASK = "*.css|*.less|*.sass|*.scss|*.styl|*.stylus";
async function carryOver(project, isDryRun = false) {
	const { workspace, overrides } = project;
	const notes = [];
	let files = await projectFiles(project);
	const kss = overrides.dialects?.includes("kss-node") ?? true ? await readKssSettings(files, notes) : void 0;
	const oldSites = await findOldSites(files);
	const awaited = overrides.sources ? [] : kss?.sources.filter((path) => files.inPackage(path) === "awaited") ?? [];
	let config = { ...project.config };
	const current = () => ({
		...project,
		config,
		lenient: awaited.length > 0
	});
	if (kss) {
		notes.unshift(`${kss.file} holds settings for kss-node, so they are carried over.`);
		Object.assign(config, readingSettings(kss, project, files, notes));
	}
	if (awaited.length > 0) notes.push(`the comments in ${require_start.listInWords(awaited)} are not installed yet. Run ${require_runTemplates.installCommand(workspace, [])} before you build or commit. For init to go by their examples too, delete ${require_project.SETTINGS_FILE} then, and run it again.`);
	const imported = await importedSources(project, files, kss, notes);
	if (imported.length > 0) config.sources = [...new Set([...imported, ...config.sources])];
	if (config.sources.some(require_engine.isInPackage)) files = await projectFiles(current());
	if (!overrides.dialects) {
		const detected = await require_detectDialects.detectDialects(current());
		for (const [name, path] of detected) if (!kss || name !== "kss-node") notes.push(`${path} looks like ${name}, so that dialect is switched on.`);
		if (kss) config.dialects = [...config.dialects, "kss-node"];
		config.dialects = [...new Set([...config.dialects, ...detected.keys()])];
	}
	if (kss && config.sources !== project.config.sources) notes.push(...await leftOutside(project, config));
	if (!kss && config.dialects.includes("kss-node")) notes.push(...await unreadTasks(files));
	const holdsNoSource = (folder) => !config.sources.some((each) => require_start.isWithin(folder, require_start.joinPath(each)));
	const built = [...oldSites.map(({ folder }) => folder), ...kss ? [kss.destination] : []];
	const sites = [...new Set([
		...built,
		...files.ownSites,
		...kss?.builder ? [kss.builder] : []
	])].filter(holdsNoSource);
	const old = {
		workspace,
		files,
		kss,
		oldSites,
		sites
	};
	let sections = await sectionsOf(current());
	if (!overrides.dialects && config.dialects.includes("kss-node") && !needsKss(sections, kss)) {
		config.dialects = config.dialects.filter((name) => name !== "kss");
		sections = await sectionsOf(current());
	}
	if (sections.some(({ dialect, data }) => dialect === "dss" && "page" in data)) {
		config.dss = { groupByPage: true };
		sections = await sectionsOf(current());
	}
	if (excludeCopies(config, sections, sites, notes)) sections = await sectionsOf(current());
	if (config.dialects.includes("kss-node")) notes.push(...await ignoredComments(current(), old, sections));
	config = await chooseOut(current(), built.filter(holdsNoSource), notes);
	const first = await siteSettings(old, config, sections, notes);
	const hasPreviews = sections.some(require_engine.hasPreview);
	if (hasPreviews && isDryRun) notes.push("a dry run starts neither the project's style compiler nor its templates. init does, and may then add settings that the previews need.");
	const site = hasPreviews && !isDryRun ? await withRemedies(await require_engine.generate(current()), first, old, notes) : first;
	if (Object.keys(site).length > 0) config.site = site;
	return {
		config,
		notes,
		awaitsPackages: awaited.length > 0
	};
}
function readingSettings({ file, sources, mask = USUAL_MASK, custom }, { overrides }, files, notes) {
	const present = [...new Set(sources)].filter((path) => files.exists(path) || files.inPackage(path));
	for (const source of sources.filter((each) => !present.includes(each))) notes.push(`${file} names the source ${source}, which the repository does not hold, so it is left out. If a build makes it, build it and add it to sources.`);
	const globs = globsOf(mask);
	if (!globs) notes.push(`the mask ${mask} was not carried over. Write it as globs under kss-node.include.`);
	const include = ["", ...present.filter(require_start.leadsOutside)].flatMap((top) => (globs ?? []).map((glob) => require_start.joinPath(top, glob)));
	const own = {
		...globs && mask !== USUAL_MASK && { include },
		...custom.length > 0 && { custom }
	};
	return {
		...!overrides.sources && present.length > 0 && { sources: present.map((source) => source || ".") },
		...Object.keys(own).length > 0 && { "kss-node": own }
	};
}
async function leftOutside(project, { sources }) {
	return [...await require_detectDialects.detectDialects({
		...project,
		config: {
			...project.config,
			dialects: ["kss", "kss-node"]
		}
	})].filter(([, path]) => !sources.some((source) => require_start.isWithin(require_start.joinPath(source), path))).map(([name, path]) => `${path} looks like ${name}, but lies outside the sources, so it is not read.`);
}
async function sectionsOf(project) {
	const { pages } = await require_engine.generate(project);
	return pages.flatMap((page) => page.layout === "prose" ? [] : page.sections);
}
function needsKss(sections, settings) {
	return sections.flatMap(({ layers }) => layers).some(({ dialect, note }) => dialect === "kss" && (note.role !== "base" || !settings && note.examples.some(({ code }) => code.startsWith("<"))));
}
function excludeCopies(config, sections, sites, notes) {
	const comments = sections.flatMap(({ layers }) => layers).map(({ dialect, origin: { path }, note }) => ({
		dialect,
		path,
		text: `${note.title}\n${note.body}`
	}));
	const originals = new Set(comments.flatMap(({ path, text }) => path.endsWith(".css") ? [] : text));
	const handWritten = new Set(comments.flatMap(({ path, text }) => originals.has(text) ? [] : path));
	const excluded = new Map();
	for (const { dialect, path } of comments) {
		const isCompiled = path.endsWith(".css") && !handWritten.has(path);
		const place = sites.find((site) => require_start.isWithin(site, path)) ?? (isCompiled ? path : void 0);
		const names = dialect.startsWith("kss") ? config.dialects.filter((name) => name.startsWith("kss")) : [dialect];
		if (place) for (const name of names) excluded.set(name, (excluded.get(name) ?? new Set()).add(place));
	}
	for (const [name, places] of excluded) {
		Object.assign(config, { [name]: {
			...config[name],
			exclude: [...places]
		} });
		notes.push(`${name} does not read ${require_start.listInWords([...places])}, whose comments are copies or the old tool's own.`);
	}
	return excluded.size > 0;
}
// src/jobs/init/detectFeatures.ts
const SIGNS$1 = {
	jekyll: {
		alerts: /\bjekyll-gfm-admonitions\b/,
		math: /^\s*(?:math_engine:\s*["']?\w*(?:mathjax|katex)|(?:use_|enable_)?(?:math|mathjax|katex):\s*true)|<script\b[^>]*(?:mathjax|katex)/im
	},
	mkdocs: {
		alerts: /(?:^|[[,])[\s-]*["']?(?:github-callouts|gfm_admonition)\b/m,
		callouts: /(?:^|[[,])[\s-]*["']?(?:markdown\.extensions\.)?admonition["']?\s*(?:$|[,\]]|:\s*(?:$|\{))/m,
		math: /\bpymdownx\.arithmatex\b/,
		attributes: require_engine.READS_ATTRIBUTES
	},
	vitepress: {
		callouts: /^/,
		math: /\bmath["']?:\s*(?:true|\{)|["']markdown-it-mathjax3["']/
	},
	docusaurus: {
		alerts: /["']remark-github-(?:admonitions-to-directives|blockquote-alert|alerts)["']/,
		callouts: /^(?![\s\S]*\badmonitions:\s*false)/,
		math: /["']remark-math["']/,
		commonmark: require_engine.READS_COMMONMARK,
		descriptions: /^/
	}
};
const JEKYLL_HEADS = [
	"_includes/head.html",
	"_includes/head-custom.html",
	"_includes/head_custom.html",
	"_includes/custom-head.html",
	"_includes/head/custom.html",
	"_includes/mathjax.html",
	"_layouts/default.html"
];
async function detectFeatures(target, settings, read) {
	const heads = target === "jekyll" ? await Promise.all(JEKYLL_HEADS.map(read)) : [];
	const text = require_engine.withoutComments([settings, ...heads].join("\n"));
	const features = require_validateSettings.TARGET_FEATURES.filter((feature) => SIGNS$1[target]?.[feature]?.test(text));
	const lacksPlugin = target === "docusaurus" && !/\bremarkPlugins:\s*\[[\s\S]{0,400}?math/i.test(text);
	return features.filter((feature) => feature !== "math" || !lacksPlugin);
}
// src/jobs/init/detectTarget.ts
const FOLDERS = [
	"",
	"docs",
	"doc",
	"website",
	"site",
	"www",
	"documentation",
	"apps/docs",
	"packages/docs"
];
const FILE_VIEWS = {
	github: "blob",
	gitlab: "-/blob",
	bitbucket: "src"
};
async function detectTarget(project) {
	const { workspace, config, overrides } = project;
	if (config.target) return void 0;
	const usual = overrides.out !== void 0 || config.file !== void 0 ? [] : FOLDERS.map((folder) => workspace.toRoot(folder));
	const publishers = [];
	for (const target of require_validateSettings.TARGET_NAMES.toReversed()) {
		const generator = await require_engine.loadGenerator(target);
		if (!generator) continue;
		const [site] = (await require_engine.sitesIn(usual, generator, project))();
		if (site) return {
			target,
			out: workspace.toProject(site.published) || "docs",
			evidence: workspace.toProject(site.file)
		};
		const publisher = (await require_engine.siteFinder(generator, project))(workspace.toRoot(config.out));
		if (publisher) publishers.push({
			...publisher,
			target
		});
	}
	const site = require_engine.nearest(publishers);
	return site && {
		target: site.target,
		out: config.out,
		evidence: workspace.toProject(site.file)
	};
}
async function targetFeaturesOf(project) {
	const { target, targetFeatures: stored, out } = project.config;
	if (!target || stored?.length === 0) return stored;
	const generator = await require_engine.loadGenerator(target);
	const site = generator && (await require_engine.siteFinder(generator, project))(project.workspace.toRoot(out));
	if (!site) return stored;
	const found = await detectFeatures(target, site.settings, async (path) => {
		const [bytes] = (await project.snapshot.read([require_start.joinPath(site.folder, path)])).values();
		return bytes && require_project.decodeText(bytes);
	});
	return found.length > 0 ? [...new Set([...stored ?? [], ...found])] : stored;
}
async function sourceUrlOf(repository, branch) {
	const remote = await require_engine.readSetting(repository, "remote.origin.url") ?? "";
	const [, host = "", name] = /^(?:\w+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+)?[:/]([\w./-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
	const view = Object.entries(FILE_VIEWS).find(([kind]) => host.includes(kind) && host.includes("."))?.[1];
	return view && `https://${host}/${name}/${view}/${require_engine.encodePath(branch)}`;
}
// src/jobs/init/findFormatters.ts
var import_ignore = require_rolldown_runtime.__toESM(require_engine.require_ignore(), 1);
const SIGNS = {
	prettier: {
		file: /^(?:\.prettier(?:ignore|rc(?:\.\w+)?)|prettier\.config\.\w+)$/,
		name: /(?<![\w-])(?:(?:mirrors-)?prettier|pretty-quick)(?![\w-])([^\n&|;]*)/g
	},
	markdownlint: {
		file: /^\.markdownlintignore$/,
		name: /(?<![\w.-])markdownlint(?:-cli|-fix)?(?![\w.-])([^\n&|;]*)/g
	},
	"markdownlint-cli2": {
		file: /^\.markdownlint-cli2\.\w+$/,
		name: /(?<![\w.-])markdownlint-cli2([^\n&|;]*)/g
	}
};
const RULES_FILE = /^\.markdownlint(?:rc|\.\w+)$/;
const RUNS_TOOLS = /^(?:package\.(?:json|yaml)|\.pre-commit-config\.ya?ml|\.lintstagedrc.*|lint-staged\.config\.\w+|\.?lefthook\.ya?ml|Makefile)$/;
function findFormatters(root, folders) {
	const found = folders.map((folder) => {
		const directory = (0, node_path.join)(root, folder);
		const names = filesIn(directory);
		const scripts = [...names.filter((name) => RUNS_TOOLS.test(name)), ...[".husky", ".github/workflows"].flatMap((place) => filesIn((0, node_path.join)(directory, place)).map((name) => (0, node_path.join)(place, name)))].map((name) => require_project.decodeText((0, node_fs.readFileSync)((0, node_path.join)(directory, name))) ?? "").join("\n").replace(/^\s*(?:#|\/\/|"description":).*/gm, "");
		return {
			folder,
			uses: Object.keys(SIGNS).flatMap((tool) => {
				const mentions = [...scripts.matchAll(SIGNS[tool].name)].map(([, rest = ""]) => rest);
				return mentions.length > 0 || names.some((name) => SIGNS[tool].file.test(name)) ? {
					tool,
					folder,
					mentions
				} : [];
			}),
			hasRules: names.some((name) => RULES_FILE.test(name))
		};
	});
	const linters = ["markdownlint", "markdownlint-cli2"];
	const named = linters.filter((linter) => found.some(({ uses }) => uses.some(({ tool }) => tool === linter)));
	return found.flatMap(({ folder, uses, hasRules }) => [...uses, ...(hasRules ? named.length > 0 ? named : linters : []).filter((linter) => !uses.some(({ tool }) => tool === linter)).map((tool) => ({
		tool,
		folder,
		mentions: []
	}))]);
}
function filesIn(directory) {
	if (!(0, node_fs.statSync)(directory, { throwIfNoEntry: false })?.isDirectory()) return [];
	return (0, node_fs.readdirSync)(directory).filter((name) => (0, node_fs.statSync)((0, node_path.join)(directory, name), { throwIfNoEntry: false })?.isFile());
}
// src/jobs/init/withGuardedRegions.ts
const PRETTIER_GUARD = {
	open: ["prettier-ignore-start"],
	close: "prettier-ignore-end",
	closed: /^prettier-ignore-end$/
};
const MARKDOWNLINT_GUARD = {
	open: ["markdownlint-capture", "markdownlint-disable"],
	close: "markdownlint-restore",
	closed: /^markdownlint-(?:restore|enable)\b/
};
const HTML_GUARDS = String.raw`(?:<!-- (?:prettier-ignore-(?:start|end)|markdownlint-(?:capture|disable|restore)) -->\r?\n)+`;
const STRAY_GUARDS = new RegExp(String.raw`^${HTML_GUARDS}(?= *\{/\*\s*docstrata:begin)|^(?<=docstrata:end[^\n]*\*/\}\r?\n)${HTML_GUARDS}`, "gm");
function takesNoGuards(raw, path) {
	const lines = raw.split("\n");
	return !require_engine.isMdx(path) && require_engine.findRegions(lines).some(({ begin }) => lines[begin]?.includes("{/*"));
}
function withGuardedRegions(raw, path, guards) {
	if (takesNoGuards(raw, path)) return raw.replace(STRAY_GUARDS, "");
	const [bom = ""] = /^\xEF\xBB\xBF/.exec(raw) ?? [];
	const lines = raw.slice(bom.length).match(/[^\n]*\n|[^\n]+/g) ?? [];
	for (const { begin, end, indent } of require_engine.findRegions(lines).reverse()) {
		const marker = lines[begin] ?? "";
		if (end === void 0 || indent !== "" || /^(?: {4}| *\t)/.test(marker) && !require_engine.isMdx(path)) continue;
		const missing = guards.filter((guard) => !isInForce(guard, lines.slice(0, begin)));
		if (missing.length === 0) continue;
		const lineEnd = marker.endsWith("\r\n") ? "\r\n" : "\n";
		const comment = (words) => (require_engine.isMdx(path) ? `{/* ${words} */}` : `<!-- ${words} -->`) + lineEnd;
		const inner = require_engine.isMdx(path) ? lineEnd : "";
		const gap = (line = "") => require_engine.isBlank(line.trim()) ? [] : [lineEnd];
		if (!lines[end]?.endsWith("\n")) lines[end] += lineEnd;
		const closing = missing.toReversed().map(({ close }) => inner + comment(close));
		lines.splice(end + 1, 0, ...closing, ...gap(lines[end + 1]));
		const opening = missing.flatMap(({ open }) => open).map((words) => comment(words) + inner);
		lines.splice(begin, 0, ...gap(lines[begin - 1]), ...opening);
	}
	return bom + lines.join("");
}
function isInForce({ open, closed }, above) {
	const fences = new require_engine.FenceTracker();
	return above.flatMap((line) => fences.step(line.trimEnd()) ? [] : /^(?:<!--|\{\/\*)(.*)(?:-->|\*\/\})$/.exec(line.trim())?.[1]?.trim() ?? []).findLast((words) => words === open.at(-1) || closed.test(words)) === open.at(-1);
}
// src/jobs/init/pagePlaces.ts
function pagePlaces(project, dialects, pages) {
	const { workspace, config } = project;
	const places = dialects.flatMap(({ dialect, options: { folder } }) => folder === void 0 ? dialect.writes : require_start.joinPath(folder) === "" ? [] : `${folder}/`);
	const fromRoot = (paths) => [...new Set(paths.map((path) => workspace.toRoot(require_start.joinPath(config.out, path))))];
	const unguarded = regionFiles(project).filter((file) => takesNoGuards(require_start.readRaw((0, node_path.join)(workspace.root, file)) ?? "", file));
	return {
		files: [...fromRoot([...places.filter((place) => !place.endsWith("/")), ...pages.map(({ path }) => path)]), ...unguarded],
		folders: fromRoot(places.filter((place) => place.endsWith("/"))).map((path) => ({
			path,
			handWritten: handWrittenIn((0, node_path.join)(workspace.root, path)).map((name) => require_start.joinPath(path, name))
		}))
	};
}
function regionFiles({ workspace, config }) {
	return [...new Set((config.regions ?? []).map(({ file }) => workspace.toRoot(file)))].filter((file) => require_start.isMarkdown(file) && !require_start.leadsOutside(file));
}
function foldersAbove(project) {
	const inOut = require_start.joinPath(project.workspace.toRoot(project.config.out), "page");
	return [...new Set([inOut, ...regionFiles(project)].flatMap(require_start.ancestorsOf))];
}
function filesOutside(folders, files) {
	return files.filter((file) => !folders.some(({ path }) => require_start.isWithin(path, file)));
}
function handWrittenIn(directory) {
	if (!(0, node_fs.existsSync)(directory) || !(0, node_fs.statSync)(directory).isDirectory()) return [];
	return (0, node_fs.readdirSync)(directory, {
		recursive: true,
		encoding: "utf8"
	}).filter((name) => {
		const path = (0, node_path.join)(directory, name);
		if (!name.endsWith(".md") || !(0, node_fs.statSync)(path, { throwIfNoEntry: false })?.isFile()) return false;
		return !require_engine.readStamp(require_project.decodeText((0, node_fs.readFileSync)(path)) ?? "");
	}).map((name) => name.replaceAll("\\", "/")).sort();
}
// src/jobs/init/withIgnores.ts
const JSONC_HEADING = "// Generated by docstrata";
function withJsoncIgnores(text, globs) {
	const errors = [];
	const root = require_main.parseTree(text, errors, { allowTrailingComma: true });
	if (root?.type !== "object" || errors.length > 0) return void 0;
	const list = require_main.findNodeAtLocation(root, ["ignores"]);
	if (list && list.type !== "array") return void 0;
	const missing = globs.filter((glob) => !list?.children?.some(({ value }) => value === glob));
	if (missing.length === 0) return text;
	const parent = list ?? root;
	const last = parent.children?.at(-1);
	const afterLast = last ? last.offset + last.length : parent.offset + 1;
	const comma = last && !hasTrailingComma(text, parent) ? "," : "";
	const trailing = hasTrailingComma(text, root) ? "," : "";
	const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
	const deeper = `\n${indent}${indent}`;
	const items = `${deeper}${JSONC_HEADING}${missing.map((glob) => deeper + JSON.stringify(glob)).join(",")}${trailing}\n${indent}`;
	const close = parent.offset + parent.length - 1;
	const edited = text.slice(0, afterLast) + comma + text.slice(afterLast, close).trimEnd() + (list ? items : `\n${indent}"ignores": [${items}]${trailing}\n`) + text.slice(close);
	const spread = [root, parent].find(({ offset, length }) => !text.slice(offset, offset + length).includes("\n"));
	if (!spread) return edited;
	const range = {
		offset: spread.offset,
		length: spread.length + edited.length - text.length
	};
	return require_main.applyEdits(edited, require_main.format(edited, range, {
		insertSpaces: indent.startsWith(" "),
		tabSize: indent.length
	}));
}
function hasTrailingComma(text, { children }) {
	return commaAfter(text, children?.at(-1)) !== void 0;
}
function commaAfter(text, node) {
	if (!node) return void 0;
	const scanner = require_main.createScanner(text, true);
	scanner.setPosition(node.offset + node.length);
	scanner.scan();
	return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : void 0;
}
function withoutJsoncIgnores(text, isOurs, isAnothers) {
	const root = require_main.parseTree(text, [], { allowTrailingComma: true });
	const list = root && require_main.findNodeAtLocation(root, ["ignores"]);
	const start = text.indexOf(JSONC_HEADING);
	if (!list?.parent || !list.children || start < 0) return text;
	const below = list.children.filter(({ offset }) => offset > start);
	const ours = below.findLast(({ value }) => isOurs(String(value)));
	if (ours) return withoutJsoncIgnores(withoutNode(text, ours), isOurs, isAnothers);
	if (below.some(({ value }) => isAnothers(String(value)))) return text;
	const heading = new RegExp(`\\s*${JSONC_HEADING}`, "g");
	return /^\[\s*\]$/.test(text.slice(list.offset, list.offset + list.length).replace(heading, "")) ? withoutNode(text, list.parent) : text.replace(heading, "");
}
function withoutNode(text, node) {
	const comma = commaAfter(text, node) ?? commaAfter(text, node.parent?.children?.at(-2));
	const blanked = comma === void 0 ? text : `${text.slice(0, comma)}\0${text.slice(comma + 1)}`;
	const [before, after] = [blanked.slice(0, node.offset), blanked.slice(node.offset + node.length)];
	return ((/^\0?\r?\n/.test(after) ? before.trimEnd() : before) + after).replace("\0", "");
}
function withoutYamlIgnores(text, isOurs) {
	const list = (0, import_dist.parseDocument)(text).get("ignores");
	if (!(0, import_dist.isSeq)(list)) return text;
	const ours = list.items.flatMap((item) => (0, import_dist.isScalar)(item) && isOurs(String(item.value)) ? [item.range?.[0] ?? 0] : []);
	if (list.flow || ours.length === 0) return text;
	const rest = text.replace(/^ *- .*\n?/gm, (line, at) => ours.some((offset) => offset >= at && offset < at + line.length) ? "" : line);
	return ours.length === list.items.length ? rest.replace(/^ignores:\n/m, "") : rest;
}
function withYamlIgnores(text, globs) {
	const document = (0, import_dist.parseDocument)(text);
	const { contents } = document;
	if (document.errors.length > 0 || contents && !(0, import_dist.isMap)(contents)) return void 0;
	const list = document.get("ignores");
	if (list !== void 0 && !(0, import_dist.isSeq)(list)) return void 0;
	const present = list?.toJSON() ?? [];
	const missing = globs.filter((glob) => !present.includes(glob));
	if (missing.length === 0) return text;
	const lines = (indent) => (0, import_dist.stringify)(missing, { lineWidth: 0 }).replace(/^(?=.)/gm, indent);
	const ended = text.replace(/[^\n]$/, "$&\n");
	if (!document.has("ignores") && !contents?.flow && !document.directives?.docEnd) return `${ended}ignores:\n${lines(/^ +(?=[\w"'-])/m.exec(text)?.[0] ?? "  ")}`;
	if (list?.range && !list.flow) {
		const [start, end] = list.range;
		const at = ended.indexOf("\n", end - 1) + 1;
		return ended.slice(0, at) + lines(ended.slice(ended.lastIndexOf("\n", start) + 1, start)) + ended.slice(at);
	}
	if (list) {
		list.flow = false;
		for (const glob of missing) list.add(glob);
	} else document.set("ignores", missing);
	return document.toString({
		lineWidth: 0,
		flowCollectionPadding: false
	});
}
// src/jobs/init/steps/formatterSteps.ts
const HEADING = "# Generated by docstrata";
const CLI2_FILES = [
	"jsonc",
	"yaml",
	"cjs",
	"mjs"
].map((ending) => `.markdownlint-cli2.${ending}`);
function formatterSteps(project, dialects, pages, planned) {
	const { workspace, config } = project;
	const { root } = workspace;
	const out = workspace.toRoot(config.out);
	const uses = findFormatters(root, foldersAbove(project));
	if (uses.length === 0) return [];
	const places = pagePlaces(project, dialects, pages);
	const usesOf = (wanted) => uses.filter(({ tool, folder }) => tool === wanted && require_start.isWithin(folder, out));
	const linting = [...usesOf("markdownlint").flatMap((use) => ignoreSteps(root, use, places)), ...usesOf("markdownlint-cli2").flatMap((use) => cli2Steps(root, use, out, places))];
	const created = [...planned, ...linting].flatMap((step) => step.action === "write" && /\.(?:jsonc?|ya?ml)$/.test(step.path) && hasNoLayout(step.path) ? require_start.relativePath(root, step.path) : []);
	const unformatted = {
		...places,
		files: [...places.files, ...created]
	};
	const steps = [
		...usesOf("prettier").flatMap((use) => ignoreSteps(root, use, unformatted)),
		...linting,
		...regionFiles(project).flatMap((file) => regionSteps(root, file, uses))
	];
	return [...new Map(steps.map((step) => ["path" in step ? step.path : step.purpose, step])).values()];
}
function hasNoLayout(path) {
	const raw = require_start.readRaw(path);
	return raw === void 0 || path.endsWith(".jsonc") && !raw.trim().includes("\n");
}
function ignoreFilesOf({ tool, folder, mentions }) {
	const name = tool === "prettier" ? "Prettier" : tool;
	const usual = `.${tool}ignore`;
	const names = new Set([usual]);
	const steps = [];
	for (const mention of mentions) {
		const given = [...mention.matchAll(/--ignore-path[= ]["'\\]*([\w./-]+)/g)].map(([, path = ""]) => path);
		if (given.length === 0 || given.some((path) => require_start.joinPath(path) === usual)) continue;
		const own = given.find((path) => require_start.nameOf(path).includes(tool) && !require_start.leadsOutside(require_start.joinPath(folder, path)));
		if (own) names.add(own);
		else steps.push({
			action: "note",
			purpose: `${name} is run with --ignore-path ${given[0]}, so it skips ${require_start.joinPath(folder, usual)}, which lists the pages. Give it --ignore-path ${usual}${tool === "prettier" ? " too" : " instead"}.`
		});
	}
	return {
		ignoreFiles: [...names].map((each) => require_start.joinPath(folder, each)).map((file) => ({
			file,
			base: tool === "prettier" ? require_start.parentOf(file) : folder,
			purpose: `${name} leaves the pages alone`
		})),
		steps
	};
}
function ignoreSteps(root, use, { files, folders }) {
	const { ignoreFiles, steps } = ignoreFilesOf(use);
	for (const { file, base, purpose } of ignoreFiles) {
		const path = (0, node_path.join)(root, file);
		const patterns = (paths, end = "") => paths.filter((each) => require_start.isWithin(base, each)).map((each) => `/${require_start.below(base, each).replace(/[\\*?[\]]/g, "\\$&")}${end}`);
		const raw = require_start.readRaw(path) ?? "";
		const present = new Set(raw.replace(/^\xEF\xBB\xBF/, "").split(/\r?\n/));
		const lines = [
			...patterns(filesOutside(folders, files)),
			...patterns(folders.map((each) => each.path), "/**/*.md"),
			...patterns(folders.flatMap(({ handWritten }) => handWritten)).filter((pattern) => !isIgnored(raw, pattern)).map((pattern) => `!${pattern}`)
		].filter((line) => !present.has(require_start.toRaw(line)));
		if (lines.length === 0) continue;
		const content = require_start.withLines(raw, present.has("# Generated by docstrata") ? lines : [HEADING, ...lines]);
		steps.push({
			action: "write",
			path,
			content,
			purpose
		});
	}
	return steps;
}
function isIgnored(raw, pattern) {
	const [authors = ""] = require_start.fromRaw(raw).split(HEADING);
	return (0, import_ignore.default)().add(authors).ignores(pattern.slice(1).replace(/\\(.)/g, "$1"));
}
function cli2Steps(root, { folder, mentions }, out, places) {
	const settingsIn = (place) => CLI2_FILES.map((name) => (0, node_path.join)(root, place, name)).find(node_fs.existsSync);
	const isElsewhere = !settingsIn(folder) && mentions.some((text) => /--config|^"\s*:\s*\{/.test(text));
	const folders = places.folders.filter(({ handWritten }) => handWritten.length === 0);
	const globsFrom = (base) => {
		const glob = (path) => require_start.below(base, path).replace(/[*?[\](){}]|^[!#]/g, "\\$&");
		return [...filesOutside(folders, places.files).filter((file) => require_start.isWithin(base, file)).map(glob), ...folders.map(({ path }) => `${glob(path)}/**/*.md`)];
	};
	for (const base of isElsewhere ? [out] : [folder, out]) {
		const path = settingsIn(base) ?? (0, node_path.join)(root, base, ".markdownlint-cli2.jsonc");
		if (path.endsWith("js")) continue;
		const bytes = (0, node_fs.existsSync)(path) ? (0, node_fs.readFileSync)(path) : Buffer.from("{}\n");
		const text = require_project.decodeText(bytes) ?? "";
		const edited = (path.endsWith(".yaml") ? withYamlIgnores : withJsoncIgnores)(text, globsFrom(base));
		if (edited === void 0) continue;
		if (edited === text) return [];
		return [{
			action: "write",
			path,
			content: Buffer.from(bytes.includes("\r") ? edited.replaceAll("\n", "\r\n") : edited),
			purpose: "markdownlint-cli2 leaves the pages alone"
		}];
	}
	return [{
		action: "note",
		purpose: `the settings of markdownlint-cli2 cannot be edited. See that their ignores hold ${globsFrom(folder).join(", ")}.`
	}];
}
function regionSteps(root, file, uses) {
	const tools = uses.filter(({ folder }) => require_start.isWithin(folder, file)).map(({ tool }) => tool);
	const guards = [...tools.includes("prettier") ? [PRETTIER_GUARD] : [], ...tools.some((tool) => tool !== "prettier") && !require_engine.isMdx(file) ? [MARKDOWNLINT_GUARD] : []];
	const path = (0, node_path.join)(root, file);
	const raw = require_start.readRaw(path) ?? "";
	const guarded = withGuardedRegions(raw, file, guards);
	return guarded === raw ? [] : [{
		action: "write",
		path,
		content: Buffer.from(guarded, "latin1"),
		purpose: "formatters and linters leave its regions alone"
	}];
}
// \0hooks/pre-commit?raw
var pre_commit_raw_default = "#!/bin/sh\n# Runs `docstrata hook` with this script's arguments. Copy it to .git/hooks/pre-commit, or call it\n# from a hook you already have. For a package in a monorepo, pass -C FOLDER.\n\nfolder=.\nif [ \"${1-}\" = -C ] && [ $# -ge 2 ]; then\n  folder=$2\n  shift 2\nfi\n\nhere=$(dirname -- \"$0\")\narguments=$*\nsettings=docstrata.config.json\nprevious=\nfor argument; do\n  [ \"$previous\" != --config ] || settings=$argument\n  previous=$argument\ndone\ncase $settings in /* | ?:*) ;; *) settings=$folder/$settings ;; esac\n\n# husky 8 leaves its start-up file and HUSKY=0 to each hook. Later versions, which write _/h, see to both.\nif [ -f \"$here/_/husky.sh\" ] && [ ! -f \"$here/_/h\" ] && [ -z \"${husky_skip_init-}\" ]; then\n  [ \"${HUSKY-}\" != 0 ] || exit 0\n  [ ! -f ~/.huskyrc ] || . ~/.huskyrc\nfi\n\n# True once the team has left docstrata, and on a branch from before it came.\nsettings_are_gone() {\n  in_manifest='\"docstrata\"[[:space:]]*:[[:space:]]*([{]|$)'\n  grep -Eqs \"$in_manifest\" \"$folder/package.json\" && return 1\n  case $settings in\n  */package.json) ;;\n  *) [ ! -f \"$settings\" ] && [ -z \"$(git ls-files -- \"$settings\" 2>/dev/null)\" ] || return 1 ;;\n  esac\n  # `docstrata init` gives the script this name, and always writes settings. Other projects may never have had any.\n  [ \"${0##*/}\" = docstrata-hook.sh ] || [ -n \"$(\n    git rev-list -1 --all -- \"$settings\" 2>/dev/null\n    git log -1 --all --format=%h -G\"$in_manifest\" -- \"$folder/package.json\" 2>/dev/null\n  )\" ]\n}\n\n# After a merge there is no commit to stop, and a clone without docstrata merges as any other.\nmissing() {\n  case \" $arguments \" in *\" --after \"*) exit 0 ;; esac\n  settings_are_gone && exit 0\n  echo \"docstrata: $1\" >&2\n  exit 1\n}\n\nif ! command -v node >/dev/null 2>&1; then\n  missing \"Node.js is not on this hook's PATH. Install Node.js 20.19 or later, or add it to the PATH that your Git client uses.\"\nfi\n\n# Next to this script when it is run from the package; otherwise where a package manager puts it.\n# Never npx, which would download whatever a registry offers under this name.\npackage=$here/..\nif [ -f \"$package/dist/cli.js\" ] && grep -qs '\"name\": \"docstrata\"' \"$package/package.json\"; then\n  exec node \"$package/dist/cli.js\" -C \"$folder\" hook \"$@\"\nfi\nfor program in \"$folder/node_modules/.bin/docstrata\" node_modules/.bin/docstrata docstrata; do\n  if command -v \"$program\" >/dev/null 2>&1; then\n    exec \"$program\" -C \"$folder\" hook \"$@\"\n  fi\ndone\n# `docstrata init` notes its own place.\ncli=$(git config --get docstrata.cli)\nif [ -f \"$cli\" ]; then\n  # The launcher for Yarn lies in the Git folder, so it outlives the package.\n  case $cli in *docstrata-pnp.cjs) settings_are_gone && exit 0 ;; esac\n  exec node \"$cli\" -C \"$folder\" hook \"$@\"\nfi\n# Yarn's Plug'n'Play has no node_modules. This run notes its place for the next.\nfor loader in \"$folder/.pnp.cjs\" .pnp.cjs; do\n  case $loader in /*) ;; *) loader=./$loader ;; esac\n  [ -f \"$loader\" ] || continue\n  find='require.resolve(\"docstrata/package.json\", { paths: process.argv.slice(1).map((each) => path.resolve(each) + \"/\") })'\n  if manifest=$(node -r \"$loader\" -p \"$find\" -- \"$folder\" . 2>/dev/null); then\n    exec node -r \"$loader\" \"${manifest%package.json}dist/cli.js\" -C \"$folder\" hook \"$@\"\n  fi\ndone\n\nmissing \"not installed here, so the pages cannot be updated. Install it (in a project that depends on it, run npm install or its like), or skip this hook once with git commit --no-verify. If your team has left docstrata, delete its settings, and this hook steps aside.\"\n";
// src/jobs/init/hookFolder.ts
const ACTIVATION = /(?<![\w./-])husky(?: install| init)?(?: +([\w.][\w./-]*))?(?=$|[\s;&|)])/m;
async function findHookFolder(workspace, repository) {
	const husky = await findHusky(workspace, repository);
	if (husky) return husky;
	const path = await require_engine.gitPath(repository, "hooks");
	const configured = await require_engine.readSetting(repository, "core.hooksPath") !== void 0;
	if ((0, node_fs.existsSync)(path) && !(0, node_fs.statSync)(path).isDirectory()) throw new require_start.UsageError(`core.hooksPath is ${path}, which switches hooks off. Unset it first.`);
	return {
		path,
		startedByHusky: false,
		shared: configured && require_start.leadsOutside(require_start.relativePath(workspace.root, path))
	};
}
async function findHusky(workspace, repository) {
	const path = await require_engine.gitPath(repository, "hooks");
	if ((0, node_path.basename)(path) === "_") return {
		path: (0, node_path.dirname)(path),
		husky: (0, node_fs.existsSync)(path) ? "active" : "inactive",
		startedByHusky: true
	};
	if ((0, node_fs.existsSync)((0, node_path.join)(path, "_/husky.sh"))) return {
		path,
		husky: "active",
		startedByHusky: false
	};
	return await require_engine.readSetting(repository, "core.hooksPath") === void 0 ? awaitedHusky(workspace) : void 0;
}
function awaitedHusky(workspace) {
	const { root } = workspace;
	for (const folder of upwards(workspace.toRoot("."))) {
		const manifest = readManifest(root, folder);
		const range = dependenciesOf(manifest).husky;
		const own = (0, node_path.join)(root, folder, ".husky");
		const major = Number(/^[\^~=v]*(\d+)/.exec(range ?? "")?.[1] ?? 9);
		if (!(0, node_fs.existsSync)(own) && (range === void 0 || major < 5)) continue;
		const named = ACTIVATION.exec(Object.values(manifest?.scripts ?? {}).join("\n"))?.[1];
		return {
			path: named !== void 0 && !named.includes("..") && !/^\d$/.test(named) ? (0, node_path.join)(root, named) : (0, node_fs.existsSync)(own) ? own : (0, node_path.join)(root, ".husky"),
			husky: "inactive",
			startedByHusky: major >= 9
		};
	}
}
function inactiveHuskyNote({ root }, folder) {
	if (folder?.husky !== "inactive") return [];
	const path = require_start.relativePath(root, folder.path);
	return [{
		action: "note",
		purpose: `husky is not active in this working tree, so no hook runs and commits get no pages. Install the packages here, or run ${`npx husky${folder.startedByHusky ? "" : " install"}${path === ".husky" ? "" : ` ${require_hookText.shellQuote(path)}`}`} in its top folder.`
	}];
}
// src/jobs/init/steps/hookSteps.ts
const USERS_FILE = "docstrata-repositories";
const HOOKS = [
	{
		name: "pre-commit",
		flag: "",
		when: "",
		purpose: "updates the pages at each commit"
	},
	{
		name: "post-merge",
		flag: " --after merge",
		when: "[ \"$1\" = 0 ]",
		purpose: "mends the pages after a merge"
	},
	{
		name: "post-rewrite",
		flag: " --after rebase",
		when: "[ \"$1\" = rebase ]",
		purpose: "after a rebase"
	},
	{
		name: "post-commit",
		flag: " --after pick",
		when: "git log -g -1 --format=%gs | grep -Eq '^(cherry-pick|revert)'",
		purpose: "after a cherry-pick or revert"
	}
];
async function hookSteps(workspace, repository, target, settingsFile) {
	const folder = await findHookFolder(workspace, repository);
	const steps = [...inactiveHuskyNote(workspace, folder), ...scriptSteps(folder.path)];
	const sign = (0, node_path.basename)(settingsFile) === "package.json" ? `grep -qs '"docstrata": *{'` : "test -f";
	for (const { name, flag, when, purpose } of HOOKS) {
		const command = [...[folder.shared ? `${sign} ${require_hookText.shellQuote(settingsFile)}` : "", when].filter(Boolean).map((condition) => `! ${condition}`), require_hookText.scriptCall(target, flag)].join(" || ");
		steps.push(...addToHook(folder, name, command, target, purpose));
	}
	return folder.shared ? [...steps, ...userSteps(folder.path, repository)] : steps;
}
function scriptSteps(folder) {
	const path = (0, node_path.join)(folder, require_hookText.SCRIPT_NAME);
	return require_start.readRaw(path)?.replaceAll("\r\n", "\n") === "#!/bin/sh\n# Runs `docstrata hook` with this script's arguments. Copy it to .git/hooks/pre-commit, or call it\n# from a hook you already have. For a package in a monorepo, pass -C FOLDER.\n\nfolder=.\nif [ \"${1-}\" = -C ] && [ $# -ge 2 ]; then\n  folder=$2\n  shift 2\nfi\n\nhere=$(dirname -- \"$0\")\narguments=$*\nsettings=docstrata.config.json\nprevious=\nfor argument; do\n  [ \"$previous\" != --config ] || settings=$argument\n  previous=$argument\ndone\ncase $settings in /* | ?:*) ;; *) settings=$folder/$settings ;; esac\n\n# husky 8 leaves its start-up file and HUSKY=0 to each hook. Later versions, which write _/h, see to both.\nif [ -f \"$here/_/husky.sh\" ] && [ ! -f \"$here/_/h\" ] && [ -z \"${husky_skip_init-}\" ]; then\n  [ \"${HUSKY-}\" != 0 ] || exit 0\n  [ ! -f ~/.huskyrc ] || . ~/.huskyrc\nfi\n\n# True once the team has left docstrata, and on a branch from before it came.\nsettings_are_gone() {\n  in_manifest='\"docstrata\"[[:space:]]*:[[:space:]]*([{]|$)'\n  grep -Eqs \"$in_manifest\" \"$folder/package.json\" && return 1\n  case $settings in\n  */package.json) ;;\n  *) [ ! -f \"$settings\" ] && [ -z \"$(git ls-files -- \"$settings\" 2>/dev/null)\" ] || return 1 ;;\n  esac\n  # `docstrata init` gives the script this name, and always writes settings. Other projects may never have had any.\n  [ \"${0##*/}\" = docstrata-hook.sh ] || [ -n \"$(\n    git rev-list -1 --all -- \"$settings\" 2>/dev/null\n    git log -1 --all --format=%h -G\"$in_manifest\" -- \"$folder/package.json\" 2>/dev/null\n  )\" ]\n}\n\n# After a merge there is no commit to stop, and a clone without docstrata merges as any other.\nmissing() {\n  case \" $arguments \" in *\" --after \"*) exit 0 ;; esac\n  settings_are_gone && exit 0\n  echo \"docstrata: $1\" >&2\n  exit 1\n}\n\nif ! command -v node >/dev/null 2>&1; then\n  missing \"Node.js is not on this hook's PATH. Install Node.js 20.19 or later, or add it to the PATH that your Git client uses.\"\nfi\n\n# Next to this script when it is run from the package; otherwise where a package manager puts it.\n# Never npx, which would download whatever a registry offers under this name.\npackage=$here/..\nif [ -f \"$package/dist/cli.js\" ] && grep -qs '\"name\": \"docstrata\"' \"$package/package.json\"; then\n  exec node \"$package/dist/cli.js\" -C \"$folder\" hook \"$@\"\nfi\nfor program in \"$folder/node_modules/.bin/docstrata\" node_modules/.bin/docstrata docstrata; do\n  if command -v \"$program\" >/dev/null 2>&1; then\n    exec \"$program\" -C \"$folder\" hook \"$@\"\n  fi\ndone\n# `docstrata init` notes its own place.\ncli=$(git config --get docstrata.cli)\nif [ -f \"$cli\" ]; then\n  # The launcher for Yarn lies in the Git folder, so it outlives the package.\n  case $cli in *docstrata-pnp.cjs) settings_are_gone && exit 0 ;; esac\n  exec node \"$cli\" -C \"$folder\" hook \"$@\"\nfi\n# Yarn's Plug'n'Play has no node_modules. This run notes its place for the next.\nfor loader in \"$folder/.pnp.cjs\" .pnp.cjs; do\n  case $loader in /*) ;; *) loader=./$loader ;; esac\n  [ -f \"$loader\" ] || continue\n  find='require.resolve(\"docstrata/package.json\", { paths: process.argv.slice(1).map((each) => path.resolve(each) + \"/\") })'\n  if manifest=$(node -r \"$loader\" -p \"$find\" -- \"$folder\" . 2>/dev/null); then\n    exec node -r \"$loader\" \"${manifest%package.json}dist/cli.js\" -C \"$folder\" hook \"$@\"\n  fi\ndone\n\nmissing \"not installed here, so the pages cannot be updated. Install it (in a project that depends on it, run npm install or its like), or skip this hook once with git commit --no-verify. If your team has left docstrata, delete its settings, and this hook steps aside.\"\n" ? [] : [{
		action: "write",
		path,
		content: Buffer.from(pre_commit_raw_default),
		purpose: "finds docstrata"
	}];
}
function userSteps(folder, repository) {
	const path = (0, node_path.join)(folder, USERS_FILE);
	const [raw, user] = [require_start.readRaw(path), require_start.commonFolder(repository)];
	if (raw === void 0 && (0, node_fs.existsSync)((0, node_path.join)(folder, "docstrata-hook.sh")) || raw?.split("\n").includes(require_start.toRaw(user))) return [];
	return [{
		action: "write",
		path,
		content: require_start.withLines(raw ?? "", [user]),
		purpose: "who shares these hooks"
	}];
}
function addToHook({ path: folder, husky, startedByHusky }, name, command, target, purpose) {
	const path = (0, node_path.join)(folder, name);
	const existing = require_start.readRaw(path);
	if (existing !== void 0 && require_hookText.runsDocstrata(existing, target)) return husky ? mendSteps(path, existing, target) : [];
	const steps = [];
	if (/lefthook|pre-commit\.com/.test(existing ?? "") && !husky) steps.push({
		action: "note",
		purpose: `a hook manager wrote the ${name} hook and may write it again. Add docstrata to its own settings; the manual shows how.`
	});
	const to = path + require_hookText.MOVED;
	const moves = existing !== void 0 && !startedByHusky && !canEditInPlace(path, existing);
	if (moves && (0, node_fs.existsSync)(to)) throw new require_start.UsageError(`${to} is in the way of keeping the existing hook. Move it.`);
	if (moves) steps.push({
		action: "move",
		path,
		to,
		purpose: "the existing hook, which still runs first"
	});
	const kept = moves ? void 0 : existing;
	const raw = kept ?? (moves || (0, node_fs.existsSync)(to) ? require_hookText.callingEarlier(name) : "#!/bin/sh\nset -e\n");
	const content = require_hookText.withCommand(raw, command, target, startedByHusky);
	return [...steps, {
		action: "write",
		path,
		content,
		executable: kept === void 0,
		purpose
	}];
}
function mendSteps(path, raw, target) {
	const isBare = require_hookText.targetsIn(raw).reduce(require_hookText.withoutCommand, raw) === "";
	const mended = (isBare ? require_hookText.NEW_HOOK : "") + require_hookText.withScriptCalls(raw, target);
	if (mended === raw) return [];
	return [{
		action: "write",
		path,
		content: Buffer.from(mended, "latin1"),
		executable: isBare,
		purpose: "works with any version of husky"
	}];
}
function canEditInPlace(path, raw) {
	const stats = (0, node_fs.lstatSync)(path);
	return stats.isFile() && require_hookText.isShellScript(raw) && (process.platform === "win32" || (stats.mode & 64) !== 0);
}
// src/jobs/init/withJsonValue.ts
function withJsonValue(bytes, keys, value) {
	const text = require_project.decodeText(bytes) ?? "";
	const indent = /^[ \t]+/m.exec(text)?.[0] ?? "  ";
	const formattingOptions = {
		insertSpaces: indent.startsWith(" "),
		tabSize: indent.length
	};
	const edited = require_main.applyEdits(text, require_main.modify(text, keys, value, { formattingOptions }));
	return Buffer.from(bytes.includes("\r") ? edited.replaceAll("\n", "\r\n") : edited);
}
// src/jobs/init/steps/prepareSteps.ts
const OR_SUCCEED = " || exit 0";
function prepareSteps({ root }, target, planned) {
	const folder = findDependent(root, target.folder);
	if (folder === void 0) return [];
	const manifest = readManifest(root, folder);
	const install = installCall(target, folder);
	const command = install + OR_SUCCEED;
	const name = installationOf(root, folder).manager === "berry" ? "postinstall" : "prepare";
	const stored = manifest?.scripts?.[name];
	const earlier = typeof stored === "string" ? stored.trim() : "";
	if (earlier.includes(command)) return [];
	if (name === "postinstall" && !manifest?.private) return [{
		action: "note",
		purpose: `Yarn runs no prepare script, and postinstall would also run for those who install this package. Run yarn ${install} in each clone, or set "private": true and run init again.`
	}];
	const path = (0, node_path.join)(root, folder, "package.json");
	const rewrite = planned.find((step) => step.action === "write" && step.path === path);
	return [{
		action: "write",
		path,
		content: withJsonValue(rewrite?.action === "write" ? rewrite.content : (0, node_fs.readFileSync)(path), ["scripts", name], chained(earlier, command)),
		purpose: "sets up each clone when its packages are installed"
	}];
}
function prepareRemovals({ root }, target) {
	return upwards(target.folder).map((folder) => ({
		path: (0, node_path.join)(root, folder, "package.json"),
		without(raw) {
			const command = installCall(target, folder) + OR_SUCCEED;
			const scripts = { ...readManifest(root, folder)?.scripts };
			let bytes = Buffer.from(raw, "latin1");
			for (const name of ["prepare", "postinstall"]) {
				const script = scripts[name];
				if (typeof script !== "string" || !script.includes(command)) continue;
				scripts[name] = unchained(script, command) || void 0;
				const isNeeded = Object.values(scripts).some((each) => each !== void 0);
				bytes = withJsonValue(bytes, isNeeded ? ["scripts", name] : ["scripts"], scripts[name]);
			}
			return bytes.toString("latin1");
		}
	}));
}
function installCall(target, folder) {
	const flags = require_hookText.flagsFor({
		...target,
		folder: folder === target.folder ? "" : require_start.below(folder, target.folder)
	});
	return `docstrata${flags.folder} install${flags.config}`;
}
function chained(script, command) {
	return script ? `${script.replace(/^.*\|\|.*$/, "($&)")} && (${command})` : command;
}
function unchained(script, command) {
	const [, start, last = ""] = /^(.*) && \((docstrata [^|]*\|\| exit 0)\)$/.exec(script) ?? [];
	const earlier = [start?.slice(1, -1), start].find((each) => each && chained(each, last) === script);
	if (earlier) return last === command ? earlier : chained(unchained(earlier, command), last);
	const ours = `\\(${require_start.escapeRegExp(command)}\\)|${require_start.escapeRegExp(command)}`;
	return script.replace(new RegExp(`^(?:${ours})(?: *(?:&&|;) *|$)| *(?:&&|;) *(?:${ours})`), "");
}
// src/jobs/init/steps/settingsSteps.ts
const SCHEMA = "node_modules/docstrata/dist/schema.json";
const UPGRADED = [
	"branches",
	"target",
	"targetFeatures",
	"sourceUrl"
];
function settingsSteps(workspace, config, stored) {
	const changed = UPGRADED.filter((key) => String(config[key]) !== String(stored[key]));
	if (config.file !== void 0) {
		const path = (0, node_path.join)(workspace.directory, config.file);
		const parent = require_start.nameOf(config.file) === "package.json" ? ["docstrata"] : [];
		let content = (0, node_fs.readFileSync)(path);
		for (const key of changed) content = withJsonValue(content, [...parent, key], config[key]);
		return changed.length > 0 ? [{
			action: "write",
			path,
			content,
			purpose: `sets ${require_start.listInWords(changed)}`
		}] : [];
	}
	const schema = [SCHEMA, workspace.toProject(SCHEMA)].find((path) => (0, node_fs.existsSync)((0, node_path.join)(workspace.directory, path)));
	const settings = {
		...schema && { $schema: schema.startsWith(".") ? schema : `./${schema}` },
		sources: config.sources,
		out: config.out || ".",
		dialects: config.dialects,
		...config.order !== "breadth-first" && { order: config.order },
		...Object.fromEntries(changed.map((key) => [key, config[key]])),
		computeValues: true,
		valuesInCode: true,
		...config.strict && { strict: true },
		...Object.fromEntries(config.dialects.map((name) => [name, config[name]])),
		site: config.site
	};
	const content = Buffer.from(`${JSON.stringify(settings, void 0, 2)}\n`);
	return [{
		action: "write",
		path: (0, node_path.join)(workspace.directory, require_project.SETTINGS_FILE),
		content,
		purpose: "the settings"
	}];
}
// src/jobs/init/branchFilters.ts
const ALTERNATIVES = /\{([^{}]*,[^{}]*)\}/;
const ANY_STEPS = /(?<=^|\/)\*\*\/|\/\*\*$/;
const TRANSLATABLE = /^(?:[^[\]{}()|\\"]|\[(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|[a-zA-Z\d])+\])*$/;
function branchFilters(globs) {
	return [...new Set(globs.flatMap(filtersFor))].filter(Boolean);
}
function literalFilter(name) {
	return name.replace(/^!|(?<!\])\+/g, "\\$&");
}
function filtersFor(glob) {
	const spellings = withoutBraces(glob);
	if (!/\}\+|\.\./.test(glob) && spellings.every((each) => TRANSLATABLE.test(each))) return spellings.flatMap(withAndWithoutSteps).map((each) => literalFilter(each).replace(/[*?]+/g, (run) => run.includes("**") ? "**" : "*"));
	return [`${glob.replace(/\([^()]*\)/g, "").includes("|") ? "" : /^[\w./-]*/.exec(glob)?.[0]}**`];
}
function withoutBraces(glob) {
	return (ALTERNATIVES.exec(glob)?.[1]?.split(","))?.flatMap((choice) => withoutBraces(glob.replace(ALTERNATIVES, () => choice))) ?? [glob];
}
function withAndWithoutSteps(glob) {
	const found = ANY_STEPS.exec(glob);
	if (!found) return [glob];
	const [start, rest] = [glob.slice(0, found.index), glob.slice(found.index + found[0].length)];
	return [...withAndWithoutSteps(start + rest), ...withAndWithoutSteps(rest).map((end) => start + found[0] + end)];
}
// src/jobs/init/runnerInstall.ts
const COMMANDS = {
	npm: {
		locked: "npm ci --ignore-scripts",
		loose: "npm install --ignore-scripts"
	},
	pnpm: {
		locked: "corepack pnpm install --frozen-lockfile --ignore-scripts",
		loose: "corepack pnpm install --no-frozen-lockfile --ignore-scripts"
	},
	yarn: {
		locked: "corepack yarn install --frozen-lockfile --ignore-scripts",
		loose: "corepack yarn install --ignore-scripts"
	},
	berry: {
		locked: "corepack yarn install --immutable --mode=skip-build",
		loose: "corepack yarn install --no-immutable --mode=skip-build"
	},
	bun: {
		locked: "bun install --frozen-lockfile --ignore-scripts",
		loose: "bun install --ignore-scripts"
	}
};
async function runnerInstall(repository, { top, manager, lockFile }) {
	const isLocked = lockFile !== void 0 && (await require_engine.checkIgnore(repository, [lockFile])).size === 0;
	return [...manager === "bun" ? [{ uses: "oven-sh/setup-bun@v2" }] : [], {
		run: COMMANDS[manager][isLocked ? "locked" : "loose"],
		...top && { "working-directory": top },
		...manager === "berry" && { env: { YARN_NODE_LINKER: "node-modules" } }
	}];
}
async function installObstacle(repository, folder, { top, manager, includes }) {
	const { root } = repository;
	if (!readManifest(root, folder)) return `there is no ${require_start.joinPath(folder, "package.json")} to install from`;
	const isPinned = readManifest(root, top)?.packageManager || /^yarnPath:/m.test(require_start.readRaw((0, node_path.join)(root, top, ".yarnrc.yml")) ?? "");
	if (manager === "berry" && !isPinned) return `${require_start.joinPath(top, "package.json")} has no packageManager, so a runner would start Yarn 1`;
	const tracked = await require_project.indexSnapshot(repository).list();
	const members = tracked.named("package.json").map(require_start.parentOf);
	for (const member of new Set([
		folder,
		top,
		...members.filter(includes)
	])) for (const [name, source] of Object.entries(dependenciesOf(readManifest(root, member)))) {
		const origin = `${require_start.joinPath(member, "package.json")} takes ${name} from`;
		if (/^git\+file:/.test(source)) return `${origin} ${source}, which a runner does not have`;
		if (/^(?:(?:git\+)?ssh:|git@)(?!.*github\.com)/.test(source)) return `${origin} an SSH address, for which a runner has no key`;
		const local = /^(?:(?:file|link|portal):|(?=[./]|~\/|[A-Z]:|[^:]*\.tgz$))(.+)/.exec(source)?.[1];
		if (local === void 0) continue;
		const path = require_start.relativePath(root, (0, node_path.resolve)(root, member, local));
		if (require_start.leadsOutside(path) || path !== "" && !tracked.kind(path)) return `${origin} ${source}, which is not in Git`;
	}
}
// src/jobs/init/steps/workflowSteps.ts
const ON_GITHUB = [/^(?:github:|(?:git\+)?(?:https|ssh):\/\/(?:git@)?github\.com[/:]|git@github\.com:)?([\w-]+\/[\w.-]+?)(?<!\.tgz)(?:\.git)?(?:#(?:(?:commit|tag|head)=)?([\w./-]+))?$/, /^https:\/\/github\.com\/([\w-]+\/[\w.-]+)\/releases\/download\/([\w.-]+)\//];
const IN_PACKAGES = /^(?:(.*?)\/)??node_modules(?:\/|$)/;
const PASS_ACTION = "Pass --action OWNER/docstrata@REF, the repository on GitHub that hosts docstrata.";
async function workflowSteps(project, repository, target, named, defaultBranch) {
	const { workspace, config } = project;
	const suffix = [target.folder, target.config].filter(Boolean).join(" ");
	const path = (0, node_path.join)(workspace.root, require_hookText.workflowFile(target));
	if ((0, node_fs.existsSync)(path)) return [];
	const sources = config.sources.map((source) => workspace.toRoot(source));
	const plan = await planRunner(repository, target.folder, sources, named);
	if (typeof plan === "string") return [{
		action: "note",
		purpose: `no workflow was written, since ${plan}`
	}];
	const steps = (mode) => [
		{
			uses: "actions/checkout@v5",
			with: {
				"persist-credentials": false,
				...needsSubmodules(workspace.root, sources) && { submodules: "recursive" }
			}
		},
		...structuredClone(plan.installs),
		{
			uses: plan.action,
			with: {
				mode,
				...target.folder && { "working-directory": target.folder },
				...target.config && { config: target.config }
			}
		}
	];
	const job = (condition, permissions, mode) => ({
		if: `github.event_name ${condition}`,
		"runs-on": "ubuntu-latest",
		permissions,
		steps: steps(mode)
	});
	const branches = config.branches ? branchFilters(config.branches) : [literalFilter(defaultBranch)];
	const reviewMode = findDependent(workspace.root, target.folder) === void 0 ? "comment" : "comment, check";
	const workflow = {
		name: `Documentation${suffix && ` (${suffix})`}`,
		on: {
			pull_request: null,
			merge_group: null,
			push: { branches }
		},
		permissions: {},
		jobs: {
			review: job("!= 'push'", {
				contents: "read",
				"pull-requests": "write"
			}, reviewMode),
			commit: job("== 'push'", { contents: "write" }, "commit")
		}
	};
	const leftOut = `${defaultBranch} gets no pages, since branches leaves it out. If it should, add it in the settings and the workflow.`;
	return [{
		action: "write",
		path,
		content: Buffer.from((0, import_dist.stringify)(workflow, { nullStr: "" })),
		purpose: "comments on pull requests"
	}, ...await require_engine.keepsPages(config.branches, defaultBranch) ? [] : [{
		action: "note",
		purpose: leftOut
	}]];
}
async function planRunner(repository, folder, sources, named) {
	const { root } = repository;
	if (named !== void 0 && !/^(?:[\w.-]+\/[\w./-]+@\S+|\.\/.*)$/.test(named)) throw new require_start.UsageError(`--action takes OWNER/REPOSITORY@REF, not ${named}.`);
	const outside = sources.find(require_start.leadsOutside);
	if (outside) return `the source ${outside} lies outside the repository, where a runner has nothing.`;
	const tracked = await require_project.indexSnapshot(repository).list();
	const untracked = sources.filter((source) => source && !tracked.kind(source) && !IN_PACKAGES.test(source));
	const [ignored] = (await require_engine.checkIgnore(repository, untracked)).keys();
	if (ignored) return `Git ignores the source ${ignored}, so a runner would have to make it first.`;
	const needed = sources.flatMap((source) => IN_PACKAGES.exec(source)?.slice(1) ?? []).map((each = "") => ({
		each,
		remedy: "A source in node_modules needs the packages."
	}));
	const dependent = findDependent(root, folder);
	let action = named ?? (dependent === void 0 ? void 0 : hostedAction(root, dependent));
	if (action === void 0) {
		if (dependent === void 0) return `no package.json here depends on docstrata. ${PASS_ACTION}`;
		needed.push({
			each: dependent,
			remedy: PASS_ACTION
		});
		action = `./${installedCopy(root, dependent)}`;
	}
	const installs = new Map();
	for (const { each, remedy } of needed) {
		const installation = installationOf(root, each);
		const obstacle = await installObstacle(repository, each, installation);
		if (obstacle) return `${obstacle}. ${remedy}`;
		installs.set(installation.top, await runnerInstall(repository, installation));
	}
	return {
		action,
		installs: [...installs.values()].flat()
	};
}
function hostedAction(root, dependent) {
	const source = dependenciesOf(readManifest(root, dependent)).docstrata ?? "";
	const [, hosted, ref = "main"] = ON_GITHUB.map((form) => form.exec(source)).find(Boolean) ?? [];
	return hosted && `${hosted}@${ref}`;
}
function installedCopy(root, dependent) {
	const { top, manager } = installationOf(root, dependent);
	const copyIn = (folder) => require_start.joinPath(folder, "node_modules/docstrata");
	return copyIn(upwards(dependent).find((each) => require_start.isWithin(top, each) && (0, node_fs.existsSync)((0, node_path.join)(root, copyIn(each)))) ?? (manager === "pnpm" ? dependent : top));
}
function needsSubmodules(root, sources) {
	return [...require_start.fromRaw(require_start.readRaw((0, node_path.join)(root, ".gitmodules")) ?? "").matchAll(/^\s*path\s*=\s*"?(.+?)"?\s*$/gm)].some(([, path = ""]) => sources.some((source) => require_start.isWithin(path, source)));
}
// src/jobs/init/planInit.ts
async function planInit(opened, options) {
	const repository = opened.workspace.requireRepository("docstrata init");
	const { file, sourceUrl, site } = opened.config;
	const generator = await detectTarget(opened);
	const placed = {
		...opened.config,
		...generator && { out: generator.out }
	};
	const carried = file === void 0 && !require_start.leadsOutside(opened.workspace.toRoot(placed.out)) ? await carryOver({
		...opened,
		config: placed
	}, options.dryRun) : {
		config: placed,
		notes: []
	};
	const { evidence, ...publishing } = generator?.out === carried.config.out ? generator : { evidence: "" };
	const wantsUrl = (file === void 0 || evidence) && !sourceUrl && !site?.sourceUrl;
	const branch = await require_start.defaultBranch(repository);
	const newUrl = wantsUrl ? await sourceUrlOf(repository, branch.name) : void 0;
	const project = {
		...opened,
		...carried.awaitsPackages && { lenient: true },
		config: {
			...carried.config,
			...publishing,
			...wantsUrl && { sourceUrl: newUrl },
			...options.branches && await require_validateSettings.validateSettings({ branches: options.branches })
		}
	};
	project.config.targetFeatures = await targetFeaturesOf(project);
	const { workspace, config } = project;
	const out = workspace.toRoot(config.out);
	if (require_start.leadsOutside(out)) throw new require_start.UsageError("the output folder lies outside the repository, so its pages cannot be committed.");
	await assertFlagsAgree(project);
	const target = {
		folder: workspace.toRoot("."),
		config: options.config
	};
	const { dialects, pages, marked } = await require_engine.generate(project);
	const lacking = await require_engine.withoutMergeAttribute(repository, marked.map(({ path }) => workspace.toRoot(path)));
	const places = ["features.md", ...pages.map(({ path }) => path)].map((path) => require_start.joinPath(out, path));
	const [ignored] = (await require_engine.checkIgnore(repository, places)).values();
	const warning = ignored && `the rule ${ignored.pattern} (${ignored.path}:${ignored.line}) makes Git ignore the pages, which stops commits. Remove it, or choose another output folder.`;
	const settings = settingsSteps(workspace, config, opened.config);
	const workflow = options.workflow || options.action ? await workflowSteps(project, repository, target, options.action, branch.name) : [];
	const namingBranch = [...!config.branches && workflow.some(({ action }) => action === "write") ? ["the workflow"] : [], ...newUrl ? ["sourceUrl"] : []];
	const steps = [
		...carried.notes.map((purpose) => ({
			action: "note",
			purpose
		})),
		...evidence ? [{
			action: "note",
			purpose: `${evidence} publishes ${config.out || "."}/, so the pages are written for ${config.target}.`
		}] : [],
		...settings,
		...prepareSteps(workspace, target, settings),
		...await hookSteps(workspace, repository, target, workspace.toRoot(config.file ?? "docstrata.config.json")),
		...require_attributeSteps.attributeSteps(project, dialects, pages, lacking.map((path) => workspace.toProject(path))),
		...require_start.driverSteps(repository),
		...workflow,
		...branch.guessed ? guessedBranchNote(branch.name, namingBranch) : [],
		...warning ? [{
			action: "note",
			purpose: warning
		}] : []
	];
	return [...steps, ...formatterSteps(project, dialects, pages, steps)];
}
function guessedBranchNote(branch, places) {
	const purpose = `took ${branch} as the default branch, since this clone has no origin/HEAD. If that is wrong, change it in ${places.join(" and in ")}.`;
	return places.length > 0 ? [{
		action: "note",
		purpose
	}] : [];
}
async function assertFlagsAgree({ workspace, snapshot, config, overrides }) {
	if (config.file === void 0) return;
	const stored = await require_project.projectAt(workspace, snapshot, { config: overrides.config });
	const differing = [
		"sources",
		"out",
		"dialects",
		"order",
		"strict"
	].find((name) => String(stored.config[name]) !== String(config[name]));
	if (differing) throw new require_start.UsageError(`${config.file} already holds the settings, with another value for ${differing}. Edit it instead.`);
}
// src/jobs/init/planInstall.ts
async function planInstall(workspace, repository, config) {
	if (!require_start.wantsDriver(workspace)) return [];
	const husky = await findHusky(workspace, repository);
	const ownHooks = (0, node_path.join)(require_start.commonFolder(repository), "hooks");
	const managed = husky !== void 0 || (0, node_fs.readdirSync)(workspace.root).some((name) => require_hookText.MANAGER_SETTINGS.test(name)) || await require_engine.readSetting(repository, "core.hooksPath") !== void 0;
	const target = {
		folder: workspace.toRoot("."),
		config
	};
	const marked = await markedPaths(workspace, config).catch(require_start.ignoreUsageError);
	return [
		...managed ? [...inactiveHuskyNote(workspace, husky), ...(0, node_fs.existsSync)((0, node_path.join)(ownHooks, "docstrata-hook.sh")) ? scriptSteps(ownHooks) : []] : await hookSteps(workspace, repository, target, require_project.SETTINGS_FILE),
		...require_start.driverSteps(repository),
		...await require_attributeSteps.localAttributeSteps(repository, marked ?? [])
	];
}
async function markedPaths(workspace, config) {
	const { tagged } = await require_engine.taggedPages(await require_traversePages.traversePages(await require_project.projectIn(workspace, { config })));
	return tagged.flatMap(({ file, text }) => require_findMarkers.findMarkers(text, file.path).markers.length ? file.rootPath : []);
}
// src/cli/initCommand.ts
const DRY_RUN = "Dry run: nothing was changed.";
async function initCommand(options) {
	if (options.plugins?.length) throw new require_start.UsageError("init stores no plugins. Run it without --plugin, then add that flag to the hook and the plugins input to the workflow.");
	const project = await require_project.openProject(options);
	if (!await takeSteps(await planInit(project, options), project.workspace, options.dryRun)) require_engine.print("Already set up; nothing to change.");
	else require_engine.print(options.dryRun ? DRY_RUN : "Add the new files to Git and commit. The hook adds the pages.");
	return 0;
}
async function uninstallCommand({ cwd, config, dryRun }) {
	const workspace = await require_start.openWorkspace((0, node_path.resolve)(cwd ?? "."));
	const { planUninstall } = await Promise.resolve().then(() => require("./planUninstall.js"));
	if (!await takeSteps(await planUninstall(workspace, config), workspace, dryRun)) require_engine.print("Not set up here; nothing to change.");
	else require_engine.print(dryRun ? DRY_RUN : "Done. Commit any files that changed.");
	return 0;
}
async function installCommand({ cwd, config }) {
	const workspace = await require_start.openWorkspace((0, node_path.resolve)(cwd ?? "."));
	const { repository } = workspace;
	if (repository) await takeSteps(await planInstall(workspace, repository, config), workspace);
	return 0;
}
async function takeSteps(steps, workspace, dryRun = false) {
	for (const step of steps) {
		const line = describe(step, workspace);
		if (!dryRun) await require_applyStep.applyStep(step, workspace.requireRepository("docstrata init"));
		require_engine.print(require_start.printable(line));
	}
	return steps.some(({ action }) => action !== "note" && action !== "keep");
}
function describe(step, workspace) {
	const shown = (path) => workspace.between("", path);
	switch (step.action) {
		case "write": return `${(0, node_fs.existsSync)(step.path) ? "update" : "create"}  ${shown(step.path)} (${step.purpose})`;
		case "move": return `move    ${shown(step.path)} to ${shown(step.to)} (${step.purpose})`;
		case "delete": return `delete  ${shown(step.path)} (${step.purpose})`;
		case "configure": return `${step.value === void 0 ? "unset" : "set  "}   git config ${step.key} (${step.purpose})`;
		case "note":
		case "keep": return `${step.action}    ${step.purpose}`;
	}
}
exports.CLI2_FILES = CLI2_FILES;
exports.HEADING = HEADING;
exports.HOOKS = HOOKS;
exports.JSONC_HEADING = JSONC_HEADING;
exports.USERS_FILE = USERS_FILE;
exports.findFormatters = findFormatters;
exports.findHookFolder = findHookFolder;
exports.foldersAbove = foldersAbove;
exports.ignoreFilesOf = ignoreFilesOf;
exports.initCommand = initCommand;
exports.installCommand = installCommand;
exports.pagePlaces = pagePlaces;
exports.prepareRemovals = prepareRemovals;
exports.uninstallCommand = uninstallCommand;
exports.upwards = upwards;
exports.withoutJsoncIgnores = withoutJsoncIgnores;
exports.withoutYamlIgnores = withoutYamlIgnores;
