let node_path = require("node:path");
const require_project = require("./project.js");
const require_ledger = require("./ledger.js");
const require_checkLinks = require("./checkLinks.js");
const require_pages = require("./pages.js");
const require_protectEdits = require("./protectEdits.js");
// src/pipeline/build.ts
async function build(options) {
	const project = await require_project.openProject(options);
	const generated = await require_checkLinks.generateChecked(project);
	const rendered = await require_pages.renderAll(generated);
	const { changes, diagnostics } = await require_pages.planFor(generated, rendered, require_pages.outputOnDisk(project));
	if (require_project.hasErrors(diagnostics)) return {
		changes,
		diagnostics,
		generated
	};
	diagnostics.push(...await require_protectEdits.protectEdits(generated, rendered, changes));
	require_ledger.sweepBeside((0, node_path.join)(project.workspace.directory, project.config.out), rendered.pages.keys());
	require_ledger.writePages(project.workspace.root, changes);
	return {
		changes,
		diagnostics,
		generated
	};
}
async function check(options) {
	const project = await require_project.openProject(options);
	const generated = await require_checkLinks.generateChecked(project);
	const stored = options.staged || options.rev !== void 0;
	const target = stored ? project.snapshot : require_pages.outputOnDisk(project);
	const { changes, diagnostics } = await require_pages.planFor(generated, await require_pages.renderAll(generated), target);
	return {
		changes: stored ? changes : await require_pages.dropSparse(changes, project),
		diagnostics,
		generated
	};
}
Object.defineProperty(exports, "build", {
	enumerable: true,
	get: function() {
		return build;
	}
});
Object.defineProperty(exports, "check", {
	enumerable: true,
	get: function() {
		return check;
	}
});
