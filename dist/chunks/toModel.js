const require_project = require("./project.js");
const require_pages = require("./pages.js");
const require_writePages = require("./writePages.js");
const require_protectEdits = require("./protectEdits.js");
let node_path = require("node:path");
// src/pipeline/build.ts
async function build(options) {
	const project = await require_project.openProject(options);
	const generated = await require_project.generate(project);
	const texts = await require_pages.renderPages(generated);
	const { changes, diagnostics } = await require_pages.planFor(generated, texts, require_pages.outputOnDisk(project));
	if (require_project.hasErrors(diagnostics)) return {
		changes,
		diagnostics,
		generated
	};
	diagnostics.push(...await require_protectEdits.protectEdits(generated, texts.values(), changes));
	require_writePages.sweepBeside((0, node_path.join)(project.workspace.directory, project.config.out), texts.keys());
	require_writePages.writePages(project.workspace.root, changes);
	return {
		changes,
		diagnostics,
		generated
	};
}
async function check(options) {
	const project = await require_project.openProject(options);
	const generated = await require_project.generate(project);
	const stored = options.staged || options.rev !== void 0;
	const target = stored ? project.snapshot : require_pages.outputOnDisk(project);
	const { changes, diagnostics } = await require_pages.planFor(generated, await require_pages.renderPages(generated), target);
	return {
		changes: stored ? changes : await require_pages.dropSparse(changes, project),
		diagnostics,
		generated
	};
}
// src/render/toModel.ts
function toModel({ pages, diagnostics }) {
	return {
		version: 1,
		pages: pages.map(({ path, title, sections }) => ({
			path,
			title,
			sections: sections.map(toModelSection)
		})),
		diagnostics
	};
}
function toModelSection({ id, dialect, depth, title, anchor, body, examples, data, origins, layers }) {
	const overridden = layers.flatMap(({ applied, origin }) => applied ? [] : toModelOrigin(origin));
	return {
		id,
		dialect,
		depth,
		title,
		anchor,
		body,
		examples,
		data,
		origins: origins.map(toModelOrigin),
		overridden
	};
}
function toModelOrigin({ path, line, role }) {
	return {
		path,
		line,
		role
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
Object.defineProperty(exports, "toModel", {
	enumerable: true,
	get: function() {
		return toModel;
	}
});
