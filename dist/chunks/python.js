const require_forms = require("./forms.js");
const require_readTree = require("./readTree.js");
const require_variables = require("./variables.js");
const require_start = require("./start.js");
const require_scopes = require("./scopes.js");
// src/facts/languages/python/modules.ts
const origins = require_variables.remembered(() => ({}));
function fullName(node, scope) {
	const [head = "", ...rest] = node?.text.split(".") ?? [];
	const declaration = require_variables.nearestDeclaration(scope, head);
	const origin = declaration ? origins(declaration).name : head;
	return origin ? [origin, ...rest].join(".") : "";
}
function pathsOf(module, scope) {
	const dots = /^\.*/.exec(module)?.[0].length ?? 0;
	const parts = module.slice(dots).split(".").filter(Boolean);
	if (dots > 0) return [scope.beside([
		".",
		...Array(dots - 1).fill(".."),
		...parts
	].join("/"))];
	const folders = require_start.parentOf(scope.file.path).split("/");
	const besidePackage = folders.flatMap((name, index) => name === parts[0] ? folders.slice(0, index).join("/") : []);
	const aboveApp = folders.slice(0, -1).join("/");
	const roots = [
		...besidePackage,
		...parts.length > 1 ? [aboveApp] : [],
		"",
		"src"
	];
	return [...new Set(roots)].map((root) => require_start.joinPath(root, parts.join("/")));
}
function filesOf(module, scope) {
	return pathsOf(module, scope).flatMap((path) => [require_start.joinPath(path, "__init__.py"), `${path}.py`]);
}
function declareImport(name, origin, files, path, scope) {
	const earlier = require_variables.ownDeclaration(scope, name.text);
	if (earlier && origins(earlier).name !== origin) scope.assign([name.text], name);
	const declaration = require_readTree.declarationOf(name, name, {
		kind: "import",
		files,
		path,
		span: require_readTree.spanOf(name)
	});
	origins(scope.declare({
		...declaration,
		isImplicit: true
	})).name = origin;
}
function readImport(node, scope) {
	for (const part of require_readTree.partsOf(node)) {
		const alias = part.childForFieldName("alias");
		const name = alias ?? part.firstNamedChild;
		const module = (alias ? part.childForFieldName("name") : name)?.text;
		if (name && module) declareImport(name, module, filesOf(module, scope), [], scope);
	}
}
function readImportFrom(node, scope) {
	const [source, ...parts] = require_readTree.partsOf(node);
	const module = source?.text ?? "";
	const files = filesOf(module, scope);
	for (const part of parts) {
		if (part.type === "wildcard_import") {
			scope.file.facts.includes.push({
				files,
				at: node.startIndex,
				overrides: true
			});
			continue;
		}
		const original = (part.childForFieldName("name") ?? part).text;
		const origin = module.endsWith(".") ? module + original : `${module}.${original}`;
		const name = part.childForFieldName("alias") ?? part;
		if (/^_*[a-z][a-z\d_]*$/.test(original) && isUsedAsOwner(name.text, scope)) declareImport(name, origin, filesOf(origin, scope), [], scope);
		else declareImport(name, origin, files, [original], scope);
	}
}
function isUsedAsOwner(name, { file }) {
	return file.text.includes(`${name}.`);
}
// src/facts/languages/python/calls.ts
const TIME_UNITS = [
	"day",
	"second",
	"microsecond",
	"millisecond",
	"minute",
	"hour",
	"week"
];
const TIMEDELTA = /^(?:(?:datetime|django\.utils\.timezone)\.)?timedelta$/;
const TRANSLATION = /(?:^|\.)u?gettext(?:_lazy|_noop)?$/;
const ENVIRONMENT = /^(?:os\.)?(?:getenv|environ\.(?:get|setdefault))$|^decouple\.config$/;
const OF_ONE_ARGUMENT = {
	int: (operand) => require_forms.converted("integer", operand),
	float: (operand) => require_forms.converted("f64", operand),
	str: (operand) => operand.kind === "name" ? void 0 : {
		kind: "join",
		parts: [operand]
	},
	abs: (operand) => require_forms.unary("abs", operand),
	len: (operand) => require_forms.unary("length", operand),
	"math.floor": (operand) => require_forms.converted("integer", require_forms.unary("floor", operand)),
	"math.ceil": (operand) => require_forms.converted("integer", require_forms.unary("ceil", operand)),
	"decimal.Decimal": (operand) => {
		if (operand.kind === "text") return require_forms.numberLiteral(operand.text, "decimal");
		return operand.kind === "number" && operand.type === "integer" ? require_forms.converted("decimal", operand) : void 0;
	},
	set: require_forms.asSet,
	frozenset: require_forms.asSet
};
function readCall(node, read, scope) {
	const callee = node.childForFieldName("function");
	const list = node.childForFieldName("arguments");
	if (!callee || list?.type !== "argument_list") return void 0;
	const given = readArguments(list, read);
	const name = fullName(callee, scope);
	if (name === "dict" && given.positional.length === 0) return {
		kind: "record",
		members: given.named
	};
	if (callee.childForFieldName("attribute")?.text === "total_seconds") return {
		kind: "count",
		unit: "second",
		operand: read(callee.childForFieldName("object"))
	};
	return (require_readTree.partsOf(list).some(({ type }) => type.endsWith("_splat")) ? void 0 : fromEnvironment(callee.text, name, given) ?? fromLibrary(name, given)) ?? (given.named.length > 0 ? {
		kind: "call",
		members: given.named
	} : void 0);
}
function readArguments(list, read) {
	const given = {
		positional: [],
		named: []
	};
	for (const part of require_readTree.partsOf(list)) {
		const name = part.type === "keyword_argument" && part.childForFieldName("name")?.text;
		if (name) given.named.push(require_forms.recordMember(name, read(part.childForFieldName("value")), part));
		else if (part.type !== "dictionary_splat") given.positional.push(read(part));
		else given.named.unshift(require_forms.spread(part, read));
	}
	return given;
}
function fromLibrary(name, given) {
	const [first, second, third] = given.positional;
	if (TIMEDELTA.test(name)) return timedelta(given);
	if (!first || given.named.length > 0) return void 0;
	if (name === "min" || name === "max") return require_variables.extreme(name, given.positional);
	if (second) return name === "pow" && !third ? require_forms.binary("**", first, second) : void 0;
	if (TRANSLATION.test(name)) return first.kind === "text" ? first : void 0;
	return require_forms.entryOf(OF_ONE_ARGUMENT, name)?.(first);
}
function timedelta({ positional, named }) {
	const parts = [];
	for (const [index, unit] of TIME_UNITS.entries()) {
		const operand = positional[index] ?? named.find(({ name }) => name === `${unit}s`)?.value;
		if (operand) parts.push({
			kind: "duration",
			unit,
			operand,
			span: operand.span
		});
	}
	return parts.length > 0 && parts.length === positional.length + named.length ? parts.reduce((a, b) => require_forms.binary("+", a, b)) : void 0;
}
function fromEnvironment(written, name, { positional, named }) {
	const [variable, second] = positional;
	const fallback = named.find((argument) => argument.name === "default")?.value;
	if (ENVIRONMENT.test(name) || /^env\.(?:str|int|float|bool)$/.test(written)) {
		const cast = named.find((argument) => argument.name === "cast")?.value;
		const given = fallback ?? second;
		const isWhole = cast?.kind === "name" && cast.path[0] === "int";
		return require_variables.environmentRead(variable, given && isWhole ? require_forms.converted("integer", given) : given);
	}
	return /^env(?:\.(?:list|tuple))?$/.test(written) && fallback ? require_variables.environmentRead(variable, fallback) : void 0;
}
// src/facts/languages/python/enums.ts
const rulesOf = require_variables.remembered(() => ({}));
function openClass(node, whole, scope) {
	const bases = require_readTree.partsOf(node.childForFieldName("superclasses"));
	const isEnum = bases.some(({ text }) => /(?:Enum|Choices)$|^(?:enum\.)?(?:Int)?Flag$/.test(text));
	const name = node.childForFieldName("name")?.text ?? "";
	const inner = scope.open(name, whole, isEnum ? "enum" : "container", "body");
	if (isEnum) Object.assign(rulesOf(inner), readRules(node, bases.map((base) => fullName(base, scope))));
	return inner;
}
function readRules(node, bases) {
	if (bases.some((base) => /^django\..*Choices$/.test(base))) return { labels: ["value", "label"] };
	const initializer = require_readTree.partsOf(node.childForFieldName("body")).find((part) => part.childForFieldName("name")?.text === "__init__");
	const labels = require_readTree.partsOf(initializer?.childForFieldName("parameters")).slice(1).map(({ text }) => /^\w*/.exec(text)?.[0] ?? "");
	const base = bases.filter((name) => name !== "int").join();
	if (/_generate_next_value_|__new__/.test(node.text)) return { labels };
	if (/^enum\.(?:Int)?Enum$/.test(base)) return {
		labels,
		auto: "next number"
	};
	if (/^enum\.(?:Int)?Flag$/.test(base)) return {
		labels,
		auto: "next bit"
	};
	return base === "enum.StrEnum" ? {
		labels,
		auto: "name"
	} : { labels };
}
function asEnumMember(name, value, node, scope) {
	const { auto, labels = [] } = rulesOf(scope);
	if (value.kind === "list" && value.members.length === labels.length) return {
		...value,
		members: value.members.map((item, index) => ({
			...item,
			name: labels[index] ?? ""
		}))
	};
	if (!auto || fullName(node.childForFieldName("function"), scope) !== "enum.auto") return value;
	if (auto === "name") return {
		kind: "text",
		text: name.toLowerCase(),
		span: value.span,
		isDerived: true
	};
	const last = lastNumber(scope.scope.members);
	if (last === void 0) return value;
	const nextBit = last === 0n ? 1n : 1n << BigInt(last.toString(2).length);
	return require_forms.impliedNumber(auto === "next bit" ? nextBit : last + 1n, value.span);
}
function lastNumber(members) {
	let last = 0n;
	for (const { value } of members) {
		if (value?.kind === "scope") continue;
		if (value?.kind !== "number" || !/^\d+$/.test(value.digits) || BigInt(value.digits) < last) return void 0;
		last = BigInt(value.digits);
	}
	return last;
}
function isPlainMember(expression, scope) {
	if (expression.kind !== "name" || expression.path.length !== 2) return false;
	const [owner = "", name] = expression.path;
	const declaration = require_variables.nearestDeclaration(scope, owner);
	const found = declaration && require_scopes.scopeOf(declaration);
	const member = found?.role === "enum" ? found.members.find((each) => each.name === name) : void 0;
	return member !== void 0 && member.value?.kind !== "list";
}
// src/facts/languages/python/expressions.ts
const OPERATORS = {
	...require_variables.BASIC_OPERATORS,
	"/": "divide",
	"//": "floor of quotient",
	"%": "modulo"
};
function list(node, read) {
	return {
		kind: "list",
		members: require_readTree.partsOf(node).map((item) => item.type === "list_splat" ? require_forms.spread(item, read) : require_forms.listItem(read(item)))
	};
}
const expressions = {
	integer: ({ text }) => require_forms.numberLiteral(text, "integer"),
	float: ({ text }) => require_forms.numberLiteral(text, "f64"),
	true: require_forms.word,
	false: require_forms.word,
	none: require_forms.word,
	identifier: ({ text }) => ({
		kind: "name",
		path: [text]
	}),
	string: readString,
	concatenated_string: (node, read) => ({
		kind: "join",
		parts: require_readTree.partsOf(node).map(read)
	}),
	parenthesized_expression: require_variables.inBrackets,
	list,
	tuple: list,
	expression_list: list,
	set: (node, read) => require_forms.asSet(list(node, read)),
	dictionary: (node, read) => require_variables.recordOf(require_readTree.partsOf(node).map((part) => part.type === "pair" ? require_forms.recordMember(read(part.childForFieldName("key")), read(part.childForFieldName("value")), part) : require_forms.spread(part, read))),
	attribute: require_variables.workedOut((node, read, scope) => {
		const [of, key] = [read(node.childForFieldName("object")), node.childForFieldName("attribute")?.text ?? ""];
		if (key === "maxsize" && fullName(node, scope) === "sys.maxsize") return require_forms.impliedNumber(2n ** 63n - 1n, of.span);
		return key === "value" && isPlainMember(of, scope) ? of : require_forms.memberOf(of, key);
	}),
	subscript: (node, read, scope) => {
		const [of, key, ...others] = require_readTree.partsOf(node);
		if (others.length > 0) return void 0;
		if (fullName(of, scope) === "os.environ") return require_variables.environmentRead(read(key));
		return {
			kind: "member",
			of: read(of),
			key: read(key)
		};
	},
	unary_operator: (node, read) => {
		const [sign, operand] = [node.firstChild?.text, read(node.childForFieldName("argument"))];
		return require_forms.standingFor(node, sign === "-" || sign === "+" ? require_forms.signed(sign, operand) : require_forms.unary("~", operand));
	},
	binary_operator: require_variables.workedOut((node, read) => {
		const operator = require_forms.entryOf(OPERATORS, node.childForFieldName("operator")?.text);
		return operator && require_forms.binary(operator, read(node.childForFieldName("left")), read(node.childForFieldName("right")));
	}),
	boolean_operator: require_variables.workedOut((node, read) => node.childForFieldName("operator")?.text === "or" ? require_variables.orElse(read(node.childForFieldName("left")), read(node.childForFieldName("right"))) : void 0),
	call: (node, read, scope) => {
		const form = readCall(node, read, scope);
		const isLiteral = node.childForFieldName("function")?.text === "frozenset";
		return form && {
			...require_forms.standingFor(node, form),
			isDerived: !isLiteral
		};
	}
};
function readString(node, read, scope) {
	const prefix = node.firstChild?.text.toLowerCase() ?? "";
	if (prefix.includes("t")) return void 0;
	const parts = node.namedChildren.slice(1, -1).map((part) => {
		if (part.type === "interpolation") return interpolated(part, read, scope);
		const text = prefix.includes("f") ? part.text.replace(/([{}])\1/g, "$1") : part.text;
		return prefix.includes("r") ? text : require_variables.unescapedExcept("`$/#", text);
	});
	return require_forms.stringOf(parts, node);
}
function interpolated(node, read, scope) {
	const inner = node.childForFieldName("expression");
	if (!inner || node.childCount !== 3) return void 0;
	const mayBeMember = /(?:^|\.)[A-Z]\w*\.(?!value$)\w+$/.test(inner.text);
	const value = read(inner);
	return mayBeMember && (isPlainMember(value, scope) || fullName(inner, scope)) ? void 0 : value;
}
// src/facts/languages/python/statements.ts
const MUTATING_METHOD = /^(?:append|extend|insert|remove|pop|popitem|clear|sort|reverse|add|discard|setdefault|(?:\w+_)?update)$/;
const GROUP = /^(?:(?:pattern|expression)_list|(?:tuple|list)(?:_pattern)?|parenthesized_expression|as_pattern_target)$|splat/;
const DOTTED_NAME = /^[\p{L}\w]+(?:\.[\p{L}\w]+)*$/u;
const outerNames = require_variables.remembered(() => new Map());
const openFunction = (node, scope) => {
	const inner = scope.open(node.childForFieldName("name")?.text ?? "", withDecorators(node), "function");
	for (const parameter of require_readTree.partsOf(node.childForFieldName("parameters"))) {
		const [name] = parameter.descendantsOfType("identifier");
		if (name) inner.hide(name.text, name);
	}
	return inner;
};
const shareNames = (node, scope) => {
	const outer = node.type === "global_statement" ? require_variables.topOf(scope) : scope.parent;
	if (scope.parent && outer) for (const { text } of require_readTree.partsOf(node)) outerNames(scope).set(text, outer);
};
function withDecorators(node) {
	return node.parent?.type === "decorated_definition" ? node.parent : node;
}
function classAround(scope) {
	return scope.nearest(({ reach }) => reach === "body");
}
function assign(left, right, whole, scope, read) {
	if (left.type === "identifier") {
		outerNames(scope).get(left.text)?.assign([left.text], left);
		require_variables.setVariable(scope, require_readTree.declarationOf(left, whole, asEnumMember(left.text, read(right), right, scope)));
	} else if (left.type === "attribute" && DOTTED_NAME.test(left.text)) setAttribute(left, read(right), whole, scope);
	else if (arePaired(left, right)) {
		const values = require_readTree.partsOf(right);
		for (const [index, part] of require_readTree.partsOf(left).entries()) assign(part, values[index], whole, scope, read);
	} else overwrite(left, scope);
}
function arePaired(left, right) {
	const isPlainGroup = (node) => /list|tuple/.test(node.type) && GROUP.test(node.type) && !require_readTree.partsOf(node).some(({ type }) => /splat/.test(type));
	return isPlainGroup(left) && isPlainGroup(right) && require_readTree.partsOf(left).length === require_readTree.partsOf(right).length;
}
function setAttribute(left, value, whole, scope) {
	const { owner, name } = fieldFor(left, scope);
	const declaration = require_variables.asField(owner, {
		...require_readTree.declarationOf(left, whole, value),
		name
	});
	if (left.text.startsWith("self.")) scope.open("", whole, "block", "nowhere").declare(declaration);
	else {
		scope.declare(declaration);
		changeAt(left.text.split("."), left, scope);
	}
}
function fieldFor({ text }, scope) {
	return text.startsWith("self.") ? {
		owner: classAround(scope),
		name: text.slice(5)
	} : {
		owner: require_variables.topOf(scope),
		name: text
	};
}
function overwrite(target, scope) {
	if (!target) return;
	if (GROUP.test(target.type)) for (const part of require_readTree.partsOf(target)) overwrite(part, scope);
	else if (target.type !== "identifier") mutate(target, scope);
	else {
		outerNames(scope).get(target.text)?.assign([target.text], target);
		require_variables.setUnknown(scope, target);
	}
}
function mutate(target, scope) {
	let keys = [];
	let node = target;
	while (node && !DOTTED_NAME.test(node.text)) {
		const key = /^(["'])([\w .-]+)\1$/.exec(node.childForFieldName("subscript")?.text ?? "")?.[2];
		keys = key ? [key, ...keys] : [];
		node = /^(?:subscript|attribute)$/.test(node.type) ? node.firstNamedChild : null;
	}
	if (!node) return;
	const { owner, name } = fieldFor(node, scope);
	require_variables.changeField(owner, name, target);
	changeAt([...node.text.split("."), ...keys], target, scope);
}
function changeAt(path, node, scope) {
	const [head, ...rest] = path;
	const owner = classAround(scope);
	const kind = head === "self" && require_variables.ownDeclaration(owner, rest[0] ?? "")?.value?.kind;
	if ((head === "cls" || kind === "list" || kind === "record") && rest.length > 0) owner.mutate(rest, node);
	else scope.mutate(path, node);
}
// src/facts/languages/python/index.ts
const PYTHON = {
	grammar: "python",
	statements: {
		import_statement: readImport,
		import_from_statement: readImportFrom,
		class_definition: (node, scope) => openClass(node, withDecorators(node), scope),
		function_definition: openFunction,
		lambda: openFunction,
		global_statement: shareNames,
		nonlocal_statement: shareNames,
		assignment: (node, scope, read) => {
			let right = node.childForFieldName("right");
			while (right?.type === "assignment") right = right.childForFieldName("right");
			const left = node.childForFieldName("left");
			if (left && right) assign(left, right, node, scope, read);
		},
		augmented_assignment: (node, scope) => {
			const left = node.childForFieldName("left");
			const isInPlace = /^(?:list|tuple|set|dictionary)/.test(node.childForFieldName("right")?.type ?? "");
			if (left && isInPlace) mutate(left, scope);
			overwrite(left, scope);
		},
		named_expression: (node, scope) => overwrite(node.childForFieldName("name"), scope),
		for_statement: (node, scope) => overwrite(node.childForFieldName("left"), scope),
		as_pattern: (node, scope) => overwrite(node.lastNamedChild, scope),
		delete_statement: (node, scope) => overwrite(node.firstNamedChild, scope),
		case_pattern: (node, scope) => {
			const capture = node.firstNamedChild;
			if (capture?.type === "dotted_name" && capture.namedChildCount === 1) require_variables.setUnknown(scope, capture);
		},
		call: (node, scope) => {
			const callee = node.childForFieldName("function");
			const owner = callee?.childForFieldName("object");
			if (owner && MUTATING_METHOD.test(callee?.childForFieldName("attribute")?.text ?? "")) mutate(owner, scope);
		}
	},
	expressions,
	runsInOrder: true
};
exports.PYTHON = PYTHON;
