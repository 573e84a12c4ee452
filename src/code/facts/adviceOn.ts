// Why a reader cannot use what a tag shows, and what its author can do. It gives names and places, never a value.

import type { Value as ShownValue } from '../../base/model/note.js';
import { count } from '../../base/text/wording.js';
import { Evaluator } from './evaluate/evaluator.js';
import { whereIs } from './evaluate/place.js';
import { attempt, ifCertain, Uncertain, type Value } from './evaluate/value.js';
import { findCited } from './findCited.js';
import { findDefault } from './findOperand.js';
import { FACT_LIMITS } from './limits.js';
import type { CodeFile, CodeFiles } from './model.js';
import { isCut, type Shown } from './showValue.js';

/** The one name that a tag cites. `argument` is how the tag spells it, with its path. */
export interface Citation {
  files: CodeFiles;
  file: CodeFile;
  name: string;
  argument: string;
}

/** An empty or blank value is shown as code because it would be invisible otherwise. */
const EMPTY = /^(?:"(?:\s|\\\w+)*"|''|\[\s*\]|\{\s*\})$/;
const CUT = `cut after ${FACT_LIMITS.shownCharacters} characters`;
const CITE_A_CONSTANT = 'Cite a constant with a fixed value, or say it in words.';

/** A sentence that follows the tag. Undefined when a reader can use all that the tag shows. A marker shows no such value. */
export async function adviceOn(
  shown: ShownValue,
  findCitation: () => Promise<Citation | undefined>,
  isMarker = false,
): Promise<string | undefined> {
  if (shown.snippet) return undefined;
  if (shown.table) return adviceOnTable(shown.table);
  if (!isUnworked(shown) && !isCut(shown)) return undefined;
  const citation = await findCitation();
  const [unworked, cut] = isMarker
    ? ['cannot be worked out', `would be ${CUT}`]
    : ['is shown as code', `is ${CUT}`];
  if (isUnworked(shown))
    return `${unworked}, since ${citation ? await whyUnworked(citation) : `it is no single value. ${CITE_A_CONSTANT}`}`;
  if (!citation) return `${cut}. To show all of it, cite its constant with @table or @snippet.`;
  const { value } = await workOut(citation);
  const tag = !(value instanceof Uncertain) && value.kind === 'list' ? 'table' : 'snippet';
  return `${cut}. To show all of it, write {@${tag} ${citation.argument}} on a line of its own.`;
}

function isUnworked({ text, isCode }: Shown): boolean {
  return isCode && !EMPTY.test(text);
}

function adviceOnTable({ columns, rows }: NonNullable<ShownValue['table']>): string | undefined {
  const columnsOf = (isUnusable: (cell: Shown) => boolean): string[] =>
    rows.flatMap((row) => row.flatMap((cell, index) => (isUnusable(cell) ? (columns[index] ?? '') : [])));
  const [unworked, cut] = [columnsOf(isUnworked), columnsOf(isCut)];
  if (unworked.length > 0)
    return `shows ${count(unworked.length, 'cell')} as code, for lack of one fixed value, first in the column ${unworked[0]}. Choose other columns, or a field within that one.`;
  return cut.length > 0
    ? `has ${count(cut.length, 'cell')} ${CUT}, first in the column ${cut[0]}. Choose other columns, and give that field a tag of its own.`
    : undefined;
}

async function whyUnworked(citation: Citation): Promise<string> {
  const { files, file, name, argument } = citation;
  const { value, own } = await workOut(citation);
  const asTable = `Write {@table ${argument}} on a line of its own, or cite one member.`;
  if (!(value instanceof Uncertain)) return `commas alone would not make its list clear. ${asTable}`;
  const stuck = value.place;
  if (!stuck) return `its value is not certain. ${CITE_A_CONSTANT}`;
  const kind = stuck.expression?.kind;
  if (kind === 'record' && (own === 'record' || own === 'list')) return `it has members. ${asTable}`;

  const subject = `${stuck.declaration.name || 'an item'} at ${whereIs(stuck)}`;
  if (kind === 'environment') {
    const fallback = await findDefault(files, file, name);
    const hasFallback = !('fault' in fallback || fallback.value instanceof Uncertain);
    return `${subject} reads the environment. ${hasFallback ? `To show the fallback, write {@default ${argument}}.` : CITE_A_CONSTANT}`;
  }
  if (kind === 'name' || kind === 'import' || kind === 'member')
    return `${subject} uses a name that leads to no certain value in the repository. ${CITE_A_CONSTANT}`;
  return `${subject} holds a call or an operation that is not worked out. ${CITE_A_CONSTANT}`;
}

/**
 * Works the value out once more, which only the few tags that get advice pay for. `own` is the kind of expression
 * that the cited name stands for.
 */
async function workOut({ files, file, name }: Citation): Promise<{ value: Value | Uncertain; own?: string }> {
  const evaluator = new Evaluator(files);
  const cited = await findCited(evaluator, file, name);
  if ('fault' in cited) return { value: new Uncertain() };
  const value = await attempt(() => evaluator.valueAt(cited.place));
  return { value, own: (await ifCertain(evaluator.follow(cited.place)))?.expression?.kind };
}
