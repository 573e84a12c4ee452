const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_lookAround = require("./lookAround.js");
const require_written = require("./written.js");
const require_place = require("./place.js");
const require_goPackage = require("./goPackage.js");
const require_classFile = require("./classFile.js");
// src/base/text/inTurn.ts
async function inTurn(items, work) {
	const results = [];
	for (const item of items) results.push(await work(item));
	return results;
}
// src/code/facts/modules/phpClass.ts
async function phpClass(files, from, fullName, likely) {
	const parts = fullName.split("\\");
	const [name, namespace] = [parts.pop() ?? "", parts.join("\\")];
	const declared = (file) => require_written.declaredIn(file.facts.root, name).map((each) => each.declaration);
	const isHome = (file) => file.facts.package === namespace && declared(file).some(require_written.scopeOf);
	const near = (await require_lookAround.opened(files, likely)).find(isHome);
	if (near) return near;
	const endings = new Set([`/${name}.php`, `/${name.replaceAll("_", "/")}.php`]);
	const [only, ...others] = (await require_lookAround.opened(files, await require_lookAround.pathsEndingInAny(files, [...endings]))).filter(isHome);
	if (only) return others.length === 0 ? only : void 0;
	const isImported = declared(from).some(({ isImplicit }) => isImplicit);
	return from.facts.package === namespace && !isImported ? from : void 0;
}
// src/code/facts/modules/pythonModule.ts
const PROJECT_FILES = [
	"manage.py",
	"pyproject.toml",
	"setup.py",
	"setup.cfg"
];
async function pythonModule(files, from, specifier) {
	const [, dots = "", dotted = ""] = /^(\.*)(.*)$/s.exec(specifier) ?? [];
	const parts = dotted.split(/[.:]/).filter(Boolean);
	const roots = dots ? [require_start.joinPath(require_start.parentOf(from), [".", ...Array(dots.length - 1).fill("..")].join("/"))] : await rootsFor(files, from, parts);
	if (roots.length !== 1) return void 0;
	const path = require_start.joinPath(roots[0] ?? "", parts.join("/") || ".");
	const file = await files.open(require_start.joinPath(path, "__init__.py")) ?? await files.open(`${path}.py`);
	return file && dotted.includes(":") && await isSetByPackage(files, path) ? void 0 : file;
}
async function isSetByPackage(files, module) {
	const name = require_start.nameOf(module);
	const owner = await files.open(require_start.joinPath(require_start.parentOf(module), "__init__.py"));
	const itself = [`.:${name}`, `${require_start.nameOf(require_start.parentOf(module))}:${name}`];
	return require_written.membersNamed(owner?.facts.root.members ?? [], name).some(({ value }) => !(value?.kind === "import" && itself.some((end) => value.specifier?.endsWith(end))));
}
async function rootsFor(files, from, parts) {
	const holders = new Set();
	for (const ending of [`/${parts.join("/")}.py`, `/${parts.join("/")}/__init__.py`]) for (const path of await files.endingIn(ending)) holders.add(`/${path}`.slice(1, -ending.length));
	const has = async (folder, name) => (await files.endingIn(`/${name}`)).includes(require_start.joinPath(folder, name));
	const isAround = (folder) => folder === "" || from.startsWith(`${folder}/`);
	const [own, near, far] = [
		[],
		[],
		[]
	];
	for (const root of holders) {
		const project = require_start.nameOf(root) === "src" ? require_start.parentOf(root) : root;
		const isProject = (await Promise.all(PROJECT_FILES.map((name) => has(project, name)))).includes(true);
		if (project !== "" && !isProject && await has(root, "__init__.py")) continue;
		if (isAround(require_start.joinPath(root, parts[0] ?? ""))) own.push(root);
		else if (isAround(project)) near.push(root);
		else if (isProject) far.push(root);
	}
	return [
		own,
		near,
		far
	].find((roots) => roots.length > 0) ?? [];
}
// src/code/facts/modules/importedFile.ts
async function importedFile(files, from, { files: paths, specifier }) {
	if (specifier === void 0) return require_lookAround.firstOf(files, paths);
	if (/^c(?:pp)?$/.test(require_engine.languageOf(from.path)?.name ?? "")) {
		const named = await files.endingIn(`/${specifier}`);
		const path = paths.find((each) => named.includes(each)) ?? (named.length === 1 ? named[0] : void 0);
		return path === void 0 ? void 0 : files.open(path);
	}
	if (/\.py\w?$/.test(from.path)) return pythonModule(files, from.path, specifier);
	if (from.path.endsWith(".go")) return require_goPackage.goPackage(files, from.path, specifier);
	if (/\.(?:java|kts?)$/.test(from.path)) return require_classFile.classFile(files, from, specifier);
	if (require_engine.languageOf(from.path)?.name === "php") return phpClass(files, from, specifier, paths);
	const path = await (await Promise.resolve().then(() => require("./scriptModule.js"))).scriptModule(files, from.path, specifier);
	return path === void 0 ? void 0 : files.open(path);
}
// src/code/facts/evaluate/constants.ts
function isRubyConstant({ file }, [name = ""]) {
	return file.facts.globals === "constants" && /^\p{Lu}/u.test(name);
}
async function lookUpConstant(files, use, path) {
	const match = await new Search(files, use, path).resolve(use, path);
	if (!match) throw new require_place.Uncertain();
	return match;
}
async function withOtherOpenings({ files, entries }, found) {
	const { file, declaration } = found;
	if (!isRubyConstant(found, [declaration.name]) || require_written.scopeOf(declaration)) return found;
	const path = fullPath(found);
	const running = new Set([file, ...entries]);
	const includes = [...running].flatMap((each) => each.facts.includes.filter(({ at }) => each !== file || declaration.branch || at > declaration.at));
	const changes = [...found.changes];
	for (const other of await withRequired(files, includes, running)) {
		for (const rival of declaredAt(require_place.placeOfFile(other), path)) if (rival.declaration !== declaration && !isSameLiteral(rival, found)) changes.push({
			file: other,
			at: rival.declaration.at,
			keys: []
		});
		for (const { name, at, keys } of other.facts.packageChanges ?? []) {
			const target = [name, ...keys];
			const length = target.indexOf(declaration.name) + 1;
			if (length > 0 && path.slice(-length).join() === target.slice(0, length).join()) changes.push({
				file: other,
				at,
				keys: target.slice(length)
			});
		}
	}
	return {
		...found,
		changes
	};
}
function isSameLiteral(a, b) {
	const isLiteral = ({ expression }) => /^(?:number|text|word)$/.test(expression?.kind ?? "");
	return isLiteral(a) && isLiteral(b) && require_place.codeAt(a) === require_place.codeAt(b);
}
var Search = class {
	files;
	use;
	wanted;
	#entered = new Set();
	#related;
	constructor(files, use, wanted) {
		this.files = files;
		this.use = use;
		this.wanted = wanted;
	}
	async resolve(from, [name = "", ...rest]) {
		const around = [...require_place.placesAround(from)].filter(({ scopes, declaration }) => {
			const scope = require_written.scopeOf(declaration);
			return scopes.length > 0 && scope?.role === "container" && scope.reach === "inside";
		});
		let place = name === "Object" ? require_place.placeOfFile(from.file) : await this.#only(this.#inReach(around, name));
		for (const [index, key] of rest.entries()) {
			if (!place || !require_written.scopeOf(place.declaration)) return place && {
				place,
				rest: rest.slice(index)
			};
			place = await this.#only(this.#inModule(place, key));
		}
		return place && {
			place,
			rest: []
		};
	}
	async #only(bindings) {
		let first;
		for await (const place of bindings) {
			const { file, declaration } = place;
			if (first && first.declaration !== declaration && !isSameLiteral(first, place)) throw new require_place.Uncertain();
			first ??= place;
			const isReached = !declaration.branch || require_written.holds(declaration.branch, this.use.expression?.span[0] ?? 0);
			if (require_written.scopeOf(declaration) || file === this.use.file && isReached) break;
		}
		return first;
	}
	async *#inReach(around, name) {
		for (const module of around) yield* this.#declared(module, name);
		for (const module of around.slice(0, 1)) yield* this.#inherited(module, name);
		yield* this.#declared(require_place.placeOfFile(this.use.file), name);
	}
	async *#inModule(module, name) {
		yield* this.#declared(module, name);
		yield* this.#inherited(module, name);
	}
	async *#inherited(module, name) {
		const path = fullPath(module);
		const key = [...path, name].join();
		if (this.#entered.has(key)) return;
		this.#entered.add(key);
		for (const file of new Set([module.file, ...await this.#filesFor(path)])) for (const opening of declaredAt(require_place.placeOfFile(file), path)) for (const written of require_written.scopeOf(opening.declaration)?.ancestors ?? []) {
			if (written.kind !== "name" || !this.#hasRun(file, written)) continue;
			const inside = {
				...opening,
				scopes: [...opening.scopes, opening.declaration]
			};
			const ancestor = (await this.resolve(inside, written.path))?.place;
			if (ancestor && require_written.scopeOf(ancestor.declaration)) yield* this.#inModule(ancestor, name);
		}
	}
	async *#declared(module, name) {
		const path = [...fullPath(module), name];
		const hasRun = ({ file, declaration, expression }) => expression?.kind === "scope" || this.#hasRun(file, declaration);
		yield* membersOf(module, name).filter(hasRun);
		yield* declaredAt(require_place.placeOfFile(this.use.file), path).filter(hasRun);
		for (const file of await this.#filesFor(path)) yield* declaredAt(require_place.placeOfFile(file), path).filter(hasRun);
	}
	#hasRun(file, { span }) {
		const { scopes, expression } = this.use;
		if (file !== this.use.file || !expression || span[1] <= expression.span[0]) return true;
		const local = scopes.flatMap((scope) => require_written.scopeOf(scope) ?? []).filter(require_written.isLocalScope);
		if (local.length > 0 && local.every(({ role }) => role === "block")) throw new require_place.Uncertain();
		return local.length > 0;
	}
	async #filesFor(path) {
		const { files, use } = this;
		this.#related ??= new Set([...await withRequired(files, use.file.facts.includes, [use.file]), ...await files.beside(use.file.path, this.wanted.at(-1) ?? "")]);
		const position = this.wanted.indexOf(path.at(-1) ?? "");
		const inner = position < 0 ? [] : [...path, ...this.wanted.slice(position + 1, -1)];
		const endings = [
			path,
			path.slice(0, -1),
			inner
		].filter(({ length }) => length > 0).map(fileNameOf);
		return [...this.#related, ...await require_lookAround.opened(files, await require_lookAround.pathsEndingInAny(files, endings))];
	}
};
function fileNameOf(module) {
	return `/${module.join("/").replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "_").toLowerCase()}.rb`;
}
async function withRequired(files, includes, known) {
	const found = new Set(known);
	const waiting = [...includes];
	for (const { files: exact, endings = [] } of waiting) {
		const possible = await Promise.all(endings.map((ending) => files.endingIn(`/${ending}`)));
		for (const file of await require_lookAround.opened(files, [...exact, ...possible.flat()])) {
			if (!found.has(file)) waiting.push(...file.facts.includes);
			found.add(file);
		}
	}
	return found;
}
function fullPath(place) {
	return require_place.pathOf(place).flatMap((name) => name.split("."));
}
function membersOf(owner, name) {
	return require_written.membersNamed(require_written.scopeOf(owner.declaration)?.members ?? [], name).filter((member) => require_written.scopeOf(member)?.role !== "function").map((member) => require_place.placeIn(owner, member));
}
function declaredAt(owner, [name = "", ...rest]) {
	if (rest.length === 0) return membersOf(owner, name);
	return [...membersOf(owner, name).flatMap((module) => declaredAt(module, rest)), ...membersOf(owner, [name, ...rest].join("."))];
}
// src/code/facts/modules/includesFor.ts
const FEW = 16;
const indexes = new WeakMap();
async function includesFor(files, includer, name) {
	const { includes } = includer.facts;
	if (includes.length < FEW) return includes;
	const index = await require_start.cached(indexes, includer, async () => {
		const byName = new Map();
		for (const include of includes) for (const each of new Set(await namesBehind(files, includer, include))) require_engine.addTo(byName, each, include);
		return byName;
	});
	return [...index.get(name) ?? [], ...index.get("*") ?? []].sort((a, b) => a.at - b.at);
}
async function namesBehind(files, includer, first) {
	const reached = new Set();
	const waiting = [[includer, first]];
	for (const [from, include] of waiting) {
		const file = await importedFile(files, from, include);
		if (include.endings || include.overrides && !file || reached.size > FEW) return ["*"];
		if (!file || reached.has(file)) continue;
		reached.add(file);
		for (const next of file.facts.includes) waiting.push([file, next]);
	}
	const names = [...reached].flatMap(({ facts: { root, packageChanges = [] } }) => namesIn(root).concat(packageChanges.map(({ name }) => name)));
	return names.some((name) => name.endsWith("*")) ? ["*"] : names;
}
function namesIn({ members }) {
	return members.flatMap(({ name, value }) => value?.kind === "scope" && value.reach === "outside" ? [name, ...namesIn(value)] : name);
}
// src/code/facts/evaluate/rivals.ts
function withOverrides(files, place) {
	return place.declaration.isShared ? withPackageChanges(files, place) : withRivals(files, place);
}
const changesAmong = require_start.oncePer((siblings) => siblings.flatMap((file) => file.facts.packageChanges?.map((change) => ({
	...change,
	file
})) ?? []));
async function withPackageChanges(files, place) {
	const { file: own, declaration } = place;
	const byImporters = await require_goPackage.changesByImporters(files, own, declaration.name);
	const bySiblings = changesAmong(await files.beside(own.path, declaration.name)).filter(({ name, file }) => name === declaration.name && file.path !== own.path && file.facts.package === own.facts.package);
	return {
		...place,
		changes: [
			...place.changes,
			...byImporters,
			...bySiblings
		]
	};
}
async function withRivals(files, place) {
	const { file, scopes, declaration } = place;
	if (!(scopes.length === 1 || file.facts.packageChanges?.some(({ at }) => at === declaration.at)) || file.facts.globals) return place;
	const rivals = [];
	const above = new BindingSearch(files, declaration.name, [file]);
	const below = new BindingSearch(files, declaration.name, [file]);
	for (const include of file.facts.includes) {
		const isBelow = include.at > declaration.at;
		const mayComeFirst = declaration.branch || declaration.isFallback && (!isBelow || include.branch);
		const mayReplace = isBelow && (include.overrides || declaration.isFallback);
		const mayAlter = include.overrides && file.facts.packageChanges;
		if (!mayComeFirst && !mayReplace && !mayAlter) continue;
		for (const binding of await (isBelow && !mayComeFirst ? below : above).through(file, include)) {
			const givesWay = binding.declaration?.isFallback && !binding.file.facts.package;
			const isAlteration = binding.file !== file && !binding.declaration;
			if (isAlteration && declaration.value?.kind === "unknown") continue;
			if (mayComeFirst || mayReplace && !givesWay || isAlteration) rivals.push(binding);
		}
	}
	return changedBy(rivals, place);
}
async function withIncluders({ files, entries }, place) {
	const { file, scopes, declaration } = place;
	if (scopes.length !== 1 || !declaration.isFallback) return place;
	const search = new BindingSearch(files, declaration.name, [file]);
	return changedBy((await inTurn([...entries].filter(({ facts }) => facts.includes.length > 0), (includer) => search.in(includer))).flat(), place);
}
async function assertUnset({ files, entries }, read, name) {
	const own = literalIn(read.file, read.expression);
	const search = new BindingSearch(files, name, []);
	for (const entry of [...entries, read.file]) for (const { file, at, declaration } of await search.in(entry)) if (declaration && file !== read.file && (!own || literalIn(file, declaration.value) !== own)) throw new require_place.Uncertain(`is not certain: ${name} is set at ${require_written.whereIn(file, at)}.`);
}
async function withChangesBy(files, includer, place) {
	if (place.scopes.length !== 1 || !includer.facts.packageChanges) return place;
	return changedBy((await new BindingSearch(files, place.declaration.name, [place.file]).in(includer)).filter(({ declaration }) => !declaration || declaration.isParameter), place);
}
async function maySetUnfollowed(files, includer, include, name) {
	if (!include.endings && !include.overrides) return false;
	return (await new BindingSearch(files, name, [includer, await importedFile(files, includer, include) ?? includer]).through(includer, include)).length > 0;
}
function changedBy(rivals, place) {
	const own = literalIn(place.file, place.declaration.value);
	const others = rivals.filter(({ file, declaration }) => own === void 0 || declaration?.changes?.length || literalIn(file, declaration?.value) !== own);
	return others.length > 0 ? {
		...place,
		changes: [...place.changes, ...others]
	} : place;
}
function literalIn(file, value) {
	const inner = value?.kind === "environment" ? value.fallback : value;
	const isLiteral = inner?.kind === "number" || inner?.kind === "text" || inner?.kind === "word";
	return value && isLiteral ? require_written.writtenAt(file, value.span) : void 0;
}
var BindingSearch = class {
	files;
	name;
	#seen;
	constructor(files, name, passedOver) {
		this.files = files;
		this.name = name;
		this.#seen = new Set(passedOver);
	}
	async in(file) {
		if (this.#seen.has(file)) return [];
		this.#seen.add(file);
		const { files, name } = this;
		const { root, packageChanges = [] } = file.facts;
		const isMeant = (change) => [name, name[0] + "*"].includes(change.name);
		const declared = require_written.declaredIn(root, name).map(({ declaration }) => declaration);
		const included = await inTurn(await includesFor(files, file, name), (each) => this.through(file, each));
		return [
			...declared.map((declaration) => ({
				file,
				at: declaration.at,
				keys: [],
				declaration
			})),
			...packageChanges.filter(isMeant).map(({ at, keys }) => ({
				file,
				at,
				keys
			})),
			...included.flat()
		];
	}
	async through(includer, include) {
		const { files, name } = this;
		const followed = await importedFile(files, includer, include);
		const bindings = followed ? await this.in(followed) : [];
		const others = (await inTurn(include.specifier !== void 0 && followed && followed.path === include.files[0] ? [] : include.endings ?? [], (ending) => pathsEndingIn(files, ending, name))).flat();
		for (const path of followed || !include.overrides ? [] : include.files) if ((await files.endingIn(`/${path}`)).includes(path)) others.push(path);
		for (const path of others) {
			const file = await files.open(path);
			if (file) bindings.push(...await this.in(file));
			else if (maySet(await files.read(path), name)) bindings.push({
				file: includer,
				at: include.at,
				keys: []
			});
		}
		return bindings;
	}
};
function maySet(text, name) {
	return text === void 0 || text.includes(name) || /(?:^|[;&|]|\bthen|\bdo)[ \t]*(?:\.|source) /m.test(text);
}
async function pathsEndingIn(files, ending, word) {
	const parts = ending.split(/\*+/);
	const end = parts.at(-1) ?? "";
	if (parts.length === 1) return files.endingIn(`/${ending}`);
	if (/^\*+\.\w+$/.test(ending)) return (await files.holding(end, word)).map(({ path }) => path);
	const pattern = new RegExp(`(?:^|/)${parts.map(require_start.escapeRegExp).join("[^/]*")}$`);
	return (await files.endingIn(end)).filter((path) => pattern.test(path));
}
// src/code/facts/evaluate/globals.ts
async function amongGlobals(route, found) {
	const { files, entries } = route;
	const { file, scopes, declaration } = found;
	if (!file.facts.globals) return withIncluders(route, found);
	if (found.expression !== declaration.value) return found;
	if (file.facts.globals === "constants") return withOtherOpenings(route, found);
	if (scopes.length !== 1) return found;
	const stylesheets = [...entries, file].filter(({ facts }) => facts.globals);
	for (const entry of declaration.isFallback ? stylesheets : []) {
		const configuration = await configurationOf(files, file, entry);
		if (configuration) return {
			...found,
			changes: [...found.changes, configuration]
		};
	}
	for (const entry of stylesheets) {
		const seesModules = entry === file && declaration.isFallback === true;
		const all = await bindingsOf(files, declaration.name, entry, seesModules);
		if (all.some(({ place }) => place.declaration === declaration)) return winnerOf(all, file);
	}
	return found;
}
function winnerOf(all, { facts }) {
	const { place: winner, doubt } = all.at(facts.globals === "last counts" ? -1 : 0);
	const changes = [...winner.changes, ...doubt ? [doubt] : []];
	if (facts.globals === "last counts") return {
		...winner,
		changes
	};
	const givesWay = mayBeNull(winner.declaration, winner.file.facts.root);
	for (const { place } of all.slice(1)) {
		const { file, declaration } = place;
		changes.push(...place.changes);
		if ((givesWay || !declaration.isFallback) && require_place.codeAt(place) !== require_place.codeAt(winner)) changes.push({
			file,
			at: declaration.at,
			keys: []
		});
	}
	return {
		...winner,
		changes
	};
}
function mayBeNull({ value, at }, top) {
	if (value?.kind !== "name") return value?.kind === "word" && value.text === "null";
	const source = require_written.membersNamed(top.members, value.path[0] ?? "").findLast((member) => member.at < at);
	return source !== void 0 && mayBeNull(source, top);
}
function plain(name) {
	return name.startsWith("$") ? name.replaceAll("_", "-") : name;
}
const topOf = require_start.oncePer(({ facts: { root } }) => {
	const byName = new Map();
	for (const member of root.members) require_engine.addTo(byName, plain(member.name), member);
	return {
		byName,
		modules: root.members.flatMap(({ value }) => value?.kind === "import" ? [value.files] : [])
	};
});
async function bindingsOf(files, name, file, seesModules, seen = new Set(), around = []) {
	if (seen.has(file)) return [];
	seen.add(file);
	const top = require_place.placeOfFile(file);
	const found = (topOf(file).byName.get(plain(name)) ?? []).map((member) => ({
		at: member.at,
		bindings: [{ place: require_place.placeIn(top, member) }]
	}));
	for (const include of file.facts.includes) {
		const { at, overrides, branch } = include;
		if (!overrides && !seesModules) continue;
		const sure = await require_lookAround.firstOf(files, include.files);
		const doubt = (branch || !sure) && { doubt: {
			file,
			at,
			keys: []
		} };
		const isNested = overrides && branch && file.facts.globals === "set once";
		for (const imported of sure ? [sure] : await onLoadPaths(files, file, include)) {
			const chain = [...around, file];
			const counting = (await bindingsOf(files, name, imported, true, branch ? new Set(chain) : seen, chain)).filter(({ place }) => !isNested || require_written.writtenAt(place.file, place.declaration.span).includes("!global"));
			found.push({
				at,
				bindings: counting.map((binding) => ({
					...binding,
					...doubt
				}))
			});
		}
	}
	return found.sort((a, b) => a.at - b.at).flatMap(({ bindings }) => bindings);
}
async function onLoadPaths(files, { path }, include) {
	const folder = require_start.parentOf(path);
	const endings = include.files.filter((each) => each.includes("}") || require_start.isWithin(folder, each)).map((each) => each.includes("}") ? each.replace(/.*\}/, "") : `/${each}`.slice(folder.length + (folder ? 1 : 0)));
	return require_lookAround.opened(files, await require_lookAround.pathsEndingInAny(files, endings));
}
async function configurationOf(files, module, file, seen = new Set(), passed) {
	if (file === module) return passed;
	if (seen.has(file)) return void 0;
	seen.add(file);
	const loads = [...file.facts.includes.map(({ files: paths, at, branch, overrides }) => ({
		paths,
		by: branch && !overrides ? {
			file,
			at,
			keys: []
		} : passed
	})), ...topOf(file).modules.map((paths) => ({
		paths,
		by: void 0
	}))];
	for (const { paths, by } of loads) {
		const loaded = await require_lookAround.firstOf(files, paths);
		const found = loaded && await configurationOf(files, module, loaded, seen, by);
		if (found) return found;
	}
}
Object.defineProperty(exports, "amongGlobals", {
	enumerable: true,
	get: function() {
		return amongGlobals;
	}
});
Object.defineProperty(exports, "assertUnset", {
	enumerable: true,
	get: function() {
		return assertUnset;
	}
});
Object.defineProperty(exports, "importedFile", {
	enumerable: true,
	get: function() {
		return importedFile;
	}
});
Object.defineProperty(exports, "inTurn", {
	enumerable: true,
	get: function() {
		return inTurn;
	}
});
Object.defineProperty(exports, "includesFor", {
	enumerable: true,
	get: function() {
		return includesFor;
	}
});
Object.defineProperty(exports, "isRubyConstant", {
	enumerable: true,
	get: function() {
		return isRubyConstant;
	}
});
Object.defineProperty(exports, "lookUpConstant", {
	enumerable: true,
	get: function() {
		return lookUpConstant;
	}
});
Object.defineProperty(exports, "mayBeNull", {
	enumerable: true,
	get: function() {
		return mayBeNull;
	}
});
Object.defineProperty(exports, "maySetUnfollowed", {
	enumerable: true,
	get: function() {
		return maySetUnfollowed;
	}
});
Object.defineProperty(exports, "withChangesBy", {
	enumerable: true,
	get: function() {
		return withChangesBy;
	}
});
Object.defineProperty(exports, "withOverrides", {
	enumerable: true,
	get: function() {
		return withOverrides;
	}
});
