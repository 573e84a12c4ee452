const require_citedFile = require("./citedFile.js");
const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
const require_variables = require("./variables.js");
// src/facts/languages/shell/expressions.ts
const OPERATORS = {
	...require_variables.BASIC_OPERATORS,
	"/": "divide toward zero",
	"%": "remainder"
};
const VARIABLE = /^[A-Za-z_]\w*$/;
function literal(text) {
	if (/^(?:0|-?[1-9]\d{0,17})$/.test(text)) return {
		kind: "number",
		digits: text,
		type: "i64",
		spelling: text
	};
	return {
		kind: "text",
		text
	};
}
const bareWord = ({ text }) => literal(text.replace(/\\(.)/gs, (_, next) => next === "\n" ? "" : next));
const expressions = {
	word: bareWord,
	number: (node, read, scope) => node.namedChildCount === 0 ? bareWord(node, read, scope) : void 0,
	raw_string: ({ text }) => literal(text.slice(1, -1)),
	string: readString,
	concatenation: (node, read, scope) => /["'$`]/.test(node.text) ? {
		kind: "join",
		parts: node.children.map(read)
	} : bareWord(node, read, scope),
	array: (node, read) => require_readTree.partsOf(node).some(({ text }) => /^(?!["']).*[$`]|^\[/s.test(text)) ? void 0 : {
		kind: "list",
		members: require_readTree.partsOf(node).map((item) => require_forms.listItem(read(item)))
	},
	simple_expansion: ({ text }) => variable(text.slice(1)),
	expansion: readExpansion,
	arithmetic_expansion: require_variables.workedOut((node, read) => require_readTree.partsOf(node).length === 1 ? arithmetic(require_readTree.partsOf(node)[0], read) : void 0)
};
function variable(name) {
	return VARIABLE.test(name) ? {
		kind: "name",
		path: [name]
	} : void 0;
}
function readString(node, read) {
	const textBetween = (from, to) => node.text.slice(from - node.startIndex, to - node.startIndex).replace(/\\(?:\n|([$`"\\]))/g, "$1");
	const parts = [];
	let next = node.startIndex + 1;
	for (const part of require_readTree.partsOf(node).filter(({ type }) => type !== "string_content")) {
		const start = part.startIndex + part.text.search(/\S/);
		parts.push(textBetween(next, start), read(part));
		next = part.endIndex;
	}
	const filled = [...parts, textBetween(next, node.endIndex - 1)].filter((part) => part !== "");
	const [only = ""] = filled;
	if (filled.length > 1) return require_forms.stringOf(filled, node);
	return typeof only === "string" ? literal(only) : require_forms.standingFor(node, only);
}
function readExpansion(node, read, scope) {
	const [, name = "", sign] = /^\s*\$\{(\w+)(\}$|:?[-=])/.exec(node.text) ?? [];
	if (!VARIABLE.test(name)) return void 0;
	if (sign === "}") return variable(name);
	const earlier = require_variables.nearestDeclaration(scope, name);
	const [, fallback, ...others] = require_readTree.partsOf(node);
	if (earlier && earlier.span[1] <= node.startIndex || !fallback || others.length > 0) return void 0;
	if (/['\\]/.test(fallback.text) && node.parent?.type === "string") return void 0;
	return {
		kind: "environment",
		variable: name,
		fallback: !/["'$`\\]/.test(fallback.text) ? require_forms.standingFor(fallback, literal(fallback.text)) : read(fallback)
	};
}
function arithmetic(node, read, depth = 0) {
	if (!node || depth > require_citedFile.FACT_LIMITS.nesting) return read(void 0);
	const inner = (part) => arithmetic(part, read, depth + 1);
	const [first, second] = require_readTree.partsOf(node);
	const sign = node.childForFieldName("operator")?.text;
	const operator = require_forms.entryOf(OPERATORS, sign);
	let form;
	if (node.type === "number") form = require_forms.numberLiteral(node.text, "i64", true);
	else if (node.type === "parenthesized_expression") form = second ? void 0 : inner(first);
	else if (node.type === "binary_expression") form = operator && !isChainOfPowers(node) ? require_forms.binary(operator, inner(first), inner(second)) : void 0;
	else if (node.type === "unary_expression") form = sign === "-" && first?.type !== "binary_expression" ? require_forms.unary("-", inner(first)) : void 0;
	else form = require_forms.converted("i64", VARIABLE.test(node.text) ? require_forms.standingFor(node, {
		kind: "name",
		path: [node.text]
	}) : read(node));
	return {
		...form ?? { kind: "unknown" },
		span: require_readTree.spanOf(node)
	};
}
function isChainOfPowers(node) {
	return [node, node.firstNamedChild].every((each) => each?.childForFieldName("operator")?.text === "**");
}
// src/facts/languages/shell/statements.ts
const SETTING_COMMAND = /^(?:read|readarray|mapfile|getopts)$/;
const SET_IN_ARITHMETIC = /(?:\+\+|--)\s*(\w+)|(\w+)(?:\[[^\]]*\])?\s*(?:\+\+|--|(?:[-+*/%&|^]|<<|>>)?=(?!=))/g;
const FILE_BESIDE = /^(?:\$\(dirname (?:-- )?\$\{?(?:0|BASH_SOURCE(?:\[0\])?)\}?\)|\$\{(?:0|BASH_SOURCE(?:\[0\])?)%\/\*\})\/([\w./-]+)$/;
const localsOf = require_variables.remembered(() => new Set());
function ownerOf(name, scope) {
	return localsOf(scope).has(name) ? scope : require_variables.topOf(scope);
}
function declare(declaration, scope) {
	scope.declare(require_variables.asField(ownerOf(declaration.name, scope), declaration));
}
function readAssignment(node, scope, read) {
	const [name, given] = [node.childForFieldName("name"), node.childForFieldName("value")];
	if (name?.type !== "variable_name" || name.nextSibling?.text !== "=") {
		overwrite(name, scope);
		return;
	}
	const whole = node.parent?.type === "declaration_command" ? node.parent : node;
	let value = given ? read(given) : {
		kind: "text",
		text: "",
		span: [node.endIndex, node.endIndex]
	};
	if (whole !== node && require_readTree.partsOf(whole).some(({ text }) => /^-\w*[ilun]/.test(text)) && value.kind === "text") value = {
		kind: "unknown",
		span: value.span
	};
	const declaration = require_readTree.declarationOf(name, whole, value);
	if (isForOneCommand(node)) scope.open("", node, "block", "nowhere").declare(declaration);
	else declare(declaration, scope);
}
function isForOneCommand({ parent, endIndex }) {
	const name = parent?.type === "command" && parent.childForFieldName("name");
	if (!name) return false;
	return !/(?<!\\)\n/.test(parent.text.slice(endIndex - parent.startIndex, name.startIndex - parent.startIndex));
}
function overwrite(target, scope) {
	const name = /^["']?(\w+)/.exec(target?.text ?? "")?.[1];
	if (target && name) require_variables.changeField(ownerOf(name, scope), name, target);
}
function readArithmetic(text, node, scope) {
	for (const [, after, before] of text.matchAll(SET_IN_ARITHMETIC)) {
		const name = after ?? before ?? "";
		require_variables.changeField(ownerOf(name, scope), name, node);
	}
}
function readDoubleBrackets(node, scope) {
	readArithmetic(/^(?:for\s*)?\(\((.*?)\)\)/s.exec(node.text)?.[1] ?? "", node, scope);
}
// src/facts/languages/shell/index.ts
const SHELL = {
	grammar: "bash",
	statements: {
		function_definition: (node, scope) => scope.open(node.childForFieldName("name")?.text ?? "", node, "function"),
		declaration_command: (node, scope) => {
			if (!scope.parent || !/^(?:local|declare|typeset)\s(?!-\w*g)/.test(node.text)) return;
			for (const part of require_readTree.partsOf(node)) {
				localsOf(scope).add((part.childForFieldName("name") ?? part).text);
				if (part.type === "variable_name") scope.hide(part.text, part);
			}
		},
		variable_assignment: readAssignment,
		expansion: (node, scope, read) => {
			const [value, name] = [read(node), node.firstNamedChild];
			if (value.kind !== "environment" || !name) return;
			const { environment } = scope.file.facts;
			if (environment.at(-1)?.at !== node.startIndex) environment.push({
				name: value.variable,
				at: node.startIndex,
				span: require_readTree.spanOf(node),
				value
			});
			if (/^\$\{\w+:?=/.test(node.text) && !require_variables.nearestDeclaration(scope, name.text)) declare(require_readTree.declarationOf(name, node, value), scope);
		},
		for_statement: (node, scope) => overwrite(node.childForFieldName("variable"), scope),
		unset_command: (node, scope) => {
			for (const part of require_readTree.partsOf(node)) overwrite(part, scope);
		},
		arithmetic_expansion: (node, scope) => readArithmetic(node.text, node, scope),
		test_command: readDoubleBrackets,
		c_style_for_statement: readDoubleBrackets,
		command: (node, scope) => {
			const name = node.childForFieldName("name")?.text ?? "";
			const given = node.childrenForFieldName("argument");
			if (SETTING_COMMAND.test(name)) for (const part of given) overwrite(part, scope);
			if (name === "let") readArithmetic(node.text, node, scope);
			if (name === "printf" && given[0]?.text === "-v") overwrite(given[1], scope);
			const path = /^(?:\.|source)$/.test(name) && FILE_BESIDE.exec(given[0]?.text.replaceAll("\"", "") ?? "")?.[1];
			if (path) scope.file.facts.includes.push({
				files: [scope.beside(path)],
				at: node.startIndex,
				overrides: true
			});
		}
	},
	expressions,
	runsInOrder: true
};
exports.SHELL = SHELL;
