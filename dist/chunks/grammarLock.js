// src/code/syntax/grammarLock.ts
const LONGEST_WAIT_MS = 5e3;
let lock;
function useGrammarLock(shared) {
	lock = shared;
}
function withGrammarLock(work) {
	if (!lock) return work();
	let isTaken = true;
	while (isTaken) isTaken = Atomics.exchange(lock, 0, 1) === 1 && Atomics.wait(lock, 0, 1, LONGEST_WAIT_MS) !== "timed-out";
	try {
		return work();
	} finally {
		Atomics.store(lock, 0, 0);
		Atomics.notify(lock, 0);
	}
}
Object.defineProperty(exports, "useGrammarLock", {
	enumerable: true,
	get: function() {
		return useGrammarLock;
	}
});
Object.defineProperty(exports, "withGrammarLock", {
	enumerable: true,
	get: function() {
		return withGrammarLock;
	}
});
