const require_blank = require("./blank.js");
const require_walkTree = require("./walkTree.js");
const require_javascript = require("./javascript.js");
// src/code/languages/javascript/component.ts
const SCRIPT = /<!--.*?(?:-->|$)|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'<>])*>)(.*?)(?:<\/script\s*>|$)/gs;
const NAME = String.raw`(?<![\w$.:@-])([\w$]+)`;
const CHANGE_IN_MARKUP = new RegExp([
	String.raw`(?:bind:\w+|v-model[\w:.-]*)=["'{]+\s*([\w$]+)`,
	String.raw`bind:([\w$]+)`,
	String.raw`(?:\+\+|[\s"{(]--)([\w$]+)(?![\w:-])`,
	String.raw`${NAME}(?:\.[\w$]+|\[[^[\]]*\])*(?:\+\+|--(?![\w>])|\s*[-+*/%|&?]{1,2}=|\s+=(?![=>])|=(?![=>"'{])|\.(?:push|pop|shift|unshift|splice)\()`
].join("|"), "g");
async function readComponent(path, text) {
	let [scripts, markup] = ["", ""];
	let hasJsx = false;
	for (const { 1: tag, 2: code = "", index } of text.matchAll(SCRIPT)) {
		if (!tag || /\stype=["'][^"']*json/.test(tag)) continue;
		const start = index + tag.length;
		markup += text.slice(markup.length, start) + require_blank.blankLines(code);
		scripts += `${require_blank.blankLines(text.slice(scripts.length, start - 1))};${code}`;
		hasJsx ||= /\slang=["']?[jt]sx/.test(tag);
	}
	markup += text.slice(markup.length);
	const facts = await require_walkTree.walkTree(path, text, {
		...hasJsx ? require_javascript.TSX : require_javascript.TYPESCRIPT,
		prepare: () => scripts
	});
	const byName = new Map(facts.root.members.map((member) => [member.name, member]));
	for (const match of markup.matchAll(CHANGE_IN_MARKUP)) {
		const declaration = byName.get(match.slice(1).find(Boolean) ?? "");
		if (declaration && canChange(declaration, text)) declaration.changes = [...declaration.changes ?? [], {
			at: match.index,
			keys: []
		}];
	}
	return facts;
}
function canChange({ span, value }, text) {
	if (value?.kind === "list" || value?.kind === "record") return true;
	return /^(?:export\s+)?(?:let|var)\b/.test(text.slice(...span));
}
exports.readComponent = readComponent;
