const require_start = require("./start.js");
const require_readTree = require("./readTree.js");
// src/code/languages/scripting/variables.ts
function holderOf(scope, name) {
	if (scope.own(name)) return scope;
	return scope.scope.role === "block" && scope.parent ? holderOf(scope.parent, name) : void 0;
}
function setVariable(scope, declaration) {
	const earlier = scope.own(declaration.name);
	if (earlier?.isParameter) declaration.changes = [{
		at: earlier.at,
		keys: []
	}];
	scope.declare(declaration);
}
const ROW = /^(?:(?:pattern|expression|(?:left|right)_assignment)_list|(?:tuple|list)(?:_pattern)?|array)$/;
function assignedPairs(assignment) {
	const left = assignment.childForFieldName("left");
	let right = assignment.childForFieldName("right");
	while (right?.type === "assignment") right = right.childForFieldName("right");
	return left && right ? paired(left, right) : [];
}
function paired(left, right) {
	if (!ROW.test(left.type) || !ROW.test(right.type)) return [[left, right]];
	const [targets, values] = [require_readTree.partsOf(left), require_readTree.partsOf(right)];
	if ([...targets, ...values].some(({ type }) => type.includes("splat")) || targets.length !== values.length) return [[left, right]];
	return targets.flatMap((target, index) => paired(target, values[index]));
}
const changesByValue = require_start.oncePer(() => new Map());
function sharedInChain(declaration, assignment, { file }) {
	const { value } = declaration;
	if (value?.kind !== "list" && value?.kind !== "record") return declaration;
	if (![assignment.parent?.type, assignment.lastNamedChild?.type].includes("assignment")) return declaration;
	return {
		...declaration,
		changes: require_start.cached(changesByValue(file), value.span[0], () => [])
	};
}
function setUnknown(scope, name) {
	if (scope.own(name.text)) scope.assign([name.text], name);
	else scope.hide(name.text, name);
}
const fieldsOf = require_start.oncePer(() => new Map());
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
Object.defineProperty(exports, "assignedPairs", {
	enumerable: true,
	get: function() {
		return assignedPairs;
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
