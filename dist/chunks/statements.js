const require_collector = require("./collector.js");
const require_readTree = require("./readTree.js");
// src/code/syntax/statements.ts
function each(types, reader) {
	return Object.fromEntries(types.split(/\s+/).map((type) => [type, reader]));
}
function nameIn(node) {
	return node.childForFieldName("name")?.text ?? "";
}
function openBlock(node, scope) {
	return scope.open("", node, "block");
}
function hideAll(names, scope) {
	for (const name of names ?? []) scope.hide(name.text, name);
	return scope;
}
function declarationNamed(name, whole, value) {
	return {
		name,
		at: whole.startIndex,
		span: require_collector.spanOf(whole),
		value
	};
}
function imported(specifier, path, node) {
	return {
		kind: "import",
		files: [],
		specifier,
		path,
		span: require_collector.spanOf(node)
	};
}
function enumMemberOf(member, read) {
	const value = member.childForFieldName("value");
	return require_readTree.declarationOf(member.childForFieldName("name") ?? member, member, value ? read(value) : void 0);
}
Object.defineProperty(exports, "declarationNamed", {
	enumerable: true,
	get: function() {
		return declarationNamed;
	}
});
Object.defineProperty(exports, "each", {
	enumerable: true,
	get: function() {
		return each;
	}
});
Object.defineProperty(exports, "enumMemberOf", {
	enumerable: true,
	get: function() {
		return enumMemberOf;
	}
});
Object.defineProperty(exports, "hideAll", {
	enumerable: true,
	get: function() {
		return hideAll;
	}
});
Object.defineProperty(exports, "imported", {
	enumerable: true,
	get: function() {
		return imported;
	}
});
Object.defineProperty(exports, "nameIn", {
	enumerable: true,
	get: function() {
		return nameIn;
	}
});
Object.defineProperty(exports, "openBlock", {
	enumerable: true,
	get: function() {
		return openBlock;
	}
});
