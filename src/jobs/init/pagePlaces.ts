import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '../../base/model/page.js';
import { ancestorsOf, isMarkdown, isWithin, joinPath, leadsOutside } from '../../base/text/paths.js';
import type { Project } from '../../engine/config/project.js';
import type { ActiveDialect } from '../../engine/extract/activeDialects.js';
import { readStamp } from '../../markdown/generatedBy.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import { readRaw } from './steps/step.js';
import { takesNoGuards } from './withGuardedRegions.js';

/** Where pages are, or will be. Paths start at the top of the repository. */
export interface PagePlaces {
  /** With those whose regions no comment can guard. */
  files: string[];
  /** Folders that gain pages as the sources grow, each with the hand-written Markdown that it holds. */
  folders: { path: string; handWritten: string[] }[];
}

export function pagePlaces(
  project: Project,
  dialects: readonly ActiveDialect[],
  pages: readonly Page[],
): PagePlaces {
  const { workspace, config } = project;
  const places = dialects.flatMap(({ dialect, options: { folder } }) =>
    folder === undefined ? dialect.writes : joinPath(folder) === '' ? [] : `${folder}/`,
  );
  const fromRoot = (paths: string[]): string[] => [
    ...new Set(paths.map((path) => workspace.toRoot(joinPath(config.out, path)))),
  ];
  const unguarded = regionFiles(project).filter((file) =>
    takesNoGuards(readRaw(join(workspace.root, file)) ?? '', file),
  );
  return {
    files: [
      ...fromRoot([...places.filter((place) => !place.endsWith('/')), ...pages.map(({ path }) => path)]),
      ...unguarded,
    ],
    folders: fromRoot(places.filter((place) => place.endsWith('/'))).map((path) => ({
      path,
      handWritten: handWrittenIn(join(workspace.root, path)).map((name) => joinPath(path, name)),
    })),
  };
}

/** The Markdown files that have regions, from the top of the repository. */
export function regionFiles({ workspace, config }: Project): string[] {
  return [...new Set((config.regions ?? []).map(({ file }) => workspace.toRoot(file)))].filter(
    (file) => isMarkdown(file) && !leadsOutside(file),
  );
}

/** The folders from which a formatter may reach a page or a region. */
export function foldersAbove(project: Project): string[] {
  const inOut = joinPath(project.workspace.toRoot(project.config.out), 'page');
  return [...new Set([inOut, ...regionFiles(project)].flatMap(ancestorsOf))];
}

/** The files that none of these folders holds. */
export function filesOutside(folders: PagePlaces['folders'], files: readonly string[]): string[] {
  return files.filter((file) => !folders.some(({ path }) => isWithin(path, file)));
}

function handWrittenIn(directory: string): string[] {
  if (!existsSync(directory) || !statSync(directory).isDirectory()) return [];
  return readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .filter((name) => {
      const path = join(directory, name);
      if (!name.endsWith('.md') || !statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
      return !readStamp(decodeText(readFileSync(path)) ?? '');
    })
    .map((name) => name.replaceAll('\\', '/'))
    .sort();
}
