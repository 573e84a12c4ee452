const require_blank = require("./blank.js");
const require_project = require("./project.js");
const require_credentials = require("./credentials.js");
const require_grammars = require("./grammars.js");
const require_reviewEach = require("./reviewEach.js");
// src/code/syntax/tokenRoles.ts
const BODY = /^(?:(?:statement_|do_)?block|compound_statement|body_statement|statements|then|(?!function_)\w+_body|(?:field_)?declaration_list)$/;
const FUNCTION = /^(?:function|method|singleton_method)(?:_(?:definition|declaration|item))?$/;
const PARAMETERS = /(?<!type_)parameters?(?:_list)?$/;
const RESULT = /^(?:return|throw|raise|yield|jump|control_transfer)(?:_statement|_expression)?$/;
const BEFORE_VALUE = /^(?::|=>|[:|&?+]{0,2}=)$/;
const ANNOTATION = /^(?:\w+_annotation|type_parameters|type_arguments)$/;
const TYPED_MEMBER = /_signature$|^field_declaration$/;
const NEEDS_NO_BRACKETS = /_statement$|_clause$|assignment|declarator$|^argument|^pair$|^arrow_function$/;
const LONGEST_NAME = 20;
function open(type, field, parent, tokens) {
	const from = tokens.length;
	const previous = from > parent.from ? tokens.at(-1)?.text ?? "" : "";
	const { depth, role, isSilent, secret } = parent;
	const node = {
		type,
		field,
		parent,
		from,
		lastPart: from,
		depth,
		role,
		isSilent,
		secret
	};
	if (BODY.test(type)) {
		node.depth++;
		node.role = void 0;
	} else if (isAnnotation(node, parent, previous)) {
		node.isSilent = true;
		const mark = tokens.at(-1);
		if (mark && /^(?::|->|as|satisfies)$/.test(previous)) mark.isSilent = true;
	} else if (field === "condition") node.role = "condition";
	else if (RESULT.test(type)) node.role = "result";
	else if (PARAMETERS.test(type)) node.role = "parameter";
	else if (BEFORE_VALUE.test(previous) && (!role || role === "parameter")) node.role = "value";
	else if (/^[()]$/.test(type) && hasIdleBrackets(parent)) node.isSilent = true;
	if (secret !== "all" && followsSecretName(node, parent, previous, tokens)) node.secret = "all";
	const name = tokens.at(-1)?.text ?? "";
	if (FUNCTION.test(parent.type) && PARAMETERS.test(type) && require_credentials.looksLikeCredential(`${name}""`)) parent.secret ??= "strings";
	return node;
}
function isAnnotation({ type, field }, parent, previous) {
	if (TYPED_MEMBER.test(parent.type)) return false;
	if (/^(?:as|satisfies)_expression$/.test(parent.type)) return /^(?:as|satisfies)$/.test(previous);
	const isType = /^(?:return_)?type$/.test(field) || /(?:^|_)type$/.test(type);
	const isMarked = /^(?::|->)$/.test(previous) || parent.type === "simple_parameter";
	return isType && isMarked || ANNOTATION.test(type) && parent.type !== "modifiers";
}
function hasIdleBrackets({ type, parent }) {
	if (type === "formal_parameters") return parent?.type === "arrow_function";
	return type === "parenthesized_expression" && NEEDS_NO_BRACKETS.test(parent?.type ?? "");
}
function followsSecretName(node, parent, previous, tokens) {
	if (BODY.test(node.type)) return false;
	if (previous === ",") {
		const argument = tokens.at(-2)?.text ?? "";
		return require_reviewEach.isText(argument) && require_credentials.looksLikeCredential(argument);
	}
	if (!BEFORE_VALUE.test(previous) && !/argument(?:s|_list)$|^call_suffix$/.test(node.type)) return false;
	const start = node.from - parent.from > 1 || !previous ? parent.from : (parent.parent ?? parent).from;
	const from = Math.max(BEFORE_VALUE.test(previous) ? start : parent.from, node.from - LONGEST_NAME);
	return tokens.slice(from).some(({ text }) => require_credentials.looksLikeCredential(text));
}
// src/code/syntax/readTokens.ts
const STRING = /^(?!concatenated|chained)(?:\w+_)?string(?:_literal|_expression)?$|^(?:heredoc_body|heredoc|nowdoc|regex|(?:char|character|rune)_literal)$/;
const LIST = /_list$|^ERROR$/;
const DECORATOR = /^(?:decorator|attribute_item|(?:marker_)?annotation|attribute_list)$/;
const IMPORT = /^(?:import|package|using|use)_(?!as)|^preproc_include$/;
const CLOSER = /^(?:[)\]} ]|end|fi|done|esac)$/;
const JSX_COMMENT = /^\{\s*\/\*.*\*\/\s*\}$/s;
async function readTokens(text, { grammar, prepare }) {
	const tree = (await require_grammars.parserFor(grammar)).parse(prepare?.(text) ?? text);
	if (!tree) throw new Error("The parser gave no tree.");
	const cursor = tree.walk();
	try {
		return new TokenReader(text, grammar).read(cursor);
	} finally {
		cursor.delete();
		tree.delete();
	}
}
var TokenReader = class {
	text;
	grammar;
	#written;
	#tokens = [];
	#comments = [];
	#inText = new Set();
	#inSecret = new Set();
	#docstringOwners = new Map();
	#nodes = new Map();
	constructor(text, grammar) {
		this.text = text;
		this.grammar = grammar;
		this.#written = text.split("\n");
	}
	read(cursor) {
		let parent = {
			type: "",
			field: "",
			from: 0,
			lastPart: 0,
			depth: 0,
			isSilent: false,
			parent: void 0,
			role: void 0,
			secret: void 0
		};
		for (let goesOn = cursor.gotoFirstChild(); goesOn;) {
			let node = open(cursor.nodeType, cursor.currentFieldName ?? "", parent, this.#tokens);
			const isNamed = cursor.nodeIsNamed;
			if (this.#isComment(cursor, node)) this.#comments.push([cursor.startIndex, cursor.endIndex]);
			else {
				if (isNamed) parent.lastPart = node.from;
				if (this.#isDocstring(cursor, node)) this.#addDocstring(cursor, node);
				else if (isNamed && STRING.test(node.type)) this.#addString(cursor, node);
				else if (!cursor.gotoFirstChild()) this.#addLeaf(cursor, node);
				else {
					parent = node;
					continue;
				}
			}
			this.#close(node);
			for (goesOn = cursor.gotoNextSibling(); !goesOn && parent.parent; goesOn = cursor.gotoNextSibling()) {
				cursor.gotoParent();
				[node, parent] = [parent, parent.parent];
				this.#close(node);
			}
		}
		require_reviewEach.silenceSeparators(this.#tokens);
		return {
			tokens: this.#tokens,
			lines: require_blank.blankSpans(this.text, this.#comments, require_blank.blankLines).split("\n"),
			inText: this.#inText,
			inSecret: this.#inSecret,
			docstringOwners: this.#docstringOwners,
			declarationAt: (index) => this.#declarationAt(index)
		};
	}
	#declarationAt(from) {
		let to = from;
		for (let goesOn = true; goesOn;) {
			const node = this.#nodes.get(to);
			if (!node || IMPORT.test(node.type) || CLOSER.test(this.#tokens[to]?.text ?? "")) break;
			to = node.to;
			goesOn = DECORATOR.test(node.type) || this.#tokens[to]?.line === this.#tokens[to - 1]?.line || this.#nodes.get(to)?.type === "heredoc_body";
		}
		return [from, to];
	}
	#isComment(cursor, { type }) {
		if (type === "jsx_expression") return JSX_COMMENT.test(this.#textAt(cursor));
		return type.endsWith("comment") || type === "line_continuation";
	}
	#isDocstring(cursor, { type }) {
		if (this.grammar !== "python" || type !== "expression_statement") return false;
		return cursor.currentNode.firstChild?.type === "string";
	}
	#textAt({ startIndex, endIndex }) {
		return this.text.slice(startIndex, endIndex);
	}
	#add(text, line, { depth, role, isSilent, secret }) {
		this.#tokens.push({
			text,
			line,
			depth,
			role,
			isSilent
		});
		if (secret === "all") this.#inSecret.add(line);
	}
	#addDocstring({ startIndex, endIndex }, node) {
		this.#comments.push([startIndex, endIndex]);
		this.#add("", require_project.lineIn(this, endIndex), {
			...node,
			isSilent: true
		});
	}
	#addString(cursor, node) {
		const written = this.#textAt(cursor);
		const first = require_project.lineIn(this, cursor.startIndex);
		const parts = (/^[a-z@$]{0,3}("""|'''|["'`])(.*)\1$/is.exec(written)?.[2] ?? written).replace(/\\(?=["'])/g, "").split("\n");
		const isHeredoc = node.type === "heredoc_body";
		const isSecret = node.secret || (isHeredoc || parts.length > 1) && this.#isSecretText(written, first);
		for (const [index, part] of parts.entries()) {
			this.#add(`"${parts.length > 1 ? part.trim() : part}"`, first + index, node);
			if (index > 0 || isHeredoc) this.#inText.add(first + index);
			if (isSecret) this.#inSecret.add(first + index);
		}
	}
	#isSecretText(written, first) {
		const before = this.#tokens.slice(-20).filter(({ line }) => line >= first - 1);
		return require_credentials.looksLikeCredential(`${before.map(({ text }) => text).join(" ")} "${written}`);
	}
	#addLeaf(cursor, node) {
		const written = this.#textAt(cursor);
		const first = require_project.lineIn(this, cursor.startIndex);
		if (!/\s/.test(written) && node.type !== "preproc_arg") {
			if (written) this.#add(written, first, node);
			return;
		}
		const isSecret = this.#isSecretText(written, first);
		for (const [index, line] of written.split("\n").entries()) {
			for (const text of require_reviewEach.splitLine(line)) this.#add(text, first + index, node);
			if (index === 0 || !line.trim()) continue;
			this.#inText.add(first + index);
			if (isSecret) this.#inSecret.add(first + index);
		}
	}
	#close(node) {
		const { type, from, parent } = node;
		const [first, last] = [this.#tokens[from], this.#tokens.at(-1)];
		if (!first || !last) return;
		const isBody = BODY.test(type) && type !== "heredoc_body";
		if (isBody && parent) this.#closeBody(node, parent, last);
		if (!(isBody || LIST.test(type) && !DECORATOR.test(type)) || /^[([{]$/.test(first.text)) this.#nodes.set(from, {
			type,
			to: this.#tokens.length
		});
	}
	#closeBody(body, owner, last) {
		const isFunction = FUNCTION.test(owner.type);
		if (isFunction && (this.grammar === "ruby" || this.grammar === "rust")) for (const token of this.#tokens.slice(body.lastPart)) token.role ??= "result";
		if (this.grammar !== "python") return;
		this.#add(" ", last.line, body);
		const first = this.#tokens[body.from];
		const isSetApart = !first?.text || !this.#written[first.line - 2]?.trim();
		if (isFunction || owner.type === "class_definition" && isSetApart) this.#docstringOwners.set(body.from, (owner.parent?.type === "decorated_definition" ? owner.parent : owner).from);
	}
};
exports.readTokens = readTokens;
