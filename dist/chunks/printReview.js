const require_engine = require("./engine.js");
const require_hookText = require("./hookText.js");
const require_sourceLinks = require("./sourceLinks.js");
const require_start = require("./start.js");
const require_settings = require("./settings.js");
const require_project = require("./project.js");
const require_valueWording = require("./valueWording.js");
// src/review/styles/styleJson.ts
function styleJson(review) {
	const { changes = [], unshown = [], needCompiling = [], uncompared = [], problems = [] } = review ?? {};
	const sections = new Map();
	for (const change of changes) {
		const cause = causeJson(change);
		for (const { section, previews } of change.reached) {
			const entry = sections.get(section) ?? {
				changes: [],
				previews: new Set()
			};
			sections.set(section, entry);
			entry.changes.push(cause);
			for (const id of previews) entry.previews.add(id);
		}
	}
	return {
		styles: [...sections].map(([{ page, id, title }, entry]) => ({
			page,
			id,
			title,
			changes: entry.changes,
			previews: [...entry.previews]
		})),
		styleNotes: {
			unshown: unshown.map(causeJson),
			needCompiling,
			uncompared,
			problems: problems.map(({ path, line, message }) => ({
				path,
				line,
				message
			}))
		}
	};
}
function causeJson({ selector, property, before, after, conditions, path, line, side }) {
	return {
		selector,
		property,
		before,
		after,
		conditions,
		path,
		line,
		side
	};
}
// src/review/styles/styleText.ts
function styleText(styles, { bold, dim }) {
	const line = ({ selectors, edit, cause }) => {
		const place = require_project.formatPlace(cause) + (cause.side === "base" ? " in the base" : "");
		return `${plain(selectors)}  ${plain(edit)}   ${dim(require_start.printable(place))}`;
	};
	const changes = require_sourceLinks.styleGroups(styles).flatMap(({ heading, lines }) => [`  ${bold(require_start.printable(heading))}`, ...lines.map((each) => `    ${line(each)}`)]);
	const unshown = require_sourceLinks.unshownRules(styles);
	const notes = [...styles.problems.map((problem) => require_start.printable(`${require_project.formatPlace(problem)}: note: ${require_valueWording.withoutData(problem.message)}`)), ...require_sourceLinks.uncomparedNotes(styles, "flag").map(plain)];
	return [
		changes.length > 0 ? [require_sourceLinks.stylesHeading(styles), ...changes] : [],
		unshown.lines.length > 0 ? [unshown.heading, ...unshown.lines.map((each) => `  ${line(each)}`)] : [],
		notes
	].filter((block) => block.length > 0);
}
function plain(parts) {
	return require_start.printable(parts.map((part) => typeof part === "string" ? part : part.name).join(""));
}
// src/review/report/textReport.ts
const COLORS = {
	added: "green",
	removed: "red",
	changed: "yellow",
	renamed: "cyan",
	moved: "cyan",
	formatting: "dim",
	shadowed: "magenta"
};
const ROW_SIGNS = {
	added: "+",
	removed: "-",
	changed: "~"
};
const LONGEST_QUOTATION = 200;
const NO_COLOR = {
	red: String,
	green: String
};
function textReport(review, palette) {
	const title = (subject) => `${palette.bold(require_start.printable(require_sourceLinks.titlesOf(subject).join(" › ")))}  ${palette.dim(require_start.printable(subject.source ? require_project.formatPlace(subject.source) : ""))}`;
	const entry = (change) => [
		`${palette[COLORS[change.kind]](change.kind)} ${title(change)}`,
		...reasonsInWords(change).map((reason) => `  (${require_start.printable(require_valueWording.withoutData(reason))})`),
		...paintPieces(require_sourceLinks.textDifference(change.before, change.after), palette)
	];
	const { open, folded } = require_sourceLinks.hintGroups(review);
	const hints = open.hints.flatMap((hint) => [`  ${title(hint)}`, ...hintLines(hint, palette).map((line) => `    ${line}`)]);
	const { advice = [], marked = [], uncovered = [] } = review;
	const warnings = uncovered.map((each) => `  ${require_start.printable(`${require_project.formatPlace(each)}: ${each.message}`)}`);
	const advised = advice.map((each) => `  ${require_start.printable(require_engine.adviceInWords(each))}`);
	return withoutWorkflowCommands(`${[
		[require_sourceLinks.totals(review), ...review.baseIncomplete && review.changes.length > 0 ? [require_sourceLinks.INCOMPLETE_BASE] : []],
		...review.changes.map(entry),
		...marked.length > 0 ? [marked.flatMap((change) => markedLines(change, palette))] : [],
		...warnings.length > 0 ? [[`${require_sourceLinks.UNCOVERED_HEADING}:`, ...warnings]] : [],
		...review.styles ? styleText(review.styles, palette) : [],
		...advised.length > 0 ? [[`${require_engine.adviceHeading(advice)}:`, ...advised]] : [],
		...hints.length > 0 ? [[open.heading, ...hints]] : [],
		...folded.hints.length > 0 ? [[palette.dim(`${folded.heading} See --format markdown.`)]] : []
	].map((lines) => lines.join("\n")).join("\n\n")}\n`);
}
function hintLines(hint, palette) {
	const words = require_sourceLinks.quotedWords(hint, LONGEST_QUOTATION);
	return [
		...words ? [`> ${require_start.printable(words)}`] : [],
		...paintPiece({ lines: require_sourceLinks.changedLines(hint) }, palette),
		...reasonsInWords({ reasons: require_sourceLinks.evidenceInWords(hint) }).map(require_start.printable)
	];
}
function markedLines(change, palette) {
	const { page, line, difference } = change;
	return [[
		palette.bold(require_start.printable(require_project.formatPlace({
			path: page,
			line
		}))),
		require_sourceLinks.oldAndNew(change).map((words) => paintWords([words], palette)).join(" "),
		...reasonsInWords({ reasons: [require_sourceLinks.originInWords(change)] }).map(require_start.printable)
	].filter(Boolean).join(" "), ...paintPieces(difference ? [difference] : [], palette)];
}
function withoutWorkflowCommands(text) {
	return text.replace(/^([^\S\n]*):(?=:[^\n]*::)/gm, "$1\\x3a").replaceAll("##[", "##\\x5b");
}
function reasonsInWords({ reasons }) {
	return reasons.map((parts) => parts.map((part) => typeof part === "string" ? part : part.name + (part.place ? ` at ${require_project.formatPlace(part.place)}` : "")).join(""));
}
function paintPieces(pieces, palette) {
	return pieces.flatMap((piece, index) => {
		const previous = pieces[index - 1];
		return [...previous && ("table" in previous || "table" in piece) ? [""] : [], ...paintPiece(piece, palette).map((line) => `  ${line}`)];
	});
}
function paintPiece(piece, palette) {
	if ("table" in piece) return paintTable(piece.table, palette);
	if ("words" in piece) return [paintWords(piece.words, palette)];
	const { red, green } = palette;
	return piece.lines.map(require_valueWording.withoutData).map(require_start.printable).map((line) => line[0] === "+" ? green(line) : line[0] === "-" ? red(line) : line);
}
function paintWords(words, { red, green }) {
	return require_sourceLinks.joinWords(words, ({ mark, text }) => {
		if (mark === "kept") return require_start.printable(text);
		return mark === "added" ? green(`{+${require_start.printable(text)}+}`) : red(`[-${require_start.printable(text)}-]`);
	});
}
function paintTable(table, palette) {
	const unmarked = (cell) => cell.map(({ text }) => ({
		mark: "kept",
		text
	}));
	const rows = [{
		sign: " ",
		cells: table.header,
		paint: palette.bold
	}, ...table.rows.map(({ mark, cells }) => ({
		sign: ROW_SIGNS[mark],
		cells: mark === "changed" ? cells : cells.map(unmarked),
		paint: {
			added: palette.green,
			removed: palette.red,
			changed: String
		}[mark]
	}))];
	const widthOf = (cell = []) => [...paintWords(cell, NO_COLOR)].length;
	const widths = table.header.map((_, column) => Math.max(...rows.map(({ cells }) => widthOf(cells[column]))));
	return [...rows.map(({ sign, cells, paint }) => {
		return paint(`${sign} ${cells.map((cell, column) => paintWords(cell, palette) + " ".repeat((widths[column] ?? 0) - widthOf(cell))).join("  ")}`.trimEnd());
	}), ...require_sourceLinks.rowsLeftOut(table).map((sentence) => palette.dim(`  ${sentence}`))];
}
// src/review/report/jsonReport.ts
function jsonReport({ changes, marked = [], uncovered = [], stale, advice = [], styles, errors = [], withheld = 0 }) {
	const subject = ({ page, id, title, source }) => ({
		page,
		id,
		title,
		path: source?.path,
		line: source?.line
	});
	const report = {
		version: 1,
		...errors.length > 0 && {
			errors: errors.map(({ path, line, message }) => ({
				path,
				line,
				message
			})),
			withheld
		},
		changes: changes.map((change) => ({
			kind: change.kind,
			...subject(change),
			from: change.from,
			reasons: reasonsInWords(change),
			values: change.values,
			...change.before !== change.after && {
				before: change.before,
				after: change.after
			}
		})),
		...marked.length > 0 && { marked: marked.map(({ page, line, before, after, values }) => ({
			page,
			line,
			before,
			after,
			values
		})) },
		...uncovered.length > 0 && { uncovered: uncovered.map(({ path, line, message }) => ({
			path,
			line,
			message
		})) },
		stale: stale.map((hint) => ({
			...subject(hint),
			code: hint.code,
			gone: hint.gone,
			evidence: hint.evidence,
			words: hint.words,
			lines: hint.lines,
			moreLines: hint.moreLines,
			rank: hint.rank,
			open: hint.open
		})),
		...advice.length > 0 && { advice: advice.map(({ path, line, tag, message }) => ({
			path,
			line,
			tag,
			message
		})) },
		...styleJson(styles)
	};
	return `${JSON.stringify(report, void 0, 2).replaceAll("##[", "##\\u005b")}\n`;
}
// src/cli/printReview.ts
async function printReview(project, base, commits, options, isUncommittedWork) {
	const { workspace } = project;
	const head = await require_engine.generate(project);
	const isSound = require_engine.reportProblems(head.diagnostics, "");
	const result = await require_sourceLinks.review(await require_sourceLinks.generateBase(base, head), head, options.compile);
	if (options.format === "json") require_engine.writeJson(jsonReport(result));
	else if (options.format === "markdown") {
		const url = require_sourceLinks.webUrlOf(await require_settings.readSetting(workspace.requireRepository("docstrata diff"), "remote.origin.url") ?? "");
		require_engine.write(require_sourceLinks.markdownReport(result, { link: url ? require_sourceLinks.sourceLinks(url, commits, (path) => workspace.toRoot(path)) : void 0 }));
	} else require_engine.write(textReport(result, require_engine.colorsFor(process.stdout)));
	if (!isSound) return 1;
	const isEmpty = !require_sourceLinks.hasChanges(result) && !require_sourceLinks.hasStyleChanges(result.styles);
	if (isUncommittedWork && isEmpty && options.format !== "json") {
		const branch = await require_start.baseBehindHead(workspace.requireRepository("docstrata diff"));
		if (branch) require_engine.tell(`that compares only uncommitted work. For this branch's commits, run: docstrata diff ${require_hookText.shellQuote(`${branch}...`)}`);
	}
	return options.exitCode && require_sourceLinks.hasChanges(result) ? 1 : 0;
}
exports.printReview = printReview;
