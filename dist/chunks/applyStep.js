const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
const require_start = require("./start.js");
const require_settings = require("./settings.js");
// src/jobs/init/steps/applyStep.ts
var applyStep_exports = require_rolldown_runtime.__exportAll({ applyStep: () => applyStep });
async function applyStep(step, repository) {
	if (step.action === "move") require_start.whenFree(() => (0, node_fs.renameSync)(step.path, step.to));
	if (step.action === "configure") await require_settings.writeSetting(repository, step.key, step.value);
	if (step.action === "write") {
		require_start.writeAtomically(step.path, step.content);
		if (step.executable) (0, node_fs.chmodSync)(step.path, (0, node_fs.statSync)(step.path).mode | 73);
	}
}
Object.defineProperty(exports, "applyStep", {
	enumerable: true,
	get: function() {
		return applyStep;
	}
});
Object.defineProperty(exports, "applyStep_exports", {
	enumerable: true,
	get: function() {
		return applyStep_exports;
	}
});
