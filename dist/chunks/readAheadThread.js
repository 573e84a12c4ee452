let node_worker_threads = require("node:worker_threads");
const require_readFacts = require("./readFacts.js");
// src/engine/extract/tags/readAheadThread.ts
require("./grammarLock.js").useGrammarLock(node_worker_threads.workerData);
node_worker_threads.parentPort?.on("message", async ({ files, taken, results }) => {
	for (;;) {
		const place = Atomics.add(taken, 0, 1);
		const file = files[place];
		if (!file) return results.close();
		const facts = await require_readFacts.readFacts(file.path, file.text);
		if (typeof facts !== "string") results.postMessage([place, facts]);
	}
});
