const require_engine = require("./engine.js");
const require_start = require("./start.js");
const require_written = require("./written.js");
const require_forms = require("./forms.js");
// src/code/languages/classes/fieldOrder.ts
var FieldOrder = class {
	#fields = new Map();
	#readers = new Map();
	add(field) {
		const { declaration, moment, reads } = field;
		this.#fields.set(declaration.name, field);
		for (const reader of this.#readers.get(declaration.name) ?? []) this.#meet(reader, field);
		if (moment === "when read") return;
		field.reads = new Set();
		for (const name of reads) this.#read(field, name);
	}
	#read(reader, name) {
		if (reader.reads.has(name)) return;
		reader.reads.add(name);
		require_engine.addTo(this.#readers, name, reader);
		const field = this.#fields.get(name);
		if (field) this.#meet(reader, field);
	}
	#meet(reader, { declaration, moment, isConstant, reads }) {
		const { value } = reader.declaration;
		if (moment === "when read") for (const name of reads) this.#read(reader, name);
		else if (value && !isConstant && moment === reader.moment && declaration.at > reader.declaration.at) reader.declaration.value = require_forms.at(value.span, void 0);
	}
};
const orderIn = require_start.oncePer(() => new FieldOrder());
function putInOrder(declaration, moment, scope, isConstant = false) {
	if (require_written.isLocalScope(scope.scope)) return;
	const own = [scope.name, scope.scope.reach === "outside" && scope.parent?.name];
	const reads = pathsIn(declaration.value).map((path) => path[own.includes(path[0]) ? 1 : 0] ?? "");
	orderIn(scope).add({
		declaration,
		moment,
		isConstant,
		reads: new Set(reads)
	});
}
function pathsIn(expression) {
	if (!expression) return [];
	if (expression.kind === "name") return [expression.path];
	if (expression.kind === "binary") return [expression.left, expression.right].flatMap(pathsIn);
	if (expression.kind === "join") return expression.parts.flatMap(pathsIn);
	if (expression.kind === "member") return pathsIn(expression.of);
	if (expression.kind === "environment") return pathsIn(expression.fallback);
	if ("members" in expression) return expression.members.flatMap(({ value }) => pathsIn(value));
	return "operand" in expression ? pathsIn(expression.operand) : [];
}
Object.defineProperty(exports, "putInOrder", {
	enumerable: true,
	get: function() {
		return putInOrder;
	}
});
