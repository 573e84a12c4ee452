const require_progress = require("./progress.js");
// src/cli/progressLine.ts
const QUIET_SECONDS = 1;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1B[K";
let visible = false;
let timer;
function showProgress() {
	if (timer || !process.stderr.isTTY || process.env.TERM === "dumb") return;
	let activity = "starting";
	let drawn = 0;
	const draw = () => {
		const seconds = process.uptime();
		if (!timer || seconds < QUIET_SECONDS || (seconds - drawn) * 1e3 < REDRAW_MS) return;
		process.stderr.write(`${CLEAR_LINE}docstrata: ${activity} (${seconds.toFixed(0)} s)`);
		[visible, drawn] = [true, seconds];
	};
	timer = setInterval(draw, REDRAW_MS).unref();
	require_progress.onProgress((current) => {
		activity = current;
		draw();
	});
}
function endProgress() {
	clearInterval(timer);
	if (visible) process.stderr.write(CLEAR_LINE);
	[visible, timer] = [false, void 0];
}
Object.defineProperty(exports, "endProgress", {
	enumerable: true,
	get: function() {
		return endProgress;
	}
});
Object.defineProperty(exports, "showProgress", {
	enumerable: true,
	get: function() {
		return showProgress;
	}
});
