const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_evaluator = require("./evaluator.js");
const require_place = require("./place.js");
const require_globals = require("./globals.js");
const require_written = require("./written.js");
const require_showValue = require("./showValue.js");
const require_limits = require("./limits.js");
const require_steps = require("./steps.js");
const require_credentials = require("./credentials.js");
const require_project = require("./project.js");
const require_scanComments = require("./scanComments.js");
const require_tagArgument = require("./tagArgument.js");
// src/code/facts/modules/holdingWord.ts
const SEARCHES_BEFORE_INDEX = 100;
const searchesOf = require_start.oncePer((files) => ({
	count: 0,
	index: require_project.once(() => {
		const holders = new Map();
		for (const [position, { text }] of files.entries()) for (const word of new Set(text.match(/\w+/g))) require_engine.addTo(holders, word, position);
		return {
			holders,
			words: ` ${[...holders.keys()].join(" ")} `
		};
	})
}));
function holdingWord(files, wanted) {
	const searches = searchesOf(files);
	const part = wanted.match(/\w+/g)?.at(-1);
	const holds = ({ text }) => text.includes(wanted);
	if (!part || searches.count++ < SEARCHES_BEFORE_INDEX) return files.filter(holds);
	const { holders, words } = searches.index();
	const positions = new Set();
	for (let at = words.indexOf(part); at !== -1; at = words.indexOf(part, at + 1)) {
		const word = words.slice(words.lastIndexOf(" ", at) + 1, words.indexOf(" ", at));
		for (const position of holders.get(word) ?? []) positions.add(position);
	}
	return [...positions].sort((a, b) => a - b).map((position) => files[position]).filter(holds);
}
// src/engine/extract/tags/tagFiles.ts
const codeFiles = new WeakMap();
const isLegacy = require_start.oncePer(({ bytes }) => require_project.encodingOf(bytes) === "legacy");
const searchesIn = require_start.oncePer((_files) => new Map());
var TagFiles = class TagFiles {
	library;
	prefersSettings;
	used = new Set();
	constructor(library, prefersSettings = false) {
		this.library = library;
		this.prefersSettings = prefersSettings;
	}
	async text(written) {
		const file = await (written === void 0 ? this.library.own() : this.library.named(written));
		if (!("fault" in file) && isLegacy(file)) this.used.add(file);
		return file;
	}
	async code(written) {
		return this.parsed(await this.text(written));
	}
	async parsed(file) {
		if ("fault" in file) return file;
		if (isLegacy(file)) this.used.add(file);
		const facts = await file.facts();
		if (typeof facts === "string") return { fault: `cannot be read: ${facts}` };
		return require_start.cached(codeFiles, file, () => ({
			path: file.path,
			text: file.text,
			facts
		}));
	}
	async open(path) {
		const code = await this.parsed(await this.library.at(path));
		return "fault" in code ? void 0 : code;
	}
	async read(path) {
		const file = await this.library.at(path);
		return "fault" in file ? void 0 : file.text;
	}
	async beside(path, word) {
		return this.#withWord(await this.library.beside(path), word);
	}
	endingIn(suffix) {
		return this.library.endingIn(suffix);
	}
	async holding(suffix, word) {
		return this.#withWord(await this.library.allEndingIn(suffix), word);
	}
	async #withWord(files, word) {
		const { found, used } = await require_start.cached(searchesIn(files), word, async () => {
			const search = new TagFiles(this.library);
			const found = [];
			for (const file of holdingWord(files, word)) {
				const code = await search.parsed(file);
				if (!("fault" in code)) found.push(code);
			}
			return {
				found,
				used: search.used
			};
		});
		for (const file of used) this.used.add(file);
		return found;
	}
};
// src/code/facts/findSetting.ts
function settingsAt(files, place, columns = []) {
	const { file, declaration } = place;
	const scope = require_written.scopeOf(declaration);
	const group = scope && file.facts.settings?.find(({ at }) => at === declaration.at);
	if (!group) return place;
	const isAskedFor = files.prefersSettings || columns.some(({ key }) => key === "variable");
	const hasValues = scope.members.some(({ value }) => value && value.kind !== "scope");
	return isAskedFor || !hasValues ? placeOfGroup(file, group) : place;
}
function placeOfGroup(file, group) {
	const top = require_place.placeOfFile(file);
	const around = require_written.membersNamed(file.facts.root.members, group.name).filter((each) => each.at === group.at && require_written.scopeOf(each)?.role === "function");
	return require_place.placeOf(group, [top.declaration, ...around], top);
}
function settingsNamed(file, name) {
	const alike = settingsIn(file).get(lastPart(name)) ?? [];
	const byField = alike.filter(({ path }) => `.${path}`.endsWith(`.${name}`));
	const outermost = byField.filter(({ path }) => path === name || path.slice(path.indexOf(".") + 1) === name);
	return [
		alike.filter(({ variable }) => variable === name),
		outermost,
		byField
	].find((fits) => fits.length > 0) ?? [];
}
function settingNames(file) {
	return [...settingsIn(file).values()].flat().flatMap(({ path, variable }) => variable ? [path, variable] : path);
}
function lastPart(path) {
	return path.slice(path.lastIndexOf(".") + 1);
}
const settingsIn = require_start.oncePer((file) => {
	const found = new Map();
	const read = new Set(file.facts.environment.map(({ name, at }) => `${name} ${at}`));
	const addMembers = (owner, ownerPath) => {
		if (owner.expression?.kind !== "record" && owner.expression?.kind !== "list") return;
		for (const [index, declaration] of owner.expression.members.entries()) {
			const place = require_place.placeIn(owner, declaration);
			const path = `${ownerPath}.${keyOf(declaration) || index}`;
			const written = declaration.isSetting ? partNamed(declaration, "variable")?.value : void 0;
			const variable = written?.kind === "text" && read.has(`${written.text} ${declaration.at}`) ? written.text : void 0;
			for (const key of new Set([lastPart(path), variable])) if (key) require_engine.addTo(found, key, {
				path,
				variable,
				place
			});
			addMembers(place, path);
		}
	};
	for (const group of file.facts.settings ?? []) addMembers(placeOfGroup(file, group), group.name);
	return found;
});
function partNamed({ value }, name) {
	return value?.kind === "record" ? value.members.find((member) => keyOf(member) === name) : void 0;
}
function keyOf({ name, key }) {
	return key?.kind === "text" ? key.text : name;
}
function defaultAt({ place, variable = "" }, asFallback) {
	const { declaration } = place;
	const { name, at, span } = declaration;
	const own = declaration.isSetting ? {
		...partNamed(declaration, "default"),
		name,
		at,
		span
	} : declaration;
	const fallback = own.value;
	const value = asFallback && fallback && {
		kind: "environment",
		variable,
		fallback,
		span: fallback.span
	};
	return require_place.placeOf(value ? {
		...own,
		value
	} : own, place.scopes, place);
}
// src/code/facts/findCited.ts
const PREFERENCES = [
	({ isInner }) => !isInner,
	({ isLocal }) => !isLocal,
	({ path }, wanted) => path === wanted,
	({ keys, path }, wanted) => path === wanted && keys.length === 0,
	({ declaration }) => declaration.value !== void 0,
	({ declaration }) => !declaration.isGetter
];
async function findCited(evaluator, file, name, wantsScope = false) {
	const declared = await findDeclared(evaluator, file, name, wantsScope);
	const fits = settingsNamed(file, name);
	const [first] = fits;
	if (!first) return declared ?? namesNothing(file, name.replaceAll("::", "."), wantsScope);
	const { files, takesFallbacks } = evaluator;
	if (declared && "fault" in declared) {
		if (first.variable !== name) return declared;
	} else if (declared) {
		const { place } = declared;
		const isField = place.file === file && fits.some((fit) => fit.place.declaration.at === place.declaration.at);
		if (wantsScope || !isField || !(files.prefersSettings || takesFallbacks)) return declared;
	}
	const codeOf = (fit) => {
		const { expression } = defaultAt(fit, false);
		return expression && file.text.slice(...expression.span);
	};
	const other = fits.find((fit) => codeOf(fit) !== codeOf(first));
	if (other) return fitsBoth(file, [first.place, other.place], `Write ${first.path} or ${other.path}.`);
	const places = fits.map((fit) => wantsScope ? fit.place : defaultAt(fit, takesFallbacks));
	return {
		place: places.find(({ changes }) => changes.length > 0) ?? places[0],
		route: "inner"
	};
}
function fitsBoth(file, both, advice) {
	return { fault: `fits ${both.map(({ declaration }) => require_written.whereIn(file, declaration.at)).join(" and ")}. ${advice}` };
}
function namesNothing(file, wanted, wantsScope) {
	return {
		namesNothing: true,
		get fault() {
			const depth = wanted.split(".").length;
			const near = [...candidatesIn(file).flatMap((each) => canCite(each, wantsScope) ? each.path : []), ...settingNames(file)].map((path) => path.split(".").slice(-depth).join("."));
			return `names nothing in ${require_start.nameOf(file.path)}.${require_engine.didYouMean(wanted, near)}`;
		}
	};
}
function canCite({ declaration, path }, wantsScope) {
	return (wantsScope || declaration.value?.kind !== "scope") && !/\bthis\./.test(path);
}
async function findDeclared(evaluator, file, name, wantsScope) {
	evaluator.entries.add(file);
	const wanted = name.replaceAll("::", ".");
	const isCitable = (candidate) => canCite(candidate, wantsScope);
	const fits = bestFits(endingLike(file, wanted).filter(isCitable), wanted);
	const [first] = fits;
	const mayBeMerged = first?.path !== wanted && /\.ya?ml$/i.test(file.path);
	const keys = ["default", ...wanted.split(".")];
	const merged = mayBeMerged && await require_place.ifCertain(evaluator.memberAt(require_place.placeOfFile(file), keys));
	if (merged) return {
		place: merged,
		route: "inner"
	};
	const isSameLocal = (fit) => !wantsScope && fit.isLocal && fit.shortPath === first?.shortPath && require_showValue.literalValue(fit.declaration.value) !== void 0 && spelling(fit) === spelling(first);
	const other = fits.find((fit) => fit.path !== first?.path && !isSameLocal(fit));
	if (first && other) return fitsBoth(file, [first, other], `Write ${first.path} or ${other.path}.`);
	const twin = fits.find(({ owner }) => owner.scopes.at(-1) !== first?.owner.scopes.at(-1));
	if (first && twin && !wantsScope && spelling(first) !== spelling(twin)) return fitsBoth(file, [first, twin], "Give the value a name that is set once.");
	const cited = await require_place.attempt(async () => first ? {
		place: await placeOfCandidate(evaluator, first),
		route: first.isInner ? "inner" : "direct"
	} : byWorkingOut(evaluator, file, wanted.split(".")));
	if (!(cited instanceof require_place.Uncertain)) return cited;
	if (first) return { fault: cited.report ?? `is not certain at ${require_written.whereIn(file, first.declaration.at)}.` };
	const fitsLoosely = ({ shortPath, declaration }) => shortPath.endsWith(`.${wanted}`) && endsIn(wanted, declaration.name);
	const [loose, ...rivals] = endingLike(file, wanted.slice(wanted.lastIndexOf(".") + 1)).filter(isCitable).filter(fitsLoosely);
	return loose && loose.path !== wanted && rivals.length === 0 ? findDeclared(evaluator, file, loose.path, wantsScope) : void 0;
}
function spelling({ owner, declaration: { value } }) {
	return value && owner.file.text.slice(...value.span);
}
function bestFits(all, wanted) {
	let fits = all.filter(({ path }) => endsIn(path, wanted));
	if (fits.length === 0) fits = all.filter(({ path }) => endsIn(path.replace(/(?<=^|\.)(?:[$@]|--)/g, ""), wanted));
	return preferring(fits, wanted);
}
function endsIn(path, wanted) {
	return path === wanted || path.endsWith(`.${wanted}`);
}
function preferring(all, wanted) {
	let fits = all;
	for (const isPreferred of PREFERENCES) {
		const preferred = fits.filter((candidate) => isPreferred(candidate, wanted));
		if (preferred.length > 0) fits = preferred;
	}
	return fits;
}
async function placeOfCandidate(evaluator, { owner, keys }) {
	return evaluator.memberAt(await placeOfOwner(evaluator, owner), keys);
}
async function placeOfOwner(evaluator, owner) {
	return require_globals.amongGlobals(evaluator, await require_globals.withOverrides(evaluator.files, owner));
}
async function byWorkingOut(evaluator, file, path) {
	const top = require_place.placeOfFile(file);
	for (let length = path.length - 1; length > 0; length--) {
		const start = path.slice(0, length).join(".");
		const [owner, ...others] = bestFits(endingLike(file, start), start);
		if (!owner || others.length > 0 || owner.declaration.value?.kind === "scope") continue;
		const place = await evaluator.memberAt(await placeOfCandidate(evaluator, owner), path.slice(length));
		return {
			place,
			route: place.file === file ? "inner" : "other file"
		};
	}
	const atEnd = {
		...top,
		scopes: [top.declaration],
		expression: void 0
	};
	const { place, rest } = await require_evaluator.lookUp(evaluator.files, atEnd, path);
	if (place.file === file) throw new require_place.Uncertain();
	const counting = await require_globals.amongGlobals({
		files: evaluator.files,
		entries: [file]
	}, place);
	return {
		place: await evaluator.memberAt(counting, rest),
		route: "other file"
	};
}
const splits = new WeakMap();
function endingLike(file, name) {
	const partsOf = (path) => path.replace(/(?<=^|\.)[$@#-]+/g, "").split(".").reverse();
	return partsOf(name).reduce((alike, part, depth) => {
		return require_start.cached(splits, alike, () => {
			const byPart = new Map();
			for (const candidate of alike) require_engine.addTo(byPart, partsOf(candidate.path)[depth], candidate);
			return byPart;
		}).get(part) ?? [];
	}, candidatesIn(file));
}
const candidatesIn = require_start.oncePer((file) => {
	const found = [];
	const owner = require_place.placeOfFile(file);
	addMembers({
		path: "",
		shortPath: "",
		owner,
		keys: [],
		isLocal: false,
		isInner: false,
		declaration: owner.declaration
	}, found);
	return found;
});
function addMembers(parent, found) {
	const { value } = parent.declaration;
	if (!value || !("members" in value)) return;
	const hasSpread = value.members.some(({ isSpread }) => isSpread);
	for (const [index, declaration] of value.members.entries()) {
		const name = declaration.name || (value.kind === "list" && !hasSpread ? String(index) : "");
		if (declaration.isParameter || !name && value.kind !== "scope") continue;
		const isNamed = name !== "" && !declaration.isDefault;
		const path = isNamed ? [parent.path, name].filter(Boolean).join(".") : parent.path;
		const isOptional = !declaration.name || require_written.scopeOf(declaration)?.role === "function";
		const shortPath = isNamed && !isOptional ? `${parent.shortPath}.${name}` : parent.shortPath;
		const { owner, keys } = parent;
		const candidate = {
			...parent,
			path,
			shortPath,
			declaration
		};
		if (value.kind === "scope") {
			candidate.owner = require_place.placeOf(declaration, [...owner.scopes, owner.declaration], owner);
			candidate.isLocal ||= require_written.isLocalScope(value);
		} else {
			candidate.keys = [...keys, name];
			candidate.isInner ||= value.kind !== "record";
		}
		if (isNamed) found.push(candidate);
		addMembers(candidate, found);
	}
}
// src/code/facts/environment/library.ts
const word = (text) => ({
	kind: "word",
	text
});
const text = (content) => ({
	kind: "text",
	text: content
});
const list = (...items) => ({
	kind: "list",
	items
});
const ENVIRONMENT = word("the environment");
const RESULTS = word("results");
const NOT_SET = word("false");
const ERROR = word("error");
const NAN = word("NaN");
const NOTHING = {
	javascript: "undefined",
	python: "None",
	go: "nil",
	ruby: "nil",
	php: "null"
};
const GO_UNITS = {
	ms: "millisecond",
	s: "second",
	m: "minute",
	h: "hour"
};
function nothing({ dialect }) {
	return word(NOTHING[dialect]);
}
function refuse() {
	throw new require_place.Uncertain();
}
function isNothing(value) {
	return value.kind === "word" && /^(?:undefined|null|none|nil)$/i.test(value.text);
}
function truthOf(value) {
	return value.kind === "word" && /^(?:true|false)$/i.test(value.text) ? /^t/i.test(value.text) : void 0;
}
function truth({ dialect }, holds) {
	return word(dialect === "python" ? holds ? "True" : "False" : String(holds));
}
function isTruthy({ dialect }, value) {
	if (value.kind === "word") return truthOf(value) ?? (isNothing(value) || value === NAN ? false : value === ENVIRONMENT || refuse());
	if (dialect === "ruby") return true;
	if (value.kind === "list") return dialect === "javascript" || value.items.length > 0;
	if (value.kind === "text") return value.text !== "" && !(dialect === "php" && value.text === "0");
	return !value.amount.eq(0);
}
function textOf(value) {
	return value?.kind === "text" && /^[ -~]*$/.test(value.text) ? value.text : refuse();
}
function same({ dialect }, left, right = refuse()) {
	if (left === NAN || right === NAN) return false;
	for (const side of [left, right]) if (!(side.kind !== "word" || side === ERROR || isNothing(side) || truthOf(side) !== void 0) || side.kind === "list" && left.kind === right.kind) refuse();
	if ("amount" in left && "amount" in right) return difference(left, right) === 0;
	if (left.kind === "text" && right.kind === "text") return left.text === right.text;
	if (left.kind === "word" && right.kind === "word") return left.text.toLowerCase() === right.text.toLowerCase();
	const [truthSide, other] = left.kind === "word" ? [left, right] : [right, left];
	const holds = truthOf(truthSide);
	return dialect === "python" && holds !== void 0 && other.kind === "number" && other.amount.eq(+holds);
}
function alike(context, left, right = refuse()) {
	const { dialect } = context;
	if (dialect === "javascript" && (isNothing(left) || isNothing(right))) return isNothing(left) && isNothing(right);
	if (dialect === "php" && (left.kind === "word" || right.kind === "word")) {
		if ([left, right].some((side) => side.kind === "text" && side.text === "0")) refuse();
		return isTruthy(context, left) === isTruthy(context, right);
	}
	if ((dialect === "javascript" || dialect === "php") && left.kind !== right.kind) refuse();
	return same(context, left, right);
}
function isWord(context, left, right) {
	return right?.kind === "word" ? left.kind === "word" && same(context, left, right) : refuse();
}
function difference(left, right) {
	if (!("amount" in left && "amount" in right)) refuse();
	if (left.kind === right.kind && left.unit === right.unit) return left.amount.cmp(right.amount);
	return right.amount.eq(0) ? left.amount.cmp(0) : refuse();
}
function has(context, whole, part = refuse()) {
	if (whole === ENVIRONMENT) return context.read(part) !== void 0;
	if (whole?.kind === "list") return whole.items.some((item) => same(context, item, part));
	return textOf(whole).includes(textOf(part));
}
function asText$1(context, value) {
	const { dialect } = context;
	if (value.kind !== "word") return require_evaluator.joined([value]);
	if (isNothing(value) && (dialect === "ruby" || dialect === "php")) return text("");
	if (truthOf(value) === void 0 && !isNothing(value)) refuse();
	return text(dialect === "php" ? truthOf(value) ? "1" : "" : value.text);
}
function parsed(value, type) {
	if (value.kind === "duration" || value.kind === "text" && /^i/.test(type) && value.text.includes(".")) refuse();
	return require_evaluator.convert(value, type);
}
const isEmpty = (value) => value.kind === "text" && value.text === "";
const test = (holds) => (...given) => truth(given[0], holds(...given));
const ordered = (holds) => test((_, left, right = refuse()) => left !== NAN && right !== NAN && holds(difference(left, right)));
const arithmetic = (operator) => (_, left, right = refuse()) => left === NAN && right.kind === "number" ? NAN : require_evaluator.operate(operator, left, right);
const ofOne = (work) => (context, value, second) => second ? refuse() : work(value, context);
const inBaseTen = (base) => !base || difference(base, require_showValue.numberOf(10, "integer")) === 0 || refuse();
const lower = ofOne((value) => text(textOf(value).toLowerCase()));
const upper = ofOne((value) => text(textOf(value).toUpperCase()));
const trim = ofOne((value) => text(textOf(value).trim()));
const toText = ofOne((value, context) => asText$1(context, value));
const toTruth = ofOne((value, context) => truth(context, isTruthy(context, value)));
const toNumber = (type) => ofOne((value) => parsed(value, type));
const toNumberOrZero = (type) => ofOne((value) => isNothing(value) || isEmpty(value) || truthOf(value) === false ? require_showValue.numberOf(0, type) : parsed(value, type));
const length = ofOne((value) => require_evaluator.operateUnary("length", value));
const contains = test((context, whole, part) => has(context, whole, part));
const getenv = (context, name, fallback) => context.read(name) ?? fallback ?? nothing(context);
const fromEnvironment = (context, owner, name = refuse(), fallback) => owner === ENVIRONMENT ? getenv(context, name, fallback, void 0) : refuse();
const isBlank = (value) => isNothing(value) || textOf(value).trim() === "";
const goParser = (parse, zero) => (context, value, base) => isEmpty(value) ? list(RESULTS, zero, ERROR) : list(RESULTS, parse(textOf(value), base), nothing(context));
const goInteger = goParser((content, base) => inBaseTen(base) ? parsed(text(content), "i64") : refuse(), require_showValue.numberOf(0, "i64"));
const scriptParser = (type) => (_, value, base) => isNothing(value) || isEmpty(value) || !inBaseTen(base) ? NAN : require_evaluator.convert(require_evaluator.convert(value, type), "number");
const SHARED = {
	"==": test((context, left, right) => alike(context, left, right)),
	"!=": test((context, left, right) => !alike(context, left, right)),
	"===": test((context, left, right) => same(context, left, right)),
	"!==": test((context, left, right) => !same(context, left, right)),
	"<": ordered((sign) => sign < 0),
	"<=": ordered((sign) => sign <= 0),
	">": ordered((sign) => sign > 0),
	">=": ordered((sign) => sign >= 0),
	"!": test((context, value) => !isTruthy(context, value)),
	"+": arithmetic("+"),
	"-": arithmetic("-"),
	"*": arithmetic("*"),
	"[]": fromEnvironment
};
const LIBRARIES = {
	javascript: {
		"+": arithmetic("add or join"),
		in: test((context, name, owner) => owner === ENVIRONMENT ? has(context, owner, name) : refuse()),
		typeof: (_, value) => {
			if (value.kind === "text") return text("string");
			if (value === NAN || value.kind === "number" && value.type === "number") return text("number");
			if (truthOf(value) !== void 0) return text("boolean");
			return value.kind === "word" && value.text === "undefined" ? text("undefined") : refuse();
		},
		Number: ofOne((value) => {
			if (value.kind === "word" && value.text === "undefined") return NAN;
			return isEmpty(value) || isNothing(value) ? require_showValue.numberOf(0, "number") : parsed(value, "number");
		}),
		...aliases("parseInt Number.parseInt", scriptParser("integer")),
		...aliases("parseFloat Number.parseFloat", scriptParser("number")),
		"Number.isNaN": test((_, value) => value === NAN),
		isNaN: test((_, value) => value === NAN || value.kind !== "number" && refuse()),
		"Number.isFinite": test((_, value) => value.kind === "number"),
		"Number.isInteger": test((_, value) => value.kind === "number" && require_showValue.isWhole(value.amount)),
		String: toText,
		Boolean: toTruth,
		"Deno.env.get": getenv,
		".toLowerCase": lower,
		".toUpperCase": upper,
		".trim": trim,
		".includes": contains
	},
	python: {
		"[]": (context, owner, name = refuse()) => owner === ENVIRONMENT && context.read(name) || refuse(),
		in: test((context, part, whole) => has(context, whole, part)),
		"not in": test((context, part, whole) => !has(context, whole, part)),
		is: test((context, left, right) => isWord(context, left, right)),
		"is not": test((context, left, right) => !isWord(context, left, right)),
		...aliases("os.getenv os.environ.get", getenv),
		int: toNumber("integer"),
		float: toNumber("f64"),
		str: toText,
		bool: toTruth,
		len: length,
		".get": fromEnvironment,
		".lower": lower,
		".upper": upper,
		".strip": trim
	},
	go: {
		"os.Getenv": (context, name) => context.read(name) ?? text(""),
		"os.LookupEnv": (context, name) => {
			const value = context.read(name);
			return list(RESULTS, value ?? text(""), truth(context, value !== void 0));
		},
		...aliases("strconv.Atoi strconv.ParseInt strconv.ParseUint", goInteger),
		"strconv.ParseFloat": goParser((content) => parsed(text(content), "f64"), require_showValue.numberOf(0, "f64")),
		"strconv.ParseBool": goParser((content) => /^(?:true|false)$/.test(content) ? word(content) : refuse(), word("false")),
		"time.ParseDuration": goParser((content) => {
			const [, amount = "", unit = ""] = /^(\d+)(ms|s|m|h)$/.exec(content) ?? [];
			return GO_UNITS[unit] ? require_showValue.durationOf(require_showValue.numberOf(amount, "i64"), GO_UNITS[unit]) : refuse();
		}, require_showValue.durationOf(require_showValue.numberOf(0, "i64"), "second")),
		"cmp.Or": (_, first, second = refuse(), third) => third ? refuse() : textOf(first) ? first : second,
		"time.Duration": ofOne((value) => require_evaluator.convert(value, "nanosecond")),
		...aliases("int int64", toNumber("i64")),
		len: length,
		"strings.ToLower": lower,
		"strings.ToUpper": upper,
		"strings.TrimSpace": trim,
		"strings.EqualFold": test((_, left, right) => textOf(left).toLowerCase() === textOf(right).toLowerCase())
	},
	ruby: {
		"===": refuse,
		Integer: toNumber("integer"),
		Float: toNumber("f64"),
		".fetch": (context, owner, name = refuse(), fallback) => owner === ENVIRONMENT && (context.read(name) ?? fallback) || refuse(),
		...aliases(".include? .key? .has_key?", contains),
		".to_i": toNumberOrZero("integer"),
		".to_f": toNumberOrZero("f64"),
		".to_s": toText,
		".downcase": lower,
		".upcase": upper,
		".strip": trim,
		".nil?": test((_, value) => isNothing(value)),
		".empty?": test((_, value) => textOf(value) === ""),
		".blank?": test((_, value) => isBlank(value)),
		".present?": test((_, value) => !isBlank(value)),
		".presence": (context, value) => isBlank(value) ? nothing(context) : value
	},
	php: {
		"+": (_, left, right = refuse()) => left.kind === "number" ? require_evaluator.operate("+", left, right) : refuse(),
		".": (context, left, right = refuse()) => require_evaluator.joined([asText$1(context, left), asText$1(context, right)]),
		getenv: (context, name) => context.read(name) ?? NOT_SET,
		...aliases("int intval", toNumberOrZero("i64")),
		...aliases("float floatval", toNumberOrZero("f64")),
		string: toText,
		bool: toTruth,
		isset: test((_, value, second) => second ? refuse() : !isNothing(value)),
		is_null: test((_, value) => isNothing(value)),
		empty: test((context, value) => !isTruthy(context, value)),
		in_array: test((context, part, whole, isStrict) => {
			const matches = isStrict && isTruthy(context, isStrict) ? same : alike;
			return whole?.kind === "list" ? whole.items.some((item) => matches(context, item, part)) : refuse();
		}),
		strtolower: lower,
		strtoupper: upper,
		trim
	}
};
function aliases(names, builtin) {
	return Object.fromEntries(names.split(" ").map((name) => [name, builtin]));
}
function builtinNamed(dialect, name) {
	return [LIBRARIES[dialect], SHARED].find((library) => Object.hasOwn(library, name))?.[name];
}
function heldAs(type, value) {
	if (!type || isNothing(value)) return value;
	if (type === "time.Duration") return require_evaluator.convert(value, "nanosecond");
	if (/^\??u?int\d*$/.test(type)) return parsed(value, "i64");
	if (/^\??float\d*$/.test(type)) return parsed(value, "f64");
	if (/^\??bool$/.test(type)) return truthOf(value) === void 0 ? refuse() : value;
	if (/^\??string$/.test(type)) return require_evaluator.joined([value]);
	return value;
}
// src/code/facts/environment/run.ts
const routinesOf = require_start.oncePer(({ facts }) => new Map(facts.wrapping?.routines.map((routine) => [routine.end, routine])));
var Run = class {
	evaluator;
	variables;
	asked = new Set();
	#steps = 0;
	constructor(evaluator, variables = new Map()) {
		this.evaluator = evaluator;
		this.variables = variables;
	}
	async valueOf(file, step, depth = 0) {
		const value = await require_place.ifCertain(this.#run(step, this.#frameIn(file, depth)));
		return value && (value === ENVIRONMENT || resultsIn(value)) ? void 0 : value;
	}
	#frameIn(file, depth) {
		const read = (name) => {
			if (name.kind !== "text") return refuse();
			this.asked.add(name.text);
			const content = this.variables.get(name.text);
			return content === void 0 ? void 0 : text(content);
		};
		return {
			file,
			dialect: file.facts.wrapping?.dialect ?? refuse(),
			read,
			blocks: [new Map()],
			depth
		};
	}
	async #run(step, frame) {
		if (++this.#steps > require_limits.FACT_LIMITS.wrapperSteps) refuse();
		switch (step.kind) {
			case "outer": return this.evaluator.valueAt(placeFor(frame, step.expression));
			case "local": return frame.blocks.findLast((block) => block.has(step.name))?.get(step.name) ?? refuse();
			case "environment": return ENVIRONMENT;
			case "call": return this.#call(step, frame);
			case "set": {
				const value = await this.#run(step.parts[0], frame);
				const values = resultsIn(value) ?? [value];
				if (values.length !== step.names.length) refuse();
				for (const [index, name] of step.names.entries()) ((step.declares ? frame.blocks.at(-1) : frame.blocks.findLast((block) => block.has(name))) ?? frame.blocks[0])?.set(name, values[index]);
				return value;
			}
			case "if": return this.#run(step.parts[isTruthy(frame, await this.#run(step.parts[0], frame)) ? 1 : 2], frame);
			case "block": {
				let last = nothing(frame);
				frame.blocks.push(new Map());
				for (const part of step.parts) if (!frame.result) last = await this.#run(part, frame);
				frame.blocks.pop();
				return last;
			}
			case "return": {
				const values = await this.#all(step.parts, frame);
				const several = frame.dialect === "go" ? list(RESULTS, ...values) : list(...values);
				if (values.length === 0 && frame.dialect === "go") refuse();
				frame.result ??= values.length > 1 ? several : values[0] ?? nothing(frame);
				return frame.result;
			}
			default: return refuse();
		}
	}
	#all(steps, frame) {
		return require_globals.inTurn(steps, (step) => this.#run(step, frame));
	}
	async #call(call, frame) {
		const { name, method, parts } = call;
		if (name === "&&" || name === "||" || name === "??") {
			const left = await this.#run(parts[0] ?? refuse(), frame);
			return (name === "??" ? !isNothing(left) : isTruthy(frame, left) === (name === "||")) ? left : this.#run(parts[1] ?? refuse(), frame);
		}
		if (name === "[,]") return list(...await this.#all(parts, frame));
		if (name === "\"\"") return require_evaluator.joined(await this.#all(parts, frame));
		const ofLibrary = builtinNamed(frame.dialect, name);
		const given = method === void 0 ? parts : parts.slice(1);
		const ofValue = !ofLibrary && method !== void 0 && builtinNamed(frame.dialect, `.${method.replace(/^\?/, "")}`);
		const receiver = ofValue && await require_place.ifCertain(this.#run(parts[0], frame));
		const builtin = receiver ? ofValue : ofLibrary;
		if (!builtin) return this.#callOwn(call, given, frame);
		if (receiver && method?.startsWith("?") && isNothing(receiver)) return nothing(frame);
		if (call.labels?.some((label, index) => label && !(label === "default" && index === 1))) refuse();
		const values = await require_globals.inTurn(given, (step) => require_place.ifCertain(this.#run(step, frame)));
		const [first = refuse(), second, third] = receiver ? [receiver, ...values] : values;
		const result = builtin(frame, first, second, third);
		return values.includes(void 0) ? refuse() : result;
	}
	async #callOwn({ callee, labels = [] }, given, frame) {
		const values = await require_globals.inTurn(given, (step) => require_place.attempt(() => this.#run(step, frame)));
		const place = await this.evaluator.follow(placeFor(frame, callee ?? refuse()));
		const { parameters, body, type } = routineAt(place);
		const inner = this.#frameIn(place.file, place.depth);
		if (values.length > parameters.length) refuse();
		if (labels.some((label) => label && !parameters.some(({ name }) => `${name}`.replace("$", "") === label))) refuse();
		const isScript = inner.dialect === "javascript";
		const received = async ({ name, fallback, type }, index) => {
			const passed = values[labels.indexOf(name.replace("$", ""))] ?? (labels[index] ? void 0 : values[index]);
			if (passed instanceof require_place.Uncertain) throw passed;
			if (passed && !(isScript && passed.kind === "word" && passed.text === "undefined")) return heldAs(type, passed);
			if (fallback) return heldAs(type, await this.#run(fallback, inner));
			return isScript ? nothing(inner) : refuse();
		};
		for (const [index, parameter] of parameters.entries()) inner.blocks[0]?.set(parameter.name, await require_place.ifCertain(received(parameter, index)));
		const last = await this.#run(body, inner);
		return heldAs(type, inner.result ?? (inner.dialect === "ruby" ? last : nothing(inner)));
	}
};
function resultsIn(value) {
	return value.kind === "list" && value.items[0] === RESULTS ? value.items.slice(1) : void 0;
}
function placeFor({ file, depth }, expression) {
	const { span } = expression;
	return {
		...require_place.placeAround(file, {
			name: "",
			at: span[0],
			span,
			value: expression
		}),
		depth
	};
}
function routineAt({ file, scopes, declaration, expression }) {
	const owner = scopes.at(-1);
	const [only, ...others] = (require_written.scopeOf(declaration) && owner && require_written.membersNamed(require_written.scopeOf(owner)?.members ?? [], declaration.name) || []).filter(({ span }) => !/^@(?:\w+\.)?overload\b/.test(file.text.slice(...span)));
	const end = (only ?? expression)?.span[1] ?? -1;
	return others.length === 0 && routinesOf(file).get(end) || refuse();
}
// src/code/facts/environment/wrapped.ts
const TRUE = [
	"true",
	"True",
	"1",
	"yes",
	"on"
];
const FALSE = [
	"false",
	"False",
	"0",
	"no",
	"off"
];
const stepsBySpan = require_start.oncePer(({ facts }) => {
	const steps = new Map();
	const add = (step) => {
		require_start.cached(steps, step.span.join(), () => step);
		if (step.kind !== "call" || step.name !== "cmp.Or") require_steps.partsOfStep(step).forEach(add);
	};
	facts.wrapping?.uses.forEach(add);
	return steps;
});
var WrapperEvaluator = class extends require_evaluator.Evaluator {
	#running = new Set();
	constructor(files) {
		super(files, true);
	}
	async compute(place) {
		const { file, expression, depth } = place;
		const step = ((expression?.kind === "convert" ? typeof expression.type !== "string" : expression?.kind === "call") || expression?.kind === "unknown") && stepsBySpan(file).get(`${expression?.span}`);
		if (!step || this.#running.has(step)) return super.compute(place);
		const run = new Run(this);
		this.#running.add(step);
		const value = await run.valueOf(file, step, depth);
		this.#running.delete(step);
		if (!value || run.asked.size === 0) return super.compute(place);
		if (value.kind === "word" && /^(?:undefined|NaN)$/.test(value.text)) refuse();
		this.tookFallback = true;
		return value;
	}
};
const readingsBy = require_start.oncePer((_files) => new WeakMap());
function readingsIn(files, file) {
	return require_start.cached(readingsBy(files), file, async () => {
		const readings = new Map();
		const visit = async (step, around) => {
			if (!require_steps.MAY_READ.test(file.text.slice(...step.span))) return [];
			const inner = [];
			for (const part of require_steps.partsOfStep(step)) inner.push(...await visit(part, [step, ...around]));
			if (step.kind !== "call") return inner;
			const run = new Run(new WrapperEvaluator(files));
			await run.valueOf(file, step);
			for (const name of run.asked) if (!inner.includes(name)) require_engine.addTo(readings, name, [step, ...around]);
			return [...inner, ...run.asked];
		};
		for (const use of file.facts.wrapping?.uses ?? []) await visit(use, []);
		return readings;
	});
}
async function defaultIn(evaluator, file, name, reading) {
	for (const step of reading) {
		const resultWith = async (content) => {
			const variables = new Map(content === void 0 ? [] : [[name, content]]);
			const result = await new Run(new WrapperEvaluator(evaluator.files), variables).valueOf(file, step);
			return result && identityOf(result);
		};
		const unset = await new Run(evaluator).valueOf(file, step);
		if (!unset) return void 0;
		const changesNothing = async (value) => spelled(value) !== void 0 && await resultWith(spelled(value)) === identityOf(unset);
		if (!(unset === NOT_SET || step.kind === "call" && step.name === "os.Getenv") && await changesNothing(unset)) {
			for (const [content, expected] of othersThan(unset)) if (await resultWith(content) === expected) return {
				step,
				value: unset
			};
		}
		for (const part of step.kind === "call" && step.callee ? step.parts : []) {
			const value = part.kind === "outer" && await new Run(evaluator).valueOf(file, part);
			if (!value || !/^\d+$/.test(spelled(value) ?? "")) continue;
			const other = await changesNothing(value) && await resultWith(`${spelled(value)}1`);
			if (other && other !== identityOf(unset) && "amount" in unset) return {
				step,
				value
			};
		}
	}
}
function spelled(value) {
	if (value.kind === "list") return void 0;
	if (value.kind === "duration") return `${require_showValue.countIn(value, "millisecond").toFixed()}ms`;
	return value.kind === "number" ? value.amount.toFixed() : value.text;
}
function identityOf(value) {
	return isNothing(value) ? "\0" : truthOf(value) === void 0 ? spelled(value) : String(truthOf(value));
}
function othersThan(value) {
	const holds = truthOf(value);
	if (holds !== void 0) return (holds ? FALSE : TRUE).map((content) => [content, String(!holds)]);
	const near = "amount" in value ? [1, -1].map((by) => spelled({
		...value,
		amount: value.amount.plus(by)
	}) ?? "") : [];
	return (value.kind === "text" ? [`${value.text}1`, "1"] : value.kind === "word" ? ["1"] : near).filter((content) => content !== spelled(value)).map((content) => [content, content]);
}
// src/code/facts/findOperand.ts
const NAME_A_CONSTANT = "Name a constant that holds one.";
async function findOperand(files, file, name) {
	return citedOperand(new require_evaluator.Evaluator(files), file, name);
}
async function findDefault(files, file, name) {
	const constant = await citedOperand(new require_evaluator.Evaluator(files, true), file, name);
	if (!("fault" in constant) && constant.tookFallback) return constant;
	const isRefused = "fault" in constant && !constant.namesNothing;
	const direct = !isRefused && await directDefault(files, file, name);
	if (direct) return direct;
	const inPattern = await patternDefault(files, file, name, constant);
	if (inPattern || isRefused) return inPattern ?? constant;
	const wrapped = "fault" in constant ? constant : await citedOperand(new WrapperEvaluator(files), file, name);
	if (!("fault" in wrapped) && wrapped.tookFallback && !(wrapped.value instanceof require_place.Uncertain)) return wrapped;
	const variable = await wrappedDefault(files, file, name);
	if (!variable || "fault" in constant || constant.value instanceof require_place.Uncertain) return variable ?? constant;
	return "fault" in variable || asText(variable) !== asText(constant) ? constant : variable;
}
async function directDefault(files, file, name) {
	const reads = file.facts.environment.filter((each) => each.name === name);
	const found = await require_globals.inTurn(reads, (read) => operandAt(new require_evaluator.Evaluator(files, true), require_place.placeAround(file, read)));
	const telling = found.filter((each) => "fault" in each || each.tookFallback);
	return agreed(telling.length > 0 ? telling : found, NAME_A_CONSTANT);
}
async function wrappedDefault(files, file, name) {
	const reads = [];
	for (const reading of (await readingsIn(files, file)).get(name) ?? []) {
		const evaluator = new WrapperEvaluator(files);
		const found = await defaultIn(evaluator, file, name, reading);
		if (!found) continue;
		const { span } = found.step;
		const place = require_place.placeAround(file, {
			name,
			at: span[0],
			span,
			value: {
				kind: "unknown",
				span
			}
		});
		const written = require_showValue.showWritten(place).text;
		const sources = [require_place.sourceAt(place), ...evaluator.sources()];
		reads.push({
			place,
			value: found.value,
			written,
			sources,
			tookFallback: true
		});
	}
	return agreed(reads, NAME_A_CONSTANT);
}
async function patternDefault(files, file, name, constant) {
	const fits = file.facts.defaults?.filter((each) => endsIn(each.name, name)) ?? [];
	if ("place" in constant && !fits.some(({ span }) => require_written.holds(span, constant.place.declaration.at))) return void 0;
	const found = agreed(await require_globals.inTurn(fits, (fit) => operandAt(new require_evaluator.Evaluator(files), require_place.placeAround(file, fit))), `Write ${[...new Set(fits.map((fit) => fit.name))].join(" or ")}.`);
	return found && "place" in found ? {
		...found,
		tookFallback: true
	} : found;
}
function agreed(all, advice) {
	const [first, ...others] = all.filter((each) => "place" in each);
	const fault = all.find((each) => "fault" in each);
	if (fault || !first) return fault;
	const other = others.find((operand) => asText(operand) !== asText(first));
	if (!other) return first;
	return { fault: `has different fallbacks at ${[first, other].map(({ place }) => require_place.whereIs(place)).join(" and ")}. ${advice}` };
}
function asText({ value, written }) {
	return (value instanceof require_place.Uncertain ? void 0 : require_showValue.showValue(value)?.text) ?? written;
}
async function citedOperand(evaluator, file, name) {
	const cited = await findCited(evaluator, file, name);
	return "fault" in cited ? cited : operandAt(evaluator, cited.place);
}
async function operandAt(evaluator, place) {
	const unsettled = await require_place.attempt(async () => require_place.assertSettled(place, true));
	if (unsettled) return { fault: unsettled.report ?? "" };
	const value = await require_place.attempt(() => evaluator.valueAt(place));
	const { tookFallback } = evaluator;
	const fallback = tookFallback ? await require_place.ifCertain(evaluator.follow(place)) : place;
	return {
		place,
		value,
		written: require_showValue.showWritten(fallback ?? place).text,
		sources: evaluator.sources(),
		tookFallback
	};
}
// src/code/facts/adviceOn.ts
const EMPTY$1 = /^(?:"(?:\s|\\\w+)*"|''|\[\s*\]|\{\s*\})$/;
const CUT = `cut after ${require_limits.FACT_LIMITS.shownCharacters} characters`;
const CITE_A_CONSTANT = "Cite a constant with a fixed value, or say it in words.";
async function adviceOn(shown, findCitation, isMarker = false) {
	if (shown.snippet) return void 0;
	if (shown.table) return adviceOnTable(shown.table);
	if (!isUnworked(shown) && !require_showValue.isCut(shown)) return void 0;
	const citation = await findCitation();
	const [unworked, cut] = isMarker ? ["cannot be worked out", `would be ${CUT}`] : ["is shown as code", `is ${CUT}`];
	if (isUnworked(shown)) return `${unworked}, since ${citation ? await whyUnworked(citation) : `it is no single value. ${CITE_A_CONSTANT}`}`;
	if (!citation) return `${cut}. To show all of it, cite its constant with @table or @snippet.`;
	const { value } = await workOut$1(citation);
	return `${cut}. To show all of it, write {@${!(value instanceof require_place.Uncertain) && value.kind === "list" ? "table" : "snippet"} ${citation.argument}} on a line of its own.`;
}
function isUnworked({ text, isCode }) {
	return isCode && !EMPTY$1.test(text);
}
function adviceOnTable({ columns, rows }) {
	const columnsOf = (isUnusable) => rows.flatMap((row) => row.flatMap((cell, index) => isUnusable(cell) ? columns[index] ?? "" : []));
	const [unworked, cut] = [columnsOf(isUnworked), columnsOf(require_showValue.isCut)];
	if (unworked.length > 0) return `shows ${require_start.count(unworked.length, "cell")} as code, for lack of one fixed value, first in the column ${unworked[0]}. Choose other columns, or a field within that one.`;
	return cut.length > 0 ? `has ${require_start.count(cut.length, "cell")} ${CUT}, first in the column ${cut[0]}. Choose other columns, and give that field a tag of its own.` : void 0;
}
async function whyUnworked(citation) {
	const { files, file, name, argument } = citation;
	const { value, own } = await workOut$1(citation);
	const asTable = `Write {@table ${argument}} on a line of its own, or cite one member.`;
	if (!(value instanceof require_place.Uncertain)) return `commas alone would not make its list clear. ${asTable}`;
	const stuck = value.place;
	if (!stuck) return `its value is not certain. ${CITE_A_CONSTANT}`;
	const kind = stuck.expression?.kind;
	if (kind === "record" && (own === "record" || own === "list")) return `it has members. ${asTable}`;
	const subject = `${stuck.declaration.name || "an item"} at ${require_place.whereIs(stuck)}`;
	if (kind === "environment") {
		const fallback = await findDefault(files, file, name);
		return `${subject} reads the environment. ${!("fault" in fallback || fallback.value instanceof require_place.Uncertain) ? `To show the fallback, write {@default ${argument}}.` : CITE_A_CONSTANT}`;
	}
	if (kind === "name" || kind === "import" || kind === "member") return `${subject} uses a name that leads to no certain value in the repository. ${CITE_A_CONSTANT}`;
	return `${subject} holds a call or an operation that is not worked out. ${CITE_A_CONSTANT}`;
}
async function workOut$1({ files, file, name }) {
	const evaluator = new require_evaluator.Evaluator(files);
	const cited = await findCited(evaluator, file, name);
	if ("fault" in cited) return { value: new require_place.Uncertain() };
	return {
		value: await require_place.attempt(() => evaluator.valueAt(cited.place)),
		own: (await require_place.ifCertain(evaluator.follow(cited.place)))?.expression?.kind
	};
}
// src/code/facts/findCount.ts
async function findCount(files, file, name, takesFallbacks = false) {
	if (!/(?:^|\.)length$/.test(name)) return void 0;
	const evaluator = new require_evaluator.Evaluator(files, takesFallbacks);
	const ownerName = name.slice(0, -7);
	if (!ownerName && !require_written.defaultAmong(file.facts.root.members)) return void 0;
	let owner = ownerName ? await findCited(evaluator, file, ownerName) : { place: require_place.wholeFile(file) };
	if ("fault" in owner && owner.namesNothing) owner = await findCited(evaluator, file, ownerName, true);
	const real = await findCited(new require_evaluator.Evaluator(files), file, name);
	const isReal = !("fault" in real && real.namesNothing);
	if ("fault" in owner) return isReal ? void 0 : owner;
	const { place } = owner;
	if (isReal && !await isPlainList(evaluator, place)) return void 0;
	const value = await require_place.attempt(() => countAt(evaluator, place));
	const fault = `counts no list, object or enum whose members are certain, at ${require_place.whereIs(place)}.`;
	if (value instanceof require_place.Uncertain) return { fault: value.report ?? fault };
	const written = require_showValue.showValue(value)?.text ?? "";
	return {
		place,
		value,
		written,
		sources: [{
			name,
			...require_place.originOf(place),
			written
		}],
		tookFallback: evaluator.tookFallback
	};
}
async function isPlainList(evaluator, start) {
	const list = (await require_place.ifCertain(evaluator.follow(start)))?.expression;
	return list?.kind === "list" && !list.members.some(({ name }) => name === "length");
}
async function countAt(evaluator, place) {
	const target = await evaluator.follow(place);
	const { expression } = target;
	if (expression?.kind === "record" || expression?.kind === "list" && !expression.isSet) {
		const members = await evaluator.membersOf(place);
		if (members.some(({ key, place }) => key === "" && place.file.path.endsWith(".php")) || mayBeLonger(target, members.length)) throw new require_place.Uncertain();
		return require_showValue.numberOf(members.length, "integer");
	}
	if (expression?.kind !== "scope") return require_evaluator.operateUnary("length", await evaluator.valueAt(place));
	if (expression.role !== "enum") throw new require_place.Uncertain();
	return require_showValue.numberOf(await countCases(evaluator, await evaluator.membersOf(place)), "integer");
}
async function countCases(evaluator, members) {
	const symbols = members.filter(({ place }) => place.declaration.isSymbol);
	if (symbols.length > 0) return symbols.length;
	const cases = new Set();
	for (const { key, place } of members) {
		const { file, declaration, expression } = place;
		if (!key || expression?.kind === "scope") continue;
		if (file.path.endsWith(".php") && !/\bcase\b/i.test(file.text.slice(declaration.span[0], declaration.at))) continue;
		if (!/\.pyi?$/.test(file.path)) cases.add(place);
		else if (expression && !/^__|^_.*_$/.test(key)) {
			const value = await require_place.ifCertain(evaluator.valueAt(place));
			cases.add(value ? JSON.stringify(value) : place);
		}
	}
	return cases.size;
}
function mayBeLonger({ file, declaration, expression }, written) {
	const [start, end] = expression?.span ?? declaration.span;
	if (file.path.endsWith(".go")) return expression?.kind === "record" && file.text.slice(start, end).startsWith("[");
	const size = /^\w+\s*\[\s*([^\]]*?)\s*\][^=]*=\s*$/.exec(file.text.slice(declaration.at, start))?.[1];
	return size !== void 0 && size !== String(written) && (size !== "" || expression?.kind === "record");
}
// src/code/facts/findInitial.ts
const OPTIONAL_MARKS = /(?<=^|\.)(?:[$@#]|--|this\.)/g;
const ASSIGNMENT = /^([\w$@.]+)\s*([-+*/|&]*)=(?!=)(.*)/;
const TYPE_ALIAS = /^[\w ]*\btype(?:alias)?\s+\w+\s*=\s*(.*?);?$/ds;
async function findInitial(evaluator, file, name) {
	const [first, ...others] = fitsFor(file, name.replaceAll("::", ".").replace(/^module\.exports\./, ""));
	if (!first || first.declaration.isBroken) return void 0;
	const spelling = ({ declaration }) => require_written.writtenAt(file, declaration.value?.span ?? [0, 0]);
	for (const other of others) {
		const isSame = spelling(other) === spelling(first) && (other.isLocal || other.path === first.path);
		const isLater = other.path === first.path && isDeferred({
			file,
			at: other.declaration.at
		}, first);
		if (!isSame && !isLater) return void 0;
	}
	const place = {
		...require_place.placeOf(first.declaration, first.owner.scopes, first.owner),
		expression: quoted(file, first.declaration)
	};
	for (const candidate of [first, ...others.filter(({ path }) => path !== first.path)]) if ((await changesOf(evaluator, candidate)).some((change) => altersText(change, place, candidate) && alwaysFollows(change, candidate))) return void 0;
	return place;
}
function fitsFor(file, wanted) {
	const paths = ({ path, shortPath }) => [path, shortPath].flatMap((each) => [each, each.replace(OPTIONAL_MARKS, "")]);
	const lastName = wanted.slice(wanted.lastIndexOf(".") + 1);
	return preferring(endingLike(file, lastName).filter((candidate) => candidate.declaration.name.endsWith(lastName) && paths(candidate).some((path) => endsIn(path, wanted)) && quoted(file, candidate.declaration)), wanted);
}
function quoted({ text }, { value, isImplicit, at, span }) {
	if (value?.kind !== "scope") return isImplicit || value?.span[0] === at ? void 0 : value;
	const type = TYPE_ALIAS.exec(text.slice(...span))?.indices?.[1];
	return type && {
		kind: "unknown",
		span: [span[0] + type[0], span[0] + type[1]]
	};
}
async function changesOf(evaluator, { owner, keys }) {
	return (await require_place.ifCertain(placeOfOwner(evaluator, owner)) ?? owner).changes.filter((change) => keys.every((key, index) => [
		key,
		"*",
		void 0
	].includes(change.keys[index]))).map((change) => ({
		...change,
		keys: change.keys.slice(keys.length)
	}));
}
function altersText(change, { expression }, { owner }) {
	const { file, at, keys } = change;
	if (/^\s*(?:#\s*undef|del|unset)\b/.test(file.text.slice(lineStart(file, at), at + 6))) return false;
	const assignment = keys.length === 0 ? assignmentAt(change) : void 0;
	if (isInFunction(owner)) return assignment === "replaces" && require_showValue.literalValue(expression) !== void 0;
	if (expression?.kind === "list" || expression?.kind === "record") return true;
	return assignment !== void 0 || require_showValue.literalValue(expression) !== void 0;
}
function alwaysFollows(change, candidate) {
	if (isDeferred(change, candidate)) return false;
	const { branches } = change.file.facts;
	const isInBlock = scopesBetween(change, candidate).length > 0;
	if (!branches) return !isInBlock;
	const isOwnVariable = isInFunction(candidate.owner);
	if (isOwnVariable && isInBlock) return false;
	return !isOwnVariable && !isInBlock && assignmentAt(change) !== void 0 || !branches.some((span) => isBetween(span, change, candidate));
}
function isDeferred(spot, candidate) {
	const { file, at } = spot;
	const isCalledLater = (scope) => require_written.scopeOf(scope)?.role === "function" && !(scope.name === "init" && require_start.extensionOf(file.path) === "go");
	const start = lineStart(file, at);
	return scopesBetween(spot, candidate).some(isCalledLater) || /&&|\|\|/.test(file.text.slice(start, at)) || (file.facts.branches ?? []).some((span) => span[0] >= start && span[0] < at && require_written.holds(span, at));
}
function isInFunction({ scopes }) {
	return scopes.some((scope) => require_written.scopeOf(scope)?.role === "function");
}
function scopesBetween(spot, candidate) {
	return localScopesAt(spot.file.facts.root.members, spot.at).filter(({ span }) => isBetween(span, spot, candidate));
}
function isBetween(span, { file, at }, { owner }) {
	return require_written.holds(span, at) && !(file === owner.file && require_written.holds(span, owner.declaration.at));
}
function localScopesAt(members, at) {
	return members.flatMap((member) => {
		const scope = require_written.scopeOf(member);
		if (!scope) return [];
		if (!require_written.isLocalScope(scope)) return localScopesAt(scope.members, at);
		return require_written.holds(member.span, at) ? [member, ...localScopesAt(scope.members, at)] : [];
	});
}
function assignmentAt({ file, at }) {
	const [, name, operator, rest = ""] = ASSIGNMENT.exec(file.text.slice(at, at + 200)) ?? [];
	if (!name) return void 0;
	return operator || rest.split(/[^\w$@]+/).includes(name) ? "builds on" : "replaces";
}
function lineStart({ text }, at) {
	return text.lastIndexOf("\n", at) + 1;
}
// src/code/facts/findValue.ts
async function findValue(files, file, name, computes) {
	const evaluator = new require_evaluator.Evaluator(files);
	const cited = await findCited(evaluator, file, name);
	const found = "fault" in cited ? cited : await settledValue(evaluator, cited, computes);
	const initial = "fault" in found && !computes && await findInitial(evaluator, file, name);
	return initial ? {
		...require_showValue.showPlain(initial),
		...require_place.originOf(initial),
		sources: [require_place.sourceAt(initial)]
	} : found;
}
async function settledValue(evaluator, cited, computes) {
	const { route } = cited;
	const operand = await operandAt(evaluator, cited.place);
	if ("fault" in operand) return operand;
	const { place, value, sources } = operand;
	const literal = require_showValue.literalValue(place.expression);
	const known = value instanceof require_place.Uncertain ? place.expression?.dependsOnType ? void 0 : literal : value;
	const computed = known && require_showValue.showValue(known);
	const warning = value instanceof require_place.Uncertain ? value.report : void 0;
	const { isImplicit } = place.declaration;
	const origin = {
		...require_place.originOf(place),
		sources
	};
	if (!place.expression || isImplicit && !computed) return { fault: warning ?? notWritten(place) };
	if (computes || route === "inner") return {
		...computed ?? require_showValue.showWritten(place),
		...origin,
		...warning && { warning }
	};
	if (isImplicit || route === "other file") return { fault: `has no value written in this file. To have it worked out, set "computeValues" to true.` };
	const shown = require_showValue.showPlain(place);
	const differs = computed && computed.text !== shown.text;
	return {
		...shown,
		...origin,
		...differs && { computed: computed.text }
	};
}
function notWritten(place) {
	const where = require_place.whereIs(place);
	return place.expression?.kind === "import" ? `is imported at ${where}, and its value cannot be worked out. Name its file, as in ./file#NAME.` : `has no value written at ${where}, and none is worked out. Write it there.`;
}
// src/code/facts/findSnippet.ts
const REGION_MARK = /^\s*(?:(?:\{?\/\*+|\/\/+|<!--|\{#|--|;+|%+|#)\s*#?|#pragma\s+)(end)?region\b[ \t]*(.*?)\s*(?:\*\/\}?|-->|#\})?\s*$/;
async function findSnippet(files, file, name, isOurs = () => false) {
	const isShown = (line) => !markOf(line) && !isOurs(line);
	const excerpt = name ? regionsNamed(file, name, isShown) ?? await declarationOf(files, file, name) : {
		path: file.path,
		parts: [allOf(file)]
	};
	if ("fault" in excerpt) return excerpt;
	const { path, parts } = excerpt;
	const lines = require_engine.trimBlankLines(parts.flatMap((part) => require_engine.dedent(part.filter(isShown))));
	if (lines.length > require_limits.FACT_LIMITS.snippetLines) return { fault: `is longer than ${require_limits.FACT_LIMITS.snippetLines} lines. Mark a part of it with #region.` };
	return {
		code: lines.map(({ text }) => text.trimEnd()).join("\n"),
		language: require_engine.languageOf(path)?.name ?? (/\.json$/i.test(path) ? "json" : ""),
		path,
		line: lines[0]?.line ?? 1
	};
}
function linesIn(file, [from, to]) {
	const { text } = file;
	const before = text.slice(text.lastIndexOf("\n", from - 1) + 1, from);
	const first = require_project.lineIn(file, from);
	return (/^\s*(?:- +)*/.exec(before)?.[0].replaceAll("-", " ") + text.slice(from, to)).split("\n").map((line, index) => ({
		text: line,
		line: first + index
	}));
}
const allOf = require_start.oncePer((file) => linesIn(file, [0, file.text.length]));
function markOf({ text }) {
	const [, end, name] = text.includes("region") && text.length < 500 && REGION_MARK.exec(text) || [];
	return name !== void 0 && (/^[\w.-]*$/.test(name) || /#(?:pragma\s+)?(?:end)?region/.test(text)) ? {
		isEnd: end !== void 0,
		name
	} : void 0;
}
const regionsIn = require_start.oncePer((file) => {
	const byName = new Map();
	const open = [];
	for (const line of allOf(file)) {
		const mark = markOf(line);
		if (mark?.isEnd) {
			const [closed] = open.splice(mark.name ? open.findLastIndex(({ name }) => name === mark.name) : -1, 1);
			if (closed) closed.end = line.line;
		} else if (mark) {
			const region = {
				name: mark.name,
				start: line.line
			};
			open.push(region);
			if (mark.name) require_engine.addTo(byName, mark.name, region);
		}
	}
	return byName;
});
function regionsNamed(file, name, isShown) {
	const regions = regionsIn(file).get(name);
	if (!regions) return void 0;
	const all = allOf(file);
	const parts = [];
	let reached = 0;
	let margin = 0;
	const depthOf = (lines) => lines.reduce((least, { text }) => require_engine.isBlank(text) ? least : Math.min(least, require_engine.indentOf(text)), 1e400);
	for (const { start, end } of regions) {
		const where = `${require_start.nameOf(file.path)}:${start}`;
		if (!end) return { fault: `names a region at ${where} that has no end. Close it with #endregion.` };
		if (end <= reached) continue;
		const lines = all.slice(start, end - 1).filter(isShown);
		const last = parts.at(-1);
		const depth = depthOf(lines);
		if (last && depth >= margin && depthOf(all.slice(reached, start).filter(isShown)) >= depth) for (const line of lines) last.push(line);
		else {
			parts.push(lines);
			margin = depth;
		}
		reached = end;
	}
	return {
		path: file.path,
		parts
	};
}
async function declarationOf(files, file, name) {
	const nearRegion = require_engine.didYouMean(name, regionsIn(file).keys());
	const noRegion = {
		fault: `names no region in ${require_start.nameOf(file.path)}.${nearRegion}`,
		namesNothing: true
	};
	if (!isParsed(file)) return noRegion;
	const evaluator = new require_evaluator.Evaluator(files);
	const cited = await findCited(evaluator, file, name, true);
	if ("fault" in cited) return cited.namesNothing && nearRegion ? noRegion : cited;
	const place = cited.place.expression?.kind === "import" && await require_place.ifCertain(evaluator.follow(cited.place)) || cited.place;
	const holder = place.scopes.at(-1)?.value;
	const namesakes = holder?.kind === "scope" ? require_written.membersNamed(holder.members, place.declaration.name) : [];
	const overloads = namesakes.includes(place.declaration) ? namesakes.filter(require_written.scopeOf) : [];
	const lines = (overloads.length > 1 ? overloads : [place.declaration]).flatMap(spansOf).flatMap((span) => [{
		text: "",
		line: 0
	}, ...linesIn(place.file, span)]);
	return {
		path: place.file.path,
		parts: [lines.slice(1)]
	};
}
function spansOf({ span, value }) {
	return [span, ...(value?.kind === "record" || value?.kind === "list" ? value.members : []).flatMap(spansOf).filter(([from]) => from >= span[1] && from < (value?.span[1] ?? 0)).sort(([a], [b]) => a - b)];
}
function isParsed(file) {
	return "facts" in file && typeof file.facts === "object";
}
// src/code/comments/yamlComments.ts
const PAIR$1 = /^["']?([a-z_][\w./-]*|[A-Z\d]+_\w+)["']?:(?: +(?:\S+|["'[{].*))?(?: +#.*)?$/;
const REMARK = /^(?:refs?|see|docs?|defaults?|examples?|e\.?g\.?|i\.?e\.?|note|options|format|https?)$/;
const INTRODUCES_EXAMPLE = /:$|\bexamples?\b|\be\.g\b/i;
const HELM_DOCS = /^-- +(?:\([\w/]+\) +)?/;
function withoutOthersExamples(text, comment, key) {
	const columnOf = (offset) => offset - text.lastIndexOf("\n", offset - 1) - 1;
	const written = text.slice(comment.start - columnOf(comment.start), comment.end).split("\n");
	const lastDeeper = written.findLastIndex((line) => line.indexOf("#") > columnOf(key.from));
	const lines = written.slice(lastDeeper + 1).map((line) => line.replace(/^\s*#+ ?/, "").trimEnd());
	const marked = lines.findLastIndex((line) => HELM_DOCS.test(line));
	const own = marked === -1 ? lines : lines.slice(marked).map((line) => line.replace(HELM_DOCS, ""));
	let start = 0;
	for (const [index, line] of own.entries()) {
		const name = PAIR$1.exec(line)?.[1];
		const isOtherKey = name !== void 0 && name !== key.name && !REMARK.test(name);
		const isNested = /^\s*- |^\s+\S+:(?: |$)|^\s*[\]}]/.test(line) || start > 0 && /^\s/.test(line);
		if (index === start && (isOtherKey || isNested || line === "")) start = index + 1;
		else if (marked !== -1 || INTRODUCES_EXAMPLE.test(own[index - 1] ?? "")) {
			if (isOtherKey || isNested) break;
		} else if (isOtherKey) start = index + 1;
	}
	return own.slice(start);
}
// src/code/facts/memberComments.ts
const MARGIN = /^[ \t]*(?:case |- )?$/;
const GAP_ABOVE = /^[ \t]*\n[ \t]*(?:case |- )?$/;
const GAP_AFTER = /^[ \t]*[,;]?[ \t]*$/;
const BLOCK_HEAD = /^(?:[^#\n]*:(?: +[&!]\S+)*(?: +[|>][-+\d]*)?|\[.*\])[ \t]*$/;
const BANNER = /^\s*([-=*#~_+/─━═])\1{2,}(?:\s|$)|(?:^|\s)([-=*#~_+/─━═])\2{2,}$|^\s*MARK:/;
const DIRECTIVE = new RegExp(`(?:^|\\s(?:#|//))\\s*(?:${[
	"(?:eslint|stylelint|oxlint|biome|prettier|deno-lint|deno-fmt|dprint)-(?:disable|enable|ignore)",
	"(?:tslint|rubocop|standard|swiftlint|swiftformat|phpcs|cspell|spell-checker|checkstyle|lint|go):[a-z]",
	"(?:pylint|pyright|mypy|ruff|flake8|isort|fmt|yapf|pragma|renovate|yaml-language-server):",
	"(?:istanbul|c8|v8) ignore|type: *ignore|(?:yamllint|shellcheck|resharper|ktlint)[ -](?:disable|enable|restore)",
	"(?:noqa|nosec|nolint\\w*|nosonar|noinspection)\\b|clang-format o|\\$NON-NLS|:nodoc:|:schema |-\\*-",
	"@(?:ts-|phpstan-|psalm-|formatter:)|#(?:end)?region\\b|(?:end)?region(?: [\\w.-]+)?$"
].join("|")}).*`, "i");
const commentsIn = require_start.oncePer(({ path, text }) => {
	const language = require_engine.languageOf(path);
	return language ? require_scanComments.scanComments(text, language) : [];
});
function commentOn(file, { name, span, description }) {
	if (description) return description;
	const { path, text } = file;
	const comments = commentsIn(file);
	const [from] = span;
	if (!MARGIN.test(marginAt(text, from))) return "";
	const after = commentAfter(file, comments, span);
	let words = after ? wordsOf(textsOf(after)) : "";
	for (let index = firstFrom(comments, from) - 1, below = from; !words; index--) {
		const above = comments[index];
		if (!above || !MARGIN.test(marginAt(text, above.start)) || !GAP_ABOVE.test(text.slice(above.end, below))) break;
		const texts = textsOf(above);
		words = wordsOf(/\.ya?ml$/i.test(path) ? withoutOthersExamples(text, above, {
			name,
			from
		}) : texts);
		if (!texts.some((line) => DIRECTIVE.test(line))) break;
		below = above.start;
	}
	return words;
}
function commentAfter({ path, text }, comments, [from, to]) {
	const lastLine = text.lastIndexOf("\n", to - 1) + 1;
	const isBlock = /\.(?:ya?ml|toml)$/i.test(path) && lastLine > from && !/^\s*[\]}]$/.test(text.slice(lastLine, to));
	const next = comments[firstFrom(comments, isBlock ? from : to)];
	if (!next) return void 0;
	return (isBlock ? BLOCK_HEAD.test(text.slice(from, next.start)) : GAP_AFTER.test(text.slice(to, next.start))) ? next : void 0;
}
function firstFrom(comments, offset) {
	return require_project.countLeading(comments, ({ start }) => start < offset);
}
function marginAt(text, offset) {
	return text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset);
}
function textsOf({ lines }) {
	return lines.map(({ text }) => text);
}
function wordsOf(lines) {
	const texts = lines.slice(lines.findLastIndex((text) => BANNER.test(text)) + 1).filter((text) => !/^[#\s]*@@/.test(text)).map((text) => text.replace(DIRECTIVE, ""));
	const firstTag = texts.findIndex((text) => /^\s*@\w/.test(text));
	const description = (firstTag === -1 ? texts : texts.slice(0, firstTag)).join(" ");
	return require_written.oneLine(description.replace(/^(?:!?<|:)\s|<\/?summary>/g, "").replace(/\{@(?:code|link) ([^{}]*)\}|<see cref="([^"]*)" ?\/>/g, "$1$2"));
}
// src/code/facts/findTable.ts
const OWN_COLUMNS = {
	key: "Name",
	name: "Name",
	value: "Value",
	comment: "Description",
	description: "Description"
};
const EMPTY = {
	text: "",
	isCode: false
};
const TOO_LARGE = `would have more than ${require_limits.FACT_LIMITS.tableCells} cells. Name a part of it, or fewer columns.`;
const SPELLED_OUT = [
	void 0,
	"record",
	"list",
	"text",
	"number",
	"word"
];
const PAIR = ["value", "label"];
async function findTable(files, file, name, wanted) {
	const evaluator = new require_evaluator.Evaluator(files);
	const cited = name ? await findCited(evaluator, file, name, true) : { place: require_place.wholeFile(file) };
	if ("fault" in cited) return cited;
	const place = settingsAt(files, cited.place, wanted);
	const where = require_place.whereIs(place);
	const found = await require_place.attempt(() => readRows(evaluator, place));
	if (found instanceof require_place.Uncertain) return { fault: found.report ?? `names no object, list or enum whose members are certain, at ${where}.` };
	const { rows, kind } = found;
	if (rows.length === 0 && kind === "scope") return { fault: `names a function or type without values, at ${where}. To show its code, use {@snippet}.` };
	const fieldKeys = [...new Set(rows.flatMap(({ fields = [] }) => fields.map(({ key }) => key)))];
	const columns = wanted ?? defaultColumns(rows, fieldKeys, kind === "list");
	const isField = (key) => fieldKeys.some((field) => leadsInto(key, field));
	const unknown = columns.find(({ key }) => !isField(key) && !Object.hasOwn(OWN_COLUMNS, key));
	if (unknown && rows.length > 0) {
		const advice = require_engine.didYouMean(unknown.key, [...fieldKeys, ...Object.keys(OWN_COLUMNS)]);
		return {
			fault: `has no column ${unknown.key} in ${require_start.nameOf(place.file.path)}.${advice}`,
			namesNothing: true
		};
	}
	if (rows.length * columns.length > require_limits.FACT_LIMITS.tableCells) return { fault: TOO_LARGE };
	const cells = new Cells(evaluator, columns);
	const cellOf = (row, key) => isField(key) && (row.fields || key !== "value") ? cells.field(row, key) : cells.own(row, key);
	const shown = await require_globals.inTurn(rows, (row) => require_globals.inTurn(columns, ({ key }) => cellOf(row, key)));
	const blank = columns.find((_, index) => shown.every((line) => line[index]?.text === ""));
	const warning = rows.length === 0 ? `has no rows, since it is empty at ${where}.` : cells.warning ?? (blank && `has nothing in its column ${blank.key}, for any row at ${where}.`);
	const titleOf = (key) => !isField(key) && OWN_COLUMNS[key] || inWords(key);
	return {
		columns: columns.map(({ key, title }) => title ?? titleOf(key)),
		rows: shown,
		...require_place.originOf(place),
		sources: evaluator.sources(),
		...warning && { warning }
	};
}
async function readRows(evaluator, start) {
	const { expression } = await evaluator.follow(start);
	const isConstant = ({ place: { declaration, expression: value } }) => declaration.name !== "" && !declaration.isParameter && value?.kind !== "scope" && value?.kind !== "import";
	const all = await evaluator.membersOf(start);
	const members = expression?.kind === "scope" ? all.filter(isConstant) : all;
	if (members.length > require_limits.FACT_LIMITS.tableCells) throw new require_place.Uncertain(TOO_LARGE);
	const pairs = expression?.kind === "list" ? await pairsIn(evaluator, members) : void 0;
	const rows = [];
	for (const [index, member] of members.entries()) {
		const fields = pairs?.[index] ?? await fieldsOf(evaluator, member.place);
		const comment = commentOn(member.place.file, member.place.declaration);
		rows.push({
			...member,
			fields: fields?.length ? fields : void 0,
			comment
		});
	}
	return {
		rows,
		kind: expression?.kind
	};
}
async function pairsIn(evaluator, items) {
	const pairs = [];
	for (const item of items) {
		const parts = await require_place.ifCertain(evaluator.membersOf(item.place));
		if (parts?.map(({ key }) => key).join() !== "0,1") return void 0;
		pairs.push(parts.map(({ place }, index) => ({
			key: PAIR[index] ?? "",
			place
		})));
	}
	return pairs;
}
function leadsInto(column, field) {
	return `${column}.`.startsWith(`${field}.`);
}
async function fieldsOf(evaluator, start) {
	const place = await require_place.ifCertain(evaluator.follow(start));
	if (!place) return void 0;
	const { expression } = place;
	if (expression?.kind === "call") return evaluator.membersOf({
		...place,
		expression: {
			...expression,
			kind: "record"
		}
	});
	return expression?.kind === "list" && expression.members.some(({ name }) => name !== "") || expression?.kind === "record" ? evaluator.membersOf(place) : void 0;
}
function defaultColumns(rows, fieldKeys, isList) {
	const hasValues = rows.some(({ fields, place }) => !fields && place.expression) || rows.length === 0;
	const keyTitle = fieldKeys.some((key) => /^name$/i.test(key)) ? "Key" : void 0;
	return [
		...isList ? [] : [{
			key: fieldKeys.includes("key") ? "name" : "key",
			title: keyTitle
		}],
		...fieldKeys.map((key) => ({ key })),
		...hasValues && !fieldKeys.includes("value") ? [{ key: "value" }] : [],
		...rows.some(({ comment }) => comment) && !fieldKeys.includes("comment") ? [{ key: "comment" }] : []
	];
}
function inWords(key) {
	const lowered = key.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ").split(/[\s_.-]+/).map((word) => /\p{Ll}/u.test(word) ? word.toLowerCase() : word);
	return require_start.capitalize(lowered.join(" ").trim()) || key;
}
var Cells = class {
	evaluator;
	columns;
	warning;
	constructor(evaluator, columns) {
		this.evaluator = evaluator;
		this.columns = columns;
	}
	async own(row, column) {
		if (column === "value") {
			const isShown = (field) => this.columns.some(({ key }) => leadsInto(key, field.key));
			return row.fields?.some(isShown) || !row.place.expression ? EMPTY : this.#show(row.place);
		}
		if (column !== "key" && column !== "name") return {
			text: row.comment,
			isCode: false
		};
		const { key } = row.place.declaration;
		return {
			text: (key?.kind === "name" && /^\d+$/.test(row.key) ? key.path.at(-1) : void 0) ?? row.key,
			isCode: false
		};
	}
	async field({ fields, place: whole }, column) {
		if (!fields && this.columns.some(({ key }) => key === "value")) return EMPTY;
		if (!fields) return this.#part(whole, column.split("."), column);
		const field = fields.find(({ key }) => key === column) ?? fields.find(({ key }) => leadsInto(column, key));
		if (!field) return EMPTY;
		return this.#part(field.place, column.slice(field.key.length).split(".").slice(1), column);
	}
	async #part(place, [key, ...rest], column) {
		if (key === void 0) return this.#show(place);
		const member = await require_place.attempt(() => this.evaluator.memberAt(place, [key]));
		if (!(member instanceof require_place.Uncertain)) return this.#part(member, rest, column);
		this.warning ??= member.report;
		const owner = await require_place.ifCertain(this.evaluator.follow(place));
		if (owner && SPELLED_OUT.includes(owner.expression?.kind)) return member.report ? {
			...EMPTY,
			isUncertain: true
		} : EMPTY;
		this.warning ??= `leaves a cell of its column ${column} blank, since ${key} cannot be worked out at ${require_place.whereIs(place)}.`;
		return {
			...EMPTY,
			isUncertain: true
		};
	}
	async #show(place) {
		const value = await require_place.attempt(() => this.evaluator.valueAt(place));
		if (value instanceof require_place.Uncertain) {
			this.warning ??= value.report;
			return {
				...place.declaration.isImplicit ? EMPTY : require_showValue.showWritten(place),
				isUncertain: true
			};
		}
		const shown = require_showValue.showValue(value) ?? {
			...require_showValue.showWritten(place),
			isUncertain: true
		};
		if (require_showValue.isCut(shown)) return {
			...shown,
			isUncertain: true
		};
		return shown.text === "" ? {
			text: "\"\"",
			isCode: true
		} : shown;
	}
};
// src/engine/extract/tags/documentationLines.ts
const linesByFile = new WeakMap();
function documentationLines(file, dialects) {
	return require_start.cached(linesByFile, file, () => findLines(file, dialects));
}
async function findLines(file, dialects) {
	const { path } = file;
	const text = require_engine.withPlainGaps(file.text);
	const code = withoutComments(path, text).split("\n");
	const found = new Set();
	for (const active of require_engine.dialectsFor(path, dialects).filter(({ marker }) => marker.test(text))) {
		const notes = await require_engine.notesOf({
			path,
			name: path,
			text
		}, active);
		for (const line of notes.flatMap(linesOf)) if (require_engine.isBlank(code[line - 1] ?? "")) found.add(line);
		if (!notes.some(({ kind }) => kind === "prose" || kind === "import" || kind === "ref")) continue;
		for (const [index, line] of text.split("\n").entries()) if (line.trimStart().search(active.marker) === 0) found.add(index + 1);
	}
	return found;
}
function linesOf(note) {
	if (note.kind === "prose") return note.passage.lines;
	if (note.kind !== "section") return [];
	return Array.from({ length: note.endLine - note.line + 1 }, (_, index) => note.line + index);
}
function withoutComments(path, text) {
	const language = require_engine.languageOf(path);
	const comments = language ? require_scanComments.scanComments(text, language) : [];
	return require_engine.splice(text, comments.map(({ start, end }) => ({
		start,
		end,
		text: text.slice(start, end).replace(/[^\n]/g, "")
	})));
}
// src/engine/extract/tags/blockTags.ts
async function tableFor(argument, files) {
	const table = require_tagArgument.tableIn(argument);
	if (!table) return {
		fault: "is malformed. Put commas between the columns, as in PLANS key as \"Plan name\", price.",
		namesNothing: true
	};
	const { written, name, columns } = table;
	const file = await files.code(written);
	const found = "fault" in file ? file : await findTable(files, file, name, columns);
	if ("fault" in found) return found;
	const { columns: titles, rows, ...origin } = found;
	return {
		text: [titles, ...rows.map((row) => row.map(({ text }) => text))].map((row) => row.join(" | ")).join("\n"),
		isCode: false,
		table: {
			columns: titles,
			rows
		},
		...origin
	};
}
async function snippetFor(argument, files, dialects) {
	const { written, name } = require_tagArgument.blockReference(argument);
	const cited = await files.text(written);
	if ("fault" in cited) return cited;
	const { path } = cited;
	let ours = await documentationLines(cited, dialects);
	const isOurs = ({ line }) => ours.has(line);
	let found = await findSnippet(files, cited, name, isOurs);
	const file = "fault" in found && found.namesNothing ? await files.parsed(cited) : void 0;
	if (file && !("fault" in file)) {
		found = await findSnippet(files, file, name, isOurs);
		const declaring = "fault" in found || found.path === path ? void 0 : await files.open(found.path);
		if (declaring) {
			ours = await documentationLines(declaring, dialects);
			found = await findSnippet(files, file, name, isOurs);
		}
	}
	if ("fault" in found) return found;
	return {
		text: found.code,
		isCode: true,
		snippet: { language: found.language },
		path: found.path,
		line: found.line
	};
}
// src/engine/extract/tags/formula.ts
const DIGITS = /,\s*-?\d\d?(?=\s*\))/;
const SIGN = new RegExp(String.raw`round\s*\(|${DIGITS.source}|in\s+[a-z]+(?=\s*[,)])|[+*/%()]|-(?!-\w)`);
const NUMBER = new RegExp(String.raw`\d+(?:_\d+)*(?:\.\d+)?(?:e[-+]?\d+)?(?=$|[\s+*/%()-]|${DIGITS.source})`);
const NAME = new RegExp(String.raw`(?:\.\.?/[^\s#]*#|[^\s#()+*%]+#)?(?:(?!${DIGITS.source})[^\s#()+*/%])+`);
const TOKEN = new RegExp(`(${SIGN.source})|(${NUMBER.source})|(${NAME.source})|\\S`, "g");
const OPERATORS = {
	"+": "+",
	"-": "-",
	"*": "*",
	"/": "divide",
	"%": "remainder"
};
const LEVELS = [["+", "-"], [
	"*",
	"/",
	"%"
]];
function tokensOf(text) {
	return [...text.matchAll(TOKEN)].map(([token, , number, name]) => ({
		kind: number ? "number" : name ? "name" : "sign",
		text: token
	}));
}
function parseFormula(tokens) {
	if (tokens.length > 2 * require_limits.FACT_LIMITS.nesting) return void 0;
	let position = 0;
	const take = (...signs) => signs.includes(tokens[position]?.text ?? "") ? tokens[position++]?.text : void 0;
	const takeRest = (start) => {
		const token = tokens[position];
		if (token?.kind !== "sign" || !token.text.startsWith(start)) return void 0;
		position++;
		return token.text.slice(start.length).trim();
	};
	function operand() {
		if (takeRest("round")) {
			const inner = chain(0);
			const [unitWord, digits] = [takeRest("in"), Number(takeRest(",") ?? 0)];
			return inner && take(")") ? {
				kind: "round",
				operand: inner,
				unitWord,
				digits
			} : void 0;
		}
		if (take("-")) {
			const inner = operand();
			return inner && {
				kind: "negative",
				operand: inner
			};
		}
		if (take("(")) {
			const inner = chain(0);
			return take(")") ? inner : void 0;
		}
		const token = tokens[position++];
		return token && token.kind !== "sign" ? {
			kind: token.kind,
			text: token.text
		} : void 0;
	}
	function chain(level) {
		const signs = LEVELS[level];
		if (!signs) return operand();
		let left = chain(level + 1);
		for (let sign = take(...signs); left && sign; sign = take(...signs)) {
			const right = chain(level + 1);
			left = right && {
				kind: "operation",
				sign,
				left,
				right
			};
		}
		return left;
	}
	const formula = chain(0);
	return position === tokens.length ? formula : void 0;
}
function workOut(formula, values, unit) {
	const valueOfPart = (part) => workOut(part, values, unit);
	if (formula.kind === "negative") return require_evaluator.operateUnary("-", valueOfPart(formula.operand));
	if (formula.kind === "round") return rounded(valueOfPart(formula.operand), formula, unit);
	if (formula.kind !== "operation") return values.get(formula.text) ?? require_showValue.numberOf(formula.text.replaceAll("_", ""), "exact");
	const { sign } = formula;
	const [left, right] = [valueOfPart(formula.left), valueOfPart(formula.right)];
	if ((sign === "/" || sign === "%") && "amount" in right && right.amount.eq(0)) throw new require_place.Uncertain("divides by zero.");
	if (sign === "*" && left.kind === "duration" && right.kind === "duration") throw new require_place.Uncertain("multiplies two durations.");
	return require_evaluator.operate(OPERATORS[sign], left, right);
}
function rounded(given, { unitWord, digits }, unit) {
	const round = (amount) => amount.prec(require_limits.FACT_LIMITS.digits / 2).round(digits, require_showValue.Decimal.roundHalfUp);
	const ownUnit = unitNamed(unitWord);
	if (unitWord && !ownUnit) throw new require_place.Uncertain(unknownUnit(unitWord));
	const value = ownUnit ? require_showValue.numberOf(countOf(given, ownUnit), "exact") : given;
	if (value.kind === "number") return require_showValue.numberOf(round(value.amount), "exact", value.unit);
	if (!unit) throw new require_place.Uncertain("rounds a duration. Name the unit, as in round(TIMEOUT in hours).");
	return {
		kind: "duration",
		amount: round(countOf(value, unit)),
		unit
	};
}
function unitNamed(word) {
	return require_showValue.TIME_UNITS.find((unit) => word === unit || word === `${unit}s`);
}
function unknownUnit(word) {
	const units = require_showValue.TIME_UNITS.map((unit) => `${unit}s`);
	return `is malformed: ${word} is no unit of time.${require_engine.didYouMean(word, units) || ` Choose from ${units.join(", ")}.`}`;
}
function countOf(value, unit) {
	if (value.kind !== "duration") throw new require_place.Uncertain("is no duration, so its unit is unknown. Divide a plain number instead, as in TTL / 60.");
	try {
		return require_showValue.countIn(value, unit);
	} catch {
		throw new require_place.Uncertain(`turns ${value.unit}s into ${unit}s, but months and years have no fixed length.`);
	}
}
function asQuantity(value) {
	if (value.kind === "duration") return value;
	if (value.kind !== "number") return require_evaluator.convert(value, "exact");
	return require_showValue.numberOf(require_showValue.showAmount(value), "exact", value.unit);
}
// src/engine/extract/tags/computedTags.ts
const MALFORMED = {
	fault: "is malformed. Write one name, arithmetic such as TTL / 60 or round(TTL / 60, 1), or TIMEOUT in hours.",
	namesNothing: true
};
async function findComputed({ argument, path, needsFallback, isMarker }, find) {
	const { arithmetic, unitWord } = require_tagArgument.withoutUnit(argument);
	const unit = unitNamed(unitWord);
	if (unitWord && !unit) return {
		fault: unknownUnit(unitWord),
		namesNothing: true
	};
	const found = await findOperands(tokensOf(arithmetic), path, find);
	if ("fault" in found) return found;
	const { tokens, operands } = found;
	const formula = parseFormula(tokens);
	const all = [...operands.values()];
	const [first] = all;
	if (!formula || !first) return MALFORMED;
	if (needsFallback && !all.some(({ tookFallback }) => tookFallback)) return noFallback(first);
	const { file, declaration } = first.place;
	const sources = new Map(all.flatMap((each) => each.sources).map((each) => [JSON.stringify(each), each]));
	const origin = {
		path: file.path,
		line: require_project.lineIn(file, declaration.at),
		sources: [...sources.values()]
	};
	const asWritten = {
		text: writtenOut(tokens, operands, unitWord),
		isCode: true,
		...origin
	};
	for (const [name, { value, place }] of operands) {
		if (!(value instanceof require_place.Uncertain)) continue;
		const cause = `${name} at ${require_written.whereIn(place.file, place.declaration.at)} cannot be worked out.`;
		const outcome = isMarker ? "cannot be worked out" : "is shown as written";
		return {
			...asWritten,
			warning: value.report ?? `${outcome}, since ${cause}`
		};
	}
	const result = await require_place.attempt(async () => {
		const value = await resultOf(formula, operands, unit);
		return unit ? require_showValue.numberOf(countOf(value, unit), "exact") : value;
	});
	if (result instanceof require_place.Uncertain) return { fault: result.report ?? "cannot be worked out: its units do not fit, or a number is too large." };
	return {
		...asWritten,
		...require_showValue.showValue(result)
	};
}
async function findOperands(given, path, find) {
	if (!parseFormula(given)) return MALFORMED;
	const tokens = [];
	const operands = new Map();
	for (const token of given) {
		const operand = token.kind === "name" ? await find(token.text) : void 0;
		if (!operand || !("fault" in operand)) {
			tokens.push(token);
			if (operand) operands.set(token.text, operand);
			continue;
		}
		const parts = operand.namesNothing ? asSubtraction(token.text, path) : void 0;
		const found = parts && await findOperands(parts, path, find);
		if (!found || "fault" in found) return given.length > 1 ? {
			...operand,
			fault: `uses ${token.text}, which ${operand.fault}`
		} : operand;
		tokens.push(...found.tokens);
		for (const entry of found.operands) operands.set(...entry);
	}
	return {
		tokens,
		operands
	};
}
function asSubtraction(reference, ownPath) {
	const nameStart = reference.indexOf("#") + 1;
	const path = reference.slice(0, nameStart).slice(0, -1) || ownPath;
	const name = reference.slice(nameStart);
	if (!name.includes("-") || require_engine.isStylesheet(path) || require_tagArgument.isDataFile(path)) return void 0;
	return tokensOf(reference.slice(0, nameStart) + name.replaceAll("-", " - "));
}
async function resultOf(formula, operands, unit) {
	if (formula.kind === "name") return operands.get(formula.text)?.value;
	const quantities = new Map();
	for (const [name, { value }] of operands) {
		const quantity = await require_place.attempt(async () => asQuantity(value));
		if (quantity instanceof require_place.Uncertain) throw new require_place.Uncertain(`uses ${name}, which is no number or duration.`);
		quantities.set(name, quantity);
	}
	return workOut(formula, quantities, unit);
}
function writtenOut(tokens, operands, unit) {
	const parts = tokens.map(({ text }) => {
		const code = operands.get(text)?.written ?? text;
		return tokens.length > 1 && code.includes(" ") ? `(${code})` : code;
	});
	return require_written.shortened([...parts, ...unit ? ["in", unit] : []].join(" "));
}
function noFallback({ place, value }) {
	const where = require_written.whereIn(place.file, place.declaration.at);
	return value instanceof require_place.Uncertain ? { fault: value.report ?? `finds no environment read with a fallback at ${where}.` } : { fault: `reads no environment variable at ${where}. Write @value in the place of @default.` };
}
// src/engine/extract/tags/settleTag.ts
var settleTag_exports = require_rolldown_runtime.__exportAll({ settleTag: () => settleTag });
async function settleTag(tag, path, library, settings) {
	const files = new TagFiles(library, settings.isMarker);
	const outcome = await outcomeOf(tag, path, files, settings);
	const report = (cause, isError = false) => require_engine.problem(isError ? "error" : "warning", tag.line, `{@${tag.name} ${tag.argument}} ${require_credentials.withoutCredentials(cause)}`);
	if ("fault" in outcome) {
		const fault = report(outcome.fault, settings.computes && outcome.namesNothing);
		if (outcome.namesNothing) fault.namesNothing = {
			name: tag.name,
			argument: tag.argument
		};
		return [{
			...tag,
			isSettled: true
		}, fault];
	}
	const { warning, ...found } = outcome;
	const warnings = [...warning ? [warning] : [], ...encodingWarnings(files, found)];
	const advice = settings.computes && !warning && await adviceOn(found, () => citationOf(tag, files), settings.isMarker);
	const shown = advice ? {
		...found,
		advice: require_credentials.withoutCredentials(advice)
	} : found;
	return [{
		...tag,
		isSettled: true,
		found: shown
	}, ...warnings.map((cause) => report(cause))];
}
async function citationOf({ name: tagName, argument }, files) {
	const reference = tagName === "value" ? require_tagArgument.soleReference(argument) : void 0;
	if (!reference) return void 0;
	const { written, name } = reference;
	const file = await files.code(written);
	return "fault" in file ? void 0 : {
		files,
		file,
		name,
		argument
	};
}
async function outcomeOf({ name: tagName, argument }, path, files, { computes, dialects, isMarker }) {
	if (tagName === "table") return tableFor(argument, files);
	if (tagName === "snippet") return snippetFor(argument, files, dialects);
	const needsFallback = tagName === "default";
	const find = async (reference) => {
		const { written, name } = require_tagArgument.valueReference(reference) ?? { name: reference };
		const file = await files.code(written);
		if ("fault" in file) return file;
		return await findCount(files, file, name, needsFallback) ?? (needsFallback ? findDefault : findOperand)(files, file, name);
	};
	const compute = () => findComputed({
		argument,
		path,
		needsFallback,
		isMarker
	}, find);
	const reference = needsFallback ? void 0 : require_tagArgument.soleReference(argument);
	if (!reference) return compute();
	const { written, name } = reference;
	if (!computes && require_tagArgument.JAVADOC_NAME.test(argument)) return { fault: `is Javadoc's spelling. Write ${name}, or set "computeValues" to true.` };
	const file = await files.code(written);
	const count = "fault" in file ? void 0 : await findCount(files, file, name);
	if (count && !("fault" in count)) return compute();
	const plain = "fault" in file ? file : await findValue(files, file, name, computes);
	if (!("fault" in plain && plain.namesNothing)) return plain;
	const tokens = tokensOf(argument);
	return parseFormula(tokens) && tokens.some(({ kind }) => kind === "name") ? compute() : plain;
}
function encodingWarnings({ used }, { text: shown }) {
	return [...used].flatMap(({ path, bytes, text }) => {
		const word = require_project.garbledWord(bytes, text, shown)?.[0].slice(0, 20);
		return word ? `comes from ${require_start.nameOf(path)}, which is not UTF-8. Read as Windows-1252 it says "${word}". If that is wrong, save it as UTF-8.` : [];
	});
}
Object.defineProperty(exports, "TagFiles", {
	enumerable: true,
	get: function() {
		return TagFiles;
	}
});
Object.defineProperty(exports, "canCite", {
	enumerable: true,
	get: function() {
		return canCite;
	}
});
Object.defineProperty(exports, "candidatesIn", {
	enumerable: true,
	get: function() {
		return candidatesIn;
	}
});
Object.defineProperty(exports, "endsIn", {
	enumerable: true,
	get: function() {
		return endsIn;
	}
});
Object.defineProperty(exports, "findCited", {
	enumerable: true,
	get: function() {
		return findCited;
	}
});
Object.defineProperty(exports, "parseFormula", {
	enumerable: true,
	get: function() {
		return parseFormula;
	}
});
Object.defineProperty(exports, "readingsIn", {
	enumerable: true,
	get: function() {
		return readingsIn;
	}
});
Object.defineProperty(exports, "settingsAt", {
	enumerable: true,
	get: function() {
		return settingsAt;
	}
});
Object.defineProperty(exports, "settingsNamed", {
	enumerable: true,
	get: function() {
		return settingsNamed;
	}
});
Object.defineProperty(exports, "settleTag", {
	enumerable: true,
	get: function() {
		return settleTag;
	}
});
Object.defineProperty(exports, "settleTag_exports", {
	enumerable: true,
	get: function() {
		return settleTag_exports;
	}
});
Object.defineProperty(exports, "tokensOf", {
	enumerable: true,
	get: function() {
		return tokensOf;
	}
});
