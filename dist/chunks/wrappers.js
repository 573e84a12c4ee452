const require_project = require("./project.js");
const require_steps = require("./steps.js");
const require_limits = require("./limits.js");
const require_collector = require("./collector.js");
const require_declaredSoFar = require("./declaredSoFar.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
const require_library = require("./library.js");
const require_classes = require("./classes.js");
const require_modules = require("./modules.js");
const require_forms = require("./forms.js");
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
const field = (node, ...names) => names.map((name) => node.childForFieldName(name)).find((part) => part !== null);
const literal = (node, form) => ({
	kind: "outer",
	expression: require_forms.at(require_collector.spanOf(node), form),
	span: require_collector.spanOf(node)
});
const textStep = (node, text) => literal(node, {
	kind: "text",
	text
});
const empty = (node) => ({
	kind: "block",
	parts: [],
	span: require_collector.spanOf(node)
});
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
	if (action) t.done.add(node.id);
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
	if (/env|SERVER/i.test(text) && /^[\w$.?]+$/.test(text) && ENVIRONMENT.test(t.libraryName(node, t.scope))) return { kind: "environment" };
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
const firstPart = (node, t) => toStep(node.firstNamedChild, t);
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
	if (known) return textStep(node, known);
	const sign = node.firstChild?.text ?? "";
	return operation(sign === "+" && t.dialect === "javascript" ? "Number" : sign, [node.lastNamedChild], t);
};
function choice(node, further, t) {
	const [start, test] = [field(node, "initializer"), field(node, "condition")];
	const before = start && toStep(start, t);
	const condition = toStep(test, t);
	const body = field(node, "consequence", "body");
	const then = body ? toStep(body, t) : t.dialect === "php" ? condition : empty(node);
	const [next, ...rest] = further;
	const otherwise = next && /^(?:elif|else_if)_clause$/.test(next.type) ? choice(next, rest, t) : next ? toStep(next, t) : empty(node);
	const span = require_collector.spanOf(node);
	const step = {
		kind: "if",
		parts: node.type.startsWith("unless") ? [
			condition,
			otherwise,
			then
		] : [
			condition,
			then,
			otherwise
		],
		span
	};
	return before ? {
		kind: "block",
		parts: [before, step],
		span
	} : step;
}
function assignment(declares) {
	return (node, t) => {
		const [left, right] = [field(node, "left", "name"), field(node, "right", "value")];
		const targets = left?.type === "expression_list" ? require_readTree.partsOf(left) : left ? [left] : [];
		if ((field(node, "operator")?.text ?? "=") !== "=" || !right || !targets.every(({ type }) => VARIABLE.test(type))) return void 0;
		const names = targets.map(({ text }) => text);
		if (!declares && /^(?:javascript|go)$/.test(t.dialect) && names.some((name) => name !== "_" && !t.locals.has(name))) return void 0;
		const value = toStep(right, t);
		for (const name of names) t.locals.add(name);
		return {
			kind: "set",
			names,
			declares,
			parts: [value]
		};
	};
}
const call = (node, t) => {
	if (LOGGING.test(node.text) && STATEMENT.test(node.parent?.type ?? "")) return empty(node);
	const callee = field(node, "function");
	const receiver = callee ? field(callee, "object", "operand") : field(node, "receiver");
	const method = (callee ? field(callee, "property", "attribute", "field") : field(node, "method", "name"))?.text;
	const given = require_readTree.partsOf(field(node, "arguments"));
	const labels = given.map((part) => /^(?:keyword_argument|argument|pair)$/.test(part.type) ? field(part, "name", "key")?.text ?? "" : "");
	if (given.some(({ text }) => /^[*&]|^\.\.\.|\.\.\.$/.test(text))) return void 0;
	const values = given.map((part, index) => labels[index] || part.type === "argument" ? part.lastNamedChild : part);
	const parts = [...receiver ? [receiver] : [], ...values].map((part) => toStep(part, t));
	const body = field(node, "block");
	if (body) {
		if (method !== "fetch" || given.length !== 1 || field(body, "parameters")) return void 0;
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
				...toStep(field(body, "body"), t),
				span
			}]
		};
	}
	const named = callee ?? (receiver || field(node, "scope") ? void 0 : field(node, "method"));
	const isLocal = t.locals.has(/^[\w$]*/.exec(node.text)?.[0] ?? "");
	const isOptional = /^(?:\?\.|&\.)/.test(node.text.slice(receiver?.text.length));
	const own = isLocal ? void 0 : ownFunction(node, callee, t);
	return {
		kind: "call",
		name: named && !isLocal ? t.libraryName(named, t.scope) : "",
		parts,
		...labels.some(Boolean) && { labels },
		...receiver && { method: `${isOptional ? "?" : ""}${method}` },
		...own && { callee: own }
	};
};
function ownFunction(node, callee, t) {
	if (callee) {
		const named = /^this\b/.test(callee.text) ? void 0 : t.read(callee);
		return named?.kind === "name" ? named : void 0;
	}
	const key = field(node, "method", "name")?.text.replace(/[?!]$/, "") ?? "";
	const [owner, span] = [field(node, "receiver", "scope"), require_collector.spanOf(node)];
	if (!owner) return {
		kind: "name",
		path: [key],
		span
	};
	const of = t.classNamed ? require_forms.at(require_collector.spanOf(owner), t.classNamed(owner, t.scope)) : t.read(owner);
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
			if (/^string_(?:content|fragment)$/.test(piece.type) && !/[\\{}]/.test(piece.text)) return textStep(piece, piece.text);
			return toStep(/^(?:interpolation|template_substitution)$/.test(piece.type) && piece.childCount === 3 ? piece.firstNamedChild : piece.type === "variable_name" ? piece : void 0, t);
		})
	};
};
const RULES = {
	...require_statements.each("statement_block block statement_list compound_statement body_statement block_body then else", block),
	...require_statements.each("parenthesized_expression parenthesized_statements expression_statement expression_list else_clause", onlyPart),
	...require_statements.each("lexical_declaration array_element_initializer", onlyPart),
	...require_statements.each("as_expression satisfies_expression non_null_expression", firstPart),
	...require_statements.each("binary_expression binary binary_operator boolean_operator comparison_operator", binary),
	...require_statements.each("unary_expression unary not_operator unary_op_expression", unary),
	...require_statements.each("call call_expression function_call_expression scoped_call_expression", call),
	...require_statements.each("string template_string encapsed_string", template),
	...require_statements.each("variable_declarator short_var_declaration", assignment(true)),
	...require_statements.each("assignment assignment_expression assignment_statement named_expression", assignment(false)),
	...require_statements.each("if_statement if elsif unless if_modifier unless_modifier conditional ternary_expression", (node, t) => choice(node, node.childrenForFieldName("alternative"), t)),
	conditional_expression: (node, t) => {
		if (t.dialect === "php") return choice(node, node.childrenForFieldName("alternative"), t);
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
	...require_statements.each("return_statement return", (node, t) => {
		return {
			kind: "return",
			parts: require_readTree.partsOf(node).flatMap((part) => /^(?:expression|argument)_list$/.test(part.type) ? require_readTree.partsOf(part) : part).map((value) => toStep(value, t))
		};
	}),
	try_statement: (node, t) => require_readTree.partsOf(node).some(({ type }) => /^(?:finally|else)_clause$/.test(type)) ? void 0 : toStep(field(node, "body"), t),
	...require_statements.each("subscript subscript_expression element_reference", (node, t) => {
		const sides = require_readTree.partsOf(node).filter(({ type }) => type !== "optional_chain");
		return sides.length === 2 ? operation("[]", sides, t) : void 0;
	}),
	member_expression: (node, t) => {
		return {
			kind: "call",
			name: "[]",
			parts: [toStep(field(node, "object"), t), textStep(node, field(node, "property")?.text ?? "")].map((part, index) => index ? {
				...part,
				span: [0, 0]
			} : part)
		};
	},
	cast_expression: (node, t) => operation(field(node, "type")?.text ?? "", [node.lastNamedChild], t),
	...require_statements.each("array list tuple string_array array_creation_expression", (node, t) => operation("[,]", require_readTree.partsOf(node), t))
};
// src/code/languages/wrappers/index.ts
const FUNCTIONS = "function_declaration function_definition function_expression arrow_function method singleton_method method_definition method_declaration";
const READS = "call call_expression function_call_expression scoped_call_expression member_expression subscript subscript_expression element_reference";
const OPERATION = /^(?:(?:binary|unary|unary_op|ternary|conditional|parenthesized|cast|as|non_null|member|call|function_call|scoped_call)_expression|(?:binary|boolean|comparison|not)_operator|binary|unary|conditional|call|attribute|arguments?|argument_list|parenthesized_statements)$/;
const PARSER = /bool|int|num|float|parse/i;
function unlessDeclared({ text }, scope) {
	return require_declaredSoFar.nearestDeclaration(scope, /^[\w$]*/.exec(text)?.[0] ?? "") ? "" : text.replace(/^\\/, "");
}
const LANGUAGES = {
	javascript: { libraryName: unlessDeclared },
	python: { libraryName: require_modules.fullName },
	go: { libraryName: (node, scope) => require_library.qualifiedName(node, scope) ?? "" },
	ruby: { libraryName: unlessDeclared },
	php: {
		libraryName: unlessDeclared,
		classNamed: require_classes.classNamed
	}
};
const stateOf = require_project.oncePer(({ text }) => ({
	done: new Set(),
	mentionsEnvironment: /env/i.test(text)
}));
function withWrappers(syntax, dialect) {
	const translation = (scope, read, done) => ({
		dialect,
		...LANGUAGES[dialect],
		scope,
		read,
		locals: new Set(),
		done,
		depth: 0
	});
	const wrappingOf = ({ file: { facts } }) => {
		facts.wrapping ??= {
			dialect,
			routines: [],
			uses: []
		};
		return facts.wrapping;
	};
	const noteFunction = (node, scope, read) => {
		if (scope.nearest(({ role }) => role === "function").parent || !isSmall(node)) return;
		const name = (node.childForFieldName("name") ?? node.parent?.childForFieldName("name"))?.text;
		if (!name || !(stateOf(scope.file).mentionsEnvironment || PARSER.test(name)) || !isPlain(node, dialect, scope)) return;
		const t = translation(scope, read, new Set());
		const parameters = parametersOf(node, t);
		const body = node.childForFieldName("body");
		if (!parameters || !body) return;
		const step = toStep(body, t);
		const returned = node.type === "arrow_function" && body.type !== "statement_block" ? {
			kind: "return",
			parts: [step],
			span: require_collector.spanOf(body)
		} : step;
		const type = typeIn(node.childForFieldName("result") ?? node.childForFieldName("return_type"), dialect);
		wrappingOf(scope).routines.push({
			end: node.endIndex,
			parameters,
			body: returned,
			...type
		});
	};
	const noteRead = (node, scope, read) => {
		const { done } = stateOf(scope.file);
		if (!isSmall(node) || done.has(node.id) || !require_steps.MAY_READ.test(scope.file.text.slice(...require_collector.spanOf(node)))) return;
		let whole = node;
		for (let outer = node.parent; outer && OPERATION.test(outer.type) && isSmall(outer); outer = outer.parent) {
			if (done.has(outer.id)) break;
			if (!outer.type.startsWith("argument")) whole = outer;
		}
		if (require_readTree.isAssignedTo(whole)) return;
		const t = translation(scope, read, done);
		wrappingOf(scope).uses.push(toStep(whole, t));
		if (!done.has(node.id) && !whole.equals(node)) wrappingOf(scope).uses.push(toStep(node, t));
	};
	return {
		...syntax,
		watchers: {
			...require_statements.each(FUNCTIONS, noteFunction),
			...require_statements.each(READS, noteRead)
		}
	};
}
function isSmall(node) {
	return node.endIndex - node.startIndex <= require_limits.FACT_LIMITS.wrapperCharacters;
}
function isPlain(node, dialect, scope) {
	if (node.children.some(({ type }) => /^(?:async|\*|get|set)$/.test(type))) return false;
	if (dialect === "go") return node.type === "function_declaration";
	if (dialect === "python") return !scope.parent && node.parent?.type !== "decorated_definition";
	return node.previousNamedSibling?.type !== "decorator";
}
function typeIn(node, dialect) {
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
		for (const { text: name } of names) {
			t.locals.add(name);
			parameters.push({
				name,
				...fallback && { fallback },
				...typeIn(part.childForFieldName("type"), t.dialect)
			});
		}
	}
	return parameters.length > 0 ? parameters : void 0;
}
exports.withWrappers = withWrappers;
