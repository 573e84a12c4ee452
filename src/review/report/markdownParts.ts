import { formatPlace, type Place } from '../../base/model/diagnostic.js';
import { nameOf } from '../../base/text/paths.js';
import { printable } from '../../base/text/wording.js';
import { codeBlock } from '../../markdown/markdownText.js';
import type { Phrase, Subject } from '../change.js';
import { inert, inertCode, shorten } from './inert.js';
import { titlesOf } from './totals.js';
import { withoutData } from './withoutData.js';

export interface Linking {
  link?: ((place: Place, side: 'base' | 'head') => string | undefined) | undefined;
}

export function phrase(parts: Phrase, { link }: Linking, longestName = 100): string {
  return parts
    .map((part) => {
      if (typeof part === 'string') return inert(shorten(part, 160));
      const name = inertCode(shorten(part.name, longestName));
      const url = part.place && link?.(part.place, 'head');
      return url ? `[${name}](${url})` : name;
    })
    .join('');
}

export function sourceLink(
  { source }: Pick<Subject, 'source'>,
  side: 'base' | 'head',
  { link }: Linking,
): string {
  if (!source) return '';
  const url = source.external ? undefined : link?.(source, side);
  return url
    ? `[${inertCode(`${shorten(nameOf(source.path), 60)}:${source.line}`)}](${url})`
    : inertCode(formatPlace(source));
}

export function heading(subject: Subject): string {
  const titles = titlesOf(subject).map((title) => inert(shorten(title, 80)));
  return [...titles.slice(0, -1), `<b>${titles.at(-1)}</b>`].join(' › ');
}

export function diffBlock(lines: readonly string[]): string {
  return codeBlock(lines.map(withoutData).map(printable).join('\n'), 'diff');
}
