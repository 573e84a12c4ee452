const require_engine = require("./engine.js");
const require_extensions = require("./extensions.js");
const require_portable = require("./portable.js");
const require_parseMarkdown = require("./parseMarkdown.js");
// src/markdown/wideLists.ts
const STEP = "    ";
const HINT = /^(?:[-*+]|\d+\.) .*\n+[ \t]|^(?![-*+] |\d+\. ).+\n(?:[-*+]|\d+\.) |^ *\d+\) /m;
function withWideLists(markdown) {
	let result = "";
	for (const { start, end } of require_engine.blocksOf(markdown)) {
		const block = markdown.slice(start, end);
		const lines = block.split("\n");
		for (const node of HINT.test(block) ? require_parseMarkdown.parseMarkdown(block).children : []) {
			if (node.type !== "list") continue;
			const first = (node.position?.start.line ?? 1) - 1;
			widen(node, block.split("\n"), lines, "");
			if (lines[first - 1]) lines[first] = `\n${lines[first]}`;
		}
		result += lines.filter((line) => line !== void 0).join("\n");
	}
	return result;
}
function widen(list, source, lines, indent) {
	for (const item of list.children) {
		const marker = list.ordered ? `${Number.parseInt(textOf(item, source), 10)}.` : "-";
		for (const [place, child] of item.children.entries()) {
			const { start = {
				line: 1,
				column: 1
			}, end = start } = child.position ?? {};
			const [first, last] = [start.line - 1, end.line - 1];
			const onMarker = start.line === item.position?.start.line;
			if (child.type === "list" && !onMarker) {
				widen(child, source, lines, indent + STEP);
				continue;
			}
			if (child.type === "code") {
				const code = child.value.replace(/^(?=.)/gm, indent + "        ");
				lines.fill(void 0, first, last + 1)[first] = `${onMarker ? `${indent}${marker} &nbsp;\n` : ""}\n${code}\n`;
				continue;
			}
			const margin = new RegExp(`^[ \\t]{0,${start.column - 1}}`);
			for (let line = first; line <= last; line++) lines[line] = indent + STEP + source[line]?.replace(margin, "");
			if (onMarker) lines[first] = `${indent}${marker} ${textOf(item, source).replace(/^\S+\s+/, "")}`;
			else if (place > 0 && source[first - 1]?.trim()) lines[first] = `\n${lines[first]}`;
		}
	}
}
function textOf({ position }, source) {
	return source[(position?.start.line ?? 1) - 1]?.slice((position?.start.column ?? 1) - 1).trimStart() ?? "";
}
// src/render/targets/mkdocs.ts
const generator = {
	settingsFiles: ["mkdocs.yml", "mkdocs.yaml"],
	published: (settings) => /^docs_dir:\s*["']?([^"'\s#]+)/m.exec(settings)?.[1] ?? "docs",
	comment: require_engine.htmlComment,
	adapt(markdown) {
		const text = require_portable.portable(require_engine.withGithubAnchors(markdown), {
			tag: (tag) => `${tag.wraps || tag.leadsImage && tag.name !== "img" ? "<span></span>" : ""}${require_portable.asMarkdownImage(tag) ?? require_portable.writeTag(tag)}`,
			codeSpan: (code, source) => source.includes("\\|") ? require_portable.codeElement(code) : void 0
		});
		return withWideLists(require_extensions.withPlainFootnotes(require_extensions.withHtmlStrikes(text)));
	}
};
exports.generator = generator;
