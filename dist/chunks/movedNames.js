const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_evaluator = require("./evaluator.js");
const require_settleTag = require("./settleTag.js");
const require_readFacts = require("./readFacts.js");
const require_tagArgument = require("./tagArgument.js");
const require_valueTags = require("./valueTags.js");
// src/code/facts/namesLike.ts
function wordsOfName(name) {
	return (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? []).map((word) => word.toLowerCase());
}
const wordedIn = require_start.oncePer((file) => require_settleTag.candidatesIn(file).filter(({ declaration, isLocal }) => declaration.value?.kind !== "import" && !isLocal).map((candidate) => ({
	candidate,
	own: wordsOfName(candidate.declaration.name)
})));
function namesLike(file, wanted, wantsScope) {
	const words = wordsOfName(wanted);
	const lastWords = wordsOfName(wanted.split(/\.|::/).at(-1) ?? "");
	const found = wordedIn(file).flatMap(({ candidate, own }) => {
		if (own.length === 0 || !own.every((word) => words.includes(word))) return [];
		const { path } = candidate;
		const all = wordsOfName(path);
		const has = (word) => all.includes(word) || all.includes(`${word}s`);
		const distance = [
			require_settleTag.endsIn(path, wanted),
			words.every(has),
			lastWords.every(has)
		].indexOf(true);
		return distance !== -1 && require_settleTag.canCite(candidate, wantsScope) ? {
			path,
			distance
		} : [];
	});
	if (found.some(({ distance }) => distance === 0)) return found;
	return require_settleTag.settingsNamed(file, wanted).length > 0 || file.facts.environment.some(({ name }) => name === wanted) ? [{
		path: wanted,
		distance: 0
	}] : found;
}
// src/engine/extract/tags/movedNames.ts
const MOST_SUGGESTIONS = 3;
const MOST_FILES = 12;
const MOST_CHARACTERS = 3e5;
async function suggestMovedNames(lists, gated, settings) {
	const lost = new Map();
	for (const { from, notes } of lists) {
		const library = gated.libraryFor(from, {
			files: new Set(),
			folders: new Set(),
			endings: new Set()
		});
		const files = new require_settleTag.TagFiles(library, settings.isMarker);
		for (const note of notes) {
			const tag = note.kind === "problem" && note.namesNothing;
			if (tag) lost.set(note, {
				tag,
				from,
				files,
				references: await lostReferences(tag, files)
			});
		}
	}
	const filesWith = await searchFor([...lost.values()].flatMap(({ references }) => references.map(({ name }) => name)), gated, settings);
	for (const { notes } of lists) for (const [index, note] of notes.entries()) {
		const each = lost.get(note);
		const tags = each ? await workingTags(each, filesWith, settings) : [];
		if (note.kind !== "problem" || tags.length === 0) continue;
		const cause = note.message.replace(/ Did you mean \S+\?$/, "");
		notes[index] = {
			...note,
			message: `${cause} Did you mean ${tags.join(" or ")}?`
		};
	}
}
function referencesIn({ name, argument }) {
	if (name === "table") return [require_tagArgument.tableIn(argument)];
	if (name === "snippet") return [require_tagArgument.blockReference(argument)];
	const tokens = require_settleTag.tokensOf(require_tagArgument.withoutUnit(argument).arithmetic);
	return require_settleTag.parseFormula(tokens) ? tokens.filter(({ kind }) => kind === "name").map(({ text }) => require_tagArgument.valueReference(text)) : [require_tagArgument.soleReference(argument)];
}
async function lostReferences(tag, files) {
	const lost = [];
	for (const { written, name: whole } of referencesIn(tag).flatMap((each) => each ?? [])) {
		const name = whole?.replace(/\.length$/, "");
		if (!name) continue;
		const file = await files.code(written);
		const found = "fault" in file ? file : await require_settleTag.findCited(new require_evaluator.Evaluator(files), file, name, true);
		if ("fault" in found && found.namesNothing) lost.push({
			written,
			name
		});
	}
	return lost;
}
const inLowerCase = require_start.oncePer(({ text }) => text.toLowerCase());
async function searchFor(names, gated, { searchWords }) {
	const longestWord = (name) => wordsOfName(name).sort((a, b) => b.length - a.length).slice(0, 1);
	const words = [...new Set(names.flatMap(longestWord))];
	const paths = words.length > 0 ? await searchWords(words) : [];
	const code = [...new Set(paths)].filter(require_readFacts.factReaderFor).map((path) => gated.workspace.toProject(path));
	const files = (await gated.readable(code).catch(() => [])).filter(({ text }) => text.length <= MOST_CHARACTERS);
	const holders = new Map();
	const holding = (words) => words.length === 0 ? files : require_start.cached(holders, words.join(), () => holding(words.slice(0, -1)).filter((file) => inLowerCase(file).includes(words.at(-1) ?? "")));
	return (name) => holding(wordsOfName(name));
}
async function workingTags(lost, filesWith, settings) {
	const { tag, references, from, files } = lost;
	let candidates = references.length > 0 ? [tag.argument] : [];
	for (const reference of references) {
		const places = await newPlaces(reference, lost, filesWith(reference.name), settings.workspace);
		const old = reference.written === void 0 ? reference.name : `${reference.written}#${reference.name}`;
		const whole = new RegExp(`(?<![\\w$.#])${require_start.escapeRegExp(old)}(?![\\w$])`);
		candidates = candidates.flatMap((argument) => places.map((place) => argument.replace(whole, () => place))).slice(0, MOST_FILES);
	}
	const working = new Map();
	for (const argument of candidates) {
		const use = {
			...tag,
			kind: "value",
			argument,
			target: argument,
			line: 1
		};
		const [{ found }, ...problems] = await require_settleTag.settleTag(use, from.path, files.library, settings);
		if (found && !/[{}\n]/.test(argument) && !(settings.isMarker && (found.advice || problems.length > 0))) require_start.cached(working, `${found.path}:${found.line} ${found.text}`, () => `{@${tag.name} ${argument}}`);
		if (working.size === MOST_SUGGESTIONS) break;
	}
	return [...working.values()];
}
async function newPlaces({ written, name }, { tag, from, files }, holders, workspace) {
	const cited = await files.text(written);
	const others = likeliestFirst(holders, name, written === void 0 ? from.path : require_start.joinPath(require_start.parentOf(from.path), written)).filter(({ file }) => file !== cited);
	const found = [];
	for (const { file: each, seemsToSet } of [{
		file: cited,
		seemsToSet: true
	}, ...others.slice(0, MOST_FILES)]) {
		if (!seemsToSet && found.some(({ distance }) => distance === 0)) break;
		const file = await files.parsed(each);
		if ("fault" in file) continue;
		const way = workspace.between(require_start.parentOf(from.path), file.path).replace(/^(?!\.\.\/)/, "./");
		const start = file.path === from.path ? "" : `${way}#`;
		const region = tag.name === "snippet" && file.text.includes(`region ${name}`) ? [{
			path: name,
			distance: 0
		}] : [];
		for (const { path, distance } of [...region, ...namesLike(file, name, require_valueTags.isBlock(tag))]) if (distance < 2 || each === cited) found.push({
			path: start + path,
			distance
		});
	}
	found.sort((a, b) => a.distance - b.distance);
	return found.filter(({ distance }) => distance === found[0]?.distance).map(({ path }) => path);
}
function likeliestFirst(files, name, home) {
	const lastWords = wordsOfName(name.slice(name.lastIndexOf(".") + 1));
	const assignment = new RegExp(`(?<![.\\w])${lastWords.join("[_-]?")}["']?\\s*(?::|=(?!=))`);
	return files.map((file) => {
		const seemsToSet = assignment.test(inLowerCase(file));
		return {
			file,
			seemsToSet,
			kind: (seemsToSet ? 2 : 0) + (require_start.extensionOf(file.path) === require_start.extensionOf(home) ? 1 : 0),
			nearness: require_start.sharedStart(file.path.split("/"), home.split("/"))
		};
	}).sort((a, b) => b.kind - a.kind || b.nearness - a.nearness || require_engine.compareCodeUnits(a.file.path, b.file.path));
}
exports.suggestMovedNames = suggestMovedNames;
