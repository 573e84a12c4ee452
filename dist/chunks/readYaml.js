const require_dist$1 = require("./dist.js");
const require_limits = require("./limits.js");
const require_written = require("./written.js");
const require_values = require("./values.js");
// src/code/languages/data/readYaml.ts
var import_dist = require_dist$1.require_dist();
const LEXER_MARKS = [
	import_dist.CST.DOCUMENT,
	import_dist.CST.FLOW_END,
	import_dist.CST.SCALAR
];
function readYaml(path, text) {
	const documents = (0, import_dist.parseAllDocuments)(text, {
		schema: "failsafe",
		uniqueKeys: false
	});
	const [error] = documents.flatMap(({ errors }) => errors);
	if (error) return require_written.notValid(path, text, error.pos[0]);
	const unnamed = [];
	const values = documents.flatMap(({ contents }) => contents ? read(contents, ["default"], 0, {
		text,
		anchors: new Map(),
		unnamed
	}) : []);
	const facts = require_values.factsOf(values, commentsIn(text));
	return {
		...facts,
		root: {
			...facts.root,
			members: [...facts.root.members, ...unnamed]
		}
	};
}
function commentsIn(text) {
	const comments = [];
	let offset = 0;
	let previous = "";
	for (const token of text.includes("#") ? new import_dist.Lexer().lex(text) : []) {
		if (token.startsWith("#") && previous !== import_dist.CST.SCALAR) comments.push([offset, offset + token.length]);
		if (!LEXER_MARKS.includes(token)) offset += token.length;
		previous = token;
	}
	return comments;
}
function read(node, path, depth, document) {
	const { text } = document;
	const span = spanOf(node, text);
	if ((0, import_dist.isAlias)(node)) {
		const target = document.anchors.get(node.source);
		return target ? {
			kind: "name",
			path: target,
			span
		} : {
			kind: "unknown",
			span
		};
	}
	if (node.anchor) document.anchors.set(node.anchor, path);
	if (depth >= require_limits.FACT_LIMITS.nesting) return {
		kind: "unknown",
		span
	};
	if ((0, import_dist.isMap)(node)) return require_values.recordOf(membersOf(node, path, depth + 1, document), span, text);
	if (node.tag && /^!./.test(node.tag)) {
		if ((0, import_dist.isSeq)(node)) for (const item of node.items) readUnnamed(item, depth + 1, document);
		const start = text.lastIndexOf(node.tag, span[0]);
		return {
			kind: "unknown",
			span: [start < 0 ? span[0] : start, span[1]]
		};
	}
	if ((0, import_dist.isSeq)(node)) {
		const items = node.items.map((item, index) => read(item, [...path, String(index)], depth + 1, document));
		return require_values.listOf(items, span);
	}
	const written = String(node.value ?? "");
	const scalar = require_values.bareScalar(written || "null", span);
	return node.type === "PLAIN" && node.tag !== "!" && !node.tag?.endsWith(":str") && (scalar.kind === "number" || /^(?:true|false|null|~|)$/i.test(written)) ? scalar : {
		kind: "text",
		text: written,
		span
	};
}
function spanOf(node, text) {
	const [from] = node.range;
	const last = ((0, import_dist.isMap)(node) || (0, import_dist.isSeq)(node)) && !node.flow ? node.items.at(-1) : void 0;
	const inner = last && ((0, import_dist.isPair)(last) ? last.value ?? last.key : last);
	let to = inner ? spanOf(inner, text)[1] : node.range[1];
	while (to > from && /\s/.test(text.charAt(to - 1))) to--;
	return [from, to];
}
function readUnnamed(node, depth, document) {
	const [at] = node.range;
	const name = `<<${at}`;
	const value = read(node, [name], depth, document);
	if (!(0, import_dist.isAlias)(node)) document.unnamed.push({
		...require_values.memberNamed(name, at, value),
		isParameter: true
	});
	return value;
}
function membersOf(map, path, depth, document) {
	const merged = [];
	const own = [];
	for (const { key, value: node } of map.items) {
		const [at, end] = key.range;
		const name = String(key);
		const isMerge = name === "<<" && (0, import_dist.isScalar)(key) && key.type === "PLAIN";
		const keyValue = (0, import_dist.isAlias)(key) || key.anchor ? readUnnamed(key, depth, document) : void 0;
		let value = require_values.bareScalar("null", [end, end]);
		if (node && (isMerge || (0, import_dist.isAlias)(key))) value = readUnnamed(node, depth, document);
		else if (node) value = read(node, [...path, name], depth, document);
		if ((0, import_dist.isAlias)(key) && keyValue) own.push({
			...require_values.memberNamed("", at, value),
			key: keyValue
		});
		else if (isMerge) {
			const sources = value.kind === "list" ? value.members : [require_values.memberNamed("", at, value)];
			for (const source of sources) merged.push({
				...source,
				isSpread: true
			});
		} else own.push(require_values.memberNamed(name, at, value));
	}
	return [...merged.reverse(), ...own];
}
exports.readYaml = readYaml;
