const require_readTree = require("./readTree.js");
const require_forms = require("./forms.js");
const require_statements = require("./statements.js");
const require_start = require("./start.js");
// src/facts/languages/rust/paths.ts
const ROOTS = ["lib.rs", "main.rs"];
function segmentsOf(node) {
	return node?.text.replace(/\s/g, "").split("::") ?? [];
}
function referenceTo(segments, scope) {
	const [first, ...rest] = segments;
	const { path: file } = scope.file;
	if (first === "Self") {
		const owner = scope.nearest(({ role, reach }) => role === "container" && reach !== "inside");
		return owner.scope.reach === "nowhere" ? {
			kind: "name",
			path: [owner.name, ...rest]
		} : { kind: "unknown" };
	}
	if (first === "crate") return {
		kind: "import",
		files: rootsOf(file),
		path: rest
	};
	if (first !== "self" && first !== "super") return {
		kind: "name",
		path: [...segments]
	};
	const path = segments.filter((segment) => segment !== "self" && segment !== "super");
	const inline = inlineModules(scope);
	const depth = inline.length - segments.filter((segment) => segment === "super").length;
	if (depth >= 0) return {
		kind: "import",
		files: [file],
		path: [...inline.slice(0, depth), ...path]
	};
	return {
		kind: "import",
		files: filesOfModule(require_start.joinPath(folderOf(file), "../".repeat(-depth))),
		path
	};
}
function inlineModules({ parent, scope, name }) {
	if (!parent) return [];
	return [...inlineModules(parent), ...scope.role === "container" && scope.reach === "inside" ? [name] : []];
}
function folderOf(file) {
	return /(?:^|\/)(?:mod|lib|main)\.rs$/.test(file) ? require_start.parentOf(file) : file.replace(/\.rs$/, "");
}
function filesOfModule(folder) {
	return [`${folder}.rs`, ...["mod.rs", ...ROOTS].map((name) => require_start.joinPath(folder, name))];
}
function rootsOf(file) {
	if (ROOTS.includes(require_start.nameOf(file)) || require_start.nameOf(require_start.parentOf(file)) === "bin") return [file];
	const source = require_start.ancestorsOf(file).findLast((folder) => /^(?:src|bin)$/.test(require_start.nameOf(folder)));
	return source ? ROOTS.map((name) => require_start.joinPath(source, name)) : [];
}
function filesOfChild(name, scope) {
	const folder = require_start.joinPath(folderOf(scope.file.path), ...inlineModules(scope), name);
	return [`${folder}.rs`, `${folder}/mod.rs`];
}
function declareUsed(node, prefix, statement, scope) {
	if (!node) return;
	const path = [...prefix, ...segmentsOf(node.childForFieldName("path"))];
	if (node.type === "scoped_use_list") declareUsed(node.childForFieldName("list"), path, statement, scope);
	else if (node.type === "use_list") for (const part of require_readTree.partsOf(node)) declareUsed(part, prefix, statement, scope);
	else if (node.type === "use_wildcard") includeAll([...prefix, ...segmentsOf(require_readTree.partsOf(node)[0])], node, scope);
	else {
		const alias = node.childForFieldName("alias")?.text;
		const whole = alias ? path : [...prefix, ...segmentsOf(node)];
		const segments = whole.at(-1) === "self" ? whole.slice(0, -1) : whole;
		const span = require_readTree.spanOf(statement);
		const value = {
			...referenceTo(segments, scope),
			span
		};
		scope.declare({
			name: alias ?? segments.at(-1) ?? "",
			at: node.startIndex,
			span,
			value,
			isImplicit: true
		});
	}
}
function includeAll(segments, node, scope) {
	const module = referenceTo(segments, scope);
	if (scope.scope.role === "container" && segments.join("::") !== "super") for (const { name } of scope.parent?.scope.members ?? []) scope.hide(name, node);
	if (scope.parent || !("path" in module)) return;
	const files = module.kind === "import" ? module.files : [scope.file.path];
	const [start] = files;
	if (!start) return;
	const named = module.path.length > 0 ? filesOfModule(require_start.joinPath(folderOf(start), ...module.path)) : files;
	scope.file.facts.includes.push({
		files: named,
		at: node.startIndex
	});
}
// src/facts/languages/rust/types.ts
function primitiveType(name = "") {
	const sized = name.replace(/^([iu])size$/, (_, sign) => `${sign}64`);
	return /^(?:[iu](?:8|16|32|64|128)|f32|f64)$/.test(sized) ? sized : void 0;
}
function typeOf(node, scope) {
	if (node.type === "reference_type" && node.lastNamedChild) return typeOf(node.lastNamedChild, scope);
	return primitiveType(node.text) ?? {
		...referenceTo(segmentsOf(node), scope),
		span: require_readTree.spanOf(node)
	};
}
function expecting(type, expression) {
	switch (expression.kind) {
		case "number": return expression.type === "exact" && (type === "f32" || type === "f64") ? {
			...expression,
			type
		} : expression;
		case "unary": {
			const operand = expecting(type, expression.operand);
			return {
				...expression,
				operand: expression.operator === "~" ? require_forms.converted(type, operand) : operand
			};
		}
		case "binary": {
			const { operator, left, right } = expression;
			const hasOwnType = operator === "<<" || operator === ">>" || operator === "**";
			return {
				...expression,
				left: expecting(type, left),
				right: hasOwnType ? right : expecting(type, right)
			};
		}
		case "list":
		case "record": return withUnknownFlips(expression);
		default: return expression;
	}
}
function withUnknownFlips(expression) {
	if (expression.kind !== "list" && expression.kind !== "record") return expecting({
		kind: "unknown",
		span: expression.span
	}, expression);
	const members = expression.members.map((member) => member.value ? {
		...member,
		value: withUnknownFlips(member.value)
	} : member);
	return {
		...expression,
		members
	};
}
// src/facts/languages/rust/calls.ts
const UNITS = {
	nanos: "nanosecond",
	micros: "microsecond",
	millis: "millisecond",
	milliseconds: "millisecond",
	secs: "second",
	seconds: "second",
	mins: "minute",
	minutes: "minute",
	hours: "hour",
	days: "day",
	weeks: "week"
};
const METHODS = {
	pow: "**",
	min: "min",
	max: "max"
};
const KEEPS_TEXT = /^(?:to_string|to_owned|into)$/;
function readCall(node, read, scope) {
	const written = node.childForFieldName("function");
	const callee = written?.type === "generic_function" ? written.childForFieldName("function") : written;
	const given = require_readTree.partsOf(node.childForFieldName("arguments"));
	if (callee?.type === "field_expression") {
		const method = callee.childForFieldName("field")?.text ?? "";
		return readMethod(read(callee.childForFieldName("value")), method, given, read);
	}
	const [name = "", owner = ""] = callee?.text.split("::").reverse() ?? [];
	const [first, second] = given.map(read);
	if (!first) return void 0;
	if (/^(?:Duration|TimeDelta)$/.test(owner) && !declaresType(owner, scope)) return readDuration(name, first, second);
	if (name === "from" && owner === "String") return {
		...first,
		isDerived: true
	};
	if (name === "var" && owner === "env" && first.kind === "text") return {
		kind: "environment",
		variable: first.text
	};
	const type = name === "from" ? primitiveType(owner) : void 0;
	return type && require_forms.converted(type, first);
}
function declaresType(name, scope) {
	return scope.file.text.includes(`struct ${name}`);
}
function readDuration(name, first, second) {
	const duration = (unit, count) => ({
		kind: "duration",
		unit,
		operand: expecting(name.endsWith("_f64") ? "f64" : "u64", count),
		span: count.span
	});
	if (name === "new" && second) return require_forms.binary("+", duration("second", first), duration("nanosecond", second));
	const unit = require_forms.entryOf(UNITS, name.replace(/^from_|_f64$/g, ""));
	return unit && duration(unit, first);
}
function readMethod(of, method, given, read) {
	const [argument] = given;
	if (of.kind === "environment") return readEnvironment(of, method, given, read);
	const operator = require_forms.entryOf(METHODS, method);
	if (argument) return operator && require_forms.binary(operator, of, read(argument));
	if (KEEPS_TEXT.test(method)) return {
		...of.kind === "text" ? of : require_forms.converted("text", of),
		isDerived: true
	};
	if (method === "len") return require_forms.converted("u64", require_forms.unary("length", of));
	const unit = require_forms.entryOf(UNITS, /^(?:as|num)_([a-z]+)(?:_f64)?$/.exec(method)?.[1]);
	return unit && require_forms.converted(method.endsWith("_f64") ? "f64" : "i128", require_statements.durationIn(unit, of));
}
function readEnvironment(source, method, [argument], read) {
	if (source.fallback) return /^(?:parse|unwrap|expect)$/.test(method) ? source : void 0;
	if (/^(?:ok|map|and_then|filter)$/.test(method)) return source;
	if (!/^(?:unwrap_or|map_or)(?:_else)?$/.test(method)) return void 0;
	const fallback = method.endsWith("_else") ? argument?.childForFieldName("body") : argument;
	return {
		...source,
		fallback: read(fallback)
	};
}
// src/facts/languages/rust/expressions.ts
const list = (node, read) => node.childForFieldName("length") || require_readTree.partsOf(node).some(({ type }) => type === "attribute_item") ? void 0 : {
	kind: "list",
	members: require_readTree.partsOf(node).map((item) => require_forms.listItem(read(item)))
};
const expressions = {
	integer_literal: (node) => readNumber(node, "integer"),
	float_literal: (node) => readNumber(node, "exact"),
	string_literal: (node, _read, scope) => require_forms.stringOf([require_forms.unescaped(bodyOf(node, scope).replace(/(\\\\)|\\\n\s*/g, "$1"))], node),
	raw_string_literal: (node, _read, scope) => ({
		kind: "text",
		text: bodyOf(node, scope)
	}),
	char_literal: require_statements.characterLiteral,
	boolean_literal: ({ text }) => ({
		kind: "word",
		text
	}),
	identifier: ({ text }) => text === "None" ? {
		kind: "word",
		text
	} : {
		kind: "name",
		path: [text]
	},
	scoped_identifier: (node, _read, scope) => {
		const [, name, end] = /^(?:(?:std|core)::)?([iu]\w+)::(MAX|MIN)$/.exec(node.text) ?? [];
		const type = primitiveType(name);
		if (!type) return referenceTo(segmentsOf(node), scope);
		return require_forms.impliedNumber(require_forms.limitOf(type, end === "MAX" ? "max" : "min"), require_readTree.spanOf(node), type);
	},
	parenthesized_expression: (node, read) => require_forms.standingFor(node, read(require_readTree.partsOf(node)[0])),
	reference_expression: (node, read) => {
		const value = read(node.childForFieldName("value"));
		return {
			...require_forms.standingFor(node, value),
			...value.kind !== "list" && { isDerived: true }
		};
	},
	array_expression: list,
	tuple_expression: list,
	struct_expression: (node, read) => {
		return {
			kind: "record",
			members: require_readTree.partsOf(node.childForFieldName("body")).map((field) => readField(field, read)).toSorted((a, b) => Number(!a.isSpread) - Number(!b.isSpread))
		};
	},
	field_expression: (node, read) => require_forms.memberOf(read(node.childForFieldName("value")), node.childForFieldName("field")?.text ?? ""),
	index_expression: (node, read) => ({
		kind: "member",
		of: read(require_readTree.partsOf(node)[0]),
		key: read(require_readTree.partsOf(node)[1])
	}),
	unary_expression: (node, read) => {
		const [sign, operand] = [node.firstChild?.text, read(require_readTree.partsOf(node)[0])];
		if (sign === "*") return void 0;
		return require_forms.standingFor(node, sign === "-" ? require_forms.signed(sign, operand) : require_forms.unary("~", operand));
	},
	binary_expression: (node, read) => {
		const operator = require_forms.entryOf(require_statements.C_OPERATORS, node.childForFieldName("operator")?.text);
		const [left, right] = [read(node.childForFieldName("left")), read(node.childForFieldName("right"))];
		return operator && require_forms.standingFor(node, require_forms.binary(operator, left, right));
	},
	type_cast_expression: (node, read, scope) => {
		const [value, type] = [node.childForFieldName("value"), node.childForFieldName("type")];
		if (!value || !type) return void 0;
		const operand = /\./.test(value.text) && !/(?<!\d)[a-z]|f32/i.test(value.text) ? expecting("f64", read(value)) : read(value);
		return require_forms.standingFor(node, require_forms.converted(typeOf(type, scope), operand));
	},
	call_expression: (node, read, scope) => {
		const form = readCall(node, read, scope);
		return form && require_forms.standingFor(node, form);
	}
};
function readNumber({ text }, untyped) {
	const suffix = (text.startsWith("0x") ? /[iu](?:\d+|size)$/ : /[iuf](?:\d+|size)$/).exec(text)?.[0];
	return require_forms.numberLiteral(text.slice(0, text.length - (suffix?.length ?? 0)), primitiveType(suffix) ?? untyped);
}
function bodyOf(node, scope) {
	const written = scope.file.text.slice(...require_readTree.spanOf(node));
	return written.slice(written.indexOf("\"") + 1, written.lastIndexOf("\""));
}
function readField(node, read) {
	const [first] = require_readTree.partsOf(node);
	if (node.type === "base_field_initializer") return require_forms.listItem(read(first), true);
	const value = read(node.childForFieldName("value") ?? first);
	const isConditional = first?.type === "attribute_item";
	const name = node.childForFieldName("field")?.text ?? node.text;
	return require_forms.recordMember(name, isConditional ? {
		kind: "unknown",
		span: require_readTree.spanOf(node)
	} : value, node);
}
// src/facts/languages/rust/statements.ts
const nameIn = (node) => node.childForFieldName("name")?.text ?? "";
const declareItem = (node, scope, read) => {
	const name = node.childForFieldName("name");
	if (name) scope.declare(readVariable(name, node, scope, read));
};
const declareType = (node, scope) => {
	const type = node.childForFieldName("type");
	scope.open(nameIn(node), withAttributes(node), "block");
	const declaration = scope.scope.members.at(-1);
	if (declaration && type) declaration.type = typeOf(type, scope);
};
const assignLeft = (node, scope) => require_statements.recordChange(node.childForFieldName("left"), scope);
const bindPattern = (node, scope) => {
	const inner = require_statements.openBlock(node, scope);
	hideNames(node.childForFieldName("pattern") ?? node.childForFieldName("parameters"), inner);
	return inner;
};
function withAttributes(node) {
	let first = node;
	for (let above = node.previousNamedSibling; above; above = above.previousNamedSibling) if (above.type === "attribute_item") first = above;
	else if (!above.type.endsWith("comment")) break;
	return {
		startIndex: first.startIndex,
		endIndex: node.endIndex
	};
}
function readVariable(name, node, scope, read) {
	const [written, typeNode] = [node.childForFieldName("value"), node.childForFieldName("type")];
	const type = typeNode && typeOf(typeNode, scope);
	const value = written ? read(written) : void 0;
	const typed = value && (type ? expecting(type, value) : withUnknownFlips(value));
	return {
		...require_readTree.declarationOf(name, node, typed),
		span: require_readTree.spanOf(withAttributes(node)),
		...type && { type }
	};
}
function hideNames(pattern, scope, statement) {
	for (const name of pattern?.descendantsOfType(["identifier", "shorthand_field_identifier"]) ?? []) {
		if (!/^[a-z_]/.test(name.text)) continue;
		const value = statement && {
			kind: "unknown",
			span: require_readTree.spanOf(statement)
		};
		scope.declare({
			name: name.text,
			at: name.startIndex,
			span: require_readTree.spanOf(name),
			isParameter: true,
			...value && { value }
		});
	}
}
function declareEnum(node, scope, read) {
	const inner = scope.open(nameIn(node), withAttributes(node), "enum", "nowhere");
	const parts = require_readTree.partsOf(node.childForFieldName("body"));
	const variants = parts.filter(({ type }) => type === "enum_variant");
	const members = variants.map((variant) => {
		const value = variant.childForFieldName("value");
		const name = variant.childForFieldName("name") ?? variant;
		const declaration = require_readTree.declarationOf(name, variant, value ? withUnknownFlips(read(value)) : void 0);
		return inner.declare({
			...declaration,
			span: require_readTree.spanOf(withAttributes(variant))
		});
	});
	const hasFields = variants.some((variant) => variant.childForFieldName("body"));
	const conditional = parts.find(({ text }) => /^#\[cfg\(/.test(text))?.startIndex ?? node.endIndex;
	if (!hasFields && !node.hasError) require_forms.countMembers(members.filter(({ at }) => at < conditional));
}
function declareInMacro(node, scope, read) {
	if (node.firstChild?.type !== "{") return scope;
	const before = scope.file.text.slice(Math.max(0, node.startIndex - 100), node.startIndex);
	const inner = scope.open(/\bstruct (\w+): *\w+\s*$/.exec(before)?.[1] ?? "", node, "block");
	const tokens = node.children.filter(({ type }) => !type.endsWith("comment"));
	for (const [index, keyword] of tokens.entries()) {
		if (keyword.type !== "const" && keyword.type !== "static") continue;
		const end = tokens.findIndex(({ text }, at) => at > index && text === ";");
		const statement = tokens.slice(index + 1, Math.max(end, 0)).filter(({ text }) => text !== "ref" && text !== "mut");
		const sign = statement.findIndex(({ text }) => text === "=");
		const [name, first, last] = [
			statement[0],
			statement[sign + 1],
			statement.at(-1)
		];
		if (sign < 0 || name?.type !== "identifier" || !first || !last) continue;
		const value = first === last && first.type.endsWith("_literal") ? read(first) : {
			kind: "unknown",
			span: [first.startIndex, last.endIndex]
		};
		inner.declare({
			name: name.text,
			at: name.startIndex,
			span: [keyword.startIndex, last.endIndex + 1],
			value
		});
	}
	return inner;
}
// src/facts/languages/rust/index.ts
const RUST = {
	grammar: "rust",
	statements: {
		use_declaration: (node, scope) => declareUsed(node.childForFieldName("argument"), [], node, scope),
		mod_item: (node, scope) => {
			const name = nameIn(node);
			if (node.childForFieldName("body")) return scope.reopen(name, withAttributes(node), "container");
			const span = require_readTree.spanOf(withAttributes(node));
			const value = {
				kind: "import",
				files: /\bpath\s*=/.test(scope.file.text.slice(...span)) ? [] : filesOfChild(name, scope),
				path: [],
				span
			};
			scope.declare({
				name,
				at: node.startIndex,
				span,
				value,
				isParameter: true
			});
			return scope;
		},
		const_item: declareItem,
		static_item: declareItem,
		let_declaration: (node, scope, read) => {
			const pattern = node.childForFieldName("pattern");
			if (pattern?.type !== "identifier") return hideNames(pattern, scope, node);
			const declaration = readVariable(pattern, node, scope, read);
			const after = scope.file.text.slice(node.endIndex, node.parent?.endIndex);
			const call = node.children.some(({ type }) => type === "mutable_specifier") ? after.search(new RegExp(`\\b${pattern.text}\\s*\\.\\s*\\w+\\(`)) : -1;
			if (call >= 0) declaration.changes = [{
				at: node.endIndex + call,
				keys: []
			}];
			require_statements.declareVariable(scope, declaration);
		},
		enum_item: declareEnum,
		struct_item: declareType,
		union_item: declareType,
		type_item: declareType,
		trait_item: (node, scope) => scope.open(nameIn(node), withAttributes(node), "container", "body"),
		impl_item: (node, scope) => {
			const name = node.childForFieldName("type")?.text.replace(/<.*/s, "").split("::").at(-1) ?? "";
			return scope.reopen(name, withAttributes(node), "container", "nowhere");
		},
		function_item: (node, scope) => {
			const inner = scope.open(nameIn(node), withAttributes(node), "function");
			hideNames(node.childForFieldName("parameters"), inner);
			for (const parameter of require_readTree.partsOf(node.childForFieldName("type_parameters"))) inner.hide(nameIn(parameter), parameter);
			return inner;
		},
		block: require_statements.openBlock,
		if_expression: require_statements.openBlock,
		while_expression: require_statements.openBlock,
		let_condition: (node, scope) => hideNames(node.childForFieldName("pattern"), scope),
		for_expression: bindPattern,
		match_arm: bindPattern,
		closure_expression: bindPattern,
		assignment_expression: assignLeft,
		compound_assignment_expr: assignLeft,
		reference_expression: (node, scope) => {
			if (node.firstNamedChild?.type === "mutable_specifier") require_statements.recordChange(node.lastNamedChild, scope);
		},
		token_tree: declareInMacro
	},
	expressions,
	prepare: (text) => text.replace(/\bvec!\[/g, "&   [")
};
exports.RUST = RUST;
