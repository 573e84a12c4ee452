const require_start = require("./start.js");
const require_project = require("./project.js");
const require_declaredSoFar = require("./declaredSoFar.js");
// src/code/languages/scripting/variables.ts
function topOf(scope) {
	return scope.nearest(() => false);
}
function holderOf(scope, name) {
	if (require_declaredSoFar.ownDeclaration(scope, name)) return scope;
	return scope.scope.role === "block" && scope.parent ? holderOf(scope.parent, name) : void 0;
}
function setVariable(scope, declaration) {
	const earlier = require_declaredSoFar.ownDeclaration(scope, declaration.name);
	if (earlier?.isParameter) declaration.changes = [{
		at: earlier.at,
		keys: []
	}];
	scope.declare(declaration);
}
function assignedValue(assignment) {
	let right = assignment.childForFieldName("right");
	while (right?.type === "assignment") right = right.childForFieldName("right");
	return right;
}
const changesByValue = require_project.oncePer(() => new Map());
function sharedInChain(declaration, assignment, { file }) {
	const { value } = declaration;
	if (!value || !/^(?:list|record)$/.test(value.kind)) return declaration;
	return [assignment.parent, assignment.lastNamedChild].some((node) => node?.type === "assignment") ? {
		...declaration,
		changes: require_start.cached(changesByValue(file), value.span[0], () => [])
	} : declaration;
}
function setUnknown(scope, name) {
	if (require_declaredSoFar.ownDeclaration(scope, name.text)) scope.assign([name.text], name);
	else scope.hide(name.text, name);
}
const fieldsOf = require_project.oncePer(() => new Map());
function fieldOf(owner, name) {
	return require_start.cached(fieldsOf(owner), name, () => ({ changes: [] }));
}
function asField(owner, declaration) {
	const field = fieldOf(owner, declaration.name);
	const written = owner.file.text.slice(...(declaration.value ?? declaration).span);
	field.first ??= {
		written,
		at: declaration.at
	};
	if (written === field.first.written) return {
		...declaration,
		changes: field.changes
	};
	field.changes.push({
		at: declaration.at,
		keys: []
	});
	return {
		...declaration,
		changes: [{
			at: field.first.at,
			keys: []
		}]
	};
}
function changeField(owner, name, node) {
	fieldOf(owner, name).changes.push({
		at: node.startIndex,
		keys: []
	});
}
Object.defineProperty(exports, "asField", {
	enumerable: true,
	get: function() {
		return asField;
	}
});
Object.defineProperty(exports, "assignedValue", {
	enumerable: true,
	get: function() {
		return assignedValue;
	}
});
Object.defineProperty(exports, "changeField", {
	enumerable: true,
	get: function() {
		return changeField;
	}
});
Object.defineProperty(exports, "holderOf", {
	enumerable: true,
	get: function() {
		return holderOf;
	}
});
Object.defineProperty(exports, "setUnknown", {
	enumerable: true,
	get: function() {
		return setUnknown;
	}
});
Object.defineProperty(exports, "setVariable", {
	enumerable: true,
	get: function() {
		return setVariable;
	}
});
Object.defineProperty(exports, "sharedInChain", {
	enumerable: true,
	get: function() {
		return sharedInChain;
	}
});
Object.defineProperty(exports, "topOf", {
	enumerable: true,
	get: function() {
		return topOf;
	}
});
