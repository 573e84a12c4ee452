const require_project = require("./project.js");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_limits = require("./limits.js");
// src/code/facts/scopes.ts
const indexOf = require_start.oncePer((_members) => ({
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
const defaultAmong = require_start.oncePer((members) => members.find(({ isDefault }) => isDefault));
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
function holds([from, to], at) {
	return from <= at && at < to;
}
// src/code/facts/written.ts
function writtenAt({ text, facts }, [from, to]) {
	let code = "";
	let next = from;
	const before = (offset) => require_project.countLeading(facts.comments, ([start]) => start < offset);
	for (const [start, end] of facts.comments.slice(before(from), before(to))) {
		if (start < next || end > to) continue;
		code += `${text.slice(next, start)} `;
		next = end;
	}
	return oneLine((code + text.slice(next, to)).replaceAll("\\\n", " "));
}
function oneLine(text) {
	return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}
const LONGEST_UNCUT = 2 * require_limits.FACT_LIMITS.shownCharacters;
function shortened(text) {
	const characters = [...text.slice(0, LONGEST_UNCUT + 1)];
	const most = require_limits.FACT_LIMITS.shownCharacters;
	return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}
function whereIn(file, offset) {
	return `${require_start.nameOf(file.path)}:${require_project.lineIn(file, offset)}`;
}
function notValid(path, text, offset) {
	const format = require_start.extensionOf(path).replace("yml", "yaml").toUpperCase();
	return `${require_start.nameOf(path)}:${require_project.lineAt(text, offset)} is not valid ${format}.`;
}
Object.defineProperty(exports, "LONGEST_UNCUT", {
	enumerable: true,
	get: function() {
		return LONGEST_UNCUT;
	}
});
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
Object.defineProperty(exports, "holds", {
	enumerable: true,
	get: function() {
		return holds;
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
Object.defineProperty(exports, "notValid", {
	enumerable: true,
	get: function() {
		return notValid;
	}
});
Object.defineProperty(exports, "oneLine", {
	enumerable: true,
	get: function() {
		return oneLine;
	}
});
Object.defineProperty(exports, "scopeOf", {
	enumerable: true,
	get: function() {
		return scopeOf;
	}
});
Object.defineProperty(exports, "shortened", {
	enumerable: true,
	get: function() {
		return shortened;
	}
});
Object.defineProperty(exports, "whereIn", {
	enumerable: true,
	get: function() {
		return whereIn;
	}
});
Object.defineProperty(exports, "writtenAt", {
	enumerable: true,
	get: function() {
		return writtenAt;
	}
});
