const require_project = require("./project.js");
const require_pages = require("./pages.js");
const require_objects = require("./objects.js");
// src/render/anchors.ts
function anchorsOf(markdown) {
	const slugger = new require_project.BananaSlug();
	const lines = markdown.split("\n").map((line) => line.replace(/^(?:[ \t]*(?:>|[-*+] ))+[ \t]*(?=#)/, ""));
	const headings = require_project.findHeadings(lines).map(({ title }) => slugger.slug(require_project.plainTitle(title)));
	const written = [...markdown.matchAll(/\s(?:id|name)=["']?([^"'\s>]+)/g)].map(([, id]) => id ?? "");
	const tagged = [...markdown.matchAll(/<h[1-6][^<>]*>([^<]*)/gi)].map(([, title]) => slugger.slug(title?.trim() ?? ""));
	return new Set([
		"top",
		...headings,
		...written,
		...tagged
	].map((anchor) => anchor.toLowerCase()));
}
// src/pipeline/checkLinks.ts
const MOST_SUGGESTIONS = 100;
async function generateChecked(project) {
	const generated = await require_project.generate(project);
	const links = [];
	for (const page of generated.pages) {
		await require_pages.parsePassages(page);
		for (const link of linksOn(page, generated)) links.push(link);
	}
	if (links.length === 0) return generated;
	const { workspace, config } = project;
	const texts = [...await require_pages.renderPages(generated)];
	const pages = new Map(texts.map(([page, text]) => [workspace.toRoot(require_objects.joinPath(config.out, page)), require_project.once(() => anchorsOf(text))]));
	const files = await readLinkedMarkdown(generated, links.filter(({ target }) => !pages.has(target)));
	const warnings = new Map();
	for (const link of links) {
		const suggest = warnings.size < MOST_SUGGESTIONS;
		const anchors = pages.get(link.target) ?? files.get(link.target);
		const cause = anchors ? anchorProblem(link, anchors(), pages, generated, suggest) : await fileProblem(link, pages, generated, suggest);
		if (cause) warnings.set(JSON.stringify(link), require_project.warningAt(link, `the link ${link.written} ${cause}`));
	}
	return {
		...generated,
		diagnostics: require_project.settle([...generated.diagnostics, ...warnings.values()], config.strict)
	};
}
function* linksOn(page, { project }) {
	const { workspace, config } = project;
	for (const passage of require_pages.passagesOf(page)) {
		const { urls } = require_pages.outlineOfPassage(passage);
		if (urls.length === 0) continue;
		let [offset, index] = [0, 0];
		for (const { start, end, syntax } of urls.toSorted((a, b) => a.start - b.start)) {
			for (; offset < start; offset++) if (passage.text[offset] === "\n") index++;
			const written = passage.text.slice(start, end);
			const address = require_pages.parseAddress(written, syntax);
			if (!address || syntax === "html" && address.path.startsWith("/")) continue;
			const inProject = address.path ? require_objects.joinPath(require_objects.parentOf(passage.path), address.path) : require_objects.joinPath(config.out, page.path);
			const target = address.path.startsWith("/") ? require_objects.joinPath(address.path.slice(1)) : workspace.toRoot(inProject);
			const fragment = require_pages.decodePercent(address.suffix.split("#")[1] ?? "");
			yield {
				path: passage.path,
				line: passage.lines[index] ?? 1,
				written,
				target,
				fragment
			};
		}
	}
}
async function readLinkedMarkdown({ project }, links) {
	const listing = await project.snapshot.list();
	const wanted = links.filter(({ target, fragment }) => fragment && /\.md$/i.test(target) && listing.kind(target) === "file");
	const anchors = new Map();
	for (const [path, bytes] of await project.snapshot.read([...new Set(wanted.map(({ target }) => target))])) {
		const text = require_project.decodeText(bytes) ?? "";
		anchors.set(path, require_project.once(() => anchorsOf(text)));
	}
	return anchors;
}
function anchorProblem({ fragment, target, path }, anchors, pages, { project }, suggest) {
	const wanted = fragment.toLowerCase().replace(/^user-content-/, "");
	if (wanted === "" || anchors.has(wanted) || /^l\d+(?:-l\d+)?$/.test(wanted)) return void 0;
	const { workspace } = project;
	const [elsewhere] = suggest && [...pages].find(([, others]) => others().has(wanted)) || [];
	const way = elsewhere && `${workspace.between(require_objects.parentOf(path), workspace.toProject(elsewhere))}#${fragment}`;
	const hint = way ? ` Did you mean ${way}?` : suggest ? require_project.didYouMean(`#${wanted}`, [...anchors].map((anchor) => `#${anchor}`)) : "";
	return `leads to no heading or anchor in ${workspace.toProject(target)}.${hint}`;
}
async function fileProblem({ target }, pages, { project, traversal }, suggest) {
	const source = require_project.sourceOf(traversal.sources, target);
	if (!source && require_objects.leadsOutside(target)) return void 0;
	const listing = await (source ?? project).snapshot.list();
	if (listing.kind(target) || [...pages.keys()].some((page) => require_objects.isWithin(target, page))) return void 0;
	if (require_objects.ancestorsOf(target).some((folder) => ["symlink", "submodule"].includes(listing.kind(folder) ?? ""))) return void 0;
	const neighbours = suggest ? listing.filesIn(require_objects.parentOf(target)).filter((path) => require_objects.parentOf(path) === require_objects.parentOf(target)) : [];
	return `leads to ${project.workspace.toProject(target)}, which is not in the repository.${require_project.didYouMean(require_objects.nameOf(target), neighbours.map(require_objects.nameOf))}`;
}
Object.defineProperty(exports, "generateChecked", {
	enumerable: true,
	get: function() {
		return generateChecked;
	}
});
