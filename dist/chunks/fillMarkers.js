const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_tagArgument = require("./tagArgument.js");
const require_nodes = require("./nodes.js");
const require_parseMarkdown = require("./parseMarkdown.js");
const require_spellValue = require("./spellValue.js");
const require_findMarkers = require("./findMarkers.js");
const require_fitValue = require("./fitValue.js");
// node_modules/ansi-regex/index.js
const ST = String.raw`(?:\u001B\u005C|\u009C)`;
const stringControls = String.raw`\u0018\u001A\u001B\u0080-\u009F`;
const osc = String.raw`(?:\u001B\]|\u009D)[^\u0007${stringControls}]*(?:\u0007|${ST})`;
const controlString = String.raw`(?:\u001B[PX^_k]|[\u0090\u0098\u009E\u009F])[^${stringControls}]*${ST}`;
const pattern = `${String.raw`\u001B\](?:P[\dA-Fa-f]{7}|R)(?:\u0007|${ST})?`}|${osc}|${controlString}|${String.raw`(?:\u001B\[|\u009B)[\u0030-\u003F]*[\u0020-\u002F]*[\u0040-\u007E]`}|${String.raw`\u001B(?:[\u0020-\u002F]+[\u0030-\u007E]|[\dA-PR-TZcf-oq-uy=><~|}])`}`;
function ansiRegex({ onlyFirst = false } = {}) {
	return new RegExp(pattern, onlyFirst ? void 0 : "g");
}
// node_modules/strip-ansi/index.js
const regex = ansiRegex();
function stripAnsi(string) {
	if (typeof string !== "string") throw new TypeError(`Expected a \`string\`, got \`${typeof string}\``);
	if (!string.includes("\x1B") && !string.includes("")) return string;
	return string.replace(regex, "");
}
const ambiguousRanges = [
	161,
	161,
	164,
	164,
	167,
	168,
	170,
	170,
	173,
	174,
	176,
	180,
	182,
	186,
	188,
	191,
	198,
	198,
	208,
	208,
	215,
	216,
	222,
	225,
	230,
	230,
	232,
	234,
	236,
	237,
	240,
	240,
	242,
	243,
	247,
	250,
	252,
	252,
	254,
	254,
	257,
	257,
	273,
	273,
	275,
	275,
	283,
	283,
	294,
	295,
	299,
	299,
	305,
	307,
	312,
	312,
	319,
	322,
	324,
	324,
	328,
	331,
	333,
	333,
	338,
	339,
	358,
	359,
	363,
	363,
	462,
	462,
	464,
	464,
	466,
	466,
	468,
	468,
	470,
	470,
	472,
	472,
	474,
	474,
	476,
	476,
	593,
	593,
	609,
	609,
	708,
	708,
	711,
	711,
	713,
	715,
	717,
	717,
	720,
	720,
	728,
	731,
	733,
	733,
	735,
	735,
	768,
	879,
	913,
	929,
	931,
	937,
	945,
	961,
	963,
	969,
	1025,
	1025,
	1040,
	1103,
	1105,
	1105,
	8208,
	8208,
	8211,
	8214,
	8216,
	8217,
	8220,
	8221,
	8224,
	8226,
	8228,
	8231,
	8240,
	8240,
	8242,
	8243,
	8245,
	8245,
	8251,
	8251,
	8254,
	8254,
	8308,
	8308,
	8319,
	8319,
	8321,
	8324,
	8364,
	8364,
	8451,
	8451,
	8453,
	8453,
	8457,
	8457,
	8467,
	8467,
	8470,
	8470,
	8481,
	8482,
	8486,
	8486,
	8491,
	8491,
	8531,
	8532,
	8539,
	8542,
	8544,
	8555,
	8560,
	8569,
	8585,
	8585,
	8592,
	8601,
	8632,
	8633,
	8658,
	8658,
	8660,
	8660,
	8679,
	8679,
	8704,
	8704,
	8706,
	8707,
	8711,
	8712,
	8715,
	8715,
	8719,
	8719,
	8721,
	8721,
	8725,
	8725,
	8730,
	8730,
	8733,
	8736,
	8739,
	8739,
	8741,
	8741,
	8743,
	8748,
	8750,
	8750,
	8756,
	8759,
	8764,
	8765,
	8776,
	8776,
	8780,
	8780,
	8786,
	8786,
	8800,
	8801,
	8804,
	8807,
	8810,
	8811,
	8814,
	8815,
	8834,
	8835,
	8838,
	8839,
	8853,
	8853,
	8857,
	8857,
	8869,
	8869,
	8895,
	8895,
	8978,
	8978,
	9312,
	9449,
	9451,
	9547,
	9552,
	9587,
	9600,
	9615,
	9618,
	9621,
	9632,
	9633,
	9635,
	9641,
	9650,
	9651,
	9654,
	9655,
	9660,
	9661,
	9664,
	9665,
	9670,
	9672,
	9675,
	9675,
	9678,
	9681,
	9698,
	9701,
	9711,
	9711,
	9733,
	9734,
	9737,
	9737,
	9742,
	9743,
	9756,
	9756,
	9758,
	9758,
	9792,
	9792,
	9794,
	9794,
	9824,
	9825,
	9827,
	9829,
	9831,
	9834,
	9836,
	9837,
	9839,
	9839,
	9886,
	9887,
	9919,
	9919,
	9926,
	9933,
	9935,
	9939,
	9941,
	9953,
	9955,
	9955,
	9960,
	9961,
	9963,
	9969,
	9972,
	9972,
	9974,
	9977,
	9979,
	9980,
	9982,
	9983,
	10045,
	10045,
	10102,
	10111,
	11094,
	11097,
	12872,
	12879,
	57344,
	63743,
	65024,
	65039,
	65533,
	65533,
	127232,
	127242,
	127248,
	127277,
	127280,
	127337,
	127344,
	127373,
	127375,
	127376,
	127387,
	127404,
	917760,
	917999,
	983040,
	0xffffd,
	1048576,
	1114109
];
const fullwidthRanges = [
	12288,
	12288,
	65281,
	65376,
	65504,
	65510
];
const wideRanges = [
	4352,
	4447,
	8986,
	8987,
	9001,
	9002,
	9193,
	9196,
	9200,
	9200,
	9203,
	9203,
	9725,
	9726,
	9748,
	9749,
	9776,
	9783,
	9800,
	9811,
	9855,
	9855,
	9866,
	9871,
	9875,
	9875,
	9889,
	9889,
	9898,
	9899,
	9917,
	9918,
	9924,
	9925,
	9934,
	9934,
	9940,
	9940,
	9962,
	9962,
	9970,
	9971,
	9973,
	9973,
	9978,
	9978,
	9981,
	9981,
	9989,
	9989,
	9994,
	9995,
	10024,
	10024,
	10060,
	10060,
	10062,
	10062,
	10067,
	10069,
	10071,
	10071,
	10133,
	10135,
	10160,
	10160,
	10175,
	10175,
	11035,
	11036,
	11088,
	11088,
	11093,
	11093,
	11904,
	11929,
	11931,
	12019,
	12032,
	12245,
	12272,
	12287,
	12289,
	12350,
	12353,
	12438,
	12441,
	12543,
	12549,
	12591,
	12593,
	12686,
	12688,
	12773,
	12783,
	12830,
	12832,
	12871,
	12880,
	42124,
	42128,
	42182,
	43360,
	43388,
	44032,
	55203,
	63744,
	64255,
	65040,
	65049,
	65072,
	65106,
	65108,
	65126,
	65128,
	65131,
	94176,
	94180,
	94192,
	94198,
	94208,
	101594,
	101631,
	101664,
	101760,
	101874,
	101888,
	102801,
	102816,
	102866,
	110576,
	110579,
	110581,
	110587,
	110589,
	110590,
	110592,
	110888,
	110898,
	110898,
	110928,
	110930,
	110933,
	110933,
	110948,
	110952,
	110960,
	111355,
	119552,
	119638,
	119648,
	119670,
	126980,
	126980,
	127183,
	127183,
	127374,
	127374,
	127377,
	127386,
	127406,
	127406,
	127488,
	127490,
	127504,
	127547,
	127552,
	127560,
	127568,
	127569,
	127584,
	127589,
	127744,
	127776,
	127789,
	127797,
	127799,
	127868,
	127870,
	127891,
	127904,
	127946,
	127951,
	127955,
	127968,
	127984,
	127988,
	127988,
	127992,
	128062,
	128064,
	128064,
	128066,
	128252,
	128255,
	128317,
	128331,
	128334,
	128336,
	128359,
	128378,
	128378,
	128405,
	128406,
	128420,
	128420,
	128507,
	128591,
	128640,
	128709,
	128716,
	128716,
	128720,
	128722,
	128725,
	128729,
	128732,
	128735,
	128747,
	128748,
	128756,
	128764,
	128986,
	128986,
	128992,
	129003,
	129008,
	129008,
	129292,
	129338,
	129340,
	129349,
	129351,
	129535,
	129648,
	129660,
	129664,
	129734,
	129736,
	129736,
	129740,
	129757,
	129759,
	129771,
	129775,
	129786,
	131072,
	196605,
	196608,
	262141
];
// node_modules/get-east-asian-width/utilities.js
const isInRange = (ranges, codePoint) => {
	let low = 0;
	let high = Math.floor(ranges.length / 2) - 1;
	while (low <= high) {
		const mid = Math.floor((low + high) / 2);
		const i = mid * 2;
		if (codePoint < ranges[i]) high = mid - 1;
		else if (codePoint > ranges[i + 1]) low = mid + 1;
		else return true;
	}
	return false;
};
// node_modules/get-east-asian-width/lookup.js
const commonCjkCodePoint = 19968;
const [wideFastPathStart, wideFastPathEnd] = findWideFastPathRange(wideRanges);
function findWideFastPathRange(ranges) {
	let fastPathStart = ranges[0];
	let fastPathEnd = ranges[1];
	for (let index = 0; index < ranges.length; index += 2) {
		const start = ranges[index];
		const end = ranges[index + 1];
		if (commonCjkCodePoint >= start && commonCjkCodePoint <= end) return [start, end];
		if (end - start > fastPathEnd - fastPathStart) {
			fastPathStart = start;
			fastPathEnd = end;
		}
	}
	return [fastPathStart, fastPathEnd];
}
const isAmbiguous = (codePoint) => {
	if (codePoint < 161 || codePoint > 1114109) return false;
	return isInRange(ambiguousRanges, codePoint);
};
const isFullwidth = (codePoint) => {
	if (codePoint < 12288 || codePoint > 65510) return false;
	return isInRange(fullwidthRanges, codePoint);
};
const isWide = (codePoint) => {
	if (codePoint >= wideFastPathStart && codePoint <= wideFastPathEnd) return true;
	if (codePoint < 4352 || codePoint > 262141) return false;
	return isInRange(wideRanges, codePoint);
};
// node_modules/get-east-asian-width/index.js
function validate(codePoint) {
	if (!Number.isSafeInteger(codePoint)) throw new TypeError(`Expected a code point, got \`${typeof codePoint}\`.`);
}
function eastAsianWidth(codePoint, { ambiguousAsWide = false } = {}) {
	validate(codePoint);
	if (isFullwidth(codePoint) || isWide(codePoint) || ambiguousAsWide && isAmbiguous(codePoint)) return 2;
	return 1;
}
// node_modules/string-width/index.js
const segmenter = new Intl.Segmenter();
const visibleCharacterRegex = /[^\p{Default_Ignorable_Code_Point}\p{Control}\p{Format}\p{Nonspacing_Mark}\p{Enclosing_Mark}\p{Surrogate}]/v;
const spacingMarkRegex = /\p{Spacing_Mark}/v;
const rgiEmojiRegex = /^\p{RGI_Emoji}$/v;
const unqualifiedKeycapRegex = /^[\d#*]\u20E3$/;
const extendedPictographicRegex = /\p{Extended_Pictographic}/gu;
function isDoubleWidthNonRgiEmojiSequence(segment) {
	if (segment.length > 50) return false;
	if (unqualifiedKeycapRegex.test(segment)) return true;
	if (segment.includes("‍")) {
		const pictographics = segment.match(extendedPictographicRegex);
		return pictographics !== null && pictographics.length >= 2;
	}
	return false;
}
function baseVisible(segment) {
	const index = segment.search(visibleCharacterRegex);
	return index === -1 ? void 0 : segment.slice(index);
}
function isHangulLeadingJamo(codePoint) {
	return codePoint >= 4352 && codePoint <= 4447 || codePoint >= 43360 && codePoint <= 43388;
}
function isHangulVowelJamo(codePoint) {
	return codePoint >= 4448 && codePoint <= 4519 || codePoint >= 55216 && codePoint <= 55238;
}
function isHangulTrailingJamo(codePoint) {
	return codePoint >= 4520 && codePoint <= 4607 || codePoint >= 55243 && codePoint <= 55291;
}
function isHangulJamo(codePoint) {
	return isHangulLeadingJamo(codePoint) || isHangulVowelJamo(codePoint) || isHangulTrailingJamo(codePoint);
}
function hangulClusterWidth(visibleSegment, eastAsianWidthOptions) {
	const codePoints = [];
	for (const character of visibleSegment) {
		if (!visibleCharacterRegex.test(character)) continue;
		codePoints.push(character.codePointAt(0));
	}
	if (codePoints.length === 0) return;
	let width = 0;
	for (let index = 0; index < codePoints.length; index++) {
		const codePoint = codePoints[index];
		if (!isHangulJamo(codePoint)) {
			if (width === 0) return;
			for (let remaining = index; remaining < codePoints.length; remaining++) width += eastAsianWidth(codePoints[remaining], eastAsianWidthOptions);
			return width;
		}
		if (isHangulLeadingJamo(codePoint) && isHangulVowelJamo(codePoints[index + 1])) {
			width += 2;
			index += isHangulTrailingJamo(codePoints[index + 2]) ? 2 : 1;
			continue;
		}
		width += eastAsianWidth(codePoint, eastAsianWidthOptions);
	}
	return width;
}
function trailingWidth(visibleSegment, eastAsianWidthOptions) {
	let extra = 0;
	let first = true;
	for (const character of visibleSegment) {
		if (first) {
			first = false;
			continue;
		}
		if (spacingMarkRegex.test(character) || character >= "＀" && character <= "￯") extra += eastAsianWidth(character.codePointAt(0), eastAsianWidthOptions);
	}
	return extra;
}
function stringWidth(input, options = {}) {
	if (typeof input !== "string" || input.length === 0) return 0;
	const { ambiguousIsNarrow = true, countAnsiEscapeCodes = false } = options;
	let string = input;
	if (!countAnsiEscapeCodes && (string.includes("\x1B") || string.includes(""))) string = stripAnsi(string);
	if (string.length === 0) return 0;
	if (/^[\u0020-\u007E]*$/.test(string)) return string.length;
	let width = 0;
	const eastAsianWidthOptions = { ambiguousAsWide: !ambiguousIsNarrow };
	for (const { segment } of segmenter.segment(string)) {
		const visibleSegment = baseVisible(segment);
		if (visibleSegment === void 0) continue;
		if (rgiEmojiRegex.test(segment) || isDoubleWidthNonRgiEmojiSequence(segment)) {
			width += 2;
			continue;
		}
		const hangulWidth = hangulClusterWidth(visibleSegment, eastAsianWidthOptions);
		if (hangulWidth !== void 0) {
			width += hangulWidth;
			continue;
		}
		const codePoint = visibleSegment.codePointAt(0);
		width += eastAsianWidth(codePoint, eastAsianWidthOptions);
		width += trailingWidth(visibleSegment, eastAsianWidthOptions);
	}
	return width;
}
// src/engine/markers/tableRows.ts
const MARGIN = /^[ \t>]*/;
const FIRST_MARGIN = /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])[ \t])*/;
function readRows(table) {
	return table.split("\n").map((line, index) => {
		const margin = (index === 0 ? FIRST_MARGIN : MARGIN).exec(line)?.[0] ?? "";
		const opening = line[margin.length] === "|" ? "|" : "";
		const cells = line.slice(margin.length + opening.length).split(/(?<!\\)\|/);
		return {
			margin,
			opening,
			cells,
			closing: cells.length > 1 && contentOf(cells.at(-1)) === "" ? `|${cells.pop()}` : ""
		};
	});
}
function writeRows(rows) {
	return rows.map(({ margin, opening, cells, closing }) => margin + opening + cells.join("|") + closing).join("\n");
}
function contentOf(cell = "") {
	return cell.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, "");
}
// src/engine/markers/alignTable.ts
const RULE = 1;
const NARROWEST = 3;
function keepAligned(before, after) {
	if (before === after) return after;
	const old = readRows(before);
	const paddings = Array.from({ length: alignedColumns(old) }, (_, column) => paddingOf(old, column));
	return writeRows(padded(readRows(after), paddings));
}
function alignedTable([head = [], ...body], margin) {
	return writeRows(padded([
		head,
		head.map(() => " --- "),
		...body
	].map((cells) => ({
		margin,
		opening: "|",
		cells,
		closing: "|"
	})), head.map(() => ({
		gaps: [" ", " "],
		shareBefore: 0,
		least: NARROWEST
	}))));
}
function alignedColumns(rows) {
	const [head] = rows;
	if (!head || rows.some(({ opening }) => opening !== head.opening)) return 0;
	const last = head.cells.length - 1;
	const isEven = (column) => {
		const width = stringWidth(head.cells[column] ?? "");
		return rows.every(({ cells }) => stringWidth(cells[column] ?? "") === width);
	};
	if (!head.cells.slice(0, last).every((_, column) => isEven(column))) return 0;
	if (isEven(last) && rows.every(({ closing }) => closing)) return last + 1;
	return rows.some(({ cells }) => cells.slice(0, last).some((cell) => /^ {2}| {2}$/.test(cell) && contentOf(cell))) ? last : 0;
}
function paddingOf(rows, column) {
	const cells = textCells(rows, column);
	const gap = (hasSpace) => cells.every(hasSpace) ? " " : "";
	const gaps = [gap((cell) => cell.startsWith(" ")), gap((cell) => cell.endsWith(" "))];
	const width = stringWidth(cells[0] ?? "") - gaps.join("").length;
	const least = width > Math.max(NARROWEST, widest(cells)) ? width : Math.min(width, NARROWEST);
	const rule = contentOf(rows[RULE]?.cells[column]);
	const asRuleSays = {
		gaps,
		least,
		shareBefore: rule.endsWith(":") ? rule.startsWith(":") ? .5 : 1 : 0
	};
	return cells.every((cell) => cell === paddedCell(cell, width, asRuleSays)) ? asRuleSays : {
		gaps,
		least,
		shareBefore: 0
	};
}
function padded(rows, paddings) {
	for (const [column, padding] of paddings.entries()) {
		const width = Math.max(padding.least, widest(textCells(rows, column)));
		const outerWidth = width + padding.gaps.join("").length;
		for (const [index, { cells }] of rows.entries()) {
			const cell = cells[column];
			if (cell === void 0) continue;
			const spare = outerWidth - stringWidth(cell);
			if (index === RULE) cells[column] = cell.replace(/-+/, ({ length }) => "-".repeat(Math.max(1, length + spare)));
			else if (spare !== 0 || padding.shareBefore > 0) cells[column] = paddedCell(cell, width, padding);
		}
	}
	return rows;
}
function paddedCell(cell, width, { gaps: [before, after], shareBefore }) {
	const content = contentOf(cell);
	const room = Math.max(0, width - stringWidth(content));
	const lead = Math.floor(room * shareBefore);
	return before + " ".repeat(lead) + content + " ".repeat(room - lead) + after;
}
function textCells(rows, column) {
	return rows.flatMap(({ cells }, index) => index === RULE ? [] : cells[column] ?? []);
}
function widest(cells) {
	return cells.reduce((most, cell) => Math.max(most, stringWidth(contentOf(cell))), 0);
}
// src/engine/markers/cellText.ts
const PLAIN = /^(`?)([\p{L}\p{N}]+(?:[ _.,/-][\p{L}\p{N}]+)*)\1$/u;
const CODE = /^(`+)(?!`)((?:(?!\1).)+)\1$|^<code>([^<]*)<\/code>$/;
const EMPHASIS = /^(\*{1,3}|_{1,3})((?:(?!\1).)+|`[^`]+`)\1$/;
const LINK = /^\[([^[\]]+)\](\([^()]*\)|\[[^[\]]*\])$/;
const NEEDS_ITS_PAGE = /(`+).*?\1|\{\/\*.*?\*\/\}|\[\^[^\]]+\]|(?<!\\)\[([^[\]]+)\]\[[^[\]]*\]/g;
function shownText(content) {
	const plain = PLAIN.exec(LINK.exec(content)?.[1] ?? EMPHASIS.exec(content)?.[2] ?? content)?.[2];
	if (plain !== void 0 || content === "") return plain ?? "";
	const alone = content.replace(NEEDS_ITS_PAGE, (whole, ticks, label) => ticks ? whole : label ?? "");
	const textOf = (node) => node.type === "text" || node.type === "inlineCode" ? node.value : require_nodes.childrenOf(node).map(textOf).join("");
	return textOf(require_parseMarkdown.parseMarkdown(`| ${alone} |\n| - |`)).trim();
}
function namesIn(content) {
	const names = [content, (/^(?:<[^<>]*>\s*)*(`[^`]+`|\*\*.+?\*\*|\[[^\]]+\](?:\([^()]*\)|\[[^\]]*\])|\[[^\]]+\]$)/.exec(content)?.[1])?.replace(/^\[([^\]]+)\]$/, "$1") ?? content].map(shownText);
	return [...new Set([...names, ...names.map(unquoted)])];
}
function isBlank(content) {
	return /^[-–—]?$/.test(content);
}
function says(content, shown) {
	if (shown.text === "") return isBlank(content);
	if (content === spelled(shown)) return true;
	const text = shownText(content);
	return text === shown.text || CODE.test(content) && unquoted(text) === shown.text;
}
function spelled(shown, model = "") {
	if (shown.text === "") return "";
	const [, marks, emphasised] = EMPHASIS.exec(model) ?? [];
	if (marks) return marks + spelled(shown, emphasised) + marks;
	const [, label, target] = LINK.exec(model) ?? [];
	if (label && !/:\/\/|www\.|@/.test(label)) return `[${spelled(shown, label)}]${target}`;
	const isCode = CODE.test(model);
	const quote = isCode && !shown.isCode && /^`(["']).+\1`$/.exec(model)?.[1] || "";
	const text = quote + shown.text + quote;
	const cell = require_spellValue.spellValue({
		text,
		isCode: isCode || shown.isCode
	}, {
		kind: "text",
		inCell: true
	}, "|");
	return cell.startsWith("`") ? cell : require_engine.withWholeAddresses(cell.replaceAll("{", "\\{"));
}
function styleOf(content) {
	const [, marks, emphasised = ""] = EMPHASIS.exec(content) ?? [];
	const inner = marks && styleOf(emphasised);
	if (marks) return inner && marks + inner + marks;
	if (CODE.test(content)) return /^`(["']).+\1`$/.test(content) ? `\`${content[1]}x${content[1]}\`` : "`x`";
	return content === spelled({
		text: shownText(content),
		isCode: false
	}) || !/[`*[<{~]/.test(content) ? "x" : void 0;
}
function unquoted(text) {
	return text.replace(/^(["'])(.+)\1$/, "$2");
}
// src/engine/markers/fillTable.ts
const EMPTY = {
	text: "",
	isCode: false
};
function fillTable(table, value, margin = "", argument = "") {
	const { columns: titles = [], rows: wanted = [] } = value.table ?? {};
	const named = require_tagArgument.tableIn(argument)?.columns;
	const keyIndex = Math.max(0, named?.findIndex(({ key }) => key === "key") ?? 0);
	const byKey = new Map(wanted.map((cells) => [cells[keyIndex]?.text.trim() ?? "", cells]));
	if (byKey.size < wanted.length || byKey.has("") || wanted.some((cells) => cells[keyIndex]?.isUncertain)) return { fault: `cannot tell its rows apart by ${titles[keyIndex]}. Name first a column that differs in each row.` };
	const [head, rule, ...body] = readRows(table);
	if (!head || !rule) return {
		text: alignedTable([titles.map((text) => ({
			text,
			isCode: false
		})), ...wanted].map((cells) => cells.map((cell) => cell.isUncertain ? "" : spelled(cell))), margin),
		warnings: []
	};
	const headings = head.cells.map((cell) => shownText(contentOf(cell)));
	const positions = titles.map((title) => headings.findIndex((each) => each.toLowerCase() === title.toLowerCase()));
	const lacking = named ? positions.indexOf(-1) : positions[keyIndex] === -1 ? keyIndex : -1;
	const columns = positions.flatMap((onPage, inCode) => onPage === -1 ? [] : {
		inCode,
		onPage,
		isKey: inCode === keyIndex,
		style: commonStyle(body, onPage)
	});
	const keyColumn = columns.find(({ isKey }) => isKey);
	if (lacking !== -1 || !keyColumn) {
		const free = headings.find((_, index) => !positions.includes(index)) ?? "Heading";
		return { fault: `finds no column "${titles[lacking]}" in the table below. Add it, or give the tag the table's heading, as in ${named?.[lacking]?.key ?? "key"} as "${free}".` };
	}
	const keyCell = ({ cells }) => contentOf(cells[keyColumn.onPage]);
	const keys = body.map((row) => namesIn(keyCell(row)).find((name) => byKey.has(name)));
	const areKeysWords = [...byKey.keys()].every((key) => !key.includes(" "));
	const orphans = body.filter((row, index) => keys[index] === void 0 && holdsOwnText(row, columns, areKeysWords));
	if (orphans.length > 0) {
		const names = require_start.listInWords(orphans.map((row) => `"${shownText(keyCell(row))}"`));
		const [rows, them] = orphans.length === 1 ? ["row", "it"] : ["rows", "them"];
		return { fault: `would drop the ${rows} ${names}, with text of your own, since ${value.path}:${value.line} does not have ${them}. Rename or delete ${them}.` };
	}
	const open = body.flatMap(({ cells }, index) => columns.filter(({ inCode }) => byKey.get(keys[index] ?? "")?.[inCode]?.isUncertain).map(({ inCode, onPage }) => ({
		content: contentOf(cells[onPage]),
		cause: `cannot work out ${titles[inCode]} for ${keys[index]} from ${value.path}. Say it in your own words, in italics.`
	})));
	const unproven = open.find(({ content }) => content !== "" && !isOwnWords(content));
	if (unproven) return { fault: unproven.cause };
	const warnings = open.filter(({ content }) => content === "").map(({ cause }) => cause);
	const blank = {
		...body.at(-1) ?? head,
		margin: rule.margin,
		cells: head.cells.map(emptied)
	};
	const added = newKeysAfter(byKey.keys(), new Set(keys));
	const filled = (row, key) => withValues(row, blank, columns, byKey.get(key) ?? []);
	const newRows = (after) => (added.get(after)?.splice(0) ?? []).map((key) => filled(blank, key));
	const rows = body.flatMap((row, index) => {
		const key = keys[index];
		return key === void 0 ? [] : [filled(row, key), ...newRows(key)];
	});
	return {
		text: keepAligned(table, writeRows([
			head,
			rule,
			...newRows(),
			...rows
		])),
		warnings
	};
}
function isOwnWords(content) {
	return /^([*_])(?!\1).*\1$/.test(content);
}
function commonStyle(body, column) {
	const contents = body.map(({ cells }) => contentOf(cells[column])).filter((content) => !isBlank(content));
	const [style = "x", ...others] = new Set(contents.map(styleOf));
	return others.length === 0 ? style : "x";
}
function holdsOwnText({ cells }, columns, areKeysWords) {
	return cells.map(contentOf).some((content, index) => {
		const column = columns.find(({ onPage }) => onPage === index);
		if (isBlank(content)) return false;
		if (!column) return true;
		const style = styleOf(content);
		if (style === void 0 || !column.isKey) return style === void 0;
		return /^[*_]/.test(style) && style !== column.style || areKeysWords && content.includes(" ");
	});
}
function newKeysAfter(keys, present) {
	const runs = new Map();
	let above;
	for (const key of keys) if (present.has(key)) above = key;
	else require_engine.addTo(runs, above, key);
	return runs;
}
function emptied(cell) {
	return /^ | $/.test(cell) ? " " : "";
}
function withValues(row, blank, columns, values) {
	const cells = [...row.cells];
	for (const { inCode, onPage, isKey, style } of columns) {
		const shown = values[inCode] ?? EMPTY;
		const old = contentOf(cells[onPage]);
		if (shown.isUncertain || (isKey ? old !== "" : says(old, shown))) continue;
		while (cells.length <= onPage) cells.push(blank.cells[cells.length] ?? "");
		const content = spelled(shown, isBlank(old) ? style : old);
		const gap = blank.cells[onPage] ?? "";
		const before = onPage > 0 || row.opening ? gap : "";
		const after = onPage < cells.length - 1 || row.closing ? gap : "";
		if (old && content) cells[onPage] = cells[onPage]?.replace(old, () => content) ?? content;
		else if (!content) cells[onPage] = gap;
		else cells[onPage] = before + content + after;
	}
	return {
		...row,
		cells,
		opening: row.opening || (contentOf(cells[0]) === "" ? "|" : "")
	};
}
// src/engine/markers/fillMarkers.ts
const LOST_LINE = "would no longer fit its line alone, with the new value in it. Copy more of the line into the comment.";
function fillMarkers(text, markers, values) {
	const filled = fillOnce(text, markers, values);
	const problems = filled.problems.length > 0 ? filled.problems : lostValues(filled, markers, values);
	return problems.length > 0 ? {
		text,
		corrections: [],
		problems
	} : filled;
}
function fillWhatFits(text, markers, values) {
	const filled = fillMarkers(text, markers, values);
	if (filled.problems.length === 0) return filled;
	const lines = new Set(filled.problems.map(({ line }) => line));
	const rest = fillMarkers(text, markers.filter(({ line }) => !lines.has(line)), values);
	return {
		...rest,
		problems: [...filled.problems, ...rest.problems]
	};
}
function fillOnce(text, markers, values) {
	const page = {
		text,
		corrections: [],
		problems: []
	};
	const fill = (marker, written) => {
		const fitted = fit(text, marker, written, values);
		if (!fitted) return void 0;
		if ("fault" in fitted) page.problems.push(require_engine.problem("error", marker.line, `${marker.text} ${fitted.fault}`));
		if ("fault" in fitted || fitted.text === written) return void 0;
		page.corrections.push({
			marker,
			before: fitted.before,
			after: fitted.after
		});
		return fitted.text;
	};
	const edits = new Map();
	const tables = new Map();
	for (const marker of markers.filter(({ form }) => form !== "table")) {
		const { slot, table } = marker;
		const filled = fill(marker, text.slice(slot.start, slot.end));
		if (filled === void 0) continue;
		if (table) require_start.cached(tables, table.start, () => ({
			table,
			cells: []
		})).cells.push({
			...slot,
			text: filled
		});
		else edits.set(slot.start, {
			...slot,
			text: filled
		});
	}
	for (const { table, cells } of tables.values()) {
		const aligned = keepAligned(text.slice(table.start, table.end), require_engine.splice(text, cells, table));
		edits.set(table.start, {
			...table,
			text: aligned
		});
	}
	for (const marker of markers.filter(({ form }) => form === "table")) {
		const { slot } = marker;
		const filled = fill(marker, edits.get(slot.start)?.text ?? text.slice(slot.start, slot.end));
		if (filled !== void 0) edits.set(slot.start, {
			...slot,
			text: withEmptyLines(text, slot, filled)
		});
	}
	page.corrections.sort((a, b) => a.marker.line - b.marker.line);
	return {
		...page,
		text: require_engine.splice(text, [...edits.values()])
	};
}
function fit(text, marker, written, all) {
	const values = marker.tags.flatMap(({ target }) => all.get(target) ?? []);
	const [value] = values;
	if (!value || values.length < marker.tags.length) return void 0;
	const whole = (after) => ({
		text: after,
		before: written,
		after
	});
	if (marker.form === "snippet") return whole(fitSnippet(written, value.text, marginAt(text, marker.slot.start)));
	if (marker.form === "table") {
		const table = fillTable(written, value, marginAt(text, marker.slot.start), marker.tags[0]?.argument);
		return "fault" in table ? table : whole(table.text);
	}
	if (values.some(({ isCode }) => isCode)) return { fault: "has no value that can be worked out, and source code is never written into a page. Name a constant." };
	const texts = values.map((each) => each.text);
	return marker.form === "value" ? require_fitValue.fitValue(text, marker, value.text) : require_findMarkers.fitLine(written, marker, texts);
}
function marginAt(text, offset) {
	const lead = text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset + 200);
	return (/^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])[ \t])*/.exec(lead)?.[0] ?? "").replace(/[^\s>]/g, " ");
}
function fitSnippet(fence, code, margin) {
	const [opening = "", ...oldLines] = fence.split("\n");
	const closing = oldLines.pop() ?? "";
	const lines = code === "" ? [] : code.split("\n").map((line) => line ? margin + line : margin.trimEnd());
	if (lines.length === oldLines.length && lines.every((line, index) => line.trimEnd() === oldLines[index]?.trimEnd())) return fence;
	const sign = opening.charAt(0);
	const longest = (code.match(new RegExp(`${sign}+`, "g")) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
	const grown = (line) => line.replace(/`+|~+/, (run) => run.padEnd(longest + 1, sign));
	return [
		grown(opening),
		...lines,
		grown(closing)
	].join("\n");
}
function withEmptyLines(text, { start, end }, table) {
	const empty = marginAt(text, start).trimEnd();
	const hasText = (line) => /[^\s>]/.test(line);
	if (start < end) return hasText(text.slice(text.lastIndexOf("\n", start - 2) + 1, start)) ? `${empty}\n${table}` : table;
	return `\n${empty}\n${table}${hasText(text.slice(end + 1, end + 200).replace(/\n.*/s, "")) ? `\n${empty}` : ""}`;
}
function lostValues({ text, corrections }, markers, values) {
	const corrected = corrections.map(({ marker }) => marker).filter(({ form }) => form === "value" || form === "line");
	if (corrected.length === 0) return [];
	const again = require_findMarkers.findMarkers(text, corrected[0]?.isMdx ? "page.mdx" : "page.md");
	const isSettled = (marker) => {
		const written = text.slice(marker.slot.start, marker.slot.end);
		const fitted = marker.form === "table" ? void 0 : fit(text, marker, written, values);
		return fitted !== void 0 && "text" in fitted && fitted.text === written;
	};
	const [before, after] = [byText(markers), byText(again.markers)];
	const lost = new Set();
	for (const [said, own] of before) {
		const settled = (after.get(said) ?? []).map(isSettled);
		const isLost = own.length > settled.filter(Boolean).length;
		for (const [turn, marker] of own.entries()) if (isLost && (own.length !== settled.length || !settled[turn])) lost.add(marker);
	}
	const causeOf = (marker) => marker.form === "line" ? LOST_LINE : require_fitValue.unclearStart(marker);
	return corrected.filter((marker) => lost.has(marker)).map((marker) => require_engine.problem("error", marker.line, `${marker.text} ${causeOf(marker)}`));
}
function byText(markers) {
	const groups = new Map();
	for (const marker of markers) require_engine.addTo(groups, marker.text, marker);
	return groups;
}
Object.defineProperty(exports, "fillMarkers", {
	enumerable: true,
	get: function() {
		return fillMarkers;
	}
});
Object.defineProperty(exports, "fillTable", {
	enumerable: true,
	get: function() {
		return fillTable;
	}
});
Object.defineProperty(exports, "fillWhatFits", {
	enumerable: true,
	get: function() {
		return fillWhatFits;
	}
});
Object.defineProperty(exports, "keepAligned", {
	enumerable: true,
	get: function() {
		return keepAligned;
	}
});
Object.defineProperty(exports, "namesIn", {
	enumerable: true,
	get: function() {
		return namesIn;
	}
});
