const require_limits = require("./limits.js");
const require_forms = require("./forms.js");
const require_readers = require("./readers.js");
// src/code/languages/classes/operations.ts
const INFIX = /^(?:(?:additive|multiplicative|infix|elvis|nil_coalescing)_expression|bitwise_operation)$/;
const OPERATIONS = `additive_expression multiplicative_expression infix_expression elvis_expression
  nil_coalescing_expression bitwise_operation prefix_expression call_expression navigation_expression`;
function readOperation(node, { ranks, term, infix }) {
	const signs = [];
	const values = termsOf(node, signs).map(term);
	for (const rank of ranks) for (let index = 0; index < signs.length;) {
		const [sign = "", left, right] = [
			signs[index],
			values[index],
			values[index + 1]
		];
		if (left && right && rank.includes(sign)) {
			values.splice(index, 2, require_forms.at([left.span[0], right.span[1]], infix({
				sign,
				left,
				right
			})));
			signs.splice(index, 1);
		} else index++;
	}
	return signs.length === 0 ? values[0] : void 0;
}
function termsOf(node, signs, depth = 0) {
	const parts = node.children.filter(({ type }) => !type.endsWith("comment"));
	const [first, second, third] = parts;
	const whole = [{
		prefixes: [],
		head: node,
		suffixes: []
	}];
	if (!first || !second || depth >= require_limits.FACT_LIMITS.nesting || !isOperation(node)) return whole;
	const isInfix = INFIX.test(node.type);
	if (isInfix && parts.length !== 3) return whole;
	const isPrefix = node.type === "prefix_expression";
	const terms = termsOf(isPrefix ? second : first, signs, depth + 1);
	if (isInfix && third) {
		signs.push(second.text);
		return [...terms, ...termsOf(third, signs, depth + 1)];
	}
	if (isPrefix) terms[0]?.prefixes.unshift(first);
	else terms.at(-1)?.suffixes.push(...parts.slice(1));
	return terms;
}
function isOperation({ type }) {
	return INFIX.test(type) || /^(?:prefix|call|navigation)_expression$/.test(type);
}
function readTerm({ prefixes, head, suffixes }, read, withSuffix, start = isOperation(head) ? require_forms.standingFor(head, void 0) : read(head)) {
	let value = start;
	for (const suffix of suffixes) value = require_forms.at([start.span[0], suffix.endIndex], withSuffix(value, suffix));
	for (const sign of prefixes.toReversed()) value = require_forms.at([sign.startIndex, value.span[1]], require_readers.prefix(sign.text, value));
	return value;
}
Object.defineProperty(exports, "OPERATIONS", {
	enumerable: true,
	get: function() {
		return OPERATIONS;
	}
});
Object.defineProperty(exports, "readOperation", {
	enumerable: true,
	get: function() {
		return readOperation;
	}
});
Object.defineProperty(exports, "readTerm", {
	enumerable: true,
	get: function() {
		return readTerm;
	}
});
