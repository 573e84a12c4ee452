let node_path = require("node:path");
const require_start = require("./start.js");
const require_project = require("./project.js");
const require_engine = require("./engine.js");
// src/cli/diffCommand.ts
async function diffCommand(options, args) {
	const workspace = await require_start.openWorkspace((0, node_path.resolve)(options.cwd ?? "."));
	const repository = workspace.requireRepository("docstrata diff");
	const commits = await resolveRange(repository, args, options);
	const base = require_project.commitSnapshot(repository, commits.base);
	const [project] = await Promise.all([commits.head ? require_project.projectAt(workspace, require_project.commitSnapshot(repository, commits.head), options) : require_project.projectIn(workspace, options), require_start.startListing(base)]);
	const isUncommittedWork = args.length === 0 && !commits.head;
	return (await Promise.resolve().then(() => require("./printReview.js"))).printReview(project, base, commits, options, isUncommittedWork);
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
