// A file's code as a list of tokens, for comparing two versions of it.

/** What a token is part of. A `value` stands right of `=` or a key, and a `result` is returned or thrown. */
export type Role = 'parameter' | 'condition' | 'result' | 'value';

export interface Token {
  /** A string has double quotes, whichever the file has. One of several lines gives a token for each. */
  text: string;
  line: number;
  /** How many bodies of classes, functions and blocks lie around it. */
  depth: number;
  role?: Role | undefined;
  /** It changes nothing that the code does: a semicolon, a type annotation, a docstring. */
  isSilent?: boolean;
}

/** Indexes of tokens. `to` is the first after it. */
export type Range = [from: number, to: number];

export interface TokenizedFile {
  tokens: Token[];
  /** The file's lines without comments. */
  lines: string[];
  /** The lines that start inside a string, where a bare word is no name. */
  inText: Set<number>;
  /** The lines that may hold a credential by what stands around them, though they need not look like one. */
  inSecret: Set<number>;
  /** The declaration, entry or statement that starts at a token. */
  declarationAt(index: number): Range;
  /** For the first token of a body that may have a docstring, the first token of its function or class. */
  docstringOwners?: Map<number, number>;
}

const TOKEN =
  /"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|[\p{L}_$][\p{L}\p{N}_$]*|\d[\w.]*|[<>=!]=|&&|\|\||\S/gu;

/** The tokens of a line that no parser has taken apart. */
export function splitLine(line: string): string[] {
  return (line.match(TOKEN) ?? []).map((text) => text.replace(/^'(.*)'$/, '"$1"'));
}

/** Marks the separators that formatters add and remove. */
export function silenceSeparators(tokens: readonly Token[]): void {
  for (const [index, token] of tokens.entries())
    if (token.text === ';' || (token.text === ',' && /^[)\]}]?$/.test(tokens[index + 1]?.text ?? '')))
      token.isSilent = true;
}

export const isName = (text: string): boolean => /^[$@]*[\p{L}_$]/u.test(text);
export const isNumber = (text: string): boolean => /^\.?\d/.test(text);
export const isText = (text: string): boolean => text.startsWith('"');
