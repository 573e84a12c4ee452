let node_path = require("node:path");
const require_start = require("./start.js");
const require_credentials = require("./credentials.js");
const require_project = require("./project.js");
const require_engine = require("./engine.js");
const require_gatedFiles = require("./gatedFiles.js");
const require_settleTag = require("./settleTag.js");
const require_findMarkers = require("./findMarkers.js");
const require_encodeLike = require("./encodeLike.js");
const require_valueSlot = require("./valueSlot.js");
const require_applyStep = require("./applyStep.js");
const require_attributeSteps = require("./attributeSteps.js");
const require_fillMarkers = require("./fillMarkers.js");
const require_blank = require("./blank.js");
const require_globals = require("./globals.js");
const require_written = require("./written.js");
// src/engine/markers/markerWriter.ts
const NO_LONE_STAR = /\\.|`[^`]*`|\{\/\*.*?\*\/\}|\*\*|\*[^\s*][^*]*\*/g;
function markerWriter(text, path) {
	const page = require_valueSlot.scanPage(text, path);
	const { isMdx, lines, comments, codeSpans } = page;
	const firstParagraph = lines.find((line) => line.kind === "text" && !/^(?:import|export) /.test(text.slice(line.block[0]?.start, line.end)))?.block;
	const marked = comments.filter((comment) => require_engine.MAY_HOLD_MARKER.test(comment.text)).flatMap(({ start, end, text: said }) => said === "{@start}" ? {
		start: end,
		end: end + 1
	} : require_valueSlot.slotBefore(page, start)?.slot ?? []);
	return ({ start, end }, tag) => {
		const line = lines[require_valueSlot.lineIndexAt(page, end)];
		if (!line || !/^(?:text|row|heading)$/.test(line.kind) || start < line.content || require_valueSlot.placeFault(page, end)) return void 0;
		if (isMdx && (line.block === firstParagraph || tag.includes("*/"))) return void 0;
		if (isMdx && require_valueSlot.leadOf(page, end).replace(NO_LONE_STAR, "").includes("*")) return void 0;
		if (line.kind === "row" && tag.includes("|")) return void 0;
		const code = require_valueSlot.lastBefore(codeSpans, end);
		const isCode = code?.start === start && code.end === end;
		if ([
			marked,
			comments,
			isCode ? [] : codeSpans
		].some((spans) => (require_valueSlot.lastBefore(spans, end)?.end ?? 0) > start)) return void 0;
		const insert = (at, words) => ({
			start: at,
			end: at,
			text: require_valueSlot.spellComment(words, isMdx)
		});
		const marker = insert(end, isMdx ? tag : tag.replace(/(?<=-)-/g, "\\-"));
		const slot = require_valueSlot.slotBefore(page, end)?.slot;
		if (slot?.end === end && (slot.start === start || slot.start < start && /^\S*\d$/.test(text.slice(slot.start, start + 1)))) return [marker];
		return require_valueSlot.leadOf(page, start) === "" ? void 0 : [insert(start, require_engine.START), marker];
	};
}
// src/jobs/bind/addMarkers.ts
function addMarkers(page, findings) {
	const write = markerWriter(page.text, page.path);
	const drafts = findings.flatMap((finding) => {
		const { slot, tie } = finding;
		if (!tie) return [];
		const edits = write(slot, `{@${tie.tag.name} ${tie.tag.argument}}`) ?? [];
		finding.outcome = edits.length > 0 ? "tied" : "no place";
		const line = require_project.lineIn(page, slot.end);
		return {
			finding,
			value: tie.value,
			line,
			key: keyOf({
				line,
				tags: [tie.tag]
			}),
			edits
		};
	});
	const isTied = ({ finding }) => finding.outcome === "tied";
	for (;;) {
		const kept = drafts.filter(isTied);
		const text = withEdits(page, kept.flatMap((draft) => draft.edits));
		tryOut(text, page.path, kept);
		if (kept.every(isTied)) return text;
	}
}
function keyOf({ line, tags: [tag] }) {
	return `${line} ${tag?.name} ${tag?.argument}`;
}
function tryOut(text, path, drafts) {
	const found = require_findMarkers.findMarkers(text, path);
	const byKey = new Map(found.markers.map((marker) => [keyOf(marker), marker]));
	const values = new Map(drafts.map(({ key, value }) => [byKey.get(key)?.tags[0]?.target ?? "", value]));
	const own = new Set(drafts.map(({ key }) => key));
	const tried = found.markers.filter((marker) => own.has(keyOf(marker)));
	const { corrections, problems } = require_fillMarkers.fillMarkers(text, tried, values);
	const refused = new Set([...found.problems, ...problems].map(({ line }) => line));
	const corrected = new Set(corrections.map(({ marker }) => keyOf(marker)));
	for (const { finding, line, key } of drafts) if (!byKey.has(key) || refused.has(line)) finding.outcome = "no place";
	else if (corrected.has(key)) finding.outcome = "spelled otherwise";
}
function withEdits({ path, text }, edits) {
	const sorted = edits.toSorted((a, b) => a.start - b.start);
	const editsBefore = (offset) => require_project.countLeading(sorted, ({ start }) => start < offset);
	const blocks = require_valueSlot.pageLines(text, require_engine.isMdx(path)).flatMap((line) => {
		if (line !== line.block[0]) return [];
		const span = {
			start: line.start,
			end: (line.block.at(-1) ?? line).end
		};
		const edited = require_engine.splice(text, sorted.slice(editsBefore(span.start), editsBefore(span.end + 1)), span);
		const isTable = line.kind === "row";
		return {
			...span,
			text: isTable ? require_fillMarkers.keepAligned(text.slice(span.start, span.end), edited) : edited
		};
	});
	return require_engine.splice(text, blocks);
}
// src/jobs/bind/findPassages.ts
const NAME = /[A-Za-z_$](?:[\w.-]|\\_)*(?<![.-])/;
const CODE_NAME = new RegExp(String.raw`^(?:-\w,? )?(?:--?|\$(?=[A-Z]))?(${NAME.source})\??(?: <.*| ?=.*|:|(?<=^-.*) \w+)?$`);
const BETWEEN_NAMES = /^(?:[\W_]|\b(?:or|and|env|flag)\b(?![*_]*:)|\b[a-z]+[*_]*:)*$/i;
const ASSIGNED = /^[ \t>]*(?:export |- )?([A-Z][A-Z\d_]+)(?: ?=|: )/;
const SPAN = /`([^`]+)`|<code>(.*?)<\/code>/g;
const HTML_TITLE = /^\s*<(?:h[1-6]|dt|summary)\b/i;
const ITEM = /^[ \t>]*(?:[-*+]|\d+[.)]|<li>)\s*(?<=\s|>)/;
const LEADING_NAME = /^[\s>*_[]*(?:<\w+[^>]*>)*(`[^`]+`(?:[*_]*\s*(?:[,/&|]|and|or)\s*[*_]*`[^`]+`)*|[A-Z][A-Z\d]*(?:\\?_[A-Z\d]+)+|(?<=__)[A-Z\d]+(?=__)|(?<=\*\*|<code>)[^*<]+)/;
const DEFAULT_LABEL = /^[\s>*_]*default(?:s to| value)?[\s*_]*[:`]/i;
const NAMING_COLUMN = /name|variable|env|key|option\b|setting|flag|parameter|property/i;
const AFTER_TITLE = /^(?:[*_\]]|<\/\w+>|\([^)]*\))*\s*(?:$|[:(–—-]|<br)/;
function withOnlyProse({ text, lines, comments }) {
	const blanked = (whole, spans) => {
		const edits = spans.map(({ start, end }) => ({
			start,
			end,
			text: require_blank.blankLines(whole.slice(start, end))
		}));
		return require_engine.splice(whole, edits);
	};
	const notProse = lines.filter(({ kind }) => /^(?:front matter|fence|code|rule)/.test(kind));
	return blanked(blanked(text, comments), notProse);
}
function findPassages(prose, { text: page, lines }) {
	const passages = [];
	let titles = [];
	let columns = [];
	let paragraph;
	const assigned = new Map();
	for (const { start, end, kind, block } of lines) {
		const text = prose.slice(start, end);
		const variable = /^(?:fence|code)/.test(kind) && ASSIGNED.exec(page.slice(start, end))?.[1];
		if (variable && titles[0]) require_engine.addTo(assigned, titles[0], variable);
		if (kind === "row" && block[0]?.start === start) columns = cellsOf(text, start).map((cell) => prose.slice(cell.start, cell.end));
		else if (kind === "row") passages.push(...passagesOfRow(prose, cellsOf(text, start), columns));
		if (kind === "row" || !/[^\s>]/.test(text)) {
			paragraph = void 0;
			continue;
		}
		const isTitle = kind === "title" || kind === "heading" || HTML_TITLE.test(text);
		if (isTitle) {
			titles = [{
				names: namesIn(text.replace(/^\s*#+|\{[:#].*\}|#+\s*$/g, "")),
				indent: -2
			}];
			paragraph = void 0;
		}
		const bullet = ITEM.exec(text)?.[0] ?? "";
		if (paragraph && !bullet && !/^\s*</.test(text)) {
			paragraph.end = end;
			continue;
		}
		const indent = text.search(/[^\s>]/);
		titles = titles.filter((title) => title.indent < indent);
		const [lead = "", name = ""] = LEADING_NAME.exec(text.slice(bullet.length)) ?? [];
		const rest = text.slice(bullet.length + lead.length);
		const names = !isTitle && (bullet || AFTER_TITLE.test(rest)) && !/^[A-Z][a-z]+:?$/.test(name) ? namesIn(name) : [];
		if (names.length > 0 && !/^[*_]*\s*(?:[,/&]|and|or)\s*[`*]/.test(rest)) {
			const isAlone = !bullet && /^[\s*_:]*$/.test(rest);
			if (isAlone) titles = titles.filter((title) => title.indent < indent - 1);
			titles.push({
				names,
				indent: isAlone ? indent - 1 : indent
			});
		}
		const subject = titles.at(-1);
		paragraph = {
			start: start + bullet.length,
			end,
			names: subject?.names ?? [],
			kind: "prose",
			subject
		};
		passages.push(paragraph);
		if (kind !== "text") paragraph = void 0;
	}
	for (const passage of passages) {
		const variables = [...new Set(assigned.get(passage.subject))];
		if (DEFAULT_LABEL.test(prose.slice(passage.start, passage.end)) && variables.length === 1 && /^(?:[A-Z][a-z]+)?$/.test(passage.names.join())) passage.names = variables;
	}
	return passages;
}
function cellsOf(row, offset) {
	const cells = [...row.matchAll(/(?<=^|\|)(?:\\.|[^|])*/g)];
	if (/^[\s>]*\|/.test(row)) cells.shift();
	return cells.map(({ 0: text, index }) => ({
		start: offset + index,
		end: offset + index + text.length
	}));
}
function passagesOfRow(prose, cells, columns) {
	const kinds = columns.map((title) => {
		if (/default/i.test(title)) return /example/i.test(title) ? "default or example" : "default";
		return /^\W*value\W*$/i.test(title) && !/default/i.test(columns.join()) ? "default" : "prose";
	});
	const isNaming = (column) => kinds[column] === "prose" && (column === 0 || NAMING_COLUMN.test(columns[column] ?? ""));
	const names = cells.filter((_, column) => isNaming(column)).flatMap(({ start, end }) => namesIn(prose.slice(start, end)));
	const defaults = kinds.filter((kind) => kind !== "prose").length;
	const subject = {};
	return cells.map((cell, column) => ({
		...cell,
		names,
		kind: kinds[column] ?? "prose",
		subject
	})).filter(({ kind }) => kind === "prose" || defaults === 1);
}
function namesIn(title) {
	const spans = [...title.matchAll(SPAN)].map(([, span, tag]) => span ?? tag ?? "");
	const bare = title.replace(/<br\W*>/g, ",").replace(/<su(p|per)\b.*?<\/su\1>|(?<=\])\([^)]*\)|<\/?\w[^>`]*>(?<!code>)/g, "");
	if (spans.length > 1 && !BETWEEN_NAMES.test(bare.replace(SPAN, " "))) return [];
	const words = bare.replace(/\([^)]*\)|[*[\]¶†]|(?<!\w)__|__(?!\w)/g, "").replaceAll("\\_", "_").split(/[,/]/).map((word) => word.trim()).filter(Boolean);
	if (spans.length === 0 && words.length > 1 && !words.every((word) => /^\S*[_.-]\S+$/.test(word))) return [];
	return (spans.length > 0 ? spans : words).flatMap((each) => /^-\w$/.test(each) ? [] : CODE_NAME.exec(each)?.[1] ?? []);
}
// src/jobs/bind/quantities.ts
const DAY = 864e5;
const UNITS = [
	unit("second", "time", "s|secs?", [1e3], true),
	unit("millisecond", "time", "ms|msecs?|millis", [1], true),
	unit("minute", "time", "m|mins?", [6e4]),
	unit("hour", "time", "h|hrs?", [36e5]),
	unit("day", "time", "d", [DAY]),
	unit("week", "time", "w", [7 * DAY]),
	unit("month", "time", "mo", [30 * DAY, 31 * DAY]),
	unit("year", "time", "y", [365 * DAY, 365.25 * DAY]),
	unit("byte", "size", "b", [1, 1], true),
	unit("kilobyte", "size", "k|ki?b", [1024, 1e3]),
	unit("megabyte", "size", "mi?b", [2 ** 20, 1e6]),
	unit("gigabyte", "size", "g|gi?b", [2 ** 30, 1e9]),
	unit("percent", "share", "%", [1]),
	unit("whole", "share", "whole", [100], true)
];
const NUMBER = /-?(?:\d{1,3}(?:[,_]\d{3})+|\d+)(?:\.\d+)?/;
const PART = new RegExp(`(${NUMBER.source}) ?([a-z%]*) ?`, "giy");
function unit(name, measures, short, sizes, isUsual = false) {
	return {
		name,
		measures,
		spelling: new RegExp(`^(?:${name}s?|${short})$`, "i"),
		sizes,
		isUsual
	};
}
function unitSpelled(word) {
	return UNITS.find(({ spelling }) => spelling.test(word));
}
function unitsLike({ measures }) {
	return UNITS.filter((each) => each.measures === measures);
}
function unitInName(name, like) {
	const last = /(?<!per[_.-]?)(?:(?<=[_.-])[a-z]{2,})$/i.exec(name.replace(/(?<=[a-z])(?=[A-Z])/g, "_"));
	return unitsLike(like).find(({ spelling }) => spelling.test(last?.[0] ?? ""));
}
function quantityIn(text) {
	if (/^0x[\da-f]+$/i.test(text)) return { amount: Number(text) };
	const parts = [...text.matchAll(PART)];
	if (parts.length === 0 || parts.map(([whole]) => whole).join("") !== text) return void 0;
	const quantities = parts.map(([, digits = "", word = ""]) => ({
		amount: Number(digits.replace(/[,_]/g, "")),
		unit: unitSpelled(word)
	}));
	const last = quantities.at(-1);
	if (quantities.length === 1) return last.unit || !parts[0]?.[2] ? last : void 0;
	if (quantities.some((each) => each.unit?.measures !== "time")) return void 0;
	const sizeOf = (each) => each.unit?.sizes[0] ?? 1;
	return {
		amount: quantities.reduce((sum, each) => sum + each.amount * sizeOf(each), 0) / sizeOf(last),
		unit: last.unit
	};
}
// src/jobs/bind/findClaims.ts
const MARKUP = String.raw`(?:[\s*_]|</?(?:b|i|em|strong)>)*`;
const VERB = String.raw`(?:(?:is|are)(?: set to)?\b:?|to\b:?|[:=])`;
const SAYS_DEFAULT = new RegExp(String.raw`(?<![a-z\d]|\w_)default(?:s|ing)?(?:\s+(?!is\b|to\b|of\b)(\w+))?${MARKUP}(?:${VERB}|(of\b)|(?=\`)|(?<=(?:[(,;:] ?|^)default\s+)(?=\d))|\bby default,? (?:it|this) is(?: set to)?`, "gi");
const DEFAULT_AFTER = /(?:`[^`\n]+`|(?<=\b(?:is|to) )(?:[\d.]+|true|false))(?=[*_]*\s+(?:by default|\((?:the )?default\)))/gi;
const NAMED = new RegExp(String.raw`\`\$?(${NAME.source})\`|<code>(${NAME.source})<|\b([A-Z][A-Z\d]*(?:_[A-Z\d]+)+)\b`, "g");
const NAME_IS = new RegExp(String.raw`^${MARKUP}(?:(?:,? which )?is(?: currently)?|\((?:currently)?|([=:]))(?=${MARKUP}[\d\`"$€£-])`);
const OWN_DEFAULT = /^[\s*_,]*(?:(?:\(|which )?defaults?\b[^`]{0,12}|is |is set to )$/i;
const CONDITION = /\b(?:(?:if|when)(?! un| not )|for|in|on|with)\b/i;
const SUPPOSITION = /\b(?:if|when|whenever|unless|while|until|once|set|sure|ensure|example|e\.g)\b/i;
const LONGEST_SENTENCE = 2e3;
const VALUE = new RegExp(String.raw`^${MARKUP}(?:["“]?(\`[^\`\n]+\`|${require_valueSlot.AUTOLINK.source})|["“]?<code>([^<\n]+)</code>|["“']([^"”'\n]+)["”']|[$€£]?(${NUMBER.source})(?![\w/:-]|[.,]\w)|((?:[\w/.#](?:[^\s,;()<*|\`]|,(?=\w))*)(?<![.:_])))`, "d");
const SENTENCE_END = /(?<!\be\.g|\bi\.e)[.!?](?=\s|$|<|[*_]+\s)|<br|<\/p>|\n(?=[\s*_]*default)/gi;
const QUALIFIED = /^[^.]*?(?:\b(?:if|when|unless|otherwise|or|for|on|in|with|plus|times|of)\b|[+×]|^\s*\\?[,*/x^-]\s*[`\d])/i;
const LITERAL_WORD = /^(?:true|false|none|null|nil)$/i;
const NO_VALUE = /^(?:n\/?a|required|optional|auto\w*|random\w*|generated|varies|unlimited|system|default|no)$/i;
function findClaims(page) {
	const prose = withOnlyProse(page);
	const claims = findPassages(prose, page).flatMap((passage) => passage.kind === "prose" ? claimsInProse(prose, passage) : claimsInCell(prose, passage));
	return [...new Map(claims.reverse().map((claim) => [claim.slot.start, claim])).values()].sort((a, b) => a.slot.start - b.slot.start);
}
function claimsInCell(prose, { start, end, names, kind, subject }) {
	const stated = kind === "default or example" && !/^\s*\*\*/.test(prose.slice(start, end)) ? void 0 : valueAt(prose, start, end) ?? wordsOfCell(prose, start, end);
	if (!stated) return [];
	const isFirm = stated.isFirm || kind === "default or example" && prose.startsWith("`**", stated.slot.end - 1);
	return [{
		...stated,
		isFirm,
		names,
		rivals: [],
		subject
	}];
}
function wordsOfCell(prose, start, end) {
	const cell = prose.slice(start, end);
	const said = cell.trim();
	if (!/^\w[^`*<[]*$/.test(said)) return void 0;
	const from = start + cell.indexOf(said);
	return {
		said,
		slot: {
			start: from,
			end: from + said.length
		},
		isFirm: false
	};
}
function claimsInProse(prose, passage) {
	const { start, end } = passage;
	const stops = [...prose.slice(start, end).matchAll(SENTENCE_END)].map(({ index }) => start + index + 1);
	return [start, ...stops].flatMap((from, index) => {
		const to = stops[index] ?? end;
		const text = prose.slice(from, to);
		if (text.length > LONGEST_SENTENCE) return [];
		const sentence = {
			text,
			mentions: [...text.matchAll(NAMED)].map((match) => ({
				name: match[1] ?? match[2] ?? match[3] ?? "",
				end: match.index + match[0].length
			})).filter(({ name }) => !LITERAL_WORD.test(name)),
			valueAt: (at) => valueAt(prose, from + at, to)
		};
		return [...claimsOfDefault(sentence, passage), ...claimsByName(sentence)];
	});
}
function claimsOfDefault({ text, mentions, valueAt }, { names, subject }) {
	return defaultsIn(text).flatMap(({ at, isFirm, noun }) => {
		const stated = valueAt(at);
		if (!stated) return [];
		const before = mentions.filter(({ end }) => end <= at);
		const last = before.at(-1);
		const mayBeChoice = names.length > 0 && /^[A-Z]?[a-z]+$/.test(last?.name ?? "");
		const isOwn = last && !mayBeChoice && OWN_DEFAULT.test(text.slice(last.end, at));
		const own = isOwn ? last : names.length > 0 ? void 0 : before[0];
		const about = own ? [own.name] : names;
		if (noun && !`value setting ${about}`.toLowerCase().includes(noun.toLowerCase())) return [];
		const clause = Math.max(0, text.slice(0, at).search(/\([^()]*$|default\W*:\W*$/i));
		const rivals = before.filter(({ name, end }) => !isOwn && !about.includes(name) && (own || end > clause)).map(({ name }) => name);
		const isWord = /^[a-z]+$/i.test(stated.said) && !LITERAL_WORD.test(stated.said) && !/^\W*[`"“']|<code>/.test(text.slice(at));
		const isPlain = isFirm && stated.isFirm && !isWord && !CONDITION.test(text.slice(clause, at));
		return {
			...stated,
			isFirm: isPlain,
			names: about,
			rivals,
			subject: own ?? subject
		};
	});
}
function claimsByName({ text, mentions, valueAt }) {
	if (SUPPOSITION.test(text)) return [];
	return mentions.flatMap((mention) => {
		const [link, colon] = NAME_IS.exec(text.slice(mention.end)) ?? [];
		const stated = link && valueAt(mention.end + link.length);
		if (!stated) return [];
		const isFirm = stated.isFirm && /^-?\d/.test(stated.said) && !colon;
		return {
			...stated,
			isFirm,
			names: [mention.name],
			rivals: [],
			subject: mention
		};
	});
}
function defaultsIn(sentence) {
	const before = [...sentence.matchAll(SAYS_DEFAULT)];
	const after = [...sentence.matchAll(DEFAULT_AFTER)];
	return [...before.map(({ 0: words, 1: noun, 2: of, index }) => ({
		at: index + words.length,
		isFirm: !of,
		noun
	})), ...after.map(({ index }) => ({
		at: index,
		isFirm: false
	}))];
}
function valueAt(prose, from, to) {
	const match = VALUE.exec(prose.slice(from, to));
	const [start, end] = match?.indices?.slice(1).find(Boolean) ?? [];
	if (!match || start === void 0 || end === void 0) return void 0;
	const [whole, span, , , number, word] = match;
	const slot = {
		start: from + start,
		end: from + end
	};
	const value = (span?.slice(1, -1).trim())?.replace(/^[A-Z][A-Z\d_]+=/, "") ?? prose.slice(slot.start, slot.end).replaceAll("\\_", "_");
	const rest = prose.slice(from + whole.length, to);
	const next = /^[\s*_]*([a-z]+|%)/i.exec(rest)?.[1] ?? "";
	const said = /^-?[\d,_.]+$/.test(value) && unitSpelled(next) ? `${value} ${next}` : value;
	const isAll = /^(?:[\s*_.]|<\/\w+>?|<$)*(?:$|[()])/.test(rest);
	const isValue = !word || LITERAL_WORD.test(word) || isAll && !NO_VALUE.test(word);
	if (word && !isValue && !/^[,;]/.test(rest) && !isAll && !/[\d/.]/.test(word)) return void 0;
	const isPart = number && /^\s*(?:thousand|million|billion|\d|[a-z]+,? (?:and )?\d)/i.test(rest);
	return {
		said,
		slot,
		isFirm: isValue && !isPart && !QUALIFIED.test(rest)
	};
}
// src/jobs/bind/citationsOf.ts
const DEFAULT_MEMBER = /^(?:default|default_?value|raw_?value|fallback)$/i;
const VARIABLE_MEMBER = /^env(?:_?(?:var|name|key))?$/i;
const HOLDS_SETTINGS = /^(?:new|get)?(?:defaults?|(?:default)?(?:config|configuration|options|settings))$/i;
function citationsOf(name, file) {
	const { exact, loose, words, locals } = indexOf(file);
	const key = looseKey(name);
	const alike = (/[a-z\d][_.-][a-z\d]/i.test(name) || /[a-z][A-Z]/.test(name)) && (loose.get(key) ?? loose.get(`default${key}`)) || [];
	const cited = exact.get(name) ?? (new Set(alike).size === 1 ? alike : []);
	const citations = words.has(name) && (exact.has(name) || locals.has(name) || name === name.toUpperCase()) ? [["default", name]] : [];
	for (const each of new Set(cited)) citations.push(["default", each], ["value", each]);
	return citations;
}
function mayBeAliases(a, b) {
	const [first, second] = [looseKey(a), looseKey(b)];
	return /[a-z]/.test(a) !== /[a-z]/.test(b) || first.includes(second) || second.includes(first);
}
function looseKey(name) {
	return name.replace(/[\W_]/g, "").toLowerCase();
}
const indexOf = require_start.oncePer(({ text, facts }) => {
	const words = new Set([...text.match(/\w+/g) ?? [], ...facts.environment.map(({ name }) => name)]);
	const index = {
		exact: new Map(),
		loose: new Map(),
		words,
		locals: new Set()
	};
	const visit = (holder, path) => {
		if (!holder || !("members" in holder)) return;
		for (const member of holder.members) {
			const own = member.name && !member.isDefault ? [...path, member.name] : path;
			if (holder.kind === "scope" && require_written.isLocalScope(holder) || member.isParameter) index.locals.add(member.name);
			else if (own !== path && member.value?.kind !== "scope") add(index, member, own);
			if (!member.isSetting) visit(member.value, own);
		}
	};
	visit(facts.root, []);
	for (const group of facts.settings ?? []) if (HOLDS_SETTINGS.test(group.name)) visit(group.value, []);
	for (const { name } of facts.defaults ?? []) {
		require_engine.addTo(index.exact, name, name);
		require_engine.addTo(index.loose, looseKey(name), name);
	}
	return index;
});
function add({ exact, loose }, { value }, path) {
	const members = value && "members" in value ? value.members : [];
	const holder = members.find(({ name }) => DEFAULT_MEMBER.test(name));
	const cite = (name) => holder ? `${name}.${holder.name}` : name;
	for (let length = 1; length <= Math.min(path.length, 4); length++) {
		const name = path.slice(-length).join(".");
		require_engine.addTo(exact, name, cite(name));
		require_engine.addTo(loose, looseKey(name), cite(name));
	}
	const variable = members.find(({ name }) => VARIABLE_MEMBER.test(name))?.value;
	if (holder && variable?.kind === "text") require_engine.addTo(exact, variable.text, cite(path.slice(-3).join(".")));
}
// src/jobs/bind/compareValues.ts
const SAME = { verdict: "same" };
const DIFFERENT = { verdict: "different" };
const UNCLEAR = { verdict: "unclear" };
const NOTHING = /^(?:|none|null|nil|undefined|empty|blank|unset|not set|empty string|\[\]|\{\}|\(\))$/;
const YES = /^(?:true|yes|on|enabled?|1)$/;
const NO = /^(?:false|no|off|disabled?|0)$/;
const PLACEHOLDER = /<.*>|\$[\w{(]|\{\w+\}|\.\.\.|…|path\/to|^~|[A-Z]{2}_[A-Z]{2}/;
function compareValues(name, inPage, inCode) {
	const [said, held] = [plain(inPage), plain(inCode)];
	if (said === held) return SAME;
	const [saidQuantity, heldQuantity] = [quantityIn(said), quantityIn(held)];
	if (saidQuantity && heldQuantity) return compareQuantities(name, saidQuantity, heldQuantity);
	if (NOTHING.test(held)) return NOTHING.test(said) || NO.test(said) ? SAME : UNCLEAR;
	if (NOTHING.test(said)) return NO.test(held) ? SAME : held === "-1" ? UNCLEAR : DIFFERENT;
	const switches = [said, held].filter((text) => YES.test(text) || NO.test(text));
	if (switches.length === 2) return YES.test(said) === YES.test(held) ? SAME : DIFFERENT;
	if (itemsOf(said) === itemsOf(held)) return SAME;
	return switches.length > 0 || saidQuantity || heldQuantity || PLACEHOLDER.test(inPage) ? UNCLEAR : DIFFERENT;
}
function meansNothing(inPage) {
	return NOTHING.test(plain(inPage));
}
function plain(text) {
	return text.trim().replace(/^(["'])(.*)\1$/, "$2").replace(/^\.\/|(?<=.)\/$/g, "").replace(/(?<=\d)M$/, "MB").toLowerCase();
}
function itemsOf(list) {
	return (list.match(/[^\s,;"'[\]]+/g) ?? []).sort().join();
}
function compareQuantities(name, said, held) {
	if (said.amount === held.amount && (!said.unit || !held.unit || said.amount === 0)) return SAME;
	const known = said.unit ?? held.unit;
	if (!known) return DIFFERENT;
	if (said.unit && held.unit && said.unit.measures !== held.unit.measures) return UNCLEAR;
	const named = unitInName(name, known);
	const unitsOf = ({ unit }) => unit ? [unit] : named ? [named] : unitsLike(known);
	for (const saidUnit of unitsOf(said)) for (const heldUnit of unitsOf(held)) {
		const ratio = ratiosOf(saidUnit, heldUnit).find((each) => isClose(said.amount * each, held.amount));
		if (ratio === void 0) continue;
		if (!(said.unit && (held.unit || heldUnit.isUsual) || named)) return SAME;
		if (held.unit) return {
			verdict: "same",
			arithmetic: ` in ${saidUnit.name}s`
		};
		return {
			verdict: "same",
			arithmetic: ratio >= 1 ? ` / ${ratio}` : ` * ${Math.round(1 / ratio)}`
		};
	}
	return DIFFERENT;
}
function ratiosOf(from, to) {
	return from.sizes.map((size, index) => size / (to.sizes[index] ?? to.sizes[0]));
}
function isClose(a, b) {
	return Math.abs(a - b) <= Math.abs(b) * 1e-12;
}
// src/jobs/bind/judgeClaims.ts
const ABOUT_CREDENTIAL = /\b\w+_(?:times?|rate|duration|period|name|mode|method|strategy|type|algorithm|provider)\b/gi;
function hasName({ files }, name) {
	return files.some(({ file }) => citationsOf(name, file).length > 0);
}
async function judgeClaims(page, claims, code) {
	const settings = new Map();
	const isKnown = (name) => hasName(code, name);
	const subjects = new Map();
	for (const { names, subject } of claims) require_engine.addTo(subjects, names.join(), subject);
	const findings = [];
	const answered = new Set();
	for (const claim of claims) {
		const isRepeated = subjects.get(claim.names.join())?.some((subject) => subject !== claim.subject);
		const names = claim.names.filter((name) => isKnown(name) && !(isRepeated && /^[a-z]+$/.test(name)));
		if (!names[0] || claim.rivals.some(isKnown)) continue;
		const setting = oneSetting(names, await require_globals.inTurn(names, (name) => require_start.cached(settings, name, () => findSetting(name, code))));
		const isShared = claim.names.some((name) => !names.includes(name) && !mayBeAliases(name, setting?.name ?? name));
		const isFirm = claim.isFirm && !isShared && !answered.has(claim.subject);
		answered.add(claim.subject);
		const isEmpty = !setting || setting.value.text === "" && claim.said !== "\"\"";
		const isUnsetSecret = setting && meansNothing(setting.value.text) && isSecret(setting.name, setting.value);
		if ((isEmpty || isUnsetSecret) && meansNothing(claim.said)) continue;
		const { slot, said } = claim;
		const finding = {
			outcome: "unknown",
			name: names[0],
			slot,
			said,
			line: require_project.lineIn(page, slot.start)
		};
		findings.push(setting ? await judged(finding, isFirm, setting, code) : finding);
	}
	return findings;
}
async function judged(finding, isFirm, setting, code) {
	const { name, tag, value } = setting;
	const { verdict, arithmetic = "" } = compareValues(name, finding.said, value.text);
	const known = {
		...finding,
		name,
		value,
		isSecret: isSecret(name, value)
	};
	if (verdict !== "same") return {
		...known,
		outcome: isFirm && verdict === "different" ? "stale" : "unclear"
	};
	if (known.isSecret) return {
		...known,
		outcome: "secret"
	};
	const exact = {
		...tag,
		argument: tag.argument + arithmetic
	};
	const result = arithmetic ? await certainValue(exact, code) : value;
	return {
		...known,
		outcome: "spelled otherwise",
		tie: result && {
			tag: exact,
			value: result
		}
	};
}
function oneSetting(names, meant) {
	const first = meant.find(Boolean);
	if (!first) return void 0;
	const { path, line, text } = first.value;
	return names.every((name, index) => {
		const value = meant[index]?.value;
		if (value && value.text !== text) return false;
		return mayBeAliases(name, first.name) || value?.path === path && value?.line === line;
	}) ? first : void 0;
}
async function findSetting(name, code) {
	const found = [];
	for (const { file, written } of code.files) for (const [tagName, cited] of citationsOf(name, file)) {
		const tag = {
			name: tagName,
			argument: `${written}#${cited}`
		};
		const value = await certainValue(tag, code);
		if (!value || value.text === name) continue;
		found.push({
			name,
			tag,
			value
		});
		break;
	}
	const defaults = found.filter(({ tag }) => tag.name === "default");
	const [first, ...others] = defaults.length > 0 ? defaults : found;
	return others.every(({ value }) => value.text === first?.value.text) ? first : void 0;
}
async function certainValue(tag, { library }) {
	const note = {
		...tag,
		kind: "value",
		target: tag.argument,
		line: 1
	};
	const [{ found }, ...problems] = await require_settleTag.settleTag(note, "", library, {
		computes: true,
		dialects: [],
		isMarker: true
	});
	return found && problems.length === 0 && !found.isCode && !found.text.endsWith("…") ? found : void 0;
}
function isSecret(name, { text, sources = [] }) {
	if (/^(?:true|false|[01])$/i.test(text)) return false;
	const literal = /^[\d.]+(?: ?[a-z]+)?$/.test(text) ? text : JSON.stringify(text);
	const parts = sources.map((source) => `${source.name} = ${literal === text ? "" : source.written}`);
	return [`${name} = ${literal}`, ...parts].some((code) => require_credentials.looksLikeCredential(code.replace(ABOUT_CREDENTIAL, "")));
}
// src/jobs/bind/bind.ts
async function planBinding(project, pagePath, paths) {
	const rules = new require_engine.IgnoreFiles();
	const gate = await require_engine.Gate.open(project.workspace, project.snapshot, [], rules);
	const { file, bytes, text } = await openPage(project.workspace, gate, pagePath);
	if (new require_engine.IgnoreMatcher(rules, ".docignore", project.workspace.toRoot("."), true).match(file.rootPath)) throw new require_start.UsageError(`${pagePath} is left out by .docignore, so its markers would never be checked.`);
	const page = {
		path: file.path,
		text
	};
	const claims = findClaims(require_valueSlot.scanPage(text, page.path));
	const code = await openCode(project.workspace, gate, file, paths);
	const isKnown = (name) => hasName(code, name);
	const notInCode = claims.flatMap(({ names, isFirm }) => isFirm && !names.some(isKnown) && names[0] || []);
	const claimed = new Set(claims.flatMap(({ names }) => names));
	const withoutValue = [...new Set(text.match(/\b[a-z]\w*[_-][\w-]+/gi))].filter((name) => !claimed.has(name) && isKnown(name));
	const slots = require_findMarkers.findMarkers(text, page.path).markers.map(({ slot }) => slot);
	slots.sort((a, b) => a.end - b.end);
	const findings = (await judgeClaims(page, claims, code)).map((finding) => {
		const { slot } = finding;
		const next = slots[require_project.countLeading(slots, ({ end }) => end <= slot.start)];
		return next && next.start < slot.end ? {
			...finding,
			outcome: "marked",
			tie: void 0
		} : finding;
	});
	const marked = addMarkers(page, findings);
	const fault = marked !== text && (await require_engine.commentJudge(project))(page.path, text, require_engine.isMdx(page.path));
	if (fault) throw new require_start.UsageError(`${page.path} cannot take markers: ${fault}`);
	const content = marked === text ? void 0 : require_encodeLike.encodeLike(bytes, text, marked);
	if (marked !== text && !content) throw new require_start.UsageError(`${page.path} has an encoding that cannot hold the markers. Save it as UTF-8.`);
	return {
		path: page.path,
		findings,
		notInCode,
		withoutValue,
		content
	};
}
async function writeBinding({ workspace }, { path, content }) {
	if (!content) return [];
	require_start.writeAtomically((0, node_path.join)(workspace.directory, path), content);
	const steps = await require_attributeSteps.markedAttributeSteps(workspace, [path]);
	for (const step of steps) await require_applyStep.applyStep(step, workspace.requireRepository("docstrata bind"));
	return steps.flatMap((step) => step.action === "write" ? workspace.between("", step.path) : []);
}
async function openPage(workspace, gate, path) {
	if (!require_start.isMarkdown(path)) throw new require_start.UsageError(`${path} is no Markdown or MDX file. Name the page first, and then the code.`);
	const file = gate.admit(workspace.toRoot(path), "markedPage");
	if (typeof file === "string") throw new require_start.UsageError(`${path} ${file}.`);
	const bytes = (await gate.read([file])).get(file.rootPath);
	const text = require_project.decodeWithinLimit(bytes);
	if (!bytes || text === void 0) throw new require_start.UsageError(`${path} is binary, or past the file size limit.`);
	if (require_engine.readStamp(text)) throw new require_start.UsageError(`${path} is generated. Write tags in its source comments instead.`);
	return {
		file,
		bytes,
		text
	};
}
async function openCode(workspace, gate, page, paths) {
	const inputs = {
		files: new Set(),
		folders: new Set(),
		endings: new Set()
	};
	const library = new require_gatedFiles.GatedFiles(gate, workspace, require_engine.rememberNothing).libraryFor(page, inputs);
	const files = [];
	for (const path of new Set(paths)) {
		const written = workspace.between(require_start.parentOf(page.path), path).replace(/^(?!\.\.\/)/, "./");
		const file = await new require_settleTag.TagFiles(library, true).code(written);
		if ("fault" in file) throw new require_start.UsageError(`${path} ${file.fault.replace(/^names a file that /, "")}`);
		files.push({
			file,
			written
		});
	}
	return {
		library,
		files
	};
}
// src/cli/bindCommand.ts
const LEFT_ALONE = {
	"spelled otherwise": "right, but spelled otherwise than in the code",
	"no place": "right, but where no marker can stand",
	secret: "right, but may be a credential",
	unclear: "not comparable with the code",
	unknown: "without one certain value in the code"
};
async function bindCommand(options, paths, typedIn) {
	const { cwd = ".", dryRun = false } = options;
	const [page = "", ...files] = paths.map((path) => (0, node_path.relative)((0, node_path.resolve)(cwd), (0, node_path.resolve)(typedIn, path)));
	const project = await require_project.openProject(options);
	const binding = await planBinding(project, page, files);
	const alsoWritten = dryRun ? [] : await writeBinding(project, binding);
	const { bold, red } = require_engine.colorsFor(process.stdout);
	const having = (outcome) => binding.findings.filter((finding) => finding.outcome === outcome);
	const [tied, stale, marked] = [
		having("tied"),
		having("stale"),
		having("marked")
	];
	if (tied.length > 0) require_engine.print(`${bold(`${dryRun ? "Would tie" : "Tied"} ${require_start.count(tied.length, "value")}`)} to the code: ${namesOf(tied)}.`);
	if (marked.length > 0) require_engine.print(`${require_start.count(marked.length, "value")} had a marker already.`);
	for (const path of alsoWritten) require_engine.print(require_start.printable(`Updated ${path}, so that Git merges the page's values.`));
	for (const [outcome, reason] of Object.entries(LEFT_ALONE)) {
		const findings = having(outcome);
		if (findings.length > 0) require_engine.print(`Left ${findings.length} alone (${reason}): ${namesOf(findings)}.`);
	}
	if (stale.length > 0) {
		require_engine.print(`\n${bold(red(`${require_start.count(stale.length, "value")} ${stale.length === 1 ? "is" : "are"} stale:`))}`);
		for (const finding of stale) require_engine.print(require_start.printable(describeStale(binding, finding)));
	}
	const hints = hintsFor(binding, tied.length + stale.length + marked.length);
	if (binding.findings.length > 0) require_engine.print("");
	for (const hint of hints) require_engine.print(hint);
	require_engine.print(require_start.printable(nextStep(binding, dryRun)));
	return 0;
}
function namesOf(findings) {
	return listed(findings.map(({ name }) => name));
}
function listed(names) {
	return require_start.printable(require_credentials.withoutCredentials(require_start.listInWords([...new Set(names)], 6)));
}
function hintsFor({ notInCode, withoutValue }, compared) {
	const hints = [];
	if (notInCode.length > compared) hints.push(`The page has values for ${listed(notInCode)}, but these files lack such names. Add the files that set them, or write a marker by hand where the code has another name.`);
	if (withoutValue.length > compared) hints.push(`Found no value in the page for ${listed(withoutValue)}. Write "Default: 5" under a name, or give its table a column "Default".`);
	return hints;
}
function describeStale({ path }, { line, name, said, value, isSecret }) {
	const [inPage, inCode] = isSecret ? ["…", "another value"] : [said, value?.text];
	return `${path}:${line}: ${require_credentials.withoutCredentials(`${name} says ${inPage}`)}, but ${value?.path}:${value?.line} has ${inCode}`;
}
function nextStep({ path, findings }, dryRun) {
	const has = (outcome) => findings.some((each) => each.outcome === outcome);
	if (dryRun && has("tied")) return "Nothing was changed. Run it without --dry-run to add the markers.";
	if (has("stale")) return `Next: correct what is stale in ${path}, and run this again to tie it too.`;
	if (has("tied")) return `Next: commit ${path}. "docstrata check" now fails when it is stale, and "docstrata build" updates it.`;
	if (has("marked")) return "Nothing more to tie. \"docstrata check\" tells whether the marked values are current.";
	return `Nothing to tie. Name the files that set the values, which ${path} must give in a name's row, under its heading or in its sentence.`;
}
exports.bindCommand = bindCommand;
