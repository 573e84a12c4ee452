let node_fs = require("node:fs");
let node_path = require("node:path");
const require_start = require("./start.js");
const require_project = require("./project.js");
const require_hookText = require("./hookText.js");
const require_attributeSteps = require("./attributeSteps.js");
const require_initCommand = require("./initCommand.js");
const require_engine = require("./engine.js");
let node_util = require("node:util");
const require_main = require("./main.js");
const require_dist$1 = require("./dist.js");
const require_applyStep = require("./applyStep.js");
// src/jobs/init/undo/claims.ts
async function claimsOf(project, target, hooked) {
	const { workspace, snapshot } = project;
	const listing = await snapshot.list();
	const withSettings = require_project.DEFAULT_FILES.flatMap((name) => listing.named(name)).map((file) => ({
		folder: require_start.parentOf(file),
		config: void 0
	}));
	const open = (each, at) => ({
		project: each,
		out: each.workspace.toRoot(each.config.out),
		hasHook: hooked.some((other) => require_hookText.isSameTarget(other, at))
	});
	const own = open(project, target);
	const others = [];
	for (const each of new Map([...hooked, ...withSettings].map((at) => [JSON.stringify(at), at])).values()) {
		const directory = (0, node_path.join)(workspace.root, each.folder);
		if (require_hookText.isSameTarget(each, target) || !(0, node_fs.existsSync)(directory)) continue;
		const place = new require_start.Workspace(directory, workspace.repository);
		const other = await require_project.projectAt(place, snapshot, {
			config: each.config,
			cache: false
		}).catch(require_start.ignoreUsageError);
		if (other?.config.file) others.push(open(other, each));
	}
	const places = {
		files: [],
		folders: []
	};
	for (const { project: each } of [own, ...others.filter(({ out }) => out === own.out)]) {
		const { dialects, pages } = await require_engine.generate({
			...each,
			lenient: true
		});
		const { files, folders } = require_initCommand.pagePlaces(each, dialects, pages);
		places.files.push(...files);
		places.folders.push(...folders);
	}
	const isAnothers = (path) => others.some((other) => strength(other, path) >= Math.max(strength(own, path), 1));
	return {
		places,
		isAnothers
	};
}
function strength({ project: { workspace, config }, out, hasHook }, path) {
	const folder = workspace.toRoot(".");
	const nearness = Math.max(config.regions?.some(({ file }) => workspace.toRoot(file) === path) ? 3 * (path.length + 1) : 0, require_start.isWithin(out, path) ? path.length + 2 + out.length : 0, require_start.isWithin(folder, path) ? 1 + folder.length : 0);
	return nearness && nearness + (hasHook ? .5 : 0);
}
// src/jobs/init/undo/lineRemovals.ts
function attributeRemovals({ workspace, config }, repository, claims) {
	const { files, folders } = claims.places;
	const out = workspace.toRoot(config.out);
	const pages = [...files.filter((file) => require_start.isWithin(out, file)), ...folders.map(({ path }) => `${path}/**`)];
	return [
		[(0, node_path.join)(workspace.directory, ".gitattributes"), workspace.toRoot(".")],
		[(0, node_path.join)(workspace.root, ".gitattributes"), ""],
		[(0, node_path.join)(require_start.commonFolder(repository), "info", "attributes"), ""]
	].map(([path, base]) => ({
		path,
		without(raw, before) {
			const lines = require_start.rawLines(raw).map((line) => {
				const { place, attributes } = require_attributeSteps.readAttributeLine(line);
				return {
					line,
					place: require_start.joinPath(base, place),
					attributes
				};
			});
			const naming = (attribute) => lines.filter(({ attributes }) => attributes.includes(attribute));
			const bare = naming(require_attributeSteps.FOLDED).filter(({ line, place, attributes }) => attributes.length === 1 && pages.includes(place) && !before.includes(line.trim()));
			const isFirstRelease = pages.every((page) => bare.some(({ place }) => require_start.isWithin(place.replace(/\/\*\*$/, ""), page)));
			const ours = new Set([...naming(require_start.MERGE_ATTRIBUTE), ...isFirstRelease ? bare : []]);
			return lines.map((each) => {
				if (!ours.has(each) || claims.isAnothers(each.place)) return each.line;
				return each.attributes.some((name) => name !== "linguist-generated" && name !== "merge=docstrata") ? each.line.replace(new RegExp(`[ \\t]+${require_start.MERGE_ATTRIBUTE}`), "") : "";
			}).join("");
		}
	}));
}
function isPagePlace({ workspace, config }, { places, isAnothers }, place) {
	const isGone = /^[^*]*\.md$/.test(place) && !(0, node_fs.existsSync)((0, node_path.join)(workspace.root, place));
	return (places.files.includes(place) || places.folders.some(({ path }) => `${path}/**/*.md` === place) || isGone && require_start.isWithin(workspace.toRoot(config.out), place)) && !isAnothers(place);
}
function placeOf(base, pattern) {
	return require_start.joinPath(base, pattern.replace(/^!?\/|\\(.)/g, "$1"));
}
function cli2Removals(project, claims) {
	return require_initCommand.foldersAbove(project).flatMap((folder) => require_initCommand.CLI2_FILES.filter((name) => !name.endsWith("js")).map((name) => require_start.joinPath(folder, name))).map((file) => ({
		path: (0, node_path.join)(project.workspace.root, file),
		without(raw, before) {
			const text = require_project.decodeText(Buffer.from(raw, "latin1")) ?? "";
			const isOurs = (glob) => isPagePlace(project, claims, placeOf(require_start.parentOf(file), glob));
			const isAnothers = (glob) => glob.endsWith(".md") && claims.isAnothers(placeOf(require_start.parentOf(file), glob));
			const earlier = new Set(require_start.fromRaw(before).split(/[\s,"'[\]]+/));
			const edited = file.endsWith(".yaml") ? require_initCommand.withoutYamlIgnores(text, (glob) => isOurs(glob) && !earlier.has(glob)) : require_initCommand.withoutJsoncIgnores(text, isOurs, isAnothers);
			return edited === text ? raw : require_start.toRaw(raw.includes("\r") ? edited.replaceAll("\n", "\r\n") : edited);
		}
	}));
}
function ignoreRemovals(project, claims, created) {
	const { root } = project.workspace;
	return require_initCommand.findFormatters(root, require_initCommand.foldersAbove(project)).filter(({ tool }) => tool !== "markdownlint-cli2").flatMap((use) => require_initCommand.ignoreFilesOf(use).ignoreFiles).map(({ file, base }) => ({
		path: (0, node_path.join)(root, file),
		without(raw) {
			const lines = require_start.rawLines(raw);
			const start = lines.findIndex((line) => line.trimEnd().endsWith(require_initCommand.HEADING));
			if (start < 0) return raw;
			const anchored = (line) => /^!?\//.test(line) ? placeOf(base, require_start.fromRaw(line.trimEnd())) : "";
			const rest = lines.slice(start + 1).filter((line) => {
				const place = anchored(line);
				if (!line.startsWith("!")) return !created.includes(place) && !isPagePlace(project, claims, place);
				return claims.isAnothers(place) || !claims.places.folders.some(({ path }) => require_start.isWithin(path, place));
			});
			const isNeeded = rest.map(anchored).some((place) => place.endsWith(".md") && claims.isAnothers(place));
			return [...lines.slice(0, isNeeded ? start + 1 : start), ...rest].join("");
		}
	}));
}
// src/jobs/init/undo/removalSteps.ts
var import_dist = require_dist$1.require_dist();
const LEFT_OVER = [
	"",
	"{}",
	require_hookText.NEW_HOOK.replace(/\s/g, "")
];
async function removalSteps(repository, removals, settings) {
	const steps = [];
	for (const { path, without } of new Map(removals.map((each) => [each.path, each])).values()) {
		const raw = require_start.readRaw(path);
		if (raw === void 0 || without(raw, "") === raw) continue;
		const { previous, before } = await require_applyStep.earlierVersions(repository, path, settings);
		const rest = without(raw, before);
		if (rest === raw) continue;
		const original = previous.find((text) => differsInLayoutAlone(path, text, rest));
		if (original === void 0 && LEFT_OVER.includes(rest.replace(/\s/g, ""))) steps.push({
			action: "delete",
			path,
			purpose: "holds only what init wrote"
		});
		else steps.push({
			action: "write",
			path,
			content: Buffer.from(original ?? rest, "latin1"),
			purpose: "takes out what init wrote",
			undoes: true
		});
	}
	return steps;
}
function textAfter(steps, path) {
	const step = steps.findLast((each) => "to" in each && each.to === path || "path" in each && each.path === path);
	if (!step) return require_start.readRaw(path) ?? "";
	if (step.action === "move" && step.to === path) return require_start.readRaw(step.path) ?? "";
	return step.action === "write" ? step.content.toString("latin1") : "";
}
function differsInLayoutAlone(path, original, rest) {
	if (!/\.(?:jsonc?|yaml)$/.test(path)) return [
		"",
		"\n",
		"\r\n"
	].some((end) => original + end === rest);
	const [first, second] = [original, rest].map((raw) => {
		const text = require_project.decodeText(Buffer.from(raw, "latin1")) ?? "";
		const data = path.endsWith(".yaml") ? (0, import_dist.parseDocument)(text).toJSON() : require_main.parse(text);
		return {
			words: text.match(/\w+/g)?.filter((word) => word !== "scripts" && word !== "ignores") ?? [],
			data: {
				scripts: {},
				ignores: [],
				...data
			}
		};
	});
	return (0, node_util.isDeepStrictEqual)(first, second);
}
// src/jobs/init/undo/undoHooks.ts
async function findHooks(workspace, repository) {
	const current = await require_initCommand.findHookFolder(workspace, repository).catch(require_start.ignoreUsageError);
	return [...new Set([
		...current ? [current.path] : [],
		(0, node_path.join)(require_start.commonFolder(repository), "hooks"),
		...require_initCommand.upwards(workspace.toRoot(".")).map((folder) => (0, node_path.join)(workspace.root, folder, ".husky"))
	])].filter(node_fs.existsSync).map((folder) => ({
		folder,
		shared: folder === current?.path && current.shared === true,
		files: require_initCommand.HOOKS.flatMap(({ name }) => [
			"",
			".legacy",
			".old"
		].map((ending) => ({ path: (0, node_path.join)(folder, name + ending) }))).filter(({ path }) => (0, node_fs.statSync)(path, { throwIfNoEntry: false })?.isFile())
	}));
}
async function undoHookSteps(repository, { folder, shared, files }, target, settings) {
	const script = (0, node_path.join)(folder, require_hookText.SCRIPT_NAME);
	const usersFile = (0, node_path.join)(folder, require_initCommand.USERS_FILE);
	if (shared && (0, node_fs.existsSync)(script)) {
		const kept = sharedHookSteps(repository, folder, usersFile);
		if (kept.length > 0) return kept;
	}
	const steps = (await removalSteps(repository, files.map((file) => ({
		...file,
		without: (raw) => require_hookText.withoutCommand(raw, target)
	})), settings)).flatMap(withMovedHookBack);
	const left = files.map(({ path }) => ({
		path,
		raw: textAfter(steps, path)
	}));
	if (!left.some(({ raw }) => raw.includes("docstrata-hook.sh"))) for (const path of [script, usersFile].filter(node_fs.existsSync)) steps.push({
		action: "delete",
		path,
		purpose: "no hook needs it"
	});
	const deleted = steps.filter(({ action }) => action === "delete").length;
	if ((0, node_path.basename)(folder) === ".husky" && deleted > 0 && deleted === (0, node_fs.readdirSync)(folder).length) steps.push({
		action: "delete",
		path: folder,
		purpose: "is empty"
	});
	for (const { path, raw } of left) {
		const shown = require_start.relativePath(repository.root, path);
		if (require_hookText.runsDocstrata(raw, target)) steps.push({
			action: "keep",
			purpose: `your own call of docstrata in ${shown}`
		});
		else if (raw.includes(".before-docstrata") && !raw.includes("docstrata-hook.sh")) steps.push({
			action: "keep",
			purpose: `${shown}, which has lines of yours and calls the earlier hook`
		});
	}
	return steps;
}
function sharedHookSteps(repository, folder, usersFile) {
	const purpose = `the hooks in ${folder}, which other repositories may use. They stop here once the settings are deleted`;
	const users = require_start.readRaw(usersFile);
	if (users === void 0) return [{
		action: "keep",
		purpose
	}];
	const others = require_start.rawLines(users).filter((line) => line.trimEnd() !== require_start.toRaw(require_start.commonFolder(repository)) && (0, node_fs.existsSync)(require_start.fromRaw(line.trimEnd())));
	if (others.length === 0) return [];
	const update = {
		action: "write",
		path: usersFile,
		content: Buffer.from(others.join(""), "latin1"),
		purpose: "who shares these hooks",
		undoes: true
	};
	return [...others.join("") === users ? [] : [update], {
		action: "keep",
		purpose
	}];
}
function withMovedHookBack(step) {
	if (step.action !== "write") return step;
	const name = (0, node_path.basename)(step.path).replace(/\..*/, "");
	const moved = (0, node_path.join)(step.path, "..", name + require_hookText.MOVED);
	if (step.content.toString() !== require_hookText.callingEarlier(name)) return step;
	return (0, node_fs.existsSync)(moved) ? {
		action: "move",
		path: moved,
		to: step.path,
		purpose: "the hook that you had"
	} : {
		action: "delete",
		path: step.path,
		purpose: "the hook that it calls is gone"
	};
}
// src/jobs/init/undo/planUninstall.ts
async function planUninstall(workspace, config) {
	const repository = workspace.requireRepository("docstrata uninstall");
	const target = {
		folder: workspace.toRoot("."),
		config
	};
	const named = config !== void 0 && (0, node_fs.existsSync)((0, node_path.resolve)(workspace.directory, config)) ? config : void 0;
	const project = await require_project.projectIn(workspace, {
		config: named,
		cache: false
	});
	const settings = workspace.toRoot(project.config.file ?? config ?? "docstrata.config.json");
	const remove = (removals) => removalSteps(repository, removals, settings);
	const hooks = await findHooks(workspace, repository);
	const hooked = hooks.flatMap(({ files, shared }) => shared ? [] : files).flatMap(({ path }) => require_hookText.targetsIn(require_start.readRaw(path) ?? ""));
	const claims = await claimsOf(project, target, hooked);
	const steps = await remove([...require_initCommand.prepareRemovals(workspace, target), ...attributeRemovals(project, repository, claims)]);
	for (const each of hooks) steps.push(...await undoHookSteps(repository, each, target, settings));
	const linters = await remove(cli2Removals(project, claims));
	const released = linters.flatMap((step) => "path" in step && !textAfter(linters, step.path).includes("// Generated by docstrata") ? require_start.relativePath(workspace.root, step.path) : []);
	steps.push(...linters, ...await remove(ignoreRemovals(project, claims, [
		settings,
		require_hookText.workflowFile(target),
		...released
	])));
	const others = [...hooked.flatMap((each) => require_hookText.isSameTarget(each, target) ? [] : each.config ?? `${each.folder || "."}/`), ...(await project.snapshot.list()).named(".gitattributes").filter((file) => textAfter(steps, (0, node_path.join)(workspace.root, file)).includes(require_start.MERGE_ATTRIBUTE))];
	if (others.length === 0) steps.push(...require_start.undoDriverSteps(repository), ...gitFolderSteps(repository));
	else steps.push(keep(`the merge driver, which ${require_start.listInWords([...new Set(others)])} may still need`));
	steps.push(...keptFiles(project, target, steps));
	return [...steps.filter(({ action }) => action !== "keep"), ...steps.filter(({ action }) => action === "keep")];
}
function keep(purpose) {
	return {
		action: "keep",
		purpose
	};
}
function gitFolderSteps(repository) {
	const remove = (path) => ({
		action: "delete",
		path,
		purpose: "records of this clone"
	});
	const own = [...new Set([repository.gitDir, require_start.commonFolder(repository)])].flatMap((gitDir) => {
		const folder = (0, node_path.join)(gitDir, "docstrata");
		const edits = (0, node_path.join)(folder, "edits");
		if (!(0, node_fs.existsSync)(edits)) return (0, node_fs.existsSync)(folder) ? remove(folder) : [];
		return [...(0, node_fs.readdirSync)(folder).flatMap((name) => name === "edits" ? [] : remove((0, node_path.join)(folder, name))), keep(`your edits of generated pages, in ${require_start.relativePath(repository.root, edits)}`)];
	});
	return [...[(0, node_path.join)(require_start.commonFolder(repository), require_start.PNP_LAUNCHER)].filter(node_fs.existsSync).map(remove), ...own];
}
function keptFiles({ workspace, config }, target, steps) {
	const { root, directory } = workspace;
	const holding = (pattern, files) => [...new Set(files)].filter((file) => pattern.test(textAfter(steps, (0, node_path.resolve)(directory, file))));
	const runners = [...holding(/docstrata/, (0, node_fs.readdirSync)(root).flatMap((name) => require_hookText.MANAGER_SETTINGS.test(name) ? workspace.toProject(name) : [])), ...holding(/./, [workspace.toProject(require_hookText.workflowFile(target))])];
	const regions = holding(/docstrata:begin/, (config.regions ?? []).map(({ file }) => file));
	const folded = holding(new RegExp(`^"?/?${require_start.escapeRegExp(config.out)}.* ${require_attributeSteps.FOLDED}`, "m"), [".gitattributes"]);
	const advice = "If you remove the package, remove them too, so that colleagues' hooks step aside";
	return [
		...(0, node_fs.existsSync)((0, node_path.join)(directory, config.out)) ? [`the pages in ${config.out || "."}/`] : [],
		...folded.map((file) => `the lines in ${file} that may be yours`),
		...regions.map((file) => `the regions in ${file}, and the comments around them`),
		...runners.map((file) => `${file}, which still runs docstrata`),
		...config.file ? [`the settings in ${config.file}. ${advice}`] : []
	].map(keep);
}
exports.planUninstall = planUninstall;
