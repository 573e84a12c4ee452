import { join } from 'node:path';
import { ignoringErrors } from '../../../base/model/errors.js';
import { leadsOutside } from '../../../base/text/paths.js';
import { writeAtomically } from '../../../engine/output/disk/writeAtomically.js';
import { digest } from '../../../engine/output/ledger.js';
import { commonFolder } from '../../../repository/git/gitFolder.js';
import { lastCommitTouching } from '../../../repository/git/history.js';
import type { Repository } from '../../../repository/git/repository.js';
import { optionalGitValue, pathspecs, tryGit } from '../../../repository/git/runGit.js';
import { relativePath } from '../../../repository/snapshot/workspace.js';
import { fromRaw, rawLines, readRaw } from '../steps/step.js';

// Taking our lines out of a file does not tell whether it ended in a line end, was empty or did not exist, or how
// its JSON was laid out. An earlier version does: Git has those of tracked files, and a journal the others.

/** By path from the top of the repository. `after` is a digest, and empty once somebody else has changed the file. */
type Journal = Record<string, { before?: string | undefined; after: string }>;

function journalFile(repository: Repository): string {
  return join(commonFolder(repository), 'docstrata', 'before-init.json');
}

function readJournal(repository: Repository): Journal {
  return ignoringErrors(() => JSON.parse(fromRaw(readRaw(journalFile(repository)) ?? ''))) ?? {};
}

/** Call after writing a file, with the raw text that it had. */
export function noteChange(
  repository: Repository,
  { path, undoes }: { path: string; undoes?: boolean },
  before: string | undefined,
): void {
  const journal = readJournal(repository);
  const file = relativePath(repository.root, path);
  if (undoes && !journal[file]) return;
  const first = journal[file] ?? { before, after: digest(before ?? '') };
  journal[file] = {
    ...first,
    after: first.after === digest(before ?? '') ? digest(readRaw(path) ?? '') : '',
  };
  ignoringErrors(() => writeAtomically(journalFile(repository), JSON.stringify(journal)));
}

export interface EarlierVersions {
  /** Raw texts that the file had just before its latest change. */
  previous: string[];
  /** All that it is known to have held before `init`. */
  before: string;
}

/** `settings` starts at the top of the repository. The commit that added it is taken for that of `init`. */
export async function earlierVersions(
  repository: Repository,
  path: string,
  settings: string,
): Promise<EarlierVersions> {
  const file = relativePath(repository.root, path);
  const noted = readJournal(repository)[file];
  const at = async (commit: string | undefined): Promise<string[]> => {
    if (!commit) return [];
    // With the line ends of the working tree.
    const { exitCode, stdout } = await tryGit(repository, ['cat-file', '--filters', `${commit}:${file}`]);
    return exitCode === 0 ? [stdout.toString('latin1')] : [];
  };
  const inJournal = noted?.before === undefined ? [] : [noted.before];
  const previous = noted?.after === digest(readRaw(path) ?? '') ? [...inJournal] : [];
  if (leadsOutside(file) || file.startsWith('.git/')) return { previous, before: inJournal.join() };

  const [committed] = await at('HEAD');
  const last = committed === readRaw(path) ? await lastCommitTouching(repository, file) : undefined;
  previous.push(...(await at(last ? `${last}^` : 'HEAD')));
  const search = ['log', '-1', '--format=%H', '--diff-filter=A', ...pathspecs([settings])];
  const added = await optionalGitValue(repository, search);
  // The journal may have begun at an upgrade, when the file already held the lines of the first `init`.
  const hasParent =
    added && (await optionalGitValue(repository, ['rev-parse', '-q', '--verify', `${added}^`]));
  const withInit = new Set((await at(hasParent && added)).flatMap(rawLines));
  const uncommitted = inJournal.flatMap(rawLines).filter((line) => !withInit.has(line));
  return { previous, before: [...uncommitted, ...(await at(added ? `${added}^` : 'HEAD'))].join('\n') };
}
