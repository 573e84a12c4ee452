const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_picocolors$1 = require("./picocolors.js");
const require_wording = require("./wording.js");
const require_progressLine = require("./progressLine.js");
// src/cli/terminal.ts
var import_picocolors = require_rolldown_runtime.__toESM(require_picocolors$1.require_picocolors(), 1);
function colorsFor(stream) {
	return import_picocolors.default.createColors(Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb");
}
function write(text) {
	require_progressLine.endProgress();
	process.stdout.write(text);
}
function print(text) {
	write(`${text}\n`);
}
function tell(message) {
	require_progressLine.endProgress();
	process.stderr.write(`docstrata: ${require_wording.printable(message)}\n`);
}
function reportDiagnostics(diagnostics) {
	require_progressLine.endProgress();
	if (diagnostics.length === 0) return;
	const { bold, red, yellow } = colorsFor(process.stderr);
	const lines = diagnostics.map(({ severity, path, line, message }) => {
		const label = (severity === "error" ? red : yellow)(`${severity}:`);
		return `${bold(`${require_wording.printable(path)}:${line}:`)} ${label} ${require_wording.printable(message)}\n`;
	});
	process.stderr.write(lines.join(""));
}
function colorPatch(lines, { bold, cyan, green, red }) {
	return lines.map(require_wording.printable).map((line, index) => {
		if (index < 2) return bold(line);
		return line.startsWith("@@") ? cyan(line) : line.startsWith("+") ? green(line) : line.startsWith("-") ? red(line) : line;
	}).join("\n");
}
Object.defineProperty(exports, "colorPatch", {
	enumerable: true,
	get: function() {
		return colorPatch;
	}
});
Object.defineProperty(exports, "colorsFor", {
	enumerable: true,
	get: function() {
		return colorsFor;
	}
});
Object.defineProperty(exports, "print", {
	enumerable: true,
	get: function() {
		return print;
	}
});
Object.defineProperty(exports, "reportDiagnostics", {
	enumerable: true,
	get: function() {
		return reportDiagnostics;
	}
});
Object.defineProperty(exports, "tell", {
	enumerable: true,
	get: function() {
		return tell;
	}
});
Object.defineProperty(exports, "write", {
	enumerable: true,
	get: function() {
		return write;
	}
});
