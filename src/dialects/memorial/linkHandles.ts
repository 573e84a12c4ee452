import {
  type FileNotes,
  type Note,
  problem,
  type Step,
  toPassage,
  toSourceLines,
} from '../../base/model/note.js';
import { didYouMean } from '../../base/text/suggest.js';
import { FenceTracker } from '../../markdown/fences.js';
import { encodePath, escapeTitle } from '../../markdown/markdownText.js';
import { partsOf } from '../shared/definitions.js';
import { mapSections, sectionsIn } from '../shared/sectionNote.js';

/** Attributes belong to a node, whichever note gives them; and handles in the text become links. */
export function linkHandles(files: readonly FileNotes[]): FileNotes[] {
  const nodes = new Map<string, Step & { anchor: string }>();
  for (const note of sectionsIn(files)) {
    const keys = note.steps.map(({ key }) => key);
    for (const [index, step] of note.steps.entries()) {
      const anchor = keys.slice(0, index + 1).join('.');
      if (!nodes.has(step.id as string)) nodes.set(step.id as string, { ...step, anchor });
    }
    const { title, order } = note.data.attributes as Record<string, string | true>;
    Object.assign(
      nodes.get(note.id) as Step,
      typeof title === 'string' && { title },
      order !== undefined && { sortKey: Number(order) },
    );
  }

  return mapSections(files, (note) => {
    const problems: Note[] = [];
    const fences = new FenceTracker();
    const lines = toSourceLines(note.passage).map(({ text, line }) => {
      if (fences.step(text)) return { text, line };
      const replaced = text.replace(/`[^`]*`|@\[([^[\]]+)\]/g, (whole, handle?: string) => {
        if (handle === undefined) return whole;
        const id = partsOf(handle, '/').join('/');
        const target = nodes.get(id);
        if (target) return `[${escapeTitle(target.title ?? id)}](#${encodePath(target.anchor)})`;
        problems.push(
          problem('warning', line, `the link ${whole} leads to no note.${didYouMean(id, nodes.keys())}`),
        );
        return escapeTitle(id);
      });
      return { text: replaced, line };
    });
    const steps = note.steps.map((step) => nodes.get(step.id as string) ?? step);
    return [{ ...note, steps, passage: toPassage(lines) }, ...problems];
  });
}
