const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_project = require("./project.js");
const require_settleTag = require("./settleTag.js");
const require_written = require("./written.js");
const require_tagArgument = require("./tagArgument.js");
const require_blank = require("./blank.js");
const require_nodes = require("./nodes.js");
const require_parseMarkdown = require("./parseMarkdown.js");
const require_fillMarkers = require("./fillMarkers.js");
// src/code/languages/members/listing.ts
function allowing(mayHave) {
	return {
		names: [],
		mayHave
	};
}
const NOTHING = allowing(() => false);
const UNKNOWN = allowing(() => true);
const HIDING_TAG = /@(?:internal|private|deprecated|ignore|hidden|hide)\b|\bDeprecated:/;
function merged(parts) {
	const byName = new Map();
	for (const { names } of parts) for (const each of names) if (!byName.has(each.name)) byName.set(each.name, each);
	const tests = [...new Set(parts.map(({ mayHave }) => mayHave))];
	const answers = new Map();
	const mayHave = (name) => require_start.cached(answers, name, () => tests.some((test) => test(name)));
	return {
		names: [...byName.values()],
		mayHave
	};
}
function listedAt(file, at, name, isPrivate = false, aliases = []) {
	const isHidden = isPrivate || /^[_#]/.test(name) || HIDING_TAG.test(commentsBefore(file, at));
	return {
		name,
		aliases,
		path: file.path,
		line: require_project.lineIn(file, at),
		isHidden
	};
}
function commentsBefore({ text, facts: { comments } }, at) {
	let start = at;
	for (let index = require_project.countLeading(comments, ([from]) => from < at) - 1; index >= 0; index--) {
		const [from = 0, to = 0] = comments[index] ?? [];
		const followsCode = /\S/.test(text.slice(text.lastIndexOf("\n", from) + 1, from));
		if (/\S/.test(text.slice(to, start)) || followsCode && text.slice(to, start).includes("\n")) break;
		start = from;
	}
	return text.slice(start, at);
}
function hasInCode({ text, facts: { comments } }, word) {
	for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + 1)) {
		const [, commentEnd = 0] = comments[require_project.countLeading(comments, ([from]) => from <= at) - 1] ?? [];
		if (commentEnd <= at && !/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
	}
	return false;
}
// src/code/facts/environment/findVariables.ts
async function findVariables(files, file) {
	const reads = [...file.facts.environment, ...file.facts.bareReads ?? []];
	for (const [name, readings] of await require_settleTag.readingsIn(files, file)) for (const [{ span }] of readings) reads.push({
		name,
		at: span[0]
	});
	const first = new Map();
	for (const { name, at } of reads.sort((a, b) => a.at - b.at)) if (!first.has(name)) first.set(name, {
		name,
		at,
		line: require_project.lineIn(file, at)
	});
	return [...first.values()];
}
// src/engine/markers/goneEntries.ts
function goneEntries(lists, listing, [from, to]) {
	const known = new Set(listing.names.flatMap(({ name, aliases }) => [name, ...aliases]));
	const partsOf = (name) => [name, ...name.split(".")];
	const isKnown = ({ name }) => partsOf(name).some((part) => known.has(part));
	const rated = lists.map(({ kind, entries }) => {
		const found = entries.filter(isKnown);
		const isLike = likenessTo(found);
		return {
			kind,
			found,
			others: entries.filter((entry) => !isKnown(entry) && isLike(entry) && !partsOf(entry.name).some(listing.mayHave)),
			isInSection: entries.some(({ line }) => from <= line && line <= to)
		};
	});
	const gone = [];
	const listed = {
		rows: new Set(),
		headings: new Set()
	};
	rated.sort((a, b) => Number(b.isInSection) - Number(a.isInSection) || b.found.length - a.found.length);
	for (const { kind, found, others, isInSection } of rated) {
		const fresh = found.filter(({ name }) => !listed[kind].has(name)).length;
		const isNew = fresh * 2 > found.length || fresh >= 3;
		const isOurs = found.length >= Math.max(others.length, isInSection ? 1 : 2);
		if (!isNew || !isOurs) continue;
		for (const { name } of found) listed[kind].add(name);
		for (const entry of others) gone.push(entry);
	}
	return gone;
}
function likenessTo(known) {
	const styles = new Set(known.map(({ isCode }) => isCode));
	const cases = new Set(known.map(({ name }) => caseOf(name)));
	return ({ name, isCode, isHeading }) => {
		if (!styles.has(isCode) || !cases.has(caseOf(name))) return false;
		return isCode || !isHeading || !/^\p{Lu}(?:\p{Lu}*|[\p{Ll}-]*)$/u.test(name);
	};
}
function caseOf(name) {
	if (!/\p{Ll}/u.test(name)) return "upper";
	return /^\p{Lu}/u.test(name) ? "capitalized" : "lower";
}
// src/engine/markers/pageLists.ts
const COMMENT = /<!--.*?(?:-->|$)|\{\/\*.*?(?:\*\/\}|$)/gs;
const WORD = /[\p{L}\p{N}_]+(?:-[\p{L}\p{N}_]+)*/gu;
const ENTRY = /^["']?([\p{L}_$][\p{L}\p{N}_$]*(?:[-.][\p{L}\p{N}_$]+)*)["']?(?:$|[?*:=(<]| +[-–—=({*[])/u;
const SAID_TO_BE_GONE = /~~|<(?:del|s)>|[\s(](?:removed|deprecated|renamed|obsolete)\b/i;
const HTML_ENTRY = /<(?:table|dl)\b|(?:<tr\b[^<>]*>\s*<td|<dt)\b[^<>]*>(.*?)(?=<\/?(?:t[dr]|d[dt])\b|$)/gis;
const NAME_COLUMNS = [0, 1];
function mentionsIn(page) {
	const text = page.replace(COMMENT, " ").replace(/\\(?=[_$*.-])/g, "");
	const words = new Set(text.match(WORD)?.flatMap((word) => [word, word.replace(/^_+|(?<!_)_+$/g, "")]));
	return (name) => words.has(name) || name.match(WORD)?.[0] !== name && text.includes(name);
}
function outlinePage(page) {
	const outline = {
		lists: [],
		headings: []
	};
	const open = [];
	const entryAt = (offset, content, isHeading = false) => {
		const name = require_fillMarkers.namesIn(content).map((text) => ENTRY.exec(text)?.[1]).find(Boolean);
		if (!name || SAID_TO_BE_GONE.test(content)) return [];
		return [{
			name,
			line: require_project.lineIn(page, offset),
			isCode: /`|<code>/.test(content),
			isHeading
		}];
	};
	const written = (node) => page.text.slice(require_nodes.spanOf(node).start, require_nodes.spanOf(node).end);
	const contentOf = (node) => {
		const [first, last] = [require_nodes.childrenOf(node)[0], require_nodes.childrenOf(node).at(-1)];
		return first && last ? page.text.slice(require_nodes.spanOf(first).start, require_nodes.spanOf(last).end) : "";
	};
	const addTable = ({ children: [, ...rows] }) => {
		for (const column of NAME_COLUMNS) {
			const entries = rows.flatMap((row) => {
				const cell = row.children[column];
				return cell ? entryAt(require_nodes.spanOf(row).start, contentOf(cell)) : [];
			});
			outline.lists.push({
				kind: "rows",
				entries
			});
		}
	};
	let inHtml = [];
	const addHtml = (node) => {
		for (const { 1: content, index } of written(node).replace(COMMENT, require_blank.blank).matchAll(HTML_ENTRY)) if (content !== void 0) inHtml.push(...entryAt(require_nodes.spanOf(node).start + index, content.trim().replace(/\s+/g, " ")));
		else {
			inHtml = [];
			outline.lists.push({
				kind: "rows",
				entries: inHtml
			});
		}
	};
	const visit = (node) => {
		const { start } = require_nodes.spanOf(node);
		if (node.type === "table") addTable(node);
		else if (node.type === "html") addHtml(node);
		else if (node.type === "heading") {
			outline.headings.push({
				line: require_project.lineIn(page, start),
				depth: node.depth
			});
			const list = open[node.depth] ?? {
				kind: "headings",
				entries: []
			};
			if (!open[node.depth]) outline.lists.push(list);
			open.length = node.depth;
			open.push(list);
			list.entries.push(...entryAt(start, contentOf(node), true));
		} else if (node.type !== "paragraph") require_nodes.childrenOf(node).forEach(visit);
	};
	visit(require_parseMarkdown.parseMarkdown(page.text));
	return outline;
}
// src/engine/markers/covers.ts
const TAG = /^\{@covers\s+(env\s+)?([^{}]*[^{}\s])\s*\}$/;
const READ_BY_OTHERS = /^(?:TZ|LANG|NODE_(?:ENV|OPTIONS|EXTRA_CA_CERTS)|(?:HTTPS?|NO)_PROXY|SSL_CERT_(?:FILE|DIR)|AWS_(?:ACCESS_KEY_ID|SECRET_ACCESS_KEY|SESSION_TOKEN|PROFILE|(?:DEFAULT_)?REGION)|GOOGLE_APPLICATION_CREDENTIALS|OTEL_\w+|RUST_LOG)$/;
const SCRIPT_ENDINGS = [
	".ts",
	".tsx",
	".mts",
	".js",
	".jsx",
	".mjs",
	".cjs"
];
async function checkCovers(page, library) {
	const files = new require_settleTag.TagFiles(library);
	const problems = [];
	const subjects = [];
	for (const marker of page.markers.filter(({ form }) => form === "covers")) {
		const subject = await subjectOf(marker, files);
		if ("fault" in subject) problems.push(require_engine.problem("error", marker.line, `${marker.text} ${subject.fault}`));
		else if (subject.listing.names.length > 0) subjects.push(subject);
		else problems.push(require_engine.problem("warning", marker.line, `${marker.text} ${whyEmpty(subject)}`));
	}
	const gone = problems.length === 0 ? await goneFrom(outlinePage(page), subjects, files) : [];
	return [
		...problems,
		...unmentioned(page.text, subjects),
		...gone
	];
}
async function subjectOf(marker, files) {
	const [, env, argument = ""] = TAG.exec(marker.text) ?? [];
	const { written, name } = env && !argument.includes("#") ? {
		written: argument,
		name: void 0
	} : require_tagArgument.blockReference(argument);
	if (!written || (env ? name !== void 0 : !name && !require_tagArgument.isDataFile(written))) return { fault: "is malformed. Write {@covers env ./FILE} or {@covers ./FILE#NAME}." };
	const file = await files.code(written);
	if ("fault" in file) return file;
	const listing = env ? await variablesOf(files, file) : await (await Promise.resolve().then(() => require("./findMembers.js"))).findMembers(files, file, name);
	return "fault" in listing ? listing : {
		marker,
		file,
		isEnvironment: Boolean(env),
		listing
	};
}
function whyEmpty({ isEnvironment, file }) {
	return isEnvironment ? `finds no environment variable in ${file.path}. Name the file that reads them.` : `finds no members in ${file.path}. Name an object, enum, interface or class that spells them out.`;
}
async function variablesOf(files, file) {
	const common = {
		aliases: [],
		path: file.path,
		isHidden: false
	};
	return {
		names: (await findVariables(files, file)).map(({ name, line }) => ({
			name,
			line,
			...common
		})),
		mayHave: (name) => hasInCode(file, name)
	};
}
function unmentioned(text, subjects) {
	const isMentioned = mentionsIn(text);
	const reported = new Set();
	const problems = [];
	for (const { marker, listing } of subjects) for (const { name, aliases, path, line, isHidden } of listing.names) {
		if (isHidden || reported.has(name) || [name, ...aliases].some(isMentioned)) continue;
		reported.add(name);
		const message = `${marker.text} finds ${name} at ${path}:${line}, which this page never mentions.`;
		problems.push(require_engine.problem("warning", marker.line, message));
	}
	return problems;
}
async function goneFrom({ lists, headings }, subjects, files) {
	const groups = new Map();
	for (const subject of subjects) require_engine.addTo(groups, subject.isEnvironment ? "variables" : sectionAt(headings, subject.marker.line)[0], subject);
	const problems = new Map();
	for (const [key, group] of groups) {
		const sections = group.map(({ marker }) => sectionAt(headings, marker.line));
		const section = [sections[0]?.[0] ?? 0, Math.max(...sections.map(([, to]) => to))];
		const others = [...groups.keys()].filter((other) => typeof other === "number" && other !== key).map((line) => sectionAt(headings, line));
		const isOthers = (line) => key !== "variables" && others.some(([from, to]) => from < line && line <= to && !(from < key && key <= line && line <= section[1]));
		const own = lists.filter(({ entries: [first] }) => first && !isOthers(first.line));
		const tags = group.map(({ marker }) => marker.text);
		const listing = merged(group.map((subject) => subject.listing));
		for (const { name, line, isHeading } of goneEntries(own, listing, section)) {
			if (key === "variables" && await isReadElsewhere(name, group, files)) continue;
			if (isHeading && await isDeclaredElsewhere(name, group, files)) continue;
			const message = `${name} is listed here, but is not in the code of ${require_start.listInWords(tags, 3)}. Rename or delete it.`;
			problems.set(`${line} ${name}`, require_engine.problem("warning", line, message));
		}
	}
	return [...problems.values()];
}
function sectionAt(headings, line) {
	const above = headings.findLast((heading) => heading.line <= line);
	const next = above && headings.find((heading) => heading.line > line && heading.depth <= above.depth);
	return [above?.line ?? 0, next ? next.line - 1 : Number.POSITIVE_INFINITY];
}
async function isReadElsewhere(name, subjects, files) {
	if (READ_BY_OTHERS.test(name)) return true;
	const isInSubject = (word) => subjects.some(({ file }) => hasInCode(file, word));
	const affixes = [...name.matchAll(/(?<=.)_(?=.)/g)].flatMap(({ index }) => [...isInSubject(name.slice(0, index)) ? [name.slice(index)] : [], ...isInSubject(name.slice(index + 1)) ? [name.slice(0, index + 1)] : []]);
	for (const word of [...affixes, name]) if (isInSubject(word) || (await filesWith(word, subjects, files)).some((file) => hasInCode(file, word))) return true;
	return false;
}
async function isDeclaredElsewhere(name, subjects, files) {
	return (await filesWith(name, subjects, files)).some(({ facts }) => require_written.membersNamed(facts.root.members, name).length > 0);
}
async function filesWith(word, subjects, files) {
	const endings = subjects.map(({ file }) => `.${require_start.extensionOf(file.path)}`);
	const all = new Set(endings.flatMap((each) => SCRIPT_ENDINGS.includes(each) ? SCRIPT_ENDINGS : each));
	return (await Promise.all([...all].map((ending) => files.holding(ending, word)))).flat();
}
exports.NOTHING = NOTHING;
exports.UNKNOWN = UNKNOWN;
exports.allowing = allowing;
exports.checkCovers = checkCovers;
exports.hasInCode = hasInCode;
exports.listedAt = listedAt;
exports.merged = merged;
