const require_start = require("./start.js");
const require_forms = require("./forms.js");
const require_nodes = require("./nodes2.js");
const require_readTree = require("./readTree.js");
// src/code/languages/php/classes.ts
const CLASS = /\b(?:class|interface|trait|enum)\s+(\w+)/g;
const fullNames = require_start.oncePer(() => new Map());
const ownClasses = require_start.oncePer(({ text }) => new Set(Array.from(text.matchAll(CLASS), ([, name]) => name)));
const kinOf = require_start.oncePer(() => ({}));
function classAround(scope) {
	return scope.nearest(({ reach }) => reach === "nowhere");
}
function openClass(node, scope) {
	const name = node.childForFieldName("name")?.text;
	const role = node.type === "enum_declaration" ? "enum" : "container";
	const inner = name ? scope.reopen(name, node, role, "nowhere") : scope.open("", node, role, "nowhere");
	const parents = require_readTree.partsOf(require_nodes.childOfType(node, "base_clause"));
	const bases = [
		...require_nodes.childrenOfType(node.childForFieldName("body"), "use_declaration").flatMap(require_readTree.partsOf),
		...parents,
		...require_readTree.partsOf(require_nodes.childOfType(node, "class_interface_clause"))
	];
	inner.scope.bases = bases.flatMap((base) => {
		const form = classNamed(base, scope);
		return form ? require_forms.standingFor(base, form) : [];
	});
	kinOf(inner).parent = classNamed(parents[0], scope);
	kinOf(inner).isFinal = role === "enum" || require_nodes.hasChild(node, "final_modifier");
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
