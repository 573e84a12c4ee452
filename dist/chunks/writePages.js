let node_fs = require("node:fs");
let node_path = require("node:path");
const require_wording = require("./wording.js");
// src/output/writePages.ts
const TEMPORARY = /^\..*\.docstrata-(\d+)\.tmp$/;
function writePages(root, changes) {
	const applied = [];
	const undo = () => {
		for (const { rootPath, bytes } of applied.toReversed()) put(root, rootPath, bytes);
	};
	for (const change of changes.toSorted((a, b) => Number(a.after !== void 0) - Number(b.after !== void 0))) {
		try {
			put(root, change.rootPath, withLineEnds(change));
		} catch (error) {
			undo();
			throw new require_wording.OperationError(`cannot write ${change.path}: ${describe(error)}. No page was changed.`);
		}
		applied.push(change);
	}
	return undo;
}
function withLineEnds({ after, bytes }) {
	return bytes?.includes("\r\n") ? after?.replaceAll("\n", "\r\n") : after;
}
function put(root, rootPath, content) {
	const file = (0, node_path.join)(root, rootPath);
	if (content !== void 0) {
		writeAtomically(file, content);
		return;
	}
	(0, node_fs.rmSync)(file, { force: true });
	for (let folder = (0, node_path.dirname)(file); folder.length > root.length && removeIfEmpty(folder);) folder = (0, node_path.dirname)(folder);
}
function writeAtomically(file, content) {
	const temporary = (0, node_path.join)((0, node_path.dirname)(file), `.${(0, node_path.basename)(file)}.docstrata-${process.pid}.tmp`);
	(0, node_fs.mkdirSync)((0, node_path.dirname)(file), { recursive: true });
	try {
		(0, node_fs.rmSync)(temporary, { force: true });
		(0, node_fs.writeFileSync)(temporary, content, { flag: "wx" });
		const existing = (0, node_fs.statSync)(file, { throwIfNoEntry: false });
		if (existing) (0, node_fs.chmodSync)(temporary, existing.mode);
		(0, node_fs.renameSync)(temporary, file);
	} finally {
		(0, node_fs.rmSync)(temporary, { force: true });
	}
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
		const pid = TEMPORARY.exec(name)?.[1];
		if (pid !== void 0 && !isRunning(Number(pid))) (0, node_fs.rmSync)((0, node_path.join)(folder, name), { force: true });
	}
}
function isRunning(pid) {
	try {
		return process.kill(pid, 0);
	} catch (error) {
		return require_wording.errorCode(error) === "EPERM";
	}
}
function describe(error) {
	return {
		EACCES: "its folder is not writable",
		EPERM: "its folder is not writable",
		EROFS: "the file system is read-only",
		ENOSPC: "the disk is full"
	}[require_wording.errorCode(error) ?? ""] ?? require_wording.errorMessage(error);
}
Object.defineProperty(exports, "sweepBeside", {
	enumerable: true,
	get: function() {
		return sweepBeside;
	}
});
Object.defineProperty(exports, "writeAtomically", {
	enumerable: true,
	get: function() {
		return writeAtomically;
	}
});
Object.defineProperty(exports, "writePages", {
	enumerable: true,
	get: function() {
		return writePages;
	}
});
