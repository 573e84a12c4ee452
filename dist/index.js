Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_project = require("./chunks/project.js");
const require_engine = require("./chunks/engine.js");
const require_toModel = require("./chunks/toModel.js");
const require_start = require("./chunks/start.js");
// src/index.ts
async function generate(options = {}) {
	const generated = await require_engine.generateChecked(await require_project.openProject(options));
	return {
		...require_toModel.toModel(generated),
		markdown: Object.fromEntries(generated.rendered.pages)
	};
}
async function build(options = {}) {
	return toResult(await require_engine.build(await require_project.openProject(options)));
}
async function check(options = {}) {
	const result = toResult(await require_engine.check(await require_project.openProject(options), options.rev));
	return {
		...result,
		ok: result.ok && result.changes.length === 0
	};
}
function toResult({ changes, diagnostics }) {
	return {
		ok: !require_project.hasErrors(diagnostics),
		changes: changes.map((change) => ({
			path: change.path,
			kind: require_engine.kindOfChange(change)
		})),
		diagnostics
	};
}
exports.UsageError = require_start.UsageError;
exports.build = build;
exports.check = check;
exports.generate = generate;
