let node_util = require("node:util");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_readTags = require("./readTags.js");
const require_sectionNote = require("./sectionNote.js");
// src/dialects/shared/tagData.ts
const MOST_ADDED = 100;
var TagData = class {
	tags = [];
	data;
	#shown = new Set();
	constructor(comment, format, file, plugins) {
		const { dialect, aliases = {}, lists = [], parse } = format;
		const queue = [...comment.tags];
		const type = require_start.extensionOf(file.path);
		for (const raw of queue) {
			const tag = Object.hasOwn(aliases, raw.name) ? {
				...raw,
				name: aliases[raw.name]
			} : raw;
			const add = (name, text) => {
				const [first, ...body] = require_sectionNote.linesAt(String(text), tag.line);
				if (queue.length < comment.tags.length + MOST_ADDED) queue.push({
					name,
					text: first?.text ?? "",
					body,
					line: tag.line
				});
			};
			const parsers = parsersFor(plugins, tag.name, type);
			const run = ([parser, ...fallbacks]) => parser ? parser({
				dialect,
				name: tag.name,
				line: tag.text,
				contents: require_readTags.textOf(tag.body),
				comment: require_readTags.textOf(comment.lines),
				code: comment.code,
				file: {
					path: file.path,
					type,
					contents: file.text
				},
				default: () => run(fallbacks),
				add
			}) : parse(tag);
			const value = require_start.blamingPlugin(tag.line, () => run(parsers));
			this.tags.push({
				...tag,
				value,
				custom: parsers.length > 0 && !(0, node_util.isDeepStrictEqual)(value, parse(tag))
			});
		}
		this.data = collect(this.tags, lists);
	}
	take(name) {
		const taken = this.tags.filter((tag) => tag.name === name && (!tag.custom || typeof tag.value === "string"));
		for (const tag of taken) this.#shown.add(tag);
		return taken.map((tag) => {
			const lines = tag.custom && require_sectionNote.linesAt(String(tag.value), tag.line);
			if (!lines) return tag;
			return tag.body.some(({ text }) => text.trim() !== "") ? {
				...tag,
				text: "",
				body: lines
			} : {
				...tag,
				text: lines[0]?.text ?? "",
				body: lines.slice(1)
			};
		});
	}
	takeOne(name) {
		const [first] = this.take(name);
		for (const extra of this.tags.filter((tag) => tag.name === name).slice(1)) this.#shown.delete(extra);
		return first;
	}
	takeSignatures(name) {
		return this.take(name).map((tag) => ({
			name: "",
			...require_readTags.parseSignature(require_readTags.fullText(tag), true)
		}));
	}
	fields() {
		const rest = this.tags.filter((tag) => !this.#shown.has(tag));
		const written = ({ text, body }) => [text, require_readTags.textOf(body)].filter(Boolean).join("\n");
		const shown = rest.map((tag) => tag.custom ? tag : {
			...tag,
			value: written(tag)
		});
		return require_engine.toFields(collect(shown, []));
	}
};
function parsersFor(plugins, name, type) {
	return plugins.toReversed().flatMap(({ tags = {} }) => {
		const entry = Object.hasOwn(tags, name) ? tags[name] : void 0;
		return (typeof entry === "object" ? [entry[type], entry.default] : [entry]).filter((parser) => typeof parser === "function");
	});
}
function collect(tags, lists) {
	const values = new Map();
	for (const { name, value } of tags) require_engine.addTo(values, name, value);
	return Object.fromEntries([...values].map(([name, all]) => [name, all.length > 1 || lists.includes(name) ? all : all[0]]));
}
Object.defineProperty(exports, "TagData", {
	enumerable: true,
	get: function() {
		return TagData;
	}
});
