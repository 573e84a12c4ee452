const require_dist$1 = require("./dist.js");
const require_citedFile = require("./citedFile.js");
const require_written = require("./written.js");
const require_values = require("./values.js");
// src/facts/languages/data/readYaml.ts
var import_dist = require_dist$1.require_dist();
function readYaml(path, text) {
	const documents = (0, import_dist.parseAllDocuments)(text, {
		schema: "failsafe",
		uniqueKeys: false
	});
	const [error] = documents.flatMap(({ errors }) => errors);
	if (error) return require_written.notValid(path, text, error.pos[0]);
	return require_values.factsOf(documents.flatMap(({ contents }) => contents ? read(contents, ["default"], {
		text,
		anchors: new Map()
	}) : []));
}
function read(node, path, document) {
	const span = [node.range[0], node.range[1]];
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
	if (path.length > require_citedFile.FACT_LIMITS.nesting) return {
		kind: "unknown",
		span
	};
	if ((0, import_dist.isMap)(node)) return require_values.recordOf(membersOf(node, path, document), span, document.text);
	if ((0, import_dist.isSeq)(node)) {
		const items = node.items.map((item, index) => read(item, [...path, String(index)], document));
		return require_values.listOf(items, span);
	}
	if (node.tag && /^!./.test(node.tag)) {
		const start = document.text.lastIndexOf(node.tag, span[0]);
		return {
			kind: "unknown",
			span: [start < 0 ? span[0] : start, span[1]]
		};
	}
	const text = String(node.value ?? "");
	const scalar = require_values.bareScalar(text, span);
	return node.type === "PLAIN" && !node.tag?.endsWith(":str") && (scalar.kind === "number" || /^(?:true|false|null|~)$/i.test(text)) ? scalar : {
		kind: "text",
		text,
		span
	};
}
function membersOf({ items }, path, document) {
	const merged = [];
	const own = [];
	for (const { key, value: node } of items) {
		const [at, end] = key.range;
		const name = String(key);
		const value = node ? read(node, [...path, name], document) : {
			kind: "text",
			text: "",
			span: [end, end]
		};
		if ((0, import_dist.isAlias)(key)) own.push({
			...require_values.memberNamed("", at, value),
			key: read(key, path, document)
		});
		else if (name === "<<" && (0, import_dist.isScalar)(key) && key.type === "PLAIN") {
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
