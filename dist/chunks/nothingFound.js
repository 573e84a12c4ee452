const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_start = require("./start.js");
const require_detectDialects = require("./detectDialects.js");
// src/engine/extract/nothingFound.ts
var nothingFound_exports = require_rolldown_runtime.__exportAll({ nothingFound: () => nothingFound });
async function nothingFound(project, dialects) {
	const advice = [...await require_detectDialects.detectDialects(project)].map(([name, path]) => ` ${path} looks like ${name}: add that to --dialects, or to "dialects" in the settings.`);
	const kinds = require_start.listInWords(dialects.map(({ name, dialect }) => `${dialect.looksFor} (${name})`), 20);
	return `No documentation found in ${require_start.listInWords(project.config.sources.map((source) => source === "." ? "this folder" : source))} (${project.snapshot.label}). Looked for ${kinds}, outside dot folders, node_modules and what .gitignore and .docignore hide.${advice.join("")}`;
}
Object.defineProperty(exports, "nothingFound", {
	enumerable: true,
	get: function() {
		return nothingFound;
	}
});
Object.defineProperty(exports, "nothingFound_exports", {
	enumerable: true,
	get: function() {
		return nothingFound_exports;
	}
});
