const require_start = require("./start.js");
require("./credentials.js");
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
function inertWithCode(text, code) {
	return text.split(code).map((part, index) => index % 2 ? inertCode(part) : inert(part)).join("");
}
function shorten(whole, most) {
	const text = withoutData(whole);
	const characters = [...text.slice(0, most * 2 + 1)];
	return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}
// src/review/values/valueWording.ts
const UNCOVERED_HEADING = "Pages that no longer match the code";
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
function markedTotal(changes) {
	const pages = new Set(changes.map(({ page }) => page));
	return `${require_start.count(changes.length, "value")} changed in ${require_start.count(pages.size, "hand-written page")}.`;
}
function oldAndNew({ before, after, values }) {
	if (values[0]?.kind !== "value") return [];
	return [{
		mark: "removed",
		text: shortValue(before)
	}, {
		mark: "added",
		text: shortValue(after)
	}];
}
function originInWords({ values }) {
	return values.flatMap((value, index) => value.kind === "value" ? [
		index === 0 ? "from " : "; from ",
		linked(value),
		...causesInWords(value)
	] : valueChangeInWords(value));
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
Object.defineProperty(exports, "UNCOVERED_HEADING", {
	enumerable: true,
	get: function() {
		return UNCOVERED_HEADING;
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
Object.defineProperty(exports, "inertWithCode", {
	enumerable: true,
	get: function() {
		return inertWithCode;
	}
});
Object.defineProperty(exports, "markedTotal", {
	enumerable: true,
	get: function() {
		return markedTotal;
	}
});
Object.defineProperty(exports, "oldAndNew", {
	enumerable: true,
	get: function() {
		return oldAndNew;
	}
});
Object.defineProperty(exports, "originInWords", {
	enumerable: true,
	get: function() {
		return originInWords;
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
