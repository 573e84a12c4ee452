Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_project = require("./chunks/project.js");
const require_describeChanges = require("./chunks/describeChanges.js");
const require_build = require("./chunks/build.js");
const require_checkLinks = require("./chunks/checkLinks.js");
const require_pages = require("./chunks/pages.js");
const require_toModel = require("./chunks/toModel.js");
const require_errors = require("./chunks/errors.js");
// src/index.ts
async function generate(options = {}) {
	const generated = await require_checkLinks.generateChecked(await require_project.openProject(options));
	return {
		...require_toModel.toModel(generated),
		markdown: Object.fromEntries(await require_pages.renderPages(generated))
	};
}
async function build(options = {}) {
	return toResult(await require_build.build(options));
}
async function check(options = {}) {
	const result = toResult(await require_build.check(options));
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
			kind: require_describeChanges.kindOfChange(change)
		})),
		diagnostics
	};
}
exports.UsageError = require_errors.UsageError;
exports.build = build;
exports.check = check;
exports.generate = generate;
