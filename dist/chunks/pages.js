const require_project = require("./project.js");
const require_objects = require("./objects.js");
const require_markdownTable = require("./markdownTable.js");
const require_wording = require("./wording.js");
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
	return require_project.encodePath(between(require_objects.parentOf(require_objects.joinPath(out, page)), path)) || ".";
}
function rebase(written, { syntax }, source, page, surroundings) {
	const address = parseAddress(written, syntax);
	if (!address?.path || address.path.startsWith("/")) return written;
	const whole = urlTo(require_objects.joinPath(require_objects.parentOf(source), address.path), page, surroundings) + (address.path.endsWith("/") ? "/" : "") + address.suffix;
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
	for (const { start, end } of blocksOf(markdown)) {
		const block = markdown.slice(start, end);
		if (!hint.test(block)) continue;
		const { urls, headings } = (await Promise.resolve().then(() => require("./parseMarkdown.js")).then((n) => n.parseMarkdown_exports)).outlineOf(block);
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
const outlines = new WeakMap();
const PLAIN = {
	urls: [],
	headings: []
};
async function parsePassages(page) {
	const hint = page.layout === "prose" ? URL_HINT : EITHER_HINT;
	for (const passage of passagesOf(page)) if (!outlines.has(passage) && hint.test(passage.text)) outlines.set(passage, await outline(passage.text, hint));
}
function passagesOf(page) {
	return page.text ?? page.sections.flatMap(({ passages }) => passages);
}
function outlineOfPassage(passage) {
	return outlines.get(passage) ?? PLAIN;
}
function renderPassages({ passages, depth }, page, surroundings) {
	if (!passages.some((passage) => outlines.has(passage))) return passages.map(({ text }) => text);
	const outlined = passages.map((passage) => ({
		...passage,
		...outlineOfPassage(passage)
	}));
	const top = outlined.flatMap(({ headings }) => headings).reduce((least, heading) => Math.min(least, heading.depth), 6);
	return outlined.map(({ text, path, urls, headings }) => {
		const edits = urls.map((url) => ({
			...url,
			text: rebase(text.slice(url.start, url.end), url, path, page.path, surroundings)
		}));
		for (const heading of page.layout === "prose" ? [] : headings) edits.push(...setDepth(text, heading, Math.min(6, depth + 1 + heading.depth - top)));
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
// src/output/planPages.ts
async function planPages(pages, target, destination, only) {
	const { workspace, owner } = destination;
	const folder = workspace.toRoot(destination.out);
	const listing = await target.list();
	const wanted = new Map([...pages].map(([page, text]) => [require_objects.joinPath(folder, page), text]));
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
		const ours = stamp?.owner === owner && stamp.page === require_objects.below(folder, rootPath);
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
	for (const path of [...require_objects.ancestorsOf(page), page]) {
		const kind = require_objects.isWithin("", out) || require_objects.isWithin(out, path) ? listing.kind(path) : void 0;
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
// src/output/planRegions.ts
function joinRegions(texts) {
	return [...texts].map((text) => text.trim()).join("\n");
}
async function planRegions(regions, target, workspace) {
	const plan = {
		changes: [],
		diagnostics: []
	};
	const contents = regions.size > 0 ? await target.read([...regions.keys()].map((path) => workspace.toRoot(path))) : new Map();
	for (const [path, texts] of regions) {
		const rootPath = workspace.toRoot(path);
		const bytes = contents.get(rootPath);
		const result = bytes ? splice(path, bytes, texts) : require_project.errorAt({
			path,
			line: 1
		}, `the settings name a region in this file, but ${target.label} has no such file.`);
		if ("severity" in result) plan.diagnostics.push(result);
		else if (result.region?.before !== result.region?.after) plan.changes.push({
			path,
			rootPath,
			...result
		});
	}
	return plan;
}
function splice(path, bytes, texts) {
	const before = require_project.decodeText(bytes) ?? "";
	const encoding = require_project.encodingOf(bytes);
	const refuse = (message, index = 0) => require_project.errorAt({
		path,
		line: index + 1
	}, message);
	if (require_project.readStamp(before)) return refuse("this is a generated page, so it cannot hold a region.");
	if (encoding !== "utf8" && (encoding === "utf16" || [...texts.values()].some((text) => /[^\0-\x7f]/.test(text)))) return refuse("a region cannot be written in the encoding of this file. Save it as UTF-8.");
	const lines = bytes.toString("latin1").match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
	const found = require_project.findRegions(lines);
	const decoded = before.split("\n");
	const old = [];
	const result = [...lines];
	for (const [name, text] of texts) {
		const [region, twin] = found.filter((each) => each.name === name);
		if (!region) return refuse(`the settings name a region in this file. Mark it with the lines ${require_project.markerLine("begin", name)} and ${require_project.markerLine("end", name)}`);
		if (twin) return refuse(`${require_project.markerLine("begin", name)} stands twice in this file. Give each region a name.`, twin.begin);
		if (region.end === void 0) return refuse(`this region is never closed with ${require_project.markerLine("end", name)}`, region.begin);
		const lineEnd = /\r\n?|\n/.exec(lines[region.begin] ?? "")?.[0] ?? "\n";
		old.push(decoded.slice(region.begin + 1, region.end).join("\n"));
		result.fill("", region.begin + 1, region.end);
		result[region.begin] += Buffer.from(`\n${text.trim()}\n\n`.replaceAll("\n", lineEnd)).toString("latin1");
	}
	const content = Buffer.from(result.join(""), "latin1");
	return {
		before,
		after: require_project.decodeText(content),
		bytes,
		content,
		region: {
			before: joinRegions(old),
			after: joinRegions(texts.values())
		}
	};
}
// src/render/renderDetails.ts
function renderBadges({ badges = [] }) {
	return badges.length > 0 ? [`> ${[...new Set(badges)].map((badge) => `**${require_wording.capitalize(badge)}**`).join(" · ")}`] : [];
}
function renderDetails({ examples, details }) {
	return [...examples.flatMap(renderExample), ...renderTables(details)];
}
function renderTables({ modifiers = [], parameters = [], variables = [], colors = [], fonts = [], fields = [] }) {
	const code = (text) => text ? require_project.codeSpan(text) : "";
	const values = (list) => list.map(({ name, value, description }) => [
		code(name),
		code(value),
		description
	]);
	return [
		...require_markdownTable.table(["Modifier", "Description"], modifiers.map(({ name, description }) => [code(name), description])),
		...require_markdownTable.table([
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
		...require_markdownTable.table([
			"Variable",
			"Value",
			"Description"
		], values(variables)),
		...require_markdownTable.table([
			"Colour",
			"Value",
			"Description"
		], values(colors)),
		...require_markdownTable.table([
			"Typography",
			"Value",
			"Description"
		], values(fonts)),
		...fields.length > 0 ? [fields.map((field) => require_project.listItem(require_project.fieldToMarkdown({
			...field,
			name: require_wording.capitalize(field.name)
		}))).join("\n")] : []
	];
}
function renderCode({ code = [] }) {
	return code.map((block) => require_project.fold("Source", require_project.codeBlock(block.code, block.syntax)));
}
function renderExample({ title, syntax, code, showCode }) {
	const caption = title ? `**Example:** ${require_project.escapeTitle(title)}` : "**Example**";
	const block = require_project.codeBlock(code, syntax);
	return [caption, showCode ? block : require_project.fold("Markup", block)];
}
// src/render/renderSection.ts
function renderSection(section, page, surroundings) {
	const depth = Math.min(6, section.depth);
	return [
		`<a id="${require_project.escapeHtml(section.anchor)}"></a>`,
		`${"#".repeat(depth)} ${require_project.escapeTitle(section.title)}`,
		...renderBadges(section.details),
		...renderPassages(section, page, surroundings),
		...renderDetails(section),
		...surroundings.showCode ? renderCode(section.details) : [],
		...renderOrigins(section, page, surroundings)
	].join("\n\n");
}
function renderOrigins({ id, origins }, page, surroundings) {
	if (origins.length === 0) return [];
	const link = ({ path, external }) => external ? require_project.codeSpan(path) : `[${require_project.codeSpan(path)}](${urlTo(path, page.path, surroundings)})`;
	const phrases = new Set(origins.map((origin) => `${require_project.ROLE_VERBS[origin.role]} in ${link(origin)}`));
	return [`<sub>${require_project.codeSpan(id)} · ${[...phrases].join(" · ")}</sub>`];
}
// src/render/renderPage.ts
async function renderPage(page, surroundings, stamp) {
	const urls = new Map([[page.path, ""]]);
	const link = ({ title, page: target, anchor }) => {
		const file = urls.get(target) ?? urlTo(require_objects.joinPath(surroundings.out, target), page.path, surroundings);
		urls.set(target, file);
		return `[${require_project.escapeTitle(title)}](${file}${anchor === void 0 ? "" : `#${require_project.encodePath(anchor)}`})`;
	};
	const contents = page.contents.map((entry) => `${"  ".repeat(entry.depth - 1)}- ${link(entry)}`).join("\n");
	await parsePassages(page);
	const sections = page.text ? renderPassages({
		passages: page.text,
		depth: 0
	}, page, surroundings) : page.sections.map((section) => renderSection(section, page, surroundings));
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
// src/pipeline/regions.ts
async function renderRegions({ project, pages }, surroundings) {
	const { workspace, config } = project;
	const regions = new Map();
	const diagnostics = [];
	for (const { file, page: wanted, section, name = "" } of config.regions ?? []) {
		const path = workspace.between("", file);
		const page = pages.find((each) => each.path === wanted);
		const part = page && (section === void 0 ? page : partOf(page, section));
		const text = part && await renderPage({
			...part,
			path: workspace.between(config.out, path),
			frontMatter: void 0,
			parent: void 0
		}, surroundings);
		let fault;
		if (!page) fault = `there is no page ${wanted}.${require_project.didYouMean(wanted, pages.map((each) => each.path))}`;
		else if (text === void 0) fault = `${wanted} has no section ${section}.${require_project.didYouMean(section ?? "", page.sections.map(({ id }) => id))}`;
		else if (require_project.findRegions(["<!-- docstrata:begin -->", ...text.split("\n")]).some(({ begin, end }) => begin > 0 || end !== void 0)) fault = "its text holds a region marker.";
		else regions.set(path, (regions.get(path) ?? new Map()).set(name, text));
		if (fault) diagnostics.push(require_project.errorAt({
			path,
			line: 1
		}, `the region in this file cannot be filled: ${fault}`));
	}
	return {
		regions,
		diagnostics
	};
}
function partOf(page, id) {
	const start = page.sections.findIndex((section) => section.id === id);
	const depth = page.sections[start]?.depth;
	if (depth === void 0) return void 0;
	const end = page.sections.findIndex((section, index) => index > start && (depth === 0 || section.depth <= depth));
	const sections = page.sections.slice(start, end === -1 ? void 0 : end);
	return {
		...page,
		contents: [],
		sections,
		...page.text && { text: sections.flatMap(({ passages }) => passages) }
	};
}
// src/pipeline/pages.ts
function surroundingsOf({ workspace, config }) {
	return {
		out: config.out,
		showCode: config.showCode ?? false,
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
	return require_project.diskSnapshot(workspace.root, require_objects.leadsOutside(folder) ? folder : "");
}
async function dropSparse(changes, { workspace }) {
	const absent = changes.filter(({ before }) => before === void 0);
	if (!workspace.repository || absent.length === 0) return changes;
	const stored = await require_project.worktreeSnapshot(workspace.repository).read(absent.map(({ rootPath }) => rootPath));
	return changes.filter(({ rootPath, after }) => !stored.has(rootPath) || stored.get(rootPath)?.toString() !== after);
}
async function renderAll(generated) {
	return {
		pages: await renderPages(generated),
		...await renderRegions(generated, surroundingsOf(generated.project))
	};
}
async function planFor(generated, rendered, target) {
	const pages = await planPages(rendered.pages, target, destinationOf(generated.project));
	const { workspace, config } = generated.project;
	const regions = await planRegions(require_objects.leadsOutside(workspace.toRoot(config.out)) ? new Map() : rendered.regions, target, workspace);
	const diagnostics = [
		generated,
		rendered,
		pages,
		regions
	].flatMap((stage) => stage.diagnostics);
	return {
		changes: require_project.hasErrors(diagnostics) ? [] : [...pages.changes, ...regions.changes],
		diagnostics
	};
}
async function planAlong({ project }, rendered, target, staged) {
	const pages = new Set(staged.flatMap(({ rootPath, region }) => region ? [] : rootPath));
	const plan = await planPages(rendered.pages, target, destinationOf(project), pages);
	const regions = new Map([...rendered.regions].filter(([path]) => staged.some((change) => change.path === path)));
	return {
		...plan,
		changes: [...plan.changes, ...(await planRegions(regions, target, project.workspace)).changes]
	};
}
Object.defineProperty(exports, "decodePercent", {
	enumerable: true,
	get: function() {
		return decodePercent;
	}
});
Object.defineProperty(exports, "dropSparse", {
	enumerable: true,
	get: function() {
		return dropSparse;
	}
});
Object.defineProperty(exports, "joinRegions", {
	enumerable: true,
	get: function() {
		return joinRegions;
	}
});
Object.defineProperty(exports, "outlineOfPassage", {
	enumerable: true,
	get: function() {
		return outlineOfPassage;
	}
});
Object.defineProperty(exports, "outputOnDisk", {
	enumerable: true,
	get: function() {
		return outputOnDisk;
	}
});
Object.defineProperty(exports, "parseAddress", {
	enumerable: true,
	get: function() {
		return parseAddress;
	}
});
Object.defineProperty(exports, "parsePassages", {
	enumerable: true,
	get: function() {
		return parsePassages;
	}
});
Object.defineProperty(exports, "passagesOf", {
	enumerable: true,
	get: function() {
		return passagesOf;
	}
});
Object.defineProperty(exports, "planAlong", {
	enumerable: true,
	get: function() {
		return planAlong;
	}
});
Object.defineProperty(exports, "planFor", {
	enumerable: true,
	get: function() {
		return planFor;
	}
});
Object.defineProperty(exports, "renderAll", {
	enumerable: true,
	get: function() {
		return renderAll;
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
Object.defineProperty(exports, "renderPages", {
	enumerable: true,
	get: function() {
		return renderPages;
	}
});
Object.defineProperty(exports, "renderPassages", {
	enumerable: true,
	get: function() {
		return renderPassages;
	}
});
Object.defineProperty(exports, "renderTables", {
	enumerable: true,
	get: function() {
		return renderTables;
	}
});
Object.defineProperty(exports, "surroundingsOf", {
	enumerable: true,
	get: function() {
		return surroundingsOf;
	}
});
