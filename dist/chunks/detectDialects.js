const require_project = require("./project.js");
const require_errors = require("./errors.js");
// src/pipeline/detectDialects.ts
const BATCH_SIZE = 500;
async function detectDialects(project) {
	const { workspace, snapshot, config } = project;
	const others = [];
	for (const name of require_project.DIALECT_NAMES.filter((each) => !config.dialects.includes(each))) others.push(...await require_project.activeDialects(project, [name]).catch((error) => error instanceof require_errors.UsageError ? [] : Promise.reject(error)));
	const { files } = await require_project.traverse(workspace, snapshot, {
		...config,
		lenient: true,
		query: require_project.queryFor(others)
	});
	const found = new Map();
	for (const from of new Set(files.map((file) => file.snapshot))) {
		const own = files.filter((file) => file.snapshot === from);
		for (let start = 0; start < own.length; start += BATCH_SIZE) {
			const batch = own.slice(start, start + BATCH_SIZE);
			const contents = await from.read(batch.map(({ rootPath }) => rootPath));
			for (const { path, name, rootPath } of batch) {
				const bytes = contents.get(rootPath);
				const text = bytes && bytes.length <= require_project.LIMITS.fileBytes ? require_project.decodeText(bytes) : void 0;
				if (text === void 0 || require_project.readStamp(text)) continue;
				for (const { name: candidate, dialect } of others) if (!found.has(candidate) && dialect.accepts(path) && dialect.detects({
					path,
					name,
					text
				})) found.set(candidate, path);
			}
		}
	}
	return new Map(require_project.DIALECT_NAMES.flatMap((name) => found.has(name) ? [[name, found.get(name)]] : []));
}
Object.defineProperty(exports, "detectDialects", {
	enumerable: true,
	get: function() {
		return detectDialects;
	}
});
