import { join } from 'node:path';
import type { Generated } from '../pipeline/generate.js';
import { isWithin, joinPath, leadsOutside } from '../text/paths.js';
import { readRaw, type Step, toRaw, withLines } from './step.js';

/** Marks the pages, not the whole output folder, which may hold hand-written files too. */
export function attributeSteps({ project, dialects, pages }: Generated): Step[] {
  const { workspace, config } = project;
  const fixed = dialects.flatMap(({ dialect, options }) =>
    options.folder === undefined ? dialect.writes : [],
  );
  const others = pages
    .map(({ path }) => path)
    .filter((path) => !fixed.some((place) => isWithin(place.replace(/\/$/, ''), path)));

  const inProject = !leadsOutside(config.out);
  const path = join(inProject ? workspace.directory : workspace.root, '.gitattributes');
  const folder = inProject ? config.out : workspace.toRoot(config.out);
  const raw = readRaw(path) ?? '';
  const present = raw.split(/\r?\n/).filter((line) => line.includes('linguist-generated'));
  const lines = [...new Set([...fixed, ...others])]
    .map((place) => toPattern(joinPath(folder, place), place.endsWith('/')))
    .filter((pattern) => !present.some((line) => line.startsWith(`${toRaw(pattern)} `)))
    .map((pattern) => `${pattern} linguist-generated`);
  return lines.length === 0
    ? []
    : [{ action: 'write', path, content: withLines(raw, lines), purpose: 'GitHub folds the pages in diffs' }];
}

function toPattern(path: string, isFolder: boolean): string {
  const glob = `${path.replace(/[\\*?[]/g, '\\$&')}${isFolder ? '/**' : ''}`;
  const anchored = glob.includes('/') && !/^[#!]/.test(glob) ? glob : `/${glob}`;
  return /[\s"]/.test(anchored) ? JSON.stringify(anchored) : anchored;
}
