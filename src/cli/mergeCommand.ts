import { readFileSync, writeFileSync } from 'node:fs';
import { UsageError } from '../base/model/errors.js';
import { mergeFile } from '../jobs/merge.js';
import { openWorkspace } from '../repository/snapshot/workspace.js';
import { tell } from './terminal.js';

/** Git calls this with the arguments of `jobs/init/mergeDriver.ts`. After any exit code but 0, the files are merged as text. */
export async function mergeCommand([base, ours, theirs, path, , , , label = '']: string[]): Promise<number> {
  if (!base || !ours || !theirs || !path) throw new UsageError('only Git runs docstrata merge-driver.');
  const repository = (await openWorkspace('.')).requireRepository('docstrata merge-driver');
  const versions = { base: readFileSync(base), ours: readFileSync(ours), theirs: readFileSync(theirs) };
  const resolution = await mergeFile(repository, { ...versions, path, label }, tell);
  if ('page' in resolution) {
    writeFileSync(ours, resolution.page);
    return 0;
  }
  const files = { base, ours, theirs };
  for (const [side, bytes] of Object.entries(resolution))
    writeFileSync(files[side as keyof typeof files], bytes);
  return 1;
}
