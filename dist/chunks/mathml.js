const require_previewAssets = require("./previewAssets.js");
const require_site = require("./site.js");
// node_modules/temml/dist/temml.mjs
var ParseError = class ParseError {
	constructor(message, token) {
		let error = " " + message;
		let start;
		const loc = token && token.loc;
		if (loc && loc.start <= loc.end) {
			const input = loc.lexer.input;
			start = loc.start;
			const end = loc.end;
			if (start === input.length) error += " at end of input: ";
			else error += " at position " + (start + 1) + ": \n";
			const underlined = input.slice(start, end).replace(/[^]/g, "$&̲");
			let left;
			if (start > 15) left = "…" + input.slice(start - 15, start);
			else left = input.slice(0, start);
			let right;
			if (end + 15 < input.length) right = input.slice(end, end + 15) + "…";
			else right = input.slice(end);
			error += left + underlined + right;
		}
		const self = new Error(error);
		self.name = "ParseError";
		self.__proto__ = ParseError.prototype;
		self.position = start;
		return self;
	}
};
ParseError.prototype.__proto__ = Error.prototype;
const deflt = function(options, key, defaultIfUndefined) {
	if (!Object.prototype.hasOwnProperty.call(options, key)) return defaultIfUndefined;
	const setting = options[key];
	return setting === void 0 ? defaultIfUndefined : setting;
};
const uppercase = /([A-Z])/g;
const hyphenate = function(str) {
	return str.replace(uppercase, "-$1").toLowerCase();
};
const ESCAPE_LOOKUP = {
	"&": "&amp;",
	">": "&gt;",
	"<": "&lt;",
	"\"": "&quot;",
	"'": "&#x27;"
};
const ESCAPE_REGEX = /[&><"']/g;
function escape(text) {
	return String(text).replace(ESCAPE_REGEX, (match) => ESCAPE_LOOKUP[match]);
}
const getBaseElem = function(group) {
	if (group.type === "ordgroup") {
		if (group.body.length === 1) return getBaseElem(group.body[0]);
		else return group;
	} else if (group.type === "color") {
		if (group.body.length === 1) return getBaseElem(group.body[0]);
		else return group;
	} else if (group.type === "font") return getBaseElem(group.body);
	else return group;
};
const isCharacterBox = function(group) {
	const baseElem = getBaseElem(group);
	return baseElem.type === "mathord" || baseElem.type === "textord" || baseElem.type === "atom";
};
const assert = function(value) {
	if (!value) throw new Error("Expected non-null, but got " + String(value));
	return value;
};
const protocolFromUrl = function(url) {
	const protocol = /^[\x00-\x20]*([^\\/#?]*?)(:|&#0*58|&#x0*3a|&colon)/i.exec(url);
	if (!protocol) return "_relative";
	if (protocol[2] !== ":") return null;
	if (!/^[a-zA-Z][a-zA-Z0-9+\-.]*$/.test(protocol[1])) return null;
	return protocol[1].toLowerCase();
};
const round = function(n) {
	return +n.toFixed(4);
};
const smalls = "acegıȷmnopqrsuvwxyzαγεηικμνοπρςστυχωϕ𝐚𝐜𝐞𝐠𝐦𝐧𝐨𝐩𝐪𝐫𝐬𝐮𝐯𝐰𝐱𝐲𝐳";
const FORBIDDEN_MACRO_KEYS = [
	"__proto__",
	"prototype",
	"constructor"
];
const sanitizeMacros = (macros) => {
	if (macros == null || typeof macros !== "object") return Object.create(null);
	for (const key of FORBIDDEN_MACRO_KEYS) if (Object.prototype.hasOwnProperty.call(macros, key)) delete macros[key];
	return Object.setPrototypeOf(macros, null);
};
var Settings = class {
	constructor(options) {
		options = options || {};
		this.displayMode = deflt(options, "displayMode", false);
		this.annotate = deflt(options, "annotate", false);
		this.leqno = deflt(options, "leqno", false);
		this.throwOnError = deflt(options, "throwOnError", false);
		this.errorColor = deflt(options, "errorColor", "#b22222");
		this.macros = sanitizeMacros(Object.prototype.hasOwnProperty.call(options, "macros") ? options.macros : void 0);
		this.wrap = deflt(options, "wrap", "none");
		this.xml = deflt(options, "xml", false);
		this.colorIsTextColor = deflt(options, "colorIsTextColor", false);
		this.strict = deflt(options, "strict", false);
		this.trust = deflt(options, "trust", false);
		const maxSize = Object.prototype.hasOwnProperty.call(options, "maxSize") ? options.maxSize : void 0;
		this.maxSize = maxSize === void 0 ? [1e400, 1e400] : Array.isArray(maxSize) ? maxSize : [1e400, 1e400];
		this.maxExpand = Math.max(0, deflt(options, "maxExpand", 1e3));
		this.wrapDelimiterPairs = true;
	}
	isTrusted(context) {
		if (context.url && !context.protocol) {
			const protocol = protocolFromUrl(context.url);
			if (protocol == null) return false;
			context.protocol = protocol;
		}
		const trust = typeof this.trust === "function" ? this.trust(context) : this.trust;
		return Boolean(trust);
	}
};
const _functions = {};
const _mathmlGroupBuilders = {};
function defineFunction({ type, names, props, handler, mathmlBuilder }) {
	const data = {
		type,
		numArgs: props.numArgs,
		argTypes: props.argTypes,
		allowedInArgument: !!props.allowedInArgument,
		allowedInText: !!props.allowedInText,
		allowedInMath: props.allowedInMath === void 0 ? true : props.allowedInMath,
		numOptionalArgs: props.numOptionalArgs || 0,
		infix: !!props.infix,
		primitive: !!props.primitive,
		handler
	};
	for (let i = 0; i < names.length; ++i) _functions[names[i]] = data;
	if (type) {
		if (mathmlBuilder) _mathmlGroupBuilders[type] = mathmlBuilder;
	}
}
function defineFunctionBuilders({ type, mathmlBuilder }) {
	defineFunction({
		type,
		names: [],
		props: { numArgs: 0 },
		handler() {
			throw new Error("Should never be called.");
		},
		mathmlBuilder
	});
}
const normalizeArgument = function(arg) {
	return arg.type === "ordgroup" && arg.body.length === 1 ? arg.body[0] : arg;
};
const ordargument = function(arg) {
	return arg.type === "ordgroup" ? arg.body : [arg];
};
var DocumentFragment = class {
	constructor(children) {
		this.children = children;
		this.classes = [];
		this.style = {};
	}
	hasClass(className) {
		return this.classes.includes(className);
	}
	toNode() {
		const frag = document.createDocumentFragment();
		for (let i = 0; i < this.children.length; i++) frag.appendChild(this.children[i].toNode());
		return frag;
	}
	toMarkup() {
		let markup = "";
		for (let i = 0; i < this.children.length; i++) markup += this.children[i].toMarkup();
		return markup;
	}
	toText() {
		const toText = (child) => child.toText();
		return this.children.map(toText).join("");
	}
};
const createClass = function(classes) {
	return classes.filter((cls) => cls).join(" ");
};
const initNode = function(classes, style) {
	this.classes = classes || [];
	this.attributes = {};
	this.style = style || {};
};
const toNode = function(tagName) {
	const node = document.createElement(tagName);
	node.className = createClass(this.classes);
	for (const style in this.style) if (Object.prototype.hasOwnProperty.call(this.style, style)) node.style[style] = this.style[style];
	for (const attr in this.attributes) if (Object.prototype.hasOwnProperty.call(this.attributes, attr)) node.setAttribute(attr, this.attributes[attr]);
	for (let i = 0; i < this.children.length; i++) node.appendChild(this.children[i].toNode());
	return node;
};
const toMarkup = function(tagName) {
	let markup = `<${tagName}`;
	if (this.classes.length) markup += ` class="${escape(createClass(this.classes))}"`;
	let styles = "";
	for (const style in this.style) if (Object.prototype.hasOwnProperty.call(this.style, style)) styles += `${hyphenate(style)}:${this.style[style]};`;
	if (styles) markup += ` style="${styles}"`;
	for (const attr in this.attributes) if (Object.prototype.hasOwnProperty.call(this.attributes, attr)) markup += ` ${attr}="${escape(this.attributes[attr])}"`;
	markup += ">";
	for (let i = 0; i < this.children.length; i++) markup += this.children[i].toMarkup();
	markup += `</${tagName}>`;
	return markup;
};
var Span = class {
	constructor(classes, children, style) {
		initNode.call(this, classes, style);
		this.children = children || [];
	}
	setAttribute(attribute, value) {
		this.attributes[attribute] = value;
	}
	toNode() {
		return toNode.call(this, "span");
	}
	toMarkup() {
		return toMarkup.call(this, "span");
	}
};
let TextNode$1 = class TextNode {
	constructor(text) {
		this.text = text;
	}
	toNode() {
		return document.createTextNode(this.text);
	}
	toMarkup() {
		return escape(this.text);
	}
};
var AnchorNode = class {
	constructor(href, classes, children) {
		this.href = href;
		this.classes = classes;
		this.children = children || [];
	}
	toNode() {
		const node = document.createElement("a");
		node.setAttribute("href", this.href);
		if (this.classes.length > 0) node.className = createClass(this.classes);
		for (let i = 0; i < this.children.length; i++) node.appendChild(this.children[i].toNode());
		return node;
	}
	toMarkup() {
		let markup = `<a href='${escape(this.href)}'`;
		if (this.classes.length > 0) markup += ` class="${escape(createClass(this.classes))}"`;
		markup += ">";
		for (let i = 0; i < this.children.length; i++) markup += this.children[i].toMarkup();
		markup += "</a>";
		return markup;
	}
};
var Img = class {
	constructor(src, alt, style) {
		this.alt = alt;
		this.src = src;
		this.classes = ["mord"];
		this.style = style;
	}
	hasClass(className) {
		return this.classes.includes(className);
	}
	toNode() {
		const node = document.createElement("img");
		node.src = this.src;
		node.alt = this.alt;
		node.className = "mord";
		for (const style in this.style) if (Object.prototype.hasOwnProperty.call(this.style, style)) node.style[style] = this.style[style];
		return node;
	}
	toMarkup() {
		let markup = `<img src='${this.src}' alt='${this.alt}'`;
		let styles = "";
		for (const style in this.style) if (Object.prototype.hasOwnProperty.call(this.style, style)) styles += `${hyphenate(style)}:${this.style[style]};`;
		if (styles) markup += ` style="${escape(styles)}"`;
		markup += ">";
		return markup;
	}
};
function newDocumentFragment(children) {
	return new DocumentFragment(children);
}
var MathNode = class {
	constructor(type, children, classes, style) {
		this.type = type;
		this.attributes = {};
		this.children = children || [];
		this.classes = classes || [];
		this.style = style || {};
		this.label = "";
	}
	setAttribute(name, value) {
		this.attributes[name] = value;
	}
	getAttribute(name) {
		return this.attributes[name];
	}
	setLabel(value) {
		this.label = value;
	}
	toNode() {
		const node = document.createElementNS("http://www.w3.org/1998/Math/MathML", this.type);
		for (const attr in this.attributes) if (Object.prototype.hasOwnProperty.call(this.attributes, attr)) node.setAttribute(attr, this.attributes[attr]);
		if (this.classes.length > 0) node.className = createClass(this.classes);
		for (const style in this.style) if (Object.prototype.hasOwnProperty.call(this.style, style)) node.style[style] = this.style[style];
		for (let i = 0; i < this.children.length; i++) node.appendChild(this.children[i].toNode());
		return node;
	}
	toMarkup() {
		let markup = "<" + this.type;
		for (const attr in this.attributes) if (Object.prototype.hasOwnProperty.call(this.attributes, attr)) {
			markup += " " + attr + "=\"";
			markup += escape(this.attributes[attr]);
			markup += "\"";
		}
		if (this.classes.length > 0) markup += ` class="${escape(createClass(this.classes))}"`;
		let styles = "";
		for (const style in this.style) if (Object.prototype.hasOwnProperty.call(this.style, style)) styles += `${hyphenate(style)}:${this.style[style]};`;
		if (styles) markup += ` style="${styles}"`;
		markup += ">";
		for (let i = 0; i < this.children.length; i++) markup += this.children[i].toMarkup();
		markup += "</" + this.type + ">";
		return markup;
	}
	toText() {
		return this.children.map((child) => child.toText()).join("");
	}
};
var TextNode = class {
	constructor(text) {
		this.text = text;
	}
	toNode() {
		return document.createTextNode(this.text);
	}
	toMarkup() {
		return escape(this.toText());
	}
	toText() {
		return this.text;
	}
};
const wrapWithMstyle = (expression) => {
	let node;
	if (expression.length === 1 && expression[0].type === "mrow") {
		node = expression.pop();
		node.type = "mstyle";
	} else node = new MathNode("mstyle", expression);
	return node;
};
const estimatedWidth = (node) => {
	let width = 0;
	if (node.body && Array.isArray(node.body)) for (const item of node.body) width += estimatedWidth(item);
	else if (node.body) width += estimatedWidth(node.body);
	else if (node.type === "supsub") {
		width += estimatedWidth(node.base);
		if (node.sub) width += .7 * estimatedWidth(node.sub);
		if (node.sup) width += .7 * estimatedWidth(node.sup);
	} else if (node.type === "mathord" || node.type === "textord") for (const ch of node.text.split("")) {
		const codePoint = ch.codePointAt(0);
		if (96 < codePoint && codePoint < 123 || 944 < codePoint && codePoint < 970) width += .56;
		else if (47 < codePoint && codePoint < 58) width += .5;
		else width += .92;
	}
	else width += 1;
	return width;
};
const stretchyCodePoint = {
	widehat: "ˆ",
	widecheck: "ˇ",
	widetilde: "~",
	wideparen: "⏜",
	utilde: "~",
	overleftarrow: "←",
	underleftarrow: "←",
	xleftarrow: "←",
	overrightarrow: "→",
	underrightarrow: "→",
	xrightarrow: "→",
	underbrace: "⏟",
	overbrace: "⏞",
	overbracket: "⎴",
	underbracket: "⎵",
	overgroup: "⏠",
	overparen: "⏜",
	undergroup: "⏡",
	underparen: "⏝",
	overleftrightarrow: "↔",
	underleftrightarrow: "↔",
	xleftrightarrow: "↔",
	Overrightarrow: "⇒",
	xRightarrow: "⇒",
	overleftharpoon: "↼",
	xleftharpoonup: "↼",
	overrightharpoon: "⇀",
	xrightharpoonup: "⇀",
	xLeftarrow: "⇐",
	xLeftrightarrow: "⇔",
	xhookleftarrow: "↩",
	xhookrightarrow: "↪",
	xmapsto: "↦",
	xrightharpoondown: "⇁",
	xleftharpoondown: "↽",
	xtwoheadleftarrow: "↞",
	xtwoheadrightarrow: "↠",
	xlongequal: "=",
	xrightleftarrows: "⇄",
	xtofrom: "⇄",
	xleftrightharpoons: "⇋",
	xrightleftharpoons: "⇌",
	yields: "→",
	yieldsLeft: "←",
	mesomerism: "↔",
	longrightharpoonup: "⇀",
	longleftharpoondown: "↽",
	eqrightharpoonup: "⇀",
	eqleftharpoondown: "↽",
	"\\cdrightarrow": "→",
	"\\cdleftarrow": "←",
	"\\cdlongequal": "=",
	yieldsLeftRight: "⇄",
	chemequilibrium: "⇌"
};
const mathMLnode = function(label) {
	const node = new MathNode("mo", [new TextNode(stretchyCodePoint[label.slice(1)])]);
	node.setAttribute("stretchy", "true");
	return node;
};
const wideHats = ["\\widehat", "\\widecheck"];
const accentNode = (group) => {
	const mo = mathMLnode(group.label);
	if (group.label.indexOf("tilde") > -1) {
		const width = estimatedWidth(group.base);
		if (1 < width && width < 1.6) mo.classes.push("tml-tilde-2");
		else if (1.6 <= width && width < 2.5) mo.classes.push("tml-tilde-3");
		else if (2.5 <= width) mo.classes.push("tml-tilde-4");
	} else if (wideHats.includes(group.label)) {
		const width = estimatedWidth(group.base);
		if (0 < width && width <= 1) mo.classes.push("tml-hat-1");
		else if (1 < width && width < 1.6) mo.classes.push("tml-hat-2");
		else if (1.6 <= width && width < 2.5) mo.classes.push("tml-hat-3");
		else if (2.5 <= width) mo.classes.push("tml-hat-4");
	}
	return mo;
};
const ATOMS = {
	bin: 1,
	close: 1,
	inner: 1,
	open: 1,
	punct: 1,
	rel: 1
};
const NON_ATOMS = {
	"accent-token": 1,
	mathord: 1,
	"op-token": 1,
	spacing: 1,
	textord: 1
};
const symbols = Object.create(null);
symbols.math = Object.create(null);
symbols.text = Object.create(null);
function defineSymbol(mode, group, replace, name, acceptUnicodeChar) {
	if (mode !== "math" && mode !== "text") throw new TypeError(`Invalid mode: ${mode} called in defineSymbol`);
	const entry = {
		group,
		replace
	};
	symbols[mode][name] = entry;
	if (acceptUnicodeChar && replace) symbols[mode][replace] = entry;
}
const math = "math";
const text = "text";
const accent = "accent-token";
const bin = "bin";
const close = "close";
const inner = "inner";
const mathord = "mathord";
const op = "op-token";
const open = "open";
const punct = "punct";
const rel = "rel";
const spacing = "spacing";
const textord = "textord";
defineSymbol(math, rel, "≡", "\\equiv", true);
defineSymbol(math, rel, "≺", "\\prec", true);
defineSymbol(math, rel, "≻", "\\succ", true);
defineSymbol(math, rel, "∼", "\\sim", true);
defineSymbol(math, rel, "⟂", "\\perp", true);
defineSymbol(math, rel, "⪯", "\\preceq", true);
defineSymbol(math, rel, "⪰", "\\succeq", true);
defineSymbol(math, rel, "≃", "\\simeq", true);
defineSymbol(math, rel, "≌", "\\backcong", true);
defineSymbol(math, rel, "|", "\\mid", true);
defineSymbol(math, rel, "≪", "\\ll", true);
defineSymbol(math, rel, "≫", "\\gg", true);
defineSymbol(math, rel, "≍", "\\asymp", true);
defineSymbol(math, rel, "∥", "\\parallel");
defineSymbol(math, rel, "⌣", "\\smile", true);
defineSymbol(math, rel, "⊑", "\\sqsubseteq", true);
defineSymbol(math, rel, "⊒", "\\sqsupseteq", true);
defineSymbol(math, rel, "≐", "\\doteq", true);
defineSymbol(math, rel, "⌢", "\\frown", true);
defineSymbol(math, rel, "∋", "\\ni", true);
defineSymbol(math, rel, "∌", "\\notni", true);
defineSymbol(math, rel, "∝", "\\propto", true);
defineSymbol(math, rel, "⊢", "\\vdash", true);
defineSymbol(math, rel, "⊣", "\\dashv", true);
defineSymbol(math, rel, "∋", "\\owns");
defineSymbol(math, rel, "≘", "\\arceq", true);
defineSymbol(math, rel, "≙", "\\wedgeq", true);
defineSymbol(math, rel, "≚", "\\veeeq", true);
defineSymbol(math, rel, "≛", "\\stareq", true);
defineSymbol(math, rel, "≝", "\\eqdef", true);
defineSymbol(math, rel, "≞", "\\measeq", true);
defineSymbol(math, rel, "≟", "\\questeq", true);
defineSymbol(math, rel, "≠", "\\ne", true);
defineSymbol(math, rel, "≠", "\\neq");
defineSymbol(math, rel, "⩵", "\\eqeq", true);
defineSymbol(math, rel, "⩶", "\\eqeqeq", true);
defineSymbol(math, rel, "∷", "\\dblcolon", true);
defineSymbol(math, rel, "≔", "\\coloneqq", true);
defineSymbol(math, rel, "≕", "\\eqqcolon", true);
defineSymbol(math, rel, "∹", "\\eqcolon", true);
defineSymbol(math, rel, "⩴", "\\Coloneqq", true);
defineSymbol(math, punct, ".", "\\ldotp");
defineSymbol(math, punct, "·", "\\cdotp");
defineSymbol(math, textord, "#", "\\#");
defineSymbol(text, textord, "#", "\\#");
defineSymbol(math, textord, "&", "\\&");
defineSymbol(text, textord, "&", "\\&");
defineSymbol(math, textord, "ℵ", "\\aleph", true);
defineSymbol(math, textord, "∀", "\\forall", true);
defineSymbol(math, textord, "ℏ", "\\hbar", true);
defineSymbol(math, textord, "∃", "\\exists", true);
defineSymbol(math, open, "∇", "\\nabla", true);
defineSymbol(math, textord, "♭", "\\flat", true);
defineSymbol(math, textord, "ℓ", "\\ell", true);
defineSymbol(math, textord, "♮", "\\natural", true);
defineSymbol(math, textord, "Å", "\\Angstrom", true);
defineSymbol(text, textord, "Å", "\\Angstrom", true);
defineSymbol(math, textord, "♣", "\\clubsuit", true);
defineSymbol(math, textord, "♧", "\\varclubsuit", true);
defineSymbol(math, textord, "℘", "\\wp", true);
defineSymbol(math, textord, "♯", "\\sharp", true);
defineSymbol(math, textord, "♢", "\\diamondsuit", true);
defineSymbol(math, textord, "♦", "\\vardiamondsuit", true);
defineSymbol(math, textord, "ℜ", "\\Re", true);
defineSymbol(math, textord, "♡", "\\heartsuit", true);
defineSymbol(math, textord, "♥", "\\varheartsuit", true);
defineSymbol(math, textord, "ℑ", "\\Im", true);
defineSymbol(math, textord, "♠", "\\spadesuit", true);
defineSymbol(math, textord, "♤", "\\varspadesuit", true);
defineSymbol(math, textord, "♀", "\\female", true);
defineSymbol(math, textord, "♂", "\\male", true);
defineSymbol(math, textord, "§", "\\S", true);
defineSymbol(text, textord, "§", "\\S");
defineSymbol(math, textord, "¶", "\\P", true);
defineSymbol(text, textord, "¶", "\\P");
defineSymbol(text, textord, "☺", "\\smiley", true);
defineSymbol(math, textord, "☺", "\\smiley", true);
defineSymbol(math, textord, "†", "\\dag");
defineSymbol(text, textord, "†", "\\dag");
defineSymbol(text, textord, "†", "\\textdagger");
defineSymbol(math, textord, "‡", "\\ddag");
defineSymbol(text, textord, "‡", "\\ddag");
defineSymbol(text, textord, "‡", "\\textdaggerdbl");
defineSymbol(math, close, "⎱", "\\rmoustache", true);
defineSymbol(math, open, "⎰", "\\lmoustache", true);
defineSymbol(math, close, "⟯", "\\rgroup", true);
defineSymbol(math, open, "⟮", "\\lgroup", true);
defineSymbol(math, bin, "∓", "\\mp", true);
defineSymbol(math, bin, "⊖", "\\ominus", true);
defineSymbol(math, bin, "⊎", "\\uplus", true);
defineSymbol(math, bin, "⊓", "\\sqcap", true);
defineSymbol(math, bin, "∗", "\\ast");
defineSymbol(math, bin, "⊔", "\\sqcup", true);
defineSymbol(math, bin, "◯", "\\bigcirc", true);
defineSymbol(math, bin, "∙", "\\bullet", true);
defineSymbol(math, bin, "‡", "\\ddagger");
defineSymbol(math, bin, "≀", "\\wr", true);
defineSymbol(math, bin, "⨿", "\\amalg");
defineSymbol(math, bin, "&", "\\And");
defineSymbol(math, bin, "⫽", "\\sslash", true);
defineSymbol(math, rel, "⟵", "\\longleftarrow", true);
defineSymbol(math, rel, "⇐", "\\Leftarrow", true);
defineSymbol(math, rel, "⟸", "\\Longleftarrow", true);
defineSymbol(math, rel, "⟶", "\\longrightarrow", true);
defineSymbol(math, rel, "⇒", "\\Rightarrow", true);
defineSymbol(math, rel, "⟹", "\\Longrightarrow", true);
defineSymbol(math, rel, "↔", "\\leftrightarrow", true);
defineSymbol(math, rel, "⟷", "\\longleftrightarrow", true);
defineSymbol(math, rel, "⇔", "\\Leftrightarrow", true);
defineSymbol(math, rel, "⟺", "\\Longleftrightarrow", true);
defineSymbol(math, rel, "↤", "\\mapsfrom", true);
defineSymbol(math, rel, "↦", "\\mapsto", true);
defineSymbol(math, rel, "⟼", "\\longmapsto", true);
defineSymbol(math, rel, "↗", "\\nearrow", true);
defineSymbol(math, rel, "↩", "\\hookleftarrow", true);
defineSymbol(math, rel, "↪", "\\hookrightarrow", true);
defineSymbol(math, rel, "↘", "\\searrow", true);
defineSymbol(math, rel, "↼", "\\leftharpoonup", true);
defineSymbol(math, rel, "⇀", "\\rightharpoonup", true);
defineSymbol(math, rel, "↙", "\\swarrow", true);
defineSymbol(math, rel, "↽", "\\leftharpoondown", true);
defineSymbol(math, rel, "⇁", "\\rightharpoondown", true);
defineSymbol(math, rel, "↖", "\\nwarrow", true);
defineSymbol(math, rel, "⇌", "\\rightleftharpoons", true);
defineSymbol(math, mathord, "↯", "\\lightning", true);
defineSymbol(math, mathord, "∎", "\\QED", true);
defineSymbol(math, mathord, "‰", "\\permil", true);
defineSymbol(text, textord, "‰", "\\permil");
defineSymbol(math, mathord, "☉", "\\astrosun", true);
defineSymbol(math, mathord, "☼", "\\sun", true);
defineSymbol(math, mathord, "☾", "\\leftmoon", true);
defineSymbol(math, mathord, "☽", "\\rightmoon", true);
defineSymbol(math, mathord, "⊕", "\\Earth");
defineSymbol(math, rel, "≮", "\\nless", true);
defineSymbol(math, rel, "⪇", "\\lneq", true);
defineSymbol(math, rel, "≨", "\\lneqq", true);
defineSymbol(math, rel, "≨︀", "\\lvertneqq");
defineSymbol(math, rel, "⋦", "\\lnsim", true);
defineSymbol(math, rel, "⪉", "\\lnapprox", true);
defineSymbol(math, rel, "⊀", "\\nprec", true);
defineSymbol(math, rel, "⋠", "\\npreceq", true);
defineSymbol(math, rel, "⋨", "\\precnsim", true);
defineSymbol(math, rel, "⪹", "\\precnapprox", true);
defineSymbol(math, rel, "≁", "\\nsim", true);
defineSymbol(math, rel, "∤", "\\nmid", true);
defineSymbol(math, rel, "∤", "\\nshortmid");
defineSymbol(math, rel, "⊬", "\\nvdash", true);
defineSymbol(math, rel, "⊭", "\\nvDash", true);
defineSymbol(math, rel, "⋪", "\\ntriangleleft");
defineSymbol(math, rel, "⋬", "\\ntrianglelefteq", true);
defineSymbol(math, rel, "⊄", "\\nsubset", true);
defineSymbol(math, rel, "⊅", "\\nsupset", true);
defineSymbol(math, rel, "⊊", "\\subsetneq", true);
defineSymbol(math, rel, "⊊︀", "\\varsubsetneq");
defineSymbol(math, rel, "⫋", "\\subsetneqq", true);
defineSymbol(math, rel, "⫋︀", "\\varsubsetneqq");
defineSymbol(math, rel, "≯", "\\ngtr", true);
defineSymbol(math, rel, "⪈", "\\gneq", true);
defineSymbol(math, rel, "≩", "\\gneqq", true);
defineSymbol(math, rel, "≩︀", "\\gvertneqq");
defineSymbol(math, rel, "⋧", "\\gnsim", true);
defineSymbol(math, rel, "⪊", "\\gnapprox", true);
defineSymbol(math, rel, "⊁", "\\nsucc", true);
defineSymbol(math, rel, "⋡", "\\nsucceq", true);
defineSymbol(math, rel, "⋩", "\\succnsim", true);
defineSymbol(math, rel, "⪺", "\\succnapprox", true);
defineSymbol(math, rel, "≆", "\\ncong", true);
defineSymbol(math, rel, "∦", "\\nparallel", true);
defineSymbol(math, rel, "∦", "\\nshortparallel");
defineSymbol(math, rel, "⊯", "\\nVDash", true);
defineSymbol(math, rel, "⋫", "\\ntriangleright");
defineSymbol(math, rel, "⋭", "\\ntrianglerighteq", true);
defineSymbol(math, rel, "⊋", "\\supsetneq", true);
defineSymbol(math, rel, "⊋", "\\varsupsetneq");
defineSymbol(math, rel, "⫌", "\\supsetneqq", true);
defineSymbol(math, rel, "⫌︀", "\\varsupsetneqq");
defineSymbol(math, rel, "⊮", "\\nVdash", true);
defineSymbol(math, rel, "⪵", "\\precneqq", true);
defineSymbol(math, rel, "⪶", "\\succneqq", true);
defineSymbol(math, bin, "⊴", "\\unlhd");
defineSymbol(math, bin, "⊵", "\\unrhd");
defineSymbol(math, rel, "↚", "\\nleftarrow", true);
defineSymbol(math, rel, "↛", "\\nrightarrow", true);
defineSymbol(math, rel, "⇍", "\\nLeftarrow", true);
defineSymbol(math, rel, "⇏", "\\nRightarrow", true);
defineSymbol(math, rel, "↮", "\\nleftrightarrow", true);
defineSymbol(math, rel, "⇎", "\\nLeftrightarrow", true);
defineSymbol(math, rel, "△", "\\vartriangle");
defineSymbol(math, textord, "ℏ", "\\hslash");
defineSymbol(math, textord, "▽", "\\triangledown");
defineSymbol(math, textord, "◊", "\\lozenge");
defineSymbol(math, textord, "Ⓢ", "\\circledS");
defineSymbol(math, textord, "®", "\\circledR", true);
defineSymbol(text, textord, "®", "\\circledR");
defineSymbol(text, textord, "®", "\\textregistered");
defineSymbol(math, textord, "∡", "\\measuredangle", true);
defineSymbol(math, textord, "∄", "\\nexists");
defineSymbol(math, textord, "℧", "\\mho");
defineSymbol(math, textord, "Ⅎ", "\\Finv", true);
defineSymbol(math, textord, "⅁", "\\Game", true);
defineSymbol(math, textord, "‵", "\\backprime");
defineSymbol(math, textord, "‶", "\\backdprime");
defineSymbol(math, textord, "‷", "\\backtrprime");
defineSymbol(math, textord, "▲", "\\blacktriangle");
defineSymbol(math, textord, "▼", "\\blacktriangledown");
defineSymbol(math, textord, "■", "\\blacksquare");
defineSymbol(math, textord, "⧫", "\\blacklozenge");
defineSymbol(math, textord, "★", "\\bigstar");
defineSymbol(math, textord, "∢", "\\sphericalangle", true);
defineSymbol(math, textord, "∁", "\\complement", true);
defineSymbol(math, textord, "╱", "\\diagup");
defineSymbol(math, textord, "╲", "\\diagdown");
defineSymbol(math, textord, "□", "\\square");
defineSymbol(math, textord, "□", "\\Box");
defineSymbol(math, textord, "◊", "\\Diamond");
defineSymbol(math, textord, "¥", "\\yen", true);
defineSymbol(text, textord, "¥", "\\yen", true);
defineSymbol(math, textord, "✓", "\\checkmark", true);
defineSymbol(text, textord, "✓", "\\checkmark");
defineSymbol(math, textord, "✗", "\\ballotx", true);
defineSymbol(text, textord, "✗", "\\ballotx");
defineSymbol(text, textord, "•", "\\textbullet");
defineSymbol(math, textord, "ℶ", "\\beth", true);
defineSymbol(math, textord, "ℸ", "\\daleth", true);
defineSymbol(math, textord, "ℷ", "\\gimel", true);
defineSymbol(math, textord, "ϝ", "\\digamma", true);
defineSymbol(math, textord, "ϰ", "\\varkappa");
defineSymbol(math, open, "⌜", "\\ulcorner", true);
defineSymbol(math, close, "⌝", "\\urcorner", true);
defineSymbol(math, open, "⌞", "\\llcorner", true);
defineSymbol(math, close, "⌟", "\\lrcorner", true);
defineSymbol(math, rel, "≦", "\\leqq", true);
defineSymbol(math, rel, "⩽", "\\leqslant", true);
defineSymbol(math, rel, "⪕", "\\eqslantless", true);
defineSymbol(math, rel, "≲", "\\lesssim", true);
defineSymbol(math, rel, "⪅", "\\lessapprox", true);
defineSymbol(math, rel, "≊", "\\approxeq", true);
defineSymbol(math, bin, "⋖", "\\lessdot");
defineSymbol(math, rel, "⋘", "\\lll", true);
defineSymbol(math, rel, "≶", "\\lessgtr", true);
defineSymbol(math, rel, "⋚", "\\lesseqgtr", true);
defineSymbol(math, rel, "⪋", "\\lesseqqgtr", true);
defineSymbol(math, rel, "≑", "\\doteqdot");
defineSymbol(math, rel, "≓", "\\risingdotseq", true);
defineSymbol(math, rel, "≒", "\\fallingdotseq", true);
defineSymbol(math, rel, "∽", "\\backsim", true);
defineSymbol(math, rel, "⋍", "\\backsimeq", true);
defineSymbol(math, rel, "⫅", "\\subseteqq", true);
defineSymbol(math, rel, "⋐", "\\Subset", true);
defineSymbol(math, rel, "⊏", "\\sqsubset", true);
defineSymbol(math, rel, "≼", "\\preccurlyeq", true);
defineSymbol(math, rel, "⋞", "\\curlyeqprec", true);
defineSymbol(math, rel, "≾", "\\precsim", true);
defineSymbol(math, rel, "⪷", "\\precapprox", true);
defineSymbol(math, rel, "⊲", "\\vartriangleleft");
defineSymbol(math, rel, "⊴", "\\trianglelefteq");
defineSymbol(math, rel, "⊨", "\\vDash", true);
defineSymbol(math, rel, "⊫", "\\VDash", true);
defineSymbol(math, rel, "⊪", "\\Vvdash", true);
defineSymbol(math, rel, "⌣", "\\smallsmile");
defineSymbol(math, rel, "⌢", "\\smallfrown");
defineSymbol(math, rel, "≏", "\\bumpeq", true);
defineSymbol(math, rel, "≎", "\\Bumpeq", true);
defineSymbol(math, rel, "≧", "\\geqq", true);
defineSymbol(math, rel, "⩾", "\\geqslant", true);
defineSymbol(math, rel, "⪖", "\\eqslantgtr", true);
defineSymbol(math, rel, "≳", "\\gtrsim", true);
defineSymbol(math, rel, "⪆", "\\gtrapprox", true);
defineSymbol(math, bin, "⋗", "\\gtrdot");
defineSymbol(math, rel, "⋙", "\\ggg", true);
defineSymbol(math, rel, "≷", "\\gtrless", true);
defineSymbol(math, rel, "⋛", "\\gtreqless", true);
defineSymbol(math, rel, "⪌", "\\gtreqqless", true);
defineSymbol(math, rel, "≖", "\\eqcirc", true);
defineSymbol(math, rel, "≗", "\\circeq", true);
defineSymbol(math, rel, "≜", "\\triangleq", true);
defineSymbol(math, rel, "∼", "\\thicksim");
defineSymbol(math, rel, "≈", "\\thickapprox");
defineSymbol(math, rel, "⫆", "\\supseteqq", true);
defineSymbol(math, rel, "⋑", "\\Supset", true);
defineSymbol(math, rel, "⊐", "\\sqsupset", true);
defineSymbol(math, rel, "≽", "\\succcurlyeq", true);
defineSymbol(math, rel, "⋟", "\\curlyeqsucc", true);
defineSymbol(math, rel, "≿", "\\succsim", true);
defineSymbol(math, rel, "⪸", "\\succapprox", true);
defineSymbol(math, rel, "⊳", "\\vartriangleright");
defineSymbol(math, rel, "⊵", "\\trianglerighteq");
defineSymbol(math, rel, "⊩", "\\Vdash", true);
defineSymbol(math, rel, "∣", "\\shortmid");
defineSymbol(math, rel, "∥", "\\shortparallel");
defineSymbol(math, rel, "≬", "\\between", true);
defineSymbol(math, rel, "⋔", "\\pitchfork", true);
defineSymbol(math, rel, "∝", "\\varpropto");
defineSymbol(math, rel, "◀", "\\blacktriangleleft");
defineSymbol(math, rel, "∴", "\\therefore", true);
defineSymbol(math, rel, "∍", "\\backepsilon");
defineSymbol(math, rel, "▶", "\\blacktriangleright");
defineSymbol(math, rel, "∵", "\\because", true);
defineSymbol(math, rel, "⋘", "\\llless");
defineSymbol(math, rel, "⋙", "\\gggtr");
defineSymbol(math, bin, "⊲", "\\lhd");
defineSymbol(math, bin, "⊳", "\\rhd");
defineSymbol(math, rel, "≂", "\\eqsim", true);
defineSymbol(math, rel, "≑", "\\Doteq", true);
defineSymbol(math, rel, "⥽", "\\strictif", true);
defineSymbol(math, rel, "⥼", "\\strictfi", true);
defineSymbol(math, bin, "∔", "\\dotplus", true);
defineSymbol(math, bin, "∖", "\\smallsetminus");
defineSymbol(math, bin, "⋒", "\\Cap", true);
defineSymbol(math, bin, "⋓", "\\Cup", true);
defineSymbol(math, bin, "⩞", "\\doublebarwedge", true);
defineSymbol(math, bin, "⊟", "\\boxminus", true);
defineSymbol(math, bin, "⊞", "\\boxplus", true);
defineSymbol(math, bin, "⧄", "\\boxslash", true);
defineSymbol(math, bin, "⋇", "\\divideontimes", true);
defineSymbol(math, bin, "⋉", "\\ltimes", true);
defineSymbol(math, bin, "⋊", "\\rtimes", true);
defineSymbol(math, bin, "⋋", "\\leftthreetimes", true);
defineSymbol(math, bin, "⋌", "\\rightthreetimes", true);
defineSymbol(math, bin, "⋏", "\\curlywedge", true);
defineSymbol(math, bin, "⋎", "\\curlyvee", true);
defineSymbol(math, bin, "⊝", "\\circleddash", true);
defineSymbol(math, bin, "⊛", "\\circledast", true);
defineSymbol(math, bin, "⊺", "\\intercal", true);
defineSymbol(math, bin, "⋒", "\\doublecap");
defineSymbol(math, bin, "⋓", "\\doublecup");
defineSymbol(math, bin, "⊠", "\\boxtimes", true);
defineSymbol(math, bin, "⋈", "\\bowtie", true);
defineSymbol(math, bin, "⋈", "\\Join");
defineSymbol(math, bin, "⟕", "\\leftouterjoin", true);
defineSymbol(math, bin, "⟖", "\\rightouterjoin", true);
defineSymbol(math, bin, "⟗", "\\fullouterjoin", true);
defineSymbol(math, bin, "∸", "\\dotminus", true);
defineSymbol(math, bin, "⟑", "\\wedgedot", true);
defineSymbol(math, bin, "⟇", "\\veedot", true);
defineSymbol(math, bin, "⩢", "\\doublebarvee", true);
defineSymbol(math, bin, "⩣", "\\veedoublebar", true);
defineSymbol(math, bin, "⩟", "\\wedgebar", true);
defineSymbol(math, bin, "⩠", "\\wedgedoublebar", true);
defineSymbol(math, bin, "⩔", "\\Vee", true);
defineSymbol(math, bin, "⩓", "\\Wedge", true);
defineSymbol(math, bin, "⩃", "\\barcap", true);
defineSymbol(math, bin, "⩂", "\\barcup", true);
defineSymbol(math, bin, "⩈", "\\capbarcup", true);
defineSymbol(math, bin, "⩀", "\\capdot", true);
defineSymbol(math, bin, "⩇", "\\capovercup", true);
defineSymbol(math, bin, "⩆", "\\cupovercap", true);
defineSymbol(math, bin, "⩍", "\\closedvarcap", true);
defineSymbol(math, bin, "⩌", "\\closedvarcup", true);
defineSymbol(math, bin, "⨪", "\\minusdot", true);
defineSymbol(math, bin, "⨫", "\\minusfdots", true);
defineSymbol(math, bin, "⨬", "\\minusrdots", true);
defineSymbol(math, bin, "⊻", "\\Xor", true);
defineSymbol(math, bin, "⊼", "\\Nand", true);
defineSymbol(math, bin, "⊽", "\\Nor", true);
defineSymbol(math, bin, "⊽", "\\barvee");
defineSymbol(math, bin, "⫴", "\\interleave", true);
defineSymbol(math, bin, "⧢", "\\shuffle", true);
defineSymbol(math, bin, "⫶", "\\threedotcolon", true);
defineSymbol(math, bin, "⦂", "\\typecolon", true);
defineSymbol(math, bin, "∾", "\\invlazys", true);
defineSymbol(math, bin, "⩋", "\\twocaps", true);
defineSymbol(math, bin, "⩊", "\\twocups", true);
defineSymbol(math, bin, "⩎", "\\Sqcap", true);
defineSymbol(math, bin, "⩏", "\\Sqcup", true);
defineSymbol(math, bin, "⩖", "\\veeonvee", true);
defineSymbol(math, bin, "⩕", "\\wedgeonwedge", true);
defineSymbol(math, bin, "⧗", "\\blackhourglass", true);
defineSymbol(math, bin, "⧆", "\\boxast", true);
defineSymbol(math, bin, "⧈", "\\boxbox", true);
defineSymbol(math, bin, "⧇", "\\boxcircle", true);
defineSymbol(math, bin, "⊜", "\\circledequal", true);
defineSymbol(math, bin, "⦷", "\\circledparallel", true);
defineSymbol(math, bin, "⦶", "\\circledvert", true);
defineSymbol(math, bin, "⦵", "\\circlehbar", true);
defineSymbol(math, bin, "⟡", "\\concavediamond", true);
defineSymbol(math, bin, "⟢", "\\concavediamondtickleft", true);
defineSymbol(math, bin, "⟣", "\\concavediamondtickright", true);
defineSymbol(math, bin, "⋄", "\\diamond", true);
defineSymbol(math, bin, "⧖", "\\hourglass", true);
defineSymbol(math, bin, "⟠", "\\lozengeminus", true);
defineSymbol(math, bin, "⌽", "\\obar", true);
defineSymbol(math, bin, "⦸", "\\obslash", true);
defineSymbol(math, bin, "⨸", "\\odiv", true);
defineSymbol(math, bin, "⧁", "\\ogreaterthan", true);
defineSymbol(math, bin, "⧀", "\\olessthan", true);
defineSymbol(math, bin, "⦹", "\\operp", true);
defineSymbol(math, bin, "⨷", "\\Otimes", true);
defineSymbol(math, bin, "⨶", "\\otimeshat", true);
defineSymbol(math, bin, "⋆", "\\star", true);
defineSymbol(math, bin, "△", "\\triangle", true);
defineSymbol(math, bin, "⨺", "\\triangleminus", true);
defineSymbol(math, bin, "⨹", "\\triangleplus", true);
defineSymbol(math, bin, "⨻", "\\triangletimes", true);
defineSymbol(math, bin, "⟤", "\\whitesquaretickleft", true);
defineSymbol(math, bin, "⟥", "\\whitesquaretickright", true);
defineSymbol(math, bin, "⨳", "\\smashtimes", true);
defineSymbol(math, rel, "⇢", "\\dashrightarrow", true);
defineSymbol(math, rel, "⇠", "\\dashleftarrow", true);
defineSymbol(math, rel, "⇇", "\\leftleftarrows", true);
defineSymbol(math, rel, "⇆", "\\leftrightarrows", true);
defineSymbol(math, rel, "⇚", "\\Lleftarrow", true);
defineSymbol(math, rel, "↞", "\\twoheadleftarrow", true);
defineSymbol(math, rel, "↢", "\\leftarrowtail", true);
defineSymbol(math, rel, "↫", "\\looparrowleft", true);
defineSymbol(math, rel, "⇋", "\\leftrightharpoons", true);
defineSymbol(math, rel, "↶", "\\curvearrowleft", true);
defineSymbol(math, rel, "↺", "\\circlearrowleft", true);
defineSymbol(math, rel, "↰", "\\Lsh", true);
defineSymbol(math, rel, "⇈", "\\upuparrows", true);
defineSymbol(math, rel, "↿", "\\upharpoonleft", true);
defineSymbol(math, rel, "⇃", "\\downharpoonleft", true);
defineSymbol(math, rel, "⊶", "\\origof", true);
defineSymbol(math, rel, "⊷", "\\imageof", true);
defineSymbol(math, rel, "⊸", "\\multimap", true);
defineSymbol(math, rel, "↭", "\\leftrightsquigarrow", true);
defineSymbol(math, rel, "⇉", "\\rightrightarrows", true);
defineSymbol(math, rel, "⇄", "\\rightleftarrows", true);
defineSymbol(math, rel, "↠", "\\twoheadrightarrow", true);
defineSymbol(math, rel, "↣", "\\rightarrowtail", true);
defineSymbol(math, rel, "↬", "\\looparrowright", true);
defineSymbol(math, rel, "↷", "\\curvearrowright", true);
defineSymbol(math, rel, "↻", "\\circlearrowright", true);
defineSymbol(math, rel, "↱", "\\Rsh", true);
defineSymbol(math, rel, "⇊", "\\downdownarrows", true);
defineSymbol(math, rel, "↾", "\\upharpoonright", true);
defineSymbol(math, rel, "⇂", "\\downharpoonright", true);
defineSymbol(math, rel, "⇝", "\\rightsquigarrow", true);
defineSymbol(math, rel, "⇝", "\\leadsto");
defineSymbol(math, rel, "⇛", "\\Rrightarrow", true);
defineSymbol(math, rel, "↾", "\\restriction");
defineSymbol(math, textord, "‘", "`");
defineSymbol(math, textord, "$", "\\$");
defineSymbol(text, textord, "$", "\\$");
defineSymbol(text, textord, "$", "\\textdollar");
defineSymbol(math, textord, "¢", "\\cent");
defineSymbol(text, textord, "¢", "\\cent");
defineSymbol(math, textord, "%", "\\%");
defineSymbol(text, textord, "%", "\\%");
defineSymbol(math, textord, "_", "\\_");
defineSymbol(text, textord, "_", "\\_");
defineSymbol(text, textord, "_", "\\textunderscore");
defineSymbol(text, textord, "␣", "\\textvisiblespace", true);
defineSymbol(math, textord, "∠", "\\angle", true);
defineSymbol(math, textord, "∞", "\\infty", true);
defineSymbol(math, textord, "′", "\\prime");
defineSymbol(math, textord, "″", "\\dprime");
defineSymbol(math, textord, "‴", "\\trprime");
defineSymbol(math, textord, "⁗", "\\qprime");
defineSymbol(math, textord, "△", "\\triangle");
defineSymbol(text, textord, "Α", "\\Alpha", true);
defineSymbol(text, textord, "Β", "\\Beta", true);
defineSymbol(text, textord, "Γ", "\\Gamma", true);
defineSymbol(text, textord, "Δ", "\\Delta", true);
defineSymbol(text, textord, "Ε", "\\Epsilon", true);
defineSymbol(text, textord, "Ζ", "\\Zeta", true);
defineSymbol(text, textord, "Η", "\\Eta", true);
defineSymbol(text, textord, "Θ", "\\Theta", true);
defineSymbol(text, textord, "Ι", "\\Iota", true);
defineSymbol(text, textord, "Κ", "\\Kappa", true);
defineSymbol(text, textord, "Λ", "\\Lambda", true);
defineSymbol(text, textord, "Μ", "\\Mu", true);
defineSymbol(text, textord, "Ν", "\\Nu", true);
defineSymbol(text, textord, "Ξ", "\\Xi", true);
defineSymbol(text, textord, "Ο", "\\Omicron", true);
defineSymbol(text, textord, "Π", "\\Pi", true);
defineSymbol(text, textord, "Ρ", "\\Rho", true);
defineSymbol(text, textord, "Σ", "\\Sigma", true);
defineSymbol(text, textord, "Τ", "\\Tau", true);
defineSymbol(text, textord, "Υ", "\\Upsilon", true);
defineSymbol(text, textord, "Φ", "\\Phi", true);
defineSymbol(text, textord, "Χ", "\\Chi", true);
defineSymbol(text, textord, "Ψ", "\\Psi", true);
defineSymbol(text, textord, "Ω", "\\Omega", true);
defineSymbol(math, mathord, "Α", "\\Alpha", true);
defineSymbol(math, mathord, "Β", "\\Beta", true);
defineSymbol(math, mathord, "Γ", "\\Gamma", true);
defineSymbol(math, mathord, "Δ", "\\Delta", true);
defineSymbol(math, mathord, "Ε", "\\Epsilon", true);
defineSymbol(math, mathord, "Ζ", "\\Zeta", true);
defineSymbol(math, mathord, "Η", "\\Eta", true);
defineSymbol(math, mathord, "Θ", "\\Theta", true);
defineSymbol(math, mathord, "Ι", "\\Iota", true);
defineSymbol(math, mathord, "Κ", "\\Kappa", true);
defineSymbol(math, mathord, "Λ", "\\Lambda", true);
defineSymbol(math, mathord, "Μ", "\\Mu", true);
defineSymbol(math, mathord, "Ν", "\\Nu", true);
defineSymbol(math, mathord, "Ξ", "\\Xi", true);
defineSymbol(math, mathord, "Ο", "\\Omicron", true);
defineSymbol(math, mathord, "Π", "\\Pi", true);
defineSymbol(math, mathord, "Ρ", "\\Rho", true);
defineSymbol(math, mathord, "Σ", "\\Sigma", true);
defineSymbol(math, mathord, "Τ", "\\Tau", true);
defineSymbol(math, mathord, "Υ", "\\Upsilon", true);
defineSymbol(math, mathord, "Φ", "\\Phi", true);
defineSymbol(math, mathord, "Χ", "\\Chi", true);
defineSymbol(math, mathord, "Ψ", "\\Psi", true);
defineSymbol(math, mathord, "Ω", "\\Omega", true);
defineSymbol(math, open, "¬", "\\neg", true);
defineSymbol(math, open, "¬", "\\lnot");
defineSymbol(math, textord, "⊤", "\\top");
defineSymbol(math, textord, "⊥", "\\bot");
defineSymbol(math, textord, "∅", "\\emptyset");
defineSymbol(math, textord, "⌀", "\\varnothing");
defineSymbol(math, mathord, "α", "\\alpha", true);
defineSymbol(math, mathord, "β", "\\beta", true);
defineSymbol(math, mathord, "γ", "\\gamma", true);
defineSymbol(math, mathord, "δ", "\\delta", true);
defineSymbol(math, mathord, "ϵ", "\\epsilon", true);
defineSymbol(math, mathord, "ζ", "\\zeta", true);
defineSymbol(math, mathord, "η", "\\eta", true);
defineSymbol(math, mathord, "θ", "\\theta", true);
defineSymbol(math, mathord, "ι", "\\iota", true);
defineSymbol(math, mathord, "κ", "\\kappa", true);
defineSymbol(math, mathord, "λ", "\\lambda", true);
defineSymbol(math, mathord, "μ", "\\mu", true);
defineSymbol(math, mathord, "ν", "\\nu", true);
defineSymbol(math, mathord, "ξ", "\\xi", true);
defineSymbol(math, mathord, "ο", "\\omicron", true);
defineSymbol(math, mathord, "π", "\\pi", true);
defineSymbol(math, mathord, "ρ", "\\rho", true);
defineSymbol(math, mathord, "σ", "\\sigma", true);
defineSymbol(math, mathord, "τ", "\\tau", true);
defineSymbol(math, mathord, "υ", "\\upsilon", true);
defineSymbol(math, mathord, "ϕ", "\\phi", true);
defineSymbol(math, mathord, "χ", "\\chi", true);
defineSymbol(math, mathord, "ψ", "\\psi", true);
defineSymbol(math, mathord, "ω", "\\omega", true);
defineSymbol(math, mathord, "ε", "\\varepsilon", true);
defineSymbol(math, mathord, "ϑ", "\\vartheta", true);
defineSymbol(math, mathord, "ϖ", "\\varpi", true);
defineSymbol(math, mathord, "ϱ", "\\varrho", true);
defineSymbol(math, mathord, "ς", "\\varsigma", true);
defineSymbol(math, mathord, "φ", "\\varphi", true);
defineSymbol(math, mathord, "Ϙ", "\\Coppa", true);
defineSymbol(math, mathord, "ϙ", "\\coppa", true);
defineSymbol(math, mathord, "ϙ", "\\varcoppa", true);
defineSymbol(math, mathord, "Ϟ", "\\Koppa", true);
defineSymbol(math, mathord, "ϟ", "\\koppa", true);
defineSymbol(math, mathord, "Ϡ", "\\Sampi", true);
defineSymbol(math, mathord, "ϡ", "\\sampi", true);
defineSymbol(math, mathord, "Ϛ", "\\Stigma", true);
defineSymbol(math, mathord, "ϛ", "\\stigma", true);
defineSymbol(math, mathord, "⫫", "\\Bot");
defineSymbol(math, textord, "ð", "\\eth", true);
defineSymbol(text, textord, "ð", "ð");
defineSymbol(math, textord, "Å", "\\AA");
defineSymbol(text, textord, "Å", "\\AA", true);
defineSymbol(math, textord, "Æ", "\\AE", true);
defineSymbol(text, textord, "Æ", "\\AE", true);
defineSymbol(math, textord, "Ð", "\\DH", true);
defineSymbol(text, textord, "Ð", "\\DH", true);
defineSymbol(math, textord, "Þ", "\\TH", true);
defineSymbol(text, textord, "Þ", "\\TH", true);
defineSymbol(math, textord, "ß", "\\ss", true);
defineSymbol(text, textord, "ß", "\\ss", true);
defineSymbol(math, textord, "å", "\\aa");
defineSymbol(text, textord, "å", "\\aa", true);
defineSymbol(math, textord, "æ", "\\ae", true);
defineSymbol(text, textord, "æ", "\\ae", true);
defineSymbol(math, textord, "ð", "\\dh");
defineSymbol(text, textord, "ð", "\\dh", true);
defineSymbol(math, textord, "þ", "\\th", true);
defineSymbol(text, textord, "þ", "\\th", true);
defineSymbol(math, textord, "Đ", "\\DJ", true);
defineSymbol(text, textord, "Đ", "\\DJ", true);
defineSymbol(math, textord, "đ", "\\dj", true);
defineSymbol(text, textord, "đ", "\\dj", true);
defineSymbol(math, textord, "Ł", "\\L", true);
defineSymbol(text, textord, "Ł", "\\L", true);
defineSymbol(math, textord, "Ł", "\\l", true);
defineSymbol(text, textord, "Ł", "\\l", true);
defineSymbol(math, textord, "Ŋ", "\\NG", true);
defineSymbol(text, textord, "Ŋ", "\\NG", true);
defineSymbol(math, textord, "ŋ", "\\ng", true);
defineSymbol(text, textord, "ŋ", "\\ng", true);
defineSymbol(math, textord, "Œ", "\\OE", true);
defineSymbol(text, textord, "Œ", "\\OE", true);
defineSymbol(math, textord, "œ", "\\oe", true);
defineSymbol(text, textord, "œ", "\\oe", true);
defineSymbol(math, bin, "∗", "∗", true);
defineSymbol(math, bin, "+", "+");
defineSymbol(math, bin, "∗", "*");
defineSymbol(math, bin, "⁄", "/", true);
defineSymbol(math, bin, "⁄", "⁄");
defineSymbol(math, bin, "−", "-", true);
defineSymbol(math, bin, "⋅", "\\cdot", true);
defineSymbol(math, bin, "∘", "\\circ", true);
defineSymbol(math, bin, "÷", "\\div", true);
defineSymbol(math, bin, "±", "\\pm", true);
defineSymbol(math, bin, "×", "\\times", true);
defineSymbol(math, bin, "∩", "\\cap", true);
defineSymbol(math, bin, "∪", "\\cup", true);
defineSymbol(math, bin, "∖", "\\setminus", true);
defineSymbol(math, bin, "∧", "\\land");
defineSymbol(math, bin, "∨", "\\lor");
defineSymbol(math, bin, "∧", "\\wedge", true);
defineSymbol(math, bin, "∨", "\\vee", true);
defineSymbol(math, open, "⟦", "\\llbracket", true);
defineSymbol(math, close, "⟧", "\\rrbracket", true);
defineSymbol(math, open, "⟨", "\\langle", true);
defineSymbol(math, open, "⟪", "\\lAngle", true);
defineSymbol(math, open, "⦉", "\\llangle", true);
defineSymbol(math, open, "|", "\\lvert");
defineSymbol(math, open, "‖", "\\lVert", true);
defineSymbol(math, textord, "!", "\\oc");
defineSymbol(math, textord, "?", "\\wn");
defineSymbol(math, textord, "↓", "\\shpos");
defineSymbol(math, textord, "↕", "\\shift");
defineSymbol(math, textord, "↑", "\\shneg");
defineSymbol(math, close, "?", "?");
defineSymbol(math, close, "!", "!");
defineSymbol(math, close, "‼", "‼");
defineSymbol(math, close, "⟩", "\\rangle", true);
defineSymbol(math, close, "⟫", "\\rAngle", true);
defineSymbol(math, close, "⦊", "\\rrangle", true);
defineSymbol(math, close, "|", "\\rvert");
defineSymbol(math, close, "‖", "\\rVert");
defineSymbol(math, open, "⦃", "\\lBrace", true);
defineSymbol(math, close, "⦄", "\\rBrace", true);
defineSymbol(math, rel, "=", "\\equal", true);
defineSymbol(math, rel, ":", ":");
defineSymbol(math, rel, "≈", "\\approx", true);
defineSymbol(math, rel, "≅", "\\cong", true);
defineSymbol(math, rel, "≥", "\\ge");
defineSymbol(math, rel, "≥", "\\geq", true);
defineSymbol(math, rel, "←", "\\gets");
defineSymbol(math, rel, ">", "\\gt", true);
defineSymbol(math, rel, "∈", "\\in", true);
defineSymbol(math, rel, "∉", "\\notin", true);
defineSymbol(math, rel, "", "\\@not");
defineSymbol(math, rel, "⊂", "\\subset", true);
defineSymbol(math, rel, "⊃", "\\supset", true);
defineSymbol(math, rel, "⊆", "\\subseteq", true);
defineSymbol(math, rel, "⊇", "\\supseteq", true);
defineSymbol(math, rel, "⊈", "\\nsubseteq", true);
defineSymbol(math, rel, "⊈", "\\nsubseteqq");
defineSymbol(math, rel, "⊉", "\\nsupseteq", true);
defineSymbol(math, rel, "⊉", "\\nsupseteqq");
defineSymbol(math, rel, "⊨", "\\models");
defineSymbol(math, rel, "←", "\\leftarrow", true);
defineSymbol(math, rel, "≤", "\\le");
defineSymbol(math, rel, "≤", "\\leq", true);
defineSymbol(math, rel, "<", "\\lt", true);
defineSymbol(math, rel, "→", "\\rightarrow", true);
defineSymbol(math, rel, "→", "\\to");
defineSymbol(math, rel, "≱", "\\ngeq", true);
defineSymbol(math, rel, "≱", "\\ngeqq");
defineSymbol(math, rel, "≱", "\\ngeqslant");
defineSymbol(math, rel, "≰", "\\nleq", true);
defineSymbol(math, rel, "≰", "\\nleqq");
defineSymbol(math, rel, "≰", "\\nleqslant");
defineSymbol(math, rel, "⫫", "\\Perp", true);
defineSymbol(math, spacing, "\xA0", "\\ ");
defineSymbol(math, spacing, "\xA0", "\\space");
defineSymbol(math, spacing, "\xA0", "\\nobreakspace");
defineSymbol(text, spacing, "\xA0", "\\ ");
defineSymbol(text, spacing, "\xA0", " ");
defineSymbol(text, spacing, "\xA0", "\\space");
defineSymbol(text, spacing, "\xA0", "\\nobreakspace");
defineSymbol(math, spacing, null, "\\nobreak");
defineSymbol(math, spacing, null, "\\allowbreak");
defineSymbol(math, punct, ",", ",");
defineSymbol(text, punct, ":", ":");
defineSymbol(math, punct, ";", ";");
defineSymbol(math, bin, "⊼", "\\barwedge");
defineSymbol(math, bin, "⊻", "\\veebar");
defineSymbol(math, bin, "⊙", "\\odot", true);
defineSymbol(math, bin, "⊕︎", "\\oplus");
defineSymbol(math, bin, "⊗", "\\otimes", true);
defineSymbol(math, textord, "∂", "\\partial", true);
defineSymbol(math, bin, "⊘", "\\oslash", true);
defineSymbol(math, bin, "⊚", "\\circledcirc", true);
defineSymbol(math, bin, "⊡", "\\boxdot", true);
defineSymbol(math, bin, "△", "\\bigtriangleup");
defineSymbol(math, bin, "▽", "\\bigtriangledown");
defineSymbol(math, bin, "†", "\\dagger");
defineSymbol(math, bin, "⋄", "\\diamond");
defineSymbol(math, bin, "◃", "\\triangleleft");
defineSymbol(math, bin, "▹", "\\triangleright");
defineSymbol(math, open, "{", "\\{");
defineSymbol(text, textord, "{", "\\{");
defineSymbol(text, textord, "{", "\\textbraceleft");
defineSymbol(math, close, "}", "\\}");
defineSymbol(text, textord, "}", "\\}");
defineSymbol(text, textord, "}", "\\textbraceright");
defineSymbol(math, open, "{", "\\lbrace");
defineSymbol(math, close, "}", "\\rbrace");
defineSymbol(math, open, "[", "\\lbrack", true);
defineSymbol(text, textord, "[", "\\lbrack", true);
defineSymbol(math, close, "]", "\\rbrack", true);
defineSymbol(text, textord, "]", "\\rbrack", true);
defineSymbol(math, open, "(", "\\lparen", true);
defineSymbol(math, close, ")", "\\rparen", true);
defineSymbol(math, open, "⦇", "\\llparenthesis", true);
defineSymbol(math, close, "⦈", "\\rrparenthesis", true);
defineSymbol(text, textord, "<", "\\textless", true);
defineSymbol(text, textord, ">", "\\textgreater", true);
defineSymbol(math, open, "⌊", "\\lfloor", true);
defineSymbol(math, close, "⌋", "\\rfloor", true);
defineSymbol(math, open, "⌈", "\\lceil", true);
defineSymbol(math, close, "⌉", "\\rceil", true);
defineSymbol(math, textord, "\\", "\\backslash");
defineSymbol(math, textord, "|", "|");
defineSymbol(math, textord, "|", "\\vert");
defineSymbol(text, textord, "|", "\\textbar", true);
defineSymbol(math, textord, "‖", "\\|");
defineSymbol(math, textord, "‖", "\\Vert");
defineSymbol(text, textord, "‖", "\\textbardbl");
defineSymbol(text, textord, "~", "\\textasciitilde");
defineSymbol(text, textord, "\\", "\\textbackslash");
defineSymbol(text, textord, "^", "\\textasciicircum");
defineSymbol(math, rel, "↑", "\\uparrow", true);
defineSymbol(math, rel, "⇑", "\\Uparrow", true);
defineSymbol(math, rel, "↓", "\\downarrow", true);
defineSymbol(math, rel, "⇓", "\\Downarrow", true);
defineSymbol(math, rel, "↕", "\\updownarrow", true);
defineSymbol(math, rel, "⇕", "\\Updownarrow", true);
defineSymbol(math, op, "∐", "\\coprod");
defineSymbol(math, op, "⋁", "\\bigvee");
defineSymbol(math, op, "⋀", "\\bigwedge");
defineSymbol(math, op, "⨄", "\\biguplus");
defineSymbol(math, op, "⨄", "\\bigcupplus");
defineSymbol(math, op, "⨃", "\\bigcupdot");
defineSymbol(math, op, "⨇", "\\bigdoublevee");
defineSymbol(math, op, "⨈", "\\bigdoublewedge");
defineSymbol(math, op, "⋂", "\\bigcap");
defineSymbol(math, op, "⋃", "\\bigcup");
defineSymbol(math, op, "∫", "\\int");
defineSymbol(math, op, "∫", "\\intop");
defineSymbol(math, op, "∬", "\\iint");
defineSymbol(math, op, "∭", "\\iiint");
defineSymbol(math, op, "∏", "\\prod");
defineSymbol(math, op, "∑", "\\sum");
defineSymbol(math, op, "⨂", "\\bigotimes");
defineSymbol(math, op, "⨁", "\\bigoplus");
defineSymbol(math, op, "⨀", "\\bigodot");
defineSymbol(math, op, "⨉", "\\bigtimes");
defineSymbol(math, op, "∮", "\\oint");
defineSymbol(math, op, "∯", "\\oiint");
defineSymbol(math, op, "∰", "\\oiiint");
defineSymbol(math, op, "∱", "\\intclockwise");
defineSymbol(math, op, "∲", "\\varointclockwise");
defineSymbol(math, op, "⨌", "\\iiiint");
defineSymbol(math, op, "⨍", "\\intbar");
defineSymbol(math, op, "⨎", "\\intBar");
defineSymbol(math, op, "⨏", "\\fint");
defineSymbol(math, op, "⨒", "\\rppolint");
defineSymbol(math, op, "⨓", "\\scpolint");
defineSymbol(math, op, "⨕", "\\pointint");
defineSymbol(math, op, "⨖", "\\sqint");
defineSymbol(math, op, "⨗", "\\intlarhk");
defineSymbol(math, op, "⨘", "\\intx");
defineSymbol(math, op, "⨙", "\\intcap");
defineSymbol(math, op, "⨚", "\\intcup");
defineSymbol(math, op, "⨅", "\\bigsqcap");
defineSymbol(math, op, "⨆", "\\bigsqcup");
defineSymbol(math, op, "∫", "\\smallint");
defineSymbol(text, inner, "…", "\\textellipsis");
defineSymbol(math, inner, "…", "\\mathellipsis");
defineSymbol(text, inner, "…", "\\ldots", true);
defineSymbol(math, inner, "…", "\\dotso");
defineSymbol(math, inner, "…", "\\dotsc");
defineSymbol(math, inner, "…", "\\ldots", true);
defineSymbol(math, inner, "⋰", "\\iddots", true);
defineSymbol(math, inner, "⋯", "\\cdots", true);
defineSymbol(math, inner, "⋱", "\\ddots", true);
defineSymbol(math, textord, "⋮", "\\varvdots");
defineSymbol(text, textord, "⋮", "\\varvdots");
defineSymbol(math, accent, "´", "\\acute");
defineSymbol(math, accent, "`", "\\grave");
defineSymbol(math, accent, "¨", "\\ddot");
defineSymbol(math, accent, "…", "\\dddot");
defineSymbol(math, accent, "….", "\\ddddot");
defineSymbol(math, accent, "~", "\\tilde");
defineSymbol(math, accent, "‾", "\\bar");
defineSymbol(math, accent, "˘", "\\breve");
defineSymbol(math, accent, "ˇ", "\\check");
defineSymbol(math, accent, "ˆ", "\\hat");
defineSymbol(math, accent, "→", "\\vec");
defineSymbol(math, accent, "˙", "\\dot");
defineSymbol(math, accent, "˚", "\\mathring");
defineSymbol(math, mathord, "ı", "\\imath", true);
defineSymbol(math, mathord, "ȷ", "\\jmath", true);
defineSymbol(math, textord, "ı", "ı");
defineSymbol(math, textord, "ȷ", "ȷ");
defineSymbol(text, textord, "ı", "\\i", true);
defineSymbol(text, textord, "ȷ", "\\j", true);
defineSymbol(text, textord, "ø", "\\o", true);
defineSymbol(math, mathord, "ø", "\\o", true);
defineSymbol(text, textord, "Ø", "\\O", true);
defineSymbol(math, mathord, "Ø", "\\O", true);
defineSymbol(text, accent, "ˊ", "\\'");
defineSymbol(text, accent, "ˋ", "\\`");
defineSymbol(text, accent, "ˆ", "\\^");
defineSymbol(text, accent, "~", "\\~");
defineSymbol(text, accent, "ˉ", "\\=");
defineSymbol(text, accent, "˘", "\\u");
defineSymbol(text, accent, "˙", "\\.");
defineSymbol(text, accent, "¸", "\\c");
defineSymbol(text, accent, "˚", "\\r");
defineSymbol(text, accent, "ˇ", "\\v");
defineSymbol(text, accent, "¨", "\\\"");
defineSymbol(text, accent, "˝", "\\H");
defineSymbol(math, accent, "ˊ", "\\'");
defineSymbol(math, accent, "ˋ", "\\`");
defineSymbol(math, accent, "ˆ", "\\^");
defineSymbol(math, accent, "~", "\\~");
defineSymbol(math, accent, "ˉ", "\\=");
defineSymbol(math, accent, "˘", "\\u");
defineSymbol(math, accent, "˙", "\\.");
defineSymbol(math, accent, "¸", "\\c");
defineSymbol(math, accent, "˚", "\\r");
defineSymbol(math, accent, "ˇ", "\\v");
defineSymbol(math, accent, "¨", "\\\"");
defineSymbol(math, accent, "˝", "\\H");
const ligatures = {
	"--": true,
	"---": true,
	"``": true,
	"''": true
};
defineSymbol(text, textord, "–", "--", true);
defineSymbol(text, textord, "–", "\\textendash");
defineSymbol(text, textord, "—", "---", true);
defineSymbol(text, textord, "—", "\\textemdash");
defineSymbol(text, textord, "‘", "`", true);
defineSymbol(text, textord, "‘", "\\textquoteleft");
defineSymbol(text, textord, "’", "'", true);
defineSymbol(text, textord, "’", "\\textquoteright");
defineSymbol(text, textord, "“", "``", true);
defineSymbol(text, textord, "“", "\\textquotedblleft");
defineSymbol(text, textord, "”", "''", true);
defineSymbol(text, textord, "”", "\\textquotedblright");
defineSymbol(math, textord, "°", "\\degree", true);
defineSymbol(text, textord, "°", "\\degree");
defineSymbol(text, textord, "°", "\\textdegree", true);
defineSymbol(math, textord, "£", "\\pounds");
defineSymbol(math, textord, "£", "\\mathsterling", true);
defineSymbol(text, textord, "£", "\\pounds");
defineSymbol(text, textord, "£", "\\textsterling", true);
defineSymbol(math, textord, "✠", "\\maltese");
defineSymbol(text, textord, "✠", "\\maltese");
defineSymbol(math, textord, "€", "\\euro", true);
defineSymbol(text, textord, "€", "\\euro", true);
defineSymbol(text, textord, "€", "\\texteuro");
defineSymbol(math, textord, "©", "\\copyright", true);
defineSymbol(text, textord, "©", "\\textcopyright");
defineSymbol(math, textord, "⌀", "\\diameter", true);
defineSymbol(text, textord, "⌀", "\\diameter");
defineSymbol(math, textord, "𝛤", "\\varGamma");
defineSymbol(math, textord, "𝛥", "\\varDelta");
defineSymbol(math, textord, "𝛩", "\\varTheta");
defineSymbol(math, textord, "𝛬", "\\varLambda");
defineSymbol(math, textord, "𝛯", "\\varXi");
defineSymbol(math, textord, "𝛱", "\\varPi");
defineSymbol(math, textord, "𝛴", "\\varSigma");
defineSymbol(math, textord, "𝛶", "\\varUpsilon");
defineSymbol(math, textord, "𝛷", "\\varPhi");
defineSymbol(math, textord, "𝛹", "\\varPsi");
defineSymbol(math, textord, "𝛺", "\\varOmega");
defineSymbol(text, textord, "𝛤", "\\varGamma");
defineSymbol(text, textord, "𝛥", "\\varDelta");
defineSymbol(text, textord, "𝛩", "\\varTheta");
defineSymbol(text, textord, "𝛬", "\\varLambda");
defineSymbol(text, textord, "𝛯", "\\varXi");
defineSymbol(text, textord, "𝛱", "\\varPi");
defineSymbol(text, textord, "𝛴", "\\varSigma");
defineSymbol(text, textord, "𝛶", "\\varUpsilon");
defineSymbol(text, textord, "𝛷", "\\varPhi");
defineSymbol(text, textord, "𝛹", "\\varPsi");
defineSymbol(text, textord, "𝛺", "\\varOmega");
const mathTextSymbols = "0123456789/@.\"";
for (let i = 0; i < 14; i++) {
	const ch = mathTextSymbols.charAt(i);
	defineSymbol(math, textord, ch, ch);
}
const textSymbols = "0123456789!@*()-=+\";:?/.,";
for (let i = 0; i < 25; i++) {
	const ch = textSymbols.charAt(i);
	defineSymbol(text, textord, ch, ch);
}
const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
for (let i = 0; i < 52; i++) {
	const ch = letters.charAt(i);
	defineSymbol(math, mathord, ch, ch);
	defineSymbol(text, textord, ch, ch);
}
const narrow = "ÇÐÞçþℂℍℕℙℚℝℤℎℏℊℋℌℐℑℒℓ℘ℛℜℬℰℱℳℭℨ";
for (let i = 0; i < 30; i++) {
	const ch = narrow.charAt(i);
	defineSymbol(math, mathord, ch, ch);
	defineSymbol(text, textord, ch, ch);
}
let wideChar = "";
for (let i = 0; i < 52; i++) {
	wideChar = String.fromCharCode(55349, 56320 + i);
	defineSymbol(math, mathord, wideChar, wideChar);
	defineSymbol(text, textord, wideChar, wideChar);
	wideChar = String.fromCharCode(55349, 56372 + i);
	defineSymbol(math, mathord, wideChar, wideChar);
	defineSymbol(text, textord, wideChar, wideChar);
	wideChar = String.fromCharCode(55349, 56424 + i);
	defineSymbol(math, mathord, wideChar, wideChar);
	defineSymbol(text, textord, wideChar, wideChar);
	wideChar = String.fromCharCode(55349, 56580 + i);
	defineSymbol(math, mathord, wideChar, wideChar);
	defineSymbol(text, textord, wideChar, wideChar);
	wideChar = String.fromCharCode(55349, 56736 + i);
	defineSymbol(math, mathord, wideChar, wideChar);
	defineSymbol(text, textord, wideChar, wideChar);
	wideChar = String.fromCharCode(55349, 56788 + i);
	defineSymbol(math, mathord, wideChar, wideChar);
	defineSymbol(text, textord, wideChar, wideChar);
	wideChar = String.fromCharCode(55349, 56840 + i);
	defineSymbol(math, mathord, wideChar, wideChar);
	defineSymbol(text, textord, wideChar, wideChar);
	wideChar = String.fromCharCode(55349, 56944 + i);
	defineSymbol(math, mathord, wideChar, wideChar);
	defineSymbol(text, textord, wideChar, wideChar);
	wideChar = String.fromCharCode(55349, 56632 + i);
	defineSymbol(math, mathord, wideChar, wideChar);
	defineSymbol(text, textord, wideChar, wideChar);
	const ch = letters.charAt(i);
	wideChar = String.fromCharCode(55349, 56476 + i);
	defineSymbol(math, mathord, ch, wideChar);
	defineSymbol(text, textord, ch, wideChar);
}
for (let i = 0; i < 10; i++) {
	wideChar = String.fromCharCode(55349, 57294 + i);
	defineSymbol(math, mathord, wideChar, wideChar);
	defineSymbol(text, textord, wideChar, wideChar);
	wideChar = String.fromCharCode(55349, 57314 + i);
	defineSymbol(math, mathord, wideChar, wideChar);
	defineSymbol(text, textord, wideChar, wideChar);
	wideChar = String.fromCharCode(55349, 57324 + i);
	defineSymbol(math, mathord, wideChar, wideChar);
	defineSymbol(text, textord, wideChar, wideChar);
	wideChar = String.fromCharCode(55349, 57334 + i);
	defineSymbol(math, mathord, wideChar, wideChar);
	defineSymbol(text, textord, wideChar, wideChar);
}
function setLineBreaks(expression, wrapMode, isDisplayMode) {
	const mtrs = [];
	let mrows = [];
	let block = [];
	let numTopLevelEquals = 0;
	let i = 0;
	while (i < expression.length) {
		while (expression[i] instanceof DocumentFragment) expression.splice(i, 1, ...expression[i].children);
		const node = expression[i];
		if (node.attributes && node.attributes.linebreak && node.attributes.linebreak === "newline") {
			if (block.length > 0) mrows.push(new MathNode("mrow", block));
			mrows.push(node);
			block = [];
			const mtd = new MathNode("mtd", mrows);
			mtd.style.textAlign = "left";
			mtrs.push(new MathNode("mtr", [mtd]));
			mrows = [];
			i += 1;
			continue;
		}
		block.push(node);
		if (node.type && node.type === "mo" && node.children.length === 1 && !(node.attributes.form && node.attributes.form === "prefix") && !Object.prototype.hasOwnProperty.call(node.attributes, "movablelimits")) {
			const ch = node.children[0].text;
			if (wrapMode === "=" && ch === "=") {
				numTopLevelEquals += 1;
				if (numTopLevelEquals > 1) {
					block.pop();
					const element = new MathNode("mrow", block);
					mrows.push(element);
					block = [node];
				}
			} else if (wrapMode === "tex") {
				const next = i < expression.length - 1 ? expression[i + 1] : null;
				let glueIsFreeOfNobreak = true;
				if (!(next && next.type === "mtext" && next.attributes.linebreak && next.attributes.linebreak === "nobreak")) for (let j = i + 1; j < expression.length; j++) {
					const nd = expression[j];
					if (nd.type && nd.type === "mspace" && !(nd.attributes.linebreak && nd.attributes.linebreak === "newline")) {
						block.push(nd);
						i += 1;
						if (nd.attributes && nd.attributes.linebreak && nd.attributes.linebreak === "nobreak") glueIsFreeOfNobreak = false;
					} else break;
				}
				if (glueIsFreeOfNobreak) {
					const element = new MathNode("mrow", block);
					mrows.push(element);
					block = [];
				}
			}
		}
		i += 1;
	}
	if (block.length > 0) {
		const element = new MathNode("mrow", block);
		mrows.push(element);
	}
	if (mtrs.length > 0) {
		const mtd = new MathNode("mtd", mrows);
		mtd.style.textAlign = "left";
		const mtr = new MathNode("mtr", [mtd]);
		mtrs.push(mtr);
		const mtable = new MathNode("mtable", mtrs);
		if (!isDisplayMode) {
			mtable.setAttribute("columnalign", "left");
			mtable.setAttribute("rowspacing", "0em");
		}
		return mtable;
	}
	return newDocumentFragment(mrows);
}
const makeText = function(text, mode, style) {
	if (symbols[mode][text] && symbols[mode][text].replace && text.charCodeAt(0) !== 55349 && !(Object.prototype.hasOwnProperty.call(ligatures, text) && style && (style.fontFamily && style.fontFamily.slice(4, 6) === "tt" || style.font && style.font.slice(4, 6) === "tt"))) text = symbols[mode][text].replace;
	return new TextNode(text);
};
const copyChar = (newRow, child) => {
	if (newRow.children.length === 0 || newRow.children[newRow.children.length - 1].type !== "mtext") {
		const mtext = new MathNode("mtext", [new TextNode(child.children[0].text)]);
		newRow.children.push(mtext);
	} else newRow.children[newRow.children.length - 1].children[0].text += child.children[0].text;
};
const consolidateText = (mrow) => {
	if (mrow.type !== "mrow" && mrow.type !== "mstyle") return mrow;
	if (mrow.children.length === 0) return mrow;
	const newRow = new MathNode("mrow");
	for (let i = 0; i < mrow.children.length; i++) {
		const child = mrow.children[i];
		if (child.type === "mtext" && Object.keys(child.attributes).length === 0) copyChar(newRow, child);
		else if (child.type === "mrow") {
			let canConsolidate = true;
			for (let j = 0; j < child.children.length; j++) if (child.children[j].type !== "mtext" || Object.keys(child.attributes).length !== 0) {
				canConsolidate = false;
				break;
			}
			if (canConsolidate) for (let j = 0; j < child.children.length; j++) {
				const grandChild = child.children[j];
				copyChar(newRow, grandChild);
			}
			else newRow.children.push(child);
		} else newRow.children.push(child);
	}
	for (let i = 0; i < newRow.children.length; i++) if (newRow.children[i].type === "mtext") {
		const mtext = newRow.children[i];
		if (mtext.children[0].text.charAt(0) === " ") mtext.children[0].text = "\xA0" + mtext.children[0].text.slice(1);
		const L = mtext.children[0].text.length;
		if (L > 0 && mtext.children[0].text.charAt(L - 1) === " ") mtext.children[0].text = mtext.children[0].text.slice(0, -1) + "\xA0";
		for (const [key, value] of Object.entries(mrow.attributes)) mtext.attributes[key] = value;
	}
	if (newRow.children.length === 1 && newRow.children[0].type === "mtext") return newRow.children[0];
	else return newRow;
};
const makeRow = function(body, semisimple = false) {
	if (body.length === 1 && !(body[0] instanceof DocumentFragment)) return body[0];
	else if (!semisimple) {
		if (body[0] instanceof MathNode && body[0].type === "mo" && !body[0].attributes.fence) {
			body[0].attributes.lspace = "0em";
			body[0].attributes.rspace = "0em";
		}
		const end = body.length - 1;
		if (body[end] instanceof MathNode && body[end].type === "mo" && !body[end].attributes.fence) {
			body[end].attributes.lspace = "0em";
			body[end].attributes.rspace = "0em";
		}
	}
	return new MathNode("mrow", body);
};
function isNumberPunctuation(group) {
	if (!group) return false;
	if (group.type === "mi" && group.children.length === 1) {
		const child = group.children[0];
		return child instanceof TextNode && child.text === ".";
	} else if (group.type === "mtext" && group.children.length === 1) {
		const child = group.children[0];
		return child instanceof TextNode && child.text === " ";
	} else if (group.type === "mo" && group.children.length === 1 && group.getAttribute("separator") === "true" && group.getAttribute("lspace") === "0em" && group.getAttribute("rspace") === "0em") {
		const child = group.children[0];
		return child instanceof TextNode && child.text === ",";
	} else return false;
}
const isComma = (expression, i) => {
	const node = expression[i];
	const followingNode = expression[i + 1];
	return node.type === "atom" && node.text === "," && node.loc && followingNode.loc && node.loc.end === followingNode.loc.start;
};
const isRel = (item) => {
	return item.type === "atom" && item.family === "rel" || item.type === "mclass" && item.mclass === "mrel";
};
const buildExpression = function(expression, style, semisimple = false) {
	if (!semisimple && expression.length === 1) {
		const group = buildGroup$1(expression[0], style);
		if (group instanceof MathNode && group.type === "mo") {
			group.setAttribute("lspace", "0em");
			group.setAttribute("rspace", "0em");
		}
		return [group];
	}
	const groups = [];
	const groupArray = [];
	let lastGroup;
	for (let i = 0; i < expression.length; i++) groupArray.push(buildGroup$1(expression[i], style));
	for (let i = 0; i < groupArray.length; i++) {
		const group = groupArray[i];
		if (i < expression.length - 1 && isRel(expression[i]) && isRel(expression[i + 1])) group.setAttribute("rspace", "0em");
		if (i > 0 && isRel(expression[i]) && isRel(expression[i - 1])) group.setAttribute("lspace", "0em");
		if (group.type === "mn" && lastGroup && lastGroup.type === "mn") {
			lastGroup.children.push(...group.children);
			continue;
		} else if (isNumberPunctuation(group) && lastGroup && lastGroup.type === "mn") {
			lastGroup.children.push(...group.children);
			continue;
		} else if (lastGroup && lastGroup.type === "mn" && i < groupArray.length - 1 && groupArray[i + 1].type === "mn" && isComma(expression, i)) {
			lastGroup.children.push(...group.children);
			continue;
		} else if (group.type === "mn" && isNumberPunctuation(lastGroup)) {
			group.children = [...lastGroup.children, ...group.children];
			groups.pop();
		} else if ((group.type === "msup" || group.type === "msub") && group.children.length >= 1 && lastGroup && (lastGroup.type === "mn" || isNumberPunctuation(lastGroup))) {
			const base = group.children[0];
			if (base instanceof MathNode && base.type === "mn" && lastGroup) {
				base.children = [...lastGroup.children, ...base.children];
				groups.pop();
			}
		}
		groups.push(group);
		lastGroup = group;
	}
	return groups;
};
const buildExpressionRow = function(expression, style, semisimple = false) {
	return makeRow(buildExpression(expression, style, semisimple), semisimple);
};
const buildGroup$1 = function(group, style) {
	if (!group) return new MathNode("mrow");
	if (_mathmlGroupBuilders[group.type]) return _mathmlGroupBuilders[group.type](group, style);
	else throw new ParseError("Got group of unknown type: '" + group.type + "'");
};
const glue$1 = (_) => {
	return new MathNode("mtd", [], [], {
		padding: "0",
		width: "50%"
	});
};
const labelContainers = [
	"mrow",
	"mtd",
	"mtable",
	"mtr"
];
const getLabel = (parent) => {
	for (const node of parent.children) if (node.type && labelContainers.includes(node.type)) {
		if (node.classes && node.classes[0] === "tml-label") return node.label;
		else {
			const label = getLabel(node);
			if (label) return label;
		}
	} else if (!node.type) {
		const label = getLabel(node);
		if (label) return label;
	}
};
const taggedExpression = (expression, tag, style, leqno) => {
	tag = buildExpressionRow(tag[0].body, style);
	tag = consolidateText(tag);
	tag.classes.push("tml-tag");
	const label = getLabel(expression);
	expression = new MathNode("mtd", [expression]);
	const rowArray = [
		glue$1(),
		expression,
		glue$1()
	];
	rowArray[leqno ? 0 : 2].children.push(tag);
	const mtr = new MathNode("mtr", rowArray, ["tml-tageqn"]);
	if (label) mtr.setAttribute("id", label);
	const table = new MathNode("mtable", [mtr]);
	table.style.width = "100%";
	table.setAttribute("displaystyle", "true");
	return table;
};
function buildMathML(tree, texExpression, style, settings) {
	let tag = null;
	if (tree.length === 1 && tree[0].type === "tag") {
		tag = tree[0].tag;
		tree = tree[0].body;
	}
	const expression = buildExpression(tree, style);
	if (expression.length === 1 && expression[0] instanceof AnchorNode) return expression[0];
	const wrap = settings.displayMode || settings.annotate ? "none" : settings.wrap;
	const n1 = expression.length === 0 ? null : expression[0];
	let wrapper = expression.length === 1 && tag === null && n1 instanceof MathNode ? expression[0] : setLineBreaks(expression, wrap, settings.displayMode);
	if (tag) wrapper = taggedExpression(wrapper, tag, style, settings.leqno);
	if (settings.annotate) {
		const annotation = new MathNode("annotation", [new TextNode(texExpression)]);
		annotation.setAttribute("encoding", "application/x-tex");
		wrapper = new MathNode("semantics", [wrapper, annotation]);
	}
	const math = new MathNode("math", [wrapper]);
	if (settings.xml) math.setAttribute("xmlns", "http://www.w3.org/1998/Math/MathML");
	if (settings.displayMode) {
		math.setAttribute("display", "block");
		math.style.display = "block math";
		math.classes = ["tml-display"];
	}
	return math;
}
const smallNudge = "DHKLUcegorsuvxyzΠΥΨαδηιμνοτυχϵ";
const mediumNudge = "BCEGIMNOPQRSTXZlpqtwΓΘΞΣΦΩβεζθξρςφψϑϕϱ";
const largeNudge = "AFJdfΔΛ";
const mathmlBuilder$a = (group, style) => {
	const accentNode$1 = group.isStretchy ? accentNode(group) : new MathNode("mo", [makeText(group.label, group.mode)]);
	if (!group.isStretchy) accentNode$1.setAttribute("stretchy", "false");
	if (group.label !== "\\vec") accentNode$1.style.mathDepth = "0";
	const tag = group.label === "\\c" ? "munder" : "mover";
	const needsWbkVertShift = needsWebkitVerticalShift.has(group.label);
	if (tag === "mover" && group.mode === "math" && !group.isStretchy && group.base.text && group.base.text.length === 1) {
		const text = group.base.text;
		const isVec = group.label === "\\vec";
		const vecPostfix = isVec === "\\vec" ? "-vec" : "";
		if (isVec) accentNode$1.classes.push("tml-vec");
		const wbkPostfix = isVec ? "-vec" : needsWbkVertShift ? "-acc" : "";
		if (smallNudge.indexOf(text) > -1) {
			accentNode$1.classes.push(`chr-sml${vecPostfix}`);
			accentNode$1.classes.push(`wbk-sml${wbkPostfix}`);
		} else if (mediumNudge.indexOf(text) > -1) {
			accentNode$1.classes.push(`chr-med${vecPostfix}`);
			accentNode$1.classes.push(`wbk-med${wbkPostfix}`);
		} else if (largeNudge.indexOf(text) > -1) {
			accentNode$1.classes.push(`chr-lrg${vecPostfix}`);
			accentNode$1.classes.push(`wbk-lrg${wbkPostfix}`);
		} else if (isVec) accentNode$1.classes.push(`wbk-vec`);
		else if (needsWbkVertShift) accentNode$1.classes.push(`wbk-acc`);
	} else if (needsWbkVertShift) accentNode$1.classes.push("wbk-acc");
	return new MathNode(tag, [buildGroup$1(group.base, style), accentNode$1]);
};
const nonStretchyAccents = new Set([
	"\\acute",
	"\\check",
	"\\grave",
	"\\ddot",
	"\\dddot",
	"\\ddddot",
	"\\tilde",
	"\\bar",
	"\\breve",
	"\\check",
	"\\hat",
	"\\vec",
	"\\dot",
	"\\mathring"
]);
const needsWebkitVerticalShift = new Set([
	"\\acute",
	"\\bar",
	"\\breve",
	"\\check",
	"\\dot",
	"\\ddot",
	"\\grave",
	"\\hat",
	"\\mathring",
	"\\`",
	"\\'",
	"\\^",
	"\\=",
	"\\u",
	"\\.",
	"\\\"",
	"\\r",
	"\\H",
	"\\v"
]);
const combiningChar = {
	"\\`": "̀",
	"\\'": "́",
	"\\^": "̂",
	"\\~": "̃",
	"\\=": "̄",
	"\\u": "̆",
	"\\.": "̇",
	"\\\"": "̈",
	"\\r": "̊",
	"\\H": "̋",
	"\\v": "̌",
	"\\c": "̧"
};
defineFunction({
	type: "accent",
	names: [
		"\\acute",
		"\\grave",
		"\\ddot",
		"\\dddot",
		"\\ddddot",
		"\\tilde",
		"\\bar",
		"\\breve",
		"\\check",
		"\\hat",
		"\\vec",
		"\\dot",
		"\\mathring",
		"\\overparen",
		"\\widecheck",
		"\\widehat",
		"\\wideparen",
		"\\widetilde",
		"\\overrightarrow",
		"\\overleftarrow",
		"\\Overrightarrow",
		"\\overleftrightarrow",
		"\\overgroup",
		"\\overleftharpoon",
		"\\overrightharpoon"
	],
	props: { numArgs: 1 },
	handler: (context, args) => {
		const base = normalizeArgument(args[0]);
		const isStretchy = !nonStretchyAccents.has(context.funcName);
		return {
			type: "accent",
			mode: context.parser.mode,
			label: context.funcName,
			isStretchy,
			base
		};
	},
	mathmlBuilder: mathmlBuilder$a
});
defineFunction({
	type: "accent",
	names: [
		"\\'",
		"\\`",
		"\\^",
		"\\~",
		"\\=",
		"\\c",
		"\\u",
		"\\.",
		"\\\"",
		"\\r",
		"\\H",
		"\\v"
	],
	props: {
		numArgs: 1,
		allowedInText: true,
		allowedInMath: true,
		argTypes: ["primitive"]
	},
	handler: (context, args) => {
		const base = normalizeArgument(args[0]);
		const mode = context.parser.mode;
		if (mode === "math" && context.parser.settings.strict) console.log(`Temml parse error: Command ${context.funcName} is invalid in math mode.`);
		if (mode === "text" && base.text && base.text.length === 1 && context.funcName in combiningChar && smalls.indexOf(base.text) > -1) return {
			type: "textord",
			mode: "text",
			text: base.text + combiningChar[context.funcName]
		};
		else if (context.funcName === "\\c" && mode === "text" && base.text && base.text.length === 1) return {
			type: "textord",
			mode: "text",
			text: base.text + "̧"
		};
		else return {
			type: "accent",
			mode,
			label: context.funcName,
			isStretchy: false,
			base
		};
	},
	mathmlBuilder: mathmlBuilder$a
});
defineFunction({
	type: "accentUnder",
	names: [
		"\\underleftarrow",
		"\\underrightarrow",
		"\\underleftrightarrow",
		"\\undergroup",
		"\\underparen",
		"\\utilde"
	],
	props: { numArgs: 1 },
	handler: ({ parser, funcName }, args) => {
		const base = args[0];
		return {
			type: "accentUnder",
			mode: parser.mode,
			label: funcName,
			base
		};
	},
	mathmlBuilder: (group, style) => {
		const accentNode$1 = accentNode(group);
		accentNode$1.style["math-depth"] = 0;
		return new MathNode("munder", [buildGroup$1(group.base, style), accentNode$1]);
	}
});
const ptPerUnit = {
	pt: 800 / 803,
	pc: 9600 / 803,
	dd: 1238 / 1157 * 800 / 803,
	cc: 12.792133216944668,
	nd: 685 / 642 * 800 / 803,
	nc: 1370 / 107 * 800 / 803,
	sp: 1 / 65536 * 800 / 803,
	mm: 25.4 / 72,
	cm: 2.54 / 72,
	in: 1 / 72,
	px: 96 / 72
};
const validUnits = [
	"em",
	"ex",
	"mu",
	"pt",
	"mm",
	"cm",
	"in",
	"px",
	"bp",
	"pc",
	"dd",
	"cc",
	"nd",
	"nc",
	"sp"
];
const validUnit = function(unit) {
	if (typeof unit !== "string") unit = unit.unit;
	return validUnits.indexOf(unit) > -1;
};
const emScale = (styleLevel) => {
	return [
		1,
		.7,
		.5
	][Math.max(styleLevel - 1, 0)];
};
const calculateSize = function(sizeValue, style) {
	let number = sizeValue.number;
	if (style.maxSize[0] < 0 && number > 0) return {
		number: 0,
		unit: "em"
	};
	const unit = sizeValue.unit;
	switch (unit) {
		case "mm":
		case "cm":
		case "in":
		case "px":
			if (number * ptPerUnit[unit] > style.maxSize[1]) return {
				number: style.maxSize[1],
				unit: "pt"
			};
			return {
				number,
				unit
			};
		case "em":
		case "ex":
			if (unit === "ex") number *= .431;
			number = Math.min(number / emScale(style.level), style.maxSize[0]);
			return {
				number: round(number),
				unit: "em"
			};
		case "bp":
			if (number > style.maxSize[1]) number = style.maxSize[1];
			return {
				number,
				unit: "pt"
			};
		case "pt":
		case "pc":
		case "dd":
		case "cc":
		case "nd":
		case "nc":
		case "sp":
			number = Math.min(number * ptPerUnit[unit], style.maxSize[1]);
			return {
				number: round(number),
				unit: "pt"
			};
		case "mu":
			number = Math.min(number / 18, style.maxSize[0]);
			return {
				number: round(number),
				unit: "em"
			};
		default: throw new ParseError("Invalid unit: '" + unit + "'");
	}
};
const padding = (width) => {
	const node = new MathNode("mspace");
	node.setAttribute("width", width + "em");
	return node;
};
const paddedNode = (group, lspace = .3, rspace = 0, mustSmash = false) => {
	if (group == null && rspace === 0) return padding(lspace);
	const row = group ? [group] : [];
	if (lspace !== 0) row.unshift(padding(lspace));
	if (rspace > 0) row.push(padding(rspace));
	if (mustSmash) {
		const mpadded = new MathNode("mpadded", row);
		mpadded.setAttribute("height", "0.1px");
		return mpadded;
	} else return new MathNode("mrow", row);
};
const labelSize = (size, scriptLevel) => Number(size) / emScale(scriptLevel);
const munderoverNode = (fName, body, below, style) => {
	const arrowNode = mathMLnode(fName);
	const isEq = fName.slice(1, 3) === "eq";
	const minWidth = fName.charAt(1) === "x" ? "1.75" : fName.slice(2, 4) === "cd" ? "3.0" : isEq ? "1.0" : "2.0";
	arrowNode.setAttribute("lspace", "0");
	arrowNode.setAttribute("rspace", isEq ? "0.5em" : "0");
	const labelStyle = style.withLevel(style.level < 2 ? 2 : 3);
	const minArrowWidth = labelSize(minWidth, labelStyle.level);
	const dummyWidth = labelSize(minWidth, 3);
	const emptyLabel = paddedNode(null, minArrowWidth.toFixed(4), 0);
	const dummyNode = paddedNode(null, dummyWidth.toFixed(4), 0);
	const space = labelSize(isEq ? 0 : .3, labelStyle.level).toFixed(4);
	let upperNode;
	let lowerNode;
	const gotUpper = body && body.body && (body.body.body || body.body.length > 0);
	if (gotUpper) {
		let label = buildGroup$1(body, labelStyle);
		label = paddedNode(label, space, space, fName === "\\\\cdrightarrow" || fName === "\\\\cdleftarrow");
		upperNode = new MathNode("mover", [label, dummyNode]);
	}
	const gotLower = below && below.body && (below.body.body || below.body.length > 0);
	if (gotLower) {
		let label = buildGroup$1(below, labelStyle);
		label = paddedNode(label, space, space);
		lowerNode = new MathNode("munder", [label, dummyNode]);
	}
	let node;
	if (!gotUpper && !gotLower) node = new MathNode("mover", [arrowNode, emptyLabel]);
	else if (gotUpper && gotLower) node = new MathNode("munderover", [
		arrowNode,
		lowerNode,
		upperNode
	]);
	else if (gotUpper) node = new MathNode("mover", [arrowNode, upperNode]);
	else node = new MathNode("munder", [arrowNode, lowerNode]);
	if (minWidth === "3.0") node.style.height = "1em";
	node.setAttribute("accent", "false");
	return node;
};
defineFunction({
	type: "xArrow",
	names: [
		"\\xleftarrow",
		"\\xrightarrow",
		"\\xLeftarrow",
		"\\xRightarrow",
		"\\xleftrightarrow",
		"\\xLeftrightarrow",
		"\\xhookleftarrow",
		"\\xhookrightarrow",
		"\\xmapsto",
		"\\xrightharpoondown",
		"\\xrightharpoonup",
		"\\xleftharpoondown",
		"\\xleftharpoonup",
		"\\xlongequal",
		"\\xtwoheadrightarrow",
		"\\xtwoheadleftarrow",
		"\\xtofrom",
		"\\xleftrightharpoons",
		"\\xrightleftharpoons",
		"\\yields",
		"\\yieldsLeft",
		"\\mesomerism",
		"\\longrightharpoonup",
		"\\longleftharpoondown",
		"\\yieldsLeftRight",
		"\\chemequilibrium",
		"\\\\cdrightarrow",
		"\\\\cdleftarrow",
		"\\\\cdlongequal"
	],
	props: {
		numArgs: 1,
		numOptionalArgs: 1
	},
	handler({ parser, funcName }, args, optArgs) {
		return {
			type: "xArrow",
			mode: parser.mode,
			name: funcName,
			body: args[0],
			below: optArgs[0]
		};
	},
	mathmlBuilder(group, style) {
		const row = [munderoverNode(group.name, group.body, group.below, style)];
		row.unshift(padding(.2778));
		row.push(padding(.2778));
		return new MathNode("mrow", row);
	}
});
const arrowComponent = {
	"\\equilibriumRight": ["\\longrightharpoonup", "\\eqleftharpoondown"],
	"\\equilibriumLeft": ["\\eqrightharpoonup", "\\longleftharpoondown"]
};
defineFunction({
	type: "stackedArrow",
	names: ["\\equilibriumRight", "\\equilibriumLeft"],
	props: {
		numArgs: 1,
		numOptionalArgs: 1
	},
	handler({ parser, funcName }, args, optArgs) {
		const lowerArrowBody = args[0] ? {
			type: "hphantom",
			mode: parser.mode,
			body: args[0]
		} : null;
		const upperArrowBelow = optArgs[0] ? {
			type: "hphantom",
			mode: parser.mode,
			body: optArgs[0]
		} : null;
		return {
			type: "stackedArrow",
			mode: parser.mode,
			name: funcName,
			body: args[0],
			upperArrowBelow,
			lowerArrowBody,
			below: optArgs[0]
		};
	},
	mathmlBuilder(group, style) {
		const topLabel = arrowComponent[group.name][0];
		const botLabel = arrowComponent[group.name][1];
		const topArrow = munderoverNode(topLabel, group.body, group.upperArrowBelow, style);
		const botArrow = munderoverNode(botLabel, group.lowerArrowBody, group.below, style);
		let wrapper;
		const raiseNode = new MathNode("mpadded", [topArrow]);
		raiseNode.setAttribute("voffset", "0.3em");
		raiseNode.setAttribute("height", "+0.3em");
		raiseNode.setAttribute("depth", "-0.3em");
		if (group.name === "\\equilibriumLeft") {
			const botNode = new MathNode("mpadded", [botArrow]);
			botNode.setAttribute("width", "0.5em");
			wrapper = new MathNode("mpadded", [
				padding(.2778),
				botNode,
				raiseNode,
				padding(.2778)
			]);
		} else {
			raiseNode.setAttribute("width", group.name === "\\equilibriumRight" ? "0.5em" : "0");
			wrapper = new MathNode("mpadded", [
				padding(.2778),
				raiseNode,
				botArrow,
				padding(.2778)
			]);
		}
		wrapper.setAttribute("voffset", "-0.18em");
		wrapper.setAttribute("height", "-0.18em");
		wrapper.setAttribute("depth", "+0.18em");
		return wrapper;
	}
});
const _environments = {};
function defineEnvironment({ type, names, props, handler, mathmlBuilder }) {
	const data = {
		type,
		numArgs: props.numArgs || 0,
		allowedInText: false,
		numOptionalArgs: 0,
		handler
	};
	for (let i = 0; i < names.length; ++i) _environments[names[i]] = data;
	if (mathmlBuilder) _mathmlGroupBuilders[type] = mathmlBuilder;
}
function assertNodeType(node, type) {
	if (!node || node.type !== type) throw new Error(`Expected node of type ${type}, but got ` + (node ? `node of type ${node.type}` : String(node)));
	return node;
}
function assertSymbolNodeType(node) {
	const typedNode = checkSymbolNodeType(node);
	if (!typedNode) throw new Error(`Expected node of symbol group type, but got ` + (node ? `node of type ${node.type}` : String(node)));
	return typedNode;
}
function checkSymbolNodeType(node) {
	if (node && (node.type === "atom" || node.type === "delimiter" || Object.prototype.hasOwnProperty.call(NON_ATOMS, node.type))) return node;
	return null;
}
const cdArrowFunctionName = {
	">": "\\\\cdrightarrow",
	"<": "\\\\cdleftarrow",
	"=": "\\\\cdlongequal",
	A: "\\uparrow",
	V: "\\downarrow",
	"|": "\\Vert",
	".": "no arrow"
};
const newCell = () => {
	return {
		type: "styling",
		body: [],
		mode: "math",
		scriptLevel: "display"
	};
};
const isStartOfArrow = (node) => {
	return node.type === "textord" && node.text === "@";
};
const isLabelEnd = (node, endChar) => {
	return (node.type === "mathord" || node.type === "atom") && node.text === endChar;
};
function cdArrow(arrowChar, labels, parser) {
	const funcName = cdArrowFunctionName[arrowChar];
	switch (funcName) {
		case "\\\\cdrightarrow":
		case "\\\\cdleftarrow": return parser.callFunction(funcName, [labels[0]], [labels[1]]);
		case "\\uparrow":
		case "\\downarrow": {
			const leftLabel = parser.callFunction("\\\\cdleft", [labels[0]], []);
			const bareArrow = {
				type: "atom",
				text: funcName,
				mode: "math",
				family: "rel"
			};
			const arrowGroup = {
				type: "ordgroup",
				mode: "math",
				body: [
					leftLabel,
					parser.callFunction("\\Big", [bareArrow], []),
					parser.callFunction("\\\\cdright", [labels[1]], [])
				],
				semisimple: true
			};
			return parser.callFunction("\\\\cdparent", [arrowGroup], []);
		}
		case "\\\\cdlongequal": return parser.callFunction("\\\\cdlongequal", [], []);
		case "\\Vert": return parser.callFunction("\\Big", [{
			type: "textord",
			text: "\\Vert",
			mode: "math"
		}], []);
		default: return {
			type: "textord",
			text: " ",
			mode: "math"
		};
	}
}
function parseCD(parser) {
	const parsedRows = [];
	parser.gullet.beginGroup();
	parser.gullet.macros.set("\\cr", "\\\\\\relax");
	parser.gullet.beginGroup();
	while (true) {
		parsedRows.push(parser.parseExpression(false, "\\\\"));
		parser.gullet.endGroup();
		parser.gullet.beginGroup();
		const next = parser.fetch().text;
		if (next === "&" || next === "\\\\") parser.consume();
		else if (next === "\\end") {
			if (parsedRows[parsedRows.length - 1].length === 0) parsedRows.pop();
			break;
		} else throw new ParseError("Expected \\\\ or \\cr or \\end", parser.nextToken);
	}
	let row = [];
	const body = [row];
	for (let i = 0; i < parsedRows.length; i++) {
		const rowNodes = parsedRows[i];
		let cell = newCell();
		for (let j = 0; j < rowNodes.length; j++) if (!isStartOfArrow(rowNodes[j])) cell.body.push(rowNodes[j]);
		else {
			row.push(cell);
			j += 1;
			const arrowChar = assertSymbolNodeType(rowNodes[j]).text;
			const labels = new Array(2);
			labels[0] = {
				type: "ordgroup",
				mode: "math",
				body: []
			};
			labels[1] = {
				type: "ordgroup",
				mode: "math",
				body: []
			};
			if ("=|.".indexOf(arrowChar) > -1);
			else if ("<>AV".indexOf(arrowChar) > -1) for (let labelNum = 0; labelNum < 2; labelNum++) {
				let inLabel = true;
				for (let k = j + 1; k < rowNodes.length; k++) {
					if (isLabelEnd(rowNodes[k], arrowChar)) {
						inLabel = false;
						j = k;
						break;
					}
					if (isStartOfArrow(rowNodes[k])) throw new ParseError("Missing a " + arrowChar + " character to complete a CD arrow.", rowNodes[k]);
					labels[labelNum].body.push(rowNodes[k]);
				}
				if (inLabel) throw new ParseError("Missing a " + arrowChar + " character to complete a CD arrow.", rowNodes[j]);
			}
			else throw new ParseError(`Expected one of "<>AV=|." after @.`);
			const arrow = cdArrow(arrowChar, labels, parser);
			row.push(arrow);
			cell = newCell();
		}
		if (i % 2 === 0) row.push(cell);
		else row.shift();
		row = [];
		body.push(row);
	}
	body.pop();
	parser.gullet.endGroup();
	parser.gullet.endGroup();
	return {
		type: "array",
		mode: "math",
		body,
		tags: null,
		labels: new Array(body.length + 1).fill(""),
		envClasses: ["jot", "cd"],
		cols: [],
		hLinesBeforeRow: new Array(body.length + 1).fill([])
	};
}
defineFunction({
	type: "cdlabel",
	names: ["\\\\cdleft", "\\\\cdright"],
	props: { numArgs: 1 },
	handler({ parser, funcName }, args) {
		return {
			type: "cdlabel",
			mode: parser.mode,
			side: funcName.slice(4),
			label: args[0]
		};
	},
	mathmlBuilder(group, style) {
		if (group.label.body.length === 0) return new MathNode("mrow", style);
		const mrow = buildGroup$1(group.label, style);
		if (group.side === "left") mrow.classes.push("tml-shift-left");
		const mtd = new MathNode("mtd", [mrow]);
		mtd.style.padding = "0";
		const label = new MathNode("mpadded", [new MathNode("mtable", [new MathNode("mtr", [mtd])])]);
		label.setAttribute("width", "0.1px");
		label.setAttribute("displaystyle", "false");
		label.setAttribute("scriptlevel", "1");
		return label;
	}
});
defineFunction({
	type: "cdlabelparent",
	names: ["\\\\cdparent"],
	props: { numArgs: 1 },
	handler({ parser }, args) {
		return {
			type: "cdlabelparent",
			mode: parser.mode,
			fragment: args[0]
		};
	},
	mathmlBuilder(group, style) {
		return new MathNode("mrow", [buildGroup$1(group.fragment, style)]);
	}
});
const ordGroup = (body) => {
	return {
		"type": "ordgroup",
		"mode": "math",
		"body": body,
		"semisimple": true
	};
};
const phantom = (body, type) => {
	return {
		"type": type,
		"mode": "math",
		"body": ordGroup(body)
	};
};
const bordermatrixParseTree = (matrix, delimiters) => {
	const body = matrix.body;
	body[0].shift();
	const leftColumnBody = new Array(body.length - 1).fill().map(() => []);
	for (let i = 1; i < body.length; i++) {
		leftColumnBody[i - 1].push(body[i].shift());
		const phantomBody = [];
		for (let j = 0; j < body[i].length; j++) phantomBody.push(body[i][j]);
		leftColumnBody[i - 1].push(phantom(phantomBody, "vphantom"));
	}
	const topRowBody = new Array(body.length).fill().map(() => []);
	for (let j = 0; j < body[0].length; j++) topRowBody[0].push(body[0][j]);
	for (let i = 1; i < body.length; i++) for (let j = 0; j < body[0].length; j++) topRowBody[i].push(phantom(body[i][j].body, "hphantom"));
	for (let j = 0; j < body[0].length; j++) body[0][j] = phantom(body[0][j].body, "hphantom");
	const leftColumn = {
		type: "array",
		mode: "math",
		body: leftColumnBody,
		cols: [{
			type: "align",
			align: "c"
		}],
		rowGaps: new Array(leftColumnBody.length - 1).fill(null),
		hLinesBeforeRow: new Array(leftColumnBody.length + 1).fill().map(() => []),
		envClasses: [],
		scriptLevel: "text",
		arraystretch: 1,
		labels: new Array(leftColumnBody.length).fill(""),
		arraycolsep: {
			"number": .04,
			unit: "em"
		}
	};
	const topWrapper = {
		type: "styling",
		mode: "math",
		scriptLevel: "text",
		body: [{
			type: "array",
			mode: "math",
			body: topRowBody,
			cols: new Array(topRowBody.length).fill({
				type: "align",
				align: "c"
			}),
			rowGaps: new Array(topRowBody.length - 1).fill(null),
			hLinesBeforeRow: new Array(topRowBody.length + 1).fill().map(() => []),
			envClasses: [],
			scriptLevel: "text",
			arraystretch: 1,
			labels: new Array(topRowBody.length).fill(""),
			arraycolsep: null
		}]
	};
	const mover = {
		type: "supsub",
		mode: "math",
		stack: true,
		base: {
			type: "op",
			mode: "math",
			limits: true,
			alwaysHandleSupSub: true,
			parentIsSupSub: true,
			symbol: false,
			suppressBaseShift: true,
			body: [{
				type: "leftright",
				mode: "math",
				body: [matrix],
				left: delimiters ? delimiters[0] : "(",
				right: delimiters ? delimiters[1] : ")",
				rightColor: void 0
			}]
		},
		sup: topWrapper,
		sub: null
	};
	return ordGroup([leftColumn, mover]);
};
var SourceLocation = class SourceLocation {
	constructor(lexer, start, end) {
		this.lexer = lexer;
		this.start = start;
		this.end = end;
	}
	static range(first, second) {
		if (!second) return first && first.loc;
		else if (!first || !first.loc || !second.loc || first.loc.lexer !== second.loc.lexer) return null;
		else return new SourceLocation(first.loc.lexer, first.loc.start, second.loc.end);
	}
};
var Token = class Token {
	constructor(text, loc) {
		this.text = text;
		this.loc = loc;
	}
	range(endToken, text) {
		return new Token(text, SourceLocation.range(this, endToken));
	}
};
const StyleLevel = {
	DISPLAY: 0,
	TEXT: 1,
	SCRIPT: 2,
	SCRIPTSCRIPT: 3
};
const _macros = Object.create(null);
function defineMacro(name, body) {
	_macros[name] = body;
}
const macros = _macros;
defineMacro("\\noexpand", function(context) {
	const t = context.popToken();
	if (context.isExpandable(t.text)) {
		t.noexpand = true;
		t.treatAsRelax = true;
	}
	return {
		tokens: [t],
		numArgs: 0
	};
});
defineMacro("\\expandafter", function(context) {
	const t = context.popToken();
	context.expandOnce(true);
	return {
		tokens: [t],
		numArgs: 0
	};
});
defineMacro("\\@firstoftwo", function(context) {
	return {
		tokens: context.consumeArgs(2)[0],
		numArgs: 0
	};
});
defineMacro("\\@secondoftwo", function(context) {
	return {
		tokens: context.consumeArgs(2)[1],
		numArgs: 0
	};
});
defineMacro("\\@ifnextchar", function(context) {
	const args = context.consumeArgs(3);
	context.consumeSpaces();
	const nextToken = context.future();
	if (args[0].length === 1 && args[0][0].text === nextToken.text) return {
		tokens: args[1],
		numArgs: 0
	};
	else return {
		tokens: args[2],
		numArgs: 0
	};
});
defineMacro("\\@ifstar", "\\@ifnextchar *{\\@firstoftwo{#1}}");
defineMacro("\\TextOrMath", function(context) {
	const args = context.consumeArgs(2);
	if (context.mode === "text") return {
		tokens: args[0],
		numArgs: 0
	};
	else return {
		tokens: args[1],
		numArgs: 0
	};
});
const stringFromArg = (arg) => {
	let str = "";
	for (let i = arg.length - 1; i > -1; i--) str += arg[i].text;
	return str;
};
const digitToNumber = {
	0: 0,
	1: 1,
	2: 2,
	3: 3,
	4: 4,
	5: 5,
	6: 6,
	7: 7,
	8: 8,
	9: 9,
	a: 10,
	A: 10,
	b: 11,
	B: 11,
	c: 12,
	C: 12,
	d: 13,
	D: 13,
	e: 14,
	E: 14,
	f: 15,
	F: 15
};
const nextCharNumber = (context) => {
	const numStr = context.future().text;
	if (numStr === "EOF") return [null, ""];
	return [digitToNumber[numStr.charAt(0)], numStr];
};
const appendCharNumbers = (number, numStr, base) => {
	for (let i = 1; i < numStr.length; i++) {
		const digit = digitToNumber[numStr.charAt(i)];
		number *= base;
		number += digit;
	}
	return number;
};
defineMacro("\\char", function(context) {
	let token = context.popToken();
	let base;
	let number = "";
	if (token.text === "'") {
		base = 8;
		token = context.popToken();
	} else if (token.text === "\"") {
		base = 16;
		token = context.popToken();
	} else if (token.text === "`") {
		token = context.popToken();
		if (token.text[0] === "\\") number = token.text.charCodeAt(1);
		else if (token.text === "EOF") throw new ParseError("\\char` missing argument");
		else number = token.text.charCodeAt(0);
	} else base = 10;
	if (base) {
		let numStr = token.text;
		number = digitToNumber[numStr.charAt(0)];
		if (number == null || number >= base) throw new ParseError(`Invalid base-${base} digit ${token.text}`);
		number = appendCharNumbers(number, numStr, base);
		let digit;
		[digit, numStr] = nextCharNumber(context);
		while (digit != null && digit < base) {
			number *= base;
			number += digit;
			number = appendCharNumbers(number, numStr, base);
			context.popToken();
			[digit, numStr] = nextCharNumber(context);
		}
	}
	return `\\@char{${number}}`;
});
function recreateArgStr(context) {
	const tokens = context.consumeArgs(1)[0];
	let str = "";
	let expectedLoc = tokens[tokens.length - 1].loc.start;
	for (let i = tokens.length - 1; i >= 0; i--) {
		const actualLoc = tokens[i].loc.start;
		if (actualLoc > expectedLoc) {
			str += " ";
			expectedLoc = actualLoc;
		}
		str += tokens[i].text;
		expectedLoc += tokens[i].text.length;
	}
	return str;
}
defineMacro("\\surd", "\\sqrt{\\vphantom{|}}");
defineMacro("⊕", "\\oplus");
defineMacro("\\long", "");
defineMacro("\\bgroup", "{");
defineMacro("\\egroup", "}");
defineMacro("~", "\\nobreakspace");
defineMacro("\\lq", "`");
defineMacro("\\rq", "'");
defineMacro("\\aa", "\\r a");
defineMacro("\\Bbbk", "\\Bbb{k}");
defineMacro("\\mathstrut", "\\vphantom{(}");
defineMacro("\\underbar", "\\underline{\\text{#1}}");
defineMacro("\\vdots", "{\\varvdots\\rule{0pt}{15pt}}");
defineMacro("⋮", "\\vdots");
defineMacro("\\arraystretch", "1");
defineMacro("\\arraycolsep", "6pt");
defineMacro("\\substack", "\\begin{subarray}{c}#1\\end{subarray}");
defineMacro("\\iff", "\\DOTSB\\;\\Longleftrightarrow\\;");
defineMacro("\\implies", "\\DOTSB\\;\\Longrightarrow\\;");
defineMacro("\\impliedby", "\\DOTSB\\;\\Longleftarrow\\;");
const dotsByToken = {
	",": "\\dotsc",
	"\\not": "\\dotsb",
	"+": "\\dotsb",
	"=": "\\dotsb",
	"<": "\\dotsb",
	">": "\\dotsb",
	"-": "\\dotsb",
	"*": "\\dotsb",
	":": "\\dotsb",
	"\\DOTSB": "\\dotsb",
	"\\coprod": "\\dotsb",
	"\\bigvee": "\\dotsb",
	"\\bigwedge": "\\dotsb",
	"\\biguplus": "\\dotsb",
	"\\bigcap": "\\dotsb",
	"\\bigcup": "\\dotsb",
	"\\prod": "\\dotsb",
	"\\sum": "\\dotsb",
	"\\bigotimes": "\\dotsb",
	"\\bigoplus": "\\dotsb",
	"\\bigodot": "\\dotsb",
	"\\bigsqcap": "\\dotsb",
	"\\bigsqcup": "\\dotsb",
	"\\bigtimes": "\\dotsb",
	"\\And": "\\dotsb",
	"\\longrightarrow": "\\dotsb",
	"\\Longrightarrow": "\\dotsb",
	"\\longleftarrow": "\\dotsb",
	"\\Longleftarrow": "\\dotsb",
	"\\longleftrightarrow": "\\dotsb",
	"\\Longleftrightarrow": "\\dotsb",
	"\\mapsto": "\\dotsb",
	"\\longmapsto": "\\dotsb",
	"\\hookrightarrow": "\\dotsb",
	"\\doteq": "\\dotsb",
	"\\mathbin": "\\dotsb",
	"\\mathrel": "\\dotsb",
	"\\relbar": "\\dotsb",
	"\\Relbar": "\\dotsb",
	"\\xrightarrow": "\\dotsb",
	"\\xleftarrow": "\\dotsb",
	"\\DOTSI": "\\dotsi",
	"\\int": "\\dotsi",
	"\\oint": "\\dotsi",
	"\\iint": "\\dotsi",
	"\\iiint": "\\dotsi",
	"\\iiiint": "\\dotsi",
	"\\DOTSX": "\\dotsx"
};
defineMacro("\\dots", function(context) {
	let thedots = "\\dotso";
	const next = context.expandAfterFuture().text;
	if (next in dotsByToken) thedots = dotsByToken[next];
	else if (next.slice(0, 4) === "\\not") thedots = "\\dotsb";
	else if (next in symbols.math) {
		if (["bin", "rel"].includes(symbols.math[next].group)) thedots = "\\dotsb";
	}
	return thedots;
});
defineMacro("\\dotsb", "\\cdots");
defineMacro("\\dotsm", "\\cdots");
defineMacro("\\dotsi", "\\!\\cdots");
defineMacro("\\idotsint", "\\int\\!\\cdots\\!\\int");
defineMacro("\\dotsx", "\\ldots\\,");
defineMacro("\\DOTSI", "\\relax");
defineMacro("\\DOTSB", "\\relax");
defineMacro("\\DOTSX", "\\relax");
defineMacro("\\tmspace", "\\TextOrMath{\\kern#1#3}{\\mskip#1#2}\\relax");
defineMacro("\\,", "{\\tmspace+{3mu}{.1667em}}");
defineMacro("\\thinspace", "\\,");
defineMacro("\\>", "\\mskip{4mu}");
defineMacro("\\:", "{\\tmspace+{4mu}{.2222em}}");
defineMacro("\\medspace", "\\:");
defineMacro("\\;", "{\\tmspace+{5mu}{.2777em}}");
defineMacro("\\thickspace", "\\;");
defineMacro("\\!", "{\\tmspace-{3mu}{.1667em}}");
defineMacro("\\negthinspace", "\\!");
defineMacro("\\negmedspace", "{\\tmspace-{4mu}{.2222em}}");
defineMacro("\\negthickspace", "{\\tmspace-{5mu}{.277em}}");
defineMacro("\\enspace", "\\kern.5em ");
defineMacro("\\enskip", "\\hskip.5em\\relax");
defineMacro("\\quad", "\\hskip1em\\relax");
defineMacro("\\qquad", "\\hskip2em\\relax");
defineMacro("\\AA", "\\TextOrMath{\\Angstrom}{\\mathring{A}}\\relax");
defineMacro("\\tag", "\\@ifstar\\tag@literal\\tag@paren");
defineMacro("\\tag@paren", "\\tag@literal{({#1})}");
defineMacro("\\tag@literal", (context) => {
	if (context.macros.get("\\df@tag")) throw new ParseError("Multiple \\tag");
	return "\\gdef\\df@tag{\\text{#1}}";
});
defineMacro("\\notag", "\\nonumber");
defineMacro("\\nonumber", "\\gdef\\@eqnsw{0}");
defineMacro("\\bmod", "\\mathbin{\\text{mod}}");
defineMacro("\\pod", "\\allowbreak\\mathchoice{\\mkern18mu}{\\mkern8mu}{\\mkern8mu}{\\mkern8mu}(#1)");
defineMacro("\\pmod", "\\pod{{\\rm mod}\\mkern6mu#1}");
defineMacro("\\mod", "\\allowbreak\\mathchoice{\\mkern18mu}{\\mkern12mu}{\\mkern12mu}{\\mkern12mu}{\\rm mod}\\,\\,#1");
defineMacro("\\newline", "\\\\\\relax");
defineMacro("\\TeX", "\\textrm{T}\\kern-.1667em\\raisebox{-.5ex}{E}\\kern-.125em\\textrm{X}");
defineMacro("\\LaTeX", "\\textrm{L}\\kern-.35em\\raisebox{0.2em}{\\scriptstyle A}\\kern-.15em\\TeX");
defineMacro("\\Temml", "\\textrm{T}\\kern-0.2em\\lower{0.2em}{\\textrm{E}}\\kern-0.08em{\\textrm{M}\\kern-0.08em\\raise{0.2em}\\textrm{M}\\kern-0.08em\\textrm{L}}");
defineMacro("\\hspace", "\\@ifstar\\@hspacer\\@hspace");
defineMacro("\\@hspace", "\\hskip #1\\relax");
defineMacro("\\@hspacer", "\\rule{0pt}{0pt}\\hskip #1\\relax");
defineMacro("\\colon", `\\mathpunct{\\char"3a}`);
defineMacro("\\prescript", "\\pres@cript{^{#1}_{#2}}{}{#3}");
defineMacro("\\ordinarycolon", `\\char"3a`);
defineMacro("\\vcentcolon", "\\mathrel{\\raisebox{0.035em}{\\ordinarycolon}}");
defineMacro("\\coloneq", "\\mathrel{\\raisebox{0.035em}{\\ordinarycolon}\\char\"2212}");
defineMacro("\\Coloneq", "\\mathrel{\\char\"2237\\char\"2212}");
defineMacro("\\Eqqcolon", "\\mathrel{\\char\"3d\\char\"2237}");
defineMacro("\\Eqcolon", "\\mathrel{\\char\"2212\\char\"2237}");
defineMacro("\\colonapprox", "\\mathrel{\\raisebox{0.035em}{\\ordinarycolon}\\char\"2248}");
defineMacro("\\Colonapprox", "\\mathrel{\\char\"2237\\char\"2248}");
defineMacro("\\colonsim", "\\mathrel{\\raisebox{0.035em}{\\ordinarycolon}\\char\"223c}");
defineMacro("\\Colonsim", "\\mathrel{\\raisebox{0.035em}{\\ordinarycolon}\\char\"223c}");
defineMacro("\\ratio", "\\vcentcolon");
defineMacro("\\coloncolon", "\\dblcolon");
defineMacro("\\colonequals", "\\coloneqq");
defineMacro("\\coloncolonequals", "\\Coloneqq");
defineMacro("\\equalscolon", "\\eqqcolon");
defineMacro("\\equalscoloncolon", "\\Eqqcolon");
defineMacro("\\colonminus", "\\coloneq");
defineMacro("\\coloncolonminus", "\\Coloneq");
defineMacro("\\minuscolon", "\\eqcolon");
defineMacro("\\minuscoloncolon", "\\Eqcolon");
defineMacro("\\coloncolonapprox", "\\Colonapprox");
defineMacro("\\coloncolonsim", "\\Colonsim");
defineMacro("\\notni", "\\mathrel{\\char`∌}");
defineMacro("\\limsup", "\\DOTSB\\operatorname*{lim\\,sup}");
defineMacro("\\liminf", "\\DOTSB\\operatorname*{lim\\,inf}");
defineMacro("\\injlim", "\\DOTSB\\operatorname*{inj\\,lim}");
defineMacro("\\projlim", "\\DOTSB\\operatorname*{proj\\,lim}");
defineMacro("\\varlimsup", "\\DOTSB\\operatorname*{\\overline{\\text{lim}}}");
defineMacro("\\varliminf", "\\DOTSB\\operatorname*{\\underline{\\text{lim}}}");
defineMacro("\\varinjlim", "\\DOTSB\\operatorname*{\\underrightarrow{\\text{lim}}}");
defineMacro("\\varprojlim", "\\DOTSB\\operatorname*{\\underleftarrow{\\text{lim}}}");
defineMacro("\\centerdot", "{\\medspace\\rule{0.167em}{0.189em}\\medspace}");
defineMacro("\\argmin", "\\DOTSB\\operatorname*{arg\\,min}");
defineMacro("\\argmax", "\\DOTSB\\operatorname*{arg\\,max}");
defineMacro("\\plim", "\\DOTSB\\operatorname*{plim}");
defineMacro("\\leftmodels", "\\mathop{\\reflectbox{$\\models$}}");
defineMacro("\\bra", "\\mathinner{\\langle{#1}|}");
defineMacro("\\ket", "\\mathinner{|{#1}\\rangle}");
defineMacro("\\braket", "\\mathinner{\\langle{#1}\\rangle}");
defineMacro("\\Bra", "\\left\\langle#1\\right|");
defineMacro("\\Ket", "\\left|#1\\right\\rangle");
const replaceVert = (argStr, match) => {
	const replaceStr = `}\\,\\middle${match[0] === "|" ? "\\vert" : "\\Vert"}\\,{`;
	return argStr.slice(0, match.index) + replaceStr + argStr.slice(match.index + match[0].length);
};
defineMacro("\\Braket", function(context) {
	let argStr = recreateArgStr(context);
	const regEx = /\|\||\||\\\|/g;
	let match;
	while ((match = regEx.exec(argStr)) !== null) argStr = replaceVert(argStr, match);
	return "\\left\\langle{" + argStr + "}\\right\\rangle";
});
defineMacro("\\Set", function(context) {
	let argStr = recreateArgStr(context);
	const match = /\|\||\||\\\|/.exec(argStr);
	if (match) argStr = replaceVert(argStr, match);
	return "\\left\\{\\:{" + argStr + "}\\:\\right\\}";
});
defineMacro("\\set", function(context) {
	return "\\{{" + recreateArgStr(context).replace(/\|/, "}\\mid{") + "}\\}";
});
defineMacro("\\angln", "{\\angl n}");
defineMacro("\\odv", "\\@ifstar\\odv@next\\odv@numerator");
defineMacro("\\odv@numerator", "\\frac{\\mathrm{d}#1}{\\mathrm{d}#2}");
defineMacro("\\odv@next", "\\frac{\\mathrm{d}}{\\mathrm{d}#2}#1");
defineMacro("\\pdv", "\\@ifstar\\pdv@next\\pdv@numerator");
const pdvHelper = (args) => {
	const numerator = args[0][0].text;
	const denoms = stringFromArg(args[1]).split(",");
	const power = String(denoms.length);
	const numOp = power === "1" ? "\\partial" : `\\partial^${power}`;
	let denominator = "";
	denoms.map((e) => {
		denominator += "\\partial " + e.trim() + "\\,";
	});
	return [
		numerator,
		numOp,
		denominator.replace(/\\,$/, "")
	];
};
defineMacro("\\pdv@numerator", function(context) {
	const [numerator, numOp, denominator] = pdvHelper(context.consumeArgs(2));
	return `\\frac{${numOp} ${numerator}}{${denominator}}`;
});
defineMacro("\\pdv@next", function(context) {
	const [numerator, numOp, denominator] = pdvHelper(context.consumeArgs(2));
	return `\\frac{${numOp}}{${denominator}} ${numerator}`;
});
defineMacro("\\upalpha", "\\up@greek{\\alpha}");
defineMacro("\\upbeta", "\\up@greek{\\beta}");
defineMacro("\\upgamma", "\\up@greek{\\gamma}");
defineMacro("\\updelta", "\\up@greek{\\delta}");
defineMacro("\\upepsilon", "\\up@greek{\\epsilon}");
defineMacro("\\upzeta", "\\up@greek{\\zeta}");
defineMacro("\\upeta", "\\up@greek{\\eta}");
defineMacro("\\uptheta", "\\up@greek{\\theta}");
defineMacro("\\upiota", "\\up@greek{\\iota}");
defineMacro("\\upkappa", "\\up@greek{\\kappa}");
defineMacro("\\uplambda", "\\up@greek{\\lambda}");
defineMacro("\\upmu", "\\up@greek{\\mu}");
defineMacro("\\upnu", "\\up@greek{\\nu}");
defineMacro("\\upxi", "\\up@greek{\\xi}");
defineMacro("\\upomicron", "\\up@greek{\\omicron}");
defineMacro("\\uppi", "\\up@greek{\\pi}");
defineMacro("\\upalpha", "\\up@greek{\\alpha}");
defineMacro("\\uprho", "\\up@greek{\\rho}");
defineMacro("\\upsigma", "\\up@greek{\\sigma}");
defineMacro("\\uptau", "\\up@greek{\\tau}");
defineMacro("\\upupsilon", "\\up@greek{\\upsilon}");
defineMacro("\\upphi", "\\up@greek{\\phi}");
defineMacro("\\upchi", "\\up@greek{\\chi}");
defineMacro("\\uppsi", "\\up@greek{\\psi}");
defineMacro("\\upomega", "\\up@greek{\\omega}");
defineMacro("\\invamp", "\\mathbin{\\char\"214b}");
defineMacro("\\parr", "\\mathbin{\\char\"214b}");
defineMacro("\\upand", "\\mathbin{\\char\"214b}");
defineMacro("\\with", "\\mathbin{\\char\"26}");
defineMacro("\\multimapinv", "\\mathrel{\\char\"27dc}");
defineMacro("\\multimapboth", "\\mathrel{\\char\"29df}");
defineMacro("\\scoh", "{\\mkern5mu\\char\"2322\\mkern5mu}");
defineMacro("\\sincoh", "{\\mkern5mu\\char\"2323\\mkern5mu}");
defineMacro("\\coh", `{\\mkern5mu\\rule{}{0.7em}\\mathrlap{\\smash{\\raise2mu{\\char"2322}}}
{\\smash{\\lower4mu{\\char"2323}}}\\mkern5mu}`);
defineMacro("\\incoh", `{\\mkern5mu\\rule{}{0.7em}\\mathrlap{\\smash{\\raise2mu{\\char"2323}}}
{\\smash{\\lower4mu{\\char"2322}}}\\mkern5mu}`);
defineMacro("\\standardstate", "\\text{\\tiny\\char`⦵}");
defineMacro("\\ce", function(context) {
	return chemParse(context.consumeArgs(1)[0], "ce");
});
defineMacro("\\pu", function(context) {
	return chemParse(context.consumeArgs(1)[0], "pu");
});
defineMacro("\\uniDash", `{\\rule{0.672em}{0.06em}}`);
defineMacro("\\triDash", `{\\rule{0.15em}{0.06em}\\kern2mu\\rule{0.15em}{0.06em}\\kern2mu\\rule{0.15em}{0.06em}}`);
defineMacro("\\tripleDash", `\\kern0.075em\\raise0.25em{\\triDash}\\kern0.075em`);
defineMacro("\\tripleDashOverLine", `\\kern0.075em\\mathrlap{\\raise0.125em{\\uniDash}}\\raise0.34em{\\triDash}\\kern0.075em`);
defineMacro("\\tripleDashOverDoubleLine", `\\kern0.075em\\mathrlap{\\mathrlap{\\raise0.48em{\\triDash}}\\raise0.27em{\\uniDash}}{\\raise0.05em{\\uniDash}}\\kern0.075em`);
defineMacro("\\tripleDashBetweenDoubleLine", `\\kern0.075em\\mathrlap{\\mathrlap{\\raise0.48em{\\uniDash}}\\raise0.27em{\\triDash}}{\\raise0.05em{\\uniDash}}\\kern0.075em`);
var chemParse = function(tokens, stateMachine) {
	var str = "";
	var expectedLoc = tokens.length && tokens[tokens.length - 1].loc.start;
	for (var i = tokens.length - 1; i >= 0; i--) {
		if (tokens[i].loc.start > expectedLoc) {
			str += " ";
			expectedLoc = tokens[i].loc.start;
		}
		str += tokens[i].text;
		expectedLoc += tokens[i].text.length;
	}
	return texify.go(mhchemParser.go(str, stateMachine));
};
var mhchemParser = {
	go: function(input, stateMachine) {
		if (!input) return [];
		if (stateMachine === void 0) stateMachine = "ce";
		var state = "0";
		var buffer = {};
		buffer["parenthesisLevel"] = 0;
		input = input.replace(/\n/g, " ");
		input = input.replace(/[\u2212\u2013\u2014\u2010]/g, "-");
		input = input.replace(/[\u2026]/g, "...");
		var lastInput;
		var watchdog = 10;
		var output = [];
		while (true) {
			if (lastInput !== input) {
				watchdog = 10;
				lastInput = input;
			} else watchdog--;
			var machine = mhchemParser.stateMachines[stateMachine];
			var t = machine.transitions[state] || machine.transitions["*"];
			iterateTransitions: for (var i = 0; i < t.length; i++) {
				var matches = mhchemParser.patterns.match_(t[i].pattern, input);
				if (matches) {
					var task = t[i].task;
					for (var iA = 0; iA < task.action_.length; iA++) {
						var o;
						if (machine.actions[task.action_[iA].type_]) o = machine.actions[task.action_[iA].type_](buffer, matches.match_, task.action_[iA].option);
						else if (mhchemParser.actions[task.action_[iA].type_]) o = mhchemParser.actions[task.action_[iA].type_](buffer, matches.match_, task.action_[iA].option);
						else throw ["MhchemBugA", "mhchem bug A. Please report. (" + task.action_[iA].type_ + ")"];
						mhchemParser.concatArray(output, o);
					}
					state = task.nextState || state;
					if (input.length > 0) {
						if (!task.revisit) input = matches.remainder;
						if (!task.toContinue) break iterateTransitions;
					} else return output;
				}
			}
			if (watchdog <= 0) throw ["MhchemBugU", "mhchem bug U. Please report."];
		}
	},
	concatArray: function(a, b) {
		if (b) {
			if (Array.isArray(b)) for (var iB = 0; iB < b.length; iB++) a.push(b[iB]);
			else a.push(b);
		}
	},
	patterns: {
		patterns: {
			"empty": /^$/,
			"else": /^./,
			"else2": /^./,
			"space": /^\s/,
			"space A": /^\s(?=[A-Z\\$])/,
			"space$": /^\s$/,
			"a-z": /^[a-z]/,
			"x": /^x/,
			"x$": /^x$/,
			"i$": /^i$/,
			"letters": /^(?:[a-zA-Z\u03B1-\u03C9\u0391-\u03A9?@]|(?:\\(?:alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|omicron|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega|Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega)(?:\s+|\{\}|(?![a-zA-Z]))))+/,
			"\\greek": /^\\(?:alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|omicron|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega|Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega)(?:\s+|\{\}|(?![a-zA-Z]))/,
			"one lowercase latin letter $": /^(?:([a-z])(?:$|[^a-zA-Z]))$/,
			"$one lowercase latin letter$ $": /^\$(?:([a-z])(?:$|[^a-zA-Z]))\$$/,
			"one lowercase greek letter $": /^(?:\$?[\u03B1-\u03C9]\$?|\$?\\(?:alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|omicron|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega)\s*\$?)(?:\s+|\{\}|(?![a-zA-Z]))$/,
			"digits": /^[0-9]+/,
			"-9.,9": /^[+\-]?(?:[0-9]+(?:[,.][0-9]+)?|[0-9]*(?:\.[0-9]+))/,
			"-9.,9 no missing 0": /^[+\-]?[0-9]+(?:[.,][0-9]+)?/,
			"(-)(9.,9)(e)(99)": function(input) {
				var m = input.match(/^(\+\-|\+\/\-|\+|\-|\\pm\s?)?([0-9]+(?:[,.][0-9]+)?|[0-9]*(?:\.[0-9]+))?(\((?:[0-9]+(?:[,.][0-9]+)?|[0-9]*(?:\.[0-9]+))\))?(?:([eE]|\s*(\*|x|\\times|\u00D7)\s*10\^)([+\-]?[0-9]+|\{[+\-]?[0-9]+\}))?/);
				if (m && m[0]) return {
					match_: m.splice(1),
					remainder: input.substr(m[0].length)
				};
				return null;
			},
			"(-)(9)^(-9)": function(input) {
				var m = input.match(/^(\+\-|\+\/\-|\+|\-|\\pm\s?)?([0-9]+(?:[,.][0-9]+)?|[0-9]*(?:\.[0-9]+)?)\^([+\-]?[0-9]+|\{[+\-]?[0-9]+\})/);
				if (m && m[0]) return {
					match_: m.splice(1),
					remainder: input.substr(m[0].length)
				};
				return null;
			},
			"state of aggregation $": function(input) {
				var a = mhchemParser.patterns.findObserveGroups(input, "", /^\([a-z]{1,3}(?=[\),])/, ")", "");
				if (a && a.remainder.match(/^($|[\s,;\)\]\}])/)) return a;
				var m = input.match(/^(?:\((?:\\ca\s?)?\$[amothc]\$\))/);
				if (m) return {
					match_: m[0],
					remainder: input.substr(m[0].length)
				};
				return null;
			},
			"_{(state of aggregation)}$": /^_\{(\([a-z]{1,3}\))\}/,
			"{[(": /^(?:\\\{|\[|\()/,
			")]}": /^(?:\)|\]|\\\})/,
			", ": /^[,;]\s*/,
			",": /^[,;]/,
			".": /^[.]/,
			". ": /^([.\u22C5\u00B7\u2022])\s*/,
			"...": /^\.\.\.(?=$|[^.])/,
			"* ": /^([*])\s*/,
			"^{(...)}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "^{", "", "", "}");
			},
			"^($...$)": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "^", "$", "$", "");
			},
			"^a": /^\^([0-9]+|[^\\_])/,
			"^\\x{}{}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "^", /^\\[a-zA-Z]+\{/, "}", "", "", "{", "}", "", true);
			},
			"^\\x{}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "^", /^\\[a-zA-Z]+\{/, "}", "");
			},
			"^\\x": /^\^(\\[a-zA-Z]+)\s*/,
			"^(-1)": /^\^(-?\d+)/,
			"'": /^'/,
			"_{(...)}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "_{", "", "", "}");
			},
			"_($...$)": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "_", "$", "$", "");
			},
			"_9": /^_([+\-]?[0-9]+|[^\\])/,
			"_\\x{}{}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "_", /^\\[a-zA-Z]+\{/, "}", "", "", "{", "}", "", true);
			},
			"_\\x{}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "_", /^\\[a-zA-Z]+\{/, "}", "");
			},
			"_\\x": /^_(\\[a-zA-Z]+)\s*/,
			"^_": /^(?:\^(?=_)|\_(?=\^)|[\^_]$)/,
			"{}": /^\{\}/,
			"{...}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "", "{", "}", "");
			},
			"{(...)}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "{", "", "", "}");
			},
			"$...$": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "", "$", "$", "");
			},
			"${(...)}$": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "${", "", "", "}$");
			},
			"$(...)$": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "$", "", "", "$");
			},
			"=<>": /^[=<>]/,
			"#": /^[#\u2261]/,
			"+": /^\+/,
			"-$": /^-(?=[\s_},;\]/]|$|\([a-z]+\))/,
			"-9": /^-(?=[0-9])/,
			"- orbital overlap": /^-(?=(?:[spd]|sp)(?:$|[\s,;\)\]\}]))/,
			"-": /^-/,
			"pm-operator": /^(?:\\pm|\$\\pm\$|\+-|\+\/-)/,
			"operator": /^(?:\+|(?:[\-=<>]|<<|>>|\\approx|\$\\approx\$)(?=\s|$|-?[0-9]))/,
			"arrowUpDown": /^(?:v|\(v\)|\^|\(\^\))(?=$|[\s,;\)\]\}])/,
			"\\bond{(...)}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "\\bond{", "", "", "}");
			},
			"->": /^(?:<->|<-->|->|<-|<=>>|<<=>|<=>|[\u2192\u27F6\u21CC])/,
			"CMT": /^[CMT](?=\[)/,
			"[(...)]": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "[", "", "", "]");
			},
			"1st-level escape": /^(&|\\\\|\\hline)\s*/,
			"\\,": /^(?:\\[,\ ;:])/,
			"\\x{}{}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "", /^\\[a-zA-Z]+\{/, "}", "", "", "{", "}", "", true);
			},
			"\\x{}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "", /^\\[a-zA-Z]+\{/, "}", "");
			},
			"\\ca": /^\\ca(?:\s+|(?![a-zA-Z]))/,
			"\\x": /^(?:\\[a-zA-Z]+\s*|\\[_&{}%])/,
			"orbital": /^(?:[0-9]{1,2}[spdfgh]|[0-9]{0,2}sp)(?=$|[^a-zA-Z])/,
			"others": /^[\/~|]/,
			"\\frac{(...)}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "\\frac{", "", "", "}", "{", "", "", "}");
			},
			"\\overset{(...)}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "\\overset{", "", "", "}", "{", "", "", "}");
			},
			"\\underset{(...)}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "\\underset{", "", "", "}", "{", "", "", "}");
			},
			"\\underbrace{(...)}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "\\underbrace{", "", "", "}_", "{", "", "", "}");
			},
			"\\color{(...)}0": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "\\color{", "", "", "}");
			},
			"\\color{(...)}{(...)}1": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "\\color{", "", "", "}", "{", "", "", "}");
			},
			"\\color(...){(...)}2": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "\\color", "\\", "", /^(?=\{)/, "{", "", "", "}");
			},
			"\\ce{(...)}": function(input) {
				return mhchemParser.patterns.findObserveGroups(input, "\\ce{", "", "", "}");
			},
			"oxidation$": /^(?:[+-][IVX]+|\\pm\s*0|\$\\pm\$\s*0)$/,
			"d-oxidation$": /^(?:[+-]?\s?[IVX]+|\\pm\s*0|\$\\pm\$\s*0)$/,
			"roman numeral": /^[IVX]+/,
			"1/2$": /^[+\-]?(?:[0-9]+|\$[a-z]\$|[a-z])\/[0-9]+(?:\$[a-z]\$|[a-z])?$/,
			"amount": function(input) {
				var match = input.match(/^(?:(?:(?:\([+\-]?[0-9]+\/[0-9]+\)|[+\-]?(?:[0-9]+|\$[a-z]\$|[a-z])\/[0-9]+|[+\-]?[0-9]+[.,][0-9]+|[+\-]?\.[0-9]+|[+\-]?[0-9]+)(?:[a-z](?=\s*[A-Z]))?)|[+\-]?[a-z](?=\s*[A-Z])|\+(?!\s))/);
				if (match) return {
					match_: match[0],
					remainder: input.substr(match[0].length)
				};
				var a = mhchemParser.patterns.findObserveGroups(input, "", "$", "$", "");
				if (a) {
					match = a.match_.match(/^\$(?:\(?[+\-]?(?:[0-9]*[a-z]?[+\-])?[0-9]*[a-z](?:[+\-][0-9]*[a-z]?)?\)?|\+|-)\$$/);
					if (match) return {
						match_: match[0],
						remainder: input.substr(match[0].length)
					};
				}
				return null;
			},
			"amount2": function(input) {
				return this["amount"](input);
			},
			"(KV letters),": /^(?:[A-Z][a-z]{0,2}|i)(?=,)/,
			"formula$": function(input) {
				if (input.match(/^\([a-z]+\)$/)) return null;
				var match = input.match(/^(?:[a-z]|(?:[0-9\ \+\-\,\.\(\)]+[a-z])+[0-9\ \+\-\,\.\(\)]*|(?:[a-z][0-9\ \+\-\,\.\(\)]+)+[a-z]?)$/);
				if (match) return {
					match_: match[0],
					remainder: input.substr(match[0].length)
				};
				return null;
			},
			"uprightEntities": /^(?:pH|pOH|pC|pK|iPr|iBu)(?=$|[^a-zA-Z])/,
			"/": /^\s*(\/)\s*/,
			"//": /^\s*(\/\/)\s*/,
			"*": /^\s*[*.]\s*/
		},
		findObserveGroups: function(input, begExcl, begIncl, endIncl, endExcl, beg2Excl, beg2Incl, end2Incl, end2Excl, combine) {
			var _match = function(input, pattern) {
				if (typeof pattern === "string") {
					if (input.indexOf(pattern) !== 0) return null;
					return pattern;
				} else {
					var match = input.match(pattern);
					if (!match) return null;
					return match[0];
				}
			};
			var _findObserveGroups = function(input, i, endChars) {
				var braces = 0;
				while (i < input.length) {
					var a = input.charAt(i);
					var match = _match(input.substr(i), endChars);
					if (match !== null && braces === 0) return {
						endMatchBegin: i,
						endMatchEnd: i + match.length
					};
					else if (a === "{") braces++;
					else if (a === "}") {
						if (braces === 0) throw ["ExtraCloseMissingOpen", "Extra close brace or missing open brace"];
						else braces--;
					}
					i++;
				}
				if (braces > 0) return null;
				return null;
			};
			var match = _match(input, begExcl);
			if (match === null) return null;
			input = input.substr(match.length);
			match = _match(input, begIncl);
			if (match === null) return null;
			var e = _findObserveGroups(input, match.length, endIncl || endExcl);
			if (e === null) return null;
			var match1 = input.substring(0, endIncl ? e.endMatchEnd : e.endMatchBegin);
			if (!(beg2Excl || beg2Incl)) return {
				match_: match1,
				remainder: input.substr(e.endMatchEnd)
			};
			else {
				var group2 = this.findObserveGroups(input.substr(e.endMatchEnd), beg2Excl, beg2Incl, end2Incl, end2Excl);
				if (group2 === null) return null;
				var matchRet = [match1, group2.match_];
				return {
					match_: combine ? matchRet.join("") : matchRet,
					remainder: group2.remainder
				};
			}
		},
		match_: function(m, input) {
			var pattern = mhchemParser.patterns.patterns[m];
			if (pattern === void 0) throw ["MhchemBugP", "mhchem bug P. Please report. (" + m + ")"];
			else if (typeof pattern === "function") return mhchemParser.patterns.patterns[m](input);
			else {
				var match = input.match(pattern);
				if (match) {
					var mm;
					if (match[2]) mm = [match[1], match[2]];
					else if (match[1]) mm = match[1];
					else mm = match[0];
					return {
						match_: mm,
						remainder: input.substr(match[0].length)
					};
				}
				return null;
			}
		}
	},
	actions: {
		"a=": function(buffer, m) {
			buffer.a = (buffer.a || "") + m;
		},
		"b=": function(buffer, m) {
			buffer.b = (buffer.b || "") + m;
		},
		"p=": function(buffer, m) {
			buffer.p = (buffer.p || "") + m;
		},
		"o=": function(buffer, m) {
			buffer.o = (buffer.o || "") + m;
		},
		"q=": function(buffer, m) {
			buffer.q = (buffer.q || "") + m;
		},
		"d=": function(buffer, m) {
			buffer.d = (buffer.d || "") + m;
		},
		"rm=": function(buffer, m) {
			buffer.rm = (buffer.rm || "") + m;
		},
		"text=": function(buffer, m) {
			buffer.text_ = (buffer.text_ || "") + m;
		},
		"insert": function(buffer, m, a) {
			return { type_: a };
		},
		"insert+p1": function(buffer, m, a) {
			return {
				type_: a,
				p1: m
			};
		},
		"insert+p1+p2": function(buffer, m, a) {
			return {
				type_: a,
				p1: m[0],
				p2: m[1]
			};
		},
		"copy": function(buffer, m) {
			return m;
		},
		"rm": function(buffer, m) {
			return {
				type_: "rm",
				p1: m || ""
			};
		},
		"text": function(buffer, m) {
			return mhchemParser.go(m, "text");
		},
		"{text}": function(buffer, m) {
			var ret = ["{"];
			mhchemParser.concatArray(ret, mhchemParser.go(m, "text"));
			ret.push("}");
			return ret;
		},
		"tex-math": function(buffer, m) {
			return mhchemParser.go(m, "tex-math");
		},
		"tex-math tight": function(buffer, m) {
			return mhchemParser.go(m, "tex-math tight");
		},
		"bond": function(buffer, m, k) {
			return {
				type_: "bond",
				kind_: k || m
			};
		},
		"color0-output": function(buffer, m) {
			return {
				type_: "color0",
				color: m[0]
			};
		},
		"ce": function(buffer, m) {
			return mhchemParser.go(m);
		},
		"1/2": function(buffer, m) {
			var ret = [];
			if (m.match(/^[+\-]/)) {
				ret.push(m.substr(0, 1));
				m = m.substr(1);
			}
			var n = m.match(/^([0-9]+|\$[a-z]\$|[a-z])\/([0-9]+)(\$[a-z]\$|[a-z])?$/);
			n[1] = n[1].replace(/\$/g, "");
			ret.push({
				type_: "frac",
				p1: n[1],
				p2: n[2]
			});
			if (n[3]) {
				n[3] = n[3].replace(/\$/g, "");
				ret.push({
					type_: "tex-math",
					p1: n[3]
				});
			}
			return ret;
		},
		"9,9": function(buffer, m) {
			return mhchemParser.go(m, "9,9");
		}
	},
	createTransitions: function(o) {
		var pattern, state;
		var stateArray;
		var i;
		var transitions = {};
		for (pattern in o) for (state in o[pattern]) {
			stateArray = state.split("|");
			o[pattern][state].stateArray = stateArray;
			for (i = 0; i < stateArray.length; i++) transitions[stateArray[i]] = [];
		}
		for (pattern in o) for (state in o[pattern]) {
			stateArray = o[pattern][state].stateArray || [];
			for (i = 0; i < stateArray.length; i++) {
				var p = o[pattern][state];
				if (p.action_) {
					p.action_ = [].concat(p.action_);
					for (var k = 0; k < p.action_.length; k++) if (typeof p.action_[k] === "string") p.action_[k] = { type_: p.action_[k] };
				} else p.action_ = [];
				var patternArray = pattern.split("|");
				for (var j = 0; j < patternArray.length; j++) if (stateArray[i] === "*") for (var t in transitions) transitions[t].push({
					pattern: patternArray[j],
					task: p
				});
				else transitions[stateArray[i]].push({
					pattern: patternArray[j],
					task: p
				});
			}
		}
		return transitions;
	},
	stateMachines: {}
};
mhchemParser.stateMachines = {
	"ce": {
		transitions: mhchemParser.createTransitions({
			"empty": { "*": { action_: "output" } },
			"else": { "0|1|2": {
				action_: "beginsWithBond=false",
				revisit: true,
				toContinue: true
			} },
			"oxidation$": { "0": { action_: "oxidation-output" } },
			"CMT": {
				"r": {
					action_: "rdt=",
					nextState: "rt"
				},
				"rd": {
					action_: "rqt=",
					nextState: "rdt"
				}
			},
			"arrowUpDown": { "0|1|2|as": {
				action_: [
					"sb=false",
					"output",
					"operator"
				],
				nextState: "1"
			} },
			"uprightEntities": { "0|1|2": {
				action_: ["o=", "output"],
				nextState: "1"
			} },
			"orbital": { "0|1|2|3": {
				action_: "o=",
				nextState: "o"
			} },
			"->": {
				"0|1|2|3": {
					action_: "r=",
					nextState: "r"
				},
				"a|as": {
					action_: ["output", "r="],
					nextState: "r"
				},
				"*": {
					action_: ["output", "r="],
					nextState: "r"
				}
			},
			"+": {
				"o": {
					action_: "d= kv",
					nextState: "d"
				},
				"d|D": {
					action_: "d=",
					nextState: "d"
				},
				"q": {
					action_: "d=",
					nextState: "qd"
				},
				"qd|qD": {
					action_: "d=",
					nextState: "qd"
				},
				"dq": {
					action_: ["output", "d="],
					nextState: "d"
				},
				"3": {
					action_: [
						"sb=false",
						"output",
						"operator"
					],
					nextState: "0"
				}
			},
			"amount": { "0|2": {
				action_: "a=",
				nextState: "a"
			} },
			"pm-operator": { "0|1|2|a|as": {
				action_: [
					"sb=false",
					"output",
					{
						type_: "operator",
						option: "\\pm"
					}
				],
				nextState: "0"
			} },
			"operator": { "0|1|2|a|as": {
				action_: [
					"sb=false",
					"output",
					"operator"
				],
				nextState: "0"
			} },
			"-$": {
				"o|q": {
					action_: ["charge or bond", "output"],
					nextState: "qd"
				},
				"d": {
					action_: "d=",
					nextState: "d"
				},
				"D": {
					action_: ["output", {
						type_: "bond",
						option: "-"
					}],
					nextState: "3"
				},
				"q": {
					action_: "d=",
					nextState: "qd"
				},
				"qd": {
					action_: "d=",
					nextState: "qd"
				},
				"qD|dq": {
					action_: ["output", {
						type_: "bond",
						option: "-"
					}],
					nextState: "3"
				}
			},
			"-9": { "3|o": {
				action_: ["output", {
					type_: "insert",
					option: "hyphen"
				}],
				nextState: "3"
			} },
			"- orbital overlap": {
				"o": {
					action_: ["output", {
						type_: "insert",
						option: "hyphen"
					}],
					nextState: "2"
				},
				"d": {
					action_: ["output", {
						type_: "insert",
						option: "hyphen"
					}],
					nextState: "2"
				}
			},
			"-": {
				"0|1|2": {
					action_: [
						{
							type_: "output",
							option: 1
						},
						"beginsWithBond=true",
						{
							type_: "bond",
							option: "-"
						}
					],
					nextState: "3"
				},
				"3": { action_: {
					type_: "bond",
					option: "-"
				} },
				"a": {
					action_: ["output", {
						type_: "insert",
						option: "hyphen"
					}],
					nextState: "2"
				},
				"as": {
					action_: [{
						type_: "output",
						option: 2
					}, {
						type_: "bond",
						option: "-"
					}],
					nextState: "3"
				},
				"b": { action_: "b=" },
				"o": {
					action_: {
						type_: "- after o/d",
						option: false
					},
					nextState: "2"
				},
				"q": {
					action_: {
						type_: "- after o/d",
						option: false
					},
					nextState: "2"
				},
				"d|qd|dq": {
					action_: {
						type_: "- after o/d",
						option: true
					},
					nextState: "2"
				},
				"D|qD|p": {
					action_: ["output", {
						type_: "bond",
						option: "-"
					}],
					nextState: "3"
				}
			},
			"amount2": { "1|3": {
				action_: "a=",
				nextState: "a"
			} },
			"letters": {
				"0|1|2|3|a|as|b|p|bp|o": {
					action_: "o=",
					nextState: "o"
				},
				"q|dq": {
					action_: ["output", "o="],
					nextState: "o"
				},
				"d|D|qd|qD": {
					action_: "o after d",
					nextState: "o"
				}
			},
			"digits": {
				"o": {
					action_: "q=",
					nextState: "q"
				},
				"d|D": {
					action_: "q=",
					nextState: "dq"
				},
				"q": {
					action_: ["output", "o="],
					nextState: "o"
				},
				"a": {
					action_: "o=",
					nextState: "o"
				}
			},
			"space A": { "b|p|bp": {} },
			"space": {
				"a": { nextState: "as" },
				"0": { action_: "sb=false" },
				"1|2": { action_: "sb=true" },
				"r|rt|rd|rdt|rdq": {
					action_: "output",
					nextState: "0"
				},
				"*": {
					action_: ["output", "sb=true"],
					nextState: "1"
				}
			},
			"1st-level escape": {
				"1|2": { action_: ["output", {
					type_: "insert+p1",
					option: "1st-level escape"
				}] },
				"*": {
					action_: ["output", {
						type_: "insert+p1",
						option: "1st-level escape"
					}],
					nextState: "0"
				}
			},
			"[(...)]": {
				"r|rt": {
					action_: "rd=",
					nextState: "rd"
				},
				"rd|rdt": {
					action_: "rq=",
					nextState: "rdq"
				}
			},
			"...": {
				"o|d|D|dq|qd|qD": {
					action_: ["output", {
						type_: "bond",
						option: "..."
					}],
					nextState: "3"
				},
				"*": {
					action_: [{
						type_: "output",
						option: 1
					}, {
						type_: "insert",
						option: "ellipsis"
					}],
					nextState: "1"
				}
			},
			". |* ": { "*": {
				action_: ["output", {
					type_: "insert",
					option: "addition compound"
				}],
				nextState: "1"
			} },
			"state of aggregation $": { "*": {
				action_: ["output", "state of aggregation"],
				nextState: "1"
			} },
			"{[(": {
				"a|as|o": {
					action_: [
						"o=",
						"output",
						"parenthesisLevel++"
					],
					nextState: "2"
				},
				"0|1|2|3": {
					action_: [
						"o=",
						"output",
						"parenthesisLevel++"
					],
					nextState: "2"
				},
				"*": {
					action_: [
						"output",
						"o=",
						"output",
						"parenthesisLevel++"
					],
					nextState: "2"
				}
			},
			")]}": {
				"0|1|2|3|b|p|bp|o": {
					action_: ["o=", "parenthesisLevel--"],
					nextState: "o"
				},
				"a|as|d|D|q|qd|qD|dq": {
					action_: [
						"output",
						"o=",
						"parenthesisLevel--"
					],
					nextState: "o"
				}
			},
			", ": { "*": {
				action_: ["output", "comma"],
				nextState: "0"
			} },
			"^_": { "*": {} },
			"^{(...)}|^($...$)": {
				"0|1|2|as": {
					action_: "b=",
					nextState: "b"
				},
				"p": {
					action_: "b=",
					nextState: "bp"
				},
				"3|o": {
					action_: "d= kv",
					nextState: "D"
				},
				"q": {
					action_: "d=",
					nextState: "qD"
				},
				"d|D|qd|qD|dq": {
					action_: ["output", "d="],
					nextState: "D"
				}
			},
			"^a|^\\x{}{}|^\\x{}|^\\x|'": {
				"0|1|2|as": {
					action_: "b=",
					nextState: "b"
				},
				"p": {
					action_: "b=",
					nextState: "bp"
				},
				"3|o": {
					action_: "d= kv",
					nextState: "d"
				},
				"q": {
					action_: "d=",
					nextState: "qd"
				},
				"d|qd|D|qD": { action_: "d=" },
				"dq": {
					action_: ["output", "d="],
					nextState: "d"
				}
			},
			"_{(state of aggregation)}$": { "d|D|q|qd|qD|dq": {
				action_: ["output", "q="],
				nextState: "q"
			} },
			"_{(...)}|_($...$)|_9|_\\x{}{}|_\\x{}|_\\x": {
				"0|1|2|as": {
					action_: "p=",
					nextState: "p"
				},
				"b": {
					action_: "p=",
					nextState: "bp"
				},
				"3|o": {
					action_: "q=",
					nextState: "q"
				},
				"d|D": {
					action_: "q=",
					nextState: "dq"
				},
				"q|qd|qD|dq": {
					action_: ["output", "q="],
					nextState: "q"
				}
			},
			"=<>": { "0|1|2|3|a|as|o|q|d|D|qd|qD|dq": {
				action_: [{
					type_: "output",
					option: 2
				}, "bond"],
				nextState: "3"
			} },
			"#": { "0|1|2|3|a|as|o": {
				action_: [{
					type_: "output",
					option: 2
				}, {
					type_: "bond",
					option: "#"
				}],
				nextState: "3"
			} },
			"{}": { "*": {
				action_: {
					type_: "output",
					option: 1
				},
				nextState: "1"
			} },
			"{...}": {
				"0|1|2|3|a|as|b|p|bp": {
					action_: "o=",
					nextState: "o"
				},
				"o|d|D|q|qd|qD|dq": {
					action_: ["output", "o="],
					nextState: "o"
				}
			},
			"$...$": {
				"a": { action_: "a=" },
				"0|1|2|3|as|b|p|bp|o": {
					action_: "o=",
					nextState: "o"
				},
				"as|o": { action_: "o=" },
				"q|d|D|qd|qD|dq": {
					action_: ["output", "o="],
					nextState: "o"
				}
			},
			"\\bond{(...)}": { "*": {
				action_: [{
					type_: "output",
					option: 2
				}, "bond"],
				nextState: "3"
			} },
			"\\frac{(...)}": { "*": {
				action_: [{
					type_: "output",
					option: 1
				}, "frac-output"],
				nextState: "3"
			} },
			"\\overset{(...)}": { "*": {
				action_: [{
					type_: "output",
					option: 2
				}, "overset-output"],
				nextState: "3"
			} },
			"\\underset{(...)}": { "*": {
				action_: [{
					type_: "output",
					option: 2
				}, "underset-output"],
				nextState: "3"
			} },
			"\\underbrace{(...)}": { "*": {
				action_: [{
					type_: "output",
					option: 2
				}, "underbrace-output"],
				nextState: "3"
			} },
			"\\color{(...)}{(...)}1|\\color(...){(...)}2": { "*": {
				action_: [{
					type_: "output",
					option: 2
				}, "color-output"],
				nextState: "3"
			} },
			"\\color{(...)}0": { "*": { action_: [{
				type_: "output",
				option: 2
			}, "color0-output"] } },
			"\\ce{(...)}": { "*": {
				action_: [{
					type_: "output",
					option: 2
				}, "ce"],
				nextState: "3"
			} },
			"\\,": { "*": {
				action_: [{
					type_: "output",
					option: 1
				}, "copy"],
				nextState: "1"
			} },
			"\\x{}{}|\\x{}|\\x": {
				"0|1|2|3|a|as|b|p|bp|o|c0": {
					action_: ["o=", "output"],
					nextState: "3"
				},
				"*": {
					action_: [
						"output",
						"o=",
						"output"
					],
					nextState: "3"
				}
			},
			"others": { "*": {
				action_: [{
					type_: "output",
					option: 1
				}, "copy"],
				nextState: "3"
			} },
			"else2": {
				"a": {
					action_: "a to o",
					nextState: "o",
					revisit: true
				},
				"as": {
					action_: ["output", "sb=true"],
					nextState: "1",
					revisit: true
				},
				"r|rt|rd|rdt|rdq": {
					action_: ["output"],
					nextState: "0",
					revisit: true
				},
				"*": {
					action_: ["output", "copy"],
					nextState: "3"
				}
			}
		}),
		actions: {
			"o after d": function(buffer, m) {
				var ret;
				if ((buffer.d || "").match(/^[0-9]+$/)) {
					var tmp = buffer.d;
					buffer.d = void 0;
					ret = this["output"](buffer);
					buffer.b = tmp;
				} else ret = this["output"](buffer);
				mhchemParser.actions["o="](buffer, m);
				return ret;
			},
			"d= kv": function(buffer, m) {
				buffer.d = m;
				buffer.dType = "kv";
			},
			"charge or bond": function(buffer, m) {
				if (buffer["beginsWithBond"]) {
					var ret = [];
					mhchemParser.concatArray(ret, this["output"](buffer));
					mhchemParser.concatArray(ret, mhchemParser.actions["bond"](buffer, m, "-"));
					return ret;
				} else buffer.d = m;
			},
			"- after o/d": function(buffer, m, isAfterD) {
				var c1 = mhchemParser.patterns.match_("orbital", buffer.o || "");
				var c2 = mhchemParser.patterns.match_("one lowercase greek letter $", buffer.o || "");
				var c3 = mhchemParser.patterns.match_("one lowercase latin letter $", buffer.o || "");
				var c4 = mhchemParser.patterns.match_("$one lowercase latin letter$ $", buffer.o || "");
				var hyphenFollows = m === "-" && (c1 && c1.remainder === "" || c2 || c3 || c4);
				if (hyphenFollows && !buffer.a && !buffer.b && !buffer.p && !buffer.d && !buffer.q && !c1 && c3) buffer.o = "$" + buffer.o + "$";
				var ret = [];
				if (hyphenFollows) {
					mhchemParser.concatArray(ret, this["output"](buffer));
					ret.push({ type_: "hyphen" });
				} else {
					c1 = mhchemParser.patterns.match_("digits", buffer.d || "");
					if (isAfterD && c1 && c1.remainder === "") {
						mhchemParser.concatArray(ret, mhchemParser.actions["d="](buffer, m));
						mhchemParser.concatArray(ret, this["output"](buffer));
					} else {
						mhchemParser.concatArray(ret, this["output"](buffer));
						mhchemParser.concatArray(ret, mhchemParser.actions["bond"](buffer, m, "-"));
					}
				}
				return ret;
			},
			"a to o": function(buffer) {
				buffer.o = buffer.a;
				buffer.a = void 0;
			},
			"sb=true": function(buffer) {
				buffer.sb = true;
			},
			"sb=false": function(buffer) {
				buffer.sb = false;
			},
			"beginsWithBond=true": function(buffer) {
				buffer["beginsWithBond"] = true;
			},
			"beginsWithBond=false": function(buffer) {
				buffer["beginsWithBond"] = false;
			},
			"parenthesisLevel++": function(buffer) {
				buffer["parenthesisLevel"]++;
			},
			"parenthesisLevel--": function(buffer) {
				buffer["parenthesisLevel"]--;
			},
			"state of aggregation": function(buffer, m) {
				return {
					type_: "state of aggregation",
					p1: mhchemParser.go(m, "o")
				};
			},
			"comma": function(buffer, m) {
				var a = m.replace(/\s*$/, "");
				if (a !== m && buffer["parenthesisLevel"] === 0) return {
					type_: "comma enumeration L",
					p1: a
				};
				else return {
					type_: "comma enumeration M",
					p1: a
				};
			},
			"output": function(buffer, m, entityFollows) {
				var ret;
				if (!buffer.r) {
					ret = [];
					if (!buffer.a && !buffer.b && !buffer.p && !buffer.o && !buffer.q && !buffer.d && !entityFollows) {} else {
						if (buffer.sb) ret.push({ type_: "entitySkip" });
						if (!buffer.o && !buffer.q && !buffer.d && !buffer.b && !buffer.p && entityFollows !== 2) {
							buffer.o = buffer.a;
							buffer.a = void 0;
						} else if (!buffer.o && !buffer.q && !buffer.d && (buffer.b || buffer.p)) {
							buffer.o = buffer.a;
							buffer.d = buffer.b;
							buffer.q = buffer.p;
							buffer.a = buffer.b = buffer.p = void 0;
						} else if (buffer.o && buffer.dType === "kv" && mhchemParser.patterns.match_("d-oxidation$", buffer.d || "")) buffer.dType = "oxidation";
						else if (buffer.o && buffer.dType === "kv" && !buffer.q) buffer.dType = void 0;
						ret.push({
							type_: "chemfive",
							a: mhchemParser.go(buffer.a, "a"),
							b: mhchemParser.go(buffer.b, "bd"),
							p: mhchemParser.go(buffer.p, "pq"),
							o: mhchemParser.go(buffer.o, "o"),
							q: mhchemParser.go(buffer.q, "pq"),
							d: mhchemParser.go(buffer.d, buffer.dType === "oxidation" ? "oxidation" : "bd"),
							dType: buffer.dType
						});
					}
				} else {
					var rd;
					if (buffer.rdt === "M") rd = mhchemParser.go(buffer.rd, "tex-math");
					else if (buffer.rdt === "T") rd = [{
						type_: "text",
						p1: buffer.rd || ""
					}];
					else rd = mhchemParser.go(buffer.rd);
					var rq;
					if (buffer.rqt === "M") rq = mhchemParser.go(buffer.rq, "tex-math");
					else if (buffer.rqt === "T") rq = [{
						type_: "text",
						p1: buffer.rq || ""
					}];
					else rq = mhchemParser.go(buffer.rq);
					ret = {
						type_: "arrow",
						r: buffer.r,
						rd,
						rq
					};
				}
				for (var p in buffer) if (p !== "parenthesisLevel" && p !== "beginsWithBond") delete buffer[p];
				return ret;
			},
			"oxidation-output": function(buffer, m) {
				var ret = ["{"];
				mhchemParser.concatArray(ret, mhchemParser.go(m, "oxidation"));
				ret.push("}");
				return ret;
			},
			"frac-output": function(buffer, m) {
				return {
					type_: "frac-ce",
					p1: mhchemParser.go(m[0]),
					p2: mhchemParser.go(m[1])
				};
			},
			"overset-output": function(buffer, m) {
				return {
					type_: "overset",
					p1: mhchemParser.go(m[0]),
					p2: mhchemParser.go(m[1])
				};
			},
			"underset-output": function(buffer, m) {
				return {
					type_: "underset",
					p1: mhchemParser.go(m[0]),
					p2: mhchemParser.go(m[1])
				};
			},
			"underbrace-output": function(buffer, m) {
				return {
					type_: "underbrace",
					p1: mhchemParser.go(m[0]),
					p2: mhchemParser.go(m[1])
				};
			},
			"color-output": function(buffer, m) {
				return {
					type_: "color",
					color1: m[0],
					color2: mhchemParser.go(m[1])
				};
			},
			"r=": function(buffer, m) {
				buffer.r = m;
			},
			"rdt=": function(buffer, m) {
				buffer.rdt = m;
			},
			"rd=": function(buffer, m) {
				buffer.rd = m;
			},
			"rqt=": function(buffer, m) {
				buffer.rqt = m;
			},
			"rq=": function(buffer, m) {
				buffer.rq = m;
			},
			"operator": function(buffer, m, p1) {
				return {
					type_: "operator",
					kind_: p1 || m
				};
			}
		}
	},
	"a": {
		transitions: mhchemParser.createTransitions({
			"empty": { "*": {} },
			"1/2$": { "0": { action_: "1/2" } },
			"else": { "0": {
				nextState: "1",
				revisit: true
			} },
			"$(...)$": { "*": {
				action_: "tex-math tight",
				nextState: "1"
			} },
			",": { "*": { action_: {
				type_: "insert",
				option: "commaDecimal"
			} } },
			"else2": { "*": { action_: "copy" } }
		}),
		actions: {}
	},
	"o": {
		transitions: mhchemParser.createTransitions({
			"empty": { "*": {} },
			"1/2$": { "0": { action_: "1/2" } },
			"else": { "0": {
				nextState: "1",
				revisit: true
			} },
			"letters": { "*": { action_: "rm" } },
			"\\ca": { "*": { action_: {
				type_: "insert",
				option: "circa"
			} } },
			"\\x{}{}|\\x{}|\\x": { "*": { action_: "copy" } },
			"${(...)}$|$(...)$": { "*": { action_: "tex-math" } },
			"{(...)}": { "*": { action_: "{text}" } },
			"else2": { "*": { action_: "copy" } }
		}),
		actions: {}
	},
	"text": {
		transitions: mhchemParser.createTransitions({
			"empty": { "*": { action_: "output" } },
			"{...}": { "*": { action_: "text=" } },
			"${(...)}$|$(...)$": { "*": { action_: "tex-math" } },
			"\\greek": { "*": { action_: ["output", "rm"] } },
			"\\,|\\x{}{}|\\x{}|\\x": { "*": { action_: ["output", "copy"] } },
			"else": { "*": { action_: "text=" } }
		}),
		actions: { "output": function(buffer) {
			if (buffer.text_) {
				var ret = {
					type_: "text",
					p1: buffer.text_
				};
				for (var p in buffer) delete buffer[p];
				return ret;
			}
		} }
	},
	"pq": {
		transitions: mhchemParser.createTransitions({
			"empty": { "*": {} },
			"state of aggregation $": { "*": { action_: "state of aggregation" } },
			"i$": { "0": {
				nextState: "!f",
				revisit: true
			} },
			"(KV letters),": { "0": {
				action_: "rm",
				nextState: "0"
			} },
			"formula$": { "0": {
				nextState: "f",
				revisit: true
			} },
			"1/2$": { "0": { action_: "1/2" } },
			"else": { "0": {
				nextState: "!f",
				revisit: true
			} },
			"${(...)}$|$(...)$": { "*": { action_: "tex-math" } },
			"{(...)}": { "*": { action_: "text" } },
			"a-z": { "f": { action_: "tex-math" } },
			"letters": { "*": { action_: "rm" } },
			"-9.,9": { "*": { action_: "9,9" } },
			",": { "*": { action_: {
				type_: "insert+p1",
				option: "comma enumeration S"
			} } },
			"\\color{(...)}{(...)}1|\\color(...){(...)}2": { "*": { action_: "color-output" } },
			"\\color{(...)}0": { "*": { action_: "color0-output" } },
			"\\ce{(...)}": { "*": { action_: "ce" } },
			"\\,|\\x{}{}|\\x{}|\\x": { "*": { action_: "copy" } },
			"else2": { "*": { action_: "copy" } }
		}),
		actions: {
			"state of aggregation": function(buffer, m) {
				return {
					type_: "state of aggregation subscript",
					p1: mhchemParser.go(m, "o")
				};
			},
			"color-output": function(buffer, m) {
				return {
					type_: "color",
					color1: m[0],
					color2: mhchemParser.go(m[1], "pq")
				};
			}
		}
	},
	"bd": {
		transitions: mhchemParser.createTransitions({
			"empty": { "*": {} },
			"x$": { "0": {
				nextState: "!f",
				revisit: true
			} },
			"formula$": { "0": {
				nextState: "f",
				revisit: true
			} },
			"else": { "0": {
				nextState: "!f",
				revisit: true
			} },
			"-9.,9 no missing 0": { "*": { action_: "9,9" } },
			".": { "*": { action_: {
				type_: "insert",
				option: "electron dot"
			} } },
			"a-z": { "f": { action_: "tex-math" } },
			"x": { "*": { action_: {
				type_: "insert",
				option: "KV x"
			} } },
			"letters": { "*": { action_: "rm" } },
			"'": { "*": { action_: {
				type_: "insert",
				option: "prime"
			} } },
			"${(...)}$|$(...)$": { "*": { action_: "tex-math" } },
			"{(...)}": { "*": { action_: "text" } },
			"\\color{(...)}{(...)}1|\\color(...){(...)}2": { "*": { action_: "color-output" } },
			"\\color{(...)}0": { "*": { action_: "color0-output" } },
			"\\ce{(...)}": { "*": { action_: "ce" } },
			"\\,|\\x{}{}|\\x{}|\\x": { "*": { action_: "copy" } },
			"else2": { "*": { action_: "copy" } }
		}),
		actions: { "color-output": function(buffer, m) {
			return {
				type_: "color",
				color1: m[0],
				color2: mhchemParser.go(m[1], "bd")
			};
		} }
	},
	"oxidation": {
		transitions: mhchemParser.createTransitions({
			"empty": { "*": {} },
			"roman numeral": { "*": { action_: "roman-numeral" } },
			"${(...)}$|$(...)$": { "*": { action_: "tex-math" } },
			"else": { "*": { action_: "copy" } }
		}),
		actions: { "roman-numeral": function(buffer, m) {
			return {
				type_: "roman numeral",
				p1: m || ""
			};
		} }
	},
	"tex-math": {
		transitions: mhchemParser.createTransitions({
			"empty": { "*": { action_: "output" } },
			"\\ce{(...)}": { "*": { action_: ["output", "ce"] } },
			"{...}|\\,|\\x{}{}|\\x{}|\\x": { "*": { action_: "o=" } },
			"else": { "*": { action_: "o=" } }
		}),
		actions: { "output": function(buffer) {
			if (buffer.o) {
				var ret = {
					type_: "tex-math",
					p1: buffer.o
				};
				for (var p in buffer) delete buffer[p];
				return ret;
			}
		} }
	},
	"tex-math tight": {
		transitions: mhchemParser.createTransitions({
			"empty": { "*": { action_: "output" } },
			"\\ce{(...)}": { "*": { action_: ["output", "ce"] } },
			"{...}|\\,|\\x{}{}|\\x{}|\\x": { "*": { action_: "o=" } },
			"-|+": { "*": { action_: "tight operator" } },
			"else": { "*": { action_: "o=" } }
		}),
		actions: {
			"tight operator": function(buffer, m) {
				buffer.o = (buffer.o || "") + "{" + m + "}";
			},
			"output": function(buffer) {
				if (buffer.o) {
					var ret = {
						type_: "tex-math",
						p1: buffer.o
					};
					for (var p in buffer) delete buffer[p];
					return ret;
				}
			}
		}
	},
	"9,9": {
		transitions: mhchemParser.createTransitions({
			"empty": { "*": {} },
			",": { "*": { action_: "comma" } },
			"else": { "*": { action_: "copy" } }
		}),
		actions: { "comma": function() {
			return { type_: "commaDecimal" };
		} }
	},
	"pu": {
		transitions: mhchemParser.createTransitions({
			"empty": { "*": { action_: "output" } },
			"space$": { "*": { action_: ["output", "space"] } },
			"{[(|)]}": { "0|a": { action_: "copy" } },
			"(-)(9)^(-9)": { "0": {
				action_: "number^",
				nextState: "a"
			} },
			"(-)(9.,9)(e)(99)": { "0": {
				action_: "enumber",
				nextState: "a"
			} },
			"space": { "0|a": {} },
			"pm-operator": { "0|a": {
				action_: {
					type_: "operator",
					option: "\\pm"
				},
				nextState: "0"
			} },
			"operator": { "0|a": {
				action_: "copy",
				nextState: "0"
			} },
			"//": { "d": {
				action_: "o=",
				nextState: "/"
			} },
			"/": { "d": {
				action_: "o=",
				nextState: "/"
			} },
			"{...}|else": {
				"0|d": {
					action_: "d=",
					nextState: "d"
				},
				"a": {
					action_: ["space", "d="],
					nextState: "d"
				},
				"/|q": {
					action_: "q=",
					nextState: "q"
				}
			}
		}),
		actions: {
			"enumber": function(buffer, m) {
				var ret = [];
				if (m[0] === "+-" || m[0] === "+/-") ret.push("\\pm ");
				else if (m[0]) ret.push(m[0]);
				if (m[1]) {
					mhchemParser.concatArray(ret, mhchemParser.go(m[1], "pu-9,9"));
					if (m[2]) {
						if (m[2].match(/[,.]/)) mhchemParser.concatArray(ret, mhchemParser.go(m[2], "pu-9,9"));
						else ret.push(m[2]);
					}
					m[3] = m[4] || m[3];
					if (m[3]) {
						m[3] = m[3].trim();
						if (m[3] === "e" || m[3].substr(0, 1) === "*") ret.push({ type_: "cdot" });
						else ret.push({ type_: "times" });
					}
				}
				if (m[3]) ret.push("10^{" + m[5] + "}");
				return ret;
			},
			"number^": function(buffer, m) {
				var ret = [];
				if (m[0] === "+-" || m[0] === "+/-") ret.push("\\pm ");
				else if (m[0]) ret.push(m[0]);
				mhchemParser.concatArray(ret, mhchemParser.go(m[1], "pu-9,9"));
				ret.push("^{" + m[2] + "}");
				return ret;
			},
			"operator": function(buffer, m, p1) {
				return {
					type_: "operator",
					kind_: p1 || m
				};
			},
			"space": function() {
				return { type_: "pu-space-1" };
			},
			"output": function(buffer) {
				var ret;
				var md = mhchemParser.patterns.match_("{(...)}", buffer.d || "");
				if (md && md.remainder === "") buffer.d = md.match_;
				var mq = mhchemParser.patterns.match_("{(...)}", buffer.q || "");
				if (mq && mq.remainder === "") buffer.q = mq.match_;
				if (buffer.d) {
					buffer.d = buffer.d.replace(/\u00B0C|\^oC|\^{o}C/g, "{}^{\\circ}C");
					buffer.d = buffer.d.replace(/\u00B0F|\^oF|\^{o}F/g, "{}^{\\circ}F");
				}
				if (buffer.q) {
					buffer.q = buffer.q.replace(/\u00B0C|\^oC|\^{o}C/g, "{}^{\\circ}C");
					buffer.q = buffer.q.replace(/\u00B0F|\^oF|\^{o}F/g, "{}^{\\circ}F");
					var b5 = {
						d: mhchemParser.go(buffer.d, "pu"),
						q: mhchemParser.go(buffer.q, "pu")
					};
					if (buffer.o === "//") ret = {
						type_: "pu-frac",
						p1: b5.d,
						p2: b5.q
					};
					else {
						ret = b5.d;
						if (b5.d.length > 1 || b5.q.length > 1) ret.push({ type_: " / " });
						else ret.push({ type_: "/" });
						mhchemParser.concatArray(ret, b5.q);
					}
				} else ret = mhchemParser.go(buffer.d, "pu-2");
				for (var p in buffer) delete buffer[p];
				return ret;
			}
		}
	},
	"pu-2": {
		transitions: mhchemParser.createTransitions({
			"empty": { "*": { action_: "output" } },
			"*": { "*": {
				action_: ["output", "cdot"],
				nextState: "0"
			} },
			"\\x": { "*": { action_: "rm=" } },
			"space": { "*": {
				action_: ["output", "space"],
				nextState: "0"
			} },
			"^{(...)}|^(-1)": { "1": { action_: "^(-1)" } },
			"-9.,9": {
				"0": {
					action_: "rm=",
					nextState: "0"
				},
				"1": {
					action_: "^(-1)",
					nextState: "0"
				}
			},
			"{...}|else": { "*": {
				action_: "rm=",
				nextState: "1"
			} }
		}),
		actions: {
			"cdot": function() {
				return { type_: "tight cdot" };
			},
			"^(-1)": function(buffer, m) {
				buffer.rm += "^{" + m + "}";
			},
			"space": function() {
				return { type_: "pu-space-2" };
			},
			"output": function(buffer) {
				var ret = [];
				if (buffer.rm) {
					var mrm = mhchemParser.patterns.match_("{(...)}", buffer.rm || "");
					if (mrm && mrm.remainder === "") ret = mhchemParser.go(mrm.match_, "pu");
					else ret = {
						type_: "rm",
						p1: buffer.rm
					};
				}
				for (var p in buffer) delete buffer[p];
				return ret;
			}
		}
	},
	"pu-9,9": {
		transitions: mhchemParser.createTransitions({
			"empty": {
				"0": { action_: "output-0" },
				"o": { action_: "output-o" }
			},
			",": { "0": {
				action_: ["output-0", "comma"],
				nextState: "o"
			} },
			".": { "0": {
				action_: ["output-0", "copy"],
				nextState: "o"
			} },
			"else": { "*": { action_: "text=" } }
		}),
		actions: {
			"comma": function() {
				return { type_: "commaDecimal" };
			},
			"output-0": function(buffer) {
				var ret = [];
				buffer.text_ = buffer.text_ || "";
				if (buffer.text_.length > 4) {
					var a = buffer.text_.length % 3;
					if (a === 0) a = 3;
					for (var i = buffer.text_.length - 3; i > 0; i -= 3) {
						ret.push(buffer.text_.substr(i, 3));
						ret.push({ type_: "1000 separator" });
					}
					ret.push(buffer.text_.substr(0, a));
					ret.reverse();
				} else ret.push(buffer.text_);
				for (var p in buffer) delete buffer[p];
				return ret;
			},
			"output-o": function(buffer) {
				var ret = [];
				buffer.text_ = buffer.text_ || "";
				if (buffer.text_.length > 4) {
					var a = buffer.text_.length - 3;
					for (var i = 0; i < a; i += 3) {
						ret.push(buffer.text_.substr(i, 3));
						ret.push({ type_: "1000 separator" });
					}
					ret.push(buffer.text_.substr(i));
				} else ret.push(buffer.text_);
				for (var p in buffer) delete buffer[p];
				return ret;
			}
		}
	}
};
var texify = {
	go: function(input, isInner) {
		if (!input) return "";
		var res = "";
		var cee = false;
		for (var i = 0; i < input.length; i++) {
			var inputi = input[i];
			if (typeof inputi === "string") res += inputi;
			else {
				res += texify._go2(inputi);
				if (inputi.type_ === "1st-level escape") cee = true;
			}
		}
		if (!isInner && !cee && res) res = "{" + res + "}";
		return res;
	},
	_goInner: function(input) {
		if (!input) return input;
		return texify.go(input, true);
	},
	_go2: function(buf) {
		var res;
		switch (buf.type_) {
			case "chemfive":
				res = "";
				var b5 = {
					a: texify._goInner(buf.a),
					b: texify._goInner(buf.b),
					p: texify._goInner(buf.p),
					o: texify._goInner(buf.o),
					q: texify._goInner(buf.q),
					d: texify._goInner(buf.d)
				};
				if (b5.a) {
					if (b5.a.match(/^[+\-]/)) b5.a = "{" + b5.a + "}";
					res += b5.a + "\\,";
				}
				if (b5.b || b5.p) {
					res += "{\\vphantom{X}}";
					res += "^{\\hphantom{" + (b5.b || "") + "}}_{\\hphantom{" + (b5.p || "") + "}}";
					res += "{\\vphantom{X}}";
					res += "^{\\vphantom{2}\\mathllap{" + (b5.b || "") + "}}";
					res += "_{\\vphantom{2}\\mathllap{" + (b5.p || "") + "}}";
				}
				if (b5.o) {
					if (b5.o.match(/^[+\-]/)) b5.o = "{" + b5.o + "}";
					res += b5.o;
				}
				if (buf.dType === "kv") {
					if (b5.d || b5.q) res += "{\\vphantom{X}}";
					if (b5.d) res += "^{" + b5.d + "}";
					if (b5.q) res += "_{" + b5.q + "}";
				} else if (buf.dType === "oxidation") {
					if (b5.d) {
						res += "{\\vphantom{X}}";
						res += "^{" + b5.d + "}";
					}
					if (b5.q) {
						res += "{{}}";
						res += "_{" + b5.q + "}";
					}
				} else {
					if (b5.q) {
						res += "{{}}";
						res += "_{" + b5.q + "}";
					}
					if (b5.d) {
						res += "{{}}";
						res += "^{" + b5.d + "}";
					}
				}
				break;
			case "rm":
				res = "\\mathrm{" + buf.p1 + "}";
				break;
			case "text":
				if (buf.p1.match(/[\^_]/)) {
					buf.p1 = buf.p1.replace(" ", "~").replace("-", "\\text{-}");
					res = "\\mathrm{" + buf.p1 + "}";
				} else res = "\\text{" + buf.p1 + "}";
				break;
			case "roman numeral":
				res = "\\mathrm{" + buf.p1 + "}";
				break;
			case "state of aggregation":
				res = "\\mskip2mu " + texify._goInner(buf.p1);
				break;
			case "state of aggregation subscript":
				res = "\\mskip1mu " + texify._goInner(buf.p1);
				break;
			case "bond":
				res = texify._getBond(buf.kind_);
				if (!res) throw ["MhchemErrorBond", "mhchem Error. Unknown bond type (" + buf.kind_ + ")"];
				break;
			case "frac":
				var c = "\\frac{" + buf.p1 + "}{" + buf.p2 + "}";
				res = "\\mathchoice{\\textstyle" + c + "}{" + c + "}{" + c + "}{" + c + "}";
				break;
			case "pu-frac":
				var d = "\\frac{" + texify._goInner(buf.p1) + "}{" + texify._goInner(buf.p2) + "}";
				res = "\\mathchoice{\\textstyle" + d + "}{" + d + "}{" + d + "}{" + d + "}";
				break;
			case "tex-math":
				res = buf.p1 + " ";
				break;
			case "frac-ce":
				res = "\\frac{" + texify._goInner(buf.p1) + "}{" + texify._goInner(buf.p2) + "}";
				break;
			case "overset":
				res = "\\overset{" + texify._goInner(buf.p1) + "}{" + texify._goInner(buf.p2) + "}";
				break;
			case "underset":
				res = "\\underset{" + texify._goInner(buf.p1) + "}{" + texify._goInner(buf.p2) + "}";
				break;
			case "underbrace":
				res = "\\underbrace{" + texify._goInner(buf.p1) + "}_{" + texify._goInner(buf.p2) + "}";
				break;
			case "color":
				res = "{\\color{" + buf.color1 + "}{" + texify._goInner(buf.color2) + "}}";
				break;
			case "color0":
				res = "\\color{" + buf.color + "}";
				break;
			case "arrow":
				var b6 = {
					rd: texify._goInner(buf.rd),
					rq: texify._goInner(buf.rq)
				};
				var arrow = texify._getArrow(buf.r);
				if (b6.rq) arrow += "[{\\rm " + b6.rq + "}]";
				if (b6.rd) arrow += "{\\rm " + b6.rd + "}";
				else arrow += "{}";
				res = arrow;
				break;
			case "operator":
				res = texify._getOperator(buf.kind_);
				break;
			case "1st-level escape":
				res = buf.p1 + " ";
				break;
			case "space":
				res = " ";
				break;
			case "entitySkip":
				res = "~";
				break;
			case "pu-space-1":
				res = "~";
				break;
			case "pu-space-2":
				res = "\\mkern3mu ";
				break;
			case "1000 separator":
				res = "\\mkern2mu ";
				break;
			case "commaDecimal":
				res = "{,}";
				break;
			case "comma enumeration L":
				res = "{" + buf.p1 + "}\\mkern6mu ";
				break;
			case "comma enumeration M":
				res = "{" + buf.p1 + "}\\mkern3mu ";
				break;
			case "comma enumeration S":
				res = "{" + buf.p1 + "}\\mkern1mu ";
				break;
			case "hyphen":
				res = "\\text{-}";
				break;
			case "addition compound":
				res = "\\,{\\cdot}\\,";
				break;
			case "electron dot":
				res = "\\mkern1mu \\text{\\textbullet}\\mkern1mu ";
				break;
			case "KV x":
				res = "{\\times}";
				break;
			case "prime":
				res = "\\prime ";
				break;
			case "cdot":
				res = "\\cdot ";
				break;
			case "tight cdot":
				res = "\\mkern1mu{\\cdot}\\mkern1mu ";
				break;
			case "times":
				res = "\\times ";
				break;
			case "circa":
				res = "{\\sim}";
				break;
			case "^":
				res = "uparrow";
				break;
			case "v":
				res = "downarrow";
				break;
			case "ellipsis":
				res = "\\ldots ";
				break;
			case "/":
				res = "/";
				break;
			case " / ":
				res = "\\,/\\,";
				break;
			default: throw ["MhchemBugT", "mhchem bug T. Please report."];
		}
		return res;
	},
	_getArrow: function(a) {
		switch (a) {
			case "->": return "\\yields";
			case "→": return "\\yields";
			case "⟶": return "\\yields";
			case "<-": return "\\yieldsLeft";
			case "<->": return "\\mesomerism";
			case "<-->": return "\\yieldsLeftRight";
			case "<=>": return "\\chemequilibrium";
			case "⇌": return "\\chemequilibrium";
			case "<=>>": return "\\equilibriumRight";
			case "<<=>": return "\\equilibriumLeft";
			default: throw ["MhchemBugT", "mhchem bug T. Please report."];
		}
	},
	_getBond: function(a) {
		switch (a) {
			case "-": return "{-}";
			case "1": return "{-}";
			case "=": return "{=}";
			case "2": return "{=}";
			case "#": return "{\\equiv}";
			case "3": return "{\\equiv}";
			case "~": return "{\\tripleDash}";
			case "~-": return "{\\tripleDashOverLine}";
			case "~=": return "{\\tripleDashOverDoubleLine}";
			case "~--": return "{\\tripleDashOverDoubleLine}";
			case "-~-": return "{\\tripleDashBetweenDoubleLine}";
			case "...": return "{{\\cdot}{\\cdot}{\\cdot}}";
			case "....": return "{{\\cdot}{\\cdot}{\\cdot}{\\cdot}}";
			case "->": return "{\\rightarrow}";
			case "<-": return "{\\leftarrow}";
			case "<": return "{<}";
			case ">": return "{>}";
			default: throw ["MhchemBugT", "mhchem bug T. Please report."];
		}
	},
	_getOperator: function(a) {
		switch (a) {
			case "+": return " {}+{} ";
			case "-": return " {}-{} ";
			case "=": return " {}={} ";
			case "<": return " {}<{} ";
			case ">": return " {}>{} ";
			case "<<": return " {}\\ll{} ";
			case ">>": return " {}\\gg{} ";
			case "\\pm": return " {}\\pm{} ";
			case "\\approx": return " {}\\approx{} ";
			case "$\\approx$": return " {}\\approx{} ";
			case "v": return " \\downarrow{} ";
			case "(v)": return " \\downarrow{} ";
			case "^": return " \\uparrow{} ";
			case "(^)": return " \\uparrow{} ";
			default: throw ["MhchemBugT", "mhchem bug T. Please report."];
		}
	}
};
defineMacro("\\darr", "\\downarrow");
defineMacro("\\dArr", "\\Downarrow");
defineMacro("\\Darr", "\\Downarrow");
defineMacro("\\lang", "\\langle");
defineMacro("\\rang", "\\rangle");
defineMacro("\\uarr", "\\uparrow");
defineMacro("\\uArr", "\\Uparrow");
defineMacro("\\Uarr", "\\Uparrow");
defineMacro("\\N", "\\mathbb{N}");
defineMacro("\\R", "\\mathbb{R}");
defineMacro("\\Z", "\\mathbb{Z}");
defineMacro("\\alef", "\\aleph");
defineMacro("\\alefsym", "\\aleph");
defineMacro("\\bull", "\\bullet");
defineMacro("\\clubs", "\\clubsuit");
defineMacro("\\cnums", "\\mathbb{C}");
defineMacro("\\Complex", "\\mathbb{C}");
defineMacro("\\Dagger", "\\ddagger");
defineMacro("\\diamonds", "\\diamondsuit");
defineMacro("\\empty", "\\emptyset");
defineMacro("\\exist", "\\exists");
defineMacro("\\harr", "\\leftrightarrow");
defineMacro("\\hArr", "\\Leftrightarrow");
defineMacro("\\Harr", "\\Leftrightarrow");
defineMacro("\\hearts", "\\heartsuit");
defineMacro("\\image", "\\Im");
defineMacro("\\infin", "\\infty");
defineMacro("\\isin", "\\in");
defineMacro("\\larr", "\\leftarrow");
defineMacro("\\lArr", "\\Leftarrow");
defineMacro("\\Larr", "\\Leftarrow");
defineMacro("\\lrarr", "\\leftrightarrow");
defineMacro("\\lrArr", "\\Leftrightarrow");
defineMacro("\\Lrarr", "\\Leftrightarrow");
defineMacro("\\natnums", "\\mathbb{N}");
defineMacro("\\plusmn", "\\pm");
defineMacro("\\rarr", "\\rightarrow");
defineMacro("\\rArr", "\\Rightarrow");
defineMacro("\\Rarr", "\\Rightarrow");
defineMacro("\\real", "\\Re");
defineMacro("\\reals", "\\mathbb{R}");
defineMacro("\\Reals", "\\mathbb{R}");
defineMacro("\\sdot", "\\cdot");
defineMacro("\\sect", "\\S");
defineMacro("\\spades", "\\spadesuit");
defineMacro("\\sub", "\\subset");
defineMacro("\\sube", "\\subseteq");
defineMacro("\\supe", "\\supseteq");
defineMacro("\\thetasym", "\\vartheta");
defineMacro("\\weierp", "\\wp");
defineMacro("\\quantity", "{\\left\\{ #1 \\right\\}}");
defineMacro("\\qty", "{\\left\\{ #1 \\right\\}}");
defineMacro("\\pqty", "{\\left( #1 \\right)}");
defineMacro("\\bqty", "{\\left[ #1 \\right]}");
defineMacro("\\vqty", "{\\left\\vert #1 \\right\\vert}");
defineMacro("\\Bqty", "{\\left\\{ #1 \\right\\}}");
defineMacro("\\absolutevalue", "{\\left\\vert #1 \\right\\vert}");
defineMacro("\\abs", "{\\left\\vert #1 \\right\\vert}");
defineMacro("\\norm", "{\\left\\Vert #1 \\right\\Vert}");
defineMacro("\\evaluated", "{\\left.#1 \\right\\vert}");
defineMacro("\\eval", "{\\left.#1 \\right\\vert}");
defineMacro("\\order", "{\\mathcal{O} \\left( #1 \\right)}");
defineMacro("\\commutator", "{\\left[ #1 , #2 \\right]}");
defineMacro("\\comm", "{\\left[ #1 , #2 \\right]}");
defineMacro("\\anticommutator", "{\\left\\{ #1 , #2 \\right\\}}");
defineMacro("\\acomm", "{\\left\\{ #1 , #2 \\right\\}}");
defineMacro("\\poissonbracket", "{\\left\\{ #1 , #2 \\right\\}}");
defineMacro("\\pb", "{\\left\\{ #1 , #2 \\right\\}}");
defineMacro("\\vectorbold", "{\\boldsymbol{ #1 }}");
defineMacro("\\vb", "{\\boldsymbol{ #1 }}");
defineMacro("\\vectorarrow", "{\\vec{\\boldsymbol{ #1 }}}");
defineMacro("\\va", "{\\vec{\\boldsymbol{ #1 }}}");
defineMacro("\\vectorunit", "{{\\boldsymbol{\\hat{ #1 }}}}");
defineMacro("\\vu", "{{\\boldsymbol{\\hat{ #1 }}}}");
defineMacro("\\dotproduct", "\\mathbin{\\boldsymbol\\cdot}");
defineMacro("\\vdot", "{\\boldsymbol\\cdot}");
defineMacro("\\crossproduct", "\\mathbin{\\boldsymbol\\times}");
defineMacro("\\cross", "\\mathbin{\\boldsymbol\\times}");
defineMacro("\\cp", "\\mathbin{\\boldsymbol\\times}");
defineMacro("\\gradient", "{\\boldsymbol\\nabla}");
defineMacro("\\grad", "{\\boldsymbol\\nabla}");
defineMacro("\\divergence", "{\\grad\\vdot}");
defineMacro("\\curl", "{\\grad\\cross}");
defineMacro("\\laplacian", "\\nabla^2");
defineMacro("\\tr", "{\\operatorname{tr}}");
defineMacro("\\Tr", "{\\operatorname{Tr}}");
defineMacro("\\rank", "{\\operatorname{rank}}");
defineMacro("\\erf", "{\\operatorname{erf}}");
defineMacro("\\Res", "{\\operatorname{Res}}");
defineMacro("\\principalvalue", "{\\mathcal{P}}");
defineMacro("\\pv", "{\\mathcal{P}}");
defineMacro("\\PV", "{\\operatorname{P.V.}}");
defineMacro("\\qqtext", "{\\quad\\text{ #1 }\\quad}");
defineMacro("\\qq", "{\\quad\\text{ #1 }\\quad}");
defineMacro("\\qcomma", "{\\text{,}\\quad}");
defineMacro("\\qc", "{\\text{,}\\quad}");
defineMacro("\\qcc", "{\\quad\\text{c.c.}\\quad}");
defineMacro("\\qif", "{\\quad\\text{if}\\quad}");
defineMacro("\\qthen", "{\\quad\\text{then}\\quad}");
defineMacro("\\qelse", "{\\quad\\text{else}\\quad}");
defineMacro("\\qotherwise", "{\\quad\\text{otherwise}\\quad}");
defineMacro("\\qunless", "{\\quad\\text{unless}\\quad}");
defineMacro("\\qgiven", "{\\quad\\text{given}\\quad}");
defineMacro("\\qusing", "{\\quad\\text{using}\\quad}");
defineMacro("\\qassume", "{\\quad\\text{assume}\\quad}");
defineMacro("\\qsince", "{\\quad\\text{since}\\quad}");
defineMacro("\\qlet", "{\\quad\\text{let}\\quad}");
defineMacro("\\qfor", "{\\quad\\text{for}\\quad}");
defineMacro("\\qall", "{\\quad\\text{all}\\quad}");
defineMacro("\\qeven", "{\\quad\\text{even}\\quad}");
defineMacro("\\qodd", "{\\quad\\text{odd}\\quad}");
defineMacro("\\qinteger", "{\\quad\\text{integer}\\quad}");
defineMacro("\\qand", "{\\quad\\text{and}\\quad}");
defineMacro("\\qor", "{\\quad\\text{or}\\quad}");
defineMacro("\\qas", "{\\quad\\text{as}\\quad}");
defineMacro("\\qin", "{\\quad\\text{in}\\quad}");
defineMacro("\\differential", "{\\text{d}}");
defineMacro("\\dd", "{\\text{d}}");
defineMacro("\\derivative", "{\\frac{\\text{d}{ #1 }}{\\text{d}{ #2 }}}");
defineMacro("\\dv", "{\\frac{\\text{d}{ #1 }}{\\text{d}{ #2 }}}");
defineMacro("\\partialderivative", "{\\frac{\\partial{ #1 }}{\\partial{ #2 }}}");
defineMacro("\\variation", "{\\delta}");
defineMacro("\\var", "{\\delta}");
defineMacro("\\functionalderivative", "{\\frac{\\delta{ #1 }}{\\delta{ #2 }}}");
defineMacro("\\fdv", "{\\frac{\\delta{ #1 }}{\\delta{ #2 }}}");
defineMacro("\\innerproduct", "{\\left\\langle {#1} \\mid { #2} \\right\\rangle}");
defineMacro("\\outerproduct", "{\\left\\vert { #1 } \\right\\rangle\\left\\langle { #2} \\right\\vert}");
defineMacro("\\dyad", "{\\left\\vert { #1 } \\right\\rangle\\left\\langle { #2} \\right\\vert}");
defineMacro("\\ketbra", "{\\left\\vert { #1 } \\right\\rangle\\left\\langle { #2} \\right\\vert}");
defineMacro("\\op", "{\\left\\vert { #1 } \\right\\rangle\\left\\langle { #2} \\right\\vert}");
defineMacro("\\expectationvalue", "{\\left\\langle {#1 } \\right\\rangle}");
defineMacro("\\expval", "{\\left\\langle {#1 } \\right\\rangle}");
defineMacro("\\ev", "{\\left\\langle {#1 } \\right\\rangle}");
defineMacro("\\matrixelement", "{\\left\\langle{ #1 }\\right\\vert{ #2 }\\left\\vert{#3}\\right\\rangle}");
defineMacro("\\matrixel", "{\\left\\langle{ #1 }\\right\\vert{ #2 }\\left\\vert{#3}\\right\\rangle}");
defineMacro("\\mel", "{\\left\\langle{ #1 }\\right\\vert{ #2 }\\left\\vert{#3}\\right\\rangle}");
function getHLines(parser) {
	const hlineInfo = [];
	parser.consumeSpaces();
	let nxt = parser.fetch().text;
	if (nxt === "\\relax") {
		parser.consume();
		parser.consumeSpaces();
		nxt = parser.fetch().text;
	}
	while (nxt === "\\hline" || nxt === "\\hdashline") {
		parser.consume();
		hlineInfo.push(nxt === "\\hdashline");
		parser.consumeSpaces();
		nxt = parser.fetch().text;
	}
	return hlineInfo;
}
const validateAmsEnvironmentContext = (context) => {
	if (!context.parser.settings.displayMode) throw new ParseError(`{${context.envName}} can be used only in display mode.`);
};
const sizeRegEx$1 = /([-+]?) *(\d+(?:\.\d*)?|\.\d+) *([a-z]{2})/;
const arrayGaps = (macros) => {
	let arraystretch = macros.get("\\arraystretch");
	if (typeof arraystretch !== "string") arraystretch = stringFromArg(arraystretch.tokens);
	arraystretch = isNaN(arraystretch) ? null : Number(arraystretch);
	let arraycolsepStr = macros.get("\\arraycolsep");
	if (typeof arraycolsepStr !== "string") arraycolsepStr = stringFromArg(arraycolsepStr.tokens);
	const match = sizeRegEx$1.exec(arraycolsepStr);
	const arraycolsep = match ? {
		number: +(match[1] + match[2]),
		unit: match[3]
	} : null;
	return [arraystretch, arraycolsep];
};
const checkCellForLabels = (cell) => {
	let rowLabel = "";
	for (let i = 0; i < cell.length; i++) if (cell[i].type === "label") {
		if (rowLabel) throw new ParseError("Multiple \\labels in one row");
		rowLabel = cell[i].string;
	}
	return rowLabel;
};
function getAutoTag(name) {
	if (name.indexOf("ed") === -1) return name.indexOf("*") === -1;
}
function parseArray(parser, { cols, envClasses, autoTag, singleRow, emptySingleRow, maxNumCols, leqno, arraystretch, arraycolsep }, scriptLevel) {
	const endToken = envClasses && envClasses.includes("bordermatrix") ? "}" : "\\end";
	parser.gullet.beginGroup();
	if (!singleRow) parser.gullet.macros.set("\\cr", "\\\\\\relax");
	parser.gullet.beginGroup();
	let row = [];
	const body = [row];
	const rowGaps = [];
	const labels = [];
	const hLinesBeforeRow = [];
	const tags = autoTag != null ? [] : void 0;
	function beginRow() {
		if (autoTag) parser.gullet.macros.set("\\@eqnsw", "1", true);
	}
	function endRow() {
		if (tags) {
			if (parser.gullet.macros.get("\\df@tag")) {
				tags.push(parser.subparse([new Token("\\df@tag")]));
				parser.gullet.macros.set("\\df@tag", void 0, true);
			} else tags.push(Boolean(autoTag) && parser.gullet.macros.get("\\@eqnsw") === "1");
		}
	}
	beginRow();
	hLinesBeforeRow.push(getHLines(parser));
	while (true) {
		let cell = parser.parseExpression(false, singleRow ? "\\end" : "\\\\");
		parser.gullet.endGroup();
		parser.gullet.beginGroup();
		cell = {
			type: "ordgroup",
			mode: parser.mode,
			body: cell,
			semisimple: true
		};
		row.push(cell);
		const next = parser.fetch().text;
		if (next === "&") {
			if (maxNumCols && row.length === maxNumCols) {
				if (envClasses.includes("array")) {
					if (parser.settings.strict) throw new ParseError("Too few columns specified in the {array} column argument.", parser.nextToken);
				} else if (maxNumCols === 2) throw new ParseError("The split environment accepts no more than two columns", parser.nextToken);
				else throw new ParseError("The equation environment accepts only one column", parser.nextToken);
			}
			parser.consume();
		} else if (next === endToken) {
			endRow();
			if (row.length === 1 && cell.body.length === 0 && (body.length > 1 || !emptySingleRow)) body.pop();
			labels.push(checkCellForLabels(cell.body));
			if (hLinesBeforeRow.length < body.length + 1) hLinesBeforeRow.push([]);
			break;
		} else if (next === "\\\\") {
			parser.consume();
			let size;
			if (parser.gullet.future().text !== " ") size = parser.parseSizeGroup(true);
			rowGaps.push(size ? size.value : null);
			endRow();
			labels.push(checkCellForLabels(cell.body));
			hLinesBeforeRow.push(getHLines(parser));
			row = [];
			body.push(row);
			beginRow();
		} else throw new ParseError("Expected & or \\\\ or \\cr or " + endToken, parser.nextToken);
	}
	parser.gullet.endGroup();
	parser.gullet.endGroup();
	return {
		type: "array",
		mode: parser.mode,
		body,
		cols,
		rowGaps,
		hLinesBeforeRow,
		envClasses,
		autoTag,
		scriptLevel,
		tags,
		labels,
		leqno,
		arraystretch,
		arraycolsep
	};
}
function dCellStyle(envName) {
	return envName.slice(0, 1) === "d" ? "display" : "text";
}
const alignMap = {
	c: "center ",
	l: "left ",
	r: "right "
};
const glue = (group) => {
	const glueNode = new MathNode("mtd", []);
	glueNode.style = {
		padding: "0",
		width: "50%"
	};
	if (group.envClasses.includes("multline")) glueNode.style.width = "7.5%";
	return glueNode;
};
const mathmlBuilder$9 = function(group, style) {
	const tbl = [];
	const numRows = group.body.length;
	const hlines = group.hLinesBeforeRow;
	const tagIsPresent = group.tags && group.tags.some((tag) => tag);
	for (let i = 0; i < numRows; i++) {
		const rw = group.body[i];
		const row = [];
		const cellLevel = group.scriptLevel === "text" ? StyleLevel.TEXT : group.scriptLevel === "script" ? StyleLevel.SCRIPT : StyleLevel.DISPLAY;
		for (let j = 0; j < rw.length; j++) {
			const mtd = new MathNode("mtd", [buildGroup$1(rw[j], style.withLevel(cellLevel))]);
			if (group.envClasses.includes("multline")) {
				const align = i === 0 ? "left" : i === numRows - 1 ? "right" : "center";
				if (align !== "center") mtd.classes.push("tml-" + align);
			}
			row.push(mtd);
		}
		const numColumns = group.body[0].length;
		for (let k = 0; k < numColumns - rw.length; k++) row.push(new MathNode("mtd", [], [], style));
		if (tagIsPresent) {
			const tag = group.tags[i];
			let tagElement;
			if (tag === true) tagElement = new MathNode("mtext", [new Span(["tml-eqn"])]);
			else if (tag === false) tagElement = new MathNode("mtext", [], []);
			else {
				tagElement = buildExpressionRow(tag[0].body, style.withLevel(cellLevel), true);
				tagElement = consolidateText(tagElement);
				tagElement.classes = ["tml-tag"];
			}
			if (tagElement) {
				row.unshift(glue(group));
				row.push(glue(group));
				if (group.leqno) row[0].children.push(tagElement);
				else row[row.length - 1].children.push(tagElement);
			}
		}
		const mtr = new MathNode("mtr", row, []);
		const label = group.labels.shift();
		if (label && group.tags && group.tags[i]) {
			mtr.setAttribute("id", label);
			if (Array.isArray(group.tags[i])) mtr.classes.push("tml-tageqn");
		}
		if (i === 0 && hlines[0].length > 0) {
			if (hlines[0].length === 2) mtr.children.forEach((cell) => {
				cell.style.borderTop = "0.15em double";
			});
			else mtr.children.forEach((cell) => {
				cell.style.borderTop = hlines[0][0] ? "0.06em dashed" : "0.06em solid";
			});
		}
		if (hlines[i + 1].length > 0) {
			if (hlines[i + 1].length === 2) mtr.children.forEach((cell) => {
				cell.style.borderBottom = "0.15em double";
			});
			else mtr.children.forEach((cell) => {
				cell.style.borderBottom = hlines[i + 1][0] ? "0.06em dashed" : "0.06em solid";
			});
		}
		let mustSquashRow = true;
		for (let j = 0; j < mtr.children.length; j++) {
			const child = mtr.children[j].children[0];
			if (!(child && child.type === "mpadded" && child.attributes.height === "0px")) {
				mustSquashRow = false;
				break;
			}
		}
		if (mustSquashRow) {
			mtr.classes.push("ff-squash");
			for (let j = 0; j < mtr.children.length; j++) {
				mtr.children[j].style.paddingTop = "0";
				mtr.children[j].style.paddingBottom = "0";
			}
		}
		tbl.push(mtr);
	}
	if (group.arraystretch && group.arraystretch !== 1) {
		const pad = String(1.4 * group.arraystretch - .8) + "ex";
		for (let i = 0; i < tbl.length; i++) for (let j = 0; j < tbl[i].children.length; j++) {
			tbl[i].children[j].style.paddingTop = pad;
			tbl[i].children[j].style.paddingBottom = pad;
		}
	}
	let sidePadding;
	let sidePadUnit;
	if (group.envClasses.length > 0) {
		sidePadding = group.envClasses.includes("abut") ? "0" : group.envClasses.includes("cases") ? "0" : group.envClasses.includes("small") ? "0.1389" : group.envClasses.includes("cd") ? "0.25" : "0.4";
		sidePadUnit = "em";
	}
	if (group.arraycolsep) {
		const arraySidePad = calculateSize(group.arraycolsep, style);
		sidePadding = arraySidePad.number.toFixed(4);
		sidePadUnit = arraySidePad.unit;
	}
	if (sidePadding) {
		const numCols = tbl.length === 0 ? 0 : tbl[0].children.length;
		const sidePad = (j, hand) => {
			if (j === 0 && hand === 0) return "0";
			if (j === numCols - 1 && hand === 1) return "0";
			if (group.envClasses[0] !== "align") return sidePadding;
			if (hand === 1) return "0";
			if (tagIsPresent) return j % 2 ? "1" : "0";
			else return j % 2 ? "0" : "1";
		};
		for (let i = 0; i < tbl.length; i++) for (let j = 0; j < tbl[i].children.length; j++) {
			tbl[i].children[j].style.paddingLeft = `${sidePad(j, 0)}${sidePadUnit}`;
			tbl[i].children[j].style.paddingRight = `${sidePad(j, 1)}${sidePadUnit}`;
		}
	}
	if (group.envClasses.length === 0) for (let i = 0; i < tbl.length; i++) {
		tbl[i].children[0].style.paddingLeft = "0em";
		if (tbl[i].children.length === tbl[0].children.length) tbl[i].children[tbl[i].children.length - 1].style.paddingRight = "0em";
	}
	if (group.envClasses.length > 0) {
		const align = group.envClasses.includes("align") || group.envClasses.includes("alignat");
		for (let i = 0; i < tbl.length; i++) {
			const row = tbl[i];
			if (align) {
				for (let j = 0; j < row.children.length; j++) row.children[j].classes = ["tml-" + (j % 2 ? "left" : "right")];
				if (tagIsPresent) {
					const k = group.leqno ? 0 : row.children.length - 1;
					row.children[k].classes = [];
				}
			}
			if (row.children.length > 1 && group.envClasses.includes("cases")) row.children[1].style.paddingLeft = "1em";
			if (group.envClasses.includes("cases") || group.envClasses.includes("subarray")) for (const cell of row.children) cell.classes.push("tml-left");
		}
	}
	let table = new MathNode("mtable", tbl);
	if (group.envClasses.length > 0) {
		if (group.envClasses.includes("jot")) table.classes.push("tml-jot");
		else if (group.envClasses.includes("small")) table.classes.push("tml-small");
	}
	if (group.scriptLevel === "display") table.setAttribute("displaystyle", "true");
	if (group.autoTag || group.envClasses.includes("multline")) table.style.width = "100%";
	if (group.cols && group.cols.length > 0) {
		const cols = group.cols;
		let prevTypeWasAlign = false;
		let iStart = 0;
		let iEnd = cols.length;
		while (cols[iStart].type === "separator") iStart += 1;
		while (cols[iEnd - 1].type === "separator") iEnd -= 1;
		if (cols[0].type === "separator") {
			const sep = cols[1].type === "separator" ? "0.15em double" : cols[0].separator === "|" ? "0.06em solid " : "0.06em dashed ";
			for (const row of table.children) row.children[0].style.borderLeft = sep;
		}
		let iCol = tagIsPresent ? 0 : -1;
		for (let i = iStart; i < iEnd; i++) if (cols[i].type === "align") {
			const colAlign = alignMap[cols[i].align];
			iCol += 1;
			for (const row of table.children) if (colAlign.trim() !== "center" && iCol < row.children.length) row.children[iCol].classes = ["tml-" + colAlign.trim()];
			prevTypeWasAlign = true;
		} else if (cols[i].type === "separator") {
			if (prevTypeWasAlign) {
				const sep = cols[i + 1].type === "separator" ? "0.15em double" : cols[i].separator === "|" ? "0.06em solid" : "0.06em dashed";
				for (const row of table.children) if (iCol < row.children.length) row.children[iCol].style.borderRight = sep;
			}
			prevTypeWasAlign = false;
		}
		if (cols[cols.length - 1].type === "separator") {
			const sep = cols[cols.length - 2].type === "separator" ? "0.15em double" : cols[cols.length - 1].separator === "|" ? "0.06em solid" : "0.06em dashed";
			for (const row of table.children) {
				row.children[row.children.length - 1].style.borderRight = sep;
				row.children[row.children.length - 1].style.paddingRight = "0.4em";
			}
		}
	}
	if (group.envClasses.includes("small")) {
		table = new MathNode("mstyle", [table]);
		table.setAttribute("scriptlevel", "1");
	}
	return table;
};
const alignedHandler = function(context, args) {
	if (context.envName.indexOf("ed") === -1) validateAmsEnvironmentContext(context);
	const isSplit = context.envName === "split";
	const cols = [];
	const res = parseArray(context.parser, {
		cols,
		emptySingleRow: true,
		autoTag: isSplit ? void 0 : getAutoTag(context.envName),
		envClasses: ["abut", "jot"],
		maxNumCols: context.envName === "split" ? 2 : void 0,
		leqno: context.parser.settings.leqno
	}, "display");
	let numMaths;
	let numCols = 0;
	const isAlignedAt = context.envName.indexOf("at") > -1;
	if (args[0] && isAlignedAt) {
		let arg0 = "";
		for (let i = 0; i < args[0].body.length; i++) {
			const textord = assertNodeType(args[0].body[i], "textord");
			arg0 += textord.text;
		}
		if (isNaN(arg0)) throw new ParseError("The alignat enviroment requires a numeric first argument.");
		numMaths = Number(arg0);
		numCols = numMaths * 2;
	}
	res.body.forEach(function(row) {
		if (isAlignedAt) {
			const curMaths = row.length / 2;
			if (numMaths < curMaths) throw new ParseError(`Too many math in a row: expected ${numMaths}, but got ${curMaths}`, row[0]);
		} else if (numCols < row.length) numCols = row.length;
	});
	for (let i = 0; i < numCols; ++i) {
		let align = "r";
		if (i % 2 === 1) align = "l";
		cols[i] = {
			type: "align",
			align
		};
	}
	if (context.envName === "split");
	else if (isAlignedAt) res.envClasses.push("alignat");
	else res.envClasses[0] = "align";
	return res;
};
defineEnvironment({
	type: "array",
	names: ["array", "darray"],
	props: { numArgs: 1 },
	handler(context, args) {
		const cols = (checkSymbolNodeType(args[0]) ? [args[0]] : assertNodeType(args[0], "ordgroup").body).map(function(nde) {
			const ca = assertSymbolNodeType(nde).text;
			if ("lcr".indexOf(ca) !== -1) return {
				type: "align",
				align: ca
			};
			else if (ca === "|") return {
				type: "separator",
				separator: "|"
			};
			else if (ca === ":") return {
				type: "separator",
				separator: ":"
			};
			throw new ParseError("Unknown column alignment: " + ca, nde);
		});
		const [arraystretch, arraycolsep] = arrayGaps(context.parser.gullet.macros);
		const res = {
			cols,
			envClasses: ["array"],
			maxNumCols: cols.length,
			arraystretch,
			arraycolsep
		};
		return parseArray(context.parser, res, dCellStyle(context.envName));
	},
	mathmlBuilder: mathmlBuilder$9
});
defineEnvironment({
	type: "array",
	names: [
		"matrix",
		"pmatrix",
		"bmatrix",
		"Bmatrix",
		"vmatrix",
		"Vmatrix",
		"matrix*",
		"pmatrix*",
		"bmatrix*",
		"Bmatrix*",
		"vmatrix*",
		"Vmatrix*"
	],
	props: { numArgs: 0 },
	handler(context) {
		const delimiters = {
			matrix: null,
			pmatrix: ["(", ")"],
			bmatrix: ["[", "]"],
			Bmatrix: ["\\{", "\\}"],
			vmatrix: ["|", "|"],
			Vmatrix: ["\\Vert", "\\Vert"]
		}[context.envName.replace("*", "")];
		let colAlign = "c";
		const payload = {
			envClasses: [],
			cols: []
		};
		if (context.envName.charAt(context.envName.length - 1) === "*") {
			const parser = context.parser;
			parser.consumeSpaces();
			if (parser.fetch().text === "[") {
				parser.consume();
				parser.consumeSpaces();
				colAlign = parser.fetch().text;
				if ("lcr".indexOf(colAlign) === -1) throw new ParseError("Expected l or c or r", parser.nextToken);
				parser.consume();
				parser.consumeSpaces();
				parser.expect("]");
				parser.consume();
				payload.cols = [];
			}
		}
		const res = parseArray(context.parser, payload, "text");
		res.cols = res.body.length > 0 ? new Array(res.body[0].length).fill({
			type: "align",
			align: colAlign
		}) : [];
		const [arraystretch, arraycolsep] = arrayGaps(context.parser.gullet.macros);
		res.arraystretch = arraystretch;
		if (arraycolsep && !(arraycolsep === 6 && arraycolsep === "pt")) res.arraycolsep = arraycolsep;
		return delimiters ? {
			type: "leftright",
			mode: context.mode,
			body: [res],
			left: delimiters[0],
			right: delimiters[1],
			rightColor: void 0
		} : res;
	},
	mathmlBuilder: mathmlBuilder$9
});
defineEnvironment({
	type: "array",
	names: ["bordermatrix"],
	props: { numArgs: 0 },
	handler(context) {
		const res = parseArray(context.parser, {
			cols: [],
			envClasses: ["bordermatrix"]
		}, "text");
		res.cols = res.body.length > 0 ? new Array(res.body[0].length).fill({
			type: "align",
			align: "c"
		}) : [];
		res.envClasses = [];
		res.arraystretch = 1;
		if (context.envName === "matrix") return res;
		return bordermatrixParseTree(res, context.delimiters);
	},
	mathmlBuilder: mathmlBuilder$9
});
defineEnvironment({
	type: "array",
	names: ["smallmatrix"],
	props: { numArgs: 0 },
	handler(context) {
		return parseArray(context.parser, { envClasses: ["small"] }, "script");
	},
	mathmlBuilder: mathmlBuilder$9
});
defineEnvironment({
	type: "array",
	names: ["subarray"],
	props: { numArgs: 1 },
	handler(context, args) {
		const cols = (checkSymbolNodeType(args[0]) ? [args[0]] : assertNodeType(args[0], "ordgroup").body).map(function(nde) {
			const ca = assertSymbolNodeType(nde).text;
			if ("lc".indexOf(ca) !== -1) return {
				type: "align",
				align: ca
			};
			throw new ParseError("Unknown column alignment: " + ca, nde);
		});
		if (cols.length > 1) throw new ParseError("{subarray} can contain only one column");
		let res = {
			cols,
			envClasses: ["small"]
		};
		res = parseArray(context.parser, res, "script");
		if (res.body.length > 0 && res.body[0].length > 1) throw new ParseError("{subarray} can contain only one column");
		return res;
	},
	mathmlBuilder: mathmlBuilder$9
});
defineEnvironment({
	type: "array",
	names: [
		"cases",
		"dcases",
		"rcases",
		"drcases"
	],
	props: { numArgs: 0 },
	handler(context) {
		const res = parseArray(context.parser, {
			cols: [],
			envClasses: ["cases"]
		}, dCellStyle(context.envName));
		return {
			type: "leftright",
			mode: context.mode,
			body: [res],
			left: context.envName.indexOf("r") > -1 ? "." : "\\{",
			right: context.envName.indexOf("r") > -1 ? "\\}" : ".",
			rightColor: void 0
		};
	},
	mathmlBuilder: mathmlBuilder$9
});
defineEnvironment({
	type: "array",
	names: [
		"align",
		"align*",
		"aligned",
		"split"
	],
	props: { numArgs: 0 },
	handler: alignedHandler,
	mathmlBuilder: mathmlBuilder$9
});
defineEnvironment({
	type: "array",
	names: [
		"alignat",
		"alignat*",
		"alignedat"
	],
	props: { numArgs: 1 },
	handler: alignedHandler,
	mathmlBuilder: mathmlBuilder$9
});
defineEnvironment({
	type: "array",
	names: [
		"gathered",
		"gather",
		"gather*"
	],
	props: { numArgs: 0 },
	handler(context) {
		if (context.envName !== "gathered") validateAmsEnvironmentContext(context);
		const res = {
			cols: [],
			envClasses: ["abut", "jot"],
			autoTag: getAutoTag(context.envName),
			emptySingleRow: true,
			leqno: context.parser.settings.leqno
		};
		return parseArray(context.parser, res, "display");
	},
	mathmlBuilder: mathmlBuilder$9
});
defineEnvironment({
	type: "array",
	names: ["equation", "equation*"],
	props: { numArgs: 0 },
	handler(context) {
		validateAmsEnvironmentContext(context);
		const res = {
			autoTag: getAutoTag(context.envName),
			emptySingleRow: true,
			singleRow: true,
			maxNumCols: 1,
			envClasses: ["align"],
			leqno: context.parser.settings.leqno
		};
		return parseArray(context.parser, res, "display");
	},
	mathmlBuilder: mathmlBuilder$9
});
defineEnvironment({
	type: "array",
	names: ["multline", "multline*"],
	props: { numArgs: 0 },
	handler(context) {
		validateAmsEnvironmentContext(context);
		const res = {
			autoTag: context.envName === "multline",
			maxNumCols: 1,
			envClasses: ["jot", "multline"],
			leqno: context.parser.settings.leqno
		};
		return parseArray(context.parser, res, "display");
	},
	mathmlBuilder: mathmlBuilder$9
});
defineEnvironment({
	type: "array",
	names: ["CD"],
	props: { numArgs: 0 },
	handler(context) {
		validateAmsEnvironmentContext(context);
		return parseCD(context.parser);
	},
	mathmlBuilder: mathmlBuilder$9
});
defineFunction({
	type: "text",
	names: ["\\hline", "\\hdashline"],
	props: {
		numArgs: 0,
		allowedInText: true,
		allowedInMath: true
	},
	handler(context, args) {
		throw new ParseError(`${context.funcName} valid only within array environment`);
	}
});
const environments = _environments;
defineFunction({
	type: "bordermatrix",
	names: ["\\bordermatrix", "\\matrix"],
	props: {
		numArgs: 0,
		numOptionalArgs: 1
	},
	handler: ({ parser, funcName }, args, optArgs) => {
		let delimiters = ["(", ")"];
		if (funcName === "\\bordermatrix" && optArgs[0] && optArgs[0].body) {
			const body = optArgs[0].body;
			if (body.length === 1 && body[0].type === "delimiter") delimiters = [body[0].left, body[0].right];
		}
		parser.consumeSpaces();
		parser.consume();
		const env = environments["bordermatrix"];
		const context = {
			mode: parser.mode,
			envName: funcName.slice(1),
			delimiters,
			parser
		};
		const result = env.handler(context);
		parser.expect("}", true);
		return result;
	}
});
defineFunction({
	type: "cancelto",
	names: ["\\cancelto"],
	props: { numArgs: 2 },
	handler({ parser }, args) {
		const to = args[0];
		const body = args[1];
		return {
			type: "cancelto",
			mode: parser.mode,
			body,
			to,
			isCharacterBox: isCharacterBox(body)
		};
	},
	mathmlBuilder(group, style) {
		const fromNode = new MathNode("mrow", [buildGroup$1(group.body, style)], ["ff-narrow"]);
		const phantom = new MathNode("mphantom", [buildGroup$1(group.body, style)]);
		const arrow = new MathNode("mrow", [phantom], ["tml-cancelto"]);
		arrow.style.color = style.color;
		if (group.isCharacterBox && smalls.indexOf(group.body.body[0].text) > -1) {
			arrow.style.left = "0.1em";
			arrow.style.width = "90%";
		}
		const node = new MathNode("mrow", [fromNode, arrow], ["menclose"]);
		if (!group.isCharacterBox || /[f∫∑]/.test(group.body.body[0].text)) phantom.style.paddingRight = "0.2em";
		else {
			phantom.style.padding = "0.5ex 0.1em 0 0";
			const strut = new MathNode("mspace", []);
			strut.setAttribute("height", "0.85em");
			fromNode.children.push(strut);
		}
		let dummyNode;
		if (group.isCharacterBox) {
			dummyNode = new MathNode("mspace", []);
			dummyNode.setAttribute("height", "1em");
		} else {
			const zeroWidthNode = new MathNode("mpadded", [buildGroup$1(group.body, style)]);
			zeroWidthNode.setAttribute("width", "0.1px");
			dummyNode = new MathNode("mphantom", [zeroWidthNode]);
		}
		const toNode = buildGroup$1(group.to, style);
		toNode.style.color = style.color;
		const zeroWidthToNode = new MathNode("mpadded", [toNode]);
		if (!group.isCharacterBox || /[f∫∑]/.test(group.body.body[0].text)) {
			const w = new MathNode("mspace", []);
			w.setAttribute("width", "0.2em");
			zeroWidthToNode.children.unshift(w);
		}
		zeroWidthToNode.setAttribute("width", "0.1px");
		const mover = new MathNode("mover", [dummyNode, zeroWidthToNode]);
		const nudgeLeft = new MathNode("mrow", [], ["ff-nudge-left"]);
		return newDocumentFragment([makeRow([node, mover]), nudgeLeft]);
	}
});
defineFunction({
	type: "textord",
	names: ["\\@char"],
	props: {
		numArgs: 1,
		allowedInText: true
	},
	handler({ parser, token }, args) {
		const group = assertNodeType(args[0], "ordgroup").body;
		let number = "";
		for (let i = 0; i < group.length; i++) {
			const node = assertNodeType(group[i], "textord");
			number += node.text;
		}
		const code = parseInt(number);
		if (isNaN(code)) throw new ParseError(`\\@char has non-numeric argument ${number}`, token);
		return {
			type: "textord",
			mode: parser.mode,
			text: String.fromCodePoint(code)
		};
	}
});
const htmlRegEx = /^(#[a-f0-9]{3}|#?[a-f0-9]{6})$/i;
const htmlOrNameRegEx = /^(#[a-f0-9]{3}|#?[a-f0-9]{6}|[a-z]+)$/i;
const RGBregEx = /^ *\d{1,3} *(?:, *\d{1,3} *){2}$/;
const rgbRegEx = /^ *[10](?:\.\d*)? *(?:, *[10](?:\.\d*)? *){2}$/;
const xcolorHtmlRegEx = /^[a-f0-9]{6}$/i;
const toHex = (num) => {
	let str = num.toString(16);
	if (str.length === 1) str = "0" + str;
	return str;
};
const xcolors = JSON.parse(`{
  "Apricot": "#ffb484",
  "Aquamarine": "#08b4bc",
  "Bittersweet": "#c84c14",
  "blue": "#0000FF",
  "Blue": "#303494",
  "BlueGreen": "#08b4bc",
  "BlueViolet": "#503c94",
  "BrickRed": "#b8341c",
  "brown": "#BF8040",
  "Brown": "#802404",
  "BurntOrange": "#f8941c",
  "CadetBlue": "#78749c",
  "CarnationPink": "#f884b4",
  "Cerulean": "#08a4e4",
  "CornflowerBlue": "#40ace4",
  "cyan": "#00FFFF",
  "Cyan": "#08acec",
  "Dandelion": "#ffbc44",
  "darkgray": "#404040",
  "DarkOrchid": "#a8548c",
  "Emerald": "#08ac9c",
  "ForestGreen": "#089c54",
  "Fuchsia": "#90348c",
  "Goldenrod": "#ffdc44",
  "gray": "#808080",
  "Gray": "#98949c",
  "green": "#00FF00",
  "Green": "#08a44c",
  "GreenYellow": "#e0e474",
  "JungleGreen": "#08ac9c",
  "Lavender": "#f89cc4",
  "lightgray": "#c0c0c0",
  "lime": "#BFFF00",
  "LimeGreen": "#90c43c",
  "magenta": "#FF00FF",
  "Magenta": "#f0048c",
  "Mahogany": "#b0341c",
  "Maroon": "#b03434",
  "Melon": "#f89c7c",
  "MidnightBlue": "#086494",
  "Mulberry": "#b03c94",
  "NavyBlue": "#086cbc",
  "olive": "#7F7F00",
  "OliveGreen": "#407c34",
  "orange": "#FF8000",
  "Orange": "#f8843c",
  "OrangeRed": "#f0145c",
  "Orchid": "#b074ac",
  "Peach": "#f8945c",
  "Periwinkle": "#8074bc",
  "PineGreen": "#088c74",
  "pink": "#ff7f7f",
  "Plum": "#98248c",
  "ProcessBlue": "#08b4ec",
  "purple": "#BF0040",
  "Purple": "#a0449c",
  "RawSienna": "#983c04",
  "red": "#ff0000",
  "Red": "#f01c24",
  "RedOrange": "#f86434",
  "RedViolet": "#a0246c",
  "Rhodamine": "#f0549c",
  "Royallue": "#0874bc",
  "RoyalPurple": "#683c9c",
  "RubineRed": "#f0047c",
  "Salmon": "#f8948c",
  "SeaGreen": "#30bc9c",
  "Sepia": "#701404",
  "SkyBlue": "#48c4dc",
  "SpringGreen": "#c8dc64",
  "Tan": "#e09c74",
  "teal": "#007F7F",
  "TealBlue": "#08acb4",
  "Thistle": "#d884b4",
  "Turquoise": "#08b4cc",
  "violet": "#800080",
  "Violet": "#60449c",
  "VioletRed": "#f054a4",
  "WildStrawberry": "#f0246c",
  "yellow": "#FFFF00",
  "Yellow": "#fff404",
  "YellowGreen": "#98cc6c",
  "YellowOrange": "#ffa41c"
}`);
const colorFromSpec = (model, spec) => {
	let color = "";
	if (model === "HTML") {
		if (!htmlRegEx.test(spec)) throw new ParseError("Invalid HTML input.");
		color = spec;
	} else if (model === "RGB") {
		if (!RGBregEx.test(spec)) throw new ParseError("Invalid RGB input.");
		spec.split(",").map((e) => {
			color += toHex(Number(e.trim()));
		});
	} else {
		if (!rgbRegEx.test(spec)) throw new ParseError("Invalid rbg input.");
		spec.split(",").map((e) => {
			const num = Number(e.trim());
			if (num > 1) throw new ParseError("Color rgb input must be < 1.");
			color += toHex(Number((num * 255).toFixed(0)));
		});
	}
	if (color.charAt(0) !== "#") color = "#" + color;
	return color;
};
const validateColor = (color, macros, token) => {
	const macroName = `\\\\color@${color}`;
	if (!htmlOrNameRegEx.exec(color)) throw new ParseError("Invalid color: '" + color + "'", token);
	if (xcolorHtmlRegEx.test(color)) return "#" + color;
	else if (color.charAt(0) === "#") return color;
	else if (macros.has(macroName)) color = macros.get(macroName).tokens[0].text;
	else if (xcolors[color]) color = xcolors[color];
	return color;
};
const mathmlBuilder$8 = (group, style) => {
	let expr = buildExpression(group.body, style.withColor(group.color));
	if (expr.length === 0) expr.push(new MathNode("mrow"));
	expr = expr.map((e) => {
		e.style.color = group.color;
		return e;
	});
	return newDocumentFragment(expr);
};
defineFunction({
	type: "color",
	names: ["\\textcolor"],
	props: {
		numArgs: 2,
		numOptionalArgs: 1,
		allowedInText: true,
		argTypes: [
			"raw",
			"raw",
			"original"
		]
	},
	handler({ parser, token }, args, optArgs) {
		const model = optArgs[0] && assertNodeType(optArgs[0], "raw").string;
		let color = "";
		if (model) {
			const spec = assertNodeType(args[0], "raw").string;
			color = colorFromSpec(model, spec);
		} else color = validateColor(assertNodeType(args[0], "raw").string, parser.gullet.macros, token);
		const body = args[1];
		return {
			type: "color",
			mode: parser.mode,
			color,
			isTextColor: true,
			body: ordargument(body)
		};
	},
	mathmlBuilder: mathmlBuilder$8
});
defineFunction({
	type: "color",
	names: ["\\color"],
	props: {
		numArgs: 1,
		numOptionalArgs: 1,
		allowedInText: true,
		argTypes: ["raw", "raw"]
	},
	handler({ parser, breakOnTokenText, token }, args, optArgs) {
		const model = optArgs[0] && assertNodeType(optArgs[0], "raw").string;
		let color = "";
		if (model) {
			const spec = assertNodeType(args[0], "raw").string;
			color = colorFromSpec(model, spec);
		} else color = validateColor(assertNodeType(args[0], "raw").string, parser.gullet.macros, token);
		const body = parser.parseExpression(true, breakOnTokenText, true);
		return {
			type: "color",
			mode: parser.mode,
			color,
			isTextColor: false,
			body
		};
	},
	mathmlBuilder: mathmlBuilder$8
});
defineFunction({
	type: "color",
	names: ["\\definecolor"],
	props: {
		numArgs: 3,
		allowedInText: true,
		argTypes: [
			"raw",
			"raw",
			"raw"
		]
	},
	handler({ parser, funcName, token }, args) {
		const name = assertNodeType(args[0], "raw").string;
		if (!/^[A-Za-z]+$/.test(name)) throw new ParseError("Color name must be latin letters.", token);
		const model = assertNodeType(args[1], "raw").string;
		if (![
			"HTML",
			"RGB",
			"rgb"
		].includes(model)) throw new ParseError("Color model must be HTML, RGB, or rgb.", token);
		const spec = assertNodeType(args[2], "raw").string;
		const color = colorFromSpec(model, spec);
		parser.gullet.macros.set(`\\\\color@${name}`, {
			tokens: [{ text: color }],
			numArgs: 0
		});
		return {
			type: "internal",
			mode: parser.mode
		};
	}
});
defineFunction({
	type: "cr",
	names: ["\\\\"],
	props: {
		numArgs: 0,
		numOptionalArgs: 0,
		allowedInText: true
	},
	handler({ parser }, args, optArgs) {
		const size = parser.gullet.future().text === "[" ? parser.parseSizeGroup(true) : null;
		const newLine = !parser.settings.displayMode;
		return {
			type: "cr",
			mode: parser.mode,
			newLine,
			size: size && assertNodeType(size, "size").value
		};
	},
	mathmlBuilder(group, style) {
		const node = new MathNode("mo");
		if (group.newLine) {
			node.setAttribute("linebreak", "newline");
			if (group.size) {
				const size = calculateSize(group.size, style);
				node.setAttribute("height", size.number + size.unit);
			}
		}
		return node;
	}
});
const globalMap = {
	"\\global": "\\global",
	"\\long": "\\\\globallong",
	"\\\\globallong": "\\\\globallong",
	"\\def": "\\gdef",
	"\\gdef": "\\gdef",
	"\\edef": "\\xdef",
	"\\xdef": "\\xdef",
	"\\let": "\\\\globallet",
	"\\futurelet": "\\\\globalfuture"
};
const checkControlSequence = (tok) => {
	const name = tok.text;
	if (/^(?:[\\{}$&#^_]|EOF)$/.test(name)) throw new ParseError("Expected a control sequence", tok);
	return name;
};
const getRHS = (parser) => {
	let tok = parser.gullet.popToken();
	if (tok.text === "=") {
		tok = parser.gullet.popToken();
		if (tok.text === " ") tok = parser.gullet.popToken();
	}
	return tok;
};
const letCommand = (parser, name, tok, global) => {
	let macro = parser.gullet.macros.get(tok.text);
	if (macro == null) {
		tok.noexpand = true;
		macro = {
			tokens: [tok],
			numArgs: 0,
			unexpandable: !parser.gullet.isExpandable(tok.text)
		};
	}
	parser.gullet.macros.set(name, macro, global);
};
defineFunction({
	type: "internal",
	names: [
		"\\global",
		"\\long",
		"\\\\globallong"
	],
	props: {
		numArgs: 0,
		allowedInText: true
	},
	handler({ parser, funcName }) {
		parser.consumeSpaces();
		const token = parser.fetch();
		if (globalMap[token.text]) {
			if (funcName === "\\global" || funcName === "\\\\globallong") token.text = globalMap[token.text];
			return assertNodeType(parser.parseFunction(), "internal");
		}
		throw new ParseError(`Invalid token after macro prefix`, token);
	}
});
defineFunction({
	type: "internal",
	names: [
		"\\def",
		"\\gdef",
		"\\edef",
		"\\xdef"
	],
	props: {
		numArgs: 0,
		allowedInText: true,
		primitive: true
	},
	handler({ parser, funcName }) {
		let tok = parser.gullet.popToken();
		const name = tok.text;
		if (/^(?:[\\{}$&#^_]|EOF)$/.test(name)) throw new ParseError("Expected a control sequence", tok);
		let numArgs = 0;
		let insert;
		const delimiters = [[]];
		while (parser.gullet.future().text !== "{") {
			tok = parser.gullet.popToken();
			if (tok.text === "#") {
				if (parser.gullet.future().text === "{") {
					insert = parser.gullet.future();
					delimiters[numArgs].push("{");
					break;
				}
				tok = parser.gullet.popToken();
				if (!/^[1-9]$/.test(tok.text)) throw new ParseError(`Invalid argument number "${tok.text}"`);
				if (parseInt(tok.text) !== numArgs + 1) throw new ParseError(`Argument number "${tok.text}" out of order`);
				numArgs++;
				delimiters.push([]);
			} else if (tok.text === "EOF") throw new ParseError("Expected a macro definition");
			else delimiters[numArgs].push(tok.text);
		}
		let { tokens } = parser.gullet.consumeArg();
		if (insert) tokens.unshift(insert);
		if (funcName === "\\edef" || funcName === "\\xdef") {
			tokens = parser.gullet.expandTokens(tokens);
			if (tokens.length > parser.gullet.settings.maxExpand) throw new ParseError("Too many expansions in an " + funcName);
			tokens.reverse();
		}
		parser.gullet.macros.set(name, {
			tokens,
			numArgs,
			delimiters
		}, funcName === globalMap[funcName]);
		return {
			type: "internal",
			mode: parser.mode
		};
	}
});
defineFunction({
	type: "internal",
	names: ["\\let", "\\\\globallet"],
	props: {
		numArgs: 0,
		allowedInText: true,
		primitive: true
	},
	handler({ parser, funcName }) {
		const name = checkControlSequence(parser.gullet.popToken());
		parser.gullet.consumeSpaces();
		const tok = getRHS(parser);
		letCommand(parser, name, tok, funcName === "\\\\globallet");
		return {
			type: "internal",
			mode: parser.mode
		};
	}
});
defineFunction({
	type: "internal",
	names: ["\\futurelet", "\\\\globalfuture"],
	props: {
		numArgs: 0,
		allowedInText: true,
		primitive: true
	},
	handler({ parser, funcName }) {
		const name = checkControlSequence(parser.gullet.popToken());
		const middle = parser.gullet.popToken();
		const tok = parser.gullet.popToken();
		letCommand(parser, name, tok, funcName === "\\\\globalfuture");
		parser.gullet.pushToken(tok);
		parser.gullet.pushToken(middle);
		return {
			type: "internal",
			mode: parser.mode
		};
	}
});
defineFunction({
	type: "internal",
	names: [
		"\\newcommand",
		"\\renewcommand",
		"\\providecommand"
	],
	props: {
		numArgs: 0,
		allowedInText: true,
		primitive: true
	},
	handler({ parser, funcName }) {
		let name = "";
		const tok = parser.gullet.popToken();
		if (tok.text === "{") {
			name = checkControlSequence(parser.gullet.popToken());
			parser.gullet.popToken();
		} else name = checkControlSequence(tok);
		const exists = parser.gullet.isDefined(name);
		if (exists && funcName === "\\newcommand") throw new ParseError(`\\newcommand{${name}} attempting to redefine ${name}; use \\renewcommand`);
		if (!exists && funcName === "\\renewcommand") throw new ParseError(`\\renewcommand{${name}} when command ${name} does not yet exist; use \\newcommand`);
		let numArgs = 0;
		if (parser.gullet.future().text === "[") {
			let tok = parser.gullet.popToken();
			tok = parser.gullet.popToken();
			if (!/^[0-9]$/.test(tok.text)) throw new ParseError(`Invalid number of arguments: "${tok.text}"`);
			numArgs = parseInt(tok.text);
			tok = parser.gullet.popToken();
			if (tok.text !== "]") throw new ParseError(`Invalid argument "${tok.text}"`);
		}
		const { tokens } = parser.gullet.consumeArg();
		if (!(funcName === "\\providecommand" && parser.gullet.macros.has(name))) parser.gullet.macros.set(name, {
			tokens,
			numArgs
		});
		return {
			type: "internal",
			mode: parser.mode
		};
	}
});
const delimiterSizes = {
	"\\bigl": {
		mclass: "mopen",
		size: 1
	},
	"\\Bigl": {
		mclass: "mopen",
		size: 2
	},
	"\\biggl": {
		mclass: "mopen",
		size: 3
	},
	"\\Biggl": {
		mclass: "mopen",
		size: 4
	},
	"\\bigr": {
		mclass: "mclose",
		size: 1
	},
	"\\Bigr": {
		mclass: "mclose",
		size: 2
	},
	"\\biggr": {
		mclass: "mclose",
		size: 3
	},
	"\\Biggr": {
		mclass: "mclose",
		size: 4
	},
	"\\bigm": {
		mclass: "mrel",
		size: 1
	},
	"\\Bigm": {
		mclass: "mrel",
		size: 2
	},
	"\\biggm": {
		mclass: "mrel",
		size: 3
	},
	"\\Biggm": {
		mclass: "mrel",
		size: 4
	},
	"\\big": {
		mclass: "mord",
		size: 1
	},
	"\\Big": {
		mclass: "mord",
		size: 2
	},
	"\\bigg": {
		mclass: "mord",
		size: 3
	},
	"\\Bigg": {
		mclass: "mord",
		size: 4
	}
};
const leftToRight = {
	"(": ")",
	"\\lparen": "\\rparen",
	"[": "]",
	"\\lbrack": "\\rbrack",
	"\\{": "\\}",
	"\\lbrace": "\\rbrace",
	"⦇": "⦈",
	"\\llparenthesis": "\\rrparenthesis",
	"\\lfloor": "\\rfloor",
	"⌊": "⌋",
	"\\lceil": "\\rceil",
	"⌈": "⌉",
	"\\langle": "\\rangle",
	"⟨": "⟩",
	"\\lAngle": "\\rAngle",
	"⟪": "⟫",
	"\\llangle": "\\rrangle",
	"⦉": "⦊",
	"\\lvert": "\\rvert",
	"\\lVert": "\\rVert",
	"\\lgroup": "\\rgroup",
	"⟮": "⟯",
	"\\lmoustache": "\\rmoustache",
	"⎰": "⎱",
	"\\llbracket": "\\rrbracket",
	"⟦": "⟧",
	"\\lBrace": "\\rBrace",
	"⦃": "⦄"
};
const leftDelimiterNames = new Set(Object.keys(leftToRight));
new Set(Object.values(leftToRight));
const delimiters = new Set([
	"(",
	"\\lparen",
	")",
	"\\rparen",
	"[",
	"\\lbrack",
	"]",
	"\\rbrack",
	"\\{",
	"\\lbrace",
	"\\}",
	"\\rbrace",
	"⦇",
	"\\llparenthesis",
	"⦈",
	"\\rrparenthesis",
	"\\lfloor",
	"\\rfloor",
	"⌊",
	"⌋",
	"\\lceil",
	"\\rceil",
	"⌈",
	"⌉",
	"<",
	">",
	"\\langle",
	"⟨",
	"\\rangle",
	"⟩",
	"\\lAngle",
	"⟪",
	"\\rAngle",
	"⟫",
	"\\llangle",
	"⦉",
	"\\rrangle",
	"⦊",
	"\\lt",
	"\\gt",
	"\\lvert",
	"\\rvert",
	"\\lVert",
	"\\rVert",
	"\\lgroup",
	"\\rgroup",
	"⟮",
	"⟯",
	"\\lmoustache",
	"\\rmoustache",
	"⎰",
	"⎱",
	"\\llbracket",
	"\\rrbracket",
	"⟦",
	"⟧",
	"\\lBrace",
	"\\rBrace",
	"⦃",
	"⦄",
	"/",
	"\\backslash",
	"|",
	"\\vert",
	"\\|",
	"\\Vert",
	"‖",
	"\\uparrow",
	"\\Uparrow",
	"\\downarrow",
	"\\Downarrow",
	"\\updownarrow",
	"\\Updownarrow",
	"."
]);
const dels = new Set([
	"}",
	"\\left",
	"\\middle",
	"\\right"
]);
const isDelimiter = (str) => str.length > 0 && (delimiters.has(str) || delimiterSizes[str] || dels.has(str));
const sizeToMaxHeight = [
	0,
	1.2,
	1.8,
	2.4,
	3
];
function checkDelimiter(delim, context) {
	if (delim.type === "ordgroup" && delim.body.length === 1) delim = delim.body[0];
	const symDelim = checkSymbolNodeType(delim);
	if (symDelim && delimiters.has(symDelim.text)) {
		if (symDelim.text === "<" || symDelim.text === "\\lt") symDelim.text = "⟨";
		if (symDelim.text === ">" || symDelim.text === "\\gt") symDelim.text = "⟩";
		return symDelim;
	} else if (symDelim) throw new ParseError(`Invalid delimiter '${symDelim.text}' after '${context.funcName}'`, delim);
	else throw new ParseError(`Invalid delimiter type '${delim.type}'`, delim);
}
const needExplicitStretch = new Set([
	"/",
	"\\",
	"\\backslash",
	"∖",
	"\\vert",
	"|"
]);
const makeFenceMo = (delim, mode, form, isStretchy) => {
	const node = new MathNode("mo", [makeText(delim === "." ? "" : delim, mode)]);
	node.setAttribute("fence", "true");
	node.setAttribute("form", form);
	node.setAttribute("stretchy", isStretchy ? "true" : "false");
	return node;
};
defineFunction({
	type: "delimsizing",
	names: [
		"\\bigl",
		"\\Bigl",
		"\\biggl",
		"\\Biggl",
		"\\bigr",
		"\\Bigr",
		"\\biggr",
		"\\Biggr",
		"\\bigm",
		"\\Bigm",
		"\\biggm",
		"\\Biggm",
		"\\big",
		"\\Big",
		"\\bigg",
		"\\Bigg"
	],
	props: {
		numArgs: 1,
		argTypes: ["primitive"]
	},
	handler: (context, args) => {
		const delim = checkDelimiter(args[0], context);
		const delimNode = {
			type: "delimsizing",
			mode: context.parser.mode,
			size: delimiterSizes[context.funcName].size,
			mclass: delimiterSizes[context.funcName].mclass,
			delim: delim.text
		};
		const nextToken = context.parser.fetch().text;
		if (nextToken !== "^" && nextToken !== "_") return delimNode;
		else return {
			type: "ordgroup",
			mode: "math",
			body: [delimNode, {
				type: "ordgroup",
				mode: "math",
				body: []
			}]
		};
	},
	mathmlBuilder: (group) => {
		const children = [];
		const delim = group.delim === "." ? "" : group.delim;
		children.push(makeText(delim, group.mode));
		const node = new MathNode("mo", children);
		if (group.mclass === "mopen" || group.mclass === "mclose") node.setAttribute("fence", "true");
		else node.setAttribute("fence", "false");
		if (needExplicitStretch.has(delim) || delim.indexOf("arrow") > -1) node.setAttribute("stretchy", "true");
		node.setAttribute("symmetric", "true");
		node.setAttribute("minsize", sizeToMaxHeight[group.size] + "em");
		node.setAttribute("maxsize", sizeToMaxHeight[group.size] + "em");
		return node;
	}
});
function assertParsed(group) {
	if (!group.body) throw new Error("Bug: The delim ParseNode wasn't fully parsed.");
}
defineFunction({
	type: "leftright-right",
	names: ["\\right"],
	props: {
		numArgs: 1,
		argTypes: ["primitive"]
	},
	handler: (context, args) => {
		return {
			type: "leftright-right",
			mode: context.parser.mode,
			delim: checkDelimiter(args[0], context).text
		};
	}
});
defineFunction({
	type: "leftright",
	names: ["\\left"],
	props: {
		numArgs: 1,
		argTypes: ["primitive"]
	},
	handler: (context, args) => {
		const delim = checkDelimiter(args[0], context);
		const parser = context.parser;
		++parser.leftrightDepth;
		let body = parser.parseExpression(false, "\\right", true);
		let nextToken = parser.fetch();
		while (nextToken.text === "\\middle") {
			parser.consume();
			const middle = parser.fetch().text;
			if (!symbols.math[middle]) throw new ParseError(`Invalid delimiter '${middle}' after '\\middle'`);
			checkDelimiter({
				type: "atom",
				mode: "math",
				text: middle
			}, { funcName: "\\middle" });
			body.push({
				type: "middle",
				mode: "math",
				delim: middle
			});
			parser.consume();
			body = body.concat(parser.parseExpression(false, "\\right", true));
			nextToken = parser.fetch();
		}
		--parser.leftrightDepth;
		parser.expect("\\right", false);
		const right = assertNodeType(parser.parseFunction(), "leftright-right");
		return {
			type: "leftright",
			mode: parser.mode,
			body,
			left: delim.text,
			right: right.delim,
			isStretchy: true
		};
	},
	mathmlBuilder: (group, style) => {
		assertParsed(group);
		const inner = buildExpression(group.body, style);
		const leftNode = makeFenceMo(group.left, group.mode, "prefix", true);
		inner.unshift(leftNode);
		const rightNode = makeFenceMo(group.right, group.mode, "postfix", true);
		if (group.body.length > 0) {
			const lastElement = group.body[group.body.length - 1];
			if (lastElement.type === "color" && !lastElement.isTextColor) rightNode.setAttribute("mathcolor", lastElement.color);
		}
		inner.push(rightNode);
		return makeRow(inner);
	}
});
defineFunction({
	type: "delimiter",
	names: Array.from(leftDelimiterNames),
	props: {
		numArgs: 0,
		allowedInText: true,
		allowedInMath: true,
		allowedInArgument: true
	},
	handler: ({ parser, funcName, token }) => {
		if (parser.mode === "text") return {
			type: "textord",
			mode: "text",
			text: funcName,
			loc: token.loc
		};
		else if (!parser.settings.wrapDelimiterPairs) return {
			type: "atom",
			mode: "math",
			family: "open",
			loc: token.loc,
			text: funcName
		};
		const rightDelim = leftToRight[funcName];
		const body = parser.parseExpression(false, rightDelim, false);
		if (parser.fetch().text !== rightDelim) throw new ParseError("Unmatched delimiter");
		parser.consume();
		return {
			type: "delimiter",
			mode: parser.mode,
			body,
			left: funcName,
			right: rightDelim
		};
	},
	mathmlBuilder: (group, style) => {
		assertParsed(group);
		const inner = buildExpression(group.body, style);
		const leftNode = makeFenceMo(group.left, group.mode, "prefix", false);
		inner.unshift(leftNode);
		const rightNode = makeFenceMo(group.right, group.mode, "postfix", false);
		if (group.body.length > 0) {
			const lastElement = group.body[group.body.length - 1];
			if (lastElement.type === "color" && !lastElement.isTextColor) rightNode.setAttribute("mathcolor", lastElement.color);
		}
		inner.push(rightNode);
		return makeRow(inner);
	}
});
defineFunction({
	type: "middle",
	names: ["\\middle"],
	props: {
		numArgs: 1,
		argTypes: ["primitive"]
	},
	handler: (context, args) => {
		const delim = checkDelimiter(args[0], context);
		if (!context.parser.leftrightDepth) throw new ParseError("\\middle without preceding \\left", delim);
		return {
			type: "middle",
			mode: context.parser.mode,
			delim: delim.text
		};
	},
	mathmlBuilder: (group) => {
		const textNode = makeText(group.delim, group.mode);
		const middleNode = new MathNode("mo", [textNode]);
		middleNode.setAttribute("stretchy", "true");
		middleNode.setAttribute("form", "infix");
		if (textNode.text !== "/") {
			middleNode.setAttribute("lspace", "0.05em");
			middleNode.setAttribute("rspace", "0.05em");
		}
		return middleNode;
	}
});
const boxTags = [
	"\\boxed",
	"\\fcolorbox",
	"\\colorbox"
];
const mathmlBuilder$7 = (group, style) => {
	const node = new MathNode(boxTags.includes(group.label) ? "mrow" : "menclose", [buildGroup$1(group.body, style)]);
	switch (group.label) {
		case "\\overline":
			node.setAttribute("notation", "top");
			node.classes.push("tml-overline");
			break;
		case "\\underline":
			node.setAttribute("notation", "bottom");
			node.classes.push("tml-underline");
			break;
		case "\\cancel":
			node.setAttribute("notation", "updiagonalstrike");
			node.children.push(new MathNode("mrow", [], ["tml-cancel", "upstrike"]));
			break;
		case "\\bcancel":
			node.setAttribute("notation", "downdiagonalstrike");
			node.children.push(new MathNode("mrow", [], ["tml-cancel", "downstrike"]));
			break;
		case "\\sout":
			node.setAttribute("notation", "horizontalstrike");
			node.children.push(new MathNode("mrow", [], ["tml-cancel", "sout"]));
			break;
		case "\\xcancel":
			node.setAttribute("notation", "updiagonalstrike downdiagonalstrike");
			node.children.push(new MathNode("mrow", [], ["tml-cancel", "tml-xcancel"]));
			break;
		case "\\longdiv":
			node.setAttribute("notation", "longdiv");
			node.classes.push("longdiv-top");
			node.children.push(new MathNode("mrow", [], ["longdiv-arc"]));
			break;
		case "\\phase":
			node.setAttribute("notation", "phasorangle");
			node.classes.push("phasor-bottom");
			node.children.push(new MathNode("mrow", [], ["phasor-angle"]));
			break;
		case "\\textcircled":
			node.setAttribute("notation", "circle");
			node.classes.push("circle-pad");
			node.children.push(new MathNode("mrow", [], ["textcircle"]));
			break;
		case "\\angl":
			node.setAttribute("notation", "actuarial");
			node.classes.push("actuarial");
			break;
		case "\\boxed":
			node.style.padding = "3pt";
			node.style.border = "1px solid";
			node.setAttribute("scriptlevel", "0");
			node.setAttribute("displaystyle", "true");
			break;
		case "\\fbox":
			node.setAttribute("notation", "box");
			node.classes.push("tml-fbox");
			break;
		case "\\fcolorbox":
		case "\\colorbox":
			node.style.padding = "0.3em";
			if (group.label === "\\fcolorbox") node.style.border = "0.0667em solid " + String(group.borderColor);
	}
	if (group.backgroundColor) node.setAttribute("mathbackground", group.backgroundColor);
	return node;
};
defineFunction({
	type: "enclose",
	names: ["\\colorbox"],
	props: {
		numArgs: 2,
		numOptionalArgs: 1,
		allowedInText: true,
		argTypes: [
			"raw",
			"raw",
			"text"
		]
	},
	handler({ parser, funcName }, args, optArgs) {
		const model = optArgs[0] && assertNodeType(optArgs[0], "raw").string;
		let color = "";
		if (model) {
			const spec = assertNodeType(args[0], "raw").string;
			color = colorFromSpec(model, spec);
		} else color = validateColor(assertNodeType(args[0], "raw").string, parser.gullet.macros);
		const body = args[1];
		return {
			type: "enclose",
			mode: parser.mode,
			label: funcName,
			backgroundColor: color,
			body
		};
	},
	mathmlBuilder: mathmlBuilder$7
});
defineFunction({
	type: "enclose",
	names: ["\\fcolorbox"],
	props: {
		numArgs: 3,
		numOptionalArgs: 1,
		allowedInText: true,
		argTypes: [
			"raw",
			"raw",
			"raw",
			"text"
		]
	},
	handler({ parser, funcName }, args, optArgs) {
		const model = optArgs[0] && assertNodeType(optArgs[0], "raw").string;
		let borderColor = "";
		let backgroundColor;
		if (model) {
			const borderSpec = assertNodeType(args[0], "raw").string;
			const backgroundSpec = assertNodeType(args[0], "raw").string;
			borderColor = colorFromSpec(model, borderSpec);
			backgroundColor = colorFromSpec(model, backgroundSpec);
		} else {
			borderColor = validateColor(assertNodeType(args[0], "raw").string, parser.gullet.macros);
			backgroundColor = validateColor(assertNodeType(args[1], "raw").string, parser.gullet.macros);
		}
		const body = args[2];
		return {
			type: "enclose",
			mode: parser.mode,
			label: funcName,
			backgroundColor,
			borderColor,
			body
		};
	},
	mathmlBuilder: mathmlBuilder$7
});
defineFunction({
	type: "enclose",
	names: ["\\fbox"],
	props: {
		numArgs: 1,
		argTypes: ["hbox"],
		allowedInText: true
	},
	handler({ parser }, args) {
		return {
			type: "enclose",
			mode: parser.mode,
			label: "\\fbox",
			body: args[0]
		};
	}
});
defineFunction({
	type: "enclose",
	names: [
		"\\angl",
		"\\cancel",
		"\\bcancel",
		"\\xcancel",
		"\\overline",
		"\\boxed",
		"\\longdiv",
		"\\phase"
	],
	props: { numArgs: 1 },
	handler({ parser, funcName }, args) {
		const body = args[0];
		return {
			type: "enclose",
			mode: parser.mode,
			label: funcName,
			body
		};
	},
	mathmlBuilder: mathmlBuilder$7
});
defineFunction({
	type: "enclose",
	names: ["\\sout"],
	props: {
		numArgs: 1,
		allowedInText: true
	},
	handler({ parser, funcName }, args) {
		const body = args[0];
		return {
			type: "enclose",
			mode: parser.mode,
			label: funcName,
			body
		};
	},
	mathmlBuilder: mathmlBuilder$7
});
defineFunction({
	type: "enclose",
	names: ["\\underline"],
	props: {
		numArgs: 1,
		allowedInText: true
	},
	handler({ parser, funcName }, args) {
		const body = args[0];
		return {
			type: "enclose",
			mode: parser.mode,
			label: funcName,
			body
		};
	},
	mathmlBuilder: mathmlBuilder$7
});
defineFunction({
	type: "enclose",
	names: ["\\textcircled"],
	props: {
		numArgs: 1,
		argTypes: ["text"],
		allowedInArgument: true,
		allowedInText: true
	},
	handler({ parser, funcName }, args) {
		const body = args[0];
		return {
			type: "enclose",
			mode: parser.mode,
			label: funcName,
			body
		};
	},
	mathmlBuilder: mathmlBuilder$7
});
defineFunction({
	type: "environment",
	names: ["\\begin", "\\end"],
	props: {
		numArgs: 1,
		argTypes: ["text"]
	},
	handler({ parser, funcName }, args) {
		const nameGroup = args[0];
		if (nameGroup.type !== "ordgroup") throw new ParseError("Invalid environment name", nameGroup);
		let envName = "";
		for (let i = 0; i < nameGroup.body.length; ++i) envName += assertNodeType(nameGroup.body[i], "textord").text;
		if (funcName === "\\begin") {
			if (!Object.prototype.hasOwnProperty.call(environments, envName)) throw new ParseError("No such environment: " + envName, nameGroup);
			const env = environments[envName];
			const { args, optArgs } = parser.parseArguments("\\begin{" + envName + "}", env);
			const context = {
				mode: parser.mode,
				envName,
				parser
			};
			const result = env.handler(context, args, optArgs);
			parser.expect("\\end", false);
			const endNameToken = parser.nextToken;
			const end = assertNodeType(parser.parseFunction(), "environment");
			if (end.name !== envName) throw new ParseError(`Mismatch: \\begin{${envName}} matched by \\end{${end.name}}`, endNameToken);
			return result;
		}
		return {
			type: "environment",
			mode: parser.mode,
			name: envName,
			nameGroup
		};
	}
});
defineFunction({
	type: "envTag",
	names: ["\\env@tag"],
	props: {
		numArgs: 1,
		argTypes: ["math"]
	},
	handler({ parser }, args) {
		return {
			type: "envTag",
			mode: parser.mode,
			body: args[0]
		};
	},
	mathmlBuilder(group, style) {
		return new MathNode("mrow");
	}
});
defineFunction({
	type: "noTag",
	names: ["\\env@notag"],
	props: { numArgs: 0 },
	handler({ parser }) {
		return {
			type: "noTag",
			mode: parser.mode
		};
	},
	mathmlBuilder(group, style) {
		return new MathNode("mrow");
	}
});
const script = Object.freeze({
	B: 8426,
	E: 8427,
	F: 8427,
	H: 8387,
	I: 8391,
	L: 8390,
	M: 8422,
	R: 8393,
	e: 8394,
	g: 8355,
	o: 8389
});
const frak = Object.freeze({
	C: 8426,
	H: 8388,
	I: 8392,
	R: 8394,
	Z: 8398
});
const bbb = Object.freeze({
	C: 8383,
	H: 8389,
	N: 8391,
	P: 8393,
	Q: 8393,
	R: 8395,
	Z: 8394
});
const bold = Object.freeze({
	"ϵ": 119527,
	"ϑ": 119564,
	"ϰ": 119534,
	"φ": 119577,
	"ϱ": 119535,
	"ϖ": 119563
});
const boldItalic = Object.freeze({
	"ϵ": 119643,
	"ϑ": 119680,
	"ϰ": 119650,
	"φ": 119693,
	"ϱ": 119651,
	"ϖ": 119679
});
const boldsf = Object.freeze({
	"ϵ": 119701,
	"ϑ": 119738,
	"ϰ": 119708,
	"φ": 119751,
	"ϱ": 119709,
	"ϖ": 119737
});
const bisf = Object.freeze({
	"ϵ": 119759,
	"ϑ": 119796,
	"ϰ": 119766,
	"φ": 119809,
	"ϱ": 119767,
	"ϖ": 119795
});
const offset = Object.freeze({
	upperCaseLatin: {
		"normal": (ch) => {
			return 0;
		},
		"bold": (ch) => {
			return 119743;
		},
		"italic": (ch) => {
			return 119795;
		},
		"bold-italic": (ch) => {
			return 119847;
		},
		"script": (ch) => {
			return script[ch] || 119899;
		},
		"script-bold": (ch) => {
			return 119951;
		},
		"fraktur": (ch) => {
			return frak[ch] || 120003;
		},
		"fraktur-bold": (ch) => {
			return 120107;
		},
		"double-struck": (ch) => {
			return bbb[ch] || 120055;
		},
		"sans-serif": (ch) => {
			return 120159;
		},
		"sans-serif-bold": (ch) => {
			return 120211;
		},
		"sans-serif-italic": (ch) => {
			return 120263;
		},
		"sans-serif-bold-italic": (ch) => {
			return 120380;
		},
		"monospace": (ch) => {
			return 120367;
		}
	},
	lowerCaseLatin: {
		"normal": (ch) => {
			return 0;
		},
		"bold": (ch) => {
			return 119737;
		},
		"italic": (ch) => {
			return ch === "h" ? 8358 : 119789;
		},
		"bold-italic": (ch) => {
			return 119841;
		},
		"script": (ch) => {
			return script[ch] || 119893;
		},
		"script-bold": (ch) => {
			return 119945;
		},
		"fraktur": (ch) => {
			return 119997;
		},
		"fraktur-bold": (ch) => {
			return 120101;
		},
		"double-struck": (ch) => {
			return 120049;
		},
		"sans-serif": (ch) => {
			return 120153;
		},
		"sans-serif-bold": (ch) => {
			return 120205;
		},
		"sans-serif-italic": (ch) => {
			return 120257;
		},
		"sans-serif-bold-italic": (ch) => {
			return 120309;
		},
		"monospace": (ch) => {
			return 120361;
		}
	},
	upperCaseGreek: {
		"normal": (ch) => {
			return 0;
		},
		"bold": (ch) => {
			return 119575;
		},
		"italic": (ch) => {
			return 119633;
		},
		"bold-italic": (ch) => {
			return 119575;
		},
		"script": (ch) => {
			return 0;
		},
		"script-bold": (ch) => {
			return 0;
		},
		"fraktur": (ch) => {
			return 0;
		},
		"fraktur-bold": (ch) => {
			return 0;
		},
		"double-struck": (ch) => {
			return 0;
		},
		"sans-serif": (ch) => {
			return 119749;
		},
		"sans-serif-bold": (ch) => {
			return 119749;
		},
		"sans-serif-italic": (ch) => {
			return 0;
		},
		"sans-serif-bold-italic": (ch) => {
			return 119807;
		},
		"monospace": (ch) => {
			return 0;
		}
	},
	lowerCaseGreek: {
		"normal": (ch) => {
			return 0;
		},
		"bold": (ch) => {
			return 119569;
		},
		"italic": (ch) => {
			return 119627;
		},
		"bold-italic": (ch) => {
			return ch === "ϕ" ? 119678 : 119685;
		},
		"script": (ch) => {
			return 0;
		},
		"script-bold": (ch) => {
			return 0;
		},
		"fraktur": (ch) => {
			return 0;
		},
		"fraktur-bold": (ch) => {
			return 0;
		},
		"double-struck": (ch) => {
			return 0;
		},
		"sans-serif": (ch) => {
			return 119743;
		},
		"sans-serif-bold": (ch) => {
			return 119743;
		},
		"sans-serif-italic": (ch) => {
			return 0;
		},
		"sans-serif-bold-italic": (ch) => {
			return 119801;
		},
		"monospace": (ch) => {
			return 0;
		}
	},
	varGreek: {
		"normal": (ch) => {
			return 0;
		},
		"bold": (ch) => {
			return bold[ch] || -51;
		},
		"italic": (ch) => {
			return 0;
		},
		"bold-italic": (ch) => {
			return boldItalic[ch] || 58;
		},
		"script": (ch) => {
			return 0;
		},
		"script-bold": (ch) => {
			return 0;
		},
		"fraktur": (ch) => {
			return 0;
		},
		"fraktur-bold": (ch) => {
			return 0;
		},
		"double-struck": (ch) => {
			return 0;
		},
		"sans-serif": (ch) => {
			return boldsf[ch] || 116;
		},
		"sans-serif-bold": (ch) => {
			return boldsf[ch] || 116;
		},
		"sans-serif-italic": (ch) => {
			return 0;
		},
		"sans-serif-bold-italic": (ch) => {
			return bisf[ch] || 174;
		},
		"monospace": (ch) => {
			return 0;
		}
	},
	numeral: {
		"normal": (ch) => {
			return 0;
		},
		"bold": (ch) => {
			return 120734;
		},
		"italic": (ch) => {
			return 0;
		},
		"bold-italic": (ch) => {
			return 0;
		},
		"script": (ch) => {
			return 0;
		},
		"script-bold": (ch) => {
			return 0;
		},
		"fraktur": (ch) => {
			return 0;
		},
		"fraktur-bold": (ch) => {
			return 0;
		},
		"double-struck": (ch) => {
			return 120744;
		},
		"sans-serif": (ch) => {
			return 120754;
		},
		"sans-serif-bold": (ch) => {
			return 120764;
		},
		"sans-serif-italic": (ch) => {
			return 0;
		},
		"sans-serif-bold-italic": (ch) => {
			return 0;
		},
		"monospace": (ch) => {
			return 120774;
		}
	}
});
const variantChar = (ch, variant) => {
	const codePoint = ch.codePointAt(0);
	const block = 64 < codePoint && codePoint < 91 ? "upperCaseLatin" : 96 < codePoint && codePoint < 123 ? "lowerCaseLatin" : 912 < codePoint && codePoint < 938 ? "upperCaseGreek" : 944 < codePoint && codePoint < 970 || ch === "ϕ" ? "lowerCaseGreek" : 120545 < codePoint && codePoint < 120572 || bold[ch] ? "varGreek" : 47 < codePoint && codePoint < 58 ? "numeral" : "other";
	return block === "other" ? ch : String.fromCodePoint(codePoint + offset[block][variant](ch));
};
const smallCaps = Object.freeze({
	a: "ᴀ",
	b: "ʙ",
	c: "ᴄ",
	d: "ᴅ",
	e: "ᴇ",
	f: "ꜰ",
	g: "ɢ",
	h: "ʜ",
	i: "ɪ",
	j: "ᴊ",
	k: "ᴋ",
	l: "ʟ",
	m: "ᴍ",
	n: "ɴ",
	o: "ᴏ",
	p: "ᴘ",
	q: "ǫ",
	r: "ʀ",
	s: "s",
	t: "ᴛ",
	u: "ᴜ",
	v: "ᴠ",
	w: "ᴡ",
	x: "x",
	y: "ʏ",
	z: "ᴢ"
});
const varNameFonts = ["mathrm", "mathit"];
const isLongVariableName = (group, font) => {
	if (!varNameFonts.includes(font) || !group.body || group.body.type !== "ordgroup" || group.body.body.length === 1) return false;
	if (group.body.body[0].type !== "mathord") return false;
	for (let i = 1; i < group.body.body.length; i++) {
		const parseNodeType = group.body.body[i].type;
		if (!(parseNodeType === "mathord" || parseNodeType === "textord" && !isNaN(group.body.body[i].text))) return false;
	}
	return true;
};
const mathmlBuilder$6 = (group, style) => {
	const font = group.font;
	const newStyle = style.withFont(font);
	const mathGroup = buildGroup$1(group.body, newStyle);
	if (mathGroup.children.length === 0) return mathGroup;
	if (font === "boldsymbol" && [
		"mo",
		"mpadded",
		"mrow"
	].includes(mathGroup.type)) {
		mathGroup.style.fontWeight = "bold";
		return mathGroup;
	}
	if (isLongVariableName(group, font)) {
		const mi = mathGroup.children[0].children[0].children ? mathGroup.children[0].children[0] : mathGroup.children[0];
		delete mi.attributes.mathvariant;
		for (let i = 1; i < mathGroup.children.length; i++) mi.children[0].text += mathGroup.children[i].children[0].children ? mathGroup.children[i].children[0].children[0].text : mathGroup.children[i].children[0].text;
		if (font === "mathit") {
			mi.children[0].text = mi.children[0].text.split("").map((c) => variantChar(c, "italic")).join("");
			return mi;
		}
		const mpadded = new MathNode("mpadded", [mi]);
		mpadded.setAttribute("lspace", "0");
		return mpadded;
	}
	let canConsolidate = mathGroup.children[0].type === "mo";
	for (let i = 1; i < mathGroup.children.length; i++) {
		if (mathGroup.children[i].type === "mo" && font === "boldsymbol") mathGroup.children[i].style.fontWeight = "bold";
		if (mathGroup.children[i].type !== "mi") canConsolidate = false;
		if ((mathGroup.children[i].attributes && mathGroup.children[i].attributes.mathvariant || "") !== "normal") canConsolidate = false;
	}
	if (!canConsolidate) return mathGroup;
	const mi = mathGroup.children[0];
	for (let i = 1; i < mathGroup.children.length; i++) mi.children.push(mathGroup.children[i].children[0]);
	if (mi.attributes.mathvariant && mi.attributes.mathvariant === "normal") return new MathNode("mrow", [new MathNode("mtext", new TextNode("​")), mi]);
	return mi;
};
const fontAliases = {
	"\\Bbb": "\\mathbb",
	"\\bold": "\\mathbf",
	"\\frak": "\\mathfrak",
	"\\bm": "\\boldsymbol"
};
defineFunction({
	type: "font",
	names: [
		"\\mathrm",
		"\\mathit",
		"\\mathbf",
		"\\mathnormal",
		"\\up@greek",
		"\\boldsymbol",
		"\\mathbb",
		"\\mathcal",
		"\\mathfrak",
		"\\mathscr",
		"\\mathsf",
		"\\mathsfit",
		"\\mathtt",
		"\\Bbb",
		"\\bm",
		"\\bold",
		"\\frak"
	],
	props: {
		numArgs: 1,
		allowedInArgument: true
	},
	handler: ({ parser, funcName }, args) => {
		const body = normalizeArgument(args[0]);
		let func = funcName;
		if (func in fontAliases) func = fontAliases[func];
		return {
			type: "font",
			mode: parser.mode,
			font: func.slice(1),
			body
		};
	},
	mathmlBuilder: mathmlBuilder$6
});
defineFunction({
	type: "font",
	names: [
		"\\rm",
		"\\sf",
		"\\tt",
		"\\bf",
		"\\it",
		"\\cal"
	],
	props: {
		numArgs: 0,
		allowedInText: true
	},
	handler: ({ parser, funcName, breakOnTokenText }, args) => {
		const { mode } = parser;
		const body = parser.parseExpression(true, breakOnTokenText, true);
		return {
			type: "font",
			mode,
			font: `math${funcName.slice(1)}`,
			body: {
				type: "ordgroup",
				mode: parser.mode,
				body
			}
		};
	},
	mathmlBuilder: mathmlBuilder$6
});
const stylArray = [
	"display",
	"text",
	"script",
	"scriptscript"
];
const scriptLevel = {
	auto: -1,
	display: 0,
	text: 0,
	script: 1,
	scriptscript: 2
};
const adjustStyle = (functionSize, originalStyle) => {
	let style = originalStyle;
	if (functionSize === "display") {
		const newSize = style.level >= StyleLevel.SCRIPT ? StyleLevel.TEXT : StyleLevel.DISPLAY;
		style = style.withLevel(newSize);
	} else if (functionSize === "text" && style.level === StyleLevel.DISPLAY) style = style.withLevel(StyleLevel.TEXT);
	else if (functionSize === "auto") style = style.incrementLevel();
	else if (functionSize === "script") style = style.withLevel(StyleLevel.SCRIPT);
	else if (functionSize === "scriptscript") style = style.withLevel(StyleLevel.SCRIPTSCRIPT);
	return style;
};
const mathmlBuilder$5 = (group, style) => {
	style = adjustStyle(group.scriptLevel, style);
	const numer = buildGroup$1(group.numer, style);
	const denom = buildGroup$1(group.denom, style);
	if (style.level === 3) {
		numer.style.mathDepth = "2";
		numer.setAttribute("scriptlevel", "2");
		denom.style.mathDepth = "2";
		denom.setAttribute("scriptlevel", "2");
	}
	let node = new MathNode("mfrac", [numer, denom]);
	if (!group.hasBarLine) node.setAttribute("linethickness", "0px");
	else if (group.barSize) {
		const ruleWidth = calculateSize(group.barSize, style);
		node.setAttribute("linethickness", ruleWidth.number + ruleWidth.unit);
	}
	if (group.leftDelim != null || group.rightDelim != null) {
		const withDelims = [];
		if (group.leftDelim != null) {
			const leftOp = new MathNode("mo", [new TextNode(group.leftDelim.replace("\\", ""))]);
			leftOp.setAttribute("fence", "true");
			withDelims.push(leftOp);
		}
		withDelims.push(node);
		if (group.rightDelim != null) {
			const rightOp = new MathNode("mo", [new TextNode(group.rightDelim.replace("\\", ""))]);
			rightOp.setAttribute("fence", "true");
			withDelims.push(rightOp);
		}
		node = makeRow(withDelims);
	}
	if (group.scriptLevel !== "auto") {
		node = new MathNode("mstyle", [node]);
		node.setAttribute("displaystyle", String(group.scriptLevel === "display"));
		node.setAttribute("scriptlevel", scriptLevel[group.scriptLevel]);
	}
	return node;
};
defineFunction({
	type: "genfrac",
	names: [
		"\\cfrac",
		"\\dfrac",
		"\\frac",
		"\\tfrac",
		"\\dbinom",
		"\\binom",
		"\\tbinom",
		"\\\\atopfrac",
		"\\\\bracefrac",
		"\\\\brackfrac"
	],
	props: {
		numArgs: 2,
		allowedInArgument: true
	},
	handler: ({ parser, funcName }, args) => {
		const numer = args[0];
		const denom = args[1];
		let hasBarLine = false;
		let leftDelim = null;
		let rightDelim = null;
		let scriptLevel = "auto";
		switch (funcName) {
			case "\\cfrac":
			case "\\dfrac":
			case "\\frac":
			case "\\tfrac":
				hasBarLine = true;
				break;
			case "\\\\atopfrac":
				hasBarLine = false;
				break;
			case "\\dbinom":
			case "\\binom":
			case "\\tbinom":
				leftDelim = "(";
				rightDelim = ")";
				break;
			case "\\\\bracefrac":
				leftDelim = "\\{";
				rightDelim = "\\}";
				break;
			case "\\\\brackfrac":
				leftDelim = "[";
				rightDelim = "]";
				break;
			default: throw new Error("Unrecognized genfrac command");
		}
		if (funcName === "\\cfrac" || funcName.startsWith("\\d")) scriptLevel = "display";
		else if (funcName.startsWith("\\t")) scriptLevel = "text";
		return {
			type: "genfrac",
			mode: parser.mode,
			continued: false,
			numer,
			denom,
			hasBarLine,
			leftDelim,
			rightDelim,
			scriptLevel,
			barSize: null
		};
	},
	mathmlBuilder: mathmlBuilder$5
});
defineFunction({
	type: "infix",
	names: [
		"\\over",
		"\\choose",
		"\\atop",
		"\\brace",
		"\\brack"
	],
	props: {
		numArgs: 0,
		infix: true
	},
	handler({ parser, funcName, token }) {
		let replaceWith;
		switch (funcName) {
			case "\\over":
				replaceWith = "\\frac";
				break;
			case "\\choose":
				replaceWith = "\\binom";
				break;
			case "\\atop":
				replaceWith = "\\\\atopfrac";
				break;
			case "\\brace":
				replaceWith = "\\\\bracefrac";
				break;
			case "\\brack":
				replaceWith = "\\\\brackfrac";
				break;
			default: throw new Error("Unrecognized infix genfrac command");
		}
		return {
			type: "infix",
			mode: parser.mode,
			replaceWith,
			token
		};
	}
});
const delimFromValue = function(delimString) {
	let delim = null;
	if (delimString.length > 0) {
		delim = delimString;
		delim = delim === "." ? null : delim;
	}
	return delim;
};
defineFunction({
	type: "genfrac",
	names: ["\\genfrac"],
	props: {
		numArgs: 6,
		allowedInArgument: true,
		argTypes: [
			"math",
			"math",
			"size",
			"text",
			"math",
			"math"
		]
	},
	handler({ parser }, args) {
		const numer = args[4];
		const denom = args[5];
		const leftNode = normalizeArgument(args[0]);
		const leftDelim = leftNode.type === "atom" && leftNode.family === "open" ? delimFromValue(leftNode.text) : null;
		const rightNode = normalizeArgument(args[1]);
		const rightDelim = rightNode.type === "atom" && rightNode.family === "close" ? delimFromValue(rightNode.text) : null;
		const barNode = assertNodeType(args[2], "size");
		let hasBarLine;
		let barSize = null;
		if (barNode.isBlank) hasBarLine = true;
		else {
			barSize = barNode.value;
			hasBarLine = barSize.number > 0;
		}
		let scriptLevel = "auto";
		let styl = args[3];
		if (styl.type === "ordgroup") {
			if (styl.body.length > 0) {
				const textOrd = assertNodeType(styl.body[0], "textord");
				scriptLevel = stylArray[Number(textOrd.text)];
			}
		} else {
			styl = assertNodeType(styl, "textord");
			scriptLevel = stylArray[Number(styl.text)];
		}
		return {
			type: "genfrac",
			mode: parser.mode,
			numer,
			denom,
			continued: false,
			hasBarLine,
			barSize,
			leftDelim,
			rightDelim,
			scriptLevel
		};
	},
	mathmlBuilder: mathmlBuilder$5
});
defineFunction({
	type: "infix",
	names: ["\\above"],
	props: {
		numArgs: 1,
		argTypes: ["size"],
		infix: true
	},
	handler({ parser, funcName, token }, args) {
		return {
			type: "infix",
			mode: parser.mode,
			replaceWith: "\\\\abovefrac",
			barSize: assertNodeType(args[0], "size").value,
			token
		};
	}
});
defineFunction({
	type: "genfrac",
	names: ["\\\\abovefrac"],
	props: {
		numArgs: 3,
		argTypes: [
			"math",
			"size",
			"math"
		]
	},
	handler: ({ parser, funcName }, args) => {
		const numer = args[0];
		const barSize = assert(assertNodeType(args[1], "infix").barSize);
		const denom = args[2];
		const hasBarLine = barSize.number > 0;
		return {
			type: "genfrac",
			mode: parser.mode,
			numer,
			denom,
			continued: false,
			hasBarLine,
			barSize,
			leftDelim: null,
			rightDelim: null,
			scriptLevel: "auto"
		};
	},
	mathmlBuilder: mathmlBuilder$5
});
defineFunction({
	type: "hbox",
	names: ["\\hbox"],
	props: {
		numArgs: 1,
		argTypes: ["hbox"],
		allowedInArgument: true,
		allowedInText: false
	},
	handler({ parser }, args) {
		return {
			type: "hbox",
			mode: parser.mode,
			body: ordargument(args[0])
		};
	},
	mathmlBuilder(group, style) {
		const newStyle = style.withLevel(StyleLevel.TEXT);
		const mrow = buildExpressionRow(group.body, newStyle);
		return consolidateText(mrow);
	}
});
const mathmlBuilder$4 = (group, style) => {
	const accentNode = mathMLnode(group.label);
	accentNode.style["math-depth"] = 0;
	return new MathNode(group.isOver ? "mover" : "munder", [buildGroup$1(group.base, style), accentNode]);
};
defineFunction({
	type: "horizBracket",
	names: [
		"\\overbrace",
		"\\underbrace",
		"\\overbracket",
		"\\underbracket"
	],
	props: { numArgs: 1 },
	handler({ parser, funcName }, args) {
		return {
			type: "horizBracket",
			mode: parser.mode,
			label: funcName,
			isOver: /^\\over/.test(funcName),
			base: args[0]
		};
	},
	mathmlBuilder: mathmlBuilder$4
});
defineFunction({
	type: "html",
	names: [
		"\\class",
		"\\id",
		"\\style",
		"\\data"
	],
	props: {
		numArgs: 2,
		argTypes: ["raw", "original"],
		allowedInText: true
	},
	handler: ({ parser, funcName, token }, args) => {
		const value = assertNodeType(args[0], "raw").string;
		const body = args[1];
		if (parser.settings.strict) throw new ParseError(`Function "${funcName}" is disabled in strict mode`, token);
		let trustContext;
		const attributes = {};
		switch (funcName) {
			case "\\class":
				attributes.class = value;
				trustContext = {
					command: "\\class",
					class: value
				};
				break;
			case "\\id":
				attributes.id = value;
				trustContext = {
					command: "\\id",
					id: value
				};
				break;
			case "\\style":
				attributes.style = value;
				trustContext = {
					command: "\\style",
					style: value
				};
				break;
			case "\\data": {
				const data = value.split(",");
				for (let i = 0; i < data.length; i++) {
					const keyVal = data[i].split("=");
					if (keyVal.length !== 2) throw new ParseError("Error parsing key-value for \\data");
					attributes["data-" + keyVal[0].trim()] = keyVal[1].trim();
				}
				trustContext = {
					command: "\\data",
					attributes
				};
				break;
			}
			default: throw new Error("Unrecognized html command");
		}
		if (!parser.settings.isTrusted(trustContext)) throw new ParseError(`Function "${funcName}" is not trusted`, token);
		return {
			type: "html",
			mode: parser.mode,
			attributes,
			body: ordargument(body)
		};
	},
	mathmlBuilder: (group, style) => {
		const element = buildExpressionRow(group.body, style);
		const classes = [];
		if (group.attributes.class) classes.push(...group.attributes.class.trim().split(/\s+/));
		element.classes = classes;
		for (const attr in group.attributes) if (attr !== "class" && Object.prototype.hasOwnProperty.call(group.attributes, attr)) element.setAttribute(attr, group.attributes[attr]);
		return element;
	}
});
const sizeData = function(str) {
	if (/^[-+]? *(\d+(\.\d*)?|\.\d+)$/.test(str)) return {
		number: +str,
		unit: "bp"
	};
	else {
		const match = /([-+]?) *(\d+(?:\.\d*)?|\.\d+) *([a-z]{2})/.exec(str);
		if (!match) throw new ParseError("Invalid size: '" + str + "' in \\includegraphics");
		const data = {
			number: +(match[1] + match[2]),
			unit: match[3]
		};
		if (!validUnit(data)) throw new ParseError("Invalid unit: '" + data.unit + "' in \\includegraphics.");
		return data;
	}
};
defineFunction({
	type: "includegraphics",
	names: ["\\includegraphics"],
	props: {
		numArgs: 1,
		numOptionalArgs: 1,
		argTypes: ["raw", "url"],
		allowedInText: false
	},
	handler: ({ parser, token }, args, optArgs) => {
		let width = {
			number: 0,
			unit: "em"
		};
		let height = {
			number: .9,
			unit: "em"
		};
		let totalheight = {
			number: 0,
			unit: "em"
		};
		let alt = "";
		if (optArgs[0]) {
			const attributes = assertNodeType(optArgs[0], "raw").string.split(",");
			for (let i = 0; i < attributes.length; i++) {
				const keyVal = attributes[i].split("=");
				if (keyVal.length === 2) {
					const str = keyVal[1].trim();
					switch (keyVal[0].trim()) {
						case "alt":
							alt = str;
							break;
						case "width":
							width = sizeData(str);
							break;
						case "height":
							height = sizeData(str);
							break;
						case "totalheight":
							totalheight = sizeData(str);
							break;
						default: throw new ParseError("Invalid key: '" + keyVal[0] + "' in \\includegraphics.");
					}
				}
			}
		}
		const src = assertNodeType(args[0], "url").url;
		if (alt === "") {
			alt = src;
			alt = alt.replace(/^.*[\\/]/, "");
			alt = alt.substring(0, alt.lastIndexOf("."));
		}
		if (!parser.settings.isTrusted({
			command: "\\includegraphics",
			url: src
		})) throw new ParseError(`Function "\\includegraphics" is not trusted`, token);
		return {
			type: "includegraphics",
			mode: parser.mode,
			alt,
			width,
			height,
			totalheight,
			src
		};
	},
	mathmlBuilder: (group, style) => {
		const height = calculateSize(group.height, style);
		const depth = {
			number: 0,
			unit: "em"
		};
		if (group.totalheight.number > 0) {
			if (group.totalheight.unit === height.unit && group.totalheight.number > height.number) {
				depth.number = group.totalheight.number - height.number;
				depth.unit = height.unit;
			}
		}
		let width = 0;
		if (group.width.number > 0) width = calculateSize(group.width, style);
		const graphicStyle = { height: height.number + depth.number + "em" };
		if (width.number > 0) graphicStyle.width = width.number + width.unit;
		if (depth.number > 0) graphicStyle.verticalAlign = -depth.number + depth.unit;
		const node = new Img(group.src, group.alt, graphicStyle);
		node.height = height;
		node.depth = depth;
		return new MathNode("mtext", [node]);
	}
});
defineFunction({
	type: "kern",
	names: [
		"\\kern",
		"\\mkern",
		"\\hskip",
		"\\mskip"
	],
	props: {
		numArgs: 1,
		argTypes: ["size"],
		primitive: true,
		allowedInText: true
	},
	handler({ parser, funcName, token }, args) {
		const size = assertNodeType(args[0], "size");
		if (parser.settings.strict) {
			const mathFunction = funcName[1] === "m";
			const muUnit = size.value.unit === "mu";
			if (mathFunction) {
				if (!muUnit) throw new ParseError(`LaTeX's ${funcName} supports only mu units, not ${size.value.unit} units`, token);
				if (parser.mode !== "math") throw new ParseError(`LaTeX's ${funcName} works only in math mode`, token);
			} else if (muUnit) throw new ParseError(`LaTeX's ${funcName} doesn't support mu units`, token);
		}
		return {
			type: "kern",
			mode: parser.mode,
			dimension: size.value
		};
	},
	mathmlBuilder(group, style) {
		const dimension = calculateSize(group.dimension, style);
		const ch = dimension.number > 0 && dimension.unit === "em" ? spaceCharacter(dimension.number) : "";
		if (group.mode === "text" && ch.length > 0) return new MathNode("mtext", [new TextNode(ch)]);
		else if (dimension.number >= 0) {
			const node = new MathNode("mspace");
			node.setAttribute("width", dimension.number + dimension.unit);
			return node;
		} else {
			const node = new MathNode("mrow");
			node.style.marginLeft = dimension.number + dimension.unit;
			return node;
		}
	}
});
const spaceCharacter = function(width) {
	if (width >= .05555 && width <= .05556) return " ";
	else if (width >= .1666 && width <= .1667) return " ";
	else if (width >= .2222 && width <= .2223) return " ";
	else if (width >= .2777 && width <= .2778) return "  ";
	else return "";
};
const invalidIdRegEx = /[^A-Za-z_0-9-]/g;
defineFunction({
	type: "label",
	names: ["\\label"],
	props: {
		numArgs: 1,
		argTypes: ["raw"]
	},
	handler({ parser }, args) {
		return {
			type: "label",
			mode: parser.mode,
			string: args[0].string.replace(invalidIdRegEx, "")
		};
	},
	mathmlBuilder(group, style) {
		const node = new MathNode("mrow", [], ["tml-label"]);
		if (group.string.length > 0) node.setLabel(group.string);
		return node;
	}
});
const textModeLap = [
	"\\clap",
	"\\llap",
	"\\rlap"
];
defineFunction({
	type: "lap",
	names: [
		"\\mathllap",
		"\\mathrlap",
		"\\mathclap",
		"\\clap",
		"\\llap",
		"\\rlap"
	],
	props: {
		numArgs: 1,
		allowedInText: true
	},
	handler: ({ parser, funcName, token }, args) => {
		if (textModeLap.includes(funcName)) {
			if (parser.settings.strict && parser.mode !== "text") throw new ParseError(`{${funcName}} can be used only in text mode.
 Try \\math${funcName.slice(1)}`, token);
			funcName = funcName.slice(1);
		} else funcName = funcName.slice(5);
		const body = args[0];
		return {
			type: "lap",
			mode: parser.mode,
			alignment: funcName,
			body
		};
	},
	mathmlBuilder: (group, style) => {
		let strut;
		if (group.alignment === "llap") {
			strut = new MathNode("mpadded", [new MathNode("mphantom", buildExpression(ordargument(group.body), style))]);
			strut.setAttribute("width", "0.1px");
		}
		const inner = buildGroup$1(group.body, style);
		let node;
		if (group.alignment === "llap") {
			inner.style.position = "absolute";
			inner.style.right = "0";
			inner.style.bottom = `0`;
			node = new MathNode("mpadded", [strut, inner]);
		} else node = new MathNode("mpadded", [inner]);
		if (group.alignment === "rlap") {
			if (group.body.body.length > 0 && group.body.body[0].type === "genfrac") node.setAttribute("lspace", "0.16667em");
		} else {
			const offset = group.alignment === "llap" ? "-1" : "-0.5";
			node.setAttribute("lspace", offset + "width");
			if (group.alignment === "llap") node.style.position = "relative";
			else {
				node.style.display = "flex";
				node.style.justifyContent = "center";
			}
		}
		node.setAttribute("width", "0.1px");
		return node;
	}
});
defineFunction({
	type: "ordgroup",
	names: ["\\(", "$"],
	props: {
		numArgs: 0,
		allowedInText: true,
		allowedInMath: false
	},
	handler({ funcName, parser }, args) {
		const outerMode = parser.mode;
		parser.switchMode("math");
		const close = funcName === "\\(" ? "\\)" : "$";
		const body = parser.parseExpression(false, close);
		parser.expect(close);
		parser.switchMode(outerMode);
		return {
			type: "ordgroup",
			mode: parser.mode,
			body
		};
	}
});
defineFunction({
	type: "text",
	names: ["\\)", "\\]"],
	props: {
		numArgs: 0,
		allowedInText: true,
		allowedInMath: false
	},
	handler(context, token) {
		throw new ParseError(`Mismatched ${context.funcName}`, token);
	}
});
const chooseStyle = (group, style) => {
	switch (style.level) {
		case StyleLevel.DISPLAY: return group.display;
		case StyleLevel.TEXT: return group.text;
		case StyleLevel.SCRIPT: return group.script;
		case StyleLevel.SCRIPTSCRIPT: return group.scriptscript;
		default: return group.text;
	}
};
defineFunction({
	type: "mathchoice",
	names: ["\\mathchoice"],
	props: {
		numArgs: 4,
		primitive: true
	},
	handler: ({ parser }, args) => {
		return {
			type: "mathchoice",
			mode: parser.mode,
			display: ordargument(args[0]),
			text: ordargument(args[1]),
			script: ordargument(args[2]),
			scriptscript: ordargument(args[3])
		};
	},
	mathmlBuilder: (group, style) => {
		const body = chooseStyle(group, style);
		return buildExpressionRow(body, style);
	}
});
const textAtomTypes = [
	"text",
	"textord",
	"mathord",
	"atom"
];
function mathmlBuilder$3(group, style) {
	let node;
	const inner = buildExpression(group.body, style);
	if (group.mclass === "minner") node = new MathNode("mpadded", inner);
	else if (group.mclass === "mord") {
		if (group.isCharacterBox || inner[0].type === "mathord") {
			node = inner[0];
			node.type = "mi";
			if (node.children.length === 1 && node.children[0].text && node.children[0].text === "∇") node.setAttribute("mathvariant", "normal");
		} else node = new MathNode("mi", inner);
	} else {
		node = new MathNode("mrow", inner);
		if (group.mustPromote) {
			node = inner[0];
			node.type = "mo";
			if (group.isCharacterBox && group.body[0].text && /[A-Za-z]/.test(group.body[0].text)) node.setAttribute("mathvariant", "italic");
		} else node = new MathNode("mrow", inner);
		const doSpacing = style.level < 2;
		if (node.type === "mrow") {
			if (doSpacing) {
				if (group.mclass === "mbin") {
					node.children.unshift(padding(.2222));
					node.children.push(padding(.2222));
				} else if (group.mclass === "mrel") {
					node.children.unshift(padding(.2778));
					node.children.push(padding(.2778));
				} else if (group.mclass === "mpunct") node.children.push(padding(.1667));
				else if (group.mclass === "minner") {
					node.children.unshift(padding(.0556));
					node.children.push(padding(.0556));
				}
			}
		} else if (group.mclass === "mbin") {
			node.attributes.lspace = doSpacing ? "0.2222em" : "0";
			node.attributes.rspace = doSpacing ? "0.2222em" : "0";
		} else if (group.mclass === "mrel") {
			node.attributes.lspace = doSpacing ? "0.2778em" : "0";
			node.attributes.rspace = doSpacing ? "0.2778em" : "0";
		} else if (group.mclass === "mpunct") {
			node.attributes.lspace = "0em";
			node.attributes.rspace = doSpacing ? "0.1667em" : "0";
		} else if (group.mclass === "mopen" || group.mclass === "mclose") {
			node.attributes.lspace = "0em";
			node.attributes.rspace = "0em";
		} else if (group.mclass === "minner" && doSpacing) {
			node.attributes.lspace = "0.0556em";
			node.attributes.width = "+0.1111em";
		}
		if (!(group.mclass === "mopen" || group.mclass === "mclose")) {
			delete node.attributes.stretchy;
			delete node.attributes.form;
		}
	}
	return node;
}
defineFunction({
	type: "mclass",
	names: [
		"\\mathord",
		"\\mathbin",
		"\\mathrel",
		"\\mathopen",
		"\\mathclose",
		"\\mathpunct",
		"\\mathinner"
	],
	props: {
		numArgs: 1,
		primitive: true
	},
	handler({ parser, funcName }, args) {
		const body = args[0];
		const isCharacterBox$1 = isCharacterBox(body);
		let mustPromote = true;
		const mord = {
			type: "mathord",
			text: "",
			mode: parser.mode
		};
		const arr = body.body ? body.body : [body];
		for (const arg of arr) if (textAtomTypes.includes(arg.type)) {
			if (symbols[parser.mode][arg.text]) mord.text += symbols[parser.mode][arg.text].replace;
			else if (arg.text) mord.text += arg.text;
			else if (arg.body) arg.body.map((e) => {
				mord.text += e.text;
			});
		} else {
			mustPromote = false;
			break;
		}
		if (mustPromote && funcName === "\\mathord" && mord.type === "mathord" && mord.text.length > 1) return mord;
		else return {
			type: "mclass",
			mode: parser.mode,
			mclass: "m" + funcName.slice(5),
			body: ordargument(mustPromote ? mord : body),
			isCharacterBox: isCharacterBox$1,
			mustPromote
		};
	},
	mathmlBuilder: mathmlBuilder$3
});
const binrelClass = (arg) => {
	const atom = arg.type === "ordgroup" && arg.body.length && arg.body.length === 1 ? arg.body[0] : arg;
	if (atom.type === "atom") {
		const family = arg.body.length > 0 && arg.body[0].text && symbols.math[arg.body[0].text] ? symbols.math[arg.body[0].text].group : atom.family;
		if (family === "bin" || family === "rel") return "m" + family;
		else return "mord";
	} else return "mord";
};
defineFunction({
	type: "mclass",
	names: ["\\@binrel"],
	props: { numArgs: 2 },
	handler({ parser }, args) {
		return {
			type: "mclass",
			mode: parser.mode,
			mclass: binrelClass(args[0]),
			body: ordargument(args[1]),
			isCharacterBox: isCharacterBox(args[1])
		};
	}
});
defineFunction({
	type: "mclass",
	names: [
		"\\stackrel",
		"\\overset",
		"\\underset"
	],
	props: { numArgs: 2 },
	handler({ parser, funcName }, args) {
		const baseArg = args[1];
		const shiftedArg = args[0];
		let mclass;
		if (funcName !== "\\stackrel") mclass = binrelClass(baseArg);
		else mclass = "mrel";
		const baseOp = {
			type: mclass === "mrel" || mclass === "mbin" ? "op" : "ordgroup",
			mode: baseArg.mode,
			limits: true,
			alwaysHandleSupSub: true,
			parentIsSupSub: false,
			symbol: false,
			suppressBaseShift: funcName !== "\\stackrel",
			body: ordargument(baseArg)
		};
		return {
			type: "supsub",
			mode: shiftedArg.mode,
			stack: true,
			base: baseOp,
			sup: funcName === "\\underset" ? null : shiftedArg,
			sub: funcName === "\\underset" ? shiftedArg : null
		};
	},
	mathmlBuilder: mathmlBuilder$3
});
const buildGroup = (el, style, noneNode) => {
	if (!el) return noneNode;
	const node = buildGroup$1(el, style);
	if (node.type === "mrow" && node.children.length === 0) return noneNode;
	return node;
};
defineFunction({
	type: "multiscript",
	names: ["\\sideset", "\\pres@cript"],
	props: { numArgs: 3 },
	handler({ parser, funcName, token }, args) {
		if (args[2].body.length === 0) throw new ParseError(funcName + `cannot parse an empty base.`);
		const base = args[2].body[0];
		if (parser.settings.strict && funcName === "\\sideset" && !base.symbol) throw new ParseError(`The base of \\sideset must be a big operator. Try \\prescript.`);
		if (args[0].body.length > 0 && args[0].body[0].type !== "supsub" || args[1].body.length > 0 && args[1].body[0].type !== "supsub") throw new ParseError("\\sideset can parse only subscripts and superscripts in its first two arguments", token);
		const prescripts = args[0].body.length > 0 ? args[0].body[0] : null;
		const postscripts = args[1].body.length > 0 ? args[1].body[0] : null;
		if (!prescripts && !postscripts) return base;
		else if (!prescripts) return {
			type: "styling",
			mode: parser.mode,
			scriptLevel: "text",
			body: [{
				type: "supsub",
				mode: parser.mode,
				base,
				sup: postscripts.sup,
				sub: postscripts.sub
			}]
		};
		else return {
			type: "multiscript",
			mode: parser.mode,
			isSideset: funcName === "\\sideset",
			prescripts,
			postscripts,
			base
		};
	},
	mathmlBuilder(group, style) {
		const base = buildGroup$1(group.base, style);
		const prescriptsNode = new MathNode("mprescripts");
		const noneNode = new MathNode("none");
		let children = [];
		const preSub = buildGroup(group.prescripts.sub, style, noneNode);
		const preSup = buildGroup(group.prescripts.sup, style, noneNode);
		if (group.isSideset) {
			preSub.setAttribute("style", "text-align: left;");
			preSup.setAttribute("style", "text-align: left;");
		}
		if (group.postscripts) children = [
			base,
			buildGroup(group.postscripts.sub, style, noneNode),
			buildGroup(group.postscripts.sup, style, noneNode),
			prescriptsNode,
			preSub,
			preSup
		];
		else children = [
			base,
			prescriptsNode,
			preSub,
			preSup
		];
		return new MathNode("mmultiscripts", children);
	}
});
defineFunction({
	type: "not",
	names: ["\\not"],
	props: {
		numArgs: 1,
		primitive: true,
		allowedInText: false
	},
	handler({ parser }, args) {
		const isCharacterBox$1 = isCharacterBox(args[0]);
		let body;
		if (isCharacterBox$1) {
			body = ordargument(args[0]);
			if (body[0].text.charAt(0) === "\\") body[0].text = symbols.math[body[0].text].replace;
			body[0].text = body[0].text.slice(0, 1) + "̸" + body[0].text.slice(1);
		} else body = [
			{
				type: "textord",
				mode: "math",
				text: "̸"
			},
			{
				type: "kern",
				mode: "math",
				dimension: {
					number: -.6,
					unit: "em"
				}
			},
			args[0]
		];
		return {
			type: "not",
			mode: parser.mode,
			body,
			isCharacterBox: isCharacterBox$1
		};
	},
	mathmlBuilder(group, style) {
		if (group.isCharacterBox) return buildExpression(group.body, style, true)[0];
		else return buildExpressionRow(group.body, style);
	}
});
const ordAtomTypes = [
	"textord",
	"mathord",
	"atom"
];
const noSuccessor = ["\\smallint"];
const ordTypes = [
	"textord",
	"mathord",
	"ordgroup",
	"close",
	"leftright",
	"font"
];
const setSpacing = (node) => {
	node.attributes.lspace = "0.1667em";
	node.attributes.rspace = "0.1667em";
};
const mathmlBuilder$2 = (group, style) => {
	let node;
	if (group.symbol) {
		node = new MathNode("mo", [makeText(group.name, group.mode)]);
		if (noSuccessor.includes(group.name)) node.setAttribute("largeop", "false");
		else node.setAttribute("movablelimits", "false");
		if (group.fromMathOp) setSpacing(node);
	} else if (group.body) {
		node = new MathNode("mo", buildExpression(group.body, style));
		if (group.fromMathOp) setSpacing(node);
	} else {
		node = new MathNode("mi", [new TextNode(group.name.slice(1))]);
		if (!group.parentIsSupSub) {
			const operator = new MathNode("mo", [makeText("⁡", "text")]);
			const row = [node, operator];
			if (group.needsLeadingSpace) {
				const lead = new MathNode("mspace");
				lead.setAttribute("width", "0.1667em");
				row.unshift(lead);
			}
			if (!group.isFollowedByDelimiter) {
				const trail = new MathNode("mspace");
				trail.setAttribute("width", "0.1667em");
				row.push(trail);
			}
			node = new MathNode("mrow", row);
		}
	}
	return node;
};
const singleCharBigOps = {
	"∏": "\\prod",
	"∐": "\\coprod",
	"∑": "\\sum",
	"⋀": "\\bigwedge",
	"⋁": "\\bigvee",
	"⋂": "\\bigcap",
	"⋃": "\\bigcup",
	"⨀": "\\bigodot",
	"⨁": "\\bigoplus",
	"⨂": "\\bigotimes",
	"⨄": "\\biguplus",
	"⨅": "\\bigsqcap",
	"⨆": "\\bigsqcup",
	"⨃": "\\bigcupdot",
	"⨇": "\\bigdoublevee",
	"⨈": "\\bigdoublewedge",
	"⨉": "\\bigtimes"
};
defineFunction({
	type: "op",
	names: [
		"\\coprod",
		"\\bigvee",
		"\\bigwedge",
		"\\biguplus",
		"\\bigcupplus",
		"\\bigcupdot",
		"\\bigcap",
		"\\bigcup",
		"\\bigdoublevee",
		"\\bigdoublewedge",
		"\\intop",
		"\\prod",
		"\\sum",
		"\\bigotimes",
		"\\bigoplus",
		"\\bigodot",
		"\\bigsqcap",
		"\\bigsqcup",
		"\\bigtimes",
		"\\smallint",
		"∏",
		"∐",
		"∑",
		"⋀",
		"⋁",
		"⋂",
		"⋃",
		"⨀",
		"⨁",
		"⨂",
		"⨃",
		"⨄",
		"⨅",
		"⨆",
		"⨇",
		"⨈",
		"⨉"
	],
	props: { numArgs: 0 },
	handler: ({ parser, funcName }, args) => {
		let fName = funcName;
		if (fName.length === 1) fName = singleCharBigOps[fName];
		return {
			type: "op",
			mode: parser.mode,
			limits: true,
			parentIsSupSub: false,
			symbol: true,
			stack: false,
			name: fName
		};
	},
	mathmlBuilder: mathmlBuilder$2
});
defineFunction({
	type: "op",
	names: ["\\mathop"],
	props: {
		numArgs: 1,
		primitive: true
	},
	handler: ({ parser }, args) => {
		const body = args[0];
		const arr = body.body ? body.body : [body];
		const isSymbol = arr.length === 1 && ordAtomTypes.includes(arr[0].type);
		return {
			type: "op",
			mode: parser.mode,
			limits: true,
			parentIsSupSub: false,
			symbol: isSymbol,
			fromMathOp: true,
			stack: false,
			name: isSymbol ? arr[0].text : null,
			body: isSymbol ? null : ordargument(body)
		};
	},
	mathmlBuilder: mathmlBuilder$2
});
const singleCharIntegrals = {
	"∫": "\\int",
	"∬": "\\iint",
	"∭": "\\iiint",
	"∮": "\\oint",
	"∯": "\\oiint",
	"∰": "\\oiiint",
	"∱": "\\intclockwise",
	"∲": "\\varointclockwise",
	"⨌": "\\iiiint",
	"⨍": "\\intbar",
	"⨎": "\\intBar",
	"⨏": "\\fint",
	"⨒": "\\rppolint",
	"⨓": "\\scpolint",
	"⨕": "\\pointint",
	"⨖": "\\sqint",
	"⨗": "\\intlarhk",
	"⨘": "\\intx",
	"⨙": "\\intcap",
	"⨚": "\\intcup"
};
defineFunction({
	type: "op",
	names: [
		"\\arcsin",
		"\\arccos",
		"\\arctan",
		"\\arctg",
		"\\arcctg",
		"\\arg",
		"\\ch",
		"\\cos",
		"\\cosec",
		"\\cosh",
		"\\cot",
		"\\cotg",
		"\\coth",
		"\\csc",
		"\\ctg",
		"\\cth",
		"\\deg",
		"\\dim",
		"\\exp",
		"\\hom",
		"\\ker",
		"\\lg",
		"\\ln",
		"\\log",
		"\\sec",
		"\\sin",
		"\\sinh",
		"\\sh",
		"\\sgn",
		"\\tan",
		"\\tanh",
		"\\tg",
		"\\th"
	],
	props: { numArgs: 0 },
	handler({ parser, funcName }) {
		const prevAtomType = parser.prevAtomType;
		const next = parser.gullet.future().text;
		return {
			type: "op",
			mode: parser.mode,
			limits: false,
			parentIsSupSub: false,
			symbol: false,
			stack: false,
			isFollowedByDelimiter: isDelimiter(next),
			needsLeadingSpace: prevAtomType.length > 0 && ordTypes.includes(prevAtomType),
			name: funcName
		};
	},
	mathmlBuilder: mathmlBuilder$2
});
defineFunction({
	type: "op",
	names: [
		"\\det",
		"\\gcd",
		"\\inf",
		"\\lim",
		"\\max",
		"\\min",
		"\\Pr",
		"\\sup"
	],
	props: { numArgs: 0 },
	handler({ parser, funcName }) {
		const prevAtomType = parser.prevAtomType;
		const next = parser.gullet.future().text;
		return {
			type: "op",
			mode: parser.mode,
			limits: true,
			parentIsSupSub: false,
			symbol: false,
			stack: false,
			isFollowedByDelimiter: isDelimiter(next),
			needsLeadingSpace: prevAtomType.length > 0 && ordTypes.includes(prevAtomType),
			name: funcName
		};
	},
	mathmlBuilder: mathmlBuilder$2
});
defineFunction({
	type: "op",
	names: [
		"\\int",
		"\\iint",
		"\\iiint",
		"\\iiiint",
		"\\oint",
		"\\oiint",
		"\\oiiint",
		"\\intclockwise",
		"\\varointclockwise",
		"\\intbar",
		"\\intBar",
		"\\fint",
		"\\rppolint",
		"\\scpolint",
		"\\pointint",
		"\\sqint",
		"\\intlarhk",
		"\\intx",
		"\\intcap",
		"\\intcup",
		"∫",
		"∬",
		"∭",
		"∮",
		"∯",
		"∰",
		"∱",
		"∲",
		"⨌",
		"⨍",
		"⨎",
		"⨏",
		"⨒",
		"⨓",
		"⨕",
		"⨖",
		"⨗",
		"⨘",
		"⨙",
		"⨚"
	],
	props: {
		numArgs: 0,
		allowedInArgument: true
	},
	handler({ parser, funcName }) {
		let fName = funcName;
		if (fName.length === 1) fName = singleCharIntegrals[fName];
		return {
			type: "op",
			mode: parser.mode,
			limits: false,
			parentIsSupSub: false,
			symbol: true,
			stack: false,
			name: fName
		};
	},
	mathmlBuilder: mathmlBuilder$2
});
const mathmlBuilder$1 = (group, style) => {
	let expression = buildExpression(group.body, style.withFont("mathrm"));
	let isAllString = true;
	for (let i = 0; i < expression.length; i++) {
		let node = expression[i];
		if (node instanceof MathNode) {
			if ((node.type === "mrow" || node.type === "mpadded") && node.children.length === 1 && node.children[0] instanceof MathNode) node = node.children[0];
			else if (node.type === "mrow" && node.children.length === 2 && node.children[0] instanceof MathNode && node.children[1] instanceof MathNode && node.children[1].type === "mspace" && !node.children[1].attributes.width && node.children[1].children.length === 0) node = node.children[0];
			switch (node.type) {
				case "mi":
				case "mn":
				case "ms":
				case "mtext": break;
				case "mspace":
					if (node.attributes.width) {
						const width = node.attributes.width.replace("em", "");
						const ch = spaceCharacter(Number(width));
						if (ch === "") isAllString = false;
						else expression[i] = new MathNode("mtext", [new TextNode(ch)]);
					}
					break;
				case "mo": {
					const child = node.children[0];
					if (node.children.length === 1 && child instanceof TextNode) child.text = child.text.replace(/\u2212/, "-").replace(/\u2217/, "*");
					else isAllString = false;
					break;
				}
				default: isAllString = false;
			}
		} else isAllString = false;
	}
	if (isAllString) expression = [new TextNode(expression.map((node) => node.toText()).join(""))];
	else if (expression.length === 1 && ["mover", "munder"].includes(expression[0].type) && (expression[0].children[0].type === "mi" || expression[0].children[0].type === "mtext")) {
		expression[0].children[0].type = "mi";
		if (group.parentIsSupSub) return new MathNode("mrow", expression);
		else {
			const operator = new MathNode("mo", [makeText("⁡", "text")]);
			return newDocumentFragment([expression[0], operator]);
		}
	}
	let wrapper;
	if (isAllString) {
		wrapper = new MathNode("mi", expression);
		if (expression[0].text.length === 1) wrapper.setAttribute("mathvariant", "normal");
	} else wrapper = new MathNode("mrow", expression);
	if (!group.parentIsSupSub) {
		const operator = new MathNode("mo", [makeText("⁡", "text")]);
		const fragment = [wrapper, operator];
		if (group.needsLeadingSpace) {
			const space = new MathNode("mspace");
			space.setAttribute("width", "0.1667em");
			fragment.unshift(space);
		}
		if (!group.isFollowedByDelimiter) {
			const trail = new MathNode("mspace");
			trail.setAttribute("width", "0.1667em");
			fragment.push(trail);
		}
		return newDocumentFragment(fragment);
	}
	return wrapper;
};
defineFunction({
	type: "operatorname",
	names: ["\\operatorname@", "\\operatornamewithlimits"],
	props: {
		numArgs: 1,
		allowedInArgument: true
	},
	handler: ({ parser, funcName }, args) => {
		const body = args[0];
		const prevAtomType = parser.prevAtomType;
		const next = parser.gullet.future().text;
		return {
			type: "operatorname",
			mode: parser.mode,
			body: ordargument(body),
			alwaysHandleSupSub: funcName === "\\operatornamewithlimits",
			limits: false,
			parentIsSupSub: false,
			isFollowedByDelimiter: isDelimiter(next),
			needsLeadingSpace: prevAtomType.length > 0 && ordTypes.includes(prevAtomType)
		};
	},
	mathmlBuilder: mathmlBuilder$1
});
defineMacro("\\operatorname", "\\@ifstar\\operatornamewithlimits\\operatorname@");
defineFunctionBuilders({
	type: "ordgroup",
	mathmlBuilder(group, style) {
		return buildExpressionRow(group.body, style, group.semisimple);
	}
});
defineFunction({
	type: "phantom",
	names: ["\\phantom"],
	props: {
		numArgs: 1,
		allowedInText: true
	},
	handler: ({ parser }, args) => {
		const body = args[0];
		return {
			type: "phantom",
			mode: parser.mode,
			body: ordargument(body)
		};
	},
	mathmlBuilder: (group, style) => {
		return new MathNode("mphantom", buildExpression(group.body, style));
	}
});
defineFunction({
	type: "hphantom",
	names: ["\\hphantom"],
	props: {
		numArgs: 1,
		allowedInText: true
	},
	handler: ({ parser }, args) => {
		const body = args[0];
		return {
			type: "hphantom",
			mode: parser.mode,
			body
		};
	},
	mathmlBuilder: (group, style) => {
		const node = new MathNode("mpadded", [new MathNode("mphantom", buildExpression(ordargument(group.body), style))]);
		node.setAttribute("height", "0px");
		node.setAttribute("depth", "0px");
		return node;
	}
});
defineFunction({
	type: "vphantom",
	names: ["\\vphantom"],
	props: {
		numArgs: 1,
		allowedInText: true
	},
	handler: ({ parser }, args) => {
		const body = args[0];
		return {
			type: "vphantom",
			mode: parser.mode,
			body
		};
	},
	mathmlBuilder: (group, style) => {
		const node = new MathNode("mpadded", [new MathNode("mphantom", buildExpression(ordargument(group.body), style))]);
		node.setAttribute("width", "0.1px");
		return node;
	}
});
defineFunction({
	type: "pmb",
	names: ["\\pmb"],
	props: {
		numArgs: 1,
		allowedInText: true
	},
	handler({ parser }, args) {
		return {
			type: "pmb",
			mode: parser.mode,
			body: ordargument(args[0])
		};
	},
	mathmlBuilder(group, style) {
		const inner = buildExpression(group.body, style);
		const node = wrapWithMstyle(inner);
		node.setAttribute("style", "font-weight:bold");
		return node;
	}
});
const mathmlBuilder = (group, style) => {
	const newStyle = style.withLevel(StyleLevel.TEXT);
	const node = new MathNode("mpadded", [buildGroup$1(group.body, newStyle)]);
	const dy = calculateSize(group.dy, style);
	node.setAttribute("voffset", dy.number + dy.unit);
	if (dy.number > 0) node.style.padding = dy.number + dy.unit + " 0 0 0";
	else node.style.padding = "0 0 " + Math.abs(dy.number) + dy.unit + " 0";
	return node;
};
defineFunction({
	type: "raise",
	names: ["\\raise", "\\lower"],
	props: {
		numArgs: 2,
		argTypes: ["size", "primitive"],
		primitive: true
	},
	handler({ parser, funcName }, args) {
		const amount = assertNodeType(args[0], "size").value;
		if (funcName === "\\lower") amount.number *= -1;
		const body = args[1];
		return {
			type: "raise",
			mode: parser.mode,
			dy: amount,
			body
		};
	},
	mathmlBuilder
});
defineFunction({
	type: "raise",
	names: ["\\raisebox"],
	props: {
		numArgs: 2,
		argTypes: ["size", "hbox"],
		allowedInText: true
	},
	handler({ parser, funcName }, args) {
		const amount = assertNodeType(args[0], "size").value;
		const body = args[1];
		return {
			type: "raise",
			mode: parser.mode,
			dy: amount,
			body
		};
	},
	mathmlBuilder
});
defineFunction({
	type: "ref",
	names: ["\\ref", "\\eqref"],
	props: {
		numArgs: 1,
		argTypes: ["raw"]
	},
	handler({ parser, funcName }, args) {
		return {
			type: "ref",
			mode: parser.mode,
			funcName,
			string: args[0].string.replace(invalidIdRegEx, "")
		};
	},
	mathmlBuilder(group, style) {
		const classes = group.funcName === "\\ref" ? ["tml-ref"] : ["tml-ref", "tml-eqref"];
		return new AnchorNode("#" + group.string, classes, null);
	}
});
defineFunction({
	type: "reflect",
	names: ["\\reflectbox"],
	props: {
		numArgs: 1,
		argTypes: ["hbox"],
		allowedInText: true
	},
	handler({ parser }, args) {
		return {
			type: "reflect",
			mode: parser.mode,
			body: args[0]
		};
	},
	mathmlBuilder(group, style) {
		const node = buildGroup$1(group.body, style);
		node.style.transform = "scaleX(-1)";
		return node;
	}
});
defineFunction({
	type: "internal",
	names: ["\\relax"],
	props: {
		numArgs: 0,
		allowedInText: true,
		allowedInArgument: true
	},
	handler({ parser }) {
		return {
			type: "internal",
			mode: parser.mode
		};
	}
});
defineFunction({
	type: "rule",
	names: ["\\rule"],
	props: {
		numArgs: 2,
		numOptionalArgs: 1,
		allowedInText: true,
		allowedInMath: true,
		argTypes: [
			"size",
			"size",
			"size"
		]
	},
	handler({ parser }, args, optArgs) {
		const shift = optArgs[0];
		const width = assertNodeType(args[0], "size");
		const height = assertNodeType(args[1], "size");
		return {
			type: "rule",
			mode: parser.mode,
			shift: shift && assertNodeType(shift, "size").value,
			width: width.value,
			height: height.value
		};
	},
	mathmlBuilder(group, style) {
		const width = calculateSize(group.width, style);
		const height = calculateSize(group.height, style);
		const shift = group.shift ? calculateSize(group.shift, style) : {
			number: 0,
			unit: "em"
		};
		const color = style.color && style.getColor() || "black";
		const rule = new MathNode("mspace");
		if (width.number > 0 && height.number > 0) rule.setAttribute("mathbackground", color);
		rule.setAttribute("width", width.number + width.unit);
		rule.setAttribute("height", height.number + height.unit);
		if (shift.number === 0) return rule;
		const wrapper = new MathNode("mpadded", [rule]);
		if (shift.number >= 0) wrapper.setAttribute("height", "+" + shift.number + shift.unit);
		else {
			wrapper.setAttribute("height", shift.number + shift.unit);
			wrapper.setAttribute("depth", "+" + -shift.number + shift.unit);
		}
		wrapper.setAttribute("voffset", shift.number + shift.unit);
		return wrapper;
	}
});
const numRegEx = /^[0-9]$/;
const unicodeNumSubs = {
	"0": "₀",
	"1": "₁",
	"2": "₂",
	"3": "₃",
	"4": "₄",
	"5": "₅",
	"6": "₆",
	"7": "₇",
	"8": "₈",
	"9": "₉"
};
const unicodeNumSups = {
	"0": "⁰",
	"1": "¹",
	"2": "²",
	"3": "³",
	"4": "⁴",
	"5": "⁵",
	"6": "⁶",
	"7": "⁷",
	"8": "⁸",
	"9": "⁹"
};
defineFunction({
	type: "sfrac",
	names: ["\\sfrac"],
	props: {
		numArgs: 2,
		allowedInText: true,
		allowedInMath: true
	},
	handler({ parser }, args) {
		let numerator = "";
		for (const node of args[0].body) {
			if (node.type !== "textord" || !numRegEx.test(node.text)) throw new ParseError("Numerator must be an integer.", node);
			numerator += node.text;
		}
		let denominator = "";
		for (const node of args[1].body) {
			if (node.type !== "textord" || !numRegEx.test(node.text)) throw new ParseError("Denominator must be an integer.", node);
			denominator += node.text;
		}
		return {
			type: "sfrac",
			mode: parser.mode,
			numerator,
			denominator
		};
	},
	mathmlBuilder(group, style) {
		const numerator = group.numerator.split("").map((c) => unicodeNumSups[c]).join("");
		const denominator = group.denominator.split("").map((c) => unicodeNumSubs[c]).join("");
		return new MathNode("mn", [new TextNode(numerator + "⁄" + denominator, group.mode, style)], ["special-fraction"]);
	}
});
const sizeMap = {
	"\\tiny": .5,
	"\\sixptsize": .6,
	"\\Tiny": .6,
	"\\scriptsize": .7,
	"\\footnotesize": .8,
	"\\small": .9,
	"\\normalsize": 1,
	"\\large": 1.2,
	"\\Large": 1.44,
	"\\LARGE": 1.728,
	"\\huge": 2.074,
	"\\Huge": 2.488
};
defineFunction({
	type: "sizing",
	names: [
		"\\tiny",
		"\\sixptsize",
		"\\Tiny",
		"\\scriptsize",
		"\\footnotesize",
		"\\small",
		"\\normalsize",
		"\\large",
		"\\Large",
		"\\LARGE",
		"\\huge",
		"\\Huge"
	],
	props: {
		numArgs: 0,
		allowedInText: true
	},
	handler: ({ breakOnTokenText, funcName, parser }, args) => {
		if (parser.settings.strict && parser.mode === "math") console.log(`Temml strict-mode warning: Command ${funcName} is invalid in math mode.`);
		const body = parser.parseExpression(false, breakOnTokenText, true);
		return {
			type: "sizing",
			mode: parser.mode,
			funcName,
			body
		};
	},
	mathmlBuilder: (group, style) => {
		const newStyle = style.withFontSize(sizeMap[group.funcName]);
		const inner = buildExpression(group.body, newStyle);
		const node = wrapWithMstyle(inner);
		const factor = (sizeMap[group.funcName] / style.fontSize).toFixed(4);
		node.setAttribute("mathsize", factor + "em");
		return node;
	}
});
defineFunction({
	type: "smash",
	names: ["\\smash"],
	props: {
		numArgs: 1,
		numOptionalArgs: 1,
		allowedInText: true
	},
	handler: ({ parser }, args, optArgs) => {
		let smashHeight = false;
		let smashDepth = false;
		const tbArg = optArgs[0] && assertNodeType(optArgs[0], "ordgroup");
		if (tbArg) {
			let letter = "";
			for (let i = 0; i < tbArg.body.length; ++i) {
				letter = tbArg.body[i].text;
				if (letter === "t") smashHeight = true;
				else if (letter === "b") smashDepth = true;
				else {
					smashHeight = false;
					smashDepth = false;
					break;
				}
			}
		} else {
			smashHeight = true;
			smashDepth = true;
		}
		const body = args[0];
		return {
			type: "smash",
			mode: parser.mode,
			body,
			smashHeight,
			smashDepth
		};
	},
	mathmlBuilder: (group, style) => {
		const node = new MathNode("mpadded", [buildGroup$1(group.body, style)]);
		if (group.smashHeight) node.setAttribute("height", "0px");
		if (group.smashDepth) node.setAttribute("depth", "0px");
		return node;
	}
});
const xHeights = [
	"a",
	"c",
	"e",
	"ı",
	"m",
	"n",
	"o",
	"r",
	"s",
	"u",
	"v",
	"w",
	"x",
	"z",
	"α",
	"ε",
	"ι",
	"κ",
	"ν",
	"ο",
	"π",
	"σ",
	"τ",
	"υ",
	"ω",
	"\\alpha",
	"\\epsilon",
	"\\iota",
	"\\kappa",
	"\\nu",
	"\\omega",
	"\\pi",
	"\\tau",
	"\\omega"
];
defineFunction({
	type: "sqrt",
	names: ["\\sqrt"],
	props: {
		numArgs: 1,
		numOptionalArgs: 1
	},
	handler({ parser }, args, optArgs) {
		const index = optArgs[0];
		const body = args[0];
		if (body.body && body.body.length === 1 && body.body[0].text && xHeights.includes(body.body[0].text)) body.body.push({
			"type": "rule",
			"mode": "math",
			"shift": null,
			"width": {
				"number": 0,
				"unit": "pt"
			},
			"height": {
				"number": .5,
				"unit": "em"
			}
		});
		return {
			type: "sqrt",
			mode: parser.mode,
			body,
			index
		};
	},
	mathmlBuilder(group, style) {
		const { body, index } = group;
		return index ? new MathNode("mroot", [buildGroup$1(body, style), buildGroup$1(index, style.incrementLevel())]) : new MathNode("msqrt", [buildGroup$1(body, style)]);
	}
});
const styleMap = {
	display: 0,
	text: 1,
	script: 2,
	scriptscript: 3
};
const styleAttributes = {
	display: ["0", "true"],
	text: ["0", "false"],
	script: ["1", "false"],
	scriptscript: ["2", "false"]
};
defineFunction({
	type: "styling",
	names: [
		"\\displaystyle",
		"\\textstyle",
		"\\scriptstyle",
		"\\scriptscriptstyle"
	],
	props: {
		numArgs: 0,
		allowedInText: true,
		primitive: true
	},
	handler({ breakOnTokenText, funcName, parser }, args) {
		const body = parser.parseExpression(true, breakOnTokenText, true);
		const scriptLevel = funcName.slice(1, funcName.length - 5);
		return {
			type: "styling",
			mode: parser.mode,
			scriptLevel,
			body
		};
	},
	mathmlBuilder(group, style) {
		const newStyle = style.withLevel(styleMap[group.scriptLevel]);
		const inner = buildExpression(group.body, newStyle);
		const node = wrapWithMstyle(inner);
		const attr = styleAttributes[group.scriptLevel];
		node.setAttribute("scriptlevel", attr[0]);
		node.setAttribute("displaystyle", attr[1]);
		return node;
	}
});
const symbolRegEx = /^m(over|under|underover)$/;
const smallPad = "DHKLUcegorsuvxyzΠΥΨαδηιμνοτυχϵ";
const mediumPad = "BCEFGIMNOPQRSTXZlpqtwΓΘΞΣΦΩβεζθξρςφψϑϕϱ";
const largePad = "AJdfΔΛ";
defineFunctionBuilders({
	type: "supsub",
	mathmlBuilder(group, style) {
		let isBracket = false;
		let isOver;
		let isSup;
		let appendApplyFunction = false;
		let appendSpace = false;
		let needsLeadingSpace = false;
		if (group.base && group.base.type === "horizBracket") {
			isSup = !!group.sup;
			if (isSup === group.base.isOver) {
				isBracket = true;
				isOver = group.base.isOver;
			}
		}
		if (group.base && !group.stack && (group.base.type === "op" || group.base.type === "operatorname")) {
			group.base.parentIsSupSub = true;
			appendApplyFunction = !group.base.symbol;
			appendSpace = appendApplyFunction && !group.isFollowedByDelimiter;
			needsLeadingSpace = group.base.needsLeadingSpace;
		}
		const children = group.stack && group.base.body.length === 1 ? [buildGroup$1(group.base.body[0], style)] : [buildGroup$1(group.base, style)];
		const childStyle = style.inSubOrSup();
		if (group.sub) {
			const sub = buildGroup$1(group.sub, childStyle);
			if (style.level === 3) sub.setAttribute("scriptlevel", "2");
			children.push(sub);
		}
		if (group.sup) {
			const sup = buildGroup$1(group.sup, childStyle);
			if (style.level === 3) sup.setAttribute("scriptlevel", "2");
			if (group.base && group.base.text && group.base.text.length === 1) {
				const text = group.base.text;
				if (smallPad.indexOf(text) > -1) sup.classes.push("tml-sml-pad");
				else if (mediumPad.indexOf(text) > -1) sup.classes.push("tml-med-pad");
				else if (largePad.indexOf(text) > -1) sup.classes.push("tml-lrg-pad");
			}
			children.push(sup);
		}
		let nodeType;
		if (isBracket) nodeType = isOver ? "mover" : "munder";
		else if (!group.sub) {
			const base = group.base;
			if (base && base.type === "op" && base.limits && (style.level === StyleLevel.DISPLAY || base.alwaysHandleSupSub)) nodeType = "mover";
			else if (base && base.type === "operatorname" && base.alwaysHandleSupSub && (base.limits || style.level === StyleLevel.DISPLAY)) nodeType = "mover";
			else nodeType = "msup";
		} else if (!group.sup) {
			const base = group.base;
			if (group.stack) nodeType = "munder";
			else if (base && base.type === "op" && base.limits && (style.level === StyleLevel.DISPLAY || base.alwaysHandleSupSub)) nodeType = "munder";
			else if (base && base.type === "operatorname" && base.alwaysHandleSupSub && (base.limits || style.level === StyleLevel.DISPLAY)) nodeType = "munder";
			else nodeType = "msub";
		} else {
			const base = group.base;
			if (base && (base.type === "op" && base.limits || base.type === "multiscript") && (style.level === StyleLevel.DISPLAY || base.alwaysHandleSupSub)) nodeType = "munderover";
			else if (base && base.type === "operatorname" && base.alwaysHandleSupSub && (style.level === StyleLevel.DISPLAY || base.limits)) nodeType = "munderover";
			else nodeType = "msubsup";
		}
		let node = new MathNode(nodeType, children);
		if (appendApplyFunction) {
			const operator = new MathNode("mo", [makeText("⁡", "text")]);
			if (needsLeadingSpace) {
				const space = new MathNode("mspace");
				space.setAttribute("width", "0.1667em");
				node = newDocumentFragment([
					space,
					node,
					operator
				]);
			} else node = newDocumentFragment([node, operator]);
			if (appendSpace) {
				const space = new MathNode("mspace");
				space.setAttribute("width", "0.1667em");
				node.children.push(space);
			}
		} else if (symbolRegEx.test(nodeType)) node = new MathNode("mrow", [node]);
		return node;
	}
});
const short = [
	"\\shortmid",
	"\\nshortmid",
	"\\shortparallel",
	"\\nshortparallel",
	"\\smallsetminus"
];
const arrows = [
	"\\Rsh",
	"\\Lsh",
	"\\restriction"
];
const isArrow = (str) => {
	if (str.length === 1) {
		const codePoint = str.codePointAt(0);
		return 8591 < codePoint && codePoint < 8704;
	}
	return str.indexOf("arrow") > -1 || str.indexOf("harpoon") > -1 || arrows.includes(str);
};
defineFunctionBuilders({
	type: "atom",
	mathmlBuilder(group, style) {
		if (group.family === "inner") return new MathNode(group.mode === "text" ? "mtext" : "mi", [makeText(group.text, group.mode)]);
		const node = new MathNode("mo", [makeText(group.text, group.mode)]);
		if (group.family === "punct") node.setAttribute("separator", "true");
		else if (group.family === "open" || group.family === "close") {
			if (group.family === "open") {
				node.setAttribute("form", "prefix");
				node.setAttribute("stretchy", "false");
			} else if (group.family === "close") {
				node.setAttribute("form", "postfix");
				node.setAttribute("stretchy", "false");
			}
		} else if (group.text === "\\mid") {
			node.setAttribute("lspace", "0.22em");
			node.setAttribute("rspace", "0.22em");
			node.setAttribute("stretchy", "false");
		} else if (group.family === "rel" && isArrow(group.text)) node.setAttribute("stretchy", "false");
		else if (short.includes(group.text)) node.setAttribute("mathsize", "70%");
		else if (group.text === ":") {
			node.attributes.lspace = "0.2222em";
			node.attributes.rspace = "0.2222em";
		} else if (group.needsSpacing) {
			if (group.family === "bin") return new MathNode("mrow", [
				padding(.222),
				node,
				padding(.222)
			]);
			else return new MathNode("mrow", [
				padding(.2778),
				node,
				padding(.2778)
			]);
		}
		return node;
	}
});
const fontMap = {
	mathbf: "bold",
	mathrm: "normal",
	textit: "italic",
	mathit: "italic",
	mathnormal: "italic",
	mathbb: "double-struck",
	mathcal: "script",
	mathfrak: "fraktur",
	mathscr: "script",
	mathsf: "sans-serif",
	mathtt: "monospace"
};
const getVariant = function(group, style) {
	if (style.fontFamily === "texttt") return "monospace";
	else if (style.fontFamily === "textsc") return "normal";
	else if (style.fontFamily === "textsf") {
		if (style.fontShape === "textit" && style.fontWeight === "textbf") return "sans-serif-bold-italic";
		else if (style.fontShape === "textit") return "sans-serif-italic";
		else if (style.fontWeight === "textbf") return "sans-serif-bold";
		else return "sans-serif";
	} else if (style.fontShape === "textit" && style.fontWeight === "textbf") return "bold-italic";
	else if (style.fontShape === "textit") return "italic";
	else if (style.fontWeight === "textbf") return "bold";
	const font = style.font;
	if (!font || font === "mathnormal") return null;
	const mode = group.mode;
	switch (font) {
		case "mathit": return "italic";
		case "mathrm": {
			const codePoint = group.text.codePointAt(0);
			return 939 < codePoint && codePoint < 975 ? "italic" : "normal";
		}
		case "greekItalic": return "italic";
		case "up@greek": return "normal";
		case "boldsymbol":
		case "mathboldsymbol": return "bold-italic";
		case "mathbf": return "bold";
		case "mathbb": return "double-struck";
		case "mathfrak": return "fraktur";
		case "mathscr":
		case "mathcal": return "script";
		case "mathsf": return "sans-serif";
		case "mathsfit": return "sans-serif-italic";
		case "mathtt": return "monospace";
	}
	let text = group.text;
	if (symbols[mode][text] && symbols[mode][text].replace) text = symbols[mode][text].replace;
	return Object.prototype.hasOwnProperty.call(fontMap, font) ? fontMap[font] : null;
};
const numberRegEx = /^\d(?:[\d,.]*\d)?$/;
const latinRegEx = /[A-Ba-z]/;
const primes = new Set([
	"\\prime",
	"\\dprime",
	"\\trprime",
	"\\qprime",
	"\\backprime",
	"\\backdprime",
	"\\backtrprime"
]);
const italicNumber = (text, variant, tag) => {
	const wrapper = new MathNode("mstyle", [new MathNode(tag, [text])]);
	wrapper.style["font-style"] = "italic";
	wrapper.style["font-family"] = "Cambria, 'Times New Roman', serif";
	if (variant === "bold-italic") wrapper.style["font-weight"] = "bold";
	return wrapper;
};
defineFunctionBuilders({
	type: "mathord",
	mathmlBuilder(group, style) {
		const text = makeText(group.text, group.mode, style);
		const codePoint = text.text.codePointAt(0);
		const defaultVariant = 912 < codePoint && codePoint < 938 ? "normal" : "italic";
		const variant = getVariant(group, style) || defaultVariant;
		if (variant === "script") {
			text.text = variantChar(text.text, variant);
			return new MathNode("mi", [text], [style.font]);
		} else if (variant !== "italic") text.text = variantChar(text.text, variant);
		let node = new MathNode("mi", [text]);
		if (variant === "normal") {
			node.setAttribute("mathvariant", "normal");
			if (text.text.length === 1) {
				const mspace = new MathNode("mspace", []);
				node = new MathNode("mrow", [node, mspace]);
			}
		}
		return node;
	}
});
defineFunctionBuilders({
	type: "textord",
	mathmlBuilder(group, style) {
		let ch = group.text;
		const codePoint = ch.codePointAt(0);
		if (style.fontFamily === "textsc") {
			if (96 < codePoint && codePoint < 123) ch = smallCaps[ch];
		}
		const text = makeText(ch, group.mode, style);
		const variant = getVariant(group, style) || "normal";
		let node;
		if (numberRegEx.test(group.text)) {
			const tag = group.mode === "text" ? "mtext" : "mn";
			if (variant === "italic" || variant === "bold-italic") return italicNumber(text, variant, tag);
			else {
				if (variant !== "normal") text.text = text.text.split("").map((c) => variantChar(c, variant)).join("");
				node = new MathNode(tag, [text]);
			}
		} else if (group.mode === "text") {
			if (variant !== "normal") text.text = variantChar(text.text, variant);
			node = new MathNode("mtext", [text]);
		} else if (primes.has(group.text)) {
			node = new MathNode("mo", [text]);
			node.classes.push("tml-prime");
		} else {
			const origText = text.text;
			if (variant !== "italic") text.text = variantChar(text.text, variant);
			node = new MathNode("mi", [text]);
			if (text.text === origText && latinRegEx.test(origText)) node.setAttribute("mathvariant", "italic");
		}
		return node;
	}
});
const cssSpace = {
	"\\nobreak": "nobreak",
	"\\allowbreak": "allowbreak"
};
const regularSpace = {
	" ": {},
	"\\ ": {},
	"~": { className: "nobreak" },
	"\\space": {},
	"\\nobreakspace": { className: "nobreak" }
};
defineFunctionBuilders({
	type: "spacing",
	mathmlBuilder(group, style) {
		let node;
		if (Object.prototype.hasOwnProperty.call(regularSpace, group.text)) node = new MathNode("mtext", [new TextNode("\xA0")]);
		else if (Object.prototype.hasOwnProperty.call(cssSpace, group.text)) {
			node = new MathNode("mo");
			if (group.text === "\\nobreak") node.setAttribute("linebreak", "nobreak");
		} else throw new ParseError(`Unknown type of space "${group.text}"`);
		return node;
	}
});
defineFunctionBuilders({ type: "tag" });
const textFontFamilies = {
	"\\text": void 0,
	"\\textrm": "textrm",
	"\\textsf": "textsf",
	"\\texttt": "texttt",
	"\\textnormal": "textrm",
	"\\textsc": "textsc"
};
const textFontWeights = {
	"\\textbf": "textbf",
	"\\textmd": "textmd"
};
const textFontShapes = {
	"\\textit": "textit",
	"\\textup": "textup"
};
const styleWithFont = (group, style) => {
	const font = group.font;
	if (!font) return style;
	else if (textFontFamilies[font]) return style.withTextFontFamily(textFontFamilies[font]);
	else if (textFontWeights[font]) return style.withTextFontWeight(textFontWeights[font]);
	else if (font === "\\emph") return style.fontShape === "textit" ? style.withTextFontShape("textup") : style.withTextFontShape("textit");
	return style.withTextFontShape(textFontShapes[font]);
};
defineFunction({
	type: "text",
	names: [
		"\\text",
		"\\textrm",
		"\\textsf",
		"\\texttt",
		"\\textnormal",
		"\\textsc",
		"\\textbf",
		"\\textmd",
		"\\textit",
		"\\textup",
		"\\emph"
	],
	props: {
		numArgs: 1,
		argTypes: ["text"],
		allowedInArgument: true,
		allowedInText: true
	},
	handler({ parser, funcName }, args) {
		const body = args[0];
		return {
			type: "text",
			mode: parser.mode,
			body: ordargument(body),
			font: funcName
		};
	},
	mathmlBuilder(group, style) {
		const newStyle = styleWithFont(group, style);
		const mrow = buildExpressionRow(group.body, newStyle);
		return consolidateText(mrow);
	}
});
defineFunction({
	type: "vcenter",
	names: ["\\vcenter"],
	props: {
		numArgs: 1,
		argTypes: ["original"],
		allowedInText: false
	},
	handler({ parser }, args) {
		return {
			type: "vcenter",
			mode: parser.mode,
			body: args[0]
		};
	},
	mathmlBuilder(group, style) {
		const mtd = new MathNode("mtd", [buildGroup$1(group.body, style)]);
		mtd.style.padding = "0";
		return new MathNode("mtable", [new MathNode("mtr", [mtd])]);
	}
});
defineFunction({
	type: "verb",
	names: ["\\verb"],
	props: {
		numArgs: 0,
		allowedInText: true
	},
	handler(context, args, optArgs) {
		throw new ParseError("\\verb ended by end of line instead of matching delimiter");
	},
	mathmlBuilder(group, style) {
		const node = new MathNode("mtext", [new TextNode(makeVerb(group))]);
		node.setAttribute("mathvariant", "monospace");
		return node;
	}
});
const makeVerb = (group) => group.body.replace(/ /g, group.star ? "␣" : "\xA0");
const functions = _functions;
const spaceRegexString = "[ \r\n	]";
const controlWordRegexString = "\\\\[a-zA-Z@]+";
const controlSymbolRegexString = "\\\\[^\ud800-\udfff]";
const controlWordWhitespaceRegexString = `(${controlWordRegexString})${spaceRegexString}*`;
const controlSpaceRegexString = "\\\\(\n|[ \r	]+\n?)[ \r	]*";
const combiningDiacriticalMarkString = "[̀-ͯ]";
const combiningDiacriticalMarksEndRegex = new RegExp(`${combiningDiacriticalMarkString}+$`);
const tokenRegexString = `(${spaceRegexString}+)|${controlSpaceRegexString}|([!-\\[\\]-‧‪-퟿豈-￿]${combiningDiacriticalMarkString}*|[\ud800-\udbff][\udc00-\udfff]${combiningDiacriticalMarkString}*|\\\\verb\\*([^]).*?\\4|\\\\verb([^*a-zA-Z]).*?\\5|${controlWordWhitespaceRegexString}|${controlSymbolRegexString})`;
var Lexer = class {
	constructor(input, settings) {
		this.input = input;
		this.settings = settings;
		this.tokenRegex = new RegExp(tokenRegexString, "g");
		this.catcodes = {
			"%": 14,
			"~": 13
		};
	}
	setCatcode(char, code) {
		this.catcodes[char] = code;
	}
	lex() {
		const input = this.input;
		const pos = this.tokenRegex.lastIndex;
		if (pos === input.length) return new Token("EOF", new SourceLocation(this, pos, pos));
		const match = this.tokenRegex.exec(input);
		if (match === null || match.index !== pos) throw new ParseError(`Unexpected character: '${input[pos]}'`, new Token(input[pos], new SourceLocation(this, pos, pos + 1)));
		const text = match[6] || match[3] || (match[2] ? "\\ " : " ");
		if (this.catcodes[text] === 14) {
			const nlIndex = input.indexOf("\n", this.tokenRegex.lastIndex);
			if (nlIndex === -1) {
				this.tokenRegex.lastIndex = input.length;
				if (this.settings.strict) throw new ParseError("% comment has no terminating newline; LaTeX would fail because of commenting the end of math mode");
			} else this.tokenRegex.lastIndex = nlIndex + 1;
			return this.lex();
		}
		return new Token(text, new SourceLocation(this, pos, this.tokenRegex.lastIndex));
	}
};
var Namespace = class {
	constructor(builtins = Object.create(null), globalMacros = Object.create(null)) {
		this.current = globalMacros;
		this.builtins = builtins;
		this.undefStack = [];
	}
	beginGroup() {
		this.undefStack.push(Object.create(null));
	}
	endGroup() {
		if (this.undefStack.length === 0) throw new ParseError("Unbalanced namespace destruction: attempt to pop global namespace; please report this as a bug");
		const undefs = this.undefStack.pop();
		for (const undef in undefs) if (Object.prototype.hasOwnProperty.call(undefs, undef)) {
			if (undefs[undef] === void 0) delete this.current[undef];
			else this.current[undef] = undefs[undef];
		}
	}
	has(name) {
		return Object.prototype.hasOwnProperty.call(this.current, name) || Object.prototype.hasOwnProperty.call(this.builtins, name);
	}
	get(name) {
		if (Object.prototype.hasOwnProperty.call(this.current, name)) return this.current[name];
		else return this.builtins[name];
	}
	set(name, value, global = false) {
		if (global) {
			for (let i = 0; i < this.undefStack.length; i++) delete this.undefStack[i][name];
			if (this.undefStack.length > 0) this.undefStack[this.undefStack.length - 1][name] = value;
		} else {
			const top = this.undefStack[this.undefStack.length - 1];
			if (top && !Object.prototype.hasOwnProperty.call(top, name)) top[name] = this.current[name];
		}
		this.current[name] = value;
	}
};
const implicitCommands = {
	"^": true,
	_: true,
	"\\limits": true,
	"\\nolimits": true
};
var MacroExpander = class {
	constructor(input, settings, mode) {
		this.settings = settings;
		this.expansionCount = 0;
		this.feed(input);
		this.macros = new Namespace(macros, settings.macros);
		this.mode = mode;
		this.stack = [];
	}
	feed(input) {
		this.lexer = new Lexer(input, this.settings);
	}
	switchMode(newMode) {
		this.mode = newMode;
	}
	beginGroup() {
		this.macros.beginGroup();
	}
	endGroup() {
		this.macros.endGroup();
	}
	future() {
		if (this.stack.length === 0) this.pushToken(this.lexer.lex());
		return this.stack[this.stack.length - 1];
	}
	popToken() {
		this.future();
		return this.stack.pop();
	}
	pushToken(token) {
		this.stack.push(token);
	}
	pushTokens(tokens) {
		this.stack.push(...tokens);
	}
	scanArgument(isOptional) {
		let start;
		let end;
		let tokens;
		if (isOptional) {
			this.consumeSpaces();
			if (this.future().text !== "[") return null;
			start = this.popToken();
			({tokens, end} = this.consumeArg(["]"]));
		} else ({tokens, start, end} = this.consumeArg());
		this.pushToken(new Token("EOF", end.loc));
		this.pushTokens(tokens);
		return new Token("", SourceLocation.range(start, end));
	}
	consumeSpaces() {
		for (;;) if (this.future().text === " ") this.stack.pop();
		else break;
	}
	consumeArg(delims) {
		const tokens = [];
		const isDelimited = delims && delims.length > 0;
		if (!isDelimited) this.consumeSpaces();
		const start = this.future();
		let tok;
		let depth = 0;
		let match = 0;
		do {
			tok = this.popToken();
			tokens.push(tok);
			if (tok.text === "{") ++depth;
			else if (tok.text === "}") {
				--depth;
				if (depth === -1) throw new ParseError("Extra }", tok);
			} else if (tok.text === "EOF") throw new ParseError("Unexpected end of input in a macro argument, expected '" + (delims && isDelimited ? delims[match] : "}") + "'", tok);
			if (delims && isDelimited) {
				if ((depth === 0 || depth === 1 && delims[match] === "{") && tok.text === delims[match]) {
					++match;
					if (match === delims.length) {
						tokens.splice(-match, match);
						break;
					}
				} else match = 0;
			}
		} while (depth !== 0 || isDelimited);
		if (start.text === "{" && tokens[tokens.length - 1].text === "}") {
			tokens.pop();
			tokens.shift();
		}
		tokens.reverse();
		return {
			tokens,
			start,
			end: tok
		};
	}
	consumeArgs(numArgs, delimiters) {
		if (delimiters) {
			if (delimiters.length !== numArgs + 1) throw new ParseError("The length of delimiters doesn't match the number of args!");
			const delims = delimiters[0];
			for (let i = 0; i < delims.length; i++) {
				const tok = this.popToken();
				if (delims[i] !== tok.text) throw new ParseError("Use of the macro doesn't match its definition", tok);
			}
		}
		const args = [];
		for (let i = 0; i < numArgs; i++) args.push(this.consumeArg(delimiters && delimiters[i + 1]).tokens);
		return args;
	}
	expandOnce(expandableOnly) {
		const topToken = this.popToken();
		const name = topToken.text;
		const expansion = !topToken.noexpand ? this._getExpansion(name) : null;
		if (expansion == null || expandableOnly && expansion.unexpandable) {
			if (expandableOnly && expansion == null && name[0] === "\\" && !this.isDefined(name)) throw new ParseError("Undefined control sequence: " + name);
			this.pushToken(topToken);
			return false;
		}
		this.expansionCount++;
		if (this.expansionCount > this.settings.maxExpand) throw new ParseError("Too many expansions: infinite loop or need to increase maxExpand setting");
		let tokens = expansion.tokens;
		const args = this.consumeArgs(expansion.numArgs, expansion.delimiters);
		if (expansion.numArgs) {
			tokens = tokens.slice();
			for (let i = tokens.length - 1; i >= 0; --i) {
				let tok = tokens[i];
				if (tok.text === "#") {
					if (i === 0) throw new ParseError("Incomplete placeholder at end of macro body", tok);
					tok = tokens[--i];
					if (tok.text === "#") tokens.splice(i + 1, 1);
					else if (/^[1-9]$/.test(tok.text)) tokens.splice(i, 2, ...args[+tok.text - 1]);
					else throw new ParseError("Not a valid argument number", tok);
				}
			}
		}
		this.pushTokens(tokens);
		return tokens.length;
	}
	expandAfterFuture() {
		this.expandOnce();
		return this.future();
	}
	expandNextToken() {
		for (;;) if (this.expandOnce() === false) {
			const token = this.stack.pop();
			if (token.treatAsRelax) token.text = "\\relax";
			return token;
		}
		throw new Error();
	}
	expandMacro(name) {
		return this.macros.has(name) ? this.expandTokens([new Token(name)]) : void 0;
	}
	expandTokens(tokens) {
		const output = [];
		const oldStackLength = this.stack.length;
		this.pushTokens(tokens);
		while (this.stack.length > oldStackLength) if (this.expandOnce(true) === false) {
			const token = this.stack.pop();
			if (token.treatAsRelax) {
				token.noexpand = false;
				token.treatAsRelax = false;
			}
			output.push(token);
		}
		return output;
	}
	expandMacroAsText(name) {
		const tokens = this.expandMacro(name);
		if (tokens) return tokens.map((token) => token.text).join("");
		else return tokens;
	}
	_getExpansion(name) {
		const definition = this.macros.get(name);
		if (definition == null) return definition;
		if (name.length === 1) {
			const catcode = this.lexer.catcodes[name];
			if (catcode != null && catcode !== 13) return;
		}
		const expansion = typeof definition === "function" ? definition(this) : definition;
		if (typeof expansion === "string") {
			let numArgs = 0;
			if (expansion.indexOf("#") !== -1) {
				const stripped = expansion.replace(/##/g, "");
				while (stripped.indexOf("#" + (numArgs + 1)) !== -1) ++numArgs;
			}
			const bodyLexer = new Lexer(expansion, this.settings);
			const tokens = [];
			let tok = bodyLexer.lex();
			while (tok.text !== "EOF") {
				tokens.push(tok);
				tok = bodyLexer.lex();
			}
			tokens.reverse();
			return {
				tokens,
				numArgs
			};
		}
		return expansion;
	}
	isDefined(name) {
		return this.macros.has(name) || Object.prototype.hasOwnProperty.call(functions, name) || Object.prototype.hasOwnProperty.call(symbols.math, name) || Object.prototype.hasOwnProperty.call(symbols.text, name) || Object.prototype.hasOwnProperty.call(implicitCommands, name);
	}
	isExpandable(name) {
		const macro = this.macros.get(name);
		return macro != null ? typeof macro === "string" || typeof macro === "function" || !macro.unexpandable : Object.prototype.hasOwnProperty.call(functions, name) && !functions[name].primitive;
	}
};
const unicodeSubRegEx = /^[₊₋₌₍₎₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ]/;
const uSubsAndSups = Object.freeze({
	"₊": "+",
	"₋": "-",
	"₌": "=",
	"₍": "(",
	"₎": ")",
	"₀": "0",
	"₁": "1",
	"₂": "2",
	"₃": "3",
	"₄": "4",
	"₅": "5",
	"₆": "6",
	"₇": "7",
	"₈": "8",
	"₉": "9",
	"ₐ": "a",
	"ₑ": "e",
	"ₕ": "h",
	"ᵢ": "i",
	"ⱼ": "j",
	"ₖ": "k",
	"ₗ": "l",
	"ₘ": "m",
	"ₙ": "n",
	"ₒ": "o",
	"ₚ": "p",
	"ᵣ": "r",
	"ₛ": "s",
	"ₜ": "t",
	"ᵤ": "u",
	"ᵥ": "v",
	"ₓ": "x",
	"ᵦ": "β",
	"ᵧ": "γ",
	"ᵨ": "ρ",
	"ᵩ": "ϕ",
	"ᵪ": "χ",
	"⁺": "+",
	"⁻": "-",
	"⁼": "=",
	"⁽": "(",
	"⁾": ")",
	"⁰": "0",
	"¹": "1",
	"²": "2",
	"³": "3",
	"⁴": "4",
	"⁵": "5",
	"⁶": "6",
	"⁷": "7",
	"⁸": "8",
	"⁹": "9",
	"ᴬ": "A",
	"ᴮ": "B",
	"ᴰ": "D",
	"ᴱ": "E",
	"ᴳ": "G",
	"ᴴ": "H",
	"ᴵ": "I",
	"ᴶ": "J",
	"ᴷ": "K",
	"ᴸ": "L",
	"ᴹ": "M",
	"ᴺ": "N",
	"ᴼ": "O",
	"ᴾ": "P",
	"ᴿ": "R",
	"ᵀ": "T",
	"ᵁ": "U",
	"ⱽ": "V",
	"ᵂ": "W",
	"ᵃ": "a",
	"ᵇ": "b",
	"ᶜ": "c",
	"ᵈ": "d",
	"ᵉ": "e",
	"ᶠ": "f",
	"ᵍ": "g",
	"ʰ": "h",
	"ⁱ": "i",
	"ʲ": "j",
	"ᵏ": "k",
	"ˡ": "l",
	"ᵐ": "m",
	"ⁿ": "n",
	"ᵒ": "o",
	"ᵖ": "p",
	"ʳ": "r",
	"ˢ": "s",
	"ᵗ": "t",
	"ᵘ": "u",
	"ᵛ": "v",
	"ʷ": "w",
	"ˣ": "x",
	"ʸ": "y",
	"ᶻ": "z",
	"ᵝ": "β",
	"ᵞ": "γ",
	"ᵟ": "δ",
	"ᵠ": "ϕ",
	"ᵡ": "χ",
	"ᶿ": "θ"
});
const asciiFromScript = Object.freeze({
	"𝒜": "A",
	"ℬ": "B",
	"𝒞": "C",
	"𝒟": "D",
	"ℰ": "E",
	"ℱ": "F",
	"𝒢": "G",
	"ℋ": "H",
	"ℐ": "I",
	"𝒥": "J",
	"𝒦": "K",
	"ℒ": "L",
	"ℳ": "M",
	"𝒩": "N",
	"𝒪": "O",
	"𝒫": "P",
	"𝒬": "Q",
	"ℛ": "R",
	"𝒮": "S",
	"𝒯": "T",
	"𝒰": "U",
	"𝒱": "V",
	"𝒲": "W",
	"𝒳": "X",
	"𝒴": "Y",
	"𝒵": "Z"
});
var unicodeAccents = {
	"́": {
		text: "\\'",
		math: "\\acute"
	},
	"̀": {
		text: "\\`",
		math: "\\grave"
	},
	"̈": {
		text: "\\\"",
		math: "\\ddot"
	},
	"̃": {
		text: "\\~",
		math: "\\tilde"
	},
	"̄": {
		text: "\\=",
		math: "\\bar"
	},
	"̆": {
		text: "\\u",
		math: "\\breve"
	},
	"̌": {
		text: "\\v",
		math: "\\check"
	},
	"̂": {
		text: "\\^",
		math: "\\hat"
	},
	"̇": {
		text: "\\.",
		math: "\\dot"
	},
	"̊": {
		text: "\\r",
		math: "\\mathring"
	},
	"̋": { text: "\\H" },
	"̧": { text: "\\c" }
};
var unicodeSymbols = {
	"á": "á",
	"à": "à",
	"ä": "ä",
	"ǟ": "ǟ",
	"ã": "ã",
	"ā": "ā",
	"ă": "ă",
	"ắ": "ắ",
	"ằ": "ằ",
	"ẵ": "ẵ",
	"ǎ": "ǎ",
	"â": "â",
	"ấ": "ấ",
	"ầ": "ầ",
	"ẫ": "ẫ",
	"ȧ": "ȧ",
	"ǡ": "ǡ",
	"å": "å",
	"ǻ": "ǻ",
	"ḃ": "ḃ",
	"ć": "ć",
	"č": "č",
	"ĉ": "ĉ",
	"ċ": "ċ",
	"ď": "ď",
	"ḋ": "ḋ",
	"é": "é",
	"è": "è",
	"ë": "ë",
	"ẽ": "ẽ",
	"ē": "ē",
	"ḗ": "ḗ",
	"ḕ": "ḕ",
	"ĕ": "ĕ",
	"ě": "ě",
	"ê": "ê",
	"ế": "ế",
	"ề": "ề",
	"ễ": "ễ",
	"ė": "ė",
	"ḟ": "ḟ",
	"ǵ": "ǵ",
	"ḡ": "ḡ",
	"ğ": "ğ",
	"ǧ": "ǧ",
	"ĝ": "ĝ",
	"ġ": "ġ",
	"ḧ": "ḧ",
	"ȟ": "ȟ",
	"ĥ": "ĥ",
	"ḣ": "ḣ",
	"í": "í",
	"ì": "ì",
	"ï": "ï",
	"ḯ": "ḯ",
	"ĩ": "ĩ",
	"ī": "ī",
	"ĭ": "ĭ",
	"ǐ": "ǐ",
	"î": "î",
	"ǰ": "ǰ",
	"ĵ": "ĵ",
	"ḱ": "ḱ",
	"ǩ": "ǩ",
	"ĺ": "ĺ",
	"ľ": "ľ",
	"ḿ": "ḿ",
	"ṁ": "ṁ",
	"ń": "ń",
	"ǹ": "ǹ",
	"ñ": "ñ",
	"ň": "ň",
	"ṅ": "ṅ",
	"ó": "ó",
	"ò": "ò",
	"ö": "ö",
	"ȫ": "ȫ",
	"õ": "õ",
	"ṍ": "ṍ",
	"ṏ": "ṏ",
	"ȭ": "ȭ",
	"ō": "ō",
	"ṓ": "ṓ",
	"ṑ": "ṑ",
	"ŏ": "ŏ",
	"ǒ": "ǒ",
	"ô": "ô",
	"ố": "ố",
	"ồ": "ồ",
	"ỗ": "ỗ",
	"ȯ": "ȯ",
	"ȱ": "ȱ",
	"ő": "ő",
	"ṕ": "ṕ",
	"ṗ": "ṗ",
	"ŕ": "ŕ",
	"ř": "ř",
	"ṙ": "ṙ",
	"ś": "ś",
	"ṥ": "ṥ",
	"š": "š",
	"ṧ": "ṧ",
	"ŝ": "ŝ",
	"ṡ": "ṡ",
	"ẗ": "ẗ",
	"ť": "ť",
	"ṫ": "ṫ",
	"ú": "ú",
	"ù": "ù",
	"ü": "ü",
	"ǘ": "ǘ",
	"ǜ": "ǜ",
	"ǖ": "ǖ",
	"ǚ": "ǚ",
	"ũ": "ũ",
	"ṹ": "ṹ",
	"ū": "ū",
	"ṻ": "ṻ",
	"ŭ": "ŭ",
	"ǔ": "ǔ",
	"û": "û",
	"ů": "ů",
	"ű": "ű",
	"ṽ": "ṽ",
	"ẃ": "ẃ",
	"ẁ": "ẁ",
	"ẅ": "ẅ",
	"ŵ": "ŵ",
	"ẇ": "ẇ",
	"ẘ": "ẘ",
	"ẍ": "ẍ",
	"ẋ": "ẋ",
	"ý": "ý",
	"ỳ": "ỳ",
	"ÿ": "ÿ",
	"ỹ": "ỹ",
	"ȳ": "ȳ",
	"ŷ": "ŷ",
	"ẏ": "ẏ",
	"ẙ": "ẙ",
	"ź": "ź",
	"ž": "ž",
	"ẑ": "ẑ",
	"ż": "ż",
	"Á": "Á",
	"À": "À",
	"Ä": "Ä",
	"Ǟ": "Ǟ",
	"Ã": "Ã",
	"Ā": "Ā",
	"Ă": "Ă",
	"Ắ": "Ắ",
	"Ằ": "Ằ",
	"Ẵ": "Ẵ",
	"Ǎ": "Ǎ",
	"Â": "Â",
	"Ấ": "Ấ",
	"Ầ": "Ầ",
	"Ẫ": "Ẫ",
	"Ȧ": "Ȧ",
	"Ǡ": "Ǡ",
	"Å": "Å",
	"Ǻ": "Ǻ",
	"Ḃ": "Ḃ",
	"Ć": "Ć",
	"Č": "Č",
	"Ĉ": "Ĉ",
	"Ċ": "Ċ",
	"Ď": "Ď",
	"Ḋ": "Ḋ",
	"É": "É",
	"È": "È",
	"Ë": "Ë",
	"Ẽ": "Ẽ",
	"Ē": "Ē",
	"Ḗ": "Ḗ",
	"Ḕ": "Ḕ",
	"Ĕ": "Ĕ",
	"Ě": "Ě",
	"Ê": "Ê",
	"Ế": "Ế",
	"Ề": "Ề",
	"Ễ": "Ễ",
	"Ė": "Ė",
	"Ḟ": "Ḟ",
	"Ǵ": "Ǵ",
	"Ḡ": "Ḡ",
	"Ğ": "Ğ",
	"Ǧ": "Ǧ",
	"Ĝ": "Ĝ",
	"Ġ": "Ġ",
	"Ḧ": "Ḧ",
	"Ȟ": "Ȟ",
	"Ĥ": "Ĥ",
	"Ḣ": "Ḣ",
	"Í": "Í",
	"Ì": "Ì",
	"Ï": "Ï",
	"Ḯ": "Ḯ",
	"Ĩ": "Ĩ",
	"Ī": "Ī",
	"Ĭ": "Ĭ",
	"Ǐ": "Ǐ",
	"Î": "Î",
	"İ": "İ",
	"Ĵ": "Ĵ",
	"Ḱ": "Ḱ",
	"Ǩ": "Ǩ",
	"Ĺ": "Ĺ",
	"Ľ": "Ľ",
	"Ḿ": "Ḿ",
	"Ṁ": "Ṁ",
	"Ń": "Ń",
	"Ǹ": "Ǹ",
	"Ñ": "Ñ",
	"Ň": "Ň",
	"Ṅ": "Ṅ",
	"Ó": "Ó",
	"Ò": "Ò",
	"Ö": "Ö",
	"Ȫ": "Ȫ",
	"Õ": "Õ",
	"Ṍ": "Ṍ",
	"Ṏ": "Ṏ",
	"Ȭ": "Ȭ",
	"Ō": "Ō",
	"Ṓ": "Ṓ",
	"Ṑ": "Ṑ",
	"Ŏ": "Ŏ",
	"Ǒ": "Ǒ",
	"Ô": "Ô",
	"Ố": "Ố",
	"Ồ": "Ồ",
	"Ỗ": "Ỗ",
	"Ȯ": "Ȯ",
	"Ȱ": "Ȱ",
	"Ő": "Ő",
	"Ṕ": "Ṕ",
	"Ṗ": "Ṗ",
	"Ŕ": "Ŕ",
	"Ř": "Ř",
	"Ṙ": "Ṙ",
	"Ś": "Ś",
	"Ṥ": "Ṥ",
	"Š": "Š",
	"Ṧ": "Ṧ",
	"Ŝ": "Ŝ",
	"Ṡ": "Ṡ",
	"Ť": "Ť",
	"Ṫ": "Ṫ",
	"Ú": "Ú",
	"Ù": "Ù",
	"Ü": "Ü",
	"Ǘ": "Ǘ",
	"Ǜ": "Ǜ",
	"Ǖ": "Ǖ",
	"Ǚ": "Ǚ",
	"Ũ": "Ũ",
	"Ṹ": "Ṹ",
	"Ū": "Ū",
	"Ṻ": "Ṻ",
	"Ŭ": "Ŭ",
	"Ǔ": "Ǔ",
	"Û": "Û",
	"Ů": "Ů",
	"Ű": "Ű",
	"Ṽ": "Ṽ",
	"Ẃ": "Ẃ",
	"Ẁ": "Ẁ",
	"Ẅ": "Ẅ",
	"Ŵ": "Ŵ",
	"Ẇ": "Ẇ",
	"Ẍ": "Ẍ",
	"Ẋ": "Ẋ",
	"Ý": "Ý",
	"Ỳ": "Ỳ",
	"Ÿ": "Ÿ",
	"Ỹ": "Ỹ",
	"Ȳ": "Ȳ",
	"Ŷ": "Ŷ",
	"Ẏ": "Ẏ",
	"Ź": "Ź",
	"Ž": "Ž",
	"Ẑ": "Ẑ",
	"Ż": "Ż",
	"ά": "ά",
	"ὰ": "ὰ",
	"ᾱ": "ᾱ",
	"ᾰ": "ᾰ",
	"έ": "έ",
	"ὲ": "ὲ",
	"ή": "ή",
	"ὴ": "ὴ",
	"ί": "ί",
	"ὶ": "ὶ",
	"ϊ": "ϊ",
	"ΐ": "ΐ",
	"ῒ": "ῒ",
	"ῑ": "ῑ",
	"ῐ": "ῐ",
	"ό": "ό",
	"ὸ": "ὸ",
	"ύ": "ύ",
	"ὺ": "ὺ",
	"ϋ": "ϋ",
	"ΰ": "ΰ",
	"ῢ": "ῢ",
	"ῡ": "ῡ",
	"ῠ": "ῠ",
	"ώ": "ώ",
	"ὼ": "ὼ",
	"Ύ": "Ύ",
	"Ὺ": "Ὺ",
	"Ϋ": "Ϋ",
	"Ῡ": "Ῡ",
	"Ῠ": "Ῠ",
	"Ώ": "Ώ",
	"Ὼ": "Ὼ"
};
const binLeftCancellers = [
	"bin",
	"op",
	"open",
	"punct",
	"rel"
];
const sizeRegEx = /([-+]?) *(\d+(?:\.\d*)?|\.\d+) *([a-z]{2})/;
const textRegEx = /^ *\\text/;
var Parser = class Parser {
	constructor(input, settings, isPreamble = false) {
		this.mode = "math";
		this.gullet = new MacroExpander(input, settings, this.mode);
		this.settings = settings;
		this.isPreamble = isPreamble;
		this.leftrightDepth = 0;
		this.prevAtomType = "";
	}
	expect(text, consume = true) {
		if (this.fetch().text !== text) throw new ParseError(`Expected '${text}', got '${this.fetch().text}'`, this.fetch());
		if (consume) this.consume();
	}
	consume() {
		this.nextToken = null;
	}
	fetch() {
		if (this.nextToken == null) this.nextToken = this.gullet.expandNextToken();
		return this.nextToken;
	}
	switchMode(newMode) {
		this.mode = newMode;
		this.gullet.switchMode(newMode);
	}
	parse() {
		this.gullet.beginGroup();
		if (this.settings.colorIsTextColor) this.gullet.macros.set("\\color", "\\textcolor");
		const parse = this.parseExpression(false);
		this.expect("EOF");
		if (this.isPreamble) {
			const macros = Object.create(null);
			Object.entries(this.gullet.macros.current).forEach(([key, value]) => {
				macros[key] = value;
			});
			this.gullet.endGroup();
			return macros;
		}
		const tag = this.gullet.macros.get("\\df@tag");
		this.gullet.endGroup();
		if (tag) this.gullet.macros.current["\\df@tag"] = tag;
		return parse;
	}
	static get endOfExpression() {
		return [
			"}",
			"\\endgroup",
			"\\end",
			"\\right",
			"\\endtoggle",
			"&"
		];
	}
	subparse(tokens) {
		const oldToken = this.nextToken;
		this.consume();
		this.gullet.pushToken(new Token("}"));
		this.gullet.pushTokens(tokens);
		const parse = this.parseExpression(false);
		this.expect("}");
		this.nextToken = oldToken;
		return parse;
	}
	parseExpression(breakOnInfix, breakOnTokenText, breakOnMiddle) {
		const body = [];
		this.prevAtomType = "";
		while (true) {
			if (this.mode === "math") this.consumeSpaces();
			const lex = this.fetch();
			if (Parser.endOfExpression.indexOf(lex.text) !== -1) break;
			if (breakOnTokenText && lex.text === breakOnTokenText) break;
			if (breakOnMiddle && lex.text === "\\middle") break;
			if (breakOnInfix && functions[lex.text] && functions[lex.text].infix) break;
			const atom = this.parseAtom(breakOnTokenText);
			if (!atom) break;
			else if (atom.type === "internal") continue;
			body.push(atom);
			this.prevAtomType = atom.type === "atom" ? atom.family : atom.type;
		}
		if (this.mode === "text") this.formLigatures(body);
		return this.handleInfixNodes(body);
	}
	handleInfixNodes(body) {
		let overIndex = -1;
		let funcName;
		for (let i = 0; i < body.length; i++) if (body[i].type === "infix") {
			if (overIndex !== -1) throw new ParseError("only one infix operator per group", body[i].token);
			overIndex = i;
			funcName = body[i].replaceWith;
		}
		if (overIndex !== -1 && funcName) {
			let numerNode;
			let denomNode;
			const numerBody = body.slice(0, overIndex);
			const denomBody = body.slice(overIndex + 1);
			if (numerBody.length === 1 && numerBody[0].type === "ordgroup") numerNode = numerBody[0];
			else numerNode = {
				type: "ordgroup",
				mode: this.mode,
				body: numerBody
			};
			if (denomBody.length === 1 && denomBody[0].type === "ordgroup") denomNode = denomBody[0];
			else denomNode = {
				type: "ordgroup",
				mode: this.mode,
				body: denomBody
			};
			let node;
			if (funcName === "\\\\abovefrac") node = this.callFunction(funcName, [
				numerNode,
				body[overIndex],
				denomNode
			], []);
			else node = this.callFunction(funcName, [numerNode, denomNode], []);
			return [node];
		} else return body;
	}
	handleSupSubscript(name) {
		const symbolToken = this.fetch();
		const symbol = symbolToken.text;
		this.consume();
		this.consumeSpaces();
		let group;
		do
			group = this.parseGroup(name);
		while (group.type && group.type === "internal");
		if (!group) throw new ParseError("Expected group after '" + symbol + "'", symbolToken);
		return group;
	}
	formatUnsupportedCmd(text) {
		const textordArray = [];
		for (let i = 0; i < text.length; i++) textordArray.push({
			type: "textord",
			mode: "text",
			text: text[i]
		});
		const textNode = {
			type: "text",
			mode: this.mode,
			body: textordArray
		};
		return {
			type: "color",
			mode: this.mode,
			color: this.settings.errorColor,
			body: [textNode]
		};
	}
	parseAtom(breakOnTokenText) {
		const base = this.parseGroup("atom", breakOnTokenText);
		if (base && base.type === "internal") return base;
		if (this.mode === "text") return base;
		let superscript;
		let subscript;
		while (true) {
			this.consumeSpaces();
			const lex = this.fetch();
			if (lex.text === "\\limits" || lex.text === "\\nolimits") {
				if (base && base.type === "op") {
					base.limits = lex.text === "\\limits";
					base.alwaysHandleSupSub = true;
				} else if (base && base.type === "operatorname") {
					if (base.alwaysHandleSupSub) base.limits = lex.text === "\\limits";
				} else throw new ParseError("Limit controls must follow a math operator", lex);
				this.consume();
			} else if (lex.text === "^") {
				if (superscript) throw new ParseError("Double superscript", lex);
				superscript = this.handleSupSubscript("superscript");
			} else if (lex.text === "_") {
				if (subscript) throw new ParseError("Double subscript", lex);
				subscript = this.handleSupSubscript("subscript");
			} else if (lex.text === "'") {
				if (superscript) throw new ParseError("Double superscript", lex);
				const prime = {
					type: "textord",
					mode: this.mode,
					text: "\\prime"
				};
				const primes = [prime];
				this.consume();
				while (this.fetch().text === "'") {
					primes.push(prime);
					this.consume();
				}
				if (this.fetch().text === "^") primes.push(this.handleSupSubscript("superscript"));
				superscript = {
					type: "ordgroup",
					mode: this.mode,
					body: primes
				};
			} else if (uSubsAndSups[lex.text]) {
				const isSub = unicodeSubRegEx.test(lex.text);
				const subsupTokens = [];
				subsupTokens.push(new Token(uSubsAndSups[lex.text]));
				this.consume();
				while (true) {
					const token = this.fetch().text;
					if (!uSubsAndSups[token]) break;
					if (unicodeSubRegEx.test(token) !== isSub) break;
					subsupTokens.unshift(new Token(uSubsAndSups[token]));
					this.consume();
				}
				const body = this.subparse(subsupTokens);
				if (isSub) subscript = {
					type: "ordgroup",
					mode: "math",
					body
				};
				else superscript = {
					type: "ordgroup",
					mode: "math",
					body
				};
			} else break;
		}
		if (superscript || subscript) {
			if (base && base.type === "multiscript" && !base.postscripts) {
				base.postscripts = {
					sup: superscript,
					sub: subscript
				};
				return base;
			} else {
				const isFollowedByDelimiter = !base || base.type !== "op" && base.type !== "operatorname" ? void 0 : isDelimiter(this.nextToken.text);
				return {
					type: "supsub",
					mode: this.mode,
					base,
					sup: superscript,
					sub: subscript,
					isFollowedByDelimiter
				};
			}
		} else return base;
	}
	parseFunction(breakOnTokenText, name) {
		const token = this.fetch();
		const func = token.text;
		const funcData = functions[func];
		if (!funcData) return null;
		this.consume();
		if (name && name !== "atom" && !funcData.allowedInArgument) throw new ParseError("Got function '" + func + "' with no arguments" + (name ? " as " + name : ""), token);
		else if (this.mode === "text" && !funcData.allowedInText) throw new ParseError("Can't use function '" + func + "' in text mode", token);
		else if (this.mode === "math" && funcData.allowedInMath === false) throw new ParseError("Can't use function '" + func + "' in math mode", token);
		const prevAtomType = this.prevAtomType;
		const { args, optArgs } = this.parseArguments(func, funcData);
		this.prevAtomType = prevAtomType;
		return this.callFunction(func, args, optArgs, token, breakOnTokenText);
	}
	callFunction(name, args, optArgs, token, breakOnTokenText) {
		const context = {
			funcName: name,
			parser: this,
			token,
			breakOnTokenText
		};
		const func = functions[name];
		if (func && func.handler) return func.handler(context, args, optArgs);
		else throw new ParseError(`No function handler for ${name}`);
	}
	parseArguments(func, funcData) {
		const totalArgs = funcData.numArgs + funcData.numOptionalArgs;
		if (totalArgs === 0) return {
			args: [],
			optArgs: []
		};
		const args = [];
		const optArgs = [];
		for (let i = 0; i < totalArgs; i++) {
			let argType = funcData.argTypes && funcData.argTypes[i];
			const isOptional = i < funcData.numOptionalArgs;
			if (funcData.primitive && argType == null || funcData.type === "sqrt" && i === 1 && optArgs[0] == null) argType = "primitive";
			const arg = this.parseGroupOfType(`argument to '${func}'`, argType, isOptional);
			if (isOptional) optArgs.push(arg);
			else if (arg != null) args.push(arg);
			else throw new ParseError("Null argument, please report this as a bug");
		}
		return {
			args,
			optArgs
		};
	}
	parseGroupOfType(name, type, optional) {
		switch (type) {
			case "size": return this.parseSizeGroup(optional);
			case "url": return this.parseUrlGroup(optional);
			case "math":
			case "text": return this.parseArgumentGroup(optional, type);
			case "hbox": {
				const group = this.parseArgumentGroup(optional, "text");
				return group != null ? {
					type: "styling",
					mode: group.mode,
					body: [group],
					scriptLevel: "text"
				} : null;
			}
			case "raw": {
				const token = this.parseStringGroup("raw", optional);
				return token != null ? {
					type: "raw",
					mode: "text",
					string: token.text
				} : null;
			}
			case "primitive": {
				if (optional) throw new ParseError("A primitive argument cannot be optional");
				const group = this.parseGroup(name);
				if (group == null) throw new ParseError("Expected group as " + name, this.fetch());
				return group;
			}
			case "original":
			case null:
			case void 0: return this.parseArgumentGroup(optional);
			default: throw new ParseError("Unknown group type as " + name, this.fetch());
		}
	}
	consumeSpaces() {
		while (true) {
			const ch = this.fetch().text;
			if (ch === " " || ch === "\xA0" || ch === "︎") this.consume();
			else break;
		}
	}
	parseStringGroup(modeName, optional) {
		const argToken = this.gullet.scanArgument(optional);
		if (argToken == null) return null;
		let str = "";
		let nextToken;
		while ((nextToken = this.fetch()).text !== "EOF") {
			str += nextToken.text;
			this.consume();
		}
		this.consume();
		argToken.text = str;
		return argToken;
	}
	parseRegexGroup(regex, modeName) {
		const firstToken = this.fetch();
		let lastToken = firstToken;
		let str = "";
		let nextToken;
		while ((nextToken = this.fetch()).text !== "EOF" && regex.test(str + nextToken.text)) {
			lastToken = nextToken;
			str += lastToken.text;
			this.consume();
		}
		if (str === "") throw new ParseError("Invalid " + modeName + ": '" + firstToken.text + "'", firstToken);
		return firstToken.range(lastToken, str);
	}
	parseSizeGroup(optional) {
		let res;
		let isBlank = false;
		this.gullet.consumeSpaces();
		if (!optional && this.gullet.future().text !== "{") res = this.parseRegexGroup(/^[-+]? *(?:$|\d+|\d+\.\d*|\.\d*) *[a-z]{0,2} *$/, "size");
		else res = this.parseStringGroup("size", optional);
		if (!res) return null;
		if (!optional && res.text.length === 0) {
			res.text = "0pt";
			isBlank = true;
		}
		const match = sizeRegEx.exec(res.text);
		if (!match) throw new ParseError("Invalid size: '" + res.text + "'", res);
		const data = {
			number: +(match[1] + match[2]),
			unit: match[3]
		};
		if (!validUnit(data)) throw new ParseError("Invalid unit: '" + data.unit + "'", res);
		return {
			type: "size",
			mode: this.mode,
			value: data,
			isBlank
		};
	}
	parseUrlGroup(optional) {
		this.gullet.lexer.setCatcode("%", 13);
		this.gullet.lexer.setCatcode("~", 12);
		const res = this.parseStringGroup("url", optional);
		this.gullet.lexer.setCatcode("%", 14);
		this.gullet.lexer.setCatcode("~", 13);
		if (res == null) return null;
		let url = res.text.replace(/\\([#$%&~_^{}])/g, "$1");
		url = res.text.replace(/{\u2044}/g, "/");
		return {
			type: "url",
			mode: this.mode,
			url
		};
	}
	parseArgumentGroup(optional, mode) {
		const argToken = this.gullet.scanArgument(optional);
		if (argToken == null) return null;
		const outerMode = this.mode;
		if (mode) this.switchMode(mode);
		this.gullet.beginGroup();
		const expression = this.parseExpression(false, "EOF");
		this.expect("EOF");
		this.gullet.endGroup();
		const result = {
			type: "ordgroup",
			mode: this.mode,
			loc: argToken.loc,
			body: expression
		};
		if (mode) this.switchMode(outerMode);
		return result;
	}
	parseGroup(name, breakOnTokenText) {
		const firstToken = this.fetch();
		const text = firstToken.text;
		if (name === "argument to '\\left'") return this.parseSymbol();
		let result;
		if (text === "{" || text === "\\begingroup" || text === "\\toggle") {
			this.consume();
			const groupEnd = text === "{" ? "}" : text === "\\begingroup" ? "\\endgroup" : "\\endtoggle";
			this.gullet.beginGroup();
			const expression = this.parseExpression(false, groupEnd);
			const lastToken = this.fetch();
			this.expect(groupEnd);
			this.gullet.endGroup();
			result = {
				type: lastToken.text === "\\endtoggle" ? "toggle" : "ordgroup",
				mode: this.mode,
				loc: SourceLocation.range(firstToken, lastToken),
				body: expression,
				semisimple: text === "\\begingroup" || void 0
			};
		} else {
			result = this.parseFunction(breakOnTokenText, name) || this.parseSymbol();
			if (result == null && text[0] === "\\" && !Object.prototype.hasOwnProperty.call(implicitCommands, text)) {
				if (this.settings.throwOnError) throw new ParseError("Unsupported function name: " + text, firstToken);
				result = this.formatUnsupportedCmd(text);
				this.consume();
			}
		}
		return result;
	}
	formLigatures(group) {
		let n = group.length - 1;
		for (let i = 0; i < n; ++i) {
			const a = group[i];
			const v = a.text;
			if (v === "-" && group[i + 1].text === "-") {
				if (i + 1 < n && group[i + 2].text === "-") {
					group.splice(i, 3, {
						type: "textord",
						mode: "text",
						loc: SourceLocation.range(a, group[i + 2]),
						text: "---"
					});
					n -= 2;
				} else {
					group.splice(i, 2, {
						type: "textord",
						mode: "text",
						loc: SourceLocation.range(a, group[i + 1]),
						text: "--"
					});
					n -= 1;
				}
			}
			if ((v === "'" || v === "`") && group[i + 1].text === v) {
				group.splice(i, 2, {
					type: "textord",
					mode: "text",
					loc: SourceLocation.range(a, group[i + 1]),
					text: v + v
				});
				n -= 1;
			}
		}
	}
	parseSymbol() {
		const nucleus = this.fetch();
		let text = nucleus.text;
		if (/^\\verb[^a-zA-Z]/.test(text)) {
			this.consume();
			let arg = text.slice(5);
			const star = arg.charAt(0) === "*";
			if (star) arg = arg.slice(1);
			if (arg.length < 2 || arg.charAt(0) !== arg.slice(-1)) throw new ParseError(`\\verb assertion failed --
                    please report what input caused this bug`);
			arg = arg.slice(1, -1);
			return {
				type: "verb",
				mode: "text",
				body: arg,
				star
			};
		}
		if (Object.prototype.hasOwnProperty.call(unicodeSymbols, text[0]) && this.mode === "math" && !symbols[this.mode][text[0]]) {
			if (this.settings.strict && this.mode === "math") throw new ParseError(`Accented Unicode text character "${text[0]}" used in math mode`, nucleus);
			text = unicodeSymbols[text[0]] + text.slice(1);
		}
		const match = this.mode === "math" ? combiningDiacriticalMarksEndRegex.exec(text) : null;
		if (match) {
			text = text.substring(0, match.index);
			if (text === "i") text = "ı";
			else if (text === "j") text = "ȷ";
		}
		let symbol;
		if (symbols[this.mode][text]) {
			let group = symbols[this.mode][text].group;
			if (group === "bin" && (binLeftCancellers.includes(this.prevAtomType) || this.prevAtomType === "")) group = "open";
			const loc = SourceLocation.range(nucleus);
			let s;
			if (Object.prototype.hasOwnProperty.call(ATOMS, group)) {
				const family = group;
				s = {
					type: "atom",
					mode: this.mode,
					family,
					loc,
					text
				};
				if ((family === "rel" || family === "bin") && this.prevAtomType === "text") {
					if (textRegEx.test(loc.lexer.input.slice(loc.end))) s.needsSpacing = true;
				}
			} else {
				if (asciiFromScript[text]) {
					this.consume();
					const nextCode = this.fetch().text.charCodeAt(0);
					const font = nextCode === 65025 ? "mathscr" : "mathcal";
					if (nextCode === 65024 || nextCode === 65025) this.consume();
					return {
						type: "font",
						mode: "math",
						font,
						body: {
							type: "mathord",
							mode: "math",
							loc,
							text: asciiFromScript[text]
						}
					};
				}
				s = {
					type: group,
					mode: this.mode,
					loc,
					text
				};
			}
			symbol = s;
		} else if (text.charCodeAt(0) >= 128 || combiningDiacriticalMarksEndRegex.exec(text)) {
			if (this.settings.strict && this.mode === "math") throw new ParseError(`Unicode text character "${text[0]}" used in math mode`, nucleus);
			symbol = {
				type: "textord",
				mode: "text",
				loc: SourceLocation.range(nucleus),
				text
			};
		} else return null;
		this.consume();
		if (match) for (let i = 0; i < match[0].length; i++) {
			const accent = match[0][i];
			if (!unicodeAccents[accent]) throw new ParseError(`Unknown accent ' ${accent}'`, nucleus);
			const command = unicodeAccents[accent][this.mode] || unicodeAccents[accent].text;
			if (!command) throw new ParseError(`Accent ${accent} unsupported in ${this.mode} mode`, nucleus);
			symbol = {
				type: "accent",
				mode: this.mode,
				loc: SourceLocation.range(nucleus),
				label: command,
				isStretchy: false,
				base: symbol
			};
		}
		return symbol;
	}
};
const parseTree = function(toParse, settings) {
	if (!(typeof toParse === "string" || toParse instanceof String)) throw new TypeError("Temml can only parse string typed expression");
	let tree;
	let parser;
	try {
		parser = new Parser(toParse, settings);
		delete parser.gullet.macros.current["\\df@tag"];
		tree = parser.parse();
	} catch (error) {
		if (error.toString() === "ParseError:  Unmatched delimiter") {
			settings.wrapDelimiterPairs = false;
			parser = new Parser(toParse, settings);
			delete parser.gullet.macros.current["\\df@tag"];
			tree = parser.parse();
		} else throw error;
	}
	if (!(tree.length > 0 && tree[0].type && tree[0].type === "array" && tree[0].addEqnNum)) {
		if (parser.gullet.macros.get("\\df@tag")) {
			if (!settings.displayMode) throw new ParseError("\\tag works only in display mode");
			parser.gullet.feed("\\df@tag");
			tree = [{
				type: "tag",
				mode: "text",
				body: tree,
				tag: parser.parse()
			}];
		}
	}
	return tree;
};
const subOrSupLevel = [
	2,
	2,
	3,
	3
];
var Style = class Style {
	constructor(data) {
		this.level = data.level;
		this.color = data.color;
		this.font = data.font || "";
		this.fontFamily = data.fontFamily || "";
		this.fontSize = data.fontSize || 1;
		this.fontWeight = data.fontWeight || "";
		this.fontShape = data.fontShape || "";
		this.maxSize = data.maxSize;
	}
	extend(extension) {
		const data = {
			level: this.level,
			color: this.color,
			font: this.font,
			fontFamily: this.fontFamily,
			fontSize: this.fontSize,
			fontWeight: this.fontWeight,
			fontShape: this.fontShape,
			maxSize: this.maxSize
		};
		for (const key in extension) if (Object.prototype.hasOwnProperty.call(extension, key)) data[key] = extension[key];
		return new Style(data);
	}
	withLevel(n) {
		return this.extend({ level: n });
	}
	incrementLevel() {
		return this.extend({ level: Math.min(this.level + 1, 3) });
	}
	inSubOrSup() {
		return this.extend({ level: subOrSupLevel[this.level] });
	}
	withColor(color) {
		return this.extend({ color });
	}
	withFont(font) {
		return this.extend({ font });
	}
	withTextFontFamily(fontFamily) {
		return this.extend({
			fontFamily,
			font: ""
		});
	}
	withFontSize(num) {
		return this.extend({ fontSize: num });
	}
	withTextFontWeight(fontWeight) {
		return this.extend({
			fontWeight,
			font: ""
		});
	}
	withTextFontShape(fontShape) {
		return this.extend({
			fontShape,
			font: ""
		});
	}
	getColor() {
		return this.color;
	}
};
const version = "0.14.0";
function postProcess(block) {
	const labelMap = {};
	let i = 0;
	const amsEqns = document.getElementsByClassName("tml-eqn");
	for (let parent of amsEqns) {
		i += 1;
		parent.setAttribute("id", "tml-eqn-" + String(i));
		while (true) {
			if (parent.tagName === "mtable") break;
			if (parent.getElementsByClassName("tml-label").length > 0) {
				const id = parent.attributes.id.value;
				labelMap[id] = String(i);
				break;
			} else parent = parent.parentElement;
		}
	}
	const taggedEqns = document.getElementsByClassName("tml-tageqn");
	for (const parent of taggedEqns) if (parent.getElementsByClassName("tml-label").length > 0) {
		const tags = parent.getElementsByClassName("tml-tag");
		if (tags.length > 0) {
			const id = parent.attributes.id.value;
			labelMap[id] = tags[0].textContent;
		}
	}
	[...block.getElementsByClassName("tml-ref")].forEach((ref) => {
		const attr = ref.getAttribute("href");
		let str = labelMap[attr.slice(1)];
		if (ref.className.indexOf("tml-eqref") === -1) {
			str = str.replace(/^\(/, "");
			str = str.replace(/\)$/, "");
		} else {
			if (str.charAt(0) !== "(") str = "(" + str;
			if (str.slice(-1) !== ")") str = str + ")";
		}
		const mtext = document.createElementNS("http://www.w3.org/1998/Math/MathML", "mtext");
		mtext.appendChild(document.createTextNode(str));
		const math = document.createElementNS("http://www.w3.org/1998/Math/MathML", "math");
		math.appendChild(mtext);
		ref.textContent = "";
		ref.appendChild(math);
	});
}
const findEndOfMath = function(delimiter, text, startIndex) {
	let index = startIndex;
	let braceLevel = 0;
	const delimLength = delimiter.length;
	while (index < text.length) {
		const character = text[index];
		if (braceLevel <= 0 && text.slice(index, index + delimLength) === delimiter) return index;
		else if (character === "\\") index++;
		else if (character === "{") braceLevel++;
		else if (character === "}") braceLevel--;
		index++;
	}
	return -1;
};
const escapeRegex = function(string) {
	return string.replace(/[-/\\^$*+?.()|[\]{}]/g, "\\$&");
};
const amsRegex = /^\\(?:begin|(?:eq)?ref){/;
const splitAtDelimiters = function(text, delimiters) {
	let index;
	const data = [];
	const regexLeft = new RegExp("(" + delimiters.map((x) => escapeRegex(x.left)).join("|") + ")");
	while (true) {
		index = text.search(regexLeft);
		if (index === -1) break;
		if (index > 0) {
			data.push({
				type: "text",
				data: text.slice(0, index)
			});
			text = text.slice(index);
		}
		const i = delimiters.findIndex((delim) => text.startsWith(delim.left));
		index = findEndOfMath(delimiters[i].right, text, delimiters[i].left.length);
		if (index === -1) break;
		const rawData = text.slice(0, index + delimiters[i].right.length);
		const math = amsRegex.test(rawData) ? rawData : text.slice(delimiters[i].left.length, index);
		data.push({
			type: "math",
			data: math,
			rawData,
			display: delimiters[i].display
		});
		text = text.slice(index + delimiters[i].right.length);
	}
	if (text !== "") data.push({
		type: "text",
		data: text
	});
	return data;
};
const defaultDelimiters = [
	{
		left: "$$",
		right: "$$",
		display: true
	},
	{
		left: "\\(",
		right: "\\)",
		display: false
	},
	{
		left: "\\begin{equation}",
		right: "\\end{equation}",
		display: true
	},
	{
		left: "\\begin{equation*}",
		right: "\\end{equation*}",
		display: true
	},
	{
		left: "\\begin{align}",
		right: "\\end{align}",
		display: true
	},
	{
		left: "\\begin{align*}",
		right: "\\end{align*}",
		display: true
	},
	{
		left: "\\begin{alignat}",
		right: "\\end{alignat}",
		display: true
	},
	{
		left: "\\begin{alignat*}",
		right: "\\end{alignat*}",
		display: true
	},
	{
		left: "\\begin{gather}",
		right: "\\end{gather}",
		display: true
	},
	{
		left: "\\begin{gather*}",
		right: "\\end{gather*}",
		display: true
	},
	{
		left: "\\begin{CD}",
		right: "\\end{CD}",
		display: true
	},
	{
		left: "\\ref{",
		right: "}",
		display: false
	},
	{
		left: "\\eqref{",
		right: "}",
		display: false
	},
	{
		left: "\\[",
		right: "\\]",
		display: true
	}
];
const firstDraftDelimiters = {
	"$": [
		{
			left: "$$",
			right: "$$",
			display: true
		},
		{
			left: "$`",
			right: "`$",
			display: false
		},
		{
			left: "$",
			right: "$",
			display: false
		}
	],
	"(": [{
		left: "\\[",
		right: "\\]",
		display: true
	}, {
		left: "\\(",
		right: "\\)",
		display: false
	}]
};
const amsDelimiters = [
	{
		left: "\\begin{equation}",
		right: "\\end{equation}",
		display: true
	},
	{
		left: "\\begin{equation*}",
		right: "\\end{equation*}",
		display: true
	},
	{
		left: "\\begin{align}",
		right: "\\end{align}",
		display: true
	},
	{
		left: "\\begin{align*}",
		right: "\\end{align*}",
		display: true
	},
	{
		left: "\\begin{alignat}",
		right: "\\end{alignat}",
		display: true
	},
	{
		left: "\\begin{alignat*}",
		right: "\\end{alignat*}",
		display: true
	},
	{
		left: "\\begin{gather}",
		right: "\\end{gather}",
		display: true
	},
	{
		left: "\\begin{gather*}",
		right: "\\end{gather*}",
		display: true
	},
	{
		left: "\\begin{CD}",
		right: "\\end{CD}",
		display: true
	},
	{
		left: "\\ref{",
		right: "}",
		display: false
	},
	{
		left: "\\eqref{",
		right: "}",
		display: false
	}
];
const delimitersFromKey = (key) => {
	if (key === "$" || key === "(") return firstDraftDelimiters[key];
	else if (key === "$+" || key === "(+") return firstDraftDelimiters[key.slice(0, 1)].concat(amsDelimiters);
	else if (key === "ams") return amsDelimiters;
	else if (key === "all") return firstDraftDelimiters["("].concat(firstDraftDelimiters["$"]).concat(amsDelimiters);
	else return defaultDelimiters;
};
const renderMathInText = function(text, optionsCopy) {
	const data = splitAtDelimiters(text, optionsCopy.delimiters);
	if (data.length === 1 && data[0].type === "text") return null;
	const fragment = document.createDocumentFragment();
	for (let i = 0; i < data.length; i++) if (data[i].type === "text") fragment.appendChild(document.createTextNode(data[i].data));
	else {
		const span = document.createElement("span");
		let math = data[i].data;
		optionsCopy.displayMode = data[i].display;
		try {
			if (optionsCopy.preProcess) math = optionsCopy.preProcess(math);
			temml.render(math, span, optionsCopy);
		} catch (e) {
			if (!(e instanceof ParseError)) throw e;
			optionsCopy.errorCallback("Temml auto-render: Failed to parse `" + data[i].data + "` with ", e);
			fragment.appendChild(document.createTextNode(data[i].rawData));
			continue;
		}
		fragment.appendChild(span);
	}
	return fragment;
};
const renderElem = function(elem, optionsCopy) {
	for (let i = 0; i < elem.childNodes.length; i++) {
		const childNode = elem.childNodes[i];
		if (childNode.nodeType === 3) {
			const frag = renderMathInText(childNode.textContent, optionsCopy);
			if (frag) {
				i += frag.childNodes.length - 1;
				elem.replaceChild(frag, childNode);
			}
		} else if (childNode.nodeType === 1) {
			const className = " " + childNode.className + " ";
			if (optionsCopy.ignoredTags.indexOf(childNode.nodeName.toLowerCase()) === -1 && optionsCopy.ignoredClasses.every((x) => className.indexOf(" " + x + " ") === -1)) renderElem(childNode, optionsCopy);
		}
	}
};
const renderMathInElement = function(elem, options) {
	if (!elem) throw new Error("No element provided to render");
	const optionsCopy = {};
	for (const option in options) if (Object.prototype.hasOwnProperty.call(options, option)) optionsCopy[option] = options[option];
	if (optionsCopy.fences) optionsCopy.delimiters = delimitersFromKey(optionsCopy.fences);
	else optionsCopy.delimiters = optionsCopy.delimiters || defaultDelimiters;
	optionsCopy.ignoredTags = optionsCopy.ignoredTags || [
		"script",
		"noscript",
		"style",
		"textarea",
		"pre",
		"code",
		"option"
	];
	optionsCopy.ignoredClasses = optionsCopy.ignoredClasses || [];
	optionsCopy.errorCallback = optionsCopy.errorCallback || console.error;
	optionsCopy.macros = optionsCopy.macros || Object.create(null);
	renderElem(elem, optionsCopy);
	postProcess(elem);
};
let render = function(expression, baseNode, options = {}) {
	baseNode.textContent = "";
	const alreadyInMathElement = baseNode.tagName.toLowerCase() === "math";
	if (alreadyInMathElement) options.wrap = "none";
	const math = renderToMathMLTree(expression, options);
	if (alreadyInMathElement) {
		baseNode.textContent = "";
		math.children.forEach((e) => {
			baseNode.appendChild(e.toNode());
		});
	} else if (math.children.length > 1) {
		baseNode.textContent = "";
		math.children.forEach((e) => {
			baseNode.appendChild(e.toNode());
		});
	} else baseNode.appendChild(math.toNode());
};
if (typeof document !== "undefined") {
	if (document.compatMode !== "CSS1Compat") {
		typeof console !== "undefined" && console.warn("Warning: Temml doesn't work in quirks mode. Make sure your website has a suitable doctype.");
		render = function() {
			throw new ParseError("Temml doesn't work in quirks mode.");
		};
	}
}
const renderToString = function(expression, options) {
	return renderToMathMLTree(expression, options).toMarkup();
};
const generateParseTree = function(expression, options) {
	const settings = new Settings(options);
	return parseTree(expression, settings);
};
const definePreamble = function(expression, options) {
	const settings = new Settings(options);
	settings.macros = Object.create(null);
	if (!(typeof expression === "string" || expression instanceof String)) throw new TypeError("Temml can only parse string typed expression");
	const parser = new Parser(expression, settings, true);
	delete parser.gullet.macros.current["\\df@tag"];
	return parser.parse();
};
const renderError = function(error, expression, options) {
	if (options.throwOnError || !(error instanceof ParseError)) throw error;
	const node = new Span(["temml-error"], [new TextNode$1(expression + "\n\n" + error.toString())]);
	node.style.color = options.errorColor;
	node.style.whiteSpace = "pre-line";
	return node;
};
const renderToMathMLTree = function(expression, options) {
	const settings = new Settings(options);
	try {
		return buildMathML(parseTree(expression, settings), expression, new Style({
			level: settings.displayMode ? StyleLevel.DISPLAY : StyleLevel.TEXT,
			maxSize: settings.maxSize
		}), settings);
	} catch (error) {
		return renderError(error, expression, settings);
	}
};
var temml$1 = {
	version,
	render,
	renderToString,
	renderMathInElement,
	postProcess,
	ParseError,
	definePreamble,
	__parse: generateParseTree,
	__renderToMathMLTree: renderToMathMLTree,
	__defineSymbol: defineSymbol,
	__defineMacro: defineMacro
};
// src/site/html/mathml.ts
const MATH_STYLES = "/*\nTemml.woff2 is a clone of KaTeX_Script-Regular, except that the code points\nhave been changed from ASCII to Unicode Mathematical Alphanumeric Symbols Script capitals,\nUnicode range 1D49C to 1D4B5.\n*/\n\n@font-face {\n  font-family: 'Temml';\n  src: url('Temml.woff2') format('woff2');\n  font-weight: normal;\n  font-style: normal;\n}\n\nmath {\n  font-family: \"Cambria Math\", 'STIXTwoMath-Regular', 'NotoSansMath-Regular', math;\n  font-style: normal;\n  font-weight: normal;\n  line-height: normal;\n  font-size-adjust: none;\n  text-indent: 0;\n  text-transform: none;\n  letter-spacing: normal;\n  word-wrap: normal;\n  direction: ltr;\n  /* Prevent Firefox from omitting the dot on i or j. */\n  font-feature-settings: \"dtls\" off;\n}\n\nmath * {\n  border-color: currentColor;\n}\n\n/* display: block is necessary in Firefox and Safari.\n * Not in Chromium, which recognizes display: \"block math\" written inline. */\n math.tml-display {\n  display: block;\n  width: 100%;\n}\n\n*.mathcal {\n  /* NotoSans */\n  font-feature-settings: 'ss01';\n}\n\nmath .mathscr {\n  font-family: \"Temml\";\n}\n\nmo.tml-prime {\n  font-family: Temml;\n}\n\n/* Cramped superscripts in WebKit */\nmfrac > :nth-child(2),\nmsqrt,\nmover > :first-child {\n  math-shift: compact\n}\n\n.menclose {\n  display: inline-block;\n  position: relative;\n  padding: 0.5ex 0ex;\n}\n.tml-cancelto {\n  display: inline-block;\n  position: absolute;\n  top: 0;\n  left: 0;\n  padding: 0.5ex 0ex;\n  background-color: currentColor;\n  /* Use the SVG as an alpha mask (painted by background-color) */\n  -webkit-mask-image: url(\"data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'><defs><marker id='a' markerHeight='5' markerUnits='strokeWidth' markerWidth='7' orient='auto' refX='7' refY='2.5'><path fill='black' d='m0 0 7 2.5L0 5z'/></marker></defs><line x2='100%25' y1='100%25' stroke='black' stroke-width='.06em' marker-end='url(%23a)' vector-effect='non-scaling-stroke'/></svg>\");\n          mask-image: url(\"data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'><defs><marker id='a' markerHeight='5' markerUnits='strokeWidth' markerWidth='7' orient='auto' refX='7' refY='2.5'><path fill='black' d='m0 0 7 2.5L0 5z'/></marker></defs><line x2='100%25' y1='100%25' stroke='black' stroke-width='.06em' marker-end='url(%23a)' vector-effect='non-scaling-stroke'/></svg>\");\n  -webkit-mask-repeat: no-repeat;\n          mask-repeat: no-repeat;\n  -webkit-mask-size: 100% 100%;\n          mask-size: 100% 100%;\n  -webkit-mask-position: 0 0;\n          mask-position: 0 0;\n}\n\n@supports (-moz-appearance: none) {\n  /* \\vec w/o italic correction for Firefox */\n  .tml-vec {\n    transform: scale(0.75)\n  }\n  /* Fix \\cancelto in Firefox */\n  .ff-narrow {\n    width: 0em;\n  }\n  .ff-nudge-left {\n    margin-left: -0.2em;\n  }\n  /* Squash hidden mrows in \\bordermatrix. Messes with centering, but necessary to squash. */\n  .ff-squash mtd {\n    display: block;\n    height: 0;\n  }\n}\n\n@supports (not (-moz-appearance: none)) {\n  /* Chromium and WebKit */\n  /* prime vertical alignment */\n  mo.tml-prime {\n    font-family: Temml;\n  }\n  /* Italic correction on superscripts */\n  .tml-sml-pad {\n    padding-left: 0.05em;\n  }\n  .tml-med-pad {\n    padding-left: 0.10em;\n  }\n  .tml-lrg-pad {\n    padding-left: 0.15em;\n  }\n}\n\n@supports (-webkit-backdrop-filter: blur(1px)) {\n  /* WebKit vertical & italic correction on accents */\n  .wbk-acc {\n    /* lower by x-height distance */\n    transform: translate(0em, 0.431em);\n  }\n  .wbk-sml {\n    transform: translate(0.07em, 0);\n  }\n  .wbk-sml-acc {\n    transform: translate(0.07em, 0.431em);\n  }\n  .wbk-sml-vec {\n    transform: scale(0.75) translate(0.07em, 0);\n  }\n  .wbk-med {\n    transform: translate(0.14em, 0);\n  }\n  .wbk-med-acc {\n    transform: translate(0.14em, 0.431em);\n  }\n  .wbk-med-vec {\n    transform: scale(0.75) translate(0.14em, 0);\n  }\n  .wbk-lrg {\n    transform: translate(0.21em, 0);\n  }\n  .wbk-lrg-acc {\n    transform: translate(0.21em, 0.431em);\n  }\n  .wbk-lrg-vec {\n    transform: scale(0.75) translate(0.21em, 0);\n  }\n}\n\n/* \\cancel & \\phase use background images. Get them to print. */\nmenclose {\n  -webkit-print-color-adjust: exact;  /* Chrome & Edge */\n          print-color-adjust: exact;\n}\n\n/* Array cell justification in Firefox & WebKit */\n.tml-right {\n  text-align: right;\n}\n.tml-left {\n  text-align: left;\n}\n\n/* For CD labels that grow to the left in Firefox and WebKit */\n.tml-shift-left { margin-left:-200% }\n\n/* Styles for Chromium only */\n@supports (not (-webkit-backdrop-filter: blur(1px))) and (not (-moz-appearance: none)) {\n  /* Italic correction on accents */\n  .chr-sml {\n    transform: translate(0.07em, 0)\n  }\n  .chr-sml-vec {\n    transform: scale(0.75) translate(0.07em, 0)\n  }\n  .chr-med {\n    transform: translate(0.14em, 0)\n  }\n  .chr-med-vec {\n    transform: scale(0.75) translate(0.14em, 0)\n  }\n  .chr-lrg {\n    transform: translate(0.21em, 0)\n  }\n  .chr-lrg-vec {\n    transform: scale(0.75) translate(0.21em, 0)\n  }\n\n  /* For CD labels that grow to the left */\n  .tml-shift-left { margin-left:-100% }\n\n  /* MathML Core & Chromium do not support the MathML 3.0 element <menclose> attributes. */\n  /* So use styles. */\n  menclose {\n    position: relative;\n    padding: 0.5ex 0ex;\n  }\n  \n    .tml-overline {\n    padding: 0.1em 0 0 0;\n    border-top: 0.065em solid;\n  }\n\n  .tml-underline {\n    padding: 0 0 0.1em 0;\n    border-bottom: 0.065em solid;\n  }\n\n  .tml-cancel {\n    display: inline-block;\n    position: absolute;\n    left: 0.5px;\n    bottom: 0;\n    width: 100%;\n    height: 100%;\n    background-color: currentColor;\n  }\n  .upstrike {\n    clip-path: polygon(0.05em 100%, 0em calc(100% - 0.05em), calc(100% - 0.05em) 0em, 100% 0.05em);\n  }\n  .downstrike {\n    clip-path: polygon(0em 0.05em, 0.05em 0em, 100% calc(100% - 0.05em), calc(100% - 0.05em) 100%);\n  }\n  .sout {\n    clip-path: polygon(0em calc(55% + 0.0333em), 0em calc(55% - 0.0333em), 100% calc(55% - 0.0333em), 100% calc(55% + 0.0333em));\n  }\n  .tml-xcancel {\n    clip-path: polygon(0.05em 0em, 0em 0.05em, calc(50% - 0.05em) 50%, 0em calc(100% - 0.05em), 0.05em 100%, 50% calc(50% + 0.05em), calc(100% - 0.05em) 100%, 100% calc(100% - 0.05em), calc(50% + 0.05em) 50%, 100% 0.05em, calc(100% - 0.05em) 0%, 50% calc(50% - 0.05em));\n  }\n\n  .longdiv-top {\n    border-top: 0.067em solid;\n    padding: 0.1em 0.2em 0.2em 0.433em;\n  }\n  .longdiv-arc {\n    position: absolute;\n    top: 0;\n    bottom: 0.1em;\n    left: -0.4em;\n    width: 0.7em;\n    border: 0.067em solid;\n    transform: translateY(-0.067em);\n    border-radius: 70%;\n    clip-path: inset(0 0 0 0.4em);\n    box-sizing: border-box;}\n    .menclose {display: inline-block;\n    text-align: left;\n    position: relative;\n  }\n  \n  .phasor-bottom {\n    border-bottom: 0.067em solid;\n    padding: 0.2em 0.2em 0.1em 0.6em;\n  }\n  .phasor-angle {\n    display: inline-block;\n    position: absolute;\n    left: 0.5px;\n    bottom: -0.04em;\n    height: 100%;\n    aspect-ratio: 0.5;\n    background-color: currentColor;\n    clip-path: polygon(0.05em 100%, 0em calc(100% - 0.05em), calc(100% - 0.05em) 0em, 100% 0.05em);\n  }\n\n  .tml-fbox {\n    padding: 3pt;\n    border: 1px solid;\n  }\n\n  .circle-pad {\n    padding: 0.267em;\n  }\n  .textcircle {\n    position: absolute;\n    top: 0;\n    bottom: 0;\n    right: 0;\n    left: 0;\n    border: 0.067em solid;\n    border-radius: 50%;\n   }\n\n   .actuarial {\n    padding: 0.03889em 0.03889em 0 0.03889em;\n    border-width: 0.08em 0.08em 0em 0em;\n    border-style: solid;\n    margin-right: 0.03889em;\n   }\n\n   /* Stretch \\widetilde */\n  .tml-tilde-2 {\n    transform: scale(2.0, 1.1)\n  }\n  .tml-tilde-3 {\n    transform: scale(3.0, 1.1)\n  }\n  .tml-tilde-4 {\n    transform: scale(4.0, 1.1)\n  }\n  /* Stretch \\widehat */\n  .tml-hat-1 {\n    transform: scale(1.9, 1.0)\n  }\n  .tml-hat-2 {\n    transform: scale(3.9, 1.0)\n  }\n  .tml-hat-3 {\n    transform: scale(5.8, 1.0)\n  }\n  .tml-hat-4 {\n    transform: scale(7.8, 1.0)\n  }\n  \n  /* set array cell justification */\n  .tml-right {\n    text-align: -webkit-right;\n  }\n  .tml-left {\n    text-align: -webkit-left;\n  }\n}\n\n.special-fraction {\n  font-family: 'STIX TWO', 'Times New Roman', Times, Tinos, serif;\n}\n\n/* flex-wrap for line-breaking in Chromium */\nmath {\n  display: inline-flex;\n  flex-wrap: wrap;\n  align-items: baseline;\n}\nmath > mrow {\n  padding: 0.5ex 0ex;\n}\n\n/* Default mtd top padding is 0.5ex per MathML-Core and user-agent CSS */\n/* We adjust for jot and small */\nmtable.tml-jot > mtr > mtd {\n  padding-top: 0.7ex;\n  padding-bottom: 0.7ex;\n}\nmtable.tml-small mtd {\n  padding-top: 0.35ex;\n  padding-bottom: 0.35ex;\n}\n\n/* Firefox */\n@-moz-document url-prefix() {\n  /* Avoid flex-wrap */\n  math { display: inline; }\n  math > mrow { padding: 0 }\n  /* Adjust Firefox spacing between array rows */\n  mtd, mtable.tml-small mtd { padding-top: 0; padding-bottom: 0; }\n  mtable.tml-jot > mtr > mtd { padding-top: 0.2ex; padding-bottom: 0.2ex; }\n}\n\n/* AMS environment auto-numbering via CSS counter. */\n.tml-eqn::before {\n  counter-increment: tmlEqnNo;\n  content: \"(\" counter(tmlEqnNo) \")\";\n}\n\nbody {\n  counter-reset: tmlEqnNo;\n}\n".replace("url('Temml.woff2')", `url('data:font/woff2;base64,d09GMgABAAAAACS8AA4AAAAAQFQAACRnAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAABmAAgnAILgmXFxEICthwxX8BNgIkA4EQC0oABCAFhlQHIAyBCh+jNTMDwcYBQMLe3iiCjQOEGjwO+K8PuDEE76D6jHAQlli8ik4tRHgIIzcV0wnC7xzHcbCq6swiTZnK574sIY6Ixf/prXV/hCSzw9Oc/r2T5OJ3cSQQI1gIEUiCBGIGxBGTlrpREdv6R8VmtYnVtv12rJ1080618/LQN0b7O7PtzqsjopFHNquaoVRCEbd2oWMeksqaKjb7W6WWSJbzxbdsR1lrSx7QDvMG/P9r+58VJXiaEy5iM4h9GSzPUEnQzLOipihZ6aqdAW/vbwDZV6rmqwXaA0+h/RSm/3cu2pBqN1XEtnvt4hYk6AwSJwFWiFQkPHiliBXPRef/zWlJV+n6bWnqlJPYrb3jlLMbT+P3XOL8VEsA6TW9BgdugHRaYLUq0erG0wBhBa6pJ/z/m1rS+drrhV5KRZ3fIhx0gHn+WBvNl5yVRt57lpRia7uc4rO3ap3ils4a66gVgLT2lVJQWkEX1mBYqYgEAF46CgwO/P//vab7nP/SrnKUbvpL6ctD0TYVx2yAsnwaMI+tJTaosLU1CRVY+7o5W+K8dKqlBMvD5CggNP4oG2EgeG9cBkFrr68M3tEVGLoWFoGQ5FI8kkK7JstNK2lr2dsuVRcfluUgCNh4X+M1mFJiibYFiIzytdwKE+xWI+grUSOeGIEzwUkdHDWNbh43lPWO6x83MG7muHnjFrTG3O56be6PV3vftnW7a2/++O2zD2LA3SKmJe9ZQMpIDwDmHmTwQul8uSQGBDbDZkZTso7GBejQC73AgH7oByYMwACwYCbMBDbMhXnAsRa0S0Ek8OgwF+DCUTgGPDgJJ0EAZ+AsCOECXAYxXIU7D5HqKjW6oUQy5bS42z6GALTXdOEPn1CoBRSPkyQ9/guxrx9Duf0QKTgk6zmvVeJPwN7/wwWX9oXNnfdAtUAOGw8QEEcODQBIy7oBhpbiuRBo/jBk6YCTxeTVx+jNu1KTCF1Fj/XZCfPuZvNzUiUs9Euy0vo7KY6mJS01e65Ea5U1NWR0mbMknU/0V5qRGe2cXN4B4i4xoFBc6RvegEATgXq/FBhfRDALUCw47xOgNKAwb17Liq2C5qYFwGeckwoKIEtfy1HFH9oZjaptO2h+GfML179K0RLDs97GFznF0r3zUY0BKi8MEGweRjGoLW8CwkgPvFqr/Jo5sOX0qZCgMQYXf1FpE5cQa0lkbh5PO8IxUIfimITz3uCMVusAi87JA2G1bYF61qQoqpbWUlCKRW9DeojVRikbcOvH3TwYBgsH5UmAGq4ZE5VKHhiD5nn0znw678cUFircOKeDWWhgY9qSKj5iwYPIQoL1DkSAVdnAgSDMsjP9RaW9KCpsZpUWGGwSsyQCj9/Ein6P08ljK37sm0FmB17Gx68PjvOzi3dxLirE4VuDs4sBaoATSakI9lCZR2BNAeyYQHxRNaANmg7KmtS1t/R2tOe15WgYzL/FuTTB5AyW8EoddzXjxD1WCDpgYwCBygageto5DxsVfP4mwrGgCYzdZaEboATlN6T+ItY2hS32UFr+uZ1gPNyJ1MBHhXgXGgSoYJciNIzICGKjJBkj2RRSTCXVOBLTLrOhFvCuTQ6/TS5/D52GDbpCTqUrTdKckBlGbgSFUZTGyDAFlalkGifLtKla6CjkMcoyRNFIDBq5hHeFOua+NBqQF+QtG/IhzeSN0Podg7LmqXLOp0+v1kWdwQ75y4rp9iReTkqaOus0R9Kvh27ILA3chyjnHQWAEKDhvBAS/oTuvjzjO7ZT9bp9vqEA6jSTOQfkwBeooRDtka7BSF4AcHFkqgkVFuEpteYDKaJ75GFZc2k+6hXnDhoPxcJgVN0+eL7BDCAhqH8EWTI0XlgVjUldMVM2Ksqq5ROCWqD0RcuY3631Ov6A03ZyP+C8fZACDhZxqiiWeI02zaAcTpSxKA34CTDz0kDYL8ETTu8GZRyqu9wh9SaBZpv2O87AOQX2rejpIbPWZE1albL9Pcz777qEPmjWynRBFnhOI91d+jPSzYo9SCjtw7IdctbtlLpKLgNuQdIUO0SPUek8oYRu1R1BsdiqM++AZ5Dk6TG7Q/HMfR5m4LSzGkax7h2yUCbLTVhcP1NO0XXV7HFnVAZTa7nE6auoLrVVo1sXSvPLu72Yb9VeNaZ7fhswB+O4HRRFkaYuYB6qmKctQNmiofc6okzLehjmTZ2wstxh+dhOVLzlIRz/xSwCU4XEmM+d7Tjv86NPclaXQcY2sPvobZO6fFBbnoVggO4GaCxOD9S6Bct+vO99qBDYOkBhfPID05bAX5BwYmo1LYpqq10QIbklEF5VYICgsanSgKoAopC1huk0cSQb0QCimLXGm+47kY3qAKIaa61tGrkuG/UBRA3W2tg0dVM2mgOIWqy1tSm4LRvtAUQd1nMnKDZ17XpjC3hZ1HSrnJ4dJGyy0rsuWYK+UkJ/KakD0+DKYKeUoVLKcCllpJQy2rEwVixMKxamF8uLcfV5GgoXUFP7eol3nkGUoVl55Ys8CACt4bgLJbTwHrqci13urkELXMBmYL9EtqC+p7cuZBWA6mcG9O3GYJNIRekMRuJpIpY0i0Ps5PKoe+QjXEu19uHLalli4XRBt4C9iN3D45+lNUrj61hjwiZy9vzB9Y+vO0eyGBgDTTAQerdVHMPXwXcZN6deOXxG55dr5zRuZW8E31oKq3tb7UF8v2rcarppqV1GoY3E9OC0m9wrr3BUkGoQIAXhVSH4geCm0ATrb9tO2UYYes6jzWGHUih4aG4RMiW4KRS+L72nWkkFxTJuuFYYxTEC/ogFcdHCSwmE7x8rZn5SzMMEKu9mitiEgvP7SKZKiulAEUqlXE/lDIft4cgfcHOqcvMHYJgWFEvzCeFVW4L/1wkMbVsjMgOe4nJKpb9EJxTE38YoX2Bu2gQQCNb4OSVlJWD3BJ9oTn0fPhZyWU8pVWsUhrsd9puCBoiyRp6kiHg6MoITb4rjH8yfRCw4Sp/gQwTxalThPTeuT7SeSZWeW2doH20+ViyZRyjH1KXZgpux5Ngx7OaB4DOHzjQviDcBbixoFprC2JiMwOynX2PrOu80MTA/nfCQLzwRvtQWdstwPIswelZp3a6fv8Xj1aMsBzoOucdbygT2+9XYBCdGStvsmSID6LS85YqE74oLDgi+IW9pHytPkGbwFwWrzeqVOcFNOXprrITjq2if0o727INIP+ySk4Q1OMJKGGaHt20rWPkLAmzLEIJp0TgazVmAkwsULojw6vgF2B11o3H6kTnmmb7mWUtx8m5RxKIw4dznzEOF8F1A+b+bYsQobURx9a5t0qcyKajmz8nUOagiYXifgvFbZTx0rQjAQ1GeQrajThhmg5cSiZ6i8OYzCsUyTuRjk79aeKzGylSehnEbGhW9tlGrJSMRHSaJ21Ot8vKGGdPlEyejkL1BIcv5gGUB1qpMkT+ssBAFtQophEv+eIK52em0IUlAtevqUXC80ta2lk6pu8XNsLKv83Rbk7B0TWWdwmIXRIIFP+jStheeHKz/ofFUam1xM5AQZ5c/YxnmR5r+6tYKN4XSOGzkdvoEdPQFyCLBfzCE54AYjg8XJuOW4Zxg1Ut7M7JE4aDgM4KteVXRrOiDRUU/3WQ2yqeZwbfUYT7pXI2VDtZHxaOJuuylNLNMS98/8dsCN0eY7+3FI+KShat1U+BtBdwcAZ0FugofcUajDyVykQwP2nWN6xq1vC8KB0PgVNdBVNz55fYxHyfp2l4gucoyxbYZJW+UnZlpxyBGkYIyPRXXuVFlyONMt3mYEA89mcsZdixQUF59plxM+F+e2OZ7R8R0lJbYoUTu5h9pYjhoKZRIoijHloqbth28OtBuyd3lZj3SXmnXnCIPTZ3Y25PqvMjCSKVucJpqNVDEAkuqYjg+Wego4Ws4P5Epbm8E2j9oXBJU0b/l6Cv/6sEmAnl1DxED3UwiWJSx8mZ8Afttw34qceWp6LQ84NGbUmQfxCdBIXufd1rGseo0twXtFJomHyDwEfcDwfdTKCUnxD1u3N3EdzOFMAqjmrAmohLZWCWzXvFUQty4Hin+Ls2aBdBkG7Pka3EpnOANpkTl9r9rHMPuNxME7ndSUJS82DLhcFncY3AjFHBh//mqWY34vCl3eV0rMBrdo2R4mAi3aqGTWPzj148DZcqiTFT6LYBdfPELplOqNmKQgnXbFIbynwqFD0byrj7GvzNbIgvXQKOj6Y0h9QRlTtEw6isx8G81kJ9M9WWVk6AG+B6AEn6ZjrVahbC6O1fbwi+fqCWhAUajyLifLmA5w8kDCqFXXgk/fYIGtVe+YFwG15wnZF2n/OFi1uFIC1ZIrRZQrcZZbBXHfrA60o2+ZjiDNMS/G1+D3JjUu8AcoEz4Q4DhG+lfq2P1ZM5Ta28+ptDtS2Oj/JpGlKWRTqXEwEB85o35Ns7esGXpxFVxUdIXeBz/BQopEOlT11lg4Cp3q9TPZ84IJ2y2bXK/GLg4ZTHuzvOXjMuWB4+K/Xog+/+DMV+GQgjjebnvLxjzqmdmTWb2Y3XCxgZDHdBZGTunVD+qU+iWPVd6F50noxQqSSNZwowSYBiomuCKJI3T4M3/K4TSihRih2zDGIj0plcV5YdJI+TpgDqsFKhqW8fTKdjsUegnKWvBWKd+ML65swfmAdhQEuZEL+XAxZNd7otlYJhnGmri3wh3Ctc1ROPAZndQPGQeDYIytMH+a3QFOhYJzKvgSA4r2rUc/ZkGdiuKJw5/EZ9kxHKPgAbiRO5Lra/v0jNLzVudveI48SOZk30oSGEiQfvO38l4qgqNdb8c8Z16xnDA3Khwj3JcMF0viVY441HHelwT8NesyYudDisyw43qPHErPDbJWje8kzbNJkiZ7XfZSjYpKa4zHO6FvrC2N3ZfrqmU1IYDtW3yh/44HRpu6mib0uLm45O0ILujzo9VbMw/0rurTLIUgKNKeuhZy1BWajsyE3zjBIXs2czQ7+DuKmx8DWyyedVlKRSbrsIkP8YUVhnq/EVRZszz+8MXS4mACH+2jnSGeuqwgiqqau67v2gsbVQhv3s2qMrpU3649s4g03MdHG7e4LkyP8x2oqhfclXOtQ+OMMP6R97dKB+2JabWtuOTGauop+M+RetinTnYaAjIsyU6L9/AfRjAG8BK0q7K3018fyZijAx6BDu2hssFtKW5A5g30x5ICnFzRfZh+7CJpSBScrmeDkuFw1uvAmmhMsC+KeUgsa8YYRUP1z6AanoU0V22ylKBJtIGwOgsuIXPaR2Zym5QUlUAZFhFB6V2dbDzJ3extld2HkabyCNQAS/ZsszuzwkrRuwo5vMLMTeLOqmkKx61h8KSqk0DL/h9KY1PBaqSpMScgVdlhm13GOgonGhcDqqejDUDnNmMZEYsGefF4MmwTyBoj/SHk27+wqF93SKA0TsVo9u9ZtTEcrcilfZmlvnAHQVxl+FpCiLIPbck+HFsXEpExAKSgg+U4UixqEtxrhvtwRccWQ5uLzwZtSd7yF5xUx1zZFdPIhKCRr0Rl87o3kkvOZ7CXwx1/OkCMw/W3gE06eCHI5fuR5UepRew4ldmFrg6tYnDLUkaCMC0o8vNkI2fiXLVG64Io+gGIxdO9OpKAZ3d4EGKG/VqLiDvY4MllSqHlXfWKESlWUNRzi3VbfDSeLZtZWvfeWJELBBVs7qh8IPQtryUOJbRvng9GxydZPrH3MkUAQbLeOfUOCyPiDZY/ET33Bi/ZFQ6ZC/QK0J7c+VxsOJgs/3x2Nb0I92qz4A9tk5JFwvnmnDuaHAnK6HMZho8r7Vg1HSDgOjB1e5bNZnCDdIXMI55F1ck4YUT5yFnyqjAW/YQhL6tHgh6wXZBu05/Vg9Ff+DM+2SaavLYtzLR9+9sKnCQEP73g6ABQbPkJc2ZH0+bx4meRkhsrF89CruPza49Nuy/9dWfJGjhZ/6OCbPU25ORjXCINeNQccTXwk7qTTI5CnpIUkhBeiPDF8VcYBhycl2AbG0xp8Zz2efKSDbBifckn4rhVCGFurvQf0fMwiV1yYK/DmMMie5uEVIZvXkRoVqycJ314NvQwY9FE10rjk9UsUbFfguRe/TdxulTBDISAtgWa71UH9PmF/GdTdy4ggQkSdau+fLCCvpichjtTupb8eBlg0cMkj8qmsMtiXra18xfWnfgmKIjmMVk2868LuV2yicd8vwMFR31pMw/ZLCSixYdbtksKgvlQ5OeX0nzHxEBa1oroAr3vV7IJH6tFETjF4vOYDWSalb6Y9XzV3mH0xYpFj2OoEto6Pbt4yOxQHsks14RHPWI8q0bc4TJJrlsNYJlyipIyb3R4ap9L85xzWpzpFVnV+l8aQuR+w4mAEgoaU728eMBjXuDkMiftgXZX+gr7zRXJOJQCfe1bJoqb36OrVL31+R2N4cH1laNYO968q8DH786/bpfdL2HFFGw7r9avFC/PHVkelyyaus3TrpOJTmYQOS0jPp/O42meMuRKIA3fX+z+9bQmhvud5LXzN+fQTOMl8SzNjerVBJ3wf4aAwxbEVkoi/O+wp2W3vPdn4syFPIvIz3e+vj3XzjKwiJOJ01//QWmcslqZbBi7neo9gUNGmJKwZP3dqEMj2plORNaOFswO4ku1ZI4tjonJb9KNfPooiebW3udBd/yZhnrnG7hMnWk+f85wQaMZbYLGxdeXptVu4OkkZAGppFoSo2r9V2pw+amWel5pbl8ETscDr+/acPAPiZipY67lK/coFQlAezLq7P4amHuCXrApTxq9jwuov27MN+R6JWIOTOdgKWKVzSXVvILguV17TgVImDxec4XpsYFS2I5yy9+zmOGSFLID16aKSM7zk0qHk74Z9Rfnx+8I8XlCNgUSTFUQJpRGouKJV6JOVMEdEQGyeZWBJc89+h2LgIg0As9xD5ruZQN/qHD66Y/St7GNtKp0zzSl6+qUEplfvSrY5OdeuEMkTNivzmtUy5I3n3j0pt1ngrF89JkpSv8WwWgy1wn59puVSNZgXtkhtFeVlXVWaI6oP9inl6kQFu8HU5r+aaqOy1Exv9+KVQbZkqj8f9BnpCzUv/Ood0+6fW9Xl5Tv8QdbRqqd1yAGdJYNj/I2hBQXckLzReRJkcRs0Pj0gcVbBvZjeIEKZQcrw41xsrqZpKfX3L8cPRhd1al3FNvjSJaTItZGRT0DA5ILsQvZIPQPaCFPmuh4kKs6AeduJVrdKvGEAaRK/Cc7Ip42nT/tCdLuvI2P2Y5AuA+CV/ECS6cXSk+zmbu6mahE96qsx4yNS85Nce2+M6nbPbqHvvi5y46wShdJGNueunYu4y2Vo7wvxt+QaiH8Vdx1MRVRmhG/Uwa//NUfUYHzMjEAh3sK0l0S2V/8XcvmNx7hWwmX13KD19S22erCbDrOSG8mABoJmThTrCoWEmSAaINrPrigj99+SalRTeQUd78n0xdbgkVPJWZAmfA5KhUO74pi4198FXCM6O+go2tKS8KXB6KU1tIieOYPfXCgz/GuWYLlXvv2drsXeU2/5DG0UvpTHLy+qp5rDhC+X7nYnXiJ5DcbI51rKl9nyAJgC6hYsjCmV25rXzGpujZmt1f3GGmpzP3V7a/CSWmnFhoAVQc+x1HrJ1Qlss7L9Rf35X8itxam5WndS47lJshmCUmjiOMNyGtq6hQleZWprD1itPNtYbc1d0u5+HZgxF70d8UHyjYKxteWvhJqKUgcGg9FxPXbTtjCwJb+Vhk75zJnQg+W4WUeEuDUzkOXWvpeHljSbWGrqQpbCXXn5AbgY2CE3EYW6S3WRI1fMmPkXx/gcNQae6ounnj1g+e2H3m3TaaTV1njh/9zBJLgAFmtevjWZWN9sqZ95qe//yQ0NLUy07jycg2kr9GCAVKhgpMPsOxOLR547THboqF/rPrOz9deWHPmrdXXF23DyIIHLdTkJOi50wv1Sx5dZWOFS2e+Z6Xc55bnUECIl8TE67bB/MKbTh85J3OQFV+138icjG4ksnhOkler5g2ZXghA0L+bGob6CBrAZzAJl6eeHn+r13dDMGXfwh2vZQrkOWeX/i0HkrED7uag57/Cve5F3JrwGqnZ/VbitVLtldiJGIdC5ockOkIQpWFKKh8z32DtwnGkdoTlDM4gE+VRSP+R7eNssFH2Mf5EuGuL6aqWl8pzsPRqQL/20qvXrkiQ7L7N3uBazeC87aJiCUllCMS4psn3eQehHbpe1Ha6PbK0rolwvKmQZKaZ4bHA1d/4tpdXgenj+czxU8D3rJd7+cU1rXMLTCSt8SyTNb9MzWJ6/7O+wAA2GpdrP1IG5rNhT6VZ8/dz+e2cmK+q1PFPpYLI0psDKnAX3TIaOe6EFR4VitdglGpcJysWLjBKflWWnBfV6rxodlxe0/STd2keWwH0NrGSQ4Vm3OSivwPyZUn0xidxYNFAwlfe6RRVX30vF+b+tHjFQyUZ+rXvLbla1ewYrB6ttNxaYjRTOGzL35ct8DR/Js/6sheDq8yiuRnl5qqjhsGkBCWhbXgmJSySYFDwGuWXDRrQeyj3rl3+hrsjLN0Xwlb1Le+enxN1JZ15zdyLk2Vp/1TNnsBrIOp7TgwNNXffu7MsnqRfTMxYXWWRNPeHeTyh1/Fs3+0jN8AiVFRRsYWj0jLH9326N1LOf44zw12rHffpuWfUOFIVNb0ENJm1iucHlPCZmfh6Jx9OLF3d3nTfi13YKwozk9Pk18a3HWdHS7aUzl6rBJy2a9vAdSyLBRJ3TYQWjwj3ZmxbYSXkckD4daHy++tRRg8IxeQeyiot5nLb4VmttrYn8zztMzOg0f9mUIXiylzzXqjNdErVcq58l2KeetWNEbMlw/xqlx84aja9fh7Y+maXmHHp/OPU2Ta4PUcybnk0FfT+3VNyfPkMhJUibtka9XW1gsxXuanqXJvYKYlGo0aPvVqipAW+BGXeag52AnBtU5wVg1/eF6HQF1ZVAcCl1UHh4Z8rdbKQnemmFdZnfz8Cpi/o6K0ATVfeIp8zdlcMeBN9Eygii0BRcrkw7tMxoNcOlOAX23Z+TwMSBgmqdjAm9bCmBRPH0gSJ8+jsFKLwu3dCW7ig/guHUwZw5FCz743EIhACC1H9S8yTnTUFXWv/3vYg8EbEYL7LQt/Dj6DKOryX3Bd7f57dvepbTmtnH3/7U0yFzLCblv1PpKUufZil6qq/trMMCwwGrbc+LAQPreHQU8aYy5SaQrDnzxR2p4c/iYvWduwJjigPmEnCSKOHtSGqlI5C1OyKxAEA27Pzge9Ay5XQL4UwWmIDRjgBxPDEVPdgn3vD9zdJiflZOEilT8sUmGeXI3x6Kmz+z/MXXpgSLlTyGgv4P58Qk0vsIffn1RSUmLFrq2PU6TGJGfbxHBPbR1rET8AJ8JBgkLvji2YcfJ4wpr+Rm9wpyQyl+HXVfTUzQnvK82foeOc6zu9uzQRmykKrKLBG2/9+dwqEkUm30PuJHV7cBhFRB9ZWEvoicBWo8s0yAgUEECCwHGYPsjvKmuIzun3qv5YzNHc2J6Nwrq6HbMR6MI9FIdJqlx42i9C2ZMXsNmHiue0Tf6+vqZG2Z/riZzM8fXbmMmpaYyz7vkf7TC5xe0ULkFOwrRkUpy0+HuNa9PgvZ/wPHVucucnK8YSE/0HWULTR0P0q+2PfYdgS6lI52skMMwttWk9rJn2B6Ni3nOuqprwVGtDT4V9/qGkVlnIDo5gdZJMyUsuyije4PPY2/8vmtFrKe93lysZD6ar4JYl3Rsh+vFQkLmUIoZ8S8zeemtk+okyTsqtLj5S/bn2lXefTksZV41v1f2QF1m+ODXHZx5b6QnlhKgjpHpXTJxqe02V/qik6//vrw7a7XoA/vCzbndXGs73kDDCtDE/CTkKXnZzWb4ahVDPd/GspohSlueUUfTZvZNzP9imVIXs/vbmBdx4Pr8wWGCVbZ+RGh0x+TYnPVawicIf9VH5d56UprsPZf8PwF9t+Xk0wD4HqaeyONN6hUOjnn86fD2AMwtzqCM7UZY644UZqlpJGOY5KX01BgJgiHWR8ob222Jm/sO3PcwNXzh2Ts0iz1Jy88nECWvDaL2vVzmFCUz+Jc7PHkwMb+aNSBr3HxCwrNu3u3DMTu/m33ft0TlVLpN3apbWGb+y6yDU2lgXJDBe3f3z89ghMo1LdafvuGpOK0Z++JyxZZ8iKOqvnrJPZteF7Ikn5lQxPhEVRRDw30/uqp9b0o6H5Z0rUj0D9rZrrNtfw5E2osyZJtqYln3Hy1rYzPmJy+k+nydxOogc18lMOJUKwGap9um4NMdQIQobIUWz8pcsZihCfWzEGFl2QEhw+FezM+/z15uj23VSiLhMwXHqNP6IvchWHGKfFVjlIoIUEeFnzgwqD6tt/vISpoTu0HqMl+nVGk8WG4dvF9aUiMmS6Y+sPm2LnsmnjSAEDc3d+9LMR0pjf33KAtiOm+lT1TYOWUCZfb+1sszLwLT5xLEjX7pytI6E4Sdl26JwT76d+x3UmMLSfrBMwy0k5VIMpbLkMgQzbGt27FzMD6uJgrUsjNiSdfGdTn9DoP8fA0HI3LurCj4WNr9Bi20Aj930OSx+YyQ8bzURWo5i0RIKNm3q9H5nh8Z1dKfTa2tJfPjhyuPSOIx+UGPbLRpm2b9BMwUy3a6MthzRnivQFw+Y6bnCo2fKmzzeSwTOwtFZoqwqmVM7WxL4prihL9S0oabVHeggCRqTir6o9WnH1F05oTxnbG4PD3q73tsVPSoubMr2PGFwuTJv4XAcRm1APqHLcSVyAy+Evt/1/njDcJz4nhBSsDnEhaOhx308feR3Kjxv09XPmtuvAKjn4+m2ODv/UzU/e+ReRk02y9jLJfmfgv9M2xF0ryWuGyVle0XJJ45DTU2qVXLJrYVdPda0V/MWSVs6ncOlcnvg0PqakaSW0QUs/oNUMs6hFGGOqRfzg97Kjukgg6pFOEwYJQm1eu85exvmpUeqUf7nztSqoQlDCEMBzGf4Gp8Je0u+sBKRmyb1IwS5Ul5ZUak58G5I7CN/FCffyi0RqjLoPE4efQznTM40k0JHarT9vLFiSSrJpSEUGSGXm8Ivm9vLNcNaQ49ludZ6GmVq9OxR49PDpkqmFRHCMPkMoC0lOZp9rG1R07FRaLfIC+byRNyG0Y77E/a7nI5V0AepgtGtR+YM7ctYb7wnlKRxjW09LWuP/kL59IfvdLYsDF2Po9tv1Cd5Jywzlpn8h+cGkwiNPaoKQXXzWU3nDRh4eBtCpXlFeUxrI2PGuluIFr6NwxuRwjeykq6ZCoPO5s1vSEsbiJ9CzAP9BZWns5MbZdwNL2mdOvdlIU0MwLMw9lVVtpCN0u1mr/+rinLI0JR9V/XJ4Kxb5uoOduAEB81bJk8qPcggTy6bU+rbuGDuIb7mh0GCt/neeNvizJ8IRHU1hcvjgkGIB8GFr+TugQhLac/axfXv3Hdx9bk1ufVkgQJw4/M34pSl35VzViR+/q2D/geRDE/1NUDnOfva8ubxLkzVjNhAysZlZ7kuUo6iydKpE6PPvbpotogQXWMSCsl4k7Ai9DDHZUao6hLW0sLrTcfzWRAYg9EPTA187v76l+4/xDFrdIs8Wa+jj5B7ASDvXrMosWDhuTDDqX/5FXjJpKX8fR50Z4FDx85ny2XNnNLz/oaRX/55f9Wefy4cx8erdM/t//+j+jzegiAcvKQNv60U1NVuBrvCd2vvRpX+op8adDGwjyNWLsiZNa8X1O5PTV4nyWwl2YedkfY/10oPPU0ulFnN0lJBEbslJwVyRhtmTdWQm0lyBUl8oiV/U5fTGLODJL7RkFKmGGLODJo8ozteUZSFolKep3QLuiNYjmIzQdDTtphOMwYBKq2tfRd0ASD25QUwtndvQhTMuzdKdwFmTkm9gEJYtl/A8ma5/PqwtcUiDsNGzDamV7ce00llaZdNSk/rgyJ5r6QOlVJOnabRyyFjUd6gU7bvpDpr+qbHpkHnvl6nAMwywDNbOYPNa9WBYNDs1hI/qUdRKmKYxyUDhvWLjHYbN9CCMbFJDmYoT3LBTY6YVyxRNcf00oZ5DzS0902uRktUaf+FVcPaxOUmPbVE0sAid+PXSocxal1Cp6ZCXvqjp1fUpbFmGm3yjDa9pktcu/VieiI5rWe6+Gek72UGbRZIzeQR9JA+W9lJKoc5KztJzY6trhPvrKsZWaUGsjbKjPcgZ9vKIcNSmjennR9oukyZLk2pvWexM8fixGs1UJEj5+XYjoa58EUaf3LIkdgrlu+1mThP97bMOyuHI+qNLJ1zb36fSIFzMQphWjFPq25dqLN/Qeci7q7x4VJ6Ww/ch66tq6kArN8K+CNuuLtClL9iKjkvbr7FQgG+WcyDR6krHiKLKJKmBh4vgazJCTlvKMGqtRHr9xqwDk3l/Mf5Rk377W8imdzqdvWDgwJmzv3ycPn1uu5GnPWxjpU=')`);
const SCHEMA = {
	tagNames: `math menclose mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow mspace msqrt
    mstyle msub msubsup msup mtable mtd mtext mtr munder munderover none span`.split(/\s+/),
	attributes: { "*": [...`accent accentunder className columnalign depth display displaystyle fence form height largeop linebreak
        linethickness lspace mathbackground mathcolor mathsize mathvariant maxsize minsize movablelimits notation
        rowspacing rspace scriptlevel separator stretchy symmetric voffset width`.split(/\s+/), ["style", /^(?!.*(?:url|image|\\))/is]] },
	ancestors: {},
	required: {}
};
const LARGEST_SIZE = [20, 200];
function toMathml(tex, display) {
	const value = temml$1.renderToString(tex, {
		displayMode: display,
		wrap: "tex",
		throwOnError: true,
		trust: false,
		maxSize: LARGEST_SIZE
	});
	if (/<a href=/.test(value)) throw new Error("\\ref and \\eqref are not supported");
	return require_previewAssets.toHtml(require_site.sanitize(require_previewAssets.raw({
		type: "root",
		children: [{
			type: "raw",
			value
		}]
	}), SCHEMA));
}
exports.MATH_STYLES = MATH_STYLES;
exports.toMathml = toMathml;
