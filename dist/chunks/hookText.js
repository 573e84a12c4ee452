const require_start = require("./start.js");
// src/jobs/init/hookText.ts
function shellQuote(word) {
	return /^[\w./@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
function flagsFor({ folder, config }) {
	return {
		folder: folder ? ` -C ${shellQuote(folder)}` : "",
		config: config ? ` --config ${shellQuote(config)}` : ""
	};
}
function runsDocstrata(raw, target) {
	const { folder, config } = flagsFor(target);
	const has = (line, flag, wanted) => wanted ? `${line} `.includes(`${require_start.toRaw(wanted)} `) : !line.includes(` ${flag} `);
	return raw.split(/\r?\n/).filter((line) => !/^\s*#/.test(line) && /docstrata\b.*\bhook/.test(line)).some((line) => has(line, "-C", folder) && has(line, "--config", config));
}
function isShellScript(raw) {
	return raw.startsWith("#!") ? /^#!.*\b(?:ba|da|k|z)?sh\b/.test(raw) : !raw.includes("\0");
}
function withCommand(raw, command, target, husky) {
	const commands = raw.split(/\r?\n/).filter((line) => !/^\s*(?:#|$)/.test(line));
	const stopsOnFailure = husky || commands.some((line) => /^set -[a-z]*e/.test(line));
	const runsToTheEnd = !commands.some((line) => /\b(?:exit|exec|cd|return)\b|set \+e/.test(line)) && !/&&|^\s*(?:!(?!.*\|\|)|fi|done|esac|\})/.test(commands.at(-1) ?? "");
	if (commands.length === 0 || stopsOnFailure && runsToTheEnd) return require_start.withLines(raw, [command]);
	const flag = `DOCSTRATA_AFTER_${`${target.folder} ${target.config ?? ""}`.trim().replace(/\W/g, "_").toUpperCase() || "HOOK"}`;
	const shebang = /^#!.*\n/.exec(raw)?.[0] ?? "";
	const block = require_start.withLines(shebang, [
		"# Runs the rest of this script first, and then docstrata on what it has staged.",
		`if [ -z "\${${flag}-}" ]; then`,
		`  ${flag}=1 ${husky ? "sh -e " : ""}"$0" "$@" || exit`,
		`  ${command}`,
		"  exit",
		"fi"
	]);
	return Buffer.concat([block, Buffer.from(raw.slice(shebang.length), "latin1")]);
}
Object.defineProperty(exports, "flagsFor", {
	enumerable: true,
	get: function() {
		return flagsFor;
	}
});
Object.defineProperty(exports, "isShellScript", {
	enumerable: true,
	get: function() {
		return isShellScript;
	}
});
Object.defineProperty(exports, "runsDocstrata", {
	enumerable: true,
	get: function() {
		return runsDocstrata;
	}
});
Object.defineProperty(exports, "shellQuote", {
	enumerable: true,
	get: function() {
		return shellQuote;
	}
});
Object.defineProperty(exports, "withCommand", {
	enumerable: true,
	get: function() {
		return withCommand;
	}
});
