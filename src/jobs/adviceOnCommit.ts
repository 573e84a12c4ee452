import { parentOf } from '../base/text/paths.js';
import { valueInputs } from '../engine/extract/extract.js';
import type { Documentation } from '../engine/generate.js';
import { commitSnapshot, type StoredSnapshot } from '../repository/snapshot/storedSnapshot.js';
import { adviceInWords, newAdvice, valueAdvice } from '../review/values/valueAdvice.js';
import { generateAt } from './history.js';

/** The advice on values that the staged change brings about. Finding out takes a build of HEAD, which most commits are spared. */
export async function adviceOnCommit(documentation: Documentation, index: StoredSnapshot): Promise<string[]> {
  const advice = valueAdvice(documentation);
  const { repository } = index;
  if (advice.length === 0 || !repository.head) return advice.map(adviceInWords);

  const { workspace } = documentation.project;
  const advised = new Set(advice.map(({ path }) => path));
  const files = documentation.files.filter(({ path }) => advised.has(path));
  // The files behind a large index are noted only for the first tag that goes through it.
  const inputs = new Set([...advised, ...valueInputs(documentation.files, 'files')]);
  const folders = new Set(valueInputs(files, 'folders'));
  const endings = valueInputs(files, 'endings');
  const mayMatter = (rootPath: string): boolean => {
    const path = workspace.toProject(rootPath);
    return (
      inputs.has(path) || folders.has(parentOf(path)) || endings.some((end) => `/${rootPath}`.endsWith(end))
    );
  };
  if (![...((await index.tracking.changesSince(repository.head)) ?? [])].some(mayMatter)) return [];

  const head = await generateAt(documentation, commitSnapshot(repository, repository.head));
  return newAdvice(head ? valueAdvice(head) : [], advice).map(adviceInWords);
}
