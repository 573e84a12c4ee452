const require_forms = require("./forms.js");
const require_readTree = require("./readTree.js");
const require_variables = require("./variables.js");
const require_scopes = require("./scopes.js");
// src/facts/languages/ruby/calls.ts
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
	min: (receiver) => require_variables.extreme("min", itemsOf(receiver)),
	max: (receiver) => require_variables.extreme("max", itemsOf(receiver)),
	to_set: require_forms.asSet,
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
	return list.kind === "list" ? list.members.flatMap(({ value }) => value ?? []) : [];
}
function readCall(node, read) {
	const [receiver, block] = [node.childForFieldName("receiver"), node.childForFieldName("block")];
	const method = node.childForFieldName("method")?.text ?? "";
	const given = require_readTree.partsOf(node.childForFieldName("arguments"));
	const callee = receiver ? `${receiver.text}.${method}` : method;
	if (callee === "ENV.fetch") {
		const [only, ...others] = require_readTree.partsOf(block?.childForFieldName("body"));
		const fallback = block ? others.length === 0 && !block.childForFieldName("parameters") && only : given[1];
		return require_variables.environmentRead(read(given[0]), fallback ? read(fallback) : void 0);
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
	if (callee === "Integer" || callee === "Float") return require_forms.converted(callee === "Float" ? "f64" : "integer", argument);
	if (callee === "BigDecimal" && argument.kind === "text") return require_forms.numberLiteral(argument.text, "decimal");
	if (callee === "Set.new") return require_forms.asSet(argument);
	return method === "fetch" ? {
		kind: "member",
		of: read(receiver),
		key: argument
	} : void 0;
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
	if (node.type !== "pair") return require_forms.spread(node, read);
	const key = node.childForFieldName("key");
	const value = read(node.childForFieldName("value") ?? node);
	return require_forms.recordMember(key?.type === "hash_key_symbol" ? key.text : read(key), value, node);
}
// src/facts/languages/ruby/constants.ts
const ancestorsOf = require_variables.remembered(() => []);
function moduleAround(scope) {
	return scope.nearest(({ role }) => role === "container");
}
function pathOf({ text }) {
	return /^(?:::)?\p{Lu}[\p{L}\w]*(?:::\p{Lu}[\p{L}\w]*)*$/u.test(text) ? text.split("::").filter(Boolean) : void 0;
}
function readConstant(node, scope) {
	const path = pathOf(node);
	if (!path) return void 0;
	includeAutoloaded(path.slice(0, -1), node, scope);
	if (node.text.startsWith("::")) return {
		kind: "import",
		files: [scope.file.path],
		path
	};
	return {
		kind: "name",
		path: [...ownerOf$1(path[0] ?? "", scope), ...path]
	};
}
function openingsOf({ parent, name, scope }) {
	if (!parent || scope.role !== "container") return [scope];
	return openingsOf(parent).flatMap(({ members }) => members.flatMap((member) => member.name === name && require_scopes.scopeOf(member) || []));
}
function isInAnyOpening(module, name) {
	return openingsOf(module).some(({ members }) => members.some((member) => member.name === name));
}
function ownerOf$1(name, scope) {
	for (let outer = scope; outer.parent; outer = outer.parent) {
		if (require_variables.ownDeclaration(outer, name)) return [];
		if (outer.scope.reach === "inside" && isInAnyOpening(outer, name)) return [outer.name];
	}
	const ancestor = ancestorsOf(moduleAround(scope)).find((each) => {
		const declaration = require_variables.nearestDeclaration(scope, each);
		return declaration && require_scopes.scopeOf(declaration)?.members.some((member) => member.name === name);
	});
	return ancestor ? [ancestor] : [];
}
function includeAutoloaded(owner, node, { file }) {
	const root = /^(|.*?\/)(?:app|config|lib)\//.exec(file.path)?.[1];
	if (root === void 0 || owner.length === 0) return;
	const name = owner.join("/").replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "_").toLowerCase();
	const files = ["app/models", "lib"].map((folder) => `${root}${folder}/${name}.rb`);
	if (!file.facts.includes.some((include) => include.files[0] === files[0])) file.facts.includes.push({
		files,
		at: node.startIndex
	});
}
// src/facts/languages/ruby/expressions.ts
const OPERATORS = {
	...require_variables.BASIC_OPERATORS,
	"/": "divide down",
	"%": "modulo"
};
function listOf(items, read) {
	return {
		kind: "list",
		members: items.map((item) => item.type === "splat_argument" ? require_forms.spread(item, read) : require_forms.listItem(read(item)))
	};
}
const list = (node, read) => listOf(require_readTree.partsOf(node), read);
const constant = (node, _read, scope) => readConstant(node, scope);
const bareWord = ({ text }) => /\\|#[{@$]/.test(text) ? void 0 : {
	kind: "text",
	text
};
const expressions = {
	integer: ({ text }) => require_forms.numberLiteral(text, "integer", true),
	float: ({ text }) => require_forms.numberLiteral(text, "f64"),
	true: require_forms.word,
	false: require_forms.word,
	nil: require_forms.word,
	simple_symbol: (node) => ({
		kind: "text",
		text: node.text.slice(1),
		isDerived: /\W/.test(node.text.slice(1))
	}),
	delimited_symbol: require_variables.workedOut(readString),
	string: (node, read) => {
		const form = readString(node, read);
		return form && {
			...require_forms.standingFor(node, form),
			isDerived: node.text.startsWith("%")
		};
	},
	chained_string: (node, read) => ({
		kind: "join",
		parts: require_readTree.partsOf(node).map(read)
	}),
	bare_string: bareWord,
	bare_symbol: bareWord,
	constant,
	scope_resolution: constant,
	identifier: ({ text }, _read, scope) => require_variables.holderOf(scope, text) && {
		kind: "name",
		path: [text]
	},
	parenthesized_statements: require_variables.inBrackets,
	array: list,
	string_array: list,
	symbol_array: list,
	right_assignment_list: list,
	hash: (node, read) => require_variables.recordOf(require_readTree.partsOf(node).map((pair) => readPair(pair, read))),
	element_reference: require_variables.workedOut((node, read) => {
		const [of, ...keys] = require_readTree.partsOf(node);
		if (of?.text === "Set") return require_forms.asSet(listOf(keys, read));
		if (keys.length !== 1) return void 0;
		return of?.text === "ENV" ? require_variables.environmentRead(read(keys[0])) : {
			kind: "member",
			of: read(of),
			key: read(keys[0])
		};
	}),
	unary: (node, read) => {
		const [sign, operand] = [node.firstChild?.text, read(node.childForFieldName("operand"))];
		if (sign === "~") return require_forms.standingFor(node, require_forms.unary("~", operand));
		return sign === "-" || sign === "+" ? require_forms.standingFor(node, require_forms.signed(sign, operand)) : void 0;
	},
	binary: require_variables.workedOut((node, read) => {
		const sign = node.childForFieldName("operator")?.text;
		const [left, right] = [read(node.childForFieldName("left")), read(node.childForFieldName("right"))];
		if (sign === "||") return require_variables.orElse(left, right);
		const operator = require_forms.entryOf(OPERATORS, sign);
		return operator && require_forms.binary(operator, left, right);
	}),
	call: (node, read, scope) => node.childForFieldName("method")?.text === "freeze" && node.childForFieldName("receiver") ? read(node.childForFieldName("receiver")) : require_variables.workedOut(readCall)(node, read, scope)
};
function readString(node, read) {
	const opener = node.firstChild?.text ?? "";
	const parts = require_readTree.partsOf(node).map((part) => {
		if (part.type === "interpolation") return require_readTree.partsOf(part).length === 1 ? read(require_readTree.partsOf(part)[0]) : void 0;
		if (opener.startsWith("%q")) return part.text.includes("\\") ? void 0 : part.text;
		return opener.endsWith("'") ? require_variables.singleQuoted(part.text) : require_forms.unescaped(part.text);
	});
	return require_forms.stringOf(parts, node);
}
// src/facts/languages/ruby/statements.ts
const MUTATING_METHOD = /!$|^(?:push|append|prepend|unshift|insert|concat|pop|shift|delete(?:_at|_if)?|keep_if|clear|replace|fill|store|update|add)$/;
const GROUP = /^(?:left_assignment_list|destructured_\w+|rest_assignment)$/;
const FIELD = /^(?:instance|class|global)_variable$/;
const openModule = (node, scope) => {
	const name = node.childForFieldName("name");
	const path = (name && pathOf(name)) ?? [""];
	const inner = path.reduce((outer, part, index) => outer.open(part, node, "container", index < path.length - 1 ? "nowhere" : "inside"), scope);
	ancestorsOf(inner).push(...require_readTree.partsOf(node.childForFieldName("superclass")).map(({ text }) => text));
	return inner;
};
function opener(role) {
	return (node, scope) => {
		const inner = scope.open(node.childForFieldName("name")?.text.replace(/(?<=\w)[!?=]$/, "") ?? "", node, role);
		for (const parameter of require_readTree.partsOf(node.childForFieldName("parameters"))) {
			const name = parameter.childForFieldName("name") ?? parameter;
			for (const each of name.descendantsOfType("identifier")) inner.hide(each.text, each);
		}
		return inner;
	};
}
function appends(node, left, scope) {
	const kind = require_variables.nearestDeclaration(scope, left.text)?.value?.kind;
	if (kind === "number") return false;
	if (kind === "list" || kind === "text" || node.childForFieldName("right")?.type.match(/string|symbol/)) return true;
	return /^(?:program|body_statement|block_body|then|else|do|begin|\w+_modifier)$/.test(node.parent?.type ?? "");
}
function readAssignment(node, scope, read) {
	let right = node.childForFieldName("right");
	while (right?.type === "assignment") right = right.childForFieldName("right");
	const left = node.childForFieldName("left");
	if (!left || !right) return;
	const [targets, values] = [require_readTree.partsOf(left), require_readTree.partsOf(right)];
	if (!(left.type === "left_assignment_list" && /^(?:right_assignment_list|array)$/.test(right.type) && targets.length === values.length && !values.some(({ type }) => type === "splat_argument"))) assign(left, right, node, scope, read);
	else for (const [index, target] of targets.entries()) assign(target, values[index], node, scope, read);
}
function assign(left, right, whole, scope, read) {
	const declaration = require_readTree.declarationOf(left, whole, read(right));
	if (left.type === "constant") {
		const module = moduleAround(scope);
		if (!require_variables.ownDeclaration(module, left.text) && isInAnyOpening(module, left.text)) module.assign([module.name, left.text], left);
		module.declare(declaration);
	} else if (left.type === "identifier") {
		const holder = require_variables.holderOf(scope, left.text) ?? scope;
		if (holder !== scope) holder.assign([left.text], left);
		else require_variables.setVariable(scope, declaration);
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
	return field.type === "global_variable" ? require_variables.topOf(scope) : moduleAround(scope);
}
function overwrite(target, scope) {
	if (!target) return;
	if (GROUP.test(target.type)) for (const part of require_readTree.partsOf(target)) overwrite(part, scope);
	else if (target.type === "identifier") require_variables.setUnknown(require_variables.holderOf(scope, target.text) ?? scope, target);
	else if (target.type === "constant" && !require_variables.ownDeclaration(scope, target.text)) scope.hide(target.text, target);
	else mutate(target, scope);
}
function mutate(target, scope) {
	let keys = [];
	let node = target;
	while (node?.type === "element_reference" || node?.type === "call") {
		if (node.type === "call") require_variables.changeField(moduleAround(scope), node.text.replace(/^self\./, ""), target);
		if (node.type === "call" && !/^(?:first|last|fetch|dig)$/.test(node.childForFieldName("method")?.text ?? "")) return;
		const key = node.type === "call" ? void 0 : /^[:"']([\w-]+)["']?$/.exec(require_readTree.partsOf(node)[1]?.text ?? "")?.[1];
		keys = key ? [key, ...keys] : [];
		node = node.firstNamedChild;
	}
	if (!node) return;
	if (FIELD.test(node.type)) require_variables.changeField(ownerOf(node, scope), node.text, target);
	const path = require_variables.holderOf(scope, node.text) ? [node.text] : pathOf(node);
	if (path) scope.mutate([...path, ...keys], target);
}
// src/facts/languages/ruby/index.ts
const RUBY = {
	grammar: "ruby",
	statements: {
		program: (_node, scope) => {
			scope.file.facts.package = "";
		},
		class: openModule,
		module: openModule,
		method: opener("function"),
		singleton_method: opener("function"),
		lambda: opener("block"),
		block: opener("block"),
		do_block: opener("block"),
		assignment: readAssignment,
		operator_assignment: (node, scope, read) => {
			const left = node.childForFieldName("left");
			if (left?.type === "constant" && node.childForFieldName("operator")?.text === "||=" && !require_variables.nearestDeclaration(scope, left.text)) readAssignment(node, scope, read);
			else overwrite(left, scope);
		},
		for: (node, scope) => overwrite(node.childForFieldName("pattern"), scope),
		exception_variable: (node, scope) => overwrite(node.firstNamedChild, scope),
		binary: (node, scope) => {
			const left = node.childForFieldName("left");
			if (left && node.childForFieldName("operator")?.text === "<<" && appends(node, left, scope)) mutate(left, scope);
		},
		call: (node, scope, read) => {
			const [receiver, method] = [node.childForFieldName("receiver"), node.childForFieldName("method")?.text ?? ""];
			const [first] = require_readTree.partsOf(node.childForFieldName("arguments"));
			if (receiver && MUTATING_METHOD.test(method)) mutate(receiver, scope);
			if (receiver || !first) return;
			if (method === "include") ancestorsOf(scope).unshift(first.text);
			const required = method === "require_relative" ? read(first) : void 0;
			if (required?.kind === "text") {
				const files = [scope.beside(`${required.text.replace(/\.rb$/, "")}.rb`)];
				scope.file.facts.includes.push({
					files,
					at: node.startIndex,
					overrides: true
				});
			}
		}
	},
	expressions,
	runsInOrder: true
};
exports.RUBY = RUBY;
