// src/code/facts/environment/steps.ts
const MAY_READ = /[eE]nv|ENV|["'`][A-Z][A-Z\d_]*["'`]/;
function partsOfStep(step) {
	return "parts" in step ? step.parts : [];
}
Object.defineProperty(exports, "MAY_READ", {
	enumerable: true,
	get: function() {
		return MAY_READ;
	}
});
Object.defineProperty(exports, "partsOfStep", {
	enumerable: true,
	get: function() {
		return partsOfStep;
	}
});
