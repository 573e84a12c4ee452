const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_postcss = require("./postcss.js");
const require_blank = require("./blank.js");
const require_engine = require("./engine.js");
const require_scanComments = require("./scanComments.js");
const require_written = require("./written.js");
const require_collector = require("./collector.js");
const require_globals = require("./globals.js");
const require_limits = require("./limits.js");
const require_nestingError = require("./nestingError.js");
const require_start = require("./start.js");
const require_importTargets = require("./importTargets.js");
const require_strings = require("./strings.js");
const require_forms = require("./forms.js");
const require_calls = require("./calls.js");
// src/code/languages/stylesheet/imports.ts
function readImport(statement, scope, flavour) {
	const { head, startIndex: at } = statement;
	const span = require_collector.spanOf(statement);
	const { includes } = scope.file.facts;
	if (head.startsWith("@import")) {
		for (const { address, options, conditions } of require_importTargets.importTargets(head.slice(7))) {
			if (conditions || /^$|["'\s]/.test(address) || /css|inline/.test(options.join())) continue;
			const isInDoubt = scope.parent !== void 0 || options.includes("multiple");
			const files = filesFor(address, scope, flavour);
			const special = flavour === "sass" ? files.map((path) => path.replace(/\.s[ac]ss$/, ".import$&")) : [];
			includes.push({
				files: [...special, ...files],
				at,
				overrides: true,
				...isInDoubt && { branch: span }
			});
		}
		return;
	}
	const [, rule, address, rest = ""] = /^@(use|forward)\s*["']([^"']+)["'](.*)/s.exec(head) ?? [];
	if (!address) return;
	const files = filesFor(address, scope, flavour);
	const alias = /^\s*as\s+(\S+)/.exec(rest)?.[1];
	if (/\bwith\s*\(/.test(rest)) includes.push({
		files,
		at,
		branch: span
	});
	else if (alias === "*" || rule === "forward" && !alias) includes.push({
		files,
		at
	});
	else if (rule === "use") {
		const name = alias ?? require_start.nameOf(address).replace(/^_|\..*/g, "");
		scope.declare({
			name,
			at,
			span,
			value: {
				kind: "import",
				files,
				path: [],
				span
			},
			isParameter: true
		});
	}
}
function filesFor(address, scope, flavour) {
	if (/^(?:[a-z]+:|[/~])/i.test(address)) return [];
	const path = scope.beside(address);
	const hasExtension = /\.(?:s[ac]ss|less|css)$/.test(path);
	if (flavour !== "sass") return [hasExtension ? path : `${path}.${flavour}`];
	return (hasExtension ? [path] : [path, `${path}/index`].flatMap((start) => [`${start}.scss`, `${start}.sass`])).flatMap((name) => [name, require_start.joinPath(require_start.parentOf(name), `_${require_start.nameOf(name)}`)]);
}
// src/code/languages/stylesheet/functions.ts
const OF_CSS = [
	"calc",
	"min",
	"max",
	"var"
];
const OF_LESS = [
	...OF_CSS,
	"floor",
	"ceil",
	"abs",
	"percentage"
];
const OF_MATH = [
	"div",
	"min",
	"max",
	"floor",
	"ceil",
	"abs",
	"percentage"
].map((name) => `math.${name}`);
const BUILT_INS = {
	css: OF_CSS,
	less: OF_LESS,
	sass: [
		...OF_LESS,
		...OF_MATH,
		"map.get",
		"map-get",
		"map.merge",
		"map-merge"
	]
};
function builtInCall(written, values, flavour) {
	const [first, second, third] = values;
	if (!first || !BUILT_INS[flavour].includes(written)) return void 0;
	const name = written.replace(/^(?:math|map)[.-]/, "");
	if (name === "calc") return second ? void 0 : first;
	if (name === "var") return first.kind === "text" ? {
		kind: "name",
		path: [first.text]
	} : void 0;
	if (name === "div") return second && require_forms.chain("divide", values);
	if (name === "percentage") return require_forms.binary("*", first, {
		kind: "number",
		digits: "100",
		type: "number",
		unit: "%",
		span: first.span
	});
	if (name === "get") return values.reduce((of, key) => ({
		kind: "member",
		of,
		key,
		...keyTypeOf(key),
		span: first.span
	}));
	if (name === "merge" && second && !third) return {
		kind: "record",
		members: [require_strings.listItem(first, true), require_strings.listItem(second, true)]
	};
	return require_calls.mathFunction(name, values);
}
function keyTypeOf(key) {
	if (key.kind === "number" || key.kind === "word") return { keyType: key.kind };
	if (key.kind !== "text" || !/^(?:[a-z]{3,}|#\w+)$/i.test(key.text)) return { keyType: "text" };
	return { keyType: key.span[1] - key.span[0] > key.text.length ? "quoted" : "bare" };
}
// src/code/languages/stylesheet/tokens.ts
const INTERPOLATION = /[#@]\{[^{}]*\}/;
const TOKEN = new RegExp([
	/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/,
	/url\([^"'()]*\)/,
	/[\w.-]*\(/,
	/(?:[\w-]+\.)?[$@][\p{L}\w-]+/u,
	new RegExp(String.raw`(?:${INTERPOLATION.source}|[\p{L}\w#%.-])+`, "u"),
	/\S/
].map(({ source }) => source).join("|"), "gsu");
function tokensIn(code, [from, to], nesting) {
	const top = [];
	const open = [];
	for (const { 0: text, index } of code.slice(from, to).matchAll(TOKEN)) {
		const span = [from + index, from + index + text.length];
		const token = {
			text,
			span,
			followsSpace: /\s/.test(code.charAt(span[0] - 1))
		};
		if (text === ")" || text === "]") {
			const closed = open.pop();
			if (!closed) return void 0;
			closed.span[1] = span[1];
			continue;
		}
		(open.at(-1)?.inner ?? top).push(token);
		if (!text.endsWith("(") && text !== "[") continue;
		token.inner = [];
		if (open.push(token) > nesting) return void 0;
	}
	return open.length === 0 ? top : void 0;
}
function splitAt(separator, tokens) {
	const runs = [[]];
	for (const token of tokens) if (token.text === separator) runs.push([]);
	else runs.at(-1)?.push(token);
	return runs.at(-1)?.length === 0 ? runs.slice(0, -1) : runs;
}
function spanOfAll(tokens) {
	return [tokens[0]?.span[0] ?? 0, tokens.at(-1)?.span[1] ?? 0];
}
// src/code/languages/stylesheet/values.ts
const NUMBER = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,3})?)([a-z]+|%)?$/i;
const PLAIN_WORDS = /^[\w#%.\s-]+$/;
const RUN_TOGETHER = /(?:^|\s)-?[\d.]+(?:[a-z%]*-|%)[\d.]/;
const SASS_KEYWORD = /^(?:and|or|not)$/;
const PRECEDENCE = [/^[-+]$/, /^[*/%]$/];
function readValue(span, context) {
	const tokens = tokensIn(context.code, span, require_limits.FACT_LIMITS.nesting);
	return require_forms.at(span, tokens && readCommaList(tokens, context));
}
function readCommaList(tokens, context) {
	if (!tokens.some(({ text }) => text === ",")) return readSpaceList(tokens, context);
	return require_strings.listOf(splitAt(",", tokens).map((item) => readSpaceList(item, context)));
}
function readSpaceList(tokens, context) {
	const span = spanOfAll(tokens);
	const unknown = require_forms.at(span, void 0);
	if (context.flavour === "sass" && tokens.some(({ text }) => SASS_KEYWORD.test(text))) return unknown;
	const written = context.code.slice(...span);
	const isPlain = PLAIN_WORDS.test(written) && !/\s[-%]\s/.test(written) && !runsTogether(written, context);
	if (tokens.length > 1 && isPlain) return {
		kind: "text",
		text: written,
		span
	};
	if (tokens.length === 0 || tokens.length > require_limits.FACT_LIMITS.nesting) return unknown;
	const terms = [];
	for (const [index, token] of tokens.entries()) {
		const goesOn = isOperator(token) || isOperator(tokens[index - 1]) || !token.followsSpace;
		if (index > 0 && goesOn) terms.at(-1)?.push(token);
		else terms.push([token]);
	}
	if (terms.length === 1) return readTerm(tokens, context);
	const parts = terms.map((term) => readTerm(term, {
		...context,
		within: void 0
	}));
	const space = {
		kind: "text",
		text: " ",
		span
	};
	return {
		kind: "join",
		parts: parts.flatMap((part) => [space, part]).slice(1),
		span
	};
}
function runsTogether(text, { flavour, within }) {
	return (flavour !== "css" || within !== void 0) && RUN_TOGETHER.test(text);
}
function isOperator(token) {
	return PRECEDENCE.some((signs) => signs.test(token?.text ?? ""));
}
function readTerm(tokens, context) {
	return require_forms.at(spanOfAll(tokens), readArithmetic(tokens, context));
}
function readArithmetic(tokens, context) {
	const [first, second, third] = tokens;
	if (!first || !second) return first && readToken(first, context);
	if (first.text === "+" && !third && NUMBER.test(`+${second.text}`)) return numberOf(`+${second.text}`);
	if (context.flavour === "css" && context.within !== "calculation") return void 0;
	for (const signs of PRECEDENCE) {
		const place = tokens.findLastIndex(({ text }, index) => index > 0 && signs.test(text) && !isOperator(tokens[index - 1]));
		const [sign, next] = [tokens[place], tokens[place + 1]];
		if (!sign || !next) continue;
		if (/[-+%]/.test(sign.text) && sign.followsSpace !== next.followsSpace) return void 0;
		const left = readTerm(tokens.slice(0, place), context);
		return operation(sign.text, left, readTerm(tokens.slice(place + 1), context), context);
	}
	return first.text === "-" && !third && !(context.flavour === "less" && second.followsSpace) ? require_forms.unary("-", readTerm([second], context)) : void 0;
}
function operation(sign, left, right, context) {
	const { flavour, within } = context;
	if (sign === "-" || sign === "*") return require_forms.binary(sign, left, right);
	if (sign === "%") return flavour === "sass" ? require_forms.binary("modulo", left, right) : void 0;
	if (sign === "+") return flavour === "sass" && within !== "calculation" && [left, right].some(({ kind }) => kind === "text") ? require_forms.binary("+", left, right) : require_forms.binary("-", left, require_forms.unary("-", right));
	if (within === "calculation" || within && flavour === "sass") return require_forms.binary("divide", left, right);
	if (within) return require_forms.binary("divide", left, require_forms.binary("**", right, require_forms.impliedNumber(1, right.span)));
	const hasVariable = [left, right].some(({ kind, span }) => kind === "name" && context.code[span[0]] === "$");
	return flavour === "sass" && hasVariable ? require_forms.binary("divide", left, right) : void 0;
}
function numberOf(spelling) {
	const [, signed = "", unit] = NUMBER.exec(spelling) ?? [];
	return {
		kind: "number",
		digits: signed.replace(/^\+/, ""),
		type: "number",
		spelling,
		...unit && { unit }
	};
}
function readToken(token, context) {
	const { text, span, inner } = token;
	if (inner) return text === "[" ? void 0 : readBrackets(text.slice(0, -1), inner, context);
	if (NUMBER.test(text)) return context.flavour === "less" && /\de[-+]?\d/i.test(text) ? void 0 : numberOf(text);
	if (/^(?:true|false|null)$/.test(text)) return {
		kind: "word",
		text
	};
	if (/^["']./s.test(text)) return readText([span[0] + 1, span[1] - 1], context);
	if (/^(?:[\w-]+\.)?[$@][^{]/.test(text)) return context.flavour === "css" ? void 0 : {
		kind: "name",
		path: text.split(".")
	};
	return /^(?:[\p{L}\w#.]|-.|@\{)/u.test(text) && !text.endsWith(")") && !runsTogether(text, context) ? readText(span, context) : void 0;
}
function readBrackets(name, inner, context) {
	if (name === "" || name === "-") {
		const within = context.within ?? "brackets";
		const value = inner.some(({ text }) => text === ":") ? readMap(inner, context) : readCommaList(inner, {
			...context,
			within
		});
		return name === "" ? value : value && require_forms.unary("-", require_forms.at(spanOfAll(inner), value));
	}
	const within = /^(?:calc|min|max)$/.test(name) ? "calculation" : void 0;
	const values = splitAt(",", inner).map((value) => readSpaceList(value, {
		...context,
		within
	}));
	return values.length <= require_limits.FACT_LIMITS.nesting && !context.ownFunctions?.has(name) ? require_forms.derived(builtInCall(name, values, context.flavour)) : void 0;
}
function readMap(inner, context) {
	const members = [];
	for (const entry of splitAt(",", inner)) {
		const [keyTokens, valueTokens, extra] = splitAt(":", entry);
		if (!keyTokens || !valueTokens || extra) return void 0;
		const key = readSpaceList(keyTokens, context);
		const name = key.kind === "text" || key.kind === "word" ? key.text : key.kind === "number" && key.spelling;
		const member = {
			at: key.span[0],
			span: spanOfAll(entry),
			value: readSpaceList(valueTokens, context)
		};
		members.push(name ? {
			name,
			...member,
			...keyTypeOf(key)
		} : {
			name: "",
			key,
			...member
		});
	}
	return new Set(members.map(({ name }, index) => name || index)).size < members.length ? void 0 : {
		kind: "record",
		members
	};
}
function readText([from, to], context) {
	const { code, interpolates } = context;
	const flavour = interpolates ? "sass" : context.flavour;
	const opener = {
		css: void 0,
		sass: "#{",
		less: "@{"
	}[flavour];
	const parts = [];
	let start = from;
	for (const piece of code.slice(from, to).split(new RegExp(`(${INTERPOLATION.source})`))) {
		const span = [start, start + piece.length];
		start = span[1];
		if (opener && piece.startsWith(opener) && piece.endsWith("}")) {
			const variable = {
				kind: "name",
				path: [`@${piece.slice(2, -1)}`],
				span
			};
			parts.push(flavour === "less" ? variable : readValue([span[0] + 2, span[1] - 1], {
				code,
				flavour
			}));
			continue;
		}
		const text = /\\\w/.test(piece) || opener && piece.includes(opener) ? void 0 : require_strings.unescaped(piece);
		if (text === void 0) return void 0;
		parts.push({
			kind: "text",
			text,
			span
		});
	}
	return parts.length === 1 ? parts[0] : {
		kind: "join",
		parts
	};
}
// src/code/languages/stylesheet/declarations.ts
const DECLARATION = /^((?:[\w-]+\.)?\$[\p{L}\w-]+|(?:@|--)[\p{L}\w-]+)\s*:\s*/u;
const VARIABLE = /^[$@][\p{L}\w-]+\s*:/u;
const FLAGS = /(?:!\s*(?:default|global|important)\s*){1,3}$/;
const WHOLE_PAGE = /^(?::root|:host|html)(?:\s*,|$)|^@(?:layer|theme)\b/;
const CONTROL = /^@(?:if|else|each|for|while)\b/;
const CALLABLE = /^(?:@mixin\s+|@function\s+|=\s*)([\w-]+)/;
const PARAMETERS = /^(?:@mixin|@function|=).*|^@(?:each|for)\s.*?\s(?:in|from)\s|\susing\s*\(.*/s;
function readBlock(statements, block, context, depth = 0) {
	if (depth > require_limits.FACT_LIMITS.scopes) throw new require_nestingError.NestingError();
	const { scope } = block;
	for (const statement of statements) {
		const { head, children } = statement;
		if (children) readBlock(children, enter(statement, block), context, depth + 1);
		else if (DECLARATION.test(head)) readDeclaration(statement, block, context);
		else if (!scope.parent || context.flavour === "sass") readImport(statement, scope, context.flavour);
	}
}
function enter(statement, block) {
	const { head } = statement;
	if (WHOLE_PAGE.test(head)) {
		if (!statement.children?.some((child) => VARIABLE.test(child.head))) return block;
		const page = block.page ?? block.scope;
		return {
			scope: block.scope.open("", statement, "block"),
			reachesTop: false,
			page
		};
	}
	const callable = CALLABLE.exec(head)?.[1];
	if (callable) block.scope.open(callable, statement, "function");
	const name = /^[.#]([\w-]+)$/.exec(head)?.[1] ?? "";
	const scope = block.scope.open(name, statement, callable ? "function" : "block");
	for (const parameter of PARAMETERS.exec(head)?.[0].match(/(?<!:\s{0,9})\$[\w-]+/g) ?? []) scope.hide(parameter, statement);
	return {
		scope,
		reachesTop: block.reachesTop && CONTROL.test(head)
	};
}
function readDeclaration(statement, block, context) {
	const { head, startIndex: at } = statement;
	const [start = "", name = ""] = DECLARATION.exec(head) ?? [];
	const flags = FLAGS.exec(head)?.[0] ?? "";
	const written = head.slice(start.length, head.length - flags.length).trimEnd();
	const span = [at + start.length, at + start.length + written.length];
	const { code, flavour } = context;
	const { scope, page } = block;
	const declaration = {
		name,
		at,
		span: require_collector.spanOf(statement),
		value: {
			kind: "unknown",
			span
		}
	};
	if (name.startsWith("--")) {
		if (!(page && scope.scope.members.some(({ name }) => name && written.includes(name)))) declaration.value = readValue(span, {
			code,
			flavour: "css",
			interpolates: flavour === "sass"
		});
		(page ?? scope).declare(declaration);
	} else if (flavour === "less") declareInLess(scope.parent && scope.file.text.slice(...span).includes("@") ? declaration : {
		...declaration,
		value: readValue(span, context)
	}, scope);
	else declareInSass({
		...declaration,
		value: readValue(span, context)
	}, flags, statement, block);
}
function declareInLess(declaration, scope) {
	const { members } = scope.scope;
	const earlier = members.findIndex(({ name }) => name === declaration.name);
	if (earlier >= 0) members.splice(earlier, 1);
	scope.declare(declaration);
}
function declareInSass(declaration, flags, statement, block) {
	const { name } = declaration;
	const { scope } = block;
	const { top } = scope;
	if (name.includes(".")) {
		top.assign(name.split("."), statement);
		return;
	}
	const holder = scope.nearest(({ members }) => members.some((member) => member.name === name));
	const earlier = holder.scope.members.findLast((member) => member.name === name);
	const isDefault = flags.includes("default");
	if (isDefault && earlier?.value && !require_globals.mayBeNull(earlier, top.scope)) return;
	if (scope !== top && (flags.includes("global") || block.reachesTop && holder === top)) {
		top.assign([name], statement);
		top.hide(name, statement);
	} else if (holder !== scope && holder !== top) holder.assign([name], statement);
	const changes = earlier?.isParameter && holder === scope && scope !== top && [{
		at: earlier.at,
		keys: []
	}];
	scope.declare({
		...declaration,
		...isDefault && { isFallback: true },
		...changes && { changes }
	});
}
// src/code/languages/stylesheet/statements.ts
function statementsIn(nodes, code) {
	return nodes.map((node, index) => {
		const startIndex = node.source?.start?.offset ?? 0;
		const endIndex = node.source?.end?.offset ?? nodes[index + 1]?.source?.start?.offset ?? code.length;
		const inner = "nodes" in node ? node.nodes : void 0;
		const written = code.slice(startIndex, inner?.[0]?.source?.start?.offset ?? endIndex);
		const end = inner ? written.lastIndexOf("{") : written.endsWith(";") ? -1 : void 0;
		return {
			startIndex,
			endIndex,
			head: written.slice(0, end).trimEnd(),
			...inner && { children: statementsIn(inner, code) }
		};
	});
}
function indentedStatementsIn(code) {
	const top = [];
	const open = [];
	const lineStart = /^([ \t]*)\S/gm;
	for (let line = lineStart.exec(code); line; line = lineStart.exec(code)) {
		const indent = line[1]?.length ?? 0;
		const startIndex = line.index + indent;
		const endIndex = endOfStatement(code, startIndex);
		const statement = {
			startIndex,
			endIndex,
			head: code.slice(startIndex, endIndex).trimEnd().replace(/;$/, "")
		};
		while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
		const parent = open.at(-1)?.statement;
		if (parent) parent.children ??= [];
		(parent?.children ?? top).push(statement);
		for (const outer of open) outer.statement.endIndex = endIndex;
		open.push({
			indent,
			statement
		});
		lineStart.lastIndex = endIndex;
	}
	return top;
}
function endOfStatement(code, start) {
	const token = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(?:,| [-+*])[ \t]*\n|[()[\]\n]/g;
	token.lastIndex = start;
	let depth = 0;
	for (let match = token.exec(code); match; match = token.exec(code)) if (match[0] === "(" || match[0] === "[") depth++;
	else if (match[0] === ")" || match[0] === "]") depth--;
	else if (match[0] === "\n" && depth <= 0) return match.index;
	return code.length;
}
// src/code/languages/stylesheet/index.ts
async function readStylesheet(path, text) {
	const language = require_engine.languageOf(path);
	const syntax = language?.name;
	const comments = language ? require_scanComments.scanComments(text, language).map(({ start, end }) => [start, end]) : [];
	const code = require_blank.blankSpans(text, comments, require_blank.blankLines);
	let statements;
	try {
		statements = syntax === "sass" ? indentedStatementsIn(code) : statementsIn((await parse(code, syntax)).nodes, code);
	} catch (error) {
		if (error instanceof RangeError) throw error;
		return require_written.notValid(path, text, error.input?.offset ?? 0);
	}
	const flavour = syntax === "less" || syntax === "css" ? syntax : "sass";
	const scope = require_collector.Collector.forFile(path, text);
	const { facts } = scope.file;
	facts.comments = comments;
	facts.globals = flavour === "less" ? "last counts" : "set once";
	if (flavour === "sass") facts.runsInOrder = true;
	const ownFunctions = new Set(code.match(/(?<=@function\s)[\w-]+/g));
	readBlock(statements, {
		scope,
		reachesTop: true
	}, {
		code,
		flavour,
		ownFunctions
	});
	return scope.finish();
}
async function parse(code, syntax) {
	if (syntax === "css") return require_postcss.postcss_default.parse(code);
	return (syntax === "less" ? await Promise.resolve().then(() => require_rolldown_runtime.__toESM(require("./lib.js").default, 1)) : await Promise.resolve().then(() => require("./scss-syntax.js"))).default.parse(code);
}
exports.readStylesheet = readStylesheet;
