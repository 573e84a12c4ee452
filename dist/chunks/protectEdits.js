let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_writePages = require("./writePages.js");
// src/output/ledger.ts
function digest(content) {
	return (0, node_crypto.createHash)("sha256").update(content).digest("hex").slice(0, 24);
}
var Ledger = class {
	#file;
	#digests;
	constructor({ gitDir }) {
		this.#file = (0, node_path.join)(gitDir, "docstrata", "generated");
		try {
			this.#digests = new Set((0, node_fs.readFileSync)(this.#file, "latin1").split("\n"));
		} catch {
			this.#digests = new Set();
		}
	}
	has(text) {
		return this.#digests.has(digest(text));
	}
	record(texts) {
		const current = new Set([...texts].map(digest));
		if ([...current].every((entry) => this.#digests.has(entry))) return;
		const older = [...this.#digests].filter((entry) => !current.has(entry)).slice(-5e3);
		try {
			require_writePages.writeAtomically(this.#file, [...older, ...current].join("\n"));
		} catch {}
	}
};
// src/pipeline/protectEdits.ts
async function protectEdits(generated, texts, replaced) {
	const { repository } = generated.project.workspace;
	if (!repository) return [];
	const ledger = new Ledger(repository);
	const unknown = replaced.filter(({ before }) => before !== void 0 && !ledger.has(before));
	ledger.record(texts);
	return unknown.length === 0 ? [] : (await Promise.resolve().then(() => require("./handEdits.js"))).keepHandEdits(generated, repository, unknown);
}
Object.defineProperty(exports, "digest", {
	enumerable: true,
	get: function() {
		return digest;
	}
});
Object.defineProperty(exports, "protectEdits", {
	enumerable: true,
	get: function() {
		return protectEdits;
	}
});
