const require_project = require("./project.js");
const require_start = require("./start.js");
const require_classFile = require("./classFile.js");
const require_collector = require("./collector.js");
const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
const require_environment = require("./environment.js");
const require_readers = require("./readers.js");
const require_statements = require("./statements.js");
const require_changes = require("./changes.js");
const require_durations = require("./durations.js");
// src/code/languages/classes/enums.ts
function oncePerCount(parametersFor) {
	const known = require_project.oncePer(() => new Map());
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
	return require_forms.entryOf(TYPES, name?.replace(/^[A-Z]/, (initial) => initial.toLowerCase()));
}
function cast(type, operand) {
	if (type === "i32" && operand.kind === "number" && operand.type === "i64" && BigInt(operand.digits) >= 2 ** 31) return require_forms.impliedNumber(BigInt.asIntN(32, BigInt(operand.digits)), operand.span, type);
	if (require_statements.promoted(type) === type) return require_forms.converted(type, operand);
	const signBit = type === "i8" ? 128 : 32768;
	const number = (amount) => require_forms.at(operand.span, {
		kind: "number",
		digits: String(amount),
		type: "i32"
	});
	const lowBits = require_forms.binary("&", require_forms.converted("i32", operand), number(2 * signBit - 1));
	return require_forms.binary("-", require_forms.binary("^", lowBits, number(signBit)), number(signBit));
}
function field(of, key) {
	const owner = of.kind === "name" && of.path.length === 1 ? of.path[0] : void 0;
	const type = numberType(owner);
	const number = (digits, held) => require_forms.derived(require_forms.at(of.span, {
		kind: "number",
		digits: String(digits),
		type: held
	}));
	if (type && /^M(?:AX|IN)_VALUE$/.test(key)) {
		const limit = require_statements.limitNumber(type, key === "MAX_VALUE", of.span);
		return limit && require_forms.converted(require_statements.promoted(type) ?? type, limit);
	}
	if (type && /^(?:SIZE|SIZE_BITS)$/.test(key)) return number(Number(type.slice(1)), "i32");
	if (type && /^(?:BYTES|SIZE_BYTES)$/.test(key)) return number(Number(type.slice(1)) / 8, "i32");
	if (owner === "Math" && (key === "PI" || key === "E")) return number(Math[key], "f64");
	if (owner === "Duration" && key === "ZERO") return require_durations.durationOfNumber("second", number(0, "i32"));
	return require_forms.memberOf(of, key);
}
function libraryCall(call) {
	if (call.owner !== "Math") return timeCall(call) ?? collectionCall(call) ?? environmentCall(call) ?? parsingCall(call);
	const isRounding = call.method === "floor" || call.method === "ceil";
	return require_environment.mathCall(isRounding ? {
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
function collectionCall({ owner, method, values, span }) {
	const list = require_forms.at(span, require_readers.listOf(values));
	const callee = `${owner}.${method}`;
	if (/^(?:(?:List|Set)\.of|Arrays\.asList)$/.test(callee)) return list;
	if (/^(?:ImmutableList\.of|Collections\.singleton(?:List)?)$/.test(callee)) return require_forms.derived(list);
	if (/^(?:Immutable|Enum)Set\.of$/.test(callee)) return require_readers.withoutRepeats(require_forms.derived(list));
	if (/^Collections\.unmodifiable(?:List|Set|Map)$/.test(callee)) return values[0] && require_forms.derived(values[0]);
	if (!/^(?:Immutable)?Map\.of$/.test(callee)) return void 0;
	return {
		kind: "record",
		members: values.flatMap((key, index) => {
			const value = index % 2 === 0 && values[index + 1];
			return value ? require_forms.recordMember(key, value, {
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
	if (method === "requireNonNullElse") return second && require_environment.withFallback(first, second, require_changes.beforeParsing);
	if (receiver?.kind !== "environment") return void 0;
	if (method === "map") return receiver.fallback ? void 0 : receiver;
	return method === "orElse" ? require_environment.withFallback(receiver, first, require_changes.beforeParsing) : void 0;
}
function parsingCall({ owner, method, values: [first, second] }) {
	if (!first || second || !/^(?:valueOf|parse[A-Z]\w+)$/.test(method)) return void 0;
	const type = owner === "BigDecimal" ? "decimal" : require_statements.promoted(numberType(owner));
	if (type === "decimal" && first.kind === "number" && first.type !== "f32") return require_forms.derived({
		...first,
		type
	});
	return type && type !== "decimal" ? require_forms.converted(type, first) : void 0;
}
function bigNumber(type, [first, second]) {
	if (!/^Big(?:Decimal|Integer)$/.test(type) || second) return void 0;
	if (first?.kind === "number" && /^i/.test(first.type)) return first;
	return first?.kind === "text" ? require_statements.numberLiteral(first.text, type === "BigDecimal" ? "decimal" : "integer") : void 0;
}
// src/code/languages/java/imports.ts
function qualifiedName(parts, node) {
	const top = parts.findIndex((part, index) => /^[A-Z]/.test(part) || index === parts.length - 1);
	const path = parts.slice(top).filter((part) => part !== "Companion");
	return {
		kind: "import",
		files: [],
		specifier: parts.slice(0, top + 1).join("."),
		path,
		span: require_collector.spanOf(node)
	};
}
function readImport(node, scope) {
	const [, dotted = "", star, alias] = /^import\s+(?:static\s+)?(\w+(?:\.\w+)*)(\.\*)?(?:\s+as\s+(\w+))?/.exec(node.text.replaceAll("`", "")) ?? [];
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
const searchIn = require_project.oncePer(({ text, facts }) => {
	const starred = [...text.matchAll(/^import\s+([a-z\d_.]+)\.\*/gm)].map(([, dotted = ""]) => dotted);
	const imported = facts.root.members.filter(({ isImplicit }) => isImplicit);
	return {
		packages: [require_classFile.packageIn(text), ...starred],
		names: new Set(imported.map(({ name }) => name))
	};
});
function implicitImport(name, node, { file }) {
	const { packages, names } = searchIn(file);
	if (!/^[A-Z]\w*$/.test(name) || names.has(name)) return void 0;
	names.add(name);
	const specifier = packages.map((each) => each ? `${each}.${name}` : name).join(" ");
	return require_statements.declarationNamed(name, node, {
		kind: "import",
		files: [],
		specifier,
		path: [name],
		span: require_collector.spanOf(node)
	});
}
function importImplicitly(name, node, scope) {
	const declaration = require_changes.isOwnType(name, scope) ? void 0 : implicitImport(name, node, scope);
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
