const require_engine = require("./engine.js");
const require_evaluator = require("./evaluator.js");
const require_place = require("./place.js");
const require_settleTag = require("./settleTag.js");
const require_written = require("./written.js");
const require_readTree = require("./readTree.js");
const require_covers = require("./covers.js");
const require_property_information = require("./property-information.js");
const require_nodes = require("./nodes2.js");
const require_statements = require("./statements.js");
const require_blank = require("./blank.js");
const require_start = require("./start.js");
const require_limits = require("./limits.js");
const require_grammars = require("./grammars.js");
// src/code/languages/members/classMembers.ts
const saysPrivate = (head) => /\b(?:(?:file)?private|protected|internal)\b(?!\()|@Deprecated|\[Obsolete/.test(head);
const SYNTAXES = {
	python: {
		types: ["class_definition"],
		bodies: /^(?:block|expression_statement|decorated_definition)$/,
		members: /^(?:assignment|function_definition)$/,
		bases: /^argument_list$/,
		isPrivate: (_, name, { parent }) => name === "model_config" || /^@\w*(?:validator|serializer)\b/.test(parent?.text ?? "")
	},
	go: {
		types: ["type_spec"],
		bodies: /^(?:struct_type|interface_type|field_declaration_list)$/,
		members: /^(?:field_declaration|method_elem|type_elem)$/,
		isPrivate: (_, name, { text }) => !/^\p{Lu}/u.test(name) || text.includes(":\"-\"")
	},
	rust: {
		types: ["struct_item", "trait_item"],
		bodies: /declaration_list$/,
		members: /^(?:field_declaration|function_item|function_signature_item)$/,
		bases: /^trait_bounds$/,
		isPrivate: (head, _, { parent }) => !head.startsWith("pub ") && /^\s*pub /m.test(parent?.text.slice(1).replaceAll(",", "\n") ?? "")
	},
	java: {
		types: [
			"class_declaration",
			"interface_declaration",
			"record_declaration",
			"annotation_type_declaration"
		],
		bodies: /_body$|^formal_parameters$/,
		members: /^(?:(?:field|constant|method|annotation_type_element)_declaration|formal_parameter)$/,
		bases: /^(?:superclass|extends_interfaces)$/,
		isPrivate: (head) => saysPrivate(head) || head.includes("@Override")
	},
	kotlin: {
		types: ["class_declaration", "object_declaration"],
		bodies: /^(?:class_body|primary_constructor|class_parameters)$/,
		members: /^(?:property_declaration|function_declaration|class_parameter)$/,
		bases: /^delegation_specifier$/,
		isPrivate: (head) => saysPrivate(head) || !/\b(?:val|var|fun)\b/.test(head)
	},
	csharp: {
		types: [
			"class_declaration",
			"interface_declaration",
			"record_declaration",
			"struct_declaration"
		],
		bodies: /^(?:declaration_list|parameter_list)$/,
		members: /^(?:(?:field|property|method|event_field)_declaration|parameter)$/,
		bases: /^base_list$/,
		isPrivate: (head, _, { type, parent }) => {
			const publicIn = type === "parameter" ? "record_declaration" : "interface_declaration";
			return saysPrivate(head) || !(/\bpublic\b/.test(head) || parent?.parent?.type === publicIn);
		}
	},
	swift: {
		types: ["class_declaration", "protocol_declaration"],
		bodies: /_body$/,
		members: /(?:property|function)_declaration$/,
		bases: /^inheritance_specifier$/,
		isPrivate: saysPrivate
	},
	php: {
		types: [
			"class_declaration",
			"interface_declaration",
			"trait_declaration"
		],
		bodies: /^declaration_list$/,
		members: /^(?:property|const|method)_declaration$/,
		bases: /^(?:base_clause|use_declaration)$/,
		isPrivate: saysPrivate
	},
	ruby: {
		types: ["class", "module"],
		bodies: /^body_statement$/,
		members: /^(?:method|singleton_method|assignment|call)$/,
		bases: /^superclass$/,
		isPrivate: (_, name, member) => name === "initialize" || /^\s*(?:private|protected)$/m.test(textAbove(member))
	},
	cpp: {
		types: [
			"struct_specifier",
			"class_specifier",
			"type_definition"
		],
		bodies: /^(?:field_declaration_list|struct_specifier)$/,
		members: /^(?:field_declaration|function_definition)$/,
		bases: /^base_class_clause$/,
		isPrivate: (_, __, member) => (textAbove(member).match(/\b(?:public|private|protected)(?=:)/g)?.at(-1) ?? (member.parent?.parent?.type === "class_specifier" ? "private" : "public")) !== "public"
	}
};
const ADDS_NOTHING$1 = /(?:^|\.)(?:object|ABC|Generic|Protocol|TypedDict|NamedTuple|BaseModel|BaseSettings|(?:De|En)?[cC]odable|Equatable|Hashable|Sendable|Serializable|Parcelable|IDisposable|Send|Sync)$/;
const OTHER_NAME = /(?<=\b(?:json|ya?ml|toml|xml|ini|env|mapstructure|koanf|long):"|\b(?:rename|\w*alias) ?= ?["'])[\w.-]+/g;
const DECLARATOR = /declarator$|^(?:variable_declaration|property_element|const_element|variable_name|pattern)$/;
async function classMembers(types, place, language) {
	const grammar = language === "c" ? "cpp" : language;
	const syntax = SYNTAXES[grammar];
	const nodes = syntax ? await types.nodesAt(place, grammar, syntax.types) : [];
	if (!syntax || nodes.length === 0) return void 0;
	const within = (node) => require_readTree.partsOf(node).flatMap((part) => syntax.bodies.test(part.type) ? within(part) : part);
	const parts = nodes.flatMap(within);
	const members = parts.filter(({ type }) => syntax.members.test(type));
	const { file, declaration } = place;
	const names = members.flatMap((member) => namesOf(member).map(({ text, startIndex }) => {
		const name = text.replace(/^:/, "");
		const head = file.text.slice(member.startIndex, startIndex);
		const isPrivate = name === declaration.name || syntax.isPrivate(head, name, member);
		return require_covers.listedAt(file, member.startIndex, name, isPrivate, aliasesOf(member, name, language));
	}));
	const embedded = language === "go" ? members.filter((member) => namesOf(member).length === 0) : [];
	const bases = [...parts.filter(({ type }) => syntax.bases?.test(type)).flatMap(baseNames), ...embedded.map(nameAtStart)];
	return types.listOnce(place, async () => {
		const listings = [{
			names,
			mayHave: (name) => require_covers.hasInCode(file, name)
		}];
		for (const name of bases.filter((base) => !ADDS_NOTHING$1.test(base))) {
			const base = await types.resolve(place, name);
			listings.push((base && await classMembers(types, base, language)) ?? require_covers.UNKNOWN);
		}
		return require_covers.merged(listings);
	});
}
function namesOf(node) {
	const parts = require_readTree.partsOf(node);
	if (node.type === "call") return /^attr_/.test(node.text) ? require_readTree.partsOf(node.childForFieldName("arguments")) : [];
	const named = [
		"name",
		"declarator",
		"left"
	].map((field) => node.childrenForFieldName(field)).find(({ length }) => length > 0);
	const declarators = parts.filter(({ type }) => DECLARATOR.test(type));
	const isName = ({ type }) => /^(?:(?:simple_|field_)?identifier|name|constant)$/.test(type);
	return (named ?? (declarators.length > 0 ? declarators : parts.filter(isName).slice(0, 1))).flatMap((part) => isName(part) ? part : DECLARATOR.test(part.type) ? namesOf(part) : []);
}
function aliasesOf(member, name, language) {
	const given = {
		go: member.childForFieldName("tag")?.text,
		rust: member.previousNamedSibling?.text,
		python: member.text
	}[language]?.match(OTHER_NAME) ?? [];
	const camelCase = name.replace(/_(\w)/g, (_, letter) => letter.toUpperCase());
	return language === "rust" ? [
		...given,
		name.replaceAll("_", "-"),
		camelCase
	] : given;
}
function baseNames(clause) {
	return require_readTree.partsOf(clause).flatMap((part) => {
		if (part.type === "type_list") return baseNames(part);
		return /^(?:keyword_argument|access_specifier|lifetime)$/.test(part.type) ? [] : nameAtStart(part);
	});
}
function nameAtStart({ text }) {
	return /[\w.]+/.exec(text.replaceAll("::", "."))?.[0] ?? "";
}
function textAbove({ parent, startIndex }) {
	return parent?.text.slice(0, startIndex - parent.startIndex) ?? "";
}
// src/code/languages/members/valueMembers.ts
async function valueMembers(evaluator, start) {
	const place = await require_place.attempt(() => evaluator.follow(start));
	if (place instanceof require_place.Uncertain) return void 0;
	const { expression } = place;
	const isEnum = expression?.kind === "scope" && expression.role === "enum";
	if (!(isEnum || expression?.kind === "record" || expression?.kind === "list")) return void 0;
	const certain = await require_place.attempt(() => evaluator.membersOf(place));
	const members = certain instanceof require_place.Uncertain ? written(place, expression.members) : certain;
	const names = [];
	let isComplete = members === certain;
	for (const { key, place: member } of members) {
		const { file, declaration } = member;
		if (isEnum && (declaration.isParameter || member.expression?.kind === "scope")) continue;
		const value = expression.kind === "record" ? void 0 : await require_place.attempt(() => evaluator.valueAt(member));
		const texts = value && !(value instanceof require_place.Uncertain) && value.kind === "text" && value.text ? [value.text] : [];
		const name = expression.kind === "list" ? texts[0] : key;
		if (name) names.push(require_covers.listedAt(file, declaration.span[0], name, false, texts));
		else isComplete &&= isEnum;
	}
	const inner = new Set(members.flatMap(({ place }) => innerKeys(place.declaration)));
	return {
		names,
		mayHave: (name) => !isComplete || inner.has(name)
	};
}
function written(owner, members) {
	return members.filter(({ isSpread, key }) => !isSpread && !key).map((member) => ({
		key: member.name,
		place: require_place.placeOf(member, owner.scopes, owner)
	}));
}
function innerKeys({ value }) {
	if (value?.kind !== "record") return [];
	return value.members.flatMap((member) => [member.name, ...innerKeys(member)]);
}
// src/code/languages/members/scriptMembers.ts
const DECLARATIONS = [
	"interface_declaration",
	"type_alias_declaration",
	"class_declaration",
	"abstract_class_declaration"
];
const SAME_MEMBERS = /^(?:React\.)?(?:Partial|Required|Readonly|NonNullable|PropsWith(?:Children|Ref|outRef))$/;
const GROUP = /^(?:(?:intersection|union|parenthesized|readonly|object)_type|(?:interface|class)_body|class_heritage|extends_(?:type_)?clause)$/;
const MEMBER = /^(?:(?:property|method|abstract_method)_signature|(?:public_field|method)_definition)$/;
const NAME = /^(?:(?:type_|nested_type_)?identifier|member_expression)$/;
const ADDS_NOTHING = /^(?:decorator|(?:call|construct)_signature|class_static_block|implements_clause|type_arguments)$/;
const ELEMENT_PROPS = /^(?:React\.)?(?:(?:\w*HTML|SVG|Aria|DOM|Ref)Attributes|(?:HTML|SVG)Props)$/;
const COMPONENT_PROPS = /^(?:React\.)?ComponentProps(?:With(?:out)?Ref)?$/;
const REACT_OWN = /^(?:(?:aria|data)-.*|on[A-Z].*|children|key|ref|default(?:Value|Checked)|dangerously.*|suppress.*|radioGroup)$/;
const ATTRIBUTES = require_covers.allowing((name) => REACT_OWN.test(name) || [require_property_information.html, require_property_information.svg].some(({ normal }) => Object.hasOwn(normal, name.toLowerCase())));
async function scriptMembers(types, place) {
	const grammar = /\.(?:[cm]?ts|vue|svelte)$/.test(place.file.path) ? "typescript" : "tsx";
	const nodes = await types.nodesAt(place, grammar, DECLARATIONS);
	if (nodes.length === 0) return void 0;
	const parts = nodes.flatMap((node) => [require_nodes.firstField(node, "body", "value"), ...require_nodes.childrenOfType(node, "extends_type_clause", "class_heritage")]);
	const parameters = nodes.flatMap((node) => require_readTree.partsOf(node.childForFieldName("type_parameters")));
	return types.listOnce(place, () => new TypeReader(types, place, parameters.map(require_statements.nameIn)).all(parts));
}
var TypeReader = class {
	types;
	place;
	parameters;
	constructor(types, place, parameters) {
		this.types = types;
		this.place = place;
		this.parameters = parameters;
	}
	async all(nodes) {
		const listings = [];
		for (const node of nodes) listings.push(await this.#read(node));
		return require_covers.merged(listings);
	}
	async #read(node) {
		if (!node) return require_covers.UNKNOWN;
		const parts = require_readTree.partsOf(node);
		if (GROUP.test(node.type)) return this.all(parts);
		if (MEMBER.test(node.type)) return this.#member(node);
		if (NAME.test(node.type)) return this.#named(node.text);
		switch (node.type) {
			case "index_signature": {
				const mapping = require_nodes.childOfType(node, "mapped_type_clause");
				return mapping?.childForFieldName("alias") ? require_covers.UNKNOWN : this.#read(mapping?.childForFieldName("type"));
			}
			case "literal_type": return parts[0]?.type === "string" ? this.#only(node, unquoted(node.text)) : require_covers.NOTHING;
			case "generic_type": return this.#generic(parts[0]?.text ?? "", require_readTree.partsOf(parts[1]));
			case "index_type_query": return this.#read(parts[0]);
			case "type_query": return this.#value(parts[0]?.text);
			case "lookup_type": return parts[1]?.text === "number" ? this.#read(parts[0]) : require_covers.UNKNOWN;
			case "predefined_type": return /^(?:never|void|boolean|number)$/.test(node.text) ? require_covers.NOTHING : require_covers.UNKNOWN;
			default: return ADDS_NOTHING.test(node.type) ? require_covers.NOTHING : require_covers.UNKNOWN;
		}
	}
	#only(node, name, isPrivate = false) {
		return {
			...require_covers.NOTHING,
			names: [require_covers.listedAt(this.place.file, node.startIndex, name, isPrivate)]
		};
	}
	#member(node) {
		const name = node.childForFieldName("name") ?? node.childForFieldName("pattern");
		if (!name || name.type === "computed_property_name") return name?.text.startsWith("[Symbol.") ? require_covers.NOTHING : require_covers.UNKNOWN;
		if (name.text === "constructor") return this.#constructed(node);
		const type = node.childForFieldName("type");
		if (type?.firstNamedChild?.text === "never") return require_covers.NOTHING;
		const isPrivate = require_nodes.childrenOfType(node, "accessibility_modifier").some(({ text }) => text !== "public");
		const inner = type?.descendantsOfType("property_signature").map(require_statements.nameIn) ?? [];
		const own = this.#only(node, unquoted(name.text), isPrivate);
		return inner.length > 0 ? {
			...own,
			mayHave: (other) => inner.includes(other)
		} : own;
	}
	#constructed(node) {
		const fields = require_readTree.partsOf(node.childForFieldName("parameters")).filter((each) => require_nodes.hasChild(each, "accessibility_modifier", "readonly"));
		const set = new Set(["constructor", ...node.text.match(/(?<=\bthis\.)[\w$]+/g) ?? []]);
		return require_covers.merged([...fields.map((field) => this.#member(field)), require_covers.allowing((name) => set.has(name))]);
	}
	async #named(name) {
		const place = this.parameters.includes(name) ? void 0 : await this.types.resolve(this.place, name);
		if (!place) return ELEMENT_PROPS.test(name) ? ATTRIBUTES : require_covers.UNKNOWN;
		return await scriptMembers(this.types, place) ?? await valueMembers(this.types.evaluator, place) ?? require_covers.UNKNOWN;
	}
	async #value(name = "") {
		const place = await this.types.resolve(this.place, name);
		return (place && await valueMembers(this.types.evaluator, place)) ?? require_covers.UNKNOWN;
	}
	async #generic(name, [first, second]) {
		if (SAME_MEMBERS.test(name)) {
			const children = require_covers.allowing((other) => name.endsWith("Children") && other === "children");
			return require_covers.merged([await this.#read(first), children]);
		}
		if (COMPONENT_PROPS.test(name) && /^["'][a-z\d]+["']$/.test(first?.text ?? "")) return ATTRIBUTES;
		if (name === "Record") return this.#read(first);
		if (!/^(?:Pick|Extract|Omit|Exclude)$/.test(name)) return this.#named(name);
		const [whole, keys] = [await this.#read(first), await this.#read(second)];
		const named = new Set(keys.names.map((key) => key.name));
		if (name === "Pick" || name === "Extract") return require_covers.merged([{
			...require_covers.NOTHING,
			names: whole.names.filter((each) => named.has(each.name))
		}, keys]);
		return {
			names: whole.names.filter((each) => !named.has(each.name)).map((each) => keys.mayHave(each.name) ? {
				...each,
				isHidden: true
			} : each),
			mayHave: (other) => !named.has(other) && whole.mayHave(other)
		};
	}
};
function unquoted(text) {
	return text.replace(/^["']|["']$/g, "");
}
// src/code/languages/members/typeFinder.ts
const AROUND_SCRIPTS = /(?:^|<\/script\s*>).*?(?:<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'<>])*>|$)/gs;
var TypeFinder = class {
	evaluator;
	#trees = new Map();
	#listings = new Map();
	#depth = 0;
	constructor(evaluator) {
		this.evaluator = evaluator;
	}
	async nodesAt({ file, declaration }, grammar, kinds) {
		const code = /\.(?:vue|svelte)$/.test(file.path) ? file.text.replace(AROUND_SCRIPTS, require_blank.blankLines) : file.text;
		const named = ((await require_start.cached(this.#trees, file, async () => (await require_grammars.parserFor(grammar)).parse(code)))?.rootNode.descendantsOfType(kinds) ?? []).filter((node) => nameOf(node) === declaration.name);
		const [from, to] = declaration.span;
		const holderOf = (node) => require_nodes.wrapperOf(node, "export_statement").parent?.id;
		const own = named.find(({ startIndex, endIndex }) => startIndex < to && from < endIndex) ?? named[0];
		return named.filter((node) => own && holderOf(node) === holderOf(own));
	}
	async resolve(from, name) {
		const found = await require_place.attempt(async () => {
			const use = require_place.partOf(from, {
				kind: "unknown",
				span: from.declaration.span
			});
			const { place, rest } = await require_evaluator.lookUp(this.evaluator.files, use, name.split("."));
			return this.declaring(await this.evaluator.memberAt(place, rest));
		});
		return found instanceof require_place.Uncertain ? void 0 : found;
	}
	async declaring(place) {
		return place.expression?.kind === "import" || place.expression?.kind === "name" && (place.declaration.isImplicit || place.declaration.isDefault) ? this.declaring(await this.evaluator.step(place)) : place;
	}
	async listOnce({ file, declaration }, list) {
		const key = `${declaration.at} ${file.path}`;
		const known = this.#listings.get(key);
		if (known || this.#depth >= require_limits.FACT_LIMITS.references) return known ?? require_covers.UNKNOWN;
		this.#listings.set(key, require_covers.UNKNOWN);
		this.#depth++;
		const listing = await list();
		this.#depth--;
		this.#listings.set(key, listing);
		return listing;
	}
	async close() {
		for (const tree of this.#trees.values()) (await tree)?.delete();
	}
};
function nameOf(node) {
	return (require_nodes.firstField(node, "name", "declarator") ?? require_nodes.childOfType(node, "type_identifier"))?.text;
}
// src/code/languages/members/findMembers.ts
async function findMembers(files, file, name) {
	const evaluator = new require_evaluator.Evaluator(files);
	const cited = name ? await require_settleTag.findCited(evaluator, file, name, true) : { place: require_place.wholeFile(file) };
	if ("fault" in cited) return cited;
	const types = new TypeFinder(evaluator);
	try {
		const place = await require_place.attempt(() => types.declaring(cited.place));
		return (place instanceof require_place.Uncertain ? void 0 : await membersAt(types, place)) ?? require_covers.UNKNOWN;
	} finally {
		await types.close();
	}
}
async function membersAt(types, place) {
	const values = await valueMembers(types.evaluator, place);
	if (values) return values;
	const language = require_engine.languageOf(place.file.path)?.name ?? "";
	if (/^[jt]sx?$/.test(language) || /\.(?:vue|svelte)$/.test(place.file.path)) return scriptMembers(types, place);
	const members = await classMembers(types, place, language);
	const settings = require_settleTag.settingsAt(types.evaluator.files, place, [{ key: "variable" }]);
	if (members?.names.length) return withVariables(members, settings);
	if (settings !== place) return valueMembers(types.evaluator, settings);
	return language === "go" ? constantsOfType(place) : void 0;
}
function withVariables(listing, { expression }) {
	const variables = new Map();
	for (const { name, value } of expression?.kind === "record" ? expression.members : []) {
		const variable = value?.kind === "record" ? require_written.membersNamed(value.members, "variable")[0]?.value : void 0;
		if (variable?.kind === "text") require_engine.addTo(variables, name.replace(/\..*/, ""), variable.text);
	}
	const names = listing.names.map((each) => ({
		...each,
		aliases: [...each.aliases, ...variables.get(each.name) ?? []]
	}));
	return {
		...listing,
		names
	};
}
function constantsOfType({ file, declaration }) {
	const names = file.facts.root.members.filter(({ type }) => typeof type === "object" && type.kind === "name" && type.path.join(".") === declaration.name).map(({ name, span, value }) => require_covers.listedAt(file, span[0], name, false, value?.kind === "text" ? [value.text] : []));
	return {
		...require_covers.NOTHING,
		names
	};
}
exports.findMembers = findMembers;
