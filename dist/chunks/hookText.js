const require_start = require("./start.js");
// src/jobs/init/hookText.ts
const SCRIPT_NAME = "docstrata-hook.sh";
const NEW_HOOK = "#!/bin/sh\nset -e\n";
const MOVED = ".before-docstrata";
const MANAGER_SETTINGS = /^\.?lefthook\.\w+$|^\.pre-commit-config\./;
const WORD = String.raw`(?:[\w./@+-]|'[^']*'|\\')+`;
const CONDITIONS = String.raw`^\s*(?:! .+ \|\| )?`;
const CALL_BY_NAME = new RegExp(String.raw`(${CONDITIONS})docstrata(?: -C ${WORD})? hook(?: --config ${WORD})?( --after \w+)?(?=\s*$)`);
const CALL_OF_SCRIPT = new RegExp(String.raw`${CONDITIONS}sh \S.*/${SCRIPT_NAME}".* # docstrata hook\s*$`);
function shellQuote(word) {
	return /^[\w./@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
function flagsFor({ folder, config }) {
	return {
		folder: folder ? ` -C ${shellQuote(folder)}` : "",
		config: config ? ` --config ${shellQuote(config)}` : ""
	};
}
function workflowFile({ folder, config = "" }) {
	return `.github/workflows/${`docstrata ${folder} ${config}`.trim().replace(/\W+/g, "-")}.yml`;
}
function scriptCall(target, flag) {
	const { folder, config } = flagsFor(target);
	return `sh "$(dirname -- "$0")/${SCRIPT_NAME}"${folder}${config}${flag} # docstrata hook`;
}
function callingEarlier(name) {
	return `${NEW_HOOK}earlier=$(dirname -- "$0")/${name}${MOVED}\n[ ! -x "$earlier" ] || "$earlier" "$@"\n`;
}
function targetsIn(raw) {
	return require_start.rawLines(require_start.fromRaw(raw)).filter((line) => !/^\s*#/.test(line) && /docstrata\b.*\bhook/.test(line)).map((line) => {
		const [folder = "", config] = ["-C", "--config"].map((flag) => new RegExp(` ${flag} (${WORD})`).exec(line)?.[1]?.replace(/'([^']*)'|\\(')/g, "$1$2"));
		return {
			folder,
			config
		};
	});
}
function isSameTarget(a, b) {
	return require_start.joinPath(a.folder) === require_start.joinPath(b.folder) && require_start.joinPath(a.config ?? "") === require_start.joinPath(b.config ?? "");
}
function runsDocstrata(raw, target) {
	return targetsIn(raw).some((each) => isSameTarget(each, target));
}
function withScriptCalls(raw, target) {
	const mend = (line) => line.replace(CALL_BY_NAME, (_, conditions, flag = "") => conditions + require_start.toRaw(scriptCall(target, flag)));
	return require_start.rawLines(raw).map((line) => runsDocstrata(line, target) ? mend(line) : line).join("");
}
function isShellScript(raw) {
	return raw.startsWith("#!") ? /^#!.*\b(?:ba|da|k|z)?sh\b/.test(raw) : !raw.includes("\0");
}
function withCommand(raw, command, target, startedByHusky) {
	const commands = raw.split(/\r?\n/).filter((line) => !/^\s*(?:#|$)/.test(line));
	const stopsOnFailure = startedByHusky || commands.some((line) => /^set -[a-z]*e|^\. .*_\/husky\.sh/.test(line));
	const runsToTheEnd = !commands.some((line) => /\b(?:exit|exec|cd|return)\b|set \+e/.test(line)) && !/&&|^\s*(?:!(?!.*\|\|)|fi|done|esac|\})/.test(commands.at(-1) ?? "");
	if (commands.length === 0 || stopsOnFailure && runsToTheEnd) return require_start.withLines(raw, [command]);
	const shebang = /^#!.*\r?\n/.exec(raw)?.[0] ?? "";
	const block = require_start.withLines(shebang, [
		...blockStart(target, startedByHusky),
		`  ${command}`,
		...BLOCK_END
	]);
	return Buffer.concat([block, Buffer.from(raw.slice(shebang.length), "latin1")]);
}
function blockStart({ folder, config }, startedByHusky) {
	const flag = `DOCSTRATA_AFTER_${`${folder} ${config ?? ""}`.trim().replace(/\W/g, "_").toUpperCase() || "HOOK"}`;
	return [
		"# Runs the rest of this script first, and then docstrata on what it has staged.",
		`if [ -z "\${${flag}-}" ]; then`,
		`  ${flag}=1 ${startedByHusky ? "sh -e " : ""}"$0" "$@" || exit`
	];
}
const BLOCK_END = ["  exit", "fi"];
function withoutCommand(raw, target) {
	const lines = require_start.rawLines(raw);
	const isOurs = (line) => (CALL_OF_SCRIPT.test(line) || CALL_BY_NAME.test(line)) && runsDocstrata(line, target);
	const standAt = (start, wanted) => wanted.every((line, index) => lines[start + index]?.trimEnd() === line);
	for (let at = lines.findIndex(isOurs); at >= 0; at = lines.findIndex(isOurs)) {
		const opening = [true, false].map((startedByHusky) => blockStart(target, startedByHusky)).find((start) => standAt(at - start.length, start));
		const isNeeded = /^[^#]*(?:\b(?:then|else|do)|&&|\|\||[{\\])\s*$/.test(lines[at - 1] ?? "");
		if (opening && standAt(at + 1, BLOCK_END)) lines.splice(at - opening.length, opening.length + 1 + BLOCK_END.length);
		else lines.splice(at, 1, ...isNeeded ? [lines[at]?.replace(/\S.*/, ":") ?? ""] : []);
	}
	return lines.join("");
}
Object.defineProperty(exports, "MANAGER_SETTINGS", {
	enumerable: true,
	get: function() {
		return MANAGER_SETTINGS;
	}
});
Object.defineProperty(exports, "MOVED", {
	enumerable: true,
	get: function() {
		return MOVED;
	}
});
Object.defineProperty(exports, "NEW_HOOK", {
	enumerable: true,
	get: function() {
		return NEW_HOOK;
	}
});
Object.defineProperty(exports, "SCRIPT_NAME", {
	enumerable: true,
	get: function() {
		return SCRIPT_NAME;
	}
});
Object.defineProperty(exports, "callingEarlier", {
	enumerable: true,
	get: function() {
		return callingEarlier;
	}
});
Object.defineProperty(exports, "flagsFor", {
	enumerable: true,
	get: function() {
		return flagsFor;
	}
});
Object.defineProperty(exports, "isSameTarget", {
	enumerable: true,
	get: function() {
		return isSameTarget;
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
Object.defineProperty(exports, "scriptCall", {
	enumerable: true,
	get: function() {
		return scriptCall;
	}
});
Object.defineProperty(exports, "shellQuote", {
	enumerable: true,
	get: function() {
		return shellQuote;
	}
});
Object.defineProperty(exports, "targetsIn", {
	enumerable: true,
	get: function() {
		return targetsIn;
	}
});
Object.defineProperty(exports, "withCommand", {
	enumerable: true,
	get: function() {
		return withCommand;
	}
});
Object.defineProperty(exports, "withScriptCalls", {
	enumerable: true,
	get: function() {
		return withScriptCalls;
	}
});
Object.defineProperty(exports, "withoutCommand", {
	enumerable: true,
	get: function() {
		return withoutCommand;
	}
});
Object.defineProperty(exports, "workflowFile", {
	enumerable: true,
	get: function() {
		return workflowFile;
	}
});
