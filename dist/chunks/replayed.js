const require_start = require("./start.js");
// src/repository/git/merging/replayed.ts
async function rebasedCommits(repository) {
	const list = require_start.readState(repository, "rebase-merge/rewritten-list") ?? require_start.readState(repository, "rebase-apply/rewritten");
	const made = new Set(list?.match(/(?<= )\w+$/gm));
	const [first] = made;
	if (!first) return [];
	const commits = await commitsAfter(repository, require_start.readState(repository, "rebase-merge/onto") ?? require_start.readState(repository, "rebase-apply/onto") ?? `${first}^`);
	const start = commits.findIndex(({ id }) => made.has(id));
	return start < 0 ? [] : commits.slice(start);
}
async function pickedCommits(repository) {
	const start = require_start.readState(repository, "sequencer/head");
	return start ? commitsAfter(repository, start) : [];
}
async function commitsAfter(repository, start) {
	const args = [
		"rev-list",
		"--topo-order",
		"--reverse",
		"--format=%h",
		"HEAD",
		`^${start}`,
		"--"
	];
	return [...(await require_start.gitValue(repository, args)).matchAll(/^commit (\w+)\n(\w+)$/gm)].map(([, id = "", shortId = ""]) => ({
		id,
		shortId
	}));
}
async function amendingCommand(repository, oldest) {
	const log = [
		"rev-list",
		"-1",
		"--format=%p",
		oldest.id,
		"--"
	];
	const base = (await require_start.gitValue(repository, log)).split("\n")[1]?.split(" ")[0];
	return `git rebase --autostash ${await require_start.gitValue(repository, [
		"rev-list",
		"--merges",
		"-1",
		base ? `${base}..HEAD` : "HEAD"
	]) ? "--rebase-merges " : ""}--exec "git commit --amend --no-edit --allow-empty" ${base || "--root"}`;
}
exports.amendingCommand = amendingCommand;
exports.pickedCommits = pickedCommits;
exports.rebasedCommits = rebasedCommits;
