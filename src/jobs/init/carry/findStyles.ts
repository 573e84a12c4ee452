import type { Section } from '../../../base/model/page.js';
import { isWithinAny } from '../../../base/text/paths.js';
import { listInWords } from '../../../base/text/wording.js';
import type { Workspace } from '../../../repository/snapshot/workspace.js';
import { isInPackage } from '../../../repository/traverse/uses.js';
import { compilerFor } from '../../../styles/compilers/findCompiler.js';
import { installCommand, packageToAdd, versionMismatch } from '../../../styles/compilers/installAdvice.js';
import { dependenciesOf, installedAt, readManifest } from '../packages.js';
import { type Entry, findEntries, PREPROCESSED, withoutComments } from './findEntry.js';
import type { OldSetUp } from './oldSites.js';

const OLD_THEME = /(?:^|\/)(?:kss-assets\/|public\/kss\.)/;

/**
 * The stylesheets for these sections' previews. Compiled CSS comes first where it has the examples' classes,
 * since an old project's Sass often needs packages and load paths that only its build knows.
 */
export async function findStyles(
  { workspace, files, sites }: OldSetUp,
  sections: readonly Section[],
  notes: string[],
): Promise<string[]> {
  const isOld = (path: string): boolean => isWithinAny(sites, path);
  const sheets = await files.readAll((path) => PREPROCESSED.test(path) && !isOld(path));
  const documented = new Set(sections.flatMap(({ origins }) => origins.map(({ path }) => path)));
  const used = new Set(sections.flatMap(classesShownBy));
  // A framework's stylesheet may have many of the classes, but not the project's own.
  const written = classesIn([...documented].map((path) => sheets.get(path) ?? '').join('\n'));
  const own = [...used].filter((name) => written.has(name));
  const telling = own.length > 0 ? own : [...used];

  const entries = findEntries(sheets, documented);
  // A package's own build lacks what the project changes.
  const isOutdone = (path: string): boolean =>
    isInPackage(path) && entries.some((entry) => !isInPackage(entry.path));
  const rank = (path: string): number => Number(isOld(path)) * 2 + Number(path.endsWith('.min.css'));
  const plain = await files.readAll(
    (path) => path.endsWith('.css') && !OLD_THEME.test(path) && !isOutdone(path),
  );
  const [best, ...others] = [...plain]
    .map(([path, text]) => {
      const classes = classesIn(withoutComments(text));
      const count = (names: Iterable<string>): number =>
        [...names].filter((name) => classes.has(name)).length;
      return { path, classes, telling: count(telling), used: count(used) };
    })
    .filter((sheet) => sheet.used > 0)
    .sort((a, b) => b.telling - a.telling || b.used - a.used || rank(a.path) - rank(b.path));

  const needs = [...new Set(entries.flatMap((entry) => missingFor(entry, workspace)))];
  const names = listInWords(entries.map(({ path }) => path));
  const isEnough = best && best.telling * 2 >= telling.length && !(isOld(best.path) && needs.length === 0);
  if (best && (isEnough || entries.length === 0)) {
    notes.push(
      `previews use ${best.path}, which has ${best.used} of the ${used.size} classes in the examples.` +
        (entries.length > 0 ? ` Keep it built, or name ${names} under site.css instead.` : ''),
    );
    const more = complements(best, others, used);
    if (more.length > 0)
      notes.push(`previews also use ${listInWords(more)}, for classes that only those have.`);
    return [best.path, ...more];
  }
  if (entries.length === 0) {
    notes.push('no stylesheet was found for the previews. Build the CSS, and name it under site.css.');
    return [];
  }
  const declared = dependenciesOf(readManifest(workspace.directory, ''));
  const compilers = [...new Set(entries.flatMap(({ path }) => compilerFor(path) ?? []))];
  // An import's first word need not be a package at all, let alone the one of that name in a registry.
  const unknown = needs.filter(
    (name) => !(name in declared) && !compilers.some(({ packages }) => packages.includes(name)),
  );
  if (unknown.length > 0) {
    notes.push(
      `previews have no styles yet: ${names} imports from ${listInWords(unknown)}, which neither the repository nor package.json has. Build the CSS, and name it under site.css.`,
    );
    return [];
  }
  const missing = compilers.filter(({ packages }) => packages.some((name) => needs.includes(name)));
  const code = withoutComments([...sheets.values()].join('\n'));
  const command = installCommand(
    workspace,
    missing.flatMap((compiler) => packageToAdd(workspace, compiler, code)),
  );
  notes.push(
    `previews use ${names}, which docstrata site compiles.` +
      (needs.length > 0
        ? ` That needs ${listInWords(needs)}: run ${command}, or build the CSS and name it under site.css.`
        : ''),
  );
  notes.push(...compilers.flatMap((compiler) => versionMismatch(workspace, compiler) ?? []));
  return entries.map(({ path }) => path);
}

interface Sheet {
  path: string;
  classes: Set<string>;
}

/** Further stylesheets that mostly add to the first, as a style guide's own layout classes do. */
function complements(first: Sheet, others: readonly Sheet[], used: ReadonlySet<string>): string[] {
  const left = new Set([...used].filter((name) => !first.classes.has(name)));
  return others.flatMap(({ path, classes }) => {
    const shown = [...used].filter((name) => classes.has(name));
    const gained = shown.filter((name) => left.has(name));
    if (gained.length < 3 || gained.length * 2 <= shown.length) return [];
    for (const name of gained) left.delete(name);
    return path;
  });
}

function missingFor({ path, packages }: Entry, workspace: Workspace): string[] {
  const isInstalled = (name: string): boolean => installedAt(workspace, name) !== undefined;
  const compilers = compilerFor(path)?.packages ?? [];
  return [
    ...(compilers.some(isInstalled) ? [] : compilers.slice(0, 1)),
    ...packages.filter((name) => !isInstalled(name)),
  ];
}

export function classesShownBy({ examples, details }: Section): string[] {
  const lists = examples.flatMap(({ code }) => [...code.matchAll(/\sclass=(?:"([^"]*)"|'([^']*)')/g)]);
  return [
    ...lists
      .flatMap(([, double, single]) => (double ?? single ?? '').replace(/\{[{%].*?[%}]\}/g, ' ').split(/\s+/))
      .filter((name) => /^[\w-]+$/.test(name)),
    ...classesIn((details.modifiers ?? []).map(({ name }) => name).join(' ')),
  ];
}

export function classesIn(css: string): Set<string> {
  return new Set(css.match(/(?<=\.)[a-z_-][\w-]*/gi));
}
