import { join } from 'node:path';
import { commonFolder } from '../../repository/git/gitFolder.js';
import type { Repository } from '../../repository/git/repository.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import { launcherSteps } from './steps/launcherSteps.js';
import { fromRaw, readRaw, type Step } from './steps/step.js';

export const MERGE_ATTRIBUTE = 'merge=docstrata';

/** A failing driver leaves our side without markers, so this one falls back on Git's merge, with or without docstrata. */
const DRIVER = [
  'merge_pages() { c=node_modules/docstrata/dist/cli.js; test -f $c || c=$(git config docstrata.cli)',
  'test -f "$c" && command -v node >/dev/null && node "$c" merge-driver "$@" && return',
  // Before 2.44 Git does not fill the labels in.
  'test "$6" != %%S || set -- "$1" "$2" "$3" "$4" "$5" base ours theirs',
  'git merge-file --marker-size="$5" -L "$7" -L "$6" -L "$8" "$2" "$1" "$3" || return 1; }',
  'merge_pages %O %A %B %P %L %S %X %Y',
].join('; ');

/** Every commit asks, so Git's settings file is read without starting Git. A driver of the user's own stays. */
export function driverSteps(repository: Repository): Step[] {
  const settings = fromRaw(readRaw(join(commonFolder(repository), 'config')) ?? '');
  const read = (section: string, name: string): string | undefined =>
    new RegExp(`^[ \\t]*${name} *= *"?(.*?)(?<!\\\\)"?$`, 'm')
      .exec(settings.split(/^\[/m).findLast((part) => part.startsWith(`${section}]`)) ?? '')?.[1]
      ?.replace(/\\(.)/g, '$1');
  const set = (key: string, value: string, purpose: string): Step => ({
    action: 'configure',
    key,
    value,
    purpose,
  });
  const driver = read('merge "docstrata"', 'driver');
  return [
    ...launcherSteps(repository, read('docstrata', 'cli') ?? ''),
    ...(driver === undefined || (driver.startsWith('merge_pages()') && driver !== DRIVER)
      ? [
          // In this order, since Git refuses to merge with a driver that has settings but no command.
          set('merge.docstrata.driver', DRIVER, 'merges pages by building them'),
          set('merge.docstrata.recursive', 'text', 'leaves the merging of two ancestors to Git'),
        ]
      : []),
  ];
}

/** Git settings do not travel with a clone. The attributes file does, and is the team's consent to the driver. */
export function wantsDriver({ directory, root }: Pick<Workspace, 'directory' | 'root'>): boolean {
  return [directory, root].some((folder) =>
    readRaw(join(folder, '.gitattributes'))?.includes(MERGE_ATTRIBUTE),
  );
}
