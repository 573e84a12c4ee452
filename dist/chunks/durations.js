const require_forms = require("./forms.js");
const require_numbers = require("./numbers.js");
// src/code/syntax/forms/durations.ts
function unitNamed(plural) {
	const [, fraction, whole] = /^(?:(nano|micro|milli)(?:second)?|(second|minute|hour|day|week|month|year))s$/.exec(plural?.toLowerCase() ?? "") ?? [];
	return fraction ? `${fraction}second` : whole;
}
function duration(unit, operand) {
	return {
		kind: "duration",
		unit,
		operand,
		span: operand.span
	};
}
function durationOfNumber(unit, count) {
	return duration(unit, require_numbers.onlyNumber(count));
}
function countOf(unit, time, type) {
	const count = {
		kind: "count",
		unit,
		operand: require_forms.binary("+", time, duration(unit, require_forms.impliedNumber(0, time.span))),
		span: time.span
	};
	return type ? require_forms.converted(type, count) : count;
}
Object.defineProperty(exports, "countOf", {
	enumerable: true,
	get: function() {
		return countOf;
	}
});
Object.defineProperty(exports, "duration", {
	enumerable: true,
	get: function() {
		return duration;
	}
});
Object.defineProperty(exports, "durationOfNumber", {
	enumerable: true,
	get: function() {
		return durationOfNumber;
	}
});
Object.defineProperty(exports, "unitNamed", {
	enumerable: true,
	get: function() {
		return unitNamed;
	}
});
