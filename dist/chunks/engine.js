const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_nearest = require("./nearest.js");
const require_project = require("./project.js");
const require_start = require("./start.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_timers_promises = require("node:timers/promises");
let node_zlib = require("node:zlib");
let node_os = require("node:os");
let path = require("path");
path = require_rolldown_runtime.__toESM(path, 1);
// src/repository/snapshot/sharedSearch.ts
function withSharedSearch(snapshot, top) {
	const results = new Map();
	const search = async (query, folders, onFound) => {
		const places = query.pages ? [...folders, query.pages.folder] : folders;
		if (!places.every((place) => require_start.isWithin(top, place))) return snapshot.search(query, folders, onFound);
		const wide = {
			...query,
			pages: query.pages && {
				...query.pages,
				folder: top
			}
		};
		return (await require_start.cached(results, JSON.stringify(wide), () => snapshot.search(wide, [top]))).filter((path) => require_start.isWithinAny(places, path));
	};
	return {
		...snapshot,
		search
	};
}
// src/engine/config/scope.ts
var scope_exports = require_rolldown_runtime.__exportAll({ openScope: () => openScope });
async function openScope(options, all = false) {
	const workspace = await require_start.openWorkspace((0, node_path.resolve)(options.cwd ?? "."));
	return scopeAt(workspace, await require_project.snapshotIn(workspace, options), options, all);
}
async function scopeAt(workspace, snapshot, overrides, all) {
	await require_start.startListing(snapshot);
	if (!all) return {
		workspace,
		snapshot,
		overrides,
		all,
		members: [{
			workspace,
			folder: ""
		}]
	};
	workspace.requireRepository("--all");
	const [{ findProjects }, { loadPlugins }] = await Promise.all([Promise.resolve().then(() => require("./findProjects.js")), Promise.resolve().then(() => require("./loadPlugins.js"))]);
	return {
		workspace,
		snapshot: withSharedSearch(snapshot, workspace.toRoot(".")),
		overrides: {
			...overrides,
			plugins: await loadPlugins(workspace.directory, overrides.plugins ?? [])
		},
		all,
		members: await findProjects(workspace, snapshot)
	};
}
async function openMember({ snapshot, overrides }, { workspace, settingsFrom }) {
	const project = await require_project.projectAt(workspace, settingsFrom ?? snapshot, overrides);
	return settingsFrom ? {
		...project,
		snapshot,
		settingsFrom
	} : project;
}
function without(members, others) {
	const folders = new Set(others.map(({ folder }) => folder));
	return members.filter(({ folder }) => !folders.has(folder));
}
async function presentIn(snapshot, members) {
	const listing = await snapshot.list();
	return members.filter(({ workspace }) => listing.kind(workspace.toRoot(".")) === "folder");
}
// src/engine/output/describeChanges.ts
function kindOfChange({ before, after }) {
	return before === void 0 ? "created" : after === void 0 ? "removed" : "updated";
}
function describeChanges(changes) {
	return [
		"created",
		"updated",
		"removed"
	].flatMap((kind) => {
		const paths = changes.filter((change) => kindOfChange(change) === kind).map(({ path }) => path);
		return paths.length > 0 ? `${kind} ${require_start.listInWords(paths, 3)}` : [];
	}).join("; ");
}
// src/base/model/note.ts
const ROLE_VERBS = {
	base: "defined",
	"extend-before": "extended",
	"extend-after": "extended",
	replace: "replaced"
};
function isUnsettled(note) {
	return note.kind === "value" && !note.isSettled;
}
function valuesIn(notes) {
	const values = new Map();
	for (const note of notes) if (note.kind === "value" && note.found) values.set(note.target, note.found);
	return values;
}
function toPassage(lines) {
	return {
		text: lines.map(({ text }) => text).join("\n"),
		lines: lines.map(({ line }) => line)
	};
}
function toSourceLines({ text, lines }) {
	const texts = text.split("\n");
	return lines.map((line, index) => ({
		text: texts[index] ?? "",
		line
	}));
}
function problem(severity, line, message) {
	return {
		kind: "problem",
		severity,
		line,
		message
	};
}
// src/engine/output/lookalikes.ts
const listedFolders = new WeakMap();
async function placeOf$1(target, root, within) {
	const listing = await target.list();
	if (!require_project.isStored(target)) return "namesIn" in listing ? listing : require_project.diskListing(root);
	const entries = await target.entries();
	const names = require_start.cached(listedFolders, listing, () => new Map());
	function listFolder(folder) {
		const found = new Set();
		for (const { path } of entries.under(folder)) found.add(require_start.below(folder, path).split("/", 1)[0]);
		return found;
	}
	return {
		...listing,
		namesIn: (folder) => require_start.isWithin(within, folder) ? require_start.cached(names, folder, () => listFolder(folder)) : []
	};
}
function findLookalikes(place, { wanted, removed, given = "", show }) {
	const children = new Map();
	const paths = new Set();
	for (const file of wanted) for (let path = file; path !== "" && !paths.has(path); path = require_start.parentOf(path)) {
		paths.add(path);
		require_start.cached(children, require_start.parentOf(path), () => new Map()).set(require_start.foldName(require_start.nameOf(path)), path);
	}
	const goes = (path) => {
		const files = place.kind(path) === "folder" ? place.filesIn(path) : [path];
		return files.length > 0 && files.every((file) => removed.has(file));
	};
	function inFolder(actual, folder) {
		const names = new Set(place.namesIn(actual));
		return [...names].flatMap((name) => {
			const path = children.get(folder)?.get(require_start.foldName(name));
			const found = actual === "" ? name : `${actual}/${name}`;
			if (path === void 0 || paths.has(found) || goes(found)) return [];
			const sameLetters = found.normalize() === path.normalize();
			if (sameLetters && !names.has(require_start.nameOf(path)) && place.reaches?.(path)) return [];
			const kind = place.kind(found) ?? "file";
			const inside = kind === "folder" && children.has(path) ? inFolder(found, path) : void 0;
			if (inside && (inside.length > 0 || require_start.isWithin(path, given) || names.has(require_start.nameOf(path)))) return inside;
			const difference = sameLetters ? "Unicode normal form, which macOS cannot store" : "letter case, which macOS and Windows cannot store";
			return require_project.errorAt({
				path: show(found),
				line: 1
			}, `this ${kind} and ${show(path)}, which docstrata writes, differ only in ${difference}. Rename the ${kind}, or choose another output folder with --out.`);
		});
	}
	return [...children.keys()].flatMap((folder) => inFolder(folder, folder));
}
// src/markdown/markdownText.ts
function escapeMarkdown(text) {
	return text.replace(/\n\s*/g, " ").replace(/[\\`*[\]<>|~$]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|#(?=\s|$)/gu, "\\$&");
}
function escapeTitle(title) {
	if (/^[A-Za-z0-9 ,.:()/'-]*$/.test(title)) return title;
	return title.split(/((?<!`)`[^`\n]+`(?!`))/).map((part, index) => index % 2 ? part : escapeMarkdown(part)).join("");
}
function backticksFor(text, least) {
	if (!text.includes("`")) return "`".repeat(least);
	let length = least;
	for (const [run] of text.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
	return "`".repeat(length);
}
function codeSpan(text) {
	const ticks = backticksFor(text, 1);
	const padding = /^[` ]|[` ]$/.test(text) ? " " : "";
	return ticks + padding + text.replaceAll("\n", " ") + padding + ticks;
}
function codeBlock(code, syntax) {
	const fence = backticksFor(code, 3);
	return `${fence}${syntax.replace(/[^\w+#.-]+/g, "-")}\n${code}\n${fence}`;
}
function escapeHtml(text) {
	return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
function encodePath(path) {
	return path.replace(/[^\w./@+~-]/gu, (character) => [...Buffer.from(character)].map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join(""));
}
function fold(summary, content, open = false) {
	return `<details${open ? " open" : ""}><summary>${summary}</summary>\n\n${content}\n\n</details>`;
}
function htmlComment(text) {
	return `<!-- ${text} -->`;
}
function table(headings, rows) {
	if (rows.length === 0) return [];
	const kept = headings.map((_, column) => column === 0 || rows.some((row) => row[column]));
	const line = (cells) => `| ${cells.filter((_, column) => kept[column]).join(" | ")} |`;
	const cell = (text) => text.replace(/\n\s*/g, " ").replace(/\\?\|/g, "\\|");
	return [[
		headings,
		headings.map(() => "---"),
		...rows
	].map((row) => line(row.map(cell))).join("\n")];
}
// src/markdown/generatedBy.ts
var generatedBy_exports = require_rolldown_runtime.__exportAll({
	readStamp: () => readStamp,
	stampLine: () => stampLine
});
const LINE = /^(?:<!--|\{\/\*) Generated by docstrata\b.*? \(page (\S+), project (\S+)\).*(?:-->|\*\/\})$/m;
const FRONT_MATTER = /^---\n(?:.*\n)*?(?:---|\.\.\.)\n\n*/;
function stampLine({ page, owner }, comment = htmlComment) {
	const [pageName, ownerName] = [page, owner].map((path) => encodePath(path).replaceAll("--", "-%2D"));
	return comment(`Generated by docstrata (page ${pageName}, project ${ownerName}). Edit the source comments, not this file.`);
}
function readStamp(text) {
	const found = text.includes(" Generated by docstrata") && LINE.exec(text);
	if (!found) return void 0;
	const before = text.slice(0, found.index);
	const atTop = before.replace(FRONT_MATTER, "").trim() === "" || /^(?:---\n(?:.*\n)*?)?<{7} /.test(before);
	const [page = "", owner = ""] = found.slice(1);
	if (!atTop) return void 0;
	return require_start.ignoringErrors(() => ({
		page: decodeURIComponent(page),
		owner: decodeURIComponent(owner)
	}));
}
// src/base/text/indentation.ts
const TAB_WIDTH = 4;
function isBlank(text) {
	return !/\S/.test(text);
}
function indentOf(text) {
	let width = 0;
	for (const character of text) if (character === " ") width += 1;
	else if (character === "	") width += TAB_WIDTH;
	else break;
	return width;
}
function outdent(text, columns) {
	let index = 0;
	let width = 0;
	while (width < columns && index < text.length) width += text[index++] === "	" ? TAB_WIDTH : 1;
	return " ".repeat(Math.max(0, width - columns)) + text.slice(index);
}
function dedent(lines) {
	let shared = Number.POSITIVE_INFINITY;
	for (const { text } of lines) if (!isBlank(text)) shared = Math.min(shared, indentOf(text));
	return lines.map(({ text, line }) => ({
		text: isBlank(text) ? "" : outdent(text, shared),
		line
	}));
}
function trimBlankLines(lines) {
	const first = lines.findIndex(({ text }) => !isBlank(text));
	return first === -1 ? [] : lines.slice(first, lines.findLastIndex(({ text }) => !isBlank(text)) + 1);
}
function withPlainGaps(text) {
	if (!text.includes("\xA0")) return text;
	return text.replace(/^[ \t\xa0/*#!&;@-]*(?:(?<=@)[\w-]+\xa0|[\w-]+:\xa0)?/gm, (start) => start.replaceAll("\xA0", " "));
}
// src/markdown/fences.ts
const OPENING = /^([ \t]*)((?:[-*+]|\d{1,9}[.)])[ \t]+)?(`{3,}(?=[^`]*$)(?<!`(?=`))|~{3,})/;
var FenceTracker = class {
	#open;
	get closingLine() {
		return this.#open && " ".repeat(this.#open.indent) + this.#open.fence;
	}
	step(text) {
		if (this.#open?.nested && !isBlank(text) && indentOf(text) < Math.min(this.#open.indent, 2)) this.#open = void 0;
		if (this.#open) {
			const { fence, indent } = this.#open;
			const rest = text.trim();
			if (rest.startsWith(fence) && /^(?:`+|~+)$/.test(rest) && indentOf(text) < indent + 4) this.#open = void 0;
			return true;
		}
		const [, space = "", bullet = "", fence] = OPENING.exec(text) ?? [];
		if (fence === void 0) return false;
		const indent = indentOf(space) + bullet.length;
		this.#open = {
			fence,
			indent,
			nested: bullet !== "" || indent >= 4
		};
		return true;
	}
};
function outsideFences(markdown, change) {
	const fences = new FenceTracker();
	const stretches = [];
	for (const line of markdown.split("\n")) {
		const code = fences.step(line);
		if (stretches.at(-1)?.code !== code) stretches.push({
			code,
			lines: []
		});
		stretches.at(-1)?.lines.push(line);
	}
	return stretches.map(({ code, lines }) => code ? lines.join("\n") : change(lines.join("\n"))).join("\n");
}
// src/markdown/regions.ts
const MARKER = /^(?:\uFEFF|\xEF\xBB\xBF)?([\s>]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+)?)(?:<!--|\{\/\*)\s*docstrata:(begin|end)(?:\s+([\w-]+))?\s*(?:-->|\*\/\})\s*$/;
const QUOTATION = /^(?:[ \t]*>)+ ?/;
const BULLET = /^[ \t]*(?:[-*+]|\d{1,9}[.)])(?:[ \t]+|$)/;
const GUARD = /^\s*<!-- (?:prettier-ignore-(?:start|end)|markdownlint-(?:capture|disable|restore)) -->$/;
function isMdx(path) {
	return /\.mdx$/i.test(path);
}
function markerLine(kind, name, path) {
	const words = `docstrata:${kind}${name && ` ${name}`}`;
	return isMdx(path) ? `{/* ${words} */}` : `<!-- ${words} -->`;
}
function findRegions(lines) {
	const fences = new FenceTracker();
	let quotedFences = new FenceTracker();
	const regions = [];
	let items = [];
	for (const [index, line] of lines.entries()) {
		const text = line.trimEnd();
		if (fences.step(text)) continue;
		if (!QUOTATION.test(text)) quotedFences = new FenceTracker();
		else if (quotedFences.step(text.replace(QUOTATION, ""))) continue;
		const [, lead = "", kind, name = ""] = MARKER.exec(text) ?? [];
		const last = regions.at(-1);
		const open = last?.end === void 0 ? last : void 0;
		if (!open) items = itemsAfter(text, lines[index - 1] ?? "", items);
		if (kind === "begin") regions.push({
			name,
			begin: index,
			end: void 0,
			indent: indentFor(lead, items)
		});
		else if (kind && open && !BULLET.test(lead)) open.end = index;
	}
	return regions;
}
function itemsAfter(text, above, items) {
	const bullet = BULLET.exec(text)?.[0];
	const continuesParagraph = !bullet && !isBlank(above.trim()) && !/^\s*[<{#>]/.test(text);
	if (text === "" || continuesParagraph) return items;
	const around = items.filter((column) => column <= indentOf(text));
	return bullet ? [...around, indentOf(bullet.replace(/\S/g, " "))] : around;
}
function indentFor(lead, items) {
	const indent = lead.replace(/[^\t>]/g, " ");
	if (indent.includes(">")) return indent.replace(/>$/, "> ");
	const column = items.at(-1);
	if (column === void 0) return "";
	return indentOf(indent) < column + 4 ? indent : " ".repeat(column);
}
function regionBody(text, { indent }) {
	return [
		"",
		...text.trim().split("\n"),
		""
	].map((line) => `${line ? indent + line : indent.trimEnd()}\n`).join("");
}
function textOfRegion(lines, { begin, end, indent }) {
	const own = lines.slice(begin + 1, end);
	const isIndented = own.every((line) => line.startsWith(indent) || indent.startsWith(line));
	return own.map((line) => isIndented ? line.slice(indent.length) : line).join("\n");
}
function withoutRegions(text) {
	if (!text.includes("docstrata:begin")) return text;
	const lines = text.split("\n");
	for (const { begin, end } of findRegions(lines)) {
		if (end === void 0) continue;
		let [first, last] = [begin, end];
		while (GUARD.test(lines[first - 1] ?? "")) first--;
		while (GUARD.test(lines[last + 1] ?? "")) last++;
		lines.fill("", first, last + 1);
	}
	return lines.join("\n");
}
// src/engine/output/planRegions.ts
function joinRegions(texts) {
	return [...texts].map((text) => text.trim()).join("\n");
}
function withRegions(path, bytes, texts) {
	const encoding = require_project.encodingOf(bytes);
	const refuse = (message, index = 0) => require_project.errorAt({
		path,
		line: index + 1
	}, message);
	if (readStamp(require_project.decodeText(bytes) ?? "")) return refuse("this is a generated page, so it cannot hold a region.");
	const isAscii = ![...texts.values()].some((text) => /[^\0-\x7f]/.test(text));
	if (encoding === "utf16" || encoding === "legacy" && !isAscii) return refuse("a region cannot be written in the encoding of this file. Save it as UTF-8.");
	const found = findRegions(linesOf(bytes));
	for (const name of texts.keys()) {
		const [region, twin] = found.filter((each) => each.name === name);
		const [begin, end] = [markerLine("begin", name, path), markerLine("end", name, path)];
		if (!region) return refuse(`the settings name a region in this file. Mark it with the lines ${begin} and ${end}`);
		if (twin) return refuse(`${begin} stands twice in this file. Give each region a name.`, twin.begin);
		if (region.end === void 0) return refuse(`this region is never closed with ${end}`, region.begin);
	}
	const old = regionTexts(bytes);
	const before = joinRegions([...texts.keys()].map((name) => old.get(name) ?? ""));
	return {
		content: fillRegions(bytes, texts),
		region: {
			before,
			after: joinRegions(texts.values())
		}
	};
}
function linesOf(bytes) {
	return bytes.toString("latin1").match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}
function regionTexts(bytes) {
	const lines = (require_project.decodeText(bytes) ?? "").split("\n");
	return new Map(findRegions(lines).flatMap((region) => region.end === void 0 ? [] : [[region.name, textOfRegion(lines, region)]]));
}
function fillRegions(bytes, texts) {
	const lines = linesOf(bytes);
	for (const region of findRegions(lines)) {
		const { name, begin, end } = region;
		const text = texts.get(name);
		if (text === void 0 || end === void 0) continue;
		const lineEnd = /\r\n?|\n/.exec(lines[begin] ?? "")?.[0] ?? "\n";
		lines.fill("", begin + 1, end);
		lines[begin] += Buffer.from(regionBody(text, region).replaceAll("\n", lineEnd)).toString("latin1");
	}
	return Buffer.from(lines.join(""), "latin1");
}
// src/engine/output/planHandWritten.ts
const UNWRITABLE = "this value cannot be written in the encoding of this file. Save it as UTF-8.";
async function planHandWritten(regions, marked, target, workspace) {
	const plan = {
		changes: [],
		diagnostics: []
	};
	const pages = new Map(marked.map((page) => [page.path, page]));
	const paths = [...new Set([...regions.keys(), ...pages.keys()])];
	if (paths.length === 0) return plan;
	const contents = await target.read(paths.map((path) => workspace.toRoot(path)));
	for (const path of paths) {
		const rootPath = workspace.toRoot(path);
		const [bytes, texts, page] = [
			contents.get(rootPath),
			regions.get(path),
			pages.get(path)
		];
		if (!bytes) {
			const message = `the settings name a region in this file, but ${target.label} has no such file.`;
			if (texts) plan.diagnostics.push(require_project.errorAt({
				path,
				line: 1
			}, message));
			continue;
		}
		const change = {
			path,
			rootPath,
			bytes,
			content: bytes,
			region: {
				before: "",
				after: ""
			}
		};
		if (page) {
			const { fillPage } = await Promise.resolve().then(() => require("./fillPage.js")).then((n) => n.fillPage_exports);
			const { unwritableLine: line, ...filled } = fillPage(bytes, page);
			if (line) plan.diagnostics.push(require_project.errorAt({
				path,
				line
			}, UNWRITABLE));
			Object.assign(change, filled);
		}
		if (texts) {
			const filled = withRegions(path, change.content, texts);
			if ("severity" in filled) plan.diagnostics.push(filled);
			else if (filled.region.before !== filled.region.after) Object.assign(change, filled);
		}
		if (change.content !== bytes) plan.changes.push({
			...change,
			before: require_project.decodeText(bytes) ?? "",
			after: require_project.decodeText(change.content)
		});
	}
	return plan;
}
// src/engine/links/images.ts
function isImage(path) {
	return /\.(?:png|jpe?g|gif|svg|webp|avif)$/i.test(path);
}
function imageFolder(owner) {
	return owner === ".." ? "docstrata-images" : `docstrata-images-${require_start.checksum(owner)}`;
}
function copyName(path) {
	return `${require_start.checksum(path)}-${require_start.nameOf(path).replace(/[^\w.-]/g, "-").slice(-60)}`;
}
function isCopyName(name) {
	return /^[0-9a-f]{8}-[\w.-]+$/.test(name) && isImage(name);
}
// src/engine/output/ledger.ts
function digest(content) {
	return require_start.checksum(content) + content.length.toString(16);
}
function keepCopy({ gitDir }, path, content) {
	const copy = (0, node_path.join)(gitDir, "docstrata", "edits", `${digest(content).slice(0, 8)}-${require_start.nameOf(path)}`);
	require_start.writeAtomically(copy, content);
	return copy;
}
function valueEntry({ head }, path, marker, value) {
	return [
		head,
		path,
		marker,
		value
	].join("\0");
}
var Ledger = class {
	#file;
	#digests;
	constructor({ gitDir }) {
		this.#file = (0, node_path.join)(gitDir, "docstrata", "generated");
		this.#digests = new Set(require_start.ignoringErrors(() => (0, node_fs.readFileSync)(this.#file, "latin1").split("\n")));
	}
	has(text) {
		return this.#digests.has(digest(text));
	}
	record(texts) {
		const current = new Set([...texts].map(digest));
		if ([...current].every((entry) => this.#digests.has(entry))) return;
		const older = [...this.#digests].filter((entry) => !current.has(entry)).slice(-5e3);
		require_start.ignoringErrors(() => require_start.writeAtomically(this.#file, [...older, ...current].join("\n")));
	}
};
// src/engine/output/planPages.ts
function outputFiles({ pages, images }, { workspace, config }) {
	const folder = workspace.toRoot(config.out);
	const files = new Map();
	for (const [path, text] of pages) files.set(require_start.joinPath(folder, path), text);
	for (const [path, bytes] of images) files.set(require_start.joinPath(folder, imageFolder(config.owner), copyName(path)), bytes);
	return files;
}
async function planPages(wanted, target, { workspace, config: { out, owner } }, only) {
	const folder = workspace.toRoot(out);
	const copies = require_start.joinPath(folder, imageFolder(owner));
	const isImage = (path) => require_start.parentOf(path) === copies && isCopyName(require_start.nameOf(path));
	const listing = await target.list();
	const present = new Set(listing.filesIn(folder).filter((path) => /\.md$/i.test(path) || wanted.has(path) || isImage(path)));
	const idOf = await target.tracking?.ids();
	const isCurrent = (path) => {
		const [id, content] = [idOf?.(path), wanted.get(path)];
		return Boolean(id && content && workspace.repository && id === require_start.blobId(workspace.repository, content));
	};
	const paths = [...new Set([...wanted.keys(), ...present])].filter((path) => (only?.has(path) ?? true) && !isCurrent(path)).sort();
	const contents = await target.read(paths.filter((path) => present.has(path)));
	const plan = {
		changes: [],
		diagnostics: []
	};
	for (const rootPath of [...paths.filter((path) => !isImage(path)), ...paths.filter(isImage)]) {
		const [path, bytes, content] = [
			workspace.toProject(rootPath),
			contents.get(rootPath),
			wanted.get(rootPath)
		];
		const change = {
			path,
			rootPath,
			bytes,
			...(isImage(rootPath) ? asImage : asPage)(bytes, content)
		};
		if (change.before === change.after) continue;
		let obstacle;
		if (change.before === void 0) obstacle = findObstacle(rootPath, folder, listing, workspace);
		else if (!change.isImage) obstacle = whyNotOurs(change.before, require_start.below(folder, rootPath), owner);
		if (!obstacle) plan.changes.push(change);
		else if (content !== void 0) plan.diagnostics.push(require_project.errorAt({
			path,
			line: 1
		}, obstacle));
	}
	return plan;
}
function asPage(old, text) {
	return {
		before: old && (require_project.decodeText(old) ?? ""),
		after: text?.toString()
	};
}
function asImage(old, copy) {
	const [before, after] = [old, copy].map((bytes) => bytes && `(an image, ${digest(bytes)})\n`);
	return {
		before,
		after,
		...Buffer.isBuffer(copy) && { content: copy },
		isImage: true
	};
}
function whyNotOurs(text, page, owner) {
	const stamp = readStamp(text);
	if (!stamp) return "docstrata did not write this file and will not overwrite it. Move it, or choose another output folder with --out.";
	if (stamp.owner === owner && stamp.page === page) return void 0;
	return `another configuration (${stamp.owner}) wrote this page. Give each its own output folder, or delete the page if that configuration is gone.`;
}
function findObstacle(page, out, listing, workspace) {
	for (const path of [...require_start.ancestorsOf(page), page]) {
		const kind = require_start.isWithin("", out) || require_start.isWithin(out, path) ? listing.kind(path) : void 0;
		if (kind === void 0 || kind === "folder" && path !== page) continue;
		return `this page cannot be written, because ${workspace.toProject(path)} is a ${kind}. Move that, or choose another output folder with --out.`;
	}
}
// src/engine/output/plan.ts
function outputOnDisk({ workspace, config }) {
	const folder = workspace.toRoot(config.out);
	return require_project.diskSnapshot(workspace.root, require_start.leadsOutside(folder) ? folder : "");
}
async function dropSparse(changes, { workspace }) {
	const absent = changes.filter(({ before }) => before === void 0);
	if (!workspace.repository || absent.length === 0) return changes;
	const stored = await require_project.worktreeSnapshot(workspace.repository).read(absent.map(({ rootPath }) => rootPath));
	return changes.filter(({ rootPath, after = "", content }) => !stored.get(rootPath)?.equals(content ?? Buffer.from(after)));
}
async function lookalikesOf(files, { workspace, config }, target, changes) {
	const isRoutine = target.label === "the index" && changes.every(({ before }) => before !== void 0);
	return findLookalikes(await placeOf$1(target, workspace.root, isRoutine ? workspace.toRoot(config.out) : ""), {
		wanted: files,
		removed: new Set(changes.flatMap(({ rootPath, after }) => after === void 0 ? rootPath : [])),
		given: workspace.toRoot("."),
		show: (path) => workspace.toProject(path)
	});
}
async function planFor(source, target) {
	const [{ project }, rendered] = [source, await source.rendered()];
	const files = outputFiles(rendered, project);
	const pages = await planPages(files, target, project);
	const { workspace, config } = project;
	const handWritten = require_start.leadsOutside(workspace.toRoot(config.out)) ? {
		changes: [],
		diagnostics: []
	} : await planHandWritten(rendered.regions, source.marked, target, workspace);
	const diagnostics = [...[
		source,
		rendered,
		pages,
		handWritten
	].flatMap((stage) => stage.diagnostics), ...await lookalikesOf(files.keys(), project, target, pages.changes)];
	return {
		changes: require_project.hasErrors(diagnostics) ? [] : [...pages.changes, ...handWritten.changes],
		diagnostics
	};
}
async function planStagedFiles(source, target, staged) {
	const [{ project }, rendered] = [source, await source.rendered()];
	const generated = new Set(staged.flatMap(({ rootPath, region }) => region ? [] : rootPath));
	const { changes, diagnostics } = await planPages(outputFiles(rendered, project), target, project, generated);
	const paths = new Set(staged.map(({ path }) => path));
	const regions = new Map([...rendered.regions].filter(([path]) => paths.has(path)));
	const marked = source.marked.filter(({ path }) => paths.has(path));
	const written = changes.flatMap(({ rootPath, after }) => after === void 0 ? [] : rootPath);
	return {
		diagnostics: [...diagnostics, ...await lookalikesOf(written, project, target, changes)],
		changes: [...changes, ...(await planHandWritten(regions, marked, target, project.workspace)).changes]
	};
}
// src/engine/output/protectEdits.ts
async function protectEdits(source, replaced, history) {
	const { project } = source;
	const { repository } = project.workspace;
	const corrected = history.afterMerge ? [] : await explainCorrections(source, replaced, true);
	if (!repository) return corrected;
	const ledger = new Ledger(repository);
	const unknown = replaced.map((change) => ({
		...change,
		...change.region
	})).filter(({ before = "", isImage }) => !isImage && before.trim() !== "" && !ledger.has(before));
	const values = replaced.flatMap(({ path, corrections = [] }) => corrections.map(({ marker, after }) => valueEntry(repository, path, marker.text, after)));
	ledger.record([...generatedTexts(await source.rendered()), ...values]);
	if (unknown.length === 0) return corrected;
	const { keepHandEdits } = await Promise.resolve().then(() => require("./handEdits.js"));
	return [...corrected, ...await keepHandEdits(project, repository, unknown, history)];
}
async function explainCorrections(source, changes, isWriting = false) {
	if (!changes.some(({ corrections }) => corrections?.length)) return [];
	return (await Promise.resolve().then(() => require("./editedValues.js"))).editedValues(source, changes, isWriting);
}
function generatedTexts({ pages, regions }) {
	return [...pages.values(), ...[...regions.values()].map((texts) => joinRegions(texts.values()))];
}
// src/repository/git/stage.ts
const EXECUTABLE = "100755";
function modeIn(entries, path) {
	return entries.get(path)?.mode === "100755" ? EXECUTABLE : "100644";
}
async function storeFiles(repository, files) {
	const texts = files.flatMap(({ after, content }) => after === void 0 ? [] : [content ?? after]);
	const args = [
		"hash-object",
		"-w",
		"--no-filters",
		"--stdin-paths"
	];
	const store = (paths) => require_start.gitValue(repository, args, { input: `${paths.join("\n")}\n` });
	const ids = texts.length === 0 ? [] : (await withCopies(texts, store)).split("\n");
	return files.map(({ rootPath: path, after }) => ({
		path,
		id: after === void 0 ? void 0 : ids.shift()
	}));
}
function stageFiles(repository, files, entries) {
	const none = "0".repeat(require_start.EMPTY_BLOB[repository.hash].length);
	return updateIndex$1(repository, ["--index-info"], files.map(({ path, id }) => `${id ? `${modeIn(entries, path)} ${id}` : `0 ${none}`}\t${path}`));
}
function stageFromDisk(repository, paths) {
	return updateIndex$1(repository, ["--add", "--stdin"], paths, {
		"core.safecrlf": "false",
		"core.fileMode": "false"
	});
}
function markSparse(repository, paths) {
	return updateIndex$1(repository, ["--skip-worktree", "--stdin"], paths);
}
function markResolved(repository, paths) {
	return updateIndex$1(repository, [
		"--add",
		"--remove",
		"--stdin"
	], paths);
}
async function updateIndex$1(repository, options, records, config = {}) {
	if (records.length === 0) return;
	await require_start.runGit(repository, [
		"update-index",
		"-z",
		...options
	], {
		input: `${records.join("\0")}\0`,
		config
	});
}
async function commitFiles(repository, parent, files, details) {
	return commitTree(repository, await treeWith(repository, parent, files), [parent], details);
}
function treeWith(repository, start, files) {
	return withScratchFolder(async (folder) => {
		const scratch = require_start.withIndex(repository, (0, node_path.join)(folder, "index"));
		await require_start.runGit(scratch, ["read-tree", start]);
		await stageFiles(scratch, await storeFiles(repository, files), await require_project.listIndex(scratch));
		return require_start.gitValue(scratch, ["write-tree", "--missing-ok"]);
	});
}
function commitTree(repository, tree, parents, { message, name, email }) {
	const env = {
		GIT_AUTHOR_NAME: name,
		GIT_AUTHOR_EMAIL: email,
		GIT_COMMITTER_NAME: name,
		GIT_COMMITTER_EMAIL: email
	};
	const args = [
		"commit-tree",
		"--no-gpg-sign",
		...parents.flatMap((parent) => ["-p", parent]),
		tree
	];
	return require_start.gitValue(repository, args, {
		input: `${message}\n`,
		env
	});
}
function withCopies(texts, use) {
	return withScratchFolder((folder) => {
		const pathOf = (index) => (0, node_path.join)(folder, String(index));
		for (const [index, text] of texts.entries()) inTemporaryFolder(() => (0, node_fs.writeFileSync)(pathOf(index), text));
		return use([...texts.keys()].map(pathOf));
	});
}
function inTemporaryFolder(write) {
	try {
		return write();
	} catch (error) {
		throw new require_start.OperationError(`cannot write in ${(0, node_os.tmpdir)()}: ${require_start.errorMessage(error)}`);
	}
}
async function withScratchFolder(use) {
	const folder = inTemporaryFolder(() => (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "docstrata-")));
	try {
		return await use(folder);
	} finally {
		(0, node_fs.rmSync)(folder, {
			recursive: true,
			force: true
		});
	}
}
// src/engine/output/disk/writeTogether.ts
function writeTogether(root, writes) {
	const folderFor = temporaryFolders(writes);
	const replacements = writes.map((write) => {
		const [file, folder] = [(0, node_path.join)(root, write.path), (0, node_path.join)(root, folderFor(write.path))];
		const backup = (0, node_fs.existsSync)(file) ? require_start.temporaryIn(folder) : void 0;
		return {
			...write,
			file,
			successor: require_start.temporaryIn(folder),
			backup
		};
	});
	const applied = [];
	const keep = () => {
		require_start.discard(replacements.flatMap(({ successor, backup }) => backup ? [successor, backup] : successor));
		for (const { file } of replacements) removeEmptyFolders(root, file);
	};
	const undo = (cause) => {
		const stuck = new Set(applied.toReversed().flatMap((each) => restore(each) ? [] : each.shown));
		keep();
		const outcome = stuck.size === 0 ? "No page was changed." : `These could not be put back, and hold their new text or stay removed: ${[...stuck].sort().join(", ")}.`;
		return new require_start.OperationError(`${require_start.errorMessage(cause).replace(/\.?$/, ".")} ${outcome}`, { cause });
	};
	const forEach = (act) => {
		for (const replacement of replacements) try {
			act(replacement);
		} catch (error) {
			throw undo(require_start.cannotWrite(replacement.shown, error));
		}
	};
	for (const folder of new Set(writes.map(({ path }) => folderFor(path)))) require_start.sweep((0, node_path.join)(root, folder));
	forEach(prepare);
	forEach((replacement) => {
		if (replacement.content === void 0) {
			require_start.whenFree(() => (0, node_fs.rmSync)(replacement.file, { force: true }));
			removeEmptyFolders(root, replacement.file);
		} else moveTo(replacement.file, replacement.successor);
		applied.push(replacement);
	});
	return {
		keep,
		undo
	};
}
function temporaryFolders(writes) {
	const folders = new Set(writes.flatMap(({ path }) => require_start.ancestorsOf(path)));
	const lastSpelling = new Map([...folders].map((folder) => [require_start.foldName(folder), folder]));
	const respelled = new Set([...folders].flatMap((folder) => lastSpelling.get(require_start.foldName(folder)) === folder ? [] : require_start.foldName(folder)));
	return (path) => (0, node_path.dirname)(require_start.ancestorsOf(path).find((folder) => respelled.has(require_start.foldName(folder))) ?? path);
}
function prepare({ file, successor, backup, content, executable }) {
	if (backup) require_start.keepAs(backup, file);
	if (content !== void 0) require_start.writeSuccessor(successor, file, content, executable);
}
function restore({ file, backup }) {
	try {
		if (backup) moveTo(file, backup);
		else require_start.whenFree(() => (0, node_fs.rmSync)(file, { force: true }));
		return true;
	} catch {
		return false;
	}
}
function moveTo(file, temporary) {
	(0, node_fs.mkdirSync)((0, node_path.dirname)(file), { recursive: true });
	require_start.whenFree(() => (0, node_fs.renameSync)(temporary, file));
}
function removeEmptyFolders(root, file) {
	if ((0, node_fs.existsSync)(file)) return;
	for (let folder = (0, node_path.dirname)(file); folder.length > root.length; folder = (0, node_path.dirname)(folder)) try {
		if ((0, node_fs.existsSync)(folder)) (0, node_fs.rmdirSync)(folder);
	} catch {
		return;
	}
}
// src/engine/output/writePages.ts
function writePages(root, changes, entries) {
	return writeTogether(root, changes.toSorted((a, b) => Number(a.after !== void 0) - Number(b.after !== void 0)).map((change) => ({
		path: change.rootPath,
		shown: change.path,
		content: change.content ?? withLineEnds(change),
		executable: entries !== void 0 && modeIn(entries, change.rootPath) === "100755"
	})));
}
function withLineEnds({ after, bytes }) {
	return bytes?.includes("\r\n") ? after?.replaceAll("\n", "\r\n") : after;
}
function sweepBeside(folder, pages) {
	for (const parent of new Set([...pages].map((page) => (0, node_path.dirname)((0, node_path.join)(folder, page))))) require_start.sweep(parent);
}
// src/base/text/addTo.ts
function addTo(lists, key, value) {
	const list = lists.get(key);
	if (list) list.push(value);
	else lists.set(key, [value]);
}
// src/base/text/groupBy.ts
function groupBy(items, keyOf) {
	const groups = new Map();
	for (const item of items) addTo(groups, keyOf(item), item);
	return groups;
}
// src/review/values/valueAdvice.ts
function valueAdvice({ files, pages }) {
	const found = files.flatMap(({ path, external, notes }) => notes.flatMap((note) => {
		const message = note.kind === "value" && note.found?.advice;
		return message ? {
			path,
			line: note.line,
			external,
			tag: `{@${note.name} ${note.argument}}`,
			message
		} : [];
	}));
	if (found.length === 0) return [];
	const sections = pages.flatMap((page) => page.sections);
	const shown = new Set(sections.flatMap(({ filled }) => filled?.values.map(({ advice }) => advice) ?? []));
	return [...new Map(found.map((advice) => [adviceInWords(advice), advice])).values()].filter(({ message }) => shown.has(message));
}
function newAdvice(before, after) {
	const inSameFile = ({ path, tag }) => `${path}\0${tag}`;
	const [gone, come] = [unmatched(before, after, inSameFile), unmatched(after, before, inSameFile)];
	return unmatched(come, gone, ({ tag }) => tag);
}
function unmatched(items, others, keyOf) {
	const waiting = groupBy(others, keyOf);
	return items.filter((item) => waiting.get(keyOf(item))?.pop() === void 0);
}
function adviceHeading({ length }) {
	return `Readers cannot use ${require_start.count(length, "value")}`;
}
function adviceInWords(advice) {
	return `${require_project.formatPlace(advice)}: ${advice.tag} ${advice.message}`;
}
// node_modules/textextensions/edition-es2022-esm/index.js
const list$1 = [
	"Dockerfile",
	"Makefile",
	"Rakefile",
	"ada",
	"adb",
	"ads",
	"applescript",
	"as",
	"ascx",
	"asm",
	"asmx",
	"asp",
	"aspx",
	"atom",
	"bas",
	"bash",
	"bashrc",
	"bat",
	"bbcolors",
	"bdsgroup",
	"bdsproj",
	"bib",
	"bowerrc",
	"c",
	"cbl",
	"cc",
	"cfc",
	"cfg",
	"cfm",
	"cfml",
	"cgi",
	"clj",
	"cls",
	"cmake",
	"cmd",
	"cnf",
	"cob",
	"coffee",
	"coffeekup",
	"conf",
	"cpp",
	"cpt",
	"cpy",
	"crt",
	"cs",
	"csh",
	"cson",
	"csr",
	"css",
	"csslintrc",
	"csv",
	"ctl",
	"curlrc",
	"cxx",
	"dart",
	"dfm",
	"diff",
	"dockerignore",
	"dof",
	"dpk",
	"dproj",
	"dtd",
	"eco",
	"editorconfig",
	"ejs",
	"el",
	"emacs",
	"eml",
	"ent",
	"erb",
	"erl",
	"eslintignore",
	"eslintrc",
	"ex",
	"exs",
	"f",
	"f03",
	"f77",
	"f90",
	"f95",
	"fish",
	"for",
	"fpp",
	"frm",
	"ftn",
	"gemrc",
	"gitattributes",
	"gitconfig",
	"gitignore",
	"gitkeep",
	"gitmodules",
	"go",
	"gpp",
	"gradle",
	"groovy",
	"groupproj",
	"grunit",
	"gtmpl",
	"gvimrc",
	"h",
	"haml",
	"hbs",
	"hgignore",
	"hh",
	"hpp",
	"hrl",
	"hs",
	"hta",
	"htaccess",
	"htc",
	"htm",
	"html",
	"htpasswd",
	"hxx",
	"iced",
	"inc",
	"ini",
	"ino",
	"int",
	"irbrc",
	"itcl",
	"itermcolors",
	"itk",
	"jade",
	"java",
	"jhtm",
	"jhtml",
	"js",
	"jscsrc",
	"jshintignore",
	"jshintrc",
	"json",
	"json5",
	"jsonld",
	"jsp",
	"jspx",
	"jsx",
	"ksh",
	"less",
	"lhs",
	"lisp",
	"log",
	"ls",
	"lsp",
	"lua",
	"m",
	"mak",
	"map",
	"markdown",
	"master",
	"md",
	"mdown",
	"mdwn",
	"mdx",
	"metadata",
	"mht",
	"mhtml",
	"mjs",
	"mk",
	"mkd",
	"mkdn",
	"mkdown",
	"ml",
	"mli",
	"mm",
	"mxml",
	"nfm",
	"nfo",
	"njk",
	"noon",
	"npmignore",
	"npmrc",
	"nvmrc",
	"ops",
	"pas",
	"pasm",
	"patch",
	"pbxproj",
	"pch",
	"pem",
	"pg",
	"php",
	"php3",
	"php4",
	"php5",
	"phpt",
	"phtml",
	"pir",
	"pl",
	"pm",
	"pmc",
	"pod",
	"pot",
	"properties",
	"props",
	"pt",
	"pug",
	"py",
	"r",
	"rake",
	"rb",
	"rdoc",
	"rdoc_options",
	"resx",
	"rhtml",
	"rjs",
	"rlib",
	"rmd",
	"ron",
	"rs",
	"rss",
	"rst",
	"rtf",
	"rvmrc",
	"rxml",
	"s",
	"sass",
	"scala",
	"scm",
	"scss",
	"seestyle",
	"sh",
	"shtml",
	"sls",
	"spec",
	"sql",
	"sqlite",
	"ss",
	"sss",
	"st",
	"strings",
	"sty",
	"styl",
	"stylus",
	"sub",
	"sublime-build",
	"sublime-commands",
	"sublime-completions",
	"sublime-keymap",
	"sublime-macro",
	"sublime-menu",
	"sublime-project",
	"sublime-settings",
	"sublime-workspace",
	"sv",
	"svc",
	"svg",
	"t",
	"tcl",
	"tcsh",
	"terminal",
	"tex",
	"text",
	"textile",
	"tg",
	"tmLanguage",
	"tmTheme",
	"tmpl",
	"toml",
	"tpl",
	"ts",
	"tsv",
	"tsx",
	"tt",
	"tt2",
	"ttml",
	"txt",
	"v",
	"vb",
	"vbs",
	"vh",
	"vhd",
	"vhdl",
	"vim",
	"viminfo",
	"vimrc",
	"vue",
	"webapp",
	"wxml",
	"wxss",
	"x-php",
	"xaml",
	"xht",
	"xhtml",
	"xml",
	"xs",
	"xsd",
	"xsl",
	"xslt",
	"yaml",
	"yml",
	"zsh",
	"zshrc"
];
// node_modules/binaryextensions/edition-es2022-esm/index.js
const list = [
	"dds",
	"eot",
	"gif",
	"ico",
	"jar",
	"jpeg",
	"jpg",
	"pdf",
	"png",
	"swf",
	"tga",
	"ttf",
	"zip"
];
// node_modules/istextorbinary/edition-es2017-esm/index.js
function isText$1(filename, buffer) {
	if (filename) {
		const parts = path.basename(filename).split(".").reverse();
		for (const extension of parts) {
			if (list$1.indexOf(extension) !== -1) return true;
			if (list.indexOf(extension) !== -1) return false;
		}
	}
	if (buffer) return getEncoding(buffer) === "utf8";
	return null;
}
function isBinary(filename, buffer) {
	const text = isText$1(filename, buffer);
	if (text == null) return null;
	return !text;
}
function getEncoding(buffer, opts) {
	var _a, _b;
	if (!buffer) return null;
	const textEncoding = "utf8";
	const binaryEncoding = "binary";
	const chunkLength = (_a = opts === null || opts === void 0 ? void 0 : opts.chunkLength) !== null && _a !== void 0 ? _a : 24;
	let chunkBegin = (_b = opts === null || opts === void 0 ? void 0 : opts.chunkBegin) !== null && _b !== void 0 ? _b : 0;
	if ((opts === null || opts === void 0 ? void 0 : opts.chunkBegin) == null) {
		let encoding = getEncoding(buffer, {
			chunkLength,
			chunkBegin
		});
		if (encoding === textEncoding) {
			chunkBegin = Math.max(0, Math.floor(buffer.length / 2) - chunkLength);
			encoding = getEncoding(buffer, {
				chunkLength,
				chunkBegin
			});
			if (encoding === textEncoding) {
				chunkBegin = Math.max(0, buffer.length - chunkLength);
				encoding = getEncoding(buffer, {
					chunkLength,
					chunkBegin
				});
			}
		}
		return encoding;
	} else {
		chunkBegin = getChunkBegin(buffer, chunkBegin);
		if (chunkBegin === -1) return binaryEncoding;
		const chunkEnd = getChunkEnd(buffer, Math.min(buffer.length, chunkBegin + chunkLength));
		if (chunkEnd > buffer.length) return binaryEncoding;
		const contentChunkUTF8 = buffer.toString(textEncoding, chunkBegin, chunkEnd);
		for (let i = 0; i < contentChunkUTF8.length; ++i) {
			const charCode = contentChunkUTF8.charCodeAt(i);
			if (charCode === 65533 || charCode <= 8) return binaryEncoding;
		}
		return textEncoding;
	}
}
function getChunkBegin(buf, chunkBegin) {
	if (chunkBegin === 0) return 0;
	if (!isLaterByteOfUtf8(buf[chunkBegin])) return chunkBegin;
	let begin = chunkBegin - 3;
	if (begin >= 0) {
		if (isFirstByteOf4ByteChar(buf[begin])) return begin;
	}
	begin = chunkBegin - 2;
	if (begin >= 0) {
		if (isFirstByteOf4ByteChar(buf[begin]) || isFirstByteOf3ByteChar(buf[begin])) return begin;
	}
	begin = chunkBegin - 1;
	if (begin >= 0) {
		if (isFirstByteOf4ByteChar(buf[begin]) || isFirstByteOf3ByteChar(buf[begin]) || isFirstByteOf2ByteChar(buf[begin])) return begin;
	}
	return -1;
}
function getChunkEnd(buf, chunkEnd) {
	if (chunkEnd === buf.length) return chunkEnd;
	let index = chunkEnd - 3;
	if (index >= 0) {
		if (isFirstByteOf4ByteChar(buf[index])) return chunkEnd + 1;
	}
	index = chunkEnd - 2;
	if (index >= 0) {
		if (isFirstByteOf4ByteChar(buf[index])) return chunkEnd + 2;
		if (isFirstByteOf3ByteChar(buf[index])) return chunkEnd + 1;
	}
	index = chunkEnd - 1;
	if (index >= 0) {
		if (isFirstByteOf4ByteChar(buf[index])) return chunkEnd + 3;
		if (isFirstByteOf3ByteChar(buf[index])) return chunkEnd + 2;
		if (isFirstByteOf2ByteChar(buf[index])) return chunkEnd + 1;
	}
	return chunkEnd;
}
function isFirstByteOf4ByteChar(byte) {
	return byte >> 3 === 30;
}
function isFirstByteOf3ByteChar(byte) {
	return byte >> 4 === 14;
}
function isFirstByteOf2ByteChar(byte) {
	return byte >> 5 === 6;
}
function isLaterByteOfUtf8(byte) {
	return byte >> 6 === 2;
}
// src/repository/snapshot/hasBinaryName.ts
const verdicts = new Map();
function hasBinaryName(path) {
	const extension = require_start.extensionOf(path);
	return require_start.cached(verdicts, extension, () => extension !== "" && isBinary(`.${extension}`) === true);
}
// src/repository/traverse/foundFile.ts
function foundFile(workspace, { path: source, layer, external, snapshot }, rootPath) {
	return {
		path: workspace.toProject(rootPath),
		name: require_start.below(source, rootPath) || require_start.nameOf(rootPath),
		layer,
		external,
		rootPath,
		snapshot
	};
}
// node_modules/ignore/index.js
var require_ignore = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	function makeArray(subject) {
		return Array.isArray(subject) ? subject : [subject];
	}
	const UNDEFINED = void 0;
	const EMPTY = "";
	const SPACE = " ";
	const ESCAPE = "\\";
	const REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/;
	const BOM = "﻿";
	const REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/;
	const REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/;
	const REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/;
	const REGEX_SPLITALL_CRLF = /\r?\n/g;
	const DOUBLE_SLASH = "//";
	const SLASH_CODE = 47;
	const DOT_CODE = 46;
	const SLASH = "/";
	let TMP_KEY_IGNORE = "node-ignore";
	if (typeof Symbol !== "undefined") TMP_KEY_IGNORE = Symbol.for("node-ignore");
	const KEY_IGNORE = TMP_KEY_IGNORE;
	const define = (object, key, value) => {
		Object.defineProperty(object, key, { value });
		return value;
	};
	const RETURN_FALSE = () => false;
	const POSIX_CLASSES = {
		alnum: "0-9A-Za-z",
		alpha: "A-Za-z",
		blank: " \\t",
		cntrl: "\\x00-\\x1f\\x7f",
		digit: "0-9",
		graph: "!-.0-~",
		lower: "a-z",
		print: " -.0-~",
		punct: "!-.:-@\\[-`{-~",
		space: " \\t\\n\\r",
		upper: "A-Z",
		xdigit: "0-9A-Fa-f"
	};
	const CLASS_MEMBERS_TO_ESCAPE = "\\]^-[";
	const escapeMember = (char) => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0 ? char : ESCAPE + char;
	const NON_SLASH = "(?!\\/)";
	const classSource = (negated, body) => {
		if (negated) return `[^\\/${body}]`;
		const source = `[${body}]`;
		return new RegExp(source).test("/") ? NON_SLASH + source : source;
	};
	const scanBracket = (pattern, start) => {
		const { length } = pattern;
		let index = start + 1;
		let negated = EMPTY;
		const lead = pattern[index];
		if (lead === "!" || lead === "^") {
			negated = "^";
			index++;
		}
		let body = EMPTY;
		let prev = EMPTY;
		for (;;) {
			const char = pattern[index];
			if (char === UNDEFINED) return null;
			if (char === ESCAPE) {
				const escaped = pattern[++index];
				body += escapeMember(escaped);
				prev = escaped;
			} else if (char === "-" && prev && index + 1 < length && pattern[index + 1] !== "]") {
				index++;
				let to = pattern[index];
				if (to === ESCAPE) to = pattern[index += 1];
				if (prev <= to) body += `-${escapeMember(to)}`;
				prev = EMPTY;
			} else if (char === "[" && pattern[index + 1] === ":") {
				const nameStart = index + 2;
				let end = nameStart;
				while (end < length && pattern[end] !== "]") end++;
				if (end === length) return null;
				if (end > nameStart && pattern[end - 1] === ":") {
					const name = pattern.slice(nameStart, end - 1);
					if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) return null;
					body += POSIX_CLASSES[name];
					prev = EMPTY;
					index = end;
				} else {
					body += escapeMember("[");
					prev = "[";
					index = nameStart - 2;
				}
			} else {
				body += escapeMember(char);
				prev = char;
			}
			index++;
			if (pattern[index] === "]") return {
				end: index,
				source: classSource(negated, body)
			};
		}
	};
	const NEVER_MATCH = "[]";
	const PLACEHOLDER = "\0";
	const REGEX_RESTORE_PLACEHOLDER = new RegExp(`${PLACEHOLDER}(\\d+)${PLACEHOLDER}`, "g");
	const TRAILING_WILDCARD = "";
	const TRAILING_DOUBLESTAR = "";
	const isReserved = (char) => char === PLACEHOLDER || char === TRAILING_WILDCARD || char === TRAILING_DOUBLESTAR;
	const extractBrackets = (pattern) => {
		const sources = [];
		const hold = (source) => `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`;
		const { length } = pattern;
		let out = EMPTY;
		let index = 0;
		while (index < length) {
			const char = pattern[index];
			if (char === ESCAPE) {
				const escaped = pattern[index + 1];
				if (escaped === SLASH && index + 2 === length) out += hold(NEVER_MATCH);
				else if (escaped === "*" || escaped === "[" || escaped === SPACE) out += pattern.slice(index, index + 2);
				else out += hold(REGEX_LITERAL_SPECIAL.test(escaped) ? ESCAPE + escaped : isReserved(escaped) ? `[${escaped}]` : escaped);
				index += 2;
			} else if (isReserved(char)) {
				out += hold(`[${char}]`);
				index++;
			} else if (char === "[") {
				const scanned = scanBracket(pattern, index);
				if (scanned === null) {
					out += hold(NEVER_MATCH);
					index = length;
				} else {
					out += hold(scanned.source);
					index = scanned.end + 1;
				}
			} else {
				out += char;
				index++;
			}
		}
		return {
			source: out,
			sources
		};
	};
	const DIRECT = null;
	const REGEX_INNER_SLASH = /\/(?!$)/;
	const WILDCARD = "[^\\/]*";
	const REPLACERS = [
		[
			/(\\+)( ?)/g,
			(_, run, space) => space ? run.slice(0, run.length - run.length % 2) + SPACE : run,
			"\\ "
		],
		[
			/(^|\/)\*{3,}(?=\/|$)/g,
			(_, start) => `${start}**`,
			"*"
		],
		[/[\\$.|*+(){^]/g, (match) => `\\${match}`],
		[
			/(?!\\)\?/g,
			() => "[^/]",
			"?"
		],
		[
			/^\//,
			() => "^",
			SLASH
		],
		[
			/\//g,
			() => "\\/",
			SLASH
		],
		[
			/^\^*(?:\\\*\\\*\\\/)+/,
			() => "(?:^|\\/)",
			"*"
		],
		[DIRECT, (source, pattern) => {
			if (!source || source[0] === "^" || source[0] === "(") return source;
			return (!REGEX_INNER_SLASH.test(pattern) ? "(?:^|\\/)" : "^") + source;
		}],
		[
			/\\\/\\\*\\\*(?=\\\/|$)/g,
			(_, index, str) => index + 6 < str.length ? str.slice(index + 6) === "\\/" ? "(?:\\/[^\\/]+)+" : "(?:\\/[^\\/]+)*" : `\\/${TRAILING_DOUBLESTAR}`,
			"*"
		],
		[
			/(^|[^\\])(?:\\\*)+(?!$)/g,
			(_, p1) => p1 + WILDCARD,
			"*"
		],
		[
			/(^|[^\\])((?:\\\\)*)\\\*$/,
			(match, p1, p2) => p2 === EMPTY ? p1 + TRAILING_WILDCARD : match,
			"*"
		],
		[
			/\\\\\\(?=[$.|*+(){^])/g,
			() => ESCAPE,
			"\\\\"
		],
		[
			/\\\\/g,
			() => ESCAPE,
			"\\\\"
		],
		[
			/\\\[([^\]/]*?)($|\])/g,
			(match, range, close) => `\\[${range}${close}`,
			"["
		],
		[DIRECT, (source) => {
			const last = source[source.length - 1];
			if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) return source;
			return last === SLASH ? `${source}$` : `${source}(?=$|\\/$)`;
		}]
	];
	const REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/;
	const MODE_IGNORE = "regex";
	const MODE_CHECK_IGNORE = "checkRegex";
	const replaceTrailingWildcard = (_, p1) => {
		return `${p1 ? `${p1}[^/]+` : "[^/]*"}(?=$|\\/$)`;
	};
	const REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/;
	const replaceTrailingDoublestar = () => "[\\s\\S]";
	const separatorAfter = (run, at) => {
		let separator = EMPTY;
		for (let index = at + 1; index < run.length && !run[index].wildcard; index++) separator += run[index].single;
		return separator;
	};
	const pinWildcards = (source) => {
		if (source.indexOf(WILDCARD) < 0) return source;
		const tokens = [];
		const { length } = source;
		let index = 0;
		while (index < length) {
			const char = source[index];
			if (source.startsWith(WILDCARD, index)) {
				tokens.push({ wildcard: true });
				index += 6;
			} else if (char === "[") {
				let end = index + 1;
				if (source[end] === "^") end++;
				if (source[end] === "]") end++;
				while (end < length && source[end] !== "]") end += source[end] === ESCAPE ? 2 : 1;
				end++;
				tokens.push({ single: source.slice(index, end) });
				index = end;
			} else if (char === ESCAPE) {
				tokens.push({ single: source.slice(index, index + 2) });
				index += 2;
			} else if (char === "(") {
				let depth = 0;
				let end = index;
				do {
					if (source[end] === ESCAPE) end++;
					else if (source[end] === "(") depth++;
					else if (source[end] === ")") depth--;
					end++;
				} while (end < length && depth > 0);
				if ("*+?".indexOf(source[end]) >= 0) end++;
				tokens.push({ boundary: source.slice(index, end) });
				index = end;
			} else if (char === "^" || char === "$") {
				tokens.push({ boundary: char });
				index++;
			} else {
				tokens.push({ single: char });
				index++;
			}
		}
		let out = EMPTY;
		let run = [];
		const flush = () => {
			let lastWildcard;
			run.forEach((token, at) => {
				if (token.wildcard) lastWildcard = at;
			});
			run.forEach((token, at) => {
				if (!token.wildcard) {
					out += token.single;
					return;
				}
				out += at === lastWildcard ? WILDCARD : `(?:(?!${separatorAfter(run, at)})[^\\/])*`;
			});
			run = [];
		};
		tokens.forEach((token) => {
			if (token.boundary === void 0) {
				run.push(token);
				return;
			}
			flush();
			out += token.boundary;
		});
		flush();
		return out;
	};
	const makeRegexPrefix = (pattern) => {
		if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) pattern = "**";
		const { source, sources } = extractBrackets(pattern);
		const replaced = REPLACERS.reduce((prev, [matcher, replacer, required]) => {
			if (matcher === DIRECT) return replacer(prev, pattern);
			if (required !== UNDEFINED && prev.indexOf(required) < 0) return prev;
			return matcher.test(prev) ? prev.replace(matcher, replacer.bind(pattern)) : prev;
		}, source);
		return sources.length ? replaced.replace(REGEX_RESTORE_PLACEHOLDER, (match, index) => sources[index]) : replaced;
	};
	const checkSourceOf = (body, prefix) => {
		if (body[body.length - 1] === SLASH) prefix = makeRegexPrefix(body.slice(0, -1));
		const head = prefix.slice(0, -1);
		const last = prefix[prefix.length - 1];
		return last === TRAILING_WILDCARD ? `${head}$` : last === TRAILING_DOUBLESTAR ? head : NEVER_MATCH;
	};
	const matchesBasename = (body) => {
		const index = body.indexOf(SLASH);
		return index < 0 || index === body.length - 1;
	};
	const basenameOf = (path) => {
		const end = path.length - 1;
		const index = path.lastIndexOf(SLASH, path[end] === SLASH ? end - 1 : end);
		return index < 0 ? path : path.slice(index + 1);
	};
	const parentOf = (path) => {
		if (path.charCodeAt(0) === SLASH_CODE || path.indexOf(DOUBLE_SLASH) >= 0) {
			const slices = path.split(SLASH).filter(Boolean);
			slices.pop();
			return slices.length ? slices.join(SLASH) + SLASH : EMPTY;
		}
		const end = path.length - 1;
		const cut = path.lastIndexOf(SLASH, path.charCodeAt(end) === SLASH_CODE ? end - 1 : end);
		return cut < 0 ? EMPTY : path.slice(0, cut + 1);
	};
	const isString = (subject) => typeof subject === "string";
	const checkPattern = (pattern) => pattern && isString(pattern);
	const splitPattern = (pattern) => (pattern[pattern.length - 1] === "\r" ? pattern.slice(0, -1) : pattern).split(REGEX_SPLITALL_CRLF).filter(Boolean);
	var IgnoreRule = class {
		constructor(pattern, mark, body, ignoreCase, negative, prefix) {
			this.pattern = pattern;
			this.mark = mark;
			this.negative = negative;
			define(this, "body", body);
			define(this, "ignoreCase", ignoreCase);
			define(this, "regexPrefix", prefix);
		}
		get _basenameOnly() {
			return define(this, "_basenameOnly", matchesBasename(this.body));
		}
		get regex() {
			const key = "_regex";
			if (this[key]) return this[key];
			return this._make(MODE_IGNORE, key);
		}
		get checkRegex() {
			const key = "_checkRegex";
			if (this[key]) return this[key];
			return this._make(MODE_CHECK_IGNORE, key);
		}
		_make(mode, key) {
			const str = pinWildcards(mode === MODE_IGNORE ? this.regexPrefix.replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard).replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar) : checkSourceOf(this.body, this.regexPrefix));
			const regex = this.ignoreCase ? new RegExp(str, "i") : new RegExp(str);
			return define(this, key, regex);
		}
	};
	const hasTrailingBackslash = (str) => {
		let count = 0;
		while (str[str.length - count - 1] === ESCAPE) count++;
		return count % 2 === 1;
	};
	const trimEnd = (body, stripLineEnd) => {
		let lineEnd = body.length;
		let end;
		for (;;) {
			if (stripLineEnd && body[lineEnd - 1] === "\r") lineEnd--;
			end = lineEnd;
			while (body[end - 1] === SPACE) end--;
			if (!stripLineEnd || body[end - 1] !== "\n") break;
			lineEnd = end - 1;
		}
		if (end === lineEnd) return body.slice(0, lineEnd);
		let backslashes = 0;
		while (body[end - backslashes - 1] === ESCAPE) backslashes++;
		return backslashes % 2 ? body.slice(0, end - 1) + SPACE : body.slice(0, end);
	};
	const createRule = (pattern, mark, ignoreCase, stripLineEnd, stripBOM) => {
		let body = stripBOM && pattern[0] === BOM ? pattern.slice(1) : pattern;
		if (body[0] === "#") return;
		let negative = false;
		if (body[0] === "!") {
			negative = true;
			body = body.slice(1);
		}
		const last = body[body.length - 1];
		if (last === SPACE || stripLineEnd && (last === "\r" || last === "\n")) body = trimEnd(body, stripLineEnd);
		if (!body || hasTrailingBackslash(body)) return;
		body = body.replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, "!").replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, "#");
		const regexPrefix = makeRegexPrefix(body);
		return new IgnoreRule(pattern, mark, body, ignoreCase, negative, regexPrefix);
	};
	var RuleManager = class {
		constructor(ignoreCase) {
			this._ignoreCase = ignoreCase;
			this._rules = [];
			this._basenameCount = 0;
		}
		_add(pattern, index) {
			if (pattern && pattern[KEY_IGNORE]) {
				this._rules = this._rules.concat(pattern._rules._rules);
				this._basenameCount += pattern._rules._basenameCount;
				this._added = true;
				return;
			}
			const isStr = isString(pattern);
			const raw = isStr ? pattern : pattern.pattern;
			const rule = checkPattern(raw) && createRule(raw, isStr ? UNDEFINED : pattern.mark, this._ignoreCase, !this._split, this._stripBOM && !index);
			if (rule) {
				this._added = true;
				this._rules.push(rule);
				if (matchesBasename(rule.body)) this._basenameCount++;
			}
		}
		add(pattern) {
			this._added = false;
			this._split = isString(pattern);
			this._stripBOM = !this._split || pattern[0] === BOM;
			makeArray(this._split ? splitPattern(pattern) : pattern).forEach(this._add, this);
			if (this._added) this._literalRules = UNDEFINED;
			return this._added;
		}
		testLiteral(path) {
			const rules = this._literalRules || (this._literalRules = this._rules.filter(({ body }) => body[body.length - (body[body.length - 1] === SLASH ? 2 : 1)] === "*"));
			let ignored = false;
			let unignored = false;
			let matchedRule;
			for (let index = rules.length - 1; index >= 0; index--) {
				const rule = rules[index];
				if (rule.checkRegex.test(path)) {
					ignored = !rule.negative;
					unignored = rule.negative;
					matchedRule = rule.negative ? UNDEFINED : rule;
					break;
				}
			}
			const ret = {
				ignored,
				unignored
			};
			if (matchedRule) ret.rule = matchedRule;
			return ret;
		}
		test(path, mode) {
			const rules = this._rules;
			const { length } = rules;
			const shortcut = this._basenameCount * 2 >= length;
			const basename = shortcut ? basenameOf(path) : path;
			for (let index = length - 1; index >= 0; index--) {
				const rule = rules[index];
				if (rule[mode].test(shortcut && rule._basenameOnly ? basename : path)) {
					const { negative } = rule;
					const ret = {
						ignored: !negative,
						unignored: negative
					};
					if (!negative) ret.rule = rule;
					return ret;
				}
			}
			return {
				ignored: false,
				unignored: false
			};
		}
	};
	const throwError = (message, Ctor) => {
		throw new Ctor(message);
	};
	const checkPath = (path, originalPath, doThrow) => {
		if (!isString(path)) return doThrow(`path must be a string, but got \`${originalPath}\``, TypeError);
		if (!path) return doThrow(`path must not be empty`, TypeError);
		if (checkPath.isNotRelative(path)) return doThrow(`path should be a \`path.relative()\`d string, but got "${originalPath}"`, RangeError);
		return true;
	};
	const isNotRelative = (path) => {
		const first = path.charCodeAt(0);
		if (first === SLASH_CODE) return true;
		if (first !== DOT_CODE) return false;
		if (path.length === 1) return true;
		const second = path.charCodeAt(1);
		if (second === SLASH_CODE) return true;
		if (second !== DOT_CODE) return false;
		return path.length === 2 || path.charCodeAt(2) === SLASH_CODE;
	};
	checkPath.isNotRelative = isNotRelative;
	checkPath.convert = (p) => p;
	const convertPath = (target) => isString(target) && checkPath.convert(target);
	var Ignore = class {
		constructor({ ignorecase = true, ignoreCase = ignorecase, allowRelativePaths = false } = {}) {
			define(this, KEY_IGNORE, true);
			this._rules = new RuleManager(ignoreCase);
			this._strictPathCheck = !allowRelativePaths;
			this._initCache();
		}
		_initCache() {
			this._ignoreCache = Object.create(null);
			this._testCache = Object.create(null);
		}
		add(pattern) {
			if (this._rules.add(pattern)) this._initCache();
			return this;
		}
		addPattern(pattern) {
			return this.add(pattern);
		}
		_test(originalPath, cache, path) {
			checkPath(path, originalPath, this._strictPathCheck ? throwError : RETURN_FALSE);
			return path ? this._t(path, cache) : {
				ignored: false,
				unignored: false
			};
		}
		checkIgnore(target) {
			const path = convertPath(target);
			if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) return this._test(target, this._testCache, path);
			const dir = this._t(path, this._testCache);
			if (dir.ignored) return dir;
			const literal = this._rules.testLiteral(path);
			return literal.ignored || literal.unignored ? literal : dir;
		}
		_t(path, cache) {
			const cached = cache[path];
			if (cached) return cached;
			const parentPath = parentOf(path);
			const parent = parentPath ? this._t(parentPath, cache) : UNDEFINED;
			return cache[path] = parent && parent.ignored ? parent : this._rules.test(path, MODE_IGNORE);
		}
		ignores(path) {
			return this._test(path, this._ignoreCache, convertPath(path)).ignored;
		}
		createFilter() {
			return (path) => !this.ignores(path);
		}
		filter(paths) {
			return makeArray(paths).filter(this.createFilter());
		}
		test(path) {
			return this._test(path, this._testCache, convertPath(path));
		}
	};
	const factory = (options) => new Ignore(options);
	const isPathValid = (path) => checkPath(convertPath(path), path, RETURN_FALSE);
	const setupWindows = () => {
		const makePosix = (str) => /^\\\\\?\\/.test(str) || /["<>|\u0000-\u001F]+/u.test(str) ? str : str.replace(/\\/g, "/");
		checkPath.convert = makePosix;
		const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i;
		checkPath.isNotRelative = (path) => REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path) || isNotRelative(path);
	};
	if (typeof process !== "undefined" && process.platform === "win32") setupWindows();
	module.exports = factory;
	factory.default = factory;
	module.exports.isPathValid = isPathValid;
	define(module.exports, Symbol.for("setupWindows"), setupWindows);
}));
// src/repository/traverse/ignoreRules.ts
var import_ignore = require_rolldown_runtime.__toESM(require_ignore(), 1);
const ANY_FILE = "􏿽􏿽􏿽";
const rulesByListing = new WeakMap();
async function readRules(snapshot, listing) {
	return [...await snapshot.read([...listing.named(".gitignore"), ...listing.named(".docignore")])].map(([path, bytes]) => [path, (require_project.decodeText(bytes) ?? "").split("\n").flatMap((pattern, index) => /^(?:#|!?\/* *$)/.test(pattern) ? [] : {
		path,
		line: index + 1,
		pattern
	})]);
}
var IgnoreFiles = class {
	#rules = new Map();
	#loaded = new Map();
	load(snapshot) {
		return require_start.cached(this.#loaded, snapshot, () => this.#read(snapshot));
	}
	async #read(snapshot) {
		const listing = await snapshot.list();
		for (const [path, rules] of await require_start.cached(rulesByListing, listing, () => readRules(snapshot, listing))) this.#rules.set(path, rules);
	}
	rulesIn(folder, name) {
		return this.#rules.get(folder === "" ? name : `${folder}/${name}`) ?? [];
	}
};
var IgnoreMatcher = class {
	files;
	name;
	source;
	inherit;
	#byFolder = new Map();
	#marked = [];
	constructor(files, name, source, inherit) {
		this.files = files;
		this.name = name;
		this.source = source;
		this.inherit = inherit;
	}
	match(path) {
		if (path === this.source) return void 0;
		const matcher = this.#matcherFor(require_start.parentOf(path));
		const result = matcher?.clue.test(path) ? matcher.rules.test(insideRoot(path)) : void 0;
		return result?.ignored ? this.#marked[Number(result.rule?.mark)] : void 0;
	}
	#matcherFor(folder) {
		return require_start.cached(this.#byFolder, folder, () => {
			const outer = folder === this.source ? this.#inherited() : this.#matcherFor(require_start.parentOf(folder));
			return this.#extend(outer, this.files.rulesIn(folder, this.name));
		});
	}
	#inherited() {
		if (!this.inherit || !require_start.isWithin("", this.source)) return void 0;
		const probe = `${this.source}/${ANY_FILE}`;
		const rules = require_start.ancestorsOf(this.source).flatMap((folder) => this.files.rulesIn(folder, this.name)).filter((rule) => !newMatcher().add(patternFromRoot(rule)).ignores(probe));
		return this.#extend(void 0, rules);
	}
	#extend(outer, own) {
		if (own.length === 0) return outer;
		const rules = outer ? newMatcher().add(outer.rules) : newMatcher();
		for (const rule of own) rules.add({
			pattern: patternFromRoot(rule),
			mark: String(this.#marked.push(rule) - 1)
		});
		const clues = [...outer ? [outer.clue.source] : [], ...own.map(({ pattern }) => require_start.escapeRegExp(literalIn(pattern)))];
		return {
			rules,
			clue: new RegExp(clues.join("|"))
		};
	}
};
async function hidesFolder(snapshot, files, folder) {
	const probe = `${folder}/${ANY_FILE}`;
	await files.load(snapshot);
	return new IgnoreMatcher(files, ".gitignore", "", false).match(probe) !== void 0;
}
function literalIn(pattern) {
	return (pattern.replace(/[[\\].*/, "").match(/[\w.-]+/g) ?? []).sort((a, b) => b.length - a.length)[0] ?? "";
}
function newMatcher() {
	return (0, import_ignore.default)({
		ignorecase: false,
		allowRelativePaths: true
	});
}
function insideRoot(path) {
	return path.replace(/^(?:\.\.(?:\/|$))+/, (dots) => dots.replaceAll("..", "@up"));
}
function patternFromRoot({ path, pattern }) {
	const folder = require_start.parentOf(path);
	if (folder === "") return pattern;
	const negation = pattern.startsWith("!") ? "!" : "";
	const glob = pattern.slice(negation.length);
	const anchored = glob.replace(/\/? *$/, "").includes("/");
	return `${negation}/${insideRoot(folder).replace(/[\\*?[\]]/g, "\\$&")}/${anchored ? glob.replace(/^\//, "") : `**/${glob}`}`;
}
// src/repository/git/checkIgnore.ts
async function checkIgnore(repository, paths) {
	const matches = new Map();
	if (paths.length === 0) return matches;
	const { stdout } = await require_start.tryGit(repository, [
		"check-ignore",
		"-z",
		"--stdin",
		"--verbose",
		"--non-matching",
		"--no-index"
	], { input: paths.map((path) => `./${path}\0`).join("") });
	const fields = require_start.splitOnNul(stdout);
	for (const [index, asked] of paths.entries()) {
		const [path, line, pattern] = fields.slice(index * 4, index * 4 + 3);
		if (path && pattern && !pattern.startsWith("!")) matches.set(asked, {
			path,
			line: Number(line),
			pattern
		});
	}
	return matches;
}
// src/repository/git/history.ts
function mergeBase(repository, ...commits) {
	return require_start.optionalGitValue(repository, ["merge-base", ...commits]);
}
function shallowBoundary(repository) {
	return new Set(require_start.readShared(repository, "shallow").split("\n").filter(Boolean));
}
async function commitsSince(repository, base, tips) {
	return (await require_start.gitValue(repository, [
		"rev-list",
		...tips,
		`^${base}`
	])).split("\n");
}
async function readCommit(repository, commit) {
	const [header = "", ...message] = (await require_start.gitValue(repository, [
		"cat-file",
		"commit",
		commit
	])).split("\n\n");
	return {
		parents: [...header.matchAll(/^parent (\w+)$/gm)].map(([, id]) => id ?? ""),
		message: message.join("\n\n")
	};
}
async function lastCommitTouching(repository, path) {
	return await require_start.optionalGitValue(repository, [
		"rev-list",
		"-1",
		"HEAD",
		...require_start.pathspecs([path])
	]) || void 0;
}
async function isCommitted(repository, path, blob) {
	const args = [
		"log",
		"-1",
		"--format=%H",
		"--all",
		"--full-history",
		"-m",
		`--find-object=${blob}`
	];
	return Boolean(await require_start.optionalGitValue(repository, [...args, ...require_start.pathspecs([path])]));
}
function isMerging(repository) {
	return repository.isPicking || require_start.isRebasing(repository) || ["MERGE_HEAD", "SQUASH_MSG"].some((name) => (0, node_fs.existsSync)((0, node_path.join)(repository.gitDir, name)));
}
async function holdsCommit(repository, commit) {
	return repository.head === commit || (await readCommit(repository, "HEAD")).parents.includes(commit);
}
function treeOf(repository, commit) {
	return require_start.gitValue(repository, ["rev-parse", `${commit}^{tree}`]);
}
async function firstParents(repository, tip, most, paths = []) {
	const input = [
		tip,
		"--",
		...paths.map((path) => `:(literal)${path}`),
		""
	].join("\n");
	const args = [
		"rev-list",
		"--first-parent",
		`--max-count=${most}`,
		"--stdin"
	];
	return (await require_start.gitValue(repository, args, { input })).split("\n").filter(Boolean);
}
// src/repository/git/remote.ts
const DEEPEN_STEPS = [
	4,
	16,
	64,
	256,
	1024,
	4096
];
const PUSH = [
	"push",
	"--porcelain",
	"--no-verify",
	"--no-follow-tags",
	"--recurse-submodules=no"
];
const FETCH = [
	"fetch",
	"--no-tags",
	"--no-recurse-submodules",
	"--no-auto-gc"
];
var Remote = class {
	repository;
	constructor(repository) {
		this.repository = repository;
	}
	async tipOf(branch) {
		return (await this.#tips(branch)).get(branch);
	}
	async branchInTheWayOf(branch) {
		return [...(await this.#tips(`${branch.split("/")[0]}*`)).keys()].find((other) => branch.startsWith(`${other}/`) || other.startsWith(`${branch}/`));
	}
	async #tips(pattern) {
		const listed = (await this.#run([
			"ls-remote",
			"origin",
			`refs/heads/${pattern}`
		])).stdout.toString();
		return new Map([...listed.matchAll(/^(\w+)\trefs\/heads\/(.+)$/gm)].map(([, id = "", name = ""]) => [name, id]));
	}
	async fetchCommits(commits) {
		const missing = await require_start.missingObjects(this.repository, "commit", commits);
		if (missing.length === 0) return;
		await this.#fetch(shallowBoundary(this.repository).size > 0 ? ["--depth=1"] : [], missing);
		for (const commit of missing) require_start.presentObjects(this.repository).add(commit);
	}
	async deepenUntil(tips, isEnough) {
		await this.fetchCommits(tips);
		for (const step of [
			...DEEPEN_STEPS.map((depth) => `--deepen=${depth}`),
			"--unshallow",
			void 0
		]) {
			if (await isEnough() || !step || shallowBoundary(this.repository).size === 0) return;
			await this.#fetch([step], tips);
		}
	}
	async fetchMergeBase(head, bases) {
		const found = await this.#findMergeBase(head, bases);
		if (found) return found;
		throw new require_start.OperationError("the pull request shares no history with its base branch, so there is nothing to compare with.");
	}
	async isAncestor(commit, tip) {
		await this.fetchCommits([commit]).catch(() => {});
		if (!require_start.presentObjects(this.repository).has(commit)) return false;
		return await this.#findMergeBase(commit, [tip]) === commit;
	}
	async #findMergeBase(head, bases) {
		const tips = [...new Set([head, ...bases])];
		let found;
		await this.deepenUntil(tips, async () => {
			found = await mergeBase(this.repository, head, ...bases);
			if (!found) return false;
			const boundary = shallowBoundary(this.repository);
			if (boundary.size === 0) return true;
			return !(await commitsSince(this.repository, found, tips)).some((commit) => boundary.has(commit));
		});
		return found;
	}
	push(commit, branch) {
		return this.#push([], `${commit}:refs/heads/${branch}`);
	}
	async replace(branch, from, to) {
		const ref = `refs/heads/${branch}`;
		const result = await this.#push([`--force-with-lease=${ref}:${from ?? ""}`], `${to ?? ""}:${ref}`);
		return !result.pushed && await this.tipOf(branch) === to ? { pushed: true } : result;
	}
	async #push(options, refspec) {
		const args = [
			...PUSH,
			...options,
			"origin",
			refspec
		];
		const { exitCode, stdout, stderr } = await require_start.tryGitOnline(this.repository, args);
		return exitCode === 0 ? { pushed: true } : {
			pushed: false,
			output: `${stderr}\n${stdout}`
		};
	}
	#fetch(options, commits) {
		return this.#run([
			...FETCH,
			...options,
			"origin",
			...commits
		]);
	}
	async #run(args) {
		const result = await require_start.tryGitOnline(this.repository, args);
		if (result.exitCode !== 0) throw require_start.gitFailure(args, result);
		return result;
	}
};
// src/repository/git/settings.ts
async function gitPath(repository, name) {
	return (0, node_path.resolve)(repository.root, await require_start.gitValue(repository, [
		"rev-parse",
		"--git-path",
		name
	]));
}
async function readSetting(repository, key) {
	return require_start.optionalGitValue(repository, [
		"config",
		"--get",
		key
	]);
}
async function writeSetting(repository, key, value) {
	await require_start.runGit(repository, [
		"config",
		"--local",
		...value === void 0 ? ["--unset-all", key] : [key, value]
	], { config: { [key]: value ?? "" } });
}
// src/repository/git/submodules.ts
const OUTER_VARIABLES = /^GIT_(?:INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|QUARANTINE_PATH|GRAFT_FILE|SHALLOW_FILE|REPLACE_REF_BASE|NAMESPACE|CONFIG)$/;
async function findSubmodule(outer, path, commit, gitmodules) {
	let first;
	for await (const gitDir of gitFoldersOf(outer, path, gitmodules)) {
		if (!(0, node_fs.existsSync)((0, node_path.join)(gitDir, "HEAD"))) continue;
		const clone = openClone(outer, path, gitDir);
		if ((await require_start.missingObjects(clone, "commit", [commit])).length === 0) return { clone };
		first ??= clone;
	}
	if (!first) return { missing: "clone" };
	if (!outer.authorize) return { missing: "commit" };
	let fetchFailure = "";
	for (const clone of [first, outer.authorize(first)]) try {
		await new Remote(clone).fetchCommits([commit]);
		return { clone };
	} catch (error) {
		fetchFailure = require_start.errorMessage(error);
	}
	return {
		missing: "commit",
		fetchFailure
	};
}
async function* gitFoldersOf(outer, path, gitmodules) {
	yield gitFolderOf((0, node_path.join)(outer.root, path));
	if (gitmodules === void 0) return;
	const common = require_start.commonFolder(outer);
	const name = await nameOfSubmodule(outer, path, gitmodules);
	const mainWorktree = common !== outer.gitDir && (0, node_path.basename)(common) === ".git" ? [(0, node_path.dirname)(common)] : [];
	if (name !== void 0) {
		const configured = await readSetting(outer, `submodule.${name}.gitdir`);
		if (configured) yield* [outer.root, ...mainWorktree].map((top) => (0, node_path.resolve)(top, configured));
		const encoded = encodeURIComponent(name).replace(/%../g, (code) => code.toLowerCase());
		for (const folder of new Set([outer.gitDir, common])) for (const spelling of new Set([name, encoded])) yield (0, node_path.join)(folder, "modules", spelling);
	}
	yield* mainWorktree.map((top) => gitFolderOf((0, node_path.join)(top, path)));
}
function gitFolderOf(checkout) {
	const dotGit = (0, node_path.join)(checkout, ".git");
	if (!(0, node_fs.existsSync)(dotGit) || !(0, node_fs.statSync)(dotGit).isFile()) return dotGit;
	return (0, node_path.resolve)(checkout, /^gitdir: (.+)/.exec((0, node_fs.readFileSync)(dotGit, "utf8"))?.[1] ?? ".git");
}
async function nameOfSubmodule(outer, path, blob) {
	const args = [
		"config",
		"-z",
		"--blob",
		blob,
		"--get-regexp",
		String.raw`^submodule\..*\.path$`
	];
	const name = require_start.splitOnNul((await require_start.tryGit(outer, args)).stdout).find((each) => each.endsWith(`\n${path}`))?.slice(10, -`.path\n${path}`.length);
	return name?.split(/[/\\]/).includes("..") ? void 0 : name;
}
function openClone(outer, path, gitDir) {
	const checkout = (0, node_path.join)(outer.root, path);
	const root = (0, node_fs.existsSync)((0, node_path.join)(checkout, ".git")) ? checkout : gitDir;
	const inherited = Object.entries(outer.env).filter(([name]) => !OUTER_VARIABLES.test(name));
	return {
		...outer,
		root,
		gitDir,
		indexFile: (0, node_path.join)(gitDir, "index"),
		env: {
			...Object.fromEntries(inherited),
			GIT_DIR: gitDir,
			GIT_WORK_TREE: root
		},
		head: void 0,
		isPicking: false
	};
}
// src/repository/snapshot/submoduleSnapshot.ts
var NoCloneError = class extends require_start.UsageError {
	submodule;
	constructor(submodule) {
		super(`the submodule ${submodule} is not checked out. Run git submodule update --init --recursive, or give actions/checkout submodules: recursive.`);
		this.submodule = submodule;
	}
};
async function enterSubmodules(start) {
	const { snapshot, path, top, trustsGitmodules } = start;
	const entries = await snapshot.entries();
	const link = [...require_start.ancestorsOf(path), path].flatMap((folder) => entries.get(folder) ?? []).find((entry) => require_project.kindOfEntry(entry) === "submodule");
	if (!link) return start;
	const gitmodules = trustsGitmodules ? require_project.blobAt(entries, ".gitmodules") : void 0;
	const found = await findSubmodule(snapshot.repository, link.path, link.id, gitmodules);
	const place = require_start.joinPath(top, link.path);
	if ("clone" in found) {
		const label = `the submodule ${place} at ${link.id.slice(0, 7)}`;
		return enterSubmodules({
			snapshot: {
				...require_project.commitSnapshot(found.clone, link.id),
				label
			},
			path: require_start.below(link.path, path),
			top: place,
			trustsGitmodules
		});
	}
	if (found.missing === "clone") throw new NoCloneError(place);
	const mend = found.fetchFailure ? `Push that commit, and let the job read the submodule's repository. ${found.fetchFailure}` : `Run git -C ${place} fetch origin ${link.id}`;
	throw new require_start.UsageError(`the submodule ${place} lacks commit ${link.id.slice(0, 7)}, which ${snapshot.label} records. ${mend}`);
}
async function submoduleSnapshot(stored, base) {
	const all = await mountsOf(stored, base);
	const mounts = all.filter((mount) => mount !== void 0);
	const mountOf = (path) => mounts.findLast(({ at }) => require_start.isWithin(at, path));
	const inward = ({ at, from }, path) => join$5(from, require_start.below(at, path));
	const outward = ({ at, from }, paths) => paths.filter((path) => require_start.isWithin(from, path)).map((path) => join$5(at, require_start.below(from, path)));
	const walkedFrom = (folder, list) => mounts.flatMap((mount) => outward(mount, list(mount))).filter((path) => path !== folder && require_start.isWithin(folder, path)).filter((path) => !/(?:^|\/)(?:\.[^/]*|node_modules)\//.test(require_start.below(folder, path)));
	const listing = {
		kind(path) {
			const mount = mountOf(path);
			return mount?.listing.kind(inward(mount, path));
		},
		filesIn: (folder) => walkedFrom(folder, (mount) => mount.listing.filesIn(mount.from)),
		named: (name) => walkedFrom(base, (mount) => mount.listing.named(name))
	};
	return {
		label: stored.snapshot.label,
		isComplete: mounts.length === all.length,
		list: async () => listing,
		async search(query) {
			const found = mounts.map(async (mount) => outward(mount, await mount.snapshot.search(query, [mount.from])));
			return (await Promise.all(found)).flat();
		},
		async read(paths) {
			const contents = new Map();
			for (const mount of mounts) {
				const own = paths.filter((path) => mountOf(path) === mount).map((path) => inward(mount, path));
				for (const [path, bytes] of await mount.snapshot.read(own)) contents.set(join$5(mount.at, require_start.below(mount.from, path)), bytes);
			}
			return contents;
		}
	};
}
async function mountsOf(stored, at) {
	const { snapshot, path: from } = stored;
	const mounts = [{
		at,
		from,
		snapshot,
		listing: await snapshot.list()
	}];
	for (const entry of (await snapshot.entries()).under(from)) {
		if (require_project.kindOfEntry(entry) !== "submodule") continue;
		try {
			const nested = await enterSubmodules({
				...stored,
				path: entry.path
			});
			mounts.push(...await mountsOf(nested, join$5(at, require_start.below(from, entry.path))));
		} catch (error) {
			if (!(error instanceof NoCloneError)) throw error;
			mounts.push(void 0);
		}
	}
	return mounts;
}
function join$5(folder, rest) {
	return folder && rest ? `${folder}/${rest}` : folder || rest;
}
// src/repository/traverse/uses.ts
const RULES = {
	import: {
		dotNames: "any",
		tracked: false,
		unlisted: "none"
	},
	value: {
		dotNames: "none",
		tracked: false,
		unlisted: "none"
	},
	markedPage: {
		dotNames: "any",
		tracked: false,
		unlisted: "none"
	},
	template: {
		dotNames: "none",
		tracked: false,
		unlisted: "none"
	},
	pageLink: {
		dotNames: "any",
		tracked: true,
		unlisted: "none"
	},
	siteLink: {
		dotNames: "none",
		tracked: true,
		unlisted: "none"
	},
	stylesheet: {
		dotNames: "stylesheets",
		tracked: true,
		unlisted: "built"
	},
	asset: {
		dotNames: "none",
		tracked: true,
		unlisted: "built"
	},
	setting: {
		dotNames: "none",
		tracked: true,
		unlisted: "any"
	}
};
const DOT_NAME = "has a dot name, or lies in such a folder, and those are never read";
const PACKAGE_STORE = /(?<=^|\/)node_modules\/\.(?:pnpm|bun|deno|store)\//g;
const PICTURE_OR_FONT = /\.(?:a?png|jpe?g|gif|svgz?|webp|avif|jxl|bmp|ico|cur|woff2?|[ot]tf|ttc|eot)$/i;
function hasDotName(path) {
	return /(?:^|\/)\.(?!\.(?:\/|$))/.test(path.replace(PACKAGE_STORE, ""));
}
function dotNameRefusal(rootPath, use) {
	const { dotNames } = RULES[use];
	return !(dotNames === "any" || dotNames === "stylesheets" && isStylesheet$1(rootPath)) && hasDotName(rootPath) ? DOT_NAME : void 0;
}
function isInPackage(path) {
	return /(?:^|\/)node_modules\//.test(path);
}
function isStylesheet$1(path) {
	return /\.(?:p?css|s[ac]ss|less|styl|stylus)$/i.test(path);
}
function isBuildOutput(path, use) {
	return isStylesheet$1(path) || PICTURE_OR_FONT.test(path) || use !== "stylesheet" && /\.m?js$/i.test(path);
}
// src/repository/traverse/locateSource.ts
async function locateSource(name, context) {
	const { workspace, snapshot, trustedBase } = context;
	const path = workspace.toRoot(name);
	if (path === "") return {
		path,
		origin: "repository",
		snapshot
	};
	const absolute = (0, node_path.join)(workspace.root, path);
	const real = (0, node_fs.existsSync)(absolute) ? require_start.relativePath(workspace.root, node_fs.realpathSync.native(absolute)) : void 0;
	if (require_start.entersGitFolder(path) || require_start.entersGitFolder(real ?? "")) throw new require_start.UsageError(`the source ${name} lies in a .git folder, which is never read.`);
	if (await holds(path, context)) return {
		path,
		origin: "repository",
		snapshot
	};
	if (real !== void 0 && real !== path && await holds(real, context)) return {
		path: real,
		origin: "repository",
		snapshot
	};
	const found = trustedBase ? await locateAsBaseAllows(path, real, context, trustedBase) : await locateExternal(path, real, context);
	if (typeof found !== "string") return found;
	if (context.lenient) return void 0;
	if (real !== void 0 && snapshot.label === "the working tree") return {
		path,
		origin: "repository",
		snapshot
	};
	throw new require_start.UsageError(`the source ${name} ${found}`);
}
async function locateExternal(path, real, context) {
	const { workspace, snapshot, trustedBase } = context;
	let holder = {
		path,
		context
	};
	const direct = await stepOfKind("submodule", path, snapshot);
	const submodule = direct ?? (real && await stepOfKind("submodule", real, snapshot));
	if (submodule && require_project.isStored(snapshot)) {
		const stored = await enterSubmodules({
			snapshot,
			path: direct ? path : real,
			top: "",
			trustsGitmodules: !trustedBase
		});
		const inner = {
			...context,
			snapshot: stored.snapshot,
			ignoreFiles: new IgnoreFiles()
		};
		if (stored.path === "" || await holds(stored.path, inner)) {
			const files = await submoduleSnapshot(stored, path);
			return {
				path,
				origin: "submodule",
				snapshot: files,
				recorded: files.isComplete && direct !== void 0
			};
		}
		holder = {
			path: stored.path,
			context: inner
		};
	} else if (submodule) {
		const folder = (0, node_path.join)(workspace.root, submodule);
		if (!(0, node_fs.existsSync)(folder) || (0, node_fs.readdirSync)(folder).length === 0) throw new NoCloneError(submodule);
	}
	const { label } = holder.context.snapshot;
	if (real === void 0) return `does not exist in ${label}.${path.includes("node_modules/") ? " Install the packages first." : ""}`;
	if (await isForeign(holder.path, holder.context)) return {
		path,
		origin: "disk",
		snapshot: require_project.diskSnapshot(workspace.root, path)
	};
	return `is on disk but not in ${label}. Add its files to Git.`;
}
async function locateAsBaseAllows(path, real, context, base) {
	const { workspace, snapshot } = context;
	const missing = `does not exist in ${snapshot.label}. Under this event the pull request's base decides which sources are read from the disk or a submodule.`;
	const inBase = {
		workspace,
		snapshot: base.snapshot,
		ignoreFiles: new IgnoreFiles(),
		lenient: false
	};
	if (!base.sources.some((name) => workspace.toRoot(name) === path)) return missing;
	if (await holds(path, inBase) || real !== void 0 && await holds(real, inBase)) return missing;
	if (real !== void 0 && real !== path && !await base.trustsCheckout()) return "leads through a symlink, which is followed only in a checkout of the base or the default branch. Do not check out the pull request's code.";
	const allowed = await locateExternal(path, real, inBase);
	if (typeof allowed === "string" || allowed.origin === "disk") return allowed;
	const found = await locateExternal(path, real, context);
	return typeof found === "string" || found.origin === "submodule" ? found : missing;
}
async function holds(path, { workspace, snapshot, ignoreFiles }) {
	const listing = await snapshot.list();
	const kind = listing.kind(path);
	if (kind !== "file" && kind !== "folder") return false;
	if (!workspace.repository) return !isInPackage(`${path}/`) && !await hidesFolder(snapshot, ignoreFiles, path);
	if (kind === "file" || !await hidesFolder(snapshot, ignoreFiles, path)) return true;
	return listing.filesIn(path).some((file) => !require_start.nameOf(file).startsWith("."));
}
async function isForeign(path, { workspace, snapshot, ignoreFiles }) {
	if (require_start.leadsOutside(path) || isInPackage(`${path}/`)) return true;
	if (await stepOfKind("symlink", path, snapshot) || await stepOfKind("submodule", path, snapshot)) return true;
	if (await hidesFolder(snapshot, ignoreFiles, path)) return true;
	const { repository } = require_project.isStored(snapshot) ? snapshot : workspace;
	return repository !== void 0 && (await checkIgnore(repository, [path])).size > 0;
}
async function stepOfKind(kind, path, snapshot) {
	const listing = await snapshot.list();
	return [...require_start.ancestorsOf(path), path].find((step) => listing.kind(step) === kind);
}
// src/base/text/compareNames.ts
function compareCodeUnits(a, b) {
	return a < b ? -1 : a > b ? 1 : 0;
}
function foldName(name) {
	return (/^[ -~]*$/.test(name) ? name : name.normalize("NFD").replace(/[\u0300-\u036f]/g, "")).toLowerCase();
}
// src/repository/traverse/order.ts
const ORDERS = ["breadth-first", "nested"];
function sortPaths(paths, order) {
	const folders = new Map([["", ""]]);
	const keyOfFolder = (folder) => require_start.cached(folders, folder, () => keyOfFolder(require_start.parentOf(folder)) + keyOfName(require_start.nameOf(folder), 2));
	const keyOf = (path) => (order === "breadth-first" ? String.fromCharCode(path.split("/").length) : "") + keyOfFolder(require_start.parentOf(path)) + keyOfName(require_start.nameOf(path), /(?:^|\/)(?:index|main)\.[^/]*$/i.test(path) ? 0 : 1);
	const byKey = new Map(paths.map((path) => [keyOf(path), path]));
	return [...byKey.keys()].sort().map((key) => byKey.get(key));
}
function keyOfName(name, rank) {
	return `${rank}${foldName(name)}\0${name}\0`;
}
// src/repository/traverse/sources.ts
async function resolveSources(names, context) {
	const { workspace, ignoreFiles } = context;
	const sources = [];
	for (const name of names) {
		const found = await locateSource(name, context);
		if (!found || sources.some(({ path }) => path === found.path)) continue;
		const { path, origin, snapshot, recorded = false } = found;
		const external = origin !== "repository";
		const gitignores = external ? new IgnoreFiles() : ignoreFiles;
		if (external) await gitignores.load(snapshot);
		sources.push({
			path,
			layer: workspace.toProject(path) || ".",
			external,
			recorded,
			snapshot,
			gitignore: new IgnoreMatcher(gitignores, ".gitignore", path, !external),
			docignore: new IgnoreMatcher(ignoreFiles, ".docignore", path, true)
		});
	}
	return sources;
}
function sourceOf(sources, path) {
	let best;
	for (const source of sources) if (require_start.isWithin(source.path, path) && (!best || source.path.length > best.path.length)) best = source;
	return best;
}
function pathsEndingIn(source, listing, ending) {
	return sortPaths((listing?.named(require_start.nameOf(ending)) ?? []).filter((path) => `/${path}`.endsWith(`/${ending}`)).filter((path) => require_start.isWithin(source.path, path) && !skippedName(source, path)), "breadth-first");
}
function skippedName(source, path) {
	return /(?:^|\/)(\.[^/]*|node_modules(?=\/))/.exec(require_start.below(source.path, path))?.[1];
}
// src/repository/traverse/gate.ts
const MISSING = "does not exist";
const IN_GIT_FOLDER = "lies in a .git folder, which is never read";
const OUTSIDE = "lies outside the repository and the named sources";
function isMissing(verdict) {
	return typeof verdict === "string" && verdict.startsWith(MISSING);
}
var Gate = class Gate {
	workspace;
	sources;
	rest;
	listings;
	constructor(workspace, sources, rest, listings) {
		this.workspace = workspace;
		this.sources = sources;
		this.rest = rest;
		this.listings = listings;
	}
	static async open(workspace, snapshot, sources = [], ignoreFiles = new IgnoreFiles()) {
		const listings = new Map();
		for (const each of new Set([snapshot, ...sources.map((source) => source.snapshot)])) {
			await ignoreFiles.load(each);
			listings.set(each, await each.list());
		}
		const rest = {
			path: "",
			layer: ".",
			external: false,
			snapshot,
			gitignore: new IgnoreMatcher(ignoreFiles, ".gitignore", "", false)
		};
		return new Gate(workspace, sources, rest, listings);
	}
	find(from, written, use) {
		const target = written.replaceAll("\\", "/");
		if (/^(?:\/|[A-Za-z]:\/)/.test(target)) return "is an absolute path. Write it relative to this file";
		const { workspace } = this;
		const rootPath = workspace.toRoot(workspace.toProject(require_start.joinPath(require_start.parentOf(from.rootPath), target)));
		return this.admit(rootPath, use, from.layer);
	}
	admit(rootPath, use, layer = this.rest.layer) {
		const area = sourceOf(this.sources, rootPath) ?? {
			...this.rest,
			layer
		};
		return this.#outOfBounds(rootPath) ?? this.#notInSnapshot(rootPath, RULES[use].tracked) ?? dotNameRefusal(rootPath, use) ?? foundFile(this.workspace, area, rootPath);
	}
	admitIfPresent(rootPath, use) {
		return !this.#outOfBounds(rootPath) && this.#lookUp(rootPath).listing.kind(rootPath) === "file" ? this.admit(rootPath, use) : MISSING;
	}
	listAll() {
		const areas = [this.rest, ...this.sources.filter(({ snapshot }) => snapshot !== this.rest.snapshot)];
		return [...new Set(areas.flatMap(({ path }) => this.#lookUp(path).listing.filesIn(path)))];
	}
	listFolder(folder) {
		if (this.#outOfBounds(folder)) return [];
		return this.#lookUp(folder).listing.filesIn(folder).filter((path) => require_start.parentOf(path) === folder);
	}
	followLinks(rootPath) {
		const absolute = (0, node_path.join)(this.workspace.root, rootPath);
		return (0, node_fs.existsSync)(absolute) ? this.#realPathOf(absolute) : rootPath;
	}
	async read(files) {
		const contents = new Map();
		for (const snapshot of new Set(files.map((file) => file.snapshot))) {
			const paths = new Set(files.flatMap((file) => file.snapshot === snapshot ? file.rootPath : []));
			for (const [path, bytes] of await snapshot.read([...paths])) contents.set(path, bytes);
		}
		return contents;
	}
	refusalOnDisk(absolute, use) {
		const named = require_start.relativePath(this.workspace.root, absolute);
		if (require_start.entersGitFolder(named)) return IN_GIT_FOLDER;
		if (!(0, node_fs.existsSync)(absolute)) return this.#outOfBounds(named) ?? MISSING;
		const real = this.#realPathOf(absolute);
		const { unlisted } = RULES[use];
		if (unlisted === "none") {
			const verdict = this.admit(named, use);
			return typeof verdict === "string" ? verdict : this.#outOfBounds(real);
		}
		const bounds = this.#outOfBounds(real);
		if (bounds) return real === named ? bounds : `leads through a symlink to a file that ${bounds}`;
		const unlistedCause = this.#notInSnapshot(real, true);
		const isSharedStylesheet = RULES[use].dotNames === "stylesheets" && !unlistedCause && isStylesheet$1(real);
		if ((hasDotName(real) || !require_start.leadsOutside(named) && hasDotName(named)) && !isSharedStylesheet) return DOT_NAME;
		if (!unlistedCause || isInPackage(real) || (0, node_fs.statSync)(absolute).isDirectory()) return void 0;
		if (unlisted === "any" && (real === named || this.#barrierOn(named) !== "symlink")) return void 0;
		if (isBuildOutput(real, use)) return void 0;
		return real === named ? "is not in Git, and is no stylesheet, picture or font. To publish it, name it in \"site.assets\"" : `leads through a symlink to ${this.workspace.toProject(real)}, which is not in Git`;
	}
	readFromDisk(path, use) {
		const absolute = (0, node_path.join)(this.workspace.directory, path);
		return this.refusalOnDisk(absolute, use) ?? ((0, node_fs.statSync)(absolute).isFile() ? (0, node_fs.readFileSync)(absolute) : "is a folder. Name a file in it");
	}
	listOnDisk(path) {
		const absolute = (0, node_path.join)(this.workspace.directory, path);
		const refusal = this.refusalOnDisk(absolute, "setting");
		if (refusal) return refusal;
		if (!(0, node_fs.statSync)(absolute).isDirectory()) return [path];
		return require_project.diskListing(absolute).filesIn("").filter((file) => !hasDotName(file)).sort().map((file) => require_start.joinPath(path, file));
	}
	#outOfBounds(rootPath) {
		if (require_start.entersGitFolder(rootPath)) return IN_GIT_FOLDER;
		return require_start.leadsOutside(rootPath) && !sourceOf(this.sources, rootPath) ? OUTSIDE : void 0;
	}
	#notInSnapshot(rootPath, tracked) {
		const { workspace } = this;
		const { area, listing } = this.#lookUp(rootPath);
		const kind = listing.kind(rootPath);
		if (tracked && kind === "file" && workspace.repository && !area.external) return void 0;
		const rule = area.gitignore.match(rootPath);
		if (rule) return `is ignored by Git (${`${workspace.toProject(rule.path)}:${rule.line}`}: ${rule.pattern}), so other checkouts lack it. Stop ignoring it, or name its folder as a source`;
		if (kind === "file") return void 0;
		if (kind === "folder") return "is a folder. Name a file in it";
		const barrier = this.#barrierOn(rootPath);
		if (barrier) return `leads through a ${barrier}, which is read only when it is named as a source`;
		const nearest = require_start.ancestorsOf(rootPath).findLast((folder) => listing.kind(folder) === "folder") ?? "";
		const lookalike = listing.filesIn(nearest).find((file) => file.toLowerCase() === rootPath.toLowerCase());
		if (lookalike) return `has the wrong letter case. The file is ${workspace.toProject(lookalike)}`;
		return `${MISSING} in ${area.snapshot.label} (looked for ${workspace.toProject(rootPath)})`;
	}
	#barrierOn(rootPath) {
		const { listing } = this.#lookUp(rootPath);
		return [...require_start.ancestorsOf(rootPath), rootPath].map((step) => listing.kind(step)).find((kind) => kind === "symlink" || kind === "submodule");
	}
	#lookUp(rootPath) {
		const area = sourceOf(this.sources, rootPath) ?? this.rest;
		return {
			area,
			listing: this.listings.get(area.snapshot)
		};
	}
	#realPathOf(absolute) {
		const { root } = this.workspace;
		const real = node_fs.realpathSync.native(absolute);
		for (const { path, external } of this.sources) {
			if (!external || !(0, node_fs.existsSync)((0, node_path.join)(root, path))) continue;
			const inSource = require_start.relativePath(node_fs.realpathSync.native((0, node_path.join)(root, path)), real);
			const rootPath = require_start.joinPath(path, inSource);
			if (!require_start.leadsOutside(inSource)) return require_start.relativePath(root, (0, node_path.join)(root, rootPath));
		}
		return require_start.relativePath(node_fs.realpathSync.native(root), real);
	}
};
// src/repository/traverse/traverse.ts
async function traverse(workspace, snapshot, options) {
	const ignoreFiles = new IgnoreFiles();
	const sources = await resolveSources(options.sources, {
		...options,
		workspace,
		snapshot,
		ignoreFiles
	});
	const kept = (source, paths) => paths.filter((path) => sourceOf(sources, path) === source && !isHidden(source, path));
	const filesAt = (source, paths) => paths.map((path) => foundFile(workspace, source, path));
	const searched = new Map();
	await Promise.all([...new Set([snapshot, ...sources.map((source) => source.snapshot)])].map(async (shared) => {
		const own = sources.filter((source) => source.snapshot === shared);
		const rules = ignoreFiles.load(shared);
		const early = (paths) => void rules.then(() => options.onFound?.(own.flatMap((source) => filesAt(source, kept(source, paths)))), () => {});
		const folders = own.map(({ path }) => path);
		const query = shared === snapshot ? options.query : {
			...options.query,
			pages: void 0
		};
		const [found] = await Promise.all([own.length > 0 || query.pages ? shared.search(query, folders, early) : [], rules]);
		searched.set(shared, found);
	}));
	const files = [];
	for (const source of sources) {
		const found = kept(source, (await source.snapshot.list()).kind(source.path) === "file" ? [source.path] : searched.get(source.snapshot) ?? []);
		for (const file of filesAt(source, sortPaths(found, options.order))) files.push(file);
	}
	const gate = await Gate.open(workspace, snapshot, sources, ignoreFiles);
	return {
		workspace,
		snapshot,
		sources,
		gate,
		files,
		pages: pagesAmong(searched.get(snapshot) ?? [], options.query, gate, ignoreFiles).filter((page) => page.snapshot === snapshot)
	};
}
function pagesAmong(found, query, gate, rules) {
	const folder = query.pages?.folder ?? "";
	const docignore = new IgnoreMatcher(rules, ".docignore", folder, true);
	return [...new Set(found.filter((path) => require_start.isPageOf(query, path)))].filter((path) => !isInPackage(require_start.below(folder, path)) && !docignore.match(path)).sort().map((path) => gate.admitIfPresent(path, "markedPage")).filter((verdict) => typeof verdict !== "string");
}
function isHidden(source, path) {
	return Boolean(skippedName(source, path) || hasBinaryName(path) || source.gitignore.match(path) || source.docignore.match(path));
}
// src/base/model/remember.ts
const rememberNothing = (_kind, _inputs, compute) => compute();
// src/repository/snapshot/lfsPointer.ts
const LFS_MARKER = "://git-lfs.github.com/spec/";
const IS_LFS_POINTER = "is a Git LFS pointer, so its content cannot be read. Keep it out of LFS: the hook and the Action see only the pointer";
const MOST_BYTES = 1024;
const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid \w+:[0-9a-f]+\r?\nsize \d+\s*$/;
function isLfsPointer(bytes) {
	return bytes !== void 0 && bytes.length < MOST_BYTES && POINTER.test(bytes.toString("latin1"));
}
// src/markdown/verbatim.ts
const MAY_OPEN = /```|~~~|<[!?pst]/i;
const RAW_HTML = /^ {0,3}<(?:!--|\?|!\[CDATA\[|!(?=[a-z])|(?:pre|script|style|textarea)(?=[\s>]|$))/i;
const CLOSERS = {
	"<!--": "-->",
	"<?": "?>",
	"<![cdata[": "]]>",
	"<!": ">"
};
function rawHtmlCloser(line) {
	const opener = RAW_HTML.exec(line)?.[0].trim().toLowerCase();
	return opener && (CLOSERS[opener] ?? `</${opener.slice(1)}>`);
}
var VerbatimTracker = class {
	#fences = new FenceTracker();
	#htmlCloser;
	get closingLine() {
		return this.#htmlCloser ?? this.#fences.closingLine;
	}
	step(text) {
		if (this.#htmlCloser === void 0) {
			if (this.#fences.step(text)) return true;
			this.#htmlCloser = rawHtmlCloser(text);
			if (this.#htmlCloser === void 0) return false;
		}
		if (text.toLowerCase().includes(this.#htmlCloser)) this.#htmlCloser = void 0;
		return true;
	}
};
function closeVerbatim(lines) {
	if (!lines.some(({ text }) => MAY_OPEN.test(text))) return {
		lines,
		problems: []
	};
	const tracker = new VerbatimTracker();
	let opened = 0;
	for (const { text, line } of lines) {
		if (tracker.closingLine === void 0) opened = line;
		tracker.step(text);
	}
	const text = tracker.closingLine;
	if (text === void 0) return {
		lines,
		problems: []
	};
	return {
		lines: [...lines, {
			text,
			line: lines.at(-1)?.line ?? opened
		}],
		problems: [neverClosed(opened, text.trim())]
	};
}
function neverClosed(line, closer) {
	return problem("warning", line, `this block is never closed. End it with ${closer}`);
}
// src/markdown/findExcess.ts
const CONTAINER = /[ \t]*(>|(?:[-*+]|\d{1,9}[.)])(?=[ \t]|$)|\[\^[^\s[\]]+\]:)/gy;
const RULE = /^[ \t]*(?:-[- \t]*|\*[* \t]*)$/;
const MARK = /\\.|`[^`]+`|\]\(|[[\])]|\*+|_+|~+|<!--|-->|<\?|\?>|<!\[CDATA\[|<![a-z]|>/gi;
const HTML_CLOSERS = {
	"<!--": "-->",
	"<?": "?>",
	"<![CDATA[": "]"
};
const TOO_DEEP = `quotations and lists here are past the nesting limit of ${require_project.LIMITS.markdownDepth} levels. If this is not Markdown, put it in a code fence.`;
const TOO_OPEN = `this paragraph is past the limit of ${require_project.LIMITS.markdownDepth} brackets, emphasis marks or HTML comments open at once. If it is not Markdown, put it in a code fence.`;
const TOO_LONG = `this paragraph is past the limit of ${require_start.count(require_project.LIMITS.paragraphMarks, "bracket")} and emphasis marks. Split it with blank lines, or put it in a code fence.`;
function findExcess(markdown) {
	if (!hasManyMarks(markdown)) return void 0;
	const verbatim = new VerbatimTracker();
	const columns = [];
	let paragraph;
	for (const [index, line] of markdown.split("\n").entries()) {
		if (verbatim.step(line) || !paragraph && columns.length === 0 && indentOf(line) >= 4 || isBlank(line)) {
			paragraph = void 0;
			continue;
		}
		const containers = RULE.test(line) ? [] : [...line.matchAll(CONTAINER)];
		if (!paragraph && !/^\s/.test(line)) columns.length = 0;
		let margin = 0;
		for (const { 0: whole, 1: mark = "" } of containers) {
			margin += whole.length;
			const column = margin - mark.length;
			while ((columns.at(-1) ?? -1) >= column) columns.pop();
			if (columns.push(column) > require_project.LIMITS.markdownDepth) return {
				index,
				message: TOO_DEEP
			};
			if (mark !== ">") paragraph = void 0;
		}
		const text = line.slice(margin);
		if (!paragraph || /^\s*(?:\||#+ |\[[^[\]]+\]:)/.test(text)) paragraph = new Paragraph();
		const message = paragraph.read(text);
		if (isBlank(text)) paragraph = void 0;
		if (message) return {
			index,
			message
		};
	}
}
function hasManyMarks(markdown) {
	if (markdown.length <= require_project.LIMITS.markdownDepth) return false;
	return (markdown.match(/[<>[\]*_~+-]|\d[.)]/g)?.length ?? 0) > require_project.LIMITS.markdownDepth;
}
var Paragraph = class {
	#open = new Map();
	#marks = 0;
	read(line) {
		for (const { 0: mark, index } of line.matchAll(MARK)) {
			const first = mark.charAt(0);
			let open = 0;
			if (first === "<") open = this.#add(HTML_CLOSERS[mark] ?? ">", 1);
			else if (mark.endsWith(">") || mark === ")") this.#open.delete(mark);
			else if (first === "[" || first === "]") {
				this.#marks++;
				open = Math.max(this.#add("]", first === "[" ? 1 : -1), this.#add(")", mark === "](" ? 1 : 0));
			} else if ("*_~".includes(first)) open = this.#emphasis(mark, line[index - 1] ?? " ", line[index + mark.length] ?? " ");
			if (open > require_project.LIMITS.markdownDepth) return TOO_OPEN;
			if (this.#marks > require_project.LIMITS.paragraphMarks) return TOO_LONG;
		}
	}
	#emphasis(run, before, after) {
		const mark = run.charAt(0);
		const [mayOpen, mayClose] = [/\S/.test(after), /\S/.test(before)];
		if (mark === "_" && /^[\p{L}\p{N}]{2}$/u.test(before + after) || !(mayOpen || mayClose)) return 0;
		this.#marks++;
		const closes = !mayOpen || mayClose && Boolean(this.#open.get(mark));
		return this.#add(mark, (closes ? -run.length : run.length) / 2);
	}
	#add(closer, change) {
		const open = Math.max(0, (this.#open.get(closer) ?? 0) + change);
		this.#open.set(closer, open);
		return open;
	}
};
// src/engine/extract/fileProblems.ts
function fileProblems(bytes, text, notes) {
	return [
		...encodingProblems(bytes, text, notes),
		...conflictProblems(text, notes),
		...limitProblems(notes)
	];
}
function limitProblems(notes) {
	return notes.flatMap((note) => {
		if (!("passage" in note)) return [];
		const excess = findExcess(note.passage.text);
		return excess ? problem("error", note.passage.lines[excess.index] ?? 1, excess.message) : [];
	});
}
function encodingProblems(bytes, text, notes) {
	const word = require_project.garbledWord(bytes, text, notes);
	if (!word) return [];
	const message = `this file is not UTF-8, and read as Windows-1252 it says "${word[0].slice(0, 20)}". If that is wrong, save it as UTF-8.`;
	return [problem("warning", require_project.lineAt(text, word.index), message)];
}
function conflictProblems(text, notes) {
	if (!text.includes("<<<<<<< ")) return [];
	const documented = new Set(notes.flatMap((note) => {
		if (note.kind === "prose") return note.passage.lines;
		if (note.kind !== "section") return note.line;
		return Array.from({ length: note.endLine - note.line + 1 }, (_, index) => note.line + index);
	}));
	const fences = new FenceTracker();
	let open;
	for (const [index, line] of text.split("\n").entries()) {
		if (!(!open && fences.step(line)) && line.startsWith("<<<<<<< ")) open = {
			line: index + 1,
			documented: false
		};
		if (!open) continue;
		open.documented ||= documented.has(index + 1);
		if (!line.startsWith(">>>>>>> ")) continue;
		if (open.documented) return [problem("error", open.line, "this merge conflict in the documentation is not resolved.")];
		open = void 0;
	}
	return [];
}
// node_modules/fastest-levenshtein/esm/mod.js
const peq = new Uint32Array(65536);
const myers_32 = (a, b) => {
	const n = a.length;
	const m = b.length;
	const lst = 1 << n - 1;
	let pv = -1;
	let mv = 0;
	let sc = n;
	let i = n;
	while (i--) peq[a.charCodeAt(i)] |= 1 << i;
	for (i = 0; i < m; i++) {
		let eq = peq[b.charCodeAt(i)];
		const xv = eq | mv;
		eq |= (eq & pv) + pv ^ pv;
		mv |= ~(eq | pv);
		pv &= eq;
		if (mv & lst) sc++;
		if (pv & lst) sc--;
		mv = mv << 1 | 1;
		pv = pv << 1 | ~(xv | mv);
		mv &= xv;
	}
	i = n;
	while (i--) peq[a.charCodeAt(i)] = 0;
	return sc;
};
const myers_x = (b, a) => {
	const n = a.length;
	const m = b.length;
	const mhc = [];
	const phc = [];
	const hsize = Math.ceil(n / 32);
	const vsize = Math.ceil(m / 32);
	for (let i = 0; i < hsize; i++) {
		phc[i] = -1;
		mhc[i] = 0;
	}
	let j = 0;
	for (; j < vsize - 1; j++) {
		let mv = 0;
		let pv = -1;
		const start = j * 32;
		const vlen = Math.min(32, m) + start;
		for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
		for (let i = 0; i < n; i++) {
			const eq = peq[a.charCodeAt(i)];
			const pb = phc[i / 32 | 0] >>> i & 1;
			const mb = mhc[i / 32 | 0] >>> i & 1;
			const xv = eq | mv;
			const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
			let ph = mv | ~(xh | pv);
			let mh = pv & xh;
			if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
			if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
			ph = ph << 1 | pb;
			mh = mh << 1 | mb;
			pv = mh | ~(xv | ph);
			mv = ph & xv;
		}
		for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
	}
	let mv = 0;
	let pv = -1;
	const start = j * 32;
	const vlen = Math.min(32, m - start) + start;
	for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
	let score = m;
	for (let i = 0; i < n; i++) {
		const eq = peq[a.charCodeAt(i)];
		const pb = phc[i / 32 | 0] >>> i & 1;
		const mb = mhc[i / 32 | 0] >>> i & 1;
		const xv = eq | mv;
		const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
		let ph = mv | ~(xh | pv);
		let mh = pv & xh;
		score += ph >>> m - 1 & 1;
		score -= mh >>> m - 1 & 1;
		if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
		if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
		ph = ph << 1 | pb;
		mh = mh << 1 | mb;
		pv = mh | ~(xv | ph);
		mv = ph & xv;
	}
	for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
	return score;
};
const distance = (a, b) => {
	if (a.length < b.length) {
		const tmp = b;
		b = a;
		a = tmp;
	}
	if (b.length === 0) return a.length;
	if (a.length <= 32) return myers_32(a, b);
	return myers_x(a, b);
};
// src/engine/extract/misspelledTags.ts
const VALUE_TAGS = [
	"value",
	"default",
	"table",
	"snippet"
];
const TAG_LIKE = /(?<![\\#$])(\{ ?@|@\{|\{)([A-Za-z]\w{2,60})((?:[ \t][^{}\n]{0,2000})?)\}/g;
const CITATION = /^ +(?:\.\.?\/|[A-Z][A-Z\d_]+\b)/;
function misspelledTags(text, names = VALUE_TAGS) {
	const found = [];
	for (const { 0: whole, 1: opener = "", 2: word = "", 3: rest = "", index: start } of text.matchAll(TAG_LIKE)) {
		const meant = opener.endsWith("@") ? nearestTag(word, rest, names) : names.includes(word) && CITATION.test(rest) && word + rest;
		if (meant) found.push({
			whole,
			start,
			message: `${whole} is no tag. Did you mean {@${meant}}?`
		});
	}
	return found;
}
function nearestTag(word, rest, names) {
	const lower = word.toLowerCase();
	if (names.includes(lower)) return void 0;
	const joined = names.find((name) => word.startsWith(name) && CITATION.test(` ${word.slice(name.length)}`));
	if (joined) return `${joined} ${word.slice(joined.length)}${rest}`;
	const sorted = (letters) => [...letters].sort().join("");
	const isNear = (name) => name.startsWith(lower) || sorted(name) === sorted(lower) || distance(name, lower) <= (name.length > 6 ? 2 : 1);
	const near = names.find((name) => name === "start" === (rest.trim() === "") && isNear(name));
	return near && near + rest;
}
// src/markdown/toFields.ts
function toFields(data, shownElsewhere = []) {
	return Object.entries(data).flatMap(([name, value]) => shownElsewhere.includes(name) || value === null || value === void 0 ? [] : {
		name,
		value: toMarkdown(value)
	});
}
function toMarkdown(value) {
	if (typeof value === "string") return textToMarkdown(value.trim());
	if (typeof value !== "object" || value === null) return String(value ?? "");
	const items = Array.isArray(value) ? value.map(toMarkdown) : toFields(value).map(fieldToMarkdown);
	if (Array.isArray(value) && items.every((item) => /^[^\n,]{0,30}$/.test(item))) return items.join(", ");
	return items.map(listItem).join("\n");
}
function textToMarkdown(text) {
	if (!/^<[a-z!][\s\S]*>$/i.test(text) || /^<https?:/.test(text)) return text;
	return text.includes("\n") ? codeBlock(text, "html") : codeSpan(text);
}
function fieldToMarkdown({ name, value }) {
	if (value === "") return `**${escapeMarkdown(name)}**`;
	return `**${escapeMarkdown(name)}:**${/^(?:- |```)/.test(value) ? "\n" : " "}${value}`;
}
function listItem(markdown) {
	return `- ${markdown.replace(/\n(?=.)/g, "\n  ")}`;
}
// src/engine/extract/runPlugins.ts
function processed(note, dialect, path, plugins) {
	if (note.kind !== "section" || !plugins.some((plugin) => plugin.process)) return note;
	const section = {
		dialect,
		path,
		id: note.id,
		title: note.title,
		body: note.body,
		data: structuredClone(note.data)
	};
	for (const plugin of plugins) require_start.blamingPlugin(note.line, () => plugin.process?.(section));
	const [title, body] = [String(section.title), String(section.body)];
	const passage = body === note.body ? note.passage : toPassage(body.split("\n").map((text) => ({
		text,
		line: note.line
	})));
	const fields = [...note.details.fields ?? [], ...toFields(section.data, Object.keys(note.data))];
	return {
		...note,
		title,
		body,
		passage,
		data: section.data,
		details: {
			...note.details,
			fields
		}
	};
}
// src/engine/extract/notesOf.ts
async function notesOf(file, { name, dialect, plugins }) {
	if (plugins.length === 0) return dialect.extract(file);
	try {
		return (await dialect.extract(file)).map((note) => processed(note, name, file.path, plugins));
	} catch (error) {
		return [problem("error", error instanceof require_start.PluginError ? error.line : 1, `a plugin failed: ${require_start.errorMessage(error)}`)];
	}
}
// src/base/model/details.ts
function joinDetails(all) {
	const joined = {};
	for (const details of all) for (const [name, list = []] of Object.entries(details)) if (list.length > 0) joined[name] = [...joined[name] ?? [], ...list];
	return joined;
}
const DESCRIBED_LISTS = [
	"modifiers",
	"parameters",
	"variables",
	"colors",
	"fonts",
	"fields"
];
function describedIn(details) {
	return DESCRIBED_LISTS.flatMap((list) => details[list] ?? []);
}
function markdownOf(item) {
	return "description" in item ? item.description : item.value;
}
function withMarkdown(details, change) {
	const changed = (item) => ({
		...item,
		["description" in item ? "description" : "value"]: change(item)
	});
	const lists = DESCRIBED_LISTS.flatMap((list) => details[list] ? [[list, details[list].map(changed)]] : []);
	return {
		...details,
		...Object.fromEntries(lists)
	};
}
// src/markdown/splice.ts
function splice(text, edits, { start, end } = {
	start: 0,
	end: text.length
}) {
	let result = "";
	let from = start;
	for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
		if (edit.start < start || edit.end > end) continue;
		result += text.slice(from, edit.start) + edit.text;
		from = edit.end;
	}
	return result + text.slice(from, end);
}
function replaceIn({ source, start }, pattern, change) {
	return [...source.matchAll(pattern)].map(({ 0: found, index }) => ({
		start: start + index,
		end: start + index + found.length,
		text: change(found)
	}));
}
// src/markdown/html/scanHtml.ts
const START$1 = /<!--[\s\S]*?(?:-->|$)|<(\/?)([a-z][\w:-]*)/gi;
const REST = /((?:[^<>"']|"[^"]*"|'[^']*')*)>/y;
const ROUGH_REST = /([^<>]*)>?/y;
function scanHtml(html, { names, rough, opaque, isText } = {}) {
	const tags = [];
	let from = 0;
	for (let start = matchFrom(START$1, html, 0); start; start = matchFrom(START$1, html, from)) {
		const { index } = start;
		const name = start[2]?.toLowerCase() ?? "";
		const closes = start[1] === "/";
		from = index + 1;
		let end = index + start[0].length;
		if (name && names && !(names.test(name) && /[\s/>]/.test(html.charAt(end)))) continue;
		const rest = name ? matchFrom(rough ? ROUGH_REST : REST, html, end) : void 0;
		if (name && !rest) continue;
		end += rest?.[0].length ?? 0;
		const endTag = !closes && opaque?.test(name) && matchFrom(new RegExp(`</${name}>`, "gi"), html, end);
		const text = html.slice(index, endTag ? endTag.index + endTag[0].length : end);
		if (isText?.(text)) continue;
		tags.push({
			name,
			closes,
			attributes: rest?.[1] ?? "",
			text,
			index
		});
		from = index + text.length;
	}
	return tags;
}
function isUnclosedComment(written) {
	return written.startsWith("<!--") && !written.slice(4).endsWith("-->");
}
function editOf(tag, text) {
	return {
		start: tag.index,
		end: tag.index + tag.text.length,
		text
	};
}
function matchFrom(pattern, text, index) {
	pattern.lastIndex = index;
	return pattern.exec(text);
}
// src/markdown/html/openHtml.ts
const LEAKING = /^(?:details|summary|table|blockquote|pre|ul|ol|dl|center|template|select|h[1-6]|a|b|strong|i|em|s|strike|del|ins|sub|sup|code|tt|kbd|samp|var|small|mark|q|div)$/;
const UNFINISHED = /^[ \t>*+\d.)-]*(?:[ \t>]<(?:[!?]|script|style|textarea)(?![^\n]*-->)|<[^\n]*<!--(?![^\n]*-->)|<[a-z][^<>\n]*$)/im;
const isText = (written) => !written.startsWith("<!--") && written.includes("<", 1);
const MOST_WARNINGS = 20;
async function closeHtml(passages) {
	const texts = passages.map(({ text }) => text);
	if (!texts.some((text) => text.includes("<")) || !mayBeOpen(texts.join("\n\n"))) return void 0;
	const { htmlPieces } = await Promise.resolve().then(() => require("./htmlPieces.js"));
	const edits = passages.map(() => []);
	const problems = [];
	const warn = (passage, offset, closer) => {
		const { text, lines } = passages[passage];
		if (problems.length < MOST_WARNINGS) problems.push(neverClosed(lines[require_project.lineAt(text, offset) - 1] ?? 1, closer));
	};
	const open = new Map();
	for (const [index, text] of texts.entries()) for (const piece of htmlPieces(text)) {
		const closer = closerOf(piece) ?? "";
		follow(open, piece.html + closer, index, piece);
		if (closer === "") continue;
		const gap = /^["'>]/.test(closer) ? "" : " ";
		edits[index]?.push({
			start: piece.end,
			end: piece.end,
			text: gap + closer
		});
		warn(index, piece.start, closer);
	}
	const closers = [];
	for (const { name, passage, start, named } of leaking(open)) if (named) edits[passage]?.push({
		start,
		end: start,
		text: "\\"
	});
	else {
		closers.unshift(`</${name}>`);
		warn(passage, start, `</${name}>`);
	}
	return {
		problems,
		passages: passages.map((passage, index) => {
			const lines = toSourceLines({
				text: splice(passage.text, edits[index] ?? []),
				lines: passage.lines
			});
			const line = passage.lines.at(-1) ?? 1;
			if (index === passages.length - 1 && closers.length > 0) lines.push(...["", ...closers].map((text) => ({
				text,
				line
			})));
			return toPassage(lines);
		})
	};
}
function mayBeOpen(markdown) {
	const fences = new FenceTracker();
	const prose = markdown.split("\n").map((line) => fences.step(line) ? "" : line.replace(/(?<![`\\])`[^`]+`(?!`)/g, "")).join("\n");
	if (UNFINISHED.test(prose)) return true;
	const open = new Map();
	follow(open, prose.replaceAll("<!--", ""), 0, {
		start: 0,
		isBlock: true
	});
	return leaking(open).length > 0;
}
function closerOf({ html, isBlock }) {
	if (!isBlock) return void 0;
	const closer = rawHtmlCloser(html.trimStart());
	if (closer) return html.toLowerCase().includes(closer) ? void 0 : closer;
	if (html.lastIndexOf("<!--") > html.lastIndexOf("-->")) return "-->";
	const tag = /^<[a-z][^>]*$/i.exec(html.slice(html.lastIndexOf("<")))?.[0];
	return tag && `${/=\s*(["'])[^"']*$/.exec(tag)?.[1] ?? ""}>`;
}
function follow(open, html, passage, piece) {
	for (const { name, closes, attributes, index } of scanHtml(html, {
		names: LEAKING,
		isText
	})) {
		const leaks = name === "div" ? divHasEffect(attributes) : name !== "a" || /\bhref\b/.test(attributes);
		const named = !piece.isBlock && attributes.trim() === "";
		if (closes) open.get(name)?.pop();
		else if (name) addTo(open, name, {
			name,
			passage,
			start: piece.start + index,
			leaks,
			named
		});
	}
}
function leaking(open) {
	return [...open.values()].flat().filter(({ leaks }) => leaks).sort((a, b) => a.passage - b.passage || a.start - b.start);
}
function divHasEffect(attributes) {
	return /\b(?:align|hidden|dir)\b/.test(attributes);
}
// src/base/model/outline.ts
function shifted(span, by) {
	return {
		...span,
		start: span.start + by,
		end: span.end + by
	};
}
function shiftedLabel(label, by) {
	return shifted(label.whole ? {
		...label,
		whole: shifted(label.whole, by)
	} : label, by);
}
// src/markdown/outline/labels.ts
function labelAt(kind, text, start) {
	return {
		kind,
		name: text.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "").toLowerCase().toUpperCase().toLowerCase(),
		start,
		end: start + text.length
	};
}
// src/markdown/outline/plainProse.ts
const TOKEN = /!?\[|\]|`+|\\[!-/:-@[-`{-~]|<(?!\s)|~~~|www\.|https?:\/\//gi;
const MARGIN = /[ \t>*+\-\d.)]*/y;
const RESOURCE = /\(([^\s\p{Cc}()<>\\]+)(?: +"[^"\n\\]*")?\)/uy;
const REFERENCE = /\[([^[\]\n]*)\](?![([])/y;
const LABEL = /^(?!\s*\^)[^[\]`<\\\n\t]{1,900}$/;
const FOOTNOTE_LABEL = /^\^[\w-]{1,900}$/;
const DEFINITION = /(: +)([^\s\p{Cc}()<>\\]+)(?: +"[^"\n\\]*")?(?=$|\n(?![ \t"'(]))/uy;
const ONE_LINE_FOOTNOTE = /: [a-z](?:.*\S)?(?=\n*$|\n\n+\S|\n\[\^[\w-]{1,900}\]:)/iy;
const AUTOLINK = /<https?:[^\s\p{Cc}<>]*>/uy;
const BARE_TAG = /<\/?[a-z][a-z\d]*(?: ?\/)?>/iy;
const BARE_ADDRESS = /[^ \t\n[\]`\\<]*(?![^ \t\n])/y;
const TASK = /^ {0,3}[-*+] \[[xX]\] \S/;
const TABLE_RULE = /^(?=.*-)(?=.*[|:])[ \t>|:-]+$/m;
const UNDERLINE$1 = /[^\n]\n[ \t>]*(?:=+|-+)[ \t]*$/m;
const HEADING = /^([ \t>*+\-\d.)]*)(#{1,6})(?![^ \t\n])([ \t]*)(.*)/gm;
const ODD_HEADING = /^$|[#\s]$|[@\\]|&\S|www|(?<!\]\()https?:/i;
const CODE_START = /(?<![^\n])[ \t>*+\-\d.)]*[>*+\-.)](?: {4}| *\t)|(?:^|(?<![^\n])(?:[^a-z\n]*|[ \t>*+\-\d.)]*#.*)\n)(?: {4}| *\t)/i;
var PlainProse = class {
	#text;
	#offset;
	#found;
	#open = [];
	#line = {
		start: 0,
		margin: 0,
		end: -1,
		indented: false
	};
	#definitionEnd = -1;
	#hasTable;
	#hasUnderline;
	#hasCode;
	constructor(text, offset, found) {
		this.#text = text;
		this.#offset = offset;
		this.#found = found;
	}
	readHeadings() {
		if (UNDERLINE$1.test(this.#text)) return false;
		if (!this.#text.includes("#")) return true;
		for (const { index, 0: line, 1: margin, 2: hashes = "", 4: title = "" } of this.#text.matchAll(HEADING)) {
			if (margin || ODD_HEADING.test(title)) return false;
			const start = this.#offset + index;
			const end = start + line.length;
			const content = {
				start: end - title.length,
				end
			};
			this.#found.headings.push({
				start,
				end,
				depth: hashes.length,
				content
			});
		}
		return true;
	}
	readLinks() {
		for (let at = 0; at !== void 0;) {
			TOKEN.lastIndex = at;
			const token = TOKEN.exec(this.#text);
			if (!token) return this.#open.length === 0;
			at = this.#step(token[0], token.index);
		}
		return false;
	}
	#step(token, at) {
		const after = at + token.length;
		switch (token[0]) {
			case "[":
			case "!": return this.#openBracket(after - 1, token[0] === "!");
			case "]": return this.#closeBracket(at);
			case "`": return this.#skipCode(token, at);
			case "<": return this.#skipTag(at);
			case "\\": return after;
			case "~": return;
			default:
				if (this.#open.length > 0) return after;
				return this.#match(BARE_ADDRESS, at) ? BARE_ADDRESS.lastIndex : void 0;
		}
	}
	#skipCode(ticks, at) {
		if (ticks.length > 2) return void 0;
		const closing = this.#text.indexOf(ticks, at + ticks.length);
		const end = closing + ticks.length;
		return closing !== -1 && this.#text[end] !== "`" && this.#holdsTogether(at, end) ? end : void 0;
	}
	#skipTag(at) {
		const tag = this.#match(AUTOLINK, at) ?? (this.#lineAt(at).margin < at && this.#match(BARE_TAG, at));
		return tag && this.#holdsTogether(at, at + tag[0].length) ? at + tag[0].length : void 0;
	}
	#openBracket(at, image) {
		if (this.#open.length > (image ? 1 : 0)) return void 0;
		const { margin, indented } = this.#lineAt(at);
		if (indented && this.#mayHaveCode()) return void 0;
		this.#open.push({
			at,
			image,
			startsBlock: at === margin
		});
		return at + 1;
	}
	#closeBracket(at) {
		const opening = this.#open.pop();
		if (!opening) return void 0;
		const next = this.#text[at + 1];
		if (next === "(" || next === "[") {
			const target = this.#match(next === "(" ? RESOURCE : REFERENCE, at + 1);
			if (!target || this.#text[opening.at + 1] === "^") return void 0;
			const { 0: whole, 1: inside = "" } = target;
			const end = at + 1 + whole.length;
			if (!this.#holdsTogether(opening.at, end)) return void 0;
			if (next === "(") this.#addUrl(inside, at + 2);
			else if (inside ? !this.#addLabel("full", at + 2, end - 1) : !this.#addLabel("collapsed", opening.at + 1, at)) return void 0;
			return end;
		}
		if (!this.#holdsTogether(opening.at, at)) return void 0;
		if (opening.startsBlock && next === ":") return this.#readDefinition(opening.at, at);
		const label = this.#text.slice(opening.at + 1, at);
		if (label === "" || label === " ") return at + 1;
		if (opening.startsBlock && /^x$/i.test(label)) return this.#isTask(at) ? at + 1 : void 0;
		const kind = label[0] === "^" && !opening.image ? "call" : "shortcut";
		return this.#addLabel(kind, opening.at + 1, at) && at + 1;
	}
	#isTask(bracket) {
		this.#hasUnderline ??= UNDERLINE$1.test(this.#text);
		return TASK.test(this.#text.slice(this.#line.start, bracket + 3)) && !this.#hasUnderline && !this.#mayHaveTable();
	}
	#readDefinition(start, bracket) {
		const text = this.#text;
		const followsBreak = start < 2 || text[start - 2] === "\n" || this.#definitionEnd === start - 1;
		if (start !== this.#line.start || !followsBreak || this.#mayHaveTable()) return void 0;
		const isFootnote = text[start + 1] === "^";
		const rest = this.#match(isFootnote ? ONE_LINE_FOOTNOTE : DEFINITION, bracket + 1);
		const label = rest && this.#addLabel(isFootnote ? "footnote" : "definition", start + 1, bracket);
		if (!label) return void 0;
		this.#definitionEnd = bracket + 1 + rest[0].length;
		label.whole = {
			start: this.#offset + start,
			end: this.#offset + this.#definitionEnd
		};
		if (isFootnote) return bracket + 1;
		const { 1: gap = "", 2: url = "" } = rest;
		this.#addUrl(url, bracket + 1 + gap.length);
		return this.#definitionEnd;
	}
	#addUrl(url, at) {
		const start = this.#offset + at;
		this.#found.urls.push({
			start,
			end: start + url.length,
			syntax: "markdown"
		});
	}
	#addLabel(kind, start, end) {
		const text = this.#text.slice(start, end);
		const caret = kind === "call" || kind === "footnote" ? 1 : 0;
		if (!(caret ? FOOTNOTE_LABEL : LABEL).test(text) || text.trim() === "") return void 0;
		const label = labelAt(kind, text.slice(caret), this.#offset + start + caret);
		this.#found.labels.push(label);
		return label;
	}
	#holdsTogether(start, end) {
		const stretch = this.#text.slice(start, end);
		if (!stretch.includes("\n")) return !stretch.includes("|") || !this.#mayHaveTable();
		if (/\n(?! *[a-z])/i.test(stretch) || this.#mayHaveTable() || this.#mayHaveCode()) return false;
		return this.#text[this.#lineAt(start).margin] !== "#";
	}
	#mayHaveTable() {
		this.#hasTable ??= TABLE_RULE.test(this.#text);
		return this.#hasTable;
	}
	#mayHaveCode() {
		this.#hasCode ??= CODE_START.test(this.#text) || this.#mayHaveTable();
		return this.#hasCode;
	}
	#lineAt(at) {
		if (at < this.#line.start || at > this.#line.end) {
			const start = this.#text.lastIndexOf("\n", at) + 1;
			const end = this.#text.indexOf("\n", at);
			const margin = this.#match(MARGIN, start)?.[0] ?? "";
			this.#line = {
				start,
				margin: start + margin.length,
				end: end === -1 ? this.#text.length : end,
				indented: margin.includes("    ") || margin.includes("	")
			};
		}
		return this.#line;
	}
	#match(sticky, at) {
		sticky.lastIndex = at;
		return sticky.exec(this.#text);
	}
};
// src/markdown/outline/simpleLinks.ts
const HIDING = /[\\<\t]|~~~| {4}|www\.|(?<!\]\()https?:/i;
const PART = /\[[^[\]`\n|^]*\]\(([!-'*-;=?-{}~]+)\)|`[^`\n|]+`(?!`)|[[\]`]/g;
function simpleLinks(markdown) {
	if (HIDING.test(markdown)) return void 0;
	const urls = [];
	PART.lastIndex = 0;
	for (let part = PART.exec(markdown); part; part = PART.exec(markdown)) {
		if (part[0].length === 1) return void 0;
		const end = PART.lastIndex - 1;
		if (part[1]) urls.push({
			start: end - part[1].length,
			end,
			syntax: "markdown"
		});
	}
	return urls;
}
// src/markdown/outline/plainOutline.ts
const HEADING_HINT = /#(?:[ \t]|$)|^[ \t>]*(?:=+|-+)[ \t]*$/m;
const OPENING_FENCE = /(?<![^\n])(?:`{3,}(?=[^`\n]*(?:\n|$))|~{3,})/g;
const FENCE_LINE = /\n {0,3}(`{3,}|~{3,})([^\S\n]*)(?=\n|$)/g;
const ODD_CHARACTER = /[\r\0\ufeff\ufffd\u2028\u2029]/;
function plainOutline(markdown, withHeadings) {
	if (ODD_CHARACTER.test(markdown)) return void 0;
	const urls = withHeadings && HEADING_HINT.test(markdown) ? void 0 : simpleLinks(markdown);
	if (urls) return {
		urls,
		headings: [],
		labels: []
	};
	const found = {
		urls: [],
		headings: [],
		labels: []
	};
	for (let start = 0; start < markdown.length;) {
		OPENING_FENCE.lastIndex = start;
		const opening = OPENING_FENCE.exec(markdown);
		const prose = new PlainProse(markdown.slice(start, opening?.index), start, found);
		if (!prose.readLinks() || withHeadings && !prose.readHeadings()) return void 0;
		if (!opening) break;
		FENCE_LINE.lastIndex = opening.index;
		let closing = FENCE_LINE.exec(markdown);
		while (closing && !closing[1]?.startsWith(opening[0])) closing = FENCE_LINE.exec(markdown);
		if (!closing) break;
		if (/[^ \t]/.test(closing[2] ?? "")) return void 0;
		start = FENCE_LINE.lastIndex;
	}
	return found;
}
// src/markdown/outline/outline.ts
const LINK_HINT = /\](?!\(https?:[\w/.#?&=%~+:@,-]*\))|(?:href|src|srcset|poster)\s*=/i;
const ABSOLUTE = /^\s*https?:/i;
const LONG_BLOCK = 4e3;
async function outline(markdown, withHeadings) {
	if (!mayHoldAny(markdown, withHeadings)) return {};
	const found = plainOutline(markdown, withHeadings) ?? await outlineByBlock(markdown, withHeadings);
	const urls = found.urls.filter((url) => !ABSOLUTE.test(markdown.slice(url.start, url.end)));
	const result = {};
	if (urls.length > 0) result.urls = urls;
	if (withHeadings && found.headings.length > 0) result.headings = found.headings;
	if (found.labels.length > 0) result.labels = found.labels;
	return result;
}
function mayHoldAny(markdown, withHeadings) {
	return LINK_HINT.test(markdown) || withHeadings && HEADING_HINT.test(markdown);
}
async function outlineByBlock(markdown, withHeadings) {
	const result = {
		urls: [],
		headings: [],
		labels: []
	};
	for (const { start, end } of blocksOf(markdown)) {
		const block = markdown.slice(start, end);
		if (!mayHoldAny(block, withHeadings)) continue;
		const { urls, headings, labels } = plainOutline(block, withHeadings) ?? (await Promise.resolve().then(() => require("./parseMarkdown.js")).then((n) => n.parseMarkdown_exports)).outlineOf(block);
		for (const url of urls) result.urls.push(shifted(url, start));
		for (const heading of headings) result.headings.push({
			...shifted(heading, start),
			content: shifted(heading.content, start)
		});
		for (const label of labels) result.labels.push(shiftedLabel(label, start));
	}
	return result;
}
function* blocksOf(markdown) {
	const verbatim = new VerbatimTracker();
	let start = 0;
	let offset = 0;
	let afterBlank = false;
	for (const line of markdown.split("\n")) {
		const outside = verbatim.closingLine === void 0;
		verbatim.step(line);
		const startsItem = offset - start > LONG_BLOCK && /^(?:(?:[-*+]|\d+[.)]) |[|[])/.test(line);
		if (outside && offset > start && (afterBlank && /^\S/.test(line) || startsItem)) {
			yield {
				start,
				end: offset
			};
			start = offset;
		}
		afterBlank = isBlank(line);
		offset += line.length + 1;
	}
	yield {
		start,
		end: markdown.length
	};
}
// src/markdown/headings.ts
const ATX = /^ {0,3}(#{1,6})(?:[ \t]|$)/;
const UNDERLINE = /^ {0,3}(?:(=+)|-+)[ \t]*$/;
const NOT_A_PARAGRAPH = /^(?:\s|[>|<]|(?:[-*+]|\d+[.)])\s|[-*_ ]+$)/;
const DOUBTFUL = /```|~~~|<(?:[?pst]|!(?!--.*-->))|^ {0,3}(?:=+|-+)[ \t]*$/im;
function headingTitles(text) {
	if (DOUBTFUL.test(text)) return findHeadings(text.split("\n")).map(({ title }) => title);
	return (text.match(/(?<=^|\n) {0,3}#{1,6}(?![^ \t\n])[^\n]*/g) ?? []).map(atxTitle);
}
function atxTitle(line) {
	const text = line.replace(ATX, "").trim();
	return text.endsWith("#") ? text.replace(/(?:^|[ \t])#+$/, "").trimEnd() : text;
}
function findHeadings(lines) {
	const verbatim = new VerbatimTracker();
	const headings = [];
	let startsBlock = true;
	for (const [index, text] of lines.entries()) {
		const literal = verbatim.step(text);
		const hashes = literal ? void 0 : ATX.exec(text);
		const underline = startsBlock && !literal && !isBlank(text) && UNDERLINE.exec(lines[index + 1] ?? "");
		if (hashes) headings.push({
			index,
			lineCount: 1,
			depth: hashes[1]?.length ?? 1,
			title: atxTitle(text)
		});
		else if (underline && !NOT_A_PARAGRAPH.test(text)) headings.push({
			index,
			lineCount: 2,
			depth: underline[1] ? 1 : 2,
			title: text.trim()
		});
		const last = headings.at(-1);
		startsBlock = literal || isBlank(text) || last !== void 0 && last.index + last.lineCount - 1 === index;
	}
	return headings;
}
function plainTitle(title) {
	if (!/[`[<*_~\\&]/.test(title)) return title.trim();
	return title.split(/((?<!`)`+[^`]+`+)/).map((part, index) => index % 2 ? part.replaceAll("`", "").trim() : part.replace(/!\[[^[\]]*\]\([^()]*\)|(?<!\\)<\/?[a-z][^<>]*>/gi, "").replace(/\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])/g, "$1").replace(/(?<![\\\w*~])([*_~]{1,3})(?=\S)([^*~]{1,200}?)(?<=[^\s\\])\1(?!\w)/g, "$2").replace(/\\([!-/:-@[-`{-~])/g, "$1").replaceAll("&amp;", "&")).join("").trim();
}
// src/markdown/outline/stretches.ts
function stretchesOf(passage) {
	const lines = toSourceLines(passage).map(({ text }) => text);
	const offsets = [0];
	for (const line of lines) offsets.push(offsets.at(-1) + line.length + 1);
	const skipBlanks = (from, to) => {
		let index = from;
		while (index < to && isBlank(lines[index])) index++;
		return index;
	};
	const headings = findHeadings(lines);
	return [void 0, ...headings].flatMap((heading, position) => {
		let endLine = headings[position]?.index ?? lines.length;
		const firstLine = skipBlanks(heading?.index ?? 0, endLine);
		if (firstLine === endLine) return [];
		while (isBlank(lines[endLine - 1])) endLine--;
		const bodyLine = skipBlanks(firstLine + (heading?.lineCount ?? 0), endLine);
		return {
			start: offsets[firstLine],
			bodyStart: offsets[bodyLine],
			end: offsets[endLine] - 1,
			firstLine,
			bodyLine,
			endLine,
			depth: heading?.depth ?? 0,
			title: plainTitle(heading?.title ?? "")
		};
	});
}
// src/engine/extract/outlineNotes.ts
async function outlineNotes(given, source = "") {
	const notes = [...given];
	for (const group of groupsOf(given)) {
		const own = group.map((index) => given[index]);
		const closed = await closeHtml(own.map(({ passage }) => passage));
		notes.push(...closed?.problems ?? []);
		for (const [place, note] of own.entries()) {
			const passage = await withOutline(closed?.passages[place] ?? note.passage, note.kind === "section");
			notes[group[place]] = note.kind === "prose" ? {
				...note,
				passage,
				stretches: stretchesOf(passage)
			} : {
				...note,
				passage
			};
		}
	}
	for (const [index, note] of notes.entries()) {
		const linked = (note.kind === "section" ? describedIn(note.details).map(markdownOf) : []).filter((text) => mayHoldAny(text, false));
		if (note.kind === "section" && linked.length > 0) notes[index] = {
			...note,
			asides: await Promise.all(linked.map((text) => asideOf(text, note, source)))
		};
	}
	return notes;
}
function groupsOf(notes) {
	const running = [];
	const groups = [running];
	for (const [index, note] of notes.entries()) {
		if (!("passage" in note) || note.passage.outline) continue;
		if (note.kind === "prose" && !note.position) running.push(index);
		else groups.push([index]);
	}
	return running.length > 0 ? groups : groups.slice(1);
}
async function asideOf(text, { asides, line, endLine }, source) {
	const known = asides?.find((aside) => aside.text === text);
	if (known) return known;
	const comment = source.split("\n", endLine).slice(line - 1);
	return withOutline({
		text,
		lines: text.split("\n").map((part) => line + Math.max(0, comment.findIndex((each) => each.includes(part.trim().slice(-20)))))
	}, false);
}
async function withOutline(passage, withHeadings) {
	return {
		...passage,
		outline: await outline(passage.text, withHeadings)
	};
}
// src/engine/extract/patches.ts
function isPatch(path) {
	return /\.(?:patch|diff|rej)$/i.test(path);
}
function dialectsFor(path, dialects) {
	const accepting = dialects.filter(({ dialect }) => dialect.accepts(path));
	const asking = isPatch(path) ? accepting.filter(({ options }) => options.include) : [];
	return asking.length > 0 ? asking : accepting;
}
function isUnwantedPatch({ path, layer }, dialects) {
	return isPatch(path) && path !== layer && !dialectsFor(path, dialects).some(({ options }) => options.include);
}
// src/engine/extract/settleClaims.ts
function settleClaims(notes) {
	const entries = Object.entries(notes);
	if (entries.length < 2) return notes;
	const owners = new Map();
	const lenient = new Map();
	for (const [dialect, own] of entries) for (const note of own) {
		if (note.kind !== "section") continue;
		if (note.duplicates === "warn") lenient.set(note.line, note);
		const rival = owners.get(note.line);
		if (rival && (rival.dialect === dialect || (rival.note.claim ?? 0) >= (note.claim ?? 0))) continue;
		for (let line = note.line; line <= note.endLine; line++) owners.set(line, {
			dialect,
			note
		});
	}
	const kept = entries.map(([dialect, own]) => [dialect, own.filter((note) => note.kind === "prose" || (owners.get(note.line)?.dialect ?? dialect) === dialect).map((note) => note.kind === "section" ? reconciled(note, lenient.get(note.line)) : note)]);
	return Object.fromEntries(kept.filter(([, own]) => own.length > 0));
}
function reconciled(note, other) {
	if (!other || note.duplicates !== "error" || note.role !== "base") return note;
	if (note.id.replace(/(?:\.0)+$/, "") !== other.id) return note;
	return {
		...note,
		id: other.id,
		steps: note.id === other.id ? note.steps : other.steps,
		duplicates: note.examples.length > 0 ? "error" : "warn"
	};
}
// src/engine/extract/readNotes.ts
const BATCH_SIZE = 2e3;
const TAG_START = /\{\s?@(?:value|default|table|snippet)/i;
const FEWEST_TO_READ_AHEAD = 50;
async function readEach(files, parse) {
	const readings = new Map();
	for (const snapshot of new Set(files.map((file) => file.snapshot))) {
		const own = files.filter((file) => file.snapshot === snapshot);
		for (let start = 0; start < own.length; start += BATCH_SIZE) {
			const batch = own.slice(start, start + BATCH_SIZE);
			const contents = await snapshot.read(batch.map(({ rootPath }) => rootPath));
			const present = batch.flatMap((file) => {
				const bytes = contents.get(file.rootPath);
				return bytes ? {
					file,
					path: file.path,
					bytes
				} : [];
			});
			const tagged = present.filter(({ bytes }) => citesOwnCode(bytes));
			if (tagged.length >= FEWEST_TO_READ_AHEAD) (await Promise.resolve().then(() => require("./readAhead.js"))).readAhead(tagged);
			for (const { file, bytes } of present) readings.set(file, await parse(file, bytes));
		}
	}
	return readings;
}
function citesOwnCode(bytes) {
	return bytes.length <= require_project.LIMITS.fileBytes && bytes.includes("{@") && /\{@(?:value|default|table|snippet) #?[^#}\n]+\}/.test(bytes.toString("latin1"));
}
async function parseFile(file, bytes, dialects, computes, fillsCode = false) {
	const { path, name } = file;
	const accepting = dialectsFor(path, dialects);
	if (bytes.length > require_project.LIMITS.fileBytes) return refuseOversized(bytes, accepting);
	const input = inputOf(bytes);
	if (typeof input === "string") return input;
	const { text } = input;
	const found = {};
	for (const active of accepting) {
		const notes = active.marker.test(text) ? await notesOf({
			path,
			name,
			text
		}, active) : [];
		if (notes.length > 0) found[active.name] = notes;
	}
	const settled = Object.entries(settleClaims(found));
	settled[0]?.[1].push(...fileProblems(bytes, text, settled.flatMap(([, notes]) => notes)));
	const hasSlip = settled.length > 0 && misspelledTags(text).length > 0;
	const tags = TAG_START.test(text) || hasSlip ? await Promise.resolve().then(() => require("./valueNotes.js")) : void 0;
	const reading = [];
	for (const [dialect, own] of settled) {
		const notes = tags ? await tags.withTags(own, file, {
			bytes,
			text
		}, {
			computes,
			fillsCode,
			dialects
		}) : await outlineNotes(own, text);
		reading.push({
			dialect,
			notes
		});
	}
	return reading;
}
function inputOf(bytes) {
	if (isLfsPointer(bytes)) return "pointer";
	const whole = require_project.decodeText(bytes);
	if (whole === void 0) return "binary";
	return readStamp(whole) ? "generated" : { text: withPlainGaps(withoutRegions(whole)) };
}
function refuseOversized(bytes, dialects) {
	const start = require_project.decodeText(bytes.subarray(0, 65536));
	if (start === void 0) return "binary";
	if (readStamp(start)) return "generated";
	for (let offset = 0; offset < bytes.length; offset += require_project.LIMITS.fileBytes) {
		const piece = bytes.toString("latin1", offset, offset + require_project.LIMITS.fileBytes + 200).replaceAll("\0", "");
		const concerned = dialects.find(({ marker }) => marker.test(piece));
		if (!concerned) continue;
		const message = `this file is past the file size limit of ${require_project.LIMITS.fileBytes / 2 ** 20} MiB. Split it, or add it to .docignore.`;
		return [{
			dialect: concerned.name,
			notes: [problem("error", 1, message)]
		}];
	}
	return [];
}
// src/engine/cache/knownFiles.ts
const MOST_CHANGES = 3e3;
async function candidatesIn(snapshot, query, folders, known) {
	if (!folders.every(require_project.withinAny(known.folders))) return void 0;
	const changes = await snapshot.tracking?.changesSince(known.commit);
	if (!changes || changes.size > MOST_CHANGES) return void 0;
	const listing = await snapshot.list();
	const doubtful = [...new Set([...known.unchecked, ...changes])];
	const links = new Set(doubtful.filter((path) => listing.kind(path) === "symlink"));
	const isInside = require_project.withinAny(folders);
	const isWanted = (path) => (isInside(path) || require_start.isPageOf(query, path)) && (links.size === 0 || !require_start.ancestorsOf(path).some((folder) => links.has(folder)));
	return {
		unchanged: new Map(known.found.filter(([path]) => !changes.has(path) && isWanted(path))),
		changed: doubtful.filter((path) => listing.kind(path) === "file" && isWanted(path)),
		newChangeCount: doubtful.length - known.unchecked.length
	};
}
async function describeSearch({ tracking }, folders, paths) {
	const commit = tracking?.near;
	const changes = commit && await tracking.changesSince(commit);
	if (!changes) return void 0;
	const idOf = await tracking.ids();
	const [found, unchecked] = [[], new Set(changes)];
	for (const path of paths) {
		const blob = changes.has(path) ? void 0 : idOf(path);
		if (blob) found.push([path, blob]);
		else unchecked.add(path);
	}
	return {
		commit,
		folders,
		found,
		unchecked: [...unchecked]
	};
}
var Shelf = class {
	#files;
	#stored;
	#recent;
	#used = new Map();
	#isWorthSaving = false;
	constructor(older, recent) {
		this.#files = older && recent && {
			older,
			recent
		};
		const newest = recent?.read() ?? [];
		this.#stored = new Map([...older?.read() ?? [], ...newest]);
		this.#recent = new Set(newest.map(([key]) => key));
	}
	get(key) {
		const value = this.#stored.get(key);
		if (value !== void 0) this.#used.set(key, value);
		return value;
	}
	add(key, value, isCheap = false) {
		this.#stored.set(key, value);
		this.#used.set(key, value);
		this.#recent.add(key);
		this.#isWorthSaving ||= !isCheap || this.#recent.size >= Math.min(40, this.#stored.size);
		return value;
	}
	save() {
		if (!this.#isWorthSaving) return;
		this.#isWorthSaving = false;
		for (const key of this.#recent) if (!this.#used.has(key)) this.#recent.delete(key);
		if (this.#recent.size >= 40) {
			this.#files?.older.write([...this.#used]);
			this.#recent.clear();
		}
		this.#files?.recent.write([...this.#used].filter(([key]) => this.#recent.has(key)));
	}
};
// src/engine/cache/store.ts
const LONGEST_INPUT = 300;
function settingsOf({ config }, dialects) {
	return JSON.stringify([{
		...config,
		strict: void 0
	}, dialects.map(({ options }) => options)]);
}
var Store = class {
	repository;
	settings;
	#known;
	#name;
	#shelves = new Map();
	constructor(repository, settings, name) {
		this.repository = repository;
		this.settings = settings;
		this.#name = name;
		this.#known = this.#file("known files")?.read();
	}
	get known() {
		return this.#known;
	}
	setKnown(known) {
		this.#known = known;
		this.#file("known files")?.write(known);
	}
	loadNotes() {
		this.#shelf("notes");
	}
	readingOf(blob, path) {
		return this.#shelf("notes").get(`${blob} ${path}`);
	}
	addReading(blob, path, reading) {
		const hasTags = typeof reading !== "string" && reading.some(({ notes }) => notes.some(({ kind }) => kind === "value"));
		return this.#shelf("notes").add(`${blob} ${path}`, reading, !hasTags);
	}
	remember = async (kind, inputs, compute) => {
		const ids = inputs.map((input) => input.length > LONGEST_INPUT ? require_start.blobId(this.repository, input) : input);
		const [shelf, key] = [this.#shelf(kind), ids.join("\0")];
		return shelf.get(key) ?? shelf.add(key, await compute());
	};
	save() {
		for (const shelf of this.#shelves.values()) shelf.save();
	}
	#shelf(kind) {
		const open = () => new Shelf(this.#file(kind), this.#file(`recent ${kind}`));
		return require_start.cached(this.#shelves, kind, open);
	}
	#file(content) {
		if (this.#name === void 0) return void 0;
		return new require_start.CacheFile(this.repository, `${content} ${this.#name}`, this.settings);
	}
};
// src/engine/cache/cache.ts
function openCache(project, dialects, parse, other) {
	const { workspace, snapshot, config, overrides, plugins } = project;
	const settings = settingsOf(project, dialects);
	if (other?.store?.settings === settings) return {
		...cacheOn(other.store, snapshot, parse),
		save: async () => {}
	};
	const usesFiles = !other && overrides.cache !== false && plugins.length === 0;
	if (!workspace.repository || !(usesFiles || require_project.isStored(snapshot))) return {
		snapshot,
		read: (files) => readEach(files, parse),
		remember: rememberNothing,
		save: async () => {}
	};
	const name = usesFiles ? JSON.stringify([workspace.toRoot("."), config.owner]) : void 0;
	return cacheOn(new Store(workspace.repository, settings, name), snapshot, parse);
}
function cacheOn(store, snapshot, parse) {
	let candidates;
	let fresh;
	const search = async (query, folders, onFound) => {
		[candidates] = await Promise.all([store.known && candidatesIn(snapshot, query, folders, store.known), (0, node_timers_promises.setImmediate)().then(() => store.loadNotes())]);
		const found = candidates ? [...candidates.unchanged.keys(), ...candidates.changed] : await snapshot.search(query, folders, onFound);
		if (!candidates || candidates.newChangeCount >= 40) fresh = {
			query,
			folders,
			found
		};
		return found;
	};
	const searchable = {
		...snapshot,
		search
	};
	async function knownIds() {
		const storedId = require_project.isStored(snapshot) ? await snapshot.tracking.ids() : void 0;
		return ({ snapshot: home, rootPath }) => home === searchable ? candidates?.unchanged.get(rootPath) ?? storedId?.(rootPath) : void 0;
	}
	const parseUnlessCached = async (file, bytes) => {
		if (bytes.length > require_project.LIMITS.fileBytes) return parse(file, bytes);
		const { snapshot: home, rootPath } = file;
		const blob = await home.tracking?.identify(rootPath, bytes) ?? require_start.blobId(store.repository, bytes);
		return store.readingOf(blob, rootPath) ?? store.addReading(blob, rootPath, await parse(file, bytes));
	};
	const read = async (files) => {
		const idOf = await knownIds();
		const readings = new Map();
		const others = [];
		for (const file of files) {
			const blob = idOf(file);
			const reading = blob && store.readingOf(blob, file.rootPath);
			if (reading) readings.set(file, reading);
			else others.push(file);
		}
		for (const [file, reading] of await readEach(others, parseUnlessCached)) readings.set(file, reading);
		return readings;
	};
	async function save(plainPages) {
		const known = fresh && await describeSearch(snapshot, fresh.folders, new Set(fresh.found));
		if (fresh && known) {
			const { query } = fresh;
			const mayMatter = ([path, blob]) => !isEmpty$1(store.readingOf(blob, path)) || require_start.isPageOf(query, path) && !plainPages?.has(path) || query.suffixes.some((suffix) => path.toLowerCase().endsWith(suffix));
			store.setKnown({
				...known,
				found: known.found.filter(mayMatter)
			});
		}
		fresh = void 0;
		store.save();
	}
	return {
		snapshot: searchable,
		read,
		remember: store.remember,
		save,
		store
	};
}
function isEmpty$1(reading) {
	return typeof reading === "string" ? reading !== "pointer" : reading?.length === 0;
}
// src/engine/collate/portablePath.ts
const DEVICE = /(?<=^|\/)(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(?:[./]|$))/gi;
function portablePath(path) {
	return path.replace(/(?<=[^./ ])[. ]+(?=\/)/g, "").replace(DEVICE, "$&-section");
}
// src/engine/collate/bookPages.ts
function bookPages(sections) {
	const books = new Map();
	for (const [sequence, resolved] of sections.entries()) {
		const { book } = resolved.base;
		const place = require_start.joinPath(book.folder, book.page ?? "");
		const top = {
			key: "",
			id: "(top)",
			title: book.title
		};
		const { root } = require_start.cached(books, place, () => ({
			book,
			root: newNode(top, [], resolved, sequence)
		}));
		insert(root, resolved, sequence);
	}
	return [...books.values()].flatMap(({ book, root }) => book.page ? [singlePage(book, book.page, root)] : folderOfPages(book, root));
}
function insert(root, resolved, sequence) {
	const { base, steps, section } = resolved;
	const keys = [];
	let node = root;
	for (const [index, step] of steps.entries()) {
		const isLast = index === steps.length - 1;
		let slot = step.key;
		for (let uses = 2; isLast && node.children.get(slot)?.section.origins.length; uses++) slot = `${step.key}-${uses}`;
		keys.push(slot);
		const child = require_start.cached(node.children, slot, () => newNode({
			...step,
			key: slot
		}, keys, resolved, sequence));
		child.isPage ||= !base.book.page && index < (base.pageDepth ?? 1);
		if (isLast) {
			section.title ||= child.section.title;
			section.anchor = child.section.anchor;
			if (step.data) section.data = {
				...section.data,
				...step.data
			};
			child.section = section;
			Object.assign(child, sortingOf(step, sequence));
		}
		node = child;
	}
}
function sortingOf({ key, title, sortKey, sortName, inOrder }, sequence) {
	return {
		sortKey: sortKey ?? (inOrder ? sequence : Number.MAX_VALUE),
		sortName: sortName ?? key,
		sortedBy: sortKey !== void 0 && Boolean(sortName) ? "weight" : title === void 0 && sortName === void 0 && !inOrder ? "reference" : "other"
	};
}
function newNode(step, keys, { section: below, base }, sequence) {
	const anchor = keys.join(".") || "top";
	const section = {
		id: step.id ?? anchor,
		dialect: below.dialect,
		depth: keys.length,
		title: step.title ?? require_start.capitalize(step.key),
		anchor,
		body: "",
		examples: [],
		details: {},
		data: step.data ?? {},
		origins: [],
		passages: [],
		layers: []
	};
	const path = below.layers[0]?.origin.path ?? "";
	const claimant = {
		dialect: below.dialect,
		path,
		line: base.declarationLine
	};
	const sorting = sortingOf(step, sequence);
	return {
		key: step.key,
		...sorting,
		isPage: false,
		section,
		claimant,
		children: new Map()
	};
}
function childrenOf({ children }) {
	const nodes = [...children.values()];
	if (nodes.length < 2) return nodes;
	const hasWeights = nodes.some(({ sortedBy }) => sortedBy === "weight");
	const rank = ({ sortKey, sortName, sortedBy }) => {
		if (!hasWeights || sortedBy !== "reference") return [sortKey, sortName];
		const name = sortKey === Number.MAX_VALUE ? sortName : String(sortKey);
		return [0, /^\d+$/.test(name) ? name.padStart(12, "0") : name];
	};
	return nodes.map((node) => ({
		node,
		rank: rank(node)
	})).sort((a, b) => a.rank[0] - b.rank[0] || compareCodeUnits(a.rank[1], b.rank[1])).map(({ node }) => node);
}
function sectionsFrom(node, depth = 1, sections = []) {
	node.section.depth = depth;
	sections.push(node.section);
	for (const child of childrenOf(node)) if (!child.isPage) sectionsFrom(child, depth + 1, sections);
	return sections;
}
function referencePage(node, path) {
	const sections = sectionsFrom(node);
	const contents = sections.slice(1).map(({ depth, title, anchor }) => ({
		depth: depth - 1,
		title,
		page: path,
		anchor
	}));
	return {
		path,
		title: node.section.title,
		layout: "reference",
		claimant: node.claimant,
		contents,
		sections
	};
}
function singlePage(book, name, root) {
	const page = referencePage(root, portablePath(require_start.joinPath(book.folder, name)));
	return book.contents === false ? {
		...page,
		contents: []
	} : page;
}
function folderOfPages(book, root) {
	const top = {
		path: portablePath(require_start.joinPath(book.folder, "README.md")),
		title: book.title
	};
	const pages = [];
	function addBelow(node, folder, parent) {
		return childrenOf(node).flatMap((child) => {
			if (!child.isPage) return [];
			const place = require_start.joinPath(folder, child.key === "readme" ? "readme-section" : child.key);
			const page = {
				...referencePage(child, portablePath(`${place}.md`)),
				...parent && { parent }
			};
			pages.push(page);
			page.contents = [...page.contents, ...addBelow(child, place, {
				path: page.path,
				title: page.title
			})];
			return [{
				depth: 1,
				title: page.title,
				page: page.path
			}, ...page.contents.map((entry) => ({
				...entry,
				depth: entry.depth + 1
			}))];
		});
	}
	const contents = addBelow(root, book.folder, top);
	return [{
		...top,
		layout: "contents",
		claimant: root.claimant,
		contents,
		sections: []
	}, ...pages];
}
// src/engine/collate/checkPagePaths.ts
function checkPagePaths(pages) {
	const diagnostics = [];
	const kept = [];
	const taken = new Map();
	for (const page of pages) {
		const { path, claimant } = page;
		const folders = require_start.ancestorsOf(path).slice(1);
		const folderOwner = folders.map((folder) => taken.get(require_start.foldName(folder))).find((owner, index) => owner && !owner.path.startsWith(`${folders[index]}/`));
		const rival = folderOwner ?? taken.get(require_start.foldName(path));
		const fault = faultOf(path) ?? (rival && clashOf(page, rival, rival === folderOwner));
		if (fault) {
			diagnostics.push(require_project.errorAt(claimant, fault));
			continue;
		}
		kept.push(page);
		for (const key of [...folders, path].map(require_start.foldName)) if (!taken.has(key)) taken.set(key, page);
	}
	return {
		pages: kept,
		diagnostics
	};
}
function faultOf(path) {
	if (/(?:^|\/)\.\.(?:\/|$)|^\/|^[a-z]:/i.test(path)) return `the page path ${path} leaves the output folder. Name a path inside it.`;
	if (require_start.isPlain(path) && !require_start.entersGitFolder(path) && path.endsWith(".md") && !/(?:^|\/)(?:\.|node_modules\/|[ .]+\/)|[^ -~\xa0-\uffff]|[<>"|?*]/.test(path)) return void 0;
	return `${path} cannot be the path of a page. It must end in .md, no part may start with a dot, and Windows allows none of < > : " | ? * in it.`;
}
function clashOf({ path, claimant }, earlier, isFolder) {
	const other = `${earlier.claimant.dialect} (${require_project.formatPlace(earlier.claimant)})`;
	if (earlier.path === path) return `${claimant.dialect} and ${other} both claim the page ${path}. Rename one page, or set "folder" for one of the dialects.`;
	const both = `the page ${path} of ${claimant.dialect} and the page ${earlier.path} of ${other}`;
	return isFolder || require_start.foldName(earlier.path) !== require_start.foldName(path) ? `${both} need one name for two things: a page and a folder, or folders that are one on macOS or Windows. Rename one.` : `${both} differ only in letter case, which macOS and Windows cannot store. Rename one.`;
}
// src/engine/collate/includeGraph.ts
var IncludeGraph = class {
	files;
	#byNote = new Map();
	#byFile = new Map();
	#imported = new Set();
	constructor(files) {
		this.files = files;
		const byKey = require_project.once(() => new Map(files.map((file) => [`${file.dialect}:${file.path}`, file])));
		for (const from of files.filter(({ targets }) => targets.size > 0)) for (const note of from.notes) {
			if (note.kind !== "import" && note.kind !== "ref") continue;
			const to = byKey().get(`${from.dialect}:${from.targets.get(note.target) ?? ""}`);
			if (!to) continue;
			const include = {
				from,
				note,
				to
			};
			this.#byNote.set(note, include);
			addTo(this.#byFile, from, include);
			if (note.kind === "import") this.#imported.add(to);
		}
	}
	follow(note) {
		const include = this.#byNote.get(note);
		return include && note.kind === "ref" && this.#imported.has(include.to) ? void 0 : include;
	}
	roots() {
		if (this.#byNote.size === 0) return [...this.files];
		const unreached = (files) => {
			const seen = new Set();
			return files.filter((file) => {
				if (seen.has(file)) return false;
				const reached = [file];
				for (const each of reached) {
					if (seen.has(each)) continue;
					seen.add(each);
					for (const { note, to } of this.#byFile.get(each) ?? []) if (this.follow(note)) reached.push(to);
				}
				return true;
			});
		};
		return unreached(unreached(this.files.filter((file) => !this.#imported.has(file))).reverse()).reverse();
	}
	importCycles() {
		const diagnostics = [];
		const done = new Set();
		const open = new Map();
		for (const start of this.#imported.size > 0 ? this.files : []) {
			const stack = done.has(start) ? [] : [{
				file: start,
				next: 0
			}];
			for (let top = stack.at(-1); top; top = stack.at(-1)) {
				open.set(top.file, stack.length - 1);
				const include = this.#byFile.get(top.file)?.[top.next++];
				if (!include) {
					done.add(top.file);
					open.delete(top.file);
					stack.pop();
				} else if (include.note.kind === "import" && open.has(include.to)) {
					const chain = [...stack.slice(open.get(include.to)).map(({ file }) => file.path), include.to.path];
					const message = `import cycle: ${require_start.formatChain(chain)}. Remove one of the imports, or make it a +ref.`;
					diagnostics.push(require_project.errorAt({
						path: top.file.path,
						line: include.note.line
					}, message));
				} else if (include.note.kind === "import" && !done.has(include.to)) stack.push({
					file: include.to,
					next: 0
				});
			}
		}
		return diagnostics;
	}
};
// src/engine/collate/orderProse.ts
function orderProse(files) {
	const graph = new IncludeGraph(files);
	const diagnostics = graph.importCycles();
	const prose = [];
	const placements = [];
	const placed = new Set();
	const chain = [];
	const depth = {
		import: 0,
		ref: 0
	};
	const repeated = {
		imports: 0,
		bytes: 0
	};
	let stopped = false;
	function place(file) {
		const again = placed.has(file);
		placed.add(file);
		chain.push(file);
		for (const note of file.notes) {
			if (again) repeated.bytes += note.kind === "prose" ? note.passage.text.length + 1 : 1;
			if (note.kind === "prose") prose.push({
				file,
				note
			});
			if (note.kind === "import") enter(graph.follow(note));
		}
		for (const note of file.notes) if (note.kind === "ref") enter(graph.follow(note));
		chain.pop();
	}
	function enter(include) {
		if (!include || stopped) return;
		const { from, note, to } = include;
		if (placed.has(to) && (note.kind === "ref" || chain.includes(to))) return;
		if (placed.has(to)) repeated.imports++;
		const here = {
			path: from.path,
			line: note.line
		};
		const excess = exceededLimit(note.kind, depth[note.kind], repeated);
		if (excess) {
			stopped = true;
			diagnostics.push(require_project.errorAt(here, `${excess}: ${require_start.formatChain([...chain, to].map(({ path }) => path))}`));
			return;
		}
		if (to.notes.length === 0 && !placed.has(to)) {
			const message = `+${note.kind} ${note.target} adds nothing, because the file has no documentation. To include all of it, give it the whole-file marker.`;
			diagnostics.push(require_project.warningAt(here, message));
		}
		placements.push(include);
		depth[note.kind]++;
		place(to);
		depth[note.kind]--;
	}
	for (const root of graph.roots()) if (!placed.has(root)) place(root);
	return {
		prose: stopped ? [] : prose,
		placements,
		diagnostics
	};
}
function exceededLimit(kind, depth, repeated) {
	if (kind === "import" && depth >= require_project.LIMITS.importDepth) return `the import depth limit of ${require_project.LIMITS.importDepth} is exceeded`;
	if (kind === "ref" && depth >= require_project.LIMITS.refDepth) return `the ref depth limit of ${require_project.LIMITS.refDepth} is exceeded`;
	if (repeated.imports > require_project.LIMITS.repeatedImports || repeated.bytes > require_project.LIMITS.repeatedImportBytes) return `the limit on repeated imports (${require_project.LIMITS.repeatedImports} times or ${require_project.LIMITS.repeatedImportBytes / 2 ** 20} MiB) is exceeded`;
}
// node_modules/github-slugger/regex.js
const regex = /[\0-\x1F!-,\.\/:-@\[-\^`\{-\xA9\xAB-\xB4\xB6-\xB9\xBB-\xBF\xD7\xF7\u02C2-\u02C5\u02D2-\u02DF\u02E5-\u02EB\u02ED\u02EF-\u02FF\u0375\u0378\u0379\u037E\u0380-\u0385\u0387\u038B\u038D\u03A2\u03F6\u0482\u0530\u0557\u0558\u055A-\u055F\u0589-\u0590\u05BE\u05C0\u05C3\u05C6\u05C8-\u05CF\u05EB-\u05EE\u05F3-\u060F\u061B-\u061F\u066A-\u066D\u06D4\u06DD\u06DE\u06E9\u06FD\u06FE\u0700-\u070F\u074B\u074C\u07B2-\u07BF\u07F6-\u07F9\u07FB\u07FC\u07FE\u07FF\u082E-\u083F\u085C-\u085F\u086B-\u089F\u08B5\u08C8-\u08D2\u08E2\u0964\u0965\u0970\u0984\u098D\u098E\u0991\u0992\u09A9\u09B1\u09B3-\u09B5\u09BA\u09BB\u09C5\u09C6\u09C9\u09CA\u09CF-\u09D6\u09D8-\u09DB\u09DE\u09E4\u09E5\u09F2-\u09FB\u09FD\u09FF\u0A00\u0A04\u0A0B-\u0A0E\u0A11\u0A12\u0A29\u0A31\u0A34\u0A37\u0A3A\u0A3B\u0A3D\u0A43-\u0A46\u0A49\u0A4A\u0A4E-\u0A50\u0A52-\u0A58\u0A5D\u0A5F-\u0A65\u0A76-\u0A80\u0A84\u0A8E\u0A92\u0AA9\u0AB1\u0AB4\u0ABA\u0ABB\u0AC6\u0ACA\u0ACE\u0ACF\u0AD1-\u0ADF\u0AE4\u0AE5\u0AF0-\u0AF8\u0B00\u0B04\u0B0D\u0B0E\u0B11\u0B12\u0B29\u0B31\u0B34\u0B3A\u0B3B\u0B45\u0B46\u0B49\u0B4A\u0B4E-\u0B54\u0B58-\u0B5B\u0B5E\u0B64\u0B65\u0B70\u0B72-\u0B81\u0B84\u0B8B-\u0B8D\u0B91\u0B96-\u0B98\u0B9B\u0B9D\u0BA0-\u0BA2\u0BA5-\u0BA7\u0BAB-\u0BAD\u0BBA-\u0BBD\u0BC3-\u0BC5\u0BC9\u0BCE\u0BCF\u0BD1-\u0BD6\u0BD8-\u0BE5\u0BF0-\u0BFF\u0C0D\u0C11\u0C29\u0C3A-\u0C3C\u0C45\u0C49\u0C4E-\u0C54\u0C57\u0C5B-\u0C5F\u0C64\u0C65\u0C70-\u0C7F\u0C84\u0C8D\u0C91\u0CA9\u0CB4\u0CBA\u0CBB\u0CC5\u0CC9\u0CCE-\u0CD4\u0CD7-\u0CDD\u0CDF\u0CE4\u0CE5\u0CF0\u0CF3-\u0CFF\u0D0D\u0D11\u0D45\u0D49\u0D4F-\u0D53\u0D58-\u0D5E\u0D64\u0D65\u0D70-\u0D79\u0D80\u0D84\u0D97-\u0D99\u0DB2\u0DBC\u0DBE\u0DBF\u0DC7-\u0DC9\u0DCB-\u0DCE\u0DD5\u0DD7\u0DE0-\u0DE5\u0DF0\u0DF1\u0DF4-\u0E00\u0E3B-\u0E3F\u0E4F\u0E5A-\u0E80\u0E83\u0E85\u0E8B\u0EA4\u0EA6\u0EBE\u0EBF\u0EC5\u0EC7\u0ECE\u0ECF\u0EDA\u0EDB\u0EE0-\u0EFF\u0F01-\u0F17\u0F1A-\u0F1F\u0F2A-\u0F34\u0F36\u0F38\u0F3A-\u0F3D\u0F48\u0F6D-\u0F70\u0F85\u0F98\u0FBD-\u0FC5\u0FC7-\u0FFF\u104A-\u104F\u109E\u109F\u10C6\u10C8-\u10CC\u10CE\u10CF\u10FB\u1249\u124E\u124F\u1257\u1259\u125E\u125F\u1289\u128E\u128F\u12B1\u12B6\u12B7\u12BF\u12C1\u12C6\u12C7\u12D7\u1311\u1316\u1317\u135B\u135C\u1360-\u137F\u1390-\u139F\u13F6\u13F7\u13FE-\u1400\u166D\u166E\u1680\u169B-\u169F\u16EB-\u16ED\u16F9-\u16FF\u170D\u1715-\u171F\u1735-\u173F\u1754-\u175F\u176D\u1771\u1774-\u177F\u17D4-\u17D6\u17D8-\u17DB\u17DE\u17DF\u17EA-\u180A\u180E\u180F\u181A-\u181F\u1879-\u187F\u18AB-\u18AF\u18F6-\u18FF\u191F\u192C-\u192F\u193C-\u1945\u196E\u196F\u1975-\u197F\u19AC-\u19AF\u19CA-\u19CF\u19DA-\u19FF\u1A1C-\u1A1F\u1A5F\u1A7D\u1A7E\u1A8A-\u1A8F\u1A9A-\u1AA6\u1AA8-\u1AAF\u1AC1-\u1AFF\u1B4C-\u1B4F\u1B5A-\u1B6A\u1B74-\u1B7F\u1BF4-\u1BFF\u1C38-\u1C3F\u1C4A-\u1C4C\u1C7E\u1C7F\u1C89-\u1C8F\u1CBB\u1CBC\u1CC0-\u1CCF\u1CD3\u1CFB-\u1CFF\u1DFA\u1F16\u1F17\u1F1E\u1F1F\u1F46\u1F47\u1F4E\u1F4F\u1F58\u1F5A\u1F5C\u1F5E\u1F7E\u1F7F\u1FB5\u1FBD\u1FBF-\u1FC1\u1FC5\u1FCD-\u1FCF\u1FD4\u1FD5\u1FDC-\u1FDF\u1FED-\u1FF1\u1FF5\u1FFD-\u203E\u2041-\u2053\u2055-\u2070\u2072-\u207E\u2080-\u208F\u209D-\u20CF\u20F1-\u2101\u2103-\u2106\u2108\u2109\u2114\u2116-\u2118\u211E-\u2123\u2125\u2127\u2129\u212E\u213A\u213B\u2140-\u2144\u214A-\u214D\u214F-\u215F\u2189-\u24B5\u24EA-\u2BFF\u2C2F\u2C5F\u2CE5-\u2CEA\u2CF4-\u2CFF\u2D26\u2D28-\u2D2C\u2D2E\u2D2F\u2D68-\u2D6E\u2D70-\u2D7E\u2D97-\u2D9F\u2DA7\u2DAF\u2DB7\u2DBF\u2DC7\u2DCF\u2DD7\u2DDF\u2E00-\u2E2E\u2E30-\u3004\u3008-\u3020\u3030\u3036\u3037\u303D-\u3040\u3097\u3098\u309B\u309C\u30A0\u30FB\u3100-\u3104\u3130\u318F-\u319F\u31C0-\u31EF\u3200-\u33FF\u4DC0-\u4DFF\u9FFD-\u9FFF\uA48D-\uA4CF\uA4FE\uA4FF\uA60D-\uA60F\uA62C-\uA63F\uA673\uA67E\uA6F2-\uA716\uA720\uA721\uA789\uA78A\uA7C0\uA7C1\uA7CB-\uA7F4\uA828-\uA82B\uA82D-\uA83F\uA874-\uA87F\uA8C6-\uA8CF\uA8DA-\uA8DF\uA8F8-\uA8FA\uA8FC\uA92E\uA92F\uA954-\uA95F\uA97D-\uA97F\uA9C1-\uA9CE\uA9DA-\uA9DF\uA9FF\uAA37-\uAA3F\uAA4E\uAA4F\uAA5A-\uAA5F\uAA77-\uAA79\uAAC3-\uAADA\uAADE\uAADF\uAAF0\uAAF1\uAAF7-\uAB00\uAB07\uAB08\uAB0F\uAB10\uAB17-\uAB1F\uAB27\uAB2F\uAB5B\uAB6A-\uAB6F\uABEB\uABEE\uABEF\uABFA-\uABFF\uD7A4-\uD7AF\uD7C7-\uD7CA\uD7FC-\uD7FF\uE000-\uF8FF\uFA6E\uFA6F\uFADA-\uFAFF\uFB07-\uFB12\uFB18-\uFB1C\uFB29\uFB37\uFB3D\uFB3F\uFB42\uFB45\uFBB2-\uFBD2\uFD3E-\uFD4F\uFD90\uFD91\uFDC8-\uFDEF\uFDFC-\uFDFF\uFE10-\uFE1F\uFE30-\uFE32\uFE35-\uFE4C\uFE50-\uFE6F\uFE75\uFEFD-\uFF0F\uFF1A-\uFF20\uFF3B-\uFF3E\uFF40\uFF5B-\uFF65\uFFBF-\uFFC1\uFFC8\uFFC9\uFFD0\uFFD1\uFFD8\uFFD9\uFFDD-\uFFFF]|\uD800[\uDC0C\uDC27\uDC3B\uDC3E\uDC4E\uDC4F\uDC5E-\uDC7F\uDCFB-\uDD3F\uDD75-\uDDFC\uDDFE-\uDE7F\uDE9D-\uDE9F\uDED1-\uDEDF\uDEE1-\uDEFF\uDF20-\uDF2C\uDF4B-\uDF4F\uDF7B-\uDF7F\uDF9E\uDF9F\uDFC4-\uDFC7\uDFD0\uDFD6-\uDFFF]|\uD801[\uDC9E\uDC9F\uDCAA-\uDCAF\uDCD4-\uDCD7\uDCFC-\uDCFF\uDD28-\uDD2F\uDD64-\uDDFF\uDF37-\uDF3F\uDF56-\uDF5F\uDF68-\uDFFF]|\uD802[\uDC06\uDC07\uDC09\uDC36\uDC39-\uDC3B\uDC3D\uDC3E\uDC56-\uDC5F\uDC77-\uDC7F\uDC9F-\uDCDF\uDCF3\uDCF6-\uDCFF\uDD16-\uDD1F\uDD3A-\uDD7F\uDDB8-\uDDBD\uDDC0-\uDDFF\uDE04\uDE07-\uDE0B\uDE14\uDE18\uDE36\uDE37\uDE3B-\uDE3E\uDE40-\uDE5F\uDE7D-\uDE7F\uDE9D-\uDEBF\uDEC8\uDEE7-\uDEFF\uDF36-\uDF3F\uDF56-\uDF5F\uDF73-\uDF7F\uDF92-\uDFFF]|\uD803[\uDC49-\uDC7F\uDCB3-\uDCBF\uDCF3-\uDCFF\uDD28-\uDD2F\uDD3A-\uDE7F\uDEAA\uDEAD-\uDEAF\uDEB2-\uDEFF\uDF1D-\uDF26\uDF28-\uDF2F\uDF51-\uDFAF\uDFC5-\uDFDF\uDFF7-\uDFFF]|\uD804[\uDC47-\uDC65\uDC70-\uDC7E\uDCBB-\uDCCF\uDCE9-\uDCEF\uDCFA-\uDCFF\uDD35\uDD40-\uDD43\uDD48-\uDD4F\uDD74\uDD75\uDD77-\uDD7F\uDDC5-\uDDC8\uDDCD\uDDDB\uDDDD-\uDDFF\uDE12\uDE38-\uDE3D\uDE3F-\uDE7F\uDE87\uDE89\uDE8E\uDE9E\uDEA9-\uDEAF\uDEEB-\uDEEF\uDEFA-\uDEFF\uDF04\uDF0D\uDF0E\uDF11\uDF12\uDF29\uDF31\uDF34\uDF3A\uDF45\uDF46\uDF49\uDF4A\uDF4E\uDF4F\uDF51-\uDF56\uDF58-\uDF5C\uDF64\uDF65\uDF6D-\uDF6F\uDF75-\uDFFF]|\uD805[\uDC4B-\uDC4F\uDC5A-\uDC5D\uDC62-\uDC7F\uDCC6\uDCC8-\uDCCF\uDCDA-\uDD7F\uDDB6\uDDB7\uDDC1-\uDDD7\uDDDE-\uDDFF\uDE41-\uDE43\uDE45-\uDE4F\uDE5A-\uDE7F\uDEB9-\uDEBF\uDECA-\uDEFF\uDF1B\uDF1C\uDF2C-\uDF2F\uDF3A-\uDFFF]|\uD806[\uDC3B-\uDC9F\uDCEA-\uDCFE\uDD07\uDD08\uDD0A\uDD0B\uDD14\uDD17\uDD36\uDD39\uDD3A\uDD44-\uDD4F\uDD5A-\uDD9F\uDDA8\uDDA9\uDDD8\uDDD9\uDDE2\uDDE5-\uDDFF\uDE3F-\uDE46\uDE48-\uDE4F\uDE9A-\uDE9C\uDE9E-\uDEBF\uDEF9-\uDFFF]|\uD807[\uDC09\uDC37\uDC41-\uDC4F\uDC5A-\uDC71\uDC90\uDC91\uDCA8\uDCB7-\uDCFF\uDD07\uDD0A\uDD37-\uDD39\uDD3B\uDD3E\uDD48-\uDD4F\uDD5A-\uDD5F\uDD66\uDD69\uDD8F\uDD92\uDD99-\uDD9F\uDDAA-\uDEDF\uDEF7-\uDFAF\uDFB1-\uDFFF]|\uD808[\uDF9A-\uDFFF]|\uD809[\uDC6F-\uDC7F\uDD44-\uDFFF]|[\uD80A\uD80B\uD80E-\uD810\uD812-\uD819\uD824-\uD82B\uD82D\uD82E\uD830-\uD833\uD837\uD839\uD83D\uD83F\uD87B-\uD87D\uD87F\uD885-\uDB3F\uDB41-\uDBFF][\uDC00-\uDFFF]|\uD80D[\uDC2F-\uDFFF]|\uD811[\uDE47-\uDFFF]|\uD81A[\uDE39-\uDE3F\uDE5F\uDE6A-\uDECF\uDEEE\uDEEF\uDEF5-\uDEFF\uDF37-\uDF3F\uDF44-\uDF4F\uDF5A-\uDF62\uDF78-\uDF7C\uDF90-\uDFFF]|\uD81B[\uDC00-\uDE3F\uDE80-\uDEFF\uDF4B-\uDF4E\uDF88-\uDF8E\uDFA0-\uDFDF\uDFE2\uDFE5-\uDFEF\uDFF2-\uDFFF]|\uD821[\uDFF8-\uDFFF]|\uD823[\uDCD6-\uDCFF\uDD09-\uDFFF]|\uD82C[\uDD1F-\uDD4F\uDD53-\uDD63\uDD68-\uDD6F\uDEFC-\uDFFF]|\uD82F[\uDC6B-\uDC6F\uDC7D-\uDC7F\uDC89-\uDC8F\uDC9A-\uDC9C\uDC9F-\uDFFF]|\uD834[\uDC00-\uDD64\uDD6A-\uDD6C\uDD73-\uDD7A\uDD83\uDD84\uDD8C-\uDDA9\uDDAE-\uDE41\uDE45-\uDFFF]|\uD835[\uDC55\uDC9D\uDCA0\uDCA1\uDCA3\uDCA4\uDCA7\uDCA8\uDCAD\uDCBA\uDCBC\uDCC4\uDD06\uDD0B\uDD0C\uDD15\uDD1D\uDD3A\uDD3F\uDD45\uDD47-\uDD49\uDD51\uDEA6\uDEA7\uDEC1\uDEDB\uDEFB\uDF15\uDF35\uDF4F\uDF6F\uDF89\uDFA9\uDFC3\uDFCC\uDFCD]|\uD836[\uDC00-\uDDFF\uDE37-\uDE3A\uDE6D-\uDE74\uDE76-\uDE83\uDE85-\uDE9A\uDEA0\uDEB0-\uDFFF]|\uD838[\uDC07\uDC19\uDC1A\uDC22\uDC25\uDC2B-\uDCFF\uDD2D-\uDD2F\uDD3E\uDD3F\uDD4A-\uDD4D\uDD4F-\uDEBF\uDEFA-\uDFFF]|\uD83A[\uDCC5-\uDCCF\uDCD7-\uDCFF\uDD4C-\uDD4F\uDD5A-\uDFFF]|\uD83B[\uDC00-\uDDFF\uDE04\uDE20\uDE23\uDE25\uDE26\uDE28\uDE33\uDE38\uDE3A\uDE3C-\uDE41\uDE43-\uDE46\uDE48\uDE4A\uDE4C\uDE50\uDE53\uDE55\uDE56\uDE58\uDE5A\uDE5C\uDE5E\uDE60\uDE63\uDE65\uDE66\uDE6B\uDE73\uDE78\uDE7D\uDE7F\uDE8A\uDE9C-\uDEA0\uDEA4\uDEAA\uDEBC-\uDFFF]|\uD83C[\uDC00-\uDD2F\uDD4A-\uDD4F\uDD6A-\uDD6F\uDD8A-\uDFFF]|\uD83E[\uDC00-\uDFEF\uDFFA-\uDFFF]|\uD869[\uDEDE-\uDEFF]|\uD86D[\uDF35-\uDF3F]|\uD86E[\uDC1E\uDC1F]|\uD873[\uDEA2-\uDEAF]|\uD87A[\uDFE1-\uDFFF]|\uD87E[\uDE1E-\uDFFF]|\uD884[\uDF4B-\uDFFF]|\uDB40[\uDC00-\uDCFF\uDDF0-\uDFFF]/g;
// node_modules/github-slugger/index.js
const own = Object.hasOwnProperty;
var BananaSlug = class {
	constructor() {
		this.occurrences;
		this.reset();
	}
	slug(value, maintainCase) {
		const self = this;
		let result = slug(value, maintainCase === true);
		const originalSlug = result;
		while (own.call(self.occurrences, result)) {
			self.occurrences[originalSlug]++;
			result = originalSlug + "-" + self.occurrences[originalSlug];
		}
		self.occurrences[result] = 0;
		return result;
	}
	reset() {
		this.occurrences = Object.create(null);
	}
};
function slug(value, maintainCase) {
	if (typeof value !== "string") return "";
	if (!maintainCase) value = value.toLowerCase();
	return value.replace(regex, "").replace(/ /g, "-");
}
// src/engine/collate/proseSections.ts
const INTRODUCTION = "(introduction)";
const EMPTY = {
	examples: [],
	details: {}
};
function proseSections(prose) {
	const sections = [];
	const newSection = sectionMaker();
	for (const { file, note } of prose) {
		const { path, layer, external, dialect } = file;
		const { text, lines } = note.passage;
		for (const stretch of note.stretches ?? []) {
			if (stretch.depth > 0 || sections.length === 0) sections.push(newSection(stretch, dialect));
			const section = sections.at(-1);
			const body = text.slice(stretch.bodyStart, stretch.end);
			const own = lines.slice(stretch.firstLine, stretch.endLine);
			if (note.filled || section.filled) section.filled = withValuesOf(note, stretch, section);
			section.body += section.body && body ? `\n\n${body}` : body;
			section.passages.push({
				text: text.slice(stretch.start, stretch.end),
				lines: own,
				path
			});
			if (section.origins.at(-1)?.path !== path) section.origins.push({
				path,
				line: own[0],
				role: "base",
				layer,
				external
			});
		}
	}
	return sections;
}
function sectionMaker() {
	const anchors = new BananaSlug();
	const idUses = new Map();
	const ancestors = [];
	function idFor(title, parent) {
		const id = `${parent ? `${parent.id}/` : ""}${slug(title) || "untitled"}`;
		const uses = (idUses.get(id) ?? 0) + 1;
		idUses.set(id, uses);
		return uses === 1 ? id : `${id}~${uses}`;
	}
	return ({ depth, title }, dialect) => {
		while ((ancestors.at(-1)?.depth ?? -1) >= depth) ancestors.pop();
		const section = {
			id: depth > 0 ? idFor(title, ancestors.at(-1)) : INTRODUCTION,
			dialect,
			depth,
			title,
			body: "",
			examples: EMPTY.examples,
			details: EMPTY.details,
			data: {},
			origins: [],
			anchor: depth > 0 ? anchors.slug(title) : "",
			passages: [],
			layers: []
		};
		if (depth > 0) ancestors.push(section);
		return section;
	};
}
function withValuesOf({ passage, filled }, stretch, section) {
	const lines = (filled?.written ?? passage.text).split("\n");
	const writtenIndex = (index) => filled?.origins?.[index] ?? index;
	const { bodyLine, endLine } = stretch;
	const body = bodyLine < endLine ? lines.slice(writtenIndex(bodyLine), writtenIndex(endLine - 1) + 1) : [];
	const own = new Set(passage.lines.filter((_, index) => index >= stretch.firstLine && index < endLine && lines[writtenIndex(index)]));
	return {
		written: [section.filled?.written ?? section.body, body.join("\n")].filter(Boolean).join("\n\n"),
		values: [...section.filled?.values ?? [], ...filled?.values.filter(({ at }) => own.has(at)) ?? []]
	};
}
// src/base/text/toKey.ts
function toKey(name) {
	const plain = /^[ -~]*$/.test(name) ? /[^\w-]+/g : /[^\p{L}\p{N}\p{M}_-]+/gu;
	return name.slice(0, 200).toLowerCase().replaceAll("'", "").split(plain).filter((part) => part !== "" && part !== "-").join("-").slice(0, 80) || "untitled";
}
// src/markdown/anchors.ts
const ATTRIBUTE = String.raw`(?:[#.][\p{L}\p{N}_.:-]+|(?:id|class|title|target|rel|width|height|align|loading|data-toc-label)=(?:"[\p{L}\p{N} _.,:%-]*"|'[\p{L}\p{N} _.,:%-]*'|[\w%-]+))`;
const ATTRIBUTE_LIST = String.raw`\{:? *${ATTRIBUTE}(?: +${ATTRIBUTE})* *\}`;
const ID_FOR_SITE = /(?:\{(?::|\/\*)?|<!--) *(?:(?:\.[\w-]+|[\w-]+=(?:"[^"\n]*"|[^\s"{}]+)) +)*(?:#|id=["']?)([^\s{}"']+)/g;
function anchorsOf(markdown, isOnSite = false) {
	const slugger = new BananaSlug();
	const { headings, written, tagged, listed } = anchorSources(markdown);
	const slugs = [...headings, ...tagged].map((title) => slugger.slug(title));
	return new Set([
		"top",
		...slugs,
		...written,
		...isOnSite ? listed : []
	].map((anchor) => anchor.toLowerCase()));
}
function anchorSources(markdown) {
	const headings = headingTitles(markdown.replace(/^(?:[ \t]*(?:>|[-*+] ))+[ \t]*(?=#)| \\\{#[^\s{}]+\}$/gm, "")).map(plainTitle);
	const written = [...markdown.matchAll(/\s(?:id|name)=["']?([^"'\s>]+)/g)].map(([, id]) => id ?? "");
	const tagged = [...markdown.matchAll(/<h[1-6][^<>]*>([^<]*)/gi)].map(([, title]) => title?.trim() ?? "");
	const given = markdown.match(/(?<= \\\{#)[^\s{}]+(?=\}$)/gm) ?? [];
	const listed = [...markdown.matchAll(ID_FOR_SITE)].map(([, id]) => id ?? "");
	return {
		headings,
		tagged,
		written: [...written, ...given],
		listed
	};
}
function withGithubAnchors(markdown) {
	const slugger = new BananaSlug();
	const lines = markdown.split("\n");
	for (const { index, title } of findHeadings(lines)) {
		const slug = slugger.slug(plainTitle(title));
		const plain = /^[a-z][a-z\d]*(?: [a-z\d]+)*$/i.test(title) && slug.length === title.length;
		if (slug && !plain) lines[index] = `${lines[index - 1] ? "\n" : ""}<a id="${escapeHtml(slug)}"></a>\n\n${lines[index]}`;
	}
	return lines.join("\n");
}
// src/engine/collate/cutAtHeadings.ts
const CONTAINERS = /^(?:details|table|blockquote|center|div)$/;
function cutAtHeadings(passages) {
	const open = [];
	return passages.flatMap((from) => {
		const lines = from.text.split("\n");
		const headings = findHeadings(lines);
		const [urls, labels] = [from.outline?.urls, from.outline?.labels];
		const [nextUrls, nextLabels] = [spanReader(urls), spanReader(labels)];
		let end = 0;
		return [void 0, ...headings].flatMap((heading, position) => {
			const first = heading?.index ?? 0;
			const own = lines.slice(first, headings[position]?.index);
			const start = end;
			for (const line of own) end += line.length + 1;
			while (own.at(-1)?.trim() === "") own.pop();
			if (own.length === 0) return [];
			const passage = {
				path: from.path,
				text: own.join("\n"),
				lines: from.lines.slice(first, first + own.length),
				cut: {
					from,
					start
				},
				outline: {
					...urls && { urls: nextUrls(end).map((url) => shifted(url, -start)) },
					...labels && { labels: nextLabels(end).map((label) => shiftedLabel(label, -start)) },
					...heading && { headings: [spanOf(heading, own)] }
				}
			};
			const enclosed = open.some(({ holds }) => holds);
			if (passage.text.includes("<")) followTags(own, open);
			return {
				passage,
				heading,
				enclosed
			};
		});
	});
}
function spanReader(spans = []) {
	let next = 0;
	return (end) => {
		const first = next;
		while ((spans[next]?.start ?? end) < end) next++;
		return spans.slice(first, next);
	};
}
function spanOf({ depth, title, lineCount }, lines) {
	const written = lines.slice(0, lineCount).join("\n");
	const start = written.indexOf(title, lineCount === 1 ? written.indexOf("#") + depth : 0);
	return {
		start: 0,
		end: written.length,
		depth,
		content: {
			start,
			end: start + title.length
		}
	};
}
function followTags(lines, open) {
	const verbatim = new VerbatimTracker();
	for (const line of lines) {
		if (verbatim.step(line)) continue;
		const html = line.replace(/`[^`]+`|<!--/g, "");
		for (const { name, closes, attributes } of scanHtml(html, {
			names: CONTAINERS,
			rough: true
		})) {
			if (attributes.startsWith("/")) continue;
			const opened = open.findLastIndex((each) => each.name === name);
			if (closes && opened !== -1) open.length = opened;
			else if (!closes && /^ {0,3}</.test(line)) open.push({
				name,
				holds: name !== "div" || divHasEffect(attributes)
			});
		}
	}
}
// src/engine/collate/splitPage.ts
const RESERVED = /^(?:readme|index)$/;
function splitPage(whole, level) {
	const stretches = [];
	const places = new Map();
	const locate = (anchor, isOnSite) => require_start.cached(places, isOnSite, () => placesOfAnchors(stretches, isOnSite)).get(anchor);
	const split = {
		whole,
		homes: new Map(),
		locate
	};
	const { path, title, claimant, frontMatter } = whole;
	const newPage = (own) => ({
		layout: "prose",
		contents: [],
		sections: [],
		split,
		...own,
		text: []
	});
	const front = newPage({
		path,
		title,
		claimant,
		frontMatter
	});
	const pages = [front];
	const nameFor = namer();
	let [page, sections] = [front, 0];
	for (const { passage, heading, enclosed } of cutAtHeadings(whole.text ?? [])) {
		if (heading && heading.depth < level && !enclosed) page = front;
		if (heading?.depth === level && !enclosed) {
			const own = plainTitle(heading.title);
			page = newPage({
				path: `${path.replace(/\.md$/, "")}/${nameFor(own)}.md`,
				title: own || "Untitled",
				claimant: {
					...claimant,
					path: passage.path,
					line: passage.lines[0] ?? 1
				},
				parent: {
					path,
					title
				}
			});
			pages.push(page);
			front.contents.push({
				depth: 1,
				title: page.title,
				page: page.path,
				after: front.text.length
			});
		}
		if (page === front) delete passage.outline?.headings;
		page.text.push(passage);
		stretches.push({
			passage,
			page
		});
		const section = heading || sections === 0 ? whole.sections[sections++] : void 0;
		if (!section) continue;
		page.sections.push(section);
		split.homes.set(section, page.path);
	}
	if (pages.length === 1) return [whole];
	if (front.text.length === 0) front.layout = "contents";
	for (const each of pages) each.sections = asOnOwnPage(each.sections, each === front ? 0 : level - 1);
	return pages;
}
function asOnOwnPage(sections, raised) {
	const slugger = new BananaSlug();
	return sections.map((section) => section.depth === 0 ? section : {
		...section,
		depth: Math.max(1, section.depth - raised),
		anchor: slugger.slug(section.title)
	});
}
function namer() {
	const uses = new Map();
	return (title) => {
		const key = toKey(title.normalize()).replace(/^[_-]+|\p{Cs}/gu, "") || "untitled";
		const stem = RESERVED.test(key) ? `${key}-section` : portablePath(key);
		let [name, count] = [stem, uses.get(stem) ?? 1];
		while (uses.has(name)) name = `${stem}-${++count}`;
		uses.set(name, 1).set(stem, count);
		return name;
	};
}
function placesOfAnchors(stretches, isOnSite) {
	const places = new Map();
	const sources = stretches.map(({ passage, page }) => ({
		page: page.path,
		...anchorSources(passage.text)
	}));
	const before = new BananaSlug();
	const sluggers = new Map();
	for (const kind of ["headings", "tagged"]) for (const { page, [kind]: titles } of sources) {
		const now = require_start.cached(sluggers, page, () => new BananaSlug());
		for (const title of titles) places.set(before.slug(title), {
			page,
			anchor: now.slug(title)
		});
	}
	for (const { page, written, listed } of sources) for (const anchor of isOnSite ? [...written, ...listed] : written) if (!places.has(anchor.toLowerCase())) places.set(anchor.toLowerCase(), {
		page,
		anchor
	});
	return places;
}
// src/engine/collate/prosePages.ts
function prosePages(prose) {
	const numberOf = ({ note }) => note.position?.number ?? 0;
	const byPage = new Map();
	for (const placed of prose.toSorted((a, b) => numberOf(a) - numberOf(b))) addTo(byPage, `${placed.file.dialect} ${placed.note.page.path}`, placed);
	return [...byPage.values()].flatMap(prosePage);
}
function duplicateNumbers(prose) {
	const used = new Map();
	return prose.flatMap(({ file, note: { page, position } }) => {
		if (!position) return [];
		const here = {
			path: file.path,
			line: position.line
		};
		const first = require_start.cached(used, `${page.path}\n${position.number}`, () => here);
		if (first === here) return [];
		const message = `duplicate section number ${position.number} on the page ${page.path}, first used at ${require_project.formatPlace(first)}.`;
		return require_project.errorAt(here, message);
	});
}
function prosePage(prose) {
	const text = prose.filter(({ note }) => note.passage.text !== "").map(({ file, note }) => ({
		...note.passage,
		path: file.path
	}));
	if (!prose[0] || text.length === 0) return [];
	const { file, note } = prose[0];
	const { page, frontMatter, position, passage } = note;
	const sections = require_project.once(() => proseSections(prose));
	const soleHeading = require_project.once(() => {
		const [first, ...others] = sections().filter(({ depth }) => depth > 0);
		return first?.depth === 1 && others.every(({ depth }) => depth > 1) && first.title;
	});
	const whole = {
		path: portablePath(page.path),
		layout: "prose",
		claimant: {
			dialect: file.dialect,
			path: file.path,
			line: position?.line ?? passage.lines[0] ?? 1
		},
		...frontMatter && { frontMatter },
		contents: [],
		text,
		get sections() {
			return sections();
		},
		get title() {
			return soleHeading() || page.title;
		}
	};
	return page.split ? splitPage(whole, page.split) : [whole];
}
// src/base/text/suggest.ts
function didYouMean(word, candidates) {
	const wanted = word.toLowerCase();
	let nearest;
	let least = Math.max(2, Math.floor(word.length / 2)) + 1;
	for (const candidate of candidates) {
		if (Math.abs(candidate.length - word.length) >= least) continue;
		const edits = distance(wanted, candidate.toLowerCase());
		if (edits < least) [nearest, least] = [candidate, edits];
	}
	return nearest === void 0 ? "" : ` Did you mean ${nearest}?`;
}
// src/engine/collate/baseIndex.ts
function placeOf({ origin, note }) {
	return {
		path: origin.path,
		line: note.declarationLine
	};
}
var BaseIndex = class {
	byId = new Map();
	#uses = new Map();
	#looseNames = require_project.once(() => {
		const names = new Map();
		for (const [id, [base]] of this.byId) for (const name of new Set([loose(id), ...base?.note.aliases ?? []])) addTo(names, name, id);
		return names;
	});
	add(written) {
		const { note } = written;
		const earlier = this.byId.get(note.id);
		const [first] = earlier ?? [];
		if (!earlier || !first) return void this.byId.set(note.id, [written]);
		if (note.duplicates === "join" && first.dialect === written.dialect) return void earlier.push(written);
		if (note.duplicates === "error" && first.note.duplicates !== "number") return require_project.errorAt(placeOf(written), duplicateMessage(first, written));
		let uses = this.#uses.get(note.id) ?? 1;
		while (this.byId.has(`${note.id}-${++uses}`));
		this.#uses.set(note.id, uses);
		const steps = note.steps.map((step, index) => index === note.steps.length - 1 ? {
			...step,
			key: `${step.key}-${uses}`
		} : step);
		this.byId.set(`${note.id}-${uses}`, [{
			...written,
			note: {
				...note,
				id: `${note.id}-${uses}`,
				steps
			}
		}]);
		return note.duplicates === "number" ? void 0 : require_project.warningAt(placeOf(written), duplicateMessage(first, written));
	}
	find(wanted, suggest) {
		if (this.byId.has(wanted)) return { id: wanted };
		const [only, ...others] = this.#looseNames().get(loose(wanted)) ?? [];
		if (only && others.length === 0) return { id: only };
		const withoutZeros = wanted.replace(/(?:\.0)+$/, "");
		if (this.byId.has(withoutZeros)) return { id: withoutZeros };
		if (only) return { cause: `fits several sections: ${require_start.listInWords([only, ...others])}. Name one of them.` };
		return { cause: `has no base section.${suggest && didYouMean(wanted, this.byId.keys()) || " Add the folder that defines it to the sources."}` };
	}
};
function loose(id) {
	return id.split(/ - |[./]/).map(toKey).join(".");
}
function duplicateMessage(first, second) {
	const paths = [first.origin.path, second.origin.path];
	const compiled = paths[0] === paths[1] ? void 0 : likelyCompiled(paths);
	const mend = compiled ? `${compiled} looks like compiled CSS. If it is, add it to .docignore.` : "Rename one, or use StyleguideExtendAfter or StyleguideReplace to build on the first.";
	return `duplicate reference ${second.note.id}, first defined at ${require_project.formatPlace(placeOf(first))}. ${mend}`;
}
function likelyCompiled(paths) {
	const css = paths.filter((path) => /\.css$/i.test(path));
	return css.length === 1 ? css[0] : css.find((path) => /(?:^|\/)(?:dist|build|out|public|static)\/|[.-](?:min|bundle)\./i.test(path));
}
// src/engine/collate/resolveLayers.ts
const MOST_SUGGESTIONS$1 = 100;
function resolveLayers(files) {
	const diagnostics = [];
	const bases = new BaseIndex();
	const pending = [];
	for (const { path, layer, external, dialect, notes } of files) for (const note of notes) {
		if (note.kind !== "section") continue;
		const written = {
			origin: {
				path,
				line: note.line,
				role: note.role,
				layer,
				external
			},
			note,
			applied: true,
			dialect
		};
		if (note.steps.length > require_project.LIMITS.referenceDepth) {
			const message = `this reference has ${note.steps.length} parts, past the reference depth limit of ${require_project.LIMITS.referenceDepth}.`;
			diagnostics.push(require_project.errorAt(placeOf(written), message));
		} else if (note.role !== "base") pending.push(written);
		else {
			const duplicate = bases.add(written);
			if (duplicate) diagnostics.push(duplicate);
		}
	}
	const changes = new Map();
	for (const change of pending) {
		const found = bases.find(change.note.id, diagnostics.length < MOST_SUGGESTIONS$1);
		if ("cause" in found) diagnostics.push(require_project.errorAt(placeOf(change), `${change.note.declaration} ${found.cause}`));
		else addTo(changes, found.id, change);
	}
	return {
		sections: [...bases.byId].map(([id, own]) => merge(own, changes.get(id) ?? [], diagnostics)),
		diagnostics
	};
}
function sectionOf(layer) {
	const { note, origin, dialect } = layer;
	const { id, steps, title, body, filled, examples, details, data, asides } = note;
	return {
		id,
		dialect,
		depth: steps.length,
		title,
		body,
		filled,
		examples,
		details,
		data,
		origins: [origin],
		anchor: "",
		passages: passagesOf$1(layer),
		layers: [layer],
		asides: asides && asidesOf([layer])
	};
}
function merge(bases, changes, diagnostics) {
	const base = bases[0];
	if (bases.length === 1 && changes.length === 0) return {
		base: base.note,
		steps: base.note.steps,
		section: sectionOf(base)
	};
	const replace = changes.findLast(({ note }) => note.role === "replace");
	const layers = [...bases, ...changes].map((layer) => ({
		...layer,
		applied: !replace || layer === replace
	}));
	const applied = layers.filter((layer) => layer.applied);
	const reading = inReadingOrder(applied);
	const dropped = changes.filter(({ note }) => note.role !== "replace");
	if (replace && dropped.length > 0) {
		const names = dropped.map((layer) => `${layer.note.declaration} (${require_project.formatPlace(placeOf(layer))})`);
		const message = `${replace.note.declaration} drops ${require_start.listInWords(names)}. Move what you need of it into the replacement.`;
		diagnostics.push(require_project.warningAt(placeOf(replace), message));
	}
	const notes = reading.map(({ note }) => note);
	const details = notes.map((note) => note.details);
	const section = {
		...sectionOf(base),
		title: [...new Set(notes.flatMap(({ title }) => title || []))].join(" "),
		body: notes.flatMap(({ body }) => body || []).join("\n\n"),
		filled: filledOf(notes),
		examples: notes.flatMap(({ examples }) => examples),
		details: details.length === 1 ? details[0] : joinDetails(details),
		data: applied.map(({ note }) => note.data).reduce(mergeData),
		origins: applied.map(({ origin }) => origin),
		passages: reading.flatMap(passagesOf$1),
		layers,
		asides: notes.some(({ asides }) => asides) ? asidesOf(reading) : void 0
	};
	const sortKey = replace?.note.steps.at(-1)?.sortKey;
	const { steps } = base.note;
	const moved = sortKey === void 0 ? steps : steps.with(-1, {
		...steps.at(-1),
		sortKey
	});
	return {
		base: base.note,
		steps: moved,
		section
	};
}
function inReadingOrder(layers) {
	return [...layers.filter(({ note }) => note.role === "extend-before").reverse(), ...layers.filter(({ note }) => note.role !== "extend-before")];
}
function passagesOf$1({ note: { passage }, origin: { path } }) {
	return passage.text ? [{
		...passage,
		path
	}] : [];
}
function filledOf(notes) {
	if (!notes.some(({ filled }) => filled)) return void 0;
	return {
		written: notes.flatMap(({ body, filled }) => (filled?.written ?? body) || []).join("\n\n"),
		values: notes.flatMap(({ filled }) => filled?.values ?? [])
	};
}
function asidesOf(layers) {
	const asides = new Map();
	for (const { note, origin } of layers) {
		const byText = new Map(note.asides?.map((aside) => [aside.text, aside]));
		for (const item of describedIn(note.details)) {
			const aside = byText.get(markdownOf(item));
			if (aside) asides.set(item, {
				...aside,
				path: origin.path
			});
		}
	}
	return asides;
}
function mergeData(base, layer) {
	const added = Array.isArray(layer.modifiers) ? layer.modifiers : [];
	const own = base.modifiers ?? [];
	if (added.length === 0 || typeof own !== "object") return {
		...layer,
		...base
	};
	const modifiers = Array.isArray(own) ? [...own, ...added] : {
		...own,
		...Object.fromEntries(added.map(({ name, description }) => [name, description]))
	};
	return {
		...layer,
		...base,
		modifiers
	};
}
// src/engine/collate/collate.ts
function collate(files) {
	const ordered = orderProse(files);
	const layered = resolveLayers(files);
	const checked = checkPagePaths([...prosePages(ordered.prose), ...bookPages(layered.sections)]);
	const splits = [...new Set(checked.pages.flatMap(({ split }) => split ?? []))];
	if (splits.length > 0) for (const page of checked.pages) page.splits = splits;
	for (const page of checked.pages) if (page.layout === "reference") page.guide = checked.pages;
	const diagnostics = [
		problemsIn(files),
		ordered.diagnostics,
		duplicateNumbers(ordered.prose),
		layered.diagnostics,
		checked.diagnostics
	].flat();
	return {
		pages: checked.pages,
		diagnostics
	};
}
function problemsIn(files) {
	return files.flatMap(({ path, notes }) => notes.filter((note) => note.kind === "problem").map(({ severity, line, message }) => ({
		severity,
		path,
		line,
		message
	})));
}
// src/dialects/registry.ts
const LOADERS = {
	featuredoc: () => Promise.resolve().then(() => require("./featuredoc.js")),
	kss: () => Promise.resolve().then(() => require("./kss.js")),
	"kss-node": () => Promise.resolve().then(() => require("./kss-node.js")),
	topdoc: () => Promise.resolve().then(() => require("./topdoc.js")),
	doxray: () => Promise.resolve().then(() => require("./doxray.js")),
	dss: () => Promise.resolve().then(() => require("./dss.js")),
	savvy: () => Promise.resolve().then(() => require("./savvy.js")),
	sugarcoat: () => Promise.resolve().then(() => require("./sugarcoat.js")),
	sitemodels: () => Promise.resolve().then(() => require("./sitemodels.js")),
	quenya: () => Promise.resolve().then(() => require("./quenya.js")),
	deliminator: () => Promise.resolve().then(() => require("./deliminator.js")),
	memorial: () => Promise.resolve().then(() => require("./memorial.js")),
	docwx: () => Promise.resolve().then(() => require("./docwx.js")),
	"docs-parser": () => Promise.resolve().then(() => require("./docs-parser.js")),
	"ssg-docgen": () => Promise.resolve().then(() => require("./ssg-docgen.js"))
};
function loadDialect(name) {
	return LOADERS[name]();
}
// src/engine/extract/activeDialects.ts
function activeDialects(project, names = project.config.dialects) {
	return Promise.all(names.map(async (name) => {
		const { create, settings } = await loadDialect(name);
		const options = {
			...settings && await readOwnSettings(project, settings),
			...project.config[name]
		};
		const dialect = await scoped(create(options, project.plugins), options);
		const marker = new RegExp(dialect.markers.map(require_start.escapeRegExp).join("|"), "i");
		return {
			name,
			dialect,
			options,
			settingsFile: settings?.file,
			plugins: project.plugins,
			marker
		};
	}));
}
async function readOwnSettings({ workspace, snapshot, settingsFrom = snapshot }, { file, read }) {
	const [bytes] = (await settingsFrom.read([workspace.toRoot(file)])).values();
	try {
		return bytes ? await require_project.parseSettingsFile(file, bytes, read) : {};
	} catch (error) {
		if (error instanceof require_start.UsageError) throw error;
		const message = `these settings cannot be read: ${require_start.errorMessage(error).split("\n")[0]}`;
		throw new require_start.UsageError(`${file}: ${message}`, [require_project.errorAt({
			path: file,
			line: error.line ?? 1
		}, message)]);
	}
}
async function scoped(dialect, { include, exclude = [] }) {
	if (!include && exclude.length === 0) return dialect;
	const { default: picomatch } = await Promise.resolve().then(() => require("./picomatch.js")).then((n) => require_rolldown_runtime.__toESM(n.require_picomatch(), 1));
	const matcher = (globs) => picomatch(globs.map((glob) => glob.replace(/^\.\/|\/$/g, "")).flatMap((glob) => [glob, `${glob}/**`]), { dot: true });
	const [included, excluded] = [include && matcher(include), matcher(exclude)];
	return {
		...dialect,
		accepts: (path) => (included?.(path) ?? true) && !excluded(path) && dialect.accepts(path)
	};
}
function queryFor(dialects) {
	const markers = dialects.flatMap(({ dialect }) => dialect.suffixes ? [] : dialect.markers);
	return {
		markers: markers.length > 0 ? [...markers, LFS_MARKER] : [],
		suffixes: [...new Set(dialects.flatMap(({ dialect }) => dialect.suffixes ?? []))]
	};
}
// src/engine/extract/attachFiles.ts
async function attachFiles(traversal, files) {
	const wanted = [];
	for (const [from, file] of files) for (const note of from.notes) {
		if (note.kind !== "attach") continue;
		let found = await findFile(traversal, file, note.target);
		const missing = isMissing(found);
		if (missing && note.fallback) {
			const other = await findFile(traversal, file, note.fallback);
			if (typeof other !== "string") found = other;
		}
		if (typeof found === "string") {
			const guess = missing ? await findMoved(traversal, note.target) : void 0;
			const hint = guess ? ` Did you mean ${node_path.posix.relative(`/${require_start.parentOf(file.path)}`, `/${guess.path}`)}? The site shows that.` : "";
			from.notes.push(problem(missing ? "warning" : "error", note.line, `the file ${note.target} ${found}.${hint}`));
			if (guess) wanted.push({
				from,
				...note,
				found: guess,
				guess: true
			});
		} else wanted.push({
			from,
			...note,
			found
		});
	}
	const contents = await traversal.gate.read(wanted.map(({ found }) => found));
	for (const { from, target, line, found, guess } of wanted) {
		const bytes = contents.get(found.rootPath);
		const text = require_project.decodeWithinLimit(bytes);
		if (text === void 0 && guess) continue;
		if (isLfsPointer(bytes)) from.notes.push(problem("warning", line, `the file ${target} ${IS_LFS_POINTER}.`));
		else if (text === void 0) from.notes.push(problem("error", line, `the file ${target} is binary, or past the file size limit.`));
		else from.attachments.set(target, {
			path: found.path,
			text,
			...guess && { guess }
		});
	}
}
async function findFile(traversal, from, target) {
	const beside = traversal.gate.find(from, target, "import");
	if (!isMissing(beside)) return beside;
	let path = require_start.joinPath(target.replaceAll("\\", "/"));
	for (; path.startsWith("../"); path = path.slice(3)) for (const source of traversal.sources) {
		const found = traversal.gate.find({
			...from,
			rootPath: require_start.joinPath(source.path, "_")
		}, path, "import");
		if (typeof found !== "string") return found;
	}
	return (await filesEndingIn(traversal, path))[0] ?? beside;
}
async function findMoved(traversal, target) {
	const steps = target.split(/[/\\]/);
	for (let start = 1; start < steps.length - 1; start++) {
		const fitting = await filesEndingIn(traversal, steps.slice(start).join("/"));
		if (fitting.length > 0) return fitting.length === 1 ? fitting[0] : void 0;
	}
}
async function filesEndingIn({ gate, sources }, target) {
	const found = [];
	for (const source of sources) {
		const verdicts = pathsEndingIn(source, await source.snapshot.list(), target).filter((path) => sourceOf(sources, path) === source).map((path) => gate.admit(path, "import"));
		found.push(...verdicts.filter((verdict) => typeof verdict !== "string"));
	}
	return found;
}
// src/engine/extract/extract.ts
const UNREADABLE = {
	binary: "is a binary file",
	generated: "is a generated page, which is never read as input"
};
async function extract(traversal, reader, values) {
	const found = await notesInFiles(traversal.files, reader);
	const { failures, namedBy } = await followImports(found, traversal.gate, reader);
	for (const failure of failures) failure.from.notes.push(errorOf(failure, namedBy));
	await attachFiles(traversal, found);
	await settleValues(found, traversal.gate, values);
	return [...found.keys()];
}
async function notesInFiles(files, reader) {
	const accepted = reader.accepted(files);
	await reader.read(accepted);
	const found = new Map();
	for (const file of accepted) {
		const reading = reader.readingOf(file.path);
		for (const findings of typeof reading === "object" ? reading : reader.pointerFindings(file)) found.set(fileNotes(file, findings), file);
	}
	return found;
}
function fileNotes({ path, layer, external }, { dialect, notes }) {
	return {
		path,
		layer,
		external,
		dialect,
		notes: [...notes],
		targets: new Map(),
		attachments: new Map()
	};
}
async function followImports(found, gate, reader) {
	const failures = [];
	const namedBy = new Map();
	const added = new Set([...found.keys()].map(({ dialect, path }) => `${dialect}:${path}`));
	for (let fresh = [...found]; fresh.length > 0;) {
		const wanted = fresh.flatMap(([from, file]) => from.notes.flatMap((note) => note.kind === "import" || note.kind === "ref" ? {
			from,
			note,
			target: gate.find(file, note.target, "import")
		} : []));
		fresh = [];
		await reader.read(wanted.flatMap(({ target }) => typeof target === "string" ? [] : target));
		for (const { from, note, target } of wanted) {
			const reading = typeof target === "string" ? void 0 : reader.readingOf(target.path);
			if (typeof target === "string") failures.push({
				from,
				note,
				cause: target
			});
			else if (reading === "pointer") from.notes.push(problem("warning", note.line, `+${note.kind} ${note.target} ${IS_LFS_POINTER}.`));
			else if (typeof reading === "string") failures.push({
				from,
				note,
				cause: UNREADABLE[reading]
			});
			else {
				from.targets.set(note.target, target.path);
				if (!namedBy.has(target.path)) namedBy.set(target.path, from.path);
				const { dialect } = from;
				if (!reading || added.has(`${dialect}:${target.path}`)) continue;
				added.add(`${dialect}:${target.path}`);
				const findings = reading.find((each) => each.dialect === dialect) ?? {
					dialect,
					notes: []
				};
				fresh.push([fileNotes(target, findings), target]);
			}
		}
		for (const entry of fresh) found.set(...entry);
	}
	return {
		failures,
		namedBy
	};
}
function errorOf({ from, note, cause }, namedBy) {
	const chain = require_start.formatChain([...chainTo(from.path, namedBy), note.target]);
	return problem("error", note.line, `+${note.kind} ${note.target} ${cause}. Chain: ${chain}`);
}
function chainTo(path, namedBy) {
	const chain = new Set();
	for (let step = path; step !== void 0 && !chain.has(step); step = namedBy.get(step)) chain.add(step);
	return [...chain].reverse();
}
async function settleValues(found, gate, settings) {
	const waiting = [...found].filter(([{ notes }]) => notes.some(isUnsettled));
	const withLostNames = () => [...found].filter(([{ notes }]) => notes.some((note) => note.kind === "problem" && note.namesNothing));
	if (waiting.length === 0 && withLostNames().length === 0) return;
	const { settleTags } = await Promise.resolve().then(() => require("./settleTags.js"));
	const { GatedFiles } = await Promise.resolve().then(() => require("./gatedFiles.js")).then((n) => n.gatedFiles_exports);
	const { fillValues } = await Promise.resolve().then(() => require("./fillValues.js"));
	const gated = new GatedFiles(gate, settings.workspace, settings.remember);
	for (const [from, file] of waiting) {
		const { notes, inputs } = await settleTags(from.notes, file, gated, settings);
		from.notes = await fillValues(notes, settings.fillsCode);
		from.valueInputs = inputs;
	}
	const lost = withLostNames().map(([{ notes }, from]) => ({
		from,
		notes
	}));
	if (lost.length > 0) await (await Promise.resolve().then(() => require("./movedNames.js"))).suggestMovedNames(lost, gated, settings);
}
function valueInputs(files, kind) {
	return [...new Set(files.flatMap((file) => [...file.valueInputs?.[kind] ?? []]))];
}
function watchedForValues(files, workspace) {
	const top = valueInputs(files, "endings").length > 0 ? [workspace.toProject("")] : [];
	return [
		...valueInputs(files, "files"),
		...valueInputs(files, "folders"),
		...top
	];
}
// src/engine/extract/linkNotes.ts
async function linkNotes(files, dialects) {
	const linked = new Map();
	for (const { name, dialect, options } of dialects) {
		const { folder } = options;
		if (!dialect.link && folder === void 0) continue;
		const own = files.filter((file) => file.dialect === name);
		for (const [index, file] of (dialect.link?.(own) ?? own).entries()) {
			const notes = await outlineNotes(file.notes);
			linked.set(own[index], {
				...file,
				notes: folder === void 0 ? notes : notes.map((note) => inFolder(note, folder))
			});
		}
	}
	return files.map((file) => linked.get(file) ?? file);
}
function inFolder(note, folder) {
	if (note.kind === "section") return {
		...note,
		book: {
			...note.book,
			folder: require_start.joinPath(folder)
		}
	};
	return note.kind === "prose" ? {
		...note,
		page: {
			...note.page,
			path: require_start.joinPath(folder, note.page.path)
		}
	} : note;
}
// src/code/comments/languages.ts
const raw = (open, close = open) => [
	open,
	close,
	"raw"
];
const STAR = [["/*", "*/"]];
const QUOTES = ["\"", "'"];
const CHARACTER = "'(?:[^'\\\\\\n]|\\\\.[^'\\n]{0,8})'";
const REGEXP = "/(?<=(?:^|[=(,:;!&|?{}[]|return)[ \\t]{0,3}/)(?![/*])(?:[^/\\\\[\\n]|\\\\.|\\[(?:[^\\]\\\\\\n]|\\\\.){0,200}\\]){1,500}/";
const MEDIA_RANGE = "\\b(?:image|audio|video|font|text|application)/\\*(?![*!])";
const STYLESHEET = {
	line: ["//"],
	block: STAR,
	quotes: QUOTES,
	literal: "\\burl\\([^()\"'\\s]{0,100000}\\)"
};
const C = {
	line: ["//"],
	block: STAR,
	quotes: ["\""],
	literal: CHARACTER
};
const JVM = {
	...C,
	long: [raw("\"\"\"")]
};
const SCRIPT = {
	line: ["//"],
	block: STAR,
	quotes: QUOTES,
	long: [["`", "`"]],
	literal: REGEXP
};
const HASH = {
	line: ["#"],
	block: [],
	quotes: QUOTES
};
const TRIPLE = [["\"\"\"", "\"\"\""], ["'''", "'''"]];
const MARKUP = {
	line: [],
	block: [["<!--", "-->"]],
	quotes: []
};
const EMBEDDED_SCRIPT = {
	...SCRIPT,
	wholeLineOnly: true
};
const REST_OF_TAG = "(?:\\s(?:[^<>\"]|\"[^\"]*\"){0,1000})?(?<!/)>";
const COMPONENT = {
	line: ["//"],
	block: [...STAR, ["<!--", "-->"]],
	quotes: ["\""],
	wholeLineOnly: true,
	embedded: [
		{
			open: `<script${REST_OF_TAG}`,
			close: /<\/script\s*>/g,
			syntax: EMBEDDED_SCRIPT
		},
		{
			open: `<style${REST_OF_TAG}`,
			close: /<\/style\s*>/g,
			syntax: {
				...STYLESHEET,
				wholeLineOnly: true
			}
		},
		{
			open: "(?<![\\s\\S])---$",
			close: /^---/gm,
			syntax: EMBEDDED_SCRIPT
		}
	]
};
const DASHES = {
	line: ["--"],
	block: [],
	quotes: ["\""]
};
const LISP = {
	line: [";"],
	block: [],
	quotes: ["\""]
};
const TABLE = [
	[{
		...STYLESHEET,
		wholeLineOnly: true
	}, "css"],
	[STYLESHEET, "css:pcss,postcss scss sass less stylus:styl,stylus"],
	[SCRIPT, "ts:ts,mts,cts jsonc:jsonc,json5"],
	[{
		...SCRIPT,
		literal: `${REGEXP}|${MEDIA_RANGE}`
	}, "js:js,mjs,cjs jsx tsx"],
	[C, "c:c,h cpp:cpp,cc,cxx,hpp,hh objectivec:m,mm zig d glsl wgsl solidity:sol"],
	[{
		...C,
		quotes: QUOTES
	}, "protobuf:proto"],
	[JVM, "java kotlin:kt,kts scala swift"],
	[{
		...JVM,
		quotes: QUOTES
	}, "dart groovy:groovy,gradle"],
	[{
		...C,
		long: [raw("\"\"\""), raw("@\"", "\"")]
	}, "csharp:cs"],
	[{
		...C,
		long: [raw("`")]
	}, "go"],
	[{
		...C,
		quotes: [],
		long: [
			raw("r##\"", "\"##"),
			raw("r#\"", "\"#"),
			["\"", "\""]
		]
	}, "rust:rs,rust"],
	[{
		...C,
		line: ["//", "#"],
		quotes: QUOTES,
		literal: `${CHARACTER}|${MEDIA_RANGE}`
	}, "php hcl:tf,hcl"],
	[{
		...HASH,
		long: TRIPLE
	}, "python:py,pyi toml elixir:ex,exs julia:jl graphql:graphql,gql"],
	[{
		...HASH,
		block: [["###", "###"]]
	}, "coffeescript:coffee"],
	[{
		...HASH,
		block: [["<#", "#>"]]
	}, "powershell:ps1"],
	[HASH, "ruby:rb,rake,gemfile,rakefile sh:sh,bash,zsh,fish perl:pl,pm r yaml:yml,yaml makefile:mk,makefile dockerfile cmake nix nim crystal:cr"],
	[MARKUP, "html:html,htm xml:xml,svg,xhtml markdown:md,markdown handlebars:hbs,handlebars,mustache twig:twig,njk erb"],
	[COMPONENT, "vue svelte astro"],
	[{
		...DASHES,
		block: STAR,
		quotes: QUOTES
	}, "sql"],
	[{
		...DASHES,
		block: [["--[[", "]]"]],
		quotes: QUOTES
	}, "lua"],
	[{
		...DASHES,
		block: [["{-", "-}"]]
	}, "haskell:hs elm"],
	[DASHES, "ada:adb,ads vhdl:vhd,vhdl"],
	[LISP, "lisp:lisp,el scheme:scm,rkt clojure:clj,cljs asm:asm,s ini"],
	[{
		line: ["%"],
		block: [],
		quotes: []
	}, "erlang:erl,hrl latex:tex"],
	[{
		line: [],
		block: [["(*", "*)"]],
		quotes: ["\""]
	}, "ocaml:ml,mli"]
];
const BY_EXTENSION = new Map(TABLE.flatMap(([syntax, names]) => names.split(" ").flatMap((entry) => {
	const [name = "", extensions = name] = entry.split(":");
	const language = {
		...syntax,
		name
	};
	return extensions.split(",").map((extension) => [extension, language]);
})));
const UNKNOWN_LANGUAGE = {
	...STYLESHEET,
	name: "",
	literal: `${STYLESHEET.literal}|${MEDIA_RANGE}`
};
const STYLESHEETS = [
	"css",
	"scss",
	"sass",
	"less",
	"stylus"
];
function languageOf(path) {
	return BY_EXTENSION.get(require_start.extensionOf(path) || require_start.nameOf(path).toLowerCase());
}
function isStylesheet(path) {
	return path.includes(".") && STYLESHEETS.includes(languageOf(path)?.name ?? "");
}
const STYLESHEET_SUFFIXES = [...BY_EXTENSION].flatMap(([extension, { name }]) => STYLESHEETS.includes(name) ? `.${extension}` : []);
// src/engine/extract/reader.ts
var Reader = class {
	#readings = new Map();
	#dialects;
	#read;
	#waiting = [];
	#busy = Promise.resolve();
	constructor(dialects, read) {
		this.#dialects = dialects;
		this.#read = read;
	}
	accepted(files) {
		return files.filter((file) => this.#dialects.some(({ dialect }) => dialect.accepts(file.path)) && !isUnwantedPatch(file, this.#dialects));
	}
	start = (files) => {
		this.read(this.accepted(files)).catch(() => {});
	};
	read(files) {
		for (const file of files) {
			if (this.#readings.has(file.path)) continue;
			this.#readings.set(file.path, void 0);
			this.#waiting.push(file);
		}
		this.#busy = this.#busy.then(async () => {
			const turn = this.#waiting.splice(0);
			if (turn.length > 0) for (const [{ path }, reading] of await this.#read(turn)) this.#readings.set(path, reading);
		});
		return this.#busy;
	}
	readingOf(path) {
		return this.#readings.get(path);
	}
	pointerFindings({ path }) {
		const active = this.#dialects.find(({ dialect }) => dialect.accepts(path));
		if (!active || this.readingOf(path) !== "pointer" || !languageOf(path)) return [];
		const message = `this file ${IS_LFS_POINTER}. If it has no documentation, add it to .docignore.`;
		return [{
			dialect: active.name,
			notes: [problem("warning", 1, message)]
		}];
	}
};
// src/engine/links/checkLinks.ts
const MOST_SUGGESTIONS = 100;
async function checkLinks(links, texts, { out, target: generator = "github" }, traversal) {
	if (links.length === 0) return [];
	const { workspace } = traversal;
	const anchorsIn = (path, text) => [path, require_project.once(() => anchorsOf(text, generator !== "github" && require_start.isWithin(workspace.toRoot(out), path)))];
	const pages = new Map([...texts].map(([page, text]) => anchorsIn(workspace.toRoot(require_start.joinPath(out, page)), text)));
	const linked = await readLinkedMarkdown(traversal, links.filter(({ target }) => !pages.has(target)));
	const files = new Map([...linked].map(([path, bytes]) => anchorsIn(path, require_project.decodeText(bytes) ?? "")));
	const existing = new Set();
	const warnings = new Map();
	for (const link of links) {
		const suggest = warnings.size < MOST_SUGGESTIONS;
		const anchors = pages.get(link.target) ?? files.get(link.target);
		if (!anchors && existing.has(link.target)) continue;
		const cause = anchors ? anchorProblem(link, anchors, pages, workspace, suggest) : await fileProblem(link, pages, traversal, suggest);
		if (cause) warnings.set(JSON.stringify(link), require_project.warningAt(link, `the link ${link.written} ${cause}`));
		else existing.add(link.target);
	}
	return [...warnings.values()];
}
function readLinkedMarkdown({ gate }, links) {
	const wanted = links.flatMap(({ target, fragment }) => {
		const file = fragment && /\.md$/i.test(target) ? gate.admit(target, "pageLink") : void 0;
		return typeof file === "object" && !file.external ? file : [];
	});
	return gate.read(wanted);
}
function anchorProblem({ fragment, target, path }, anchors, pages, workspace, suggest) {
	const wanted = fragment.toLowerCase().replace(/^user-content-/, "");
	if (wanted === "" || anchors().has(wanted) || /^l\d+(?:-l\d+)?$/.test(wanted)) return void 0;
	const cause = `leads to no heading or anchor in ${workspace.toProject(target)}.`;
	if (!suggest) return cause;
	const [elsewhere] = [...pages].find(([, others]) => others().has(wanted)) ?? [];
	if (elsewhere) return `${cause} Did you mean ${workspace.between(require_start.parentOf(path), workspace.toProject(elsewhere))}#${fragment}?`;
	const known = [...anchors()].map((anchor) => `#${anchor}`);
	return cause + didYouMean(`#${wanted}`, known);
}
async function fileProblem({ target }, pages, traversal, suggest) {
	const source = sourceOf(traversal.sources, target);
	if (!source && require_start.leadsOutside(target)) return void 0;
	const listing = await (source ?? traversal).snapshot.list();
	if (listing.kind(target) || [...pages.keys()].some((page) => require_start.isWithin(target, page))) return void 0;
	if (require_start.ancestorsOf(target).some((folder) => ["symlink", "submodule"].includes(listing.kind(folder) ?? ""))) return void 0;
	const neighbours = suggest ? listing.filesIn(require_start.parentOf(target)).filter((path) => require_start.parentOf(path) === require_start.parentOf(target)) : [];
	return `leads to ${traversal.workspace.toProject(target)}, which is not in the repository.${didYouMean(require_start.nameOf(target), neighbours.map(require_start.nameOf))}`;
}
// src/base/model/page.ts
function hasPreview({ examples }) {
	return examples.some(({ preview }) => preview);
}
function passagesOf(page) {
	return page.text ?? page.sections.flatMap(passagesIn);
}
function passagesIn({ passages, asides }) {
	return asides ? [...passages, ...asides.values()] : passages;
}
// src/engine/links/addresses.ts
function surroundingsOf({ workspace, config }) {
	return {
		out: config.out,
		showCode: config.showCode ?? false,
		isOnSite: (config.target ?? "github") !== "github",
		between: (folder, path) => workspace.between(folder, path),
		toProject: (path) => workspace.toProject(path)
	};
}
function parseAddress(written, syntax) {
	const url = syntax === "markdown" ? written.replace(/^<(.*)>$/, "$1") : written.trim();
	if (/^(?:[a-z][a-z0-9+.-]*:|\/\/|$)|\{[{%]|\$\{/i.test(url)) return void 0;
	const cut = url.search(/[?#]|$/);
	return {
		path: decodePercent(url.slice(0, cut).replace(/\\([!-/:-@[-`{-~])/g, "$1").replaceAll("&amp;", "&")),
		suffix: url.slice(cut)
	};
}
function rootPathOf({ path }, source, workspace) {
	return path.startsWith("/") ? require_start.joinPath(path.slice(1)) : workspace.toRoot(require_start.joinPath(require_start.parentOf(source), path));
}
function decodePercent(text) {
	try {
		return decodeURIComponent(text);
	} catch {
		return text;
	}
}
function urlTo(path, page, { out, between }) {
	return encodePath(between(require_start.parentOf(require_start.joinPath(out, page)), path)) || ".";
}
function rebase(written, { syntax }, source, page, surroundings) {
	const address = written.startsWith("#") ? void 0 : parseAddress(written, syntax);
	if (!address?.path || address.path.startsWith("/")) return written;
	const whole = urlTo(require_start.joinPath(require_start.parentOf(source), address.path), page, surroundings) + (address.path.endsWith("/") ? "/" : "") + address.suffix;
	return written.startsWith("<") && /[\s()]/.test(whole) ? `<${whole}>` : whole;
}
// src/engine/links/movedTarget.ts
function movedTarget({ path, suffix }, source, { split, splits }, { out, isOnSite, between, toProject }) {
	const fragment = suffix.split("#")[1];
	if (!fragment) return void 0;
	const anchor = decodePercent(fragment).toLowerCase().replace(/^user-content-/, "");
	if (path === "") return split?.locate(anchor, isOnSite);
	const target = between(out, path.startsWith("/") ? toProject(require_start.joinPath(path.slice(1))) : require_start.joinPath(require_start.parentOf(source), path));
	return splits?.find(({ whole }) => whole.path === target)?.locate(anchor, isOnSite);
}
// src/engine/links/oldTarget.ts
const OLD_PAGE = /^(?:\.?\/)?(?:section|item)-([\w.-]+)\.html$/;
function oldTarget({ path, suffix }, page) {
	const named = OLD_PAGE.exec(path)?.[1];
	if (!named && (path !== "" || !suffix.startsWith("#kssref-"))) return void 0;
	const fragment = suffix.split("#")[1];
	const reference = fragment ? /^(?:kssref|section)-(.+)/.exec(decodePercent(fragment))?.[1] : named;
	return reference ? indexOf(page.guide ?? [page]).get(oldName(reference)) : void 0;
}
const indexOf = require_start.oncePer((guide) => {
	const index = new Map();
	for (const { path, layout, sections } of guide) for (const { id, anchor } of layout === "reference" ? sections : []) if (!index.has(oldName(id))) index.set(oldName(id), {
		page: path,
		anchor
	});
	return index;
});
function oldName(reference) {
	return reference.replace(/ - |[^\w-]+/g, "-").toLowerCase();
}
function mayHoldOldAddress(text) {
	return /\.html|#kssref-/.test(text);
}
// src/engine/links/linksOn.ts
function linksOn(page, { workspace, config }) {
	const links = [];
	const here = workspace.toRoot(require_start.joinPath(config.out, page.path));
	for (const passage of passagesOf(page)) {
		const { path, text, lines, outline } = passage;
		for (const { start, end, syntax } of outline?.urls ?? []) {
			const written = text.slice(start, end);
			const address = parseAddress(written, syntax);
			if (!address || syntax === "html" && address.path.startsWith("/")) continue;
			if (oldTarget(address, page)) continue;
			if (page.splits && movedTarget(address, path, page, surroundingsOf({
				workspace,
				config
			}))) continue;
			const target = address.path ? rootPathOf(address, path, workspace) : here;
			const fragment = decodePercent(address.suffix.split("#")[1] ?? "");
			links.push({
				path,
				line: lines[require_project.lineIn(passage, start) - 1] ?? 1,
				written,
				target,
				fragment
			});
		}
	}
	return links;
}
// src/engine/markers/pages/readerWith.ts
function readerWith(texts, reader, dialects, parse) {
	return new Reader(dialects, async (files) => {
		await reader.read(files);
		const readings = new Map();
		for (const file of files) {
			const text = texts.get(file.path);
			const reading = text === void 0 ? reader.readingOf(file.path) : await parse(file, Buffer.from(text));
			if (reading) readings.set(file, reading);
		}
		return readings;
	});
}
// src/engine/markers/marker.ts
const TAG_NAMES = [
	...VALUE_TAGS,
	"covers",
	"start"
];
const MAY_HOLD_MARKER = new RegExp(`\\{ ?@(?:${TAG_NAMES.join("|")})(?![\\w-])`, "i");
const START = "{@start}";
function hasTagOrSlip(text) {
	return MAY_HOLD_MARKER.test(text) || misspelledTags(text, TAG_NAMES).length > 0;
}
// src/engine/markers/pages/taggedPages.ts
const PAGE_MARKERS = [...TAG_NAMES.flatMap((name) => [
	`{@${name}`,
	`{ @${name}`,
	`@{${name}`
]), ...[
	"<!-- ",
	"<!--",
	"{/* ",
	"{/*",
	"="
].map((before) => `${before}{@`)];
const REGION_MARKER = "docstrata:begin";
const COMMENT$1 = /<!--|\{\s*\/[*_]/;
function pageQuery(workspace) {
	return {
		folder: workspace.toRoot("."),
		markers: [...PAGE_MARKERS, REGION_MARKER]
	};
}
async function taggedPages({ pages, gate, snapshot, workspace }, reader) {
	const contents = await gate.read(pages.filter(({ path }) => reader?.readingOf(path) !== "generated"));
	const found = [];
	const withRegions = [];
	const plain = new Set();
	for (const file of pages) {
		const text = require_project.decodeWithinLimit(contents.get(file.rootPath)) ?? "";
		const isTagged = COMMENT$1.test(text) && hasTagOrSlip(text) && !readStamp(text);
		const hasRegion = text.includes("docstrata:begin") && !readStamp(text);
		if (isTagged) found.push({
			file,
			text
		});
		if (hasRegion) withRegions.push({
			file,
			text
		});
		if (!isTagged && !hasRegion) plain.add(file.rootPath);
	}
	if (found.length === 0) return {
		tagged: [],
		withRegions,
		plain,
		settingsFiles: []
	};
	const settingsAbove = (path) => require_start.ancestorsOf(path).slice(1).flatMap((folder) => require_project.DEFAULT_FILES.map((name) => require_start.joinPath(folder, name)));
	const settingsFiles = [...new Set(found.flatMap(({ file }) => settingsAbove(file.path)))];
	const settings = await snapshot.read(settingsFiles.map((path) => workspace.toRoot(path)));
	const holdsSettings = (path) => {
		const bytes = settings.get(workspace.toRoot(path));
		return !!bytes && (path.endsWith("docstrata.config.json") || require_nearest.SETTINGS_IN_MANIFEST.test(require_project.decodeText(bytes) ?? ""));
	};
	const nested = new Set(settingsFiles.filter(holdsSettings));
	return {
		tagged: found.filter(({ file }) => !settingsAbove(file.path).some((path) => nested.has(path))),
		withRegions,
		plain,
		settingsFiles
	};
}
function noMarking({ settingsFiles, withRegions }) {
	return {
		marked: [],
		withRegions,
		markerInputs: {
			files: new Set(settingsFiles),
			folders: new Set(),
			endings: new Set()
		}
	};
}
function watchedForMarkers({ files, folders, endings }, workspace) {
	return [
		".github",
		...files,
		...folders,
		...endings.size > 0 ? [workspace.toProject("")] : []
	];
}
// src/engine/links/publishLinks.ts
async function publishLinks(markdown, path, { workspace, config }, { address = (url) => url }) {
	const { urls = [], labels = [] } = await outline(markdown, false);
	const sourceUrl = (config.sourceUrl ?? config.site?.sourceUrl)?.replace(/\/$/, "");
	const images = new Set();
	const wayTo = (target) => encodePath(workspace.between(require_start.parentOf(path), target)).replace(/^(?!\.\.\/)/, "./");
	function placeOf(written, syntax) {
		const found = parseAddress(written, syntax);
		if (!found?.path || syntax === "html" && found.path.startsWith("/")) return written;
		const rootPath = rootPathOf(found, path, workspace);
		const target = workspace.toProject(rootPath);
		const suffix = found.suffix.replace(/[\s()]/g, encodePath);
		const inside = require_start.isWithin(config.out, target);
		if (inside && /\.mdx?$/.test(target)) return address(wayTo(target) + suffix);
		if (inside && isImage(target)) return wayTo(target) + suffix;
		if (isImage(target) && !require_start.leadsOutside(rootPath)) {
			images.add(rootPath);
			return wayTo(require_start.joinPath(config.out, imageFolder(config.owner), copyName(rootPath))) + suffix;
		}
		return sourceUrl && `${sourceUrl}/${encodePath(rootPath)}${suffix}`;
	}
	return {
		text: splice(markdown, urls.flatMap((url) => {
			const text = placeOf(markdown.slice(url.start, url.end), url.syntax);
			return text === void 0 ? unlink(markdown, url, labels) : [{
				start: url.start,
				end: url.end,
				text
			}];
		})),
		images: [...images]
	};
}
function unlink(markdown, { start, end, syntax }, labels) {
	const cut = (from, to) => ({
		start: from,
		end: to,
		text: ""
	});
	if (syntax === "html") {
		const name = /\s\w+\s*=\s*(["']?)$/.exec(markdown.slice(Math.max(0, start - 20), start));
		return name ? [cut(start - name[0].length, end + (name[1]?.length ?? 0))] : [];
	}
	const bare = (close, to) => {
		const open = openingBracket(markdown, close);
		return [cut(markdown[open - 1] === "!" ? open - 1 : open, open + 1), cut(close, to)];
	};
	const definition = labels.find(({ kind, whole }) => kind === "definition" && whole && whole.start < start && end <= whole.end);
	if (!definition?.whole) {
		const rest = /^\s*(?:"(?:[^"\\]|\\.)*"|'[^']*'|\([^)]*\))?\s*\)/.exec(markdown.slice(end, end + 2e3));
		return bare(markdown.lastIndexOf("](", start), end + (rest?.[0].length ?? 0));
	}
	const isFirst = labels.find(({ kind, name }) => kind === "definition" && name === definition.name) === definition;
	return [cut(definition.whole.start, definition.whole.end), ...labels.flatMap((use) => {
		if (!isFirst || use.name !== definition.name || use.whole || use.kind === "call") return [];
		return use.kind === "full" ? bare(use.start - 2, use.end + 1) : bare(use.end, use.end + (use.kind === "collapsed" ? 3 : 1));
	})];
}
function openingBracket(markdown, close) {
	let at = close - 1;
	for (let depth = 0; at > 0; at--) {
		if (markdown[at - 1] === "\\") continue;
		if (markdown[at] === "]") depth++;
		if (markdown[at] === "[" && depth-- === 0) break;
	}
	return at;
}
// src/engine/render/describePage.ts
const PROSE = /^(?:\p{L}|`[^`]).*(?:\n(?![\s>|<#=]|[-*+] |\d+[.)] |```|~~~|---|:::|\$\$).+)*/u;
const HEADINGS = /^(?:#{1,6} .*\n)+/;
const UNSEEN = /\[\^[^\]]*\]|<!--[\s\S]*?(?:-->|$)/g;
const LONGEST = 200;
function describePage(markdown) {
	for (const { start, end } of blocksOf(markdown)) {
		const [prose] = PROSE.exec(markdown.slice(start, end).replace(HEADINGS, "")) ?? [];
		if (!prose) continue;
		const [sentence = ""] = plainTitle(prose.replace(UNSEEN, "").replace(/\s+/g, " ")).split(/(?<=[.!?]) (?=\p{Lu})/u, 1);
		return sentence.length > LONGEST ? sentence.slice(0, LONGEST).replace(/ \S*$|.$/u, "…") : sentence;
	}
}
// src/markdown/bareAddresses.ts
const ESCAPE = /\\([!-/:-@[-`{-~])|&#(\d{1,3});/g;
const ADDRESS = /(?<![\\`])(`+)(?!`).*?(?<!`)\1(?!`)|(?:(?<![a-z])(?:https?|ftp):\/\/|(?<![^\s*_~(\]])www\.)[\p{L}\p{N}](?:\\\S|[^\s<])*/giu;
const TAIL = /(?:[?!.,:'"]|(?<!&#\d+);|(?<!\([^()]*)\))+$/;
const SAFE_AS_TYPED = /^https?:\/\/[a-z\d.:-]+[/?#][\w./~%?=&#:@+,-]*[a-z\d/=]$/i;
function withWholeAddresses(markdown, after = "") {
	return markdown.replace(ADDRESS, (written, ticks, at) => {
		if (ticks) return written;
		if (at + written.length === markdown.length && /^[*_~?!.,:'")]*[^\s<|*_~?!.,:'")]/.test(after)) return written.replace(/[:.]/, "\\$&");
		if (written.search(ESCAPE) === -1) return written;
		const tail = TAIL.exec(written.replace(ESCAPE, "x"))?.[0] ?? "";
		const address = written.slice(0, written.length - tail.length).replace(ESCAPE, (_, sign, code) => sign ?? String.fromCharCode(Number(code)));
		if (SAFE_AS_TYPED.test(address)) return address + tail;
		const scheme = /^www\./i.test(address) ? "http://" : "";
		return `[${escapeMarkdown(address)}](${scheme}${encodeAddress(address)})${tail}`;
	});
}
function titleAsText(title) {
	return withWholeAddresses(escapeTitle(title));
}
function encodeAddress(text) {
	return text.replace(/[\s<>"'()\\`|{}]|&(?=#?\w+;)/g, (sign) => encodeURIComponent(sign).replace(/['()]/, (kept) => `%${kept.charCodeAt(0).toString(16)}`));
}
// src/engine/links/labelScope.ts
var LabelScope = class {
	#definitions = new Map();
	#byFile = new Map();
	#order;
	#suffixes = new Map();
	constructor(passages, meaning) {
		const labelled = passages.filter(({ outline }) => outline?.labels);
		this.#order = new Map(labelled.map((passage, index) => [passage, index]));
		for (const passage of labelled) for (const label of passage.outline?.labels ?? []) {
			if (!label.whole) continue;
			addTo(this.#definitions, keyOf(label), {
				passage,
				label
			});
			addTo(this.#byFile, `${keyOf(label)}\n${passage.path}`, {
				passage,
				label
			});
		}
		for (const rivals of this.#definitions.values()) {
			const meanings = rivals.length > 1 ? rivals.map(meaning) : [];
			for (const [index, text] of meanings.entries()) if (text !== meanings[0]) this.#suffixes.set(rivals[index].label, `-${(0, node_zlib.crc32)(text).toString(36)}`);
		}
	}
	editsFor(passage) {
		if (this.#suffixes.size === 0) return [];
		return (passage.outline?.labels ?? []).flatMap((label) => {
			const own = label.whole && !passage.cut ? label : this.resolve(passage, label)?.label;
			const suffix = own && this.#suffixes.get(own);
			if (!suffix) return [];
			const { kind, start, end } = label;
			const name = passage.text.slice(start, end).replace(/\s*\n[\s>]*/g, " ").trimEnd() + suffix;
			if (kind === "shortcut") return {
				start: end + 1,
				end: end + 1,
				text: `[${name}]`
			};
			return kind === "collapsed" ? {
				start: end + 2,
				end: end + 2,
				text: name
			} : {
				start,
				end,
				text: name
			};
		});
	}
	borrowedBy(passages) {
		if (this.#definitions.size === 0) return [];
		const uses = passages.flatMap((passage) => (passage.outline?.labels ?? []).map((label) => ({
			passage,
			label
		})));
		const own = new Set(uses.map(({ passage, label }) => label.whole && this.resolve(passage, label)?.label));
		const borrowed = new Map();
		for (const { passage, label } of uses) {
			const found = label.whole ? void 0 : this.resolve(passage, label);
			if (!found || own.has(found.label) || borrowed.has(found.label)) continue;
			borrowed.set(found.label, found);
			const { start, end } = found.label.whole ?? found.label;
			for (const inner of found.passage.outline?.labels ?? []) if (inner.start > start && inner.end <= end) uses.push({
				passage: found.passage,
				label: inner
			});
		}
		return [...borrowed.values()];
	}
	resolve(passage, use) {
		if (passage.cut) return this.resolve(passage.cut.from, {
			...use,
			start: use.start + passage.cut.start
		});
		const inFile = this.#byFile.get(`${keyOf(use)}\n${passage.path}`) ?? [];
		if (use.whole) return inFile.find((each) => each.passage === passage && each.label.start === use.start);
		if (inFile.length < 2) return inFile[0] ?? this.#definitions.get(keyOf(use))?.[0];
		const inNote = inFile.filter((each) => each.passage === passage);
		const place = this.#order.get(passage) ?? 0;
		if (inNote.length === 0) return inFile.find((each) => (this.#order.get(each.passage) ?? 0) > place) ?? inFile.at(-1);
		const { start, end } = commentAround(passage, use.start);
		return inNote.find(({ label }) => label.start >= start && label.start < end) ?? inNote.find(({ label }) => label.start > use.start) ?? inNote.at(-1);
	}
};
function keyOf({ kind, name }) {
	return kind === "footnote" || kind === "call" ? `^${name}` : name;
}
function commentAround({ text, lines }, offset) {
	const joins = (index) => (lines[index] ?? NaN) - (lines[index - 1] ?? NaN) <= 1;
	const line = require_project.lineAt(text, offset) - 1;
	let [start, end] = [text.lastIndexOf("\n", offset), text.indexOf("\n", offset)];
	for (let index = line; joins(index); index--) start = text.lastIndexOf("\n", start - 1);
	for (let index = line + 1; joins(index); index++) end = text.indexOf("\n", end + 1);
	return {
		start,
		end: end === -1 ? text.length : end
	};
}
// src/engine/render/pageText.ts
const SHARED_LABELS = new WeakMap();
var PageText = class PageText {
	path;
	surroundings;
	#page;
	#labels;
	#redirect;
	constructor(page, surroundings, path = page.path, redirect) {
		this.path = path;
		this.surroundings = surroundings;
		this.#redirect = redirect;
		this.#page = page;
		this.#labels = page.split ? PageText.#labelsOf(page.split, surroundings) : new LabelScope(passagesOf(page), (definition) => this.#meaning(definition));
	}
	static #labelsOf(split, surroundings) {
		const known = SHARED_LABELS.get(split);
		if (known?.out === surroundings.out) return known.labels;
		const labels = new PageText(split.whole, surroundings).#labels;
		SHARED_LABELS.set(split, {
			out: surroundings.out,
			labels
		});
		return labels;
	}
	passages(passages, depth = 0) {
		let top = 6;
		for (const { outline } of passages) for (const heading of outline?.headings ?? []) top = Math.min(top, heading.depth);
		return passages.map((passage, index) => {
			const edits = this.#edits(passage);
			for (const heading of passage.outline?.headings ?? []) edits.push(...setDepth(passage.text, heading, Math.min(6, depth + 1 + heading.depth - top)));
			return partition(passages[index - 1], passage) + splice(passage.text, edits);
		});
	}
	apart(passages, depth = 0) {
		return this.passages(passages, depth).map((markdown, index) => [markdown, ...this.borrowedBy(passages.slice(index, index + 1))].join("\n\n"));
	}
	details({ details, asides }, apart = false) {
		if (!asides) return details;
		return withMarkdown(details, (item) => {
			const aside = asides.get(item);
			return aside ? splice(aside.text, apart ? this.#inlined(aside) : this.#edits(aside)) : markdownOf(item);
		});
	}
	borrowedBy(passages) {
		return this.#labels.borrowedBy(passages).map(({ passage, label }) => splice(passage.text, this.#edits(passage), label.whole));
	}
	#inlined(aside) {
		const links = (aside.outline?.labels ?? []).flatMap((label) => {
			const found = label.whole || label.kind === "call" ? void 0 : this.#labels.resolve(aside, label);
			if (!found) return [];
			const [start, end] = label.kind === "full" ? [label.start - 1, label.end + 1] : [label.end + 1, label.end + (label.kind === "collapsed" ? 3 : 1)];
			return {
				start,
				end,
				text: `(${this.#meaning(found).slice(2).trim()})`
			};
		});
		return [...this.#addressEdits(aside), ...links];
	}
	#meaning({ passage, label }) {
		const span = {
			start: label.end,
			end: label.whole?.end ?? label.end
		};
		return splice(passage.text, this.#addressEdits(passage, span), span).replace(/\s+/g, " ");
	}
	#edits(passage) {
		const edits = this.#addressEdits(passage);
		return passage.outline?.labels ? [...edits, ...this.#labels.editsFor(passage)] : edits;
	}
	#addressEdits({ text, path, outline }, within) {
		const urls = outline?.urls ?? [];
		return (within ? urls.filter(({ start }) => start >= within.start && start < within.end) : urls).map((url) => ({
			start: url.start,
			end: url.end,
			text: this.#placed(text.slice(url.start, url.end), url, path)
		}));
	}
	#placed(written, url, source) {
		const link = ({ page, anchor }, here) => `${page === here ? "" : this.urlOf(page)}#${encodePath(anchor)}`;
		const mayBeOld = mayHoldOldAddress(written);
		const address = mayBeOld || this.#page.splits ? parseAddress(written, url.syntax) : void 0;
		const old = mayBeOld && address && oldTarget(address, this.#page);
		if (old) return link(old, this.path);
		if (this.#redirect && written.startsWith("#")) return this.#redirect(written);
		const moved = this.#page.splits && address && movedTarget(address, source, this.#page, this.surroundings);
		if (moved) return link(moved, address.path ? this.path : this.#page.path);
		return rebase(written, url, source, this.path, this.surroundings);
	}
	urlOf(page) {
		return urlTo(require_start.joinPath(this.surroundings.out, page), this.path, this.surroundings);
	}
};
function partition(previous, next) {
	if (!previous || previous.path === next.path || !/^(?: {4}|\t)\s*(?![-*+] |\d+[.)] )\S/.test(next.text)) return "";
	const lastBlock = previous.text.slice(previous.text.lastIndexOf("\n\n") + 1);
	return /^(?:[-*+] |\d+[.)] |\[\^| {2}|\t)/m.test(lastBlock) ? "<!-- -->\n\n" : "";
}
function setDepth(text, { start, end, content }, depth) {
	const title = {
		source: text.slice(content.start, content.end),
		start: content.start
	};
	return [
		{
			start,
			end: content.start,
			text: `${"#".repeat(depth)} `
		},
		...replaceIn(title, /\n[ \t>]*/g, () => " "),
		{
			start: content.end,
			end,
			text: ""
		}
	];
}
// src/engine/render/renderDetails.ts
function renderBadges({ badges = [] }) {
	return badges.length > 0 ? [`> ${[...new Set(badges)].map((badge) => `**${require_start.capitalize(badge)}**`).join(" · ")}`] : [];
}
function renderDetails({ examples, details }) {
	return [...examples.flatMap(renderExample), ...renderTables(details)];
}
function renderTables(details) {
	const { modifiers = [], parameters = [], variables = [], colors = [], fonts = [], fields = [] } = details;
	const code = (text) => text ? codeSpan(text) : "";
	const values = (list) => list.map(({ name, value, description }) => [
		code(name),
		code(value),
		description
	]);
	const items = fields.map(({ name, value }) => listItem(fieldToMarkdown({
		name: require_start.capitalize(name),
		value
	})));
	return [
		...table(["Modifier", "Description"], modifiers.map(({ name, description }) => [code(name), description])),
		...table([
			"Parameter",
			"Type",
			"Default",
			"Description"
		], parameters.map((each) => [
			code(each.name),
			code(each.type),
			code(each.defaultValue),
			each.description
		])),
		...table([
			"Variable",
			"Value",
			"Description"
		], values(variables)),
		...table([
			"Colour",
			"Value",
			"Description"
		], values(colors)),
		...table([
			"Typography",
			"Value",
			"Description"
		], values(fonts)),
		...items.length > 0 ? [items.join("\n")] : []
	];
}
function renderCode({ code = [] }) {
	return code.map((block) => fold("Source", codeBlock(block.code, block.syntax)));
}
function renderExample({ title, syntax, code, showCode }) {
	const caption = title ? `**Example:** ${titleAsText(title)}` : "**Example**";
	const block = codeBlock(code, syntax);
	return [caption, showCode ? block : fold("Markup", block)];
}
// src/engine/render/renderSection.ts
function renderSection(section, text) {
	const depth = Math.min(6, section.depth);
	return [
		`<a id="${escapeHtml(section.anchor)}"></a>`,
		`${"#".repeat(depth)} ${titleAsText(section.title)}`,
		...renderBadges(section.details),
		...text.passages(section.passages, section.depth),
		...renderDetails({
			examples: section.examples,
			details: text.details(section)
		}),
		...text.surroundings.showCode ? renderCode(section.details) : [],
		...renderOrigins(section, text)
	].join("\n\n");
}
function renderOrigins({ id, origins }, { path: page, surroundings }) {
	if (origins.length === 0) return [];
	const link = ({ path, external }) => external ? codeSpan(path) : `[${codeSpan(path)}](${urlTo(path, page, surroundings)})`;
	const phrases = new Set(origins.map((origin) => `${ROLE_VERBS[origin.role]} in ${link(origin)}`));
	return [`<sub>${codeSpan(id)} · ${[...phrases].join(" · ")}</sub>`];
}
// src/engine/render/renderPage.ts
function renderPage(page, surroundings, stamp) {
	return renderWith(page, new PageText(page, surroundings), stamp);
}
function renderWith(page, text, stamp) {
	const pieces = page.text ? text.passages(page.text) : page.sections.map((section) => renderSection(section, text));
	const link = linker(text);
	return `${[
		page.frontMatter,
		stamp,
		page.parent && `${link({
			title: page.parent.title,
			page: page.parent.path
		})} › ${titleAsText(page.title)}`,
		page.layout === "contents" && `# ${titleAsText(page.title)}`,
		...withContents(page, text, pieces),
		...page.split ? text.borrowedBy(page.text ?? []) : []
	].filter(Boolean).join("\n\n")}\n`;
}
function withContents({ contents, layout }, text, blocks) {
	if (contents.length === 0) return blocks;
	const link = linker(text);
	const lists = new Map();
	for (const entry of contents) addTo(lists, Math.min(entry.after ?? 1, blocks.length), `${"  ".repeat(entry.depth - 1)}- ${link(entry)}`);
	const listAt = (index) => {
		const list = lists.get(index)?.join("\n");
		return list ? [layout === "contents" ? list : `**Contents**\n\n${list}`] : [];
	};
	return [...listAt(0), ...blocks.flatMap((block, index) => [block, ...listAt(index + 1)])];
}
function linker(text) {
	const urls = new Map([[text.path, ""]]);
	return ({ title, page, anchor }) => {
		const file = urls.get(page) ?? text.urlOf(page);
		urls.set(page, file);
		return `[${escapeTitle(title)}](${file}${anchor === void 0 ? "" : `#${encodePath(anchor)}`})`;
	};
}
// src/engine/render/targets/frontMatter.ts
const ACTIVE_TAG = /<(?=\/?(?:script|style|title)\b|[a-z][^>]*=|!--)/gi;
function inertField(text, { escapesFields }) {
	return escapesFields ? text : text.replace(ACTIVE_TAG, "&lt;");
}
async function inertFrontMatter(lines, generator) {
	if (lines.length === 0) return lines;
	const { isSeq, parseDocument, visit } = await Promise.resolve().then(() => require("./dist.js")).then((n) => require_rolldown_runtime.__toESM(n.require_dist(), 1));
	const source = lines.join("\n");
	const document = parseDocument(source, { uniqueKeys: false });
	if (document.errors.length > 0 || /^---/m.test(source)) return /[<{]|^---/m.test(source) ? void 0 : lines;
	let changed = false;
	visit(document, { Scalar(_, node) {
		if (typeof node.value !== "string") return;
		const inert = inertField(node.value, generator);
		changed ||= inert !== node.value;
		node.value = inert;
	} });
	const { headKey } = generator;
	const head = headKey && document.get(headKey, true);
	if (isSeq(head)) {
		const kept = head.items.filter((item) => isPlainHeadTag(String(item)));
		changed ||= kept.length < head.items.length;
		head.items = kept;
	} else if (head) changed = document.delete(headKey);
	const text = changed ? document.toString({ lineWidth: 0 }).trimEnd() : source;
	return (text.includes("@include") ? inertField(text, generator) : text).split("\n");
}
function isPlainHeadTag(json) {
	return /^\["(?:meta|link)",\{(?:"(?!on)[\w:-]+":(?:"(?:[^"\\]|\\.)*"|[\w.]+),?)*\}\]$/i.test(json);
}
// src/engine/render/targets/registry.ts
const GENERATORS = {
	github: void 0,
	jekyll: () => Promise.resolve().then(() => require("./jekyll.js")),
	mkdocs: () => Promise.resolve().then(() => require("./mkdocs.js")),
	vitepress: () => Promise.resolve().then(() => require("./vitepress.js")),
	docusaurus: () => Promise.resolve().then(() => require("./docusaurus.js"))
};
const MDX_TARGET = "docusaurus";
async function loadGenerator(name = "github") {
	return (await GENERATORS[name]?.())?.generator;
}
// src/engine/render/targets/sites.ts
const COMMENT = /(?:^|\s)(?:#|\/\/).*|^\s*\/\*[\s\S]*?\*\/|<!--[\s\S]*?-->/gm;
const READS_ATTRIBUTES = /(?:^[ \t]*-|[[,])\s*["']?(?:markdown\.extensions\.|pymdownx\.)?(?:attr_list|extra)["']?\s*(?:$|[,\]:])|^[ \t]+attr_list:/m;
const READS_COMMONMARK = /\bformat["']?:\s*["'`](detect|md)["'`]/;
function withoutComments(settings) {
	return settings.replace(COMMENT, "");
}
async function sitesIn(folders, generator, { workspace, snapshot }) {
	const places = folders.flatMap((folder) => generator.settingsFiles.map((name) => ({
		folder,
		file: require_start.joinPath(folder, name)
	})));
	const contents = await snapshot.read(places.map(({ file }) => file));
	const found = places.flatMap((place) => {
		const bytes = contents.get(place.file);
		return bytes ? {
			...place,
			settings: withoutComments(require_project.decodeText(bytes) ?? "")
		} : [];
	});
	return (wanted) => found.flatMap((site) => {
		const way = wanted && workspace.between(workspace.toProject(site.folder), workspace.toProject(wanted));
		const own = generator.published(site.settings, way);
		const published = require_start.joinPath(site.folder, own ?? "");
		return own === void 0 || require_start.leadsOutside(published) ? [] : {
			...site,
			published
		};
	});
}
async function siteFinder(generator, place) {
	const listing = await place.snapshot.list();
	const folders = generator.settingsFiles.flatMap((name) => listing.named(require_start.nameOf(name)).flatMap((file) => `/${file}`.endsWith(`/${name}`) ? file.slice(0, -name.length - 1) : []));
	const sitesFor = await sitesIn([...new Set(folders)].sort(), generator, place);
	return (folder) => nearest(sitesFor(folder).filter(({ published }) => require_start.isWithin(published, folder)));
}
function nearest(sites) {
	return sites.toSorted((a, b) => b.published.length - a.published.length)[0];
}
// src/engine/render/targets/mdxFormat.ts
const OWN_FORMAT = /^\uFEFF?---\r?\n(?:(?!---).*\r?\n)*?mdx:[\s{]*["']?format["']?:\s*["']?(mdx?|detect)\b/;
function isCommonMark(path, text, siteFormat = "mdx") {
	const format = OWN_FORMAT.exec(text)?.[1] ?? siteFormat;
	return format === "detect" ? !isMdx(path) : format === "md";
}
async function commentJudge(project) {
	const { workspace, config } = project;
	const generator = await loadGenerator(config.target);
	const siteOf = generator?.commonMark && await siteFinder(generator, project);
	return (path, text, isMdxComment) => {
		const site = siteOf?.(require_start.parentOf(workspace.toRoot(path)));
		const fault = site && commentFault(path, text, isMdxComment, site.settings);
		return fault && `${workspace.toProject(site.file)} ${fault}`;
	};
}
function commentFault(path, text, isMdxComment, settings) {
	if (isCommonMark(path, text, READS_COMMONMARK.exec(settings)?.[1])) return isMdxComment ? `reads this file as CommonMark, so readers would see {/* … */}. ${isMdx(path) ? "Put mdx: {format: mdx} in its front matter" : "Write <!-- … -->"}.` : void 0;
	const chosen = /\bmdx1Compat["']?:\s*\{[^{}]*\bcomments["']?:\s*(true|false)/.exec(settings)?.[1];
	return (chosen ? chosen === "false" : /\b(?:v4|mdx1CompatDisabledByDefault)["']?:\s*true/.test(settings)) && !isMdxComment ? `allows no <!-- … --> in this file, so the site's build would fail. ${isMdx(path) ? "Write {/* … */}" : "Rename it to .mdx and write {/* … */}, or put mdx: {format: md} in its front matter"}.` : void 0;
}
// src/engine/render/forTarget.ts
async function storedPage(given, order, place, remember) {
	const { owner, out, target, targetFeatures = [] } = place.config;
	const generator = await generatorFor(target, targetFeatures, given.path, given.frontMatter ?? "");
	const page = target === "mkdocs" && targetFeatures.includes("attributes") ? withBareTitles(given) : given;
	const stamp = stampLine({
		page: page.path,
		owner
	}, generator?.comment);
	if (!target || !generator) return {
		text: renderPage(page, surroundingsOf(place), stamp),
		images: []
	};
	const written = page.frontMatter?.split("\n").slice(1, -1) ?? [];
	const inert = await inertFrontMatter(written, generator);
	const own = inert ?? [];
	const lead = inert ? "" : `${codeBlock(written.join("\n"), "yaml")}\n\n`;
	const plain = renderPage({
		...page,
		frontMatter: void 0
	}, surroundingsOf(place));
	const { text, images } = await remember("adapted page", [
		page.path,
		stamp,
		lead,
		plain
	], async () => {
		const linked = await publishLinks(plain, require_start.joinPath(out, page.path), place, generator);
		return {
			...linked,
			text: await adapted(lead + linked.text, target, generator, targetFeatures)
		};
	});
	const fields = {
		title: inertField(page.title, generator),
		...targetFeatures.includes("descriptions") && { description: inertField(describePage(plain) ?? page.title, generator) },
		...generator.orderKey && { [generator.orderKey]: order },
		...generator.frontMatter
	};
	const added = Object.entries(fields).filter(([key]) => !own.some((line) => new RegExp(`^["']?${key}["']?\\s*:`).test(line))).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
	return {
		text: [
			"---",
			...own,
			...added,
			"---",
			"",
			stamp,
			"",
			text
		].join("\n"),
		images
	};
}
async function storedRegion(markdown, file, place) {
	const path = place.workspace.between("", file);
	const target = require_start.isWithin(place.config.out, path) ? place.config.target : void 0;
	const generator = await loadGenerator(target);
	const linked = generator ? await publishLinks(markdown, path, place, generator) : {
		text: markdown,
		images: []
	};
	const syntax = isMdx(path) ? MDX_TARGET : target;
	const features = syntax === target && place.config.targetFeatures || [];
	const [bytes] = generator?.commonMark && !isMdx(path) ? (await place.snapshot.read([place.workspace.toRoot(path)])).values() : [];
	const reader = await generatorFor(syntax, features, path, (bytes && require_project.decodeText(bytes)) ?? "");
	return syntax && reader ? {
		...linked,
		text: await adapted(linked.text, syntax, reader, features)
	} : linked;
}
async function generatorFor(target, features, path, text) {
	const generator = await loadGenerator(target);
	const format = features.includes("commonmark") ? "detect" : "mdx";
	return generator?.commonMark && isCommonMark(path, text, format) ? {
		...generator,
		...generator.commonMark
	} : generator;
}
async function adapted(markdown, target, { adapt }, features) {
	const { adaptWithFeatures } = await Promise.resolve().then(() => require("./features.js"));
	return adaptWithFeatures(markdown, target, features, adapt);
}
function withBareTitles(page) {
	const list = new RegExp(` +${ATTRIBUTE_LIST}$`, "u");
	const bare = (each) => ({
		...each,
		title: each.title.replace(list, "")
	});
	return {
		...bare(page),
		contents: page.contents.map(bare),
		...page.parent && { parent: bare(page.parent) }
	};
}
// src/engine/render/renderExcerpt.ts
async function renderExcerpt(named, id, place, surroundings) {
	const bare = (page) => ({
		...page,
		frontMatter: void 0,
		parent: void 0
	});
	if (id === void 0) return renderWith(bare(named), new PageText(named, surroundings, place));
	if (!sectionsOnOffer(named).some((section) => section.id === id)) return void 0;
	const page = named.split?.whole ?? named;
	const start = page.sections.findIndex((section) => section.id === id);
	const depth = page.sections[start]?.depth ?? 0;
	const next = page.sections.findIndex((section, index) => index > start && (depth === 0 || section.depth <= depth));
	const all = page.text ? await Promise.all(page.sections.map(outlined)) : page.sections;
	const pageOf = (sections) => ({
		...bare(page),
		splits: named.splits,
		contents: [],
		sections,
		...page.text && { text: sections.flatMap(({ passages }) => passages) }
	});
	const part = pageOf(all.slice(start, next === -1 ? void 0 : next));
	const company = pageOf(all);
	const here = require_project.once(() => anchorsOf(renderWith(part, new PageText(company, surroundings, place))));
	const there = require_project.once(() => anchorsOf(renderPage(page, surroundings)));
	const redirect = (fragment) => {
		const anchor = decodePercent(fragment.slice(1)).toLowerCase();
		const owner = all.find((section) => section.anchor === anchor);
		if (here().has(anchor) && (!owner || part.sections.includes(owner)) || !there().has(anchor)) return fragment;
		const moved = named.split?.locate(anchor, surroundings.isOnSite);
		return moved ? `${text.urlOf(moved.page)}#${encodePath(moved.anchor)}` : text.urlOf(page.path) + fragment;
	};
	const text = new PageText(company, surroundings, place, redirect);
	return [renderWith(part, text), ...text.borrowedBy(passagesOf(part)).map((definition) => `${definition}\n`)].join("\n");
}
function sectionsOnOffer(page) {
	return page.split?.whole.path === page.path ? page.split.whole.sections : page.sections;
}
async function atLevel(markdown, level) {
	const { headings = [] } = await outline(markdown, true);
	const dividing = findHeadings(markdown.split("\n"));
	const top = (dividing.length > 0 ? dividing : headings).reduce((least, { depth }) => Math.min(least, depth), 6);
	return splice(markdown, headings.flatMap((heading) => setDepth(markdown, heading, Math.max(1, Math.min(6, heading.depth + level - top)))));
}
async function outlined(section) {
	const passages = await Promise.all(section.passages.map((piece) => withOutline(piece, false)));
	return {
		...section,
		passages
	};
}
// src/engine/render/renderRegions.ts
async function renderRegions(pages, project) {
	const regions = new Map();
	const images = [];
	const diagnostics = [];
	for (const region of project.config.regions ?? []) {
		const path = project.workspace.between("", region.file);
		const found = await markdownFor(region, pages, surroundingsOf(project));
		if ("fault" in found) {
			const message = `the region in this file cannot be filled: ${found.fault}`;
			diagnostics.push(require_project.errorAt({
				path,
				line: 1
			}, message));
			continue;
		}
		const stored = await storedRegion(found.markdown, region.file, project);
		regions.set(path, (regions.get(path) ?? new Map()).set(region.name ?? "", stored.text));
		images.push(...stored.images);
	}
	return {
		regions,
		images,
		diagnostics
	};
}
async function markdownFor({ file, page: path, section, level }, pages, surroundings) {
	const page = pages.find((each) => each.path === path);
	if (!page) return { fault: `there is no page ${path}.${didYouMean(path, pages.map((each) => each.path))}` };
	const text = await renderExcerpt(page, section, surroundings.between(surroundings.out, file), surroundings);
	if (text === void 0) {
		const ids = sectionsOnOffer(page).map(({ id }) => id);
		return { fault: `${path} has no section ${section}.${didYouMean(section ?? "", ids)}` };
	}
	if (findRegions(["<!-- docstrata:begin -->", ...text.split("\n")]).some(({ begin, end }) => begin > 0 || end !== void 0)) return { fault: "its text holds a region marker." };
	return { markdown: level ? await atLevel(text, level) : text };
}
// src/repository/git/attributes.ts
async function withoutMergeAttribute(repository, paths) {
	const values = await attribute(repository, "merge", paths);
	return paths.filter((_, index) => values[index] === "unspecified");
}
async function isInLfs(repository, path) {
	return (await attribute(repository, "filter", [path]))[0] === "lfs";
}
async function attribute(repository, name, paths) {
	if (paths.length === 0) return [];
	const input = `${paths.join("\0")}\0`;
	const { stdout } = await require_start.tryGit(repository, [
		"check-attr",
		"-z",
		"--stdin",
		name
	], { input });
	return require_start.splitOnNul(stdout).filter((_, index) => index % 3 === 2);
}
// src/engine/render/withImages.ts
const COPY = /(?:\.\.?\/)+docstrata-images[\w-]*\/([\w.-]+)/g;
const NO_IMAGE = "data:image/png;base64,";
async function withImages(rendered, paths, place) {
	const gate = await Gate.open(place.workspace, place.snapshot);
	const verdicts = paths.map((path) => gate.admit(path, "pageLink"));
	const contents = await gate.read(verdicts.filter((verdict) => typeof verdict !== "string"));
	const missing = new Set(paths.filter((path) => !contents.has(path)).map(copyName));
	const mended = (text) => text.replace(COPY, (url, name) => missing.has(name) ? NO_IMAGE : url);
	const mend = (texts) => new Map([...texts].map(([key, text]) => [key, mended(text)]));
	return {
		...rendered,
		...missing.size > 0 && {
			pages: mend(rendered.pages),
			regions: new Map([...rendered.regions].map(([file, texts]) => [file, mend(texts)]))
		},
		diagnostics: [...rendered.diagnostics, ...await pointerWarnings(contents, place)],
		images: new Map(paths.map((path) => [path, contents.get(path)]))
	};
}
async function pointerWarnings(images, { workspace, config, snapshot }) {
	const folder = require_start.joinPath(config.out, imageFolder(config.owner));
	const message = `this image is a Git LFS pointer, so the pages show a broken copy. ${require_project.isStored(snapshot) ? `Keep ${folder}/ in LFS too, or the image out of it.` : "Run git lfs pull."}`;
	const warnings = [];
	for (const [path, bytes] of images) {
		if (!isLfsPointer(bytes)) continue;
		const copy = workspace.toRoot(require_start.joinPath(folder, copyName(path)));
		if (require_project.isStored(snapshot) && await isInLfs(snapshot.repository, copy)) continue;
		warnings.push(require_project.warningAt({
			path: workspace.toProject(path),
			line: 1
		}, message));
	}
	return require_project.settle(warnings, config.strict);
}
// src/engine/render/render.ts
async function render(pages, project, remember) {
	const { images, ...regions } = await renderRegions(pages, project);
	const texts = new Map();
	const siblingCounts = new Map();
	for (const page of pages) {
		const order = (siblingCounts.get(page.parent?.path) ?? 0) + 1;
		siblingCounts.set(page.parent?.path, order);
		const stored = await storedPage(page, order, project, remember);
		texts.set(page.path, stored.text);
		images.push(...stored.images);
	}
	const rendered = {
		pages: texts,
		images: new Map(),
		...regions
	};
	return images.length === 0 ? rendered : withImages(rendered, images, project);
}
// src/engine/render/unpublished.ts
async function unpublished(pages, marked, place) {
	const { workspace, config } = place;
	const generator = await loadGenerator(config.target);
	if (!generator) return [];
	const out = workspace.toRoot(config.out);
	const site = (await siteFinder(generator, place))(out) ?? {
		file: "",
		settings: "",
		folder: out,
		published: out
	};
	const message = `${config.target} cannot show this block as GitHub does while it holds a footnote or a link definition. Move that out of the block.`;
	return [
		...await hiddenPages(pages, generator, site, place),
		...generator.cannotShow ? warningsAtBlocks(pages, generator.cannotShow, message) : [],
		...await lackingFeatures(pages, site, place),
		...generator.commonMark ? await unreadComments(marked, place) : []
	];
}
async function hiddenPages(pages, generator, { published, settings }, { workspace, config, snapshot }) {
	const listing = await snapshot.list();
	const paths = new Map(pages.map((page) => [require_start.below(published, workspace.toRoot(require_start.joinPath(config.out, page.path))), page]));
	const hasFile = (path) => paths.has(path) || listing.kind(require_start.joinPath(published, path)) === "file";
	return [...paths].flatMap(([path, { claimant }]) => {
		const skipped = generator.hides(path, settings, hasFile);
		const message = `${config.target} will not publish the page ${path}, because it skips ${skipped}. Give the page another path.`;
		return skipped ? require_project.warningAt(claimant, message) : [];
	});
}
function warningsAtBlocks(pages, find, message) {
	return pages.flatMap(passagesOf).flatMap(({ path, text, lines }) => find(text).map((offset) => require_project.warningAt({
		path,
		line: lines[require_project.lineAt(text, offset) - 1] ?? 1
	}, message)));
}
async function lackingFeatures(pages, site, { workspace, config }) {
	const { target, targetFeatures = [] } = config;
	const lacks = (feature, sign) => !targetFeatures.includes(feature) && sign.test(site.settings);
	const file = workspace.toProject(site.file);
	if (target === "docusaurus" && pages.length > 0 && lacks("commonmark", READS_COMMONMARK)) {
		const message = `${file} has .md files read as CommonMark, so readers see the pages' MDX comments. Add "commonmark" to targetFeatures.`;
		return [require_project.warningAt({
			path: config.file ?? file,
			line: 1
		}, message)];
	}
	if (target !== "mkdocs" || !lacks("attributes", READS_ATTRIBUTES)) return [];
	const { findAttributeLists } = await Promise.resolve().then(() => require("./attributeLists.js"));
	return warningsAtBlocks(pages, (text) => findAttributeLists(text).map(({ start }) => start), `this attribute list is shown as text, though ${file} is set up for it. Add "attributes" to targetFeatures.`).slice(0, 1);
}
async function unreadComments(marked, place) {
	const { workspace, config, snapshot } = place;
	const comments = marked.flatMap(({ path, text, markers }) => markers.slice(0, 1).map(({ line, isMdx = false }) => ({
		path,
		text,
		line,
		isMdx
	})));
	const files = new Set(config.regions?.map(({ file }) => workspace.toRoot(file)));
	for (const [file, bytes] of await snapshot.read([...files].filter((path) => require_start.isWithin("", path)))) {
		const text = require_project.decodeText(bytes) ?? "";
		const lines = text.split("\n");
		for (const index of findRegions(lines).flatMap(({ begin }) => [begin - 1, begin])) {
			const [, opener] = /(<!--|\{\/\*)\s*(?:docstrata:|prettier-|markdownlint-)/.exec(lines[index] ?? "") ?? [];
			if (opener) comments.push({
				path: workspace.toProject(file),
				text,
				line: index + 1,
				isMdx: opener !== "<!--"
			});
		}
	}
	const faultOf = await commentJudge(place);
	const warnings = new Map();
	for (const { path, text, line, isMdx } of comments) {
		const fault = !warnings.has(path) && faultOf(path, text, isMdx);
		if (fault) warnings.set(path, require_project.warningAt({
			path,
			line
		}, fault));
	}
	return [...warnings.values()];
}
// src/engine/generate.ts
async function generate(project, other) {
	const { workspace, config, overrides, lenient = false, trustedBase } = project;
	const dialects = await activeDialects(project);
	const parse = parserFor(project, dialects);
	const cache = openCache(project, dialects, parse, other?.cache);
	const reader = new Reader(dialects, cache.read);
	overrides.progress?.("looking for documentation");
	const query = {
		...queryFor(dialects),
		pages: pageQuery(workspace)
	};
	const search = {
		...config,
		lenient,
		trustedBase,
		query,
		onFound: reader.start
	};
	const traversal = await traverse(workspace, cache.snapshot, search);
	const settings = {
		workspace,
		dialects,
		computes: config.computeValues ?? false,
		fillsCode: config.valuesInCode,
		remember: cache.remember,
		searchWords: (markers) => searchWords(project, traversal, markers)
	};
	const extracted = await extract(traversal, reader, settings);
	const found = await taggedPages(traversal, reader);
	const { files, problems, ...marking } = found.tagged.length === 0 ? {
		...noMarking(found),
		files: extracted,
		problems: []
	} : await (await Promise.resolve().then(() => require("./markedPages.js"))).withMarkedPages(found, {
		...settings,
		gate: traversal.gate,
		files: extracted,
		extractWith: (texts) => extract(traversal, readerWith(texts, reader, dialects, parse), settings)
	});
	await cache.save(found.plain);
	overrides.progress?.("making pages");
	const { pages, diagnostics } = collate(await linkNotes(files, dialects));
	const rendered = require_project.once(() => render(pages, project, cache.remember).finally(cache.save));
	return {
		project,
		cache,
		dialects,
		traversal,
		files,
		...marking,
		pages,
		diagnostics: require_project.settle([...diagnostics, ...problems], config.strict),
		rendered
	};
}
function isEmpty({ pages, marked }) {
	return pages.length === 0 && marked.length === 0;
}
async function withLinksChecked(documentation) {
	const { project, traversal, pages, marked, diagnostics } = documentation;
	const warnings = await checkLinks(pages.flatMap((page) => linksOn(page, project)), (await documentation.rendered()).pages, project.config, traversal);
	warnings.push(...await unpublished(pages, marked, project));
	return {
		...documentation,
		diagnostics: require_project.settle([...diagnostics, ...warnings], project.config.strict)
	};
}
function searchWords({ snapshot, workspace: { repository } }, { sources }, markers) {
	const own = sources.flatMap(({ path, external }) => external ? [] : path);
	return snapshot.search({
		markers,
		suffixes: []
	}, repository && require_start.isPartialClone(repository) ? own : [""]);
}
function parserFor({ overrides, config }, dialects) {
	let count = 0;
	return (file, bytes) => {
		overrides.progress?.(`reading file ${++count}`);
		return parseFile(file, bytes, dialects, config.computeValues ?? false, config.valuesInCode);
	};
}
// src/jobs/history.ts
function historyOf(documentation) {
	return {
		now: documentation.pages,
		at: (snapshot) => generateAt(documentation, snapshot)
	};
}
function generateAt(documentation, snapshot) {
	const { workspace, overrides } = documentation.project;
	return require_project.projectAt(workspace, snapshot, overrides).then((project) => generate({
		...project,
		lenient: true
	}, documentation)).catch(require_start.ignoreUsageError);
}
// src/jobs/projects/generateEach.ts
async function generateEach(scope, make = (project, _) => generate(project).then(withLinksChecked)) {
	const result = {
		scope,
		built: [],
		refused: []
	};
	for (const member of scope.members) try {
		result.built.push({
			...member,
			documentation: await make(await openMember(scope, member), member)
		});
	} catch (error) {
		const { file } = member;
		if (!scope.all || !file || !(error instanceof require_start.UsageError)) throw error;
		const placed = require_project.errorAt({
			path: file,
			line: 1
		}, error.message.replace(`${file}: `, ""));
		result.refused.push({
			...member,
			diagnostics: error.diagnostics[0] ? error.diagnostics : [placed]
		});
	}
	return result;
}
function requireProjects(...scopes) {
	if (scopes.some(({ members }) => members.length > 0)) return;
	throw new require_start.UsageError(`no project found in or below this folder (${scopes[0].snapshot.label}). Looked for docstrata.config.json, and "docstrata" in package.json, outside node_modules and what .gitignore and .docignore hide. docstrata -C FOLDER init makes a project.`);
}
function fromStart(scope, { workspace }, item) {
	if (workspace === scope.workspace) return item;
	return {
		...item,
		path: scope.workspace.toProject(workspace.toRoot(item.path))
	};
}
function problemsOf({ scope, built, refused }, ofEach = built.map((each) => ({
	...each,
	diagnostics: each.documentation.diagnostics
}))) {
	const problems = [...refused, ...ofEach].flatMap((each) => each.diagnostics.map((diagnostic) => fromStart(scope, each, diagnostic)));
	return scope.all ? [...new Map(problems.map((each) => [JSON.stringify(each), each])).values()] : problems;
}
// src/jobs/projects/planEach.ts
async function planEach({ scope, built }, targetOf, keepsPages = async () => true) {
	requireProjects(scope);
	const planned = [];
	const writers = new Map();
	const filled = new Map();
	for (const each of built) {
		const { project } = each.documentation;
		const plan = await planFor(each.documentation, withFiles(targetOf(project), filled));
		const kept = await keepsPages(project);
		const changes = kept ? plan.changes : [];
		for (const { path, rootPath, region, content } of changes) {
			const other = writers.get(rootPath);
			if (region && content) filled.set(rootPath, content);
			else if (other === void 0) writers.set(rootPath, each.folder || ".");
			else {
				const message = `the projects ${other} and ${each.folder} both write this page. Give each its own output folder.`;
				plan.diagnostics.push(require_project.errorAt({
					path,
					line: 1
				}, message));
			}
		}
		planned.push({
			...each,
			...plan,
			changes,
			kept
		});
	}
	return planned;
}
function withFiles(target, files) {
	if (files.size === 0) return target;
	const read = async (paths) => new Map([...await target.read(paths)].map(([path, bytes]) => [path, files.get(path) ?? bytes]));
	return {
		...target,
		read
	};
}
function together(generated, projects) {
	const changes = new Map();
	for (const project of projects) for (const change of project.changes) {
		const { before, bytes } = changes.get(change.rootPath) ?? change;
		changes.set(change.rootPath, {
			...fromStart(generated.scope, project, change),
			before,
			bytes
		});
	}
	return {
		projects,
		changes: [...changes.values()],
		diagnostics: problemsOf(generated, projects)
	};
}
// src/engine/config/findOwners.ts
async function ownerOfPage(repository, snapshot, path, stamp) {
	const out = require_start.joinPath(path.slice(0, -stamp.page.length));
	const named = require_start.joinPath(out, stamp.owner);
	if (require_start.leadsOutside(named)) return void 0;
	return (await openAll(repository, snapshot, [(await snapshot.list()).kind(named) === "file" ? {
		folder: "",
		overrides: { config: named }
	} : {
		folder: named,
		overrides: {}
	}])).find(({ workspace, config }) => config.owner === stamp.owner && workspace.toRoot(config.out) === out);
}
async function ownersOfRegions(repository, snapshot, path) {
	const listing = await snapshot.list();
	const folders = [...await snapshot.read(require_project.DEFAULT_FILES.flatMap((name) => listing.named(name)))].flatMap(([file, bytes]) => bytes.toString("latin1").replaceAll("\0", "").includes("\"regions\"") ? require_start.parentOf(file) : []);
	return (await openAll(repository, snapshot, [...new Set(folders)].map((folder) => ({
		folder,
		overrides: {}
	})))).flatMap((owner) => {
		const own = owner.config.regions?.filter(({ file }) => owner.workspace.toRoot(file) === path) ?? [];
		return own.length > 0 ? {
			...owner,
			names: own.map(({ name = "" }) => name)
		} : [];
	});
}
async function ownerOfMarkers(repository, snapshot, path) {
	return (await openAll(repository, snapshot, require_start.ancestorsOf(path).map((folder) => ({
		folder,
		overrides: {}
	})))).filter(({ folder }) => require_start.isWithin(folder, path)).filter(({ folder, config, overrides }) => !folder || config.file || Object.keys(overrides).length > 0).sort((a, b) => b.folder.length - a.folder.length)[0];
}
async function openAll(repository, snapshot, guesses) {
	const owners = [];
	for (const call of [...require_start.hookCalls(repository), ...guesses]) {
		const workspace = new require_start.Workspace((0, node_path.join)(repository.root, call.folder), repository);
		const config = await require_project.loadConfig(workspace, snapshot, call.overrides).catch(require_start.ignoreUsageError);
		if (config) owners.push({
			...call,
			workspace,
			config
		});
	}
	return owners;
}
// src/jobs/strayRegions.ts
async function adviceOnStrayRegions({ project, withRegions }) {
	const { workspace, snapshot, config } = project;
	const advice = [];
	for (const { file, text } of withRegions) {
		const { path, rootPath } = file;
		const own = (config.regions ?? []).filter((region) => workspace.toRoot(region.file) === rootPath);
		const strays = findRegions(text.split("\n")).filter((region) => !own.some(({ name = "" }) => name === region.name));
		if (strays.length === 0) continue;
		const owners = workspace.repository ? await ownersOfRegions(workspace.repository, snapshot, rootPath) : [];
		for (const { name, begin } of strays) {
			if (owners.some(({ names }) => names.includes(name))) continue;
			const entry = `{ "file": ${JSON.stringify(path)}, ${name && `"name": "${name}", `}"page": "PAGE.md" }`;
			advice.push(`The region at ${path}:${begin + 1} is not filled, since the settings do not name it. Add ${entry} to "regions", with the generated page that it should show.`);
		}
	}
	return advice.sort();
}
// src/jobs/build.ts
const LONG_PAGE_KIB = 500;
async function build(generated) {
	const projects = await planEach(generated, outputOnDisk);
	const planned = together(generated, projects);
	if (require_project.hasErrors(planned.diagnostics)) return {
		...planned,
		changes: []
	};
	const commits = new Map();
	for (const { documentation, workspace, changes, diagnostics } of projects) {
		const { now, at } = historyOf(documentation);
		const atShared = (commit) => at(require_start.cached(commits, commit.tracking?.near, () => commit));
		diagnostics.push(...await protectEdits(documentation, changes, {
			now,
			at: atShared
		}));
		const { pages } = await documentation.rendered();
		sweepBeside((0, node_path.join)(workspace.directory, documentation.project.config.out), pages.keys());
	}
	writePages(generated.scope.workspace.root, planned.changes).keep();
	for (const project of projects) {
		const { documentation } = project;
		project.advice = [
			...adviceOnLongPages(documentation, await documentation.rendered()),
			...adviceOnComputing(documentation),
			...await adviceOnStrayRegions(documentation),
			...valueAdvice(documentation).map(adviceInWords)
		];
	}
	return together(generated, projects);
}
function adviceOnComputing({ project, files }) {
	if (project.config.computeValues !== void 0) return [];
	for (const { path, notes } of files) for (const [target, { computed }] of valuesIn(notes)) {
		if (computed === void 0) continue;
		return [`{@value ${target}} in ${path} is shown as written. To show its result, and work out other values too, add "computeValues": true to the settings.`];
	}
	return [];
}
function adviceOnLongPages({ dialects, project }, rendered) {
	return dialects.flatMap(({ name, dialect: { splittable }, options: { folder = "" } }) => {
		if (!splittable || splittable.split) return [];
		const page = require_start.joinPath(folder, splittable.path);
		const bytes = Buffer.byteLength(rendered.pages.get(page) ?? "");
		if (bytes <= LONG_PAGE_KIB * 1024) return [];
		return `${require_start.joinPath(project.config.out, page)} is ${Math.ceil(bytes / 1024)} KiB, and GitHub cuts a README off at ${LONG_PAGE_KIB}. To give each ## heading a page, add "${name}": { "split": 2 } to the settings.`;
	});
}
// src/engine/config/keepsPages.ts
async function keepsPages(branches, branch) {
	if (branches === void 0) return true;
	if (branch === void 0) return false;
	return (await Promise.resolve().then(() => require("./picomatch.js")).then((n) => require_rolldown_runtime.__toESM(n.require_picomatch(), 1))).default.isMatch(branch, [...branches], {
		dot: true,
		nonegate: true
	});
}
// src/jobs/check.ts
async function check(generated, branchesHere) {
	const { snapshot, workspace: { repository } } = generated.scope;
	let here;
	async function wantsPages({ config: { branches } }) {
		if (!branches || !repository) return true;
		here ??= await branchesHere(repository);
		for (const branch of here) if (await keepsPages(branches, branch)) return true;
		return false;
	}
	const stored = require_project.isStored(snapshot);
	const projects = await planEach(generated, stored ? () => snapshot : outputOnDisk, wantsPages);
	for (const { documentation, changes, diagnostics } of projects) diagnostics.push(...await explainCorrections(documentation, changes));
	const outcome = together(generated, projects);
	if (stored || !projects[0]) return outcome;
	const changes = await dropSparse(outcome.changes, projects[0].documentation.project);
	const stale = new Set(changes.map(({ rootPath }) => rootPath));
	for (const project of projects) project.changes = project.changes.filter(({ rootPath }) => stale.has(rootPath));
	return {
		...outcome,
		changes
	};
}
function checkAt(generated, rev = "HEAD") {
	return check(generated, (repository) => require_start.branchesAt(repository, rev));
}
// src/jobs/projects/projectsBelow.ts
async function projectsBelow({ scope, built: [own] }) {
	const { workspace, snapshot, overrides } = scope;
	const { sources, out, dialects, order, config, plugins } = overrides;
	if (!own || !workspace.repository || sources || out || dialects || order || config || plugins?.length) return void 0;
	const { documentation } = own;
	if (documentation.project.config.file || documentation.marked.length > 0) return void 0;
	const { findProjects } = await Promise.resolve().then(() => require("./findProjects.js"));
	const folders = (await findProjects(workspace, snapshot)).flatMap(({ folder }) => folder || []);
	if (folders.length === 0 || await hasPages(documentation)) return void 0;
	return `this folder has no settings, but ${require_start.listInWords(folders)} ${folders.length > 1 ? "have" : "has"}.`;
}
async function hasPages({ project }) {
	const { workspace, snapshot, config } = project;
	const out = workspace.toRoot(config.out);
	const { repository } = workspace;
	const committed = repository?.head && require_project.commitSnapshot(repository, repository.head);
	for (const place of [
		snapshot,
		outputOnDisk(project),
		...committed ? [committed] : []
	]) {
		const paths = (await place.list()).filesIn(out).filter((path) => path.endsWith(".md"));
		for (const [path, bytes] of await place.read(paths)) {
			const stamp = readStamp(require_project.decodeText(bytes) ?? "");
			if (stamp?.owner === config.owner && stamp.page === require_start.below(out, path)) return true;
		}
	}
	return false;
}
// src/engine/output/formatterHint.ts
const FORMATTER_ADVICE = "Run docstrata init, which makes Prettier and markdownlint leave generated text alone, or exclude it in your formatter's settings.";
async function formatterHint(changes, repository) {
	const ledger = repository && new Ledger(repository);
	const paths = [];
	for (const change of changes) {
		const { before, after } = change.region ?? change;
		if (!before || !after || ledger?.has(before)) continue;
		if ((await Promise.resolve().then(() => require("./isReformatted.js"))).isReformatted(after, before)) paths.push(change.path);
	}
	return paths.length === 0 ? "" : ` Only the formatting differs in ${require_start.listInWords(paths)}, so a formatter is the likely cause. ${FORMATTER_ADVICE}`;
}
// src/engine/output/stagePages.ts
function indexAfterCommit(repository) {
	const pending = (0, node_path.join)(repository.gitDir, "index.lock");
	return /^next-index-\d+\.lock$/.test((0, node_path.basename)(repository.indexFile)) && (0, node_fs.existsSync)(pending) ? require_start.withIndex(repository, pending) : void 0;
}
function assertUnlocked({ indexFile }) {
	if (!(0, node_fs.existsSync)(`${indexFile}.lock`)) return;
	throw new require_start.OperationError(`the index is locked by ${indexFile}.lock. Wait for the other Git process, or delete that file if none is running. Nothing was changed.`);
}
async function findIgnoredPages(workspace, repository, changes) {
	const [first] = await checkIgnore(repository, changes.filter(({ before }) => before === void 0).map(({ rootPath }) => rootPath));
	if (!first) return [];
	const [page, { path, line, pattern }] = first;
	const message = `the rule ${pattern} makes Git ignore ${workspace.toProject(page)}, so the pages cannot be committed. Remove the rule, or choose another output folder.`;
	return [require_project.errorAt({
		path: workspace.toProject(path),
		line
	}, message)];
}
async function stagePages(index, changes, entries, unwritten = new Set()) {
	const stateOf = (path) => entries.get(path)?.state;
	const fromDisk = new Set(changes.filter(({ rootPath, after, region }) => after !== void 0 && !region && !stateOf(rootPath) && !unwritten.has(rootPath)));
	const stored = await storeFiles(index, changes.filter((change) => !fromDisk.has(change)));
	const sparse = stored.flatMap(({ path, id }) => id && stateOf(path) === "sparse" ? path : []);
	const written = [...fromDisk].map(({ rootPath }) => rootPath);
	await inSteps(index, [
		...stored.length > 0 ? [() => stageFiles(index, stored, entries)] : [],
		...sparse.length > 0 ? [() => markSparse(index, sparse)] : [],
		...written.length > 0 ? [() => stageFromDisk(index, written)] : []
	]);
}
async function inSteps({ indexFile }, [first, ...rest]) {
	if (rest.length === 0) return first?.();
	const backup = require_start.temporaryIn((0, node_path.dirname)(indexFile));
	require_start.sweep((0, node_path.dirname)(indexFile));
	try {
		try {
			require_start.keepAs(backup, indexFile);
		} catch (error) {
			throw require_start.cannotWrite(indexFile, error);
		}
		await first?.();
		try {
			for (const step of rest) await step();
		} catch (error) {
			require_start.whenFree(() => (0, node_fs.renameSync)(backup, indexFile));
			throw error;
		}
	} finally {
		require_start.discard([backup]);
	}
}
// node_modules/picocolors/picocolors.js
var require_picocolors = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let p = process || {};
	let argv = p.argv || [];
	let env = p.env || {};
	let isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
	let formatter = (open, close, replace = open) => (input) => {
		let string = "" + input, index = string.indexOf(close, open.length);
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
	};
	let replaceClose = (string, close, replace, index) => {
		let result = "", cursor = 0;
		do {
			result += string.substring(cursor, index) + replace;
			cursor = index + close.length;
			index = string.indexOf(close, cursor);
		} while (~index);
		return result + string.substring(cursor);
	};
	let createColors = (enabled = isColorSupported) => {
		let f = enabled ? formatter : () => String;
		return {
			isColorSupported: enabled,
			reset: f("\x1B[0m", "\x1B[0m"),
			bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
			dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
			italic: f("\x1B[3m", "\x1B[23m"),
			underline: f("\x1B[4m", "\x1B[24m"),
			inverse: f("\x1B[7m", "\x1B[27m"),
			hidden: f("\x1B[8m", "\x1B[28m"),
			strikethrough: f("\x1B[9m", "\x1B[29m"),
			black: f("\x1B[30m", "\x1B[39m"),
			red: f("\x1B[31m", "\x1B[39m"),
			green: f("\x1B[32m", "\x1B[39m"),
			yellow: f("\x1B[33m", "\x1B[39m"),
			blue: f("\x1B[34m", "\x1B[39m"),
			magenta: f("\x1B[35m", "\x1B[39m"),
			cyan: f("\x1B[36m", "\x1B[39m"),
			white: f("\x1B[37m", "\x1B[39m"),
			gray: f("\x1B[90m", "\x1B[39m"),
			bgBlack: f("\x1B[40m", "\x1B[49m"),
			bgRed: f("\x1B[41m", "\x1B[49m"),
			bgGreen: f("\x1B[42m", "\x1B[49m"),
			bgYellow: f("\x1B[43m", "\x1B[49m"),
			bgBlue: f("\x1B[44m", "\x1B[49m"),
			bgMagenta: f("\x1B[45m", "\x1B[49m"),
			bgCyan: f("\x1B[46m", "\x1B[49m"),
			bgWhite: f("\x1B[47m", "\x1B[49m"),
			blackBright: f("\x1B[90m", "\x1B[39m"),
			redBright: f("\x1B[91m", "\x1B[39m"),
			greenBright: f("\x1B[92m", "\x1B[39m"),
			yellowBright: f("\x1B[93m", "\x1B[39m"),
			blueBright: f("\x1B[94m", "\x1B[39m"),
			magentaBright: f("\x1B[95m", "\x1B[39m"),
			cyanBright: f("\x1B[96m", "\x1B[39m"),
			whiteBright: f("\x1B[97m", "\x1B[39m"),
			bgBlackBright: f("\x1B[100m", "\x1B[49m"),
			bgRedBright: f("\x1B[101m", "\x1B[49m"),
			bgGreenBright: f("\x1B[102m", "\x1B[49m"),
			bgYellowBright: f("\x1B[103m", "\x1B[49m"),
			bgBlueBright: f("\x1B[104m", "\x1B[49m"),
			bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
			bgCyanBright: f("\x1B[106m", "\x1B[49m"),
			bgWhiteBright: f("\x1B[107m", "\x1B[49m")
		};
	};
	module.exports = createColors();
	module.exports.createColors = createColors;
}));
// src/cli/progressLine.ts
var import_picocolors = require_rolldown_runtime.__toESM(require_picocolors(), 1);
const QUIET_SECONDS = 1;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1B[K";
let visible = false;
let timer;
function showProgress() {
	if (timer || !process.stderr.isTTY || process.env.TERM === "dumb") return void 0;
	let activity = "starting";
	let drawn = 0;
	const draw = () => {
		const seconds = process.uptime();
		if (!timer || seconds < QUIET_SECONDS || (seconds - drawn) * 1e3 < REDRAW_MS) return;
		process.stderr.write(`${CLEAR_LINE}docstrata: ${activity} (${seconds.toFixed(0)} s)`);
		[visible, drawn] = [true, seconds];
	};
	timer = setInterval(draw, REDRAW_MS).unref();
	return (current) => {
		activity = current;
		draw();
	};
}
function endProgress() {
	clearInterval(timer);
	if (visible) process.stderr.write(CLEAR_LINE);
	[visible, timer] = [false, void 0];
}
// src/cli/terminal.ts
var terminal_exports = require_rolldown_runtime.__exportAll({ tell: () => tell });
function colorsFor(stream) {
	return import_picocolors.default.createColors(Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb");
}
function write(text) {
	endProgress();
	process.stdout.write(text);
}
function writeDocument(text) {
	write(process.stdout.isTTY ? text.split("\n").map(require_start.printable).join("\n") : text);
}
function writeJson(json) {
	write(json.replace(/[\x7f-\x9f]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`));
}
function print(text) {
	write(`${text}\n`);
}
function tell(message) {
	endProgress();
	process.stderr.write(`docstrata: ${require_start.printable(message)}\n`);
}
function reportDiagnostics(diagnostics) {
	endProgress();
	if (diagnostics.length === 0) return;
	const { bold, red, yellow } = colorsFor(process.stderr);
	const lines = diagnostics.map(({ severity, path, line, message }) => {
		const label = (severity === "error" ? red : yellow)(`${severity}:`);
		return `${bold(`${require_start.printable(path)}:${line}:`)} ${label} ${require_start.printable(message)}\n`;
	});
	process.stderr.write(lines.join(""));
}
function colorPatch(lines, { bold, cyan, green, red }) {
	return lines.map(require_start.printable).map((line, index) => {
		if (index < 2) return bold(line);
		return line.startsWith("@@") ? cyan(line) : line.startsWith("+") ? green(line) : line.startsWith("-") ? red(line) : line;
	}).join("\n");
}
// src/engine/collate/countSections.ts
function countSections(pages) {
	return pages.flatMap(({ sections }) => sections).filter(({ origins }) => origins.length > 0).length;
}
// src/cli/report.ts
function reportProblems(diagnostics, consequence) {
	reportDiagnostics(diagnostics);
	const errors = diagnostics.filter(({ severity }) => severity === "error").length;
	if (errors > 0) tell(`${require_start.count(errors, "error")}. ${consequence}`.trim());
	return errors === 0;
}
function failureOf({ refused }) {
	return refused.length > 0 ? 2 : 1;
}
function labelOf({ all }, { folder }) {
	return all ? `${folder || "."}: ` : "";
}
async function reportIfEmpty(documentation, label = "") {
	const { project, dialects } = documentation;
	if (isEmpty(documentation)) tell(label + await (await Promise.resolve().then(() => require("./nothingFound.js")).then((n) => n.nothingFound_exports)).nothingFound(project, dialects));
}
function describePages({ pages, marked }) {
	const sections = `${require_start.count(countSections(pages), "section")} on ${require_start.count(pages.length, "page")}`;
	if (marked.length === 0) return sections;
	const markers = `${require_start.count(marked.flatMap((page) => page.markers).length, "marker")} on ${require_start.count(marked.length, "page")}`;
	return pages.length === 0 ? markers : `${sections}, and ${markers}`;
}
async function printPatches(changes) {
	const { unifiedDiff } = await Promise.resolve().then(() => require("./unifiedDiff.js")).then((n) => n.unifiedDiff_exports);
	for (const change of changes) print(colorPatch(unifiedDiff(change), colorsFor(process.stdout)));
}
// src/cli/buildCommand.ts
var buildCommand_exports = require_rolldown_runtime.__exportAll({
	buildCommand: () => buildCommand,
	checkCommand: () => checkCommand,
	watchCommand: () => watchCommand
});
async function buildCommand(scope) {
	const generated = await refusingStrayPage("build", await generateEach(scope));
	const outcome = await build(generated);
	for (const { workspace } of scope.members) await require_start.adoptDriver(workspace);
	return await reportBuild(scope, outcome, true) ? 0 : failureOf(generated);
}
async function watchCommand({ workspace, snapshot }, options) {
	await require_project.projectAt(workspace, snapshot, options);
	const { keepWatching } = await Promise.resolve().then(() => require("./keepWatching.js"));
	await keepWatching(workspace, async (isFirst) => {
		const generated = await refusingStrayPage("build", await generateEach(await openScope(options)));
		await reportBuild(generated.scope, await build(generated), isFirst);
		const { project, files, markerInputs } = generated.built[0].documentation;
		return {
			project,
			inputs: [...watchedForValues(files, workspace), ...watchedForMarkers(markerInputs, workspace)]
		};
	});
	return 0;
}
async function refusingStrayPage(command, generated) {
	const below = await projectsBelow(generated);
	if (!below) return generated;
	throw new require_start.UsageError(`${below} Run docstrata ${command} --all for every project, docstrata -C FOLDER ${command} for one, or docstrata ${command} . to read this whole folder as one project.`);
}
async function reportBuild(scope, outcome, always) {
	if (!always && outcome.changes.length === 0 && !require_project.hasErrors(outcome.diagnostics)) return true;
	if (!reportProblems(outcome.diagnostics, "No page was written.")) return false;
	for (const project of outcome.projects) {
		const { documentation, advice = [] } = project;
		const label = labelOf(scope, project);
		const changes = project.changes.map((change) => fromStart(scope, project, change));
		if (always) for (const each of advice) tell(label + each);
		await reportIfEmpty(documentation, label);
		if (!isEmpty(documentation) || changes.length > 0) print(require_start.printable(`${label}${describePages(documentation)}: ${describeChanges(changes) || "up to date"}.`));
	}
	return true;
}
async function checkCommand(scope, rev) {
	const generated = await refusingStrayPage("check", await generateEach(scope));
	const { projects, changes, diagnostics } = await checkAt(generated, rev);
	const isSound = reportProblems(diagnostics, "");
	for (const project of projects.filter((each) => !require_project.hasErrors(each.diagnostics))) {
		const { documentation, kept } = project;
		const label = labelOf(scope, project);
		await reportIfEmpty(documentation, label);
		if (project.changes.length > 0 || isEmpty(documentation)) continue;
		const branches = require_start.listInWords(documentation.project.config.branches ?? []);
		const verdict = kept ? "up to date" : `no errors. Pages are compared only on ${branches}`;
		print(require_start.printable(`${label}${describePages(documentation)}: ${verdict}.`));
	}
	if (changes.length === 0) return isSound ? 0 : failureOf(generated);
	await printPatches(changes);
	const hint = await formatterHint(changes, scope.workspace.repository);
	tell(`${require_start.count(changes.length, "stale page")}: ${require_start.listInWords(changes.map(({ path }) => path))}. Run docstrata build${scope.all ? " --all" : ""}.${hint}`);
	return failureOf(generated);
}
// src/engine/cache/describeVerified.ts
async function describeVerified(run, rendered, index, staged) {
	const { workspace, config } = run.project;
	const { repository } = index;
	const entries = await index.entries();
	const named = new Set(config.sources.map((source) => workspace.toRoot(source)));
	const sourcesInIndex = named.size === run.traversal.sources.length && run.traversal.sources.every(({ path, external, recorded }) => (!external || recorded) && named.has(path));
	const settingsInIndex = config.file === void 0 || entries.get(workspace.toRoot(config.file));
	const commit = run.cache.store?.known?.commit ?? repository.head;
	const changes = commit && sourcesInIndex && settingsInIndex && await require_start.changesSince(repository, commit, "index");
	if (!commit || !changes) return void 0;
	const deleted = `000000 ${"0".repeat(require_start.EMPTY_BLOB[repository.hash].length)}`;
	const pages = staged.map(({ rootPath, after, content }) => [rootPath, after === void 0 ? deleted : `${modeIn(entries, rootPath)} ${require_start.blobId(repository, content ?? after)}`]);
	return {
		commit,
		changes: [...new Map([...changes, ...pages])],
		...dependenciesOf(run, rendered)
	};
}
function dependenciesOf({ project, traversal, files, dialects, markerInputs }, { images }) {
	const { workspace, config } = project;
	const documented = files.map(({ path }) => workspace.toRoot(path));
	const others = [
		...require_project.DEFAULT_FILES,
		...config.file ? [config.file] : [],
		...(config.regions ?? []).map(({ file }) => file),
		...dialects.flatMap(({ settingsFile }) => settingsFile ?? []),
		...valueInputs(files, "files"),
		...markerInputs.files
	].map((path) => workspace.toRoot(path));
	const submodules = traversal.sources.flatMap(({ path, recorded }) => recorded ? [...require_start.ancestorsOf(path), path] : []);
	const attached = files.flatMap(({ notes }) => notes.filter((note) => note.kind === "attach"));
	const keepsAFile = (source) => source === "" || documented.some((path) => require_start.isWithin(source, path) && !/(?:^|\/)\./.test(path));
	return {
		inputs: [
			...documented,
			...others,
			...submodules,
			...images.keys()
		],
		folders: [...valueInputs(files, "folders"), ...markerInputs.folders].map((folder) => workspace.toRoot(folder)),
		endings: [
			...attached.map(({ target }) => `/${require_start.nameOf(target)}`),
			...valueInputs(files, "endings"),
			...markerInputs.endings
		],
		out: workspace.toRoot(config.out),
		markers: [...dialects.flatMap(({ dialect }) => dialect.markers), LFS_MARKER],
		pageMarkers: PAGE_MARKERS,
		mayDelete: traversal.sources.every(({ path }) => keepsAFile(path))
	};
}
// src/engine/output/applyToIndex.ts
const LEFT_ON_DISK = "lefthook has set aside unstaged edits to this file, so only its staged copy was updated. Run docstrata build to update it on disk.";
async function applyToIndex(source, index, changes, history) {
	const { project } = source;
	const { workspace } = project;
	const repository = workspace.requireRepository("docstrata hook");
	const entries = await index.entries();
	const disk = outputOnDisk(project);
	const listing = await disk.list();
	const hidden = withHiddenEdits(repository, entries, changes);
	const checkedOut = changes.filter(({ rootPath }) => !hidden.has(rootPath) && (entries.get(rootPath)?.state !== "sparse" || listing.kind(rootPath)));
	const onDisk = await planStagedFiles(source, disk, checkedOut);
	if (require_project.hasErrors(onDisk.diagnostics)) return onDisk.diagnostics;
	const pending = indexAfterCommit(repository);
	const next = pending && require_project.indexSnapshot(pending);
	const inPending = next ? (await planStagedFiles(source, next, changes)).changes : [];
	assertUnlocked(repository);
	const warnings = await protectEdits(source, [
		...changes,
		...inPending,
		...onDisk.changes
	], history);
	const paths = checkedOut.map(({ rootPath }) => rootPath);
	sweepBeside(workspace.root, paths);
	const written = writePages(workspace.root, onDisk.changes, entries);
	try {
		if (pending && next) await stagePages(pending, inPending, await next.entries(), hidden);
		await stagePages(repository, changes, entries, hidden);
	} catch (error) {
		throw written.undo(error);
	}
	written.keep();
	return [...warnings, ...[...hidden].map((path) => require_project.warningAt({
		path: workspace.toProject(path),
		line: 1
	}, LEFT_ON_DISK))];
}
function withHiddenEdits(repository, entries, changes) {
	const bases = require_start.readShared(repository, "info/lefthook-unstaged.patch").match(/(?<=\nindex )[0-9a-f]+(?=\.\.)/g) ?? [];
	const paths = changes.map(({ rootPath }) => rootPath);
	return new Set(paths.filter((path) => bases.some((base) => entries.get(path)?.id.startsWith(base))));
}
// src/jobs/adviceOnCommit.ts
async function adviceOnCommit(documentation, index) {
	const advice = valueAdvice(documentation);
	const { repository } = index;
	if (advice.length === 0 || !repository.head) return advice.map(adviceInWords);
	const { workspace } = documentation.project;
	const advised = new Set(advice.map(({ path }) => path));
	const files = documentation.files.filter(({ path }) => advised.has(path));
	const inputs = new Set([...advised, ...valueInputs(documentation.files, "files")]);
	const folders = new Set(valueInputs(files, "folders"));
	const endings = valueInputs(files, "endings");
	const mayMatter = (rootPath) => {
		const path = workspace.toProject(rootPath);
		return inputs.has(path) || folders.has(require_start.parentOf(path)) || endings.some((end) => `/${rootPath}`.endsWith(end));
	};
	if (![...await index.tracking.changesSince(repository.head) ?? []].some(mayMatter)) return [];
	const head = await generateAt(documentation, require_project.commitSnapshot(repository, repository.head));
	return newAdvice(head ? valueAdvice(head) : [], advice).map(adviceInWords);
}
// src/jobs/hook.ts
async function hook(workspace, index, options, verified) {
	try {
		return await updateIndex(workspace, index, options, verified);
	} catch (error) {
		if (!(error instanceof require_project.UnmergedError) || options.check) throw error;
	}
	const repository = workspace.requireRepository("docstrata hook");
	const unmerged = await require_project.readUnmerged(repository);
	const sources = [...unmerged].filter(([, sides]) => !sides.every((side) => readStamp(require_project.decodeText(side) ?? "")));
	if (sources.length > 0) throw new require_project.UnmergedError(sources.map(([path]) => path));
	await markResolved(repository, [...unmerged.keys()]);
	const again = await require_start.openWorkspace(workspace.directory);
	return updateIndex(again, require_project.indexSnapshot(again.repository ?? repository), options, void 0, true);
}
async function updateIndex(workspace, index, options, verified, onAnyBranch = false) {
	const repository = workspace.requireRepository("docstrata hook");
	const project = await require_project.projectAt(workspace, index, options);
	const { out, branches } = project.config;
	if (require_start.leadsOutside(workspace.toRoot(out))) throw new require_start.UsageError("the output folder lies outside the repository, so its pages cannot be committed.");
	const branch = branches && await require_start.currentBranch(repository);
	const wanted = onAnyBranch || await keepsPages(branches, branch);
	const documentation = await generate(project);
	const rendered = await documentation.rendered();
	const plan = await planFor(documentation, index);
	const { changes, diagnostics } = wanted ? plan : {
		...plan,
		changes: []
	};
	diagnostics.push(...await findIgnoredPages(workspace, repository, changes));
	if (require_project.hasErrors(diagnostics)) return {
		changes: [],
		diagnostics
	};
	if (options.check && changes.length > 0) return {
		changes,
		diagnostics: [...diagnostics, ...await explainCorrections(documentation, changes)]
	};
	const described = verified && await describeVerified(documentation, rendered, index, changes);
	const next = verified?.isUndisturbed() ? described : void 0;
	const history = {
		...historyOf(documentation),
		afterMerge: options.after !== void 0
	};
	if (changes.length > 0) diagnostics.push(...await applyToIndex(documentation, index, changes, history));
	if (require_project.hasErrors(diagnostics)) return {
		changes: [],
		diagnostics
	};
	if (next) verified?.record(wanted ? next : {
		...next,
		onlyOn: branch ?? ""
	});
	return {
		changes,
		diagnostics,
		advice: await adviceOnCommit(documentation, index)
	};
}
// src/cli/runHook.ts
var runHook_exports = require_rolldown_runtime.__exportAll({ runHook: () => runHook });
async function runHook(workspace, index, options, verified) {
	const { changes, diagnostics, advice = [] } = await hook(workspace, index, {
		progress: showProgress(),
		...options
	}, verified);
	if (!reportProblems(changes.length > 0 ? diagnostics : diagnostics.filter(({ severity, message }) => severity === "error" || message.includes("is a Git LFS pointer, so its content cannot be read. Keep it out of LFS: the hook and the Action see only the pointer")), options.after ? "The pages stay stale until a commit mends that." : "The commit is stopped, and nothing was changed.")) return 1;
	for (const each of advice) tell(each);
	if (changes.length === 0) return 0;
	if (options.check) {
		const pages = require_start.listInWords(changes.map(({ path }) => path));
		const hint = await formatterHint(changes, workspace.repository);
		tell(`the commit has ${require_start.count(changes.length, "stale page")}: ${pages}. Run docstrata hook to stage current ones.${hint}`);
		return 1;
	}
	tell(options.after ? `this ${options.after === "pick" ? "commit" : options.after} left stale pages, so current ones are staged for you to commit: ${describeChanges(changes)}.` : `${describeChanges(changes)}.`);
	return 0;
}
Object.defineProperty(exports, "ATTRIBUTE_LIST", {
	enumerable: true,
	get: function() {
		return ATTRIBUTE_LIST;
	}
});
Object.defineProperty(exports, "BananaSlug", {
	enumerable: true,
	get: function() {
		return BananaSlug;
	}
});
Object.defineProperty(exports, "FORMATTER_ADVICE", {
	enumerable: true,
	get: function() {
		return FORMATTER_ADVICE;
	}
});
Object.defineProperty(exports, "FenceTracker", {
	enumerable: true,
	get: function() {
		return FenceTracker;
	}
});
Object.defineProperty(exports, "Gate", {
	enumerable: true,
	get: function() {
		return Gate;
	}
});
Object.defineProperty(exports, "IS_LFS_POINTER", {
	enumerable: true,
	get: function() {
		return IS_LFS_POINTER;
	}
});
Object.defineProperty(exports, "IgnoreFiles", {
	enumerable: true,
	get: function() {
		return IgnoreFiles;
	}
});
Object.defineProperty(exports, "IgnoreMatcher", {
	enumerable: true,
	get: function() {
		return IgnoreMatcher;
	}
});
Object.defineProperty(exports, "Ledger", {
	enumerable: true,
	get: function() {
		return Ledger;
	}
});
Object.defineProperty(exports, "MAY_HOLD_MARKER", {
	enumerable: true,
	get: function() {
		return MAY_HOLD_MARKER;
	}
});
Object.defineProperty(exports, "NoCloneError", {
	enumerable: true,
	get: function() {
		return NoCloneError;
	}
});
Object.defineProperty(exports, "ORDERS", {
	enumerable: true,
	get: function() {
		return ORDERS;
	}
});
Object.defineProperty(exports, "PageText", {
	enumerable: true,
	get: function() {
		return PageText;
	}
});
Object.defineProperty(exports, "READS_ATTRIBUTES", {
	enumerable: true,
	get: function() {
		return READS_ATTRIBUTES;
	}
});
Object.defineProperty(exports, "READS_COMMONMARK", {
	enumerable: true,
	get: function() {
		return READS_COMMONMARK;
	}
});
Object.defineProperty(exports, "REGION_MARKER", {
	enumerable: true,
	get: function() {
		return REGION_MARKER;
	}
});
Object.defineProperty(exports, "ROLE_VERBS", {
	enumerable: true,
	get: function() {
		return ROLE_VERBS;
	}
});
Object.defineProperty(exports, "Remote", {
	enumerable: true,
	get: function() {
		return Remote;
	}
});
Object.defineProperty(exports, "START", {
	enumerable: true,
	get: function() {
		return START;
	}
});
Object.defineProperty(exports, "STYLESHEET_SUFFIXES", {
	enumerable: true,
	get: function() {
		return STYLESHEET_SUFFIXES;
	}
});
Object.defineProperty(exports, "TAG_NAMES", {
	enumerable: true,
	get: function() {
		return TAG_NAMES;
	}
});
Object.defineProperty(exports, "UNKNOWN_LANGUAGE", {
	enumerable: true,
	get: function() {
		return UNKNOWN_LANGUAGE;
	}
});
Object.defineProperty(exports, "VALUE_TAGS", {
	enumerable: true,
	get: function() {
		return VALUE_TAGS;
	}
});
Object.defineProperty(exports, "VerbatimTracker", {
	enumerable: true,
	get: function() {
		return VerbatimTracker;
	}
});
Object.defineProperty(exports, "activeDialects", {
	enumerable: true,
	get: function() {
		return activeDialects;
	}
});
Object.defineProperty(exports, "addTo", {
	enumerable: true,
	get: function() {
		return addTo;
	}
});
Object.defineProperty(exports, "adviceHeading", {
	enumerable: true,
	get: function() {
		return adviceHeading;
	}
});
Object.defineProperty(exports, "adviceInWords", {
	enumerable: true,
	get: function() {
		return adviceInWords;
	}
});
Object.defineProperty(exports, "blocksOf", {
	enumerable: true,
	get: function() {
		return blocksOf;
	}
});
Object.defineProperty(exports, "build", {
	enumerable: true,
	get: function() {
		return build;
	}
});
Object.defineProperty(exports, "buildCommand_exports", {
	enumerable: true,
	get: function() {
		return buildCommand_exports;
	}
});
Object.defineProperty(exports, "check", {
	enumerable: true,
	get: function() {
		return check;
	}
});
Object.defineProperty(exports, "checkAt", {
	enumerable: true,
	get: function() {
		return checkAt;
	}
});
Object.defineProperty(exports, "checkIgnore", {
	enumerable: true,
	get: function() {
		return checkIgnore;
	}
});
Object.defineProperty(exports, "closeVerbatim", {
	enumerable: true,
	get: function() {
		return closeVerbatim;
	}
});
Object.defineProperty(exports, "codeBlock", {
	enumerable: true,
	get: function() {
		return codeBlock;
	}
});
Object.defineProperty(exports, "codeSpan", {
	enumerable: true,
	get: function() {
		return codeSpan;
	}
});
Object.defineProperty(exports, "collate", {
	enumerable: true,
	get: function() {
		return collate;
	}
});
Object.defineProperty(exports, "colorsFor", {
	enumerable: true,
	get: function() {
		return colorsFor;
	}
});
Object.defineProperty(exports, "commentJudge", {
	enumerable: true,
	get: function() {
		return commentJudge;
	}
});
Object.defineProperty(exports, "commitFiles", {
	enumerable: true,
	get: function() {
		return commitFiles;
	}
});
Object.defineProperty(exports, "commitTree", {
	enumerable: true,
	get: function() {
		return commitTree;
	}
});
Object.defineProperty(exports, "compareCodeUnits", {
	enumerable: true,
	get: function() {
		return compareCodeUnits;
	}
});
Object.defineProperty(exports, "decodePercent", {
	enumerable: true,
	get: function() {
		return decodePercent;
	}
});
Object.defineProperty(exports, "dedent", {
	enumerable: true,
	get: function() {
		return dedent;
	}
});
Object.defineProperty(exports, "describeChanges", {
	enumerable: true,
	get: function() {
		return describeChanges;
	}
});
Object.defineProperty(exports, "describePages", {
	enumerable: true,
	get: function() {
		return describePages;
	}
});
Object.defineProperty(exports, "describedIn", {
	enumerable: true,
	get: function() {
		return describedIn;
	}
});
Object.defineProperty(exports, "dialectsFor", {
	enumerable: true,
	get: function() {
		return dialectsFor;
	}
});
Object.defineProperty(exports, "didYouMean", {
	enumerable: true,
	get: function() {
		return didYouMean;
	}
});
Object.defineProperty(exports, "digest", {
	enumerable: true,
	get: function() {
		return digest;
	}
});
Object.defineProperty(exports, "distance", {
	enumerable: true,
	get: function() {
		return distance;
	}
});
Object.defineProperty(exports, "dotNameRefusal", {
	enumerable: true,
	get: function() {
		return dotNameRefusal;
	}
});
Object.defineProperty(exports, "editOf", {
	enumerable: true,
	get: function() {
		return editOf;
	}
});
Object.defineProperty(exports, "encodeAddress", {
	enumerable: true,
	get: function() {
		return encodeAddress;
	}
});
Object.defineProperty(exports, "encodePath", {
	enumerable: true,
	get: function() {
		return encodePath;
	}
});
Object.defineProperty(exports, "escapeHtml", {
	enumerable: true,
	get: function() {
		return escapeHtml;
	}
});
Object.defineProperty(exports, "escapeMarkdown", {
	enumerable: true,
	get: function() {
		return escapeMarkdown;
	}
});
Object.defineProperty(exports, "escapeTitle", {
	enumerable: true,
	get: function() {
		return escapeTitle;
	}
});
Object.defineProperty(exports, "failureOf", {
	enumerable: true,
	get: function() {
		return failureOf;
	}
});
Object.defineProperty(exports, "fieldToMarkdown", {
	enumerable: true,
	get: function() {
		return fieldToMarkdown;
	}
});
Object.defineProperty(exports, "fillRegions", {
	enumerable: true,
	get: function() {
		return fillRegions;
	}
});
Object.defineProperty(exports, "findExcess", {
	enumerable: true,
	get: function() {
		return findExcess;
	}
});
Object.defineProperty(exports, "findHeadings", {
	enumerable: true,
	get: function() {
		return findHeadings;
	}
});
Object.defineProperty(exports, "findIgnoredPages", {
	enumerable: true,
	get: function() {
		return findIgnoredPages;
	}
});
Object.defineProperty(exports, "findLookalikes", {
	enumerable: true,
	get: function() {
		return findLookalikes;
	}
});
Object.defineProperty(exports, "findRegions", {
	enumerable: true,
	get: function() {
		return findRegions;
	}
});
Object.defineProperty(exports, "firstParents", {
	enumerable: true,
	get: function() {
		return firstParents;
	}
});
Object.defineProperty(exports, "fold", {
	enumerable: true,
	get: function() {
		return fold;
	}
});
Object.defineProperty(exports, "formatterHint", {
	enumerable: true,
	get: function() {
		return formatterHint;
	}
});
Object.defineProperty(exports, "foundFile", {
	enumerable: true,
	get: function() {
		return foundFile;
	}
});
Object.defineProperty(exports, "generate", {
	enumerable: true,
	get: function() {
		return generate;
	}
});
Object.defineProperty(exports, "generateEach", {
	enumerable: true,
	get: function() {
		return generateEach;
	}
});
Object.defineProperty(exports, "generatedBy_exports", {
	enumerable: true,
	get: function() {
		return generatedBy_exports;
	}
});
Object.defineProperty(exports, "generatedTexts", {
	enumerable: true,
	get: function() {
		return generatedTexts;
	}
});
Object.defineProperty(exports, "gitPath", {
	enumerable: true,
	get: function() {
		return gitPath;
	}
});
Object.defineProperty(exports, "groupBy", {
	enumerable: true,
	get: function() {
		return groupBy;
	}
});
Object.defineProperty(exports, "hasBinaryName", {
	enumerable: true,
	get: function() {
		return hasBinaryName;
	}
});
Object.defineProperty(exports, "hasDotName", {
	enumerable: true,
	get: function() {
		return hasDotName;
	}
});
Object.defineProperty(exports, "hasPreview", {
	enumerable: true,
	get: function() {
		return hasPreview;
	}
});
Object.defineProperty(exports, "hasTagOrSlip", {
	enumerable: true,
	get: function() {
		return hasTagOrSlip;
	}
});
Object.defineProperty(exports, "holdsCommit", {
	enumerable: true,
	get: function() {
		return holdsCommit;
	}
});
Object.defineProperty(exports, "htmlComment", {
	enumerable: true,
	get: function() {
		return htmlComment;
	}
});
Object.defineProperty(exports, "inReadingOrder", {
	enumerable: true,
	get: function() {
		return inReadingOrder;
	}
});
Object.defineProperty(exports, "indentOf", {
	enumerable: true,
	get: function() {
		return indentOf;
	}
});
Object.defineProperty(exports, "inputOf", {
	enumerable: true,
	get: function() {
		return inputOf;
	}
});
Object.defineProperty(exports, "isBlank", {
	enumerable: true,
	get: function() {
		return isBlank;
	}
});
Object.defineProperty(exports, "isBuildOutput", {
	enumerable: true,
	get: function() {
		return isBuildOutput;
	}
});
Object.defineProperty(exports, "isCommitted", {
	enumerable: true,
	get: function() {
		return isCommitted;
	}
});
Object.defineProperty(exports, "isEmpty", {
	enumerable: true,
	get: function() {
		return isEmpty;
	}
});
Object.defineProperty(exports, "isImage", {
	enumerable: true,
	get: function() {
		return isImage;
	}
});
Object.defineProperty(exports, "isInPackage", {
	enumerable: true,
	get: function() {
		return isInPackage;
	}
});
Object.defineProperty(exports, "isLfsPointer", {
	enumerable: true,
	get: function() {
		return isLfsPointer;
	}
});
Object.defineProperty(exports, "isMdx", {
	enumerable: true,
	get: function() {
		return isMdx;
	}
});
Object.defineProperty(exports, "isMerging", {
	enumerable: true,
	get: function() {
		return isMerging;
	}
});
Object.defineProperty(exports, "isMissing", {
	enumerable: true,
	get: function() {
		return isMissing;
	}
});
Object.defineProperty(exports, "isStylesheet", {
	enumerable: true,
	get: function() {
		return isStylesheet;
	}
});
Object.defineProperty(exports, "isStylesheet$1", {
	enumerable: true,
	get: function() {
		return isStylesheet$1;
	}
});
Object.defineProperty(exports, "isUnclosedComment", {
	enumerable: true,
	get: function() {
		return isUnclosedComment;
	}
});
Object.defineProperty(exports, "isUnsettled", {
	enumerable: true,
	get: function() {
		return isUnsettled;
	}
});
Object.defineProperty(exports, "isUnwantedPatch", {
	enumerable: true,
	get: function() {
		return isUnwantedPatch;
	}
});
Object.defineProperty(exports, "joinDetails", {
	enumerable: true,
	get: function() {
		return joinDetails;
	}
});
Object.defineProperty(exports, "joinRegions", {
	enumerable: true,
	get: function() {
		return joinRegions;
	}
});
Object.defineProperty(exports, "keepCopy", {
	enumerable: true,
	get: function() {
		return keepCopy;
	}
});
Object.defineProperty(exports, "keepsPages", {
	enumerable: true,
	get: function() {
		return keepsPages;
	}
});
Object.defineProperty(exports, "kindOfChange", {
	enumerable: true,
	get: function() {
		return kindOfChange;
	}
});
Object.defineProperty(exports, "labelAt", {
	enumerable: true,
	get: function() {
		return labelAt;
	}
});
Object.defineProperty(exports, "labelOf", {
	enumerable: true,
	get: function() {
		return labelOf;
	}
});
Object.defineProperty(exports, "languageOf", {
	enumerable: true,
	get: function() {
		return languageOf;
	}
});
Object.defineProperty(exports, "lastCommitTouching", {
	enumerable: true,
	get: function() {
		return lastCommitTouching;
	}
});
Object.defineProperty(exports, "linkNotes", {
	enumerable: true,
	get: function() {
		return linkNotes;
	}
});
Object.defineProperty(exports, "listItem", {
	enumerable: true,
	get: function() {
		return listItem;
	}
});
Object.defineProperty(exports, "loadGenerator", {
	enumerable: true,
	get: function() {
		return loadGenerator;
	}
});
Object.defineProperty(exports, "markdownOf", {
	enumerable: true,
	get: function() {
		return markdownOf;
	}
});
Object.defineProperty(exports, "mergeBase", {
	enumerable: true,
	get: function() {
		return mergeBase;
	}
});
Object.defineProperty(exports, "misspelledTags", {
	enumerable: true,
	get: function() {
		return misspelledTags;
	}
});
Object.defineProperty(exports, "nearest", {
	enumerable: true,
	get: function() {
		return nearest;
	}
});
Object.defineProperty(exports, "newAdvice", {
	enumerable: true,
	get: function() {
		return newAdvice;
	}
});
Object.defineProperty(exports, "noMarking", {
	enumerable: true,
	get: function() {
		return noMarking;
	}
});
Object.defineProperty(exports, "notesOf", {
	enumerable: true,
	get: function() {
		return notesOf;
	}
});
Object.defineProperty(exports, "openMember", {
	enumerable: true,
	get: function() {
		return openMember;
	}
});
Object.defineProperty(exports, "openScope", {
	enumerable: true,
	get: function() {
		return openScope;
	}
});
Object.defineProperty(exports, "orderProse", {
	enumerable: true,
	get: function() {
		return orderProse;
	}
});
Object.defineProperty(exports, "outline", {
	enumerable: true,
	get: function() {
		return outline;
	}
});
Object.defineProperty(exports, "outlineNotes", {
	enumerable: true,
	get: function() {
		return outlineNotes;
	}
});
Object.defineProperty(exports, "outsideFences", {
	enumerable: true,
	get: function() {
		return outsideFences;
	}
});
Object.defineProperty(exports, "ownerOfMarkers", {
	enumerable: true,
	get: function() {
		return ownerOfMarkers;
	}
});
Object.defineProperty(exports, "ownerOfPage", {
	enumerable: true,
	get: function() {
		return ownerOfPage;
	}
});
Object.defineProperty(exports, "ownersOfRegions", {
	enumerable: true,
	get: function() {
		return ownersOfRegions;
	}
});
Object.defineProperty(exports, "pageQuery", {
	enumerable: true,
	get: function() {
		return pageQuery;
	}
});
Object.defineProperty(exports, "parseAddress", {
	enumerable: true,
	get: function() {
		return parseAddress;
	}
});
Object.defineProperty(exports, "pathsEndingIn", {
	enumerable: true,
	get: function() {
		return pathsEndingIn;
	}
});
Object.defineProperty(exports, "plainTitle", {
	enumerable: true,
	get: function() {
		return plainTitle;
	}
});
Object.defineProperty(exports, "planFor", {
	enumerable: true,
	get: function() {
		return planFor;
	}
});
Object.defineProperty(exports, "presentIn", {
	enumerable: true,
	get: function() {
		return presentIn;
	}
});
Object.defineProperty(exports, "print", {
	enumerable: true,
	get: function() {
		return print;
	}
});
Object.defineProperty(exports, "problem", {
	enumerable: true,
	get: function() {
		return problem;
	}
});
Object.defineProperty(exports, "problemsOf", {
	enumerable: true,
	get: function() {
		return problemsOf;
	}
});
Object.defineProperty(exports, "projectsBelow", {
	enumerable: true,
	get: function() {
		return projectsBelow;
	}
});
Object.defineProperty(exports, "prosePages", {
	enumerable: true,
	get: function() {
		return prosePages;
	}
});
Object.defineProperty(exports, "queryFor", {
	enumerable: true,
	get: function() {
		return queryFor;
	}
});
Object.defineProperty(exports, "readCommit", {
	enumerable: true,
	get: function() {
		return readCommit;
	}
});
Object.defineProperty(exports, "readSetting", {
	enumerable: true,
	get: function() {
		return readSetting;
	}
});
Object.defineProperty(exports, "readStamp", {
	enumerable: true,
	get: function() {
		return readStamp;
	}
});
Object.defineProperty(exports, "regionTexts", {
	enumerable: true,
	get: function() {
		return regionTexts;
	}
});
Object.defineProperty(exports, "rememberNothing", {
	enumerable: true,
	get: function() {
		return rememberNothing;
	}
});
Object.defineProperty(exports, "renderBadges", {
	enumerable: true,
	get: function() {
		return renderBadges;
	}
});
Object.defineProperty(exports, "renderDetails", {
	enumerable: true,
	get: function() {
		return renderDetails;
	}
});
Object.defineProperty(exports, "renderPage", {
	enumerable: true,
	get: function() {
		return renderPage;
	}
});
Object.defineProperty(exports, "renderTables", {
	enumerable: true,
	get: function() {
		return renderTables;
	}
});
Object.defineProperty(exports, "replaceIn", {
	enumerable: true,
	get: function() {
		return replaceIn;
	}
});
Object.defineProperty(exports, "reportDiagnostics", {
	enumerable: true,
	get: function() {
		return reportDiagnostics;
	}
});
Object.defineProperty(exports, "reportIfEmpty", {
	enumerable: true,
	get: function() {
		return reportIfEmpty;
	}
});
Object.defineProperty(exports, "reportProblems", {
	enumerable: true,
	get: function() {
		return reportProblems;
	}
});
Object.defineProperty(exports, "requireProjects", {
	enumerable: true,
	get: function() {
		return requireProjects;
	}
});
Object.defineProperty(exports, "require_ignore", {
	enumerable: true,
	get: function() {
		return require_ignore;
	}
});
Object.defineProperty(exports, "require_picocolors", {
	enumerable: true,
	get: function() {
		return require_picocolors;
	}
});
Object.defineProperty(exports, "runHook_exports", {
	enumerable: true,
	get: function() {
		return runHook_exports;
	}
});
Object.defineProperty(exports, "scanHtml", {
	enumerable: true,
	get: function() {
		return scanHtml;
	}
});
Object.defineProperty(exports, "scopeAt", {
	enumerable: true,
	get: function() {
		return scopeAt;
	}
});
Object.defineProperty(exports, "scope_exports", {
	enumerable: true,
	get: function() {
		return scope_exports;
	}
});
Object.defineProperty(exports, "sectionOf", {
	enumerable: true,
	get: function() {
		return sectionOf;
	}
});
Object.defineProperty(exports, "shallowBoundary", {
	enumerable: true,
	get: function() {
		return shallowBoundary;
	}
});
Object.defineProperty(exports, "shifted", {
	enumerable: true,
	get: function() {
		return shifted;
	}
});
Object.defineProperty(exports, "showProgress", {
	enumerable: true,
	get: function() {
		return showProgress;
	}
});
Object.defineProperty(exports, "siteFinder", {
	enumerable: true,
	get: function() {
		return siteFinder;
	}
});
Object.defineProperty(exports, "sitesIn", {
	enumerable: true,
	get: function() {
		return sitesIn;
	}
});
Object.defineProperty(exports, "skippedName", {
	enumerable: true,
	get: function() {
		return skippedName;
	}
});
Object.defineProperty(exports, "sourceOf", {
	enumerable: true,
	get: function() {
		return sourceOf;
	}
});
Object.defineProperty(exports, "splice", {
	enumerable: true,
	get: function() {
		return splice;
	}
});
Object.defineProperty(exports, "stretchesOf", {
	enumerable: true,
	get: function() {
		return stretchesOf;
	}
});
Object.defineProperty(exports, "surroundingsOf", {
	enumerable: true,
	get: function() {
		return surroundingsOf;
	}
});
Object.defineProperty(exports, "table", {
	enumerable: true,
	get: function() {
		return table;
	}
});
Object.defineProperty(exports, "taggedPages", {
	enumerable: true,
	get: function() {
		return taggedPages;
	}
});
Object.defineProperty(exports, "tell", {
	enumerable: true,
	get: function() {
		return tell;
	}
});
Object.defineProperty(exports, "terminal_exports", {
	enumerable: true,
	get: function() {
		return terminal_exports;
	}
});
Object.defineProperty(exports, "toFields", {
	enumerable: true,
	get: function() {
		return toFields;
	}
});
Object.defineProperty(exports, "toKey", {
	enumerable: true,
	get: function() {
		return toKey;
	}
});
Object.defineProperty(exports, "toPassage", {
	enumerable: true,
	get: function() {
		return toPassage;
	}
});
Object.defineProperty(exports, "toSourceLines", {
	enumerable: true,
	get: function() {
		return toSourceLines;
	}
});
Object.defineProperty(exports, "traverse", {
	enumerable: true,
	get: function() {
		return traverse;
	}
});
Object.defineProperty(exports, "treeOf", {
	enumerable: true,
	get: function() {
		return treeOf;
	}
});
Object.defineProperty(exports, "treeWith", {
	enumerable: true,
	get: function() {
		return treeWith;
	}
});
Object.defineProperty(exports, "trimBlankLines", {
	enumerable: true,
	get: function() {
		return trimBlankLines;
	}
});
Object.defineProperty(exports, "unmatched", {
	enumerable: true,
	get: function() {
		return unmatched;
	}
});
Object.defineProperty(exports, "valueAdvice", {
	enumerable: true,
	get: function() {
		return valueAdvice;
	}
});
Object.defineProperty(exports, "valueEntry", {
	enumerable: true,
	get: function() {
		return valueEntry;
	}
});
Object.defineProperty(exports, "valuesIn", {
	enumerable: true,
	get: function() {
		return valuesIn;
	}
});
Object.defineProperty(exports, "watchedForValues", {
	enumerable: true,
	get: function() {
		return watchedForValues;
	}
});
Object.defineProperty(exports, "withContents", {
	enumerable: true,
	get: function() {
		return withContents;
	}
});
Object.defineProperty(exports, "withCopies", {
	enumerable: true,
	get: function() {
		return withCopies;
	}
});
Object.defineProperty(exports, "withGithubAnchors", {
	enumerable: true,
	get: function() {
		return withGithubAnchors;
	}
});
Object.defineProperty(exports, "withLinksChecked", {
	enumerable: true,
	get: function() {
		return withLinksChecked;
	}
});
Object.defineProperty(exports, "withMarkdown", {
	enumerable: true,
	get: function() {
		return withMarkdown;
	}
});
Object.defineProperty(exports, "withOutline", {
	enumerable: true,
	get: function() {
		return withOutline;
	}
});
Object.defineProperty(exports, "withPlainGaps", {
	enumerable: true,
	get: function() {
		return withPlainGaps;
	}
});
Object.defineProperty(exports, "withWholeAddresses", {
	enumerable: true,
	get: function() {
		return withWholeAddresses;
	}
});
Object.defineProperty(exports, "without", {
	enumerable: true,
	get: function() {
		return without;
	}
});
Object.defineProperty(exports, "withoutComments", {
	enumerable: true,
	get: function() {
		return withoutComments;
	}
});
Object.defineProperty(exports, "withoutMergeAttribute", {
	enumerable: true,
	get: function() {
		return withoutMergeAttribute;
	}
});
Object.defineProperty(exports, "write", {
	enumerable: true,
	get: function() {
		return write;
	}
});
Object.defineProperty(exports, "writeDocument", {
	enumerable: true,
	get: function() {
		return writeDocument;
	}
});
Object.defineProperty(exports, "writeJson", {
	enumerable: true,
	get: function() {
		return writeJson;
	}
});
Object.defineProperty(exports, "writeSetting", {
	enumerable: true,
	get: function() {
		return writeSetting;
	}
});
Object.defineProperty(exports, "writeTogether", {
	enumerable: true,
	get: function() {
		return writeTogether;
	}
});
