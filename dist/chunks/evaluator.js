const require_project = require("./project.js");
const require_limits = require("./limits.js");
const require_classFile = require("./classFile.js");
const require_globals = require("./globals.js");
const require_scopes = require("./scopes.js");
const require_written = require("./written.js");
const require_showValue = require("./showValue.js");
const require_start = require("./start.js");
const require_goPackage = require("./goPackage.js");
const require_value = require("./value.js");
// src/code/facts/modules/mayInherit.ts
async function mayInherit(files, heir, key) {
	const names = new Set(baseNames(require_scopes.scopeOf(heir)));
	for (const name of names) for (const keyword of ["class", "record"]) for (const { facts } of await files.holding(".cs", `${keyword} ${name}`)) for (const base of scopesNamed(name, facts.root)) {
		if (require_scopes.membersNamed(base.members, key).some(({ isPrivate }) => !isPrivate)) return true;
		for (const next of baseNames(base)) names.add(next);
	}
	return false;
}
function baseNames(scope) {
	return (scope?.bases ?? []).flatMap((base) => base.kind === "name" ? base.path.slice(-1) : []);
}
function scopesNamed(name, { members }) {
	return members.flatMap((member) => {
		const scope = require_scopes.scopeOf(member);
		if (scope?.role !== "container") return [];
		return member.name.split("<")[0] === name ? scope : scopesNamed(name, scope);
	});
}
// src/code/facts/evaluate/names.ts
async function lookUp(files, from, path) {
	if (require_globals.isRubyConstant(from, path)) return require_globals.lookUpConstant(files, from, path);
	const own = inScopesAround(from, path);
	if (own) return await inNearerPart(files, from, own, path) ?? withOverrides(files, unconditional(own, from));
	const prefix = from.scopes.flatMap((scope) => scope.name && !isFunction(scope) ? scope.name : []);
	for (let length = prefix.length; length >= 0; length--) {
		const match = await inFileOrRelated(files, from.file, [...prefix.slice(0, length), ...path], from);
		if (match) return match;
	}
	throw new require_value.Uncertain();
}
async function inNearerPart(files, from, outer, path) {
	const { file, scopes } = from;
	for (let length = scopes.length; length > 1 && file.facts.includes.length > 0; length--) {
		const owner = scopes[length - 1];
		if (outer.place.scopes.includes(owner)) break;
		if (isFunction(owner) || require_scopes.scopeOf(owner)?.reach !== "inside") continue;
		const match = await inIncludes(files, file, [...scopes.slice(0, length).flatMap(({ name }) => name || []), ...path], new Set([file.path]), from);
		if (match) return match;
	}
}
function unconditional(match, use) {
	const { file, declaration } = match.place;
	if (!isUnder(declaration.branch, use?.file === file ? use : void 0)) throw new require_value.Uncertain();
	return match;
}
function isUnder(branch, use) {
	const at = use?.expression?.span[0] ?? -1;
	return !branch || branch[0] <= at && at < branch[1];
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
		const match = inScope(require_globals.placeOf(owner, scopes.slice(0, level), from), path);
		if (expression && (match?.place.declaration.visibleFrom ?? 0) > expression.span[0]) continue;
		const isAbove = match && expression && match.place.declaration.span[1] <= expression.span[0];
		if (match && (isAbove || !runsNow || match.place.declaration.isParameter)) return match;
		if (match && require_scopes.isLocalScope(scope)) throw new require_value.Uncertain();
		if (scope.role === "function") runsNow = false;
	}
}
function inScope(owner, [name = "", ...rest]) {
	const scope = require_scopes.scopeOf(owner.declaration);
	const found = scope ? require_scopes.declaredIn(scope, name) : [];
	const placeFor = ({ declaration, through }) => require_globals.placeOf(declaration, [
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
const matchesAmong = require_project.oncePer((_siblings) => new Map());
async function inFileOrRelated(files, file, path, use) {
	const own = use ? inScope(require_globals.placeOfFile(file), path) : exportedBy(file, path);
	const isPassedOver = use && own && isWithinScopes(own.place, use);
	if (own && !isPassedOver) return withOverrides(files, unconditional(own, use));
	const included = await inIncludes(files, file, path, new Set([file.path]), use);
	if (included) return {
		...included,
		place: await require_globals.withChangesBy(files, file, included.place)
	};
	if (file.facts.package === void 0) return void 0;
	const siblings = await files.beside(file.path, path.at(-1) ?? "");
	const match = onlyOne(require_start.cached(matchesAmong(siblings), JSON.stringify([file.facts.package, path]), () => siblings.flatMap((sibling) => sibling.facts.package === file.facts.package && inScope(require_globals.placeOfFile(sibling), path) || [])).filter(({ place }) => place.file.path !== file.path).filter(({ place }) => !place.declaration.isPrivate || place.scopes.length > 1));
	return match && withOverrides(files, unconditional(match, use));
}
const setOf = require_project.oncePer((names) => new Set(names));
function exportedBy(file, path) {
	const { exported } = file.facts;
	return exported && !setOf(exported).has(path[0] ?? "") ? void 0 : inScope(require_globals.placeOfFile(file), path);
}
function isWithinScopes(found, use) {
	return found.scopes.length === 1 || use.scopes.includes(found.scopes.at(-1));
}
async function inIncludes(files, includer, path, seen, use) {
	const matches = [];
	for (const include of await require_globals.includesFor(files, includer, path[0] ?? "")) {
		if (await require_globals.maySetUnfollowed(files, includer, include, path[0] ?? "")) throw new require_value.Uncertain();
		const file = await require_globals.importedFile(files, includer, include);
		if (!file || seen.has(file.path)) continue;
		seen.add(file.path);
		const own = exportedBy(file, path);
		const match = own ? await withOverrides(files, unconditional(own, void 0)) : await inIncludes(files, file, path, seen);
		if (match && !hasRun(include, use)) throw new require_value.Uncertain();
		matches.push(match);
	}
	return onlyOne(matches);
}
function hasRun({ at, branch }, use) {
	const runsNow = use?.file.facts.runsInOrder && !use.scopes.some(isFunction);
	return isUnder(branch, use) && !(runsNow && use.expression && use.expression.span[0] < at);
}
function onlyOne(matches) {
	const found = matches.filter((match) => match !== void 0);
	const valued = found.filter(({ place }) => place.expression);
	if (valued.length > 1) throw new require_value.Uncertain();
	return valued[0] ?? found[0];
}
async function withOverrides(files, match) {
	if (match.place.declaration.isShared) return withPackageChanges(files, match);
	return {
		...match,
		place: await require_globals.withRivals(files, match.place)
	};
}
const changesAmong = require_project.oncePer((siblings) => siblings.flatMap((file) => file.facts.packageChanges?.map((change) => ({
	...change,
	file
})) ?? []));
async function withPackageChanges(files, match) {
	const { file, declaration } = match.place;
	const changes = [...match.place.changes, ...await require_goPackage.changesByImporters(files, file, declaration.name)];
	for (const { name, ...change } of changesAmong(await files.beside(file.path, declaration.name))) if (name === declaration.name && change.file.path !== file.path && change.file.facts.package === file.facts.package) changes.push(change);
	return {
		...match,
		place: {
			...match.place,
			changes
		}
	};
}
// src/code/facts/evaluate/operate.ts
function operate(operator, left, right) {
	if (left.kind === "number" && right.kind === "number") return require_showValue.calculate(operator, left, right);
	if (isQuantity(left) && isQuantity(right)) return require_showValue.calculateDuration(operator, left, right);
	const isString = (value) => value.kind === "text" && !value.isCharacter;
	if (operator === "add or join" && (isString(left) || isString(right))) return joined([left, right]);
	if (operator === "+" && isString(left) && isString(right)) return joined([left, right]);
	if (operator !== "+" || left.kind !== "list" || right.kind !== "list") throw new require_value.Uncertain();
	if (left.items.length + right.items.length > require_limits.FACT_LIMITS.tableCells) throw new require_value.Uncertain();
	return {
		kind: "list",
		items: [...left.items, ...right.items]
	};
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
	if (operand.kind === "text" && operator === "length" && /^[ -~]*$/.test(operand.text)) return require_showValue.numberOf(operand.text.length, "integer");
	throw new require_value.Uncertain();
}
function isTimeUnit(type) {
	return require_showValue.TIME_UNITS.some((unit) => unit === type);
}
function convert(value, type, wraps = false) {
	if (type === "default") {
		if (value.kind !== "number" || value.type !== "integer" && value.type !== "exact") return value;
		return require_showValue.convertNumber(value, value.type === "integer" ? "i64" : "f64");
	}
	if (type === "text") {
		if (value.kind !== "text") throw new require_value.Uncertain();
		return {
			kind: "text",
			text: value.text
		};
	}
	if (isTimeUnit(type)) {
		if (!isQuantity(value)) throw new require_value.Uncertain();
		return value.kind === "number" ? require_showValue.durationOf(require_showValue.convertNumber(value, "i64"), type) : value;
	}
	if (value.kind === "number") return require_showValue.convertNumber(value, type, wraps);
	if (value.kind === "duration") return require_showValue.numberOf(require_showValue.countIn(value, "nanosecond"), type);
	if (!(value.kind === "text" && !value.isCharacter && /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(value.text))) throw new require_value.Uncertain();
	return require_showValue.numberOf(value.text, type);
}
function joined(parts) {
	const texts = parts.map(asPartOfText);
	if (texts.reduce((sum, { length }) => sum + length, 0) > require_limits.FACT_LIMITS.textCharacters) throw new require_value.Uncertain();
	return {
		kind: "text",
		text: texts.join("")
	};
}
function asPartOfText(value) {
	if (value.kind === "text") return value.text;
	if (value.kind !== "number") throw new require_value.Uncertain();
	const { amount, type, unit = "" } = value;
	if (require_showValue.isIntegerType(type)) return amount.toFixed(0) + unit;
	if (unit) return amount.round(10).toFixed() + unit;
	if (type === "number") return String(amount.toNumber()) + unit;
	if (!(type === "f64" && !require_showValue.isWhole(amount) && amount.c.length <= 10 && amount.e >= -3 && amount.e < 7)) throw new require_value.Uncertain();
	return amount.toFixed() + unit;
}
// src/code/facts/evaluate/calculateInC.ts
const LEVELS = [
	"||",
	"&&",
	"|",
	"^",
	"&",
	"== !=",
	"< > <= >=",
	"<< >>",
	"+ -",
	"* / %"
].map((signs) => signs.split(" "));
const COMPARISONS = {
	"==": [0],
	"!=": [-1, 1],
	"<": [-1],
	">": [1],
	"<=": [-1, 0],
	">=": [0, 1]
};
const DIVISIONS = {
	"/": "divide toward zero",
	"%": "remainder"
};
function calculateInC(tokens) {
	let position = 0;
	const take = (sign) => tokens[position] === sign && ++position > 0;
	const closedBy = (sign, value) => {
		if (!take(sign)) throw new require_value.Uncertain();
		return value;
	};
	function takeType() {
		const [open, token, close] = tokens.slice(position, position + 3);
		if (open !== "(" || close !== ")" || typeof token !== "object" || token.kind !== "type") return void 0;
		position += 3;
		return token.type;
	}
	function operand() {
		const type = takeType();
		if (type) return cast(operand(), type);
		const token = tokens[position++];
		if (token === "(") return closedBy(")", choice());
		if (token === "sizeof") return sizeOf(takeType());
		if (token === void 0) throw new require_value.Uncertain();
		if (typeof token === "string") return withPrefix(token, operand());
		return token.kind === "type" ? cast(operand(), token.type) : token;
	}
	function chain(loosest) {
		let left = operand();
		for (;;) {
			const sign = tokens[position];
			const level = LEVELS.findIndex((signs) => signs.includes(sign));
			if (level < loosest) return left;
			position++;
			left = combined(sign, left, chain(level + 1));
		}
	}
	function choice() {
		const condition = chain(0);
		if (!take("?")) return condition;
		const [yes, no] = [closedBy(":", choice()), choice()];
		const [first, second] = yes.kind === "text" && no.kind === "text" ? [yes, no] : balanced(yes, no);
		return isTrue(condition) ? first : second;
	}
	const value = choice();
	if (position < tokens.length) throw new require_value.Uncertain();
	return value;
}
function promoted(value) {
	if (value.kind === "number") return require_showValue.numberOf(value.amount, require_showValue.bitsOf(value.type) < 32 ? "i32" : value.type);
	if (value.kind === "word" && /^(?:true|false)$/.test(value.text)) return truth(value.text === "true");
	if (value.kind !== "text" || !value.isCharacter || !/^\p{ASCII}$/u.test(value.text)) throw new require_value.Uncertain();
	return require_showValue.numberOf(value.text.charCodeAt(0), "i32");
}
function balanced(left, right) {
	const [a, b] = [promoted(left), promoted(right)];
	const type = require_showValue.commonType(a.type, b.type);
	return [require_showValue.convertNumber(a, type, true), require_showValue.convertNumber(b, type, true)];
}
function truth(holds) {
	return require_showValue.numberOf(Number(holds), "i32");
}
function isTrue(value) {
	return !promoted(value).amount.eq(0);
}
function cast(value, type) {
	if (value.kind === "duration") return convert(value, type);
	return convert(value.kind === "number" ? value : promoted(value), type, true);
}
function sizeOf(type) {
	if (!type || !/^[iuf]\d/.test(type)) throw new require_value.Uncertain();
	return require_showValue.numberOf(Number(type.slice(1)) / 8, "unsigned long");
}
function withPrefix(sign, value) {
	if (sign === "-" && value.kind === "duration") return operateUnary(sign, value);
	const number = promoted(value);
	if (sign === "!") return truth(!isTrue(number));
	if (sign === "+") return number;
	if (sign === "-") return combined("-", require_showValue.numberOf(0, number.type), number);
	if (sign !== "~") throw new require_value.Uncertain();
	return operateUnary(sign, number);
}
function combined(sign, left, right) {
	if (sign === "&&") return truth(isTrue(left) && isTrue(right));
	if (sign === "||") return truth(isTrue(left) || isTrue(right));
	const operator = DIVISIONS[sign] ?? sign;
	if (sign === "+" && isString(left) && isString(right)) return operate(sign, left, right);
	if ((left.kind === "duration" || right.kind === "duration") && /^[-+*]$/.test(sign)) return operate(operator, left, right);
	const isShift = sign === "<<" || sign === ">>";
	const [a, b] = isShift ? [promoted(left), promoted(right)] : balanced(left, right);
	const comparison = COMPARISONS[sign];
	if (comparison) return truth(comparison.includes(a.amount.cmp(b.amount)));
	if (!a.type.startsWith("u") || isShift && b.amount.gte(require_showValue.bitsOf(a.type))) return require_showValue.calculate(operator, a, b);
	const exact = require_showValue.calculate(operator, {
		...a,
		type: "integer"
	}, {
		...b,
		type: "integer"
	});
	return require_showValue.convertNumber(exact, a.type, true);
}
function isString(value) {
	return value.kind === "text" && !value.isCharacter;
}
// src/code/facts/evaluate/terms.ts
const MOST_TOKENS = 20 * require_limits.FACT_LIMITS.nesting;
async function workOutTerms(evaluator, use, terms) {
	if (terms[0] === "counted") {
		if (await followsMacro(evaluator, use)) throw new require_value.Uncertain();
		return evaluator.valueAt(require_globals.partOf(use, terms[1]));
	}
	async function expand({ place, terms, given }) {
		const tokens = [];
		for (let index = 0; index < terms.length; index++) {
			const term = terms[index];
			if (typeof term === "string" || term.kind === "type") tokens.push(term);
			else if (term.kind !== "name") tokens.push(await evaluator.valueAt(require_globals.partOf(place, term)));
			else if (given?.has(term.path.join())) tokens.push(...given.get(term.path.join()) ?? []);
			else {
				const name = {
					...term,
					span: place === use ? term.span : (use.expression ?? term).span
				};
				const named = await evaluator.step({
					...require_globals.partOf(use, name),
					depth: place.depth
				});
				if (isRedefined(named, evaluator.entries)) throw new require_value.Uncertain();
				if (term.path.length === 1 && await mayBeInherited(evaluator, use, named)) throw new require_value.Uncertain();
				if (named.declaration.isMacro && named.expression?.kind === "scope") {
					const { parts, end } = argumentsAt(terms, index + 1);
					const values = [];
					for (const part of parts) values.push(await expand({
						place,
						terms: part,
						given
					}));
					tokens.push(...await expand(calledWith(named, values)));
					index = end;
				} else if (terms[index - 2] === "sizeof" && terms[index + 1] === ")" && isPlainText(named)) {
					tokens.splice(-2, 2, require_showValue.numberOf(named.expression.text.length + 1, "unsigned long"));
					index++;
				} else tokens.push(...await tokensOf(named));
			}
			if (tokens.length > MOST_TOKENS) throw new require_value.Uncertain();
		}
		return tokens;
	}
	async function tokensOf(named) {
		const { declaration, expression, scopes } = named;
		require_globals.assertSettled(named, false);
		if (declaration.isMacro && expression) return expand({
			place: named,
			terms: termsOf(expression)
		});
		if (expression?.kind === "scope") {
			const { type } = declaration;
			if (!type) throw new require_value.Uncertain();
			if (typeof type === "string") return [{
				kind: "type",
				type
			}];
			return tokensOf(await evaluator.follow(require_globals.partOf(named, type)));
		}
		const value = await evaluator.valueAt(named);
		const owner = scopes.at(-1)?.value;
		if (value.kind !== "number" || owner?.kind !== "scope" || owner.role !== "enum" || declaration.type) return [value];
		const asInt = await require_value.attempt(async () => require_showValue.convertNumber(value, "i32"));
		return [asInt instanceof require_value.Uncertain ? value : asInt];
	}
	return calculateInC(await expand({
		place: use,
		terms
	}));
}
async function followsMacro({ files }, { file, scopes, declaration }) {
	const members = require_scopes.scopeOf(scopes.at(-1) ?? declaration)?.members ?? [];
	const counted = new Set();
	for (let index = members.indexOf(declaration); members[index]?.isImplicit; index--) counted.add(members[index]?.name ?? "");
	const headers = new Set([file]);
	for (const header of headers) {
		const { root, includes } = header.facts;
		if (header !== file && root.members.some(({ name, isMacro }) => isMacro && counted.has(name))) return true;
		for (const include of includes) headers.add(await require_globals.importedFile(files, header, include) ?? file);
	}
	return false;
}
async function mayBeInherited(evaluator, use, found) {
	if (found.declaration.isMacro) return false;
	for (const [level, owner] of [...use.scopes.entries()].reverse()) {
		if (found.scopes.includes(owner)) break;
		if (await hasUnseenBase(evaluator, require_globals.placeOf(owner, use.scopes.slice(0, level), use))) return true;
	}
	return false;
}
async function hasUnseenBase(evaluator, owner) {
	for (const base of require_scopes.scopeOf(owner.declaration)?.bases ?? []) {
		if (base.kind === "name" && /^std,|</.test(base.path.join())) continue;
		const found = await require_value.attempt(() => evaluator.follow(require_globals.partOf(owner, base)));
		if (found instanceof require_value.Uncertain || await hasUnseenBase(evaluator, found)) return true;
	}
	return false;
}
function isRedefined({ file, declaration: { name, value } }, entries) {
	const differs = (entry, other) => !value || require_written.writtenAt(entry, (other.value ?? other).span) !== require_written.writtenAt(file, value.span);
	return [...entries].some((entry) => entry !== file && require_scopes.declaredIn(entry.facts.root, name).some(({ declaration }) => declaration.isMacro && differs(entry, declaration)));
}
function isPlainText(place) {
	const { file, declaration, expression, changes } = place;
	return expression?.kind === "text" && file.text[expression.span[0]] === "\"" && declaration.isMacro === true && changes.length === 0 && /^\p{ASCII}*$/u.test(expression.text);
}
function termsOf(expression) {
	return expression.kind === "terms" ? expression.terms : [expression];
}
function argumentsAt(terms, start) {
	const parts = [[]];
	for (let end = start + 1, depth = 0; terms[start] === "(" && end < terms.length; end++) {
		const term = terms[end];
		if (term === "(") depth++;
		if (term === ")" && depth-- === 0) return {
			parts: end === start + 1 ? [] : parts,
			end
		};
		if (term === "," && depth === 0) parts.push([]);
		else parts.at(-1)?.push(term);
	}
	throw new require_value.Uncertain();
}
function calledWith(macro, values) {
	require_globals.assertSettled(macro, true);
	const members = macro.expression?.kind === "scope" ? macro.expression.members : [];
	const body = members.at(-1)?.value;
	if (!body || values.length !== members.length - 1) throw new require_value.Uncertain();
	return {
		place: {
			...macro,
			scopes: [...macro.scopes, macro.declaration]
		},
		terms: termsOf(body),
		given: new Map(values.map((tokens, index) => [members[index]?.name ?? "", tokens]))
	};
}
// src/code/facts/evaluate/evaluator.ts
const hasPlainItems = require_project.oncePer((items) => !items.some(({ name, isSpread }) => name || isSpread));
var Evaluator = class {
	files;
	takesFallbacks;
	knows;
	#used = new Map();
	entries = new Set();
	#steps = 0;
	tookFallback = false;
	constructor(files, takesFallbacks = false, knows) {
		this.files = files;
		this.takesFallbacks = takesFallbacks;
		this.knows = knows;
	}
	sources() {
		return [...this.#used].map(([{ name, at, value, span }, { file }]) => ({
			name,
			path: file.path,
			line: require_project.lineIn(file, at),
			written: require_written.shortened(require_written.writtenAt(file, value?.span ?? span))
		}));
	}
	async valueAt(place) {
		const { declaration, expression } = place;
		const isWholeValue = expression === declaration.value;
		if (isWholeValue && declaration.name && expression?.kind !== "import") this.#used.set(declaration, place);
		const next = await this.#next(place);
		if (!next) require_globals.assertSettled(place, true);
		const value = next ? await this.valueAt(next) : await this.knows?.(this, place) ?? await this.#compute(place);
		const isCharacter = value.kind === "text" && value.isCharacter;
		if (expression?.heldAs === (isCharacter ? "number" : "character") && value.kind !== "list") throw new require_value.Uncertain();
		return isWholeValue && declaration.type && value.kind === "number" ? convert(value, await this.#underlying(place, declaration.type), place.file.facts.wraps) : value;
	}
	async #underlying(place, type) {
		if (typeof type === "string") return type;
		const named = await this.follow(require_globals.partOf(place, type));
		if (named.expression && named.expression.kind !== "scope" || !named.declaration.type) throw new require_value.Uncertain();
		return this.#underlying(named, named.declaration.type);
	}
	async follow(place) {
		const next = await this.#next(place);
		return next ? this.follow(next) : place;
	}
	async step(place) {
		const next = await this.#next(place);
		if (!next) throw new require_value.Uncertain();
		if (next.declaration.isMacro) this.#used.set(next.declaration, next);
		return next;
	}
	async memberAt(start, keys) {
		let place = start;
		for (const key of keys) {
			const member = await this.#member(await this.follow(place), key);
			if (!member) throw new require_value.Uncertain();
			place = member;
		}
		return place;
	}
	async membersOf(start) {
		const owner = await this.follow(start);
		require_globals.assertSettled(owner, true);
		const { expression } = owner;
		if (!expression || !("members" in expression) || expression.kind === "call") throw new require_value.Uncertain();
		const scopes = expression.kind === "scope" ? [...owner.scopes, owner.declaration] : owner.scopes;
		this.#spend(expression.members.length);
		const members = [];
		for (const declaration of expression.members) {
			const place = require_globals.placeOf(declaration, scopes, owner);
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
		if (source.expression?.kind !== kind) throw new require_value.Uncertain();
		const members = await this.membersOf(source);
		if (kind === "record" && members.some((member) => isRenumbered(place, member))) throw new require_value.Uncertain();
		return members;
	}
	#spend(steps) {
		this.#steps += steps;
		if (this.#steps > require_limits.FACT_LIMITS.steps) throw new require_value.Uncertain(`takes more than ${require_limits.FACT_LIMITS.steps} steps to work out.`);
	}
	async #next(place) {
		this.#spend(1);
		require_globals.assertSettled(place, false);
		const { expression } = place;
		switch (expression?.kind) {
			case "name": return this.#arrive(place, await this.#named(place, expression.path));
			case "import": {
				const file = await require_globals.importedFile(this.files, place.file, expression);
				if (!file) throw new require_value.Uncertain();
				return this.#arrive(place, {
					place: require_globals.placeOfFile(file),
					rest: expression.path
				});
			}
			case "member": {
				const key = keyText(await this.valueAt(require_globals.partOf(place, expression.key)));
				const member = await this.#arrive(place, {
					place: require_globals.partOf(place, expression.of),
					rest: [key]
				});
				const { keyType } = member.declaration;
				if (keyType && expression.keyType && keyType !== expression.keyType) throw new require_value.Uncertain();
				return member;
			}
			case "environment":
				if (!this.takesFallbacks || !expression.fallback) throw new require_value.Uncertain();
				if (expression.isVariable) await require_globals.assertUnset(this.files, this.entries, place, expression.variable);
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
		const start = require_globals.reachedFrom({
			...from,
			changes: []
		}, await require_globals.amongGlobals(this.files, this.entries, place));
		const target = require_globals.reachedFrom(from, await this.memberAt(start, rest));
		const { name, span, isOverridable, isSymbol } = target.declaration;
		if (isOverridable) throw new require_value.Uncertain();
		return isSymbol && !from.declaration.isSymbol ? require_globals.partOf(target, {
			kind: "word",
			text: name,
			span
		}) : target;
	}
	async #named(place, path) {
		const declared = await require_value.attempt(() => lookUp(this.files, place, path));
		const [name = "", ...rest] = path;
		for (const [level, owner] of [...place.scopes.entries()].reverse()) {
			if (!(declared instanceof require_value.Uncertain) && (level === 0 || declared.place.scopes.includes(owner))) break;
			if (require_scopes.scopeOf(owner)?.reach === "nowhere") continue;
			const inherited = await this.#inherited(require_globals.placeOf(owner, place.scopes.slice(0, level), place), name);
			if (inherited) return {
				place: inherited,
				rest
			};
			if (place.file.path.endsWith(".cs") && await mayInherit(this.files, owner, name)) throw new require_value.Uncertain();
		}
		if (declared instanceof require_value.Uncertain) throw declared;
		return declared;
	}
	async #inherited(owner, key) {
		for (const base of require_scopes.scopeOf(owner.declaration)?.bases ?? []) {
			const member = await require_value.attempt(() => this.memberAt(require_globals.partOf(owner, base), [key]));
			if (member instanceof require_value.Uncertain || member.declaration.isPrivate) continue;
			if (member.declaration.isPackagePrivate && require_classFile.packageIn(member.file.text) !== require_classFile.packageIn(owner.file.text)) continue;
			if (require_scopes.scopeOf(member.declaration)?.role !== "function") return member;
		}
	}
	async #member(owner, key) {
		const member = await this.#declaredMember(owner, key);
		if (member) return require_globals.asMember(owner, key, {
			...member,
			depth: Math.max(owner.depth, member.depth)
		});
		require_globals.assertSettled(require_globals.asMember(owner, key, {
			...owner,
			changes: []
		}), true);
	}
	async #declaredMember(owner, key) {
		const { expression } = owner;
		if (expression?.kind === "scope") return this.#inScope(owner, key);
		if (expression?.kind === "list") {
			const item = /^\d+$/.test(key) && hasPlainItems(expression.members) && expression.members[Number(key)];
			if (item) return require_globals.placeOf(item, owner.scopes, owner);
			const items = await this.membersOf({
				...owner,
				changes: []
			});
			return (items.find((item) => item.key === key) ?? (/^\d+$/.test(key) ? items[Number(key)] : void 0))?.place;
		}
		if (expression?.kind !== "record" && expression?.kind !== "call") throw new require_value.Uncertain();
		const members = require_scopes.membersFor(expression.members, key);
		const byWrittenKey = members.findLast((member) => member.key && member.name === key);
		if (byWrittenKey && key) return require_globals.placeOf(byWrittenKey, owner.scopes, owner);
		for (const declaration of members.toReversed()) {
			const place = require_globals.placeOf(declaration, owner.scopes, owner);
			const found = await require_value.attempt(async () => {
				if (!declaration.isSpread) return await this.#keyOf(place) === key ? place : void 0;
				const member = await this.#member(await this.follow(place), key);
				if (member && isRenumbered(place, {
					key,
					place: member
				})) throw new require_value.Uncertain();
				return member;
			});
			if (found instanceof require_value.Uncertain) throw new require_value.Uncertain(found.report ?? `is not certain: the ${declaration.isSpread ? "spread" : "computed key"} at ${require_written.whereIn(owner.file, declaration.at)} may replace it.`);
			if (found) return found;
		}
	}
	async #inScope(owner, key) {
		const { file, scopes, declaration, expression } = owner;
		const prefix = [...scopes, declaration].flatMap(({ name }) => name || []);
		const match = (scopes.length > 0 ? inScope(owner, [key]) : void 0) ?? await inFileOrRelated(this.files, file, [...prefix, key]);
		const whole = expression?.kind === "scope" && require_scopes.defaultAmong(expression.members);
		const inWhole = async () => whole ? this.#member(await this.follow(require_globals.placeOf(whole, [declaration], owner)), key) : void 0;
		if (!match) return scopes.length > 0 && !whole ? this.#inherited(owner, key) : inWhole();
		const counting = await require_globals.amongGlobals(this.files, [...this.entries, file], match.place);
		const named = await this.memberAt({
			...counting,
			depth: owner.depth
		}, match.rest);
		const rival = whole && await this.#isRecord(require_globals.placeOf(whole, [declaration], owner)) && key !== whole.name && await inWhole();
		if (rival && (await this.follow(rival)).declaration !== (await this.follow(named)).declaration) throw new require_value.Uncertain();
		return named;
	}
	async #isRecord(place) {
		const target = await require_value.attempt(() => this.follow(place));
		return (target instanceof require_value.Uncertain ? place : target).expression?.kind === "record";
	}
	async #keyOf(place) {
		const { name, key } = place.declaration;
		return key ? keyText(await this.valueAt(require_globals.partOf(place, key))) : name;
	}
	async #assertDistinct(set) {
		const seen = new Set();
		for (const { place } of await this.membersOf(set)) {
			const target = await this.follow(place);
			const isNumbered = target.declaration.isSymbol && target.file.path.endsWith(".cs");
			const value = await this.valueAt(isNumbered ? {
				...target,
				expression: target.declaration.value
			} : place);
			const key = value.kind === "duration" ? String(require_showValue.countIn(value, "nanosecond")) : keyText(value);
			if (seen.has(key)) throw new require_value.Uncertain();
			seen.add(key);
		}
	}
	async #compute(place) {
		const { expression } = place;
		const valueOfPart = (part) => this.valueAt(require_globals.partOf(place, part));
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
				if (expression.isSet) await this.#assertDistinct(place);
				return {
					kind: "list",
					items
				};
			}
			case "unary": return operateUnary(expression.operator, await valueOfPart(expression.operand));
			case "binary": return operate(expression.operator, await valueOfPart(expression.left), await valueOfPart(expression.right));
			case "terms": return workOutTerms(this, place, expression.terms);
			case "join": {
				const parts = [];
				for (const part of expression.parts) parts.push(await valueOfPart(part));
				return joined(parts);
			}
			case "convert": {
				const operand = await valueOfPart(expression.operand);
				if (expression.from && !(operand.kind === "number" && operand.type === expression.from)) throw new require_value.Uncertain();
				return convert(operand, await this.#underlying(place, expression.type));
			}
			case "duration": {
				const count = await valueOfPart(expression.operand);
				if (count.kind !== "number" && count.kind !== "duration") throw new require_value.Uncertain();
				return count.kind === "number" ? require_showValue.durationOf(count, expression.unit) : count;
			}
			case "count": {
				const duration = await valueOfPart(expression.operand);
				return duration.kind === "duration" ? require_showValue.numberOf(require_showValue.countIn(duration, expression.unit), "f64") : duration;
			}
			default: throw new require_value.Uncertain();
		}
	}
};
function isRenumbered({ file }, { key, place }) {
	return file.path.endsWith(".php") && place.file !== file && /^-?\d+$/.test(key);
}
function keyText(value) {
	if (value.kind === "number") return require_showValue.showAmount(value);
	if (value.kind === "text" || value.kind === "word") return value.text;
	throw new require_value.Uncertain();
}
Object.defineProperty(exports, "Evaluator", {
	enumerable: true,
	get: function() {
		return Evaluator;
	}
});
Object.defineProperty(exports, "convert", {
	enumerable: true,
	get: function() {
		return convert;
	}
});
Object.defineProperty(exports, "joined", {
	enumerable: true,
	get: function() {
		return joined;
	}
});
Object.defineProperty(exports, "lookUp", {
	enumerable: true,
	get: function() {
		return lookUp;
	}
});
Object.defineProperty(exports, "operate", {
	enumerable: true,
	get: function() {
		return operate;
	}
});
Object.defineProperty(exports, "operateUnary", {
	enumerable: true,
	get: function() {
		return operateUnary;
	}
});
Object.defineProperty(exports, "withOverrides", {
	enumerable: true,
	get: function() {
		return withOverrides;
	}
});
