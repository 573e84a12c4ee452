const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
const require_variables = require("./variables.js");
// src/facts/languages/php/classes.ts
function classAround(scope) {
	return scope.nearest(({ reach }) => reach === "nowhere");
}
function importOf(fullName, scope) {
	const parts = fullName.split("\\").filter(Boolean);
	const own = scope.file.facts.package?.split("\\") ?? [];
	let shared = 0;
	while (shared < parts.length - 1 && parts[shared] === own[shared]) shared++;
	const relative = [...own.slice(shared).map(() => ".."), ...parts.slice(shared)].join("/");
	return {
		kind: "import",
		files: shared > 0 ? [scope.beside(`${relative}.php`)] : [],
		path: parts.slice(-1)
	};
}
function classNamed(node, scope) {
	if (node?.type === "name") return {
		kind: "name",
		path: [node.text]
	};
	if (node?.type === "qualified_name" && node.text.startsWith("\\")) return importOf(node.text, scope);
	const { name } = classAround(scope);
	return node?.text === "self" && name ? {
		kind: "name",
		path: [name]
	} : void 0;
}
// src/facts/languages/php/expressions.ts
const OPERATORS = {
	...require_variables.BASIC_OPERATORS,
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
const LIMITS = {
	PHP_INT_MAX: 2n ** 63n - 1n,
	PHP_INT_MIN: -(2n ** 63n)
};
const expressions = {
	integer: ({ text }) => require_forms.numberLiteral(text, "i64", true),
	float: ({ text }) => require_forms.numberLiteral(text, "f64"),
	boolean: require_forms.word,
	null: require_forms.word,
	string: ({ text }) => ({
		kind: "text",
		text: require_variables.singleQuoted(text.slice(text.indexOf("'") + 1, -1))
	}),
	encapsed_string: (node, read) => {
		const isText = (part) => part.type === "string_content" || part.type === "escape_sequence";
		const parts = require_readTree.partsOf(node).map((part) => {
			if (isText(part)) return require_variables.unescapedExcept("'`/#", part.text);
			return part.type === "variable_name" ? read(part) : void 0;
		});
		return require_forms.stringOf(parts, node);
	},
	name: (node) => {
		const limit = require_forms.entryOf(LIMITS, node.text);
		return limit ? require_forms.impliedNumber(limit, require_readTree.spanOf(node), "i64") : {
			kind: "name",
			path: [node.text]
		};
	},
	variable_name: ({ text }, _read, scope) => require_variables.holderOf(scope, text) && {
		kind: "name",
		path: [text]
	},
	class_constant_access_expression: (node, _read, scope) => {
		const [owner, name] = require_readTree.partsOf(node);
		const form = classNamed(owner, scope);
		return form && name?.type === "name" ? require_forms.memberOf(require_forms.standingFor(node, form), name.text) : void 0;
	},
	parenthesized_expression: require_variables.inBrackets,
	array_creation_expression: readArray,
	subscript_expression: (node, read) => {
		const [of, key] = require_readTree.partsOf(node);
		return of?.text === "$_ENV" || of?.text === "$_SERVER" ? require_variables.environmentRead(read(key)) : {
			kind: "member",
			of: read(of),
			key: read(key)
		};
	},
	unary_op_expression: (node, read) => {
		const [sign, operand] = [node.firstChild?.text, read(node.lastNamedChild)];
		if (sign === "~") return require_forms.standingFor(node, require_forms.unary("~", operand));
		return sign === "-" || sign === "+" ? require_forms.standingFor(node, require_forms.signed(sign, operand)) : void 0;
	},
	cast_expression: require_variables.workedOut((node, read) => {
		const type = require_forms.entryOf(CASTS, node.childForFieldName("type")?.text);
		return type && require_forms.converted(type, read(node.childForFieldName("value")));
	}),
	binary_expression: require_variables.workedOut(readBinary),
	conditional_expression: require_variables.workedOut((node, read) => node.childForFieldName("body") ? void 0 : require_variables.orElse(read(node.childForFieldName("condition")), read(node.childForFieldName("alternative")))),
	function_call_expression: require_variables.workedOut(readCall),
	object_creation_expression: namedArguments,
	scoped_call_expression: namedArguments
};
function readArray(node, read) {
	const items = require_readTree.partsOf(node).flatMap((item) => {
		const [first, second] = require_readTree.partsOf(item);
		if (!first) return [];
		if (first.type === "variadic_unpacking") return require_forms.spread(first, read);
		if (!second) return require_forms.listItem(read(first));
		return require_forms.recordMember(first.text.endsWith("::class") ? first.text : read(first), read(second), item);
	});
	return require_readTree.partsOf(node).some((item) => require_readTree.partsOf(item).length > 1) ? require_variables.recordOf(items) : {
		kind: "list",
		members: items
	};
}
function readBinary(node, read) {
	const sign = node.childForFieldName("operator")?.text;
	const first = node.childForFieldName("left");
	const [left, right] = [read(first), read(node.childForFieldName("right"))];
	if (sign === ".") return {
		kind: "join",
		parts: [left, right]
	};
	if (sign === "??") return /getenv/.test(first?.text ?? "") ? void 0 : require_variables.orElse(left, right);
	if (sign === "%") return require_forms.binary("remainder", require_forms.converted("i64", left), require_forms.converted("i64", right));
	if (sign === "+") return require_forms.binary("+", require_forms.binary("*", require_forms.impliedNumber(1, left.span), left), right);
	const operator = require_forms.entryOf(OPERATORS, sign);
	return operator && require_forms.binary(operator, left, right);
}
function argumentsOf(call) {
	return require_readTree.partsOf(require_readTree.partsOf(call).find(({ type }) => type === "arguments"));
}
function calleeOf(call) {
	return call.childForFieldName("function")?.text.replace(/^\\/, "") ?? "";
}
function namedArguments(node, read) {
	const members = argumentsOf(node).flatMap((argument) => {
		const name = argument.childForFieldName("name");
		return name ? require_forms.recordMember(name.text, read(argument.lastNamedChild), argument) : [];
	});
	return members.length > 0 ? {
		kind: "call",
		members
	} : void 0;
}
function readCall(node, read) {
	const callee = calleeOf(node);
	const named = namedArguments(node, read);
	if (named && callee !== "env") return named;
	const given = argumentsOf(node).map((argument) => read(argument.lastNamedChild));
	const [first, second] = given;
	if (!first) return void 0;
	if (callee === "env" || callee === "getenv") return require_variables.environmentRead(first, callee === "env" ? second : void 0);
	if (callee === "min" || callee === "max") return require_variables.extreme(callee, given);
	if (second && callee === "intdiv") return require_forms.binary("divide toward zero", require_forms.converted("i64", first), require_forms.converted("i64", second));
	if (second) return callee === "pow" ? require_forms.binary("**", first, second) : void 0;
	if (callee === "floor" || callee === "ceil" || callee === "abs") return require_forms.unary(callee, first);
	if (callee === "count") return require_forms.unary("length", first);
	const type = require_forms.entryOf(CASTS, callee);
	return type && require_forms.converted(type, first);
}
// src/facts/languages/php/statements.ts
const MUTATING_FUNCTION = /^(?:array_(?:push|pop|shift|unshift|splice|walk)|(?:u?[ak]?r?|nat|natcase)sort|shuffle|settype)$/;
const INCLUDED_FILE = /^\w+[\s(]*(?:__DIR__|dirname\(\s*__FILE__\s*\))\s*\.\s*["']\/([\w./-]+)["'][\s)]*$/;
const outerVariables = require_variables.remembered(() => new Map());
const nameIn = (node) => node.childForFieldName("name")?.text ?? "";
const openClass = (node, scope) => scope.open(nameIn(node), node, node.type === "enum_declaration" ? "enum" : "container", "nowhere");
const openFunction = (node, scope) => {
	const inner = scope.open(nameIn(node), node, "function");
	for (const parameter of require_readTree.partsOf(node.childForFieldName("parameters"))) inner.hide(nameIn(parameter), parameter);
	for (const used of require_readTree.partsOf(require_readTree.partsOf(node).find(({ type }) => type === "anonymous_function_use_clause"))) {
		const name = used.text.replace(/^&\s*/, "");
		inner.hide(name, used);
		if (used.type === "by_ref") outerVariables(inner).set(name, scope);
	}
	return inner;
};
const declareElement = (node, scope, read) => {
	const [name, value] = require_readTree.partsOf(node);
	if (name && value) scope.declare(require_readTree.declarationOf(name, node.parent ?? node, read(value)));
};
const include = (node, scope) => {
	const path = INCLUDED_FILE.exec(node.text)?.[1];
	if (path) scope.file.facts.includes.push({
		files: [scope.beside(path)],
		at: node.startIndex,
		overrides: true
	});
};
function define(call, scope, read) {
	const [name, given] = argumentsOf(call).map(({ lastNamedChild }) => lastNamedChild);
	const key = read(name);
	if (!name || !given || key.kind !== "text") return;
	const value = scope.parent && given.text.includes("$") && given.type !== "string" ? {
		kind: "unknown",
		span: require_readTree.spanOf(given)
	} : read(given);
	require_variables.topOf(scope).declare({
		...require_readTree.declarationOf(name, call, value),
		name: key.text
	});
}
function overwriteParts(node, scope) {
	for (const part of require_readTree.partsOf(node)) overwrite(part, scope);
}
function overwrite(target, scope, keys = []) {
	if (!target) return;
	const [owner, part] = require_readTree.partsOf(target);
	if (/^(?:list_literal|pair|by_ref)$/.test(target.type)) overwriteParts(target, scope);
	else if (target.type === "subscript_expression") {
		const key = /^(["'])([\w .-]+)\1$/.exec(part?.text ?? "")?.[2];
		if (key && owner?.text === "$GLOBALS") require_variables.topOf(scope).assign([`$${key}`, ...keys], target);
		else overwrite(owner, scope, key ? [key, ...keys] : []);
	} else if (target.type === "variable_name") {
		outerVariables(scope).get(target.text)?.assign([target.text, ...keys], target);
		if (keys.length > 0 && require_variables.ownDeclaration(scope, target.text)) scope.assign([target.text, ...keys], target);
		else require_variables.setUnknown(scope, target);
	} else if (owner && part && /^(?:member|scoped_property)_access_expression$/.test(target.type)) {
		const className = /^(?:\$this|self|static)$/.test(owner.text) ? classAround(scope).name : owner.text;
		if (!className.startsWith("$")) scope.assign([
			className,
			part.text.replace(/^\$?/, "$"),
			...keys
		], target);
	}
}
// src/facts/languages/php/index.ts
const PHP = {
	grammar: "php",
	statements: {
		program: (_node, scope) => {
			scope.file.facts.package = "";
		},
		namespace_definition: (node, scope) => {
			scope.file.facts.package = nameIn(node);
			return node.childForFieldName("body") ? scope.open(nameIn(node).split("\\")[0] ?? "", node, "container") : scope;
		},
		namespace_use_clause: (node, scope) => {
			const fullName = `${node.parent?.type === "namespace_use_group" ? node.parent.previousNamedSibling?.text : ""}\\${node.firstNamedChild?.text}`;
			const name = node.childForFieldName("alias")?.text ?? fullName.split("\\").at(-1) ?? "";
			const value = require_forms.standingFor(node, importOf(fullName, scope));
			scope.declare({
				...require_readTree.declarationOf(node, node, value),
				name,
				isImplicit: true
			});
		},
		require_expression: include,
		require_once_expression: include,
		include_expression: include,
		include_once_expression: include,
		class_declaration: openClass,
		anonymous_class: openClass,
		interface_declaration: openClass,
		trait_declaration: openClass,
		enum_declaration: openClass,
		function_definition: openFunction,
		method_declaration: openFunction,
		anonymous_function: openFunction,
		arrow_function: openFunction,
		const_element: declareElement,
		property_element: declareElement,
		static_variable_declaration: declareElement,
		enum_case: (node, scope, read) => {
			const [name, value] = [node.childForFieldName("name"), node.childForFieldName("value")];
			if (name) scope.declare(require_readTree.declarationOf(name, node, value ? read(value) : void 0));
		},
		global_declaration: (node, scope) => {
			if (scope.parent) for (const { text } of require_readTree.partsOf(node)) outerVariables(scope).set(text, require_variables.topOf(scope));
		},
		return_statement: (node, scope, read) => {
			const value = node.parent?.type === "program" ? read(require_readTree.partsOf(node)[0]) : void 0;
			if (value?.kind === "record" || value?.kind === "list") scope.declare({
				name: "return",
				at: node.startIndex,
				span: require_readTree.spanOf(node),
				value,
				isDefault: true
			});
		},
		assignment_expression: (node, scope, read) => {
			const left = node.childForFieldName("left");
			if (left?.type !== "variable_name") return overwrite(left, scope);
			outerVariables(scope).get(left.text)?.assign([left.text], left);
			const whole = node.parent?.type === "expression_statement" ? node.parent : node;
			require_variables.setVariable(scope, require_readTree.declarationOf(left, whole, read(node.childForFieldName("right"))));
		},
		augmented_assignment_expression: (node, scope) => overwrite(node.childForFieldName("left"), scope),
		update_expression: (node, scope) => overwrite(node.childForFieldName("argument"), scope),
		reference_assignment_expression: overwriteParts,
		unset_statement: overwriteParts,
		foreach_statement: (node, scope) => {
			const [items, variables] = require_readTree.partsOf(node);
			overwrite(variables, scope);
			if (variables?.text.includes("&")) overwrite(items, scope);
		},
		function_call_expression: (node, scope, read) => {
			const callee = calleeOf(node);
			if (callee === "define") define(node, scope, read);
			else if (MUTATING_FUNCTION.test(callee)) overwrite(argumentsOf(node)[0]?.lastNamedChild, scope);
		}
	},
	expressions
};
exports.PHP = PHP;
