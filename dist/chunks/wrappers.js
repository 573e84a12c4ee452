const require_start = require("./start.js");
const require_steps = require("./steps.js");
const require_limits = require("./limits.js");
const require_collector = require("./collector.js");
const require_nodes = require("./nodes2.js");
const require_readers = require("./readers.js");
const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
const require_library = require("./library.js");
const require_classes = require("./classes.js");
const require_modules = require("./modules.js");
// src/code/languages/wrappers/toStep.ts
const ENVIRONMENT = /^(?:(?:process|import\.meta|Bun)\??\.env|os\.environ|ENV|\$_ENV|\$_SERVER)$/;
const LOGGING = /^(?:(?:console|s?log|logg(?:er|ing)|Rails\.logger|warnings)\.(?:log|debug|info|warn|print)\w*|print|puts|warn)\b/i;
const STATEMENT = /^(?:expression_statement|body_statement|then|else|(?:if|unless)_modifier)$/;
const SIGNS = {
	and: "&&",
	or: "||",
	not: "!"
};
const VARIABLE = /^(?:identifier|variable_name)$/;
const ON_A_SERVER = {
	"typeof window": "undefined",
	"typeof process": "object"
};
function textStep(span, text) {
	return {
		kind: "outer",
		expression: {
			kind: "text",
			text,
			span
		},
		span
	};
}
function empty(node) {
	return {
		kind: "block",
		parts: [],
		span: require_collector.spanOf(node)
	};
}
function libraryName(node, { dialect, scope }) {
	if (dialect === "python") return require_modules.fullName(node, scope);
	if (dialect === "go") return require_library.qualifiedName(node, scope) ?? "";
	return scope.lookUp(/^[\w$]*/.exec(node.text)?.[0] ?? "") ? "" : node.text.replace(/^\\/, "");
}
function operation(name, parts, t) {
	return {
		kind: "call",
		name: require_forms.entryOf(SIGNS, name) ?? name,
		parts: parts.map((part) => toStep(part, t))
	};
}
function toStep(node, t) {
	if (!node) return {
		kind: "unknown",
		span: [0, 0]
	};
	const span = require_collector.spanOf(node);
	if (node.hasError || t.depth >= require_limits.FACT_LIMITS.nesting) return {
		kind: "unknown",
		span
	};
	t.depth++;
	const action = asLeaf(node, t) ?? require_forms.entryOf(RULES, node.type)?.(node, t);
	t.depth--;
	if (action) t.done?.add(node.id);
	return {
		...action ?? { kind: "unknown" },
		span
	};
}
function asLeaf(node, t) {
	const { text, type } = node;
	if (VARIABLE.test(type) && t.locals.has(text)) return {
		kind: "local",
		name: text
	};
	if (/env|SERVER/i.test(text) && /^[\w$.?]+$/.test(text) && ENVIRONMENT.test(libraryName(node, t))) return { kind: "environment" };
	const expression = t.read(node);
	if (/^(?:unknown|call|environment)$/.test(expression.kind)) return void 0;
	const isLiteral = /^(?:text|number|word)$/.test(expression.kind);
	const namesLocal = text.match(/[\w$]+/g)?.some((word) => t.locals.has(word));
	const mayRead = require_steps.MAY_READ.test(text) && !/^(?:name|member)$/.test(expression.kind);
	return isLiteral || !(namesLocal || mayRead) ? {
		kind: "outer",
		expression
	} : void 0;
}
const block = (node, t) => ({
	kind: "block",
	parts: require_readTree.partsOf(node).flatMap((part) => part.type === "rescue" ? [] : toStep(part, t))
});
const onlyPart = (node, t) => {
	const [only, ...others] = require_readTree.partsOf(node);
	return only && others.length === 0 ? toStep(only, t) : void 0;
};
const binary = (node, t) => {
	const signs = node.children.filter(({ isNamed }) => !isNamed).map(({ type }) => type);
	const sides = require_readTree.partsOf(node);
	const step = sides.length === 2 ? operation(signs.join(" "), sides, t) : void 0;
	return t.dialect === "php" && step?.kind === "call" && /^(?:&&|\|\|)$/.test(step.name) ? {
		kind: "call",
		name: "bool",
		parts: [{
			...step,
			span: require_collector.spanOf(node)
		}]
	} : step;
};
const unary = (node, t) => {
	const known = require_forms.entryOf(ON_A_SERVER, node.text);
	if (known) return textStep(require_collector.spanOf(node), known);
	const sign = node.firstChild?.text ?? "";
	return operation(sign === "+" && t.dialect === "javascript" ? "Number" : sign, [node.lastNamedChild], t);
};
function choice(node, t, further = node.childrenForFieldName("alternative")) {
	const start = require_nodes.firstField(node, "initializer");
	const before = start && toStep(start, t);
	const condition = toStep(require_nodes.firstField(node, "condition"), t);
	const body = require_nodes.firstField(node, "consequence", "body");
	const then = body ? toStep(body, t) : t.dialect === "php" ? condition : empty(node);
	const [next, ...rest] = further;
	const otherwise = next && /^(?:elif|else_if)_clause$/.test(next.type) ? choice(next, t, rest) : next ? toStep(next, t) : empty(node);
	const span = require_collector.spanOf(node);
	const [ifTrue, ifFalse] = node.type.startsWith("unless") ? [otherwise, then] : [then, otherwise];
	const step = {
		kind: "if",
		parts: [
			condition,
			ifTrue,
			ifFalse
		],
		span
	};
	return before ? {
		kind: "block",
		parts: [before, step],
		span
	} : step;
}
const assignment = (node, t) => {
	const [left, right] = [require_nodes.firstField(node, "left", "name"), require_nodes.firstField(node, "right", "value")];
	const targets = left?.type === "expression_list" ? require_readTree.partsOf(left) : left ? [left] : [];
	if ((require_nodes.firstField(node, "operator")?.text ?? "=") !== "=" || !right || !targets.every(({ type }) => VARIABLE.test(type))) return void 0;
	const names = targets.map(({ text }) => text);
	const declares = node.type === "variable_declarator" || node.type === "short_var_declaration";
	if (names.some((name) => name !== "_" && !t.locals.has(name)) && !declares && /^(?:javascript|go)$/.test(t.dialect)) return void 0;
	const value = toStep(right, t);
	for (const name of names) t.locals.add(name);
	return {
		kind: "set",
		names,
		declares,
		parts: [value]
	};
};
const call = (node, t) => {
	if (LOGGING.test(node.text) && STATEMENT.test(node.parent?.type ?? "")) return empty(node);
	const callee = require_nodes.firstField(node, "function");
	const receiver = callee ? require_nodes.firstField(callee, "object", "operand") : require_nodes.firstField(node, "receiver");
	const method = callee ? require_nodes.firstField(callee, "property", "attribute", "field") : require_nodes.firstField(node, "method", "name");
	const given = require_readTree.partsOf(require_nodes.firstField(node, "arguments"));
	const labels = given.map((part) => /^(?:keyword_argument|argument|pair)$/.test(part.type) ? require_nodes.firstField(part, "name", "key")?.text ?? "" : "");
	if (given.some(({ text }) => /^[*&]|^\.\.\.|\.\.\.$/.test(text))) return void 0;
	const values = given.map((part, index) => labels[index] || part.type === "argument" ? part.lastNamedChild : part);
	const parts = [...receiver ? [receiver] : [], ...values].map((part) => toStep(part, t));
	const body = require_nodes.firstField(node, "block");
	if (body) {
		if (method?.text !== "fetch" || given.length !== 1 || require_nodes.firstField(body, "parameters")) return void 0;
		const [read, span] = [{
			kind: "call",
			name: "[]",
			parts,
			span: require_collector.spanOf(node)
		}, require_collector.spanOf(body)];
		return {
			kind: "call",
			name: "??",
			parts: [read, {
				...toStep(require_nodes.firstField(body, "body"), t),
				span
			}]
		};
	}
	const named = callee ?? (receiver || require_nodes.firstField(node, "scope") ? void 0 : require_nodes.firstField(node, "method"));
	const isLocal = t.locals.has(/^[\w$]*/.exec(node.text)?.[0] ?? "");
	const isOptional = /^(?:\?\.|&\.)/.test(node.text.slice(receiver?.text.length));
	const own = isLocal ? void 0 : ownFunction(node, callee, t);
	return {
		kind: "call",
		name: named && !isLocal ? libraryName(named, t) : "",
		parts,
		...labels.some(Boolean) && { labels },
		...receiver && { method: `${isOptional ? "?" : ""}${method?.text}` },
		...own && { callee: own }
	};
};
function ownFunction(node, callee, t) {
	if (callee) {
		const named = /^this\b/.test(callee.text) ? void 0 : t.read(callee);
		return named?.kind === "name" ? named : void 0;
	}
	const key = require_nodes.firstField(node, "method", "name")?.text.replace(/[?!]$/, "") ?? "";
	const [owner, span] = [require_nodes.firstField(node, "receiver", "scope"), require_collector.spanOf(node)];
	if (!owner) return {
		kind: "name",
		path: [key],
		span
	};
	const of = t.dialect === "php" ? require_forms.at(require_collector.spanOf(owner), require_classes.classNamed(owner, t.scope)) : t.read(owner);
	return of.kind === "name" || of.kind === "import" ? {
		kind: "member",
		of,
		key: {
			kind: "text",
			text: key,
			span
		},
		span
	} : void 0;
}
const template = (node, t) => {
	return {
		kind: "call",
		name: "\"\"",
		parts: require_readTree.partsOf(node).filter(({ type }) => !/^string_(?:start|end)$/.test(type)).map((piece) => {
			if (/^string_(?:content|fragment)$/.test(piece.type) && !/[\\{}]/.test(piece.text)) return textStep(require_collector.spanOf(piece), piece.text);
			return toStep(/^(?:interpolation|template_substitution)$/.test(piece.type) && piece.childCount === 3 ? piece.firstNamedChild : piece.type === "variable_name" ? piece : void 0, t);
		})
	};
};
const RULES = require_readers.byType({
	"statement_block block statement_list compound_statement body_statement block_body then else": block,
	"parenthesized_expression parenthesized_statements expression_statement expression_list": onlyPart,
	"else_clause lexical_declaration array_element_initializer": onlyPart,
	"as_expression satisfies_expression non_null_expression": (node, t) => toStep(node.firstNamedChild, t),
	"binary_expression binary binary_operator boolean_operator comparison_operator": binary,
	"unary_expression unary not_operator unary_op_expression": unary,
	"call call_expression function_call_expression scoped_call_expression": call,
	"string template_string encapsed_string": template,
	"variable_declarator short_var_declaration": assignment,
	"assignment assignment_expression assignment_statement named_expression": assignment,
	"if_statement if elsif unless if_modifier unless_modifier conditional ternary_expression": choice,
	conditional_expression: (node, t) => {
		if (t.dialect === "php") return choice(node, t);
		const [then, test, otherwise] = require_readTree.partsOf(node);
		return {
			kind: "if",
			parts: [
				toStep(test, t),
				toStep(then, t),
				toStep(otherwise, t)
			]
		};
	},
	"return_statement return": (node, t) => {
		return {
			kind: "return",
			parts: require_readTree.partsOf(node).flatMap((part) => /^(?:expression|argument)_list$/.test(part.type) ? require_readTree.partsOf(part) : part).map((value) => toStep(value, t))
		};
	},
	try_statement: (node, t) => require_nodes.hasChild(node, "finally_clause", "else_clause") ? void 0 : toStep(require_nodes.firstField(node, "body"), t),
	"subscript subscript_expression element_reference": (node, t) => {
		const sides = require_readTree.partsOf(node).filter(({ type }) => type !== "optional_chain");
		return sides.length === 2 ? operation("[]", sides, t) : void 0;
	},
	member_expression: (node, t) => {
		const key = {
			...textStep(require_collector.spanOf(node), require_readers.textIn(node, "property")),
			span: [0, 0]
		};
		return {
			kind: "call",
			name: "[]",
			parts: [toStep(require_nodes.firstField(node, "object"), t), key]
		};
	},
	cast_expression: (node, t) => operation(require_readers.textIn(node, "type"), [node.lastNamedChild], t),
	"array list tuple string_array array_creation_expression": (node, t) => operation("[,]", require_readTree.partsOf(node), t)
});
// src/code/languages/wrappers/index.ts
const FUNCTIONS = "function_declaration function_definition function_expression arrow_function method singleton_method method_definition method_declaration";
const READS = "call call_expression function_call_expression scoped_call_expression member_expression subscript subscript_expression element_reference";
const OPERATION = /^(?:(?:binary|unary|unary_op|ternary|conditional|parenthesized|cast|as|non_null|member|call|function_call|scoped_call)_expression|(?:binary|boolean|comparison|not)_operator|binary|unary|conditional|call|attribute|arguments?|argument_list|parenthesized_statements)$/;
const PARSER = /bool|int|num|float|parse/i;
const mentionsEnvironment = require_start.oncePer(({ text }) => /env/i.test(text));
const translatedIn = require_start.oncePer((_file) => new Set());
function withWrappers(syntax, dialect) {
	const watcher = (note) => (node, scope, read) => {
		if (isSmall(node)) note(node, {
			dialect,
			scope,
			read,
			locals: new Set(),
			depth: 0
		});
	};
	return {
		...syntax,
		watchers: require_readers.byType({
			[FUNCTIONS]: watcher(noteFunction),
			[READS]: watcher(noteRead)
		})
	};
}
function wrappingOf({ dialect, scope }) {
	const { facts } = scope.file;
	facts.wrapping ??= {
		dialect,
		routines: [],
		uses: []
	};
	return facts.wrapping;
}
function noteFunction(node, t) {
	if (t.scope.nearest(({ role }) => role === "function").parent) return;
	const name = require_readers.textIn(node, "name") || require_readers.textIn(node.parent, "name");
	if (!name || !(mentionsEnvironment(t.scope.file) || PARSER.test(name)) || !isPlain(node, t)) return;
	const parameters = parametersOf(node, t);
	const body = node.childForFieldName("body");
	if (!parameters || !body) return;
	const step = toStep(body, t);
	const returned = node.type === "arrow_function" && body.type !== "statement_block" ? {
		kind: "return",
		parts: [step],
		span: require_collector.spanOf(body)
	} : step;
	const type = typeIn(node.childForFieldName("result") ?? node.childForFieldName("return_type"), t);
	wrappingOf(t).routines.push({
		end: node.endIndex,
		parameters,
		body: returned,
		...type
	});
}
function noteRead(node, t) {
	const done = translatedIn(t.scope.file);
	if (done.has(node.id) || !require_steps.MAY_READ.test(t.scope.file.text.slice(...require_collector.spanOf(node)))) return;
	let whole = node;
	for (let outer = node.parent; outer && OPERATION.test(outer.type) && isSmall(outer); outer = outer.parent) {
		if (done.has(outer.id)) break;
		if (!outer.type.startsWith("argument")) whole = outer;
	}
	if (require_readTree.isAssignedTo(whole)) return;
	t.done = done;
	wrappingOf(t).uses.push(toStep(whole, t));
	if (!done.has(node.id) && !whole.equals(node)) wrappingOf(t).uses.push(toStep(node, t));
}
function isSmall(node) {
	return node.endIndex - node.startIndex <= require_limits.FACT_LIMITS.wrapperCharacters;
}
function isPlain(node, { dialect, scope }) {
	if (require_nodes.hasChild(node, "async", "*", "get", "set")) return false;
	if (dialect === "go") return node.type === "function_declaration";
	if (dialect === "python") return !scope.parent && node.parent?.type !== "decorated_definition";
	return node.previousNamedSibling?.type !== "decorator";
}
function typeIn(node, { dialect }) {
	return node && (dialect === "go" || dialect === "php") ? { type: node.text } : {};
}
function parametersOf(node, t) {
	const lone = node.childForFieldName("parameter");
	const parameters = [];
	for (const part of lone ? [lone] : require_readTree.partsOf(node.childForFieldName("parameters"))) {
		if (/_separator$/.test(part.type)) continue;
		const named = part.childrenForFieldName("name").filter(({ isNamed }) => isNamed);
		const names = named.length > 0 ? named : [part.childForFieldName("pattern") ?? part.firstNamedChild ?? part];
		const isPlainName = ({ type }) => /^(?:identifier|variable_name)$/.test(type);
		if (/splat|variadic|block/.test(part.type) || /&\s*\$/.test(part.text) || !names.every(isPlainName)) return void 0;
		const value = part.childForFieldName("value") ?? part.childForFieldName("default_value");
		const fallback = value && toStep(value, t);
		const type = typeIn(part.childForFieldName("type"), t);
		for (const { text: name } of names) {
			t.locals.add(name);
			parameters.push({
				name,
				...fallback && { fallback },
				...type
			});
		}
	}
	return parameters.length > 0 ? parameters : void 0;
}
exports.withWrappers = withWrappers;
