const require_forms = require("./forms.js");
// src/code/syntax/forms/calls.ts
function callOf(callee, members, span) {
	const call = {
		receiver: void 0,
		owner: "",
		method: "",
		values: members.map(({ value }) => value ?? require_forms.at(span, void 0)),
		members,
		span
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
	return name === "min" || name === "max" ? values.reduce((a, b) => require_forms.binary(name, a, b)) : void 0;
}
function mathCall({ method, values }) {
	const name = method.toLowerCase().replace("ceiling", "ceil");
	return mathFunction(name, name === "pow" && values[0] ? values.with(0, require_forms.converted("f64", values[0])) : values);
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
function wrappedText(type, [text, ...others]) {
	return /^(?:Uri|URI|URL|File|Regex|Guid|Version|String)$/.test(type) && text?.kind === "text" && others.length === 0 ? {
		kind: "word",
		text: text.text
	} : void 0;
}
// src/code/syntax/forms/environment.ts
function environmentRead(variable, fallback) {
	if (variable?.kind !== "text") return void 0;
	return {
		kind: "environment",
		variable: variable.text,
		...fallback && { fallback },
		span: variable.span
	};
}
function withFallback(left, fallback, unwrap = (wrapped) => wrapped) {
	const read = unwrap(left);
	if (read.kind !== "environment") return void 0;
	if (!read.fallback) return {
		...read,
		fallback
	};
	const inner = withFallback(read.fallback, fallback, unwrap);
	return inner && {
		...read,
		fallback: {
			...inner,
			span: fallback.span
		}
	};
}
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
Object.defineProperty(exports, "environmentRead", {
	enumerable: true,
	get: function() {
		return environmentRead;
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
Object.defineProperty(exports, "withFallback", {
	enumerable: true,
	get: function() {
		return withFallback;
	}
});
Object.defineProperty(exports, "wrappedText", {
	enumerable: true,
	get: function() {
		return wrappedText;
	}
});
