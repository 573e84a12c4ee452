const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_start = require("./start.js");
let node_buffer = require("node:buffer");
// src/base/model/diagnostic.ts
function errorAt({ path, line }, message) {
	return {
		severity: "error",
		path,
		line,
		message
	};
}
function warningAt({ path, line }, message) {
	return {
		severity: "warning",
		path,
		line,
		message
	};
}
function hasErrors(diagnostics) {
	return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}
function formatPlace({ path, line }) {
	return `${path}:${line}`;
}
function settle(diagnostics, strict) {
	return diagnostics.map((diagnostic) => strict ? {
		...diagnostic,
		severity: "error"
	} : diagnostic).sort((a, b) => a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1);
}
// src/repository/snapshot/diskSnapshot.ts
var diskSnapshot_exports = require_rolldown_runtime.__exportAll({
	diskListing: () => diskListing,
	diskSnapshot: () => diskSnapshot,
	kindOnDisk: () => kindOnDisk,
	readFiles: () => readFiles
});
function diskSnapshot(root, base = "") {
	const listing = diskListing(root, base);
	return {
		label: require_start.WORKING_TREE,
		list: async () => listing,
		search: async (query, folders) => [...folders.flatMap((folder) => listing.filesIn(folder)), ...query.pages ? listing.filesIn(query.pages.folder).filter((path) => require_start.isPageOf(query, path)) : []],
		async read(paths) {
			const files = paths.filter((path) => listing.kind(path) === "file");
			return files[0] === base ? new Map([[base, (0, node_fs.readFileSync)((0, node_path.join)(root, base))]]) : readFiles(root, files);
		}
	};
}
function diskListing(root, base = "") {
	const baseKind = kindOf(unlessMissing(base, () => (0, node_fs.statSync)((0, node_path.join)(root, base))));
	const folders = new Map();
	function children(folder) {
		return require_start.cached(folders, folder, () => {
			const found = unlessMissing(folder, () => (0, node_fs.readdirSync)((0, node_path.join)(root, folder), { withFileTypes: true }));
			return new Map(found?.map((entry) => [entry.name, kindOf(entry)]));
		});
	}
	function kind(path) {
		if (path === base) return baseKind;
		if (!require_start.isWithin(base, path) || kind(require_start.parentOf(path)) !== "folder") return void 0;
		const entries = children(require_start.parentOf(path));
		return entries.get(require_start.nameOf(path)) ?? entries.get(require_start.nameOf(path).normalize("NFD"));
	}
	function collect(folder, files) {
		for (const [name, found] of children(folder)) {
			const path = folder === "" ? name : `${folder}/${name}`;
			if (found === "file") files.push(path);
			else if (found === "folder" && !name.startsWith(".") && name !== "node_modules") collect(path, files);
		}
		return files;
	}
	const filesIn = (folder) => kind(folder) === "folder" ? collect(folder, []) : [];
	return {
		kind,
		filesIn,
		namesIn: (folder) => kind(folder) === "folder" ? children(folder).keys() : [],
		reaches: (path) => kindOnDisk(root, path) !== void 0,
		named: (name) => filesIn(base).filter((path) => require_start.nameOf(path) === name)
	};
}
function readFiles(root, paths) {
	const contents = new Map();
	for (const path of paths) {
		const bytes = unlessMissing(path, () => readRegularFile(`${root}/${path}`));
		if (bytes) contents.set(path, bytes);
	}
	return contents;
}
function readRegularFile(path) {
	if (!node_fs.constants.O_NOFOLLOW && !(0, node_fs.lstatSync)(path).isFile()) return void 0;
	const file = (0, node_fs.openSync)(path, node_fs.constants.O_RDONLY | node_fs.constants.O_NOFOLLOW | node_fs.constants.O_NONBLOCK);
	try {
		return (0, node_fs.readFileSync)(file);
	} finally {
		(0, node_fs.closeSync)(file);
	}
}
function kindOnDisk(root, path) {
	return kindOf(unlessMissing(path, () => (0, node_fs.lstatSync)((0, node_path.join)(root, path))));
}
function kindOf(entry) {
	if (entry?.isFile()) return "file";
	if (entry?.isDirectory()) return "folder";
	return entry?.isSymbolicLink() ? "symlink" : void 0;
}
function unlessMissing(path, access) {
	try {
		return access();
	} catch (error) {
		if ([
			"ENOENT",
			"ENOTDIR",
			"ELOOP",
			"EISDIR"
		].includes(require_start.errorCode(error) ?? "")) return void 0;
		const cause = require_start.errorCode(error) === "EBUSY" ? "another program has it open." : require_start.errorMessage(error);
		throw new require_start.OperationError(`cannot read ${path || "."}: ${cause}`);
	}
}
// src/base/text/once.ts
function once(compute) {
	let cached;
	return () => {
		cached ??= { value: compute() };
		return cached.value;
	};
}
// src/repository/git/entries.ts
const STATES = {
	S: "sparse",
	s: "sparse",
	h: "assumed",
	M: "unmerged",
	m: "unmerged"
};
const NOT_ASCII = /[\x80-\uffff]/;
var Entries = class {
	#text;
	#ofIndex;
	#found = new Map();
	#hidden = new Set();
	constructor(output, kind) {
		this.#text = output.toString("latin1");
		this.#ofIndex = kind === "index";
	}
	get(path) {
		return require_start.cached(this.#found, path, () => {
			const start = this.#firstFrom(toBytes(path));
			return this.#pathAt(start) === toBytes(path) ? this.#entryAt(start) : void 0;
		});
	}
	*under(folder) {
		const prefix = folder === "" ? "" : `${toBytes(folder)}/`;
		for (let at = this.#firstFrom(prefix); this.#pathAt(at)?.startsWith(prefix); at = this.#after(at)) {
			const entry = this.#entryAt(at);
			if (entry) yield entry;
		}
	}
	endingIn(suffixes) {
		if (suffixes.length === 0) return [];
		return this.#matching(new RegExp(`(?:${suffixes.map(require_start.escapeRegExp).join("|")})(?=\0)`, "gi"));
	}
	withState() {
		return this.#ofIndex ? this.#matching(/(?<![^\0])[SshMm] /g) : [];
	}
	withId(id) {
		return this.#holding(` ${id}`).filter((entry) => entry.id === id);
	}
	named(name) {
		return this.#holding(`${toBytes(name)}\0`).filter(({ path }) => require_start.nameOf(path) === name);
	}
	hide(path) {
		this.#hidden.add(path);
	}
	#holding(piece) {
		return this.#matching(new RegExp(require_start.escapeRegExp(piece), "g"));
	}
	#matching(pattern) {
		return [...this.#text.matchAll(pattern)].flatMap(({ index }) => this.#entryAt(this.#startOf(index)) ?? []);
	}
	#firstFrom(bytes) {
		let [low, high] = [0, this.#text.length];
		while (low < high) {
			const start = this.#startOf(low + high >> 1);
			if (this.#pathAt(start) < bytes) low = this.#after(start);
			else high = start;
		}
		return low;
	}
	#startOf(position) {
		return this.#text.lastIndexOf("\0", position - 1) + 1;
	}
	#after(start) {
		return this.#text.indexOf("\0", start) + 1;
	}
	#pathAt(start) {
		return start < this.#text.length ? this.#text.slice(this.#text.indexOf("	", start) + 1, this.#after(start) - 1) : void 0;
	}
	#entryAt(start) {
		const text = this.#text;
		const tab = text.indexOf("	", start);
		if (tab === -1) return void 0;
		const bytes = text.slice(tab + 1, text.indexOf("\0", tab));
		const path = NOT_ASCII.test(bytes) ? Buffer.from(bytes, "latin1").toString() : bytes;
		if (this.#hidden.has(path)) return void 0;
		const modeAt = this.#ofIndex ? start + 2 : start;
		const id = this.#ofIndex ? text.slice(start + 9, tab - 2) : text.slice(text.indexOf(" ", start + 7) + 1, tab);
		return {
			path,
			mode: text.slice(modeAt, modeAt + 6),
			id,
			state: STATES[text.charAt(start)]
		};
	}
};
function toBytes(path) {
	return NOT_ASCII.test(path) ? Buffer.from(path).toString("latin1") : path;
}
async function listIndex(repository) {
	return new Entries(await require_start.runGit(repository, [
		"ls-files",
		"-z",
		"--stage",
		"-v"
	]), "index");
}
async function listStaged(repository) {
	const entries = await listIndex(repository);
	const empty = entries.withId(require_start.EMPTY_BLOB[repository.hash]);
	if (empty.length === 0) return entries;
	const real = new Set(await require_start.gitList(repository, [...[
		"diff-index",
		"--cached",
		"-z",
		"--name-only",
		"--ita-invisible-in-index"
	], require_start.EMPTY_TREE[repository.hash]]));
	for (const { path } of empty) if (!real.has(path)) entries.hide(path);
	return entries;
}
async function listCommit(repository, commit) {
	return new Entries(await require_start.runGit(repository, [
		"ls-tree",
		"-r",
		"-z",
		commit
	]), "commit");
}
function listUntracked(repository) {
	return require_start.gitList(repository, [
		"ls-files",
		"-z",
		"--others",
		"--exclude-standard"
	]);
}
function listIgnored(repository) {
	return require_start.gitList(repository, [
		"ls-files",
		"-z",
		"--others",
		"--ignored",
		"--exclude-standard",
		"--directory"
	]);
}
// src/repository/git/merging/unmerged.ts
var unmerged_exports = require_rolldown_runtime.__exportAll({ UnmergedError: () => UnmergedError });
var UnmergedError = class extends require_start.OperationError {
	constructor(paths) {
		super(`the index has merge conflicts in ${require_start.listInWords(paths)}. Resolve and git add the sources; docstrata hook then mends the pages.`);
	}
};
async function readUnmerged(repository) {
	const records = (await require_start.gitList(repository, [
		"ls-files",
		"-z",
		"--unmerged"
	])).map((record) => /^\d+ (\w+) (\d)\t(.*)$/s.exec(record)?.slice(1));
	const sides = records.filter(([, stage]) => stage !== "1");
	const ids = sides.map(([id]) => id);
	const blobs = await require_start.readBlobs(repository, ids);
	return new Map(records.map(([, , path]) => [path, blobs.filter((_, index) => sides[index]?.[2] === path)]));
}
// src/repository/snapshot/entryListing.ts
function kindOfEntry({ mode }) {
	return mode === "120000" ? "symlink" : mode === "160000" ? "submodule" : "file";
}
function blobAt(entries, path) {
	const entry = entries.get(path);
	return entry && kindOfEntry(entry) === "file" ? entry.id : void 0;
}
function filePaths(entries) {
	return [...entries].filter((entry) => kindOfEntry(entry) === "file").map(({ path }) => path);
}
function withinAny(folders) {
	return (path) => folders.some((folder) => require_start.isWithin(folder, path));
}
function entryListing(entries) {
	return {
		kind(path) {
			const entry = entries.get(path);
			if (entry) return kindOfEntry(entry);
			return path === "" || !entries.under(path).next().done ? "folder" : void 0;
		},
		filesIn: (folder) => filePaths(entries.under(folder)),
		named: (name) => filePaths(entries.named(name))
	};
}
async function readEntries(repository, entries, paths) {
	const files = paths.filter((path) => blobAt(entries, path));
	const ids = files.map((path) => blobAt(entries, path));
	const blobs = await require_start.readBlobs(repository, ids);
	return new Map(files.map((path, index) => [path, blobs[index]]));
}
// src/repository/git/grep.ts
async function grep(repository, target, search, onFound, except = []) {
	const markers = [...search.markers, ...search.pages?.markers ?? []];
	if (markers.length === 0) return [];
	const options = [
		"-l",
		"-z",
		"-a",
		"-i",
		"-P",
		"--no-color",
		"--no-recurse-submodules",
		"-e",
		patternFor(markers)
	];
	const where = target === "worktree" ? [] : [target === "index" ? "--cached" : target.commit];
	const pathsIn = (output) => require_start.splitOnNul(output).map((path) => typeof target === "string" ? path : path.slice(target.commit.length + 1));
	let unfinished = Buffer.alloc(0);
	const onOutput = (chunk) => {
		const output = Buffer.concat([unfinished, chunk]);
		unfinished = output.subarray(output.lastIndexOf(0) + 1);
		onFound?.(pathsIn(output));
	};
	const paths = [
		"--",
		...placesOf(search),
		...except.map((path) => `:(exclude,literal)${path}`)
	];
	const result = await require_start.tryGit(repository, [
		"grep",
		...options,
		...where,
		...paths
	], { onOutput });
	return result.exitCode > 1 || result.exitCode < 0 || result.stderr !== "" ? void 0 : pathsIn(result.stdout);
}
function placesOf({ markers, folders, pages }) {
	const searched = markers.length > 0 ? folders : [];
	if (searched.includes("")) return [];
	const start = pages?.folder.replace(/[\\*?[\]]/g, "\\$&").replace(/.$/, "$&/");
	const anyCase = (word) => word.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`);
	return [...searched.map((folder) => `:(literal)${folder}`), ...pages ? require_start.MARKDOWN_EXTENSIONS.map((each) => `:(glob)${start}**/*.${anyCase(each)}`) : []];
}
function patternFor(markers) {
	const spell = (text, between) => [...text].map((sign) => `\\x{${sign.charCodeAt(0).toString(16)}}`).join(between);
	const groups = new Map();
	for (const marker of new Set(markers)) {
		const end = /(?!\{)[^\w\s]{2}$|(?:@\{?|:)\w+$|@$/.exec(marker)?.[0] ?? marker;
		groups.set(end, [
			...groups.get(end) ?? [],
			spell(marker, ""),
			spell(marker, "\\x00")
		]);
	}
	return [...groups].map(([end, spellings]) => `${spell(end, "\\x00?")}(?<=${spellings.join("|")})`).join("|");
}
// src/repository/snapshot/searchEntries.ts
const MOST_CHARACTERS = 2e4;
async function searchEntries(repository, target, entries, search, onFound) {
	if (!require_start.isPartialClone(repository)) return grep(repository, target, search, onFound);
	const files = searchedIn(await entries, search);
	const ids = files.map(({ id }) => id);
	const missing = new Set(await require_start.missingObjects(repository, "blob", ids));
	const absent = files.flatMap(({ id, path }) => missing.has(id) ? path : []);
	if (absent.reduce((sum, path) => sum + path.length + 20, 0) > MOST_CHARACTERS) return void 0;
	const found = await grep(repository, target, search, onFound, absent);
	return found && [...found, ...absent];
}
function searchedIn(all, search) {
	const { markers, folders, pages } = search;
	return [...(markers.length > 0 ? folders : []).flatMap((folder) => all.get(folder) ?? [...all.under(folder)]), ...pages ? [...all.under(pages.folder)].filter(({ path }) => require_start.isPageOf(search, path)) : []].filter((entry) => kindOfEntry(entry) === "file");
}
// src/repository/snapshot/storedSnapshot.ts
var storedSnapshot_exports = require_rolldown_runtime.__exportAll({
	commitSnapshot: () => commitSnapshot,
	indexSnapshot: () => indexSnapshot
});
function isStored(snapshot) {
	return "entries" in snapshot;
}
function indexSnapshot(repository) {
	return storedSnapshot(repository, void 0, async () => {
		const entries = await listStaged(repository);
		const unmerged = entries.withState().flatMap(({ path, state }) => state === "unmerged" ? path : []);
		if (unmerged.length === 0) return entries;
		throw new UnmergedError([...new Set(unmerged)]);
	});
}
function commitSnapshot(repository, commit) {
	return storedSnapshot(repository, commit, () => listCommit(repository, commit));
}
function storedSnapshot(repository, commit, listEntries) {
	const target = commit === void 0 ? "index" : { commit };
	const entries = once(() => {
		require_start.openBlobReader(repository);
		return listEntries();
	});
	const list = once(async () => entryListing(await entries()));
	return {
		label: commit === void 0 ? "the index" : `commit ${commit.slice(0, 7)}`,
		repository,
		entries,
		list,
		read: async (paths) => readEntries(repository, await entries(), paths),
		tracking: {
			near: commit ?? repository.head,
			async changesSince(other) {
				const changes = await require_start.changesSince(repository, other, target);
				return changes && new Set(changes.keys());
			},
			ids: () => entries().then((all) => (path) => blobAt(all, path)),
			identify: async (path) => blobAt(await entries(), path)
		},
		async search({ suffixes, ...query }, folders, onFound) {
			const search = {
				...query,
				folders
			};
			const named = entries().then((all) => filePaths(all.endingIn(suffixes)));
			const [found] = await Promise.all([searchEntries(repository, target, entries(), search, onFound), named.then(onFound)]);
			const all = await entries();
			return [...found ?? filePaths(searchedIn(all, search)), ...await named];
		}
	};
}
// src/repository/snapshot/worktreeSnapshot.ts
function worktreeSnapshot(repository) {
	const { root } = repository;
	const entries = once(() => listIndex(repository));
	const untracked = once(async () => new Set(await listUntracked(repository)));
	const list = once(async () => worktreeListing(root, ...await Promise.all([entries(), untracked()])));
	const unwatched = once(async () => {
		const unusual = (await entries()).withState();
		return {
			unusual,
			present: unusual.filter(({ path, state }) => state !== "sparse" || kindOnDisk(root, path))
		};
	});
	const head = repository.head ?? require_start.EMPTY_TREE[repository.hash];
	const converted = once(() => require_start.convertedFiles(repository));
	const compare = () => once(async () => {
		const [changes, others, { present }] = await Promise.all([
			require_start.changesOnDisk(repository, head),
			converted(),
			unwatched()
		]);
		const unsure = new Set([...others, ...present.map(({ path }) => path)]);
		for (const [path, state] of changes ?? []) if (!/ 0*[1-9a-f]/.test(state)) unsure.add(path);
		return {
			changed: changes && [...changes.keys(), ...unsure],
			unsure
		};
	});
	let differences = compare();
	async function reachable(paths) {
		const others = await untracked();
		if (others.size === 0) return paths;
		return paths.filter((path) => !require_start.ancestorsOf(path).some((folder) => others.has(folder)));
	}
	return {
		label: require_start.WORKING_TREE,
		list,
		tracking: {
			near: repository.head,
			async changesSince(commit) {
				const [committed, { changed }, others] = await Promise.all([
					require_start.changesSince(repository, commit, { commit: head }),
					differences(),
					untracked()
				]);
				return committed && changed && new Set([
					...committed.keys(),
					...changed,
					...others
				]);
			},
			async ids() {
				const [all, { changed, unsure }] = await Promise.all([entries(), differences()]);
				return (path) => changed && !unsure.has(path) ? blobAt(all, path) : void 0;
			},
			async identify(path, bytes) {
				const [id, staged] = [require_start.blobId(repository, bytes), blobAt(await entries(), path)];
				if (id === staged || !bytes.includes("\r\n") || bytes.includes(0)) return id;
				const withLf = Buffer.from(bytes.toString("latin1").replace(/(?<!\r)\r\n/g, "\n"), "latin1");
				return require_start.blobId(repository, withLf);
			}
		},
		async search({ suffixes, ...query }, folders, onFound) {
			const search = {
				...query,
				folders
			};
			const early = (paths) => void reachable(paths).then(onFound, () => {});
			const named = entries().then((all) => filePaths(all.endingIn(suffixes)));
			const [found, all, others, { unusual, present }] = await Promise.all([
				grep(repository, "worktree", search, early),
				entries(),
				untracked(),
				unwatched(),
				named.then(early)
			]);
			const tracked = found ?? filePaths(searchedIn(all, search));
			const absent = present.length < unusual.length ? await searchEntries(repository, "index", entries(), search) ?? filePaths(unusual) : [];
			differences = compare();
			return reachable([
				...tracked,
				...filePaths(present),
				...await named,
				...absent,
				...others
			]);
		},
		async read(paths) {
			const contents = readFiles(root, paths);
			if (contents.size === paths.length) return contents;
			const all = await entries();
			const sparse = paths.filter((path) => !contents.has(path) && all.get(path)?.state === "sparse");
			return new Map([...contents, ...await readEntries(repository, all, sparse)]);
		}
	};
}
function worktreeListing(root, entries, untracked) {
	const tracked = entryListing(entries);
	const untrackedFolders = once(() => new Set([...untracked].flatMap(require_start.ancestorsOf)));
	function kind(path) {
		if (untracked.has(`${path}/`)) return "submodule";
		if (require_start.ancestorsOf(path).some((folder) => untracked.has(folder))) return void 0;
		const entry = entries.get(path);
		if (entry && kindOfEntry(entry) !== "file") return kindOfEntry(entry);
		if (!entry && !untracked.has(path) && !tracked.kind(path) && !untrackedFolders().has(path)) return void 0;
		const actual = kindOnDisk(root, path);
		if (actual) return actual;
		for (const { state } of entry ? [entry] : entries.under(path)) if (state === "sparse") return tracked.kind(path);
	}
	const present = (paths, isWanted) => [...paths, ...[...untracked].filter(isWanted)].filter((path) => kind(path) === "file");
	return {
		kind,
		filesIn: (folder) => present(tracked.filesIn(folder), (path) => path !== folder && require_start.isWithin(folder, path)),
		named: (name) => present(tracked.named(name), (path) => require_start.nameOf(path) === name)
	};
}
// src/repository/snapshot/openSnapshot.ts
async function openSnapshot(workspace, { staged, rev }) {
	if (staged && rev !== void 0) throw new require_start.UsageError("--staged and --rev exclude each other.");
	if (staged) return indexSnapshot(workspace.requireRepository("--staged"));
	if (rev !== void 0) {
		const repository = workspace.requireRepository("--rev");
		return commitSnapshot(repository, await require_start.resolveCommit(repository, rev));
	}
	return workspace.repository ? worktreeSnapshot(workspace.repository) : diskSnapshot(workspace.root);
}
// src/base/model/limits.ts
const LIMITS = {
	fileBytes: 33554432,
	importDepth: 100,
	refDepth: 1e3,
	referenceDepth: 32,
	markdownDepth: 200,
	paragraphMarks: 1e4,
	repeatedImports: 1e5,
	repeatedImportBytes: 33554432
};
// src/repository/snapshot/decodeText.ts
var decodeText_exports = require_rolldown_runtime.__exportAll({
	decodeText: () => decodeText,
	decodeWithinLimit: () => decodeWithinLimit,
	doubtfulWords: () => doubtfulWords,
	encodingOf: () => encodingOf,
	garbledWord: () => garbledWord
});
const WINDOWS_1252_HIGH = "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ";
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const SAMPLE_BYTES = 8e3;
function decodeText(bytes) {
	const text = decode(bytes)?.replace(/^\uFEFF+/, "");
	return text?.includes("\r") ? text.replace(/\r\r\n|\r\n?/g, "\n") : text;
}
function encodingOf(bytes) {
	return utf16Order(bytes.subarray(0, SAMPLE_BYTES)) ? "utf16" : (0, node_buffer.isUtf8)(bytes) ? "utf8" : "legacy";
}
function decode(bytes) {
	const sample = bytes.subarray(0, SAMPLE_BYTES);
	const order = utf16Order(sample);
	if (order) {
		const units = bytes.subarray(0, bytes.length - bytes.length % 2);
		const text = (order === "le" ? units : Buffer.from(units).swap16()).toString("utf16le");
		return looksLikeText(text) ? text : void 0;
	}
	if (sample.includes(0)) return void 0;
	if ((0, node_buffer.isUtf8)(bytes)) return bytes.toString();
	return looksLikeText(sample.toString("latin1")) ? decodeLegacy(bytes) : void 0;
}
function decodeLegacy(bytes) {
	const fromUtf8 = (text) => Buffer.from(text, "latin1").toString();
	const fromWindows = (text) => text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_HIGH.charAt(character.charCodeAt(0) - 128));
	return bytes.toString("latin1").replace(/[^\r\n]+/g, (line) => {
		const pieces = line.match(HIGH_BYTES) ?? [];
		if (pieces.filter((piece) => piece.length === 1).length * 2 >= pieces.length) return fromWindows(line);
		return line.replace(HIGH_BYTES, (piece) => piece.length === 1 ? fromWindows(piece) : fromUtf8(piece));
	});
}
function doubtfulWords(bytes, text) {
	if (encodingOf(bytes) !== "legacy") return [];
	const high = `\\xa1-\\xff${WINDOWS_1252_HIGH}`;
	const pairs = `(?:[ƒ‚ˆ‰‹Œ\\x81\\x8d\\x8f\\x90\\x9d][@-~${high}]){2,}|(?:[${WINDOWS_1252_HIGH}][@-~${high}]){4,}`;
	return [...text.matchAll(new RegExp(`[${high}]{4,}|${pairs}`, "g"))];
}
function garbledWord(bytes, text, result) {
	const words = doubtfulWords(bytes, text).slice(0, 1e3);
	const json = words.length > 0 && JSON.stringify(result) || "";
	return words.find(([letters]) => json.includes(JSON.stringify(letters).slice(1, -1)));
}
function utf16Order(sample) {
	if (sample[0] === 255 && sample[1] === 254) return "le";
	if (sample[0] === 254 && sample[1] === 255) return "be";
	if (!sample.includes(0)) return void 0;
	let even = 0;
	let odd = 0;
	for (const [index, byte] of sample.entries()) if (byte === 0 && index % 2) odd++;
	else if (byte === 0) even++;
	if (Math.max(even, odd) < sample.length / 4 || Math.min(even, odd) > sample.length / 50) return void 0;
	return odd > even ? "le" : "be";
}
function looksLikeText(text) {
	return !/[\x00-\x08\x0e-\x19\x1c-\x1f]/.test(text.slice(0, SAMPLE_BYTES));
}
function decodeWithinLimit(bytes) {
	return bytes && bytes.length <= LIMITS.fileBytes ? decodeText(bytes) : void 0;
}
// src/base/text/countLeading.ts
function countLeading(items, passes) {
	let [low, high] = [0, items.length];
	while (low < high) {
		const middle = low + high >> 1;
		if (passes(items[middle])) low = middle + 1;
		else high = middle;
	}
	return low;
}
// src/base/text/lineAt.ts
function lineAt(text, offset) {
	return text.slice(0, offset).split("\n").length;
}
const lineBreaksOf = require_start.oncePer(({ text }) => Array.from(text.matchAll(/\n/g), ({ index }) => index));
function lineIn(file, offset) {
	return countLeading(lineBreaksOf(file), (at) => at < offset) + 1;
}
// src/engine/config/parseSettingsFile.ts
async function parseSettingsFile(path, bytes, parse) {
	const text = decodeText(bytes) ?? "";
	if (encodingOf(bytes) !== "legacy") return parse(text);
	const refusal = (word) => {
		const message = `this file is not UTF-8, and read as Windows-1252 it says "${word[0].slice(0, 20)}". Save it as UTF-8.`;
		return new require_start.UsageError(`${path}: ${message}`, [errorAt({
			path,
			line: lineAt(text, word.index)
		}, message)]);
	};
	let settings;
	try {
		settings = await parse(text);
	} catch (error) {
		const word = /\P{ASCII}{1,20}\\/u.exec(text) ?? doubtfulWords(bytes, text)[0];
		throw word ? refusal(word) : error;
	}
	const word = garbledWord(bytes, text, settings);
	if (word) throw refusal(word);
	return settings;
}
// src/engine/config/loadConfig.ts
const SETTINGS_FILE = "docstrata.config.json";
const DEFAULT_FILES = [SETTINGS_FILE, "package.json"];
async function loadConfig(workspace, snapshot, overrides) {
	const { sources, out, dialects, order, strict, config } = overrides;
	const given = Object.entries({
		sources,
		out,
		dialects,
		order,
		strict
	}).filter(([, value]) => value !== void 0);
	const flags = given.length > 0 ? await (await Promise.resolve().then(() => require("./validateSettings.js")).then((n) => n.validateSettings_exports)).validateSettings(Object.fromEntries(given)) : {};
	const named = config === void 0 ? void 0 : workspace.between("", config);
	const { file, settings } = await readSettings(workspace, snapshot, named);
	const merged = {
		...settings,
		...flags
	};
	const folder = workspace.between("", withSlashes(merged.out ?? "docs"));
	if (require_start.entersGitFolder(folder)) throw new require_start.UsageError(`the output folder ${folder} lies in a .git folder.`);
	if (flags.out === void 0 && workspace.repository && require_start.leadsOutside(workspace.toRoot(folder))) throw new require_start.UsageError(`${file}: out leads outside the repository. Only the --out flag may do that.`);
	const stray = merged.regions?.find((region) => require_start.entersGitFolder(region.file) || require_start.leadsOutside(workspace.toRoot(region.file)));
	if (stray) throw new require_start.UsageError(`${file}: the region in ${stray.file} lies outside the repository, or in a .git folder.`);
	return {
		...merged,
		sources: (merged.sources ?? ["."]).map(withSlashes),
		out: folder,
		dialects: [...new Set(merged.dialects ?? ["featuredoc", "kss"])],
		order: merged.order ?? "breadth-first",
		strict: merged.strict ?? false,
		file,
		owner: workspace.between(folder, named === void 0 || DEFAULT_FILES.includes(named) ? "" : named) || "."
	};
}
function withSlashes(path) {
	return path.replaceAll("\\", "/");
}
async function readSettings(workspace, snapshot, named) {
	const files = named === void 0 ? DEFAULT_FILES : [named];
	const contents = await snapshot.read(files.map((file) => workspace.toRoot(file)));
	for (const file of files) {
		const bytes = contents.get(workspace.toRoot(file)) ?? (named === void 0 ? void 0 : readNamed(workspace, file));
		if (!bytes) continue;
		const text = decodeText(bytes) ?? "";
		const inManifest = /(?:^|\/)package\.json$/.test(file);
		if (inManifest && !text.includes("\"docstrata\"")) continue;
		const { parseJson, validateSettings } = await Promise.resolve().then(() => require("./validateSettings.js")).then((n) => n.validateSettings_exports);
		const value = await parseSettingsFile(file, bytes, async () => {
			const json = await parseJson(file, text);
			return inManifest ? json?.docstrata : json;
		});
		if (value === void 0) continue;
		return {
			file,
			settings: await validateSettings(value, {
				path: file,
				text,
				keys: inManifest ? ["docstrata"] : []
			})
		};
	}
	return {
		file: void 0,
		settings: {}
	};
}
function readNamed({ directory }, file) {
	const path = (0, node_path.join)(directory, file);
	if (!(0, node_fs.existsSync)(path) || !(0, node_fs.statSync)(path).isFile()) throw new require_start.UsageError(`the settings file ${file} does not exist.`);
	return (0, node_fs.readFileSync)(path);
}
// src/engine/config/project.ts
async function openProject(options) {
	return projectIn(await require_start.openWorkspace((0, node_path.resolve)(options.cwd ?? ".")), options);
}
async function projectIn(workspace, options) {
	return projectAt(workspace, await snapshotIn(workspace, options), options);
}
async function snapshotIn(workspace, options) {
	const snapshot = await openSnapshot(workspace, options);
	if (options.cache !== false && workspace.repository && (0, node_fs.existsSync)(require_start.cacheFolder(workspace.repository))) snapshot.tracking?.ids().catch(() => {});
	return snapshot;
}
async function projectAt(workspace, snapshot, overrides) {
	await require_start.startListing(snapshot);
	return {
		workspace,
		snapshot,
		overrides,
		plugins: overrides.plugins?.length ? await (await Promise.resolve().then(() => require("./loadPlugins.js"))).loadPlugins(workspace.directory, overrides.plugins) : [],
		config: await loadConfig(workspace, snapshot, overrides)
	};
}
Object.defineProperty(exports, "DEFAULT_FILES", {
	enumerable: true,
	get: function() {
		return DEFAULT_FILES;
	}
});
Object.defineProperty(exports, "LIMITS", {
	enumerable: true,
	get: function() {
		return LIMITS;
	}
});
Object.defineProperty(exports, "SETTINGS_FILE", {
	enumerable: true,
	get: function() {
		return SETTINGS_FILE;
	}
});
Object.defineProperty(exports, "UnmergedError", {
	enumerable: true,
	get: function() {
		return UnmergedError;
	}
});
Object.defineProperty(exports, "blobAt", {
	enumerable: true,
	get: function() {
		return blobAt;
	}
});
Object.defineProperty(exports, "commitSnapshot", {
	enumerable: true,
	get: function() {
		return commitSnapshot;
	}
});
Object.defineProperty(exports, "countLeading", {
	enumerable: true,
	get: function() {
		return countLeading;
	}
});
Object.defineProperty(exports, "decodeText", {
	enumerable: true,
	get: function() {
		return decodeText;
	}
});
Object.defineProperty(exports, "decodeText_exports", {
	enumerable: true,
	get: function() {
		return decodeText_exports;
	}
});
Object.defineProperty(exports, "decodeWithinLimit", {
	enumerable: true,
	get: function() {
		return decodeWithinLimit;
	}
});
Object.defineProperty(exports, "diskListing", {
	enumerable: true,
	get: function() {
		return diskListing;
	}
});
Object.defineProperty(exports, "diskSnapshot", {
	enumerable: true,
	get: function() {
		return diskSnapshot;
	}
});
Object.defineProperty(exports, "diskSnapshot_exports", {
	enumerable: true,
	get: function() {
		return diskSnapshot_exports;
	}
});
Object.defineProperty(exports, "encodingOf", {
	enumerable: true,
	get: function() {
		return encodingOf;
	}
});
Object.defineProperty(exports, "errorAt", {
	enumerable: true,
	get: function() {
		return errorAt;
	}
});
Object.defineProperty(exports, "formatPlace", {
	enumerable: true,
	get: function() {
		return formatPlace;
	}
});
Object.defineProperty(exports, "garbledWord", {
	enumerable: true,
	get: function() {
		return garbledWord;
	}
});
Object.defineProperty(exports, "hasErrors", {
	enumerable: true,
	get: function() {
		return hasErrors;
	}
});
Object.defineProperty(exports, "indexSnapshot", {
	enumerable: true,
	get: function() {
		return indexSnapshot;
	}
});
Object.defineProperty(exports, "isStored", {
	enumerable: true,
	get: function() {
		return isStored;
	}
});
Object.defineProperty(exports, "kindOfEntry", {
	enumerable: true,
	get: function() {
		return kindOfEntry;
	}
});
Object.defineProperty(exports, "lineAt", {
	enumerable: true,
	get: function() {
		return lineAt;
	}
});
Object.defineProperty(exports, "lineIn", {
	enumerable: true,
	get: function() {
		return lineIn;
	}
});
Object.defineProperty(exports, "listCommit", {
	enumerable: true,
	get: function() {
		return listCommit;
	}
});
Object.defineProperty(exports, "listIgnored", {
	enumerable: true,
	get: function() {
		return listIgnored;
	}
});
Object.defineProperty(exports, "listIndex", {
	enumerable: true,
	get: function() {
		return listIndex;
	}
});
Object.defineProperty(exports, "loadConfig", {
	enumerable: true,
	get: function() {
		return loadConfig;
	}
});
Object.defineProperty(exports, "once", {
	enumerable: true,
	get: function() {
		return once;
	}
});
Object.defineProperty(exports, "openProject", {
	enumerable: true,
	get: function() {
		return openProject;
	}
});
Object.defineProperty(exports, "parseSettingsFile", {
	enumerable: true,
	get: function() {
		return parseSettingsFile;
	}
});
Object.defineProperty(exports, "projectAt", {
	enumerable: true,
	get: function() {
		return projectAt;
	}
});
Object.defineProperty(exports, "projectIn", {
	enumerable: true,
	get: function() {
		return projectIn;
	}
});
Object.defineProperty(exports, "readUnmerged", {
	enumerable: true,
	get: function() {
		return readUnmerged;
	}
});
Object.defineProperty(exports, "settle", {
	enumerable: true,
	get: function() {
		return settle;
	}
});
Object.defineProperty(exports, "snapshotIn", {
	enumerable: true,
	get: function() {
		return snapshotIn;
	}
});
Object.defineProperty(exports, "storedSnapshot_exports", {
	enumerable: true,
	get: function() {
		return storedSnapshot_exports;
	}
});
Object.defineProperty(exports, "unmerged_exports", {
	enumerable: true,
	get: function() {
		return unmerged_exports;
	}
});
Object.defineProperty(exports, "warningAt", {
	enumerable: true,
	get: function() {
		return warningAt;
	}
});
Object.defineProperty(exports, "withinAny", {
	enumerable: true,
	get: function() {
		return withinAny;
	}
});
Object.defineProperty(exports, "worktreeSnapshot", {
	enumerable: true,
	get: function() {
		return worktreeSnapshot;
	}
});
