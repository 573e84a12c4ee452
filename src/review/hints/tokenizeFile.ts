import { countLeading } from '../../base/text/countLeading.js';
import { indentOf, isBlank } from '../../base/text/indentation.js';
import { lineIn } from '../../base/text/lineAt.js';
import { guessLastLine, linesWithoutComments } from '../../code/comments/codeAfter.js';
import { isStylesheet, languageOf } from '../../code/comments/languages.js';
import { scanComments } from '../../code/comments/scanComments.js';
import { looksLikeCredential } from '../../code/facts/credentials.js';
import { FACT_LIMITS } from '../../code/facts/limits.js';
import { prepare as prepareKotlin } from '../../code/languages/kotlin/prepare.js';
import { type Role, silenceSeparators, splitLine, type TokenizedFile } from '../../code/syntax/tokens.js';
import { type Grammar, WASM_FILES } from '../../code/syntax/wasmFiles.js';

/** The languages whose grammar has another name. A header may be C or C++, and the grammar of C++ reads both. */
const GRAMMARS: Record<string, Grammar> = { js: 'tsx', jsx: 'tsx', ts: 'typescript', sh: 'bash', c: 'cpp' };
const STYLE_TOKEN =
  /"[^"\n]*"|'[^'\n]*'|#[0-9a-f]{3,8}\b(?![\w-])|\d*\.?\d+[\w%]*|[$@.%&]?-{0,2}[\p{L}_][\p{L}\p{N}_-]*|\S/giu;
const IMPORT = /^\s*(?:@import|@use|@forward|import|#include|using)\s/;

/** By the file's parser if it has one. `lastFreeLine` gives the last line before the next note, where a guess stops. */
export async function tokenizeFile(
  path: string,
  text: string,
  lastFreeLine: (line: number) => number,
): Promise<TokenizedFile> {
  const name = languageOf(path)?.name ?? '';
  // What stands between the notes of a Markdown file is not code.
  if (name === 'markdown') return guessTokens(path, '', lastFreeLine);
  const grammar = GRAMMARS[name] ?? (name in WASM_FILES ? (name as Grammar) : undefined);
  if (!grammar || text.length > FACT_LIMITS.fileCharacters) return guessTokens(path, text, lastFreeLine);
  const { readTokens } = await import('../../code/syntax/readTokens.js');
  return readTokens(text, { grammar, ...(grammar === 'kotlin' && { prepare: prepareKotlin }) });
}

/** A line of a stylesheet as formatters leave it. */
export function splitStyles(line: string): string[] {
  return (line.match(STYLE_TOKEN) ?? []).map((token) =>
    token
      .replace(/^'(.*)'$/, '"$1"')
      .replace(/^0(?=\.\d)/, '')
      .replace(/^#[0-9a-f]+$/i, (hex) => hex.toLowerCase()),
  );
}

function guessTokens(path: string, text: string, lastFreeLine: (line: number) => number): TokenizedFile {
  const lines = linesWithoutComments(text, languageOf(path));
  const split = isStylesheet(path) ? splitStyles : splitLine;
  const tokens = lines.flatMap((line, index) => {
    const shared = { line: index + 1, depth: 0, role: roleOf(line), isSilent: IMPORT.test(line) };
    return split(line).map((text) => ({ text, ...shared }));
  });
  silenceSeparators(tokens);
  const strings = stringsOfSeveralLines(path, text);
  const inSecret = guessSecretLines(path, lines, strings);
  const inString = new Set(strings.flatMap(({ rest }) => rest));
  return {
    tokens,
    lines,
    inText: new Set([...inSecret, ...inString]),
    inSecret,
    declarationAt(from) {
      const first = tokens[from]?.line ?? lines.length + 1;
      let last = guessLastLine(lines, first, lastFreeLine(first));
      while (inString.has(last + 1)) last++;
      const to = countLeading(tokens, ({ line }) => line <= last);
      return [from, Math.max(from, to)];
    },
  };
}

function roleOf(line: string): Role | undefined {
  if (/\b(?:if|unless|while|when|where)\b/i.test(line)) return 'condition';
  return /\breturn\b/.test(line) ? 'result' : /[=:]/.test(line) ? 'value' : undefined;
}

/** The line on which a string starts, and its other lines. */
type LongString = { first: number; rest: number[] };

function stringsOfSeveralLines(path: string, text: string): LongString[] {
  const [language, file] = [languageOf(path), { text }];
  const strings: LongString[] = [];
  if (!language) return strings;
  scanComments(text, language, (start, end) => {
    const [first, last] = [lineIn(file, start), lineIn(file, end - 1)];
    if (last > first)
      strings.push({ first, rest: Array.from({ length: last - first }, (_, n) => first + n + 1) });
  });
  return strings;
}

/** The lines that are indented under one that looks like a credential, or that go on with such a string. */
function guessSecretLines(path: string, lines: readonly string[], strings: LongString[]): Set<number> {
  const secret = new Set(
    strings.flatMap(({ first, rest }) =>
      looksLikeCredential(lines.slice(first - 1, rest.at(-1)).join('\n')) ? rest : [],
    ),
  );
  let opened = Number.POSITIVE_INFINITY;
  for (const [index, line] of lines.entries()) {
    if (isBlank(line)) continue;
    // YAML need not indent a list under its key, and the lines of a PEM block stand level with its first.
    const indent = indentOf(line) + (/^\s*- /.test(line) ? 0.5 : line.includes('-----BEGIN') ? -0.5 : 0);
    const isSelector = isStylesheet(path) && line.includes('{');
    if (indent > opened) secret.add(index + 1);
    else opened = !isSelector && looksLikeCredential(line) ? indent : Number.POSITIVE_INFINITY;
  }
  return secret;
}
