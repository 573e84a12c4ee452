import type { Value } from '../model/note.js';
import { codeBlock, codeSpan, escapeMarkdown } from './markdownText.js';
import { splice } from './splice.js';
import { BLOCK_START, isBlock, type ValueTag, valueTags } from './valueTags.js';

type Shown = Pick<Value, 'text' | 'isCode'>;

export interface FilledTag extends ValueTag {
  value: Value;
}

/** Those of a text's tags that have a value. The others stay on the page. */
export function tagsToFill(text: string, values: ReadonlyMap<string, Value>, isInline = false): FilledTag[] {
  return valueTags(text, isInline).flatMap((tag) => {
    const value = tag.fault ? undefined : values.get(tag.target);
    return value ? { ...tag, value } : [];
  });
}

/** Markdown with its tags replaced. Its line `i` comes from line `origins[i]` of the given text, counted from 0. */
export function fillTags(markdown: string, tags: readonly FilledTag[]): { text: string; origins: number[] } {
  const edits = tags.flatMap((tag) => (isBlock(tag) ? [] : { ...tag, text: inRunningText(tag, markdown) }));
  const written = splice(markdown, edits).split('\n');
  const blocks = new Map(tags.filter(isBlock).map(({ index, value }) => [index, value]));
  const lines: string[] = [];
  const origins: number[] = [];
  for (const [index, line] of written.entries()) {
    const block = blocks.get(index);
    const own = block ? inPlaceOf(line, blockOf(block), lines.at(-1), written[index + 1]) : [line];
    for (const each of own) {
      lines.push(each);
      origins.push(index);
    }
  }
  return { text: lines.join('\n'), origins };
}

/** A block's lines inside the list item or quotation of the tag's line, set off from the lines around it. */
function inPlaceOf(line: string, block: string, above = '', below = ''): string[] {
  const start = line.slice(0, line.indexOf('{'));
  const indent = start.replace(/[^\s>]/g, ' ');
  const gap = indent.trimEnd();
  const [first, ...rest] = block.split('\n');
  const hasText = (other: string): boolean => /[^\s>]/.test(other);
  const startsItem = start !== indent;
  return [
    ...(hasText(above) && !startsItem ? [gap] : []),
    start + first,
    ...rest.map((each) => (each ? indent + each : gap)),
    ...(hasText(below) ? [gap] : []),
  ];
}

function blockOf({ text, table, snippet }: Value): string {
  if (!table) return codeBlock(text, snippet?.language ?? '');
  const cell = (shown: Shown): string => (shown.text === '' ? '' : asMarkdown(shown, '|'));
  const rows = [
    table.columns.map((title) => cell({ text: title, isCode: false })),
    table.columns.map(() => '---'),
    ...table.rows.map((row) => row.map(cell)),
  ];
  return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function inRunningText({ value, start, end }: FilledTag, markdown: string): string {
  return asMarkdown(
    value,
    markdown.slice(markdown.lastIndexOf('\n', start) + 1, start),
    markdown.slice(end, end + 2),
  );
}

/** Markdown that shows a value as it is, between two texts on its line. Entities work in a block of HTML too, as backslashes do not. */
function asMarkdown({ text, isCode }: Shown, before: string, after = ''): string {
  const inHtml = /<[a-z][^<>]*$|^\s*</i.test(before);
  if (isCode || text.trim() === '') {
    const code = isCode ? text : JSON.stringify(text);
    if (inHtml || code.includes('<')) return `<code>${asEntities(code)}</code>`;
    return before.includes('|') ? codeSpan(code).replaceAll('|', '\\|') : codeSpan(code);
  }
  if (inHtml || text.includes('<')) return asEntities(text);
  const escaped = escapeMarkdown(text.trim()).replace(/!$/, '\\!');
  if (!BLOCK_START.test(before)) return escaped;
  // At the start of a line it must not start a list, or underline the line above.
  if (/^\d+$/.test(escaped) && /^[.)](?:\s|$)/.test(after)) return `${escaped}\\`;
  return escaped.replace(/^(\d+)(?=[.)](?:\s|$))|^(?=[-+](?!\d)|=)/, '$1\\');
}

function asEntities(text: string): string {
  return text.replace(/[&<>"'\\`*_[\]|~$]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
