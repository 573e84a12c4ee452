import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isWithin, joinPath, parentOf } from '../../../base/text/paths.js';
import type { Project } from '../../../engine/config/project.js';
import { commonFolder } from '../../../repository/git/gitFolder.js';
import type { Repository } from '../../../repository/git/repository.js';
import { decodeText } from '../../../repository/snapshot/decodeText.js';
import { findFormatters } from '../findFormatters.js';
import { MERGE_ATTRIBUTE } from '../mergeDriver.js';
import { foldersAbove } from '../pagePlaces.js';
import { FOLDED, readAttributeLine } from '../steps/attributeSteps.js';
import { CLI2_FILES, HEADING, ignoreFilesOf } from '../steps/formatterSteps.js';
import { fromRaw, type Removal, rawLines, toRaw } from '../steps/step.js';
import { withoutJsoncIgnores, withoutYamlIgnores } from '../withIgnores.js';
import type { Claims } from './claims.js';

// The project's lines in attributes files and formatters' settings. A place is a path from the top of the
// repository, which may end in a glob.

export function attributeRemovals(
  { workspace, config }: Project,
  repository: Repository,
  claims: Claims,
): Removal[] {
  const { files, folders } = claims.places;
  const out = workspace.toRoot(config.out);
  const pages = [...files.filter((file) => isWithin(out, file)), ...folders.map(({ path }) => `${path}/**`)];
  const attributesFiles = [
    [join(workspace.directory, '.gitattributes'), workspace.toRoot('.')],
    [join(workspace.root, '.gitattributes'), ''],
    [join(commonFolder(repository), 'info', 'attributes'), ''],
  ] as const;
  return attributesFiles.map(([path, base]) => ({
    path,
    without(raw, before) {
      const lines = rawLines(raw).map((line) => {
        const { place, attributes } = readAttributeLine(line);
        return { line, place: joinPath(base, place), attributes };
      });
      const naming = (attribute: string): typeof lines =>
        lines.filter(({ attributes }) => attributes.includes(attribute));
      // The first release marked every page as generated, without naming the driver. A team's line looks the same.
      const bare = naming(FOLDED).filter(
        ({ line, place, attributes }) =>
          attributes.length === 1 && pages.includes(place) && !before.includes(line.trim()),
      );
      const isFirstRelease = pages.every((page) =>
        bare.some(({ place }) => isWithin(place.replace(/\/\*\*$/, ''), page)),
      );
      const ours = new Set([...naming(MERGE_ATTRIBUTE), ...(isFirstRelease ? bare : [])]);
      return lines
        .map((each) => {
          if (!ours.has(each) || claims.isAnothers(each.place)) return each.line;
          const hasOwn = each.attributes.some((name) => name !== FOLDED && name !== MERGE_ATTRIBUTE);
          return hasOwn ? each.line.replace(new RegExp(`[ \\t]+${MERGE_ATTRIBUTE}`), '') : '';
        })
        .join('');
    },
  }));
}

/** Whether `init` would list a place for formatters to leave alone, or did for a page that is gone. */
function isPagePlace({ workspace, config }: Project, { places, isAnothers }: Claims, place: string): boolean {
  const isGone = /^[^*]*\.md$/.test(place) && !existsSync(join(workspace.root, place));
  const isListed =
    places.files.includes(place) || places.folders.some(({ path }) => `${path}/**/*.md` === place);
  return (isListed || (isGone && isWithin(workspace.toRoot(config.out), place))) && !isAnothers(place);
}

function placeOf(base: string, pattern: string): string {
  return joinPath(base, pattern.replace(/^!?\/|\\(.)/g, '$1'));
}

export function cli2Removals(project: Project, claims: Claims): Removal[] {
  const files = foldersAbove(project).flatMap((folder) =>
    CLI2_FILES.filter((name) => !name.endsWith('js')).map((name) => joinPath(folder, name)),
  );
  return files.map((file) => ({
    path: join(project.workspace.root, file),
    without(raw, before) {
      const text = decodeText(Buffer.from(raw, 'latin1')) ?? '';
      const isOurs = (glob: string): boolean => isPagePlace(project, claims, placeOf(parentOf(file), glob));
      const isAnothers = (glob: string): boolean =>
        glob.endsWith('.md') && claims.isAnothers(placeOf(parentOf(file), glob));
      // YAML has no comment of ours to tell our lines from the team's.
      const earlier = new Set(fromRaw(before).split(/[\s,"'[\]]+/));
      const edited = file.endsWith('.yaml')
        ? withoutYamlIgnores(text, (glob) => isOurs(glob) && !earlier.has(glob))
        : withoutJsoncIgnores(text, isOurs, isAnothers);
      return edited === text ? raw : toRaw(raw.includes('\r') ? edited.replaceAll('\n', '\r\n') : edited);
    },
  }));
}

/** `created` are the other files that `init` may have had Prettier ignore. */
export function ignoreRemovals(project: Project, claims: Claims, created: readonly string[]): Removal[] {
  const { root } = project.workspace;
  const uses = findFormatters(root, foldersAbove(project)).filter(({ tool }) => tool !== 'markdownlint-cli2');
  return uses
    .flatMap((use) => ignoreFilesOf(use).ignoreFiles)
    .map(({ file, base }) => ({
      path: join(root, file),
      without(raw) {
        const lines = rawLines(raw);
        const start = lines.findIndex((line) => line.trimEnd().endsWith(HEADING));
        if (start < 0) return raw;
        const anchored = (line: string): string =>
          /^!?\//.test(line) ? placeOf(base, fromRaw(line.trimEnd())) : '';
        const rest = lines.slice(start + 1).filter((line) => {
          const place = anchored(line);
          if (!line.startsWith('!')) return !created.includes(place) && !isPagePlace(project, claims, place);
          return claims.isAnothers(place) || !claims.places.folders.some(({ path }) => isWithin(path, place));
        });
        const isNeeded = rest
          .map(anchored)
          .some((place) => place.endsWith('.md') && claims.isAnothers(place));
        return [...lines.slice(0, isNeeded ? start + 1 : start), ...rest].join('');
      },
    }));
}
