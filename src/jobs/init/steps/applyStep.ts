import { chmodSync, renameSync, rmSync, statSync } from 'node:fs';
import { whenFree } from '../../../engine/output/disk/whenFree.js';
import { writeAtomically } from '../../../engine/output/disk/writeAtomically.js';
import type { Repository } from '../../../repository/git/repository.js';
import { writeSetting } from '../../../repository/git/settings.js';
import { noteChange } from '../undo/earlierVersions.js';
import { readRaw, type Step } from './step.js';

export async function applyStep(step: Step, repository: Repository): Promise<void> {
  if (step.action === 'move') whenFree(() => renameSync(step.path, step.to));
  if (step.action === 'delete') whenFree(() => rmSync(step.path, { recursive: true, force: true }));
  if (step.action === 'configure') await writeSetting(repository, step.key, step.value);
  if (step.action === 'write') {
    const before = readRaw(step.path);
    writeAtomically(step.path, step.content);
    noteChange(repository, step, before);
    if (step.executable) chmodSync(step.path, statSync(step.path).mode | 0o111);
  }
}
