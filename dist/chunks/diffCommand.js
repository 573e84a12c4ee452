let node_path = require("node:path");
const require_history = require("./history.js");
const require_objects = require("./objects.js");
const require_settings = require("./settings.js");
const require_errors = require("./errors.js");
const require_project = require("./project.js");
const require_sourceLinks = require("./sourceLinks.js");
const require_wording = require("./wording.js");
const require_report = require("./report.js");
const require_terminal = require("./terminal.js");
// src/review/textReport.ts
const COLORS = {
	added: "green",
	removed: "red",
	changed: "yellow",
	renamed: "cyan",
	moved: "cyan",
	formatting: "dim",
	shadowed: "magenta"
};
function textReport(review, palette) {
	const title = (subject) => `${palette.bold(require_wording.printable(require_sourceLinks.titlesOf(subject).join(" › ")))}  ${palette.dim(require_wording.printable(subject.source ? require_project.formatPlace(subject.source) : ""))}`;
	const entry = (change) => [
		`${palette[COLORS[change.kind]](change.kind)} ${title(change)}`,
		...reasonsInWords(change).map((reason) => `  (${require_wording.printable(reason)})`),
		...require_sourceLinks.textDifference(change.before, change.after).flatMap((piece) => paintPiece(piece, palette).map((line) => `  ${line}`))
	];
	const hints = review.stale.map((hint) => `  ${title(hint)}${hint.gone.length > 0 ? require_wording.printable(`  (mentions ${hint.gone.join(", ")})`) : ""}`);
	return `${[
		[require_sourceLinks.totals(review), ...review.baseIncomplete && review.changes.length > 0 ? [require_sourceLinks.INCOMPLETE_BASE] : []],
		...review.changes.map(entry),
		...hints.length > 0 ? [[`${require_sourceLinks.staleHeading(review)}.`, ...hints]] : []
	].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
function reasonsInWords({ reasons }) {
	return reasons.map((parts) => parts.map((part) => typeof part === "string" ? part : part.name).join(""));
}
function paintPiece(piece, { red, green }) {
	if ("lines" in piece) return piece.lines.map(require_wording.printable).map((line) => line[0] === "+" ? green(line) : line[0] === "-" ? red(line) : line);
	return [require_sourceLinks.joinWords(piece.words, ({ mark, text }) => {
		if (mark === "kept") return require_wording.printable(text);
		return mark === "added" ? green(`{+${require_wording.printable(text)}+}`) : red(`[-${require_wording.printable(text)}-]`);
	})];
}
// src/review/jsonReport.ts
function jsonReport({ changes, stale }) {
	const subject = ({ page, id, title, source }) => ({
		page,
		id,
		title,
		path: source?.path,
		line: source?.line
	});
	const report = {
		version: 1,
		changes: changes.map((change) => ({
			kind: change.kind,
			...subject(change),
			from: change.from,
			reasons: reasonsInWords(change),
			...change.before !== change.after && {
				before: change.before,
				after: change.after
			}
		})),
		stale: stale.map((hint) => ({
			...subject(hint),
			code: hint.code,
			gone: hint.gone
		}))
	};
	return `${JSON.stringify(report, void 0, 2)}\n`;
}
// src/cli/diffCommand.ts
async function diffCommand(options, args) {
	const workspace = await require_objects.openWorkspace((0, node_path.resolve)(options.cwd ?? "."));
	const repository = workspace.requireRepository("docstrata diff");
	const commits = await resolveRange(repository, args, options);
	const snapshot = commits.head ? require_project.commitSnapshot(repository, commits.head) : await require_project.openSnapshot(workspace, options);
	const head = await require_project.generate(await require_project.projectAt(workspace, snapshot, options));
	if (!require_report.reportProblems(head.diagnostics, "")) return 1;
	const result = await require_sourceLinks.review(await require_sourceLinks.generateBase(require_project.commitSnapshot(repository, commits.base), head), head);
	if (options.format === "json") require_terminal.write(jsonReport(result));
	else if (options.format === "markdown") {
		const url = require_sourceLinks.webUrlOf(await require_settings.readSetting(repository, "remote.origin.url") ?? "");
		require_terminal.write(require_sourceLinks.markdownReport(result, { link: url ? require_sourceLinks.sourceLinks(url, commits, (path) => workspace.toRoot(path)) : void 0 }));
	} else require_terminal.write(textReport(result, require_terminal.colorsFor(process.stdout)));
	return options.exitCode && result.changes.length > 0 ? 1 : 0;
}
async function resolveRange(repository, [first, second], { staged, rev }) {
	const [, left, dots, right] = /^(.*?)(\.\.\.?)(.*)$/.exec(first ?? "") ?? [];
	const heads = [
		dots && (right || "HEAD"),
		second,
		rev
	].filter((name) => name !== void 0);
	if (heads.length + Number(staged ?? false) > 1) throw new require_errors.UsageError("the head is named twice. Give one of A..B, A B, --rev and --staged.");
	const named = dots ? left || "HEAD" : first;
	const [base, head] = await Promise.all([named === void 0 ? require_objects.findCommit(repository, "HEAD") : require_objects.resolveCommit(repository, named), heads[0] === void 0 ? void 0 : require_objects.resolveCommit(repository, heads[0])]);
	if (dots !== "..." || !base || !head) return {
		base: base ?? require_objects.EMPTY_TREE[repository.hash],
		head
	};
	const shared = await require_history.mergeBase(repository, base, head);
	if (!shared) throw new require_errors.UsageError(`${first} has no merge base. In a shallow clone, run git fetch --unshallow.`);
	return {
		base: shared,
		head
	};
}
exports.diffCommand = diffCommand;
