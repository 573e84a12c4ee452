const require_forms = require("./forms.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
const require_scopes = require("./scopes.js");
// src/facts/languages/go/library.ts
const TYPES = {
	int: "i64",
	uint: "u64",
	uintptr: "u64",
	byte: "u8",
	rune: "i32",
	float32: "f32",
	float64: "f64",
	string: "text",
	any: "default",
	"time.Duration": "nanosecond",
	"os.FileMode": "u32",
	"io/fs.FileMode": "u32"
};
function typeOf(node, scope) {
	const name = qualifiedName(node, scope);
	return require_forms.entryOf(TYPES, name) ?? sizedInteger(name) ?? {
		kind: "name",
		path: [node.text],
		span: require_readTree.spanOf(node)
	};
}
function sizedInteger(name = "") {
	const [, unsigned, bits] = /^(u?)int(8|16|32|64)$/.exec(name) ?? [];
	return bits ? `${unsigned || "i"}${bits}` : void 0;
}
function qualifiedName(node, scope) {
	const [, first, member] = /^(\w+)(?:\.(\w+))?$/.exec(node?.text ?? "") ?? [];
	if (!first) return void 0;
	const holder = scope.nearest((each) => require_scopes.declaredIn(each, first).length > 0);
	const declaration = require_scopes.declaredIn(holder.scope, first)[0]?.declaration;
	if (!member) return declaration ? void 0 : first;
	return declaration?.value?.kind === "import" ? `${declaration.value.path[0]}.${member}` : void 0;
}
function libraryConstant(node, scope) {
	const name = qualifiedName(node, scope) ?? "";
	const span = require_readTree.spanOf(node);
	const unit = /^time\.(Hour|Minute|Second|(?:Milli|Micro|Nano)second)$/.exec(name)?.[1]?.toLowerCase();
	if (unit) return {
		kind: "duration",
		unit,
		operand: require_forms.impliedNumber(1, span),
		span
	};
	const [, end, integer] = /^math\.(Max|Min)(\w+)$/.exec(name) ?? [];
	const type = sizedInteger(integer?.toLowerCase());
	return type && require_forms.impliedNumber(require_forms.limitOf(type, end === "Max" ? "max" : "min"), span);
}
// src/facts/languages/go/expressions.ts
const COUNTS = {
	Hours: "hour",
	Minutes: "minute",
	Seconds: "second"
};
const WHOLE_COUNTS = {
	Milliseconds: "millisecond",
	Microseconds: "microsecond",
	Nanoseconds: "nanosecond"
};
const EXTREMES = {
	min: "min",
	max: "max",
	"math.Min": "min",
	"math.Max": "max"
};
const expressions = {
	int_literal: ({ text }) => require_forms.numberLiteral(text, "integer", true),
	float_literal: ({ text }) => require_forms.numberLiteral(text, "exact"),
	interpreted_string_literal: (node) => require_forms.stringOf([require_forms.unescaped(node.text.slice(1, -1))], node),
	raw_string_literal: ({ text }) => ({
		kind: "text",
		text: text.slice(1, -1)
	}),
	rune_literal: require_statements.characterLiteral,
	true: require_forms.word,
	false: require_forms.word,
	nil: require_forms.word,
	identifier: require_forms.name,
	iota: require_forms.name,
	parenthesized_expression: (node, read) => require_forms.standingFor(node, read(require_readTree.partsOf(node)[0])),
	literal_element: (node, read) => read(require_readTree.partsOf(node)[0]),
	literal_value: (node, read) => readElements(node, read),
	composite_literal: readComposite,
	selector_expression: (node, read, scope) => libraryConstant(node, scope) ?? require_forms.memberOf(read(node.childForFieldName("operand")), node.childForFieldName("field")?.text ?? ""),
	index_expression: (node, read) => ({
		kind: "member",
		of: read(node.childForFieldName("operand")),
		key: read(node.childForFieldName("index"))
	}),
	unary_expression: (node, read) => {
		const sign = node.childForFieldName("operator")?.text;
		const operand = read(node.childForFieldName("operand"));
		if (sign === "^") return require_forms.standingFor(node, require_forms.unary("~", operand));
		if (sign === "&") return operand.kind === "record" ? require_forms.standingFor(node, operand) : void 0;
		return sign === "-" || sign === "+" ? require_forms.standingFor(node, require_forms.signed(sign, operand)) : void 0;
	},
	binary_expression: (node, read) => {
		const sign = node.childForFieldName("operator")?.text;
		const [left, right] = [read(node.childForFieldName("left")), read(node.childForFieldName("right"))];
		if (sign === "&^") return require_forms.standingFor(node, require_forms.binary("&", left, require_forms.unary("~", right)));
		const operator = require_forms.entryOf(require_statements.C_OPERATORS, sign);
		return operator && require_forms.standingFor(node, require_forms.binary(operator, left, right));
	},
	type_conversion_expression: (node, read) => {
		const operand = read(node.childForFieldName("operand"));
		return /^\[\](?:byte|rune)$/.test(node.childForFieldName("type")?.text ?? "") && operand.kind === "text" ? require_forms.standingFor(node, operand) : void 0;
	},
	call_expression: (node, read, scope) => {
		const form = readCall(node, read, scope);
		return form && require_forms.standingFor(node, form);
	}
};
function readComposite(node, read) {
	const [type, body] = [node.childForFieldName("type"), node.childForFieldName("body")];
	const form = body && readElements(body, read, type);
	if (!type || form?.kind !== "list") return form ?? void 0;
	if (!type.text.startsWith("[")) return void 0;
	return /^\[[\d.]*\]\w+$/.test(type.text) ? form : {
		...require_forms.standingFor(node, form),
		isDerived: true
	};
}
function readElements(body, read, written) {
	const typeNode = written ?? impliedType(body);
	const type = typeNode?.type ?? "";
	const elements = require_readTree.partsOf(body);
	const length = typeNode?.childForFieldName("length")?.text;
	if (length && length !== String(elements.length)) return void 0;
	if (elements.every((element) => element.type !== "keyed_element") && type !== "map_type") return {
		kind: "list",
		members: elements.map((element) => require_forms.listItem(read(element)))
	};
	return {
		kind: "record",
		members: elements.map((element) => {
			const key = element.childForFieldName("key");
			const isField = !/map|slice|array/.test(type) && key?.firstNamedChild?.type === "identifier";
			return require_forms.recordMember(isField ? key.text : read(key), read(element.childForFieldName("value")), element);
		})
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
	const [first, ...others] = require_readTree.partsOf(node.childForFieldName("arguments")).map(read);
	if (!callee) return void 0;
	if (!first) return readCount(callee, read);
	const known = qualifiedName(callee, scope);
	const extreme = require_forms.entryOf(EXTREMES, known);
	if (extreme) return others.reduce((a, b) => require_forms.binary(extreme, a, b), first);
	if (known === "cmp.Or") return [first, ...others].reduceRight((fallback, each) => orElse(each, fallback));
	if (others.length > 0) return void 0;
	if (known === "len") return require_forms.converted("i64", require_forms.unary("length", first));
	if (known === "os.Getenv") return first.kind === "text" ? {
		kind: "environment",
		variable: first.text
	} : void 0;
	return require_forms.converted(typeOf(callee, scope), first);
}
function orElse(read, fallback) {
	return read.kind === "environment" && !read.fallback ? {
		...read,
		fallback
	} : {
		kind: "unknown",
		span: read.span
	};
}
function readCount(callee, read) {
	const method = callee.childForFieldName("field")?.text;
	const wholeUnit = require_forms.entryOf(WHOLE_COUNTS, method);
	const unit = wholeUnit ?? require_forms.entryOf(COUNTS, method);
	const count = unit && require_statements.durationIn(unit, read(callee.childForFieldName("operand")));
	return count && wholeUnit ? require_forms.converted("i64", count) : count;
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
// src/facts/languages/go/statements.ts
const CHANGES_FIRST_ARGUMENT = /^(?:delete|clear|copy|sort\.(?:Strings|Ints|Slice\w*)|slices\.(?:Sort\w*|Reverse)|maps\.Copy)$/;
const WRITES_THROUGH_POINTER = /Var|Unmarshal|Decode|[Ss]can|Store|Add|Swap|[Pp]arse|[Ll]oad|[Rr]ead|[Ss]et/;
function namesOf(node) {
	return node.childrenForFieldName("name").filter(({ isNamed }) => isNamed);
}
function valuesFor(names, list, read) {
	const values = require_readTree.partsOf(list);
	if (!list || values.length === names.length) return values.map(read);
	return names.map(() => ({
		kind: "unknown",
		span: require_readTree.spanOf(list)
	}));
}
function wholeOf(spec) {
	return spec.parent && /^(?:const|var|type)$/.test(spec.previousSibling?.type ?? "") ? spec.parent : spec;
}
function declarationIn(spec, name, value) {
	return {
		...require_readTree.declarationOf(name, spec, value),
		span: require_readTree.spanOf(wholeOf(spec))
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
			if (type) declaration.type = typeOf(type, scope);
			if (written !== spec || values[index]?.descendantsOfType("iota").length) declaration.isImplicit = true;
			require_statements.declareVariable(scope, declaration);
			if (!scope.parent) addToEnum(declaration, scope);
		}
	}
}
function addToEnum(constant, scope) {
	const type = constant.type ?? (constant.value?.kind === "convert" ? constant.value.type : void 0);
	const name = typeof type === "object" && type.kind === "name" ? type.path[0] : void 0;
	const owner = name ? scope.scope.members.find((member) => member.name === name) : void 0;
	if (owner?.value?.kind !== "scope" || !owner.type) return;
	owner.value.role = "enum";
	owner.value.members.push(constant);
}
function declareType(spec, scope) {
	const [name, type] = [spec.childForFieldName("name"), spec.childForFieldName("type")];
	if (!name || !type) return;
	const span = require_readTree.spanOf(wholeOf(spec));
	const value = {
		kind: "scope",
		role: "container",
		reach: "nowhere",
		members: [],
		span
	};
	const underlying = /^[\w.]+$/.test(type.text) ? typeOf(type, scope) : {
		kind: "unknown",
		span
	};
	scope.declare({
		name: name.text,
		at: name.startIndex,
		span,
		value,
		type: underlying
	});
}
function declareImport(spec, scope) {
	const path = spec.childForFieldName("path")?.text.slice(1, -1) ?? "";
	const name = spec.childForFieldName("name")?.text ?? path.split("/").at(-1) ?? "";
	const span = require_readTree.spanOf(spec);
	const value = {
		kind: "import",
		files: [],
		path: [path],
		span
	};
	scope.declare({
		name,
		at: spec.startIndex,
		span,
		value,
		isParameter: true
	});
}
function openFunction(node, scope) {
	const inner = scope.open(node.childForFieldName("name")?.text ?? "", node, "function");
	for (const field of [
		"receiver",
		"type_parameters",
		"parameters",
		"result"
	]) for (const name of require_readTree.partsOf(node.childForFieldName(field)).flatMap(namesOf)) inner.hide(name.text, name);
	return inner;
}
function bindOrAssign(node, scope) {
	const declares = node.children.some(({ type }) => type === ":=");
	for (const target of require_readTree.partsOf(node.childForFieldName("left"))) if (declares) scope.hide(target.text, target);
	else require_statements.recordChange(target, scope);
}
function recordFallback(node, scope, read) {
	const name = /^([\w.]+) *== *""$/.exec(node.childForFieldName("condition")?.text ?? "")?.[1];
	if (!name) return;
	const assigned = (statement) => read(statement?.childForFieldName("left")?.text === name ? require_readTree.partsOf(statement.childForFieldName("right"))[0] : null);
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
// src/facts/languages/go/index.ts
const GO = {
	grammar: "go",
	statements: {
		package_clause: (node, scope) => {
			scope.file.facts.package = require_readTree.partsOf(node)[0]?.text ?? "";
			if (!scope.file.path.endsWith("_test.go")) scope.file.facts.packageChanges = [];
		},
		source_file: (node, scope) => {
			for (const part of require_readTree.partsOf(node)) {
				if (part.type === "type_declaration") for (const spec of require_readTree.partsOf(part)) declareType(spec, scope);
				if (part.type === "import_declaration") for (const spec of part.descendantsOfType("import_spec")) declareImport(spec, scope);
			}
		},
		const_declaration: declareConstants,
		var_spec: (node, scope, read) => {
			const [names, type] = [namesOf(node), node.childForFieldName("type")];
			const values = valuesFor(names, node.childForFieldName("value"), read);
			for (const [index, name] of names.entries()) require_statements.declareVariable(scope, {
				...declarationIn(node, name, values[index]),
				type: type ? typeOf(type, scope) : "default",
				...!scope.parent && { isShared: true }
			});
		},
		short_var_declaration: (node, scope, read) => {
			const names = require_readTree.partsOf(node.childForFieldName("left"));
			const values = valuesFor(names, node.childForFieldName("right"), read);
			for (const [index, name] of names.entries()) require_statements.declareVariable(scope, {
				...require_readTree.declarationOf(name, node, values[index]),
				type: "default"
			});
		},
		type_declaration: (node, scope) => {
			if (scope.parent) for (const spec of require_readTree.partsOf(node)) declareType(spec, scope);
		},
		function_declaration: openFunction,
		method_declaration: openFunction,
		func_literal: openFunction,
		block: require_statements.openBlock,
		if_statement: (node, scope, read) => {
			recordFallback(node, scope, read);
			return require_statements.openBlock(node, scope);
		},
		for_statement: require_statements.openBlock,
		expression_switch_statement: require_statements.openBlock,
		expression_case: require_statements.openBlock,
		default_case: require_statements.openBlock,
		type_case: require_statements.openBlock,
		communication_case: require_statements.openBlock,
		type_switch_statement: (node, scope) => {
			const inner = require_statements.openBlock(node, scope);
			for (const name of require_readTree.partsOf(node.childForFieldName("alias"))) inner.hide(name.text, name);
			return inner;
		},
		range_clause: bindOrAssign,
		receive_statement: bindOrAssign,
		assignment_statement: bindOrAssign,
		inc_statement: (node, scope) => require_statements.recordChange(node.firstNamedChild, scope),
		dec_statement: (node, scope) => require_statements.recordChange(node.firstNamedChild, scope),
		call_expression: (node, scope) => {
			const callee = node.childForFieldName("function")?.text ?? "";
			const given = require_readTree.partsOf(node.childForFieldName("arguments"));
			if (CHANGES_FIRST_ARGUMENT.test(callee)) require_statements.recordChange(given[0], scope, true);
			if (!WRITES_THROUGH_POINTER.test(callee)) return;
			for (const argument of given) if (argument.firstChild?.type === "&") require_statements.recordChange(argument.lastNamedChild, scope);
		}
	},
	expressions
};
exports.GO = GO;
