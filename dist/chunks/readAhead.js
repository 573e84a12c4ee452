let node_os = require("node:os");
let node_worker_threads = require("node:worker_threads");
const require_project = require("./project.js");
const require_readFacts = require("./readFacts.js");
const require_grammarLock = require("./grammarLock.js");
const require_citedFile = require("./citedFile.js");
// src/engine/extract/tags/readAhead.ts
function readAhead(wanted) {
	if ((0, node_os.availableParallelism)() < 2) return;
	const { port1: inbox, port2: results } = new node_worker_threads.MessageChannel();
	const files = wanted.map(({ path, bytes }) => ({
		path,
		text: require_project.decodeWithinLimit(bytes) ?? ""
	}));
	const taken = new Int32Array(new SharedArrayBuffer(4));
	secondThread().postMessage({
		files,
		taken,
		results
	}, [results]);
	const done = new Map();
	async function factsAt(place, path, text) {
		for (;;) {
			for (let mail = (0, node_worker_threads.receiveMessageOnPort)(inbox); mail; mail = (0, node_worker_threads.receiveMessageOnPort)(inbox)) done.set(...mail.message);
			const facts = done.get(place);
			if (done.delete(place) && facts) return facts;
			const next = Atomics.add(taken, 0, 1);
			const file = files[next];
			if (!file) return require_readFacts.readFacts(path, text);
			done.set(next, await require_readFacts.readFacts(file.path, file.text));
		}
	}
	for (const [place, { path, bytes }] of wanted.entries()) require_citedFile.factsAhead.set(bytes, (text) => factsAt(place, path, text));
}
const secondThread = require_project.once(() => {
	const lock = new Int32Array(new SharedArrayBuffer(4));
	require_grammarLock.useGrammarLock(lock);
	const worker = new node_worker_threads.Worker(new URL("./readAheadThread.js", require("url").pathToFileURL(__filename).href), {
		workerData: lock,
		execArgv: [],
		resourceLimits: {
			stackSizeMb: 1,
			codeRangeSizeMb: 64
		}
	});
	worker.on("error", () => {}).unref();
	return worker;
});
exports.readAhead = readAhead;
