import type { Place } from '../../base/model/diagnostic.js';
import { groupBy } from '../../base/text/groupBy.js';
import type { Difference } from '../../styles/cascade/compareElement.js';
import type { Declaration, Definition, Position, Side, Versions } from '../../styles/cascade/model.js';
import type { Suspects } from '../../styles/cascade/suspects.js';
import { squeeze } from '../matchSections.js';
import { showsState } from './styleWording.js';

/** One edit of a stylesheet, as a reviewer reads it: `.button  border: 1px solid → 9px dotted red`. */
export interface Cause extends Place {
  /** Those of the rule's selectors that it concerns, or an at-rule, such as `@keyframes spin`. */
  selector: string;
  /** Empty for an at-rule that was added or removed as a whole. */
  property: string;
  /**
   * The value before the edit. For a new declaration, the value that it beats, if that is the same everywhere.
   * It starts with its own property where that is another.
   */
  before?: string;
  after?: string;
  /** The queries and states under which it shows, such as `@media print` and `:hover`. */
  conditions: string[];
  /** Which side has the line. It is the base only for what was taken out. */
  side: Side;
}

/** A cause as one element shows it. Those with the same key come from the same edit. */
export interface Finding {
  key: string;
  cause: Cause;
}

export function placeOf({ sheet, line, column }: Position): Place {
  return sheet.locate?.(line, column) ?? { path: sheet.path, line: sheet.locate ? 1 : line };
}

/** The declaration that was edited names the cause: the new winner, unless that only moved up when another went. */
export function findingOfDifference(difference: Difference, { declarations, edits }: Suspects): Finding {
  const pair = [difference.after, difference.before].filter((each) => each !== undefined);
  const subject = pair.find((each) => edits.has(each)) ?? pair.find((each) => declarations.has(each));
  const edit = subject && edits.get(subject);
  return edit?.before && edit.after ? findingOf({ ...difference, ...edit }) : findingOf(difference, subject);
}

export function findingOf(
  { before, after, conditions }: Difference,
  subject = (after ?? before) as Declaration,
): Finding {
  const side = subject === after ? 'head' : 'base';
  const shown = ({ property, value, important }: Declaration): string =>
    `${property === subject.property ? '' : `${property}: `}${squeeze(value)}${important ? ' !important' : ''}`;
  const { rule, property, sheet, line, column } = subject;
  return {
    key: JSON.stringify([side, sheet.path, line, column, property, subject.value]),
    cause: {
      selector: squeeze(rule.selector),
      property,
      ...(before && { before: shown(before) }),
      ...(after && { after: shown(after) }),
      conditions,
      ...placeOf(subject),
      side,
    },
  };
}

/** One for each descriptor or keyframe's property that differs. */
export function findingsInDefinition({ before, after }: Versions<Definition>): Finding[] {
  const subject = (after ?? before) as Definition;
  const common = { selector: subject.title, conditions: [...subject.queries] };
  const finding = (cause: Cause): Finding => ({ key: JSON.stringify(cause), cause });
  if (!before || !after)
    return [finding({ ...common, property: '', ...placeOf(subject), side: after ? 'head' : 'base' })];
  return [...new Set([...before.parts.keys(), ...after.parts.keys()])].flatMap((property) => {
    const [old, fresh] = [before.parts.get(property), after.parts.get(property)];
    if (old?.value === fresh?.value) return [];
    return finding({
      ...common,
      property,
      ...(old && { before: squeeze(old.written) }),
      ...(fresh && { after: squeeze(fresh.written) }),
      ...placeOf(fresh ?? old ?? subject),
      side: fresh ? 'head' : 'base',
    });
  });
}

/** One cause for each edit, by key. It keeps the values and conditions that all of the edit's findings have. */
export function causesOf(findings: Iterable<Finding>): Map<string, Cause> {
  const groups = groupBy(findings, ({ key }) => key);
  return new Map([...groups].map(([key, same]) => [key, merge(same.map(({ cause }) => cause))]));
}

function merge(causes: readonly Cause[]): Cause {
  const { before, after, ...first } = causes[0] as Cause;
  return {
    ...first,
    selector: [...new Set(causes.map(({ selector }) => selector))].join(', '),
    ...(before !== undefined && causes.every((each) => each.before === before) && { before }),
    ...(after !== undefined && causes.every((each) => each.after === after) && { after }),
    // A modifier's preview shows `.a:hover` under no condition, but the edit still concerns that state.
    conditions: [...new Set(causes.flatMap(({ conditions }) => conditions))].filter((condition) =>
      causes.every((each) => each.conditions.includes(condition) || showsState(each.selector, condition)),
    ),
  };
}
