import type { Source } from '../../base/model/note.js';
import { inTurn } from '../../base/text/inTurn.js';
import { nameOf } from '../../base/text/paths.js';
import { didYouMean } from '../../base/text/suggest.js';
import { capitalize } from '../../base/text/wording.js';
import { Evaluator, type Member } from './evaluate/evaluator.js';
import { originOf, type Place, whereIs, wholeFile } from './evaluate/place.js';
import { attempt, ifCertain, Uncertain } from './evaluate/value.js';
import { type Fault, findCited } from './findCited.js';
import { settingsAt } from './findSetting.js';
import { FACT_LIMITS } from './limits.js';
import { commentOn } from './memberComments.js';
import type { CodeFile, CodeFiles, Form } from './model.js';
import { isCut, type Shown, showValue, showWritten } from './showValue.js';

/** A column as an author asks for it. `key` is a field's name, a dotted path into it, or one of `OWN_COLUMNS`. */
export interface Column {
  key: string;
  title?: string | undefined;
}

export interface FoundTable {
  columns: string[];
  rows: Shown[][];
  /** Where the table's name is declared. */
  path: string;
  line: number;
  sources: Source[];
  /** Why a cell is blank or shown as written, where the author can do something about that. */
  warning?: string;
}

interface Row extends Member {
  /** Undefined for a row that is a single value. */
  fields: Member[] | undefined;
  comment: string;
}

/** What every row has besides its fields. A field of the same name wins. */
const OWN_COLUMNS = {
  key: 'Name',
  name: 'Name',
  value: 'Value',
  comment: 'Description',
  description: 'Description',
} as const;

const EMPTY: Shown = { text: '', isCode: false };
const TOO_LARGE = `would have more than ${FACT_LIMITS.tableCells} cells. Name a part of it, or fewer columns.`;
/** Values that have no members but those that are written. */
const SPELLED_OUT = [undefined, 'record', 'list', 'text', 'number', 'word'];
/** The columns of a list of pairs, by the names that Django gives the parts of a choice. */
const PAIR = ['value', 'label'];

/** The table of `{@table name}` in a file. Without a name it is that of the whole file, as for a data file. */
export async function findTable(
  files: CodeFiles,
  file: CodeFile,
  name: string | undefined,
  wanted?: readonly Column[],
): Promise<FoundTable | Fault> {
  const evaluator = new Evaluator(files);
  const cited = name ? await findCited(evaluator, file, name, true) : { place: wholeFile(file) };
  if ('fault' in cited) return cited;
  const place = settingsAt(files, cited.place, wanted);
  const where = whereIs(place);
  const found = await attempt(() => readRows(evaluator, place));
  if (found instanceof Uncertain)
    return { fault: found.report ?? `names no object, list or enum whose members are certain, at ${where}.` };
  const { rows, kind } = found;
  if (rows.length === 0 && kind === 'scope')
    return {
      fault: `names a function or type without values, at ${where}. To show its code, use {@snippet}.`,
    };

  const fieldKeys = [...new Set(rows.flatMap(({ fields = [] }) => fields.map(({ key }) => key)))];
  const columns = wanted ?? defaultColumns(rows, fieldKeys, kind === 'list');
  const isField = (key: string): boolean => fieldKeys.some((field) => leadsInto(key, field));
  const unknown = columns.find(({ key }) => !isField(key) && !Object.hasOwn(OWN_COLUMNS, key));
  if (unknown && rows.length > 0) {
    const advice = didYouMean(unknown.key, [...fieldKeys, ...Object.keys(OWN_COLUMNS)]);
    return {
      fault: `has no column ${unknown.key} in ${nameOf(place.file.path)}.${advice}`,
      namesNothing: true,
    };
  }
  if (rows.length * columns.length > FACT_LIMITS.tableCells) return { fault: TOO_LARGE };

  const cells = new Cells(evaluator, columns);
  const cellOf = (row: Row, key: string): Promise<Shown> =>
    isField(key) && (row.fields || key !== 'value') ? cells.field(row, key) : cells.own(row, key);
  const shown = await inTurn(rows, (row) => inTurn(columns, ({ key }) => cellOf(row, key)));
  const blank = columns.find((_, index) => shown.every((line) => line[index]?.text === ''));
  const warning =
    rows.length === 0
      ? `has no rows, since it is empty at ${where}.`
      : (cells.warning ?? (blank && `has nothing in its column ${blank.key}, for any row at ${where}.`));
  const titleOf = (key: string): string =>
    (!isField(key) && OWN_COLUMNS[key as keyof typeof OWN_COLUMNS]) || inWords(key);
  return {
    columns: columns.map(({ key, title }) => title ?? titleOf(key)),
    rows: shown,
    ...originOf(place),
    sources: evaluator.sources(),
    ...(warning && { warning }),
  };
}

async function readRows(evaluator: Evaluator, start: Place): Promise<{ rows: Row[]; kind?: Form['kind'] }> {
  const { expression } = await evaluator.follow(start);
  const isConstant = ({ place: { declaration, expression: value } }: Member): boolean =>
    declaration.name !== '' &&
    !declaration.isParameter &&
    value?.kind !== 'scope' &&
    value?.kind !== 'import';
  const all = await evaluator.membersOf(start);
  const members = expression?.kind === 'scope' ? all.filter(isConstant) : all;
  if (members.length > FACT_LIMITS.tableCells) throw new Uncertain(TOO_LARGE);
  const pairs = expression?.kind === 'list' ? await pairsIn(evaluator, members) : undefined;
  const rows: Row[] = [];
  for (const [index, member] of members.entries()) {
    const fields = pairs?.[index] ?? (await fieldsOf(evaluator, member.place));
    const comment = commentOn(member.place.file, member.place.declaration);
    rows.push({ ...member, fields: fields?.length ? fields : undefined, comment });
  }
  return { rows, kind: expression?.kind };
}

