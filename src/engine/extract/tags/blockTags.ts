// `{@table}` and `{@snippet}`: their results as values.

import { findSnippet } from '../../../code/facts/findSnippet.js';
import { findTable } from '../../../code/facts/findTable.js';
import type { ActiveDialect } from '../activeDialects.js';
import { documentationLines } from './documentationLines.js';
import type { Outcome } from './settleTag.js';
import { blockReference, tableIn } from './tagArgument.js';
import type { TagFiles } from './tagFiles.js';

export async function tableFor(argument: string, files: TagFiles): Promise<Outcome> {
  const table = tableIn(argument);
  if (!table)
    return {
      fault: 'is malformed. Put commas between the columns, as in PLANS key as "Plan name", price.',
      namesNothing: true,
    };
  const { written, name, columns } = table;
  const file = await files.code(written);
  const found = 'fault' in file ? file : await findTable(files, file, name, columns);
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
  const { written, name } = blockReference(argument);
  const cited = await files.text(written);
  if ('fault' in cited) return cited;
  const { path } = cited;
  let ours = await documentationLines(cited, dialects);
  const isOurs = ({ line }: { line: number }): boolean => ours.has(line);

  // A region needs no parser.
  let found = await findSnippet(files, cited, name, isOurs);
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
