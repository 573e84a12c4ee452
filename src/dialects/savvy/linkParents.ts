import { LIMITS } from '../../base/model/limits.js';
import { type FileNotes, problem, type SectionNote, type Step } from '../../base/model/note.js';
import { addTo } from '../../base/text/addTo.js';
import { didYouMean } from '../../base/text/suggest.js';
import { listInWords } from '../../base/text/wording.js';
import { codeSpan } from '../../markdown/markdownText.js';
import { mapSections } from '../shared/sectionNote.js';

interface Class {
  note: SectionNote;
  path: string;
}

const bare = (name: unknown): string => String(name).replace(/^\./, '');
const wantedBy = ({ data }: SectionNote): unknown => data.stateof ?? data.parent;

/** Moves each state and child class below the class that it names, wherever that is defined. */
export function linkParents(files: readonly FileNotes[]): FileNotes[] {
  const classes = new Map<string, Class[]>();
  for (const { path, notes } of files) {
    for (const note of notes) {
      if (note.kind !== 'section' || note.data.class === undefined) continue;
      addTo(classes, bare(note.data.class), { note, path });
    }
  }

  /** The parent, or what is wrong. */
  function parentOf(note: SectionNote): SectionNote | string {
    const name = bare(wantedBy(note));
    const named = (classes.get(name) ?? []).filter((each) => each.note !== note);
    const inScope = named.filter((each) =>
      ['module', 'submodule'].every(
        (key) => note.data[key] === undefined || homeOf(each.note)[key] === note.data[key],
      ),
    );
    const exact = inScope.filter(
      (each) => note.data.module !== undefined && homeOf(each.note).submodule === note.data.submodule,
    );
    const [only, ...others] = exact.length === 1 ? exact : inScope;
    if (!only)
      return named.length > 0
        ? `the class ${name} is not in the module ${note.data.module}.`
        : `there is no class ${name}.${didYouMean(name, classes.keys())}`;
    if (others.length === 0) return only.note;
    const places = inScope.map((each) => `${each.path}:${each.note.line}`);
    return `the parent ${name} is ambiguous: it is defined at ${listInWords(places)}. Add @module and @submodule to choose one.`;
  }

  /** A class that names no module lives in that of its parent, when that is plain. */
  function homeOf(note: SectionNote): Record<string, unknown> {
    const parents = note.data.module === undefined ? classes.get(bare(wantedBy(note))) : undefined;
    return (parents?.length === 1 ? (parents[0] as Class).note : note).data;
  }

  function stepsOf(note: SectionNote, chain: SectionNote[]): Step[] | string {
    if (wantedBy(note) === undefined) return note.steps;
    if (chain.includes(note) || chain.length > LIMITS.referenceDepth) {
      return `the parents form a cycle, or too long a chain: ${[...chain, note].map(({ title }) => title).join(' -> ')}.`;
    }
    const parent = parentOf(note);
    const above = typeof parent === 'string' ? parent : stepsOf(parent, [...chain, note]);
    // States come before children.
    return typeof above === 'string'
      ? above
      : [...above, { ...(note.steps.at(-1) as Step), sortKey: note.data.stateof ? 0 : 1 }];
  }

  return mapSections(files, (note) => {
    if (wantedBy(note) === undefined) return note;
    const steps = stepsOf(note, []);
    if (typeof steps === 'string') return problem('error', note.declarationLine, steps);
    const relation = {
      name: note.data.stateof ? 'State of' : 'Child of',
      value: codeSpan(String(wantedBy(note))),
    };
    return {
      ...note,
      steps,
      id: steps.map(({ key }) => key).join('.'),
      details: { ...note.details, fields: [relation, ...(note.details.fields ?? [])] },
    };
  });
}
