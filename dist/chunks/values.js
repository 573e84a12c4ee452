const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_project = require("./project.js");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_languages = require("./languages.js");
const require_scanComments = require("./scanComments.js");
const require_valueTags = require("./valueTags.js");
// src/comments/values/grammars.ts
const HEREDOC_BODY = String.raw`["']?([A-Z_]\w*)\b[^]*?(?:\n[ \t]*\1\b|(?![^]))`;
const LONG = [["\"", "\""], ["'", "'"]];
const SCRIPT = { interpolated: /^`.*(?<!\\)\$\{/s };
const STYLE = {
	family: "style",
	semicolons: true,
	interpolated: /[#@]\{/
};
const C = {
	semicolons: true,
	directives: true
};
const GRAMMARS = {
	js: SCRIPT,
	jsx: SCRIPT,
	ts: SCRIPT,
	tsx: SCRIPT,
	python: {
		indented: true,
		interpolated: /^r?[ft].*\{/is,
		raw: /^[bf]?r/i
	},
	ruby: {
		indented: true,
		interpolated: /^".*#[{$@]/s,
		raw: /^'/,
		strings: {
			block: [["\n=begin", "\n=end"]],
			literal: String.raw`<<[~-]?${HEREDOC_BODY}|/(?<=[=(,~] ?/)(?:[^/\\\n]|\\.){1,500}/`
		}
	},
	php: {
		semicolons: true,
		interpolated: /^".*(?<!\\)\$[a-z_{]/is,
		raw: /^'/,
		strings: {
			quotes: [],
			long: LONG,
			literal: `<<<${HEREDOC_BODY}`
		}
	},
	go: { raw: /^`/ },
	rust: {
		semicolons: true,
		raw: /^b?r/
	},
	java: {
		enumArguments: true,
		semicolons: true
	},
	kotlin: {
		enumArguments: true,
		interpolated: /(?<!\\)\$[a-z_{]/i,
		raw: /^"""/
	},
	csharp: {
		...C,
		interpolated: /^@?\$.*\{/s,
		raw: /^\$?@|^"""/
	},
	swift: { interpolated: /\\\(/ },
	c: C,
	cpp: C,
	sh: {
		family: "shell",
		interpolated: /^".*(?<!\\)[$`]/s,
		raw: /^/,
		strings: {
			quotes: [],
			long: [["\"", "\""], [
				"'",
				"'",
				"raw"
			]],
			literal: String.raw`(?<!<)<<-? ?\\?${HEREDOC_BODY}|\\.|\$#|\$\{[^{}\n]{0,200}\}|(?<=[^\s;])#\w+`
		}
	},
	css: STYLE,
	scss: STYLE,
	less: STYLE,
	sass: {
		...STYLE,
		semicolons: false,
		indented: true
	}
};
// src/comments/values/readStatement.ts
const NEXT_DECLARATOR = /,\s*[\w$]+\s*(?::[^=,;\n<>]{1,80})?=(?![=>])/y;
const CONTINUATION = /\s{1,200}(?:[.?:+|&{]|[-*/] |=)/y;
function readStatement(source, [from, to], grammar) {
	const { shape, closers } = source;
	const follows = (pattern, index) => {
		pattern.lastIndex = index;
		return pattern.test(shape);
	};
	let sign;
	let angles = 0;
	let last = "";
	let index = from;
	for (; index < to; index++) {
		const character = shape.charAt(index);
		if (character === ";") break;
		if (character === "\n" && !grammar.semicolons && last !== "\\") {
			if (grammar.family || grammar.indented ? !(last === "," || sign && /[+*|&.]/.test(last) && !grammar.family) : !/[=,+*/|&.:-]/.test(last) && !follows(CONTINUATION, index)) break;
		}
		if (sign && grammar.family === "shell" && character <= " ") break;
		if (sign && character === "," && follows(NEXT_DECLARATOR, index)) break;
		const closer = closers.get(index);
		if (closer !== void 0) {
			if (character === "{" && (grammar.family === "style" ? !/^[$@]|^--/.test(shape.slice(from, from + 2)) || !sign : !sign) && !/[#$@]/.test(shape.charAt(index - 1)) && !follows(/\s*=/y, closer + 1)) return {
				head: [from, index],
				block: [index + 1, closer],
				end: closer
			};
			index = closer;
		} else if (!sign) {
			const before = shape.charAt(index - 1);
			const after = shape.charAt(index + 1);
			if (character === "<" && /\w/.test(before)) angles++;
			else if (character === ">" && before !== "=" && angles > 0) angles--;
			else if (grammar.family === "style") sign = character === ":" ? [index, index + 1] : void 0;
			else if (character === "=" && angles === 0 && !/[=!<]/.test(before) && !/[=~]/.test(after)) {
				if (after !== ">") sign = [index, index + 1];
				else if (grammar.directives) sign = [index, index + 2];
			}
		}
		if (character > " ") last = shape.charAt(index);
	}
	return sign ? {
		head: [from, sign[0]],
		value: [sign[1], index],
		end: index
	} : {
		head: [from, index],
		end: index
	};
}
// src/comments/values/source.ts
function toSource(text, language) {
	const strings = [];
	const code = overwrite(text, require_scanComments.scanComments(text, language, (start, end) => strings.push([start, end])).map(({ start, end }) => [start, end]), (part) => part.replace(/[^\n]/g, " "));
	const shape = overwrite(code, strings, (part) => "\"".padEnd(part.length, "~"));
	const closers = new Map();
	const open = [];
	for (const { 0: bracket, index } of shape.matchAll(/[()[\]{}]/g)) {
		const last = open.at(-1) ?? -1;
		if ("([{".includes(bracket)) open.push(index);
		else if (shape[last] === "([{"[")]}".indexOf(bracket)]) closers.set(open.pop() ?? last, index);
	}
	return {
		code,
		shape,
		closers
	};
}
function overwrite(text, ranges, change) {
	let result = "";
	for (const [from, to] of ranges) result += text.slice(result.length, from) + change(text.slice(from, to));
	return result + text.slice(result.length);
}
function trim({ shape }, [start, end]) {
	let [from, to] = [start, end];
	while (from < to && shape.charAt(from) <= " ") from++;
	while (from < to && shape.charAt(to - 1) <= " ") to--;
	return [from, to];
}
function split(source, [from, to], separators = ",") {
	const parts = [];
	let start = from;
	for (let index = from; index < to; index = (source.closers.get(index) ?? index) + 1) {
		if (!separators.includes(source.shape.charAt(index))) continue;
		parts.push([start, index]);
		start = index + 1;
	}
	parts.push([start, to]);
	return parts.map((part) => trim(source, part)).filter(([first, last]) => first < last);
}
// src/comments/values/showValue.ts
const NUMBER = /^([-+]?(?:0x[\da-f_]+|0[bo][\d_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[-+]?\d+)?))(?:[iuf](?:8|16|32|64|128|size)|[ul]{1,3}|[fdmn])?$/i;
const WORD = /^(?:true|false|null|nil|none|undefined)$/i;
const TRAILER = /(?:\s(?:as const|satisfies [\w.<>[\], |]{1,200})|\.freeze|!(?:default|global|important))$/;
const LIST = /^(?:&|vec!|new ?[\w.]*(?:<[\w, ]*>|\[\])\s*|\[[\d.]*\]\w+|array|(?:list|set|array)Of|(?:List|Set)\.of|Arrays\.asList|Object\.freeze|frozenset)?[[({]/;
const ESCAPES = {
	n: " ",
	r: " ",
	t: " ",
	"\n": ""
};
function showValue(source, range, grammar) {
	const bare = withoutTrailers(source, range);
	const text = literal(source, bare, grammar, 0);
	return {
		text: text ?? source.code.slice(...bare).replaceAll("\\\n", " "),
		isCode: text === void 0
	};
}
function withoutTrailers(source, range) {
	let [from, to] = trim(source, range);
	for (let round = 0; round < 3; round++) {
		const trailer = TRAILER.exec(source.shape.slice(from, to));
		if (trailer) [from, to] = trim(source, [from, from + trailer.index]);
	}
	return [from, to];
}
function literal(source, range, grammar, depth) {
	if (depth > 32) return void 0;
	const [from, to] = range;
	const shape = source.shape.slice(from, to);
	const code = source.code.slice(from, to);
	if (/^(?:[a-z$@]{1,2}|u8)?"~*$/i.test(shape) && !/^\$"/.test(grammar.family ? shape : "")) return unquote(code, grammar);
	const number = NUMBER.exec(code)?.[1];
	if (number) return grammar.family ? code : number.replaceAll("_", "");
	if (WORD.test(code)) return code;
	if (/^:\w+$/.test(code)) return code.slice(1);
	if (/^%[wi][[(][^\])]*[\])]$/.test(code)) return code.slice(3, -1).trim().split(/\s+/).join(", ");
	const opener = LIST.exec(shape)?.[0];
	const isWrapped = opener && source.closers.get(from + opener.length - 1) === to - 1;
	const items = split(source, isWrapped ? [from + opener.length, to - 1] : range, grammar.family === "shell" ? " 	\n" : ",");
	if (isWrapped || items.length > 1) {
		const texts = items.map((item) => literal(source, withoutTrailers(source, item), grammar, depth + 1));
		const isNested = items.length > 1 && items.some(([start]) => source.closers.has(start));
		return texts.length === 0 || isNested || texts.includes(void 0) ? void 0 : texts.join(", ");
	}
	if (grammar.family === "shell") return /^[^$`"(]*$/.test(shape) ? code : void 0;
	return grammar.family && /^[\w#%.\s-]+$/.test(shape) && !/\s-\s/.test(shape) ? code : void 0;
}
function unquote(code, { interpolated, raw }) {
	const [, prefix, , body] = /^((?:[rbuftl$@]|u8){0,2}#{0,2})("""|'''|["'`])(.*)\2#{0,2}$/is.exec(code) ?? [];
	if (body === void 0 || interpolated?.test(code) || prefix && code.endsWith("`")) return void 0;
	if (raw?.test(code)) return code.startsWith("'") ? body.replaceAll("\\'", "'") : body;
	let isKnown = true;
	const text = body.replace(/\\(u\{[\da-fA-F]{1,5}\}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|x[0-7][\da-fA-F]|.)/gs, (_, sequence) => {
		if (sequence.length > 1) return String.fromCodePoint(Number.parseInt(sequence.replace(/[uUx{}]/g, ""), 16));
		if (!(sequence in ESCAPES) && !/["'`\\$/#]/.test(sequence)) isKnown = false;
		return ESCAPES[sequence] ?? sequence;
	});
	return isKnown ? text : void 0;
}
// src/comments/values/readCode.ts
const CONTAINER = /(?:^|\s)(?:enum class|class|enum|struct|interface|namespace|module|mod|impl(?:<[^>]*>)?(?: [\w:<>]+ for)?|trait|object|record|extension|actor)(?:\s+([\w.]+)|$)|^extern "~*$/;
const FUNCTION = /\b(?:def|fn|func?|function)\s+(\w+)/;
const CONTROL = /^(?:if|elif|else|elsif|unless|for|while|until|return|when|type|typealias|using|import|assert|with|lambda)\s/;
const NAME = /(?<![\p{L}\w$@.-])[\p{L}_$@-][\p{L}\w$.-]*$/u;
const KEY = /^(?:("~+)|[:.]?([\p{L}\w$-]+))\s*(?:=>|:(?!:)|=(?!=))/u;
const SHELL_TARGET = /^(?:(?:export|readonly|local|declare|typeset)\s+(?:-\w+\s+)*)?\w+\+?$/;
const DECLARES = /\b(?:const|let|var|val|final|static|local|readonly)\s|^(?:this|self)\.|:$/;
function readCode(path, text) {
	const language = require_languages.languageOf(path);
	const grammar = language && GRAMMARS[language.name];
	if (!grammar) return void 0;
	const source = toSource(text, {
		...language,
		...grammar.strings
	});
	const reader = {
		source,
		grammar,
		found: []
	};
	const top = {
		prefix: "",
		depth: 0
	};
	if (grammar.directives) source.shape = source.shape.replace(/^[ \t]*#(?:\\\n|.)*/gm, (line, start) => {
		const [head, name] = /^\s*#\s*define\s+(\w+)[ \t]+(?:\\\n)?(?=\s*\S)/.exec(line) ?? [];
		if (head && name) declare({
			...reader,
			source: { ...source }
		}, top, name, start, [start + head.length, start + line.length]);
		return " ".repeat(line.length);
	});
	readBlock(reader, [/^<\?php/.exec(text)?.[0].length ?? 0, text.length], top);
	return reader.found;
}
function inside({ prefix, depth, isLocal }, name, more) {
	return {
		prefix: name ? `${prefix}${name}.` : prefix,
		depth: depth + 1,
		isLocal: isLocal ?? false,
		...more
	};
}
function readBlock(reader, [from, to], outer) {
	if (outer.depth > 32) return;
	const { source, grammar } = reader;
	const open = [];
	let indent = 0;
	for (let index = from; index < to; index++) {
		const [start] = trim(source, [index, to]);
		if (start >= to) return;
		const gap = source.shape.slice(Math.max(0, index - 1), start);
		if (gap.includes("\n")) indent = gap.length - gap.lastIndexOf("\n") - 1;
		while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
		const scope = open.at(-1)?.scope ?? outer;
		const statement = readStatement(source, [start, to], grammar);
		const head = headOf(source, statement.head);
		if (scope.isEnum && statement.block && grammar.enumArguments) readMembers(reader, statement.head, scope);
		if (statement.block && !grammar.indented) readBlock(reader, statement.block, scopeOf(head, scope, grammar));
		else readDeclaration(reader, statement, head, scope);
		const opens = grammar.family ? !statement.value || !/^[$-]/.test(head) : /^(?:class|module)\s/.test(head) || FUNCTION.test(head) || /\bdo\b/.test(head);
		if (grammar.indented && opens && open.length < 32) open.push({
			indent,
			scope: scopeOf(head, scope, grammar)
		});
		index = statement.end;
		if (grammar.enumArguments && source.shape[index] === ";") scope.isEnum = false;
	}
}
function headOf(source, range) {
	const [from, to] = trim(source, range);
	let head = "";
	for (let index = from; index < to && head.length < 1e3; index++) {
		const closer = source.closers.get(index) ?? index;
		head += closer > index ? `${source.shape[index]}${" ".repeat(closer - index - 1)}${source.shape[closer]}` : source.shape[index];
		index = closer;
	}
	return head.slice(0, 1e3);
}
function scopeOf(head, scope, { family }) {
	if (family === "style") return /^(?::root|:host|html)(?:\s*,|$)|^@(?:layer|theme)\b/.test(head) ? inside(scope) : inside(scope, /^[.#]([\w-]+)$/.exec(head)?.[1], { isLocal: true });
	const container = CONTAINER.exec(head);
	const isFunction = FUNCTION.test(head) || /^(?:static\s+)?(?:struct|enum)\s+(?!class\b)\w+[\s*]+\w+\s*\(/.test(head);
	if (container && !isFunction) return inside(scope, container[1], { isEnum: /\benum\b/.test(head) });
	return inside(scope, FUNCTION.exec(head)?.[1], { isLocal: true });
}
function readDeclaration(reader, { head: [from, to], value, end }, head, scope) {
	const { source, grammar } = reader;
	if (scope.isEnum && !DECLARES.test(head) && !FUNCTION.test(head)) {
		readMembers(reader, [from, end], scope);
		return;
	}
	const call = /(?:^|\s)(const|var|define)\s*\(/.exec(head);
	if (call && !value) {
		const start = from + call.index + call[0].length;
		const inner = [start, source.closers.get(start - 1) ?? start];
		const [name, given] = split(source, inner);
		if (call[1] !== "define") readBlock(reader, inner, inside(scope, void 0, { isEnum: true }));
		else if (name && given && source.shape[name[0]] === "\"") declare(reader, {
			prefix: "",
			depth: scope.depth
		}, source.code.slice(name[0] + 1, name[1] - 1), name[0], given);
		if (call[1] !== "define" || source.shape[start] === "\"") return;
	}
	if (!grammar.family && !grammar.indented) readClosures(reader, value ?? [from, to], scope);
	if (scope.depth === 0 && /^return\s/.test(head)) readFields(reader, trim(source, [from + 6, to]), scope);
	if (!value || CONTROL.test(head) || FUNCTION.test(head)) return;
	if (grammar.family === "style" && !/^(?:[$@]|--)[\w-]+$/.test(head)) return;
	if (grammar.family === "shell" && !SHELL_TARGET.test(head)) return;
	const isTyped = grammar.semicolons && /[\w>\]*][\s*]+\w+$/.test(head);
	if (scope.isLocal && !grammar.family && !grammar.indented && !isTyped && !DECLARES.test(head)) return;
	const names = namesIn(head, grammar);
	const values = names.length > 1 ? split(source, value) : [value];
	if (values.length !== names.length) return;
	const isUpdate = /[-+*/|&]$/.test(head) && !grammar.family;
	for (const [index, name] of names.entries()) {
		const offset = from + Math.max(0, head.lastIndexOf(name));
		declare(reader, scope, name.replace(/^(?:this|self|(?:module\.)?exports)\./, ""), offset, isUpdate ? [from, end] : values[index]);
	}
}
function namesIn(head, { semicolons, family }) {
	const target = family ? head : head.replace(/::/g, ".").replace(/[?!]?:.*|[-+*/|&]+$/s, "").replace(/\{\s*\}$/, "").trimEnd();
	const [, listed] = !semicolons && !family && /^(?:(?:const|var)\s+(?!val\s)(?=\w+[\s,])|(?=\w+,))(\w+(?:,\s*\w+)*)/.exec(target) || [];
	if (listed) return listed.split(/,\s*/);
	const name = NAME.exec(semicolons && /\s/.test(target) ? target.replace(/(?:\[\s*\])+$/, "") : target)?.[0];
	return name ? [name] : [];
}
function readMembers(reader, range, scope) {
	const { source, grammar } = reader;
	for (const [from, to] of split(source, range)) {
		const text = headOf(source, [from, to]);
		const [lead, name] = /^(?:(?:@\w+(?:\(\s*\))?|#?\[\s*\]|case\b)\s*)*(\w+)\s*/.exec(text) ?? [];
		if (!lead || !name) continue;
		const start = from + lead.length;
		const sign = /^[\w.*[\]]*\s*=/.exec(text.slice(lead.length))?.[0];
		const closer = source.shape[start] === "(" ? source.closers.get(start) : void 0;
		const offset = from + lead.lastIndexOf(name);
		if (sign) declare(reader, scope, name, offset, /\biota\b/.test(source.shape.slice(start, to)) ? void 0 : [start + sign.length, to]);
		else if (closer) declare(reader, scope, name, offset, grammar.enumArguments ? [start + 1, closer] : void 0);
		else if (start >= to) declare(reader, scope, name, offset);
	}
}
function readClosures(reader, [from, to], scope) {
	const { shape, closers } = reader.source;
	for (let index = from; index < to; index++) {
		const closer = shape[index] === "{" ? closers.get(index) : void 0;
		if (closer === void 0) continue;
		if (/(?:\)|=>)\s*$/.test(shape.slice(Math.max(from, index - 8), index))) readBlock(reader, [index + 1, closer], inside(scope, void 0, { isLocal: true }));
		else if (/^export default\s*$/.test(shape.slice(from, Math.min(index, from + 20)))) readFields(reader, [index, closer + 1], scope);
		index = closer;
	}
}
function declare(reader, scope, name, offset, value) {
	const { source, grammar, found } = reader;
	found.push({
		path: scope.prefix + name,
		offset,
		isLocal: scope.isLocal ?? false,
		read: () => value && showValue(source, value, grammar)
	});
	if (value) readFields(reader, trim(source, value), inside(scope, name));
}
function readFields(reader, [from, to], scope) {
	const { shape, code, closers } = reader.source;
	const opener = /^(?:Object\.freeze\(\s*\{|(?:array|dict)?\(|&?[\w.]* ?\{|\[)/.exec(shape.slice(from, Math.min(to, from + 100)))?.[0];
	const closer = opener && closers.get(from + opener.length - 1);
	if (!closer || scope.depth > 32 || /^\s*(?:=>|:)/.test(shape.slice(closer + 1, to))) return;
	for (const [start, end] of split(reader.source, [from + opener.length, closer])) {
		const [key, quoted, bare] = KEY.exec(shape.slice(start, end)) ?? [];
		const name = quoted ? code.slice(start + 1, start + quoted.length - 1) : bare;
		if (key && name) declare(reader, scope, name, start, [start + key.length, end]);
	}
}
// src/comments/values/readData.ts
async function readData(path, text) {
	const format = require_start.extensionOf(path);
	const read = /^jsonc?$/.test(format) ? readJson : /^ya?ml$/.test(format) ? readYaml : format === "toml" && readToml;
	if (!read) return void 0;
	const found = [];
	const line = await read(text, found);
	return line === void 0 ? found : `${require_start.nameOf(path)}:${line} is not valid ${format.replace("yml", "yaml").toUpperCase()}.`;
}
function collect(parent, prefix, found, depth = 0) {
	if (depth > 32) return;
	for (const [key, item] of parent.children?.() ?? []) {
		const read = () => {
			const texts = item.isList ? (item.children?.() ?? []).map(([, { scalar }]) => scalar) : [item.scalar];
			const isCode = texts.length === 0 || texts.includes(void 0);
			return {
				text: isCode ? item.written : texts.join(", "),
				isCode
			};
		};
		found.push({
			path: prefix + key,
			offset: item.offset,
			read
		});
		collect(item, `${prefix}${key}.`, found, depth + 1);
	}
}
async function readJson(text, found) {
	const { parseTree } = await Promise.resolve().then(() => require("./main.js")).then((n) => n.main_exports);
	const toItem = (node, offset = node.offset) => {
		const written = text.slice(node.offset, node.offset + node.length);
		const { type, children } = node;
		if (!children) return {
			offset,
			written,
			scalar: type === "string" ? node.value : written
		};
		const entry = (child, index) => {
			const [key, value] = child.type === "property" ? child.children ?? [] : [];
			return [key?.value ?? String(index), toItem(value ?? child, child.offset)];
		};
		return {
			offset,
			written,
			isList: type === "array",
			children: () => children.map(entry)
		};
	};
	const errors = [];
	try {
		const root = parseTree(text, errors, { allowTrailingComma: true });
		if (errors[0] || !root) return require_project.lineAt(text, errors[0]?.offset ?? 0);
		collect(toItem(root), "", found);
		return;
	} catch {
		return 1;
	}
}
async function readYaml(text, found) {
	const { isAlias, isMap, isNode, isScalar, isSeq, parseAllDocuments } = await Promise.resolve().then(() => require("./dist2.js")).then((n) => require_rolldown_runtime.__toESM(n.require_dist(), 1));
	for (const document of parseAllDocuments(text, {
		schema: "failsafe",
		uniqueKeys: false
	})) {
		if (document.errors[0]) return require_project.lineAt(text, document.errors[0].pos[0]);
		const toItem = (node, key = node) => {
			const offset = isNode(key) && key.range?.[0] || 0;
			const [from, to] = isNode(node) && node.range || [0, 0];
			const item = {
				offset,
				written: text.slice(from, to)
			};
			if (isMap(node)) return {
				...item,
				children: () => node.items.map((pair) => [String(pair.key), toItem(pair.value, pair.key)])
			};
			if (isSeq(node)) return {
				...item,
				isList: true,
				children: () => node.items.map((child, index) => [String(index), toItem(child)])
			};
			return isAlias(node) ? item : {
				...item,
				scalar: isScalar(node) ? String(node.value ?? "") : ""
			};
		};
		collect(toItem(document.contents), "", found);
	}
}
async function readToml(text, found) {
	const { parse, TomlError } = await Promise.resolve().then(() => require("./dist.js"));
	try {
		parse(text, { integersAsBigInt: "asNeeded" });
	} catch (error) {
		return error instanceof TomlError ? error.line : 1;
	}
	const language = require_languages.languageOf("a.toml");
	if (!language) return 1;
	const source = toSource(text, {
		...language,
		quotes: ["\""],
		long: [
			["\"\"\"", "\"\"\""],
			[
				"'''",
				"'''",
				"raw"
			],
			[
				"'",
				"'",
				"raw"
			]
		]
	});
	const grammar = {
		indented: true,
		raw: /^'/
	};
	const keyOf = (range) => split(source, range, ".").map((part) => text.slice(...part).replace(/^["']|["']$/g, "")).join(".");
	const readPair = (range, prefix) => {
		const { head, value } = readStatement(source, range, { semicolons: true });
		if (!value) return;
		const path = prefix + keyOf(head);
		const [from, to] = trim(source, value);
		const read = () => {
			const shown = showValue(source, value, grammar);
			return /\d/.test(text.charAt(from)) ? {
				...shown,
				isCode: false
			} : shown;
		};
		found.push({
			path,
			offset: range[0],
			read
		});
		if (text[from] === "{") for (const pair of split(source, [from + 1, to - 1])) readPair(pair, `${path}.`);
	};
	const counts = new Map();
	let prefix = "";
	for (const [from, to] of split(source, [0, text.length], "\n")) if (text.startsWith("[[", from)) {
		const key = keyOf([from + 2, to - 2]);
		const count = counts.get(key) ?? 0;
		counts.set(key, count + 1);
		prefix = `${key}.${count}.`;
	} else if (text[from] === "[") prefix = `${keyOf([from + 1, to - 1])}.`;
	else readPair([from, to], prefix);
}
// src/comments/findValues.ts
const MAX_LENGTH = 200;
async function findValues(path, text, names) {
	const found = await readData(path, text) ?? readCode(path, text);
	const file = require_start.nameOf(path);
	if (Array.isArray(found)) return names.map((name) => lookUp$1(name, found, file, text));
	const fault = found ? `cannot be read: ${found}` : `cannot be read: values are not found in files such as ${file}.`;
	return names.map(() => ({ fault }));
}
function lookUp$1(name, all, file, text) {
	const wanted = name.replaceAll("::", ".");
	const ends = (path) => path === wanted || path.endsWith(`.${wanted}`);
	let fits = all.filter(({ path }) => ends(path));
	if (fits.length === 0) fits = all.filter(({ path }) => ends(path.replace(/(?<=^|\.)(?:[$@]|--)/g, "")));
	fits = prefer(fits, ({ isLocal }) => !isLocal);
	fits = prefer(fits, ({ path }) => path === wanted);
	const [first] = fits;
	if (!first) {
		const depth = wanted.split(".").length;
		const near = all.map(({ path }) => path.split(".").slice(-depth).join("."));
		return { fault: `names nothing in ${file}.${require_engine.didYouMean(wanted, near)}` };
	}
	const lineOf = ({ offset }) => require_project.lineAt(text, offset);
	const value = first.read();
	const other = fits.find((fit) => fit.path !== first.path || fit !== first && fit.read()?.text !== value?.text);
	if (other) {
		const advice = other.path === first.path ? "Give the value a name that is set once." : `Write ${first.path} or ${other.path}.`;
		return { fault: `fits ${file}:${lineOf(first)} and ${file}:${lineOf(other)}. ${advice}` };
	}
	if (!value) return { fault: `has no value written at ${file}:${lineOf(first)}, and none is worked out. Write it there.` };
	return {
		text: oneLine(value.text),
		isCode: value.isCode,
		line: lineOf(first)
	};
}
function prefer(fits, test) {
	return fits.some(test) ? fits.filter(test) : fits;
}
function oneLine(text) {
	const characters = [...text.replace(/[\s\p{Cc}]+/gu, " ").trim()];
	return characters.length > MAX_LENGTH ? `${characters.slice(0, 199).join("")}…` : characters.join("");
}
// src/extract/values.ts
const DOT_NAME = /(?:^|\/)\.(?!\.\/)/;
const NO_DOT_FILES = "names a file with a dot name, or in such a folder, and those are never read.";
async function valueNotes(notes, { path, rootPath }, text) {
	const lines = text.split("\n");
	const asked = notes.flatMap((note) => usesIn(note, lines));
	const own = asked.filter(({ target }) => !target.includes("#"));
	const results = await lookUp({
		path,
		rootPath
	}, text, own.map(({ target }) => target));
	return [...asked.filter(({ target }) => target.includes("#")), ...own.map((use, index) => {
		const found = results[index];
		return typeof found === "string" ? unsettled(use, found) : {
			...use,
			found
		};
	})];
}
function usesIn(note, source) {
	if (!("passage" in note)) return [];
	const { text, lines } = note.passage;
	const uses = require_valueTags.valueTags(text).map(({ target, index }) => ({
		target,
		line: lines[index] ?? 1
	}));
	if (note.kind === "section") {
		const comment = source.slice(note.line - 1, note.endLine);
		for (const { target } of [note.title, ...require_engine.describedIn(note.details).map(require_engine.markdownOf)].flatMap(require_valueTags.valueTags)) uses.push({
			target,
			line: note.line + Math.max(0, comment.findIndex((line) => line.includes("{@value") && line.includes(target)))
		});
	}
	return uses.map((use) => ({
		kind: "value",
		...use
	}));
}
async function settleValues(traversal, files) {
	const wanted = new Map();
	for (const [from, file] of files) for (const use of from.findings.requests) {
		if (use.kind !== "value") continue;
		from.values ??= new Map();
		if (use.found) {
			from.values.set(use.target, use.found);
			continue;
		}
		const [path = "", name = ""] = use.target.split("#");
		const holder = await require_engine.findTarget(traversal, file, path);
		if (typeof holder === "string") from.problems.push(unsettled(use, `names a file that ${holder}.`));
		else require_engine.addTo(wanted, holder.path, {
			from,
			use,
			name,
			holder
		});
	}
	const groups = [...wanted.values()].map((uses) => ({
		uses,
		holder: uses[0]?.holder
	}));
	for (const snapshot of new Set(groups.map(({ holder }) => holder.snapshot))) {
		const own = groups.filter(({ holder }) => holder.snapshot === snapshot);
		const contents = await snapshot.read(own.map(({ holder }) => holder.rootPath).filter((path) => !DOT_NAME.test(path)));
		for (const { uses, holder } of own) {
			const bytes = contents.get(holder.rootPath);
			const results = await lookUp(holder, require_project.decodeWithinLimit(bytes), uses.map(({ name }) => name));
			for (const [index, { from, use }] of uses.entries()) {
				const found = results[index];
				if (typeof found === "string") from.problems.push(unsettled(use, found));
				else from.values?.set(use.target, found);
			}
		}
	}
}
async function lookUp({ path, rootPath }, text, names) {
	if (DOT_NAME.test(rootPath)) return names.map(() => NO_DOT_FILES);
	if (text === void 0) return names.map(() => "names a file that is binary, or past the file size limit.");
	return (names.length > 0 ? await findValues(path, text, names) : []).map((result) => "fault" in result ? result.fault : {
		...result,
		path
	});
}
function unsettled({ target, line }, cause) {
	return require_engine.problem("warning", line, `{@value ${target}} ${cause}`);
}
exports.settleValues = settleValues;
exports.valueNotes = valueNotes;
