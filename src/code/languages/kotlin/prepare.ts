import { blank } from '../../../base/text/blank.js';

// Rewrites ordinary Kotlin that the grammar fails on. One such error can cost a class all that follows in it.

const STRING_OR_COMMENT =
  /"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|`.*?`|\/\/.*|\/\*[\s\S]*?\*\//;
const ARGUMENTS = String.raw`(?:<[\w.]+>)?\((?:[^(){}"\n]|"[^"\n]*"|\([^(){}"\n]*\))*\)`;
const STEP = String.raw`(?:!!)?\s*\??\.\w+`;
const TO_ASSIGNMENT = String.raw`(?=(?:${STEP}(?:${ARGUMENTS})?){0,8}${STEP} [-+*/]?=\s)`;

/** Each keeps the length of what it replaces. */
const REWRITES: [pattern: RegExp, rewrite: (code: string) => string][] = [
  // The grammar wants a line break between a class's last member and its closing brace, but none before `constructor`.
  [/ \}/, () => '\n}'],
  [
    /\bclass \w+(?:<.*>)?(?:\s+(?:@[\w.]+(?:\(.*\))?|private|internal|protected|public))*\s+constructor\b/,
    (code) => code.replaceAll('\n', ' '),
  ],
  // It cuts a binary number short, but not a hexadecimal one.
  [/\b0[bB](?=[01][01_]*[uU]?L?\b)/, () => '0x'],
  [/\bfun(?= interface\b)/, blank],
  [/,(?=\s*\)\s*->)/, blank],
  // It cannot assign to `plans.first().seats`, but to `plans[i].seats`, which changes `plans` too.
  [
    new RegExp(String.raw`(?:\??\.\w+|(?<=\w)(?!\(\)))${ARGUMENTS}${TO_ASSIGNMENT}`),
    (code) => `${'[i'.padEnd(code.length - 1)}]`,
  ],
  [new RegExp(String.raw`(?<=\w)\(\)${TO_ASSIGNMENT}`), blank],
];

const ANY = new RegExp(
  [STRING_OR_COMMENT, ...REWRITES.map(([pattern]) => pattern)].map(({ source }) => `(${source})`).join('|'),
  'g',
);

export function prepare(text: string): string {
  return text.replace(ANY, (code, _kept, ...groups) => {
    const [, rewrite] = REWRITES.find((_, index) => groups[index] !== undefined) ?? [];
    return rewrite?.(code) ?? code;
  });
}
