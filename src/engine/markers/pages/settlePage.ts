import { type ProblemNote, problem, type ValueInputs, type ValueNote } from '../../../base/model/note.js';
import type { FoundFile } from '../../../repository/traverse/foundFile.js';
import type { ActiveDialect } from '../../extract/activeDialects.js';
import type { GatedFiles } from '../../extract/tags/gatedFiles.js';
import { settleTags } from '../../extract/tags/settleTags.js';
import { findMarkers } from '../findMarkers.js';
import type { MarkedPage } from '../marker.js';
import { fillWhatFits } from './fillPage.js';
import { gapsIn, hasUncertainCell } from './gapsIn.js';

export interface SettledPage extends MarkedPage {
  /** The text with each value that could be worked out. */
  filled: string;
  problems: ProblemNote[];
  inputs: ValueInputs;
}

/** Finds the markers in a text of `file`, and their values. A tag that has a problem gets none, and the others keep theirs. */
export async function settlePage(
  { file, text }: { file: FoundFile; text: string },
  gated: GatedFiles,
  dialects: readonly ActiveDialect[],
): Promise<SettledPage> {
  const { path } = file;
  const { markers, problems } = await findMarkers(text, path);
  const values: MarkedPage['values'] = new Map();
  const inputs: ValueInputs = { files: new Set([path]), folders: new Set(), endings: new Set() };
  for (const { tags, line } of markers) {
    for (const { name, argument, target, index } of tags) {
      if (values.has(target)) continue;
      const tag: ValueNote = { kind: 'value', name, argument, target, line: line + index };
      const settled = await settleTags([tag], file, gated, { computes: true, isMarker: true, dialects });
      addInputs(inputs, settled.inputs);
      const [{ found }, ...reported] = settled.notes as [ValueNote, ...ProblemNote[]];
      // A table's uncertain cells are judged one by one, as it is filled.
      if (found && hasUncertainCell(found)) {
        values.set(target, found);
        continue;
      }
      // Advice is for a value that would be shown as code, or cut. A note may show that, but no sentence of an author's.
      const causes = found?.advice
        ? [`{@${name} ${argument}} ${found.advice}`]
        : reported.map(({ message }) => message);
      if (found && causes.length === 0) values.set(target, found);
      for (const cause of causes) problems.push(problem('error', tag.line, inConditional(cause)));
    }
  }
  const filled = await fillWhatFits(text, markers, values);
  const gaps = await gapsIn({ path, text, markers, values }, filled.text, gated.libraryFor(file, inputs));
  return {
    path,
    text,
    markers,
    values,
    filled: filled.text,
    problems: [...problems, ...filled.problems, ...gaps],
    inputs,
  };
}

export function addInputs(all: ValueInputs, more: ValueInputs): void {
  for (const kind of ['files', 'folders', 'endings'] as const)
    for (const each of more[kind]) all[kind].add(each);
}

/** The causes are worded for notes, which do show such a value. */
function inConditional(cause: string): string {
  return cause
    .replace(/\} is shown as (?:code|written), since /, '} cannot be worked out, since ')
    .replace(/\} is cut after /, '} would be cut after ');
}
