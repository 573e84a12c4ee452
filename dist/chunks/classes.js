const require_project = require("./project.js");
const require_forms = require("./forms.js");
const require_readTree = require("./readTree.js");
// src/code/languages/php/classes.ts
const CLASS = /\b(?:class|interface|trait|enum)\s+(\w+)/g;
const fullNames = require_project.oncePer(() => new Map());
const ownClasses = require_project.oncePer(({ text }) => new Set(Array.from(text.matchAll(CLASS), ([, name]) => name)));
const kinOf = require_project.oncePer(() => ({}));
function classAround(scope) {
	return scope.nearest(({ reach }) => reach === "nowhere");
}
function openClass(node, scope) {
	const name = node.childForFieldName("name")?.text;
	const role = node.type === "enum_declaration" ? "enum" : "container";
	const inner = name ? scope.reopen(name, node, role, "nowhere") : scope.open("", node, role, "nowhere");
	const namedIn = (parts, wanted) => parts.filter(({ type }) => type === wanted).flatMap(require_readTree.partsOf);
	const parts = require_readTree.partsOf(node);
	const parents = namedIn(parts, "base_clause");
	const bases = [
		...namedIn(require_readTree.partsOf(node.childForFieldName("body")), "use_declaration"),
		...parents,
		...namedIn(parts, "class_interface_clause")
	];
	inner.scope.bases = bases.flatMap((base) => {
		const form = classNamed(base, scope);
		return form ? require_forms.standingFor(base, form) : [];
	});
	kinOf(inner).parent = classNamed(parents[0], scope);
	kinOf(inner).isFinal = role === "enum" || parts.some(({ type }) => type === "final_modifier");
	return inner;
}
function readUse(clause, scope) {
	const fullName = `${clause.parent?.type === "namespace_use_group" ? clause.parent.previousNamedSibling?.text : ""}\\${clause.firstNamedChild?.text}`;
	const name = clause.childForFieldName("alias")?.text ?? fullName.split("\\").at(-1) ?? "";
	fullNames(scope.file).set(name, fullName);
	const value = require_forms.standingFor(clause, importOf(fullName, scope));
	scope.declare({
		...require_readTree.declarationOf(clause, clause, value),
		name,
		isImplicit: true,
		isPrivate: true
	});
}
function importOf(fullName, scope) {
	const parts = fullName.split("\\").filter(Boolean);
	const own = scope.file.facts.package?.split("\\").filter(Boolean) ?? [];
	let shared = 0;
	while (shared < parts.length - 1 && parts[shared] === own[shared]) shared++;
	const relative = [...own.slice(shared).map(() => ".."), ...parts.slice(shared)].join("/");
	return {
		kind: "import",
		files: [scope.beside(`${relative}.php`)],
		specifier: parts.join("\\"),
		path: parts.slice(-1)
	};
}
function classNamed(node, scope) {
	const { file } = scope;
	if (node?.type === "relative_scope") {
		const around = classAround(scope);
		if (node.text === "parent") return kinOf(around).parent;
		return (node.text === "self" || kinOf(around).isFinal) && around.name ? {
			kind: "name",
			path: [around.name]
		} : void 0;
	}
	if (node?.type !== "name" && node?.type !== "qualified_name") return void 0;
	const [first = "", ...rest] = node.text.split("\\");
	if (first === "") return importOf(node.text, scope);
	const imported = fullNames(file).get(first);
	if (!imported && rest.length === 0 && ownClasses(file).has(first)) return {
		kind: "name",
		path: [first]
	};
	return importOf([imported ?? `${file.facts.package}\\${first}`, ...rest].join("\\"), scope);
}
Object.defineProperty(exports, "classAround", {
	enumerable: true,
	get: function() {
		return classAround;
	}
});
Object.defineProperty(exports, "classNamed", {
	enumerable: true,
	get: function() {
		return classNamed;
	}
});
Object.defineProperty(exports, "openClass", {
	enumerable: true,
	get: function() {
		return openClass;
	}
});
Object.defineProperty(exports, "readUse", {
	enumerable: true,
	get: function() {
		return readUse;
	}
});
