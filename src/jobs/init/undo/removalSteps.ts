import { isDeepStrictEqual } from 'node:util';
import { parse as parseJsonc } from 'jsonc-parser';
import { parseDocument } from 'yaml';
import type { Repository } from '../../../repository/git/repository.js';
import { decodeText } from '../../../repository/snapshot/decodeText.js';
import { NEW_HOOK } from '../hookText.js';
import { type Removal, readRaw, type Step } from '../steps/step.js';
import { earlierVersions } from './earlierVersions.js';

/** What is left of a file that `init` made, less its white space. */
const LEFT_OVER = ['', '{}', NEW_HOOK.replace(/\s/g, '')];

/** Takes our part out of each file. `settings` is the project's settings file, from the top of the repository. */
export async function removalSteps(
  repository: Repository,
  removals: readonly Removal[],
  settings: string,
): Promise<Step[]> {
  const steps: Step[] = [];
  for (const { path, without } of new Map(removals.map((each) => [each.path, each])).values()) {
    const raw = readRaw(path);
    if (raw === undefined || without(raw, '') === raw) continue;
    const { previous, before } = await earlierVersions(repository, path, settings);
    const rest = without(raw, before);
    if (rest === raw) continue;
    const original = previous.find((text) => differsInLayoutAlone(path, text, rest));
    if (original === undefined && LEFT_OVER.includes(rest.replace(/\s/g, '')))
      steps.push({ action: 'delete', path, purpose: 'holds only what init wrote' });
    else
      steps.push({
        action: 'write',
        path,
        content: Buffer.from(original ?? rest, 'latin1'),
        purpose: 'takes out what init wrote',
        undoes: true,
      });
  }
  return steps;
}

/** What a file will hold after these steps. */
export function textAfter(steps: readonly Step[], path: string): string {
  const step = steps.findLast(
    (each) => ('to' in each && each.to === path) || ('path' in each && each.path === path),
  );
  if (!step) return readRaw(path) ?? '';
  if (step.action === 'move' && step.to === path) return readRaw(step.path) ?? '';
  return step.action === 'write' ? step.content.toString('latin1') : '';
}

/** Whether `original` differs from `rest` only in ways that `init` brings about. */
function differsInLayoutAlone(path: string, original: string, rest: string): boolean {
  if (!/\.(?:jsonc?|yaml)$/.test(path)) return ['', '\n', '\r\n'].some((end) => original + end === rest);
  const [first, second] = [original, rest].map((raw) => {
    const text = decodeText(Buffer.from(raw, 'latin1')) ?? '';
    const data = path.endsWith('.yaml') ? parseDocument(text).toJSON() : parseJsonc(text);
    // The words show that no comment differs.
    const words = text.match(/\w+/g)?.filter((word) => word !== 'scripts' && word !== 'ignores') ?? [];
    return { words, data: { scripts: {}, ignores: [], ...data } };
  });
  return isDeepStrictEqual(first, second);
}
