const require_engine = require("./engine.js");
const require_parseJsonText = require("./parseJsonText.js");
const require_start = require("./start.js");
const require_frontMatter = require("./frontMatter.js");
const require_sectionNote = require("./sectionNote.js");
// src/dialects/ssg-docgen/folderTree.ts
function withFolderData(files) {
	const folders = new Map();
	for (const note of require_sectionNote.sectionsIn(files)) {
		let parent;
		for (const [index, { id = "", title = "" }] of note.steps.entries()) {
			const isPage = index < (note.pageDepth ?? 1);
			const folder = require_start.cached(folders, id, () => ({
				id,
				title,
				isPage,
				files: {},
				children: new Map()
			}));
			parent?.children.set(id, folder);
			parent = folder;
		}
		Object.assign(folders.get(note.id)?.files ?? {}, note.data);
	}
	const data = new Map([...folders].map(([id, folder]) => [id, folder.isPage ? pageData(folder) : componentData(folder)]));
	return require_sectionNote.mapSections(files, (note) => ({
		...note,
		steps: note.steps.map((step) => ({
			...step,
			data: data.get(step.id ?? "") ?? {}
		}))
	}));
}
function childrenOf({ children }, pages) {
	return [...children.values()].filter(({ isPage }) => isPage === pages).sort((a, b) => require_engine.compareCodeUnits(a.id, b.id));
}
function componentData(folder) {
	const items = childrenOf(folder, false).map(componentData);
	return {
		title: folder.title,
		id: folder.id,
		items: items.length > 0 ? items : null,
		...folder.files
	};
}
function anchorData(folder) {
	const items = childrenOf(folder, false).map(anchorData);
	const { title, id } = folder;
	return items.length > 0 ? {
		title,
		id,
		items
	} : {
		title,
		id,
		href: `#${id}`
	};
}
function navigationData(folder) {
	const links = childrenOf(folder, true).map(navigationData);
	return {
		id: folder.id,
		label: folder.title,
		links: links.length > 0 ? links : null,
		url: `/${folder.id}`
	};
}
function pageData(folder) {
	const components = childrenOf(folder, false);
	return {
		id: folder.id,
		title: folder.title,
		components: components.map(componentData),
		anchors: components.map(anchorData),
		navigation: navigationData(folder),
		...folder.files
	};
}
// src/dialects/ssg-docgen/index.ts
const BOOK = {
	folder: "content",
	title: "Documentation"
};
const COMPONENT = "$c-";
const PLUGIN_FOLDER = /^\$\{(.+)\}$/;
const MARKDOWN = [".md", ".markdown"];
function create({ root }, plugins) {
	const parsers = new Map();
	for (const [ext, parse] of plugins.flatMap(({ files = {} }) => Object.entries(files))) parsers.set(`.${ext.replace(/^\./, "").toLowerCase()}`, parse);
	const suffixes = [
		".json",
		...MARKDOWN,
		...parsers.keys()
	];
	const top = root === void 0 ? void 0 : require_start.joinPath(root);
	return {
		markers: [""],
		suffixes: plugins.some(({ folders }) => folders) ? [""] : suffixes,
		looksFor: "JSON and Markdown files in folders",
		writes: ["content/"],
		accepts: (path) => require_start.isWithin(top ?? "", path.replace(/^(?:\.\.\/)+/, "")) && (path.includes("${") || suffixes.some((suffix) => path.toLowerCase().endsWith(suffix))),
		detects: ({ path }) => path.includes(`/${COMPONENT}`),
		async extract(file) {
			const names = (top === void 0 ? file.name : require_start.below(top, file.path)).split("/").slice(0, -1);
			const special = names.findIndex((name) => PLUGIN_FOLDER.test(name));
			const folders = special === -1 ? names : names.slice(0, special);
			const pageDepth = [...folders, COMPONENT].findIndex((name) => name.startsWith(COMPONENT));
			if (pageDepth === 0) return names.length === 0 ? [] : [require_engine.problem("error", 1, `the folder ${names[0]} must lie in a page's folder.`)];
			const steps = stepsOf(folders);
			const content = special === -1 ? await contentOf(file, parsers) : pluginContent(names[special], file, steps[pageDepth - 1], plugins);
			return "kind" in content ? [content] : toNotes(content, steps, pageDepth);
		},
		link: (files) => withFolderData(oncePerFolder(files))
	};
}
function stepsOf(folders) {
	const names = folders.map((name) => name.startsWith(COMPONENT) ? name.slice(3) : name);
	return require_sectionNote.stepsAlong(names, "/").map((step) => ({
		...step,
		title: require_start.capitalize(step.title.replace(/[-_]+/g, " "))
	}));
}
async function contentOf({ path, text }, parsers) {
	const [, key = "", ext = ""] = /^(.*?)(\.[^.]*)?$/.exec(require_start.nameOf(path)) ?? [];
	const parse = parsers.get(ext.toLowerCase());
	if (MARKDOWN.includes(ext.toLowerCase())) {
		const { rest } = require_frontMatter.splitFrontMatter(text.split("\n").map((line, index) => ({
			text: line,
			line: index + 1
		})));
		return {
			key,
			value: parse ? parse(text, {
				path,
				name: key,
				ext
			}) : text.trim(),
			text: rest
		};
	}
	if (parse) return {
		key,
		value: parse(text, {
			path,
			name: key,
			ext
		})
	};
	const json = await require_parseJsonText.parseJsonText(text);
	return "cause" in json ? require_engine.problem("error", json.line, json.cause) : {
		key,
		value: json.value
	};
}
function pluginContent(folder, { path }, page, plugins) {
	const name = PLUGIN_FOLDER.exec(folder)?.[1] ?? "";
	const run = plugins.findLast(({ folders = {} }) => Object.hasOwn(folders, name))?.folders?.[name];
	const mend = `Pass one with --plugin that has folders.${name}.`;
	if (!run) return require_engine.problem("error", 1, `no plugin serves the folder ${folder}. ${mend}`);
	const dir = path.slice(0, path.indexOf(folder) + folder.length);
	const { title, data } = run({
		file: folder,
		path: dir,
		page: `/${page.id}`,
		dir: require_start.parentOf(dir)
	});
	return {
		key: String(title),
		value: data
	};
}
function toNotes({ key, value, text }, steps, pageDepth) {
	return require_sectionNote.sectionNotes({
		book: BOOK,
		id: steps.at(-1)?.id ?? "",
		steps,
		pageDepth,
		duplicates: "join",
		claim: -2,
		place: {
			line: 1,
			endLine: text?.at(-1)?.line ?? 1
		},
		title: "",
		description: text ?? [],
		details: { fields: text ? [] : require_engine.toFields({ [key]: value }) },
		data: { [key]: value }
	});
}
function oncePerFolder(files) {
	const seen = new Set();
	return files.map((file) => {
		const folder = /^.*?\$\{[^/]+\}\//.exec(file.path)?.[0];
		if (folder === void 0) return file;
		const repeated = seen.has(folder);
		seen.add(folder);
		return repeated ? {
			...file,
			notes: []
		} : file;
	});
}
exports.create = create;
