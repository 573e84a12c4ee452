const require_project = require("./project.js");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_runTemplates = require("./runTemplates.js");
const require_sectionStyles = require("./sectionStyles.js");
const require_lib = require("./lib2.js");
const require_property_information = require("./property-information.js");
// node_modules/zwitch/index.js
const own$3 = {}.hasOwnProperty;
function zwitch(key, options) {
	const settings = options || {};
	function one(value, ...parameters) {
		let fn = one.invalid;
		const handlers = one.handlers;
		if (value && own$3.call(value, key)) {
			const id = String(value[key]);
			fn = own$3.call(handlers, id) ? handlers[id] : one.unknown;
		}
		if (fn) return fn.call(this, value, ...parameters);
	}
	one.handlers = settings.handlers || {};
	one.invalid = settings.invalid;
	one.unknown = settings.unknown;
	return one;
}
// src/styles/previews/check/shown.ts
function scriptMayKnow({ scripts }, word) {
	return scripts.some((text) => text?.includes(word) ?? true);
}
function bestSource(site, kind, wanted, namesIn) {
	const paths = site.projectFiles();
	const sites = paths.filter((path) => require_start.nameOf(path) === ".docstrata-site.json").map(require_start.parentOf);
	return paths.filter((path) => kind.test(path) && !sites.some((folder) => require_start.isWithin(folder, path))).map((path) => {
		const bytes = site.peek(path);
		const names = new Set(namesIn((bytes && require_project.decodeText(bytes)) ?? ""));
		return {
			path,
			found: [...wanted].filter((name) => names.has(name)).length
		};
	}).filter(({ found }) => found > 0).sort((a, b) => b.found - a.found || a.path.length - b.path.length)[0];
}
// src/styles/previews/check/unstyled.ts
const FEWEST_CLASSES = 3;
const FEWEST_WITHOUT_CANDIDATE = 10;
function findUnstyled(all, site, rootClasses) {
	const previews = all.filter(({ sheets, classes }) => sheets && classes.length > 0);
	const used = new Set(previews.flatMap(({ classes }) => classes));
	const known = new Set(previews.flatMap((each) => each.classes.filter((name) => isKnown(name, each))));
	const [first] = previews;
	if (!first) return void 0;
	if (known.size * 2 >= used.size) return findAncestor(previews, known, new Set([...used, ...rootClasses]));
	const unknown = new Set([...used].filter((name) => !known.has(name)));
	const { place } = previews.find(({ classes }) => classes.some((name) => unknown.has(name))) ?? first;
	const best = bestSource(site, /\.css$/, unknown, require_runTemplates.classesIn);
	const better = best && best.found * 2 > unknown.size ? best : void 0;
	const isBare = previews.every(({ sheets }) => sheets?.length === 0);
	const mayBeScripted = previews.some((each) => [...unknown].slice(0, 5).some((name) => scriptMayKnow(each, name)));
	if (!(better ? unknown.size >= FEWEST_CLASSES || isBare : !mayBeScripted && (isBare ? used.size >= FEWEST_CLASSES : used.size >= FEWEST_WITHOUT_CANDIDATE && known.size * 5 < used.size))) return void 0;
	return {
		place,
		message: `${isBare ? "previews are unstyled, because they load no CSS." : `previews are mostly unstyled: their CSS has ${known.size} of the ${used.size} classes in the examples, and lacks ${require_start.listInWords([...unknown].map((name) => `.${name}`), 3)}.`} ${better ? `${better.path} has ${better.found} of the missing classes. Add it to "site.css".` : "Build your CSS and add it to \"site.css\", or add the Sass, Less or Stylus file that imports the others."}`,
		remedy: better && {
			setting: "css",
			value: better.path
		}
	};
}
function isKnown(name, { sheets = [] }) {
	return sheets.some((sheet) => sheet.selectorsByClass.has(name) || sheet.hasPatternFor(name));
}
function findAncestor(previews, known, classes) {
	const sheets = [...new Set(previews.flatMap(({ sheets = [] }) => sheets))];
	const seen = new Map();
	const isPresent = (name) => require_start.cached(seen, name, () => name.startsWith(".") ? classes.has(name.slice(1)) : previews.some(({ markup }) => markup.includes(name.slice(1))));
	const needs = new Map();
	const missingFor = (selector) => require_start.cached(needs, selector, () => {
		const [outermost = [], ...rest] = require_runTemplates.parseSelectors(selector).flatMap(require_runTemplates.compoundsOf);
		const names = outermost.flatMap(({ type, value }) => type === "class" ? `.${value}` : type === "id" ? `#${value}` : []);
		return rest.length > 0 && !names.some(isPresent) ? names : [];
	});
	const waiting = new Map();
	for (const name of known) {
		const selectors = sheets.flatMap((sheet) => sheet.selectorsByClass.get(name) ?? []);
		if (!selectors.every((selector) => missingFor(selector).length > 0)) continue;
		for (const selector of selectors) for (const ancestor of missingFor(selector)) {
			const entry = require_start.cached(waiting, ancestor, () => ({
				names: new Set(),
				isRoot: false
			}));
			entry.names.add(name);
			entry.isRoot ||= /^(?:html|:root)\b|[\s>]body(?![\w-])/.test(selector);
		}
	}
	const [top] = [...waiting].sort(([, a], [, b]) => b.names.size - a.names.size);
	if (!top) return void 0;
	const [ancestor, { names, isRoot }] = top;
	const first = previews.find((each) => each.classes.some((name) => names.has(name)));
	const word = ancestor.slice(1);
	if (!first || names.size * 2 <= known.size || first.scripts.some((text) => text?.includes(`"${word}"`))) return void 0;
	const isId = ancestor.startsWith("#");
	const setting = isRoot ? "htmlClass" : "bodyClass";
	const mend = isId ? `Give the sections the wrapper <div id="${word}">.` : `Add "${word}" to "site.${setting}".`;
	return {
		place: first.place,
		message: `previews are mostly unstyled: the rules for ${names.size} of the ${known.size} styled classes apply only inside ${ancestor}, which no preview has. ${mend}`,
		remedy: isId ? void 0 : {
			setting,
			value: word
		}
	};
}
// src/styles/previews/check/blank.ts
const SPRITE_FILE = /\.(?:svg|html?|hbs|handlebars|mustache|twig|njk|nunj|liquid|erb|ejs|php|jinja2?|j2|vue)$/i;
const SYMBOL_ID = /(?<=<(?:symbol|g|path|svg|circle|ellipse|rect|line|polygon|polyline)\s(?:[^<>]*\s)?id=["'])[^"']+/g;
const ICON_FONT_CLASS = /^(?:(?:fa|glyphicon|bi|mdi)-[a-z]|material-(?:icons|symbols))/;
const DEFINED_ELEMENT = /(?<=(?:\.define|customElement)\(\s*["'`])[\w-]+/g;
const MODULE_SYNTAX = /(?:^|[;}])[ \t]*(?:import|export)[\s{*"']|\brequire\(["']/m;
const BUILT_IN_WITH_HYPHEN = /^(?:font-face|color-profile|missing-glyph|annotation-xml)/;
const SHOWN_AS_WRITTEN = /<(pre|code|script|style|template|textarea)\b[\s\S]*?<\/\1>|<!--[\s\S]*?-->/gi;
const TEMPLATE_TAG = /\{\{[^{}]{1,80}\}\}|\{%.{1,80}?%\}|<%.{1,80}?%>|<\?(?:php|=).{1,80}?\?>/g;
function gather(previews, lackedBy, describe) {
	const lacking = previews.map((preview) => ({
		place: preview.place,
		names: lackedBy(preview)
	})).filter(({ names }) => names.length > 0);
	if (!lacking[0]) return void 0;
	const names = new Set(lacking.flatMap((each) => each.names));
	const [cause, remedy] = describe(require_start.listInWords([...names], 3), names);
	return {
		place: lacking[0].place,
		message: `in ${require_start.count(lacking.length, "preview")}, ${cause}`,
		remedy
	};
}
function findMissingSymbols(previews, site) {
	return gather(previews, (preview) => preview.missingSymbols.filter((id) => !preview.scripts.some((text) => text?.includes(id) && text.includes("<symbol"))).map((id) => `#${id}`), (some, names) => {
		const idsIn = (text) => text.match(SYMBOL_ID)?.map((id) => `#${id}`) ?? [];
		const source = [bestSource(site, SPRITE_FILE, names, idsIn), iconFolder(site, names)].find((each) => each && each.found * 2 >= names.size) ?? bestSource(site, SPRITE_FILE, names, (text) => text.includes("<symbol") ? idsIn(text) : []);
		const mend = source ? `${source.path} has ${source.found} of ${names.size}. Add it to "site.sprites".` : "Correct the id, or add the file with the symbols to \"site.sprites\". If it is generated, build it first.";
		return [`<use> draws nothing, for lack of the SVG symbol${names.size > 1 ? "s" : ""} ${some}. ${mend}`, source && {
			setting: "sprites",
			value: source.path
		}];
	});
}
function iconFolder(site, ids) {
	const idOf = (path) => `#${require_start.nameOf(path).slice(0, -4)}`;
	const files = site.projectFiles().filter((path) => path.endsWith(".svg") && ids.has(idOf(path)));
	const foundIn = (path) => new Set(files.filter((file) => require_start.isWithin(path, file)).map(idOf)).size;
	return [...new Set(files.flatMap((file) => require_start.ancestorsOf(file)))].filter((path) => path !== "").map((path) => ({
		path,
		found: foundIn(path)
	})).sort((a, b) => b.found - a.found || b.path.length - a.path.length)[0];
}
function iconsWithoutFont(preview) {
	const { classes, sheets, hasFontService, scripts } = preview;
	if (!sheets || hasFontService || scripts.includes(void 0)) return [];
	const hasFont = sheets.some(({ hasFontFace }) => hasFontFace);
	const library = classes.filter((name) => ICON_FONT_CLASS.test(name));
	if (!(library.length === 0 || library.some((name) => isKnown(name, preview) || scriptMayKnow(preview, name)) || sheets.some(({ glyphClasses }) => [...glyphClasses].some((name) => ICON_FONT_CLASS.test(name))))) return library;
	return hasFont ? [] : classes.filter((name) => sheets.some(({ glyphClasses }) => glyphClasses.has(name)));
}
function findMissingIconFont(previews, site) {
	return gather(previews, iconsWithoutFont, (some, names) => {
		const source = bestSource(site, /\.css$/, names, (css) => css.includes("@font-face") ? require_runTemplates.classesIn(css) : []);
		return [`icons are blank, because no icon font is loaded for ${some}. Add ${source?.path ?? "the stylesheet with the font's @font-face rule, or its URL,"} to "site.css".`, source && {
			setting: "css",
			value: source.path
		}];
	});
}
function findUndefinedElements(previews, site) {
	return gather(previews.filter(({ scripts }) => scripts.length === 0), ({ markup, sheets }) => require_runTemplates.tagsIn(markup.replace(SHOWN_AS_WRITTEN, "")).flatMap(({ name, text }) => {
		const isCustom = name.includes("-") && !BUILT_IN_WITH_HYPHEN.test(name);
		const mayBeStyled = /\sclass=/.test(text) || isCustom && sheets?.some((sheet) => sheet.mentionsOf(name)[0]);
		return isCustom && !mayBeStyled ? `<${name}>` : [];
	}), (some, names) => {
		const definedIn = (text) => text.match(DEFINED_ELEMENT)?.map((name) => `<${name}>`) ?? [];
		const plain = bestSource(site, /\.js$/, names, (text) => MODULE_SYNTAX.test(text) ? [] : definedIn(text));
		const source = plain ?? bestSource(site, /\.[mc]?[jt]s$/, names, definedIn);
		return [`no script defines ${some}. Add ${source ? `${source.path}, or the bundle that holds it,` : "your bundle"} to "site.scripts". It cannot be a module.`, plain && {
			setting: "scripts",
			value: plain.path
		}];
	});
}
function findTemplateTags(previews) {
	return gather(previews.filter(({ scripts }) => scripts.length === 0), ({ markup }) => markup.replace(SHOWN_AS_WRITTEN, "").match(TEMPLATE_TAG) ?? [], (some) => [`template code is shown as written: ${some}. Only Handlebars and Twig in kss-node's Markup are run. Write the example as the HTML that it gives.`]);
}
// src/styles/previews/check/previewCheck.ts
var PreviewCheck = class {
	#previews = [];
	#staleModifiers = new Map();
	add(shown, css, stale) {
		const { markup, scripts } = shown;
		const tags = require_runTemplates.tagsIn(markup);
		const written = tags.flatMap(({ name, text }) => name === "style" || name === "script" ? [] : require_runTemplates.classesOn(text));
		const inline = tags.filter(({ name }) => name === "script");
		const preview = {
			...shown,
			classes: [...new Set(written)].filter((name) => /^(?!pseudo-class-)[\w:/.@-]+$/.test(name)),
			sheets: require_runTemplates.sheetsFor(markup, css),
			hasFontService: css.hasFontService,
			scripts: [...scripts, ...inline.map(({ text }) => /^<[^>]*\ssrc=/.test(text) ? void 0 : text)]
		};
		this.#previews.push(preview);
		if (stale) this.#staleModifiers.set(preview, stale);
	}
	report(site, rootClasses) {
		if (require_project.hasErrors(site.diagnostics)) return [];
		const previews = this.#previews;
		const symbols = findMissingSymbols(previews, site);
		const unstyled = findUnstyled(previews.filter((each) => !/<use\b/.test(each.markup) && !iconsWithoutFont(each)[0]), site, rootClasses);
		const stale = [...this.#staleModifiers].filter(([preview]) => !iconsWithoutFont(preview)[0]);
		const findings = [
			...unstyled ? [unstyled] : [findMissingIconFont(previews, site), ...stale.map(([, each]) => each)],
			symbols,
			findUndefinedElements(previews, site),
			findTemplateTags(previews)
		].filter((finding) => finding !== void 0);
		for (const { place, message } of findings) site.advise(place, message);
		return findings;
	}
};
// src/styles/previews/media/embedFile.ts
const MOST_BYTES = 5e6;
const IMPORT = /(?<=@import ")[^"]+/g;
const IMAGE = /url\("([^"]+)"\)(?!\s*format)/g;
function embedFile(site, place, importers = []) {
	const content = site.files.get(place);
	const type = require_runTemplates.lookup(place) ?? "text/plain";
	if (content === void 0 || content.length > MOST_BYTES || importers.includes(place)) return void 0;
	const embed = (url) => {
		const address = require_engine.parseAddress(url, "html");
		const embedded = address && embedFile(site, require_start.joinPath(require_start.parentOf(place), address.path), [...importers, place]);
		return embedded && embedded + address?.suffix.replace(/^[^#]*/, "");
	};
	const bytes = Buffer.from(type === "text/css" ? embedInCss(String(content), place, embed) : content);
	return `data:${type}${type.startsWith("text/") ? ";charset=utf-8" : ""};base64,${bytes.toString("base64")}`;
}
function embedInCss(css, place, embed) {
	const images = new Map();
	return `${css.replace(IMAGE, (whole, url) => {
		const name = `--docstrata-${Buffer.from(require_start.joinPath(require_start.parentOf(place), url)).toString("hex")}`;
		if (!images.has(name)) {
			const data = embed(url);
			if (!data?.startsWith("data:image/")) return whole;
			images.set(name, `${name}: url("${data}");`);
		}
		return `var(${name})`;
	}).replace(IMPORT, (url) => embed(url) ?? url)}\n:root { ${[...images.values()].join(" ")} }`;
}
// node_modules/@ungap/structured-clone/esm/deserialize.js
const { defineProperty } = Object;
const env = typeof self === "object" ? self : globalThis;
const guard = (name, init) => {
	switch (name) {
		case "Function":
		case "SharedWorker":
		case "Worker":
		case "eval":
		case "setInterval":
		case "setTimeout": throw new TypeError("unable to deserialize " + name);
	}
	return new env[name](init);
};
const deserializer = ($, _) => {
	const as = (out, index) => {
		$.set(index, out);
		return out;
	};
	const unpair = (index) => {
		if ($.has(index)) return $.get(index);
		const [type, value] = _[index];
		switch (type) {
			case 0:
			case -1: return as(value, index);
			case 1: {
				const arr = as([], index);
				for (const index of value) arr.push(unpair(index));
				return arr;
			}
			case 2: {
				const object = as({}, index);
				for (const [key, index] of value) {
					const k = unpair(key), value = unpair(index);
					if (k === "__proto__") defineProperty(object, k, {
						value,
						configurable: true,
						enumerable: true,
						writable: true
					});
					else object[k] = value;
				}
				return object;
			}
			case 3: return as(new Date(value), index);
			case 4: {
				const { source, flags } = value;
				return as(new RegExp(source, flags), index);
			}
			case 5: {
				const map = as(new Map(), index);
				for (const [key, index] of value) map.set(unpair(key), unpair(index));
				return map;
			}
			case 6: {
				const set = as(new Set(), index);
				for (const index of value) set.add(unpair(index));
				return set;
			}
			case 7: {
				const { name, message } = value;
				return as(typeof env[name] === "function" ? guard(name, message) : new Error(message), index);
			}
			case 8: return as(BigInt(value), index);
			case "BigInt": return as(Object(BigInt(value)), index);
			case "ArrayBuffer": return as(new Uint8Array(value).buffer, value);
			case "DataView": {
				const { buffer } = new Uint8Array(value);
				return as(new DataView(buffer), value);
			}
			case "-0": return -0;
		}
		return as(guard(type, value), index);
	};
	return unpair;
};
const deserialize = (serialized) => deserializer(new Map(), serialized)(0);
// node_modules/@ungap/structured-clone/esm/serialize.js
const EMPTY = "";
const { toString } = {};
const { keys, is } = Object;
const typeOf = (value) => {
	const type = typeof value;
	if (type !== "object" || !value) return [0, type];
	const asString = toString.call(value).slice(8, -1);
	switch (asString) {
		case "Array": return [1, EMPTY];
		case "Object": return [2, EMPTY];
		case "Date": return [3, EMPTY];
		case "RegExp": return [4, EMPTY];
		case "Map": return [5, EMPTY];
		case "Set": return [6, EMPTY];
		case "DataView": return [1, asString];
	}
	if (asString.includes("Array")) return [1, asString];
	if (value instanceof Error) return [7, value.name || "Error"];
	return [2, asString];
};
const shouldSkip = ([TYPE, type]) => TYPE === 0 && (type === "function" || type === "symbol");
const serializer = (strict, json, $, _) => {
	const as = (out, value) => {
		const index = _.push(out) - 1;
		$.set(value, index);
		return index;
	};
	const pair = (value) => {
		if ($.has(value)) return $.get(value);
		let [TYPE, type] = typeOf(value);
		switch (TYPE) {
			case 0: {
				let entry = value;
				switch (type) {
					case "bigint":
						TYPE = 8;
						entry = value.toString();
						break;
					case "number":
						if (!value && is(value, -0)) return _.push(["-0"]) - 1;
						break;
					case "function":
					case "symbol":
						if (strict) throw new TypeError("unable to serialize " + type);
						entry = null;
						break;
					case "undefined": return as([-1], value);
				}
				return as([TYPE, entry], value);
			}
			case 1: {
				if (type) {
					let spread = value;
					if (type === "DataView") spread = new Uint8Array(value.buffer);
					else if (type === "ArrayBuffer") spread = new Uint8Array(value);
					return as([type, [...spread]], value);
				}
				const arr = [];
				const index = as([TYPE, arr], value);
				for (const entry of value) arr.push(pair(entry));
				return index;
			}
			case 2: {
				if (type) switch (type) {
					case "BigInt": return as([type, value.toString()], value);
					case "Boolean":
					case "Number":
					case "String": return as([type, value.valueOf()], value);
				}
				if (json && "toJSON" in value) return pair(value.toJSON());
				const entries = [];
				const index = as([TYPE, entries], value);
				for (const key of keys(value)) if (strict || !shouldSkip(typeOf(value[key]))) entries.push([pair(key), pair(value[key])]);
				return index;
			}
			case 3: return as([TYPE, isNaN(value.getTime()) ? EMPTY : value.toISOString()], value);
			case 4: {
				const { source, flags } = value;
				return as([TYPE, {
					source,
					flags
				}], value);
			}
			case 5: {
				const entries = [];
				const index = as([TYPE, entries], value);
				for (const [key, entry] of value) if (strict || !(shouldSkip(typeOf(key)) || shouldSkip(typeOf(entry)))) entries.push([pair(key), pair(entry)]);
				return index;
			}
			case 6: {
				const entries = [];
				const index = as([TYPE, entries], value);
				for (const entry of value) if (strict || !shouldSkip(typeOf(entry))) entries.push(pair(entry));
				return index;
			}
		}
		const { message } = value;
		return as([TYPE, {
			name: type,
			message
		}], value);
	};
	return pair;
};
const serialize = (value, { json, lossy } = {}) => {
	const _ = [];
	return serializer(!(json || lossy), !!json, new Map(), _)(value), _;
};
// node_modules/@ungap/structured-clone/esm/index.js
var esm_default = typeof structuredClone === "function" ? (any, options) => options && ("json" in options || "lossy" in options) ? deserialize(serialize(any, options)) : structuredClone(any) : (any, options) => deserialize(serialize(any, options));
// node_modules/property-information/lib/find.js
const cap = /[A-Z]/g;
const dash = /-[a-z]/g;
const valid = /^data[-\w.:]+$/i;
function find(schema, value) {
	const normal = require_property_information.normalize(value);
	let property = value;
	let Type = require_property_information.Info;
	if (normal in schema.normal) return schema.property[schema.normal[normal]];
	if (normal.length > 4 && normal.slice(0, 4) === "data" && valid.test(value)) {
		if (value.charAt(4) === "-") {
			const rest = value.slice(5).replace(dash, camelcase);
			property = "data" + rest.charAt(0).toUpperCase() + rest.slice(1);
		} else {
			const rest = value.slice(4);
			if (!dash.test(rest)) {
				let dashes = rest.replace(cap, kebab);
				if (dashes.charAt(0) !== "-") dashes = "-" + dashes;
				value = "data" + dashes;
			}
		}
		Type = require_property_information.DefinedInfo;
	}
	return new Type(property, value);
}
function kebab($0) {
	return "-" + $0.toLowerCase();
}
function camelcase($0) {
	return $0.charAt(1).toUpperCase();
}
// node_modules/comma-separated-tokens/index.js
function parse$1(value) {
	const tokens = [];
	const input = String(value || "");
	let index = input.indexOf(",");
	let start = 0;
	let end = false;
	while (!end) {
		if (index === -1) {
			index = input.length;
			end = true;
		}
		const token = input.slice(start, index).trim();
		if (token || !end) tokens.push(token);
		start = index + 1;
		index = input.indexOf(",", start);
	}
	return tokens;
}
function stringify$1(values, options) {
	const settings = options || {};
	return (values[values.length - 1] === "" ? [...values, ""] : values).join((settings.padRight ? " " : "") + "," + (settings.padLeft === false ? "" : " ")).trim();
}
// node_modules/hast-util-parse-selector/lib/index.js
const search = /[#.]/g;
function parseSelector(selector, defaultTagName) {
	const value = selector || "";
	const props = {};
	let start = 0;
	let previous;
	let tagName;
	while (start < value.length) {
		search.lastIndex = start;
		const match = search.exec(value);
		const subvalue = value.slice(start, match ? match.index : value.length);
		if (subvalue) {
			if (!previous) tagName = subvalue;
			else if (previous === "#") props.id = subvalue;
			else if (Array.isArray(props.className)) props.className.push(subvalue);
			else props.className = [subvalue];
			start += subvalue.length;
		}
		if (match) {
			previous = match[0];
			start++;
		}
	}
	return {
		type: "element",
		tagName: tagName || defaultTagName || "div",
		properties: props,
		children: []
	};
}
// node_modules/space-separated-tokens/index.js
function parse(value) {
	const input = String(value || "").trim();
	return input ? input.split(/[ \t\n\r\f]+/g) : [];
}
function stringify(values) {
	return values.join(" ").trim();
}
// node_modules/hastscript/lib/create-h.js
function createH(schema, defaultTagName, caseSensitive) {
	const adjust = caseSensitive ? createAdjustMap(caseSensitive) : void 0;
	function h(selector, properties, ...children) {
		let node;
		if (selector === null || selector === void 0) {
			node = {
				type: "root",
				children: []
			};
			const child = properties;
			children.unshift(child);
		} else {
			node = parseSelector(selector, defaultTagName);
			const lower = node.tagName.toLowerCase();
			const adjusted = adjust ? adjust.get(lower) : void 0;
			node.tagName = adjusted || lower;
			if (isChild(properties)) children.unshift(properties);
			else for (const [key, value] of Object.entries(properties)) addProperty(schema, node.properties, key, value);
		}
		for (const child of children) addChild(node.children, child);
		if (node.type === "element" && node.tagName === "template" && schema.space === "html") {
			node.content = {
				type: "root",
				children: node.children
			};
			node.children = [];
		}
		return node;
	}
	return h;
}
function isChild(value) {
	if (value === null || typeof value !== "object" || Array.isArray(value)) return true;
	if (typeof value.type !== "string") return false;
	const record = value;
	const keys = Object.keys(value);
	for (const key of keys) {
		const value = record[key];
		if (value && typeof value === "object") {
			if (!Array.isArray(value)) return true;
			const list = value;
			for (const item of list) if (typeof item !== "number" && typeof item !== "string") return true;
		}
	}
	if ("children" in value && Array.isArray(value.children)) return true;
	return false;
}
function addProperty(schema, properties, key, value) {
	if (value === null || value === void 0) return;
	const info = find(schema, key);
	let result;
	if (typeof value === "number") {
		if (Number.isNaN(value)) return;
		result = value;
	} else if (typeof value === "boolean") result = value;
	else if (typeof value === "string") {
		if (info.spaceSeparated) result = parse(value);
		else if (info.commaSeparated) result = parse$1(value);
		else if (info.commaOrSpaceSeparated) result = parse(parse$1(value).join(" "));
		else result = parsePrimitive(info, info.property, value);
	} else if (Array.isArray(value)) result = [...value];
	else result = info.property === "style" ? style(value) : String(value);
	if (Array.isArray(result)) {
		const finalResult = [];
		for (const item of result) finalResult.push(parsePrimitive(info, info.property, item));
		result = finalResult;
	}
	if (info.property === "className" && Array.isArray(properties.className)) {
		const add = result;
		result = [...properties.className, ...Array.isArray(add) ? add : [add]];
	}
	properties[info.property] = result;
}
function addChild(nodes, value) {
	if (value === null || value === void 0) {} else if (typeof value === "number" || typeof value === "string") nodes.push({
		type: "text",
		value: String(value)
	});
	else if (Array.isArray(value)) for (const child of value) addChild(nodes, child);
	else if (typeof value === "object" && "type" in value) {
		if (value.type === "root") addChild(nodes, value.children);
		else nodes.push(value);
	} else throw new Error("Expected node, nodes, or string, got `" + value + "`");
}
function parsePrimitive(info, name, value) {
	if (typeof value === "string") {
		if (info.number && value && !Number.isNaN(Number(value))) return Number(value);
		if ((info.boolean || info.overloadedBoolean) && (value === "" || require_property_information.normalize(value) === require_property_information.normalize(name))) return true;
	}
	return value;
}
function style(styles) {
	const result = [];
	for (const [key, value] of Object.entries(styles)) result.push([key, value].join(": "));
	return result.join("; ");
}
function createAdjustMap(values) {
	const result = new Map();
	for (const value of values) result.set(value.toLowerCase(), value);
	return result;
}
// node_modules/hastscript/lib/svg-case-sensitive-tag-names.js
const svgCaseSensitiveTagNames = [
	"altGlyph",
	"altGlyphDef",
	"altGlyphItem",
	"animateColor",
	"animateMotion",
	"animateTransform",
	"clipPath",
	"feBlend",
	"feColorMatrix",
	"feComponentTransfer",
	"feComposite",
	"feConvolveMatrix",
	"feDiffuseLighting",
	"feDisplacementMap",
	"feDistantLight",
	"feDropShadow",
	"feFlood",
	"feFuncA",
	"feFuncB",
	"feFuncG",
	"feFuncR",
	"feGaussianBlur",
	"feImage",
	"feMerge",
	"feMergeNode",
	"feMorphology",
	"feOffset",
	"fePointLight",
	"feSpecularLighting",
	"feSpotLight",
	"feTile",
	"feTurbulence",
	"foreignObject",
	"glyphRef",
	"linearGradient",
	"radialGradient",
	"solidColor",
	"textArea",
	"textPath"
];
// node_modules/hastscript/lib/index.js
const h = createH(require_property_information.html, "div");
const s = createH(require_property_information.svg, "g", svgCaseSensitiveTagNames);
// node_modules/vfile-location/lib/index.js
function location(file) {
	const value = String(file);
	const indices = [];
	let cr = -1;
	let lf = -1;
	return {
		toOffset,
		toPoint
	};
	function grow() {
		const from = indices.at(-1) ?? 0;
		if (cr < from) {
			cr = value.indexOf("\r", from);
			if (cr === -1) cr = 1e400;
		}
		if (lf < from) {
			lf = value.indexOf("\n", from);
			if (lf === -1) lf = 1e400;
		}
		const eol = cr + 1 === lf ? lf : Math.min(cr, lf);
		indices.push((eol === 1e400 ? value.length : eol) + 1);
	}
	function toPoint(offset) {
		if (typeof offset === "number" && offset > -1 && offset <= value.length) {
			while ((indices.at(-1) ?? 0) <= offset) grow();
			let low = 0;
			let high = indices.length - 1;
			while (low < high) {
				const middle = Math.floor((low + high) / 2);
				if (indices[middle] > offset) high = middle;
				else low = middle + 1;
			}
			return {
				line: low + 1,
				column: offset - (low > 0 ? indices[low - 1] : 0) + 1,
				offset
			};
		}
	}
	function toOffset(point) {
		if (point && typeof point.line === "number" && typeof point.column === "number" && !Number.isNaN(point.line) && point.column > 0) {
			while (indices.length < point.line && (indices.at(-1) ?? 0) <= value.length) grow();
			const offset = (point.line > 1 ? indices[point.line - 2] : 0) + point.column - 1;
			if (offset < indices[point.line - 1]) return offset;
		}
	}
}
// node_modules/web-namespaces/index.js
const webNamespaces = {
	html: "http://www.w3.org/1999/xhtml",
	mathml: "http://www.w3.org/1998/Math/MathML",
	svg: "http://www.w3.org/2000/svg",
	xlink: "http://www.w3.org/1999/xlink",
	xml: "http://www.w3.org/XML/1998/namespace",
	xmlns: "http://www.w3.org/2000/xmlns/"
};
// node_modules/hast-util-from-parse5/lib/index.js
const own$2 = {}.hasOwnProperty;
const proto = Object.prototype;
function fromParse5(tree, options) {
	const settings = options || {};
	return one$2({
		file: settings.file || void 0,
		location: false,
		schema: settings.space === "svg" ? require_property_information.svg : require_property_information.html,
		verbose: settings.verbose || false
	}, tree);
}
function one$2(state, node) {
	let result;
	switch (node.nodeName) {
		case "#comment": {
			const reference = node;
			result = {
				type: "comment",
				value: reference.data
			};
			patch$1(state, reference, result);
			return result;
		}
		case "#document":
		case "#document-fragment": {
			const reference = node;
			const quirksMode = "mode" in reference ? reference.mode === "quirks" || reference.mode === "limited-quirks" : false;
			result = {
				type: "root",
				children: all$3(state, node.childNodes),
				data: { quirksMode }
			};
			if (state.file && state.location) {
				const document = String(state.file);
				const loc = location(document);
				const start = loc.toPoint(0);
				const end = loc.toPoint(document.length);
				result.position = {
					start,
					end
				};
			}
			return result;
		}
		case "#documentType": {
			const reference = node;
			result = { type: "doctype" };
			patch$1(state, reference, result);
			return result;
		}
		case "#text": {
			const reference = node;
			result = {
				type: "text",
				value: reference.value
			};
			patch$1(state, reference, result);
			return result;
		}
		default:
			result = element$3(state, node);
			return result;
	}
}
function all$3(state, nodes) {
	let index = -1;
	const results = [];
	while (++index < nodes.length) {
		const result = one$2(state, nodes[index]);
		results.push(result);
	}
	return results;
}
function element$3(state, node) {
	const { schema } = state;
	state.schema = node.namespaceURI === webNamespaces.svg ? require_property_information.svg : require_property_information.html;
	let index = -1;
	const properties = {};
	while (++index < node.attrs.length) {
		const attribute = node.attrs[index];
		const name = (attribute.prefix ? attribute.prefix + ":" : "") + attribute.name;
		if (!own$2.call(proto, name)) properties[name] = attribute.value;
	}
	const result = (state.schema.space === "svg" ? s : h)(node.tagName, properties, all$3(state, node.childNodes));
	patch$1(state, node, result);
	if (result.tagName === "template") {
		if (node.namespaceURI === webNamespaces.html) {
			const reference = node;
			const pos = reference.sourceCodeLocation;
			const startTag = pos && pos.startTag && position$1(pos.startTag);
			const endTag = pos && pos.endTag && position$1(pos.endTag);
			const content = one$2(state, reference.content);
			if (startTag && endTag && state.file) content.position = {
				start: startTag.end,
				end: endTag.start
			};
			result.content = content;
		} else if (result.content) {
			result.children = result.content.children;
			delete result.content;
		}
	}
	state.schema = schema;
	return result;
}
function patch$1(state, from, to) {
	if ("sourceCodeLocation" in from && from.sourceCodeLocation && state.file) {
		const position = createLocation(state, to, from.sourceCodeLocation);
		if (position) {
			state.location = true;
			to.position = position;
		}
	}
}
function createLocation(state, node, location) {
	const result = position$1(location);
	if (node.type === "element") {
		const tail = node.children[node.children.length - 1];
		if (result && !location.endTag && tail && tail.position && tail.position.end) result.end = Object.assign({}, tail.position.end);
		if (state.verbose) {
			const properties = {};
			let key;
			if (location.attrs) {
				for (key in location.attrs) if (own$2.call(location.attrs, key)) properties[find(state.schema, key).property] = position$1(location.attrs[key]);
			}
			location.startTag;
			const opening = position$1(location.startTag);
			const closing = location.endTag ? position$1(location.endTag) : void 0;
			const data = { opening };
			if (closing) data.closing = closing;
			data.properties = properties;
			node.data = { position: data };
		}
	}
	return result;
}
function position$1(loc) {
	const start = point$1({
		line: loc.startLine,
		column: loc.startCol,
		offset: loc.startOffset
	});
	const end = point$1({
		line: loc.endLine,
		column: loc.endCol,
		offset: loc.endOffset
	});
	return start || end ? {
		start,
		end
	} : void 0;
}
function point$1(point) {
	return point.line && point.column ? point : void 0;
}
// node_modules/hast-util-to-parse5/lib/index.js
const emptyOptions$1 = {};
const htmlIntegrationPoints$1 = new Set([
	"desc",
	"foreignObject",
	"title"
]);
const mathmlTextIntegrationPoints = new Set([
	"mi",
	"mn",
	"mo",
	"ms",
	"mtext"
]);
const one$1 = zwitch("type", {
	invalid: invalid$1,
	unknown: unknown$2,
	handlers: {
		root: root$2,
		element: element$2,
		text: text$2,
		comment: comment$2,
		doctype: doctype$2
	}
});
function toParse5(tree, options) {
	return one$1(tree, {
		space: (options || emptyOptions$1).space || "html",
		integration: void 0
	});
}
function invalid$1(node) {
	throw new Error("Expected node, not `" + node + "`");
}
function unknown$2(node_) {
	throw new Error("Cannot compile unknown node `" + node_.type + "`");
}
function root$2(node, state) {
	const result = {
		nodeName: "#document",
		mode: (node.data || {}).quirksMode ? "quirks" : "no-quirks",
		childNodes: []
	};
	result.childNodes = all$2(node.children, result, state);
	patch(node, result);
	return result;
}
function fragment(node, state) {
	const result = {
		nodeName: "#document-fragment",
		childNodes: []
	};
	result.childNodes = all$2(node.children, result, state);
	patch(node, result);
	return result;
}
function doctype$2(node) {
	const result = {
		nodeName: "#documentType",
		name: "html",
		publicId: "",
		systemId: "",
		parentNode: null
	};
	patch(node, result);
	return result;
}
function text$2(node) {
	const result = {
		nodeName: "#text",
		value: node.value,
		parentNode: null
	};
	patch(node, result);
	return result;
}
function comment$2(node) {
	const result = {
		nodeName: "#comment",
		data: node.value,
		parentNode: null
	};
	patch(node, result);
	return result;
}
function element$2(node, state) {
	const { integration } = state;
	let { space } = state;
	if (integration === "html" || integration === "text" && node.tagName !== "mglyph" && node.tagName !== "malignmark" || integration === "annotation" && node.tagName === "svg") space = "html";
	if (space === "html") {
		const name = node.tagName.toLowerCase();
		if (name === "svg") space = "svg";
		else if (name === "math") space = "mathml";
	}
	const currentSchema = space === "svg" ? require_property_information.svg : require_property_information.html;
	const attrs = [];
	if (node.properties) {
		for (const prop in node.properties) if (prop !== "children" && Object.hasOwn(node.properties, prop)) {
			const result = createProperty(currentSchema, prop, node.properties[prop]);
			if (result) attrs.push(result);
		}
	}
	const childState = {
		space,
		integration: integrationPoint(space, node.tagName, node.properties)
	};
	const result = {
		nodeName: node.tagName,
		tagName: node.tagName,
		attrs,
		namespaceURI: webNamespaces[space],
		childNodes: [],
		parentNode: null
	};
	result.childNodes = all$2(node.children, result, childState);
	patch(node, result);
	if (space === "html" && node.tagName === "template" && node.content) result.content = fragment(node.content, childState);
	return result;
}
function integrationPoint(space, tagName, properties) {
	if (space === "svg" && htmlIntegrationPoints$1.has(tagName)) return "html";
	if (space === "mathml") {
		if (mathmlTextIntegrationPoints.has(tagName)) return "text";
		if (tagName === "annotation-xml") return /^(?:application\/xhtml\+xml|text\/html)$/i.test(String(properties.encoding)) ? "html" : "annotation";
	}
}
function createProperty(schema, prop, value) {
	const info = find(schema, prop);
	if (value === false || value === null || value === void 0 || typeof value === "number" && Number.isNaN(value) || !value && info.boolean) return;
	if (Array.isArray(value)) value = info.commaSeparated ? stringify$1(value) : stringify(value);
	const attribute = {
		name: info.attribute,
		value: value === true ? "" : String(value)
	};
	if (info.space && info.space !== "html" && info.space !== "svg") {
		const index = attribute.name.indexOf(":");
		if (index === -1) attribute.prefix = "";
		else {
			attribute.name = attribute.name.slice(index + 1);
			attribute.prefix = info.attribute.slice(0, index);
		}
		attribute.namespace = webNamespaces[info.space];
	}
	return attribute;
}
function all$2(children, parentNode, state) {
	let index = -1;
	const results = [];
	if (children) while (++index < children.length) {
		const child = one$1(children[index], state);
		child.parentNode = parentNode;
		results.push(child);
	}
	return results;
}
function patch(from, to) {
	const { position } = from;
	if (position && position.start && position.end) {
		position.start.offset;
		position.end.offset;
		to.sourceCodeLocation = {
			startLine: position.start.line,
			startCol: position.start.column,
			startOffset: position.start.offset,
			endLine: position.end.line,
			endCol: position.end.column,
			endOffset: position.end.offset
		};
	}
}
// node_modules/html-void-elements/index.js
const htmlVoidElements = [
	"area",
	"base",
	"basefont",
	"bgsound",
	"br",
	"col",
	"command",
	"embed",
	"frame",
	"hr",
	"image",
	"img",
	"input",
	"keygen",
	"link",
	"meta",
	"param",
	"source",
	"track",
	"wbr"
];
// node_modules/unist-util-position/lib/index.js
const pointEnd = point("end");
const pointStart = point("start");
function point(type) {
	return point;
	function point(node) {
		const point = node && node.position && node.position[type] || {};
		if (typeof point.line === "number" && point.line > 0 && typeof point.column === "number" && point.column > 0) return {
			line: point.line,
			column: point.column,
			offset: typeof point.offset === "number" && point.offset > -1 ? point.offset : void 0
		};
	}
}
function position(node) {
	const start = pointStart(node);
	const end = pointEnd(node);
	if (start && end) return {
		start,
		end
	};
}
// node_modules/hast-util-raw/lib/index.js
const gfmTagfilterExpression = /<(\/?)(iframe|noembed|noframes|plaintext|script|style|textarea|title|xmp)(?=[\t\n\f\r />])/gi;
const knownMdxNames = new Set([
	"mdxFlowExpression",
	"mdxJsxFlowElement",
	"mdxJsxTextElement",
	"mdxTextExpression",
	"mdxjsEsm"
]);
const parseOptions = {
	sourceCodeLocationInfo: true,
	scriptingEnabled: false
};
function raw$2(tree, options) {
	const document = documentMode(tree);
	const one = zwitch("type", {
		handlers: {
			root: root$1,
			element: element$1,
			text: text$1,
			comment: comment$1,
			doctype: doctype$1,
			raw: handleRaw
		},
		unknown: unknown$1
	});
	const state = {
		parser: document ? new require_runTemplates.Parser(parseOptions) : require_runTemplates.Parser.getFragmentParser(void 0, parseOptions),
		handle(node) {
			one(node, state);
		},
		raw: false,
		stitches: false,
		options: options || {}
	};
	state.parser.onEof = function() {};
	one(tree, state);
	endRaw(state);
	const result = fromParse5(document ? state.parser.document : state.parser.getFragment(), { file: state.options.file });
	if (state.stitches) require_lib.visit(result, "comment", function(node, index, parent) {
		const stitch = node;
		if (stitch.value.stitch && parent && index !== void 0) {
			const siblings = parent.children;
			siblings[index] = stitch.value.stitch;
			return index;
		}
	});
	if (result.type === "root" && result.children.length === 1 && result.children[0].type === tree.type) return result.children[0];
	return result;
}
function all$1(nodes, state) {
	let index = -1;
	if (nodes) while (++index < nodes.length) state.handle(nodes[index]);
}
function root$1(node, state) {
	all$1(node.children, state);
}
function element$1(node, state) {
	startTag(node, state);
	all$1(node.children, state);
	endTag(node, state);
}
function text$1(node, state) {
	endRaw(state);
	const location = createParse5Location(node);
	const { value } = node;
	let start = 0;
	while (start < value.length) {
		const type = characterType(value.charCodeAt(start));
		let end = start + 1;
		while (end < value.length && characterType(value.charCodeAt(end)) === type) end++;
		const token = {
			type,
			chars: value.slice(start, end),
			location
		};
		state.parser.currentToken = token;
		state.parser._processToken(state.parser.currentToken);
		start = end;
	}
}
function doctype$1(node, state) {
	const token = {
		type: require_runTemplates.TokenType.DOCTYPE,
		name: "html",
		forceQuirks: false,
		publicId: "",
		systemId: "",
		location: createParse5Location(node)
	};
	endRaw(state);
	state.parser.currentToken = token;
	state.parser._processToken(state.parser.currentToken);
}
function stitch(node, state) {
	state.stitches = true;
	const clone = cloneWithoutChildren(node);
	if ("children" in node && "children" in clone) clone.children = raw$2({
		type: "root",
		children: node.children
	}, state.options).children;
	comment$1({
		type: "comment",
		value: { stitch: clone }
	}, state);
}
function comment$1(node, state) {
	const data = node.value;
	const token = {
		type: require_runTemplates.TokenType.COMMENT,
		data,
		location: createParse5Location(node)
	};
	endRaw(state);
	state.parser.currentToken = token;
	state.parser._processToken(state.parser.currentToken);
}
function handleRaw(node, state) {
	state.raw = true;
	state.parser.tokenizer.flushCharacters();
	state.parser.tokenizer.preprocessor.html = "";
	state.parser.tokenizer.preprocessor.pos = -1;
	state.parser.tokenizer.preprocessor.lastGapPos = -2;
	state.parser.tokenizer.preprocessor.gapStack = [];
	state.parser.tokenizer.preprocessor.skipNextNewLine = false;
	state.parser.tokenizer.preprocessor.lastChunkWritten = false;
	state.parser.tokenizer.preprocessor.endOfChunkHit = false;
	state.parser.tokenizer.preprocessor.isEol = false;
	setPoint(state, pointStart(node));
	state.parser.tokenizer.write(state.options.tagfilter ? node.value.replace(gfmTagfilterExpression, "&lt;$1$2") : node.value, false);
	state.parser.tokenizer._runParsingLoop();
	if (state.parser.tokenizer.state === 71) {
		state.parser.tokenizer.preprocessor.pos = state.parser.tokenizer.preprocessor.html.length;
		state.parser.tokenizer.preprocessor.lastChunkWritten = true;
		state.parser.tokenizer._stateCharacterReference();
		state.parser.tokenizer.preprocessor.lastChunkWritten = false;
		state.parser.tokenizer.preprocessor.endOfChunkHit = false;
		state.parser.tokenizer.active = true;
		state.parser.tokenizer._runParsingLoop();
	}
}
function unknown$1(node_, state) {
	const node = node_;
	if (state.options.passThrough && state.options.passThrough.includes(node.type)) stitch(node, state);
	else {
		let extra = "";
		if (knownMdxNames.has(node.type)) extra = ". It looks like you are using MDX nodes with `hast-util-raw` (or `rehype-raw`). If you use this because you are using remark or rehype plugins that inject `'html'` nodes, then please raise an issue with that plugin, as it’s a bad and slow idea. If you use this because you are using markdown syntax, then you have to configure this utility (or plugin) to pass through these nodes (see `passThrough` in docs), but you can also migrate to use the MDX syntax";
		throw new Error("Cannot compile `" + node.type + "` node" + extra);
	}
}
function endRaw(state) {
	if (!state.raw) return;
	const { parser } = state;
	const { tokenizer } = parser;
	const next = new require_runTemplates.Tokenizer(parser.options, parser);
	state.raw = false;
	tokenizer.write("", true);
	next.inForeignNode = tokenizer.inForeignNode;
	next.lastStartTagName = tokenizer.lastStartTagName;
	next.state = contentState(parser);
	parser.tokenizer = next;
}
function contentState(parser) {
	if (parser.tokenizer.state === require_runTemplates.TokenizerMode.PLAINTEXT) return require_runTemplates.TokenizerMode.PLAINTEXT;
	if (parser.insertionMode === require_runTemplates.InsertionMode.TEXT) {
		const id = parser.openElements.currentTagId;
		if (id === require_runTemplates.TAG_ID.SCRIPT) return require_runTemplates.TokenizerMode.SCRIPT_DATA;
		if (id === require_runTemplates.TAG_ID.TEXTAREA || id === require_runTemplates.TAG_ID.TITLE) return require_runTemplates.TokenizerMode.RCDATA;
		return require_runTemplates.TokenizerMode.RAWTEXT;
	}
	return require_runTemplates.TokenizerMode.DATA;
}
function setPoint(state, point) {
	if (point && point.offset !== void 0) {
		const location = {
			startLine: point.line,
			startCol: point.column,
			startOffset: point.offset,
			endLine: -1,
			endCol: -1,
			endOffset: -1
		};
		state.parser.tokenizer.preprocessor.lineStartPos = -point.column + 1;
		state.parser.tokenizer.preprocessor.droppedBufferSize = point.offset;
		state.parser.tokenizer.preprocessor.line = point.line;
		state.parser.tokenizer.currentLocation = location;
	}
}
function startTag(node, state) {
	endRaw(state);
	if (state.parser.tokenizer.state === require_runTemplates.TokenizerMode.PLAINTEXT) return;
	const tagName = node.tagName.toLowerCase();
	const { current } = state.parser.openElements;
	let ns = current && "namespaceURI" in current ? current.namespaceURI : webNamespaces.html;
	if (ns === webNamespaces.html && tagName === "svg") ns = webNamespaces.svg;
	const result = toParse5({
		...node,
		children: []
	}, { space: ns === webNamespaces.svg ? "svg" : "html" });
	const tag = {
		type: require_runTemplates.TokenType.START_TAG,
		tagName,
		tagID: require_runTemplates.getTagID(tagName),
		selfClosing: false,
		ackSelfClosing: false,
		attrs: "attrs" in result ? result.attrs : [],
		location: createParse5Location(node)
	};
	state.parser.currentToken = tag;
	state.parser._processToken(state.parser.currentToken);
	state.parser.tokenizer.lastStartTagName = tagName;
}
function endTag(node, state) {
	endRaw(state);
	const tagName = node.tagName.toLowerCase();
	if (!state.parser.tokenizer.inForeignNode && htmlVoidElements.includes(tagName)) return;
	if (state.parser.tokenizer.state === require_runTemplates.TokenizerMode.PLAINTEXT) return;
	const tag = {
		type: require_runTemplates.TokenType.END_TAG,
		tagName,
		tagID: require_runTemplates.getTagID(tagName),
		selfClosing: false,
		ackSelfClosing: false,
		attrs: [],
		location: createParse5Location(node)
	};
	state.parser.currentToken = tag;
	state.parser._processToken(state.parser.currentToken);
	state.parser.tokenizer.state = contentState(state.parser);
}
function documentMode(node) {
	const head = node.type === "root" ? node.children[0] : node;
	return Boolean(head && (head.type === "doctype" || head.type === "element" && head.tagName.toLowerCase() === "html"));
}
function createParse5Location(node) {
	const start = pointStart(node) || {
		line: void 0,
		column: void 0,
		offset: void 0
	};
	const end = pointEnd(node) || {
		line: void 0,
		column: void 0,
		offset: void 0
	};
	return {
		startLine: start.line,
		startCol: start.column,
		startOffset: start.offset,
		endLine: end.line,
		endCol: end.column,
		endOffset: end.offset
	};
}
function cloneWithoutChildren(node) {
	return esm_default("children" in node ? {
		...node,
		children: []
	} : node);
}
function characterType(code) {
	return code === 9 || code === 10 || code === 12 || code === 13 || code === 32 ? require_runTemplates.TokenType.WHITESPACE_CHARACTER : require_runTemplates.TokenType.CHARACTER;
}
// node_modules/stringify-entities/lib/core.js
const defaultSubsetRegex = /["&'<>`]/g;
const surrogatePairsRegex = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;
const controlCharactersRegex = /[\x01-\t\v\f\x0E-\x1F\x7F\x81\x8D\x8F\x90\x9D\xA0-\uFFFF]/g;
const regexEscapeRegex = /[|\\{}()[\]^$+*?.]/g;
const subsetToRegexCache = new WeakMap();
function core(value, options) {
	value = value.replace(options.subset ? charactersToExpressionCached(options.subset) : defaultSubsetRegex, basic);
	if (options.subset || options.escapeOnly) return value;
	return value.replace(surrogatePairsRegex, surrogate).replace(controlCharactersRegex, basic);
	function surrogate(pair, index, all) {
		return options.format((pair.charCodeAt(0) - 55296) * 1024 + pair.charCodeAt(1) - 56320 + 65536, all.charCodeAt(index + 2), options);
	}
	function basic(character, index, all) {
		return options.format(character.charCodeAt(0), all.charCodeAt(index + 1), options);
	}
}
function charactersToExpressionCached(subset) {
	let cached = subsetToRegexCache.get(subset);
	if (!cached) {
		cached = charactersToExpression(subset);
		subsetToRegexCache.set(subset, cached);
	}
	return cached;
}
function charactersToExpression(subset) {
	const groups = [];
	let index = -1;
	while (++index < subset.length) groups.push(subset[index].replace(regexEscapeRegex, "\\$&"));
	return new RegExp("(?:" + groups.join("|") + ")", "g");
}
// node_modules/stringify-entities/lib/util/to-hexadecimal.js
const hexadecimalRegex = /[\dA-Fa-f]/;
function toHexadecimal(code, next, omit) {
	const value = "&#x" + code.toString(16).toUpperCase();
	return omit && next && !hexadecimalRegex.test(String.fromCharCode(next)) ? value : value + ";";
}
// node_modules/stringify-entities/lib/util/to-decimal.js
const decimalRegex = /\d/;
function toDecimal(code, next, omit) {
	const value = "&#" + String(code);
	return omit && next && !decimalRegex.test(String.fromCharCode(next)) ? value : value + ";";
}
// node_modules/character-entities-legacy/index.js
const characterEntitiesLegacy = [
	"AElig",
	"AMP",
	"Aacute",
	"Acirc",
	"Agrave",
	"Aring",
	"Atilde",
	"Auml",
	"COPY",
	"Ccedil",
	"ETH",
	"Eacute",
	"Ecirc",
	"Egrave",
	"Euml",
	"GT",
	"Iacute",
	"Icirc",
	"Igrave",
	"Iuml",
	"LT",
	"Ntilde",
	"Oacute",
	"Ocirc",
	"Ograve",
	"Oslash",
	"Otilde",
	"Ouml",
	"QUOT",
	"REG",
	"THORN",
	"Uacute",
	"Ucirc",
	"Ugrave",
	"Uuml",
	"Yacute",
	"aacute",
	"acirc",
	"acute",
	"aelig",
	"agrave",
	"amp",
	"aring",
	"atilde",
	"auml",
	"brvbar",
	"ccedil",
	"cedil",
	"cent",
	"copy",
	"curren",
	"deg",
	"divide",
	"eacute",
	"ecirc",
	"egrave",
	"eth",
	"euml",
	"frac12",
	"frac14",
	"frac34",
	"gt",
	"iacute",
	"icirc",
	"iexcl",
	"igrave",
	"iquest",
	"iuml",
	"laquo",
	"lt",
	"macr",
	"micro",
	"middot",
	"nbsp",
	"not",
	"ntilde",
	"oacute",
	"ocirc",
	"ograve",
	"ordf",
	"ordm",
	"oslash",
	"otilde",
	"ouml",
	"para",
	"plusmn",
	"pound",
	"quot",
	"raquo",
	"reg",
	"sect",
	"shy",
	"sup1",
	"sup2",
	"sup3",
	"szlig",
	"thorn",
	"times",
	"uacute",
	"ucirc",
	"ugrave",
	"uml",
	"uuml",
	"yacute",
	"yen",
	"yuml"
];
// node_modules/character-entities-html4/index.js
const characterEntitiesHtml4 = {
	nbsp: "\xA0",
	iexcl: "¡",
	cent: "¢",
	pound: "£",
	curren: "¤",
	yen: "¥",
	brvbar: "¦",
	sect: "§",
	uml: "¨",
	copy: "©",
	ordf: "ª",
	laquo: "«",
	not: "¬",
	shy: "­",
	reg: "®",
	macr: "¯",
	deg: "°",
	plusmn: "±",
	sup2: "²",
	sup3: "³",
	acute: "´",
	micro: "µ",
	para: "¶",
	middot: "·",
	cedil: "¸",
	sup1: "¹",
	ordm: "º",
	raquo: "»",
	frac14: "¼",
	frac12: "½",
	frac34: "¾",
	iquest: "¿",
	Agrave: "À",
	Aacute: "Á",
	Acirc: "Â",
	Atilde: "Ã",
	Auml: "Ä",
	Aring: "Å",
	AElig: "Æ",
	Ccedil: "Ç",
	Egrave: "È",
	Eacute: "É",
	Ecirc: "Ê",
	Euml: "Ë",
	Igrave: "Ì",
	Iacute: "Í",
	Icirc: "Î",
	Iuml: "Ï",
	ETH: "Ð",
	Ntilde: "Ñ",
	Ograve: "Ò",
	Oacute: "Ó",
	Ocirc: "Ô",
	Otilde: "Õ",
	Ouml: "Ö",
	times: "×",
	Oslash: "Ø",
	Ugrave: "Ù",
	Uacute: "Ú",
	Ucirc: "Û",
	Uuml: "Ü",
	Yacute: "Ý",
	THORN: "Þ",
	szlig: "ß",
	agrave: "à",
	aacute: "á",
	acirc: "â",
	atilde: "ã",
	auml: "ä",
	aring: "å",
	aelig: "æ",
	ccedil: "ç",
	egrave: "è",
	eacute: "é",
	ecirc: "ê",
	euml: "ë",
	igrave: "ì",
	iacute: "í",
	icirc: "î",
	iuml: "ï",
	eth: "ð",
	ntilde: "ñ",
	ograve: "ò",
	oacute: "ó",
	ocirc: "ô",
	otilde: "õ",
	ouml: "ö",
	divide: "÷",
	oslash: "ø",
	ugrave: "ù",
	uacute: "ú",
	ucirc: "û",
	uuml: "ü",
	yacute: "ý",
	thorn: "þ",
	yuml: "ÿ",
	fnof: "ƒ",
	Alpha: "Α",
	Beta: "Β",
	Gamma: "Γ",
	Delta: "Δ",
	Epsilon: "Ε",
	Zeta: "Ζ",
	Eta: "Η",
	Theta: "Θ",
	Iota: "Ι",
	Kappa: "Κ",
	Lambda: "Λ",
	Mu: "Μ",
	Nu: "Ν",
	Xi: "Ξ",
	Omicron: "Ο",
	Pi: "Π",
	Rho: "Ρ",
	Sigma: "Σ",
	Tau: "Τ",
	Upsilon: "Υ",
	Phi: "Φ",
	Chi: "Χ",
	Psi: "Ψ",
	Omega: "Ω",
	alpha: "α",
	beta: "β",
	gamma: "γ",
	delta: "δ",
	epsilon: "ε",
	zeta: "ζ",
	eta: "η",
	theta: "θ",
	iota: "ι",
	kappa: "κ",
	lambda: "λ",
	mu: "μ",
	nu: "ν",
	xi: "ξ",
	omicron: "ο",
	pi: "π",
	rho: "ρ",
	sigmaf: "ς",
	sigma: "σ",
	tau: "τ",
	upsilon: "υ",
	phi: "φ",
	chi: "χ",
	psi: "ψ",
	omega: "ω",
	thetasym: "ϑ",
	upsih: "ϒ",
	piv: "ϖ",
	bull: "•",
	hellip: "…",
	prime: "′",
	Prime: "″",
	oline: "‾",
	frasl: "⁄",
	weierp: "℘",
	image: "ℑ",
	real: "ℜ",
	trade: "™",
	alefsym: "ℵ",
	larr: "←",
	uarr: "↑",
	rarr: "→",
	darr: "↓",
	harr: "↔",
	crarr: "↵",
	lArr: "⇐",
	uArr: "⇑",
	rArr: "⇒",
	dArr: "⇓",
	hArr: "⇔",
	forall: "∀",
	part: "∂",
	exist: "∃",
	empty: "∅",
	nabla: "∇",
	isin: "∈",
	notin: "∉",
	ni: "∋",
	prod: "∏",
	sum: "∑",
	minus: "−",
	lowast: "∗",
	radic: "√",
	prop: "∝",
	infin: "∞",
	ang: "∠",
	and: "∧",
	or: "∨",
	cap: "∩",
	cup: "∪",
	int: "∫",
	there4: "∴",
	sim: "∼",
	cong: "≅",
	asymp: "≈",
	ne: "≠",
	equiv: "≡",
	le: "≤",
	ge: "≥",
	sub: "⊂",
	sup: "⊃",
	nsub: "⊄",
	sube: "⊆",
	supe: "⊇",
	oplus: "⊕",
	otimes: "⊗",
	perp: "⊥",
	sdot: "⋅",
	lceil: "⌈",
	rceil: "⌉",
	lfloor: "⌊",
	rfloor: "⌋",
	lang: "〈",
	rang: "〉",
	loz: "◊",
	spades: "♠",
	clubs: "♣",
	hearts: "♥",
	diams: "♦",
	quot: "\"",
	amp: "&",
	lt: "<",
	gt: ">",
	OElig: "Œ",
	oelig: "œ",
	Scaron: "Š",
	scaron: "š",
	Yuml: "Ÿ",
	circ: "ˆ",
	tilde: "˜",
	ensp: " ",
	emsp: " ",
	thinsp: " ",
	zwnj: "‌",
	zwj: "‍",
	lrm: "‎",
	rlm: "‏",
	ndash: "–",
	mdash: "—",
	lsquo: "‘",
	rsquo: "’",
	sbquo: "‚",
	ldquo: "“",
	rdquo: "”",
	bdquo: "„",
	dagger: "†",
	Dagger: "‡",
	permil: "‰",
	lsaquo: "‹",
	rsaquo: "›",
	euro: "€"
};
// node_modules/stringify-entities/lib/constant/dangerous.js
const dangerous = [
	"cent",
	"copy",
	"divide",
	"gt",
	"lt",
	"not",
	"para",
	"times"
];
// node_modules/stringify-entities/lib/util/to-named.js
const own$1 = {}.hasOwnProperty;
const characters = {};
let key;
for (key in characterEntitiesHtml4) if (own$1.call(characterEntitiesHtml4, key)) characters[characterEntitiesHtml4[key]] = key;
const notAlphanumericRegex = /[^\dA-Za-z]/;
function toNamed(code, next, omit, attribute) {
	const character = String.fromCharCode(code);
	if (own$1.call(characters, character)) {
		const name = characters[character];
		const value = "&" + name;
		if (omit && characterEntitiesLegacy.includes(name) && !dangerous.includes(name) && (!attribute || next && next !== 61 && notAlphanumericRegex.test(String.fromCharCode(next)))) return value;
		return value + ";";
	}
	return "";
}
// node_modules/stringify-entities/lib/util/format-smart.js
function formatSmart(code, next, options) {
	const omit = options.omitOptionalSemicolons && next !== 59;
	let numeric = toHexadecimal(code, next, omit);
	let named;
	if (options.useNamedReferences || options.useShortestReferences) named = toNamed(code, next, omit, options.attribute);
	if ((options.useShortestReferences || !named) && options.useShortestReferences) {
		const decimal = toDecimal(code, next, omit);
		if (decimal.length < numeric.length) numeric = decimal;
	}
	return named && (!options.useShortestReferences || named.length < numeric.length) ? named : numeric;
}
// node_modules/stringify-entities/lib/index.js
function stringifyEntities(value, options) {
	return core(value, Object.assign({ format: formatSmart }, options));
}
// node_modules/hast-util-to-html/lib/handle/comment.js
const htmlCommentRegex = /^>|^->|<!--|-->|--!>|<!-$/g;
const bogusCommentEntitySubset = [">"];
const commentEntitySubset = ["<", ">"];
function comment(node, _1, _2, state) {
	return state.settings.bogusComments ? "<?" + stringifyEntities(node.value, Object.assign({}, state.settings.characterReferences, { subset: bogusCommentEntitySubset })) + ">" : "<!--" + node.value.replace(htmlCommentRegex, encode) + "-->";
	function encode($0) {
		return stringifyEntities($0, Object.assign({}, state.settings.characterReferences, { subset: commentEntitySubset }));
	}
}
// node_modules/hast-util-to-html/lib/handle/doctype.js
function doctype(_1, _2, _3, state) {
	return "<!" + (state.settings.upperDoctype ? "DOCTYPE" : "doctype") + (state.settings.tightDoctype ? "" : " ") + "html>";
}
// node_modules/hast-util-whitespace/lib/index.js
const re = /[ \t\n\f\r]/g;
function whitespace(thing) {
	return typeof thing === "object" ? thing.type === "text" ? empty(thing.value) : false : empty(thing);
}
function empty(value) {
	return value.replace(re, "") === "";
}
// node_modules/hast-util-to-html/lib/omission/util/siblings.js
const siblingAfter = siblings(1);
const siblingBefore = siblings(-1);
const emptyChildren$1 = [];
function siblings(increment) {
	return sibling;
	function sibling(parent, index, includeWhitespace) {
		const siblings = parent ? parent.children : emptyChildren$1;
		let offset = (index || 0) + increment;
		let next = siblings[offset];
		if (!includeWhitespace) while (next && whitespace(next)) {
			offset += increment;
			next = siblings[offset];
		}
		return next;
	}
}
// node_modules/hast-util-to-html/lib/omission/omission.js
const own = {}.hasOwnProperty;
function omission(handlers) {
	return omit;
	function omit(node, index, parent) {
		return own.call(handlers, node.tagName) && handlers[node.tagName](node, index, parent);
	}
}
// node_modules/hast-util-to-html/lib/omission/closing.js
const closing = omission({
	body: body$1,
	caption: headOrColgroupOrCaption,
	colgroup: headOrColgroupOrCaption,
	dd,
	dt,
	head: headOrColgroupOrCaption,
	html: html$1,
	li,
	optgroup,
	option,
	p,
	rp: rubyElement,
	rt: rubyElement,
	tbody: tbody$1,
	td: cells,
	tfoot,
	th: cells,
	thead,
	tr
});
function headOrColgroupOrCaption(_, index, parent) {
	const next = siblingAfter(parent, index, true);
	return !next || next.type !== "comment" && !(next.type === "text" && whitespace(next.value.charAt(0)));
}
function html$1(_, index, parent) {
	const next = siblingAfter(parent, index);
	return !next || next.type !== "comment";
}
function body$1(_, index, parent) {
	const next = siblingAfter(parent, index);
	return !next || next.type !== "comment";
}
function p(_, index, parent) {
	const next = siblingAfter(parent, index);
	return next ? next.type === "element" && (next.tagName === "address" || next.tagName === "article" || next.tagName === "aside" || next.tagName === "blockquote" || next.tagName === "details" || next.tagName === "div" || next.tagName === "dl" || next.tagName === "fieldset" || next.tagName === "figcaption" || next.tagName === "figure" || next.tagName === "footer" || next.tagName === "form" || next.tagName === "h1" || next.tagName === "h2" || next.tagName === "h3" || next.tagName === "h4" || next.tagName === "h5" || next.tagName === "h6" || next.tagName === "header" || next.tagName === "hgroup" || next.tagName === "hr" || next.tagName === "main" || next.tagName === "menu" || next.tagName === "nav" || next.tagName === "ol" || next.tagName === "p" || next.tagName === "pre" || next.tagName === "section" || next.tagName === "table" || next.tagName === "ul") : !parent || !(parent.type === "element" && (parent.tagName === "a" || parent.tagName === "audio" || parent.tagName === "del" || parent.tagName === "ins" || parent.tagName === "map" || parent.tagName === "noscript" || parent.tagName === "video" || parent.tagName.includes("-")));
}
function li(_, index, parent) {
	const next = siblingAfter(parent, index);
	return !next || next.type === "element" && next.tagName === "li";
}
function dt(_, index, parent) {
	const next = siblingAfter(parent, index);
	return Boolean(next && next.type === "element" && (next.tagName === "dt" || next.tagName === "dd"));
}
function dd(_, index, parent) {
	const next = siblingAfter(parent, index);
	return !next || next.type === "element" && (next.tagName === "dt" || next.tagName === "dd");
}
function rubyElement(_, index, parent) {
	const next = siblingAfter(parent, index);
	return !next || next.type === "element" && (next.tagName === "rp" || next.tagName === "rt");
}
function optgroup(_, index, parent) {
	const next = siblingAfter(parent, index);
	return !next || next.type === "element" && next.tagName === "optgroup";
}
function option(_, index, parent) {
	const next = siblingAfter(parent, index);
	return !next || next.type === "element" && (next.tagName === "option" || next.tagName === "optgroup");
}
function thead(_, index, parent) {
	const next = siblingAfter(parent, index);
	return Boolean(next && next.type === "element" && (next.tagName === "tbody" || next.tagName === "tfoot"));
}
function tbody$1(_, index, parent) {
	const next = siblingAfter(parent, index);
	return !next || next.type === "element" && (next.tagName === "tbody" || next.tagName === "tfoot");
}
function tfoot(_, index, parent) {
	return !siblingAfter(parent, index);
}
function tr(_, index, parent) {
	const next = siblingAfter(parent, index);
	return !next || next.type === "element" && next.tagName === "tr";
}
function cells(_, index, parent) {
	const next = siblingAfter(parent, index);
	return !next || next.type === "element" && (next.tagName === "td" || next.tagName === "th");
}
// node_modules/hast-util-to-html/lib/omission/opening.js
const opening = omission({
	body,
	colgroup,
	head,
	html,
	tbody
});
function html(node) {
	const head = siblingAfter(node, -1);
	return !head || head.type !== "comment";
}
function head(node) {
	const seen = new Set();
	for (const child of node.children) if (child.type === "element" && (child.tagName === "base" || child.tagName === "title")) {
		if (seen.has(child.tagName)) return false;
		seen.add(child.tagName);
	}
	const child = node.children[0];
	return !child || child.type === "element";
}
function body(node) {
	const head = siblingAfter(node, -1, true);
	return !head || head.type !== "comment" && !(head.type === "text" && whitespace(head.value.charAt(0))) && !(head.type === "element" && (head.tagName === "meta" || head.tagName === "link" || head.tagName === "script" || head.tagName === "style" || head.tagName === "template"));
}
function colgroup(node, index, parent) {
	const previous = siblingBefore(parent, index);
	if (parent && previous && previous.type === "element" && previous.tagName === "colgroup" && closing(previous, parent.children.indexOf(previous), parent)) return false;
	const head = siblingAfter(node, -1, true);
	return Boolean(head && head.type === "element" && head.tagName === "col");
}
function tbody(node, index, parent) {
	const previous = siblingBefore(parent, index);
	if (parent && previous && previous.type === "element" && (previous.tagName === "thead" || previous.tagName === "tbody") && closing(previous, parent.children.indexOf(previous), parent)) return false;
	const head = siblingAfter(node, -1);
	return Boolean(head && head.type === "element" && head.tagName === "tr");
}
// node_modules/hast-util-to-html/lib/handle/element.js
const constants = {
	name: [["	\n\f\r &/=>".split(""), "	\n\f\r \"&'/=>`".split("")], ["\0	\n\f\r \"&'/<=>".split(""), "\0	\n\f\r \"&'/<=>`".split("")]],
	unquoted: [["	\n\f\r &>".split(""), "\0	\n\f\r \"&'<=>`".split("")], ["\0	\n\f\r \"&'<=>`".split(""), "\0	\n\f\r \"&'<=>`".split("")]],
	single: [["&'".split(""), "\"&'`".split("")], ["\0&'".split(""), "\0\"&'`".split("")]],
	double: [["\"&".split(""), "\"&'`".split("")], ["\0\"&".split(""), "\0\"&'`".split("")]]
};
const htmlIntegrationPoints = new Set([
	"desc",
	"foreignObject",
	"title"
]);
function element(node, index, parent, state) {
	const { schema } = state;
	const omit = schema.space === "svg" ? false : state.settings.omitOptionalTags;
	let selfClosing = schema.space === "svg" ? state.settings.closeEmptyElements : state.settings.voids.includes(node.tagName.toLowerCase());
	const parts = [];
	if (schema.space === "html" && node.tagName === "svg") state.schema = require_property_information.svg;
	const attributes = serializeAttributes(state, node.properties);
	if (state.schema.space === "svg" && htmlIntegrationPoints.has(node.tagName)) state.schema = require_property_information.html;
	const content = state.all(schema.space === "html" && node.tagName === "template" ? node.content : node);
	state.schema = schema;
	if (content) selfClosing = false;
	if (attributes || !omit || !opening(node, index, parent)) {
		parts.push("<", node.tagName, attributes ? " " + attributes : "");
		if (selfClosing && (schema.space === "svg" || state.settings.closeSelfClosing)) {
			const last = attributes.charAt(attributes.length - 1);
			if (!state.settings.tightSelfClosing || last === "/" || last && last !== "\"" && last !== "'") parts.push(" ");
			parts.push("/");
		}
		parts.push(">");
	}
	parts.push(content);
	if (!selfClosing && (!omit || !closing(node, index, parent))) parts.push("</" + node.tagName + ">");
	return parts.join("");
}
function serializeAttributes(state, properties) {
	const values = [];
	let index = -1;
	let key;
	if (properties) {
		for (key in properties) if (properties[key] !== null && properties[key] !== void 0) {
			const value = serializeAttribute(state, key, properties[key]);
			if (value) values.push(value);
		}
	}
	while (++index < values.length) {
		const last = state.settings.tightAttributes ? values[index].charAt(values[index].length - 1) : void 0;
		if (index !== values.length - 1 && last !== "\"" && last !== "'") values[index] += " ";
	}
	return values.join("");
}
function serializeAttribute(state, key, value) {
	const info = find(state.schema, key);
	const x = state.settings.allowParseErrors && state.schema.space === "html" ? 0 : 1;
	const y = state.settings.allowDangerousCharacters ? 0 : 1;
	if (info.overloadedBoolean && (value === info.attribute || value === "")) value = true;
	else if ((info.boolean || info.overloadedBoolean) && (typeof value !== "string" || value === info.attribute || value === "")) value = Boolean(value);
	if (value === null || value === void 0 || value === false || typeof value === "number" && Number.isNaN(value)) return "";
	const name = stringifyEntities(info.attribute, Object.assign({}, state.settings.characterReferences, { subset: constants.name[x][y] }));
	if (value === true) return name;
	value = Array.isArray(value) ? (info.commaSeparated ? stringify$1 : stringify)(value, { padLeft: !state.settings.tightCommaSeparatedLists }) : String(value);
	if (state.settings.collapseEmptyAttributes && !value) return name;
	let result;
	if (state.settings.preferUnquoted) result = stringifyEntities(value, Object.assign({}, state.settings.characterReferences, {
		attribute: true,
		subset: constants.unquoted[x][y]
	}));
	if (result !== value) {
		let { quote } = state;
		if (state.settings.quoteSmart && require_lib.ccount(value, quote) > require_lib.ccount(value, state.alternative)) quote = state.alternative;
		result = quote + stringifyEntities(value, Object.assign({}, state.settings.characterReferences, {
			subset: (quote === "'" ? constants.single : constants.double)[x][y],
			attribute: true
		})) + quote;
	}
	return name + (result ? "=" + result : result);
}
// node_modules/hast-util-to-html/lib/handle/text.js
const textEntitySubset = ["<", "&"];
const raw$1 = new Set([
	"iframe",
	"noembed",
	"noframes",
	"plaintext",
	"script",
	"style",
	"xmp"
]);
function text(node, _, parent, state) {
	return parent && parent.type === "element" && state.schema.space === "html" && raw$1.has(parent.tagName) ? node.value : stringifyEntities(node.value, Object.assign({}, state.settings.characterReferences, { subset: textEntitySubset }));
}
// node_modules/hast-util-to-html/lib/handle/raw.js
function raw(node, index, parent, state) {
	return state.settings.allowDangerousHtml ? node.value : text(node, index, parent, state);
}
// node_modules/hast-util-to-html/lib/handle/root.js
function root(node, _1, _2, state) {
	return state.all(node);
}
// node_modules/hast-util-to-html/lib/handle/index.js
const handle = zwitch("type", {
	invalid,
	unknown,
	handlers: {
		comment,
		doctype,
		element,
		raw,
		root,
		text
	}
});
function invalid(node) {
	throw new Error("Expected node, not `" + node + "`");
}
function unknown(node_) {
	throw new Error("Cannot compile unknown node `" + node_.type + "`");
}
// node_modules/hast-util-to-html/lib/index.js
const emptyOptions = {};
const emptyCharacterReferences = {};
const emptyChildren = [];
function toHtml(tree, options) {
	const options_ = options || emptyOptions;
	const quote = options_.quote || "\"";
	if (quote !== "\"" && quote !== "'") throw new Error("Invalid quote `" + quote + "`, expected `'` or `\"`");
	const alternative = quote === "\"" ? "'" : "\"";
	return {
		one,
		all,
		settings: {
			omitOptionalTags: options_.omitOptionalTags || false,
			allowParseErrors: options_.allowParseErrors || false,
			allowDangerousCharacters: options_.allowDangerousCharacters || false,
			quoteSmart: options_.quoteSmart || false,
			preferUnquoted: options_.preferUnquoted || false,
			tightAttributes: options_.tightAttributes || false,
			upperDoctype: options_.upperDoctype || false,
			tightDoctype: options_.tightDoctype || false,
			bogusComments: options_.bogusComments || false,
			tightCommaSeparatedLists: options_.tightCommaSeparatedLists || false,
			tightSelfClosing: options_.tightSelfClosing || false,
			collapseEmptyAttributes: options_.collapseEmptyAttributes || false,
			allowDangerousHtml: options_.allowDangerousHtml || false,
			voids: options_.voids || htmlVoidElements,
			characterReferences: options_.characterReferences || emptyCharacterReferences,
			closeSelfClosing: options_.closeSelfClosing || false,
			closeEmptyElements: options_.closeEmptyElements || false
		},
		schema: options_.space === "svg" ? require_property_information.svg : require_property_information.html,
		quote,
		alternative
	}.one(Array.isArray(tree) ? {
		type: "root",
		children: tree
	} : tree, void 0, void 0);
}
function one(node, index, parent) {
	return handle(node, index, parent, this);
}
function all(parent) {
	const results = [];
	const children = parent && parent.children || emptyChildren;
	let index = -1;
	while (++index < children.length) results[index] = this.one(children[index], index, parent);
	return results.join("");
}
// src/styles/previews/media/sprite.ts
const REFERENCE = /(?<=href="#|url\((?:["']|&#x2[27];)?#)[^\s"'&)]+/g;
var Sprite = class {
	#elements = new Map();
	#styles = [];
	#prefix;
	constructor(text, prefix) {
		this.#prefix = prefix;
		const tree = raw$2({
			type: "root",
			children: [{
				type: "raw",
				value: text.slice(text.search(/<(?:svg|symbol)\b/)).replace(/^(?=<symbol)/, "<svg>")
			}]
		});
		const drawings = {
			type: "root",
			children: []
		};
		require_lib.visit(tree, "element", (element) => {
			if (element.tagName !== "svg") return true;
			drawings.children.push(element);
			return require_lib.SKIP;
		});
		require_lib.visit(drawings, "element", (element) => {
			if (element.tagName === "svg" && !this.#elements.has("")) {
				element.properties.id ??= "docstrata-whole";
				this.#elements.set("", element);
			}
			const id = String(element.properties.id ?? "");
			if (id && !this.#elements.has(id)) this.#elements.set(id, element);
			if (element.tagName === "style" && !toHtml(element).includes(":target")) this.#styles.push(element);
		});
	}
	get isEmpty() {
		return this.#elements.size === 0;
	}
	part(id) {
		const wanted = this.#elements.get(id);
		if (!wanted) return void 0;
		const definitions = [];
		const needed = new Set([wanted, ...this.#styles]);
		for (const element of needed) {
			const text = toHtml(element, { space: "svg" }).replace(REFERENCE, (name) => {
				needed.add(this.#elements.get(name) ?? wanted);
				return this.#prefix + name;
			});
			definitions.push(text.replaceAll(" id=\"", ` id="${this.#prefix}`));
		}
		return {
			id: this.#prefix + wanted.properties.id,
			definitions
		};
	}
};
// src/styles/previews/media/symbols.ts
function loadSprites(site, names, place) {
	return names.flatMap((name) => {
		const named = require_start.joinPath(name);
		return site.list(named, place).filter((path) => path === named || path.endsWith(".svg")).flatMap((path) => {
			const bytes = site.require(path, "setting", place);
			if (!bytes) return [];
			const text = require_project.decodeText(bytes) ?? "";
			const sprite = new Sprite(path === named ? text : asSymbol(text, require_start.nameOf(path).slice(0, -4)), "");
			if (sprite.isEmpty) site.diagnostics.push(require_project.warningAt(place, `"site.sprites" names ${path}, which holds no SVG.`));
			return sprite;
		});
	});
}
function asSymbol(svg, id) {
	const root = require_runTemplates.tagsIn(svg).find(({ name }) => name === "svg");
	if (!root || svg.includes("<symbol")) return svg;
	const sizeless = require_runTemplates.withAttribute(require_runTemplates.withAttribute(root.text, "width", void 0), "height", void 0);
	return `${require_runTemplates.withAttribute(sizeless, "id", require_engine.escapeHtml(id)).replace(/^<svg/i, "<symbol")}${svg.slice(root.index + root.text.length, svg.lastIndexOf("</svg"))}</symbol>`;
}
function symbolsWantedBy(markup) {
	if (!/<use\b/i.test(markup)) return [];
	const wanted = new Set();
	const defined = new Set();
	for (const { name, text } of require_runTemplates.tagsIn(markup)) {
		const attributes = require_runTemplates.attributesOf(text);
		const address = attributes.get("href") ?? attributes.get("xlink:href") ?? "";
		defined.add(attributes.get("id"));
		if (name === "use" && /^#./.test(address)) wanted.add(require_engine.decodePercent(address.slice(1)));
	}
	return [...wanted].filter((id) => !defined.has(id));
}
// src/styles/previews/media/previewMedia.ts
const ADDRESS = /^(?:(?:data-)?src|poster|data|background|(?:xlink:)?href)$/;
const CANDIDATE = /([^\s,]\S*[^\s,])(\s+[\d.]+[wx])?/g;
var PreviewMedia = class {
	site;
	urlOf;
	common;
	#sprites = new Map();
	constructor(site, urlOf, common) {
		this.site = site;
		this.urlOf = urlOf;
		this.common = common;
	}
	publish(markup, whence) {
		const definitions = new Set();
		const edits = require_runTemplates.tagsIn(markup).map((tag) => require_engine.editOf(tag, this.#tag(tag, whence, definitions)));
		for (const id of symbolsWantedBy(markup)) {
			const parts = this.common.flatMap((sprite) => sprite.part(id) ?? []);
			const part = parts.find(({ definitions }) => definitions[0]?.startsWith("<symbol")) ?? parts[0];
			for (const definition of part?.definitions ?? []) definitions.add(definition);
		}
		const holder = `<svg data-docstrata-sprites aria-hidden="true" style="position:absolute;width:0;height:0"><defs>${[...definitions].join("")}</defs></svg>`;
		return require_engine.splice(markup, edits) + (definitions.size > 0 ? holder : "");
	}
	#tag({ name: element, text }, whence, definitions) {
		if (element === "script") return text;
		if (element === "style") return this.#css(text, whence);
		let tag = text;
		for (const [name, value] of require_runTemplates.attributesOf(text)) {
			let placed;
			if (name === "style") placed = this.#css(value.replaceAll("&quot;", "'"), whence);
			else if (/^(?:data-)?srcset$/.test(name)) placed = value.replace(CANDIDATE, (whole, url, size = " 1x") => this.#url(url, whence)?.concat(size) ?? whole);
			else if (element === "use" && name.endsWith("href")) placed = this.#symbol(value, whence, definitions);
			else if (ADDRESS.test(name)) placed = this.#url(value, whence, element !== "a");
			if (placed && placed !== value) tag = require_runTemplates.withAttribute(tag, name, placed);
		}
		return tag;
	}
	#css(css, whence) {
		return css.replace(require_runTemplates.URL_FUNCTION, (whole, ...groups) => {
			const url = this.#url(groups[0] ?? groups[1] ?? groups[2] ?? "", whence);
			return url ? `url(${url})` : whole;
		});
	}
	#url(written, whence, isNeeded = true) {
		const file = this.#find(written, whence, isNeeded);
		if (!file) return void 0;
		return require_runTemplates.lookup(file.path)?.startsWith("font/") ? require_runTemplates.dataUrl(file) : this.urlOf(this.site.copy(file.path, file.bytes)) + file.suffix;
	}
	#symbol(written, whence, definitions) {
		const file = this.#find(written, whence, true);
		if (!file) return void 0;
		const prefix = `sprite${this.#sprites.size}-`;
		const sprite = require_start.cached(this.#sprites, file.path, () => new Sprite(require_project.decodeText(file.bytes) ?? "", prefix));
		const id = require_engine.decodePercent(file.suffix.split("#")[1] ?? "");
		const part = sprite.part(id);
		if (!part) this.site.advise(whence.place, `${file.path} has no element with the id "${id}", so a preview shows nothing there.`);
		for (const definition of part?.definitions ?? []) definitions.add(definition);
		return `#${require_engine.escapeHtml(part?.id ?? id)}`;
	}
	#find(written, { place, folders, settled }, isNeeded) {
		const address = settled.includes(written) ? void 0 : require_engine.parseAddress(written, "html");
		if (!address || !/^(?:image|video|audio|font)\//.test(require_runTemplates.lookup(address.path) ?? "")) return void 0;
		const asset = require_runTemplates.findAsset(this.site, address.path, folders);
		if (!asset && isNeeded) this.site.advise(place, require_runTemplates.missingAsset(address.path));
		return asset && {
			...asset,
			suffix: address.suffix
		};
	}
};
// src/styles/previews/previewAssets.ts
var PreviewAssets = class {
	common;
	#site;
	#sections;
	#hasSettings;
	#media;
	#rules;
	#cssFolders;
	#rootClasses;
	#check = new PreviewCheck();
	#scriptTexts = new Map();
	#places = new Map();
	#own = {
		shared: [],
		bySection: new Map()
	};
	constructor(pages, config, traversal, site, settingsPlace) {
		const { css = [], scripts = [], sprites = [], htmlClass, bodyClass = "" } = config.site ?? {};
		const sections = pages.flatMap((page) => page.layout === "prose" ? [] : page.sections);
		const styled = sections.filter(require_sectionStyles.hasOwnCss);
		const compile = styled.length > 0 ? require_runTemplates.findCompiler(traversal.workspace, site) : void 0;
		this.#site = site;
		this.#rootClasses = {
			htmlClass,
			bodyClass
		};
		this.#media = new PreviewMedia(site, (place) => this.#url(place), loadSprites(site, sprites, settingsPlace));
		this.#rules = new require_runTemplates.StyleRules(site);
		this.#cssFolders = css.flatMap((name) => require_sectionStyles.isUrl(name) ? [] : require_start.parentOf(require_start.joinPath(name)));
		this.#hasSettings = config.site?.css !== void 0;
		this.#sections = new Map(sections.map((section) => [section.id, section]));
		if (compile && styled.length > 0) this.#own = require_runTemplates.compileOwnStyles(styled, traversal.files, compile, site);
		else if (styled[0]?.layers[0] && css.length === 0) site.diagnostics.push(require_project.errorAt(styled[0].layers[0].origin, require_runTemplates.missingMessage(traversal.workspace)));
		const stylesheet = (name) => {
			const path = require_start.joinPath(name);
			const bytes = site.require(path, "setting", settingsPlace);
			const compiler = require_runTemplates.compilerFor(path);
			if (!bytes || !compiler) return bytes && require_runTemplates.publishCss(site, path, bytes);
			const run = require_runTemplates.findCompiler(traversal.workspace, site, compiler);
			if (!run) site.diagnostics.push(require_project.errorAt({
				path,
				line: 1
			}, require_runTemplates.missingMessage(traversal.workspace, compiler)));
			const compiled = run?.(path);
			return compiled && require_runTemplates.publishCss(site, path, compiled.css, `${require_sectionStyles.placeOf(path)}.css`);
		};
		this.common = {
			css: css.flatMap((name) => require_sectionStyles.isUrl(name) ? name : stylesheet(name) ?? []).map((place) => this.#url(place)),
			scripts: scripts.flatMap((name) => this.#script(name, "setting", settingsPlace))
		};
	}
	resourcesOf(section, isShown = section.examples.some(({ preview }) => preview)) {
		const all = require_sectionStyles.involvedIn(section, this.#sections);
		const own = all.flatMap(({ id }) => this.#own.bySection.get(id)?.place ?? []);
		const scripts = all.flatMap((each) => (each.details.needs ?? []).flatMap((need) => need.kind === "script" ? this.#script(need.value, useOf(need), placeOfSection(each)) : []));
		return {
			css: (require_sectionStyles.hasOwnCss(section) ? [...this.#own.shared, ...own] : isShown ? this.#homeCss(section) : []).map((place) => this.#url(place)),
			scripts: [...new Set(scripts)]
		};
	}
	#homeCss(section) {
		if (this.#hasSettings) return [];
		return require_sectionStyles.homeCssOf(section).flatMap((path) => {
			if (this.#site.files.has(require_sectionStyles.placeOf(path))) return require_sectionStyles.placeOf(path);
			const bytes = this.#site.read(path, "siteLink");
			return bytes ? require_runTemplates.publishCss(this.#site, path, bytes) : [];
		});
	}
	compiledCss({ id }) {
		return this.#own.bySection.get(id)?.css;
	}
	relatedTo(section) {
		return require_sectionStyles.needsOf(section, "related").flatMap((id) => id === section.id ? [] : this.#sections.get(id) ?? []);
	}
	async withMedia(markup, section) {
		const folders = [...section.origins.map(({ path }) => require_start.parentOf(path)), ...this.#cssFolders];
		let result = markup;
		for (const need of section.details.needs ?? []) {
			const { kind, value, written = value } = need;
			if (kind !== "asset" || !result.includes(written)) continue;
			const bytes = this.#site.readOrRefusal(value, useOf(need));
			if (typeof bytes === "string") this.#site.diagnostics.push(require_project.warningAt(placeOfSection(section), `the asset ${value} ${bytes}.`));
			else result = result.replaceAll(written, this.#url(this.#site.copy(value, bytes)));
		}
		const settled = section.details.needs?.flatMap(({ kind, value, written = value }) => kind === "asset" ? [written, require_engine.encodePath(`../${require_sectionStyles.placeOf(value)}`)] : []);
		return this.#media.publish(result, {
			place: placeOfSection(section),
			folders,
			settled: settled ?? []
		});
	}
	async withoutWarnings(work) {
		const { diagnostics, advice } = this.#site;
		const [problems, advised] = [diagnostics.length, advice.size];
		const result = await work();
		diagnostics.length = problems;
		if (advice.size > advised) for (const key of [...advice.keys()].slice(advised)) advice.delete(key);
		return result;
	}
	stylingOf(section) {
		return {
			...this.#rootClasses,
			sheets: this.#sheetsOf(section).sheets
		};
	}
	check({ modifier, isLead, example, wrapped, wrapper }, published, section) {
		if (!modifier && /<use\b[^>]*modifier/.test(example.template ?? "")) return;
		const css = this.#sheetsOf(section);
		const sheets = css.sheets.length > 0 ? require_runTemplates.sheetsFor(wrapped, css) : void 0;
		let stale;
		const plain = require_runTemplates.wrap(example.code, wrapper);
		if (modifier && isLead && sheets && require_runTemplates.isStale(modifier.name, wrapped, plain, sheets)) stale = {
			place: section.layers.find(({ note }) => note.details.modifiers?.some(({ name }) => name === modifier.name))?.origin ?? placeOfSection(section),
			message: `no rule in the preview's CSS matches the modifier ${modifier.name} of ${section.id}. Correct or remove it, or rebuild the CSS.`
		};
		const scripts = [...this.common.scripts, ...this.resourcesOf(section).scripts].map((url) => require_start.cached(this.#scriptTexts, url, () => this.#site.files.get(this.#places.get(url) ?? "")?.toString()));
		const stillWanted = symbolsWantedBy(published);
		const missingSymbols = symbolsWantedBy(wrapped).filter((id) => stillWanted.includes(id));
		this.#check.add({
			place: placeOfSection(section),
			markup: wrapped,
			missingSymbols,
			scripts
		}, css, stale);
	}
	report() {
		const { htmlClass = "", bodyClass } = this.#rootClasses;
		return this.#check.report(this.#site, `${htmlClass} ${bodyClass}`.split(/\s+/));
	}
	embedded() {
		return Object.fromEntries([...this.#places].map(([url, place]) => [url, embedFile(this.#site, place)]));
	}
	#sheetsOf(section) {
		return this.#rules.load([...this.common.css, ...this.resourcesOf(section).css]);
	}
	#url(place) {
		if (require_sectionStyles.isUrl(place)) return place;
		const url = require_engine.encodePath(`../${place}`);
		this.#places.set(url, place);
		return url;
	}
	#script(name, use, place) {
		if (require_sectionStyles.isUrl(name)) return [name];
		const bytes = this.#site.require(require_start.joinPath(name), use, place);
		return bytes ? [this.#url(this.#site.copy(require_start.joinPath(name), bytes))] : [];
	}
};
function useOf({ value, within }) {
	return within && require_start.isWithin(within, value) ? "asset" : "siteLink";
}
function placeOfSection({ origins }) {
	return origins[0] ?? {
		path: ".",
		line: 1
	};
}
Object.defineProperty(exports, "PreviewAssets", {
	enumerable: true,
	get: function() {
		return PreviewAssets;
	}
});
Object.defineProperty(exports, "esm_default", {
	enumerable: true,
	get: function() {
		return esm_default;
	}
});
Object.defineProperty(exports, "pointEnd", {
	enumerable: true,
	get: function() {
		return pointEnd;
	}
});
Object.defineProperty(exports, "pointStart", {
	enumerable: true,
	get: function() {
		return pointStart;
	}
});
Object.defineProperty(exports, "position", {
	enumerable: true,
	get: function() {
		return position;
	}
});
Object.defineProperty(exports, "raw", {
	enumerable: true,
	get: function() {
		return raw$2;
	}
});
Object.defineProperty(exports, "toHtml", {
	enumerable: true,
	get: function() {
		return toHtml;
	}
});
