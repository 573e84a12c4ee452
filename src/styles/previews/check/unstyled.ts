import { cached } from '../../../base/text/cached.js';
import { listInWords } from '../../../base/text/wording.js';
import { compoundsOf, parseSelectors } from '../../css/selectors.js';
import { classesIn } from '../../css/sheet.js';
import type { SiteFiles } from '../../siteFiles.js';
import { bestSource, type Finding, type Shown, scriptMayKnow } from './shown.js';

/** With fewer classes than these, a share of them says little. */
const FEWEST_CLASSES = 3;
const FEWEST_WITHOUT_CANDIDATE = 10;

/** The likeliest reason why most of the examples' classes get no style, if that is so. */
export function findUnstyled(
  all: readonly Shown[],
  site: SiteFiles,
  rootClasses: readonly string[],
): Finding | undefined {
  const previews = all.filter(({ sheets, classes }) => sheets && classes.length > 0);
  const used = new Set(previews.flatMap(({ classes }) => classes));
  const known = new Set(previews.flatMap((each) => each.classes.filter((name) => isKnown(name, each))));
  const [first] = previews;
  if (!first) return undefined;
  if (known.size * 2 >= used.size) return findAncestor(previews, known, new Set([...used, ...rootClasses]));

  const unknown = new Set([...used].filter((name) => !known.has(name)));
  const { place } = previews.find(({ classes }) => classes.some((name) => unknown.has(name))) ?? first;
  const best = bestSource(site, /\.css$/, unknown, classesIn);
  const better = best && best.found * 2 > unknown.size ? best : undefined;
  const isBare = previews.every(({ sheets }) => sheets?.length === 0);
  // A script may bring the styles along.
  const mayBeScripted = previews.some((each) =>
    [...unknown].slice(0, 5).some((name) => scriptMayKnow(each, name)),
  );
  const isClear = better
    ? unknown.size >= FEWEST_CLASSES || isBare
    : !mayBeScripted &&
      (isBare
        ? used.size >= FEWEST_CLASSES
        : used.size >= FEWEST_WITHOUT_CANDIDATE && known.size * 5 < used.size);
  if (!isClear) return undefined;
  const cause = isBare
    ? 'previews are unstyled, because they load no CSS.'
    : `previews are mostly unstyled: their CSS has ${known.size} of the ${used.size} classes in the examples, and lacks ${listInWords(
        [...unknown].map((name) => `.${name}`),
        3,
      )}.`;
  const mend = better
    ? `${better.path} has ${better.found} of the missing classes. Add it to "site.css".`
    : 'Build your CSS and add it to "site.css", or add the Sass, Less or Stylus file that imports the others.';
  return { place, message: `${cause} ${mend}`, remedy: better && { setting: 'css', value: better.path } };
}

export function isKnown(name: string, { sheets = [] }: Shown): boolean {
  return sheets.some((sheet) => sheet.selectorsByClass.has(name) || sheet.hasPatternFor(name));
}

/** A class or id that no preview has, and on which the rules for most of the `known` classes depend. */
function findAncestor(
  previews: readonly Shown[],
  known: ReadonlySet<string>,
  classes: ReadonlySet<string>,
): Finding | undefined {
  const sheets = [...new Set(previews.flatMap(({ sheets = [] }) => sheets))];
  const seen = new Map<string, boolean>();
  const isPresent = (name: string): boolean =>
    cached(seen, name, () =>
      name.startsWith('.')
        ? classes.has(name.slice(1))
        : previews.some(({ markup }) => markup.includes(name.slice(1))),
    );
  const needs = new Map<string, string[]>();
  const missingFor = (selector: string): string[] =>
    cached(needs, selector, () => {
      const [outermost = [], ...rest] = parseSelectors(selector).flatMap(compoundsOf);
      const names = outermost.flatMap(({ type, value }) =>
        type === 'class' ? `.${value}` : type === 'id' ? `#${value}` : [],
      );
      // In `.menu.open a`, it is a state of the example that is missing, and no ancestor.
      return rest.length > 0 && !names.some(isPresent) ? names : [];
    });

  const waiting = new Map<string, { names: Set<string>; isRoot: boolean }>();
  for (const name of known) {
    const selectors = sheets.flatMap((sheet) => sheet.selectorsByClass.get(name) ?? []);
    if (!selectors.every((selector) => missingFor(selector).length > 0)) continue;
    for (const selector of selectors)
      for (const ancestor of missingFor(selector)) {
        const entry = cached(waiting, ancestor, () => ({ names: new Set<string>(), isRoot: false }));
        entry.names.add(name);
        entry.isRoot ||= /^(?:html|:root)\b|[\s>]body(?![\w-])/.test(selector);
      }
  }
  const [top] = [...waiting].sort(([, a], [, b]) => b.names.size - a.names.size);
  if (!top) return undefined;
  const [ancestor, { names, isRoot }] = top;
  const first = previews.find((each) => each.classes.some((name) => names.has(name)));
  const word = ancestor.slice(1);
  if (!first || names.size * 2 <= known.size || first.scripts.some((text) => text?.includes(`"${word}"`)))
    return undefined;
  const isId = ancestor.startsWith('#');
  const setting = isRoot ? 'htmlClass' : 'bodyClass';
  const mend = isId
    ? `Give the sections the wrapper <div id="${word}">.`
    : `Add "${word}" to "site.${setting}".`;
  return {
    place: first.place,
    message: `previews are mostly unstyled: the rules for ${names.size} of the ${known.size} styled classes apply only inside ${ancestor}, which no preview has. ${mend}`,
    remedy: isId ? undefined : { setting, value: word },
  };
}
