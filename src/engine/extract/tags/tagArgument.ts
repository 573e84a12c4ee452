// What may stand in a tag after its name: paths, names, columns and a unit. `formula.ts` has the arithmetic.

import type { Column } from '../../../code/facts/findTable.js';

/** A name in the file at the path that is `written`, or else in the tag's own file. */
interface Reference {
  written?: string | undefined;
  name: string;
}

/** `NAME` or `./file#NAME`. The path may have spaces. */
const ONE_NAME = /^(?:([^#]*[./][^#]*)#)?([^\s#]+)$/;
/** In `2 * ../../a.py#MAX`, the start must not be taken for a folder that `..` leaves again. */
const PATH_AFTER_SIGN = /[-+*%(\s]\.\.?[/\\]/;
/** `Limits#MAX`, which we spell `Limits.MAX`. */
export const JAVADOC_NAME = /^[\w$]+#[\w$]+$/;
/** What a table is of, and then its columns. A path that is followed by a name may have spaces. */
const TABLE = /^((?:\.\.?\/[^#"]*#)?\S+)\s*(.*)$/;
/** A word, or any text in straight or curly quotes. */
const TEXT = `("[^"]*"|'[^']*'|“[^”]*”|[^\\s,"'“][^\\s,"]*)`;
const COLUMN = new RegExp(`${TEXT}(?:\\s+as\\s+${TEXT})?\\s*(?:,\\s*|$)`, 'gy');

/** One name in `{@value}` or `{@default}`. Undefined for any other text. */
export function valueReference(text: string): Reference | undefined {
  if (JAVADOC_NAME.test(text)) return { name: text.replace('#', '.') };
  const [, written, name] = ONE_NAME.exec(text) ?? [];
  return name === undefined ? undefined : { written, name };
}

/** The name that a whole argument consists of. Undefined where it can only be arithmetic. */
export function soleReference(argument: string): Reference | undefined {
  const reference = valueReference(argument);
  const written = reference?.written ?? '';
  return PATH_AFTER_SIGN.test(written) || written.startsWith('round(') ? undefined : reference;
}

/** The two halves of `TIMEOUT * 2 in hours`. */
export function withoutUnit(argument: string): { arithmetic: string; unitWord: string | undefined } {
  const [, arithmetic = argument, unitWord] = /^(.*\S)[ \t]+in[ \t]+(\p{L}+)$/u.exec(argument) ?? [];
  return { arithmetic, unitWord };
}

/** What a table or snippet shows: `NAME`, `./file#NAME`, or a whole `./file`. */
export function blockReference(text: string): Partial<Reference> {
  const hash = text.indexOf('#');
  if (hash !== -1) return { written: text.slice(0, hash), name: text.slice(hash + 1) };
  return /[/\\]/.test(text) || isDataFile(text) ? { written: text } : { name: text };
}

/** `PLANS key as "Plan", price`. Undefined when what follows the name is no list of columns. */
export function tableIn(argument: string): (Partial<Reference> & { columns?: Column[] }) | undefined {
  const [, reference = '', list = ''] = TABLE.exec(argument) ?? [];
  const matches = [...list.matchAll(COLUMN)];
  if (matches.map(([whole]) => whole).join('') !== list) return undefined;
  const unquoted = (text: string): string => (/^["'“]/.test(text) ? text.slice(1, -1) : text);
  const columns = matches.map(([, key = '', title]) => ({
    key: unquoted(key),
    title: title && unquoted(title),
  }));
  return { ...blockReference(reference), ...(list && { columns }) };
}

export function isDataFile(path: string): boolean {
  return /\.(?:json[c5]?|ya?ml|toml)$/i.test(path);
}
