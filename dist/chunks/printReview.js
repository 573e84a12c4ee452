const require_engine = require("./engine.js");
const require_hookText = require("./hookText.js");
const require_reviewEach = require("./reviewEach.js");
const require_start = require("./start.js");
// src/cli/printReview.ts
async function printReview(base, head, commits, options, isUncommittedWork) {
	const { workspace, all } = head;
	const repository = workspace.requireRepository("docstrata diff");
	const generated = await require_engine.generateEach(head, (project, { borrowed = false }) => require_engine.generate({
		...project,
		lenient: borrowed
	}));
	const isSound = require_engine.reportProblems(require_engine.problemsOf(generated), "");
	const projects = await require_reviewEach.reviewEach(base, generated, options.compile);
	if (options.format === "json") require_engine.writeJson(require_reviewEach.projectsJson(projects, all));
	else if (options.format === "markdown") {
		const repositoryUrl = require_reviewEach.webUrlOf(await require_engine.readSetting(repository, "remote.origin.url") ?? "");
		require_engine.write(require_reviewEach.projectsMarkdown(projects, {
			all,
			repositoryUrl,
			commits
		}));
	} else require_engine.write(require_reviewEach.projectsText(projects, all, require_engine.colorsFor(process.stdout)));
	const below = await require_engine.projectsBelow(generated);
	if (below) require_engine.tell(`${below} To review each project with its own, add --all.`);
	if (!isSound) return require_engine.failureOf(generated);
	const isChanged = projects.some(({ review }) => require_reviewEach.hasChanges(review));
	const isEmpty = !isChanged && !projects.some(({ review }) => require_reviewEach.hasStyleChanges(review.styles));
	if (isUncommittedWork && isEmpty && options.format !== "json") {
		const branch = await require_start.baseBehindHead(repository);
		if (branch) require_engine.tell(`that compares only uncommitted work. For this branch's commits, run: docstrata diff ${all ? "--all " : ""}${require_hookText.shellQuote(`${branch}...`)}`);
	}
	return options.exitCode && isChanged ? 1 : 0;
}
exports.printReview = printReview;
