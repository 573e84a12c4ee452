// src/dialects/shared/modifierMarkup.ts
const PLACEHOLDER = /\{\{\{?\s*modifier_class\s*\}?\}\}|\{\$modifiers\}|\$modifier_class\b/g;
function fillPlaceholder(template, classes) {
	const filled = template.replace(PLACEHOLDER, () => classes);
	if (filled === template) return void 0;
	return filled.replace(/ class="([^"]*)"/g, (_, names) => names.trim() ? ` class="${names.trim()}"` : "");
}
Object.defineProperty(exports, "fillPlaceholder", {
	enumerable: true,
	get: function() {
		return fillPlaceholder;
	}
});
