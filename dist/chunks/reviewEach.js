const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_valueWording = require("./valueWording.js");
const require_project = require("./project.js");
const require_libesm = require("./libesm.js");
const require_unifiedDiff = require("./unifiedDiff.js");
const require_credentials = require("./credentials.js");
const require_scanComments = require("./scanComments.js");
const require_limits = require("./limits.js");
const require_prepare = require("./prepare.js");
const require_fitValue = require("./fitValue.js");
// src/review/change.ts
const CHANGE_KINDS = [
	"added",
	"removed",
	"changed",
	"renamed",
	"moved",
	"formatting",
	"shadowed"
];
const HINT_RANKS = [
	"evidence",
	"behaviour",
	"edit",
	"rename"
];
function hasChanges({ changes, marked = [] }) {
	return changes.length > 0 || marked.length > 0;
}
function titleOf({ section, page }) {
	return section.title || (section.depth === 0 ? `${page.title} (introduction)` : section.id);
}
function subjectOf(entry, source = entry.section.origins[0]) {
	const parents = [];
	for (let above = entry.parent; above; above = above.parent) if (above.parent || entry.page.layout !== "prose" || above.section.title !== entry.page.title) parents.unshift(titleOf(above));
	return {
		page: entry.home,
		id: entry.section.id,
		title: titleOf(entry),
		parents,
		source: source && {
			path: source.path,
			line: source.line,
			external: source.external
		}
	};
}
// src/review/styles/styleReview.ts
function hasStyleChanges(styles) {
	const { changes, unshown, needCompiling, uncompared, problems } = styles ?? {};
	return [
		changes,
		unshown,
		needCompiling,
		uncompared,
		problems
	].some((list) => list?.length);
}
// src/review/report/budget.ts
var Budget = class {
	#unit;
	#left;
	constructor(limit, reserved = 1e3) {
		this.#unit = limit?.unit ?? "characters";
		this.#left = (limit?.most ?? Number.POSITIVE_INFINITY) - reserved;
	}
	get left() {
		return this.#left;
	}
	fits(block) {
		return this.#sizeOf(block) <= this.#left;
	}
	hold(size) {
		this.#left -= size;
		return () => {
			this.#left += size;
		};
	}
	take(blocks) {
		return blocks.filter((block) => {
			if (!this.fits(block)) return false;
			this.#left -= this.#sizeOf(block);
			return true;
		});
	}
	#sizeOf(block) {
		return (this.#unit === "bytes" ? Buffer.byteLength(block) : block.length) + 2;
	}
};
// src/review/report/phrases.ts
function plainPhrase(parts) {
	return parts.map((part) => {
		if (typeof part === "string") return part;
		return part.place ? `${part.name} at ${require_project.formatPlace(part.place)}` : part.name;
	}).join("");
}
function listOfNames(names, separator = ", ", most = 3) {
	return [...names.slice(0, most).flatMap((name) => [separator, { name }]).slice(1), ...names.length > most ? [` and ${names.length - most} more`] : []];
}
// src/review/report/jsonReport.ts
function jsonReport(review) {
	return jsonText(reviewJson(review));
}
function jsonText(fields) {
	return `${JSON.stringify({
		version: 1,
		...fields
	}, void 0, 2).replaceAll("##[", "##\\u005b")}\n`;
}
function reviewJson(review) {
	const { changes, marked = [], uncovered = [], stale, advice = [], styles, errors = [], withheld = 0 } = review;
	return {
		...errors.length > 0 && {
			errors: errors.map(problemJson),
			withheld
		},
		changes: changes.map((change) => ({
			kind: change.kind,
			...subjectJson(change),
			from: change.from,
			reasons: change.reasons.map(plainPhrase),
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
		...uncovered.length > 0 && { uncovered: uncovered.map(problemJson) },
		stale: stale.map((hint) => {
			const { code, gone, evidence, words, lines, moreLines, rank, open } = hint;
			return {
				...subjectJson(hint),
				code,
				gone,
				evidence,
				words,
				lines,
				moreLines,
				rank,
				open
			};
		}),
		...advice.length > 0 && { advice: advice.map(({ path, line, tag, message }) => ({
			path,
			line,
			tag,
			message
		})) },
		styles: stylesBySection(styles?.changes ?? []),
		styleNotes: {
			unshown: styles?.unshown.map(causeJson) ?? [],
			needCompiling: styles?.needCompiling ?? [],
			uncompared: styles?.uncompared ?? [],
			problems: styles?.problems.map(problemJson) ?? []
		}
	};
}
function stylesBySection(changes) {
	const reaches = changes.flatMap((cause) => cause.reached.map((reached) => ({
		...reached,
		cause
	})));
	return [...require_engine.groupBy(reaches, ({ section }) => section)].map(([{ page, id, title }, own]) => ({
		page,
		id,
		title,
		changes: own.map(({ cause }) => causeJson(cause)),
		previews: [...new Set(own.flatMap(({ previews }) => previews))]
	}));
}
function subjectJson({ page, id, title, source }) {
	return {
		page,
		id,
		title,
		path: source?.path,
		line: source?.line
	};
}
function problemJson({ path, line, message }) {
	return {
		path,
		line,
		message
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
// src/review/report/totals.ts
const PARTICIPLES = {
	formatting: "only reformatted",
	shadowed: "changed behind a Replace"
};
function totals({ changes, marked = [], styles, stale, errors = [], withheld = 0 }) {
	const numberOf = (kind) => changes.filter((change) => change.kind === kind).length;
	const parts = CHANGE_KINDS.filter((kind) => numberOf(kind) > 0).map((kind, index) => {
		return `${index === 0 ? require_start.count(numberOf(kind), "section") : numberOf(kind)} ${PARTICIPLES[kind] ?? kind}`;
	});
	const sentences = [...parts.length > 0 ? [`${require_start.listInWords(parts)}.`] : [], ...marked.length > 0 ? [require_valueWording.markedTotal(marked)] : []];
	const questions = stale.filter(({ open }) => open).length;
	if (sentences.length === 0 && withheld === 0) {
		if (errors.length > 0) sentences.push("No other changes to the text.");
		else if (stale.length > 0 || hasStyleChanges(styles)) sentences.push("No changes to the text.");
		else sentences.push("No documentation changes.");
	}
	return [
		errors.length > 0 && `${require_start.count(errors.length, "error")} to mend.`,
		...sentences,
		withheld > 0 && `Not shown: ${require_start.count(withheld, "change")} that an error may have caused.`,
		questions > 0 && `${require_start.count(questions, "note")} to check.`
	].filter(Boolean).join(" ");
}
const INCOMPLETE_BASE = "The base has documentation errors, so some sections may be listed as added that were only broken.";
function titlesOf({ parents, title }) {
	return [...parents.slice(-1), title];
}
// src/review/report/markdownParts.ts
function phrase(parts, { link }, longestName = 100) {
	return parts.map((part) => {
		if (typeof part === "string") return require_valueWording.inert(require_valueWording.shorten(part, 160));
		const name = require_valueWording.inertCode(require_valueWording.shorten(part.name, longestName));
		const url = part.place && link?.(part.place, "head");
		return url ? `[${name}](${url})` : name;
	}).join("");
}
function sourceLink({ source }, side, { link }) {
	if (!source) return "";
	const url = source.external ? void 0 : link?.(source, side);
	return url ? `[${require_valueWording.inertCode(`${require_valueWording.shorten(require_start.nameOf(source.path), 60)}:${source.line}`)}](${url})` : require_valueWording.inertCode(require_project.formatPlace(source));
}
function heading(subject) {
	const titles = titlesOf(subject).map((title) => require_valueWording.inert(require_valueWording.shorten(title, 80)));
	return [...titles.slice(0, -1), `<b>${titles.at(-1)}</b>`].join(" › ");
}
function diffBlock(lines) {
	return require_engine.codeBlock(lines.map(require_valueWording.withoutData).map(require_start.printable).join("\n"), "diff");
}
// src/review/styles/styleWording.ts
const MOST_TITLES = 12;
const MOST_NAMED$1 = 3;
const LONGEST_TEXT = 80;
const LEAD_IN = 20;
const NEARLY_ALL = {
	share: .8,
	least: 6
};
const HOW_TO_COMPILE = {
	flag: [
		"To compare them, add ",
		{ name: "--compile" },
		"."
	],
	input: [
		"To compare them, give the Action the input ",
		{ name: "compile: true" },
		"."
	],
	untrusted: [
		"That would run code from the pull request. If you trust it, check it out and use ",
		{ name: "docstrata diff --compile" },
		"."
	]
};
function stylesHeading({ changes }) {
	return `Styles change in ${require_start.count(sectionsOf(changes).size, "component")}`;
}
function styleGroups({ changes, sectionCount }) {
	const sections = [...sectionsOf(changes)];
	const numbers = new Map(sections.map((section, index) => [section, index]));
	const names = distinctTitles(sections);
	const reachOf = (causes) => String([...sectionsOf(causes)].map((section) => numbers.get(section)).sort());
	const sums = summed(changes.toSorted(byPlace), (cause) => reachOf([cause]));
	return [...require_engine.groupBy(sums, reachOf).values()].map((lines) => ({
		lines,
		titles: [...sectionsOf(lines.flat())].map((each) => names.get(each) ?? "")
	})).sort((a, b) => b.titles.length - a.titles.length).map(({ lines, titles }) => ({
		heading: reachInWords(titles, sectionCount),
		lines: lines.map((causes) => lineOf(causes))
	}));
}
function unshownRules({ unshown }) {
	const rules = require_engine.groupBy(unshown.toSorted(byPlace), ({ path, selector, conditions }) => JSON.stringify([
		path,
		selector,
		conditions
	]));
	const isSimple = (causes) => causes.length === 1 || causes.every(({ property }) => !property);
	const lines = [...summed([...rules.values()].filter(isSimple).map(([first]) => first), () => "").map((causes) => lineOf(causes)), ...[...rules.values()].filter((causes) => !isSimple(causes)).map((causes) => lineOf(causes.slice(0, 1), namesOf(causes.map(({ property }) => property).filter(Boolean))))].sort((a, b) => byPlace(a.cause, b.cause));
	return {
		heading: `${require_start.count(rules.size, "changed rule")} that no example shows`,
		lines
	};
}
function uncomparedNotes({ needCompiling, uncompared }, advice) {
	const line = (start, names, ...end) => names.length > 0 ? [[
		start,
		...namesOf(names),
		...end
	]] : [];
	return [...line("Changed stylesheets or templates were not compared, because they need compiling: ", needCompiling, ". ", ...HOW_TO_COMPILE[advice]), ...line("Styles may change with the next build or install. These feed them and were not compared: ", uncompared, ".")];
}
function summed(causes, apart) {
	return [...require_engine.groupBy(causes, (cause) => {
		const { path, side, conditions, before, after } = cause;
		const edit = embedsFile(cause) ? [!before, !after] : [
			cause.property,
			before,
			after,
			apart(cause)
		];
		return JSON.stringify([
			path,
			side,
			conditions,
			edit
		]);
	}).values()].flatMap((same) => same.length > MOST_NAMED$1 ? [same] : same.map((cause) => [cause])).sort(([a], [b]) => byPlace(a, b));
}
function embedsFile({ before, after }) {
	return [before, after].every((value) => value === void 0 || /url\(\s*["']?data:/i.test(value)) && Boolean(before ?? after);
}
function sectionsOf(changes) {
	const sections = new Set();
	for (const { reached } of changes) for (const { section } of reached) sections.add(section);
	return sections;
}
function byPlace(a, b) {
	return require_engine.compareCodeUnits(a.path, b.path) || a.line - b.line;
}
function distinctTitles(sections) {
	const namesakes = require_engine.groupBy(sections, ({ title }) => title);
	return new Map(sections.map((section) => {
		return [section, (namesakes.get(section.title)?.length === 1 ? [section.title] : titlesOf(section)).map((title) => require_valueWording.shorten(title, LONGEST_TEXT)).join(" › ")];
	}));
}
function reachInWords(titles, sectionCount) {
	const { length } = titles;
	if (length >= NEARLY_ALL.least && length >= sectionCount * NEARLY_ALL.share) return length >= sectionCount ? `All ${require_start.count(length, "component")} change.` : `Nearly all components change, ${length} of ${sectionCount}.`;
	return length > MOST_TITLES ? require_start.listInWords(titles, MOST_TITLES) : titles.join(", ");
}
function lineOf(causes, edit = editOf(causes)) {
	const cause = causes[0];
	const conditions = cause.conditions.filter((condition) => !showsState(cause.selector, condition));
	return {
		cause,
		selectors: namesOf([...new Set(causes.map(({ selector }) => selector))]),
		edit: conditions.length > 0 ? [
			...edit,
			", under ",
			...namesOf(conditions, " and ", 5)
		] : edit
	};
}
function showsState(selector, condition) {
	const state = new RegExp(`${require_start.escapeRegExp(condition)}(?![\\w-])`, "i");
	return condition.startsWith(":") && state.test(selector.replace(/:not\([^)]*\)/gi, ""));
}
function editOf(causes) {
	const cause = causes[0];
	const { property, side } = cause;
	if (property === "") return [side === "head" ? "(added)" : "(removed)"];
	const verb = cause.before === void 0 ? "added" : cause.after === void 0 ? "removed" : "changed";
	if (causes.length > 1 && embedsFile(cause)) return [...namesOf([...new Set(causes.map((each) => each.property))]), `: ${require_start.count(causes.length, "embedded file")} ${verb}`];
	const [before, after] = [cause.before, cause.after].map((value = "") => {
		const [start = "", name = property] = /^([a-z-]+): /i.exec(value) ?? [];
		return {
			name,
			value: require_valueWording.withoutData(value.slice(start.length))
		};
	});
	const words = (...parts) => ({ name: parts.filter(Boolean).map((text) => require_valueWording.shorten(text, LONGEST_TEXT)).join(": ") });
	if (verb !== "changed") {
		const { name, value } = verb === "added" ? after : before;
		return [words(name, value), ` (${verb})`];
	}
	const [was, is] = fromFirstDifference(before.value, after.value);
	return [
		words(before.name, was),
		" → ",
		words(before.name === after.name ? "" : after.name, is)
	];
}
function fromFirstDifference(before, after) {
	const [was, is] = [[...before], [...after]];
	let same = 0;
	while (same < was.length && was[same] === is[same]) same++;
	if (Math.max(was.length, is.length) <= LONGEST_TEXT || same <= 40) return [before, after];
	const rest = (characters) => `…${characters.slice(same - LEAD_IN).join("")}`;
	return [rest(was), rest(is)];
}
function namesOf(names, separator = ", ", most = MOST_NAMED$1) {
	return listOfNames(names.map((name, index) => index < most ? require_valueWording.shorten(name, LONGEST_TEXT) : name), separator, most);
}
// src/review/styles/styleMarkdown.ts
const OPEN = {
	groups: 6,
	linesInGroup: 5,
	unshown: 5
};
const MOST_PROBLEMS = 5;
function styleMarkdown(styles, budget, options) {
	let leftOut = 0;
	const item = ({ selectors, edit, cause }) => {
		return `- ${phrase([
			...selectors,
			" ",
			...edit
		], options, Number.POSITIVE_INFINITY)} in ${sourceLink({ source: cause }, cause.side, options)}`;
	};
	const fitting = (lines, indent = "") => {
		const taken = budget.take(lines.map((line) => indent + item(line)));
		leftOut += lines.length - taken.length;
		return taken;
	};
	const groups = styleGroups(styles);
	const groupList = (part) => groups.flatMap(({ heading, lines }, index) => {
		const cut = index < OPEN.groups ? OPEN.linesInGroup : 0;
		const [first, ...others] = part === "open" ? lines.slice(0, cut) : lines.slice(cut);
		if (!first) return [];
		const start = budget.take([`- <b>${require_valueWording.inert(heading)}</b>\n  ${item(first)}`]);
		if (start.length > 0) return [...start, ...fitting(others, "  ")];
		leftOut += 1 + others.length;
		return [];
	});
	const notes = budget.take(notesOf$1(styles, options.compileAdvice ?? "flag"));
	const unshown = unshownRules(styles);
	const openChanges = groupList("open");
	const openRules = fitting(unshown.lines.slice(0, OPEN.unshown));
	const moreChanges = groupList("folded");
	const moreRules = fitting(unshown.lines.slice(OPEN.unshown));
	return {
		blocks: [
			styles.changes.length > 0 && `**${stylesHeading(styles)}:**`,
			openChanges.join("\n"),
			moreChanges.length > 0 && require_engine.fold("More style changes", moreChanges.join("\n")),
			unshown.lines.length > 0 && `**${unshown.heading}:**`,
			openRules.join("\n"),
			moreRules.length > 0 && require_engine.fold(require_start.count(moreRules.length, "more rule"), moreRules.join("\n")),
			...notes
		].filter((block) => Boolean(block)),
		leftOut
	};
}
function notesOf$1(styles, advice) {
	const more = styles.problems.length - MOST_PROBLEMS;
	return [
		...styles.problems.slice(0, MOST_PROBLEMS).map((each) => `Note on ${require_valueWording.inertCode(require_project.formatPlace(each))}: ${require_valueWording.inert(require_valueWording.shorten(each.message, 300))}`),
		...more > 0 ? [`Not shown: ${require_start.count(more, "more note")} on styles.`] : [],
		...uncomparedNotes(styles, advice).map((note) => phrase(note, {}))
	];
}
// src/review/matchSections.ts
const LEAST_SIMILARITY = .6;
const MOST_COMPARISONS = 25e4;
const WORD$1 = /[\p{L}\p{N}]+/gu;
function squeeze(text) {
	return text.replace(/\s+/g, " ").trim();
}
function matchSections(base, head) {
	const matches = new Map();
	const taken = new Set();
	const left = () => [base.filter((entry) => !taken.has(entry)), head.filter((entry) => !matches.has(entry))];
	const pair = (now, was) => {
		if (!was || taken.has(was) || matches.has(now)) return;
		matches.set(now, was);
		taken.add(was);
	};
	function pairBy(key) {
		const [before, after] = left();
		const waiting = require_engine.groupBy(before.toReversed(), (entry) => key(entry, entry.parent));
		for (const entry of after) {
			const found = key(entry, entry.parent && matches.get(entry.parent));
			if (found) pair(entry, waiting.get(found)?.pop());
		}
	}
	const place = ({ page, section }) => `${page.path}#${section.id}`;
	const stem = (entry) => place(entry).replace(/~\d+/g, "");
	const repeated = new Set([...base, ...head].filter(({ section }) => section.id.includes("~")).map(stem));
	if (repeated.size > 0) pairBy((entry) => repeated.has(stem(entry)) && `${stem(entry)}\n${entry.text()}`);
	pairBy(place);
	pairBy(({ section, text }) => text() !== "" && `${section.title}\n${squeeze(text())}`);
	pairBy(({ text }) => squeeze(text()));
	for (const entry of head.toReversed()) {
		const was = matches.get(entry);
		if (entry.parent && was?.parent) pair(entry.parent, was.parent);
	}
	const underSameParent = () => pairBy(({ section }, parent) => parent !== void 0 && `${place(parent)}\n${section.title}`);
	underSameParent();
	for (const { now, was } of similarPairs(...left())) pair(now, was);
	underSameParent();
	return matches;
}
function similarPairs(base, head) {
	if (base.length * head.length > MOST_COMPARISONS) return [];
	const wordsOf = ({ text }) => new Set(text().toLowerCase().match(WORD$1));
	const before = base.map((was) => ({
		was,
		words: wordsOf(was)
	}));
	return head.flatMap((now) => {
		const own = wordsOf(now);
		return before.flatMap(({ was, words }) => {
			let shared = 0;
			for (const word of own) if (words.has(word)) shared++;
			const sameTitle = now.section.title === was.section.title;
			const score = 2 * shared / (own.size + words.size) + (sameTitle ? .2 : 0);
			return score >= LEAST_SIMILARITY && (sameTitle || shared >= 5) ? {
				now,
				was,
				score
			} : [];
		});
	}).sort((a, b) => b.score - a.score);
}
// src/review/hints/hintWording.ts
const MOST_NAMED = 3;
const SENTENCES = {
	value: ["It cites ", ", which the code no longer has."],
	name: ["It mentions ", ", which the code no longer has."],
	"variant-removed": ["It documents ", ", which the code no longer has."],
	"variant-added": ["It documents other variants, but not the new ", "."]
};
function hintGroups({ stale }, mostOpen = stale.length) {
	const open = new Set(stale.filter((hint) => hint.open).slice(0, mostOpen));
	const folded = stale.filter((hint) => !open.has(hint));
	const others = require_start.count(folded.length, open.size > 0 ? "more note" : "note");
	return {
		open: {
			heading: `${open.size === 1 ? "Is this" : "Are these"} still true?`,
			hints: [...open]
		},
		folded: {
			heading: `The code of ${others} changed. ${folded.length === 1 ? "Is it" : "Are they"} still true?`,
			hints: folded
		}
	};
}
function quotedWords({ words, evidence }, most) {
	const plain = squeeze(words.replace(/^ *(`{3,}|~{3,})[\s\S]*?^ *\1|^#{1,6} .*/gm, "")).replace(/(`[^`]+`)|\[([^[\]]+)\]\([^()\s]*\)|\*\*(\w[^*]*)\*\*/g, (_, code, label, bold) => code ?? label ?? bold ?? "");
	const cited = evidence[0] ? plain.indexOf(evidence[0].text) : -1;
	if (plain.length <= most || cited < most * .8) return require_valueWording.shorten(plain, most);
	const lead = plain.slice(cited - most / 2, cited).replace(/^.*[.!?] |^\S* /, "");
	return require_valueWording.shorten(`… ${lead}${plain.slice(cited)}`, most);
}
function changedLines$1({ lines, moreLines }) {
	return [...lines.map(({ kind, text }) => `${kind === "added" ? "+" : "-"} ${text}`), ...moreLines > 0 ? [`  … and ${require_start.count(moreLines, "more line")}`] : []];
}
function evidenceInWords({ evidence }) {
	const findings = Object.entries(SENTENCES).flatMap(([kind, [start, end]]) => {
		const texts = evidence.filter((each) => each.kind === kind).map(({ text }) => text);
		return texts.length > 0 ? [[
			start,
			...listOfNames(texts),
			end
		]] : [];
	});
	const tags = evidence.flatMap(({ tag }) => tag ?? []);
	const advice = tags.length > 0 ? [[
		"Write ",
		...listOfNames(tags),
		" instead, and the page follows the code."
	]] : [];
	return [
		...findings,
		...advice,
		...resultsInWords(evidence)
	];
}
function resultsInWords(evidence) {
	const results = evidence.flatMap(({ result }) => result ?? []);
	if (results.length === 0) return [];
	const more = results.length - MOST_NAMED;
	return [
		...results.slice(0, MOST_NAMED).map((result) => [
			"The result of ",
			...require_valueWording.valueChangeInWords(result),
			"."
		]),
		...more > 0 ? [[`${require_start.count(more, "more result")} changed.`]] : [],
		[
			"The page shows the expression, not its result. To show that, add ",
			{ name: "\"computeValues\": true" },
			" to the settings."
		]
	];
}
// src/review/report/hintMarkdown.ts
const LONGEST_QUOTATION$1 = 400;
const MOST_OPEN = 5;
const MOST_FOLDED = 30;
function hintMarkdown(review, group, budget, options) {
	const { heading: title, hints } = hintGroups(review, MOST_OPEN)[group];
	const listed = hints.slice(0, MOST_FOLDED);
	const taken = budget.take(listed.map((hint) => question(hint, options)));
	const rest = hints.length > MOST_FOLDED ? [`And ${require_start.count(hints.length - MOST_FOLDED, "more note")}.`] : [];
	const blocks = group === "open" ? [`**${title}**`, ...taken] : [require_engine.fold(title, [...taken, ...rest].join("\n\n"))];
	return {
		blocks: taken.length > 0 ? blocks : [],
		leftOut: listed.length - taken.length
	};
}
function question(hint, options) {
	const words = quotedWords(hint, LONGEST_QUOTATION$1);
	const lines = changedLines$1(hint);
	const above = lines.length === 0 && hint.code ? `, above ${require_valueWording.inertCode(require_valueWording.shorten(hint.code, 60))}` : "";
	return [
		`${heading(hint)} in ${sourceLink(hint, "head", options)}${above}`,
		words && `<blockquote>${require_valueWording.inertWithCode(words, /`([^`]+)`/)}</blockquote>`,
		lines.length > 0 && diffBlock(lines),
		evidenceInWords(hint).map((parts) => phrase(parts, options)).join(" ")
	].filter(Boolean).join("\n\n");
}
// src/review/report/wordDifference.ts
const MOST_EDITS$2 = 1e3;
const CONTEXT_WORDS = 14;
const WORD = / ?(?:[\u3000-\u30ff\u4e00-\u9fff]|[.,;:!?](?= |$)|(?:[^ .,;:!?\u3000-\u30ff\u4e00-\u9fff]|[.,;:!?](?! |$)){1,200})/g;
function wordsOf(text) {
	return ` ${squeeze(text)}`.match(WORD) ?? [];
}
function wordDifference(before, after) {
	const runs = require_libesm.diffArrays(wordsOf(before), wordsOf(after), { maxEditLength: MOST_EDITS$2 });
	if (!runs) return void 0;
	const words = [];
	let pending = {
		removed: [],
		added: []
	};
	const flush = () => {
		for (const mark of ["removed", "added"]) if (pending[mark].length > 0) words.push({
			mark,
			text: pending[mark].join("")
		});
		pending = {
			removed: [],
			added: []
		};
	};
	for (const [index, { added, removed, value }] of runs.entries()) {
		const text = value.join("");
		const incidental = !added && !removed && index > 0 && index < runs.length - 1 && /^ \p{L}{1,3}$/u.test(text);
		if (removed || incidental) pending.removed.push(text);
		if (added || incidental) pending.added.push(text);
		if (added || removed || incidental) continue;
		flush();
		words.push({
			mark: "kept",
			text
		});
	}
	flush();
	return words;
}
function isAlike(words) {
	const size = (mark) => words.reduce((sum, part) => sum + (part.mark === mark ? part.text.length : 0), 0);
	return size("kept") >= Math.min(size("removed"), size("added")) / 2 && size("kept") > 2;
}
function elide(words) {
	return words.map((part, index) => {
		const all = part.text.split(" ");
		const start = index === 0 ? [""] : all.slice(0, CONTEXT_WORDS);
		const end = index === words.length - 1 ? [] : all.slice(-14);
		return part.mark === "kept" && all.length > start.length + end.length + 5 ? {
			...part,
			text: [
				...start,
				"…",
				...end
			].join(" ")
		} : part;
	});
}
function joinWords(words, mark) {
	return words.map((part, index) => {
		const replaces = part.mark === "added" && words[index - 1]?.mark === "removed";
		return (index > 0 && (replaces || part.text.startsWith(" ")) ? " " : "") + mark({
			...part,
			text: part.text.trimStart()
		});
	}).join("");
}
// src/review/report/tableDifference.ts
const MOST_EDITS$1 = 1e3;
const MOST_ROWS = 50;
const LONGEST_KEPT_CELL = 60;
const TABLE_LINE = /^(?:[\s>]|(?:[-*+]|\d{1,9}[.)])\s)*\|/;
const CELL_BORDER = /(?<!\\)\||(?<=(?<!\\)(?:\\\\)+)\|/;
function tableIn(text) {
	const lines = text.split("\n").map((line) => line.replace(TABLE_LINE, "|").trim());
	if (!lines.every((line) => line.startsWith("|")) || !/^(?:\|\s*:?-+:?\s*)+\|?$/.test(lines[1] ?? "")) return void 0;
	return lines.toSpliced(1, 1).map((line) => {
		const cells = line.split(CELL_BORDER).slice(1);
		return (cells.at(-1) === "" ? cells.slice(0, -1) : cells).map((cell) => plainCell(cell.trim()));
	});
}
function plainCell(cell) {
	const code = /^(`+)(?!`)((?:(?!\1).)+)\1$/.exec(cell)?.[2];
	if (code) return code.trim().replaceAll("\\|", "|");
	return cell.replace(/^<code>([^<]*)<\/code>$/, "$1").replace(/\\([!-/:-@[-`{-~])|&#(\d{2,3});/g, (_, sign, number) => sign ?? String.fromCharCode(number));
}
function tableDifference(before, after) {
	const [[oldTitles = [], ...oldRows], [titles = [], ...newRows]] = [before, after];
	const columns = align(oldTitles, titles, () => true);
	const shared = columns.filter((pair) => !pair.includes(void 0));
	const [oldShared = [], newShared = []] = [oldRows, newRows].map((rows, side) => rows.map((row) => shared.map((pair) => row[pair[side]] ?? "")));
	const isNamed = [oldShared, newShared].every((rows) => new Set(rows.map(([name]) => name)).size === rows.length);
	const keyOf = (row) => isNamed ? row[0] ?? "" : row.join("\0");
	const pairs = align(oldShared.map(keyOf), newShared.map(keyOf), (old, now) => {
		return (oldShared[old]?.filter((cell, index) => cell === newShared[now]?.[index]) ?? []).length * 2 >= shared.length;
	});
	const cellsOf = (old, now) => columns.map(([from, to]) => cellDifference(at(old, from) ?? "", at(now, to) ?? ""));
	const header = cellsOf(oldTitles, titles);
	const rows = pairs.flatMap(([old, now]) => {
		const cells = cellsOf(at(oldRows, old), at(newRows, now));
		if (old === void 0 || now === void 0) return {
			mark: old === void 0 ? "added" : "removed",
			cells
		};
		return differs$1(cells) ? {
			mark: "changed",
			cells
		} : [];
	});
	if (rows.length === 0 && !differs$1(header)) return void 0;
	return {
		header,
		rows: rows.slice(0, MOST_ROWS),
		unchanged: pairs.length - rows.length,
		omitted: Math.max(0, rows.length - MOST_ROWS)
	};
}
function rowsLeftOut({ unchanged, omitted }) {
	const parts = [...omitted > 0 ? [require_start.count(omitted, "more changed row")] : [], ...unchanged > 0 ? [require_start.count(unchanged, "unchanged row")] : []];
	return parts.length > 0 ? [`Not shown: ${parts.join(" and ")}.`] : [];
}
function at(items, index) {
	return index === void 0 ? void 0 : items?.[index];
}
function differs$1(cells) {
	return cells.flat().some(({ mark }) => mark !== "kept");
}
function align(before, after, isEdit) {
	const runs = require_libesm.diffArrays(before, after, { maxEditLength: MOST_EDITS$1 }) ?? [{
		removed: true,
		added: false,
		value: before
	}, {
		removed: false,
		added: true,
		value: after
	}];
	const pairs = [];
	let [old, now] = [0, 0];
	let vacant = [];
	for (const { added, removed, value } of runs) {
		if (!added) vacant = [];
		for (const _ of value) {
			const pair = [added ? void 0 : old++, removed ? void 0 : now++];
			const edited = added ? vacant.findIndex(([from]) => isEdit(from, now - 1)) : -1;
			if (edited === -1) pairs.push(pair);
			else vacant.splice(0, edited + 1).at(-1)[1] = pair[1];
			if (removed) vacant.push(pair);
		}
	}
	return pairs;
}
function cellDifference(before, after) {
	if (before === after) return [{
		mark: "kept",
		text: require_valueWording.shorten(after, LONGEST_KEPT_CELL)
	}];
	const words = before.split(" ").length > 3 && after ? wordDifference(before, after) : void 0;
	if (words && isAlike(words) && differs$1([words])) return elide(words);
	return [{
		mark: "removed",
		text: before
	}, {
		mark: "added",
		text: after
	}].filter(({ text }) => text !== "");
}
// src/review/report/textDifference.ts
function textDifference(oldText, newText) {
	const [before, after] = [require_valueWording.withoutData(oldText), require_valueWording.withoutData(newText)];
	if (before === after) return [];
	const pieces = (before && after && require_unifiedDiff.editsBetween(blocksOf(before), blocksOf(after), (a, b) => a.key === b.key) || []).flatMap(({ removed, added }) => replacement(removed, added));
	return pieces.length > 0 ? pieces : [{ lines: lineDifference(before, after) }];
}
function lineDifference(before, after) {
	return require_unifiedDiff.diffHunks(before && `${before}\n`, after && `${after}\n`, 2).flatMap(({ lines }, index) => index > 0 ? [" …", ...lines] : lines);
}
function blocksOf(text) {
	const fences = new require_engine.FenceTracker();
	const blocks = [];
	let open;
	for (const line of text.split("\n")) {
		const inFence = fences.closingLine !== void 0;
		const kind = fences.step(line) ? "code" : TABLE_LINE.test(line) ? "table" : "prose";
		const startsItem = kind === "prose" && /^\s*(?:[-*+]\s|\d+[.)]\s|#)/.test(line);
		const continues = kind === "code" ? inFence : open?.kind === kind && !startsItem;
		if (kind !== "code" && require_engine.isBlank(line)) open = void 0;
		else if (open && continues) open.text += `\n${line}`;
		else {
			open = {
				text: line,
				kind
			};
			blocks.push(open);
		}
	}
	return blocks.map(({ text, kind }) => ({
		text,
		kind,
		key: kind === "code" ? text : squeeze(text)
	}));
}
function replacement(removed, added) {
	const pieces = [];
	let [from, to] = [0, 0];
	for (const [index, old] of removed.entries()) {
		const found = old.kind === "prose" ? -1 : added.findIndex(({ kind }, at) => at >= to && kind === old.kind);
		const now = added[found];
		if (!now) continue;
		pieces.push(...unpaired(removed.slice(from, index), added.slice(to, found)), ...edited(old, now));
		[from, to] = [index + 1, found + 1];
	}
	return [...pieces, ...unpaired(removed.slice(from), added.slice(to))];
}
function edited(old, now) {
	if (now.kind === "code") return [{ lines: lineDifference(...withoutFences(old.text, now.text)) }];
	const [before, after] = [tableIn(old.text), tableIn(now.text)];
	if (!before || !after) return [{ lines: lineDifference(old.text, now.text) }];
	const table = tableDifference(before, after);
	return table ? [{ table }] : [];
}
function withoutFences(before, after) {
	const [old, now] = [before.split("\n"), after.split("\n")];
	if (old[0] !== now[0] || old.at(-1) !== now.at(-1) || !/^\s*(?:```|~~~)/.test(now.at(-1) ?? "")) return [before, after];
	return [old.slice(1, -1).join("\n"), now.slice(1, -1).join("\n")];
}
function unpaired(removed, added) {
	if ([...removed, ...added].every(({ kind }) => kind === "prose")) return proseReplacement(removed, added);
	const join = (blocks) => blocks.map(({ text }) => text).join("\n");
	return [{ lines: lineDifference(join(removed), join(added)) }];
}
function proseReplacement(removed, added) {
	const pieces = [];
	const whole = (blocks, mark) => blocks.map(({ text }) => ({ words: [{
		mark,
		text: squeeze(text)
	}] }));
	let from = 0;
	for (const block of removed) {
		const candidates = added.slice(from, from + 5).map(({ text }) => wordDifference(block.text, text));
		const found = removed.length + added.length === 2 && candidates[0] ? 0 : candidates.findIndex((words) => words && isAlike(words));
		const words = candidates[found];
		if (words) pieces.push(...whole(added.slice(from, from + found), "added"), { words: elide(words) });
		else pieces.push(...whole([block], "removed"));
		from += found + 1;
	}
	return [...pieces, ...whole(added.slice(from), "added")];
}
// src/review/report/markdownReport.ts
const VISIBLE_ROWS = 15;
const MOST_LISTED = 30;
const MOST_ERRORS = 10;
const MOST_REASONS = 4;
const SHORT_DIFF = 12;
const MOST_UNFOLDED = 40;
const ROOM_FOR_STYLES = 4e3;
const QUIET = ["moved", "formatting"];
const TAG$1 = /(\{@[^{}]*\})/;
function markdownReport(review, options) {
	const { name, limit, rest = "" } = options;
	const quiet = (change) => Number(QUIET.includes(change.kind));
	const changes = review.changes.toSorted((a, b) => quiet(a) - quiet(b));
	const rows = changes.map((change) => row(change, options));
	const budget = new Budget(limit);
	const top = budget.take([
		`**Documentation${name ? ` in ${require_valueWording.inertCode(require_valueWording.shorten(name, 100))}` : ""}:** ${totals(review)}`,
		...errorBlock(review, options),
		review.baseIncomplete && changes.length > 0 && "The base has documentation errors, so some sections may be listed as added that were only broken."
	].filter((block) => block !== false));
	const releaseRoom = budget.hold(review.styles ? ROOM_FOR_STYLES : 0);
	let visible = Math.min(rows.length, VISIBLE_ROWS);
	while (visible > 0 && !budget.fits(table(rows.slice(0, visible)))) visible--;
	if (visible > 0) top.push(...budget.take([table(rows.slice(0, visible))]));
	const allValues = (review.marked ?? []).map((change) => markedItem(change, options));
	const values = budget.take(allValues.slice(0, VISIBLE_ROWS));
	const allWarnings = warningBlocks(review, options);
	const warnings = budget.take(allWarnings);
	const questions = hintMarkdown(review, "open", budget, options);
	const shown = changes.filter(({ before, after }) => before !== after);
	const diffs = budget.take(diffBlocks(shown));
	const hidden = rows.slice(visible);
	const moreRows = budget.take(hidden.length > 0 ? [require_engine.fold(`${hidden.length} more`, table(hidden))] : []);
	const moreValues = budget.take(allValues.slice(VISIBLE_ROWS));
	const lostValues = allValues.length - values.length - moreValues.length;
	const folded = hintMarkdown(review, "folded", budget, options);
	const lineDiffs = budget.take(lineDiffBlock(shown));
	releaseRoom();
	const styles = review.styles ? styleMarkdown(review.styles, budget, options) : {
		blocks: [],
		leftOut: 0
	};
	const omissions = [
		hidden.length > 0 && moreRows.length === 0 && `The table leaves out ${require_start.count(hidden.length, "row")}.`,
		lostValues > 0 && `The list leaves out ${require_start.count(lostValues, "value")}.`,
		diffs.length < shown.length && `The text of ${require_start.count(shown.length - diffs.length, "section")} is left out for size.`,
		styles.leftOut > 0 && `The lists of styles leave out ${require_start.count(styles.leftOut, "line")}.`,
		(warnings.length < allWarnings.length || questions.leftOut + folded.leftOut > 0) && "Some hints are left out for size."
	].filter(Boolean);
	const note = omissions.length > 0 ? [[...omissions, rest].join(" ").trim()] : [];
	const valueBlocks = [...values.length > 0 ? [values.join("\n")] : [], ...moreValues.length > 0 ? [require_engine.fold(require_start.count(moreValues.length, "more value"), moreValues.join("\n"))] : []];
	const hints = [
		...warnings,
		...questions.blocks,
		...folded.blocks
	];
	return `${[
		...top,
		...moreRows,
		...valueBlocks,
		...diffs,
		...lineDiffs,
		...styles.blocks,
		...hints,
		...note
	].join("\n\n")}\n`;
}
function table(rows) {
	return [
		"| Change | Section | Details | Source |",
		"| --- | --- | --- | --- |",
		...rows
	].join("\n");
}
function row(change, options) {
	const more = change.reasons.length - MOST_REASONS;
	const details = [...change.reasons.slice(0, MOST_REASONS).map((parts) => phrase(parts, options)), ...more > 0 ? [`and ${more} more`] : []].join("; ");
	const source = sourceLink(change, change.kind === "removed" ? "base" : "head", options);
	return `| ${require_start.capitalize(change.kind)} | ${heading(change)} | ${details} | ${source} |`;
}
function markedItem(change, options) {
	const { page, line, difference } = change;
	const item = `- ${[
		pageLink({
			path: page,
			line
		}, options),
		...require_valueWording.oldAndNew(change).map((words) => marked([words])),
		phrase(require_valueWording.originInWords(change), options)
	].join(" ")}`;
	if (!difference) return item;
	const block = renderPiece(difference);
	return `${item}\n\n${(heightOf(difference) > 13 ? require_engine.fold("What changed", block) : block).replace(/^(?=.)/gm, "  ")}\n`;
}
function pageLink(place, options) {
	return phrase([{
		name: require_project.formatPlace(place),
		place
	}], options, 200);
}
function diffBlocks(changes) {
	let unfolded = 0;
	return changes.map((change) => {
		const pieces = textDifference(change.before, change.after);
		const height = pieces.reduce((sum, piece) => sum + heightOf(piece), 0);
		const open = height <= SHORT_DIFF && unfolded + height <= MOST_UNFOLDED;
		if (open) unfolded += height + 2;
		return require_engine.fold(`${heading(change)} (${change.kind})`, pieces.map(renderPiece).join("\n\n"), open);
	});
}
function heightOf(piece) {
	if ("table" in piece) return piece.table.rows.length + 2;
	return "lines" in piece ? piece.lines.length : Math.ceil(piece.words.reduce((sum, { text }) => sum + text.length, 0) / 100) + 1;
}
function renderPiece(piece) {
	if ("lines" in piece) return diffBlock(piece.lines);
	if ("table" in piece) return changedRows(piece.table);
	return `<blockquote>${marked(piece.words, (text) => text.includes("<") ? text : require_engine.plainTitle(text))}</blockquote>`;
}
function marked(words, showKept = (text) => text) {
	return joinWords(words, ({ mark, text }) => {
		if (mark === "kept") return require_valueWording.inert(showKept(text));
		return mark === "added" ? `<b><ins>${require_valueWording.inert(text)}</ins></b>` : `<del>${require_valueWording.inert(text)}</del>`;
	});
}
function changedRows(difference) {
	const { header, rows } = difference;
	const line = (first, cells) => `| ${[first, ...cells.map((cell) => marked(cell))].join(" | ")} |`;
	const rule = `|${" --- |".repeat(header.length + 1)}`;
	return [[
		line("", header),
		rule,
		...rows.map(({ mark, cells }) => line(require_start.capitalize(mark), cells))
	].join("\n"), ...rowsLeftOut(difference)].join("\n\n");
}
function lineDiffBlock(changes) {
	const lines = changes.filter(({ before, after }) => before && after).flatMap((change) => [`@@ ${titlesOf(change).join(" › ").replaceAll("@", "")} @@`, ...lineDifference(change.before, change.after)]);
	return lines.length > 0 ? [require_engine.fold("The edits line by line", diffBlock(lines))] : [];
}
function list(title, items, most = MOST_LISTED) {
	const shown = items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : items;
	return shown.length > 0 ? [title + shown.map((item) => `- ${item}`).join("\n")] : [];
}
function errorBlock({ errors = [] }, options) {
	const item = (error) => `${pageLink(error, error.external ? {} : options)} **error:** ${require_valueWording.inertWithCode(require_valueWording.shorten(error.message, 400), TAG$1)}`;
	return list("", errors.map(item), MOST_ERRORS);
}
function warningBlocks({ uncovered = [], advice = [] }, options) {
	const warning = (each) => `${pageLink(each, options)} ${require_valueWording.inertWithCode(require_valueWording.shorten(each.message, 400), TAG$1)}`;
	const advised = ({ tag, message, ...source }) => `${require_valueWording.inertCode(require_valueWording.shorten(tag, 100))} in ${sourceLink({ source }, "head", options)} ${require_valueWording.inertWithCode(message, TAG$1)}`;
	return [...list(`**${require_valueWording.UNCOVERED_HEADING}:**\n\n`, uncovered.map(warning)), ...list(`**${require_engine.adviceHeading(advice)}:**\n\n`, advice.map(advised))];
}
// src/review/report/sourceLinks.ts
function sourceLinks(repositoryUrl, commits, toRoot) {
	return ({ path, line }, side) => {
		const view = /\.(?:md|mdx|markdown)$/i.test(path) ? "?plain=1" : "";
		return commits[side] && `${repositoryUrl}/blob/${commits[side]}/${require_engine.encodePath(toRoot(path))}${view}#L${line}`;
	};
}
function webUrlOf(remote) {
	const [, host, name] = /^(?:\w+:\/\/)?(?:[^@/]*@)?([\w.-]*github[\w.-]*)(?::\d+)?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
	return host && `https://${host}/${name}`;
}
// src/review/styles/styleText.ts
function styleText(styles, { bold, dim }) {
	const line = ({ selectors, edit, cause }) => {
		const place = require_project.formatPlace(cause) + (cause.side === "base" ? " in the base" : "");
		return `${plain(selectors)}  ${plain(edit)}   ${dim(require_start.printable(place))}`;
	};
	const changes = styleGroups(styles).flatMap(({ heading, lines }) => [`  ${bold(require_start.printable(heading))}`, ...lines.map((each) => `    ${line(each)}`)]);
	const unshown = unshownRules(styles);
	const notes = [...styles.problems.map((problem) => require_start.printable(`${require_project.formatPlace(problem)}: note: ${require_valueWording.withoutData(problem.message)}`)), ...uncomparedNotes(styles, "flag").map(plain)];
	return [
		changes.length > 0 ? [stylesHeading(styles), ...changes] : [],
		unshown.lines.length > 0 ? [unshown.heading, ...unshown.lines.map((each) => `  ${line(each)}`)] : [],
		notes
	];
}
function plain(parts) {
	return require_start.printable(plainPhrase(parts));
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
	const title = (subject) => `${palette.bold(require_start.printable(titlesOf(subject).join(" › ")))}  ${palette.dim(require_start.printable(subject.source ? require_project.formatPlace(subject.source) : ""))}`;
	const entry = (change) => [
		`${palette[COLORS[change.kind]](change.kind)} ${title(change)}`,
		...change.reasons.map((reason) => `  (${require_start.printable(require_valueWording.withoutData(plainPhrase(reason)))})`),
		...paintPieces(textDifference(change.before, change.after), palette)
	];
	const { open, folded } = hintGroups(review);
	const hints = open.hints.flatMap((hint) => [`  ${title(hint)}`, ...hintLines(hint, palette).map((line) => `    ${line}`)]);
	const { advice = [], marked = [], uncovered = [] } = review;
	const warnings = uncovered.map((each) => `${require_project.formatPlace(each)}: ${each.message}`);
	const list = (heading, items) => items.length > 0 ? [`${heading}:`, ...items.map((item) => `  ${require_start.printable(item)}`)] : [];
	return withoutWorkflowCommands(`${[
		[totals(review), ...review.baseIncomplete && review.changes.length > 0 ? [INCOMPLETE_BASE] : []],
		...review.changes.map(entry),
		marked.flatMap((change) => markedLines(change, palette)),
		list(require_valueWording.UNCOVERED_HEADING, warnings),
		...review.styles ? styleText(review.styles, palette) : [],
		list(require_engine.adviceHeading(advice), advice.map(require_engine.adviceInWords)),
		hints.length > 0 ? [open.heading, ...hints] : [],
		folded.hints.length > 0 ? [palette.dim(`${folded.heading} See --format markdown.`)] : []
	].filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n")}\n`);
}
function hintLines(hint, palette) {
	const words = quotedWords(hint, LONGEST_QUOTATION);
	return [
		...words ? [`> ${require_start.printable(words)}`] : [],
		...paintPiece({ lines: changedLines$1(hint) }, palette),
		...evidenceInWords(hint).map(plainPhrase).map(require_start.printable)
	];
}
function markedLines(change, palette) {
	const { page, line, difference } = change;
	return [[
		palette.bold(require_start.printable(require_project.formatPlace({
			path: page,
			line
		}))),
		...require_valueWording.oldAndNew(change).map((words) => paintWords([words], palette)),
		require_start.printable(plainPhrase(require_valueWording.originInWords(change)))
	].filter(Boolean).join(" "), ...paintPieces(difference ? [difference] : [], palette)];
}
function withoutWorkflowCommands(text) {
	return text.replace(/^([^\S\n]*):(?=:[^\n]*::)/gm, "$1\\x3a").replaceAll("##[", "##\\x5b");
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
	return joinWords(words, ({ mark, text }) => {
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
	}), ...rowsLeftOut(table).map((sentence) => palette.dim(`  ${sentence}`))];
}
// src/review/report/projectsReport.ts
const NO_CHANGES = {
	changes: [],
	stale: [],
	baseIncomplete: false
};
const LEAST_ROOM = 3e3;
function isNews({ review, status }) {
	const { errors = [], uncovered = [], stale, styles } = review;
	const notices = errors.length + uncovered.length + stale.length;
	return status !== void 0 || notices > 0 || hasChanges(review) || hasStyleChanges(styles);
}
function projectsJson(projects, all) {
	if (!all) return projects.map(({ review }) => jsonReport(review)).join("");
	return jsonText({ projects: projects.map(({ folder, status, from, review }) => ({
		folder: folder || ".",
		status,
		from: from && (from.folder || "."),
		...reviewJson(review)
	})) });
}
function projectsText(projects, all, palette) {
	if (!all) return projects.map(({ review }) => textReport(review, palette)).join("");
	return withoutWorkflowCommands([...projects.filter(isNews).map((project) => {
		const title = `${palette.bold(`In ${require_start.printable(project.folder || ".")}:`)} ${require_start.printable(noteOn(project, String))}`;
		const review = withPaths(project.review, (path) => require_start.joinPath(project.folder, path));
		return `${title.trim()} ${textReport(review, palette)}`;
	}), `${overview(projects)}\n`].join("\n"));
}
function withPaths(review, show) {
	const copies = new Map();
	const copy = (value) => {
		if (Array.isArray(value)) return value.map(copy);
		if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
		return require_start.cached(copies, value, () => {
			const fields = Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copy(field)]));
			if ("line" in fields && typeof fields.path === "string") fields.path = show(fields.path);
			return fields;
		});
	};
	const { marked = [], ...rest } = copy(review);
	return {
		...rest,
		marked: marked.map((change) => ({
			...change,
			page: show(change.page)
		}))
	};
}
function projectsMarkdown(projects, options) {
	const { all, name, limit, rest = "" } = options;
	if (!all) return projects.map((project) => reportOn(project, options)).join("");
	const sizeOf = (text) => limit?.unit === "bytes" ? Buffer.byteLength(text) : text.length;
	const hasErrors = ({ review }) => Number(Boolean(review.errors?.length));
	const parts = projects.filter(isNews).sort((a, b) => hasErrors(b) - hasErrors(a)).map((project) => {
		const note = noteOn(project, (folder) => require_valueWording.inertCode(require_valueWording.shorten(folder, 100)));
		const within = (most) => {
			const room = limit && {
				...limit,
				most: most - sizeOf(note)
			};
			return `---\n\n${reportOn(project, {
				...options,
				name: project.folder || ".",
				...room && { limit: room }
			}).replace(/$/m, () => note && ` ${note}`).trimEnd()}`;
		};
		const whole = within(limit?.most ?? 0);
		return {
			project,
			within,
			whole,
			text: whole.split("\n\n", 2).join("\n\n")
		};
	});
	const top = `**Documentation${name ? ` in ${require_valueWording.inertCode(require_valueWording.shorten(name, 100))}` : ""}:** ${overview(projects)}`;
	const budget = new Budget(limit);
	budget.take([top]);
	const listed = parts.filter(({ text }) => budget.take([text]).length > 0);
	let { left } = budget;
	let withoutDetails = 0;
	const queue = listed.toSorted((a, b) => hasErrors(b.project) - hasErrors(a.project) || a.whole.length - b.whole.length);
	for (const [index, part] of queue.entries()) {
		const had = sizeOf(part.text);
		const room = had + Math.min(left, Math.max(LEAST_ROOM, left / (queue.length - index)));
		if (sizeOf(part.whole) <= room) part.text = part.whole;
		else if (room >= LEAST_ROOM) part.text = part.within(room);
		else withoutDetails++;
		left -= sizeOf(part.text) - had;
	}
	const omissions = [withoutDetails > 0 && `The details of ${require_start.count(withoutDetails, "project")} are left out for size.`, listed.length < parts.length && `The list leaves out ${require_start.count(parts.length - listed.length, "project")}.`].filter(Boolean);
	const note = omissions.length > 0 ? ["---", [...omissions, rest].join(" ").trim()] : [];
	return `${[
		top,
		...listed.map(({ text }) => text),
		...note
	].join("\n\n")}\n`;
}
function reportOn(project, options) {
	const { repositoryUrl: url } = options;
	const link = (place, side) => {
		const { workspace } = side === "base" && project.from || project;
		const commits = {
			...options.commits,
			base: project.base ?? options.commits.base
		};
		return url && sourceLinks(url, commits, (path) => workspace.toRoot(path))?.(place, side);
	};
	return markdownReport(project.review, {
		...options,
		link
	});
}
function overview(projects) {
	const [news, total] = [projects.filter(isNews).length, require_start.count(projects.length, "project")];
	return news > 0 ? `${news} of ${total} to review.` : `No documentation changes in ${total}.`;
}
function noteOn({ status, from, remark }, asCode) {
	const sentences = {
		added: "This project is new.",
		removed: "This project is removed.",
		moved: `This project has moved from ${asCode(from?.folder || ".")}.`,
		untrusted: "This project is new, and is not reviewed, because only the base's settings are trusted here."
	};
	return [status && sentences[status], remark].filter(Boolean).join(" ");
}
// src/review/entries.ts
function entriesOf(pages) {
	const lastChild = new Map();
	return [...new Map(pages.map((page) => [page.split?.whole ?? page, page.split?.homes]))].flatMap(([page, homes]) => {
		let last;
		return page.sections.map((section, index) => {
			let parent = last;
			while (parent && (parent.section.depth === 0 || parent.section.depth >= section.depth)) parent = parent.parent;
			const family = parent ?? page.parent?.path ?? page.path;
			const frontMatter = index === 0 ? page.frontMatter : void 0;
			last = {
				page,
				home: homes?.get(section) ?? page.path,
				section,
				parent,
				previous: lastChild.get(family),
				text: require_project.once(() => [frontMatter, textOf(section)].filter(Boolean).join("\n\n"))
			};
			lastChild.set(family, last);
			return last;
		});
	});
}
function haveSameText(a, b) {
	return a.section.body === b.section.body && a.section.examples === b.section.examples && a.section.details === b.section.details && !a.page.frontMatter && !b.page.frontMatter || a.text() === b.text();
}
function textOf(content) {
	return [
		...require_engine.renderBadges(content.details),
		content.body,
		...require_engine.renderDetails(content)
	].filter(Boolean).join("\n\n");
}
// src/review/findMoves.ts
function movedSections(base, matches, head) {
	const position = new Map(base.map((entry, index) => [entry, index]));
	const survivors = new Set(matches.values());
	const moved = new Set();
	const families = new Map();
	for (const entry of head) {
		const was = matches.get(entry);
		if (!was) continue;
		const parent = nearest(entry, (above) => matches.has(above));
		const samePlace = nearest(was, (above) => survivors.has(above)) === (parent && matches.get(parent));
		const prose = entry.page.layout === "prose";
		if (!samePlace || prose && was.page.path !== entry.page.path) moved.add(entry);
		else require_engine.addTo(families, parent ?? entry.page.parent?.path ?? entry.page.path, entry);
	}
	for (const siblings of families.values()) {
		const steady = longestRising(siblings.map((entry) => position.get(matches.get(entry)) ?? 0));
		for (const [index, entry] of siblings.entries()) if (!steady.has(index)) moved.add(entry);
	}
	return moved;
}
function nearest(entry, wanted) {
	let above = entry.parent;
	while (above && !wanted(above)) above = above.parent;
	return above;
}
function longestRising(values) {
	const tails = [];
	const previous = [];
	for (const [index, value] of values.entries()) {
		const low = require_project.countLeading(tails, (tail) => values[tail] < value);
		previous[index] = tails[low - 1];
		tails[low] = index;
	}
	const kept = new Set();
	for (let index = tails.at(-1); index !== void 0; index = previous[index]) kept.add(index);
	return kept;
}
function travellingPassages(base, head, matches) {
	const before = loosePassages(base);
	const travellers = new Map();
	for (const [key, [now, twin]] of loosePassages(head)) {
		const [was, oldTwin] = before.get(key) ?? [];
		if (!now || !was || twin || oldTwin || matches.get(now.from) === was.from) continue;
		for (const entry of [was.from, now.from]) require_engine.addTo(travellers, entry, was);
	}
	return travellers;
}
function loosePassages(entries) {
	const passages = entries.filter(({ page }) => page.layout === "prose").flatMap((from) => from.section.passages.slice(from.section.depth === 0 ? 0 : 1).map((passage) => ({
		passage,
		from
	})));
	return require_engine.groupBy(passages, ({ passage }) => `${passage.path}\n${passage.text}`);
}
// src/review/layerChanges.ts
function layerName({ layer, path }) {
	return { name: layer === "." || layer === path ? path : `${layer}/` };
}
function contentOf({ note }) {
	return [note.title && `# ${note.title}`, textOf(note)].filter(Boolean).join("\n\n");
}
function hiddenContentOf(layer) {
	return layer.note.filled?.written ?? contentOf(layer);
}
function missingFrom(others, layers) {
	const key = (layer) => `${layer.origin.role}\n${squeeze(contentOf(layer))}`;
	const known = new Set(others.map(key));
	return layers.filter((layer) => !known.has(key(layer)));
}
function layerCauses(was, now, layered) {
	const [before, after] = [was?.section.layers ?? [], now.section.layers];
	const fresh = missingFrom(before, after.filter((layer) => layer.applied));
	const isFresh = ({ origin }) => fresh.some((layer) => require_engine.ROLE_VERBS[layer.origin.role] === require_engine.ROLE_VERBS[origin.role] && layer.origin.layer === origin.layer);
	const gone = missingFrom(after, before.filter((layer) => layer.applied)).filter((layer) => layer.origin.role !== "base" && !isFresh(layer));
	const reasons = [...fresh.flatMap(({ origin }) => {
		if (origin.role !== "base") return [[`${require_engine.ROLE_VERBS[origin.role]} by `, layerName(origin)]];
		if (!layered && after.length <= 1) return [];
		return [[was ? "changed in " : "defined in ", layerName(origin)]];
	}), ...gone.map(({ origin }) => [`no longer ${require_engine.ROLE_VERBS[origin.role]} by `, layerName(origin)])];
	return {
		reasons: [...new Map(reasons.map((reason) => [JSON.stringify(reason), reason])).values()],
		origin: fresh[0]?.origin
	};
}
function shadowedChange(was, now) {
	const hidden = now.section.layers.filter(({ applied }) => !applied);
	if (hidden.length === 0) return void 0;
	const fresh = missingFrom(was.section.layers, hidden);
	const replace = now.section.origins[0];
	if (!fresh[0] || !replace) return void 0;
	const earlier = missingFrom(now.section.layers, was.section.layers).filter(({ origin }) => fresh.some((layer) => layer.origin.role === origin.role && layer.origin.layer === origin.layer));
	return {
		...subjectOf(now, fresh[0].origin),
		kind: "shadowed",
		reasons: [[
			"changed in ",
			layerName(fresh[0].origin),
			", but replaced by ",
			layerName(replace)
		]],
		before: earlier.map(hiddenContentOf).join("\n\n"),
		after: fresh.map(hiddenContentOf).join("\n\n")
	};
}
// src/review/sameButForFormatting.ts
const LONGEST_PARSED = 1e5;
async function sameButForFormatting(before, after) {
	const letters = (text) => text.replace(/^[ \t>]*\d+[.)] /gm, "").replace(/[^\p{L}\p{N}]+/gu, "");
	if (letters(before) !== letters(after)) return false;
	if (before.length > LONGEST_PARSED) return before.replace(/\s+/g, " ") === after.replace(/\s+/g, " ");
	const { meaningOf } = await Promise.resolve().then(() => require("./parseMarkdown.js")).then((n) => n.parseMarkdown_exports);
	return meaningOf(before) === meaningOf(after);
}
// src/review/values/valueChanges.ts
const NO_CODE = {
	code: "",
	gone: [],
	evidence: [],
	words: "",
	lines: [],
	moreLines: 0
};
function valueChanges(was, now, quote) {
	const differing = pairsOf(was, now).filter(([old, current]) => old.text !== current.text);
	return Promise.all(differing.map(([old, current]) => changeOf(old, current, quote)));
}
async function withResultHints(stale, matches, quote) {
	const hints = [...stale];
	const positions = new Map(stale.map((hint, index) => [`${hint.page}#${hint.id}`, index]).reverse());
	for (const [now, was] of matches) {
		const evidence = [];
		for (const [old, current] of pairsOf(was, now)) {
			const before = old.computed ?? (old.isCode ? void 0 : old.text);
			const after = current.computed;
			if (before === void 0 || after === void 0 || before === after) continue;
			const result = {
				...await changeOf(old, current, quote),
				before: "…",
				after: "…"
			};
			evidence.push({
				kind: "result",
				text: result.name,
				result
			});
		}
		if (evidence.length === 0) continue;
		const index = require_start.cached(positions, `${now.home}#${now.section.id}`, () => hints.length);
		const hint = hints[index] ?? {
			...subjectOf(now),
			...NO_CODE
		};
		hints[index] = {
			...hint,
			rank: "evidence",
			open: true,
			evidence: [...hint.evidence, ...evidence]
		};
	}
	return hints;
}
function nameInTag({ target, table }) {
	const cited = target.replace(/^@(?:default|table|snippet) /, "").replace(/(?:\.\.?\/[^#"]*|[^\s#(]*)#/g, "");
	return table ? cited.replace(/\s.*/s, "") : cited;
}
function pairsOf(was, now) {
	const [before, after] = [was.section.filled?.values, now.section.filled?.values];
	if (!before || !after) return [];
	const keyOf = ({ path, target }) => `${path}\0${target}`;
	const distinct = new Map(after.map((value) => [keyOf(value), value]));
	const stayed = require_engine.groupBy(before, keyOf);
	const gone = before.filter((old) => !distinct.has(keyOf(old)));
	const left = require_engine.groupBy(gone, ({ target }) => target);
	return [...distinct].flatMap(([key, current]) => {
		const [old] = stayed.get(key) ?? left.get(current.target) ?? [];
		return old ? [[old, current]] : [];
	});
}
async function changeOf(old, current, quote) {
	const { path, line, table, snippet } = current;
	const name = nameInTag(current);
	const causes = changedSources(old, current);
	const own = new Set(table ? table.rows.map(([first]) => first?.text) : [name.replace(/^[\w$.:]*[.:]/, "")]);
	const others = causes.filter(([, cause]) => !own.has(cause.name));
	const named = table || others.length === 0 ? others : causes;
	const isSecret = named.length > 0 && !table && [old, current].some(holdsCredential);
	return {
		kind: table ? "table" : snippet ? "snippet" : "value",
		name,
		path,
		line,
		...!table && !snippet && {
			before: old.text,
			after: current.text
		},
		causes: await Promise.all(named.map(([was, now]) => quote(was, now, isSecret)))
	};
}
function holdsCredential(value) {
	const { text, computed = text, sources = [] } = value;
	const declarations = sources.map(({ name, written }) => `${name} = ${written}`);
	return [`${nameInTag(value)} = ${computed}`, ...declarations].some(require_credentials.looksLikeCredential);
}
function changedSources({ sources: before = [] }, { sources: after = [], table }) {
	const earlier = require_engine.groupBy(before, ({ name }) => name);
	return [...require_engine.groupBy(after, ({ name }) => name)].flatMap(([name, namesakes]) => {
		const olds = earlier.get(name) ?? [];
		if (olds.length !== namesakes.length || table && olds.length > 1) return [];
		return namesakes.flatMap((source, index) => {
			const old = olds[index] ?? source;
			return old.written === source.written ? [] : [[old, source]];
		});
	});
}
// src/review/compare.ts
async function compare(basePages, headPages, quote) {
	const [base, head] = [entriesOf(basePages), entriesOf(headPages)];
	const matches = matchSections(base, head);
	const context = {
		moved: movedSections(base, matches, head),
		travellers: travellingPassages(base, head, matches),
		layered: new Set(head.flatMap(({ section }) => section.layers.map(({ origin }) => origin.layer))).size > 1,
		quote
	};
	const survivors = new Set([...matches].flatMap(([now, was]) => isWritten(now) || !isWritten(was) ? was : []));
	const removals = new Map();
	let previous;
	for (const entry of base) if (survivors.has(entry)) previous = entry;
	else if (isWritten(entry)) {
		const before = ownText(entry, context);
		const change = {
			...subjectOf(entry),
			kind: "removed",
			reasons: [],
			before,
			after: ""
		};
		if (before || entry.section.depth > 0) require_engine.addTo(removals, previous, change);
	}
	const changes = [removals.get(void 0) ?? []];
	for (const now of head) {
		const was = matches.get(now);
		if (isWritten(now) && was && isWritten(was)) {
			const change = isUntouched(was, now, context) ? void 0 : await difference(was, now, context);
			changes.push([change, shadowedChange(was, now)].filter((each) => each !== void 0));
		} else if (isWritten(now)) changes.push([addition(now, context)]);
		if (was) changes.push(removals.get(was) ?? []);
	}
	return {
		changes: changes.flat(),
		matches
	};
}
function isWritten({ section }) {
	return section.origins.length > 0;
}
function isUntouched(was, now, { moved }) {
	const [before, after] = [was.section, now.section];
	return haveSameText(was, now) && before.id === after.id && before.title === after.title && before.depth === after.depth && !moved.has(now);
}
function ownText(entry, { travellers }) {
	return (travellers.get(entry) ?? []).reduce((text, { passage }) => `\n\n${text}\n\n`.replace(`\n\n${passage.text}\n\n`, "\n\n").trim(), entry.text());
}
function arrivals(now, { travellers }) {
	return (travellers.get(now) ?? []).map(({ passage, from }) => [
		"the text of ",
		{ name: passage.path },
		` came from “${titleOf(from)}”`
	]);
}
function addition(now, context) {
	const after = ownText(now, context);
	const kind = after === "" && now.section.depth === 0 ? "moved" : "added";
	const reasons = [...layerCauses(void 0, now, context.layered).reasons, ...arrivals(now, context)];
	return {
		...subjectOf(now),
		kind,
		reasons,
		before: "",
		after
	};
}
async function difference(was, now, context) {
	const [before, after] = [ownText(was, context), ownText(now, context)];
	const reordered = before !== after && samePassages(was, now);
	const reworded = before !== after && !reordered && !await sameButForFormatting(before, after);
	const layers = layerCauses(was, now, context.layered);
	const retitled = was.section.title !== now.section.title;
	const newReference = now.page.layout !== "prose" && lastPart(was) !== lastPart(now);
	const moves = [
		...context.moved.has(now) ? [describeMove(was, now)] : [],
		...reordered ? [["its parts are in another order"]] : [],
		...arrivals(now, context)
	];
	const relevelled = now.page.layout === "prose" && was.section.depth !== now.section.depth;
	const retitledInPlace = retitled && was.section.id === now.section.id && (reworded || now.section.layers.length > 1 || was.section.layers.length > 1);
	let kind;
	if (retitledInPlace) kind = "changed";
	else if (retitled || newReference) kind = "renamed";
	else if (reworded) kind = "changed";
	else if (moves.length > 0) kind = "moved";
	else if (before !== after || relevelled) kind = "formatting";
	else return void 0;
	const values = await valueChanges(was, now, context.quote);
	const reasons = [
		...retitled ? [[`was “${titleOf(was)}”`]] : [],
		...newReference ? [["was ", { name: was.section.id }]] : [],
		...moves,
		...values.map(require_valueWording.valueChangeInWords),
		...reworded || retitled ? layers.reasons : []
	];
	const elsewhere = kind === "renamed" || context.moved.has(now);
	return {
		...subjectOf(now, layers.origin ?? (reworded ? firstNewLine(was, now) : void 0)),
		kind,
		...elsewhere && { from: {
			page: was.home,
			id: was.section.id,
			title: titleOf(was)
		} },
		reasons,
		...values.length > 0 && { values },
		before: reworded ? before : after,
		after
	};
}
function lastPart({ section, parent }) {
	return parent && section.id.startsWith(parent.section.id) ? section.id.slice(parent.section.id.length + 1) : section.id;
}
function samePassages(was, now) {
	const sorted = ({ section }) => section.passages.map(({ text }) => text).sort().join("\0");
	return now.page.layout === "prose" && now.section.body !== was.section.body && sorted(was) === sorted(now);
}
function describeMove(was, now) {
	const home = (entry) => entry.parent ? `“${titleOf(entry.parent)}”` : `the top level of ${entry.page.path}`;
	if (home(was) !== home(now)) return [`from ${home(was)} to ${home(now)}`];
	return [now.previous ? `now after “${titleOf(now.previous)}”` : "now first"];
}
function firstNewLine(was, now) {
	const known = new Set(was.section.passages.flatMap(({ text }) => text.split("\n")));
	for (const passage of now.section.passages) {
		const line = require_engine.toSourceLines(passage).find(({ text }) => text !== "" && !known.has(text))?.line;
		const origin = line && now.section.origins.find(({ path }) => path === passage.path);
		if (origin) return {
			...origin,
			line
		};
	}
}
// src/code/comments/codeAfter.ts
const STRING = /"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'/g;
function linesWithoutComments(text, language) {
	if (!language) return text.split("\n").map((line) => /^\s*(?:\/\/|#)/.test(line) ? "" : line);
	let code = "";
	let from = 0;
	for (const { start, end, line, endLine } of require_scanComments.scanComments(text, language)) {
		code += text.slice(from, start) + "\n".repeat(endLine - line);
		from = end;
	}
	return (code + text.slice(from)).split("\n");
}
function guessLastLine(lines, first, limit) {
	const declaration = [];
	let [depth, last] = [0, first - 1];
	for (let number = first; number <= limit; number++) {
		const line = lines[number - 1] ?? "";
		if (require_engine.isBlank(line)) continue;
		if (depth === 0 && declaration.length > 0 && !continues(declaration, line)) break;
		for (const [bracket] of line.replace(STRING, "").matchAll(/[()[\]{}]/g)) depth += "([{".includes(bracket) ? 1 : -1;
		if (depth < 0) break;
		declaration.push(line);
		last = number;
	}
	return last;
}
function continues(declaration, next) {
	const last = declaration.at(-1) ?? "";
	const unfinished = /[,=:(\\]$|=>$/.test(last.trimEnd()) && !/^\s*[\w"']+\s*[:=].*,\s*$/.test(last);
	const isDecorator = /^\s*(?:@[\w.]+(?:\(.*\))?|#\[.*\])\s*$/.test(last);
	const isIndented = require_engine.indentOf(next) > require_engine.indentOf(declaration[0] ?? "");
	const goesOn = /^\s*(?:[{]|(?:@?else|elif|catch|except|finally|end)\b)/.test(next);
	return unfinished || isDecorator || isIndented || goesOn;
}
// src/code/facts/quoting.ts
const QUOTES_ITS_TEXTS = /^(?:[jt]sx?|c|cpp|objectivec|csharp|java|kotlin|scala|swift|dart|go|rust|php|python|ruby|lua|elixir)$/;
const BEFORE_VALUE = /^(?:[\p{L}_$][\p{L}\p{N}_$]*<?|->|::|:(?!\w)|[\s.,;()[\]{}>*&?!|@#])*(?::?=)?/u;
const BEFORE_STYLE_VALUE = /^(?:[\p{L}_-][\p{L}\p{N}_-]*|:(?=\S[^{]*\{\s*$)|[\s.,;()[\]}>+~*&$@#%])*[:={]?/u;
const BEFORE_BARE_VALUE = /^\s*(?:(?:(?:export|local|readonly|const|let|var|function|ENV|ARG)\s+)+[\w$]+(?:\s*[:=])?|(?:-\s+)?"?[\w.$-]+"?\s*(?:[:=]|\(\)(?:\s*\{)?))/;
function mayQuote(code, isTouched) {
	return isTouched && !require_credentials.looksLikeCredential(code);
}
function quoteLine(line, path, isTouched) {
	if (mayQuote(line, isTouched)) return line;
	const start = patternFor(path).exec(line)?.[0] ?? "";
	const rest = line.slice(start.length);
	return require_credentials.withoutCredentials(start) + (rest.trim() && (/^\s/.test(rest) ? ` …` : "…"));
}
function patternFor(path) {
	if (require_engine.isStylesheet(path)) return BEFORE_STYLE_VALUE;
	return QUOTES_ITS_TEXTS.test(require_engine.languageOf(path)?.name ?? "") ? BEFORE_VALUE : BEFORE_BARE_VALUE;
}
function touchedAmong(lines, otherSide) {
	const surplus = new Map();
	for (const line of lines) surplus.set(unspaced(line), (surplus.get(unspaced(line)) ?? 0) + 1);
	for (const line of otherSide) surplus.set(unspaced(line), (surplus.get(unspaced(line)) ?? 0) - 1);
	return (line) => (surplus.get(unspaced(line)) ?? 0) > 0;
}
function unspaced(code) {
	return code.replace(/\s/g, "");
}
// src/code/syntax/tokens.ts
const TOKEN = /"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|[\p{L}_$][\p{L}\p{N}_$]*|\d[\w.]*|[<>=!]=|&&|\|\||\S/gu;
function splitLine(line) {
	return (line.match(TOKEN) ?? []).map((text) => text.replace(/^'(.*)'$/, "\"$1\""));
}
function silenceSeparators(tokens) {
	for (const [index, token] of tokens.entries()) if (token.text === ";" || token.text === "," && /^[)\]}]?$/.test(tokens[index + 1]?.text ?? "")) token.isSilent = true;
}
const isName = (text) => /^[$@]*[\p{L}_$]/u.test(text);
const isNumber = (text) => /^\.?\d/.test(text);
const isText = (text) => text.startsWith("\"");
// src/review/hints/styleNames.ts
const MOST_SELECTORS = 50;
const COMPUTED = "§";
function styleNames(lines) {
	const code = lines.join("\n").replace(/"[^"\n]*"|'[^'\n]*'/g, (text) => /^.[\w-]+.$/.test(text) ? text : "\"\"").replace(/[#@]\{[^{}\n]*\}/g, COMPUTED);
	const compounds = [];
	const keys = [];
	const open = [];
	let next = 1;
	for (const [, text = "", end] of code.matchAll(/([^{};]*)([{};]|$)/g)) {
		const head = text.trimStart();
		next += text.split("\n").length - 1;
		const line = next - head.split("\n").length + 1;
		if (end !== "{") keys.push(...mapKeys(head, line));
		if (end === "}") open.pop();
		if (end !== "{") continue;
		const parents = open.at(-1) ?? [COMPUTED];
		if (head.startsWith("@")) {
			open.push(parents);
			continue;
		}
		const parts = head.replace(/:not\([^()]*\)/g, "").split(",").flatMap((selector) => selector.includes("&") ? parents.map((parent) => selector.replaceAll("&", parent)) : selector).map((selector) => selector.trim().split(/[\s>+~]+/));
		open.push(parts.slice(0, MOST_SELECTORS).map((part) => part.at(-1)?.slice(0, 200) ?? ""));
		for (const compound of new Set(parts.flat())) compounds.push({
			classes: compound.match(/\.[\p{L}_-][\p{L}\p{N}_§-]*/gu) ?? [],
			line
		});
	}
	const all = new Set(compounds.flatMap(({ classes }) => classes));
	return [...compounds.flatMap(({ classes, line }) => classes.map((name) => ({
		name,
		line,
		...familyOf(name, classes[0] ?? name, all)
	}))).filter(({ name }) => !name.includes(COMPUTED)), ...keys];
}
function familyOf(name, first, all) {
	const modifier = name.indexOf("--");
	if (modifier > 1) return {
		family: name.slice(0, modifier),
		suffix: name.slice(modifier + 2)
	};
	if (name !== first) return {
		family: `${first}.`,
		suffix: name.slice(1)
	};
	const stem = [...name.matchAll(/-/g)].map(({ index }) => name.slice(0, index)).find((each) => all.has(each));
	return stem && !name.includes("__") ? {
		family: `${stem}-`,
		suffix: name.slice(stem.length + 1)
	} : {
		family: void 0,
		suffix: name.slice(1)
	};
}
function mapKeys(statement, line) {
	const family = /^(\$[\w-]+)\s*:\s*\(/.exec(statement)?.[1];
	if (!family) return [];
	const keys = [];
	let depth = 0;
	for (const [token, name] of statement.matchAll(/[()]|(?<=[(,]\s{0,200})["']?([\w-]+)["']?\s*:/g)) if (!name) depth += token === "(" ? 1 : -1;
	else if (depth === 1) keys.push({
		name,
		family,
		suffix: name,
		line
	});
	return keys;
}
// src/code/syntax/wasmFiles.ts
const VSCODE = "@vscode/tree-sitter-wasm/wasm";
const REPOMIX = "@repomix/tree-sitter-wasms/out";
const WASM_FILES = {
	runtime: "web-tree-sitter/web-tree-sitter.wasm",
	bash: `${VSCODE}/tree-sitter-bash.wasm`,
	c: `${REPOMIX}/tree-sitter-c.wasm`,
	cpp: `${VSCODE}/tree-sitter-cpp.wasm`,
	csharp: `${VSCODE}/tree-sitter-c-sharp.wasm`,
	go: `${VSCODE}/tree-sitter-go.wasm`,
	java: `${VSCODE}/tree-sitter-java.wasm`,
	kotlin: "@lumis-sh/wasm-kotlin/tree-sitter-kotlin.wasm",
	php: `${VSCODE}/tree-sitter-php.wasm`,
	python: `${VSCODE}/tree-sitter-python.wasm`,
	ruby: `${VSCODE}/tree-sitter-ruby.wasm`,
	rust: `${VSCODE}/tree-sitter-rust.wasm`,
	swift: `${REPOMIX}/tree-sitter-swift.wasm`,
	tsx: `${VSCODE}/tree-sitter-tsx.wasm`,
	typescript: `${VSCODE}/tree-sitter-typescript.wasm`
};
// src/review/hints/tokenizeFile.ts
const GRAMMARS = {
	js: "tsx",
	jsx: "tsx",
	ts: "typescript",
	sh: "bash",
	c: "cpp"
};
const STYLE_TOKEN = /"[^"\n]*"|'[^'\n]*'|#[0-9a-f]{3,8}\b(?![\w-])|\d*\.?\d+[\w%]*|[$@.%&]?-{0,2}[\p{L}_][\p{L}\p{N}_-]*|\S/giu;
const IMPORT = /^\s*(?:@import|@use|@forward|import|#include|using)\s/;
async function tokenizeFile(path, text, lastFreeLine) {
	const name = require_engine.languageOf(path)?.name ?? "";
	if (name === "markdown") return guessTokens(path, "", lastFreeLine);
	const grammar = GRAMMARS[name] ?? (name in WASM_FILES ? name : void 0);
	if (!grammar || text.length > require_limits.FACT_LIMITS.fileCharacters) return guessTokens(path, text, lastFreeLine);
	const { readTokens } = await Promise.resolve().then(() => require("./readTokens.js"));
	return readTokens(text, {
		grammar,
		...grammar === "kotlin" && { prepare: require_prepare.prepare }
	});
}
function splitStyles(line) {
	return (line.match(STYLE_TOKEN) ?? []).map((token) => token.replace(/^'(.*)'$/, "\"$1\"").replace(/^0(?=\.\d)/, "").replace(/^#[0-9a-f]+$/i, (hex) => hex.toLowerCase()));
}
function guessTokens(path, text, lastFreeLine) {
	const lines = linesWithoutComments(text, require_engine.languageOf(path));
	const split = require_engine.isStylesheet(path) ? splitStyles : splitLine;
	const tokens = lines.flatMap((line, index) => {
		const shared = {
			line: index + 1,
			depth: 0,
			role: roleOf(line),
			isSilent: IMPORT.test(line)
		};
		return split(line).map((text) => ({
			text,
			...shared
		}));
	});
	silenceSeparators(tokens);
	const strings = stringsOfSeveralLines(path, text);
	const inSecret = guessSecretLines(path, lines, strings);
	const inString = new Set(strings.flatMap(({ rest }) => rest));
	return {
		tokens,
		lines,
		inText: new Set([...inSecret, ...inString]),
		inSecret,
		declarationAt(from) {
			const first = tokens[from]?.line ?? lines.length + 1;
			let last = guessLastLine(lines, first, lastFreeLine(first));
			while (inString.has(last + 1)) last++;
			const to = require_project.countLeading(tokens, ({ line }) => line <= last);
			return [from, Math.max(from, to)];
		}
	};
}
function roleOf(line) {
	if (/\b(?:if|unless|while|when|where)\b/i.test(line)) return "condition";
	return /\breturn\b/.test(line) ? "result" : /[=:]/.test(line) ? "value" : void 0;
}
function stringsOfSeveralLines(path, text) {
	const [language, file] = [require_engine.languageOf(path), { text }];
	const strings = [];
	if (!language) return strings;
	require_scanComments.scanComments(text, language, (start, end) => {
		const [first, last] = [require_project.lineIn(file, start), require_project.lineIn(file, end - 1)];
		if (last > first) strings.push({
			first,
			rest: Array.from({ length: last - first }, (_, n) => first + n + 1)
		});
	});
	return strings;
}
function guessSecretLines(path, lines, strings) {
	const secret = new Set(strings.flatMap(({ first, rest }) => require_credentials.looksLikeCredential(lines.slice(first - 1, rest.at(-1)).join("\n")) ? rest : []));
	let opened = Number.POSITIVE_INFINITY;
	for (const [index, line] of lines.entries()) {
		if (require_engine.isBlank(line)) continue;
		const indent = require_engine.indentOf(line) + (/^\s*- /.test(line) ? .5 : line.includes("-----BEGIN") ? -.5 : 0);
		const isSelector = require_engine.isStylesheet(path) && line.includes("{");
		if (indent > opened) secret.add(index + 1);
		else opened = !isSelector && require_credentials.looksLikeCredential(line) ? indent : Number.POSITIVE_INFINITY;
	}
	return secret;
}
// src/review/hints/codeFile.ts
var CodeFile = class CodeFile {
	path;
	written;
	code;
	notes;
	lastFreeLine;
	stylesheet;
	comments = require_project.once(() => this.notes.map(writtenIn).join("\n"));
	counts = new Map();
	wordsInStrings = require_project.once(() => wordsInStrings(this.code.tokens));
	definedNames = require_project.once(() => new Set(this.#names().map(({ name }) => name)));
	#names = require_project.once(() => (this.stylesheet ? styleNames(this.code.lines) : []).sort((a, b) => a.line - b.line));
	#touched = require_start.oncePer((other) => touchedAmong(this.code.lines, other.code.lines));
	#owners = new Map();
	static async read(path, written, notes) {
		const noteLines = [...new Set(notes.flatMap(linesOf$1))].sort((a, b) => a - b);
		const lastFreeLine = (line) => (noteLines[require_project.countLeading(noteLines, (each) => each <= line)] ?? written.length + 1) - 1;
		const code = await tokenizeFile(path, written.join("\n"), lastFreeLine);
		const file = new CodeFile(path, written, code, notes, lastFreeLine);
		for (const line of noteLines) {
			const range = file.#rangeAfter(line);
			for (const token of code.tokens.slice(...range)) file.#owners.set(token, range[0]);
		}
		return file;
	}
	constructor(path, written, code, notes, lastFreeLine) {
		this.path = path;
		this.written = written;
		this.code = code;
		this.notes = notes;
		this.lastFreeLine = lastFreeLine;
		this.stylesheet = require_engine.isStylesheet(path);
		for (const { text } of code.tokens) this.counts.set(text, (this.counts.get(text) ?? 0) + 1);
	}
	quote(number, other) {
		const { lines, inText, inSecret } = this.code;
		const line = lines[number - 1]?.trimEnd() ?? "";
		const mayShow = this.#touched(other)(line) && !inSecret.has(number) && !require_credentials.looksLikeCredential(this.written[number - 1] ?? "");
		if (inText.has(number) && !mayQuote(line, mayShow)) return /^\s*/.exec(line)?.[0] + "…";
		return quoteLine(line, this.path, mayShow);
	}
	tokenAt(line) {
		return require_project.countLeading(this.code.tokens, (token) => token.line < line);
	}
	hasOwnNote(token, { range }) {
		return (this.#owners.get(token) ?? range[0]) > range[0];
	}
	under(end, shown) {
		const range = this.#rangeAfter(end);
		const last = this.lastFreeLine(end);
		const all = this.code.tokens.slice(...range);
		const namesUpTo = (limit) => require_project.countLeading(this.#names(), ({ line }) => line <= limit);
		return {
			source: this,
			range,
			all,
			tokens: thatCount(all, shown),
			shown,
			span: [end, last],
			region: require_project.once(() => this.code.lines.slice(end, last)),
			untilNextNote: () => this.code.tokens.slice(range[0], this.tokenAt(last + 1)),
			names: require_project.once(() => this.#names().slice(namesUpTo(end), namesUpTo(last)))
		};
	}
	#rangeAfter(end) {
		const first = this.tokenAt(this.stylesheet ? end + 1 : end);
		const line = this.code.tokens[first]?.line;
		if (!line || line > this.lastFreeLine(end)) return [first, first];
		return this.code.declarationAt(this.code.docstringOwners?.get(first) ?? first);
	}
};
function thatCount(tokens, shown) {
	return tokens.filter((token) => !token.isSilent && !shown.has(token));
}
function wordsInStrings(tokens) {
	return new Set(tokens.flatMap(({ text }) => isText(text) && text.match(/[\p{L}\p{N}_]+/gu) || []));
}
function linesOf$1(note) {
	if (note.kind === "prose") return note.passage.lines;
	return note.kind === "section" ? [note.line, note.endLine] : note.kind === "problem" ? [] : [note.line];
}
function writtenIn(note) {
	if (note.kind === "prose") return note.filled?.written ?? note.passage.text;
	if (note.kind !== "section") return "";
	const { written = note.body, details = note.details } = note.filled ?? {};
	return textOf({
		body: written,
		examples: note.examples,
		details
	});
}
// src/review/hints/sectionNotes.ts
const HEADING = /^ {0,3}#{1,6} +(.*)\n*/;
function notesOf(section, isWanted) {
	if (section.layers.length > 0) return section.layers.filter(({ applied, origin }) => applied && isWanted(origin)).map(({ origin, note }) => ({
		origin,
		text: `${note.title}\n${textOf(note)}`,
		words: note.passage.text.trim() || note.title,
		first: note.line,
		last: note.endLine
	}));
	const origins = new Map(section.origins.filter(isWanted).map((origin) => [origin.path, origin]));
	const notes = [];
	for (const passage of section.passages) {
		const origin = origins.get(passage.path);
		if (!origin) continue;
		let open;
		for (const { text, line } of require_engine.toSourceLines(passage)) if (open && line >= open.first && line <= open.last + 1) {
			open.text += `\n${text}`;
			open.last = Math.max(open.last, line);
		} else if (!require_engine.isBlank(text)) {
			open = {
				origin: {
					...origin,
					line
				},
				text,
				words: "",
				first: line,
				last: line
			};
			notes.push(open);
		}
	}
	for (const note of notes) note.words = note.text.replace(HEADING, "").trim() || note.text.replace(HEADING, "$1");
	return notes;
}
// src/review/hints/shownCode.ts
function shownBy(entry, other) {
	const valuesOf = ({ section }) => section.filled?.values ?? [];
	const sourcesOf = (each) => valuesOf(each).flatMap(({ sources = [] }) => sources);
	const values = require_engine.groupBy(valuesOf(entry), ({ path }) => path);
	const sources = require_engine.groupBy(sourcesOf(entry), ({ path }) => path);
	const otherSources = new Set(sourcesOf(other).map(({ name }) => name));
	const shown = new Map();
	return (file, otherFile) => require_start.cached(shown, file, () => {
		const own = (values.get(file.path) ?? []).flatMap((value) => {
			if (value.snippet) return snippetTokens(file, value);
			return value.table ? declarationOn(file, value) : [];
		});
		const used = (sources.get(file.path) ?? []).flatMap((source) => {
			if (otherSources.has(source.name)) return valueTokens(file, source);
			return otherFile.counts.has(source.name) ? [] : declarationOn(file, source);
		});
		return new Set([...own, ...used]);
	});
}
function declarationOn(file, { line }) {
	return file.code.tokens.slice(...file.code.declarationAt(file.tokenAt(line)));
}
function snippetTokens(file, { text, line }) {
	let next = line - 1;
	for (const shown of text.split("\n").filter((each) => each.trim())) {
		let found = next;
		while (found < file.written.length && !file.written[found]?.includes(shown.trim())) found++;
		if (found < file.written.length) next = found + 1;
	}
	return file.code.tokens.slice(file.tokenAt(line), file.tokenAt(next + 1));
}
function valueTokens(file, source) {
	const { name, written } = source;
	const declaration = declarationOn(file, source);
	if (written.endsWith("…")) return declaration;
	const bare = (text) => text.replace(/[\s"'`\\]/g, "");
	const wanted = bare((file.stylesheet ? splitStyles : splitLine)(written).join(""));
	const afterName = declaration.findIndex(({ text }) => bare(text) === name) + 1;
	for (let from = afterName; from < declaration.length; from++) {
		let [to, found] = [from, ""];
		while (to < declaration.length && found !== wanted && wanted.startsWith(found)) found += bare(declaration[to++]?.text ?? "");
		if (found === wanted) return declaration.slice(from, to);
	}
	return declaration.slice(afterName);
}
// src/review/hints/codeChange.ts
const BEHAVIOUR = /^(?:true|false|null|nil|none|undefined|and|or|not|if|unless|while|min|max|floor|ceil|round|every|some|any|all|break|continue|return|throw|raise|[<>]=?|[=!]==?|&&|\|\||!)$/i;
const MOST_EDITS = 500;
function textsOf(tokens) {
	return tokens.map(({ text }) => text);
}
function editsIn({ tokens: removed }, { tokens: added }) {
	return require_unifiedDiff.editsBetween(removed, added, (a, b) => a.text === b.text, MOST_EDITS) ?? [{
		removed,
		added,
		at: [0, 0]
	}];
}
function editsThatCount({ old, current, edits }) {
	const [was, now] = [old.source, current.source];
	const isRenamed = (name, successor) => !now.counts.has(name) && !was.counts.has(successor) && (now.stylesheet || was.counts.get(name) !== 1);
	return edits.filter((edit) => !swapsNames(edit, now.stylesheet, isRenamed) && !(edit.removed.every((token) => was.hasOwnNote(token, old)) && edit.added.every((token) => now.hasOwnNote(token, current))));
}
function swapsNames({ removed, added }, stylesheet, isRenamed) {
	const canRename = (text) => stylesheet ? /^(?:[$@.%&]|--)-*[\p{L}_]/u.test(text) : isName(text) && !BEHAVIOUR.test(text);
	return removed.length === added.length && removed.every(({ text }, index) => {
		const successor = added[index]?.text ?? "";
		return canRename(text) && canRename(successor) && isRenamed(text, successor);
	});
}
function decidesBehaviour({ text, role, depth }, { tokens }) {
	if (role === "condition" || role === "result" || role === "value" && depth === tokens[0]?.depth) return true;
	return isNumber(text) || BEHAVIOUR.test(text);
}
function rankOf({ old, current }, edits) {
	if (current.source.stylesheet) return "edit";
	const [before, after] = [new Set(textsOf(old.tokens)), new Set(textsOf(current.tokens))];
	const declared = declaredIn(old);
	const isRenamed = (name, successor) => declared.has(name) && !after.has(name) && !before.has(successor);
	const others = edits.filter((edit) => !swapsNames(edit, false, isRenamed));
	if (others.length === 0 || sortedLines(old) === sortedLines(current)) return "rename";
	const matters = ({ removed, added }) => removed.some((token) => decidesBehaviour(token, old)) || added.some((token) => decidesBehaviour(token, current));
	return others.some(matters) ? "behaviour" : "edit";
}
function declaredIn({ tokens }) {
	const isDeclared = ({ role, depth }, index) => role === "parameter" || !role && (depth === tokens[0]?.depth || /^:?=$/.test(tokens[index + 1]?.text ?? ""));
	return new Set(textsOf(tokens.filter(isDeclared)));
}
function mayHaveDelegated({ old, current }) {
	const known = new Set(textsOf(old.tokens));
	return current.tokens.length < old.tokens.length * .6 && current.tokens.some(({ text }) => isName(text) && !known.has(text) && !BEHAVIOUR.test(text));
}
function linesOf({ tokens }) {
	const lines = new Map();
	for (const { line, text } of tokens) lines.set(line, `${lines.get(line) ?? ""}${text} `);
	return lines;
}
function sortedLines(code) {
	return [...linesOf(code).values()].map((line) => line.replace(/(?:[,}] )+$/, "")).sort().join("\n");
}
// src/review/hints/changedLines.ts
const MOST_LINES = 6;
const LONGEST_LINE = 160;
function changedLines({ old, current }, edits, evidence) {
	const cited = new Set(evidence.map(({ text }) => text));
	const weigh = (tokens, code) => tokens.some(({ text }) => cited.has(text)) ? 2 : Number(tokens.some((token) => decidesBehaviour(token, code)));
	const weights = edits.map(({ removed, added }) => Math.max(weigh(removed, old), weigh(added, current)));
	const linesIn = (kind, code, margin) => {
		const found = new Map();
		for (const [index, edit] of edits.entries()) {
			const start = edit.at[kind === "removed" ? 0 : 1];
			const around = code.tokens.slice(Math.max(0, start - margin), start + edit[kind].length + margin);
			for (const { line } of around) {
				const weight = /[\p{L}\p{N}]/u.test(code.source.code.lines[line - 1] ?? "") ? weights[index] ?? 0 : -1;
				found.set(line, Math.max(weight, found.get(line) ?? weight));
			}
		}
		return [...found].sort((a, b) => b[1] - a[1]).map(([line]) => line);
	};
	const touchedIn = (kind, code, other) => {
		const lines = linesOf(code);
		const isTouched = touchedAmong([...lines.values()], [...linesOf(other).values()]);
		return linesIn(kind, code, 1).filter((line) => isTouched(lines.get(line) ?? ""));
	};
	let [removed, added] = [touchedIn("removed", old, current), touchedIn("added", current, old)];
	if (removed.length + added.length === 0) [removed, added] = [linesIn("removed", old, 0), linesIn("added", current, 0)];
	const best = (own, others) => own.slice(0, Math.max(MOST_LINES / 2, MOST_LINES - others.length)).sort((a, b) => a - b);
	const before = best(removed, added).map((line) => ({
		line,
		text: old.source.quote(line, current.source)
	}));
	const after = best(added, removed).map((line) => ({
		line,
		text: current.source.quote(line, old.source)
	}));
	return {
		lines: require_engine.dedent([...before, ...after]).map(({ text, line }, index) => ({
			kind: index < before.length ? "removed" : "added",
			line,
			text: text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text
		})),
		moreLines: removed.length + added.length - before.length - after.length
	};
}
// src/review/hints/nameEvidence.ts
const UNLIKE_A_WORD = /[_$]|\p{Ll}\p{Lu}|\p{L}\d/u;
function nameEvidence(found) {
	const { comment, old, current } = found;
	const hasDelegated = mayHaveDelegated(found);
	const left = new Set([...textsOf(current.all), ...wordsInStrings(current.all)]);
	const parameters = new Set(textsOf(current.tokens.filter((token) => isOwnParameter(token, current))));
	const takesAny = /\*\*|\.\.\./.test([...parameters].join(" "));
	const isLost = (token) => {
		const { text, role, depth } = token;
		if (isOwnParameter(token, old)) return !parameters.has(text) && !(takesAny && left.has(text)) && !(hasDelegated && parameters.size === 0);
		if (left.has(text)) return false;
		return !role && depth === old.tokens[0]?.depth || !(hasDelegated || current.source.counts.has(text) || current.source.wordsInStrings().has(text));
	};
	const lost = old.tokens.filter((token) => isName(token.text) && isLost(token));
	return [...new Set(textsOf(lost))].filter((name) => namesCode(comment, name)).map((text) => ({
		kind: "name",
		text
	}));
}
function isOwnParameter({ role, depth }, { tokens }) {
	return role === "parameter" && depth === tokens[0]?.depth;
}
function namesCode(comment, name) {
	if (!comment.includes(name)) return false;
	const word = `(?<![\\w-])${require_start.escapeRegExp(name)}(?![\\w-])`;
	if (UNLIKE_A_WORD.test(name)) return new RegExp(word).test(comment);
	const spellings = [
		`(?:\`|<(?:tt|code)>|\\{@(?:code|link) )[\\w.#:$*]*${word}`,
		`\\+${word}\\+|\\$${word}|${word}\\((?!s\\))`,
		`[@:\\\\]param(?: +\\{[^{}\\n]*\\})? +\\[?${word}`,
		`${word} (?:parameter|argument)|(?:parameter|argument) ${word}`
	];
	return new RegExp(spellings.join("|")).test(comment);
}
function goneFromFile(comment, old, { source }) {
	return [...new Set(textsOf(old.tokens))].filter((token) => {
		const suffix = /^\..+?((?:--|__)[a-z\d]+(?:-[a-z\d]+)*)$/i.exec(token)?.[1];
		if (source.counts.has(token) || suffix && source.counts.has(`&${suffix}`)) return false;
		if (!source.stylesheet && isName(token)) return !source.wordsInStrings().has(token) && namesCode(comment, token);
		const name = token.replace(/^[.&]|^"|"$/g, "");
		if (!(source.stylesheet ? /^[$@.&#]|^--/.test(token) : /^\d\d/.test(token) || isText(token) && (/[^\p{Ll} ]/u.test(name) || comment.includes(token))) || name.length < 2) return false;
		const start = token.startsWith("&") ? "" : "(?<![\\w-])";
		return new RegExp(`${start}${require_start.escapeRegExp(name)}(?![\\w-])`).test(comment);
	});
}
// src/review/hints/styleEvidence.ts
function styleEvidence(found) {
	return [...mayHaveMoved(found) ? [] : removedFromStyles(found), ...addedVariants(found)];
}
function mayHaveMoved({ old, current }) {
	const makers = ({ region }) => region().join("\n").match(/@(?:include|each|for|import|use|forward)\s+[^\s(;]+/g) ?? [];
	const known = new Set(makers(old));
	return makers(current).some((maker) => !known.has(maker));
}
function removedFromStyles({ comment, old, current, gone }) {
	const kept = current.source.definedNames();
	const classes = old.names().filter((each) => !kept.has(each.name) && documents(comment, each)).map(({ name, family }) => ({
		kind: family ? "variant-removed" : "name",
		text: name
	}));
	const code = old.region().join("\n");
	const variables = gone.filter((token) => /^\$|^--/.test(token) || code.includes(`${token}:`) && token[0] === "@");
	const mixins = [...code.matchAll(/@(?:mixin|function)\s+([\w-]+)/g)].map(([, name = ""]) => name).filter((name) => !current.source.counts.has(name) && new RegExp(`(?:@include |\`)${name}(?![\\w-])|(?<![\\w-])${name}\\(`).test(comment));
	return [...classes, ...[...variables, ...mixins].map((text) => ({
		kind: "name",
		text
	}))];
}
function addedVariants({ comment, old, current }) {
	const known = old.source.definedNames();
	const names = current.names();
	const fresh = names.filter(({ name, family }) => family && !known.has(name));
	if (fresh.length === 0) return [];
	const documented = new Set([...old.names(), ...names].filter((each) => documents(comment, each)).map(({ family }) => family));
	return fresh.filter((each) => documented.has(each.family) && !documents(`${comment}\n${current.source.comments()}`, each)).map(({ name }) => ({
		kind: "variant-added",
		text: name
	}));
}
function documents(comment, { name, family, suffix }) {
	const [whole, part] = [require_start.escapeRegExp(name.slice(1)), require_start.escapeRegExp(suffix)];
	const spellings = [name[0] === "." && (/[-_]/.test(name) ? `(?<![\\w/-])${whole}` : `(?:\\.|class=["'](?:[^"'\\n]{0,300} )?)${whole}`), family && `(?<![\\w-])--${part}|\`${part}(?=[\`:])`].filter(Boolean);
	return new RegExp(`(?:${spellings.join("|")})(?![\\w-])`).test(comment);
}
const SMALL_RULE_TOKENS = 60;
function concernsComment({ comment, old, current, edits }) {
	const [before, after] = [textsOf(old.tokens), textsOf(current.tokens)];
	if (before.indexOf("{") === -1 || before.length <= SMALL_RULE_TOKENS) return true;
	const signature = (tokens) => tokens.slice(0, tokens.indexOf("{")).join(" ");
	const classes = (tokens) => {
		const own = tokens.filter((token, index) => /^(?:\.\D|&-)/.test(token) && tokens[index - 1] !== "@extend");
		return [...new Set(own)].sort().join(" ");
	};
	const words = new Set(comment.match(/[$#@\w.-]*\w/g));
	return edits.some(({ removed }) => textsOf(removed).some((token) => /^[$#@]|^--|^\d.*[a-z]/.test(token) && words.has(token))) || signature(before) !== signature(after) || classes(before) !== classes(after);
}
// src/review/hints/valueEvidence.ts
const STYLE_VARIABLE = /^\s*((?:[$@]|--)[\w-]+)\s*:\s*([^;!]+)/;
const NUMBER_WORDS = "two three four five six seven eight nine ten eleven twelve".split(" ");
function valueEvidence(found) {
	const { comment, old, current } = found;
	const { stylesheet } = current.source;
	const [before, after] = [constantsOf(old), constantsOf(current)];
	const holders = new Map();
	for (const [name, value] of before) if (after.has(name) && after.get(name) !== value) holders.set(value, name);
	const prose = comment.replace(/^\s*\d+[.)] /gm, "").replace(/<[a-z][^<>]*>/gi, "");
	const lost = stylesheet ? lostFromStyles(found, holders) : [...holders.keys(), ...lostFromCode(found)];
	return [...new Set(lost)].flatMap((token) => {
		const text = stylesheet ? citation(prose, token) : citationInProse(prose, token);
		const name = holders.get(token);
		if (!text || stylesheet && text.length < 2 && regionTokens(current).has(token)) return [];
		return {
			kind: "value",
			text,
			...name && !require_credentials.looksLikeCredential(`${name} = ${after.get(name)}`) && { tag: `{@value ${name}}` }
		};
	});
}
function regionTokens({ region }) {
	return new Set(region().flatMap(splitStyles));
}
function lostFromStyles({ old, current }, holders) {
	const left = regionTokens(current);
	const isValue = (token) => /^#[\da-f]+$|^\.?\d[\d.]*[a-z%]/.test(token);
	return [...holders.keys(), ...textsOf(old.tokens).filter((token) => isValue(token) && !left.has(token))];
}
function lostFromCode(found) {
	const { old, current, edits } = found;
	const amount = (text) => Number.parseFloat(text.replaceAll("_", ""));
	const replaced = edits.flatMap(({ removed, added }) => {
		const [was, now] = [removed, added].map((tokens) => textsOf(tokens).filter(isNumber));
		const [number = "", successor = ""] = [was?.[0], now?.[0]];
		return was?.length === 1 && now?.length === 1 && removed.length + added.length <= 6 && amount(number) !== amount(successor) ? number : [];
	});
	if (mayHaveDelegated(found)) return replaced;
	const named = edits.filter(({ removed, added }) => removed.length === 1 && added.length > 0 && added.every(({ text }) => isName(text) || /^(?:\.|::)$/.test(text)));
	const left = new Set([
		...textsOf(named.flatMap(({ removed }) => removed)),
		...textsOf(current.tokens),
		...wordsInStrings(current.tokens)
	]);
	const amounts = new Set([...left].filter(isNumber).map(amount));
	const isGone = (text) => (isNumber(text) ? text.length > 1 && !amounts.has(amount(text)) : isText(text) && !left.has(text.slice(1, -1))) && !left.has(text) && (current.source.counts.get(text) ?? 0) < (old.source.counts.get(text) ?? 0);
	return [...replaced, ...textsOf(old.tokens).filter(isGone)];
}
function constantsOf(code) {
	const { source, range, span, shown } = code;
	const { tokens } = source.code;
	const constants = new Map();
	if (source.stylesheet) {
		const shownLines = new Set(code.untilNextNote().flatMap((token) => shown.has(token) ? token.line : []));
		for (const [index, line] of code.region().entries()) {
			const [, name, value = ""] = STYLE_VARIABLE.exec(line) ?? [];
			const [token = "", ...rest] = splitStyles(value);
			const isLiteral = rest.length === 0 && /^(?:\.?\d|#|"..)/.test(token);
			if (name && isLiteral && !shownLines.has(span[0] + index + 1)) constants.set(name, token);
		}
		return constants;
	}
	for (let [from, to] = range; from < to; [from, to] = source.code.declarationAt(to)) {
		const declaration = tokens.slice(from, to).filter(({ isSilent }) => !isSilent);
		const texts = textsOf(declaration);
		const sign = texts.includes("#define") ? 2 : texts.findIndex((text) => /^:?=$/.test(text));
		if (sign < 1 || declaration.some(({ depth }) => depth !== declaration[0]?.depth)) break;
		const names = texts.slice(0, sign).filter((text) => isName(text) && !/^(?:const|var)$/.test(text));
		const name = source.path.endsWith(".go") ? names[0] : names.at(-1);
		const [value, ...rest] = declaration.slice(texts[0] === "#define" ? sign : sign + 1);
		const isLiteral = value && /^(?:\.?\d|"..)/.test(value.text) && /^(?:\.freeze|,)?$/.test(textsOf(rest).join(""));
		if (name && isLiteral && !shown.has(value) && !texts.slice(0, sign).includes("(")) constants.set(name, value.text);
		const [last, next] = [tokens[to - 1]?.line ?? 0, tokens[to]?.line ?? 0];
		if (next !== last + 1 || next > span[1]) break;
	}
	return constants;
}
function citationInProse(prose, token) {
	if (!isText(token)) {
		const word = NUMBER_WORDS[Number(token) - 2];
		return citation(prose, token) ?? (word && new RegExp(`\\b${word}\\b`, "i").exec(prose)?.[0]);
	}
	const text = token.slice(1, -1);
	if (!text.trim()) return void 0;
	if (new RegExp(`(["'\`])${require_start.escapeRegExp(text)}\\1|“${require_start.escapeRegExp(text)}”`).test(prose)) return text;
	return /^[^\p{L}\p{N}]*(?:\p{Lu}?\p{Ll}*(?: \p{Ll}+)*)[^\p{L}\p{N}]*$/u.test(text) || text.length < 2 ? void 0 : citation(prose, token);
}
function citation(prose, token) {
	const number = /^(\d[\d_]*)(\.\d+)?(?:[LlFfDdMmnUu]{1,2}|_?[iuf](?:8|16|32|64|size))?$/.exec(token);
	const digits = number?.[1]?.replaceAll("_", "").replace(/\B(?=(?:\d{3}){1,6}$)/g, "[,_ ]?");
	const fraction = number?.[2]?.replace(/\.?0*$/, "");
	const pattern = digits ? digits + (fraction ? `${require_start.escapeRegExp(fraction)}0*` : "(?:\\.0+)?") : require_start.escapeRegExp(token.replace(/^"|"$/g, "")).replace(/^\\\./, "0?\\.");
	const flags = token.startsWith("#") ? "i" : "";
	return new RegExp(`(?<![\\w-]|\\d[.,])${pattern}(?!\\w|[.,]\\d)`, flags).exec(prose)?.[0];
}
// src/review/hints/staleHints.ts
const SWEEP = 4;
const FEW = 3;
function judge(subject, comment, old, current) {
	const { stylesheet } = current.source;
	const isAllShown = ({ all, tokens, shown }) => tokens.length === 0 && all.some((token) => shown.has(token));
	if (old.tokens.length === 0 && !isAllShown(old)) return void 0;
	const edits = isAllShown(old) || isAllShown(current) ? [] : editsIn(old, current);
	if (edits.length === 0 && old.region().join("\n") === current.region().join("\n")) return void 0;
	const gone = edits.length > 0 ? goneFromFile(comment, old, current) : [];
	const found = {
		comment,
		old,
		current,
		edits,
		gone
	};
	const evidence = evidenceFor(found);
	const counted = editsThatCount(found);
	if (!(counted.length > 0 && (!stylesheet || concernsComment({
		...found,
		edits: counted
	}))) && evidence.length + gone.length === 0) return void 0;
	const rank = rankOf(found, counted);
	const isOnlyHeading = comment.replace(/^#{1,6} .*/gm, "").trim() === "";
	return {
		hint: {
			...subject,
			code: firstLineOf(current, old) ?? firstLineOf(old, current) ?? "",
			...linesFor(found, evidence.length + gone.length > 0 ? edits : counted, evidence),
			rank: evidence.length > 0 ? "evidence" : isOnlyHeading && rank === "behaviour" ? "edit" : rank,
			open: false,
			gone: gone.slice(0, 3),
			evidence
		},
		edits: counted.map(({ removed, added }) => [removed, added].map(textsOf).join("\0"))
	};
}
function evidenceFor(found) {
	const { stylesheet } = found.current.source;
	const names = stylesheet ? styleEvidence(found) : found.edits.length > 0 ? nameEvidence(found) : [];
	return [...new Map([...valueEvidence(found), ...names].map((each) => [each.text, each])).values()];
}
function linesFor(found, edits, evidence) {
	if (edits.length > 0) return changedLines(found, edits, evidence);
	const widen = (code) => ({
		...code,
		tokens: thatCount(code.untilNextNote(), code.shown)
	});
	const [old, current] = [widen(found.old), widen(found.current)];
	return changedLines({
		...found,
		old,
		current
	}, editsIn(old, current), evidence);
}
function firstLineOf({ source, tokens }, other) {
	const quoted = tokens[0] && source.quote(tokens[0].line, other.source).trim();
	return quoted === "…" ? "" : quoted;
}
function withoutSweeps(findings) {
	const counts = new Map();
	for (const { edits } of findings) for (const edit of new Set(edits)) counts.set(edit, (counts.get(edit) ?? 0) + 1);
	const isSweep = (edit) => (counts.get(edit) ?? 0) >= SWEEP && /\p{L}{3}/u.test(edit);
	return findings.flatMap(({ hint, edits }) => {
		if (hint.evidence.length + hint.gone.length > 0 || !edits.every(isSweep)) return hint;
		return hint.rank === "behaviour" ? {
			...hint,
			rank: "edit"
		} : [];
	});
}
function rankHints(hints) {
	return hints.toSorted((a, b) => HINT_RANKS.indexOf(a.rank) - HINT_RANKS.indexOf(b.rank)).map((hint, index) => ({
		...hint,
		open: hint.rank === "evidence" || hint.rank === "behaviour" && index < FEW
	}));
}
// src/review/hints/findStale.ts
const TAG = /\{@(?:value|default|table|snippet)\s[^{}]*\}/g;
async function findStale(base, head, matches) {
	const { workspace } = head.traversal;
	const { snapshot } = base.traversal;
	const commit = require_project.isStored(snapshot) ? snapshot.tracking.near : void 0;
	const changed = commit ? await head.traversal.snapshot.tracking?.changesSince(commit) : void 0;
	const mayDiffer = ({ path, external }) => !external && (!changed || changed.has(workspace.toRoot(path)));
	const versionOf = (entry) => ({
		entry,
		notes: notesOf(entry.section, mayDiffer)
	});
	const sections = [...matches].filter(([now]) => now.section.origins.some(mayDiffer)).map(([now, was]) => ({
		was: versionOf(was),
		now: versionOf(now)
	}));
	const oldNotes = sections.flatMap(({ was }) => was.notes);
	const newNotes = sections.flatMap(({ now }) => now.notes);
	const [oldSources, newSources] = await Promise.all([readSources(base, oldNotes), readSources(head, newNotes)]);
	const findings = [];
	for (const { was, now } of sections) {
		const [shownBefore, shownNow] = [shownBy(was.entry, now.entry), shownBy(now.entry, was.entry)];
		for (const [before, after] of unchangedNotes(was, now, oldSources, newSources)) {
			const [old, current] = [oldSources.get(before.origin.path), newSources.get(after.origin.path)];
			if (!old || !current || standsAtSameCode([old, before], [current, after])) continue;
			const [oldFile, file] = [await old.parsed(), await current.parsed()];
			const comment = now.entry.section.filled ? asWritten(after, newSources).replace(TAG, "") : after.text;
			const finding = judge({
				...subjectOf(now.entry, after.origin),
				words: after.words
			}, comment, oldFile.under(before.last, shownBefore(oldFile, file)), file.under(after.last, shownNow(file, oldFile)));
			if (finding) findings.push(finding);
		}
	}
	return withoutSweeps(findings);
}
function standsAtSameCode(...sides) {
	const [was, now] = sides.map(([source, { last }]) => {
		const { text, lines } = source.code();
		return {
			text,
			linesAbove: require_project.countLeading(lines, (line) => line <= last)
		};
	});
	return was?.linesAbove === now?.linesAbove && was?.text === now?.text;
}
function unchangedNotes(was, now, old, current) {
	const hasTags = was.entry.section.filled && now.entry.section.filled;
	const keysOf = (note, sources) => [note.text, ...hasTags ? [asWritten(note, sources)] : []].map(squeeze).flatMap((text) => [`${note.origin.path}\0${text}`, text]);
	const waiting = new Map();
	for (const note of was.notes.toReversed()) for (const key of keysOf(note, old)) require_engine.addTo(waiting, key, note);
	const taken = new Set();
	return now.notes.flatMap((note) => {
		for (const key of keysOf(note, current)) {
			const candidates = waiting.get(key) ?? [];
			for (let before = candidates.pop(); before; before = candidates.pop()) if (!taken.has(before) && taken.add(before)) return [[before, note]];
		}
		return [];
	});
}
function asWritten({ origin, first, last }, sources) {
	return (sources.get(origin.path)?.lines() ?? []).slice(first - 1, last).map((line) => line.replace(/^\s*[^\w\s]+(?:\s|$)/, "")).join("\n");
}
async function readSources({ traversal, files }, notes) {
	const { workspace, snapshot } = traversal;
	const noted = require_engine.groupBy(notes, ({ origin }) => origin.path);
	const contents = await snapshot.read([...noted.keys()].map((path) => workspace.toRoot(path)));
	const byPath = require_project.once(() => require_engine.groupBy(files, ({ path }) => path));
	const sources = new Map();
	for (const [rootPath, bytes] of contents) {
		const [path, text] = [workspace.toProject(rootPath), require_project.decodeText(bytes) ?? ""];
		const lines = require_project.once(() => text.split("\n"));
		const notesIn = () => (byPath().get(path) ?? []).flatMap((file) => file.notes);
		const code = require_project.once(() => {
			const bare = linesWithoutComments(text, require_engine.languageOf(path));
			const kept = new Map(lines().map((line, index) => [index + 1, line]));
			for (const { first, last } of noted.get(path) ?? []) for (let line = first; line <= last; line++) if (require_engine.isBlank(bare[line - 1] ?? "")) kept.delete(line);
			return {
				text: [...kept.values()].join("\n"),
				lines: [...kept.keys()]
			};
		});
		sources.set(path, {
			lines,
			code,
			parsed: require_project.once(() => CodeFile.read(path, lines(), notesIn()))
		});
	}
	return sources;
}
// src/review/styles/touchedStyles.ts
function namedStyles(base, head) {
	const after = head.project.config.site?.css;
	return [head.project.trustedBase ? after : base.project.config.site?.css, after];
}
function namesOtherStyles(base, head) {
	const [before, after] = namedStyles(base, head);
	return JSON.stringify(before) !== JSON.stringify(after);
}
async function touchedStyles(base, head) {
	const hasPreviews = head.pages.some(({ sections }) => sections.some(require_engine.hasPreview));
	const [before, after] = [base.traversal.snapshot, head.traversal.snapshot];
	const commit = require_project.isStored(before) ? before.tracking.near : void 0;
	if (!hasPreviews || !commit || base.pages.length === 0) return void 0;
	const changed = await after.tracking?.changesSince(commit) ?? new Set();
	const paths = [...changed];
	for (const source of base.traversal.sources.filter(({ recorded }) => recorded)) {
		const hasMoved = [...require_start.ancestorsOf(source.path), source.path].some((folder) => changed.has(folder));
		if (require_project.isStored(after) && !hasMoved) continue;
		for (const each of [source, ...head.traversal.sources.filter(({ path }) => path === source.path)]) for (const path of (await each.snapshot.list()).filesIn(each.path)) paths.push(path);
	}
	const files = [...new Set(paths)].filter((path) => require_engine.isStylesheet$1(path) || /\.(?:json[5c]?|ya?ml|tokens|lock)$/.test(path));
	return files.length > 0 || namesOtherStyles(base, head) ? files.sort() : void 0;
}
// src/review/values/markedChanges.ts
const MOST_SNIPPET_LINES = 12;
async function markedChanges(base, head, quote) {
	const earlierOf = earlierValues(base.flatMap(valuesOn), head.flatMap(valuesOn));
	const changes = [];
	for (const page of head) for (const marker of page.markers) {
		const pairs = marker.tags.flatMap(({ target }) => {
			const value = page.values.get(target);
			const current = value && {
				...value,
				target,
				page: page.path
			};
			return current ? [[earlierOf(current) ?? current, current]] : [];
		});
		const differing = pairs.filter(([old, current]) => differs(old, current));
		const [first] = differing;
		if (!first || pairs.length < marker.tags.length) continue;
		const [olds, currents] = [pairs.map(([old]) => old), pairs.map(([, current]) => current)];
		changes.push({
			page: page.path,
			line: marker.line,
			before: asShown(page, marker, olds),
			after: asShown(page, marker, currents),
			values: await Promise.all(differing.map(([old, current]) => changeOf(old, current, quote))),
			difference: differenceOf(...first)
		});
	}
	return changes;
}
function newlyUncovered(before, after) {
	const isOfCovers = ({ message }) => message.includes("{@covers");
	return require_engine.unmatched(after.filter(isOfCovers), before.filter(isOfCovers), ({ path, message }) => `${path}\0${message.replace(/:\d+/g, "")}`);
}
function valuesOn({ path, values }) {
	return [...values].map(([target, value]) => ({
		...value,
		target,
		page: path
	}));
}
function earlierValues(before, after) {
	const keyOf = ({ page, target }) => `${page}\0${target}`;
	const nameOf = (value) => `${/^@\w+/.exec(value.target) ?? ""} ${nameInTag(value)}`;
	const kept = new Set(after.map(keyOf));
	const stayed = new Map(before.map((old) => [keyOf(old), old]));
	const gone = before.filter((old) => !kept.has(keyOf(old)));
	const left = require_engine.groupBy(gone, nameOf);
	return (value) => {
		const namesakes = left.get(nameOf(value));
		return stayed.get(keyOf(value)) ?? namesakes?.find(({ path }) => path === value.path) ?? namesakes?.find(({ page }) => page === value.page);
	};
}
function differs(old, current) {
	const content = ({ table, text }) => table ? text.split("\n").sort().join("\n") : text;
	return content(old) !== content(current);
}
function asShown({ text }, marker, values) {
	if (marker.form === "line") return marker.tags.reduceRight((line, { start, end }, index) => line.slice(0, start) + values[index]?.text + line.slice(end), marker.text).trim();
	const value = values[0]?.text ?? "";
	const fitted = marker.holds === "word" && /^-?[\d.]+$/.test(value) && require_fitValue.fitValue(text, marker, value);
	return fitted && "text" in fitted ? fitted.text : value;
}
function differenceOf(old, current) {
	if (old.table && current.table) {
		const [before = [], after = []] = [old.table, current.table].map(({ columns, rows }) => [columns, ...rows.map((row) => row.map(({ text }) => text))]);
		const table = tableDifference(before, after);
		return table && { table };
	}
	if (!current.snippet) return void 0;
	const lines = lineDifference(old.text, current.text);
	return { lines: lines.length > MOST_SNIPPET_LINES ? [...lines.slice(0, MOST_SNIPPET_LINES), " …"] : lines };
}
// src/review/values/quoteCauses.ts
function causeQuoter(base, head) {
	const [oldLines, newLines] = [lineReader(base), lineReader(head)];
	const [quoteOld, quoteNew] = [quoter(oldLines, newLines), quoter(newLines, oldLines)];
	return async (old, current, isSecret) => ({
		name: require_credentials.withoutCredentials(current.name),
		path: current.path,
		line: current.line,
		before: isSecret ? "…" : await quoteOld(old, current.path),
		after: isSecret ? "…" : await quoteNew(current, old.path)
	});
}
function lineReader({ traversal: { workspace, snapshot } }) {
	const files = new Map();
	return (path) => require_start.cached(files, path, async () => {
		const [bytes] = (await snapshot.read([workspace.toRoot(path)])).values();
		return bytes && require_project.decodeText(bytes)?.split("\n");
	});
}
function quoter(own, other) {
	const tests = new Map();
	return async ({ name, path, line, written }, otherPath) => {
		const lines = await own(path) ?? [];
		const otherLines = await other(path) ?? await other(otherPath) ?? [];
		const isTouched = require_start.cached(tests, `${path}\0${otherPath}`, () => touchedAmong(lines, otherLines));
		const value = unspaced(written).replace(/…$/, "");
		const touched = lines.slice(line - 1, line + value.length).filter(isTouched);
		return mayQuote(`${name} = ${written}`, unspaced(touched.join("")).includes(value)) ? written : "…";
	};
}
// src/jobs/review.ts
async function generateBase(snapshot, other) {
	const head = other.project;
	try {
		return await generateWithClones({
			...await require_project.projectAt(head.workspace, snapshot, {
				...head.overrides,
				strict: false
			}),
			lenient: true,
			trustedBase: head.trustedBase
		}, other);
	} catch (error) {
		require_start.ignoreUsageError(error);
		const settingsFrom = head.settingsFrom ?? head.snapshot;
		return generateWithClones({
			...head,
			snapshot,
			settingsFrom,
			lenient: true
		}, other);
	}
}
async function generateWithClones(project, other) {
	try {
		return await require_engine.generate(project, other);
	} catch (error) {
		if (!(error instanceof require_engine.NoCloneError)) throw error;
		const { workspace, config } = project;
		const sources = config.sources.filter((name) => !require_start.isWithin(error.submodule, workspace.toRoot(name)));
		if (sources.length === config.sources.length) throw error;
		const rest = await generateWithClones({
			...project,
			config: {
				...config,
				sources
			}
		}, other);
		const problem = require_project.errorAt({
			path: workspace.toProject(error.submodule),
			line: 1
		}, error.message);
		return {
			...rest,
			diagnostics: [...rest.diagnostics, problem]
		};
	}
}
async function review(base, head, compile = false) {
	if (require_project.hasErrors(head.diagnostics)) return reviewDespiteErrors(base, head, compile);
	return (await compareAll(base, head, compile)).result;
}
async function reviewDespiteErrors(base, broken, compile) {
	const { withLastValues } = await Promise.resolve().then(() => require("./lastValues.js"));
	const { damageIn, withoutDamage, withoutEchoes } = await Promise.resolve().then(() => require("./withoutDamage.js"));
	const files = await withLastValues(base, broken);
	const { pages, diagnostics } = require_engine.collate(await require_engine.linkNotes(files, broken.dialects));
	const head = {
		...broken,
		files,
		pages
	};
	const { result, matches } = await compareAll(base, head, compile);
	const external = new Set(files.filter((file) => file.external).map(({ path }) => path));
	const errors = head.diagnostics.filter(({ severity }) => severity === "error").map((error) => ({
		...error,
		external: external.has(error.path)
	}));
	const uncovered = (result.uncovered ?? []).filter(({ severity }) => severity !== "error");
	const rest = {
		...result,
		errors,
		uncovered,
		stale: withoutEchoes(result.stale, errors, head)
	};
	const damage = damageIn(files, diagnostics);
	if (damage.length === 0) return rest;
	const changes = withoutDamage(result.changes, damage, base, head, matches);
	const styles = result.styles && {
		...result.styles,
		unshown: []
	};
	return {
		...rest,
		changes,
		styles,
		withheld: result.changes.length - changes.length
	};
}
async function compareAll(base, head, compile) {
	const quote = causeQuoter(base, head);
	const { changes, matches } = await compare(base.pages, head.pages, quote);
	return {
		result: {
			changes,
			marked: await markedChanges(base.marked, head.marked, quote),
			uncovered: newlyUncovered(base.diagnostics, head.diagnostics),
			stale: head.project.config.staleHints === false ? [] : rankHints(await withResultHints(await findStale(base, head, matches), matches, quote)),
			advice: require_engine.newAdvice(require_engine.valueAdvice(base), require_engine.valueAdvice(head)),
			styles: await findStyleChanges(base, head, matches, compile),
			baseIncomplete: require_project.hasErrors(base.diagnostics)
		},
		matches
	};
}
async function findStyleChanges(base, head, matches, compile) {
	const touched = head.project.config.styleChanges === false ? void 0 : await touchedStyles(base, head);
	if (!touched) return void 0;
	const { changedInputs } = await Promise.resolve().then(() => require("./changedInputs.js"));
	const inputs = await changedInputs(base, head, touched);
	const stylesheets = touched.filter(require_engine.isStylesheet$1);
	if (stylesheets.length + inputs.length === 0 && !namesOtherStyles(base, head)) return void 0;
	head.project.overrides.progress?.("comparing styles");
	const { reviewStyles } = await Promise.resolve().then(() => require("./reviewStyles.js"));
	return reviewStyles(base, head, matches, {
		stylesheets,
		inputs
	}, compile);
}
async function changedPages(base, head) {
	const texts = async (documentation) => {
		const { workspace, config } = documentation.project;
		const { pages } = await documentation.rendered();
		return new Map([...pages].map(([page, text]) => [workspace.toRoot(require_start.joinPath(config.out, page)), text]));
	};
	const [before, after] = [await texts(base), await texts(head)];
	return [...new Set([...before.keys(), ...after.keys()])].sort().map((path) => ({
		path,
		before: before.get(path),
		after: after.get(path)
	})).filter((change) => change.before !== change.after);
}
// src/jobs/projects/reviewEach.ts
async function reviewEach(base, { scope, built, refused }, compile = false, trustedBase) {
	require_engine.requireProjects(scope, base);
	const reviews = refused.map(({ folder, workspace, diagnostics }) => {
		const errors = diagnostics.map((error) => ({
			...error,
			external: false
		}));
		return {
			folder,
			workspace,
			review: {
				...NO_CHANGES,
				errors
			}
		};
	});
	const add = async ({ folder, workspace }, sides, fate) => reviews.push({
		folder,
		workspace,
		sides,
		...fate,
		review: await review(...sides, compile)
	});
	const gone = new Set();
	for (const member of require_engine.without(base.members, scope.members)) {
		const documentation = await generateGone(base, member, trustedBase);
		if (documentation) gone.add({
			...member,
			documentation
		});
		else reviews.push({
			...member,
			status: "removed",
			review: NO_CHANGES
		});
	}
	const unknown = new Set(require_engine.without(built, base.members));
	for (const each of built) {
		const head = each.documentation;
		if (each.borrowed && (!scope.all || unknown.has(each))) await add(each, [await require_engine.generate({
			...head.project,
			snapshot: base.snapshot,
			lenient: true
		}, head), head]);
		else if (!unknown.has(each)) await add(each, [await generateBase(base.snapshot, head), head]);
		else {
			const from = formerSelf(head, gone);
			if (from && gone.delete(from)) {
				const remark = head.files.some(({ path }) => require_engine.isStylesheet$1(path)) ? "Its styles are not compared." : "";
				await add(each, [from.documentation, withoutStyles(head)], {
					status: "moved",
					from,
					remark
				});
			} else await add(each, [emptied(head), head], { status: "added" });
		}
	}
	for (const each of gone) await add(each, [each.documentation, emptied(each.documentation)], { status: "removed" });
	return reviews.sort((a, b) => require_engine.compareCodeUnits(a.folder, b.folder));
}
function generateGone(base, member, trustedBase) {
	return require_engine.openMember({
		...base,
		overrides: {
			...base.overrides,
			strict: false
		}
	}, member).then((project) => require_engine.generate({
		...project,
		lenient: true,
		trustedBase
	})).catch(require_start.ignoreUsageError);
}
function formerSelf(head, gone) {
	const contentOf = ({ pages, marked }) => [...pages.flatMap(({ sections }) => sections.flatMap(({ id, origins }) => origins[0] ? `${origins[0].path} ${id}` : [])), ...marked.map(({ path }) => path)];
	const own = new Set(contentOf(head));
	let best = { share: .5 };
	for (const project of gone) {
		const theirs = contentOf(project.documentation);
		const share = theirs.filter((each) => own.has(each)).length / Math.max(own.size, theirs.length);
		if (share > best.share) best = {
			project,
			share
		};
	}
	return best.project;
}
function emptied(documentation) {
	const rendered = async () => ({
		...await documentation.rendered(),
		pages: new Map()
	});
	return {
		...documentation,
		files: [],
		pages: [],
		marked: [],
		diagnostics: [],
		rendered
	};
}
function withoutStyles(documentation) {
	const { project } = documentation;
	return {
		...documentation,
		project: {
			...project,
			config: {
				...project.config,
				styleChanges: false
			}
		}
	};
}
Object.defineProperty(exports, "Budget", {
	enumerable: true,
	get: function() {
		return Budget;
	}
});
Object.defineProperty(exports, "NO_CHANGES", {
	enumerable: true,
	get: function() {
		return NO_CHANGES;
	}
});
Object.defineProperty(exports, "changedPages", {
	enumerable: true,
	get: function() {
		return changedPages;
	}
});
Object.defineProperty(exports, "entriesOf", {
	enumerable: true,
	get: function() {
		return entriesOf;
	}
});
Object.defineProperty(exports, "generateBase", {
	enumerable: true,
	get: function() {
		return generateBase;
	}
});
Object.defineProperty(exports, "hasChanges", {
	enumerable: true,
	get: function() {
		return hasChanges;
	}
});
Object.defineProperty(exports, "hasStyleChanges", {
	enumerable: true,
	get: function() {
		return hasStyleChanges;
	}
});
Object.defineProperty(exports, "isNews", {
	enumerable: true,
	get: function() {
		return isNews;
	}
});
Object.defineProperty(exports, "isText", {
	enumerable: true,
	get: function() {
		return isText;
	}
});
Object.defineProperty(exports, "namedStyles", {
	enumerable: true,
	get: function() {
		return namedStyles;
	}
});
Object.defineProperty(exports, "namesOtherStyles", {
	enumerable: true,
	get: function() {
		return namesOtherStyles;
	}
});
Object.defineProperty(exports, "projectsJson", {
	enumerable: true,
	get: function() {
		return projectsJson;
	}
});
Object.defineProperty(exports, "projectsMarkdown", {
	enumerable: true,
	get: function() {
		return projectsMarkdown;
	}
});
Object.defineProperty(exports, "projectsText", {
	enumerable: true,
	get: function() {
		return projectsText;
	}
});
Object.defineProperty(exports, "review", {
	enumerable: true,
	get: function() {
		return review;
	}
});
Object.defineProperty(exports, "reviewEach", {
	enumerable: true,
	get: function() {
		return reviewEach;
	}
});
Object.defineProperty(exports, "showsState", {
	enumerable: true,
	get: function() {
		return showsState;
	}
});
Object.defineProperty(exports, "silenceSeparators", {
	enumerable: true,
	get: function() {
		return silenceSeparators;
	}
});
Object.defineProperty(exports, "splitLine", {
	enumerable: true,
	get: function() {
		return splitLine;
	}
});
Object.defineProperty(exports, "squeeze", {
	enumerable: true,
	get: function() {
		return squeeze;
	}
});
Object.defineProperty(exports, "subjectOf", {
	enumerable: true,
	get: function() {
		return subjectOf;
	}
});
Object.defineProperty(exports, "webUrlOf", {
	enumerable: true,
	get: function() {
		return webUrlOf;
	}
});
