// src/code/facts/limits.ts
const FACT_LIMITS = {
	fileCharacters: 2097152,
	nesting: 100,
	scopes: 500,
	references: 64,
	steps: 1e5,
	wrapperCharacters: 2e3,
	wrapperSteps: 1e3,
	digits: 100,
	textCharacters: 1e5,
	tableCells: 1e4,
	snippetLines: 1e3,
	shownCharacters: 200
};
Object.defineProperty(exports, "FACT_LIMITS", {
	enumerable: true,
	get: function() {
		return FACT_LIMITS;
	}
});
