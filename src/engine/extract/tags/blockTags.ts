// `{@table}` and `{@snippet}`: what their arguments mean, and their results as values.

import { isDataFile } from '../../../code/facts/findComputed.js';
import { findSnippet } from '../../../code/facts/findSnippet.js';
import { type Column, findTable } from '../../../code/facts/findTable.js';
import type { ActiveDialect } from '../activeDialects.js';
import { documentationLines } from './documentationLines.js';
import type { Outcome } from './settleTag.js';
import type { TagFiles } from './tagFiles.js';

/** What a table is of, and then its columns. A path that is followed by a name may have spaces. */
const TABLE = /^((?:\.\.?\/[^#"]*#)?\S+)\s*(.*)$/;
/** A word, or any text in straight or curly quotes. */
const TEXT = `("[^"]*"|'[^']*'|“[^”]*”|[^\\s,"'“][^\\s,"]*)`;
const COLUMN = new RegExp(`${TEXT}(?:\\s+as\\s+${TEXT})?\\s*(?:,\\s*|$)`, 'gy');

export async function tableFor(argument: string, files: TagFiles): Promise<Outcome> {
  const [, reference = '', list = ''] = TABLE.exec(argument) ?? [];
  const columns = columnsIn(list);
  if (!columns)
    return {
      fault: 'is malformed. Put commas between the columns, as in PLANS key as "Plan name", price.',
      namesNothing: true,
    };
  const { written, name } = partsOf(reference);
  const file = await files.code(written);
  const found = 'fault' in file ? file : await findTable(files, file, name, list ? columns : undefined);
  if ('fault' in found) return found;
  const { columns: titles, rows, ...origin } = found;
  const cells = [titles, ...rows.map((row) => row.map(({ text }) => text))];
  const text = cells.map((row) => row.join(' | ')).join('\n');
  return { text, isCode: false, table: { columns: titles, rows }, ...origin };
}

export async function snippetFor(
  argument: string,
  files: TagFiles,
  dialects: readonly ActiveDialect[],
): Promise<Outcome> {
  const { written, name } = partsOf(argument);
  const cited = await files.text(written);
  if ('fault' in cited) return cited;
  const { path, text } = cited;
  let ours = await documentationLines(cited, dialects);
  const isOurs = ({ line }: { line: number }): boolean => ours.has(line);

  // A region needs no parser.
  let found = await findSnippet(files, { path, text }, name, isOurs);
  const file = 'fault' in found && found.namesNothing ? await files.parsed(cited) : undefined;
  if (file && !('fault' in file)) {
    found = await findSnippet(files, file, name, isOurs);
    // An imported name is shown from the file that declares it, which has documentation of its own.
    const declaring = 'fault' in found || found.path === path ? undefined : await files.open(found.path);
    if (declaring) {
      ours = await documentationLines(declaring, dialects);
      found = await findSnippet(files, file, name, isOurs);
    }
  }
  if ('fault' in found) return found;
  return {
    text: found.code,
    isCode: true,
    snippet: { language: found.language },
    path: found.path,
    line: found.line,
  };
}

/** `NAME`, `./file#NAME`, or a whole `./file`. */
function partsOf(reference: string): { written?: string; name?: string } {
  const hash = reference.indexOf('#');
  if (hash !== -1) return { written: reference.slice(0, hash), name: reference.slice(hash + 1) };
  return /[/\\]/.test(reference) || isDataFile(reference) ? { written: reference } : { name: reference };
}

/** `key as "Plan", price`. Undefined when the text is no such list. */
function columnsIn(list: string): Column[] | undefined {
  const matches = [...list.matchAll(COLUMN)];
  if (matches.map(([whole]) => whole).join('') !== list) return undefined;
  const unquoted = (text: string): string => (/^["'“]/.test(text) ? text.slice(1, -1) : text);
  return matches.map(([, key = '', title]) => ({ key: unquoted(key), title: title && unquoted(title) }));
}
