const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
let node_path = require("node:path");
// src/jobs/init/undo/earlierVersions.ts
function journalFile(repository) {
	return (0, node_path.join)(require_start.commonFolder(repository), "docstrata", "before-init.json");
}
function readJournal(repository) {
	return require_start.ignoringErrors(() => JSON.parse(require_start.fromRaw(require_start.readRaw(journalFile(repository)) ?? ""))) ?? {};
}
function noteChange(repository, { path, undoes }, before) {
	const journal = readJournal(repository);
	const file = require_start.relativePath(repository.root, path);
	if (undoes && !journal[file]) return;
	const first = journal[file] ?? {
		before,
		after: require_engine.digest(before ?? "")
	};
	journal[file] = {
		...first,
		after: first.after === require_engine.digest(before ?? "") ? require_engine.digest(require_start.readRaw(path) ?? "") : ""
	};
	require_start.ignoringErrors(() => require_start.writeAtomically(journalFile(repository), JSON.stringify(journal)));
}
async function earlierVersions(repository, path, settings) {
	const file = require_start.relativePath(repository.root, path);
	const noted = readJournal(repository)[file];
	const at = async (commit) => {
		if (!commit) return [];
		const { exitCode, stdout } = await require_start.tryGit(repository, [
			"cat-file",
			"--filters",
			`${commit}:${file}`
		]);
		return exitCode === 0 ? [stdout.toString("latin1")] : [];
	};
	const inJournal = noted?.before === void 0 ? [] : [noted.before];
	const previous = noted?.after === require_engine.digest(require_start.readRaw(path) ?? "") ? [...inJournal] : [];
	if (require_start.leadsOutside(file) || file.startsWith(".git/")) return {
		previous,
		before: inJournal.join()
	};
	const [committed] = await at("HEAD");
	const last = committed === require_start.readRaw(path) ? await require_engine.lastCommitTouching(repository, file) : void 0;
	previous.push(...await at(last ? `${last}^` : "HEAD"));
	const search = [
		"log",
		"-1",
		"--format=%H",
		"--diff-filter=A",
		...require_start.pathspecs([settings])
	];
	const added = await require_start.optionalGitValue(repository, search);
	const hasParent = added && await require_start.optionalGitValue(repository, [
		"rev-parse",
		"-q",
		"--verify",
		`${added}^`
	]);
	const withInit = new Set((await at(hasParent && added)).flatMap(require_start.rawLines));
	return {
		previous,
		before: [...inJournal.flatMap(require_start.rawLines).filter((line) => !withInit.has(line)), ...await at(added ? `${added}^` : "HEAD")].join("\n")
	};
}
// src/jobs/init/steps/applyStep.ts
var applyStep_exports = require_rolldown_runtime.__exportAll({ applyStep: () => applyStep });
async function applyStep(step, repository) {
	if (step.action === "move") require_start.whenFree(() => (0, node_fs.renameSync)(step.path, step.to));
	if (step.action === "delete") require_start.whenFree(() => (0, node_fs.rmSync)(step.path, {
		recursive: true,
		force: true
	}));
	if (step.action === "configure") await require_engine.writeSetting(repository, step.key, step.value);
	if (step.action === "write") {
		const before = require_start.readRaw(step.path);
		require_start.writeAtomically(step.path, step.content);
		noteChange(repository, step, before);
		if (step.executable) (0, node_fs.chmodSync)(step.path, (0, node_fs.statSync)(step.path).mode | 73);
	}
}
Object.defineProperty(exports, "applyStep", {
	enumerable: true,
	get: function() {
		return applyStep;
	}
});
Object.defineProperty(exports, "applyStep_exports", {
	enumerable: true,
	get: function() {
		return applyStep_exports;
	}
});
Object.defineProperty(exports, "earlierVersions", {
	enumerable: true,
	get: function() {
		return earlierVersions;
	}
});
