const require_engine = require("./engine.js");
const require_spellValue = require("./spellValue.js");
const require_valueSlot = require("./valueSlot.js");
// src/engine/markers/slots/fitNumber.ts
const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
const GROUPED = /^[1-9]\d{0,2}([,.'’_\s]|&nbsp;)\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;
function fitNumber(written, value, isPrice = false) {
	if (written === value) return written;
	const digits = written.replace(/^[-−+]/, "");
	const [whole = "", decimals = ""] = value.replace("-", "").split(".");
	const [minus, plus] = [written.startsWith("−") ? "−" : "-", written.startsWith("+") ? "+" : ""];
	const sign = value.startsWith("-") ? minus : plus;
	const grouping = GROUPED.exec(digits)?.[1] ?? "";
	const separator = grouping === "." && whole.length < 4 ? "" : grouping;
	const [, point = separator === "." ? "," : ".", oldDecimals = ""] = /^\d+([.,])(\d+)$/.exec(separator ? digits.replaceAll(separator, "") : digits) ?? [];
	const shown = (isPrice ? oldDecimals.length === 2 : decimals === "" && oldDecimals === "0") ? decimals.padEnd(oldDecimals.length, "0") : decimals;
	return sign + whole.replace(/\B(?=(?:\d{3})+$)/g, separator) + (shown && point + shown);
}
// src/engine/markers/slots/fitValue.ts
const VERSION = /\d+(?:\.\d+){2,}(?:[-+](?=[\w.-]*\d|alpha|beta|canary|dev|next|pre|rc|snapshot)[\w.+-]*\w)?/i;
const NUMBER = new RegExp(`${VERSION.source}|(?:(?<![\\p{L}\\d%])[-−+])?(?:0x[\\da-f]+|(?:\\d+|(?<![\\p{L}.])(?=\\.\\d))(?:[.,'’_]\\d+|(?:\\s|&nbsp;)\\d{3}(?!\\d))*(?:e[-+]?\\d+)?)`, "giu");
const UNSPACED = /^.*[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;
const CONTEXT = 200;
function fitValue(page, marker, value) {
	const { start, end } = marker.slot;
	const written = page.slice(start, end);
	if (marker.holds === "code") return fitCode(written, value, marker);
	const lead = page.slice(Math.max(0, start - CONTEXT), start).replace(/^.*\n/s, "");
	const isNumber = PLAIN_NUMBER.test(value);
	if (marker.holds === "word" && isNumber && !/\d/.test(written) && /\d[*_`]*(?:\s|&nbsp;)$/.test(lead)) return { fault: `stands after a word, but its value is a number. Put it straight after the number, before "${written}".` };
	const part = marker.holds === "word" ? ownPart(written, value) : {
		start: 0,
		end: written.length
	};
	if (!part) return { fault: unclearStart(marker) };
	const [prefix, suffix] = [written.slice(0, part.start), written.slice(part.end)];
	const before = written.slice(part.start, part.end);
	const rest = suffix + page.slice(end, end + CONTEXT).replace(/\n.*/s, "");
	const isPrice = /\p{Sc}/u.test(written + rest.replace(/<!--.*?-->|\{\/\*.*?\*\/\}/, "").slice(0, 2));
	let after = before;
	if (isNumber && isOneNumber(before)) after = fitNumber(before, value, isPrice);
	else if (!says(before, value)) after = asText(spelledLike(before, value), marker, lead + prefix, rest);
	if (after === before.replace(/\s*\n[\s>]*/g, " ")) after = before;
	return {
		text: prefix + after + suffix,
		before,
		after
	};
}
function unclearStart({ isMdx }) {
	return `cannot tell where its value starts and ends. Put ${require_valueSlot.spellComment("{@start}", isMdx)} before the value, or put the value in a code span.`;
}
function ownPart(word, value) {
	const from = (start) => ({
		start,
		end: word.length
	});
	if (says(word, value)) return from(0);
	if (/\s/.test(value.trim())) return void 0;
	const numbers = [...word.replace(/&#\w+;/g, (entity) => "&".repeat(entity.length)).matchAll(NUMBER)];
	const isVersion = VERSION.exec(value)?.[0] === value;
	const number = numbers.findLast(([text]) => !isVersion || text.includes(".")) ?? numbers.at(-1);
	if (number && (isVersion || PLAIN_NUMBER.test(value))) {
		if (/,\d{1,2},/.test(number[0])) return void 0;
		if (/ [1-9]\d\d$/.test(number[0]) && !/\d{4}/.test(value)) return void 0;
		return {
			start: number.index,
			end: number.index + number[0].length
		};
	}
	if (/\s/.test(word)) return void 0;
	const unspaced = UNSPACED.exec(word)?.[0];
	if (unspaced) return unspaced === word ? void 0 : from(unspaced.length);
	const kept = /^\d/.test(value) ? /^(?:v|[\\\p{Sc}~≈^<>=≤≥±]+)(?=\d)/u : /^(?:@|#(?![\da-f]{3,8}$))(?=\w)/i;
	const prefix = !value.includes("=") && /^[\w.-]+=/.exec(word)?.[0] || (kept.exec(word)?.[0] ?? "");
	return from(value.startsWith(prefix) ? 0 : prefix.length);
}
function spelledLike(old, value) {
	if (![old, value].every((text) => /^(?:true|false)$/i.test(text))) return old === value.replaceAll(", ", ",") ? old : value;
	const word = value.toLowerCase();
	if (old === old.toLowerCase()) return word;
	return old === old.toUpperCase() ? word.toUpperCase() : word.charAt(0).toUpperCase() + word.slice(1);
}
function isOneNumber(text) {
	return text.match(NUMBER)?.[0] === text;
}
function says(written, value) {
	return value !== "" && !/[*<`[]/.test(written.replace(/\\./g, "")) && written.replace(/\\([!-/:-@[-`{-~])/g, "$1") === value;
}
function asText(value, { table, isMdx, inHtml }, before, after) {
	const text = require_spellValue.spellValue({
		text: value,
		isCode: false
	}, {
		kind: inHtml ? "html" : "text",
		inCell: Boolean(table)
	}, before, after);
	if (value.trim() === "") return text;
	const braces = isMdx ? /[{}]/g : /\{(?=[{%#:.])/g;
	return require_engine.withWholeAddresses(text.replace(/\n\s*/g, " "), after).replace(braces, require_spellValue.entityOf);
}
function fitCode(written, value, { table }) {
	const link = `<${value}>`;
	if (written.startsWith("<") && require_valueSlot.AUTOLINK.exec(link)?.[0] === link) return {
		text: link,
		before: written,
		after: link
	};
	const inner = written.replace(/^`+|`+$/g, "").replace(/\s*\n[\s>]*/g, " ").replace(/^ (.*\S.*) $/, "$1");
	const code = table ? inner.replaceAll("\\|", "|") : inner;
	const line = value.replace(/\n\s*/g, " ");
	const name = !line.includes("=") && /^[\w.-]+=(?!=|$)/.exec(code)?.[0] || "";
	const [, oldQuote = "", inQuotes] = /^(["'])(.*)\1$/.exec(code.slice(name.length)) ?? [];
	const quote = line.trim() === "" ? oldQuote || "\"" : line.includes(oldQuote) ? "" : oldQuote;
	const old = inQuotes ?? code.slice(name.length);
	const v = /^v\d/.test(old) && /^\d/.test(line) ? "v" : "";
	const shown = PLAIN_NUMBER.test(line) && isOneNumber(old) ? fitNumber(old, line) : v + spelledLike(old, line);
	const wanted = name + quote + shown + quote;
	const text = wanted === code ? written : table ? require_engine.codeSpan(wanted).replaceAll("|", "\\|") : require_engine.codeSpan(wanted);
	return {
		text,
		before: written,
		after: text
	};
}
Object.defineProperty(exports, "PLAIN_NUMBER", {
	enumerable: true,
	get: function() {
		return PLAIN_NUMBER;
	}
});
Object.defineProperty(exports, "fitValue", {
	enumerable: true,
	get: function() {
		return fitValue;
	}
});
Object.defineProperty(exports, "unclearStart", {
	enumerable: true,
	get: function() {
		return unclearStart;
	}
});
