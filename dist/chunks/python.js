const require_nodes = require("./nodes2.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
const require_branches = require("./branches.js");
const require_variables = require("./variables.js");
const require_modules = require("./modules.js");
const require_start = require("./start.js");
const require_written = require("./written.js");
const require_forms = require("./forms.js");
const require_limits = require("./limits.js");
const require_strings = require("./strings.js");
const require_environment = require("./environment.js");
const require_numbers = require("./numbers.js");
const require_readers = require("./readers.js");
const require_calls = require("./calls.js");
const require_durations = require("./durations.js");
const require_collector = require("./collector.js");
const require_settings = require("./settings2.js");
// src/code/languages/python/enums.ts
const rulesOf = new WeakMap();
const progressOf = require_start.oncePer(() => ({
	count: 0,
	last: 0n
}));
function openClass(node, whole, scope) {
	const bases = require_readTree.partsOf(node.childForFieldName("superclasses"));
	const isEnum = bases.some(({ text }) => /(?:Enum|Choices)$|^(?:enum\.)?(?:Int)?Flag$/.test(text));
	const inner = scope.open(require_statements.nameIn(node), whole, isEnum ? "enum" : "container", "body");
	if (isEnum) rulesOf.set(inner, readRules(node, bases, scope));
	return inner;
}
function readRules(node, superclasses, scope) {
	const bases = superclasses.map((base) => require_modules.fullName(base, scope));
	if (bases.some((base) => /^django\..*Choices$/.test(base))) return { labels: ["value", "label"] };
	const initializer = require_readTree.partsOf(node.childForFieldName("body")).find((part) => require_statements.nameIn(part) === "__init__");
	const parameters = require_readTree.partsOf(initializer?.childForFieldName("parameters")).slice(1);
	const code = initializer?.text ?? "";
	const isAltered = (name) => new RegExp(`self\\.${name}\\b *(?::[^=\\n]+)?(?:[-+*/]=|=(?!=| *${name} *(?:#|$)))`, "m").test(code);
	const labels = parameters.map(({ text }) => /^\w*/.exec(text)?.[0] ?? "").map((name) => isAltered(name) ? "" : name);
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
	const { auto, labels = [] } = rulesOf.get(scope) ?? {};
	if (value.kind === "list" && value.members.length === labels.length) {
		const members = value.members.map((item, index) => ({
			...item,
			name: labels[index] ?? ""
		}));
		return {
			...value,
			members
		};
	}
	if (!auto || require_modules.fullName(node.childForFieldName("function"), scope) !== "enum.auto") return value;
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
	const progress = progressOf(members);
	for (const { name, value } of members.slice(progress.count)) {
		if (progress.last === void 0 || value?.kind === "scope" || /^__|^_.*_$/.test(name)) continue;
		const number = value?.kind === "number" && /^\d+$/.test(value.digits) ? BigInt(value.digits) : void 0;
		progress.last = number !== void 0 && number >= progress.last ? number : void 0;
	}
	progress.count = members.length;
	return progress.last;
}
function isPlainMember(expression, scope) {
	if (expression.kind !== "name" || expression.path.length !== 2) return false;
	const [owner = "", name = ""] = expression.path;
	const declaration = scope.lookUp(owner);
	const found = declaration && require_written.scopeOf(declaration);
	const member = found?.role === "enum" ? require_written.membersNamed(found.members, name)[0] : void 0;
	return member !== void 0 && member.value?.kind !== "list";
}
// src/code/languages/python/calls.ts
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
const BUILT_IN = /^(?:min|max|pow|abs|len|set|int|float|str)$/;
const OF_ONE_ARGUMENT = {
	int: (operand) => require_forms.converted("integer", operand),
	float: (operand) => require_forms.converted("f64", operand),
	str: (operand) => operand.kind === "name" ? void 0 : {
		kind: "join",
		parts: [operand]
	},
	len: (operand) => require_forms.unary("length", operand),
	"math.floor": (operand) => require_forms.converted("integer", require_forms.unary("floor", operand)),
	"math.ceil": (operand) => require_forms.converted("integer", require_forms.unary("ceil", operand)),
	"decimal.Decimal": (operand) => {
		if (operand.kind === "text") return require_numbers.numberLiteral(operand.text, "decimal");
		return operand.kind === "number" && operand.type === "integer" ? require_forms.converted("decimal", operand) : void 0;
	},
	set: setOf,
	frozenset: setOf
};
function setOf(list) {
	const items = list.kind === "list" ? require_strings.valuesOf(list.members) : [];
	return items.some((item) => item.kind === "word" && item.text !== "None") && items.some((item) => item.kind === "number") ? void 0 : require_strings.asSet(list);
}
function readCall(node, read, scope) {
	const callee = node.childForFieldName("function");
	const list = node.childForFieldName("arguments");
	if (!callee || list?.type !== "argument_list") return void 0;
	const given = readArguments(list, read);
	const name = require_modules.fullName(callee, scope);
	if (name === "dict" && given.positional.length === 0) return {
		kind: "record",
		members: given.named
	};
	if (require_readers.textIn(callee, "attribute") === "total_seconds") return {
		kind: "count",
		unit: "second",
		operand: read(callee.childForFieldName("object"))
	};
	if (name === "str" && isBytes(list.firstNamedChild)) return void 0;
	if (BUILT_IN.test(name) && mayBeHidden(given, scope)) return void 0;
	if (require_readTree.partsOf(list).some(({ type }) => type.endsWith("_splat"))) return require_calls.callWith(given.named);
	return fromEnvironment(callee.text, name, given) ?? fromLibrary(name, given) ?? require_calls.callWith(given.named);
}
function mayBeHidden({ positional }, { file }) {
	return file.facts.includes.length > 0 && (positional.length > 1 || positional[0]?.kind !== "environment");
}
function isBytes(node) {
	return node?.type === "string" && /^r?b/i.test(node.text);
}
function readArguments(list, read) {
	const given = {
		positional: [],
		named: []
	};
	for (const part of require_readTree.partsOf(list)) {
		const name = part.type === "keyword_argument" && require_readers.textIn(part, "name");
		if (name) given.named.push(require_strings.recordMember(name, read(part.childForFieldName("value")), part));
		else if (part.type !== "dictionary_splat") given.positional.push(read(part));
		else given.named.unshift(require_strings.spread(part, read));
	}
	return given;
}
function fromLibrary(name, given) {
	const [first, second, third] = given.positional;
	if (TIMEDELTA.test(name)) return timedelta(given);
	if (!first || given.named.length > 0) return void 0;
	if (/^(?:min|max|abs)$/.test(name) || name === "pow" && !third) return require_calls.mathFunction(name, given.positional);
	if (second) return void 0;
	if (TRANSLATION.test(name)) return first.kind === "text" ? first : void 0;
	return require_forms.entryOf(OF_ONE_ARGUMENT, name)?.(first);
}
function timedelta({ positional, named }) {
	const parts = [];
	for (const [index, unit] of TIME_UNITS.entries()) {
		const operand = positional[index] ?? named.find(({ name }) => name === `${unit}s`)?.value;
		if (unit === "microsecond" && operand?.kind === "number" && operand.type !== "integer") return void 0;
		if (operand) parts.push(require_durations.duration(unit, operand));
	}
	return parts.length > 0 && parts.length === positional.length + named.length ? require_forms.chain("+", parts) : void 0;
}
function fromEnvironment(written, name, { positional, named }) {
	const [variable, second] = positional;
	const fallback = named.find((argument) => argument.name === "default")?.value;
	if (ENVIRONMENT.test(name) || /^env\.(?:str|int|float|bool)$/.test(written)) {
		const cast = named.find((argument) => argument.name === "cast")?.value;
		const given = fallback ?? second;
		const isWhole = cast?.kind === "name" && cast.path[0] === "int";
		return require_environment.environmentRead(variable, given && isWhole ? require_forms.converted("integer", given) : given);
	}
	return /^env(?:\.(?:list|tuple))?$/.test(written) && fallback ? require_environment.environmentRead(variable, fallback) : void 0;
}
// src/code/languages/python/library.ts
const CONSTANTS = {
	sys: { maxsize: 2n ** 63n - 1n },
	logging: {
		NOTSET: 0,
		DEBUG: 10,
		INFO: 20,
		WARN: 30,
		WARNING: 30,
		ERROR: 40,
		FATAL: 50,
		CRITICAL: 50
	},
	os: {
		SEEK_SET: 0,
		SEEK_CUR: 1,
		SEEK_END: 2
	},
	stat: {
		...require_numbers.bitFlags("S_I", "XOTH WOTH ROTH XGRP WGRP RGRP XUSR WUSR RUSR SVTX SGID SUID"),
		S_IRWXU: 448,
		S_IRWXG: 56,
		S_IRWXO: 7
	}
};
function libraryConstant(module, name) {
	return require_forms.entryOf(require_forms.entryOf(CONSTANTS, module) ?? {}, name);
}
// src/code/languages/python/expressions.ts
const OPERATORS = {
	...require_readers.BASIC_OPERATORS,
	"**": "**",
	"/": "divide",
	"//": "floor of quotient",
	"%": "modulo"
};
const expressions = require_readers.expressionTable({
	integer: ({ text }) => require_numbers.numberLiteral(text, "integer"),
	float: ({ text }) => require_numbers.numberLiteral(text, "f64"),
	"true false none": require_readers.word,
	identifier: require_readers.name,
	string: readString,
	concatenated_string: (node, read) => ({
		kind: "join",
		parts: require_readTree.partsOf(node).map(read)
	}),
	parenthesized_expression: require_readers.inBrackets,
	"list tuple expression_list": (node, read) => require_strings.readList(require_readTree.partsOf(node), read, "list_splat"),
	set: (node, read) => setOf(require_strings.readList(require_readTree.partsOf(node), read, "list_splat")),
	dictionary: readDictionary,
	attribute: require_readers.workedOut((node, read, scope) => {
		const of = read(node.childForFieldName("object"));
		const key = require_readers.textIn(node, "attribute");
		const module = of.kind === "name" ? require_modules.fullName(node.firstNamedChild, scope) : "";
		const constant = libraryConstant(module, key);
		if (constant !== void 0 && !require_modules.patched(scope.file).get(module)?.includes(key)) return require_forms.impliedNumber(constant, of.span);
		if (isResultOfFunction(of, scope)) return void 0;
		return key === "value" && isPlainMember(of, scope) ? of : require_forms.memberOf(of, key);
	}),
	subscript: (node, read, scope) => {
		const [of, key, ...others] = require_readTree.partsOf(node);
		if (others.length > 0) return void 0;
		if (require_modules.fullName(of, scope) === "os.environ") return require_environment.environmentRead(read(key));
		return {
			kind: "member",
			of: read(of),
			key: read(key),
			...keyTypeOf(key)
		};
	},
	unary_operator: (node, read, scope) => {
		const [sign, operand] = [node.firstChild?.text, read(node.childForFieldName("argument"))];
		return sign === "~" && isPlainMember(operand, scope) ? void 0 : require_readers.prefix(sign, operand);
	},
	binary_operator: require_readers.workedOut((node, read) => /^[&^]$/.test(require_readers.textIn(node, "operator")) ? readBitwise(node, read) : require_readers.calculation(OPERATORS, require_readers.infixIn(node, read))),
	boolean_operator: require_readers.workedOut((node, read) => {
		const { sign, left, right } = require_readers.infixIn(node, read);
		return sign === "or" ? require_environment.withFallback(left, right) : void 0;
	}),
	call: (node, read, scope) => {
		const form = readCall(node, read, scope);
		return form && {
			...form,
			isDerived: require_readers.textIn(node, "function") !== "frozenset"
		};
	}
});
function readBitwise(whole, read) {
	const groups = [[]];
	const waiting = [whole];
	for (let count = 0; waiting.length > 0; count++) {
		if (count > 4 * require_limits.FACT_LIMITS.nesting) return void 0;
		const node = waiting.pop();
		const sign = node?.type === "binary_operator" ? node.childForFieldName("operator") : null;
		if (node && sign && /^[&^]$/.test(sign.type)) waiting.push(node.childForFieldName("right"), sign, node.childForFieldName("left"));
		else if (node?.type === "^") groups.push([]);
		else if (node?.type !== "&") groups.at(-1)?.push(read(node));
	}
	const operands = groups.map((group) => require_forms.chain("&", group));
	return require_forms.chain("^", operands);
}
function readDictionary(node, read) {
	const members = require_readTree.partsOf(node).map((part) => {
		const key = part.childForFieldName("key");
		if (!key) return require_strings.spread(part, read);
		return {
			...require_strings.recordMember(read(key), read(part.childForFieldName("value")), part),
			...keyTypeOf(key)
		};
	});
	const numeric = require_readTree.partsOf(node).map((part) => require_readers.textIn(part, "key")).filter((key) => /^(?:[\d.]+|True|False)$/.test(key));
	const amounts = numeric.map((key) => Number(key.replace("True", "1").replace("False", "0")));
	return new Set(amounts).size < new Set(numeric).size || require_strings.hasClashingKeys(members) ? void 0 : require_strings.recordOf(members);
}
function keyTypeOf(key) {
	const keyType = require_forms.entryOf({
		string: "text",
		integer: "number",
		float: "number"
	}, key?.type);
	return keyType ? { keyType } : {};
}
function isResultOfFunction(of, scope) {
	const value = of.kind === "name" ? scope.lookUp(of.path.join("."))?.value : of;
	return value?.kind === "call" && /^(?:\w+\.)*_*[a-z]\w*\(/.test(scope.file.text.slice(...value.span));
}
function readString(node, read, scope) {
	const opener = node.firstChild?.text.toLowerCase() ?? "";
	if (opener.includes("t")) return void 0;
	const parts = node.namedChildren.slice(1, -1).map((part) => {
		if (part.type === "interpolation") return interpolated(part, read, scope);
		const text = opener.includes("f") ? part.text.replace(/([{}])\1/g, "$1") : part.text;
		return opener.includes("r") ? text : require_strings.unescapedExcept(opener.includes("b") ? "`$/#uU" : "`$/#", text);
	});
	parts.push(/^\\*/.exec(node.lastChild?.text ?? "")?.[0]);
	return require_strings.stringOf(parts, node);
}
function interpolated(node, read, scope) {
	const inner = node.childForFieldName("expression");
	if (!inner || node.childCount !== 3 || isBytes(inner)) return void 0;
	const mayBeMember = /(?:^|\.)[A-Z]\w*\.(?!value$)\w+$/.test(inner.text);
	const value = read(inner);
	const named = scope.lookUp(inner.text)?.value;
	if (named && isPlainMember(named, scope) && !scope.file.text.slice(...named.span).endsWith(".value")) return void 0;
	return mayBeMember && (isPlainMember(value, scope) || require_modules.fullName(inner, scope)) ? void 0 : value;
}
// src/code/languages/python/pydanticChanges.ts
const FIELD_VALIDATOR = /^@(?:\w+\.)?(?:field_)?validator\(/;
const MODEL_VALIDATOR = /^@(?:\w+\.)?(?:model|root)_validator\b/;
const SETS_ANY_FIELD = /setattr(?:__)?\((?:self, *)?(?!self,)\w+ *,|\[\w+\] *=(?!=)|\.update\(\w+\)/;
function keywordsOf(list) {
	const keywords = new Map();
	for (const part of require_readTree.partsOf(list)) {
		if (part.type === "keyword_argument") keywords.set(require_statements.nameIn(part), part.childForFieldName("value") ?? part);
		if (part.type === "dictionary_splat") keywords.set("*", part);
	}
	return keywords;
}
const usesIn = require_start.oncePer(({ rootNode }) => {
	const uses = {
		writes: new Map(),
		arguments: new Map(),
		bases: new Set()
	};
	for (const node of rootNode.descendantsOfType([
		"assignment",
		"augmented_assignment",
		"call",
		"class_definition"
	])) {
		for (const { text } of require_readTree.partsOf(node.childForFieldName("superclasses"))) uses.bases.add(text);
		const left = node.childForFieldName("left");
		for (const target of left?.type === "pattern_list" ? require_readTree.partsOf(left) : [left]) {
			const name = require_readers.textIn(target, "attribute");
			if (name && !uses.writes.has(name)) uses.writes.set(name, node.startIndex);
		}
		const callee = node.childForFieldName("function");
		if (callee?.type !== "identifier") continue;
		const list = node.childForFieldName("arguments");
		if (callee.text === "setattr") uses.writes.set(require_readTree.partsOf(list)[1]?.text.slice(1, -1) ?? "", node.startIndex);
		const given = require_start.cached(uses.arguments, callee.text, () => new Map());
		for (const [name, value] of keywordsOf(list)) if (name !== "*") given.set(name, value.startIndex);
	}
	uses.writes.delete("");
	return uses;
});
function changesByValidators(body) {
	return body.flatMap((statement) => {
		const method = statement.childForFieldName("definition") ?? statement;
		const decorators = require_readTree.partsOf(statement).filter(({ type }) => type === "decorator");
		const ofFields = decorators.find(({ text }) => FIELD_VALIDATOR.test(text));
		let names = [];
		if (ofFields && !onlyChecks(method)) names = require_readTree.partsOf(ofFields.firstNamedChild?.childForFieldName("arguments")).filter(({ type }) => type !== "keyword_argument").map(({ type, text }) => type === "string" ? text.slice(1, -1) : "*");
		if (decorators.some(({ text }) => MODEL_VALIDATOR.test(text)) || /^(?:__init__|model_post_init)$/.test(require_statements.nameIn(method))) names = SETS_ANY_FIELD.test(method.text) ? ["*"] : keysIn(method);
		return names.map((name) => [name, statement.startIndex]);
	});
}
function keysIn({ text }) {
	return text.match(/(?<=["'])\w+(?=["'])|(?<=[(,]\s{0,80})\w+(?==)/g) ?? [];
}
function onlyChecks(method) {
	const value = require_readTree.partsOf(method.childForFieldName("parameters")).map(({ text }) => /^\w+/.exec(text)?.[0]).find((name) => name !== "cls");
	const body = method.childForFieldName("body");
	const changes = new RegExp(`\\b${value}(?:\\[.*\\])? *(?:[-+*/|&:]|//)?=(?!=)|^\\s*(?:del ${value}\\b|${value}\\.\\w+\\()`, "m");
	return require_readTree.partsOf(body).at(-1)?.type === "return_statement" && method.descendantsOfType("return_statement").every(({ text }) => text === `return ${value}`) && !changes.test(body?.text ?? "");
}
// src/code/languages/python/pydantic.ts
const stateOf = require_start.oncePer(({ text }) => ({
	importsPydantic: text.includes("pydantic"),
	models: new Map(),
	budget: { fieldsLeft: require_settings.MOST_SETTINGS }
}));
const BASE = /^pydantic(?:_settings|\.v1)?\.(?:main\.)?Base(?:Settings|Model)$/;
const WITHOUT_FIELDS = /^(?:abc\.ABC|typing\.Generic\b.*|object)$/;
function readModel(node, whole, scope, read) {
	const { file } = scope;
	if (node.hasError || !stateOf(file).importsPydantic) return;
	const name = require_statements.nameIn(node);
	const uses = usesIn(node.tree);
	const body = require_readTree.partsOf(node.childForFieldName("body"));
	const model = inheritedBy(node, body, scope, read);
	if (!model.isPydantic && !uses.bases.has(name)) return;
	const declared = new Set();
	for (const statement of body) {
		const field = fieldIn(statement, model, declared, scope, read);
		if (field) model.fields.set(field.name, field);
	}
	stateOf(file).models.set(name, model);
	if (!model.isPydantic) return;
	const given = uses.arguments.get(name);
	if (given?.has("_env_prefix")) model.config.set("env_prefix", null);
	const prefix = model.isSettings ? configured(model, "env_prefix", "") : void 0;
	const budget = model.isSettings ? { fieldsLeft: require_settings.MOST_SETTINGS } : stateOf(file).budget;
	const settings = settingsOf(model, prefix, model, {
		writes: uses.writes,
		given,
		budget
	});
	if (budget.fieldsLeft < 0) return;
	model.settings = settings;
	require_settings.declareSettings(file.facts, {
		name,
		at: whole.startIndex,
		span: require_collector.spanOf(whole)
	}, settings, model.isPartial);
	if (given || !uses.bases.has(name)) require_settings.recordVariables(file.facts, settings);
}
function inheritedBy(node, body, scope, read) {
	const { models } = stateOf(scope.file);
	const list = node.childForFieldName("superclasses");
	const bases = require_readTree.partsOf(list).filter(({ type }) => type !== "keyword_argument");
	const parents = bases.flatMap(({ text }) => models.get(text) ?? []).reverse();
	const others = bases.filter(({ text }) => !models.has(text)).map((base) => require_modules.fullName(base, scope));
	const isPartial = others.some((base) => !BASE.test(base) && !WITHOUT_FIELDS.test(base));
	const own = configIn(list, body, scope, read);
	const configs = [...parents.filter(({ isSettings, config }) => isSettings || config.size > 0).map(({ config }) => config), ...others.filter((base) => base.endsWith(".BaseSettings")).map(() => new Map())];
	const inherited = isPartial || own.has("*") || new Set(configs.map((each) => [...each].join())).size > 1 ? [["*", null]] : configs[0] ?? [];
	const has = (trait, base) => parents.some((parent) => parent[trait]) || others.some((name) => base.test(name));
	const looksLikeModel = isPartial && /= *(?:Field|SettingsConfigDict)\(/.test(node.text);
	return {
		fields: new Map(parents.flatMap(({ fields }) => [...fields])),
		config: new Map([...inherited, ...own]),
		changes: new Map([...parents.flatMap(({ changes }) => [...changes]), ...changesByValidators(body)]),
		isPydantic: has("isPydantic", BASE) || looksLikeModel,
		isSettings: has("isSettings", /\.BaseSettings$/) || looksLikeModel && own.has("env_prefix"),
		isVersion1: has("isVersion1", /^pydantic(?:\.v1)?\.BaseSettings$/),
		isPartial: isPartial || parents.some((parent) => parent.isPartial),
		settings: []
	};
}
function configured({ config }, key, usual) {
	if (config.has(key)) return config.get(key) ?? void 0;
	return config.has("*") ? void 0 : usual;
}
function settingsOf(model, prefix, root, walk) {
	const isRoot = model === root;
	return [...model.fields.values()].flatMap((field) => {
		const { name, alias, at: offset, span, fallback, description } = field;
		if (walk.budget.fieldsLeft-- <= 0) return [];
		const sources = [
			model.changes,
			walk.writes,
			isRoot ? walk.given : void 0
		];
		const changedAt = field.changedAt ?? sources.flatMap((source) => source?.get(name) ?? source?.get(alias ?? "") ?? source?.get("*") ?? [])[0];
		let written = alias !== null && (alias !== void 0 || !model.config.has("alias_generator")) && prefix !== void 0 ? prefix + (alias ?? name) : void 0;
		if (isRoot && alias && root.isSettings) written = alias;
		if (!field.model) return [{
			name,
			at: offset,
			span,
			variable: root.config.get("case_sensitive") === "True" ? written : written?.toUpperCase(),
			fallback,
			changedAt,
			description
		}];
		const delimiter = configured(root, "env_nested_delimiter", "");
		const isReached = delimiter && written && (isRoot || !root.config.has("env_nested_max_split"));
		const inner = !isReached && field.model.isSettings ? field.model.settings : settingsOf(field.model, isReached ? written + delimiter : void 0, root, walk);
		if (inner === field.model.settings) walk.budget.fieldsLeft -= inner.length;
		return inner.map((setting) => {
			const givenAt = field.given.get(setting.name.replace(/\..*/, "")) ?? field.given.get("*");
			return {
				...setting,
				name: `${name}.${setting.name}`,
				changedAt: setting.changedAt ?? changedAt ?? givenAt
			};
		});
	});
}
function configIn(bases, body, scope, read) {
	const config = new Map();
	const set = (key, value) => config.set(key, textOf(value, scope) ?? null);
	for (const [key, value] of keywordsOf(bases)) set(key, read(value));
	for (const statement of body) {
		if (statement.type === "class_definition" && require_statements.nameIn(statement) === "Config") {
			if (statement.childForFieldName("superclasses")) set("*");
			for (const line of require_readTree.partsOf(statement.childForFieldName("body")).map(assignmentIn)) if (line) set(require_readers.textIn(line, "left"), read(line.childForFieldName("right")));
		}
		const assignment = assignmentIn(statement);
		if (require_readers.textIn(assignment, "left") !== "model_config") continue;
		const value = read(assignment?.childForFieldName("right"));
		if (value.kind === "call" || value.kind === "record") for (const member of value.members) set(member.name || "*", member.value);
		if (!/^(?:\{|(?:[\w.]*ConfigDict|dict)\()/.test(require_readers.textIn(assignment, "right"))) set("*");
	}
	return config;
}
function textOf(value, scope) {
	const named = value?.kind === "name" ? scope.lookUp(value.path.join("."))?.value : value;
	if (named?.kind === "word") return named.text === "None" ? "" : named.text;
	if (named?.kind !== "join") return named?.kind === "text" ? named.text : void 0;
	const parts = named.parts.map((part) => part.kind === "text" ? part.text : void 0);
	return parts.includes(void 0) ? void 0 : parts.join("");
}
function assignmentIn(statement) {
	const inner = statement.type === "expression_statement" ? statement.firstNamedChild : statement;
	return inner?.type === "assignment" ? inner : void 0;
}
function fieldIn(statement, owner, declared, scope, read) {
	const assignment = assignmentIn(statement);
	const [left, type, right] = [
		"left",
		"type",
		"right"
	].map((part) => assignment?.childForFieldName(part));
	if (!assignment || left?.type !== "identifier") return void 0;
	const name = left.text;
	const isDeclared = (word) => declared.has(word.text) && word.nextSibling?.type !== "=" && word.previousSibling?.type !== ".";
	const isHidden = right?.descendantsOfType("identifier").some(isDeclared);
	declared.add(name);
	if (!(type ? !/^(?:\w+\.)?(?:ClassVar|Final)\b/.test(type.text) : owner.isVersion1) || /^_|^model_config$/.test(name)) return void 0;
	const isField = (call) => /^pydantic\.(?:\w+\.)?Field$/.test(require_modules.fullName(call.childForFieldName("function"), scope));
	const calls = [...type?.descendantsOfType("call") ?? [], ...right ? [right] : []].filter(isField);
	const keywords = new Map(calls.flatMap((call) => [...keywordsOf(call.childForFieldName("arguments"))]));
	const [first] = right && isField(right) ? require_readTree.partsOf(right.childForFieldName("arguments")) : [right];
	const factory = keywords.get("default_factory");
	const written = (first?.type === "keyword_argument" ? void 0 : first) ?? keywords.get("default");
	const source = written?.type === "ellipsis" ? void 0 : written ?? factory;
	const fallback = source && (isHidden || source === factory ? require_forms.at(require_collector.spanOf(source), void 0) : read(source));
	const typeName = type?.text.replace(/^(?:\w+\.)?(?:Optional|Annotated)\[|None *\| *| *\| *None|["']/g, "").match(/^\w+(?=$|[,\]])/)?.[0];
	const typeAlias = typeName && scope.lookUp(typeName)?.value;
	const annotation = typeAlias && typeAlias.kind !== "scope" ? scope.file.text.slice(...typeAlias.span) : "";
	const docstring = statement.nextNamedSibling;
	const words = keywords.get("description") ?? (docstring?.type === "expression_statement" ? docstring.firstNamedChild : docstring);
	const description = /string/.test(words?.type ?? "") ? textOf(read(words), scope) : void 0;
	return {
		name,
		at: left.startIndex,
		span: require_collector.spanOf(assignment),
		fallback,
		changedAt: /Validator\(/.test(`${type?.text} ${annotation}`) ? type?.startIndex : void 0,
		description: description && require_written.oneLine(description),
		alias: aliasIn(keywords, owner, scope, read),
		model: stateOf(scope.file).models.get(typeName ?? ""),
		given: givenBy(source, typeName)
	};
}
function aliasIn(keywords, owner, scope, read) {
	const alias = owner.isVersion1 ? keywords.get("env") : keywords.get("validation_alias") ?? keywords.get("alias");
	if (!alias) return keywords.has("*") ? null : void 0;
	const choices = /^(?:\w+\.)?AliasChoices\(/.test(alias.text) ? alias.childForFieldName("arguments") : alias;
	return textOf(read(/list$/.test(choices?.type ?? "") ? require_readTree.partsOf(choices)[0] : alias), scope) ?? null;
}
function givenBy(source, model) {
	const made = source?.type === "lambda" ? source.childForFieldName("body") : source;
	if (!made || made.text === model || made.type === "none") return new Map();
	if (made.childForFieldName("function")?.text !== model) return new Map([["*", made.startIndex]]);
	const keywords = [...keywordsOf(made.childForFieldName("arguments"))];
	return new Map(keywords.map(([key, value]) => [key, value.startIndex]));
}
// src/code/languages/python/index.ts
const BRANCH = /^(?:if|for|while|try|match)_statement$/;
const BODY = /_definition$/;
const PYTHON = {
	grammar: "python",
	statements: {
		module: (_node, { file }) => {
			if (/import\s*\*/.test(file.text)) file.facts.packageChanges = [];
		},
		import_statement: require_modules.readImport,
		import_from_statement: require_modules.readImportFrom,
		class_definition: (node, scope, read) => {
			require_modules.redefine(node, scope);
			const whole = require_nodes.wrapperOf(node, "decorated_definition");
			readModel(node, whole, scope, read);
			return openClass(node, whole, scope);
		},
		...require_statements.each("function_definition lambda", openFunction),
		assignment: (node, scope, read) => {
			for (const [left, right] of require_variables.assignedPairs(node)) assign(left, right, node, scope, read);
		},
		...require_modules.changes
	},
	expressions,
	runsInOrder: true
};
function openFunction(node, scope) {
	require_modules.redefine(node, scope);
	const names = require_readTree.partsOf(node.childForFieldName("parameters")).flatMap((parameter) => parameter.descendantsOfType("identifier")[0] ?? []);
	return require_statements.hideAll(names, scope.open(require_statements.nameIn(node), require_nodes.wrapperOf(node, "decorated_definition"), "function"));
}
function assign(left, right, whole, scope, read) {
	if (left.type === "identifier") {
		require_modules.changeOuter(left, scope);
		const declaration = require_readTree.declarationOf(left, whole, asEnumMember(left.text, read(right), right, scope));
		const branch = mayHaveValue(left.text, scope) && require_branches.branchAround(whole, BRANCH, BODY);
		require_variables.setVariable(scope, {
			...require_variables.sharedInChain(declaration, whole, scope),
			...branch
		});
	} else if (left.type === "attribute" && require_modules.DOTTED_NAME.test(left.text)) setAttribute(left, read(right), whole, scope);
	else require_modules.overwrite(left, scope);
}
function mayHaveValue(name, { scope, parent, file }) {
	if (scope.role === "function") return false;
	return file.facts.includes.length > 0 || parent?.lookUp(name) !== void 0;
}
function setAttribute(left, value, whole, scope) {
	const { owner, name } = require_modules.fieldFor(left.text, scope);
	const declaration = require_variables.asField(owner, {
		...require_readTree.declarationOf(left, whole, value),
		name
	});
	if (left.text.startsWith("self.")) scope.open("", whole, "block", "nowhere").declare(declaration);
	else {
		scope.declare(declaration);
		require_modules.changeAt(left.text.split("."), left, scope);
	}
}
exports.PYTHON = PYTHON;
