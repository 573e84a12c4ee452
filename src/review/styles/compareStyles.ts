import type { Place } from '../../base/model/diagnostic.js';
import { cached } from '../../base/text/cached.js';
import type { ElementComparison } from '../../styles/cascade/compareElement.js';
import { changedEverywhere } from '../../styles/cascade/definitions.js';
import { type Declaration, keyOf, type Side } from '../../styles/cascade/model.js';
import { pairUp } from '../../styles/cascade/pairings.js';
import type { Suspects } from '../../styles/cascade/suspects.js';
import type { StyledPreview } from '../../styles/styledPreview.js';
import {
  type Cause,
  causesOf,
  type Finding,
  findingOf,
  findingOfDifference,
  findingsInDefinition,
  placeOf,
} from './causes.js';

export interface StyleComparison<Preview> {
  /** Each cause once, with the previews that it reaches. */
  changes: (Cause & { previews: Preview[] })[];
  /** Changed declarations and at-rules that no preview shows. */
  unshown: Cause[];
  /** Stylesheets that cannot be parsed. The previews that load them are not compared. */
  unreadable: (Place & { reason: string; side: Side })[];
}

/** Finds the previews whose styles differ, by working out the cascade on both sides. */
export function compareStyles<Preview extends StyledPreview>(
  previews: readonly Preview[],
): StyleComparison<Preview> {
  const { pairings, suspects: allSuspects, unreadable } = pairUp(previews);
  const found = new Map<ElementComparison | Suspects, Finding[]>();
  const reached = new Map<string, Set<Preview>>();
  const shown = new Set<Declaration>();
  for (const [index, preview] of previews.entries()) {
    const pairing = pairings[index];
    if (!pairing) continue;
    const { suspects } = pairing;
    const everywhere = cached(found, suspects, () =>
      inDefinitions(changedEverywhere(suspects.definitions), suspects),
    );
    const inElements = pairing.compare(preview).flatMap((element) =>
      cached(found, element, () => {
        for (const declaration of element.shown) shown.add(declaration);
        return [
          ...element.differences.map((each) => findingOfDifference(each, suspects)),
          ...inDefinitions(element.definitions, suspects),
        ];
      }),
    );
    for (const { key } of [...everywhere, ...inElements])
      cached(reached, key, () => new Set<Preview>()).add(preview);
  }

  const causes = causesOf([...found.values()].flat());
  return {
    changes: [...causes].map(([key, cause]) => ({ ...cause, previews: [...(reached.get(key) ?? [])] })),
    unshown: unshownIn(allSuspects, shown, causes),
    unreadable: unreadable.map(({ error, side }) => ({
      ...placeOf(error.position),
      reason: error.message,
      side,
    })),
  };
}

function inDefinitions(names: Iterable<string>, { definitions }: Suspects): Finding[] {
  return [...names].flatMap((name) => definitions.get(name) ?? []).flatMap(findingsInDefinition);
}

/** An edit counts as shown when any selector of its rule matches in a preview. */
function unshownIn(
  all: readonly Suspects[],
  shown: ReadonlySet<Declaration>,
  reported: ReadonlyMap<string, Cause>,
): Cause[] {
  const shownKeys = new Set([...shown].map(keyOf));
  const matched = new Set(reported.keys());
  const findings = all.flatMap((suspects) => {
    const ofEdits = [...new Set(suspects.edits.values())].map(({ before, after }) => {
      const finding = findingOf({ before, after, conditions: [...((after ?? before)?.rule.queries ?? [])] });
      if ([after, before].some((each) => each && shownKeys.has(keyOf(each)))) matched.add(finding.key);
      return finding;
    });
    return [...ofEdits, ...inDefinitions(suspects.definitions.keys(), suspects)];
  });
  return [...causesOf(findings.filter(({ key }) => !matched.has(key))).values()];
}
