const require_engine = require("./engine.js");
const require_readTags = require("./readTags.js");
const require_definitions = require("./definitions.js");
const require_sectionNote = require("./sectionNote.js");
const require_sourceFiles = require("./sourceFiles.js");
const require_tagData = require("./tagData.js");
const require_project = require("./project.js");
const require_start = require("./start.js");
// src/dialects/savvy/linkParents.ts
const bare = (name) => String(name).replace(/^\./, "");
const wantedBy = ({ data }) => data.stateof ?? data.parent;
function linkParents(files) {
	const classes = new Map();
	for (const { path, notes } of files) for (const note of notes) {
		if (note.kind !== "section" || note.data.class === void 0) continue;
		require_engine.addTo(classes, bare(note.data.class), {
			note,
			path
		});
	}
	function parentOf(note) {
		const name = bare(wantedBy(note));
		const named = (classes.get(name) ?? []).filter((each) => each.note !== note);
		const inScope = named.filter((each) => ["module", "submodule"].every((key) => note.data[key] === void 0 || homeOf(each.note)[key] === note.data[key]));
		const exact = inScope.filter((each) => note.data.module !== void 0 && homeOf(each.note).submodule === note.data.submodule);
		const [only, ...others] = exact.length === 1 ? exact : inScope;
		if (!only) return named.length > 0 ? `the class ${name} is not in the module ${note.data.module}.` : `there is no class ${name}.${require_engine.didYouMean(name, classes.keys())}`;
		if (others.length === 0) return only.note;
		const places = inScope.map((each) => `${each.path}:${each.note.line}`);
		return `the parent ${name} is ambiguous: it is defined at ${require_start.listInWords(places)}. Add @module and @submodule to choose one.`;
	}
	function homeOf(note) {
		const parents = note.data.module === void 0 ? classes.get(bare(wantedBy(note))) : void 0;
		return (parents?.length === 1 ? parents[0].note : note).data;
	}
	function stepsOf(note, chain) {
		if (wantedBy(note) === void 0) return note.steps;
		if (chain.includes(note) || chain.length > require_project.LIMITS.referenceDepth) return `the parents form a cycle, or too long a chain: ${[...chain, note].map(({ title }) => title).join(" -> ")}.`;
		const parent = parentOf(note);
		const above = typeof parent === "string" ? parent : stepsOf(parent, [...chain, note]);
		return typeof above === "string" ? above : [...above, {
			...note.steps.at(-1),
			sortKey: note.data.stateof ? 0 : 1
		}];
	}
	return require_sectionNote.mapSections(files, (note) => {
		if (wantedBy(note) === void 0) return note;
		const steps = stepsOf(note, []);
		if (typeof steps === "string") return require_engine.problem("error", note.declarationLine, steps);
		const relation = {
			name: note.data.stateof ? "State of" : "Child of",
			value: require_engine.codeSpan(String(wantedBy(note)))
		};
		return {
			...note,
			steps,
			id: steps.map(({ key }) => key).join("."),
			details: {
				...note.details,
				fields: [relation, ...note.details.fields ?? []]
			}
		};
	});
}
// src/dialects/savvy/index.ts
const TAGS = [
	"module",
	"submodule",
	"class",
	"stateof",
	"parent"
];
const SAMPLE_INDENT = 3;
function create(options, plugins) {
	return {
		...require_sourceFiles.styleGuideDialect(options),
		markers: TAGS.map((name) => `@${name}`),
		looksFor: "stylesheet comments with @class or @module",
		detects: ({ text }) => /^\s{0,20}\* @class \S/m.test(text),
		extract(file) {
			const comments = require_sourceFiles.commentsOf(file).filter(({ opener }) => opener === "/**").map((comment) => ({
				...comment,
				...require_readTags.readTags(comment.lines, plugins)
			})).filter(({ tags }) => tags.some(({ name }) => TAGS.some((known) => known === name)));
			return require_sourceFiles.withCode(file, comments).flatMap((comment) => toNotes(comment, file, plugins));
		},
		link: linkParents
	};
}
function toNotes(comment, file, plugins) {
	const tags = new require_tagData.TagData(comment, {
		dialect: "savvy",
		parse: require_readTags.fullText
	}, file, plugins);
	const taken = TAGS.map((name) => tags.takeOne(name));
	const [module, submodule, name, stateof, parent] = taken.map((tag) => tag?.text || void 0);
	const fault = submodule && !module && "@submodule needs a @module beside it." || !name && (stateof || parent || !module) && "this Savvy comment lacks the required @class." || stateof && parent && "a class is either a state (@stateof) or a child (@parent), not both.";
	if (fault) return [require_engine.problem("error", comment.line, fault)];
	const home = module ? [module, ...submodule ? [submodule] : []].map((title) => require_sectionNote.stepNamed(title, { sortKey: 1 })) : [require_sectionNote.stepNamed("Classes")];
	const { description, samples } = splitSamples(require_definitions.joinParagraphs([comment.intro, ...taken.map((tag) => tag?.body ?? [])]));
	return require_sectionNote.sectionNotes({
		steps: name ? [...home, {
			key: require_engine.toKey(name),
			sortKey: 0
		}] : home,
		aliases: name ? [require_engine.toKey(name)] : [],
		place: comment,
		declarationLine: (taken[3] ?? taken[4])?.line ?? comment.line,
		claim: 1,
		title: name ?? submodule ?? module ?? "",
		description,
		examples: samples.map((sample) => require_sectionNote.example(require_readTags.textOf(sample))),
		details: { fields: tags.fields() },
		data: {
			...tags.data,
			module,
			submodule,
			class: name,
			stateof,
			parent
		}
	});
}
function splitSamples(lines) {
	const prose = [];
	const samples = [];
	let open;
	for (const paragraph of require_definitions.paragraphsOf(lines)) {
		const start = paragraph.findIndex(({ text }, index) => require_engine.indentOf(text) >= SAMPLE_INDENT && (index === 0 || /^\s*</.test(text)));
		const fenced = paragraph.some(({ text }) => text.startsWith("```"));
		const [text, code] = start === -1 || fenced ? [paragraph, []] : [paragraph.slice(0, start), paragraph.slice(start)];
		if (text.length > 0) {
			prose.push(text);
			open = void 0;
		}
		if (code.length === 0) continue;
		if (!open) samples.push([]);
		open = samples.at(-1);
		open?.push(code);
	}
	return {
		description: require_definitions.joinParagraphs(prose),
		samples: samples.map((sample) => require_engine.trimBlankLines(require_engine.dedent(require_definitions.joinParagraphs(sample))))
	};
}
exports.create = create;
