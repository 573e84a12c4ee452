// Cuts a page into the passages that may each describe one setting. It goes by lines, since such pages mix
// Markdown with HTML and with their generator's own syntax.

import type { Span } from '../../base/model/outline.js';
import { addTo } from '../../base/text/addTo.js';
import { blankLines } from '../../base/text/blank.js';
import type { ScannedPage } from '../../engine/markers/scanPage.js';
import { splice } from '../../markdown/splice.js';

export interface Passage extends Span {
  /** The names of what it describes, from its row, heading or first words. They may be nothing in the code. */
  names: string[];
  /** A table's cell under `Default` holds a value without saying so. Where the column has examples too, defaults are bold. */
  kind: 'prose' | 'default' | 'default or example';
  /** It stands under a title, or in a row, which says what it is about. */
  subject: object | undefined;
}

export const NAME = /[A-Za-z_$](?:[\w.-]|\\_)*(?<![.-])/;
const CODE_NAME = new RegExp(
  String.raw`^(?:-\w,? )?(?:--?|\$(?=[A-Z]))?(${NAME.source})\??(?: <.*| ?=.*|:|(?<=^-.*) \w+)?$`,
);
/** What may stand between the names of one setting, as in "flag: `--port` or env: `PORT`". */
const BETWEEN_NAMES = /^(?:[\W_]|\b(?:or|and|env|flag)\b(?![*_]*:)|\b[a-z]+[*_]*:)*$/i;
const ASSIGNED = /^[ \t>]*(?:export |- )?([A-Z][A-Z\d_]+)(?: ?=|: )/;
const SPAN = /`([^`]+)`|<code>(.*?)<\/code>/g;
const HTML_TITLE = /^\s*<(?:h[1-6]|dt|summary)\b/i;
const ITEM = /^[ \t>]*(?:[-*+]|\d+[.)]|<li>)\s*(?<=\s|>)/;
const LEADING_NAME =
  /^[\s>*_[]*(?:<\w+[^>]*>)*(`[^`]+`(?:[*_]*\s*(?:[,/&|]|and|or)\s*[*_]*`[^`]+`)*|[A-Z][A-Z\d]*(?:\\?_[A-Z\d]+)+|(?<=__)[A-Z\d]+(?=__)|(?<=\*\*|<code>)[^*<]+)/;
const DEFAULT_LABEL = /^[\s>*_]*default(?:s to| value)?[\s*_]*[:`]/i;
const NAMING_COLUMN = /name|variable|env|key|option\b|setting|flag|parameter|property/i;
/** What follows a name that is a paragraph's title, and no part of its first sentence. */
const AFTER_TITLE = /^(?:[*_\]]|<\/\w+>|\([^)]*\))*\s*(?:$|[:(–—-]|<br)/;

/** The text with spaces in the place of its front matter, code and comments. */
export function withOnlyProse({ text, lines, comments }: ScannedPage): string {
  const blanked = (whole: string, spans: Span[]): string => {
    const edits = spans.map(({ start, end }) => ({ start, end, text: blankLines(whole.slice(start, end)) }));
    return splice(whole, edits);
  };
  const notProse = lines.filter(({ kind }) => /^(?:front matter|fence|code|rule)/.test(kind));
  return blanked(blanked(text, comments), notProse);
}

export function findPassages(prose: string, { text: page, lines }: ScannedPage): Passage[] {
  const passages: Passage[] = [];
  /** The heading, and then the items and titles below it that are still open. */
  let titles: { names: string[]; indent: number }[] = [];
  let columns: string[] = [];
  let paragraph: Passage | undefined;
  /** By a heading or title, the variables that its fences set. */
  const assigned = new Map<Passage['subject'], string[]>();

  for (const { start, end, kind, block } of lines) {
    const text = prose.slice(start, end);
    const variable = /^(?:fence|code)/.test(kind) && ASSIGNED.exec(page.slice(start, end))?.[1];
    if (variable && titles[0]) addTo(assigned, titles[0], variable);
    if (kind === 'row' && block[0]?.start === start)
      columns = cellsOf(text, start).map((cell) => prose.slice(cell.start, cell.end));
    else if (kind === 'row') passages.push(...passagesOfRow(prose, cellsOf(text, start), columns));
    if (kind === 'row' || !/[^\s>]/.test(text)) {
      paragraph = undefined;
      continue;
    }
    const isTitle = kind === 'title' || kind === 'heading' || HTML_TITLE.test(text);
    if (isTitle) {
      titles = [{ names: namesIn(text.replace(/^\s*#+|\{[:#].*\}|#+\s*$/g, '')), indent: -2 }];
      paragraph = undefined;
    }
    const bullet = ITEM.exec(text)?.[0] ?? '';
    if (paragraph && !bullet && !/^\s*</.test(text)) {
      paragraph.end = end;
      continue;
    }
    const indent = text.search(/[^\s>]/);
    titles = titles.filter((title) => title.indent < indent);
    const [lead = '', name = ''] = LEADING_NAME.exec(text.slice(bullet.length)) ?? [];
    const rest = text.slice(bullet.length + lead.length);
    // `**Default:**` is a label, and a code span in a list may be one of the setting's choices.
    const names =
      !isTitle && (bullet || AFTER_TITLE.test(rest)) && !/^[A-Z][a-z]+:?$/.test(name) ? namesIn(name) : [];
    if (names.length > 0 && !/^[*_]*\s*(?:[,/&]|and|or)\s*[`*]/.test(rest)) {
      const isAlone = !bullet && /^[\s*_:]*$/.test(rest);
      if (isAlone) titles = titles.filter((title) => title.indent < indent - 1);
      titles.push({ names, indent: isAlone ? indent - 1 : indent });
    }
    const subject = titles.at(-1);
    paragraph = { start: start + bullet.length, end, names: subject?.names ?? [], kind: 'prose', subject };
    passages.push(paragraph);
    if (kind !== 'text') paragraph = undefined;
  }
  // Under a heading in plain words, "Default: 5" is about the one variable that the examples set.
  for (const passage of passages) {
    const variables = [...new Set(assigned.get(passage.subject))];
    const isLabel = DEFAULT_LABEL.test(prose.slice(passage.start, passage.end));
    if (isLabel && variables.length === 1 && /^(?:[A-Z][a-z]+)?$/.test(passage.names.join()))
      passage.names = variables;
  }
  return passages;
}

function cellsOf(row: string, offset: number): Span[] {
  const cells = [...row.matchAll(/(?<=^|\|)(?:\\.|[^|])*/g)];
  if (/^[\s>]*\|/.test(row)) cells.shift();
  return cells.map(({ 0: text, index }) => ({ start: offset + index, end: offset + index + text.length }));
}

function passagesOfRow(prose: string, cells: Span[], columns: string[]): Passage[] {
  const kinds = columns.map((title): Passage['kind'] => {
    if (/default/i.test(title)) return /example/i.test(title) ? 'default or example' : 'default';
    return /^\W*value\W*$/i.test(title) && !/default/i.test(columns.join()) ? 'default' : 'prose';
  });
  const isNaming = (column: number): boolean =>
    kinds[column] === 'prose' && (column === 0 || NAMING_COLUMN.test(columns[column] ?? ''));
  const naming = cells.filter((_, column) => isNaming(column));
  const names = naming.flatMap(({ start, end }) => namesIn(prose.slice(start, end)));
  // With a column of defaults for each edition, none is the code's for certain.
  const defaults = kinds.filter((kind) => kind !== 'prose').length;
  const subject = {};
  return cells
    .map((cell, column) => ({ ...cell, names, kind: kinds[column] ?? 'prose', subject }))
    .filter(({ kind }) => kind === 'prose' || defaults === 1);
}

/** The names that a title or cell gives. Several count only in a plain list, unlike in "`NEW` replaces `OLD`". */
function namesIn(title: string): string[] {
  const spans = [...title.matchAll(SPAN)].map(([, span, tag]) => span ?? tag ?? '');
  const bare = title
    .replace(/<br\W*>/g, ',')
    .replace(/<su(p|per)\b.*?<\/su\1>|(?<=\])\([^)]*\)|<\/?\w[^>`]*>(?<!code>)/g, '');
  if (spans.length > 1 && !BETWEEN_NAMES.test(bare.replace(SPAN, ' '))) return [];
  const words = bare
    .replace(/\([^)]*\)|[*[\]¶†]|(?<!\w)__|__(?!\w)/g, '')
    .replaceAll('\\_', '_')
    .split(/[,/]/)
    .map((word) => word.trim())
    .filter(Boolean);
  if (spans.length === 0 && words.length > 1 && !words.every((word) => /^\S*[_.-]\S+$/.test(word))) return [];
  return (spans.length > 0 ? spans : words).flatMap((each) =>
    /^-\w$/.test(each) ? [] : (CODE_NAME.exec(each)?.[1] ?? []),
  );
}
