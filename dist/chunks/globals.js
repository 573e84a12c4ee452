const require_engine = require("./engine.js");
const require_project = require("./project.js");
const require_start = require("./start.js");
const require_classFile = require("./classFile.js");
const require_goPackage = require("./goPackage.js");
const require_scopes = require("./scopes.js");
const require_written = require("./written.js");
const require_limits = require("./limits.js");
const require_value = require("./value.js");
// src/code/facts/modules/cHeader.ts
async function cHeader(files, name, nearby) {
	const named = await files.endingIn(`/${name}`);
	const path = nearby.find((each) => named.includes(each)) ?? (named.length === 1 ? named[0] : void 0);
	return path === void 0 ? void 0 : files.open(path);
}
// src/code/facts/modules/phpClass.ts
async function phpClass(files, from, fullName, likely) {
	const parts = fullName.split("\\");
	const [name, namespace] = [parts.pop() ?? "", parts.join("\\")];
	const declared = (file) => require_scopes.declaredIn(file.facts.root, name).map((each) => each.declaration);
	const homesAmong = async (paths) => (await Promise.all(paths.map((path) => files.open(path)))).filter((file) => file !== void 0).filter((file) => file.facts.package === namespace && declared(file).some(require_scopes.scopeOf));
	const [near] = await homesAmong(likely);
	if (near) return near;
	const endings = new Set([`/${name}.php`, `/${name.replaceAll("_", "/")}.php`]);
	const [only, ...others] = await homesAmong((await Promise.all([...endings].map((ending) => files.endingIn(ending)))).flat());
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
	return require_scopes.membersNamed(owner?.facts.root.members ?? [], name).some(({ value }) => !(value?.kind === "import" && itself.some((end) => value.specifier?.endsWith(end))));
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
	if (specifier !== void 0) {
		if (/^c(?:pp)?$/.test(require_engine.languageOf(from.path)?.name ?? "")) return cHeader(files, specifier, paths);
		if (/\.py\w?$/.test(from.path)) return pythonModule(files, from.path, specifier);
		if (from.path.endsWith(".go")) return require_goPackage.goPackage(files, from.path, specifier);
		if (/\.(?:java|kts?)$/.test(from.path)) return require_classFile.classFile(files, from, specifier);
		if (require_engine.languageOf(from.path)?.name === "php") return phpClass(files, from, specifier, paths);
		const path = await (await Promise.resolve().then(() => require("./scriptModule.js"))).scriptModule(files, from.path, specifier);
		return path === void 0 ? void 0 : files.open(path);
	}
	return firstOf(files, paths);
}
async function firstOf(files, paths) {
	for (const path of paths) {
		const file = await files.open(path);
		if (file) return file;
	}
}
async function opened(files, paths) {
	return (await Promise.all(paths.map((path) => files.open(path)))).filter((file) => file !== void 0);
}
// src/code/facts/evaluate/place.ts
function placeOfFile(file) {
	const value = {
		...file.facts.root,
		span: [0, file.text.length]
	};
	return {
		file,
		scopes: [],
		declaration: {
			name: "",
			at: 0,
			span: value.span,
			value
		},
		expression: value,
		changes: [],
		depth: 0
	};
}
function placeOf(declaration, scopes, from) {
	const { file, depth } = from;
	const changes = declaration.changes?.map((change) => ({
		...change,
		file
	})) ?? [];
	return {
		file,
		scopes,
		declaration,
		expression: declaration.value,
		changes,
		depth
	};
}
const scopesAmong = require_project.oncePer((members) => members.filter(require_scopes.scopeOf));
function placeAround(file, declaration) {
	const top = placeOfFile(file);
	const holds = ({ span }) => span[0] <= declaration.at && declaration.at < span[1];
	const scopes = [];
	let scope = top.declaration;
	for (; scope; scope = scopesAmong(require_scopes.scopeOf(scope)?.members ?? []).find(holds)) scopes.push(scope);
	return placeOf(declaration, scopes, top);
}
function partOf(place, expression) {
	return {
		...place,
		expression,
		changes: []
	};
}
function reachedFrom(from, target) {
	if (from.depth >= require_limits.FACT_LIMITS.references) throw new require_value.Uncertain(`depends on itself, or on a chain of more than ${require_limits.FACT_LIMITS.references} names, at ${require_written.whereIn(from.file, from.declaration.at)}.`);
	return {
		...target,
		changes: [...from.changes, ...target.changes],
		depth: from.depth + 1
	};
}
function asMember(owner, key, member) {
	const inherited = owner.changes.flatMap(({ keys: [first, ...keys], ...change }) => first === key || first === "*" ? {
		...change,
		keys
	} : []);
	return {
		...member,
		changes: [...member.changes, ...inherited]
	};
}
function assertSettled({ file, declaration, expression, changes }, whole) {
	const { name, at, isBroken } = declaration;
	if (isBroken) throw new require_value.Uncertain(`rests on code that cannot be parsed, at ${require_written.whereIn(file, at)}.`);
	const hasMembers = expression?.kind !== "number";
	const change = changes.find(({ keys }) => whole && hasMembers || keys.length === 0);
	if (change) throw new require_value.Uncertain(`is not certain: ${name || "its value"} is set at ${require_written.whereIn(file, at)} and ${require_written.whereIn(change.file, change.at)}. Give the value a name that is set once.`);
}
// src/code/facts/evaluate/constants.ts
function isRubyConstant({ file }, [name = ""]) {
	return file.facts.globals === "constants" && /^\p{Lu}/u.test(name);
}
async function lookUpConstant(files, use, path) {
	const match = await new Search(files, use, path).resolve(use, path);
	if (!match) throw new require_value.Uncertain();
	return match;
}
async function withOtherOpenings(files, entries, found) {
	const { file, declaration } = found;
	if (!isRubyConstant(found, [declaration.name]) || require_scopes.scopeOf(declaration)) return found;
	const path = fullPath(found);
	const running = new Set([file, ...entries]);
	const includes = [...running].flatMap((each) => each.facts.includes.filter(({ at }) => each !== file || declaration.branch || at > declaration.at));
	const changes = [...found.changes];
	for (const other of await withRequired(files, includes, running)) {
		for (const rival of declaredAt(other, path)) if (rival.declaration !== declaration && !isSameLiteral(rival, found)) changes.push({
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
	const [first, second] = [a, b].map(({ file, expression }) => expression && /^(?:number|text|word)$/.test(expression.kind) ? require_written.writtenAt(file, expression.span) : void 0);
	return first !== void 0 && first === second;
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
		const around = from.scopes.flatMap((declaration, level) => {
			const scope = require_scopes.scopeOf(declaration);
			return level > 0 && scope?.role === "container" && scope.reach === "inside" ? placeOf(declaration, from.scopes.slice(0, level), from) : [];
		});
		let place = name === "Object" ? placeOfFile(from.file) : await this.#only(this.#inReach(around, name));
		for (const [index, key] of rest.entries()) {
			if (!place || !require_scopes.scopeOf(place.declaration)) return place && {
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
			if (first && first.declaration !== declaration && !isSameLiteral(first, place)) throw new require_value.Uncertain();
			first ??= place;
			const [start, end] = declaration.branch ?? [0, Number.POSITIVE_INFINITY];
			const at = this.use.expression?.span[0] ?? 0;
			if (require_scopes.scopeOf(declaration) || file === this.use.file && start <= at && at < end) break;
		}
		return first;
	}
	async *#inReach(around, name) {
		for (const module of around.toReversed()) yield* this.#declared(module, name);
		for (const module of around.slice(-1)) yield* this.#inherited(module, name);
		yield* this.#declared(placeOfFile(this.use.file), name);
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
		for (const file of new Set([module.file, ...await this.#filesFor(path)])) for (const opening of declaredAt(file, path)) for (const written of require_scopes.scopeOf(opening.declaration)?.ancestors ?? []) {
			if (written.kind !== "name" || !this.#hasRun(file, written)) continue;
			const inside = {
				...opening,
				scopes: [...opening.scopes, opening.declaration]
			};
			const ancestor = (await this.resolve(inside, written.path))?.place;
			if (ancestor && require_scopes.scopeOf(ancestor.declaration)) yield* this.#inModule(ancestor, name);
		}
	}
	async *#declared(module, name) {
		const path = [...fullPath(module), name];
		const hasRun = ({ file, declaration, expression }) => expression?.kind === "scope" || this.#hasRun(file, declaration);
		yield* membersOf(module, name).filter(hasRun);
		yield* declaredAt(this.use.file, path).filter(hasRun);
		for (const file of await this.#filesFor(path)) yield* declaredAt(file, path).filter(hasRun);
	}
	#hasRun(file, { span }) {
		const { scopes, expression } = this.use;
		if (file !== this.use.file || !expression || span[1] <= expression.span[0]) return true;
		const local = scopes.flatMap((scope) => require_scopes.scopeOf(scope) ?? []).filter(require_scopes.isLocalScope);
		if (local.length > 0 && local.every(({ role }) => role === "block")) throw new require_value.Uncertain();
		return local.length > 0;
	}
	async #filesFor(path) {
		const { files, use } = this;
		this.#related ??= new Set([...await withRequired(files, use.file.facts.includes, [use.file]), ...await files.beside(use.file.path, this.wanted.at(-1) ?? "")]);
		const named = [];
		const position = this.wanted.indexOf(path.at(-1) ?? "");
		const inner = position < 0 ? [] : [...path, ...this.wanted.slice(position + 1, -1)];
		for (const module of [
			path,
			path.slice(0, -1),
			inner
		]) if (module.length > 0) named.push(...await files.endingIn(`/${fileNameOf(module)}`));
		return [...this.#related, ...await opened(files, named)];
	}
};
function fileNameOf(module) {
	return `${module.join("/").replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "_").toLowerCase()}.rb`;
}
async function withRequired(files, includes, known) {
	const found = new Set(known);
	const waiting = [...includes];
	for (const { files: exact, endings = [] } of waiting) {
		const possible = await Promise.all(endings.map((ending) => files.endingIn(`/${ending}`)));
		for (const file of await opened(files, [...exact, ...possible.flat()])) {
			if (!found.has(file)) waiting.push(...file.facts.includes);
			found.add(file);
		}
	}
	return found;
}
function fullPath({ scopes, declaration }) {
	return [...scopes, declaration].flatMap(({ name }) => name ? name.split(".") : []);
}
function membersOf(owner, name) {
	return require_scopes.membersNamed(require_scopes.scopeOf(owner.declaration)?.members ?? [], name).filter((member) => require_scopes.scopeOf(member)?.role !== "function").map((member) => placeOf(member, [...owner.scopes, owner.declaration], owner));
}
function declaredAt(file, path) {
	const within = (owner, [name = "", ...rest]) => rest.length === 0 ? membersOf(owner, name) : [...membersOf(owner, name).flatMap((module) => within(module, rest)), ...membersOf(owner, [name, ...rest].join("."))];
	return within(placeOfFile(file), path);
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
async function withRivals(files, place) {
	const { file, scopes, declaration } = place;
	if (!(scopes.length === 1 || file.facts.packageChanges?.some(({ at }) => at === declaration.at)) || file.facts.globals) return place;
	const rivals = [];
	const [seenAbove, seenBelow] = [new Set([file]), new Set([file])];
	for (const include of file.facts.includes) {
		const isBelow = include.at > declaration.at;
		const mayComeFirst = declaration.branch || declaration.isFallback && (!isBelow || include.branch);
		const mayReplace = isBelow && (include.overrides || declaration.isFallback);
		const mayAlter = include.overrides && file.facts.packageChanges;
		if (!mayComeFirst && !mayReplace && !mayAlter) continue;
		const seen = isBelow && !mayComeFirst ? seenBelow : seenAbove;
		for (const binding of await bindingsThrough(files, file, include, declaration.name, seen)) {
			const givesWay = binding.declaration?.isFallback && !binding.file.facts.package;
			const isAlteration = binding.file !== file && !binding.declaration;
			if (isAlteration && declaration.value?.kind === "unknown") continue;
			if (mayComeFirst || mayReplace && !givesWay || isAlteration) rivals.push(binding);
		}
	}
	return changedBy(rivals, place);
}
async function withIncluders(files, entries, place) {
	const { file, scopes, declaration } = place;
	if (scopes.length !== 1 || !declaration.isFallback) return place;
	const seen = new Set([file]);
	const rivals = [];
	for (const entry of entries) if (entry.facts.includes.length > 0) rivals.push(...await bindingsIn(files, entry, declaration.name, seen));
	return changedBy(rivals, place);
}
async function assertUnset(files, entries, { file, expression }, name) {
	const own = literalIn(file, expression);
	const seen = new Set();
	for (const entry of [...entries, file]) for (const { file: other, at, declaration } of await bindingsIn(files, entry, name, seen)) if (declaration && other !== file && (!own || literalIn(other, declaration.value) !== own)) throw new require_value.Uncertain(`is not certain: ${name} is set at ${require_written.whereIn(other, at)}.`);
}
async function withChangesBy(files, includer, place) {
	if (place.scopes.length !== 1 || !includer.facts.packageChanges) return place;
	return changedBy((await bindingsIn(files, includer, place.declaration.name, new Set([place.file]))).filter(({ declaration }) => !declaration || declaration.isParameter), place);
}
async function maySetUnfollowed(files, includer, include, name) {
	if (!include.endings && !include.overrides) return false;
	const followed = await importedFile(files, includer, include);
	return (await bindingsThrough(files, includer, include, name, new Set(followed ? [includer, followed] : [includer]))).length > 0;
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
async function bindingsIn(files, file, name, seen) {
	if (seen.has(file)) return [];
	seen.add(file);
	const { root, packageChanges = [] } = file.facts;
	const isMeant = (change) => [name, name[0] + "*"].includes(change.name);
	const bindings = [...require_scopes.declaredIn(root, name).map(({ declaration }) => ({
		file,
		at: declaration.at,
		keys: [],
		declaration
	})), ...packageChanges.filter(isMeant).map(({ at, keys }) => ({
		file,
		at,
		keys
	}))];
	for (const include of await includesFor(files, file, name)) bindings.push(...await bindingsThrough(files, file, include, name, seen));
	return bindings;
}
async function bindingsThrough(files, includer, include, name, seen) {
	const followed = await importedFile(files, includer, include);
	const bindings = followed ? await bindingsIn(files, followed, name, seen) : [];
	const others = [];
	const isFirstChoice = include.specifier !== void 0 && followed && followed.path === include.files[0];
	for (const ending of isFirstChoice ? [] : include.endings ?? []) others.push(...await pathsEndingIn(files, ending, name));
	for (const path of followed || !include.overrides ? [] : include.files) if ((await files.endingIn(`/${path}`)).includes(path)) others.push(path);
	for (const path of others) {
		const file = await files.open(path);
		if (file) bindings.push(...await bindingsIn(files, file, name, seen));
		else if (maySet(await files.read(path), name)) bindings.push({
			file: includer,
			at: include.at,
			keys: []
		});
	}
	return bindings;
}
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
async function amongGlobals(files, entries, found) {
	const { file, scopes, declaration } = found;
	if (!file.facts.globals) return withIncluders(files, entries, found);
	if (found.expression !== declaration.value) return found;
	if (file.facts.globals === "constants") return withOtherOpenings(files, entries, found);
	if (scopes.length !== 1) return found;
	const stylesheets = [...entries, file].filter(({ facts }) => facts.globals);
	for (const entry of declaration.isFallback ? stylesheets : []) {
		const configuration = await configurationOf(file, entry, files, new Set());
		if (configuration) return {
			...found,
			changes: [...found.changes, configuration]
		};
	}
	for (const entry of stylesheets) {
		const seesModules = entry === file && declaration.isFallback === true;
		const all = await bindingsOf(declaration.name, entry, files, new Set(), seesModules);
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
		if ((givesWay || !declaration.isFallback) && written(place) !== written(winner)) changes.push({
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
	const source = require_scopes.membersNamed(top.members, value.path[0] ?? "").findLast((member) => member.at < at);
	return source !== void 0 && mayBeNull(source, top);
}
function written({ file, declaration }) {
	return require_written.writtenAt(file, (declaration.value ?? declaration).span);
}
function plain(name) {
	return name.startsWith("$") ? name.replaceAll("_", "-") : name;
}
const topOf = require_project.oncePer(({ facts: { root } }) => {
	const byName = new Map();
	for (const member of root.members) require_engine.addTo(byName, plain(member.name), member);
	return {
		byName,
		modules: root.members.flatMap(({ value }) => value?.kind === "import" ? [value.files] : [])
	};
});
async function bindingsOf(name, file, files, seen, seesModules, around = []) {
	if (seen.has(file)) return [];
	seen.add(file);
	const top = placeOfFile(file);
	const found = (topOf(file).byName.get(plain(name)) ?? []).map((member) => ({
		at: member.at,
		bindings: [{ place: placeOf(member, [top.declaration], top) }]
	}));
	for (const include of file.facts.includes) {
		const { at, overrides, branch } = include;
		if (!overrides && !seesModules) continue;
		const sure = await firstOf(files, include.files);
		const doubt = (branch || !sure) && { doubt: {
			file,
			at,
			keys: []
		} };
		const isNested = overrides && branch && file.facts.globals === "set once";
		for (const imported of sure ? [sure] : await onLoadPaths(files, file, include)) {
			const counting = (await bindingsOf(name, imported, files, branch ? new Set([...around, file]) : seen, true, [...around, file])).filter(({ place }) => !isNested || require_written.writtenAt(place.file, place.declaration.span).includes("!global"));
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
	return opened(files, (await Promise.all(endings.map((ending) => files.endingIn(ending)))).flat());
}
async function configurationOf(module, file, files, seen, passed) {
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
		const loaded = await firstOf(files, paths);
		const found = loaded && await configurationOf(module, loaded, files, seen, by);
		if (found) return found;
	}
}
Object.defineProperty(exports, "amongGlobals", {
	enumerable: true,
	get: function() {
		return amongGlobals;
	}
});
Object.defineProperty(exports, "asMember", {
	enumerable: true,
	get: function() {
		return asMember;
	}
});
Object.defineProperty(exports, "assertSettled", {
	enumerable: true,
	get: function() {
		return assertSettled;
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
Object.defineProperty(exports, "partOf", {
	enumerable: true,
	get: function() {
		return partOf;
	}
});
Object.defineProperty(exports, "placeAround", {
	enumerable: true,
	get: function() {
		return placeAround;
	}
});
Object.defineProperty(exports, "placeOf", {
	enumerable: true,
	get: function() {
		return placeOf;
	}
});
Object.defineProperty(exports, "placeOfFile", {
	enumerable: true,
	get: function() {
		return placeOfFile;
	}
});
Object.defineProperty(exports, "reachedFrom", {
	enumerable: true,
	get: function() {
		return reachedFrom;
	}
});
Object.defineProperty(exports, "withChangesBy", {
	enumerable: true,
	get: function() {
		return withChangesBy;
	}
});
Object.defineProperty(exports, "withRivals", {
	enumerable: true,
	get: function() {
		return withRivals;
	}
});
