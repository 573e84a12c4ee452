const require_main = require("./main.js");
const require_limits = require("./limits.js");
const require_written = require("./written.js");
const require_values = require("./values.js");
// src/code/languages/data/readJson.ts
function readJson(path, text) {
	const errors = [];
	const root = require_main.parseTree(text, errors, { allowTrailingComma: true });
	if (errors[0] || !root) return require_written.notValid(path, text, errors[0]?.offset ?? 0);
	const read = (node, depth) => {
		const span = [node.offset, node.offset + node.length];
		if (node.type === "string") return {
			kind: "text",
			text: node.value,
			span
		};
		if (!node.children) return require_values.bareScalar(text.slice(...span), span);
		if (depth > require_limits.FACT_LIMITS.nesting) return {
			kind: "unknown",
			span
		};
		const readPart = (part) => read(part, depth + 1);
		if (node.type === "array") return require_values.listOf(node.children.map(readPart), span);
		const members = node.children.flatMap(({ children: [key, value] = [] }) => key && value ? require_values.memberNamed(key.value, key.offset, readPart(value)) : []);
		return require_values.recordOf(members, span, text);
	};
	return require_values.factsOf([read(root, 0)]);
}
exports.readJson = readJson;
