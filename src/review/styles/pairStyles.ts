import type { SectionStyles } from '../../styles/previews/stored/storedStyles.js';
import type { StyledPreview, Stylesheet } from '../../styles/styledPreview.js';

/** What a section's previews load on both sides. */
export interface StylePair {
  base: SectionStyles;
  head: SectionStyles;
  /** Undefined when comparing them would report changes that may be none. */
  lists: Pick<StyledPreview, 'before' | 'after'> | undefined;
}

export function pairStyles(base: SectionStyles, head: SectionStyles): StylePair {
  if (mayHideRules(base, head) || mayHideRules(head, base)) return { base, head, lists: undefined };
  const before = base.sheets.map((old) => head.sheets.find((sheet) => isSame(old, sheet)) ?? old);
  return { base, head, lists: { before, after: head.sheets } };
}

/** Whether a stylesheet that only `other` has may live on in a gap of `side`, as when built CSS leaves Git. */
function mayHideRules(side: SectionStyles, other: SectionStyles): boolean {
  const hasOwnGap = [...side.gaps].some(
    ([path, gap]) => !other.gaps.has(path) && !(gap === 'missing' && other.paths.has(path)),
  );
  const hasFailed = [...side.gaps.values()].includes('failed');
  return hasFailed || (hasOwnGap && [...other.paths].some((path) => !side.paths.has(path)));
}

function isSame(a: Stylesheet, b: Stylesheet | undefined, seen = new Set<Stylesheet>()): boolean {
  if (a.path !== b?.path || a.css !== b.css || a.imports.size !== b.imports.size) return false;
  if (seen.has(a)) return true;
  seen.add(a);
  return [...a.imports].every(([address, sheet]) => isSame(sheet, b.imports.get(address), seen));
}
