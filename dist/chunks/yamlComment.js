const require_dist$1 = require("./dist.js");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_project = require("./project.js");
const require_sectionNote = require("./sectionNote.js");
// src/dialects/shared/yamlComment.ts
var import_dist = require_dist$1.require_dist();
const MOST_ALIASES = 100;
function afterKeyword(lines, keyword) {
	const [first, ...rest] = lines;
	const text = first?.text.trim() ?? "";
	const after = text.slice(keyword.length);
	if (!first || !text.startsWith(keyword) || !/^(?:$|\s+(?:[\w-]+:\s|\{))/.test(after)) return void 0;
	return after ? [{
		text: after.trim(),
		line: first.line
	}, ...require_engine.dedent(rest)] : require_engine.dedent(rest);
}
function parseYamlComment(written, line) {
	const lines = withBlockMarkup(written.map((each) => ({
		...each,
		text: each.text.replace(/^\t+/, (tabs) => "  ".repeat(tabs.length))
	})));
	const source = `${lines.map(({ text }) => text).join("\n")}\n`;
	const document = (0, import_dist.parseDocument)(source, {
		prettyErrors: false,
		merge: true,
		logLevel: "error"
	});
	const [error] = document.errors;
	if (error) {
		const at = lines[require_project.lineAt(source, error.pos[0]) - 1] ?? lines.at(-1);
		return require_engine.problem("error", at?.line ?? line, `this is not valid YAML: ${error.message}. Quote text that has ": " or starts with a sign.`);
	}
	try {
		const data = JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: MOST_ALIASES }) ?? {}));
		if (typeof data !== "object" || Array.isArray(data)) return require_engine.problem("error", line, "this comment must hold YAML fields, such as name: Button.");
		const fields = data;
		const lineOf = (key) => lines.find(({ text }) => text.startsWith(`${key}:`))?.line ?? line;
		return {
			data: fields,
			linesOf: (key) => typeof fields[key] === "string" ? require_sectionNote.linesAt(fields[key].trim(), lineOf(key)) : []
		};
	} catch (failure) {
		const cause = /alias count|circular/i.test(require_start.errorMessage(failure)) ? `its aliases expand past the limit of ${MOST_ALIASES}` : require_start.errorMessage(failure);
		return require_engine.problem("error", line, `this YAML cannot be used: ${cause}.`);
	}
}
function withBlockMarkup(lines) {
	return lines.map((each, index) => {
		const next = /^markup:\s*$/.test(each.text) ? lines.slice(index + 1).find(({ text }) => !require_engine.isBlank(text)) : void 0;
		return next && require_engine.indentOf(next.text) > 0 && /^\s*</.test(next.text) ? {
			...each,
			text: "markup: |-"
		} : each;
	});
}
function yamlComponent({ data, linesOf }, shownElsewhere) {
	const markups = [data.markup].flat();
	const hasMarkup = markups.every((markup) => typeof markup === "string");
	const modifiers = modifiersOf(data.modifiers);
	const shown = [
		...shownElsewhere,
		typeof data.description === "string" && "description",
		hasMarkup && "markup",
		modifiers && "modifiers"
	].filter((name) => typeof name === "string");
	return {
		description: linesOf("description"),
		examples: hasMarkup ? markups.map((markup) => require_sectionNote.example(String(markup).trimEnd())) : [],
		details: {
			badges: ["deprecated", "experimental"].filter((badge) => data[badge] || data.status === badge),
			modifiers: modifiers ?? [],
			fields: require_engine.toFields(data, shown)
		}
	};
}
function modifiersOf(value) {
	if (typeof value !== "object" || value === null || Array.isArray(value)) return void 0;
	const entries = Object.entries(value);
	if (entries.some(([, description]) => typeof description === "object" && description !== null)) return void 0;
	return entries.map(([name, description]) => ({
		name,
		description: String(description ?? "").trim()
	}));
}
Object.defineProperty(exports, "afterKeyword", {
	enumerable: true,
	get: function() {
		return afterKeyword;
	}
});
Object.defineProperty(exports, "parseYamlComment", {
	enumerable: true,
	get: function() {
		return parseYamlComment;
	}
});
Object.defineProperty(exports, "yamlComponent", {
	enumerable: true,
	get: function() {
		return yamlComponent;
	}
});
