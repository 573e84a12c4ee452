// src/facts/scopes.ts
function declaredIn({ members }, name) {
	const found = [];
	for (const member of members) {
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
Object.defineProperty(exports, "isLocalScope", {
	enumerable: true,
	get: function() {
		return isLocalScope;
	}
});
Object.defineProperty(exports, "scopeOf", {
	enumerable: true,
	get: function() {
		return scopeOf;
	}
});
