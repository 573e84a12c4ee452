const require_blank = require("./blank.js");
// src/code/languages/kotlin/prepare.ts
const STRING_OR_COMMENT = /"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|`.*?`|\/\/.*|\/\*[\s\S]*?\*\//;
const ARGUMENTS = String.raw`(?:<[\w.]+>)?\((?:[^(){}"\n]|"[^"\n]*"|\([^(){}"\n]*\))*\)`;
const STEP = String.raw`(?:!!)?\s*\??\.\w+`;
const TO_ASSIGNMENT = String.raw`(?=(?:${STEP}(?:${ARGUMENTS})?){0,8}${STEP} [-+*/]?=\s)`;
const REWRITES = [
	[/ \}/, () => "\n}"],
	[/\bclass \w+(?:<.*>)?(?:\s+(?:@[\w.]+(?:\(.*\))?|private|internal|protected|public))*\s+constructor\b/, (code) => code.replaceAll("\n", " ")],
	[/\b0[bB](?=[01][01_]*[uU]?L?\b)/, () => "0x"],
	[/\bfun(?= interface\b)/, require_blank.blank],
	[/,(?=\s*\)\s*->)/, require_blank.blank],
	[new RegExp(String.raw`(?:\??\.\w+|(?<=\w)(?!\(\)))${ARGUMENTS}${TO_ASSIGNMENT}`), (code) => `${"[i".padEnd(code.length - 1)}]`],
	[new RegExp(String.raw`(?<=\w)\(\)${TO_ASSIGNMENT}`), require_blank.blank]
];
const ANY = new RegExp([STRING_OR_COMMENT, ...REWRITES.map(([pattern]) => pattern)].map(({ source }) => `(${source})`).join("|"), "g");
function prepare(text) {
	return text.replace(ANY, (code, _kept, ...groups) => {
		const [, rewrite] = REWRITES.find((_, index) => groups[index] !== void 0) ?? [];
		return rewrite?.(code) ?? code;
	});
}
Object.defineProperty(exports, "prepare", {
	enumerable: true,
	get: function() {
		return prepare;
	}
});
