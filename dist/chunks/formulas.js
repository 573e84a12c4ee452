const require_nodes = require("./nodes.js");
// src/markdown/alerts.ts
const ALERT_LABELS = {
	note: "Note",
	tip: "Tip",
	important: "Important",
	warning: "Warning",
	caution: "Caution"
};
const FIRST_LINE = /^>[ \t]*(\[!(note|tip|important|warning|caution)\])[ \t]*\r?\n/di;
function findAlerts(tree, markdown) {
	return tree.children.flatMap((node) => {
		if (node.type !== "blockquote" || node.children[0]?.type !== "paragraph") return [];
		const { start, end } = require_nodes.spanOf(node);
		const source = markdown.slice(start, end);
		const found = FIRST_LINE.exec(source);
		if (!found || !/[^\s>]/.test(source.slice(found[0].length))) return [];
		const [from = 0, to = 0] = found.indices?.[1] ?? [];
		return {
			kind: found[2]?.toLowerCase(),
			node,
			start,
			end,
			marker: {
				start: start + from,
				end: start + to
			}
		};
	});
}
// src/markdown/formulas.ts
const HOLDS_LINE = /^(?:paragraph|heading|tableCell)$/;
const HOLDS_MARKED_TEXT = /^(?:emphasis|strong|delete)$/;
const LITERAL_TAG = /^<(\/?)(?:a|code|kbd|pre|samp|tt)(?=[\s>])/i;
const DISPLAY = /\$\$((?:\\[\s\S]|[^\\$]|\$(?!\$))+)\$\$(?![\w$])/y;
const INLINE = /\$(?!\s)((?:\\.|[^\\$\n])+)(?<!\s)\$(?![\w${(])/y;
function findFormulas(tree, markdown) {
	const formulas = [];
	const walk = (node, quoteDepth) => {
		if (node.type === "code" && node.lang === "math" && node.value.trim()) formulas.push({
			...require_nodes.spanOf(node),
			tex: node.value.trim(),
			display: true,
			isBlock: true
		});
		else if (HOLDS_LINE.test(node.type)) for (const formula of formulasIn(node, markdown, quoteDepth)) formulas.push(formula);
		else for (const child of require_nodes.childrenOf(node)) walk(child, quoteDepth + (node.type === "blockquote" ? 1 : 0));
	};
	walk(tree, 0);
	return formulas;
}
function* formulasIn(block, markdown, quoteDepth) {
	const whole = require_nodes.spanOf(block);
	const source = markdown.slice(0, whole.end);
	if (!source.includes("$", whole.start)) return;
	const leaves = leavesOf(block);
	const margin = new RegExp(`\\r?\\n(?:[ \\t]*>){0,${quoteDepth}}[ \\t]*`, "g");
	let from = 0;
	let literalDepth = 0;
	for (const [index, leaf] of leaves.entries()) {
		const tag = leaf.node.type === "html" && LITERAL_TAG.exec(leaf.node.value);
		if (tag) literalDepth = Math.max(0, literalDepth + (tag[1] ? -1 : 1));
		if (leaf.node.type !== "text" || literalDepth > 0) continue;
		for (const dollar of source.slice(leaf.start, leaf.end).matchAll(/(?<=^|[\s(]|\n[ \t>]+)\$/g)) {
			const start = leaf.start + dollar.index;
			const found = start < from ? void 0 : formulaAt(start, source, leaves, index);
			if (!found) continue;
			from = found.end;
			const tex = found.tex.replace(margin, "\n").trim();
			const isWhole = block.type === "paragraph" && start === whole.start && found.end === whole.end;
			if (tex === "") continue;
			yield {
				...found,
				start,
				tex: block.type === "tableCell" ? tex.replaceAll("\\|", "|") : tex,
				isBlock: found.display && isWhole
			};
		}
	}
}
function formulaAt(start, source, leaves, index) {
	const next = leaves[index + 1];
	if (next?.node.type === "inlineCode" && next.start === start + 1) return source[next.end] === "$" ? {
		end: next.end + 1,
		tex: next.node.value,
		display: false
	} : void 0;
	const display = source[start + 1] === "$";
	const pattern = display ? DISPLAY : INLINE;
	pattern.lastIndex = start;
	const [written, tex] = pattern.exec(source) ?? [];
	if (!written || !tex) return void 0;
	const end = start + written.length;
	if (!(start === leaves[0]?.start || /\n[ \t>]*$/.test(source.slice(leaves[0]?.start, start))) && tex !== tex.trim()) return void 0;
	let last = index;
	while ((leaves[last]?.end ?? end) < end) last++;
	const covered = leaves.slice(index, last + 1);
	if (covered.some(({ node }) => node.type !== "text" && node.type !== "break")) return void 0;
	if (covered[0]?.parent !== covered.at(-1)?.parent && !/[\\^{]/.test(tex)) return void 0;
	const decoded = tex.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
	return {
		end,
		tex: display ? decoded : withoutMarkdownEscapes(decoded),
		display
	};
}
function withoutMarkdownEscapes(tex) {
	const escapes = tex.includes("\\text") ? /\\(\\[{}_,;:!#%&]|\*)/g : /\\(\\[{}_,;:!#%&]|[*_])/g;
	return tex.replace(escapes, "$1");
}
function leavesOf(parent) {
	return require_nodes.childrenOf(parent).flatMap((node) => HOLDS_MARKED_TEXT.test(node.type) ? leavesOf(node) : {
		...require_nodes.spanOf(node),
		node,
		parent
	});
}
Object.defineProperty(exports, "ALERT_LABELS", {
	enumerable: true,
	get: function() {
		return ALERT_LABELS;
	}
});
Object.defineProperty(exports, "findAlerts", {
	enumerable: true,
	get: function() {
		return findAlerts;
	}
});
Object.defineProperty(exports, "findFormulas", {
	enumerable: true,
	get: function() {
		return findFormulas;
	}
});
