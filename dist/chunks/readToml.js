const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_limits = require("./limits.js");
const require_written = require("./written.js");
const require_nestingError = require("./nestingError.js");
const require_values = require("./values.js");
// node_modules/toml-eslint-parser/lib/internal-utils/index.js
var require_internal_utils = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.last = last;
	exports.toKeyName = toKeyName;
	function last(arr) {
		var _a;
		return (_a = arr[arr.length - 1]) !== null && _a !== void 0 ? _a : null;
	}
	function toKeyName(node) {
		return node.type === "TOMLBare" ? node.name : node.value;
	}
}));
// node_modules/toml-eslint-parser/lib/parser-options.js
var require_parser_options = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.getTOMLVer = getTOMLVer;
	var TOMLVerImpl = class {
		constructor(major, minor) {
			this.major = major;
			this.minor = minor;
		}
		lt(major, minor) {
			return this.major < major || this.major === major && this.minor < minor;
		}
		gte(major, minor) {
			return this.major > major || this.major === major && this.minor >= minor;
		}
	};
	const TOML_VERSION_1_0 = new TOMLVerImpl(1, 0);
	const TOML_VERSION_1_1 = new TOMLVerImpl(1, 1);
	const DEFAULT_TOML_VERSION = TOML_VERSION_1_0;
	const SUPPORTED_TOML_VERSIONS = {
		"1.0": TOML_VERSION_1_0,
		"1.0.0": TOML_VERSION_1_0,
		"1.1": TOML_VERSION_1_1,
		"1.1.0": TOML_VERSION_1_1,
		latest: TOML_VERSION_1_0,
		next: TOML_VERSION_1_1
	};
	function getTOMLVer(v) {
		return SUPPORTED_TOML_VERSIONS[v || "latest"] || DEFAULT_TOML_VERSION;
	}
}));
// node_modules/toml-eslint-parser/lib/errors.js
var require_errors = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.ParseError = void 0;
	const MESSAGES = {
		"unterminated-string": "Unterminated string constant",
		"unterminated-table-key": "Unterminated table-key",
		"unterminated-array": "Unterminated array",
		"unterminated-inline-table": "Unterminated inline table",
		"missing-key": "Empty bare keys are not allowed",
		"missing-newline": "Must be a newline",
		"missing-equals-sign": "Expected equal (=) token",
		"missing-value": "Unspecified values are invalid",
		"missing-comma": "Expected comma (,) token",
		"dupe-keys": "Defining a key multiple times is invalid",
		"unexpected-char": "Unexpected character",
		"unexpected-token": "Unexpected token",
		"invalid-control-character": "Control characters (codes < 0x1f and 0x7f) are not allowed",
		"invalid-comment-character": "Invalid code point {{cp}} within comments",
		"invalid-key-value-newline": "The key, equals sign, and value must be on the same line",
		"invalid-inline-table-newline": "No newlines are allowed between the curly braces unless they are valid within a value",
		"invalid-underscore": "Underscores are allowed between digits",
		"invalid-space": "Unexpected spaces",
		"invalid-three-quotes": "Three or more quotes are not permitted",
		"invalid-date": "Unexpected invalid date",
		"invalid-time": "Unexpected invalid time",
		"invalid-leading-zero": "Leading zeros are not allowed",
		"invalid-trailing-comma-in-inline-table": "Trailing comma is not permitted in an inline table",
		"invalid-char-in-escape-sequence": "Invalid character in escape sequence",
		"invalid-code-point": "Invalid code point {{cp}}"
	};
	function getMessage(code, data) {
		if (data) return MESSAGES[code].replace(/\{\{(.*?)\}\}/gu, (_, name) => {
			if (name in data) return data[name];
			return `{{${name}}}`;
		});
		return MESSAGES[code];
	}
	var ParseError = class extends SyntaxError {
		constructor(code, offset, line, column, data) {
			super(getMessage(code, data));
			this.index = offset;
			this.lineNumber = line;
			this.column = column;
		}
	};
	exports.ParseError = ParseError;
}));
// node_modules/toml-eslint-parser/lib/tokenizer/locs.js
var require_locs = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.Locations = void 0;
	function sortedLastIndex(array, value) {
		let low = 0;
		let high = array.length;
		while (low < high) {
			const mid = low + high >>> 1;
			const val = array[mid];
			if (val === value) return mid + 1;
			if (val < value) low = mid + 1;
			else high = mid;
		}
		return low;
	}
	var Locations = class {
		constructor() {
			this.offsets = [];
		}
		addOffset(offset) {
			for (let i = this.offsets.length - 1; i >= 0; i--) {
				const element = this.offsets[i];
				if (element === offset) return;
				if (element < offset) break;
			}
			this.offsets.push(offset);
		}
		getLocFromIndex(offset) {
			const line = sortedLastIndex(this.offsets, offset) + 1;
			return {
				line,
				column: offset - (line === 1 ? 0 : this.offsets[line - 2])
			};
		}
	};
	exports.Locations = Locations;
}));
// node_modules/toml-eslint-parser/lib/tokenizer/code-point-iterator.js
var require_code_point_iterator = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.CodePointIterator = void 0;
	const locs_1 = require_locs();
	var CodePointIterator = class {
		constructor(text) {
			this.locs = new locs_1.Locations();
			this.lastCodePoint = 0;
			this.start = -1;
			this.end = 0;
			this.text = text;
		}
		next() {
			if (this.lastCodePoint === -1) return -1;
			return this.lastCodePoint = this.moveAt(this.end);
		}
		getLocFromIndex(index) {
			return this.locs.getLocFromIndex(index);
		}
		eat(cp) {
			if (this.text.codePointAt(this.end) === cp) {
				this.next();
				return true;
			}
			return false;
		}
		moveAt(offset) {
			var _a;
			this.start = this.end = offset;
			const cp = (_a = this.text.codePointAt(this.start)) !== null && _a !== void 0 ? _a : -1;
			if (cp === -1) {
				this.end = this.start;
				return cp;
			}
			const shift = cp >= 65536 ? 2 : 1;
			this.end += shift;
			if (cp === 10) this.locs.addOffset(this.end);
			else if (cp === 13) {
				if (this.text.codePointAt(this.end) === 10) {
					this.end++;
					this.locs.addOffset(this.end);
				}
				return 10;
			}
			return cp;
		}
	};
	exports.CodePointIterator = CodePointIterator;
}));
// node_modules/toml-eslint-parser/lib/tokenizer/code-point.js
var require_code_point = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.isControl = isControl;
	exports.isWhitespace = isWhitespace;
	exports.isEOL = isEOL;
	exports.isLetter = isLetter;
	exports.isDigit = isDigit;
	exports.isHexDig = isHexDig;
	exports.isOctalDig = isOctalDig;
	exports.isHighSurrogate = isHighSurrogate;
	exports.isLowSurrogate = isLowSurrogate;
	exports.isUnicodeScalarValue = isUnicodeScalarValue;
	function isControl(cp) {
		return cp >= 0 && cp <= 31;
	}
	function isWhitespace(cp) {
		return cp === 9 || cp === 32;
	}
	function isEOL(cp) {
		return cp === 10 || cp === 13;
	}
	function isUpperLetter(cp) {
		return cp >= 65 && cp <= 90;
	}
	function isLowerLetter(cp) {
		return cp >= 97 && cp <= 122;
	}
	function isLetter(cp) {
		return isLowerLetter(cp) || isUpperLetter(cp);
	}
	function isDigit(cp) {
		return cp >= 48 && cp <= 57;
	}
	function isHexDig(cp) {
		return isDigit(cp) || cp >= 97 && cp <= 102 || cp >= 65 && cp <= 70;
	}
	function isOctalDig(cp) {
		return cp >= 48 && cp <= 55;
	}
	function isHighSurrogate(cp) {
		return cp >= 55296 && cp <= 57343;
	}
	function isLowSurrogate(cp) {
		return cp >= 56320 && cp <= 57343;
	}
	function isUnicodeScalarValue(cp) {
		return cp >= 0 && cp <= 55295 || cp >= 57344 && cp <= 1114111;
	}
}));
// node_modules/toml-eslint-parser/lib/tokenizer/tokenizer.js
var require_tokenizer$1 = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.Tokenizer = void 0;
	const errors_1 = require_errors();
	const parser_options_1 = require_parser_options();
	const code_point_iterator_1 = require_code_point_iterator();
	const code_point_1 = require_code_point();
	const HAS_BIGINT = typeof BigInt !== "undefined";
	const RADIX_PREFIXES = {
		16: "0x",
		10: "",
		8: "0o",
		2: "0b"
	};
	const ESCAPES_1_0 = {
		[34]: 34,
		[92]: 92,
		[98]: 8,
		[102]: 12,
		[110]: 10,
		[114]: 13,
		[116]: 9
	};
	const ESCAPES_LATEST = Object.assign(Object.assign({}, ESCAPES_1_0), { [101]: 27 });
	var Tokenizer = class {
		constructor(text, parserOptions) {
			this.backCode = false;
			this.lastCodePoint = 0;
			this.state = "DATA";
			this.token = null;
			this.tokenStart = -1;
			this.valuesEnabled = false;
			this.text = text;
			this.parserOptions = parserOptions || {};
			this.codePointIterator = new code_point_iterator_1.CodePointIterator(text);
			this.tomlVersion = (0, parser_options_1.getTOMLVer)(this.parserOptions.tomlVersion);
			this.ESCAPES = this.tomlVersion.gte(1, 1) ? ESCAPES_LATEST : ESCAPES_1_0;
		}
		get start() {
			return this.codePointIterator.start;
		}
		get end() {
			return this.codePointIterator.end;
		}
		getLocFromIndex(index) {
			return this.codePointIterator.getLocFromIndex(index);
		}
		reportParseError(code, data) {
			const offset = this.codePointIterator.start;
			const loc = this.codePointIterator.getLocFromIndex(offset);
			throw new errors_1.ParseError(code, offset, loc.line, loc.column, data);
		}
		nextToken() {
			let token = this.token;
			if (token != null) {
				this.token = null;
				return token;
			}
			let cp = this.lastCodePoint;
			while (cp !== -1 && !this.token) {
				cp = this.nextCode();
				const nextState = this[this.state](cp);
				if (!nextState) throw new Error(`Unknown error: pre state=${this.state}`);
				this.state = nextState;
			}
			token = this.token;
			this.token = null;
			return token;
		}
		nextCode() {
			if (this.lastCodePoint === -1) return -1;
			if (this.backCode) {
				this.backCode = false;
				return this.lastCodePoint;
			}
			return this.lastCodePoint = this.codePointIterator.next();
		}
		eatCode(cp) {
			if (this.lastCodePoint === -1) return false;
			if (this.backCode) {
				if (this.lastCodePoint === cp) {
					this.backCode = false;
					return true;
				}
				return false;
			}
			return this.codePointIterator.eat(cp);
		}
		moveAt(loc) {
			if (this.backCode) this.backCode = false;
			this.lastCodePoint = this.codePointIterator.moveAt(loc);
		}
		back(state) {
			this.backCode = true;
			return state;
		}
		punctuatorToken() {
			this.startToken();
			this.endToken("Punctuator", "end");
		}
		startToken() {
			this.tokenStart = this.codePointIterator.start;
		}
		endToken(type, pos, option1, option2) {
			const { tokenStart } = this;
			const end = this.codePointIterator[pos];
			const range = [tokenStart, end];
			const loc = {
				start: this.codePointIterator.getLocFromIndex(tokenStart),
				end: this.codePointIterator.getLocFromIndex(end)
			};
			if (type === "Block") this.token = {
				type,
				value: this.text.slice(tokenStart + 1, end),
				range,
				loc
			};
			else {
				let token;
				const value = this.text.slice(tokenStart, end);
				if (type === "BasicString" || type === "LiteralString" || type === "MultiLineBasicString" || type === "MultiLineLiteralString") token = {
					type,
					value,
					string: option1,
					range,
					loc
				};
				else if (type === "Integer") {
					const text = option1;
					token = {
						type,
						value,
						number: parseInt(text, option2),
						bigint: HAS_BIGINT ? BigInt(RADIX_PREFIXES[option2] + text) : null,
						range,
						loc
					};
				} else if (type === "Float") token = {
					type,
					value,
					number: option1,
					range,
					loc
				};
				else if (type === "Boolean") token = {
					type,
					value,
					boolean: option1,
					range,
					loc
				};
				else if (type === "LocalDate" || type === "LocalTime" || type === "LocalDateTime" || type === "OffsetDateTime") token = {
					type,
					value,
					date: option1,
					range,
					loc
				};
				else token = {
					type,
					value,
					range,
					loc
				};
				this.token = token;
			}
		}
		DATA(cp) {
			while ((0, code_point_1.isWhitespace)(cp) || (0, code_point_1.isEOL)(cp)) cp = this.nextCode();
			if (cp === 35) {
				this.startToken();
				return "COMMENT";
			}
			if (cp === 34) {
				this.startToken();
				return "BASIC_STRING";
			}
			if (cp === 39) {
				this.startToken();
				return "LITERAL_STRING";
			}
			if (cp === 46 || cp === 61 || cp === 91 || cp === 93 || cp === 123 || cp === 125 || cp === 44) {
				this.punctuatorToken();
				return "DATA";
			}
			if (this.valuesEnabled) {
				if (cp === 45 || cp === 43) {
					this.startToken();
					return "SIGN";
				}
				if (cp === 110 || cp === 105) {
					this.startToken();
					return this.back("NAN_OR_INF");
				}
				if ((0, code_point_1.isDigit)(cp)) {
					this.startToken();
					return this.back("NUMBER");
				}
				if (cp === 116 || cp === 102) {
					this.startToken();
					return this.back("BOOLEAN");
				}
			} else if (isUnquotedKeyChar(cp, this.tomlVersion)) {
				this.startToken();
				return "BARE";
			}
			if (cp === -1) return "DATA";
			return this.reportParseError("unexpected-char");
		}
		COMMENT(cp) {
			const processCommentChar = this.tomlVersion.gte(1, 1) ? (c) => {
				if (!isAllowedCommentCharacter(c)) this.reportParseError("invalid-comment-character");
			} : (c) => {
				if (isControlOtherThanTab(c)) this.reportParseErrorControlChar();
			};
			while (!(0, code_point_1.isEOL)(cp) && cp !== -1) {
				processCommentChar(cp);
				cp = this.nextCode();
			}
			this.endToken("Block", "start");
			return "DATA";
		}
		BARE(cp) {
			while (isUnquotedKeyChar(cp, this.tomlVersion)) cp = this.nextCode();
			this.endToken("Bare", "start");
			return this.back("DATA");
		}
		BASIC_STRING(cp) {
			if (cp === 34) {
				cp = this.nextCode();
				if (cp === 34) return "MULTI_LINE_BASIC_STRING";
				this.endToken("BasicString", "start", "");
				return this.back("DATA");
			}
			const out = [];
			while (cp !== 34 && cp !== -1 && cp !== 10) {
				if (isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
				if (cp === 92) {
					cp = this.nextCode();
					const ecp = this.ESCAPES[cp];
					if (ecp) {
						out.push(ecp);
						cp = this.nextCode();
						continue;
					} else if (cp === 117) {
						const code = this.parseUnicode(4);
						out.push(code);
						cp = this.nextCode();
						continue;
					} else if (cp === 85) {
						const code = this.parseUnicode(8);
						out.push(code);
						cp = this.nextCode();
						continue;
					} else if (cp === 120 && this.tomlVersion.gte(1, 1)) {
						const code = this.parseUnicode(2);
						out.push(code);
						cp = this.nextCode();
						continue;
					}
					return this.reportParseError("invalid-char-in-escape-sequence");
				}
				out.push(cp);
				cp = this.nextCode();
			}
			if (cp !== 34) return this.reportParseError("unterminated-string");
			this.endToken("BasicString", "end", String.fromCodePoint(...out));
			return "DATA";
		}
		MULTI_LINE_BASIC_STRING(cp) {
			const out = [];
			if (cp === 10) cp = this.nextCode();
			while (cp !== -1) {
				if (cp !== 10 && isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
				if (cp === 34) {
					const startPos = this.codePointIterator.start;
					if (this.eatCode(34) && this.eatCode(34)) {
						if (this.eatCode(34)) {
							out.push(34);
							if (this.eatCode(34)) {
								out.push(34);
								if (this.eatCode(34)) {
									this.moveAt(startPos);
									return this.reportParseError("invalid-three-quotes");
								}
							}
						}
						this.endToken("MultiLineBasicString", "end", String.fromCodePoint(...out));
						return "DATA";
					}
					this.moveAt(startPos);
				}
				if (cp === 92) {
					cp = this.nextCode();
					const ecp = this.ESCAPES[cp];
					if (ecp) {
						out.push(ecp);
						cp = this.nextCode();
						continue;
					} else if (cp === 117) {
						const code = this.parseUnicode(4);
						out.push(code);
						cp = this.nextCode();
						continue;
					} else if (cp === 85) {
						const code = this.parseUnicode(8);
						out.push(code);
						cp = this.nextCode();
						continue;
					} else if (cp === 120 && this.tomlVersion.gte(1, 1)) {
						const code = this.parseUnicode(2);
						out.push(code);
						cp = this.nextCode();
						continue;
					} else if (cp === 10) {
						cp = this.nextCode();
						while ((0, code_point_1.isWhitespace)(cp) || cp === 10) cp = this.nextCode();
						continue;
					} else if ((0, code_point_1.isWhitespace)(cp)) {
						let valid = true;
						const startPos = this.codePointIterator.start;
						let nextCp;
						while ((nextCp = this.nextCode()) !== -1) {
							if (nextCp === 10) break;
							if (!(0, code_point_1.isWhitespace)(nextCp)) {
								this.moveAt(startPos);
								valid = false;
								break;
							}
						}
						if (valid) {
							cp = this.nextCode();
							while ((0, code_point_1.isWhitespace)(cp) || cp === 10) cp = this.nextCode();
							continue;
						}
					}
					return this.reportParseError("invalid-char-in-escape-sequence");
				}
				out.push(cp);
				cp = this.nextCode();
			}
			return this.reportParseError("unterminated-string");
		}
		LITERAL_STRING(cp) {
			if (cp === 39) {
				cp = this.nextCode();
				if (cp === 39) return "MULTI_LINE_LITERAL_STRING";
				this.endToken("LiteralString", "start", "");
				return this.back("DATA");
			}
			const out = [];
			while (cp !== 39 && cp !== -1 && cp !== 10) {
				if (isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
				out.push(cp);
				cp = this.nextCode();
			}
			if (cp !== 39) return this.reportParseError("unterminated-string");
			this.endToken("LiteralString", "end", String.fromCodePoint(...out));
			return "DATA";
		}
		MULTI_LINE_LITERAL_STRING(cp) {
			const out = [];
			if (cp === 10) cp = this.nextCode();
			while (cp !== -1) {
				if (cp !== 10 && isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
				if (cp === 39) {
					const startPos = this.codePointIterator.start;
					if (this.eatCode(39) && this.eatCode(39)) {
						if (this.eatCode(39)) {
							out.push(39);
							if (this.eatCode(39)) {
								out.push(39);
								if (this.eatCode(39)) {
									this.moveAt(startPos);
									return this.reportParseError("invalid-three-quotes");
								}
							}
						}
						this.endToken("MultiLineLiteralString", "end", String.fromCodePoint(...out));
						return "DATA";
					}
					this.moveAt(startPos);
				}
				out.push(cp);
				cp = this.nextCode();
			}
			return this.reportParseError("unterminated-string");
		}
		SIGN(cp) {
			if (cp === 110 || cp === 105) return this.back("NAN_OR_INF");
			if ((0, code_point_1.isDigit)(cp)) return this.back("NUMBER");
			return this.reportParseError("unexpected-char");
		}
		NAN_OR_INF(cp) {
			if (cp === 110) {
				const startPos = this.codePointIterator.start;
				if (this.eatCode(97) && this.eatCode(110)) {
					this.endToken("Float", "end", NaN);
					return "DATA";
				}
				this.moveAt(startPos);
			} else if (cp === 105) {
				const startPos = this.codePointIterator.start;
				if (this.eatCode(110) && this.eatCode(102)) {
					this.endToken("Float", "end", this.text[this.tokenStart] === "-" ? -1e400 : 1e400);
					return "DATA";
				}
				this.moveAt(startPos);
			}
			return this.reportParseError("unexpected-char");
		}
		NUMBER(cp) {
			const start = this.text[this.tokenStart];
			const sign = start === "+" ? 43 : start === "-" ? 45 : 0;
			if (cp === 48) {
				if (sign === 0) {
					const startPos = this.codePointIterator.start;
					const nextCp = this.nextCode();
					if ((0, code_point_1.isDigit)(nextCp)) {
						const nextNextCp = this.nextCode();
						if (nextNextCp === 58) {
							const data = {
								hasDate: false,
								year: 0,
								month: 0,
								day: 0,
								hour: Number(String.fromCodePoint(48, nextCp)),
								minute: 0,
								second: 0
							};
							this.data = data;
							return "TIME_MINUTE";
						}
						if ((0, code_point_1.isDigit)(nextNextCp)) {
							const nextNextNextCp = this.nextCode();
							if ((0, code_point_1.isDigit)(nextNextNextCp) && this.eatCode(45)) {
								const data = {
									hasDate: true,
									year: Number(String.fromCodePoint(48, nextCp, nextNextCp, nextNextNextCp)),
									month: 0,
									day: 0,
									hour: 0,
									minute: 0,
									second: 0
								};
								this.data = data;
								return "DATE_MONTH";
							}
						}
						this.moveAt(startPos);
						return this.reportParseError("invalid-leading-zero");
					}
					this.moveAt(startPos);
				}
				cp = this.nextCode();
				if (cp === 120 || cp === 111 || cp === 98) {
					if (sign !== 0) return this.reportParseError("unexpected-char");
					return cp === 120 ? "HEX" : cp === 111 ? "OCTAL" : "BINARY";
				}
				if (cp === 101 || cp === 69) {
					const data = {
						minus: sign === 45,
						left: [48]
					};
					this.data = data;
					return "EXPONENT_RIGHT";
				}
				if (cp === 46) {
					const data = {
						minus: sign === 45,
						absInt: [48]
					};
					this.data = data;
					return "FRACTIONAL_RIGHT";
				}
				this.endToken("Integer", "start", "0", 10);
				return this.back("DATA");
			}
			const { out, nextCp, hasUnderscore } = this.parseDigits(cp, code_point_1.isDigit);
			if (nextCp === 45 && sign === 0 && !hasUnderscore && out.length === 4) {
				const data = {
					hasDate: true,
					year: Number(String.fromCodePoint(...out)),
					month: 0,
					day: 0,
					hour: 0,
					minute: 0,
					second: 0
				};
				this.data = data;
				return "DATE_MONTH";
			}
			if (nextCp === 58 && sign === 0 && !hasUnderscore && out.length === 2) {
				const data = {
					hasDate: false,
					year: 0,
					month: 0,
					day: 0,
					hour: Number(String.fromCodePoint(...out)),
					minute: 0,
					second: 0
				};
				this.data = data;
				return "TIME_MINUTE";
			}
			if (nextCp === 101 || nextCp === 69) {
				const data = {
					minus: sign === 45,
					left: out
				};
				this.data = data;
				return "EXPONENT_RIGHT";
			}
			if (nextCp === 46) {
				const data = {
					minus: sign === 45,
					absInt: out
				};
				this.data = data;
				return "FRACTIONAL_RIGHT";
			}
			this.endToken("Integer", "start", sign === 45 ? String.fromCodePoint(45, ...out) : String.fromCodePoint(...out), 10);
			return this.back("DATA");
		}
		HEX(cp) {
			const { out } = this.parseDigits(cp, code_point_1.isHexDig);
			this.endToken("Integer", "start", String.fromCodePoint(...out), 16);
			return this.back("DATA");
		}
		OCTAL(cp) {
			const { out } = this.parseDigits(cp, code_point_1.isOctalDig);
			this.endToken("Integer", "start", String.fromCodePoint(...out), 8);
			return this.back("DATA");
		}
		BINARY(cp) {
			const { out } = this.parseDigits(cp, (c) => c === 48 || c === 49);
			this.endToken("Integer", "start", String.fromCodePoint(...out), 2);
			return this.back("DATA");
		}
		FRACTIONAL_RIGHT(cp) {
			const { minus, absInt } = this.data;
			const { out, nextCp } = this.parseDigits(cp, code_point_1.isDigit);
			const absNum = [
				...absInt,
				46,
				...out
			];
			if (nextCp === 101 || nextCp === 69) {
				const data = {
					minus,
					left: absNum
				};
				this.data = data;
				return "EXPONENT_RIGHT";
			}
			const value = Number(minus ? String.fromCodePoint(45, ...absNum) : String.fromCodePoint(...absNum));
			this.endToken("Float", "start", value);
			return this.back("DATA");
		}
		EXPONENT_RIGHT(cp) {
			const { left, minus: leftMinus } = this.data;
			let minus = false;
			if (cp === 45 || cp === 43) {
				minus = cp === 45;
				cp = this.nextCode();
			}
			const { out } = this.parseDigits(cp, code_point_1.isDigit);
			const right = out;
			if (minus) right.unshift(45);
			const value = Number(leftMinus ? String.fromCodePoint(45, ...left, 101, ...right) : String.fromCodePoint(...left, 101, ...right));
			this.endToken("Float", "start", value);
			return this.back("DATA");
		}
		BOOLEAN(cp) {
			if (cp === 116) {
				const startPos = this.codePointIterator.start;
				if (this.eatCode(114) && this.eatCode(117) && this.eatCode(101)) {
					this.endToken("Boolean", "end", true);
					return "DATA";
				}
				this.moveAt(startPos);
			} else if (cp === 102) {
				const startPos = this.codePointIterator.start;
				if (this.eatCode(97) && this.eatCode(108) && this.eatCode(115) && this.eatCode(101)) {
					this.endToken("Boolean", "end", false);
					return "DATA";
				}
				this.moveAt(startPos);
			}
			return this.reportParseError("unexpected-char");
		}
		DATE_MONTH(cp) {
			const start = this.codePointIterator.start;
			if (!(0, code_point_1.isDigit)(cp)) return this.reportParseError("unexpected-char");
			cp = this.nextCode();
			if (!(0, code_point_1.isDigit)(cp)) return this.reportParseError("unexpected-char");
			cp = this.nextCode();
			if (cp !== 45) return this.reportParseError("unexpected-char");
			const end = this.codePointIterator.start;
			const data = this.data;
			data.month = Number(this.text.slice(start, end));
			return "DATE_DAY";
		}
		DATE_DAY(cp) {
			const start = this.codePointIterator.start;
			if (!(0, code_point_1.isDigit)(cp)) return this.reportParseError("unexpected-char");
			cp = this.nextCode();
			if (!(0, code_point_1.isDigit)(cp)) return this.reportParseError("unexpected-char");
			const end = this.codePointIterator.end;
			const data = this.data;
			data.day = Number(this.text.slice(start, end));
			if (!isValidDate(data.year, data.month, data.day)) return this.reportParseError("invalid-date");
			cp = this.nextCode();
			if (cp === 84 || cp === 116) return "TIME_HOUR";
			if (cp === 32) {
				const startPos = this.codePointIterator.start;
				if ((0, code_point_1.isDigit)(this.nextCode()) && (0, code_point_1.isDigit)(this.nextCode())) {
					this.moveAt(startPos);
					return "TIME_HOUR";
				}
				this.moveAt(startPos);
			}
			const dateValue = getDateFromDateTimeData(data, "");
			this.endToken("LocalDate", "start", dateValue);
			return this.back("DATA");
		}
		TIME_HOUR(cp) {
			const start = this.codePointIterator.start;
			if (!(0, code_point_1.isDigit)(cp)) return this.reportParseError("unexpected-char");
			cp = this.nextCode();
			if (!(0, code_point_1.isDigit)(cp)) return this.reportParseError("unexpected-char");
			cp = this.nextCode();
			if (cp !== 58) return this.reportParseError("unexpected-char");
			const end = this.codePointIterator.start;
			const data = this.data;
			data.hour = Number(this.text.slice(start, end));
			return "TIME_MINUTE";
		}
		TIME_MINUTE(cp) {
			const start = this.codePointIterator.start;
			if (!(0, code_point_1.isDigit)(cp)) return this.reportParseError("unexpected-char");
			cp = this.nextCode();
			if (!(0, code_point_1.isDigit)(cp)) return this.reportParseError("unexpected-char");
			const end = this.codePointIterator.end;
			const data = this.data;
			data.minute = Number(this.text.slice(start, end));
			cp = this.nextCode();
			if (cp === 58) return "TIME_SECOND";
			if (this.tomlVersion.lt(1, 1)) return this.reportParseError("unexpected-char");
			if (!isValidTime(data.hour, data.minute, data.second)) return this.reportParseError("invalid-time");
			return this.processTimeEnd(cp, data);
		}
		TIME_SECOND(cp) {
			const start = this.codePointIterator.start;
			if (!(0, code_point_1.isDigit)(cp)) return this.reportParseError("unexpected-char");
			cp = this.nextCode();
			if (!(0, code_point_1.isDigit)(cp)) return this.reportParseError("unexpected-char");
			const end = this.codePointIterator.end;
			const data = this.data;
			data.second = Number(this.text.slice(start, end));
			if (!isValidTime(data.hour, data.minute, data.second)) return this.reportParseError("invalid-time");
			cp = this.nextCode();
			if (cp === 46) return "TIME_SEC_FRAC";
			return this.processTimeEnd(cp, data);
		}
		TIME_SEC_FRAC(cp) {
			if (!(0, code_point_1.isDigit)(cp)) return this.reportParseError("unexpected-char");
			const start = this.codePointIterator.start;
			while ((0, code_point_1.isDigit)(cp)) cp = this.nextCode();
			const end = this.codePointIterator.start;
			const data = this.data;
			data.frac = this.text.slice(start, end);
			return this.processTimeEnd(cp, data);
		}
		processTimeEnd(cp, data) {
			if (data.hasDate) {
				if (cp === 45 || cp === 43) {
					data.offsetSign = cp;
					return "TIME_OFFSET";
				}
				if (cp === 90 || cp === 122) {
					const dateValue = getDateFromDateTimeData(data, "Z");
					this.endToken("OffsetDateTime", "end", dateValue);
					return "DATA";
				}
				const dateValue = getDateFromDateTimeData(data, "");
				this.endToken("LocalDateTime", "start", dateValue);
				return this.back("DATA");
			}
			const dateValue = getDateFromDateTimeData(data, "");
			this.endToken("LocalTime", "start", dateValue);
			return this.back("DATA");
		}
		TIME_OFFSET(cp) {
			if (!(0, code_point_1.isDigit)(cp)) return this.reportParseError("unexpected-char");
			const hourStart = this.codePointIterator.start;
			cp = this.nextCode();
			if (!(0, code_point_1.isDigit)(cp)) return this.reportParseError("unexpected-char");
			cp = this.nextCode();
			if (cp !== 58) return this.reportParseError("unexpected-char");
			const hourEnd = this.codePointIterator.start;
			cp = this.nextCode();
			const minuteStart = this.codePointIterator.start;
			if (!(0, code_point_1.isDigit)(cp)) return this.reportParseError("unexpected-char");
			cp = this.nextCode();
			if (!(0, code_point_1.isDigit)(cp)) return this.reportParseError("unexpected-char");
			const minuteEnd = this.codePointIterator.end;
			const hour = Number(this.text.slice(hourStart, hourEnd));
			const minute = Number(this.text.slice(minuteStart, minuteEnd));
			if (!isValidTime(hour, minute, 0)) return this.reportParseError("invalid-time");
			const data = this.data;
			const dateValue = getDateFromDateTimeData(data, `${String.fromCodePoint(data.offsetSign)}${padStart(hour, 2)}:${padStart(minute, 2)}`);
			this.endToken("OffsetDateTime", "end", dateValue);
			return "DATA";
		}
		parseDigits(cp, checkDigit) {
			if (cp === 95) return this.reportParseError("invalid-underscore");
			if (!checkDigit(cp)) return this.reportParseError("unexpected-char");
			const out = [];
			let before = 0;
			let hasUnderscore = false;
			while (checkDigit(cp) || cp === 95) {
				if (cp === 95) {
					hasUnderscore = true;
					if (before === 95) return this.reportParseError("invalid-underscore");
				} else out.push(cp);
				before = cp;
				cp = this.nextCode();
			}
			if (before === 95) return this.reportParseError("invalid-underscore");
			return {
				out,
				nextCp: cp,
				hasUnderscore
			};
		}
		parseUnicode(count) {
			const startLoc = this.codePointIterator.start;
			const start = this.codePointIterator.end;
			let charCount = 0;
			let cp;
			while ((cp = this.nextCode()) !== -1) {
				if (!(0, code_point_1.isHexDig)(cp)) {
					this.moveAt(startLoc);
					return this.reportParseError("invalid-char-in-escape-sequence");
				}
				charCount++;
				if (charCount >= count) break;
			}
			const end = this.codePointIterator.end;
			const code = this.text.slice(start, end);
			const codePoint = parseInt(code, 16);
			if (!(0, code_point_1.isUnicodeScalarValue)(codePoint)) return this.reportParseError("invalid-code-point", { cp: code });
			return codePoint;
		}
		reportParseErrorControlChar() {
			return this.reportParseError("invalid-control-character");
		}
	};
	exports.Tokenizer = Tokenizer;
	function isUnquotedKeyChar(cp, tomlVersion) {
		if ((0, code_point_1.isLetter)(cp) || (0, code_point_1.isDigit)(cp) || cp === 95 || cp === 45) return true;
		if (tomlVersion.lt(1, 1)) return false;
		if (cp === 178 || cp === 179 || cp === 185 || 188 <= cp && cp <= 190) return true;
		if (192 <= cp && cp <= 214 || 216 <= cp && cp <= 246 || 248 <= cp && cp <= 891) return true;
		if (895 <= cp && cp <= 8191) return true;
		if (8204 <= cp && cp <= 8205 || 8255 <= cp && cp <= 8256) return true;
		if (8304 <= cp && cp <= 8591 || 9312 <= cp && cp <= 9471) return true;
		if (11264 <= cp && cp <= 12271 || 12289 <= cp && cp <= 55295) return true;
		if (63744 <= cp && cp <= 64975 || 65008 <= cp && cp <= 65533) return true;
		if (65536 <= cp && cp <= 983039) return true;
		return false;
	}
	function isControlOtherThanTab(cp) {
		return (0, code_point_1.isControl)(cp) && cp !== 9 || cp === 127;
	}
	function isAllowedCommentCharacter(cp) {
		return 1 <= cp && cp <= 9 || 14 <= cp && cp <= 127 || isNonAscii(cp);
	}
	function isNonAscii(cp) {
		return 128 <= cp && cp <= 55295 || 57344 <= cp && cp <= 1114111;
	}
	function isValidDate(y, m, d) {
		if (y >= 0 && m <= 12 && m >= 1 && d >= 1) return d <= (m === 2 ? y & 3 || !(y % 25) && y & 15 ? 28 : 29 : 30 + (m + (m >> 3) & 1));
		return false;
	}
	function isValidTime(h, m, s) {
		if (h >= 24 || h < 0 || m > 59 || m < 0 || s > 60 || s < 0) return false;
		return true;
	}
	function getDateFromDateTimeData(data, timeZone) {
		const year = padStart(data.year, 4);
		const month = data.month ? padStart(data.month, 2) : "01";
		const day = data.day ? padStart(data.day, 2) : "01";
		const hour = padStart(data.hour, 2);
		const minute = padStart(data.minute, 2);
		const second = padStart(data.second, 2);
		const textDate = `${year}-${month}-${day}`;
		const frac = data.frac ? `.${data.frac}` : "";
		const dateValue = new Date(`${textDate}T${hour}:${minute}:${second}${frac}${timeZone}`);
		if (!isNaN(dateValue.getTime()) || data.second !== 60) return dateValue;
		return new Date(`${textDate}T${hour}:${minute}:59${frac}${timeZone}`);
	}
	function padStart(num, maxLength) {
		return String(num).padStart(maxLength, "0");
	}
}));
// node_modules/toml-eslint-parser/lib/tokenizer/index.js
var require_tokenizer = require_rolldown_runtime.__commonJSMin(((exports, module, this$2) => {
	var __createBinding = this$2 && this$2.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __exportStar = this$2 && this$2.__exportStar || function(m, exports) {
		for (var p in m) if (p !== "default" && !Object.prototype.hasOwnProperty.call(exports, p)) __createBinding(exports, m, p);
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	__exportStar(require_tokenizer$1(), exports);
}));
// node_modules/toml-eslint-parser/lib/toml-parser/keys-resolver.js
var require_keys_resolver = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.KeysResolver = void 0;
	const internal_utils_1 = require_internal_utils();
	var KeysResolver = class {
		constructor(ctx) {
			this.rootKeys = new Map();
			this.tables = [];
			this.ctx = ctx;
		}
		applyResolveKeyForTable(node) {
			let keys = this.rootKeys;
			const peekKeyIndex = node.key.keys.length - 1;
			for (let index = 0; index < peekKeyIndex; index++) {
				const keyNode = node.key.keys[index];
				const keyName = (0, internal_utils_1.toKeyName)(keyNode);
				node.resolvedKey.push(keyName);
				let keyStore = keys.get(keyName);
				if (!keyStore) {
					keyStore = {
						node: keyNode,
						keys: new Map()
					};
					keys.set(keyName, keyStore);
				} else if (keyStore.table === "array") {
					const peekIndex = keyStore.peekIndex;
					node.resolvedKey.push(peekIndex);
					keyStore = keyStore.keys.get(peekIndex);
				}
				keys = keyStore.keys;
			}
			const lastKeyNode = node.key.keys[peekKeyIndex];
			const lastKeyName = (0, internal_utils_1.toKeyName)(lastKeyNode);
			node.resolvedKey.push(lastKeyName);
			const lastKeyStore = keys.get(lastKeyName);
			if (!lastKeyStore) {
				if (node.kind === "array") {
					node.resolvedKey.push(0);
					const newKeyStore = {
						node: lastKeyNode,
						keys: new Map()
					};
					keys.set(lastKeyName, {
						table: node.kind,
						node: lastKeyNode,
						keys: new Map([[0, newKeyStore]]),
						peekIndex: 0
					});
					this.tables.push({
						node,
						keys: newKeyStore.keys
					});
				} else {
					const newKeyStore = {
						table: node.kind,
						node: lastKeyNode,
						keys: new Map()
					};
					keys.set(lastKeyName, newKeyStore);
					this.tables.push({
						node,
						keys: newKeyStore.keys
					});
				}
			} else if (!lastKeyStore.table) {
				if (node.kind === "array") this.ctx.reportParseError("dupe-keys", lastKeyNode);
				else {
					const transformKey = {
						table: node.kind,
						node: lastKeyNode,
						keys: lastKeyStore.keys
					};
					keys.set(lastKeyName, transformKey);
					this.tables.push({
						node,
						keys: transformKey.keys
					});
				}
			} else if (lastKeyStore.table === "array") {
				if (node.kind === "array") {
					const newKeyStore = {
						node: lastKeyNode,
						keys: new Map()
					};
					const newIndex = lastKeyStore.peekIndex + 1;
					node.resolvedKey.push(newIndex);
					lastKeyStore.keys.set(newIndex, newKeyStore);
					lastKeyStore.peekIndex = newIndex;
					this.tables.push({
						node,
						keys: newKeyStore.keys
					});
				} else this.ctx.reportParseError("dupe-keys", lastKeyNode);
			} else this.ctx.reportParseError("dupe-keys", lastKeyNode);
		}
		verifyDuplicateKeys(node) {
			for (const body of node.body) if (body.type === "TOMLKeyValue") verifyDuplicateKeysForKeyValue(this.ctx, this.rootKeys, body);
			for (const { node: tableNode, keys } of this.tables) for (const body of tableNode.body) verifyDuplicateKeysForKeyValue(this.ctx, keys, body);
		}
	};
	exports.KeysResolver = KeysResolver;
	function verifyDuplicateKeysForKeyValue(ctx, defineKeys, node) {
		let keys = defineKeys;
		const lastKey = (0, internal_utils_1.last)(node.key.keys);
		for (const keyNode of node.key.keys) {
			const key = (0, internal_utils_1.toKeyName)(keyNode);
			let defineKey = keys.get(key);
			if (defineKey) {
				if (defineKey.value === 0) ctx.reportParseError("dupe-keys", getAfterNode(keyNode, defineKey.node));
				else if (lastKey === keyNode) ctx.reportParseError("dupe-keys", getAfterNode(keyNode, defineKey.node));
				else if (defineKey.table) ctx.reportParseError("dupe-keys", getAfterNode(keyNode, defineKey.node));
				defineKey.value = 1;
			} else {
				if (lastKey === keyNode) defineKey = {
					value: 0,
					node: keyNode,
					keys: new Map()
				};
				else defineKey = {
					value: 1,
					node: keyNode,
					keys: new Map()
				};
				keys.set(key, defineKey);
			}
			keys = defineKey.keys;
		}
		if (node.value.type === "TOMLInlineTable") verifyDuplicateKeysForInlineTable(ctx, keys, node.value);
		else if (node.value.type === "TOMLArray") verifyDuplicateKeysForArray(ctx, keys, node.value);
	}
	function verifyDuplicateKeysForInlineTable(ctx, defineKeys, node) {
		for (const body of node.body) verifyDuplicateKeysForKeyValue(ctx, defineKeys, body);
	}
	function verifyDuplicateKeysForArray(ctx, defineKeys, node) {
		const keys = defineKeys;
		for (let index = 0; index < node.elements.length; index++) {
			const element = node.elements[index];
			let defineKey = keys.get(index);
			if (defineKey) ctx.reportParseError("dupe-keys", getAfterNode(element, defineKey.node));
			else {
				defineKey = {
					value: 0,
					node: element,
					keys: new Map()
				};
				defineKeys.set(index, defineKey);
				if (element.type === "TOMLInlineTable") verifyDuplicateKeysForInlineTable(ctx, defineKey.keys, element);
				else if (element.type === "TOMLArray") verifyDuplicateKeysForArray(ctx, defineKey.keys, element);
			}
		}
	}
	function getAfterNode(a, b) {
		return a.range[0] <= b.range[0] ? b : a;
	}
}));
// node_modules/toml-eslint-parser/lib/toml-parser/context.js
var require_context = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.Context = void 0;
	const errors_1 = require_errors();
	const tokenizer_1 = require_tokenizer();
	const keys_resolver_1 = require_keys_resolver();
	var Context = class {
		constructor(data) {
			this.tokens = [];
			this.comments = [];
			this.back = null;
			this.stateStack = [];
			this.needNewLine = false;
			this.needSameLine = false;
			this.currToken = null;
			this.prevToken = null;
			this.valueContainerStack = [];
			this.tokenizer = new tokenizer_1.Tokenizer(data.text, data.parserOptions);
			this.topLevelTable = data.topLevelTable;
			this.table = data.topLevelTable;
			this.keysResolver = new keys_resolver_1.KeysResolver(this);
		}
		nextToken(option) {
			this.prevToken = this.currToken;
			if (this.back) {
				this.currToken = this.back;
				this.back = null;
			} else this.currToken = this._nextTokenFromTokenizer(option);
			if ((this.needNewLine || this.needSameLine || (option === null || option === void 0 ? void 0 : option.needSameLine)) && this.prevToken && this.currToken) {
				if (this.prevToken.loc.end.line === this.currToken.loc.start.line) {
					if (this.needNewLine) return this.reportParseError("missing-newline", this.currToken);
				} else {
					const needSameLine = this.needSameLine || (option === null || option === void 0 ? void 0 : option.needSameLine);
					if (needSameLine) return this.reportParseError(needSameLine, this.currToken);
				}
			}
			this.needNewLine = false;
			this.needSameLine = false;
			return this.currToken;
		}
		_nextTokenFromTokenizer(option) {
			const valuesEnabled = this.tokenizer.valuesEnabled;
			if (option === null || option === void 0 ? void 0 : option.valuesEnabled) this.tokenizer.valuesEnabled = option.valuesEnabled;
			let token = this.tokenizer.nextToken();
			while (token && token.type === "Block") {
				this.comments.push(token);
				token = this.tokenizer.nextToken();
			}
			if (token) this.tokens.push(token);
			this.tokenizer.valuesEnabled = valuesEnabled;
			return token;
		}
		backToken() {
			if (this.back) throw new Error("Illegal state");
			this.back = this.currToken;
			this.currToken = this.prevToken;
		}
		addValueContainer(valueContainer) {
			this.valueContainerStack.push(valueContainer);
			this.tokenizer.valuesEnabled = true;
		}
		consumeValueContainer() {
			const valueContainer = this.valueContainerStack.pop();
			this.tokenizer.valuesEnabled = this.valueContainerStack.length > 0;
			return valueContainer;
		}
		applyResolveKeyForTable(node) {
			this.keysResolver.applyResolveKeyForTable(node);
		}
		verifyDuplicateKeys() {
			this.keysResolver.verifyDuplicateKeys(this.topLevelTable);
		}
		reportParseError(code, token) {
			let offset, line, column;
			if (token) {
				offset = token.range[0];
				line = token.loc.start.line;
				column = token.loc.start.column;
			} else {
				offset = this.tokenizer.start;
				const startPos = this.tokenizer.getLocFromIndex(offset);
				line = startPos.line;
				column = startPos.column;
			}
			throw new errors_1.ParseError(code, offset, line, column);
		}
	};
	exports.Context = Context;
}));
// node_modules/toml-eslint-parser/lib/toml-parser/index.js
var require_toml_parser = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.TOMLParser = void 0;
	const internal_utils_1 = require_internal_utils();
	const parser_options_1 = require_parser_options();
	const context_1 = require_context();
	const STATE_FOR_ERROR = { VALUE: "missing-value" };
	const STRING_VALUE_STYLE_MAP = {
		BasicString: "basic",
		MultiLineBasicString: "basic",
		LiteralString: "literal",
		MultiLineLiteralString: "literal"
	};
	const STRING_KEY_STYLE_MAP = {
		BasicString: "basic",
		LiteralString: "literal"
	};
	const DATETIME_VALUE_KIND_MAP = {
		OffsetDateTime: "offset-date-time",
		LocalDateTime: "local-date-time",
		LocalDate: "local-date",
		LocalTime: "local-time"
	};
	var TOMLParser = class {
		constructor(text, parserOptions) {
			this.text = text;
			this.parserOptions = parserOptions || {};
			this.tomlVersion = (0, parser_options_1.getTOMLVer)(this.parserOptions.tomlVersion);
		}
		parse() {
			const ast = {
				type: "Program",
				body: [],
				sourceType: "module",
				tokens: [],
				comments: [],
				parent: null,
				range: [0, 0],
				loc: {
					start: {
						line: 1,
						column: 0
					},
					end: {
						line: 1,
						column: 0
					}
				}
			};
			const node = {
				type: "TOMLTopLevelTable",
				body: [],
				parent: ast,
				range: cloneRange(ast.range),
				loc: cloneLoc(ast.loc)
			};
			ast.body = [node];
			const ctx = new context_1.Context({
				text: this.text,
				parserOptions: this.parserOptions,
				topLevelTable: node
			});
			let token = ctx.nextToken();
			if (token) {
				node.range[0] = token.range[0];
				node.loc.start = clonePos(token.loc.start);
				while (token) {
					const state = ctx.stateStack.pop() || "TABLE";
					ctx.stateStack.push(...this[state](token, ctx));
					token = ctx.nextToken();
				}
				const state = ctx.stateStack.pop() || "TABLE";
				if (state in STATE_FOR_ERROR) return ctx.reportParseError(STATE_FOR_ERROR[state], null);
				if (ctx.table.type === "TOMLTable") applyEndLoc(ctx.table, (0, internal_utils_1.last)(ctx.table.body));
				applyEndLoc(node, (0, internal_utils_1.last)(node.body));
			}
			ctx.verifyDuplicateKeys();
			ast.tokens = ctx.tokens;
			ast.comments = ctx.comments;
			const endOffset = ctx.tokenizer.end;
			const endPos = ctx.tokenizer.getLocFromIndex(endOffset);
			ast.range[1] = endOffset;
			ast.loc.end = {
				line: endPos.line,
				column: endPos.column
			};
			return ast;
		}
		TABLE(token, ctx) {
			if (isBare(token) || isString(token)) return this.processKeyValue(token, ctx.table, ctx);
			if (isLeftBracket(token)) return this.processTable(token, ctx.topLevelTable, ctx);
			return ctx.reportParseError("unexpected-token", token);
		}
		VALUE(token, ctx) {
			if (isString(token) || isMultiLineString(token)) return this.processStringValue(token, ctx);
			if (isNumber(token)) return this.processNumberValue(token, ctx);
			if (isBoolean(token)) return this.processBooleanValue(token, ctx);
			if (isDateTime(token)) return this.processDateTimeValue(token, ctx);
			if (isLeftBracket(token)) return this.processArray(token, ctx);
			if (isLeftBrace(token)) return this.processInlineTable(token, ctx);
			return ctx.reportParseError("unexpected-token", token);
		}
		processTable(token, topLevelTableNode, ctx) {
			const tableNode = {
				type: "TOMLTable",
				kind: "standard",
				key: null,
				resolvedKey: [],
				body: [],
				parent: topLevelTableNode,
				range: cloneRange(token.range),
				loc: cloneLoc(token.loc)
			};
			if (ctx.table.type === "TOMLTable") applyEndLoc(ctx.table, (0, internal_utils_1.last)(ctx.table.body));
			topLevelTableNode.body.push(tableNode);
			ctx.table = tableNode;
			let targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
			if (isLeftBracket(targetToken)) {
				if (token.range[1] < targetToken.range[0]) return ctx.reportParseError("invalid-space", targetToken);
				tableNode.kind = "array";
				targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
			}
			if (isRightBracket(targetToken)) return ctx.reportParseError("missing-key", targetToken);
			if (!targetToken) return ctx.reportParseError("unterminated-table-key", null);
			targetToken = this.processKeyNode(targetToken, tableNode, ctx).nextToken;
			if (!isRightBracket(targetToken)) return ctx.reportParseError("unterminated-table-key", targetToken);
			if (tableNode.kind === "array") {
				const rightBracket = targetToken;
				targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
				if (!isRightBracket(targetToken)) return ctx.reportParseError("unterminated-table-key", targetToken);
				if (rightBracket.range[1] < targetToken.range[0]) return ctx.reportParseError("invalid-space", targetToken);
			}
			applyEndLoc(tableNode, targetToken);
			ctx.applyResolveKeyForTable(tableNode);
			ctx.needNewLine = true;
			return [];
		}
		processKeyValue(token, tableNode, ctx) {
			const keyValueNode = {
				type: "TOMLKeyValue",
				key: null,
				value: null,
				parent: tableNode,
				range: cloneRange(token.range),
				loc: cloneLoc(token.loc)
			};
			tableNode.body.push(keyValueNode);
			const { nextToken: targetToken } = this.processKeyNode(token, keyValueNode, ctx);
			if (!isEq(targetToken)) return ctx.reportParseError("missing-equals-sign", targetToken);
			ctx.addValueContainer({
				parent: keyValueNode,
				set: (valNode) => {
					keyValueNode.value = valNode;
					applyEndLoc(keyValueNode, valNode);
					ctx.needNewLine = true;
					return [];
				}
			});
			ctx.needSameLine = "invalid-key-value-newline";
			return ["VALUE"];
		}
		processKeyNode(token, parent, ctx) {
			const keyNode = {
				type: "TOMLKey",
				keys: [],
				parent,
				range: cloneRange(token.range),
				loc: cloneLoc(token.loc)
			};
			parent.key = keyNode;
			let targetToken = token;
			while (targetToken) {
				if (isBare(targetToken)) this.processBareKey(targetToken, keyNode);
				else if (isString(targetToken)) this.processStringKey(targetToken, keyNode);
				else break;
				targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
				if (isDot(targetToken)) targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
				else break;
			}
			applyEndLoc(keyNode, (0, internal_utils_1.last)(keyNode.keys));
			return {
				keyNode,
				nextToken: targetToken
			};
		}
		processBareKey(token, keyNode) {
			const node = {
				type: "TOMLBare",
				name: token.value,
				parent: keyNode,
				range: cloneRange(token.range),
				loc: cloneLoc(token.loc)
			};
			keyNode.keys.push(node);
		}
		processStringKey(token, keyNode) {
			const node = {
				type: "TOMLQuoted",
				kind: "string",
				value: token.string,
				style: STRING_KEY_STYLE_MAP[token.type],
				multiline: false,
				parent: keyNode,
				range: cloneRange(token.range),
				loc: cloneLoc(token.loc)
			};
			keyNode.keys.push(node);
		}
		processStringValue(token, ctx) {
			const valueContainer = ctx.consumeValueContainer();
			const node = {
				type: "TOMLValue",
				kind: "string",
				value: token.string,
				style: STRING_VALUE_STYLE_MAP[token.type],
				multiline: isMultiLineString(token),
				parent: valueContainer.parent,
				range: cloneRange(token.range),
				loc: cloneLoc(token.loc)
			};
			return valueContainer.set(node);
		}
		processNumberValue(token, ctx) {
			const valueContainer = ctx.consumeValueContainer();
			const text = this.text;
			const [startRange, endRange] = token.range;
			let numberString = null;
			const getNumberText = () => {
				return numberString !== null && numberString !== void 0 ? numberString : numberString = text.slice(startRange, endRange).replace(/_/g, "");
			};
			let node;
			if (token.type === "Integer") node = {
				type: "TOMLValue",
				kind: "integer",
				value: token.number,
				bigint: token.bigint,
				get number() {
					return getNumberText();
				},
				parent: valueContainer.parent,
				range: cloneRange(token.range),
				loc: cloneLoc(token.loc)
			};
			else node = {
				type: "TOMLValue",
				kind: "float",
				value: token.number,
				get number() {
					return getNumberText();
				},
				parent: valueContainer.parent,
				range: cloneRange(token.range),
				loc: cloneLoc(token.loc)
			};
			return valueContainer.set(node);
		}
		processBooleanValue(token, ctx) {
			const valueContainer = ctx.consumeValueContainer();
			const node = {
				type: "TOMLValue",
				kind: "boolean",
				value: token.boolean,
				parent: valueContainer.parent,
				range: cloneRange(token.range),
				loc: cloneLoc(token.loc)
			};
			return valueContainer.set(node);
		}
		processDateTimeValue(token, ctx) {
			const valueContainer = ctx.consumeValueContainer();
			const node = {
				type: "TOMLValue",
				kind: DATETIME_VALUE_KIND_MAP[token.type],
				value: token.date,
				datetime: token.value,
				parent: valueContainer.parent,
				range: cloneRange(token.range),
				loc: cloneLoc(token.loc)
			};
			return valueContainer.set(node);
		}
		processArray(token, ctx) {
			const valueContainer = ctx.consumeValueContainer();
			const node = {
				type: "TOMLArray",
				elements: [],
				parent: valueContainer.parent,
				range: cloneRange(token.range),
				loc: cloneLoc(token.loc)
			};
			const nextToken = ctx.nextToken({ valuesEnabled: true });
			if (isRightBracket(nextToken)) {
				applyEndLoc(node, nextToken);
				return valueContainer.set(node);
			}
			ctx.backToken();
			return this.processArrayValue(node, valueContainer, ctx);
		}
		processArrayValue(node, valueContainer, ctx) {
			ctx.addValueContainer({
				parent: node,
				set: (valNode) => {
					node.elements.push(valNode);
					let nextToken = ctx.nextToken({ valuesEnabled: true });
					const hasComma = isComma(nextToken);
					if (hasComma) nextToken = ctx.nextToken({ valuesEnabled: true });
					if (isRightBracket(nextToken)) {
						applyEndLoc(node, nextToken);
						return valueContainer.set(node);
					}
					if (hasComma) {
						ctx.backToken();
						return this.processArrayValue(node, valueContainer, ctx);
					}
					return ctx.reportParseError(nextToken ? "missing-comma" : "unterminated-array", nextToken);
				}
			});
			return ["VALUE"];
		}
		processInlineTable(token, ctx) {
			const valueContainer = ctx.consumeValueContainer();
			const node = {
				type: "TOMLInlineTable",
				body: [],
				parent: valueContainer.parent,
				range: cloneRange(token.range),
				loc: cloneLoc(token.loc)
			};
			const needSameLine = this.tomlVersion.gte(1, 1) ? void 0 : "invalid-inline-table-newline";
			const nextToken = ctx.nextToken({ needSameLine });
			if (nextToken) {
				if (isBare(nextToken) || isString(nextToken)) return this.processInlineTableKeyValue(nextToken, node, valueContainer, ctx);
				if (isRightBrace(nextToken)) {
					applyEndLoc(node, nextToken);
					return valueContainer.set(node);
				}
			}
			return ctx.reportParseError("unexpected-token", nextToken);
		}
		processInlineTableKeyValue(token, inlineTableNode, valueContainer, ctx) {
			const keyValueNode = {
				type: "TOMLKeyValue",
				key: null,
				value: null,
				parent: inlineTableNode,
				range: cloneRange(token.range),
				loc: cloneLoc(token.loc)
			};
			inlineTableNode.body.push(keyValueNode);
			const { nextToken: targetToken } = this.processKeyNode(token, keyValueNode, ctx);
			if (!isEq(targetToken)) return ctx.reportParseError("missing-equals-sign", targetToken);
			const needSameLine = this.tomlVersion.gte(1, 1) ? void 0 : "invalid-inline-table-newline";
			ctx.addValueContainer({
				parent: keyValueNode,
				set: (valNode) => {
					keyValueNode.value = valNode;
					applyEndLoc(keyValueNode, valNode);
					let nextToken = ctx.nextToken({ needSameLine });
					if (isComma(nextToken)) {
						nextToken = ctx.nextToken({ needSameLine });
						if (nextToken && (isBare(nextToken) || isString(nextToken))) return this.processInlineTableKeyValue(nextToken, inlineTableNode, valueContainer, ctx);
						if (isRightBrace(nextToken)) {
							if (this.tomlVersion.lt(1, 1)) return ctx.reportParseError("invalid-trailing-comma-in-inline-table", nextToken);
						} else return ctx.reportParseError(nextToken ? "unexpected-token" : "unterminated-inline-table", nextToken);
					}
					if (isRightBrace(nextToken)) {
						applyEndLoc(inlineTableNode, nextToken);
						return valueContainer.set(inlineTableNode);
					}
					return ctx.reportParseError(nextToken ? "missing-comma" : "unterminated-inline-table", nextToken);
				}
			});
			ctx.needSameLine = "invalid-key-value-newline";
			return ["VALUE"];
		}
	};
	exports.TOMLParser = TOMLParser;
	function isDot(token) {
		return isPunctuator(token) && token.value === ".";
	}
	function isEq(token) {
		return isPunctuator(token) && token.value === "=";
	}
	function isLeftBracket(token) {
		return isPunctuator(token) && token.value === "[";
	}
	function isRightBracket(token) {
		return isPunctuator(token) && token.value === "]";
	}
	function isLeftBrace(token) {
		return isPunctuator(token) && token.value === "{";
	}
	function isRightBrace(token) {
		return isPunctuator(token) && token.value === "}";
	}
	function isComma(token) {
		return isPunctuator(token) && token.value === ",";
	}
	function isPunctuator(token) {
		return Boolean(token && token.type === "Punctuator");
	}
	function isBare(token) {
		return token.type === "Bare";
	}
	function isString(token) {
		return token.type === "BasicString" || token.type === "LiteralString";
	}
	function isMultiLineString(token) {
		return token.type === "MultiLineBasicString" || token.type === "MultiLineLiteralString";
	}
	function isNumber(token) {
		return token.type === "Integer" || token.type === "Float";
	}
	function isBoolean(token) {
		return token.type === "Boolean";
	}
	function isDateTime(token) {
		return token.type === "OffsetDateTime" || token.type === "LocalDateTime" || token.type === "LocalDate" || token.type === "LocalTime";
	}
	function applyEndLoc(node, child) {
		if (child) {
			node.range[1] = child.range[1];
			node.loc.end = clonePos(child.loc.end);
		}
	}
	function cloneRange(range) {
		return [range[0], range[1]];
	}
	function cloneLoc(loc) {
		return {
			start: clonePos(loc.start),
			end: clonePos(loc.end)
		};
	}
	function clonePos(pos) {
		return {
			line: pos.line,
			column: pos.column
		};
	}
}));
// node_modules/eslint-visitor-keys/dist/eslint-visitor-keys.cjs
var require_eslint_visitor_keys = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	const KEYS = {
		ArrayExpression: ["elements"],
		ArrayPattern: ["elements"],
		ArrowFunctionExpression: ["params", "body"],
		AssignmentExpression: ["left", "right"],
		AssignmentPattern: ["left", "right"],
		AwaitExpression: ["argument"],
		BinaryExpression: ["left", "right"],
		BlockStatement: ["body"],
		BreakStatement: ["label"],
		CallExpression: ["callee", "arguments"],
		CatchClause: ["param", "body"],
		ChainExpression: ["expression"],
		ClassBody: ["body"],
		ClassDeclaration: [
			"id",
			"superClass",
			"body"
		],
		ClassExpression: [
			"id",
			"superClass",
			"body"
		],
		ConditionalExpression: [
			"test",
			"consequent",
			"alternate"
		],
		ContinueStatement: ["label"],
		DebuggerStatement: [],
		DoWhileStatement: ["body", "test"],
		EmptyStatement: [],
		ExperimentalRestProperty: ["argument"],
		ExperimentalSpreadProperty: ["argument"],
		ExportAllDeclaration: ["exported", "source"],
		ExportDefaultDeclaration: ["declaration"],
		ExportNamedDeclaration: [
			"declaration",
			"specifiers",
			"source"
		],
		ExportSpecifier: ["exported", "local"],
		ExpressionStatement: ["expression"],
		ForInStatement: [
			"left",
			"right",
			"body"
		],
		ForOfStatement: [
			"left",
			"right",
			"body"
		],
		ForStatement: [
			"init",
			"test",
			"update",
			"body"
		],
		FunctionDeclaration: [
			"id",
			"params",
			"body"
		],
		FunctionExpression: [
			"id",
			"params",
			"body"
		],
		Identifier: [],
		IfStatement: [
			"test",
			"consequent",
			"alternate"
		],
		ImportDeclaration: ["specifiers", "source"],
		ImportDefaultSpecifier: ["local"],
		ImportExpression: ["source"],
		ImportNamespaceSpecifier: ["local"],
		ImportSpecifier: ["imported", "local"],
		JSXAttribute: ["name", "value"],
		JSXClosingElement: ["name"],
		JSXClosingFragment: [],
		JSXElement: [
			"openingElement",
			"children",
			"closingElement"
		],
		JSXEmptyExpression: [],
		JSXExpressionContainer: ["expression"],
		JSXFragment: [
			"openingFragment",
			"children",
			"closingFragment"
		],
		JSXIdentifier: [],
		JSXMemberExpression: ["object", "property"],
		JSXNamespacedName: ["namespace", "name"],
		JSXOpeningElement: ["name", "attributes"],
		JSXOpeningFragment: [],
		JSXSpreadAttribute: ["argument"],
		JSXSpreadChild: ["expression"],
		JSXText: [],
		LabeledStatement: ["label", "body"],
		Literal: [],
		LogicalExpression: ["left", "right"],
		MemberExpression: ["object", "property"],
		MetaProperty: ["meta", "property"],
		MethodDefinition: ["key", "value"],
		NewExpression: ["callee", "arguments"],
		ObjectExpression: ["properties"],
		ObjectPattern: ["properties"],
		PrivateIdentifier: [],
		Program: ["body"],
		Property: ["key", "value"],
		PropertyDefinition: ["key", "value"],
		RestElement: ["argument"],
		ReturnStatement: ["argument"],
		SequenceExpression: ["expressions"],
		SpreadElement: ["argument"],
		StaticBlock: ["body"],
		Super: [],
		SwitchCase: ["test", "consequent"],
		SwitchStatement: ["discriminant", "cases"],
		TaggedTemplateExpression: ["tag", "quasi"],
		TemplateElement: [],
		TemplateLiteral: ["quasis", "expressions"],
		ThisExpression: [],
		ThrowStatement: ["argument"],
		TryStatement: [
			"block",
			"handler",
			"finalizer"
		],
		UnaryExpression: ["argument"],
		UpdateExpression: ["argument"],
		VariableDeclaration: ["declarations"],
		VariableDeclarator: ["id", "init"],
		WhileStatement: ["test", "body"],
		WithStatement: ["object", "body"],
		YieldExpression: ["argument"]
	};
	const NODE_TYPES = Object.keys(KEYS);
	for (const type of NODE_TYPES) Object.freeze(KEYS[type]);
	Object.freeze(KEYS);
	const KEY_BLACKLIST = new Set([
		"parent",
		"leadingComments",
		"trailingComments"
	]);
	function filterKey(key) {
		return !KEY_BLACKLIST.has(key) && key[0] !== "_";
	}
	function getKeys(node) {
		return Object.keys(node).filter(filterKey);
	}
	function unionWith(additionalKeys) {
		const retv = Object.assign({}, KEYS);
		for (const type of Object.keys(additionalKeys)) if (Object.prototype.hasOwnProperty.call(retv, type)) {
			const keys = new Set(additionalKeys[type]);
			for (const key of retv[type]) keys.add(key);
			retv[type] = Object.freeze(Array.from(keys));
		} else retv[type] = Object.freeze(Array.from(additionalKeys[type]));
		return Object.freeze(retv);
	}
	exports.KEYS = KEYS;
	exports.getKeys = getKeys;
	exports.unionWith = unionWith;
}));
// node_modules/toml-eslint-parser/lib/visitor-keys.js
var require_visitor_keys = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.KEYS = void 0;
	exports.KEYS = (0, require_eslint_visitor_keys().unionWith)({
		Program: ["body"],
		TOMLTopLevelTable: ["body"],
		TOMLTable: ["key", "body"],
		TOMLKeyValue: ["key", "value"],
		TOMLKey: ["keys"],
		TOMLArray: ["elements"],
		TOMLInlineTable: ["body"],
		TOMLBare: [],
		TOMLQuoted: [],
		TOMLValue: []
	});
}));
// node_modules/toml-eslint-parser/lib/parser.js
var require_parser = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.parseForESLint = parseForESLint;
	const toml_parser_1 = require_toml_parser();
	const visitor_keys_1 = require_visitor_keys();
	function parseForESLint(code, options) {
		return {
			ast: new toml_parser_1.TOMLParser(code, options).parse(),
			visitorKeys: visitor_keys_1.KEYS,
			services: { isTOML: true }
		};
	}
}));
// node_modules/toml-eslint-parser/lib/traverse.js
var require_traverse = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.getFallbackKeys = getFallbackKeys;
	exports.getKeys = getKeys;
	exports.getNodes = getNodes;
	exports.traverseNodes = traverseNodes;
	const visitor_keys_1 = require_visitor_keys();
	function fallbackKeysFilter(key) {
		let value = null;
		return key !== "comments" && key !== "leadingComments" && key !== "loc" && key !== "parent" && key !== "range" && key !== "tokens" && key !== "trailingComments" && (value = this[key]) !== null && typeof value === "object" && (typeof value.type === "string" || Array.isArray(value));
	}
	function getFallbackKeys(node) {
		return Object.keys(node).filter(fallbackKeysFilter, node);
	}
	function getKeys(node, visitorKeys) {
		return ((visitorKeys || visitor_keys_1.KEYS)[node.type] || getFallbackKeys(node)).filter((key) => !getNodes(node, key).next().done);
	}
	function* getNodes(node, key) {
		const child = node[key];
		if (Array.isArray(child)) {
			for (const c of child) if (isNode(c)) yield c;
		} else if (isNode(child)) yield child;
	}
	function isNode(x) {
		return x !== null && typeof x === "object" && typeof x.type === "string";
	}
	function traverse(node, parent, visitor) {
		visitor.enterNode(node, parent);
		const keys = getKeys(node, visitor.visitorKeys);
		for (const key of keys) for (const child of getNodes(node, key)) traverse(child, node, visitor);
		visitor.leaveNode(node, parent);
	}
	function traverseNodes(node, visitor) {
		traverse(node, null, visitor);
	}
}));
// node_modules/toml-eslint-parser/lib/utils.js
var require_utils = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.getStaticTOMLValue = void 0;
	exports.generateConvertTOMLValue = generateConvertTOMLValue;
	const internal_utils_1 = require_internal_utils();
	exports.getStaticTOMLValue = generateConvertTOMLValue((node) => node.value);
	function generateConvertTOMLValue(convertValue) {
		function resolveValue(node, baseTable) {
			return resolver[node.type](node, baseTable);
		}
		const resolver = {
			Program(node, baseTable = {}) {
				return resolveValue(node.body[0], baseTable);
			},
			TOMLTopLevelTable(node, baseTable = {}) {
				for (const body of node.body) resolveValue(body, baseTable);
				return baseTable;
			},
			TOMLKeyValue(node, baseTable = {}) {
				const value = resolveValue(node.value);
				set(baseTable, resolveValue(node.key), value);
				return baseTable;
			},
			TOMLTable(node, baseTable = {}) {
				const table = getTable(baseTable, resolveValue(node.key), node.kind === "array");
				for (const body of node.body) resolveValue(body, table);
				return baseTable;
			},
			TOMLArray(node) {
				return node.elements.map((e) => resolveValue(e));
			},
			TOMLInlineTable(node) {
				const table = {};
				for (const body of node.body) resolveValue(body, table);
				return table;
			},
			TOMLKey(node) {
				return node.keys.map((key) => resolveValue(key));
			},
			TOMLBare(node) {
				return node.name;
			},
			TOMLQuoted(node) {
				return node.value;
			},
			TOMLValue(node) {
				return convertValue(node);
			}
		};
		return (node) => resolveValue(node);
	}
	function getTable(baseTable, keys, array) {
		let target = baseTable;
		for (let index = 0; index < keys.length - 1; index++) {
			const key = keys[index];
			target = getNextTargetFromKey(target, key);
		}
		const lastKey = (0, internal_utils_1.last)(keys);
		const lastTarget = target[lastKey];
		if (lastTarget == null) {
			const tableValue = {};
			target[lastKey] = array ? [tableValue] : tableValue;
			return tableValue;
		}
		if (isValue(lastTarget)) {
			const tableValue = {};
			target[lastKey] = array ? [tableValue] : tableValue;
			return tableValue;
		}
		if (!array) {
			if (Array.isArray(lastTarget)) {
				const tableValue = {};
				target[lastKey] = tableValue;
				return tableValue;
			}
			return lastTarget;
		}
		if (Array.isArray(lastTarget)) {
			const tableValue = {};
			lastTarget.push(tableValue);
			return tableValue;
		}
		const tableValue = {};
		target[lastKey] = [tableValue];
		return tableValue;
		function getNextTargetFromKey(currTarget, key) {
			const nextTarget = currTarget[key];
			if (nextTarget == null) {
				const val = {};
				currTarget[key] = val;
				return val;
			}
			if (isValue(nextTarget)) {
				const val = {};
				currTarget[key] = val;
				return val;
			}
			let resultTarget = nextTarget;
			while (Array.isArray(resultTarget)) {
				const lastIndex = resultTarget.length - 1;
				const nextElement = resultTarget[lastIndex];
				if (isValue(nextElement)) {
					const val = {};
					resultTarget[lastIndex] = val;
					return val;
				}
				resultTarget = nextElement;
			}
			return resultTarget;
		}
	}
	function set(baseTable, keys, value) {
		let target = baseTable;
		for (let index = 0; index < keys.length - 1; index++) {
			const key = keys[index];
			const nextTarget = target[key];
			if (nextTarget == null) {
				const val = {};
				target[key] = val;
				target = val;
			} else if (isValue(nextTarget) || Array.isArray(nextTarget)) {
				const val = {};
				target[key] = val;
				target = val;
			} else target = nextTarget;
		}
		target[(0, internal_utils_1.last)(keys)] = value;
	}
	function isValue(value) {
		return typeof value !== "object" || value instanceof Date;
	}
}));
// node_modules/toml-eslint-parser/lib/meta.js
var require_meta = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.version = exports.name = void 0;
	exports.name = "toml-eslint-parser";
	exports.version = "0.10.1";
}));
// src/code/languages/data/readToml.ts
var import_lib = require_rolldown_runtime.__commonJSMin(((exports, module, this$1) => {
	var __createBinding = this$1 && this$1.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __setModuleDefault = this$1 && this$1.__setModuleDefault || (Object.create ? (function(o, v) {
		Object.defineProperty(o, "default", {
			enumerable: true,
			value: v
		});
	}) : function(o, v) {
		o["default"] = v;
	});
	var __importStar = this$1 && this$1.__importStar || (function() {
		var ownKeys = function(o) {
			ownKeys = Object.getOwnPropertyNames || function(o) {
				var ar = [];
				for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
				return ar;
			};
			return ownKeys(o);
		};
		return function(mod) {
			if (mod && mod.__esModule) return mod;
			var result = {};
			if (mod != null) {
				for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
			}
			__setModuleDefault(result, mod);
			return result;
		};
	})();
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.getStaticTOMLValue = exports.traverseNodes = exports.VisitorKeys = exports.parseForESLint = exports.ParseError = exports.name = exports.meta = void 0;
	exports.parseTOML = parseTOML;
	const parser_1 = require_parser();
	Object.defineProperty(exports, "parseForESLint", {
		enumerable: true,
		get: function() {
			return parser_1.parseForESLint;
		}
	});
	const traverse_1 = require_traverse();
	Object.defineProperty(exports, "traverseNodes", {
		enumerable: true,
		get: function() {
			return traverse_1.traverseNodes;
		}
	});
	const utils_1 = require_utils();
	Object.defineProperty(exports, "getStaticTOMLValue", {
		enumerable: true,
		get: function() {
			return utils_1.getStaticTOMLValue;
		}
	});
	const visitor_keys_1 = require_visitor_keys();
	const errors_1 = require_errors();
	Object.defineProperty(exports, "ParseError", {
		enumerable: true,
		get: function() {
			return errors_1.ParseError;
		}
	});
	exports.meta = __importStar(require_meta());
	var meta_1 = require_meta();
	Object.defineProperty(exports, "name", {
		enumerable: true,
		get: function() {
			return meta_1.name;
		}
	});
	exports.VisitorKeys = visitor_keys_1.KEYS;
	function parseTOML(code, options) {
		return (0, parser_1.parseForESLint)(code, options).ast;
	}
}))();
function readToml(path, text) {
	try {
		const program = (0, import_lib.parseTOML)(text, { tomlVersion: "1.1" });
		const comments = program.comments.map(({ range }) => range);
		return require_values.factsOf([rootOf(program, text)], comments);
	} catch (error) {
		if (error instanceof import_lib.ParseError) return require_written.notValid(path, text, error.index);
		throw error;
	}
}
function tomlValue(text) {
	try {
		return plain(rootOf((0, import_lib.parseTOML)(text, { tomlVersion: "1.1" }), text));
	} catch (error) {
		throw error instanceof import_lib.ParseError ? Object.assign(error, { line: error.lineNumber }) : error;
	}
}
function plain(value) {
	if (value?.kind === "record") return Object.fromEntries(value.members.map((each) => [each.name, plain(each.value)]));
	if (value?.kind === "list") return value.members.map((each) => plain(each.value));
	if (value?.kind === "number") return Number(value.digits);
	if (value?.kind === "word" && /^(?:true|false)$/.test(value.text)) return value.text === "true";
	return value && "text" in value ? value.text : void 0;
}
function rootOf(program, text) {
	const root = emptyTable("record", [0, text.length]);
	for (const node of program.body[0].body) if (node.type === "TOMLKeyValue") addPair(root, node, 0);
	else {
		const table = tableAt(root, node.resolvedKey, node.range);
		for (const pair of node.body) addPair(table, pair, 0);
	}
	return root.value;
}
function emptyTable(kind, [from, to]) {
	return {
		value: {
			kind,
			members: [],
			span: [from, to]
		},
		inner: new Map(),
		span: [from, to],
		lastEnd: from
	};
}
function tableAt(start, keys, span) {
	if (keys.length > require_limits.FACT_LIMITS.nesting) throw new require_nestingError.NestingError();
	const previousEnd = start.lastEnd;
	start.lastEnd = span[1];
	let table = start;
	for (const [index, key] of keys.entries()) {
		let next = table.inner.get(key);
		if (!next) {
			next = emptyTable(typeof keys[index + 1] === "number" ? "list" : "record", span);
			table.inner.set(key, next);
			const name = typeof key === "string" ? key : "";
			table.value.members.push({
				name,
				at: span[0],
				span: next.span,
				value: next.value
			});
		}
		if (next.span[1] >= previousEnd) next.span[1] = span[1];
		next.value.span[1] = span[1];
		table = next;
	}
	return table;
}
function addPair(table, { key, value, range }, depth) {
	const keys = key.keys.map((part) => part.type === "TOMLBare" ? part.name : part.value);
	const member = require_values.memberNamed(keys.at(-1) ?? "", range[0], read(value, depth + keys.length));
	tableAt(table, keys.slice(0, -1), range).value.members.push(member);
}
function read(node, depth) {
	const span = node.range;
	if (depth > require_limits.FACT_LIMITS.nesting) return {
		kind: "unknown",
		span
	};
	if (node.type === "TOMLArray") {
		const items = node.elements.map((item) => read(item, depth + 1));
		return require_values.listOf(items, span);
	}
	if (node.type === "TOMLInlineTable") {
		const table = emptyTable("record", span);
		for (const pair of node.body) addPair(table, pair, depth);
		return table.value;
	}
	if (node.kind === "string") return {
		kind: "text",
		text: node.value,
		span
	};
	if (node.kind === "boolean") return require_values.bareScalar(String(node.value), span);
	if (node.kind === "integer") return {
		kind: "number",
		digits: String(node.bigint),
		type: "number",
		spelling: node.number,
		span
	};
	if (node.kind === "float") return Number.isFinite(node.value) ? require_values.bareScalar(node.number, span) : {
		kind: "unknown",
		span
	};
	return {
		kind: "word",
		text: node.datetime,
		span
	};
}
exports.readToml = readToml;
exports.tomlValue = tomlValue;
