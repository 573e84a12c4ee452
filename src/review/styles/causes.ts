import type { Place } from '../../model/diagnostic.js';
import type { Difference } from './cascade/comparePreview.js';
import type { Declaration, Definition, Position } from './cascade/model.js';
import type { Suspects } from './cascade/suspects.js';

/** One edit of a stylesheet, as a reviewer reads it: `.button  border: 1px solid → 9px dotted red`. */
export interface Cause extends Place {
  /** Or an at-rule, such as `@keyframes spin`. */
  selector: string;
  /** Empty for an at-rule that was added or removed as a whole. */
  property: string;
  /** The value that won before. It starts with its own property where that is another. Absent where none did. */
  before?: string;
  after?: string;
  /** The queries and states under which it shows, such as `@media print` and `:hover`. */
  conditions: string[];
  /** Which side has the line. It is the base only for what was taken out. */
  side: 'base' | 'head';
}

export function keyOfCause({ selector, property, before, after, conditions, path, line }: Cause): string {
  return JSON.stringify([selector, property, before, after, conditions, path, line]);
}

export function placeOf({ sheet, line, column }: Position): Place {
  return sheet.locate
    ? (sheet.locate(line, column) ?? { path: sheet.path, line: 1 })
    : { path: sheet.path, line };
}

/** The declaration that was edited names the cause: the new winner, unless that only moved up when another went. */
export function causeOf(
  { before, after, situation }: Difference,
  { declarations, changed }: Suspects,
): Cause {
  const isEdited = (each: Declaration | undefined): boolean => each !== undefined && changed.has(each);
  const isMoved = (each: Declaration | undefined): boolean => each !== undefined && declarations.has(each);
  const subject = ([after, before].find(isEdited) ??
    [after, before].find(isMoved) ??
    after ??
    before) as Declaration;
  const shown = ({ property, value, important }: Declaration): string =>
    `${property === subject.property ? '' : `${property}: `}${oneLine(value)}${important ? ' !important' : ''}`;
  return {
    selector: oneLine(subject.rule.selector),
    property: subject.property,
    ...(before && { before: shown(before) }),
    ...(after && { after: shown(after) }),
    conditions: situation,
    ...placeOf(subject),
    side: subject === after ? 'head' : 'base',
  };
}

/** One cause for each descriptor or keyframe's property that differs. */
export function causesInDefinitions({
  before,
  after,
}: {
  before: Definition[];
  after: Definition[];
}): Cause[] {
  return Array.from({ length: Math.max(before.length, after.length) }).flatMap((_, index) => {
    const [was, is] = [before[index], after[index]];
    const subject = (is ?? was) as Definition;
    const common = {
      selector: subject.title,
      conditions: [],
      ...placeOf(subject),
      side: is ? 'head' : 'base',
    } satisfies Partial<Cause>;
    if (!was || !is) return { ...common, property: '' };
    return [...new Set([...was.parts.keys(), ...is.parts.keys()])].flatMap((property): Cause | [] => {
      const [old, fresh] = [was.parts.get(property), is.parts.get(property)];
      return old === fresh ? [] : { ...common, property, before: old, after: fresh };
    });
  });
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
