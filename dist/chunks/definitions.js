const require_engine = require("./engine.js");
// src/dialects/shared/definitions.ts
const SEPARATOR = /(?<=\S)\s+-\s+/;
function paragraphsOf(lines) {
	const fences = new require_engine.FenceTracker();
	const paragraphs = [[]];
	for (const line of lines) if (fences.step(line.text) || line.text !== "") paragraphs.at(-1)?.push(line);
	else paragraphs.push([]);
	return paragraphs.filter((paragraph) => paragraph.length > 0);
}
function joinParagraphs(paragraphs) {
	return paragraphs.filter(({ length }) => length > 0).flatMap((lines, index) => index > 0 && lines[0] ? [{
		text: "",
		line: lines[0].line
	}, ...lines] : lines);
}
function parseDefinitions(paragraph) {
	const definitions = [];
	for (const { text } of paragraph) {
		const line = text.trim();
		const match = SEPARATOR.exec(line);
		const open = definitions.at(-1);
		if (match) definitions.push({
			name: line.slice(0, match.index),
			description: line.slice(match.index + match[0].length)
		});
		else if (open) open.description += ` ${line}`;
		else return void 0;
	}
	return definitions;
}
function partsOf(text, separator) {
	return text.split(separator).flatMap((part) => part.trim() || []);
}
Object.defineProperty(exports, "joinParagraphs", {
	enumerable: true,
	get: function() {
		return joinParagraphs;
	}
});
Object.defineProperty(exports, "paragraphsOf", {
	enumerable: true,
	get: function() {
		return paragraphsOf;
	}
});
Object.defineProperty(exports, "parseDefinitions", {
	enumerable: true,
	get: function() {
		return parseDefinitions;
	}
});
Object.defineProperty(exports, "partsOf", {
	enumerable: true,
	get: function() {
		return partsOf;
	}
});