/** The two fields of each item, if every one is a pair without labels. */
async function pairsIn(evaluator: Evaluator, items: readonly Member[]): Promise<Member[][] | undefined> {
  const pairs: Member[][] = [];
  for (const item of items) {
    const parts = await ifCertain(evaluator.membersOf(item.place));
    if (parts?.map(({ key }) => key).join() !== '0,1') return undefined;
    pairs.push(parts.map(({ place }, index) => ({ key: PAIR[index] ?? '', place })));
  }
  return pairs;
}

/** Whether a column is this field, or a dotted path into it. */
function leadsInto(column: string, field: string): boolean {
  return `${column}.`.startsWith(`${field}.`);
}

/** The fields of a record, a call's named arguments, or an enum member's labelled ones. */
async function fieldsOf(evaluator: Evaluator, start: Place): Promise<Member[] | undefined> {
  const place = await ifCertain(evaluator.follow(start));
  if (!place) return undefined;
  const { expression } = place;
  if (expression?.kind === 'call')
    return evaluator.membersOf({ ...place, expression: { ...expression, kind: 'record' } });
  const isLabelled = expression?.kind === 'list' && expression.members.some(({ name }) => name !== '');
  return isLabelled || expression?.kind === 'record' ? evaluator.membersOf(place) : undefined;
}

function defaultColumns(rows: readonly Row[], fieldKeys: readonly string[], isList: boolean): Column[] {
  const hasValues = rows.some(({ fields, place }) => !fields && place.expression) || rows.length === 0;
  const keyTitle = fieldKeys.some((key) => /^name$/i.test(key)) ? 'Key' : undefined;
  return [
    ...(isList ? [] : [{ key: fieldKeys.includes('key') ? 'name' : 'key', title: keyTitle }]),
    ...fieldKeys.map((key) => ({ key })),
    ...(hasValues && !fieldKeys.includes('value') ? [{ key: 'value' }] : []),
    ...(rows.some(({ comment }) => comment) && !fieldKeys.includes('comment') ? [{ key: 'comment' }] : []),
  ];
}

/** `maxSeats` and `max_seats` become "Max seats". An abbreviation in it, as in `storageGB`, keeps its capitals. */
function inWords(key: string): string {
  const words = key.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').split(/[\s_.-]+/);
  const lowered = words.map((word) => (/\p{Ll}/u.test(word) ? word.toLowerCase() : word));
  return capitalize(lowered.join(' ').trim()) || key;
}

/** Works the cells out, and keeps the first reason why one is not certain. */
class Cells {
  warning: string | undefined;

  constructor(
    readonly evaluator: Evaluator,
    readonly columns: readonly Column[],
  ) {}

  async own(row: Row, column: string): Promise<Shown> {
    if (column === 'value') {
      const isShown = (field: Member): boolean => this.columns.some(({ key }) => leadsInto(key, field.key));
      return row.fields?.some(isShown) || !row.place.expression ? EMPTY : this.#show(row.place);
    }
    if (column !== 'key' && column !== 'name') return { text: row.comment, isCode: false };
    // `[Plan.PRO]` says more to a reader than the number that it stands for.
    const { key } = row.place.declaration;
    const label = key?.kind === 'name' && /^\d+$/.test(row.key) ? key.path.at(-1) : undefined;
    return { text: label ?? row.key, isCode: false };
  }

  async field({ fields, place: whole }: Row, column: string): Promise<Shown> {
    if (!fields && this.columns.some(({ key }) => key === 'value')) return EMPTY;
    if (!fields) return this.#part(whole, column.split('.'), column);
    const field =
      fields.find(({ key }) => key === column) ?? fields.find(({ key }) => leadsInto(column, key));
    if (!field) return EMPTY;
    return this.#part(field.place, column.slice(field.key.length).split('.').slice(1), column);
  }

  /** Blank without a word only where the part is known to be missing. */
  async #part(place: Place, [key, ...rest]: readonly string[], column: string): Promise<Shown> {
    if (key === undefined) return this.#show(place);
    const member = await attempt(() => this.evaluator.memberAt(place, [key]));
    if (!(member instanceof Uncertain)) return this.#part(member, rest, column);
    this.warning ??= member.report;
    const owner = await ifCertain(this.evaluator.follow(place));
    if (owner && SPELLED_OUT.includes(owner.expression?.kind))
      return member.report ? { ...EMPTY, isUncertain: true } : EMPTY;
    this.warning ??= `leaves a cell of its column ${column} blank, since ${key} cannot be worked out at ${whereIs(place)}.`;
    return { ...EMPTY, isUncertain: true };
  }

  async #show(place: Place): Promise<Shown> {
    const value = await attempt(() => this.evaluator.valueAt(place));
    if (value instanceof Uncertain) {
      this.warning ??= value.report;
      return { ...(place.declaration.isImplicit ? EMPTY : showWritten(place)), isUncertain: true };
    }
    const shown: Shown = showValue(value) ?? { ...showWritten(place), isUncertain: true };
    if (isCut(shown)) return { ...shown, isUncertain: true };
    return shown.text === '' ? { text: '""', isCode: true } : shown;
  }
}
