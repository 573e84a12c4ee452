import type { Place } from '../model/diagnostic.js';
import { codeBlock } from '../text/markdownText.js';
import { count } from '../text/wording.js';
import { Budget, fold, type Limit } from './budget.js';
import type { Review } from './change.js';
import { inert, inertCode, shorten } from './inert.js';
import { diffHunks } from './unifiedDiff.js';

export interface MarkdownOptions {
  /** Tells the comments of several projects on one pull request apart. */
  name?: string | undefined;
  link?: ((place: Place, side: 'base' | 'head') => string | undefined) | undefined;
  limit?: Limit;
  /** Markdown that says where the whole report is, for when this one is cut. */
  rest?: string;
}

export function markdownReport({ changes }: Review, { name, limit, rest = '' }: MarkdownOptions): string {
  const heading = `### Documentation${name ? ` in ${inertCode(shorten(name, 100))}` : ''}`;
  if (changes.length === 0) return `${heading}\n\nNo documentation changes.\n`;
  const shown = new Budget(limit).take(
    changes.map(({ kind, title, before, after }) =>
      fold(
        `${inert(shorten(title, 100))}: ${kind}`,
        codeBlock(
          diffHunks(`${before}\n`, `${after}\n`)
            .flatMap(({ lines }) => lines)
            .join('\n'),
          'diff',
        ),
        true,
      ),
    ),
  );
  const cut =
    shown.length < changes.length
      ? [`${count(changes.length - shown.length, 'section')} left out. ${rest}`]
      : [];
  return `${[heading, `${count(changes.length, 'section')} changed.`, ...shown, ...cut].join('\n\n')}\n`;
}
