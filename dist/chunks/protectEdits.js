const require_ledger = require("./ledger.js");
const require_pages = require("./pages.js");
// src/pipeline/protectEdits.ts
async function protectEdits(generated, { pages, regions }, replaced) {
	const { repository } = generated.project.workspace;
	if (!repository) return [];
	const ledger = new require_ledger.Ledger(repository);
	const unknown = replaced.filter(({ before, region }) => region ? region.before.trim() !== "" && !ledger.has(region.before) : before !== void 0 && !ledger.has(before));
	ledger.record([...pages.values(), ...[...regions.values()].map((texts) => require_pages.joinRegions(texts.values()))]);
	return unknown.length === 0 ? [] : (await Promise.resolve().then(() => require("./handEdits.js"))).keepHandEdits(generated, repository, unknown);
}
Object.defineProperty(exports, "protectEdits", {
	enumerable: true,
	get: function() {
		return protectEdits;
	}
});
