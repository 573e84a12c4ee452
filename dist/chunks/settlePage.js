const require_engine = require("./engine.js");
const require_settleTag = require("./settleTag.js");
const require_fillMarkers = require("./fillMarkers.js");
const require_findMarkers = require("./findMarkers.js");
const require_fitValue = require("./fitValue.js");
// src/engine/markers/pages/settlePage.ts
async function settlePage(text, noteLines, scope) {
	const found = require_findMarkers.findMarkers(text, scope.path);
	const settled = await settleMarkers(found.markers, scope);
	const isSure = ({ form, slot, line }) => !noteLines.has(line) || (form === "value" ? /[\d`]/.test(text.slice(slot.start, slot.end)) : form !== "line");
	const hasNumber = ({ tags }) => tags.some(({ target }) => require_fitValue.PLAIN_NUMBER.test(settled.values.get(target)?.text ?? ""));
	const markers = found.markers.filter((each) => isSure(each) || each.form === "line" || !hasNumber(each));
	const targets = new Set(markers.flatMap(({ tags }) => tags.map(({ target }) => target)));
	const values = new Map([...settled.values].filter(([target]) => targets.has(target)));
	const page = {
		path: scope.path,
		text,
		markers,
		values,
		filled: require_fillMarkers.fillWhatFits(text, markers, values)
	};
	const gaps = await gapsIn(page, scope.library);
	const problems = [
		...found.problems,
		...settled.problems,
		...page.filled.problems,
		...gaps
	];
	const sure = new Set(markers.filter(isSure).map(({ line }) => line));
	return {
		page,
		problems: problems.filter(({ line }) => sure.has(line) || !noteLines.has(line))
	};
}
async function settleMarkers(markers, { path, library, dialects }) {
	const values = new Map();
	const problems = [];
	const settings = {
		computes: true,
		isMarker: true,
		dialects
	};
	for (const { tags, line } of markers) for (const { name, argument, target, index } of tags) {
		if (values.has(target)) continue;
		const tag = {
			kind: "value",
			name,
			argument,
			target,
			line: line + index
		};
		const [{ found }, ...reported] = await require_settleTag.settleTag(tag, path, library, settings);
		const causes = found?.advice ? [require_engine.problem("error", tag.line, `{@${name} ${argument}} ${found.advice}`)] : reported;
		if (found && (causes.length === 0 || hasUncertainCell(found))) values.set(target, found);
		else problems.push(...causes.map((cause) => ({
			...cause,
			severity: "error"
		})));
	}
	return {
		values,
		problems
	};
}
function hasUncertainCell({ table }) {
	return table?.rows.some((row) => row.some(({ isUncertain }) => isUncertain)) ?? false;
}
async function gapsIn(page, library) {
	const hasCovers = page.markers.some(({ form }) => form === "covers");
	if (!hasCovers && ![...page.values.values()].some(hasUncertainCell)) return [];
	const { text } = page.filled;
	const { markers } = text === page.text ? page : require_findMarkers.findMarkers(text, page.path);
	const emptyCells = markers.flatMap(({ tags: [tag], slot, text: said, line }) => {
		const value = tag && page.values.get(tag.target);
		if (!value || !hasUncertainCell(value)) return [];
		const table = require_fillMarkers.fillTable(text.slice(slot.start, slot.end), value, "", tag.argument);
		return "fault" in table ? [] : table.warnings.map((cause) => require_engine.problem("warning", line, `${said} ${cause}`));
	});
	if (!hasCovers) return emptyCells;
	const { checkCovers } = await Promise.resolve().then(() => require("./covers.js"));
	return [...emptyCells, ...await checkCovers({
		text,
		markers
	}, library)];
}
Object.defineProperty(exports, "settleMarkers", {
	enumerable: true,
	get: function() {
		return settleMarkers;
	}
});
Object.defineProperty(exports, "settlePage", {
	enumerable: true,
	get: function() {
		return settlePage;
	}
});
