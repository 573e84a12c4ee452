const require_limits = require("./limits.js");
const require_collector = require("./collector.js");
// src/code/syntax/readTree.ts
function readerFor({ expressions }, scope) {
	let depth = 0;
	const parts = new Map();
	const read = (node) => {
		if (!node) return {
			kind: "unknown",
			span: [0, 0]
		};
		const known = parts.get(node.id);
		if (known) return known;
		const isReadable = !node.hasError && depth < require_limits.FACT_LIMITS.nesting && Object.hasOwn(expressions, node.type);
		depth++;
		const form = isReadable ? expressions[node.type]?.(node, read, scope) : void 0;
		depth--;
		const expression = {
			span: require_collector.spanOf(node),
			...form ?? { kind: "unknown" }
		};
		if (depth === 0) parts.clear();
		else parts.set(node.id, expression);
		return expression;
	};
	return read;
}
function partsOf(node) {
	return node?.namedChildren.filter(({ type }) => !type.endsWith("comment")) ?? [];
}
function declarationOf(name, whole, value) {
	const declaration = {
		name: name.text,
		at: name.startIndex,
		span: require_collector.spanOf(whole)
	};
	if (value) declaration.value = value;
	if (isBroken(whole, value)) declaration.isBroken = true;
	return declaration;
}
function isBroken(node, value) {
	const next = node.nextSibling;
	if (next?.isError && next.startPosition.row === node.endPosition.row) return true;
	return node.hasError && value?.kind !== "unknown";
}
function isAssignedTo(node) {
	const { parent } = node;
	return /^assignment/.test(parent?.type ?? "") && parent?.startIndex === node.startIndex;
}
Object.defineProperty(exports, "declarationOf", {
	enumerable: true,
	get: function() {
		return declarationOf;
	}
});
Object.defineProperty(exports, "isAssignedTo", {
	enumerable: true,
	get: function() {
		return isAssignedTo;
	}
});
Object.defineProperty(exports, "partsOf", {
	enumerable: true,
	get: function() {
		return partsOf;
	}
});
Object.defineProperty(exports, "readerFor", {
	enumerable: true,
	get: function() {
		return readerFor;
	}
});
