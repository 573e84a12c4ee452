import { isBlank } from '../../base/text/indentation.js';
import { FenceTracker } from '../../markdown/fences.js';
import { findRegions, isMdx } from '../../markdown/regions.js';

/** A tool's comments. The last of `open` switches it off, and `closed` matches those that switch it on. */
interface Guard {
  open: string[];
  close: string;
  closed: RegExp;
}

export const PRETTIER_GUARD: Guard = {
  open: ['prettier-ignore-start'],
  close: 'prettier-ignore-end',
  closed: /^prettier-ignore-end$/,
};

/** `enable` would also switch on the rules that the author has disabled further up. */
export const MARKDOWNLINT_GUARD: Guard = {
  open: ['markdownlint-capture', 'markdownlint-disable'],
  close: 'markdownlint-restore',
  closed: /^markdownlint-(?:restore|enable)\b/,
};

const HTML_GUARDS = String.raw`(?:<!-- (?:prettier-ignore-(?:start|end)|markdownlint-(?:capture|disable|restore)) -->\r?\n)+`;
/** Those that an older `init` put around a region in MDX's comments. */
const STRAY_GUARDS = new RegExp(
  String.raw`^${HTML_GUARDS}(?= *\{/\*\s*docstrata:begin)|^(?<=docstrata:end[^\n]*\*/\}\r?\n)${HTML_GUARDS}`,
  'gm',
);

/**
 * Whether a file that is not named as MDX has its regions in MDX's comments, as Docusaurus can demand. It takes no
 * HTML comment, and the tools heed no other there, so they must skip the whole file.
 */
export function takesNoGuards(raw: string, path: string): boolean {
  const lines = raw.split('\n');
  return !isMdx(path) && findRegions(lines).some(({ begin }) => lines[begin]?.includes('{/*'));
}

/** A raw text with the guards around the markers of its regions, the first guard outermost. */
export function withGuardedRegions(raw: string, path: string, guards: readonly Guard[]): string {
  if (takesNoGuards(raw, path)) return raw.replace(STRAY_GUARDS, '');
  const [bom = ''] = /^\xEF\xBB\xBF/.exec(raw) ?? [];
  const lines: string[] = raw.slice(bom.length).match(/[^\n]*\n|[^\n]+/g) ?? [];
  for (const { begin, end, indent } of findRegions(lines).reverse()) {
    const marker = lines[begin] ?? '';
    // A comment at the margin would take the region out of its list item or quotation, or make its marker code.
    if (end === undefined || indent !== '' || (/^(?: {4}| *\t)/.test(marker) && !isMdx(path))) continue;
    const missing = guards.filter((guard) => !isInForce(guard, lines.slice(0, begin)));
    if (missing.length === 0) continue;

    const lineEnd = marker.endsWith('\r\n') ? '\r\n' : '\n';
    // Prettier heeds a comment only as a block of its own. In MDX, and after HTML, that takes blank lines.
    const comment = (words: string): string =>
      (isMdx(path) ? `{/* ${words} */}` : `<!-- ${words} -->`) + lineEnd;
    const inner = isMdx(path) ? lineEnd : '';
    const gap = (line = ''): string[] => (isBlank(line.trim()) ? [] : [lineEnd]);
    if (!lines[end]?.endsWith('\n')) lines[end] += lineEnd;
    const closing = missing.toReversed().map(({ close }) => inner + comment(close));
    lines.splice(end + 1, 0, ...closing, ...gap(lines[end + 1]));
    const opening = missing.flatMap(({ open }) => open).map((words) => comment(words) + inner);
    lines.splice(begin, 0, ...gap(lines[begin - 1]), ...opening);
  }
  return bom + lines.join('');
}

function isInForce({ open, closed }: Guard, above: readonly string[]): boolean {
  const fences = new FenceTracker();
  const last = above
    .flatMap((line) =>
      fences.step(line.trimEnd())
        ? []
        : (/^(?:<!--|\{\/\*)(.*)(?:-->|\*\/\})$/.exec(line.trim())?.[1]?.trim() ?? []),
    )
    .findLast((words) => words === open.at(-1) || closed.test(words));
  return last === open.at(-1);
}
