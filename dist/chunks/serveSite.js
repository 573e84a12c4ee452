let node_events = require("node:events");
let node_http = require("node:http");
const require_runTemplates = require("./runTemplates.js");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
// src/jobs/watch/serveSite.ts
const EVENTS = "/.reload";
const RELOAD_SCRIPT = `<script>new EventSource('${EVENTS}').onmessage = () => location.reload();<\/script>`;
async function serveSite(port) {
	let files = new Map();
	const listeners = new Set();
	const server = (0, node_http.createServer)((request, response) => {
		const path = require_engine.decodePercent((request.url ?? "/").split("?")[0] ?? "/");
		const name = path.slice(1).replace(/(^|\/)$/, "$1index.html");
		const content = files.get(name);
		if (!/^(?:localhost|127\.0\.0\.1)(?::\d+)?$/.test(request.headers.host ?? "")) response.writeHead(403).end("Use 127.0.0.1 or localhost.");
		else if (path === EVENTS) {
			listeners.add(response.writeHead(200, { "content-type": "text/event-stream" }).on("close", () => listeners.delete(response)));
			response.flushHeaders();
		} else if (content === void 0) {
			const text = files.size > 0 ? "Not found." : "The site has errors; the terminal lists them.";
			response.writeHead(404, { "content-type": "text/html" }).end(`<!doctype html><title>docstrata</title><p>${text}</p>${RELOAD_SCRIPT}`);
		} else {
			const isPage = name.endsWith(".html") && !name.startsWith("files/");
			const type = require_runTemplates.lookup(name) ?? "application/octet-stream";
			response.writeHead(200, {
				"content-type": /^text\/|json$/.test(type) ? `${type}; charset=utf-8` : type,
				"cache-control": "no-store"
			});
			response.end(isPage ? `${content}${RELOAD_SCRIPT}` : content);
		}
	});
	try {
		await (0, node_events.once)(server.listen(port, "127.0.0.1"), "listening");
	} catch (error) {
		throw require_start.errorCode(error) === "EADDRINUSE" ? new require_start.OperationError(`port ${port} is in use. Choose another with --port.`) : error;
	}
	return {
		url: `http://127.0.0.1:${server.address().port}/`,
		show(next) {
			files = next;
			for (const listener of listeners) listener.write("data: reload\n\n");
		}
	};
}
exports.serveSite = serveSite;
