const require_globals = require("./globals.js");
const require_start = require("./start.js");
const require_limits = require("./limits.js");
const require_classFile = require("./classFile.js");
const require_written = require("./written.js");
const require_showValue = require("./showValue.js");
const require_place = require("./place.js");
// src/code/facts/modules/mayInherit.ts
async function mayInherit(files, heir, key) {
	const names = new Set(baseNames(require_written.scopeOf(heir)));
	for (const name of names) for (const keyword of ["class", "record"]) for (const { facts } of await files.holding(".cs", `${keyword} ${name}`)) for (const base of scopesNamed(name, facts.root)) {
		if (require_written.membersNamed(base.members, key).some(({ isPrivate }) => !isPrivate)) return true;
		for (const next of baseNames(base)) names.add(next);
	}
	return false;
}
function baseNames(scope) {
	return (scope?.bases ?? []).flatMap((base) => base.kind === "name" ? base.path.slice(-1) : []);
}
function scopesNamed(name, { members }) {
	return members.flatMap((member) => {
		const scope = require_written.scopeOf(member);
		if (scope?.role !== "container") return [];
		return member.name.split("<")[0] === name ? scope : scopesNamed(name, scope);
	});
}
// src/code/facts/evaluate/names.ts
async function lookUp(files, from, path) {
	if (require_globals.isRubyConstant(from, path)) return require_globals.lookUpConstant(files, from, path);
	const { file, scopes } = from;
	const query = (prefix) => ({
		files,
		file,
		path: [...prefix, ...path],
		use: from
	});
	const own = inScopesAround(from, path);
	if (own) {
		for (const owner of file.facts.includes.length > 0 ? require_place.placesAround(from) : []) {
			const { declaration } = owner;
			if (owner.scopes.length === 0 || own.place.scopes.includes(declaration)) break;
			if (isFunction(declaration) || require_written.scopeOf(declaration)?.reach !== "inside") continue;
			const nearer = await inIncludes(query(require_place.pathOf(owner)));
			if (nearer) return nearer;
		}
		return asUsedAt(files, own, from);
	}
	const prefix = scopes.flatMap((scope) => scope.name && !isFunction(scope) ? scope.name : []);
	for (let length = prefix.length; length >= 0; length--) {
		const match = await inFileOrRelated(query(prefix.slice(0, length)));
		if (match) return match;
	}
	throw new require_place.Uncertain();
}
async function asUsedAt(files, { place, rest }, use) {
	if (!isUnder(place.declaration.branch, use?.file === place.file ? use : void 0)) throw new require_place.Uncertain();
	return {
		place: await require_globals.withOverrides(files, place),
		rest
	};
}
function isUnder(branch, use) {
	return !branch || require_written.holds(branch, use?.expression?.span[0] ?? -1);
}
function isFunction(declaration) {
	const scope = require_written.scopeOf(declaration);
	return scope !== void 0 && require_written.isLocalScope(scope);
}
function inScopesAround(from, path) {
	const { file, scopes, expression } = from;
	let runsNow = file.facts.runsInOrder;
	for (const owner of require_place.placesAround(from)) {
		const scope = require_written.scopeOf(owner.declaration);
		const isInnermost = owner.scopes.length === scopes.length - 1;
		if (!scope || scope.reach === "nowhere" || scope.reach === "body" && !isInnermost) continue;
		const match = inScope(owner, path);
		if (expression && (match?.place.declaration.visibleFrom ?? 0) > expression.span[0]) continue;
		const isAbove = match && expression && match.place.declaration.span[1] <= expression.span[0];
		if (match && (isAbove || !runsNow || match.place.declaration.isParameter)) return match;
		if (match && require_written.isLocalScope(scope)) throw new require_place.Uncertain();
		if (scope.role === "function") runsNow = false;
	}
}
function inScope(owner, [name = "", ...rest]) {
	const scope = require_written.scopeOf(owner.declaration);
	const found = scope ? require_written.declaredIn(scope, name) : [];
	const placeFor = ({ declaration, through }) => require_place.placeOf(declaration, [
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
		const match = rest.length > 0 && require_written.scopeOf(each.declaration) ? inScope(place, rest) : {
			place,
			rest
		};
		if (match) return match;
	}
}
const matchesAmong = require_start.oncePer((_siblings) => new Map());
async function inFileOrRelated(query) {
	const { files, file, path, use } = query;
	const own = use ? inScope(require_place.placeOfFile(file), path) : exportedBy(file, path);
	const isPassedOver = use && own && isWithinScopes(own.place, use);
	if (own && !isPassedOver) return asUsedAt(files, own, use);
	const included = await inIncludes(query);
	if (included) return {
		...included,
		place: await require_globals.withChangesBy(files, file, included.place)
	};
	return file.facts.package === void 0 ? void 0 : inPackage(query);
}
async function inPackage({ files, file, path, use }) {
	const siblings = await files.beside(file.path, path.at(-1) ?? "");
	const isOfPackage = ({ facts }) => facts.package === file.facts.package;
	const declared = require_start.cached(matchesAmong(siblings), JSON.stringify([file.facts.package, path]), () => siblings.filter(isOfPackage).flatMap((sibling) => inScope(require_place.placeOfFile(sibling), path) ?? []));
	const isVisible = ({ place }) => !place.declaration.isPrivate || place.scopes.length > 1;
	const match = onlyOne(declared.filter(({ place }) => place.file.path !== file.path).filter(isVisible));
	return match && asUsedAt(files, match, use);
}
const setOf = require_start.oncePer((names) => new Set(names));
function exportedBy(file, path) {
	const { exported } = file.facts;
	return exported && !setOf(exported).has(path[0] ?? "") ? void 0 : inScope(require_place.placeOfFile(file), path);
}
function isWithinScopes(found, use) {
	return found.scopes.length === 1 || use.scopes.includes(found.scopes.at(-1));
}
async function inIncludes(query, seen = new Set([query.file.path])) {
	const { files, file: includer, path, use } = query;
	const matches = [];
	for (const include of await require_globals.includesFor(files, includer, path[0] ?? "")) {
		if (await require_globals.maySetUnfollowed(files, includer, include, path[0] ?? "")) throw new require_place.Uncertain();
		const file = await require_globals.importedFile(files, includer, include);
		if (!file || seen.has(file.path)) continue;
		seen.add(file.path);
		const own = exportedBy(file, path);
		const match = own ? await asUsedAt(files, own) : await inIncludes({
			files,
			file,
			path
		}, seen);
		if (match && !hasRun(include, use)) throw new require_place.Uncertain();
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
	if (valued.length > 1) throw new require_place.Uncertain();
	return valued[0] ?? found[0];
}
// src/code/facts/evaluate/operate.ts
function operate(operator, left, right) {
	if (left.kind === "number" && right.kind === "number") return require_showValue.calculate(operator, left, right);
	if (isQuantity(left) && isQuantity(right)) return require_showValue.calculateDuration(operator, left, right);
	if (operator === "add or join" && (isString(left) || isString(right))) return joined([left, right]);
	if (operator === "+" && isString(left) && isString(right)) return joined([left, right]);
	if (operator !== "+" || left.kind !== "list" || right.kind !== "list") throw new require_place.Uncertain();
	if (left.items.length + right.items.length > require_limits.FACT_LIMITS.tableCells) throw new require_place.Uncertain();
	return {
		kind: "list",
		items: [...left.items, ...right.items]
	};
}
function isString(value) {
	return value.kind === "text" && !value.isCharacter;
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
	throw new require_place.Uncertain();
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
		if (value.kind !== "text") throw new require_place.Uncertain();
		return {
			kind: "text",
			text: value.text
		};
	}
	if (isTimeUnit(type)) {
		if (!isQuantity(value)) throw new require_place.Uncertain();
		return value.kind === "number" ? require_showValue.durationOf(require_showValue.convertNumber(value, "i64"), type) : value;
	}
	if (value.kind === "number") return require_showValue.convertNumber(value, type, wraps);
	if (value.kind === "duration") return require_showValue.numberOf(require_showValue.countIn(value, "nanosecond"), type);
	if (!(value.kind === "text" && !value.isCharacter && /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(value.text))) throw new require_place.Uncertain();
	return require_showValue.numberOf(value.text, type);
}
function joined(parts) {
	const texts = parts.map(asPartOfText);
	if (texts.reduce((sum, { length }) => sum + length, 0) > require_limits.FACT_LIMITS.textCharacters) throw new require_place.Uncertain();
	return {
		kind: "text",
		text: texts.join("")
	};
}
function asPartOfText(value) {
	if (value.kind === "text") return value.text;
	if (value.kind !== "number") throw new require_place.Uncertain();
	const { amount, type, unit = "" } = value;
	if (require_showValue.isIntegerType(type)) return amount.toFixed(0) + unit;
	if (unit) return amount.round(10).toFixed() + unit;
	if (type === "number") return String(amount.toNumber()) + unit;
	if (!(type === "f64" && !require_showValue.isWhole(amount) && amount.c.length <= 10 && amount.e >= -3 && amount.e < 7)) throw new require_place.Uncertain();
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
		if (!take(sign)) throw new require_place.Uncertain();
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
		if (token === void 0) throw new require_place.Uncertain();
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
	if (position < tokens.length) throw new require_place.Uncertain();
	return value;
}
function promoted(value) {
	if (value.kind === "number") return require_showValue.numberOf(value.amount, require_showValue.bitsOf(value.type) < 32 ? "i32" : value.type);
	if (value.kind === "word" && /^(?:true|false)$/.test(value.text)) return truth(value.text === "true");
	if (value.kind !== "text" || !value.isCharacter || !/^\p{ASCII}$/u.test(value.text)) throw new require_place.Uncertain();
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
	if (!type || !/^[iuf]\d/.test(type)) throw new require_place.Uncertain();
	return require_showValue.numberOf(Number(type.slice(1)) / 8, "unsigned long");
}
function withPrefix(sign, value) {
	if (sign === "-" && value.kind === "duration") return operateUnary(sign, value);
	const number = promoted(value);
	if (sign === "!") return truth(!isTrue(number));
	if (sign === "+") return number;
	if (sign === "-") return combined("-", require_showValue.numberOf(0, number.type), number);
	if (sign !== "~") throw new require_place.Uncertain();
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
// src/code/facts/evaluate/terms.ts
const MOST_TOKENS = 20 * require_limits.FACT_LIMITS.nesting;
async function workOutTerms(evaluator, use, terms) {
	if (terms[0] === "counted") {
		if (await followsMacro(evaluator, use)) throw new require_place.Uncertain();
		return evaluator.valueAt(require_place.partOf(use, terms[1]));
	}
	async function expand({ place, terms, given }) {
		const tokens = [];
		for (let index = 0; index < terms.length; index++) {
			const term = terms[index];
			if (typeof term === "string" || term.kind === "type") tokens.push(term);
			else if (term.kind !== "name") tokens.push(await evaluator.valueAt(require_place.partOf(place, term)));
			else if (given?.has(term.path.join())) tokens.push(...given.get(term.path.join()) ?? []);
			else {
				const name = {
					...term,
					span: place === use ? term.span : (use.expression ?? term).span
				};
				const named = await evaluator.step({
					...require_place.partOf(use, name),
					depth: place.depth
				});
				if (isRedefined(named, evaluator.entries)) throw new require_place.Uncertain();
				if (term.path.length === 1 && await mayBeInherited(evaluator, use, named)) throw new require_place.Uncertain();
				if (named.declaration.isMacro && named.expression?.kind === "scope") {
					const { parts, end } = argumentsAt(terms, index + 1);
					const values = await require_globals.inTurn(parts, (part) => expand({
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
			if (tokens.length > MOST_TOKENS) throw new require_place.Uncertain();
		}
		return tokens;
	}
	async function tokensOf(named) {
		const { declaration, expression, scopes } = named;
		require_place.assertSettled(named, false);
		if (declaration.isMacro && expression) return expand({
			place: named,
			terms: termsOf(expression)
		});
		if (expression?.kind === "scope") {
			const { type } = declaration;
			if (!type) throw new require_place.Uncertain();
			if (typeof type === "string") return [{
				kind: "type",
				type
			}];
			return tokensOf(await evaluator.follow(require_place.partOf(named, type)));
		}
		const value = await evaluator.valueAt(named);
		const owner = scopes.at(-1)?.value;
		if (value.kind !== "number" || owner?.kind !== "scope" || owner.role !== "enum" || declaration.type) return [value];
		const asInt = await require_place.attempt(async () => require_showValue.convertNumber(value, "i32"));
		return [asInt instanceof require_place.Uncertain ? value : asInt];
	}
	return calculateInC(await expand({
		place: use,
		terms
	}));
}
async function followsMacro({ files }, { file, scopes, declaration }) {
	const members = require_written.scopeOf(scopes.at(-1) ?? declaration)?.members ?? [];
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
	for (const owner of require_place.placesAround(use)) {
		if (found.scopes.includes(owner.declaration)) break;
		if (await hasUnseenBase(evaluator, owner)) return true;
	}
	return false;
}
async function hasUnseenBase(evaluator, owner) {
	for (const base of require_written.scopeOf(owner.declaration)?.bases ?? []) {
		if (base.kind === "name" && /^std,|</.test(base.path.join())) continue;
		const found = await require_place.ifCertain(evaluator.follow(require_place.partOf(owner, base)));
		if (!found || await hasUnseenBase(evaluator, found)) return true;
	}
	return false;
}
function isRedefined({ file, declaration: { name, value } }, entries) {
	const differs = (entry, other) => !value || require_written.writtenAt(entry, (other.value ?? other).span) !== require_written.writtenAt(file, value.span);
	const redefines = (entry) => require_written.declaredIn(entry.facts.root, name).some(({ declaration: own }) => own.isMacro && differs(entry, own));
	return [...entries].some((entry) => entry !== file && redefines(entry));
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
	throw new require_place.Uncertain();
}
function calledWith(macro, values) {
	require_place.assertSettled(macro, true);
	const members = macro.expression?.kind === "scope" ? macro.expression.members : [];
	const body = members.at(-1)?.value;
	if (!body || values.length !== members.length - 1) throw new require_place.Uncertain();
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
const hasPlainItems = require_start.oncePer((items) => !items.some(({ name, isSpread }) => name || isSpread));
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
		return [...this.#used.values()].map(require_place.sourceAt);
	}
	async valueAt(place) {
		try {
			return await this.#typedValueAt(place);
		} catch (error) {
			if (error instanceof require_place.Uncertain) error.place ??= place;
			throw error;
		}
	}
	async #typedValueAt(place) {
		const { declaration, expression } = place;
		const isWholeValue = expression === declaration.value;
		if (isWholeValue && declaration.name && expression?.kind !== "import") this.#used.set(declaration, place);
		const next = await this.#next(place);
		if (!next) require_place.assertSettled(place, true);
		const value = await (next ? this.valueAt(next) : this.compute(place));
		const isCharacter = value.kind === "text" && value.isCharacter;
		if (expression?.heldAs === (isCharacter ? "number" : "character") && value.kind !== "list") throw new require_place.Uncertain();
		return isWholeValue && declaration.type && value.kind === "number" ? convert(value, await this.#underlying(place, declaration.type), place.file.facts.wraps) : value;
	}
	async #underlying(place, type) {
		if (typeof type === "string") return type;
		const named = await this.follow(require_place.partOf(place, type));
		if (named.expression && named.expression.kind !== "scope" || !named.declaration.type) throw new require_place.Uncertain();
		return this.#underlying(named, named.declaration.type);
	}
	async follow(place) {
		const next = await this.#next(place);
		return next ? this.follow(next) : place;
	}
	async step(place) {
		const next = await this.#next(place);
		if (!next) throw new require_place.Uncertain();
		if (next.declaration.isMacro) this.#used.set(next.declaration, next);
		return next;
	}
	async memberAt(start, keys) {
		let place = start;
		for (const key of keys) {
			const member = await this.#member(await this.follow(place), key);
			if (!member) throw new require_place.Uncertain();
			place = member;
		}
		return place;
	}
	async membersOf(start) {
		const owner = await this.follow(start);
		require_place.assertSettled(owner, true);
		const { expression } = owner;
		if (!expression || !("members" in expression) || expression.kind === "call") throw new require_place.Uncertain();
		this.#spend(expression.members.length);
		const members = [];
		for (const declaration of expression.members) {
			const place = require_place.placeIn(owner, declaration);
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
		if (source.expression?.kind !== kind) throw new require_place.Uncertain();
		const members = await this.membersOf(source);
		if (kind === "record" && members.some((member) => isRenumbered(place, member))) throw new require_place.Uncertain();
		return members;
	}
	#spend(steps) {
		this.#steps += steps;
		if (this.#steps > require_limits.FACT_LIMITS.steps) throw new require_place.Uncertain(`takes more than ${require_limits.FACT_LIMITS.steps} steps to work out.`);
	}
	async #next(place) {
		this.#spend(1);
		require_place.assertSettled(place, false);
		const { expression } = place;
		switch (expression?.kind) {
			case "name": return this.#arrive(place, await this.#named(place, expression.path));
			case "import": {
				const file = await require_globals.importedFile(this.files, place.file, expression);
				if (!file) throw new require_place.Uncertain();
				return this.#arrive(place, {
					place: require_place.placeOfFile(file),
					rest: expression.path
				});
			}
			case "member": {
				const key = keyText(await this.valueAt(require_place.partOf(place, expression.key)));
				const member = await this.#arrive(place, {
					place: require_place.partOf(place, expression.of),
					rest: [key]
				});
				const { keyType } = member.declaration;
				if (keyType && expression.keyType && keyType !== expression.keyType) throw new require_place.Uncertain();
				return member;
			}
			case "environment":
				if (!this.takesFallbacks || !expression.fallback) throw new require_place.Uncertain();
				if (expression.isVariable) await require_globals.assertUnset(this, place, expression.variable);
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
		const start = require_place.reachedFrom({
			...from,
			changes: []
		}, await require_globals.amongGlobals(this, place));
		const target = require_place.reachedFrom(from, await this.memberAt(start, rest));
		const { name, span, isOverridable, isSymbol } = target.declaration;
		if (isOverridable) throw new require_place.Uncertain();
		return isSymbol && !from.declaration.isSymbol ? require_place.partOf(target, {
			kind: "word",
			text: name,
			span
		}) : target;
	}
	async #named(place, path) {
		const declared = await require_place.attempt(() => lookUp(this.files, place, path));
		const [name = "", ...rest] = path;
		for (const owner of require_place.placesAround(place)) {
			const { file, scopes, declaration } = owner;
			if (!(declared instanceof require_place.Uncertain) && (scopes.length === 0 || declared.place.scopes.includes(declaration))) break;
			if (require_written.scopeOf(declaration)?.reach === "nowhere") continue;
			const inherited = await this.#inherited(owner, name);
			if (inherited) return {
				place: inherited,
				rest
			};
			if (file.path.endsWith(".cs") && await mayInherit(this.files, declaration, name)) throw new require_place.Uncertain();
		}
		if (declared instanceof require_place.Uncertain) throw declared;
		return declared;
	}
	async #inherited(owner, key) {
		for (const base of require_written.scopeOf(owner.declaration)?.bases ?? []) {
			const member = await require_place.ifCertain(this.memberAt(require_place.partOf(owner, base), [key]));
			if (!member || member.declaration.isPrivate) continue;
			if (member.declaration.isPackagePrivate && require_classFile.packageIn(member.file.text) !== require_classFile.packageIn(owner.file.text)) continue;
			if (require_written.scopeOf(member.declaration)?.role !== "function") return member;
		}
	}
	async #member(owner, key) {
		const member = await this.#declaredMember(owner, key);
		if (member) return require_place.asMember(owner, key, {
			...member,
			depth: Math.max(owner.depth, member.depth)
		});
		require_place.assertSettled(require_place.asMember(owner, key, {
			...owner,
			changes: []
		}), true);
	}
	async #declaredMember(owner, key) {
		const { expression } = owner;
		if (expression?.kind === "scope") return this.#inScope(owner, key);
		if (expression?.kind === "list") {
			const index = /^\d+$/.test(key) ? Number(key) : -1;
			const item = index >= 0 && hasPlainItems(expression.members) && expression.members[index];
			if (item) return require_place.placeIn(owner, item);
			const items = await this.membersOf({
				...owner,
				changes: []
			});
			return (items.find((item) => item.key === key) ?? items[index])?.place;
		}
		if (expression?.kind !== "record" && expression?.kind !== "call") throw new require_place.Uncertain();
		const members = require_written.membersFor(expression.members, key);
		const byWrittenKey = members.findLast((member) => member.key && member.name === key);
		if (byWrittenKey && key) return require_place.placeIn(owner, byWrittenKey);
		for (const declaration of members.toReversed()) {
			const place = require_place.placeIn(owner, declaration);
			const found = await require_place.attempt(async () => {
				if (!declaration.isSpread) return await this.#keyOf(place) === key ? place : void 0;
				const member = await this.#member(await this.follow(place), key);
				if (member && isRenumbered(place, {
					key,
					place: member
				})) throw new require_place.Uncertain();
				return member;
			});
			const what = declaration.isSpread ? "spread" : "computed key";
			if (found instanceof require_place.Uncertain) throw new require_place.Uncertain(found.report ?? `is not certain: the ${what} at ${require_place.whereIs(place)} may replace it.`);
			if (found) return found;
		}
	}
	async #inScope(owner, key) {
		const { file, scopes, declaration, expression } = owner;
		const match = (scopes.length > 0 ? inScope(owner, [key]) : void 0) ?? await inFileOrRelated({
			files: this.files,
			file,
			path: [...require_place.pathOf(owner), key]
		});
		const exported = expression?.kind === "scope" && require_written.defaultAmong(expression.members);
		const whole = exported ? require_place.placeOf(exported, [declaration], owner) : void 0;
		if (!match && whole) return this.#member(await this.follow(whole), key);
		if (!match) return scopes.length > 0 ? this.#inherited(owner, key) : void 0;
		const counting = await require_globals.amongGlobals({
			files: this.files,
			entries: [...this.entries, file]
		}, match.place);
		const named = await this.memberAt({
			...counting,
			depth: owner.depth
		}, match.rest);
		const target = whole && (await require_place.ifCertain(this.follow(whole)) ?? whole);
		if (!whole || target?.expression?.kind !== "record" || key === whole.declaration.name) return named;
		const rival = await this.#member(await this.follow(whole), key);
		if (rival && (await this.follow(rival)).declaration !== (await this.follow(named)).declaration) throw new require_place.Uncertain();
		return named;
	}
	async #keyOf(place) {
		const { name, key } = place.declaration;
		return key ? keyText(await this.valueAt(require_place.partOf(place, key))) : name;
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
			if (seen.has(key)) throw new require_place.Uncertain();
			seen.add(key);
		}
	}
	async compute(place) {
		const { expression } = place;
		const valueOfPart = (part) => this.valueAt(require_place.partOf(place, part));
		switch (expression?.kind) {
			case "number": {
				const { digits, type, unit, spelling } = expression;
				return {
					...require_showValue.numberOf(digits, type, unit),
					spelling
				};
			}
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
				const items = await require_globals.inTurn(await this.membersOf(place), (member) => this.valueAt(member.place));
				if (expression.isSet) await this.#assertDistinct(place);
				return {
					kind: "list",
					items
				};
			}
			case "unary": return operateUnary(expression.operator, await valueOfPart(expression.operand));
			case "binary": {
				const { operator, left, right } = expression;
				return operate(operator, await valueOfPart(left), await valueOfPart(right));
			}
			case "terms": return workOutTerms(this, place, expression.terms);
			case "join": return joined(await require_globals.inTurn(expression.parts, valueOfPart));
			case "convert": {
				const operand = await valueOfPart(expression.operand);
				if (expression.from && !(operand.kind === "number" && operand.type === expression.from)) throw new require_place.Uncertain();
				return convert(operand, await this.#underlying(place, expression.type));
			}
			case "duration": {
				const count = await valueOfPart(expression.operand);
				if (count.kind !== "number" && count.kind !== "duration") throw new require_place.Uncertain();
				return count.kind === "number" ? require_showValue.durationOf(count, expression.unit) : count;
			}
			case "count": {
				const duration = await valueOfPart(expression.operand);
				return duration.kind === "duration" ? require_showValue.numberOf(require_showValue.countIn(duration, expression.unit), "f64") : duration;
			}
			default: throw new require_place.Uncertain();
		}
	}
};
function isRenumbered({ file }, { key, place }) {
	return file.path.endsWith(".php") && place.file !== file && /^-?\d+$/.test(key);
}
function keyText(value) {
	if (value.kind === "number") return require_showValue.showAmount(value);
	if (value.kind === "text" || value.kind === "word") return value.text;
	throw new require_place.Uncertain();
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
