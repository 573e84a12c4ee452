const require_start = require("./start.js");
const require_collector = require("./collector.js");
const require_nodes = require("./nodes2.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
const require_includes = require("./includes.js");
const require_variables = require("./variables.js");
const require_branches = require("./branches.js");
const require_numbers = require("./numbers.js");
const require_targets = require("./targets.js");
const require_classes = require("./classes.js");
const require_calls = require("./calls.js");
const require_strings = require("./strings.js");
const require_environment = require("./environment.js");
const require_forms = require("./forms.js");
const require_readers = require("./readers.js");
// src/code/languages/php/branches.ts
const BRANCH = /^(?:(?:case|default|try|for|do)_statement|else(?:_if)?_clause|match_block|function_definition|method_declaration|(?:anonymous|arrow)_function)$/;
const CHOICE = /^(?:(?:if|while|foreach)_statement|conditional_expression)$/;
const SHORT_CIRCUIT = /^(?:and|or|&&|\|\||\?\?)$/i;
const LOADED_ALREADY = /defined|_exists/;
function branchOf(statement, scope, guard) {
	return require_branches.innermostBranch(statement, scope, (parent, child) => {
		if (BRANCH.test(parent.type)) return require_collector.spanOf(parent.type === "try_statement" ? child : parent);
		const test = CHOICE.test(parent.type) || SHORT_CIRCUIT.test(parent.childForFieldName("operator")?.text ?? "") ? parent.firstNamedChild : null;
		return test && test.id !== child.id && !guard?.test(bare(test.text)) ? require_collector.spanOf(child) : void 0;
	});
}
function bare(code) {
	return code.replace(/[\s()'"\\]/g, "");
}
function noteReturn(statement, scope) {
	if (scope.nearest(({ role }) => role === "function").parent) return;
	if (branchOf(statement, scope, LOADED_ALREADY).branch) require_branches.noteStop(statement, scope);
}
// src/code/languages/php/builtIn.ts
const BUILT_IN = {
	PHP_INT_MAX: 2n ** 63n - 1n,
	PHP_INT_MIN: -(2n ** 63n),
	...require_numbers.bitFlags("E_", "ERROR WARNING PARSE NOTICE CORE_ERROR CORE_WARNING COMPILE_ERROR COMPILE_WARNING USER_ERROR USER_WARNING USER_NOTICE STRICT RECOVERABLE_ERROR DEPRECATED USER_DEPRECATED"),
	...require_numbers.bitFlags("JSON_", "HEX_TAG HEX_AMP HEX_APOS HEX_QUOT FORCE_OBJECT NUMERIC_CHECK UNESCAPED_SLASHES PRETTY_PRINT UNESCAPED_UNICODE PARTIAL_OUTPUT_ON_ERROR PRESERVE_ZERO_FRACTION"),
	JSON_THROW_ON_ERROR: 1n << 22n,
	ENT_QUOTES: 3n
};
const RESERVED = /^(?:PHP_(?:INT|FLOAT|VERSION|OS|EOL)(?:_|$)|(?:ENT|CURLOPT)_)/;
// src/code/languages/php/expressions.ts
const OPERATORS = {
	...require_readers.BASIC_OPERATORS,
	"/": "divide"
};
const CASTS = {
	int: "i64",
	integer: "i64",
	intval: "i64",
	float: "f64",
	double: "f64",
	floatval: "f64"
};
const expressions = require_readers.expressionTable({
	integer: ({ text }) => require_numbers.numberLiteral(text, "i64", true),
	float: ({ text }) => require_numbers.numberLiteral(text, "f64"),
	"boolean null": require_readers.word,
	string: ({ text }) => require_strings.plainText(require_strings.singleQuoted(text.slice(text.indexOf("'") + 1, -1))),
	encapsed_string: (node, read) => {
		const parts = require_readTree.partsOf(node).map((part) => {
			if (part.type === "string_content" || part.type === "escape_sequence") return /\\u(?!\{)/.test(part.text) ? void 0 : require_strings.unescapedExcept("'`/#U\n", part.text);
			return part.type === "variable_name" ? read(part) : void 0;
		});
		return require_strings.stringOf(parts, node);
	},
	name: constant,
	qualified_name: (node, _read, scope) => {
		const form = /^\\\w+$/.test(node.text) ? constant(node) : void 0;
		return form?.kind === "name" && scope.file.facts.package ? void 0 : form;
	},
	variable_name: ({ text }, _read, scope) => require_variables.holderOf(scope, text) && {
		kind: "name",
		path: [text]
	},
	class_constant_access_expression: (node, _read, scope) => {
		const [owner, name] = require_readTree.partsOf(node);
		const form = require_classes.classNamed(owner, scope);
		if (!form || name?.type !== "name") return void 0;
		return {
			kind: "member",
			of: require_forms.standingFor(node, form),
			key: require_forms.standingFor(name, require_strings.plainText(name.text))
		};
	},
	member_access_expression: require_readers.workedOut((node, read) => {
		const [owner, name] = require_readTree.partsOf(node);
		return owner?.type === "class_constant_access_expression" && name?.text === "value" ? read(owner) : void 0;
	}),
	parenthesized_expression: require_readers.inBrackets,
	array_creation_expression: readArray,
	subscript_expression: (node, read) => {
		const [of, key] = require_readTree.partsOf(node);
		return of?.text === "$_ENV" || of?.text === "$_SERVER" ? require_environment.environmentRead(read(key)) : {
			kind: "member",
			of: read(of),
			key: read(key)
		};
	},
	unary_op_expression: (node, read) => withPrefix(node, read(node.lastNamedChild)),
	cast_expression: require_readers.workedOut((node, read) => withPrefix(node, read(node.lastNamedChild))),
	binary_expression: require_readers.workedOut(readBinary),
	conditional_expression: require_readers.workedOut((node, read) => node.childForFieldName("body") ? void 0 : require_environment.withFallback(read(node.childForFieldName("condition")), read(node.childForFieldName("alternative")))),
	function_call_expression: require_readers.workedOut(readCall),
	"object_creation_expression scoped_call_expression": readNamedArguments
});
function constant(node) {
	const name = node.text.replace(/^\\/, "");
	const amount = require_forms.entryOf(BUILT_IN, name);
	return amount ? require_forms.impliedNumber(amount, require_collector.spanOf(node), "i64") : {
		kind: "name",
		path: [name]
	};
}
function readArray(node, read, scope) {
	const hasKeys = require_readTree.partsOf(node).some((item) => require_readTree.partsOf(item).length > 1);
	const items = require_readTree.partsOf(node).flatMap((item) => {
		const [first, second] = require_readTree.partsOf(item);
		if (!first) return [];
		if (first.type === "variadic_unpacking") return hasKeys ? spreadAmongKeys(first, read, scope) : require_strings.spread(first, read);
		if (!second) return require_strings.listItem(read(first));
		return require_strings.recordMember(first.text.endsWith("::class") ? first.text : asKey(read(first)), read(second), item);
	});
	return hasKeys ? require_strings.recordOf(items) : {
		kind: "list",
		members: items
	};
}
function asKey(key) {
	if (key.kind === "number" && key.type === "f64") return require_forms.converted("i64", key);
	if (key.kind !== "word") return key;
	return require_forms.at(key.span, require_strings.plainText(require_forms.entryOf({
		true: "1",
		false: "0"
	}, key.text.toLowerCase()) ?? ""));
}
function spreadAmongKeys(node, read, scope) {
	const item = require_strings.spread(node, read);
	const named = (value) => value?.kind === "name" ? scope.lookUp(value.path.join())?.value : value;
	const source = named(named(item.value));
	const unknown = {
		kind: "unknown",
		span: item.span
	};
	if (source?.kind === "list" && !source.members.some(({ isSpread }) => isSpread)) return require_strings.listItem(unknown);
	return (source ? "members" in source && source.members.some(({ name }) => /^-?\d*$/.test(name)) : /[[(,]\s*\d\w*\s*=>/.test(node.parent?.parent?.text ?? "")) ? {
		...item,
		value: unknown
	} : item;
}
function withPrefix(node, operand) {
	const type = require_forms.entryOf(CASTS, require_readers.textIn(node, "type"));
	return type ? require_forms.converted(type, operand) : require_readers.prefix(node.firstChild?.text, operand) ?? { kind: "unknown" };
}
function power(base, exponent, read) {
	const operand = /^(?:unary_op|cast)_expression$/.test(base.type) && base.lastNamedChild;
	if (!operand || read(base).kind === "unknown") return require_forms.binary("**", read(base), exponent);
	return require_forms.standingFor(base, withPrefix(base, power(operand, exponent, read)));
}
function readBinary(node, read) {
	const { sign, left, right } = require_readers.infixIn(node, read);
	const first = node.childForFieldName("left");
	if (sign === ".") return {
		kind: "join",
		parts: [left, right]
	};
	if (sign === "??") return /getenv/.test(first?.text ?? "") ? void 0 : require_environment.withFallback(left, right);
	if (sign === "**" && first) return power(first, right, read);
	if (sign === "%") return require_forms.binary("remainder", require_forms.converted("i64", left), require_forms.converted("i64", right));
	const number = require_forms.binary("*", require_forms.impliedNumber(1, left.span), left);
	if (sign === "+") return require_forms.binary("+", number, right);
	if (sign === "&" || sign === "|" || sign === "^") return require_forms.binary(sign, require_forms.converted("i64", number), require_forms.converted("i64", right));
	return require_readers.calculation(OPERATORS, {
		sign,
		left,
		right
	});
}
function argumentsOf(call) {
	return require_readTree.partsOf(require_nodes.childOfType(call, "arguments"));
}
function calleeOf(call) {
	return require_readers.textIn(call, "function").replace(/^\\/, "");
}
function readNamedArguments(node, read) {
	return require_calls.callWith(require_calls.argumentsIn(require_nodes.childOfType(node, "arguments"), read).filter(({ name }) => name));
}
function readCall(node, read) {
	const callee = calleeOf(node);
	const named = readNamedArguments(node, read);
	if (named && callee !== "env") return named;
	const given = argumentsOf(node).map((argument) => read(argument.lastNamedChild));
	const [first, second] = given;
	if (!first) return void 0;
	if (callee === "env") return require_environment.environmentRead(first, second);
	if (callee === "getenv") return require_environment.environmentRead(first);
	if (second && callee === "intdiv") return require_forms.binary("divide toward zero", require_forms.converted("i64", first), require_forms.converted("i64", second));
	const calculated = require_calls.mathFunction(callee, given);
	if (calculated || second) return calculated;
	if (callee === "count") return require_forms.unary("length", first);
	const type = require_forms.entryOf(CASTS, callee);
	return type && require_forms.converted(type, first);
}
// src/code/languages/php/changes.ts
const BY_REFERENCE = [
	/^(?:array_(?:push|pop|shift|unshift|splice|walk\w*|multisort)|(?:u?[ak]?r?|nat|natcase)sort|shuffle|settype)$/,
	/^(?:parse_str|exec|system|passthru)$/,
	/^(?:preg_match(?:_all)?|exec|similar_text)$/,
	/^str_i?replace$/,
	/^preg_replace(?:_callback)?$/
];
const outerVariables = require_start.oncePer(() => new Map());
const referenceParameters = require_start.oncePer(() => new Set());
const changes = {
	global_declaration: (node, scope) => {
		if (scope.parent) for (const { text } of require_readTree.partsOf(node)) outerVariables(scope).set(text, scope.top);
	},
	augmented_assignment_expression: (node, scope) => overwrite(node.childForFieldName("left"), scope),
	update_expression: (node, scope) => overwrite(node.childForFieldName("argument"), scope),
	by_ref: (node, scope) => {
		if (node.parent?.type === "array_element_initializer") overwrite(node, scope);
	},
	nowdoc_body: overwriteSwallowed,
	...require_statements.each("reference_assignment_expression unset_statement", overwriteParts),
	...require_statements.each("member_call_expression scoped_call_expression", readCallChanges)
};
function noteReferenceParameters(program, { file }) {
	for (const { parent } of program.descendantsOfType("reference_modifier")) {
		const position = require_readTree.partsOf(parent?.parent).findIndex(({ id }) => id === parent?.id);
		referenceParameters(file).add(`${parent?.parent?.parent?.childForFieldName("name")?.text} ${position}`);
	}
}
function readCallChanges(call, scope) {
	const callee = calleeOf(call);
	const name = callee || call.childForFieldName("name")?.text;
	if (callee === "extract" && !call.text.includes("EXTR_SKIP")) overwriteAll(call, scope);
	for (const [position, argument] of argumentsOf(call).entries()) if (BY_REFERENCE[position]?.test(callee) || referenceParameters(scope.file).has(`${name} ${position}`)) overwrite(argument.lastNamedChild, scope);
}
function overwriteAll(node, scope) {
	for (const { name } of scope.scope.members) if (name.startsWith("$")) scope.assign([name], node);
	if (!scope.parent) scope.assign([`$*`], node);
}
function overwriteSwallowed(body, scope) {
	const end = new RegExp(`^[ \\t]*${body.previousNamedSibling?.text.match(/\w+/)?.[0]}\\b`, "m");
	const [, ...code] = scope.file.text.slice(body.startIndex, body.parent?.endIndex).split(end);
	scope.file.facts.branches?.push(require_collector.spanOf(body));
	for (const name of new Set(code.join(" ").match(/\$?\w+/g))) scope.assign([name], body);
}
function overwriteParts(node, scope) {
	for (const part of require_readTree.partsOf(node)) overwrite(part, scope);
}
function overwrite(target, scope, keys = []) {
	if (!target) return;
	const [owner, part] = require_readTree.partsOf(target);
	if (/^(?:list_literal|pair|by_ref)$/.test(target.type)) overwriteParts(target, scope);
	else if (target.type === "dynamic_variable_name") overwriteAll(target, scope);
	else if (target.type === "subscript_expression") {
		const key = require_targets.quotedKey(part);
		if (key && owner?.text === "$GLOBALS") scope.top.assign([`$${key}`, ...keys], target);
		else overwrite(owner, scope, key ? [key, ...keys] : []);
	} else if (target.type === "variable_name") {
		const path = [target.text, ...keys];
		outerVariables(scope).get(target.text)?.assign(path, target);
		if (keys.length > 0 && scope.own(target.text)) scope.assign(path, target);
		else require_variables.setUnknown(scope, target);
	} else if (owner && part && /^(?:member|scoped_property)_access_expression$/.test(target.type)) {
		const className = /^(?:\$this|self|static)$/.test(owner.text) ? require_classes.classAround(scope).name : owner.text;
		if (!className.startsWith("$")) scope.assign([
			className,
			part.text.replace(/^\$?/, "$"),
			...keys
		], target);
		else if (scope.own(className)) scope.assign([
			className,
			part.text,
			...keys
		], target);
	}
}
// src/code/languages/php/includes.ts
function readInclude(node, scope) {
	const [given] = require_readTree.partsOf(node);
	const guard = new RegExp(`^(?:file_exists|is_file|is_readable)${require_start.escapeRegExp(bare(given?.text ?? ""))}$`);
	scope.file.facts.includes.push({
		...require_includes.targetOf(pathsIn(given, scope), scope),
		...branchOf(node, scope, guard),
		at: node.startIndex,
		overrides: true
	});
}
function pathsIn(node, scope) {
	if (!node || node.endIndex - node.startIndex > 300) return ["*"];
	const { type, text } = node;
	if (text === "__DIR__") return ["\0"];
	if (text === "DIRECTORY_SEPARATOR") return ["/"];
	if (type === "string_content") return [text];
	if (type === "name" || type === "variable_name") return require_includes.pathsNamed(text, scope);
	if (type === "function_call_expression") return pathsOfCall(node, scope);
	const parts = require_readTree.partsOf(node);
	const sign = node.childForFieldName("operator")?.text;
	if (sign === "." || /^(?:(?:encapsed_)?string|parenthesized_expression)$/.test(type)) return parts.reduce((paths, part) => require_includes.combined(paths, pathsIn(part, scope)), [""]);
	if (!(sign === "??" || type === "conditional_expression")) return ["*"];
	const choices = parts.slice(-2).flatMap((part) => pathsIn(part, scope));
	return require_includes.combined([""], choices);
}
function pathsOfCall(call, scope) {
	const callee = calleeOf(call);
	const [first, second] = argumentsOf(call).map(({ lastNamedChild }) => lastNamedChild);
	if (callee === "realpath" || callee === "glob") return pathsIn(first, scope);
	if (callee.endsWith("_path")) return require_includes.combined(["*/"], pathsIn(first, scope));
	const levels = second?.text ?? "1";
	if (callee !== "dirname" || !/^[1-9]$/.test(levels)) return ["*"];
	if (first?.text === "__FILE__") return ["\0" + "/..".repeat(Number(levels) - 1)];
	return require_includes.combined(pathsIn(first, scope), ["/..".repeat(Number(levels))]);
}
const PHP = {
	grammar: "php",
	statements: {
		program: (node, scope) => {
			scope.file.facts.package = "";
			scope.file.facts.packageChanges = [];
			noteReferenceParameters(node, scope);
		},
		namespace_definition: (node, scope) => {
			scope.file.facts.package = require_statements.nameIn(node);
			return node.childForFieldName("body") ? scope.open(require_statements.nameIn(node).split("\\")[0] ?? "", node, "container") : scope;
		},
		namespace_use_clause: require_classes.readUse,
		...require_statements.each("require_expression require_once_expression", readInclude),
		...require_statements.each("include_expression include_once_expression", readInclude),
		...require_statements.each("class_declaration anonymous_class enum_declaration", require_classes.openClass),
		...require_statements.each("interface_declaration trait_declaration", require_classes.openClass),
		...require_statements.each("function_definition method_declaration anonymous_function arrow_function", openFunction),
		...require_statements.each("const_element property_element static_variable_declaration", declareElement),
		enum_case: (node, scope, read) => {
			if (node.childForFieldName("name")) scope.declare(require_statements.enumMemberOf(node, read));
		},
		return_statement: (node, scope, read) => {
			noteReturn(node, scope);
			const value = node.parent?.type === "program" ? read(require_readTree.partsOf(node)[0]) : void 0;
			if (value?.kind === "record" || value?.kind === "list") scope.declare({
				...require_statements.declarationNamed("return", node, value),
				isDefault: true
			});
		},
		assignment_expression: (node, scope, read) => {
			const [left, right] = [node.childForFieldName("left"), node.childForFieldName("right")];
			if (left?.type === "list_literal" && left.text.includes("&")) overwrite(right, scope);
			if (left?.type !== "variable_name") return overwrite(left, scope);
			outerVariables(scope).get(left.text)?.assign([left.text], left);
			const declaration = require_readTree.declarationOf(left, require_nodes.wrapperOf(node, "expression_statement"), read(right));
			require_variables.setVariable(scope, {
				...declaration,
				...branchOf(node, scope),
				isPrivate: true
			});
			require_includes.notePaths(left.text, pathsIn(right, scope), scope);
		},
		foreach_statement: (node, scope) => {
			const [items, variables] = require_readTree.partsOf(node);
			overwrite(variables, scope);
			require_includes.notePaths(variables?.text ?? "", pathsIn(items, scope), scope);
			if (variables?.text.includes("&")) overwrite(items, scope);
		},
		function_call_expression: (node, scope, read) => {
			if (calleeOf(node) === "define") define(node, scope, read);
			else readCallChanges(node, scope);
		},
		...changes
	},
	expressions
};
function openFunction(node, scope) {
	const inner = scope.open(require_statements.nameIn(node), node, "function");
	for (const parameter of require_readTree.partsOf(node.childForFieldName("parameters"))) inner.hide(require_statements.nameIn(parameter), parameter);
	for (const used of require_readTree.partsOf(require_nodes.childOfType(node, "anonymous_function_use_clause"))) {
		const name = used.text.replace(/^&\s*/, "");
		inner.hide(name, used);
		if (used.type === "by_ref") outerVariables(inner).set(name, scope);
	}
	return inner;
}
function declareElement(node, scope, read) {
	const [name, value] = require_readTree.partsOf(node);
	if (!name || !value) return;
	const declaration = require_readTree.declarationOf(name, node.parent ?? node, read(value));
	if (scope.parent || node.type !== "const_element") scope.declare(declaration);
	else declareConstant({
		...declaration,
		...branchOf(node, scope)
	}, value, scope);
}
function define(call, scope, read) {
	const [name, given] = argumentsOf(call).map(({ lastNamedChild }) => lastNamedChild);
	const key = read(name);
	if (!name || !given || key.kind !== "text") return;
	const usesLocals = scope.parent && given.text.includes("$") && given.type !== "string";
	const isStandIn = RESERVED.test(key.text) || Object.hasOwn(BUILT_IN, key.text);
	const value = usesLocals || isStandIn ? {
		kind: "unknown",
		span: require_collector.spanOf(given)
	} : read(given);
	const guard = new RegExp(`^!?defined${require_start.escapeRegExp(bare(key.text))}$`);
	declareConstant({
		...require_readTree.declarationOf(name, call, value),
		name: key.text,
		...branchOf(call, scope, guard)
	}, given, scope);
}
function declareConstant(declaration, value, scope) {
	scope.top.declare({
		...declaration,
		isFallback: true
	});
	require_includes.notePaths(declaration.name, pathsIn(value, scope), scope);
}
exports.PHP = PHP;
