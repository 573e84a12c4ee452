const require_start = require("./start.js");
const require_written = require("./written.js");
const require_lookAround = require("./lookAround.js");
// src/code/facts/modules/classFile.ts
const TESTS = /(?:^|\/)src\/(?:test\w*|\w+Test\w*)\//;
function packageIn(text) {
	return /^\s*package\s+([\w.`]+)/m.exec(text)?.[1]?.replaceAll("`", "") ?? "";
}
async function classFile(files, from, specifier) {
	for (const fullName of specifier.split(" ")) {
		const [found, rival] = await declaring(files, from, fullName.split("."));
		if (found) return rival ? void 0 : found;
	}
}
async function declaring(files, from, parts) {
	const [name = "", wanted] = [parts.at(-1), parts.slice(0, -1).join(".")];
	const declares = (file) => file !== void 0 && packageIn(file.text) === wanted && require_written.declaredIn(file.facts.root, name).some(({ declaration }) => !declaration.isPrivate);
	const isVisible = (path) => !TESTS.test(path) || TESTS.test(from.path);
	for (const path of nearPaths(from, parts)) {
		const file = await files.open(path);
		if (declares(file)) return [file];
	}
	if (!wanted) return [];
	const paths = await require_lookAround.pathsEndingInAny(files, [`/${parts.join("/")}.java`, `/${name}.kt`]);
	const named = (await require_lookAround.opened(files, paths.filter(isVisible))).filter(declares);
	if (named.length > 0 || !from.path.endsWith(".kt")) return named;
	if (parts[0] !== packageIn(from.text).split(".")[0]) return [];
	return (await files.holding(".kt", `package ${wanted}`)).filter((file) => isVisible(file.path) && declares(file));
}
function nearPaths(from, parts) {
	const own = packageIn(from.text).split(".").filter(Boolean);
	const folders = require_start.parentOf(from.path).split("/").filter(Boolean);
	let leftOut = own.length;
	while (leftOut > 0 && folders.at(-1) === own[leftOut - 1]) {
		folders.pop();
		leftOut--;
	}
	if (own.slice(0, leftOut).some((part, index) => part !== parts[index])) return [];
	const root = folders.join("/");
	return [...new Set([root, root.replace(/(?<=(?:^|\/)src\/)\w+(?=\/(?:java|kotlin)$)/, "main")])].flatMap((each) => ["java", "kt"].map((end) => `${require_start.joinPath(each, ...parts.slice(leftOut))}.${end}`));
}
Object.defineProperty(exports, "classFile", {
	enumerable: true,
	get: function() {
		return classFile;
	}
});
Object.defineProperty(exports, "packageIn", {
	enumerable: true,
	get: function() {
		return packageIn;
	}
});
