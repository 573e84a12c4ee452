// src/text/modifierMarkup.ts
const PLACEHOLDER = /\{\{\{?\s*modifier_class\s*\}?\}\}|\{\$modifiers\}|\$modifier_class\b/g;
function classesOf(selector) {
	const own = selector.trim().split(/\s+/)[0] ?? "";
	if (/^[\w-]+$/.test(own)) return own;
	return [...own.matchAll(/([.:]):?([\w-]+)/g)].map(([, sign, name]) => sign === ":" ? `pseudo-class-${name}` : name).join(" ");
}
function fillPlaceholder(template, classes) {
	const filled = template.replace(PLACEHOLDER, () => classes);
	if (filled === template) return void 0;
	return filled.replace(/ class="([^"]*)"/g, (_, names) => names.trim() ? ` class="${names.trim()}"` : "");
}
function markupFor({ template, code }, { name, markup }) {
	const classes = classesOf(name);
	const attribute = /^\[([\w-]+(?:=(?:"[^"<>]*"|[\w-]+))?)\]$/.exec(name)?.[1];
	const onFirstElement = (tag) => {
		if (attribute) return tag.replace(/^<[\w-]+/, (start) => `${start} ${attribute}`);
		return /\sclass=["']/.test(tag) ? tag.replace(/\sclass=["']/, `$&${classes} `) : tag.replace(/^<[\w-]+/, `$& class="${classes}"`);
	};
	return markup ?? (attribute ? void 0 : fillPlaceholder(template ?? code, classes)) ?? code.replace(/<(?!style|script|link)[a-z][^<>]*>/i, onFirstElement);
}
Object.defineProperty(exports, "fillPlaceholder", {
	enumerable: true,
	get: function() {
		return fillPlaceholder;
	}
});
Object.defineProperty(exports, "markupFor", {
	enumerable: true,
	get: function() {
		return markupFor;
	}
});
