const require_wording = require("./wording.js");
const require_project = require("./project.js");
// src/output/describeChanges.ts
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
		return paths.length > 0 ? `${kind} ${require_wording.listInWords(paths, 3)}` : [];
	}).join("; ");
}
// src/output/planPages.ts
async function planPages(pages, target, destination, only) {
	const { workspace, owner } = destination;
	const folder = workspace.toRoot(destination.out);
	const listing = await target.list();
	const wanted = new Map([...pages].map(([page, text]) => [require_project.joinPath(folder, page), text]));
	const present = listing.filesIn(folder).filter((path) => /\.md$/i.test(path) || wanted.has(path));
	const contents = await target.read(only ? present.filter((path) => only.has(path)) : present);
	const plan = {
		changes: [],
		diagnostics: []
	};
	for (const rootPath of [...only ?? new Set([...wanted.keys(), ...present])].sort()) {
		const path = workspace.toProject(rootPath);
		const after = wanted.get(rootPath);
		const bytes = contents.get(rootPath);
		const before = bytes && (require_project.decodeText(bytes) ?? "");
		if (before === after) continue;
		const stamp = before === void 0 ? void 0 : require_project.readStamp(before);
		const ours = stamp?.owner === owner && stamp.page === require_project.below(folder, rootPath);
		if (after === void 0 && !ours) continue;
		let obstacle;
		if (before === void 0) obstacle = findObstacle(rootPath, folder, listing, workspace);
		else if (!stamp) obstacle = "docstrata did not write this file and will not overwrite it. Move it, or choose another output folder with --out.";
		else if (!ours) obstacle = `another configuration (${stamp.owner}) wrote this page. Give each its own output folder, or delete the page if that configuration is gone.`;
		if (obstacle) plan.diagnostics.push(require_project.errorAt({
			path,
			line: 1
		}, obstacle));
		else plan.changes.push({
			path,
			rootPath,
			before,
			after,
			bytes
		});
	}
	return {
		...plan,
		diagnostics: [...plan.diagnostics, ...caseClashes(wanted, present, plan, workspace)]
	};
}
function findObstacle(page, out, listing, workspace) {
	for (const path of [...require_project.ancestorsOf(page), page]) {
		const kind = require_project.isWithin("", out) || require_project.isWithin(out, path) ? listing.kind(path) : void 0;
		if (kind === void 0 || kind === "folder" && path !== page) continue;
		return `this page cannot be written, because ${workspace.toProject(path)} is a ${kind}. Move that, or choose another output folder with --out.`;
	}
}
function caseClashes(wanted, present, plan, workspace) {
	const removed = new Set(plan.changes.flatMap(({ rootPath, after }) => after === void 0 ? rootPath : []));
	const byLowerCase = new Map([...wanted.keys()].map((path) => [path.toLowerCase(), path]));
	return present.flatMap((path) => {
		const page = byLowerCase.get(path.toLowerCase());
		if (page === void 0 || wanted.has(path) || removed.has(path)) return [];
		const message = `this file and the page ${workspace.toProject(page)} differ only in letter case, which macOS and Windows cannot store. Rename the file.`;
		return require_project.errorAt({
			path: workspace.toProject(path),
			line: 1
		}, message);
	});
}
// src/render/links.ts
function parseAddress(written, syntax) {
	const url = syntax === "markdown" ? written.replace(/^<(.*)>$/, "$1") : written.trim();
	if (/^(?:[a-z][a-z0-9+.-]*:|\/\/|$)|\{[{%]|\$\{/i.test(url)) return void 0;
	const cut = url.search(/[?#]|$/);
	return {
		path: decodePercent(url.slice(0, cut).replace(/\\([!-/:-@[-`{-~])/g, "$1").replaceAll("&amp;", "&")),
		suffix: url.slice(cut)
	};
}
function decodePercent(text) {
	try {
		return decodeURIComponent(text);
	} catch {
		return text;
	}
}
function urlTo(path, page, { out, between }) {
	return require_project.encodePath(between(require_project.parentOf(require_project.joinPath(out, page)), path)) || ".";
}
function rebase(written, { syntax }, source, page, surroundings) {
	const address = parseAddress(written, syntax);
	if (!address?.path || address.path.startsWith("/")) return written;
	const whole = urlTo(require_project.joinPath(require_project.parentOf(source), address.path), page, surroundings) + (address.path.endsWith("/") ? "/" : "") + address.suffix;
	return written.startsWith("<") && /[\s()]/.test(whole) ? `<${whole}>` : whole;
}
// src/render/outline.ts
const URL_HINT = /\][(:](?!\s*https?:)|(?:href|src|srcset|poster)\s*=/i;
const HEADING_HINT = /#(?:[ \t]|$)|^[ \t>]*(?:=+|-+)[ \t]*$/m;
const LONG_BLOCK = 4e3;
async function outline(markdown, hint) {
	const result = {
		urls: [],
		headings: []
	};
	if (!hint.test(markdown)) return result;
	for (const { start, end } of blocksOf(markdown)) {
		const block = markdown.slice(start, end);
		if (!hint.test(block)) continue;
		const { urls, headings } = (await Promise.resolve().then(() => require("./parseMarkdown.js"))).outlineOf(block);
		const shift = (span) => ({
			...span,
			start: span.start + start,
			end: span.end + start
		});
		for (const url of urls) result.urls.push(shift(url));
		for (const heading of headings) result.headings.push({
			...shift(heading),
			content: shift(heading.content)
		});
	}
	return result;
}
function* blocksOf(markdown) {
	const verbatim = new require_project.VerbatimTracker();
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
		afterBlank = require_project.isBlank(line);
		offset += line.length + 1;
	}
	yield {
		start,
		end: markdown.length
	};
}
// src/render/renderPassages.ts
const EITHER_HINT = new RegExp(`${URL_HINT.source}|${HEADING_HINT.source}`, "im");
async function renderPassages(passages, page, surroundings, under) {
	const hint = under === void 0 ? URL_HINT : EITHER_HINT;
	const outlined = await Promise.all(passages.map(async (passage) => ({
		...passage,
		...await outline(passage.text, hint)
	})));
	const top = outlined.flatMap(({ headings }) => headings).reduce((least, { depth }) => Math.min(least, depth), 6);
	return outlined.map(({ text, path, urls, headings }) => {
		const edits = urls.map((url) => ({
			...url,
			text: rebase(text.slice(url.start, url.end), url, path, page, surroundings)
		}));
		for (const heading of under === void 0 ? [] : headings) edits.push(...setDepth(text, heading, Math.min(6, (under ?? 0) + 1 + heading.depth - top)));
		return applyEdits(text, edits);
	});
}
function setDepth(text, { start, end, content }, depth) {
	const breaks = [...text.slice(content.start, content.end).matchAll(/\n[ \t>]*/g)].map(({ index, 0: match }) => ({
		start: content.start + index,
		end: content.start + index + match.length,
		text: " "
	}));
	return [
		{
			start,
			end: content.start,
			text: `${"#".repeat(depth)} `
		},
		...breaks,
		{
			start: content.end,
			end,
			text: ""
		}
	];
}
function applyEdits(text, edits) {
	let result = "";
	let from = 0;
	for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
		result += text.slice(from, edit.start) + edit.text;
		from = edit.end;
	}
	return result + text.slice(from);
}
// src/render/renderSection.ts
const ROLE_WORDS = {
	base: "defined in",
	"extend-before": "extended in",
	"extend-after": "extended in",
	replace: "replaced in"
};
async function renderSection(section, page, surroundings) {
	if (page.layout === "prose") return (await renderPassages(section.passages, page.path, surroundings)).join("\n\n");
	const depth = Math.min(6, section.depth);
	return [
		`<a id="${require_project.escapeHtml(section.anchor)}"></a>`,
		`${"#".repeat(depth)} ${require_project.escapeTitle(section.title)}`,
		...await renderPassages(section.passages, page.path, surroundings, depth),
		...renderDetails(section),
		...renderOrigins(section, page, surroundings)
	].join("\n\n");
}
function renderDetails({ examples }) {
	return examples.flatMap(renderExample);
}
function renderExample({ title, syntax, code, showCode }) {
	const caption = title ? `**Example:** ${require_project.escapeTitle(title)}` : "**Example**";
	const block = require_project.codeBlock(code, syntax);
	return showCode ? [caption, block] : [
		caption,
		"<details><summary>Markup</summary>",
		block,
		"</details>"
	];
}
function renderOrigins({ id, origins }, page, surroundings) {
	if (origins.length === 0) return [];
	const link = ({ path, external }) => external ? require_project.codeSpan(path) : `[${require_project.codeSpan(path)}](${urlTo(path, page.path, surroundings)})`;
	const phrases = new Set(origins.map((origin) => `${ROLE_WORDS[origin.role]} ${link(origin)}`));
	return [`<sub>${require_project.codeSpan(id)} · ${[...phrases].join(" · ")}</sub>`];
}
// src/render/renderPage.ts
async function renderPage(page, surroundings, stamp) {
	const link = ({ title, page: target, anchor }) => {
		const file = target === page.path ? "" : urlTo(require_project.joinPath(surroundings.out, target), page.path, surroundings);
		return `[${require_project.escapeTitle(title)}](${file}${anchor === void 0 ? "" : `#${require_project.encodePath(anchor)}`})`;
	};
	const contents = page.contents.map((entry) => `${"  ".repeat(entry.depth - 1)}- ${link(entry)}`).join("\n");
	const sections = [];
	for (const section of page.sections) sections.push(await renderSection(section, page, surroundings));
	return `${[
		page.frontMatter,
		stamp,
		page.parent && `${link({
			title: page.parent.title,
			page: page.parent.path
		})} › ${require_project.escapeTitle(page.title)}`,
		page.layout === "contents" ? `# ${require_project.escapeTitle(page.title)}` : sections[0],
		contents && page.layout === "reference" ? "**Contents**" : void 0,
		contents,
		...sections.slice(1)
	].filter(Boolean).join("\n\n")}\n`;
}
// src/pipeline/pages.ts
function surroundingsOf({ workspace, config }) {
	return {
		out: config.out,
		between: (folder, path) => workspace.between(folder, path)
	};
}
function destinationOf({ workspace, config }) {
	return {
		workspace,
		out: config.out,
		owner: config.owner
	};
}
async function renderPages({ project, pages }) {
	const texts = new Map();
	for (const page of pages) {
		const stamp = require_project.stampLine({
			page: page.path,
			owner: project.config.owner
		});
		texts.set(page.path, await renderPage(page, surroundingsOf(project), stamp));
	}
	return texts;
}
function outputOnDisk({ workspace, config }) {
	const folder = workspace.toRoot(config.out);
	return require_project.diskSnapshot(workspace.root, require_project.leadsOutside(folder) ? folder : "");
}
async function dropSparse(changes, { workspace }) {
	const absent = changes.filter(({ before }) => before === void 0);
	if (!workspace.repository || absent.length === 0) return changes;
	const stored = await require_project.worktreeSnapshot(workspace.repository).read(absent.map(({ rootPath }) => rootPath));
	return changes.filter(({ rootPath, after }) => !stored.has(rootPath) || stored.get(rootPath)?.toString() !== after);
}
async function planFor(generated, texts, target) {
	const plan = await planPages(texts, target, destinationOf(generated.project));
	const diagnostics = [...generated.diagnostics, ...plan.diagnostics];
	return {
		changes: require_project.hasErrors(diagnostics) ? [] : plan.changes,
		diagnostics
	};
}
Object.defineProperty(exports, "describeChanges", {
	enumerable: true,
	get: function() {
		return describeChanges;
	}
});
Object.defineProperty(exports, "destinationOf", {
	enumerable: true,
	get: function() {
		return destinationOf;
	}
});
Object.defineProperty(exports, "dropSparse", {
	enumerable: true,
	get: function() {
		return dropSparse;
	}
});
Object.defineProperty(exports, "kindOfChange", {
	enumerable: true,
	get: function() {
		return kindOfChange;
	}
});
Object.defineProperty(exports, "outputOnDisk", {
	enumerable: true,
	get: function() {
		return outputOnDisk;
	}
});
Object.defineProperty(exports, "planFor", {
	enumerable: true,
	get: function() {
		return planFor;
	}
});
Object.defineProperty(exports, "planPages", {
	enumerable: true,
	get: function() {
		return planPages;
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
Object.defineProperty(exports, "renderPages", {
	enumerable: true,
	get: function() {
		return renderPages;
	}
});
Object.defineProperty(exports, "surroundingsOf", {
	enumerable: true,
	get: function() {
		return surroundingsOf;
	}
});
