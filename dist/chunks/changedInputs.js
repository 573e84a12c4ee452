const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_project = require("./project.js");
const require_sectionStyles = require("./sectionStyles.js");
const require_storedFiles = require("./storedFiles.js");
const require_importTargets = require("./importTargets.js");
// src/review/styles/styleSources.ts
const COMMENT = /("[^"\n]*"|'[^'\n]*'|url\([^)\n]*\))|\/\*[\s\S]*?(?:\*\/|$)|\/\/.*/g;
const IMPORT = /(?:@(?:import|use|forward|require)\b|\b(?:json|load-css)\()((?:,\s*\n|[^;\n])*)/g;
function codeOf(text) {
	return text.replace(COMMENT, "$1").replace(/\s+/g, (space) => space.replace(/^[\s\S]*\n/, "\n")).trim();
}
function stemOf(path) {
	return path.replace(/(?:\.min)?\.(?:p?css|s[ac]ss|less|styl|stylus)$/, "").replace(/(?<=^|\/)_(?=[^/]*$)/, "").replace(/\/index$/, "");
}
var StyleSources = class {
	#texts;
	#byName;
	constructor(texts) {
		this.#texts = texts;
		this.#byName = require_engine.groupBy(texts.keys(), (path) => require_start.nameOf(stemOf(path)));
	}
	entriesOf(css) {
		const namesakes = this.#byName.get(require_start.nameOf(stemOf(css))) ?? [];
		const compiled = namesakes.filter((path) => !path.endsWith(".css"));
		if (compiled.length > 0) return compiled;
		return namesakes.filter((path) => path !== css && !/(?:^|\/)(?:dist|build)\/|\.min\.css$/.test(path));
	}
	reachedFrom(entries) {
		const reached = new Set(entries);
		for (const path of reached) {
			const text = this.#texts.get(path) ?? "";
			if (text.search(IMPORT) === -1) continue;
			for (const [, params = ""] of codeOf(text).matchAll(IMPORT)) for (const { address } of require_importTargets.importTargets(params)) {
				const files = this.#find(address, require_start.parentOf(path));
				for (const each of files.length > 0 ? files : [address]) reached.add(each);
			}
		}
		return reached;
	}
	#find(address, folder) {
		const wildcard = address.search(/\*|[@#]\{/);
		if (wildcard >= 0) {
			const start = require_start.joinPath(folder, address.slice(0, wildcard));
			return [...this.#texts.keys()].filter((path) => path.startsWith(start));
		}
		if (this.#texts.has(require_start.joinPath(folder, address))) return [require_start.joinPath(folder, address)];
		const [near, ending] = [stemOf(require_start.joinPath(folder, address)), stemOf(address).replace(/^[~@./]*\//, "")];
		const namesakes = this.#byName.get(require_start.nameOf(near)) ?? [];
		const beside = namesakes.filter((path) => stemOf(path) === near);
		return beside.length > 0 ? beside : namesakes.filter((path) => `/${stemOf(path)}`.endsWith(`/${ending}`));
	}
};
// src/review/styles/changedInputs.ts
const MANIFEST = /^(?:package(?:-lock)?\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lock)$/;
const COLOR_OR_LENGTH = /#[\da-f]{3,8}\b|\d(?:px|r?em)\b|\b(?:rgb|hsl|oklch)a?\(|"colorSpace"/i;
async function changedInputs(base, head, touched) {
	const { workspace } = head.traversal;
	const before = await textsOf(base, touched);
	const after = await textsOf(head, [...touched, ...(await require_sectionStyles.allFiles(head.traversal)).filter(require_engine.isStylesheet$1)]);
	const meaningOf = (path, text = "") => require_engine.isStylesheet$1(path) ? codeOf(text) : text.replace(/\s+/g, "");
	const changed = touched.filter((path) => meaningOf(path, before.get(path)) !== meaningOf(path, after.get(path)));
	const isChanged = new Set(changed);
	const sections = head.pages.flatMap((page) => page.sections).filter(require_engine.hasPreview);
	const toRoot = (path) => workspace.toRoot(require_start.joinPath(path));
	const homes = new Set(sections.flatMap(({ layers }) => layers.map(({ origin }) => toRoot(origin.path))));
	const named = head.project.config.site?.css ?? sections.flatMap(require_sectionStyles.homeCssOf);
	const roots = [...new Set(named)].filter((name) => !require_sectionStyles.isUrl(name)).map(toRoot);
	const sources = new StyleSources(after);
	const loaded = sources.reachedFrom(roots);
	const built = roots.filter((path) => path.endsWith(".css") && after.has(path) && !homes.has(path));
	const isOpaque = built.length === roots.length && built.every((css) => sources.entriesOf(css).length === 0);
	const anySource = [...after.keys()].filter((path) => homes.has(path) || /\.(?:s[ac]ss|less|styl)$/.test(path));
	const sourcesOf = (files) => sources.reachedFrom(files.flatMap((css) => isOpaque ? anySource : sources.entriesOf(css)));
	const rebuilt = sourcesOf(built.filter((css) => isChanged.has(css)));
	const waiting = new Set([...sourcesOf(built)].filter((path) => !rebuilt.has(path) && !loaded.has(path)));
	const feeding = new Set([...loaded, ...waiting]);
	const areTokensBuilt = rebuilt.size > 0 || changed.some((path) => require_engine.isStylesheet$1(path) && feeding.has(path) && /token|var/i.test(path));
	const files = changed.filter((path) => require_engine.isStylesheet$1(path) ? waiting.has(path) : feeding.has(path) || !areTokensBuilt && roots.length > 0 && holdsTokens(path, after.get(path)));
	const manifests = changed.filter((path) => MANIFEST.test(require_start.nameOf(path)));
	const addresses = [...feeding].filter((each) => !after.has(each) && !rebuilt.has(each));
	const packages = [...new Set(addresses.flatMap(packageOf))].filter((name) => manifests.some((path) => versionsOf(name, path, before.get(path)) !== versionsOf(name, path, after.get(path))));
	return [...files.map((path) => workspace.toProject(path)), ...packages.sort()];
}
async function textsOf({ traversal }, paths) {
	const listing = await traversal.snapshot.list();
	const held = [...new Set(paths)].filter((path) => listing.kind(path) === "file");
	const files = await require_storedFiles.readAdmitted(traversal, held, "stylesheet");
	return new Map([...files].map(([path, bytes]) => [path, require_project.decodeText(bytes) ?? ""]));
}
function holdsTokens(path, text = "") {
	if (MANIFEST.test(require_start.nameOf(path)) || /(?:^|\/)_*(?:tests?|fixtures)_*\//.test(path)) return false;
	return (/tokens?\b/i.test(path) || text.includes("\"$value\"")) && COLOR_OR_LENGTH.test(text);
}
function packageOf(address) {
	return /^(?:.*node_modules\/|~|pkg:|npm:)?((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/|$)/.exec(address)?.slice(1) ?? [];
}
function versionsOf(name, path, text = "") {
	const key = require_start.escapeRegExp(name);
	const pattern = require_start.nameOf(path) === "package.json" ? `"${key}":\\s*"([^"]*)` : `(?:^|[\\s"']/?|node_modules/)${key}(?:(?:": \\{|@.*:)\\s+"?version"?:? "?|[@/](?=\\d))([\\w.+-]+)`;
	return [...new Set(Array.from(text.matchAll(new RegExp(pattern, "g")), (match) => match[1]))].sort().join();
}
exports.changedInputs = changedInputs;
