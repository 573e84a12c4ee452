let node_events = require("node:events");
let node_http = require("node:http");
const require_runTemplates = require("./runTemplates.js");
const require_project = require("./project.js");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
// \0src/site/client/served.ts?script
var served_default = "(function(){let{version:e,status:t=``}=document.currentScript?.dataset??{},n=Object.assign(document.createElement(`pre`),{role:`alert`,popover:`manual`});n.style.cssText=`inset: auto 0 0; width: auto; max-height: 50vh; margin: 0; padding: 1em; border: 0;\n  border-radius: 0; background: #8b1a1a; color: #fff; font: 14px/1.5 monospace; white-space: pre-wrap; overflow-wrap: anywhere`;function r(e){e!==n.textContent&&(n.textContent=e,e?document.body.appendChild(n).showPopover():n.remove())}async function i(){let n=await fetch(t).then(e=>e.json()).catch(()=>void 0);if(n?.version&&n.version!==e)return location.reload();r(n?n.problem:`docstrata site --serve does not answer, so this page may be out of date.`),setTimeout(i,600)}i()})();";
// src/jobs/watch/serveSite.ts
const STATUS = "/.status";
async function serveSite(port) {
	let files = new Map();
	const status = {
		version: "",
		problem: ""
	};
	const server = (0, node_http.createServer)((request, response) => {
		const send = (code, type, content) => void response.writeHead(code, {
			"content-type": /^text\/|json$/.test(type) ? `${type}; charset=utf-8` : type,
			"cache-control": "no-store"
		}).end(content);
		const path = require_engine.decodePercent((request.url ?? "/").split("?")[0] ?? "/");
		const name = path.slice(1).replace(/(^|\/)$/, "$1index.html");
		const content = files.get(name);
		const script = `<script data-status="${STATUS}" data-version="${status.version}">${served_default}<\/script>`;
		if (!/^(?:localhost|127\.0\.0\.1)(?::\d+)?$/.test(request.headers.host ?? "")) send(403, "text/plain", "Use 127.0.0.1 or localhost.");
		else if (path === STATUS) send(200, "application/json", JSON.stringify(status));
		else if (content === void 0) send(404, "text/html", `<!doctype html><title>docstrata</title><p>${status.version ? "Not found." : status.problem ? "The site has errors." : "Building…"}</p>${script}`);
		else if (name.endsWith(".html") && !name.startsWith("files/")) send(200, "text/html", content + script);
		else send(200, require_runTemplates.lookup(name) ?? "application/octet-stream", content);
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
			status.version = require_start.checksum([...files].map(([name, content]) => name + require_start.checksum(content)).join());
			status.problem = "";
		},
		showFailure(cause) {
			const errors = typeof cause === "string" ? [cause] : cause.flatMap(asLine);
			status.problem = ["docstrata could not build the site:", ...errors].join("\n");
		}
	};
}
function asLine(diagnostic) {
	return diagnostic.severity === "error" ? [`${require_project.formatPlace(diagnostic)}: ${diagnostic.message}`] : [];
}
exports.serveSite = serveSite;
