const require_readers = require("./readers.js");
const require_readTree = require("./readTree.js");
const require_strings = require("./strings.js");
const require_forms = require("./forms.js");
// src/code/syntax/forms/calls.ts
function argumentsIn(list, read) {
	return require_readTree.partsOf(list).map((each) => require_strings.recordMember(require_readers.textIn(each, "name"), read(each.lastNamedChild), each));
}
function callOf(callee, members) {
	const call = {
		receiver: void 0,
		owner: "",
		method: "",
		values: require_strings.valuesOf(members),
		members
	};
	if (callee.kind === "member" && callee.key.kind === "text") return {
		...call,
		receiver: callee.of,
		method: callee.key.text
	};
	if (callee.kind !== "name") return call;
	const path = callee.path.slice(0, -1);
	const receiver = path.length > 0 ? {
		...callee,
		path
	} : void 0;
	return {
		...call,
		receiver,
		owner: path.at(-1) ?? "",
		method: callee.path.at(-1) ?? ""
	};
}
function mathFunction(name, values) {
	const [first, second] = values;
	if (!first) return void 0;
	if (!second) return name === "abs" || name === "floor" || name === "ceil" ? require_forms.unary(name, first) : void 0;
	if (name === "pow") return require_forms.binary("**", first, second);
	return name === "min" || name === "max" ? require_forms.chain(name, values) : void 0;
}
function mathCall({ method, values }) {
	const name = method.toLowerCase().replace("ceiling", "ceil");
	const [base] = values;
	return mathFunction(name, name === "pow" && base ? values.with(0, require_forms.converted("f64", base)) : values);
}
function callWith(named) {
	return named.length > 0 ? {
		kind: "call",
		members: named
	} : void 0;
}
function namedArguments(members) {
	return callWith(members.filter(({ name }) => name).map(asArgument));
}
function asArgument(member) {
	return {
		...member,
		isOverridable: true
	};
}
Object.defineProperty(exports, "argumentsIn", {
	enumerable: true,
	get: function() {
		return argumentsIn;
	}
});
Object.defineProperty(exports, "asArgument", {
	enumerable: true,
	get: function() {
		return asArgument;
	}
});
Object.defineProperty(exports, "callOf", {
	enumerable: true,
	get: function() {
		return callOf;
	}
});
Object.defineProperty(exports, "callWith", {
	enumerable: true,
	get: function() {
		return callWith;
	}
});
Object.defineProperty(exports, "mathCall", {
	enumerable: true,
	get: function() {
		return mathCall;
	}
});
Object.defineProperty(exports, "mathFunction", {
	enumerable: true,
	get: function() {
		return mathFunction;
	}
});
Object.defineProperty(exports, "namedArguments", {
	enumerable: true,
	get: function() {
		return namedArguments;
	}
});
