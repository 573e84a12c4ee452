const require_collector = require("./collector.js");
const require_readTree = require("./readTree.js");
// src/code/syntax/forms/collections.ts
function listItem(value, isSpread = false) {
	return {
		name: "",
		at: value.span[0],
		span: value.span,
		value,
		...isSpread && { isSpread }
	};
}
function recordMember(key, value, node) {
	const place = {
		at: node.startIndex,
		span: require_collector.spanOf(node),
		value
	};
	if (typeof key === "string") return {
		name: key,
		...place
	};
	if (key.kind === "text") return {
		name: key.text,
		...place
	};
	return key.kind === "number" ? {
		name: key.digits,
		...place
	} : {
		name: "",
		key,
		...place
	};
}
function listOf(values) {
	return {
		kind: "list",
		members: values.map((value) => listItem(value))
	};
}
function readList(items, read, spreadType) {
	return {
		kind: "list",
		members: items.map((item) => item.type === spreadType ? spread(item, read) : listItem(read(item)))
	};
}
function spread(node, read) {
	return {
		...listItem(read(require_readTree.partsOf(node)[0]), true),
		at: node.startIndex,
		span: require_collector.spanOf(node)
	};
}
function valuesOf(members) {
	return members.flatMap(({ value }) => value ?? []);
}
function mapValues(members, change) {
	return members.map((member) => member.value ? {
		...member,
		value: change(member.value)
	} : member);
}
function asSet(list) {
	return list.kind === "list" && areDistinct(valuesOf(list.members).map(literalKey)) ? list : void 0;
}
function withoutRepeats(list) {
	if (list.kind !== "list") return list;
	return areDistinct(valuesOf(list.members).map((value) => {
		if (value.kind === "name") return value.path.join(".");
		return value.kind === "binary" ? void 0 : literalKey(value) ?? value;
	})) ? {
		...list,
		isSet: true
	} : void 0;
}
function literalKey(value) {
	if (value.kind === "number") return Number(value.digits);
	return value.kind === "text" || value.kind === "word" ? `"${value.text}` : void 0;
}
function areDistinct(keys) {
	return !keys.includes(void 0) && new Set(keys).size === keys.length;
}
function recordOf(members) {
	if (members.some(({ isSpread }) => isSpread)) return {
		kind: "record",
		members
	};
	const literal = new Set(members.map(({ name }) => name));
	return {
		kind: "record",
		members: members.map((member) => {
			const name = member.key?.kind === "name" && member.key.path.length === 1 && member.key.path.join();
			return name && !literal.has(name) ? {
				...member,
				name
			} : member;
		})
	};
}
function hasClashingKeys(members) {
	const types = new Map(members.map(({ name, keyType }) => [name, keyType]));
	return members.some(({ name, keyType }) => name && types.get(name) !== keyType);
}
// src/code/syntax/forms/strings.ts
function stringOf(parts, node) {
	if (parts.includes(void 0)) return void 0;
	if (parts.every((part) => typeof part === "string")) return {
		kind: "text",
		text: parts.join("")
	};
	const toExpression = (part) => typeof part === "object" ? part : {
		kind: "text",
		text: part ?? "",
		span: require_collector.spanOf(node)
	};
	return {
		kind: "join",
		parts: parts.map(toExpression)
	};
}
function stringWithHoles(node, source, quotes, holes, literal) {
	const [start, end] = [node.startIndex + quotes[0], node.endIndex - quotes[1]];
	const textBefore = (index) => literal(source.slice(holes[index - 1]?.span[1] ?? start, holes[index]?.span[0] ?? end));
	return stringOf([...holes.flatMap(({ value }, index) => [textBefore(index), value]), textBefore(holes.length)], node);
}
function plainText(text) {
	return text === void 0 ? void 0 : {
		kind: "text",
		text
	};
}
function characterLiteral({ text: written }) {
	const text = unescaped(written.slice(written.indexOf("'") + 1, -1));
	return text === void 0 ? void 0 : {
		kind: "text",
		text,
		isCharacter: true
	};
}
const SIMPLE_ESCAPES = {
	n: "\n",
	r: "\r",
	t: "	",
	"\n": ""
};
const ESCAPE = /\\(u\{[\da-fA-F]{1,5}\}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|x[0-7][\da-fA-F]|.)/gs;
function unescaped(text) {
	let isKnown = true;
	const result = text.replace(ESCAPE, (_, sequence) => {
		if (sequence.length > 1) return String.fromCodePoint(Number.parseInt(sequence.replace(/[uUx{}]/g, ""), 16));
		if (!(sequence in SIMPLE_ESCAPES) && !/["'`\\$/#]/.test(sequence)) isKnown = false;
		return SIMPLE_ESCAPES[sequence] ?? sequence;
	});
	return isKnown ? result : void 0;
}
function unescapedExcept(kept, text) {
	return unescaped(text.replace(/\\(.)/gs, (pair, next) => kept.includes(next) ? `\\${pair}` : pair));
}
function unescapedInC(text) {
	return /\\x[\da-f]{3}/i.test(text) ? void 0 : unescaped(text);
}
function singleQuoted(body) {
	return body.replace(/\\([\\'])/g, "$1");
}
function withoutMargin(body, countsLastLine = true) {
	const lines = body.replace(/^[ \t]*\n/, "").split("\n");
	const margin = lines.reduce((least, line, index) => {
		return line.trim() !== "" || countsLastLine && index === lines.length - 1 ? Math.min(least, line.length - line.trimStart().length) : least;
	}, body.length);
	return lines.map((line) => line.slice(margin)).join("\n");
}
Object.defineProperty(exports, "asSet", {
	enumerable: true,
	get: function() {
		return asSet;
	}
});
Object.defineProperty(exports, "characterLiteral", {
	enumerable: true,
	get: function() {
		return characterLiteral;
	}
});
Object.defineProperty(exports, "hasClashingKeys", {
	enumerable: true,
	get: function() {
		return hasClashingKeys;
	}
});
Object.defineProperty(exports, "listItem", {
	enumerable: true,
	get: function() {
		return listItem;
	}
});
Object.defineProperty(exports, "listOf", {
	enumerable: true,
	get: function() {
		return listOf;
	}
});
Object.defineProperty(exports, "mapValues", {
	enumerable: true,
	get: function() {
		return mapValues;
	}
});
Object.defineProperty(exports, "plainText", {
	enumerable: true,
	get: function() {
		return plainText;
	}
});
Object.defineProperty(exports, "readList", {
	enumerable: true,
	get: function() {
		return readList;
	}
});
Object.defineProperty(exports, "recordMember", {
	enumerable: true,
	get: function() {
		return recordMember;
	}
});
Object.defineProperty(exports, "recordOf", {
	enumerable: true,
	get: function() {
		return recordOf;
	}
});
Object.defineProperty(exports, "singleQuoted", {
	enumerable: true,
	get: function() {
		return singleQuoted;
	}
});
Object.defineProperty(exports, "spread", {
	enumerable: true,
	get: function() {
		return spread;
	}
});
Object.defineProperty(exports, "stringOf", {
	enumerable: true,
	get: function() {
		return stringOf;
	}
});
Object.defineProperty(exports, "stringWithHoles", {
	enumerable: true,
	get: function() {
		return stringWithHoles;
	}
});
Object.defineProperty(exports, "unescaped", {
	enumerable: true,
	get: function() {
		return unescaped;
	}
});
Object.defineProperty(exports, "unescapedExcept", {
	enumerable: true,
	get: function() {
		return unescapedExcept;
	}
});
Object.defineProperty(exports, "unescapedInC", {
	enumerable: true,
	get: function() {
		return unescapedInC;
	}
});
Object.defineProperty(exports, "valuesOf", {
	enumerable: true,
	get: function() {
		return valuesOf;
	}
});
Object.defineProperty(exports, "withoutMargin", {
	enumerable: true,
	get: function() {
		return withoutMargin;
	}
});
Object.defineProperty(exports, "withoutRepeats", {
	enumerable: true,
	get: function() {
		return withoutRepeats;
	}
});
