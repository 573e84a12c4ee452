const require_start = require("./start.js");
const require_strings = require("./strings.js");
const require_forms = require("./forms.js");
// src/code/syntax/settings.ts
const MOST_SETTINGS = 2e4;
function declareSettings(facts, owner, settings, isPartial = false) {
	const members = settings.map((setting) => {
		const { name, at, span, description } = setting;
		return {
			name,
			at,
			span,
			value: {
				kind: "record",
				members: partsOfSetting(setting),
				span
			},
			isSetting: true,
			...description && { description }
		};
	});
	if (isPartial) members.unshift(require_strings.listItem(require_forms.at(owner.span, void 0), true));
	facts.settings ??= [];
	facts.settings.push({
		...owner,
		value: {
			kind: "record",
			members,
			span: owner.span
		}
	});
}
function partsOfSetting(setting) {
	const { name, at, span, variable, fallback } = setting;
	const text = (text) => ({
		kind: "text",
		text,
		span
	});
	const parts = variable ? [{
		name: "variable",
		at,
		span,
		value: text(variable)
	}] : [];
	if (fallback) parts.push({
		name,
		key: text("default"),
		at,
		span,
		value: fallback,
		...changesOf(setting)
	});
	return parts;
}
function changesOf({ changedAt }) {
	return changedAt === void 0 ? {} : { changes: [{
		at: changedAt,
		keys: []
	}] };
}
const recordedIn = require_start.oncePer((_facts) => new Set());
function recordVariables(facts, settings) {
	for (const setting of settings) {
		const { at, span, variable, fallback, changedAt } = setting;
		const key = [
			variable,
			at,
			changedAt
		].join();
		if (!variable || recordedIn(facts).has(key)) continue;
		recordedIn(facts).add(key);
		const value = {
			kind: "environment",
			variable,
			...fallback && { fallback },
			span
		};
		facts.environment.push({
			name: variable,
			at,
			span,
			value,
			...changesOf(setting)
		});
	}
}
Object.defineProperty(exports, "MOST_SETTINGS", {
	enumerable: true,
	get: function() {
		return MOST_SETTINGS;
	}
});
Object.defineProperty(exports, "declareSettings", {
	enumerable: true,
	get: function() {
		return declareSettings;
	}
});
Object.defineProperty(exports, "partsOfSetting", {
	enumerable: true,
	get: function() {
		return partsOfSetting;
	}
});
Object.defineProperty(exports, "recordVariables", {
	enumerable: true,
	get: function() {
		return recordVariables;
	}
});
