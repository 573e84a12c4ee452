const require_written = require("./written.js");
const require_collector = require("./collector.js");
const require_readTree = require("./readTree.js");
const require_targets = require("./targets.js");
// src/code/languages/native/statements.ts
const NAME = /^[\p{L}_][\p{L}\w]*$/u;
const ACCESS = /^(?:selector|field|index|subscript|slice|parenthesized|unary|pointer)_expression$/;
function declareVariable(scope, variable, from = variable.span[1]) {
	if (require_written.isLocalScope(scope.scope)) variable.visibleFrom = from;
	scope.declare(variable);
}
function typeValue(role, whole) {
	return {
		kind: "scope",
		role,
		reach: "nowhere",
		members: [],
		span: require_collector.spanOf(whole)
	};
}
function recordChange(node, scope, isMutation = false) {
	const target = require_targets.targetIn(node, stepIn);
	const names = target?.root.text.replace(/^(?:(?:self|super|crate)?::)+/, "").split("::") ?? [];
	if (!node || !target || !names.every((name) => NAME.test(name))) return;
	const path = [...names[0] === "this" ? [] : names, ...target.keys];
	scope.assign(path, node, target.isExact && !isMutation);
}
function stepIn(node) {
	if (!ACCESS.test(node.type)) return void 0;
	return {
		of: require_readTree.partsOf(node)[0],
		key: node.childForFieldName("field")?.text || void 0
	};
}
Object.defineProperty(exports, "declareVariable", {
	enumerable: true,
	get: function() {
		return declareVariable;
	}
});
Object.defineProperty(exports, "recordChange", {
	enumerable: true,
	get: function() {
		return recordChange;
	}
});
Object.defineProperty(exports, "typeValue", {
	enumerable: true,
	get: function() {
		return typeValue;
	}
});
