const require_errors = require("./errors.js");
const require_objects = require("./objects.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_zlib = require("node:zlib");
// src/output/writePages.ts
function writePages(root, changes) {
	const applied = [];
	const undo = () => {
		for (const { rootPath, bytes } of applied.toReversed()) put(root, rootPath, bytes);
	};
	for (const change of changes.toSorted((a, b) => Number(a.after !== void 0) - Number(b.after !== void 0))) {
		try {
			put(root, change.rootPath, change.content ?? withLineEnds(change));
		} catch (error) {
			undo();
			throw new require_errors.OperationError(`cannot write ${change.path}: ${describe(error)}. No page was changed.`);
		}
		applied.push(change);
	}
	return undo;
}
function withLineEnds({ after, bytes }) {
	return bytes?.includes("\r\n") ? after?.replaceAll("\n", "\r\n") : after;
}
function put(root, rootPath, content) {
	if (content === void 0) removeFile(root, rootPath);
	else require_objects.writeAtomically((0, node_path.join)(root, rootPath), content);
}
function removeFile(root, path) {
	const file = (0, node_path.join)(root, path);
	(0, node_fs.rmSync)(file, { force: true });
	for (let folder = (0, node_path.dirname)(file); folder.length > root.length && removeIfEmpty(folder);) folder = (0, node_path.dirname)(folder);
}
function removeIfEmpty(folder) {
	try {
		(0, node_fs.rmdirSync)(folder);
		return true;
	} catch {
		return false;
	}
}
function sweepBeside(folder, pages) {
	for (const parent of new Set([...pages].map((page) => (0, node_path.dirname)((0, node_path.join)(folder, page))))) sweep(parent);
}
function sweep(folder) {
	if (!(0, node_fs.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()) return;
	for (const name of (0, node_fs.readdirSync)(folder)) {
		const pid = require_objects.TEMPORARY.exec(name)?.[1];
		if (pid !== void 0 && !isRunning(Number(pid))) (0, node_fs.rmSync)((0, node_path.join)(folder, name), { force: true });
	}
}
function isRunning(pid) {
	try {
		return process.kill(pid, 0);
	} catch (error) {
		return require_errors.errorCode(error) === "EPERM";
	}
}
function describe(error) {
	return {
		EACCES: "its folder is not writable",
		EPERM: "its folder is not writable",
		EROFS: "the file system is read-only",
		ENOSPC: "the disk is full"
	}[require_errors.errorCode(error) ?? ""] ?? require_errors.errorMessage(error);
}
// src/output/ledger.ts
function digest(content) {
	return (0, node_zlib.crc32)(content).toString(16).padStart(8, "0") + content.length.toString(16);
}
var Ledger = class {
	#file;
	#digests;
	constructor({ gitDir }) {
		this.#file = (0, node_path.join)(gitDir, "docstrata", "generated");
		try {
			this.#digests = new Set((0, node_fs.readFileSync)(this.#file, "latin1").split("\n"));
		} catch {
			this.#digests = new Set();
		}
	}
	has(text) {
		return this.#digests.has(digest(text));
	}
	record(texts) {
		const current = new Set([...texts].map(digest));
		if ([...current].every((entry) => this.#digests.has(entry))) return;
		const older = [...this.#digests].filter((entry) => !current.has(entry)).slice(-5e3);
		try {
			require_objects.writeAtomically(this.#file, [...older, ...current].join("\n"));
		} catch {}
	}
};
Object.defineProperty(exports, "Ledger", {
	enumerable: true,
	get: function() {
		return Ledger;
	}
});
Object.defineProperty(exports, "digest", {
	enumerable: true,
	get: function() {
		return digest;
	}
});
Object.defineProperty(exports, "removeFile", {
	enumerable: true,
	get: function() {
		return removeFile;
	}
});
Object.defineProperty(exports, "sweepBeside", {
	enumerable: true,
	get: function() {
		return sweepBeside;
	}
});
Object.defineProperty(exports, "writePages", {
	enumerable: true,
	get: function() {
		return writePages;
	}
});
