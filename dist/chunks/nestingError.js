// src/code/syntax/nestingError.ts
var NestingError = class extends RangeError {};
Object.defineProperty(exports, "NestingError", {
	enumerable: true,
	get: function() {
		return NestingError;
	}
});
