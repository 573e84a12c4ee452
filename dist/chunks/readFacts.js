const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_limits = require("./limits.js");
const require_nestingError = require("./nestingError.js");
// src/code/languages/readFacts.ts
function withTreeSitter(load, dialect) {
	return async (path, text) => {
		const syntax = dialect ? (await Promise.resolve().then(() => require("./wrappers.js"))).withWrappers(await load(), dialect) : await load();
		return (await Promise.resolve().then(() => require("./walkTree.js"))).walkTree(path, text, syntax);
	};
}
const javascript = () => Promise.resolve().then(() => require("./javascript.js"));
const readC = async (path, text) => (await Promise.resolve().then(() => require("./c.js"))).readC(path, text);
const stylesheet = async (path, text) => (await Promise.resolve().then(() => require("./stylesheet.js"))).readStylesheet(path, text);
const component = async (path, text) => (await Promise.resolve().then(() => require("./component.js"))).readComponent(path, text);
const json = async (path, text) => (await Promise.resolve().then(() => require("./readJson.js"))).readJson(path, text);
const yaml = async (path, text) => (await Promise.resolve().then(() => require("./readYaml.js"))).readYaml(path, text);
const toml = async (path, text) => (await Promise.resolve().then(() => require("./readToml.js"))).readToml(path, text);
const BY_EXTENSION = new Map(Object.entries({
	json,
	jsonc: json,
	yaml,
	yml: yaml,
	toml,
	vue: component,
	svelte: component
}));
const READERS = {
	css: stylesheet,
	scss: stylesheet,
	sass: stylesheet,
	less: stylesheet,
	python: withTreeSitter(async () => (await Promise.resolve().then(() => require("./python.js"))).PYTHON, "python"),
	ruby: withTreeSitter(async () => (await Promise.resolve().then(() => require("./ruby.js"))).RUBY, "ruby"),
	php: withTreeSitter(async () => (await Promise.resolve().then(() => require("./php.js"))).PHP, "php"),
	sh: withTreeSitter(async () => (await Promise.resolve().then(() => require("./shell.js"))).SHELL),
	js: withTreeSitter(async () => (await javascript()).TSX, "javascript"),
	jsx: withTreeSitter(async () => (await javascript()).TSX, "javascript"),
	tsx: withTreeSitter(async () => (await javascript()).TSX, "javascript"),
	java: withTreeSitter(async () => (await Promise.resolve().then(() => require("./java.js"))).JAVA),
	kotlin: withTreeSitter(async () => (await Promise.resolve().then(() => require("./kotlin.js"))).KOTLIN),
	csharp: withTreeSitter(async () => (await Promise.resolve().then(() => require("./csharp.js"))).CSHARP),
	swift: withTreeSitter(async () => (await Promise.resolve().then(() => require("./swift.js"))).SWIFT),
	c: readC,
	cpp: readC,
	rust: withTreeSitter(async () => (await Promise.resolve().then(() => require("./rust.js"))).RUST),
	go: withTreeSitter(async () => (await Promise.resolve().then(() => require("./go.js"))).GO, "go"),
	ts: withTreeSitter(async () => (await javascript()).TYPESCRIPT, "javascript")
};
function factReaderFor(path) {
	return BY_EXTENSION.get(require_start.extensionOf(path)) ?? READERS[require_engine.languageOf(path)?.name ?? ""];
}
async function readFacts(path, text) {
	const reader = factReaderFor(path);
	if (!reader) return `values are not found in files such as ${require_start.nameOf(path)}.`;
	if (text.length > require_limits.FACT_LIMITS.fileCharacters) return `${require_start.nameOf(path)} is past the limit of ${require_limits.FACT_LIMITS.fileCharacters / 2 ** 20} MiB for files with values.`;
	try {
		return await reader(path, text);
	} catch (error) {
		if (error instanceof require_nestingError.NestingError || error instanceof RangeError && error.message.includes("call stack")) return `${require_start.nameOf(path)} nests too deeply to be read.`;
		if (error instanceof Error && /memory|allocation|Aborted/i.test(error.message)) throw new require_start.OperationError(`there is not enough memory to read the values in ${path} (${error.message}). Under a limit such as ulimit -v, set NODE_OPTIONS=--disable-wasm-trap-handler.`);
		throw error;
	}
}
Object.defineProperty(exports, "factReaderFor", {
	enumerable: true,
	get: function() {
		return factReaderFor;
	}
});
Object.defineProperty(exports, "readFacts", {
	enumerable: true,
	get: function() {
		return readFacts;
	}
});
