// src/code/facts/evaluate/value.ts
var Uncertain = class extends Error {
	report;
	constructor(report) {
		super(report);
		this.report = report;
	}
};
async function attempt(work) {
	try {
		return await work();
	} catch (error) {
		if (error instanceof Uncertain) return error;
		throw error;
	}
}
Object.defineProperty(exports, "Uncertain", {
	enumerable: true,
	get: function() {
		return Uncertain;
	}
});
Object.defineProperty(exports, "attempt", {
	enumerable: true,
	get: function() {
		return attempt;
	}
});
