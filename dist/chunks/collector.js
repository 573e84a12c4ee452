const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_limits = require("./limits.js");
const require_written = require("./written.js");
const require_nestingError = require("./nestingError.js");
// src/code/syntax/collector.ts
function spanOf({ startIndex, endIndex }) {
	return [startIndex, endIndex];
}
var Collector = class Collector {
	file;
	scope;
	name;
	parent;
	#depth;
	#reopened = new Map();
	constructor(file, scope, name, parent) {
		this.file = file;
		this.scope = scope;
		this.name = name;
		this.parent = parent;
		this.#depth = parent ? parent.#depth + 1 : 0;
		if (this.#depth > require_limits.FACT_LIMITS.scopes) throw new require_nestingError.NestingError();
	}
	static forFile(path, text) {
		const root = {
			kind: "scope",
			role: "container",
			reach: "inside",
			members: []
		};
		return new Collector({
			path,
			text,
			facts: {
				root,
				comments: [],
				includes: [],
				environment: []
			},
			scopes: [root],
			changes: []
		}, root, "");
	}
	get top() {
		return this.parent?.top ?? this;
	}
	own(name) {
		return require_written.membersNamed(this.scope.members, name).at(-1);
	}
	lookUp(name) {
		return this.own(name) ?? this.parent?.lookUp(name);
	}
	lookUpFirst(name) {
		return require_written.declaredIn(this.scope, name)[0]?.declaration ?? this.parent?.lookUpFirst(name);
	}
	declare(declaration) {
		this.scope.members.push(declaration);
		return declaration;
	}
	hide(name, node) {
		this.declare({
			name,
			at: node.startIndex,
			span: spanOf(node),
			isParameter: true
		});
	}
	open(name, node, role, reach = "inside") {
		const value = {
			kind: "scope",
			role,
			reach,
			members: [],
			span: spanOf(node)
		};
		this.declare({
			name,
			at: node.startIndex,
			span: spanOf(node),
			value
		});
		this.file.scopes.push(value);
		return new Collector(this.file, value, name, this);
	}
	reopen(name, node, role, reach) {
		const inner = this.#reopened.get(name) ?? this.open(name, node, role, reach);
		this.#reopened.set(name, inner);
		return inner;
	}
	nearest(test) {
		return test(this.scope) ? this : this.parent?.nearest(test) ?? this;
	}
	assign(path, { startIndex: at }, isExact = true) {
		this.file.changes.push({
			scope: this,
			path,
			at,
			isMutation: !isExact || path.length > 1
		});
	}
	mutate(path, node) {
		this.assign(path, node, false);
	}
	changeShared(path, at) {
		this.file.changes.push({
			scope: this,
			path,
			at,
			isMutation: false,
			isInferred: true
		});
	}
	beside(relative) {
		return require_start.joinPath(require_start.parentOf(this.file.path), relative);
	}
	finish() {
		const { facts, scopes, changes } = this.file;
		facts.comments.sort(([a], [b]) => a - b);
		for (const scope of scopes) this.#markRepeated(scope);
		for (const change of changes) change.scope.#record(change, new Set());
		return facts;
	}
	#markRepeated({ members }) {
		const valued = members.filter(({ name, value }) => name && value && value.kind !== "scope");
		for (const [first, ...others] of require_engine.groupBy(valued, ({ name }) => name).values()) {
			if (!first || others.length === 0) continue;
			const written = require_written.writtenAt(this.file, first.value.span);
			const other = others.find(({ value }) => require_written.writtenAt(this.file, value.span) !== written);
			if (other) addChange(first, other.at, []);
		}
	}
	#record(change, seen) {
		const [name = "", ...keys] = change.path;
		const { reach } = this.scope;
		const found = (reach !== "nowhere" && (reach !== "body" || change.scope === this) ? require_written.declaredIn(this.scope, name) : []).filter(({ declaration }) => (declaration.visibleFrom ?? 0) <= change.at);
		if (found.length === 0 && this.parent) this.parent.#record(change, seen);
		else if (found.length === 0) this.file.facts.packageChanges?.push({
			name,
			at: change.at,
			keys
		});
		for (const { declaration } of found) this.#recordOn(declaration, keys, change, seen);
	}
	#recordOn(declaration, keys, change, seen) {
		if (seen.has(declaration)) return;
		seen.add(declaration);
		const { value } = declaration;
		const [key, ...rest] = keys;
		if (value?.kind === "scope") {
			for (const member of key === void 0 ? [] : require_written.declaredIn(value, key)) this.#recordOn(member.declaration, rest, change, seen);
			return;
		}
		if (change.isInferred && !hasRoomFor(value, keys, this.file.path.endsWith(".rb"))) return;
		addChange(declaration, change.at, keys);
		if (change.isMutation && value?.kind === "name") this.#record({
			...change,
			scope: this,
			path: [...value.path, ...keys]
		}, seen);
	}
};
function addChange(declaration, at, keys) {
	declaration.changes ??= [];
	declaration.changes.push({
		at,
		keys
	});
}
function hasRoomFor(value, keys, isTextMutable) {
	const [key, ...rest] = keys;
	if (!value || key === void 0) return false;
	if (value.kind === "text" || value.kind === "join") return isTextMutable;
	if (value.kind === "binary" && /^[+|]$/.test(value.operator)) return [value.left, value.right].every((side) => hasRoomFor(side, ["*"], isTextMutable));
	if (!("members" in value)) return /^(?:name|member|import)$/.test(value.kind);
	if (rest.length === 0) return true;
	const { members } = value;
	const candidates = key === "*" ? members : [key, ""].flatMap((name) => require_written.membersFor(members, name));
	const mayBeMeant = ({ name }) => key === "*" || name === key || name === "";
	return candidates.some((member) => member.isSpread || mayBeMeant(member) && hasRoomFor(member.value, rest, isTextMutable));
}
Object.defineProperty(exports, "Collector", {
	enumerable: true,
	get: function() {
		return Collector;
	}
});
Object.defineProperty(exports, "spanOf", {
	enumerable: true,
	get: function() {
		return spanOf;
	}
});
