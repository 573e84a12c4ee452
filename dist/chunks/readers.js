const require_forms = require("./forms.js");
const require_readTree = require("./readTree.js");
const require_statements = require("./statements.js");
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
function calculation(operators, infix) {
	const operator = require_forms.entryOf(operators, infix.sign);
	return operator && require_forms.binary(operator, infix.left, infix.right);
}
function prefix(sign, operand) {
	if (sign === "~") return require_forms.unary("~", operand);
	if (sign !== "-" && sign !== "+") return void 0;
	if (operand.kind === "number" && operand.spelling && !/^[-+]/.test(operand.spelling)) {
		const digits = sign === "-" ? `-${operand.digits}`.replace("--", "") : operand.digits;
		return {
			...operand,
			digits,
			spelling: sign + operand.spelling
		};
	}
	return sign === "-" ? require_forms.unary("-", operand) : require_forms.binary("*", require_forms.impliedNumber(1, operand.span), operand);
}
// src/code/syntax/readers.ts
function byType(readers) {
	return Object.assign({}, ...Object.entries(readers).map(([types, reader]) => require_statements.each(types, reader)));
}
function expressionTable(readers) {
	const table = byType(readers);
	for (const [type, reader] of Object.entries(table)) table[type] = (node, read, scope) => require_forms.standingFor(node, reader(node, read, scope));
	return table;
}
function workedOut(reader) {
	return (node, read, scope) => require_forms.derived(reader(node, read, scope));
}
const word = ({ text }) => ({
	kind: "word",
	text
});
const name = ({ text }) => ({
	kind: "name",
	path: [text]
});
const inBrackets = (node, read) => {
	const [inner, ...others] = require_readTree.partsOf(node);
	return others.length === 0 ? read(inner) : void 0;
};
const prefixed = (node, read) => prefix(node.firstChild?.text, read(node.lastNamedChild));
const fieldAccess = (node, read) => require_forms.memberOf(read(node.firstNamedChild), textIn(node, "field"));
const indexAccess = (node, read) => {
	const [of, key] = require_readTree.partsOf(node);
	return {
		kind: "member",
		of: read(of),
		key: read(key)
	};
};
function textIn(node, field) {
	return node?.childForFieldName(field)?.text ?? "";
}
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
Object.defineProperty(exports, "byType", {
	enumerable: true,
	get: function() {
		return byType;
	}
});
Object.defineProperty(exports, "calculation", {
	enumerable: true,
	get: function() {
		return calculation;
	}
});
Object.defineProperty(exports, "expressionTable", {
	enumerable: true,
	get: function() {
		return expressionTable;
	}
});
Object.defineProperty(exports, "fieldAccess", {
	enumerable: true,
	get: function() {
		return fieldAccess;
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
Object.defineProperty(exports, "name", {
	enumerable: true,
	get: function() {
		return name;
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
Object.defineProperty(exports, "textIn", {
	enumerable: true,
	get: function() {
		return textIn;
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
