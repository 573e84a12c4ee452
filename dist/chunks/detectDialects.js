const require_start = require("./start.js");
const require_project = require("./project.js");
const require_settings = require("./settings.js");
const require_engine = require("./engine.js");
// src/engine/extract/detectDialects.ts
const BATCH_SIZE = 500;
async function detectDialects(project) {
	const { workspace, snapshot, config } = project;
	const others = [];
	for (const name of require_settings.DIALECT_NAMES.filter((each) => !config.dialects.includes(each))) {
		const active = await require_engine.activeDialects(project, [name]).catch(require_start.ignoreUsageError);
		others.push(...active ?? []);
	}
	const { files } = await require_engine.traverse(workspace, snapshot, {
		...config,
		lenient: true,
		query: require_engine.queryFor(others)
	});
	const found = new Map();
	for (const from of new Set(files.map((file) => file.snapshot))) {
		const own = files.filter((file) => file.snapshot === from && !require_engine.isUnwantedPatch(file, others));
		for (let start = 0; start < own.length; start += BATCH_SIZE) {
			const batch = own.slice(start, start + BATCH_SIZE);
			const contents = await from.read(batch.map(({ rootPath }) => rootPath));
			for (const { path, name, rootPath } of batch) {
				const bytes = contents.get(rootPath);
				const input = bytes && bytes.length <= require_project.LIMITS.fileBytes ? require_engine.inputOf(bytes) : void 0;
				if (typeof input !== "object") continue;
				for (const candidate of require_engine.dialectsFor(path, others)) if (!found.has(candidate.name) && await isEvidence({
					path,
					name,
					text: input.text
				}, candidate)) found.set(candidate.name, path);
			}
		}
	}
	return new Map(require_settings.DIALECT_NAMES.flatMap((name) => found.has(name) ? [[name, found.get(name)]] : []));
}
async function isEvidence(file, active) {
	return active.dialect.detects(file) && (await require_engine.notesOf(file, active)).some(({ kind }) => kind !== "problem");
}
Object.defineProperty(exports, "detectDialects", {
	enumerable: true,
	get: function() {
		return detectDialects;
	}
});
