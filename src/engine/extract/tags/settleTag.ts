import { type ProblemNote, problem, type Value, type ValueNote } from '../../../base/model/note.js';
import { nameOf } from '../../../base/text/paths.js';
import { adviceOn, type Citation } from '../../../code/facts/adviceOn.js';
import { withoutCredentials } from '../../../code/facts/credentials.js';
import type { Fault } from '../../../code/facts/findCited.js';
import { findCount } from '../../../code/facts/findCount.js';
import { findDefault, findOperand } from '../../../code/facts/findOperand.js';
import { findValue } from '../../../code/facts/findValue.js';
import { garbledWord } from '../../../repository/snapshot/decodeText.js';
import type { ActiveDialect } from '../activeDialects.js';
import { snippetFor, tableFor } from './blockTags.js';
import type { Library } from './citedFile.js';
import { type FindOperand, findComputed } from './computedTags.js';
import { parseFormula, tokensOf } from './formula.js';
import { JAVADOC_NAME, soleReference, valueReference } from './tagArgument.js';
import { TagFiles } from './tagFiles.js';

export interface TagSettings {
  /** The setting `computeValues`. */
  computes: boolean;
  /** The setting `valuesInCode`. */
  fillsCode?: boolean | undefined;
  /** The tag stands in a marker of a hand-written page. */
  isMarker?: boolean;
  dialects: readonly ActiveDialect[];
}

export type Outcome = (Value & { warning?: string }) | Fault;

/** A tag in the file at `path` with what was `found` for it, and then what its author should hear about it. */
export async function settleTag(
  tag: ValueNote,
  path: string,
  library: Library,
  settings: TagSettings,
): Promise<[ValueNote, ...ProblemNote[]]> {
  const files = new TagFiles(library, settings.isMarker);
  const outcome = await outcomeOf(tag, path, files, settings);
  const report = (cause: string, isError = false): ProblemNote =>
    problem(
      isError ? 'error' : 'warning',
      tag.line,
      `{@${tag.name} ${tag.argument}} ${withoutCredentials(cause)}`,
    );
  if ('fault' in outcome) {
    const fault = report(outcome.fault, settings.computes && outcome.namesNothing);
    if (outcome.namesNothing) fault.namesNothing = { name: tag.name, argument: tag.argument };
    return [{ ...tag, isSettled: true }, fault];
  }
  const { warning, ...found } = outcome;
  const warnings = [...(warning ? [warning] : []), ...encodingWarnings(files, found)];
  // A warning already says why a value is shown as written.
  const advice =
    settings.computes && !warning && (await adviceOn(found, () => citationOf(tag, files), settings.isMarker));
  const shown = advice ? { ...found, advice: withoutCredentials(advice) } : found;
  return [{ ...tag, isSettled: true, found: shown }, ...warnings.map((cause) => report(cause))];
}

/** Undefined for any other tag than `{@value}` of one name. */
async function citationOf(
  { name: tagName, argument }: ValueNote,
  files: TagFiles,
): Promise<Citation | undefined> {
  const reference = tagName === 'value' ? soleReference(argument) : undefined;
  if (!reference) return undefined;
  const { written, name } = reference;
  const file = await files.code(written);
  return 'fault' in file ? undefined : { files, file, name, argument };
}

async function outcomeOf(
  { name: tagName, argument }: ValueNote,
  path: string,
  files: TagFiles,
  { computes, dialects, isMarker }: TagSettings,
): Promise<Outcome> {
  if (tagName === 'table') return tableFor(argument, files);
  if (tagName === 'snippet') return snippetFor(argument, files, dialects);
  const needsFallback = tagName === 'default';
  const find: FindOperand = async (reference) => {
    const { written, name } = valueReference(reference) ?? { name: reference };
    const file = await files.code(written);
    if ('fault' in file) return file;
    const count = await findCount(files, file, name, needsFallback);
    return count ?? (needsFallback ? findDefault : findOperand)(files, file, name);
  };
  const compute = (): Promise<Outcome> => findComputed({ argument, path, needsFallback, isMarker }, find);
  const reference = needsFallback ? undefined : soleReference(argument);
  if (!reference) return compute();

  const { written, name } = reference;
  if (!computes && JAVADOC_NAME.test(argument))
    return { fault: `is Javadoc's spelling. Write ${name}, or set "computeValues" to true.` };
  // A key in a data file may look like arithmetic, and so may a path.
  const file = await files.code(written);
  const count = 'fault' in file ? undefined : await findCount(files, file, name);
  if (count && !('fault' in count)) return compute();
  const plain = 'fault' in file ? file : await findValue(files, file, name, computes);
  if (!('fault' in plain && plain.namesNothing)) return plain;
  const tokens = tokensOf(argument);
  const mayBeArithmetic = parseFormula(tokens) && tokens.some(({ kind }) => kind === 'name');
  return mayBeArithmetic ? compute() : plain;
}

function encodingWarnings({ used }: TagFiles, { text: shown }: Value): string[] {
  return [...used].flatMap(({ path, bytes, text }) => {
    const word = garbledWord(bytes, text, shown)?.[0].slice(0, 20);
    return word
      ? `comes from ${nameOf(path)}, which is not UTF-8. Read as Windows-1252 it says "${word}". If that is wrong, save it as UTF-8.`
      : [];
  });
}
