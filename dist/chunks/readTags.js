const require_engine = require("./engine.js");
// src/code/comments/unclosedFence.ts
function unclosedFence(lines) {
	const fences = new require_engine.FenceTracker();
	let opened = 0;
	for (const [index, { text }] of lines.entries()) {
		if (fences.closingLine === void 0) opened = index;
		fences.step(text);
	}
	return fences.closingLine === void 0 ? lines.length : opened;
}
// src/code/comments/readTags.ts
const TAG = /^ ?@([A-Za-z][\w-]*):?(?:\s+|$|(?=[{[]))/;
const CODE_TAGS = [
	"example",
	"markup",
	"output",
	"outputs"
];
const AT_RULES = /^(?:include|use|import|forward|media|supports|extend|mixin|function|debug|warn|if|else|each|for|while|keyframes|font-face|layer|container|[A-Z]\w*)$/;
function readTags(lines, plugins = []) {
	const fences = new require_engine.FenceTracker();
	const intro = [];
	const tags = [];
	const unclosed = lines[unclosedFence(lines)]?.line ?? Number.POSITIVE_INFINITY;
	for (const { text, line } of lines) {
		const open = tags.at(-1);
		const found = line <= unclosed && fences.step(text) ? void 0 : detect(text, plugins);
		const inCode = line > unclosed && (open?.line ?? 0) < unclosed || open && CODE_TAGS.includes(open.name);
		if (found && !(inCode && AT_RULES.test(found.name))) tags.push({
			...found,
			body: [],
			line
		});
		else (open?.body ?? intro).push({
			text,
			line
		});
	}
	return {
		intro: require_engine.trimBlankLines(intro),
		tags: tags.map((tag) => ({
			...tag,
			body: require_engine.dedent(require_engine.trimBlankLines(tag.body))
		}))
	};
}
function detect(line, plugins) {
	for (const plugin of plugins) {
		const found = plugin.detectTag?.(line);
		if (found) return {
			name: String(found.name),
			text: String(found.text ?? "")
		};
	}
	const match = TAG.exec(line);
	return match ? {
		name: match[1],
		text: line.slice(match[0].length).trim()
	} : void 0;
}
function linesOf({ text, body, line }) {
	const gap = text && body[0] && body[0].line > line + 1 ? [{
		text: "",
		line
	}] : [];
	return text ? [
		{
			text,
			line
		},
		...gap,
		...body
	] : body;
}
function textOf(lines) {
	return lines.map(({ text }) => text).join("\n");
}
function fullText(tag) {
	return textOf(linesOf(tag));
}
function parseSignature(text, named) {
	const [typed = "", type] = /^\{((?:[^{}]|\{[^{}]*\}){0,1000})\}\s*/.exec(text) ?? [];
	const afterType = text.slice(typed.length);
	const [taken = "", name, defaultValue] = named && /^(?!-\s)(\S+)(?:\s+\[([^\]]*)\](?!\())?\s*/.exec(afterType) || [];
	const description = afterType.slice(taken.length).replace(/^-(?:\s+|$)/, "");
	return {
		...type && { type },
		...name && { name },
		...defaultValue && { defaultValue },
		description
	};
}
Object.defineProperty(exports, "fullText", {
	enumerable: true,
	get: function() {
		return fullText;
	}
});
Object.defineProperty(exports, "linesOf", {
	enumerable: true,
	get: function() {
		return linesOf;
	}
});
Object.defineProperty(exports, "parseSignature", {
	enumerable: true,
	get: function() {
		return parseSignature;
	}
});
Object.defineProperty(exports, "readTags", {
	enumerable: true,
	get: function() {
		return readTags;
	}
});
Object.defineProperty(exports, "textOf", {
	enumerable: true,
	get: function() {
		return textOf;
	}
});
Object.defineProperty(exports, "unclosedFence", {
	enumerable: true,
	get: function() {
		return unclosedFence;
	}
});
