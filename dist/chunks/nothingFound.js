const require_wording = require("./wording.js");
// src/pipeline/nothingFound.ts
function nothingFound({ project, dialects }) {
	const kinds = require_wording.listInWords(dialects.map(({ name, dialect }) => `${dialect.looksFor} (${name})`), 20);
	return `No documentation found in ${require_wording.listInWords(project.config.sources.map((source) => source === "." ? "this folder" : source))} (${project.snapshot.label}). Looked for ${kinds}, outside dot folders, node_modules and what .gitignore and .docignore hide.`;
}
Object.defineProperty(exports, "nothingFound", {
	enumerable: true,
	get: function() {
		return nothingFound;
	}
});
