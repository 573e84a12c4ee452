import type { TextFile } from '../../base/model/dialect.js';
import { ignoreUsageError } from '../../base/model/errors.js';
import { LIMITS } from '../../base/model/limits.js';
import { DIALECT_NAMES, type DialectName } from '../../dialects/settings.js';
import { traverse } from '../../repository/traverse/traverse.js';
import type { Project } from '../config/project.js';
import { type ActiveDialect, activeDialects, queryFor } from './activeDialects.js';
import { notesOf } from './notesOf.js';
import { dialectsFor, isUnwantedPatch } from './patches.js';
import { inputOf } from './readNotes.js';

const BATCH_SIZE = 500;

/** The dialects that are off although files are written for them, each with the first such file. */
export async function detectDialects(project: Project): Promise<Map<DialectName, string>> {
  const { workspace, snapshot, config } = project;
  const others: ActiveDialect[] = [];
  for (const name of DIALECT_NAMES.filter((each) => !config.dialects.includes(each))) {
    // Broken settings of a tool that is not in use are none of our business.
    const active = await activeDialects(project, [name]).catch(ignoreUsageError);
    others.push(...(active ?? []));
  }
  const { files } = await traverse(workspace, snapshot, {
    ...config,
    lenient: true,
    query: queryFor(others),
  });
  const found = new Map<DialectName, string>();
  for (const from of new Set(files.map((file) => file.snapshot))) {
    const own = files.filter((file) => file.snapshot === from && !isUnwantedPatch(file, others));
    for (let start = 0; start < own.length; start += BATCH_SIZE) {
      const batch = own.slice(start, start + BATCH_SIZE);
      const contents = await from.read(batch.map(({ rootPath }) => rootPath));
      for (const { path, name, rootPath } of batch) {
        const bytes = contents.get(rootPath);
        const input = bytes && bytes.length <= LIMITS.fileBytes ? inputOf(bytes) : undefined;
        if (typeof input !== 'object') continue;
        for (const candidate of dialectsFor(path, others)) {
          if (!found.has(candidate.name) && (await isEvidence({ path, name, text: input.text }, candidate)))
            found.set(candidate.name, path);
        }
      }
    }
  }
  return new Map(
    DIALECT_NAMES.flatMap((name) => (found.has(name) ? [[name, found.get(name) as string]] : [])),
  );
}

/** A look-alike, such as a licence between `/**!` and an ordinary end, gives nothing or only errors. */
async function isEvidence(file: TextFile, active: ActiveDialect): Promise<boolean> {
  return active.dialect.detects(file) && (await notesOf(file, active)).some(({ kind }) => kind !== 'problem');
}
