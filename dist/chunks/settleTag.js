const require_engine = require("./engine.js");
const require_project = require("./project.js");
const require_showValue = require("./showValue.js");
const require_citedFile = require("./citedFile.js");
const require_written = require("./written.js");
const require_scopes = require("./scopes.js");
const require_start = require("./start.js");
const require_scanComments = require("./scanComments.js");
const require_cached = require("./cached.js");
// src/facts/evaluate/operate.ts
function operate(operator, left, right) {
	if (left.kind === "number" && right.kind === "number") return require_showValue.calculate(operator, left, right);
	if (isQuantity(left) && isQuantity(right)) return require_showValue.calculateDuration(operator, left, right);
	const isString = (value) => value.kind === "text" && !value.isCharacter;
	if (operator === "add or join" && (isString(left) || isString(right))) return joined([left, right]);
	if (operator === "+" && isString(left) && isString(right)) return joined([left, right]);
	if (operator === "+" && left.kind === "list" && right.kind === "list") return {
		kind: "list",
		items: [...left.items, ...right.items]
	};
	throw new require_showValue.Uncertain();
}
function isQuantity(value) {
	return value.kind === "number" || value.kind === "duration";
}
function operateUnary(operator, operand) {
	if (operand.kind === "number") return require_showValue.calculateUnary(operator, operand);
	if (operand.kind === "duration" && operator === "-") return {
		...operand,
		amount: operand.amount.neg()
	};
	if (operand.kind === "list" && operator === "length") return require_showValue.numberOf(operand.items.length, "integer");
	throw new require_showValue.Uncertain();
}
function isTimeUnit(type) {
	return require_showValue.TIME_UNITS.some((unit) => unit === type);
}
function convert(value, type) {
	if (type === "default") {
		if (value.kind !== "number" || value.type !== "integer" && value.type !== "exact") return value;
		return require_showValue.convertNumber(value, value.type === "integer" ? "i64" : "f64");
	}
	if (type === "text") {
		if (value.kind !== "text") throw new require_showValue.Uncertain();
		return {
			kind: "text",
			text: value.text
		};
	}
	if (isTimeUnit(type)) {
		if (!isQuantity(value)) throw new require_showValue.Uncertain();
		return value.kind === "number" ? require_showValue.durationOf(require_showValue.convertNumber(value, "i64"), type) : value;
	}
	if (value.kind === "number") return require_showValue.convertNumber(value, type);
	if (value.kind === "duration") return require_showValue.numberOf(require_showValue.countIn(value, "nanosecond"), type);
	if (!(value.kind === "text" && !value.isCharacter && /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(value.text))) throw new require_showValue.Uncertain();
	return require_showValue.numberOf(value.text, type);
}
function joined(parts) {
	const text = parts.map(asPartOfText).join("");
	if (text.length > require_citedFile.FACT_LIMITS.textCharacters) throw new require_showValue.Uncertain();
	return {
		kind: "text",
		text
	};
}
function asPartOfText(value) {
	if (value.kind === "text") return value.text;
	if (value.kind !== "number") throw new require_showValue.Uncertain();
	const { amount, type, unit = "" } = value;
	if (require_showValue.isIntegerType(type)) return amount.toFixed(0) + unit;
	if (unit) return amount.round(10).toFixed() + unit;
	if (type === "number") return String(amount.toNumber()) + unit;
	if (!(type === "f64" && !require_showValue.isWhole(amount) && amount.c.length <= 10 && amount.e >= -3 && amount.e < 7)) throw new require_showValue.Uncertain();
	return amount.toFixed() + unit;
}
// src/facts/formula.ts
const TOKEN = new RegExp(`(${/[+*/%()]|-(?!-\w)/.source})|(${/\d+(?:_\d+)*(?:\.\d+)?(?:e[-+]?\d+)?(?![^\s+*/%()-])/.source})|(${/(?:\.\.?\/[^\s#]*#|[^\s#()+*%]+#)?[^\s#()+*/%]+/.source})|\\S`, "g");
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
	if (tokens.length > 2 * require_citedFile.FACT_LIMITS.nesting) return void 0;
	let position = 0;
	const take = (...signs) => signs.includes(tokens[position]?.text ?? "") ? tokens[position++]?.text : void 0;
	function operand() {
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
function workOut(formula, values) {
	if (formula.kind === "negative") return operateUnary("-", workOut(formula.operand, values));
	if (formula.kind !== "operation") return values.get(formula.text) ?? require_showValue.numberOf(formula.text.replaceAll("_", ""), "exact");
	const { sign } = formula;
	const [left, right] = [workOut(formula.left, values), workOut(formula.right, values)];
	if ((sign === "/" || sign === "%") && "amount" in right && right.amount.eq(0)) throw new require_showValue.Uncertain("divides by zero.");
	if (sign === "*" && left.kind === "duration" && right.kind === "duration") throw new require_showValue.Uncertain("multiplies two durations.");
	return operate(OPERATORS[sign], left, right);
}
function asQuantity(value) {
	if (value.kind === "duration") return value;
	if (value.kind !== "number") return convert(value, "exact");
	return require_showValue.numberOf(require_showValue.showAmount(value), "exact", value.unit);
}
// src/facts/findComputed.ts
const MALFORMED = {
	fault: "is malformed. Write one name, arithmetic such as TTL / 60, or TIMEOUT in hours.",
	namesNothing: true
};
async function findComputed({ argument, path, needsFallback }, find) {
	const [, arithmetic = argument, unitWord] = /^(.*\S)[ \t]+in[ \t]+(\p{L}+)$/u.exec(argument) ?? [];
	const unit = require_showValue.TIME_UNITS.find((each) => unitWord === each || unitWord === `${each}s`);
	if (unitWord && !unit) return unknownUnit(unitWord);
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
		line: require_project.lineAt(file.text, declaration.at),
		sources: [...sources.values()]
	};
	const asWritten = {
		text: writtenOut(tokens, operands, unitWord),
		isCode: true,
		...origin
	};
	for (const { value, place, written } of all) {
		if (!(value instanceof require_showValue.Uncertain)) continue;
		const cause = `${written} at ${require_written.whereIn(place.file, place.declaration.at)} cannot be worked out.`;
		return {
			...asWritten,
			warning: value.report ?? `is shown as written, since ${cause}`
		};
	}
	const result = await require_showValue.attempt(async () => inUnit(await resultOf(formula, operands), unit));
	if (result instanceof require_showValue.Uncertain) return { fault: result.report ?? "cannot be worked out: its units do not fit, or a number is too large." };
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
	if (!name.includes("-") || require_engine.isStylesheet(path) || isDataFile(path)) return void 0;
	return tokensOf(reference.slice(0, nameStart) + name.replaceAll("-", " - "));
}
function isDataFile(path) {
	return /\.(?:json[c5]?|ya?ml|toml)$/i.test(path);
}
async function resultOf(formula, operands) {
	if (formula.kind === "name") return operands.get(formula.text)?.value;
	const quantities = new Map();
	for (const [name, { value }] of operands) {
		const quantity = await require_showValue.attempt(async () => asQuantity(value));
		if (quantity instanceof require_showValue.Uncertain) throw new require_showValue.Uncertain(`uses ${name}, which is no number or duration.`);
		quantities.set(name, quantity);
	}
	return workOut(formula, quantities);
}
async function inUnit(value, unit) {
	if (!unit) return value;
	if (value.kind !== "duration") throw new require_showValue.Uncertain("is no duration, so its unit is unknown. Divide a plain number instead, as in TTL / 60.");
	const count = await require_showValue.attempt(async () => require_showValue.countIn(value, unit));
	if (count instanceof require_showValue.Uncertain) throw new require_showValue.Uncertain(`turns ${value.unit}s into ${unit}s, but months and years have no fixed length.`);
	return require_showValue.numberOf(count, "exact");
}
function writtenOut(tokens, operands, unit) {
	const parts = tokens.map(({ text }) => {
		const code = operands.get(text)?.written ?? text;
		return tokens.length > 1 && code.includes(" ") ? `(${code})` : code;
	});
	return require_written.shortened([...parts, ...unit ? ["in", unit] : []].join(" "));
}
function unknownUnit(word) {
	const units = require_showValue.TIME_UNITS.map((unit) => `${unit}s`);
	return {
		fault: `is malformed: ${word} is no unit of time.${require_engine.didYouMean(word, units) || ` Choose from ${units.join(", ")}.`}`,
		namesNothing: true
	};
}
function noFallback({ place, value, written }) {
	const where = require_written.whereIn(place.file, place.declaration.at);
	return value instanceof require_showValue.Uncertain ? { fault: value.report ?? `finds no environment read with a fallback in ${written} at ${where}.` } : { fault: `reads no environment variable at ${where}. Write @value in the place of @default.` };
}
// src/facts/evaluate/place.ts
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
function partOf(place, expression) {
	return {
		...place,
		expression,
		changes: []
	};
}
function reachedFrom(from, target) {
	if (from.depth >= require_citedFile.FACT_LIMITS.references) throw new require_showValue.Uncertain(`depends on itself, or on a chain of more than ${require_citedFile.FACT_LIMITS.references} names, at ${require_written.whereIn(from.file, from.declaration.at)}.`);
	return {
		...target,
		changes: [...from.changes, ...target.changes],
		depth: from.depth + 1
	};
}
function asMember(owner, key, member) {
	const inherited = owner.changes.flatMap(({ keys: [first, ...keys], ...change }) => first === key ? {
		...change,
		keys
	} : []);
	return {
		...member,
		changes: [...member.changes, ...inherited]
	};
}
function assertSettled({ file, declaration, changes }, whole) {
	const { name, at, isBroken } = declaration;
	if (isBroken) throw new require_showValue.Uncertain(`rests on code that cannot be parsed, at ${require_written.whereIn(file, at)}.`);
	const change = changes.find(({ keys }) => whole || keys.length === 0);
	if (change) throw new require_showValue.Uncertain(`is not certain: ${name || "its value"} is set at ${require_written.whereIn(file, at)} and ${require_written.whereIn(change.file, change.at)}. Give the value a name that is set once.`);
}
// src/facts/evaluate/names.ts
async function lookUp(files, from, path) {
	const own = inScopesAround(from, path);
	if (own) return withOverrides(files, own);
	const prefix = from.scopes.flatMap((scope) => scope.name && !isFunction(scope) ? scope.name : []);
	for (let length = prefix.length; length >= 0; length--) {
		const match = await inFileOrRelated(files, from.file, [...prefix.slice(0, length), ...path], from);
		if (match) return match;
	}
	throw new require_showValue.Uncertain();
}
function isFunction(declaration) {
	const scope = require_scopes.scopeOf(declaration);
	return scope !== void 0 && require_scopes.isLocalScope(scope);
}
function inScopesAround(from, path) {
	const { file, scopes, expression } = from;
	let runsNow = file.facts.runsInOrder;
	for (let level = scopes.length - 1; level >= 0; level--) {
		const owner = scopes[level];
		const scope = require_scopes.scopeOf(owner);
		if (!scope || scope.reach === "nowhere" || scope.reach === "body" && level < scopes.length - 1) continue;
		const match = inScope(placeOf(owner, scopes.slice(0, level), from), path);
		if (expression && (match?.place.declaration.visibleFrom ?? 0) > expression.span[0]) continue;
		const isAbove = match && expression && match.place.declaration.span[1] <= expression.span[0];
		if (match && (isAbove || !runsNow || match.place.declaration.isParameter)) return match;
		if (match && require_scopes.isLocalScope(scope)) throw new require_showValue.Uncertain();
		if (scope.role === "function") runsNow = false;
	}
}
function inScope(owner, [name = "", ...rest]) {
	const scope = require_scopes.scopeOf(owner.declaration);
	const found = scope ? require_scopes.declaredIn(scope, name) : [];
	const placeFor = ({ declaration, through }) => placeOf(declaration, [
		...owner.scopes,
		owner.declaration,
		...through
	], owner);
	const valued = found.find(({ declaration: { value } }) => value && value.kind !== "scope");
	if (valued) return {
		place: placeFor(valued),
		rest
	};
	for (const each of found) {
		const place = placeFor(each);
		const match = rest.length > 0 && require_scopes.scopeOf(each.declaration) ? inScope(place, rest) : {
			place,
			rest
		};
		if (match) return match;
	}
}
async function inFileOrRelated(files, file, path, use) {
	const own = inScope(placeOfFile(file), path);
	const isPassedOver = use && own && isWithinScopes(own.place, use);
	if (own && !isPassedOver) return withOverrides(files, own);
	const included = await inIncludes(files, file.facts.includes, path, new Set([file.path]));
	if (included || file.facts.package === void 0) return included;
	const match = onlyOne((await files.beside(file.path, path.at(-1) ?? "")).map((sibling) => sibling.facts.package === file.facts.package ? inScope(placeOfFile(sibling), path) : void 0).filter((match) => !match?.place.declaration.isPrivate || match.place.scopes.length > 1));
	return match && withOverrides(files, match);
}
function isWithinScopes(found, use) {
	return found.scopes.length === 1 || use.scopes.includes(found.scopes.at(-1));
}
async function inIncludes(files, includes, path, seen) {
	const matches = [];
	for (const include of includes) {
		const file = await firstOf(files, include.files);
		if (!file || seen.has(file.path)) continue;
		seen.add(file.path);
		const match = inScope(placeOfFile(file), path);
		matches.push(match ? await withOverrides(files, match, seen) : await inIncludes(files, file.facts.includes, path, seen));
	}
	return onlyOne(matches);
}
function onlyOne(matches) {
	const found = matches.filter((match) => match !== void 0);
	const valued = found.filter(({ place }) => place.expression);
	if (valued.length > 1) throw new require_showValue.Uncertain();
	return valued[0] ?? found[0];
}
async function withOverrides(files, match, seen = new Set()) {
	const { file, scopes, declaration, changes } = match.place;
	if (declaration.isShared) return withPackageChanges(files, match);
	const later = file.facts.includes.filter(({ at, overrides }) => overrides && at > declaration.at);
	if (scopes.length !== 1 || later.length === 0 || file.facts.globals) return match;
	const other = await inIncludes(files, later, [declaration.name], new Set([...seen, file.path]));
	if (!other) return match;
	const change = {
		file: other.place.file,
		at: other.place.declaration.at,
		keys: []
	};
	return {
		...match,
		place: {
			...match.place,
			changes: [...changes, change]
		}
	};
}
async function withPackageChanges(files, match) {
	const { file, declaration } = match.place;
	const changes = [...match.place.changes];
	for (const sibling of await files.beside(file.path, declaration.name)) for (const { name, ...change } of sibling.facts.packageChanges ?? []) if (name === declaration.name && sibling.facts.package === file.facts.package) changes.push({
		...change,
		file: sibling
	});
	return {
		...match,
		place: {
			...match.place,
			changes
		}
	};
}
async function firstOf(files, paths) {
	for (const path of paths) {
		const file = await files.open(path);
		if (file) return file;
	}
}
// src/facts/evaluate/globals.ts
async function amongGlobals(files, entries, found) {
	const { file, scopes, declaration } = found;
	if (!file.facts.globals || scopes.length !== 1) return found;
	for (const entry of entries) {
		if (!entry.facts.globals || entry.facts.includes.length === 0) continue;
		const all = await declarationsOf(declaration.name, entry, files, new Set());
		const [first] = all;
		if (!first || !all.some((place) => place.declaration === declaration)) continue;
		if (file.facts.globals === "last counts") return all.at(-1) ?? found;
		const isNull = written(first) === "null";
		const changes = all.filter((place) => (isNull || !place.declaration.isFallback) && written(place) !== written(first)).map(({ file, declaration: { at } }) => ({
			file,
			at,
			keys: []
		}));
		return {
			...first,
			changes: [...all.flatMap((place) => place.changes), ...changes]
		};
	}
	return found;
}
function written({ file, declaration }) {
	return require_written.writtenAt(file, (declaration.value ?? declaration).span);
}
async function declarationsOf(name, file, files, seen) {
	if (seen.has(file.path)) return [];
	seen.add(file.path);
	const top = placeOfFile(file);
	const found = file.facts.root.members.filter((member) => member.name === name).map((member) => ({
		at: member.at,
		places: [placeOf(member, [top.declaration], top)]
	}));
	for (const { at, overrides, files: paths } of file.facts.includes) {
		const imported = overrides && await firstOf(files, paths);
		if (imported) found.push({
			at,
			places: await declarationsOf(name, imported, files, seen)
		});
	}
	return found.sort((a, b) => a.at - b.at).flatMap(({ places }) => places);
}
// src/facts/evaluate/evaluator.ts
var Evaluator = class {
	files;
	takesFallbacks;
	#used = new Map();
	entries = new Set();
	#steps = 0;
	tookFallback = false;
	constructor(files, takesFallbacks = false) {
		this.files = files;
		this.takesFallbacks = takesFallbacks;
	}
	sources() {
		return [...this.#used].map(([{ name, at, value, span }, { file }]) => ({
			name,
			path: file.path,
			line: require_project.lineAt(file.text, at),
			written: require_written.shortened(require_written.writtenAt(file, value?.span ?? span))
		}));
	}
	async valueAt(place, isOperand = false) {
		const { declaration, expression } = place;
		if (isOperand && expression?.lacksBrackets) throw new require_showValue.Uncertain();
		const isWholeValue = expression === declaration.value;
		if (isWholeValue && declaration.name && expression?.kind !== "import") this.#used.set(declaration, place);
		const next = await this.#next(place);
		if (!next) assertSettled(place, true);
		const value = next ? await this.valueAt(next, isOperand && !declaration.type) : await this.#compute(place);
		return isWholeValue && declaration.type && value.kind === "number" ? convert(value, await this.#underlying(place, declaration.type)) : value;
	}
	async #underlying(place, type) {
		if (typeof type === "string") return type;
		const named = await this.follow(partOf(place, type));
		if (named.expression?.kind !== "scope" || !named.declaration.type) throw new require_showValue.Uncertain();
		return this.#underlying(named, named.declaration.type);
	}
	async follow(place) {
		const next = await this.#next(place);
		return next ? this.follow(next) : place;
	}
	async memberAt(start, keys) {
		let place = start;
		for (const key of keys) {
			const member = await this.#member(await this.follow(place), key);
			if (!member) throw new require_showValue.Uncertain();
			place = member;
		}
		return place;
	}
	async membersOf(start) {
		const owner = await this.follow(start);
		assertSettled(owner, true);
		const { expression } = owner;
		if (!expression || !("members" in expression) || expression.kind === "call") throw new require_showValue.Uncertain();
		const scopes = expression.kind === "scope" ? [...owner.scopes, owner.declaration] : owner.scopes;
		this.#spend(expression.members.length);
		const members = [];
		for (const declaration of expression.members) {
			const place = placeOf(declaration, scopes, owner);
			if (declaration.isSpread) for (const member of await this.#spread(place, expression.kind)) members.push(member);
			else members.push({
				key: await this.#keyOf(place),
				place
			});
		}
		if (expression.kind === "list") return members.map(({ place }, index) => ({
			key: place.declaration.name || String(index),
			place
		}));
		return [...new Map(members.map((member) => [member.key, member])).values()];
	}
	async #spread(place, kind) {
		const source = await this.follow(place);
		if (source.expression?.kind !== kind) throw new require_showValue.Uncertain();
		return this.membersOf(source);
	}
	#spend(steps) {
		this.#steps += steps;
		if (this.#steps > require_citedFile.FACT_LIMITS.steps) throw new require_showValue.Uncertain(`takes more than ${require_citedFile.FACT_LIMITS.steps} steps to work out.`);
	}
	async #next(place) {
		this.#spend(1);
		assertSettled(place, false);
		const { expression } = place;
		switch (expression?.kind) {
			case "name": return this.#arrive(place, await this.#named(place, expression.path));
			case "import": {
				const file = await firstOf(this.files, expression.files);
				if (!file) throw new require_showValue.Uncertain();
				return this.#arrive(place, {
					place: placeOfFile(file),
					rest: expression.path
				});
			}
			case "member": {
				const key = keyText(await this.valueAt(partOf(place, expression.key)));
				return this.#arrive(place, {
					place: partOf(place, expression.of),
					rest: [key]
				});
			}
			case "environment":
				if (!this.takesFallbacks || !expression.fallback) throw new require_showValue.Uncertain();
				this.tookFallback = true;
				return {
					...place,
					expression: expression.fallback
				};
			default: return;
		}
	}
	async #arrive(from, { place, rest }) {
		this.entries.add(from.file);
		const start = reachedFrom({
			...from,
			changes: []
		}, await amongGlobals(this.files, this.entries, place));
		const target = reachedFrom(from, await this.memberAt(start, rest));
		const { name, span, isOverridable, isSymbol } = target.declaration;
		if (isOverridable) throw new require_showValue.Uncertain();
		return isSymbol && !from.declaration.isSymbol ? partOf(target, {
			kind: "word",
			text: name,
			span
		}) : target;
	}
	async #named(place, path) {
		const declared = await require_showValue.attempt(() => lookUp(this.files, place, path));
		const [name = "", ...rest] = path;
		for (const [level, owner] of [...place.scopes.entries()].reverse()) {
			if (!(declared instanceof require_showValue.Uncertain) && (level === 0 || declared.place.scopes.includes(owner))) break;
			const inherited = await this.#inherited(placeOf(owner, place.scopes.slice(0, level), place), name);
			if (inherited) return {
				place: inherited,
				rest
			};
		}
		if (declared instanceof require_showValue.Uncertain) throw declared;
		return declared;
	}
	async #inherited(owner, key) {
		for (const base of require_scopes.scopeOf(owner.declaration)?.bases ?? []) {
			const member = await require_showValue.attempt(() => this.memberAt(partOf(owner, base), [key]));
			if (member instanceof require_showValue.Uncertain || member.declaration.isPrivate) continue;
			if (require_scopes.scopeOf(member.declaration)?.role !== "function") return member;
		}
	}
	async #member(owner, key) {
		const member = await this.#declaredMember(owner, key);
		if (member) return asMember(owner, key, {
			...member,
			depth: Math.max(owner.depth, member.depth)
		});
		assertSettled(asMember(owner, key, {
			...owner,
			changes: []
		}), true);
	}
	async #declaredMember(owner, key) {
		const { expression } = owner;
		if (expression?.kind === "scope") return this.#inScope(owner, key);
		if (expression?.kind === "list") {
			const item = /^\d+$/.test(key) && !expression.members.some(({ name, isSpread }) => name || isSpread) && expression.members[Number(key)];
			if (item) return placeOf(item, owner.scopes, owner);
			const items = await this.membersOf({
				...owner,
				changes: []
			});
			return (items.find((item) => item.key === key) ?? (/^\d+$/.test(key) ? items[Number(key)] : void 0))?.place;
		}
		if (expression?.kind !== "record" && expression?.kind !== "call") throw new require_showValue.Uncertain();
		const byWrittenKey = expression.members.findLast((member) => member.key && member.name === key);
		if (byWrittenKey && key) return placeOf(byWrittenKey, owner.scopes, owner);
		for (const declaration of expression.members.toReversed()) {
			if (declaration.name !== key && !declaration.key && !declaration.isSpread) continue;
			const place = placeOf(declaration, owner.scopes, owner);
			const found = await require_showValue.attempt(async () => {
				if (declaration.isSpread) return this.#member(await this.follow(place), key);
				return await this.#keyOf(place) === key ? place : void 0;
			});
			if (found instanceof require_showValue.Uncertain) {
				const written = require_written.shortened(require_written.writtenAt(owner.file, (declaration.key ?? declaration).span));
				throw new require_showValue.Uncertain(found.report ?? `is not certain: ${written} at ${require_written.whereIn(owner.file, declaration.at)} may set ${key}.`);
			}
			if (found) return found;
		}
	}
	async #inScope(owner, key) {
		const { file, scopes, declaration, expression } = owner;
		const prefix = [...scopes, declaration].flatMap(({ name }) => name || []);
		const match = (scopes.length > 0 ? inScope(owner, [key]) : void 0) ?? await inFileOrRelated(this.files, file, [...prefix, key]);
		const whole = expression?.kind === "scope" && expression.members.find(({ isDefault }) => isDefault);
		const inWhole = async () => whole ? this.#member(await this.follow(placeOf(whole, [declaration], owner)), key) : void 0;
		if (!match) return scopes.length > 0 && !whole ? this.#inherited(owner, key) : inWhole();
		const counting = await amongGlobals(this.files, [...this.entries, file], match.place);
		const named = await this.memberAt({
			...counting,
			depth: owner.depth
		}, match.rest);
		const rival = whole && whole.value?.kind === "record" && key !== whole.name && await inWhole();
		if (rival && (await this.follow(rival)).declaration !== (await this.follow(named)).declaration) throw new require_showValue.Uncertain();
		return named;
	}
	async #keyOf(place) {
		const { name, key } = place.declaration;
		return key ? keyText(await this.valueAt(partOf(place, key))) : name;
	}
	async #compute(place) {
		const { expression } = place;
		const valueOfPart = (part) => this.valueAt(partOf(place, part), true);
		switch (expression?.kind) {
			case "number": return {
				...require_showValue.numberOf(expression.digits, expression.type, expression.unit),
				spelling: expression.spelling
			};
			case "text": return {
				kind: "text",
				text: expression.text,
				isCharacter: expression.isCharacter
			};
			case "word": return {
				kind: "word",
				text: expression.text
			};
			case "list": {
				const items = [];
				for (const member of await this.membersOf(place)) items.push(await this.valueAt(member.place));
				return {
					kind: "list",
					items
				};
			}
			case "unary": return operateUnary(expression.operator, await valueOfPart(expression.operand));
			case "binary": return operate(expression.operator, await valueOfPart(expression.left), await valueOfPart(expression.right));
			case "join": {
				const parts = [];
				for (const part of expression.parts) parts.push(await valueOfPart(part));
				return joined(parts);
			}
			case "convert": {
				const operand = await valueOfPart(expression.operand);
				if (expression.from && !(operand.kind === "number" && operand.type === expression.from)) throw new require_showValue.Uncertain();
				return convert(operand, await this.#underlying(place, expression.type));
			}
			case "duration": {
				const count = await valueOfPart(expression.operand);
				if (count.kind !== "number" && count.kind !== "duration") throw new require_showValue.Uncertain();
				return count.kind === "number" ? require_showValue.durationOf(count, expression.unit) : count;
			}
			case "count": {
				const duration = await valueOfPart(expression.operand);
				return duration.kind === "duration" ? require_showValue.numberOf(require_showValue.countIn(duration, expression.unit), "f64") : duration;
			}
			default: throw new require_showValue.Uncertain();
		}
	}
};
function keyText(value) {
	if (value.kind === "number") return require_showValue.showAmount(value);
	if (value.kind === "text" || value.kind === "word") return value.text;
	throw new require_showValue.Uncertain();
}
// src/facts/findCited.ts
const PREFERENCES = [
	({ isInner }) => !isInner,
	({ isLocal }) => !isLocal,
	({ path }, wanted) => path === wanted,
	({ keys, path }, wanted) => path === wanted && keys.length === 0,
	({ declaration }) => declaration.value !== void 0,
	({ declaration }) => !declaration.isGetter
];
async function findCited(evaluator, file, name, wantsScope = false) {
	evaluator.entries.add(file);
	const wanted = name.replaceAll("::", ".");
	const all = candidatesIn(file).filter(({ declaration }) => wantsScope || declaration.value?.kind !== "scope");
	const fits = bestFits(all, wanted);
	const [first] = fits;
	const isSameLocal = (fit) => !wantsScope && fit.isLocal && fit.shortPath === first?.shortPath && require_showValue.literalValue(fit.declaration.value) !== void 0 && spelling(fit) === spelling(first);
	const other = fits.find((fit) => fit.path !== first?.path && !isSameLocal(fit));
	if (first && other) return { fault: `fits ${[first, other].map(({ declaration }) => require_written.whereIn(file, declaration.at)).join(" and ")}. Write ${first.path} or ${other.path}.` };
	const twin = fits.find(({ owner }) => owner.scopes.at(-1) !== first?.owner.scopes.at(-1));
	if (first && twin && !wantsScope && spelling(first) !== spelling(twin)) return { fault: `fits ${[first, twin].map(({ declaration }) => require_written.whereIn(file, declaration.at)).join(" and ")}. Give the value a name that is set once.` };
	const cited = await require_showValue.attempt(async () => first ? {
		place: await placeOfCandidate(evaluator, first),
		route: first.isInner ? "inner" : "direct"
	} : byWorkingOut(evaluator, file, wanted.split(".")));
	if (!(cited instanceof require_showValue.Uncertain)) return cited;
	if (first) return { fault: cited.report ?? `is not certain at ${require_written.whereIn(file, first.declaration.at)}.` };
	const [loose, ...rivals] = all.filter(({ shortPath, declaration }) => shortPath.endsWith(`.${wanted}`) && `.${wanted}`.endsWith(`.${declaration.name}`));
	if (loose && loose.path !== wanted && rivals.length === 0) return findCited(evaluator, file, loose.path, wantsScope);
	const depth = wanted.split(".").length;
	const near = all.map(({ path }) => path.split(".").slice(-depth).join("."));
	return {
		fault: `names nothing in ${require_start.nameOf(file.path)}.${require_engine.didYouMean(wanted, near)}`,
		namesNothing: true
	};
}
function spelling({ owner, declaration: { value } }) {
	return value && owner.file.text.slice(...value.span);
}
function bestFits(all, wanted) {
	const endsAsWanted = (path) => path === wanted || path.endsWith(`.${wanted}`);
	let fits = all.filter(({ path }) => endsAsWanted(path));
	if (fits.length === 0) fits = all.filter(({ path }) => endsAsWanted(path.replace(/(?<=^|\.)(?:[$@]|--)/g, "")));
	for (const isPreferred of PREFERENCES) {
		const preferred = fits.filter((candidate) => isPreferred(candidate, wanted));
		if (preferred.length > 0) fits = preferred;
	}
	return fits;
}
async function placeOfCandidate(evaluator, { owner, keys }) {
	const { place } = await withOverrides(evaluator.files, {
		place: owner,
		rest: []
	});
	return evaluator.memberAt(await amongGlobals(evaluator.files, evaluator.entries, place), keys);
}
async function byWorkingOut(evaluator, file, path) {
	const top = placeOfFile(file);
	for (let length = path.length - 1; length > 0; length--) {
		const [owner, ...others] = bestFits(candidatesIn(file), path.slice(0, length).join("."));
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
	const { place, rest } = await lookUp(evaluator.files, atEnd, path);
	if (place.file === file) throw new require_showValue.Uncertain();
	const counting = await amongGlobals(evaluator.files, [file], place);
	return {
		place: await evaluator.memberAt(counting, rest),
		route: "other file"
	};
}
const candidatesByFile = new WeakMap();
function candidatesIn(file) {
	const known = candidatesByFile.get(file);
	if (known) return known;
	const found = [];
	const owner = placeOfFile(file);
	addMembers({
		path: "",
		shortPath: "",
		declaration: owner.declaration,
		owner,
		keys: [],
		isLocal: false,
		isInner: false
	}, found);
	candidatesByFile.set(file, found);
	return found;
}
function addMembers(parent, found) {
	const { value } = parent.declaration;
	if (!value || !("members" in value)) return;
	const hasSpread = value.members.some(({ isSpread }) => isSpread);
	for (const [index, declaration] of value.members.entries()) {
		const name = declaration.name || (value.kind === "list" && !hasSpread ? String(index) : "");
		if (declaration.isParameter || !name && value.kind !== "scope") continue;
		const isNamed = name !== "" && !declaration.isDefault;
		const path = isNamed ? [parent.path, name].filter(Boolean).join(".") : parent.path;
		const isOptional = !declaration.name || require_scopes.scopeOf(declaration)?.role === "function";
		const shortPath = isNamed && !isOptional ? `${parent.shortPath}.${name}` : parent.shortPath;
		const { owner, keys, isLocal, isInner } = parent;
		const candidate = value.kind === "scope" ? {
			...parent,
			path,
			shortPath,
			declaration,
			owner: placeOf(declaration, [...owner.scopes, owner.declaration], owner),
			isLocal: isLocal || require_scopes.isLocalScope(value)
		} : {
			...parent,
			path,
			shortPath,
			declaration,
			keys: [...keys, name],
			isInner: isInner || value.kind !== "record"
		};
		if (isNamed) found.push(candidate);
		addMembers(candidate, found);
	}
}
// src/facts/findOperand.ts
async function findOperand(files, file, name) {
	return citedOperand(new Evaluator(files), file, name);
}
async function findDefault(files, file, name) {
	const constant = await citedOperand(new Evaluator(files, true), file, name);
	if ("fault" in constant ? !constant.namesNothing : constant.tookFallback) return constant;
	const reads = [];
	for (const read of file.facts.environment.filter((each) => each.name === name)) {
		const operand = await operandAt(new Evaluator(files, true), placeOfRead(file, read));
		if ("fault" in operand) return operand;
		reads.push(operand);
	}
	const [first] = reads;
	if (!first) return constant;
	const other = reads.find((read) => asText(read) !== asText(first));
	if (!other) return first;
	return { fault: `has different fallbacks at ${[first, other].map(({ place }) => require_written.whereIn(file, place.declaration.at)).join(" and ")}. Name a constant that holds one.` };
}
function asText({ value, written }) {
	return (value instanceof require_showValue.Uncertain ? void 0 : require_showValue.showValue(value)?.text) ?? written;
}
function placeOfRead(file, read) {
	const top = placeOfFile(file);
	const holdsRead = (each) => require_scopes.scopeOf(each) !== void 0 && each.span[0] <= read.at && read.at < each.span[1];
	const scopes = [];
	let scope = top.declaration;
	for (; scope; scope = require_scopes.scopeOf(scope)?.members.find(holdsRead)) scopes.push(scope);
	return placeOf(read, scopes, top);
}
async function citedOperand(evaluator, file, name) {
	const cited = await findCited(evaluator, file, name);
	return "fault" in cited ? cited : operandAt(evaluator, cited.place);
}
async function operandAt(evaluator, place) {
	const unsettled = await require_showValue.attempt(async () => assertSettled(place, true));
	if (unsettled) return { fault: unsettled.report ?? "" };
	const value = await require_showValue.attempt(() => evaluator.valueAt(place));
	const { tookFallback } = evaluator;
	const fallback = tookFallback ? await require_showValue.attempt(() => evaluator.follow(place)) : place;
	return {
		place,
		value,
		written: require_showValue.showWritten(fallback instanceof require_showValue.Uncertain ? place : fallback).text,
		sources: evaluator.sources(),
		tookFallback
	};
}
// src/facts/findValue.ts
async function findValue(files, file, name, computes) {
	const evaluator = new Evaluator(files);
	const cited = await findCited(evaluator, file, name);
	if ("fault" in cited) return cited;
	const { place, route } = cited;
	const unsettled = await require_showValue.attempt(async () => assertSettled(place, true));
	if (unsettled) return { fault: unsettled.report ?? "" };
	const value = await require_showValue.attempt(() => evaluator.valueAt(place));
	const literal = require_showValue.literalValue(place.expression);
	const known = value instanceof require_showValue.Uncertain ? literal : value;
	const computed = known && require_showValue.showValue(known);
	const warning = value instanceof require_showValue.Uncertain ? value.report : void 0;
	const { isImplicit, at } = place.declaration;
	const origin = {
		path: place.file.path,
		line: require_project.lineAt(place.file.text, at),
		sources: evaluator.sources()
	};
	if (!place.expression || isImplicit && !computed) return { fault: warning ?? notWritten(place) };
	if (computes || route === "inner") return {
		...computed ?? require_showValue.showWritten(place),
		...origin,
		...warning && { warning }
	};
	if (isImplicit || route === "other file") return { fault: `has no value written in this file. To have it worked out, set "computeValues" to true.` };
	const shown = (literal && require_showValue.showValue(literal)) ?? require_showValue.showWritten(place);
	return {
		...shown,
		...origin,
		...computed && computed.text !== shown.text && { computed: computed.text }
	};
}
function notWritten({ file, declaration, expression }) {
	const where = require_written.whereIn(file, declaration.at);
	return expression?.kind === "import" ? `is imported at ${where}, and its value cannot be worked out. Name its file, as in ./file#NAME.` : `has no value written at ${where}, and none is worked out. Write it there.`;
}
// src/facts/findSnippet.ts
const REGION_MARK = /^\s*(?:(?:\{?\/\*+|\/\/+|<!--|\{#|--|;+|%+|#)\s*#?|#pragma\s+)(end)?region\b[ \t]*(.*?)\s*(?:\*\/\}?|-->|#\})?\s*$/;
async function findSnippet(files, file, name, isOurs = () => false) {
	const all = linesIn(file, [0, file.text.length]);
	const excerpt = name ? regionOf(file, all, name) ?? await declarationOf(files, file, all, name) : all;
	if ("fault" in excerpt) return excerpt;
	const { path } = excerpt;
	const kept = excerpt.lines.filter((line) => !markOf(line) && !isOurs(line));
	const lines = require_engine.trimBlankLines(require_engine.dedent(kept));
	if (lines.length > require_citedFile.FACT_LIMITS.snippetLines) return { fault: `is longer than ${require_citedFile.FACT_LIMITS.snippetLines} lines. Mark a part of it with #region.` };
	return {
		code: lines.map(({ text }) => text.trimEnd()).join("\n"),
		language: require_engine.languageOf(path)?.name ?? (/\.json$/i.test(path) ? "json" : ""),
		path,
		line: lines[0]?.line ?? 1
	};
}
function linesIn({ path, text }, [from, to]) {
	const before = text.slice(text.lastIndexOf("\n", from - 1) + 1, from);
	const first = require_project.lineAt(text, from);
	return {
		path,
		lines: (/^\s*/.exec(before)?.[0] + text.slice(from, to)).split("\n").map((line, index) => ({
			text: line,
			line: first + index
		}))
	};
}
function markOf({ text }) {
	const [, end, name] = text.includes("region") && text.length < 500 && REGION_MARK.exec(text) || [];
	return name !== void 0 && (/^[\w.-]*$/.test(name) || /#(?:pragma\s+)?(?:end)?region/.test(text)) ? {
		isEnd: end !== void 0,
		name
	} : void 0;
}
function regionOf({ path }, { lines }, name) {
	const [first, second] = lines.filter((line) => markOf(line)?.name === name && !markOf(line)?.isEnd);
	if (!first) return void 0;
	const where = ({ line }) => `${require_start.nameOf(path)}:${line}`;
	if (second) return { fault: `fits the regions at ${where(first)} and ${where(second)}. Rename one.` };
	let depth = 1;
	for (const line of lines.slice(first.line)) {
		const mark = markOf(line);
		if (mark) depth += mark.isEnd ? -1 : 1;
		if (depth === 0) return {
			path,
			lines: lines.slice(first.line, line.line - 1)
		};
	}
	return { fault: `names a region at ${where(first)} that has no end. Close it with #endregion.` };
}
async function declarationOf(files, file, { lines }, name) {
	const nearRegion = require_engine.didYouMean(name, lines.flatMap((line) => markOf(line)?.name || []));
	const noRegion = {
		fault: `names no region in ${require_start.nameOf(file.path)}.${nearRegion}`,
		namesNothing: true
	};
	if (!("facts" in file)) return noRegion;
	const evaluator = new Evaluator(files);
	const cited = await findCited(evaluator, file, name, true);
	if ("fault" in cited) return cited.namesNothing && nearRegion ? noRegion : cited;
	let { place } = cited;
	if (place.expression?.kind === "import") {
		const original = await require_showValue.attempt(() => evaluator.follow(place));
		if (!(original instanceof require_showValue.Uncertain)) place = original;
	}
	const holder = place.scopes.at(-1)?.value;
	const overloads = (holder?.kind === "scope" && holder.members.includes(place.declaration) ? holder.members : []).filter(({ name: other, value }) => other === place.declaration.name && value?.kind === "scope");
	const parts = (overloads.length > 1 ? overloads : [place.declaration]).map(({ span }) => linesIn(place.file, span).lines);
	return {
		path: place.file.path,
		lines: parts.flatMap((part, index) => index > 0 ? [{
			text: "",
			line: 0
		}, ...part] : part)
	};
}
// src/facts/memberComments.ts
const GAP_ABOVE = /^[ \t]*\n(?:[ \t]*(?:#?\[|@).*\n)*[ \t]*(?:case |- )?$/;
const GAP_AFTER = /^[ \t]*[,;]?[ \t]*$/;
const commentsByFile = new WeakMap();
function commentOn(file, { span: [from, to] }) {
	const { text } = file;
	const comments = commentsIn(file);
	const startsLine = (offset) => /^[ \t]*(?:case |- )?$/.test(text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset));
	const after = comments.find(({ start }) => start >= to);
	if (after && startsLine(from) && GAP_AFTER.test(text.slice(to, after.start))) return wordsOf(after);
	const above = comments.findLast(({ end }) => end <= from);
	return above && startsLine(above.start) && GAP_ABOVE.test(text.slice(above.end, from)) ? wordsOf(above) : "";
}
function commentsIn(file) {
	const language = require_engine.languageOf(file.path);
	return require_cached.cached(commentsByFile, file, () => language ? require_scanComments.scanComments(file.text, language) : []);
}
function wordsOf({ lines }) {
	const texts = lines.map(({ text }) => text).filter((text) => !/^[#\s]*@@/.test(text));
	const firstTag = texts.findIndex((text) => /^\s*@\w/.test(text));
	const description = (firstTag === -1 ? texts : texts.slice(0, firstTag)).join(" ");
	return require_written.oneLine(description.replace(/^(?:!?<|:)\s|<\/?summary>/g, "").replace(/\{@(?:code|link) ([^{}]*)\}|<see cref="([^"]*)" ?\/>/g, "$1$2"));
}
// src/facts/findTable.ts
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
async function findTable(files, file, name, wanted) {
	const evaluator = new Evaluator(files);
	const cited = name ? await findCited(evaluator, file, name, true) : { place: wholeFile(file) };
	if ("fault" in cited) return cited;
	const { place } = cited;
	const where = require_written.whereIn(place.file, place.declaration.at);
	const found = await require_showValue.attempt(() => readRows(evaluator, place));
	if (found instanceof require_showValue.Uncertain) return { fault: found.report ?? `names no object, list or enum whose members are certain, at ${where}.` };
	const { rows, isList } = found;
	const fieldKeys = [...new Set(rows.flatMap(({ fields = [] }) => fields.map(({ key }) => key)))];
	const columns = wanted ?? defaultColumns(rows, fieldKeys, isList);
	const isField = (key) => fieldKeys.some((field) => `${key}.`.startsWith(`${field}.`));
	const unknown = columns.find(({ key }) => !isField(key) && !Object.hasOwn(OWN_COLUMNS, key));
	if (unknown && rows.length > 0) {
		const advice = require_engine.didYouMean(unknown.key, [...fieldKeys, ...Object.keys(OWN_COLUMNS)]);
		return {
			fault: `has no column ${unknown.key} in ${require_start.nameOf(place.file.path)}.${advice}`,
			namesNothing: true
		};
	}
	if (rows.length * columns.length > require_citedFile.FACT_LIMITS.tableCells) return { fault: `would have more than ${require_citedFile.FACT_LIMITS.tableCells} cells. Name a part of it, or fewer columns.` };
	const cells = new Cells(evaluator);
	const shown = [];
	for (const row of rows) {
		const line = [];
		for (const { key } of columns) line.push(await (isField(key) ? cells.field(row, key) : cells.own(row, key)));
		shown.push(line);
	}
	const titleOf = (key) => !isField(key) && OWN_COLUMNS[key] || inWords(key);
	return {
		columns: columns.map(({ key, title }) => title ?? titleOf(key)),
		rows: shown,
		path: place.file.path,
		line: require_project.lineAt(place.file.text, place.declaration.at),
		sources: evaluator.sources(),
		...cells.warning && { warning: cells.warning }
	};
}
function wholeFile(file) {
	const top = placeOfFile(file);
	const own = file.facts.root.members.find(({ isDefault }) => isDefault);
	return own ? placeOf(own, [top.declaration], top) : top;
}
async function readRows(evaluator, start) {
	const { expression } = await evaluator.follow(start);
	const isRow = ({ place: { declaration, expression: value } }) => expression?.kind !== "scope" || declaration.name !== "" && !declaration.isParameter && value?.kind !== "scope" && value?.kind !== "import";
	const rows = [];
	for (const member of (await evaluator.membersOf(start)).filter(isRow)) {
		const { file, declaration } = member.place;
		rows.push({
			...member,
			fields: await fieldsOf(evaluator, member.place),
			comment: commentOn(file, declaration)
		});
	}
	return {
		rows,
		isList: expression?.kind === "list"
	};
}
async function fieldsOf(evaluator, start) {
	const place = await require_showValue.attempt(() => evaluator.follow(start));
	if (place instanceof require_showValue.Uncertain) return void 0;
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
	const words = key.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ").split(/[\s_.-]+/);
	return require_start.capitalize(words.map((word) => /\p{Ll}/u.test(word) ? word.toLowerCase() : word).join(" ").trim()) || key;
}
var Cells = class {
	evaluator;
	warning;
	constructor(evaluator) {
		this.evaluator = evaluator;
	}
	async own(row, column) {
		if (column === "value") return row.fields || !row.place.expression ? EMPTY : this.#show(row.place);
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
	async field({ fields = [] }, column) {
		const field = fields.find(({ key }) => key === column) ?? fields.find(({ key }) => column.startsWith(`${key}.`));
		if (!field) return EMPTY;
		const keys = column.slice(field.key.length).split(".").slice(1);
		const place = await require_showValue.attempt(() => this.evaluator.memberAt(field.place, keys));
		if (!(place instanceof require_showValue.Uncertain)) return this.#show(place);
		this.warning ??= place.report;
		return EMPTY;
	}
	async #show(place) {
		const value = await require_showValue.attempt(() => this.evaluator.valueAt(place));
		if (!(value instanceof require_showValue.Uncertain)) return require_showValue.showValue(value) ?? require_showValue.showWritten(place);
		this.warning ??= value.report;
		return place.declaration.isImplicit ? EMPTY : require_showValue.showWritten(place);
	}
};
// src/extract/tags/documentationLines.ts
async function documentationLines(file, dialects) {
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
// src/extract/tags/blockTags.ts
const TABLE = /^((?:\.\.?\/[^#"]*#)?\S+)\s*(.*)$/;
const TEXT = `("[^"]*"|'[^']*'|“[^”]*”|[^\\s,"'“][^\\s,"]*)`;
const COLUMN = new RegExp(`${TEXT}(?:\\s+as\\s+${TEXT})?\\s*(?:,\\s*|$)`, "gy");
async function tableFor(argument, files) {
	const [, reference = "", list = ""] = TABLE.exec(argument) ?? [];
	const columns = columnsIn(list);
	if (!columns) return {
		fault: "is malformed. Put commas between the columns, as in PLANS key as \"Plan name\", price.",
		namesNothing: true
	};
	const { written, name } = partsOf$1(reference);
	const file = await files.code(written);
	const found = "fault" in file ? file : await findTable(files, file, name, list ? columns : void 0);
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
	const { written, name } = partsOf$1(argument);
	const cited = await files.text(written);
	if ("fault" in cited) return cited;
	const { path, text } = cited;
	let ours = await documentationLines(cited, dialects);
	const isOurs = ({ line }) => ours.has(line);
	let found = await findSnippet(files, {
		path,
		text
	}, name, isOurs);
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
function partsOf$1(reference) {
	const hash = reference.indexOf("#");
	if (hash !== -1) return {
		written: reference.slice(0, hash),
		name: reference.slice(hash + 1)
	};
	return /[/\\]/.test(reference) || isDataFile(reference) ? { written: reference } : { name: reference };
}
function columnsIn(list) {
	const matches = [...list.matchAll(COLUMN)];
	if (matches.map(([whole]) => whole).join("") !== list) return void 0;
	const unquoted = (text) => /^["'“]/.test(text) ? text.slice(1, -1) : text;
	return matches.map(([, key = "", title]) => ({
		key: unquoted(key),
		title: title && unquoted(title)
	}));
}
// src/extract/tags/tagFiles.ts
const codeFiles = new WeakMap();
var TagFiles = class {
	library;
	used = new Set();
	constructor(library) {
		this.library = library;
	}
	async text(written) {
		const file = await (written === void 0 ? this.library.own() : this.library.named(written));
		if (!("fault" in file)) this.used.add(file);
		return file;
	}
	async code(written) {
		return this.parsed(await this.text(written));
	}
	async parsed(file) {
		if ("fault" in file) return file;
		this.used.add(file);
		const facts = await file.facts();
		if (typeof facts === "string") return { fault: `cannot be read: ${facts}` };
		return require_cached.cached(codeFiles, file, () => ({
			path: file.path,
			text: file.text,
			facts
		}));
	}
	async open(path) {
		const code = await this.parsed(await this.library.at(path));
		return "fault" in code ? void 0 : code;
	}
	async beside(path, word) {
		const found = [];
		for (const file of await this.library.beside(path)) {
			const code = file.text.includes(word) ? await this.parsed(file) : void 0;
			if (code && !("fault" in code)) found.push(code);
		}
		return found;
	}
};
// src/extract/tags/settleTag.ts
const ONE_NAME = /^(?:([^#]*[./][^#]*)#)?([^\s#]+)$/;
const PATH_AFTER_SIGN = /[-+*%(\s]\.\.?[/\\]/;
const JAVADOC_NAME = /^[\w$]+#[\w$]+$/;
async function settleTag(tag, path, library, settings) {
	const files = new TagFiles(library);
	const outcome = await outcomeOf(tag, path, files, settings);
	const report = (cause, isError = false) => require_engine.problem(isError ? "error" : "warning", tag.line, `{@${tag.name} ${tag.argument}} ${cause}`);
	if ("fault" in outcome) return { problems: [report(outcome.fault, settings.computes && outcome.namesNothing)] };
	const { warning, ...found } = outcome;
	return {
		found,
		problems: [...warning ? [warning] : [], ...encodingWarnings(files, found)].map((cause) => report(cause))
	};
}
async function outcomeOf({ name: tagName, argument }, path, files, { computes, dialects }) {
	if (tagName === "table") return tableFor(argument, files);
	if (tagName === "snippet") return snippetFor(argument, files, dialects);
	const needsFallback = tagName === "default";
	const find = async (reference) => {
		const { written, name = reference } = partsOf(reference);
		const file = await files.code(written);
		return "fault" in file ? file : (needsFallback ? findDefault : findOperand)(files, file, name);
	};
	const compute = () => findComputed({
		argument,
		path,
		needsFallback
	}, find);
	if (needsFallback) return compute();
	const { written, name } = partsOf(argument);
	if (name === void 0 || PATH_AFTER_SIGN.test(written ?? "")) return compute();
	if (!computes && JAVADOC_NAME.test(argument)) return { fault: `is Javadoc's spelling. Write ${name}, or set "computeValues" to true.` };
	const file = await files.code(written);
	const plain = "fault" in file ? file : await findValue(files, file, name, computes);
	if (!("fault" in plain && plain.namesNothing)) return plain;
	const tokens = tokensOf(argument);
	return parseFormula(tokens) && tokens.some(({ kind }) => kind === "name") ? compute() : plain;
}
function partsOf(reference) {
	if (JAVADOC_NAME.test(reference)) return { name: reference.replace("#", ".") };
	const [, written, name] = ONE_NAME.exec(reference) ?? [];
	return {
		written,
		name
	};
}
function encodingWarnings({ used }, { text: shown }) {
	return [...used].flatMap(({ path, bytes, text }) => {
		const word = require_project.garbledWord(bytes, text, shown)?.[0].slice(0, 20);
		return word ? `comes from ${require_start.nameOf(path)}, which is not UTF-8. Read as Windows-1252 it says "${word}". If that is wrong, save it as UTF-8.` : [];
	});
}
exports.settleTag = settleTag;
