// src/code/syntax/nodes.ts
function childOfType(node, ...types) {
	return node?.namedChildren.find(({ type }) => types.includes(type));
}
function childrenOfType(node, ...types) {
	return node?.namedChildren.filter(({ type }) => types.includes(type)) ?? [];
}
function firstField(node, ...names) {
	return names.map((name) => node.childForFieldName(name)).find((field) => field !== null);
}
function hasChild(node, ...types) {
	return node.children.some(({ type }) => types.includes(type));
}
function wrapperOf(node, ...types) {
	const { parent } = node;
	return parent && types.includes(parent.type) ? parent : node;
}
function withLeading(node, type) {
	let { startIndex } = node;
	for (let above = node.previousNamedSibling; above; above = above.previousNamedSibling) if (above.type === type) startIndex = above.startIndex;
	else if (!above.type.endsWith("comment")) break;
	return {
		startIndex,
		endIndex: node.endIndex
	};
}
Object.defineProperty(exports, "childOfType", {
	enumerable: true,
	get: function() {
		return childOfType;
	}
});
Object.defineProperty(exports, "childrenOfType", {
	enumerable: true,
	get: function() {
		return childrenOfType;
	}
});
Object.defineProperty(exports, "firstField", {
	enumerable: true,
	get: function() {
		return firstField;
	}
});
Object.defineProperty(exports, "hasChild", {
	enumerable: true,
	get: function() {
		return hasChild;
	}
});
Object.defineProperty(exports, "withLeading", {
	enumerable: true,
	get: function() {
		return withLeading;
	}
});
Object.defineProperty(exports, "wrapperOf", {
	enumerable: true,
	get: function() {
		return wrapperOf;
	}
});
