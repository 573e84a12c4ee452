const require_engine = require("./engine.js");
const require_scanComments = require("./scanComments.js");
// src/dialects/shared/sourceFiles.ts
function acceptsCode({ include }) {
	return (path) => include !== void 0 || !/\.(?:md|mdx|markdown)$/i.test(path);
}
function styleGuideDialect({ include }) {
	return {
		...include ? { accepts: () => true } : {
			accepts: require_engine.isStylesheet,
			suffixes: require_engine.STYLESHEET_SUFFIXES
		},
		writes: ["styleguide/"]
	};
}
function commentsOf({ path, text }) {
	return require_scanComments.scanComments(text, require_engine.languageOf(path) ?? require_engine.UNKNOWN_LANGUAGE);
}
function syntaxOf(path) {
	return require_engine.languageOf(path)?.name ?? "";
}
function withCode(file, comments) {
	return comments.map((comment, index) => ({
		...comment,
		code: file.text.slice(comment.end, comments[index + 1]?.start).trim()
	}));
}
function sourceBlocks(code, { path }) {
	return code ? [{
		syntax: syntaxOf(path),
		code
	}] : [];
}
Object.defineProperty(exports, "acceptsCode", {
	enumerable: true,
	get: function() {
		return acceptsCode;
	}
});
Object.defineProperty(exports, "commentsOf", {
	enumerable: true,
	get: function() {
		return commentsOf;
	}
});
Object.defineProperty(exports, "sourceBlocks", {
	enumerable: true,
	get: function() {
		return sourceBlocks;
	}
});
Object.defineProperty(exports, "styleGuideDialect", {
	enumerable: true,
	get: function() {
		return styleGuideDialect;
	}
});
Object.defineProperty(exports, "syntaxOf", {
	enumerable: true,
	get: function() {
		return syntaxOf;
	}
});
Object.defineProperty(exports, "withCode", {
	enumerable: true,
	get: function() {
		return withCode;
	}
});
