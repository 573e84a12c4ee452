const require_engine = require("./engine.js");
const require_settleTags = require("./settleTags.js");
const require_findMarkers = require("./findMarkers.js");
const require_fillPage = require("./fillPage.js");
const require_fillMarkers = require("./fillMarkers.js");
// src/engine/markers/pages/gapsIn.ts
function hasUncertainCell(value) {
	return value?.table?.rows.some((row) => row.some(({ isUncertain }) => isUncertain)) ?? false;
}
async function gapsIn(page, filled, library) {
	const hasCovers = page.markers.some(({ form }) => form === "covers");
	if (!hasCovers && ![...page.values.values()].some(hasUncertainCell)) return [];
	const { markers } = filled === page.text ? page : await require_findMarkers.findMarkers(filled, page.path);
	const emptyCells = markers.flatMap(({ tags: [tag], slot, text, line }) => {
		const value = tag && page.values.get(tag.target);
		const table = value && hasUncertainCell(value) && require_fillMarkers.fillTable(filled.slice(slot.start, slot.end), value, "", tag.argument);
		return table && "warnings" in table ? table.warnings.map((cause) => require_engine.problem("warning", line, `${text} ${cause}`)) : [];
	});
	const uncovered = hasCovers ? await (await Promise.resolve().then(() => require("./covers.js"))).checkCovers({
		text: filled,
		markers
	}, library) : [];
	return [...emptyCells, ...uncovered];
}
// src/engine/markers/pages/settlePage.ts
async function settlePage({ file, text }, gated, dialects) {
	const { path } = file;
	const { markers, problems } = await require_findMarkers.findMarkers(text, path);
	const values = new Map();
	const inputs = {
		files: new Set([path]),
		folders: new Set(),
		endings: new Set()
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
		const settled = await require_settleTags.settleTags([tag], file, gated, {
			computes: true,
			isMarker: true,
			dialects
		});
		addInputs(inputs, settled.inputs);
		const [{ found }, ...reported] = settled.notes;
		if (found && hasUncertainCell(found)) {
			values.set(target, found);
			continue;
		}
		const causes = found?.advice ? [`{@${name} ${argument}} ${found.advice}`] : reported.map(({ message }) => message);
		if (found && causes.length === 0) values.set(target, found);
		for (const cause of causes) problems.push(require_engine.problem("error", tag.line, inConditional(cause)));
	}
	const filled = await require_fillPage.fillWhatFits(text, markers, values);
	const gaps = await gapsIn({
		path,
		text,
		markers,
		values
	}, filled.text, gated.libraryFor(file, inputs));
	return {
		path,
		text,
		markers,
		values,
		filled: filled.text,
		problems: [
			...problems,
			...filled.problems,
			...gaps
		],
		inputs
	};
}
function addInputs(all, more) {
	for (const kind of [
		"files",
		"folders",
		"endings"
	]) for (const each of more[kind]) all[kind].add(each);
}
function inConditional(cause) {
	return cause.replace(/\} is shown as (?:code|written), since /, "} cannot be worked out, since ").replace(/\} is cut after /, "} would be cut after ");
}
Object.defineProperty(exports, "addInputs", {
	enumerable: true,
	get: function() {
		return addInputs;
	}
});
Object.defineProperty(exports, "settlePage", {
	enumerable: true,
	get: function() {
		return settlePage;
	}
});
