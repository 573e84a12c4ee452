const require_start = require("./start.js");
const require_project = require("./project.js");
const require_engine = require("./engine.js");
let node_module = require("node:module");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_url = require("node:url");
// src/site/siteFiles.ts
var SiteFiles = class SiteFiles {
	files = new Map();
	diagnostics = [];
	advice = new Map();
	named = new Set();
	inputs = new Set();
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
	read(path) {
		this.inputs.add(path);
		const real = this.#locate(path);
		return real !== void 0 && (0, node_fs.statSync)(real).isFile() ? (0, node_fs.readFileSync)(real) : void 0;
	}
	require(path, place) {
		const bytes = this.read(path);
		if (!bytes) this.missing(path, place);
		return bytes;
	}
	missing(path, place) {
		this.diagnostics.push(require_project.errorAt(place, `the site needs ${path}, which does not exist, has a dot name, or lies outside the repository. If it is compiled, build it first.`));
	}
	list(path) {
		this.inputs.add(path);
		const real = this.#locate(path);
		if (real === void 0) return void 0;
		if ((0, node_fs.statSync)(real).isFile()) return [path];
		return require_project.diskListing(real).filesIn("").filter((file) => !/(?:^|\/)\./.test(file)).sort().map((file) => node_path.posix.join(path, file));
	}
	mayPublish(path) {
		if (this.named.has(path) || this.files.has(placeOf(path))) return true;
		const { workspace, sources } = this.#traversal;
		const rootPath = workspace.toRoot(path);
		const source = require_engine.sourceOf(sources, rootPath);
		return !source?.gitignore.match(rootPath) && this.#listings.get(source?.path)?.kind(rootPath) === "file";
	}
	projectFiles() {
		const { workspace, sources } = this.#traversal;
		return [void 0, ...sources.flatMap(({ external, path }) => external ? path : [])].flatMap((folder) => this.#listings.get(folder)?.filesIn(folder ?? "") ?? []).map((path) => workspace.toProject(path));
	}
	copy(path, content) {
		const place = placeOf(path);
		this.files.set(place, content);
		return place;
	}
	mayRead(absolute) {
		const { workspace, sources } = this.#traversal;
		const inside = (folder) => !require_start.leadsOutside(require_start.relativePath(folder, absolute));
		return [workspace.root, ...sources.filter(({ external }) => external).map(({ path }) => (0, node_fs.realpathSync)((0, node_path.join)(workspace.root, path)))].some(inside) && !require_start.entersGitFolder(require_start.relativePath(workspace.root, absolute));
	}
	#locate(path) {
		const absolute = (0, node_path.join)(this.#traversal.workspace.directory, path);
		if (/(?:^|\/)\.(?!\.\/)/.test(path) || !(0, node_fs.existsSync)(absolute)) return void 0;
		const real = (0, node_fs.realpathSync)(absolute);
		const hidden = /(?:^|\/)\.(?!\.\/|pnpm\/)/.test(require_start.relativePath(this.#traversal.workspace.root, real));
		return this.mayRead(real) && !hidden ? real : void 0;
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
// src/site/sass.ts
const textOf = (file) => require_project.decodeText((0, node_fs.readFileSync)(file)) ?? "";
const quiet = () => {};
const SASS = {
	name: "Sass",
	extension: /\.s[ac]ss$/,
	packages: ["sass", "sass-embedded"],
	run(sass, file, folders) {
		const { css, loadedUrls } = sass.compile(file, {
			loadPaths: folders,
			importers: folders.map((folder) => ({ findFileUrl: (url) => url.startsWith("~") ? (0, node_url.pathToFileURL)((0, node_path.join)(folder, url.slice(1))) : null })),
			logger: {
				warn: quiet,
				debug: quiet
			}
		});
		return {
			css,
			files: loadedUrls.flatMap((url) => url.protocol === "file:" ? (0, node_url.fileURLToPath)(url) : [])
		};
	}
};
const LESS = {
	name: "Less",
	extension: /\.less$/,
	packages: ["less"],
	run(less, file, folders) {
		let outcome = { error: new Error("it imports something that is not a local file") };
		less.render(textOf(file), {
			filename: file,
			paths: folders,
			syncImport: true
		}, (error, result) => {
			outcome = {
				error,
				result
			};
		});
		if (!outcome.result) {
			const { filename, line, message = "the imported file wasn't found" } = outcome.error;
			throw Object.assign(new Error(message), {
				filename,
				line
			});
		}
		return {
			css: outcome.result.css,
			files: [file, ...outcome.result.imports]
		};
	}
};
const STYLUS = {
	name: "Stylus",
	extension: /\.styl(?:us)?$/,
	packages: ["stylus"],
	run(stylus, file, folders) {
		const paths = [
			(0, node_path.dirname)(file),
			...folders,
			...folders.map((folder) => (0, node_path.join)(folder, "nib/lib"))
		];
		const open = () => stylus(textOf(file), {
			filename: file,
			paths: [...paths],
			"include css": true,
			cache: false
		});
		return {
			css: open().render(),
			files: [file, ...open().deps()]
		};
	}
};
function compilerFor(path) {
	return [
		SASS,
		LESS,
		STYLUS
	].find(({ extension }) => extension.test(path));
}
function missingMessage({ name, packages: [usual] } = SASS) {
	return `previews of this file need ${name}, and the project has no ${usual} package. Run npm install --save-dev ${usual}, or name compiled CSS under site.css in the settings.`;
}
function findCompiler(workspace, site, compiler = SASS) {
	const fromProject = (0, node_module.createRequire)((0, node_path.join)(workspace.directory, "package.json"));
	const installed = compiler.packages.find((name) => {
		try {
			return fromProject.resolve(name);
		} catch {
			return false;
		}
	});
	if (!installed) return void 0;
	const folders = [workspace.directory, workspace.root].map((folder) => (0, node_path.join)(folder, "node_modules"));
	return (path) => {
		try {
			const { css, files } = compiler.run(fromProject(installed), (0, node_path.join)(workspace.directory, path), [...new Set(folders)]);
			if (files.some((file) => !site.mayRead((0, node_path.resolve)(file)))) throw new Error("it imports a file from outside the repository and the named sources");
			const loaded = files.map((file) => workspace.between("", (0, node_path.resolve)(file)));
			for (const file of loaded) site.inputs.add(file);
			return {
				css,
				loaded
			};
		} catch (error) {
			const { file = path, line, cause } = describeFailure(error);
			const mend = /can't find stylesheet|wasn't found|failed to locate/i.test(cause) ? " If a package has it, run npm install. Or build the CSS, and name that under site.css." : "";
			site.diagnostics.push(require_project.errorAt({
				path: workspace.between("", file),
				line
			}, `${compiler.name} cannot compile this: ${cause}${mend}`));
			return;
		}
	};
}
function describeFailure(error) {
	const { sassMessage, span, filename, line, message = require_start.errorMessage(error) } = error;
	if (span?.url) return {
		file: (0, node_url.fileURLToPath)(span.url),
		line: span.start.line + 1,
		cause: sassMessage ?? message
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
Object.defineProperty(exports, "placeOf", {
	enumerable: true,
	get: function() {
		return placeOf;
	}
});
Object.defineProperty(exports, "urlBetween", {
	enumerable: true,
	get: function() {
		return urlBetween;
	}
});
