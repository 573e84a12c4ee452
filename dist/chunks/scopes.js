const require_engine = require("./engine.js");
const require_project = require("./project.js");
// src/code/facts/scopes.ts
const indexOf = require_project.oncePer((_members) => ({
	positions: new Map(),
	count: 0,
	last: void 0
}));
function membersFor(members, name) {
	const isOpen = (each) => each.isSpread || each.key || scopeOf(each)?.reach === "outside";
	if (members.length < 16) return members.filter((member) => member.name === name || isOpen(member));
	const index = indexOf(members);
	if (members[index.count - 1] !== index.last) Object.assign(index, {
		positions: new Map(),
		count: 0
	});
	for (; index.count < members.length; index.count++) {
		index.last = members[index.count];
		require_engine.addTo(index.positions, isOpen(index.last) ? void 0 : index.last.name, index.count);
	}
	return (index.positions.get(name) ?? []).concat(index.positions.get(void 0) ?? []).sort((a, b) => a - b).map((position) => members[position]);
}
function membersNamed(members, name) {
	return membersFor(members, name).filter((member) => member.name === name);
}
const defaultAmong = require_project.oncePer((members) => members.find(({ isDefault }) => isDefault));
function declaredIn({ members }, name) {
	const found = [];
	for (const member of membersFor(members, name)) {
		if (member.name === name) found.push({
			declaration: member,
			through: []
		});
		if (member.value?.kind !== "scope" || member.value.reach !== "outside") continue;
		for (const { declaration, through } of declaredIn(member.value, name)) found.push({
			declaration,
			through: [member, ...through]
		});
	}
	return found;
}
function scopeOf({ value }) {
	return value?.kind === "scope" ? value : void 0;
}
function isLocalScope({ role }) {
	return role === "function" || role === "block";
}
Object.defineProperty(exports, "declaredIn", {
	enumerable: true,
	get: function() {
		return declaredIn;
	}
});
Object.defineProperty(exports, "defaultAmong", {
	enumerable: true,
	get: function() {
		return defaultAmong;
	}
});
Object.defineProperty(exports, "isLocalScope", {
	enumerable: true,
	get: function() {
		return isLocalScope;
	}
});
Object.defineProperty(exports, "membersFor", {
	enumerable: true,
	get: function() {
		return membersFor;
	}
});
Object.defineProperty(exports, "membersNamed", {
	enumerable: true,
	get: function() {
		return membersNamed;
	}
});
Object.defineProperty(exports, "scopeOf", {
	enumerable: true,
	get: function() {
		return scopeOf;
	}
});
