const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
// src/facts/languages/scripting/forms.ts
const BASIC_OPERATORS = {
	"+": "+",
	"-": "-",
	"*": "*",
	"**": "**",
	"<<": "<<",
	">>": ">>",
	"&": "&",
	"|": "|",
	"^": "^"
};
const inBrackets = (node, read) => {
	const [inner, ...others] = require_readTree.partsOf(node);
	return others.length === 0 ? require_forms.standingFor(node, read(inner)) : void 0;
};
function workedOut(reader) {
	return (node, read, scope) => {
		const form = reader(node, read, scope);
		return form && {
			...require_forms.standingFor(node, form),
			isDerived: true
		};
	};
}
function recordOf(members) {
	if (members.some(({ isSpread }) => isSpread)) return {
		kind: "record",
		members
	};
	return {
		kind: "record",
		members: members.map((member) => member.key?.kind === "name" && member.key.path.length === 1 ? {
			...member,
			name: member.key.path.join()
		} : member)
	};
}
function extreme(operator, operands) {
	return operands.length > 1 ? operands.reduce((a, b) => require_forms.binary(operator, a, b)) : void 0;
}
function environmentRead(variable, fallback) {
	if (variable?.kind !== "text") return void 0;
	return {
		kind: "environment",
		variable: variable.text,
		...fallback && { fallback }
	};
}
function orElse(read, fallback) {
	if (read.kind !== "environment") return void 0;
	if (!read.fallback) return {
		...read,
		fallback
	};
	const inner = orElse(read.fallback, fallback);
	return inner && {
		...read,
		fallback: {
			...inner,
			span: fallback.span
		}
	};
}
function unescapedExcept(kept, text) {
	return require_forms.unescaped(text.replace(/\\(.)/gs, (pair, next) => kept.includes(next) ? `\\${pair}` : pair));
}
function singleQuoted(body) {
	return body.replace(/\\([\\'])/g, "$1");
}
// src/facts/languages/scripting/variables.ts
function remembered(create) {
	const values = new WeakMap();
	return (owner) => {
		if (!values.has(owner)) values.set(owner, create());
		return values.get(owner);
	};
}
function topOf(scope) {
	return scope.nearest(() => false);
}
function ownDeclaration({ scope }, name) {
	return scope.members.findLast((member) => member.name === name);
}
function nearestDeclaration(scope, name) {
	return ownDeclaration(scope, name) ?? (scope.parent && nearestDeclaration(scope.parent, name));
}
function holderOf(scope, name) {
	if (ownDeclaration(scope, name)) return scope;
	return scope.scope.role === "block" && scope.parent ? holderOf(scope.parent, name) : void 0;
}
function setVariable(scope, declaration) {
	const earlier = ownDeclaration(scope, declaration.name);
	if (earlier?.isParameter) declaration.changes = [{
		at: earlier.at,
		keys: []
	}];
	scope.declare(declaration);
}
function setUnknown(scope, name) {
	if (ownDeclaration(scope, name.text)) scope.assign([name.text], name);
	else scope.hide(name.text, name);
}
const fieldsOf = remembered(() => new Map());
function fieldOf(owner, name) {
	const field = fieldsOf(owner).get(name) ?? { changes: [] };
	fieldsOf(owner).set(name, field);
	return field;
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
Object.defineProperty(exports, "BASIC_OPERATORS", {
	enumerable: true,
	get: function() {
		return BASIC_OPERATORS;
	}
});
Object.defineProperty(exports, "asField", {
	enumerable: true,
	get: function() {
		return asField;
	}
});
Object.defineProperty(exports, "changeField", {
	enumerable: true,
	get: function() {
		return changeField;
	}
});
Object.defineProperty(exports, "environmentRead", {
	enumerable: true,
	get: function() {
		return environmentRead;
	}
});
Object.defineProperty(exports, "extreme", {
	enumerable: true,
	get: function() {
		return extreme;
	}
});
Object.defineProperty(exports, "holderOf", {
	enumerable: true,
	get: function() {
		return holderOf;
	}
});
Object.defineProperty(exports, "inBrackets", {
	enumerable: true,
	get: function() {
		return inBrackets;
	}
});
Object.defineProperty(exports, "nearestDeclaration", {
	enumerable: true,
	get: function() {
		return nearestDeclaration;
	}
});
Object.defineProperty(exports, "orElse", {
	enumerable: true,
	get: function() {
		return orElse;
	}
});
Object.defineProperty(exports, "ownDeclaration", {
	enumerable: true,
	get: function() {
		return ownDeclaration;
	}
});
Object.defineProperty(exports, "recordOf", {
	enumerable: true,
	get: function() {
		return recordOf;
	}
});
Object.defineProperty(exports, "remembered", {
	enumerable: true,
	get: function() {
		return remembered;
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
Object.defineProperty(exports, "singleQuoted", {
	enumerable: true,
	get: function() {
		return singleQuoted;
	}
});
Object.defineProperty(exports, "topOf", {
	enumerable: true,
	get: function() {
		return topOf;
	}
});
Object.defineProperty(exports, "unescapedExcept", {
	enumerable: true,
	get: function() {
		return unescapedExcept;
	}
});
Object.defineProperty(exports, "workedOut", {
	enumerable: true,
	get: function() {
		return workedOut;
	}
});
