import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import { ignoringErrors } from '../../../base/model/errors.js';
import type { Section } from '../../../base/model/page.js';
import {
  ancestorsOf,
  extensionOf,
  isWithin,
  isWithinAny,
  joinPath,
  leadsOutside,
  nameOf,
  parentOf,
} from '../../../base/text/paths.js';
import { count, listInWords } from '../../../base/text/wording.js';
import { isStylesheet } from '../../../code/comments/languages.js';
import { kssComments } from '../../../dialects/kss-node/kssComments.js';
import { parseComment } from '../../../dialects/kss-node/parseComment.js';
import type { Project } from '../../../engine/config/project.js';
import { pathspecs, runGit, splitOnNul } from '../../../repository/git/runGit.js';
import { decodeText } from '../../../repository/snapshot/decodeText.js';
import { PREPROCESSED } from './findEntry.js';
import { importsIn } from './importsIn.js';
import type { OldSetUp } from './oldSites.js';
import type { ProjectFiles } from './projectFiles.js';

const PACKAGES = /(?:^|\/)(?:node_modules|bower_components|vendor|\.[^/]+)(?:\/|$)/;

/** kss-node read all that lay in its sources, and docstrata skips what Git ignores. These notes say what that costs. */
export async function ignoredComments(
  project: Project,
  { files, sites }: OldSetUp,
  sections: readonly Section[],
): Promise<string[]> {
  const { directory } = project.workspace;
  const sources = project.config.sources.map((source) => joinPath(source));
  const isSource = (path: string): boolean =>
    sources.some((source) => isWithin(source, path) && !PACKAGES.test(path.slice(source.length))) &&
    !isWithinAny(sites, path);
  const ignored = (await ignoredFiles(project, sources)).filter(isSource);
  const lost = lostSections(directory, ignored, sections);
  const total = [...lost.values()].reduce((sum, each) => sum + each, 0);
  const unbuilt = (await unbuiltPlaces(directory, files, sources)).filter(
    (place) => isSource(place) && !ignored.some((path) => picomatch.isMatch(path, place)),
  );
  const notes: string[] = [];
  if (total > 0)
    notes.push(
      `Git ignores ${listInWords([...lost.keys()])}, so the pages lack ${count(total, 'section')} that kss-node read there. Stop ignoring them, or add them to sources and generate them before docstrata runs.`,
    );
  if (unbuilt.length > 0)
    notes.push(
      `Git ignores ${listInWords(unbuilt)} in the sources, and nothing is there now. If your build writes style guide comments there, run it and add the place to sources, or their sections will be missing.`,
    );
  return notes;
}

async function ignoredFiles({ workspace, config }: Project, sources: readonly string[]): Promise<string[]> {
  const inside = sources
    .map((source) => workspace.toRoot(source || '.'))
    .filter((path) => !leadsOutside(path));
  if (!workspace.repository || inside.length === 0) return [];
  const args = ['ls-files', '-z', '--cached', '--others', '--ignored', '--exclude-standard'];
  const include = config['kss-node']?.include;
  const isRead: (path: string) => boolean = include ? picomatch([...include]) : isStylesheet;
  return splitOnNul(await runGit(workspace.repository, [...args, ...pathspecs(inside)]))
    .map((path) => workspace.toProject(path))
    .filter((path) => isRead(path));
}

/** How many sections each file has that the pages lack. Compiled CSS only repeats them, so it is read last. */
function lostSections(directory: string, paths: string[], sections: readonly Section[]): Map<string, number> {
  const keyOf = (reference: string): string => reference.toLowerCase().replace(/(?:\.0)*\.?$/, '');
  const known = new Set(sections.flatMap(({ id, origins }) => (origins.length > 0 ? keyOf(id) : [])));
  const lost = new Map<string, number>();
  for (const path of paths.toSorted((a, b) => Number(a.endsWith('.css')) - Number(b.endsWith('.css')))) {
    const text = ignoringErrors(() => decodeText(readFileSync(join(directory, path)))) ?? '';
    if (!/style ?guide/i.test(text)) continue;
    for (const { lines } of kssComments({ path, name: path, text })) {
      const reference = parseComment(lines, [])?.reference;
      if (!reference || known.has(keyOf(reference))) continue;
      known.add(keyOf(reference));
      lost.set(path, (lost.get(path) ?? 0) + 1);
    }
  }
  return lost;
}

/** In a fresh clone, only the ignore rules show that a build writes stylesheets into the sources. */
async function unbuiltPlaces(directory: string, files: ProjectFiles, sources: string[]): Promise<string[]> {
  const ignoreFiles = await files.readAll((path) => nameOf(path) === '.gitignore');
  const imported = await importedPaths(files, sources);
  const places = [...ignoreFiles].flatMap(([path, text]) =>
    text.split('\n').flatMap((line) => {
      const rule = line.trim().replace(/^\/|\/\**$/g, '');
      if (rule === '' || /^[#!]/.test(rule)) return [];
      const place = joinPath(parentOf(path), rule);
      const isInSource = sources.some((source) => source !== '' && isWithin(source, place));
      // A bare name holds in every folder, so only an import shows where such a folder will be.
      const name = rule.replace(/^\*\*\//, '');
      const folders = imported
        .flatMap(ancestorsOf)
        .filter((folder) => nameOf(folder) === name && isWithin(parentOf(path), folder));
      if (folders.length > 0 && !line.startsWith('/')) return folders;
      if (PREPROCESSED.test(rule) && !isInSource && !line.includes('/'))
        return joinPath(sources[0] ?? '', '**', rule);
      return PREPROCESSED.test(rule) || (isInSource && extensionOf(rule) === '') ? place : [];
    }),
  );
  return [...new Set(places)].filter((place) => !existsSync(join(directory, place)));
}

/** What the sources import by a path that starts with a dot. Any other name may be on a load path. */
async function importedPaths(files: ProjectFiles, sources: readonly string[]): Promise<string[]> {
  const sheets = await files.readAll((path) => PREPROCESSED.test(path) && isWithinAny(sources, path));
  const paths = [...sheets].flatMap(([path, text]) =>
    importsIn(path, text).flatMap((name) => (name.startsWith('.') ? joinPath(parentOf(path), name) : [])),
  );
  return [...new Set(paths)];
}
