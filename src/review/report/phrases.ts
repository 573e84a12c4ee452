import { formatPlace } from '../../base/model/diagnostic.js';
import type { Phrase } from '../change.js';

/** For a terminal or JSON, where a name cannot be a link. */
export function plainPhrase(parts: Phrase): string {
  return parts
    .map((part) => {
      if (typeof part === 'string') return part;
      return part.place ? `${part.name} at ${formatPlace(part.place)}` : part.name;
    })
    .join('');
}

/** `a, b, c and 2 more` */
export function listOfNames(names: readonly string[], separator = ', ', most = 3): Phrase {
  const shown = names.slice(0, most).flatMap((name) => [separator, { name }]);
  return [...shown.slice(1), ...(names.length > most ? [` and ${names.length - most} more`] : [])];
}
