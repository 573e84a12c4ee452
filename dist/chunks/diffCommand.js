let node_path = require("node:path");
const require_start = require("./start.js");
const require_project = require("./project.js");
const require_engine = require("./engine.js");
// src/cli/diffCommand.ts
async function diffCommand(options, args) {
	const workspace = await require_start.openWorkspace((0, node_path.resolve)(options.cwd ?? "."));
	const repository = workspace.requireRepository("docstrata diff");
	const commits = await resolveRange(repository, args, options);
	const scopeOf = (snapshot) => require_engine.scopeAt(workspace, snapshot, options, options.all ?? false);
	const [base, head] = await Promise.all([scopeOf(require_project.commitSnapshot(repository, commits.base)), commits.head ? scopeOf(require_project.commitSnapshot(repository, commits.head)) : require_project.snapshotIn(workspace, options).then(scopeOf)]);
	const { printReview } = await Promise.resolve().then(() => require("./printReview.js"));
	if (require_project.isStored(head.snapshot) && options.config === void 0) await borrowSettings(base, head, require_project.worktreeSnapshot(repository));
	return printReview(base, head, commits, options, args.length === 0 && !commits.head);
}
async function borrowSettings(base, head, present) {
	const { workspace, all } = head;
	const hasSettings = (snapshot) => require_project.loadConfig(workspace, snapshot, {}).then(({ file }) => file !== void 0, (error) => require_start.ignoreUsageError(error) ?? true);
	let members = head.members;
	if (all) {
		const found = await (await Promise.resolve().then(() => require("./findProjects.js"))).findProjects(workspace, present);
		members = await require_engine.presentIn(head.snapshot, require_engine.without(found, [...base.members, ...head.members]));
		if (members.length === 0) return;
	} else if (await hasSettings(head.snapshot) || await hasSettings(base.snapshot) || !await hasSettings(present)) return;
	const which = all ? ` for ${require_start.listInWords(members.map(({ folder }) => folder || "."))}` : "";
	require_engine.tell(`neither side has settings${which}, so those in the working tree are used.`);
	const borrowed = members.map((member) => ({
		...member,
		settingsFrom: present,
		borrowed: true
	}));
	head.members = [...require_engine.without(head.members, borrowed), ...borrowed];
}
async function resolveRange(repository, [first, second], { staged, rev }) {
	const [, left, dots, right] = /^(.*?)(\.\.\.?)(.*)$/.exec(first ?? "") ?? [];
	const heads = [
		dots && (right || "HEAD"),
		second,
		rev
	].filter((name) => name !== void 0);
	if (heads.length + Number(staged ?? false) > 1) throw new require_start.UsageError("the head is named twice. Give one of A..B, A B, --rev and --staged.");
	const named = dots ? left || "HEAD" : first;
	const [base, head] = await Promise.all([named === void 0 ? repository.head : require_start.resolveCommit(repository, named), heads[0] === void 0 ? void 0 : require_start.resolveCommit(repository, heads[0])]);
	if (dots !== "..." || !base || !head) return {
		base: base ?? require_start.EMPTY_TREE[repository.hash],
		head
	};
	const shared = await require_engine.mergeBase(repository, base, head);
	if (!shared) throw new require_start.UsageError(`${first} has no merge base. In a shallow clone, run git fetch --unshallow.`);
	return {
		base: shared,
		head
	};
}
exports.diffCommand = diffCommand;
