import type { Field } from '../../base/model/details.js';
import type { SourceLine } from '../../base/model/note.js';
import { trimBlankLines } from '../../base/text/indentation.js';
import { textOf } from '../../code/comments/readTags.js';
import { unclosedFence } from '../../code/comments/unclosedFence.js';
import { FenceTracker } from '../../markdown/fences.js';
import { paragraphsOf } from '../shared/definitions.js';

export const TEMPLATE_FILE = /^[^\s<>{}][^\n<>{}]*\.(?:html?|hbs|handlebars|twig|njk|nunjucks|mustache)$/;
const REFERENCE = /^style\s?guide(?:\s?[-:]\s?|\s|(?=\d))\s*(?=\S)/i;
const PROPERTY = /^\s*([A-Za-z][\w -]{0,40}):(?!:|\/\/)[ \t]*/;
const LONGEST_REFERENCE = 500;

interface Divided {
  reference: string;
  referenceLine: number;
  /** Each property starts one. */
  paragraphs: SourceLine[][];
  /** The one of them that stands directly under the reference. */
  trailing: SourceLine[] | undefined;
}

/** The known property that a line starts, in lower case, and the rest of the line. */
export function propertyIn(text: string, known: ReadonlySet<string>): Field | undefined {
  const [label = '', written = ''] = PROPERTY.exec(text) ?? [];
  const [name, value] = [written.toLowerCase(), text.slice(label.length)];
  // With anything but tags after it, the word starts a sentence.
  if (name === 'wrapper' && /^<[a-z].*>$/i.test(value)) return { name, value };
  if (!known.has(name) || (name === 'weight' && Number.isNaN(Number(value)))) return undefined;
  // kss-node takes `Weight:5` for a weight of 0, and the sections keep the order that it gave them.
  return { name, value: name === 'weight' && value && label.endsWith(':') ? '0' : value };
}

/** Undefined for a comment without a reference. */
export function divideComment(lines: readonly SourceLine[], known: ReadonlySet<string>): Divided | undefined {
  const all = paragraphsDespiteFence(lines, known);
  const place = findReference(all);
  if (!place) return undefined;
  const { index, start } = place;
  const found = all[index] as SourceLine[];
  let end = start + 1;
  while (end < found.length && /(?:guide:?|\s-)$/i.test(found[end - 1]?.text ?? '')) end++;
  const divide = (paragraph: SourceLine[]): SourceLine[][] => splitAtProperties(paragraph, known);
  // A row of dashes or stars closes the comment's frame.
  const under = divide(found.slice(end).filter(({ text }) => !/^\s*[-=*/#_]{3,}$/.test(text)));
  return {
    reference: textOf(found.slice(start, end)).trim().replace(REFERENCE, '').replace(/\s+/g, ' '),
    referenceLine: found[start]?.line ?? 1,
    paragraphs: [
      ...[...all.slice(0, index), found.slice(0, start)].flatMap(divide),
      ...under,
      ...all.slice(index + 1).flatMap(divide),
    ],
    trailing: under[0],
  };
}

/** Unlike a sentence about the style guide, this needs no blank line around it. */
function isPlainReference(text: string): boolean {
  return /^style\s?guide:? +[\w.-]+(?: - .+)?$/i.test(text) && /[:.\d]/.test(text);
}

/** The comment's last line, else the start of a paragraph, else a line within one. */
function findReference(all: SourceLine[][]): { index: number; start: number } | undefined {
  const last = all.at(-1) ?? [];
  if (isPlainReference(last.at(-1)?.text ?? '')) return { index: all.length - 1, start: last.length - 1 };
  const index = all.findLastIndex((paragraph) => {
    const text = textOf(paragraph).trim();
    return (
      isPlainReference(paragraph[0]?.text ?? '') || (text.length < LONGEST_REFERENCE && REFERENCE.test(text))
    );
  });
  if (index !== -1) return { index, start: 0 };
  return all
    .map((paragraph, index) => {
      const fences = new FenceTracker();
      const start = paragraph.findIndex(
        ({ text }) => !fences.step(text) && /^Style ?[Gg]uide: /.test(text) && isPlainReference(text),
      );
      return { index, start };
    })
    .findLast(({ start }) => start !== -1);
}

/** A fence that is never closed ends before the next property or reference, so that it cannot hide them. */
function paragraphsDespiteFence(lines: readonly SourceLine[], known: ReadonlySet<string>): SourceLine[][] {
  const opened = unclosedFence(lines);
  const end = lines.findIndex(
    ({ text }, index) =>
      index > opened &&
      (isPlainReference(text) ||
        (lines[index - 1]?.text === '' &&
          (REFERENCE.test(text) || (/^\S/.test(text) && propertyIn(text, known))))),
  );
  if (end === -1) return paragraphsOf(lines);
  const rest: SourceLine[][] = [[]];
  for (const line of lines.slice(end)) {
    if (line.text === '') rest.push([]);
    else rest.at(-1)?.push(line);
  }
  return [
    ...paragraphsOf(lines.slice(0, opened)),
    trimBlankLines(lines.slice(opened, end)),
    ...rest.filter(({ length }) => length > 0),
  ];
}

/** A property needs no blank line above it, and a weight or a file name none below it. */
function splitAtProperties(paragraph: SourceLine[], known: ReadonlySet<string>): SourceLine[][] {
  const fences = new FenceTracker();
  const lastEndTag = paragraph.findLastIndex(({ text }) => text.includes('</'));
  const parts: SourceLine[][] = [];
  let open: string | undefined;
  let complete = true;
  for (const [index, line] of paragraph.entries()) {
    const found = fences.step(line.text) ? undefined : propertyIn(line.text, known);
    // In lower case the word may continue a sentence, and before an end tag it may be an element's text.
    const starts =
      found &&
      (found.name !== 'weight' || found.value !== '') &&
      (/^[A-Z]/.test(line.text) || found.name === open) &&
      (found.name === 'markup' ||
        index > lastEndTag ||
        (open !== 'markup' && parts[0]?.[0]?.text.trim()[0] !== '<'));
    const fresh: boolean = complete || Boolean(starts);
    if (fresh) {
      parts.push([]);
      open = found?.name;
    }
    parts.at(-1)?.push(line);
    const value: string = fresh ? (found?.value ?? '') : '';
    complete = open === 'weight' ? value !== '' : open === 'markup' && TEMPLATE_FILE.test(value);
  }
  return parts;
}
