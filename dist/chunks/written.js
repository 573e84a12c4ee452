const require_project = require("./project.js");
const require_start = require("./start.js");
const require_citedFile = require("./citedFile.js");
// src/facts/written.ts
function writtenAt({ text, facts }, [from, to]) {
	let code = "";
	let next = from;
	for (const [start, end] of facts.comments) {
		if (start < next || end > to) continue;
		code += `${text.slice(next, start)} `;
		next = end;
	}
	return oneLine((code + text.slice(next, to)).replaceAll("\\\n", " "));
}
function oneLine(text) {
	return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}
function shortened(text) {
	const characters = [...text];
	const most = require_citedFile.FACT_LIMITS.shownCharacters;
	return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}
function whereIn({ path, text }, offset) {
	return `${require_start.nameOf(path)}:${require_project.lineAt(text, offset)}`;
}
function notValid(path, text, offset) {
	const format = require_start.extensionOf(path).replace("yml", "yaml").toUpperCase();
	return `${require_start.nameOf(path)}:${require_project.lineAt(text, offset)} is not valid ${format}.`;
}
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
