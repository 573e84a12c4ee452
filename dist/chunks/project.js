const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_wording = require("./wording.js");
const require_errors = require("./errors.js");
const require_objects = require("./objects.js");
const require_progress = require("./progress.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_buffer = require("node:buffer");
let path = require("path");
let node_url = require("node:url");
path = require_rolldown_runtime.__toESM(path, 1);
// src/model/diagnostic.ts
function errorAt({ path, line }, message) {
	return {
		severity: "error",
		path,
		line,
		message
	};
}
function warningAt({ path, line }, message) {
	return {
		severity: "warning",
		path,
		line,
		message
	};
}
function hasErrors(diagnostics) {
	return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}
function formatPlace({ path, line }) {
	return `${path}:${line}`;
}
// src/model/once.ts
function once(compute) {
	let cached;
	return () => {
		cached ??= { value: compute() };
		return cached.value;
	};
}
// node_modules/github-slugger/regex.js
const regex$1 = /[\0-\x1F!-,\.\/:-@\[-\^`\{-\xA9\xAB-\xB4\xB6-\xB9\xBB-\xBF\xD7\xF7\u02C2-\u02C5\u02D2-\u02DF\u02E5-\u02EB\u02ED\u02EF-\u02FF\u0375\u0378\u0379\u037E\u0380-\u0385\u0387\u038B\u038D\u03A2\u03F6\u0482\u0530\u0557\u0558\u055A-\u055F\u0589-\u0590\u05BE\u05C0\u05C3\u05C6\u05C8-\u05CF\u05EB-\u05EE\u05F3-\u060F\u061B-\u061F\u066A-\u066D\u06D4\u06DD\u06DE\u06E9\u06FD\u06FE\u0700-\u070F\u074B\u074C\u07B2-\u07BF\u07F6-\u07F9\u07FB\u07FC\u07FE\u07FF\u082E-\u083F\u085C-\u085F\u086B-\u089F\u08B5\u08C8-\u08D2\u08E2\u0964\u0965\u0970\u0984\u098D\u098E\u0991\u0992\u09A9\u09B1\u09B3-\u09B5\u09BA\u09BB\u09C5\u09C6\u09C9\u09CA\u09CF-\u09D6\u09D8-\u09DB\u09DE\u09E4\u09E5\u09F2-\u09FB\u09FD\u09FF\u0A00\u0A04\u0A0B-\u0A0E\u0A11\u0A12\u0A29\u0A31\u0A34\u0A37\u0A3A\u0A3B\u0A3D\u0A43-\u0A46\u0A49\u0A4A\u0A4E-\u0A50\u0A52-\u0A58\u0A5D\u0A5F-\u0A65\u0A76-\u0A80\u0A84\u0A8E\u0A92\u0AA9\u0AB1\u0AB4\u0ABA\u0ABB\u0AC6\u0ACA\u0ACE\u0ACF\u0AD1-\u0ADF\u0AE4\u0AE5\u0AF0-\u0AF8\u0B00\u0B04\u0B0D\u0B0E\u0B11\u0B12\u0B29\u0B31\u0B34\u0B3A\u0B3B\u0B45\u0B46\u0B49\u0B4A\u0B4E-\u0B54\u0B58-\u0B5B\u0B5E\u0B64\u0B65\u0B70\u0B72-\u0B81\u0B84\u0B8B-\u0B8D\u0B91\u0B96-\u0B98\u0B9B\u0B9D\u0BA0-\u0BA2\u0BA5-\u0BA7\u0BAB-\u0BAD\u0BBA-\u0BBD\u0BC3-\u0BC5\u0BC9\u0BCE\u0BCF\u0BD1-\u0BD6\u0BD8-\u0BE5\u0BF0-\u0BFF\u0C0D\u0C11\u0C29\u0C3A-\u0C3C\u0C45\u0C49\u0C4E-\u0C54\u0C57\u0C5B-\u0C5F\u0C64\u0C65\u0C70-\u0C7F\u0C84\u0C8D\u0C91\u0CA9\u0CB4\u0CBA\u0CBB\u0CC5\u0CC9\u0CCE-\u0CD4\u0CD7-\u0CDD\u0CDF\u0CE4\u0CE5\u0CF0\u0CF3-\u0CFF\u0D0D\u0D11\u0D45\u0D49\u0D4F-\u0D53\u0D58-\u0D5E\u0D64\u0D65\u0D70-\u0D79\u0D80\u0D84\u0D97-\u0D99\u0DB2\u0DBC\u0DBE\u0DBF\u0DC7-\u0DC9\u0DCB-\u0DCE\u0DD5\u0DD7\u0DE0-\u0DE5\u0DF0\u0DF1\u0DF4-\u0E00\u0E3B-\u0E3F\u0E4F\u0E5A-\u0E80\u0E83\u0E85\u0E8B\u0EA4\u0EA6\u0EBE\u0EBF\u0EC5\u0EC7\u0ECE\u0ECF\u0EDA\u0EDB\u0EE0-\u0EFF\u0F01-\u0F17\u0F1A-\u0F1F\u0F2A-\u0F34\u0F36\u0F38\u0F3A-\u0F3D\u0F48\u0F6D-\u0F70\u0F85\u0F98\u0FBD-\u0FC5\u0FC7-\u0FFF\u104A-\u104F\u109E\u109F\u10C6\u10C8-\u10CC\u10CE\u10CF\u10FB\u1249\u124E\u124F\u1257\u1259\u125E\u125F\u1289\u128E\u128F\u12B1\u12B6\u12B7\u12BF\u12C1\u12C6\u12C7\u12D7\u1311\u1316\u1317\u135B\u135C\u1360-\u137F\u1390-\u139F\u13F6\u13F7\u13FE-\u1400\u166D\u166E\u1680\u169B-\u169F\u16EB-\u16ED\u16F9-\u16FF\u170D\u1715-\u171F\u1735-\u173F\u1754-\u175F\u176D\u1771\u1774-\u177F\u17D4-\u17D6\u17D8-\u17DB\u17DE\u17DF\u17EA-\u180A\u180E\u180F\u181A-\u181F\u1879-\u187F\u18AB-\u18AF\u18F6-\u18FF\u191F\u192C-\u192F\u193C-\u1945\u196E\u196F\u1975-\u197F\u19AC-\u19AF\u19CA-\u19CF\u19DA-\u19FF\u1A1C-\u1A1F\u1A5F\u1A7D\u1A7E\u1A8A-\u1A8F\u1A9A-\u1AA6\u1AA8-\u1AAF\u1AC1-\u1AFF\u1B4C-\u1B4F\u1B5A-\u1B6A\u1B74-\u1B7F\u1BF4-\u1BFF\u1C38-\u1C3F\u1C4A-\u1C4C\u1C7E\u1C7F\u1C89-\u1C8F\u1CBB\u1CBC\u1CC0-\u1CCF\u1CD3\u1CFB-\u1CFF\u1DFA\u1F16\u1F17\u1F1E\u1F1F\u1F46\u1F47\u1F4E\u1F4F\u1F58\u1F5A\u1F5C\u1F5E\u1F7E\u1F7F\u1FB5\u1FBD\u1FBF-\u1FC1\u1FC5\u1FCD-\u1FCF\u1FD4\u1FD5\u1FDC-\u1FDF\u1FED-\u1FF1\u1FF5\u1FFD-\u203E\u2041-\u2053\u2055-\u2070\u2072-\u207E\u2080-\u208F\u209D-\u20CF\u20F1-\u2101\u2103-\u2106\u2108\u2109\u2114\u2116-\u2118\u211E-\u2123\u2125\u2127\u2129\u212E\u213A\u213B\u2140-\u2144\u214A-\u214D\u214F-\u215F\u2189-\u24B5\u24EA-\u2BFF\u2C2F\u2C5F\u2CE5-\u2CEA\u2CF4-\u2CFF\u2D26\u2D28-\u2D2C\u2D2E\u2D2F\u2D68-\u2D6E\u2D70-\u2D7E\u2D97-\u2D9F\u2DA7\u2DAF\u2DB7\u2DBF\u2DC7\u2DCF\u2DD7\u2DDF\u2E00-\u2E2E\u2E30-\u3004\u3008-\u3020\u3030\u3036\u3037\u303D-\u3040\u3097\u3098\u309B\u309C\u30A0\u30FB\u3100-\u3104\u3130\u318F-\u319F\u31C0-\u31EF\u3200-\u33FF\u4DC0-\u4DFF\u9FFD-\u9FFF\uA48D-\uA4CF\uA4FE\uA4FF\uA60D-\uA60F\uA62C-\uA63F\uA673\uA67E\uA6F2-\uA716\uA720\uA721\uA789\uA78A\uA7C0\uA7C1\uA7CB-\uA7F4\uA828-\uA82B\uA82D-\uA83F\uA874-\uA87F\uA8C6-\uA8CF\uA8DA-\uA8DF\uA8F8-\uA8FA\uA8FC\uA92E\uA92F\uA954-\uA95F\uA97D-\uA97F\uA9C1-\uA9CE\uA9DA-\uA9DF\uA9FF\uAA37-\uAA3F\uAA4E\uAA4F\uAA5A-\uAA5F\uAA77-\uAA79\uAAC3-\uAADA\uAADE\uAADF\uAAF0\uAAF1\uAAF7-\uAB00\uAB07\uAB08\uAB0F\uAB10\uAB17-\uAB1F\uAB27\uAB2F\uAB5B\uAB6A-\uAB6F\uABEB\uABEE\uABEF\uABFA-\uABFF\uD7A4-\uD7AF\uD7C7-\uD7CA\uD7FC-\uD7FF\uE000-\uF8FF\uFA6E\uFA6F\uFADA-\uFAFF\uFB07-\uFB12\uFB18-\uFB1C\uFB29\uFB37\uFB3D\uFB3F\uFB42\uFB45\uFBB2-\uFBD2\uFD3E-\uFD4F\uFD90\uFD91\uFDC8-\uFDEF\uFDFC-\uFDFF\uFE10-\uFE1F\uFE30-\uFE32\uFE35-\uFE4C\uFE50-\uFE6F\uFE75\uFEFD-\uFF0F\uFF1A-\uFF20\uFF3B-\uFF3E\uFF40\uFF5B-\uFF65\uFFBF-\uFFC1\uFFC8\uFFC9\uFFD0\uFFD1\uFFD8\uFFD9\uFFDD-\uFFFF]|\uD800[\uDC0C\uDC27\uDC3B\uDC3E\uDC4E\uDC4F\uDC5E-\uDC7F\uDCFB-\uDD3F\uDD75-\uDDFC\uDDFE-\uDE7F\uDE9D-\uDE9F\uDED1-\uDEDF\uDEE1-\uDEFF\uDF20-\uDF2C\uDF4B-\uDF4F\uDF7B-\uDF7F\uDF9E\uDF9F\uDFC4-\uDFC7\uDFD0\uDFD6-\uDFFF]|\uD801[\uDC9E\uDC9F\uDCAA-\uDCAF\uDCD4-\uDCD7\uDCFC-\uDCFF\uDD28-\uDD2F\uDD64-\uDDFF\uDF37-\uDF3F\uDF56-\uDF5F\uDF68-\uDFFF]|\uD802[\uDC06\uDC07\uDC09\uDC36\uDC39-\uDC3B\uDC3D\uDC3E\uDC56-\uDC5F\uDC77-\uDC7F\uDC9F-\uDCDF\uDCF3\uDCF6-\uDCFF\uDD16-\uDD1F\uDD3A-\uDD7F\uDDB8-\uDDBD\uDDC0-\uDDFF\uDE04\uDE07-\uDE0B\uDE14\uDE18\uDE36\uDE37\uDE3B-\uDE3E\uDE40-\uDE5F\uDE7D-\uDE7F\uDE9D-\uDEBF\uDEC8\uDEE7-\uDEFF\uDF36-\uDF3F\uDF56-\uDF5F\uDF73-\uDF7F\uDF92-\uDFFF]|\uD803[\uDC49-\uDC7F\uDCB3-\uDCBF\uDCF3-\uDCFF\uDD28-\uDD2F\uDD3A-\uDE7F\uDEAA\uDEAD-\uDEAF\uDEB2-\uDEFF\uDF1D-\uDF26\uDF28-\uDF2F\uDF51-\uDFAF\uDFC5-\uDFDF\uDFF7-\uDFFF]|\uD804[\uDC47-\uDC65\uDC70-\uDC7E\uDCBB-\uDCCF\uDCE9-\uDCEF\uDCFA-\uDCFF\uDD35\uDD40-\uDD43\uDD48-\uDD4F\uDD74\uDD75\uDD77-\uDD7F\uDDC5-\uDDC8\uDDCD\uDDDB\uDDDD-\uDDFF\uDE12\uDE38-\uDE3D\uDE3F-\uDE7F\uDE87\uDE89\uDE8E\uDE9E\uDEA9-\uDEAF\uDEEB-\uDEEF\uDEFA-\uDEFF\uDF04\uDF0D\uDF0E\uDF11\uDF12\uDF29\uDF31\uDF34\uDF3A\uDF45\uDF46\uDF49\uDF4A\uDF4E\uDF4F\uDF51-\uDF56\uDF58-\uDF5C\uDF64\uDF65\uDF6D-\uDF6F\uDF75-\uDFFF]|\uD805[\uDC4B-\uDC4F\uDC5A-\uDC5D\uDC62-\uDC7F\uDCC6\uDCC8-\uDCCF\uDCDA-\uDD7F\uDDB6\uDDB7\uDDC1-\uDDD7\uDDDE-\uDDFF\uDE41-\uDE43\uDE45-\uDE4F\uDE5A-\uDE7F\uDEB9-\uDEBF\uDECA-\uDEFF\uDF1B\uDF1C\uDF2C-\uDF2F\uDF3A-\uDFFF]|\uD806[\uDC3B-\uDC9F\uDCEA-\uDCFE\uDD07\uDD08\uDD0A\uDD0B\uDD14\uDD17\uDD36\uDD39\uDD3A\uDD44-\uDD4F\uDD5A-\uDD9F\uDDA8\uDDA9\uDDD8\uDDD9\uDDE2\uDDE5-\uDDFF\uDE3F-\uDE46\uDE48-\uDE4F\uDE9A-\uDE9C\uDE9E-\uDEBF\uDEF9-\uDFFF]|\uD807[\uDC09\uDC37\uDC41-\uDC4F\uDC5A-\uDC71\uDC90\uDC91\uDCA8\uDCB7-\uDCFF\uDD07\uDD0A\uDD37-\uDD39\uDD3B\uDD3E\uDD48-\uDD4F\uDD5A-\uDD5F\uDD66\uDD69\uDD8F\uDD92\uDD99-\uDD9F\uDDAA-\uDEDF\uDEF7-\uDFAF\uDFB1-\uDFFF]|\uD808[\uDF9A-\uDFFF]|\uD809[\uDC6F-\uDC7F\uDD44-\uDFFF]|[\uD80A\uD80B\uD80E-\uD810\uD812-\uD819\uD824-\uD82B\uD82D\uD82E\uD830-\uD833\uD837\uD839\uD83D\uD83F\uD87B-\uD87D\uD87F\uD885-\uDB3F\uDB41-\uDBFF][\uDC00-\uDFFF]|\uD80D[\uDC2F-\uDFFF]|\uD811[\uDE47-\uDFFF]|\uD81A[\uDE39-\uDE3F\uDE5F\uDE6A-\uDECF\uDEEE\uDEEF\uDEF5-\uDEFF\uDF37-\uDF3F\uDF44-\uDF4F\uDF5A-\uDF62\uDF78-\uDF7C\uDF90-\uDFFF]|\uD81B[\uDC00-\uDE3F\uDE80-\uDEFF\uDF4B-\uDF4E\uDF88-\uDF8E\uDFA0-\uDFDF\uDFE2\uDFE5-\uDFEF\uDFF2-\uDFFF]|\uD821[\uDFF8-\uDFFF]|\uD823[\uDCD6-\uDCFF\uDD09-\uDFFF]|\uD82C[\uDD1F-\uDD4F\uDD53-\uDD63\uDD68-\uDD6F\uDEFC-\uDFFF]|\uD82F[\uDC6B-\uDC6F\uDC7D-\uDC7F\uDC89-\uDC8F\uDC9A-\uDC9C\uDC9F-\uDFFF]|\uD834[\uDC00-\uDD64\uDD6A-\uDD6C\uDD73-\uDD7A\uDD83\uDD84\uDD8C-\uDDA9\uDDAE-\uDE41\uDE45-\uDFFF]|\uD835[\uDC55\uDC9D\uDCA0\uDCA1\uDCA3\uDCA4\uDCA7\uDCA8\uDCAD\uDCBA\uDCBC\uDCC4\uDD06\uDD0B\uDD0C\uDD15\uDD1D\uDD3A\uDD3F\uDD45\uDD47-\uDD49\uDD51\uDEA6\uDEA7\uDEC1\uDEDB\uDEFB\uDF15\uDF35\uDF4F\uDF6F\uDF89\uDFA9\uDFC3\uDFCC\uDFCD]|\uD836[\uDC00-\uDDFF\uDE37-\uDE3A\uDE6D-\uDE74\uDE76-\uDE83\uDE85-\uDE9A\uDEA0\uDEB0-\uDFFF]|\uD838[\uDC07\uDC19\uDC1A\uDC22\uDC25\uDC2B-\uDCFF\uDD2D-\uDD2F\uDD3E\uDD3F\uDD4A-\uDD4D\uDD4F-\uDEBF\uDEFA-\uDFFF]|\uD83A[\uDCC5-\uDCCF\uDCD7-\uDCFF\uDD4C-\uDD4F\uDD5A-\uDFFF]|\uD83B[\uDC00-\uDDFF\uDE04\uDE20\uDE23\uDE25\uDE26\uDE28\uDE33\uDE38\uDE3A\uDE3C-\uDE41\uDE43-\uDE46\uDE48\uDE4A\uDE4C\uDE50\uDE53\uDE55\uDE56\uDE58\uDE5A\uDE5C\uDE5E\uDE60\uDE63\uDE65\uDE66\uDE6B\uDE73\uDE78\uDE7D\uDE7F\uDE8A\uDE9C-\uDEA0\uDEA4\uDEAA\uDEBC-\uDFFF]|\uD83C[\uDC00-\uDD2F\uDD4A-\uDD4F\uDD6A-\uDD6F\uDD8A-\uDFFF]|\uD83E[\uDC00-\uDFEF\uDFFA-\uDFFF]|\uD869[\uDEDE-\uDEFF]|\uD86D[\uDF35-\uDF3F]|\uD86E[\uDC1E\uDC1F]|\uD873[\uDEA2-\uDEAF]|\uD87A[\uDFE1-\uDFFF]|\uD87E[\uDE1E-\uDFFF]|\uD884[\uDF4B-\uDFFF]|\uDB40[\uDC00-\uDCFF\uDDF0-\uDFFF]/g;
// node_modules/github-slugger/index.js
const own = Object.hasOwnProperty;
var BananaSlug = class {
	constructor() {
		this.occurrences;
		this.reset();
	}
	slug(value, maintainCase) {
		const self = this;
		let result = slug(value, maintainCase === true);
		const originalSlug = result;
		while (own.call(self.occurrences, result)) {
			self.occurrences[originalSlug]++;
			result = originalSlug + "-" + self.occurrences[originalSlug];
		}
		self.occurrences[result] = 0;
		return result;
	}
	reset() {
		this.occurrences = Object.create(null);
	}
};
function slug(value, maintainCase) {
	if (typeof value !== "string") return "";
	if (!maintainCase) value = value.toLowerCase();
	return value.replace(regex$1, "").replace(/ /g, "-");
}
// src/text/indentation.ts
const TAB_WIDTH = 4;
function isBlank(text) {
	return !/\S/.test(text);
}
function indentOf(text) {
	let width = 0;
	for (const character of text) if (character === " ") width += 1;
	else if (character === "	") width += TAB_WIDTH;
	else break;
	return width;
}
function outdent(text, columns) {
	let index = 0;
	let width = 0;
	while (width < columns && index < text.length) width += text[index++] === "	" ? TAB_WIDTH : 1;
	return " ".repeat(Math.max(0, width - columns)) + text.slice(index);
}
function dedent(lines) {
	let shared = Number.POSITIVE_INFINITY;
	for (const { text } of lines) if (!isBlank(text)) shared = Math.min(shared, indentOf(text));
	return lines.map(({ text, line }) => ({
		text: isBlank(text) ? "" : outdent(text, shared),
		line
	}));
}
function trimBlankLines(lines) {
	const first = lines.findIndex(({ text }) => !isBlank(text));
	return first === -1 ? [] : lines.slice(first, lines.findLastIndex(({ text }) => !isBlank(text)) + 1);
}
function withPlainGaps(text) {
	if (!text.includes("\xA0")) return text;
	return text.replace(/^[ \t\xa0/*#!&;@-]*(?:(?<=@)[\w-]+\xa0|[\w-]+:\xa0)?/gm, (start) => start.replaceAll("\xA0", " "));
}
// src/model/note.ts
const ROLE_VERBS = {
	base: "defined",
	"extend-before": "extended",
	"extend-after": "extended",
	replace: "replaced"
};
function toPassage(lines) {
	return {
		text: lines.map(({ text }) => text).join("\n"),
		lines: lines.map(({ line }) => line)
	};
}
function toSourceLines({ text, lines }) {
	const texts = text.split("\n");
	return lines.map((line, index) => ({
		text: texts[index] ?? "",
		line
	}));
}
function problem(severity, line, message) {
	return {
		kind: "problem",
		severity,
		line,
		message
	};
}
// src/text/fences.ts
const OPENING = /^([ \t]*)((?:[-*+]|\d{1,9}[.)])[ \t]+)?(`{3,}(?=[^`]*$)(?<!`(?=`))|~{3,})/;
var FenceTracker = class {
	#open;
	get closingLine() {
		return this.#open && " ".repeat(this.#open.indent) + this.#open.fence;
	}
	step(text) {
		if (this.#open?.nested && !isBlank(text) && indentOf(text) < Math.min(this.#open.indent, 2)) this.#open = void 0;
		if (this.#open) {
			const { fence, indent } = this.#open;
			const rest = text.trim();
			if (rest.startsWith(fence) && /^(?:`+|~+)$/.test(rest) && indentOf(text) < indent + 4) this.#open = void 0;
			return true;
		}
		const [, space = "", bullet = "", fence] = OPENING.exec(text) ?? [];
		if (fence === void 0) return false;
		const indent = indentOf(space) + bullet.length;
		this.#open = {
			fence,
			indent,
			nested: bullet !== "" || indent >= 4
		};
		return true;
	}
};
// src/text/verbatim.ts
const MAY_OPEN = /```|~~~|<[!pst]/i;
const RAW_HTML = /^ {0,3}(?:<!--|<(pre|script|style|textarea)(?=[\s>]|$))/i;
var VerbatimTracker = class {
	#fences = new FenceTracker();
	#htmlCloser;
	get closingLine() {
		return this.#htmlCloser ?? this.#fences.closingLine;
	}
	step(text) {
		if (this.#htmlCloser === void 0) {
			if (this.#fences.step(text)) return true;
			const opening = RAW_HTML.exec(text);
			if (!opening) return false;
			this.#htmlCloser = opening[1] ? `</${opening[1].toLowerCase()}>` : "-->";
		}
		if (text.toLowerCase().includes(this.#htmlCloser)) this.#htmlCloser = void 0;
		return true;
	}
};
function closeVerbatim(lines) {
	if (!lines.some(({ text }) => MAY_OPEN.test(text))) return {
		lines,
		problems: []
	};
	const tracker = new VerbatimTracker();
	let opened = 0;
	for (const { text, line } of lines) {
		if (tracker.closingLine === void 0) opened = line;
		tracker.step(text);
	}
	const text = tracker.closingLine;
	if (text === void 0) return {
		lines,
		problems: []
	};
	return {
		lines: [...lines, {
			text,
			line: lines.at(-1)?.line ?? opened
		}],
		problems: [problem("warning", opened, `this block is never closed. End it with ${text.trim()}`)]
	};
}
// src/text/headings.ts
const ATX = /^ {0,3}(#{1,6})(?:[ \t]|$)/;
const UNDERLINE = /^ {0,3}(?:(=+)|-+)[ \t]*$/;
const NOT_A_PARAGRAPH = /^(?:\s|[>|<]|(?:[-*+]|\d+[.)])\s|[-*_ ]+$)/;
function findHeadings(lines) {
	const verbatim = new VerbatimTracker();
	const headings = [];
	let startsBlock = true;
	for (const [index, text] of lines.entries()) {
		const literal = verbatim.step(text);
		const hashes = literal ? void 0 : ATX.exec(text);
		const underline = startsBlock && !literal && !isBlank(text) && UNDERLINE.exec(lines[index + 1] ?? "");
		if (hashes) {
			const title = text.slice(hashes[0].length).trim().replace(/(?:^|[ \t])#+$/, "").trimEnd();
			headings.push({
				index,
				lineCount: 1,
				depth: hashes[1]?.length ?? 1,
				title
			});
		} else if (underline && !NOT_A_PARAGRAPH.test(text)) headings.push({
			index,
			lineCount: 2,
			depth: underline[1] ? 1 : 2,
			title: text.trim()
		});
		const last = headings.at(-1);
		startsBlock = literal || isBlank(text) || last !== void 0 && last.index + last.lineCount - 1 === index;
	}
	return headings;
}
function plainTitle(title) {
	if (!/[`[<*_~\\&]/.test(title)) return title.trim();
	return title.split(/((?<!`)`+[^`]+`+)/).map((part, index) => index % 2 ? part.replaceAll("`", "").trim() : part.replace(/!\[[^[\]]*\]\([^()]*\)|(?<!\\)<\/?[a-z][^<>]*>/gi, "").replace(/\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])/g, "$1").replace(/(?<![\\\w*~])([*_~]{1,3})(?=\S)([^*~]{1,200}?)(?<=[^\s\\])\1(?!\w)/g, "$2").replace(/\\([!-/:-@[-`{-~])/g, "$1").replaceAll("&amp;", "&")).join("").trim();
}
// src/text/markdownText.ts
function escapeMarkdown(text) {
	return text.replace(/\n\s*/g, " ").replace(/[\\`*[\]<>|~$]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|#(?=\s|$)/gu, "\\$&");
}
function escapeTitle(title) {
	if (/^[A-Za-z0-9 ,.:()/'-]*$/.test(title)) return title;
	return title.split(/((?<!`)`[^`\n]+`(?!`))/).map((part, index) => index % 2 ? part : escapeMarkdown(part)).join("");
}
function backticksFor(text, least) {
	if (!text.includes("`")) return "`".repeat(least);
	let length = least;
	for (const [run] of text.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
	return "`".repeat(length);
}
function codeSpan(text) {
	const ticks = backticksFor(text, 1);
	const padding = /^[` ]|[` ]$/.test(text) ? " " : "";
	return ticks + padding + text.replaceAll("\n", " ") + padding + ticks;
}
function codeBlock(code, syntax) {
	const fence = backticksFor(code, 3);
	return `${fence}${syntax.replace(/[^\w+#.-]+/g, "-")}\n${code}\n${fence}`;
}
function escapeHtml(text) {
	return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
function encodePath(path) {
	return path.replace(/[^\w./@+~-]/gu, (character) => [...Buffer.from(character)].map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join(""));
}
function fold(summary, content, open = false) {
	return `<details${open ? " open" : ""}><summary>${summary}</summary>\n\n${content}\n\n</details>`;
}
// src/snapshot/decodeText.ts
const WINDOWS_1252_HIGH = "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ";
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const SAMPLE_BYTES = 8e3;
function decodeText(bytes) {
	const text = decode(bytes)?.replace(/^\uFEFF+/, "");
	return text?.includes("\r") ? text.replace(/\r\r\n|\r\n?/g, "\n") : text;
}
function encodingOf(bytes) {
	return utf16Order(bytes.subarray(0, SAMPLE_BYTES)) ? "utf16" : (0, node_buffer.isUtf8)(bytes) ? "utf8" : "legacy";
}
function decode(bytes) {
	const sample = bytes.subarray(0, SAMPLE_BYTES);
	const order = utf16Order(sample);
	if (order) {
		const units = bytes.subarray(0, bytes.length - bytes.length % 2);
		const text = (order === "le" ? units : Buffer.from(units).swap16()).toString("utf16le");
		return looksLikeText(text) ? text : void 0;
	}
	if (sample.includes(0)) return void 0;
	if ((0, node_buffer.isUtf8)(bytes)) return bytes.toString();
	return looksLikeText(sample.toString("latin1")) ? decodeLegacy(bytes) : void 0;
}
function decodeLegacy(bytes) {
	const fromUtf8 = (text) => Buffer.from(text, "latin1").toString();
	const fromWindows = (text) => text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_HIGH.charAt(character.charCodeAt(0) - 128));
	return bytes.toString("latin1").replace(/[^\r\n]+/g, (line) => {
		const pieces = line.match(HIGH_BYTES) ?? [];
		if (pieces.filter((piece) => piece.length === 1).length * 2 >= pieces.length) return fromWindows(line);
		return line.replace(HIGH_BYTES, (piece) => piece.length === 1 ? fromWindows(piece) : fromUtf8(piece));
	});
}
function doubtfulWords(bytes, text) {
	if (encodingOf(bytes) !== "legacy") return [];
	return [...text.matchAll(new RegExp(`[\\xa1-\\xff${WINDOWS_1252_HIGH}]{4,}`, "g"))];
}
function utf16Order(sample) {
	if (sample[0] === 255 && sample[1] === 254) return "le";
	if (sample[0] === 254 && sample[1] === 255) return "be";
	if (!sample.includes(0)) return void 0;
	let even = 0;
	let odd = 0;
	for (const [index, byte] of sample.entries()) if (byte === 0 && index % 2) odd++;
	else if (byte === 0) even++;
	if (Math.max(even, odd) < sample.length / 4 || Math.min(even, odd) > sample.length / 50) return void 0;
	return odd > even ? "le" : "be";
}
function looksLikeText(text) {
	return !/[\x00-\x08\x0e-\x19\x1c-\x1f]/.test(text.slice(0, SAMPLE_BYTES));
}
// node_modules/fastest-levenshtein/esm/mod.js
const peq = new Uint32Array(65536);
const myers_32 = (a, b) => {
	const n = a.length;
	const m = b.length;
	const lst = 1 << n - 1;
	let pv = -1;
	let mv = 0;
	let sc = n;
	let i = n;
	while (i--) peq[a.charCodeAt(i)] |= 1 << i;
	for (i = 0; i < m; i++) {
		let eq = peq[b.charCodeAt(i)];
		const xv = eq | mv;
		eq |= (eq & pv) + pv ^ pv;
		mv |= ~(eq | pv);
		pv &= eq;
		if (mv & lst) sc++;
		if (pv & lst) sc--;
		mv = mv << 1 | 1;
		pv = pv << 1 | ~(xv | mv);
		mv &= xv;
	}
	i = n;
	while (i--) peq[a.charCodeAt(i)] = 0;
	return sc;
};
const myers_x = (b, a) => {
	const n = a.length;
	const m = b.length;
	const mhc = [];
	const phc = [];
	const hsize = Math.ceil(n / 32);
	const vsize = Math.ceil(m / 32);
	for (let i = 0; i < hsize; i++) {
		phc[i] = -1;
		mhc[i] = 0;
	}
	let j = 0;
	for (; j < vsize - 1; j++) {
		let mv = 0;
		let pv = -1;
		const start = j * 32;
		const vlen = Math.min(32, m) + start;
		for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
		for (let i = 0; i < n; i++) {
			const eq = peq[a.charCodeAt(i)];
			const pb = phc[i / 32 | 0] >>> i & 1;
			const mb = mhc[i / 32 | 0] >>> i & 1;
			const xv = eq | mv;
			const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
			let ph = mv | ~(xh | pv);
			let mh = pv & xh;
			if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
			if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
			ph = ph << 1 | pb;
			mh = mh << 1 | mb;
			pv = mh | ~(xv | ph);
			mv = ph & xv;
		}
		for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
	}
	let mv = 0;
	let pv = -1;
	const start = j * 32;
	const vlen = Math.min(32, m - start) + start;
	for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
	let score = m;
	for (let i = 0; i < n; i++) {
		const eq = peq[a.charCodeAt(i)];
		const pb = phc[i / 32 | 0] >>> i & 1;
		const mb = mhc[i / 32 | 0] >>> i & 1;
		const xv = eq | mv;
		const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
		let ph = mv | ~(xh | pv);
		let mh = pv & xh;
		score += ph >>> m - 1 & 1;
		score -= mh >>> m - 1 & 1;
		if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
		if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
		ph = ph << 1 | pb;
		mh = mh << 1 | mb;
		pv = mh | ~(xv | ph);
		mv = ph & xv;
	}
	for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
	return score;
};
const distance = (a, b) => {
	if (a.length < b.length) {
		const tmp = b;
		b = a;
		a = tmp;
	}
	if (b.length === 0) return a.length;
	if (a.length <= 32) return myers_32(a, b);
	return myers_x(a, b);
};
// src/text/suggest.ts
function didYouMean(word, candidates) {
	const wanted = word.toLowerCase();
	let nearest;
	let least = Math.max(2, Math.floor(word.length / 2)) + 1;
	for (const candidate of candidates) {
		if (Math.abs(candidate.length - word.length) >= least) continue;
		const edits = distance(wanted, candidate.toLowerCase());
		if (edits < least) [nearest, least] = [candidate, edits];
	}
	return nearest === void 0 ? "" : ` Did you mean ${nearest}?`;
}
// src/snapshot/snapshot.ts
const WORKING_TREE = "the working tree";
// src/snapshot/diskSnapshot.ts
function diskSnapshot(root, base = "") {
	const listing = diskListing(root, base);
	return {
		label: WORKING_TREE,
		list: async () => listing,
		search: async (_, folders) => folders.flatMap((folder) => listing.filesIn(folder)),
		async read(paths) {
			const files = paths.filter((path) => listing.kind(path) === "file");
			return files[0] === base ? new Map([[base, (0, node_fs.readFileSync)((0, node_path.join)(root, base))]]) : readFiles(root, files);
		},
		isUntrackable: async () => false
	};
}
function diskListing(root, base = "") {
	const baseKind = kindOf(unlessMissing(base, () => (0, node_fs.statSync)((0, node_path.join)(root, base))));
	const folders = new Map();
	function children(folder) {
		let entries = folders.get(folder);
		if (!entries) {
			const found = unlessMissing(folder, () => (0, node_fs.readdirSync)((0, node_path.join)(root, folder), { withFileTypes: true })) ?? [];
			entries = new Map(found.map((entry) => [entry.name, kindOf(entry)]));
			folders.set(folder, entries);
		}
		return entries;
	}
	function kind(path) {
		if (path === base) return baseKind;
		if (!require_objects.isWithin(base, path) || kind(require_objects.parentOf(path)) !== "folder") return void 0;
		const entries = children(require_objects.parentOf(path));
		return entries.get(require_objects.nameOf(path)) ?? entries.get(require_objects.nameOf(path).normalize("NFD"));
	}
	function collect(folder, files) {
		for (const [name, found] of children(folder)) {
			const path = folder === "" ? name : `${folder}/${name}`;
			if (found === "file") files.push(path);
			else if (found === "folder" && !name.startsWith(".") && name !== "node_modules") collect(path, files);
		}
		return files;
	}
	const filesIn = (folder) => kind(folder) === "folder" ? collect(folder, []) : [];
	return {
		kind,
		idOf: () => void 0,
		filesIn,
		named: (name) => filesIn(base).filter((path) => require_objects.nameOf(path) === name)
	};
}
function readFiles(root, paths) {
	const contents = new Map();
	for (const path of paths) {
		const bytes = unlessMissing(path, () => readRegularFile(`${root}/${path}`));
		if (bytes) contents.set(path, bytes);
	}
	return contents;
}
function readRegularFile(path) {
	const file = (0, node_fs.openSync)(path, node_fs.constants.O_RDONLY | node_fs.constants.O_NOFOLLOW | node_fs.constants.O_NONBLOCK);
	try {
		return (0, node_fs.readFileSync)(file);
	} finally {
		(0, node_fs.closeSync)(file);
	}
}
function kindOnDisk(root, path) {
	return kindOf(unlessMissing(path, () => (0, node_fs.lstatSync)((0, node_path.join)(root, path))));
}
function kindOf(entry) {
	if (entry?.isFile()) return "file";
	if (entry?.isDirectory()) return "folder";
	return entry?.isSymbolicLink() ? "symlink" : void 0;
}
function unlessMissing(path, access) {
	try {
		return access();
	} catch (error) {
		if ([
			"ENOENT",
			"ENOTDIR",
			"ELOOP",
			"EISDIR"
		].includes(require_errors.errorCode(error) ?? "")) return void 0;
		throw new require_errors.OperationError(`cannot read ${path || "."}: ${require_errors.errorMessage(error)}`);
	}
}
// node_modules/ignore/index.js
var require_ignore = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	function makeArray(subject) {
		return Array.isArray(subject) ? subject : [subject];
	}
	const UNDEFINED = void 0;
	const EMPTY = "";
	const SPACE = " ";
	const ESCAPE = "\\";
	const REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/;
	const BOM = "﻿";
	const REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/;
	const REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/;
	const REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/;
	const REGEX_SPLITALL_CRLF = /\r?\n/g;
	const DOUBLE_SLASH = "//";
	const SLASH_CODE = 47;
	const DOT_CODE = 46;
	const SLASH = "/";
	let TMP_KEY_IGNORE = "node-ignore";
	if (typeof Symbol !== "undefined") TMP_KEY_IGNORE = Symbol.for("node-ignore");
	const KEY_IGNORE = TMP_KEY_IGNORE;
	const define = (object, key, value) => {
		Object.defineProperty(object, key, { value });
		return value;
	};
	const RETURN_FALSE = () => false;
	const POSIX_CLASSES = {
		alnum: "0-9A-Za-z",
		alpha: "A-Za-z",
		blank: " \\t",
		cntrl: "\\x00-\\x1f\\x7f",
		digit: "0-9",
		graph: "!-.0-~",
		lower: "a-z",
		print: " -.0-~",
		punct: "!-.:-@\\[-`{-~",
		space: " \\t\\n\\r",
		upper: "A-Z",
		xdigit: "0-9A-Fa-f"
	};
	const CLASS_MEMBERS_TO_ESCAPE = "\\]^-[";
	const escapeMember = (char) => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0 ? char : ESCAPE + char;
	const NON_SLASH = "(?!\\/)";
	const classSource = (negated, body) => {
		if (negated) return `[^\\/${body}]`;
		const source = `[${body}]`;
		return new RegExp(source).test("/") ? NON_SLASH + source : source;
	};
	const scanBracket = (pattern, start) => {
		const { length } = pattern;
		let index = start + 1;
		let negated = EMPTY;
		const lead = pattern[index];
		if (lead === "!" || lead === "^") {
			negated = "^";
			index++;
		}
		let body = EMPTY;
		let prev = EMPTY;
		for (;;) {
			const char = pattern[index];
			if (char === UNDEFINED) return null;
			if (char === ESCAPE) {
				const escaped = pattern[++index];
				body += escapeMember(escaped);
				prev = escaped;
			} else if (char === "-" && prev && index + 1 < length && pattern[index + 1] !== "]") {
				index++;
				let to = pattern[index];
				if (to === ESCAPE) to = pattern[index += 1];
				if (prev <= to) body += `-${escapeMember(to)}`;
				prev = EMPTY;
			} else if (char === "[" && pattern[index + 1] === ":") {
				const nameStart = index + 2;
				let end = nameStart;
				while (end < length && pattern[end] !== "]") end++;
				if (end === length) return null;
				if (end > nameStart && pattern[end - 1] === ":") {
					const name = pattern.slice(nameStart, end - 1);
					if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) return null;
					body += POSIX_CLASSES[name];
					prev = EMPTY;
					index = end;
				} else {
					body += escapeMember("[");
					prev = "[";
					index = nameStart - 2;
				}
			} else {
				body += escapeMember(char);
				prev = char;
			}
			index++;
			if (pattern[index] === "]") return {
				end: index,
				source: classSource(negated, body)
			};
		}
	};
	const NEVER_MATCH = "[]";
	const PLACEHOLDER = "\0";
	const REGEX_RESTORE_PLACEHOLDER = new RegExp(`${PLACEHOLDER}(\\d+)${PLACEHOLDER}`, "g");
	const TRAILING_WILDCARD = "";
	const TRAILING_DOUBLESTAR = "";
	const isReserved = (char) => char === PLACEHOLDER || char === TRAILING_WILDCARD || char === TRAILING_DOUBLESTAR;
	const extractBrackets = (pattern) => {
		const sources = [];
		const hold = (source) => `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`;
		const { length } = pattern;
		let out = EMPTY;
		let index = 0;
		while (index < length) {
			const char = pattern[index];
			if (char === ESCAPE) {
				const escaped = pattern[index + 1];
				if (escaped === SLASH && index + 2 === length) out += hold(NEVER_MATCH);
				else if (escaped === "*" || escaped === "[" || escaped === SPACE) out += pattern.slice(index, index + 2);
				else out += hold(REGEX_LITERAL_SPECIAL.test(escaped) ? ESCAPE + escaped : isReserved(escaped) ? `[${escaped}]` : escaped);
				index += 2;
			} else if (isReserved(char)) {
				out += hold(`[${char}]`);
				index++;
			} else if (char === "[") {
				const scanned = scanBracket(pattern, index);
				if (scanned === null) {
					out += hold(NEVER_MATCH);
					index = length;
				} else {
					out += hold(scanned.source);
					index = scanned.end + 1;
				}
			} else {
				out += char;
				index++;
			}
		}
		return {
			source: out,
			sources
		};
	};
	const DIRECT = null;
	const REGEX_INNER_SLASH = /\/(?!$)/;
	const WILDCARD = "[^\\/]*";
	const REPLACERS = [
		[
			/(\\+)( ?)/g,
			(_, run, space) => space ? run.slice(0, run.length - run.length % 2) + SPACE : run,
			"\\ "
		],
		[
			/(^|\/)\*{3,}(?=\/|$)/g,
			(_, start) => `${start}**`,
			"*"
		],
		[/[\\$.|*+(){^]/g, (match) => `\\${match}`],
		[
			/(?!\\)\?/g,
			() => "[^/]",
			"?"
		],
		[
			/^\//,
			() => "^",
			SLASH
		],
		[
			/\//g,
			() => "\\/",
			SLASH
		],
		[
			/^\^*(?:\\\*\\\*\\\/)+/,
			() => "(?:^|\\/)",
			"*"
		],
		[DIRECT, (source, pattern) => {
			if (!source || source[0] === "^" || source[0] === "(") return source;
			return (!REGEX_INNER_SLASH.test(pattern) ? "(?:^|\\/)" : "^") + source;
		}],
		[
			/\\\/\\\*\\\*(?=\\\/|$)/g,
			(_, index, str) => index + 6 < str.length ? str.slice(index + 6) === "\\/" ? "(?:\\/[^\\/]+)+" : "(?:\\/[^\\/]+)*" : `\\/${TRAILING_DOUBLESTAR}`,
			"*"
		],
		[
			/(^|[^\\])(?:\\\*)+(?!$)/g,
			(_, p1) => p1 + WILDCARD,
			"*"
		],
		[
			/(^|[^\\])((?:\\\\)*)\\\*$/,
			(match, p1, p2) => p2 === EMPTY ? p1 + TRAILING_WILDCARD : match,
			"*"
		],
		[
			/\\\\\\(?=[$.|*+(){^])/g,
			() => ESCAPE,
			"\\\\"
		],
		[
			/\\\\/g,
			() => ESCAPE,
			"\\\\"
		],
		[
			/\\\[([^\]/]*?)($|\])/g,
			(match, range, close) => `\\[${range}${close}`,
			"["
		],
		[DIRECT, (source) => {
			const last = source[source.length - 1];
			if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) return source;
			return last === SLASH ? `${source}$` : `${source}(?=$|\\/$)`;
		}]
	];
	const REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/;
	const MODE_IGNORE = "regex";
	const MODE_CHECK_IGNORE = "checkRegex";
	const replaceTrailingWildcard = (_, p1) => {
		return `${p1 ? `${p1}[^/]+` : "[^/]*"}(?=$|\\/$)`;
	};
	const REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/;
	const replaceTrailingDoublestar = () => "[\\s\\S]";
	const separatorAfter = (run, at) => {
		let separator = EMPTY;
		for (let index = at + 1; index < run.length && !run[index].wildcard; index++) separator += run[index].single;
		return separator;
	};
	const pinWildcards = (source) => {
		if (source.indexOf(WILDCARD) < 0) return source;
		const tokens = [];
		const { length } = source;
		let index = 0;
		while (index < length) {
			const char = source[index];
			if (source.startsWith(WILDCARD, index)) {
				tokens.push({ wildcard: true });
				index += 6;
			} else if (char === "[") {
				let end = index + 1;
				if (source[end] === "^") end++;
				if (source[end] === "]") end++;
				while (end < length && source[end] !== "]") end += source[end] === ESCAPE ? 2 : 1;
				end++;
				tokens.push({ single: source.slice(index, end) });
				index = end;
			} else if (char === ESCAPE) {
				tokens.push({ single: source.slice(index, index + 2) });
				index += 2;
			} else if (char === "(") {
				let depth = 0;
				let end = index;
				do {
					if (source[end] === ESCAPE) end++;
					else if (source[end] === "(") depth++;
					else if (source[end] === ")") depth--;
					end++;
				} while (end < length && depth > 0);
				if ("*+?".indexOf(source[end]) >= 0) end++;
				tokens.push({ boundary: source.slice(index, end) });
				index = end;
			} else if (char === "^" || char === "$") {
				tokens.push({ boundary: char });
				index++;
			} else {
				tokens.push({ single: char });
				index++;
			}
		}
		let out = EMPTY;
		let run = [];
		const flush = () => {
			let lastWildcard;
			run.forEach((token, at) => {
				if (token.wildcard) lastWildcard = at;
			});
			run.forEach((token, at) => {
				if (!token.wildcard) {
					out += token.single;
					return;
				}
				out += at === lastWildcard ? WILDCARD : `(?:(?!${separatorAfter(run, at)})[^\\/])*`;
			});
			run = [];
		};
		tokens.forEach((token) => {
			if (token.boundary === void 0) {
				run.push(token);
				return;
			}
			flush();
			out += token.boundary;
		});
		flush();
		return out;
	};
	const makeRegexPrefix = (pattern) => {
		if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) pattern = "**";
		const { source, sources } = extractBrackets(pattern);
		const replaced = REPLACERS.reduce((prev, [matcher, replacer, required]) => {
			if (matcher === DIRECT) return replacer(prev, pattern);
			if (required !== UNDEFINED && prev.indexOf(required) < 0) return prev;
			return matcher.test(prev) ? prev.replace(matcher, replacer.bind(pattern)) : prev;
		}, source);
		return sources.length ? replaced.replace(REGEX_RESTORE_PLACEHOLDER, (match, index) => sources[index]) : replaced;
	};
	const checkSourceOf = (body, prefix) => {
		if (body[body.length - 1] === SLASH) prefix = makeRegexPrefix(body.slice(0, -1));
		const head = prefix.slice(0, -1);
		const last = prefix[prefix.length - 1];
		return last === TRAILING_WILDCARD ? `${head}$` : last === TRAILING_DOUBLESTAR ? head : NEVER_MATCH;
	};
	const matchesBasename = (body) => {
		const index = body.indexOf(SLASH);
		return index < 0 || index === body.length - 1;
	};
	const basenameOf = (path) => {
		const end = path.length - 1;
		const index = path.lastIndexOf(SLASH, path[end] === SLASH ? end - 1 : end);
		return index < 0 ? path : path.slice(index + 1);
	};
	const parentOf = (path) => {
		if (path.charCodeAt(0) === SLASH_CODE || path.indexOf(DOUBLE_SLASH) >= 0) {
			const slices = path.split(SLASH).filter(Boolean);
			slices.pop();
			return slices.length ? slices.join(SLASH) + SLASH : EMPTY;
		}
		const end = path.length - 1;
		const cut = path.lastIndexOf(SLASH, path.charCodeAt(end) === SLASH_CODE ? end - 1 : end);
		return cut < 0 ? EMPTY : path.slice(0, cut + 1);
	};
	const isString = (subject) => typeof subject === "string";
	const checkPattern = (pattern) => pattern && isString(pattern);
	const splitPattern = (pattern) => (pattern[pattern.length - 1] === "\r" ? pattern.slice(0, -1) : pattern).split(REGEX_SPLITALL_CRLF).filter(Boolean);
	var IgnoreRule = class {
		constructor(pattern, mark, body, ignoreCase, negative, prefix) {
			this.pattern = pattern;
			this.mark = mark;
			this.negative = negative;
			define(this, "body", body);
			define(this, "ignoreCase", ignoreCase);
			define(this, "regexPrefix", prefix);
		}
		get _basenameOnly() {
			return define(this, "_basenameOnly", matchesBasename(this.body));
		}
		get regex() {
			const key = "_regex";
			if (this[key]) return this[key];
			return this._make(MODE_IGNORE, key);
		}
		get checkRegex() {
			const key = "_checkRegex";
			if (this[key]) return this[key];
			return this._make(MODE_CHECK_IGNORE, key);
		}
		_make(mode, key) {
			const str = pinWildcards(mode === MODE_IGNORE ? this.regexPrefix.replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard).replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar) : checkSourceOf(this.body, this.regexPrefix));
			const regex = this.ignoreCase ? new RegExp(str, "i") : new RegExp(str);
			return define(this, key, regex);
		}
	};
	const hasTrailingBackslash = (str) => {
		let count = 0;
		while (str[str.length - count - 1] === ESCAPE) count++;
		return count % 2 === 1;
	};
	const trimEnd = (body, stripLineEnd) => {
		let lineEnd = body.length;
		let end;
		for (;;) {
			if (stripLineEnd && body[lineEnd - 1] === "\r") lineEnd--;
			end = lineEnd;
			while (body[end - 1] === SPACE) end--;
			if (!stripLineEnd || body[end - 1] !== "\n") break;
			lineEnd = end - 1;
		}
		if (end === lineEnd) return body.slice(0, lineEnd);
		let backslashes = 0;
		while (body[end - backslashes - 1] === ESCAPE) backslashes++;
		return backslashes % 2 ? body.slice(0, end - 1) + SPACE : body.slice(0, end);
	};
	const createRule = (pattern, mark, ignoreCase, stripLineEnd, stripBOM) => {
		let body = stripBOM && pattern[0] === BOM ? pattern.slice(1) : pattern;
		if (body[0] === "#") return;
		let negative = false;
		if (body[0] === "!") {
			negative = true;
			body = body.slice(1);
		}
		const last = body[body.length - 1];
		if (last === SPACE || stripLineEnd && (last === "\r" || last === "\n")) body = trimEnd(body, stripLineEnd);
		if (!body || hasTrailingBackslash(body)) return;
		body = body.replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, "!").replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, "#");
		const regexPrefix = makeRegexPrefix(body);
		return new IgnoreRule(pattern, mark, body, ignoreCase, negative, regexPrefix);
	};
	var RuleManager = class {
		constructor(ignoreCase) {
			this._ignoreCase = ignoreCase;
			this._rules = [];
			this._basenameCount = 0;
		}
		_add(pattern, index) {
			if (pattern && pattern[KEY_IGNORE]) {
				this._rules = this._rules.concat(pattern._rules._rules);
				this._basenameCount += pattern._rules._basenameCount;
				this._added = true;
				return;
			}
			const isStr = isString(pattern);
			const raw = isStr ? pattern : pattern.pattern;
			const rule = checkPattern(raw) && createRule(raw, isStr ? UNDEFINED : pattern.mark, this._ignoreCase, !this._split, this._stripBOM && !index);
			if (rule) {
				this._added = true;
				this._rules.push(rule);
				if (matchesBasename(rule.body)) this._basenameCount++;
			}
		}
		add(pattern) {
			this._added = false;
			this._split = isString(pattern);
			this._stripBOM = !this._split || pattern[0] === BOM;
			makeArray(this._split ? splitPattern(pattern) : pattern).forEach(this._add, this);
			if (this._added) this._literalRules = UNDEFINED;
			return this._added;
		}
		testLiteral(path) {
			const rules = this._literalRules || (this._literalRules = this._rules.filter(({ body }) => body[body.length - (body[body.length - 1] === SLASH ? 2 : 1)] === "*"));
			let ignored = false;
			let unignored = false;
			let matchedRule;
			for (let index = rules.length - 1; index >= 0; index--) {
				const rule = rules[index];
				if (rule.checkRegex.test(path)) {
					ignored = !rule.negative;
					unignored = rule.negative;
					matchedRule = rule.negative ? UNDEFINED : rule;
					break;
				}
			}
			const ret = {
				ignored,
				unignored
			};
			if (matchedRule) ret.rule = matchedRule;
			return ret;
		}
		test(path, mode) {
			const rules = this._rules;
			const { length } = rules;
			const shortcut = this._basenameCount * 2 >= length;
			const basename = shortcut ? basenameOf(path) : path;
			for (let index = length - 1; index >= 0; index--) {
				const rule = rules[index];
				if (rule[mode].test(shortcut && rule._basenameOnly ? basename : path)) {
					const { negative } = rule;
					const ret = {
						ignored: !negative,
						unignored: negative
					};
					if (!negative) ret.rule = rule;
					return ret;
				}
			}
			return {
				ignored: false,
				unignored: false
			};
		}
	};
	const throwError = (message, Ctor) => {
		throw new Ctor(message);
	};
	const checkPath = (path, originalPath, doThrow) => {
		if (!isString(path)) return doThrow(`path must be a string, but got \`${originalPath}\``, TypeError);
		if (!path) return doThrow(`path must not be empty`, TypeError);
		if (checkPath.isNotRelative(path)) return doThrow(`path should be a \`path.relative()\`d string, but got "${originalPath}"`, RangeError);
		return true;
	};
	const isNotRelative = (path) => {
		const first = path.charCodeAt(0);
		if (first === SLASH_CODE) return true;
		if (first !== DOT_CODE) return false;
		if (path.length === 1) return true;
		const second = path.charCodeAt(1);
		if (second === SLASH_CODE) return true;
		if (second !== DOT_CODE) return false;
		return path.length === 2 || path.charCodeAt(2) === SLASH_CODE;
	};
	checkPath.isNotRelative = isNotRelative;
	checkPath.convert = (p) => p;
	const convertPath = (target) => isString(target) && checkPath.convert(target);
	var Ignore = class {
		constructor({ ignorecase = true, ignoreCase = ignorecase, allowRelativePaths = false } = {}) {
			define(this, KEY_IGNORE, true);
			this._rules = new RuleManager(ignoreCase);
			this._strictPathCheck = !allowRelativePaths;
			this._initCache();
		}
		_initCache() {
			this._ignoreCache = Object.create(null);
			this._testCache = Object.create(null);
		}
		add(pattern) {
			if (this._rules.add(pattern)) this._initCache();
			return this;
		}
		addPattern(pattern) {
			return this.add(pattern);
		}
		_test(originalPath, cache, path) {
			checkPath(path, originalPath, this._strictPathCheck ? throwError : RETURN_FALSE);
			return path ? this._t(path, cache) : {
				ignored: false,
				unignored: false
			};
		}
		checkIgnore(target) {
			const path = convertPath(target);
			if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) return this._test(target, this._testCache, path);
			const dir = this._t(path, this._testCache);
			if (dir.ignored) return dir;
			const literal = this._rules.testLiteral(path);
			return literal.ignored || literal.unignored ? literal : dir;
		}
		_t(path, cache) {
			const cached = cache[path];
			if (cached) return cached;
			const parentPath = parentOf(path);
			const parent = parentPath ? this._t(parentPath, cache) : UNDEFINED;
			return cache[path] = parent && parent.ignored ? parent : this._rules.test(path, MODE_IGNORE);
		}
		ignores(path) {
			return this._test(path, this._ignoreCache, convertPath(path)).ignored;
		}
		createFilter() {
			return (path) => !this.ignores(path);
		}
		filter(paths) {
			return makeArray(paths).filter(this.createFilter());
		}
		test(path) {
			return this._test(path, this._testCache, convertPath(path));
		}
	};
	const factory = (options) => new Ignore(options);
	const isPathValid = (path) => checkPath(convertPath(path), path, RETURN_FALSE);
	const setupWindows = () => {
		const makePosix = (str) => /^\\\\\?\\/.test(str) || /["<>|\u0000-\u001F]+/u.test(str) ? str : str.replace(/\\/g, "/");
		checkPath.convert = makePosix;
		const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i;
		checkPath.isNotRelative = (path) => REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path) || isNotRelative(path);
	};
	if (typeof process !== "undefined" && process.platform === "win32") setupWindows();
	module.exports = factory;
	factory.default = factory;
	module.exports.isPathValid = isPathValid;
	define(module.exports, Symbol.for("setupWindows"), setupWindows);
}));
// src/traverse/ignoreRules.ts
var import_ignore = require_rolldown_runtime.__toESM(require_ignore(), 1);
const ANY_FILE = "􏿽􏿽􏿽";
var IgnoreFiles = class {
	#rules = new Map();
	#loaded = new Map();
	load(snapshot) {
		if (!this.#loaded.has(snapshot)) this.#loaded.set(snapshot, this.#read(snapshot));
		return this.#loaded.get(snapshot);
	}
	async #read(snapshot) {
		const listing = await snapshot.list();
		const wanted = [...listing.named(".gitignore"), ...listing.named(".docignore")];
		for (const [path, bytes] of await snapshot.read(wanted)) {
			const rules = (decodeText(bytes) ?? "").split("\n").map((pattern, index) => ({
				path,
				line: index + 1,
				pattern
			}));
			this.#rules.set(path, rules.filter(({ pattern }) => !/^(?:#|!?\/* *$)/.test(pattern)));
		}
	}
	rulesIn(folder, name) {
		return this.#rules.get(folder === "" ? name : `${folder}/${name}`) ?? [];
	}
};
var IgnoreMatcher = class {
	#files;
	#name;
	#source;
	#inherit;
	#byFolder = new Map();
	#marked = [];
	constructor(files, name, source, inherit) {
		this.#files = files;
		this.#name = name;
		this.#source = source;
		this.#inherit = inherit;
	}
	match(path) {
		if (path === this.#source) return void 0;
		const matcher = this.#matcherFor(require_objects.parentOf(path));
		const result = matcher?.clue.test(path) ? matcher.rules.test(insideRoot(path)) : void 0;
		return result?.ignored ? this.#marked[Number(result.rule?.mark)] : void 0;
	}
	#matcherFor(folder) {
		if (this.#byFolder.has(folder)) return this.#byFolder.get(folder);
		const outer = folder === this.#source ? this.#extend(void 0, this.#inherited()) : this.#matcherFor(require_objects.parentOf(folder));
		const matcher = this.#extend(outer, this.#files.rulesIn(folder, this.#name));
		this.#byFolder.set(folder, matcher);
		return matcher;
	}
	#inherited() {
		if (!this.#inherit || !require_objects.isWithin("", this.#source)) return [];
		const probe = `${this.#source}/${ANY_FILE}`;
		return require_objects.ancestorsOf(this.#source).flatMap((folder) => this.#files.rulesIn(folder, this.#name)).filter((rule) => !newMatcher().add(fromRoot(rule)).ignores(probe));
	}
	#extend(outer, own) {
		if (own.length === 0) return outer;
		const rules = outer ? newMatcher().add(outer.rules) : newMatcher();
		for (const rule of own) rules.add({
			pattern: fromRoot(rule),
			mark: String(this.#marked.push(rule) - 1)
		});
		const clues = [...outer ? [outer.clue.source] : [], ...own.map(({ pattern }) => require_objects.escapeRegExp(literalIn(pattern)))];
		return {
			rules,
			clue: new RegExp(clues.join("|"))
		};
	}
};
async function hidesFolder(snapshot, files, folder) {
	const probe = `${folder}/${ANY_FILE}`;
	await files.load(snapshot);
	return new IgnoreMatcher(files, ".gitignore", "", false).match(probe) !== void 0;
}
function literalIn(pattern) {
	return (pattern.replace(/[[\\].*/, "").match(/[\w.-]+/g) ?? []).reduce((longest, stretch) => stretch.length > longest.length ? stretch : longest, "");
}
function newMatcher() {
	return (0, import_ignore.default)({
		ignorecase: false,
		allowRelativePaths: true
	});
}
function insideRoot(path) {
	return path.replace(/^(?:\.\.(?:\/|$))+/, (dots) => dots.replaceAll("..", "@up"));
}
function fromRoot({ path, pattern }) {
	const folder = require_objects.parentOf(path);
	if (folder === "") return pattern;
	const negation = pattern.startsWith("!") ? "!" : "";
	const glob = pattern.slice(negation.length);
	const anchored = glob.replace(/\/? *$/, "").includes("/");
	return `${negation}/${insideRoot(folder).replace(/[\\*?[\]]/g, "\\$&")}/${anchored ? glob.replace(/^\//, "") : `**/${glob}`}`;
}
// src/traverse/sources.ts
async function resolveSources(names, context) {
	const { workspace, snapshot, ignoreFiles } = context;
	const sources = [];
	for (const name of names) {
		const found = await locate(name, context);
		if (!found || sources.some(({ path }) => path === found.path)) continue;
		const { path, external } = found;
		sources.push({
			path,
			layer: workspace.toProject(path) || ".",
			external,
			snapshot: external ? diskSnapshot(workspace.root, path) : snapshot,
			gitignore: new IgnoreMatcher(ignoreFiles, ".gitignore", path, !external),
			docignore: new IgnoreMatcher(ignoreFiles, ".docignore", path, true)
		});
	}
	return sources;
}
async function locate(name, context) {
	const { workspace, snapshot } = context;
	const path = workspace.toRoot(name);
	if (path === "") return {
		path,
		external: false
	};
	const absolute = (0, node_path.join)(workspace.root, path);
	const real = (0, node_fs.existsSync)(absolute) ? require_objects.relativePath(workspace.root, node_fs.realpathSync.native(absolute)) : void 0;
	if (require_objects.entersGitFolder(path) || require_objects.entersGitFolder(real ?? "")) throw new require_errors.UsageError(`the source ${name} lies in a .git folder, which is never read.`);
	if (await holds(path, context)) return {
		path,
		external: false
	};
	if (real !== void 0 && real !== path && await holds(real, context)) return {
		path: real,
		external: false
	};
	const listing = await snapshot.list();
	const foreign = await isForeign(path, listing, context);
	if (real !== void 0 && foreign) {
		if (listing.kind(path) !== "submodule" || (0, node_fs.readdirSync)(absolute).length > 0) return {
			path,
			external: true
		};
		throw new require_errors.UsageError(`the source ${name} is a submodule that is not checked out. Run git submodule update --init.`);
	}
	if (context.lenient) return void 0;
	if (real === void 0) {
		const hint = path.includes("node_modules/") ? " Install the packages first." : "";
		throw new require_errors.UsageError(`the source ${name} does not exist in ${snapshot.label}.${hint}`);
	}
	if (snapshot.label === "the working tree") return {
		path,
		external: false
	};
	throw new require_errors.UsageError(`the source ${name} is on disk but not in ${snapshot.label}. Add its files to Git.`);
}
async function holds(path, { workspace, snapshot, ignoreFiles }) {
	const listing = await snapshot.list();
	const kind = listing.kind(path);
	if (kind !== "file" && kind !== "folder") return false;
	if (!workspace.repository) return !inNodeModules(path) && !await hidesFolder(snapshot, ignoreFiles, path);
	if (kind === "file" || !await hidesFolder(snapshot, ignoreFiles, path)) return true;
	return listing.filesIn(path).some((file) => !require_objects.nameOf(file).startsWith("."));
}
async function isForeign(path, listing, { snapshot, ignoreFiles }) {
	if (require_objects.leadsOutside(path) || inNodeModules(path)) return true;
	const kinds = [...require_objects.ancestorsOf(path), path].map((folder) => listing.kind(folder));
	if (kinds.includes("symlink") || kinds.includes("submodule")) return true;
	return await hidesFolder(snapshot, ignoreFiles, path) || snapshot.isUntrackable(path);
}
function inNodeModules(path) {
	return path.split("/").includes("node_modules");
}
function sourceOf(sources, path) {
	let best;
	for (const source of sources) if (require_objects.isWithin(source.path, path) && (!best || source.path.length > best.path.length)) best = source;
	return best;
}
function skippedName(source, path) {
	return /(?:^|\/)(\.[^/]*|node_modules(?=\/))/.exec(require_objects.below(source.path, path))?.[1];
}
// src/cache/noteMemory.ts
const WORTH_SAVING = 40;
var NoteMemory = class {
	key;
	known;
	#file;
	#earlier;
	#used = new Map();
	#misses = 0;
	constructor(key, storage) {
		this.key = key;
		this.#file = storage && new require_objects.CacheFile(storage.repository, `notes ${storage.slot}`, key);
		const stored = this.#file?.read();
		this.known = stored?.known;
		this.#earlier = new Map(stored?.readings);
	}
	get(path, id) {
		const key = `${id} ${path}`;
		const reading = this.#used.get(key) ?? this.#earlier.get(key);
		if (reading) this.#used.set(key, reading);
		return reading;
	}
	set(path, id, reading) {
		this.#used.set(`${id} ${path}`, reading);
		this.#misses++;
	}
	async learn(snapshot, { found, folders }, head) {
		const commit = snapshot.commit ?? head;
		const drift = String(this.known?.folders) === String(folders) && this.known && await snapshot.changesSince(this.known.commit);
		if (commit === void 0 || drift && drift.size + this.#misses < WORTH_SAVING || !snapshot.commit && !this.#file) return;
		const differing = snapshot.commit ? new Map() : await snapshot.changesSince(commit);
		if (!differing) return;
		const entries = await snapshot.entries();
		const mayHoldNotes = (path) => {
			const id = entries.get(path)?.id;
			const reading = id && this.#used.get(`${id} ${path}`);
			return id !== void 0 && (!reading || typeof reading === "object" && Object.keys(reading).length > 0);
		};
		this.known = {
			commit,
			folders,
			paths: [...new Set([...found.filter(mayHoldNotes), ...differing.keys()])]
		};
		this.#misses = 0;
		this.#file?.write({
			known: this.known,
			readings: [...this.#used]
		});
	}
};
// src/text/compareNames.ts
function compareCodeUnits(a, b) {
	return a < b ? -1 : a > b ? 1 : 0;
}
function foldName(name) {
	return (/^[ -~]*$/.test(name) ? name : name.normalize("NFD").replace(/[\u0300-\u036f]/g, "")).toLowerCase();
}
// src/collate/bookPages.ts
function bookPages(sections) {
	const books = new Map();
	for (const [sequence, resolved] of sections.entries()) {
		const { book } = resolved.base;
		const place = require_objects.joinPath(book.folder, book.page ?? "");
		const entry = books.get(place) ?? {
			book,
			root: newNode({
				key: "",
				id: "(top)",
				title: book.title
			}, [], resolved, sequence)
		};
		books.set(place, entry);
		insert(entry.root, resolved, sequence);
	}
	return [...books.values()].flatMap(({ book, root }) => book.page ? [singlePage(book, book.page, root)] : folderOfPages(book, root));
}
function insert(root, resolved, sequence) {
	const { base, steps, section } = resolved;
	const keys = [];
	let node = root;
	for (const [index, step] of steps.entries()) {
		keys.push(step.key);
		const isLast = index === steps.length - 1;
		let slot = step.key;
		for (let uses = 2; isLast && node.children.get(slot)?.section.origins.length; uses++) slot = `${step.key}-${uses}`;
		keys[index] = slot;
		const child = node.children.get(slot) ?? newNode({
			...step,
			key: slot
		}, keys, resolved, sequence);
		node.children.set(slot, child);
		child.isPage ||= index < pageDepthOf(base);
		if (isLast) {
			child.section = {
				...section,
				data: step.data ? {
					...section.data,
					...step.data
				} : section.data,
				title: section.title || child.section.title,
				anchor: child.section.anchor
			};
			Object.assign(child, sortingOf(step, sequence));
		}
		node = child;
	}
}
function pageDepthOf({ book, pageDepth = 1 }) {
	return book.page ? 0 : pageDepth;
}
function sortingOf({ key, sortKey, sortName = key, inOrder }, sequence) {
	return {
		sortKey: sortKey ?? (inOrder ? sequence : Number.MAX_VALUE),
		sortName
	};
}
function newNode(step, keys, { section: below, base }, sequence) {
	const anchor = keys.join(".") || "top";
	const section = {
		id: step.id ?? anchor,
		dialect: below.dialect,
		depth: keys.length,
		title: step.title ?? require_wording.capitalize(step.key),
		anchor,
		body: "",
		examples: [],
		details: {},
		data: step.data ?? {},
		origins: [],
		passages: [],
		layers: []
	};
	const claimant = {
		dialect: below.dialect,
		path: below.layers[0]?.origin.path ?? "",
		line: base.declarationLine
	};
	return {
		key: step.key,
		...sortingOf(step, sequence),
		isPage: false,
		section,
		claimant,
		children: new Map()
	};
}
function childrenOf({ children }) {
	return [...children.values()].sort((a, b) => a.sortKey - b.sortKey || compareCodeUnits(a.sortName, b.sortName));
}
function sectionsFrom(node, depth = 1) {
	node.section.depth = depth;
	return [node.section, ...childrenOf(node).flatMap((child) => child.isPage ? [] : sectionsFrom(child, depth + 1))];
}
function referencePage(node, path) {
	const sections = sectionsFrom(node);
	const contents = sections.slice(1).map(({ depth, title, anchor }) => ({
		depth: depth - 1,
		title,
		page: path,
		anchor
	}));
	return {
		path,
		title: node.section.title,
		layout: "reference",
		claimant: node.claimant,
		contents,
		sections
	};
}
function singlePage(book, name, root) {
	const page = referencePage(root, require_objects.joinPath(book.folder, name));
	return book.contents === false ? {
		...page,
		contents: []
	} : page;
}
function folderOfPages(book, root) {
	const top = {
		path: require_objects.joinPath(book.folder, "README.md"),
		title: book.title
	};
	const pages = [];
	function addBelow(node, folder, parent) {
		return childrenOf(node).flatMap((child) => {
			if (!child.isPage) return [];
			const place = require_objects.joinPath(folder, child.key === "readme" ? "readme-section" : child.key);
			const page = {
				...referencePage(child, `${place}.md`),
				...parent && { parent }
			};
			pages.push(page);
			page.contents = [...page.contents, ...addBelow(child, place, {
				path: page.path,
				title: page.title
			})];
			return [{
				depth: 1,
				title: page.title,
				page: page.path
			}, ...page.contents.map((entry) => ({
				...entry,
				depth: entry.depth + 1
			}))];
		});
	}
	const contents = addBelow(root, book.folder, top);
	return [{
		...top,
		layout: "contents",
		claimant: root.claimant,
		contents,
		sections: []
	}, ...pages];
}
// src/collate/checkPagePaths.ts
function checkPagePaths(pages) {
	const diagnostics = [];
	const taken = new Map();
	for (const page of pages) {
		const key = page.path.normalize().toLowerCase();
		const fault = faultOf(page.path) ?? clashOf(page, taken.get(key));
		if (fault) diagnostics.push(errorAt(page.claimant, fault));
		else taken.set(key, page);
	}
	return {
		pages: [...taken.values()],
		diagnostics
	};
}
function faultOf(path) {
	if (/(?:^|\/)\.\.(?:\/|$)|^\/|^[a-z]:/i.test(path)) return `the page path ${path} leaves the output folder. Name a path inside it.`;
	if (require_objects.isPlain(path) && !require_objects.entersGitFolder(path) && path.endsWith(".md") && !/(?:^|\/)(?:\.|node_modules\/)|[^ -~\xa0-\uffff]|[<>"|?*]/.test(path)) return void 0;
	return `${path} cannot be the path of a page. It must end in .md, no part may start with a dot, and Windows allows none of < > : " | ? * in it.`;
}
function clashOf({ path, claimant }, earlier) {
	if (!earlier) return void 0;
	const other = `${earlier.claimant.dialect} (${formatPlace(earlier.claimant)})`;
	return earlier.path === path ? `${claimant.dialect} and ${other} both claim the page ${path}. Rename one page, or set "folder" for one of the dialects.` : `the page ${path} of ${claimant.dialect} and the page ${earlier.path} of ${other} differ only in letter case, which macOS and Windows cannot store. Rename one.`;
}
// src/model/limits.ts
const LIMITS = {
	fileBytes: 33554432,
	importDepth: 100,
	refDepth: 1e3,
	referenceDepth: 32,
	repeatedImports: 1e5,
	repeatedImportBytes: 33554432
};
// src/collate/includeGraph.ts
var IncludeGraph = class {
	#files;
	#byNote = new Map();
	#byFile = new Map();
	#imported = new Set();
	constructor(files) {
		this.#files = files;
		const byKey = new Map(files.map((file) => [`${file.dialect}:${file.path}`, file]));
		for (const from of files) {
			const includes = [];
			for (const note of from.notes) {
				if (note.kind !== "import" && note.kind !== "ref") continue;
				const to = byKey.get(`${from.dialect}:${from.targets.get(note.target) ?? ""}`);
				if (!to) continue;
				includes.push({
					from,
					note,
					to
				});
				if (note.kind === "import") this.#imported.add(to);
			}
			for (const include of includes) this.#byNote.set(include.note, include);
			this.#byFile.set(from, includes);
		}
	}
	follow(note) {
		const include = this.#byNote.get(note);
		return include && note.kind === "ref" && this.#imported.has(include.to) ? void 0 : include;
	}
	roots() {
		if (this.#byNote.size === 0) return [...this.#files];
		const unreached = (files) => {
			const seen = new Set();
			return files.filter((file) => {
				if (seen.has(file)) return false;
				seen.add(file);
				for (const stack = [file]; stack.length > 0;) for (const { note, to } of this.#byFile.get(stack.pop()) ?? []) {
					if (this.follow(note) && !seen.has(to)) stack.push(to);
					if (this.follow(note)) seen.add(to);
				}
				return true;
			});
		};
		return unreached(unreached(this.#files.filter((file) => !this.#imported.has(file))).reverse()).reverse();
	}
	importCycles() {
		const diagnostics = [];
		const done = new Set();
		const open = new Map();
		for (const start of this.#imported.size > 0 ? this.#files : []) {
			const stack = done.has(start) ? [] : [{
				file: start,
				next: 0
			}];
			for (let top = stack.at(-1); top; top = stack.at(-1)) {
				open.set(top.file, stack.length - 1);
				const include = this.#byFile.get(top.file)?.[top.next++];
				if (!include) {
					done.add(top.file);
					open.delete(top.file);
					stack.pop();
				} else if (include.note.kind === "import" && open.has(include.to)) {
					const message = `import cycle: ${formatChain([...stack.slice(open.get(include.to)).map(({ file }) => file.path), include.to.path])}. Remove one of the imports, or make it a +ref.`;
					diagnostics.push(errorAt({
						path: top.file.path,
						line: include.note.line
					}, message));
				} else if (include.note.kind === "import" && !done.has(include.to)) stack.push({
					file: include.to,
					next: 0
				});
			}
		}
		return diagnostics;
	}
};
function formatChain(paths) {
	return (paths.length > 12 ? [
		...paths.slice(0, 5),
		"...",
		...paths.slice(-5)
	] : paths).join(" -> ");
}
// src/collate/orderProse.ts
function orderProse(files) {
	const graph = new IncludeGraph(files);
	const diagnostics = graph.importCycles();
	const prose = [];
	const placements = [];
	const placed = new Set();
	const chain = [];
	const depth = {
		import: 0,
		ref: 0
	};
	const repeated = {
		imports: 0,
		bytes: 0
	};
	let stopped = false;
	function place(file) {
		const again = placed.has(file);
		placed.add(file);
		chain.push(file);
		for (const note of file.notes) {
			if (again) repeated.bytes += note.kind === "prose" ? note.passage.text.length + 1 : 1;
			if (note.kind === "prose") prose.push({
				file,
				note
			});
			if (note.kind === "import") enter(graph.follow(note));
		}
		for (const note of file.notes) if (note.kind === "ref") enter(graph.follow(note));
		chain.pop();
	}
	function enter(include) {
		if (!include || stopped) return;
		const { from, note, to } = include;
		if (placed.has(to) && (note.kind === "ref" || chain.includes(to))) return;
		if (placed.has(to)) repeated.imports++;
		const here = {
			path: from.path,
			line: note.line
		};
		const excess = exceededLimit(note.kind, depth[note.kind], repeated);
		if (excess) {
			stopped = true;
			diagnostics.push(errorAt(here, `${excess}: ${formatChain([...chain, to].map(({ path }) => path))}`));
			return;
		}
		if (to.notes.length === 0 && !placed.has(to)) {
			const message = `+${note.kind} ${note.target} adds nothing, because the file has no documentation. To include all of it, give it the whole-file marker.`;
			diagnostics.push(warningAt(here, message));
		}
		placements.push(include);
		depth[note.kind]++;
		place(to);
		depth[note.kind]--;
	}
	for (const root of graph.roots()) if (!placed.has(root)) place(root);
	return {
		prose: stopped ? [] : prose,
		placements,
		diagnostics
	};
}
function exceededLimit(kind, depth, repeated) {
	if (kind === "import" && depth >= LIMITS.importDepth) return `the import depth limit of ${LIMITS.importDepth} is exceeded`;
	if (kind === "ref" && depth >= LIMITS.refDepth) return `the ref depth limit of ${LIMITS.refDepth} is exceeded`;
	if (repeated.imports > LIMITS.repeatedImports || repeated.bytes > LIMITS.repeatedImportBytes) return `the limit on repeated imports (${LIMITS.repeatedImports} times or ${LIMITS.repeatedImportBytes / 2 ** 20} MiB) is exceeded`;
}
// src/model/addTo.ts
function addTo(lists, key, value) {
	const list = lists.get(key);
	if (list) list.push(value);
	else lists.set(key, [value]);
}
// src/collate/prosePages.ts
const INTRODUCTION = "(introduction)";
function prosePages(prose) {
	const byPage = new Map();
	for (const placed of prose) addTo(byPage, `${placed.file.dialect} ${placed.note.page.path}`, placed);
	return [...byPage.values()].flatMap(prosePage);
}
function prosePage(prose) {
	const text = prose.flatMap(({ file, note: { passage } }) => passage.text ? {
		text: passage.text,
		lines: passage.lines,
		path: file.path
	} : []);
	if (!prose[0] || text.length === 0) return [];
	const { page, frontMatter } = prose[0].note;
	const sections = once(() => {
		const divider = new Divider();
		for (const placed of prose) divider.add(placed);
		return divider.sections;
	});
	const soleHeading = once(() => {
		const [first, ...others] = sections().filter(({ depth }) => depth > 0);
		return first?.depth === 1 && others.every(({ depth }) => depth > 1) && first.title;
	});
	return [{
		path: page.path,
		layout: "prose",
		claimant: {
			dialect: prose[0].file.dialect,
			path: prose[0].file.path,
			line: prose[0].note.position?.line ?? prose[0].note.passage.lines[0] ?? 1
		},
		...frontMatter && { frontMatter },
		contents: [],
		text,
		get sections() {
			return sections();
		},
		get title() {
			return soleHeading() || page.title;
		}
	}];
}
var Divider = class {
	sections = [];
	#anchors = new BananaSlug();
	#idUses = new Map();
	#ancestors = [];
	add(placed) {
		const lines = toSourceLines(placed.note.passage);
		const headings = findHeadings(lines.map(({ text }) => text));
		const { path, layer, external } = placed.file;
		for (const [position, heading] of [void 0, ...headings].entries()) {
			const own = trimBlankLines(lines.slice(heading?.index ?? 0, headings[position]?.index));
			if (!own[0]) continue;
			const section = (heading ? void 0 : this.sections.at(-1)) ?? this.#open(placed, heading);
			const body = toPassage(trimBlankLines(own.slice(heading?.lineCount ?? 0))).text;
			section.body += section.body && body ? `\n\n${body}` : body;
			section.passages.push({
				...toPassage(own),
				path
			});
			if (section.origins.at(-1)?.path !== path) section.origins.push({
				path,
				line: own[0].line,
				role: "base",
				layer,
				external
			});
		}
	}
	#open({ file }, heading) {
		const depth = heading?.depth ?? 0;
		const title = plainTitle(heading?.title ?? "");
		this.#ancestors = this.#ancestors.filter((ancestor) => ancestor.depth < depth);
		const parent = this.#ancestors.at(-1);
		const section = {
			id: heading ? this.#unique(`${parent ? `${parent.id}/` : ""}${slug(title) || "untitled"}`) : INTRODUCTION,
			dialect: file.dialect,
			depth,
			title,
			body: "",
			examples: [],
			details: {},
			data: {},
			origins: [],
			anchor: heading ? this.#anchors.slug(title) : "",
			passages: [],
			layers: []
		};
		if (heading) this.#ancestors.push(section);
		this.sections.push(section);
		return section;
	}
	#unique(id) {
		const uses = (this.#idUses.get(id) ?? 0) + 1;
		this.#idUses.set(id, uses);
		return uses === 1 ? id : `${id}~${uses}`;
	}
};
// src/model/details.ts
function joinDetails(all) {
	const joined = {};
	for (const details of all) for (const [name, list = []] of Object.entries(details)) if (list.length > 0) joined[name] = [...joined[name] ?? [], ...list];
	return joined;
}
// src/text/toKey.ts
function toKey(name) {
	const plain = /^[ -~]*$/.test(name) ? /[^\w-]+/g : /[^\p{L}\p{N}\p{M}_-]+/gu;
	return name.slice(0, 200).toLowerCase().replaceAll("'", "").split(plain).filter((part) => part !== "" && part !== "-").join("-").slice(0, 80) || "untitled";
}
// src/collate/baseIndex.ts
function placeOf({ origin, note }) {
	return {
		path: origin.path,
		line: note.declarationLine
	};
}
var BaseIndex = class {
	byId = new Map();
	#uses = new Map();
	#byLooseName;
	add(written) {
		const { note } = written;
		const earlier = this.byId.get(note.id);
		const [first] = earlier ?? [];
		if (!earlier || !first) return void this.byId.set(note.id, [written]);
		if (note.duplicates === "join" && first.dialect === written.dialect) return void earlier.push(written);
		if (note.duplicates === "error" && first.note.duplicates !== "number") return errorAt(placeOf(written), duplicateMessage(first, written));
		let uses = this.#uses.get(note.id) ?? 1;
		while (this.byId.has(`${note.id}-${++uses}`));
		this.#uses.set(note.id, uses);
		const steps = note.steps.map((step, index) => index === note.steps.length - 1 ? {
			...step,
			key: `${step.key}-${uses}`
		} : step);
		this.byId.set(`${note.id}-${uses}`, [{
			...written,
			note: {
				...note,
				id: `${note.id}-${uses}`,
				steps
			}
		}]);
		return note.duplicates === "number" ? void 0 : warningAt(placeOf(written), duplicateMessage(first, written));
	}
	find(wanted, suggest) {
		if (this.byId.has(wanted)) return { id: wanted };
		const [only, ...others] = this.#looseNames().get(loose(wanted)) ?? [];
		if (only && others.length === 0) return { id: only };
		if (only) return { cause: `fits several sections: ${require_wording.listInWords([only, ...others])}. Name one of them.` };
		return { cause: `has no base section.${suggest && didYouMean(wanted, this.byId.keys()) || " Add the folder that defines it to the sources."}` };
	}
	#looseNames() {
		if (this.#byLooseName) return this.#byLooseName;
		const names = new Map();
		for (const [id, [base]] of this.byId) for (const name of new Set([loose(id), ...base?.note.aliases ?? []])) addTo(names, name, id);
		this.#byLooseName = names;
		return names;
	}
};
function loose(id) {
	return id.split(/ - |[./]/).map(toKey).join(".");
}
function duplicateMessage(first, second) {
	const paths = [first.origin.path, second.origin.path];
	const compiled = paths[0] === paths[1] ? void 0 : likelyCompiled(paths);
	const mend = compiled ? `${compiled} looks like compiled CSS. If it is, add it to .docignore.` : "Rename one, or use StyleguideExtendAfter or StyleguideReplace to build on the first.";
	return `duplicate reference ${second.note.id}, first defined at ${formatPlace(placeOf(first))}. ${mend}`;
}
function likelyCompiled(paths) {
	const css = paths.filter((path) => /\.css$/i.test(path));
	return css.length === 1 ? css[0] : css.find((path) => /(?:^|\/)(?:dist|build|out|public|static)\/|[.-](?:min|bundle)\./i.test(path));
}
// src/collate/resolveLayers.ts
const MOST_SUGGESTIONS = 100;
function resolveLayers(files) {
	const diagnostics = [];
	const bases = new BaseIndex();
	const pending = [];
	for (const { path, layer, external, dialect, notes } of files) for (const note of notes) {
		if (note.kind !== "section") continue;
		const written = {
			origin: {
				path,
				line: note.line,
				role: note.role,
				layer,
				external
			},
			note,
			applied: true,
			dialect
		};
		if (note.steps.length > LIMITS.referenceDepth) diagnostics.push(errorAt(placeOf(written), `this reference has ${note.steps.length} parts, past the reference depth limit of ${LIMITS.referenceDepth}.`));
		else if (note.role !== "base") pending.push(written);
		else {
			const duplicate = bases.add(written);
			if (duplicate) diagnostics.push(duplicate);
		}
	}
	const changes = new Map();
	for (const change of pending) {
		const found = bases.find(change.note.id, diagnostics.length < MOST_SUGGESTIONS);
		if ("cause" in found) diagnostics.push(errorAt(placeOf(change), `${change.note.declaration} ${found.cause}`));
		else addTo(changes, found.id, change);
	}
	return {
		sections: [...bases.byId].map(([id, own]) => merge(own, changes.get(id) ?? [], diagnostics)),
		diagnostics
	};
}
function merge(bases, changes, diagnostics) {
	const base = bases[0];
	const replace = changes.findLast(({ note }) => note.role === "replace");
	const layers = replace ? [...bases, ...changes].map((layer) => ({
		...layer,
		applied: layer === replace
	})) : [...bases, ...changes];
	const applied = layers.filter((layer) => layer.applied);
	const reading = [...applied.filter(({ note }) => note.role === "extend-before").reverse(), ...applied.filter(({ note }) => note.role !== "extend-before")];
	const dropped = changes.filter(({ note }) => note.role !== "replace");
	if (replace && dropped.length > 0) {
		const names = dropped.map((layer) => `${layer.note.declaration} (${formatPlace(placeOf(layer))})`);
		const message = `${replace.note.declaration} drops ${require_wording.listInWords(names)}. Move what you need of it into the replacement.`;
		diagnostics.push(warningAt(placeOf(replace), message));
	}
	const notes = reading.map(({ note }) => note);
	const section = {
		id: base.note.id,
		dialect: base.dialect,
		depth: base.note.steps.length,
		title: [...new Set(notes.flatMap(({ title }) => title || []))].join(" "),
		body: notes.flatMap(({ body }) => body || []).join("\n\n"),
		examples: notes.flatMap(({ examples }) => examples),
		details: notes.length === 1 ? notes[0].details : joinDetails(notes.map(({ details }) => details)),
		data: applied.map(({ note }) => note.data).reduce(mergeData),
		origins: applied.map(({ origin }) => origin),
		anchor: "",
		passages: reading.flatMap(({ note, origin }) => note.passage.text ? {
			...note.passage,
			path: origin.path
		} : []),
		layers
	};
	const sortKey = replace?.note.steps.at(-1)?.sortKey;
	const own = base.note.steps.at(-1);
	return {
		base: base.note,
		steps: sortKey === void 0 ? base.note.steps : [...base.note.steps.slice(0, -1), {
			...own,
			sortKey
		}],
		section
	};
}
function mergeData(base, layer) {
	const added = Array.isArray(layer.modifiers) ? layer.modifiers : [];
	const own = base.modifiers ?? [];
	if (added.length === 0 || typeof own !== "object") return {
		...layer,
		...base
	};
	const modifiers = Array.isArray(own) ? [...own, ...added] : {
		...own,
		...Object.fromEntries(added.map(({ name, description }) => [name, description]))
	};
	return {
		...layer,
		...base,
		modifiers
	};
}
// src/collate/sortByPosition.ts
function sortByPosition(prose) {
	const diagnostics = [];
	const used = new Map();
	for (const { file, note: { page, position } } of prose) {
		if (!position) continue;
		const key = `${page.path}\n${position.number}`;
		const first = used.get(key);
		if (first) diagnostics.push(errorAt({
			path: file.path,
			line: position.line
		}, `duplicate section number ${position.number} on the page ${page.path}, first used at ${first}.`));
		else used.set(key, `${file.path}:${position.line}`);
	}
	const numberOf = ({ note }) => note.position?.number ?? 0;
	return {
		prose: used.size === 0 ? [...prose] : prose.toSorted((a, b) => numberOf(a) - numberOf(b)),
		diagnostics
	};
}
// src/collate/collate.ts
function collate(files) {
	const ordered = orderProse(files);
	const layered = resolveLayers(files);
	const numbered = sortByPosition(ordered.prose);
	const checked = checkPagePaths([...prosePages(numbered.prose), ...bookPages(layered.sections)]);
	return {
		pages: checked.pages,
		diagnostics: [...problemsIn(files), ...[
			ordered,
			numbered,
			layered,
			checked
		].flatMap(({ diagnostics }) => diagnostics)]
	};
}
function problemsIn(files) {
	return files.flatMap(({ path, notes }) => notes.flatMap((note) => note.kind === "problem" ? {
		severity: note.severity,
		path,
		line: note.line,
		message: note.message
	} : []));
}
// src/git/checkIgnore.ts
async function checkIgnore(repository, paths) {
	const matches = new Map();
	if (paths.length === 0) return matches;
	const { stdout } = await require_objects.tryGit(repository, [
		"check-ignore",
		"-z",
		"--stdin",
		"--verbose",
		"--non-matching",
		"--no-index"
	], { input: paths.map((path) => `./${path}\0`).join("") });
	const fields = require_objects.splitOnNul(stdout);
	for (const [index, asked] of paths.entries()) {
		const [path, line, pattern] = fields.slice(index * 4, index * 4 + 3);
		if (path && pattern && !pattern.startsWith("!")) matches.set(asked, {
			path,
			line: Number(line),
			pattern
		});
	}
	return matches;
}
// src/git/entries.ts
const STATES = {
	S: "sparse",
	s: "sparse",
	h: "assumed",
	M: "unmerged",
	m: "unmerged"
};
const NOT_ASCII = /[\x80-\uffff]/;
var Entries = class {
	#text;
	#ofIndex;
	#found = new Map();
	#hidden = new Set();
	constructor(output, kind) {
		this.#text = `\0${output.toString("latin1")}`;
		this.#ofIndex = kind === "index";
	}
	get(path) {
		if (this.#found.has(path)) return this.#found.get(path);
		const bytes = toBytes(path);
		const start = this.#firstFrom(bytes);
		const entry = this.#pathAt(start) === bytes ? this.#entryAt(start) : void 0;
		this.#found.set(path, entry);
		return entry;
	}
	*under(folder) {
		const prefix = folder === "" ? "" : `${toBytes(folder)}/`;
		for (let start = this.#firstFrom(prefix); this.#pathAt(start)?.startsWith(prefix); start = this.#after(start)) {
			const entry = this.#entryAt(start);
			if (entry) yield entry;
		}
	}
	endingIn(suffixes) {
		return suffixes.length === 0 ? [] : this.#matching(new RegExp(`(?:${suffixes.map(require_objects.escapeRegExp).join("|")})(?=\0)`, "gi"));
	}
	withState() {
		return this.#ofIndex ? this.#matching(/\0[SshMm] /g) : [];
	}
	withId(id) {
		return this.#matching(new RegExp(` ${id}[ \t]`, "g"));
	}
	hide(path) {
		this.#hidden.add(path);
	}
	#matching(pattern) {
		return [...this.#text.matchAll(pattern)].flatMap(({ index }) => this.#entryAt(this.#text.lastIndexOf("\0", index) + 1) ?? []);
	}
	#firstFrom(bytes) {
		let [low, high] = [1, this.#text.length];
		while (low < high) {
			const start = this.#text.lastIndexOf("\0", (low + high >> 1) - 1) + 1;
			if (this.#pathAt(start) < bytes) low = this.#after(start);
			else high = start;
		}
		return low;
	}
	#after(start) {
		return this.#text.indexOf("\0", start) + 1;
	}
	#pathAt(start) {
		return start < this.#text.length ? this.#text.slice(this.#text.indexOf("	", start) + 1, this.#after(start) - 1) : void 0;
	}
	#entryAt(start) {
		const text = this.#text;
		const tab = text.indexOf("	", start);
		if (tab === -1) return void 0;
		const bytes = text.slice(tab + 1, text.indexOf("\0", tab));
		const path = NOT_ASCII.test(bytes) ? Buffer.from(bytes, "latin1").toString() : bytes;
		if (this.#hidden.has(path)) return void 0;
		return this.#ofIndex ? {
			path,
			mode: text.slice(start + 2, start + 8),
			id: text.slice(start + 9, tab - 2),
			state: STATES[text.charAt(start)]
		} : {
			path,
			mode: text.slice(start, start + 6),
			id: text.slice(text.indexOf(" ", start + 7) + 1, tab),
			state: void 0
		};
	}
};
function toBytes(path) {
	return NOT_ASCII.test(path) ? Buffer.from(path).toString("latin1") : path;
}
async function listIndex(repository) {
	return new Entries(await require_objects.runGit(repository, [
		"ls-files",
		"-z",
		"--stage",
		"-v"
	]), "index");
}
async function listStaged(repository) {
	const entries = await listIndex(repository);
	const empty = entries.withId(require_objects.EMPTY_BLOB[repository.hash]);
	if (empty.length === 0) return entries;
	const real = new Set(require_objects.splitOnNul(await require_objects.runGit(repository, [...[
		"diff-index",
		"--cached",
		"-z",
		"--name-only",
		"--ita-invisible-in-index"
	], require_objects.EMPTY_TREE[repository.hash]])));
	for (const { path } of empty) if (!real.has(path)) entries.hide(path);
	return entries;
}
async function listCommit(repository, commit) {
	return new Entries(await require_objects.runGit(repository, [
		"ls-tree",
		"-r",
		"-z",
		commit
	]), "commit");
}
async function listUntracked(repository) {
	return require_objects.splitOnNul(await require_objects.runGit(repository, [
		"ls-files",
		"-z",
		"--others",
		"--exclude-standard"
	]));
}
async function listIgnored(repository) {
	return require_objects.splitOnNul(await require_objects.runGit(repository, [
		"ls-files",
		"-z",
		"--others",
		"--ignored",
		"--exclude-standard",
		"--directory"
	]));
}
// src/git/grep.ts
async function grep(repository, target, markers, folders) {
	if (markers.length === 0) return [];
	const options = [
		"-l",
		"-z",
		"-a",
		"-i",
		"-P",
		"--no-color",
		"--no-recurse-submodules",
		"-e",
		patternFor(markers)
	];
	const where = target === "worktree" ? [] : [target === "index" ? "--cached" : target.commit];
	const result = await require_objects.tryGit(repository, [
		"grep",
		...options,
		...where,
		...require_objects.pathspecs(folders)
	]);
	if (result.exitCode > 1 || result.exitCode < 0 || result.stderr !== "") return void 0;
	const paths = require_objects.splitOnNul(result.stdout);
	return typeof target === "string" ? paths : paths.map((path) => path.slice(target.commit.length + 1));
}
function patternFor(markers) {
	const spell = (text, between) => [...text].map((sign) => `\\x{${sign.charCodeAt(0).toString(16)}}`).join(between);
	const groups = new Map();
	for (const marker of new Set(markers)) {
		const end = /[^\w\s]{2}$/.exec(marker)?.[0] ?? marker;
		groups.set(end, [
			...groups.get(end) ?? [],
			spell(marker, ""),
			spell(marker, "\\x00")
		]);
	}
	return [...groups].map(([end, spellings]) => `${spell(end, "\\x00?")}(?<=${spellings.join("|")})`).join("|");
}
// src/snapshot/entryListing.ts
function kindOfEntry({ mode }) {
	return mode === "120000" ? "symlink" : mode === "160000" ? "submodule" : "file";
}
function filePaths(entries) {
	const paths = [];
	for (const entry of entries) if (kindOfEntry(entry) === "file") paths.push(entry.path);
	return paths;
}
function withinAny(folders) {
	return (path) => folders.some((folder) => require_objects.isWithin(folder, path));
}
function entryListing(entries) {
	return {
		kind(path) {
			const entry = entries.get(path);
			if (entry) return kindOfEntry(entry);
			return path === "" || !entries.under(path).next().done ? "folder" : void 0;
		},
		idOf(path) {
			const entry = entries.get(path);
			return entry && kindOfEntry(entry) === "file" ? entry.id : void 0;
		},
		filesIn: (folder) => filePaths(entries.under(folder)),
		named: (name) => filePaths(entries.endingIn([name])).filter((path) => require_objects.nameOf(path) === name)
	};
}
async function readEntries(repository, entries, paths) {
	const files = paths.flatMap((path) => {
		const entry = entries.get(path);
		return entry && kindOfEntry(entry) === "file" ? entry : [];
	});
	const blobs = await require_objects.readBlobs(repository, files.map(({ id }) => id));
	return new Map(files.map(({ path }, index) => [path, blobs[index]]));
}
// src/snapshot/storedSnapshot.ts
const MOST_CHANGES = 3e3;
function isStored(snapshot) {
	return "entries" in snapshot;
}
function indexSnapshot(repository) {
	return storedSnapshot(repository, void 0, async () => {
		const entries = await listStaged(repository);
		const unmerged = new Set(entries.withState().flatMap(({ path, state }) => state === "unmerged" ? path : []));
		if (unmerged.size === 0) return entries;
		throw new require_errors.OperationError(`the index has merge conflicts in ${require_wording.listInWords([...unmerged])}. Resolve the sources, run docstrata build, and git add the result.`);
	});
}
function commitSnapshot(repository, commit) {
	return storedSnapshot(repository, commit, () => listCommit(repository, commit));
}
function storedSnapshot(repository, commit, listEntries) {
	const target = commit === void 0 ? "index" : { commit };
	const entries = once(listEntries);
	const list = once(async () => entryListing(await entries()));
	const since = (other) => require_objects.changesSince(repository, other, target);
	async function search({ markers, suffixes, known }, folders) {
		const changed = known && folders.every(withinAny(known.folders)) ? await since(known.commit) : void 0;
		if (known && changed && changed.size <= MOST_CHANGES) return [...known.paths, ...changed.keys()].filter(withinAny(folders));
		const [found, all] = await Promise.all([grep(repository, target, markers, folders), entries()]);
		return [...found ?? folders.flatMap((folder) => filePaths(all.under(folder))), ...filePaths(all.endingIn(suffixes))];
	}
	return {
		label: commit === void 0 ? "the index" : `commit ${commit.slice(0, 7)}`,
		commit,
		entries,
		list,
		search,
		changesSince: since,
		read: async (paths) => readEntries(repository, await entries(), paths),
		isUntrackable: async (path) => (await checkIgnore(repository, [path])).size > 0
	};
}
// node_modules/textextensions/edition-es2022-esm/index.js
const list$1 = [
	"Dockerfile",
	"Makefile",
	"Rakefile",
	"ada",
	"adb",
	"ads",
	"applescript",
	"as",
	"ascx",
	"asm",
	"asmx",
	"asp",
	"aspx",
	"atom",
	"bas",
	"bash",
	"bashrc",
	"bat",
	"bbcolors",
	"bdsgroup",
	"bdsproj",
	"bib",
	"bowerrc",
	"c",
	"cbl",
	"cc",
	"cfc",
	"cfg",
	"cfm",
	"cfml",
	"cgi",
	"clj",
	"cls",
	"cmake",
	"cmd",
	"cnf",
	"cob",
	"coffee",
	"coffeekup",
	"conf",
	"cpp",
	"cpt",
	"cpy",
	"crt",
	"cs",
	"csh",
	"cson",
	"csr",
	"css",
	"csslintrc",
	"csv",
	"ctl",
	"curlrc",
	"cxx",
	"dart",
	"dfm",
	"diff",
	"dockerignore",
	"dof",
	"dpk",
	"dproj",
	"dtd",
	"eco",
	"editorconfig",
	"ejs",
	"el",
	"emacs",
	"eml",
	"ent",
	"erb",
	"erl",
	"eslintignore",
	"eslintrc",
	"ex",
	"exs",
	"f",
	"f03",
	"f77",
	"f90",
	"f95",
	"fish",
	"for",
	"fpp",
	"frm",
	"ftn",
	"gemrc",
	"gitattributes",
	"gitconfig",
	"gitignore",
	"gitkeep",
	"gitmodules",
	"go",
	"gpp",
	"gradle",
	"groovy",
	"groupproj",
	"grunit",
	"gtmpl",
	"gvimrc",
	"h",
	"haml",
	"hbs",
	"hgignore",
	"hh",
	"hpp",
	"hrl",
	"hs",
	"hta",
	"htaccess",
	"htc",
	"htm",
	"html",
	"htpasswd",
	"hxx",
	"iced",
	"inc",
	"ini",
	"ino",
	"int",
	"irbrc",
	"itcl",
	"itermcolors",
	"itk",
	"jade",
	"java",
	"jhtm",
	"jhtml",
	"js",
	"jscsrc",
	"jshintignore",
	"jshintrc",
	"json",
	"json5",
	"jsonld",
	"jsp",
	"jspx",
	"jsx",
	"ksh",
	"less",
	"lhs",
	"lisp",
	"log",
	"ls",
	"lsp",
	"lua",
	"m",
	"mak",
	"map",
	"markdown",
	"master",
	"md",
	"mdown",
	"mdwn",
	"mdx",
	"metadata",
	"mht",
	"mhtml",
	"mjs",
	"mk",
	"mkd",
	"mkdn",
	"mkdown",
	"ml",
	"mli",
	"mm",
	"mxml",
	"nfm",
	"nfo",
	"njk",
	"noon",
	"npmignore",
	"npmrc",
	"nvmrc",
	"ops",
	"pas",
	"pasm",
	"patch",
	"pbxproj",
	"pch",
	"pem",
	"pg",
	"php",
	"php3",
	"php4",
	"php5",
	"phpt",
	"phtml",
	"pir",
	"pl",
	"pm",
	"pmc",
	"pod",
	"pot",
	"properties",
	"props",
	"pt",
	"pug",
	"py",
	"r",
	"rake",
	"rb",
	"rdoc",
	"rdoc_options",
	"resx",
	"rhtml",
	"rjs",
	"rlib",
	"rmd",
	"ron",
	"rs",
	"rss",
	"rst",
	"rtf",
	"rvmrc",
	"rxml",
	"s",
	"sass",
	"scala",
	"scm",
	"scss",
	"seestyle",
	"sh",
	"shtml",
	"sls",
	"spec",
	"sql",
	"sqlite",
	"ss",
	"sss",
	"st",
	"strings",
	"sty",
	"styl",
	"stylus",
	"sub",
	"sublime-build",
	"sublime-commands",
	"sublime-completions",
	"sublime-keymap",
	"sublime-macro",
	"sublime-menu",
	"sublime-project",
	"sublime-settings",
	"sublime-workspace",
	"sv",
	"svc",
	"svg",
	"t",
	"tcl",
	"tcsh",
	"terminal",
	"tex",
	"text",
	"textile",
	"tg",
	"tmLanguage",
	"tmTheme",
	"tmpl",
	"toml",
	"tpl",
	"ts",
	"tsv",
	"tsx",
	"tt",
	"tt2",
	"ttml",
	"txt",
	"v",
	"vb",
	"vbs",
	"vh",
	"vhd",
	"vhdl",
	"vim",
	"viminfo",
	"vimrc",
	"vue",
	"webapp",
	"wxml",
	"wxss",
	"x-php",
	"xaml",
	"xht",
	"xhtml",
	"xml",
	"xs",
	"xsd",
	"xsl",
	"xslt",
	"yaml",
	"yml",
	"zsh",
	"zshrc"
];
// node_modules/binaryextensions/edition-es2022-esm/index.js
const list = [
	"dds",
	"eot",
	"gif",
	"ico",
	"jar",
	"jpeg",
	"jpg",
	"pdf",
	"png",
	"swf",
	"tga",
	"ttf",
	"zip"
];
// node_modules/istextorbinary/edition-es2017-esm/index.js
function isText(filename, buffer) {
	if (filename) {
		const parts = path.basename(filename).split(".").reverse();
		for (const extension of parts) {
			if (list$1.indexOf(extension) !== -1) return true;
			if (list.indexOf(extension) !== -1) return false;
		}
	}
	if (buffer) return getEncoding(buffer) === "utf8";
	return null;
}
function isBinary(filename, buffer) {
	const text = isText(filename, buffer);
	if (text == null) return null;
	return !text;
}
function getEncoding(buffer, opts) {
	var _a, _b;
	if (!buffer) return null;
	const textEncoding = "utf8";
	const binaryEncoding = "binary";
	const chunkLength = (_a = opts === null || opts === void 0 ? void 0 : opts.chunkLength) !== null && _a !== void 0 ? _a : 24;
	let chunkBegin = (_b = opts === null || opts === void 0 ? void 0 : opts.chunkBegin) !== null && _b !== void 0 ? _b : 0;
	if ((opts === null || opts === void 0 ? void 0 : opts.chunkBegin) == null) {
		let encoding = getEncoding(buffer, {
			chunkLength,
			chunkBegin
		});
		if (encoding === textEncoding) {
			chunkBegin = Math.max(0, Math.floor(buffer.length / 2) - chunkLength);
			encoding = getEncoding(buffer, {
				chunkLength,
				chunkBegin
			});
			if (encoding === textEncoding) {
				chunkBegin = Math.max(0, buffer.length - chunkLength);
				encoding = getEncoding(buffer, {
					chunkLength,
					chunkBegin
				});
			}
		}
		return encoding;
	} else {
		chunkBegin = getChunkBegin(buffer, chunkBegin);
		if (chunkBegin === -1) return binaryEncoding;
		const chunkEnd = getChunkEnd(buffer, Math.min(buffer.length, chunkBegin + chunkLength));
		if (chunkEnd > buffer.length) return binaryEncoding;
		const contentChunkUTF8 = buffer.toString(textEncoding, chunkBegin, chunkEnd);
		for (let i = 0; i < contentChunkUTF8.length; ++i) {
			const charCode = contentChunkUTF8.charCodeAt(i);
			if (charCode === 65533 || charCode <= 8) return binaryEncoding;
		}
		return textEncoding;
	}
}
function getChunkBegin(buf, chunkBegin) {
	if (chunkBegin === 0) return 0;
	if (!isLaterByteOfUtf8(buf[chunkBegin])) return chunkBegin;
	let begin = chunkBegin - 3;
	if (begin >= 0) {
		if (isFirstByteOf4ByteChar(buf[begin])) return begin;
	}
	begin = chunkBegin - 2;
	if (begin >= 0) {
		if (isFirstByteOf4ByteChar(buf[begin]) || isFirstByteOf3ByteChar(buf[begin])) return begin;
	}
	begin = chunkBegin - 1;
	if (begin >= 0) {
		if (isFirstByteOf4ByteChar(buf[begin]) || isFirstByteOf3ByteChar(buf[begin]) || isFirstByteOf2ByteChar(buf[begin])) return begin;
	}
	return -1;
}
function getChunkEnd(buf, chunkEnd) {
	if (chunkEnd === buf.length) return chunkEnd;
	let index = chunkEnd - 3;
	if (index >= 0) {
		if (isFirstByteOf4ByteChar(buf[index])) return chunkEnd + 1;
	}
	index = chunkEnd - 2;
	if (index >= 0) {
		if (isFirstByteOf4ByteChar(buf[index])) return chunkEnd + 2;
		if (isFirstByteOf3ByteChar(buf[index])) return chunkEnd + 1;
	}
	index = chunkEnd - 1;
	if (index >= 0) {
		if (isFirstByteOf4ByteChar(buf[index])) return chunkEnd + 3;
		if (isFirstByteOf3ByteChar(buf[index])) return chunkEnd + 2;
		if (isFirstByteOf2ByteChar(buf[index])) return chunkEnd + 1;
	}
	return chunkEnd;
}
function isFirstByteOf4ByteChar(byte) {
	return byte >> 3 === 30;
}
function isFirstByteOf3ByteChar(byte) {
	return byte >> 4 === 14;
}
function isFirstByteOf2ByteChar(byte) {
	return byte >> 5 === 6;
}
function isLaterByteOfUtf8(byte) {
	return byte >> 6 === 2;
}
// src/snapshot/hasBinaryName.ts
const verdicts = new Map();
function hasBinaryName(path) {
	const extension = require_objects.extensionOf(path);
	let verdict = verdicts.get(extension);
	if (verdict === void 0) {
		verdict = extension !== "" && isBinary(`.${extension}`) === true;
		verdicts.set(extension, verdict);
	}
	return verdict;
}
// src/traverse/order.ts
const ORDERS = ["breadth-first", "nested"];
function sortPaths(paths, order) {
	const folders = new Map([["", ""]]);
	const keyOfFolder = (folder) => {
		const key = folders.get(folder) ?? keyOfFolder(require_objects.parentOf(folder)) + keyOfName(require_objects.nameOf(folder), 2);
		folders.set(folder, key);
		return key;
	};
	const keyOf = (path) => (order === "breadth-first" ? String.fromCharCode(path.split("/").length) : "") + keyOfFolder(require_objects.parentOf(path)) + keyOfName(require_objects.nameOf(path), /(?:^|\/)(?:index|main)\.[^/]*$/i.test(path) ? 0 : 1);
	const byKey = new Map(paths.map((path) => [keyOf(path), path]));
	return [...byKey.keys()].sort().map((key) => byKey.get(key));
}
function keyOfName(name, rank) {
	return `${rank}${foldName(name)}\0${name}\0`;
}
// src/traverse/traverse.ts
async function traverse(workspace, snapshot, options) {
	const ignoreFiles = new IgnoreFiles();
	const sources = await resolveSources(options.sources, {
		workspace,
		snapshot,
		ignoreFiles,
		lenient: options.lenient
	});
	const searched = new Map();
	await Promise.all([...new Set([snapshot, ...sources.map((source) => source.snapshot)])].map(async (shared) => {
		const folders = sources.filter((source) => source.snapshot === shared).map(({ path }) => path);
		const [found] = await Promise.all([folders.length > 0 ? shared.search(options.query, folders) : [], ignoreFiles.load(shared)]);
		searched.set(shared, found);
	}));
	const files = [];
	for (const source of sources) {
		const isFile = (await source.snapshot.list()).kind(source.path) === "file";
		const kept = [...new Set(isFile ? [source.path] : searched.get(source.snapshot))].filter((path) => sourceOf(sources, path) === source && !(skippedName(source, path) || hasBinaryName(path) || source.gitignore.match(path) || source.docignore.match(path)));
		for (const path of sortPaths(kept, options.order)) files.push(foundFile(workspace, source, path));
	}
	return {
		workspace,
		snapshot,
		sources,
		ignoreFiles,
		files,
		found: searched.get(snapshot) ?? []
	};
}
function foundFile(workspace, { path: source, layer, external, snapshot }, rootPath) {
	return {
		path: workspace.toProject(rootPath),
		name: require_objects.below(source, rootPath) || require_objects.nameOf(rootPath),
		layer,
		external,
		rootPath,
		snapshot
	};
}
// src/dialects/registry.ts
const DIALECTS = {
	featuredoc: () => Promise.resolve().then(() => require("./featuredoc.js")),
	kss: () => Promise.resolve().then(() => require("./kss.js")),
	"kss-node": () => Promise.resolve().then(() => require("./kss-node.js")),
	topdoc: () => Promise.resolve().then(() => require("./topdoc.js")),
	doxray: () => Promise.resolve().then(() => require("./doxray.js")),
	dss: () => Promise.resolve().then(() => require("./dss.js")),
	savvy: () => Promise.resolve().then(() => require("./savvy.js")),
	sugarcoat: () => Promise.resolve().then(() => require("./sugarcoat.js")),
	sitemodels: () => Promise.resolve().then(() => require("./sitemodels.js")),
	quenya: () => Promise.resolve().then(() => require("./quenya.js")),
	deliminator: () => Promise.resolve().then(() => require("./deliminator.js")),
	memorial: () => Promise.resolve().then(() => require("./memorial.js")),
	docwx: () => Promise.resolve().then(() => require("./docwx.js")),
	"docs-parser": () => Promise.resolve().then(() => require("./docs-parser.js")),
	"ssg-docgen": () => Promise.resolve().then(() => require("./ssg-docgen.js"))
};
const DIALECT_NAMES = Object.keys(DIALECTS);
function loadDialect(name) {
	return DIALECTS[name]();
}
// src/pipeline/activeDialects.ts
function activeDialects(project, names = project.config.dialects) {
	return Promise.all(names.map(async (name) => {
		const { create, settings } = await loadDialect(name);
		const options = {
			...settings && await readOwnSettings(project, settings),
			...project.config[name]
		};
		const dialect = await scoped(create(options, project.plugins), options);
		const marker = new RegExp(dialect.markers.map(require_objects.escapeRegExp).join("|"), "i");
		return {
			name,
			dialect,
			options,
			settingsFile: settings?.file,
			plugins: project.plugins,
			marker
		};
	}));
}
async function readOwnSettings({ workspace, snapshot, settingsFrom = snapshot }, { file, read }) {
	const [bytes] = (await settingsFrom.read([workspace.toRoot(file)])).values();
	try {
		return bytes ? read(decodeText(bytes) ?? "") : {};
	} catch (error) {
		const message = `these settings cannot be read: ${require_errors.errorMessage(error).split("\n")[0]}`;
		throw new require_errors.UsageError(`${file}: ${message}`, [errorAt({
			path: file,
			line: error.line ?? 1
		}, message)]);
	}
}
async function scoped(dialect, { include, exclude = [] }) {
	if (!include && exclude.length === 0) return dialect;
	const { default: picomatch } = await Promise.resolve().then(() => require_rolldown_runtime.__toESM(require("./picomatch.js").default, 1));
	const matcher = (globs) => picomatch(globs.map((glob) => glob.replace(/^\.\/|\/$/g, "")).flatMap((glob) => [glob, `${glob}/**`]), { dot: true });
	const [included, excluded] = [include && matcher(include), matcher(exclude)];
	return {
		...dialect,
		accepts: (path) => (included?.(path) ?? true) && !excluded(path) && dialect.accepts(path)
	};
}
function queryFor(dialects) {
	return {
		markers: dialects.flatMap(({ dialect }) => dialect.suffixes ? [] : dialect.markers),
		suffixes: [...new Set(dialects.flatMap(({ dialect }) => dialect.suffixes ?? []))]
	};
}
// src/traverse/findTarget.ts
async function findTarget(traversal, from, target) {
	const { workspace, sources, ignoreFiles } = traversal;
	const written = target.replaceAll("\\", "/");
	if (/^(?:\/|[A-Za-z]:\/)/.test(written)) return "is an absolute path. Write it relative to this file";
	const path = workspace.toRoot(workspace.toProject(require_objects.joinPath(require_objects.parentOf(from.rootPath), written)));
	if (require_objects.entersGitFolder(path)) return "lies in a .git folder, which is never read";
	const named = sourceOf(sources, path);
	if (!named && require_objects.leadsOutside(path)) return "lies outside the repository and the named sources";
	const source = named ?? {
		path: "",
		layer: from.layer,
		external: false,
		snapshot: traversal.snapshot,
		gitignore: new IgnoreMatcher(ignoreFiles, ".gitignore", "", false)
	};
	const rule = source.gitignore.match(path);
	if (rule) return `is ignored by Git (${`${workspace.toProject(rule.path)}:${rule.line}`}: ${rule.pattern}), so other checkouts lack it. Stop ignoring it, or name its folder as a source`;
	const listing = await source.snapshot.list();
	const kind = listing.kind(path);
	if (kind === "file") return foundFile(workspace, source, path);
	if (kind === "folder") return "is a folder. Name a file in it";
	const barrier = [...require_objects.ancestorsOf(path), path].map((step) => listing.kind(step)).find((step) => step === "symlink" || step === "submodule");
	if (barrier) return `leads through a ${barrier}, which is read only when it is named as a source`;
	const nearest = require_objects.ancestorsOf(path).findLast((folder) => listing.kind(folder) === "folder") ?? "";
	const lookalike = listing.filesIn(nearest).find((file) => file.toLowerCase() === path.toLowerCase());
	if (lookalike) return `has the wrong letter case. The file is ${workspace.toProject(lookalike)}`;
	return `does not exist in ${source.snapshot.label} (looked for ${workspace.toProject(path)})`;
}
// src/pipeline/attachFiles.ts
async function attachFiles(traversal, files) {
	const wanted = [];
	for (const { notes, file } of files) for (const note of notes.notes.filter((each) => each.kind === "attach")) {
		const beside = await findTarget(traversal, file, note.target);
		const missing = typeof beside === "string" && beside.startsWith("does not exist");
		const found = missing ? await findAnywhere(traversal, note.target) ?? beside : beside;
		if (typeof found === "string") notes.notes.push(problem(missing ? "warning" : "error", note.line, `the file ${note.target} ${found}.`));
		else wanted.push({
			notes,
			...note,
			found
		});
	}
	for (const snapshot of new Set(wanted.map(({ found }) => found.snapshot))) {
		const own = wanted.filter(({ found }) => found.snapshot === snapshot);
		const contents = await snapshot.read(own.map(({ found }) => found.rootPath));
		for (const { notes, target, line, found } of own) {
			const bytes = contents.get(found.rootPath);
			const text = bytes && bytes.length <= LIMITS.fileBytes ? decodeText(bytes) : void 0;
			if (text === void 0) notes.notes.push(problem("error", line, `the file ${target} is binary, or past the file size limit.`));
			else notes.attachments.set(target, {
				path: found.path,
				text
			});
		}
	}
}
async function findAnywhere({ workspace, sources }, target) {
	for (const source of sources) {
		const [first] = sortPaths((await source.snapshot.list()).named(require_objects.nameOf(target)).filter((path) => `/${path}`.endsWith(`/${target}`) && sourceOf(sources, path) === source).filter((path) => !skippedName(source, path) && !source.gitignore.match(path)), "breadth-first");
		if (first) return foundFile(workspace, source, first);
	}
}
// src/text/generatedBy.ts
const LINE = /^<!-- Generated by docstrata\b.*? \(page (\S+), project (\S+)\).*-->$/m;
const FRONT_MATTER = /^---\n(?:.*\n)*?(?:---|\.\.\.)\n\n*/;
function stampLine({ page, owner }) {
	const [pageName, ownerName] = [page, owner].map((path) => encodePath(path).replaceAll("--", "-%2D"));
	return `<!-- Generated by docstrata (page ${pageName}, project ${ownerName}). Edit the source comments, not this file. -->`;
}
function readStamp(text) {
	const found = text.includes("<!-- Generated by docstrata") && LINE.exec(text);
	if (!found) return void 0;
	const before = text.slice(0, found.index);
	if (!(before.replace(FRONT_MATTER, "").trim() === "" || /^(?:---\n(?:.*\n)*?)?<{7} /.test(before))) return void 0;
	try {
		return {
			page: decodeURIComponent(found[1] ?? ""),
			owner: decodeURIComponent(found[2] ?? "")
		};
	} catch {
		return;
	}
}
// src/text/regions.ts
const MARKER = /^(?:\uFEFF|\xEF\xBB\xBF)?\s*<!--\s*docstrata:(begin|end)(?:\s+([\w-]+))?\s*-->\s*$/;
function markerLine(kind, name) {
	return `<!-- docstrata:${kind}${name && ` ${name}`} -->`;
}
function findRegions(lines) {
	const fences = new FenceTracker();
	const regions = [];
	for (const [index, text] of lines.entries()) {
		const [, kind, name = ""] = !fences.step(text.trimEnd()) && MARKER.exec(text) || [];
		const open = regions.at(-1);
		if (kind === "begin") regions.push({
			name,
			begin: index,
			end: void 0
		});
		else if (kind && open && open.end === void 0) open.end = index;
	}
	return regions;
}
function withoutRegions(text) {
	if (!text.includes("docstrata:begin")) return text;
	const lines = text.split("\n");
	for (const { begin, end } of findRegions(lines)) if (end !== void 0) lines.fill("", begin, end + 1);
	return lines.join("\n");
}
// src/text/lineAt.ts
function lineAt(text, offset) {
	return text.slice(0, offset).split("\n").length;
}
// src/pipeline/fileProblems.ts
function fileProblems(bytes, text, notes) {
	return [...encodingProblems(bytes, text, notes), ...conflictProblems(text, notes)];
}
function encodingProblems(bytes, text, notes) {
	const words = doubtfulWords(bytes, text).slice(0, 1e3);
	const documentation = words.length > 0 ? JSON.stringify(notes) : "";
	const word = words.find(([letters]) => documentation.includes(letters));
	if (!word) return [];
	const message = `this file is not UTF-8, and read as Windows-1252 it says "${word[0].slice(0, 20)}". If that is wrong, save it as UTF-8.`;
	return [problem("warning", lineAt(text, word.index), message)];
}
function conflictProblems(text, notes) {
	if (!text.includes("<<<<<<< ")) return [];
	const documented = new Set(notes.flatMap((note) => {
		if (note.kind === "prose") return note.passage.lines;
		if (note.kind !== "section") return note.line;
		return Array.from({ length: note.endLine - note.line + 1 }, (_, index) => note.line + index);
	}));
	const fences = new FenceTracker();
	let open;
	for (const [index, line] of text.split("\n").entries()) {
		if (!(!open && fences.step(line)) && line.startsWith("<<<<<<< ")) open = {
			line: index + 1,
			documented: false
		};
		if (!open) continue;
		open.documented ||= documented.has(index + 1);
		if (!line.startsWith(">>>>>>> ")) continue;
		if (open.documented) return [problem("error", open.line, "this merge conflict in the documentation is not resolved.")];
		open = void 0;
	}
	return [];
}
// src/text/toFields.ts
function toFields(data, shownElsewhere = []) {
	return Object.entries(data).flatMap(([name, value]) => shownElsewhere.includes(name) || value === null || value === void 0 ? [] : {
		name,
		value: toMarkdown(value)
	});
}
function toMarkdown(value) {
	if (typeof value === "string") return textToMarkdown(value.trim());
	if (typeof value !== "object" || value === null) return String(value ?? "");
	const items = Array.isArray(value) ? value.map(toMarkdown) : toFields(value).map(fieldToMarkdown);
	if (Array.isArray(value) && items.every((item) => /^[^\n,]{0,30}$/.test(item))) return items.join(", ");
	return items.map(listItem).join("\n");
}
function textToMarkdown(text) {
	if (!/^<[a-z!][\s\S]*>$/i.test(text) || /^<https?:/.test(text)) return text;
	return text.includes("\n") ? codeBlock(text, "html") : codeSpan(text);
}
function fieldToMarkdown({ name, value }) {
	if (value === "") return `**${escapeMarkdown(name)}**`;
	return `**${escapeMarkdown(name)}:**${/^(?:- |```)/.test(value) ? "\n" : " "}${value}`;
}
function listItem(markdown) {
	return `- ${markdown.replace(/\n(?=.)/g, "\n  ")}`;
}
// src/pipeline/plugins.ts
const PARTS = [
	"name",
	"tags",
	"detectTag",
	"process",
	"files",
	"folders"
];
function loadPlugins(directory, plugins) {
	return Promise.all(plugins.map(async (given) => {
		const name = typeof given === "string" ? `the plugin ${given}` : "a plugin";
		const plugin = typeof given === "string" ? await importDefault((0, node_path.resolve)(directory, given), name) : given;
		if (typeof plugin !== "object" || plugin === null) throw new require_errors.UsageError(`${name} must export an object as its default.`);
		const unknown = Object.keys(plugin).find((part) => !PARTS.includes(part));
		if (unknown) throw new require_errors.UsageError(`${name} has the unknown part ${unknown}.${didYouMean(unknown, PARTS)}`);
		return plugin;
	}));
}
async function importDefault(path, name) {
	if (!(0, node_fs.existsSync)(path)) throw new require_errors.UsageError(`${name} does not exist.`);
	try {
		return (await import((0, node_url.pathToFileURL)(path).href)).default;
	} catch (error) {
		throw new require_errors.UsageError(`${name} cannot be loaded: ${require_errors.errorMessage(error)}`);
	}
}
function processed(note, dialect, path, plugins) {
	if (note.kind !== "section" || !plugins.some((plugin) => plugin.process)) return note;
	const section = {
		dialect,
		path,
		id: note.id,
		title: note.title,
		body: note.body,
		data: structuredClone(note.data)
	};
	for (const plugin of plugins) require_errors.blamingPlugin(note.line, () => plugin.process?.(section));
	const [title, body] = [String(section.title), String(section.body)];
	const passage = body === note.body ? note.passage : toPassage(body.split("\n").map((text) => ({
		text,
		line: note.line
	})));
	const fields = [...note.details.fields ?? [], ...toFields(section.data, Object.keys(note.data))];
	return {
		...note,
		title,
		body,
		passage,
		data: section.data,
		details: {
			...note.details,
			fields
		}
	};
}
// src/pipeline/settleClaims.ts
function settleClaims(notes) {
	const entries = Object.entries(notes);
	if (entries.length < 2) return notes;
	const owners = new Map();
	for (const [dialect, own] of entries) for (const note of own) {
		if (note.kind !== "section") continue;
		const rival = owners.get(note.line);
		if (rival && (rival.dialect === dialect || (rival.note.claim ?? 0) >= (note.claim ?? 0))) continue;
		for (let line = note.line; line <= note.endLine; line++) owners.set(line, {
			dialect,
			note
		});
	}
	const kept = entries.map(([dialect, own]) => [dialect, own.filter((note) => note.kind === "prose" || (owners.get(note.line)?.dialect ?? dialect) === dialect)]);
	return Object.fromEntries(kept.filter(([, own]) => own.length > 0));
}
// src/pipeline/readNotes.ts
const BATCH_SIZE = 2e3;
async function readNotes(files, dialects, memory) {
	const readings = new Map();
	for (const snapshot of new Set(files.map((file) => file.snapshot))) {
		const listing = await snapshot.list();
		const unread = [];
		for (const file of files.filter((each) => each.snapshot === snapshot)) {
			const id = memory && listing.idOf(file.rootPath);
			const remembered = id && memory.get(file.path, id);
			if (remembered) readings.set(file, remembered);
			else unread.push({
				file,
				id
			});
		}
		for (let start = 0; start < unread.length; start += BATCH_SIZE) {
			const batch = unread.slice(start, start + BATCH_SIZE);
			const contents = await snapshot.read(batch.map(({ file }) => file.rootPath));
			for (const { file, id } of batch) {
				const bytes = contents.get(file.rootPath);
				if (!bytes) continue;
				const reading = await readFile(file, bytes, dialects);
				readings.set(file, reading);
				if (id) memory?.set(file.path, id, reading);
				if (readings.size % 200 === 0) require_progress.progress(`reading file ${readings.size} of ${files.length}`);
			}
		}
	}
	return readings;
}
async function readFile({ path, name }, bytes, dialects) {
	const accepting = dialects.filter(({ dialect }) => dialect.accepts(path));
	if (bytes.length > LIMITS.fileBytes) return refuseOversized(bytes, accepting);
	const whole = decodeText(bytes);
	if (whole === void 0) return "binary";
	if (readStamp(whole)) return "generated";
	const text = withPlainGaps(withoutRegions(whole));
	const found = {};
	for (const active of accepting) {
		const notes = active.marker.test(text) ? await notesOf({
			path,
			name,
			text
		}, active) : [];
		if (notes.length > 0) found[active.name] = notes;
	}
	const reading = settleClaims(found);
	Object.values(reading)[0]?.push(...fileProblems(bytes, text, Object.values(reading).flat()));
	return reading;
}
async function notesOf(file, { name, dialect, plugins }) {
	if (plugins.length === 0) return dialect.extract(file);
	try {
		return (await dialect.extract(file)).map((note) => processed(note, name, file.path, plugins));
	} catch (error) {
		return [problem("error", error instanceof require_errors.PluginError ? error.line : 1, `a plugin failed: ${require_errors.errorMessage(error)}`)];
	}
}
function refuseOversized(bytes, dialects) {
	const start = decodeText(bytes.subarray(0, 65536));
	if (start === void 0) return "binary";
	if (readStamp(start)) return "generated";
	for (let offset = 0; offset < bytes.length; offset += LIMITS.fileBytes) {
		const piece = bytes.toString("latin1", offset, offset + LIMITS.fileBytes + 200).replaceAll("\0", "");
		const concerned = dialects.find(({ marker }) => marker.test(piece));
		if (!concerned) continue;
		const message = `this file is past the file size limit of ${LIMITS.fileBytes / 2 ** 20} MiB. Split it, or add it to .docignore.`;
		return { [concerned.name]: [problem("error", 1, message)] };
	}
	return {};
}
// src/pipeline/extract.ts
const UNREADABLE = {
	binary: "is a binary file",
	generated: "is a generated page, which is never read as input"
};
async function extract(traversal, dialects, memory) {
	const readings = new Map();
	const result = new Map();
	async function read(files) {
		const unread = new Map(files.filter(({ path }) => !readings.has(path)).map((file) => [file.path, file]));
		for (const [file, reading] of await readNotes([...unread.values()], dialects, memory)) readings.set(file.path, {
			file,
			reading
		});
	}
	function add({ path, layer, external }, dialect) {
		const reading = readings.get(path)?.reading;
		if (result.has(`${dialect}:${path}`) || typeof reading !== "object") return [];
		const file = {
			path,
			layer,
			external,
			dialect,
			notes: [...reading[dialect] ?? []],
			targets: new Map(),
			attachments: new Map()
		};
		result.set(`${dialect}:${path}`, file);
		return [file];
	}
	const accepted = traversal.files.filter(({ path }) => dialects.some(({ dialect }) => dialect.accepts(path)));
	await read(accepted);
	let fresh = accepted.flatMap((file) => {
		const reading = readings.get(file.path)?.reading;
		return typeof reading === "object" ? Object.keys(reading).flatMap((dialect) => add(file, dialect)) : [];
	});
	const failures = [];
	const namedBy = new Map();
	while (fresh.length > 0) {
		const wanted = [];
		for (const from of fresh) {
			const file = readings.get(from.path)?.file;
			for (const note of from.notes) {
				if (note.kind !== "import" && note.kind !== "ref") continue;
				wanted.push({
					from,
					note,
					target: await findTarget(traversal, file, note.target)
				});
			}
		}
		await read(wanted.flatMap(({ target }) => typeof target === "string" ? [] : target));
		fresh = wanted.flatMap(({ from, note, target }) => {
			const reading = typeof target === "string" ? void 0 : readings.get(target.path)?.reading;
			if (typeof target === "string" || typeof reading === "string") {
				failures.push({
					from,
					note,
					target: typeof reading === "string" ? UNREADABLE[reading] : String(target)
				});
				return [];
			}
			from.targets.set(note.target, target.path);
			if (!namedBy.has(target.path)) namedBy.set(target.path, from.path);
			return add(target, from.dialect);
		});
	}
	for (const { from, note, target: cause } of failures) {
		const chain = formatChain([...chainTo(from.path, namedBy), note.target]);
		from.notes.push(problem("error", note.line, `+${note.kind} ${note.target} ${cause}. Chain: ${chain}`));
	}
	const files = [...result.values()];
	await attachFiles(traversal, files.map((notes) => ({
		notes,
		file: readings.get(notes.path)?.file
	})));
	return files;
}
function chainTo(path, namedBy) {
	const chain = new Set();
	for (let step = path; step !== void 0 && !chain.has(step); step = namedBy.get(step)) chain.add(step);
	return [...chain].reverse();
}
// src/pipeline/linkNotes.ts
function linkNotes(files, dialects) {
	const linked = new Map();
	for (const { name, dialect, options: { folder } } of dialects) {
		if (!dialect.link && folder === void 0) continue;
		const own = files.filter((file) => file.dialect === name);
		for (const [index, file] of (dialect.link?.(own) ?? own).entries()) linked.set(own[index], folder === void 0 ? file : {
			...file,
			notes: file.notes.map((note) => inFolder(note, folder))
		});
	}
	return files.map((file) => linked.get(file) ?? file);
}
function inFolder(note, folder) {
	if (note.kind === "section") return {
		...note,
		book: {
			...note.book,
			folder: require_objects.joinPath(folder)
		}
	};
	return note.kind === "prose" ? {
		...note,
		page: {
			...note.page,
			path: require_objects.joinPath(folder, note.page.path)
		}
	} : note;
}
// src/pipeline/generate.ts
async function generate(project) {
	const { workspace, snapshot, config, lenient = false } = project;
	const dialects = await activeDialects(project);
	const memory = memoryFor(project, dialects);
	require_progress.progress("looking for documentation");
	const traversal = await traverse(workspace, snapshot, {
		...config,
		lenient,
		query: {
			...queryFor(dialects),
			known: memory?.known
		}
	});
	const files = linkNotes(await extract(traversal, dialects, memory), dialects);
	const folders = traversal.sources.flatMap(({ path, external }) => external ? [] : path);
	if (isStored(snapshot)) await memory?.learn(snapshot, {
		found: traversal.found,
		folders
	}, workspace.repository?.head);
	require_progress.progress("making pages");
	const { pages, diagnostics } = collate(files);
	return {
		project,
		dialects,
		memory,
		traversal,
		files,
		pages,
		diagnostics: settle(diagnostics, config.strict)
	};
}
function memoryFor({ workspace, snapshot, config, overrides, plugins, memory }, dialects) {
	const { repository } = workspace;
	if (!repository || !isStored(snapshot)) return void 0;
	const key = JSON.stringify([config.sources, dialects.map(({ name, options }) => [name, options])]);
	if (memory?.key === key) return memory;
	const slot = JSON.stringify([workspace.toRoot("."), config.owner]);
	return new NoteMemory(key, overrides.cache === false || memory || plugins.length > 0 ? void 0 : {
		repository,
		slot
	});
}
function settle(diagnostics, strict) {
	return diagnostics.map((diagnostic) => strict ? {
		...diagnostic,
		severity: "error"
	} : diagnostic).sort((a, b) => compareCodeUnits(a.path, b.path) || a.line - b.line);
}
// src/snapshot/worktreeSnapshot.ts
function worktreeSnapshot(repository) {
	const { root } = repository;
	const entries = once(() => listIndex(repository));
	const untracked = once(async () => new Set(await listUntracked(repository)));
	const list = once(async () => worktreeListing(root, ...await Promise.all([entries(), untracked()])));
	return {
		label: WORKING_TREE,
		list,
		async search({ markers, suffixes }, folders) {
			const [found, all, others] = await Promise.all([
				grep(repository, "worktree", markers, folders),
				entries(),
				untracked()
			]);
			const tracked = found ?? folders.flatMap((folder) => filePaths(all.under(folder)));
			const unusual = all.withState().filter(({ path }) => withinAny(folders)(path));
			const present = unusual.filter(({ path, state }) => state !== "sparse" || kindOnDisk(root, path));
			const absent = present.length < unusual.length ? await grep(repository, "index", markers, folders) ?? filePaths(unusual) : [];
			const paths = [
				...tracked,
				...filePaths([...present, ...all.endingIn(suffixes)]),
				...absent,
				...others
			];
			return others.size === 0 ? paths : paths.filter((path) => !require_objects.ancestorsOf(path).some((folder) => others.has(folder)));
		},
		async read(paths) {
			const contents = readFiles(root, paths);
			if (contents.size === paths.length) return contents;
			const all = await entries();
			const sparse = paths.filter((path) => !contents.has(path) && all.get(path)?.state === "sparse");
			return new Map([...contents, ...await readEntries(repository, all, sparse)]);
		},
		isUntrackable: async (path) => (await checkIgnore(repository, [path])).size > 0
	};
}
function worktreeListing(root, entries, untracked) {
	const tracked = entryListing(entries);
	const untrackedFolders = once(() => new Set([...untracked].flatMap(require_objects.ancestorsOf)));
	function kind(path) {
		if (untracked.has(`${path}/`)) return "submodule";
		if (require_objects.ancestorsOf(path).some((folder) => untracked.has(folder))) return void 0;
		const entry = entries.get(path);
		if (entry && kindOfEntry(entry) !== "file") return kindOfEntry(entry);
		if (!entry && !untracked.has(path) && !tracked.kind(path) && !untrackedFolders().has(path)) return void 0;
		const actual = kindOnDisk(root, path);
		if (actual) return actual;
		for (const { state } of entry ? [entry] : entries.under(path)) if (state === "sparse") return tracked.kind(path);
	}
	const present = (paths) => paths.filter((path) => kind(path) === "file");
	return {
		kind,
		idOf: () => void 0,
		filesIn: (folder) => present([...tracked.filesIn(folder), ...[...untracked].filter((path) => path !== folder && require_objects.isWithin(folder, path))]),
		named: (name) => present([...tracked.named(name), ...[...untracked].filter((path) => require_objects.nameOf(path) === name)])
	};
}
const DEFAULT_CONFIG = {
	lang: void 0,
	message: void 0,
	abortEarly: void 0,
	abortPipeEarly: void 0
};
function getGlobalConfig(config$1) {
	if (!config$1 && true) return DEFAULT_CONFIG;
	return {
		lang: config$1?.lang ?? void 0,
		message: config$1?.message,
		abortEarly: config$1?.abortEarly ?? void 0,
		abortPipeEarly: config$1?.abortPipeEarly ?? void 0
	};
}
function _stringify(input) {
	const type = typeof input;
	if (type === "string") return `"${input}"`;
	if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
	if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
	return type;
}
function _addIssue(context, label, dataset, config$1, other) {
	const input = other && "input" in other ? other.input : dataset.value;
	const expected = other?.expected ?? context.expects ?? null;
	const received = other?.received ?? _stringify(input);
	const issue = {
		kind: context.kind,
		type: context.type,
		input,
		expected,
		received,
		message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
		requirement: context.requirement,
		path: other?.path,
		issues: other?.issues,
		lang: config$1.lang,
		abortEarly: config$1.abortEarly,
		abortPipeEarly: config$1.abortPipeEarly
	};
	const isSchema = context.kind === "schema";
	const message$1 = other?.message ?? context.message ?? (context.reference, issue.lang, void 0) ?? (isSchema ? (issue.lang, void 0) : null) ?? config$1.message ?? (issue.lang, void 0);
	if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
	if (isSchema) dataset.typed = false;
	if (dataset.issues) dataset.issues.push(issue);
	else dataset.issues = [issue];
}
function _isValidObjectKey(object$1, key) {
	return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}
function _joinExpects(values$1, separator) {
	const list = [...new Set(values$1)];
	if (list.length > 1) return `(${list.join(` ${separator} `)})`;
	return list[0] ?? "never";
}
function _standardSchema(schema) {
	schema["~standard"] = {
		version: 1,
		vendor: "valibot",
		validate: (value$1) => schema["~run"]({ value: value$1 }, getGlobalConfig())
	};
	return schema;
}
function description(description_) {
	return {
		kind: "metadata",
		type: "description",
		reference: description,
		description: description_
	};
}
function minLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_length",
		reference: minLength,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length < this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}
function regex(requirement, message$1) {
	return {
		kind: "validation",
		type: "regex",
		reference: regex,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
			return dataset;
		}
	};
}
function getFallback(schema, dataset, config$1) {
	return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}
function getDefault(schema, dataset, config$1) {
	return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}
function array(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: array,
		expects: "Array",
		async: false,
		item,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function boolean(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "boolean",
		reference: boolean,
		expects: "boolean",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "boolean") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function number(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "number",
		reference: number,
		expects: "number",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function optional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optional,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function picklist(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "picklist",
		reference: picklist,
		expects: _joinExpects(options.map(_stringify), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function record(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: record,
		expects: "Object",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const entryKey in input) if (_isValidObjectKey(input, entryKey)) {
					const entryValue = input[entryKey];
					const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function strictObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_object",
		reference: strictObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key)) {
						_addIssue(this, "key", dataset, config$1, {
							input: key,
							expected: "never",
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function strictTuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_tuple",
		reference: strictTuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!(dataset.issues && config$1.abortEarly) && this.items.length < input.length) _addIssue(this, "type", dataset, config$1, {
					input: input[this.items.length],
					expected: "never",
					path: [{
						type: "array",
						origin: "value",
						input,
						key: this.items.length,
						value: input[this.items.length]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function string(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "string",
		reference: string,
		expects: "string",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "string") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function _subIssues(datasets) {
	let issues;
	if (datasets) for (const dataset of datasets) if (issues) for (const issue of dataset.issues) issues.push(issue);
	else issues = dataset.issues;
	return issues;
}
function union(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: union,
		expects: _joinExpects(options.map((option) => option.expects), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}
function unknown() {
	return _standardSchema({
		kind: "schema",
		type: "unknown",
		reference: unknown,
		expects: "unknown",
		async: false,
		"~run"(dataset) {
			dataset.typed = true;
			return dataset;
		}
	});
}
function pipe(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		"~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}
function safeParse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}
// src/text/parseJsonText.ts
async function parseJsonText(text) {
	try {
		return { value: JSON.parse(text) };
	} catch {
		const { parse, printParseErrorCode } = await Promise.resolve().then(() => require("./main.js"));
		const errors = [];
		parse(text, errors, { disallowComments: true });
		const [first] = errors;
		return {
			cause: `this is not valid JSON: ${first ? printParseErrorCode(first.error).replace(/(?<=.)[A-Z]/g, " $&").toLowerCase() : "syntax error"}. JSON allows no comments and no trailing commas.`,
			line: lineAt(text, first?.offset ?? 0)
		};
	}
}
// src/config/schemaParts.ts
const word = pipe(string(), minLength(1, "must not be empty"));
function setting(schema, description$1) {
	return optional(pipe(schema, description(description$1)));
}
function dialectOptions(own) {
	return optional(strictObject({
		include: setting(array(word), "Globs. Read only these files in this dialect."),
		exclude: setting(array(word), "Globs. Do not read these files in this dialect."),
		folder: setting(string(), "The folder for this dialect's pages, inside the output folder."),
		...own
	}));
}
// src/dialects/options.ts
const title = setting(word, "The heading of its first page.");
const delimiters = optional(strictObject({
	start: optional(string()),
	line: optional(string()),
	end: optional(string())
}));
const keyword = (usual) => setting(word, `The word that starts a comment. Default: "${usual}".`);
const DIALECT_OPTIONS = {
	featuredoc: dialectOptions({}),
	kss: dialectOptions({ variables: setting(record(string(), union([string(), number()])), "Values for {% $name %}, by name.") }),
	"kss-node": dialectOptions({ custom: setting(array(word), "Names of custom properties.") }),
	topdoc: dialectOptions({
		keyword: keyword("topdoc"),
		title
	}),
	doxray: dialectOptions({
		keyword: keyword("doxray"),
		endKeyword: setting(word, "The comment that ends the paired code. Default: \"end-doxray\" and \"ignore-doxray\"."),
		delimiters: setting(record(string(), strictTuple([word, word])), "By file extension, what opens and closes a comment.")
	}),
	dss: dialectOptions({}),
	savvy: dialectOptions({}),
	sugarcoat: dialectOptions({ sections: setting(array(strictObject({
		title: word,
		files: union([word, array(word)]),
		mode: optional(picklist(["variable"])),
		template: optional(picklist([
			"section-default",
			"section-variable",
			"section-color",
			"section-typography"
		]))
	})), "One page for each, from the files that its globs match.") }),
	sitemodels: dialectOptions({
		structure: setting(array(word), "The order of the sections."),
		root: setting(word, "The folder that {% links %} start from. Default: \".\"."),
		js: setting(word, "The folder that @js paths start from. Default: \".\"."),
		jsDependencies: setting(array(word), "Scripts in that folder to load before those of @js."),
		notes: setting(word, "A Markdown file that becomes a page of the site.")
	}),
	quenya: dialectOptions({}),
	deliminator: dialectOptions({ blocks: setting(array(strictObject({
		comment: string(),
		start: word,
		end: optional(word)
	})), "What starts each line of a block, and what starts and ends the block.") }),
	memorial: dialectOptions({
		title,
		page: setting(word, "The path of the page. Default: \"notes.md\"."),
		contents: setting(boolean(), "List the contents. Default: true.")
	}),
	docwx: dialectOptions({}),
	"docs-parser": dialectOptions({ styles: setting(record(string(), strictObject({
		header: delimiters,
		body: delimiters
	})), "Comment styles, by file extension.") }),
	"ssg-docgen": dialectOptions({ root: setting(word, "The folder whose folders are pages. Default: each source.") })
};
// src/config/schema.ts
const settingsSchema = strictObject({
	$schema: setting(string(), "Where editors find this schema."),
	sources: setting(pipe(array(word), minLength(1, "needs at least one folder")), "Folders to read, base layer first. Default: [\".\"]."),
	out: setting(word, "The folder for the pages. Default: \"docs\"."),
	dialects: setting(pipe(array(picklist(DIALECT_NAMES)), minLength(1, "needs at least one dialect")), "Comment formats to read. Default: [\"featuredoc\", \"kss\"]."),
	order: setting(picklist(ORDERS), "How folders are walked. Default: \"breadth-first\"."),
	strict: setting(boolean(), "Treat warnings as errors. Default: false."),
	regions: setting(array(strictObject({
		file: word,
		page: word,
		section: optional(word),
		name: optional(pipe(string(), regex(/^[\w-]+$/, "may have only letters, digits, - and _")))
	})), "Places in hand-written files, between two marker comments, to fill with a page or one of its sections."),
	site: optional(strictObject({
		out: setting(word, "The folder for the site. Default: \"_site\"."),
		title: setting(word, "The name of the site."),
		logo: setting(word, "An image beside the name."),
		lang: setting(word, "The language of the documentation. Default: \"en\"."),
		css: setting(array(word), "The project's CSS or Sass files, or their URLs, for the previews."),
		scripts: setting(array(word), "The project's scripts, or their URLs, for the previews."),
		bodyClass: setting(string(), "Classes for the body of each preview."),
		extraCss: setting(array(word), "Stylesheets for the site itself."),
		assets: setting(array(word), "Files and folders to copy into the site, under files/."),
		sourceUrl: setting(pipe(string(), regex(/^https?:\/\//, "must start with https://")), "Where the repository's files can be read, for links to them."),
		theme: setting(word, "A folder of Mustache templates that override the usual ones."),
		data: setting(record(string(), unknown()), "Values for the templates.")
	})),
	showCode: setting(boolean(), "Put the code that a dialect pairs with a comment on the pages. Default: false."),
	staleHints: setting(boolean(), "In reviews, list sections whose code changed without their comment. Default: true."),
	...DIALECT_OPTIONS
});
// src/config/validateSettings.ts
async function validateSettings(value, file) {
	const result = safeParse(settingsSchema, value);
	if (result.success && !Array.isArray(value)) return result.output;
	const problems = result.success ? [{
		keys: [],
		message: "the settings must be an object."
	}] : result.issues.flatMap(describe);
	const summary = problems.map(({ message }) => message).join(" ");
	if (!file) throw new require_errors.UsageError(summary);
	const { findNodeAtLocation, parseTree } = await Promise.resolve().then(() => require("./main.js"));
	const tree = parseTree(file.text);
	const diagnostics = problems.map(({ keys, message }) => {
		const node = tree && findNodeAtLocation(tree, [...file.keys, ...keys]);
		return errorAt({
			path: file.path,
			line: lineAt(file.text, node?.offset ?? 0)
		}, message);
	});
	throw new require_errors.UsageError(`${file.path}: ${summary}`, diagnostics);
}
async function parseJson(path, text) {
	const json = await parseJsonText(text);
	if ("value" in json) return json.value;
	throw new require_errors.UsageError(`${path}: ${json.cause}`, [errorAt({
		path,
		line: json.line
	}, json.cause)]);
}
function describe(issue) {
	const keys = (issue.path ?? []).map(({ key }) => key);
	const name = keys.filter((key) => typeof key === "string").join(".") || "the settings";
	if (issue.type === "strict_object" && issue.expected === "never") {
		const parent = keys.slice(0, -1);
		const known = knownKeys(parent);
		return Object.keys(issue.path?.at(-1)?.input).filter((key) => !known.includes(key)).map((key) => ({
			keys: [...parent, key],
			message: `unknown setting ${[...parent, key].join(".")}.${didYouMean(key, known) || ` Known: ${known.join(", ")}.`}`
		}));
	}
	if (issue.type === "strict_object" && issue.received === "undefined") return [{
		keys: keys.slice(0, -1),
		message: `${name} is missing.`
	}];
	if (issue.type === "picklist") {
		const choices = (issue.expected ?? "").match(/[\w-]+/g) ?? [];
		const hint = didYouMean(String(issue.input), choices) || ` Choose from ${choices.join(", ")}.`;
		return [{
			keys,
			message: `${issue.received} is not a value of ${name}.${hint}`
		}];
	}
	return [{
		keys,
		message: `${name} ${issue.kind === "validation" ? issue.message : `must be ${expectedType(issue)}, not ${issue.received}`}.`
	}];
}
function expectedType({ expected }) {
	return {
		Array: "a list",
		Object: "an object",
		string: "a string",
		boolean: "true or false"
	}[expected ?? ""] ?? String(expected);
}
function knownKeys(keys) {
	let node = settingsSchema;
	for (const key of keys) {
		const next = node?.item ?? node?.value ?? node?.entries?.[key];
		node = next?.wrapped ?? next;
	}
	return Object.keys(node?.entries ?? {});
}
// src/config/loadConfig.ts
const SETTINGS_FILE = "docstrata.config.json";
const DEFAULT_FILES = [SETTINGS_FILE, "package.json"];
async function loadConfig(workspace, snapshot, overrides) {
	const { sources, out, dialects, order, strict, config } = overrides;
	const given = Object.entries({
		sources,
		out,
		dialects,
		order,
		strict
	}).filter(([, value]) => value !== void 0);
	const flags = given.length > 0 ? await validateSettings(Object.fromEntries(given)) : {};
	const named = config === void 0 ? void 0 : workspace.between("", config);
	const { file, settings } = await readSettings(workspace, snapshot, named);
	const merged = {
		...settings,
		...flags
	};
	const folder = workspace.between("", withSlashes(merged.out ?? "docs"));
	if (require_objects.entersGitFolder(folder)) throw new require_errors.UsageError(`the output folder ${folder} lies in a .git folder.`);
	if (flags.out === void 0 && workspace.repository && require_objects.leadsOutside(workspace.toRoot(folder))) throw new require_errors.UsageError(`${file}: out leads outside the repository. Only the --out flag may do that.`);
	const stray = merged.regions?.find((region) => require_objects.entersGitFolder(region.file) || require_objects.leadsOutside(workspace.toRoot(region.file)));
	if (stray) throw new require_errors.UsageError(`${file}: the region in ${stray.file} lies outside the repository, or in a .git folder.`);
	return {
		...merged,
		sources: (merged.sources ?? ["."]).map(withSlashes),
		out: folder,
		dialects: [...new Set(merged.dialects ?? ["featuredoc", "kss"])],
		order: merged.order ?? "breadth-first",
		strict: merged.strict ?? false,
		file,
		owner: workspace.between(folder, named === void 0 || DEFAULT_FILES.includes(named) ? "" : named) || "."
	};
}
function withSlashes(path) {
	return path.replaceAll("\\", "/");
}
async function readSettings(workspace, snapshot, named) {
	const files = named === void 0 ? DEFAULT_FILES : [named];
	const contents = await snapshot.read(files.map((file) => workspace.toRoot(file)));
	for (const file of files) {
		const bytes = contents.get(workspace.toRoot(file)) ?? (named === void 0 ? void 0 : readNamed(workspace, file));
		if (!bytes) continue;
		const text = decodeText(bytes) ?? "";
		const inManifest = /(?:^|\/)package\.json$/.test(file);
		if (inManifest && !text.includes("\"docstrata\"")) continue;
		const json = await parseJson(file, text);
		const value = inManifest ? json?.docstrata : json;
		if (value === void 0) continue;
		return {
			file,
			settings: await validateSettings(value, {
				path: file,
				text,
				keys: inManifest ? ["docstrata"] : []
			})
		};
	}
	return {
		file: void 0,
		settings: {}
	};
}
function readNamed({ directory }, file) {
	const path = (0, node_path.join)(directory, file);
	if (!(0, node_fs.existsSync)(path) || !(0, node_fs.statSync)(path).isFile()) throw new require_errors.UsageError(`the settings file ${file} does not exist.`);
	return (0, node_fs.readFileSync)(path);
}
// src/snapshot/openSnapshot.ts
async function openSnapshot(workspace, { staged, rev }) {
	if (staged && rev !== void 0) throw new require_errors.UsageError("--staged and --rev exclude each other.");
	if (staged) return indexSnapshot(workspace.requireRepository("--staged"));
	if (rev !== void 0) {
		const repository = workspace.requireRepository("--rev");
		return commitSnapshot(repository, await require_objects.resolveCommit(repository, rev));
	}
	return workspace.repository ? worktreeSnapshot(workspace.repository) : diskSnapshot(workspace.root);
}
// src/pipeline/project.ts
async function openProject(options) {
	const workspace = await require_objects.openWorkspace((0, node_path.resolve)(options.cwd ?? "."));
	return projectAt(workspace, await openSnapshot(workspace, options), options);
}
async function projectAt(workspace, snapshot, overrides) {
	return {
		workspace,
		snapshot,
		overrides,
		plugins: await loadPlugins(workspace.directory, overrides.plugins ?? []),
		config: await loadConfig(workspace, snapshot, overrides)
	};
}
Object.defineProperty(exports, "BananaSlug", {
	enumerable: true,
	get: function() {
		return BananaSlug;
	}
});
Object.defineProperty(exports, "DEFAULT_FILES", {
	enumerable: true,
	get: function() {
		return DEFAULT_FILES;
	}
});
Object.defineProperty(exports, "DIALECT_NAMES", {
	enumerable: true,
	get: function() {
		return DIALECT_NAMES;
	}
});
Object.defineProperty(exports, "FenceTracker", {
	enumerable: true,
	get: function() {
		return FenceTracker;
	}
});
Object.defineProperty(exports, "LIMITS", {
	enumerable: true,
	get: function() {
		return LIMITS;
	}
});
Object.defineProperty(exports, "ROLE_VERBS", {
	enumerable: true,
	get: function() {
		return ROLE_VERBS;
	}
});
Object.defineProperty(exports, "SETTINGS_FILE", {
	enumerable: true,
	get: function() {
		return SETTINGS_FILE;
	}
});
Object.defineProperty(exports, "VerbatimTracker", {
	enumerable: true,
	get: function() {
		return VerbatimTracker;
	}
});
Object.defineProperty(exports, "activeDialects", {
	enumerable: true,
	get: function() {
		return activeDialects;
	}
});
Object.defineProperty(exports, "addTo", {
	enumerable: true,
	get: function() {
		return addTo;
	}
});
Object.defineProperty(exports, "checkIgnore", {
	enumerable: true,
	get: function() {
		return checkIgnore;
	}
});
Object.defineProperty(exports, "closeVerbatim", {
	enumerable: true,
	get: function() {
		return closeVerbatim;
	}
});
Object.defineProperty(exports, "codeBlock", {
	enumerable: true,
	get: function() {
		return codeBlock;
	}
});
Object.defineProperty(exports, "codeSpan", {
	enumerable: true,
	get: function() {
		return codeSpan;
	}
});
Object.defineProperty(exports, "commitSnapshot", {
	enumerable: true,
	get: function() {
		return commitSnapshot;
	}
});
Object.defineProperty(exports, "compareCodeUnits", {
	enumerable: true,
	get: function() {
		return compareCodeUnits;
	}
});
Object.defineProperty(exports, "decodeText", {
	enumerable: true,
	get: function() {
		return decodeText;
	}
});
Object.defineProperty(exports, "dedent", {
	enumerable: true,
	get: function() {
		return dedent;
	}
});
Object.defineProperty(exports, "didYouMean", {
	enumerable: true,
	get: function() {
		return didYouMean;
	}
});
Object.defineProperty(exports, "diskListing", {
	enumerable: true,
	get: function() {
		return diskListing;
	}
});
Object.defineProperty(exports, "diskSnapshot", {
	enumerable: true,
	get: function() {
		return diskSnapshot;
	}
});
Object.defineProperty(exports, "distance", {
	enumerable: true,
	get: function() {
		return distance;
	}
});
Object.defineProperty(exports, "encodePath", {
	enumerable: true,
	get: function() {
		return encodePath;
	}
});
Object.defineProperty(exports, "encodingOf", {
	enumerable: true,
	get: function() {
		return encodingOf;
	}
});
Object.defineProperty(exports, "errorAt", {
	enumerable: true,
	get: function() {
		return errorAt;
	}
});
Object.defineProperty(exports, "escapeHtml", {
	enumerable: true,
	get: function() {
		return escapeHtml;
	}
});
Object.defineProperty(exports, "escapeTitle", {
	enumerable: true,
	get: function() {
		return escapeTitle;
	}
});
Object.defineProperty(exports, "fieldToMarkdown", {
	enumerable: true,
	get: function() {
		return fieldToMarkdown;
	}
});
Object.defineProperty(exports, "findHeadings", {
	enumerable: true,
	get: function() {
		return findHeadings;
	}
});
Object.defineProperty(exports, "findRegions", {
	enumerable: true,
	get: function() {
		return findRegions;
	}
});
Object.defineProperty(exports, "fold", {
	enumerable: true,
	get: function() {
		return fold;
	}
});
Object.defineProperty(exports, "formatPlace", {
	enumerable: true,
	get: function() {
		return formatPlace;
	}
});
Object.defineProperty(exports, "foundFile", {
	enumerable: true,
	get: function() {
		return foundFile;
	}
});
Object.defineProperty(exports, "generate", {
	enumerable: true,
	get: function() {
		return generate;
	}
});
Object.defineProperty(exports, "hasBinaryName", {
	enumerable: true,
	get: function() {
		return hasBinaryName;
	}
});
Object.defineProperty(exports, "hasErrors", {
	enumerable: true,
	get: function() {
		return hasErrors;
	}
});
Object.defineProperty(exports, "indentOf", {
	enumerable: true,
	get: function() {
		return indentOf;
	}
});
Object.defineProperty(exports, "indexSnapshot", {
	enumerable: true,
	get: function() {
		return indexSnapshot;
	}
});
Object.defineProperty(exports, "isBlank", {
	enumerable: true,
	get: function() {
		return isBlank;
	}
});
Object.defineProperty(exports, "isStored", {
	enumerable: true,
	get: function() {
		return isStored;
	}
});
Object.defineProperty(exports, "joinDetails", {
	enumerable: true,
	get: function() {
		return joinDetails;
	}
});
Object.defineProperty(exports, "lineAt", {
	enumerable: true,
	get: function() {
		return lineAt;
	}
});
Object.defineProperty(exports, "listIgnored", {
	enumerable: true,
	get: function() {
		return listIgnored;
	}
});
Object.defineProperty(exports, "listItem", {
	enumerable: true,
	get: function() {
		return listItem;
	}
});
Object.defineProperty(exports, "markerLine", {
	enumerable: true,
	get: function() {
		return markerLine;
	}
});
Object.defineProperty(exports, "once", {
	enumerable: true,
	get: function() {
		return once;
	}
});
Object.defineProperty(exports, "openProject", {
	enumerable: true,
	get: function() {
		return openProject;
	}
});
Object.defineProperty(exports, "openSnapshot", {
	enumerable: true,
	get: function() {
		return openSnapshot;
	}
});
Object.defineProperty(exports, "orderProse", {
	enumerable: true,
	get: function() {
		return orderProse;
	}
});
Object.defineProperty(exports, "parseJsonText", {
	enumerable: true,
	get: function() {
		return parseJsonText;
	}
});
Object.defineProperty(exports, "plainTitle", {
	enumerable: true,
	get: function() {
		return plainTitle;
	}
});
Object.defineProperty(exports, "problem", {
	enumerable: true,
	get: function() {
		return problem;
	}
});
Object.defineProperty(exports, "projectAt", {
	enumerable: true,
	get: function() {
		return projectAt;
	}
});
Object.defineProperty(exports, "prosePages", {
	enumerable: true,
	get: function() {
		return prosePages;
	}
});
Object.defineProperty(exports, "queryFor", {
	enumerable: true,
	get: function() {
		return queryFor;
	}
});
Object.defineProperty(exports, "readNotes", {
	enumerable: true,
	get: function() {
		return readNotes;
	}
});
Object.defineProperty(exports, "readStamp", {
	enumerable: true,
	get: function() {
		return readStamp;
	}
});
Object.defineProperty(exports, "settle", {
	enumerable: true,
	get: function() {
		return settle;
	}
});
Object.defineProperty(exports, "skippedName", {
	enumerable: true,
	get: function() {
		return skippedName;
	}
});
Object.defineProperty(exports, "sourceOf", {
	enumerable: true,
	get: function() {
		return sourceOf;
	}
});
Object.defineProperty(exports, "stampLine", {
	enumerable: true,
	get: function() {
		return stampLine;
	}
});
Object.defineProperty(exports, "toFields", {
	enumerable: true,
	get: function() {
		return toFields;
	}
});
Object.defineProperty(exports, "toKey", {
	enumerable: true,
	get: function() {
		return toKey;
	}
});
Object.defineProperty(exports, "toPassage", {
	enumerable: true,
	get: function() {
		return toPassage;
	}
});
Object.defineProperty(exports, "toSourceLines", {
	enumerable: true,
	get: function() {
		return toSourceLines;
	}
});
Object.defineProperty(exports, "traverse", {
	enumerable: true,
	get: function() {
		return traverse;
	}
});
Object.defineProperty(exports, "trimBlankLines", {
	enumerable: true,
	get: function() {
		return trimBlankLines;
	}
});
Object.defineProperty(exports, "warningAt", {
	enumerable: true,
	get: function() {
		return warningAt;
	}
});
Object.defineProperty(exports, "worktreeSnapshot", {
	enumerable: true,
	get: function() {
		return worktreeSnapshot;
	}
});
