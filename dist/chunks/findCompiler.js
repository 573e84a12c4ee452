const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_module = require("node:module");
let node_path = require("node:path");
let node_url = require("node:url");
const require_project = require("./project.js");
const require_start = require("./start.js");
const require_postcss = require("./postcss.js");
let node_fs = require("node:fs");
const require_engine = require("./engine.js");
// node_modules/postcss-value-parser/lib/parse.js
var require_parse = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	var openParentheses = "(".charCodeAt(0);
	var closeParentheses = ")".charCodeAt(0);
	var singleQuote = "'".charCodeAt(0);
	var doubleQuote = "\"".charCodeAt(0);
	var backslash = "\\".charCodeAt(0);
	var slash = "/".charCodeAt(0);
	var comma = ",".charCodeAt(0);
	var colon = ":".charCodeAt(0);
	var star = "*".charCodeAt(0);
	var uLower = "u".charCodeAt(0);
	var uUpper = "U".charCodeAt(0);
	var plus = "+".charCodeAt(0);
	var isUnicodeRange = /^[a-f0-9?-]+$/i;
	module.exports = function(input) {
		var tokens = [];
		var value = input;
		var next, quote, prev, token, escape, escapePos, whitespacePos, parenthesesOpenPos;
		var pos = 0;
		var code = value.charCodeAt(pos);
		var max = value.length;
		var stack = [{ nodes: tokens }];
		var balanced = 0;
		var parent;
		var name = "";
		var before = "";
		var after = "";
		while (pos < max) if (code <= 32) {
			next = pos;
			do {
				next += 1;
				code = value.charCodeAt(next);
			} while (code <= 32);
			token = value.slice(pos, next);
			prev = tokens[tokens.length - 1];
			if (code === closeParentheses && balanced) after = token;
			else if (prev && prev.type === "div") {
				prev.after = token;
				prev.sourceEndIndex += token.length;
			} else if (code === comma || code === colon || code === slash && value.charCodeAt(next + 1) !== star && (!parent || parent && parent.type === "function" && parent.value !== "calc")) before = token;
			else tokens.push({
				type: "space",
				sourceIndex: pos,
				sourceEndIndex: next,
				value: token
			});
			pos = next;
		} else if (code === singleQuote || code === doubleQuote) {
			next = pos;
			quote = code === singleQuote ? "'" : "\"";
			token = {
				type: "string",
				sourceIndex: pos,
				quote
			};
			do {
				escape = false;
				next = value.indexOf(quote, next + 1);
				if (~next) {
					escapePos = next;
					while (value.charCodeAt(escapePos - 1) === backslash) {
						escapePos -= 1;
						escape = !escape;
					}
				} else {
					value += quote;
					next = value.length - 1;
					token.unclosed = true;
				}
			} while (escape);
			token.value = value.slice(pos + 1, next);
			token.sourceEndIndex = token.unclosed ? next : next + 1;
			tokens.push(token);
			pos = next + 1;
			code = value.charCodeAt(pos);
		} else if (code === slash && value.charCodeAt(pos + 1) === star) {
			next = value.indexOf("*/", pos);
			token = {
				type: "comment",
				sourceIndex: pos,
				sourceEndIndex: next + 2
			};
			if (next === -1) {
				token.unclosed = true;
				next = value.length;
				token.sourceEndIndex = next;
			}
			token.value = value.slice(pos + 2, next);
			tokens.push(token);
			pos = next + 2;
			code = value.charCodeAt(pos);
		} else if ((code === slash || code === star) && parent && parent.type === "function" && parent.value === "calc") {
			token = value[pos];
			tokens.push({
				type: "word",
				sourceIndex: pos - before.length,
				sourceEndIndex: pos + token.length,
				value: token
			});
			pos += 1;
			code = value.charCodeAt(pos);
		} else if (code === slash || code === comma || code === colon) {
			token = value[pos];
			tokens.push({
				type: "div",
				sourceIndex: pos - before.length,
				sourceEndIndex: pos + token.length,
				value: token,
				before,
				after: ""
			});
			before = "";
			pos += 1;
			code = value.charCodeAt(pos);
		} else if (openParentheses === code) {
			next = pos;
			do {
				next += 1;
				code = value.charCodeAt(next);
			} while (code <= 32);
			parenthesesOpenPos = pos;
			token = {
				type: "function",
				sourceIndex: pos - name.length,
				value: name,
				before: value.slice(parenthesesOpenPos + 1, next)
			};
			pos = next;
			if (name === "url" && code !== singleQuote && code !== doubleQuote) {
				next -= 1;
				do {
					escape = false;
					next = value.indexOf(")", next + 1);
					if (~next) {
						escapePos = next;
						while (value.charCodeAt(escapePos - 1) === backslash) {
							escapePos -= 1;
							escape = !escape;
						}
					} else {
						value += ")";
						next = value.length - 1;
						token.unclosed = true;
					}
				} while (escape);
				whitespacePos = next;
				do {
					whitespacePos -= 1;
					code = value.charCodeAt(whitespacePos);
				} while (code <= 32);
				if (parenthesesOpenPos < whitespacePos) {
					if (pos !== whitespacePos + 1) token.nodes = [{
						type: "word",
						sourceIndex: pos,
						sourceEndIndex: whitespacePos + 1,
						value: value.slice(pos, whitespacePos + 1)
					}];
					else token.nodes = [];
					if (token.unclosed && whitespacePos + 1 !== next) {
						token.after = "";
						token.nodes.push({
							type: "space",
							sourceIndex: whitespacePos + 1,
							sourceEndIndex: next,
							value: value.slice(whitespacePos + 1, next)
						});
					} else {
						token.after = value.slice(whitespacePos + 1, next);
						token.sourceEndIndex = next;
					}
				} else {
					token.after = "";
					token.nodes = [];
				}
				pos = next + 1;
				token.sourceEndIndex = token.unclosed ? next : pos;
				code = value.charCodeAt(pos);
				tokens.push(token);
			} else {
				balanced += 1;
				token.after = "";
				token.sourceEndIndex = pos + 1;
				tokens.push(token);
				stack.push(token);
				tokens = token.nodes = [];
				parent = token;
			}
			name = "";
		} else if (closeParentheses === code && balanced) {
			pos += 1;
			code = value.charCodeAt(pos);
			parent.after = after;
			parent.sourceEndIndex += after.length;
			after = "";
			balanced -= 1;
			stack[stack.length - 1].sourceEndIndex = pos;
			stack.pop();
			parent = stack[balanced];
			tokens = parent.nodes;
		} else {
			next = pos;
			do {
				if (code === backslash) next += 1;
				next += 1;
				code = value.charCodeAt(next);
			} while (next < max && !(code <= 32 || code === singleQuote || code === doubleQuote || code === comma || code === colon || code === slash || code === openParentheses || code === star && parent && parent.type === "function" && parent.value === "calc" || code === slash && parent.type === "function" && parent.value === "calc" || code === closeParentheses && balanced));
			token = value.slice(pos, next);
			if (openParentheses === code) name = token;
			else if ((uLower === token.charCodeAt(0) || uUpper === token.charCodeAt(0)) && plus === token.charCodeAt(1) && isUnicodeRange.test(token.slice(2))) tokens.push({
				type: "unicode-range",
				sourceIndex: pos,
				sourceEndIndex: next,
				value: token
			});
			else tokens.push({
				type: "word",
				sourceIndex: pos,
				sourceEndIndex: next,
				value: token
			});
			pos = next;
		}
		for (pos = stack.length - 1; pos; pos -= 1) {
			stack[pos].unclosed = true;
			stack[pos].sourceEndIndex = value.length;
		}
		return stack[0].nodes;
	};
}));
// node_modules/postcss-value-parser/lib/walk.js
var require_walk = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = function walk(nodes, cb, bubble) {
		var i = 0, max = nodes.length, node, result;
		for (; i < max; i += 1) {
			node = nodes[i];
			if (!bubble) result = cb(node, i, nodes);
			if (result !== false && node.type === "function" && Array.isArray(node.nodes)) walk(node.nodes, cb, bubble);
			if (bubble) cb(node, i, nodes);
		}
	};
}));
// node_modules/postcss-value-parser/lib/stringify.js
var require_stringify = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	function stringifyNode(node, custom) {
		var type = node.type;
		var value = node.value;
		var buf;
		var customResult;
		if (custom && (customResult = custom(node)) !== void 0) return customResult;
		else if (type === "word" || type === "space") return value;
		else if (type === "string") {
			buf = node.quote || "";
			return buf + value + (node.unclosed ? "" : buf);
		} else if (type === "comment") return "/*" + value + (node.unclosed ? "" : "*/");
		else if (type === "div") return (node.before || "") + value + (node.after || "");
		else if (Array.isArray(node.nodes)) {
			buf = stringify(node.nodes, custom);
			if (type !== "function") return buf;
			return value + "(" + (node.before || "") + buf + (node.after || "") + (node.unclosed ? "" : ")");
		}
		return value;
	}
	function stringify(nodes, custom) {
		var result, i;
		if (Array.isArray(nodes)) {
			result = "";
			for (i = nodes.length - 1; ~i; i -= 1) result = stringifyNode(nodes[i], custom) + result;
			return result;
		}
		return stringifyNode(nodes, custom);
	}
	module.exports = stringify;
}));
// node_modules/postcss-value-parser/lib/unit.js
var require_unit = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	var minus = "-".charCodeAt(0);
	var plus = "+".charCodeAt(0);
	var dot = ".".charCodeAt(0);
	var exp = "e".charCodeAt(0);
	var EXP = "E".charCodeAt(0);
	function likeNumber(value) {
		var code = value.charCodeAt(0);
		var nextCode;
		if (code === plus || code === minus) {
			nextCode = value.charCodeAt(1);
			if (nextCode >= 48 && nextCode <= 57) return true;
			var nextNextCode = value.charCodeAt(2);
			if (nextCode === dot && nextNextCode >= 48 && nextNextCode <= 57) return true;
			return false;
		}
		if (code === dot) {
			nextCode = value.charCodeAt(1);
			if (nextCode >= 48 && nextCode <= 57) return true;
			return false;
		}
		if (code >= 48 && code <= 57) return true;
		return false;
	}
	module.exports = function(value) {
		var pos = 0;
		var length = value.length;
		var code;
		var nextCode;
		var nextNextCode;
		if (length === 0 || !likeNumber(value)) return false;
		code = value.charCodeAt(pos);
		if (code === plus || code === minus) pos++;
		while (pos < length) {
			code = value.charCodeAt(pos);
			if (code < 48 || code > 57) break;
			pos += 1;
		}
		code = value.charCodeAt(pos);
		nextCode = value.charCodeAt(pos + 1);
		if (code === dot && nextCode >= 48 && nextCode <= 57) {
			pos += 2;
			while (pos < length) {
				code = value.charCodeAt(pos);
				if (code < 48 || code > 57) break;
				pos += 1;
			}
		}
		code = value.charCodeAt(pos);
		nextCode = value.charCodeAt(pos + 1);
		nextNextCode = value.charCodeAt(pos + 2);
		if ((code === exp || code === EXP) && (nextCode >= 48 && nextCode <= 57 || (nextCode === plus || nextCode === minus) && nextNextCode >= 48 && nextNextCode <= 57)) {
			pos += nextCode === plus || nextCode === minus ? 3 : 2;
			while (pos < length) {
				code = value.charCodeAt(pos);
				if (code < 48 || code > 57) break;
				pos += 1;
			}
		}
		return {
			number: value.slice(0, pos),
			unit: value.slice(pos)
		};
	};
}));
// node_modules/postcss-value-parser/lib/index.js
var require_lib = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	var parse = require_parse();
	var walk = require_walk();
	var stringify = require_stringify();
	function ValueParser(value) {
		if (this instanceof ValueParser) {
			this.nodes = parse(value);
			return this;
		}
		return new ValueParser(value);
	}
	ValueParser.prototype.toString = function() {
		return Array.isArray(this.nodes) ? stringify(this.nodes) : "";
	};
	ValueParser.prototype.walk = function(cb, bubble) {
		walk(this.nodes, cb, bubble);
		return this;
	};
	ValueParser.unit = require_unit();
	ValueParser.walk = walk;
	ValueParser.stringify = stringify;
	module.exports = ValueParser;
}));
// src/previews/siteFiles.ts
var import_lib = require_rolldown_runtime.__toESM(require_lib(), 1);
var SiteFiles = class SiteFiles {
	files = new Map();
	diagnostics = [];
	advice = new Map();
	named = new Set();
	inputs = new Set();
	#copied = new Set();
	#traversal;
	#listings;
	constructor(traversal, listings) {
		this.#traversal = traversal;
		this.#listings = listings;
	}
	static async open(traversal) {
		const listings = new Map([[void 0, await traversal.snapshot.list()]]);
		for (const { path, snapshot } of traversal.sources) listings.set(path, await snapshot.list());
		return new SiteFiles(traversal, listings);
	}
	advise(place, message) {
		const warning = require_project.warningAt(place, message);
		this.advice.set(JSON.stringify(warning), warning);
	}
	read(path, use) {
		const result = this.readOrRefusal(path, use);
		return typeof result === "string" ? void 0 : result;
	}
	readOrRefusal(path, use) {
		const result = this.#traversal.gate.readFromDisk(path, this.#useOf(path, use));
		if (use !== "siteLink" || typeof result !== "string") this.inputs.add(path);
		if (typeof result !== "string" && require_engine.isLfsPointer(result)) this.advise({
			path,
			line: 1
		}, "this file is a Git LFS pointer, so the site lacks its content. Run git lfs pull, or give actions/checkout lfs: true.");
		return result;
	}
	peek(path) {
		const result = this.#traversal.gate.readFromDisk(path, "siteLink");
		return typeof result === "string" ? void 0 : result;
	}
	require(path, use, place) {
		const result = this.readOrRefusal(path, use);
		return typeof result === "string" ? this.#refuse(path, result, place) : result;
	}
	list(path, place) {
		this.inputs.add(path);
		const result = this.#traversal.gate.listOnDisk(path);
		return (typeof result === "string" ? this.#refuse(path, result, place) : result) ?? [];
	}
	refusalForCompiler(absolute) {
		const { workspace, gate } = this.#traversal;
		return gate.refusalOnDisk(absolute, this.#useOf(workspace.between("", absolute), "stylesheet"));
	}
	isOutOfBounds(path) {
		const { workspace, sources } = this.#traversal;
		const rootPath = workspace.toRoot(path);
		return require_start.leadsOutside(rootPath) && !require_engine.sourceOf(sources, rootPath);
	}
	projectFiles() {
		const { workspace, sources } = this.#traversal;
		return [void 0, ...sources.flatMap(({ external, path }) => external ? path : [])].flatMap((folder) => this.#listings.get(folder)?.filesIn(folder ?? "") ?? []).map((path) => workspace.toProject(path));
	}
	copy(path, content) {
		const place = placeOf(path);
		this.files.set(place, content);
		this.#copied.add(path);
		return place;
	}
	#useOf(path, use) {
		return (this.named.has(path) || this.#copied.has(path)) && use !== "template" ? "setting" : use;
	}
	#refuse(path, refusal, place) {
		const mend = require_engine.isMissing(refusal) ? " If it is compiled, build it first." : "";
		this.diagnostics.push(require_project.errorAt(place, `the site needs ${path}, which ${refusal}.${mend}`));
	}
};
function placeOf(path) {
	return `files/${require_start.isWithin("", path) ? path : path.replace(/^(?:\.\.\/)+/, (dots) => dots.replaceAll("..", "up"))}`;
}
function urlBetween(from, to) {
	return require_engine.encodePath(node_path.posix.relative(`/${require_start.parentOf(from)}`, `/${to}`));
}
function isUrl(text) {
	return /^(?:https?:)?\/\//i.test(text);
}
// src/previews/styles/compilers/compiler.ts
function textOf(file) {
	return require_project.decodeText((0, node_fs.readFileSync)(file)) ?? "";
}
// src/previews/styles/compilers/intendedVersion.ts
const LOCK_FILES = [
	"pnpm-lock.yaml",
	"bun.lock",
	"yarn.lock",
	"npm-shrinkwrap.json",
	"package-lock.json"
];
const PLUGINS = {
	"gulp-less": {
		name: "less",
		versions: [
			"1",
			"1",
			"2",
			"2",
			"3"
		]
	},
	"grunt-contrib-less": {
		name: "less",
		versions: [
			"1",
			"2",
			"3"
		]
	},
	"gulp-sass": {
		name: "node-sass",
		versions: [
			"0",
			"2",
			"3",
			"4",
			"4"
		]
	},
	"grunt-sass": {
		name: "node-sass",
		versions: [
			"0",
			"3",
			"4"
		]
	}
};
function intendedVersion(workspace, names) {
	const declared = declaredRanges(workspace);
	const lock = nearestFile(workspace, LOCK_FILES);
	const lockedOf = (name) => lock ? lockedVersions(lock, name) : [];
	const exact = (name, version, isDeclared) => {
		const locked = lockedOf(name).find((each) => seriesOf(each) === seriesOf(version));
		return {
			name,
			version: locked ?? version,
			file: locked && lock?.name || "package.json",
			isDeclared
		};
	};
	for (const [plugin, { name, versions }] of Object.entries(PLUGINS)) {
		const version = versions[Number.parseInt(versionIn(declared[plugin]) ?? "", 10)];
		if (version && names.includes(name)) return exact(name, version, false);
	}
	for (const name of names) {
		const range = declared[name];
		const version = versionIn(range);
		if (version && !(/[>|]/.test(range ?? "") && lockedOf(name).length > 0)) return exact(name, version, true);
	}
	for (const name of names) {
		const [version] = lockedOf(name);
		if (version) return exact(name, version, name in declared);
	}
}
function seriesOf(version) {
	return /^(?:0\.)?\d+/.exec(version)?.[0] ?? version;
}
function lockFileOf(workspace) {
	return nearestFile(workspace, [...LOCK_FILES, "bun.lockb"]);
}
function installedVersion(workspace, name) {
	const manifest = nearestFile(workspace, [`node_modules/${name}/package.json`]);
	return versionIn(require_start.attempt(() => JSON.parse(manifest?.text ?? "").version));
}
function versionIn(range) {
	return typeof range === "string" ? /^[\s^~>=v]*(\d+(?:\.\d+){0,2})/.exec(range)?.[1] : void 0;
}
function foldersOf(workspace) {
	const own = workspace.toRoot(".");
	return [...require_start.ancestorsOf(own), own].reverse().map((folder) => (0, node_path.join)(workspace.root, folder));
}
function nearestFile(workspace, names) {
	for (const folder of foldersOf(workspace)) for (const name of names) {
		const text = require_start.attempt(() => textOf((0, node_path.join)(folder, name)));
		if (text !== void 0) return {
			name,
			text
		};
	}
}
function declaredRanges(workspace) {
	const ranges = foldersOf(workspace).map((folder) => {
		const manifest = require_start.attempt(() => JSON.parse(textOf((0, node_path.join)(folder, "package.json"))));
		return {
			...manifest?.peerDependencies,
			...manifest?.dependencies,
			...manifest?.devDependencies
		};
	});
	return Object.assign({}, ...ranges.reverse());
}
function lockedVersions({ name: file, text }, name) {
	const version = "(\\d+\\.\\d+\\.\\d+)";
	const npm = `"(?:[^"\\n]*node_modules/)?${name}":\\s*\\{\\s*"version":\\s*"${version}`;
	const patterns = {
		"pnpm-lock.yaml": `^ +['"]?/?${name}[@/]${version}`,
		"bun.lock": `\\["${name}@${version}`,
		"yarn.lock": `^"?${name}@.*\\s+version:? "?${version}`
	};
	return [...text.matchAll(new RegExp(patterns[file] ?? npm, "gm"))].map(([, found = ""]) => found).sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
}
// src/previews/styles/compilers/less.ts
const MAP_OPTIONS = {
	sourceMapBasepath: "\0",
	disableSourcemapAnnotation: true
};
const LESS = {
	name: "Less",
	extension: /\.less$/,
	packages: ["less"],
	run(loaded, { entry, packageFolders, admit, sourceMap }) {
		const less = loaded;
		const plugin = { install(_less, plugins) {
			plugins.addFileManager(guardedFileManager(less, admit));
		} };
		let failure = new Error("a plugin works asynchronously, which is not supported.");
		let rendered;
		less.render(textOf(entry), {
			filename: entry,
			paths: packageFolders,
			syncImport: true,
			plugins: [plugin],
			...sourceMap && { sourceMap: { ...MAP_OPTIONS } }
		}, (error, result) => {
			failure = error;
			rendered = result;
		});
		if (!rendered) throw failure;
		return {
			css: rendered.css,
			map: rendered.map ? JSON.parse(rendered.map) : void 0
		};
	}
};
function guardedFileManager(less, admit) {
	const usual = new less.FileManager();
	const loadFileSync = (name, ...rest) => {
		try {
			if (isUrl(name)) throw new Error(`${name} is not a local file. Write @import (css) to keep the URL.`);
			const found = usual.loadFileSync(name, ...rest);
			if (!found.filename) throw new Error(found.error?.message);
			const filename = admit((0, node_path.resolve)(found.filename));
			return {
				filename,
				contents: typeof found.contents === "string" ? textOf(filename) : (0, node_fs.readFileSync)(filename)
			};
		} catch (error) {
			const failure = {
				type: "File",
				message: require_start.errorMessage(error)
			};
			return {
				...failure,
				error: failure
			};
		}
	};
	return Object.assign(new less.FileManager(), {
		loadFileSync,
		loadFile(name, folder, options, environment, done) {
			const file = loadFileSync(name, folder, options, environment, "utf-8");
			if (!done) return file;
			done(file.error, file);
		}
	});
}
// src/previews/styles/compilers/sass.ts
const SYNTAXES = {
	".sass": "indented",
	".scss": "scss",
	".css": "css"
};
const SASS = {
	name: "Sass",
	extension: /\.s[ac]ss$/,
	packages: ["sass", "sass-embedded"],
	run(sass, { entry, packageFolders, admit, sourceMap }) {
		if (!("compileString" in sass)) throw new Error("the installed version is older than 1.45. Upgrade it, or name compiled CSS under site.css.");
		const loadPaths = [...packageFolders, ...process.env.SASS_PATH?.split(node_path.delimiter) ?? []];
		const importer = {
			canonicalize(url, { fromImport }) {
				for (const folder of loadPaths) {
					const address = new URL(url.replace(/^~\/?/, ""), (0, node_url.pathToFileURL)((0, node_path.join)((0, node_path.resolve)(folder), "/")));
					const file = address.protocol === "file:" && findStylesheet((0, node_url.fileURLToPath)(address), fromImport);
					if (file) return (0, node_url.pathToFileURL)(admit(file));
				}
				return null;
			},
			load(url) {
				const file = (0, node_url.fileURLToPath)(url);
				return {
					contents: textOf(file),
					syntax: SYNTAXES[(0, node_path.extname)(file)],
					sourceMapUrl: url
				};
			}
		};
		const result = sass.compileString(textOf(entry), {
			url: (0, node_url.pathToFileURL)(entry),
			syntax: SYNTAXES[(0, node_path.extname)(entry)],
			sourceMap,
			importer,
			importers: [importer],
			logger: {
				warn() {},
				debug() {}
			}
		});
		for (const url of result.loadedUrls) if (url.protocol === "file:") admit((0, node_url.fileURLToPath)(url));
		return {
			css: result.css,
			map: result.sourceMap
		};
	}
};
function findStylesheet(path, fromImport) {
	const extension = (0, node_path.extname)(path) in SYNTAXES ? (0, node_path.extname)(path) : "";
	const stems = extension ? [path.slice(0, -extension.length)] : [path, (0, node_path.join)(path, "index")];
	for (const stem of stems.flatMap((each) => fromImport ? [`${each}.import`, each] : each)) for (const endings of extension ? [[extension]] : [[".sass", ".scss"], [".css"]]) {
		const files = endings.map((ending) => stem + ending).flatMap((file) => [`_${(0, node_path.basename)(file)}`, (0, node_path.basename)(file)].map((name) => (0, node_path.join)((0, node_path.dirname)(file), name))).filter(isFile);
		if (files.length > 1) throw new Error(`the import could mean ${files.map((file) => (0, node_path.basename)(file)).join(" or ")}.`);
		if (files[0]) return files[0];
	}
}
function isFile(path) {
	return require_start.attempt(() => (0, node_fs.statSync)(path, { throwIfNoEntry: false })?.isFile()) ?? false;
}
// src/previews/styles/compilers/installAdvice.ts
const CLASSIC_SASS = "sass@1.77";
const BARE_DIVISION = /^(?!\s*(?:font|grid|aspect))[^(\n"']*:[^(\n"']*@[\w-]+ *\/ *[\d@]/m;
const TAKES_SLASH = /^--|(?:^|-)(?:font$|grid|aspect-ratio|border-image|mask)/;
function packageToAdd(workspace, compiler, code = "") {
	const intended = intendedFor(workspace, compiler);
	if (intended) return intended.isDeclared && !standInFor(intended) ? [] : [specOf(intended)];
	if (compiler === SASS) return ["sass@1"];
	return compiler === LESS && BARE_DIVISION.test(code) ? ["less@3"] : compiler.packages.slice(0, 1);
}
function installCommand(workspace, packages) {
	const lock = lockFileOf(workspace);
	const manager = /^(?:pnpm|yarn|bun)/.exec(lock?.name ?? "")?.[0] ?? "npm";
	const add = manager === "npm" ? "install --save-dev" : "add -D";
	const command = packages.length > 0 ? `${manager} ${add} ${packages.join(" ")}` : `${manager} install`;
	if (!intendedVersion(workspace, ["node-sass"])) return command;
	return `${command} ${/^__metadata:/m.test(lock?.text ?? "") ? "--mode=skip-build" : "--ignore-scripts"}`;
}
function versionMismatch(workspace, compiler) {
	const intended = intendedFor(workspace, compiler);
	const [installed] = compiler.packages.flatMap((name) => installedVersion(workspace, name) ?? []);
	if (!installed) return void 0;
	const spec = intended ? specOf(intended) : compiler === SASS ? "sass@1" : void 0;
	const isTooOld = compiler === SASS && isEarlySass(installed);
	if (!spec || !isTooOld && seriesOf(spec.replace(/.*@/, "")) === seriesOf(installed)) return void 0;
	const command = installCommand(workspace, [spec]);
	return intended ? `${intended.file} shows that the styles were written for ${intended.name} ${intended.version}, and ${compiler.name} ${installed} is installed. Run ${command}.` : `${compiler.name} ${installed} is installed. If the styles were written for another version, run ${command}.`;
}
function failureAdvice(workspace, compiler) {
	const mismatch = versionMismatch(workspace, compiler);
	if (mismatch || intendedFor(workspace, compiler)?.name !== "node-sass") return mismatch;
	return "node-sass allowed some code that no version of sass does. Mend this line, or build the CSS and name it under site.css.";
}
function undividedWarning(workspace, css) {
	if (!(Number.parseInt(installedVersion(workspace, "less") ?? "4", 10) >= 4)) return void 0;
	let example;
	require_start.attempt(() => require_postcss.postcss_default.parse(css))?.walkDecls(({ prop, value }) => {
		if (!TAKES_SLASH.test(prop) && hasDivision(value)) example ??= `${prop}: ${value}`;
	});
	if (!example) return void 0;
	const mend = versionMismatch(workspace, LESS) ?? `Put the division in brackets, or run ${installCommand(workspace, ["less@3"])}.`;
	return `Less left "${example}" undivided, so browsers ignore it. ${mend}`;
}
function hasDivision(value) {
	if (!value.includes("/")) return false;
	return (0, import_lib.default)(value).nodes.some((node, index, nodes) => node.type === "div" && node.value === "/" && Math.abs(Number(nodes[index + 1]?.value)) > 0);
}
function intendedFor(workspace, compiler) {
	return intendedVersion(workspace, compiler === SASS ? ["node-sass", ...SASS.packages] : compiler.packages);
}
function specOf(intended) {
	return standInFor(intended) ?? `${intended.name}@${intended.version}`;
}
function standInFor({ name, version }) {
	if (name === "node-sass" || name === "sass" && isEarlySass(version)) return CLASSIC_SASS;
	return name === "less" && Number.parseInt(version, 10) < 2 ? "less@2" : void 0;
}
function isEarlySass(version) {
	const [major, minor = 45] = version.split(".").map(Number);
	return major === 1 && minor < 45;
}
// src/previews/styles/compilers/stylus.ts
const STYLUS = {
	name: "Stylus",
	extension: /\.styl(?:us)?$/,
	packages: ["stylus"],
	run(loaded, { entry, packageFolders, admit, sourceMap }) {
		const stylus = loaded;
		const renderer = stylus(textOf(entry), {
			filename: entry,
			paths: [
				(0, node_path.dirname)(entry),
				...packageFolders,
				...packageFolders.map((folder) => (0, node_path.join)(folder, "nib/lib"))
			],
			"include css": true,
			cache: false,
			sourcemap: sourceMap && { comment: false }
		});
		const builtIn = [...renderer.get("imports")];
		const admitted = (found) => {
			const file = (0, node_path.resolve)(found.replace(/^\/\/\?\/(?=\w:)/, ""));
			return builtIn.includes(file) ? file : admit(file);
		};
		const { find, lookup } = stylus.utils;
		stylus.utils.find = (...query) => find(...query)?.map(admitted);
		stylus.utils.lookup = (...query) => {
			const found = lookup(...query);
			return found && admitted(found);
		};
		try {
			return {
				css: renderer.render(),
				map: renderer.sourcemap
			};
		} finally {
			Object.assign(stylus.utils, {
				find,
				lookup
			});
		}
	}
};
// src/previews/styles/compilers/findCompiler.ts
function compilerFor(path) {
	return [
		SASS,
		LESS,
		STYLUS
	].find(({ extension }) => extension.test(path));
}
function missingMessage(workspace, compiler = SASS) {
	const command = installCommand(workspace, packageToAdd(workspace, compiler));
	return `previews of this file need ${compiler.name}, and the project has no ${compiler.packages[0]} package. Run ${command}, or name compiled CSS under site.css in the settings.`;
}
function findCompiler(workspace, site, compiler = SASS, copy) {
	const fromProject = (0, node_module.createRequire)((0, node_path.join)(workspace.directory, "package.json"));
	const installed = compiler.packages.find((name) => require_start.attempt(() => fromProject.resolve(name)));
	if (!installed) return void 0;
	const packageFolders = [...new Set([workspace.directory, workspace.root])].map((folder) => (0, node_path.join)(folder, "node_modules"));
	const projectPathOf = (file) => workspace.between("", copy?.originalOf(file) ?? file);
	return (path) => {
		const loaded = new Set();
		const refusals = new Set();
		const admit = (absolute) => {
			const original = copy?.originalOf(absolute) ?? absolute;
			const copied = copy?.copyOf(original);
			const file = projectPathOf(copied ?? original);
			const refusal = copied ? void 0 : site.refusalForCompiler(original);
			site.inputs.add(file);
			if (refusal) {
				const message = `${file} may not be published, because it ${refusal}.${mendFor(refusal)}`;
				refusals.add(message);
				throw new Error(message);
			}
			loaded.add(file);
			return copied ?? absolute;
		};
		try {
			const entry = admit((0, node_path.join)(workspace.directory, path));
			const sourceMap = copy !== void 0;
			const { css, map } = compiler.run(fromProject(installed), {
				entry,
				packageFolders,
				admit,
				sourceMap
			});
			for (const message of refusals) site.diagnostics.push(require_project.warningAt({
				path,
				line: 1
			}, `${compiler.name} left out a file: ${message}`));
			const undivided = compiler === LESS && undividedWarning(workspace, css);
			if (undivided) site.diagnostics.push(require_project.warningAt({
				path,
				line: 1
			}, undivided));
			return {
				css,
				loaded: [...loaded],
				locate: locator(map, projectPathOf)
			};
		} catch (error) {
			const { file = path, line, cause } = describeFailure(error);
			const mend = /can't find stylesheet|wasn't found|failed to locate/i.test(cause) ? " If a package has it, run npm install. Or build the CSS, and name that under site.css." : ` ${refusals.size > 0 ? "" : failureAdvice(workspace, compiler) ?? ""}`.trimEnd();
			site.diagnostics.push(require_project.errorAt({
				path: projectPathOf(file),
				line
			}, `${compiler.name} cannot compile this: ${cause}${mend}`));
			return;
		}
	};
}
function locator(map, projectPathOf) {
	const decoded = require_project.once(() => map && new node_module.SourceMap(map));
	return (line, column) => {
		const entry = decoded()?.findEntry(line - 1, column - 1);
		if (!entry || !("originalSource" in entry) || !entry.originalSource) return void 0;
		const source = entry.originalSource;
		return {
			path: projectPathOf(source.startsWith("file:") ? (0, node_url.fileURLToPath)(source) : (0, node_path.resolve)(source)),
			line: entry.originalLine + 1
		};
	};
}
function mendFor(refusal) {
	if (refusal.startsWith("is not in Git")) return " If a build makes it, name it in \"site.assets\".";
	return refusal.includes("lies outside") ? " If it is meant to be public, add its folder to \"sources\"." : "";
}
function describeFailure(error) {
	const { sassMessage, span, filename, line, message = require_start.errorMessage(error) } = error;
	if (span?.url) return {
		file: (0, node_url.fileURLToPath)(span.url),
		line: span.start.line + 1,
		cause: (sassMessage ?? message).replace(/^Error: /, "").trim().replace(/\s*\n\s*/g, " ")
	};
	const [, file = filename, row = line ?? 1, cause = sassMessage ?? message] = /^(.+):(\d+):\d+\n[\s\S]*?\n\n(.+)/.exec(message) ?? [];
	return {
		file,
		line: Number(row),
		cause: cause.replace(/\.? Tried - .*/s, "").replace(/\w$|'$/, "$&.")
	};
}
Object.defineProperty(exports, "SiteFiles", {
	enumerable: true,
	get: function() {
		return SiteFiles;
	}
});
Object.defineProperty(exports, "compilerFor", {
	enumerable: true,
	get: function() {
		return compilerFor;
	}
});
Object.defineProperty(exports, "findCompiler", {
	enumerable: true,
	get: function() {
		return findCompiler;
	}
});
Object.defineProperty(exports, "installCommand", {
	enumerable: true,
	get: function() {
		return installCommand;
	}
});
Object.defineProperty(exports, "isUrl", {
	enumerable: true,
	get: function() {
		return isUrl;
	}
});
Object.defineProperty(exports, "missingMessage", {
	enumerable: true,
	get: function() {
		return missingMessage;
	}
});
Object.defineProperty(exports, "packageToAdd", {
	enumerable: true,
	get: function() {
		return packageToAdd;
	}
});
Object.defineProperty(exports, "placeOf", {
	enumerable: true,
	get: function() {
		return placeOf;
	}
});
Object.defineProperty(exports, "require_lib", {
	enumerable: true,
	get: function() {
		return require_lib;
	}
});
Object.defineProperty(exports, "urlBetween", {
	enumerable: true,
	get: function() {
		return urlBetween;
	}
});
Object.defineProperty(exports, "versionMismatch", {
	enumerable: true,
	get: function() {
		return versionMismatch;
	}
});
