import { join } from 'node:path';
import type { Page } from '../../../base/model/page.js';
import { isWithin, joinPath, leadsOutside } from '../../../base/text/paths.js';
import type { Project } from '../../../engine/config/project.js';
import type { ActiveDialect } from '../../../engine/extract/activeDialects.js';
import { MERGE_ATTRIBUTE } from '../mergeDriver.js';
import { readRaw, type Step, toRaw, withLines } from './step.js';

/** Marks the pages, not the whole output folder, which may hold hand-written files too. */
export function attributeSteps(
  { workspace, config }: Project,
  dialects: readonly ActiveDialect[],
  pages: readonly Page[],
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
  const regions = (config.regions ?? []).map(({ file }) => workspace.between('', file));

  const inProject = ![config.out, ...regions].some(leadsOutside);
  const path = join(inProject ? workspace.directory : workspace.root, '.gitattributes');
  const patternOf = (place: string, glob = ''): string =>
    toPattern(inProject ? place : workspace.toRoot(place), glob);
  const own = [...fixed, ...others].map((place) =>
    patternOf(joinPath(config.out, place), place.endsWith('/') ? '**' : ''),
  );
  const merged = [
    ...own,
    ...open.map((folder) => patternOf(joinPath(config.out, folder), '**/*.md')),
    ...regions.map((file) => patternOf(file)),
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
      ...(own.includes(pattern) && lacks(pattern, 'linguist-generated') ? ['linguist-generated'] : []),
      // How a hand-written file merges is for its authors to say.
      ...(lacks(pattern, own.includes(pattern) ? MERGE_ATTRIBUTE : 'merge') ? [MERGE_ATTRIBUTE] : []),
    ];
    return attributes.length > 0 ? [pattern, ...attributes].join(' ') : [];
  });
  const purpose = 'Git merges the pages, and GitHub folds them in diffs';
  return lines.length === 0 ? [] : [{ action: 'write', path, content: withLines(raw, lines), purpose }];
}

function toPattern(path: string, below: string): string {
  const glob = [path.replace(/[\\*?[]/g, '\\$&'), below].filter(Boolean).join('/');
  const anchored = glob.includes('/') && !/^[#!]/.test(glob) ? glob : `/${glob}`;
  return /[\s"]/.test(anchored) ? JSON.stringify(anchored) : anchored;
}
