// src/code/syntax/targets.ts
function targetIn(written, stepIn) {
	let keys = [];
	let isExact = true;
	for (let root = written; root;) {
		const step = stepIn(root);
		if (!step) return {
			root,
			keys,
			isExact
		};
		keys = step.key === void 0 ? [] : [step.key, ...keys];
		isExact &&= step.key !== void 0;
		root = step.of;
	}
}
function quotedKey(node) {
	return /^(["'])([\w .-]+)\1$/.exec(node?.text ?? "")?.[2];
}
Object.defineProperty(exports, "quotedKey", {
	enumerable: true,
	get: function() {
		return quotedKey;
	}
});
Object.defineProperty(exports, "targetIn", {
	enumerable: true,
	get: function() {
		return targetIn;
	}
});
