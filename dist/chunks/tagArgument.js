// src/engine/extract/tags/tagArgument.ts
const ONE_NAME = /^(?:([^#]*[./][^#]*)#)?([^\s#]+)$/;
const PATH_AFTER_SIGN = /[-+*%(\s]\.\.?[/\\]/;
const JAVADOC_NAME = /^[\w$]+#[\w$]+$/;
const TABLE = /^((?:\.\.?\/[^#"]*#)?\S+)\s*(.*)$/;
const TEXT = `("[^"]*"|'[^']*'|“[^”]*”|[^\\s,"'“][^\\s,"]*)`;
const COLUMN = new RegExp(`${TEXT}(?:\\s+as\\s+${TEXT})?\\s*(?:,\\s*|$)`, "gy");
function valueReference(text) {
	if (JAVADOC_NAME.test(text)) return { name: text.replace("#", ".") };
	const [, written, name] = ONE_NAME.exec(text) ?? [];
	return name === void 0 ? void 0 : {
		written,
		name
	};
}
function soleReference(argument) {
	const reference = valueReference(argument);
	const written = reference?.written ?? "";
	return PATH_AFTER_SIGN.test(written) || written.startsWith("round(") ? void 0 : reference;
}
function withoutUnit(argument) {
	const [, arithmetic = argument, unitWord] = /^(.*\S)[ \t]+in[ \t]+(\p{L}+)$/u.exec(argument) ?? [];
	return {
		arithmetic,
		unitWord
	};
}
function blockReference(text) {
	const hash = text.indexOf("#");
	if (hash !== -1) return {
		written: text.slice(0, hash),
		name: text.slice(hash + 1)
	};
	return /[/\\]/.test(text) || isDataFile(text) ? { written: text } : { name: text };
}
function tableIn(argument) {
	const [, reference = "", list = ""] = TABLE.exec(argument) ?? [];
	const matches = [...list.matchAll(COLUMN)];
	if (matches.map(([whole]) => whole).join("") !== list) return void 0;
	const unquoted = (text) => /^["'“]/.test(text) ? text.slice(1, -1) : text;
	const columns = matches.map(([, key = "", title]) => ({
		key: unquoted(key),
		title: title && unquoted(title)
	}));
	return {
		...blockReference(reference),
		...list && { columns }
	};
}
function isDataFile(path) {
	return /\.(?:json[c5]?|ya?ml|toml)$/i.test(path);
}
Object.defineProperty(exports, "JAVADOC_NAME", {
	enumerable: true,
	get: function() {
		return JAVADOC_NAME;
	}
});
Object.defineProperty(exports, "blockReference", {
	enumerable: true,
	get: function() {
		return blockReference;
	}
});
Object.defineProperty(exports, "isDataFile", {
	enumerable: true,
	get: function() {
		return isDataFile;
	}
});
Object.defineProperty(exports, "soleReference", {
	enumerable: true,
	get: function() {
		return soleReference;
	}
});
Object.defineProperty(exports, "tableIn", {
	enumerable: true,
	get: function() {
		return tableIn;
	}
});
Object.defineProperty(exports, "valueReference", {
	enumerable: true,
	get: function() {
		return valueReference;
	}
});
Object.defineProperty(exports, "withoutUnit", {
	enumerable: true,
	get: function() {
		return withoutUnit;
	}
});
