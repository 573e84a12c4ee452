const require_engine = require("./engine.js");
const require_project = require("./project.js");
const require_valueTags = require("./valueTags.js");
const require_valueSlot = require("./valueSlot.js");
const require_start = require("./start.js");
// src/engine/markers/slots/fitLine.ts
function fittingLines(pattern, lines, textOf) {
	const fit = matcherFor(pattern);
	const holding = lines.filter((line) => fit(textOf(line)));
	const starting = holding.filter((line) => fit(textOf(line))?.start === 0);
	return starting.length > 0 ? starting : holding;
}
function fitLine(line, pattern, values) {
	if (values.some((value) => value.includes("\n"))) return { fault: "has a value of several lines, which one line cannot hold. Use {@snippet}." };
	const edits = (matcherFor(pattern)(line)?.values ?? []).map((span, index) => ({
		...span,
		text: values[index] ?? ""
	}));
	const last = edits.at(-1);
	if (last && pattern.tags.at(-1)?.end === pattern.text.length) {
		const own = valueInRest(line.slice(last.start, last.end), last.text);
		if (!own) return { fault: "cannot tell where its last value ends. Copy the rest of the line into the comment, or correct the line by hand." };
		Object.assign(last, {
			start: last.start + own.start,
			end: last.start + own.end
		});
	}
	const text = require_engine.splice(line, edits);
	return {
		text,
		before: line,
		after: text
	};
}
function valueInRest(rest, value) {
	if (value !== "" && rest.startsWith(value) && /^["'`)\]},;]*(?:\s*|\s+(?:#|\/\/|\\).*)$/.test(rest.slice(value.length))) return {
		start: 0,
		end: value.length
	};
	const quoted = /^(["'])(?:\\.|[^\\])*?\1/.exec(rest)?.[0];
	if (quoted) return value.startsWith(rest.charAt(0)) ? {
		start: 0,
		end: quoted.length
	} : {
		start: 1,
		end: quoted.length - 1
	};
	const code = rest.replace(/\s(?:#|\/\/).*|\s\\$/, "").trimEnd();
	const isOneWord = !/\s/.test(value);
	if (isOneWord && /\s/.test(code) && !(/^v?\d/.test(code) && /^v?\d/.test(value))) return void 0;
	const old = isOneWord ? code.split(/\s/, 1)[0] ?? "" : code;
	const closers = /[([{]/.test(old) ? /[,;]$/ : /["'`)\]},;]+$/;
	return {
		start: 0,
		end: old.replace(closers, "").length
	};
}
function matcherFor({ text, tags }) {
	const texts = [0, ...tags.map(({ end }) => end)].map((start, index) => text.slice(start, tags[index]?.start));
	const [first, ...others] = texts.map((each, index) => {
		const source = each.split(/\s+/).map(require_start.escapeRegExp).join("\\s+");
		if (index === 0) return new RegExp(/^\w/.test(each) ? `(?<![\\w-])${source}` : source, "g");
		if (index < tags.length) return new RegExp(source, "g");
		return new RegExp(each === "" ? "$" : /\w$/.test(each) ? `${source}(?!\\w)` : source, "g");
	});
	return (line) => {
		const opening = search(first, line, 0);
		if (!opening) return void 0;
		const values = [];
		let from = opening.end;
		for (const other of others) {
			const found = search(other, line, from);
			if (!found) return void 0;
			const start = from === 0 ? line.slice(0, found.start).search(/[^\s"'=(]*$/) : from;
			values.push({
				start,
				end: found.start
			});
			from = found.end;
		}
		return {
			start: texts[0] === "" ? values[0]?.start ?? 0 : opening.start,
			values
		};
	};
}
function search(expression, line, from) {
	expression.lastIndex = from;
	const found = expression.exec(line);
	return found ? {
		start: found.index,
		end: found.index + found[0].length
	} : void 0;
}
// src/engine/markers/findMarkers.ts
const IN_FRONT_MATTER = "stands in front matter, where it is no comment and keeps nothing true. Give the value in the page's text.";
const UNSEEN_IGNORE = /^[ \t]*\n[ \t>]*\{\/\* prettier-ignore \*\/\}/;
function findMarkers(text, path) {
	const markers = [];
	const problems = [];
	if (!require_engine.hasTagOrSlip(text)) return {
		markers,
		problems
	};
	const page = require_valueSlot.scanPage(text, path);
	const blocksBelow = nextBlocks(page);
	const taken = new Set();
	for (const comment of page.comments.filter((each) => require_engine.hasTagOrSlip(each.text))) {
		const line = comment.index + 1;
		const report = (message, severity = "error") => problems.push(require_engine.problem(severity, line, message));
		if (page.lines[comment.index]?.kind === "front matter") {
			if (require_engine.MAY_HOLD_MARKER.test(comment.text)) report(`${comment.text} ${IN_FRONT_MATTER}`, "warning");
			continue;
		}
		const said = comment.text.replace(/(?<=-)\\-/g, "-");
		const tags = tagsIn(said);
		const below = blocksBelow[require_valueSlot.lineIndexAt(page, comment.end)];
		if (said.includes("\n") && !said.startsWith("{@") && below?.kind !== "fence") continue;
		for (const { message } of require_engine.misspelledTags(said, require_engine.TAG_NAMES)) report(message, "warning");
		const tagFault = tags.find(({ fault }) => fault)?.fault;
		const reading = tagFault ? void 0 : read(page, comment, said, tags, below);
		const shown = comment.text.replace(/\s+/g, " ");
		if (tagFault) report(tagFault);
		else if (typeof reading === "string") report(`${shown} ${reading}`);
		else if (reading && reading.form !== "covers" && taken.has(reading.slot.start)) report(`${shown} keeps the same text true as the marker before it. Write one marker for both.`);
		else if (reading) {
			taken.add(reading.slot.start);
			markers.push({
				...reading,
				text: said,
				tags,
				line,
				...page.isMdx && { isMdx: true }
			});
			if (UNSEEN_IGNORE.test(text.slice(comment.end, comment.end + 100))) report(`${shown} hides the prettier-ignore below it from Prettier. Put an empty line between them.`, "warning");
		}
	}
	return {
		markers,
		problems
	};
}
function tagsIn(said) {
	return require_valueTags.valueTags(said.replace(/\{ ?@[^{}]*\}|[`~\\]/g, (found) => found.length > 1 ? found : "."));
}
function read(page, comment, said, tags, below) {
	const isCovers = /^\{@covers(?![\w-])/.test(said);
	const [tag] = tags;
	if (!tag && !isCovers && said !== "{@start}") return void 0;
	const fault = syntaxFault(page, comment);
	if (fault) return fault;
	if (said === "{@start}") return startFault(page, comment);
	const last = page.lines[require_valueSlot.lineIndexAt(page, comment.end)];
	const isAlone = page.lines[comment.index]?.content === comment.start && page.text.slice(comment.end, last.end).trim() === "";
	if (!tag || isCovers) return isAlone ? {
		form: "covers",
		slot: {
			start: comment.start,
			end: comment.start
		}
	} : "must have a paragraph of its own. Put empty lines around it.";
	const isOneTag = tag.start === 0 && tag.end === said.length;
	if (isOneTag && !require_valueTags.isBlock(tag)) return readValue(page, comment);
	if (!isAlone) return isOneTag ? `must stand on a line of its own, above its ${tag.name === "table" ? "table" : "fence"}.` : "has more than one tag, or text beside it. After a value, write one tag alone. A pattern needs a line of its own, above a fence.";
	if (!isOneTag && (said.includes("\n") || tags.some(require_valueTags.isBlock))) return "must be one tag, or the pattern of one line. Write a comment for each.";
	if (tag.name === "table") return {
		form: "table",
		slot: below?.kind === "row" ? wholeLines(below) : {
			start: last.end,
			end: last.end
		}
	};
	const closing = below?.block.at(-1);
	if (below?.kind !== "fence" || !closing) return "has no code fence below it. Put it straight above one.";
	if (closing.kind !== "fence end") return "stands above a code fence that is never closed. Close the fence.";
	if (tag.name === "snippet") return {
		form: "snippet",
		slot: {
			start: below.content,
			end: closing.end
		}
	};
	return readLine(page, {
		text: said,
		tags
	}, below.block.slice(1, -1));
}
function syntaxFault({ isMdx, lines }, { opener, text, index }) {
	if (isMdx && opener === "{/_") return `is in a comment whose stars Prettier took for emphasis. Write ${require_valueSlot.spellComment(text, true)} on one line, and escape any lone * before it.`;
	if (isMdx && opener !== "{/*") return `is in a comment that MDX cannot compile. Write ${require_valueSlot.spellComment(text, true)}.`;
	if (!isMdx && opener !== "<!--") return `is in an MDX comment, which shows or breaks in a .md file. Write ${require_valueSlot.spellComment(text)}, or rename the page to .mdx.`;
	if (isMdx && text.includes("*/")) return "holds */, which ends the comment in MDX. Put a space between the two signs, or leave them out.";
	const kind = lines[index]?.kind;
	if (kind === "row" && text.includes("|")) return "holds a bar, which splits the cell. Name a constant that needs none, or give the value outside the table.";
	if (!isMdx && kind !== "comment" && text.includes("--")) return `holds two hyphens in a row, so some generators show the comment. Write ${text.replace(/(?<=-)-/g, "\\-")}.`;
}
function startFault(page, comment) {
	if (require_valueSlot.leadOf(page, comment.start) === "") return "starts its line, which makes the whole line raw HTML. Put a word before it, or leave it out and put the value in a code span.";
	const next = page.comments[require_project.countLeading(page.comments, ({ start }) => start < comment.end)];
	return next && startOf(page, next) === comment && /^\{@(?:value|default)/.test(next.text) ? void 0 : `has no marker after it in its paragraph or cell. End the value with ${require_valueSlot.spellComment("{@value FILE#NAME}", page.isMdx)}.`;
}
function startOf(page, { start, index }) {
	const before = require_valueSlot.lastBefore(page.comments, start);
	const line = page.lines[index];
	if (before?.text !== "{@start}" || page.lines[before.index]?.block !== line?.block) return void 0;
	return line?.kind === "row" && /\n|(?<!\\)\|/.test(page.text.slice(before.end, start)) ? void 0 : before;
}
function readValue(page, comment) {
	const fault = require_valueSlot.placeFault(page, comment.start);
	if (fault) return fault;
	const opening = startOf(page, comment);
	const value = opening ? require_valueSlot.slotBetween(page, {
		start: opening.end,
		end: comment.start
	}) : require_valueSlot.slotBefore(page, comment.start);
	if (!value) return "has no value straight before it. Put it after a number, a word or a code span, with no space or line break between.";
	const line = page.lines[comment.index];
	if (line?.kind === "row") return {
		form: "value",
		...value,
		table: wholeLines(line)
	};
	return {
		form: "value",
		...value,
		inHtml: page.text[line?.block[0]?.content ?? 0] === "<"
	};
}
function readLine(page, pattern, lines) {
	if (pattern.tags.some(({ start }, index) => start === pattern.tags[index - 1]?.end)) return "has two tags with nothing between them, so their values cannot be told apart. Put text between them.";
	const [line, other] = fittingLines(pattern, lines, ({ content, end }) => page.text.slice(content, end));
	if (!line) return "fits no line of the fence below it. Copy the line into the comment, with a tag in place of each value.";
	if (!other) return {
		form: "line",
		slot: {
			start: line.content,
			end: line.end
		}
	};
	const [first, second] = [line, other].map(({ start }) => require_valueSlot.lineIndexAt(page, start) + 1);
	return `fits both line ${first} and line ${second}. Copy more of the line into the comment, so that only one fits.`;
}
function nextBlocks({ lines, text }) {
	const next = new Array(lines.length);
	for (let index = lines.length - 1; index > 0; index--) {
		const line = lines[index];
		const endsBlock = line.kind === "comment" && line === line.block.at(-1);
		const said = text.slice(line.content, line.end);
		const isPassed = line.kind === "blank" || line.kind === "comment" && !said.includes("{@table") && (!endsBlock || /(?:-->|\})\s*$/.test(said));
		next[index - 1] = isPassed ? next[index] : line;
	}
	return next;
}
function wholeLines({ block }) {
	return {
		start: block[0]?.start ?? 0,
		end: block.at(-1)?.end ?? 0
	};
}
Object.defineProperty(exports, "findMarkers", {
	enumerable: true,
	get: function() {
		return findMarkers;
	}
});
Object.defineProperty(exports, "fitLine", {
	enumerable: true,
	get: function() {
		return fitLine;
	}
});
