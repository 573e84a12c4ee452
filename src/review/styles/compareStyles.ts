import type { Place } from '../../base/model/diagnostic.js';
import { cached } from '../../base/text/cached.js';
import type { ElementComparison } from '../../styles/cascade/compareElement.js';
import { changedEverywhere } from '../../styles/cascade/definitions.js';
import { type Declaration, keyOf, type Side } from '../../styles/cascade/model.js';
import { Pairings } from '../../styles/cascade/pairings.js';
import type { Suspects } from '../../styles/cascade/suspects.js';
import type { StyledPreview } from '../../styles/styledPreview.js';
import {
  type Cause,
  causesOf,
  type Finding,
  findingOf,
  findingOfEdit,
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
  const pairings = new Pairings();
  const paired = previews.map((preview) => ({ preview, pairing: pairings.of(preview) }));
  const shared = pairings.share();

  const found = new Map<ElementComparison | Suspects, Finding[]>();
  const reached = new Map<string, Set<Preview>>();
  const shown = new Set<Declaration>();
  for (const { preview, pairing } of paired) {
    if (!pairing) continue;
    const { suspects } = pairing;
    const everywhere = cached(found, suspects, () =>
      inDefinitions(changedEverywhere(suspects.definitions), suspects),
    );
    const inElements = pairing.compare(preview, shared).flatMap((element) =>
      cached(found, element, () => {
        for (const declaration of element.shown) shown.add(declaration);
        return [
          ...element.differences.map((each) => findingOf(each, suspects)),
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
    unshown: unshownIn(pairings.suspects, shown, causes),
    unreadable: pairings.unreadable.map(({ error, side }) => ({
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
    const ofEdits = [...new Set(suspects.edits.values())].map((edit) => {
      const declaration = (edit.head ?? edit.base) as Declaration;
      const finding = findingOfEdit(edit, declaration.rule.queries);
      if (shownKeys.has(keyOf(declaration)) || (edit.base && shownKeys.has(keyOf(edit.base))))
        matched.add(finding.key);
      return finding;
    });
    return [...ofEdits, ...inDefinitions(suspects.definitions.keys(), suspects)];
  });
  return [...causesOf(findings.filter(({ key }) => !matched.has(key))).values()];
}
