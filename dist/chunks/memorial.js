const require_project = require("./project.js");
const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_readToml = require("./readToml.js");
const require_definitions = require("./definitions.js");
const require_sectionNote = require("./sectionNote.js");
const require_sourceFiles = require("./sourceFiles.js");
// src/dialects/memorial/linkHandles.ts
function linkHandles(files) {
	const nodes = new Map();
	for (const note of require_sectionNote.sectionsIn(files)) {
		const keys = note.steps.map(({ key }) => key);
		for (const [index, step] of note.steps.entries()) {
			const anchor = keys.slice(0, index + 1).join(".");
			if (!nodes.has(step.id)) nodes.set(step.id, {
				...step,
				anchor
			});
		}
		const { title, order } = note.data.attributes;
		Object.assign(nodes.get(note.id), typeof title === "string" && { title }, order !== void 0 && { sortKey: Number(order) });
	}
	return require_sectionNote.mapSections(files, (note) => {
		const problems = [];
		const fences = new require_engine.FenceTracker();
		const lines = require_engine.toSourceLines(note.passage).map(({ text, line }) => {
			if (fences.step(text)) return {
				text,
				line
			};
			return {
				text: text.replace(/`[^`]*`|@\[([^[\]]+)\]/g, (whole, handle) => {
					if (handle === void 0) return whole;
					const id = require_definitions.partsOf(handle, "/").join("/");
					const target = nodes.get(id);
					if (target) return `[${require_engine.escapeTitle(target.title ?? id)}](#${require_engine.encodePath(target.anchor)})`;
					problems.push(require_engine.problem("warning", line, `the link ${whole} leads to no note.${require_engine.didYouMean(id, nodes.keys())}`));
					return require_engine.escapeTitle(id);
				}),
				line
			};
		});
		const steps = note.steps.map((step) => nodes.get(step.id) ?? step);
		return [{
			...note,
			steps,
			passage: require_engine.toPassage(lines)
		}, ...problems];
	});
}
// src/dialects/memorial/index.ts
const HEADER = /^\s*@\[([^[\]]+)\]((?:\s*\{[^{}]*\})*)\s*(?::\s*|$)/;
const settings = {
	file: "memorial.toml",
	read(text) {
		const { title, scanner, output } = require_readToml.tomlValue(text);
		const { root = ".", include, exclude } = scanner?.local ?? {};
		const { path, toc } = output?.markdown ?? {};
		const globs = (list) => list.map((glob) => require_start.joinPath(root, glob));
		return {
			...title && { title: String(title) },
			...include && { include: globs(include) },
			...exclude && { exclude: globs(exclude) },
			...path && { page: require_start.leadsOutside(require_start.joinPath(path)) ? require_start.nameOf(path) : require_start.joinPath(path) },
			...toc !== void 0 && { contents: Boolean(toc) }
		};
	}
};
function create(options) {
	const { title = "Notes", page = "notes.md", contents = true } = options;
	const book = {
		folder: "",
		title,
		page,
		contents
	};
	return {
		markers: ["@["],
		looksFor: "comments that start with a handle such as @[Domain/Rule]",
		writes: [page],
		accepts: (path) => require_engine.languageOf(path) !== void 0 && require_sourceFiles.acceptsCode(options)(path),
		detects: (file) => file.text.includes("@[") && require_sourceFiles.commentsOf(file).some(({ lines }) => /^\s*@\[(?:[^[\]]*\/|[^[\]]+\][^:]*:)/.test(lines[0]?.text ?? "")),
		extract: (file) => require_sourceFiles.commentsOf(file).flatMap((comment) => notesIn(comment, file.path, book)),
		link: linkHandles
	};
}
function notesIn(comment, path, book) {
	const isBlock = require_engine.languageOf(path)?.block.some(([opener]) => comment.opener.startsWith(opener));
	const fences = new require_engine.FenceTracker();
	const starts = comment.lines.flatMap(({ text }, index) => !fences.step(text) && HEADER.test(text) && (index === 0 || !isBlock || !text.endsWith("]")) ? index : []);
	return starts.flatMap((start, index) => {
		const lines = comment.lines.slice(start, starts[index + 1]);
		return toNotes(lines, {
			line: start === 0 ? comment.line : lines[0]?.line ?? 1,
			endLine: index === starts.length - 1 ? comment.endLine : lines.at(-1)?.line ?? 1
		}, book);
	});
}
function toNotes(lines, place, book) {
	const [first, ...rest] = lines;
	const [header = "", handle = "", written = ""] = HEADER.exec(first.text) ?? [];
	const parts = require_definitions.partsOf(handle, "/");
	const pairs = [...written.matchAll(/\{([^:}]*)(?::([^}]*))?\}/g)];
	const attributes = Object.fromEntries(pairs.map(([, key = "", value]) => [key.trim(), value?.trim() ?? true]));
	if (parts.length === 0 || parts.length > require_project.LIMITS.referenceDepth) {
		const message = `a handle needs at least one part, and stays within the reference depth limit of ${require_project.LIMITS.referenceDepth}.`;
		return [require_engine.problem("error", first.line, message)];
	}
	if (attributes.order !== void 0 && !/^-?\d+(?:\.\d+)?$/.test(String(attributes.order))) return [require_engine.problem("error", first.line, "the attribute order needs a number, as in {order:1}.")];
	const collected = !("do-not-collect" in attributes);
	return require_sectionNote.sectionNotes({
		book,
		id: parts.join("/"),
		steps: require_sectionNote.stepsAlong(parts, "/"),
		place,
		duplicates: "join",
		claim: 3,
		title: "",
		description: collected ? [{
			...first,
			text: first.text.slice(header.length)
		}, ...require_engine.dedent(rest)] : [],
		data: {
			handle: parts.join("/"),
			attributes
		}
	});
}
exports.create = create;
exports.settings = settings;
