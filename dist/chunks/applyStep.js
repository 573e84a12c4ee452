let node_fs = require("node:fs");
const require_settings = require("./settings.js");
const require_start = require("./start.js");
// src/init/applyStep.ts
async function applyStep(step, repository) {
	if (step.action === "move") require_start.whenFree(() => (0, node_fs.renameSync)(step.path, step.to));
	if (step.action === "configure") await require_settings.writeSetting(repository, step.key, step.value);
	if (step.action === "write") {
		require_start.writeAtomically(step.path, step.content);
		if (step.executable) (0, node_fs.chmodSync)(step.path, (0, node_fs.statSync)(step.path).mode | 73);
	}
}
exports.applyStep = applyStep;
