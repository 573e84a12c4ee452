import type { Field } from '../../base/model/details.js';
import { type ProblemNote, problem, type SourceLine } from '../../base/model/note.js';
import { isBlank, trimBlankLines } from '../../base/text/indentation.js';
import { didYouMean } from '../../base/text/suggest.js';
import { textOf } from '../../code/comments/readTags.js';
import { codeBlock, escapeTitle, table } from '../../markdown/markdownText.js';
import { fieldToMarkdown, listItem } from '../../markdown/toFields.js';
import { joinParagraphs, paragraphsOf } from '../shared/definitions.js';
import { linesAt } from '../shared/sectionNote.js';

export interface Entry {
  name: string;
  style: string | undefined;
  argument: string | undefined;
  content: SourceLine[];
  line: number;
}

const STYLES = ['h', 'code', 'joined', 'list', 'olist', 'table'];

/** A tag as a heading and its content in the tag's style. */
export function renderTag(entry: Entry, problems: ProblemNote[]): SourceLine[] {
  const { name, style = 'joined', argument, line } = entry;
  const level = style === 'h' ? Number(argument ?? 2) : 2;
  if (!STYLES.includes(style)) {
    const hint = didYouMean(style, STYLES) || ` Choose from ${STYLES.join(', ')}.`;
    problems.push(problem('error', line, `there is no style ${style}.${hint}`));
  }
  if (![1, 2, 3, 4, 5, 6].includes(level))
    problems.push(problem('error', line, 'the style h takes a level from 1 to 6, as in h(3).'));
  const heading = { text: `${'#'.repeat(Math.min(6, Math.max(1, level)) || 2)} ${escapeTitle(name)}`, line };
  return joinParagraphs([[heading], renderContent(entry, problems)]);
}

function renderContent({ style, argument, line, ...entry }: Entry, problems: ProblemNote[]): SourceLine[] {
  const content = trimBlankLines(entry.content);
  const filled = content.filter(({ text }) => !isBlank(text));
  const at = content[0]?.line ?? line;
  if (style === 'code') return linesAt(codeBlock(textOf(content), argument ?? 'text'), at);
  if (style === 'list' || style === 'olist') {
    return filled.map((item, index) => ({
      ...item,
      text: `${style === 'list' ? '-' : `${index + 1}.`} ${item.text.trim()}`,
    }));
  }
  const nested = nestedTags(filled.map(({ text }) => text.trim()).join(' '));
  if (style === 'table' && nested.length > 0) return linesAt(toTable(nested), at);
  if (style === 'table')
    problems.push(
      problem('warning', line, 'a table needs nested tags, as in @Name: value, so this is shown as text.'),
    );
  if (nested.length > 0)
    return linesAt(nested.map((field) => listItem(fieldToMarkdown(field))).join('\n'), at);
  return joinParagraphs(
    paragraphsOf(content).map((lines) => [
      { text: lines.map(({ text }) => text.trim()).join(' '), line: lines[0]?.line ?? at },
    ]),
  );
}

function nestedTags(text: string): Field[] {
  const [before, ...parts] = text.split(/(?:^|\s)@([^@:]{1,100}):/);
  if (before !== '') return [];
  return parts.flatMap((name, index) =>
    index % 2 ? [] : { name: name.trim(), value: (parts[index + 1] ?? '').trim() },
  );
}

/** A name that comes again starts the next row. */
function toTable(cells: Field[]): string {
  const rows: Map<string, string>[] = [];
  for (const { name, value } of cells) {
    if (rows.at(-1)?.has(name) !== false) rows.push(new Map());
    rows.at(-1)?.set(name, value);
  }
  const columns = [...new Set(cells.map(({ name }) => name))];
  return table(
    columns.map(escapeTitle),
    rows.map((row) => columns.map((name) => row.get(name) ?? '')),
  ).join('');
}
