import { join } from 'node:path';
import { ignoringErrors } from '../../../base/model/errors.js';
import type { Page } from '../../../base/model/page.js';
import { isWithin, joinPath, leadsOutside } from '../../../base/text/paths.js';
import type { Project } from '../../../engine/config/project.js';
import type { ActiveDialect } from '../../../engine/extract/activeDialects.js';
import { withoutMergeAttribute } from '../../../repository/git/attributes.js';
import { commonFolder } from '../../../repository/git/gitFolder.js';
import type { Repository } from '../../../repository/git/repository.js';
import type { Workspace } from '../../../repository/snapshot/workspace.js';
import { MERGE_ATTRIBUTE, wantsDriver } from '../mergeDriver.js';
import { fromRaw, readRaw, type Step, toRaw, withLines } from './step.js';

/** Has GitHub fold a file in diffs. */
export const FOLDED = 'linguist-generated';

/**
 * Marks the pages, not the whole output folder, which may hold hand-written files too.
 * `marked` are the hand-written pages with markers, from the project folder.
 */
export function attributeSteps(
  { workspace, config }: Project,
  dialects: readonly ActiveDialect[],
  pages: readonly Page[],
  marked: readonly string[],
): Step[] {
  const fixed = dialects.flatMap(({ dialect, options }) =>
    options.folder === undefined ? dialect.writes : [],
  );
  const others = pages
    .map(({ path }) => path)
    .filter((path) => !fixed.some((place) => isWithin(place.replace(/\/$/, ''), path)));
  // Pages that do not exist yet must merge too. The driver leaves hand-written files among them to Git.
  const open = dialects.flatMap(({ dialect, options: { folder } }) =>
    folder === undefined && dialect.writes.length > 0 ? [] : (folder ?? ''),
  );
  const handWritten = [...(config.regions ?? []).map(({ file }) => workspace.between('', file)), ...marked];

  const inProject = ![config.out, ...handWritten].some(leadsOutside);
  const path = join(inProject ? workspace.directory : workspace.root, '.gitattributes');
  const patternOf = (place: string, glob = ''): string =>
    toPattern(inProject ? place : workspace.toRoot(place), glob);
  const own = [...fixed, ...others].map((place) =>
    patternOf(joinPath(config.out, place), place.endsWith('/') ? '**' : ''),
  );
  const merged = [
    ...own,
    ...open.map((folder) => patternOf(joinPath(config.out, folder), '**/*.md')),
    ...handWritten.map((file) => patternOf(file)),
  ];

  const raw = readRaw(path) ?? '';
  const lacks = (pattern: string, attribute: string): boolean =>
    !raw
      .split(/\r?\n/)
      .some(
        (line) => line.startsWith(`${toRaw(pattern)} `) && line.includes(attribute, toRaw(pattern).length),
      );
  const lines = [...new Set(merged)].flatMap((pattern) => {
    const attributes = [
      ...(own.includes(pattern) && lacks(pattern, FOLDED) ? [FOLDED] : []),
      // How a hand-written file merges is for its authors to say.
      ...(lacks(pattern, own.includes(pattern) ? MERGE_ATTRIBUTE : 'merge') ? [MERGE_ATTRIBUTE] : []),
    ];
    return attributes.length > 0 ? [pattern, ...attributes].join(' ') : [];
  });
  const purpose = 'Git merges the pages, and GitHub folds them in diffs';
  return lines.length === 0 ? [] : [{ action: 'write', path, content: withLines(raw, lines), purpose }];
}

/** Has Git merge these marked pages with the driver, in a project that uses it. Paths start at the project folder. */
export async function markedAttributeSteps(workspace: Workspace, pages: readonly string[]): Promise<Step[]> {
  const { repository } = workspace;
  if (!repository || !wantsDriver(workspace)) return [];
  const paths = pages.map((page) => workspace.toRoot(page));
  const lacking = await withoutMergeAttribute(repository, paths);
  const inProject = lacking.map((path) => workspace.toProject(path));
  return inProject.some(leadsOutside)
    ? mergeAttributeSteps(join(workspace.root, '.gitattributes'), lacking)
    : mergeAttributeSteps(join(workspace.directory, '.gitattributes'), inProject);
}

/** Gives the attribute in this clone alone, to marked pages that lack it. Paths start at the top of the repository. */
export async function localAttributeSteps(repository: Repository, pages: readonly string[]): Promise<Step[]> {
  const file = join(commonFolder(repository), 'info', 'attributes');
  return mergeAttributeSteps(file, await withoutMergeAttribute(repository, pages));
}

function mergeAttributeSteps(path: string, pages: readonly string[]): Step[] {
  if (pages.length === 0) return [];
  const lines = pages.map((page) => `${toPattern(page, '')} ${MERGE_ATTRIBUTE}`);
  const purpose = 'Git merges the values of marked pages';
  return [{ action: 'write', path, content: withLines(readRaw(path) ?? '', lines), purpose }];
}

/** The path that a line of an attributes file names, with any glob at its end, and what the line says of it. */
export function readAttributeLine(line: string): { place: string; attributes: string[] } {
  const [, pattern = '', rest = ''] = /^("(?:\\.|[^"])*"|[^\s#]\S*)(.*)/.exec(fromRaw(line)) ?? [];
  const glob: string = pattern.startsWith('"') ? (ignoringErrors(() => JSON.parse(pattern)) ?? '') : pattern;
  return { place: glob.replace(/^\/|\\(.)/g, '$1'), attributes: rest.match(/\S+/g) ?? [] };
}

function toPattern(path: string, below: string): string {
  const glob = [path.replace(/[\\*?[]/g, '\\$&'), below].filter(Boolean).join('/');
  const anchored = glob.includes('/') && !/^[#!]/.test(glob) ? glob : `/${glob}`;
  return /[\s"]/.test(anchored) ? JSON.stringify(anchored) : anchored;
}
