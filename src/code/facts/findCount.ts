import { Evaluator, type Member } from './evaluate/evaluator.js';
import { numberOf } from './evaluate/numbers.js';
import { operateUnary } from './evaluate/operate.js';
import { originOf, type Place, whereIs, wholeFile } from './evaluate/place.js';
import { attempt, ifCertain, Uncertain, type Value } from './evaluate/value.js';
import { type Fault, findCited } from './findCited.js';
import type { Operand } from './findOperand.js';
import type { CodeFile, CodeFiles } from './model.js';
import { defaultAmong } from './scopes.js';
import { showValue } from './showValue.js';

/**
 * `NAME.length` in any language: how many members a list, record or enum has. `length` alone counts a file that is
 * one value. Undefined for any other name, and where something is really called `length`.
 */
export async function findCount(
  files: CodeFiles,
  file: CodeFile,
  name: string,
  takesFallbacks = false,
): Promise<Operand | Fault | undefined> {
  if (!/(?:^|\.)length$/.test(name)) return undefined;
  const evaluator = new Evaluator(files, takesFallbacks);
  const ownerName = name.slice(0, -'.length'.length);
  if (!ownerName && !defaultAmong(file.facts.root.members)) return undefined;
  let owner = ownerName ? await findCited(evaluator, file, ownerName) : { place: wholeFile(file) };
  // A value goes before an enum of the same name.
  if ('fault' in owner && owner.namesNothing) owner = await findCited(evaluator, file, ownerName, true);
  const real = await findCited(new Evaluator(files), file, name);
  const isReal = !('fault' in real && real.namesNothing);
  if ('fault' in owner) return isReal ? undefined : owner;
  const { place } = owner;
  if (isReal && !(await isPlainList(evaluator, place))) return undefined;

  const value = await attempt(() => countAt(evaluator, place));
  const fault = `counts no list, object or enum whose members are certain, at ${whereIs(place)}.`;
  if (value instanceof Uncertain) return { fault: value.report ?? fault };
  const written = showValue(value)?.text ?? '';
  // The members themselves are not published, so no message may quote them.
  const sources = [{ name, ...originOf(place), written }];
  return { place, value, written, sources, tookFallback: evaluator.tookFallback };
}

/** A tag may leave out positions in lists, so `BOARDS.length` also fits an item's `length`. It means the count. */
async function isPlainList(evaluator: Evaluator, start: Place): Promise<boolean> {
  const list = (await ifCertain(evaluator.follow(start)))?.expression;
  return list?.kind === 'list' && !list.members.some(({ name }) => name === 'length');
}

async function countAt(evaluator: Evaluator, place: Place): Promise<Value> {
  const target = await evaluator.follow(place);
  const { expression } = target;
  if (expression?.kind === 'record' || (expression?.kind === 'list' && !expression.isSet)) {
    const members = await evaluator.membersOf(place);
    // PHP numbers the items that have no key, which may replace others.
    const isMixed = members.some(({ key, place }) => key === '' && place.file.path.endsWith('.php'));
    if (isMixed || mayBeLonger(target, members.length)) throw new Uncertain();
    return numberOf(members.length, 'integer');
  }
  if (expression?.kind !== 'scope') return operateUnary('length', await evaluator.valueAt(place));

  if (expression.role !== 'enum') throw new Uncertain();
  return numberOf(await countCases(evaluator, await evaluator.membersOf(place)), 'integer');
}

/** An enum may have methods, fields and constants besides its cases. */
async function countCases(evaluator: Evaluator, members: readonly Member[]): Promise<number> {
  const symbols = members.filter(({ place }) => place.declaration.isSymbol);
  if (symbols.length > 0) return symbols.length;
  const cases = new Set<unknown>();
  for (const { key, place } of members) {
    const { file, declaration, expression } = place;
    if (!key || expression?.kind === 'scope') continue;
    if (file.path.endsWith('.php') && !/\bcase\b/i.test(file.text.slice(declaration.span[0], declaration.at)))
      continue;
    if (!/\.pyi?$/.test(file.path)) cases.add(place);
    else if (expression && !/^__|^_.*_$/.test(key)) {
      // In Python, a second name for a value is only an alias.
      const value = await ifCertain(evaluator.valueAt(place));
      cases.add(value ? JSON.stringify(value) : place);
    }
  }
  return cases.size;
}

/** In C and Go, an array may have more items than are written: `int a[3] = {1}`, or `[]int{2: 1}`. */
function mayBeLonger({ file, declaration, expression }: Place, written: number): boolean {
  const [start, end] = expression?.span ?? declaration.span;
  if (file.path.endsWith('.go'))
    return expression?.kind === 'record' && file.text.slice(start, end).startsWith('[');
  const size = /^\w+\s*\[\s*([^\]]*?)\s*\][^=]*=\s*$/.exec(file.text.slice(declaration.at, start))?.[1];
  return size !== undefined && size !== String(written) && (size !== '' || expression?.kind === 'record');
}
