const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_project = require("./project.js");
const require_listPreviews = require("./listPreviews.js");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_findCompiler = require("./findCompiler.js");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
let node_timers_promises = require("node:timers/promises");
const require_cached = require("./cached.js");
const require_sourceLinks = require("./sourceLinks.js");
const require_postcss = require("./postcss.js");
const require_unifiedDiff = require("./unifiedDiff.js");
// src/previews/stored/storedFiles.ts
async function readStored(traversal, path, use) {
	const { workspace, gate } = traversal;
	const named = gate.admit(workspace.toRoot(path), use);
	const file = typeof named === "string" ? gate.admit(gate.followLinks(workspace.toRoot(path)), use) : named;
	if (typeof file === "string") return require_engine.isMissing(named) ? "missing" : "unreadable";
	if (!await isInGit(file, traversal)) return "unreadable";
	const bytes = (await gate.read([file])).get(file.rootPath);
	const text = require_engine.isLfsPointer(bytes) ? void 0 : require_project.decodeWithinLimit(bytes);
	return text === void 0 ? "unreadable" : {
		path: file.path,
		text
	};
}
async function isInGit(file, { snapshot }) {
	if (!file.external) return true;
	if (require_project.isStored(snapshot)) return "isComplete" in file.snapshot;
	const listing = await snapshot.list();
	return require_start.ancestorsOf(file.rootPath).some((folder) => listing.kind(folder) === "submodule");
}
async function allFiles({ snapshot, sources }) {
	const lists = [(await snapshot.list()).filesIn("")];
	for (const source of sources.filter(({ external }) => external)) {
		const listing = await source.snapshot.list();
		lists.push(listing.kind(source.path) === "file" ? [source.path] : listing.filesIn(source.path));
	}
	return lists.flat();
}
function readAdmitted({ gate }, rootPaths, use) {
	return gate.read(rootPaths.map((path) => gate.admit(path, use)).filter((file) => typeof file !== "string"));
}
// src/previews/stored/runStoredTemplates.ts
async function runStoredTemplates(written, traversal, namespaces, plugins) {
	const { workspace, gate } = traversal;
	const contents = new Map();
	const loaded = new Set();
	const wanted = new Set();
	function read(path, use) {
		const file = gate.admit(workspace.toRoot(path), use);
		if (typeof file === "string") {
			const installed = require_engine.isInPackage(path) ? gate.readFromDisk(path, use) : file;
			return typeof installed === "string" ? void 0 : installed;
		}
		if (!loaded.has(require_start.extensionOf(path))) wanted.add(require_start.extensionOf(path));
		return contents.get(file.rootPath);
	}
	for (;;) {
		const diagnostics = [];
		const pages = await require_listPreviews.runTemplates(written, traversal, {
			read,
			diagnostics
		}, namespaces, plugins);
		if (wanted.size === 0) return {
			pages,
			diagnostics
		};
		const paths = (await allFiles(traversal)).filter((path) => wanted.has(require_start.extensionOf(path)));
		for (const [path, bytes] of await readAdmitted(traversal, paths, "template")) contents.set(path, bytes);
		for (const extension of wanted) loaded.add(extension);
		wanted.clear();
	}
}
// src/previews/stored/withCopy.ts
const LOADS_OTHER_FILES = /@plugin|\binline\b[^;{\n]*\)|\b(?:data-uri|image-(?:size|width|height)|embedurl|json|use)\(/;
const SIGNALS = [
	"SIGINT",
	"SIGTERM",
	"SIGHUP"
];
async function withCopy(traversal, compile) {
	const { workspace, gate } = traversal;
	const files = await filesToCopy(traversal);
	const borrowed = await borrowedBeside([workspace.toRoot("package.json"), ...files.keys()], traversal);
	return inTemporaryFolder((folder) => {
		const drive = (0, node_path.parse)(workspace.root).root;
		const placeOf = (rootPath) => (0, node_path.join)(folder, (0, node_path.relative)(drive, workspace.root), rootPath);
		const prepared = (rootPath) => {
			(0, node_fs.mkdirSync)((0, node_path.dirname)(placeOf(rootPath)), { recursive: true });
			return placeOf(rootPath);
		};
		const copied = new Set(files.keys());
		for (const [path, bytes] of files) (0, node_fs.writeFileSync)(prepared(path), bytes);
		for (const path of borrowed.filter((each) => !(0, node_fs.existsSync)(placeOf(each)))) {
			const onDisk = (0, node_path.join)(workspace.root, path);
			if (require_start.attempt(() => (0, node_fs.statSync)(onDisk).isDirectory())) (0, node_fs.symlinkSync)(onDisk, prepared(path), "junction");
			else if (require_engine.isStylesheet$1(path)) {
				const bytes = gate.readFromDisk(workspace.toProject(path), "stylesheet");
				if (typeof bytes !== "string") (0, node_fs.writeFileSync)(prepared(path), bytes);
			}
		}
		return compile({
			originalOf: (file) => file.startsWith(folder + node_path.sep) ? (0, node_path.join)(drive, (0, node_path.relative)(folder, file)) : file,
			copyOf(original) {
				const path = require_start.relativePath(workspace.root, original);
				const held = copied.has(path) ? path : gate.followLinks(path);
				return copied.has(held) ? placeOf(held) : void 0;
			}
		});
	});
}
async function filesToCopy(traversal) {
	const paths = await allFiles(traversal);
	const stylesheets = await readAdmitted(traversal, paths.filter(require_engine.isStylesheet$1), "stylesheet");
	if (![...stylesheets].some(([path, bytes]) => /\.(?:less|styl|stylus)$/.test(path) && LOADS_OTHER_FILES.test(bytes.toString()))) return stylesheets;
	const others = paths.filter((path) => !require_engine.isStylesheet$1(path) && (require_engine.isBuildOutput(path, "asset") || /\.(?:json|txt)$/.test(path)));
	return new Map([...stylesheets, ...await readAdmitted(traversal, others, "stylesheet")]);
}
async function borrowedBeside(paths, { workspace, snapshot }) {
	const listing = await snapshot.list();
	const onDisk = [...new Set(["", ...paths.flatMap(require_start.ancestorsOf)])].filter((folder) => folder === "" || !require_start.leadsOutside(folder) && listing.kind(folder) === "folder").flatMap((folder) => (require_start.attempt(() => (0, node_fs.readdirSync)((0, node_path.join)(workspace.root, folder))) ?? []).map((name) => require_start.joinPath(folder, name))).filter((path) => !require_engine.hasDotName(require_start.nameOf(path)));
	const unlisted = onDisk.filter((path) => !listing.kind(path));
	const ignored = await require_project.checkIgnore(workspace.requireRepository("Compiling a review"), unlisted);
	return [...unlisted.filter((path) => ignored.has(path) || require_start.nameOf(path) === "node_modules"), ...onDisk.filter((path) => listing.kind(path) === "symlink" || listing.kind(path) === "submodule")];
}
async function inTemporaryFolder(work) {
	const folder = node_fs.realpathSync.native((0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "docstrata-")));
	let received;
	const postpone = (signal) => {
		received = signal;
	};
	for (const signal of SIGNALS) process.on(signal, postpone);
	try {
		return work(folder);
	} finally {
		(0, node_fs.rmSync)(folder, {
			recursive: true,
			force: true
		});
		await (0, node_timers_promises.setTimeout)();
		await (0, node_timers_promises.setTimeout)();
		for (const signal of SIGNALS) process.off(signal, postpone);
		if (received) process.kill(process.pid, received);
	}
}
// src/previews/stored/compileStored.ts
function compileStored(traversal, paths, styled) {
	const { workspace, gate } = traversal;
	return withCopy(traversal, (copy) => {
		const access = {
			inputs: new Set(),
			diagnostics: [],
			refusalForCompiler: (file) => gate.refusalOnDisk(file, "stylesheet")
		};
		let failures = 0;
		const compile = (path) => {
			const run = require_findCompiler.findCompiler(workspace, access, require_findCompiler.compilerFor(path), copy);
			if (!run) access.diagnostics.push(require_project.errorAt({
				path,
				line: 1
			}, require_findCompiler.missingMessage(workspace, require_findCompiler.compilerFor(path))));
			const result = run?.(path);
			if (!result) failures++;
			return result;
		};
		const parts = styled.length > 0 ? require_listPreviews.cutOwnStyles(styled, traversal.files, compile) : [];
		const own = failures === 0 ? parts : void 0;
		const entries = new Map();
		for (const path of paths) {
			const compiled = compile(path);
			if (compiled) entries.set(path, compiled);
		}
		return {
			entries,
			own,
			inputs: access.inputs,
			diagnostics: access.diagnostics
		};
	});
}
// src/previews/stored/storedStyles.ts
const IMPORT_OR_COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|@import\s*(?:url\(\s*)?(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"');]+))/gi;
var StoredStyles = class {
	compiled;
	#traversal;
	#named;
	#sections;
	#loaded = new Map();
	#lists = new Map();
	#lostImports = new Map();
	constructor(traversal, pages, named) {
		this.#traversal = traversal;
		this.#named = named?.map((name) => require_findCompiler.isUrl(name) ? name : require_start.joinPath(name));
		const sections = pages.flatMap((page) => page.layout === "prose" ? [] : page.sections);
		this.#sections = new Map(sections.map((section) => [section.id, section]));
	}
	async compile() {
		const entries = this.#named?.filter((name) => !require_findCompiler.isUrl(name) && require_findCompiler.compilerFor(name)) ?? [];
		const styled = [...this.#sections.values()].filter(require_listPreviews.hasOwnCss);
		if (entries.length > 0 || styled.length > 0) this.compiled = await compileStored(this.#traversal, entries, styled);
	}
	async of(section) {
		const homes = this.#named || require_listPreviews.hasOwnCss(section) ? [] : require_listPreviews.homeCssOf(section);
		const key = require_listPreviews.hasOwnCss(section) ? `own ${section.id}` : `home ${homes.join("\0")}`;
		let styles = this.#lists.get(key);
		if (!styles) {
			const loaded = [];
			for (const name of this.#named ?? []) loaded.push(await this.#load(name, "setting"));
			for (const path of homes) loaded.push(await this.#load(path, "siteLink"));
			styles = this.#collect([...loaded, ...require_listPreviews.hasOwnCss(section) ? await this.#ownOf(section) : []]);
			this.#lists.set(key, styles);
		}
		return styles;
	}
	async #ownOf(section) {
		const parts = this.compiled?.own;
		if (!parts) return [{
			path: section.layers[0]?.origin.path ?? "",
			gap: this.compiled ? "failed" : "uncompiled"
		}];
		const wanted = [...parts.filter((part) => !part.section), ...require_listPreviews.involvedIn(section, this.#sections).flatMap(({ id }) => parts.findLast((part) => part.section?.id === id) ?? [])];
		const loaded = [];
		for (const { path, css, locate, section: owner } of wanted) {
			const key = `own ${path}\0${owner?.id}`;
			loaded.push(this.#loaded.get(key) ?? await this.#add(key, {
				path,
				css,
				locate
			}));
		}
		return loaded;
	}
	async #load(path, use) {
		const key = `${use} ${path}`;
		const known = this.#loaded.get(key);
		if (known) return known;
		if (require_findCompiler.isUrl(path)) return {
			path,
			gap: "unreadable"
		};
		if (use === "setting" && require_findCompiler.compilerFor(path)) {
			const compiled = this.compiled?.entries.get(path);
			if (!compiled) return {
				path,
				gap: this.compiled ? "failed" : "uncompiled"
			};
			return this.#add(key, {
				path,
				css: compiled.css,
				locate: compiled.locate
			});
		}
		const stored = await readStored(this.#traversal, path, use);
		if (typeof stored === "string") return {
			path,
			gap: stored
		};
		return this.#add(key, {
			path: stored.path,
			css: stored.text
		});
	}
	async #add(key, content) {
		const imports = new Map();
		const lost = [];
		const sheet = {
			...content,
			imports
		};
		this.#loaded.set(key, sheet);
		this.#lostImports.set(sheet, lost);
		for (const [, double, single, bare] of sheet.css.matchAll(IMPORT_OR_COMMENT)) {
			const written = double ?? single ?? bare ?? "";
			const address = require_engine.parseAddress(written, "html")?.path;
			if (!address && !require_findCompiler.isUrl(written)) continue;
			const folder = address?.startsWith("/") ? "" : require_start.parentOf(sheet.path);
			const path = address ? require_start.joinPath(folder, address.replace(/^\//, "")) : written;
			const imported = await this.#load(path, "stylesheet");
			if ("gap" in imported) lost.push(imported);
			else imports.set(written, imported);
		}
		return sheet;
	}
	#collect(loaded) {
		const styles = {
			sheets: loaded.filter((each) => "css" in each),
			paths: new Set(),
			gaps: new Map()
		};
		const all = new Set(loaded);
		for (const each of all) if ("gap" in each) styles.gaps.set(each.path, each.gap);
		else {
			styles.paths.add(each.path);
			for (const next of [...each.imports.values(), ...this.#lostImports.get(each) ?? []]) all.add(next);
		}
		return styles;
	}
};
// src/review/styles/cascade/values.ts
var import_lib = require_rolldown_runtime.__toESM(require_findCompiler.require_lib(), 1);
require_listPreviews.D([require_listPreviews.e]);
const LENGTH_UNIT = /^(?:px|r?em|pt|pc|cm|mm|in|ex|ch|v[wh]|vmin|vmax)$/;
const WEIGHTS = new Map([["normal", "400"], ["bold", "700"]]);
const HAS_OWN_NAMES = /^(?:animation|font$|grid|counter|container|view-transition|--)/;
const BY_SIDE = /^(?:margin|padding|inset|border-(?:width|style|color|radius))$/;
function normalizeValue(property, value) {
	const text = normalizeNodes((0, import_lib.default)(value).nodes, HAS_OWN_NAMES.test(property));
	if (property === "font-family") return require_listPreviews.unescaped(text).replaceAll("\"", "").toLowerCase();
	if (BY_SIDE.test(property) && !/[(/]/.test(text)) {
		const [top, right = top, bottom = top, left = right] = text.split(" ");
		return [
			top,
			right,
			bottom,
			left
		].every((side) => side === top) ? `${top}` : [
			top,
			right,
			bottom,
			left
		].join(" ");
	}
	return property === "font-weight" && WEIGHTS.get(text) || text;
}
const normalized = new WeakMap();
function normalizedValueOf(declaration) {
	return require_cached.cached(normalized, declaration, () => normalizeValue(declaration.property, declaration.value));
}
function normalizeNodes(nodes, hasOwnNames) {
	return nodes.flatMap((node) => node.type === "space" || node.type === "comment" ? [] : normalizeNode(node, hasOwnNames)).join(" ").replaceAll(" ,", ",");
}
function normalizeNode(node, hasOwnNames) {
	if (node.type === "string") return JSON.stringify(require_listPreviews.unescaped(node.value));
	if (node.type === "function") {
		const name = node.value.toLowerCase();
		if (name === "url") return `url(${node.nodes[0]?.value ?? ""})`;
		const call = `${name}(${normalizeNodes(node.nodes, hasOwnNames)})`;
		return /^(?:rgb|hsl)a?$/.test(name) ? asColor(call) : call;
	}
	if (node.type !== "word" || node.value.startsWith("--")) return node.value;
	const quantity = import_lib.default.unit(node.value);
	if (!quantity) return hasOwnNames ? node.value : asColor(node.value.toLowerCase());
	const [amount, unit] = [Number(quantity.number), quantity.unit.toLowerCase()];
	if (unit === "ms") return `${amount / 1e3}s`;
	return amount === 0 && LENGTH_UNIT.test(unit) ? "0" : `${amount}${unit}`;
}
function asColor(text) {
	const color = require_listPreviews.q(text);
	return color.isValid() ? color.toHex() : text;
}
function variablesIn(value) {
	if (!value.includes("--")) return [];
	return [...value.matchAll(/var\(\s*(--[^\s,)]+)/gi)].map(([, name]) => name);
}
function substitute(value, valueOfVariable) {
	let isValid = true;
	const replace = (node) => {
		if (node.type !== "function" || node.value.toLowerCase() !== "var") return void 0;
		const [name, comma, ...fallback] = node.nodes;
		const text = valueOfVariable(name?.value ?? "") ?? (comma && import_lib.default.stringify(fallback, replace));
		if (text === void 0) isValid = false;
		return text ?? "";
	};
	const text = import_lib.default.stringify((0, import_lib.default)(value).nodes, replace);
	return isValid ? text : void 0;
}
// src/review/styles/cascade/model.ts
const SIDES$1 = ["base", "head"];
function positionOf({ source }, sheet) {
	return {
		sheet,
		line: source?.start?.line ?? 1,
		column: source?.start?.column ?? 1
	};
}
function slotOf({ rule, property }) {
	return [
		require_listPreviews.normalizeSelector(rule.selector),
		rule.queries,
		rule.layer,
		property
	].join("\n");
}
const keys = new WeakMap();
function keyOf(declaration) {
	return require_cached.cached(keys, declaration, () => [
		slotOf(declaration),
		normalizedValueOf(declaration),
		declaration.important
	].join("\n"));
}
// src/review/styles/cascade/properties.ts
const KNOWN = new Map(Object.entries({
	"--*": {
		"syntax": "<declaration-value>",
		"media": "all",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Custom Properties for Cascading Variables"],
		"initial": "seeProse",
		"appliesto": "allElements",
		"computed": "asSpecifiedWithVarsSubstituted",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/--*"
	},
	"-ms-accelerator": {
		"syntax": "false | true",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "false",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-block-progression": {
		"syntax": "tb | rl | bt | lr",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "tb",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-content-zoom-chaining": {
		"syntax": "none | chained",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "none",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-content-zoom-limit": {
		"syntax": "<'-ms-content-zoom-limit-min'> <'-ms-content-zoom-limit-max'>",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": ["-ms-content-zoom-limit-max", "-ms-content-zoom-limit-min"],
		"groups": ["Microsoft Extensions"],
		"initial": ["-ms-content-zoom-limit-max", "-ms-content-zoom-limit-min"],
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": ["-ms-content-zoom-limit-max", "-ms-content-zoom-limit-min"],
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-content-zoom-limit-max": {
		"syntax": "<percentage>",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "maxZoomFactor",
		"groups": ["Microsoft Extensions"],
		"initial": "400%",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-content-zoom-limit-min": {
		"syntax": "<percentage>",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "minZoomFactor",
		"groups": ["Microsoft Extensions"],
		"initial": "100%",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-content-zoom-snap": {
		"syntax": "<'-ms-content-zoom-snap-type'> || <'-ms-content-zoom-snap-points'>",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": ["-ms-content-zoom-snap-type", "-ms-content-zoom-snap-points"],
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": ["-ms-content-zoom-snap-type", "-ms-content-zoom-snap-points"],
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-content-zoom-snap-points": {
		"syntax": "snapInterval( <percentage>, <percentage> ) | snapList( <percentage># )",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "snapInterval(0%, 100%)",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-content-zoom-snap-type": {
		"syntax": "none | proximity | mandatory",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "none",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-content-zooming": {
		"syntax": "none | zoom",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "zoomForTheTopLevelNoneForTheRest",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-filter": {
		"syntax": "<string>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "\"\"",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-flow-from": {
		"syntax": "[ none | <custom-ident> ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "none",
		"appliesto": "nonReplacedElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-flow-into": {
		"syntax": "[ none | <custom-ident> ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "none",
		"appliesto": "iframeElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-grid-columns": {
		"syntax": "none | <track-list> | <auto-track-list>",
		"media": "visual",
		"inherited": false,
		"animationType": "simpleListOfLpcDifferenceLpc",
		"percentages": "referToDimensionOfContentArea",
		"groups": ["CSS Grid Layout"],
		"initial": "none",
		"appliesto": "gridContainers",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-grid-rows": {
		"syntax": "none | <track-list> | <auto-track-list>",
		"media": "visual",
		"inherited": false,
		"animationType": "simpleListOfLpcDifferenceLpc",
		"percentages": "referToDimensionOfContentArea",
		"groups": ["CSS Grid Layout"],
		"initial": "none",
		"appliesto": "gridContainers",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-high-contrast-adjust": {
		"syntax": "auto | none",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-hyphenate-limit-chars": {
		"syntax": "auto | <integer>{1,3}",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-hyphenate-limit-lines": {
		"syntax": "no-limit | <integer>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "no-limit",
		"appliesto": "blockContainerElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-hyphenate-limit-zone": {
		"syntax": "<percentage> | <length>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "referToLineBoxWidth",
		"groups": ["Microsoft Extensions"],
		"initial": "0",
		"appliesto": "blockContainerElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-ime-align": {
		"syntax": "auto | after",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-overflow-style": {
		"syntax": "auto | none | scrollbar | -ms-autohiding-scrollbar",
		"media": "interactive",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "auto",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scroll-chaining": {
		"syntax": "chained | none",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "chained",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scroll-limit": {
		"syntax": "<'-ms-scroll-limit-x-min'> <'-ms-scroll-limit-y-min'> <'-ms-scroll-limit-x-max'> <'-ms-scroll-limit-y-max'>",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": [
			"-ms-scroll-limit-x-min",
			"-ms-scroll-limit-y-min",
			"-ms-scroll-limit-x-max",
			"-ms-scroll-limit-y-max"
		],
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": [
			"-ms-scroll-limit-x-min",
			"-ms-scroll-limit-y-min",
			"-ms-scroll-limit-x-max",
			"-ms-scroll-limit-y-max"
		],
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scroll-limit-x-max": {
		"syntax": "auto | <length>",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "auto",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scroll-limit-x-min": {
		"syntax": "<length>",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "0",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scroll-limit-y-max": {
		"syntax": "auto | <length>",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "auto",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scroll-limit-y-min": {
		"syntax": "<length>",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "0",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scroll-rails": {
		"syntax": "none | railed",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "railed",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scroll-snap-points-x": {
		"syntax": "snapInterval( <length-percentage>, <length-percentage> ) | snapList( <length-percentage># )",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "snapInterval(0px, 100%)",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scroll-snap-points-y": {
		"syntax": "snapInterval( <length-percentage>, <length-percentage> ) | snapList( <length-percentage># )",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "snapInterval(0px, 100%)",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scroll-snap-type": {
		"syntax": "none | proximity | mandatory",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "none",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scroll-snap-x": {
		"syntax": "<'-ms-scroll-snap-type'> <'-ms-scroll-snap-points-x'>",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": ["-ms-scroll-snap-type", "-ms-scroll-snap-points-x"],
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": ["-ms-scroll-snap-type", "-ms-scroll-snap-points-x"],
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scroll-snap-y": {
		"syntax": "<'-ms-scroll-snap-type'> <'-ms-scroll-snap-points-y'>",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": ["-ms-scroll-snap-type", "-ms-scroll-snap-points-y"],
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": ["-ms-scroll-snap-type", "-ms-scroll-snap-points-y"],
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scroll-translation": {
		"syntax": "none | vertical-to-horizontal",
		"media": "interactive",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scrollbar-3dlight-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "dependsOnUserAgent",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scrollbar-arrow-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "ButtonText",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scrollbar-base-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "dependsOnUserAgent",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scrollbar-darkshadow-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "ThreeDDarkShadow",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scrollbar-face-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "ThreeDFace",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scrollbar-highlight-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "ThreeDHighlight",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scrollbar-shadow-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "ThreeDDarkShadow",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-scrollbar-track-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "Scrollbar",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-text-autospace": {
		"syntax": "none | ideograph-alpha | ideograph-numeric | ideograph-parenthesis | ideograph-space",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-touch-select": {
		"syntax": "grippers | none",
		"media": "interactive",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "grippers",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-user-select": {
		"syntax": "none | element | text",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "text",
		"appliesto": "nonReplacedElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-wrap-flow": {
		"syntax": "auto | both | start | end | maximum | clear",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "auto",
		"appliesto": "blockLevelElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-wrap-margin": {
		"syntax": "<length>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "0",
		"appliesto": "exclusionElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-ms-wrap-through": {
		"syntax": "wrap | none",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Microsoft Extensions"],
		"initial": "wrap",
		"appliesto": "blockLevelElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-moz-appearance": {
		"syntax": "none | button | button-arrow-down | button-arrow-next | button-arrow-previous | button-arrow-up | button-bevel | button-focus | caret | checkbox | checkbox-container | checkbox-label | checkmenuitem | dualbutton | groupbox | listbox | listitem | menuarrow | menubar | menucheckbox | menuimage | menuitem | menuitemtext | menulist | menulist-button | menulist-text | menulist-textfield | menupopup | menuradio | menuseparator | meterbar | meterchunk | progressbar | progressbar-vertical | progresschunk | progresschunk-vertical | radio | radio-container | radio-label | radiomenuitem | range | range-thumb | resizer | resizerpanel | scale-horizontal | scalethumbend | scalethumb-horizontal | scalethumbstart | scalethumbtick | scalethumb-vertical | scale-vertical | scrollbarbutton-down | scrollbarbutton-left | scrollbarbutton-right | scrollbarbutton-up | scrollbarthumb-horizontal | scrollbarthumb-vertical | scrollbartrack-horizontal | scrollbartrack-vertical | searchfield | separator | sheet | spinner | spinner-downbutton | spinner-textfield | spinner-upbutton | splitter | statusbar | statusbarpanel | tab | tabpanel | tabpanels | tab-scroll-arrow-back | tab-scroll-arrow-forward | textfield | textfield-multiline | toolbar | toolbarbutton | toolbarbutton-dropdown | toolbargripper | toolbox | tooltip | treeheader | treeheadercell | treeheadersortarrow | treeitem | treeline | treetwisty | treetwistyopen | treeview | -moz-mac-unified-toolbar | -moz-win-borderless-glass | -moz-win-browsertabbar-toolbox | -moz-win-communicationstext | -moz-win-communications-toolbox | -moz-win-exclude-glass | -moz-win-glass | -moz-win-mediatext | -moz-win-media-toolbox | -moz-window-button-box | -moz-window-button-box-maximized | -moz-window-button-close | -moz-window-button-maximize | -moz-window-button-minimize | -moz-window-button-restore | -moz-window-frame-bottom | -moz-window-frame-left | -moz-window-frame-right | -moz-window-titlebar | -moz-window-titlebar-maximized",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions", "WebKit Extensions"],
		"initial": "noneButOverriddenInUserAgentCSS",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/appearance"
	},
	"-moz-binding": {
		"syntax": "<url> | none",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "none",
		"appliesto": "allElementsExceptGeneratedContentOrPseudoElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-moz-border-bottom-colors": {
		"syntax": "<color>+ | none",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-moz-border-left-colors": {
		"syntax": "<color>+ | none",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-moz-border-right-colors": {
		"syntax": "<color>+ | none",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-moz-border-top-colors": {
		"syntax": "<color>+ | none",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-moz-context-properties": {
		"syntax": "none | [ fill | fill-opacity | stroke | stroke-opacity ]#",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "none",
		"appliesto": "allElementsThatCanReferenceImages",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-moz-float-edge": {
		"syntax": "border-box | content-box | margin-box | padding-box",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "content-box",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-moz-float-edge"
	},
	"-moz-force-broken-image-icon": {
		"syntax": "0 | 1",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "0",
		"appliesto": "images",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-moz-force-broken-image-icon"
	},
	"-moz-orient": {
		"syntax": "inline | block | horizontal | vertical",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "inline",
		"appliesto": "anyElementEffectOnProgressAndMeter",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-moz-orient"
	},
	"-moz-outline-radius": {
		"syntax": "<outline-radius>{1,4} [ / <outline-radius>{1,4} ]?",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"-moz-outline-radius-topleft",
			"-moz-outline-radius-topright",
			"-moz-outline-radius-bottomright",
			"-moz-outline-radius-bottomleft"
		],
		"percentages": [
			"-moz-outline-radius-topleft",
			"-moz-outline-radius-topright",
			"-moz-outline-radius-bottomright",
			"-moz-outline-radius-bottomleft"
		],
		"groups": ["Mozilla Extensions"],
		"initial": [
			"-moz-outline-radius-topleft",
			"-moz-outline-radius-topright",
			"-moz-outline-radius-bottomright",
			"-moz-outline-radius-bottomleft"
		],
		"appliesto": "allElements",
		"computed": [
			"-moz-outline-radius-topleft",
			"-moz-outline-radius-topright",
			"-moz-outline-radius-bottomright",
			"-moz-outline-radius-bottomleft"
		],
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-moz-outline-radius-bottomleft": {
		"syntax": "<outline-radius>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToDimensionOfBorderBox",
		"groups": ["Mozilla Extensions"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-moz-outline-radius-bottomright": {
		"syntax": "<outline-radius>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToDimensionOfBorderBox",
		"groups": ["Mozilla Extensions"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-moz-outline-radius-topleft": {
		"syntax": "<outline-radius>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToDimensionOfBorderBox",
		"groups": ["Mozilla Extensions"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-moz-outline-radius-topright": {
		"syntax": "<outline-radius>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToDimensionOfBorderBox",
		"groups": ["Mozilla Extensions"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-moz-stack-sizing": {
		"syntax": "ignore | stretch-to-fit",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "stretch-to-fit",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-moz-text-blink": {
		"syntax": "none | blink",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-moz-user-focus": {
		"syntax": "ignore | normal | select-after | select-before | select-menu | select-same | select-all | none",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-moz-user-focus"
	},
	"-moz-user-input": {
		"syntax": "auto | none | enabled | disabled",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-moz-user-input"
	},
	"-moz-user-modify": {
		"syntax": "read-only | read-write | write-only",
		"media": "interactive",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "read-only",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/user-modify"
	},
	"-moz-window-dragging": {
		"syntax": "drag | no-drag",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "drag",
		"appliesto": "allElementsCreatingNativeWindows",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-moz-window-shadow": {
		"syntax": "default | menu | tooltip | sheet | none",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "default",
		"appliesto": "allElementsCreatingNativeWindows",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-appearance": {
		"syntax": "none | button | button-bevel | caret | checkbox | default-button | inner-spin-button | listbox | listitem | media-controls-background | media-controls-fullscreen-background | media-current-time-display | media-enter-fullscreen-button | media-exit-fullscreen-button | media-fullscreen-button | media-mute-button | media-overlay-play-button | media-play-button | media-seek-back-button | media-seek-forward-button | media-slider | media-sliderthumb | media-time-remaining-display | media-toggle-closed-captions-button | media-volume-slider | media-volume-slider-container | media-volume-sliderthumb | menulist | menulist-button | menulist-text | menulist-textfield | meter | progress-bar | progress-bar-value | push-button | radio | searchfield | searchfield-cancel-button | searchfield-decoration | searchfield-results-button | searchfield-results-decoration | slider-horizontal | slider-vertical | sliderthumb-horizontal | sliderthumb-vertical | square-button | textarea | textfield | -apple-pay-button",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "noneButOverriddenInUserAgentCSS",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/appearance"
	},
	"-webkit-border-after": {
		"syntax": "<'border-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-block-end-width",
			"border-block-end-style",
			"border-block-end-color"
		],
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": [
			"border-block-end-width",
			"border-block-end-style",
			"border-block-end-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-block-end-width",
			"border-block-end-style",
			"border-block-end-color"
		],
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-border-after-color": {
		"syntax": "<'border-top-color'>",
		"media": "visual",
		"inherited": false,
		"animationType": "color",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-border-after-style": {
		"syntax": "<'border-top-style'>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-border-after-width": {
		"syntax": "<'border-top-width'>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "medium",
		"appliesto": "allElements",
		"computed": "absoluteLengthSnappedAsLineWidth",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-border-before": {
		"syntax": "<'border-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-block-start-width",
			"border-block-start-style",
			"border-block-start-color"
		],
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": [
			"border-block-start-width",
			"border-block-start-style",
			"border-block-start-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-block-start-width",
			"border-block-start-style",
			"border-block-start-color"
		],
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-webkit-border-before"
	},
	"-webkit-border-before-color": {
		"syntax": "<'border-top-color'>",
		"media": "visual",
		"inherited": false,
		"animationType": "color",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-border-before-style": {
		"syntax": "<'border-top-style'>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-border-before-width": {
		"syntax": "<'border-top-width'>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "medium",
		"appliesto": "allElements",
		"computed": "absoluteLengthSnappedAsLineWidth",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-border-end": {
		"syntax": "<'border-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-inline-end-width",
			"border-inline-end-style",
			"border-inline-end-color"
		],
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": [
			"border-inline-end-width",
			"border-inline-end-style",
			"border-inline-end-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-inline-end-width",
			"border-inline-end-style",
			"border-inline-end-color"
		],
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-border-end-color": {
		"syntax": "<'border-top-color'>",
		"media": "visual",
		"inherited": false,
		"animationType": "color",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-border-end-style": {
		"syntax": "<'border-top-style'>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-border-end-width": {
		"syntax": "<'border-top-width'>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "medium",
		"appliesto": "allElements",
		"computed": "absoluteLengthSnappedAsLineWidth",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-border-start": {
		"syntax": "<'border-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-inline-start-width",
			"border-inline-start-style",
			"border-inline-start-color"
		],
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": [
			"border-inline-start-width",
			"border-inline-start-style",
			"border-inline-start-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-inline-start-width",
			"border-inline-start-style",
			"border-inline-start-color"
		],
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-border-start-color": {
		"syntax": "<'border-top-color'>",
		"media": "visual",
		"inherited": false,
		"animationType": "color",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-border-start-style": {
		"syntax": "<'border-top-style'>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-border-start-width": {
		"syntax": "<'border-top-width'>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "medium",
		"appliesto": "allElements",
		"computed": "absoluteLengthSnappedAsLineWidth",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-box-reflect": {
		"syntax": "[ above | below | right | left ]? <length>? <image>?",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-webkit-box-reflect"
	},
	"-webkit-line-clamp": {
		"syntax": "none | <integer>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["WebKit Extensions", "CSS Overflow"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-webkit-line-clamp"
	},
	"-webkit-mask": {
		"syntax": "[ <mask-reference> || <position> [ / <bg-size> ]? || <repeat-style> || [ <visual-box> | border | padding | content | text ] || [ <visual-box> | border | padding | content ] ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": [
			"-webkit-mask-image",
			"-webkit-mask-repeat",
			"-webkit-mask-attachment",
			"-webkit-mask-position",
			"-webkit-mask-origin",
			"-webkit-mask-clip"
		],
		"appliesto": "allElements",
		"computed": [
			"-webkit-mask-image",
			"-webkit-mask-repeat",
			"-webkit-mask-attachment",
			"-webkit-mask-position",
			"-webkit-mask-origin",
			"-webkit-mask-clip"
		],
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask"
	},
	"-webkit-mask-attachment": {
		"syntax": "<attachment>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "scroll",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"status": "nonstandard"
	},
	"-webkit-mask-clip": {
		"syntax": "[ <coord-box> | no-clip | border | padding | content | text ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "border",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-clip"
	},
	"-webkit-mask-composite": {
		"syntax": "<composite-style>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "source-over",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-webkit-mask-composite"
	},
	"-webkit-mask-image": {
		"syntax": "<mask-reference>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "absoluteURIOrNone",
		"order": "orderOfAppearance",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-image"
	},
	"-webkit-mask-origin": {
		"syntax": "[ <coord-box> | border | padding | content ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "padding",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-origin"
	},
	"-webkit-mask-position": {
		"syntax": "<position>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "referToSizeOfElement",
		"groups": ["WebKit Extensions"],
		"initial": "0% 0%",
		"appliesto": "allElements",
		"computed": "absoluteLengthOrPercentage",
		"order": "orderOfAppearance",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-position"
	},
	"-webkit-mask-position-x": {
		"syntax": "[ <length-percentage> | left | center | right ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "referToSizeOfElement",
		"groups": ["WebKit Extensions"],
		"initial": "0%",
		"appliesto": "allElements",
		"computed": "absoluteLengthOrPercentage",
		"order": "orderOfAppearance",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-webkit-mask-position-x"
	},
	"-webkit-mask-position-y": {
		"syntax": "[ <length-percentage> | top | center | bottom ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "referToSizeOfElement",
		"groups": ["WebKit Extensions"],
		"initial": "0%",
		"appliesto": "allElements",
		"computed": "absoluteLengthOrPercentage",
		"order": "orderOfAppearance",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-webkit-mask-position-y"
	},
	"-webkit-mask-repeat": {
		"syntax": "<repeat-style>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "repeat",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-repeat"
	},
	"-webkit-mask-repeat-x": {
		"syntax": "repeat | no-repeat | space | round",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "repeat",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-webkit-mask-repeat-x"
	},
	"-webkit-mask-repeat-y": {
		"syntax": "repeat | no-repeat | space | round",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "repeat",
		"appliesto": "allElements",
		"computed": "absoluteLengthOrPercentage",
		"order": "orderOfAppearance",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-webkit-mask-repeat-y"
	},
	"-webkit-mask-size": {
		"syntax": "<bg-size>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "relativeToBackgroundPositioningArea",
		"groups": ["WebKit Extensions"],
		"initial": "auto auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-size"
	},
	"-webkit-overflow-scrolling": {
		"syntax": "auto | touch",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "auto",
		"appliesto": "scrollingBoxes",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"status": "nonstandard"
	},
	"-webkit-tap-highlight-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "black",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-webkit-tap-highlight-color"
	},
	"-webkit-text-fill-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": true,
		"animationType": "color",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-webkit-text-fill-color"
	},
	"-webkit-text-stroke": {
		"syntax": "<length> || <color>",
		"media": "visual",
		"inherited": true,
		"animationType": ["-webkit-text-stroke-width", "-webkit-text-stroke-color"],
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": ["-webkit-text-stroke-width", "-webkit-text-stroke-color"],
		"appliesto": "allElements",
		"computed": ["-webkit-text-stroke-width", "-webkit-text-stroke-color"],
		"order": "canonicalOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-webkit-text-stroke"
	},
	"-webkit-text-stroke-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": true,
		"animationType": "color",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-webkit-text-stroke-color"
	},
	"-webkit-text-stroke-width": {
		"syntax": "<length>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "absoluteLength",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-webkit-text-stroke-width"
	},
	"-webkit-touch-callout": {
		"syntax": "default | none",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "default",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/-webkit-touch-callout"
	},
	"-webkit-user-modify": {
		"syntax": "read-only | read-write | read-write-plaintext-only",
		"media": "interactive",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "read-only",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"-webkit-user-select": {
		"syntax": "auto | text | none | all",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["WebKit Extensions"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/user-select"
	},
	"accent-color": {
		"syntax": "auto | <color>",
		"media": "interactive",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asAutoOrColor",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/accent-color"
	},
	"align-content": {
		"syntax": "normal | <baseline-position> | <content-distribution> | <overflow-position>? <content-position>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Box Alignment", "CSS Flexible Box Layout"],
		"initial": "normal",
		"appliesto": "blockContainersMultiColumnContainersFlexContainersGridContainers",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/align-content"
	},
	"align-items": {
		"syntax": "normal | stretch | <baseline-position> | [ <overflow-position>? <self-position> ] | anchor-center",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Box Alignment", "CSS Flexible Box Layout"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/align-items"
	},
	"align-self": {
		"syntax": "auto | normal | stretch | <baseline-position> | <overflow-position>? <self-position> | anchor-center",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Box Alignment", "CSS Flexible Box Layout"],
		"initial": "auto",
		"appliesto": "flexItemsGridItemsAndAbsolutelyPositionedBoxes",
		"computed": "autoOnAbsolutelyPositionedElementsValueOfAlignItemsOnParent",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/align-self"
	},
	"align-tracks": {
		"syntax": "[ normal | <baseline-position> | <content-distribution> | <overflow-position>? <content-position> ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Grid Layout"],
		"initial": "normal",
		"appliesto": "gridContainersWithMasonryLayoutInTheirBlockAxis",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"alignment-baseline": {
		"syntax": "baseline | alphabetic | ideographic | middle | central | mathematical | text-before-edge | text-after-edge",
		"media": "none",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Inline"],
		"initial": "baseline",
		"appliesto": "inlineLevelBoxesFlexItemsGridItemsTableCellsAndSVGTextContentElements",
		"computed": "theSpecifiedKeyword",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/alignment-baseline"
	},
	all: {
		"syntax": "initial | inherit | unset | revert | revert-layer",
		"media": "noPracticalMedia",
		"inherited": false,
		"animationType": "eachOfShorthandPropertiesExceptUnicodeBiDiAndDirection",
		"percentages": "no",
		"groups": ["CSS Cascading and Inheritance"],
		"initial": "noPracticalInitialValue",
		"appliesto": "allElements",
		"computed": "asSpecifiedAppliesToEachProperty",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/all"
	},
	"anchor-name": {
		"syntax": "none | <dashed-ident>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Anchor Positioning"],
		"initial": "none",
		"appliesto": "allElementsThatGenerateAPrincipalBox",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/anchor-name"
	},
	"anchor-scope": {
		"syntax": "none | all | <dashed-ident>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Anchor Positioning"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental"
	},
	animation: {
		"syntax": "<single-animation>#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": [
			"animation-name",
			"animation-duration",
			"animation-timing-function",
			"animation-delay",
			"animation-iteration-count",
			"animation-direction",
			"animation-fill-mode",
			"animation-play-state",
			"animation-timeline"
		],
		"appliesto": "allElements",
		"computed": [
			"animation-name",
			"animation-duration",
			"animation-timing-function",
			"animation-delay",
			"animation-direction",
			"animation-iteration-count",
			"animation-fill-mode",
			"animation-play-state",
			"animation-timeline"
		],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/animation"
	},
	"animation-composition": {
		"syntax": "<single-animation-composition>#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": "replace",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/animation-composition"
	},
	"animation-delay": {
		"syntax": "<time>#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": "0s",
		"appliesto": "allElementsAndPseudos",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/animation-delay"
	},
	"animation-direction": {
		"syntax": "<single-animation-direction>#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": "normal",
		"appliesto": "allElementsAndPseudos",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/animation-direction"
	},
	"animation-duration": {
		"syntax": "[ auto | <time [0s,∞]> ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": "0s",
		"appliesto": "allElementsAndPseudos",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/animation-duration"
	},
	"animation-fill-mode": {
		"syntax": "<single-animation-fill-mode>#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": "none",
		"appliesto": "allElementsAndPseudos",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/animation-fill-mode"
	},
	"animation-iteration-count": {
		"syntax": "<single-animation-iteration-count>#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": "1",
		"appliesto": "allElementsAndPseudos",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/animation-iteration-count"
	},
	"animation-name": {
		"syntax": "[ none | <keyframes-name> ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": "none",
		"appliesto": "allElementsAndPseudos",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/animation-name"
	},
	"animation-play-state": {
		"syntax": "<single-animation-play-state>#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": "running",
		"appliesto": "allElementsAndPseudos",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/animation-play-state"
	},
	"animation-range": {
		"syntax": "[ <'animation-range-start'> <'animation-range-end'>? ]#",
		"media": "visual",
		"inherited": false,
		"animationType": ["animation-range-start", "animation-range-end"],
		"percentages": "relativeToTimelineRangeIfSpecifiedOtherwiseEntireTimeline",
		"groups": ["Scroll-driven Animations"],
		"initial": ["animation-range-start", "animation-range-end"],
		"appliesto": "allElements",
		"computed": ["animation-range-start", "animation-range-end"],
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/animation-range"
	},
	"animation-range-end": {
		"syntax": "[ normal | <length-percentage> | <timeline-range-name> <length-percentage>? ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "relativeToTimelineRangeIfSpecifiedOtherwiseEntireTimeline",
		"groups": ["Scroll-driven Animations"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "listEachItemConsistingOfNormalLengthPercentageOrNameLengthPercentage",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/animation-range-end"
	},
	"animation-range-start": {
		"syntax": "[ normal | <length-percentage> | <timeline-range-name> <length-percentage>? ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "relativeToTimelineRangeIfSpecifiedOtherwiseEntireTimeline",
		"groups": ["Scroll-driven Animations"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "listEachItemConsistingOfNormalLengthPercentageOrNameLengthPercentage",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/animation-range-start"
	},
	"animation-timeline": {
		"syntax": "<single-animation-timeline>#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "listEachItemIdentifierOrNoneAuto",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/animation-timeline"
	},
	"animation-timing-function": {
		"syntax": "<easing-function>#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": "ease",
		"appliesto": "allElementsAndPseudos",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/animation-timing-function"
	},
	"animation-trigger": {
		"syntax": "[ none | [ <dashed-ident> <animation-action>+ ]+ ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/animation-trigger"
	},
	appearance: {
		"syntax": "none | auto | <compat-auto> | <compat-special>",
		"media": "all",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/appearance"
	},
	"aspect-ratio": {
		"syntax": "auto || <ratio>",
		"media": "all",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Box Sizing"],
		"initial": "auto",
		"appliesto": "allElementsExceptInlineBoxesAndInternalRubyOrTableBoxes",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/aspect-ratio"
	},
	"backdrop-filter": {
		"syntax": "none | <filter-value-list>",
		"media": "visual",
		"inherited": false,
		"animationType": "filterList",
		"percentages": "no",
		"groups": ["Filter Effects"],
		"initial": "none",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/backdrop-filter"
	},
	"backface-visibility": {
		"syntax": "visible | hidden",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Transforms"],
		"initial": "visible",
		"appliesto": "transformableElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/backface-visibility"
	},
	background: {
		"syntax": "<bg-layer>#? , <final-bg-layer>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"background-color",
			"background-image",
			"background-clip",
			"background-position",
			"background-size",
			"background-repeat",
			"background-attachment"
		],
		"percentages": ["background-position", "background-size"],
		"groups": ["CSS Backgrounds and Borders"],
		"initial": [
			"background-image",
			"background-position",
			"background-size",
			"background-repeat",
			"background-origin",
			"background-clip",
			"background-attachment",
			"background-color"
		],
		"appliesto": "allElements",
		"computed": [
			"background-image",
			"background-position",
			"background-size",
			"background-repeat",
			"background-origin",
			"background-clip",
			"background-attachment",
			"background-color"
		],
		"order": "orderOfAppearance",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/background"
	},
	"background-attachment": {
		"syntax": "<attachment>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "scroll",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/background-attachment"
	},
	"background-blend-mode": {
		"syntax": "<blend-mode>#",
		"media": "none",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["Compositing and Blending"],
		"initial": "normal",
		"appliesto": "allElementsSVGContainerGraphicsAndGraphicsReferencingElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/background-blend-mode"
	},
	"background-clip": {
		"syntax": "<bg-clip>#",
		"media": "visual",
		"inherited": false,
		"animationType": "repeatableList",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "border-box",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/background-clip"
	},
	"background-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": false,
		"animationType": "color",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "transparent",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/background-color"
	},
	"background-image": {
		"syntax": "<bg-image>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecifiedURLsAbsolute",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/background-image"
	},
	"background-origin": {
		"syntax": "<visual-box>#",
		"media": "visual",
		"inherited": false,
		"animationType": "repeatableList",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "padding-box",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/background-origin"
	},
	"background-position": {
		"syntax": "<bg-position>#",
		"media": "visual",
		"inherited": false,
		"animationType": "repeatableList",
		"percentages": "referToSizeOfBackgroundPositioningAreaMinusBackgroundImageSize",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "0% 0%",
		"appliesto": "allElements",
		"computed": ["background-position-x", "background-position-y"],
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/background-position"
	},
	"background-position-x": {
		"syntax": "[ center | [ [ left | right | x-start | x-end ]? <length-percentage>? ]! ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "repeatableList",
		"percentages": "referToWidthOfBackgroundPositioningAreaMinusBackgroundImageWidth",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "0%",
		"appliesto": "allElements",
		"computed": "listEachItemConsistingOfAbsoluteLengthPercentageAndOrigin",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/background-position-x"
	},
	"background-position-y": {
		"syntax": "[ center | [ [ top | bottom | y-start | y-end ]? <length-percentage>? ]! ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "repeatableList",
		"percentages": "referToHeightOfBackgroundPositioningAreaMinusBackgroundImageHeight",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "0%",
		"appliesto": "allElements",
		"computed": "listEachItemConsistingOfAbsoluteLengthPercentageAndOrigin",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/background-position-y"
	},
	"background-repeat": {
		"syntax": "<repeat-style>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "repeat",
		"appliesto": "allElements",
		"computed": "listEachItemHasTwoKeywordsOnePerDimension",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/background-repeat"
	},
	"background-size": {
		"syntax": "<bg-size>#",
		"media": "visual",
		"inherited": false,
		"animationType": "repeatableList",
		"percentages": "relativeToBackgroundPositioningArea",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "auto auto",
		"appliesto": "allElements",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/background-size"
	},
	"baseline-shift": {
		"syntax": "<length-percentage> | sub | super | baseline",
		"media": "none",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "referToTheUsedValueOfLineHeight",
		"groups": ["CSS Inline"],
		"initial": "0",
		"appliesto": "inlineLevelBoxesAndSVGTextContentElements",
		"computed": "theSpecifiedKeywordOrAComputedLengthPercentageValue",
		"order": "perGrammar",
		"status": "standard"
	},
	"baseline-source": {
		"syntax": "auto | first | last",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Inline"],
		"initial": "auto",
		"appliesto": "inlineLevelBoxes",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/baseline-source"
	},
	"block-size": {
		"syntax": "<'width'>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "blockSizeOfContainingBlock",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "auto",
		"appliesto": "sameAsWidthAndHeight",
		"computed": "sameAsWidthAndHeight",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/block-size"
	},
	border: {
		"syntax": "<line-width> || <line-style> || <color>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-width",
			"border-style",
			"border-color"
		],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": [
			"border-width",
			"border-style",
			"border-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-width",
			"border-style",
			"border-color"
		],
		"order": "orderOfAppearance",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border"
	},
	"border-block": {
		"syntax": "<'border-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-block-width",
			"border-block-style",
			"border-block-color"
		],
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": [
			"border-block-width",
			"border-block-style",
			"border-block-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-block-width",
			"border-block-style",
			"border-block-color"
		],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-block"
	},
	"border-block-color": {
		"syntax": "<'border-top-color'>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": ["border-block-start-color", "border-block-end-color"],
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": ["border-block-start-color", "border-block-end-color"],
		"appliesto": "allElements",
		"computed": ["border-block-start-color", "border-block-end-color"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-block-color"
	},
	"border-block-end": {
		"syntax": "<'border-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-block-end-width",
			"border-block-end-style",
			"border-block-end-color"
		],
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": [
			"border-block-end-width",
			"border-block-end-style",
			"border-block-end-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-block-end-width",
			"border-block-end-style",
			"border-block-end-color"
		],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-block-end"
	},
	"border-block-end-color": {
		"syntax": "<'border-top-color'>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-block-end-color"
	},
	"border-block-end-style": {
		"syntax": "<'border-top-style'>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-block-end-style"
	},
	"border-block-end-width": {
		"syntax": "<'border-top-width'>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "medium",
		"appliesto": "allElements",
		"computed": "absoluteLengthSnappedAsLineWidth",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-block-end-width"
	},
	"border-block-start": {
		"syntax": "<'border-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-block-start-width",
			"border-block-start-style",
			"border-block-start-color"
		],
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": [
			"border-block-start-width",
			"border-block-start-style",
			"border-block-start-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-block-start-width",
			"border-block-start-style",
			"border-block-start-color"
		],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-block-start"
	},
	"border-block-start-color": {
		"syntax": "<'border-top-color'>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-block-start-color"
	},
	"border-block-start-style": {
		"syntax": "<'border-top-style'>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-block-start-style"
	},
	"border-block-start-width": {
		"syntax": "<'border-top-width'>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "medium",
		"appliesto": "allElements",
		"computed": "absoluteLengthSnappedAsLineWidth",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-block-start-width"
	},
	"border-block-style": {
		"syntax": "<'border-top-style'>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": ["border-block-start-style", "border-block-end-style"],
		"appliesto": "allElements",
		"computed": ["border-block-start-style", "border-block-end-style"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-block-style"
	},
	"border-block-width": {
		"syntax": "<'border-top-width'>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": ["border-block-start-width", "border-block-end-width"],
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": ["border-block-start-width", "border-block-end-width"],
		"appliesto": "allElements",
		"computed": ["border-block-start-width", "border-block-end-width"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-block-width"
	},
	"border-bottom": {
		"syntax": "<line-width> || <line-style> || <color>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-bottom-width",
			"border-bottom-style",
			"border-bottom-color"
		],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": [
			"border-bottom-width",
			"border-bottom-style",
			"border-bottom-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-bottom-width",
			"border-bottom-style",
			"border-bottom-color"
		],
		"order": "orderOfAppearance",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-bottom"
	},
	"border-bottom-color": {
		"syntax": "<'border-top-color'>",
		"media": "visual",
		"inherited": false,
		"animationType": "color",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-bottom-color"
	},
	"border-bottom-left-radius": {
		"syntax": "<length-percentage [0,∞]>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToDimensionOfBorderBox",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "0",
		"appliesto": "allElementsUAsNotRequiredWhenCollapse",
		"computed": "twoAbsoluteLengthOrPercentages",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-bottom-left-radius"
	},
	"border-bottom-right-radius": {
		"syntax": "<length-percentage [0,∞]>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToDimensionOfBorderBox",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "0",
		"appliesto": "allElementsUAsNotRequiredWhenCollapse",
		"computed": "twoAbsoluteLengthOrPercentages",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-bottom-right-radius"
	},
	"border-bottom-style": {
		"syntax": "<line-style>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-bottom-style"
	},
	"border-bottom-width": {
		"syntax": "<line-width>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "medium",
		"appliesto": "allElements",
		"computed": "absoluteLengthSnappedAsLineWidth",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-bottom-width"
	},
	"border-collapse": {
		"syntax": "separate | collapse",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Table"],
		"initial": "separate",
		"appliesto": "tableElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-collapse"
	},
	"border-color": {
		"syntax": "<color>{1,4}",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-top-color",
			"border-right-color",
			"border-bottom-color",
			"border-left-color"
		],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": [
			"border-top-color",
			"border-right-color",
			"border-bottom-color",
			"border-left-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-top-color",
			"border-right-color",
			"border-bottom-color",
			"border-left-color"
		],
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-color"
	},
	"border-end-end-radius": {
		"syntax": "<'border-top-left-radius'>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToDimensionOfBorderBox",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "0",
		"appliesto": "allElementsUAsNotRequiredWhenCollapse",
		"computed": "twoAbsoluteLengthOrPercentages",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-end-end-radius"
	},
	"border-end-start-radius": {
		"syntax": "<'border-top-left-radius'>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToDimensionOfBorderBox",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "0",
		"appliesto": "allElementsUAsNotRequiredWhenCollapse",
		"computed": "twoAbsoluteLengthOrPercentages",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-end-start-radius"
	},
	"border-image": {
		"syntax": "<'border-image-source'> || <'border-image-slice'> [ / <'border-image-width'> | / <'border-image-width'>? / <'border-image-outset'> ]? || <'border-image-repeat'>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-image-source",
			"border-image-slice",
			"border-image-width",
			"border-image-outset",
			"border-image-repeat"
		],
		"percentages": ["border-image-slice", "border-image-width"],
		"groups": ["CSS Backgrounds and Borders"],
		"initial": [
			"border-image-source",
			"border-image-slice",
			"border-image-width",
			"border-image-outset",
			"border-image-repeat"
		],
		"appliesto": "allElementsExceptTableElementsWhenCollapse",
		"computed": [
			"border-image-source",
			"border-image-slice",
			"border-image-width",
			"border-image-outset",
			"border-image-repeat"
		],
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-image"
	},
	"border-image-outset": {
		"syntax": "[ <length [0,∞]> | <number [0,∞]> ]{1,4}",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "0",
		"appliesto": "allElementsExceptTableElementsWhenCollapse",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-image-outset"
	},
	"border-image-repeat": {
		"syntax": "[ stretch | repeat | round | space ]{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "stretch",
		"appliesto": "allElementsExceptTableElementsWhenCollapse",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-image-repeat"
	},
	"border-image-slice": {
		"syntax": "[ <number [0,∞]> | <percentage [0,∞]> ]{1,4} && fill?",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "referToSizeOfBorderImage",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "100%",
		"appliesto": "allElementsExceptTableElementsWhenCollapse",
		"computed": "oneToFourPercentagesOrAbsoluteLengthsPlusFill",
		"order": "percentagesOrLengthsFollowedByFill",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-image-slice"
	},
	"border-image-source": {
		"syntax": "none | <image>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "none",
		"appliesto": "allElementsExceptTableElementsWhenCollapse",
		"computed": "noneOrImageWithAbsoluteURI",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-image-source"
	},
	"border-image-width": {
		"syntax": "[ <length-percentage [0,∞]> | <number [0,∞]> | auto ]{1,4}",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "referToWidthOrHeightOfBorderImageArea",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "1",
		"appliesto": "allElementsExceptTableElementsWhenCollapse",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-image-width"
	},
	"border-inline": {
		"syntax": "<'border-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-inline-width",
			"border-inline-style",
			"border-inline-color"
		],
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": [
			"border-inline-width",
			"border-inline-style",
			"border-inline-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-inline-width",
			"border-inline-style",
			"border-inline-color"
		],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-inline"
	},
	"border-inline-color": {
		"syntax": "<'border-top-color'>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": ["border-inline-start-color", "border-inline-end-color"],
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": ["border-inline-start-color", "border-inline-end-color"],
		"appliesto": "allElements",
		"computed": ["border-inline-start-color", "border-inline-end-color"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-inline-color"
	},
	"border-inline-end": {
		"syntax": "<'border-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-inline-end-width",
			"border-inline-end-style",
			"border-inline-end-color"
		],
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": [
			"border-inline-end-width",
			"border-inline-end-style",
			"border-inline-end-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-inline-end-width",
			"border-inline-end-style",
			"border-inline-end-color"
		],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-inline-end"
	},
	"border-inline-end-color": {
		"syntax": "<'border-top-color'>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-inline-end-color"
	},
	"border-inline-end-style": {
		"syntax": "<'border-top-style'>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-inline-end-style"
	},
	"border-inline-end-width": {
		"syntax": "<'border-top-width'>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "medium",
		"appliesto": "allElements",
		"computed": "absoluteLengthSnappedAsLineWidth",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-inline-end-width"
	},
	"border-inline-start": {
		"syntax": "<'border-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-inline-start-width",
			"border-inline-start-style",
			"border-inline-start-color"
		],
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": [
			"border-inline-start-width",
			"border-inline-start-style",
			"border-inline-start-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-inline-start-width",
			"border-inline-start-style",
			"border-inline-start-color"
		],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-inline-start"
	},
	"border-inline-start-color": {
		"syntax": "<'border-top-color'>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-inline-start-color"
	},
	"border-inline-start-style": {
		"syntax": "<'border-top-style'>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-inline-start-style"
	},
	"border-inline-start-width": {
		"syntax": "<'border-top-width'>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "medium",
		"appliesto": "allElements",
		"computed": "absoluteLengthSnappedAsLineWidth",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-inline-start-width"
	},
	"border-inline-style": {
		"syntax": "<'border-top-style'>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": ["border-inline-start-style", "border-inline-end-style"],
		"appliesto": "allElements",
		"computed": ["border-inline-start-style", "border-inline-end-style"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-inline-style"
	},
	"border-inline-width": {
		"syntax": "<'border-top-width'>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": ["border-inline-start-width", "border-inline-end-width"],
		"percentages": "no",
		"groups": ["CSS Logical Properties and Values"],
		"initial": ["border-inline-start-width", "border-inline-end-width"],
		"appliesto": "allElements",
		"computed": ["border-inline-start-width", "border-inline-end-width"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-inline-width"
	},
	"border-left": {
		"syntax": "<line-width> || <line-style> || <color>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-left-width",
			"border-left-style",
			"border-left-color"
		],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": [
			"border-left-width",
			"border-left-style",
			"border-left-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-left-width",
			"border-left-style",
			"border-left-color"
		],
		"order": "orderOfAppearance",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-left"
	},
	"border-left-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": false,
		"animationType": "color",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-left-color"
	},
	"border-left-style": {
		"syntax": "<line-style>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-left-style"
	},
	"border-left-width": {
		"syntax": "<line-width>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "medium",
		"appliesto": "allElements",
		"computed": "absoluteLengthSnappedAsLineWidth",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-left-width"
	},
	"border-radius": {
		"syntax": "<length-percentage [0,∞]>{1,4} [ / <length-percentage [0,∞]>{1,4} ]?",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-top-left-radius",
			"border-top-right-radius",
			"border-bottom-right-radius",
			"border-bottom-left-radius"
		],
		"percentages": "referToDimensionOfBorderBox",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": [
			"border-top-left-radius",
			"border-top-right-radius",
			"border-bottom-right-radius",
			"border-bottom-left-radius"
		],
		"appliesto": "allElementsUAsNotRequiredWhenCollapse",
		"computed": [
			"border-top-left-radius",
			"border-top-right-radius",
			"border-bottom-right-radius",
			"border-bottom-left-radius"
		],
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-radius"
	},
	"border-right": {
		"syntax": "<line-width> || <line-style> || <color>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-right-width",
			"border-right-style",
			"border-right-color"
		],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": [
			"border-right-width",
			"border-right-style",
			"border-right-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-right-width",
			"border-right-style",
			"border-right-color"
		],
		"order": "orderOfAppearance",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-right"
	},
	"border-right-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": false,
		"animationType": "color",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-right-color"
	},
	"border-right-style": {
		"syntax": "<line-style>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-right-style"
	},
	"border-right-width": {
		"syntax": "<line-width>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "medium",
		"appliesto": "allElements",
		"computed": "absoluteLengthSnappedAsLineWidth",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-right-width"
	},
	"border-shape": {
		"syntax": "none | [ <basic-shape> <geometry-box>?]{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-shape"
	},
	"border-spacing": {
		"syntax": "<length>{1,2}",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Table"],
		"initial": "0",
		"appliesto": "tableElements",
		"computed": "twoAbsoluteLengths",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-spacing"
	},
	"border-start-end-radius": {
		"syntax": "<'border-top-left-radius'>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToDimensionOfBorderBox",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "0",
		"appliesto": "allElementsUAsNotRequiredWhenCollapse",
		"computed": "twoAbsoluteLengthOrPercentages",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-start-end-radius"
	},
	"border-start-start-radius": {
		"syntax": "<'border-top-left-radius'>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToDimensionOfBorderBox",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "0",
		"appliesto": "allElementsUAsNotRequiredWhenCollapse",
		"computed": "twoAbsoluteLengthOrPercentages",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-start-start-radius"
	},
	"border-style": {
		"syntax": "<line-style>{1,4}",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": [
			"border-top-style",
			"border-right-style",
			"border-bottom-style",
			"border-left-style"
		],
		"appliesto": "allElements",
		"computed": [
			"border-top-style",
			"border-right-style",
			"border-bottom-style",
			"border-left-style"
		],
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-style"
	},
	"border-top": {
		"syntax": "<line-width> || <line-style> || <color>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-top-width",
			"border-top-style",
			"border-top-color"
		],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": [
			"border-top-width",
			"border-top-style",
			"border-top-color"
		],
		"appliesto": "allElements",
		"computed": [
			"border-top-width",
			"border-top-style",
			"border-top-color"
		],
		"order": "orderOfAppearance",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-top"
	},
	"border-top-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": false,
		"animationType": "color",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-top-color"
	},
	"border-top-left-radius": {
		"syntax": "<length-percentage [0,∞]>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToDimensionOfBorderBox",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "0",
		"appliesto": "allElementsUAsNotRequiredWhenCollapse",
		"computed": "twoAbsoluteLengthOrPercentages",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-top-left-radius"
	},
	"border-top-right-radius": {
		"syntax": "<length-percentage [0,∞]>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToDimensionOfBorderBox",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "0",
		"appliesto": "allElementsUAsNotRequiredWhenCollapse",
		"computed": "twoAbsoluteLengthOrPercentages",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-top-right-radius"
	},
	"border-top-style": {
		"syntax": "<line-style>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-top-style"
	},
	"border-top-width": {
		"syntax": "<line-width>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "medium",
		"appliesto": "allElements",
		"computed": "absoluteLengthSnappedAsLineWidth",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-top-width"
	},
	"border-width": {
		"syntax": "<line-width>{1,4}",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"border-top-width",
			"border-right-width",
			"border-bottom-width",
			"border-left-width"
		],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": [
			"border-top-width",
			"border-right-width",
			"border-bottom-width",
			"border-left-width"
		],
		"appliesto": "allElements",
		"computed": [
			"border-top-width",
			"border-right-width",
			"border-bottom-width",
			"border-left-width"
		],
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/border-width"
	},
	bottom: {
		"syntax": "auto | <length-percentage> | <anchor()> | <anchor-size()>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToContainingBlockHeight",
		"groups": ["CSS Anchor Positioning", "CSS Positioned Layout"],
		"initial": "auto",
		"appliesto": "positionedElements",
		"computed": "lengthAbsolutePercentageAsSpecifiedOtherwiseAuto",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/bottom"
	},
	"box-align": {
		"syntax": "start | center | end | baseline | stretch",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions", "WebKit Extensions"],
		"initial": "stretch",
		"appliesto": "elementsWithDisplayBoxOrInlineBox",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/box-align"
	},
	"box-decoration-break": {
		"syntax": "slice | clone",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fragmentation"],
		"initial": "slice",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/box-decoration-break"
	},
	"box-direction": {
		"syntax": "normal | reverse | inherit",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions", "WebKit Extensions"],
		"initial": "normal",
		"appliesto": "elementsWithDisplayBoxOrInlineBox",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/box-direction"
	},
	"box-flex": {
		"syntax": "<number>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions", "WebKit Extensions"],
		"initial": "0",
		"appliesto": "directChildrenOfElementsWithDisplayMozBoxMozInlineBox",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/box-flex"
	},
	"box-flex-group": {
		"syntax": "<integer>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions", "WebKit Extensions"],
		"initial": "1",
		"appliesto": "inFlowChildrenOfBoxElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/box-flex-group"
	},
	"box-lines": {
		"syntax": "single | multiple",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions", "WebKit Extensions"],
		"initial": "single",
		"appliesto": "boxElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/box-lines"
	},
	"box-ordinal-group": {
		"syntax": "<integer>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions", "WebKit Extensions"],
		"initial": "1",
		"appliesto": "childrenOfBoxElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/box-ordinal-group"
	},
	"box-orient": {
		"syntax": "horizontal | vertical | inline-axis | block-axis | inherit",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions", "WebKit Extensions"],
		"initial": "inline-axis",
		"appliesto": "elementsWithDisplayBoxOrInlineBox",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/box-orient"
	},
	"box-pack": {
		"syntax": "start | center | end | justify",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions", "WebKit Extensions"],
		"initial": "start",
		"appliesto": "elementsWithDisplayMozBoxMozInlineBox",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/box-pack"
	},
	"box-shadow": {
		"syntax": "none | <shadow>#",
		"media": "visual",
		"inherited": false,
		"animationType": "shadowList",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "absoluteLengthsSpecifiedColorAsSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/box-shadow"
	},
	"box-sizing": {
		"syntax": "content-box | border-box",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Box Sizing"],
		"initial": "content-box",
		"appliesto": "allElementsAcceptingWidthOrHeight",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/box-sizing"
	},
	"break-after": {
		"syntax": "auto | avoid | always | all | avoid-page | page | left | right | recto | verso | avoid-column | column | avoid-region | region",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fragmentation"],
		"initial": "auto",
		"appliesto": "blockLevelElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/break-after"
	},
	"break-before": {
		"syntax": "auto | avoid | always | all | avoid-page | page | left | right | recto | verso | avoid-column | column | avoid-region | region",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fragmentation"],
		"initial": "auto",
		"appliesto": "blockLevelElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/break-before"
	},
	"break-inside": {
		"syntax": "auto | avoid | avoid-page | avoid-column | avoid-region",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fragmentation"],
		"initial": "auto",
		"appliesto": "blockLevelElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/break-inside"
	},
	"caption-side": {
		"syntax": "top | bottom",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Table"],
		"initial": "top",
		"appliesto": "tableCaptionElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/caption-side"
	},
	caret: {
		"syntax": "<'caret-color'> || <'caret-animation'> || <'caret-shape'>",
		"media": "interactive",
		"inherited": true,
		"animationType": [
			"caret-color",
			"caret-animation",
			"caret-shape"
		],
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": [
			"caret-color",
			"caret-animation",
			"caret-shape"
		],
		"appliesto": "textOrElementsThatAcceptInput",
		"computed": [
			"caret-color",
			"caret-animation",
			"caret-shape"
		],
		"order": "perGrammar",
		"status": "standard"
	},
	"caret-animation": {
		"syntax": "auto | manual",
		"media": "interactive",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "auto",
		"appliesto": "textOrElementsThatAcceptInput",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/caret-animation"
	},
	"caret-color": {
		"syntax": "auto | <color>",
		"media": "interactive",
		"inherited": true,
		"animationType": "color",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "auto",
		"appliesto": "textOrElementsThatAcceptInput",
		"computed": "asAutoOrColor",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/caret-color"
	},
	"caret-shape": {
		"syntax": "auto | bar | block | underscore",
		"media": "interactive",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "auto",
		"appliesto": "textOrElementsThatAcceptInput",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard"
	},
	clear: {
		"syntax": "none | left | right | both | inline-start | inline-end",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Positioned Layout"],
		"initial": "none",
		"appliesto": "blockLevelElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/clear"
	},
	clip: {
		"syntax": "<shape> | auto",
		"media": "visual",
		"inherited": false,
		"animationType": "rectangle",
		"percentages": "no",
		"groups": ["CSS Masking"],
		"initial": "auto",
		"appliesto": "absolutelyPositionedElements",
		"computed": "autoOrRectangle",
		"order": "uniqueOrder",
		"status": "obsolete",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/clip"
	},
	"clip-path": {
		"syntax": "<clip-source> | [ <basic-shape> || <geometry-box> ] | none",
		"media": "visual",
		"inherited": false,
		"animationType": "basicShapeOtherwiseNo",
		"percentages": "referToReferenceBoxWhenSpecifiedOtherwiseBorderBox",
		"groups": ["CSS Masking"],
		"initial": "none",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "asSpecifiedURLsAbsolute",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/clip-path"
	},
	"clip-rule": {
		"syntax": "nonzero | evenodd",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Masking"],
		"initial": "nonzero",
		"appliesto": "limitedSVGElementsGraphics",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/clip-rule"
	},
	color: {
		"syntax": "<color>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Color"],
		"initial": "canvastext",
		"appliesto": "allElementsAndText",
		"computed": "computedColor",
		"order": "perGrammar",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/color"
	},
	"color-interpolation": {
		"syntax": "auto | sRGB | linearRGB | <color-interpolation-method>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "sRGB",
		"appliesto": "limitedSVGElementsContainerGraphicsGradientUseAnimate",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/color-interpolation"
	},
	"color-interpolation-filters": {
		"syntax": "auto | sRGB | linearRGB",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Filter Effects"],
		"initial": "linearRGB",
		"appliesto": "limitedSVGElementsFilterPrimitives",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/color-interpolation-filters"
	},
	"color-scheme": {
		"syntax": "normal | [ light | dark | <custom-ident> ]+ && only?",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Color"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/color-scheme"
	},
	"column-count": {
		"syntax": "<integer> | auto",
		"media": "visual",
		"inherited": false,
		"animationType": "integer",
		"percentages": "no",
		"groups": ["CSS Multi-column Layout"],
		"initial": "auto",
		"appliesto": "blockContainersExceptTableWrappers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/column-count"
	},
	"column-fill": {
		"syntax": "auto | balance",
		"media": "visualInContinuousMediaNoEffectInOverflowColumns",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Multi-column Layout"],
		"initial": "balance",
		"appliesto": "multicolElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/column-fill"
	},
	"column-gap": {
		"syntax": "normal | <length-percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToDimensionOfContentArea",
		"groups": ["CSS Box Alignment", "CSS Multi-column Layout"],
		"initial": "normal",
		"appliesto": "multiColumnElementsFlexContainersGridContainers",
		"computed": "asSpecifiedWithLengthsAbsoluteAndNormalComputingToZeroExceptMultiColumn",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/column-gap"
	},
	"column-height": {
		"syntax": "auto | <length [0,∞]>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Box Sizing", "CSS Multi-column Layout"],
		"initial": "auto",
		"appliesto": "blockContainersExceptTableWrappers",
		"computed": "autoOrAbsoluteLength",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/column-height"
	},
	"column-rule": {
		"syntax": "<'column-rule-width'> || <'column-rule-style'> || <'column-rule-color'>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"column-rule-width",
			"column-rule-style",
			"column-rule-color"
		],
		"percentages": "no",
		"groups": ["CSS Multi-column Layout"],
		"initial": [
			"column-rule-width",
			"column-rule-style",
			"column-rule-color"
		],
		"appliesto": "multicolElements",
		"computed": [
			"column-rule-width",
			"column-rule-style",
			"column-rule-color"
		],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/column-rule"
	},
	"column-rule-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": false,
		"animationType": "color",
		"percentages": "no",
		"groups": ["CSS Multi-column Layout"],
		"initial": "currentcolor",
		"appliesto": "multicolElements",
		"computed": "computedColor",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/column-rule-color"
	},
	"column-rule-style": {
		"syntax": "<line-style>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Multi-column Layout"],
		"initial": "none",
		"appliesto": "multicolElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/column-rule-style"
	},
	"column-rule-width": {
		"syntax": "<line-width>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "no",
		"groups": ["CSS Multi-column Layout"],
		"initial": "medium",
		"appliesto": "multicolElements",
		"computed": "absoluteLengthSnappedAsLineWidth",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/column-rule-width"
	},
	"column-span": {
		"syntax": "none | all",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Multi-column Layout"],
		"initial": "none",
		"appliesto": "inFlowBlockLevelElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/column-span"
	},
	"column-width": {
		"syntax": "auto | <length [0,∞]>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Box Sizing", "CSS Multi-column Layout"],
		"initial": "auto",
		"appliesto": "blockContainersExceptTableWrappers",
		"computed": "autoOrAbsoluteLength",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/column-width"
	},
	"column-wrap": {
		"syntax": "auto | nowrap | wrap",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Box Sizing", "CSS Multi-column Layout"],
		"initial": "auto",
		"appliesto": "multicolElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/column-wrap"
	},
	columns: {
		"syntax": "[ <'column-width'> || <'column-count'> ] [ / <'column-height'> ]?",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"column-width",
			"column-count",
			"column-height"
		],
		"percentages": "no",
		"groups": ["CSS Multi-column Layout"],
		"initial": [
			"column-width",
			"column-count",
			"column-height"
		],
		"appliesto": "blockContainersExceptTableWrappers",
		"computed": [
			"column-width",
			"column-count",
			"column-height"
		],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/columns"
	},
	contain: {
		"syntax": "none | strict | content | [ [ size || inline-size ] || layout || style || paint ]",
		"media": "all",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Containment"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/contain"
	},
	"contain-intrinsic-block-size": {
		"syntax": "auto? [ none | <length> ]",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Box Sizing"],
		"initial": "none",
		"appliesto": "elementsForWhichSizeContainmentCanApply",
		"computed": "asSpecifiedWithLengthValuesComputed",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/contain-intrinsic-block-size"
	},
	"contain-intrinsic-height": {
		"syntax": "auto? [ none | <length> ]",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Box Sizing"],
		"initial": "none",
		"appliesto": "elementsForWhichSizeContainmentCanApply",
		"computed": "asSpecifiedWithLengthValuesComputed",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/contain-intrinsic-height"
	},
	"contain-intrinsic-inline-size": {
		"syntax": "auto? [ none | <length> ]",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Box Sizing"],
		"initial": "none",
		"appliesto": "elementsForWhichSizeContainmentCanApply",
		"computed": "asSpecifiedWithLengthValuesComputed",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/contain-intrinsic-inline-size"
	},
	"contain-intrinsic-size": {
		"syntax": "[ auto? [ none | <length> ] ]{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": ["contain-intrinsic-width", "contain-intrinsic-height"],
		"percentages": ["contain-intrinsic-width", "contain-intrinsic-height"],
		"groups": ["CSS Box Sizing"],
		"initial": ["contain-intrinsic-width", "contain-intrinsic-height"],
		"appliesto": "elementsForWhichSizeContainmentCanApply",
		"computed": ["contain-intrinsic-width", "contain-intrinsic-height"],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/contain-intrinsic-size"
	},
	"contain-intrinsic-width": {
		"syntax": "auto? [ none | <length> ]",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Box Sizing"],
		"initial": "none",
		"appliesto": "elementsForWhichSizeContainmentCanApply",
		"computed": "asSpecifiedWithLengthValuesComputed",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/contain-intrinsic-width"
	},
	container: {
		"syntax": "<'container-name'> [ / <'container-type'> ]?",
		"media": "visual",
		"inherited": false,
		"animationType": ["container-name", "container-type"],
		"percentages": ["container-name", "container-type"],
		"groups": ["CSS Conditional Rules"],
		"initial": ["container-name", "container-type"],
		"appliesto": "allElements",
		"computed": ["container-name", "container-type"],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/container"
	},
	"container-name": {
		"syntax": "none | <custom-ident>+",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Conditional Rules"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "noneOrOrderedListOfIdentifiers",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/container-name"
	},
	"container-type": {
		"syntax": "normal | [ [ size | inline-size ] || scroll-state ]",
		"media": "visual",
		"inherited": false,
		"animationType": "color",
		"percentages": "no",
		"groups": ["CSS Conditional Rules"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/container-type"
	},
	content: {
		"syntax": "normal | none | [ <content-replacement> | <content-list> ] [ / [ <string> | <counter> | <attr()> ]+ ]?",
		"media": "all",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Generated Content"],
		"initial": "normal",
		"appliesto": "allElementsTreeAbidingPseudoElementsPageMarginBoxes",
		"computed": "normalOnElementsForPseudosNoneAbsoluteURIStringOrAsSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/content"
	},
	"content-visibility": {
		"syntax": "visible | auto | hidden",
		"media": "all",
		"inherited": false,
		"animationType": "discreteButVisibleForDurationWhenAnimatedHidden",
		"percentages": "no",
		"groups": ["CSS Containment"],
		"initial": "visible",
		"appliesto": "elementsForWhichSizeContainmentCanApply",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/content-visibility"
	},
	"corner-block-end-shape": {
		"syntax": "<corner-shape-value>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": ["corner-end-start-shape", "corner-end-end-shape"],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": ["corner-end-start-shape", "corner-end-end-shape"],
		"appliesto": "allElements",
		"computed": ["corner-end-start-shape", "corner-end-end-shape"],
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-block-end-shape"
	},
	"corner-block-start-shape": {
		"syntax": "<corner-shape-value>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": ["corner-start-start-shape", "corner-start-end-shape"],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": ["corner-start-start-shape", "corner-start-end-shape"],
		"appliesto": "allElements",
		"computed": ["corner-start-start-shape", "corner-start-end-shape"],
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-block-start-shape"
	},
	"corner-bottom-shape": {
		"syntax": "<corner-shape-value>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": ["corner-bottom-left-shape", "corner-bottom-right-shape"],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": ["corner-bottom-left-shape", "corner-bottom-right-shape"],
		"appliesto": "allElements",
		"computed": ["corner-bottom-left-shape", "corner-bottom-right-shape"],
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-bottom-shape"
	},
	"corner-bottom-left-shape": {
		"syntax": "<corner-shape-value>",
		"media": "visual",
		"inherited": false,
		"animationType": "superellipseInterpolation",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "round",
		"appliesto": "allElements",
		"computed": "correspondingSuperellipse",
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-bottom-left-shape"
	},
	"corner-bottom-right-shape": {
		"syntax": "<corner-shape-value>",
		"media": "visual",
		"inherited": false,
		"animationType": "superellipseInterpolation",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "round",
		"appliesto": "allElements",
		"computed": "correspondingSuperellipse",
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-bottom-right-shape"
	},
	"corner-end-end-shape": {
		"syntax": "<corner-shape-value>",
		"media": "visual",
		"inherited": false,
		"animationType": "superellipseInterpolation",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "round",
		"appliesto": "allElements",
		"computed": "correspondingSuperellipse",
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-end-end-shape"
	},
	"corner-end-start-shape": {
		"syntax": "<corner-shape-value>",
		"media": "visual",
		"inherited": false,
		"animationType": "superellipseInterpolation",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "round",
		"appliesto": "allElements",
		"computed": "correspondingSuperellipse",
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-end-start-shape"
	},
	"corner-inline-end-shape": {
		"syntax": "<corner-shape-value>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": ["corner-start-end-shape", "corner-end-end-shape"],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": ["corner-start-end-shape", "corner-end-end-shape"],
		"appliesto": "allElements",
		"computed": ["corner-start-end-shape", "corner-end-end-shape"],
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-inline-end-shape"
	},
	"corner-inline-start-shape": {
		"syntax": "<corner-shape-value>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": ["corner-start-start-shape", "corner-start-end-shape"],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": ["corner-start-start-shape", "corner-start-end-shape"],
		"appliesto": "allElements",
		"computed": ["corner-start-start-shape", "corner-start-end-shape"],
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-inline-start-shape"
	},
	"corner-left-shape": {
		"syntax": "<corner-shape-value>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": ["corner-top-left-shape", "corner-bottom-left-shape"],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": ["corner-top-left-shape", "corner-bottom-left-shape"],
		"appliesto": "allElements",
		"computed": ["corner-top-left-shape", "corner-bottom-left-shape"],
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-left-shape"
	},
	"corner-right-shape": {
		"syntax": "<corner-shape-value>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": ["corner-top-right-shape", "corner-bottom-right-shape"],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": ["corner-top-right-shape", "corner-bottom-right-shape"],
		"appliesto": "allElements",
		"computed": ["corner-top-right-shape", "corner-bottom-right-shape"],
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-right-shape"
	},
	"corner-shape": {
		"syntax": "<corner-shape-value>{1,4}",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"corner-top-left-shape",
			"corner-top-right-shape",
			"corner-bottom-left-shape",
			"corner-bottom-right-shape"
		],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": [
			"corner-top-left-shape",
			"corner-top-right-shape",
			"corner-bottom-left-shape",
			"corner-bottom-right-shape"
		],
		"appliesto": "allElements",
		"computed": [
			"corner-top-left-shape",
			"corner-top-right-shape",
			"corner-bottom-left-shape",
			"corner-bottom-right-shape"
		],
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-shape"
	},
	"corner-start-start-shape": {
		"syntax": "<corner-shape-value>",
		"media": "visual",
		"inherited": false,
		"animationType": "superellipseInterpolation",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "round",
		"appliesto": "allElements",
		"computed": "correspondingSuperellipse",
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-start-start-shape"
	},
	"corner-start-end-shape": {
		"syntax": "<corner-shape-value>",
		"media": "visual",
		"inherited": false,
		"animationType": "superellipseInterpolation",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "round",
		"appliesto": "allElements",
		"computed": "correspondingSuperellipse",
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-start-end-shape"
	},
	"corner-top-shape": {
		"syntax": "<corner-shape-value>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": ["corner-top-left-shape", "corner-top-right-shape"],
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": ["corner-top-left-shape", "corner-top-right-shape"],
		"appliesto": "allElements",
		"computed": ["corner-top-left-shape", "corner-top-right-shape"],
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-top-shape"
	},
	"corner-top-left-shape": {
		"syntax": "<corner-shape-value>",
		"media": "visual",
		"inherited": false,
		"animationType": "superellipseInterpolation",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "round",
		"appliesto": "allElements",
		"computed": "correspondingSuperellipse",
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-top-left-shape"
	},
	"corner-top-right-shape": {
		"syntax": "<corner-shape-value>",
		"media": "visual",
		"inherited": false,
		"animationType": "superellipseInterpolation",
		"percentages": "no",
		"groups": ["CSS Backgrounds and Borders"],
		"initial": "round",
		"appliesto": "allElements",
		"computed": "correspondingSuperellipse",
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/corner-top-right-shape"
	},
	"counter-increment": {
		"syntax": "[ <counter-name> <integer>? ]+ | none",
		"media": "all",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Lists and Counters"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/counter-increment"
	},
	"counter-reset": {
		"syntax": "[ <counter-name> <integer>? | <reversed-counter-name> <integer>? ]+ | none",
		"media": "all",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Lists and Counters"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/counter-reset"
	},
	"counter-set": {
		"syntax": "[ <counter-name> <integer>? ]+ | none",
		"media": "all",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Lists and Counters"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/counter-set"
	},
	cursor: {
		"syntax": "[ [ <url> [ <x> <y> ]? , ]* <cursor-predefined> ]",
		"media": ["visual", "interactive"],
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecifiedURLsAbsolute",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/cursor"
	},
	cx: {
		"syntax": "<length> | <percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "referToSVGViewportWidth",
		"groups": ["Scalable Vector Graphics"],
		"initial": "0",
		"appliesto": "limitedSVGElementsEllipse",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/cx"
	},
	cy: {
		"syntax": "<length> | <percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "referToSVGViewportHeight",
		"groups": ["Scalable Vector Graphics"],
		"initial": "0",
		"appliesto": "limitedSVGElementsEllipse",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/cy"
	},
	d: {
		"syntax": "none | path(<string>)",
		"media": "visual",
		"inherited": false,
		"animationType": "basicShapeOtherwiseNo",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "none",
		"appliesto": "limitedSVGElementsPath",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/d"
	},
	direction: {
		"syntax": "ltr | rtl",
		"media": "visual",
		"inherited": true,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Writing Modes"],
		"initial": "ltr",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/direction"
	},
	display: {
		"syntax": "[ <display-outside> || <display-inside> ] | <display-listitem> | <display-internal> | <display-box> | <display-legacy>",
		"media": "all",
		"inherited": false,
		"animationType": "discreteButVisibleForDurationWhenAnimatedNone",
		"percentages": "no",
		"groups": ["CSS Display"],
		"initial": "inline",
		"appliesto": "allElements",
		"computed": "asSpecifiedExceptPositionedFloatingAndRootElementsKeywordMaybeDifferent",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/display"
	},
	"dominant-baseline": {
		"syntax": "auto | text-bottom | alphabetic | ideographic | middle | central | mathematical | hanging | text-top",
		"media": "all",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Inline", "Scalable Vector Graphics"],
		"initial": "auto",
		"appliesto": "blockContainersFlexContainersGridContainersInlineBoxesTableRowsSVGTextContentElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/dominant-baseline"
	},
	"dynamic-range-limit": {
		"syntax": "standard | no-limit | constrained | <dynamic-range-limit-mix()>",
		"media": "visual",
		"inherited": true,
		"animationType": "byDynamicRangeLimitMix",
		"percentages": "no",
		"groups": ["CSS Color"],
		"initial": "no-limit",
		"appliesto": "allElements",
		"computed": "computedValueForDynamicRangeLimit",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/dynamic-range-limit"
	},
	"empty-cells": {
		"syntax": "show | hide",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Table"],
		"initial": "show",
		"appliesto": "tableCellElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/empty-cells"
	},
	"field-sizing": {
		"syntax": "content | fixed",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "fixed",
		"appliesto": "elementsWithDefaultPreferredSize",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/field-sizing"
	},
	fill: {
		"syntax": "<paint>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "black",
		"appliesto": "limitedSVGElementsShapeText",
		"computed": "asColorOrAbsoluteURL",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/fill"
	},
	"fill-opacity": {
		"syntax": "<'opacity'>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "mapToRange0To1",
		"groups": ["Scalable Vector Graphics"],
		"initial": "1",
		"appliesto": "limitedSVGElementsShapeText",
		"computed": "specifiedValueNumberClipped0To1",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/fill-opacity"
	},
	"fill-rule": {
		"syntax": "nonzero | evenodd",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "nonzero",
		"appliesto": "limitedSVGElementsShapeText",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/fill-rule"
	},
	filter: {
		"syntax": "none | <filter-value-list>",
		"media": "visual",
		"inherited": false,
		"animationType": "filterList",
		"percentages": "no",
		"groups": ["Filter Effects"],
		"initial": "none",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/filter"
	},
	flex: {
		"syntax": "none | [ <'flex-grow'> <'flex-shrink'>? || <'flex-basis'> ]",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"flex-grow",
			"flex-shrink",
			"flex-basis"
		],
		"percentages": "no",
		"groups": ["CSS Flexible Box Layout"],
		"initial": [
			"flex-grow",
			"flex-shrink",
			"flex-basis"
		],
		"appliesto": "flexItemsAndInFlowPseudos",
		"computed": [
			"flex-grow",
			"flex-shrink",
			"flex-basis"
		],
		"order": "orderOfAppearance",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/flex"
	},
	"flex-basis": {
		"syntax": "content | <'width'>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToFlexContainersInnerMainSize",
		"groups": ["CSS Flexible Box Layout"],
		"initial": "auto",
		"appliesto": "flexItemsAndInFlowPseudos",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "lengthOrPercentageBeforeKeywordIfBothPresent",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/flex-basis"
	},
	"flex-direction": {
		"syntax": "row | row-reverse | column | column-reverse",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Flexible Box Layout"],
		"initial": "row",
		"appliesto": "flexContainers",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/flex-direction"
	},
	"flex-flow": {
		"syntax": "<'flex-direction'> || <'flex-wrap'>",
		"media": "visual",
		"inherited": false,
		"animationType": ["flex-direction", "flex-wrap"],
		"percentages": "no",
		"groups": ["CSS Flexible Box Layout"],
		"initial": ["flex-direction", "flex-wrap"],
		"appliesto": "flexContainers",
		"computed": ["flex-direction", "flex-wrap"],
		"order": "orderOfAppearance",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/flex-flow"
	},
	"flex-grow": {
		"syntax": "<number>",
		"media": "visual",
		"inherited": false,
		"animationType": "number",
		"percentages": "no",
		"groups": ["CSS Flexible Box Layout"],
		"initial": "0",
		"appliesto": "flexItemsAndInFlowPseudos",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/flex-grow"
	},
	"flex-line-count": {
		"syntax": "<integer [1,∞]>",
		"media": "visual",
		"inherited": false,
		"animationType": "number",
		"percentages": "no",
		"groups": ["CSS Flexible Box Layout"],
		"initial": "1",
		"appliesto": "multilineFlexContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/flex-line-count"
	},
	"flex-shrink": {
		"syntax": "<number>",
		"media": "visual",
		"inherited": false,
		"animationType": "number",
		"percentages": "no",
		"groups": ["CSS Flexible Box Layout"],
		"initial": "1",
		"appliesto": "flexItemsAndInFlowPseudos",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/flex-shrink"
	},
	"flex-wrap": {
		"syntax": "nowrap | [ wrap | wrap-reverse ] || balance",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Flexible Box Layout"],
		"initial": "nowrap",
		"appliesto": "flexContainers",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/flex-wrap"
	},
	float: {
		"syntax": "left | right | none | inline-start | inline-end",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Positioned Layout"],
		"initial": "none",
		"appliesto": "allElementsNoEffectIfDisplayNone",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/float"
	},
	"flood-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValue",
		"percentages": "no",
		"groups": ["Filter Effects"],
		"initial": "black",
		"appliesto": "limitedSVGElementsFloodAndDropShadow",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/flood-color"
	},
	"flood-opacity": {
		"syntax": "<'opacity'>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValue",
		"percentages": "no",
		"groups": ["Filter Effects"],
		"initial": "1",
		"appliesto": "limitedSVGElementsFloodAndDropShadow",
		"computed": "specifiedValueClipped0To1",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/flood-opacity"
	},
	font: {
		"syntax": "[ [ <'font-style'> || <font-variant-css2> || <'font-weight'> || <font-width-css3> ]? <'font-size'> [ / <'line-height'> ]? <'font-family'># ] | <system-family-name>",
		"media": "visual",
		"inherited": true,
		"animationType": [
			"font-style",
			"font-variant",
			"font-weight",
			"font-stretch",
			"font-size",
			"line-height",
			"font-family"
		],
		"percentages": ["font-size", "line-height"],
		"groups": ["CSS Fonts"],
		"initial": [
			"font-style",
			"font-variant",
			"font-weight",
			"font-stretch",
			"font-size",
			"line-height",
			"font-family"
		],
		"appliesto": "allElementsAndText",
		"computed": [
			"font-style",
			"font-variant",
			"font-weight",
			"font-stretch",
			"font-size",
			"line-height",
			"font-family"
		],
		"order": "orderOfAppearance",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font"
	},
	"font-family": {
		"syntax": "[ <family-name> | <generic-family> ]#",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "dependsOnUserAgent",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-family"
	},
	"font-feature-settings": {
		"syntax": "normal | <feature-tag-value>#",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-feature-settings"
	},
	"font-kerning": {
		"syntax": "auto | normal | none",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "auto",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-kerning"
	},
	"font-language-override": {
		"syntax": "normal | <string>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-language-override"
	},
	"font-optical-sizing": {
		"syntax": "auto | none",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "auto",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "perGrammar",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-optical-sizing"
	},
	"font-palette": {
		"syntax": "normal | light | dark | <palette-identifier> | <palette-mix()>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValue",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "perGrammar",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-palette"
	},
	"font-size": {
		"syntax": "<absolute-size> | <relative-size> | <length-percentage [0,∞]> | math",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "referToParentElementsFontSize",
		"groups": ["CSS Fonts"],
		"initial": "medium",
		"appliesto": "allElementsAndText",
		"computed": "absoluteLength",
		"order": "perGrammar",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-size"
	},
	"font-size-adjust": {
		"syntax": "none | [ ex-height | cap-height | ch-width | ic-width | ic-height ]? [ from-font | <number> ]",
		"media": "visual",
		"inherited": true,
		"animationType": "number",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "none",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-size-adjust"
	},
	"font-smooth": {
		"syntax": "auto | never | always | <absolute-size> | <length>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-smooth"
	},
	"font-stretch": {
		"syntax": "<font-stretch-absolute>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "obsolete",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-stretch"
	},
	"font-style": {
		"syntax": "normal | italic | oblique <angle>?",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueTypeNormalAnimatesAsObliqueZeroDeg",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-style"
	},
	"font-synthesis": {
		"syntax": "none | [ weight || style || small-caps || position]",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "weight style small-caps position ",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-synthesis"
	},
	"font-synthesis-position": {
		"syntax": "auto | none",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "none",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-synthesis-position"
	},
	"font-synthesis-small-caps": {
		"syntax": "auto | none",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "auto",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-synthesis-small-caps"
	},
	"font-synthesis-style": {
		"syntax": "auto | none",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "auto",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-synthesis-style"
	},
	"font-synthesis-weight": {
		"syntax": "auto | none",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "auto",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-synthesis-weight"
	},
	"font-variant": {
		"syntax": "normal | none | [ <common-lig-values> || <discretionary-lig-values> || <historical-lig-values> || <contextual-alt-values> || stylistic( <feature-value-name> ) || historical-forms || styleset( <feature-value-name># ) || character-variant( <feature-value-name># ) || swash( <feature-value-name> ) || ornaments( <feature-value-name> ) || annotation( <feature-value-name> ) || [ small-caps | all-small-caps | petite-caps | all-petite-caps | unicase | titling-caps ] || <numeric-figure-values> || <numeric-spacing-values> || <numeric-fraction-values> || ordinal || slashed-zero || <east-asian-variant-values> || <east-asian-width-values> || ruby ]",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-variant"
	},
	"font-variant-alternates": {
		"syntax": "normal | [ stylistic( <feature-value-name> ) || historical-forms || styleset( <feature-value-name># ) || character-variant( <feature-value-name># ) || swash( <feature-value-name> ) || ornaments( <feature-value-name> ) || annotation( <feature-value-name> ) ]",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-variant-alternates"
	},
	"font-variant-caps": {
		"syntax": "normal | small-caps | all-small-caps | petite-caps | all-petite-caps | unicase | titling-caps",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-variant-caps"
	},
	"font-variant-east-asian": {
		"syntax": "normal | [ <east-asian-variant-values> || <east-asian-width-values> || ruby ]",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-variant-east-asian"
	},
	"font-variant-emoji": {
		"syntax": "normal | text | emoji | unicode",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "perGrammar",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-variant-emoji"
	},
	"font-variant-ligatures": {
		"syntax": "normal | none | [ <common-lig-values> || <discretionary-lig-values> || <historical-lig-values> || <contextual-alt-values> ]",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-variant-ligatures"
	},
	"font-variant-numeric": {
		"syntax": "normal | [ <numeric-figure-values> || <numeric-spacing-values> || <numeric-fraction-values> || ordinal || slashed-zero ]",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-variant-numeric"
	},
	"font-variant-position": {
		"syntax": "normal | sub | super",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-variant-position"
	},
	"font-variation-settings": {
		"syntax": "normal | [ <string> <number> ]#",
		"media": "visual",
		"inherited": true,
		"animationType": "transform",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-variation-settings"
	},
	"font-weight": {
		"syntax": "<font-weight-absolute> | bolder | lighter",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "keywordOrNumericalValueBolderLighterTransformedToRealValue",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/font-weight"
	},
	"font-width": {
		"syntax": "normal | <percentage [0,∞]> | ultra-condensed | extra-condensed | condensed | semi-condensed | semi-expanded | expanded | extra-expanded | ultra-expanded",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Fonts"],
		"initial": "normal",
		"appliesto": "allElementsAndText",
		"computed": "percentage",
		"order": "perGrammar",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "experimental"
	},
	"forced-color-adjust": {
		"syntax": "auto | none | preserve-parent-color",
		"media": "visual",
		"inherited": true,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Color"],
		"initial": "auto",
		"appliesto": "allElementsAndText",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/forced-color-adjust"
	},
	"frame-sizing": {
		"syntax": "auto | content-width | content-height | content-block-size | content-inline-size",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Box Sizing"],
		"initial": "auto",
		"appliesto": "replacedElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/frame-sizing"
	},
	gap: {
		"syntax": "<'row-gap'> <'column-gap'>?",
		"media": "visual",
		"inherited": false,
		"animationType": ["row-gap", "column-gap"],
		"percentages": "no",
		"groups": ["CSS Box Alignment"],
		"initial": ["row-gap", "column-gap"],
		"appliesto": "multiColumnElementsFlexContainersGridContainers",
		"computed": ["row-gap", "column-gap"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/gap"
	},
	grid: {
		"syntax": "<'grid-template'> | <'grid-template-rows'> / [ auto-flow && dense? ] <'grid-auto-columns'>? | [ auto-flow && dense? ] <'grid-auto-rows'>? / <'grid-template-columns'>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"grid-template-rows",
			"grid-template-columns",
			"grid-template-areas",
			"grid-auto-rows",
			"grid-auto-columns",
			"grid-auto-flow",
			"grid-column-gap",
			"grid-row-gap",
			"column-gap",
			"row-gap"
		],
		"percentages": [
			"grid-template-rows",
			"grid-template-columns",
			"grid-auto-rows",
			"grid-auto-columns"
		],
		"groups": ["CSS Grid Layout"],
		"initial": [
			"grid-template-rows",
			"grid-template-columns",
			"grid-template-areas",
			"grid-auto-rows",
			"grid-auto-columns",
			"grid-auto-flow",
			"grid-column-gap",
			"grid-row-gap",
			"column-gap",
			"row-gap"
		],
		"appliesto": "gridContainers",
		"computed": [
			"grid-template-rows",
			"grid-template-columns",
			"grid-template-areas",
			"grid-auto-rows",
			"grid-auto-columns",
			"grid-auto-flow",
			"grid-column-gap",
			"grid-row-gap",
			"column-gap",
			"row-gap"
		],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid"
	},
	"grid-area": {
		"syntax": "<grid-line> [ / <grid-line> ]{0,3}",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Grid Layout"],
		"initial": [
			"grid-row-start",
			"grid-column-start",
			"grid-row-end",
			"grid-column-end"
		],
		"appliesto": "gridItemsAndBoxesWithinGridContainer",
		"computed": [
			"grid-row-start",
			"grid-column-start",
			"grid-row-end",
			"grid-column-end"
		],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid-area"
	},
	"grid-auto-columns": {
		"syntax": "<track-size>+",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "referToDimensionOfContentArea",
		"groups": ["CSS Grid Layout"],
		"initial": "auto",
		"appliesto": "gridContainers",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid-auto-columns"
	},
	"grid-auto-flow": {
		"syntax": "[ row | column ] || dense",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Grid Layout"],
		"initial": "row",
		"appliesto": "gridContainers",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid-auto-flow"
	},
	"grid-auto-rows": {
		"syntax": "<track-size>+",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "referToDimensionOfContentArea",
		"groups": ["CSS Grid Layout"],
		"initial": "auto",
		"appliesto": "gridContainers",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid-auto-rows"
	},
	"grid-column": {
		"syntax": "<grid-line> [ / <grid-line> ]?",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Grid Layout"],
		"initial": ["grid-column-start", "grid-column-end"],
		"appliesto": "gridItemsAndBoxesWithinGridContainer",
		"computed": ["grid-column-start", "grid-column-end"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid-column"
	},
	"grid-column-end": {
		"syntax": "<grid-line>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Grid Layout"],
		"initial": "auto",
		"appliesto": "gridItemsAndBoxesWithinGridContainer",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid-column-end"
	},
	"grid-column-gap": {
		"syntax": "<length-percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "referToDimensionOfContentArea",
		"groups": ["CSS Grid Layout"],
		"initial": "0",
		"appliesto": "gridContainers",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "uniqueOrder",
		"status": "obsolete",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/column-gap"
	},
	"grid-column-start": {
		"syntax": "<grid-line>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Grid Layout"],
		"initial": "auto",
		"appliesto": "gridItemsAndBoxesWithinGridContainer",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid-column-start"
	},
	"grid-gap": {
		"syntax": "<'grid-row-gap'> <'grid-column-gap'>?",
		"media": "visual",
		"inherited": false,
		"animationType": ["grid-row-gap", "grid-column-gap"],
		"percentages": "no",
		"groups": ["CSS Grid Layout"],
		"initial": ["grid-row-gap", "grid-column-gap"],
		"appliesto": "gridContainers",
		"computed": ["grid-row-gap", "grid-column-gap"],
		"order": "uniqueOrder",
		"status": "obsolete",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/gap"
	},
	"grid-row": {
		"syntax": "<grid-line> [ / <grid-line> ]?",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Grid Layout"],
		"initial": ["grid-row-start", "grid-row-end"],
		"appliesto": "gridItemsAndBoxesWithinGridContainer",
		"computed": ["grid-row-start", "grid-row-end"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid-row"
	},
	"grid-row-end": {
		"syntax": "<grid-line>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Grid Layout"],
		"initial": "auto",
		"appliesto": "gridItemsAndBoxesWithinGridContainer",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid-row-end"
	},
	"grid-row-gap": {
		"syntax": "<length-percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "referToDimensionOfContentArea",
		"groups": ["CSS Grid Layout"],
		"initial": "0",
		"appliesto": "gridContainers",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "uniqueOrder",
		"status": "obsolete",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/row-gap"
	},
	"grid-row-start": {
		"syntax": "<grid-line>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Grid Layout"],
		"initial": "auto",
		"appliesto": "gridItemsAndBoxesWithinGridContainer",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid-row-start"
	},
	"grid-template": {
		"syntax": "none | [ <'grid-template-rows'> / <'grid-template-columns'> ] | [ <line-names>? <string> <track-size>? <line-names>? ]+ [ / <explicit-track-list> ]?",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"grid-template-columns",
			"grid-template-rows",
			"grid-template-areas"
		],
		"percentages": ["grid-template-columns", "grid-template-rows"],
		"groups": ["CSS Grid Layout"],
		"initial": [
			"grid-template-columns",
			"grid-template-rows",
			"grid-template-areas"
		],
		"appliesto": "gridContainers",
		"computed": [
			"grid-template-columns",
			"grid-template-rows",
			"grid-template-areas"
		],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid-template"
	},
	"grid-template-areas": {
		"syntax": "none | <string>+",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Grid Layout"],
		"initial": "none",
		"appliesto": "gridContainers",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid-template-areas"
	},
	"grid-template-columns": {
		"syntax": "none | <track-list> | <auto-track-list> | subgrid <line-name-list>?",
		"media": "visual",
		"inherited": false,
		"animationType": "simpleListOfLpcDifferenceLpc",
		"percentages": "referToDimensionOfContentArea",
		"groups": ["CSS Grid Layout"],
		"initial": "none",
		"appliesto": "gridContainers",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid-template-columns"
	},
	"grid-template-rows": {
		"syntax": "none | <track-list> | <auto-track-list> | subgrid <line-name-list>?",
		"media": "visual",
		"inherited": false,
		"animationType": "simpleListOfLpcDifferenceLpc",
		"percentages": "referToDimensionOfContentArea",
		"groups": ["CSS Grid Layout"],
		"initial": "none",
		"appliesto": "gridContainers",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid-template-rows"
	},
	"hanging-punctuation": {
		"syntax": "none | [ first || [ force-end | allow-end ] || last ]",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/hanging-punctuation"
	},
	height: {
		"syntax": "auto | <length-percentage [0,∞]> | min-content | max-content | fit-content | fit-content(<length-percentage [0,∞]>) | <calc-size()> | <anchor-size()>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "regardingHeightOfGeneratedBoxContainingBlockPercentagesRelativeToContainingBlock",
		"groups": ["CSS Box Sizing"],
		"initial": "auto",
		"appliesto": "allElementsButNonReplacedAndTableColumns",
		"computed": "percentageAutoOrAbsoluteLength",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/height"
	},
	"hyphenate-character": {
		"syntax": "auto | <string>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/hyphenate-character"
	},
	"hyphenate-limit-chars": {
		"syntax": "[ auto | <integer> ]{1,3}",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/hyphenate-limit-chars"
	},
	hyphens: {
		"syntax": "none | manual | auto",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "manual",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/hyphens"
	},
	"image-orientation": {
		"syntax": "from-image | <angle> | [ <angle>? flip ]",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Images"],
		"initial": "from-image",
		"appliesto": "allElements",
		"computed": "angleRoundedToNextQuarter",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/image-orientation"
	},
	"image-rendering": {
		"syntax": "auto | crisp-edges | pixelated | smooth",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Images"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/image-rendering"
	},
	"image-resolution": {
		"syntax": "[ from-image || <resolution> ] && snap?",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Images"],
		"initial": "1dppx",
		"appliesto": "allElements",
		"computed": "asSpecifiedWithExceptionOfResolution",
		"order": "uniqueOrder",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/image-resolution"
	},
	"ime-mode": {
		"syntax": "auto | normal | active | inactive | disabled",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "auto",
		"appliesto": "textFields",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "obsolete"
	},
	"initial-letter": {
		"syntax": "normal | [ <number> <integer>? ]",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Inline"],
		"initial": "normal",
		"appliesto": "firstLetterPseudoElementsAndInlineLevelFirstChildren",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/initial-letter"
	},
	"initial-letter-align": {
		"syntax": "[ auto | alphabetic | hanging | ideographic ]",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Inline"],
		"initial": "auto",
		"appliesto": "firstLetterPseudoElementsAndInlineLevelFirstChildren",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "experimental"
	},
	"inline-size": {
		"syntax": "<'width'>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "inlineSizeOfContainingBlock",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "auto",
		"appliesto": "sameAsWidthAndHeight",
		"computed": "sameAsWidthAndHeight",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/inline-size"
	},
	inset: {
		"syntax": "<'top'>{1,4}",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "logicalHeightOrWidthOfContainingBlock",
		"groups": ["CSS Logical Properties and Values", "CSS Positioned Layout"],
		"initial": [
			"top",
			"bottom",
			"left",
			"right"
		],
		"appliesto": "positionedElements",
		"computed": [
			"top",
			"bottom",
			"left",
			"right"
		],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/inset"
	},
	"inset-block": {
		"syntax": "<'top'>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "logicalHeightOfContainingBlock",
		"groups": ["CSS Logical Properties and Values", "CSS Positioned Layout"],
		"initial": ["inset-block-start", "inset-block-end"],
		"appliesto": "positionedElements",
		"computed": ["inset-block-start", "inset-block-end"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/inset-block"
	},
	"inset-block-end": {
		"syntax": "<'top'>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "logicalHeightOfContainingBlock",
		"groups": ["CSS Logical Properties and Values", "CSS Positioned Layout"],
		"initial": "auto",
		"appliesto": "positionedElements",
		"computed": "sameAsBoxOffsets",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/inset-block-end"
	},
	"inset-block-start": {
		"syntax": "<'top'>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "logicalHeightOfContainingBlock",
		"groups": ["CSS Logical Properties and Values", "CSS Positioned Layout"],
		"initial": "auto",
		"appliesto": "positionedElements",
		"computed": "sameAsBoxOffsets",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/inset-block-start"
	},
	"inset-inline": {
		"syntax": "<'top'>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "logicalWidthOfContainingBlock",
		"groups": ["CSS Logical Properties and Values", "CSS Positioned Layout"],
		"initial": ["inset-inline-start", "inset-inline-end"],
		"appliesto": "positionedElements",
		"computed": ["inset-inline-start", "inset-inline-end"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/inset-inline"
	},
	"inset-inline-end": {
		"syntax": "<'top'>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "logicalWidthOfContainingBlock",
		"groups": ["CSS Logical Properties and Values", "CSS Positioned Layout"],
		"initial": "auto",
		"appliesto": "positionedElements",
		"computed": "sameAsBoxOffsets",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/inset-inline-end"
	},
	"inset-inline-start": {
		"syntax": "<'top'>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "logicalWidthOfContainingBlock",
		"groups": ["CSS Logical Properties and Values", "CSS Positioned Layout"],
		"initial": "auto",
		"appliesto": "positionedElements",
		"computed": "sameAsBoxOffsets",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/inset-inline-start"
	},
	"interpolate-size": {
		"syntax": "numeric-only | allow-keywords",
		"media": "none",
		"inherited": true,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Values and Units"],
		"initial": "numeric-only",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/interpolate-size"
	},
	isolation: {
		"syntax": "auto | isolate",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["Compositing and Blending"],
		"initial": "auto",
		"appliesto": "allElementsSVGContainerGraphicsAndGraphicsReferencingElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/isolation"
	},
	interactivity: {
		"syntax": "auto | inert",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/interactivity"
	},
	"interest-delay": {
		"syntax": "<'interest-delay-start'>{1,2}",
		"media": "visual",
		"inherited": true,
		"animationType": ["interest-delay-start", "interest-delay-end"],
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": ["interest-delay-start", "interest-delay-end"],
		"appliesto": "allElements",
		"computed": ["interest-delay-start", "interest-delay-end"],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/interest-delay-end"
	},
	"interest-delay-end": {
		"syntax": "normal | <time>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "normalOrComputedTime",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/interest-delay-end"
	},
	"interest-delay-start": {
		"syntax": "normal | <time>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "normalOrComputedTime",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/interest-delay-start"
	},
	"justify-content": {
		"syntax": "normal | <content-distribution> | <overflow-position>? [ <content-position> | left | right ]",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Box Alignment", "CSS Flexible Box Layout"],
		"initial": "normal",
		"appliesto": "flexContainers",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/justify-content"
	},
	"justify-items": {
		"syntax": "normal | stretch | <baseline-position> | <overflow-position>? [ <self-position> | left | right ] | legacy | legacy && [ left | right | center ] | anchor-center",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Box Alignment"],
		"initial": "legacy",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/justify-items"
	},
	"justify-self": {
		"syntax": "auto | normal | stretch | <baseline-position> | <overflow-position>? [ <self-position> | left | right ] | anchor-center",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Box Alignment"],
		"initial": "auto",
		"appliesto": "blockLevelBoxesAndAbsolutelyPositionedBoxesAndGridItems",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/justify-self"
	},
	"justify-tracks": {
		"syntax": "[ normal | <content-distribution> | <overflow-position>? [ <content-position> | left | right ] ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Grid Layout"],
		"initial": "normal",
		"appliesto": "gridContainersWithMasonryLayoutInTheirInlineAxis",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	left: {
		"syntax": "auto | <length-percentage> | <anchor()> | <anchor-size()>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Anchor Positioning", "CSS Positioned Layout"],
		"initial": "auto",
		"appliesto": "positionedElements",
		"computed": "lengthAbsolutePercentageAsSpecifiedOtherwiseAuto",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/left"
	},
	"letter-spacing": {
		"syntax": "normal | <length>",
		"media": "visual",
		"inherited": true,
		"animationType": "length",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "optimumValueOfAbsoluteLengthOrNormal",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter", "::first-line"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/letter-spacing"
	},
	"lighting-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValue",
		"percentages": "no",
		"groups": ["Filter Effects"],
		"initial": "white",
		"appliesto": "limitedSVGElementsLightSource",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/lighting-color"
	},
	"line-break": {
		"syntax": "auto | loose | normal | strict | anywhere",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/line-break"
	},
	"line-clamp": {
		"syntax": "none | <integer>",
		"media": "visual",
		"inherited": false,
		"animationType": "integer",
		"percentages": "no",
		"groups": ["CSS Overflow"],
		"initial": "none",
		"appliesto": "blockContainersExceptMultiColumnContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/line-clamp"
	},
	"line-height": {
		"syntax": "normal | <number> | <length> | <percentage>",
		"media": "visual",
		"inherited": true,
		"animationType": "numberOrLength",
		"percentages": "referToElementFontSize",
		"groups": ["CSS Inline"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "absoluteLengthOrAsSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/line-height"
	},
	"line-height-step": {
		"syntax": "<length>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Rhythmic Sizing"],
		"initial": "0",
		"appliesto": "blockContainers",
		"computed": "absoluteLength",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/line-height-step"
	},
	"link-parameters": {
		"syntax": "none | <param()>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Values and Units"],
		"initial": "none",
		"appliesto": "allElementsAndPseudos",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/link-parameters"
	},
	"list-style": {
		"syntax": "<'list-style-type'> || <'list-style-position'> || <'list-style-image'>",
		"media": "visual",
		"inherited": true,
		"animationType": [
			"list-style-image",
			"list-style-position",
			"list-style-type"
		],
		"percentages": "no",
		"groups": ["CSS Lists and Counters"],
		"initial": [
			"list-style-type",
			"list-style-position",
			"list-style-image"
		],
		"appliesto": "listItems",
		"computed": [
			"list-style-image",
			"list-style-position",
			"list-style-type"
		],
		"order": "orderOfAppearance",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/list-style"
	},
	"list-style-image": {
		"syntax": "<image> | none",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Lists and Counters"],
		"initial": "none",
		"appliesto": "listItems",
		"computed": "theKeywordListStyleImageNoneOrComputedValue",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/list-style-image"
	},
	"list-style-position": {
		"syntax": "inside | outside",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Lists and Counters"],
		"initial": "outside",
		"appliesto": "listItems",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/list-style-position"
	},
	"list-style-type": {
		"syntax": "<counter-style> | <string> | none",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Lists and Counters"],
		"initial": "disc",
		"appliesto": "listItems",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/list-style-type"
	},
	margin: {
		"syntax": "<'margin-top'>{1,4}",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Box Model"],
		"initial": [
			"margin-bottom",
			"margin-left",
			"margin-right",
			"margin-top"
		],
		"appliesto": "allElementsExceptTableDisplayTypes",
		"computed": [
			"margin-bottom",
			"margin-left",
			"margin-right",
			"margin-top"
		],
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/margin"
	},
	"margin-block": {
		"syntax": "<'margin-top'>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "dependsOnLayoutModel",
		"groups": ["CSS Logical Properties and Values"],
		"initial": ["margin-block-start", "margin-block-end"],
		"appliesto": "sameAsMargin",
		"computed": ["margin-block-start", "margin-block-end"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/margin-block"
	},
	"margin-block-end": {
		"syntax": "<'margin-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "dependsOnLayoutModel",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "0",
		"appliesto": "sameAsMargin",
		"computed": "lengthAbsolutePercentageAsSpecifiedOtherwiseAuto",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/margin-block-end"
	},
	"margin-block-start": {
		"syntax": "<'margin-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "dependsOnLayoutModel",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "0",
		"appliesto": "sameAsMargin",
		"computed": "lengthAbsolutePercentageAsSpecifiedOtherwiseAuto",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/margin-block-start"
	},
	"margin-bottom": {
		"syntax": "<length-percentage> | auto | <anchor-size()>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Anchor Positioning", "CSS Box Model"],
		"initial": "0",
		"appliesto": "allElementsExceptTableDisplayTypes",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/margin-bottom"
	},
	"margin-inline": {
		"syntax": "<'margin-top'>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "dependsOnLayoutModel",
		"groups": ["CSS Logical Properties and Values"],
		"initial": ["margin-inline-start", "margin-inline-end"],
		"appliesto": "sameAsMargin",
		"computed": ["margin-inline-start", "margin-inline-end"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/margin-inline"
	},
	"margin-inline-end": {
		"syntax": "<'margin-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "dependsOnLayoutModel",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "0",
		"appliesto": "sameAsMargin",
		"computed": "lengthAbsolutePercentageAsSpecifiedOtherwiseAuto",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/margin-inline-end"
	},
	"margin-inline-start": {
		"syntax": "<'margin-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "dependsOnLayoutModel",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "0",
		"appliesto": "sameAsMargin",
		"computed": "lengthAbsolutePercentageAsSpecifiedOtherwiseAuto",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/margin-inline-start"
	},
	"margin-left": {
		"syntax": "<length-percentage> | auto | <anchor-size()>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Anchor Positioning", "CSS Box Model"],
		"initial": "0",
		"appliesto": "allElementsExceptTableDisplayTypes",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/margin-left"
	},
	"margin-right": {
		"syntax": "<length-percentage> | auto | <anchor-size()>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Anchor Positioning", "CSS Box Model"],
		"initial": "0",
		"appliesto": "allElementsExceptTableDisplayTypes",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/margin-right"
	},
	"margin-top": {
		"syntax": "<length-percentage> | auto | <anchor-size()>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Anchor Positioning", "CSS Box Model"],
		"initial": "0",
		"appliesto": "allElementsExceptTableDisplayTypes",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/margin-top"
	},
	"margin-trim": {
		"syntax": "none | block | [ block-start || block-end ]",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Box Model"],
		"initial": "none",
		"appliesto": "blockContainersAndMultiColumnContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"alsoAppliesTo": ["::first-letter"],
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/margin-trim"
	},
	marker: {
		"syntax": "none | <url>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": [
			"marker-start",
			"marker-mid",
			"marker-end"
		],
		"appliesto": "limitedSVGElementsShapes",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/marker"
	},
	"marker-end": {
		"syntax": "none | <url>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "none",
		"appliesto": "limitedSVGElementsShapes",
		"computed": "asSpecifiedURLsAbsolute",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/marker-end"
	},
	"marker-mid": {
		"syntax": "none | <url>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "none",
		"appliesto": "limitedSVGElementsShapes",
		"computed": "asSpecifiedURLsAbsolute",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/marker-mid"
	},
	"marker-start": {
		"syntax": "none | <url>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "none",
		"appliesto": "limitedSVGElementsShapes",
		"computed": "asSpecifiedURLsAbsolute",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/marker-start"
	},
	mask: {
		"syntax": "<mask-layer>#",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"mask-image",
			"mask-mode",
			"mask-repeat",
			"mask-position",
			"mask-clip",
			"mask-origin",
			"mask-size",
			"mask-composite"
		],
		"percentages": ["mask-position"],
		"groups": ["CSS Masking"],
		"initial": [
			"mask-image",
			"mask-mode",
			"mask-repeat",
			"mask-position",
			"mask-clip",
			"mask-origin",
			"mask-size",
			"mask-composite"
		],
		"appliesto": "allElementsSVGContainerElements",
		"computed": [
			"mask-image",
			"mask-mode",
			"mask-repeat",
			"mask-position",
			"mask-clip",
			"mask-origin",
			"mask-size",
			"mask-composite"
		],
		"order": "perGrammar",
		"stacking": true,
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask"
	},
	"mask-border": {
		"syntax": "<'mask-border-source'> || <'mask-border-slice'> [ / <'mask-border-width'>? [ / <'mask-border-outset'> ]? ]? || <'mask-border-repeat'> || <'mask-border-mode'>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"mask-border-mode",
			"mask-border-outset",
			"mask-border-repeat",
			"mask-border-slice",
			"mask-border-source",
			"mask-border-width"
		],
		"percentages": ["mask-border-slice", "mask-border-width"],
		"groups": ["CSS Masking"],
		"initial": [
			"mask-border-mode",
			"mask-border-outset",
			"mask-border-repeat",
			"mask-border-slice",
			"mask-border-source",
			"mask-border-width"
		],
		"appliesto": "allElementsSVGContainerElements",
		"computed": [
			"mask-border-mode",
			"mask-border-outset",
			"mask-border-repeat",
			"mask-border-slice",
			"mask-border-source",
			"mask-border-width"
		],
		"order": "perGrammar",
		"stacking": true,
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-border"
	},
	"mask-border-mode": {
		"syntax": "luminance | alpha",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Masking"],
		"initial": "alpha",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-border-mode"
	},
	"mask-border-outset": {
		"syntax": "[ <length> | <number> ]{1,4}",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Masking"],
		"initial": "0",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-border-outset"
	},
	"mask-border-repeat": {
		"syntax": "[ stretch | repeat | round | space ]{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Masking"],
		"initial": "stretch",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-border-repeat"
	},
	"mask-border-slice": {
		"syntax": "<number-percentage>{1,4} fill?",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "referToSizeOfMaskBorderImage",
		"groups": ["CSS Masking"],
		"initial": "0",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-border-slice"
	},
	"mask-border-source": {
		"syntax": "none | <image>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Masking"],
		"initial": "none",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "asSpecifiedURLsAbsolute",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-border-source"
	},
	"mask-border-width": {
		"syntax": "[ <length-percentage> | <number> | auto ]{1,4}",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "relativeToMaskBorderImageArea",
		"groups": ["CSS Masking"],
		"initial": "auto",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-border-width"
	},
	"mask-clip": {
		"syntax": "[ <coord-box> | no-clip ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Masking"],
		"initial": "border-box",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-clip"
	},
	"mask-composite": {
		"syntax": "<compositing-operator>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Masking"],
		"initial": "add",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-composite"
	},
	"mask-image": {
		"syntax": "<mask-reference>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Masking"],
		"initial": "none",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "asSpecifiedURLsAbsolute",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-image"
	},
	"mask-mode": {
		"syntax": "<masking-mode>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Masking"],
		"initial": "match-source",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-mode"
	},
	"mask-origin": {
		"syntax": "<coord-box>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Masking"],
		"initial": "border-box",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-origin"
	},
	"mask-position": {
		"syntax": "<position>#",
		"media": "visual",
		"inherited": false,
		"animationType": "repeatableList",
		"percentages": "referToSizeOfMaskPaintingArea",
		"groups": ["CSS Masking"],
		"initial": "0% 0%",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "consistsOfTwoKeywordsForOriginAndOffsets",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-position"
	},
	"mask-repeat": {
		"syntax": "<repeat-style>#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Masking"],
		"initial": "repeat",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "consistsOfTwoDimensionKeywords",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-repeat"
	},
	"mask-size": {
		"syntax": "<bg-size>#",
		"media": "visual",
		"inherited": false,
		"animationType": "repeatableList",
		"percentages": "no",
		"groups": ["CSS Masking"],
		"initial": "auto",
		"appliesto": "allElementsSVGContainerElements",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-size"
	},
	"mask-type": {
		"syntax": "luminance | alpha",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Masking"],
		"initial": "luminance",
		"appliesto": "maskElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mask-type"
	},
	"masonry-auto-flow": {
		"syntax": "[ pack | next ] || [ definite-first | ordered ]",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Grid Layout"],
		"initial": "pack",
		"appliesto": "gridContainersWithMasonryLayout",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/grid-auto-flow"
	},
	"math-depth": {
		"syntax": "auto-add | add(<integer>) | <integer>",
		"media": "visual",
		"inherited": true,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["MathML"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/math-depth"
	},
	"math-shift": {
		"syntax": "normal | compact",
		"media": "visual",
		"inherited": true,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["MathML"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/math-shift"
	},
	"math-style": {
		"syntax": "normal | compact",
		"media": "visual",
		"inherited": true,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["MathML"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/math-style"
	},
	"max-block-size": {
		"syntax": "<'max-width'>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "blockSizeOfContainingBlock",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "none",
		"appliesto": "sameAsWidthAndHeight",
		"computed": "sameAsMaxWidthAndMaxHeight",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/max-block-size"
	},
	"max-height": {
		"syntax": "none | <length-percentage [0,∞]> | min-content | max-content | fit-content | fit-content(<length-percentage [0,∞]>) | <calc-size()> | <anchor-size()>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "regardingHeightOfGeneratedBoxContainingBlockPercentagesNone",
		"groups": ["CSS Box Sizing"],
		"initial": "none",
		"appliesto": "allElementsButNonReplacedAndTableColumns",
		"computed": "percentageAsSpecifiedAbsoluteLengthOrNone",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/max-height"
	},
	"max-inline-size": {
		"syntax": "<'max-width'>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "inlineSizeOfContainingBlock",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "none",
		"appliesto": "sameAsWidthAndHeight",
		"computed": "sameAsMaxWidthAndMaxHeight",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/max-inline-size"
	},
	"max-lines": {
		"syntax": "none | <integer>",
		"media": "visual",
		"inherited": false,
		"animationType": "integer",
		"percentages": "no",
		"groups": ["CSS Overflow"],
		"initial": "none",
		"appliesto": "blockContainersExceptMultiColumnContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental"
	},
	"max-width": {
		"syntax": "none | <length-percentage [0,∞]> | min-content | max-content | fit-content | fit-content(<length-percentage [0,∞]>) | <calc-size()> | <anchor-size()>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Box Sizing"],
		"initial": "none",
		"appliesto": "allElementsButNonReplacedAndTableRows",
		"computed": "percentageAsSpecifiedAbsoluteLengthOrNone",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/max-width"
	},
	"min-block-size": {
		"syntax": "<'min-width'>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "blockSizeOfContainingBlock",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "0",
		"appliesto": "sameAsWidthAndHeight",
		"computed": "sameAsMinWidthAndMinHeight",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/min-block-size"
	},
	"min-height": {
		"syntax": "auto | <length-percentage [0,∞]> | min-content | max-content | fit-content | fit-content(<length-percentage [0,∞]>) | <calc-size()> | <anchor-size()>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "regardingHeightOfGeneratedBoxContainingBlockPercentages0",
		"groups": ["CSS Box Sizing"],
		"initial": "auto",
		"appliesto": "allElementsButNonReplacedAndTableColumns",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/min-height"
	},
	"min-inline-size": {
		"syntax": "<'min-width'>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "inlineSizeOfContainingBlock",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "0",
		"appliesto": "sameAsWidthAndHeight",
		"computed": "sameAsMinWidthAndMinHeight",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/min-inline-size"
	},
	"min-width": {
		"syntax": "auto | <length-percentage [0,∞]> | min-content | max-content | fit-content | fit-content(<length-percentage [0,∞]>) | <calc-size()> | <anchor-size()>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Box Sizing"],
		"initial": "auto",
		"appliesto": "allElementsButNonReplacedAndTableRows",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/min-width"
	},
	"mix-blend-mode": {
		"syntax": "<blend-mode> | plus-darker | plus-lighter",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["Compositing and Blending"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"stacking": true,
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/mix-blend-mode"
	},
	"object-fit": {
		"syntax": "fill | contain | cover | none | scale-down",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Images"],
		"initial": "fill",
		"appliesto": "replacedElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/object-fit"
	},
	"object-position": {
		"syntax": "<position>",
		"media": "visual",
		"inherited": false,
		"animationType": "repeatableList",
		"percentages": "referToWidthAndHeightOfElement",
		"groups": ["CSS Images"],
		"initial": "50% 50%",
		"appliesto": "replacedElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/object-position"
	},
	"object-view-box": {
		"syntax": "none | <basic-shape-rect>",
		"media": "visual",
		"inherited": false,
		"animationType": "asIfPossibleOtherwiseDiscrete",
		"percentages": "no",
		"groups": ["CSS Images"],
		"initial": "none",
		"appliesto": "replacedElements",
		"computed": "specifiedKeywordOrComputedFunction",
		"order": "perGrammar",
		"status": "experimental"
	},
	offset: {
		"syntax": "[ <'offset-position'>? [ <'offset-path'> [ <'offset-distance'> || <'offset-rotate'> ]? ]? ]! [ / <'offset-anchor'> ]?",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"offset-position",
			"offset-path",
			"offset-distance",
			"offset-anchor",
			"offset-rotate"
		],
		"percentages": [
			"offset-position",
			"offset-distance",
			"offset-anchor"
		],
		"groups": ["Motion Path"],
		"initial": [
			"offset-position",
			"offset-path",
			"offset-distance",
			"offset-anchor",
			"offset-rotate"
		],
		"appliesto": "transformableElements",
		"computed": [
			"offset-position",
			"offset-path",
			"offset-distance",
			"offset-anchor",
			"offset-rotate"
		],
		"order": "perGrammar",
		"stacking": true,
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/offset"
	},
	"offset-anchor": {
		"syntax": "auto | <position>",
		"media": "visual",
		"inherited": false,
		"animationType": "position",
		"percentages": "relativeToWidthAndHeight",
		"groups": ["Motion Path"],
		"initial": "auto",
		"appliesto": "transformableElements",
		"computed": "forLengthAbsoluteValueOtherwisePercentage",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/offset-anchor"
	},
	"offset-distance": {
		"syntax": "<length-percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToTotalPathLength",
		"groups": ["Motion Path"],
		"initial": "0",
		"appliesto": "transformableElements",
		"computed": "forLengthAbsoluteValueOtherwisePercentage",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/offset-distance"
	},
	"offset-path": {
		"syntax": "none | <offset-path> || <coord-box>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["Motion Path"],
		"initial": "none",
		"appliesto": "transformableElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"stacking": true,
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/offset-path"
	},
	"offset-position": {
		"syntax": "normal | auto | <position>",
		"media": "visual",
		"inherited": false,
		"animationType": "position",
		"percentages": "referToSizeOfContainingBlock",
		"groups": ["Motion Path"],
		"initial": "normal",
		"appliesto": "transformableElements",
		"computed": "forLengthAbsoluteValueOtherwisePercentage",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/offset-position"
	},
	"offset-rotate": {
		"syntax": "[ auto | reverse ] || <angle>",
		"media": "visual",
		"inherited": false,
		"animationType": "angleOrBasicShapeOrPath",
		"percentages": "no",
		"groups": ["Motion Path"],
		"initial": "auto",
		"appliesto": "transformableElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/offset-rotate"
	},
	opacity: {
		"syntax": "<opacity-value>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "mapToRange0To1",
		"groups": ["CSS Color"],
		"initial": "1",
		"appliesto": "allElements",
		"computed": "specifiedValueNumberClipped0To1",
		"order": "perGrammar",
		"alsoAppliesTo": ["::placeholder"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/opacity"
	},
	order: {
		"syntax": "<integer>",
		"media": "visual",
		"inherited": false,
		"animationType": "integer",
		"percentages": "no",
		"groups": ["CSS Display"],
		"initial": "0",
		"appliesto": "flexItemsGridItemsAbsolutelyPositionedContainerChildren",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/order"
	},
	orphans: {
		"syntax": "<integer>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Fragmentation"],
		"initial": "2",
		"appliesto": "blockContainerElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/orphans"
	},
	outline: {
		"syntax": "<'outline-width'> || <'outline-style'> || <'outline-color'>",
		"media": ["visual", "interactive"],
		"inherited": false,
		"animationType": [
			"outline-width",
			"outline-style",
			"outline-color"
		],
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": [
			"outline-width",
			"outline-style",
			"outline-color"
		],
		"appliesto": "allElements",
		"computed": [
			"outline-width",
			"outline-style",
			"outline-color"
		],
		"order": "orderOfAppearance",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/outline"
	},
	"outline-color": {
		"syntax": "auto | <color>",
		"media": ["visual", "interactive"],
		"inherited": false,
		"animationType": "color",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "autoForTranslucentColorRGBAOtherwiseRGB",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/outline-color"
	},
	"outline-offset": {
		"syntax": "<length>",
		"media": ["visual", "interactive"],
		"inherited": false,
		"animationType": "length",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "absoluteLengthSnappedAsLineWidth",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/outline-offset"
	},
	"outline-style": {
		"syntax": "auto | <outline-line-style>",
		"media": ["visual", "interactive"],
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/outline-style"
	},
	"outline-width": {
		"syntax": "<line-width>",
		"media": ["visual", "interactive"],
		"inherited": false,
		"animationType": "length",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "medium",
		"appliesto": "allElements",
		"computed": "absoluteLengthSnappedAsLineWidth",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/outline-width"
	},
	overflow: {
		"syntax": "[ visible | hidden | clip | scroll | auto ]{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overflow"],
		"initial": "visible",
		"appliesto": "blockContainersFlexContainersGridContainers",
		"computed": ["overflow-x", "overflow-y"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/overflow"
	},
	"overflow-anchor": {
		"syntax": "auto | none",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Scroll Anchoring"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/overflow-anchor"
	},
	"overflow-block": {
		"syntax": "visible | hidden | clip | scroll | auto",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overflow"],
		"initial": "auto",
		"appliesto": "blockContainersFlexContainersGridContainers",
		"computed": "asSpecifiedButVisibleOrClipReplacedToAutoOrHiddenIfOtherValueDifferent",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/overflow-block"
	},
	"overflow-clip-box": {
		"syntax": "padding-box | content-box",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Mozilla Extensions"],
		"initial": "padding-box",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "nonstandard"
	},
	"overflow-clip-margin": {
		"syntax": "<visual-box> || <length [0,∞]>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overflow"],
		"initial": "0px",
		"appliesto": "allElements",
		"computed": "theComputedLengthAndVisualBox",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/overflow-clip-margin"
	},
	"overflow-inline": {
		"syntax": "visible | hidden | clip | scroll | auto",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overflow"],
		"initial": "auto",
		"appliesto": "blockContainersFlexContainersGridContainers",
		"computed": "asSpecifiedButVisibleOrClipReplacedToAutoOrHiddenIfOtherValueDifferent",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/overflow-inline"
	},
	"overflow-wrap": {
		"syntax": "normal | break-word | anywhere",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "normal",
		"appliesto": "textElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/overflow-wrap"
	},
	"overflow-x": {
		"syntax": "visible | hidden | clip | scroll | auto",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overflow"],
		"initial": "visible",
		"appliesto": "blockContainersFlexContainersGridContainers",
		"computed": "asSpecifiedButVisibleOrClipReplacedToAutoOrHiddenIfOtherValueDifferent",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/overflow-x"
	},
	"overflow-y": {
		"syntax": "visible | hidden | clip | scroll | auto",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overflow"],
		"initial": "visible",
		"appliesto": "blockContainersFlexContainersGridContainers",
		"computed": "asSpecifiedButVisibleOrClipReplacedToAutoOrHiddenIfOtherValueDifferent",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/overflow-y"
	},
	overlay: {
		"syntax": "none | auto",
		"media": "visual",
		"inherited": false,
		"animationType": "discreteButVisibleForDurationWhenAnimatedNone",
		"percentages": "no",
		"groups": ["CSS Positioned Layout"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/overlay"
	},
	"overscroll-behavior": {
		"syntax": "[ contain | none | auto ]{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overscroll Behavior"],
		"initial": "auto",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": ["overscroll-behavior-x", "overscroll-behavior-y"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/overscroll-behavior"
	},
	"overscroll-behavior-block": {
		"syntax": "contain | none | auto",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overscroll Behavior"],
		"initial": "auto",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/overscroll-behavior-block"
	},
	"overscroll-behavior-inline": {
		"syntax": "contain | none | auto",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overscroll Behavior"],
		"initial": "auto",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/overscroll-behavior-inline"
	},
	"overscroll-behavior-x": {
		"syntax": "contain | none | auto",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overscroll Behavior"],
		"initial": "auto",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/overscroll-behavior-x"
	},
	"overscroll-behavior-y": {
		"syntax": "contain | none | auto",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overscroll Behavior"],
		"initial": "auto",
		"appliesto": "nonReplacedBlockAndInlineBlockElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/overscroll-behavior-y"
	},
	padding: {
		"syntax": "<'padding-top'>{1,4}",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Box Model"],
		"initial": [
			"padding-bottom",
			"padding-left",
			"padding-right",
			"padding-top"
		],
		"appliesto": "allElementsExceptInternalTableDisplayTypes",
		"computed": [
			"padding-bottom",
			"padding-left",
			"padding-right",
			"padding-top"
		],
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter", "::first-line"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/padding"
	},
	"padding-block": {
		"syntax": "<'padding-top'>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "logicalWidthOfContainingBlock",
		"groups": ["CSS Logical Properties and Values"],
		"initial": ["padding-block-start", "padding-block-end"],
		"appliesto": "allElementsExceptInternalTableDisplayTypes",
		"computed": ["padding-block-start", "padding-block-end"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/padding-block"
	},
	"padding-block-end": {
		"syntax": "<'padding-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "logicalWidthOfContainingBlock",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "0",
		"appliesto": "allElementsExceptInternalTableDisplayTypes",
		"computed": "asLength",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/padding-block-end"
	},
	"padding-block-start": {
		"syntax": "<'padding-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "logicalWidthOfContainingBlock",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "0",
		"appliesto": "allElementsExceptInternalTableDisplayTypes",
		"computed": "asLength",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/padding-block-start"
	},
	"padding-bottom": {
		"syntax": "<length-percentage [0,∞]>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Box Model"],
		"initial": "0",
		"appliesto": "allElementsExceptInternalTableDisplayTypes",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter", "::first-line"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/padding-bottom"
	},
	"padding-inline": {
		"syntax": "<'padding-top'>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "logicalWidthOfContainingBlock",
		"groups": ["CSS Logical Properties and Values"],
		"initial": ["padding-inline-start", "padding-inline-end"],
		"appliesto": "allElementsExceptInternalTableDisplayTypes",
		"computed": ["padding-inline-start", "padding-inline-end"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/padding-inline"
	},
	"padding-inline-end": {
		"syntax": "<'padding-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "logicalWidthOfContainingBlock",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "0",
		"appliesto": "allElementsExceptInternalTableDisplayTypes",
		"computed": "asLength",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/padding-inline-end"
	},
	"padding-inline-start": {
		"syntax": "<'padding-top'>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "logicalWidthOfContainingBlock",
		"groups": ["CSS Logical Properties and Values"],
		"initial": "0",
		"appliesto": "allElementsExceptInternalTableDisplayTypes",
		"computed": "asLength",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/padding-inline-start"
	},
	"padding-left": {
		"syntax": "<length-percentage [0,∞]>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Box Model"],
		"initial": "0",
		"appliesto": "allElementsExceptInternalTableDisplayTypes",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter", "::first-line"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/padding-left"
	},
	"padding-right": {
		"syntax": "<length-percentage [0,∞]>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Box Model"],
		"initial": "0",
		"appliesto": "allElementsExceptInternalTableDisplayTypes",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter", "::first-line"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/padding-right"
	},
	"padding-top": {
		"syntax": "<length-percentage [0,∞]>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Box Model"],
		"initial": "0",
		"appliesto": "allElementsExceptInternalTableDisplayTypes",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::first-letter", "::first-line"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/padding-top"
	},
	page: {
		"syntax": "auto | <custom-ident>",
		"media": "paged",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Paged Media"],
		"initial": "auto",
		"appliesto": "blockElementsInNormalFlow",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/page"
	},
	"page-break-after": {
		"syntax": "auto | always | avoid | left | right | recto | verso",
		"media": ["visual", "paged"],
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Paged Media"],
		"initial": "auto",
		"appliesto": "blockElementsInNormalFlow",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "obsolete",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/page-break-after"
	},
	"page-break-before": {
		"syntax": "auto | always | avoid | left | right | recto | verso",
		"media": ["visual", "paged"],
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Paged Media"],
		"initial": "auto",
		"appliesto": "blockElementsInNormalFlow",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "obsolete",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/page-break-before"
	},
	"page-break-inside": {
		"syntax": "auto | avoid",
		"media": ["visual", "paged"],
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Paged Media"],
		"initial": "auto",
		"appliesto": "blockElementsInNormalFlow",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "obsolete",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/page-break-inside"
	},
	"paint-order": {
		"syntax": "normal | [ fill || stroke || markers ]",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "normal",
		"appliesto": "textElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/paint-order"
	},
	"path-length": {
		"syntax": "none | <length> [0,∞]",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValue",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "none",
		"appliesto": "pathCircleEllipseLinePolygonPolylineRect",
		"computed": "noneOrAbsoluteLength",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/path-length"
	},
	perspective: {
		"syntax": "none | <length>",
		"media": "visual",
		"inherited": false,
		"animationType": "length",
		"percentages": "no",
		"groups": ["CSS Transforms"],
		"initial": "none",
		"appliesto": "transformableElements",
		"computed": "absoluteLengthOrNone",
		"order": "uniqueOrder",
		"stacking": true,
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/perspective"
	},
	"perspective-origin": {
		"syntax": "<position>",
		"media": "visual",
		"inherited": false,
		"animationType": "simpleListOfLpc",
		"percentages": "referToSizeOfBoundingBox",
		"groups": ["CSS Transforms"],
		"initial": "50% 50%",
		"appliesto": "transformableElements",
		"computed": "forLengthAbsoluteValueOtherwisePercentage",
		"order": "oneOrTwoValuesLengthAbsoluteKeywordsPercentages",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/perspective-origin"
	},
	"place-content": {
		"syntax": "<'align-content'> <'justify-content'>?",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Box Alignment"],
		"initial": ["align-content", "justify-content"],
		"appliesto": "multilineFlexContainers",
		"computed": ["align-content", "justify-content"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/place-content"
	},
	"place-items": {
		"syntax": "<'align-items'> <'justify-items'>?",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Box Alignment"],
		"initial": ["align-items", "justify-items"],
		"appliesto": "allElements",
		"computed": ["align-items", "justify-items"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/place-items"
	},
	"place-self": {
		"syntax": "<'align-self'> <'justify-self'>?",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Box Alignment"],
		"initial": ["align-self", "justify-self"],
		"appliesto": "blockLevelBoxesAndAbsolutelyPositionedBoxesAndGridItems",
		"computed": ["align-self", "justify-self"],
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/place-self"
	},
	"pointer-events": {
		"syntax": "auto | none | visiblePainted | visibleFill | visibleStroke | visible | painted | fill | stroke | all | inherit",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/pointer-events"
	},
	position: {
		"syntax": "static | relative | absolute | sticky | fixed",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Positioned Layout"],
		"initial": "static",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"stacking": true,
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/position"
	},
	"position-anchor": {
		"syntax": "normal | auto | none | <anchor-name> | match-parent",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Anchor Positioning"],
		"initial": "normal",
		"appliesto": "absolutelyPositionedElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/position-anchor"
	},
	"position-area": {
		"syntax": "none | <position-area>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Anchor Positioning"],
		"initial": "none",
		"appliesto": "positionedElementsWithADefaultAnchorElement",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/position-area"
	},
	"position-try": {
		"syntax": "<'position-try-order'>? <'position-try-fallbacks'>",
		"media": "visual",
		"inherited": false,
		"animationType": ["position-try-fallbacks", "position-try-order"],
		"percentages": ["position-try-fallbacks", "position-try-order"],
		"groups": ["CSS Anchor Positioning"],
		"initial": ["position-try-fallbacks", "position-try-order"],
		"appliesto": "absolutelyPositionedElements",
		"computed": ["position-try-fallbacks", "position-try-order"],
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/position-try"
	},
	"position-try-fallbacks": {
		"syntax": "none | [ [<dashed-ident> || <try-tactic>] | <'position-area'> ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Anchor Positioning"],
		"initial": "none",
		"appliesto": "absolutelyPositionedElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/position-try-fallbacks"
	},
	"position-try-order": {
		"syntax": "normal | <try-size>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Anchor Positioning"],
		"initial": "normal",
		"appliesto": "absolutelyPositionedElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/position-try-order"
	},
	"position-visibility": {
		"syntax": "always | [ anchors-valid || anchors-visible || no-overflow ]",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Anchor Positioning"],
		"initial": "anchors-visible",
		"appliesto": "absolutelyPositionedElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/position-visibility"
	},
	"print-color-adjust": {
		"syntax": "economy | exact",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Color"],
		"initial": "economy",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/print-color-adjust"
	},
	quotes: {
		"syntax": "none | auto | [ <string> <string> ]+",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Generated Content"],
		"initial": "dependsOnUserAgent",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/quotes"
	},
	r: {
		"syntax": "<length> | <percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "referToSVGViewportSize",
		"groups": ["Scalable Vector Graphics"],
		"initial": "0",
		"appliesto": "limitedSVGElementsCircle",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/r"
	},
	"reading-flow": {
		"syntax": "normal | source-order | flex-visual | flex-flow | grid-rows | grid-columns | grid-order",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Display"],
		"initial": "normal",
		"appliesto": "blockContainersFlexContainersGridContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/reading-flow"
	},
	"reading-order": {
		"syntax": "<integer>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Display"],
		"initial": "0",
		"appliesto": "blockContainersFlexContainersGridContainers",
		"computed": "specifiedInteger",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/reading-order"
	},
	resize: {
		"syntax": "none | both | horizontal | vertical | block | inline",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "none",
		"appliesto": "elementsWithOverflowNotVisibleAndReplacedElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/resize"
	},
	right: {
		"syntax": "auto | <length-percentage> | <anchor()> | <anchor-size()>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Anchor Positioning", "CSS Positioned Layout"],
		"initial": "auto",
		"appliesto": "positionedElements",
		"computed": "lengthAbsolutePercentageAsSpecifiedOtherwiseAuto",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/right"
	},
	rotate: {
		"syntax": "none | <angle> | [ x | y | z | <number>{3} ] && <angle>",
		"media": "visual",
		"inherited": false,
		"animationType": "transform",
		"percentages": "no",
		"groups": ["CSS Transforms"],
		"initial": "none",
		"appliesto": "transformableElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"stacking": true,
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/rotate"
	},
	"row-gap": {
		"syntax": "normal | <length-percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToDimensionOfContentArea",
		"groups": ["CSS Box Alignment"],
		"initial": "normal",
		"appliesto": "multiColumnElementsFlexContainersGridContainers",
		"computed": "asSpecifiedWithLengthsAbsoluteAndNormalComputingToZeroExceptMultiColumn",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/row-gap"
	},
	"ruby-align": {
		"syntax": "start | center | space-between | space-around",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Ruby"],
		"initial": "space-around",
		"appliesto": "rubyBasesAnnotationsBaseAnnotationContainers",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/ruby-align"
	},
	"ruby-merge": {
		"syntax": "separate | collapse | auto",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Ruby"],
		"initial": "separate",
		"appliesto": "rubyAnnotationContainers",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "experimental"
	},
	"ruby-overhang": {
		"syntax": "auto | none",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Ruby"],
		"initial": "auto",
		"appliesto": "rubyAnnotationContainers",
		"computed": "theSpecifiedKeyword",
		"order": "perGrammar",
		"status": "standard"
	},
	"ruby-position": {
		"syntax": "[ alternate || [ over | under ] ] | inter-character",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Ruby"],
		"initial": "alternate",
		"appliesto": "rubyAnnotationContainers",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/ruby-position"
	},
	rx: {
		"syntax": "<length-percentage> | auto",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "referToSVGViewportWidth",
		"groups": ["Scalable Vector Graphics"],
		"initial": "auto",
		"appliesto": "limitedSVGElementsEllipseRect",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/rx"
	},
	ry: {
		"syntax": "<length-percentage> | auto",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "referToSVGViewportHeight",
		"groups": ["Scalable Vector Graphics"],
		"initial": "auto",
		"appliesto": "limitedSVGElementsEllipseRect",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/ry"
	},
	scale: {
		"syntax": "none | [ <number> | <percentage> ]{1,3}",
		"media": "visual",
		"inherited": false,
		"animationType": "transform",
		"percentages": "no",
		"groups": ["CSS Transforms"],
		"initial": "none",
		"appliesto": "transformableElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"stacking": true,
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scale"
	},
	"scroll-axis-lock": {
		"syntax": "auto | none",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overflow"],
		"initial": "auto",
		"appliesto": "scrollContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-axis-lock"
	},
	"scroll-behavior": {
		"syntax": "auto | smooth",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Overflow"],
		"initial": "auto",
		"appliesto": "scrollingBoxes",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-behavior"
	},
	"scroll-initial-target": {
		"syntax": "none | nearest",
		"media": "noPracticalMedia",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "theSpecifiedKeyword",
		"order": "perGrammar",
		"status": "experimental"
	},
	"scroll-margin": {
		"syntax": "<length>{1,4}",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": [
			"scroll-margin-bottom",
			"scroll-margin-left",
			"scroll-margin-right",
			"scroll-margin-top"
		],
		"appliesto": "allElements",
		"computed": [
			"scroll-margin-bottom",
			"scroll-margin-left",
			"scroll-margin-right",
			"scroll-margin-top"
		],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-margin"
	},
	"scroll-margin-block": {
		"syntax": "<length>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": ["scroll-margin-block-start", "scroll-margin-block-end"],
		"appliesto": "allElements",
		"computed": ["scroll-margin-block-start", "scroll-margin-block-end"],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-margin-block"
	},
	"scroll-margin-block-end": {
		"syntax": "<length>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-margin-block-end"
	},
	"scroll-margin-block-start": {
		"syntax": "<length>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-margin-block-start"
	},
	"scroll-margin-bottom": {
		"syntax": "<length>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-margin-bottom"
	},
	"scroll-margin-inline": {
		"syntax": "<length>{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": ["scroll-margin-inline-start", "scroll-margin-inline-end"],
		"appliesto": "allElements",
		"computed": ["scroll-margin-inline-start", "scroll-margin-inline-end"],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-margin-inline"
	},
	"scroll-margin-inline-end": {
		"syntax": "<length>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-margin-inline-end"
	},
	"scroll-margin-inline-start": {
		"syntax": "<length>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-margin-inline-start"
	},
	"scroll-margin-left": {
		"syntax": "<length>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-margin-left"
	},
	"scroll-margin-right": {
		"syntax": "<length>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-margin-right"
	},
	"scroll-margin-top": {
		"syntax": "<length>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-margin-top"
	},
	"scroll-marker-group": {
		"syntax": "none | [ [ before | after ] || [ links | tabs ] ]",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overflow"],
		"initial": "none",
		"appliesto": "scrollContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-marker-group"
	},
	"scroll-padding": {
		"syntax": "[ auto | <length-percentage> ]{1,4}",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "relativeToTheScrollContainersScrollport",
		"groups": ["CSS Scroll Snap"],
		"initial": [
			"scroll-padding-bottom",
			"scroll-padding-left",
			"scroll-padding-right",
			"scroll-padding-top"
		],
		"appliesto": "scrollContainers",
		"computed": [
			"scroll-padding-bottom",
			"scroll-padding-left",
			"scroll-padding-right",
			"scroll-padding-top"
		],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-padding"
	},
	"scroll-padding-block": {
		"syntax": "[ auto | <length-percentage> ]{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "relativeToTheScrollContainersScrollport",
		"groups": ["CSS Scroll Snap"],
		"initial": ["scroll-padding-block-start", "scroll-padding-block-end"],
		"appliesto": "scrollContainers",
		"computed": ["scroll-padding-block-start", "scroll-padding-block-end"],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-padding-block"
	},
	"scroll-padding-block-end": {
		"syntax": "auto | <length-percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "relativeToTheScrollContainersScrollport",
		"groups": ["CSS Scroll Snap"],
		"initial": "auto",
		"appliesto": "scrollContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-padding-block-end"
	},
	"scroll-padding-block-start": {
		"syntax": "auto | <length-percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "relativeToTheScrollContainersScrollport",
		"groups": ["CSS Scroll Snap"],
		"initial": "auto",
		"appliesto": "scrollContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-padding-block-start"
	},
	"scroll-padding-bottom": {
		"syntax": "auto | <length-percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "relativeToTheScrollContainersScrollport",
		"groups": ["CSS Scroll Snap"],
		"initial": "auto",
		"appliesto": "scrollContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-padding-bottom"
	},
	"scroll-padding-inline": {
		"syntax": "[ auto | <length-percentage> ]{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "relativeToTheScrollContainersScrollport",
		"groups": ["CSS Scroll Snap"],
		"initial": ["scroll-padding-inline-start", "scroll-padding-inline-end"],
		"appliesto": "scrollContainers",
		"computed": ["scroll-padding-inline-start", "scroll-padding-inline-end"],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-padding-inline"
	},
	"scroll-padding-inline-end": {
		"syntax": "auto | <length-percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "relativeToTheScrollContainersScrollport",
		"groups": ["CSS Scroll Snap"],
		"initial": "auto",
		"appliesto": "scrollContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-padding-inline-end"
	},
	"scroll-padding-inline-start": {
		"syntax": "auto | <length-percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "relativeToTheScrollContainersScrollport",
		"groups": ["CSS Scroll Snap"],
		"initial": "auto",
		"appliesto": "scrollContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-padding-inline-start"
	},
	"scroll-padding-left": {
		"syntax": "auto | <length-percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "relativeToTheScrollContainersScrollport",
		"groups": ["CSS Scroll Snap"],
		"initial": "auto",
		"appliesto": "scrollContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-padding-left"
	},
	"scroll-padding-right": {
		"syntax": "auto | <length-percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "relativeToTheScrollContainersScrollport",
		"groups": ["CSS Scroll Snap"],
		"initial": "auto",
		"appliesto": "scrollContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-padding-right"
	},
	"scroll-padding-top": {
		"syntax": "auto | <length-percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "relativeToTheScrollContainersScrollport",
		"groups": ["CSS Scroll Snap"],
		"initial": "auto",
		"appliesto": "scrollContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-padding-top"
	},
	"scroll-snap-align": {
		"syntax": "[ none | start | end | center ]{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-snap-align"
	},
	"scroll-snap-coordinate": {
		"syntax": "none | <position>#",
		"media": "interactive",
		"inherited": false,
		"animationType": "position",
		"percentages": "referToBorderBox",
		"groups": ["CSS Scroll Snap"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "uniqueOrder",
		"status": "obsolete"
	},
	"scroll-snap-destination": {
		"syntax": "<position>",
		"media": "interactive",
		"inherited": false,
		"animationType": "position",
		"percentages": "relativeToScrollContainerPaddingBoxAxis",
		"groups": ["CSS Scroll Snap"],
		"initial": "0px 0px",
		"appliesto": "scrollContainers",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "uniqueOrder",
		"status": "obsolete"
	},
	"scroll-snap-points-x": {
		"syntax": "none | repeat( <length-percentage> )",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "relativeToScrollContainerPaddingBoxAxis",
		"groups": ["CSS Scroll Snap"],
		"initial": "none",
		"appliesto": "scrollContainers",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "uniqueOrder",
		"status": "obsolete"
	},
	"scroll-snap-points-y": {
		"syntax": "none | repeat( <length-percentage> )",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "relativeToScrollContainerPaddingBoxAxis",
		"groups": ["CSS Scroll Snap"],
		"initial": "none",
		"appliesto": "scrollContainers",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "uniqueOrder",
		"status": "obsolete"
	},
	"scroll-snap-stop": {
		"syntax": "normal | always",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-snap-stop"
	},
	"scroll-snap-type": {
		"syntax": "none | [ x | y | block | inline | both ] [ mandatory | proximity ]?",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-snap-type"
	},
	"scroll-snap-type-x": {
		"syntax": "none | mandatory | proximity",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": "none",
		"appliesto": "scrollContainers",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "obsolete"
	},
	"scroll-snap-type-y": {
		"syntax": "none | mandatory | proximity",
		"media": "interactive",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Scroll Snap"],
		"initial": "none",
		"appliesto": "scrollContainers",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "obsolete"
	},
	"scroll-target-group": {
		"syntax": "none | auto",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overflow"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-target-group"
	},
	"scroll-timeline": {
		"syntax": "[ <'scroll-timeline-name'> <'scroll-timeline-axis'>? ]#",
		"media": "visual",
		"inherited": false,
		"animationType": ["scroll-timeline-name", "scroll-timeline-axis"],
		"percentages": "no",
		"groups": ["Scroll-driven Animations"],
		"initial": ["scroll-timeline-name", "scroll-timeline-axis"],
		"appliesto": "scrollContainers",
		"computed": ["scroll-timeline-name", "scroll-timeline-axis"],
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-timeline"
	},
	"scroll-timeline-axis": {
		"syntax": "[ block | inline | x | y ]#",
		"media": "interactive",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["Scroll-driven Animations"],
		"initial": "block",
		"appliesto": "scrollContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-timeline-axis"
	},
	"scroll-timeline-name": {
		"syntax": "[ none | <dashed-ident> ]#",
		"media": "interactive",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["Scroll-driven Animations"],
		"initial": "none",
		"appliesto": "scrollContainers",
		"computed": "noneOrOrderedListOfIdentifiers",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scroll-timeline-name"
	},
	"scrollbar-color": {
		"syntax": "auto | <color>{2}",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Scrollbars Styling"],
		"initial": "auto",
		"appliesto": "scrollingBoxes",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scrollbar-color"
	},
	"scrollbar-gutter": {
		"syntax": "auto | stable && both-edges?",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overflow"],
		"initial": "auto",
		"appliesto": "scrollingBoxes",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scrollbar-gutter"
	},
	"scrollbar-width": {
		"syntax": "auto | thin | none",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Scrollbars Styling"],
		"initial": "auto",
		"appliesto": "scrollingBoxes",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/scrollbar-width"
	},
	"shape-image-threshold": {
		"syntax": "<opacity-value>",
		"media": "visual",
		"inherited": false,
		"animationType": "number",
		"percentages": "no",
		"groups": ["CSS Shapes"],
		"initial": "0.0",
		"appliesto": "floats",
		"computed": "specifiedValueNumberClipped0To1",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/shape-image-threshold"
	},
	"shape-margin": {
		"syntax": "<length-percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Shapes"],
		"initial": "0",
		"appliesto": "floats",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/shape-margin"
	},
	"shape-outside": {
		"syntax": "none | [ <shape-box> || <basic-shape> ] | <image>",
		"media": "visual",
		"inherited": false,
		"animationType": "basicShapeOtherwiseNo",
		"percentages": "no",
		"groups": ["CSS Shapes"],
		"initial": "none",
		"appliesto": "floats",
		"computed": "asDefinedForBasicShapeWithAbsoluteURIOtherwiseAsSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/shape-outside"
	},
	"shape-rendering": {
		"syntax": "auto | optimizeSpeed | crispEdges | geometricPrecision",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "auto",
		"appliesto": "limitedSVGElementsShapes",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/shape-rendering"
	},
	"speak-as": {
		"syntax": "normal | spell-out || digits || [ literal-punctuation | no-punctuation ]",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Speech"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "specifiedValue",
		"order": "perGrammar",
		"status": "experimental"
	},
	"stop-color": {
		"syntax": "<'color'>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "black",
		"appliesto": "limitedSVGElementsStop",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/stop-color"
	},
	"stop-opacity": {
		"syntax": "<'opacity'>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "1",
		"appliesto": "limitedSVGElementsStop",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/stop-opacity"
	},
	stroke: {
		"syntax": "<paint>",
		"media": "visual",
		"inherited": true,
		"animationType": [
			"stroke-dasharray",
			"stroke-dashoffset",
			"stroke-linecap",
			"stroke-linejoin",
			"stroke-miterlimit",
			"stroke-opacity",
			"stroke-width"
		],
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": [
			"stroke-dasharray",
			"stroke-dashoffset",
			"stroke-linecap",
			"stroke-linejoin",
			"stroke-miterlimit",
			"stroke-opacity",
			"stroke-width"
		],
		"appliesto": "asLonghands",
		"computed": "asLonghands",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/stroke"
	},
	"stroke-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValue",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "transparent",
		"appliesto": "textAndSVGShapes",
		"computed": "computedColor",
		"order": "perGrammar",
		"status": "experimental"
	},
	"stroke-dasharray": {
		"syntax": "none | <dasharray>",
		"media": "visual",
		"inherited": true,
		"animationType": "repeatableList",
		"percentages": "referToSVGViewportDiagonal",
		"groups": ["Scalable Vector Graphics"],
		"initial": "none",
		"appliesto": "limitedSVGElementsShapes",
		"computed": "listEachItemConsistingOfAbsoluteLengthPercentageOrKeyword",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/stroke-dasharray"
	},
	"stroke-dashoffset": {
		"syntax": "<length-percentage> | <number>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "referToSVGViewportDiagonal",
		"groups": ["Scalable Vector Graphics"],
		"initial": "0",
		"appliesto": "limitedSVGElementsShapes",
		"computed": "absoluteLengthOrPercentageNumbersConverted",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/stroke-dashoffset"
	},
	"stroke-linecap": {
		"syntax": "butt | round | square",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "butt",
		"appliesto": "limitedSVGElementsShapes",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/stroke-linecap"
	},
	"stroke-linejoin": {
		"syntax": "miter | miter-clip | round | bevel | arcs",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "miter",
		"appliesto": "limitedSVGElementsShapes",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/stroke-linejoin"
	},
	"stroke-miterlimit": {
		"syntax": "<number>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "4",
		"appliesto": "limitedSVGElementsShapes",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/stroke-miterlimit"
	},
	"stroke-opacity": {
		"syntax": "<'opacity'>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "1",
		"appliesto": "limitedSVGElementsShapes",
		"computed": "specifiedValueClipped0To1",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/stroke-opacity"
	},
	"stroke-width": {
		"syntax": "<length-percentage> | <number>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "referToSVGViewportDiagonal",
		"groups": ["Scalable Vector Graphics"],
		"initial": "1px",
		"appliesto": "limitedSVGElementsShapes",
		"computed": "absoluteLengthOrPercentageNumbersConverted",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/stroke-width"
	},
	"tab-size": {
		"syntax": "<integer> | <length>",
		"media": "visual",
		"inherited": true,
		"animationType": "length",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "8",
		"appliesto": "blockContainers",
		"computed": "specifiedIntegerOrAbsoluteLength",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/tab-size"
	},
	"table-layout": {
		"syntax": "auto | fixed",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Table"],
		"initial": "auto",
		"appliesto": "tableElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/table-layout"
	},
	"text-align": {
		"syntax": "start | end | left | right | center | justify | match-parent",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "startOrNamelessValueIfLTRRightIfRTL",
		"appliesto": "blockContainers",
		"computed": "asSpecifiedExceptMatchParent",
		"order": "orderOfAppearance",
		"alsoAppliesTo": ["::placeholder"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-align"
	},
	"text-align-last": {
		"syntax": "auto | start | end | left | right | center | justify",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "auto",
		"appliesto": "blockContainers",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-align-last"
	},
	"text-anchor": {
		"syntax": "start | middle | end",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "start",
		"appliesto": "limitedSVGElementsTextContent",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-anchor"
	},
	"text-autospace": {
		"syntax": "normal | <autospace> | auto",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "normal",
		"appliesto": "textElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-autospace"
	},
	"text-autospace-size": {
		"syntax": "<number [0,∞]>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "0.125",
		"appliesto": "textElements",
		"computed": "specifiedValueNumber",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-autospace-size"
	},
	"text-box": {
		"syntax": "normal | <'text-box-trim'> || <'text-box-edge'>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Inline"],
		"initial": "normal",
		"appliesto": "blockContainersAndInlineBoxes",
		"computed": "theSpecifiedKeyword",
		"order": "perGrammar",
		"status": "standard"
	},
	"text-box-edge": {
		"syntax": "auto | <text-edge>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Inline"],
		"initial": "auto",
		"appliesto": "blockContainersAndInlineBoxes",
		"computed": "theSpecifiedKeyword",
		"order": "perGrammar",
		"status": "standard"
	},
	"text-box-trim": {
		"syntax": "none | trim-start | trim-end | trim-both",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Inline"],
		"initial": "none",
		"appliesto": "blockContainersAndInlineBoxes",
		"computed": "theSpecifiedKeyword",
		"order": "perGrammar",
		"status": "standard"
	},
	"text-combine-upright": {
		"syntax": "none | all | [ digits <integer>? ]",
		"media": "visual",
		"inherited": true,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Writing Modes"],
		"initial": "none",
		"appliesto": "nonReplacedInlineElements",
		"computed": "keywordPlusIntegerIfDigits",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-combine-upright"
	},
	"text-decoration": {
		"syntax": "<'text-decoration-line'> || <'text-decoration-style'> || <'text-decoration-color'> || <'text-decoration-thickness'>",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"text-decoration-color",
			"text-decoration-style",
			"text-decoration-line",
			"text-decoration-thickness"
		],
		"percentages": "no",
		"groups": ["CSS Text Decoration"],
		"initial": [
			"text-decoration-color",
			"text-decoration-style",
			"text-decoration-line"
		],
		"appliesto": "allElements",
		"computed": [
			"text-decoration-line",
			"text-decoration-style",
			"text-decoration-color",
			"text-decoration-thickness"
		],
		"order": "orderOfAppearance",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-decoration"
	},
	"text-decoration-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": false,
		"animationType": "color",
		"percentages": "no",
		"groups": ["CSS Text Decoration"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-decoration-color"
	},
	"text-decoration-inset": {
		"syntax": "<length-percentage>{1,2} | auto",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValue",
		"percentages": "referToSizeOfElement",
		"groups": ["CSS Text Decoration"],
		"initial": "0",
		"appliesto": "allElements",
		"computed": "absoluteLengthOrKeyword",
		"order": "perGrammar",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-decoration-inset"
	},
	"text-decoration-line": {
		"syntax": "none | [ underline || overline || line-through || blink ] | spelling-error | grammar-error",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text Decoration"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-decoration-line"
	},
	"text-decoration-skip": {
		"syntax": "none | [ objects || [ spaces | [ leading-spaces || trailing-spaces ] ] || edges || box-decoration ]",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text Decoration"],
		"initial": "objects",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-decoration-skip"
	},
	"text-decoration-skip-ink": {
		"syntax": "auto | all | none",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text Decoration"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-decoration-skip-ink"
	},
	"text-decoration-skip-spaces": {
		"syntax": "none | all | [ start || end ]",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text Decoration"],
		"initial": "start end",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-decoration-skip-spaces"
	},
	"text-decoration-style": {
		"syntax": "solid | double | dotted | dashed | wavy",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text Decoration"],
		"initial": "solid",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-decoration-style"
	},
	"text-decoration-thickness": {
		"syntax": "auto | from-font | <length> | <percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "referToElementFontSize",
		"groups": ["CSS Text Decoration"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-decoration-thickness"
	},
	"text-emphasis": {
		"syntax": "<'text-emphasis-style'> || <'text-emphasis-color'>",
		"media": "visual",
		"inherited": true,
		"animationType": ["text-emphasis-color", "text-emphasis-style"],
		"percentages": "no",
		"groups": ["CSS Text Decoration"],
		"initial": ["text-emphasis-style", "text-emphasis-color"],
		"appliesto": "allElements",
		"computed": ["text-emphasis-style", "text-emphasis-color"],
		"order": "orderOfAppearance",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-emphasis"
	},
	"text-emphasis-color": {
		"syntax": "<color>",
		"media": "visual",
		"inherited": true,
		"animationType": "color",
		"percentages": "no",
		"groups": ["CSS Text Decoration"],
		"initial": "currentcolor",
		"appliesto": "allElements",
		"computed": "computedColor",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-emphasis-color"
	},
	"text-emphasis-position": {
		"syntax": "auto | [ over | under ] && [ right | left ]?",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text Decoration"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-emphasis-position"
	},
	"text-emphasis-style": {
		"syntax": "none | [ [ filled | open ] || [ dot | circle | double-circle | triangle | sesame ] ] | <string>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text Decoration"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-emphasis-style"
	},
	"text-fit": {
		"syntax": "[ none | grow | shrink ] [consistent | per-line | per-line-all]? <percentage>?",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "none",
		"appliesto": "blockContainerElements",
		"computed": "specifiedKeywordOrComputedPercentage",
		"order": "perGrammar",
		"alsoAppliesTo": ["::placeholder"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-fit"
	},
	"text-indent": {
		"syntax": "<length-percentage> && hanging? && each-line?",
		"media": "visual",
		"inherited": true,
		"animationType": "lpc",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Text"],
		"initial": "0",
		"appliesto": "blockContainers",
		"computed": "percentageOrAbsoluteLengthPlusKeywords",
		"order": "lengthOrPercentageBeforeKeywords",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-indent"
	},
	"text-justify": {
		"syntax": "auto | inter-character | inter-word | none",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "auto",
		"appliesto": "inlineLevelAndTableCellElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-justify"
	},
	"text-orientation": {
		"syntax": "mixed | upright | sideways",
		"media": "visual",
		"inherited": true,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Writing Modes"],
		"initial": "mixed",
		"appliesto": "allElementsExceptTableRowGroupsRowsColumnGroupsAndColumns",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-orientation"
	},
	"text-overflow": {
		"syntax": "[ clip | ellipsis | <string> ]{1,2}",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Overflow"],
		"initial": "clip",
		"appliesto": "blockContainerElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": ["::placeholder"],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-overflow"
	},
	"text-rendering": {
		"syntax": "auto | optimizeSpeed | optimizeLegibility | geometricPrecision",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "auto",
		"appliesto": "textElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-rendering"
	},
	"text-shadow": {
		"syntax": "none | <shadow-t>#",
		"media": "visual",
		"inherited": true,
		"animationType": "shadowList",
		"percentages": "no",
		"groups": ["CSS Text Decoration"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "colorPlusThreeAbsoluteLengths",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-shadow"
	},
	"text-size-adjust": {
		"syntax": "none | auto | <percentage>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "referToSizeOfFont",
		"groups": ["CSS Mobile Text Size Adjustment"],
		"initial": "autoForSmartphoneBrowsersSupportingInflation",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-size-adjust"
	},
	"text-spacing-trim": {
		"syntax": "space-all | normal | space-first | trim-start",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "normal",
		"appliesto": "textElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-spacing-trim"
	},
	"text-transform": {
		"syntax": "none | [ capitalize | uppercase | lowercase ] || full-width || full-size-kana | math-auto",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text", "MathML"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-transform"
	},
	"text-underline-offset": {
		"syntax": "auto | <length> | <percentage>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "referToElementFontSize",
		"groups": ["CSS Text Decoration"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-underline-offset"
	},
	"text-underline-position": {
		"syntax": "auto | from-font | [ under || [ left | right ] ]",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text Decoration"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "orderOfAppearance",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-underline-position"
	},
	"text-wrap": {
		"syntax": "<'text-wrap-mode'> || <'text-wrap-style'>",
		"media": "visual",
		"inherited": true,
		"animationType": ["text-wrap-mode", "text-wrap-style"],
		"percentages": ["text-wrap-mode", "text-wrap-style"],
		"groups": ["CSS Text"],
		"initial": "wrap",
		"appliesto": "textAndBlockContainers",
		"computed": ["text-wrap-mode", "text-wrap-style"],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-wrap"
	},
	"text-wrap-mode": {
		"syntax": "wrap | nowrap",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "wrap",
		"appliesto": "textAndBlockContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-wrap-mode"
	},
	"text-wrap-style": {
		"syntax": "auto | balance | stable | pretty",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "auto",
		"appliesto": "textAndBlockContainers",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/text-wrap-style"
	},
	"timeline-scope": {
		"syntax": "none | <dashed-ident>#",
		"media": "interactive",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["Scroll-driven Animations"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "noneOrOrderedListOfIdentifiers",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/timeline-scope"
	},
	"timeline-trigger": {
		"syntax": "none | [ <'timeline-trigger-name'> <'timeline-trigger-source'> <'timeline-trigger-activation-range'> [ '/' <'timeline-trigger-active-range'> ]? ]#",
		"media": "visual",
		"inherited": false,
		"animationType": [
			"timeline-trigger-name",
			"timeline-trigger-source",
			"timeline-trigger-activation-range",
			"timeline-trigger-active-range"
		],
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": [
			"timeline-trigger-name",
			"timeline-trigger-source",
			"timeline-trigger-activation-range",
			"timeline-trigger-active-range"
		],
		"appliesto": "allElements",
		"computed": [
			"timeline-trigger-name",
			"timeline-trigger-source",
			"timeline-trigger-activation-range",
			"timeline-trigger-active-range"
		],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/timeline-trigger"
	},
	"timeline-trigger-activation-range": {
		"syntax": "[ <'timeline-trigger-activation-range-start'> <'timeline-trigger-activation-range-end'>? ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": ["timeline-trigger-activation-range-start", "timeline-trigger-activation-range-end"],
		"groups": ["CSS Animations"],
		"initial": ["timeline-trigger-activation-range-start", "timeline-trigger-activation-range-end"],
		"appliesto": "allElements",
		"computed": ["timeline-trigger-activation-range-start", "timeline-trigger-activation-range-end"],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/timeline-trigger-activation-range"
	},
	"timeline-trigger-activation-range-end": {
		"syntax": "[ normal | <length-percentage> | <timeline-range-name> <length-percentage>? ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "relativeToTimelineRangeIfSpecifiedOtherwiseEntireTimeline",
		"groups": ["CSS Animations"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "listEachItemConsistingOfNormalLengthPercentageOrNameLengthPercentage",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/timeline-trigger-activation-range-end"
	},
	"timeline-trigger-activation-range-start": {
		"syntax": "[ normal | <length-percentage> | <timeline-range-name> <length-percentage>? ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "relativeToTimelineRangeIfSpecifiedOtherwiseEntireTimeline",
		"groups": ["CSS Animations"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "listEachItemConsistingOfNormalLengthPercentageOrNameLengthPercentage",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/timeline-trigger-activation-range-start"
	},
	"timeline-trigger-active-range": {
		"syntax": "[ <'timeline-trigger-active-range-start'> <'timeline-trigger-active-range-end'>? ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": ["timeline-trigger-active-range-start", "timeline-trigger-active-range-end"],
		"groups": ["CSS Animations"],
		"initial": ["timeline-trigger-active-range-start", "timeline-trigger-active-range-end"],
		"appliesto": "allElements",
		"computed": ["timeline-trigger-active-range-start", "timeline-trigger-active-range-end"],
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/timeline-trigger-active-range"
	},
	"timeline-trigger-active-range-end": {
		"syntax": "[ auto | normal | <length-percentage> | <timeline-range-name> <length-percentage>? ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "relativeToTimelineRangeIfSpecifiedOtherwiseEntireTimeline",
		"groups": ["CSS Animations"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "listEachItemConsistingOfNormalLengthPercentageOrNameLengthPercentage",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/timeline-trigger-active-range-end"
	},
	"timeline-trigger-active-range-start": {
		"syntax": "[ auto | normal | <length-percentage> | <timeline-range-name> <length-percentage>? ]#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "relativeToTimelineRangeIfSpecifiedOtherwiseEntireTimeline",
		"groups": ["CSS Animations"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "listEachItemConsistingOfNormalLengthPercentageOrNameLengthPercentage",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/timeline-trigger-active-range-start"
	},
	"timeline-trigger-name": {
		"syntax": "none | <dashed-ident>#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/timeline-trigger-name"
	},
	"timeline-trigger-source": {
		"syntax": "<single-animation-timeline>#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "listOfNoneAutoIdentScrollOrView",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/timeline-trigger-source"
	},
	top: {
		"syntax": "auto | <length-percentage> | <anchor()> | <anchor-size()>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToContainingBlockHeight",
		"groups": ["CSS Anchor Positioning", "CSS Positioned Layout"],
		"initial": "auto",
		"appliesto": "positionedElements",
		"computed": "lengthAbsolutePercentageAsSpecifiedOtherwiseAuto",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/top"
	},
	"touch-action": {
		"syntax": "auto | none | [ [ pan-x | pan-left | pan-right ] || [ pan-y | pan-up | pan-down ] || pinch-zoom ] | manipulation",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["Pointer Events"],
		"initial": "auto",
		"appliesto": "allElementsExceptNonReplacedInlineElementsTableRowsColumnsRowColumnGroups",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/touch-action"
	},
	transform: {
		"syntax": "none | <transform-list>",
		"media": "visual",
		"inherited": false,
		"animationType": "transform",
		"percentages": "referToSizeOfBoundingBox",
		"groups": ["CSS Transforms"],
		"initial": "none",
		"appliesto": "transformableElements",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "uniqueOrder",
		"stacking": true,
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/transform"
	},
	"transform-box": {
		"syntax": "content-box | border-box | fill-box | stroke-box | view-box",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Transforms"],
		"initial": "view-box",
		"appliesto": "transformableElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/transform-box"
	},
	"transform-origin": {
		"syntax": "[ <length-percentage> | left | center | right | top | bottom ] | [ [ <length-percentage> | left | center | right ] && [ <length-percentage> | top | center | bottom ] ] <length>?",
		"media": "visual",
		"inherited": false,
		"animationType": "simpleListOfLpc",
		"percentages": "referToSizeOfBoundingBox",
		"groups": ["CSS Transforms"],
		"initial": "50% 50% 0",
		"appliesto": "transformableElements",
		"computed": "forLengthAbsoluteValueOtherwisePercentage",
		"order": "oneOrTwoValuesLengthAbsoluteKeywordsPercentages",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/transform-origin"
	},
	"transform-style": {
		"syntax": "flat | preserve-3d",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Transforms"],
		"initial": "flat",
		"appliesto": "transformableElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"stacking": true,
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/transform-style"
	},
	transition: {
		"syntax": "<single-transition>#",
		"media": "interactive",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Transitions"],
		"initial": [
			"transition-delay",
			"transition-duration",
			"transition-property",
			"transition-timing-function",
			"transition-behavior"
		],
		"appliesto": "allElementsAndPseudos",
		"computed": [
			"transition-delay",
			"transition-duration",
			"transition-property",
			"transition-timing-function",
			"transition-behavior"
		],
		"order": "orderOfAppearance",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/transition"
	},
	"transition-behavior": {
		"syntax": "<transition-behavior-value>#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Transitions"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/transition-behavior"
	},
	"transition-delay": {
		"syntax": "<time>#",
		"media": "interactive",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Transitions"],
		"initial": "0s",
		"appliesto": "allElementsAndPseudos",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/transition-delay"
	},
	"transition-duration": {
		"syntax": "<time>#",
		"media": "interactive",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Transitions"],
		"initial": "0s",
		"appliesto": "allElementsAndPseudos",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/transition-duration"
	},
	"transition-property": {
		"syntax": "none | <single-transition-property>#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Transitions"],
		"initial": "all",
		"appliesto": "allElementsAndPseudos",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/transition-property"
	},
	"transition-timing-function": {
		"syntax": "<easing-function>#",
		"media": "interactive",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Transitions"],
		"initial": "ease",
		"appliesto": "allElementsAndPseudos",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/transition-timing-function"
	},
	translate: {
		"syntax": "none | <length-percentage> [ <length-percentage> <length>? ]?",
		"media": "visual",
		"inherited": false,
		"animationType": "transform",
		"percentages": "referToSizeOfBoundingBox",
		"groups": ["CSS Transforms"],
		"initial": "none",
		"appliesto": "transformableElements",
		"computed": "asSpecifiedRelativeToAbsoluteLengths",
		"order": "perGrammar",
		"stacking": true,
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/translate"
	},
	"trigger-scope": {
		"syntax": "none | all | <dashed-ident>#",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Animations"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/trigger-scope"
	},
	"unicode-bidi": {
		"syntax": "normal | embed | isolate | bidi-override | isolate-override | plaintext",
		"media": "visual",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Writing Modes"],
		"initial": "normal",
		"appliesto": "allElementsSomeValuesNoEffectOnNonInlineElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/unicode-bidi"
	},
	"user-select": {
		"syntax": "auto | text | none | all",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/user-select"
	},
	"vector-effect": {
		"syntax": "none | non-scaling-stroke | non-scaling-size | non-rotation | fixed-position",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["Scalable Vector Graphics"],
		"initial": "none",
		"appliesto": "limitedSVGElementsGraphicsAndUse",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/vector-effect"
	},
	"vertical-align": {
		"syntax": "baseline | sub | super | text-top | text-bottom | middle | top | bottom | <percentage> | <length>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Inline"],
		"initial": "baseline",
		"appliesto": "asLonghands",
		"computed": "asLonghands",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/vertical-align"
	},
	"view-timeline": {
		"syntax": "[ <'view-timeline-name'> [ <'view-timeline-axis'> || <'view-timeline-inset'> ]? ]#",
		"media": "visual",
		"inherited": false,
		"animationType": ["view-timeline-name", "view-timeline-axis"],
		"percentages": "no",
		"groups": ["Scroll-driven Animations"],
		"initial": ["view-timeline-name", "view-timeline-axis"],
		"appliesto": "allElements",
		"computed": ["view-timeline-name", "view-timeline-axis"],
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/view-timeline"
	},
	"view-timeline-axis": {
		"syntax": "[ block | inline | x | y ]#",
		"media": "interactive",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["Scroll-driven Animations"],
		"initial": "block",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/view-timeline-axis"
	},
	"view-timeline-inset": {
		"syntax": "[ [ auto | <length-percentage> ]{1,2} ]#",
		"media": "interactive",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "relativeToCorrespondingDimensionOfRelevantScrollport",
		"groups": ["Scroll-driven Animations"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "listEachItemConsistingOfPairsOfAutoOrLengthPercentage",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/view-timeline-inset"
	},
	"view-timeline-name": {
		"syntax": "[ none | <dashed-ident> ]#",
		"media": "interactive",
		"inherited": false,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["Scroll-driven Animations"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "noneOrOrderedListOfIdentifiers",
		"order": "perGrammar",
		"status": "experimental",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/view-timeline-name"
	},
	"view-transition-class": {
		"syntax": "none | <custom-ident>+",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS View Transitions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/view-transition-class"
	},
	"view-transition-group": {
		"syntax": "normal | contain | nearest | <custom-ident>",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS View Transitions"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/view-transition-group"
	},
	"view-transition-name": {
		"syntax": "none | <custom-ident> | match-element",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS View Transitions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/view-transition-name"
	},
	"view-transition-scope": {
		"syntax": "none | all",
		"media": "visual",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS View Transitions"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/view-transition-scope"
	},
	visibility: {
		"syntax": "visible | hidden | collapse",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Display", "Scalable Vector Graphics"],
		"initial": "visible",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/visibility"
	},
	"white-space": {
		"syntax": "normal | pre | pre-wrap | pre-line | <'white-space-collapse'> || <'text-wrap-mode'>",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/white-space"
	},
	"white-space-collapse": {
		"syntax": "collapse | preserve | preserve-breaks | preserve-spaces | break-spaces",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "collapse",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/white-space-collapse"
	},
	widows: {
		"syntax": "<integer>",
		"media": "visual",
		"inherited": true,
		"animationType": "byComputedValueType",
		"percentages": "no",
		"groups": ["CSS Fragmentation"],
		"initial": "2",
		"appliesto": "blockContainerElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/widows"
	},
	width: {
		"syntax": "auto | <length-percentage [0,∞]> | min-content | max-content | fit-content | fit-content(<length-percentage [0,∞]>) | <calc-size()> | <anchor-size()>",
		"media": "visual",
		"inherited": false,
		"animationType": "lpc",
		"percentages": "referToWidthOfContainingBlock",
		"groups": ["CSS Box Sizing"],
		"initial": "auto",
		"appliesto": "allElementsButNonReplacedAndTableRows",
		"computed": "percentageAutoOrAbsoluteLength",
		"order": "lengthOrPercentageBeforeKeywordIfBothPresent",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/width"
	},
	"will-change": {
		"syntax": "auto | <animateable-feature>#",
		"media": "all",
		"inherited": false,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Will Change"],
		"initial": "auto",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/will-change"
	},
	"window-drag": {
		"syntax": "none | move",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Basic User Interface"],
		"initial": "none",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/window-drag"
	},
	"word-break": {
		"syntax": "normal | break-all | keep-all | break-word | auto-phrase",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/word-break"
	},
	"word-spacing": {
		"syntax": "normal | <length>",
		"media": "visual",
		"inherited": true,
		"animationType": "length",
		"percentages": "referToWidthOfAffectedGlyph",
		"groups": ["CSS Text"],
		"initial": "normal",
		"appliesto": "allElements",
		"computed": "absoluteLength",
		"order": "uniqueOrder",
		"alsoAppliesTo": [
			"::first-letter",
			"::first-line",
			"::placeholder"
		],
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/word-spacing"
	},
	"word-wrap": {
		"syntax": "normal | break-word",
		"media": "visual",
		"inherited": true,
		"animationType": "discrete",
		"percentages": "no",
		"groups": ["CSS Text"],
		"initial": "normal",
		"appliesto": "nonReplacedInlineElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/overflow-wrap"
	},
	"writing-mode": {
		"syntax": "horizontal-tb | vertical-rl | vertical-lr | sideways-rl | sideways-lr",
		"media": "visual",
		"inherited": true,
		"animationType": "notAnimatable",
		"percentages": "no",
		"groups": ["CSS Writing Modes"],
		"initial": "horizontal-tb",
		"appliesto": "allElementsExceptTableRowColumnGroupsTableRowsColumns",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/writing-mode"
	},
	x: {
		"syntax": "<length> | <percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "referToSVGViewportWidth",
		"groups": ["Scalable Vector Graphics"],
		"initial": "0",
		"appliesto": "limitedSVGElementsGeometry",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/x"
	},
	y: {
		"syntax": "<length> | <percentage>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "referToSVGViewportHeight",
		"groups": ["Scalable Vector Graphics"],
		"initial": "0",
		"appliesto": "limitedSVGElementsGeometry",
		"computed": "percentageAsSpecifiedOrAbsoluteLength",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/y"
	},
	"z-index": {
		"syntax": "auto | <integer>",
		"media": "visual",
		"inherited": false,
		"animationType": "integer",
		"percentages": "no",
		"groups": ["CSS Positioned Layout"],
		"initial": "auto",
		"appliesto": "positionedElements",
		"computed": "asSpecified",
		"order": "uniqueOrder",
		"stacking": true,
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/z-index"
	},
	zoom: {
		"syntax": "normal | reset | <number [0,∞]> || <percentage [0,∞]>",
		"media": "visual",
		"inherited": false,
		"animationType": "byComputedValueType",
		"percentages": "convertedToNumber",
		"groups": ["CSS Viewport"],
		"initial": "1",
		"appliesto": "allElements",
		"computed": "asSpecifiedButWithPercentageConvertedToTheEquivalentNumber",
		"order": "perGrammar",
		"status": "standard",
		"mdn_url": "https://developer.mozilla.org/docs/Web/CSS/Reference/Properties/zoom"
	}
}));
const ALIASES = new Map([
	["word-wrap", "overflow-wrap"],
	["grid-row-gap", "row-gap"],
	["grid-column-gap", "column-gap"]
]);
const PHYSICAL = new Map([
	["block-start", "top"],
	["block-end", "bottom"],
	["inline-start", "left"],
	["inline-end", "right"],
	["start-start", "top-left"],
	["start-end", "top-right"],
	["end-start", "bottom-left"],
	["end-end", "bottom-right"],
	["inline-size", "width"],
	["block-size", "height"]
]);
const LOGICAL = new RegExp([...PHYSICAL.keys()].join("|"));
const [written, physical] = [new Map(), new Map()];
function longhandsOf(property, isLeftToRight = true) {
	const known = KNOWN.get(property);
	if (!known || property.startsWith("-")) return [ALIASES.get(property) ?? property];
	if (isLeftToRight) return require_cached.cached(physical, property, () => [...new Set(longhandsOf(property, false).map(physicalName))]);
	return require_cached.cached(written, property, () => {
		if (property === "all") return [...KNOWN.keys()].filter(isResetByAll);
		if (!Array.isArray(known.computed)) return [ALIASES.get(property) ?? property];
		return known.computed.filter((part) => property !== "grid" || !part.endsWith("gap")).flatMap((part) => longhandsOf(part, false));
	});
}
function physicalName(longhand) {
	return longhand.replace(LOGICAL, (name) => PHYSICAL.get(name) ?? name).replace(/^inset-/, "");
}
function isResetByAll(name) {
	return !/^(?:-|all$|direction$|unicode-bidi$)/.test(name) && !Array.isArray(KNOWN.get(name)?.computed);
}
function isCustom(property) {
	return property.startsWith("--");
}
function isInherited(longhand) {
	if (isCustom(longhand)) return true;
	const known = KNOWN.get(longhand) ?? KNOWN.get(longhand.replace(/^-(?:webkit|moz|ms|o)-/, ""));
	return known ? known.inherited : longhand.endsWith("font-smoothing");
}
function initialValueOf(longhand) {
	const initial = KNOWN.get(longhand)?.initial;
	return typeof initial === "string" && !/[A-Z]/.test(initial) ? initial : "initial";
}
// src/review/styles/cascade/definitions.ts
const KEYFRAME_NAMES = new Map([["from", "0%"], ["to", "100%"]]);
const TAKES_NAMES = /animation|font|list-style|content|^--/;
function definitionOf(node, sheet, queries) {
	const parts = new Map();
	let family = "";
	node.walkDecls((declaration) => {
		const { prop, value } = declaration;
		const parent = declaration.parent;
		const steps = parent.type === "rule" ? parent.selectors.map((step) => KEYFRAME_NAMES.get(step) ?? step) : [""];
		const part = {
			value: normalizeValue(prop, value),
			written: value,
			...positionOf(declaration, sheet)
		};
		for (const step of steps) parts.set(`${step} ${prop}`.trim(), part);
		if (prop.toLowerCase() === "font-family") family = value;
	});
	const kind = node.name.toLowerCase();
	const name = (kind === "font-face" ? family : node.params).replace(/["']/g, "");
	const title = `@${kind} ${name}`.trim();
	return {
		...positionOf(node, sheet),
		title,
		name: isCustom(name) ? name : name.toLowerCase(),
		queries,
		parts
	};
}
function changedDefinitions(before, after) {
	const [old, fresh] = [inForce(before), inForce(after)];
	const changed = new Map();
	for (const slot of new Set([...old.keys(), ...fresh.keys()])) {
		const gone = onlyIn(old.get(slot), fresh.get(slot));
		const added = onlyIn(fresh.get(slot), old.get(slot));
		for (let index = 0; index < Math.max(gone.length, added.length); index++) {
			const pair = {
				before: gone[index],
				after: added[index]
			};
			require_engine.addTo(changed, (pair.after ?? pair.before).name, pair);
		}
	}
	return changed;
}
function inForce(definitions) {
	const titles = new Set(definitions.map(({ title }) => title));
	const slots = new Map();
	for (const definition of definitions) {
		const { title, queries } = definition;
		if (title.startsWith("@-") && titles.has(title.replace(/^@-\w+-/, "@"))) continue;
		const slot = [title, ...queries].join("\n");
		if (title.startsWith("@keyframes")) slots.delete(slot);
		require_engine.addTo(slots, slot, definition);
	}
	return slots;
}
function onlyIn(own = [], others = []) {
	const contentOf = ({ parts }) => [...parts].map(([name, { value }]) => `${name}:${value}`).sort().join("\n");
	const known = new Set(others.map(contentOf));
	return own.filter((definition) => !definition.isFollowed && !known.has(contentOf(definition)));
}
function changedNamesIn({ property, value }, changed) {
	if (changed.size === 0) return [];
	const variables = variablesIn(value).filter((name) => changed.has(name));
	if (!TAKES_NAMES.test(property)) return variables;
	return [...variables, ...[...changed.keys()].filter((name) => isNamedIn(value, name))];
}
function isNamedIn(value, name) {
	const text = value.toLowerCase();
	return name !== "" && text.includes(name) && ` ${text.replace(/["'(),\s]/g, " ")} `.includes(` ${name} `);
}
function changedImports(changed) {
	return [...changed].flatMap(([name, [pair]]) => (pair?.after ?? pair?.before)?.title.startsWith("@import") ? name : []);
}
// node_modules/@csstools/selector-resolve-nested/dist/index.mjs
var import_dist = require_rolldown_runtime.__toESM(require_listPreviews.require_dist(), 1);
function sourceFrom(e) {
	return {
		sourceIndex: e.sourceIndex ?? 0,
		source: e.source
	};
}
function sortCompoundSelectorsInsideComplexSelector(o) {
	const t = [];
	let r = [];
	o.each((o) => {
		if ("combinator" === o.type) return t.push(r, [o]), void (r = []);
		if (import_dist.default.isPseudoElement(o)) return t.push(r), void (r = [o]);
		if ("universal" === o.type && r.find((e) => "universal" === e.type)) o.remove();
		else {
			if ("tag" === o.type && r.find((e) => "tag" === e.type)) {
				o.remove();
				const t = import_dist.default.selector({
					value: "",
					...sourceFrom(o)
				});
				t.append(o);
				const n = import_dist.default.pseudo({
					value: ":is",
					...sourceFrom(o)
				});
				n.append(t), r.push(n);
				return;
			}
			r.push(o);
		}
	}), t.push(r);
	const n = [];
	for (let e = 0; e < t.length; e++) {
		const o = t[e];
		o.sort((e, o) => selectorTypeOrder(e) - selectorTypeOrder(o)), n.push(...o);
	}
	o.removeAll();
	for (let e = n.length - 1; e >= 0; e--) n[e].remove(), n[e].parent = o, o.nodes.unshift(n[e]);
}
function selectorTypeOrder(t) {
	return import_dist.default.isPseudoElement(t) ? o.pseudoElement : o[t.type];
}
const o = {
	universal: 0,
	tag: 1,
	pseudoElement: 2,
	nesting: 3,
	id: 4,
	class: 5,
	attribute: 6,
	pseudo: 7,
	comment: 8
};
const t = 1e4;
function resolveNestedSelector(o, r, n) {
	const s = [], c = countNodes$1(r);
	for (let l = 0; l < o.nodes.length; l++) {
		const i = o.nodes[l].clone();
		if (!n?.ignoreImplicitNesting) {
			let o = !1;
			i.walkNesting(() => (o = !0, !1)), o ? "combinator" === i.nodes[0]?.type && i.prepend(import_dist.default.nesting({ ...sourceFrom(i) })) : (i.prepend(import_dist.default.combinator({
				value: " ",
				...sourceFrom(i)
			})), i.prepend(import_dist.default.nesting({ ...sourceFrom(i) })));
		}
		{
			const e = new Set();
			let o = 0;
			i.walkNesting((n) => {
				const s = n.parent;
				if (s) {
					if (o++, o * c > t) throw new Error("Too many combinations when trying to resolve a nested selector with lists, reduce the complexity of your selectors");
					e.add(s), "pseudo" === s.parent?.type && ":has" === s.parent.value?.toLowerCase() ? n.replaceWith(...prepareParentSelectors(r, !0)) : n.replaceWith(...prepareParentSelectors(r));
				}
			});
			for (const o of e) sortCompoundSelectorsInsideComplexSelector(o);
		}
		i.walk((e) => {
			"combinator" === e.type && "" !== e.value.trim() ? (e.rawSpaceAfter = " ", e.rawSpaceBefore = " ") : (e.rawSpaceAfter = "", e.rawSpaceBefore = "");
		}), s.push(i);
	}
	const l = import_dist.default.root({
		value: "",
		...sourceFrom(o)
	});
	return s.forEach((e) => {
		l.append(e);
	}), l;
}
function countNodes$1(e) {
	let o = 0;
	return e.walk(() => {
		o++;
	}), o;
}
function prepareParentSelectors(o, t = !1) {
	if (t || !isCompoundSelector(o.nodes)) {
		const t = import_dist.default.pseudo({
			value: ":is",
			...sourceFrom(o)
		});
		return o.nodes.forEach((e) => {
			t.append(e.clone());
		}), [t];
	}
	return o.nodes[0].nodes.map((e) => e.clone());
}
function isCompoundSelector(o) {
	return 1 === o.length && !o[0].nodes.some((o) => "combinator" === o.type || import_dist.default.isPseudoElement(o));
}
// src/review/styles/cascade/flatten.ts
var UnreadableCss = class extends Error {
	position;
	constructor(position, reason) {
		super(reason);
		this.position = position;
	}
};
const QUERY = /^(?:media|supports|container|starting-style|(?:-moz-)?document)$/;
const MOST_RULES = 5e5;
const MOST_SELECTOR_LENGTH = 5e3;
function flatten(sheet) {
	const flattener = new Flattener();
	flattener.addSheet({
		sheet,
		selectors: void 0,
		queries: [],
		layer: [],
		importing: []
	});
	return flattener.flat;
}
var Flattener = class {
	flat = {
		rules: [],
		definitions: [],
		layers: []
	};
	#declarationCount = 0;
	#unnamedLayerCount = 0;
	#importCount = 0;
	addSheet(context) {
		if (this.flat.rules.length + this.#importCount++ > MOST_RULES) throw new UnreadableCss({
			sheet: context.sheet,
			line: 1,
			column: 1
		}, "Too many rules");
		this.#addChildren(parse(context.sheet), {
			...context,
			importing: [...context.importing, context.sheet]
		});
	}
	#addChildren(container, context) {
		let run = [];
		for (const node of container.nodes ?? []) {
			if (node.type === "decl") run.push(node);
			if (node.type === "decl" || node.type === "comment") continue;
			this.#addRules(run, context);
			run = [];
			if (node.type === "atrule") this.#addAtRule(node, context);
			else this.#addRule(node, context);
		}
		this.#addRules(run, context);
	}
	#addRule(node, context) {
		const written = node.selector.includes(",") ? node.selectors : [node.selector];
		if (written.length > 1 && written.some(require_listPreviews.isMalformed)) return;
		const selectors = nested(written.map((selector) => context.isScope ? selector.replace(/:scope\b/g, "&") : selector), context.selectors);
		if (context.selectors && selectors.some(({ length }) => length > MOST_SELECTOR_LENGTH)) throw new UnreadableCss(positionOf(node, context.sheet), "Too deeply nested");
		const doubts = written.length > 1 ? written.map(require_listPreviews.doubtfulPseudos) : [];
		const conditions = [...new Set(doubts.flat())].filter((pseudo) => !doubts.every((own) => own.includes(pseudo))).map((pseudo) => `@supports selector(${pseudo})`);
		const queries = conditions.length > 0 ? [...context.queries, ...conditions] : context.queries;
		this.#addChildren(node, {
			...context,
			selectors,
			queries,
			isScope: false
		});
	}
	#addRules(nodes, { sheet, selectors = [], queries, layer }) {
		const kept = nodes.filter((node) => !isFallback(node, nodes));
		for (const selector of kept.length > 0 ? selectors : []) {
			const rule = {
				selector,
				queries,
				layer,
				declarations: []
			};
			rule.declarations = kept.map((node) => ({
				sheet,
				line: node.source?.start?.line ?? 1,
				column: node.source?.start?.column ?? 1,
				rule,
				property: node.prop.startsWith("--") ? node.prop : node.prop.toLowerCase(),
				value: node.value.trim(),
				important: node.important === true,
				order: this.#declarationCount++
			}));
			this.flat.rules.push(rule);
		}
	}
	#addAtRule(node, context) {
		const name = node.name.toLowerCase();
		if (name === "import") this.#addImport(node, context);
		else if (QUERY.test(name)) this.#addChildren(node, withQuery(context, name, node.params));
		else if (name === "layer" && node.nodes) this.#addChildren(node, this.#inLayer(context, node.params));
		else if (name === "layer") for (const layer of require_postcss.list.comma(node.params)) this.#inLayer(context, layer);
		else if (name === "scope") {
			const [, start = "*"] = /^\((.*?)\)(?:\s+to\b.*)?$/s.exec(node.params) ?? [];
			const selectors = nested([`:where(${start})`], context.selectors);
			this.#addChildren(node, {
				...withQuery(context, name, node.params),
				selectors,
				isScope: true
			});
		} else if (name !== "charset") this.flat.definitions.push(definitionOf(node, context.sheet, context.queries));
	}
	#addImport(node, outer) {
		if (!isInPlace(node)) return;
		const [address, ...rest] = (0, import_lib.default)(node.params).nodes.filter(({ type }) => type !== "comment");
		const written = address?.type === "function" ? address.nodes[0]?.value : address?.value;
		const sheet = outer.sheet.imports.get(written ?? "");
		this.flat.definitions.push({
			...definitionOf(node, outer.sheet, outer.queries),
			isFollowed: sheet !== void 0
		});
		if (!sheet || outer.importing.includes(sheet)) return;
		let context = {
			...outer,
			sheet
		};
		const media = [];
		for (const part of rest) {
			const inside = part.type === "function" ? import_lib.default.stringify(part.nodes) : "";
			if (part.value === "layer") context = this.#inLayer(context, inside);
			else if (part.value === "supports") context = withQuery(context, "supports", `(${inside})`);
			else media.push(part);
		}
		this.addSheet(withQuery(context, "media", import_lib.default.stringify(media)));
	}
	#inLayer(context, name) {
		const unnamed = () => `(${context.importing[0]?.path.replaceAll(".", " ")} ${this.#unnamedLayerCount++})`;
		const layer = [...context.layer, ...(name.trim() || unnamed()).split(".")];
		this.flat.layers.push(layer.join("."));
		return {
			...context,
			layer
		};
	}
};
function parse(sheet) {
	try {
		return require_postcss.postcss_default.parse(sheet.css, { map: false });
	} catch (error) {
		if (!(error instanceof require_postcss.postcss_default.CssSyntaxError)) throw error;
		throw new UnreadableCss({
			sheet,
			line: error.line ?? 1,
			column: error.column ?? 1
		}, error.reason);
	}
}
function isFallback({ prop, value, raws }, all) {
	if (raws.before?.endsWith("*") || raws.before?.endsWith("_") || value.endsWith("\\9")) return true;
	const standard = prop.startsWith("-") && /^-(?:webkit|moz|ms|o)-(.*)/.exec(prop)?.[1];
	return Boolean(standard) && all.some((other) => other.prop === standard);
}
function withQuery(context, name, params) {
	const query = params.replace(/\s+/g, " ").replace(/ ?([:,]) ?/g, "$1 ").replace(/\( | \)/g, (bracket) => bracket.trim()).trim();
	return name === "media" && /^(?:all)?$/i.test(query) ? context : {
		...context,
		queries: [...context.queries, `@${name} ${query}`.trim()]
	};
}
function nested(selectors, parents) {
	if (!parents) return selectors;
	const parser = (0, import_dist.default)();
	return selectors.flatMap((selector) => require_start.attempt(() => String(resolveNestedSelector(parser.astSync(selector), parser.astSync(parents.join(",")))).trim()) ?? []);
}
function isInPlace(node) {
	for (let other = node.prev(); other; other = other.prev()) if ("nodes" in other && other.nodes) return false;
	return node.parent?.type === "root";
}
// src/review/styles/cascade/cascade.ts
const KNOWS_PREFIX = "knows prefix";
var Cascade = class {
	indexes;
	#layers;
	constructor(sheets, indexes) {
		this.indexes = indexes;
		this.#layers = layersOf(sheets);
	}
	candidatesFor(matches, inline, isLeftToRight) {
		const found = new Map([["", new Map()]]);
		const add = (pseudoElement, candidate) => {
			const candidates = require_cached.cached(found, pseudoElement, () => new Map());
			for (const longhand of longhandsOf(candidate.declaration.property, isLeftToRight)) require_engine.addTo(candidates, longhand, candidate);
		};
		for (const [position, index] of this.indexes.entries()) for (const { selector, matcher, states } of matches) for (const rule of index.rulesOf(selector)) {
			const layer = rule.layer.length > 0 ? this.#layers.indexOf(rule.layer.join(".")) : this.#layers.length;
			for (const declaration of rule.declarations) {
				const { important, order } = declaration;
				const rank = [
					Number(important),
					0,
					important ? -layer : layer,
					matcher.specificity,
					position,
					order
				];
				add(matcher.pseudoElement, candidateOf(declaration, rank, matcher.states, states));
			}
		}
		for (const declaration of inline) add("", candidateOf(declaration, [
			Number(declaration.important),
			1,
			0,
			declaration.order
		], [], [[]]));
		for (const candidates of found.values()) for (const list of candidates.values()) list.sort(strongestFirst);
		return found;
	}
};
function winnerOf(candidates, situation) {
	const winner = candidates.find((each) => each.appliesIn(situation));
	if (!winner || !revertsLayer(winner.declaration)) return winner?.declaration;
	const layerOf = ({ rank: [important, inline, layer = 0] }) => inline ? Number.POSITIVE_INFINITY : important ? -layer : layer;
	return winnerOf(candidates.filter((each) => layerOf(each) < layerOf(winner)), situation);
}
function revertsLayer({ value }) {
	return /^revert-layer$/i.test(value);
}
function candidateOf(declaration, rank, mentioned, matching) {
	const { rule, value, property } = declaration;
	const needed = !property.includes("font") && /^-(?:webkit|moz|ms|o)-/.test(value) ? [...rule.queries, KNOWS_PREFIX] : rule.queries;
	return {
		declaration,
		rank,
		isCertain: needed.length === 0 && matching.length === 2 ** mentioned.length && !revertsLayer(declaration),
		conditions: [...matching, mentioned].map((states) => [...needed, ...states]),
		appliesIn: (situation) => needed.every((query) => situation.includes(query)) && matching.some((states) => mentioned.every((state) => states.includes(state) === situation.includes(state)))
	};
}
function strongestFirst({ rank: a }, { rank: b }) {
	const index = a.findIndex((part, position) => part !== b[position]);
	return (b[index] ?? 0) - (a[index] ?? 0);
}
function layersOf(sheets) {
	return orderLayers(sheets.flatMap(({ layers }) => layers), "");
}
function orderLayers(mentions, prefix) {
	const inside = mentions.filter((name) => name.startsWith(prefix));
	return [...new Set(inside.map((name) => prefix + name.slice(prefix.length).replace(/\..*/s, "")))].flatMap((child) => [...orderLayers(inside, `${child}.`), child]);
}
// src/review/styles/cascade/browserStyles.ts
const CONTROLS = /^(?:button|input|select|textarea|option|optgroup|meter|progress)$/;
const SET_ON_CONTROLS = /^(?:font|color$|cursor|line-height|(?:letter|word)-spacing|text-(?:transform|indent|shadow|align|rendering))/;
const INHERITED = [
	[/^font-size$/, /^(?:h[1-6]|small|big|su[bp]|rt|pre|code|kbd|samp|tt)$/],
	[/^font-weight$/, /^(?:h[1-6]|b|strong|th)$/],
	[/^font-style$/, /^(?:i|em|cite|dfn|var|address)$/],
	[/^font-family$/, /^(?:pre|code|kbd|samp|tt)$/],
	[/^color$/, /^(?:link|mark|hr|dialog)$/],
	[/^cursor$/, /^(?:link|label)$/],
	[/^text-align$/, /^(?:th|caption|center)$/],
	[/^(?:white-space|text-wrap|overflow-wrap)/, /^(?:pre|nobr|textarea|select|option|input)$/],
	[/^list-style/, /^(?:[ou]l|menu|summary)$/],
	[/^(?:border-(?:collapse|spacing)|text-indent)$/, /^table$/]
];
const PLAIN = /^(?:div|span|section|article|aside|header|footer|nav|main|label|li|dt|[abi]|em|strong|small)$/;
const WITH_MARGINS = /^(?:body|p|h[1-6]|[oud]l|dd|blockquote|figure|form)$/;
function isSetByBrowser(longhand, tag, isInherited) {
	if (isInherited) return CONTROLS.test(tag) && SET_ON_CONTROLS.test(longhand) || INHERITED.some(([name, tags]) => name.test(longhand) && tags.test(tag));
	if (/^(?:display|unicode-bidi|outline)/.test(longhand)) return true;
	if (tag === "link") return longhand.startsWith("text-decoration");
	return WITH_MARGINS.test(tag) ? /^(?:margin|padding)/.test(longhand) : !PLAIN.test(tag);
}
function followsParent(longhand, tag) {
	if (longhand === "font-size") return !CONTROLS.test(tag);
	return longhand === "font-weight" && /^(?:b|strong)$/.test(tag) || longhand === "text-align";
}
// src/review/styles/cascade/shorthands.ts
const SIDES = [
	/top(?!-right)/,
	/(?<!bottom-)right/,
	/bottom(?!-left)/,
	/left/
];
const BY_END = /^(?:(?:margin|padding|inset)-(?:block|inline)|overflow|gap)$/;
const LINE = /^(?:border(?:-top|-right|-bottom|-left|-(?:block|inline)(?:-start|-end)?)?|outline)$/;
const LINE_STYLE = /^(?:none|hidden|auto|dotted|dashed|solid|double|groove|ridge|inset|outset)$/;
const LINE_WIDTH = /^(?:[\d.]|thin$|medium$|thick$|(?:calc|min|max|clamp)\()/;
const FONT = /^(?:(italic) )?(?:(\d00|bold|normal) )?([\d.]+[a-z%]+)(?: \/ (\S+))? (.+)$/;
function partFor(longhand, property, value) {
	if (value === "initial") return normalizeValue(longhand, initialValueOf(longhand));
	if (longhandsOf(property).length === 1) return value;
	const part = takeApart(longhand, property, value);
	return part === "initial" ? partFor(longhand, property, part) : part ?? `${property}: ${value}`;
}
function takeApart(longhand, property, value) {
	const words = require_postcss.list.space(value);
	if (BY_SIDE.test(property) && !words.includes("/")) {
		const [top, right = top, bottom = top, left = right] = words;
		return [
			top,
			right,
			bottom,
			left
		][SIDES.findIndex((side) => side.test(longhand))];
	}
	if (BY_END.test(property)) return words[longhandsOf(property).indexOf(longhand)] ?? (words.length === 1 ? value : void 0);
	if (LINE.test(property)) return words.find((word) => longhand.endsWith(kindInLine(word))) ?? "initial";
	if (property === "background" && /^(?:#\w+|none)$/.test(value)) return longhand === "background-color" && value !== "none" ? value : "initial";
	const [, style, weight, size, height, family] = property === "font" && FONT.exec(value) || [];
	if (!family) return void 0;
	return normalizeValue(longhand, {
		"font-style": style,
		"font-weight": weight,
		"font-size": size,
		"line-height": height,
		"font-family": family
	}[longhand] ?? "initial");
}
function kindInLine(word) {
	if (LINE_STYLE.test(word)) return "style";
	return LINE_WIDTH.test(word) ? "width" : "color";
}
// src/review/styles/cascade/computed.ts
const ROOT_RELATIVE = /\drem\b/i;
const FONT_RELATIVE = /\d(?:e[mx]|ch)\b/i;
const PARENT_RELATIVE = /\d(?:e[mx]|ch|%)|\b(?:larger|smaller|bolder|lighter)\b/i;
const MOST_LOOKUPS = 2e3;
const MOST_DEPTH = 200;
function candidatesAt({ element, pseudoElement }, side, longhand) {
	return element.candidates[side].get(pseudoElement)?.get(longhand) ?? [];
}
function bearingOn(start, side, startLonghand) {
	const found = [];
	const visited = new Map();
	const waiting = [[start, startLonghand]];
	for (let next = waiting.pop(); next; next = waiting.pop()) {
		const [box, longhand] = next;
		const seen = require_cached.cached(visited, box.element, () => new Set());
		if (seen.size === seen.add(longhand + box.pseudoElement).size) continue;
		const all = candidatesAt(box, side, longhand);
		const certain = all.findIndex(({ isCertain }) => isCertain);
		let usesParent = certain === -1 && isInherited(longhand);
		for (const candidate of certain === -1 ? all : all.slice(0, certain + 1)) {
			found.push(candidate);
			const { value } = candidate.declaration;
			for (const name of variablesIn(value)) waiting.push([box, name]);
			if (ROOT_RELATIVE.test(value)) waiting.push([rootOf(box), "font-size"]);
			if (isFontRelative(longhand, value)) waiting.push([box, "font-size"]);
			usesParent ||= /inherit|unset|revert|currentcolor|var\(/i.test(value) || isParentRelative(longhand, value);
		}
		const parent = usesParent && parentOf(box);
		if (parent) waiting.push([parent, longhand]);
	}
	return found;
}
function compute(box, side, longhand, situation) {
	const computation = new Computation(side, situation);
	return {
		text: computation.valueAt(box, longhand),
		trail: computation.trail
	};
}
var Computation = class {
	side;
	situation;
	trail = [];
	#open = [];
	constructor(side, situation) {
		this.side = side;
		this.situation = situation;
	}
	valueAt(start, longhand) {
		for (let box = start; box; box = parentOf(box)) {
			const winner = winnerOf(candidatesAt(box, this.side, longhand), this.situation);
			const value = winner ? this.#valueOf(winner, box, longhand) : "revert";
			if (isCustom(longhand) && !/^(?:inherit|unset|revert)$/.test(value)) return value === "initial" ? void 0 : value;
			if (isCustom(longhand) || isSameAsParent(longhand, value)) continue;
			const { tag } = box.element;
			if (value === "revert" && !box.pseudoElement && isSetByBrowser(longhand, tag, isInherited(longhand))) return `${tag} of ${followsParent(longhand, tag) ? this.valueAt(parentOf(box), longhand) : ""}`;
			if (value !== "revert" && value !== "unset") return value;
			if (box.pseudoElement && !/^::(?:before|after)$/.test(box.pseudoElement) && value === "revert") return "browser";
			if (!isInherited(longhand)) break;
		}
		return isCustom(longhand) ? void 0 : partFor(longhand, longhand, "initial");
	}
	#valueOf(winner, box, longhand) {
		const invalid = isCustom(longhand) ? "initial" : "unset";
		if (this.#open.some(([at, declaration, name]) => declaration === winner && at.element === box.element && name === longhand) || this.trail.push(winner) > MOST_LOOKUPS || this.#open.length > MOST_DEPTH) return invalid;
		this.#open.push([
			box,
			winner,
			longhand
		]);
		const text = this.#substituted(winner, box) ?? invalid;
		const value = isCustom(longhand) || /^(?:inherit|unset|revert)$/.test(text) ? text : this.#withBases(partFor(longhand, winner.property, text), box, longhand);
		this.#open.pop();
		return value;
	}
	#substituted(declaration, box) {
		if (!/var\(/i.test(declaration.value)) return normalizedValueOf(declaration);
		const text = substitute(declaration.value, (variable) => this.valueAt(box, variable));
		return text === void 0 ? void 0 : normalizeValue(declaration.property, text);
	}
	#withBases(value, box, longhand) {
		if (isSameAsParent(longhand, value)) return value;
		const isRootSize = longhand === "font-size" && !parentOf(box);
		return [value, ...[
			isParentRelative(longhand, value) && this.valueAt(parentOf(box), longhand),
			isFontRelative(longhand, value) && this.valueAt(box, "font-size"),
			ROOT_RELATIVE.test(value) && !isRootSize && this.valueAt(rootOf(box), "font-size")
		].filter(Boolean)].join(" of ");
	}
};
function isSameAsParent(longhand, value) {
	if (longhand === "font-size" && (value === "1em" || value === "100%")) return true;
	return value === "inherit" || longhand === "color" && value === "currentcolor";
}
function isParentRelative(longhand, value) {
	return (longhand === "font-size" || longhand === "font-weight") && PARENT_RELATIVE.test(value);
}
function isFontRelative(longhand, value) {
	return longhand !== "font-size" && (FONT_RELATIVE.test(value) || longhand === "line-height" && value.includes("%"));
}
function parentOf({ element, pseudoElement }) {
	const parent = pseudoElement ? element : element.parent;
	return parent && {
		element: parent,
		pseudoElement: ""
	};
}
function rootOf({ element }) {
	let root = element;
	while (root.parent) root = root.parent;
	return {
		element: root,
		pseudoElement: ""
	};
}
// src/review/styles/cascade/reach.ts
const ALWAYS_NEEDED = [
	"content",
	"direction",
	"writing-mode"
];
function usesAny({ property, value }, names) {
	if (names.has("font-size") && usesFontSize(property, value)) return true;
	return variablesIn(value).some((name) => names.has(name));
}
function usesFontSize(property, value) {
	return ROOT_RELATIVE.test(value) || FONT_RELATIVE.test(value) || property === "line-height" && value.includes("%");
}
function rulesNaming(definitions, sheets) {
	if (definitions.size === 0) return [];
	return sheets.flatMap(({ rules }) => rules).filter(({ declarations }) => declarations.some((each) => changedNamesIn(each, definitions).length > 0));
}
function neededLonghands(all, sheets) {
	const needed = new Set();
	const add = ({ property }) => {
		for (const longhand of longhandsOf(property)) needed.add(longhand);
	};
	for (const { declarations, definitions } of all) {
		declarations.forEach(add);
		for (const rule of rulesNaming(definitions, sheets)) rule.declarations.filter((each) => changedNamesIn(each, definitions).length > 0).forEach(add);
	}
	if (needed.has("font-size") || [...needed].some(isCustom)) {
		const users = sheets.flatMap(({ rules }) => rules.flatMap(({ declarations }) => declarations.filter(({ value }) => /var\(|\d(?:r?em|ex|ch|%)/i.test(value))));
		for (let size = -1; size !== needed.size;) {
			size = needed.size;
			for (const user of users) if (usesAny(user, needed)) add(user);
		}
		needed.add("animation-name");
	}
	return new Set([...needed, ...ALWAYS_NEEDED]);
}
function rulesSetting(needed, { rules }) {
	const isNeeded = ({ property }) => isCustom(property) || longhandsOf(property).some((longhand) => needed.has(longhand));
	return rules.flatMap((rule) => rule.declarations.some(isNeeded) ? {
		...rule,
		declarations: rule.declarations.filter(isNeeded)
	} : []);
}
// src/review/styles/cascade/compareElement.ts
const MOST_SITUATIONS = 300;
function compareElement(element, context) {
	const { suspects, parent, isSurrounding } = context;
	const result = {
		differences: [],
		definitions: new Set(),
		shown: new Set(),
		reached: new Set(),
		pending: new Set()
	};
	let inherited = parent?.reached ?? new Set();
	for (const box of boxesOf(element, context.hasPlaceholder)) {
		const isElement = box.pseudoElement === "";
		const own = declarationsAt(box);
		const reached = reachedBy(own, inherited, suspects);
		const longhands = new Set(own.flatMap(([longhand]) => reached.has(longhand) && !isCustom(longhand) ? longhand : []));
		for (const [longhand, declaration] of own) {
			if (!isCustom(longhand) && suspects.declarations.has(declaration)) result.shown.add(declaration);
			if (longhand !== "animation-name") continue;
			for (const name of context.variablesInKeyframes(declaration.value)) if (reached.has(name)) longhands.add(name);
		}
		for (const longhand of isElement ? parent?.pending ?? [] : []) longhands.add(longhand);
		for (const longhand of longhands) if (isElement && isSurrounding && isInherited(longhand)) result.pending.add(longhand);
		else compareValue(box, longhand, suspects, result);
		if (isElement) inherited = result.reached = reached;
	}
	return result;
}
function boxesOf(element, hasPlaceholder) {
	const exists = (box) => isGenerated(box) ? SIDES$1.some((side) => candidatesAt(box, side, "content").length > 0) : hasPlaceholder || !box.pseudoElement.includes("placeholder");
	return [...new Set(SIDES$1.flatMap((side) => [...element.candidates[side].keys()]))].map((pseudoElement) => ({
		element,
		pseudoElement
	})).filter(exists);
}
function isGenerated({ pseudoElement }) {
	return pseudoElement === "::before" || pseudoElement === "::after";
}
function declarationsAt({ element, pseudoElement }) {
	const found = [];
	for (const side of SIDES$1) for (const [longhand, candidates] of element.candidates[side].get(pseudoElement) ?? []) for (const { declaration } of candidates) found.push([longhand, declaration]);
	return found;
}
function reachedBy(own, inherited, suspects) {
	if (own.length === 0) return inherited;
	const reached = new Set([...inherited].filter(isInherited));
	for (let size = -1; size !== reached.size;) {
		size = reached.size;
		for (const [longhand, declaration] of own) {
			if (reached.has(longhand)) continue;
			if (suspects.declarations.has(declaration) || changedNamesIn(declaration, suspects.definitions).length > 0 || usesAny(declaration, reached)) reached.add(longhand);
		}
	}
	return reached;
}
function compareValue(box, longhand, suspects, result) {
	const content = isGenerated(box) ? SIDES$1.flatMap((side) => candidatesAt(box, side, "content")) : [];
	const bearing = SIDES$1.flatMap((side) => bearingOn(box, side, longhand));
	for (const { declaration } of bearing) for (const name of changedNamesIn(declaration, suspects.definitions)) result.definitions.add(name);
	const involved = bearing.filter(({ declaration }) => suspects.declarations.has(declaration));
	for (const { declaration } of involved) result.shown.add(declaration);
	if (involved.length === 0) return;
	for (const situation of situationsOf(involved, [...content, ...bearing])) {
		const before = compute(box, "base", longhand, situation);
		const after = compute(box, "head", longhand, situation);
		if (before.text === after.text || isGenerated(box) && !hasContent(box, situation)) continue;
		const conditions = [...new Set(situation.filter((each) => each !== KNOWS_PREFIX).map(require_listPreviews.stateName))];
		for (const pair of pairsOf(before, after)) addUnlessKnown(result.differences, {
			...pair,
			conditions
		});
	}
}
function hasContent(box, situation) {
	return SIDES$1.some((side) => !/^(?:none|normal)$/.test(compute(box, side, "content", situation).text ?? ""));
}
function situationsOf(involved, bearing) {
	if (bearing.every(({ isCertain }) => isCertain)) return [[]];
	const distinct = (sets) => [...new Map(sets.map((set) => [set.toSorted().join(), set])).values()];
	const own = distinct(involved.flatMap(({ conditions }) => conditions));
	const others = distinct(bearing.flatMap(({ conditions }) => conditions));
	const pairs = own.slice(0, MOST_SITUATIONS).flatMap((a) => others.map((b) => [...new Set([...a, ...b])]));
	return distinct([...own, ...pairs.slice(0, MOST_SITUATIONS)]).sort((a, b) => a.length - b.length);
}
function pairsOf(before, after) {
	const only = ({ trail }, other) => {
		const shared = new Set(other.trail.map(keyOf));
		return [...new Set(trail)].filter((declaration) => !shared.has(keyOf(declaration)));
	};
	const [gone, added] = [only(before, after), only(after, before)];
	const [was, is] = [before.trail[0], after.trail[0]];
	if (!was || !is || keyOf(was) !== keyOf(is) || gone.length + added.length === 0) return [{
		before: was,
		after: is
	}];
	return [...new Set([...gone, ...added].map(({ property }) => property))].map((name) => ({
		before: gone.find(({ property }) => property === name),
		after: added.find(({ property }) => property === name)
	}));
}
function addUnlessKnown(differences, found) {
	if (!differences.some(({ before, after, conditions }) => before === found.before && after === found.after && conditions.every((each) => found.conditions.includes(each)))) differences.push(found);
}
// src/review/styles/cascade/ruleIndex.ts
var RuleIndex = class {
	#rules = new Map();
	#selectors = new Map();
	constructor(rules, names = new Map()) {
		for (const rule of rules) require_engine.addTo(this.#rules, rule.selector, rule);
		for (const selector of this.#rules.keys()) require_engine.addTo(this.#selectors, require_cached.cached(names, selector, () => require_listPreviews.requiredName(selector)), selector);
	}
	selectorsRequiring(name) {
		return this.#selectors.get(name) ?? [];
	}
	rulesOf(selector) {
		return this.#rules.get(selector) ?? [];
	}
};
// src/review/styles/cascade/pairing.ts
var Pairing = class {
	sheets;
	suspects;
	#previews = new Map();
	#elements = new Map();
	#triggers;
	constructor(sheets, suspects) {
		this.sheets = sheets;
		this.suspects = suspects;
		const rules = [...suspects.declarations].map(({ rule }) => rule).concat(rulesNaming(suspects.definitions, [...sheets.base, ...sheets.head]));
		this.#triggers = [...new Set(rules.map(({ selector }) => selector))].map(require_listPreviews.requiredWords);
	}
	compare(preview, shared) {
		const text = [
			preview.htmlClass,
			preview.bodyClass,
			preview.wrapper,
			preview.markup
		].join("\0");
		return require_cached.cached(this.#previews, text, () => {
			const words = require_listPreviews.wordsIn(text);
			return this.#triggers.some((needed) => needed.every((word) => words.has(word))) ? this.#compareTree(require_listPreviews.treeOf(preview), words, shared) : [];
		});
	}
	#compareTree({ elements, surroundings, ownCss }, words, shared) {
		const own = ownCss ? markupCss(ownCss) : [];
		const cascadeOf = (side) => new Cascade([...this.sheets[side], ...own], [...this.sheets[side].map(shared.indexOf), ...own.map(({ rules }) => new RuleIndex(rules))]);
		const cascades = {
			base: cascadeOf("base"),
			head: cascadeOf("head")
		};
		const indexes = [...new Set([...cascades.base.indexes, ...cascades.head.indexes])];
		const possible = new Map();
		const selectorsFor = (name) => require_cached.cached(possible, name, () => [...new Set(indexes.flatMap((index) => index.selectorsRequiring(name)))].filter((selector) => shared.matcher.mayMatch(selector, words)));
		const compared = new Map();
		for (const element of elements) {
			const selectors = [...require_listPreviews.namesOf(element.name, element.attribs)].flatMap(selectorsFor);
			const matches = shared.matcher.matches(element, selectors);
			const parent = compared.get(element.parent);
			const isSurrounding = surroundings.has(element);
			const { style, dir, placeholder } = element.attribs;
			const key = JSON.stringify([
				parent?.id ?? ownCss,
				[
					tagOf(element),
					isSurrounding,
					style,
					dir,
					placeholder !== void 0
				],
				matches.map(({ selector, states }) => [selector, states])
			]);
			compared.set(element, require_cached.cached(this.#elements, key, () => this.#compareElement(element, {
				parent,
				matches,
				cascades,
				isSurrounding
			})));
		}
		return [...new Set(compared.values())].map(({ comparison }) => comparison);
	}
	#compareElement(element, { parent, matches, cascades, isSurrounding }) {
		const { style, dir = "ltr", placeholder } = element.attribs;
		const inline = style && markupCss(`[style] { ${style} }`)[0]?.rules[0]?.declarations || [];
		const candidatesOf = (isLeftToRight) => ({
			base: cascades.base.candidatesFor(matches, inline, isLeftToRight),
			head: cascades.head.candidatesFor(matches, inline, isLeftToRight)
		});
		const usual = candidatesOf(true);
		const setsFlow = SIDES$1.some((side) => ["direction", "writing-mode"].some((name) => usual[side].get("")?.has(name)));
		const isLeftToRight = parent?.isLeftToRight !== false && dir === "ltr" && !setsFlow;
		const styled = {
			parent,
			tag: tagOf(element),
			candidates: isLeftToRight ? usual : candidatesOf(false)
		};
		const comparison = compareElement(styled, {
			suspects: this.suspects,
			parent: parent?.comparison,
			isSurrounding,
			hasPlaceholder: placeholder !== void 0,
			variablesInKeyframes: (value) => this.#variablesInKeyframes(value)
		});
		return Object.assign(styled, {
			id: this.#elements.size,
			isLeftToRight,
			comparison
		});
	}
	#variablesInKeyframes(animation) {
		return this.sheets.head.flatMap(({ definitions }) => definitions.filter(({ name }) => isNamedIn(animation, name))).flatMap(({ parts }) => [...parts.values()].flatMap(({ written }) => variablesIn(written)));
	}
};
function tagOf({ name, attribs }) {
	return name === "a" && "href" in attribs ? "link" : name;
}
function markupCss(css) {
	return require_start.attempt(() => [flatten({
		path: "",
		css,
		imports: new Map()
	})]) ?? [];
}
// src/review/styles/cascade/suspects.ts
const MOST_EDITS = 1e3;
function findSuspects(before, after) {
	const [old, fresh] = [before, after].map((sheets) => sheets.flatMap(({ rules }) => rules));
	const hunks = hunksOf(old, fresh, isSameRule).flatMap(({ base, head }) => hunksOf(declarationsOf(base), declarationsOf(head), (a, b) => keyOf(a) === keyOf(b)));
	const [gone, added] = [hunks.flatMap(({ base }) => base), hunks.flatMap(({ head }) => head)];
	const layered = haveSameOrder(layersOf(before), layersOf(after)) ? [] : [...old, ...fresh].filter(({ layer }) => layer.length > 0);
	return {
		declarations: new Set([
			...gone,
			...added,
			...declarationsOf(layered)
		]),
		edits: editsOf(absentFrom(fresh, gone), absentFrom(old, added)),
		definitions: changedDefinitions(before.flatMap(({ definitions }) => definitions), after.flatMap(({ definitions }) => definitions))
	};
}
function declarationsOf(rules) {
	return rules.flatMap(({ declarations }) => declarations);
}
function haveSameOrder(a, b) {
	return a.filter((name) => b.includes(name)).join() === b.filter((name) => a.includes(name)).join();
}
function hunksOf(base, head, comparator) {
	if (base.length === 0 || head.length === 0) return [{
		base,
		head
	}];
	const parts = require_unifiedDiff.diffArrays(base, head, {
		comparator,
		maxEditLength: MOST_EDITS
	});
	if (!parts) return [{
		base,
		head
	}];
	const hunks = [{
		base: [],
		head: []
	}];
	for (const { added, removed, value } of parts) {
		const hunk = hunks.at(-1);
		if (added) hunk.head = hunk.head.concat(value);
		else if (removed) hunk.base = hunk.base.concat(value);
		else hunks.push({
			base: [],
			head: []
		});
	}
	return hunks;
}
function isSameRule(a, b) {
	if (a.selector !== b.selector || a.declarations.length !== b.declarations.length) return false;
	const isSame = ({ property, value, important }, index) => {
		const other = b.declarations[index];
		return other?.property === property && other.value === value && other.important === important;
	};
	return a === b || a.declarations.every(isSame) && `${a.queries}${a.layer}` === `${b.queries}${b.layer}`;
}
function absentFrom(rules, declarations) {
	const normalized = new Map();
	const selectorOf = ({ rule: { selector } }) => require_cached.cached(normalized, selector, () => require_listPreviews.normalizeSelector(selector));
	const properties = new Set(declarations.map(({ property }) => property));
	const selectors = new Set(declarations.map(selectorOf));
	const present = new Set();
	for (const rule of rules) for (const each of rule.declarations) if (properties.has(each.property) && selectors.has(selectorOf(each))) present.add(keyOf(each));
	return declarations.filter((each) => !present.has(keyOf(each)));
}
function editsOf(gone, added) {
	const edits = new Map(gone.map((base) => [base, { base }]));
	const unpaired = new Map();
	for (const base of gone) require_engine.addTo(unpaired, slotOf(base), base);
	const counterparts = added.toReversed().map((head) => unpaired.get(slotOf(head))?.pop());
	for (const head of added) {
		const edit = {
			base: counterparts.pop(),
			head
		};
		edits.set(head, edit);
		if (edit.base) edits.set(edit.base, edit);
	}
	return edits;
}
// src/review/styles/cascade/pairings.ts
var Pairings = class {
	unreadable = [];
	#ids = new Map();
	#flat = new Map();
	#pairings = new Map();
	#suspects = new Map();
	get suspects() {
		return [...this.#suspects.values()];
	}
	of({ before, after }) {
		const [a, b] = [this.#keyOf(before), this.#keyOf(after)];
		return a === b ? void 0 : require_cached.cached(this.#pairings, `${a}|${b}`, () => this.#pair(before, after));
	}
	share() {
		const needed = neededLonghands(this.suspects, [...this.#flat.values()].filter((sheet) => sheet !== void 0));
		const [indexes, names] = [new Map(), new Map()];
		return {
			matcher: new require_listPreviews.SelectorMatcher(),
			indexOf: (sheet) => require_cached.cached(indexes, sheet, () => new RuleIndex(rulesSetting(needed, sheet), names))
		};
	}
	#keyOf(sheets) {
		return sheets.map((sheet) => require_cached.cached(this.#ids, sheet, () => this.#ids.size)).join();
	}
	#pair(before, after) {
		const base = before.flatMap((sheet) => this.#flatten(sheet, "base") ?? []);
		const head = after.flatMap((sheet) => this.#flatten(sheet, "head") ?? []);
		if (base.length < before.length || head.length < after.length) return void 0;
		let [old, fresh] = [base, head];
		const isShared = (a, b) => a === b && a?.layers.length === 0;
		while (isShared(old[0], fresh[0])) [old, fresh] = [old.slice(1), fresh.slice(1)];
		while (isShared(old.at(-1), fresh.at(-1))) [old, fresh] = [old.slice(0, -1), fresh.slice(0, -1)];
		const key = `${this.#keyOf(old)}|${this.#keyOf(fresh)}`;
		return new Pairing({
			base,
			head
		}, require_cached.cached(this.#suspects, key, () => findSuspects(old, fresh)));
	}
	#flatten(sheet, side) {
		return require_cached.cached(this.#flat, sheet, () => {
			try {
				return flatten(sheet);
			} catch (error) {
				if (!(error instanceof UnreadableCss)) throw error;
				this.unreadable.push({
					error,
					side
				});
				return;
			}
		});
	}
};
// src/review/styles/causes.ts
function placeOf({ sheet, line, column }) {
	return sheet.locate ? sheet.locate(line, column) ?? {
		path: sheet.path,
		line: 1
	} : {
		path: sheet.path,
		line
	};
}
function findingOf({ before, after, conditions }, { declarations, edits }) {
	const pair = [after, before].filter((each) => each !== void 0);
	const subject = pair.find((each) => edits.has(each)) ?? pair.find((each) => declarations.has(each)) ?? pair[0];
	const edit = edits.get(subject);
	if (edit?.base && edit.head) return findingOfEdit(edit, conditions);
	return describe(subject, subject === after ? "head" : "base", {
		before,
		after,
		conditions
	});
}
function findingOfEdit({ base, head }, conditions) {
	return describe(head ?? base, head ? "head" : "base", {
		before: base,
		after: head,
		conditions: [...conditions]
	});
}
function describe(subject, side, { before, after, conditions }) {
	const shown = ({ property, value, important }) => `${property === subject.property ? "" : `${property}: `}${oneLine(value)}${important ? " !important" : ""}`;
	const { rule, property, sheet, line, column } = subject;
	return {
		key: JSON.stringify([
			side,
			sheet.path,
			line,
			column,
			property,
			subject.value
		]),
		cause: {
			selector: oneLine(rule.selector),
			property,
			...before && { before: shown(before) },
			...after && { after: shown(after) },
			conditions,
			...placeOf(subject),
			side
		}
	};
}
function findingsInDefinition({ before, after }) {
	const subject = after ?? before;
	const common = {
		selector: subject.title,
		conditions: [...subject.queries]
	};
	const finding = (cause) => ({
		key: JSON.stringify(cause),
		cause
	});
	if (!before || !after) return [finding({
		...common,
		property: "",
		...placeOf(subject),
		side: after ? "head" : "base"
	})];
	return [...new Set([...before.parts.keys(), ...after.parts.keys()])].flatMap((property) => {
		const [old, fresh] = [before.parts.get(property), after.parts.get(property)];
		if (old?.value === fresh?.value) return [];
		return finding({
			...common,
			property,
			...old && { before: oneLine(old.written) },
			...fresh && { after: oneLine(fresh.written) },
			...placeOf(fresh ?? old ?? subject),
			side: fresh ? "head" : "base"
		});
	});
}
function causesOf(findings) {
	const groups = new Map();
	for (const { key, cause } of findings) require_engine.addTo(groups, key, cause);
	return new Map([...groups].map(([key, causes]) => [key, merge(causes)]));
}
function merge(causes) {
	const { before, after, ...first } = causes[0];
	return {
		...first,
		selector: [...new Set(causes.map(({ selector }) => selector))].join(", "),
		...before !== void 0 && causes.every((each) => each.before === before) && { before },
		...after !== void 0 && causes.every((each) => each.after === after) && { after },
		conditions: [...new Set(causes.flatMap(({ conditions }) => conditions))].filter((condition) => causes.every((each) => each.conditions.includes(condition) || each.selector.includes(condition)))
	};
}
function oneLine(text) {
	return text.replace(/\s+/g, " ").trim();
}
// src/review/styles/compareStyles.ts
function compareStyles(previews) {
	const pairings = new Pairings();
	const paired = previews.map((preview) => ({
		preview,
		pairing: pairings.of(preview)
	}));
	const shared = pairings.share();
	const found = new Map();
	const reached = new Map();
	const shown = new Set();
	for (const { preview, pairing } of paired) {
		if (!pairing) continue;
		const { suspects } = pairing;
		const everywhere = require_cached.cached(found, suspects, () => inDefinitions(changedImports(suspects.definitions), suspects));
		const inElements = pairing.compare(preview, shared).flatMap((element) => require_cached.cached(found, element, () => {
			for (const declaration of element.shown) shown.add(declaration);
			return [...element.differences.map((each) => findingOf(each, suspects)), ...inDefinitions(element.definitions, suspects)];
		}));
		for (const { key } of [...everywhere, ...inElements]) require_cached.cached(reached, key, () => new Set()).add(preview);
	}
	const causes = causesOf([...found.values()].flat());
	return {
		changes: [...causes].map(([key, cause]) => ({
			...cause,
			previews: [...reached.get(key) ?? []]
		})),
		unshown: unshownIn(pairings.suspects, shown, causes),
		unreadable: pairings.unreadable.map(({ error, side }) => ({
			...placeOf(error.position),
			reason: error.message,
			side
		}))
	};
}
function inDefinitions(names, { definitions }) {
	return [...names].flatMap((name) => definitions.get(name) ?? []).flatMap(findingsInDefinition);
}
function unshownIn(all, shown, reported) {
	const shownKeys = new Set([...shown].map(keyOf));
	const matched = new Set(reported.keys());
	return [...causesOf(all.flatMap((suspects) => {
		return [...[...new Set(suspects.edits.values())].map((edit) => {
			const declaration = edit.head ?? edit.base;
			const finding = findingOfEdit(edit, declaration.rule.queries);
			if (shownKeys.has(keyOf(declaration)) || edit.base && shownKeys.has(keyOf(edit.base))) matched.add(finding.key);
			return finding;
		}), ...inDefinitions(suspects.definitions.keys(), suspects)];
	}).filter(({ key }) => !matched.has(key))).values()];
}
// src/review/styles/pairStyles.ts
function pairStyles(base, head) {
	if (mayHideRules(base, head) || mayHideRules(head, base)) return {
		base,
		head,
		lists: void 0
	};
	return {
		base,
		head,
		lists: {
			before: base.sheets.map((old) => head.sheets.find((sheet) => isSame(old, sheet)) ?? old),
			after: head.sheets
		}
	};
}
function mayHideRules(side, other) {
	const hasOwnGap = [...side.gaps].some(([path, gap]) => !other.gaps.has(path) && !(gap === "missing" && other.paths.has(path)));
	return [...side.gaps.values()].includes("failed") || hasOwnGap && [...other.paths].some((path) => !side.paths.has(path));
}
function isSame(a, b, seen = new Set()) {
	if (a.path !== b?.path || a.css !== b.css || a.imports.size !== b.imports.size) return false;
	if (seen.has(a)) return true;
	seen.add(a);
	return [...a.imports].every(([address, sheet]) => isSame(sheet, b.imports.get(address), seen));
}
// src/review/styles/styleNotes.ts
const MOST_NAMES = 3;
function gapsIn(pairs, ...kinds) {
	const gaps = pairs.flatMap(({ base, head }) => {
		const isCompared = (path, gap) => gap === "missing" && (base.paths.has(path) || head.paths.has(path));
		return [...head.gaps, ...base.gaps].filter(([path, gap]) => kinds.includes(gap) && !isCompared(path, gap));
	});
	return [...new Set(gaps.map(([path]) => path))];
}
function noteOnUnread(pairs, settings) {
	const names = gapsIn(pairs, "missing", "unreadable").filter((name) => !require_listPreviews.FONT_SERVICE.test(name));
	const [first] = names;
	if (first === void 0) return [];
	const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : "";
	const message = `${names.slice(0, MOST_NAMES).join(", ")}${more} cannot be read from Git, so changes there were not compared. For CSS that is built, name its source under site.css.`;
	return [{
		path: settings ?? first,
		line: 1,
		message
	}];
}
function notesOn(base, head) {
	const notes = new Map();
	for (const [diagnostics, prefix] of [[head, ""], [base, "at the base, "]]) for (const { path, line, message } of diagnostics) {
		const key = `${path}\0${message}`;
		if (!notes.has(key)) notes.set(key, {
			path,
			line,
			message: prefix + message
		});
	}
	return [...notes.values()];
}
// src/review/styles/reviewStyles.ts
async function reviewStyles(base, head, matches, touched, compile) {
	const changed = await differing(touched, base, head);
	const isRenamed = require_sourceLinks.namesOtherStyles(base, head);
	if (changed.length === 0 && !isRenamed) return void 0;
	const [namedBefore, namedAfter] = require_sourceLinks.namedStyles(base, head);
	const before = new StoredStyles(base.traversal, base.pages, namedBefore);
	const after = new StoredStyles(head.traversal, head.pages, namedAfter);
	if (compile) for (const side of [before, after]) await side.compile();
	const candidates = await findCandidates(head, matches, [before, after], compile);
	const { pairs, waiting } = candidates;
	const comparison = compareStyles(candidates.previews);
	const isLoadedBy = (path, { base, head }) => base.paths.has(path) || head.paths.has(path);
	const unseen = changed.filter((path) => !pairs.some((pair) => isLoadedBy(path, pair)) && ![before, after].some(({ compiled }) => compiled?.inputs.has(path)));
	const skipped = pairs.filter(({ lists }) => !lists);
	const needCompiling = new Set([
		...gapsIn(pairs, "uncompiled").length > 0 ? unseen : [],
		...gapsIn(isRenamed ? pairs : skipped, "uncompiled"),
		...changed.filter((path) => [...waiting].some((pair) => isLoadedBy(path, pair)))
	]);
	const mayBeUnread = isRenamed || unseen.some((path) => !needCompiling.has(path));
	const problemsOf = (side, { compiled }) => [...compiled?.diagnostics ?? [], ...comparison.unreadable.filter((each) => each.side === side).map((each) => require_project.warningAt(each, `this CSS does not parse (${each.reason}), so it was not compared.`))];
	const place = await placer(base, head);
	const isComplete = waiting.size === 0 && skipped.length === 0 && candidates.templateProblems.length === 0;
	return {
		changes: comparison.changes.map(({ previews, ...cause }) => ({
			...place(cause),
			reached: sectionsOf(previews)
		})).filter(({ reached }) => reached.length > 0),
		unshown: isComplete ? comparison.unshown.map(place) : [],
		sectionCount: candidates.sectionCount,
		needCompiling: [...needCompiling].sort(),
		problems: [...notesOn(problemsOf("base", before), [...problemsOf("head", after), ...candidates.templateProblems]), ...noteOnUnread(mayBeUnread ? pairs : skipped, head.project.config.file)]
	};
}
async function differing(rootPaths, base, head) {
	const [before, after] = await Promise.all([readAdmitted(base.traversal, rootPaths, "stylesheet"), readAdmitted(head.traversal, rootPaths, "stylesheet")]);
	const textOf = (bytes) => bytes && require_project.decodeText(bytes);
	return rootPaths.filter((path) => textOf(before.get(path)) !== textOf(after.get(path))).map((path) => head.traversal.workspace.toProject(path));
}
async function findCandidates({ pages, traversal, project: { config, plugins } }, matches, [before, after], compile) {
	const run = compile ? await runStoredTemplates(pages, traversal, config.site?.namespaces, plugins) : {
		pages,
		diagnostics: []
	};
	const results = run.pages.flatMap(({ sections }) => sections);
	const rendered = new Map(pages.flatMap(({ sections }) => sections).map((each, index) => [each, results[index]]));
	const earlier = new Map([...matches].map(([now, was]) => [now.section, was.section]));
	const found = {
		previews: [],
		pairs: [],
		waiting: new Set(),
		sectionCount: 0,
		templateProblems: run.diagnostics
	};
	const known = new Map();
	const read = new Map();
	const sheetsOf = (stylesheets) => {
		const all = new Set(stylesheets);
		for (const { imports } of all) for (const each of imports.values()) all.add(each);
		return [...all].flatMap((each) => require_cached.cached(read, each, () => require_listPreviews.Sheet.read(each.css)) ?? []);
	};
	const { htmlClass, bodyClass = "" } = config.site ?? {};
	for (const entry of require_sourceLinks.entriesOf(pages)) {
		const shown = rendered.get(entry.section) ?? entry.section;
		if (!shown.examples.some(({ preview }) => preview) || entry.page.layout === "prose") continue;
		found.sectionCount++;
		const was = earlier.get(entry.section)?.origins.length ? earlier.get(entry.section) : void 0;
		const [old, fresh] = [await before.of(was ?? entry.section), await after.of(entry.section)];
		let pair = known.get(fresh)?.find(({ base }) => base === old);
		if (!pair) {
			pair = pairStyles(old, fresh);
			require_engine.addTo(known, fresh, pair);
			found.pairs.push(pair);
		}
		const section = was && require_sourceLinks.subjectOf(entry);
		const notRun = compile ? [] : require_listPreviews.examplesToRun(entry.section);
		const sheets = shown.details.modifiers?.length ? sheetsOf([...fresh.sheets, ...pair.lists?.before ?? []]) : [];
		const listed = require_listPreviews.listPreviews(entry.home, shown, {
			sheets,
			htmlClass,
			bodyClass
		});
		for (const { id, example, markup, wrapper } of listed) if (notRun.includes(example)) found.waiting.add(pair);
		else if (pair.lists) found.previews.push({
			id,
			section,
			markup,
			wrapper,
			htmlClass,
			bodyClass,
			...pair.lists
		});
	}
	return found;
}
async function placer(base, head) {
	const { workspace } = head.traversal;
	const listings = {
		base: await base.traversal.snapshot.list(),
		head: await head.traversal.snapshot.list()
	};
	const externals = new Map();
	return (cause) => {
		const { side, path } = cause;
		const external = require_cached.cached(externals, `${side} ${path}`, () => listings[side].kind(workspace.toRoot(path)) !== "file");
		return {
			...cause,
			external
		};
	};
}
function sectionsOf(previews) {
	const ids = new Map();
	for (const { section, id } of previews) if (section) require_engine.addTo(ids, section, id);
	return [...ids].map(([section, previews]) => ({
		section,
		previews
	}));
}
exports.reviewStyles = reviewStyles;
