// src/code/syntax/forms/environment.ts
function environmentRead(variable, fallback) {
	if (variable?.kind !== "text") return void 0;
	return {
		kind: "environment",
		variable: variable.text,
		...fallback && { fallback }
	};
}
function withFallback(left, fallback, unwrap = (wrapped) => wrapped) {
	const read = unwrap(left);
	if (read.kind !== "environment") return void 0;
	if (!read.fallback) return {
		...read,
		fallback
	};
	const inner = withFallback(read.fallback, fallback, unwrap);
	return inner && {
		...read,
		fallback: {
			...inner,
			span: fallback.span
		}
	};
}
Object.defineProperty(exports, "environmentRead", {
	enumerable: true,
	get: function() {
		return environmentRead;
	}
});
Object.defineProperty(exports, "withFallback", {
	enumerable: true,
	get: function() {
		return withFallback;
	}
});
