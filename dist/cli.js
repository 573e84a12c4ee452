#!/usr/bin/env node
// src/cli/main.ts
async function main(args) {
	const [cwd, rest] = args[0] === "-C" ? [args[1], args.slice(2)] : [void 0, args];
	if (rest[0] === "hook" && rest.slice(1).every((flag) => flag === "--check")) return (await Promise.resolve().then(() => require("./chunks/hookCommand.js"))).hookCommand({
		cwd,
		check: rest.length > 1
	});
	return (await Promise.resolve().then(() => require("./chunks/program.js"))).runProgram(args);
}
main(process.argv.slice(2)).catch(async (error) => (await Promise.resolve().then(() => require("./chunks/reportFailure.js"))).reportFailure(error)).then((exitCode) => {
	process.exitCode = exitCode;
});
