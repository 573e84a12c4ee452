import {
  type FileNotes,
  type Note,
  problem,
  type SectionNote,
  type Step,
  toPassage,
  toSourceLines,
} from '../../base/model/note.js';
import { didYouMean } from '../../base/text/suggest.js';
import { FenceTracker } from '../../markdown/fences.js';
import { encodePath, escapeTitle } from '../../markdown/markdownText.js';

export function partsOf(handle: string): string[] {
  return handle
    .split('/')
    .map((part) => part.trim())
    .filter(Boolean);
}

/** Attributes belong to a node, whichever note gives them; and handles in the text become links. */
export function linkHandles(files: readonly FileNotes[]): FileNotes[] {
  const nodes = new Map<string, Step & { anchor: string }>();
  for (const note of files.flatMap(({ notes }) => notes)) {
    if (note.kind !== 'section') continue;
    for (const [index, step] of note.steps.entries()) {
      const anchor = note.steps
        .slice(0, index + 1)
        .map(({ key }) => key)
        .join('.');
      if (!nodes.has(step.id as string)) nodes.set(step.id as string, { ...step, anchor });
    }
    const { title, order } = note.data.attributes as Record<string, string | true>;
    Object.assign(
      nodes.get(note.id) as Step,
      typeof title === 'string' && { title },
      order !== undefined && { sortKey: Number(order) },
    );
  }

  function linked(note: SectionNote): Note[] {
    const problems: Note[] = [];
    const fences = new FenceTracker();
    const lines = toSourceLines(note.passage).map(({ text, line }) => {
      if (fences.step(text)) return { text, line };
      const replaced = text.replace(/`[^`]*`|@\[([^[\]]+)\]/g, (whole, handle?: string) => {
        if (handle === undefined) return whole;
        const id = partsOf(handle).join('/');
        const target = nodes.get(id);
        if (target) return `[${escapeTitle(target.title ?? id)}](#${encodePath(target.anchor)})`;
        problems.push(
          problem('warning', line, `the link ${whole} leads to no note.${didYouMean(id, nodes.keys())}`),
        );
        return escapeTitle(id);
      });
      return { text: replaced, line };
    });
    return [
      {
        ...note,
        steps: note.steps.map((step) => nodes.get(step.id as string) ?? step),
        passage: toPassage(lines),
      },
      ...problems,
    ];
  }
  return files.map((file) => ({
    ...file,
    notes: file.notes.flatMap((note) => (note.kind === 'section' ? linked(note) : note)),
  }));
}
