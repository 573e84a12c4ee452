const require_collector = require("./collector.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
const require_targets = require("./targets.js");
const require_branches = require("./branches.js");
const require_variables = require("./variables.js");
const require_start = require("./start.js");
const require_strings = require("./strings.js");
const require_environment = require("./environment.js");
const require_forms = require("./forms.js");
const require_numbers = require("./numbers.js");
const require_readers = require("./readers.js");
const require_calls = require("./calls.js");
// src/code/languages/ruby/constants.ts
function moduleAround(scope) {
	return scope.nearest(({ role }) => role === "container");
}
function pathOf({ text }) {
	return /^(?:::)?\p{Lu}[\p{L}\w]*(?:::\p{Lu}[\p{L}\w]*)*$/u.test(text) ? text.split("::").filter(Boolean) : void 0;
}
function readConstant(node) {
	const path = pathOf(node);
	return path && {
		kind: "name",
		path: node.text.startsWith("::") ? ["Object", ...path] : path
	};
}
const prepended = require_start.oncePer(() => ({ count: 0 }));
function addAncestors(names, { scope }, isPrepended = false) {
	scope.ancestors ??= [];
	scope.ancestors.splice(isPrepended ? 0 : prepended(scope).count, 0, ...names);
	if (isPrepended) prepended(scope).count += names.length;
}
function readRequire(method, given, scope, read) {
	const whole = read(given);
	const last = given.descendantsOfType("string").findLast((each) => /\w/.test(each.text));
	const piece = require_readTree.partsOf(last).at(-1);
	if (piece?.type !== "string_content") return;
	const path = `${piece.text.replace(/\.rb$/, "")}.rb`;
	const where = method === "require_relative" && whole.kind === "text" ? { files: [scope.beside(path)] } : {
		files: [],
		endings: [path.replace(/^(?:\.{0,2}\/)+/, "")]
	};
	scope.file.facts.includes.push({
		...where,
		at: given.startIndex,
		overrides: true
	});
}
// src/code/languages/ruby/calls.ts
const TIME_UNIT = /^(in_)?(second|minute|hour|day|week|month|year)s?$/;
const BYTE_UNITS = [
	"byte",
	"kilobyte",
	"megabyte",
	"gigabyte",
	"terabyte",
	"petabyte",
	"exabyte"
];
const AVERAGE_SECONDS = {
	month: 2629746,
	year: 31556952
};
const length = (receiver) => require_forms.unary("length", receiver);
const METHODS = {
	to_i: (receiver) => require_forms.converted("integer", inSeconds(receiver)),
	to_f: (receiver) => require_forms.converted("f64", inSeconds(receiver)),
	to_s: (receiver) => ({
		kind: "join",
		parts: [receiver]
	}),
	floor: (receiver) => require_forms.converted("integer", require_forms.unary("floor", receiver)),
	ceil: (receiver) => require_forms.converted("integer", require_forms.unary("ceil", receiver)),
	abs: (receiver) => require_forms.unary("abs", receiver),
	size: length,
	length,
	count: length,
	min: (receiver) => require_calls.mathFunction("min", itemsOf(receiver)),
	max: (receiver) => require_calls.mathFunction("max", itemsOf(receiver)),
	to_set: require_strings.asSet,
	presence: (receiver) => receiver.kind === "environment" && !receiver.fallback ? receiver : void 0
};
function inSeconds(operand) {
	const average = operand.kind === "duration" && require_forms.entryOf(AVERAGE_SECONDS, operand.unit);
	if (average) return require_forms.binary("*", operand.operand, require_forms.impliedNumber(average, operand.span));
	return {
		kind: "count",
		unit: "second",
		operand,
		span: operand.span
	};
}
function itemsOf(list) {
	return list.kind === "list" ? require_strings.valuesOf(list.members) : [];
}
function readCall(node, read) {
	const [receiver, block] = [node.childForFieldName("receiver"), node.childForFieldName("block")];
	const method = require_readers.textIn(node, "method");
	const given = require_readTree.partsOf(node.childForFieldName("arguments"));
	const callee = receiver ? `${receiver.text}.${method}` : method;
	if (callee === "ENV.fetch") {
		const [only, ...others] = require_readTree.partsOf(block?.childForFieldName("body"));
		const fallback = block ? others.length === 0 && !block.childForFieldName("parameters") && only : given[1];
		return require_environment.environmentRead(read(given[0]), fallback ? read(fallback) : void 0);
	}
	if (block) return void 0;
	if (given.length === 0) return receiver ? withoutArguments(read(receiver), method) : void 0;
	const named = given.filter(({ type }) => type === "pair" || type === "hash_splat_argument");
	if (named.length > 0) return {
		kind: "call",
		members: named.map((pair) => readPair(pair, read))
	};
	if (given.length > 1) return void 0;
	const argument = read(given[0]);
	if (callee === "Integer") return require_forms.converted("integer", argument);
	if (callee === "Float") return require_forms.converted("f64", argument);
	if (callee === "BigDecimal" && argument.kind === "text") return require_numbers.numberLiteral(argument.text, "decimal");
	if (callee === "Set.new") return require_strings.asSet(argument);
	if (method !== "fetch") return void 0;
	return {
		kind: "member",
		of: read(receiver),
		key: argument,
		...keyTypeOf(given[0])
	};
}
function withoutArguments(operand, method) {
	const [, isCount, unit] = TIME_UNIT.exec(method) ?? [];
	if (unit) return {
		kind: isCount ? "count" : "duration",
		unit,
		operand
	};
	const power = BYTE_UNITS.indexOf(method.replace(/s$/, ""));
	if (power >= 0) return require_forms.binary("*", operand, require_forms.impliedNumber(1024n ** BigInt(power), operand.span));
	return require_forms.entryOf(METHODS, method)?.(operand);
}
function readPair(node, read) {
	if (node.type !== "pair") return require_strings.spread(node, read);
	const key = node.childForFieldName("key");
	const value = read(node.childForFieldName("value") ?? node);
	return {
		...require_strings.recordMember(key?.type === "hash_key_symbol" ? key.text : read(key), value, node),
		...key?.nextSibling?.type === ":" ? { keyType: "symbol" } : keyTypeOf(key)
	};
}
function keyTypeOf(key) {
	const keyType = /symbol$|^(?:string|integer|float)$/.exec(key?.type ?? "")?.[0];
	return keyType ? { keyType } : {};
}
// src/code/languages/ruby/expressions.ts
const OPERATORS = {
	...require_readers.BASIC_OPERATORS,
	"**": "**",
	"/": "divide down",
	"%": "modulo"
};
const expressions = require_readers.expressionTable({
	integer: ({ text }) => require_numbers.numberLiteral(text, "integer", true),
	float: ({ text }) => require_numbers.numberLiteral(text, "f64"),
	"true false nil": require_readers.word,
	simple_symbol: ({ text }) => ({
		kind: "text",
		text: text.slice(1),
		isDerived: /\W/.test(text.slice(1))
	}),
	delimited_symbol: require_readers.workedOut(readString),
	string: (node, read) => node.text.startsWith("%") ? require_forms.derived(readString(node, read)) : readString(node, read),
	chained_string: (node, read) => ({
		kind: "join",
		parts: require_readTree.partsOf(node).map(read)
	}),
	"bare_string bare_symbol": ({ text }) => /\\|#[{@$]/.test(text) ? void 0 : require_strings.plainText(text),
	"constant scope_resolution": readConstant,
	identifier: ({ text }, _read, scope) => require_variables.holderOf(scope, text) && {
		kind: "name",
		path: [text]
	},
	parenthesized_statements: require_readers.inBrackets,
	"array string_array symbol_array right_assignment_list": (node, read) => require_strings.readList(require_readTree.partsOf(node), read, "splat_argument"),
	hash: (node, read) => {
		const members = require_readTree.partsOf(node).map((pair) => readPair(pair, read));
		return require_strings.hasClashingKeys(members) ? void 0 : require_strings.recordOf(members);
	},
	element_reference: require_readers.workedOut((node, read) => {
		const [of, ...keys] = require_readTree.partsOf(node);
		if (of?.text === "Set") return require_strings.asSet(require_strings.readList(keys, read, "splat_argument"));
		if (keys.length !== 1) return void 0;
		if (of?.text === "ENV") return require_environment.environmentRead(read(keys[0]));
		return {
			kind: "member",
			of: read(of),
			key: read(keys[0]),
			...keyTypeOf(keys[0])
		};
	}),
	unary: require_readers.prefixed,
	binary: require_readers.workedOut((node, read) => {
		const { sign, left, right } = require_readers.infixIn(node, read);
		if (sign === "||") return require_environment.withFallback(left, right);
		const isWhole = left.kind === "number" && left.type === "integer";
		const isRational = sign === "**" && isWhole && right.kind === "number" && right.digits.startsWith("-");
		return require_readers.calculation(OPERATORS, {
			sign,
			left: isRational ? require_forms.converted("exact", left) : left,
			right
		});
	})
});
expressions.call = (node, read) => {
	const frozen = require_readers.textIn(node, "method") === "freeze" && node.childForFieldName("receiver");
	return frozen ? read(frozen) : require_forms.standingFor(node, require_forms.derived(readCall(node, read)));
};
function readString(node, read) {
	const opener = node.firstChild?.text ?? "";
	const parts = require_readTree.partsOf(node).map((part) => {
		if (part.type === "interpolation") return require_readTree.partsOf(part).length === 1 ? read(require_readTree.partsOf(part)[0]) : void 0;
		if (/^%[qs]/.test(opener)) return part.text.includes("\\") ? void 0 : part.text;
		return opener.endsWith("'") ? require_strings.singleQuoted(part.text) : require_strings.unescaped(part.text);
	});
	return require_strings.stringOf(parts, node);
}
// src/code/languages/ruby/index.ts
const MUTATING_METHOD = /!$|^(?:<<|push|append|prepend|unshift|insert|concat|pop|shift|delete(?:_at|_if)?|keep_if|clear|replace|fill|store|update|add)$/;
const STATEMENTS = /^(?:program|body_statement|block_body|then|else|do|begin|\w+_modifier)$/;
const GROUP = /^(?:left_assignment_list|destructured_\w+|rest_assignment)$/;
const BRANCH = /^(?:then|else|do|rescue|conditional|binary|singleton_class|\w+_modifier)$/;
const BODY = /^(?:class|module|method|singleton_method)$/;
const FIELD = /^(?:instance|class|global)_variable$/;
const RUBY = {
	grammar: "ruby",
	statements: {
		program: (_node, { file: { facts } }) => {
			facts.globals = "constants";
			facts.packageChanges = [];
		},
		...require_statements.each("class module", openModule),
		...require_statements.each("method singleton_method lambda block do_block", openCallable),
		assignment: readAssignment,
		operator_assignment: (node, scope, read) => {
			const left = node.childForFieldName("left");
			if (left?.type === "constant" && node.childForFieldName("operator")?.text === "||=" && !scope.lookUp(left.text)) readAssignment(node, scope, read);
			else overwrite(left, scope);
		},
		for: (node, scope) => overwrite(node.childForFieldName("pattern"), scope),
		exception_variable: (node, scope) => overwrite(node.firstNamedChild, scope),
		...require_statements.each("in_clause match_pattern test_pattern", matchPattern),
		binary: (node, scope) => {
			const [left, sign] = [node.childForFieldName("left"), node.childForFieldName("operator")?.text];
			if (left && sign === "<<" && appends(node, left, scope)) mutate(left, scope);
			if (left?.type === "regex" && sign === "=~") for (const [, name = ""] of left.text.matchAll(/\(\?<(\w+)>/g)) require_variables.holderOf(scope, name)?.assign([name], left);
		},
		call: readCallStatement
	},
	expressions,
	runsInOrder: true
};
function openModule(node, scope, read) {
	const name = node.childForFieldName("name");
	const path = (name && pathOf(name)) ?? [""];
	let inner = name?.text.startsWith("::") ? scope.top : scope;
	for (const [index, part] of path.entries()) inner = inner.open(part, node, "container", index < path.length - 1 ? "nowhere" : "inside");
	addAncestors(require_readTree.partsOf(node.childForFieldName("superclass")).map(read), inner);
	return inner;
}
function openCallable(node, scope) {
	const role = node.type.endsWith("method") ? "function" : "block";
	const inner = scope.open(require_statements.nameIn(node).replace(/(?<=\w)[!?=]$/, ""), withVisibility(node), role);
	for (const parameter of require_readTree.partsOf(node.childForFieldName("parameters"))) require_statements.hideAll((parameter.childForFieldName("name") ?? parameter).descendantsOfType("identifier"), inner);
	return inner;
}
function matchPattern(node, scope) {
	const pattern = node.childForFieldName("pattern");
	for (const part of pattern?.descendantsOfType(["identifier", "hash_key_symbol"]) ?? []) if (part.type === "identifier" ? part.parent?.type !== "variable_reference_pattern" : !part.nextNamedSibling) require_variables.setUnknown(require_variables.holderOf(scope, part.text) ?? scope, part);
}
function withVisibility(node) {
	const list = node.type.endsWith("method") ? node.parent : null;
	return list?.type === "argument_list" && list.namedChildCount === 1 && list.parent || node;
}
function readCallStatement(node, scope, read) {
	const receiver = node.childForFieldName("receiver");
	const method = node.childForFieldName("method")?.text ?? "";
	const given = require_readTree.partsOf(node.childForFieldName("arguments"));
	const [first] = given;
	const named = /send$|^each/.test(method) ? /^&?:(.+)/.exec(first?.text ?? "")?.[1] : void 0;
	if (receiver && MUTATING_METHOD.test(named ?? method)) mutate(receiver, scope);
	if (!first) return;
	if (method === "each_with_object") mutate(first, scope);
	if (method === "const_set") setConstant(receiver, read(first), node, scope);
	if (receiver) return;
	if (method === "include" || method === "prepend") addAncestors(given.map(read), scope, method === "prepend");
	if (/^(?:require|require_relative|load)$/.test(method)) readRequire(method, first, scope, read);
}
function setConstant(receiver, name, call, scope) {
	if (name.kind !== "text") return;
	const owner = receiver && pathOf(receiver);
	if (owner) changeConstant([...owner.filter((part) => part !== "Object"), name.text], call, scope);
	else moduleAround(scope).hide(name.text, call);
}
function changeConstant([name = "", ...keys], node, { file }) {
	file.facts.packageChanges?.push({
		name,
		at: node.startIndex,
		keys
	});
}
function appends(node, left, scope) {
	const { value } = scope.lookUp(left.text) ?? {};
	const kind = (value?.kind === "name" ? scope.lookUp(value.path.join())?.value : value)?.kind;
	if (kind === "number") return false;
	const addsText = /string|symbol/.test(node.childForFieldName("right")?.type ?? "");
	return kind === "list" || kind === "text" || addsText || STATEMENTS.test(node.parent?.type ?? "");
}
function readAssignment(node, scope, read) {
	for (const [left, right] of require_variables.assignedPairs(node)) assign(left, right, node, scope, read);
}
function assign(left, right, whole, scope, read) {
	const declaration = require_variables.sharedInChain(require_readTree.declarationOf(left, whole, read(right)), whole, scope);
	const branch = whole.type === "assignment" ? require_branches.branchAround(whole, BRANCH, BODY) : { branch: require_collector.spanOf(whole) };
	if (left.type === "constant") moduleAround(scope).declare({
		...declaration,
		...branch
	});
	else if (left.type === "identifier") {
		const holder = require_variables.holderOf(scope, left.text) ?? scope;
		if (holder !== scope) holder.assign([left.text], left);
		else require_variables.setVariable(scope, {
			...declaration,
			...branch
		});
	} else if (FIELD.test(left.type)) setField(left, declaration, scope);
	else if (/^[@$]?(?:\w+(?:\.|::))+\w+$/.test(left.text)) {
		const name = left.text.replaceAll("::", ".").replace(/^self\./, "");
		scope.declare(require_variables.asField(moduleAround(scope), {
			...declaration,
			name
		}));
		if (!left.text.startsWith("self.")) scope.assign(name.split("."), left);
	} else overwrite(left, scope);
}
function setField(left, declaration, scope) {
	const field = require_variables.asField(ownerOf(left, scope), declaration);
	const method = scope.nearest(({ role }) => role === "function");
	if (!method.parent || method.name === "initialize") scope.declare(field);
	else method.declare(declaration);
}
function ownerOf(field, scope) {
	return field.type === "global_variable" ? scope.top : moduleAround(scope);
}
function overwrite(target, scope) {
	if (!target) return;
	if (GROUP.test(target.type)) for (const part of require_readTree.partsOf(target)) overwrite(part, scope);
	else if (target.type === "identifier") require_variables.setUnknown(require_variables.holderOf(scope, target.text) ?? scope, target);
	else if (target.type === "constant" && !scope.own(target.text)) scope.hide(target.text, target);
	else mutate(target, scope);
}
function mutate(target, scope) {
	const found = require_targets.targetIn(target, (part) => {
		if (part.type === "element_reference") {
			const [of, key] = require_readTree.partsOf(part);
			return {
				of,
				key: /^[:"']([\w-]+)["']?$/.exec(key?.text ?? "")?.[1]
			};
		}
		if (part.type !== "call") return void 0;
		require_variables.changeField(moduleAround(scope), part.text.replace(/^self\./, ""), target);
		return { of: /^(?:first|last|fetch|dig)$/.test(part.childForFieldName("method")?.text ?? "") ? part.firstNamedChild : null };
	});
	if (!found) return;
	const { root: node, keys } = found;
	if (FIELD.test(node.type)) require_variables.changeField(ownerOf(node, scope), node.text, target);
	const owned = /^self(?:\.class)?::(\w+)$/.exec(node.text)?.slice(1);
	const path = require_variables.holderOf(scope, node.text) || /^(?:_1|it)$/.test(node.text) ? [node.text] : owned ?? pathOf(node);
	if (path) scope.mutate([...path, ...keys], target);
	if (path && path.length > 1) changeConstant([...path, ...keys], target, scope);
}
exports.RUBY = RUBY;
