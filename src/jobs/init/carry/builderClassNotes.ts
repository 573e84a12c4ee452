import type { Section } from '../../../base/model/page.js';
import { isWithin } from '../../../base/text/paths.js';
import { listInWords } from '../../../base/text/wording.js';
import { isStylesheet } from '../../../code/comments/languages.js';
import { withoutComments } from './findEntry.js';
import { classesIn, classesShownBy } from './findStyles.js';
import type { ProjectFiles } from './projectFiles.js';

/**
 * Names the builder's stylesheet if examples have classes that only it defines, such as those of sample boxes.
 * It is not carried over, because the rest of it is the old site's look.
 */
export async function builderClassNotes(
  files: ProjectFiles,
  builder: string,
  sections: readonly Section[],
  sites: readonly string[],
): Promise<string[]> {
  const sheets = [...(await files.read(files.paths.filter(isStylesheet)))].map(([path, text]) => ({
    path,
    classes: classesIn(withoutComments(text)),
    isScoped: text.includes('#kss-node'),
  }));
  const own = sheets.filter(({ path }) => !sites.some((site) => isWithin(site, path)));
  const unstyled = [...new Set(sections.flatMap(classesShownBy))].filter(
    (name) => !own.some(({ classes }) => classes.has(name)),
  );
  const [best] = sheets
    .filter(({ path }) => isWithin(builder, path))
    .map(({ path, classes, isScoped }) => ({
      path,
      isScoped,
      names: unstyled.filter((name) => classes.has(name)),
    }))
    .sort((a, b) => b.names.length - a.names.length);
  if (!best?.names.length) return [];
  const names = listInWords(
    best.names.map((name) => `.${name}`),
    3,
  );
  // The old site's <body> had this id, and a preview's has none.
  const change = best.isScoped ? ', without #kss-node in their selectors' : '';
  return [
    `examples use ${names}, which only the builder styles. Copy their rules from ${best.path} to a file under site.css${change}.`,
  ];
}
