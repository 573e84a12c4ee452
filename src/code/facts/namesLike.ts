import { oncePer } from '../../base/text/oncePer.js';
import { canCite, candidatesIn, endsIn } from './findCited.js';
import { settingsNamed } from './findSetting.js';
import type { CodeFile } from './model.js';

export interface LikeName {
  path: string;
  /** 0 for the same spelling, 1 for the same words, and 2 where only the last part of a dotted name fits. */
  distance: number;
}

/** `MAX_ITEMS`, `maxItems` and `max-items` have the same words. */
export function wordsOfName(name: string): string[] {
  return (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? []).map((word) => word.toLowerCase());
}

const wordedIn = oncePer((file: CodeFile) =>
  candidatesIn(file)
    .filter(({ declaration, isLocal }) => declaration.value?.kind !== 'import' && !isLocal)
    .map((candidate) => ({ candidate, own: wordsOfName(candidate.declaration.name) })),
);

/**
 * What a file declares that may once have been `wanted`. In an object, class or enum, a name is often spelled anew, and
 * leaves some words to what holds it: `CART_MAX_ITEMS` becomes `Cart.maxItems`.
 */
export function namesLike(file: CodeFile, wanted: string, wantsScope: boolean): LikeName[] {
  const words = wordsOfName(wanted);
  const lastWords = wordsOfName(wanted.split(/\.|::/).at(-1) ?? '');
  const found = wordedIn(file).flatMap(({ candidate, own }) => {
    if (own.length === 0 || !own.every((word) => words.includes(word))) return [];
    const { path } = candidate;
    const all = wordsOfName(path);
    const has = (word: string): boolean => all.includes(word) || all.includes(`${word}s`);
    const distance = [endsIn(path, wanted), words.every(has), lastWords.every(has)].indexOf(true);
    return distance !== -1 && canCite(candidate, wantsScope) ? { path, distance } : [];
  });
  if (found.some(({ distance }) => distance === 0)) return found;
  const isRead =
    settingsNamed(file, wanted).length > 0 || file.facts.environment.some(({ name }) => name === wanted);
  return isRead ? [{ path: wanted, distance: 0 }] : found;
}
