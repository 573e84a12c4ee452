// src/dialects/shared/pairCode.ts
function pairCode(text, comments) {
	return comments.map((comment, index) => ({
		comment,
		code: text.slice(comment.end, comments[index + 1]?.start).trim()
	}));
}
Object.defineProperty(exports, "pairCode", {
	enumerable: true,
	get: function() {
		return pairCode;
	}
});
