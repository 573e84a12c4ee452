// src/dialects/shared/sourceCode.ts
function acceptsCode({ include }) {
	return (path) => include !== void 0 || !/\.(?:md|mdx|markdown)$/i.test(path);
}
Object.defineProperty(exports, "acceptsCode", {
	enumerable: true,
	get: function() {
		return acceptsCode;
	}
});
