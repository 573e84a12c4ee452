import type { SourceLine } from '../../base/model/note.js';
import { dedent, indentOf, isBlank, trimBlankLines } from '../../base/text/indentation.js';
import { VerbatimTracker } from '../../markdown/verbatim.js';
import { linesAt } from '../shared/sectionNote.js';

const DEFINITION = /^ {0,3}:[ \t]+(?=\S)/;
const HEADING_OR_RULE = /^(?:#{1,6} |[-=*_]{3,}$)/;

/** Rewrites Python-Markdown's definition lists, which GitHub lacks, as HTML with Markdown inside. */
export function convertDefinitionLists(lines: SourceLine[]): SourceLine[] {
  if (!lines.some(({ text }) => DEFINITION.test(text))) return lines;
  const verbatim = new VerbatimTracker();
  const result: SourceLine[] = [];
  let terms: SourceLine[] = [];
  let inList = false;

  const flushTerms = (): void => {
    if (inList && terms.length > 0) result.push(...tag('</dl>', terms[0]));
    inList &&= terms.length === 0;
    for (const term of terms) result.push(term);
    terms = [];
  };

  for (let index = 0; index < lines.length; index++) {
    const current = lines[index] as SourceLine;
    const literal = verbatim.step(current.text);
    if (literal || !DEFINITION.test(current.text) || (terms.length === 0 && !inList)) {
      const noTerm = literal || HEADING_OR_RULE.test(current.text);
      if (!noTerm && !isBlank(current.text)) terms.push(current);
      else if (noTerm || !DEFINITION.test(lines[index + 1]?.text ?? '')) {
        terms.push(current);
        flushTerms();
      }
      continue;
    }
    const end = endOfDefinition(lines, index);
    const first = { ...current, text: current.text.replace(DEFINITION, '') };
    if (!inList) result.push(...tag('<dl>', current));
    for (const term of terms) result.push(...element('dt', [term]));
    const content = trimBlankLines([first, ...outdent(lines.slice(index + 1, end))]);
    result.push(...element('dd', convertDefinitionLists(content)));
    [terms, inList, index] = [[], true, end - 1];
  }
  flushTerms();
  if (inList) result.push(...tag('</dl>', lines.at(-1)));
  return trimBlankLines(result);
}

/** A definition goes on over indented lines, and over those that wrap without indentation. */
function endOfDefinition(lines: SourceLine[], start: number): number {
  const textAt = (index: number): string => lines[index]?.text ?? '';
  // Python-Markdown expects a first paragraph that has begun to indent to go on so.
  let wraps = indentOf(textAt(start + 1)) < 4;
  let end = start + 1;
  for (; end < lines.length && !DEFINITION.test(textAt(end)); end++) {
    const text = textAt(end);
    if (isBlank(text)) wraps = true;
    if (isBlank(text) || indentOf(text) >= 2) continue;
    const startsBlock = HEADING_OR_RULE.test(text) || new VerbatimTracker().step(text);
    if (!wraps || startsBlock || isBlank(textAt(end - 1)) || DEFINITION.test(textAt(end + 1))) break;
  }
  return end;
}

/** Lines that wrap without indentation have no say in how much the others lose. */
function outdent(lines: SourceLine[]): SourceLine[] {
  const indented = dedent(lines.map((line) => (indentOf(line.text) < 2 ? { ...line, text: '' } : line)));
  return indented.map((line, index) => (line.text === '' ? (lines[index] as SourceLine) : line));
}

/** The blank line after a tag makes Markdown work again. */
function tag(text: string, near: SourceLine | undefined): SourceLine[] {
  return linesAt(`${text}\n`, near?.line ?? 1);
}

function element(name: string, content: SourceLine[]): SourceLine[] {
  return [...tag(`<${name}>`, content[0]), ...content, ...tag(`\n</${name}>`, content.at(-1))];
}
