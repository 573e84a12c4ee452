const require_collector = require("./collector.js");
const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
// src/code/syntax/forms/collections.ts
function listOf(values) {
	return {
		kind: "list",
		members: values.map((value) => require_forms.listItem(value))
	};
}
function readList(items, read, spreadType) {
	return {
		kind: "list",
		members: items.map((item) => item.type === spreadType ? spread(item, read) : require_forms.listItem(read(item)))
	};
}
function spread(node, read) {
	return {
		...require_forms.listItem(read(require_readTree.partsOf(node)[0]), true),
		at: node.startIndex,
		span: require_collector.spanOf(node)
	};
}
function asSet(list) {
	const form = list;
	if (form?.kind !== "list") return void 0;
	return areDistinct(form.members.map(({ value }) => {
		if (value?.kind === "number") return Number(value.digits);
		return value?.kind === "text" || value?.kind === "word" ? value.text : void 0;
	})) ? list : void 0;
}
function withoutRepeats(list) {
	if (list.kind !== "list") return list;
	return areDistinct(list.members.map(({ value }) => {
		if (value?.kind === "name") return value.path.join(".");
		if (value?.kind === "number") return Number(value.digits);
		if (value?.kind === "text" || value?.kind === "word") return `"${value.text}`;
		return value?.kind === "binary" ? void 0 : value;
	})) ? {
		...list,
		isSet: true
	} : void 0;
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
		members: members.map((member) => member.key?.kind === "name" && member.key.path.length === 1 && !literal.has(member.key.path.join()) ? {
			...member,
			name: member.key.path.join()
		} : member)
	};
}
function hasClashingKeys(members) {
	const types = new Map(members.map(({ name, keyType }) => [name, keyType]));
	return members.some(({ name, keyType }) => name && types.get(name) !== keyType);
}
// src/code/syntax/forms/operators.ts
const BASIC_OPERATORS = {
	"+": "+",
	"-": "-",
	"*": "*",
	"<<": "<<",
	">>": ">>",
	"&": "&",
	"|": "|",
	"^": "^"
};
const C_OPERATORS = {
	...BASIC_OPERATORS,
	"/": "divide toward zero",
	"%": "remainder"
};
function infixIn(node, read) {
	const [left, right] = [read(node.childForFieldName("left")), read(node.childForFieldName("right"))];
	return {
		sign: node.childForFieldName("operator")?.text ?? "",
		left,
		right
	};
}
function calculation(operators, { sign, left, right }) {
	const operator = require_forms.entryOf(operators, sign);
	return operator && require_forms.binary(operator, left, right);
}
function prefix(sign, operand) {
	if (sign === "-" || sign === "+") return signed(sign, operand);
	return sign === "~" ? require_forms.unary("~", operand) : void 0;
}
function signed(sign, operand) {
	if (operand.kind === "number" && operand.spelling && !/^[-+]/.test(operand.spelling)) {
		const { span: _, ...literal } = operand;
		const digits = sign === "-" ? `-${operand.digits}`.replace("--", "") : operand.digits;
		return {
			...literal,
			digits,
			spelling: sign + operand.spelling
		};
	}
	return sign === "-" ? require_forms.unary("-", operand) : require_forms.binary("*", require_forms.impliedNumber(1, operand.span), operand);
}
// src/code/syntax/readers.ts
const word = ({ text }) => ({
	kind: "word",
	text
});
const name = ({ text }) => ({
	kind: "name",
	path: [text]
});
const plainList = (node, read) => readList(require_readTree.partsOf(node), read);
const inBrackets = (node, read) => {
	const [inner, ...others] = require_readTree.partsOf(node);
	return others.length === 0 ? require_forms.standingFor(node, read(inner)) : void 0;
};
function spanning(reader) {
	return (node, read, scope) => require_forms.standingFor(node, reader(node, read, scope));
}
function workedOut(reader) {
	return (node, read, scope) => {
		const form = reader(node, read, scope);
		return form && require_forms.derived(require_forms.standingFor(node, form));
	};
}
const prefixed = (node, read) => require_forms.standingFor(node, prefix(node.firstChild?.text, read(node.lastNamedChild)));
function fieldAccess(owner) {
	return (node, read) => require_forms.memberOf(read(node.childForFieldName(owner)), node.childForFieldName("field")?.text ?? "");
}
const indexAccess = (node, read) => {
	const [of, key] = require_readTree.partsOf(node);
	return {
		kind: "member",
		of: read(of),
		key: read(key)
	};
};
Object.defineProperty(exports, "BASIC_OPERATORS", {
	enumerable: true,
	get: function() {
		return BASIC_OPERATORS;
	}
});
Object.defineProperty(exports, "C_OPERATORS", {
	enumerable: true,
	get: function() {
		return C_OPERATORS;
	}
});
Object.defineProperty(exports, "asSet", {
	enumerable: true,
	get: function() {
		return asSet;
	}
});
Object.defineProperty(exports, "calculation", {
	enumerable: true,
	get: function() {
		return calculation;
	}
});
Object.defineProperty(exports, "fieldAccess", {
	enumerable: true,
	get: function() {
		return fieldAccess;
	}
});
Object.defineProperty(exports, "hasClashingKeys", {
	enumerable: true,
	get: function() {
		return hasClashingKeys;
	}
});
Object.defineProperty(exports, "inBrackets", {
	enumerable: true,
	get: function() {
		return inBrackets;
	}
});
Object.defineProperty(exports, "indexAccess", {
	enumerable: true,
	get: function() {
		return indexAccess;
	}
});
Object.defineProperty(exports, "infixIn", {
	enumerable: true,
	get: function() {
		return infixIn;
	}
});
Object.defineProperty(exports, "listOf", {
	enumerable: true,
	get: function() {
		return listOf;
	}
});
Object.defineProperty(exports, "name", {
	enumerable: true,
	get: function() {
		return name;
	}
});
Object.defineProperty(exports, "plainList", {
	enumerable: true,
	get: function() {
		return plainList;
	}
});
Object.defineProperty(exports, "prefix", {
	enumerable: true,
	get: function() {
		return prefix;
	}
});
Object.defineProperty(exports, "prefixed", {
	enumerable: true,
	get: function() {
		return prefixed;
	}
});
Object.defineProperty(exports, "readList", {
	enumerable: true,
	get: function() {
		return readList;
	}
});
Object.defineProperty(exports, "recordOf", {
	enumerable: true,
	get: function() {
		return recordOf;
	}
});
Object.defineProperty(exports, "signed", {
	enumerable: true,
	get: function() {
		return signed;
	}
});
Object.defineProperty(exports, "spanning", {
	enumerable: true,
	get: function() {
		return spanning;
	}
});
Object.defineProperty(exports, "spread", {
	enumerable: true,
	get: function() {
		return spread;
	}
});
Object.defineProperty(exports, "withoutRepeats", {
	enumerable: true,
	get: function() {
		return withoutRepeats;
	}
});
Object.defineProperty(exports, "word", {
	enumerable: true,
	get: function() {
		return word;
	}
});
Object.defineProperty(exports, "workedOut", {
	enumerable: true,
	get: function() {
		return workedOut;
	}
});
