// The tags that always work their value out: arithmetic, counts, `in hours` and `{@default}`.

import { lineIn } from '../../../base/text/lineAt.js';
import { isStylesheet } from '../../../code/comments/languages.js';
import { numberOf } from '../../../code/facts/evaluate/numbers.js';
import { attempt, Uncertain, type Value } from '../../../code/facts/evaluate/value.js';
import type { Fault } from '../../../code/facts/findCited.js';
import type { Operand } from '../../../code/facts/findOperand.js';
import type { FoundValue } from '../../../code/facts/findValue.js';
import type { TimeUnit } from '../../../code/facts/model.js';
import { showValue } from '../../../code/facts/showValue.js';
import { shortened, whereIn } from '../../../code/facts/written.js';
import {
  asQuantity,
  countOf,
  type Formula,
  parseFormula,
  type Token,
  tokensOf,
  unitNamed,
  unknownUnit,
  workOut,
} from './formula.js';
import { isDataFile, withoutUnit } from './tagArgument.js';

/** Finds `NAME` or `./file#NAME`. */
export type FindOperand = (reference: string) => Promise<Operand | Fault>;

interface Request {
  /** What stands in the tag after its name. */
  argument: string;
  /** Of the file that the tag is in. */
  path: string;
  needsFallback: boolean;
  isMarker?: boolean | undefined;
}

const MALFORMED: Fault = {
  fault:
    'is malformed. Write one name, arithmetic such as TTL / 60 or round(TTL / 60, 1), or TIMEOUT in hours.',
  namesNothing: true,
};

export async function findComputed(
  { argument, path, needsFallback, isMarker }: Request,
  find: FindOperand,
): Promise<FoundValue | Fault> {
  const { arithmetic, unitWord } = withoutUnit(argument);
  const unit = unitNamed(unitWord);
  if (unitWord && !unit) return { fault: unknownUnit(unitWord), namesNothing: true };

  const found = await findOperands(tokensOf(arithmetic), path, find);
  if ('fault' in found) return found;
  const { tokens, operands } = found;
  const formula = parseFormula(tokens);
  const all = [...operands.values()];
  const [first] = all;
  if (!formula || !first) return MALFORMED;
  if (needsFallback && !all.some(({ tookFallback }) => tookFallback)) return noFallback(first);

  const { file, declaration } = first.place;
  const sources = new Map(all.flatMap((each) => each.sources).map((each) => [JSON.stringify(each), each]));
  const origin = { path: file.path, line: lineIn(file, declaration.at), sources: [...sources.values()] };
  const asWritten = { text: writtenOut(tokens, operands, unitWord), isCode: true, ...origin };
  for (const [name, { value, place }] of operands) {
    if (!(value instanceof Uncertain)) continue;
    const cause = `${name} at ${whereIn(place.file, place.declaration.at)} cannot be worked out.`;
    const outcome = isMarker ? 'cannot be worked out' : 'is shown as written';
    return { ...asWritten, warning: value.report ?? `${outcome}, since ${cause}` };
  }
  const result = await attempt(async () => {
    const value = await resultOf(formula, operands, unit);
    return unit ? numberOf(countOf(value, unit), 'exact') : value;
  });
  if (result instanceof Uncertain)
    return {
      fault: result.report ?? 'cannot be worked out: its units do not fit, or a number is too large.',
    };
  return { ...asWritten, ...showValue(result) };
}

/** A word with hyphens is one name if there is such a name, and else a subtraction. */
async function findOperands(
  given: readonly Token[],
  path: string,
  find: FindOperand,
): Promise<{ tokens: Token[]; operands: Map<string, Operand> } | Fault> {
  if (!parseFormula(given)) return MALFORMED;
  const tokens: Token[] = [];
  const operands = new Map<string, Operand>();
  for (const token of given) {
    const operand = token.kind === 'name' ? await find(token.text) : undefined;
    if (!operand || !('fault' in operand)) {
      tokens.push(token);
      if (operand) operands.set(token.text, operand);
      continue;
    }
    const parts = operand.namesNothing ? asSubtraction(token.text, path) : undefined;
    const found = parts && (await findOperands(parts, path, find));
    if (!found || 'fault' in found)
      return given.length > 1 ? { ...operand, fault: `uses ${token.text}, which ${operand.fault}` } : operand;
    tokens.push(...found.tokens);
    for (const entry of found.operands) operands.set(...entry);
  }
  return { tokens, operands };
}

/** Where names have hyphens, a renamed `$space-2` must not quietly become `$space - 2`. */
function asSubtraction(reference: string, ownPath: string): Token[] | undefined {
  const nameStart = reference.indexOf('#') + 1;
  const path = reference.slice(0, nameStart).slice(0, -1) || ownPath;
  const name = reference.slice(nameStart);
  if (!name.includes('-') || isStylesheet(path) || isDataFile(path)) return undefined;
  return tokensOf(reference.slice(0, nameStart) + name.replaceAll('-', ' - '));
}

async function resultOf(
  formula: Formula,
  operands: ReadonlyMap<string, Operand>,
  unit: TimeUnit | undefined,
): Promise<Value> {
  if (formula.kind === 'name') return operands.get(formula.text)?.value as Value;
  const quantities = new Map<string, Value>();
  for (const [name, { value }] of operands) {
    const quantity = await attempt(async () => asQuantity(value as Value));
    if (quantity instanceof Uncertain) throw new Uncertain(`uses ${name}, which is no number or duration.`);
    quantities.set(name, quantity);
  }
  return workOut(formula, quantities, unit);
}

/** The tag's arithmetic, with each name's code in its place. */
function writtenOut(tokens: readonly Token[], operands: ReadonlyMap<string, Operand>, unit?: string): string {
  const parts = tokens.map(({ text }) => {
    const code = operands.get(text)?.written ?? text;
    return tokens.length > 1 && code.includes(' ') ? `(${code})` : code;
  });
  return shortened([...parts, ...(unit ? ['in', unit] : [])].join(' '));
}

function noFallback({ place, value }: Operand): Fault {
  const where = whereIn(place.file, place.declaration.at);
  return value instanceof Uncertain
    ? { fault: value.report ?? `finds no environment read with a fallback at ${where}.` }
    : { fault: `reads no environment variable at ${where}. Write @value in the place of @default.` };
}
