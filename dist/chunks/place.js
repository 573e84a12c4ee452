const require_project = require("./project.js");
const require_start = require("./start.js");
const require_limits = require("./limits.js");
const require_written = require("./written.js");
// src/code/facts/evaluate/value.ts
var Uncertain = class extends Error {
	report;
	place;
	constructor(report) {
		super(report);
		this.report = report;
	}
};
async function attempt(work) {
	try {
		return await work();
	} catch (error) {
		if (error instanceof Uncertain) return error;
		throw error;
	}
}
async function ifCertain(work) {
	const result = await attempt(() => work);
	return result instanceof Uncertain ? void 0 : result;
}
// src/code/facts/evaluate/place.ts
function placeOfFile(file) {
	const value = {
		...file.facts.root,
		span: [0, file.text.length]
	};
	return {
		file,
		scopes: [],
		declaration: {
			name: "",
			at: 0,
			span: value.span,
			value
		},
		expression: value,
		changes: [],
		depth: 0
	};
}
function placeOf(declaration, scopes, from) {
	const { file, depth } = from;
	const changes = declaration.changes?.map((change) => ({
		...change,
		file
	})) ?? [];
	return {
		file,
		scopes,
		declaration,
		expression: declaration.value,
		changes,
		depth
	};
}
function placeIn(owner, member) {
	const { scopes, declaration, expression } = owner;
	return placeOf(member, expression?.kind === "scope" ? [...scopes, declaration] : scopes, owner);
}
function wholeFile(file) {
	const own = require_written.defaultAmong(file.facts.root.members);
	return own ? placeIn(placeOfFile(file), own) : placeOfFile(file);
}
function* placesAround(place) {
	for (const [level, owner] of [...place.scopes.entries()].reverse()) yield placeOf(owner, place.scopes.slice(0, level), place);
}
const scopesAmong = require_start.oncePer((members) => members.filter(require_written.scopeOf));
function placeAround(file, declaration) {
	const top = placeOfFile(file);
	const isAround = ({ span }) => require_written.holds(span, declaration.at);
	const scopes = [];
	let scope = top.declaration;
	for (; scope; scope = scopesAmong(require_written.scopeOf(scope)?.members ?? []).find(isAround)) scopes.push(scope);
	return placeOf(declaration, scopes, top);
}
function partOf(place, expression) {
	return {
		...place,
		expression,
		changes: []
	};
}
function reachedFrom(from, target) {
	if (from.depth >= require_limits.FACT_LIMITS.references) throw new Uncertain(`depends on itself, or on a chain of more than ${require_limits.FACT_LIMITS.references} names, at ${whereIs(from)}.`);
	return {
		...target,
		changes: [...from.changes, ...target.changes],
		depth: from.depth + 1
	};
}
function asMember(owner, key, member) {
	const inherited = owner.changes.flatMap(({ keys: [first, ...keys], ...change }) => first === key || first === "*" ? {
		...change,
		keys
	} : []);
	return {
		...member,
		changes: [...member.changes, ...inherited]
	};
}
function assertSettled({ file, declaration, expression, changes }, whole) {
	const { name, at, isBroken } = declaration;
	if (isBroken) throw new Uncertain(`rests on code that cannot be parsed, at ${require_written.whereIn(file, at)}.`);
	const hasMembers = expression?.kind !== "number";
	const change = changes.find(({ keys }) => whole && hasMembers || keys.length === 0);
	if (change) throw new Uncertain(`is not certain: ${name || "its value"} is set at ${require_written.whereIn(file, at)} and ${require_written.whereIn(change.file, change.at)}. Give the value a name that is set once.`);
}
function pathOf({ scopes, declaration }) {
	return [...scopes, declaration].flatMap(({ name }) => name || []);
}
function codeAt({ file, expression, declaration }) {
	return require_written.writtenAt(file, (expression ?? declaration).span);
}
function whereIs({ file, declaration }) {
	return require_written.whereIn(file, declaration.at);
}
function originOf({ file, declaration }) {
	return {
		path: file.path,
		line: require_project.lineIn(file, declaration.at)
	};
}
function sourceAt(place) {
	return {
		name: place.declaration.name,
		...originOf(place),
		written: require_written.shortened(codeAt(place))
	};
}
Object.defineProperty(exports, "Uncertain", {
	enumerable: true,
	get: function() {
		return Uncertain;
	}
});
Object.defineProperty(exports, "asMember", {
	enumerable: true,
	get: function() {
		return asMember;
	}
});
Object.defineProperty(exports, "assertSettled", {
	enumerable: true,
	get: function() {
		return assertSettled;
	}
});
Object.defineProperty(exports, "attempt", {
	enumerable: true,
	get: function() {
		return attempt;
	}
});
Object.defineProperty(exports, "codeAt", {
	enumerable: true,
	get: function() {
		return codeAt;
	}
});
Object.defineProperty(exports, "ifCertain", {
	enumerable: true,
	get: function() {
		return ifCertain;
	}
});
Object.defineProperty(exports, "originOf", {
	enumerable: true,
	get: function() {
		return originOf;
	}
});
Object.defineProperty(exports, "partOf", {
	enumerable: true,
	get: function() {
		return partOf;
	}
});
Object.defineProperty(exports, "pathOf", {
	enumerable: true,
	get: function() {
		return pathOf;
	}
});
Object.defineProperty(exports, "placeAround", {
	enumerable: true,
	get: function() {
		return placeAround;
	}
});
Object.defineProperty(exports, "placeIn", {
	enumerable: true,
	get: function() {
		return placeIn;
	}
});
Object.defineProperty(exports, "placeOf", {
	enumerable: true,
	get: function() {
		return placeOf;
	}
});
Object.defineProperty(exports, "placeOfFile", {
	enumerable: true,
	get: function() {
		return placeOfFile;
	}
});
Object.defineProperty(exports, "placesAround", {
	enumerable: true,
	get: function() {
		return placesAround;
	}
});
Object.defineProperty(exports, "reachedFrom", {
	enumerable: true,
	get: function() {
		return reachedFrom;
	}
});
Object.defineProperty(exports, "sourceAt", {
	enumerable: true,
	get: function() {
		return sourceAt;
	}
});
Object.defineProperty(exports, "whereIs", {
	enumerable: true,
	get: function() {
		return whereIs;
	}
});
Object.defineProperty(exports, "wholeFile", {
	enumerable: true,
	get: function() {
		return wholeFile;
	}
});
