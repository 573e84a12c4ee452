// src/text/markdownTable.ts
function table(headings, rows) {
	if (rows.length === 0) return [];
	const kept = headings.map((_, column) => column === 0 || rows.some((row) => row[column]));
	const line = (cells) => `| ${cells.filter((_, column) => kept[column]).join(" | ")} |`;
	const cell = (text) => text.replace(/\n\s*/g, " ").replace(/\\?\|/g, "\\|");
	return [[
		line(headings.map(cell)),
		line(headings.map(() => "---")),
		...rows.map((row) => line(row.map(cell)))
	].join("\n")];
}
Object.defineProperty(exports, "table", {
	enumerable: true,
	get: function() {
		return table;
	}
});
