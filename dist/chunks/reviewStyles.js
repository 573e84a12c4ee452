const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_project = require("./project.js");
const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_credentials = require("./credentials.js");
const require_runTemplates = require("./runTemplates.js");
const require_sectionStyles = require("./sectionStyles.js");
const require_storedFiles = require("./storedFiles.js");
const require_importTargets = require("./importTargets.js");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
let node_timers_promises = require("node:timers/promises");
const require_reviewEach = require("./reviewEach.js");
const require_names = require("./names.js");
const require_postcss = require("./postcss.js");
const require_unifiedDiff = require("./unifiedDiff.js");
// src/styles/previews/stored/runStoredTemplates.ts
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
		const pages = await require_runTemplates.runTemplates(written, traversal, {
			read,
			diagnostics
		}, namespaces, plugins);
		if (wanted.size === 0) return {
			pages,
			diagnostics
		};
		const paths = (await require_sectionStyles.allFiles(traversal)).filter((path) => wanted.has(require_start.extensionOf(path)));
		for (const [path, bytes] of await require_storedFiles.readAdmitted(traversal, paths, "template")) contents.set(path, bytes);
		for (const extension of wanted) loaded.add(extension);
		wanted.clear();
	}
}
// src/styles/previews/stored/withCopy.ts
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
		for (const [path, bytes] of files) (0, node_fs.writeFileSync)(prepared(path), bytes);
		for (const path of borrowed.filter((each) => !(0, node_fs.existsSync)(placeOf(each)))) {
			const onDisk = (0, node_path.join)(workspace.root, path);
			if (require_start.ignoringErrors(() => (0, node_fs.statSync)(onDisk).isDirectory())) (0, node_fs.symlinkSync)(onDisk, prepared(path), "junction");
			else if (require_engine.isStylesheet$1(path)) {
				const bytes = gate.readFromDisk(workspace.toProject(path), "stylesheet");
				if (typeof bytes !== "string") (0, node_fs.writeFileSync)(prepared(path), bytes);
			}
		}
		return compile({
			originalOf: (file) => file.startsWith(folder + node_path.sep) ? (0, node_path.join)(drive, (0, node_path.relative)(folder, file)) : file,
			copyOf(original) {
				const path = require_start.relativePath(workspace.root, original);
				const held = files.has(path) ? path : gate.followLinks(path);
				return files.has(held) ? placeOf(held) : void 0;
			}
		});
	});
}
async function filesToCopy(traversal) {
	const paths = await require_sectionStyles.allFiles(traversal);
	const stylesheets = await require_storedFiles.readAdmitted(traversal, paths.filter(require_engine.isStylesheet$1), "stylesheet");
	if (![...stylesheets].some(([path, bytes]) => /\.(?:less|styl|stylus)$/.test(path) && LOADS_OTHER_FILES.test(bytes.toString()))) return stylesheets;
	const others = paths.filter((path) => !require_engine.isStylesheet$1(path) && (require_engine.isBuildOutput(path, "asset") || /\.(?:json|txt)$/.test(path)));
	return new Map([...stylesheets, ...await require_storedFiles.readAdmitted(traversal, others, "stylesheet")]);
}
async function borrowedBeside(paths, { workspace, snapshot }) {
	const listing = await snapshot.list();
	const onDisk = [...new Set(["", ...paths.flatMap(require_start.ancestorsOf)])].filter((folder) => folder === "" || !require_start.leadsOutside(folder) && listing.kind(folder) === "folder").flatMap((folder) => (require_start.ignoringErrors(() => (0, node_fs.readdirSync)((0, node_path.join)(workspace.root, folder))) ?? []).map((name) => require_start.joinPath(folder, name))).filter((path) => !require_engine.hasDotName(require_start.nameOf(path)));
	const unlisted = onDisk.filter((path) => !listing.kind(path));
	const ignored = await require_engine.checkIgnore(workspace.requireRepository("Compiling a review"), unlisted);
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
// src/styles/previews/stored/compileStored.ts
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
			const run = require_runTemplates.findCompiler(workspace, access, require_runTemplates.compilerFor(path), copy);
			if (!run) access.diagnostics.push(require_project.errorAt({
				path,
				line: 1
			}, require_runTemplates.missingMessage(workspace, require_runTemplates.compilerFor(path))));
			const result = run?.(path);
			if (!result) failures++;
			return result;
		};
		const parts = styled.length > 0 ? require_runTemplates.cutOwnStyles(styled, traversal.files, compile) : [];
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
// src/styles/previews/stored/storedStyles.ts
const IMPORT_OR_COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|@import((?:"[^"\n]*"|'[^'\n]*'|[^;{}])*)/gi;
var StoredStyles = class {
	compiled;
	#traversal;
	#named;
	#sections;
	#loaded = new Map();
	#lists = new Map();
	constructor(traversal, pages, named) {
		this.#traversal = traversal;
		this.#named = named?.map((name) => require_sectionStyles.isUrl(name) ? name : require_start.joinPath(name));
		const sections = pages.flatMap((page) => page.layout === "prose" ? [] : page.sections);
		this.#sections = new Map(sections.map((section) => [section.id, section]));
	}
	async compile() {
		const entries = this.#named?.filter((name) => !require_sectionStyles.isUrl(name) && require_runTemplates.compilerFor(name)) ?? [];
		const styled = [...this.#sections.values()].filter(require_sectionStyles.hasOwnCss);
		if (entries.length > 0 || styled.length > 0) this.compiled = await compileStored(this.#traversal, entries, styled);
	}
	of(section) {
		const homes = this.#named || require_sectionStyles.hasOwnCss(section) ? [] : require_sectionStyles.homeCssOf(section);
		const key = require_sectionStyles.hasOwnCss(section) ? `own ${section.id}` : `home ${homes.join("\0")}`;
		return require_start.cached(this.#lists, key, async () => {
			const loaded = [];
			for (const name of this.#named ?? []) loaded.push(await this.#load(name, "setting"));
			for (const path of homes) loaded.push(await this.#load(path, "siteLink"));
			return collect([...loaded, ...require_sectionStyles.hasOwnCss(section) ? await this.#ownOf(section) : []]);
		});
	}
	async #ownOf(section) {
		const parts = this.compiled?.own;
		if (!parts) return [{
			path: section.layers[0]?.origin.path ?? "",
			gap: this.compiled ? "failed" : "uncompiled"
		}];
		const wanted = [...parts.filter((part) => !part.section), ...require_sectionStyles.involvedIn(section, this.#sections).flatMap(({ id }) => parts.findLast((part) => part.section?.id === id) ?? [])];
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
		if (require_sectionStyles.isUrl(path)) return {
			path,
			gap: "unreadable"
		};
		if (use === "setting" && require_runTemplates.compilerFor(path)) {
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
		const stored = await require_storedFiles.readStored(this.#traversal, path, use);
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
		const sheet = {
			...content,
			imports,
			named: []
		};
		this.#loaded.set(key, sheet);
		for (const [, params = ""] of sheet.css.matchAll(IMPORT_OR_COMMENT)) {
			const written = require_importTargets.importTargets(params)[0]?.address ?? "";
			const address = require_engine.parseAddress(written, "html")?.path;
			if (!address && !require_sectionStyles.isUrl(written)) continue;
			const imported = await this.#load(address ? require_sectionStyles.pathFrom(sheet.path, address) : written, "stylesheet");
			sheet.named.push(imported);
			if ("css" in imported) imports.set(written, imported);
		}
		return sheet;
	}
};
function collect(loaded) {
	const all = new Set(loaded);
	for (const each of all) if ("css" in each) for (const next of each.named) all.add(next);
	return {
		sheets: loaded.filter((each) => "css" in each),
		paths: new Set([...all].filter((each) => "css" in each).map(({ path }) => path)),
		gaps: new Map([...all].filter((each) => "gap" in each).map(({ path, gap }) => [path, gap]))
	};
}
// node_modules/@csstools/css-syntax-patches-for-csstree/dist/index.json
var next = {
	"atrules": {
		"apply": { "prelude": "[ <dashed-ident> | <dashed-function> ]" },
		"color-profile": {
			"prelude": "[ <dashed-ident> | device-cmyk ]",
			"descriptors": {
				"components": "<ident>#",
				"rendering-intent": "relative-colorimetric | absolute-colorimetric | perceptual | saturation",
				"src": "<url>"
			}
		},
		"container": { "prelude": "<container-query-list>" },
		"custom-media": { "prelude": "<extension-name> [ <media-query-list> | true | false ]" },
		"custom-selector": { "prelude": "<custom-selector> <selector-list>" },
		"font-feature-values": {
			"prelude": "<font-family-name>#",
			"descriptors": { "font-display": "auto | block | swap | fallback | optional" }
		},
		"function": {
			"prelude": "<function-token> <function-parameter>#? ','? ) [ returns <css-type> ]?",
			"descriptors": { "result": "<declaration-value>?" }
		},
		"import": { "prelude": "[ <url> | <string> ] [ [ layer | layer( <layer-name> ) ] || [ scope | scope( <scope-start> | <scope-boundaries> ) ] || <supports-import-condition> ]? <media-import-condition>?" },
		"layer": { "prelude": "<layer-name>? | <layer-name>#" },
		"location": { "prelude": "<dashed-ident>" },
		"mixin": { "prelude": "[ <function-token> <function-parameter>#? ','? ) | <ident-token> ]" },
		"navigation": { "prelude": "<navigation-condition>" },
		"page": {
			"prelude": "<page-selector-list>?",
			"descriptors": {
				"margin": "<'margin'>",
				"margin-bottom": "<'margin-bottom'>",
				"margin-left": "<'margin-left'>",
				"margin-right": "<'margin-right'>",
				"margin-top": "<'margin-top'>",
				"page-margin-safety": "none | clamp | add"
			}
		},
		"property": { "prelude": "<custom-property-name># | <custom-property-name> <css-type>? [ : <declaration-value>? ]?" },
		"scope": { "prelude": "<scope-boundaries>?" },
		"supports-condition": { "prelude": "<supports-condition-name>" },
		"font-face": { "descriptors": {
			"ascent-override": "[ normal | <percentage [0,∞]> ]{1,2}",
			"descent-override": "[ normal | <percentage [0,∞]> ]{1,2}",
			"font-family": "<font-family-name>",
			"font-language-override": "normal | <string>",
			"font-named-instance": "auto | <string>",
			"font-size": "auto | [ <number> ]{1,2}",
			"font-style": "auto | normal | italic | left | right | oblique [ <angle [-90deg,90deg]>{1,2} ]?",
			"font-weight": "| auto",
			"font-width": "auto | <'font-width'>{1,2}",
			"line-gap-override": "[ normal | <percentage [0,∞]> ]{1,2}",
			"size-adjust": "<percentage [0,∞]>",
			"src": "<font-src-list>",
			"subscript-position-override": "[ normal | from-font | <percentage> ]{1,2}",
			"subscript-size-override": "[ normal | from-font | <percentage [0,∞]> ]{1,2}",
			"superscript-position-override": "[ normal | from-font | <percentage> ]{1,2}",
			"superscript-size-override": "[ normal | from-font | <percentage [0,∞]> ]{1,2}",
			"unicode-range": "<unicode-range-token>#"
		} },
		"font-palette-values": { "descriptors": { "font-family": "<font-family-name>#" } },
		"position-try": { "descriptors": {
			"position-anchor": "<'position-anchor'>",
			"position-area": "<'position-area'>"
		} },
		"view-transition": { "descriptors": { "types": "none | <view-transition-type>+" } }
	},
	"properties": {
		"align-self": "auto | <overflow-position>? [ normal | <self-position> ] | stretch | <baseline-position> | anchor-center",
		"alignment-baseline": "auto | before-edge | text-before-edge | after-edge | text-after-edge | baseline | <baseline-metric>",
		"all": " | revert-rule",
		"anchor-name": "none | <anchor-name>#",
		"anchor-scope": "none | all | <anchor-name>#",
		"animation-delay": "[ <'animation-delay-start'> <'animation-delay-end'>? ]#",
		"animation-delay-end": "<time [0s,∞]>#",
		"animation-delay-start": "<time>#",
		"animation-range-center": "[ normal | [ <length-percentage> | <timeline-range-center-subject> <length-percentage>? ] ]#",
		"appearance": "none | auto | base | base-select | <compat-auto> | <compat-special>",
		"background-blend-mode": "<'mix-blend-mode'>#",
		"background-position-block": "[ center | [ [ start | end ]? <length-percentage>? ]! ]#",
		"background-position-inline": "[ center | [ [ start | end ]? <length-percentage>? ]! ]#",
		"background-repeat-block": "<repetition>#",
		"background-repeat-inline": "<repetition>#",
		"background-repeat-x": "<repetition>#",
		"background-repeat-y": "<repetition>#",
		"background-tbd": "<bg-layer>#",
		"baseline-shift": "<length-percentage> | sub | super | top | center | bottom",
		"block-ellipsis": "no-ellipsis | ellipsis | <string>",
		"block-size": "auto | <box-size> | <anchor-size()>",
		"block-step": "<'block-step-size'> || <'block-step-insert'> || <'block-step-align'> || <'block-step-round'>",
		"block-step-align": "auto | center | start | end",
		"block-step-insert": "margin-box | padding-box | content-box",
		"block-step-round": "up | down | nearest",
		"block-step-size": "none | <length [0,∞]>",
		"bookmark-label": "<content-list>",
		"bookmark-level": "none | <integer [1,∞]>",
		"bookmark-state": "open | closed",
		"border-block-clip": "<'border-top-clip'>",
		"border-block-end": "<line-width> || <line-style> || <color>",
		"border-block-end-clip": "none | [ <length-percentage [0,∞]> | <flex> ]+",
		"border-block-end-color": "<color> | <image-1D>",
		"border-block-end-radius": "<length-percentage [0,∞]>{1,2} [ / <length-percentage [0,∞]>{1,2} ]?",
		"border-block-end-style": "<line-style>",
		"border-block-end-width": "<line-width>",
		"border-block-start": "<line-width> || <line-style> || <color>",
		"border-block-start-clip": "none | [ <length-percentage [0,∞]> | <flex> ]+",
		"border-block-start-color": "<color> | <image-1D>",
		"border-block-start-radius": "<length-percentage [0,∞]>{1,2} [ / <length-percentage [0,∞]>{1,2} ]?",
		"border-block-start-style": "<line-style>",
		"border-block-start-width": "<line-width>",
		"border-bottom-clip": "none | [ <length-percentage [0,∞]> | <flex> ]+",
		"border-bottom-color": "<color> | <image-1D>",
		"border-bottom-left-radius": "<border-radius>",
		"border-bottom-radius": "<length-percentage [0,∞]>{1,2} [ / <length-percentage [0,∞]>{1,2} ]?",
		"border-bottom-right-radius": "<border-radius>",
		"border-boundary": "none | parent | display",
		"border-clip": "<'border-top-clip'>",
		"border-color": "[ <color> | <image-1D> ]{1,4}",
		"border-end-end-radius": "<border-radius>",
		"border-end-start-radius": "<border-radius>",
		"border-inline-clip": "<'border-top-clip'>",
		"border-inline-end": "<line-width> || <line-style> || <color>",
		"border-inline-end-clip": "none | [ <length-percentage [0,∞]> | <flex> ]+",
		"border-inline-end-color": "<color> | <image-1D>",
		"border-inline-end-radius": "<length-percentage [0,∞]>{1,2} [ / <length-percentage [0,∞]>{1,2} ]?",
		"border-inline-end-style": "<line-style>",
		"border-inline-end-width": "<line-width>",
		"border-inline-start": "<line-width> || <line-style> || <color>",
		"border-inline-start-clip": "none | [ <length-percentage [0,∞]> | <flex> ]+",
		"border-inline-start-color": "<color> | <image-1D>",
		"border-inline-start-radius": "<length-percentage [0,∞]>{1,2} [ / <length-percentage [0,∞]>{1,2} ]?",
		"border-inline-start-style": "<line-style>",
		"border-inline-start-width": "<line-width>",
		"border-left-clip": "none | [ <length-percentage [0,∞]> | <flex> ]+",
		"border-left-color": "<color> | <image-1D>",
		"border-left-radius": "<length-percentage [0,∞]>{1,2} [ / <length-percentage [0,∞]>{1,2} ]?",
		"border-limit": "all | [ sides | corners ] <length-percentage [0,∞]>? | [ top | right | bottom | left ] <length-percentage [0,∞]>",
		"border-right-clip": "none | [ <length-percentage [0,∞]> | <flex> ]+",
		"border-right-color": "<color> | <image-1D>",
		"border-right-radius": "<length-percentage [0,∞]>{1,2} [ / <length-percentage [0,∞]>{1,2} ]?",
		"border-shape": "none | [ <basic-shape> <geometry-box>? ]{1,2}",
		"border-spacing": "<length [0,∞]>{1,2}",
		"border-start-end-radius": "<border-radius>",
		"border-start-start-radius": "<border-radius>",
		"border-style": "<'border-top-style'>{1,4}",
		"border-top-clip": "none | [ <length-percentage [0,∞]> | <flex> ]+",
		"border-top-color": "<color> | <image-1D>",
		"border-top-left-radius": "<border-radius>",
		"border-top-radius": "<length-percentage [0,∞]>{1,2} [ / <length-percentage [0,∞]>{1,2} ]?",
		"border-top-right-radius": "<border-radius>",
		"border-width": "<'border-top-width'>{1,4}",
		"box-shadow": "<spread-shadow>#",
		"box-shadow-blur": "<length [0,∞]>#",
		"box-shadow-color": "<color>#",
		"box-shadow-offset": "[ none | <length>{1,2} ]#",
		"box-shadow-position": "[ outset | inset ]#",
		"box-shadow-spread": "<length>#",
		"box-snap": "none | block-start | block-end | center | baseline | last-baseline",
		"caret-color": "auto | <color> [ auto | <color> ]?",
		"clear": "| block-start | block-end | top | bottom | both-inline | both-block",
		"clip": "rect( <top> , <right> , <bottom> , <left> ) | rect( <top> <right> <bottom> <left> ) | auto",
		"color-adjust": "<'print-color-adjust'>",
		"color-interpolation": "auto | sRGB | linearRGB | <color-interpolation-method>",
		"column-count": "auto | <integer [1,∞]>",
		"column-fill": "| balance-all",
		"column-gap": "normal | <length-percentage [0,∞]> | <line-width>",
		"column-rule": "<gap-rule-list> | <gap-auto-rule-list>",
		"column-rule-break": "none | normal | intersection",
		"column-rule-color": "<line-color-list> | <auto-line-color-list>",
		"column-rule-inset": "<'column-rule-inset-cap'> [ / <'column-rule-inset-junction'> ]?",
		"column-rule-inset-cap": "<inset-value> <inset-value>?",
		"column-rule-inset-cap-end": "<inset-value>",
		"column-rule-inset-cap-start": "<inset-value>",
		"column-rule-inset-end": "<inset-value>",
		"column-rule-inset-junction": "<inset-value> <inset-value>?",
		"column-rule-inset-junction-end": "<inset-value>",
		"column-rule-inset-junction-start": "<inset-value>",
		"column-rule-inset-start": "<inset-value>",
		"column-rule-style": "<line-style-list> | <auto-line-style-list>",
		"column-rule-visibility-items": "all | around | between | normal",
		"column-rule-width": "<line-width-list> | <auto-line-width-list>",
		"column-span": "| <integer [1,∞]> | auto",
		"column-width": "auto | <box-size>",
		"contain": "none | strict | content | [ [ size | inline-size ] || layout || style || paint ]",
		"contain-intrinsic-block-size": "auto? [ none | <length [0,∞]> ]",
		"contain-intrinsic-height": "auto? [ none | <length [0,∞]> ]",
		"contain-intrinsic-inline-size": "auto? [ none | <length [0,∞]> ]",
		"contain-intrinsic-size": "[ auto? [ none | <length [0,∞]> ] ]{1,2}",
		"contain-intrinsic-width": "auto? [ none | <length [0,∞]> ]",
		"container-type": "normal | [ [ size | inline-size ] || scroll-state ]",
		"content": "normal | none | [ <content-replacement> | <content-list> ] [ / <alt-text> ]? | <element()>",
		"continue": "normal | discard | collapse | -webkit-legacy | overflow | paginate | fragments",
		"copy-into": "none | [ [ <custom-ident> <content-level> ] [, <custom-ident> <content-level> ]* ]?",
		"corner": "<'corner-shape'> || <'border-radius'>",
		"corner-block-end": "<'corner-top-shape'> || <'border-top-radius'>",
		"corner-block-end-shape": "<'corner-top-left-shape'>{1,2}",
		"corner-block-start": "<'corner-top-shape'> || <'border-top-radius'>",
		"corner-block-start-shape": "<'corner-top-left-shape'>{1,2}",
		"corner-bottom": "<'corner-top-shape'> || <'border-top-radius'>",
		"corner-bottom-left": "<'corner-top-left-shape'> || <'border-top-left-radius'>",
		"corner-bottom-right": "<'corner-top-left-shape'> || <'border-top-left-radius'>",
		"corner-bottom-shape": "<'corner-top-left-shape'>{1,2}",
		"corner-end-end": "<'corner-top-left-shape'> || <'border-top-left-radius'>",
		"corner-end-start": "<'corner-top-left-shape'> || <'border-top-left-radius'>",
		"corner-inline-end": "<'corner-top-shape'> || <'border-top-radius'>",
		"corner-inline-end-shape": "<'corner-top-left-shape'>{1,2}",
		"corner-inline-start": "<'corner-top-shape'> || <'border-top-radius'>",
		"corner-inline-start-shape": "<'corner-top-left-shape'>{1,2}",
		"corner-left": "<'corner-top-shape'> || <'border-top-radius'>",
		"corner-left-shape": "<'corner-top-left-shape'>{1,2}",
		"corner-right": "<'corner-top-shape'> || <'border-top-radius'>",
		"corner-right-shape": "<'corner-top-left-shape'>{1,2}",
		"corner-shape": "<'corner-top-left-shape'>{1,4}",
		"corner-start-end": "<'corner-top-left-shape'> || <'border-top-left-radius'>",
		"corner-start-start": "<'corner-top-left-shape'> || <'border-top-left-radius'>",
		"corner-top": "<'corner-top-shape'> || <'border-top-radius'>",
		"corner-top-left": "<'corner-top-left-shape'> || <'border-top-left-radius'>",
		"corner-top-right": "<'corner-top-left-shape'> || <'border-top-left-radius'>",
		"corner-top-shape": "<'corner-top-left-shape'>{1,2}",
		"cursor": "[ <cursor-image> , ]* <cursor-predefined>",
		"cx": "<length-percentage>",
		"cy": "<length-percentage>",
		"display": "[ <display-outside> || <display-inside> ] | <display-listitem> | <display-internal> | <display-box> | <display-legacy> | <-non-standard-display> | grid-lanes | inline-grid-lanes | <display-outside> || [ <display-inside> | math ]",
		"dominant-baseline": "use-script | no-change | reset-size | text-after-edge | text-before-edge | auto | <baseline-metric>",
		"event-trigger": "none | [ <'event-trigger-name'> <'event-trigger-source'> ]#",
		"event-trigger-name": "none | <dashed-ident>#",
		"event-trigger-source": "[ none | <event-function>+ [ / <event-function>+ ]? ]#",
		"fill-break": "bounding-box | slice | clone",
		"fill-color": "<color>",
		"fill-image": "<paint>#",
		"fill-opacity": "<'opacity'>",
		"fill-origin": "match-parent | fill-box | stroke-box | content-box | padding-box | border-box",
		"fill-position": "<position>#",
		"fill-repeat": "<repeat-style>#",
		"fill-size": "<bg-size>#",
		"filter": "none | <filter-value-list>",
		"fit-tolerance": "normal | <length-percentage [0,∞]> | infinite",
		"flex-grow": "<number [0,∞]>",
		"flex-line-count": "<integer [1,∞]>",
		"flex-shrink": "<number [0,∞]>",
		"flex-wrap": "nowrap | [ wrap | wrap-reverse ] || balance",
		"float": "| block-start | block-end | snap-block | snap-block( <length> , [ start | end | near ]? ) | snap-inline | snap-inline( <length> , [ left | right | near ]? ) | top | bottom | footnote",
		"float-defer": "<integer> | last | none",
		"float-offset": "<length-percentage>",
		"float-reference": "inline | column | region | page",
		"flow-from": "<custom-ident> | none",
		"flow-into": "none | <custom-ident> [ element | content ]?",
		"font": "[ [ <'font-style'> || <font-variant-css2> || <'font-weight'> || <font-width-css3> ]? <'font-size'> [ / <'line-height'> ]? <'font-family'># ] | <system-font-family-name> | <-non-standard-font>",
		"font-family": "[ <font-family-name> | <generic-font-family> ]#",
		"font-size-adjust": "none | [ ex-height | cap-height | ch-width | ic-width | ic-height ]? [ from-font | <number [0,∞]> ]",
		"font-stretch": "normal | <percentage [0,∞]> | ultra-condensed | extra-condensed | condensed | semi-condensed | semi-expanded | expanded | extra-expanded | ultra-expanded",
		"font-style": "normal | italic | left | right | oblique <angle [-90deg,90deg]>?",
		"font-synthesis-style": "auto | none | oblique-only",
		"font-variant": "normal | none | [ [ <common-lig-values> || <discretionary-lig-values> || <historical-lig-values> || <contextual-alt-values> ] || [ small-caps | all-small-caps | petite-caps | all-petite-caps | unicase | titling-caps ] || [ stylistic( <font-feature-value-name> ) || historical-forms || styleset( <font-feature-value-name># ) || character-variant( <font-feature-value-name># ) || swash( <font-feature-value-name> ) || ornaments( <font-feature-value-name> ) || annotation( <font-feature-value-name> ) ] || [ <numeric-figure-values> || <numeric-spacing-values> || <numeric-fraction-values> || ordinal || slashed-zero ] || [ <east-asian-variant-values> || <east-asian-width-values> || ruby ] || [ sub | super ] || [ text | emoji | unicode ] ]",
		"font-variant-alternates": "normal | [ stylistic( <font-feature-value-name> ) || historical-forms || styleset( <font-feature-value-name># ) || character-variant( <font-feature-value-name># ) || swash( <font-feature-value-name> ) || ornaments( <font-feature-value-name> ) || annotation( <font-feature-value-name> ) ]",
		"font-variation-settings": "normal | [ <opentype-tag> <number> ]#",
		"footnote-display": "block | inline | compact",
		"footnote-policy": "auto | line | block",
		"frame-sizing": "auto | content-width | content-height | content-block-size | content-inline-size",
		"glyph-orientation-vertical": "auto | 0deg | 90deg | 0 | 90",
		"grid-column-gap": "normal | <length-percentage [0,∞]> | <line-width>",
		"grid-gap": "<'row-gap'> <'column-gap'>?",
		"grid-row-gap": "normal | <length-percentage [0,∞]> | <line-width>",
		"height": "auto | <box-size> | <anchor-size()> | <-non-standard-size>",
		"hyphenate-limit-chars": "[ auto | <integer [0,∞]> ]{1,3}",
		"hyphenate-limit-last": "none | always | column | page | spread",
		"hyphenate-limit-lines": "no-limit | <integer [0,∞]>",
		"hyphenate-limit-zone": "<length-percentage>",
		"image-animation": "normal | paused | stopped | running",
		"image-orientation": "from-image | none | [ <angle> || flip ]",
		"image-rendering": "auto | smooth | high-quality | pixelated | crisp-edges | <-non-standard-image-rendering>",
		"initial-letter": "normal | <number [1,∞]> <integer [1,∞]> | <number [1,∞]> && [ drop | raise ]?",
		"initial-letter-align": "[ border-box? [ alphabetic | ideographic | hanging | leading ]? ]!",
		"initial-letter-wrap": "none | first | all | grid | <length-percentage>",
		"inline-size": "auto | <box-size> | <anchor-size()>",
		"inline-sizing": "normal | stretch",
		"input-security": "auto | none",
		"isolation": "<isolation-mode>",
		"justify-self": "auto | <overflow-position>? [ normal | <self-position> | left | right ] | stretch | <baseline-position> | anchor-center",
		"line-clamp": "none | [ <integer [1,∞]> || auto || <'block-ellipsis'> ] -webkit-legacy?",
		"line-fit-edge": "leading | <text-edge>",
		"line-grid": "match-parent | create",
		"line-height": "normal | <number [0,∞]> | <length-percentage [0,∞]>",
		"line-height-step": "<length [0,∞]>",
		"line-padding": "<length>",
		"line-snap": "none | baseline | contain",
		"link-parameters": "none | <param()>#",
		"list-style": "<'list-style-position'> || <'list-style-image'> || <'list-style-type'>",
		"margin-break": "auto | keep | discard",
		"margin-trim": "none | block | [ block-start || block-end ]",
		"marker": "none | <marker-ref>",
		"marker-end": "none | <marker-ref>",
		"marker-mid": "none | <marker-ref>",
		"marker-side": "match-self | match-parent",
		"marker-start": "none | <marker-ref>",
		"mask-border-outset": "<'border-image-outset'>",
		"mask-border-repeat": "<'border-image-repeat'>",
		"mask-border-slice": "<'border-image-slice'>",
		"mask-border-source": "<'border-image-source'>",
		"mask-border-width": "<'border-image-width'>",
		"max-block-size": "none | <box-size> | <anchor-size()>",
		"max-height": "none | <box-size> | <anchor-size()> | <-non-standard-size>",
		"max-inline-size": "none | <box-size> | <anchor-size()>",
		"max-lines": "<integer [1,∞]> || auto",
		"max-size": "<'max-width'> <'max-height'>?",
		"max-width": "none | <box-size> | <anchor-size()> | <-non-standard-size>",
		"min-block-size": "auto | <box-size> | <anchor-size()>",
		"min-height": "auto | <box-size> | <anchor-size()> | <-non-standard-size>",
		"min-inline-size": "auto | <box-size> | <anchor-size()>",
		"min-intrinsic-sizing": "legacy | zero-if-scroll || zero-if-extrinsic",
		"min-size": "<'min-width'> <'min-height'>?",
		"min-width": "auto | <box-size> | <anchor-size()> | <-non-standard-size>",
		"mix-blend-mode": "<blend-mode> | plus-lighter",
		"object-fit": "fill | none | [ contain | cover ] || scale-down",
		"orphans": "<integer [1,∞]>",
		"outline-color": "auto | <'border-top-color'>",
		"outline-offset": "<length> | inset",
		"overflow": "<'overflow-block'>{1,2} | <-non-standard-overflow>",
		"overflow-block": "| <-non-standard-overflow>",
		"overflow-clip-margin": "<visual-box> || <length>",
		"overflow-clip-margin-block": "<visual-box> || <length>",
		"overflow-clip-margin-block-end": "<visual-box> || <length>",
		"overflow-clip-margin-block-start": "<visual-box> || <length>",
		"overflow-clip-margin-bottom": "<visual-box> || <length>",
		"overflow-clip-margin-inline": "<visual-box> || <length>",
		"overflow-clip-margin-inline-end": "<visual-box> || <length>",
		"overflow-clip-margin-inline-start": "<visual-box> || <length>",
		"overflow-clip-margin-left": "<visual-box> || <length>",
		"overflow-clip-margin-right": "<visual-box> || <length>",
		"overflow-clip-margin-top": "<visual-box> || <length>",
		"overflow-inline": "| <-non-standard-overflow>",
		"overflow-x": "| <-non-standard-overflow>",
		"overflow-y": "| <-non-standard-overflow>",
		"overscroll-behavior": "[ contain | none | auto | chain ]{1,2}",
		"overscroll-behavior-block": "contain | none | auto | chain",
		"overscroll-behavior-inline": "contain | none | auto | chain",
		"overscroll-behavior-x": "contain | none | auto | chain",
		"overscroll-behavior-y": "contain | none | auto | chain",
		"path-length": "none | <length [0,∞]>",
		"pause-after": "<time [0s,∞]> | none | x-weak | weak | medium | strong | x-strong",
		"pause-before": "<time [0s,∞]> | none | x-weak | weak | medium | strong | x-strong",
		"perspective": "none | <length [0,∞]>",
		"pointer-events": "| bounding-box",
		"pointer-timeline": "[ <'pointer-timeline-name'> <'pointer-timeline-axis'>? ]#",
		"pointer-timeline-axis": "[ block | inline | x | y ]#",
		"pointer-timeline-name": "[ none | <dashed-ident> ]#",
		"position": "| <running()>",
		"position-anchor": "| normal | match-parent",
		"position-try-fallbacks": "none | [ [ <dashed-ident> || <try-tactic> ] | <position-area> ]#",
		"position-visibility": "always | [ anchor-valid || anchor-visible || no-overflow ]",
		"quotes": "auto | none | [ <string> <string> ]+",
		"r": "<length-percentage [0,∞]>",
		"region-fragment": "auto | break",
		"rest-after": "<time [0s,∞]> | none | x-weak | weak | medium | strong | x-strong",
		"rest-before": "<time [0s,∞]> | none | x-weak | weak | medium | strong | x-strong",
		"row-gap": "normal | <length-percentage [0,∞]> | <line-width>",
		"row-rule": "<gap-rule-list> | <gap-auto-rule-list>",
		"row-rule-break": "none | normal | intersection",
		"row-rule-color": "<line-color-list> | <auto-line-color-list>",
		"row-rule-inset": "<'column-rule-inset-cap'> [ / <'column-rule-inset-junction'> ]?",
		"row-rule-inset-cap": "<inset-value> <inset-value>?",
		"row-rule-inset-cap-end": "<inset-value>",
		"row-rule-inset-cap-start": "<inset-value>",
		"row-rule-inset-end": "<inset-value>",
		"row-rule-inset-junction": "<inset-value> <inset-value>?",
		"row-rule-inset-junction-end": "<inset-value>",
		"row-rule-inset-junction-start": "<inset-value>",
		"row-rule-inset-start": "<inset-value>",
		"row-rule-style": "<line-style-list> | <auto-line-style-list>",
		"row-rule-visibility-items": "all | around | between | normal",
		"row-rule-width": "<line-width-list> | <auto-line-width-list>",
		"ruby-merge": "separate | merge | auto",
		"ruby-overhang": "auto | spaces",
		"rule": "<'column-rule'>",
		"rule-break": "<'column-rule-break'>",
		"rule-color": "<'column-rule-color'>",
		"rule-inset": "<'column-rule-inset'>",
		"rule-inset-cap": "<'column-rule-inset-cap'>",
		"rule-inset-end": "<'column-rule-inset-end'>",
		"rule-inset-junction": "<'column-rule-inset-junction'>",
		"rule-inset-start": "<'column-rule-inset-start'>",
		"rule-overlap": "row-over-column | column-over-row",
		"rule-style": "<'column-rule-style'>",
		"rule-visibility-items": "<'column-rule-visibility-items'>",
		"rule-width": "<'column-rule-width'>",
		"rx": "<length-percentage [0,∞]> | auto",
		"ry": "<length-percentage [0,∞]> | auto",
		"scroll-axis-lock": "auto | none",
		"scroll-marker-group": "none | [ [ before | after ] || [ links | tabs ] ]",
		"scroll-padding": "[ auto | <length-percentage [0,∞]> ]{1,4}",
		"scroll-padding-block": "[ auto | <length-percentage [0,∞]> ]{1,2}",
		"scroll-padding-block-end": "auto | <length-percentage [0,∞]>",
		"scroll-padding-block-start": "auto | <length-percentage [0,∞]>",
		"scroll-padding-bottom": "auto | <length-percentage [0,∞]>",
		"scroll-padding-inline": "[ auto | <length-percentage [0,∞]> ]{1,2}",
		"scroll-padding-inline-end": "auto | <length-percentage [0,∞]>",
		"scroll-padding-inline-start": "auto | <length-percentage [0,∞]>",
		"scroll-padding-left": "auto | <length-percentage [0,∞]>",
		"scroll-padding-right": "auto | <length-percentage [0,∞]>",
		"scroll-padding-top": "auto | <length-percentage [0,∞]>",
		"scroll-snap-type": "none | [ x | y | block | inline | both | pair ] [ mandatory | proximity ]?",
		"shape-inside": "auto | outside-shape | [ <basic-shape> || shape-box ] | <image> | display",
		"shape-margin": "<length-percentage [0,∞]>",
		"shape-padding": "<length-percentage [0,∞]>",
		"size": "<'width'> <'height'>?",
		"slider-orientation": "auto | left-to-right | right-to-left | top-to-bottom | bottom-to-top",
		"spatial-navigation-action": "auto | focus | scroll",
		"spatial-navigation-contain": "auto | contain",
		"spatial-navigation-function": "normal | grid",
		"string-set": "none | [ <custom-ident> <string>+ ]#",
		"stroke-align": "center | inset | outset",
		"stroke-alignment": "center | inner | outer",
		"stroke-break": "bounding-box | slice | clone",
		"stroke-color": "<color>#",
		"stroke-dash-corner": "none | <length>",
		"stroke-dash-justify": "none | [ stretch | compress ] || [ dashes || gaps ]",
		"stroke-dashadjust": "none | [ stretch | compress ] [ dashes | gaps ]?",
		"stroke-dasharray": "none | [ <length-percentage> | <number> ]+#",
		"stroke-dashcorner": "none | <length>",
		"stroke-dashoffset": "<length-percentage> | <number>",
		"stroke-image": "<paint>#",
		"stroke-linejoin": "[ crop | arcs | miter ] || [ bevel | round | fallback ]",
		"stroke-miterlimit": "<number>",
		"stroke-origin": "match-parent | fill-box | stroke-box | content-box | padding-box | border-box",
		"stroke-position": "<position>#",
		"stroke-repeat": "<repeat-style>#",
		"stroke-size": "<bg-size>#",
		"stroke-width": "[ <length-percentage> | <line-width> | <number> ]#",
		"tab-size": "<number [0,∞]> | <length [0,∞]>",
		"text-align": "| <string> | justify-all",
		"text-align-all": "start | end | left | right | center | <string> | justify | match-parent",
		"text-align-last": "| match-parent",
		"text-combine-upright": "none | all | [ digits <integer [2,4]>? ]",
		"text-decoration-inset": "<length-percentage>{1,2} | auto",
		"text-decoration-skip": "none | auto",
		"text-decoration-skip-box": "none | all",
		"text-decoration-skip-self": "auto | skip-all | [ skip-underline || skip-overline || skip-line-through ] | no-skip",
		"text-decoration-skip-spaces": "none | all | [ start || end ]",
		"text-decoration-thickness": "auto | from-font | <length-percentage> | <line-width>",
		"text-emphasis-skip": "spaces || punctuation || symbols || narrow",
		"text-fit": "[ none | grow | shrink ] [ consistent | per-line | per-line-all ]? <percentage>?",
		"text-group-align": "none | start | end | left | right | center",
		"text-indent": "[ <length-percentage> ] && hanging? && each-line?",
		"text-justify": "[ auto | none | inter-word | inter-character | ruby ] || no-compress",
		"text-overflow": "[ clip | ellipsis | <string> | fade | fade( [ <length> | <percentage> ] ) ]{1,2}",
		"text-shadow": "none | <shadow>#",
		"text-size-adjust": "auto | none | <percentage [0,∞]>",
		"text-spacing": "none | auto | <spacing-trim> || <autospace>",
		"text-spacing-trim": "<spacing-trim> | auto",
		"text-underline-offset": "auto | <length-percentage>",
		"text-underline-position": "auto | [ from-font | under ] || [ left | right ]",
		"text-wrap-style": "auto | balance | stable | pretty | avoid-short-last-line",
		"timeline-scope": "| all",
		"timeline-trigger": "none | [ <'timeline-trigger-name'> <'timeline-trigger-source'> [ <'timeline-trigger-range'> ]? ]#",
		"timeline-trigger-activation-range": "[ <'timeline-trigger-activation-range-start'> <'timeline-trigger-activation-range-end'>? ]#",
		"timeline-trigger-activation-range-end": "[ normal | <length-percentage> | <timeline-range-name> <length-percentage>? ]#",
		"timeline-trigger-activation-range-start": "[ normal | <length-percentage> | <timeline-range-name> <length-percentage>? ]#",
		"timeline-trigger-active-range": "[ <'timeline-trigger-active-range-start'> <'timeline-trigger-active-range-end'>? ]#",
		"timeline-trigger-active-range-end": "[ auto | normal | <length-percentage> | <timeline-range-name> <length-percentage>? ]#",
		"timeline-trigger-active-range-start": "[ auto | normal | <length-percentage> | <timeline-range-name> <length-percentage>? ]#",
		"timeline-trigger-range": "[ <'timeline-trigger-activation-range'> [ / <'timeline-trigger-active-range'> ]? ]#",
		"timeline-trigger-source": "[ none | auto | [ <dashed-ident> | <scroll()> | <view()> ]+ ]#",
		"transform-origin": "[ left | center | right | top | bottom | <length-percentage> ] | [ left | center | right | <length-percentage> ] [ top | center | bottom | <length-percentage> ] <length>? | [ [ center | left | right ] && [ center | top | bottom ] ] <length>?",
		"transition-duration": "<time [0s,∞]>#",
		"user-select": "auto | text | none | contain | all",
		"vertical-align": "[ first | last ] || <'alignment-baseline'> || <'baseline-shift'>",
		"view-transition-group": "normal | contain | nearest | <custom-ident>",
		"view-transition-scope": "none | all",
		"visibility": "visible | hidden | force-hidden | collapse",
		"voice-duration": "auto | <time [0s,∞]>",
		"voice-family": "[ <voice-family-name> | <generic-voice> ]# | preserve",
		"voice-pitch": "<frequency [0Hz,∞]> && absolute | [ [ x-low | low | medium | high | x-high ] || [ <frequency [0Hz,∞]> | <semitones> | <percentage> ] ]",
		"voice-range": "<frequency [0Hz,∞]> && absolute | [ [ x-low | low | medium | high | x-high ] || [ <frequency [0Hz,∞]> | <semitones> | <percentage> ] ]",
		"voice-rate": "[ normal | x-slow | slow | medium | fast | x-fast ] || <percentage [0,∞]>",
		"white-space": "normal | pre | pre-wrap | pre-line | [ <'white-space-collapse'> || <'text-wrap'> || <'white-space-trim'> ]",
		"white-space-collapse": "collapse | discard | preserve | preserve-breaks | preserve-spaces | break-spaces",
		"widows": "<integer [1,∞]>",
		"width": "auto | <box-size> | <anchor-size()> | <-non-standard-size>",
		"window-drag": "none | move",
		"word-break": "| manual",
		"word-space-transform": "none | [ space | ideographic-space ] && auto-phrase?",
		"word-spacing": "normal | <length-percentage>",
		"word-wrap": "| anywhere",
		"wrap-after": "auto | avoid | avoid-line | avoid-flex | line | flex",
		"wrap-before": "auto | avoid | avoid-line | avoid-flex | line | flex",
		"wrap-flow": "auto | both | start | end | minimum | maximum | clear",
		"wrap-inside": "auto | avoid",
		"wrap-through": "wrap | none",
		"x": "<length-percentage>",
		"y": "<length-percentage>",
		"zoom": "normal | reset | <number [0,∞]> | <percentage [0,∞]>"
	},
	"types": {
		"dashed-ident": "<custom-property-name>",
		"extension-name": "<custom-property-name>",
		"custom-selector": "<custom-property-name>",
		"dashed-function": "<function-token> <any-value>? )",
		"unicode-range-token": "<urange>",
		"a-n-plus-b": "odd | even | <integer> | <n-dimension> | '+'? n | -n | <ndashdigit-dimension> | '+'? <ndashdigit-ident> | <dashndashdigit-ident> | <n-dimension> <signed-integer> | '+'? n <signed-integer> | -n <signed-integer> | <ndash-dimension> <signless-integer> | '+'? n- <signless-integer> | -n- <signless-integer> | <n-dimension> [ '+' | '-' ] <signless-integer> | '+'? n [ '+' | '-' ] <signless-integer> | -n [ '+' | '-' ] <signless-integer>",
		"alpha()": "alpha( from <color> / [ <alpha-value> | alpha | none ] )",
		"alt-text": "[ <string> | <counter> | <attr()> ]+",
		"anchored-feature": "fallback : <'position-try-fallbacks'>",
		"anchored-in-parens": "( <anchored-query> ) | ( <anchored-feature> ) | <general-enclosed>",
		"anchored-query": "not <anchored-in-parens> | <anchored-in-parens> [ [ and <anchored-in-parens> ]* | [ or <anchored-in-parens> ]* ] | <anchored-feature>",
		"angle-percentage": "[ <angle> | <percentage> ]",
		"arc-command": "arc <command-end-point> [ [ of <length-percentage>{1,2} ] && <arc-sweep>? && <arc-size>? && [ rotate <angle> ]? ]",
		"arc-size": "large | small",
		"arc-sweep": "cw | ccw",
		"attr-args": "attr( <declaration-value> , <declaration-value>? )",
		"attr-name": "[ [ <ident-token>? '|' ]? <ident-token> ]",
		"auto-line-color-list": "<line-color-or-repeat>#? , <auto-repeat-line-color> , <line-color-or-repeat>#?",
		"auto-line-style-list": "<line-style-or-repeat>#? , <auto-repeat-line-style> , <line-style-or-repeat>#?",
		"auto-line-width-list": "<line-width-or-repeat>#? , <auto-repeat-line-width> , <line-width-or-repeat>#?",
		"auto-repeat": "repeat( [ auto-fill | auto-fit ] , [ <line-names>? <track-size> ]+ <line-names>? )",
		"auto-repeat-line-color": "repeat( auto , [ <color> ]# )",
		"auto-repeat-line-style": "repeat( auto , [ <line-style> ]# )",
		"auto-repeat-line-width": "repeat( auto , [ <line-width> ]# )",
		"base-descriptor": "base-url : stylesheet | document | <url>",
		"baseline-metric": "text-bottom | alphabetic | ideographic | middle | central | mathematical | hanging | text-top",
		"baseline-position": "[ first | last ]? && baseline",
		"basic-shape": "<basic-shape-rect> | <circle()> | <ellipse()> | <polygon()> | <path()> | <shape()>",
		"bg-clip": "<visual-box> | [ border-area || text ]",
		"bg-layer": "<bg-image> || <bg-position> [ / <bg-size> ]? || <repeat-style> || <attachment> || <visual-box> || <bg-clip>",
		"bg-position": "<position> | <position-three>",
		"blend-mode": "normal | multiply | screen | overlay | darken | lighten | color-dodge | color-burn | soft-light | hard-light | difference | exclusion | hue | saturation | color | luminosity",
		"border-radius": "<slash-separated-border-radius-syntax> | <legacy-border-radius-syntax>",
		"box-size": "<length-percentage [0,∞]> | stretch | contain | min-content | max-content | fit-content | stretch( <length-percentage [0,∞]> ) | fit-content( <length-percentage [0,∞]> ) | <calc-size()>",
		"calc-interpolate()": "calc-interpolate( [ <progress-source> && [ by <easing-function> ]? && <easing-function>? ] , <input-position>{1,2} : <calc-sum> , [ <easing-function>? , <input-position>{1,2} : <calc-sum> ]#? )",
		"calc-keyword": "e | pi | infinity | -infinity | NaN",
		"calc-mix()": "calc-mix( [ <calc-sum> <percentage [0,100]>? ]# )",
		"calc-product": "<calc-value> [ [ '*' | / ] <calc-value> ]*",
		"calc-size-basis": "[ <size-keyword> | <calc-size()> | <calc-sum> ]",
		"calc-size()": "calc-size( [ [ <calc-size-basis> , [ <calc-sum> | size ] ] | [ any , <calc-sum> ] ] )",
		"calc-value": "<number> | <dimension> | <percentage> | <calc-keyword> | ( <calc-sum> )",
		"cf-image": "[ <image> | <color> ] && <percentage [0,100]>?",
		"change()": "change( )",
		"circle()": "circle( [ <radial-extent> | <length-percentage [0,∞]> ]? [ at <position> ]? )",
		"clamp()": "clamp( [ <calc-sum> | none ] , <calc-sum> , [ <calc-sum> | none ] )",
		"class-selector": "'.' <ident-token> '*'?",
		"click()": "click( )",
		"color": "<color-base> | currentColor | <system-color> | <contrast-color()> | <device-cmyk()> | <light-dark-color> | <-non-standard-color>",
		"color-font-tech": "[ color-COLRv0 | color-COLRv1 | color-SVG | color-sbix | color-CBDT ]",
		"color-function": "<rgb()> | <rgba()> | <hsl()> | <hsla()> | <hwb()> | <lab()> | <lch()> | <oklab()> | <oklch()> | <ictcp()> | <jzazbz()> | <jzczhz()> | <alpha()> | <color()> | <hdr-color()>",
		"color-interpolate()": "color-interpolate( [ <progress-source> && [ by <easing-function> ]? && <easing-function>? && <color-interpolation-method>? ] , <input-position>{1,2} : <color> , [ [ <easing-function> || <color-interpolation-method> ]? , <input-position>{1,2} : <color> ]#? )",
		"color-layers()": "color-layers( [ <blend-mode> , ]? <color># )",
		"color-mix()": "color-mix( <color-interpolation-method>? , [ <color> && <percentage [0,100]>? ]# )",
		"color-stripe": "<color> && [ <length-percentage> | <flex> ]?",
		"color()": "color( [ from <color> ]? [ <custom-params> | [ <predefined-rgb> [ <number> | <percentage> | r | g | b | alpha | none ]{3} [ / [ <alpha-value> | r | g | b | alpha | none ] ]? ] | [ <xyz-space> [ <number> | <percentage> | x | y | z | alpha | none ]{3} [ / [ <alpha-value> | x | y | z | alpha | none ] ]? ] ] )",
		"colorspace-params": "[ <custom-params> | <predefined-rgb-params> | <xyz-params> ]",
		"combinator": "'>' | '+' | '~' | [ '|' '|' ] | [ / <wq-name> / ]",
		"command-end-point": "[ to <position> | by <coordinate-pair> ]",
		"composite-mode": "clear | copy | source-over | destination-over | source-in | destination-in | source-out | destination-out | source-atop | destination-atop | xor | lighter | plus-darker | plus-lighter",
		"container-condition": "[ <container-name>? <container-query>? ]!",
		"container-query-list": "<container-condition>#",
		"content-level": "element | content | text | <attr()> | <counter>",
		"content-list": "[ <string> | <image> | <attr()> | contents | <quote> | <leader()> | <target> | <string()> | <content()> | <counter> | <symbolic-glyph> ]+",
		"content-position": "center | start | end | flow-start | flow-end | flex-start | flex-end",
		"content()": "content( [ text | before | after | first-letter | marker ]? )",
		"contrast-color()": "contrast-color( <color> )",
		"control-point": "[ <position> | <relative-control-point> ]",
		"control-value()": "control-value( <type>? )",
		"coord-box": "<paint-box> | view-box",
		"coordinate-pair": "<length-percentage>{2}",
		"counter-style": "<counter-style-name> | <symbols()>",
		"cross-fade()": "cross-fade( <cf-image># )",
		"cross-origin-modifier": "cross-origin( anonymous | use-credentials )",
		"css-type": "<syntax-component> | <type()>",
		"cubic-bezier-easing-function": "ease | ease-in | ease-out | ease-in-out | <cubic-bezier()>",
		"cursor-image": "[ <url> | <url-set> ] <number>{2}?",
		"curve-command": "curve [ [ to <position> with <control-point> [ / <control-point> ]? ] | [ by <coordinate-pair> with <relative-control-point> [ / <relative-control-point> ]? ] ]",
		"custom-arg": "'$' <ident-token>",
		"cycle()": "cycle( <whole-value># )",
		"dblclick()": "dblclick( )",
		"default-value": "<declaration-value>?",
		"deprecated-color": "ActiveBorder | ActiveCaption | AppWorkspace | Background | ButtonHighlight | ButtonShadow | CaptionText | InactiveBorder | InactiveCaption | InactiveCaptionText | InfoBackground | InfoText | Menu | MenuText | Scrollbar | ThreeDDarkShadow | ThreeDFace | ThreeDHighlight | ThreeDLightShadow | ThreeDShadow | Window | WindowFrame | WindowText",
		"dynamic-range-limit-mix()": "dynamic-range-limit-mix( [ <'dynamic-range-limit'> && <percentage [0,100]> ]# )",
		"element()": "element( <id-selector> )",
		"env-args": "env( <declaration-value> , <declaration-value>? )",
		"env()": "env( <custom-ident> <integer [0,∞]>* , <declaration-value>? )",
		"event-function": "<click()> | <dblclick()> | <pointerenter()> | <pointerleave()> | <pointerup()> | <pointerdown()> | <keypress()> | <focusin()> | <focusout()> | <input()> | <change()>",
		"fade()": "fade( [ <length-percentage> ] )",
		"feature-tag-value": "<opentype-tag> [ <integer [0,∞]> | on | off ]?",
		"filter()": "filter( [ <image> | <string> ] , <filter-value-list> )",
		"final-bg-layer": "<bg-image> || <bg-position> [ / <bg-size> ]? || <repeat-style> || <attachment> || <visual-box> || <bg-clip> || <'background-color'>",
		"first-valid()": "first-valid( <declaration-value># )",
		"fit-content()": "fit-content( <length-percentage> )",
		"fixed-breadth": "<length-percentage [0,∞]>",
		"focusin()": "focusin( )",
		"focusout()": "focusout( )",
		"font-family-name": "<string> | <custom-ident>+",
		"font-feature-index": "<integer>",
		"font-feature-value-name": "<ident>",
		"font-features-tech": "[ features-opentype | features-aat | features-graphite ]",
		"font-format": "[ <string> | collection | embedded-opentype | opentype | svg | truetype | woff | woff2 ]",
		"font-src": "<url> [ format( <font-format> ) ]? [ tech( <font-tech># ) ]? | local( <font-family-name> )",
		"font-src-list": "[ <url> [ format( <font-format> ) ]? [ tech( <font-tech># ) ]? | local( <family-name> ) ]#",
		"font-tech": "[ <font-features-tech> | <color-font-tech> | variations | palettes | incremental ]",
		"font-weight-absolute": "[ normal | bold | <number [1,1000]> ]",
		"frequency-percentage": "[ <frequency> | <percentage> ]",
		"function-parameter": "<custom-property-name> <css-type>? [ : <default-value> ]?",
		"gap-auto-repeat-rule": "repeat( auto , <gap-rule># )",
		"gap-auto-rule-list": "<gap-rule-or-repeat>#? , <gap-auto-repeat-rule> , <gap-rule-or-repeat>#?",
		"gap-repeat-rule": "repeat( <integer [1,∞]> , <gap-rule># )",
		"gap-rule": "<line-width> || <line-style> || <color>",
		"gap-rule-list": "<gap-rule-or-repeat>#",
		"gap-rule-or-repeat": "<gap-rule> | <gap-repeat-rule>",
		"generic-font-complete": "serif | sans-serif | system-ui | cursive | fantasy | math | monospace",
		"generic-font-family": "<generic-font-script-specific> | <generic-font-complete> | <generic-font-incomplete> | <-non-standard-generic-family>",
		"generic-font-incomplete": "ui-serif | ui-sans-serif | ui-monospace | ui-rounded",
		"generic-font-script-specific": "generic( fangsong ) | generic( kai ) | generic( khmer-mul ) | generic( nastaliq )",
		"generic-voice": "<age>? <gender> <integer [1,∞]>?",
		"gradient": "[ <linear-gradient()> | <repeating-linear-gradient()> | <radial-gradient()> | <repeating-radial-gradient()> | <conic-gradient()> | <repeating-conic-gradient()> | <-legacy-gradient> ]",
		"grid-line": "auto | <custom-ident> | [ [ <integer [-∞,-1]> | <integer [1,∞]> ] && <custom-ident>? ] | [ span && [ <integer [1,∞]> || <custom-ident> ] ]",
		"hdr-color()": "color-hdr( [ <color> && <number [0,∞]>? ]#{2} )",
		"highlight-name-selector": "'*' | <custom-ident>",
		"horizontal-line-command": "hline [ to [ <length-percentage> | left | center | right | x-start | x-end ] | by <length-percentage> ]",
		"hsl()": "[ <legacy-hsl-syntax> | <modern-hsl-syntax> ]",
		"hsla()": "[ <legacy-hsla-syntax> | <modern-hsla-syntax> ]",
		"hwb()": "hwb( [ from <color> ]? [ <hue> | h | w | b | alpha | none ] [ <percentage> | <number> | h | w | b | alpha | none ] [ <percentage> | <number> | h | w | b | alpha | none ] [ / [ <alpha-value> | h | w | b | alpha | none ] ]? )",
		"ictcp()": "ictcp( [ from <color> ]? [ <percentage> | <number> | none ] [ <percentage> | <number> | none ] [ <percentage> | <number> | none ] [ / [ <alpha-value> | none ] ]? )",
		"ident-arg": "<string> | <integer> | <ident>",
		"ident-args": "ident( <declaration-value> )",
		"ident()": "ident( <ident-arg>+ )",
		"if-args": "if( [ <if-args-branch> ; ]* <if-args-branch> ;? )",
		"if-args-branch": "<declaration-value> : <declaration-value>?",
		"if-branch": "<if-condition> : <declaration-value>?",
		"if-condition": "<boolean-expr[<if-test>]> | else",
		"if-test": "supports( [ <ident> : <declaration-value> ] | <supports-condition> ) | media( <media-feature> | <media-condition> ) | style( <style-query> )",
		"if()": "if( [ <if-branch> ; ]* <if-branch> ;? )",
		"image": "<url> | <image()> | <image-set()> | <element()> | <paint()> | <cross-fade()> | <gradient> | <light-dark-image>",
		"image-1D": "<stripes()>",
		"image-set-option": "[ <image> | <string> ] [ <resolution> || type( <string> ) ]?",
		"image-src": "[ <url> | <string> ]",
		"image-tags": "[ ltr | rtl ]",
		"import-conditions": "[ supports( [ <supports-condition> | <declaration> ] ) ]? <media-query-list>?",
		"inflexible-breadth": "<length-percentage [0,∞]> | min-content | max-content | auto",
		"inherit-args": "inherit( <declaration-value> , <declaration-value>? )",
		"inherit()": "inherit( <custom-property-name> , <declaration-value>? )",
		"init-descriptor": "<init-descriptor-name> : <string>",
		"init-descriptor-name": "protocol | hostname | port | pathname | search | hash",
		"input-position": "<percentage> | <number> | <dimension>",
		"input()": "input( )",
		"inset-value": "<length-percentage> | overlap-join",
		"integrity-modifier": "integrity( <string> )",
		"interpolate()": "interpolate( [ <progress-source> && [ by <easing-function> ]? && <easing-function>? ] , <input-position>{1,2} : <whole-value> , [ <easing-function>? , <input-position>{1,2} : <whole-value> ]#? ) | interpolate( <progress-source> && [ by <easing-function> ]? && <easing-function>? of <keyframes-name> )",
		"isolation-mode": "auto | isolate",
		"jzazbz()": "jzazbz( [ from <color> ]? [ <percentage> | <number> | none ] [ <percentage> | <number> | none ] [ <percentage> | <number> | none ] [ / [ <alpha-value> | none ] ]? )",
		"jzczhz()": "jzczhz( [ from <color> ]? [ <percentage> | <number> | none ] [ <percentage> | <number> | none ] [ <hue> | none ] [ / [ <alpha-value> | none ] ]? )",
		"keypress()": "keypress( <string>? )",
		"lab()": "lab( [ from <color> ]? [ <percentage> | <number> | l | a | b | alpha | none ] [ <percentage> | <number> | l | a | b | alpha | none ] [ <percentage> | <number> | l | a | b | alpha | none ] [ / [ <alpha-value> | l | a | b | alpha | none ] ]? )",
		"layout-box": "<visual-box> | margin-box",
		"lch()": "lch( [ from <color> ]? [ <percentage> | <number> | l | c | h | alpha | none ] [ <percentage> | <number> | l | c | h | alpha | none ] [ <hue> | l | c | h | alpha | none ] [ / [ <alpha-value> | l | c | h | alpha | none ] ]? )",
		"legacy-border-radius-syntax": "<length-percentage [0,∞]>{1,2}",
		"legacy-hsl-syntax": "hsl( <hue> , <percentage> , <percentage> , <alpha-value>? )",
		"legacy-hsla-syntax": "hsla( <hue> , <percentage> , <percentage> , <alpha-value>? )",
		"legacy-pseudo-element-selector": ": [ before | after | first-line | first-letter ]",
		"legacy-rgb-syntax": "rgb( <percentage>#{3} , <alpha-value>? ) | rgb( <number>#{3} , <alpha-value>? )",
		"legacy-rgba-syntax": "rgba( <percentage>#{3} , <alpha-value>? ) | rgba( <number>#{3} , <alpha-value>? )",
		"length-percentage": "[ <length> | <percentage> ]",
		"light-dark-color": "light-dark( <color> , <color> )",
		"light-dark-image": "light-dark( [ <image> | none ] , [ <image> | none ] )",
		"light-dark()": "<light-dark-color> | <light-dark-image>",
		"line-color-list": "<line-color-or-repeat>#",
		"line-color-or-repeat": "[ <color> | <repeat-line-color> ]",
		"line-command": "line <command-end-point>",
		"line-style-list": "<line-style-or-repeat>#",
		"line-style-or-repeat": "[ <line-style> | <repeat-line-style> ]",
		"line-width": "<length [0,∞]> | hairline | thin | medium | thick",
		"line-width-list": "<line-width-or-repeat>#",
		"line-width-or-repeat": "[ <line-width> | <repeat-line-width> ]",
		"location-descriptor": "<pattern-descriptor> | <init-descriptor> | <base-descriptor>",
		"location-name": "<dashed-ident>",
		"marker-ref": "<url>",
		"media-and": "and <media-in-parens>",
		"media-condition": "<media-not> | <media-in-parens> [ <media-and>* | <media-or>* ]",
		"media-condition-without-or": "<media-not> | <media-in-parens> <media-and>*",
		"media-feature": "[ <mf-plain> | <mf-boolean> | <mf-range> ]",
		"media-import-condition": "<media-query-list>",
		"media-in-parens": "( <media-condition> ) | ( <media-feature> ) | <general-enclosed>",
		"media-or": "or <media-in-parens>",
		"media()": "media( [ <mf-plain> | <mf-boolean> | <mf-range> ] )",
		"mf-comparison": "<mf-lt> | <mf-gt> | <mf-eq>",
		"mf-eq": "'='",
		"mf-gt": "'>' '='?",
		"mf-lt": "'<' '='?",
		"mf-range": "<mf-name> <mf-comparison> <mf-value> | <mf-value> <mf-comparison> <mf-name> | <mf-value> <mf-lt> <mf-name> <mf-lt> <mf-value> | <mf-value> <mf-gt> <mf-name> <mf-gt> <mf-value>",
		"modern-hsl-syntax": "hsl( [ from <color> ]? [ <hue> | h | s | l | alpha | none ] [ <percentage> | <number> | h | s | l | alpha | none ] [ <percentage> | <number> | h | s | l | alpha | none ] [ / [ <alpha-value> | h | s | l | alpha | none ] ]? )",
		"modern-hsla-syntax": "hsla( [ from <color> ]? [ <hue> | h | s | l | alpha | none ] [ <percentage> | <number> | h | s | l | alpha | none ] [ <percentage> | <number> | h | s | l | alpha | none ] [ / [ <alpha-value> | h | s | l | alpha | none ] ]? )",
		"modern-rgb-syntax": "rgb( [ from <color> ]? [ <number> | <percentage> | r | g | b | alpha | none ]{3} [ / [ <alpha-value> | r | g | b | alpha | none ] ]? )",
		"modern-rgba-syntax": "rgba( [ from <color> ]? [ <number> | <percentage> | r | g | b | alpha | none ]{3} [ / [ <alpha-value> | r | g | b | alpha | none ] ]? )",
		"move-command": "move <command-end-point>",
		"mq-boolean": "<integer [0,1]>",
		"named-color": "| transparent",
		"navigation-condition": "not <navigation-in-parens> | <navigation-in-parens> [ and <navigation-in-parens> ]* | <navigation-in-parens> [ or <navigation-in-parens> ]*",
		"navigation-in-parens": "( <navigation-condition> ) | ( <navigation-test> ) | <general-enclosed>",
		"navigation-location": "<url> | [ <location-name> | <url-pattern()> ]",
		"navigation-location-between-test": "between : <navigation-location> and <navigation-location>",
		"navigation-location-test": "<navigation-relation> : <navigation-location>",
		"navigation-phase-keyword": "loading | ready | committed",
		"navigation-phase-test": "phase : <navigation-phase-keyword>",
		"navigation-relation": "at | from | to",
		"navigation-test": "<navigation-location-test> | <navigation-location-between-test> | <navigation-type-test> | <navigation-phase-test>",
		"navigation-type-keyword": "traverse | back | forward | reload",
		"navigation-type-test": "history : <navigation-type-keyword>",
		"number-optional-number": "<number> <number>?",
		"oklab()": "oklab( [ from <color> ]? [ <percentage> | <number> | l | a | b | alpha | none ] [ <percentage> | <number> | l | a | b | alpha | none ] [ <percentage> | <number> | l | a | b | alpha | none ] [ / [ <alpha-value> | l | a | b | alpha | none ] ]? )",
		"oklch()": "oklch( [ from <color> ]? [ <percentage> | <number> | l | c | h | alpha | none ] [ <percentage> | <number> | l | c | h | alpha | none ] [ <hue> | l | c | h | alpha | none ] [ / [ <alpha-value> | l | c | h | alpha | none ] ]? )",
		"opentype-tag": "<string>",
		"outline-line-style": "| auto",
		"page-selector": "[ <ident-token>? <pseudo-page>* ]!",
		"page-selector-list": "<page-selector>#",
		"paint": "none | <color> | <url> [ none | <color> ]? | context-fill | context-stroke | <image> | <svg-paint>",
		"palette-mix()": "palette-mix( <color-interpolation-method>? , [ <'font-palette'> && <percentage [0,100]>? ]# )",
		"param-spec": "color | accent-color | [ <dashed-ident> <css-type>? ]",
		"param()": "param( <param-spec> [ ':' <declaration-value>? ]? )",
		"pattern-descriptor": "pattern : <url-pattern()>",
		"pointer-axis": "block | inline | x | y",
		"pointer-source": "root | nearest | self",
		"pointer()": "pointer( [ <pointer-source> || <pointer-axis> ]? )",
		"pointerdown()": "pointerdown( )",
		"pointerenter()": "pointerenter( )",
		"pointerleave()": "pointerleave( )",
		"pointerup()": "pointerup( )",
		"points": "[ <number>+ ]#",
		"polygon()": "polygon( <'fill-rule'>? [ round <length> ]? , [ <length-percentage> <length-percentage> ]# )",
		"position": "<position-one> | <position-two> | <position-four>",
		"position-area": "[ [ left | center | right | span-left | span-right | x-start | x-end | span-x-start | span-x-end | self-x-start | self-x-end | span-self-x-start | span-self-x-end | span-all ] || [ top | center | bottom | span-top | span-bottom | y-start | y-end | span-y-start | span-y-end | self-y-start | self-y-end | span-self-y-start | span-self-y-end | span-all ] | [ block-start | center | block-end | span-block-start | span-block-end | span-all ] || [ inline-start | center | inline-end | span-inline-start | span-inline-end | span-all ] | [ self-block-start | center | self-block-end | span-self-block-start | span-self-block-end | span-all ] || [ self-inline-start | center | self-inline-end | span-self-inline-start | span-self-inline-end | span-all ] | [ start | center | end | span-start | span-end | span-all ]{1,2} | [ self-start | center | self-end | span-self-start | span-self-end | span-all ]{1,2} ]",
		"position-area-query": "[ [ left | center | right | span-left | span-right | x-start | x-end | span-x-start | span-x-end | self-x-start | self-x-end | span-self-x-start | span-self-x-end | span-all | any ] || [ top | center | bottom | span-top | span-bottom | y-start | y-end | span-y-start | span-y-end | self-y-start | self-y-end | span-self-y-start | span-self-y-end | span-all | any ] | [ block-start | center | block-end | span-block-start | span-block-end | span-all | any ] || [ inline-start | center | inline-end | span-inline-start | span-inline-end | span-all | any ] | [ self-block-start | center | self-block-end | span-self-block-start | span-self-block-end | span-all | any ] || [ self-inline-start | center | self-inline-end | span-self-inline-start | span-self-inline-end | span-all | any ] | [ start | center | end | span-start | span-end | span-all | any ]{1,2} | [ self-start | center | self-end | span-self-start | span-self-end | span-all | any ]{1,2} ]",
		"position-four": "[ [ [ left | right | x-start | x-end ] <length-percentage> ] && [ [ top | bottom | y-start | y-end ] <length-percentage> ] | [ [ block-start | block-end ] <length-percentage> ] && [ [ inline-start | inline-end ] <length-percentage> ] | [ [ start | end ] <length-percentage> ]{2} ]",
		"position-one": "[ left | center | right | top | bottom | x-start | x-end | y-start | y-end | block-start | block-end | inline-start | inline-end | <length-percentage> ]",
		"position-three": "[ [ left | center | right ] && [ [ top | bottom ] <length-percentage> ] | [ [ left | right ] <length-percentage> ] && [ top | center | bottom ] ]",
		"position-two": "[ [ left | center | right | x-start | x-end ] && [ top | center | bottom | y-start | y-end ] | [ left | center | right | x-start | x-end | <length-percentage> ] [ top | center | bottom | y-start | y-end | <length-percentage> ] | [ block-start | center | block-end ] && [ inline-start | center | inline-end ] | [ start | center | end ]{2} ]",
		"predefined-rgb": "| rec2100-pq | rec2100-hlg | rec2100-linear",
		"progress-source": "<percentage> | <number> | <dimension> | <'animation-timeline'>",
		"progress()": "progress( no-clamp? <calc-sum> , <calc-sum> , <calc-sum> )",
		"pseudo-class-selector": ": <ident-token> | : <function-token> <any-value> )",
		"pseudo-element-selector": ": <pseudo-class-selector> | <legacy-pseudo-element-selector>",
		"pt-class-selector": "[ '.' <custom-ident> ]+",
		"pt-name-and-class-selector": "<pt-name-selector> <pt-class-selector>? | <pt-class-selector>",
		"pt-name-selector": "'*' | <custom-ident>",
		"query-in-parens": "( <container-query> ) | ( <size-feature> ) | style( <style-query> ) | scroll-state( <scroll-state-query> ) | <general-enclosed>",
		"random-cache-key": "<dashed-ident> || element-scoped || [ property-scoped | property-index-scoped | <random-ua-ident> ]",
		"random-item-args": "random-item( <declaration-value> , [ <declaration-value>? ]# )",
		"random-item()": "random-item( <random-key> , [ <declaration-value>? ]# )",
		"random-key": "auto | <random-cache-key> | fixed <number [0,1]>",
		"random-ua-ident": "<custom-ident>",
		"random()": "random( <random-key>? , <calc-sum> , <calc-sum> , <calc-sum>? )",
		"ray-size": "<radial-extent> | sides",
		"rectangular-color-space": "srgb | srgb-linear | display-p3 | display-p3-linear | a98-rgb | prophoto-rgb | rec2020 | lab | oklab | <xyz-space>",
		"referrer-policy-modifier": "referrer-policy( no-referrer | no-referrer-when-downgrade | same-origin | origin | strict-origin | origin-when-cross-origin | strict-origin-when-cross-origin | unsafe-url )",
		"relative-control-point": "<coordinate-pair> [ from [ start | end | origin ] ]?",
		"repeat-line-color": "repeat( [ <integer [1,∞]> ] , [ <color> ]# )",
		"repeat-line-style": "repeat( [ <integer [1,∞]> ] , [ <line-style> ]# )",
		"repeat-line-width": "repeat( [ <integer [1,∞]> ] , [ <line-width> ]# )",
		"repeat-style": "repeat-x | repeat-y | repeat-block | repeat-inline | <repetition>{1,2}",
		"repetition": "repeat | space | round | no-repeat",
		"request-url-modifier": "<cross-origin-modifier> | <integrity-modifier> | <referrer-policy-modifier>",
		"rgb()": "[ <legacy-rgb-syntax> | <modern-rgb-syntax> ]",
		"rgba()": "[ <legacy-rgba-syntax> | <modern-rgba-syntax> ]",
		"round()": "round( <rounding-strategy>? , <calc-sum> , <calc-sum>? )",
		"rounding-strategy": "| line-width",
		"running()": "running( <custom-ident> )",
		"scope-boundaries": "[ [ ( <scope-start> ) ]? [ to ( <scope-end> ) ]? ]!",
		"scope-end": "<selector-list>",
		"scope-start": "<selector-list>",
		"scroll-button-direction": "up | down | left | right | block-start | block-end | inline-start | inline-end | prev | next",
		"scroll-state-feature": "[ <scroll-state-feature-plain> | <scroll-state-feature-boolean> ]",
		"scroll-state-feature-boolean": "<scroll-state-feature-name>",
		"scroll-state-feature-name": "<ident>",
		"scroll-state-feature-plain": "<scroll-state-feature-name> : <scroll-state-feature-value>",
		"scroll-state-feature-value": "<ident>",
		"self-position": "center | start | end | self-start | self-end | flow-start | flow-end | flex-start | flex-end",
		"shadow": "<color>? && [ <length>{2} [ <length [0,∞]> <length>? ]? ] && inset?",
		"shape-box": "<visual-box> | margin-box | half-border-box",
		"shape-command": "<move-command> | <line-command> | close | <horizontal-line-command> | <vertical-line-command> | <curve-command> | <smooth-command> | <arc-command>",
		"shape()": "shape( <'fill-rule'>? from <position> , <shape-command># )",
		"sibling-count": "sibling-count( )",
		"sibling-count()": "sibling-count( )",
		"sibling-index": "sibling-index( )",
		"sibling-index()": "sibling-index( )",
		"single-animation": "<'animation-duration'> || <easing-function> || <'animation-delay-start'> || <single-animation-iteration-count> || <single-animation-direction> || <single-animation-fill-mode> || <single-animation-play-state> || [ none | <keyframes-name> ] || <single-animation-timeline>",
		"single-animation-iteration-count": "infinite | <number [0,∞]>",
		"size-keyword": "auto | max-content | min-content | stretch",
		"slash-separated-border-radius-syntax": "<length-percentage [0,∞]> [ / <length-percentage [0,∞]> ]?",
		"smooth-command": "smooth [ [ to <position> [ with <control-point> ]? ] | [ by <coordinate-pair> [ with <relative-control-point> ]? ] ]",
		"snap-block()": "snap-block( <length> , [ start | end | near ]? )",
		"snap-inline()": "snap-inline( <length> , [ left | right | near ]? )",
		"source-size": "<media-condition> <source-size-value> | auto",
		"source-size-list": "<source-size>#? , <source-size-value>",
		"source-size-value": "<length> | auto",
		"spacing-trim": "[ trim-start | space-start | space-first ] || [ trim-adjacent | space-adjacent ] || [ trim-end | space-end | allow-end ] | trim-both | space-all | trim-all",
		"spread-shadow": "<'box-shadow-color'>? && [ [ none | <length>{2} ] [ <'box-shadow-blur'> <'box-shadow-spread'>? ]? ] && <'box-shadow-position'>?",
		"src()": "src( <string> <url-modifier>* )",
		"string()": "string( <custom-ident> , [ first | start | last | first-except ]? )",
		"stripes()": "stripes( <color-stripe># )",
		"style-feature": "<style-feature-plain> | <style-feature-boolean> | <style-range>",
		"style-feature-boolean": "<style-feature-name>",
		"style-feature-plain": "<style-feature-name> : <style-feature-value>",
		"style-feature-value": "<declaration-value>",
		"style-in-parens": "( <style-query> ) | ( <style-feature> ) | <general-enclosed>",
		"style-query": "not <style-in-parens> | <style-in-parens> [ [ and <style-in-parens> ]* | [ or <style-in-parens> ]* ] | <style-feature>",
		"style-range": "<style-range-value> <mf-comparison> <style-range-value> | <style-range-value> <mf-lt> <style-range-value> <mf-lt> <style-range-value> | <style-range-value> <mf-gt> <style-range-value> <mf-gt> <style-range-value>",
		"style-range-value": "<custom-property-name> | <style-feature-value>",
		"supports-at-rule-fn": "at-rule( <at-keyword-token> )",
		"supports-condition-name": "<custom-ident>",
		"supports-decl": "( [ <declaration> | <supports-condition-name> ] )",
		"supports-env-fn": "env( <ident> )",
		"supports-feature": "<supports-selector-fn> | <supports-font-tech-fn> | <supports-font-format-fn> | <supports-at-rule-fn> | <supports-named-feature-fn> | <supports-env-fn> | <supports-decl>",
		"supports-font-format-fn": "font-format( <font-format> )",
		"supports-font-tech-fn": "font-tech( <font-tech> )",
		"supports-import-condition": "supports( [ <supports-condition> | <declaration> ] )",
		"supports-named-feature-fn": "named-feature( <ident> )",
		"supports()": "supports( <declaration> )",
		"svg-paint": "child | child( <integer> )",
		"symbolic-glyph": "disc | circle | square | disclosure-open | disclosure-closed",
		"syntax-multiplier": "[ '#' | '+' ]",
		"system-color": "AccentColor | AccentColorText | ActiveText | ButtonBorder | ButtonFace | ButtonText | Canvas | CanvasText | Field | FieldText | GrayText | Highlight | HighlightText | LinkText | Mark | MarkText | SelectedItem | SelectedItemText | VisitedText | <deprecated-color>",
		"system-font-family-name": "caption | icon | menu | message-box | small-caption | status-bar",
		"target-contrast": "<wcag2>",
		"text-edge": "[ text | ideographic | ideographic-ink ] | [ text | ideographic | ideographic-ink | cap | ex ] [ text | ideographic | ideographic-ink | alphabetic ]",
		"time-percentage": "[ <time> | <percentage> ]",
		"timeline-range-center-subject": "<ident>",
		"track-breadth": "<length-percentage [0,∞]> | <flex [0,∞]> | min-content | max-content | auto",
		"track-size": "<track-breadth> | minmax( <inflexible-breadth> , <track-breadth> ) | fit-content( <length-percentage [0,∞]> )",
		"transform-function": "<scale3d()> | <scale()> | <scaleX()> | <scaleY()> | <scaleZ()> | <translate3d()> | <translate()> | <translateX()> | <translateY()> | <translateZ()> | <rotate3d()> | <rotate()> | <rotateX()> | <rotateY()> | <rotateZ()> | <skew()> | <skewX()> | <skewY()> | <matrix3d()> | <matrix()> | <perspective()>",
		"transform-interpolate()": "transform-interpolate( [ <progress-source> && [ by <easing-function> ]? && <easing-function>? ] , <input-position>{1,2} : <transform-list> , [ <easing-function>? , <input-position>{1,2} : <transform-list> ]#? )",
		"transform-mix()": "transform-mix( [ <transform-list> && <percentage [0,100]> ]# )",
		"try-tactic": "flip-block || flip-inline || flip-start || flip-x || flip-y",
		"type": "'<' [ number | string ] '>'",
		"type()": "type( <syntax> )",
		"url": "<url()> | <src()> | <url-token>",
		"url-pattern()": "url-pattern( <string> )",
		"url-set": "image-set( <url-set-option># )",
		"url-set-option": "[ <url> | <string> ] [ <resolution> || type( <string> ) ]?",
		"url-set()": "url-set( <url-set-option># )",
		"url()": "url( <string> <url-modifier>* ) | <url-token>",
		"var-args": "var( <declaration-value> , <declaration-value>? )",
		"vertical-line-command": "vline [ to [ <length-percentage> | top | center | bottom | y-start | y-end ] | by <length-percentage> ]",
		"view-transition-type": "<custom-ident>",
		"voice-family-name": "<string> | <custom-ident>+",
		"wcag2": "wcag2 | wcag2( [ <number> | [ aa | aaa ] && large? ] )",
		"whole-value": "<declaration-value>",
		"style-feature-name": "<dashed-ident> | -moz-appearance | -moz-background-clip | -moz-binding | -moz-border-bottom-colors | -moz-border-left-colors | -moz-border-radius-bottomleft | -moz-border-radius-bottomright | -moz-border-radius-topleft | -moz-border-radius-topright | -moz-border-right-colors | -moz-border-top-colors | -moz-context-properties | -moz-control-character-visibility | -moz-float-edge | -moz-force-broken-image-icon | -moz-orient | -moz-osx-font-smoothing | -moz-outline-radius | -moz-outline-radius-bottomleft | -moz-outline-radius-bottomright | -moz-outline-radius-topleft | -moz-outline-radius-topright | -moz-stack-sizing | -moz-text-blink | -moz-user-focus | -moz-user-input | -moz-user-modify | -moz-user-select | -moz-window-dragging | -moz-window-shadow | -ms-accelerator | -ms-block-progression | -ms-content-zoom-chaining | -ms-content-zoom-limit | -ms-content-zoom-limit-max | -ms-content-zoom-limit-min | -ms-content-zoom-snap | -ms-content-zoom-snap-points | -ms-content-zoom-snap-type | -ms-content-zooming | -ms-filter | -ms-flex-align | -ms-flex-item-align | -ms-flex-line-pack | -ms-flex-negative | -ms-flex-order | -ms-flex-pack | -ms-flex-positive | -ms-flex-preferred-size | -ms-flow-from | -ms-flow-into | -ms-grid-column-align | -ms-grid-columns | -ms-grid-row-align | -ms-grid-rows | -ms-high-contrast-adjust | -ms-hyphenate-limit-chars | -ms-hyphenate-limit-last | -ms-hyphenate-limit-lines | -ms-hyphenate-limit-zone | -ms-ime-align | -ms-interpolation-mode | -ms-overflow-style | -ms-scroll-chaining | -ms-scroll-limit | -ms-scroll-limit-x-max | -ms-scroll-limit-x-min | -ms-scroll-limit-y-max | -ms-scroll-limit-y-min | -ms-scroll-rails | -ms-scroll-snap-points-x | -ms-scroll-snap-points-y | -ms-scroll-snap-type | -ms-scroll-snap-x | -ms-scroll-snap-y | -ms-scroll-translation | -ms-scrollbar-3dlight-color | -ms-scrollbar-arrow-color | -ms-scrollbar-base-color | -ms-scrollbar-darkshadow-color | -ms-scrollbar-face-color | -ms-scrollbar-highlight-color | -ms-scrollbar-shadow-color | -ms-scrollbar-track-color | -ms-text-autospace | -ms-touch-select | -ms-user-select | -ms-wrap-flow | -ms-wrap-margin | -ms-wrap-through | -webkit-appearance | -webkit-background-clip | -webkit-border-before | -webkit-border-before-color | -webkit-border-before-style | -webkit-border-before-width | -webkit-box-reflect | -webkit-column-break-after | -webkit-column-break-before | -webkit-column-break-inside | -webkit-font-smoothing | -webkit-line-clamp | -webkit-mask | -webkit-mask-attachment | -webkit-mask-box-image | -webkit-mask-clip | -webkit-mask-composite | -webkit-mask-image | -webkit-mask-origin | -webkit-mask-position | -webkit-mask-position-x | -webkit-mask-position-y | -webkit-mask-repeat | -webkit-mask-repeat-x | -webkit-mask-repeat-y | -webkit-mask-size | -webkit-overflow-scrolling | -webkit-print-color-adjust | -webkit-tap-highlight-color | -webkit-text-fill-color | -webkit-text-security | -webkit-text-stroke | -webkit-text-stroke-color | -webkit-text-stroke-width | -webkit-touch-callout | -webkit-user-drag | -webkit-user-modify | -webkit-user-select | accent-color | align-content | align-items | align-self | align-tracks | alignment-baseline | all | anchor-name | anchor-scope | animation | animation-composition | animation-delay | animation-delay-end | animation-delay-start | animation-direction | animation-duration | animation-fill-mode | animation-iteration-count | animation-name | animation-play-state | animation-range | animation-range-center | animation-range-end | animation-range-start | animation-timeline | animation-timing-function | animation-trigger | appearance | aspect-ratio | backdrop-filter | backface-visibility | background | background-attachment | background-blend-mode | background-clip | background-color | background-image | background-origin | background-position | background-position-block | background-position-inline | background-position-x | background-position-y | background-repeat | background-repeat-block | background-repeat-inline | background-repeat-x | background-repeat-y | background-size | background-tbd | baseline-shift | baseline-source | behavior | block-ellipsis | block-size | block-step | block-step-align | block-step-insert | block-step-round | block-step-size | bookmark-label | bookmark-level | bookmark-state | border | border-block | border-block-clip | border-block-color | border-block-end | border-block-end-clip | border-block-end-color | border-block-end-radius | border-block-end-style | border-block-end-width | border-block-start | border-block-start-clip | border-block-start-color | border-block-start-radius | border-block-start-style | border-block-start-width | border-block-style | border-block-width | border-bottom | border-bottom-clip | border-bottom-color | border-bottom-left-radius | border-bottom-radius | border-bottom-right-radius | border-bottom-style | border-bottom-width | border-boundary | border-clip | border-collapse | border-color | border-end-end-radius | border-end-start-radius | border-image | border-image-outset | border-image-repeat | border-image-slice | border-image-source | border-image-width | border-inline | border-inline-clip | border-inline-color | border-inline-end | border-inline-end-clip | border-inline-end-color | border-inline-end-radius | border-inline-end-style | border-inline-end-width | border-inline-start | border-inline-start-clip | border-inline-start-color | border-inline-start-radius | border-inline-start-style | border-inline-start-width | border-inline-style | border-inline-width | border-left | border-left-clip | border-left-color | border-left-radius | border-left-style | border-left-width | border-limit | border-radius | border-right | border-right-clip | border-right-color | border-right-radius | border-right-style | border-right-width | border-shape | border-spacing | border-start-end-radius | border-start-start-radius | border-style | border-top | border-top-clip | border-top-color | border-top-left-radius | border-top-radius | border-top-right-radius | border-top-style | border-top-width | border-width | bottom | box-align | box-decoration-break | box-direction | box-flex | box-flex-group | box-lines | box-ordinal-group | box-orient | box-pack | box-shadow | box-shadow-blur | box-shadow-color | box-shadow-offset | box-shadow-position | box-shadow-spread | box-sizing | box-snap | break-after | break-before | break-inside | caption-side | caret | caret-animation | caret-color | caret-shape | clear | clip | clip-path | clip-rule | color | color-adjust | color-interpolation | color-interpolation-filters | color-scheme | column-count | column-fill | column-gap | column-height | column-rule | column-rule-break | column-rule-color | column-rule-inset | column-rule-inset-cap | column-rule-inset-cap-end | column-rule-inset-cap-start | column-rule-inset-end | column-rule-inset-junction | column-rule-inset-junction-end | column-rule-inset-junction-start | column-rule-inset-start | column-rule-style | column-rule-visibility-items | column-rule-width | column-span | column-width | column-wrap | columns | contain | contain-intrinsic-block-size | contain-intrinsic-height | contain-intrinsic-inline-size | contain-intrinsic-size | contain-intrinsic-width | container | container-name | container-type | content | content-visibility | continue | copy-into | corner | corner-block-end | corner-block-end-shape | corner-block-start | corner-block-start-shape | corner-bottom | corner-bottom-left | corner-bottom-left-shape | corner-bottom-right | corner-bottom-right-shape | corner-bottom-shape | corner-end-end | corner-end-end-shape | corner-end-start | corner-end-start-shape | corner-inline-end | corner-inline-end-shape | corner-inline-start | corner-inline-start-shape | corner-left | corner-left-shape | corner-right | corner-right-shape | corner-shape | corner-start-end | corner-start-end-shape | corner-start-start | corner-start-start-shape | corner-top | corner-top-left | corner-top-left-shape | corner-top-right | corner-top-right-shape | corner-top-shape | counter-increment | counter-reset | counter-set | cue | cue-after | cue-before | cursor | cx | cy | d | direction | display | dominant-baseline | dynamic-range-limit | empty-cells | event-trigger | event-trigger-name | event-trigger-source | field-sizing | fill | fill-break | fill-color | fill-image | fill-opacity | fill-origin | fill-position | fill-repeat | fill-rule | fill-size | filter | fit-tolerance | flex | flex-basis | flex-direction | flex-flow | flex-grow | flex-line-count | flex-shrink | flex-wrap | float | float-defer | float-offset | float-reference | flood-color | flood-opacity | flow-from | flow-into | font | font-family | font-feature-settings | font-kerning | font-language-override | font-optical-sizing | font-palette | font-size | font-size-adjust | font-smooth | font-stretch | font-style | font-synthesis | font-synthesis-position | font-synthesis-small-caps | font-synthesis-style | font-synthesis-weight | font-variant | font-variant-alternates | font-variant-caps | font-variant-east-asian | font-variant-emoji | font-variant-ligatures | font-variant-numeric | font-variant-position | font-variation-settings | font-weight | font-width | footnote-display | footnote-policy | forced-color-adjust | frame-sizing | gap | glyph-orientation-horizontal | glyph-orientation-vertical | grid | grid-area | grid-auto-columns | grid-auto-flow | grid-auto-rows | grid-column | grid-column-end | grid-column-gap | grid-column-start | grid-gap | grid-row | grid-row-end | grid-row-gap | grid-row-start | grid-template | grid-template-areas | grid-template-columns | grid-template-rows | hanging-punctuation | height | hyphenate-character | hyphenate-limit-chars | hyphenate-limit-last | hyphenate-limit-lines | hyphenate-limit-zone | hyphens | image-animation | image-orientation | image-rendering | image-resolution | ime-mode | initial-letter | initial-letter-align | initial-letter-wrap | inline-size | inline-sizing | input-security | inset | inset-block | inset-block-end | inset-block-start | inset-inline | inset-inline-end | inset-inline-start | interactivity | interest-delay | interest-delay-end | interest-delay-start | interpolate-size | isolation | justify-content | justify-items | justify-self | justify-tracks | kerning | left | letter-spacing | lighting-color | line-break | line-clamp | line-fit-edge | line-grid | line-height | line-height-step | line-padding | line-snap | link-parameters | list-style | list-style-image | list-style-position | list-style-type | margin | margin-block | margin-block-end | margin-block-start | margin-bottom | margin-break | margin-inline | margin-inline-end | margin-inline-start | margin-left | margin-right | margin-top | margin-trim | marker | marker-end | marker-mid | marker-side | marker-start | mask | mask-border | mask-border-mode | mask-border-outset | mask-border-repeat | mask-border-slice | mask-border-source | mask-border-width | mask-clip | mask-composite | mask-image | mask-mode | mask-origin | mask-position | mask-repeat | mask-size | mask-type | masonry-auto-flow | math-depth | math-shift | math-style | max-block-size | max-height | max-inline-size | max-lines | max-size | max-width | min-block-size | min-height | min-inline-size | min-intrinsic-sizing | min-size | min-width | mix-blend-mode | nav-down | nav-left | nav-right | nav-up | object-fit | object-position | object-view-box | offset | offset-anchor | offset-distance | offset-path | offset-position | offset-rotate | opacity | order | orphans | outline | outline-color | outline-offset | outline-style | outline-width | overflow | overflow-anchor | overflow-block | overflow-clip-box | overflow-clip-margin | overflow-clip-margin-block | overflow-clip-margin-block-end | overflow-clip-margin-block-start | overflow-clip-margin-bottom | overflow-clip-margin-inline | overflow-clip-margin-inline-end | overflow-clip-margin-inline-start | overflow-clip-margin-left | overflow-clip-margin-right | overflow-clip-margin-top | overflow-inline | overflow-wrap | overflow-x | overflow-y | overlay | overscroll-behavior | overscroll-behavior-block | overscroll-behavior-inline | overscroll-behavior-x | overscroll-behavior-y | padding | padding-block | padding-block-end | padding-block-start | padding-bottom | padding-inline | padding-inline-end | padding-inline-start | padding-left | padding-right | padding-top | page | page-break-after | page-break-before | page-break-inside | paint-order | path-length | pause | pause-after | pause-before | perspective | perspective-origin | place-content | place-items | place-self | pointer-events | pointer-timeline | pointer-timeline-axis | pointer-timeline-name | position | position-anchor | position-area | position-try | position-try-fallbacks | position-try-options | position-try-order | position-visibility | print-color-adjust | quotes | r | reading-flow | reading-order | region-fragment | resize | rest | rest-after | rest-before | right | rotate | row-gap | row-rule | row-rule-break | row-rule-color | row-rule-inset | row-rule-inset-cap | row-rule-inset-cap-end | row-rule-inset-cap-start | row-rule-inset-end | row-rule-inset-junction | row-rule-inset-junction-end | row-rule-inset-junction-start | row-rule-inset-start | row-rule-style | row-rule-visibility-items | row-rule-width | ruby-align | ruby-merge | ruby-overhang | ruby-position | rule | rule-break | rule-color | rule-inset | rule-inset-cap | rule-inset-end | rule-inset-junction | rule-inset-start | rule-overlap | rule-style | rule-visibility-items | rule-width | rx | ry | scale | scroll-axis-lock | scroll-behavior | scroll-initial-target | scroll-margin | scroll-margin-block | scroll-margin-block-end | scroll-margin-block-start | scroll-margin-bottom | scroll-margin-inline | scroll-margin-inline-end | scroll-margin-inline-start | scroll-margin-left | scroll-margin-right | scroll-margin-top | scroll-marker-group | scroll-padding | scroll-padding-block | scroll-padding-block-end | scroll-padding-block-start | scroll-padding-bottom | scroll-padding-inline | scroll-padding-inline-end | scroll-padding-inline-start | scroll-padding-left | scroll-padding-right | scroll-padding-top | scroll-snap-align | scroll-snap-coordinate | scroll-snap-destination | scroll-snap-points-x | scroll-snap-points-y | scroll-snap-stop | scroll-snap-type | scroll-snap-type-x | scroll-snap-type-y | scroll-target-group | scroll-timeline | scroll-timeline-axis | scroll-timeline-name | scrollbar-color | scrollbar-gutter | scrollbar-width | shape-image-threshold | shape-inside | shape-margin | shape-outside | shape-padding | shape-rendering | size | slider-orientation | spatial-navigation-action | spatial-navigation-contain | spatial-navigation-function | speak | speak-as | stop-color | stop-opacity | string-set | stroke | stroke-align | stroke-alignment | stroke-break | stroke-color | stroke-dash-corner | stroke-dash-justify | stroke-dashadjust | stroke-dasharray | stroke-dashcorner | stroke-dashoffset | stroke-image | stroke-linecap | stroke-linejoin | stroke-miterlimit | stroke-opacity | stroke-origin | stroke-position | stroke-repeat | stroke-size | stroke-width | tab-size | table-layout | text-align | text-align-all | text-align-last | text-anchor | text-autospace | text-box | text-box-edge | text-box-trim | text-combine-upright | text-decoration | text-decoration-color | text-decoration-inset | text-decoration-line | text-decoration-skip | text-decoration-skip-box | text-decoration-skip-ink | text-decoration-skip-self | text-decoration-skip-spaces | text-decoration-style | text-decoration-thickness | text-emphasis | text-emphasis-color | text-emphasis-position | text-emphasis-skip | text-emphasis-style | text-fit | text-group-align | text-indent | text-justify | text-orientation | text-overflow | text-rendering | text-shadow | text-size-adjust | text-spacing | text-spacing-trim | text-transform | text-underline-offset | text-underline-position | text-wrap | text-wrap-mode | text-wrap-style | timeline-scope | timeline-trigger | timeline-trigger-activation-range | timeline-trigger-activation-range-end | timeline-trigger-activation-range-start | timeline-trigger-active-range | timeline-trigger-active-range-end | timeline-trigger-active-range-start | timeline-trigger-exit-range | timeline-trigger-exit-range-end | timeline-trigger-exit-range-start | timeline-trigger-name | timeline-trigger-range | timeline-trigger-range-end | timeline-trigger-range-start | timeline-trigger-source | top | touch-action | transform | transform-box | transform-origin | transform-style | transition | transition-behavior | transition-delay | transition-duration | transition-property | transition-timing-function | translate | trigger-scope | unicode-bidi | user-select | vector-effect | vertical-align | view-timeline | view-timeline-axis | view-timeline-inset | view-timeline-name | view-transition-class | view-transition-group | view-transition-name | view-transition-scope | visibility | voice-balance | voice-duration | voice-family | voice-pitch | voice-range | voice-rate | voice-stress | voice-volume | white-space | white-space-collapse | white-space-trim | widows | width | will-change | window-drag | word-break | word-space-transform | word-spacing | word-wrap | wrap-after | wrap-before | wrap-flow | wrap-inside | wrap-through | writing-mode | x | y | z-index | zoom"
	}
};
// node_modules/css-tree/dist/csstree.esm.js
var import_lib = require_rolldown_runtime.__toESM(require_importTargets.require_lib(), 1);
var Us = Object.create;
var cr = Object.defineProperty;
var Hs = Object.getOwnPropertyDescriptor;
var Gs = Object.getOwnPropertyNames;
var Ys = Object.getPrototypeOf;
var Ks = Object.prototype.hasOwnProperty;
var Be = (e, t) => () => (t || e((t = { exports: {} }).exports, t), t.exports);
var f = (e, t) => {
	for (var r in t) cr(e, r, {
		get: t[r],
		enumerable: !0
	});
};
var Vs = (e, t, r, n) => {
	if (t && typeof t == "object" || typeof t == "function") for (let i of Gs(t)) !Ks.call(e, i) && i !== r && cr(e, i, {
		get: () => t[i],
		enumerable: !(n = Hs(t, i)) || n.enumerable
	});
	return e;
};
var Qs = (e, t, r) => (r = e != null ? Us(Ys(e)) : {}, Vs(t || !e || !e.__esModule ? cr(r, "default", {
	value: e,
	enumerable: !0
}) : r, e));
var Po = Be((xr) => {
	var zo = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".split("");
	xr.encode = function(e) {
		if (0 <= e && e < zo.length) return zo[e];
		throw new TypeError("Must be between 0 and 63: " + e);
	};
	xr.decode = function(e) {
		var t = 65, r = 90, n = 97, i = 122, o = 48;
		return t <= e && e <= r ? e - t : n <= e && e <= i ? e - n + 26 : o <= e && e <= 57 ? e - o + 52 : e == 43 ? 62 : e == 47 ? 63 : -1;
	};
});
var Fo = Be((wr) => {
	var Io = Po(), kr = 5, No = 1 << kr, Do = No - 1, Oo = No;
	function ll(e) {
		return e < 0 ? (-e << 1) + 1 : e << 1;
	}
	function cl(e) {
		var t = (e & 1) === 1, r = e >> 1;
		return t ? -r : r;
	}
	wr.encode = function(t) {
		var r = "", n, i = ll(t);
		do
			n = i & Do, i >>>= kr, i > 0 && (n |= Oo), r += Io.encode(n);
		while (i > 0);
		return r;
	};
	wr.decode = function(t, r, n) {
		var i = t.length, o = 0, a = 0, c, u;
		do {
			if (r >= i) throw new Error("Expected more digits in base 64 VLQ value.");
			if (u = Io.decode(t.charCodeAt(r++)), u === -1) throw new Error("Invalid base64 digit: " + t.charAt(r - 1));
			c = !!(u & Oo), u &= Do, o = o + (u << a), a += kr;
		} while (c);
		n.value = cl(o), n.rest = r;
	};
});
var Mt = Be((W) => {
	function ul(e, t, r) {
		if (t in e) return e[t];
		if (arguments.length === 3) return r;
		throw new Error("\"" + t + "\" is a required argument.");
	}
	W.getArg = ul;
	var Ro = /^(?:([\w+\-.]+):)?\/\/(?:(\w+:\w+)@)?([\w.-]*)(?::(\d+))?(.*)$/, pl = /^data:.+\,.+$/;
	function pt(e) {
		var t = e.match(Ro);
		return t ? {
			scheme: t[1],
			auth: t[2],
			host: t[3],
			port: t[4],
			path: t[5]
		} : null;
	}
	W.urlParse = pt;
	function Ke(e) {
		var t = "";
		return e.scheme && (t += e.scheme + ":"), t += "//", e.auth && (t += e.auth + "@"), e.host && (t += e.host), e.port && (t += ":" + e.port), e.path && (t += e.path), t;
	}
	W.urlGenerate = Ke;
	var hl = 32;
	function ml(e) {
		var t = [];
		return function(r) {
			for (var n = 0; n < t.length; n++) if (t[n].input === r) {
				var i = t[0];
				return t[0] = t[n], t[n] = i, t[0].result;
			}
			var o = e(r);
			return t.unshift({
				input: r,
				result: o
			}), t.length > hl && t.pop(), o;
		};
	}
	var vr = ml(function(t) {
		var r = t, n = pt(t);
		if (n) {
			if (!n.path) return t;
			r = n.path;
		}
		for (var i = W.isAbsolute(r), o = [], a = 0, c = 0;;) if (a = c, c = r.indexOf("/", a), c === -1) {
			o.push(r.slice(a));
			break;
		} else for (o.push(r.slice(a, c)); c < r.length && r[c] === "/";) c++;
		for (var u, s = 0, c = o.length - 1; c >= 0; c--) u = o[c], u === "." ? o.splice(c, 1) : u === ".." ? s++ : s > 0 && (u === "" ? (o.splice(c + 1, s), s = 0) : (o.splice(c, 2), s--));
		return r = o.join("/"), r === "" && (r = i ? "/" : "."), n ? (n.path = r, Ke(n)) : r;
	});
	W.normalize = vr;
	function Mo(e, t) {
		e === "" && (e = "."), t === "" && (t = ".");
		var r = pt(t), n = pt(e);
		if (n && (e = n.path || "/"), r && !r.scheme) return n && (r.scheme = n.scheme), Ke(r);
		if (r || t.match(pl)) return t;
		if (n && !n.host && !n.path) return n.host = t, Ke(n);
		var i = t.charAt(0) === "/" ? t : vr(e.replace(/\/+$/, "") + "/" + t);
		return n ? (n.path = i, Ke(n)) : i;
	}
	W.join = Mo;
	W.isAbsolute = function(e) {
		return e.charAt(0) === "/" || Ro.test(e);
	};
	function dl(e, t) {
		e === "" && (e = "."), e = e.replace(/\/$/, "");
		for (var r = 0; t.indexOf(e + "/") !== 0;) {
			var n = e.lastIndexOf("/");
			if (n < 0 || (e = e.slice(0, n), e.match(/^([^\/]+:\/)?\/*$/))) return t;
			++r;
		}
		return Array(r + 1).join("../") + t.substr(e.length + 1);
	}
	W.relative = dl;
	var Bo = (function() {
		return !("__proto__" in Object.create(null));
	})();
	function _o(e) {
		return e;
	}
	function fl(e) {
		return Wo(e) ? "$" + e : e;
	}
	W.toSetString = Bo ? _o : fl;
	function gl(e) {
		return Wo(e) ? e.slice(1) : e;
	}
	W.fromSetString = Bo ? _o : gl;
	function Wo(e) {
		if (!e) return !1;
		var t = e.length;
		if (t < 9 || e.charCodeAt(t - 1) !== 95 || e.charCodeAt(t - 2) !== 95 || e.charCodeAt(t - 3) !== 111 || e.charCodeAt(t - 4) !== 116 || e.charCodeAt(t - 5) !== 111 || e.charCodeAt(t - 6) !== 114 || e.charCodeAt(t - 7) !== 112 || e.charCodeAt(t - 8) !== 95 || e.charCodeAt(t - 9) !== 95) return !1;
		for (var r = t - 10; r >= 0; r--) if (e.charCodeAt(r) !== 36) return !1;
		return !0;
	}
	function bl(e, t, r) {
		var n = ke(e.source, t.source);
		return n !== 0 || (n = e.originalLine - t.originalLine, n !== 0) || (n = e.originalColumn - t.originalColumn, n !== 0 || r) || (n = e.generatedColumn - t.generatedColumn, n !== 0) || (n = e.generatedLine - t.generatedLine, n !== 0) ? n : ke(e.name, t.name);
	}
	W.compareByOriginalPositions = bl;
	function yl(e, t, r) {
		var n = e.originalLine - t.originalLine;
		return n !== 0 || (n = e.originalColumn - t.originalColumn, n !== 0 || r) || (n = e.generatedColumn - t.generatedColumn, n !== 0) || (n = e.generatedLine - t.generatedLine, n !== 0) ? n : ke(e.name, t.name);
	}
	W.compareByOriginalPositionsNoSource = yl;
	function xl(e, t, r) {
		var n = e.generatedLine - t.generatedLine;
		return n !== 0 || (n = e.generatedColumn - t.generatedColumn, n !== 0 || r) || (n = ke(e.source, t.source), n !== 0) || (n = e.originalLine - t.originalLine, n !== 0) || (n = e.originalColumn - t.originalColumn, n !== 0) ? n : ke(e.name, t.name);
	}
	W.compareByGeneratedPositionsDeflated = xl;
	function kl(e, t, r) {
		var n = e.generatedColumn - t.generatedColumn;
		return n !== 0 || r || (n = ke(e.source, t.source), n !== 0) || (n = e.originalLine - t.originalLine, n !== 0) || (n = e.originalColumn - t.originalColumn, n !== 0) ? n : ke(e.name, t.name);
	}
	W.compareByGeneratedPositionsDeflatedNoLine = kl;
	function ke(e, t) {
		return e === t ? 0 : e === null ? 1 : t === null ? -1 : e > t ? 1 : -1;
	}
	function wl(e, t) {
		var r = e.generatedLine - t.generatedLine;
		return r !== 0 || (r = e.generatedColumn - t.generatedColumn, r !== 0) || (r = ke(e.source, t.source), r !== 0) || (r = e.originalLine - t.originalLine, r !== 0) || (r = e.originalColumn - t.originalColumn, r !== 0) ? r : ke(e.name, t.name);
	}
	W.compareByGeneratedPositionsInflated = wl;
	function vl(e) {
		return JSON.parse(e.replace(/^\)]}'[^\n]*\n/, ""));
	}
	W.parseSourceMapInput = vl;
	function Sl(e, t, r) {
		if (t = t || "", e && (e[e.length - 1] !== "/" && t[0] !== "/" && (e += "/"), t = e + t), r) {
			var n = pt(r);
			if (!n) throw new Error("sourceMapURL could not be parsed");
			if (n.path) {
				var i = n.path.lastIndexOf("/");
				i >= 0 && (n.path = n.path.substring(0, i + 1));
			}
			t = Mo(Ke(n), t);
		}
		return vr(t);
	}
	W.computeSourceURL = Sl;
});
var jo = Be((qo) => {
	var Sr = Mt(), Cr = Object.prototype.hasOwnProperty, Oe = typeof Map < "u";
	function we() {
		this._array = [], this._set = Oe ? new Map() : Object.create(null);
	}
	we.fromArray = function(t, r) {
		for (var n = new we(), i = 0, o = t.length; i < o; i++) n.add(t[i], r);
		return n;
	};
	we.prototype.size = function() {
		return Oe ? this._set.size : Object.getOwnPropertyNames(this._set).length;
	};
	we.prototype.add = function(t, r) {
		var n = Oe ? t : Sr.toSetString(t), i = Oe ? this.has(t) : Cr.call(this._set, n), o = this._array.length;
		(!i || r) && this._array.push(t), i || (Oe ? this._set.set(t, o) : this._set[n] = o);
	};
	we.prototype.has = function(t) {
		if (Oe) return this._set.has(t);
		var r = Sr.toSetString(t);
		return Cr.call(this._set, r);
	};
	we.prototype.indexOf = function(t) {
		if (Oe) {
			var r = this._set.get(t);
			if (r >= 0) return r;
		} else {
			var n = Sr.toSetString(t);
			if (Cr.call(this._set, n)) return this._set[n];
		}
		throw new Error("\"" + t + "\" is not in the set.");
	};
	we.prototype.at = function(t) {
		if (t >= 0 && t < this._array.length) return this._array[t];
		throw new Error("No element indexed by " + t);
	};
	we.prototype.toArray = function() {
		return this._array.slice();
	};
	qo.ArraySet = we;
});
var Go = Be((Ho) => {
	var Uo = Mt();
	function Cl(e, t) {
		var r = e.generatedLine, n = t.generatedLine, i = e.generatedColumn, o = t.generatedColumn;
		return n > r || n == r && o >= i || Uo.compareByGeneratedPositionsInflated(e, t) <= 0;
	}
	function Bt() {
		this._array = [], this._sorted = !0, this._last = {
			generatedLine: -1,
			generatedColumn: 0
		};
	}
	Bt.prototype.unsortedForEach = function(t, r) {
		this._array.forEach(t, r);
	};
	Bt.prototype.add = function(t) {
		Cl(this._last, t) ? (this._last = t, this._array.push(t)) : (this._sorted = !1, this._array.push(t));
	};
	Bt.prototype.toArray = function() {
		return this._sorted || (this._array.sort(Uo.compareByGeneratedPositionsInflated), this._sorted = !0), this._array;
	};
	Ho.MappingList = Bt;
});
var Ko = Be((Yo) => {
	var ht = Fo(), F = Mt(), _t = jo().ArraySet, Tl = Go().MappingList;
	function oe(e) {
		e || (e = {}), this._file = F.getArg(e, "file", null), this._sourceRoot = F.getArg(e, "sourceRoot", null), this._skipValidation = F.getArg(e, "skipValidation", !1), this._ignoreInvalidMapping = F.getArg(e, "ignoreInvalidMapping", !1), this._sources = new _t(), this._names = new _t(), this._mappings = new Tl(), this._sourcesContents = null;
	}
	oe.prototype._version = 3;
	oe.fromSourceMap = function(t, r) {
		var n = t.sourceRoot, i = new oe(Object.assign(r || {}, {
			file: t.file,
			sourceRoot: n
		}));
		return t.eachMapping(function(o) {
			var a = { generated: {
				line: o.generatedLine,
				column: o.generatedColumn
			} };
			o.source != null && (a.source = o.source, n != null && (a.source = F.relative(n, a.source)), a.original = {
				line: o.originalLine,
				column: o.originalColumn
			}, o.name != null && (a.name = o.name)), i.addMapping(a);
		}), t.sources.forEach(function(o) {
			var a = o;
			n !== null && (a = F.relative(n, o)), i._sources.has(a) || i._sources.add(a);
			var c = t.sourceContentFor(o);
			c != null && i.setSourceContent(o, c);
		}), i;
	};
	oe.prototype.addMapping = function(t) {
		var r = F.getArg(t, "generated"), n = F.getArg(t, "original", null), i = F.getArg(t, "source", null), o = F.getArg(t, "name", null);
		!this._skipValidation && this._validateMapping(r, n, i, o) === !1 || (i != null && (i = String(i), this._sources.has(i) || this._sources.add(i)), o != null && (o = String(o), this._names.has(o) || this._names.add(o)), this._mappings.add({
			generatedLine: r.line,
			generatedColumn: r.column,
			originalLine: n != null && n.line,
			originalColumn: n != null && n.column,
			source: i,
			name: o
		}));
	};
	oe.prototype.setSourceContent = function(t, r) {
		var n = t;
		this._sourceRoot != null && (n = F.relative(this._sourceRoot, n)), r != null ? (this._sourcesContents || (this._sourcesContents = Object.create(null)), this._sourcesContents[F.toSetString(n)] = r) : this._sourcesContents && (delete this._sourcesContents[F.toSetString(n)], Object.keys(this._sourcesContents).length === 0 && (this._sourcesContents = null));
	};
	oe.prototype.applySourceMap = function(t, r, n) {
		var i = r;
		if (r == null) {
			if (t.file == null) throw new Error(`SourceMapGenerator.prototype.applySourceMap requires either an explicit source file, or the source map's "file" property. Both were omitted.`);
			i = t.file;
		}
		var o = this._sourceRoot;
		o != null && (i = F.relative(o, i));
		var a = new _t(), c = new _t();
		this._mappings.unsortedForEach(function(u) {
			if (u.source === i && u.originalLine != null) {
				var s = t.originalPositionFor({
					line: u.originalLine,
					column: u.originalColumn
				});
				s.source != null && (u.source = s.source, n != null && (u.source = F.join(n, u.source)), o != null && (u.source = F.relative(o, u.source)), u.originalLine = s.line, u.originalColumn = s.column, s.name != null && (u.name = s.name));
			}
			var l = u.source;
			l != null && !a.has(l) && a.add(l);
			var p = u.name;
			p != null && !c.has(p) && c.add(p);
		}, this), this._sources = a, this._names = c, t.sources.forEach(function(u) {
			var s = t.sourceContentFor(u);
			s != null && (n != null && (u = F.join(n, u)), o != null && (u = F.relative(o, u)), this.setSourceContent(u, s));
		}, this);
	};
	oe.prototype._validateMapping = function(t, r, n, i) {
		if (r && typeof r.line != "number" && typeof r.column != "number") {
			var o = "original.line and original.column are not numbers -- you probably meant to omit the original mapping entirely and only map the generated position. If so, pass null for the original mapping instead of an object with empty or null values.";
			if (this._ignoreInvalidMapping) return typeof console < "u" && console.warn && console.warn(o), !1;
			throw new Error(o);
		}
		if (!(t && "line" in t && "column" in t && t.line > 0 && t.column >= 0 && !r && !n && !i)) {
			if (t && "line" in t && "column" in t && r && "line" in r && "column" in r && t.line > 0 && t.column >= 0 && r.line > 0 && r.column >= 0 && n) return;
			var o = "Invalid mapping: " + JSON.stringify({
				generated: t,
				source: n,
				original: r,
				name: i
			});
			if (this._ignoreInvalidMapping) return typeof console < "u" && console.warn && console.warn(o), !1;
			throw new Error(o);
		}
	};
	oe.prototype._serializeMappings = function() {
		for (var t = 0, r = 1, n = 0, i = 0, o = 0, a = 0, c = "", u, s, l, p, h = this._mappings.toArray(), d = 0, b = h.length; d < b; d++) {
			if (s = h[d], u = "", s.generatedLine !== r) for (t = 0; s.generatedLine !== r;) u += ";", r++;
			else if (d > 0) {
				if (!F.compareByGeneratedPositionsInflated(s, h[d - 1])) continue;
				u += ",";
			}
			u += ht.encode(s.generatedColumn - t), t = s.generatedColumn, s.source != null && (p = this._sources.indexOf(s.source), u += ht.encode(p - a), a = p, u += ht.encode(s.originalLine - 1 - i), i = s.originalLine - 1, u += ht.encode(s.originalColumn - n), n = s.originalColumn, s.name != null && (l = this._names.indexOf(s.name), u += ht.encode(l - o), o = l)), c += u;
		}
		return c;
	};
	oe.prototype._generateSourcesContent = function(t, r) {
		return t.map(function(n) {
			if (!this._sourcesContents) return null;
			r != null && (n = F.relative(r, n));
			var i = F.toSetString(n);
			return Object.prototype.hasOwnProperty.call(this._sourcesContents, i) ? this._sourcesContents[i] : null;
		}, this);
	};
	oe.prototype.toJSON = function() {
		var t = {
			version: this._version,
			sources: this._sources.toArray(),
			names: this._names.toArray(),
			mappings: this._serializeMappings()
		};
		return this._file != null && (t.file = this._file), this._sourceRoot != null && (t.sourceRoot = this._sourceRoot), this._sourcesContents && (t.sourcesContent = this._generateSourcesContent(t.sources, t.sourceRoot)), t;
	};
	oe.prototype.toString = function() {
		return JSON.stringify(this.toJSON());
	};
	Yo.SourceMapGenerator = oe;
});
f({}, {
	AtKeyword: () => N,
	BadString: () => _e,
	BadUrl: () => G,
	CDC: () => Y,
	CDO: () => Pe,
	Colon: () => B,
	Comma: () => K,
	Comment: () => D,
	Delim: () => w,
	Dimension: () => k,
	EOF: () => be,
	Function: () => x$1,
	Hash: () => T,
	Ident: () => m,
	LeftCurlyBracket: () => R,
	LeftParenthesis: () => S,
	LeftSquareBracket: () => $,
	Number: () => g,
	Percentage: () => P,
	RightCurlyBracket: () => Z,
	RightParenthesis: () => y$1,
	RightSquareBracket: () => ee,
	Semicolon: () => _,
	String: () => ne,
	Url: () => M,
	WhiteSpace: () => L
});
var be = 0;
var m = 1;
var x$1 = 2;
var N = 3;
var T = 4;
var ne = 5;
var _e = 6;
var M = 7;
var G = 8;
var w = 9;
var g = 10;
var P = 11;
var k = 12;
var L = 13;
var Pe = 14;
var Y = 15;
var B = 16;
var _ = 17;
var K = 18;
var $ = 19;
var ee = 20;
var S = 21;
var y$1 = 22;
var R = 23;
var Z = 24;
var D = 25;
function O(e) {
	return e >= 48 && e <= 57;
}
function te(e) {
	return O(e) || e >= 65 && e <= 70 || e >= 97 && e <= 102;
}
function zt(e) {
	return e >= 65 && e <= 90;
}
function Xs(e) {
	return e >= 97 && e <= 122;
}
function $s(e) {
	return zt(e) || Xs(e);
}
function Zs(e) {
	return e >= 128;
}
function Et(e) {
	return $s(e) || Zs(e) || e === 95;
}
function We(e) {
	return Et(e) || O(e) || e === 45;
}
function Js(e) {
	return e >= 0 && e <= 8 || e === 11 || e >= 14 && e <= 31 || e === 127;
}
function it(e) {
	return e === 10 || e === 13 || e === 12;
}
function me(e) {
	return it(e) || e === 32 || e === 9;
}
function V(e, t) {
	return !(e !== 92 || it(t) || t === 0);
}
function qe(e, t, r) {
	return e === 45 ? Et(t) || t === 45 || V(t, r) : Et(e) ? !0 : e === 92 ? V(e, t) : !1;
}
function Pt(e, t, r) {
	return e === 43 || e === 45 ? O(t) ? 2 : t === 46 && O(r) ? 3 : 0 : e === 46 ? O(t) ? 2 : 0 : O(e) ? 1 : 0;
}
function It(e) {
	return e === 65279 || e === 65534 ? 1 : 0;
}
var pr = new Array(128);
var el = 128;
var ot = 130;
var hr = 131;
var Nt = 132;
var mr = 133;
for (let e = 0; e < pr.length; e++) pr[e] = me(e) && ot || O(e) && hr || Et(e) && Nt || Js(e) && mr || e || el;
function Dt(e) {
	return e < 128 ? pr[e] : Nt;
}
function je(e, t) {
	return t < e.length ? e.charCodeAt(t) : 0;
}
function Ot(e, t, r) {
	return r === 13 && je(e, t + 1) === 10 ? 2 : 1;
}
function ye(e, t, r) {
	let n = e.charCodeAt(t);
	return zt(n) && (n = n | 32), n === r;
}
function xe(e, t, r, n) {
	if (r - t !== n.length || t < 0 || r > e.length) return !1;
	for (let i = t; i < r; i++) {
		let o = n.charCodeAt(i - t), a = e.charCodeAt(i);
		if (zt(a) && (a = a | 32), a !== o) return !1;
	}
	return !0;
}
function bo(e, t) {
	for (; t >= 0 && me(e.charCodeAt(t)); t--);
	return t + 1;
}
function at(e, t) {
	for (; t < e.length && me(e.charCodeAt(t)); t++);
	return t;
}
function dr(e, t) {
	for (; t < e.length && O(e.charCodeAt(t)); t++);
	return t;
}
function se(e, t) {
	if (t += 2, te(je(e, t - 1))) {
		for (let n = Math.min(e.length, t + 5); t < n && te(je(e, t)); t++);
		let r = je(e, t);
		me(r) && (t += Ot(e, t, r));
	}
	return t;
}
function st(e, t) {
	for (; t < e.length; t++) {
		let r = e.charCodeAt(t);
		if (!We(r)) {
			if (V(r, je(e, t + 1))) {
				t = se(e, t) - 1;
				continue;
			}
			break;
		}
	}
	return t;
}
function Ie(e, t) {
	let r = e.charCodeAt(t);
	if ((r === 43 || r === 45) && (r = e.charCodeAt(t += 1)), O(r) && (t = dr(e, t + 1), r = e.charCodeAt(t)), r === 46 && O(e.charCodeAt(t + 1)) && (t += 2, t = dr(e, t)), ye(e, t, 101)) {
		let n = 0;
		r = e.charCodeAt(t + 1), (r === 45 || r === 43) && (n = 1, r = e.charCodeAt(t + 2)), O(r) && (t = dr(e, t + 1 + n + 1));
	}
	return t;
}
function Ft(e, t) {
	for (; t < e.length; t++) {
		let r = e.charCodeAt(t);
		if (r === 41) {
			t++;
			break;
		}
		V(r, je(e, t + 1)) && (t = se(e, t));
	}
	return t;
}
function Ue(e) {
	if (e.length === 1 && !te(e.charCodeAt(0))) return e[0];
	let t = parseInt(e, 16);
	return (t === 0 || t >= 55296 && t <= 57343 || t > 1114111) && (t = 65533), String.fromCodePoint(t);
}
var Ne = [
	"EOF-token",
	"ident-token",
	"function-token",
	"at-keyword-token",
	"hash-token",
	"string-token",
	"bad-string-token",
	"url-token",
	"bad-url-token",
	"delim-token",
	"number-token",
	"percentage-token",
	"dimension-token",
	"whitespace-token",
	"CDO-token",
	"CDC-token",
	"colon-token",
	"semicolon-token",
	"comma-token",
	"[-token",
	"]-token",
	"(-token",
	")-token",
	"{-token",
	"}-token",
	"comment-token"
];
function He(e = null, t) {
	return e === null || e.length < t ? new Uint32Array(Math.max(t + 1024, 16384)) : e;
}
var yo = 10;
var tl = 12;
var xo = 13;
function ko(e) {
	let t = e.source, r = t.length, n = t.length > 0 ? It(t.charCodeAt(0)) : 0, i = He(e.lines, r), o = He(e.columns, r), a = e.startLine, c = e.startColumn;
	for (let u = n; u < r; u++) {
		let s = t.charCodeAt(u);
		i[u] = a, o[u] = c++, (s === yo || s === xo || s === tl) && (s === xo && u + 1 < r && t.charCodeAt(u + 1) === yo && (u++, i[u] = a, o[u] = c), a++, c = 1);
	}
	i[r] = a, o[r] = c, e.lines = i, e.columns = o, e.computed = !0;
}
var lt = class {
	constructor(t, r, n, i) {
		this.setSource(t, r, n, i), this.lines = null, this.columns = null;
	}
	setSource(t = "", r = 0, n = 1, i = 1) {
		this.source = t, this.startOffset = r, this.startLine = n, this.startColumn = i, this.computed = !1;
	}
	getLocation(t, r) {
		return this.computed || ko(this), {
			source: r,
			offset: this.startOffset + t,
			line: this.lines[t],
			column: this.columns[t]
		};
	}
	getLocationRange(t, r, n) {
		return this.computed || ko(this), {
			source: n,
			start: {
				offset: this.startOffset + t,
				line: this.lines[t],
				column: this.columns[t]
			},
			end: {
				offset: this.startOffset + r,
				line: this.lines[r],
				column: this.columns[r]
			}
		};
	}
};
var le = 0xffffff;
var ce = 24;
var ut = 1;
var Rt = 2;
var Te = new Uint8Array(32);
Te[2] = 22;
Te[21] = 22;
Te[19] = 20;
Te[23] = 24;
var ue = new Uint8Array(32);
ue[2] = ut;
ue[21] = ut;
ue[19] = ut;
ue[23] = ut;
ue[22] = Rt;
ue[20] = Rt;
ue[24] = Rt;
function wo(e, t, r) {
	return e < t ? t : e > r ? r : e;
}
var ct = class {
	constructor(t, r) {
		this.setSource(t, r);
	}
	reset() {
		this.eof = !1, this.tokenIndex = -1, this.tokenType = 0, this.tokenStart = this.firstCharOffset, this.tokenEnd = this.firstCharOffset;
	}
	setSource(t = "", r = () => {}) {
		t = String(t || "");
		let n = t.length, i = He(this.offsetAndType, t.length + 1), o = He(this.balance, t.length + 1), a = 0, c = -1, u = 0, s = t.length;
		this.offsetAndType = null, this.balance = null, o.fill(0), r(t, (l, p, h) => {
			let d = a++;
			if (i[d] = l << ce | h, c === -1 && (c = p), o[d] = s, l === u) {
				let b = o[s];
				o[s] = d, s = b, u = Te[i[b] >> ce];
			} else this.isBlockOpenerTokenType(l) && (s = d, u = Te[l]);
		}), i[a] = 0 << ce | n, o[a] = a;
		for (let l = 0; l < a; l++) {
			let p = o[l];
			if (p <= l) {
				let h = o[p];
				h !== l && (o[l] = h);
			} else p > a && (o[l] = a);
		}
		this.source = t, this.firstCharOffset = c === -1 ? 0 : c, this.tokenCount = a, this.offsetAndType = i, this.balance = o, this.reset(), this.next();
	}
	lookupType(t) {
		return t += this.tokenIndex, t < this.tokenCount ? this.offsetAndType[t] >> ce : 0;
	}
	lookupTypeNonSC(t) {
		for (let r = this.tokenIndex; r < this.tokenCount; r++) {
			let n = this.offsetAndType[r] >> ce;
			if (n !== 13 && n !== 25 && t-- === 0) return n;
		}
		return 0;
	}
	lookupOffset(t) {
		return t += this.tokenIndex, t < this.tokenCount ? this.offsetAndType[t - 1] & le : this.source.length;
	}
	lookupOffsetNonSC(t) {
		for (let r = this.tokenIndex; r < this.tokenCount; r++) {
			let n = this.offsetAndType[r] >> ce;
			if (n !== 13 && n !== 25 && t-- === 0) return r - this.tokenIndex;
		}
		return 0;
	}
	lookupValue(t, r) {
		return t += this.tokenIndex, t < this.tokenCount ? xe(this.source, this.offsetAndType[t - 1] & le, this.offsetAndType[t] & le, r) : !1;
	}
	getTokenStart(t) {
		return t === this.tokenIndex ? this.tokenStart : t > 0 ? t < this.tokenCount ? this.offsetAndType[t - 1] & le : this.offsetAndType[this.tokenCount] & le : this.firstCharOffset;
	}
	getTokenEnd(t) {
		return t === this.tokenIndex ? this.tokenEnd : this.offsetAndType[wo(t, 0, this.tokenCount)] & le;
	}
	getTokenType(t) {
		return t === this.tokenIndex ? this.tokenType : this.offsetAndType[wo(t, 0, this.tokenCount)] >> ce;
	}
	substrToCursor(t) {
		return this.source.substring(t, this.tokenStart);
	}
	isBlockOpenerTokenType(t) {
		return ue[t] === ut;
	}
	isBlockCloserTokenType(t) {
		return ue[t] === Rt;
	}
	getBlockTokenPairIndex(t) {
		let r = this.getTokenType(t);
		if (ue[r] === 1) {
			let n = this.balance[t], i = this.getTokenType(n);
			return Te[r] === i ? n : -1;
		} else if (ue[r] === 2) {
			let n = this.balance[t];
			return Te[this.getTokenType(n)] === r ? n : -1;
		}
		return -1;
	}
	isBalanceEdge(t) {
		return this.balance[this.tokenIndex] < t;
	}
	isDelim(t, r) {
		return r ? this.lookupType(r) === 9 && this.source.charCodeAt(this.lookupOffset(r)) === t : this.tokenType === 9 && this.source.charCodeAt(this.tokenStart) === t;
	}
	skip(t) {
		let r = this.tokenIndex + t;
		r < this.tokenCount ? (this.tokenIndex = r, this.tokenStart = this.offsetAndType[r - 1] & le, r = this.offsetAndType[r], this.tokenType = r >> ce, this.tokenEnd = r & le) : (this.tokenIndex = this.tokenCount, this.next());
	}
	next() {
		let t = this.tokenIndex + 1;
		t < this.tokenCount ? (this.tokenIndex = t, this.tokenStart = this.tokenEnd, t = this.offsetAndType[t], this.tokenType = t >> ce, this.tokenEnd = t & le) : (this.eof = !0, this.tokenIndex = this.tokenCount, this.tokenType = 0, this.tokenStart = this.tokenEnd = this.source.length);
	}
	skipSC() {
		for (; this.tokenType === 13 || this.tokenType === 25;) this.next();
	}
	skipUntilBalanced(t, r) {
		let n = t, i = 0, o = 0;
		e: for (; n < this.tokenCount; n++) {
			if (i = this.balance[n], i < t) break e;
			switch (o = n > 0 ? this.offsetAndType[n - 1] & le : this.firstCharOffset, r(this.source.charCodeAt(o))) {
				case 1: break e;
				case 2:
					n++;
					break e;
				default: this.isBlockOpenerTokenType(this.offsetAndType[n] >> ce) && (n = i);
			}
		}
		this.skip(n - this.tokenIndex);
	}
	forEachToken(t) {
		for (let r = 0, n = this.firstCharOffset; r < this.tokenCount; r++) {
			let i = n, o = this.offsetAndType[r], a = o & le, c = o >> ce;
			n = a, t(c, i, a, r);
		}
	}
	dump() {
		let t = new Array(this.tokenCount);
		return this.forEachToken((r, n, i, o) => {
			t[o] = {
				idx: o,
				type: Ne[r],
				chunk: this.source.substring(n, i),
				balance: this.balance[o]
			};
		}), t;
	}
};
function Le(e, t) {
	function r(p) {
		return p < c ? e.charCodeAt(p) : 0;
	}
	function n() {
		if (s = Ie(e, s), qe(r(s), r(s + 1), r(s + 2))) {
			l = 12, s = st(e, s);
			return;
		}
		if (r(s) === 37) {
			l = 11, s++;
			return;
		}
		l = 10;
	}
	function i() {
		let p = s;
		if (s = st(e, s), xe(e, p, s, "url") && r(s) === 40) {
			if (s = at(e, s + 1), r(s) === 34 || r(s) === 39) {
				l = 2, s = p + 4;
				return;
			}
			a();
			return;
		}
		if (r(s) === 40) {
			l = 2, s++;
			return;
		}
		l = 1;
	}
	function o(p) {
		for (p || (p = r(s++)), l = 5; s < e.length; s++) {
			let h = e.charCodeAt(s);
			switch (Dt(h)) {
				case p:
					s++;
					return;
				case ot:
					if (it(h)) {
						s += Ot(e, s, h), l = 6;
						return;
					}
					break;
				case 92:
					if (s === e.length - 1) break;
					let d = r(s + 1);
					it(d) ? s += Ot(e, s + 1, d) : V(h, d) && (s = se(e, s) - 1);
			}
		}
	}
	function a() {
		for (l = 7, s = at(e, s); s < e.length; s++) {
			let p = e.charCodeAt(s);
			switch (Dt(p)) {
				case 41:
					s++;
					return;
				case ot:
					if (s = at(e, s), r(s) === 41 || s >= e.length) {
						s < e.length && s++;
						return;
					}
					s = Ft(e, s), l = 8;
					return;
				case 34:
				case 39:
				case 40:
				case mr:
					s = Ft(e, s), l = 8;
					return;
				case 92:
					if (V(p, r(s + 1))) {
						s = se(e, s) - 1;
						break;
					}
					s = Ft(e, s), l = 8;
					return;
			}
		}
	}
	e = String(e || "");
	let c = e.length, u = It(r(0)), s = u, l;
	for (; s < c;) {
		let p = e.charCodeAt(s);
		switch (Dt(p)) {
			case ot:
				l = 13, s = at(e, s + 1);
				break;
			case 34:
				o();
				break;
			case 35:
				We(r(s + 1)) || V(r(s + 1), r(s + 2)) ? (l = 4, s = st(e, s + 1)) : (l = 9, s++);
				break;
			case 39:
				o();
				break;
			case 40:
				l = 21, s++;
				break;
			case 41:
				l = 22, s++;
				break;
			case 43:
				Pt(p, r(s + 1), r(s + 2)) ? n() : (l = 9, s++);
				break;
			case 44:
				l = 18, s++;
				break;
			case 45:
				Pt(p, r(s + 1), r(s + 2)) ? n() : r(s + 1) === 45 && r(s + 2) === 62 ? (l = 15, s = s + 3) : qe(p, r(s + 1), r(s + 2)) ? i() : (l = 9, s++);
				break;
			case 46:
				Pt(p, r(s + 1), r(s + 2)) ? n() : (l = 9, s++);
				break;
			case 47:
				r(s + 1) === 42 ? (l = 25, s = e.indexOf("*/", s + 2), s = s === -1 ? e.length : s + 2) : (l = 9, s++);
				break;
			case 58:
				l = 16, s++;
				break;
			case 59:
				l = 17, s++;
				break;
			case 60:
				r(s + 1) === 33 && r(s + 2) === 45 && r(s + 3) === 45 ? (l = 14, s = s + 4) : (l = 9, s++);
				break;
			case 64:
				qe(r(s + 1), r(s + 2), r(s + 3)) ? (l = 3, s = st(e, s + 1)) : (l = 9, s++);
				break;
			case 91:
				l = 19, s++;
				break;
			case 92:
				V(p, r(s + 1)) ? i() : (l = 9, s++);
				break;
			case 93:
				l = 20, s++;
				break;
			case 123:
				l = 23, s++;
				break;
			case 125:
				l = 24, s++;
				break;
			case hr:
				n();
				break;
			case Nt:
				i();
				break;
			default: l = 9, s++;
		}
		t(l, u, u = s);
	}
}
var Ge = null;
var Q = class e {
	static createItem(t) {
		return {
			prev: null,
			next: null,
			data: t
		};
	}
	constructor() {
		this.head = null, this.tail = null, this.cursor = null;
	}
	createItem(t) {
		return e.createItem(t);
	}
	allocateCursor(t, r) {
		let n;
		return Ge !== null ? (n = Ge, Ge = Ge.cursor, n.prev = t, n.next = r, n.cursor = this.cursor) : n = {
			prev: t,
			next: r,
			cursor: this.cursor
		}, this.cursor = n, n;
	}
	releaseCursor() {
		let { cursor: t } = this;
		this.cursor = t.cursor, t.prev = null, t.next = null, t.cursor = Ge, Ge = t;
	}
	updateCursors(t, r, n, i) {
		let { cursor: o } = this;
		for (; o !== null;) o.prev === t && (o.prev = r), o.next === n && (o.next = i), o = o.cursor;
	}
	*[Symbol.iterator]() {
		for (let t = this.head; t !== null; t = t.next) yield t.data;
	}
	get size() {
		let t = 0;
		for (let r = this.head; r !== null; r = r.next) t++;
		return t;
	}
	get isEmpty() {
		return this.head === null;
	}
	get first() {
		return this.head && this.head.data;
	}
	get last() {
		return this.tail && this.tail.data;
	}
	fromArray(t) {
		let r = null;
		this.head = null;
		for (let n of t) {
			let i = e.createItem(n);
			r !== null ? r.next = i : this.head = i, i.prev = r, r = i;
		}
		return this.tail = r, this;
	}
	toArray() {
		return [...this];
	}
	toJSON() {
		return [...this];
	}
	forEach(t, r = this) {
		let n = this.allocateCursor(null, this.head);
		for (; n.next !== null;) {
			let i = n.next;
			n.next = i.next, t.call(r, i.data, i, this);
		}
		this.releaseCursor();
	}
	forEachRight(t, r = this) {
		let n = this.allocateCursor(this.tail, null);
		for (; n.prev !== null;) {
			let i = n.prev;
			n.prev = i.prev, t.call(r, i.data, i, this);
		}
		this.releaseCursor();
	}
	reduce(t, r, n = this) {
		let i = this.allocateCursor(null, this.head), o = r, a;
		for (; i.next !== null;) a = i.next, i.next = a.next, o = t.call(n, o, a.data, a, this);
		return this.releaseCursor(), o;
	}
	reduceRight(t, r, n = this) {
		let i = this.allocateCursor(this.tail, null), o = r, a;
		for (; i.prev !== null;) a = i.prev, i.prev = a.prev, o = t.call(n, o, a.data, a, this);
		return this.releaseCursor(), o;
	}
	some(t, r = this) {
		for (let n = this.head; n !== null; n = n.next) if (t.call(r, n.data, n, this)) return !0;
		return !1;
	}
	map(t, r = this) {
		let n = new e();
		for (let i = this.head; i !== null; i = i.next) n.appendData(t.call(r, i.data, i, this));
		return n;
	}
	filter(t, r = this) {
		let n = new e();
		for (let i = this.head; i !== null; i = i.next) t.call(r, i.data, i, this) && n.appendData(i.data);
		return n;
	}
	nextUntil(t, r, n = this) {
		if (t === null) return;
		let i = this.allocateCursor(null, t);
		for (; i.next !== null;) {
			let o = i.next;
			if (i.next = o.next, r.call(n, o.data, o, this)) break;
		}
		this.releaseCursor();
	}
	prevUntil(t, r, n = this) {
		if (t === null) return;
		let i = this.allocateCursor(t, null);
		for (; i.prev !== null;) {
			let o = i.prev;
			if (i.prev = o.prev, r.call(n, o.data, o, this)) break;
		}
		this.releaseCursor();
	}
	clear() {
		this.head = null, this.tail = null;
	}
	copy() {
		let t = new e();
		for (let r of this) t.appendData(r);
		return t;
	}
	prepend(t) {
		return this.updateCursors(null, t, this.head, t), this.head !== null ? (this.head.prev = t, t.next = this.head) : this.tail = t, this.head = t, this;
	}
	prependData(t) {
		return this.prepend(e.createItem(t));
	}
	append(t) {
		return this.insert(t);
	}
	appendData(t) {
		return this.insert(e.createItem(t));
	}
	insert(t, r = null) {
		if (r !== null) if (this.updateCursors(r.prev, t, r, t), r.prev === null) {
			if (this.head !== r) throw new Error("before doesn't belong to list");
			this.head = t, r.prev = t, t.next = r, this.updateCursors(null, t);
		} else r.prev.next = t, t.prev = r.prev, r.prev = t, t.next = r;
		else this.updateCursors(this.tail, t, null, t), this.tail !== null ? (this.tail.next = t, t.prev = this.tail) : this.head = t, this.tail = t;
		return this;
	}
	insertData(t, r) {
		return this.insert(e.createItem(t), r);
	}
	remove(t) {
		if (this.updateCursors(t, t.prev, t, t.next), t.prev !== null) t.prev.next = t.next;
		else {
			if (this.head !== t) throw new Error("item doesn't belong to list");
			this.head = t.next;
		}
		if (t.next !== null) t.next.prev = t.prev;
		else {
			if (this.tail !== t) throw new Error("item doesn't belong to list");
			this.tail = t.prev;
		}
		return t.prev = null, t.next = null, t;
	}
	push(t) {
		this.insert(e.createItem(t));
	}
	pop() {
		return this.tail !== null ? this.remove(this.tail) : null;
	}
	unshift(t) {
		this.prepend(e.createItem(t));
	}
	shift() {
		return this.head !== null ? this.remove(this.head) : null;
	}
	prependList(t) {
		return this.insertList(t, this.head);
	}
	appendList(t) {
		return this.insertList(t);
	}
	insertList(t, r) {
		return t.head === null ? this : (r != null ? (this.updateCursors(r.prev, t.tail, r, t.head), r.prev !== null ? (r.prev.next = t.head, t.head.prev = r.prev) : this.head = t.head, r.prev = t.tail, t.tail.next = r) : (this.updateCursors(this.tail, t.tail, null, t.head), this.tail !== null ? (this.tail.next = t.head, t.head.prev = this.tail) : this.head = t.head, this.tail = t.tail), t.head = null, t.tail = null, this);
	}
	replace(t, r) {
		"head" in r ? this.insertList(r, t) : this.insert(r, t), this.remove(t);
	}
};
function De(e, t) {
	let r = Object.create(SyntaxError.prototype), n = new Error();
	return Object.assign(r, {
		name: e,
		message: t,
		get stack() {
			return (n.stack || "").replace(/^(.+\n){1,3}/, `${e}: ${t}
`);
		}
	});
}
var fr = 100;
var vo = 60;
var So = "    ";
function Co({ source: e, line: t, column: r, baseLine: n, baseColumn: i }, o) {
	function a(b, j) {
		return s.slice(b, j).map((J, v) => String(b + v + 1).padStart(h) + " |" + J).join(`
`);
	}
	let s = (`
`.repeat(Math.max(n - 1, 0)) + " ".repeat(Math.max(i - 1, 0)) + e).split(/\r\n?|\n|\f/), l = Math.max(1, t - o) - 1, p = Math.min(t + o, s.length + 1), h = Math.max(4, String(p).length) + 1, d = 0;
	r += (So.length - 1) * (s[t - 1].substr(0, r - 1).match(/\t/g) || []).length, r > fr && (d = r - vo + 3, r = vo - 2);
	for (let b = l; b <= p; b++) b >= 0 && b < s.length && (s[b] = s[b].replace(/\t/g, So), s[b] = (d > 0 && s[b].length > d ? "…" : "") + s[b].substr(d, fr - 2) + (s[b].length > d + fr - 1 ? "…" : ""));
	return [
		a(l, t),
		new Array(r + h + 2).join("-") + "^",
		a(t, p)
	].filter(Boolean).join(`
`).replace(/^(\s+\d+\s+\|\n)+/, "").replace(/\n(\s+\d+\s+\|)+$/, "");
}
function gr(e, t, r, n, i, o = 1, a = 1) {
	return Object.assign(De("SyntaxError", e), {
		source: t,
		offset: r,
		line: n,
		column: i,
		sourceFragment(u) {
			return Co({
				source: t,
				line: n,
				column: i,
				baseLine: o,
				baseColumn: a
			}, isNaN(u) ? 0 : u);
		},
		get formattedMessage() {
			return `Parse error: ${e}
` + Co({
				source: t,
				line: n,
				column: i,
				baseLine: o,
				baseColumn: a
			}, 2);
		}
	});
}
function To(e) {
	let t = this.createList(), r = !1, n = { recognizer: e };
	for (; !this.eof;) {
		switch (this.tokenType) {
			case 25:
				this.next();
				continue;
			case 13:
				r = !0, this.next();
				continue;
		}
		let i = e.getNode.call(this, n);
		if (i === void 0) break;
		r && (e.onWhiteSpace && e.onWhiteSpace.call(this, i, t, n), r = !1), t.push(i);
	}
	return r && e.onWhiteSpace && e.onWhiteSpace.call(this, null, t, n), t;
}
var Ye = () => {};
var rl = 33;
var nl = 35;
var br = 59;
var Lo = 123;
var Ao = 0;
var il = {
	createList() {
		return [];
	},
	createSingleNodeList(e) {
		return [e];
	},
	getFirstListNode(e) {
		return e && e[0] || null;
	},
	getLastListNode(e) {
		return e && e.length > 0 ? e[e.length - 1] : null;
	}
};
var ol = {
	createList() {
		return new Q();
	},
	createSingleNodeList(e) {
		return new Q().appendData(e);
	},
	getFirstListNode(e) {
		return e && e.first;
	},
	getLastListNode(e) {
		return e && e.last;
	}
};
function al(e) {
	return function() {
		return this[e]();
	};
}
function yr(e) {
	let t = Object.create(null);
	for (let r of Object.keys(e)) {
		let n = e[r], i = n.parse || n;
		i && (t[r] = i);
	}
	return t;
}
function sl(e) {
	let t = {
		context: Object.create(null),
		features: Object.assign(Object.create(null), e.features),
		scope: Object.assign(Object.create(null), e.scope),
		atrule: yr(e.atrule),
		pseudo: yr(e.pseudo),
		node: yr(e.node)
	};
	for (let [r, n] of Object.entries(e.parseContext)) switch (typeof n) {
		case "function":
			t.context[r] = n;
			break;
		case "string": t.context[r] = al(n);
	}
	return {
		config: t,
		...t,
		...t.node
	};
}
function Eo(e) {
	let t = "", r = "<unknown>", n = !1, i = Ye, o = !1, a = new lt(), c = Object.assign(new ct(), sl(e || {}), {
		parseAtrulePrelude: !0,
		parseRulePrelude: !0,
		parseValue: !0,
		parseCustomProperty: !1,
		readSequence: To,
		consumeUntilBalanceEnd: () => 0,
		consumeUntilLeftCurlyBracket(l) {
			return l === Lo ? 1 : 0;
		},
		consumeUntilLeftCurlyBracketOrSemicolon(l) {
			return l === Lo || l === br ? 1 : 0;
		},
		consumeUntilExclamationMarkOrSemicolon(l) {
			return l === rl || l === br ? 1 : 0;
		},
		consumeUntilSemicolonIncluded(l) {
			return l === br ? 2 : 0;
		},
		createList: Ye,
		createSingleNodeList: Ye,
		getFirstListNode: Ye,
		getLastListNode: Ye,
		parseWithFallback(l, p) {
			let h = this.tokenIndex;
			try {
				return l.call(this);
			} catch (d) {
				if (o) throw d;
				this.skip(h - this.tokenIndex);
				let b = p.call(this);
				return o = !0, i(d, b), o = !1, b;
			}
		},
		lookupNonWSType(l) {
			let p;
			do
				if (p = this.lookupType(l++), p !== 13 && p !== 25) return p;
			while (p !== Ao);
			return Ao;
		},
		charCodeAt(l) {
			return l >= 0 && l < t.length ? t.charCodeAt(l) : 0;
		},
		substring(l, p) {
			return t.substring(l, p);
		},
		substrToCursor(l) {
			return this.source.substring(l, this.tokenStart);
		},
		cmpChar(l, p) {
			return ye(t, l, p);
		},
		cmpStr(l, p, h) {
			return xe(t, l, p, h);
		},
		consume(l) {
			let p = this.tokenStart;
			return this.eat(l), this.substrToCursor(p);
		},
		consumeFunctionName() {
			let l = t.substring(this.tokenStart, this.tokenEnd - 1);
			return this.eat(2), l;
		},
		consumeNumber(l) {
			let p = t.substring(this.tokenStart, Ie(t, this.tokenStart));
			return this.eat(l), p;
		},
		eat(l) {
			if (this.tokenType !== l) {
				let p = Ne[l].slice(0, -6).replace(/-/g, " ").replace(/^./, (b) => b.toUpperCase()), h = `${/[[\](){}]/.test(p) ? `"${p}"` : p} is expected`, d = this.tokenStart;
				switch (l) {
					case 1:
						this.tokenType === 2 || this.tokenType === 7 ? (d = this.tokenEnd - 1, h = "Identifier is expected but function found") : h = "Identifier is expected";
						break;
					case 4:
						this.isDelim(nl) && (this.next(), d++, h = "Name is expected");
						break;
					case 11: this.tokenType === 10 && (d = this.tokenEnd, h = "Percent sign is expected");
				}
				this.error(h, d);
			}
			this.next();
		},
		eatIdent(l) {
			(this.tokenType !== 1 || this.lookupValue(0, l) === !1) && this.error(`Identifier "${l}" is expected`), this.next();
		},
		eatDelim(l) {
			this.isDelim(l) || this.error(`Delim "${String.fromCharCode(l)}" is expected`), this.next();
		},
		getLocation(l, p) {
			return n ? a.getLocationRange(l, p, r) : null;
		},
		getLocationFromList(l) {
			if (n) {
				let p = this.getFirstListNode(l), h = this.getLastListNode(l);
				return a.getLocationRange(p !== null ? p.loc.start.offset - a.startOffset : this.tokenStart, h !== null ? h.loc.end.offset - a.startOffset : this.tokenStart, r);
			}
			return null;
		},
		error(l, p) {
			let h = typeof p < "u" && p < t.length ? a.getLocation(p) : this.eof ? a.getLocation(bo(t, t.length - 1)) : a.getLocation(this.tokenStart);
			throw new gr(l || "Unexpected input", t, h.offset, h.line, h.column, a.startLine, a.startColumn);
		}
	}), u = () => ({
		filename: r,
		source: t,
		tokenCount: c.tokenCount,
		getTokenType: (l) => c.getTokenType(l),
		getTokenTypeName: (l) => Ne[c.getTokenType(l)],
		getTokenStart: (l) => c.getTokenStart(l),
		getTokenEnd: (l) => c.getTokenEnd(l),
		getTokenValue: (l) => c.source.substring(c.getTokenStart(l), c.getTokenEnd(l)),
		substring: (l, p) => c.source.substring(l, p),
		balance: c.balance.subarray(0, c.tokenCount + 1),
		isBlockOpenerTokenType: c.isBlockOpenerTokenType,
		isBlockCloserTokenType: c.isBlockCloserTokenType,
		getBlockTokenPairIndex: (l) => c.getBlockTokenPairIndex(l),
		getLocation: (l) => a.getLocation(l, r),
		getRangeLocation: (l, p) => a.getLocationRange(l, p, r)
	});
	return Object.assign(function(l, p) {
		t = l, p = p || {}, c.setSource(t, Le), a.setSource(t, p.offset, p.line, p.column), r = p.filename || "<unknown>", n = !!p.positions, i = typeof p.onParseError == "function" ? p.onParseError : Ye, o = !1, c.parseAtrulePrelude = "parseAtrulePrelude" in p ? !!p.parseAtrulePrelude : !0, c.parseRulePrelude = "parseRulePrelude" in p ? !!p.parseRulePrelude : !0, c.parseValue = "parseValue" in p ? !!p.parseValue : !0, c.parseCustomProperty = "parseCustomProperty" in p ? !!p.parseCustomProperty : !1;
		let { context: h = "default", list: d = !0, onComment: b, onToken: j } = p;
		if (!(h in c.context)) throw new Error("Unknown context `" + h + "`");
		Object.assign(c, d ? ol : il), Array.isArray(j) ? c.forEachToken((v, E, U) => {
			j.push({
				type: v,
				start: E,
				end: U
			});
		}) : typeof j == "function" && c.forEachToken(j.bind(u())), typeof b == "function" && c.forEachToken((v, E, U) => {
			if (v === 25) {
				let z = c.getLocation(E, U), re = xe(t, U - 2, U, "*/") ? t.slice(E + 2, U - 2) : t.slice(E + 2, U);
				b(re, z);
			}
		});
		let J = c.context[h].call(c, p);
		return c.eof || c.error(), J;
	}, {
		SyntaxError: gr,
		config: c.config
	});
}
var Qo = Qs(Ko(), 1);
var Vo = new Set([
	"Atrule",
	"Selector",
	"Declaration"
]);
function Xo(e) {
	let t = new Qo.SourceMapGenerator(), r = {
		line: 1,
		column: 0
	}, n = {
		line: 0,
		column: 0
	}, i = {
		line: 1,
		column: 0
	}, o = { generated: i }, a = 1, c = 0, u = !1, s = e.node;
	e.node = function(h) {
		if (h.loc && h.loc.start && Vo.has(h.type)) {
			let d = h.loc.start.line, b = h.loc.start.column - 1;
			(n.line !== d || n.column !== b) && (n.line = d, n.column = b, r.line = a, r.column = c, u && (u = !1, (r.line !== i.line || r.column !== i.column) && t.addMapping(o)), u = !0, t.addMapping({
				source: h.loc.source,
				original: n,
				generated: r
			}));
		}
		s.call(this, h), u && Vo.has(h.type) && (i.line = a, i.column = c);
	};
	let l = e.emit;
	e.emit = function(h, d, b) {
		for (let j = 0; j < h.length; j++) h.charCodeAt(j) === 10 ? (a++, c = 0) : c++;
		l(h, d, b);
	};
	let p = e.result;
	return e.result = function() {
		return u && t.addMapping(o), {
			css: p(),
			map: t
		};
	}, e;
}
var Wt = {};
f(Wt, {
	safe: () => Lr,
	spec: () => zl
});
var Ll = 43;
var Al = 45;
var Tr = (e, t) => (e === 9 && (e = t), typeof e == "string" && (e = Math.min(e.charCodeAt(0), 128) << 6), e << 1);
var $o = [
	[1, 1],
	[1, 2],
	[1, 7],
	[1, 8],
	[1, "-"],
	[1, 10],
	[1, 11],
	[1, 12],
	[1, 15],
	[1, 21],
	[3, 1],
	[3, 2],
	[3, 7],
	[3, 8],
	[3, "-"],
	[3, 10],
	[3, 11],
	[3, 12],
	[3, 15],
	[4, 1],
	[4, 2],
	[4, 7],
	[4, 8],
	[4, "-"],
	[4, 10],
	[4, 11],
	[4, 12],
	[4, 15],
	[12, 1],
	[12, 2],
	[12, 7],
	[12, 8],
	[12, "-"],
	[12, 10],
	[12, 11],
	[12, 12],
	[12, 15],
	["#", 1],
	["#", 2],
	["#", 7],
	["#", 8],
	["#", "-"],
	["#", 10],
	["#", 11],
	["#", 12],
	["#", 15],
	["-", 1],
	["-", 2],
	["-", 7],
	["-", 8],
	["-", "-"],
	["-", 10],
	["-", 11],
	["-", 12],
	["-", 15],
	[10, 1],
	[10, 2],
	[10, 7],
	[10, 8],
	[10, 10],
	[10, 11],
	[10, 12],
	[10, "%"],
	[10, 15],
	["@", 1],
	["@", 2],
	["@", 7],
	["@", 8],
	["@", "-"],
	["@", 15],
	[".", 10],
	[".", 11],
	[".", 12],
	["+", 10],
	["+", 11],
	["+", 12],
	["/", "*"]
];
var El = $o.concat([
	[1, 4],
	[12, 4],
	[4, 4],
	[3, 21],
	[3, 5],
	[3, 16],
	[11, 11],
	[11, 12],
	[11, 2],
	[11, "-"],
	[22, 1],
	[22, 2],
	[22, 11],
	[22, 12],
	[22, 4],
	[22, "-"]
]);
function Zo(e) {
	let t = new Set(e.map(([r, n]) => Tr(r) << 16 | Tr(n)));
	return function(r, n, i) {
		let o = Tr(n, i), a = i.charCodeAt(0);
		return o | (a === Al && n !== 1 && n !== 2 && n !== 15 || a === Ll ? t.has((r & 65534) << 16 | a << 7) : t.has((r & 65534) << 16 | o));
	};
}
var zl = Zo($o);
var Lr = Zo(El);
var Pl = 92;
function Il(e, t) {
	if (typeof t == "function") {
		let r = null;
		e.children.forEach((n) => {
			r !== null && t.call(this, r), this.node(n), r = n;
		});
		return;
	}
	e.children.forEach(this.node, this);
}
function Jo(e) {
	let t = new Map();
	for (let [r, n] of Object.entries(e.node)) typeof (n.generate || n) == "function" && t.set(r, n.generate || n);
	return function(r, n) {
		let i = "", o = 0, a = {
			node(u) {
				if (t.has(u.type)) t.get(u.type).call(c, u);
				else throw new Error("Unknown node type: " + u.type);
			},
			tokenBefore: Lr,
			token(u, s, l) {
				o = this.tokenBefore(o, u, s), !l && o & 1 && this.emit(" ", 13, !0), this.emit(s, u, !1), u === 9 && s.charCodeAt(0) === Pl && this.emit(`
`, 13, !0);
			},
			emit(u) {
				i += u;
			},
			result() {
				return i;
			}
		};
		n && (typeof n.decorator == "function" && (a = n.decorator(a)), n.sourceMap && (a = Xo(a)), n.mode in Wt && (a.tokenBefore = Wt[n.mode]));
		let c = {
			node: (u) => a.node(u),
			children: Il,
			token: (u, s) => a.token(u, s),
			tokenize: (u) => Le(u, (s, l, p) => {
				a.token(s, u.slice(l, p), l !== 0);
			})
		};
		return a.node(r), a.result();
	};
}
function ea(e) {
	return {
		fromPlainObject(t) {
			return e(t, { enter(r) {
				r.children && !(r.children instanceof Q) && (r.children = new Q().fromArray(r.children));
			} }), t;
		},
		toPlainObject(t) {
			return e(t, { leave(r) {
				r.children && r.children instanceof Q && (r.children = r.children.toArray());
			} }), t;
		}
	};
}
var { hasOwnProperty: Ar } = Object.prototype, mt = function() {};
function ta(e) {
	return typeof e == "function" ? e : mt;
}
function ra(e, t) {
	return function(r, n, i) {
		r.type === t && e.call(this, r, n, i);
	};
}
function Nl(e, t) {
	let r = t.structure, n = [];
	for (let i in r) {
		if (Ar.call(r, i) === !1) continue;
		let o = r[i], a = {
			name: i,
			type: !1,
			nullable: !1
		};
		Array.isArray(o) || (o = [o]);
		for (let c of o) c === null ? a.nullable = !0 : typeof c == "string" ? a.type = "node" : Array.isArray(c) && (a.type = "list");
		a.type && n.push(a);
	}
	return n.length ? {
		context: t.walkContext,
		fields: n
	} : null;
}
function Dl(e) {
	let t = {};
	for (let r in e.node) if (Ar.call(e.node, r)) {
		let n = e.node[r];
		if (!n.structure) throw new Error("Missed `structure` field in `" + r + "` node type definition");
		t[r] = Nl(r, n);
	}
	return t;
}
function na(e, t) {
	let r = e.fields.slice(), n = e.context, i = typeof n == "string";
	return t && r.reverse(), function(o, a, c, u) {
		let s;
		i && (s = a[n], a[n] = o);
		for (let l of r) {
			let p = o[l.name];
			if (!l.nullable || p) {
				if (l.type === "list") {
					if (t ? p.reduceRight(u, !1) : p.reduce(u, !1)) return !0;
				} else if (c(p)) return !0;
			}
		}
		i && (a[n] = s);
	};
}
function ia({ StyleSheet: e, Atrule: t, Rule: r, Block: n, DeclarationList: i }) {
	return {
		Atrule: {
			StyleSheet: e,
			Atrule: t,
			Rule: r,
			Block: n
		},
		Rule: {
			StyleSheet: e,
			Atrule: t,
			Rule: r,
			Block: n
		},
		Declaration: {
			StyleSheet: e,
			Atrule: t,
			Rule: r,
			Block: n,
			DeclarationList: i
		}
	};
}
function oa(e) {
	let t = Dl(e), r = {}, n = {}, i = Symbol("break-walk"), o = Symbol("skip-node");
	for (let s in t) Ar.call(t, s) && t[s] !== null && (r[s] = na(t[s], !1), n[s] = na(t[s], !0));
	let a = ia(r), c = ia(n), u = function(s, l) {
		function p(v, E, U) {
			let z = h.call(J, v, E, U);
			return z === i ? !0 : z === o ? !1 : !!(b.hasOwnProperty(v.type) && b[v.type](v, J, p, j) || d.call(J, v, E, U) === i);
		}
		let h = mt, d = mt, b = r, j = (v, E, U, z) => v || p(E, U, z), J = {
			break: i,
			skip: o,
			root: s,
			stylesheet: null,
			atrule: null,
			atrulePrelude: null,
			rule: null,
			selector: null,
			block: null,
			declaration: null,
			function: null
		};
		if (typeof l == "function") h = l;
		else if (l && (h = ta(l.enter), d = ta(l.leave), l.reverse && (b = n), l.visit)) {
			if (a.hasOwnProperty(l.visit)) b = l.reverse ? c[l.visit] : a[l.visit];
			else if (!t.hasOwnProperty(l.visit)) throw new Error("Bad value `" + l.visit + "` for `visit` option (should be: " + Object.keys(t).sort().join(", ") + ")");
			h = ra(h, l.visit), d = ra(d, l.visit);
		}
		if (h === mt && d === mt) throw new Error("Neither `enter` nor `leave` walker handler is set or both aren't a function");
		p(s);
	};
	return u.break = i, u.skip = o, u.find = function(s, l) {
		let p = null;
		return u(s, function(h, d, b) {
			if (l.call(this, h, d, b)) return p = h, i;
		}), p;
	}, u.findLast = function(s, l) {
		let p = null;
		return u(s, {
			reverse: !0,
			enter(h, d, b) {
				if (l.call(this, h, d, b)) return p = h, i;
			}
		}), p;
	}, u.findAll = function(s, l) {
		let p = [];
		return u(s, function(h, d, b) {
			l.call(this, h, d, b) && p.push(h);
		}), p;
	}, u;
}
function Ol(e) {
	return e;
}
function Fl(e) {
	let { min: t, max: r, comma: n } = e;
	return t === 0 && r === 0 ? n ? "#?" : "*" : t === 0 && r === 1 ? "?" : t === 1 && r === 0 ? n ? "#" : "+" : t === 1 && r === 1 ? "" : (n ? "#" : "") + (t === r ? "{" + t + "}" : "{" + t + "," + (r !== 0 ? r : "") + "}");
}
function Rl(e) {
	if (e.type === "Range") return " [" + (e.min === null ? "-∞" : e.min) + "," + (e.max === null ? "∞" : e.max) + "]";
	throw new Error("Unknown node type `" + e.type + "`");
}
function Ml(e, t, r, n) {
	let i = e.combinator === " " || n ? e.combinator : " " + e.combinator + " ", o = e.terms.map((a) => qt(a, t, r, n)).join(i);
	return e.explicit || r ? (n || o[0] === "," ? "[" : "[ ") + o + (n ? "]" : " ]") : o;
}
function qt(e, t, r, n) {
	let i;
	switch (e.type) {
		case "Group":
			i = Ml(e, t, r, n) + (e.disallowEmpty ? "!" : "");
			break;
		case "Multiplier": return qt(e.term, t, r, n) + t(Fl(e), e);
		case "Boolean":
			i = "<boolean-expr[" + qt(e.term, t, r, n) + "]>";
			break;
		case "Type":
			i = "<" + e.name + (e.opts ? t(Rl(e.opts), e.opts) : "") + ">";
			break;
		case "Property":
			i = "<'" + e.name + "'>";
			break;
		case "Keyword":
			i = e.name;
			break;
		case "AtKeyword":
			i = "@" + e.name;
			break;
		case "Function":
			i = e.name + "(";
			break;
		case "String":
		case "Token":
			i = e.value;
			break;
		case "Comma":
			i = ",";
			break;
		default: throw new Error("Unknown node type `" + e.type + "`");
	}
	return t(i, e);
}
function Fe(e, t) {
	let r = Ol, n = !1, i = !1;
	return typeof t == "function" ? r = t : t && (n = !!t.forceBraces, i = !!t.compact, typeof t.decorate == "function" && (r = t.decorate)), qt(e, r, n, i);
}
var aa = {
	offset: 0,
	line: 1,
	column: 1
};
function Bl(e, t) {
	let r = e.tokens, n = e.longestMatch, i = n < r.length && r[n].node || null, o = i !== t ? i : null, a = 0, c = 0, u = 0, s = "", l, p;
	for (let h = 0; h < r.length; h++) {
		let d = r[h].value;
		h === n && (c = d.length, a = s.length), o !== null && r[h].node === o && (h <= n ? u++ : u = 0), s += d;
	}
	return n === r.length || u > 1 ? (l = jt(o || t, "end") || dt(aa, s), p = dt(l)) : (l = jt(o, "start") || dt(jt(t, "start") || aa, s.slice(0, a)), p = jt(o, "end") || dt(l, s.substr(a, c))), {
		css: s,
		mismatchOffset: a,
		mismatchLength: c,
		start: l,
		end: p
	};
}
function jt(e, t) {
	let r = e && e.loc && e.loc[t];
	return r ? "line" in r ? dt(r) : r : null;
}
function dt({ offset: e, line: t, column: r }, n) {
	let i = {
		offset: e,
		line: t,
		column: r
	};
	if (n) {
		let o = n.split(/\n|\r\n?|\f/);
		i.offset += n.length, i.line += o.length - 1, i.column = o.length === 1 ? i.column + n.length : o.pop().length + 1;
	}
	return i;
}
var Ve = function(e, t) {
	let r = De("SyntaxReferenceError", e + (t ? " `" + t + "`" : ""));
	return r.reference = t, r;
};
var sa = function(e, t, r, n) {
	let i = De("SyntaxMatchError", e), { css: o, mismatchOffset: a, mismatchLength: c, start: u, end: s } = Bl(n, r);
	return i.rawMessage = e, i.syntax = t ? Fe(t) : "<generic>", i.css = o, i.mismatchOffset = a, i.mismatchLength = c, i.message = e + `
  syntax: ` + i.syntax + `
   value: ` + (o || "<empty string>") + `
  --------` + new Array(i.mismatchOffset + 1).join("-") + "^", Object.assign(i, u), i.loc = {
		source: r && r.loc && r.loc.source || "<unknown>",
		start: u,
		end: s
	}, i;
};
var Ut = new Map();
var Qe = new Map();
var Ht = 45;
var Gt = _l;
var Er = Wl;
function Yt(e, t) {
	return t = t || 0, e.length - t >= 2 && e.charCodeAt(t) === Ht && e.charCodeAt(t + 1) === Ht;
}
function zr(e, t) {
	if (t = t || 0, e.length - t >= 3 && e.charCodeAt(t) === Ht && e.charCodeAt(t + 1) !== Ht) {
		let r = e.indexOf("-", t + 2);
		if (r !== -1) return e.substring(t, r + 1);
	}
	return "";
}
function _l(e) {
	if (Ut.has(e)) return Ut.get(e);
	let t = e.toLowerCase(), r = Ut.get(t);
	if (r === void 0) {
		let n = Yt(t, 0), i = n ? "" : zr(t, 0);
		r = Object.freeze({
			basename: t.substr(i.length),
			name: t,
			prefix: i,
			vendor: i,
			custom: n
		});
	}
	return Ut.set(e, r), r;
}
function Wl(e) {
	if (Qe.has(e)) return Qe.get(e);
	let t = e, r = e[0];
	r === "/" ? r = e[1] === "/" ? "//" : "/" : r !== "_" && r !== "*" && r !== "$" && r !== "#" && r !== "+" && r !== "&" && (r = "");
	let n = Yt(t, r.length);
	if (!n && (t = t.toLowerCase(), Qe.has(t))) {
		let c = Qe.get(t);
		return Qe.set(e, c), c;
	}
	let i = n ? "" : zr(t, r.length), o = t.substr(0, r.length + i.length), a = Object.freeze({
		basename: t.substr(o.length),
		name: t.substr(r.length),
		hack: r,
		vendor: i,
		prefix: o,
		custom: n
	});
	return Qe.set(e, a), a;
}
var Xe = [
	"initial",
	"inherit",
	"unset",
	"revert",
	"revert-layer"
];
var gt = 43;
var de = 45;
var Pr = 110;
var $e = !0;
var jl = !1;
function Nr(e, t) {
	return e !== null && e.type === 9 && e.value.charCodeAt(0) === t;
}
function ft(e, t, r) {
	for (; e !== null && (e.type === 13 || e.type === 25);) e = r(++t);
	return t;
}
function Ae(e, t, r, n) {
	if (!e) return 0;
	let i = e.value.charCodeAt(t);
	if (i === gt || i === de) {
		if (r) return 0;
		t++;
	}
	for (; t < e.value.length; t++) if (!O(e.value.charCodeAt(t))) return 0;
	return n + 1;
}
function Ir(e, t, r) {
	let n = !1, i = ft(e, t, r);
	if (e = r(i), e === null) return t;
	if (e.type !== 10) if (Nr(e, gt) || Nr(e, de)) {
		if (n = !0, i = ft(r(++i), i, r), e = r(i), e === null || e.type !== 10) return 0;
	} else return t;
	if (!n) {
		let o = e.value.charCodeAt(0);
		if (o !== gt && o !== de) return 0;
	}
	return Ae(e, n ? 0 : 1, n, i);
}
function Dr(e, t) {
	let r = 0;
	if (!e) return 0;
	if (e.type === 10) return Ae(e, 0, jl, r);
	if (e.type === 1 && e.value.charCodeAt(0) === de) {
		if (!ye(e.value, 1, Pr)) return 0;
		switch (e.value.length) {
			case 2: return Ir(t(++r), r, t);
			case 3: return e.value.charCodeAt(2) !== de ? 0 : (r = ft(t(++r), r, t), e = t(r), Ae(e, 0, $e, r));
			default: return e.value.charCodeAt(2) !== de ? 0 : Ae(e, 3, $e, r);
		}
	} else if (e.type === 1 || Nr(e, gt) && t(r + 1).type === 1) {
		if (e.type !== 1 && (e = t(++r)), e === null || !ye(e.value, 0, Pr)) return 0;
		switch (e.value.length) {
			case 1: return Ir(t(++r), r, t);
			case 2: return e.value.charCodeAt(1) !== de ? 0 : (r = ft(t(++r), r, t), e = t(r), Ae(e, 0, $e, r));
			default: return e.value.charCodeAt(1) !== de ? 0 : Ae(e, 2, $e, r);
		}
	} else if (e.type === 12) {
		let n = e.value.charCodeAt(0), i = n === gt || n === de ? 1 : 0, o = i;
		for (; o < e.value.length && O(e.value.charCodeAt(o)); o++);
		return o === i || !ye(e.value, o, Pr) ? 0 : o + 1 === e.value.length ? Ir(t(++r), r, t) : e.value.charCodeAt(o + 1) !== de ? 0 : o + 2 === e.value.length ? (r = ft(t(++r), r, t), e = t(r), Ae(e, 0, $e, r)) : Ae(e, o + 2, $e, r);
	}
	return 0;
}
var Ul = 43;
var la = 45;
var ca = 63;
var Hl = 117;
function Or(e, t) {
	return e !== null && e.type === 9 && e.value.charCodeAt(0) === t;
}
function Gl(e, t) {
	return e.value.charCodeAt(0) === t;
}
function bt(e, t, r) {
	let n = 0;
	for (let i = t; i < e.value.length; i++) {
		let o = e.value.charCodeAt(i);
		if (o === la && r && n !== 0) return bt(e, t + n + 1, !1), 6;
		if (!te(o) || ++n > 6) return 0;
	}
	return n;
}
function Kt(e, t, r) {
	if (!e) return 0;
	for (; Or(r(t), ca);) {
		if (++e > 6) return 0;
		t++;
	}
	return t;
}
function Fr(e, t) {
	let r = 0;
	if (e === null || e.type !== 1 || !ye(e.value, 0, Hl) || (e = t(++r), e === null)) return 0;
	if (Or(e, Ul)) return e = t(++r), e === null ? 0 : e.type === 1 ? Kt(bt(e, 0, !0), ++r, t) : Or(e, ca) ? Kt(1, ++r, t) : 0;
	if (e.type === 10) {
		let n = bt(e, 1, !0);
		return n === 0 ? 0 : (e = t(++r), e === null ? r : e.type === 12 || e.type === 10 ? !Gl(e, la) || !bt(e, 1, !1) ? 0 : r + 1 : Kt(n, r, t));
	}
	return e.type === 12 ? Kt(bt(e, 1, !0), ++r, t) : 0;
}
var Rr = [
	"calc(",
	"-moz-calc(",
	"-webkit-calc("
];
var Mr = [
	"min(",
	"max(",
	"clamp("
];
var Br = [
	"round(",
	"mod(",
	"rem("
];
var Yl = [
	"sin(",
	"cos(",
	"tan("
];
var Kl = [
	"asin(",
	"acos(",
	"atan(",
	"atan2("
];
var Vl = [
	"pow(",
	"sqrt(",
	"log(",
	"exp(",
	"sign("
];
var _r = ["hypot("];
var Wr = ["abs("];
var ua = [
	...Rr,
	...Mr,
	...Br,
	...Yl,
	...Vl,
	..._r,
	...Wr
];
var Ql = [
	...Rr,
	...Mr,
	...Br,
	..._r,
	...Wr
];
var ve = [
	...Rr,
	...Mr,
	...Br,
	...Kl,
	..._r,
	...Wr
];
var qr = new Map([
	[2, 22],
	[21, 22],
	[19, 20],
	[23, 24]
]);
function pe(e, t) {
	return t < e.length ? e.charCodeAt(t) : 0;
}
function pa(e, t) {
	return xe(e, 0, e.length, t);
}
function ha(e, t) {
	for (let r = 0; r < t.length; r++) if (pa(e, t[r])) return !0;
	return !1;
}
function ma(e, t) {
	return t !== e.length - 2 ? !1 : pe(e, t) === 92 && O(pe(e, t + 1));
}
function Vt(e, t, r) {
	if (e && e.type === "Range") {
		let n = Number(r !== void 0 && r !== t.length ? t.substr(0, r) : t);
		if (isNaN(n) || e.min !== null && n < e.min && typeof e.min != "string" || e.max !== null && n > e.max && typeof e.max != "string") return !0;
	}
	return !1;
}
function Xl(e, t) {
	let r = 0, n = [], i = 0;
	e: do {
		switch (e.type) {
			case 24:
			case 22:
			case 20:
				if (e.type !== r) break e;
				if (r = n.pop(), n.length === 0) {
					i++;
					break e;
				}
				break;
			case 2:
			case 21:
			case 19:
			case 23: n.push(r), r = qr.get(e.type);
		}
		i++;
	} while (e = t(i));
	return i;
}
function ae(e, t) {
	return function(r, n, i) {
		return r === null ? 0 : r.type === 2 && ha(r.value, t) ? Xl(r, n) : e(r, n, i);
	};
}
function I(e) {
	return function(t) {
		return t === null || t.type !== e ? 0 : 1;
	};
}
function $l(e) {
	if (e === null || e.type !== 1) return 0;
	let t = e.value.toLowerCase();
	return ha(t, Xe) || pa(t, "default") ? 0 : 1;
}
function da(e) {
	return e === null || e.type !== 1 || pe(e.value, 0) !== 45 || pe(e.value, 1) !== 45 ? 0 : 1;
}
function Zl(e) {
	return !da(e) || e.value === "--" ? 0 : 1;
}
function Jl(e) {
	if (e === null || e.type !== 4) return 0;
	let t = e.value.length;
	if (t !== 4 && t !== 5 && t !== 7 && t !== 9) return 0;
	for (let r = 1; r < t; r++) if (!te(pe(e.value, r))) return 0;
	return 1;
}
function ec(e) {
	return e === null || e.type !== 4 || !qe(pe(e.value, 1), pe(e.value, 2), pe(e.value, 3)) ? 0 : 1;
}
function tc(e, t) {
	if (!e) return 0;
	let r = 0, n = [], i = 0;
	e: do {
		switch (e.type) {
			case 6:
			case 8: break e;
			case 24:
			case 22:
			case 20:
				if (e.type !== r) break e;
				r = n.pop();
				break;
			case 17:
				if (r === 0) break e;
				break;
			case 9:
				if (r === 0 && e.value === "!") break e;
				break;
			case 2:
			case 21:
			case 19:
			case 23: n.push(r), r = qr.get(e.type);
		}
		i++;
	} while (e = t(i));
	return i;
}
function rc(e, t) {
	if (!e) return 0;
	let r = 0, n = [], i = 0;
	e: do {
		switch (e.type) {
			case 6:
			case 8: break e;
			case 24:
			case 22:
			case 20:
				if (e.type !== r) break e;
				r = n.pop();
				break;
			case 2:
			case 21:
			case 19:
			case 23: n.push(r), r = qr.get(e.type);
		}
		i++;
	} while (e = t(i));
	return i;
}
function Se(e) {
	return e && (e = new Set(e)), function(t, r, n) {
		if (t === null || t.type !== 12) return 0;
		let i = Ie(t.value, 0);
		if (e !== null) {
			let o = t.value.indexOf("\\", i), a = o === -1 || !ma(t.value, o) ? t.value.substr(i) : t.value.substring(i, o);
			if (e.has(a.toLowerCase()) === !1) return 0;
		}
		return Vt(n, t.value, i) ? 0 : 1;
	};
}
function nc(e, t, r) {
	return e === null || e.type !== 11 || Vt(r, e.value, e.value.length - 1) ? 0 : 1;
}
function fa(e) {
	return typeof e != "function" && (e = function() {
		return 0;
	}), function(t, r, n) {
		return t !== null && t.type === 10 && Number(t.value) === 0 ? 1 : e(t, r, n);
	};
}
function ic(e, t, r) {
	if (e === null) return 0;
	let n = Ie(e.value, 0);
	return !(n === e.value.length) && !ma(e.value, n) || Vt(r, e.value, n) ? 0 : 1;
}
function oc(e, t, r) {
	if (e === null || e.type !== 10) return 0;
	let n = pe(e.value, 0) === 43 || pe(e.value, 0) === 45 ? 1 : 0;
	for (; n < e.value.length; n++) if (!O(pe(e.value, n))) return 0;
	return Vt(r, e.value, n) ? 0 : 1;
}
var ac = {
	"ident-token": I(1),
	"function-token": I(2),
	"at-keyword-token": I(3),
	"hash-token": I(4),
	"string-token": I(5),
	"bad-string-token": I(6),
	"url-token": I(7),
	"bad-url-token": I(8),
	"delim-token": I(9),
	"number-token": I(10),
	"percentage-token": I(11),
	"dimension-token": I(12),
	"whitespace-token": I(13),
	"CDO-token": I(14),
	"CDC-token": I(15),
	"colon-token": I(16),
	"semicolon-token": I(17),
	"comma-token": I(18),
	"[-token": I(19),
	"]-token": I(20),
	"(-token": I(21),
	")-token": I(22),
	"{-token": I(23),
	"}-token": I(24)
};
var sc = {
	string: I(5),
	ident: I(1),
	percentage: ae(nc, Ql),
	zero: fa(),
	number: ae(ic, ua),
	integer: ae(oc, ua),
	"custom-ident": $l,
	"dashed-ident": da,
	"custom-property-name": Zl,
	"hex-color": Jl,
	"id-selector": ec,
	"an-plus-b": Dr,
	urange: Fr,
	"declaration-value": tc,
	"any-value": rc
};
var lc = [
	"length",
	"angle",
	"time",
	"frequency",
	"resolution",
	"flex",
	"decibel",
	"semitones"
];
function cc(e) {
	let { angle: t, decibel: r, frequency: n, flex: i, length: o, resolution: a, semitones: c, time: u } = e || {};
	return {
		dimension: ae(Se(null), ve),
		angle: ae(Se(t), ve),
		decibel: ae(Se(r), ve),
		frequency: ae(Se(n), ve),
		flex: ae(Se(i), ve),
		length: ae(fa(Se(o)), ve),
		resolution: ae(Se(a), ve),
		semitones: ae(Se(c), ve),
		time: ae(Se(u), ve)
	};
}
function uc(e) {
	let t = new Set();
	for (let r of lc) if (Array.isArray(e[r])) for (let n of e[r]) t.add(n.toLowerCase());
	return function(n) {
		return n === null ? 0 : n.type === 9 && n.value === "%" || n.type === 1 && t.has(n.value.toLowerCase()) ? 1 : 0;
	};
}
function ga(e) {
	return {
		...ac,
		...sc,
		...cc(e),
		"attr-unit": uc(e)
	};
}
var Qt = {};
f(Qt, {
	angle: () => hc,
	decibel: () => bc,
	flex: () => gc,
	frequency: () => dc,
	length: () => pc,
	resolution: () => fc,
	semitones: () => yc,
	time: () => mc
});
var pc = [
	"cm",
	"mm",
	"q",
	"in",
	"pt",
	"pc",
	"px",
	"em",
	"rem",
	"ex",
	"rex",
	"cap",
	"rcap",
	"ch",
	"rch",
	"ic",
	"ric",
	"lh",
	"rlh",
	"vw",
	"svw",
	"lvw",
	"dvw",
	"vh",
	"svh",
	"lvh",
	"dvh",
	"vi",
	"svi",
	"lvi",
	"dvi",
	"vb",
	"svb",
	"lvb",
	"dvb",
	"vmin",
	"svmin",
	"lvmin",
	"dvmin",
	"vmax",
	"svmax",
	"lvmax",
	"dvmax",
	"cqw",
	"cqh",
	"cqi",
	"cqb",
	"cqmin",
	"cqmax"
];
var hc = [
	"deg",
	"grad",
	"rad",
	"turn"
];
var mc = ["s", "ms"];
var dc = ["hz", "khz"];
var fc = [
	"dpi",
	"dpcm",
	"dppx",
	"x"
];
var gc = ["fr"];
var bc = ["db"];
var yc = ["st"];
f({}, {
	SyntaxError: () => Xt,
	generate: () => Fe,
	parse: () => Je,
	walk: () => rr
});
function Xt(e, t, r) {
	return Object.assign(De("SyntaxError", e), {
		input: t,
		offset: r,
		rawMessage: e,
		message: e + `
  ` + t + `
--` + new Array((r || t.length) + 1).join("-") + "^"
	});
}
var xc = 9;
var kc = 10;
var wc = 12;
var vc = 13;
var Sc = 32;
var ba = new Uint8Array(128).map((e, t) => /[a-zA-Z0-9\-]/.test(String.fromCharCode(t)) ? 1 : 0);
var $t = class {
	constructor(t) {
		this.str = t, this.pos = 0;
	}
	charCodeAt(t) {
		return t < this.str.length ? this.str.charCodeAt(t) : 0;
	}
	charCode() {
		return this.charCodeAt(this.pos);
	}
	isNameCharCode(t = this.charCode()) {
		return t < 128 && ba[t] === 1;
	}
	nextCharCode() {
		return this.charCodeAt(this.pos + 1);
	}
	nextNonWsCode(t) {
		return this.charCodeAt(this.findWsEnd(t));
	}
	skipWs() {
		this.pos = this.findWsEnd(this.pos);
	}
	findWsEnd(t) {
		for (; t < this.str.length; t++) {
			let r = this.str.charCodeAt(t);
			if (r !== vc && r !== kc && r !== wc && r !== Sc && r !== xc) break;
		}
		return t;
	}
	substringToPos(t) {
		return this.str.substring(this.pos, this.pos = t);
	}
	eat(t) {
		this.charCode() !== t && this.error("Expect `" + String.fromCharCode(t) + "`"), this.pos++;
	}
	peek() {
		return this.pos < this.str.length ? this.str.charAt(this.pos++) : "";
	}
	error(t) {
		throw new Xt(t, this.str, this.pos);
	}
	scanSpaces() {
		return this.substringToPos(this.findWsEnd(this.pos));
	}
	scanWord() {
		let t = this.pos;
		for (; t < this.str.length; t++) {
			let r = this.str.charCodeAt(t);
			if (r >= 128 || ba[r] === 0) break;
		}
		return this.pos === t && this.error("Expect a keyword"), this.substringToPos(t);
	}
	scanNumber() {
		let t = this.pos;
		for (; t < this.str.length; t++) {
			let r = this.str.charCodeAt(t);
			if (r < 48 || r > 57) break;
		}
		return this.pos === t && this.error("Expect a number"), this.substringToPos(t);
	}
	scanString() {
		let t = this.str.indexOf("'", this.pos + 1);
		return t === -1 && (this.pos = this.str.length, this.error("Expect an apostrophe")), this.substringToPos(t + 1);
	}
};
var Cc = 9;
var Tc = 10;
var Lc = 12;
var Ac = 13;
var Ec = 32;
var Ca = 33;
var Gr = 35;
var ya = 38;
var Zt = 39;
var Ta = 40;
var La = 41;
var Aa = 42;
var Yr = 43;
var Kr = 44;
var xa = 45;
var Vr = 60;
var Ur = 62;
var Jt = 63;
var zc = 64;
var yt = 91;
var Ze = 93;
var er = 123;
var ka = 124;
var Hr = 125;
var wa = 8734;
var va = {
	" ": 1,
	"&&": 2,
	"||": 3,
	"|": 4
};
function Sa(e) {
	let t = null, r = null;
	return e.eat(er), e.skipWs(), t = e.scanNumber(e), e.skipWs(), e.charCode() === Kr ? (e.pos++, e.skipWs(), e.charCode() !== Hr && (r = e.scanNumber(e), e.skipWs())) : r = t, e.eat(Hr), {
		min: Number(t),
		max: r ? Number(r) : 0
	};
}
function Pc(e) {
	let t = null, r = !1;
	switch (e.charCode()) {
		case Aa:
			e.pos++, t = {
				min: 0,
				max: 0
			};
			break;
		case Yr:
			e.pos++, t = {
				min: 1,
				max: 0
			};
			break;
		case Jt:
			e.pos++, t = {
				min: 0,
				max: 1
			};
			break;
		case Gr:
			e.pos++, r = !0, e.charCode() === er ? t = Sa(e) : e.charCode() === Jt ? (e.pos++, t = {
				min: 0,
				max: 0
			}) : t = {
				min: 1,
				max: 0
			};
			break;
		case er:
			t = Sa(e);
			break;
		default: return null;
	}
	return {
		type: "Multiplier",
		comma: r,
		min: t.min,
		max: t.max,
		term: null
	};
}
function Ce(e, t) {
	let r = Pc(e);
	return r !== null ? (r.term = t, e.charCode() === Gr && e.charCodeAt(e.pos - 1) === Yr || e.charCode() === Jt && e.charCodeAt(e.pos - 1) === Hr ? Ce(e, r) : r) : t;
}
function jr(e) {
	let t = e.peek();
	return t === "" ? null : Ce(e, {
		type: "Token",
		value: t
	});
}
function Ic(e) {
	let t;
	return e.eat(Vr), e.eat(Zt), t = e.scanWord(), e.eat(Zt), e.eat(Ur), Ce(e, {
		type: "Property",
		name: t
	});
}
function Nc(e) {
	let t = null, r = null, n = 1;
	return e.eat(yt), e.charCode() === xa && (e.peek(), n = -1), n == -1 && e.charCode() === wa ? e.peek() : (t = n * Number(e.scanNumber(e)), e.isNameCharCode() && (t += e.scanWord())), e.skipWs(), e.eat(Kr), e.skipWs(), e.charCode() === wa ? e.peek() : (n = 1, e.charCode() === xa && (e.peek(), n = -1), r = n * Number(e.scanNumber(e)), e.isNameCharCode() && (r += e.scanWord())), e.eat(Ze), {
		type: "Range",
		min: t,
		max: r
	};
}
function Dc(e) {
	let t, r = null;
	if (e.eat(Vr), t = e.scanWord(), t === "boolean-expr") {
		e.eat(yt);
		let n = tr(e, Ze);
		return e.eat(Ze), e.eat(Ur), Ce(e, {
			type: "Boolean",
			term: n.terms.length === 1 ? n.terms[0] : n
		});
	}
	return e.charCode() === Ta && e.nextCharCode() === La && (e.pos += 2, t += "()"), e.charCodeAt(e.findWsEnd(e.pos)) === yt && (e.skipWs(), r = Nc(e)), e.eat(Ur), Ce(e, {
		type: "Type",
		name: t,
		opts: r
	});
}
function Oc(e) {
	let t = e.scanWord();
	return e.charCode() === Ta ? (e.pos++, {
		type: "Function",
		name: t
	}) : Ce(e, {
		type: "Keyword",
		name: t
	});
}
function Fc(e, t) {
	function r(i, o) {
		return {
			type: "Group",
			terms: i,
			combinator: o,
			disallowEmpty: !1,
			explicit: !1
		};
	}
	let n;
	for (t = Object.keys(t).sort((i, o) => va[i] - va[o]); t.length > 0;) {
		n = t.shift();
		let i = 0, o = 0;
		for (; i < e.length; i++) {
			let a = e[i];
			a.type === "Combinator" && (a.value === n ? (o === -1 && (o = i - 1), e.splice(i, 1), i--) : (o !== -1 && i - o > 1 && (e.splice(o, i - o, r(e.slice(o, i), n)), i = o + 1), o = -1));
		}
		o !== -1 && t.length && e.splice(o, i - o, r(e.slice(o, i), n));
	}
	return n;
}
function tr(e, t = -1) {
	let r = Object.create(null), n = [], i = null, o = e.pos, a = !1;
	for (; e.charCode() !== t;) {
		let c = a ? tr(e, La) : Mc(e);
		if (!c) break;
		if (c.type !== "Spaces") {
			if (a) {
				if (c.terms.length === 0) {
					a = !1;
					continue;
				}
				if (c.combinator === " ") {
					for (; c.terms.length > 1;) r[" "] = !0, n.push({
						type: "Combinator",
						value: " "
					}, c.terms.shift());
					c = c.terms[0];
				}
			}
			c.type === "Combinator" ? ((i === null || i.type === "Combinator") && (e.pos = o, e.error("Unexpected combinator")), r[c.value] = !0) : i !== null && i.type !== "Combinator" && (r[" "] = !0, n.push({
				type: "Combinator",
				value: " "
			})), n.push(c), i = c, o = e.pos, a = c.type === "Function";
		}
	}
	return i !== null && i.type === "Combinator" && (e.pos -= o, e.error("Unexpected combinator")), {
		type: "Group",
		terms: n,
		combinator: Fc(n, r) || " ",
		disallowEmpty: !1,
		explicit: !1
	};
}
function Rc(e) {
	let t;
	return e.eat(yt), t = tr(e, Ze), e.eat(Ze), t.explicit = !0, e.charCode() === Ca && (e.pos++, t.disallowEmpty = !0), t;
}
function Mc(e) {
	let t = e.charCode();
	switch (t) {
		case Ze: break;
		case yt: return Ce(e, Rc(e));
		case Vr: return e.nextCharCode() === Zt ? Ic(e) : Dc(e);
		case ka: return {
			type: "Combinator",
			value: e.substringToPos(e.pos + (e.nextCharCode() === ka ? 2 : 1))
		};
		case ya: return e.pos++, e.eat(ya), {
			type: "Combinator",
			value: "&&"
		};
		case Kr: return e.pos++, { type: "Comma" };
		case Zt: return Ce(e, {
			type: "String",
			value: e.scanString()
		});
		case Ec:
		case Cc:
		case Tc:
		case Ac:
		case Lc: return {
			type: "Spaces",
			value: e.scanSpaces()
		};
		case zc: return t = e.nextCharCode(), e.isNameCharCode(t) ? (e.pos++, {
			type: "AtKeyword",
			name: e.scanWord()
		}) : jr(e);
		case Aa:
		case Yr:
		case Jt:
		case Gr:
		case Ca: break;
		case er:
			if (t = e.nextCharCode(), t < 48 || t > 57) return jr(e);
			break;
		default: return e.isNameCharCode(t) ? Oc(e) : jr(e);
	}
}
function Je(e) {
	let t = new $t(e), r = tr(t);
	return t.pos !== e.length && t.error("Unexpected input"), r.terms.length === 1 && r.terms[0].type === "Group" ? r.terms[0] : r;
}
var xt = function() {};
function Ea(e) {
	return typeof e == "function" ? e : xt;
}
function rr(e, t, r) {
	function n(a) {
		switch (i.call(r, a), a.type) {
			case "Group":
				a.terms.forEach(n);
				break;
			case "Multiplier":
			case "Boolean":
				n(a.term);
				break;
			case "Type":
			case "Property":
			case "Keyword":
			case "AtKeyword":
			case "Function":
			case "String":
			case "Token":
			case "Comma": break;
			default: throw new Error("Unknown type: " + a.type);
		}
		o.call(r, a);
	}
	let i = xt, o = xt;
	if (typeof t == "function" ? i = t : t && (i = Ea(t.enter), o = Ea(t.leave)), i === xt && o === xt) throw new Error("Neither `enter` nor `leave` walker handler is set or both aren't a function");
	n(e, r);
}
var Bc = { decorator(e) {
	let t = [], r = null;
	return {
		...e,
		node(n) {
			let i = r;
			r = n, e.node.call(this, n), r = i;
		},
		emit(n, i, o) {
			t.push({
				type: i,
				value: n,
				node: o ? null : r
			});
		},
		result() {
			return t;
		}
	};
} };
function _c(e) {
	let t = [];
	return Le(e, (r, n, i) => t.push({
		type: r,
		value: e.slice(n, i),
		node: null
	})), t;
}
function Pa(e, t) {
	return typeof e == "string" ? _c(e) : t.generate(e, Bc);
}
var C = { type: "Match" };
var A = { type: "Mismatch" };
var nr = { type: "DisallowEmpty" };
var Wc = 40;
var qc = 41;
function X(e, t, r) {
	return t === C && r === A || e === C && t === C && r === C ? e : (e.type === "If" && e.else === A && t === C && (t = e.then, e = e.match), {
		type: "If",
		match: e,
		then: t,
		else: r
	});
}
function Na(e) {
	return e.length > 2 && e.charCodeAt(e.length - 2) === Wc && e.charCodeAt(e.length - 1) === qc;
}
function Ia(e) {
	return e.type === "Keyword" || e.type === "AtKeyword" || e.type === "Function" || e.type === "Type" && Na(e.name);
}
function Ee(e, t = " ", r = !1) {
	return {
		type: "Group",
		terms: e,
		combinator: t,
		disallowEmpty: !1,
		explicit: r
	};
}
function kt(e, t, r = new Set()) {
	if (!r.has(e)) switch (r.add(e), e.type) {
		case "If":
			e.match = kt(e.match, t, r), e.then = kt(e.then, t, r), e.else = kt(e.else, t, r);
			break;
		case "Type": return t[e.name] || e;
	}
	return e;
}
function Qr(e, t, r) {
	switch (e) {
		case " ": {
			let n = C;
			for (let i = t.length - 1; i >= 0; i--) n = X(t[i], n, A);
			return n;
		}
		case "|": {
			let n = A, i = null;
			for (let o = t.length - 1; o >= 0; o--) {
				let a = t[o];
				if (Ia(a) && (i === null && o > 0 && Ia(t[o - 1]) && (i = Object.create(null), n = X({
					type: "Enum",
					map: i
				}, C, n)), i !== null)) {
					let c = (Na(a.name) ? a.name.slice(0, -1) : a.name).toLowerCase();
					if (!(c in i)) {
						i[c] = a;
						continue;
					}
				}
				i = null, n = X(a, C, n);
			}
			return n;
		}
		case "&&": {
			if (t.length > 5) return {
				type: "MatchOnce",
				terms: t,
				all: !0
			};
			let n = A;
			for (let i = t.length - 1; i >= 0; i--) {
				let o = t[i], a;
				t.length > 1 ? a = Qr(e, t.filter(function(c) {
					return c !== o;
				}), !1) : a = C, n = X(o, a, n);
			}
			return n;
		}
		case "||": {
			if (t.length > 5) return {
				type: "MatchOnce",
				terms: t,
				all: !1
			};
			let n = r ? C : A;
			for (let i = t.length - 1; i >= 0; i--) {
				let o = t[i], a;
				t.length > 1 ? a = Qr(e, t.filter(function(c) {
					return c !== o;
				}), !0) : a = C, n = X(o, a, n);
			}
			return n;
		}
	}
}
function jc(e) {
	let t = C, r = et(e.term);
	if (e.max === 0) r = X(r, nr, A), t = X(r, null, A), t.then = X(C, C, t), e.comma && (t.then.else = X({
		type: "Comma",
		syntax: e
	}, t, A));
	else for (let n = e.min || 1; n <= e.max; n++) e.comma && t !== C && (t = X({
		type: "Comma",
		syntax: e
	}, t, A)), t = X(r, X(C, C, t), A);
	if (e.min === 0) t = X(C, C, t);
	else for (let n = 0; n < e.min - 1; n++) e.comma && t !== C && (t = X({
		type: "Comma",
		syntax: e
	}, t, A)), t = X(r, t, A);
	return t;
}
function et(e) {
	if (typeof e == "function") return {
		type: "Generic",
		fn: e
	};
	switch (e.type) {
		case "Group": {
			let t = Qr(e.combinator, e.terms.map(et), !1);
			return e.disallowEmpty && (t = X(t, nr, A)), t;
		}
		case "Multiplier": return jc(e);
		case "Boolean": {
			let t = et(e.term), r = et(Ee([Ee([{
				type: "Keyword",
				name: "not"
			}, {
				type: "Type",
				name: "!boolean-group"
			}]), Ee([{
				type: "Type",
				name: "!boolean-group"
			}, Ee([{
				type: "Multiplier",
				comma: !1,
				min: 0,
				max: 0,
				term: Ee([{
					type: "Keyword",
					name: "and"
				}, {
					type: "Type",
					name: "!boolean-group"
				}])
			}, {
				type: "Multiplier",
				comma: !1,
				min: 0,
				max: 0,
				term: Ee([{
					type: "Keyword",
					name: "or"
				}, {
					type: "Type",
					name: "!boolean-group"
				}])
			}], "|")])], "|")), n = et(Ee([
				{
					type: "Type",
					name: "!term"
				},
				Ee([
					{
						type: "Token",
						value: "("
					},
					{
						type: "Type",
						name: "!self"
					},
					{
						type: "Token",
						value: ")"
					}
				]),
				{
					type: "Type",
					name: "general-enclosed"
				}
			], "|"));
			return kt(n, {
				"!term": t,
				"!self": r
			}), kt(r, { "!boolean-group": n }), r;
		}
		case "Type":
		case "Property": return {
			type: e.type,
			name: e.name,
			syntax: e
		};
		case "Keyword": return {
			type: e.type,
			name: e.name.toLowerCase(),
			syntax: e
		};
		case "AtKeyword": return {
			type: e.type,
			name: "@" + e.name.toLowerCase(),
			syntax: e
		};
		case "Function": return {
			type: e.type,
			name: e.name.toLowerCase() + "(",
			syntax: e
		};
		case "String": return e.value.length === 3 ? {
			type: "Token",
			value: e.value.charAt(1),
			syntax: e
		} : {
			type: e.type,
			value: e.value.substr(1, e.value.length - 2).replace(/\\'/g, "'"),
			syntax: e
		};
		case "Token": return {
			type: e.type,
			value: e.value,
			syntax: e
		};
		case "Comma": return {
			type: e.type,
			syntax: e
		};
		default: throw new Error("Unknown node type:", e.type);
	}
}
function wt(e, t) {
	return typeof e == "string" && (e = Je(e)), {
		type: "MatchGraph",
		match: et(e),
		syntax: t || null,
		source: e
	};
}
var { hasOwnProperty: Da } = Object.prototype, Uc = 0, Hc = 1, $r = 2, Ba = 3, Oa = "Match", Gc = "Mismatch", Yc = "Maximum iteration number exceeded (please fill an issue on https://github.com/csstree/csstree/issues)", Fa = 15e3, Kc = 0;
function Vc(e) {
	let t = null, r = null, n = e;
	for (; n !== null;) r = n.prev, n.prev = t, t = n, n = r;
	return t;
}
function Xr(e, t) {
	if (e.length !== t.length) return !1;
	for (let r = 0; r < e.length; r++) {
		let n = t.charCodeAt(r), i = e.charCodeAt(r);
		if (i >= 65 && i <= 90 && (i = i | 32), i !== n) return !1;
	}
	return !0;
}
function Qc(e) {
	return e.type !== 9 ? !1 : e.value !== "?";
}
function Ra(e) {
	return e === null ? !0 : e.type === 18 || e.type === 2 || e.type === 21 || e.type === 19 || e.type === 23 || Qc(e);
}
function Ma(e) {
	return e === null ? !0 : e.type === 22 || e.type === 20 || e.type === 24 || e.type === 9 && e.value === "/";
}
function Xc(e, t, r) {
	function n() {
		do
			E++, v = E < e.length ? e[E] : null;
		while (v !== null && (v.type === 13 || v.type === 25));
	}
	function i(re) {
		let ge = E + re;
		return ge < e.length ? e[ge] : null;
	}
	function o(re, ge) {
		return {
			nextState: re,
			matchStack: z,
			syntaxStack: p,
			thenStack: h,
			tokenIndex: E,
			prev: ge
		};
	}
	function a(re) {
		h = {
			nextState: re,
			matchStack: z,
			syntaxStack: p,
			prev: h
		};
	}
	function c(re) {
		d = o(re, d);
	}
	function u() {
		z = {
			type: Hc,
			syntax: t.syntax,
			token: v,
			prev: z
		}, n(), b = null, E > U && (U = E);
	}
	function s() {
		p = {
			syntax: t.syntax,
			opts: t.syntax.opts || p !== null && p.opts || null,
			prev: p
		}, z = {
			type: $r,
			syntax: t.syntax,
			token: z.token,
			prev: z
		};
	}
	function l() {
		z.type === $r ? z = z.prev : z = {
			type: Ba,
			syntax: p.syntax,
			token: z.token,
			prev: z
		}, p = p.prev;
	}
	let p = null, h = null, d = null, b = null, j = 0, J = null, v = null, E = -1, U = 0, z = {
		type: Uc,
		syntax: null,
		token: null,
		prev: null
	};
	for (n(); J === null && ++j < Fa;) switch (t.type) {
		case "Match":
			if (h === null) {
				if (v !== null && (E !== e.length - 1 || v.value !== "\\0" && v.value !== "\\9")) {
					t = A;
					break;
				}
				J = Oa;
				break;
			}
			if (t = h.nextState, t === nr) if (h.matchStack === z) {
				t = A;
				break;
			} else t = C;
			for (; h.syntaxStack !== p;) l();
			h = h.prev;
			break;
		case "Mismatch":
			if (b !== null && b !== !1) (d === null || E > d.tokenIndex) && (d = b, b = !1);
			else if (d === null) {
				J = Gc;
				break;
			}
			t = d.nextState, h = d.thenStack, p = d.syntaxStack, z = d.matchStack, E = d.tokenIndex, v = E < e.length ? e[E] : null, d = d.prev;
			break;
		case "MatchGraph":
			t = t.match;
			break;
		case "If":
			t.else !== A && c(t.else), t.then !== C && a(t.then), t = t.match;
			break;
		case "MatchOnce":
			t = {
				type: "MatchOnceBuffer",
				syntax: t,
				index: 0,
				mask: 0
			};
			break;
		case "MatchOnceBuffer": {
			let q = t.syntax.terms;
			if (t.index === q.length) {
				if (t.mask === 0 || t.syntax.all) {
					t = A;
					break;
				}
				t = C;
				break;
			}
			if (t.mask === (1 << q.length) - 1) {
				t = C;
				break;
			}
			for (; t.index < q.length; t.index++) {
				let H = 1 << t.index;
				if ((t.mask & H) === 0) {
					c(t), a({
						type: "AddMatchOnce",
						syntax: t.syntax,
						mask: t.mask | H
					}), t = q[t.index++];
					break;
				}
			}
			break;
		}
		case "AddMatchOnce":
			t = {
				type: "MatchOnceBuffer",
				syntax: t.syntax,
				index: 0,
				mask: t.mask
			};
			break;
		case "Enum":
			if (v !== null) {
				let q = v.value.toLowerCase();
				if (q.indexOf("\\") !== -1 && (q = q.replace(/\\[09].*$/, "")), Da.call(t.map, q)) {
					t = t.map[q];
					break;
				}
			}
			t = A;
			break;
		case "Generic": {
			let q = p !== null ? p.opts : null, H = E + Math.floor(t.fn(v, i, q));
			if (!isNaN(H) && H > E) {
				for (; E < H;) u();
				t = C;
			} else t = A;
			break;
		}
		case "Type":
		case "Property": {
			let q = t.type === "Type" ? "types" : "properties", H = Da.call(r, q) ? r[q][t.name] : null;
			if (!H || !H.match) throw new Error("Bad syntax reference: " + (t.type === "Type" ? "<" + t.name + ">" : "<'" + t.name + "'>"));
			if (b !== !1 && v !== null && t.type === "Type" && (t.name === "custom-ident" && v.type === 1 || t.name === "length" && v.value === "0")) {
				b === null && (b = o(t, d)), t = A;
				break;
			}
			s(), t = H.matchRef || H.match;
			break;
		}
		case "Keyword": {
			let q = t.name;
			if (v !== null) {
				let H = v.value;
				if (H.indexOf("\\") !== -1 && (H = H.replace(/\\[09].*$/, "")), Xr(H, q)) {
					u(), t = C;
					break;
				}
			}
			t = A;
			break;
		}
		case "AtKeyword":
		case "Function":
			if (v !== null && Xr(v.value, t.name)) {
				u(), t = C;
				break;
			}
			t = A;
			break;
		case "Token":
			if (v !== null && v.value === t.value) {
				u(), t = C;
				break;
			}
			t = A;
			break;
		case "Comma":
			v !== null && v.type === 18 ? Ra(z.token) ? t = A : (u(), t = Ma(v) ? A : C) : t = Ra(z.token) || Ma(v) ? C : A;
			break;
		case "String":
			let re = "", ge = E;
			for (; ge < e.length && re.length < t.value.length; ge++) re += e[ge].value;
			if (Xr(re, t.value)) {
				for (; E < ge;) u();
				t = C;
			} else t = A;
			break;
		default: throw new Error("Unknown node type: " + t.type);
	}
	switch (Kc += j, J) {
		case null:
			console.warn("[csstree-match] BREAK after " + Fa + " iterations"), J = Yc, z = null;
			break;
		case Oa:
			for (; p !== null;) l();
			break;
		default: z = null;
	}
	return {
		tokens: e,
		reason: J,
		iterations: j,
		match: z,
		longestMatch: U
	};
}
function Zr(e, t, r) {
	let n = Xc(e, t, r || {});
	if (n.match === null) return n;
	let i = n.match, o = n.match = {
		syntax: t.syntax || null,
		match: []
	}, a = [o];
	for (i = Vc(i).prev; i !== null;) {
		switch (i.type) {
			case $r:
				o.match.push(o = {
					syntax: i.syntax,
					match: []
				}), a.push(o);
				break;
			case Ba:
				a.pop(), o = a[a.length - 1];
				break;
			default: o.match.push({
				syntax: i.syntax || null,
				token: i.token.value,
				node: i.token.node
			});
		}
		i = i.prev;
	}
	return n;
}
var en = {};
f(en, {
	getTrace: () => _a,
	isKeyword: () => Jc,
	isProperty: () => Zc,
	isType: () => $c
});
function _a(e) {
	function t(i) {
		return i === null ? !1 : i.type === "Type" || i.type === "Property" || i.type === "Keyword";
	}
	function r(i) {
		if (Array.isArray(i.match)) {
			for (let o = 0; o < i.match.length; o++) if (r(i.match[o])) return t(i.syntax) && n.unshift(i.syntax), !0;
		} else if (i.node === e) return n = t(i.syntax) ? [i.syntax] : [], !0;
		return !1;
	}
	let n = null;
	return this.matched !== null && r(this.matched), n;
}
function $c(e, t) {
	return Jr(this, e, (r) => r.type === "Type" && r.name === t);
}
function Zc(e, t) {
	return Jr(this, e, (r) => r.type === "Property" && r.name === t);
}
function Jc(e) {
	return Jr(this, e, (t) => t.type === "Keyword");
}
function Jr(e, t, r) {
	let n = _a.call(e, t);
	return n === null ? !1 : n.some(r);
}
function Wa(e) {
	return "node" in e ? e.node : Wa(e.match[0]);
}
function qa(e) {
	return "node" in e ? e.node : qa(e.match[e.match.length - 1]);
}
function tn(e, t, r, n, i) {
	function o(c) {
		if (c.syntax !== null && c.syntax.type === n && c.syntax.name === i) {
			let u = Wa(c), s = qa(c);
			e.syntax.walk(t, function(l, p, h) {
				if (l === u) {
					let d = new Q();
					do {
						if (d.appendData(p.data), p.data === s) break;
						p = p.next;
					} while (p !== null);
					a.push({
						parent: h,
						nodes: d
					});
				}
			});
		}
		Array.isArray(c.match) && c.match.forEach(o);
	}
	let a = [];
	return r.matched !== null && o(r.matched), a;
}
var { hasOwnProperty: vt } = Object.prototype;
function rn(e) {
	return typeof e == "number" && isFinite(e) && Math.floor(e) === e && e >= 0;
}
function ja(e) {
	return !!e && rn(e.offset) && rn(e.line) && rn(e.column);
}
function eu(e, t) {
	return function(n, i) {
		if (!n || n.constructor !== Object) return i(n, "Type of node should be an Object");
		for (let o in n) {
			let a = !0;
			if (vt.call(n, o) !== !1) {
				if (o === "type") n.type !== e && i(n, "Wrong node type `" + n.type + "`, expected `" + e + "`");
				else if (o === "loc") {
					if (n.loc === null) continue;
					if (n.loc && n.loc.constructor === Object) if (typeof n.loc.source != "string") o += ".source";
					else if (!ja(n.loc.start)) o += ".start";
					else if (!ja(n.loc.end)) o += ".end";
					else continue;
					a = !1;
				} else if (t.hasOwnProperty(o)) {
					a = !1;
					for (let c = 0; !a && c < t[o].length; c++) {
						let u = t[o][c];
						switch (u) {
							case String:
								a = typeof n[o] == "string";
								break;
							case Boolean:
								a = typeof n[o] == "boolean";
								break;
							case null:
								a = n[o] === null;
								break;
							default: typeof u == "string" ? a = n[o] && n[o].type === u : Array.isArray(u) && (a = n[o] instanceof Q);
						}
					}
				} else i(n, "Unknown field `" + o + "` for " + e + " node type");
				a || i(n, "Bad value for `" + e + "." + o + "`");
			}
		}
		for (let o in t) vt.call(t, o) && vt.call(n, o) === !1 && i(n, "Field `" + e + "." + o + "` is missed");
	};
}
function Ua(e, t) {
	let r = [];
	for (let n = 0; n < e.length; n++) {
		let i = e[n];
		if (i === String || i === Boolean) r.push(i.name.toLowerCase());
		else if (i === null) r.push("null");
		else if (typeof i == "string") r.push(i);
		else if (Array.isArray(i)) r.push("List<" + (Ua(i, t) || "any") + ">");
		else throw new Error("Wrong value `" + i + "` in `" + t + "` structure definition");
	}
	return r.join(" | ");
}
function tu(e, t) {
	let r = t.structure, n = {
		type: String,
		loc: !0
	}, i = { type: "\"" + e + "\"" };
	for (let o in r) {
		if (vt.call(r, o) === !1) continue;
		i[o] = Ua(n[o] = Array.isArray(r[o]) ? r[o].slice() : [r[o]], e + "." + o);
	}
	return {
		docs: i,
		check: eu(e, n)
	};
}
function Ha(e) {
	let t = {};
	if (e.node) {
		for (let r in e.node) if (vt.call(e.node, r)) {
			let n = e.node[r];
			if (n.structure) t[r] = tu(r, n);
			else throw new Error("Missed `structure` field in `" + r + "` node type definition");
		}
	}
	return t;
}
function nn(e, t, r) {
	let n = {};
	for (let i in e) e[i].syntax && (n[i] = r ? e[i].syntax : Fe(e[i].syntax, { compact: t }));
	return n;
}
function ru(e, t, r) {
	let n = {};
	for (let [i, o] of Object.entries(e)) n[i] = {
		prelude: o.prelude && (r ? o.prelude.syntax : Fe(o.prelude.syntax, { compact: t })),
		descriptors: o.descriptors && nn(o.descriptors, t, r)
	};
	return n;
}
function nu(e) {
	for (let t = 0; t < e.length; t++) if (e[t].value.toLowerCase() === "var(") return !0;
	return !1;
}
function iu(e) {
	let t = e.terms[0];
	return e.explicit === !1 && e.terms.length === 1 && t.type === "Multiplier" && t.comma === !0;
}
function he(e, t, r) {
	return {
		matched: e,
		iterations: r,
		error: t,
		...en
	};
}
function tt(e, t, r, n) {
	let i = Pa(r, e.syntax), o;
	return nu(i) ? he(null, new Error("Matching for a tree with var() is not supported")) : (n && (o = Zr(i, e.cssWideKeywordsSyntax, e)), (!n || !o.match) && (o = Zr(i, t.match, e), !o.match) ? he(null, new sa(o.reason, t.syntax, r, o), o.iterations) : he(o.match, null, o.iterations));
}
var rt = class {
	constructor(t, r, n) {
		if (this.cssWideKeywords = Xe, this.syntax = r, this.generic = !1, this.units = { ...Qt }, this.atrules = Object.create(null), this.properties = Object.create(null), this.types = Object.create(null), this.structure = n || Ha(t), t) {
			if (t.cssWideKeywords && (this.cssWideKeywords = t.cssWideKeywords), t.units) for (let i of Object.keys(Qt)) Array.isArray(t.units[i]) && (this.units[i] = t.units[i]);
			if (t.types) for (let [i, o] of Object.entries(t.types)) this.addType_(i, o);
			if (t.generic) {
				this.generic = !0;
				for (let [i, o] of Object.entries(ga(this.units))) this.addType_(i, o);
			}
			if (t.atrules) for (let [i, o] of Object.entries(t.atrules)) this.addAtrule_(i, o);
			if (t.properties) for (let [i, o] of Object.entries(t.properties)) this.addProperty_(i, o);
		}
		this.cssWideKeywordsSyntax = wt(this.cssWideKeywords.join(" |  "));
	}
	checkStructure(t) {
		function r(o, a) {
			i.push({
				node: o,
				message: a
			});
		}
		let n = this.structure, i = [];
		return this.syntax.walk(t, function(o) {
			n.hasOwnProperty(o.type) ? n[o.type].check(o, r) : r(o, "Unknown node type `" + o.type + "`");
		}), i.length ? i : !1;
	}
	createDescriptor(t, r, n, i = null) {
		let o = {
			type: r,
			name: n
		}, a = {
			type: r,
			name: n,
			parent: i,
			serializable: typeof t == "string" || t && typeof t.type == "string",
			syntax: null,
			match: null,
			matchRef: null
		};
		return typeof t == "function" ? a.match = wt(t, o) : (typeof t == "string" ? Object.defineProperty(a, "syntax", { get() {
			return Object.defineProperty(a, "syntax", { value: Je(t) }), a.syntax;
		} }) : a.syntax = t, Object.defineProperty(a, "match", { get() {
			return Object.defineProperty(a, "match", { value: wt(a.syntax, o) }), a.match;
		} }), r === "Property" && Object.defineProperty(a, "matchRef", { get() {
			let c = a.syntax, u = iu(c) ? wt({
				...c,
				terms: [c.terms[0].term]
			}, o) : null;
			return Object.defineProperty(a, "matchRef", { value: u }), u;
		} })), a;
	}
	addAtrule_(t, r) {
		r && (this.atrules[t] = {
			type: "Atrule",
			name: t,
			prelude: r.prelude ? this.createDescriptor(r.prelude, "AtrulePrelude", t) : null,
			descriptors: r.descriptors ? Object.keys(r.descriptors).reduce((n, i) => (n[i] = this.createDescriptor(r.descriptors[i], "AtruleDescriptor", i, t), n), Object.create(null)) : null
		});
	}
	addProperty_(t, r) {
		r && (this.properties[t] = this.createDescriptor(r, "Property", t));
	}
	addType_(t, r) {
		r && (this.types[t] = this.createDescriptor(r, "Type", t));
	}
	checkAtruleName(t) {
		if (!this.getAtrule(t)) return new Ve("Unknown at-rule", "@" + t);
	}
	checkAtrulePrelude(t, r) {
		let n = this.checkAtruleName(t);
		if (n) return n;
		let i = this.getAtrule(t);
		if (!i.prelude && r) return new SyntaxError("At-rule `@" + t + "` should not contain a prelude");
		if (i.prelude && !r && !tt(this, i.prelude, "", !1).matched) return new SyntaxError("At-rule `@" + t + "` should contain a prelude");
	}
	checkAtruleDescriptorName(t, r) {
		let n = this.checkAtruleName(t);
		if (n) return n;
		let i = this.getAtrule(t), o = Gt(r);
		if (!i.descriptors) return new SyntaxError("At-rule `@" + t + "` has no known descriptors");
		if (!i.descriptors[o.name] && !i.descriptors[o.basename]) return new Ve("Unknown at-rule descriptor", r);
	}
	checkPropertyName(t) {
		if (!this.getProperty(t)) return new Ve("Unknown property", t);
	}
	matchAtrulePrelude(t, r) {
		let n = this.checkAtrulePrelude(t, r);
		if (n) return he(null, n);
		let i = this.getAtrule(t);
		return i.prelude ? tt(this, i.prelude, r || "", !1) : he(null, null);
	}
	matchAtruleDescriptor(t, r, n) {
		let i = this.checkAtruleDescriptorName(t, r);
		if (i) return he(null, i);
		let o = this.getAtrule(t), a = Gt(r);
		return tt(this, o.descriptors[a.name] || o.descriptors[a.basename], n, !1);
	}
	matchDeclaration(t) {
		return t.type !== "Declaration" ? he(null, new Error("Not a Declaration node")) : this.matchProperty(t.property, t.value);
	}
	matchProperty(t, r) {
		if (Er(t).custom) return he(null, new Error("Lexer matching doesn't applicable for custom properties"));
		let n = this.checkPropertyName(t);
		return n ? he(null, n) : tt(this, this.getProperty(t), r, !0);
	}
	matchType(t, r) {
		let n = this.getType(t);
		return n ? tt(this, n, r, !1) : he(null, new Ve("Unknown type", t));
	}
	match(t, r) {
		return typeof t != "string" && (!t || !t.type) ? he(null, new Ve("Bad syntax")) : ((typeof t == "string" || !t.match) && (t = this.createDescriptor(t, "Type", "anonymous")), tt(this, t, r, !1));
	}
	findValueFragments(t, r, n, i) {
		return tn(this, r, this.matchProperty(t, r), n, i);
	}
	findDeclarationValueFragments(t, r, n) {
		return tn(this, t.value, this.matchDeclaration(t), r, n);
	}
	findAllFragments(t, r, n) {
		let i = [];
		return this.syntax.walk(t, {
			visit: "Declaration",
			enter: (o) => {
				i.push.apply(i, this.findDeclarationValueFragments(o, r, n));
			}
		}), i;
	}
	getAtrule(t, r = !0) {
		let n = Gt(t);
		return (n.vendor && r ? this.atrules[n.name] || this.atrules[n.basename] : this.atrules[n.name]) || null;
	}
	getAtrulePrelude(t, r = !0) {
		let n = this.getAtrule(t, r);
		return n && n.prelude || null;
	}
	getAtruleDescriptor(t, r) {
		return this.atrules.hasOwnProperty(t) && this.atrules.declarators && this.atrules[t].declarators[r] || null;
	}
	getProperty(t, r = !0) {
		let n = Er(t);
		return (n.vendor && r ? this.properties[n.name] || this.properties[n.basename] : this.properties[n.name]) || null;
	}
	getType(t) {
		return hasOwnProperty.call(this.types, t) ? this.types[t] : null;
	}
	validate() {
		function t(u, s) {
			return s ? `<${u}>` : `<'${u}'>`;
		}
		function r(u, s, l, p) {
			if (l.has(s)) return l.get(s);
			l.set(s, !1), p.syntax !== null && rr(p.syntax, function(h) {
				if (h.type !== "Type" && h.type !== "Property") return;
				let d = h.type === "Type" ? u.types : u.properties, b = h.type === "Type" ? i : o;
				hasOwnProperty.call(d, h.name) ? r(u, h.name, b, d[h.name]) && (n.push(`${t(s, l === i)} used broken syntax definition ${t(h.name, h.type === "Type")}`), l.set(s, !0)) : (n.push(`${t(s, l === i)} used missed syntax definition ${t(h.name, h.type === "Type")}`), l.set(s, !0));
			}, this);
		}
		let n = [], i = new Map(), o = new Map();
		for (let u in this.types) r(this, u, i, this.types[u]);
		for (let u in this.properties) r(this, u, o, this.properties[u]);
		let a = [...i.keys()].filter((u) => i.get(u)), c = [...o.keys()].filter((u) => o.get(u));
		return a.length || c.length ? {
			errors: n,
			types: a,
			properties: c
		} : null;
	}
	dump(t, r) {
		return {
			generic: this.generic,
			cssWideKeywords: this.cssWideKeywords,
			units: this.units,
			types: nn(this.types, !r, t),
			properties: nn(this.properties, !r, t),
			atrules: ru(this.atrules, !r, t)
		};
	}
	toString() {
		return JSON.stringify(this.dump());
	}
};
function on(e, t) {
	return typeof t == "string" && /^\s*\|/.test(t) ? typeof e == "string" ? e + t : t.replace(/^\s*\|\s*/, "") : t || null;
}
function ou(e, t) {
	let r = Object.create(null);
	for (let n of Object.keys(e)) t.includes(n) && (r[n] = e[n]);
	return r;
}
function an(e, t, r) {
	let n = { ...e };
	for (let [i, o] of Object.entries(t)) n[i] = {
		...n[i],
		...r ? ou(o, r) : o
	};
	return n;
}
function St(e, t) {
	let r = { ...e };
	for (let [n, i] of Object.entries(t)) switch (n) {
		case "generic":
			r[n] = !!i;
			break;
		case "cssWideKeywords":
			r[n] = e[n] ? [...e[n], ...i] : i || [];
			break;
		case "units":
			r[n] = { ...e[n] };
			for (let [o, a] of Object.entries(i)) r[n][o] = Array.isArray(a) ? a : [];
			break;
		case "atrules":
			r[n] = { ...e[n] };
			for (let [o, a] of Object.entries(i)) {
				let c = r[n][o] || {}, u = r[n][o] = {
					prelude: c.prelude || null,
					descriptors: { ...c.descriptors }
				};
				if (a) {
					u.prelude = a.prelude ? on(u.prelude, a.prelude) : u.prelude || null;
					for (let [s, l] of Object.entries(a.descriptors || {})) u.descriptors[s] = l ? on(u.descriptors[s], l) : null;
					Object.keys(u.descriptors).length || (u.descriptors = null);
				}
			}
			break;
		case "types":
		case "properties":
			r[n] = { ...e[n] };
			for (let [o, a] of Object.entries(i)) r[n][o] = on(r[n][o], a);
			break;
		case "parseContext":
			r[n] = {
				...e[n],
				...i
			};
			break;
		case "scope":
		case "features":
			r[n] = an(e[n], i);
			break;
		case "atrule":
		case "pseudo":
			r[n] = an(e[n], i, ["parse"]);
			break;
		case "node": r[n] = an(e[n], i, [
			"name",
			"structure",
			"parse",
			"generate",
			"walkContext"
		]);
	}
	return r;
}
function Ga(e) {
	let t = Eo(e), r = oa(e), n = Jo(e), { fromPlainObject: i, toPlainObject: o } = ea(r), a = {
		lexer: null,
		createLexer: (c) => new rt(c, a, a.lexer.structure),
		tokenize: Le,
		parse: t,
		generate: n,
		walk: r,
		find: r.find,
		findLast: r.findLast,
		findAll: r.findAll,
		fromPlainObject: i,
		toPlainObject: o,
		fork(c) {
			let u = St({}, e);
			return Ga(typeof c == "function" ? c(u) : St(u, c));
		}
	};
	return a.lexer = new rt({
		generic: e.generic,
		cssWideKeywords: e.cssWideKeywords,
		units: e.units,
		types: e.types,
		atrules: e.atrules,
		properties: e.properties,
		node: e.node
	}, a), a;
}
var sn = (e) => Ga(St({}, e));
var Ya = {
	generic: !0,
	cssWideKeywords: [
		"initial",
		"inherit",
		"unset",
		"revert",
		"revert-layer"
	],
	units: {
		angle: [
			"deg",
			"grad",
			"rad",
			"turn"
		],
		decibel: ["db"],
		flex: ["fr"],
		frequency: ["hz", "khz"],
		length: [
			"cm",
			"mm",
			"q",
			"in",
			"pt",
			"pc",
			"px",
			"em",
			"rem",
			"ex",
			"rex",
			"cap",
			"rcap",
			"ch",
			"rch",
			"ic",
			"ric",
			"lh",
			"rlh",
			"vw",
			"svw",
			"lvw",
			"dvw",
			"vh",
			"svh",
			"lvh",
			"dvh",
			"vi",
			"svi",
			"lvi",
			"dvi",
			"vb",
			"svb",
			"lvb",
			"dvb",
			"vmin",
			"svmin",
			"lvmin",
			"dvmin",
			"vmax",
			"svmax",
			"lvmax",
			"dvmax",
			"cqw",
			"cqh",
			"cqi",
			"cqb",
			"cqmin",
			"cqmax"
		],
		resolution: [
			"dpi",
			"dpcm",
			"dppx",
			"x"
		],
		semitones: ["st"],
		time: ["s", "ms"]
	},
	types: {
		"abs()": "abs( <calc-sum> )",
		"absolute-size": "xx-small|x-small|small|medium|large|x-large|xx-large|xxx-large",
		"acos()": "acos( <calc-sum> )",
		"alpha-value": "<number>|<percentage>",
		"an+b": "odd|even|<integer>|<n-dimension>|'+'? † n|-n|<ndashdigit-dimension>|'+'? † <ndashdigit-ident>|<dashndashdigit-ident>|<n-dimension> <signed-integer>|'+'? † n <signed-integer>|-n <signed-integer>|<ndash-dimension> <signless-integer>|'+'? † n- <signless-integer>|-n- <signless-integer>|<n-dimension> ['+'|'-'] <signless-integer>|'+'? † n ['+'|'-'] <signless-integer>|-n ['+'|'-'] <signless-integer>",
		"anchor()": "anchor( <anchor-name>?&&<anchor-side> , <length-percentage>? )",
		"anchor-name": "<dashed-ident>",
		"anchor-side": "inside|outside|top|left|right|bottom|start|end|self-start|self-end|<percentage>|center",
		"anchor-size": "width|height|block|inline|self-block|self-inline",
		"anchor-size()": "anchor-size( [<anchor-name>||<anchor-size>]? , <length-percentage>? )",
		"angle-percentage": "<angle>|<percentage>",
		"angular-color-hint": "<angle-percentage>|<zero>",
		"angular-color-stop": "<color> <color-stop-angle>?",
		"angular-color-stop-list": "<angular-color-stop> , [<angular-color-hint>? , <angular-color-stop>]#?",
		"animateable-feature": "scroll-position|contents|<custom-ident>",
		"animation-action": "none|play|play-once|play-forwards|play-backwards|pause|reset|replay",
		"asin()": "asin( <calc-sum> )",
		"atan()": "atan( <calc-sum> )",
		"atan2()": "atan2( <calc-sum> , <calc-sum> )",
		attachment: "scroll|fixed|local",
		"attr()": "attr( <attr-name> <attr-type>? , <declaration-value>? )",
		"attr-matcher": "['~'|'|'|'^'|'$'|'*']? '='",
		"attr-modifier": "i|s",
		"attr-type": "type( <syntax> )|raw-string|number|<attr-unit>",
		"attribute-selector": "'[' <wq-name> ']'|'[' <wq-name> <attr-matcher> [<string-token>|<ident-token>] <attr-modifier>? ']'",
		"auto-repeat": "repeat( [auto-fill|auto-fit] , [<line-names>? <fixed-size>]+ <line-names>? )",
		"auto-track-list": "[<line-names>? [<fixed-size>|<fixed-repeat>]]* <line-names>? <auto-repeat> [<line-names>? [<fixed-size>|<fixed-repeat>]]* <line-names>?",
		axis: "block|inline|x|y",
		"baseline-position": "[first|last]? baseline",
		"basic-shape": "<inset()>|<xywh()>|<rect()>|<circle()>|<ellipse()>|<polygon()>|<path()>",
		"basic-shape-rect": "<inset()>|<rect()>|<xywh()>",
		"bg-clip": "<visual-box>|border-area|text",
		"bg-image": "<image>|none",
		"bg-layer": "<bg-image>||<bg-position> [/ <bg-size>]?||<repeat-style>||<attachment>||<visual-box>||<visual-box>",
		"bg-position": "[[left|center|right|top|bottom|<length-percentage>]|[left|center|right|<length-percentage>] [top|center|bottom|<length-percentage>]|[center|[left|right] <length-percentage>?]&&[center|[top|bottom] <length-percentage>?]]",
		"bg-size": "[<length-percentage [0,∞]>|auto]{1,2}|cover|contain",
		"blend-mode": "normal|multiply|screen|overlay|darken|lighten|color-dodge|color-burn|hard-light|soft-light|difference|exclusion|hue|saturation|color|luminosity",
		"blur()": "blur( <length>? )",
		"brightness()": "brightness( [<number>|<percentage>]? )",
		"calc()": "calc( <calc-sum> )",
		"calc-constant": "e|pi|infinity|-infinity|NaN",
		"calc-product": "<calc-value> ['*' <calc-value>|'/' <number>]*",
		"calc-size()": "calc-size( <calc-size-basis> , <calc-sum> )",
		"calc-size-basis": "<intrinsic-size-keyword>|<calc-size()>|any|<calc-sum>",
		"calc-sum": "<calc-product> [['+'|'-'] <calc-product>]*",
		"calc-value": "<number>|<dimension>|<percentage>|<calc-constant>|( <calc-sum> )",
		"cf-final-image": "<image>|<color>",
		"cf-mixing-image": "<percentage>?&&<image>",
		"circle()": "circle( <radial-size>? [at <position>]? )",
		"clamp()": "clamp( <calc-sum>#{3} )",
		"class-selector": "'.' <ident-token>",
		"clip-source": "<url>",
		color: "<color-base>|currentColor|<system-color>|<device-cmyk()>|<light-dark()>|<-non-standard-color>",
		"color()": "color( <colorspace-params> [/ [<alpha-value>|none]]? )",
		"color-base": "<hex-color>|<color-function>|<named-color>|<color-mix()>|transparent",
		"color-function": "<rgb()>|<rgba()>|<hsl()>|<hsla()>|<hwb()>|<lab()>|<lch()>|<oklab()>|<oklch()>|<color()>",
		"color-interpolation-method": "in [<rectangular-color-space>|<polar-color-space> <hue-interpolation-method>?|<custom-color-space>]",
		"color-mix()": "color-mix( <color-interpolation-method> , [<color>&&<percentage [0,100]>?]#{2} )",
		"color-stop": "<color-stop-length>|<color-stop-angle>",
		"color-stop-angle": "[<angle-percentage>|<zero>]{1,2}",
		"color-stop-length": "<length-percentage>{1,2}",
		"color-stop-list": "<linear-color-stop> , [<linear-color-hint>? , <linear-color-stop>]#?",
		"colorspace-params": "[<predefined-rgb-params>|<xyz-params>]",
		combinator: "'>'|'+'|'~'|['|' '|']",
		"common-lig-values": "[common-ligatures|no-common-ligatures]",
		"compat-auto": "searchfield|textarea|checkbox|radio|menulist|listbox|meter|progress-bar|button",
		"compat-special": "textfield|menulist-button",
		"complex-selector": "<complex-selector-unit> [<combinator>? <complex-selector-unit>]*",
		"complex-selector-list": "<complex-selector>#",
		"composite-style": "clear|copy|source-over|source-in|source-out|source-atop|destination-over|destination-in|destination-out|destination-atop|xor",
		"compositing-operator": "add|subtract|intersect|exclude",
		"compound-selector": "[<type-selector>? <subclass-selector>*]!",
		"compound-selector-list": "<compound-selector>#",
		"conic-gradient()": "conic-gradient( [<conic-gradient-syntax>] )",
		"conic-gradient-syntax": "[[[from [<angle>|<zero>]]? [at <position>]?]||<color-interpolation-method>]? , <angular-color-stop-list>",
		"container-condition": "not <query-in-parens>|<query-in-parens> [[and <query-in-parens>]*|[or <query-in-parens>]*]",
		"container-name": "<custom-ident>",
		"container-query": "not <query-in-parens>|<query-in-parens> [[and <query-in-parens>]*|[or <query-in-parens>]*]",
		"content-distribution": "space-between|space-around|space-evenly|stretch",
		"content-list": "[<string>|contents|<image>|<counter>|<quote>|<target>|<leader()>|<attr()>]+",
		"content-position": "center|start|end|flex-start|flex-end",
		"content-replacement": "<image>",
		"contextual-alt-values": "[contextual|no-contextual]",
		"contrast()": "contrast( [<number>|<percentage>]? )",
		"coord-box": "content-box|padding-box|border-box|fill-box|stroke-box|view-box",
		"corner-shape-value": "round|scoop|bevel|notch|square|squircle|<superellipse()>",
		"cos()": "cos( <calc-sum> )",
		counter: "<counter()>|<counters()>",
		"counter()": "counter( <counter-name> , <counter-style>? )",
		"counter-name": "<custom-ident>",
		"counter-style": "<counter-style-name>|symbols( )",
		"counter-style-name": "<custom-ident>",
		"counters()": "counters( <counter-name> , <string> , <counter-style>? )",
		"cross-fade()": "cross-fade( <cf-mixing-image> , <cf-final-image>? )",
		"cubic-bezier()": "cubic-bezier( [<number [0,1]> , <number>]#{2} )",
		"cubic-bezier-easing-function": "ease|ease-in|ease-out|ease-in-out|cubic-bezier( <number [0,1]> , <number> , <number [0,1]> , <number> )",
		"cursor-predefined": "auto|default|none|context-menu|help|pointer|progress|wait|cell|crosshair|text|vertical-text|alias|copy|move|no-drop|not-allowed|e-resize|n-resize|ne-resize|nw-resize|s-resize|se-resize|sw-resize|w-resize|ew-resize|ns-resize|nesw-resize|nwse-resize|col-resize|row-resize|all-scroll|zoom-in|zoom-out|grab|grabbing",
		"custom-color-space": "<dashed-ident>",
		"custom-params": "<dashed-ident> [<number>|<percentage>|none]+",
		dasharray: "[[<length-percentage>|<number>]+]#",
		"dashndashdigit-ident": "<ident-token>",
		"deprecated-system-color": "ActiveBorder|ActiveCaption|AppWorkspace|Background|ButtonHighlight|ButtonShadow|CaptionText|InactiveBorder|InactiveCaption|InactiveCaptionText|InfoBackground|InfoText|Menu|MenuText|Scrollbar|ThreeDDarkShadow|ThreeDFace|ThreeDHighlight|ThreeDLightShadow|ThreeDShadow|Window|WindowFrame|WindowText",
		"discretionary-lig-values": "[discretionary-ligatures|no-discretionary-ligatures]",
		"display-box": "contents|none",
		"display-inside": "flow|flow-root|table|flex|grid|ruby",
		"display-internal": "table-row-group|table-header-group|table-footer-group|table-row|table-cell|table-column-group|table-column|table-caption|ruby-base|ruby-text|ruby-base-container|ruby-text-container",
		"display-legacy": "inline-block|inline-list-item|inline-table|inline-flex|inline-grid",
		"display-listitem": "<display-outside>?&&[flow|flow-root]?&&list-item",
		"display-outside": "block|inline|run-in",
		"drop-shadow()": "drop-shadow( [<color>?&&<length>{2,3}] )",
		"dynamic-range-limit-mix()": "dynamic-range-limit-mix( [<'dynamic-range-limit'>&&<percentage [0,100]>]#{2,} )",
		"easing-function": "<linear-easing-function>|<cubic-bezier-easing-function>|<step-easing-function>",
		"east-asian-variant-values": "[jis78|jis83|jis90|jis04|simplified|traditional]",
		"east-asian-width-values": "[full-width|proportional-width]",
		"element()": "element( <custom-ident> , [first|start|last|first-except]? )|element( <id-selector> )",
		"ellipse()": "ellipse( <radial-size>? [at <position>]? )",
		"env()": "env( <custom-ident> , <declaration-value>? )",
		"exp()": "exp( <calc-sum> )",
		"explicit-track-list": "[<line-names>? <track-size>]+ <line-names>?",
		"family-name": "<string>|<custom-ident>+",
		"feature-tag-value": "<string> [<integer>|on|off]?",
		"feature-type": "@stylistic|@historical-forms|@styleset|@character-variant|@swash|@ornaments|@annotation",
		"feature-value-block": "<feature-type> '{' <feature-value-declaration-list> '}'",
		"feature-value-block-list": "<feature-value-block>+",
		"feature-value-declaration": "<custom-ident> : <integer>+ ;",
		"feature-value-declaration-list": "<feature-value-declaration>",
		"feature-value-name": "<custom-ident>",
		"filter-function": "<blur()>|<brightness()>|<contrast()>|<drop-shadow()>|<grayscale()>|<hue-rotate()>|<invert()>|<opacity()>|<saturate()>|<sepia()>",
		"filter-value-list": "[<filter-function>|<url>]+",
		"final-bg-layer": "<bg-image>||<bg-position> [/ <bg-size>]?||<repeat-style>||<attachment>||<visual-box>||<visual-box>||<'background-color'>",
		"fit-content()": "fit-content( <length-percentage [0,∞]> )",
		"fixed-breadth": "<length-percentage>",
		"fixed-repeat": "repeat( [<integer [1,∞]>] , [<line-names>? <fixed-size>]+ <line-names>? )",
		"fixed-size": "<fixed-breadth>|minmax( <fixed-breadth> , <track-breadth> )|minmax( <inflexible-breadth> , <fixed-breadth> )",
		"font-stretch-absolute": "normal|ultra-condensed|extra-condensed|condensed|semi-condensed|semi-expanded|expanded|extra-expanded|ultra-expanded|<percentage>",
		"font-variant-css2": "normal|small-caps",
		"font-weight-absolute": "normal|bold|<number [1,1000]>",
		"font-width-css3": "normal|ultra-condensed|extra-condensed|condensed|semi-condensed|semi-expanded|expanded|extra-expanded|ultra-expanded",
		"form-control-identifier": "select",
		"frequency-percentage": "<frequency>|<percentage>",
		"generic-complete": "serif|sans-serif|system-ui|cursive|fantasy|math|monospace",
		"general-enclosed": "[<function-token> <any-value>? )]|[( <any-value>? )]",
		"generic-family": "<generic-script-specific>|<generic-complete>|<generic-incomplete>|<-non-standard-generic-family>",
		"generic-incomplete": "ui-serif|ui-sans-serif|ui-monospace|ui-rounded",
		"geometry-box": "<shape-box>|fill-box|stroke-box|view-box",
		gradient: "<linear-gradient()>|<repeating-linear-gradient()>|<radial-gradient()>|<repeating-radial-gradient()>|<conic-gradient()>|<repeating-conic-gradient()>|<-legacy-gradient>",
		"grayscale()": "grayscale( [<number>|<percentage>]? )",
		"grid-line": "auto|<custom-ident>|[<integer>&&<custom-ident>?]|[span&&[<integer>||<custom-ident>]]",
		"historical-lig-values": "[historical-ligatures|no-historical-ligatures]",
		"hsl()": "hsl( <hue> , <percentage> , <percentage> , <alpha-value>? )|hsl( [<hue>|none] [<percentage>|<number>|none] [<percentage>|<number>|none] [/ [<alpha-value>|none]]? )",
		"hsla()": "hsla( <hue> , <percentage> , <percentage> , <alpha-value>? )|hsla( [<hue>|none] [<percentage>|<number>|none] [<percentage>|<number>|none] [/ [<alpha-value>|none]]? )",
		hue: "<number>|<angle>",
		"hue-interpolation-method": "[shorter|longer|increasing|decreasing] hue",
		"hue-rotate()": "hue-rotate( [<angle>|<zero>]? )",
		"hwb()": "hwb( [<hue>|none] [<percentage>|<number>|none] [<percentage>|<number>|none] [/ [<alpha-value>|none]]? )",
		"hypot()": "hypot( <calc-sum># )",
		image: "<url>|<image()>|<image-set()>|<element()>|<paint()>|<cross-fade()>|<gradient>",
		"image()": "image( <image-tags>? [<image-src>? , <color>?]! )",
		"image-set()": "image-set( <image-set-option># )",
		"image-set-option": "[<image>|<string>] [<resolution>||type( <string> )]",
		"image-src": "<url>|<string>",
		"image-tags": "ltr|rtl",
		"inflexible-breadth": "<length-percentage>|min-content|max-content|auto",
		"inset()": "inset( <length-percentage>{1,4} [round <'border-radius'>]? )",
		"invert()": "invert( [<number>|<percentage>]? )",
		"keyframe-block": "<keyframe-selector># { <declaration-list> }",
		"keyframe-selector": "from|to|<percentage [0,100]>|<timeline-range-name> <percentage>",
		"keyframes-name": "<custom-ident>|<string>",
		"lab()": "lab( [<percentage>|<number>|none] [<percentage>|<number>|none] [<percentage>|<number>|none] [/ [<alpha-value>|none]]? )",
		"layer()": "layer( <layer-name> )",
		"layer-name": "<ident> ['.' <ident>]*",
		"lch()": "lch( [<percentage>|<number>|none] [<percentage>|<number>|none] [<hue>|none] [/ [<alpha-value>|none]]? )",
		"leader()": "leader( <leader-type> )",
		"leader-type": "dotted|solid|space|<string>",
		"length-percentage": "<length>|<percentage>",
		"light-dark()": "light-dark( <color> , <color> )",
		"line-name-list": "[<line-names>|<name-repeat>]+",
		"line-names": "'[' <custom-ident>* ']'",
		"line-style": "none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset",
		"line-width": "<length>|thin|medium|thick",
		"linear()": "linear( [<number>&&<percentage>{0,2}]# )",
		"linear-color-hint": "<length-percentage>",
		"linear-color-stop": "<color> <color-stop-length>?",
		"linear-easing-function": "linear|<linear()>",
		"linear-gradient()": "linear-gradient( [<linear-gradient-syntax>] )",
		"linear-gradient-syntax": "[[<angle>|<zero>|to <side-or-corner>]||<color-interpolation-method>]? , <color-stop-list>",
		"log()": "log( <calc-sum> , <calc-sum>? )",
		"mask-layer": "<mask-reference>||<position> [/ <bg-size>]?||<repeat-style>||<geometry-box>||[<geometry-box>|no-clip]||<compositing-operator>||<masking-mode>",
		"mask-position": "[<length-percentage>|left|center|right] [<length-percentage>|top|center|bottom]?",
		"mask-reference": "none|<image>|<mask-source>",
		"mask-source": "<url>",
		"masking-mode": "alpha|luminance|match-source",
		"matrix()": "matrix( <number>#{6} )",
		"matrix3d()": "matrix3d( <number>#{16} )",
		"max()": "max( <calc-sum># )",
		"media-and": "<media-in-parens> [and <media-in-parens>]+",
		"media-condition": "<media-not>|<media-and>|<media-or>|<media-in-parens>",
		"media-condition-without-or": "<media-not>|<media-and>|<media-in-parens>",
		"media-feature": "( [<mf-plain>|<mf-boolean>|<mf-range>] )",
		"media-in-parens": "( <media-condition> )|<media-feature>|<general-enclosed>",
		"media-not": "not <media-in-parens>",
		"media-or": "<media-in-parens> [or <media-in-parens>]+",
		"media-query": "<media-condition>|[not|only]? <media-type> [and <media-condition-without-or>]?",
		"media-query-list": "<media-query>#",
		"media-type": "<ident>",
		"mf-boolean": "<mf-name>",
		"mf-name": "<ident>",
		"mf-plain": "<mf-name> : <mf-value>",
		"mf-range": "<mf-name> ['<'|'>']? '='? <mf-value>|<mf-value> ['<'|'>']? '='? <mf-name>|<mf-value> '<' '='? <mf-name> '<' '='? <mf-value>|<mf-value> '>' '='? <mf-name> '>' '='? <mf-value>",
		"mf-value": "<number>|<dimension>|<ident>|<ratio>",
		"min()": "min( <calc-sum># )",
		"minmax()": "minmax( [<length-percentage>|min-content|max-content|auto] , [<length-percentage>|<flex>|min-content|max-content|auto] )",
		"mod()": "mod( <calc-sum> , <calc-sum> )",
		"n-dimension": "<dimension-token>",
		"name-repeat": "repeat( [<integer [1,∞]>|auto-fill] , <line-names>+ )",
		"named-color": "aliceblue|antiquewhite|aqua|aquamarine|azure|beige|bisque|black|blanchedalmond|blue|blueviolet|brown|burlywood|cadetblue|chartreuse|chocolate|coral|cornflowerblue|cornsilk|crimson|cyan|darkblue|darkcyan|darkgoldenrod|darkgray|darkgreen|darkgrey|darkkhaki|darkmagenta|darkolivegreen|darkorange|darkorchid|darkred|darksalmon|darkseagreen|darkslateblue|darkslategray|darkslategrey|darkturquoise|darkviolet|deeppink|deepskyblue|dimgray|dimgrey|dodgerblue|firebrick|floralwhite|forestgreen|fuchsia|gainsboro|ghostwhite|gold|goldenrod|gray|green|greenyellow|grey|honeydew|hotpink|indianred|indigo|ivory|khaki|lavender|lavenderblush|lawngreen|lemonchiffon|lightblue|lightcoral|lightcyan|lightgoldenrodyellow|lightgray|lightgreen|lightgrey|lightpink|lightsalmon|lightseagreen|lightskyblue|lightslategray|lightslategrey|lightsteelblue|lightyellow|lime|limegreen|linen|magenta|maroon|mediumaquamarine|mediumblue|mediumorchid|mediumpurple|mediumseagreen|mediumslateblue|mediumspringgreen|mediumturquoise|mediumvioletred|midnightblue|mintcream|mistyrose|moccasin|navajowhite|navy|oldlace|olive|olivedrab|orange|orangered|orchid|palegoldenrod|palegreen|paleturquoise|palevioletred|papayawhip|peachpuff|peru|pink|plum|powderblue|purple|rebeccapurple|red|rosybrown|royalblue|saddlebrown|salmon|sandybrown|seagreen|seashell|sienna|silver|skyblue|slateblue|slategray|slategrey|snow|springgreen|steelblue|tan|teal|thistle|tomato|turquoise|violet|wheat|white|whitesmoke|yellow|yellowgreen",
		"namespace-prefix": "<ident>",
		"ndash-dimension": "<dimension-token>",
		"ndashdigit-dimension": "<dimension-token>",
		"ndashdigit-ident": "<ident-token>",
		"ns-prefix": "[<ident-token>|'*']? '|'",
		"number-percentage": "<number>|<percentage>",
		"numeric-figure-values": "[lining-nums|oldstyle-nums]",
		"numeric-fraction-values": "[diagonal-fractions|stacked-fractions]",
		"numeric-spacing-values": "[proportional-nums|tabular-nums]",
		"offset-path": "<ray()>|<url>|<basic-shape>",
		"oklab()": "oklab( [<percentage>|<number>|none] [<percentage>|<number>|none] [<percentage>|<number>|none] [/ [<alpha-value>|none]]? )",
		"oklch()": "oklch( [<percentage>|<number>|none] [<percentage>|<number>|none] [<hue>|none] [/ [<alpha-value>|none]]? )",
		"opacity()": "opacity( [<number>|<percentage>]? )",
		"opacity-value": "<number>|<percentage>",
		"outline-line-style": "none|dotted|dashed|solid|double|groove|ridge|inset|outset",
		"outline-radius": "<length>|<percentage>",
		"overflow-position": "unsafe|safe",
		"page-body": "<declaration>? [; <page-body>]?|<page-margin-box> <page-body>",
		"page-margin-box": "<page-margin-box-type> '{' <declaration-list> '}'",
		"page-margin-box-type": "@top-left-corner|@top-left|@top-center|@top-right|@top-right-corner|@bottom-left-corner|@bottom-left|@bottom-center|@bottom-right|@bottom-right-corner|@left-top|@left-middle|@left-bottom|@right-top|@right-middle|@right-bottom",
		"page-selector": "<pseudo-page>+|<ident> <pseudo-page>*",
		"page-selector-list": "[<page-selector>#]?",
		"page-size": "A5|A4|A3|B5|B4|JIS-B5|JIS-B4|letter|legal|ledger",
		paint: "none|<color>|<url> [none|<color>]?|context-fill|context-stroke",
		"paint()": "paint( <ident> , <declaration-value>? )",
		"paint-box": "<visual-box>|fill-box|stroke-box",
		"palette-identifier": "<dashed-ident>",
		"palette-mix()": "palette-mix( <color-interpolation-method> , [[normal|light|dark|<palette-identifier>|<palette-mix()>]&&<percentage [0,100]>?]#{2} )",
		"path()": "path( <'fill-rule'>? , <string> )",
		"perspective()": "perspective( [<length [0,∞]>|none] )",
		"polar-color-space": "hsl|hwb|lch|oklch",
		"polygon()": "polygon( <'fill-rule'>? , [<length-percentage> <length-percentage>]# )",
		position: "[[left|center|right]||[top|center|bottom]|[left|center|right|<length-percentage>] [top|center|bottom|<length-percentage>]?|[[left|right] <length-percentage>]&&[[top|bottom] <length-percentage>]]",
		"position-area": "[[left|center|right|span-left|span-right|x-start|x-end|span-x-start|span-x-end|x-self-start|x-self-end|span-x-self-start|span-x-self-end|span-all]||[top|center|bottom|span-top|span-bottom|y-start|y-end|span-y-start|span-y-end|y-self-start|y-self-end|span-y-self-start|span-y-self-end|span-all]|[block-start|center|block-end|span-block-start|span-block-end|span-all]||[inline-start|center|inline-end|span-inline-start|span-inline-end|span-all]|[self-block-start|center|self-block-end|span-self-block-start|span-self-block-end|span-all]||[self-inline-start|center|self-inline-end|span-self-inline-start|span-self-inline-end|span-all]|[start|center|end|span-start|span-end|span-all]{1,2}|[self-start|center|self-end|span-self-start|span-self-end|span-all]{1,2}]",
		"pow()": "pow( <calc-sum> , <calc-sum> )",
		"predefined-rgb": "srgb|srgb-linear|display-p3|display-p3-linear|a98-rgb|prophoto-rgb|rec2020",
		"predefined-rgb-params": "<predefined-rgb> [<number>|<percentage>|none]{3}",
		"pseudo-class-selector": "':' <ident-token>|':' <function-token> <any-value> ')'",
		"pseudo-element-selector": "':' <pseudo-class-selector>|<legacy-pseudo-element-selector>",
		"pseudo-page": ": [left|right|first|blank]",
		"query-in-parens": "( <container-condition> )|( <size-feature> )|style( <style-query> )|<general-enclosed>",
		quote: "open-quote|close-quote|no-open-quote|no-close-quote",
		"radial-extent": "closest-corner|closest-side|farthest-corner|farthest-side",
		"radial-gradient()": "radial-gradient( [<radial-gradient-syntax>] )",
		"radial-gradient-syntax": "[[[<radial-shape>||<radial-size>]? [at <position>]?]||<color-interpolation-method>]? , <color-stop-list>",
		"radial-shape": "circle|ellipse",
		"radial-size": "<radial-extent>|<length [0,∞]>|<length-percentage [0,∞]>{2}",
		ratio: "<number [0,∞]> [/ <number [0,∞]>]?",
		"ray()": "ray( <angle>&&<ray-size>?&&contain?&&[at <position>]? )",
		"ray-size": "closest-side|closest-corner|farthest-side|farthest-corner|sides",
		"rect()": "rect( [<length-percentage>|auto]{4} [round <'border-radius'>]? )",
		"rectangular-color-space": "srgb|srgb-linear|display-p3|display-p3-linear|a98-rgb|prophoto-rgb|rec2020|lab|oklab|xyz|xyz-d50|xyz-d65",
		"relative-selector": "<combinator>? <complex-selector>",
		"relative-selector-list": "<relative-selector>#",
		"relative-size": "larger|smaller",
		"rem()": "rem( <calc-sum> , <calc-sum> )",
		"repeat-style": "repeat-x|repeat-y|[repeat|space|round|no-repeat]{1,2}",
		"repeating-conic-gradient()": "repeating-conic-gradient( [<conic-gradient-syntax>] )",
		"repeating-linear-gradient()": "repeating-linear-gradient( [<linear-gradient-syntax>] )",
		"repeating-radial-gradient()": "repeating-radial-gradient( [<radial-gradient-syntax>] )",
		"reversed-counter-name": "reversed( <counter-name> )",
		"rgb()": "rgb( <percentage>#{3} , <alpha-value>? )|rgb( <number>#{3} , <alpha-value>? )|rgb( [<number>|<percentage>|none]{3} [/ [<alpha-value>|none]]? )",
		"rgba()": "rgba( <percentage>#{3} , <alpha-value>? )|rgba( <number>#{3} , <alpha-value>? )|rgba( [<number>|<percentage>|none]{3} [/ [<alpha-value>|none]]? )",
		"rotate()": "rotate( [<angle>|<zero>] )",
		"rotate3d()": "rotate3d( <number> , <number> , <number> , [<angle>|<zero>] )",
		"rotateX()": "rotateX( [<angle>|<zero>] )",
		"rotateY()": "rotateY( [<angle>|<zero>] )",
		"rotateZ()": "rotateZ( [<angle>|<zero>] )",
		"round()": "round( <rounding-strategy>? , <calc-sum> , <calc-sum> )",
		"rounding-strategy": "nearest|up|down|to-zero",
		"saturate()": "saturate( [<number>|<percentage>]? )",
		"scale()": "scale( [<number>|<percentage>]#{1,2} )",
		"scale3d()": "scale3d( [<number>|<percentage>]#{3} )",
		"scaleX()": "scaleX( [<number>|<percentage>] )",
		"scaleY()": "scaleY( [<number>|<percentage>] )",
		"scaleZ()": "scaleZ( [<number>|<percentage>] )",
		"scope-end": "<forgiving-selector-list>",
		"scope-start": "<forgiving-selector-list>",
		"scroll()": "scroll( [<scroller>||<axis>]? )",
		scroller: "root|nearest|self",
		"scroll-state-feature": "<media-query-list>",
		"scroll-state-in-parens": "( <scroll-state-query> )|( <scroll-state-feature> )|<general-enclosed>",
		"scroll-state-query": "not <scroll-state-in-parens>|<scroll-state-in-parens> [[and <scroll-state-in-parens>]*|[or <scroll-state-in-parens>]*]|<scroll-state-feature>",
		"selector-list": "<complex-selector-list>",
		"self-position": "center|start|end|self-start|self-end|flex-start|flex-end",
		"sepia()": "sepia( [<number>|<percentage>]? )",
		shadow: "inset?&&<length>{2,4}&&<color>?",
		"shadow-t": "[<length>{2,3}&&<color>?]",
		shape: "rect( <top> , <right> , <bottom> , <left> )|rect( <top> <right> <bottom> <left> )",
		"shape-box": "<visual-box>|margin-box",
		"side-or-corner": "[left|right]||[top|bottom]",
		"sign()": "sign( <calc-sum> )",
		"signed-integer": "<number-token>",
		"signless-integer": "<number-token>",
		"sin()": "sin( <calc-sum> )",
		"single-animation": "<'animation-duration'>||<easing-function>||<'animation-delay'>||<single-animation-iteration-count>||<single-animation-direction>||<single-animation-fill-mode>||<single-animation-play-state>||[none|<keyframes-name>]||<single-animation-timeline>",
		"single-animation-composition": "replace|add|accumulate",
		"single-animation-direction": "normal|reverse|alternate|alternate-reverse",
		"single-animation-fill-mode": "none|forwards|backwards|both",
		"single-animation-iteration-count": "infinite|<number>",
		"single-animation-play-state": "running|paused",
		"single-animation-timeline": "auto|none|<dashed-ident>|<scroll()>|<view()>",
		"single-transition": "[none|<single-transition-property>]||<time>||<easing-function>||<time>||<transition-behavior-value>",
		"single-transition-property": "all|<custom-ident>",
		size: "closest-side|farthest-side|closest-corner|farthest-corner|<length>|<length-percentage>{2}",
		"size-feature": "<mf-plain>|<mf-boolean>|<mf-range>",
		"skew()": "skew( [<angle>|<zero>] , [<angle>|<zero>]? )",
		"skewX()": "skewX( [<angle>|<zero>] )",
		"skewY()": "skewY( [<angle>|<zero>] )",
		"sqrt()": "sqrt( <calc-sum> )",
		"step-position": "jump-start|jump-end|jump-none|jump-both|start|end",
		"step-easing-function": "step-start|step-end|<steps()>",
		"steps()": "steps( <integer> , <step-position>? )",
		"style-feature": "<declaration>",
		"style-in-parens": "( <style-condition> )|( <style-feature> )|<general-enclosed>",
		"style-query": "<style-condition>|<style-feature>",
		"subclass-selector": "<id-selector>|<class-selector>|<attribute-selector>|<pseudo-class-selector>",
		"superellipse()": "superellipse( [<number>|infinity|-infinity] )",
		"supports-condition": "not <supports-in-parens>|<supports-in-parens> [and <supports-in-parens>]*|<supports-in-parens> [or <supports-in-parens>]*",
		"supports-decl": "( <declaration> )",
		"supports-feature": "<supports-decl>|<supports-selector-fn>",
		"supports-in-parens": "( <supports-condition> )|<supports-feature>|<general-enclosed>",
		"supports-selector-fn": "selector( <complex-selector> )",
		symbol: "<string>|<image>|<custom-ident>",
		"symbols()": "symbols( <symbols-type>? [<string>|<image>]+ )",
		"symbols-type": "cyclic|numeric|alphabetic|symbolic|fixed",
		"system-color": "AccentColor|AccentColorText|ActiveText|ButtonBorder|ButtonFace|ButtonText|Canvas|CanvasText|Field|FieldText|GrayText|Highlight|HighlightText|LinkText|Mark|MarkText|SelectedItem|SelectedItemText|VisitedText",
		"system-family-name": "caption|icon|menu|message-box|small-caption|status-bar",
		"tan()": "tan( <calc-sum> )",
		target: "<target-counter()>|<target-counters()>|<target-text()>",
		"target-counter()": "target-counter( [<string>|<url>] , <custom-ident> , <counter-style>? )",
		"target-counters()": "target-counters( [<string>|<url>] , <custom-ident> , <string> , <counter-style>? )",
		"target-text()": "target-text( [<string>|<url>] , [content|before|after|first-letter]? )",
		"text-edge": "[text|cap|ex|ideographic|ideographic-ink] [text|alphabetic|ideographic|ideographic-ink]?",
		"time-percentage": "<time>|<percentage>",
		"timeline-range-name": "cover|contain|entry|exit|entry-crossing|exit-crossing",
		"track-breadth": "<length-percentage>|<flex>|min-content|max-content|auto",
		"track-list": "[<line-names>? [<track-size>|<track-repeat>]]+ <line-names>?",
		"track-repeat": "repeat( [<integer [1,∞]>] , [<line-names>? <track-size>]+ <line-names>? )",
		"track-size": "<track-breadth>|minmax( <inflexible-breadth> , <track-breadth> )|fit-content( <length-percentage> )",
		"transform-function": "<matrix()>|<translate()>|<translateX()>|<translateY()>|<scale()>|<scaleX()>|<scaleY()>|<rotate()>|<skew()>|<skewX()>|<skewY()>|<matrix3d()>|<translate3d()>|<translateZ()>|<scale3d()>|<scaleZ()>|<rotate3d()>|<rotateX()>|<rotateY()>|<rotateZ()>|<perspective()>",
		"transform-list": "<transform-function>+",
		"transition-behavior-value": "normal|allow-discrete",
		"translate()": "translate( <length-percentage> , <length-percentage>? )",
		"translate3d()": "translate3d( <length-percentage> , <length-percentage> , <length> )",
		"translateX()": "translateX( <length-percentage> )",
		"translateY()": "translateY( <length-percentage> )",
		"translateZ()": "translateZ( <length> )",
		"try-size": "most-width|most-height|most-block-size|most-inline-size",
		"try-tactic": "flip-block||flip-inline||flip-start",
		"type-or-unit": "string|color|url|integer|number|length|angle|time|frequency|cap|ch|em|ex|ic|lh|rlh|rem|vb|vi|vw|vh|vmin|vmax|mm|Q|cm|in|pt|pc|px|deg|grad|rad|turn|ms|s|Hz|kHz|%",
		"type-selector": "<wq-name>|<ns-prefix>? '*'",
		"var()": "var( <custom-property-name> , <declaration-value>? )",
		"view()": "view( [<axis>||<'view-timeline-inset'>]? )",
		"viewport-length": "auto|<length-percentage>",
		"visual-box": "content-box|padding-box|border-box",
		"wq-name": "<ns-prefix>? <ident-token>",
		"xywh()": "xywh( <length-percentage>{2} <length-percentage [0,∞]>{2} [round <'border-radius'>]? )",
		xyz: "xyz|xyz-d50|xyz-d65",
		"xyz-params": "<xyz-space> [<number>|<percentage>|none]{3}",
		"-legacy-gradient": "<-webkit-gradient()>|<-legacy-linear-gradient>|<-legacy-repeating-linear-gradient>|<-legacy-radial-gradient>|<-legacy-repeating-radial-gradient>",
		"-legacy-linear-gradient": "-moz-linear-gradient( <-legacy-linear-gradient-arguments> )|-webkit-linear-gradient( <-legacy-linear-gradient-arguments> )|-o-linear-gradient( <-legacy-linear-gradient-arguments> )",
		"-legacy-repeating-linear-gradient": "-moz-repeating-linear-gradient( <-legacy-linear-gradient-arguments> )|-webkit-repeating-linear-gradient( <-legacy-linear-gradient-arguments> )|-o-repeating-linear-gradient( <-legacy-linear-gradient-arguments> )",
		"-legacy-linear-gradient-arguments": "[<angle>|<side-or-corner>]? , <color-stop-list>",
		"-legacy-radial-gradient": "-moz-radial-gradient( <-legacy-radial-gradient-arguments> )|-webkit-radial-gradient( <-legacy-radial-gradient-arguments> )|-o-radial-gradient( <-legacy-radial-gradient-arguments> )",
		"-legacy-repeating-radial-gradient": "-moz-repeating-radial-gradient( <-legacy-radial-gradient-arguments> )|-webkit-repeating-radial-gradient( <-legacy-radial-gradient-arguments> )|-o-repeating-radial-gradient( <-legacy-radial-gradient-arguments> )",
		"-legacy-radial-gradient-arguments": "[<position> ,]? [[[<-legacy-radial-gradient-shape>||<-legacy-radial-gradient-size>]|[<length>|<percentage>]{2}] ,]? <color-stop-list>",
		"-legacy-radial-gradient-size": "closest-side|closest-corner|farthest-side|farthest-corner|contain|cover",
		"-legacy-radial-gradient-shape": "circle|ellipse",
		"-non-standard-font": "-apple-system-body|-apple-system-headline|-apple-system-subheadline|-apple-system-caption1|-apple-system-caption2|-apple-system-footnote|-apple-system-short-body|-apple-system-short-headline|-apple-system-short-subheadline|-apple-system-short-caption1|-apple-system-short-footnote|-apple-system-tall-body",
		"-non-standard-color": "-moz-ButtonDefault|-moz-ButtonHoverFace|-moz-ButtonHoverText|-moz-CellHighlight|-moz-CellHighlightText|-moz-Combobox|-moz-ComboboxText|-moz-Dialog|-moz-DialogText|-moz-dragtargetzone|-moz-EvenTreeRow|-moz-Field|-moz-FieldText|-moz-html-CellHighlight|-moz-html-CellHighlightText|-moz-mac-accentdarkestshadow|-moz-mac-accentdarkshadow|-moz-mac-accentface|-moz-mac-accentlightesthighlight|-moz-mac-accentlightshadow|-moz-mac-accentregularhighlight|-moz-mac-accentregularshadow|-moz-mac-chrome-active|-moz-mac-chrome-inactive|-moz-mac-focusring|-moz-mac-menuselect|-moz-mac-menushadow|-moz-mac-menutextselect|-moz-MenuHover|-moz-MenuHoverText|-moz-MenuBarText|-moz-MenuBarHoverText|-moz-nativehyperlinktext|-moz-OddTreeRow|-moz-win-communicationstext|-moz-win-mediatext|-moz-activehyperlinktext|-moz-default-background-color|-moz-default-color|-moz-hyperlinktext|-moz-visitedhyperlinktext|-webkit-activelink|-webkit-focus-ring-color|-webkit-link|-webkit-text",
		"-non-standard-image-rendering": "optimize-contrast|-moz-crisp-edges|-o-crisp-edges|-webkit-optimize-contrast",
		"-non-standard-overflow": "overlay|-moz-scrollbars-none|-moz-scrollbars-horizontal|-moz-scrollbars-vertical|-moz-hidden-unscrollable",
		"-non-standard-size": "intrinsic|min-intrinsic|-webkit-fill-available|-webkit-fit-content|-webkit-min-content|-webkit-max-content|-moz-available|-moz-fit-content|-moz-min-content|-moz-max-content",
		"-webkit-gradient()": "-webkit-gradient( <-webkit-gradient-type> , <-webkit-gradient-point> [, <-webkit-gradient-point>|, <-webkit-gradient-radius> , <-webkit-gradient-point>] [, <-webkit-gradient-radius>]? [, <-webkit-gradient-color-stop>]* )",
		"-webkit-gradient-color-stop": "from( <color> )|color-stop( [<number-zero-one>|<percentage>] , <color> )|to( <color> )",
		"-webkit-gradient-point": "[left|center|right|<length-percentage>] [top|center|bottom|<length-percentage>]",
		"-webkit-gradient-radius": "<length>|<percentage>",
		"-webkit-gradient-type": "linear|radial",
		"-webkit-mask-box-repeat": "repeat|stretch|round",
		"-ms-filter-function-list": "<-ms-filter-function>+",
		"-ms-filter-function": "<-ms-filter-function-progid>|<-ms-filter-function-legacy>",
		"-ms-filter-function-progid": "'progid:' [<ident-token> '.']* [<ident-token>|<function-token> <any-value>? )]",
		"-ms-filter-function-legacy": "<ident-token>|<function-token> <any-value>? )",
		age: "child|young|old",
		"attr-name": "<wq-name>",
		"attr-fallback": "<any-value>",
		autospace: "no-autospace|[ideograph-alpha||ideograph-numeric||punctuation]||[insert|replace]",
		bottom: "<length>|auto",
		"generic-voice": "[<age>? <gender> <integer>?]",
		gender: "male|female|neutral",
		"generic-script-specific": "generic( kai )|generic( fangsong )|generic( nastaliq )",
		"-non-standard-generic-family": "-apple-system|BlinkMacSystemFont",
		"intrinsic-size-keyword": "min-content|max-content|fit-content",
		left: "<length>|auto",
		"device-cmyk()": "<legacy-device-cmyk-syntax>|<modern-device-cmyk-syntax>",
		"legacy-device-cmyk-syntax": "device-cmyk( <number>#{4} )",
		"modern-device-cmyk-syntax": "device-cmyk( <cmyk-component>{4} [/ [<alpha-value>|none]]? )",
		"cmyk-component": "<number>|<percentage>|none",
		"color-space": "<rectangular-color-space>|<polar-color-space>|<custom-color-space>",
		right: "<length>|auto",
		"forgiving-selector-list": "<complex-real-selector-list>",
		"forgiving-relative-selector-list": "<relative-real-selector-list>",
		"complex-real-selector-list": "<complex-real-selector>#",
		"simple-selector-list": "<simple-selector>#",
		"relative-real-selector-list": "<relative-real-selector>#",
		"complex-selector-unit": "[<compound-selector>? <pseudo-compound-selector>*]!",
		"complex-real-selector": "<compound-selector> [<combinator>? <compound-selector>]*",
		"relative-real-selector": "<combinator>? <complex-real-selector>",
		"pseudo-compound-selector": "<pseudo-element-selector> <pseudo-class-selector>*",
		"simple-selector": "<type-selector>|<subclass-selector>",
		"legacy-pseudo-element-selector": "':' [before|after|first-line|first-letter]",
		"svg-length": "<percentage>|<length>|<number>",
		"svg-writing-mode": "lr-tb|rl-tb|tb-rl|lr|rl|tb",
		top: "<length>|auto",
		x: "<number>",
		y: "<number>",
		declaration: "<ident-token> : <declaration-value>? ['!' important]?",
		"declaration-list": "[<declaration>? ';']* <declaration>?",
		url: "url( <string> <url-modifier>* )|<url-token>",
		"url-modifier": "<ident>|<function-token> <any-value> )",
		"number-zero-one": "<number [0,1]>",
		"number-one-or-greater": "<number [1,∞]>",
		"xyz-space": "xyz|xyz-d50|xyz-d65",
		"style-condition": "not <style-in-parens>|<style-in-parens> [[and <style-in-parens>]*|[or <style-in-parens>]*]",
		"-non-standard-display": "-ms-inline-flexbox|-ms-grid|-ms-inline-grid|-webkit-flex|-webkit-inline-flex|-webkit-box|-webkit-inline-box|-moz-inline-stack|-moz-box|-moz-inline-box",
		"inset-area": "[[left|center|right|span-left|span-right|x-start|x-end|span-x-start|span-x-end|x-self-start|x-self-end|span-x-self-start|span-x-self-end|span-all]||[top|center|bottom|span-top|span-bottom|y-start|y-end|span-y-start|span-y-end|y-self-start|y-self-end|span-y-self-start|span-y-self-end|span-all]|[block-start|center|block-end|span-block-start|span-block-end|span-all]||[inline-start|center|inline-end|span-inline-start|span-inline-end|span-all]|[self-block-start|self-block-end|span-self-block-start|span-self-block-end|span-all]||[self-inline-start|self-inline-end|span-self-inline-start|span-self-inline-end|span-all]|[start|center|end|span-start|span-end|span-all]{1,2}|[self-start|center|self-end|span-self-start|span-self-end|span-all]{1,2}]",
		syntax: "'*'|<syntax-component> [<syntax-combinator> <syntax-component>]*|<syntax-string>",
		"syntax-component": "<syntax-single-component> <syntax-multiplier>?|'<' transform-list '>'",
		"syntax-single-component": "'<' <syntax-type-name> '>'|<ident>",
		"syntax-type-name": "angle|color|custom-ident|image|integer|length|length-percentage|number|percentage|resolution|string|time|url|transform-function",
		"syntax-combinator": "'|'",
		"syntax-multiplier": "'#'|'+'",
		"syntax-string": "<string>"
	},
	properties: {
		"--*": "<declaration-value>",
		"-ms-accelerator": "false|true",
		"-ms-block-progression": "tb|rl|bt|lr",
		"-ms-content-zoom-chaining": "none|chained",
		"-ms-content-zoom-limit": "<'-ms-content-zoom-limit-min'> <'-ms-content-zoom-limit-max'>",
		"-ms-content-zoom-limit-max": "<percentage>",
		"-ms-content-zoom-limit-min": "<percentage>",
		"-ms-content-zoom-snap": "<'-ms-content-zoom-snap-type'>||<'-ms-content-zoom-snap-points'>",
		"-ms-content-zoom-snap-points": "snapInterval( <percentage> , <percentage> )|snapList( <percentage># )",
		"-ms-content-zoom-snap-type": "none|proximity|mandatory",
		"-ms-content-zooming": "none|zoom",
		"-ms-filter": "<string>",
		"-ms-flow-from": "[none|<custom-ident>]#",
		"-ms-flow-into": "[none|<custom-ident>]#",
		"-ms-grid-columns": "none|<track-list>|<auto-track-list>",
		"-ms-grid-rows": "none|<track-list>|<auto-track-list>",
		"-ms-high-contrast-adjust": "auto|none",
		"-ms-hyphenate-limit-chars": "auto|<integer>{1,3}",
		"-ms-hyphenate-limit-lines": "no-limit|<integer>",
		"-ms-hyphenate-limit-zone": "<percentage>|<length>",
		"-ms-ime-align": "auto|after",
		"-ms-overflow-style": "auto|none|scrollbar|-ms-autohiding-scrollbar",
		"-ms-scroll-chaining": "chained|none",
		"-ms-scroll-limit": "<'-ms-scroll-limit-x-min'> <'-ms-scroll-limit-y-min'> <'-ms-scroll-limit-x-max'> <'-ms-scroll-limit-y-max'>",
		"-ms-scroll-limit-x-max": "auto|<length>",
		"-ms-scroll-limit-x-min": "<length>",
		"-ms-scroll-limit-y-max": "auto|<length>",
		"-ms-scroll-limit-y-min": "<length>",
		"-ms-scroll-rails": "none|railed",
		"-ms-scroll-snap-points-x": "snapInterval( <length-percentage> , <length-percentage> )|snapList( <length-percentage># )",
		"-ms-scroll-snap-points-y": "snapInterval( <length-percentage> , <length-percentage> )|snapList( <length-percentage># )",
		"-ms-scroll-snap-type": "none|proximity|mandatory",
		"-ms-scroll-snap-x": "<'-ms-scroll-snap-type'> <'-ms-scroll-snap-points-x'>",
		"-ms-scroll-snap-y": "<'-ms-scroll-snap-type'> <'-ms-scroll-snap-points-y'>",
		"-ms-scroll-translation": "none|vertical-to-horizontal",
		"-ms-scrollbar-3dlight-color": "<color>",
		"-ms-scrollbar-arrow-color": "<color>",
		"-ms-scrollbar-base-color": "<color>",
		"-ms-scrollbar-darkshadow-color": "<color>",
		"-ms-scrollbar-face-color": "<color>",
		"-ms-scrollbar-highlight-color": "<color>",
		"-ms-scrollbar-shadow-color": "<color>",
		"-ms-scrollbar-track-color": "<color>",
		"-ms-text-autospace": "none|ideograph-alpha|ideograph-numeric|ideograph-parenthesis|ideograph-space",
		"-ms-touch-select": "grippers|none",
		"-ms-user-select": "none|element|text",
		"-ms-wrap-flow": "auto|both|start|end|maximum|clear",
		"-ms-wrap-margin": "<length>",
		"-ms-wrap-through": "wrap|none",
		"-moz-appearance": "none|button|button-arrow-down|button-arrow-next|button-arrow-previous|button-arrow-up|button-bevel|button-focus|caret|checkbox|checkbox-container|checkbox-label|checkmenuitem|dualbutton|groupbox|listbox|listitem|menuarrow|menubar|menucheckbox|menuimage|menuitem|menuitemtext|menulist|menulist-button|menulist-text|menulist-textfield|menupopup|menuradio|menuseparator|meterbar|meterchunk|progressbar|progressbar-vertical|progresschunk|progresschunk-vertical|radio|radio-container|radio-label|radiomenuitem|range|range-thumb|resizer|resizerpanel|scale-horizontal|scalethumbend|scalethumb-horizontal|scalethumbstart|scalethumbtick|scalethumb-vertical|scale-vertical|scrollbarbutton-down|scrollbarbutton-left|scrollbarbutton-right|scrollbarbutton-up|scrollbarthumb-horizontal|scrollbarthumb-vertical|scrollbartrack-horizontal|scrollbartrack-vertical|searchfield|separator|sheet|spinner|spinner-downbutton|spinner-textfield|spinner-upbutton|splitter|statusbar|statusbarpanel|tab|tabpanel|tabpanels|tab-scroll-arrow-back|tab-scroll-arrow-forward|textfield|textfield-multiline|toolbar|toolbarbutton|toolbarbutton-dropdown|toolbargripper|toolbox|tooltip|treeheader|treeheadercell|treeheadersortarrow|treeitem|treeline|treetwisty|treetwistyopen|treeview|-moz-mac-unified-toolbar|-moz-win-borderless-glass|-moz-win-browsertabbar-toolbox|-moz-win-communicationstext|-moz-win-communications-toolbox|-moz-win-exclude-glass|-moz-win-glass|-moz-win-mediatext|-moz-win-media-toolbox|-moz-window-button-box|-moz-window-button-box-maximized|-moz-window-button-close|-moz-window-button-maximize|-moz-window-button-minimize|-moz-window-button-restore|-moz-window-frame-bottom|-moz-window-frame-left|-moz-window-frame-right|-moz-window-titlebar|-moz-window-titlebar-maximized",
		"-moz-binding": "<url>|none",
		"-moz-border-bottom-colors": "<color>+|none",
		"-moz-border-left-colors": "<color>+|none",
		"-moz-border-right-colors": "<color>+|none",
		"-moz-border-top-colors": "<color>+|none",
		"-moz-context-properties": "none|[fill|fill-opacity|stroke|stroke-opacity]#",
		"-moz-float-edge": "border-box|content-box|margin-box|padding-box",
		"-moz-force-broken-image-icon": "0|1",
		"-moz-orient": "inline|block|horizontal|vertical",
		"-moz-outline-radius": "<outline-radius>{1,4} [/ <outline-radius>{1,4}]?",
		"-moz-outline-radius-bottomleft": "<outline-radius>",
		"-moz-outline-radius-bottomright": "<outline-radius>",
		"-moz-outline-radius-topleft": "<outline-radius>",
		"-moz-outline-radius-topright": "<outline-radius>",
		"-moz-stack-sizing": "ignore|stretch-to-fit",
		"-moz-text-blink": "none|blink",
		"-moz-user-focus": "ignore|normal|select-after|select-before|select-menu|select-same|select-all|none",
		"-moz-user-input": "auto|none|enabled|disabled",
		"-moz-user-modify": "read-only|read-write|write-only",
		"-moz-window-dragging": "drag|no-drag",
		"-moz-window-shadow": "default|menu|tooltip|sheet|none",
		"-webkit-appearance": "none|button|button-bevel|caps-lock-indicator|caret|checkbox|default-button|inner-spin-button|listbox|listitem|media-controls-background|media-controls-fullscreen-background|media-current-time-display|media-enter-fullscreen-button|media-exit-fullscreen-button|media-fullscreen-button|media-mute-button|media-overlay-play-button|media-play-button|media-seek-back-button|media-seek-forward-button|media-slider|media-sliderthumb|media-time-remaining-display|media-toggle-closed-captions-button|media-volume-slider|media-volume-slider-container|media-volume-sliderthumb|menulist|menulist-button|menulist-text|menulist-textfield|meter|progress-bar|progress-bar-value|push-button|radio|scrollbarbutton-down|scrollbarbutton-left|scrollbarbutton-right|scrollbarbutton-up|scrollbargripper-horizontal|scrollbargripper-vertical|scrollbarthumb-horizontal|scrollbarthumb-vertical|scrollbartrack-horizontal|scrollbartrack-vertical|searchfield|searchfield-cancel-button|searchfield-decoration|searchfield-results-button|searchfield-results-decoration|slider-horizontal|slider-vertical|sliderthumb-horizontal|sliderthumb-vertical|square-button|textarea|textfield|-apple-pay-button",
		"-webkit-border-before": "<'border-width'>||<'border-style'>||<color>",
		"-webkit-border-before-color": "<color>",
		"-webkit-border-before-style": "<'border-style'>",
		"-webkit-border-before-width": "<'border-width'>",
		"-webkit-box-reflect": "[above|below|right|left]? <length>? <image>?",
		"-webkit-line-clamp": "none|<integer>",
		"-webkit-mask": "[<mask-reference>||<position> [/ <bg-size>]?||<repeat-style>||[<visual-box>|border|padding|content|text]||[<visual-box>|border|padding|content]]#",
		"-webkit-mask-attachment": "<attachment>#",
		"-webkit-mask-clip": "[<coord-box>|no-clip|border|padding|content|text]#",
		"-webkit-mask-composite": "<composite-style>#",
		"-webkit-mask-image": "<mask-reference>#",
		"-webkit-mask-origin": "[<coord-box>|border|padding|content]#",
		"-webkit-mask-position": "<position>#",
		"-webkit-mask-position-x": "[<length-percentage>|left|center|right]#",
		"-webkit-mask-position-y": "[<length-percentage>|top|center|bottom]#",
		"-webkit-mask-repeat": "<repeat-style>#",
		"-webkit-mask-repeat-x": "repeat|no-repeat|space|round",
		"-webkit-mask-repeat-y": "repeat|no-repeat|space|round",
		"-webkit-mask-size": "<bg-size>#",
		"-webkit-overflow-scrolling": "auto|touch",
		"-webkit-tap-highlight-color": "<color>",
		"-webkit-text-fill-color": "<color>",
		"-webkit-text-stroke": "<length>||<color>",
		"-webkit-text-stroke-color": "<color>",
		"-webkit-text-stroke-width": "<length>",
		"-webkit-touch-callout": "default|none",
		"-webkit-user-modify": "read-only|read-write|read-write-plaintext-only",
		"-webkit-user-select": "auto|none|text|all",
		"accent-color": "auto|<color>",
		"align-content": "normal|<baseline-position>|<content-distribution>|<overflow-position>? <content-position>",
		"align-items": "normal|stretch|<baseline-position>|[<overflow-position>? <self-position>]|anchor-center",
		"align-self": "auto|normal|stretch|<baseline-position>|<overflow-position>? <self-position>|anchor-center",
		"align-tracks": "[normal|<baseline-position>|<content-distribution>|<overflow-position>? <content-position>]#",
		"alignment-baseline": "auto|baseline|before-edge|text-before-edge|middle|central|after-edge|text-after-edge|ideographic|alphabetic|hanging|mathematical",
		all: "initial|inherit|unset|revert|revert-layer",
		"anchor-name": "none|<dashed-ident>#",
		"anchor-scope": "none|all|<dashed-ident>#",
		animation: "<single-animation>#",
		"animation-composition": "<single-animation-composition>#",
		"animation-delay": "<time>#",
		"animation-direction": "<single-animation-direction>#",
		"animation-duration": "[auto|<time [0s,∞]>]#",
		"animation-fill-mode": "<single-animation-fill-mode>#",
		"animation-iteration-count": "<single-animation-iteration-count>#",
		"animation-name": "[none|<keyframes-name>]#",
		"animation-play-state": "<single-animation-play-state>#",
		"animation-range": "[<'animation-range-start'> <'animation-range-end'>?]#",
		"animation-range-end": "[normal|<length-percentage>|<timeline-range-name> <length-percentage>?]#",
		"animation-range-start": "[normal|<length-percentage>|<timeline-range-name> <length-percentage>?]#",
		"animation-timeline": "<single-animation-timeline>#",
		"animation-timing-function": "<easing-function>#",
		"animation-trigger": "[none|[<dashed-ident> <animation-action>+]+]#",
		appearance: "none|auto|<compat-auto>|<compat-special>",
		"aspect-ratio": "auto||<ratio>",
		"backdrop-filter": "none|<filter-value-list>",
		"backface-visibility": "visible|hidden",
		background: "<bg-layer>#? , <final-bg-layer>",
		"background-attachment": "<attachment>#",
		"background-blend-mode": "<blend-mode>#",
		"background-clip": "<bg-clip>#",
		"background-color": "<color>",
		"background-image": "<bg-image>#",
		"background-origin": "<visual-box>#",
		"background-position": "<bg-position>#",
		"background-position-x": "[center|[[left|right|x-start|x-end]? <length-percentage>?]!]#",
		"background-position-y": "[center|[[top|bottom|y-start|y-end]? <length-percentage>?]!]#",
		"background-repeat": "<repeat-style>#",
		"background-size": "<bg-size>#",
		"baseline-shift": "baseline|sub|super|<svg-length>",
		"baseline-source": "auto|first|last",
		"block-size": "<'width'>",
		border: "<line-width>||<line-style>||<color>",
		"border-block": "<'border-block-start'>",
		"border-block-color": "<'border-top-color'>{1,2}",
		"border-block-end": "<'border-top-width'>||<'border-top-style'>||<color>",
		"border-block-end-color": "<'border-top-color'>",
		"border-block-end-style": "<'border-top-style'>",
		"border-block-end-width": "<'border-top-width'>",
		"border-block-start": "<'border-top-width'>||<'border-top-style'>||<color>",
		"border-block-start-color": "<'border-top-color'>",
		"border-block-start-style": "<'border-top-style'>",
		"border-block-start-width": "<'border-top-width'>",
		"border-block-style": "<'border-top-style'>{1,2}",
		"border-block-width": "<'border-top-width'>{1,2}",
		"border-bottom": "<line-width>||<line-style>||<color>",
		"border-bottom-color": "<'border-top-color'>",
		"border-bottom-left-radius": "<length-percentage [0,∞]>{1,2}",
		"border-bottom-right-radius": "<length-percentage [0,∞]>{1,2}",
		"border-bottom-style": "<line-style>",
		"border-bottom-width": "<line-width>",
		"border-collapse": "separate|collapse",
		"border-color": "<color>{1,4}",
		"border-end-end-radius": "<'border-top-left-radius'>",
		"border-end-start-radius": "<'border-top-left-radius'>",
		"border-image": "<'border-image-source'>||<'border-image-slice'> [/ <'border-image-width'>|/ <'border-image-width'>? / <'border-image-outset'>]?||<'border-image-repeat'>",
		"border-image-outset": "[<length [0,∞]>|<number [0,∞]>]{1,4}",
		"border-image-repeat": "[stretch|repeat|round|space]{1,2}",
		"border-image-slice": "[<number [0,∞]>|<percentage [0,∞]>]{1,4}&&fill?",
		"border-image-source": "none|<image>",
		"border-image-width": "[<length-percentage [0,∞]>|<number [0,∞]>|auto]{1,4}",
		"border-inline": "<'border-block-start'>",
		"border-inline-color": "<'border-top-color'>{1,2}",
		"border-inline-end": "<'border-top-width'>||<'border-top-style'>||<color>",
		"border-inline-end-color": "<'border-top-color'>",
		"border-inline-end-style": "<'border-top-style'>",
		"border-inline-end-width": "<'border-top-width'>",
		"border-inline-start": "<'border-top-width'>||<'border-top-style'>||<color>",
		"border-inline-start-color": "<'border-top-color'>",
		"border-inline-start-style": "<'border-top-style'>",
		"border-inline-start-width": "<'border-top-width'>",
		"border-inline-style": "<'border-top-style'>{1,2}",
		"border-inline-width": "<'border-top-width'>{1,2}",
		"border-left": "<line-width>||<line-style>||<color>",
		"border-left-color": "<color>",
		"border-left-style": "<line-style>",
		"border-left-width": "<line-width>",
		"border-radius": "<length-percentage [0,∞]>{1,4} [/ <length-percentage [0,∞]>{1,4}]?",
		"border-right": "<line-width>||<line-style>||<color>",
		"border-right-color": "<color>",
		"border-right-style": "<line-style>",
		"border-right-width": "<line-width>",
		"border-spacing": "<length>{1,2}",
		"border-start-end-radius": "<'border-top-left-radius'>",
		"border-start-start-radius": "<'border-top-left-radius'>",
		"border-style": "<line-style>{1,4}",
		"border-top": "<line-width>||<line-style>||<color>",
		"border-top-color": "<color>",
		"border-top-left-radius": "<length-percentage [0,∞]>{1,2}",
		"border-top-right-radius": "<length-percentage [0,∞]>{1,2}",
		"border-top-style": "<line-style>",
		"border-top-width": "<line-width>",
		"border-width": "<line-width>{1,4}",
		bottom: "auto|<length-percentage>|<anchor()>|<anchor-size()>",
		"box-align": "start|center|end|baseline|stretch",
		"box-decoration-break": "slice|clone",
		"box-direction": "normal|reverse|inherit",
		"box-flex": "<number>",
		"box-flex-group": "<integer>",
		"box-lines": "single|multiple",
		"box-ordinal-group": "<integer>",
		"box-orient": "horizontal|vertical|inline-axis|block-axis|inherit",
		"box-pack": "start|center|end|justify",
		"box-shadow": "none|<shadow>#",
		"box-sizing": "content-box|border-box",
		"break-after": "auto|avoid|always|all|avoid-page|page|left|right|recto|verso|avoid-column|column|avoid-region|region",
		"break-before": "auto|avoid|always|all|avoid-page|page|left|right|recto|verso|avoid-column|column|avoid-region|region",
		"break-inside": "auto|avoid|avoid-page|avoid-column|avoid-region",
		"caption-side": "top|bottom",
		caret: "<'caret-color'>||<'caret-animation'>||<'caret-shape'>",
		"caret-animation": "auto|manual",
		"caret-color": "auto|<color>",
		"caret-shape": "auto|bar|block|underscore",
		clear: "none|left|right|both|inline-start|inline-end",
		clip: "<shape>|auto",
		"clip-path": "<clip-source>|[<basic-shape>||<geometry-box>]|none",
		"clip-rule": "nonzero|evenodd",
		color: "<color>",
		"color-interpolation-filters": "auto|sRGB|linearRGB",
		"color-scheme": "normal|[light|dark|<custom-ident>]+&&only?",
		"column-count": "<integer>|auto",
		"column-fill": "auto|balance",
		"column-gap": "normal|<length-percentage>",
		"column-height": "auto|<length [0,∞]>",
		"column-rule": "<'column-rule-width'>||<'column-rule-style'>||<'column-rule-color'>",
		"column-rule-color": "<color>",
		"column-rule-style": "<'border-style'>",
		"column-rule-width": "<'border-width'>",
		"column-span": "none|all",
		"column-width": "auto|<length [0,∞]>",
		"column-wrap": "auto|nowrap|wrap",
		columns: "[<'column-width'>||<'column-count'>] [/ <'column-height'>]?",
		contain: "none|strict|content|[[size||inline-size]||layout||style||paint]",
		"contain-intrinsic-block-size": "auto? [none|<length>]",
		"contain-intrinsic-height": "auto? [none|<length>]",
		"contain-intrinsic-inline-size": "auto? [none|<length>]",
		"contain-intrinsic-size": "[auto? [none|<length>]]{1,2}",
		"contain-intrinsic-width": "auto? [none|<length>]",
		container: "<'container-name'> [/ <'container-type'>]?",
		"container-name": "none|<custom-ident>+",
		"container-type": "normal||[size|inline-size]",
		content: "normal|none|[<content-replacement>|<content-list>] [/ [<string>|<counter>|<attr()>]+]?",
		"content-visibility": "visible|auto|hidden",
		"corner-block-end-shape": "<corner-shape-value>{1,2}",
		"corner-block-start-shape": "<corner-shape-value>{1,2}",
		"corner-bottom-shape": "<corner-shape-value>{1,2}",
		"corner-bottom-left-shape": "<corner-shape-value>",
		"corner-bottom-right-shape": "<corner-shape-value>",
		"corner-end-end-shape": "<corner-shape-value>",
		"corner-end-start-shape": "<corner-shape-value>",
		"corner-inline-end-shape": "<corner-shape-value>{1,2}",
		"corner-inline-start-shape": "<corner-shape-value>{1,2}",
		"corner-left-shape": "<corner-shape-value>{1,2}",
		"corner-right-shape": "<corner-shape-value>{1,2}",
		"corner-shape": "<corner-shape-value>{1,4}",
		"corner-start-start-shape": "<corner-shape-value>",
		"corner-start-end-shape": "<corner-shape-value>",
		"corner-top-shape": "<corner-shape-value>{1,2}",
		"corner-top-left-shape": "<corner-shape-value>",
		"corner-top-right-shape": "<corner-shape-value>",
		"counter-increment": "[<counter-name> <integer>?]+|none",
		"counter-reset": "[<counter-name> <integer>?|<reversed-counter-name> <integer>?]+|none",
		"counter-set": "[<counter-name> <integer>?]+|none",
		cursor: "[[<url> [<x> <y>]? ,]* [auto|default|none|context-menu|help|pointer|progress|wait|cell|crosshair|text|vertical-text|alias|copy|move|no-drop|not-allowed|e-resize|n-resize|ne-resize|nw-resize|s-resize|se-resize|sw-resize|w-resize|ew-resize|ns-resize|nesw-resize|nwse-resize|col-resize|row-resize|all-scroll|zoom-in|zoom-out|grab|grabbing|hand|-webkit-grab|-webkit-grabbing|-webkit-zoom-in|-webkit-zoom-out|-moz-grab|-moz-grabbing|-moz-zoom-in|-moz-zoom-out]]",
		cx: "<length>|<percentage>",
		cy: "<length>|<percentage>",
		d: "none|path( <string> )",
		direction: "ltr|rtl",
		display: "[<display-outside>||<display-inside>]|<display-listitem>|<display-internal>|<display-box>|<display-legacy>|<-non-standard-display>",
		"dominant-baseline": "auto|use-script|no-change|reset-size|ideographic|alphabetic|hanging|mathematical|central|middle|text-after-edge|text-before-edge",
		"dynamic-range-limit": "standard|no-limit|constrained|<dynamic-range-limit-mix()>",
		"empty-cells": "show|hide",
		"field-sizing": "content|fixed",
		fill: "<paint>",
		"fill-opacity": "<number-zero-one>|<percentage>",
		"fill-rule": "nonzero|evenodd",
		filter: "none|<filter-value-list>|<-ms-filter-function-list>",
		flex: "none|[<'flex-grow'> <'flex-shrink'>?||<'flex-basis'>]",
		"flex-basis": "content|<'width'>",
		"flex-direction": "row|row-reverse|column|column-reverse",
		"flex-flow": "<'flex-direction'>||<'flex-wrap'>",
		"flex-grow": "<number>",
		"flex-shrink": "<number>",
		"flex-wrap": "nowrap|wrap|wrap-reverse",
		float: "left|right|none|inline-start|inline-end",
		"flood-color": "<color>",
		"flood-opacity": "<'opacity'>",
		font: "[[<'font-style'>||<font-variant-css2>||<'font-weight'>||<font-width-css3>]? <'font-size'> [/ <'line-height'>]? <'font-family'>#]|<system-family-name>|<-non-standard-font>",
		"font-family": "[<family-name>|<generic-family>]#",
		"font-feature-settings": "normal|<feature-tag-value>#",
		"font-kerning": "auto|normal|none",
		"font-language-override": "normal|<string>",
		"font-optical-sizing": "auto|none",
		"font-palette": "normal|light|dark|<palette-identifier>|<palette-mix()>",
		"font-size": "<absolute-size>|<relative-size>|<length-percentage [0,∞]>|math",
		"font-size-adjust": "none|[ex-height|cap-height|ch-width|ic-width|ic-height]? [from-font|<number>]",
		"font-smooth": "auto|never|always|<absolute-size>|<length>",
		"font-stretch": "<font-stretch-absolute>",
		"font-style": "normal|italic|oblique <angle>?",
		"font-synthesis": "none|[weight||style||small-caps||position]",
		"font-synthesis-position": "auto|none",
		"font-synthesis-small-caps": "auto|none",
		"font-synthesis-style": "auto|none",
		"font-synthesis-weight": "auto|none",
		"font-variant": "normal|none|[<common-lig-values>||<discretionary-lig-values>||<historical-lig-values>||<contextual-alt-values>||stylistic( <feature-value-name> )||historical-forms||styleset( <feature-value-name># )||character-variant( <feature-value-name># )||swash( <feature-value-name> )||ornaments( <feature-value-name> )||annotation( <feature-value-name> )||[small-caps|all-small-caps|petite-caps|all-petite-caps|unicase|titling-caps]||<numeric-figure-values>||<numeric-spacing-values>||<numeric-fraction-values>||ordinal||slashed-zero||<east-asian-variant-values>||<east-asian-width-values>||ruby]",
		"font-variant-alternates": "normal|[stylistic( <feature-value-name> )||historical-forms||styleset( <feature-value-name># )||character-variant( <feature-value-name># )||swash( <feature-value-name> )||ornaments( <feature-value-name> )||annotation( <feature-value-name> )]",
		"font-variant-caps": "normal|small-caps|all-small-caps|petite-caps|all-petite-caps|unicase|titling-caps",
		"font-variant-east-asian": "normal|[<east-asian-variant-values>||<east-asian-width-values>||ruby]",
		"font-variant-emoji": "normal|text|emoji|unicode",
		"font-variant-ligatures": "normal|none|[<common-lig-values>||<discretionary-lig-values>||<historical-lig-values>||<contextual-alt-values>]",
		"font-variant-numeric": "normal|[<numeric-figure-values>||<numeric-spacing-values>||<numeric-fraction-values>||ordinal||slashed-zero]",
		"font-variant-position": "normal|sub|super",
		"font-variation-settings": "normal|[<string> <number>]#",
		"font-weight": "<font-weight-absolute>|bolder|lighter",
		"font-width": "normal|<percentage [0,∞]>|ultra-condensed|extra-condensed|condensed|semi-condensed|semi-expanded|expanded|extra-expanded|ultra-expanded",
		"forced-color-adjust": "auto|none|preserve-parent-color",
		gap: "<'row-gap'> <'column-gap'>?",
		grid: "<'grid-template'>|<'grid-template-rows'> / [auto-flow&&dense?] <'grid-auto-columns'>?|[auto-flow&&dense?] <'grid-auto-rows'>? / <'grid-template-columns'>",
		"grid-area": "<grid-line> [/ <grid-line>]{0,3}",
		"grid-auto-columns": "<track-size>+",
		"grid-auto-flow": "[row|column]||dense",
		"grid-auto-rows": "<track-size>+",
		"grid-column": "<grid-line> [/ <grid-line>]?",
		"grid-column-end": "<grid-line>",
		"grid-column-gap": "<length-percentage>",
		"grid-column-start": "<grid-line>",
		"grid-gap": "<'grid-row-gap'> <'grid-column-gap'>?",
		"grid-row": "<grid-line> [/ <grid-line>]?",
		"grid-row-end": "<grid-line>",
		"grid-row-gap": "<length-percentage>",
		"grid-row-start": "<grid-line>",
		"grid-template": "none|[<'grid-template-rows'> / <'grid-template-columns'>]|[<line-names>? <string> <track-size>? <line-names>?]+ [/ <explicit-track-list>]?",
		"grid-template-areas": "none|<string>+",
		"grid-template-columns": "none|<track-list>|<auto-track-list>|subgrid <line-name-list>?",
		"grid-template-rows": "none|<track-list>|<auto-track-list>|subgrid <line-name-list>?",
		"hanging-punctuation": "none|[first||[force-end|allow-end]||last]",
		height: "auto|<length-percentage [0,∞]>|min-content|max-content|fit-content|fit-content( <length-percentage [0,∞]> )|<calc-size()>|<anchor-size()>|stretch|<-non-standard-size>",
		"hyphenate-character": "auto|<string>",
		"hyphenate-limit-chars": "[auto|<integer>]{1,3}",
		hyphens: "none|manual|auto",
		"image-orientation": "from-image|<angle>|[<angle>? flip]",
		"image-rendering": "auto|crisp-edges|pixelated|smooth|optimizeSpeed|optimizeQuality|<-non-standard-image-rendering>",
		"image-resolution": "[from-image||<resolution>]&&snap?",
		"ime-mode": "auto|normal|active|inactive|disabled",
		"initial-letter": "normal|[<number> <integer>?]",
		"initial-letter-align": "[auto|alphabetic|hanging|ideographic]",
		"inline-size": "<'width'>",
		inset: "<'top'>{1,4}",
		"inset-block": "<'top'>{1,2}",
		"inset-block-end": "<'top'>",
		"inset-block-start": "<'top'>",
		"inset-inline": "<'top'>{1,2}",
		"inset-inline-end": "<'top'>",
		"inset-inline-start": "<'top'>",
		"interpolate-size": "numeric-only|allow-keywords",
		isolation: "auto|isolate",
		interactivity: "auto|inert",
		"interest-delay": "<'interest-delay-start'>{1,2}",
		"interest-delay-end": "normal|<time>",
		"interest-delay-start": "normal|<time>",
		"justify-content": "normal|<content-distribution>|<overflow-position>? [<content-position>|left|right]",
		"justify-items": "normal|stretch|<baseline-position>|<overflow-position>? [<self-position>|left|right]|legacy|legacy&&[left|right|center]|anchor-center",
		"justify-self": "auto|normal|stretch|<baseline-position>|<overflow-position>? [<self-position>|left|right]|anchor-center",
		"justify-tracks": "[normal|<content-distribution>|<overflow-position>? [<content-position>|left|right]]#",
		left: "auto|<length-percentage>|<anchor()>|<anchor-size()>",
		"letter-spacing": "normal|<length-percentage>",
		"lighting-color": "<color>",
		"line-break": "auto|loose|normal|strict|anywhere",
		"line-clamp": "none|<integer>",
		"line-height": "normal|<number>|<length>|<percentage>",
		"line-height-step": "<length>",
		"list-style": "<'list-style-type'>||<'list-style-position'>||<'list-style-image'>",
		"list-style-image": "<image>|none",
		"list-style-position": "inside|outside",
		"list-style-type": "<counter-style>|<string>|none",
		margin: "<'margin-top'>{1,4}",
		"margin-block": "<'margin-top'>{1,2}",
		"margin-block-end": "<'margin-top'>",
		"margin-block-start": "<'margin-top'>",
		"margin-bottom": "<length-percentage>|auto|<anchor-size()>",
		"margin-inline": "<'margin-top'>{1,2}",
		"margin-inline-end": "<'margin-top'>",
		"margin-inline-start": "<'margin-top'>",
		"margin-left": "<length-percentage>|auto|<anchor-size()>",
		"margin-right": "<length-percentage>|auto|<anchor-size()>",
		"margin-top": "<length-percentage>|auto|<anchor-size()>",
		"margin-trim": "none|in-flow|all",
		marker: "none|<url>",
		"marker-end": "none|<url>",
		"marker-mid": "none|<url>",
		"marker-start": "none|<url>",
		mask: "<mask-layer>#",
		"mask-border": "<'mask-border-source'>||<'mask-border-slice'> [/ <'mask-border-width'>? [/ <'mask-border-outset'>]?]?||<'mask-border-repeat'>||<'mask-border-mode'>",
		"mask-border-mode": "luminance|alpha",
		"mask-border-outset": "[<length>|<number>]{1,4}",
		"mask-border-repeat": "[stretch|repeat|round|space]{1,2}",
		"mask-border-slice": "<number-percentage>{1,4} fill?",
		"mask-border-source": "none|<image>",
		"mask-border-width": "[<length-percentage>|<number>|auto]{1,4}",
		"mask-clip": "[<coord-box>|no-clip]#",
		"mask-composite": "<compositing-operator>#",
		"mask-image": "<mask-reference>#",
		"mask-mode": "<masking-mode>#",
		"mask-origin": "<coord-box>#",
		"mask-position": "<position>#",
		"mask-repeat": "<repeat-style>#",
		"mask-size": "<bg-size>#",
		"mask-type": "luminance|alpha",
		"masonry-auto-flow": "[pack|next]||[definite-first|ordered]",
		"math-depth": "auto-add|add( <integer> )|<integer>",
		"math-shift": "normal|compact",
		"math-style": "normal|compact",
		"max-block-size": "<'max-width'>",
		"max-height": "none|<length-percentage [0,∞]>|min-content|max-content|fit-content|fit-content( <length-percentage [0,∞]> )|<calc-size()>|<anchor-size()>|stretch|<-non-standard-size>",
		"max-inline-size": "<'max-width'>",
		"max-lines": "none|<integer>",
		"max-width": "none|<length-percentage [0,∞]>|min-content|max-content|fit-content|fit-content( <length-percentage [0,∞]> )|<calc-size()>|<anchor-size()>|stretch|<-non-standard-size>",
		"min-block-size": "<'min-width'>",
		"min-height": "auto|<length-percentage [0,∞]>|min-content|max-content|fit-content|fit-content( <length-percentage [0,∞]> )|<calc-size()>|<anchor-size()>|stretch|<-non-standard-size>",
		"min-inline-size": "<'min-width'>",
		"min-width": "auto|<length-percentage [0,∞]>|min-content|max-content|fit-content|fit-content( <length-percentage [0,∞]> )|<calc-size()>|<anchor-size()>|stretch|<-non-standard-size>",
		"mix-blend-mode": "<blend-mode>|plus-darker|plus-lighter",
		"object-fit": "fill|contain|cover|none|scale-down",
		"object-position": "<position>",
		"object-view-box": "none|<basic-shape-rect>",
		offset: "[<'offset-position'>? [<'offset-path'> [<'offset-distance'>||<'offset-rotate'>]?]?]! [/ <'offset-anchor'>]?",
		"offset-anchor": "auto|<position>",
		"offset-distance": "<length-percentage>",
		"offset-path": "none|<offset-path>||<coord-box>",
		"offset-position": "normal|auto|<position>",
		"offset-rotate": "[auto|reverse]||<angle>",
		opacity: "<opacity-value>",
		order: "<integer>",
		orphans: "<integer>",
		outline: "<'outline-width'>||<'outline-style'>||<'outline-color'>",
		"outline-color": "auto|<color>",
		"outline-offset": "<length>",
		"outline-style": "auto|<outline-line-style>",
		"outline-width": "<line-width>",
		overflow: "[visible|hidden|clip|scroll|auto]{1,2}|<-non-standard-overflow>",
		"overflow-anchor": "auto|none",
		"overflow-block": "visible|hidden|clip|scroll|auto|<-non-standard-overflow>",
		"overflow-clip-box": "padding-box|content-box",
		"overflow-clip-margin": "<visual-box>||<length [0,∞]>",
		"overflow-inline": "visible|hidden|clip|scroll|auto|<-non-standard-overflow>",
		"overflow-wrap": "normal|break-word|anywhere",
		"overflow-x": "visible|hidden|clip|scroll|auto|<-non-standard-overflow>",
		"overflow-y": "visible|hidden|clip|scroll|auto|<-non-standard-overflow>",
		overlay: "none|auto",
		"overscroll-behavior": "[contain|none|auto]{1,2}",
		"overscroll-behavior-block": "contain|none|auto",
		"overscroll-behavior-inline": "contain|none|auto",
		"overscroll-behavior-x": "contain|none|auto",
		"overscroll-behavior-y": "contain|none|auto",
		padding: "<'padding-top'>{1,4}",
		"padding-block": "<'padding-top'>{1,2}",
		"padding-block-end": "<'padding-top'>",
		"padding-block-start": "<'padding-top'>",
		"padding-bottom": "<length-percentage [0,∞]>",
		"padding-inline": "<'padding-top'>{1,2}",
		"padding-inline-end": "<'padding-top'>",
		"padding-inline-start": "<'padding-top'>",
		"padding-left": "<length-percentage [0,∞]>",
		"padding-right": "<length-percentage [0,∞]>",
		"padding-top": "<length-percentage [0,∞]>",
		page: "auto|<custom-ident>",
		"page-break-after": "auto|always|avoid|left|right|recto|verso",
		"page-break-before": "auto|always|avoid|left|right|recto|verso",
		"page-break-inside": "auto|avoid",
		"paint-order": "normal|[fill||stroke||markers]",
		perspective: "none|<length>",
		"perspective-origin": "<position>",
		"place-content": "<'align-content'> <'justify-content'>?",
		"place-items": "<'align-items'> <'justify-items'>?",
		"place-self": "<'align-self'> <'justify-self'>?",
		"pointer-events": "auto|none|visiblePainted|visibleFill|visibleStroke|visible|painted|fill|stroke|all|inherit",
		position: "static|relative|absolute|sticky|fixed|-webkit-sticky",
		"position-anchor": "auto|none|<anchor-name>",
		"position-area": "none|<position-area>",
		"position-try": "<'position-try-order'>? <'position-try-fallbacks'>",
		"position-try-fallbacks": "none|[[<dashed-ident>||<try-tactic>]|<'position-area'>]#",
		"position-try-order": "normal|<try-size>",
		"position-visibility": "always|[anchors-valid||anchors-visible||no-overflow]",
		"print-color-adjust": "economy|exact",
		quotes: "none|auto|[<string> <string>]+",
		r: "<length>|<percentage>",
		"reading-flow": "normal|source-order|flex-visual|flex-flow|grid-rows|grid-columns|grid-order",
		"reading-order": "<integer>",
		resize: "none|both|horizontal|vertical|block|inline",
		right: "auto|<length-percentage>|<anchor()>|<anchor-size()>",
		rotate: "none|<angle>|[x|y|z|<number>{3}]&&<angle>",
		"row-gap": "normal|<length-percentage>",
		"ruby-align": "start|center|space-between|space-around",
		"ruby-merge": "separate|collapse|auto",
		"ruby-overhang": "auto|none",
		"ruby-position": "[alternate||[over|under]]|inter-character",
		rx: "<length>|<percentage>",
		ry: "<length>|<percentage>",
		scale: "none|[<number>|<percentage>]{1,3}",
		"scroll-behavior": "auto|smooth",
		"scroll-initial-target": "none|nearest",
		"scroll-margin": "<length>{1,4}",
		"scroll-margin-block": "<length>{1,2}",
		"scroll-margin-block-end": "<length>",
		"scroll-margin-block-start": "<length>",
		"scroll-margin-bottom": "<length>",
		"scroll-margin-inline": "<length>{1,2}",
		"scroll-margin-inline-end": "<length>",
		"scroll-margin-inline-start": "<length>",
		"scroll-margin-left": "<length>",
		"scroll-margin-right": "<length>",
		"scroll-margin-top": "<length>",
		"scroll-marker-group": "none|before|after",
		"scroll-padding": "[auto|<length-percentage>]{1,4}",
		"scroll-padding-block": "[auto|<length-percentage>]{1,2}",
		"scroll-padding-block-end": "auto|<length-percentage>",
		"scroll-padding-block-start": "auto|<length-percentage>",
		"scroll-padding-bottom": "auto|<length-percentage>",
		"scroll-padding-inline": "[auto|<length-percentage>]{1,2}",
		"scroll-padding-inline-end": "auto|<length-percentage>",
		"scroll-padding-inline-start": "auto|<length-percentage>",
		"scroll-padding-left": "auto|<length-percentage>",
		"scroll-padding-right": "auto|<length-percentage>",
		"scroll-padding-top": "auto|<length-percentage>",
		"scroll-snap-align": "[none|start|end|center]{1,2}",
		"scroll-snap-coordinate": "none|<position>#",
		"scroll-snap-destination": "<position>",
		"scroll-snap-points-x": "none|repeat( <length-percentage> )",
		"scroll-snap-points-y": "none|repeat( <length-percentage> )",
		"scroll-snap-stop": "normal|always",
		"scroll-snap-type": "none|[x|y|block|inline|both] [mandatory|proximity]?",
		"scroll-snap-type-x": "none|mandatory|proximity",
		"scroll-snap-type-y": "none|mandatory|proximity",
		"scroll-target-group": "none|auto",
		"scroll-timeline": "[<'scroll-timeline-name'> <'scroll-timeline-axis'>?]#",
		"scroll-timeline-axis": "[block|inline|x|y]#",
		"scroll-timeline-name": "[none|<dashed-ident>]#",
		"scrollbar-color": "auto|<color>{2}",
		"scrollbar-gutter": "auto|stable&&both-edges?",
		"scrollbar-width": "auto|thin|none",
		"shape-image-threshold": "<opacity-value>",
		"shape-margin": "<length-percentage>",
		"shape-outside": "none|[<shape-box>||<basic-shape>]|<image>",
		"shape-rendering": "auto|optimizeSpeed|crispEdges|geometricPrecision",
		"speak-as": "normal|spell-out||digits||[literal-punctuation|no-punctuation]",
		"stop-color": "<'color'>",
		"stop-opacity": "<'opacity'>",
		stroke: "<paint>",
		"stroke-color": "<color>",
		"stroke-dasharray": "none|[<svg-length>+]#",
		"stroke-dashoffset": "<svg-length>",
		"stroke-linecap": "butt|round|square",
		"stroke-linejoin": "miter|round|bevel",
		"stroke-miterlimit": "<number-one-or-greater>",
		"stroke-opacity": "<'opacity'>",
		"stroke-width": "<svg-length>",
		"tab-size": "<integer>|<length>",
		"table-layout": "auto|fixed",
		"text-align": "start|end|left|right|center|justify|match-parent",
		"text-align-last": "auto|start|end|left|right|center|justify",
		"text-anchor": "start|middle|end",
		"text-autospace": "normal|<autospace>|auto",
		"text-box": "normal|<'text-box-trim'>||<'text-box-edge'>",
		"text-box-edge": "auto|<text-edge>",
		"text-box-trim": "none|trim-start|trim-end|trim-both",
		"text-combine-upright": "none|all|[digits <integer>?]",
		"text-decoration": "<'text-decoration-line'>||<'text-decoration-style'>||<'text-decoration-color'>||<'text-decoration-thickness'>",
		"text-decoration-color": "<color>",
		"text-decoration-inset": "<length>{1,2}|auto",
		"text-decoration-line": "none|[underline||overline||line-through||blink]|spelling-error|grammar-error",
		"text-decoration-skip": "none|[objects||[spaces|[leading-spaces||trailing-spaces]]||edges||box-decoration]",
		"text-decoration-skip-ink": "auto|all|none",
		"text-decoration-style": "solid|double|dotted|dashed|wavy",
		"text-decoration-thickness": "auto|from-font|<length>|<percentage>",
		"text-emphasis": "<'text-emphasis-style'>||<'text-emphasis-color'>",
		"text-emphasis-color": "<color>",
		"text-emphasis-position": "auto|[over|under]&&[right|left]?",
		"text-emphasis-style": "none|[[filled|open]||[dot|circle|double-circle|triangle|sesame]]|<string>",
		"text-indent": "<length-percentage>&&hanging?&&each-line?",
		"text-justify": "auto|inter-character|inter-word|none",
		"text-orientation": "mixed|upright|sideways",
		"text-overflow": "[clip|ellipsis|<string>]{1,2}",
		"text-rendering": "auto|optimizeSpeed|optimizeLegibility|geometricPrecision",
		"text-shadow": "none|<shadow-t>#",
		"text-size-adjust": "none|auto|<percentage>",
		"text-spacing-trim": "space-all|normal|space-first|trim-start",
		"text-transform": "none|[capitalize|uppercase|lowercase]||full-width||full-size-kana|math-auto",
		"text-underline-offset": "auto|<length>|<percentage>",
		"text-underline-position": "auto|from-font|[under||[left|right]]",
		"text-wrap": "<'text-wrap-mode'>||<'text-wrap-style'>",
		"text-wrap-mode": "wrap|nowrap",
		"text-wrap-style": "auto|balance|stable|pretty",
		"timeline-scope": "none|<dashed-ident>#",
		"timeline-trigger": "none|[<'timeline-trigger-name'> <'timeline-trigger-source'> <'timeline-trigger-range'> ['/' <'timeline-trigger-exit-range'>]?]#",
		"timeline-trigger-name": "none|<dashed-ident>#",
		"timeline-trigger-exit-range": "[<'timeline-trigger-exit-range-start'> <'timeline-trigger-exit-range-end'>?]#",
		"timeline-trigger-exit-range-end": "[auto|normal|<length-percentage>|<timeline-range-name> <length-percentage>?]#",
		"timeline-trigger-exit-range-start": "[auto|normal|<length-percentage>|<timeline-range-name> <length-percentage>?]#",
		"timeline-trigger-range": "[<'timeline-trigger-range-start'> <'timeline-trigger-range-end'>?]#",
		"timeline-trigger-range-end": "[normal|<length-percentage>|<timeline-range-name> <length-percentage>?]#",
		"timeline-trigger-range-start": "[normal|<length-percentage>|<timeline-range-name> <length-percentage>?]#",
		"timeline-trigger-source": "<single-animation-timeline>#",
		top: "auto|<length-percentage>|<anchor()>|<anchor-size()>",
		"touch-action": "auto|none|[[pan-x|pan-left|pan-right]||[pan-y|pan-up|pan-down]||pinch-zoom]|manipulation",
		transform: "none|<transform-list>",
		"transform-box": "content-box|border-box|fill-box|stroke-box|view-box",
		"transform-origin": "[<length-percentage>|left|center|right|top|bottom]|[[<length-percentage>|left|center|right]&&[<length-percentage>|top|center|bottom]] <length>?",
		"transform-style": "flat|preserve-3d",
		transition: "<single-transition>#",
		"transition-behavior": "<transition-behavior-value>#",
		"transition-delay": "<time>#",
		"transition-duration": "<time>#",
		"transition-property": "none|<single-transition-property>#",
		"transition-timing-function": "<easing-function>#",
		translate: "none|<length-percentage> [<length-percentage> <length>?]?",
		"trigger-scope": "none|all|<dashed-ident>#",
		"unicode-bidi": "normal|embed|isolate|bidi-override|isolate-override|plaintext|-moz-isolate|-moz-isolate-override|-moz-plaintext|-webkit-isolate|-webkit-isolate-override|-webkit-plaintext",
		"user-select": "auto|text|none|all",
		"vector-effect": "none|non-scaling-stroke|non-scaling-size|non-rotation|fixed-position",
		"vertical-align": "baseline|sub|super|text-top|text-bottom|middle|top|bottom|<percentage>|<length>",
		"view-timeline": "[<'view-timeline-name'> [<'view-timeline-axis'>||<'view-timeline-inset'>]?]#",
		"view-timeline-axis": "[block|inline|x|y]#",
		"view-timeline-inset": "[[auto|<length-percentage>]{1,2}]#",
		"view-timeline-name": "[none|<dashed-ident>]#",
		"view-transition-class": "none|<custom-ident>+",
		"view-transition-name": "none|<custom-ident>|match-element",
		visibility: "visible|hidden|collapse",
		"white-space": "normal|pre|pre-wrap|pre-line|<'white-space-collapse'>||<'text-wrap-mode'>",
		"white-space-collapse": "collapse|preserve|preserve-breaks|preserve-spaces|break-spaces",
		widows: "<integer>",
		width: "auto|<length-percentage [0,∞]>|min-content|max-content|fit-content|fit-content( <length-percentage [0,∞]> )|<calc-size()>|<anchor-size()>|stretch|<-non-standard-size>",
		"will-change": "auto|<animateable-feature>#",
		"word-break": "normal|break-all|keep-all|break-word|auto-phrase",
		"word-spacing": "normal|<length>",
		"word-wrap": "normal|break-word",
		"writing-mode": "horizontal-tb|vertical-rl|vertical-lr|sideways-rl|sideways-lr|<svg-writing-mode>",
		x: "<length>|<percentage>",
		y: "<length>|<percentage>",
		"z-index": "auto|<integer>",
		zoom: "normal|reset|<number [0,∞]>||<percentage [0,∞]>",
		"-moz-background-clip": "padding|border",
		"-moz-border-radius-bottomleft": "<'border-bottom-left-radius'>",
		"-moz-border-radius-bottomright": "<'border-bottom-right-radius'>",
		"-moz-border-radius-topleft": "<'border-top-left-radius'>",
		"-moz-border-radius-topright": "<'border-bottom-right-radius'>",
		"-moz-control-character-visibility": "visible|hidden",
		"-moz-osx-font-smoothing": "auto|grayscale",
		"-moz-user-select": "none|text|all|-moz-none",
		"-ms-flex-align": "start|end|center|baseline|stretch",
		"-ms-flex-item-align": "auto|start|end|center|baseline|stretch",
		"-ms-flex-line-pack": "start|end|center|justify|distribute|stretch",
		"-ms-flex-negative": "<'flex-shrink'>",
		"-ms-flex-pack": "start|end|center|justify|distribute",
		"-ms-flex-order": "<integer>",
		"-ms-flex-positive": "<'flex-grow'>",
		"-ms-flex-preferred-size": "<'flex-basis'>",
		"-ms-interpolation-mode": "nearest-neighbor|bicubic",
		"-ms-grid-column-align": "start|end|center|stretch",
		"-ms-grid-row-align": "start|end|center|stretch",
		"-ms-hyphenate-limit-last": "none|always|column|page|spread",
		"-webkit-background-clip": "[<visual-box>|border|padding|content|text]#",
		"-webkit-column-break-after": "always|auto|avoid",
		"-webkit-column-break-before": "always|auto|avoid",
		"-webkit-column-break-inside": "always|auto|avoid",
		"-webkit-font-smoothing": "auto|none|antialiased|subpixel-antialiased",
		"-webkit-mask-box-image": "[<url>|<gradient>|none] [<length-percentage>{4} <-webkit-mask-box-repeat>{2}]?",
		"-webkit-print-color-adjust": "economy|exact",
		"-webkit-text-security": "none|circle|disc|square",
		"-webkit-user-drag": "none|element|auto",
		behavior: "<url>+",
		cue: "<'cue-before'> <'cue-after'>?",
		"cue-after": "<url> <decibel>?|none",
		"cue-before": "<url> <decibel>?|none",
		"glyph-orientation-horizontal": "<angle>",
		"glyph-orientation-vertical": "<angle>",
		kerning: "auto|<svg-length>",
		pause: "<'pause-before'> <'pause-after'>?",
		"pause-after": "<time>|none|x-weak|weak|medium|strong|x-strong",
		"pause-before": "<time>|none|x-weak|weak|medium|strong|x-strong",
		"position-try-options": "<'position-try-fallbacks'>",
		rest: "<'rest-before'> <'rest-after'>?",
		"rest-after": "<time>|none|x-weak|weak|medium|strong|x-strong",
		"rest-before": "<time>|none|x-weak|weak|medium|strong|x-strong",
		speak: "auto|never|always",
		"voice-balance": "<number>|left|center|right|leftwards|rightwards",
		"voice-duration": "auto|<time>",
		"voice-family": "[[<family-name>|<generic-voice>] ,]* [<family-name>|<generic-voice>]|preserve",
		"voice-pitch": "<frequency>&&absolute|[[x-low|low|medium|high|x-high]||[<frequency>|<semitones>|<percentage>]]",
		"voice-range": "<frequency>&&absolute|[[x-low|low|medium|high|x-high]||[<frequency>|<semitones>|<percentage>]]",
		"voice-rate": "[normal|x-slow|slow|medium|fast|x-fast]||<percentage>",
		"voice-stress": "normal|strong|moderate|none|reduced",
		"voice-volume": "silent|[[x-soft|soft|medium|loud|x-loud]||<decibel>]",
		"white-space-trim": "none|discard-before||discard-after||discard-inner"
	},
	atrules: {
		charset: {
			prelude: "<string>",
			descriptors: null
		},
		"counter-style": {
			prelude: "<counter-style-name>",
			descriptors: {
				"additive-symbols": "[<integer [0,∞]>&&<symbol>]#",
				fallback: "<counter-style-name>",
				negative: "<symbol> <symbol>?",
				pad: "<integer [0,∞]>&&<symbol>",
				prefix: "<symbol>",
				range: "[[<integer>|infinite]{2}]#|auto",
				"speak-as": "auto|bullets|numbers|words|spell-out|<counter-style-name>",
				suffix: "<symbol>",
				symbols: "<symbol>+",
				system: "cyclic|numeric|alphabetic|symbolic|additive|[fixed <integer>?]|[extends <counter-style-name>]"
			}
		},
		container: {
			prelude: "[<container-name>]? <container-condition>",
			descriptors: null
		},
		document: {
			prelude: "[<url>|url-prefix( <string> )|domain( <string> )|media-document( <string> )|regexp( <string> )]#",
			descriptors: null
		},
		"font-face": {
			prelude: null,
			descriptors: {
				"ascent-override": "normal|<percentage>",
				"descent-override": "normal|<percentage>",
				"font-display": "auto|block|swap|fallback|optional",
				"font-family": "<family-name>",
				"font-feature-settings": "normal|<feature-tag-value>#",
				"font-stretch": "<font-stretch-absolute>{1,2}",
				"font-style": "normal|italic|oblique <angle>{0,2}",
				"font-variation-settings": "normal|[<string> <number>]#",
				"font-weight": "<font-weight-absolute>{1,2}",
				"line-gap-override": "normal|<percentage>",
				"size-adjust": "<percentage>",
				src: "[<url> [format( <string># )]?|local( <family-name> )]#",
				"unicode-range": "<urange>#"
			}
		},
		"font-feature-values": {
			prelude: "<family-name>#",
			descriptors: null
		},
		"font-palette-values": {
			prelude: "<dashed-ident>",
			descriptors: {
				"base-palette": "light|dark|<integer [0,∞]>",
				"font-family": "<family-name>#",
				"override-colors": "[<integer [0,∞]> <color>]#"
			}
		},
		import: {
			prelude: "[<string>|<url>] [layer|layer( <layer-name> )]? [supports( [<supports-condition>|<declaration>] )]? <media-query-list>?",
			descriptors: null
		},
		keyframes: {
			prelude: "<keyframes-name>",
			descriptors: null
		},
		layer: {
			prelude: "[<layer-name>#|<layer-name>?]",
			descriptors: null
		},
		media: {
			prelude: "<media-query-list>",
			descriptors: null
		},
		namespace: {
			prelude: "<namespace-prefix>? [<string>|<url>]",
			descriptors: null
		},
		page: {
			prelude: "<page-selector-list>",
			descriptors: {
				bleed: "auto|<length>",
				marks: "none|[crop||cross]",
				"page-orientation": "upright|rotate-left|rotate-right",
				size: "<length [0,∞]>{1,2}|auto|[<page-size>||[portrait|landscape]]"
			}
		},
		"position-try": {
			prelude: "<dashed-ident>",
			descriptors: {
				top: "<'top'>",
				left: "<'left'>",
				bottom: "<'bottom'>",
				right: "<'right'>",
				"inset-block-start": "<'inset-block-start'>",
				"inset-block-end": "<'inset-block-end'>",
				"inset-inline-start": "<'inset-inline-start'>",
				"inset-inline-end": "<'inset-inline-end'>",
				"inset-block": "<'inset-block'>",
				"inset-inline": "<'inset-inline'>",
				inset: "<'inset'>",
				"margin-top": "<'margin-top'>",
				"margin-left": "<'margin-left'>",
				"margin-bottom": "<'margin-bottom'>",
				"margin-right": "<'margin-right'>",
				"margin-block-start": "<'margin-block-start'>",
				"margin-block-end": "<'margin-block-end'>",
				"margin-inline-start": "<'margin-inline-start'>",
				"margin-inline-end": "<'margin-inline-end'>",
				margin: "<'margin'>",
				"margin-block": "<'margin-block'>",
				"margin-inline": "<'margin-inline'>",
				width: "<'width'>",
				height: "<'height'>",
				"min-width": "<'min-width'>",
				"min-height": "<'min-height'>",
				"max-width": "<'max-width'>",
				"max-height": "<'max-height'>",
				"block-size": "<'block-size'>",
				"inline-size": "<'inline-size'>",
				"min-block-size": "<'min-block-size'>",
				"min-inline-size": "<'min-inline-size'>",
				"max-block-size": "<'max-block-size'>",
				"max-inline-size": "<'max-inline-size'>",
				"align-self": "<'align-self'>|anchor-center",
				"justify-self": "<'justify-self'>|anchor-center"
			}
		},
		property: {
			prelude: "<custom-property-name>",
			descriptors: {
				inherits: "true|false",
				"initial-value": "<declaration-value>?",
				syntax: "<string>"
			}
		},
		scope: {
			prelude: "[( <scope-start> )]? [to ( <scope-end> )]?",
			descriptors: null
		},
		"starting-style": {
			prelude: null,
			descriptors: null
		},
		supports: {
			prelude: "<supports-condition>",
			descriptors: null
		},
		"view-transition": {
			prelude: null,
			descriptors: {
				navigation: "auto|none",
				types: "none|<custom-ident>+"
			}
		},
		"font-features-values": {
			prelude: "[<string>|<custom-ident>]+",
			descriptors: { "font-display": "auto|block|swap|fallback|optional" }
		}
	}
};
var Lt = {};
f(Lt, {
	AnPlusB: () => un,
	Atrule: () => hn,
	AtrulePrelude: () => dn,
	AttributeSelector: () => bn,
	Block: () => xn,
	Brackets: () => wn,
	CDC: () => Sn,
	CDO: () => Tn,
	ClassSelector: () => An,
	Combinator: () => zn,
	Comment: () => In,
	Condition: () => Dn,
	Declaration: () => Fn,
	DeclarationList: () => Bn,
	Dimension: () => Wn,
	Feature: () => jn,
	FeatureFunction: () => Hn,
	FeatureRange: () => Kn,
	Function: () => Qn,
	GeneralEnclosed: () => $n,
	Hash: () => Jn,
	IdSelector: () => ni,
	Identifier: () => ti,
	Layer: () => oi,
	LayerList: () => si,
	MediaQuery: () => ci,
	MediaQueryList: () => pi,
	NestingSelector: () => mi,
	Nth: () => fi,
	Number: () => bi,
	Operator: () => xi,
	Parentheses: () => wi,
	Percentage: () => Si,
	PseudoClassSelector: () => Ti,
	PseudoElementSelector: () => Ai,
	Ratio: () => zi,
	Raw: () => Ii,
	Rule: () => Di,
	Scope: () => Fi,
	Selector: () => Mi,
	SelectorList: () => _i,
	String: () => Hi,
	StyleSheet: () => Yi,
	SupportsDeclaration: () => Vi,
	TypeSelector: () => $i,
	UnicodeRange: () => eo,
	Url: () => ao,
	Value: () => lo,
	WhiteSpace: () => uo
});
var un = {};
f(un, {
	generate: () => cu,
	name: () => su,
	parse: () => cn,
	structure: () => lu
});
var fe = 43;
var ie = 45;
var ir = 110;
var Re = !0;
var au = !1;
function or(e, t) {
	let r = this.tokenStart + e, n = this.charCodeAt(r);
	for ((n === fe || n === ie) && (t && this.error("Number sign is not allowed"), r++); r < this.tokenEnd; r++) O(this.charCodeAt(r)) || this.error("Integer is expected", r);
}
function nt(e) {
	return or.call(this, 0, e);
}
function ze(e, t) {
	if (!this.cmpChar(this.tokenStart + e, t)) {
		let r = "";
		switch (t) {
			case ir:
				r = "N is expected";
				break;
			case ie: r = "HyphenMinus is expected";
		}
		this.error(r, this.tokenStart + e);
	}
}
function ln() {
	let e = 0, t = 0, r = this.tokenType;
	for (; r === 13 || r === 25;) r = this.lookupType(++e);
	if (r !== 10) if (this.isDelim(fe, e) || this.isDelim(ie, e)) {
		t = this.isDelim(fe, e) ? fe : ie;
		do
			r = this.lookupType(++e);
		while (r === 13 || r === 25);
		r !== 10 && (this.skip(e), nt.call(this, Re));
	} else return null;
	return e > 0 && this.skip(e), t === 0 && (r = this.charCodeAt(this.tokenStart), r !== fe && r !== ie && this.error("Number sign is expected")), nt.call(this, t !== 0), t === ie ? "-" + this.consume(10) : this.consume(10);
}
var su = "AnPlusB";
var lu = {
	a: [String, null],
	b: [String, null]
};
function cn() {
	let e = this.tokenStart, t = null, r = null;
	if (this.tokenType === 10) nt.call(this, au), r = this.consume(10);
	else if (this.tokenType === 1 && this.cmpChar(this.tokenStart, ie)) switch (t = "-1", ze.call(this, 1, ir), this.tokenEnd - this.tokenStart) {
		case 2:
			this.next(), r = ln.call(this);
			break;
		case 3:
			ze.call(this, 2, ie), this.next(), this.skipSC(), nt.call(this, Re), r = "-" + this.consume(10);
			break;
		default: ze.call(this, 2, ie), or.call(this, 3, Re), this.next(), r = this.substrToCursor(e + 2);
	}
	else if (this.tokenType === 1 || this.isDelim(fe) && this.lookupType(1) === 1) {
		let n = 0;
		switch (t = "1", this.isDelim(fe) && (n = 1, this.next()), ze.call(this, 0, ir), this.tokenEnd - this.tokenStart) {
			case 1:
				this.next(), r = ln.call(this);
				break;
			case 2:
				ze.call(this, 1, ie), this.next(), this.skipSC(), nt.call(this, Re), r = "-" + this.consume(10);
				break;
			default: ze.call(this, 1, ie), or.call(this, 2, Re), this.next(), r = this.substrToCursor(e + n + 1);
		}
	} else if (this.tokenType === 12) {
		let n = this.charCodeAt(this.tokenStart), i = n === fe || n === ie, o = this.tokenStart + i;
		for (; o < this.tokenEnd && O(this.charCodeAt(o)); o++);
		o === this.tokenStart + i && this.error("Integer is expected", this.tokenStart + i), ze.call(this, o - this.tokenStart, ir), t = this.substring(e, o), o + 1 === this.tokenEnd ? (this.next(), r = ln.call(this)) : (ze.call(this, o - this.tokenStart + 1, ie), o + 2 === this.tokenEnd ? (this.next(), this.skipSC(), nt.call(this, Re), r = "-" + this.consume(10)) : (or.call(this, o - this.tokenStart + 2, Re), this.next(), r = this.substrToCursor(o + 1)));
	} else this.error();
	return t !== null && t.charCodeAt(0) === fe && (t = t.substr(1)), r !== null && r.charCodeAt(0) === fe && (r = r.substr(1)), {
		type: "AnPlusB",
		loc: this.getLocation(e, this.tokenStart),
		a: t,
		b: r
	};
}
function cu(e) {
	if (e.a) {
		let t = e.a === "+1" && "n" || e.a === "1" && "n" || e.a === "-1" && "-n" || e.a + "n";
		if (e.b) {
			let r = e.b[0] === "-" || e.b[0] === "+" ? e.b : "+" + e.b;
			this.tokenize(t + r);
		} else this.tokenize(t);
	} else this.tokenize(e.b);
}
var hn = {};
f(hn, {
	generate: () => du,
	name: () => pu,
	parse: () => pn,
	structure: () => mu,
	walkContext: () => hu
});
function Ka() {
	return this.Raw(this.consumeUntilLeftCurlyBracketOrSemicolon, !0);
}
function uu() {
	for (let e = 1, t; t = this.lookupType(e); e++) {
		if (t === 24) return !0;
		if (t === 23 || t === 3) return !1;
	}
	return !1;
}
var pu = "Atrule";
var hu = "atrule";
var mu = {
	name: String,
	prelude: [
		"AtrulePrelude",
		"Raw",
		null
	],
	block: ["Block", null]
};
function pn(e = !1) {
	let t = this.tokenStart, r, n, i = null, o = null;
	switch (this.eat(3), r = this.substrToCursor(t + 1), n = r.toLowerCase(), this.skipSC(), this.eof === !1 && this.tokenType !== 23 && this.tokenType !== 17 && (this.parseAtrulePrelude ? i = this.parseWithFallback(this.AtrulePrelude.bind(this, r, e), Ka) : i = Ka.call(this, this.tokenIndex), this.skipSC()), this.tokenType) {
		case 17:
			this.next();
			break;
		case 23: hasOwnProperty.call(this.atrule, n) && typeof this.atrule[n].block == "function" ? o = this.atrule[n].block.call(this, e) : o = this.Block(uu.call(this));
	}
	return {
		type: "Atrule",
		loc: this.getLocation(t, this.tokenStart),
		name: r,
		prelude: i,
		block: o
	};
}
function du(e) {
	this.token(3, "@" + e.name), e.prelude !== null && this.node(e.prelude), e.block ? this.node(e.block) : this.token(17, ";");
}
var dn = {};
f(dn, {
	generate: () => yu,
	name: () => fu,
	parse: () => mn,
	structure: () => bu,
	walkContext: () => gu
});
var fu = "AtrulePrelude";
var gu = "atrulePrelude";
var bu = { children: [[]] };
function mn(e) {
	let t = null;
	return e !== null && (e = e.toLowerCase()), this.skipSC(), hasOwnProperty.call(this.atrule, e) && typeof this.atrule[e].prelude == "function" ? t = this.atrule[e].prelude.call(this) : t = this.readSequence(this.scope.AtrulePrelude), this.skipSC(), this.eof !== !0 && this.tokenType !== 23 && this.tokenType !== 17 && this.error("Semicolon or block is expected"), {
		type: "AtrulePrelude",
		loc: this.getLocationFromList(t),
		children: t
	};
}
function yu(e) {
	this.children(e);
}
var bn = {};
f(bn, {
	generate: () => Lu,
	name: () => Cu,
	parse: () => gn,
	structure: () => Tu
});
var xu = 36;
var Va = 42;
var ar = 61;
var ku = 94;
var fn = 124;
var wu = 126;
function vu() {
	this.eof && this.error("Unexpected end of input");
	let e = this.tokenStart, t = !1;
	return this.isDelim(Va) ? (t = !0, this.next()) : this.isDelim(fn) || this.eat(1), this.isDelim(fn) ? this.charCodeAt(this.tokenStart + 1) !== ar ? (this.next(), this.eat(1)) : t && this.error("Identifier is expected", this.tokenEnd) : t && this.error("Vertical line is expected"), {
		type: "Identifier",
		loc: this.getLocation(e, this.tokenStart),
		name: this.substrToCursor(e)
	};
}
function Su() {
	let e = this.tokenStart, t = this.charCodeAt(e);
	return t !== ar && t !== wu && t !== ku && t !== xu && t !== Va && t !== fn && this.error("Attribute selector (=, ~=, ^=, $=, *=, |=) is expected"), this.next(), t !== ar && (this.isDelim(ar) || this.error("Equal sign is expected"), this.next()), this.substrToCursor(e);
}
var Cu = "AttributeSelector";
var Tu = {
	name: "Identifier",
	matcher: [String, null],
	value: [
		"String",
		"Identifier",
		null
	],
	flags: [String, null]
};
function gn() {
	let e = this.tokenStart, t, r = null, n = null, i = null;
	return this.eat(19), this.skipSC(), t = vu.call(this), this.skipSC(), this.tokenType !== 20 && (this.tokenType !== 1 && (r = Su.call(this), this.skipSC(), n = this.tokenType === 5 ? this.String() : this.Identifier(), this.skipSC()), this.tokenType === 1 && (i = this.consume(1), this.skipSC())), this.eat(20), {
		type: "AttributeSelector",
		loc: this.getLocation(e, this.tokenStart),
		name: t,
		matcher: r,
		value: n,
		flags: i
	};
}
function Lu(e) {
	this.token(9, "["), this.node(e.name), e.matcher !== null && (this.tokenize(e.matcher), this.node(e.value)), e.flags !== null && this.token(1, e.flags), this.token(9, "]");
}
var xn = {};
f(xn, {
	generate: () => Nu,
	name: () => zu,
	parse: () => yn,
	structure: () => Iu,
	walkContext: () => Pu
});
var Au = 38;
function $a() {
	return this.Raw(null, !0);
}
function Qa() {
	return this.parseWithFallback(this.Rule, $a);
}
function Xa() {
	return this.Raw(this.consumeUntilSemicolonIncluded, !0);
}
function Eu() {
	if (this.tokenType === 17) return Xa.call(this, this.tokenIndex);
	let e = this.parseWithFallback(this.Declaration, Xa);
	return this.tokenType === 17 && this.next(), e;
}
var zu = "Block";
var Pu = "block";
var Iu = { children: [[
	"Atrule",
	"Rule",
	"Declaration"
]] };
function yn(e) {
	let t = e ? Eu : Qa, r = this.tokenStart, n = this.createList();
	this.eat(23);
	e: for (; !this.eof;) switch (this.tokenType) {
		case 24: break e;
		case 13:
		case 25:
			this.next();
			break;
		case 3:
			n.push(this.parseWithFallback(this.Atrule.bind(this, e), $a));
			break;
		default: e && this.isDelim(Au) ? n.push(Qa.call(this)) : n.push(t.call(this));
	}
	return this.eof || this.eat(24), {
		type: "Block",
		loc: this.getLocation(r, this.tokenStart),
		children: n
	};
}
function Nu(e) {
	this.token(23, "{"), this.children(e, (t) => {
		t.type === "Declaration" && this.token(17, ";");
	}), this.token(24, "}");
}
var wn = {};
f(wn, {
	generate: () => Fu,
	name: () => Du,
	parse: () => kn,
	structure: () => Ou
});
var Du = "Brackets";
var Ou = { children: [[]] };
function kn(e, t) {
	let r = this.tokenStart, n = null;
	return this.eat(19), n = e.call(this, t), this.eof || this.eat(20), {
		type: "Brackets",
		loc: this.getLocation(r, this.tokenStart),
		children: n
	};
}
function Fu(e) {
	this.token(9, "["), this.children(e), this.token(9, "]");
}
var Sn = {};
f(Sn, {
	generate: () => Bu,
	name: () => Ru,
	parse: () => vn,
	structure: () => Mu
});
var Ru = "CDC";
var Mu = [];
function vn() {
	let e = this.tokenStart;
	return this.eat(15), {
		type: "CDC",
		loc: this.getLocation(e, this.tokenStart)
	};
}
function Bu() {
	this.token(15, "-->");
}
var Tn = {};
f(Tn, {
	generate: () => qu,
	name: () => _u,
	parse: () => Cn,
	structure: () => Wu
});
var _u = "CDO";
var Wu = [];
function Cn() {
	let e = this.tokenStart;
	return this.eat(14), {
		type: "CDO",
		loc: this.getLocation(e, this.tokenStart)
	};
}
function qu() {
	this.token(14, "<!--");
}
var An = {};
f(An, {
	generate: () => Gu,
	name: () => Uu,
	parse: () => Ln,
	structure: () => Hu
});
var ju = 46;
var Uu = "ClassSelector";
var Hu = { name: String };
function Ln() {
	return this.eatDelim(ju), {
		type: "ClassSelector",
		loc: this.getLocation(this.tokenStart - 1, this.tokenEnd),
		name: this.consume(1)
	};
}
function Gu(e) {
	this.token(9, "."), this.token(1, e.name);
}
var zn = {};
f(zn, {
	generate: () => $u,
	name: () => Qu,
	parse: () => En,
	structure: () => Xu
});
var Yu = 43;
var Za = 47;
var Ku = 62;
var Vu = 126;
var Qu = "Combinator";
var Xu = { name: String };
function En() {
	let e = this.tokenStart, t;
	switch (this.tokenType) {
		case 13:
			t = " ";
			break;
		case 9:
			switch (this.charCodeAt(this.tokenStart)) {
				case Ku:
				case Yu:
				case Vu:
					this.next();
					break;
				case Za:
					this.next(), this.eatIdent("deep"), this.eatDelim(Za);
					break;
				default: this.error("Combinator is expected");
			}
			t = this.substrToCursor(e);
	}
	return {
		type: "Combinator",
		loc: this.getLocation(e, this.tokenStart),
		name: t
	};
}
function $u(e) {
	this.tokenize(e.name);
}
var In = {};
f(In, {
	generate: () => rp,
	name: () => ep,
	parse: () => Pn,
	structure: () => tp
});
var Zu = 42;
var Ju = 47;
var ep = "Comment";
var tp = { value: String };
function Pn() {
	let e = this.tokenStart, t = this.tokenEnd;
	return this.eat(25), t - e + 2 >= 2 && this.charCodeAt(t - 2) === Zu && this.charCodeAt(t - 1) === Ju && (t -= 2), {
		type: "Comment",
		loc: this.getLocation(e, this.tokenStart),
		value: this.substring(e + 2, t)
	};
}
function rp(e) {
	this.token(25, "/*" + e.value + "*/");
}
var Dn = {};
f(Dn, {
	generate: () => sp,
	name: () => ip,
	parse: () => Nn,
	structure: () => op
});
var np = new Set([
	16,
	22,
	0
]);
var ip = "Condition";
var op = {
	kind: String,
	children: [[
		"Identifier",
		"Feature",
		"FeatureFunction",
		"FeatureRange",
		"SupportsDeclaration"
	]]
};
function Ja(e) {
	return this.lookupTypeNonSC(1) === 1 && np.has(this.lookupTypeNonSC(2)) ? this.Feature(e) : this.FeatureRange(e);
}
var ap = {
	media: Ja,
	container: Ja,
	supports() {
		return this.SupportsDeclaration();
	}
};
function Nn(e = "media") {
	let t = this.createList();
	e: for (; !this.eof;) switch (this.tokenType) {
		case 25:
		case 13:
			this.next();
			continue;
		case 1:
			t.push(this.Identifier());
			break;
		case 21: {
			let r = this.parseWithFallback(() => ap[e].call(this, e), () => null);
			r || (r = this.parseWithFallback(() => {
				this.eat(21);
				let n = this.Condition(e);
				return this.eat(22), n;
			}, () => this.GeneralEnclosed(e))), t.push(r);
			break;
		}
		case 2: {
			let r = this.parseWithFallback(() => this.FeatureFunction(e), () => null);
			r || (r = this.GeneralEnclosed(e)), t.push(r);
			break;
		}
		default: break e;
	}
	return t.isEmpty && this.error("Condition is expected"), {
		type: "Condition",
		loc: this.getLocationFromList(t),
		kind: e,
		children: t
	};
}
function sp(e) {
	e.children.forEach((t) => {
		t.type === "Condition" ? (this.token(21, "("), this.node(t), this.token(22, ")")) : this.node(t);
	});
}
var Fn = {};
f(Fn, {
	generate: () => xp,
	name: () => gp,
	parse: () => On,
	structure: () => yp,
	walkContext: () => bp
});
var ts = 33;
var lp = 35;
var cp = 36;
var up = 38;
var pp = 42;
var hp = 43;
var es = 47;
function mp() {
	return this.Raw(this.consumeUntilExclamationMarkOrSemicolon, !0);
}
function dp() {
	return this.Raw(this.consumeUntilExclamationMarkOrSemicolon, !1);
}
function fp() {
	let e = this.tokenIndex, t = this.Value();
	return t.type !== "Raw" && this.eof === !1 && this.tokenType !== 17 && this.isDelim(ts) === !1 && this.isBalanceEdge(e) === !1 && this.error(), t;
}
var gp = "Declaration";
var bp = "declaration";
var yp = {
	important: [Boolean, String],
	property: String,
	value: ["Value", "Raw"]
};
function On() {
	let e = this.tokenStart, t = this.tokenIndex, r = kp.call(this), n = Yt(r), i = n ? this.parseCustomProperty : this.parseValue, o = n ? dp : mp, a = !1, c;
	this.skipSC(), this.eat(16);
	let u = this.tokenIndex;
	if (n || this.skipSC(), i ? c = this.parseWithFallback(fp, o) : c = o.call(this, this.tokenIndex), n && c.type === "Value" && c.children.isEmpty) {
		for (let s = u - this.tokenIndex; s <= 0; s++) if (this.lookupType(s) === 13) {
			c.children.appendData({
				type: "WhiteSpace",
				loc: null,
				value: " "
			});
			break;
		}
	}
	return this.isDelim(ts) && (a = wp.call(this), this.skipSC()), this.eof === !1 && this.tokenType !== 17 && this.isBalanceEdge(t) === !1 && this.error(), {
		type: "Declaration",
		loc: this.getLocation(e, this.tokenStart),
		important: a,
		property: r,
		value: c
	};
}
function xp(e) {
	this.token(1, e.property), this.token(16, ":"), this.node(e.value), e.important && (this.token(9, "!"), this.token(1, e.important === !0 ? "important" : e.important));
}
function kp() {
	let e = this.tokenStart;
	if (this.tokenType === 9) switch (this.charCodeAt(this.tokenStart)) {
		case pp:
		case cp:
		case hp:
		case lp:
		case up:
			this.next();
			break;
		case es: this.next(), this.isDelim(es) && this.next();
	}
	return this.tokenType === 4 ? this.eat(4) : this.eat(1), this.substrToCursor(e);
}
function wp() {
	this.eat(9), this.skipSC();
	let e = this.consume(1);
	return e === "important" ? !0 : e;
}
var Bn = {};
f(Bn, {
	generate: () => Tp,
	name: () => Sp,
	parse: () => Mn,
	structure: () => Cp
});
var vp = 38;
function Rn() {
	return this.Raw(this.consumeUntilSemicolonIncluded, !0);
}
var Sp = "DeclarationList";
var Cp = { children: [[
	"Declaration",
	"Atrule",
	"Rule"
]] };
function Mn() {
	let e = this.createList();
	for (; !this.eof;) switch (this.tokenType) {
		case 13:
		case 25:
		case 17:
			this.next();
			break;
		case 3:
			e.push(this.parseWithFallback(this.Atrule.bind(this, !0), Rn));
			break;
		default: this.isDelim(vp) ? e.push(this.parseWithFallback(this.Rule, Rn)) : e.push(this.parseWithFallback(this.Declaration, Rn));
	}
	return {
		type: "DeclarationList",
		loc: this.getLocationFromList(e),
		children: e
	};
}
function Tp(e) {
	this.children(e, (t) => {
		t.type === "Declaration" && this.token(17, ";");
	});
}
var Wn = {};
f(Wn, {
	generate: () => Ep,
	name: () => Lp,
	parse: () => _n,
	structure: () => Ap
});
var Lp = "Dimension";
var Ap = {
	value: String,
	unit: String
};
function _n() {
	let e = this.tokenStart, t = this.consumeNumber(12);
	return {
		type: "Dimension",
		loc: this.getLocation(e, this.tokenStart),
		value: t,
		unit: this.substring(e + t.length, this.tokenStart)
	};
}
function Ep(e) {
	this.token(12, e.value + e.unit);
}
var jn = {};
f(jn, {
	generate: () => Np,
	name: () => Pp,
	parse: () => qn,
	structure: () => Ip
});
var zp = 47;
var Pp = "Feature";
var Ip = {
	kind: String,
	name: String,
	value: [
		"Identifier",
		"Number",
		"Dimension",
		"Ratio",
		"Function",
		null
	]
};
function qn(e) {
	let t = this.tokenStart, r, n = null;
	if (this.eat(21), this.skipSC(), r = this.consume(1), this.skipSC(), this.tokenType !== 22) {
		switch (this.eat(16), this.skipSC(), this.tokenType) {
			case 10:
				this.lookupNonWSType(1) === 9 ? n = this.Ratio() : n = this.Number();
				break;
			case 12:
				n = this.Dimension();
				break;
			case 1:
				n = this.Identifier();
				break;
			case 2:
				n = this.parseWithFallback(() => {
					let i = this.Function(this.readSequence, this.scope.Value);
					return this.skipSC(), this.isDelim(zp) && this.error(), i;
				}, () => this.Ratio());
				break;
			default: this.error("Number, dimension, ratio or identifier is expected");
		}
		this.skipSC();
	}
	return this.eof || this.eat(22), {
		type: "Feature",
		loc: this.getLocation(t, this.tokenStart),
		kind: e,
		name: r,
		value: n
	};
}
function Np(e) {
	this.token(21, "("), this.token(1, e.name), e.value !== null && (this.token(16, ":"), this.node(e.value)), this.token(22, ")");
}
var Hn = {};
f(Hn, {
	generate: () => Rp,
	name: () => Dp,
	parse: () => Un,
	structure: () => Op
});
var Dp = "FeatureFunction";
var Op = {
	kind: String,
	feature: String,
	value: ["Declaration", "Selector"]
};
function Fp(e, t) {
	let n = (this.features[e] || {})[t];
	return typeof n != "function" && this.error(`Unknown feature ${t}()`), n;
}
function Un(e = "unknown") {
	let t = this.tokenStart, r = this.consumeFunctionName(), n = Fp.call(this, e, r.toLowerCase());
	this.skipSC();
	let i = this.parseWithFallback(() => {
		let o = this.tokenIndex, a = n.call(this);
		return this.eof === !1 && this.isBalanceEdge(o) === !1 && this.error(), a;
	}, () => this.Raw(null, !1));
	return this.eof || this.eat(22), {
		type: "FeatureFunction",
		loc: this.getLocation(t, this.tokenStart),
		kind: e,
		feature: r,
		value: i
	};
}
function Rp(e) {
	this.token(2, e.feature + "("), this.node(e.value), this.token(22, ")");
}
var Kn = {};
f(Kn, {
	generate: () => qp,
	name: () => _p,
	parse: () => Yn,
	structure: () => Wp
});
var rs = 47;
var Mp = 60;
var ns = 61;
var Bp = 62;
var _p = "FeatureRange";
var Wp = {
	kind: String,
	left: [
		"Identifier",
		"Number",
		"Dimension",
		"Ratio",
		"Function"
	],
	leftComparison: String,
	middle: [
		"Identifier",
		"Number",
		"Dimension",
		"Ratio",
		"Function"
	],
	rightComparison: [String, null],
	right: [
		"Identifier",
		"Number",
		"Dimension",
		"Ratio",
		"Function",
		null
	]
};
function Gn() {
	switch (this.skipSC(), this.tokenType) {
		case 10: return this.isDelim(rs, this.lookupOffsetNonSC(1)) ? this.Ratio() : this.Number();
		case 12: return this.Dimension();
		case 1: return this.Identifier();
		case 2: return this.parseWithFallback(() => {
			let e = this.Function(this.readSequence, this.scope.Value);
			return this.skipSC(), this.isDelim(rs) && this.error(), e;
		}, () => this.Ratio());
		default: this.error("Number, dimension, ratio or identifier is expected");
	}
}
function is(e) {
	if (this.skipSC(), this.isDelim(Mp) || this.isDelim(Bp)) {
		let t = this.source[this.tokenStart];
		return this.next(), this.isDelim(ns) ? (this.next(), t + "=") : t;
	}
	if (this.isDelim(ns)) return "=";
	this.error(`Expected ${e ? "\":\", " : ""}"<", ">", "=" or ")"`);
}
function Yn(e = "unknown") {
	let t = this.tokenStart;
	this.skipSC(), this.eat(21);
	let r = Gn.call(this), n = is.call(this, r.type === "Identifier"), i = Gn.call(this), o = null, a = null;
	return this.lookupNonWSType(0) !== 22 && (o = is.call(this), a = Gn.call(this)), this.skipSC(), this.eat(22), {
		type: "FeatureRange",
		loc: this.getLocation(t, this.tokenStart),
		kind: e,
		left: r,
		leftComparison: n,
		middle: i,
		rightComparison: o,
		right: a
	};
}
function qp(e) {
	this.token(21, "("), this.node(e.left), this.tokenize(e.leftComparison), this.node(e.middle), e.right && (this.tokenize(e.rightComparison), this.node(e.right)), this.token(22, ")");
}
var Qn = {};
f(Qn, {
	generate: () => Gp,
	name: () => jp,
	parse: () => Vn,
	structure: () => Hp,
	walkContext: () => Up
});
var jp = "Function";
var Up = "function";
var Hp = {
	name: String,
	children: [[]]
};
function Vn(e, t) {
	let r = this.tokenStart, n = this.consumeFunctionName(), i = n.toLowerCase(), o;
	return o = t.hasOwnProperty(i) ? t[i].call(this, t) : e.call(this, t), this.eof || this.eat(22), {
		type: "Function",
		loc: this.getLocation(r, this.tokenStart),
		name: n,
		children: o
	};
}
function Gp(e) {
	this.token(2, e.name + "("), this.children(e), this.token(22, ")");
}
var $n = {};
f($n, {
	generate: () => Vp,
	name: () => Yp,
	parse: () => Xn,
	structure: () => Kp
});
var Yp = "GeneralEnclosed";
var Kp = {
	kind: String,
	function: [String, null],
	children: [[]]
};
function Xn(e) {
	let t = this.tokenStart, r = null;
	this.tokenType === 2 ? r = this.consumeFunctionName() : this.eat(21);
	let n = this.parseWithFallback(() => {
		let i = this.tokenIndex, o = this.readSequence(this.scope.Value);
		return this.eof === !1 && this.isBalanceEdge(i) === !1 && this.error(), o;
	}, () => this.createSingleNodeList(this.Raw(null, !1)));
	return this.eof || this.eat(22), {
		type: "GeneralEnclosed",
		loc: this.getLocation(t, this.tokenStart),
		kind: e,
		function: r,
		children: n
	};
}
function Vp(e) {
	e.function ? this.token(2, e.function + "(") : this.token(21, "("), this.children(e), this.token(22, ")");
}
var Jn = {};
f(Jn, {
	generate: () => Zp,
	name: () => Xp,
	parse: () => Zn,
	structure: () => $p,
	xxx: () => Qp
});
var Qp = "XXX";
var Xp = "Hash";
var $p = { value: String };
function Zn() {
	let e = this.tokenStart;
	return this.eat(4), {
		type: "Hash",
		loc: this.getLocation(e, this.tokenStart),
		value: this.substrToCursor(e + 1)
	};
}
function Zp(e) {
	this.token(4, "#" + e.value);
}
var ti = {};
f(ti, {
	generate: () => th,
	name: () => Jp,
	parse: () => ei,
	structure: () => eh
});
var Jp = "Identifier";
var eh = { name: String };
function ei() {
	return {
		type: "Identifier",
		loc: this.getLocation(this.tokenStart, this.tokenEnd),
		name: this.consume(1)
	};
}
function th(e) {
	this.token(1, e.name);
}
var ni = {};
f(ni, {
	generate: () => ih,
	name: () => rh,
	parse: () => ri,
	structure: () => nh
});
var rh = "IdSelector";
var nh = { name: String };
function ri() {
	let e = this.tokenStart;
	return this.eat(4), {
		type: "IdSelector",
		loc: this.getLocation(e, this.tokenStart),
		name: this.substrToCursor(e + 1)
	};
}
function ih(e) {
	this.token(9, "#" + e.name);
}
var oi = {};
f(oi, {
	generate: () => lh,
	name: () => ah,
	parse: () => ii,
	structure: () => sh
});
var oh = 46;
var ah = "Layer";
var sh = { name: String };
function ii() {
	let e = this.tokenStart, t = this.consume(1);
	for (; this.isDelim(oh);) this.eat(9), t += "." + this.consume(1);
	return {
		type: "Layer",
		loc: this.getLocation(e, this.tokenStart),
		name: t
	};
}
function lh(e) {
	this.tokenize(e.name);
}
var si = {};
f(si, {
	generate: () => ph,
	name: () => ch,
	parse: () => ai,
	structure: () => uh
});
var ch = "LayerList";
var uh = { children: [["Layer"]] };
function ai() {
	let e = this.createList();
	for (this.skipSC(); !this.eof && (e.push(this.Layer()), this.lookupTypeNonSC(0) === 18);) this.skipSC(), this.next(), this.skipSC();
	return {
		type: "LayerList",
		loc: this.getLocationFromList(e),
		children: e
	};
}
function ph(e) {
	this.children(e, () => this.token(18, ","));
}
var ci = {};
f(ci, {
	generate: () => dh,
	name: () => hh,
	parse: () => li,
	structure: () => mh
});
var hh = "MediaQuery";
var mh = {
	modifier: [String, null],
	mediaType: [String, null],
	condition: ["Condition", null]
};
function li() {
	let e = this.tokenStart, t = null, r = null, n = null;
	if (this.skipSC(), this.tokenType === 1 && this.lookupTypeNonSC(1) !== 21) {
		let i = this.consume(1), o = i.toLowerCase();
		switch (o === "not" || o === "only" ? (this.skipSC(), t = o, r = this.consume(1)) : r = i, this.lookupTypeNonSC(0)) {
			case 1:
				this.skipSC(), this.eatIdent("and"), n = this.Condition("media");
				break;
			case 23:
			case 17:
			case 18:
			case 0: break;
			default: this.error("Identifier or parenthesis is expected");
		}
	} else switch (this.tokenType) {
		case 1:
		case 21:
		case 2:
			n = this.Condition("media");
			break;
		case 23:
		case 17:
		case 0: break;
		default: this.error("Identifier or parenthesis is expected");
	}
	return {
		type: "MediaQuery",
		loc: this.getLocation(e, this.tokenStart),
		modifier: t,
		mediaType: r,
		condition: n
	};
}
function dh(e) {
	e.mediaType ? (e.modifier && this.token(1, e.modifier), this.token(1, e.mediaType), e.condition && (this.token(1, "and"), this.node(e.condition))) : e.condition && this.node(e.condition);
}
var pi = {};
f(pi, {
	generate: () => bh,
	name: () => fh,
	parse: () => ui,
	structure: () => gh
});
var fh = "MediaQueryList";
var gh = { children: [["MediaQuery"]] };
function ui() {
	let e = this.createList();
	for (this.skipSC(); !this.eof && (e.push(this.MediaQuery()), this.tokenType === 18);) this.next();
	return {
		type: "MediaQueryList",
		loc: this.getLocationFromList(e),
		children: e
	};
}
function bh(e) {
	this.children(e, () => this.token(18, ","));
}
var mi = {};
f(mi, {
	generate: () => wh,
	name: () => xh,
	parse: () => hi,
	structure: () => kh
});
var yh = 38;
var xh = "NestingSelector";
var kh = {};
function hi() {
	let e = this.tokenStart;
	return this.eatDelim(yh), {
		type: "NestingSelector",
		loc: this.getLocation(e, this.tokenStart)
	};
}
function wh() {
	this.token(9, "&");
}
var fi = {};
f(fi, {
	generate: () => Ch,
	name: () => vh,
	parse: () => di,
	structure: () => Sh
});
var vh = "Nth";
var Sh = {
	nth: ["AnPlusB", "Identifier"],
	selector: ["SelectorList", null]
};
function di() {
	this.skipSC();
	let e = this.tokenStart, t = e, r = null, n;
	return this.lookupValue(0, "odd") || this.lookupValue(0, "even") ? n = this.Identifier() : n = this.AnPlusB(), t = this.tokenStart, this.skipSC(), this.lookupValue(0, "of") && (this.next(), r = this.SelectorList(), t = this.tokenStart), {
		type: "Nth",
		loc: this.getLocation(e, t),
		nth: n,
		selector: r
	};
}
function Ch(e) {
	this.node(e.nth), e.selector !== null && (this.token(1, "of"), this.node(e.selector));
}
var bi = {};
f(bi, {
	generate: () => Ah,
	name: () => Th,
	parse: () => gi,
	structure: () => Lh
});
var Th = "Number";
var Lh = { value: String };
function gi() {
	return {
		type: "Number",
		loc: this.getLocation(this.tokenStart, this.tokenEnd),
		value: this.consume(10)
	};
}
function Ah(e) {
	this.token(10, e.value);
}
var xi = {};
f(xi, {
	generate: () => Ph,
	name: () => Eh,
	parse: () => yi,
	structure: () => zh
});
var Eh = "Operator";
var zh = { value: String };
function yi() {
	let e = this.tokenStart;
	return this.next(), {
		type: "Operator",
		loc: this.getLocation(e, this.tokenStart),
		value: this.substrToCursor(e)
	};
}
function Ph(e) {
	this.tokenize(e.value);
}
var wi = {};
f(wi, {
	generate: () => Dh,
	name: () => Ih,
	parse: () => ki,
	structure: () => Nh
});
var Ih = "Parentheses";
var Nh = { children: [[]] };
function ki(e, t) {
	let r = this.tokenStart, n = null;
	return this.eat(21), n = e.call(this, t), this.eof || this.eat(22), {
		type: "Parentheses",
		loc: this.getLocation(r, this.tokenStart),
		children: n
	};
}
function Dh(e) {
	this.token(21, "("), this.children(e), this.token(22, ")");
}
var Si = {};
f(Si, {
	generate: () => Rh,
	name: () => Oh,
	parse: () => vi,
	structure: () => Fh
});
var Oh = "Percentage";
var Fh = { value: String };
function vi() {
	return {
		type: "Percentage",
		loc: this.getLocation(this.tokenStart, this.tokenEnd),
		value: this.consumeNumber(11)
	};
}
function Rh(e) {
	this.token(11, e.value + "%");
}
var Ti = {};
f(Ti, {
	generate: () => Wh,
	name: () => Mh,
	parse: () => Ci,
	structure: () => _h,
	walkContext: () => Bh
});
var Mh = "PseudoClassSelector";
var Bh = "function";
var _h = {
	name: String,
	children: [["Raw"], null]
};
function Ci() {
	let e = this.tokenStart, t = null, r, n;
	return this.eat(16), this.tokenType === 2 ? (r = this.consumeFunctionName(), n = r.toLowerCase(), this.lookupNonWSType(0) == 22 ? t = this.createList() : hasOwnProperty.call(this.pseudo, n) ? (this.skipSC(), t = this.pseudo[n].call(this), this.skipSC()) : (t = this.createList(), t.push(this.Raw(null, !1))), this.eat(22)) : r = this.consume(1), {
		type: "PseudoClassSelector",
		loc: this.getLocation(e, this.tokenStart),
		name: r,
		children: t
	};
}
function Wh(e) {
	this.token(16, ":"), e.children === null ? this.token(1, e.name) : (this.token(2, e.name + "("), this.children(e), this.token(22, ")"));
}
var Ai = {};
f(Ai, {
	generate: () => Hh,
	name: () => qh,
	parse: () => Li,
	structure: () => Uh,
	walkContext: () => jh
});
var qh = "PseudoElementSelector";
var jh = "function";
var Uh = {
	name: String,
	children: [["Raw"], null]
};
function Li() {
	let e = this.tokenStart, t = null, r, n;
	return this.eat(16), this.eat(16), this.tokenType === 2 ? (r = this.consumeFunctionName(), n = r.toLowerCase(), this.lookupNonWSType(0) == 22 ? t = this.createList() : hasOwnProperty.call(this.pseudo, n) ? (this.skipSC(), t = this.pseudo[n].call(this), this.skipSC()) : (t = this.createList(), t.push(this.Raw(null, !1))), this.eat(22)) : r = this.consume(1), {
		type: "PseudoElementSelector",
		loc: this.getLocation(e, this.tokenStart),
		name: r,
		children: t
	};
}
function Hh(e) {
	this.token(16, ":"), this.token(16, ":"), e.children === null ? this.token(1, e.name) : (this.token(2, e.name + "("), this.children(e), this.token(22, ")"));
}
var zi = {};
f(zi, {
	generate: () => Kh,
	name: () => Gh,
	parse: () => Ei,
	structure: () => Yh
});
var os = 47;
function as() {
	switch (this.skipSC(), this.tokenType) {
		case 10: return this.Number();
		case 2: return this.Function(this.readSequence, this.scope.Value);
		default: this.error("Number of function is expected");
	}
}
var Gh = "Ratio";
var Yh = {
	left: ["Number", "Function"],
	right: [
		"Number",
		"Function",
		null
	]
};
function Ei() {
	let e = this.tokenStart, t = as.call(this), r = null;
	return this.skipSC(), this.isDelim(os) && (this.eatDelim(os), r = as.call(this)), {
		type: "Ratio",
		loc: this.getLocation(e, this.tokenStart),
		left: t,
		right: r
	};
}
function Kh(e) {
	this.node(e.left), this.token(9, "/"), e.right ? this.node(e.right) : this.node(10, 1);
}
var Ii = {};
f(Ii, {
	generate: () => $h,
	name: () => Qh,
	parse: () => Pi,
	structure: () => Xh
});
function Vh() {
	return this.tokenIndex > 0 && this.lookupType(-1) === 13 ? this.tokenIndex > 1 ? this.getTokenStart(this.tokenIndex - 1) : this.firstCharOffset : this.tokenStart;
}
var Qh = "Raw";
var Xh = { value: String };
function Pi(e, t) {
	let r = this.getTokenStart(this.tokenIndex), n;
	return this.skipUntilBalanced(this.tokenIndex, e || this.consumeUntilBalanceEnd), t && this.tokenStart > r ? n = Vh.call(this) : n = this.tokenStart, {
		type: "Raw",
		loc: this.getLocation(r, n),
		value: this.substring(r, n)
	};
}
function $h(e) {
	this.tokenize(e.value);
}
var Di = {};
f(Di, {
	generate: () => rm,
	name: () => Jh,
	parse: () => Ni,
	structure: () => tm,
	walkContext: () => em
});
function ss() {
	return this.Raw(this.consumeUntilLeftCurlyBracket, !0);
}
function Zh() {
	let e = this.SelectorList();
	return e.type !== "Raw" && this.eof === !1 && this.tokenType !== 23 && this.error(), e;
}
var Jh = "Rule";
var em = "rule";
var tm = {
	prelude: ["SelectorList", "Raw"],
	block: ["Block"]
};
function Ni() {
	let e = this.tokenIndex, t = this.tokenStart, r, n;
	return this.parseRulePrelude ? r = this.parseWithFallback(Zh, ss) : r = ss.call(this, e), n = this.Block(!0), {
		type: "Rule",
		loc: this.getLocation(t, this.tokenStart),
		prelude: r,
		block: n
	};
}
function rm(e) {
	this.node(e.prelude), this.node(e.block);
}
var Fi = {};
f(Fi, {
	generate: () => om,
	name: () => nm,
	parse: () => Oi,
	structure: () => im
});
var nm = "Scope";
var im = {
	root: [
		"SelectorList",
		"Raw",
		null
	],
	limit: [
		"SelectorList",
		"Raw",
		null
	]
};
function Oi() {
	let e = null, t = null;
	this.skipSC();
	let r = this.tokenStart;
	return this.tokenType === 21 && (this.next(), this.skipSC(), e = this.parseWithFallback(this.SelectorList, () => this.Raw(!1, !0)), this.skipSC(), this.eat(22)), this.lookupNonWSType(0) === 1 && (this.skipSC(), this.eatIdent("to"), this.skipSC(), this.eat(21), this.skipSC(), t = this.parseWithFallback(this.SelectorList, () => this.Raw(!1, !0)), this.skipSC(), this.eat(22)), {
		type: "Scope",
		loc: this.getLocation(r, this.tokenStart),
		root: e,
		limit: t
	};
}
function om(e) {
	e.root && (this.token(21, "("), this.node(e.root), this.token(22, ")")), e.limit && (this.token(1, "to"), this.token(21, "("), this.node(e.limit), this.token(22, ")"));
}
var Mi = {};
f(Mi, {
	generate: () => lm,
	name: () => am,
	parse: () => Ri,
	structure: () => sm
});
var am = "Selector";
var sm = { children: [[
	"TypeSelector",
	"IdSelector",
	"ClassSelector",
	"AttributeSelector",
	"PseudoClassSelector",
	"PseudoElementSelector",
	"Combinator"
]] };
function Ri() {
	let e = this.readSequence(this.scope.Selector);
	return this.getFirstListNode(e) === null && this.error("Selector is expected"), {
		type: "Selector",
		loc: this.getLocationFromList(e),
		children: e
	};
}
function lm(e) {
	this.children(e);
}
var _i = {};
f(_i, {
	generate: () => hm,
	name: () => cm,
	parse: () => Bi,
	structure: () => pm,
	walkContext: () => um
});
var cm = "SelectorList";
var um = "selector";
var pm = { children: [["Selector", "Raw"]] };
function Bi() {
	let e = this.createList();
	for (; !this.eof;) {
		if (e.push(this.Selector()), this.tokenType === 18) {
			this.next();
			continue;
		}
		break;
	}
	return {
		type: "SelectorList",
		loc: this.getLocationFromList(e),
		children: e
	};
}
function hm(e) {
	this.children(e, () => this.token(18, ","));
}
var Hi = {};
f(Hi, {
	generate: () => fm,
	name: () => mm,
	parse: () => Ui,
	structure: () => dm
});
f({}, {
	decode: () => Ct,
	encode: () => qi
});
var Wi = 92;
var ls = 34;
var cs = 39;
function Ct(e) {
	let t = e.length, r = e.charCodeAt(0), n = r === ls || r === cs ? 1 : 0, i = n === 1 && t > 1 && e.charCodeAt(t - 1) === r ? t - 2 : t - 1, o = "";
	for (let a = n; a <= i; a++) {
		let c = e.charCodeAt(a);
		if (c === Wi) {
			if (a === i) {
				a !== t - 1 && (o = e.substr(a + 1));
				break;
			}
			if (c = e.charCodeAt(++a), V(Wi, c)) {
				let u = a - 1, s = se(e, u);
				a = s - 1, o += Ue(e.substring(u + 1, s));
			} else c === 13 && e.charCodeAt(a + 1) === 10 && a++;
		} else o += e[a];
	}
	return o;
}
function qi(e, t) {
	let r = t ? "'" : "\"", n = t ? cs : ls, i = "", o = !1;
	for (let a = 0; a < e.length; a++) {
		let c = e.charCodeAt(a);
		if (c === 0) {
			i += "�";
			continue;
		}
		if (c <= 31 || c === 127) {
			i += "\\" + c.toString(16), o = !0;
			continue;
		}
		c === n || c === Wi ? (i += "\\" + e.charAt(a), o = !1) : (o && (te(c) || me(c)) && (i += " "), i += e.charAt(a), o = !1);
	}
	return r + i + r;
}
var mm = "String";
var dm = { value: String };
function Ui() {
	return {
		type: "String",
		loc: this.getLocation(this.tokenStart, this.tokenEnd),
		value: Ct(this.consume(5))
	};
}
function fm(e) {
	this.token(5, qi(e.value));
}
var Yi = {};
f(Yi, {
	generate: () => km,
	name: () => bm,
	parse: () => Gi,
	structure: () => xm,
	walkContext: () => ym
});
var gm = 33;
function us() {
	return this.Raw(null, !1);
}
var bm = "StyleSheet";
var ym = "stylesheet";
var xm = { children: [[
	"Comment",
	"CDO",
	"CDC",
	"Atrule",
	"Rule",
	"Raw"
]] };
function Gi() {
	let e = this.tokenStart, t = this.createList(), r;
	for (; !this.eof;) {
		switch (this.tokenType) {
			case 13:
				this.next();
				continue;
			case 25:
				if (this.charCodeAt(this.tokenStart + 2) !== gm) {
					this.next();
					continue;
				}
				r = this.Comment();
				break;
			case 14:
				r = this.CDO();
				break;
			case 15:
				r = this.CDC();
				break;
			case 3:
				r = this.parseWithFallback(this.Atrule, us);
				break;
			default: r = this.parseWithFallback(this.Rule, us);
		}
		t.push(r);
	}
	return {
		type: "StyleSheet",
		loc: this.getLocation(e, this.tokenStart),
		children: t
	};
}
function km(e) {
	this.children(e);
}
var Vi = {};
f(Vi, {
	generate: () => Sm,
	name: () => wm,
	parse: () => Ki,
	structure: () => vm
});
var wm = "SupportsDeclaration";
var vm = { declaration: "Declaration" };
function Ki() {
	let e = this.tokenStart;
	this.eat(21), this.skipSC();
	let t = this.Declaration();
	return this.eof || this.eat(22), {
		type: "SupportsDeclaration",
		loc: this.getLocation(e, this.tokenStart),
		declaration: t
	};
}
function Sm(e) {
	this.token(21, "("), this.node(e.declaration), this.token(22, ")");
}
var $i = {};
f($i, {
	generate: () => Am,
	name: () => Tm,
	parse: () => Xi,
	structure: () => Lm
});
var Cm = 42;
var ps = 124;
function Qi() {
	this.tokenType !== 1 && this.isDelim(Cm) === !1 && this.error("Identifier or asterisk is expected"), this.next();
}
var Tm = "TypeSelector";
var Lm = { name: String };
function Xi() {
	let e = this.tokenStart;
	return this.isDelim(ps) ? (this.next(), Qi.call(this)) : (Qi.call(this), this.isDelim(ps) && (this.next(), Qi.call(this))), {
		type: "TypeSelector",
		loc: this.getLocation(e, this.tokenStart),
		name: this.substrToCursor(e)
	};
}
function Am(e) {
	this.tokenize(e.name);
}
var eo = {};
f(eo, {
	generate: () => Nm,
	name: () => Pm,
	parse: () => Ji,
	structure: () => Im
});
var hs = 43;
var ms = 45;
var Zi = 63;
function Tt(e, t) {
	let r = 0;
	for (let n = this.tokenStart + e; n < this.tokenEnd; n++) {
		let i = this.charCodeAt(n);
		if (i === ms && t && r !== 0) return Tt.call(this, e + r + 1, !1), -1;
		te(i) || this.error(t && r !== 0 ? "Hyphen minus" + (r < 6 ? " or hex digit" : "") + " is expected" : r < 6 ? "Hex digit is expected" : "Unexpected input", n), ++r > 6 && this.error("Too many hex digits", n);
	}
	return this.next(), r;
}
function sr(e) {
	let t = 0;
	for (; this.isDelim(Zi);) ++t > e && this.error("Too many question marks"), this.next();
}
function Em(e) {
	this.charCodeAt(this.tokenStart) !== e && this.error((e === hs ? "Plus sign" : "Hyphen minus") + " is expected");
}
function zm() {
	let e = 0;
	switch (this.tokenType) {
		case 10:
			if (e = Tt.call(this, 1, !0), this.isDelim(Zi)) {
				sr.call(this, 6 - e);
				break;
			}
			if (this.tokenType === 12 || this.tokenType === 10) {
				Em.call(this, ms), Tt.call(this, 1, !1);
				break;
			}
			break;
		case 12:
			e = Tt.call(this, 1, !0), e > 0 && sr.call(this, 6 - e);
			break;
		default:
			if (this.eatDelim(hs), this.tokenType === 1) {
				e = Tt.call(this, 0, !0), e > 0 && sr.call(this, 6 - e);
				break;
			}
			if (this.isDelim(Zi)) {
				this.next(), sr.call(this, 5);
				break;
			}
			this.error("Hex digit or question mark is expected");
	}
}
var Pm = "UnicodeRange";
var Im = { value: String };
function Ji() {
	let e = this.tokenStart;
	return this.eatIdent("u"), zm.call(this), {
		type: "UnicodeRange",
		loc: this.getLocation(e, this.tokenStart),
		value: this.substrToCursor(e)
	};
}
function Nm(e) {
	this.tokenize(e.value);
}
var ao = {};
f(ao, {
	generate: () => _m,
	name: () => Mm,
	parse: () => oo,
	structure: () => Bm
});
f({}, {
	decode: () => ro,
	encode: () => no
});
var Dm = 32;
var to = 92;
var Om = 34;
var Fm = 39;
var Rm = 40;
var ds = 41;
function ro(e) {
	let t = e.length, r = 4, n = e.charCodeAt(t - 1) === ds ? t - 2 : t - 1, i = "";
	for (; r < n && me(e.charCodeAt(r));) r++;
	for (; r < n && me(e.charCodeAt(n));) n--;
	for (let o = r; o <= n; o++) {
		let a = e.charCodeAt(o);
		if (a === to) {
			if (o === n) {
				o !== t - 1 && (i = e.substr(o + 1));
				break;
			}
			if (a = e.charCodeAt(++o), V(to, a)) {
				let c = o - 1, u = se(e, c);
				o = u - 1, i += Ue(e.substring(c + 1, u));
			} else a === 13 && e.charCodeAt(o + 1) === 10 && o++;
		} else i += e[o];
	}
	return i;
}
function no(e) {
	let t = "", r = !1;
	for (let n = 0; n < e.length; n++) {
		let i = e.charCodeAt(n);
		if (i === 0) {
			t += "�";
			continue;
		}
		if (i <= 31 || i === 127) {
			t += "\\" + i.toString(16), r = !0;
			continue;
		}
		i === Dm || i === to || i === Om || i === Fm || i === Rm || i === ds ? (t += "\\" + e.charAt(n), r = !1) : (r && te(i) && (t += " "), t += e.charAt(n), r = !1);
	}
	return "url(" + t + ")";
}
var Mm = "Url";
var Bm = { value: String };
function oo() {
	let e = this.tokenStart, t;
	switch (this.tokenType) {
		case 7:
			t = ro(this.consume(7));
			break;
		case 2:
			this.cmpStr(this.tokenStart, this.tokenEnd, "url(") || this.error("Function name must be `url`"), this.eat(2), this.skipSC(), t = Ct(this.consume(5)), this.skipSC(), this.eof || this.eat(22);
			break;
		default: this.error("Url or Function is expected");
	}
	return {
		type: "Url",
		loc: this.getLocation(e, this.tokenStart),
		value: t
	};
}
function _m(e) {
	this.token(7, no(e.value));
}
var lo = {};
f(lo, {
	generate: () => jm,
	name: () => Wm,
	parse: () => so,
	structure: () => qm
});
var Wm = "Value";
var qm = { children: [[]] };
function so() {
	let e = this.tokenStart, t = this.readSequence(this.scope.Value);
	return {
		type: "Value",
		loc: this.getLocation(e, this.tokenStart),
		children: t
	};
}
function jm(e) {
	this.children(e);
}
var uo = {};
f(uo, {
	generate: () => Ym,
	name: () => Hm,
	parse: () => co,
	structure: () => Gm
});
var Um = Object.freeze({
	type: "WhiteSpace",
	loc: null,
	value: " "
});
var Hm = "WhiteSpace";
var Gm = { value: String };
function co() {
	return this.eat(13), Um;
}
function Ym(e) {
	this.token(13, e.value);
}
var fs = {
	generic: !0,
	cssWideKeywords: Xe,
	...Ya,
	node: Lt
};
var po = {};
f(po, {
	AtrulePrelude: () => bs,
	Selector: () => xs,
	Value: () => Ss
});
var Km = 35;
var Vm = 42;
var gs = 43;
var Qm = 45;
var Xm = 47;
var $m = 117;
function At(e) {
	switch (this.tokenType) {
		case 4: return this.Hash();
		case 18: return this.Operator();
		case 21: return this.Parentheses(this.readSequence, e.recognizer);
		case 19: return this.Brackets(this.readSequence, e.recognizer);
		case 5: return this.String();
		case 12: return this.Dimension();
		case 11: return this.Percentage();
		case 10: return this.Number();
		case 2: return this.cmpStr(this.tokenStart, this.tokenEnd, "url(") ? this.Url() : this.Function(this.readSequence, e.recognizer);
		case 7: return this.Url();
		case 1: return this.cmpChar(this.tokenStart, $m) && this.cmpChar(this.tokenStart + 1, gs) ? this.UnicodeRange() : this.Identifier();
		case 9: {
			let t = this.charCodeAt(this.tokenStart);
			if (t === Xm || t === Vm || t === gs || t === Qm) return this.Operator();
			t === Km && this.error("Hex or identifier is expected", this.tokenStart + 1);
			break;
		}
	}
}
var bs = { getNode: At };
var Zm = 35;
var Jm = 38;
var ed = 42;
var td = 43;
var rd = 47;
var ys = 46;
var nd = 62;
var id = 124;
var od = 126;
function ad(e, t) {
	t.last !== null && t.last.type !== "Combinator" && e !== null && e.type !== "Combinator" && t.push({
		type: "Combinator",
		loc: null,
		name: " "
	});
}
function sd() {
	switch (this.tokenType) {
		case 19: return this.AttributeSelector();
		case 4: return this.IdSelector();
		case 16: return this.lookupType(1) === 16 ? this.PseudoElementSelector() : this.PseudoClassSelector();
		case 1: return this.TypeSelector();
		case 10:
		case 11: return this.Percentage();
		case 12:
			this.charCodeAt(this.tokenStart) === ys && this.error("Identifier is expected", this.tokenStart + 1);
			break;
		case 9: switch (this.charCodeAt(this.tokenStart)) {
			case td:
			case nd:
			case od:
			case rd: return this.Combinator();
			case ys: return this.ClassSelector();
			case ed:
			case id: return this.TypeSelector();
			case Zm: return this.IdSelector();
			case Jm: return this.NestingSelector();
		}
	}
}
var xs = {
	onWhiteSpace: ad,
	getNode: sd
};
function ks() {
	return this.createSingleNodeList(this.Raw(null, !1));
}
function ws() {
	let e = this.createList();
	if (this.skipSC(), e.push(this.Identifier()), this.skipSC(), this.tokenType === 18) {
		e.push(this.Operator());
		let t = this.tokenIndex, r = this.parseCustomProperty ? this.Value(null) : this.Raw(this.consumeUntilExclamationMarkOrSemicolon, !1);
		if (r.type === "Value" && r.children.isEmpty) {
			for (let n = t - this.tokenIndex; n <= 0; n++) if (this.lookupType(n) === 13) {
				r.children.appendData({
					type: "WhiteSpace",
					loc: null,
					value: " "
				});
				break;
			}
		}
		e.push(r);
	}
	return e;
}
function vs(e) {
	return e !== null && e.type === "Operator" && (e.value[e.value.length - 1] === "-" || e.value[e.value.length - 1] === "+");
}
var Ss = {
	getNode: At,
	onWhiteSpace(e, t) {
		vs(e) && (e.value = " " + e.value), vs(t.last) && (t.last.value += " ");
	},
	expression: ks,
	var: ws
};
var ld = new Set([
	"none",
	"and",
	"not",
	"or"
]);
var Cs = { parse: {
	prelude() {
		let e = this.createList();
		if (this.tokenType === 1) {
			let t = this.substring(this.tokenStart, this.tokenEnd);
			ld.has(t.toLowerCase()) || e.push(this.Identifier());
		}
		return e.push(this.Condition("container")), e;
	},
	block(e = !1) {
		return this.Block(e);
	}
} };
var Ts = { parse: {
	prelude: null,
	block() {
		return this.Block(!0);
	}
} };
function ho(e, t) {
	return this.parseWithFallback(() => {
		try {
			return e.call(this);
		} finally {
			this.skipSC(), this.lookupNonWSType(0) !== 22 && this.error();
		}
	}, t || (() => this.Raw(null, !0)));
}
var Ls = {
	layer() {
		this.skipSC();
		let e = this.createList(), t = ho.call(this, this.Layer);
		return (t.type !== "Raw" || t.value !== "") && e.push(t), e;
	},
	supports() {
		this.skipSC();
		let e = this.createList(), t = ho.call(this, this.Declaration, () => ho.call(this, () => this.Condition("supports")));
		return (t.type !== "Raw" || t.value !== "") && e.push(t), e;
	}
};
var Fs = {
	container: Cs,
	"font-face": Ts,
	import: { parse: {
		prelude() {
			let e = this.createList();
			switch (this.tokenType) {
				case 5:
					e.push(this.String());
					break;
				case 7:
				case 2:
					e.push(this.Url());
					break;
				default: this.error("String or url() is expected");
			}
			return this.skipSC(), this.tokenType === 1 && this.cmpStr(this.tokenStart, this.tokenEnd, "layer") ? e.push(this.Identifier()) : this.tokenType === 2 && this.cmpStr(this.tokenStart, this.tokenEnd, "layer(") && e.push(this.Function(null, Ls)), this.skipSC(), this.tokenType === 2 && this.cmpStr(this.tokenStart, this.tokenEnd, "supports(") && e.push(this.Function(null, Ls)), (this.lookupNonWSType(0) === 1 || this.lookupNonWSType(0) === 21) && e.push(this.MediaQueryList()), e;
		},
		block: null
	} },
	layer: { parse: {
		prelude() {
			return this.createSingleNodeList(this.LayerList());
		},
		block() {
			return this.Block(!1);
		}
	} },
	media: { parse: {
		prelude() {
			return this.createSingleNodeList(this.MediaQueryList());
		},
		block(e = !1) {
			return this.Block(e);
		}
	} },
	nest: { parse: {
		prelude() {
			return this.createSingleNodeList(this.SelectorList());
		},
		block() {
			return this.Block(!0);
		}
	} },
	page: { parse: {
		prelude() {
			return this.createSingleNodeList(this.SelectorList());
		},
		block() {
			return this.Block(!0);
		}
	} },
	scope: { parse: {
		prelude() {
			return this.createSingleNodeList(this.Scope());
		},
		block(e = !1) {
			return this.Block(e);
		}
	} },
	"starting-style": { parse: {
		prelude: null,
		block(e = !1) {
			return this.Block(e);
		}
	} },
	supports: { parse: {
		prelude() {
			return this.createSingleNodeList(this.Condition("supports"));
		},
		block(e = !1) {
			return this.Block(e);
		}
	} }
};
function Rs() {
	let e = this.createList();
	this.skipSC();
	e: for (; !this.eof;) {
		switch (this.tokenType) {
			case 1:
				e.push(this.Identifier());
				break;
			case 5:
				e.push(this.String());
				break;
			case 18:
				e.push(this.Operator());
				break;
			case 22: break e;
			default: this.error("Identifier, string or comma is expected");
		}
		this.skipSC();
	}
	return e;
}
var Me = { parse() {
	return this.createSingleNodeList(this.SelectorList());
} };
var mo = { parse() {
	return this.createSingleNodeList(this.Selector());
} };
var cd = { parse() {
	return this.createSingleNodeList(this.Identifier());
} };
var ud = { parse: Rs };
var lr = { parse() {
	return this.createSingleNodeList(this.Nth());
} };
var Ms = {
	dir: cd,
	has: Me,
	lang: ud,
	matches: Me,
	is: Me,
	"-moz-any": Me,
	"-webkit-any": Me,
	where: Me,
	not: Me,
	"nth-child": lr,
	"nth-last-child": lr,
	"nth-last-of-type": lr,
	"nth-of-type": lr,
	slotted: mo,
	host: mo,
	"host-context": mo
};
var fo = {};
f(fo, {
	AnPlusB: () => cn,
	Atrule: () => pn,
	AtrulePrelude: () => mn,
	AttributeSelector: () => gn,
	Block: () => yn,
	Brackets: () => kn,
	CDC: () => vn,
	CDO: () => Cn,
	ClassSelector: () => Ln,
	Combinator: () => En,
	Comment: () => Pn,
	Condition: () => Nn,
	Declaration: () => On,
	DeclarationList: () => Mn,
	Dimension: () => _n,
	Feature: () => qn,
	FeatureFunction: () => Un,
	FeatureRange: () => Yn,
	Function: () => Vn,
	GeneralEnclosed: () => Xn,
	Hash: () => Zn,
	IdSelector: () => ri,
	Identifier: () => ei,
	Layer: () => ii,
	LayerList: () => ai,
	MediaQuery: () => li,
	MediaQueryList: () => ui,
	NestingSelector: () => hi,
	Nth: () => di,
	Number: () => gi,
	Operator: () => yi,
	Parentheses: () => ki,
	Percentage: () => vi,
	PseudoClassSelector: () => Ci,
	PseudoElementSelector: () => Li,
	Ratio: () => Ei,
	Raw: () => Pi,
	Rule: () => Ni,
	Scope: () => Oi,
	Selector: () => Ri,
	SelectorList: () => Bi,
	String: () => Ui,
	StyleSheet: () => Gi,
	SupportsDeclaration: () => Ki,
	TypeSelector: () => Xi,
	UnicodeRange: () => Ji,
	Url: () => oo,
	Value: () => so,
	WhiteSpace: () => co
});
var Bs = {
	parseContext: {
		default: "StyleSheet",
		stylesheet: "StyleSheet",
		atrule: "Atrule",
		atrulePrelude(e) {
			return this.AtrulePrelude(e.atrule ? String(e.atrule) : null);
		},
		mediaQueryList: "MediaQueryList",
		mediaQuery: "MediaQuery",
		condition(e) {
			return this.Condition(e.kind);
		},
		rule: "Rule",
		selectorList: "SelectorList",
		selector: "Selector",
		block() {
			return this.Block(!0);
		},
		declarationList: "DeclarationList",
		declaration: "Declaration",
		value: "Value"
	},
	features: {
		supports: { selector() {
			return this.Selector();
		} },
		container: { style() {
			return this.Declaration();
		} }
	},
	scope: po,
	atrule: Fs,
	pseudo: Ms,
	node: fo
};
var _s = { node: Lt };
var Ws = sn({
	...fs,
	...Bs,
	..._s
});
f({}, {
	decode: () => pd,
	encode: () => hd
});
var qs = 92;
function pd(e) {
	let t = e.length - 1, r = "";
	for (let n = 0; n < e.length; n++) {
		let i = e.charCodeAt(n);
		if (i === qs) {
			if (n === t) break;
			if (i = e.charCodeAt(++n), V(qs, i)) {
				let o = n - 1, a = se(e, o);
				n = a - 1, r += Ue(e.substring(o + 1, a));
			} else i === 13 && e.charCodeAt(n + 1) === 10 && n++;
		} else r += e[n];
	}
	return r;
}
function hd(e) {
	let t = "";
	if (e.length === 1 && e.charCodeAt(0) === 45) return "\\-";
	for (let r = 0; r < e.length; r++) {
		let n = e.charCodeAt(r);
		if (n === 0) {
			t += "�";
			continue;
		}
		if (n <= 31 || n === 127 || n >= 48 && n <= 57 && (r === 0 || r === 1 && e.charCodeAt(0) === 45)) {
			t += "\\" + n.toString(16) + " ";
			continue;
		}
		We(n) ? t += e.charAt(r) : t += "\\" + e.charAt(r);
	}
	return t;
}
var { tokenize: uy, parse: py, generate: hy, lexer: my, createLexer: dy, walk: fy, find: gy, findLast: by, findAll: yy, toPlainObject: xy, fromPlainObject: ky, fork: wy } = Ws;
// src/styles/cascade/properties.ts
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
	["grid-column-gap", "column-gap"],
	["font-width", "font-stretch"],
	["page-break-after", "break-after"],
	["page-break-before", "break-before"],
	["page-break-inside", "break-inside"]
]);
const ALSO_SET = new Map([
	["font", /^font-(?:kerning|size-adjust|optical-sizing|language-override|\w+-settings)$/],
	["font-variant", /^font-variant-/],
	["font-synthesis", /^font-synthesis-/],
	["white-space", /^(?:white-space-collapse|text-wrap-mode)$/],
	["border", /^border-image$/],
	["animation", /^animation-range$/]
]);
const PREFIX = /^-(?:webkit|moz|ms|o)-/;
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
const written = new Map();
const physical = new Map();
const possible = new Map();
function longhandsOf(property, isLeftToRight = true) {
	const known = KNOWN.get(property);
	const standard = property.replace(PREFIX, "");
	if (!known) return KNOWN.has(standard) ? longhandsOf(standard, isLeftToRight) : [property];
	if (isLeftToRight) return require_start.cached(physical, property, () => [...new Set(longhandsOf(property, false).map(physicalName))]);
	return require_start.cached(written, property, () => {
		if (property === "all") return [...KNOWN.keys()].filter(isResetByAll);
		const pattern = ALSO_SET.get(property);
		const parts = [...(Array.isArray(known.computed) ? known.computed : []).filter((part) => property !== "grid" || !part.endsWith("gap")), ...pattern ? [...KNOWN.keys()].filter((name) => pattern.test(name)) : []];
		if (parts.length === 0) return [ALIASES.get(property) ?? property];
		return parts.flatMap((part) => longhandsOf(part, false));
	});
}
function possibleLonghandsOf(property, isLeftToRight = false) {
	if (!KNOWN.has(property) && !KNOWN.has(property.replace(PREFIX, ""))) return [property];
	return require_start.cached(possible, `${property} ${isLeftToRight}`, () => {
		const own = [property, property.replace(PREFIX, "")].flatMap((name) => longhandsOf(name, isLeftToRight));
		const sides = own.flatMap((longhand) => [...PHYSICAL.values()].map((side) => longhand.replace(LOGICAL, side).replace(/^inset-/, "")));
		return [...new Set([...own, ...sides.filter((name) => KNOWN.has(name))])];
	});
}
function isStandard(property) {
	return !PREFIX.test(property) && KNOWN.get(property)?.status === "standard";
}
function physicalName(longhand) {
	return longhand.replace(LOGICAL, (name) => PHYSICAL.get(name) ?? name).replace(/^inset-/, "");
}
function isResetByAll(name) {
	return !/^(?:all|direction|unicode-bidi)$/.test(name) && longhandsOf(name, false)[0] === name;
}
function isCustom(property) {
	return property.startsWith("--");
}
function isInherited(longhand) {
	if (isCustom(longhand)) return true;
	const known = KNOWN.get(longhand) ?? KNOWN.get(longhand.replace(PREFIX, ""));
	return known ? known.inherited : longhand.endsWith("font-smoothing");
}
function initialValueOf(longhand) {
	const initial = KNOWN.get(longhand)?.initial;
	return typeof initial === "string" && !/[A-Z]/.test(initial) ? initial : "initial";
}
// src/styles/cascade/grammar.ts
const MATH = /\b(?:calc|min|max|clamp|round|mod|rem|abs)\(/i;
const PREFIXED_WORD = /(?:^|[\s,(])-(?:webkit|moz|ms|o)-/i;
const MOST_REMEMBERED = 1e5;
let lexer;
const verdicts = new Map();
function isValid(property, value) {
	if (verdicts.size > MOST_REMEMBERED) verdicts.clear();
	return require_start.cached(verdicts, `${property}:${value}`, () => {
		lexer ??= wy(next).lexer;
		return require_start.ignoringErrors(() => lexer?.matchProperty(property, value).error) === null;
	});
}
function isAccepted(property, value) {
	if (isCustom(property)) return true;
	if (!isStandard(property)) return false;
	if (/\bvar\(/i.test(value)) return !/!|var\((?!\s*--[\w-]+\s*[,)])/i.test(value);
	return !MATH.test(value) && !PREFIXED_WORD.test(value) && isValid(property, value);
}
// src/styles/cascade/values.ts
require_names.D([require_names.e]);
const LENGTH_UNIT = /^(?:px|r?em|pt|pc|cm|mm|in|ex|ch|v[wh]|vmin|vmax)$/;
const WEIGHTS = new Map([["normal", "400"], ["bold", "700"]]);
const HAS_OWN_NAMES = /^(?:animation|font$|grid|counter|container|view-transition)/;
const TAKES_NUMBERS = /(?:flex|line-height|columns|tab-size|border-image.*)$/;
const QUOTED_FAMILY = /"(?!(?:sans-)?serif"|monospace"|cursive"|system-ui"|inherit")([^",]*)"/g;
const BY_SIDE = /^(?:margin|padding|inset|border-(?:width|style|color|radius))$/;
function normalizeValue(property, value) {
	if (!isValid(property, value)) return value.trim();
	const text = normalizeNodes((0, import_lib.default)(value).nodes, {
		hasOwnNames: HAS_OWN_NAMES.test(property),
		needsUnits: TAKES_NUMBERS.test(property) || MATH.test(value)
	});
	if (property === "font-family") return require_runTemplates.unescaped(text).toLowerCase().replace(QUOTED_FAMILY, "$1");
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
const normalizedValueOf = require_start.oncePer(({ property, value }) => normalizeValue(property, value));
function normalizeNodes(nodes, spelling) {
	return nodes.flatMap((node) => node.type === "space" || node.type === "comment" ? [] : normalizeNode(node, spelling)).join(" ").replaceAll(" ,", ",");
}
function normalizeNode(node, spelling) {
	if (node.type === "string") return JSON.stringify(require_runTemplates.unescaped(node.value));
	if (node.type === "function") {
		const name = node.value.toLowerCase();
		if (name === "url") return `url(${node.nodes[0]?.value ?? ""})`;
		const call = `${name}(${normalizeNodes(node.nodes, spelling)})`;
		return /^(?:rgb|hsl)a?$/.test(name) ? asColor(call) : call;
	}
	if (node.type !== "word" || node.value.startsWith("--")) return node.value;
	const quantity = import_lib.default.unit(node.value);
	if (!quantity) return spelling.hasOwnNames ? node.value : asColor(node.value.toLowerCase());
	const [amount, unit] = [Number(quantity.number), quantity.unit.toLowerCase()];
	if (unit === "ms") return `${amount / 1e3}s`;
	return amount === 0 && !spelling.needsUnits && LENGTH_UNIT.test(unit) ? "0" : `${amount}${unit}`;
}
function asColor(text) {
	const color = require_names.q(text);
	return color.isValid() ? color.toHex() : text;
}
function variablesIn(value) {
	if (!value.includes("--")) return [];
	return [...value.matchAll(/var\(\s*(--[^\s,)]+)/gi)].map(([, name]) => name);
}
function substitute(value, valueOfVariable) {
	let isComplete = true;
	const replace = (node) => {
		if (node.type !== "function" || node.value.toLowerCase() !== "var") return void 0;
		const [name, comma, ...fallback] = node.nodes;
		const text = valueOfVariable(name?.value ?? "") ?? (comma && import_lib.default.stringify(fallback, replace));
		if (text === void 0) isComplete = false;
		return ` ${text} `;
	};
	const text = import_lib.default.stringify((0, import_lib.default)(value).nodes, replace);
	return isComplete ? text : void 0;
}
// src/styles/cascade/model.ts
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
		require_runTemplates.normalizeSelector(rule.selector),
		rule.queries,
		rule.layer,
		property
	].join("\n");
}
const keyOf = require_start.oncePer((declaration) => [
	slotOf(declaration),
	normalizedValueOf(declaration),
	declaration.important
].join("\n"));
// src/styles/cascade/definitions.ts
const KEYFRAME_NAMES = new Map([["from", "0%"], ["to", "100%"]]);
const TAKES_NAMES = /animation|font|list-style|content|^--/;
const ONLY_BY_NAME = /^@(?:(?:-\w+-)?keyframes|font-face|counter-style|page)\b|^@[\w-]+ --/;
function definitionOf(node, sheet, queries) {
	const parts = new Map();
	let family = "";
	node.walkDecls((declaration) => {
		const { prop, value } = declaration;
		const parent = declaration.parent;
		const steps = parent.type === "rule" ? parent.selectors.map((step) => KEYFRAME_NAMES.get(step) ?? step) : [""];
		for (const step of steps) {
			const key = `${step} ${prop}`.trim();
			const values = [
				parts.get(key)?.value,
				normalizeValue(prop, value),
				declaration.important
			];
			parts.set(key, {
				value: values.join(),
				written: value,
				...positionOf(declaration, sheet)
			});
		}
		if (prop.toLowerCase() === "font-family") family = value;
	});
	const kind = node.name.toLowerCase();
	const name = (kind === "font-face" ? family : node.params).replace(/["']/g, "");
	const title = `@${kind} ${name}`.trim();
	return {
		...positionOf(node, sheet),
		title,
		name: isCustom(name) ? name.replace(/[\s(].*/s, "") : name.toLowerCase(),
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
	const titles = new Set(definitions.flatMap(({ title, queries }) => queries.length === 0 ? title : []));
	const givesWay = ({ title }) => title.startsWith("@-") && titles.has(title.replace(/^@-\w+-/, "@"));
	const kept = definitions.filter((each) => !givesWay(each));
	return require_engine.groupBy(kept, ({ title, queries }) => [title, ...queries].join("\n"));
}
function onlyIn(own = [], others = []) {
	const contentOf = ({ parts }) => [...parts].map(([name, { value }]) => `${name}:${value}`).sort().join("\n");
	const [contents, known] = [own.map(contentOf), others.map(contentOf)];
	const isNewLast = (index) => index === own.length - 1 && contents[index] !== known.at(-1) && own.length >= others.length;
	return own.filter(({ isFollowed }, index) => !isFollowed && (!known.includes(contents[index]) || isNewLast(index)));
}
function changedNamesIn({ property, value }, changed) {
	if (changed.size === 0) return [];
	const takesNames = TAKES_NAMES.test(property);
	return [...changed.keys()].filter((name) => name === property || (takesNames || isCustom(name)) && isNamedIn(value, name.toLowerCase()));
}
function isNamedIn(value, name) {
	const text = value.toLowerCase();
	return name !== "" && text.includes(name) && ` ${text.replace(/["'(),\s]/g, " ")} `.includes(` ${name} `);
}
function changedEverywhere(changed) {
	return [...changed].flatMap(([name, [pair]]) => ONLY_BY_NAME.test((pair?.after ?? pair?.before)?.title ?? "") ? [] : name);
}
// src/styles/cascade/flatten.ts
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
function flatten(sheet, trees = new Map()) {
	const flattener = new Flattener(trees);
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
	trees;
	flat = {
		rules: [],
		definitions: [],
		layers: []
	};
	#declarationCount = 0;
	#unnamedLayerCount = 0;
	#importCount = 0;
	constructor(trees) {
		this.trees = trees;
	}
	addSheet(context) {
		const { sheet, importing } = context;
		if (this.flat.rules.length + this.#importCount++ > MOST_RULES) throw new UnreadableCss({
			sheet,
			line: 1,
			column: 1
		}, "Too many rules");
		const tree = require_start.cached(this.trees, sheet.css, () => parse(sheet));
		this.#addChildren(tree, {
			...context,
			importing: [...importing, sheet]
		});
	}
	#addChildren(container, context) {
		let run = [];
		let previous;
		for (const node of container.nodes ?? []) {
			if (node.type === "decl") run.push(node);
			if (node.type === "decl" || node.type === "comment") continue;
			this.#addRules(run, context);
			run = [];
			if (node.type === "atrule") this.#addAtRule(node, context);
			else this.#addRule(node, previous, context);
			previous = node;
		}
		this.#addRules(run, context);
	}
	#addRule(node, previous, context) {
		const written = node.selector.includes(",") ? node.selectors : [node.selector];
		const selectors = require_runTemplates.resolveNesting(written.map((selector) => context.isScope ? selector.replace(/:scope\b/g, "&") : selector), context.selectors);
		if (context.selectors && selectors.some(({ length }) => length > MOST_SELECTOR_LENGTH)) throw new UnreadableCss(positionOf(node, context.sheet), "Too deeply nested");
		const doubts = written.flatMap((selector) => require_runTemplates.isMalformed(selector, !!context.selectors) ? selector : require_runTemplates.doubtfulPseudos(selector).filter((pseudo) => written.some((other) => !other.includes(pseudo))));
		if (!context.selectors && (previous?.type === "rule" && previous.raws.ownSemicolon || node.raws.before?.includes(";"))) doubts.push(`; ${node.selector}`);
		const conditions = [...new Set(doubts)].map((doubt) => `@supports selector(${doubt})`);
		const queries = conditions.length > 0 ? [...context.queries, ...conditions] : context.queries;
		this.#addChildren(node, {
			...context,
			selectors,
			queries,
			isScope: false
		});
	}
	#addRules(nodes, { sheet, selectors = [], queries, layer }) {
		const kept = nodes.filter((node) => !isHack(node));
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
		else if (name === "layer") for (const layer of require_postcss.postcss_default.list.comma(node.params)) this.#inLayer(context, layer);
		else if (name === "scope") {
			const [, start = "*"] = /^\((.*?)\)(?:\s+to\b.*)?$/s.exec(node.params) ?? [];
			const selectors = require_runTemplates.resolveNesting([`:where(${start})`], context.selectors);
			this.#addChildren(node, {
				...withQuery(context, name, node.params),
				selectors,
				isScope: true
			});
		} else if (name !== "charset") this.flat.definitions.push(definitionOf(node, context.sheet, context.queries));
	}
	#addImport(node, outer) {
		if (!isInPlace(node)) return;
		const [target] = require_importTargets.importTargets(node.params);
		const sheet = outer.sheet.imports.get(target?.address ?? "");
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
		for (const part of (0, import_lib.default)(target?.conditions ?? "").nodes) {
			const inside = part.type === "function" ? import_lib.default.stringify(part.nodes) : "";
			if (part.value === "layer") context = this.#inLayer(context, inside);
			else if (part.value === "supports") context = withQuery(context, "supports", `(${inside})`);
			else if (part.type !== "comment") media.push(part);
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
		return require_runTemplates.parseCss(sheet);
	} catch (error) {
		if (!(error instanceof require_postcss.postcss_default.CssSyntaxError)) throw error;
		throw new UnreadableCss({
			sheet,
			line: error.line ?? 1,
			column: error.column ?? 1
		}, error.reason);
	}
}
function isHack({ value, raws }) {
	return /[*_]$/.test(raws.before ?? "") || value.endsWith("\\9");
}
function withQuery(context, name, params) {
	const query = params.replace(/\s+/g, " ").replace(/ ?([:,]) ?/g, "$1 ").replace(/\( | \)/g, (bracket) => bracket.trim()).trim();
	return name === "media" && /^(?:all)?$/i.test(query) ? context : {
		...context,
		queries: [...context.queries, `@${name} ${query}`.trim()]
	};
}
function isInPlace(node) {
	return node.root().nodes.find((each) => each === node || "nodes" in each && each.nodes) === node;
}
// src/styles/cascade/cascade.ts
var Cascade = class {
	indexes;
	#layers;
	#registered;
	constructor(sheets, indexOf) {
		this.indexes = sheets.map(indexOf);
		this.#layers = layersOf(sheets);
		this.#registered = new Set(sheets.flatMap(({ definitions }) => definitions.flatMap(({ title, name }) => title.startsWith("@property") ? name : [])));
	}
	candidatesFor(matches, inline, isLeftToRight) {
		const found = new Map([["", new Map()]]);
		const add = (pseudoElement, candidate) => {
			const candidates = require_start.cached(found, pseudoElement, () => new Map());
			const { property, value } = candidate.declaration;
			const isPlain = isAccepted(property, value) && ![property, ...variablesIn(value)].some((name) => this.#registered.has(name));
			const sure = new Set(isPlain ? longhandsOf(property, isLeftToRight) : []);
			for (const longhand of possibleLonghandsOf(property, isLeftToRight)) require_engine.addTo(candidates, longhand, sure.has(longhand) ? candidate : {
				...candidate,
				doubt: "meaning"
			});
		};
		for (const [position, index] of this.indexes.entries()) for (const { selector, matcher, states } of matches) for (const rule of index.bySelector.get(selector) ?? []) {
			const layer = rule.layer.length > 0 ? this.#layers.indexOf(rule.layer.join(".")) : this.#layers.length;
			for (const declaration of rule.declarations) {
				const { important, order } = declaration;
				const layerRank = important ? -layer : layer;
				const rank = [
					Number(important),
					0,
					layerRank,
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
		for (const candidates of found.values()) for (const list of candidates.values()) {
			list.sort(strongestFirst);
			if (!list.some(upsetsRanks)) continue;
			for (const [index, each] of list.entries()) list[index] = {
				...each,
				doubt: "rank"
			};
		}
		return found;
	}
};
function isCertain({ isUnconditional, doubt }) {
	return isUnconditional && !doubt;
}
function upsetsRanks({ declaration: { rule, value } }) {
	return /revert-layer/i.test(value) || rule.queries.some((query) => query.startsWith("@scope"));
}
function candidateOf(declaration, rank, mentioned, matching) {
	const needed = declaration.rule.queries;
	return {
		declaration,
		rank,
		isUnconditional: needed.length === 0 && matching.length === 2 ** mentioned.length,
		conditions: [...matching, mentioned].map((states) => [...needed, ...states]),
		appliesIn: (situation) => needed.every((query) => situation.includes(query)) && matching.some((states) => mentioned.every((state) => states.includes(state) === situation.includes(state)))
	};
}
function strongestFirst({ rank: a }, { rank: b }) {
	const index = a.findIndex((part, position) => part !== b[position]);
	return (b[index] ?? 0) - (a[index] ?? 0);
}
function layersOf(sheets) {
	return orderLayers(sheets.flatMap(({ layers }) => layers));
}
function orderLayers(mentions, prefix = "") {
	const inside = mentions.filter((name) => name.startsWith(prefix));
	return [...new Set(inside.map((name) => prefix + name.slice(prefix.length).replace(/\..*/s, "")))].flatMap((child) => [...orderLayers(inside, `${child}.`), child]);
}
// src/styles/cascade/browserStyles.ts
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
// src/styles/cascade/shorthands.ts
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
	if (longhand.startsWith("border-image") && property === "border") return "initial";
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
// src/styles/cascade/computed.ts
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
		const seen = require_start.cached(visited, box.element, () => new Set());
		if (seen.size === seen.add(longhand + box.pseudoElement).size) continue;
		const all = candidatesAt(box, side, longhand);
		const certain = all.findIndex(isCertain);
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
function compute(start, side, startLonghand, situation) {
	const trail = [];
	const doubts = [];
	const open = [];
	return {
		text: valueAt(start, startLonghand),
		doubts,
		trail
	};
	function valueAt(from, longhand) {
		for (let box = from; box; box = parentOf(box)) {
			const winner = winnerAt(box, longhand);
			const value = winner ? valueFrom(winner, box, longhand) : "revert";
			if (isCustom(longhand) && !/^(?:inherit|unset|revert)$/.test(value)) return value === "initial" ? void 0 : value;
			if (isCustom(longhand) || isSameAsParent(longhand, value)) continue;
			const { tag } = box.element;
			if (value === "revert" && !box.pseudoElement && isSetByBrowser(longhand, tag, isInherited(longhand))) return `${tag} of ${followsParent(longhand, tag) ? valueAt(parentOf(box), longhand) : ""}`;
			if (value !== "revert" && value !== "unset") return value;
			if (box.pseudoElement && !/^::(?:before|after)$/.test(box.pseudoElement) && value === "revert") return "browser";
			if (!isInherited(longhand)) break;
		}
		return isCustom(longhand) ? void 0 : partFor(longhand, longhand, "initial");
	}
	function winnerAt(box, longhand) {
		for (const { declaration, doubt, appliesIn } of candidatesAt(box, side, longhand)) {
			if (!appliesIn(situation)) continue;
			if (!doubt) return declaration;
			const value = valueFrom(declaration, box, longhand);
			const inherited = value === "inherit" && valueAt(parentOf(box), longhand);
			const identity = doubt === "rank" ? keyOf(declaration) : [declaration.property, normalizedValueOf(declaration)];
			doubts.push([
				depthOf(box),
				identity,
				value,
				inherited
			].join());
		}
	}
	function valueFrom(winner, box, longhand) {
		const invalid = isCustom(longhand) ? "initial" : "unset";
		if (open.some(([at, declaration, name]) => declaration === winner && at.element === box.element && name === longhand)) return invalid;
		if (trail.push(winner) > MOST_LOOKUPS || open.length > MOST_DEPTH) {
			doubts.push(`cut short at the ${side}`);
			return invalid;
		}
		open.push([
			box,
			winner,
			longhand
		]);
		const text = substituted(winner, box, longhand) ?? invalid;
		const value = isCustom(longhand) || /^(?:inherit|unset|revert)$/.test(text) ? text : withBases(partFor(longhand, winner.property, text), box, longhand);
		open.pop();
		return value;
	}
	function substituted(declaration, box, longhand) {
		const { property, value } = declaration;
		if (variablesIn(value).length === 0) return normalizedValueOf(declaration);
		const text = substitute(value, (variable) => valueAt(box, variable));
		if (text === void 0) return void 0;
		const normalized = normalizeValue(property, text);
		if (isAccepted(property, text)) return normalized;
		doubts.push([
			depthOf(box),
			property,
			withBases(normalized, box, longhand)
		].join());
	}
	function withBases(value, box, longhand) {
		if (isSameAsParent(longhand, value)) return value;
		const isRootSize = longhand === "font-size" && !parentOf(box);
		return [value, ...[
			isParentRelative(longhand, value) && valueAt(parentOf(box), longhand),
			isFontRelative(longhand, value) && valueAt(box, "font-size"),
			ROOT_RELATIVE.test(value) && !isRootSize && valueAt(rootOf(box), "font-size")
		].filter(Boolean)].join(" of ");
	}
}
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
function depthOf(box) {
	let depth = 0;
	for (let parent = parentOf(box); parent; parent = parentOf(parent)) depth++;
	return depth;
}
function rootOf({ element }) {
	let root = element;
	while (root.parent) root = root.parent;
	return {
		element: root,
		pseudoElement: ""
	};
}
// src/styles/cascade/reach.ts
const ALWAYS_NEEDED = [
	"content",
	"direction",
	"writing-mode",
	"font-size"
];
function usesAny({ property, value }, names) {
	if (names.has("font-size") && (ROOT_RELATIVE.test(value) || isFontRelative(property, value))) return true;
	return variablesIn(value).some((name) => names.has(name));
}
function declarationsNaming(changed, sheets) {
	if (changed.size === 0) return [];
	return declarationsIn(sheets).filter((each) => changedNamesIn(each, changed).length > 0);
}
function declarationsIn(sheets) {
	return sheets.flatMap(({ rules }) => rules.flatMap(({ declarations }) => declarations));
}
function neededLonghands(all, sheets) {
	const needed = new Set();
	const add = ({ property }) => {
		for (const longhand of possibleLonghandsOf(property)) needed.add(longhand);
	};
	for (const { declarations, definitions } of all) [...declarations, ...declarationsNaming(definitions, sheets)].forEach(add);
	if (needed.has("font-size") || [...needed].some(isCustom)) {
		const users = declarationsIn(sheets).filter(({ value }) => /var\(|\d(?:r?em|ex|ch|%)/i.test(value));
		for (let size = -1; size !== needed.size;) {
			size = needed.size;
			for (const user of users) if (usesAny(user, needed)) add(user);
		}
		needed.add("animation-name");
	}
	return new Set([...needed, ...ALWAYS_NEEDED]);
}
function rulesSetting(needed, { rules }) {
	const isNeeded = ({ property }) => isCustom(property) || possibleLonghandsOf(property).some((longhand) => needed.has(longhand));
	return rules.flatMap((rule) => rule.declarations.some(isNeeded) ? {
		...rule,
		declarations: rule.declarations.filter(isNeeded)
	} : []);
}
// src/styles/cascade/compareElement.ts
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
		for (const name of context.queried) if (reached.has(name)) longhands.add(name);
		for (const longhand of isElement ? parent?.pending ?? [] : []) longhands.add(longhand);
		for (const longhand of longhands) {
			const onlyPassesDown = isInherited(longhand) && longhand !== "color" && !isCustom(longhand);
			if (isElement && isSurrounding && onlyPassesDown) result.pending.add(longhand);
			else compareValue(box, longhand, suspects, result);
		}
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
	for (const tried of situationsOf(involved, [...content, ...bearing])) {
		const situation = require_runTemplates.withImpliedStates(tried);
		const before = compute(box, "base", longhand, situation);
		const after = compute(box, "head", longhand, situation);
		if (before.text === after.text && before.doubts.join("\n") === after.doubts.join("\n") || isGenerated(box) && !hasContent(box, situation)) continue;
		const conditions = [...new Set(tried.map(require_runTemplates.stateName))];
		for (const pair of pairsOf(before, after)) addUnlessKnown(result.differences, {
			...pair,
			conditions
		});
	}
}
function hasContent(box, situation) {
	return SIDES$1.map((side) => compute(box, side, "content", situation)).some(({ text = "", doubts }) => doubts.length > 0 || !/^(?:none|normal)$/.test(text));
}
function situationsOf(involved, bearing) {
	if (bearing.every(isCertain)) return [[]];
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
	const keyAt = ({ trail }, index) => trail[index] && keyOf(trail[index]);
	const first = Math.max(0, before.trail.findIndex((_, index) => keyAt(before, index) !== keyAt(after, index)));
	if (keyAt(before, 0) !== keyAt(after, 0) || gone.length + added.length === 0) return [{
		before: before.trail[first],
		after: after.trail[first]
	}];
	return [...new Set([...gone, ...added].map(({ property }) => property))].map((name) => ({
		before: gone.find(({ property }) => property === name),
		after: added.find(({ property }) => property === name)
	}));
}
function addUnlessKnown(differences, found) {
	if (!differences.some(({ before, after, conditions }) => before === found.before && after === found.after && conditions.every((each) => found.conditions.includes(each)))) differences.push(found);
}
// src/styles/cascade/ruleIndex.ts
var SelectorIndex = class {
	#byWord;
	constructor(selectors, wordsOf) {
		const entries = selectors.map((selector, position) => ({
			selector,
			needed: wordsOf(selector),
			position
		}));
		const counts = new Map();
		const countOf = (word) => counts.get(word) ?? 0;
		for (const { needed } of entries) for (const word of needed) counts.set(word, countOf(word) + 1);
		this.#byWord = require_engine.groupBy(entries, ({ needed }) => needed.toSorted((a, b) => countOf(a) - countOf(b))[0] ?? "");
	}
	hasAny(words) {
		return this.#byWord.has("") || this.possibleWith(words).length > 0;
	}
	possibleWith(words) {
		return ["", ...words].flatMap((word) => this.#byWord.get(word) ?? []).filter(({ needed }) => needed.every((word) => words.has(word))).sort((a, b) => a.position - b.position).map(({ selector }) => selector);
	}
};
var RuleIndex = class {
	bySelector;
	selectors;
	constructor(rules) {
		this.bySelector = require_engine.groupBy(rules, ({ selector }) => selector);
		this.selectors = new SelectorIndex([...this.bySelector.keys()], (each) => require_runTemplates.wordsWithAttributes(each, "markup"));
	}
};
// src/styles/cascade/pairing.ts
var Pairing = class {
	sheets;
	suspects;
	matcher;
	indexOf;
	#previews = new Map();
	#elements = new Map();
	#cascades = new Map();
	#triggers;
	#queried;
	constructor(sheets, suspects, matcher, indexOf) {
		this.sheets = sheets;
		this.suspects = suspects;
		this.matcher = matcher;
		this.indexOf = indexOf;
		const naming = declarationsNaming(suspects.definitions, [...sheets.base, ...sheets.head]);
		const selectors = new Set([...suspects.declarations, ...naming].map(({ rule }) => rule.selector));
		this.#triggers = new SelectorIndex([...selectors], require_runTemplates.requiredWords);
		const queries = new Set(sheets.head.flatMap((sheet) => sheet.rules.flatMap((rule) => rule.queries)));
		this.#queried = [...queries].flatMap((query) => /style\(/i.test(query) && query.match(/--[\w-]+/g) || []);
	}
	compare(preview) {
		const text = [
			preview.htmlClass,
			preview.bodyClass,
			preview.wrapper,
			preview.markup
		].join("\0");
		return require_start.cached(this.#previews, text, () => {
			const words = require_runTemplates.wordsIn(text);
			return this.#triggers.hasAny(words) || words.has("style") && this.suspects.definitions.size > 0 ? this.#compareTree(require_runTemplates.treeOf(preview), words) : [];
		});
	}
	#compareTree({ elements, surroundings, ownCss }, words) {
		const cascades = require_start.cached(this.#cascades, ownCss, () => {
			const own = ownCss ? markupCss(ownCss) : [];
			const indexOf = (sheet) => own.includes(sheet) ? new RuleIndex(sheet.rules) : this.indexOf(sheet);
			const cascadeOf = (side) => new Cascade([...this.sheets[side], ...own], indexOf);
			return {
				base: cascadeOf("base"),
				head: cascadeOf("head")
			};
		});
		const selectorsFor = selectorFinder([...cascades.base.indexes, ...cascades.head.indexes], words);
		const compared = new Map();
		for (const element of elements) {
			const matches = this.matcher.matches(element, selectorsFor(element));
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
			const compare = () => this.#compareElement(element, parent, matches, cascades, isSurrounding);
			compared.set(element, require_start.cached(this.#elements, key, compare));
		}
		return [...new Set(compared.values())].map(({ comparison }) => comparison);
	}
	#compareElement(element, parent, matches, cascades, isSurrounding) {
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
			queried: this.#queried,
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
function selectorFinder(indexes, words) {
	const possible = new Set(indexes.flatMap(({ selectors }) => selectors.possibleWith(words)));
	const byName = require_engine.groupBy(possible, require_runTemplates.requiredName);
	const ofElement = (selector) => require_runTemplates.wordsWithAttributes(selector, "element");
	const indexed = new Map([...byName].map(([name, list]) => [name, new SelectorIndex(list, ofElement)]));
	return ({ name, attribs }) => {
		const own = require_runTemplates.wordsIn(`${name} ${Object.entries(attribs)}`);
		return [...require_runTemplates.namesOf(name, attribs)].flatMap((each) => indexed.get(each)?.possibleWith(own) ?? []);
	};
}
function tagOf({ name, attribs }) {
	return name === "a" && "href" in attribs ? "link" : name;
}
function markupCss(css) {
	return require_start.ignoringErrors(() => [flatten({
		path: "",
		css,
		imports: new Map()
	})]) ?? [];
}
// src/styles/cascade/suspects.ts
function findSuspects(before, after) {
	const [old, fresh] = [before.flatMap(({ rules }) => rules), after.flatMap(({ rules }) => rules)];
	const hunks = hunksOf(old, fresh, isSameRule).flatMap(({ removed, added }) => hunksOf(declarationsOf(removed), declarationsOf(added), (a, b) => keyOf(a) === keyOf(b)));
	const [gone, added] = [hunks.flatMap((hunk) => hunk.removed), hunks.flatMap((hunk) => hunk.added)];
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
function hunksOf(removed, added, isSame) {
	return removed.length > 0 && added.length > 0 && require_unifiedDiff.editsBetween(removed, added, isSame) || [{
		removed,
		added,
		at: [0, 0]
	}];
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
	const selectorOf = ({ rule: { selector } }) => require_start.cached(normalized, selector, () => require_runTemplates.normalizeSelector(selector));
	const properties = new Set(declarations.map(({ property }) => property));
	const selectors = new Set(declarations.map(selectorOf));
	const present = new Set();
	for (const rule of rules) for (const each of rule.declarations) if (properties.has(each.property) && selectors.has(selectorOf(each))) present.add(keyOf(each));
	return declarations.filter((each) => !present.has(keyOf(each)));
}
function editsOf(gone, added) {
	const edits = new Map(gone.map((before) => [before, { before }]));
	const unpaired = require_engine.groupBy(gone, slotOf);
	const counterparts = added.toReversed().map((after) => unpaired.get(slotOf(after))?.pop());
	for (const after of added) {
		const edit = {
			before: counterparts.pop(),
			after
		};
		edits.set(after, edit);
		if (edit.before) edits.set(edit.before, edit);
	}
	return edits;
}
// src/styles/cascade/pairings.ts
function pairUp(previews) {
	const unreadable = [];
	const trees = new Map();
	const flat = new Map();
	const flattenAll = (sheets, side) => sheets.flatMap((sheet) => require_start.cached(flat, sheet, () => {
		try {
			return [flatten(sheet, trees)];
		} catch (error) {
			if (!(error instanceof UnreadableCss)) throw error;
			unreadable.push({
				error,
				side
			});
			return [];
		}
	}));
	const ids = new Map();
	const keyOf = (sheets) => sheets.map((sheet) => require_start.cached(ids, sheet, () => ids.size)).join();
	const suspects = new Map();
	const matcher = new require_runTemplates.SelectorMatcher();
	const needed = require_project.once(() => neededLonghands([...suspects.values()], [...flat.values()].flat()));
	const indexOf = require_start.oncePer((sheet) => new RuleIndex(rulesSetting(needed(), sheet)));
	function pair({ before, after }) {
		const [base, head] = [flattenAll(before, "base"), flattenAll(after, "head")];
		if (base.length < before.length || head.length < after.length) return void 0;
		let [old, fresh] = [base, head];
		const isShared = (a, b) => a === b && a?.layers.length === 0;
		while (isShared(old[0], fresh[0])) [old, fresh] = [old.slice(1), fresh.slice(1)];
		while (isShared(old.at(-1), fresh.at(-1))) [old, fresh] = [old.slice(0, -1), fresh.slice(0, -1)];
		const found = require_start.cached(suspects, `${keyOf(old)}|${keyOf(fresh)}`, () => findSuspects(old, fresh));
		return new Pairing({
			base,
			head
		}, found, matcher, indexOf);
	}
	const known = new Map();
	return {
		pairings: previews.map((preview) => {
			const [a, b] = [keyOf(preview.before), keyOf(preview.after)];
			return a === b ? void 0 : require_start.cached(known, `${a}|${b}`, () => pair(preview));
		}),
		suspects: [...suspects.values()],
		unreadable
	};
}
// src/review/styles/causes.ts
function placeOf({ sheet, line, column }) {
	return sheet.locate?.(line, column) ?? {
		path: sheet.path,
		line: sheet.locate ? 1 : line
	};
}
function findingOfDifference(difference, { declarations, edits }) {
	const pair = [difference.after, difference.before].filter((each) => each !== void 0);
	const subject = pair.find((each) => edits.has(each)) ?? pair.find((each) => declarations.has(each));
	const edit = subject && edits.get(subject);
	return edit?.before && edit.after ? findingOf({
		...difference,
		...edit
	}) : findingOf(difference, subject);
}
function findingOf({ before, after, conditions }, subject = after ?? before) {
	const side = subject === after ? "head" : "base";
	const shown = ({ property, value, important }) => `${property === subject.property ? "" : `${property}: `}${require_reviewEach.squeeze(value)}${important ? " !important" : ""}`;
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
			selector: require_reviewEach.squeeze(rule.selector),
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
			...old && { before: require_reviewEach.squeeze(old.written) },
			...fresh && { after: require_reviewEach.squeeze(fresh.written) },
			...placeOf(fresh ?? old ?? subject),
			side: fresh ? "head" : "base"
		});
	});
}
function causesOf(findings) {
	const groups = require_engine.groupBy(findings, ({ key }) => key);
	return new Map([...groups].map(([key, same]) => [key, merge(same.map(({ cause }) => cause))]));
}
function merge(causes) {
	const { before, after, ...first } = causes[0];
	return {
		...first,
		selector: [...new Set(causes.map(({ selector }) => selector))].join(", "),
		...before !== void 0 && causes.every((each) => each.before === before) && { before },
		...after !== void 0 && causes.every((each) => each.after === after) && { after },
		conditions: [...new Set(causes.flatMap(({ conditions }) => conditions))].filter((condition) => causes.every((each) => each.conditions.includes(condition) || require_reviewEach.showsState(each.selector, condition)))
	};
}
// src/review/styles/compareStyles.ts
function compareStyles(previews) {
	const { pairings, suspects: allSuspects, unreadable } = pairUp(previews);
	const found = new Map();
	const reached = new Map();
	const shown = new Set();
	for (const [index, preview] of previews.entries()) {
		const pairing = pairings[index];
		if (!pairing) continue;
		const { suspects } = pairing;
		const everywhere = require_start.cached(found, suspects, () => inDefinitions(changedEverywhere(suspects.definitions), suspects));
		const inElements = pairing.compare(preview).flatMap((element) => require_start.cached(found, element, () => {
			for (const declaration of element.shown) shown.add(declaration);
			return [...element.differences.map((each) => findingOfDifference(each, suspects)), ...inDefinitions(element.definitions, suspects)];
		}));
		for (const { key } of [...everywhere, ...inElements]) require_start.cached(reached, key, () => new Set()).add(preview);
	}
	const causes = causesOf([...found.values()].flat());
	return {
		changes: [...causes].map(([key, cause]) => ({
			...cause,
			previews: [...reached.get(key) ?? []]
		})),
		unshown: unshownIn(allSuspects, shown, causes),
		unreadable: unreadable.map(({ error, side }) => ({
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
		return [...[...new Set(suspects.edits.values())].map(({ before, after }) => {
			const finding = findingOf({
				before,
				after,
				conditions: [...(after ?? before)?.rule.queries ?? []]
			});
			if ([after, before].some((each) => each && shownKeys.has(keyOf(each)))) matched.add(finding.key);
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
	const names = gapsIn(pairs, "missing", "unreadable").filter((name) => !require_runTemplates.FONT_SERVICE.test(name));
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
	const earlier = base.map((each) => ({
		...each,
		prefix: "at the base, "
	}));
	const all = [...head.map((each) => ({
		...each,
		prefix: ""
	})), ...earlier];
	return [...require_engine.groupBy(all, ({ path, message }) => `${path}\0${message}`).values()].flatMap((same) => same.slice(0, 1)).map(({ path, line, message, prefix }) => ({
		path,
		line,
		message: prefix + message
	}));
}
// src/review/styles/reviewStyles.ts
async function reviewStyles(base, head, matches, touched, compile) {
	const changed = await differing(touched.stylesheets, base, head);
	const isRenamed = require_reviewEach.namesOtherStyles(base, head);
	if (changed.length + touched.inputs.length === 0 && !isRenamed) return void 0;
	const [namedBefore, namedAfter] = require_reviewEach.namedStyles(base, head);
	const before = new StoredStyles(base.traversal, base.pages, namedBefore);
	const after = new StoredStyles(head.traversal, head.pages, namedAfter);
	if (compile) for (const side of [before, after]) await side.compile();
	const candidates = await findCandidates(head, matches, [before, after], compile);
	const [pairs, waiting] = [[...candidates.pairs], [...candidates.waiting]];
	const comparison = compareStyles(candidates.previews);
	const isLoadedBy = (path, { base, head }) => base.paths.has(path) || head.paths.has(path);
	const isUnseen = (path) => !pairs.some((pair) => isLoadedBy(path, pair)) && ![before, after].some(({ compiled }) => compiled?.inputs.has(path));
	const unseen = changed.filter(isUnseen);
	const skipped = pairs.filter(({ lists }) => !lists);
	const needCompiling = new Set([
		...gapsIn(pairs, "uncompiled").length > 0 ? unseen : [],
		...gapsIn(isRenamed ? pairs : skipped, "uncompiled"),
		...changed.filter((path) => waiting.some((pair) => isLoadedBy(path, pair)))
	]);
	const uncompared = new Set(touched.inputs.filter((path) => isUnseen(path) && !needCompiling.has(path)));
	const mayBeUnread = isRenamed || unseen.some((path) => !needCompiling.has(path) && !uncompared.has(path));
	const problemsOf = (side, { compiled }) => [...compiled?.diagnostics ?? [], ...comparison.unreadable.filter((each) => each.side === side).map((each) => require_project.warningAt(each, `this CSS does not parse (${each.reason}), so it was not compared.`))];
	const quote = await causeQuoter(base, head);
	const isComplete = waiting.length === 0 && skipped.length === 0 && candidates.templateProblems.length === 0;
	return {
		changes: comparison.changes.map(({ previews, ...cause }) => ({
			...quote(cause),
			reached: sectionsOf(previews)
		})).filter(({ reached }) => reached.length > 0),
		unshown: isComplete ? comparison.unshown.map(quote) : [],
		sectionCount: candidates.sectionCount,
		needCompiling: [...needCompiling].sort(),
		uncompared: [...uncompared],
		problems: [...notesOn(problemsOf("base", before), [...problemsOf("head", after), ...candidates.templateProblems]), ...noteOnUnread(mayBeUnread ? pairs : skipped, head.project.config.file)].map((problem) => ({
			...problem,
			message: require_credentials.withoutCredentials(problem.message)
		}))
	};
}
async function differing(rootPaths, base, head) {
	const [before, after] = await Promise.all([require_storedFiles.readAdmitted(base.traversal, rootPaths, "stylesheet"), require_storedFiles.readAdmitted(head.traversal, rootPaths, "stylesheet")]);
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
		pairs: new Set(),
		waiting: new Set(),
		sectionCount: 0,
		templateProblems: run.diagnostics
	};
	const pairOf = require_start.oncePer((fresh) => require_start.oncePer((old) => pairStyles(old, fresh)));
	const read = require_start.oncePer((sheet) => require_runTemplates.Sheet.read(sheet));
	const sheetsOf = (stylesheets) => {
		const all = new Set(stylesheets);
		for (const { imports } of all) for (const each of imports.values()) all.add(each);
		return [...all].flatMap((each) => read(each) ?? []);
	};
	const { htmlClass, bodyClass = "" } = config.site ?? {};
	for (const entry of require_reviewEach.entriesOf(pages)) {
		const shown = rendered.get(entry.section) ?? entry.section;
		if (!require_engine.hasPreview(shown) || entry.page.layout === "prose") continue;
		found.sectionCount++;
		const was = earlier.get(entry.section)?.origins.length ? earlier.get(entry.section) : void 0;
		const [old, fresh] = [await before.of(was ?? entry.section), await after.of(entry.section)];
		const pair = pairOf(fresh)(old);
		found.pairs.add(pair);
		const section = was && require_reviewEach.subjectOf(entry);
		const notRun = compile ? [] : require_runTemplates.examplesToRun(entry.section);
		const sheets = shown.details.modifiers?.length ? sheetsOf([...fresh.sheets, ...pair.lists?.before ?? []]) : [];
		const listed = require_runTemplates.listPreviews(entry.home, shown, {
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
async function causeQuoter(base, head) {
	const { workspace } = head.traversal;
	const listings = {
		base: await base.traversal.snapshot.list(),
		head: await head.traversal.snapshot.list()
	};
	return (cause) => ({
		...cause,
		...cause.before && { before: require_credentials.withoutCredentials(cause.before) },
		...cause.after && { after: require_credentials.withoutCredentials(cause.after) },
		external: listings[cause.side].kind(workspace.toRoot(cause.path)) !== "file"
	});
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
