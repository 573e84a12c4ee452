#!/usr/bin/env node
const require_rolldown_runtime = require("./chunks/rolldown-runtime.js");
let node_module = require("node:module");
const require_nearest = require("./chunks/nearest.js");
node_module = require_rolldown_runtime.__toESM(node_module, 1);
// src/cli/main.ts
node_module.default.enableCompileCache?.();
async function main(args) {
	const [cwd, rest] = args[0] === "-C" ? [args[1], args.slice(2)] : [void 0, args];
	if (rest[0] === "hook" && rest.slice(1).every((flag) => flag === "--check")) return (await Promise.resolve().then(() => require("./chunks/start.js")).then((n) => n.hookCommand_exports)).hookCommand(await require_nearest.inNearestProject({
		cwd,
		check: rest.length > 1
	}));
	if (args[0] === "merge-driver") return (await Promise.resolve().then(() => require("./chunks/mergeCommand.js"))).mergeCommand(args.slice(1));
	return (await Promise.resolve().then(() => require("./chunks/program.js"))).runProgram(args);
}
main(process.argv.slice(2)).catch(async (error) => (await Promise.resolve().then(() => require("./chunks/reportFailure.js"))).reportFailure(error)).then((exitCode) => {
	process.exitCode = exitCode;
});
