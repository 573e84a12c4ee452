Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_project = require("./chunks/project.js");
const require_engine = require("./chunks/engine.js");
const require_toModel = require("./chunks/toModel.js");
const require_start = require("./chunks/start.js");
// src/index.ts
async function generate(options = {}) {
	const documentation = await inProject(options, async ({ built }) => built[0].documentation);
	const { pages } = await documentation.rendered();
	return {
		...require_toModel.toModel(documentation),
		markdown: Object.fromEntries(pages)
	};
}
async function build(options = {}) {
	return toResult(await inProject(options, require_engine.build));
}
async function check(options = {}) {
	const result = toResult(await inProject(options, (generated) => require_engine.checkAt(generated, options.rev)));
	return {
		...result,
		ok: result.ok && result.changes.length === 0
	};
}
function inProject(options, job) {
	return require_engine.openScope(options).then(require_engine.generateEach).then(job).finally(require_start.stopBlobReaders);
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
