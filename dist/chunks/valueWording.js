require("./credentials.js");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
let node_crypto = require("node:crypto");
// src/review/report/withoutData.ts
const DATA_URL = /(?<=")data:[^"\\\n]*(?:\\.[^"\\\n]*)*|(?<=')data:[^'\\\n]*(?:\\.[^'\\\n]*)*|\bdata:[^\s)"'`]*/gi;
function withoutData(text) {
	return text.replace(DATA_URL, (url) => {
		const start = /^data:(?:[\w.+-]+\/[\w.+-]+)?(?=[;,].{20})/i.exec(url)?.[0];
		return start ? `${start}…${(0, node_crypto.createHash)("sha256").update(url).digest("hex").slice(0, 6)}` : url;
	});
}
// src/review/report/inert.ts
function inert(text) {
	return require_engine.escapeHtml(require_start.printable(text.replaceAll("\n", " "))).replace(/[\\`*_[\]|~$]|\t|(?<=www)\./g, (character) => `&#${character.charCodeAt(0)};`).replace(/@|(?<!&)#(?=\d)|\bGH-(?=\d)|:(?=\/\/)/gi, "$&&#8203;");
}
function inertCode(text) {
	return `<code>${inert(text).replaceAll("&#8203;", "").replaceAll("://", "&#58;//").replace(/(?<=[\w.+;-])@(?=[\w.&-])/g, "<!---->@")}</code>`;
}
function shorten(whole, most) {
	const text = withoutData(whole);
	const characters = [...text.slice(0, most * 2 + 1)];
	return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}
// src/review/values/valueWording.ts
const MOST_CAUSES = 3;
const LONGEST_VALUE = 70;
function valueChangeInWords(change) {
	const { kind, before = "", after = "" } = change;
	return [...kind === "value" ? [linked(change), wentFrom(before, after)] : [
		`the ${kind} `,
		linked(change),
		" changed"
	], ...causesInWords(change)];
}
function causesInWords({ causes }) {
	const named = causes.slice(0, MOST_CAUSES);
	const more = causes.length - named.length;
	return [...named.flatMap((cause, index) => {
		const isLast = index === causes.length - 1;
		return [
			index === 0 ? ", because " : isLast ? " and " : ", ",
			linked(cause),
			wentFrom(cause.before, cause.after)
		];
	}), ...more > 0 ? [` and ${more} more changed`] : []];
}
function linked({ name, path, line }) {
	return {
		name,
		place: {
			path,
			line
		}
	};
}
function shortValue(text) {
	return text.trim() === "" ? JSON.stringify(text) : shorten(text, LONGEST_VALUE);
}
function wentFrom(before, after) {
	const [old, current] = [before, after].map(shortValue);
	return old === current || before === "…" || after === "…" ? " changed" : ` went from ${old} to ${current}`;
}
Object.defineProperty(exports, "causesInWords", {
	enumerable: true,
	get: function() {
		return causesInWords;
	}
});
Object.defineProperty(exports, "inert", {
	enumerable: true,
	get: function() {
		return inert;
	}
});
Object.defineProperty(exports, "inertCode", {
	enumerable: true,
	get: function() {
		return inertCode;
	}
});
Object.defineProperty(exports, "linked", {
	enumerable: true,
	get: function() {
		return linked;
	}
});
Object.defineProperty(exports, "shortValue", {
	enumerable: true,
	get: function() {
		return shortValue;
	}
});
Object.defineProperty(exports, "shorten", {
	enumerable: true,
	get: function() {
		return shorten;
	}
});
Object.defineProperty(exports, "valueChangeInWords", {
	enumerable: true,
	get: function() {
		return valueChangeInWords;
	}
});
Object.defineProperty(exports, "withoutData", {
	enumerable: true,
	get: function() {
		return withoutData;
	}
});
