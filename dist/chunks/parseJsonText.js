const require_project = require("./project.js");
// src/base/text/parseJsonText.ts
async function parseJsonText(text) {
	try {
		return { value: JSON.parse(text) };
	} catch {
		const { parse, printParseErrorCode } = await Promise.resolve().then(() => require("./main.js")).then((n) => n.main_exports);
		const errors = [];
		parse(text, errors, { disallowComments: true });
		const [first] = errors;
		return {
			cause: `this is not valid JSON: ${first ? printParseErrorCode(first.error).replace(/(?<=.)[A-Z]/g, " $&").toLowerCase() : "syntax error"}. JSON allows no comments and no trailing commas.`,
			line: require_project.lineAt(text, first?.offset ?? 0)
		};
	}
}
Object.defineProperty(exports, "parseJsonText", {
	enumerable: true,
	get: function() {
		return parseJsonText;
	}
});
