const require_start = require("./start.js");
const require_collector = require("./collector.js");
const require_declaredSoFar = require("./declaredSoFar.js");
const require_readTree = require("./readTree.js");
const require_engine = require("./engine.js");
const require_project = require("./project.js");
const require_scopes = require("./scopes.js");
const require_statements = require("./statements.js");
const require_targets = require("./targets.js");
const require_variables = require("./variables.js");
// src/code/languages/python/changes.ts
const MUTATING_METHOD = /^(?:append|extend|insert|remove|pop|popitem|clear|sort|reverse|add|discard|setdefault|(?:\w+_)?update|__(?:set|del)item__)$/;
const GROUP = /^(?:(?:pattern|expression)_list|(?:tuple|list)(?:_pattern)?|parenthesized_expression|as_pattern_target)$|splat/;
const DOTTED_NAME = /^[\p{L}\w]+(?:\.[\p{L}\w]+)*$/u;
const OWN_CLASS = /^(?:type\(self\)|self\.__class__)(?=\.|$)/;
const OWN_MODULE = /^(?:globals|locals|vars)\(\)$|^sys\.modules\[__name__\]$/;
const outerNames = require_project.oncePer(() => new Map());
const origins = require_project.oncePer(() => ({}));
const patched = require_project.oncePer(() => new Map());
function changeOuter(name, scope) {
	outerNames(scope).get(name.text)?.assign([name.text], name);
}
function redefine(definition, scope) {
	const name = definition.childForFieldName("name");
	const earlier = name && require_declaredSoFar.ownDeclaration(scope, name.text);
	if (!earlier) return;
	const replaced = require_scopes.scopeOf(earlier);
	if (!replaced) scope.assign([name.text], name);
	else if (replaced.role !== "function") for (const member of replaced.members) scope.assign([name.text, member.name], name);
}
function readAugmented(node, scope) {
	const left = node.childForFieldName("left");
	const { value } = require_declaredSoFar.nearestDeclaration(scope, left?.text ?? "") ?? {};
	const source = value?.kind === "name" ? require_declaredSoFar.nearestDeclaration(scope, value.path.join("."))?.value : void 0;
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
	else mutate(/^(?:list|dict|set)$/.test(owner.text) && !require_declaredSoFar.nearestDeclaration(scope, owner.text) && first || owner, scope);
}
function changeMentioned(code, call, scope) {
	scope.file.facts.branches?.push(require_collector.spanOf(call));
	const span = require_declaredSoFar.nearestDeclaration(scope, code.text)?.value?.span;
	const text = span ? scope.file.text.slice(...span) : code.text;
	for (const dotted of text.replace(/\\./g, " ").match(/[\p{L}\w.]+/gu) ?? []) {
		const path = dotted.split(".");
		scope.mutate(path.slice(0, 1), code);
		if (path.length > 1) scope.mutate(path, code);
	}
}
function changeAttribute(owner, key, scope) {
	if (key === void 0) return;
	if (OWN_MODULE.test(owner.text)) (/^(?:locals|vars)/.test(owner.text) ? scope : require_variables.topOf(scope)).assign([key], owner);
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
		owner: require_variables.topOf(scope),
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
	const imported = require_declaredSoFar.nearestDeclaration(scope, head ?? "");
	const full = imported && origins(imported).name?.split(".").concat(rest) || [];
	for (const [index, name] of full.slice(1).entries()) require_engine.addTo(patched(scope.file), full[index] ?? "", name);
	const owner = classAround(scope);
	const kind = head === "self" && require_declaredSoFar.ownDeclaration(owner, rest[0] ?? "")?.value?.kind;
	const [first] = scope.scope.members;
	const isFirstParameter = scope.parent === owner && owner.parent && first?.isParameter && first.name === head;
	if ((head === "cls" || head !== "self" && isFirstParameter || kind === "list" || kind === "record") && rest.length > 0) owner.mutate(rest, node);
	else scope.mutate(path, node);
}
// src/code/languages/python/modules.ts
function fullName(node, scope) {
	const [head = "", ...rest] = node?.text.split(".") ?? [];
	const declaration = require_declaredSoFar.nearestDeclaration(scope, head);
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
function declareImport(name, origin, specifier, path, scope) {
	const earlier = require_declaredSoFar.ownDeclaration(scope, name.text);
	if (earlier && origins(earlier).name !== origin) scope.assign([name.text], name);
	changeOuter(name, scope);
	const value = {
		kind: "import",
		files: [],
		specifier,
		path,
		span: require_collector.spanOf(name)
	};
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
		if (name && module) declareImport(name, module, module, [], scope);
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
		if (/^_*[a-z][a-z\d_]*$/.test(original) && isUsedAsOwner(name.text, scope)) declareImport(name, origin, `${module}:${original}`, [], scope);
		else declareImport(name, origin, module, [original], scope);
		if (changed.includes(original)) scope.assign([name.text], name);
	}
}
function isUsedAsOwner(name, { file }) {
	return file.text.includes(`${name}.`);
}
Object.defineProperty(exports, "DOTTED_NAME", {
	enumerable: true,
	get: function() {
		return DOTTED_NAME;
	}
});
Object.defineProperty(exports, "GROUP", {
	enumerable: true,
	get: function() {
		return GROUP;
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
Object.defineProperty(exports, "outerNames", {
	enumerable: true,
	get: function() {
		return outerNames;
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
Object.defineProperty(exports, "readAugmented", {
	enumerable: true,
	get: function() {
		return readAugmented;
	}
});
Object.defineProperty(exports, "readChangingCall", {
	enumerable: true,
	get: function() {
		return readChangingCall;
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
