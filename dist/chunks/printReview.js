const require_settings = require("./settings.js");
const require_engine = require("./engine.js");
const require_sourceLinks = require("./sourceLinks.js");
const require_project = require("./project.js");
const require_start = require("./start.js");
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
	const title = (subject) => `${palette.bold(require_start.printable(require_sourceLinks.titlesOf(subject).join(" › ")))}  ${palette.dim(require_start.printable(subject.source ? require_project.formatPlace(subject.source) : ""))}`;
	const entry = (change) => [
		`${palette[COLORS[change.kind]](change.kind)} ${title(change)}`,
		...reasonsInWords(change).map((reason) => `  (${require_start.printable(reason)})`),
		...require_sourceLinks.textDifference(change.before, change.after).flatMap((piece) => paintPiece(piece, palette).map((line) => `  ${line}`))
	];
	const { open, folded } = require_sourceLinks.hintGroups(review);
	const hints = open.hints.flatMap((hint) => [`  ${title(hint)}`, ...reasonsInWords({ reasons: require_sourceLinks.evidenceInWords(hint) }).map((sentence) => `    ${require_start.printable(sentence)}`)]);
	return `${[
		[require_sourceLinks.totals(review), ...review.baseIncomplete && review.changes.length > 0 ? [require_sourceLinks.INCOMPLETE_BASE] : []],
		...review.changes.map(entry),
		...hints.length > 0 ? [[`${open.heading}:`, ...hints]] : [],
		...folded.hints.length > 0 ? [[palette.dim(`${folded.heading}. --format markdown lists which.`)]] : []
	].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
function reasonsInWords({ reasons }) {
	return reasons.map((parts) => parts.map((part) => typeof part === "string" ? part : part.name + (part.place ? ` at ${require_project.formatPlace(part.place)}` : "")).join(""));
}
function paintPiece(piece, { red, green }) {
	if ("lines" in piece) return piece.lines.map(require_start.printable).map((line) => line[0] === "+" ? green(line) : line[0] === "-" ? red(line) : line);
	return [require_sourceLinks.joinWords(piece.words, ({ mark, text }) => {
		if (mark === "kept") return require_start.printable(text);
		return mark === "added" ? green(`{+${require_start.printable(text)}+}`) : red(`[-${require_start.printable(text)}-]`);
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
			gone: hint.gone,
			evidence: hint.evidence
		}))
	};
	return `${JSON.stringify(report, void 0, 2)}\n`;
}
// src/cli/printReview.ts
async function printReview(project, base, commits, options) {
	const { workspace } = project;
	const head = await require_engine.generate(project);
	if (!require_engine.reportProblems(head.diagnostics, "")) return 1;
	const result = await require_sourceLinks.review(await require_sourceLinks.generateBase(base, head), head);
	if (options.format === "json") require_engine.writeJson(jsonReport(result));
	else if (options.format === "markdown") {
		const url = require_sourceLinks.webUrlOf(await require_settings.readSetting(workspace.requireRepository("docstrata diff"), "remote.origin.url") ?? "");
		require_engine.write(require_sourceLinks.markdownReport(result, { link: url ? require_sourceLinks.sourceLinks(url, commits, (path) => workspace.toRoot(path)) : void 0 }));
	} else require_engine.write(textReport(result, require_engine.colorsFor(process.stdout)));
	return options.exitCode && result.changes.length > 0 ? 1 : 0;
}
exports.printReview = printReview;
