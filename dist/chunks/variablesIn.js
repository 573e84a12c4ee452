// src/dialects/shared/variablesIn.ts
const DECLARATION = /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|(?<![\w$@-])((?:\$|@|--)[\w-]+)[ \t]*:[ \t]*/g;
function variablesIn(code) {
	const variables = [];
	const pattern = new RegExp(DECLARATION);
	for (let match = pattern.exec(code); match; match = pattern.exec(code)) {
		if (!match[1]) continue;
		const end = endOfValue(code, pattern.lastIndex);
		const value = code.slice(pattern.lastIndex, end).replace(/\s+/g, " ").replace(/ ?!(?:default|global)\b/g, "").trim();
		const [, block, line] = /^;?[ \t]*(?:\/\*+(.*?)\*\/|\/\/+(.*))/.exec(code.slice(end, end + 1e3)) ?? [];
		if (code[end] !== ")") variables.push({
			name: match[1],
			value,
			description: (block ?? line ?? "").trim()
		});
		pattern.lastIndex = end;
	}
	return variables;
}
function endOfValue(code, start) {
	let depth = 0;
	let quote = "";
	for (let index = start; index < code.length; index++) {
		const sign = code.charAt(index);
		if (quote) quote = sign === quote || sign === "\n" ? "" : quote;
		else if (sign === "\"" || sign === "'") quote = sign;
		else if ("({[".includes(sign)) depth++;
		else if (")}]".includes(sign) && depth-- === 0) return index;
		else if (depth > 0) continue;
		else if (sign === ";" || /^\/[/*]/.test(code.slice(index, index + 2))) return index;
		else if (sign === "\n" && index > start && !/,\s*$/.test(code.slice(Math.max(start, index - 10), index))) return index;
	}
	return code.length;
}
Object.defineProperty(exports, "variablesIn", {
	enumerable: true,
	get: function() {
		return variablesIn;
	}
});
