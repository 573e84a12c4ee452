import { type Diagnostic, hasErrors } from './base/model/diagnostic.js';
import type { Model } from './base/model/publicModel.js';
import type { Options } from './engine/config/project.js';
import { openScope } from './engine/config/scope.js';
import { type ChangeKind, kindOfChange } from './engine/output/describeChanges.js';
import type { Plan } from './engine/output/planPages.js';
import { toModel } from './engine/render/toModel.js';
import { build as buildPages } from './jobs/build.js';
import { checkAt } from './jobs/check.js';
import { type Built, type Generated, generateEach } from './jobs/projects/generateEach.js';
import { stopBlobReaders } from './repository/git/blobReader.js';

export { UsageError } from './base/model/errors.js';
export type { Plugin } from './base/model/plugin.js';
export type { Diagnostic, Model, Options };

export interface Generation extends Model {
  /** The text of each page, by its path in the output folder. */
  markdown: Record<string, string>;
}

export interface Result {
  /** No errors, and for `check` no stale pages. */
  ok: boolean;
  /** The pages that `build` changed, or that `check` found stale. Paths start at the project folder. */
  changes: { path: string; kind: ChangeKind }[];
  diagnostics: Diagnostic[];
}

/** Reads the documentation and writes nothing. Problems in it are diagnostics; wrong options throw `UsageError`. */
export async function generate(options: Options = {}): Promise<Generation> {
  const documentation = await inProject(options, async ({ built }) => (built[0] as Built).documentation);
  const { pages } = await documentation.rendered();
  return { ...toModel(documentation), markdown: Object.fromEntries(pages) };
}

/** Writes the pages, unless the documentation has errors. */
export async function build(options: Options = {}): Promise<Result> {
  return toResult(await inProject(options, buildPages));
}

/** Compares the stored pages with the sources. */
export async function check(options: Options = {}): Promise<Result> {
  const result = toResult(await inProject(options, (generated) => checkAt(generated, options.rev)));
  return { ...result, ok: result.ok && result.changes.length === 0 };
}

function inProject<T>(options: Options, job: (generated: Generated) => Promise<T>): Promise<T> {
  return openScope(options).then(generateEach).then(job).finally(stopBlobReaders);
}

function toResult({ changes, diagnostics }: Plan): Result {
  return {
    ok: !hasErrors(diagnostics),
    changes: changes.map((change) => ({ path: change.path, kind: kindOfChange(change) })),
    diagnostics,
  };
}
