const require_engine = require("./engine.js");
const require_valueTags = require("./valueTags.js");
// src/engine/extract/tags/spellValue.ts
function spellValue(shown, place, before, after = "") {
	const { text, isCode } = shown;
	const { kind } = place;
	const inHtml = kind === "html";
	const usesEntities = text.includes("<") || /<[a-z][^<>]*$|^\s*</i.test(before) || inHtml && (isCode || text === "");
	const withBackslashes = require_engine.escapeMarkdown(text.trim()).replace(/!$/, "\\!");
	const escaped = usesEntities || inHtml && withBackslashes !== text ? asEntities(text) : withBackslashes;
	const isInBrackets = kind === "text" && before.endsWith("<") && after.startsWith(">");
	if (kind === "code") return text;
	if (kind === "attribute") return asEntities(text);
	if (kind === "autolink" || isInBrackets && /^(?:https?:\/\/|[\w.+-]+@[\w.-]+$)/.test(text)) return text.replace(/[\s<>|]|&(?=#?\w+;)/g, encodeURIComponent);
	if (kind === "address") return fitsAddress(text, place.address ?? "") ? escaped : require_engine.encodeAddress(text);
	if (kind === "link title") return inLinkTitle(escaped, before);
	if (kind === "bare address") return escaped.replace(/\s/g, entityOf);
	if (!isCode && text.trim() !== "") {
		if (kind !== "html") return apartFrom(before, escaped, after);
		return require_valueTags.BLOCK_START.test(before) ? escaped.replace(/^#(?=#*\s)/, entityOf) : escaped;
	}
	const code = isCode ? text : JSON.stringify(text);
	const touchesCode = before.endsWith("`") || /^(?:`|\{@)/.test(after);
	if (usesEntities || touchesCode || place.inCell && code.includes("\\|")) return `<code>${asEntities(code)}</code>`;
	return place.inCell ? require_engine.codeSpan(code).replaceAll("|", "\\|") : require_engine.codeSpan(code);
}
function fitsAddress(text, lead) {
	if (text.includes("<") && !/^<?[a-z]+:/i.test(lead + text)) return false;
	if (/&#?\w+;|\\.*<|<.*\\/.test(text)) return false;
	return lead.startsWith("<") || !/[\s()]/.test(text.replace(/\([^\s()]*\)/g, ""));
}
function inLinkTitle(escaped, before) {
	const opener = /\s(["'(])[^"'(]*$/.exec(before)?.[1];
	return escaped.replace(/\\.|&#92;/g, (found) => ({
		"\\&": "&amp;",
		"&#92;": "\\\\"
	})[found] ?? found).replace(opener === "\"" ? /"/g : opener === "'" ? /'/g : /["'()]/g, entityOf);
}
function apartFrom(before, escaped, after) {
	let text = escaped;
	if (after.startsWith("[")) text = text.replace(/(?<!\\)!$/, "\\!");
	if (/^ {0,3}#{1,6}\s/.test(before) && after.trim() === "") text = text.replace(/(?<=\s#*)#$/, "\\#");
	const makesLink = before.endsWith("]") && /^\(\s*\S*(?:\s+["'(].*)?\s*\)/.test(text + after);
	const makesDefinition = /^\s*\[[^\]]+\]$/.test(before) && /^:\s*\S+$/.test(text + after);
	const makesTable = /^[\s>]*$/.test(before) && /^:-+:?$/.test(text + after);
	if (makesLink || makesDefinition || makesTable) return `\\${text}`;
	if (/<\/?$/.test(before) && /^[^<]*>/.test(after)) text = text.replace(/^[a-z/!?]/i, entityOf);
	if (!require_valueTags.BLOCK_START.test(before)) return text;
	if (/^\d+$/.test(text) && /^[.)](?:\s|$)/.test(after)) return `${text}\\`;
	const start = text.includes("&#60;") ? /^(\d+)(?=[.)]\s)|^(?=(?:[-+]|#{1,6})\s)/ : /^(\d+)(?=[.)](?:\s|$))|^(?=[-+](?!\d)|=)/;
	return text.replace(start, "$1\\");
}
function entityOf(character) {
	return `&#${character.codePointAt(0)};`;
}
function asEntities(text) {
	return text.replace(/[&<>"'\\`*_[\]|~$]/g, entityOf);
}
Object.defineProperty(exports, "entityOf", {
	enumerable: true,
	get: function() {
		return entityOf;
	}
});
Object.defineProperty(exports, "spellValue", {
	enumerable: true,
	get: function() {
		return spellValue;
	}
});
