const require_blank = require("./blank.js");
// src/code/languages/classes/directives.ts
const DIRECTIVE = /^[ \t]*#[ \t]*(if|elif|elseif|else|endif)\b[ \t]*(.*)/;
function withoutConditions(text) {
	const isOff = [];
	return text.replace(/^.+/gm, (line) => {
		const [, directive, condition = ""] = DIRECTIVE.exec(line) ?? [];
		if (directive && directive !== "if") isOff.pop();
		if (directive && directive !== "endif") isOff.push(/^false\s*(?:\/\/.*)?$/.test(condition));
		return directive || isOff.includes(true) ? require_blank.blank(line) : line;
	});
}
Object.defineProperty(exports, "withoutConditions", {
	enumerable: true,
	get: function() {
		return withoutConditions;
	}
});
