const require_limits = require("./limits.js");
const require_forms = require("./forms.js");
// src/code/languages/classes/operations.ts
const INFIX = /^(?:(?:additive|multiplicative|infix|elvis|nil_coalescing)_expression|bitwise_operation)$/;
const POSTFIX = /^(?:call|navigation)_expression$/;
const OPERATIONS = `additive_expression multiplicative_expression infix_expression elvis_expression
  nil_coalescing_expression bitwise_operation prefix_expression call_expression navigation_expression`;
function rowOf(node, depth = 0) {
	const parts = node.children.filter(({ type }) => !type.endsWith("comment"));
	const [first, second, third] = parts;
	if (first && second && depth < require_limits.FACT_LIMITS.nesting) {
		if (INFIX.test(node.type) && third && parts.length === 3) {
			const [left, right] = [rowOf(first, depth + 1), rowOf(third, depth + 1)];
			return {
				terms: [...left.terms, ...right.terms],
				operators: [
					...left.operators,
					second.text,
					...right.operators
				]
			};
		}
		if (node.type === "prefix_expression") {
			const row = rowOf(second, depth + 1);
			row.terms[0]?.prefixes.unshift(first);
			return row;
		}
		if (POSTFIX.test(node.type)) {
			const row = rowOf(first, depth + 1);
			row.terms.at(-1)?.suffixes.push(...parts.slice(1));
			return row;
		}
	}
	return {
		terms: [{
			prefixes: [],
			head: node,
			suffixes: []
		}],
		operators: []
	};
}
function isUnsplit({ head }) {
	return INFIX.test(head.type) || POSTFIX.test(head.type) || head.type === "prefix_expression";
}
function grouped(operands, operators, ranks, combine) {
	const [values, waiting] = [[...operands], [...operators]];
	for (const rank of ranks) for (let index = 0; index < waiting.length;) {
		const [operator = "", left, right] = [
			waiting[index],
			values[index],
			values[index + 1]
		];
		if (left && right && rank.includes(operator)) {
			values.splice(index, 2, require_forms.at([left.span[0], right.span[1]], combine(operator, left, right)));
			waiting.splice(index, 1);
		} else index++;
	}
	return waiting.length === 0 ? values[0] : void 0;
}
Object.defineProperty(exports, "OPERATIONS", {
	enumerable: true,
	get: function() {
		return OPERATIONS;
	}
});
Object.defineProperty(exports, "grouped", {
	enumerable: true,
	get: function() {
		return grouped;
	}
});
Object.defineProperty(exports, "isUnsplit", {
	enumerable: true,
	get: function() {
		return isUnsplit;
	}
});
Object.defineProperty(exports, "rowOf", {
	enumerable: true,
	get: function() {
		return rowOf;
	}
});
