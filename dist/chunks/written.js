const require_project = require("./project.js");
const require_start = require("./start.js");
const require_limits = require("./limits.js");
// src/code/facts/written.ts
function writtenAt({ text, facts }, [from, to]) {
	let code = "";
	let next = from;
	const before = (offset) => require_project.countLeading(facts.comments, ([start]) => start < offset);
	for (const [start, end] of facts.comments.slice(before(from), before(to))) {
		if (start < next || end > to) continue;
		code += `${text.slice(next, start)} `;
		next = end;
	}
	return oneLine((code + text.slice(next, to)).replaceAll("\\\n", " "));
}
function oneLine(text) {
	return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}
const LONGEST_UNCUT = 2 * require_limits.FACT_LIMITS.shownCharacters;
function shortened(text) {
	const characters = [...text.slice(0, LONGEST_UNCUT + 1)];
	const most = require_limits.FACT_LIMITS.shownCharacters;
	return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}
function whereIn(file, offset) {
	return `${require_start.nameOf(file.path)}:${require_project.lineIn(file, offset)}`;
}
function notValid(path, text, offset) {
	const format = require_start.extensionOf(path).replace("yml", "yaml").toUpperCase();
	return `${require_start.nameOf(path)}:${require_project.lineAt(text, offset)} is not valid ${format}.`;
}
Object.defineProperty(exports, "LONGEST_UNCUT", {
	enumerable: true,
	get: function() {
		return LONGEST_UNCUT;
	}
});
Object.defineProperty(exports, "notValid", {
	enumerable: true,
	get: function() {
		return notValid;
	}
});
Object.defineProperty(exports, "oneLine", {
	enumerable: true,
	get: function() {
		return oneLine;
	}
});
Object.defineProperty(exports, "shortened", {
	enumerable: true,
	get: function() {
		return shortened;
	}
});
Object.defineProperty(exports, "whereIn", {
	enumerable: true,
	get: function() {
		return whereIn;
	}
});
Object.defineProperty(exports, "writtenAt", {
	enumerable: true,
	get: function() {
		return writtenAt;
	}
});
