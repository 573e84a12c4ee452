const require_start = require("./start.js");
const require_project = require("./project.js");
const require_written = require("./written.js");
const require_nodes = require("./nodes2.js");
const require_limits = require("./limits.js");
const require_readTree = require("./readTree.js");
const require_collector = require("./collector.js");
const require_forms = require("./forms.js");
const require_grammars = require("./grammars.js");
// src/code/syntax/origins.ts
const NAME = /identifier(?:_pattern)?$|^(?:constant|this|self|this_expression|\w+_variable|implicit_parameter)$/;
const CALL = /^(?:call|method_invocation|(?:call|invocation|new|object_creation)_expression)$/;
const CALLBACK = /^(?:arrow_function|function_expression|lambda|lambda_expression|lambda_literal|func_literal|do_block|block)$/;
const MEMBER = /^(?:attribute|field_access|scope_resolution|qualified_identifier|directly_assignable_expression|(?:member|member_access|navigation|selector|field)_expression)$/;
const INDEX = /^(?:subscript|element_reference|array_access|(?:subscript|element_access|index|indexing)_expression)$/;
const CONTAINER = /^(?:array|object|list|tuple|dictionary|hash|literal_value|(?:array_)?initializer(?:_list|_expression)?|collection_expression)$/;
const SPREAD = /spread|splat/;
const CHOICE = /^(?:(?:parenthesized|as|satisfies|non_null|await|cast|unary|pointer|postfix|postfix_unary|ternary|conditional|binary|elvis|slice|if|type_assertion|(?:implicit_)?array_creation)_expression|conditional|binary|boolean_operator|binary_operator|expression_list|parenthesized_statements|composite_literal|literal_element|(?:value_|keyword_)?argument|control_structure_body|statements|block_body|in)$/;
const GIVES_MEMBER = /^(?:get(?:Value|First|Last|Or\w+)?|at|find(?:Last|First|Any)?|first\w*|last\w*|single\w*|elementAt|fetch|dig|detect|sample|setdefault|computeIfAbsent|pop|shift|peek|next|choice|m(?:in|ax)(?:_?by\w*)?|front|back)$/i;
const GIVES_ITSELF = /^(?:orElse\w*|freeze|seal|tap|also|apply|requireNonNull|begin|data|sort|reverse)$/;
const GIVES_PAIRS = /^(?:items|entries|entrySet|enumerate|zip|each_with_index|each_pair|withIndex|to_a)$/;
const GIVES_RESULTS = /^(?:map|flatMap|flat_map|collect|Select)$/;
const DEEP_COPY = /deep|structuredClone/i;
const COPIES_ARGUMENTS = /^(?:values|from|assign|fromEntries|dict|list|tuple|sorted|reversed|filter|iter|stream|copy|copyOf|Clone|\w*(?:List|Map|Set|Dictionary))$/;
const HOLDS_ARGUMENTS = /^(?:of|asList|\w+Of)$/;
const LIBRARY = /^(?:Objects?|Arrays?|List|Map|Set|Collections|copy|random|maps|slices|std|_)$/;
function memberOf(origins, key) {
	return origins.flatMap((origin) => {
		const [outer, ...within] = origin.within;
		if (outer === void 0) return {
			...origin,
			path: [...origin.path, key]
		};
		return outer === key || outer === "*" || key === "*" ? {
			...origin,
			within
		} : [];
	});
}
function inside(key, origins) {
	return origins.map((origin) => ({
		...origin,
		within: [key, ...origin.within]
	}));
}
function shallowCopyOf(origins) {
	return inside("*", memberOf(origins, "*"));
}
function keyIn(written) {
	return /^(?:[?!]*(?:\.|->|::))?([\p{L}\w$]+):?$|^(?:\?\.)?[[(]?\s*(?:["']([^"'\\]*)["']|:(\w+)|(\d+))\s*[\])]?$/u.exec(written.trim())?.slice(1).find(Boolean) ?? "*";
}
function accessIn(node) {
	const of = MEMBER.test(node.type) || INDEX.test(node.type) ? require_readTree.partsOf(node)[0] : void 0;
	const rest = of && node.text.slice(of.endIndex - node.startIndex);
	return of && rest ? {
		of,
		key: keyIn(rest)
	} : void 0;
}
function callIn(node) {
	const parts = require_readTree.partsOf(node).flatMap((part) => part.type === "call_suffix" ? require_readTree.partsOf(part) : part);
	const list = parts.find(({ type }) => /^(?:value_)?argument(?:s|_list)$/.test(type));
	const given = list ? require_readTree.partsOf(list) : parts.filter(({ type }) => type === "generator_expression");
	const method = node.childForFieldName("method") ?? node.childForFieldName("name");
	if (method) return {
		receiver: parts[0]?.id === method.id ? void 0 : parts[0],
		name: method.text,
		given
	};
	const access = parts[0] && accessIn(parts[0]);
	if (access) return {
		receiver: access.of,
		name: access.key,
		given
	};
	return {
		receiver: void 0,
		name: /^[\w$]*/.exec(parts[0]?.text ?? "")?.[0] ?? "",
		given
	};
}
function callbackOf(call) {
	let last = call.lastNamedChild;
	for (let depth = 0; last && depth < 3 && !CALLBACK.test(last.type); depth++) last = last.lastNamedChild;
	return last && CALLBACK.test(last.type) ? last : void 0;
}
function originsOf(node, depth = 0) {
	if (!node || depth > require_limits.FACT_LIMITS.nesting) return [];
	const of = (part) => originsOf(part, depth + 1);
	const { type } = node;
	const access = accessIn(node);
	if (access) {
		const owner = of(access.of);
		const isView = /^(?:[Vv]alues|entries)$/.test(access.key);
		if (isView || require_readTree.partsOf(node).some((part) => /^(?:slice|range)$/.test(part.type))) return [...shallowCopyOf(owner), ...isView ? memberOf(owner, access.key) : []];
		return [...memberOf(owner, access.key), .../^[Vv]alue$/.test(access.key) ? owner : []];
	}
	if (NAME.test(type)) return [{
		path: [node.text],
		within: [],
		at: node.startIndex
	}];
	if (CALL.test(type)) return resultOf(node, of);
	if (/_comprehension$|^generator_expression$/.test(type)) {
		const body = node.childForFieldName("body");
		return inside("*", of(body?.childForFieldName("value") ?? body));
	}
	if (CONTAINER.test(type)) return require_readTree.partsOf(node).flatMap((part) => heldIn(part, of));
	if (!CHOICE.test(type) && !MEMBER.test(type)) return [];
	const condition = node.childForFieldName("condition");
	const choices = require_readTree.partsOf(node).flatMap((part) => part.id === condition?.id ? [] : of(part));
	const operator = type.startsWith("binary") ? node.childForFieldName("operator")?.text : void 0;
	if (operator === void 0 || /^(?:\?\?|\|\||&&|or|and)$/.test(operator)) return choices;
	return type !== "binary_expression" && /^[+|]$/.test(operator) ? shallowCopyOf(choices) : [];
}
function heldIn(entry, of) {
	if (SPREAD.test(entry.type)) return shallowCopyOf(of(entry.lastNamedChild));
	if (entry.type === "shorthand_property_identifier") return inside(entry.text, of(entry));
	if (!/^(?:pair|keyed_element)$/.test(entry.type)) return inside("*", of(entry));
	const key = entry.firstNamedChild;
	return inside(key && /property|symbol|string/.test(key.type) ? keyIn(key.text) : "*", of(entry.lastNamedChild));
}
function resultOf(node, of) {
	const { receiver, name, given } = callIn(node);
	if (DEEP_COPY.test(name)) return [];
	const isMethod = receiver !== void 0 && !LIBRARY.test(receiver.text);
	const subject = isMethod ? of(receiver) : given.flatMap(of);
	if (GIVES_MEMBER.test(name)) return [...memberOf(subject, isMethod && given[0] && /^get|^fetch$/.test(name) ? keyIn(`(${given[0].text})`) : "*"), ...name.startsWith("get") && !given[0] ? subject : []];
	if (GIVES_ITSELF.test(name)) return subject;
	if (GIVES_PAIRS.test(name)) return [...shallowCopyOf(subject), ...inside("*", shallowCopyOf(subject))];
	const callback = GIVES_RESULTS.test(name) && callbackOf(node);
	if (callback) return inside("*", of(callback.lastNamedChild));
	const returned = {
		path: [`${name}()`],
		within: [],
		at: node.startIndex
	};
	if (isMethod) return /^(?:this|self)$/.test(receiver.text) ? [returned] : shallowCopyOf(subject);
	if (COPIES_ARGUMENTS.test(name)) return shallowCopyOf(subject);
	return HOLDS_ARGUMENTS.test(name) ? inside("*", subject) : [returned];
}
function subjectOf({ receiver, given }) {
	return receiver && !LIBRARY.test(receiver.text) && receiver.text !== "Reflect" ? receiver : given[0];
}
// src/code/syntax/bindings.ts
const TYPE_TEST = /^(?:is_pattern|instanceof)_expression$/;
const TAKES_APART = /^(?:(?:array|list|tuple)_pattern|pattern_list|left_assignment_list)$/;
const PASSES_ITSELF = /^(?:tap|then|let|also|takeIf|ifPresent)$/;
function bindTarget(node, isLoop, bind) {
	const [target, source] = [targetOf(node), sourceOf(node)];
	const isCopy = node.childForFieldName("declarator") && !/^[*&]/.test(target?.text ?? "");
	if (!target || !source || isCopy || source.id === target.id) return;
	bindPattern(target, () => isLoop ? memberOf(originsOf(source), "*") : originsOf(source), bind);
}
function bindParameters(callback, call, bind) {
	const subject = () => originsOf(subjectOf(call));
	const origins = PASSES_ITSELF.test(call.name) ? subject : () => memberOf(subject(), "*");
	const list = require_nodes.firstField(callback, "parameters", "parameter") ?? require_nodes.childOfType(callback, "lambda_parameters");
	if (!list) {
		for (const name of ["it", "_1"]) bind(name, origins);
		return;
	}
	const first = /^(?:reduce|inject|fold)/.test(call.name) ? 1 : 0;
	const parameters = NAME.test(list.type) ? [list] : require_readTree.partsOf(list).slice(first);
	for (const parameter of call.name === "each_with_object" ? parameters.slice(0, 1) : parameters) bindPattern(parameter, origins, bind);
}
function targetOf(node) {
	if (TYPE_TEST.test(node.type)) return node.lastNamedChild;
	return require_nodes.firstField(node, "left", "name", "pattern", "declarator") ?? require_readTree.partsOf(node).find(({ type }) => !/modifier|annotation|binding_pattern_kind/.test(type));
}
function sourceOf(node) {
	if (TYPE_TEST.test(node.type)) return node.firstNamedChild;
	return require_nodes.firstField(node, "right", "value") ?? node.children.find(({ type }) => type === "=" || type === "in")?.nextNamedSibling;
}
function bindPattern(pattern, origins, bind) {
	const { type } = pattern;
	const access = accessIn(pattern);
	const inner = require_nodes.firstField(pattern, "pattern", "left", "name");
	if (access) bindPattern(access.of, () => inside(access.key, origins()), bind);
	else if (NAME.test(type)) bind(pattern.text, origins);
	else if (inner) bindPattern(inner, origins, bind);
	else for (const part of require_readTree.partsOf(pattern)) {
		const key = require_nodes.firstField(part, "key", "left") ?? part;
		const partOf = () => {
			if (/rest|splat/.test(part.type)) return shallowCopyOf(origins());
			if (type === "object_pattern") return memberOf(origins(), keyIn(key.text));
			return require_readTree.partsOf(pattern).length > 1 || TAKES_APART.test(type) ? [...origins(), ...memberOf(origins(), "*")] : origins();
		};
		if (!/type/.test(part.type)) bindPattern(part.childForFieldName("value") ?? part, partOf, bind);
	}
}
// src/code/syntax/aliases.ts
const ASSIGNMENT = /^(?:(?:augmented_|operator_)?assignment(?:_expression|_statement)?|update_expression|(?:inc|dec|delete)_statement)$/;
const DECLARATION = /^(?:variable_declarator|short_var_declaration|var_spec|named_expression|init_declarator|property_declaration|public_field_definition|(?:typed_)?default_parameter|required_parameter|optional_parameter|is_pattern_expression|instanceof_expression)$/;
const LOOP = /^(?:for|for_statement|for_in_statement|for_in_clause|enhanced_for_statement|foreach_statement|for_range_loop|range_clause)$/;
const RETURN = /^(?:return|return_statement|jump_expression)$/;
const MUTATING_METHOD = /^(?:push|append|extend|unshift|[aA]dd|put|set|update|[cC]lear|[rR]emove|\w+!)$/;
const SELF = /^(?:this|self|cls)$/;
const AFTER_CALL = /\)[\s?!&]*\./;
const MOST_WRITES = 16;
const roles = new Map();
function roleOf(type) {
	const all = [
		ASSIGNMENT,
		CALL,
		DECLARATION,
		LOOP,
		RETURN
	];
	return require_start.cached(roles, type, () => all.find((role) => role.test(type)) ?? null);
}
function concernsAliases(type) {
	return roleOf(type) !== null;
}
var Aliases = class {
	root;
	#visited = [];
	#writes = [];
	#bindings = new Map();
	#parameterNames = new Set();
	constructor(root) {
		this.root = root;
	}
	visit(node, type, scope, isChange) {
		const role = roleOf(type);
		if (role) this.#visited.push({
			node,
			scope
		});
		if (role === CALL) {
			const call = isChange || isAfterCall(node, scope) ? callIn(node) : void 0;
			const isChained = /\)[\s?!]*$/.test(call?.receiver?.text ?? "");
			if (call && (isChange || isChained && MUTATING_METHOD.test(call.name))) this.#write(originsOf(subjectOf(call)), "*", node, scope);
		} else if (role === ASSIGNMENT || isChange && !role) this.#assign(node, scope);
	}
	finish() {
		if (this.#writes.length > 0) for (const visited of this.#visited) this.#index(visited);
		for (let write = this.#writes.pop(); write; write = this.#writes.pop()) {
			write.scope.changeShared(write.path, write.at);
			for (const binding of this.#bindingsOf(write)) this.#follow(write, binding);
		}
	}
	#assign(node, scope) {
		const left = targetOf(node);
		const operator = scope.file.text.slice(left?.endIndex, node.lastNamedChild?.startIndex).trim();
		if (operator === "<<" || /^(?:augmented_)?assignment$/.test(node.type) && mayExtend(operator, node)) this.#write(originsOf(left), "*", node, scope);
		for (const target of left && /_list$/.test(left.type) ? require_readTree.partsOf(left) : [left]) {
			const access = target && accessIn(target);
			if (access) this.#write(originsOf(access.of), access.key.replace(/^length$/, "*"), node, scope);
		}
	}
	#write(containers, key, node, scope) {
		for (const { path, within, at: from } of containers) if (within.length === 0) this.#writes.push({
			scope,
			path: [...path, key],
			isDeep: false,
			from,
			at: node.startIndex
		});
	}
	#bindingsOf({ scope, path: [name = ""], from }) {
		const around = this.#parameterNames.has(name) ? nodesAround(from, this.root) : [];
		const holder = holderOf(name, scope);
		return [
			...around.map(({ id }) => this.#bindings.get(id)?.get(name)),
			this.#bindings.get(holder)?.get(name),
			this.#bindings.get(holder.name)?.get(parametersOf(holder.scope).indexOf(name))
		].flatMap((binding) => binding ?? []);
	}
	#bind(owner, key, scope, origins) {
		const owned = require_start.cached(this.#bindings, owner, () => new Map());
		const { sources } = require_start.cached(owned, key, () => ({
			sources: [],
			writes: new Set()
		}));
		sources.push({
			scope,
			origins: require_project.once(origins)
		});
	}
	#follow({ path: [, ...keys], isDeep: wasDeep, at }, { sources, writes }) {
		const isDeep = wasDeep || writes.size >= MOST_WRITES;
		const seen = isDeep ? "" : JSON.stringify(keys);
		if (writes.has(seen)) return;
		writes.add(seen);
		const key = isDeep ? "*" : keys.at(-1) ?? "*";
		for (const { scope, origins } of sources) {
			const containers = isDeep ? origins() : keys.slice(0, -1).reduce(memberOf, origins());
			for (const { path, within, at: from } of containers) if (isDeep || within.length === 0) this.#writes.push({
				scope,
				path: [...path, key],
				isDeep,
				from,
				at
			});
		}
	}
	#index({ node, scope }) {
		const role = roleOf(node.type);
		const bind = (name, origins) => this.#bind(holderOf(name, scope), name, scope, origins);
		if (role === CALL) this.#indexCall(node, scope);
		else if (role === RETURN) {
			const { name } = scope.nearest(({ role }) => role === "function");
			bind(`${name}()`, () => originsOf(node.lastNamedChild));
		} else bindTarget(node, role === LOOP, bind);
	}
	#indexCall(node, scope) {
		const call = callIn(node);
		if ((!call.receiver || SELF.test(call.receiver.text)) && call.name) for (const [position, argument] of call.given.entries()) this.#bind(call.name, position, scope, () => originsOf(argument));
		const callback = callbackOf(node);
		if (!callback) return;
		bindParameters(callback, call, (name, origins) => {
			this.#parameterNames.add(name);
			this.#bind(callback.id, name, scope, origins);
		});
	}
};
const parametersOf = require_start.oncePer(({ role, members }) => {
	return (role === "function" ? members.flatMap(({ name, isParameter }) => isParameter ? name : []) : []).filter((name) => !SELF.test(name));
});
function holderOf(name, scope) {
	return scope.nearest((each) => !SELF.test(name) && each.reach !== "nowhere" && require_written.declaredIn(each, name).length > 0);
}
function mayExtend(operator, node) {
	return /^[-+|]=$/.test(operator) && !/^(?:integer|float|string)$/.test(node.lastNamedChild?.type ?? "");
}
function nodesAround(offset, root) {
	const innermost = root.descendantForIndex(offset, offset + 1) ?? root;
	const nodes = [root];
	for (let node = root; !node.equals(innermost); nodes.push(node)) node = node.childWithDescendant(innermost) ?? innermost;
	return nodes;
}
function isAfterCall({ startIndex, endIndex }, { file }) {
	return AFTER_CALL.test(file.text.slice(startIndex, Math.min(endIndex, startIndex + 500)));
}
// src/code/syntax/walkTree.ts
const COPYING = [
	"php",
	"rust",
	"swift",
	"bash"
];
const BRANCH = /(?:^|_)(?:if|ifdef|unless|case|switch|when|match|guard|conditional|ternary|catch|except|rescue)(?:_|$)/;
const MENTIONS_ENVIRONMENT = /env/i;
const LONGEST_ENVIRONMENT_READ = 500;
const typesThatMatter = new Map();
async function walkTree(path, text, syntax) {
	const file = require_collector.Collector.forFile(path, text);
	const { facts } = file.file;
	facts.branches = [];
	if (syntax.runsInOrder) facts.runsInOrder = true;
	const tree = (await require_grammars.parserFor(syntax.grammar)).parse(syntax.prepare?.(text) ?? text);
	if (!tree) throw new Error("The parser gave no tree.");
	try {
		const root = tree.rootNode;
		const aliases = COPYING.includes(syntax.grammar) ? void 0 : new Aliases(root);
		const around = [];
		for (const node of nodesThatMatter(root, text, syntax)) {
			while (hasLeft(node, around.at(-1))) around.pop();
			const scope = around.at(-1)?.inner ?? file;
			if (scope === "skip children") continue;
			const inner = visit(node, scope, syntax, aliases);
			if (inner !== scope) around.push({
				node,
				end: node.endIndex,
				inner
			});
		}
		aliases?.finish();
	} finally {
		tree.delete();
	}
	return file.finish();
}
function nodesThatMatter(root, text, { grammar, statements, expressions, watchers = {} }) {
	const always = require_start.cached(typesThatMatter, grammar, () => root.tree.language.types.filter((type) => isComment(type) || BRANCH.test(type) || concernsAliases(type)));
	const readable = MENTIONS_ENVIRONMENT.test(text) ? Object.keys(expressions) : [];
	return [root, ...root.descendantsOfType([
		...always,
		...Object.keys({
			...statements,
			...watchers
		}),
		...readable
	]).filter((node) => node.isNamed && !node.equals(root))];
}
function hasLeft(node, opened) {
	if (!opened || node.startIndex < opened.end) return false;
	if (node.endIndex > opened.end) return true;
	let outer = node.parent;
	while (outer && !outer.equals(opened.node)) outer = outer.parent;
	return !outer;
}
function isComment(type) {
	return type.endsWith("comment");
}
function visit(node, scope, syntax, aliases) {
	const { type } = node;
	if (isComment(type)) {
		scope.file.facts.comments.push(require_collector.spanOf(node));
		return "skip children";
	}
	if (BRANCH.test(type)) scope.file.facts.branches?.push(require_collector.spanOf(node));
	const read = require_readTree.readerFor(syntax, scope);
	if (Object.hasOwn(syntax.expressions, type)) recordEnvironmentRead(node, scope, read);
	require_forms.entryOf(syntax.watchers ?? {}, type)?.(node, scope, read);
	const changesBefore = scope.file.changes.length;
	const inner = Object.hasOwn(syntax.statements, type) && syntax.statements[type]?.(node, scope, read) || scope;
	if (inner !== "skip children") aliases?.visit(node, type, inner, scope.file.changes.length > changesBefore);
	return inner;
}
function recordEnvironmentRead(node, scope, read) {
	const { text, facts } = scope.file;
	const span = require_collector.spanOf(node);
	if (span[1] - span[0] > LONGEST_ENVIRONMENT_READ || !MENTIONS_ENVIRONMENT.test(text.slice(...span))) return;
	const value = read(node);
	if (value.kind !== "environment") return;
	if (!value.fallback) {
		facts.bareReads ??= [];
		if (value.variable && !require_readTree.isAssignedTo(node)) facts.bareReads.push({
			name: value.variable,
			at: span[0]
		});
		return;
	}
	const last = facts.environment.at(-1);
	if (last?.name === value.variable && last.span[1] >= span[1]) return;
	facts.environment.push({
		name: value.variable,
		at: span[0],
		span,
		value
	});
}
exports.walkTree = walkTree;
