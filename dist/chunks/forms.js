const require_collector = require("./collector.js");
// src/code/syntax/forms/forms.ts
function at(span, form) {
	return {
		...form ?? { kind: "unknown" },
		span
	};
}
function standingFor(node, form) {
	return at(require_collector.spanOf(node), form);
}
function derived(form) {
	return form && {
		...form,
		isDerived: true
	};
}
function impliedNumber(amount, span, type = "integer") {
	return {
		kind: "number",
		digits: String(amount),
		type,
		span,
		isDerived: true
	};
}
function unary(operator, operand) {
	return {
		kind: "unary",
		operator,
		operand,
		span: operand.span
	};
}
function binary(operator, left, right) {
	return {
		kind: "binary",
		operator,
		left,
		right,
		span: [left.span[0], right.span[1]]
	};
}
function chain(operator, operands) {
	return operands.reduce((left, right) => binary(operator, left, right));
}
function converted(type, operand) {
	return {
		kind: "convert",
		type,
		operand,
		span: operand.span
	};
}
function memberOf(of, key) {
	if (of.kind === "name") return {
		kind: "name",
		path: [...of.path, key]
	};
	return {
		kind: "member",
		of,
		key: {
			kind: "text",
			text: key,
			span: of.span
		}
	};
}
function countMembers(members, first = 0) {
	let base;
	let distance = first;
	for (const member of members) {
		if (member.value) [base, distance] = [member.value, 0];
		else {
			const step = impliedNumber(distance, member.span);
			member.value = base ? binary("+", base, step) : step;
			member.isImplicit = true;
		}
		distance++;
	}
}
function entryOf(table, key) {
	return key !== void 0 && Object.hasOwn(table, key) ? table[key] : void 0;
}
Object.defineProperty(exports, "at", {
	enumerable: true,
	get: function() {
		return at;
	}
});
Object.defineProperty(exports, "binary", {
	enumerable: true,
	get: function() {
		return binary;
	}
});
Object.defineProperty(exports, "chain", {
	enumerable: true,
	get: function() {
		return chain;
	}
});
Object.defineProperty(exports, "converted", {
	enumerable: true,
	get: function() {
		return converted;
	}
});
Object.defineProperty(exports, "countMembers", {
	enumerable: true,
	get: function() {
		return countMembers;
	}
});
Object.defineProperty(exports, "derived", {
	enumerable: true,
	get: function() {
		return derived;
	}
});
Object.defineProperty(exports, "entryOf", {
	enumerable: true,
	get: function() {
		return entryOf;
	}
});
Object.defineProperty(exports, "impliedNumber", {
	enumerable: true,
	get: function() {
		return impliedNumber;
	}
});
Object.defineProperty(exports, "memberOf", {
	enumerable: true,
	get: function() {
		return memberOf;
	}
});
Object.defineProperty(exports, "standingFor", {
	enumerable: true,
	get: function() {
		return standingFor;
	}
});
Object.defineProperty(exports, "unary", {
	enumerable: true,
	get: function() {
		return unary;
	}
});
