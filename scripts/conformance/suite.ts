import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Model, ModelSection } from '../../src/base/model/publicModel.js';

/** Named checks. Each throws on a difference, and otherwise says how much it compared. */
export type Suite = (folder: string) => [name: string, check: () => string][];

const CLI = process.env.DOCSTRATA_CLI ?? join(import.meta.dirname, '../../dist/cli.js');

/** Runs `build` on a copy of a file or folder. */
export function buildCopy(input: string, ...flags: string[]): string {
  const copy = mkdtempSync(join(tmpdir(), 'docstrata-conformance-'));
  try {
    cpSync(input, statSync(input).isDirectory() ? copy : join(copy, basename(input)), { recursive: true });
    execFileSync('chmod', ['-R', 'u+w', copy]);
    return spawnSync(process.execPath, [CLI, '-C', copy, 'build', ...flags], { encoding: 'utf8' }).stdout;
  } finally {
    rmSync(copy, { recursive: true });
  }
}

export function buildModel(input: string, dialect: string): Model & { sections: ModelSection[] } {
  const model: Model = JSON.parse(buildCopy(input, '--json', '--dialects', dialect));
  return {
    ...model,
    sections: model.pages.flatMap((page) => page.sections).filter(({ origins }) => origins.length > 0),
  };
}

export function readExpected<T>(folder: string): T {
  return JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
}
