const require_scopes = require("./scopes.js");
const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
// src/facts/languages/native/forms.ts
const C_OPERATORS = {
	"+": "+",
	"-": "-",
	"*": "*",
	"/": "divide toward zero",
	"%": "remainder",
	"<<": "<<",
	">>": ">>",
	"&": "&",
	"|": "|",
	"^": "^"
};
function characterLiteral({ text: written }) {
	const text = require_forms.unescaped(written.slice(written.indexOf("'") + 1, -1));
	return text === void 0 ? void 0 : {
		kind: "text",
		text,
		isCharacter: true
	};
}
function durationIn(unit, duration) {
	const { span } = duration;
	const noTime = {
		kind: "duration",
		unit,
		operand: require_forms.impliedNumber(0, span),
		span
	};
	return {
		kind: "count",
		unit,
		operand: require_forms.binary("+", duration, noTime),
		span
	};
}
// src/facts/languages/native/statements.ts
const NAME = /^[\p{L}_][\p{L}\w]*$/u;
const FIELD = /^(?:selector|field)_expression$/;
const OTHER_ACCESS = /^(?:index|subscript|slice|parenthesized|unary|pointer)_expression$/;
function openBlock(node, scope) {
	return scope.open("", node, "block");
}
function declareVariable(scope, declaration, from = declaration.span[1]) {
	if (require_scopes.isLocalScope(scope.scope)) declaration.visibleFrom = from;
	scope.declare(declaration);
}
function recordChange(node, scope, isMutation = false) {
	let path = [];
	let isExact = !isMutation;
	let part = node;
	for (; part && (FIELD.test(part.type) || OTHER_ACCESS.test(part.type)); part = require_readTree.partsOf(part)[0]) {
		const field = part.childForFieldName("field")?.text;
		path = field ? [field, ...path] : [];
		if (!field) isExact = false;
	}
	const names = part?.text.split("::") ?? [];
	if (!node || !part || !names.every((name) => NAME.test(name))) return;
	path = [...names[0] === "this" ? [] : names, ...path];
	if (isExact) scope.assign(path, node);
	else scope.mutate(path, node);
}
Object.defineProperty(exports, "C_OPERATORS", {
	enumerable: true,
	get: function() {
		return C_OPERATORS;
	}
});
Object.defineProperty(exports, "characterLiteral", {
	enumerable: true,
	get: function() {
		return characterLiteral;
	}
});
Object.defineProperty(exports, "declareVariable", {
	enumerable: true,
	get: function() {
		return declareVariable;
	}
});
Object.defineProperty(exports, "durationIn", {
	enumerable: true,
	get: function() {
		return durationIn;
	}
});
Object.defineProperty(exports, "openBlock", {
	enumerable: true,
	get: function() {
		return openBlock;
	}
});
Object.defineProperty(exports, "recordChange", {
	enumerable: true,
	get: function() {
		return recordChange;
	}
});
