const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_parser$1 = require("./parser.js");
// node_modules/postcss-less/lib/nodes/inline-comment.js
var require_inline_comment = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const tokenizer = require_parser$1.require_tokenize();
	const Input = require_parser$1.require_input();
	module.exports = { isInlineComment(token) {
		if (token[0] === "word" && token[1].slice(0, 2) === "//") {
			const first = token;
			const bits = [];
			let endOffset;
			let remainingInput;
			while (token) {
				if (/\r?\n/.test(token[1])) {
					if (/['"].*\r?\n/.test(token[1])) {
						bits.push(token[1].substring(0, token[1].indexOf("\n")));
						remainingInput = token[1].substring(token[1].indexOf("\n"));
						const untokenizedRemainingInput = this.input.css.valueOf().substring(this.tokenizer.position());
						remainingInput += untokenizedRemainingInput;
						endOffset = token[3] + untokenizedRemainingInput.length - remainingInput.length;
					} else this.tokenizer.back(token);
					break;
				}
				bits.push(token[1]);
				endOffset = token[2];
				token = this.tokenizer.nextToken({ ignoreUnclosed: true });
			}
			const newToken = [
				"comment",
				bits.join(""),
				first[2],
				endOffset
			];
			this.inlineComment(newToken);
			if (remainingInput) {
				this.input = new Input(remainingInput);
				this.tokenizer = tokenizer(this.input);
			}
			return true;
		} else if (token[1] === "/") {
			const next = this.tokenizer.nextToken({ ignoreUnclosed: true });
			if (next[0] === "comment" && /^\/\*/.test(next[1])) {
				next[0] = "word";
				next[1] = next[1].slice(1);
				token[1] = "//";
				this.tokenizer.back(next);
				return module.exports.isInlineComment.bind(this)(token);
			}
		}
		return false;
	} };
}));
// node_modules/postcss-less/lib/nodes/interpolation.js
var require_interpolation = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = { interpolation(token) {
		const tokens = [token, this.tokenizer.nextToken()];
		const validTypes = ["word", "}"];
		if (tokens[0][1].length > 1 || tokens[1][0] !== "{") {
			this.tokenizer.back(tokens[1]);
			return false;
		}
		token = this.tokenizer.nextToken();
		while (token && validTypes.includes(token[0])) {
			tokens.push(token);
			token = this.tokenizer.nextToken();
		}
		const words = tokens.map((tokn) => tokn[1]);
		const [first] = tokens;
		const last = tokens.pop();
		const newToken = [
			"word",
			words.join(""),
			first[2],
			last[2]
		];
		this.tokenizer.back(token);
		this.tokenizer.back(newToken);
		return true;
	} };
}));
// node_modules/postcss-less/lib/nodes/mixin.js
var require_mixin = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const hashColorPattern = /^#[0-9a-fA-F]{6}$|^#[0-9a-fA-F]{3}$/;
	const unpaddedFractionalNumbersPattern = /\.[0-9]/;
	const isMixinToken = (token) => {
		const [, symbol] = token;
		const [char] = symbol;
		return (char === "." || char === "#") && hashColorPattern.test(symbol) === false && unpaddedFractionalNumbersPattern.test(symbol) === false;
	};
	module.exports = { isMixinToken };
}));
// node_modules/postcss-less/lib/nodes/import.js
var require_import = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const tokenize = require_parser$1.require_tokenize();
	const urlPattern = /^url\((.+)\)/;
	module.exports = (node) => {
		const { name, params = "" } = node;
		if (name === "import" && params.length) {
			node.import = true;
			const tokenizer = tokenize({ css: params });
			node.filename = params.replace(urlPattern, "$1");
			while (!tokenizer.endOfFile()) {
				const [type, content] = tokenizer.nextToken();
				if (type === "word" && content === "url") return;
				else if (type === "brackets") {
					node.options = content;
					node.filename = params.replace(content, "").trim();
					break;
				}
			}
		}
	};
}));
// node_modules/postcss-less/lib/nodes/variable.js
var require_variable = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const afterPattern = /:$/;
	const beforePattern = /^:(\s+)?/;
	module.exports = (node) => {
		const { name, params = "" } = node;
		if (node.name.slice(-1) !== ":") return;
		if (afterPattern.test(name)) {
			const [match] = name.match(afterPattern);
			node.name = name.replace(match, "");
			node.raws.afterName = match + (node.raws.afterName || "");
			node.variable = true;
			node.value = node.params;
		}
		if (beforePattern.test(params)) {
			const [match] = params.match(beforePattern);
			node.value = params.replace(match, "");
			node.raws.afterName = (node.raws.afterName || "") + match;
			node.variable = true;
		}
	};
}));
// node_modules/postcss-less/lib/LessParser.js
var require_LessParser = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const Comment = require_parser$1.require_comment();
	const Parser = require_parser$1.require_parser();
	const { isInlineComment } = require_inline_comment();
	const { interpolation } = require_interpolation();
	const { isMixinToken } = require_mixin();
	const importNode = require_import();
	const variableNode = require_variable();
	const importantPattern = /(!\s*important)$/i;
	module.exports = class LessParser extends Parser {
		constructor(...args) {
			super(...args);
			this.lastNode = null;
		}
		atrule(token) {
			if (interpolation.bind(this)(token)) return;
			super.atrule(token);
			importNode(this.lastNode);
			variableNode(this.lastNode);
		}
		decl(...args) {
			super.decl(...args);
			if (/extend\(.+\)/i.test(this.lastNode.value)) this.lastNode.extend = true;
		}
		each(tokens) {
			tokens[0][1] = ` ${tokens[0][1]}`;
			const firstParenIndex = tokens.findIndex((t) => t[0] === "(");
			const lastParen = tokens.reverse().find((t) => t[0] === ")");
			const lastParenIndex = tokens.reverse().indexOf(lastParen);
			const params = tokens.splice(firstParenIndex, lastParenIndex).map((t) => t[1]).join("");
			for (const token of tokens.reverse()) this.tokenizer.back(token);
			this.atrule(this.tokenizer.nextToken());
			this.lastNode.function = true;
			this.lastNode.params = params;
		}
		init(node, line, column) {
			super.init(node, line, column);
			this.lastNode = node;
		}
		inlineComment(token) {
			const node = new Comment();
			const text = token[1].slice(2);
			this.init(node, token[2]);
			node.source.end = this.getPosition(token[3] || token[2]);
			node.inline = true;
			node.raws.begin = "//";
			if (/^\s*$/.test(text)) {
				node.text = "";
				node.raws.left = text;
				node.raws.right = "";
			} else {
				const match = text.match(/^(\s*)([^]*[^\s])(\s*)$/);
				[, node.raws.left, node.text, node.raws.right] = match;
			}
		}
		mixin(tokens) {
			const [first] = tokens;
			const identifier = first[1].slice(0, 1);
			const bracketsIndex = tokens.findIndex((t) => t[0] === "brackets");
			const firstParenIndex = tokens.findIndex((t) => t[0] === "(");
			let important = "";
			if ((bracketsIndex < 0 || bracketsIndex > 3) && firstParenIndex > 0) {
				const lastParenIndex = tokens.reduce((last, t, i) => t[0] === ")" ? i : last);
				const brackets = tokens.slice(firstParenIndex, lastParenIndex + firstParenIndex).map((t) => t[1]).join("");
				const [paren] = tokens.slice(firstParenIndex);
				const start = [paren[2], paren[3]];
				const [last] = tokens.slice(lastParenIndex, lastParenIndex + 1);
				const end = [last[2], last[3]];
				const newToken = ["brackets", brackets].concat(start, end);
				const tokensBefore = tokens.slice(0, firstParenIndex);
				const tokensAfter = tokens.slice(lastParenIndex + 1);
				tokens = tokensBefore;
				tokens.push(newToken);
				tokens = tokens.concat(tokensAfter);
			}
			const importantTokens = [];
			for (const token of tokens) {
				if (token[1] === "!" || importantTokens.length) importantTokens.push(token);
				if (token[1] === "important") break;
			}
			if (importantTokens.length) {
				const [bangToken] = importantTokens;
				const bangIndex = tokens.indexOf(bangToken);
				const last = importantTokens[importantTokens.length - 1];
				const start = [bangToken[2], bangToken[3]];
				const end = [last[4], last[5]];
				const newToken = ["word", importantTokens.map((t) => t[1]).join("")].concat(start, end);
				tokens.splice(bangIndex, importantTokens.length, newToken);
			}
			const importantIndex = tokens.findIndex((t) => importantPattern.test(t[1]));
			if (importantIndex > 0) {
				[, important] = tokens[importantIndex];
				tokens.splice(importantIndex, 1);
			}
			for (const token of tokens.reverse()) this.tokenizer.back(token);
			this.atrule(this.tokenizer.nextToken());
			this.lastNode.mixin = true;
			this.lastNode.raws.identifier = identifier;
			if (important) {
				this.lastNode.important = true;
				this.lastNode.raws.important = important;
			}
		}
		other(token) {
			if (!isInlineComment.bind(this)(token)) super.other(token);
		}
		rule(tokens) {
			const last = tokens[tokens.length - 1];
			const prev = tokens[tokens.length - 2];
			if (prev[0] === "at-word" && last[0] === "{") {
				this.tokenizer.back(last);
				if (interpolation.bind(this)(prev)) {
					const newToken = this.tokenizer.nextToken();
					tokens = tokens.slice(0, tokens.length - 2).concat([newToken]);
					for (const tokn of tokens.reverse()) this.tokenizer.back(tokn);
					return;
				}
			}
			super.rule(tokens);
			if (/:extend\(.+\)/i.test(this.lastNode.selector)) this.lastNode.extend = true;
		}
		unknownWord(tokens) {
			const [first] = tokens;
			if (tokens[0][1] === "each" && tokens[1][0] === "(") {
				this.each(tokens);
				return;
			}
			if (isMixinToken(first)) {
				this.mixin(tokens);
				return;
			}
			super.unknownWord(tokens);
		}
	};
}));
// node_modules/postcss-less/lib/LessStringifier.js
var require_LessStringifier = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const Stringifier = require_parser$1.require_stringifier();
	module.exports = class LessStringifier extends Stringifier {
		atrule(node, semicolon) {
			if (!node.mixin && !node.variable && !node.function) {
				super.atrule(node, semicolon);
				return;
			}
			let name = `${node.function ? "" : node.raws.identifier || "@"}${node.name}`;
			let params = node.params ? this.rawValue(node, "params") : "";
			const important = node.raws.important || "";
			if (node.variable) params = node.value;
			if (typeof node.raws.afterName !== "undefined") name += node.raws.afterName;
			else if (params) name += " ";
			if (node.nodes) this.block(node, name + params + important);
			else {
				const end = (node.raws.between || "") + important + (semicolon ? ";" : "");
				this.builder(name + params + end, node);
			}
		}
		comment(node) {
			if (node.inline) {
				const left = this.raw(node, "left", "commentLeft");
				const right = this.raw(node, "right", "commentRight");
				this.builder(`//${left}${node.text}${right}`, node);
			} else super.comment(node);
		}
	};
}));
// node_modules/postcss-less/lib/index.js
var require_lib = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const Input = require_parser$1.require_input();
	const LessParser = require_LessParser();
	const LessStringifier = require_LessStringifier();
	module.exports = {
		parse(less, options) {
			const input = new Input(less, options);
			const parser = new LessParser(input);
			parser.parse();
			parser.root.walk((node) => {
				const offset = input.css.lastIndexOf(node.source.input.css);
				if (offset === 0) return;
				if (offset + node.source.input.css.length !== input.css.length) throw new Error("Invalid state detected in postcss-less");
				const newStartOffset = offset + node.source.start.offset;
				const newStartPosition = input.fromOffset(offset + node.source.start.offset);
				node.source.start = {
					offset: newStartOffset,
					line: newStartPosition.line,
					column: newStartPosition.col
				};
				if (node.source.end) {
					const newEndOffset = offset + node.source.end.offset;
					const newEndPosition = input.fromOffset(offset + node.source.end.offset);
					node.source.end = {
						offset: newEndOffset,
						line: newEndPosition.line,
						column: newEndPosition.col
					};
				}
			});
			return parser.root;
		},
		stringify(node, builder) {
			new LessStringifier(builder).stringify(node);
		},
		nodeToString(node) {
			let result = "";
			module.exports.stringify(node, (bit) => {
				result += bit;
			});
			return result;
		}
	};
}));
Object.defineProperty(exports, "default", {
	enumerable: true,
	get: function() {
		return require_lib();
	}
});
