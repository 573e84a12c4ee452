const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
const require_scopes = require("./scopes2.js");
const require_start = require("./start.js");
// src/facts/languages/java/imports.ts
function packageOf({ file }) {
	return /^\s*package\s+([\w.]+)/m.exec(file.text)?.[1] ?? "";
}
function filesFor(parts, scope) {
	const own = packageOf(scope).split(".").filter(Boolean);
	const folders = require_start.parentOf(scope.file.path).split("/").filter(Boolean);
	let leftOut = own.length;
	while (leftOut > 0 && folders.at(-1) === own[leftOut - 1]) {
		folders.pop();
		leftOut--;
	}
	if (own.slice(0, leftOut).some((part, index) => part !== parts[index])) return [];
	const root = folders.join("/");
	return [...new Set([root, root.replace(/(?<=(?:^|\/)src\/)\w+(?=\/(?:java|kotlin)$)/, "main")])].flatMap((each) => ["java", "kt"].map((end) => `${require_start.joinPath(each, ...parts.slice(leftOut))}.${end}`));
}
function qualifiedName(parts, node, scope) {
	const start = parts.findIndex((part) => /^[A-Z]/.test(part));
	return {
		kind: "import",
		files: start > 0 ? filesFor(parts.slice(0, start + 1), scope) : [],
		path: parts.slice(start).filter((part) => part !== "Companion"),
		span: require_readTree.spanOf(node)
	};
}
function readImport(node, scope) {
	const [, dotted = "", star, alias] = /^import\s+(?:static\s+)?(\w+(?:\.\w+)*)(\.\*)?(?:\s+as\s+(\w+))?/.exec(node.text) ?? [];
	const parts = dotted.split(".");
	const value = qualifiedName(parts, node, scope);
	const name = alias ?? parts.at(-1) ?? "";
	if (!star) scope.declare({
		name,
		at: node.startIndex,
		span: require_readTree.spanOf(node),
		value,
		isImplicit: true,
		isPrivate: true
	});
	else if (/^[A-Z]/.test(name)) scope.scope.bases = [...scope.scope.bases ?? [], value];
}
function importImplicitly(name, node, scope) {
	const { text, facts } = scope.file;
	if (!/^[A-Z]\w*$/.test(name) || facts.root.members.some((member) => member.name === name)) return;
	if (new RegExp(`\\b(?:class|enum|interface|record)\\s+${name}\\s*(?:[{<(]|extends|implements|permits)`).test(text)) return;
	const others = [...text.matchAll(/^import\s+([a-z\d_.]+)\.\*/gm)].flatMap(([, dotted = ""]) => filesFor([...dotted.split("."), name], scope));
	const span = require_readTree.spanOf(node);
	const value = {
		kind: "import",
		files: [scope.beside(`${name}.java`), ...others],
		path: [name],
		span
	};
	facts.root.members.push({
		name,
		at: span[0],
		span,
		value,
		isParameter: true,
		isPrivate: true
	});
}
// src/facts/languages/java/library.ts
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
	return require_forms.entryOf(TYPES, name?.toLowerCase());
}
function cast(type, operand) {
	if (require_scopes.promoted(type) === type) return require_forms.converted(type, operand);
	const signBit = type === "i8" ? 128 : 32768;
	const number = (amount) => require_scopes.at(operand.span, {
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
	const number = (digits, held) => require_scopes.derived(require_scopes.at(of.span, {
		kind: "number",
		digits: String(digits),
		type: held
	}));
	if (type && /^M(?:AX|IN)_VALUE$/.test(key)) {
		const limit = require_scopes.limitNumber(type, key === "MAX_VALUE", of.span);
		return limit && require_forms.converted(require_scopes.promoted(type) ?? type, limit);
	}
	if (type && /^(?:SIZE|SIZE_BITS)$/.test(key)) return number(Number(type.slice(1)), "i32");
	if (type && /^(?:BYTES|SIZE_BYTES)$/.test(key)) return number(Number(type.slice(1)) / 8, "i32");
	if (owner === "Math" && (key === "PI" || key === "E")) return number(Math[key], "f64");
	if (owner === "Duration" && key === "ZERO") return require_scopes.duration("second", number(0, "i32"));
	return require_forms.memberOf(of, key);
}
function libraryCall(call) {
	return call.owner === "Math" ? require_scopes.mathCall(call) : timeCall(call) ?? collectionCall(call) ?? environmentCall(call) ?? parsingCall(call);
}
function timeCall({ receiver, owner, method, values: [first, second] }) {
	const [, verb, plural] = /^(of|to|get|plus|minus)([A-Z]\w+)?$/.exec(method) ?? [];
	const unit = require_scopes.unitNamed(plural ?? (second?.kind === "name" ? second.path.at(-1) : void 0));
	if (!receiver) return void 0;
	if (!first) {
		if (unit === "second" && (verb === "to" || verb === "get")) return require_forms.converted("i64", require_forms.unary("floor", require_scopes.countOf(unit, receiver, "f64")));
		return verb === "to" && unit ? require_scopes.countOf(unit, receiver) : void 0;
	}
	if (plural && second) return void 0;
	if (verb === "of") return unit && (owner === "Duration" || owner === "Period") ? require_scopes.duration(unit, first) : void 0;
	if (verb === "plus" || verb === "minus") {
		const amount = unit ? require_scopes.duration(unit, first) : plural || second ? void 0 : first;
		return amount && require_forms.binary(verb === "plus" ? "+" : "-", receiver, amount);
	}
	if (method === "multipliedBy") return require_forms.binary("*", receiver, first);
	if (method === "dividedBy") return require_forms.binary("divide toward zero", receiver, first);
	const own = require_scopes.unitNamed(owner);
	if (!own || !unit) return void 0;
	if (method === "convert") return require_scopes.countOf(own, require_scopes.duration(unit, first));
	return verb === "to" ? require_scopes.countOf(unit, require_scopes.duration(own, first)) : void 0;
}
function collectionCall({ owner, method, values, span }) {
	const list = require_scopes.at(span, {
		kind: "list",
		members: values.map((value) => require_forms.listItem(value))
	});
	const callee = `${owner}.${method}`;
	if (/^(?:(?:List|Set)\.of|Arrays\.asList)$/.test(callee)) return list;
	if (/^(?:(?:Immutable(?:List|Set)|EnumSet)\.of|Collections\.singleton(?:List)?)$/.test(callee)) return require_scopes.derived(list);
	if (/^Collections\.unmodifiable(?:List|Set|Map)$/.test(callee)) return values[0] && require_scopes.derived(values[0]);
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
	if (owner === "System" && method === "getenv") return first ? require_scopes.environment(first) : {
		kind: "environment",
		variable: ""
	};
	if (!first) return void 0;
	if (receiver?.kind === "environment" && receiver.variable === "") {
		const read = require_scopes.environment(first);
		return method === "get" ? read : method === "getOrDefault" && read && second ? require_scopes.withFallback(read, second) : void 0;
	}
	if (method === "ofNullable") return first.kind === "environment" ? first : void 0;
	if (method === "requireNonNullElse") return second && require_scopes.withFallback(first, second);
	if (receiver?.kind !== "environment") return void 0;
	if (method === "map") return receiver.fallback ? void 0 : receiver;
	return method === "orElse" ? require_scopes.withFallback(receiver, first) : void 0;
}
function parsingCall({ owner, method, values: [first, second] }) {
	if (!first || second || !/^(?:valueOf|parse[A-Z]\w+)$/.test(method)) return void 0;
	const type = owner === "BigDecimal" ? "decimal" : require_scopes.promoted(numberType(owner));
	if (type === "decimal" && first.kind === "number") return require_scopes.derived({
		...first,
		type
	});
	return type && type !== "decimal" ? require_forms.converted(type, first) : void 0;
}
function bigNumber(type, [first, second]) {
	if (!/^Big(?:Decimal|Integer)$/.test(type) || second) return void 0;
	if (first?.kind === "number" && /^i/.test(first.type)) return first;
	return first?.kind === "text" ? require_forms.numberLiteral(first.text, type === "BigDecimal" ? "decimal" : "integer") : void 0;
}
// src/facts/languages/java/expressions.ts
const wholeNumber = ({ text, type }) => {
	const bits = /l$/i.test(text) ? 64 : 32;
	const literal = require_forms.numberLiteral(text.replace(/l$/i, ""), `i${bits}`, true);
	if (literal?.kind !== "number" || type === "decimal_integer_literal") return literal;
	return {
		...literal,
		digits: String(BigInt.asIntN(bits, BigInt(literal.digits)))
	};
};
function character(written) {
	const text = require_forms.unescaped(written.slice(1, -1));
	return text === void 0 ? void 0 : {
		kind: "text",
		text,
		isCharacter: true
	};
}
const expressions = {
	...require_scopes.each("decimal_integer_literal hex_integer_literal octal_integer_literal binary_integer_literal", wholeNumber),
	...require_scopes.each("true false null_literal", require_forms.word),
	decimal_floating_point_literal: ({ text }) => require_forms.numberLiteral(text.replace(/[fd]$/i, ""), /f$/i.test(text) ? "f32" : "f64"),
	character_literal: ({ text }) => character(text),
	string_literal: (node) => {
		const { text } = node;
		return require_forms.stringOf([require_forms.unescaped(text.startsWith("\"\"\"") ? require_scopes.withoutMargin(text.slice(3, -3)) : text.slice(1, -1))], node);
	},
	identifier: require_forms.name,
	this: require_scopes.ownClass,
	parenthesized_expression: (node, read) => require_forms.standingFor(node, read(require_readTree.partsOf(node)[0])),
	unary_expression: (node, read) => require_scopes.at(require_readTree.spanOf(node), require_scopes.prefix(node.firstChild?.text, read(node.childForFieldName("operand")))),
	binary_expression: (node, read) => {
		const [left, right] = [read(node.childForFieldName("left")), read(node.childForFieldName("right"))];
		return require_scopes.at(require_readTree.spanOf(node), require_scopes.infix(node.childForFieldName("operator")?.text ?? "", left, right));
	},
	cast_expression: (node, read) => {
		const type = numberType(node.childForFieldName("type")?.text);
		return type && require_forms.standingFor(node, cast(type, read(node.childForFieldName("value"))));
	},
	field_access: (node, read, scope) => {
		if (/^(?:[a-z]\w*\.){2,}[A-Z]\w*\.[\w.]+$/.test(node.text)) return qualifiedName(node.text.split("."), node, scope);
		const [of, key] = [read(node.childForFieldName("object")), node.childForFieldName("field")?.text ?? ""];
		if (of.kind === "name") importImplicitly(of.path[0] ?? "", node, scope);
		return require_scopes.at(require_readTree.spanOf(node), key === "length" ? require_forms.unary("length", of) : field(of, key));
	},
	method_invocation: (node, read, { file }) => {
		const [object, method] = [node.childForFieldName("object"), node.childForFieldName("name")?.text ?? ""];
		const imported = /^of\w+$/.test(method) && file.text.includes(`import static java.time.Duration.${method};`);
		const isQualified = object && /^java(?:\.\w+)+$/.test(object.text);
		const receiver = object ? isQualified ? require_scopes.typeName(object) : read(object) : imported && require_scopes.at(require_readTree.spanOf(node), {
			kind: "name",
			path: ["Duration"]
		});
		if (!receiver) return void 0;
		const values = require_readTree.partsOf(node.childForFieldName("arguments")).map((value) => require_forms.listItem(read(value)));
		return require_scopes.at(require_readTree.spanOf(node), libraryCall(require_scopes.callOf(require_scopes.at(receiver.span, require_forms.memberOf(receiver, method)), values, require_readTree.spanOf(node))));
	},
	array_initializer: (node, read) => ({
		kind: "list",
		members: require_readTree.partsOf(node).map((item) => require_forms.listItem(read(item)))
	}),
	array_creation_expression: (node, read) => require_forms.standingFor(node, read(node.childForFieldName("value"))),
	object_creation_expression: (node, read) => {
		const type = node.childForFieldName("type")?.text.replace(/<.*/s, "") ?? "";
		const values = require_readTree.partsOf(node.childForFieldName("arguments")).map(read);
		if (node.lastChild?.type === "class_body") return void 0;
		const copied = /^(?:ArrayList|(?:Linked)?Hash(?:Set|Map))$/.test(type) && values.length === 1 && values.find(({ kind }) => kind === "list" || kind === "record");
		return require_scopes.at(require_readTree.spanOf(node), copied ? require_scopes.derived(copied) : bigNumber(type, values) ?? require_scopes.wrappedText(type, values));
	}
};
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
Object.defineProperty(exports, "character", {
	enumerable: true,
	get: function() {
		return character;
	}
});
Object.defineProperty(exports, "expressions", {
	enumerable: true,
	get: function() {
		return expressions;
	}
});
Object.defineProperty(exports, "field", {
	enumerable: true,
	get: function() {
		return field;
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
Object.defineProperty(exports, "packageOf", {
	enumerable: true,
	get: function() {
		return packageOf;
	}
});
Object.defineProperty(exports, "readImport", {
	enumerable: true,
	get: function() {
		return readImport;
	}
});
