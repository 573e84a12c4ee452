import { join } from 'node:path';
import { commonFolder } from '../../repository/git/gitFolder.js';
import type { Repository } from '../../repository/git/repository.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import { LAUNCHER, launcherSteps } from './steps/launcherSteps.js';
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

/** In this order, since Git refuses to merge with a driver that has settings but no command. */
const DRIVER_SETTINGS = [
  { key: 'merge.docstrata.driver', value: DRIVER, purpose: 'merges pages by building them' },
  { key: 'merge.docstrata.recursive', value: 'text', purpose: 'leaves the merging of two ancestors to Git' },
];

/** Every commit asks, so Git's settings file is read without starting Git. */
function settingsOf(repository: Repository): (key: string) => string | undefined {
  const parts = fromRaw(readRaw(join(commonFolder(repository), 'config')) ?? '').split(/^\[/m);
  return (key) => {
    const section = key.replace(/\.\w+$/, '').replace(/\.(.*)/, ' "$1"');
    return new RegExp(`^[ \\t]*${key.replace(/.*\./, '')} *= *"?(.*?)(?<!\\\\)"?$`, 'm')
      .exec(parts.findLast((part) => part.startsWith(`${section}]`)) ?? '')?.[1]
      ?.replace(/\\(.)/g, '$1');
  };
}

function isUsersOwn(driver: string | undefined): boolean {
  return driver?.startsWith('merge_pages()') === false;
}

/** A driver of the user's own stays. */
export function driverSteps(repository: Repository): Step[] {
  const read = settingsOf(repository);
  const driver = read('merge.docstrata.driver');
  const settings = driver === DRIVER || isUsersOwn(driver) ? [] : DRIVER_SETTINGS;
  return [
    ...launcherSteps(repository, read(LAUNCHER.key) ?? ''),
    ...settings.map((setting): Step => ({ action: 'configure', ...setting })),
  ];
}

export function undoDriverSteps(repository: Repository): Step[] {
  const read = settingsOf(repository);
  const staysOwn = isUsersOwn(read('merge.docstrata.driver'));
  const unset = [...(staysOwn ? [] : DRIVER_SETTINGS.toReversed()), LAUNCHER]
    .filter(({ key }) => read(key) !== undefined)
    .map(({ key }): Step => ({ action: 'configure', key, value: undefined, purpose: 'init set it' }));
  return staysOwn
    ? [...unset, { action: 'keep', purpose: 'git config merge.docstrata, which you set' }]
    : unset;
}

/** Git settings do not travel with a clone. The attributes file does, and is the team's consent to the driver. */
export function wantsDriver({ directory, root }: Pick<Workspace, 'directory' | 'root'>): boolean {
  return [directory, root].some((folder) =>
    readRaw(join(folder, '.gitattributes'))?.includes(MERGE_ATTRIBUTE),
  );
}
