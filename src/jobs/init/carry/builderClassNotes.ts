import type { Section } from '../../../base/model/page.js';
import { isWithin, isWithinAny } from '../../../base/text/paths.js';
import { listInWords } from '../../../base/text/wording.js';
import { isStylesheet } from '../../../code/comments/languages.js';
import { withoutComments } from './findEntry.js';
import { classesIn, classesShownBy } from './findStyles.js';
import type { OldBuilder } from './oldBuilder.js';
import type { OldSetUp } from './oldSites.js';

/**
 * Names the builder's stylesheet if examples have classes that only it defines, such as those of sample boxes.
 * It is not carried over, because the rest of it is the old site's look.
 */
export async function builderClassNotes(
  { files, kss, sites }: OldSetUp,
  sections: readonly Section[],
): Promise<string[]> {
  const builder = kss?.builder;
  if (!builder) return [];
  const texts = await files.readAll(isStylesheet);
  const sheets = [...texts].map(([path, text]) => ({ path, classes: classesIn(withoutComments(text)) }));
  const own = sheets.filter(({ path }) => !isWithinAny(sites, path));
  const unstyled = [...new Set(sections.flatMap(classesShownBy))].filter(
    (name) => !own.some(({ classes }) => classes.has(name)),
  );
  const [best] = sheets
    .filter(({ path }) => isWithin(builder, path))
    .map(({ path, classes }) => ({
      path,
      names: unstyled.flatMap((name) => (classes.has(name) ? `.${name}` : [])),
    }))
    .sort((a, b) => b.names.length - a.names.length);
  if (!best?.names.length) return [];
  // The old site's <body> had this id, and a preview's has none.
  const change = texts.get(best.path)?.includes('#kss-node') ? ', without #kss-node in their selectors' : '';
  return [
    `examples use ${listInWords(best.names, 3)}, which only the builder styles. Copy their rules from ${best.path} to a file under site.css${change}.`,
  ];
}

/** Says which classes of the builder's page the previews have, and which they may lack. */
export async function pageClassNotes(
  { page, htmlClass, bodyClass, wrapperClasses }: OldBuilder,
  { files, sites }: OldSetUp,
): Promise<string[]> {
  const carried = Object.entries({ html: htmlClass, body: bodyClass }).flatMap(([element, names]) =>
    names ? `previews have class="${names}" on <${element}>, as ${page} has.` : [],
  );
  if (wrapperClasses.length === 0) return carried;
  const sheets = await files.readAll((path) => isStylesheet(path) && !isWithinAny(sites, path));
  const styled = classesIn([...sheets.values()].join('\n'));
  const scopes = wrapperClasses.filter((name) => styled.has(name) && name !== 'clearfix');
  if (scopes.length === 0) return carried;
  return [
    ...carried,
    `${page} puts each example inside ${listInWords(scopes.map((name) => `.${name}`))}. If your rules depend on that, add it to site.bodyClass.`,
  ];
}
