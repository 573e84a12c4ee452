const require_nodes = require("./nodes.js");
const require_parseMarkdown = require("./parseMarkdown.js");
// src/engine/extract/tags/tagPlaces.ts
function tagPlaces(masked, tags) {
	const places = [];
	const walk = (node, around) => {
		const path = [...around, node];
		const placeTagsBefore = (end) => {
			for (let tag = tags[places.length]; tag && tag.start < end; tag = tags[places.length]) places.push(placeIn(path, tag, masked));
		};
		for (const child of require_nodes.childrenOf(node).filter(({ position }) => position)) {
			placeTagsBefore(require_nodes.spanOf(child).start);
			walk(child, path);
		}
		placeTagsBefore(node.type === "root" ? masked.length : require_nodes.spanOf(node).end);
	};
	walk(require_parseMarkdown.parseMarkdown(masked), []);
	return places;
}
function placeIn(path, tag, masked) {
	const node = path.at(-1);
	const inCell = path.some(({ type }) => type === "tableCell");
	if (node.type === "code") return { kind: "code" };
	if (node.type === "html") return { kind: /<[a-z][^<>]*$/i.test(masked.slice(require_nodes.spanOf(node).start, tag.start)) ? "attribute" : "html" };
	const inEmphasis = path.some(({ type }) => /^(?:emphasis|strong|delete)$/.test(type));
	const link = path.findLast(({ type }) => /^(?:link|image|definition)/.test(type));
	if (!link) return {
		kind: "text",
		inCell,
		inEmphasis,
		run: node.type === "text" ? require_nodes.spanOf(node) : tag
	};
	const lead = masked.slice(require_nodes.spanOf(link).start, tag.start);
	if (lead.startsWith("<")) return { kind: "autolink" };
	if (!/^!?\[/.test(lead)) return {
		kind: "bare address",
		inCell,
		run: require_nodes.spanOf(link)
	};
	const [, address, gap] = link === node && /\][(:]\s*(<[^>]*>?|\S*)(\s?)[^\]]*$/.exec(lead) || [];
	if (address === void 0) return {
		kind: "label",
		inCell,
		inEmphasis
	};
	return gap ? { kind: "link title" } : {
		kind: "address",
		address
	};
}
exports.tagPlaces = tagPlaces;
