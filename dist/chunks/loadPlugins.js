let node_fs = require("node:fs");
let node_path = require("node:path");
let node_url = require("node:url");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
// src/engine/config/loadPlugins.ts
const PARTS = [
	"name",
	"tags",
	"detectTag",
	"process",
	"handlebars",
	"twig",
	"files",
	"folders"
];
function loadPlugins(directory, plugins) {
	return Promise.all(plugins.map(async (given) => {
		const name = typeof given === "string" ? `the plugin ${given}` : "a plugin";
		const plugin = typeof given === "string" ? await importDefault((0, node_path.resolve)(directory, given), name) : given;
		if (typeof plugin !== "object" || plugin === null) throw new require_start.UsageError(`${name} must export an object as its default.`);
		const unknown = Object.keys(plugin).find((part) => !PARTS.includes(part));
		if (unknown) throw new require_start.UsageError(`${name} has the unknown part ${unknown}.${require_engine.didYouMean(unknown, PARTS)}`);
		return plugin;
	}));
}
async function importDefault(path, name) {
	if (!(0, node_fs.existsSync)(path)) throw new require_start.UsageError(`${name} does not exist.`);
	try {
		return (await import((0, node_url.pathToFileURL)(path).href)).default;
	} catch (error) {
		throw new require_start.UsageError(`${name} cannot be loaded: ${require_start.errorMessage(error)}`);
	}
}
exports.loadPlugins = loadPlugins;
