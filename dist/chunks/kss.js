const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_engine = require("./engine.js");
const require_sourceFiles = require("./sourceFiles.js");
const require_definitions = require("./definitions.js");
const require_sectionNote = require("./sectionNote.js");
const require_start = require("./start.js");
const require_readTags = require("./readTags.js");
// src/dialects/kss/reference.ts
const ROLES = {
	Styleguide: "base",
	StyleguideExtendBefore: "extend-before",
	StyleguideExtendAfter: "extend-after",
	StyleguideReplace: "replace"
};
const LINE = /^(Styleguide(?:ExtendBefore|ExtendAfter|Replace)?)\s+(\S+)$/;
const LAST_SEGMENT = /^(?:(\d+):)?([0-9a-z_-]+)$/;
const LONGEST_NEAR_MISS = 300;
function parseReference(text) {
	const [, keyword = "", path] = LINE.exec(text.trim()) ?? [];
	const parents = path?.split(".") ?? [];
	const [, key, name] = LAST_SEGMENT.exec(parents.pop() ?? "") ?? [];
	const role = ROLES[keyword];
	if (!role || !name || !parents.every((segment) => /^[0-9a-z_-]+$/.test(segment))) {
		const [, layer = "", id = ""] = /^(Styleguide(?:Extend(?:Before|After)|Replace))\s+(\S.*)$/.exec(text.trim()) ?? [];
		return ROLES[layer] && {
			role: ROLES[layer],
			keyword: layer,
			segments: [id]
		};
	}
	const sortKey = key ?? (/^\d+$/.test(name) ? name : void 0);
	return {
		role,
		keyword,
		segments: [...parents, name],
		...sortKey && { sortKey: Number(sortKey) }
	};
}
function mendReference(text) {
	if (text.length > LONGEST_NEAR_MISS) return void 0;
	const words = text.trim().replace(/^@/, "").replace(/^([a-z -]+):/i, "$1 ").split(/\s+/);
	let best;
	for (let taken = 1; taken <= Math.min(4, words.length); taken++) {
		const spelled = words.slice(0, taken).join("").replace(/[-_]/g, "").toLowerCase();
		for (const keyword of Object.keys(ROLES)) {
			const edits = spelled === "styleguideextend" ? 2 : require_engine.distance(spelled, keyword.toLowerCase());
			const fits = spelled !== "styleguideextend" || keyword.endsWith("After");
			const better = !best || edits <= best.edits || keyword.length > best.keyword.length;
			if (edits <= 2 && fits && better) best = {
				keyword,
				taken,
				edits
			};
		}
	}
	const rest = best ? words.slice(best.taken) : [];
	if (!best || rest.filter((word) => word !== "-").length > 3) return void 0;
	const path = rest.join(" ").toLowerCase().replace(/ - |\//g, ".").replace(/ /g, "-").replace(/\d+:(?=.*\.\w)/g, "").replace(/[^0-9a-z_.:-]/g, "").split(".").filter(Boolean).join(".");
	const mended = `${best.keyword} ${path}`;
	return parseReference(mended) ? mended : `${best.keyword} group.name`;
}
// src/dialects/kss/nearMisses.ts
const SKIPPED = "so the comment is skipped";
function nearMissesIn({ lines }, isSection) {
	const fences = new require_engine.FenceTracker();
	const early = lines.slice(0, -1).filter(({ text }) => !fences.step(text) && text.startsWith("Styleguide") && parseReference(text));
	if (early.length > 0 || isSection) {
		const fault = "is not the last line of its comment, so it makes no section. End the comment after it.";
		return early.map(({ text, line }) => require_engine.problem("warning", line, `"${text}" ${fault}`));
	}
	const last = lines.at(-1);
	if (!last) return [];
	const mended = mendReference(last.text);
	if (mended && (lines.length > 1 || /\w\.\w/.test(last.text))) {
		const message = `"${last.text.trim()}" is not a reference line, ${SKIPPED}. Did you mean "${mended}"?`;
		return [require_engine.problem("warning", last.line, message)];
	}
	const inline = /\sStyleguide\w* [\w:-]+\.[\w.:-]*\w$/.exec(last.text.slice(-300))?.[0].trim();
	return inline ? [require_engine.problem("warning", last.line, `"${inline}" needs a line of its own, ${SKIPPED}.`)] : [];
}
function strayReferences(text, comments) {
	const problems = [];
	let from = {
		end: 0,
		endLine: 1
	};
	for (const next of [...comments, {
		start: text.length,
		end: text.length,
		endLine: 0
	}]) {
		const code = text.slice(from.end, next.start);
		for (const [index, line] of code.includes("Styleguide") ? code.split("\n").entries() : []) {
			const reference = line.replace(/^\s*\*|\*\/\s*$/g, "").trim();
			if (!parseReference(reference)) continue;
			const message = `"${reference}" stands outside any comment. A */ above it ends the comment early; use // comments there.`;
			problems.push(require_engine.problem("warning", from.endLine + index, message));
		}
		from = next;
	}
	return problems;
}
const OPTION_TYPES = {
	syntax: ["string"],
	type: ["string"],
	preview: ["boolean"],
	code: ["boolean"],
	height: ["string", "number"]
};
async function parseExample(head, body, problems) {
	const code = require_readTags.textOf(require_engine.dedent(require_engine.trimBlankLines(body)));
	if (code === "") {
		problems.push(require_engine.problem("warning", head.line, "this example is empty. Indent its lines by at least two spaces."));
		return;
	}
	const rest = head.text.slice(8).trim();
	const [, braces, afterBraces] = /^(\{[^}]*\}?)(.*)$/.exec(rest) ?? [];
	const [, shorthand, afterShorthand] = /^\(([a-z][a-z0-9+#-]*)\)(.*)$/.exec(rest) ?? [];
	const options = braces ? await parseOptions(braces, head.line, problems) : shorthand ? { syntax: shorthand } : {};
	const syntax = String(options.syntax ?? "html");
	return {
		title: (afterBraces ?? afterShorthand ?? rest).trim(),
		syntax,
		code,
		type: String(options.type ?? "embedded"),
		preview: Boolean(options.preview ?? syntax === "html"),
		showCode: Boolean(options.code ?? true),
		options
	};
}
async function parseOptions(text, line, problems) {
	const { parse } = await Promise.resolve().then(() => require("./dist.js")).then((n) => require_rolldown_runtime.__toESM(n.require_dist(), 1));
	let options;
	try {
		options = parse(text, {
			version: "1.1",
			prettyErrors: false,
			logLevel: "error"
		});
	} catch (error) {
		const message = `the example's options are not valid YAML: ${require_start.errorMessage(error)}. Write them as {syntax: scss}.`;
		problems.push(require_engine.problem("error", line, message));
		return {};
	}
	for (const [name, value] of Object.entries(options)) {
		const types = Object.hasOwn(OPTION_TYPES, name) ? OPTION_TYPES[name] : void 0;
		if (!types) {
			const hint = name.includes(":") ? " Put a space after the colon." : require_engine.didYouMean(name, Object.keys(OPTION_TYPES));
			if (hint) problems.push(require_engine.problem("warning", line, `unknown example option ${name}.${hint}`));
		} else if (!types.includes(typeof value)) {
			const wanted = types[0] === "boolean" ? "true or false" : "a word";
			problems.push(require_engine.problem("error", line, `the example option ${name} must be ${wanted}.`));
		}
	}
	return options;
}
// src/dialects/kss/definitionLists.ts
const DEFINITION = /^ {0,3}:[ \t]+(?=\S)/;
const HEADING_OR_RULE = /^(?:#{1,6} |[-=*_]{3,}$)/;
function convertDefinitionLists(lines) {
	if (!lines.some(({ text }) => DEFINITION.test(text))) return lines;
	const verbatim = new require_engine.VerbatimTracker();
	const result = [];
	let terms = [];
	let inList = false;
	const flushTerms = () => {
		if (inList && terms.length > 0) result.push(...tag("</dl>", terms[0]));
		inList &&= terms.length === 0;
		for (const term of terms) result.push(term);
		terms = [];
	};
	for (let index = 0; index < lines.length; index++) {
		const current = lines[index];
		const literal = verbatim.step(current.text);
		if (literal || !DEFINITION.test(current.text) || terms.length === 0 && !inList) {
			const noTerm = literal || HEADING_OR_RULE.test(current.text);
			if (!noTerm && !require_engine.isBlank(current.text)) terms.push(current);
			else if (noTerm || !DEFINITION.test(lines[index + 1]?.text ?? "")) {
				terms.push(current);
				flushTerms();
			}
			continue;
		}
		const end = endOfDefinition(lines, index);
		const first = {
			...current,
			text: current.text.replace(DEFINITION, "")
		};
		if (!inList) result.push(...tag("<dl>", current));
		for (const term of terms) result.push(...element("dt", [term]));
		const content = require_engine.trimBlankLines([first, ...outdent(lines.slice(index + 1, end))]);
		result.push(...element("dd", convertDefinitionLists(content)));
		[terms, inList, index] = [
			[],
			true,
			end - 1
		];
	}
	flushTerms();
	if (inList) result.push(...tag("</dl>", lines.at(-1)));
	return require_engine.trimBlankLines(result);
}
function endOfDefinition(lines, start) {
	const textAt = (index) => lines[index]?.text ?? "";
	let wraps = require_engine.indentOf(textAt(start + 1)) < 4;
	let end = start + 1;
	for (; end < lines.length && !DEFINITION.test(textAt(end)); end++) {
		const text = textAt(end);
		if (require_engine.isBlank(text)) wraps = true;
		if (require_engine.isBlank(text) || require_engine.indentOf(text) >= 2) continue;
		const startsBlock = HEADING_OR_RULE.test(text) || new require_engine.VerbatimTracker().step(text);
		if (!wraps || startsBlock || require_engine.isBlank(textAt(end - 1)) || DEFINITION.test(textAt(end + 1))) break;
	}
	return end;
}
function outdent(lines) {
	return require_engine.dedent(lines.map((line) => require_engine.indentOf(line.text) < 2 ? {
		...line,
		text: ""
	} : line)).map((line, index) => line.text === "" ? lines[index] : line);
}
function tag(text, near) {
	return require_sectionNote.linesAt(`${text}\n`, near?.line ?? 1);
}
function element(name, content) {
	return [
		...tag(`<${name}>`, content[0]),
		...content,
		...tag(`\n</${name}>`, content.at(-1))
	];
}
// src/dialects/kss/pythonMarkdown.ts
const MAY_DIFFER = /^(?:[#>]|---|```|~~~)|\] ?[[(]|\*\*|\|/;
const TIGHT_HEADING = /^(?!#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8}|\d+)\b)(#{1,6})(?=[^\s#])/i;
const HTML_BLOCK = /^ {0,3}<\/?[a-z][\w-]*(?:[\s/>]|$)/i;
const TABLE_RULE = /^(?=.*\|)(?=.*-)[ |:-]+$/;
const CODE_SPAN = /((?<!`)`[^`]+`|(?<!`)``(?:[^`]|`(?!`)){1,1000}``)/;
const SPACED_ADDRESS = /(?<=\]\()[^\s()<>"']{1,500}(?: [^\s()<>"']{1,500}){1,20}(?=\)| ["'])/g;
function fromPythonMarkdown(lines) {
	return convertDefinitionLists(lines.some(({ text }) => MAY_DIFFER.test(text)) ? respell(lines) : lines);
}
function respell(lines) {
	const labels = new Set(lines.flatMap(({ text }) => /^\[([^\]^]+)\]:/.exec(text)?.[1]?.toLowerCase() ?? []));
	const verbatim = new require_engine.VerbatimTracker();
	let block = [];
	return lines.flatMap(({ text, line }, at) => {
		const opens = verbatim.closingLine === void 0;
		if (verbatim.step(text) || require_engine.isBlank(text)) {
			block = [];
			return {
				text: opens ? text.replace(/^(```+|~~~+) *\{? *\.([\w+#-]+) *\}?$/, "$1$2") : text,
				line
			};
		}
		block.push(text);
		const start = block[0] ?? "";
		if (HTML_BLOCK.test(start) || require_engine.indentOf(start) >= 4) return {
			text,
			line
		};
		const isRule = block.length > 2 && /^-{3,}$/.test(text);
		const inTable = TABLE_RULE.test(block[1] ?? lines[at + 1]?.text ?? "");
		const code = (span) => inTable ? span.replace(/(?<!\\)\|/g, "\\|") : span;
		const quote = /^[> ]*> ?/.exec(text)?.[0] ?? "";
		const respelled = (quote + respellHeading(text.slice(quote.length))).split(CODE_SPAN).map((part, index) => index % 2 ? code(part) : respellInline(part, labels)).join("");
		if (/^#{1,6} |^[-=]+$/.test(respelled)) block = [];
		return [...isRule ? [{
			text: "",
			line
		}] : [], {
			text: respelled,
			line
		}];
	});
}
function respellHeading(text) {
	const spaced = text.replace(TIGHT_HEADING, "$1 ");
	const marks = /^#{1,6}(?= )/.exec(spaced)?.[0];
	return marks && (marks.length > 1 || spaced !== text) && spaced.endsWith(marks) ? spaced.replace(/(?<=[^\s#\\])#+$/, "") : spaced;
}
function respellInline(text, labels) {
	return text.replace(SPACED_ADDRESS, (address) => /\/|\.\w+$/.test(address) ? address.replaceAll(" ", "%20") : address).replace(/\[([^[\]]+)\] \[([^[\]]*)\](?![(:[])/g, (whole, shown, label) => labels.has((label || shown).toLowerCase()) && !(label && labels.has(shown.toLowerCase())) && !/^[ x]$/i.test(shown) ? `[${shown}][${label}]` : whole).replace(/(?<![*\\])\*\*([^*\s][^*]*)\*\*(?!\*)/g, (whole, inner, at, all) => {
		const after = all.charAt(at + whole.length);
		return (/\s$/.test(inner) || /[:.,;!?)]$/.test(inner) && /[\p{L}\p{N}]/u.test(after)) && /^[\p{L}\p{N}]/u.test(inner) && !/\S/.test(all.charAt(at - 1)) ? `<strong>${inner}</strong>` : whole;
	});
}
// src/dialects/kss/section.ts
async function parseSection(comment, reference) {
	const { role, keyword, segments, sortKey } = reference;
	const id = segments.join(".");
	const declarationLine = comment.lines.at(-1)?.line ?? comment.line;
	const [first, ...others] = comment.lines.slice(0, -1);
	if (!first) {
		const message = `${keyword} ${id} is skipped because no text stands above it in the comment.`;
		return [require_engine.problem("warning", declarationLine, message)];
	}
	const marked = /^Title:(.*)$/.exec(first.text.trim())?.[1]?.trim();
	const untitled = role.startsWith("extend") && marked === void 0;
	const problems = [];
	const { description: text, examples } = await parseBody(untitled ? [first, ...others] : others, problems);
	const { description, modifiers } = role === "base" ? {
		description: text,
		modifiers: []
	} : takeModifiers(text);
	return [...require_sectionNote.sectionNotes({
		role,
		id,
		declaration: `${keyword} ${id}`,
		steps: segments.map((key, index) => index === segments.length - 1 ? {
			key,
			sortKey
		} : { key }),
		duplicates: "error",
		claim: role !== "base" || examples.length > 0 ? 3 : 1,
		title: untitled ? "" : role === "base" ? first.text.trim() : marked ?? first.text.trim(),
		description,
		respell: fromPythonMarkdown,
		examples,
		details: { modifiers },
		data: {
			...sortKey !== void 0 && { sortkey: sortKey },
			...modifiers.length > 0 && { modifiers }
		},
		place: comment,
		declarationLine
	}), ...problems];
}
function takeModifiers(lines) {
	const modifiers = [];
	const others = require_definitions.paragraphsOf(lines).filter((paragraph) => {
		const found = require_definitions.parseDefinitions(paragraph);
		const fits = found?.every(({ name }) => /^(?:[.:]+[\w-]|\[)/.test(name));
		if (found && fits) modifiers.push(...found);
		return !fits;
	});
	return {
		description: modifiers.length > 0 ? require_definitions.joinParagraphs(others) : lines,
		modifiers
	};
}
async function parseBody(lines, problems) {
	const fences = new require_engine.FenceTracker();
	const description = [];
	const blocks = [];
	let open;
	for (const line of lines) if (open && (require_engine.isBlank(line.text) || require_engine.indentOf(line.text) >= 2)) open.push(line);
	else if (!fences.step(line.text) && line.text.startsWith("Example:")) {
		open = [];
		blocks.push({
			head: line,
			body: open
		});
	} else {
		if (open && description.at(-1)?.text) description.push({
			text: "",
			line: line.line
		});
		open = void 0;
		description.push(line);
	}
	const examples = [];
	for (const { head, body } of blocks) {
		const example = await parseExample(head, body, problems);
		if (example) examples.push(example);
	}
	return {
		description: require_engine.trimBlankLines(description),
		examples
	};
}
// src/dialects/kss/index.ts
function create(options) {
	return {
		...require_sourceFiles.styleGuideDialect(options),
		markers: ["styleg", "guide"],
		looksFor: "stylesheet comments that end in \"Styleguide group.name\"",
		detects: ({ text }) => /^[\s/*]{0,20}Styleguide(?:Extend\w+|Replace)? [a-z\d][\w.:-]*[ \t]*(?:\*\/)?$/m.test(text),
		extract: (file) => extract(file, options)
	};
}
async function extract(file, { variables = {} }) {
	const comments = require_sourceFiles.commentsOf(file);
	const notes = [];
	for (const comment of comments) {
		const reference = parseReference(comment.lines.at(-1)?.text ?? "");
		notes.push(nearMissesIn(comment, reference !== void 0));
		if (!reference) continue;
		const { lines, problems } = fillVariables(comment.lines, variables);
		notes.push(await parseSection({
			...comment,
			lines
		}, reference), problems);
	}
	return [...notes.flat(), ...strayReferences(file.text, comments)];
}
function fillVariables(lines, variables) {
	if (!lines.some(({ text }) => text.includes("{%"))) return {
		lines,
		problems: []
	};
	const values = new Map(Object.entries(variables).map(([name, value]) => [name.replace(/^\$/, ""), String(value)]));
	const problems = [];
	return {
		lines: lines.flatMap(({ text, line }) => {
			const result = text.replace(/\{%\s*\$([\w.-]+)\s*%\}/g, (whole, name) => {
				const value = values.get(name);
				if (value !== void 0) return value;
				const hint = require_engine.didYouMean(name, values.keys()) || " Set it under kss.variables in the settings.";
				problems.push(require_engine.problem("warning", line, `the variable $${name} has no value.${hint}`));
				return whole;
			});
			const indent = /^\s*/.exec(text)?.[0] ?? "";
			return result.split(/\r?\n/).map((part, index) => ({
				text: index ? indent + part : part,
				line
			}));
		}),
		problems
	};
}
exports.create = create;
