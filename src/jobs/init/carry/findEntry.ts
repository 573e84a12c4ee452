import { joinPath, parentOf } from '../../../base/text/paths.js';
import { isInPackage } from '../../../repository/traverse/uses.js';
import { packageOf } from '../packages.js';
import { importsIn } from './importsIn.js';

export const PREPROCESSED = /\.(?:s[ac]ss|less|styl)$/;

export interface Entry {
  path: string;
  /** What it imports from outside the project. */
  packages: string[];
}

/** The Sass, Less or Stylus files that nothing imports, as few as reach the documented ones. */
export function findEntries(sheets: ReadonlyMap<string, string>, documented: ReadonlySet<string>): Entry[] {
  const imports = new Map(
    [...sheets].map(([path, text]) => [
      path,
      importsIn(path, text).map((name) => ({
        name,
        files:
          [name, name.replace(/^~?/, 'node_modules/')]
            .map((each) => resolve(each, path, sheets))
            .find((files) => files.length > 0) ?? [],
      })),
    ]),
  );
  // A demo imports the real entry, and adds styles of its own.
  const isDemo = (path: string): boolean => /(?:^|\/)(?:examples?|demos?|tests?)\//.test(path);
  const imported = new Set(
    [...imports].flatMap(([path, own]) =>
      own.flatMap(({ files }) => files.filter((file) => isDemo(file) || !isDemo(path))),
    ),
  );
  // The project's own entry sets the variables of a package that it imports.
  const hasOwn = [...imports].some(
    ([path, own]) => !isInPackage(path) && own.some(({ files }) => files.some(isInPackage)),
  );
  const roots = [...sheets.keys()]
    .filter((path) => !(hasOwn && isInPackage(path)))
    .filter((path) => !imported.has(path) && !/(?:^|\/)_[^/]*$/.test(path))
    .map((path) => {
      const reached = new Set([path]);
      const packages = new Set<string>();
      for (const each of reached)
        for (const { name, files } of imports.get(each) ?? []) {
          for (const file of files) reached.add(file);
          if (files.length === 0) packages.add(packageOf(name).name);
        }
      return { path, reached, packages: [...packages].filter((name) => /^[@\w]/.test(name)) };
    })
    // A file of comments alone styles nothing.
    .filter(({ path, reached }) => reached.size > 1 || withoutComments(sheets.get(path) ?? '').trim());

  const left = new Set(documented);
  const gain = ({ reached }: (typeof roots)[number]): number =>
    [...reached].filter((path) => left.has(path)).length;
  const entries: Entry[] = [];
  for (;;) {
    const [best] = roots.sort(
      (a, b) =>
        gain(b) - gain(a) ||
        Number(isDemo(a.path)) - Number(isDemo(b.path)) ||
        b.reached.size - a.reached.size ||
        a.path.length - b.path.length,
    );
    if (!best || (gain(best) === 0 && entries.length > 0)) return entries;
    // Beside a real entry, a lone file is more often a leftover that does not compile by itself.
    if (best.reached.size === 1 && roots.some(({ reached }) => reached.size > 1) && entries.length > 0)
      return entries;
    entries.push(best);
    for (const path of best.reached) left.delete(path);
  }
}

export function withoutComments(text: string): string {
  return text.replace(/"[^"\n]*"|'[^'\n]*'|(\/\*[\s\S]*?(?:\*\/|$)|(?<![:(])\/\/.*)/g, (whole, comment) =>
    comment ? '' : whole,
  );
}

/** Beside the importing file, or else on a load path, which may be any folder above it. */
function resolve(name: string, from: string, sheets: ReadonlyMap<string, string>): string[] {
  const extension = from.endsWith('ss') && !from.endsWith('.less') ? ['.scss', '.sass'] : ['.less', '.styl'];
  for (let folder = parentOf(from); ; folder = parentOf(folder)) {
    const stem = joinPath(folder, name);
    const spellings = [stem, stem.replace(/[^/]*$/, '_$&'), `${stem}/index`, `${stem}/_index`].flatMap(
      (each) => ['', ...extension].map((ending) => each + ending),
    );
    const found = stem.includes('*')
      ? [...sheets.keys()].filter((path) => path.startsWith(stem.slice(0, stem.indexOf('*'))))
      : spellings.filter((path) => sheets.has(path)).slice(0, 1);
    const others = found.filter((path) => path !== from);
    if (others.length > 0 || folder === '') return others;
  }
}
