const require_forms = require("./forms.js");
const require_nodes = require("./nodes2.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
const require_includes = require("./includes.js");
const require_start = require("./start.js");
const require_collector = require("./collector.js");
const require_branches = require("./branches.js");
const require_limits = require("./limits.js");
const require_strings = require("./strings.js");
const require_numbers = require("./numbers.js");
const require_readers = require("./readers.js");
const require_variables = require("./variables.js");
// src/code/languages/shell/branches.ts
const BRANCH = /^(?:elif_clause|else_clause|case_item|do_group|subshell|(?:command|process)_substitution|function_definition)$/;
const FILE_TEST = /^(?:if\s+)?(?:\[\[?|test)\s+-[efrs]\s+(.+?)(?:\s+\]\]?)?\s*(?:;|&&|\n)/;
const keywordsOf = require_start.oncePer(() => new Map());
function branchOf(statement, scope, sourced) {
	return require_branches.innermostBranch(statement, scope, (parent, child) => {
		const branch = branchIn(parent, child, scope.file);
		return branch && sourced && FILE_TEST.exec(parent.text)?.[1] === sourced ? void 0 : branch;
	});
}
function branchIn(parent, child, file) {
	if (BRANCH.test(child.type) || parent.type === "pipeline" || child.nextSibling?.type === "&") return require_collector.spanOf(child);
	if (parent.type === "list") return child.previousSibling ? require_collector.spanOf(child) : void 0;
	if (parent.type !== "if_statement") return void 0;
	const [start, end] = require_start.cached(keywordsOf(file), parent.id, () => parent.children.filter(({ type }) => /^(?:then|fi|el\w+_clause)$/.test(type)));
	return start && end && child.startIndex > start.startIndex ? [start.endIndex, end.startIndex] : void 0;
}
function readReturn(command, scope) {
	if (scope.parent) return;
	const { text } = scope.file;
	const test = text.slice(command.parent?.startIndex, command.startIndex);
	const tested = /\$\{?([A-Za-z_]\w*)/.exec(test)?.[1];
	if (!tested || !text.includes(`${tested}=`, command.endIndex)) require_branches.noteStop(command, scope);
}
const HIDDEN_BRACKET = "";
const CALCULATION = /^[ \t]*\w+=\$\(\(.*\)\)$/gm;
function prepare(text) {
	return text.replace(CALCULATION, (line) => line.replace(/(?<=[\d)])(?:--|\+\+)(?=\d)/g, "<=")).replace(/(?<=\$\{\w+[#%]{1,2}\*?)\]/g, HIDDEN_BRACKET).replace(/(?<=\w)\$(?=[)\n])/g, "").replace(/\S+/g, (word) => /^[^(]*=[^(]*$/.test(word.slice(0, 300)) ? word.replace(/(?<=[^\\$"={])\$(?=[A-Za-z_]\w*[^\w"])/g, "") : word);
}
function restored(text) {
	return text.replaceAll("", "$").replaceAll(HIDDEN_BRACKET, "]");
}
// src/code/languages/shell/variables.ts
const SPECIAL = /^(?:_|RANDOM|SECONDS|LINENO|(?:OLD)?PWD|OPTIND|OPTARG|REPLY)$/;
const localsOf = require_start.oncePer(() => new Set());
const scriptOf = require_start.oncePer(() => ({
	lent: new Set(),
	converted: new Set(),
	functions: new Set(),
	readInFunctions: new Set(),
	hasCalledFunction: false
}));
function isReadable(name, scope) {
	if (SPECIAL.test(name)) return false;
	if (!scope.parent || localsOf(scope).has(name)) return true;
	scriptOf(scope.file).readInFunctions.add(name);
	return !scriptOf(scope.file).lent.has(name);
}
function declare(declaration, scope) {
	const { name, at } = declaration;
	const isLocal = localsOf(scope).has(name);
	const { hasCalledFunction, readInFunctions } = scriptOf(scope.file);
	if (hasCalledFunction && readInFunctions.has(name)) declaration.branch ??= [at, scope.file.text.length];
	scope.declare(require_variables.asField(isLocal ? scope : scope.top, declaration));
	if (scope.parent && !isLocal) scope.file.facts.packageChanges?.push({
		name,
		at,
		keys: []
	});
}
function change(name, node, scope) {
	const isLocal = localsOf(scope).has(name);
	require_variables.changeField(isLocal ? scope : scope.top, name, node);
	if (!isLocal) scope.file.facts.packageChanges?.push({
		name,
		at: node.startIndex,
		keys: []
	});
}
// src/code/languages/shell/expressions.ts
const OPERATORS = {
	...require_readers.C_OPERATORS,
	"**": "**"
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
function withVariables(text, escapes, node, scope) {
	return text.split(new RegExp(`(\\w+)`)).map((part, index) => index % 2 ? require_forms.standingFor(node, variable(part, node, scope)) : restored(part).replace(escapes, "$1"));
}
function textOf(parts, node) {
	const filled = parts.filter((part) => part !== "");
	const [only = ""] = filled;
	if (filled.length > 1) return require_strings.stringOf(filled, node);
	return typeof only === "string" ? literal(only) : only;
}
const bareWord = (node, _read, scope) => textOf(withVariables(node.text, /\\(?:\n|(.))/gs, node, scope), node);
const expressions = require_readers.expressionTable({
	word: bareWord,
	number: (node, read, scope) => node.namedChildCount === 0 ? bareWord(node, read, scope) : void 0,
	raw_string: ({ text }) => literal(restored(text.slice(1, -1))),
	string: readString,
	concatenation: (node, read, scope) => /["'$`]/.test(node.text) ? {
		kind: "join",
		parts: node.children.map(read)
	} : bareWord(node, read, scope),
	array: (node, read) => /\S\\\n\S/.test(node.text) || require_readTree.partsOf(node).some(({ text }) => isNotOneItem(restored(text))) ? void 0 : require_strings.readList(require_readTree.partsOf(node), read),
	simple_expansion: (node, _read, scope) => variable(node.text.trim().slice(1), node, scope),
	expansion: readExpansion,
	arithmetic_expansion: (node, read, scope) => {
		const [only, other] = require_readTree.partsOf(node);
		return only && !other ? require_forms.derived(arithmetic(only, read, scope)) : void 0;
	}
});
function isNotOneItem(text) {
	return /[$`*?[]|\{.*(?:,|\.\.).*\}/.test(text.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"/gs, ""));
}
function variable(name, node, scope) {
	if (!VARIABLE.test(name) || !isReadable(name, scope)) return { kind: "unknown" };
	const { value } = scope.lookUp(name) ?? {};
	if (value) return {
		kind: "name",
		path: value.kind === "list" ? [name, "0"] : [name]
	};
	return {
		kind: "join",
		parts: [require_forms.standingFor(node, {
			kind: "name",
			path: [name]
		})]
	};
}
function readString(node, read, scope) {
	const textBetween = (from, to) => {
		return withVariables(node.text.slice(from - node.startIndex, to - node.startIndex), /\\(?:\n|([$`"\\]))/g, node, scope);
	};
	const parts = [];
	let next = node.startIndex + 1;
	for (const part of require_readTree.partsOf(node).filter(({ type }) => type !== "string_content")) {
		const start = part.startIndex + part.text.search(/\S/);
		parts.push(...textBetween(next, start), read(part));
		next = part.endIndex;
	}
	return textOf([...parts, ...textBetween(next, node.endIndex - 1)], node);
}
function readExpansion(node, read, scope) {
	const [, name = "", sign] = /^\s*\$\{(\w+)(\}$|:?[-=])/.exec(node.text) ?? [];
	if (!VARIABLE.test(name)) return void 0;
	if (sign === "}") return variable(name, node, scope);
	const earlier = scope.lookUp(name);
	const [, fallback, ...others] = require_readTree.partsOf(node);
	if (earlier && earlier.span[1] <= node.startIndex || !fallback || others.length > 0) return void 0;
	if (/['\\]/.test(fallback.text) && node.parent?.type === "string") return void 0;
	return {
		kind: "environment",
		variable: name,
		fallback: !/["'$`\\]/.test(restored(fallback.text)) ? require_forms.standingFor(fallback, literal(fallback.text)) : read(fallback),
		isVariable: true
	};
}
function arithmetic(node, read, scope, depth = 0) {
	const inner = (part) => part && depth < require_limits.FACT_LIMITS.nesting ? require_forms.standingFor(part, arithmetic(part, read, scope, depth + 1)) : read(null);
	const [first, second] = require_readTree.partsOf(node);
	const sign = require_readers.textIn(node, "operator");
	const operator = require_forms.entryOf(OPERATORS, sign);
	if (node.type === "number") {
		const number = require_numbers.numberLiteral(node.text, "i64", true);
		return number && {
			...number,
			spelling: number.digits
		};
	}
	if (node.type === "parenthesized_expression") return second ? void 0 : inner(first);
	if (node.type === "binary_expression") return operator && !isChainOfPowers(node) ? require_forms.binary(operator, inner(first), inner(second)) : void 0;
	if (node.type === "unary_expression") return sign === "-" && first?.type !== "binary_expression" ? require_forms.unary("-", inner(first)) : void 0;
	const value = VARIABLE.test(node.text) ? require_forms.standingFor(node, variable(node.text, node, scope)) : read(node);
	return require_forms.converted("i64", value);
}
function isChainOfPowers(node) {
	return [node, node.firstNamedChild].every((each) => require_readers.textIn(each, "operator") === "**");
}
// src/code/languages/shell/sources.ts
const SCRIPT = String.raw`(?:\$0|\$BASH_SOURCE|\$\{(?:0|BASH_SOURCE(?:\[0\])?)\})`;
const OWN_FOLDER = new RegExp(String.raw`\$\(\s*dirname (?:-- )?(?:${SCRIPT}|\$\((?:realpath|readlink -f) ${SCRIPT}\))\s*\)|\$\{(?:0|BASH_SOURCE(?:\[0\])?)%/\*\}`, "g");
const FULL_PATH = /\$\(\s*cd (?:-[-P] )*([^\s;&$]+)(?: *[&\d]?> *\S+)* *(?:&&|;) *pwd(?: -P)?\s*\)/g;
const EXPANSION = /\$(\w+)|\$\{(\w+)(?::?[-=]([^{}]*))?\}/;
function pathsIn(word, scope) {
	if (word.length > 300) return ["*"];
	const bare = restored(word).replace(/["']/g, "").replace(/`([^`]*)`/g, "$$($1)");
	const fill = (path) => {
		const found = EXPANSION.exec(path);
		if (!found) return [path];
		const { 0: whole, 1: plain, 2: name = plain ?? "", 3: fallback, index } = found;
		const values = [...require_includes.pathsNamed(name, scope), ...fallback ? fill(fallback) : []];
		return require_includes.combined(require_includes.combined([path.slice(0, index)], values), fill(path.slice(index + whole.length)));
	};
	return fill(bare.replace(OWN_FOLDER, "\0")).map((path) => path.replace(FULL_PATH, "$1").replace(/^.*[)}]|^~|\?|\[.*\]/gs, "*"));
}
function readSource(command, argument, scope) {
	const { text, facts } = scope.file;
	const rest = /^[^\s;&|)]*/.exec(text.slice(argument.endIndex, command.endIndex))?.[0];
	const paths = pathsIn(argument.text + rest, scope);
	const mayLieElsewhere = !text.startsWith("#!") && /\$\{?0/.test(text);
	facts.includes.push({
		...require_includes.targetOf(paths, scope),
		...mayLieElsewhere && { endings: require_includes.endingsOf(paths) },
		...branchOf(command, scope, argument.text),
		at: scope.parent ? text.length : command.startIndex,
		overrides: true
	});
}
// src/code/languages/shell/index.ts
const SETTING_COMMAND = /^(?:read|readarray|mapfile|getopts)$/;
const SET_IN_ARITHMETIC = /(?:\+\+|--)\s*(\w+)|\b(\w+)(?:\[[^\]]*\])?\s*(?:\+\+|--|(?:[-+*/%&|^]|<<|>>)?=(?!=))/g;
const DECLARES_LOCAL = /^(?:local|declare|typeset)\s(?!-\w*g)/;
const variableIn = (part) => (part.childForFieldName("name") ?? part).text;
const SHELL = {
	grammar: "bash",
	statements: {
		program: (node, { file }) => {
			file.facts.packageChanges = [];
			for (const definition of node.descendantsOfType("function_definition")) for (const command of definition.descendantsOfType("declaration_command")) if (DECLARES_LOCAL.test(command.text)) for (const part of require_readTree.partsOf(command)) scriptOf(file).lent.add(variableIn(part));
			for (const assignment of node.descendantsOfType("variable_assignment")) if (isForOneCommand(assignment)) scriptOf(file).lent.add(variableIn(assignment));
		},
		function_definition: (node, scope) => {
			scriptOf(scope.file).functions.add(variableIn(node));
			return scope.open(variableIn(node), node, "function");
		},
		declaration_command: readDeclaration,
		variable_assignment: (node, scope, read) => {
			const name = node.childForFieldName("name");
			if (name?.type === "variable_name" && name.nextSibling?.text === "=") assign(name, node, scope, read);
			else overwrite(name, scope);
		},
		expansion: (node, scope, read) => {
			const [value, name] = [read(node), node.firstNamedChild];
			const setsIt = /^\s*\$\{\w+:?=/.test(node.text);
			const earlier = name && scope.lookUp(name.text);
			if (value.kind === "environment" && name) {
				const { environment } = scope.file.facts;
				if (environment.at(-1)?.at !== node.startIndex) environment.push(require_statements.declarationNamed(value.variable, node, value));
				if (setsIt && !earlier) declare({
					...require_readTree.declarationOf(name, node, value),
					...branchOf(node, scope)
				}, scope);
			} else if (setsIt && (earlier?.branch || !isNeverEmpty(earlier?.value))) overwrite(name, scope);
		},
		for_statement: (node, scope) => {
			const variable = node.childForFieldName("variable");
			overwrite(variable, scope);
			for (const item of node.childrenForFieldName("value")) require_includes.notePaths(variable?.text ?? "", pathsIn(item.text, scope), scope);
		},
		unset_command: (node, scope) => {
			for (const part of require_readTree.partsOf(node)) overwrite(part, scope);
		},
		arithmetic_expansion: (node, scope) => readArithmetic(node.text, node, scope),
		...require_statements.each("compound_statement test_command c_style_for_statement", readDoubleBrackets),
		command: (node, scope) => {
			const words = [node.childForFieldName("name"), ...node.childrenForFieldName("argument")];
			if (/^(?:builtin|command)$/.test(words[0]?.text ?? "")) words.shift();
			const [command, ...given] = words;
			const name = command?.text ?? "";
			const script = scriptOf(scope.file);
			script.hasCalledFunction ||= !scope.parent && script.functions.has(name);
			if (SETTING_COMMAND.test(name)) for (const part of given) overwrite(part, scope);
			if (name === "let" || name === "eval") readArithmetic(node.text, node, scope);
			if (name === "printf" && given[0]?.text === "-v") overwrite(given[1], scope);
			if (name === "return") readReturn(node, scope);
			if ((name === "." || name === "source") && given[0]) readSource(node, given[0], scope);
		}
	},
	expressions,
	prepare,
	runsInOrder: true
};
function isNeverEmpty(value) {
	const given = value?.kind === "environment" ? value.fallback : value;
	return given?.kind === "number" || given?.kind === "text" && given.text !== "";
}
function readDeclaration(node, scope) {
	const parts = require_readTree.partsOf(node);
	const options = parts.flatMap(({ text }) => text.startsWith("-") ? text : []).join("");
	const isLocal = scope.parent && DECLARES_LOCAL.test(node.text);
	for (const part of parts) {
		if (isLocal) localsOf(scope).add(variableIn(part));
		if (isLocal && part.type === "variable_name") scope.hide(part.text, part);
		if (/[ilun]/.test(options)) scriptOf(scope.file).converted.add(variableIn(part));
		if (options.includes("n")) overwrite(part.childForFieldName("value"), scope);
		if (/^["']\w+\+?=/.test(part.text)) overwrite(part, scope);
	}
}
function assign(name, node, scope, read) {
	const given = node.childForFieldName("value");
	const whole = require_nodes.wrapperOf(node, "declaration_command");
	let value = given ? read(given) : require_forms.at([node.endIndex, node.endIndex], {
		kind: "text",
		text: ""
	});
	const isNumber = value.kind === "number" || given?.type === "arithmetic_expansion";
	const isConverted = scriptOf(scope.file).converted.has(name.text) && !isNumber && value.kind !== "environment";
	const rest = /^(?:\\\n)*[^\s;&|<>)`]*/.exec(scope.file.text.slice(node.endIndex, node.endIndex + 300))?.[0];
	const isCut = rest?.replaceAll("\\\n", "");
	const isRepeated = whole !== node && /^[^"'$]*\{.*(?:,|\.\.)/.test(given?.text ?? "");
	if (isConverted || isCut || isRepeated) value = {
		kind: "unknown",
		span: [value.span[0], node.endIndex + (isCut ? rest?.length ?? 0 : 0)]
	};
	const declaration = {
		...require_readTree.declarationOf(name, whole, value),
		...branchOf(node, scope)
	};
	if (given) require_includes.notePaths(name.text, pathsIn(given.text, scope), scope);
	if (isForOneCommand(node) && !isCut) scope.open("", node, "block", "nowhere").declare(declaration);
	else declare(declaration, scope);
}
function isForOneCommand({ parent, endIndex }) {
	const name = parent?.type === "command" && parent.childForFieldName("name");
	if (!name) return false;
	const between = parent.text.slice(endIndex - parent.startIndex, name.startIndex - parent.startIndex);
	return !/(?<!\\)\n/.test(between);
}
function overwrite(target, scope) {
	const name = /^["']?(\w+)/.exec(target?.text ?? "")?.[1];
	if (target && name) change(name, target, scope);
}
function readArithmetic(text, node, scope) {
	for (const [, after, before] of text.matchAll(SET_IN_ARITHMETIC)) change(after ?? before ?? "", node, scope);
}
function readDoubleBrackets(node, scope) {
	readArithmetic(/^(?:for\s*)?\(\((.*?)\)\)/s.exec(node.text)?.[1] ?? "", node, scope);
}
exports.SHELL = SHELL;
