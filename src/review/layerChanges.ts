import { ROLE_VERBS } from '../base/model/note.js';
import type { Layer, Origin } from '../base/model/page.js';
import { type Change, type Entry, type Phrase, subjectOf } from './change.js';
import { textOf } from './entries.js';
import { squeeze } from './matchSections.js';

/** A source's folder, or with a single source the file. */
function layerName({ layer, path }: Origin): Phrase[number] {
  return { name: layer === '.' || layer === path ? path : `${layer}/` };
}

function contentOf({ note }: Layer): string {
  return [note.title && `# ${note.title}`, textOf(note)].filter(Boolean).join('\n\n');
}

/** No page shows the values of a comment behind a Replace, so its tags stay. Only the body is kept in that form. */
function hiddenContentOf(layer: Layer): string {
  return layer.note.filled?.written ?? contentOf(layer);
}

function missingFrom(others: readonly Layer[], layers: readonly Layer[]): Layer[] {
  const key = (layer: Layer): string => `${layer.origin.role}\n${squeeze(contentOf(layer))}`;
  const known = new Set(others.map(key));
  return layers.filter((layer) => !known.has(key(layer)));
}

/** Which layers made a section differ, and the comment to look at first. */
export function layerCauses(
  was: Entry | undefined,
  now: Entry,
  layered: boolean,
): { reasons: Phrase[]; origin: Origin | undefined } {
  const [before, after] = [was?.section.layers ?? [], now.section.layers];
  const applied = after.filter((layer) => layer.applied);
  const fresh = missingFrom(before, applied);
  const isFresh = ({ origin }: Layer): boolean =>
    fresh.some(
      (layer) =>
        ROLE_VERBS[layer.origin.role] === ROLE_VERBS[origin.role] && layer.origin.layer === origin.layer,
    );
  const wereApplied = before.filter((layer) => layer.applied);
  const gone = missingFrom(after, wereApplied).filter(
    (layer) => layer.origin.role !== 'base' && !isFresh(layer),
  );

  const reasons: Phrase[] = [
    ...fresh.flatMap(({ origin }): Phrase[] => {
      if (origin.role !== 'base') return [[`${ROLE_VERBS[origin.role]} by `, layerName(origin)]];
      if (!layered && after.length <= 1) return [];
      return [[was ? 'changed in ' : 'defined in ', layerName(origin)]];
    }),
    ...gone.map(({ origin }): Phrase => [`no longer ${ROLE_VERBS[origin.role]} by `, layerName(origin)]),
  ];
  return {
    reasons: [...new Map(reasons.map((reason) => [JSON.stringify(reason), reason])).values()],
    origin: fresh[0]?.origin,
  };
}

/** A change in comments that a Replace hides. No page shows it, and the owners of the Replace should know. */
export function shadowedChange(was: Entry, now: Entry): Change | undefined {
  const hidden = now.section.layers.filter(({ applied }) => !applied);
  if (hidden.length === 0) return undefined;
  const fresh = missingFrom(was.section.layers, hidden);
  const replace = now.section.origins[0];
  if (!fresh[0] || !replace) return undefined;
  const earlier = missingFrom(now.section.layers, was.section.layers).filter(({ origin }) =>
    fresh.some((layer) => layer.origin.role === origin.role && layer.origin.layer === origin.layer),
  );
  return {
    ...subjectOf(now, fresh[0].origin),
    kind: 'shadowed',
    reasons: [['changed in ', layerName(fresh[0].origin), ', but replaced by ', layerName(replace)]],
    before: earlier.map(hiddenContentOf).join('\n\n'),
    after: fresh.map(hiddenContentOf).join('\n\n'),
  };
}
