const require_engine = require("./engine.js");
const pathsByName = require("./start.js").oncePer(() => new Map());
function notePaths(name, paths, { file }) {
	for (const path of paths) require_engine.addTo(pathsByName(file), name, path);
}
function pathsNamed(name, { file }) {
	return pathsByName(file).get(name)?.slice(-16) ?? ["*"];
}
function combined(starts, ends) {
	const paths = starts.flatMap((start) => ends.map((end) => start + end));
	return [...new Set(paths.map((path) => path.length > 300 ? "*" : path))].slice(-16);
}
function targetOf(paths, scope) {
	const [only = ""] = paths;
	return paths.length === 1 && only.startsWith("\0") && /^\/[\w./-]+$/.test(only.slice(1)) ? { files: [scope.beside(only.slice(2))] } : {
		files: [],
		endings: endingsOf(paths)
	};
}
function endingsOf(paths) {
	return paths.flatMap((path) => {
		const names = path.replaceAll("\0", "*").split("/");
		const start = names.slice(0, -1).findLastIndex((name) => /^\.{0,2}$|\*/.test(name)) + 1;
		const ending = names.slice(start).join("/");
		return /^\**$/.test(ending) ? [] : ending;
	});
}
Object.defineProperty(exports, "combined", {
	enumerable: true,
	get: function() {
		return combined;
	}
});
Object.defineProperty(exports, "endingsOf", {
	enumerable: true,
	get: function() {
		return endingsOf;
	}
});
Object.defineProperty(exports, "notePaths", {
	enumerable: true,
	get: function() {
		return notePaths;
	}
});
Object.defineProperty(exports, "pathsNamed", {
	enumerable: true,
	get: function() {
		return pathsNamed;
	}
});
Object.defineProperty(exports, "targetOf", {
	enumerable: true,
	get: function() {
		return targetOf;
	}
});
