const require_forms = require("./forms.js");
// src/code/languages/data/values.ts
const PLAIN_NUMBER = /^[-+]?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d{1,3})?$/i;
function bareScalar(spelling, span) {
	return PLAIN_NUMBER.test(spelling) ? {
		kind: "number",
		digits: spelling.replace(/^\+/, ""),
		type: "number",
		spelling,
		span
	} : {
		kind: "word",
		text: spelling,
		span
	};
}
function memberNamed(name, at, value) {
	return {
		name,
		at,
		span: [at, Math.max(at, value.span[1])],
		value
	};
}
function listOf(items, span) {
	const list = {
		kind: "list",
		members: items.map((item) => memberNamed("", item.span[0], item)),
		span
	};
	return items.some(({ kind }) => kind === "list") ? require_forms.derived(list) : list;
}
function recordOf(members, span, text) {
	const written = ({ value, span }) => text.slice(...value?.span ?? span);
	const last = new Map(members.map((member) => [member.name, member]));
	for (const member of members) {
		const repeat = last.get(member.name);
		if (member.name && repeat && repeat !== member && written(repeat) !== written(member)) repeat.changes = [{
			at: member.at,
			keys: []
		}];
	}
	return {
		kind: "record",
		members,
		span
	};
}
function factsOf(documents, comments = []) {
	const scope = {
		kind: "scope",
		role: "container",
		reach: "inside"
	};
	const members = documents.map((value) => {
		const { span } = value;
		const whole = {
			...memberNamed("default", span[0], value),
			isDefault: true
		};
		return documents.length === 1 ? whole : memberNamed("", span[0], {
			...scope,
			members: [whole],
			span
		});
	});
	return {
		root: {
			...scope,
			members
		},
		comments,
		includes: [],
		environment: []
	};
}
Object.defineProperty(exports, "bareScalar", {
	enumerable: true,
	get: function() {
		return bareScalar;
	}
});
Object.defineProperty(exports, "factsOf", {
	enumerable: true,
	get: function() {
		return factsOf;
	}
});
Object.defineProperty(exports, "listOf", {
	enumerable: true,
	get: function() {
		return listOf;
	}
});
Object.defineProperty(exports, "memberNamed", {
	enumerable: true,
	get: function() {
		return memberNamed;
	}
});
Object.defineProperty(exports, "recordOf", {
	enumerable: true,
	get: function() {
		return recordOf;
	}
});
