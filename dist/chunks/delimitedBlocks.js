const require_engine = require("./engine.js");
// src/code/comments/delimitedBlocks.ts
function delimitedBlocks(source, { start, line: prefix = "", end }) {
	const blocks = [];
	const opener = start && end ? start : prefix;
	const strip = (text) => prefix && text.trimStart().startsWith(prefix) ? text.trimStart().slice(prefix.length) : void 0;
	const needsPrefix = prefix !== "" && opener.startsWith(prefix);
	for (let index = 0; index < source.length && opener; index++) {
		if (!source[index]?.trimStart().startsWith(opener)) continue;
		const block = {
			lines: [],
			line: index + 1,
			endLine: index + 1,
			closed: !(start && end)
		};
		for (let at = index; at < source.length; at++) {
			const raw = at === index ? source[at].trimStart().slice(opener.length) : source[at];
			const ends = start && end ? raw.trimEnd().endsWith(end) : false;
			const content = ends ? raw.trimEnd().slice(0, -end.length) : raw;
			const text = at === index ? content : strip(content);
			if (text === void 0 && needsPrefix && !ends) break;
			block.lines.push({
				text: (text ?? content).trimEnd(),
				line: at + 1
			});
			block.endLine = at + 1;
			block.closed ||= ends;
			if (ends) break;
		}
		blocks.push({
			...block,
			lines: require_engine.dedent(require_engine.trimBlankLines(block.lines))
		});
		index = block.endLine - 1;
	}
	return blocks;
}
Object.defineProperty(exports, "delimitedBlocks", {
	enumerable: true,
	get: function() {
		return delimitedBlocks;
	}
});
