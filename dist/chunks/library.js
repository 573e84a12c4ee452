const require_start = require("./start.js");
const require_collector = require("./collector.js");
const require_durations = require("./durations.js");
const require_forms = require("./forms.js");
const require_numbers = require("./numbers.js");
const require_readers = require("./readers.js");
const require_readTree = require("./readTree.js");
// src/code/languages/go/library.ts
const TYPES = {
	int: "i64",
	uint: "u64",
	uintptr: "u64",
	byte: "u8",
	rune: "i32",
	float32: "f32",
	float64: "f64",
	string: "text",
	any: "default",
	"time.Duration": "nanosecond",
	"os.FileMode": "u32",
	"io/fs.FileMode": "u32"
};
const FILE_MODES = {
	Perm: 511,
	Dir: 2 ** 31,
	Symlink: 2 ** 27,
	Setuid: 2 ** 23,
	Setgid: 2 ** 22,
	Sticky: 2 ** 20
};
const SIZES = {
	"crypto/aes.BlockSize": 16,
	"crypto/md5.Size": 16,
	"crypto/sha1.Size": 20,
	"crypto/sha256.Size": 32,
	"crypto/sha512.Size": 64
};
const SIZED = /^(u?)int(8|16|32|64)$/;
function builtInType(name) {
	return require_forms.entryOf(TYPES, name) ?? require_numbers.sizedInteger(SIZED, name);
}
function typeOf(node, scope) {
	return builtInType(qualifiedName(node, scope)) ?? {
		kind: "name",
		path: node.text.split("."),
		span: require_collector.spanOf(node)
	};
}
function numberTypeIn(holder, field) {
	const type = builtInType(require_readers.textIn(holder, "element") || require_readers.textIn(holder, "value") || fieldTypesIn(holder.tree).get(`${holder.text}.${field}`));
	return typeof type === "string" && /^[iuf]\d/.test(type) ? type : void 0;
}
const fieldTypesIn = require_start.oncePer(({ rootNode }) => {
	const types = new Map();
	const specs = require_readTree.partsOf(rootNode).flatMap(require_readTree.partsOf);
	for (const spec of specs.filter(({ type }) => type === "type_spec")) for (const field of require_readTree.partsOf(spec.childForFieldName("type")?.firstNamedChild)) for (const name of field.childrenForFieldName("name")) types.set(`${spec.firstChild?.text}.${name.text}`, require_readers.textIn(field, "type"));
	return types;
});
function qualifiedName(node, scope) {
	const [, first, member] = /^(\w+)(?:\.(\w+))?$/.exec(node?.text ?? "") ?? [];
	if (!first) return void 0;
	const declaration = scope.lookUpFirst(first);
	if (!member) return declaration ? void 0 : first;
	return declaration?.value?.kind === "import" ? `${declaration.value.specifier}.${member}` : void 0;
}
function libraryConstant(node, scope) {
	const name = qualifiedName(node, scope) ?? "";
	const span = require_collector.spanOf(node);
	const unit = /^time\.(Hour|Minute|Second|(?:Milli|Micro|Nano)second)$/.exec(name)?.[1]?.toLowerCase();
	if (unit) return require_durations.duration(unit, require_forms.impliedNumber(1, span));
	const mode = require_forms.entryOf(FILE_MODES, /^(?:os|io\/fs)\.Mode(\w+)$/.exec(name)?.[1]);
	const size = require_forms.entryOf(SIZES, name);
	if (mode) return require_forms.impliedNumber(mode, span, "u32");
	if (size) return require_forms.impliedNumber(size, span);
	const [, end, integer] = /^math\.(Max|Min)(\w+)$/.exec(name) ?? [];
	const type = require_numbers.sizedInteger(SIZED, integer?.toLowerCase());
	return type && require_forms.impliedNumber(require_numbers.limitOf(type, end === "Max" ? "max" : "min"), span);
}
Object.defineProperty(exports, "libraryConstant", {
	enumerable: true,
	get: function() {
		return libraryConstant;
	}
});
Object.defineProperty(exports, "numberTypeIn", {
	enumerable: true,
	get: function() {
		return numberTypeIn;
	}
});
Object.defineProperty(exports, "qualifiedName", {
	enumerable: true,
	get: function() {
		return qualifiedName;
	}
});
Object.defineProperty(exports, "typeOf", {
	enumerable: true,
	get: function() {
		return typeOf;
	}
});
