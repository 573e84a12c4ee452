const require_goPackage = require("./goPackage.js");
const require_collector = require("./collector.js");
const require_forms = require("./forms.js");
const require_nodes = require("./nodes2.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
const require_statements$1 = require("./statements2.js");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_readers = require("./readers.js");
const require_settings = require("./settings2.js");
const require_calls = require("./calls.js");
const require_strings = require("./strings.js");
const require_durations = require("./durations.js");
const require_environment = require("./environment.js");
const require_numbers = require("./numbers.js");
const require_library = require("./library.js");
const require_limits = require("./limits.js");
// src/code/languages/go/changes.ts
const CHANGES_FIRST_ARGUMENT = /^(?:delete|clear|copy|sort\.(?:Strings|Ints|Float64s|\w*Slice\w*)|slices\.(?:Sort(?!ed)\w*|Reverse)|maps\.Copy)$/;
const WRITES_THROUGH_POINTER = /Var|Unmarshal|Decode|[Ss]can|Store|Add|Swap|[Pp]arse|[Ll]oad|[Rr]ead|[Ss]et/;
const writersIn = require_start.oncePer((tree) => {
	const writers = {
		functions: new Set(),
		methods: new Set()
	};
	for (const part of require_nodes.childrenOfType(tree.rootNode, "function_declaration", "method_declaration")) {
		const receiver = /^\((\w+) +\*/.exec(part.childForFieldName("receiver")?.text ?? "")?.[1];
		const targets = part.descendantsOfType([
			"assignment_statement",
			"inc_statement",
			"dec_statement"
		]).flatMap((write) => write.firstChild?.type === "expression_list" ? require_readTree.partsOf(write.firstChild) : write).map(({ text }) => text);
		if (targets.some((target) => target.startsWith("*"))) writers.functions.add(require_statements.nameIn(part));
		if (receiver && targets.some((target) => /\w+/.exec(target)?.[0] === receiver)) writers.methods.add(require_statements.nameIn(part));
	}
	return writers;
});
function recordCall(call, scope) {
	const callee = call.childForFieldName("function");
	const [first] = require_readTree.partsOf(call.childForFieldName("arguments"));
	if (callee?.text === "append" && first?.type === "slice_expression" || CHANGES_FIRST_ARGUMENT.test(callee?.text ?? "")) require_statements$1.recordChange(first, scope, true);
	if (writersIn(call.tree).methods.has(callee?.childForFieldName("field")?.text ?? "")) require_statements$1.recordChange(callee?.childForFieldName("operand"), scope, true);
}
function recordAddress(node, scope) {
	if (node.firstChild?.type !== "&") return;
	const callee = node.parent?.type === "argument_list" && node.parent.parent?.childForFieldName("function");
	let outermost = scope;
	while (outermost.parent?.parent) outermost = outermost.parent;
	const { functions } = writersIn(node.tree);
	if (callee ? WRITES_THROUGH_POINTER.test(callee.text) || functions.has((callee.childForFieldName("field") ?? callee).text) : functions.has(outermost.name)) require_statements$1.recordChange(node.lastNamedChild, scope);
}
// src/code/languages/go/constructors.ts
const HOLDS_OPTIONS = /option|config|setting|env/i;
const VARIABLE = /^[A-Z][A-Z\d_]*$/;
const DEFAULT_FIELDS = [
	/^default(?:Value)?$/i,
	/^(?:parsed)?(?:string|int\d*|float\d*)?Value$/i,
	/^raw(?:Value)?$/i
];
function readReturn(node, scope, read) {
	const owner = node.parent?.parent?.parent;
	const [result] = require_readTree.partsOf(node.firstNamedChild);
	const isLiteral = /^(?:composite_literal|unary_expression)$/.test(result?.type ?? "");
	if (owner?.type !== "function_declaration" || !isLiteral) return;
	const value = read(result);
	if (value.kind !== "record" || hasEarlierReturn(node)) return;
	const { facts } = scope.file;
	const name = require_statements.nameIn(owner);
	const options = [];
	facts.settings ??= [];
	facts.settings.push(require_statements.declarationNamed(name, owner, withOptions(name, value, options)));
	require_settings.recordVariables(facts, options);
}
function hasEarlierReturn(last) {
	return (last.parent?.descendantsOfType("return_statement") ?? []).some((each) => each.startIndex < last.startIndex && !/^return nil\b/.test(each.text));
}
function withOptions(name, value, found) {
	if (value.kind !== "record") return value;
	const isOptions = HOLDS_OPTIONS.test(name) && value.members.every((entry) => VARIABLE.test(entry.name)) && value.members.some((entry) => entry.name.includes("_") && defaultIn(entry));
	const members = value.members.map((entry) => {
		if (!entry.value) return entry;
		if (!isOptions || entry.value.kind !== "record") return {
			...entry,
			value: withOptions(entry.name, entry.value, found)
		};
		const { at, span } = entry;
		const option = {
			name: entry.name,
			at,
			span,
			variable: entry.name,
			fallback: defaultIn(entry)
		};
		found.push(option);
		const fields = [...require_settings.partsOfSetting(option), ...entry.value.members];
		return {
			...entry,
			isSetting: true,
			value: {
				...entry.value,
				members: fields
			}
		};
	});
	return {
		...value,
		members
	};
}
function defaultIn({ value }) {
	const fields = value?.kind === "record" ? value.members : [];
	return DEFAULT_FIELDS.flatMap((pattern) => fields.filter(({ name }) => pattern.test(name)))[0]?.value;
}
function defaultsIn(root) {
	const found = new Map();
	for (const owner of require_readTree.partsOf(root)) {
		if (owner.type !== "function_declaration" || !/default|^new/i.test(require_statements.nameIn(owner))) continue;
		const [first, ...steps] = require_readTree.partsOf(require_readTree.partsOf(owner.childForFieldName("body"))[0]);
		const last = steps.pop() ?? first;
		if (last?.type !== "return_statement" || require_readers.textIn(owner, "parameters") !== "()") continue;
		const [result] = require_readTree.partsOf(last.firstNamedChild);
		const local = result?.text.replace(/^&/, "");
		const isDeclared = first?.type === "short_var_declaration" && first.firstChild?.text === local;
		const literal = literalIn(first === last ? result : isDeclared ? first.lastChild?.firstChild : void 0);
		const values = new Map(fieldsSetBy(literal, ""));
		const isPlain = steps.every((step) => {
			const [, variable, path = ""] = /^(\w+)\.([\w.]+)\s*=/.exec(step.text) ?? [];
			const value = step.childForFieldName("right")?.firstNamedChild;
			if (variable !== local || !value) return false;
			for (const name of values.keys()) if (name.startsWith(`${path}.`)) values.delete(name);
			return values.set(path, value);
		});
		if (literal && isPlain) require_engine.addTo(found, require_readers.textIn(literal, "type"), {
			owner,
			values
		});
	}
	return found;
}
function literalIn(node) {
	const literal = node?.firstChild?.type === "&" ? node.lastChild : node;
	return literal?.type === "composite_literal" ? literal : void 0;
}
function fieldsSetBy(literal, prefix) {
	return require_readTree.partsOf(literal?.childForFieldName("body")).flatMap((entry) => {
		const [key, value] = entry.type === "keyed_element" ? require_readTree.partsOf(entry).map((part) => part.firstChild) : [];
		if (!key || !value) return [];
		const name = prefix + key.text;
		return [[name, value], ...fieldsSetBy(literalIn(value), `${name}.`)];
	});
}
// src/code/languages/go/expressions.ts
const COUNT = /^(?:Hours|Minutes|Seconds|(?:Milli|Micro|Nano)seconds)$/;
const expressions = require_readers.expressionTable({
	int_literal: ({ text }) => require_numbers.numberLiteral(text, "integer", true),
	float_literal: ({ text }) => require_numbers.numberLiteral(text, "exact"),
	interpreted_string_literal: ({ text }) => require_strings.plainText(require_strings.unescaped(text.slice(1, -1))),
	raw_string_literal: ({ text }) => require_strings.plainText(text.slice(1, -1)),
	rune_literal: require_strings.characterLiteral,
	"true false nil": require_readers.word,
	"identifier iota": require_readers.name,
	parenthesized_expression: require_readers.inBrackets,
	literal_element: (node, read) => read(require_readTree.partsOf(node)[0]),
	literal_value: (node, read) => readElements(node, read, impliedType(node)),
	composite_literal: readComposite,
	selector_expression: (node, read, scope) => require_library.libraryConstant(node, scope) ?? require_readers.fieldAccess(node, read, scope),
	index_expression: require_readers.indexAccess,
	unary_expression: (node, read) => {
		const [sign, operand] = [require_readers.textIn(node, "operator"), read(node.childForFieldName("operand"))];
		if (sign === "&") return operand.kind === "record" ? operand : void 0;
		return require_readers.prefix(sign === "^" ? "~" : sign, operand);
	},
	binary_expression: (node, read, scope) => {
		const infix = require_readers.infixIn(node, read);
		if (infix.sign === "/" && require_readTree.partsOf(node).some((side) => isField(side, scope))) return void 0;
		if (infix.sign === "&^") return require_forms.binary("&", infix.left, require_forms.unary("~", infix.right));
		return require_readers.calculation(require_readers.C_OPERATORS, infix);
	},
	type_conversion_expression: (node, read) => {
		const operand = read(node.childForFieldName("operand"));
		return /^\[\](?:byte|rune)$/.test(require_readers.textIn(node, "type")) && operand.kind === "text" ? operand : void 0;
	},
	call_expression: readCall
});
function isField(node, scope) {
	return node.type === "selector_expression" && require_library.qualifiedName(node, scope) === void 0;
}
function readComposite(node, read) {
	const [type, body] = [node.childForFieldName("type"), node.childForFieldName("body")];
	const form = body ? readElements(body, read, type) : void 0;
	if (!type || form?.kind !== "list") return form;
	if (!type.text.startsWith("[")) return void 0;
	return /^\[[\d.]*\]\w+$/.test(type.text) ? form : require_forms.derived(form);
}
function readElements(body, read, typeNode) {
	const type = typeNode?.type ?? "";
	const elements = require_readTree.partsOf(body);
	const length = require_readers.textIn(typeNode, "length");
	if (length && length !== String(elements.length)) return void 0;
	const typed = (member) => {
		const memberType = typeNode && require_library.numberTypeIn(typeNode, member.name);
		return memberType ? {
			...member,
			type: memberType
		} : member;
	};
	if (elements.every((element) => element.type !== "keyed_element") && type !== "map_type") return {
		kind: "list",
		members: elements.map((element) => typed(require_strings.listItem(read(element))))
	};
	return {
		kind: "record",
		members: elements.map((element) => {
			const key = element.childForFieldName("key");
			const isField = !/map|slice|array/.test(type) && key?.firstNamedChild?.type === "identifier";
			return require_strings.recordMember(isField ? key.text : read(key), read(element.childForFieldName("value")), element);
		}).map(typed)
	};
}
function impliedType(body) {
	let outer = body.parent;
	while (outer && outer.type !== "literal_value") outer = outer.parent;
	const type = outer && (outer.parent?.childForFieldName("type") ?? impliedType(outer));
	return type?.childForFieldName("element") ?? type?.childForFieldName("value");
}
function readCall(node, read, scope) {
	const callee = node.childForFieldName("function");
	const values = require_readTree.partsOf(node.childForFieldName("arguments")).map(read);
	const [first, second] = values;
	if (!callee) return void 0;
	if (!first) return readCount(callee, read);
	const known = require_library.qualifiedName(callee, scope);
	const extreme = require_forms.entryOf({
		min: "min",
		max: "max",
		"math.Min": "min",
		"math.Max": "max"
	}, known);
	if (extreme) return require_calls.mathFunction(extreme, values) ?? first;
	if (known === "cmp.Or") return values.reduceRight((fallback, each) => orElse(each, fallback));
	if (second) return void 0;
	if (known === "len") return require_forms.converted("i64", require_forms.unary("length", first));
	if (known === "os.Getenv") return require_environment.environmentRead(first);
	return require_forms.converted(require_library.typeOf(callee, scope), first);
}
function orElse(read, fallback) {
	const isPlain = read.kind === "environment" && !read.fallback;
	return require_forms.at(read.span, isPlain ? require_environment.withFallback(read, fallback) : void 0);
}
function readCount(callee, read) {
	const unit = require_durations.unitNamed(COUNT.exec(require_readers.textIn(callee, "field"))?.[0]);
	const isWhole = unit !== "second" && unit?.endsWith("second");
	return unit && require_durations.countOf(unit, read(callee.childForFieldName("operand")), isWhole ? "i64" : void 0);
}
function withIota(expression, iota) {
	const again = (part) => withIota(part, iota);
	if (expression.kind === "name" && expression.path[0] === "iota") return require_forms.impliedNumber(iota, expression.span);
	if (expression.kind === "binary") return {
		...expression,
		left: again(expression.left),
		right: again(expression.right)
	};
	return "operand" in expression ? {
		...expression,
		operand: again(expression.operand)
	} : expression;
}
// src/code/languages/go/flags.ts
function readFlag(node, scope, read) {
	if (!/^cli\.\w+Flag$/.test(require_readers.textIn(node, "type"))) return;
	const fields = require_readTree.partsOf(node.childForFieldName("body"));
	const field = (key) => fields.findLast((each) => require_readers.textIn(each, "key") === key)?.childForFieldName("value")?.firstNamedChild;
	const [sources, value] = [field("Sources"), field("Value")];
	const list = sources?.text.startsWith("cli.EnvVars(") ? sources.childForFieldName("arguments") : field("EnvVars")?.childForFieldName("body");
	const flag = {
		name: "",
		at: node.startIndex,
		span: require_collector.spanOf(node),
		fallback: value ? read(value) : void 0
	};
	for (const variable of require_readTree.partsOf(list).map(read)) if (variable.kind === "text") require_settings.recordVariables(scope.file.facts, [{
		...flag,
		variable: variable.text
	}]);
}
const DECLARES_FLAG = /(?:flags?(?:et)?(?:\(\))?|^fs)\.(?:String|Bool|U?Int(?:32|64)?|Float64|Duration)(?:Var)?P?$/i;
function readNamedDefault(call, scope, read) {
	const callee = require_readers.textIn(call, "function");
	const isFlag = DECLARES_FLAG.test(callee);
	if (!isFlag && !/^(?:viper|v)\.SetDefault$/.test(callee)) return;
	const given = require_readTree.partsOf(call.childForFieldName("arguments")).slice(/VarP?$/.test(callee) ? 1 : 0);
	const value = given.at(isFlag ? -2 : -1);
	if (given.length < (isFlag ? 3 : 2) || !value || isFlag && /^(?:-1|0|"")$/.test(value.text)) return;
	const name = read(given[0]);
	if (name.kind !== "text") return;
	scope.file.facts.defaults ??= [];
	scope.file.facts.defaults.push(require_statements.declarationNamed(name.text, call, read(value)));
}
// src/code/languages/go/prefixes.ts
const FILLS = /^(?:env\.Parse(?:As)?(?:WithOptions|WithFuncs)?|envconfig\.(?:Must)?Process(?:With)?)(?:\[([\w.]+)\])?\(/;
function prefixesIn(root) {
	const prefixes = {
		byType: new Map(),
		hasStray: false
	};
	const constants = new Map();
	for (const spec of root.descendantsOfType("const_spec")) constants.set(require_statements.nameIn(spec), constants.has(require_statements.nameIn(spec)) ? "" : require_readers.textIn(spec, "value"));
	const textOf = (code = "") => /^["`]([\w.-]*)["`]$/.exec(constants.get(code) ?? code)?.[1];
	const namesByPrefix = root.text.includes("kelseyhightower/envconfig");
	for (const call of root.descendantsOfType(["call_expression", "type_conversion_expression"])) {
		const [start, typeArgument] = FILLS.exec(call.text) ?? [];
		if (!start) continue;
		const given = require_readTree.partsOf(call.childForFieldName("arguments")).map(({ text }) => text);
		const isProcess = start.startsWith("envconfig");
		const options = call.childForFieldName("operand")?.text ?? given[typeArgument ? 0 : 1];
		let prefix;
		if (!isProcess) prefix = textOf(prefixInOptions(options));
		else if (namesByPrefix) prefix = textOf(given[0]);
		else prefix = start.includes("With") ? void 0 : "";
		const type = typeArgument ?? typeOfVariable(given[isProcess ? 1 : 0] ?? "", call);
		if (type) prefixes.byType.set(type, [...new Set([...prefixes.byType.get(type) ?? [], prefix])]);
		else prefixes.hasStray ||= prefix !== "";
	}
	return prefixes;
}
function prefixInOptions(options) {
	if (options === void 0 || options.startsWith("map[")) return "\"\"";
	if (!options.startsWith("env.Options{") || /\b\w*TagName:/.test(options)) return void 0;
	return /\bPrefix:\s*([^,}]*)/.exec(options)?.[1]?.trim() ?? "\"\"";
}
function typeOfVariable(argument, call) {
	const name = /^&?(\w+)$/.exec(argument)?.[1];
	let outer = call;
	while (outer.parent?.parent) outer = outer.parent;
	const declared = new RegExp(`\\b${name} :?= (?:&?([\\w.]+)\\{|new\\(([\\w.]+)\\)|\\S)|(?:var |[(,] ?)${name} \\*?([\\w.]+)`, "g");
	const last = name && [...outer.text.slice(0, call.startIndex - outer.startIndex).matchAll(declared)].at(-1);
	return last ? last[1] ?? last[2] ?? last[3] : void 0;
}
// src/code/languages/go/structTags.ts
const MENTIONS_TAGS = /\benv(?:config|Prefix|-prefix)?:\\?"|kelseyhightower\/envconfig/;
function readStructTags(root, { file: { text, facts } }, read) {
	if (!MENTIONS_TAGS.test(text)) return;
	const structs = root.descendantsOfType("type_spec").filter((spec) => spec.childForFieldName("type")?.type === "struct_type" && !spec.hasError).map((spec) => ({
		spec,
		name: require_statements.nameIn(spec),
		fields: fieldsOf(spec.childForFieldName("type"))
	}));
	const reading = {
		structs: new Map(structs.map(({ name, fields }) => [name, fields])),
		writes: fieldWritesIn(root),
		isEnvconfig: !/\benv:\\?"/.test(text),
		readsDefault: !text.includes("caarlos0/env"),
		fieldsLeft: require_settings.MOST_SETTINGS
	};
	const typesIn = (list) => list.flatMap(({ type, inline }) => inline ? typesIn(inline) : type);
	const prefixes = prefixesIn(root);
	const groups = structs.filter(({ name, fields }) => prefixes.byType.has(name) || hasTags(fields, reading));
	const nested = new Set(groups.flatMap(({ name, fields }) => typesIn(fields).filter((type) => type !== name)));
	const defaults = defaultsIn(root);
	const variables = new Map();
	const isParsed = (name) => prefixes.byType.has(name) || !nested.has(name);
	for (const { spec, name, fields } of groups.toSorted((a, b) => +isParsed(b.name) - +isParsed(a.name))) {
		const uses = (prefixes.byType.get(name) ?? [prefixes.hasStray || !isParsed(name) ? void 0 : ""]).map((prefix) => prefix && reading.isEnvconfig ? `${prefix}_` : prefix).map((prefix) => settingsOf(fields, prefix, reading, [name])).map((settings) => withDefaults(settings, isParsed(name) && defaults.get(name) || [], read));
		if (reading.fieldsLeft < 0) return;
		require_settings.recordVariables(facts, uses.flat());
		for (const { at: offset, variable } of uses.flat()) if (variable) require_engine.addTo(variables, offset, variable);
		const settings = (uses[0] ?? []).map((setting) => {
			if (isParsed(name) && uses.length === 1) return setting;
			const [only, ...others] = new Set(variables.get(setting.at));
			return {
				...setting,
				variable: others.length === 0 ? only : void 0
			};
		});
		require_settings.declareSettings(facts, {
			name,
			at: spec.startIndex,
			span: require_collector.spanOf(spec)
		}, settings);
	}
}
function withDefaults(settings, [only, ...rivals], read) {
	if (!only || rivals.length > 0) return settings;
	const writes = fieldWritesIn(only.owner.tree.rootNode, only.owner);
	return settings.map((setting) => {
		const value = !setting.fallback && only.values.get(setting.name);
		const [changedAt] = setting.name.split(".").flatMap((field) => writes.get(field) ?? []);
		return value ? {
			...setting,
			fallback: read(value),
			changedAt
		} : setting;
	});
}
function hasTags(fields, reading, seen = new Set()) {
	const names = reading.isEnvconfig ? [
		"envconfig",
		"default",
		"split_words"
	] : ["env"];
	return fields.some(({ tags, type, inline }) => {
		if (names.some((name) => tags.has(name))) return true;
		const inner = inline ?? (!seen.has(type) && seen.add(type) && reading.structs.get(type));
		return inner && hasTags(inner, reading, seen);
	});
}
function fieldsOf(struct, depth = 0) {
	return require_readTree.partsOf(struct?.firstNamedChild).flatMap((node) => {
		const typeNode = node.childForFieldName("type");
		const type = typeNode?.text.replace(/^\*/, "") ?? "";
		const names = node.childrenForFieldName("name").filter(({ isNamed }) => isNamed);
		const body = typeNode?.type === "pointer_type" ? typeNode.firstNamedChild : typeNode;
		const field = {
			node,
			type,
			inline: body?.type === "struct_type" && depth < require_limits.FACT_LIMITS.scopes ? fieldsOf(body, depth + 1) : void 0,
			tags: tagsIn(require_readers.textIn(node, "tag"))
		};
		if (names.length === 0) return {
			...field,
			name: type,
			isEmbedded: true
		};
		return names.filter(({ text }) => /^\p{Lu}/u.test(text)).map(({ text }) => ({
			...field,
			name: text,
			isEmbedded: false
		}));
	});
}
function tagsIn(literal) {
	const pairs = [...(literal.startsWith("`") ? literal.slice(1, -1) : unquoted(literal)).matchAll(/ *([^\s:"]+):("(?:[^"\\\n]|\\.)*")/gy)];
	return new Map(pairs.reverse().map(([, key = "", value = ""]) => [key, unquoted(value)]));
}
function unquoted(literal) {
	return require_strings.unescaped(literal.slice(1, -1)) ?? "";
}
function settingsOf(fields, prefix, reading, around) {
	return fields.flatMap((field) => {
		const { name, node, tags, type, isEmbedded } = field;
		const key = keyOf(field, reading);
		if (reading.fieldsLeft-- <= 0 || key === "-" || tags.get("ignored") === "true") return [];
		const changedAt = reading.writes.get(name);
		const fallback = fallbackOf(field, reading);
		const inner = field.inline ?? reading.structs.get(type);
		if (inner && !fallback && (reading.isEnvconfig || !key)) {
			if (around.includes(type) || around.length > require_limits.FACT_LIMITS.scopes) return [];
			const own = reading.isEnvconfig ? isEmbedded ? "" : `${key}_` : prefixOf(tags);
			return settingsOf(inner, prefix === void 0 || own === void 0 ? void 0 : prefix + own, reading, [...around, type]).map((setting) => ({
				...setting,
				name: isEmbedded ? setting.name : `${name}.${setting.name}`,
				changedAt: setting.changedAt ?? changedAt
			}));
		}
		if (reading.isEnvconfig && !fallback && /^(?!time\.|url\.URL)(?:\w+\.)?[A-Z]/.test(type) || !(key || fallback)) return [];
		const whole = key && prefix !== void 0 ? prefix + key : void 0;
		const variable = reading.isEnvconfig ? whole?.toUpperCase() : whole;
		const description = firstTag(tags, "desc description env-description help");
		return [{
			name,
			at: node.startIndex,
			span: require_collector.spanOf(node),
			variable,
			fallback,
			changedAt,
			description
		}];
	});
}
function firstTag(tags, names) {
	return names.split(" ").flatMap((name) => tags.get(name) ?? [])[0];
}
function keyOf({ name, tags }, { isEnvconfig }) {
	if (!isEnvconfig) return tags.get("env")?.split(",")[0]?.trim() ?? "";
	const split = name.replace(/(?<=[^A-Z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][^A-Z])/g, "_");
	return tags.get("envconfig") || (tags.get("split_words") === "true" ? split : name);
}
function prefixOf(tags) {
	if (tags.has("env-namespace")) return void 0;
	const inOptions = /,\s*prefix=([^,]*)/.exec(tags.get("env") ?? "")?.[1];
	return firstTag(tags, "envPrefix env-prefix envprefix") ?? inOptions ?? "";
}
function fallbackOf({ node, tags, type }, { readsDefault }) {
	const options = tags.get("env") ?? "";
	const inOptions = /,\s*default=(.*)/.exec(options)?.[1]?.trim();
	const text = firstTag(tags, `envDefault env-default${readsDefault ? " default" : ""}`) ?? inOptions;
	if (text === void 0) return void 0;
	const span = require_collector.spanOf(node.childForFieldName("tag") ?? node);
	const mayExpand = inOptions !== void 0 || /,expand\b/.test(options) || tags.has("envExpand");
	if (text.includes("${") || mayExpand && text.includes("$")) return require_forms.at(span, void 0);
	if (!(/^(?:u?int|float)\d*$/.test(type) && /^(?:0|[1-9]\d*)(?:\.\d+)?$/.test(text))) return {
		kind: "text",
		text,
		span
	};
	return require_forms.at(span, require_numbers.numberLiteral(text, text.includes(".") ? "exact" : "integer"));
}
function fieldWritesIn(root, except) {
	const targets = require_readTree.partsOf(root).filter(({ id }) => id !== except?.id).flatMap((part) => part.descendantsOfType([
		"assignment_statement",
		"inc_statement",
		"dec_statement"
	])).flatMap(({ firstChild }) => firstChild?.type === "expression_list" ? require_readTree.partsOf(firstChild) : firstChild ?? []);
	return new Map(targets.reverse().map((target) => [require_readers.textIn(target, "field"), target.startIndex]));
}
const GO = {
	grammar: "go",
	statements: {
		package_clause: (node, scope) => {
			const name = require_readTree.partsOf(node)[0]?.text ?? "";
			scope.file.facts.package = /^main$|_test$/.test(name) ? name : require_goPackage.IMPORTABLE;
			if (!scope.file.path.endsWith("_test.go")) scope.file.facts.packageChanges = [];
		},
		source_file: (node, scope, read) => {
			for (const part of require_readTree.partsOf(node)) {
				if (part.type === "type_declaration") for (const spec of require_readTree.partsOf(part)) declareType(spec, scope);
				if (part.type === "import_declaration") for (const spec of part.descendantsOfType("import_spec")) declareImport(spec, scope);
			}
			readStructTags(node, scope, read);
		},
		return_statement: readReturn,
		composite_literal: readFlag,
		const_declaration: declareConstants,
		...require_statements.each("var_spec short_var_declaration", declareVariables),
		type_declaration: (node, scope) => {
			if (scope.parent) for (const spec of require_readTree.partsOf(node)) declareType(spec, scope);
		},
		...require_statements.each("function_declaration method_declaration func_literal", openFunction),
		...require_statements.each("block for_statement expression_switch_statement", require_statements.openBlock),
		...require_statements.each("expression_case default_case type_case communication_case", require_statements.openBlock),
		if_statement: (node, scope, read) => {
			recordFallback(node, scope, read);
			return require_statements.openBlock(node, scope);
		},
		type_switch_statement: (node, scope) => require_statements.hideAll(require_readTree.partsOf(node.childForFieldName("alias")), require_statements.openBlock(node, scope)),
		...require_statements.each("range_clause receive_statement assignment_statement", bindOrAssign),
		inc_statement: (node, scope) => require_statements$1.recordChange(node.firstNamedChild, scope),
		dec_statement: (node, scope) => require_statements$1.recordChange(node.firstNamedChild, scope),
		call_expression: (node, scope, read) => {
			recordCall(node, scope);
			readNamedDefault(node, scope, read);
		},
		unary_expression: recordAddress
	},
	expressions
};
function namesOf(node) {
	return node.childrenForFieldName("name").filter(({ isNamed }) => isNamed);
}
function declareVariables(node, scope, read) {
	const isShort = node.type === "short_var_declaration";
	const names = isShort ? require_readTree.partsOf(node.childForFieldName("left")) : namesOf(node);
	const [list, type] = [node.childForFieldName(isShort ? "right" : "value"), node.childForFieldName("type")];
	const values = require_readTree.partsOf(list);
	for (const [index, name] of names.entries()) {
		const declaration = declarationIn(node, name, (list && (values.length === names.length ? read(values[index]) : require_forms.standingFor(list, void 0))) ?? void 0);
		declaration.type = type ? require_library.typeOf(type, scope) : "default";
		if (!scope.parent && !isShort) declaration.isShared = true;
		require_statements$1.declareVariable(scope, declaration);
	}
}
function wholeOf(spec) {
	return spec.parent && /^(?:const|var|type)$/.test(spec.previousSibling?.type ?? "") ? spec.parent : spec;
}
function declarationIn(spec, name, value) {
	return {
		...require_readTree.declarationOf(name, spec, value),
		span: require_collector.spanOf(wholeOf(spec))
	};
}
function declareConstants(node, scope, read) {
	let written;
	let isSound = true;
	for (const [iota, spec] of require_readTree.partsOf(node).entries()) {
		isSound &&= !spec.hasError;
		if (spec.childForFieldName("value")) written = spec;
		const type = written?.childForFieldName("type");
		const values = require_readTree.partsOf(written?.childForFieldName("value"));
		for (const [index, name] of namesOf(spec).entries()) {
			if (name.text === "_") continue;
			const value = read(values[index]);
			const declaration = declarationIn(spec, name, isSound ? withIota(value, iota) : value);
			if (type) declaration.type = require_library.typeOf(type, scope);
			if (written !== spec || values[index]?.descendantsOfType("iota").length) declaration.isImplicit = true;
			require_statements$1.declareVariable(scope, declaration);
			if (!scope.parent) addToEnum(declaration, scope);
		}
	}
}
function addToEnum(constant, scope) {
	const type = constant.type ?? (constant.value?.kind === "convert" ? constant.value.type : void 0);
	const name = typeof type === "object" && type.kind === "name" ? type.path[0] : void 0;
	const owner = name ? scope.lookUpFirst(name) : void 0;
	if (owner?.value?.kind !== "scope" || !owner.type) return;
	owner.value.role = "enum";
	owner.value.members.push(constant);
}
function declareType(spec, scope) {
	const [name, type] = [spec.childForFieldName("name"), spec.childForFieldName("type")];
	if (!name || !type) return;
	const value = require_statements$1.typeValue("container", wholeOf(spec));
	const underlying = /^[\w.]+$/.test(type.text) ? require_library.typeOf(type, scope) : require_forms.at(value.span, void 0);
	scope.declare({
		name: name.text,
		at: name.startIndex,
		span: value.span,
		value,
		type: underlying
	});
}
function declareImport(spec, scope) {
	const specifier = spec.childForFieldName("path")?.text.slice(1, -1) ?? "";
	const name = spec.childForFieldName("name")?.text ?? specifier.split("/").at(-1) ?? "";
	scope.declare({
		...require_statements.declarationNamed(name, spec, require_statements.imported(specifier, [], spec)),
		isParameter: true
	});
}
function openFunction(node, scope) {
	const [owner] = node.childForFieldName("receiver")?.descendantsOfType("type_identifier") ?? [];
	if (owner) scope.open(`${owner.text}.${require_statements.nameIn(node)}`, node, "function");
	const parameters = [
		"receiver",
		"type_parameters",
		"parameters",
		"result"
	].flatMap((field) => require_readTree.partsOf(node.childForFieldName(field)));
	return require_statements.hideAll(parameters.flatMap(namesOf), scope.open(require_statements.nameIn(node), node, "function"));
}
function bindOrAssign(node, scope) {
	const declares = require_nodes.hasChild(node, ":=");
	for (const target of require_readTree.partsOf(node.childForFieldName("left"))) if (declares) scope.hide(target.text, target);
	else require_statements$1.recordChange(target, scope);
}
function recordFallback(node, scope, read) {
	const name = /^([\w.]+) *== *""$/.exec(node.childForFieldName("condition")?.text ?? "")?.[1];
	if (!name) return;
	const assigned = (statement) => {
		return read(statement?.childForFieldName("left")?.text === name ? require_readTree.partsOf(statement.childForFieldName("right"))[0] : null);
	};
	const source = assigned(node.childForFieldName("initializer") ?? node.previousNamedSibling);
	const [only, ...others] = require_readTree.partsOf(require_readTree.partsOf(node.childForFieldName("consequence"))[0]);
	const fallback = assigned(only);
	if (source.kind !== "environment" || source.fallback || fallback.kind !== "text" || others.length > 0) return;
	const value = {
		...source,
		fallback
	};
	scope.file.facts.environment.push({
		name: source.variable,
		at: source.span[0],
		span: source.span,
		value
	});
}
exports.GO = GO;
