const require_start = require("./start.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
const require_engine = require("./engine.js");
const require_written = require("./written.js");
const require_collector = require("./collector.js");
const require_targets = require("./targets.js");
const require_variables = require("./variables.js");
// src/code/languages/python/changes.ts
const MUTATING_METHOD = /^(?:append|extend|insert|remove|pop|popitem|clear|sort|reverse|add|discard|setdefault|(?:\w+_)?update|__(?:set|del)item__)$/;
const GROUP = /^(?:(?:pattern|expression)_list|(?:tuple|list)(?:_pattern)?|parenthesized_expression|as_pattern_target)$|splat/;
const DOTTED_NAME = /^[\p{L}\w]+(?:\.[\p{L}\w]+)*$/u;
const OWN_CLASS = /^(?:type\(self\)|self\.__class__)(?=\.|$)/;
const OWN_MODULE = /^(?:globals|locals|vars)\(\)$|^sys\.modules\[__name__\]$/;
const outerNames = require_start.oncePer(() => new Map());
const origins = require_start.oncePer(() => ({}));
const patched = require_start.oncePer(() => new Map());
const shareNames = (node, scope) => {
	const outer = node.type === "global_statement" ? scope.top : scope.parent;
	if (scope.parent && outer) for (const { text } of require_readTree.partsOf(node)) outerNames(scope).set(text, outer);
};
const capture = (node, scope) => {
	const name = node.lastNamedChild;
	const isLone = node.type === "splat_pattern" || name?.type === "dotted_name" && name.namedChildCount === 1;
	if (name && isLone) require_variables.setUnknown(scope, name);
};
const changes = {
	...require_statements.each("global_statement nonlocal_statement", shareNames),
	augmented_assignment: readAugmented,
	named_expression: (node, scope) => overwrite(node.childForFieldName("name"), scope),
	for_statement: (node, scope) => overwrite(node.childForFieldName("left"), scope),
	as_pattern: (node, scope) => overwrite(node.lastNamedChild, scope),
	delete_statement: (node, scope) => {
		if (scope.parent || !/^del [\w\s,]+$/.test(node.text)) overwrite(node.firstNamedChild, scope);
	},
	type_alias_statement: (node, scope) => {
		const name = /^type\(self\)\.(\w+)/.exec(node.text)?.[1];
		if (name) changeAt(["cls", name], node, scope);
	},
	...require_statements.each("case_pattern keyword_pattern splat_pattern", capture),
	call: readChangingCall
};
function changeOuter(name, scope) {
	outerNames(scope).get(name.text)?.assign([name.text], name);
}
function redefine(definition, scope) {
	const name = definition.childForFieldName("name");
	const earlier = name && scope.own(name.text);
	if (!earlier) return;
	const replaced = require_written.scopeOf(earlier);
	if (!replaced) scope.assign([name.text], name);
	else if (replaced.role !== "function") for (const member of replaced.members) scope.assign([name.text, member.name], name);
}
function readAugmented(node, scope) {
	const left = node.childForFieldName("left");
	const { value } = scope.lookUp(left?.text ?? "") ?? {};
	const source = value?.kind === "name" ? scope.lookUp(value.path.join("."))?.value : void 0;
	const addsItems = /^(?:list|tuple|set|dictionary)/.test(node.childForFieldName("right")?.type ?? "");
	if (left && (addsItems || source?.kind === "list")) mutate(left, scope);
	overwrite(left, scope);
}
function readChangingCall(node, scope) {
	const callee = node.childForFieldName("function");
	const owner = callee?.childForFieldName("object");
	const given = require_readTree.partsOf(node.childForFieldName("arguments"));
	const [first, second] = given;
	if (callee?.text === "setattr" && first) changeAttribute(first, require_targets.quotedKey(second), scope);
	else if (callee?.text === "exec") {
		const path = /([\w-]+\.py)["']/.exec(node.text)?.[1];
		if (path) scope.file.facts.includes.push({
			files: [],
			endings: [path],
			at: node.startIndex,
			overrides: true
		});
		else if (first && (!second || OWN_MODULE.test(second.text))) changeMentioned(first, node, scope);
	} else if (!owner || !MUTATING_METHOD.test(callee?.childForFieldName("attribute")?.text ?? "")) return;
	else if (OWN_MODULE.test(owner.text)) for (const entry of given.flatMap((part) => part.type === "dictionary" ? require_readTree.partsOf(part) : part)) changeAttribute(owner, require_statements.nameIn(entry) || require_targets.quotedKey(entry.childForFieldName("key")), scope);
	else mutate(/^(?:list|dict|set)$/.test(owner.text) && !scope.lookUp(owner.text) && first || owner, scope);
}
function changeMentioned(code, call, scope) {
	scope.file.facts.branches?.push(require_collector.spanOf(call));
	const span = scope.lookUp(code.text)?.value?.span;
	const text = span ? scope.file.text.slice(...span) : code.text;
	for (const dotted of text.replace(/\\./g, " ").match(/[\p{L}\w.]+/gu) ?? []) {
		const path = dotted.split(".");
		scope.mutate(path.slice(0, 1), code);
		if (path.length > 1) scope.mutate(path, code);
	}
}
function changeAttribute(owner, key, scope) {
	if (key === void 0) return;
	if (OWN_MODULE.test(owner.text)) (/^(?:locals|vars)/.test(owner.text) ? scope : scope.top).assign([key], owner);
	else changeDotted(`${dottedName(owner)}.${key}`, [], owner, scope);
}
function dottedName({ text }) {
	return text.replace(OWN_CLASS, "cls");
}
function changeDotted(dotted, keys, node, scope) {
	const { owner, name } = fieldFor(dotted, scope);
	require_variables.changeField(owner, name, node);
	changeAt([...dotted.split("."), ...keys], node, scope);
}
function classAround(scope) {
	return scope.nearest(({ reach }) => reach === "body");
}
function fieldFor(text, scope) {
	return text.startsWith("self.") ? {
		owner: classAround(scope),
		name: text.slice(5)
	} : {
		owner: scope.top,
		name: text
	};
}
function overwrite(target, scope) {
	if (!target) return;
	if (GROUP.test(target.type)) for (const part of require_readTree.partsOf(target)) overwrite(part, scope);
	else if (target.type !== "identifier") mutate(target, scope);
	else {
		changeOuter(target, scope);
		require_variables.setUnknown(scope, target);
	}
}
function mutate(target, scope) {
	const found = require_targets.targetIn(target, (node) => {
		if (DOTTED_NAME.test(dottedName(node))) return void 0;
		const [of, key] = [node.firstNamedChild, require_targets.quotedKey(node.childForFieldName("subscript"))];
		if (of && OWN_MODULE.test(of.text)) changeAttribute(of, key ?? node.childForFieldName("attribute")?.text, scope);
		return {
			of: /^(?:subscript|attribute)$/.test(node.type) ? of : null,
			key
		};
	});
	if (found) changeDotted(dottedName(found.root), found.keys, target, scope);
}
function changeAt(path, node, scope) {
	const [head, ...rest] = path;
	const declared = scope.lookUp(head ?? "");
	const full = declared && origins(declared).name?.split(".").concat(rest) || [];
	for (const [index, name] of full.slice(1).entries()) require_engine.addTo(patched(scope.file), full[index] ?? "", name);
	const owner = classAround(scope);
	const kind = head === "self" && owner.own(rest[0] ?? "")?.value?.kind;
	const [first] = scope.scope.members;
	const isFirstParameter = scope.parent === owner && owner.parent && first?.isParameter && first.name === head;
	if ((head === "cls" || head !== "self" && isFirstParameter || kind === "list" || kind === "record") && rest.length > 0) owner.mutate(rest, node);
	else scope.mutate(path, node);
}
// src/code/languages/python/modules.ts
function fullName(node, scope) {
	const [head = "", ...rest] = node?.text.split(".") ?? [];
	const declaration = scope.lookUp(head);
	const origin = declaration ? origins(declaration).name : head;
	return origin ? [origin, ...rest].join(".") : "";
}
function includeOf(module, scope) {
	const dots = /^\.*/.exec(module)?.[0].length ?? 0;
	const parts = module.slice(dots).split(".").filter(Boolean);
	const filesAt = (path) => [require_start.joinPath(path, "__init__.py"), `${path}.py`];
	if (dots > 0) return { files: filesAt(scope.beside([
		".",
		...Array(dots - 1).fill(".."),
		...parts
	].join("/"))) };
	const folders = scope.file.path.split("/").slice(0, -1);
	const roots = [
		...folders.map((_, length) => folders.slice(0, length).join("/")).reverse(),
		"",
		"src"
	];
	const endings = filesAt(parts.join("/"));
	return {
		files: [...new Set(roots)].flatMap((root) => endings.map((ending) => require_start.joinPath(root, ending))),
		endings
	};
}
function declareImport(name, origin, value, scope) {
	const earlier = scope.own(name.text);
	if (earlier && origins(earlier).name !== origin) scope.assign([name.text], name);
	changeOuter(name, scope);
	origins(scope.declare({
		...require_readTree.declarationOf(name, name, value),
		isImplicit: true
	})).name = origin;
}
function readImport(node, scope) {
	for (const part of require_readTree.partsOf(node)) {
		const alias = part.childForFieldName("alias");
		const name = alias ?? part.firstNamedChild;
		const module = (alias ? part.childForFieldName("name") : name)?.text;
		if (name && module) declareImport(name, module, require_statements.imported(module, [], name), scope);
	}
}
function readImportFrom(node, scope) {
	const [source, ...parts] = require_readTree.partsOf(node);
	const module = source?.text ?? "";
	const changed = patched(scope.file).get(module.split(".").at(-1) ?? "") ?? [];
	for (const part of parts) {
		if (part.type === "wildcard_import") {
			scope.file.facts.includes.push({
				...includeOf(module, scope),
				at: node.startIndex,
				overrides: true
			});
			for (const name of changed) scope.assign([name], part);
			continue;
		}
		const original = (part.childForFieldName("name") ?? part).text;
		const origin = module.endsWith(".") ? module + original : `${module}.${original}`;
		const name = part.childForFieldName("alias") ?? part;
		declareImport(name, origin, /^_*[a-z][a-z\d_]*$/.test(original) && scope.file.text.includes(`${name.text}.`) ? require_statements.imported(`${module}:${original}`, [], name) : require_statements.imported(module, [original], name), scope);
		if (changed.includes(original)) scope.assign([name.text], name);
	}
}
Object.defineProperty(exports, "DOTTED_NAME", {
	enumerable: true,
	get: function() {
		return DOTTED_NAME;
	}
});
Object.defineProperty(exports, "changeAt", {
	enumerable: true,
	get: function() {
		return changeAt;
	}
});
Object.defineProperty(exports, "changeOuter", {
	enumerable: true,
	get: function() {
		return changeOuter;
	}
});
Object.defineProperty(exports, "changes", {
	enumerable: true,
	get: function() {
		return changes;
	}
});
Object.defineProperty(exports, "fieldFor", {
	enumerable: true,
	get: function() {
		return fieldFor;
	}
});
Object.defineProperty(exports, "fullName", {
	enumerable: true,
	get: function() {
		return fullName;
	}
});
Object.defineProperty(exports, "overwrite", {
	enumerable: true,
	get: function() {
		return overwrite;
	}
});
Object.defineProperty(exports, "patched", {
	enumerable: true,
	get: function() {
		return patched;
	}
});
Object.defineProperty(exports, "readImport", {
	enumerable: true,
	get: function() {
		return readImport;
	}
});
Object.defineProperty(exports, "readImportFrom", {
	enumerable: true,
	get: function() {
		return readImportFrom;
	}
});
Object.defineProperty(exports, "redefine", {
	enumerable: true,
	get: function() {
		return redefine;
	}
});
