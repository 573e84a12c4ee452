const require_start = require("./start.js");
const require_project = require("./project.js");
const require_engine = require("./engine.js");
const require_unifiedDiff = require("./unifiedDiff.js");
const require_scanComments = require("./scanComments.js");
const require_languages = require("./languages.js");
// src/review/budget.ts
var Budget = class {
	#unit;
	#left;
	constructor(limit, reserved = 1e3) {
		this.#unit = limit?.unit ?? "characters";
		this.#left = (limit?.most ?? Number.POSITIVE_INFINITY) - reserved;
	}
	take(blocks) {
		return blocks.filter((block) => {
			const size = (this.#unit === "bytes" ? Buffer.byteLength(block) : block.length) + 2;
			if (size > this.#left) return false;
			this.#left -= size;
			return true;
		});
	}
};
// src/review/inert.ts
function inert(text) {
	return require_engine.escapeHtml(require_start.printable(text.replaceAll("\n", " "))).replace(/[\\`*_[\]|~$]|\t/g, (character) => `&#${character.charCodeAt(0)};`).replace(/@|(?<!&)#(?=\d)|\bGH-(?=\d)|:(?=\/\/)/gi, "$&&#8203;");
}
function inertCode(text) {
	return `<code>${inert(text).replaceAll("&#8203;", "")}</code>`;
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
		let open = [];
		return page.sections.map((section, index) => {
			open = open.filter((above) => above.section.depth > 0 && above.section.depth < section.depth);
			const text = [index === 0 && page.frontMatter, textOf(section)].filter(Boolean).join("\n\n");
			const family = open.at(-1) ?? page.parent?.path ?? page.path;
			const entry = {
				page,
				home: homes?.get(section) ?? page.path,
				section,
				parent: open.at(-1),
				previous: lastChild.get(family),
				text
			};
			lastChild.set(family, entry);
			open.push(entry);
			return entry;
		});
	});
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
	if (repeated.size > 0) pairBy((entry) => repeated.has(stem(entry)) && `${stem(entry)}\n${entry.text}`);
	pairBy(place);
	pairBy(({ section, text }) => text !== "" && `${section.title}\n${squeeze(text)}`);
	pairBy(({ text }) => squeeze(text));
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
	const wordsOf = (entry) => new Set(entry.text.toLowerCase().match(/[\p{L}\p{N}]+/gu));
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
	return was.text === now.text && before.id === after.id && before.title === after.title && before.depth === after.depth && !moved.has(now);
}
function ownText(entry, { travellers }) {
	return travellers.filter(({ from, to }) => from === entry || to === entry).reduce((text, { passage }) => `\n\n${text}\n\n`.replace(`\n\n${passage.text}\n\n`, "\n\n").trim(), entry.text);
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
	const reasons = [
		...retitled ? [[`was “${titleOf(was)}”`]] : [],
		...newReference ? [["was ", { name: was.section.id }]] : [],
		...moves,
		...changedValues(was, now),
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
		before: reworded ? before : after,
		after
	};
}
function changedValues(was, now) {
	const before = new Map(was.section.filled?.values.map(({ target, text }) => [target, text]));
	return [...new Map(now.section.filled?.values.map((value) => [value.target, value]))].flatMap(([target, { text, path, line }]) => (before.get(target) ?? text) === text ? [] : [[{
		name: target.replace(/.*#/, ""),
		place: {
			path,
			line
		}
	}, ` went from ${before.get(target)} to ${text}`]]);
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
const MOST_EDITS$1 = 500;
function tokenize(code, stylesheet) {
	const tokens = code.match(stylesheet ? STYLE_TOKEN : TOKEN) ?? [];
	return tokens.filter((token, index) => token !== ";" && !(token === "," && /^[)\]}]?$/.test(tokens[index + 1] ?? ""))).map((token) => token.replace(/^'(.*)'$/, "\"$1\"")).map((token) => stylesheet ? token.replace(/^0(?=\.\d)/, "").replace(/^#[0-9a-f]+$/i, (hex) => hex.toLowerCase()) : token);
}
function editsBetween(before, after, stylesheet) {
	const runs = require_unifiedDiff.diffArrays(before.tokens, after.tokens, { maxEditLength: MOST_EDITS$1 });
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
	#lines;
	#documentation;
	#tokens;
	constructor(path, { text, notes }) {
		this.stylesheet = require_languages.isStylesheet(path);
		this.#lines = require_languages.languageOf(path)?.name === "markdown" ? [] : linesWithoutComments(text, require_languages.languageOf(path));
		this.#tokens = new Set(tokenize(this.#lines.join("\n"), this.stylesheet));
		const all = notes.flatMap((file) => file.notes);
		this.#documentation = new Set(all.flatMap((note) => note.kind === "prose" ? note.passage.lines : note.kind === "problem" ? [] : note.line));
		this.names = require_project.once(() => this.stylesheet ? styleNames(this.#lines) : []);
		this.comments = require_project.once(() => all.map((note) => note.kind === "section" ? textOf(note) : note.kind === "prose" ? note.passage.text : "").join("\n"));
	}
	under(ends) {
		const spans = ends.map((end) => {
			let stop = end;
			while (stop < this.#lines.length && !this.#documentation.has(stop + 1)) stop++;
			return {
				end,
				stop
			};
		});
		const regions = spans.map(({ end, stop }) => this.#lines.slice(end, stop));
		const declaration = regions.flatMap(firstDeclaration).filter((line) => !/^\s*(?:@import|@use|@forward|import|from \S+ import|#include|using)\s/.test(line));
		return {
			source: this,
			tokens: tokenize(declaration.join("\n"), this.stylesheet),
			file: this.#tokens,
			declaration,
			region: regions.flat(),
			names: () => this.names().filter(({ line }) => spans.some(({ end, stop }) => line > end && line <= stop))
		};
	}
};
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
function constantsOf({ source, declaration, region }) {
	const constants = new Map();
	const first = declaration.filter((line) => !/^\s*(?:@|#?\[)/.test(line)).slice(0, 1);
	for (const line of source.stylesheet ? region : first) {
		const [name, value] = (source.stylesheet ? STYLE_VARIABLE.exec(line) : CONSTANT.exec(line) ?? DEFINE.exec(line))?.slice(1).filter(Boolean) ?? [];
		const [token = "", ...rest] = tokenize(value?.replace(/ as const\b|\.freeze\b/, "") ?? "", source.stylesheet);
		if (name && rest.length === 0 && /^(?:\.?\d|#|"..)/.test(token)) constants.set(name, token);
	}
	return constants;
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
function unchangedComments(matches) {
	return [...matches].flatMap(([entry, was]) => {
		const earlier = sharesOf(was);
		return sharesOf(entry).flatMap((after) => {
			const before = earlier.find(({ text }) => text === after.text || squeeze(text) === squeeze(after.text));
			return before ? {
				entry,
				before,
				after
			} : [];
		});
	});
}
function sharesOf({ section }) {
	if (section.layers.length > 0) return section.layers.filter((layer) => layer.applied).map(({ origin, note }) => ({
		origin,
		text: `${note.title}\n${textOf(note)}`,
		ends: [note.endLine]
	}));
	return section.origins.map((origin) => {
		const own = section.passages.filter(({ path }) => path === origin.path);
		const lines = new Set(own.flatMap((passage) => passage.lines));
		return {
			origin,
			text: own.map(({ text }) => text).join("\n"),
			ends: [...lines].filter((line) => !lines.has(line + 1))
		};
	});
}
function staleHints(suspects, base, head) {
	const [oldFiles, newFiles] = [base, head].map((texts) => new Map([...texts].map(([path, source]) => [path, require_project.once(() => new CodeFile(path, source))])));
	const findings = suspects.flatMap(({ entry, before, after }) => {
		const [was, now] = [oldFiles?.get(before.origin.path)?.(), newFiles?.get(after.origin.path)?.()];
		if (!was || !now) return [];
		const [old, current] = [was.under(before.ends), now.under(after.ends)];
		if (old.tokens.length === 0 || unspaced(old) === unspaced(current)) return [];
		const gone = [...new Set(old.tokens)].filter((token) => !stillHas(current.file, token) && mentions(after.text, token, now.stylesheet));
		const edits = editsBetween(old, current, now.stylesheet);
		const hint = {
			...subjectOf(entry, after.origin),
			code: (current.declaration[0] ?? old.declaration[0] ?? "").trim(),
			gone: gone.slice(0, 3),
			evidence: findEvidence({
				comment: after.text,
				old,
				current,
				gone
			})
		};
		return edits.length > 0 && (!now.stylesheet || concernsComment(old, current, edits, after.text)) || weightOf(hint) > 0 ? {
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
	return staleHints(suspects.filter((suspect) => old.get(suspect.before.origin.path)?.text !== current.get(suspect.after.origin.path)?.text), old, current);
}
async function readSources({ traversal, files }, paths) {
	const { workspace, snapshot } = traversal;
	const contents = await snapshot.read([...new Set(paths)].map((path) => workspace.toRoot(path)));
	const sources = new Map();
	for (const [path, bytes] of contents) sources.set(workspace.toProject(path), {
		text: require_project.decodeText(bytes) ?? "",
		notes: []
	});
	for (const file of files) sources.get(file.path)?.notes.push(require_engine.loadNotes(file));
	return sources;
}
// src/pipeline/review.ts
async function generateBase(snapshot, other) {
	const head = other.project;
	try {
		const project = await require_project.projectAt(head.workspace, snapshot, {
			...head.overrides,
			strict: false
		});
		return await require_engine.generate({
			...project,
			lenient: true
		}, other);
	} catch (error) {
		if (!(error instanceof require_start.UsageError)) throw error;
		return require_engine.generate({
			...head,
			snapshot,
			settingsFrom: head.snapshot,
			lenient: true
		}, other);
	}
}
async function review(base, head) {
	const shared = new Set(base.pages.filter((page) => head.pages.includes(page)));
	const differs = (page) => !shared.has(page);
	const { changes, matches } = await compare(base.pages.filter(differs), head.pages.filter(differs));
	return {
		changes,
		stale: head.project.config.staleHints === false ? [] : await findStale(base, head, matches),
		baseIncomplete: require_project.hasErrors(base.diagnostics)
	};
}
async function changedPages(base, head) {
	const texts = async (generated) => {
		const { workspace, config } = generated.project;
		const { pages } = await require_engine.render(generated, generated.project);
		return new Map([...pages].map(([page, text]) => [workspace.toRoot(require_start.joinPath(config.out, page)), text]));
	};
	const [before, after] = [await texts(base), await texts(head)];
	return [...new Set([...before.keys(), ...after.keys()])].sort().map((path) => ({
		path,
		before: before.get(path),
		after: after.get(path)
	})).filter((change) => change.before !== change.after);
}
// src/review/hintWording.ts
const MOST_NAMED = 3;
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
	return tags.length > 0 ? [...findings, [
		"Write ",
		...listOf(tags),
		" instead, and the page follows the code."
	]] : findings;
}
function listOf(names) {
	return [...names.slice(0, MOST_NAMED).flatMap((name) => [", ", { name }]).slice(1), ...names.length > MOST_NAMED ? [` and ${names.length - MOST_NAMED} more`] : []];
}
// src/review/textDifference.ts
const MOST_EDITS = 1e3;
const CONTEXT_WORDS = 14;
const WORD = / ?(?:[\u3000-\u30ff\u4e00-\u9fff]|[.,;:!?](?= |$)|(?:[^ .,;:!?\u3000-\u30ff\u4e00-\u9fff]|[.,;:!?](?! |$)){1,200})/g;
function textDifference(before, after) {
	if (before === after) return [];
	const key = ({ text, code }) => code ? text : squeeze(text);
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
		const code = fences.step(line);
		const continues = code ? inFence : open?.code === false && !/^\s*(?:[-*+]\s|\d+[.)]\s|[|#])/.test(line);
		if (!code && require_engine.isBlank(line)) open = void 0;
		else if (open && continues) open.text += `\n${line}`;
		else {
			open = {
				text: line,
				code
			};
			blocks.push(open);
		}
	}
	return blocks;
}
function replacement(removed, added) {
	const join = (blocks) => blocks.map(({ text }) => text).join("\n");
	if ([...removed, ...added].some(({ code }) => code)) {
		if (removed.length === added.length && removed.length > 1 && removed.every(({ code }, index) => code === added[index]?.code)) return removed.flatMap((block, index) => replacement([block], added.slice(index, index + 1)));
		return [{ lines: lineDifference(join(removed), join(added)) }];
	}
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
function wordsOf(text) {
	return ` ${squeeze(text)}`.match(WORD) ?? [];
}
function wordDifference(before, after) {
	const runs = require_unifiedDiff.diffArrays(wordsOf(before), wordsOf(after), { maxEditLength: MOST_EDITS });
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
function totals({ changes }) {
	const parts = CHANGE_KINDS.map((kind) => ({
		kind,
		number: changes.filter((change) => change.kind === kind).length
	})).filter(({ number }) => number > 0).map(({ kind, number }, index) => `${index === 0 ? require_start.count(number, "section") : number} ${PARTICIPLES[kind]}`);
	return parts.length > 0 ? `${require_start.listInWords(parts)}.` : "No documentation changes.";
}
const INCOMPLETE_BASE = "The base has documentation errors, so some sections may be listed as added that were only broken.";
function titlesOf({ parents, title }) {
	return [...parents.slice(-1), title];
}
// src/review/markdownReport.ts
const VISIBLE_ROWS = 15;
const MOST_HINTS = 30;
const SHORT_DIFF = 12;
const MOST_UNFOLDED = 40;
const QUIET = ["moved", "formatting"];
function markdownReport(review, options) {
	const { name, limit, rest = "" } = options;
	const quiet = (change) => Number(QUIET.includes(change.kind));
	const changes = review.changes.toSorted((a, b) => quiet(a) - quiet(b));
	const rows = changes.map((change) => row(change, options));
	const budget = new Budget(limit);
	const top = budget.take([
		`**Documentation${name ? ` in ${inertCode(shorten(name, 100))}` : ""}:** ${totals(review)}`,
		review.baseIncomplete && changes.length > 0 && "The base has documentation errors, so some sections may be listed as added that were only broken.",
		rows.length > 0 && table(rows.slice(0, VISIBLE_ROWS))
	].filter((block) => block !== false));
	const hints = budget.take(hintBlocks(review, options));
	const shown = changes.filter(({ before, after }) => before !== after);
	const diffs = budget.take(diffBlocks(shown));
	const hidden = rows.slice(VISIBLE_ROWS);
	const moreRows = budget.take(hidden.length > 0 ? [require_engine.fold(`${hidden.length} more`, table(hidden))] : []);
	const lineDiffs = budget.take(lineDiffBlock(shown));
	const omissions = [hidden.length > 0 && moreRows.length === 0 && `The table leaves out ${require_start.count(hidden.length, "row")}.`, diffs.length < shown.length && `The text of ${require_start.count(shown.length - diffs.length, "section")} is left out for size.`].filter(Boolean);
	const note = omissions.length > 0 ? [[...omissions, rest].join(" ").trim()] : [];
	return `${[
		...top,
		...moreRows,
		...diffs,
		...lineDiffs,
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
	const details = change.reasons.slice(0, 4).map((parts) => phrase(parts, options)).join("; ");
	const source = sourceLink(change, change.kind === "removed" ? "base" : "head", options);
	return `| ${require_start.capitalize(change.kind)} | ${heading(change)} | ${details} | ${source} |`;
}
function heading(subject) {
	const titles = titlesOf(subject).map((title) => inert(shorten(title, 80)));
	return [...titles.slice(0, -1), `<b>${titles.at(-1)}</b>`].join(" › ");
}
function phrase(parts, { link }) {
	return parts.map((part) => {
		if (typeof part === "string") return inert(shorten(part, 160));
		const [name, url] = [inertCode(shorten(part.name, 100)), part.place && link?.(part.place, "head")];
		return url ? `[${name}](${url})` : name;
	}).join("");
}
function sourceLink({ source }, side, { link }) {
	if (!source) return "";
	const url = source.external ? void 0 : link?.(source, side);
	return url ? `[${inertCode(`${shorten(require_start.nameOf(source.path), 60)}:${source.line}`)}](${url})` : inertCode(require_project.formatPlace(source));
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
	return "lines" in piece ? piece.lines.length : Math.ceil(piece.words.reduce((sum, { text }) => sum + text.length, 0) / 100) + 1;
}
function diffBlock(lines) {
	return require_engine.codeBlock(lines.map(require_start.printable).join("\n"), "diff");
}
function renderPiece(piece) {
	if ("lines" in piece) return diffBlock(piece.lines);
	return `<blockquote>${joinWords(piece.words, ({ mark, text }) => {
		if (mark === "kept") return inert(text.includes("<") ? text : require_engine.plainTitle(text));
		return mark === "added" ? `<b><ins>${inert(text)}</ins></b>` : `<del>${inert(text)}</del>`;
	})}</blockquote>`;
}
function lineDiffBlock(changes) {
	const lines = changes.filter(({ before, after }) => before && after).flatMap((change) => [`@@ ${titlesOf(change).join(" › ").replaceAll("@", "")} @@`, ...lineDifference(change.before, change.after)]);
	return lines.length > 0 ? [require_engine.fold("The edits line by line", diffBlock(lines))] : [];
}
function hintBlocks(review, options) {
	const item = (hint) => [`- ${heading(hint)}, above ${inertCode(shorten(hint.code, 60))} in ${sourceLink(hint, "head", options)}.`, ...evidenceInWords(hint).map((parts) => phrase(parts, options))].join(" ");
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
Object.defineProperty(exports, "review", {
	enumerable: true,
	get: function() {
		return review;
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
Object.defineProperty(exports, "webUrlOf", {
	enumerable: true,
	get: function() {
		return webUrlOf;
	}
});
