import { VerbatimTracker } from '../../markdown/verbatim.js';
import type { SourceLine } from '../../model/note.js';
import { dedent, indentOf, isBlank, trimBlankLines } from '../../text/indentation.js';

const DEFINITION = /^ {0,3}:[ \t]+(?=\S)/;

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
      if (!literal && !isBlank(current.text)) terms.push(current);
      else if (literal || !DEFINITION.test(lines[index + 1]?.text ?? '')) {
        terms.push(current);
        flushTerms();
      }
      continue;
    }
    let end = index + 1;
    while (end < lines.length && (isBlank(lines[end]?.text ?? '') || indentOf(lines[end]?.text ?? '') >= 2))
      end++;
    const first = { ...current, text: current.text.replace(DEFINITION, '') };
    if (!inList) result.push(...tag('<dl>', current));
    for (const term of terms) result.push(...element('dt', [term]));
    result.push(...element('dd', trimBlankLines([first, ...dedent(lines.slice(index + 1, end))])));
    [terms, inList, index] = [[], true, end - 1];
  }
  flushTerms();
  if (inList) result.push(...tag('</dl>', lines.at(-1)));
  return trimBlankLines(result);
}

/** The blank line after a tag makes Markdown work again. */
function tag(text: string, near: SourceLine | undefined): SourceLine[] {
  const line = near?.line ?? 1;
  return [
    { text, line },
    { text: '', line },
  ];
}

function element(name: string, content: SourceLine[]): SourceLine[] {
  return [
    ...tag(`<${name}>`, content[0]),
    ...content,
    ...tag('', content.at(-1)).slice(1),
    ...tag(`</${name}>`, content.at(-1)),
  ];
}
