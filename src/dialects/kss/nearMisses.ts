import { type ProblemNote, problem } from '../../base/model/note.js';
import type { Comment } from '../../code/comments/scanComments.js';
import { FenceTracker } from '../../markdown/fences.js';
import { mendReference, parseReference } from './reference.js';

const SKIPPED = 'so the comment is skipped';

/** Warns about a comment that its author probably meant as a section, or as more than one. */
export function nearMissesIn({ lines }: Comment, isSection: boolean): ProblemNote[] {
  const fences = new FenceTracker();
  const early = lines
    .slice(0, -1)
    .filter(({ text }) => !fences.step(text) && text.startsWith('Styleguide') && parseReference(text));
  if (early.length > 0 || isSection) {
    const fault = 'is not the last line of its comment, so it makes no section. End the comment after it.';
    return early.map(({ text, line }) => problem('warning', line, `"${text}" ${fault}`));
  }
  const last = lines.at(-1);
  if (!last) return [];
  const mended = mendReference(last.text);
  // A one-line comment such as "Style guide helpers" is a heading in the code.
  if (mended && (lines.length > 1 || /\w\.\w/.test(last.text))) {
    const message = `"${last.text.trim()}" is not a reference line, ${SKIPPED}. Did you mean "${mended}"?`;
    return [problem('warning', last.line, message)];
  }
  const inline = /\sStyleguide\w* [\w:-]+\.[\w.:-]*\w$/.exec(last.text.slice(-300))?.[0].trim();
  return inline ? [problem('warning', last.line, `"${inline}" needs a line of its own, ${SKIPPED}.`)] : [];
}

/** Warns about reference lines outside comments, which a nested comment in an example leaves behind. */
export function strayReferences(text: string, comments: readonly Comment[]): ProblemNote[] {
  const problems: ProblemNote[] = [];
  let from = { end: 0, endLine: 1 };
  for (const next of [...comments, { start: text.length, end: text.length, endLine: 0 }]) {
    const code = text.slice(from.end, next.start);
    for (const [index, line] of code.includes('Styleguide') ? code.split('\n').entries() : []) {
      const reference = line.replace(/^\s*\*|\*\/\s*$/g, '').trim();
      if (!parseReference(reference)) continue;
      const message = `"${reference}" stands outside any comment. A */ above it ends the comment early; use // comments there.`;
      problems.push(problem('warning', from.endLine + index, message));
    }
    from = next;
  }
  return problems;
}
