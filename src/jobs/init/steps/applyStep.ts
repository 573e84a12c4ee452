import { chmodSync, renameSync, statSync } from 'node:fs';
import { whenFree } from '../../../engine/output/disk/whenFree.js';
import { writeAtomically } from '../../../engine/output/disk/writeAtomically.js';
import type { Repository } from '../../../repository/git/repository.js';
import { writeSetting } from '../../../repository/git/settings.js';
import type { Step } from './step.js';

export async function applyStep(step: Step, repository: Repository): Promise<void> {
  if (step.action === 'move') whenFree(() => renameSync(step.path, step.to));
  if (step.action === 'configure') await writeSetting(repository, step.key, step.value);
  if (step.action === 'write') {
    writeAtomically(step.path, step.content);
    if (step.executable) chmodSync(step.path, statSync(step.path).mode | 0o111);
  }
}
