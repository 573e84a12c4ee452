const require_start = require("./start.js");
const require_project = require("./project.js");
const require_engine = require("./engine.js");
const require_unifiedDiff = require("./unifiedDiff.js");
const require_scanComments = require("./scanComments.js");
// src/review/budget.ts
var Budget = class {
	#unit;
	#left;
	constructor(limit, reserved = 1e3) {
		this.#unit = limit?.unit ?? "characters";
		this.#left = (limit?.most ?? Number.POSITIVE_INFINITY) - reserved;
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
// src/review/inert.ts
function inert(text) {
	return require_engine.escapeHtml(require_start.printable(text.replaceAll("\n", " "))).replace(/[\\`*_[\]|~$]|\t|(?<=www)\./g, (character) => `&#${character.charCodeAt(0)};`).replace(/@|(?<!&)#(?=\d)|\bGH-(?=\d)|:(?=\/\/)/gi, "$&&#8203;");
}
function inertCode(text) {
	return `<code>${inert(text).replaceAll("&#8203;", "").replaceAll("://", "&#58;//").replace(/(?<=[\w.+;-])@(?=[\w.&-])/g, "<!---->@")}</code>`;
}
function shorten(text, most) {
	const characters = [...text.slice(0, most * 2 + 1)];
	return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}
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
		else {
			const family = parent ?? entry.page.parent?.path ?? entry.page.path;
			require_engine.addTo(families, family, entry);
		}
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
		let [low, high] = [0, tails.length];
		while (low < high) {
			const middle = low + high >> 1;
			if (values[tails[middle]] < value) low = middle + 1;
			else high = middle;
		}
		previous[index] = tails[low - 1];
		tails[low] = index;
	}
	const kept = new Set();
	for (let index = tails.at(-1); index !== void 0; index = previous[index]) kept.add(index);
	return kept;
}
function travellingPassages(base, head, matches) {
	const index = (entries) => {
		const found = new Map();
		for (const entry of entries) {
			if (entry.page.layout !== "prose") continue;
			for (const passage of entry.section.passages.slice(entry.section.depth === 0 ? 0 : 1)) {
				const key = `${passage.path}\n${passage.text}`;
				found.set(key, found.has(key) ? void 0 : {
					entry,
					passage
				});
			}
		}
		return found;
	};
	const before = index(base);
	return [...index(head)].flatMap(([key, now]) => {
		const was = before.get(key);
		return now && was && matches.get(now.entry) !== was.entry ? {
			passage: now.passage,
			from: was.entry,
			to: now.entry
		} : [];
	});
}
// src/review/matchSections.ts
const LEAST_SIMILARITY = .6;
const MOST_COMPARISONS = 25e4;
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
		const waiting = new Map();
		for (const entry of before.toReversed()) {
			const found = key(entry, entry.parent);
			require_engine.addTo(waiting, found, entry);
		}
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
	const wordsOf = (entry) => new Set(entry.text().toLowerCase().match(/[\p{L}\p{N}]+/gu));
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
// src/review/layerChanges.ts
function layerName({ layer, path }) {
	return layer === "." || layer === path ? path : `${layer}/`;
}
function contentOf({ note }) {
	return [note.title && `# ${note.title}`, textOf(note)].filter(Boolean).join("\n\n");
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
		if (origin.role !== "base") return [[`${require_engine.ROLE_VERBS[origin.role]} by `, { name: layerName(origin) }]];
		return layered || after.length > 1 ? [[was ? "changed in " : "defined in ", { name: layerName(origin) }]] : [];
	}), ...gone.map(({ origin }) => [`no longer ${require_engine.ROLE_VERBS[origin.role]} by `, { name: layerName(origin) }])];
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
			{ name: layerName(fresh[0].origin) },
			", but replaced by ",
			{ name: layerName(replace) }
		]],
		before: earlier.map(contentOf).join("\n\n"),
		after: fresh.map(contentOf).join("\n\n")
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
// src/review/valueChanges.ts
function valueChanges(was, now) {
	return pairsOf(was, now).filter(([old, current]) => old.text !== current.text).map(([old, current]) => changeOf(old, current));
}
function withResultHints(stale, matches) {
	const hints = [...stale];
	for (const [now, was] of matches) {
		const evidence = pairsOf(was, now).flatMap(([old, current]) => {
			const before = old.computed ?? (old.isCode ? void 0 : old.text);
			const after = current.computed;
			if (before === void 0 || after === void 0 || before === after) return [];
			const result = {
				...changeOf(old, current),
				before,
				after
			};
			return {
				kind: "result",
				text: result.name,
				result
			};
		});
		if (evidence.length === 0) continue;
		const index = hints.findIndex(({ page, id }) => page === now.home && id === now.section.id);
		const hint = hints[index];
		if (hint) hints[index] = {
			...hint,
			evidence: [...hint.evidence, ...evidence]
		};
		else hints.push({
			...subjectOf(now),
			code: "",
			gone: [],
			evidence
		});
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
	return [...new Map(after.map((value) => [`${value.path}\0${value.target}`, value])).values()].flatMap((current) => {
		const old = counterpart(current, before, after, ({ target }) => target);
		return old ? [[old, current]] : [];
	});
}
function counterpart(item, before, after, nameOf) {
	const namesakes = (items) => items.filter((each) => nameOf(each) === nameOf(item));
	const [earlier, current] = [namesakes(before), namesakes(after)];
	return earlier.find(({ path }) => path === item.path) ?? earlier.find(({ path }) => !current.some((each) => each.path === path));
}
function changeOf(old, current) {
	const { path, line, table, snippet } = current;
	const name = nameInTag(current);
	const causes = changedSources(old, current);
	const own = new Set(table ? table.rows.map(([first]) => first?.text) : [name.replace(/^[\w$.:]*[.:]/, "")]);
	const others = causes.filter((cause) => !own.has(cause.name));
	return {
		kind: table ? "table" : snippet ? "snippet" : "value",
		name,
		path,
		line,
		...!table && !snippet && {
			before: old.text,
			after: current.text
		},
		causes: table || others.length === 0 ? others : causes
	};
}
function changedSources({ sources: before = [] }, { sources: after = [], table }) {
	const [earlier, current] = [before, after].map((sources) => {
		const byName = new Map();
		for (const source of sources) require_engine.addTo(byName, source.name, source);
		return byName;
	});
	return [...current ?? []].flatMap(([name, namesakes]) => {
		const olds = earlier?.get(name) ?? [];
		if (olds.length !== namesakes.length || table && olds.length > 1) return [];
		return namesakes.flatMap(({ path, line, written }, index) => {
			const old = olds[index]?.written ?? written;
			return old === written ? [] : {
				name,
				path,
				line,
				before: old,
				after: written
			};
		});
	});
}
// src/review/valueWording.ts
const MOST_CAUSES = 3;
const LONGEST_VALUE = 70;
function valueChangeInWords(change) {
	const { kind, before = "", after = "", causes } = change;
	const what = kind === "value" ? [linked(change), wentFrom(before, after)] : [
		`the ${kind} `,
		linked(change),
		" changed"
	];
	const named = causes.slice(0, MOST_CAUSES);
	const more = causes.length - named.length;
	const because = named.flatMap((cause, index) => {
		const isLast = index === causes.length - 1;
		return [
			index === 0 ? ", because " : isLast ? " and " : ", ",
			linked(cause),
			wentFrom(cause.before, cause.after)
		];
	});
	return [
		...what,
		...because,
		...more > 0 ? [` and ${more} more changed`] : []
	];
}
function linked({ name, path, line }) {
	return {
		name,
		place: {
			path,
			line
		}
	};
}
function wentFrom(before, after) {
	const [old, current] = [before, after].map((text) => text.trim() === "" ? JSON.stringify(text) : shorten(text, LONGEST_VALUE));
	return old === current ? " changed" : ` went from ${old} to ${current}`;
}
// src/review/compare.ts
async function compare(basePages, headPages) {
	const [base, head] = [entriesOf(basePages), entriesOf(headPages)];
	const matches = matchSections(base, head);
	const context = {
		moved: movedSections(base, matches, head),
		travellers: travellingPassages(base, head, matches),
		layered: new Set(head.flatMap(({ section }) => section.layers.map(({ origin }) => origin.layer))).size > 1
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
		if (isWritten(now)) {
			const found = was && isWritten(was) ? [isUntouched(was, now, context) ? void 0 : await difference(was, now, context), shadowedChange(was, now)] : [addition(now, context)];
			changes.push(found.filter((change) => change !== void 0));
		}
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
	return travellers.filter(({ from, to }) => from === entry || to === entry).reduce((text, { passage }) => `\n\n${text}\n\n`.replace(`\n\n${passage.text}\n\n`, "\n\n").trim(), entry.text());
}
function arrivals(now, { travellers }) {
	return travellers.filter(({ to }) => to === now).map(({ passage, from }) => [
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
	const values = valueChanges(was, now);
	const reasons = [
		...retitled ? [[`was “${titleOf(was)}”`]] : [],
		...newReference ? [["was ", { name: was.section.id }]] : [],
		...moves,
		...values.map(valueChangeInWords),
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
		const origin = now.section.origins.find(({ path }) => path === passage.path);
		if (line && origin) return {
			...origin,
			line
		};
	}
}
// src/review/codeChange.ts
const TOKEN = /"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|[\p{L}_$][\p{L}\p{N}_$]*|\d[\w.]*|\S/gu;
const STYLE_TOKEN = /"[^"\n]*"|'[^'\n]*'|#[0-9a-f]{3,8}\b(?![\w-])|\d*\.?\d+[\w%]*|[$@.%&]?-{0,2}[\p{L}_][\p{L}\p{N}_-]*|\S/giu;
const VALUE_WORDS = /^(?:true|false|null|nil|none|undefined|and|or|not|if|unless|while|min|max|floor|ceil|round|every|some|any|all|break|continue|return|throw)$/i;
const MOST_EDITS$3 = 500;
function tokenize(code, stylesheet) {
	const tokens = code.match(stylesheet ? STYLE_TOKEN : TOKEN) ?? [];
	return tokens.filter((token, index) => token !== ";" && !(token === "," && /^[)\]}]?$/.test(tokens[index + 1] ?? ""))).map((token) => token.replace(/^'(.*)'$/, "\"$1\"")).map((token) => stylesheet ? token.replace(/^0(?=\.\d)/, "").replace(/^#[0-9a-f]+$/i, (hex) => hex.toLowerCase()) : token);
}
function editsBetween(before, after, stylesheet) {
	const runs = require_unifiedDiff.diffArrays(before.tokens, after.tokens, { maxEditLength: MOST_EDITS$3 });
	if (!runs) return [{
		removed: before.tokens,
		added: after.tokens
	}];
	const edits = [];
	for (const [index, { added, removed, value }] of runs.entries()) {
		const open = edits.at(-1);
		if (added && open && runs[index - 1]?.removed) open.added = value;
		else if (added || removed) edits.push({
			removed: removed ? value : [],
			added: added ? value : []
		});
	}
	const isName = (token) => (stylesheet ? /^(?:[$@.%&]|--)-*[\p{L}_]/u : /^[\p{L}_$]/u).test(token) && !VALUE_WORDS.test(token);
	const isRename = (old, now = "") => isName(old) && isName(now) && !after.file.has(old) && !before.file.has(now);
	return edits.filter(({ removed, added }) => removed.length !== added.length || !removed.every((old, index) => isRename(old, added[index])));
}
const SMALL_RULE_TOKENS = 60;
function concernsComment(before, after, edits, comment) {
	if (before.tokens.indexOf("{") === -1 || before.tokens.length <= SMALL_RULE_TOKENS) return true;
	const signature = ({ tokens }) => tokens.slice(0, tokens.indexOf("{")).join(" ");
	const classes = ({ tokens }) => [...new Set(tokens.filter((token, index) => /^(?:\.\D|&-)/.test(token) && tokens[index - 1] !== "@extend"))].sort().join(" ");
	const words = new Set(comment.match(/[$#@\w.-]*\w/g));
	return edits.some(({ removed }) => removed.some((token) => /^[$#@]|^--|^\d.*[a-z]/.test(token) && words.has(token))) || signature(before) !== signature(after) || classes(before) !== classes(after);
}
// src/comments/codeAfter.ts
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
function firstDeclaration(lines) {
	const code = lines.filter((line) => !require_engine.isBlank(line));
	const indent = require_engine.indentOf(code[0] ?? "");
	let depth = 0;
	for (const [index, line] of code.entries()) {
		for (const [bracket] of line.replace(STRING, "").matchAll(/[()[\]{}]/g)) depth += "([{".includes(bracket) ? 1 : -1;
		if (depth < 0) return code.slice(0, index);
		const next = code[index + 1] ?? "";
		const unfinished = /[,=:(\\]$|=>$/.test(line.trimEnd()) && !/^\s*[\w"']+\s*[:=].*,\s*$/.test(line);
		const isDecorator = /^\s*(?:@[\w.]+(?:\(.*\))?|#\[.*\])\s*$/.test(line);
		const continued = require_engine.indentOf(next) > indent || /^\s*(?:[{]|(?:@?else|elif|catch|except|finally|end)\b)/.test(next);
		if (depth === 0 && !unfinished && !isDecorator && !continued) return code.slice(0, index + 1);
	}
	return code;
}
// src/review/shownCode.ts
const PLACEHOLDER = "_";
function withoutShown(code, lines, shown) {
	const { path, values, other } = shown;
	const rest = [...code];
	for (const value of values) {
		if (value.path === path && value.snippet) hideLines(rest, value.line, snippetHeight(lines, value));
		if (value.path === path && value.table) hideLines(rest, value.line, heightAt(code, value.line));
		for (const source of value.sources?.filter((each) => each.path === path) ?? []) if (other.sources.has(source.name)) hideValue(rest, source, heightAt(code, source.line));
		else if (!other.words.has(source.name)) rest.fill("", source.line - 1, source.line - 1 + heightAt(code, source.line));
	}
	return rest;
}
function heightAt(code, line) {
	let left = firstDeclaration(code.slice(line - 1)).length;
	let height = 0;
	for (; left > 0; height++) if (code[line - 1 + height]?.trim()) left--;
	return height;
}
function snippetHeight(lines, { text, line }) {
	let next = line - 1;
	for (const shown of text.split("\n").filter((each) => each.trim())) {
		let found = next;
		while (found < lines.length && !lines[found]?.includes(shown.trim())) found++;
		if (found < lines.length) next = found + 1;
	}
	return next - (line - 1);
}
function hideLines(code, line, height) {
	const first = code.findIndex((text, index) => index >= line - 1 && text.trim() !== "");
	if (first === -1 || first >= line - 1 + height) return;
	const indent = " ".repeat(require_engine.indentOf(code[first] ?? ""));
	code.fill("", first, line - 1 + height);
	code[first] = indent + PLACEHOLDER;
}
function hideValue(code, { name, line, written }, height) {
	if (written.endsWith("…")) {
		hideLines(code, line, height);
		return;
	}
	const text = code.slice(line - 1, line - 1 + height).join("\n");
	const afterName = new RegExp(`(?<!\\w)${require_start.escapeRegExp(name)}(?!\\w)`).exec(text);
	const pattern = new RegExp(`(?<!\\w)${written.split(" ").map(require_start.escapeRegExp).join("\\s*")}(?!\\w)`, "g");
	pattern.lastIndex = afterName ? afterName.index + name.length : 0;
	const found = pattern.exec(text);
	if (!found) return;
	const breaks = found[0].replace(/[^\n]/g, "");
	const hidden = text.slice(0, found.index) + PLACEHOLDER + text.slice(pattern.lastIndex) + breaks;
	code.splice(line - 1, height, ...hidden.split("\n"));
}
// src/review/styleNames.ts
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
// src/review/codeFile.ts
var CodeFile = class {
	stylesheet;
	names;
	comments;
	#written;
	#lines;
	#documentation;
	tokens;
	constructor(path, { text, notes }) {
		this.stylesheet = require_engine.isStylesheet(path);
		this.#written = text.split("\n");
		this.#lines = require_engine.languageOf(path)?.name === "markdown" ? [] : linesWithoutComments(text, require_engine.languageOf(path));
		this.tokens = new Set(tokenize(this.#lines.join("\n"), this.stylesheet));
		const all = notes.flatMap((file) => file.notes);
		this.#documentation = new Set(all.flatMap((note) => note.kind === "prose" ? note.passage.lines : note.kind === "problem" ? [] : note.line));
		this.names = require_project.once(() => this.stylesheet ? styleNames(this.#lines) : []);
		this.comments = require_project.once(() => all.map((note) => note.kind === "section" ? textOf(note) : note.kind === "prose" ? note.passage.text : "").join("\n"));
	}
	commentAt(lines) {
		return lines.map((line) => this.#written[line - 1]?.replace(/^\s*[^\w\s]+(?:\s|$)/, "")).join("\n");
	}
	under(ends, shown) {
		const spans = ends.map((end) => {
			let stop = end;
			while (stop < this.#lines.length && !this.#documentation.has(stop + 1)) stop++;
			return {
				end,
				stop
			};
		});
		const regionsIn = (lines) => spans.map(({ end, stop }) => lines.slice(end, stop));
		const regions = regionsIn(shown.values.length > 0 ? withoutShown(this.#lines, this.#written, shown) : this.#lines);
		return {
			source: this,
			tokens: tokenize(declarationsIn(regions).join("\n"), this.stylesheet),
			file: this.tokens,
			firstLine: declarationsIn(regionsIn(this.#lines))[0],
			regions,
			region: regions.flat(),
			names: () => this.names().filter(({ line }) => spans.some(({ end, stop }) => line > end && line <= stop))
		};
	}
};
function declarationsIn(regions) {
	return regions.flatMap(firstDeclaration).filter((line) => !/^\s*(?:@import|@use|@forward|import|from \S+ import|#include|using)\s/.test(line));
}
// src/review/findEvidence.ts
const STYLE_VARIABLE = /^\s*((?:[$@]|--)[\w-]+)\s*:\s*([^;!]+)/;
const CONSTANT = /^\s*(?:(?:const|var) (\w+) \w+|(?:[\w<>[\]?.*&]+\s+){0,6}(\$?\w+)(?:\s*:[^=()]{1,80})?)\s*:?=(?![=>])(.+)/;
const DEFINE = /^\s*#\s*define\s+(\w+)\s+(.+)/;
function findEvidence(found) {
	const names = found.current.source.stylesheet ? styleEvidence(found) : goneNames(found);
	return [...new Map([...goneValues(found), ...names].map((each) => [each.text, each])).values()];
}
function goneValues({ comment, old, current }) {
	const { stylesheet } = current.source;
	const [before, after] = [constantsOf(old), constantsOf(current)];
	const holders = new Map();
	for (const [name, value] of before) if (after.has(name) && after.get(name) !== value) holders.set(value, name);
	const left = new Set(stylesheet ? tokenize(current.region.join("\n"), true) : current.tokens);
	const prose = comment.replace(/^\s*\d+[.)] /gm, "").replace(/<[a-z][^<>]*>/gi, "");
	const isValue = (token) => stylesheet ? /^#[\da-f]+$|^\.?\d[\d.]*[a-z%]/.test(token) : /^\d.|^".../.test(token);
	const candidates = [...holders.keys(), ...old.tokens.filter((token) => isValue(token) && !left.has(token))];
	return [...new Set(candidates)].flatMap((token) => {
		const text = citation(prose, token);
		const name = holders.get(token);
		if (!text || name && text.length < 2 && left.has(token)) return [];
		return {
			kind: "value",
			text,
			...name && { tag: `{@value ${name}}` }
		};
	});
}
function constantsOf({ source, regions, region }) {
	const constants = new Map();
	for (const line of source.stylesheet ? region : regions.flatMap(leadingConstants)) {
		const [name, value] = (source.stylesheet ? STYLE_VARIABLE.exec(line) : CONSTANT.exec(line) ?? DEFINE.exec(line))?.slice(1).filter(Boolean) ?? [];
		const [token = "", ...rest] = tokenize(value?.replace(/ as const\b|\.freeze\b/, "") ?? "", source.stylesheet);
		if (name && rest.length === 0 && /^(?:\.?\d|#|"..)/.test(token)) constants.set(name, token);
	}
	return constants;
}
function leadingConstants(region) {
	const code = region.filter((line) => !/^\s*(?:@|#?\[)/.test(line));
	const lines = code.slice(code.findIndex((line) => !require_engine.isBlank(line)));
	const indent = require_engine.indentOf(lines[0] ?? "");
	const end = lines.findIndex((line) => require_engine.indentOf(line) !== indent || !(CONSTANT.test(line) || DEFINE.test(line)));
	return end === -1 ? lines : lines.slice(0, end);
}
function citation(prose, token) {
	const number = /^(\d[\d_]*)(\.\d+)?(?:[LlFfDdMmnUu]{1,2}|_?[iuf](?:8|16|32|64|size))?$/.exec(token);
	const digits = number?.[1]?.replaceAll("_", "").replace(/\B(?=(?:\d{3}){1,6}$)/g, "[,_ ]?");
	const fraction = number?.[2]?.replace(/\.?0*$/, "");
	const pattern = digits ? digits + (fraction ? `${require_start.escapeRegExp(fraction)}0*` : "(?:\\.0+)?") : require_start.escapeRegExp(token.replace(/^"|"$/g, "")).replace(/^\\\./, "0?\\.");
	const flags = token.startsWith("#") ? "i" : "";
	return new RegExp(`(?<![\\w-]|\\d[.,])${pattern}(?!\\w|[.,]\\d)`, flags).exec(prose)?.[0];
}
function goneNames({ gone }) {
	return gone.filter((token) => !/^[\d"]/.test(token)).map((text) => ({
		kind: "name",
		text
	}));
}
function styleEvidence(found) {
	return [...mayHaveMoved(found) ? [] : removedFromStyles(found), ...addedVariants(found)];
}
function mayHaveMoved({ old, current }) {
	const makers = ({ region }) => region.join("\n").match(/@(?:include|each|for|import|use|forward)\s+[^\s(;]+/g) ?? [];
	const known = new Set(makers(old));
	return makers(current).some((maker) => !known.has(maker));
}
function removedFromStyles({ comment, old, current, gone }) {
	const kept = new Set(current.source.names().map(({ name }) => name));
	const classes = old.names().filter((each) => !kept.has(each.name) && documents(comment, each)).map(({ name, family }) => ({
		kind: family ? "variant-removed" : "name",
		text: name
	}));
	const code = old.region.join("\n");
	const variables = gone.filter((token) => /^\$|^--/.test(token) || code.includes(`${token}:`) && token[0] === "@");
	const mixins = [...code.matchAll(/@(?:mixin|function)\s+([\w-]+)/g)].map(([, name = ""]) => name).filter((name) => !current.file.has(name) && new RegExp(`(?:@include |\`)${name}(?![\\w-])|(?<![\\w-])${name}\\(`).test(comment));
	return [...classes, ...[...variables, ...mixins].map((text) => ({
		kind: "name",
		text
	}))];
}
function addedVariants({ comment, old, current }) {
	const known = new Set(old.source.names().map(({ name }) => name));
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
// src/review/staleHints.ts
const TAG = /\{@(?:value|default|table|snippet)\s[^{}]*\}/g;
function unchangedComments(matches) {
	return [...matches].flatMap(([entry, was]) => {
		const earlier = sharesOf(was);
		return sharesOf(entry).flatMap((after) => {
			const same = earlier.find(({ text }) => text === after.text || squeeze(text) === squeeze(after.text));
			return (same ? [same] : earlier.filter(() => after.values.length > 0)).map((before) => ({
				entry,
				before,
				after
			}));
		});
	});
}
function sharesOf({ section }) {
	const values = section.filled?.values ?? [];
	if (section.layers.length > 0) return section.layers.filter((layer) => layer.applied).map(({ origin, note }) => ({
		origin,
		text: `${note.title}\n${textOf(note)}`,
		lines: Array.from({ length: note.endLine - note.line + 1 }, (_, index) => note.line + index),
		ends: [note.endLine],
		values
	}));
	return section.origins.map((origin) => {
		const own = section.passages.filter(({ path }) => path === origin.path);
		const lines = new Set(own.flatMap((passage) => passage.lines));
		return {
			origin,
			text: own.map(({ text }) => text).join("\n"),
			lines: [...lines],
			ends: [...lines].filter((line) => !lines.has(line + 1)),
			values
		};
	});
}
function staleHints(suspects, base, head) {
	const [oldFiles, newFiles] = [base, head].map((texts) => new Map([...texts].map(([path, source]) => [path, require_project.once(() => new CodeFile(path, source))])));
	const findings = suspects.flatMap(({ entry, before, after }) => {
		const [was, now] = [oldFiles?.get(before.origin.path)?.(), newFiles?.get(after.origin.path)?.()];
		if (!was || !now) return [];
		const written = after.values.length > 0 ? now.commentAt(after.lines) : void 0;
		if (squeeze(before.text) !== squeeze(after.text) && squeeze(was.commentAt(before.lines)) !== squeeze(written ?? "")) return [];
		const comment = written?.replace(TAG, "") ?? after.text;
		const old = was.under(before.ends, shownBy(before, after, now));
		const current = now.under(after.ends, shownBy(after, before, was));
		if (old.tokens.length === 0 || unspaced(old) === unspaced(current)) return [];
		const gone = [...new Set(old.tokens)].filter((token) => !stillHas(current.file, token) && mentions(comment, token, now.stylesheet));
		const edits = editsBetween(old, current, now.stylesheet);
		const hint = {
			...subjectOf(entry, after.origin),
			code: (current.firstLine ?? old.firstLine ?? "").trim(),
			gone: gone.slice(0, 3),
			evidence: findEvidence({
				comment,
				old,
				current,
				gone
			})
		};
		return edits.length > 0 && (!now.stylesheet || concernsComment(old, current, edits, comment)) || weightOf(hint) > 0 ? {
			entry,
			hint,
			edits
		} : [];
	});
	const sweeping = sweepingEdits(findings.map(({ edits }) => edits));
	const kept = findings.filter(({ hint, edits }) => weightOf(hint) > 0 || !edits.every((edit) => sweeping.has(JSON.stringify(edit))));
	const hints = new Map();
	for (const { entry, hint } of kept.sort((a, b) => weightOf(b.hint) - weightOf(a.hint))) if (!hints.has(entry)) hints.set(entry, hint);
	return [...hints.values()];
}
function shownBy({ origin, values }, other, otherFile) {
	const sources = new Set(other.values.flatMap((value) => value.sources ?? []).map(({ name }) => name));
	return {
		path: origin.path,
		values,
		other: {
			sources,
			words: otherFile.tokens
		}
	};
}
function weightOf({ evidence, gone }) {
	return evidence.length > 0 ? 2 : Number(gone.length > 0);
}
function unspaced({ region }) {
	return region.join("").replace(/\s/g, "");
}
function sweepingEdits(findings) {
	const counts = new Map();
	for (const edits of findings) for (const key of new Set(edits.map((edit) => JSON.stringify(edit)))) counts.set(key, (counts.get(key) ?? 0) + 1);
	return new Set([...counts].flatMap(([key, number]) => number >= 4 && /\p{L}{3}/u.test(key.replace(/removed|added/g, "")) ? key : []));
}
function stillHas(file, token) {
	const suffix = /^\..+?((?:--|__)[a-z\d]+(?:-[a-z\d]+)*)$/i.exec(token)?.[1];
	return file.has(token) || suffix !== void 0 && file.has(`&${suffix}`);
}
function mentions(comment, token, stylesheet) {
	const name = token.replace(/^[.&]|^"|"$/g, "");
	if (!(stylesheet ? /^[$@.&#]|^--/.test(token) : /^\d\d|^"|_|[a-z][A-Z]/.test(token) || comment.includes(`\`${token}`)) || name.length < 2) return false;
	const start = token.startsWith("&") ? "" : "(?<![\\w-])";
	return new RegExp(`${start}${require_start.escapeRegExp(name)}(?![\\w-])`).test(comment);
}
// src/review/findStale.ts
async function findStale(base, head, matches) {
	const { workspace } = head.traversal;
	const { snapshot } = base.traversal;
	const commit = require_project.isStored(snapshot) ? snapshot.tracking.near : void 0;
	const changed = commit ? await head.traversal.snapshot.tracking?.changesSince(commit) : void 0;
	const mayDiffer = ({ path, external }) => !external && (!changed || changed.has(workspace.toRoot(path)));
	const suspects = unchangedComments(new Map([...matches].filter(([now]) => now.section.origins.some(mayDiffer)))).filter((suspect) => mayDiffer(suspect.after.origin));
	const [old, current] = await Promise.all([readSources(base, suspects.map((suspect) => suspect.before.origin.path)), readSources(head, suspects.map((suspect) => suspect.after.origin.path))]);
	return withResultHints(staleHints(suspects.filter((suspect) => old.get(suspect.before.origin.path)?.text !== current.get(suspect.after.origin.path)?.text), old, current), matches);
}
async function readSources({ traversal, files }, paths) {
	const { workspace, snapshot } = traversal;
	const contents = await snapshot.read([...new Set(paths)].map((path) => workspace.toRoot(path)));
	const sources = new Map();
	for (const [path, bytes] of contents) sources.set(workspace.toProject(path), {
		text: require_project.decodeText(bytes) ?? "",
		notes: []
	});
	for (const file of files) sources.get(file.path)?.notes.push(file);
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
	const hasPreviews = head.pages.some(({ sections }) => sections.some(({ examples }) => examples.some(({ preview }) => preview)));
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
	const stylesheets = [...new Set(paths.filter(require_engine.isStylesheet$1))].sort();
	return stylesheets.length > 0 || namesOtherStyles(base, head) ? stylesheets : void 0;
}
// src/pipeline/review.ts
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
	const { changes, matches } = await compare(base.pages, head.pages);
	return {
		changes,
		stale: head.project.config.staleHints === false ? [] : await findStale(base, head, matches),
		styles: await findStyleChanges(base, head, matches, compile),
		baseIncomplete: require_project.hasErrors(base.diagnostics)
	};
}
async function findStyleChanges(base, head, matches, compile) {
	const touched = head.project.config.styleChanges === false ? void 0 : await touchedStyles(base, head);
	if (!touched) return void 0;
	head.project.overrides.progress?.("comparing styles");
	const { reviewStyles } = await Promise.resolve().then(() => require("./reviewStyles.js"));
	return reviewStyles(base, head, matches, touched, compile);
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
// src/review/styles/styleReview.ts
function hasStyleChanges(styles) {
	return styles !== void 0 && styles.changes.length + styles.unshown.length > 0;
}
// src/review/hintWording.ts
const MOST_NAMED$1 = 3;
const SENTENCES = {
	value: ["It cites ", ", which the code no longer has."],
	name: ["It mentions ", ", which the code no longer has."],
	"variant-removed": ["It documents ", ", which the code no longer has."],
	"variant-added": ["It documents other variants, but not the new ", "."]
};
function hintGroups({ stale }) {
	const open = stale.filter(({ evidence }) => evidence.length > 0);
	const folded = stale.filter(({ evidence }) => evidence.length === 0);
	const others = require_start.count(folded.length, open.length > 0 ? "more section" : "section");
	return {
		open: {
			heading: `${require_start.count(open.length, "section")} may be stale`,
			hints: open
		},
		folded: {
			heading: `${others} may be stale: the code changed, and its comment did not`,
			hints: folded
		}
	};
}
function evidenceInWords({ evidence }) {
	const findings = Object.entries(SENTENCES).flatMap(([kind, [start, end]]) => {
		const texts = evidence.filter((each) => each.kind === kind).map(({ text }) => text);
		return texts.length > 0 ? [[
			start,
			...listOf(texts),
			end
		]] : [];
	});
	const tags = evidence.flatMap(({ tag }) => tag ?? []);
	const advice = tags.length > 0 ? [[
		"Write ",
		...listOf(tags),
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
	const more = results.length - MOST_NAMED$1;
	return [
		...results.slice(0, MOST_NAMED$1).map((result) => [...valueChangeInWords(result), "."]),
		...more > 0 ? [[`${require_start.count(more, "more result")} changed.`]] : [],
		[
			"The page shows the expression, not its result. To show that, add ",
			{ name: "\"computeValues\": true" },
			" to the settings."
		]
	];
}
function listOf(names) {
	return [...names.slice(0, MOST_NAMED$1).flatMap((name) => [", ", { name }]).slice(1), ...names.length > MOST_NAMED$1 ? [` and ${names.length - MOST_NAMED$1} more`] : []];
}
// src/review/markdownParts.ts
function phrase(parts, { link }, longestName = 100) {
	return parts.map((part) => {
		if (typeof part === "string") return inert(shorten(part, 160));
		const name = inertCode(shorten(part.name, longestName));
		const url = part.place && link?.(part.place, "head");
		return url ? `[${name}](${url})` : name;
	}).join("");
}
function sourceLink({ source }, side, { link }) {
	if (!source) return "";
	const url = source.external ? void 0 : link?.(source, side);
	return url ? `[${inertCode(`${shorten(require_start.nameOf(source.path), 60)}:${source.line}`)}](${url})` : inertCode(require_project.formatPlace(source));
}
// src/review/totals.ts
const PARTICIPLES = {
	added: "added",
	removed: "removed",
	changed: "changed",
	renamed: "renamed",
	moved: "moved",
	formatting: "only reformatted",
	shadowed: "changed behind a Replace"
};
function totals({ changes, styles }) {
	const parts = CHANGE_KINDS.map((kind) => ({
		kind,
		number: changes.filter((change) => change.kind === kind).length
	})).filter(({ number }) => number > 0).map(({ kind, number }, index) => `${index === 0 ? require_start.count(number, "section") : number} ${PARTICIPLES[kind]}`);
	if (parts.length > 0) return `${require_start.listInWords(parts)}.`;
	return hasStyleChanges(styles) ? "No changes to the text." : "No documentation changes.";
}
const INCOMPLETE_BASE = "The base has documentation errors, so some sections may be listed as added that were only broken.";
function titlesOf({ parents, title }) {
	return [...parents.slice(-1), title];
}
// src/review/styles/styleWording.ts
const MOST_TITLES = 12;
const MOST_NAMED = 3;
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
	const groups = new Map();
	for (const change of changes.toSorted(byPlace)) require_engine.addTo(groups, String(change.reached.map(({ section }) => numbers.get(section)).sort()), change);
	return [...groups.values()].map((causes) => ({
		causes,
		titles: [...sectionsOf(causes)].map((each) => names.get(each) ?? "")
	})).sort((a, b) => b.titles.length - a.titles.length).map(({ causes, titles }) => ({
		heading: reachInWords(titles, sectionCount),
		lines: causes.map((cause) => lineOf(cause, editOf(cause)))
	}));
}
function unshownRules({ unshown }) {
	const rules = new Map();
	for (const cause of unshown.toSorted(byPlace)) require_engine.addTo(rules, JSON.stringify([
		cause.path,
		cause.selector,
		cause.conditions
	]), cause);
	const lines = [...rules.values()].map((causes) => {
		const first = causes[0];
		const properties = causes.map(({ property }) => property).filter(Boolean);
		return lineOf(first, properties.length > 1 ? namesOf(properties) : editOf(first));
	});
	return {
		heading: `${require_start.count(lines.length, "changed rule")} that no example shows`,
		lines
	};
}
function compileNote({ needCompiling }, advice) {
	if (needCompiling.length === 0) return void 0;
	return [
		"Changed stylesheets or templates were not compared, because they need compiling: ",
		...namesOf(needCompiling),
		". ",
		...HOW_TO_COMPILE[advice]
	];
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
	const namesakes = new Map();
	for (const section of sections) require_engine.addTo(namesakes, section.title, section);
	return new Map(sections.map((section) => {
		return [section, (namesakes.get(section.title)?.length === 1 ? [section.title] : titlesOf(section)).map((title) => shorten(title, LONGEST_TEXT)).join(" › ")];
	}));
}
function reachInWords(titles, sectionCount) {
	const { length } = titles;
	if (length >= NEARLY_ALL.least && length >= sectionCount * NEARLY_ALL.share) return length >= sectionCount ? `All ${require_start.count(length, "component")} change.` : `Nearly all components change, ${length} of ${sectionCount}.`;
	return length > MOST_TITLES ? require_start.listInWords(titles, MOST_TITLES) : titles.join(", ");
}
function lineOf(cause, edit) {
	const conditions = cause.conditions.filter((condition) => !showsState(cause.selector, condition));
	return {
		cause,
		selector: shorten(cause.selector, LONGEST_TEXT),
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
function editOf({ property, before, after, side }) {
	if (property === "") return [side === "head" ? "(added)" : "(removed)"];
	const declaration = (value) => ({ name: [property, value].filter(Boolean).map((text) => shorten(text, LONGEST_TEXT)).join(": ") });
	if (before === void 0) return [declaration(after ?? ""), " (added)"];
	if (after === void 0) return [declaration(before), " (removed)"];
	const [was, is] = fromFirstDifference(before, after);
	return [
		declaration(was),
		" → ",
		{ name: shorten(is, LONGEST_TEXT) }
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
function namesOf(names, separator = ", ", most = MOST_NAMED) {
	return [...names.slice(0, most).flatMap((name) => [separator, { name: shorten(name, LONGEST_TEXT) }]).slice(1), ...names.length > most ? [` and ${names.length - most} more`] : []];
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
	const item = ({ selector, edit, cause }) => {
		return `- ${phrase([
			{ name: selector },
			" ",
			...edit
		], options, Number.POSITIVE_INFINITY)} in ${sourceLink({ source: cause }, cause.side, options)}`;
	};
	const fitting = (lines, indent = "") => {
		const taken = budget.take(lines.map((line) => indent + item(line)));
		leftOut += lines.length - taken.length;
		return taken;
	};
	const groupList = (groups) => groups.flatMap(({ heading, lines: [first, ...others] }) => {
		if (!first) return [];
		const start = budget.take([`- <b>${inert(heading)}</b>\n  ${item(first)}`]);
		if (start.length > 0) return [...start, ...fitting(others, "  ")];
		leftOut += 1 + others.length;
		return [];
	});
	const notes = budget.take(notesOf(styles, options.compileAdvice ?? "flag"));
	const { open, folded } = splitGroups(styleGroups(styles));
	const unshown = unshownRules(styles);
	const openChanges = groupList(open);
	const openRules = fitting(unshown.lines.slice(0, OPEN.unshown));
	const moreChanges = groupList(folded);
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
function splitGroups(groups) {
	const cut = (index) => index < OPEN.groups ? OPEN.linesInGroup : 0;
	return {
		open: groups.map(({ heading, lines }, index) => ({
			heading,
			lines: lines.slice(0, cut(index))
		})),
		folded: groups.map(({ heading, lines }, index) => ({
			heading,
			lines: lines.slice(cut(index))
		}))
	};
}
function notesOf(styles, advice) {
	const compile = compileNote(styles, advice);
	const more = styles.problems.length - MOST_PROBLEMS;
	return [
		...styles.problems.slice(0, MOST_PROBLEMS).map((each) => `Note on ${inertCode(require_project.formatPlace(each))}: ${inert(shorten(each.message, 300))}`),
		...more > 0 ? [`Not shown: ${require_start.count(more, "more note")} on styles.`] : [],
		...compile ? [phrase(compile, {})] : []
	];
}
// src/review/wordDifference.ts
const MOST_EDITS$2 = 1e3;
const CONTEXT_WORDS = 14;
const WORD = / ?(?:[\u3000-\u30ff\u4e00-\u9fff]|[.,;:!?](?= |$)|(?:[^ .,;:!?\u3000-\u30ff\u4e00-\u9fff]|[.,;:!?](?! |$)){1,200})/g;
function wordsOf(text) {
	return ` ${squeeze(text)}`.match(WORD) ?? [];
}
function wordDifference(before, after) {
	const runs = require_unifiedDiff.diffArrays(wordsOf(before), wordsOf(after), { maxEditLength: MOST_EDITS$2 });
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
// src/review/tableDifference.ts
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
		return differs(cells) ? {
			mark: "changed",
			cells
		} : [];
	});
	if (rows.length === 0 && !differs(header)) return void 0;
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
function differs(cells) {
	return cells.flat().some(({ mark }) => mark !== "kept");
}
function align(before, after, isEdit) {
	const runs = require_unifiedDiff.diffArrays(before, after, { maxEditLength: MOST_EDITS$1 }) ?? [{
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
		text: shorten(after, LONGEST_KEPT_CELL)
	}];
	const words = before.split(" ").length > 3 && after ? wordDifference(before, after) : void 0;
	if (words && isAlike(words) && differs([words])) return elide(words);
	return [{
		mark: "removed",
		text: before
	}, {
		mark: "added",
		text: after
	}].filter(({ text }) => text !== "");
}
// src/review/textDifference.ts
const MOST_EDITS = 1e3;
function textDifference(before, after) {
	if (before === after) return [];
	const key = ({ text, kind }) => kind === "code" ? text : squeeze(text);
	const options = {
		comparator: (a, b) => key(a) === key(b),
		maxEditLength: MOST_EDITS
	};
	const runs = before && after ? require_unifiedDiff.diffArrays(blocksOf(before), blocksOf(after), options) : void 0;
	if (!runs) return [{ lines: lineDifference(before, after) }];
	const pieces = [];
	for (const [index, run] of runs.entries()) {
		const next = runs[index + 1];
		if (run.removed) pieces.push(...replacement(run.value, next?.added ? next.value : []));
		else if (run.added && !runs[index - 1]?.removed) pieces.push(...replacement([], run.value));
	}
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
	return blocks;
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
// src/review/markdownReport.ts
const VISIBLE_ROWS = 15;
const MOST_HINTS = 30;
const MOST_REASONS = 4;
const SHORT_DIFF = 12;
const MOST_UNFOLDED = 40;
const ROOM_FOR_STYLES = 4e3;
const QUIET = ["moved", "formatting"];
function markdownReport(review, options) {
	const { name, limit, rest = "" } = options;
	const quiet = (change) => Number(QUIET.includes(change.kind));
	const changes = review.changes.toSorted((a, b) => quiet(a) - quiet(b));
	const rows = changes.map((change) => row(change, options));
	const budget = new Budget(limit);
	const top = budget.take([`**Documentation${name ? ` in ${inertCode(shorten(name, 100))}` : ""}:** ${totals(review)}`, review.baseIncomplete && changes.length > 0 && "The base has documentation errors, so some sections may be listed as added that were only broken."].filter((block) => block !== false));
	const releaseRoom = budget.hold(review.styles ? ROOM_FOR_STYLES : 0);
	let visible = Math.min(rows.length, VISIBLE_ROWS);
	while (visible > 0 && !budget.fits(table(rows.slice(0, visible)))) visible--;
	if (visible > 0) top.push(...budget.take([table(rows.slice(0, visible))]));
	const allHints = hintBlocks(review, options);
	const hints = budget.take(allHints);
	const shown = changes.filter(({ before, after }) => before !== after);
	const diffs = budget.take(diffBlocks(shown));
	const hidden = rows.slice(visible);
	const moreRows = budget.take(hidden.length > 0 ? [require_engine.fold(`${hidden.length} more`, table(hidden))] : []);
	const lineDiffs = budget.take(lineDiffBlock(shown));
	releaseRoom();
	const styles = review.styles ? styleMarkdown(review.styles, budget, options) : {
		blocks: [],
		leftOut: 0
	};
	const omissions = [
		hidden.length > 0 && moreRows.length === 0 && `The table leaves out ${require_start.count(hidden.length, "row")}.`,
		diffs.length < shown.length && `The text of ${require_start.count(shown.length - diffs.length, "section")} is left out for size.`,
		styles.leftOut > 0 && `The lists of styles leave out ${require_start.count(styles.leftOut, "line")}.`,
		hints.length < allHints.length && "Hints about stale sections are left out for size."
	].filter(Boolean);
	const note = omissions.length > 0 ? [[...omissions, rest].join(" ").trim()] : [];
	return `${[
		...top,
		...moreRows,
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
function heading(subject) {
	const titles = titlesOf(subject).map((title) => inert(shorten(title, 80)));
	return [...titles.slice(0, -1), `<b>${titles.at(-1)}</b>`].join(" › ");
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
function diffBlock(lines) {
	return require_engine.codeBlock(lines.map(require_start.printable).join("\n"), "diff");
}
function renderPiece(piece) {
	if ("lines" in piece) return diffBlock(piece.lines);
	if ("table" in piece) return changedRows(piece.table);
	return `<blockquote>${marked(piece.words, (text) => text.includes("<") ? text : require_engine.plainTitle(text))}</blockquote>`;
}
function marked(words, showKept = (text) => text) {
	return joinWords(words, ({ mark, text }) => {
		if (mark === "kept") return inert(showKept(text));
		return mark === "added" ? `<b><ins>${inert(text)}</ins></b>` : `<del>${inert(text)}</del>`;
	});
}
function changedRows(difference) {
	const line = (first, cells) => `| ${[first, ...cells].join(" | ")} |`;
	const { header, rows } = difference;
	return [[
		line("", header.map((cell) => marked(cell))),
		line("---", header.map(() => "---")),
		...rows.map(({ mark, cells }) => line(require_start.capitalize(mark), cells.map((cell) => marked(cell))))
	].join("\n"), ...rowsLeftOut(difference)].join("\n\n");
}
function lineDiffBlock(changes) {
	const lines = changes.filter(({ before, after }) => before && after).flatMap((change) => [`@@ ${titlesOf(change).join(" › ").replaceAll("@", "")} @@`, ...lineDifference(change.before, change.after)]);
	return lines.length > 0 ? [require_engine.fold("The edits line by line", diffBlock(lines))] : [];
}
function hintBlocks(review, options) {
	const item = (hint) => [`- ${heading(hint)},${hint.code && ` above ${inertCode(shorten(hint.code, 60))}`} in ${sourceLink(hint, "head", options)}.`, ...evidenceInWords(hint).map((parts) => phrase(parts, options))].join(" ");
	const list = (hints) => {
		const more = hints.length - MOST_HINTS;
		return [...hints.slice(0, MOST_HINTS).map(item), ...more > 0 ? [`- and ${more} more`] : []].join("\n");
	};
	const { open, folded } = hintGroups(review);
	return [open.hints.length > 0 && `**${open.heading}:**\n\n${list(open.hints)}`, folded.hints.length > 0 && require_engine.fold(folded.heading, list(folded.hints))].filter((block) => block !== false);
}
// src/review/sourceLinks.ts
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
Object.defineProperty(exports, "Budget", {
	enumerable: true,
	get: function() {
		return Budget;
	}
});
Object.defineProperty(exports, "INCOMPLETE_BASE", {
	enumerable: true,
	get: function() {
		return INCOMPLETE_BASE;
	}
});
Object.defineProperty(exports, "changedPages", {
	enumerable: true,
	get: function() {
		return changedPages;
	}
});
Object.defineProperty(exports, "compileNote", {
	enumerable: true,
	get: function() {
		return compileNote;
	}
});
Object.defineProperty(exports, "entriesOf", {
	enumerable: true,
	get: function() {
		return entriesOf;
	}
});
Object.defineProperty(exports, "evidenceInWords", {
	enumerable: true,
	get: function() {
		return evidenceInWords;
	}
});
Object.defineProperty(exports, "generateBase", {
	enumerable: true,
	get: function() {
		return generateBase;
	}
});
Object.defineProperty(exports, "hasStyleChanges", {
	enumerable: true,
	get: function() {
		return hasStyleChanges;
	}
});
Object.defineProperty(exports, "hintGroups", {
	enumerable: true,
	get: function() {
		return hintGroups;
	}
});
Object.defineProperty(exports, "inert", {
	enumerable: true,
	get: function() {
		return inert;
	}
});
Object.defineProperty(exports, "inertCode", {
	enumerable: true,
	get: function() {
		return inertCode;
	}
});
Object.defineProperty(exports, "joinWords", {
	enumerable: true,
	get: function() {
		return joinWords;
	}
});
Object.defineProperty(exports, "markdownReport", {
	enumerable: true,
	get: function() {
		return markdownReport;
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
Object.defineProperty(exports, "review", {
	enumerable: true,
	get: function() {
		return review;
	}
});
Object.defineProperty(exports, "rowsLeftOut", {
	enumerable: true,
	get: function() {
		return rowsLeftOut;
	}
});
Object.defineProperty(exports, "shorten", {
	enumerable: true,
	get: function() {
		return shorten;
	}
});
Object.defineProperty(exports, "sourceLinks", {
	enumerable: true,
	get: function() {
		return sourceLinks;
	}
});
Object.defineProperty(exports, "styleGroups", {
	enumerable: true,
	get: function() {
		return styleGroups;
	}
});
Object.defineProperty(exports, "stylesHeading", {
	enumerable: true,
	get: function() {
		return stylesHeading;
	}
});
Object.defineProperty(exports, "subjectOf", {
	enumerable: true,
	get: function() {
		return subjectOf;
	}
});
Object.defineProperty(exports, "textDifference", {
	enumerable: true,
	get: function() {
		return textDifference;
	}
});
Object.defineProperty(exports, "titlesOf", {
	enumerable: true,
	get: function() {
		return titlesOf;
	}
});
Object.defineProperty(exports, "totals", {
	enumerable: true,
	get: function() {
		return totals;
	}
});
Object.defineProperty(exports, "unshownRules", {
	enumerable: true,
	get: function() {
		return unshownRules;
	}
});
Object.defineProperty(exports, "webUrlOf", {
	enumerable: true,
	get: function() {
		return webUrlOf;
	}
});
