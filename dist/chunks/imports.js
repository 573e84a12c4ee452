const require_start = require("./start.js");
const require_classFile = require("./classFile.js");
const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
const require_statements = require("./statements.js");
const require_strings = require("./strings.js");
const require_calls = require("./calls.js");
const require_environment = require("./environment.js");
const require_numbers = require("./numbers.js");
const require_statements$1 = require("./statements3.js");
const require_durations = require("./durations.js");
// src/code/languages/classes/enums.ts
function oncePerCount(parametersFor) {
	const known = require_start.oncePer(() => new Map());
	return (member, count, scope) => require_start.cached(known(scope), count, () => parametersFor(member.parent, count));
}
function altersName(code, name) {
	const word = `(?<![\\w$])${require_start.escapeRegExp(name)}(?![\\w$])`;
	const assignment = `${word}(?::[^=\\n,()]+)?\\s*(?:(?:[-+*/%&|^]|<<|>>+)=|=(?!=|${`[ \\t]*(?:(?:\\((?:byte|short|long|float|double)\\) ?)?${word}|(?:Objects\\.)?\\w+No[nt]Null\\(${word}[^()]*\\))\\s*?(?:[;}\\n]|/[/*])`}))`;
	return new RegExp(`${assignment}|${word}\\s*(?:\\+\\+|--)|(?:\\+\\+|--)(?:this\\.)?${word}`).test(code);
}
function declareEnumMember(name, whole, items, parameters, scope) {
	const members = items.map((item, index) => {
		const parameter = item.name ? parameters.find(({ name }) => name === item.name) : parameters[index];
		if (!parameter) return item;
		const label = parameter.differsFromField ? `${parameter.name} (argument)` : parameter.name;
		return {
			...item,
			name: label,
			...parameter.type && { type: parameter.type }
		};
	});
	const [first, last] = [members[0], members.at(-1)];
	const value = first && last && require_forms.at([first.span[0], last.span[1]], {
		kind: "list",
		members
	});
	scope.declare({
		...require_readTree.declarationOf(name, whole, value),
		isSymbol: true
	});
}
// src/code/languages/java/library.ts
const TYPES = {
	byte: "i8",
	short: "i16",
	int: "i32",
	integer: "i32",
	long: "i64",
	float: "f32",
	double: "f64"
};
function numberType(name) {
	return require_forms.entryOf(TYPES, name && name.charAt(0).toLowerCase() + name.slice(1));
}
function cast(type, operand) {
	const long = operand.kind === "number" && operand.type === "i64" ? BigInt(operand.digits) : 0n;
	if (type === "i32" && long >= 2 ** 31) return require_forms.impliedNumber(BigInt.asIntN(32, long), operand.span, type);
	if (require_numbers.promoted(type) === type) return require_forms.converted(type, operand);
	const signBit = type === "i8" ? 128 : 32768;
	const number = (amount) => require_forms.impliedNumber(amount, operand.span, "i32");
	const lowBits = require_forms.binary("&", require_forms.converted("i32", operand), number(2 * signBit - 1));
	return require_forms.binary("-", require_forms.binary("^", lowBits, number(signBit)), number(signBit));
}
function field(of, key) {
	const owner = of.kind === "name" && of.path.length === 1 ? of.path[0] : void 0;
	const type = numberType(owner);
	if (type && /^M(?:AX|IN)_VALUE$/.test(key)) {
		const limit = require_numbers.limitNumber(type, key, of.span);
		return limit && require_forms.converted(require_numbers.promoted(type) ?? type, limit);
	}
	const bits = Number(type?.slice(1));
	if (type && /^(?:SIZE|SIZE_BITS)$/.test(key)) return require_forms.impliedNumber(bits, of.span, "i32");
	if (type && /^(?:BYTES|SIZE_BYTES)$/.test(key)) return require_forms.impliedNumber(bits / 8, of.span, "i32");
	if (owner === "Math" && (key === "PI" || key === "E")) return require_forms.impliedNumber(Math[key], of.span, "f64");
	if (owner === "Duration" && key === "ZERO") return require_durations.duration("second", require_forms.impliedNumber(0, of.span, "i32"));
	return require_forms.memberOf(of, key);
}
function libraryCall(call) {
	if (call.owner !== "Math") return timeCall(call) ?? collectionCall(call) ?? environmentCall(call) ?? parsingCall(call);
	const isRounding = call.method === "floor" || call.method === "ceil";
	return require_calls.mathCall(isRounding ? {
		...call,
		values: call.values.map((each) => require_forms.converted("f64", each))
	} : call);
}
function timeCall({ receiver, owner, method, values: [first, second] }) {
	const [, verb, plural] = /^(of|to|get|plus|minus)([A-Z]\w+)?$/.exec(method) ?? [];
	const unit = require_durations.unitNamed(plural ?? (second?.kind === "name" ? second.path.at(-1) : void 0));
	if (!receiver) return void 0;
	if (!first) {
		if (unit === "second" && (verb === "to" || verb === "get")) return require_forms.converted("i64", require_forms.unary("floor", require_durations.countOf(unit, receiver, "f64")));
		return verb === "to" && unit ? require_durations.countOf(unit, receiver, "i64") : void 0;
	}
	if (plural && second) return void 0;
	if (verb === "of") return unit && (owner === "Duration" || owner === "Period") ? require_durations.durationOfNumber(unit, first) : void 0;
	if (verb === "plus" || verb === "minus") {
		const amount = unit ? require_durations.durationOfNumber(unit, first) : plural || second ? void 0 : first;
		return amount && require_forms.binary(verb === "plus" ? "add or join" : "-", receiver, amount);
	}
	if (method === "multipliedBy") return require_forms.binary("*", receiver, first);
	if (method === "dividedBy") return require_forms.binary("divide toward zero", receiver, first);
	const own = require_durations.unitNamed(owner);
	if (!own || !unit) return void 0;
	if (method === "convert") return require_durations.countOf(own, require_durations.durationOfNumber(unit, first), "i64");
	return verb === "to" ? require_durations.countOf(unit, require_durations.durationOfNumber(own, first), "i64") : void 0;
}
function collectionCall({ owner, method, values }) {
	const list = require_strings.listOf(values);
	const callee = `${owner}.${method}`;
	if (/^(?:(?:List|Set)\.of|Arrays\.asList)$/.test(callee)) return list;
	if (/^(?:ImmutableList\.of|Collections\.singleton(?:List)?)$/.test(callee)) return require_forms.derived(list);
	if (/^(?:Immutable|Enum)Set\.of$/.test(callee)) return require_strings.withoutRepeats(require_forms.derived(list));
	if (/^Collections\.unmodifiable(?:List|Set|Map)$/.test(callee)) return require_forms.derived(values[0]);
	if (!/^(?:Immutable)?Map\.of$/.test(callee)) return void 0;
	return {
		kind: "record",
		members: values.flatMap((key, index) => {
			const value = index % 2 === 0 && values[index + 1];
			return value ? require_strings.recordMember(key, value, {
				startIndex: key.span[0],
				endIndex: value.span[1]
			}) : [];
		})
	};
}
function environmentCall({ receiver, owner, method, values: [first, second] }) {
	if (owner === "System" && method === "getenv") return first ? require_environment.environmentRead(first) : {
		kind: "environment",
		variable: ""
	};
	if (!first) return void 0;
	if (receiver?.kind === "environment" && receiver.variable === "") {
		if (method === "get") return require_environment.environmentRead(first);
		return method === "getOrDefault" && second ? require_environment.environmentRead(first, second) : void 0;
	}
	if (method === "ofNullable") return first.kind === "environment" ? first : void 0;
	if (method === "requireNonNullElse") return second && require_environment.withFallback(first, second, require_statements$1.beforeParsing);
	if (receiver?.kind !== "environment") return void 0;
	if (method === "map") return receiver.fallback ? void 0 : receiver;
	return method === "orElse" ? require_environment.withFallback(receiver, first, require_statements$1.beforeParsing) : void 0;
}
function parsingCall({ owner, method, values: [first, second] }) {
	if (!first || second || !/^(?:valueOf|parse[A-Z]\w+)$/.test(method)) return void 0;
	const type = owner === "BigDecimal" ? "decimal" : require_numbers.promoted(numberType(owner));
	if (type === "decimal" && first.kind === "number" && first.type !== "f32") return require_forms.derived({
		...first,
		type
	});
	return type && type !== "decimal" ? require_forms.converted(type, first) : void 0;
}
function bigNumber(type, [first, second]) {
	if (!/^Big(?:Decimal|Integer)$/.test(type) || second) return void 0;
	if (first?.kind === "text") return require_numbers.numberLiteral(first.text, type === "BigDecimal" ? "decimal" : "integer");
	return first?.kind === "number" && /^i/.test(first.type) ? first : void 0;
}
// src/code/languages/java/imports.ts
const IMPORT = /^import\s+(?:static\s+)?(\w+(?:\.\w+)*)(\.\*)?(?:\s+as\s+(\w+))?/;
function qualifiedName(parts, node) {
	const top = parts.findIndex((part, index) => /^[A-Z]/.test(part) || index === parts.length - 1);
	const path = parts.slice(top).filter((part) => part !== "Companion");
	return require_statements.imported(parts.slice(0, top + 1).join("."), path, node);
}
function readImport(node, scope) {
	const [, dotted = "", star, alias] = IMPORT.exec(node.text.replaceAll("`", "")) ?? [];
	const parts = dotted.split(".");
	const value = qualifiedName(parts, node);
	const name = alias ?? parts.at(-1) ?? "";
	if (!star) scope.declare({
		...require_statements.declarationNamed(name, node, value),
		isImplicit: true,
		isPrivate: true
	});
	else if (/^[A-Z]/.test(name)) scope.scope.bases = [...scope.scope.bases ?? [], value];
}
const searchIn = require_start.oncePer(({ text, facts }) => {
	const starred = [...text.matchAll(/^import\s+([a-z\d_.]+)\.\*/gm)].map(([, dotted = ""]) => dotted);
	const explicit = facts.root.members.filter(({ isImplicit }) => isImplicit);
	return {
		packages: [require_classFile.packageIn(text), ...starred],
		names: new Set(explicit.map(({ name }) => name))
	};
});
function implicitImport(name, node, { file }) {
	const { packages, names } = searchIn(file);
	if (!/^[A-Z]\w*$/.test(name) || names.has(name)) return void 0;
	names.add(name);
	const specifier = packages.map((each) => each ? `${each}.${name}` : name).join(" ");
	return require_statements.declarationNamed(name, node, require_statements.imported(specifier, [name], node));
}
function importImplicitly(name, node, scope) {
	const declaration = require_statements$1.isOwnType(name, scope) ? void 0 : implicitImport(name, node, scope);
	if (declaration) scope.file.facts.root.members.push({
		...declaration,
		isParameter: true,
		isPrivate: true
	});
}
Object.defineProperty(exports, "altersName", {
	enumerable: true,
	get: function() {
		return altersName;
	}
});
Object.defineProperty(exports, "bigNumber", {
	enumerable: true,
	get: function() {
		return bigNumber;
	}
});
Object.defineProperty(exports, "cast", {
	enumerable: true,
	get: function() {
		return cast;
	}
});
Object.defineProperty(exports, "declareEnumMember", {
	enumerable: true,
	get: function() {
		return declareEnumMember;
	}
});
Object.defineProperty(exports, "field", {
	enumerable: true,
	get: function() {
		return field;
	}
});
Object.defineProperty(exports, "implicitImport", {
	enumerable: true,
	get: function() {
		return implicitImport;
	}
});
Object.defineProperty(exports, "importImplicitly", {
	enumerable: true,
	get: function() {
		return importImplicitly;
	}
});
Object.defineProperty(exports, "libraryCall", {
	enumerable: true,
	get: function() {
		return libraryCall;
	}
});
Object.defineProperty(exports, "numberType", {
	enumerable: true,
	get: function() {
		return numberType;
	}
});
Object.defineProperty(exports, "oncePerCount", {
	enumerable: true,
	get: function() {
		return oncePerCount;
	}
});
Object.defineProperty(exports, "qualifiedName", {
	enumerable: true,
	get: function() {
		return qualifiedName;
	}
});
Object.defineProperty(exports, "readImport", {
	enumerable: true,
	get: function() {
		return readImport;
	}
});
