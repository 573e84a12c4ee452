const require_libesm = require("./libesm.js");
const require_project = require("./project.js");
// src/engine/markers/pages/encodeLike.ts
const LINE_END = /(\r\r\n|\r\n?|\n)/;
const NOT_ASCII = /[^\0-\x7f]+/g;
const MOST_EDITS = 2e3;
function encodeLike(bytes, before, after) {
	const encoding = require_project.encodingOf(bytes);
	const { saved, toBytes } = unitsOf(bytes, encoding === "utf16");
	const mark = (encoding === "utf16" ? /^\uFEFF*/ : /^(?:\xEF\xBB\xBF)*/).exec(saved)?.[0] ?? "";
	const pieces = saved.slice(mark.length).split(LINE_END);
	const [old, lines] = [before.split("\n"), after.split("\n")];
	const spellingsAt = (index) => {
		const spelled = pieces[index * 2]?.match(NOT_ASCII) ?? [];
		return (old[index]?.match(NOT_ASCII) ?? []).map((word, place) => [word, spelled[place]]);
	};
	const allSpellings = require_project.once(() => new Map(old.flatMap((_, index) => spellingsAt(index))));
	let result = mark;
	for (const [index, origin] of originsOf(old, lines).entries()) {
		const line = lines[index];
		if (line === old[origin]) result += pieces[origin * 2];
		else if (encoding === "utf16") result += line;
		else if (encoding === "utf8") result += Buffer.from(line).toString("latin1");
		else {
			const own = new Map(spellingsAt(origin));
			const spell = (word) => own.get(word) ?? allSpellings().get(word);
			if (line.match(NOT_ASCII)?.some((word) => !spell(word))) return void 0;
			result += line.replace(NOT_ASCII, (word) => spell(word));
		}
		if (index < lines.length - 1) result += pieces[origin * 2 + 1] ?? pieces.at(-2) ?? "\n";
	}
	return toBytes(result);
}
function unitsOf(bytes, isUtf16) {
	if (!isUtf16) return {
		saved: bytes.toString("latin1"),
		toBytes: (text) => Buffer.from(text, "latin1")
	};
	const units = bytes.subarray(0, bytes.length - bytes.length % 2);
	const isLittleEndian = /\{ ?@/.test(units.toString("utf16le"));
	const inOrder = (buffer) => isLittleEndian ? buffer : Buffer.from(buffer).swap16();
	return {
		saved: inOrder(units).toString("utf16le"),
		toBytes: (text) => Buffer.concat([inOrder(Buffer.from(text, "utf16le")), bytes.subarray(units.length)])
	};
}
function originsOf(old, lines) {
	const parts = require_libesm.diffArrays(old, lines, { maxEditLength: MOST_EDITS });
	if (!parts) return lines.map((_, index) => Math.min(index, old.length - 1));
	const origins = [];
	let [next, replaced] = [0, 0];
	for (const { added, removed, value } of parts) {
		if (!removed) for (const index of value.keys()) origins.push(added ? Math.max(0, Math.min(next - replaced + index, next - 1)) : next + index);
		if (!added) next += value.length;
		replaced = removed ? value.length : 0;
	}
	return origins;
}
Object.defineProperty(exports, "encodeLike", {
	enumerable: true,
	get: function() {
		return encodeLike;
	}
});
