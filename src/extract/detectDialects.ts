import type { Project } from '../config/project.js';
import { DIALECT_NAMES, type DialectName } from '../dialects/registry.js';
import { readStamp } from '../markdown/generatedBy.js';
import { UsageError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { decodeText } from '../snapshot/decodeText.js';
import { traverse } from '../traverse/traverse.js';
import { type ActiveDialect, activeDialects, queryFor } from './activeDialects.js';

const BATCH_SIZE = 500;

/** The dialects that are off although files are written for them, each with the first such file. */
export async function detectDialects(project: Project): Promise<Map<DialectName, string>> {
  const { workspace, snapshot, config } = project;
  const others: ActiveDialect[] = [];
  for (const name of DIALECT_NAMES.filter((each) => !config.dialects.includes(each))) {
    // Broken settings of a tool that is not in use are none of our business.
    others.push(
      ...(await activeDialects(project, [name]).catch((error: unknown) =>
        error instanceof UsageError ? [] : Promise.reject(error),
      )),
    );
  }
  const { files } = await traverse(workspace, snapshot, {
    ...config,
    lenient: true,
    query: queryFor(others),
  });
  const found = new Map<DialectName, string>();
  for (const from of new Set(files.map((file) => file.snapshot))) {
    const own = files.filter((file) => file.snapshot === from);
    for (let start = 0; start < own.length; start += BATCH_SIZE) {
      const batch = own.slice(start, start + BATCH_SIZE);
      const contents = await from.read(batch.map(({ rootPath }) => rootPath));
      for (const { path, name, rootPath } of batch) {
        const bytes = contents.get(rootPath);
        const text = bytes && bytes.length <= LIMITS.fileBytes ? decodeText(bytes) : undefined;
        if (text === undefined || readStamp(text)) continue;
        for (const { name: candidate, dialect } of others) {
          if (!found.has(candidate) && dialect.accepts(path) && dialect.detects({ path, name, text }))
            found.set(candidate, path);
        }
      }
    }
  }
  return new Map(
    DIALECT_NAMES.flatMap((name) => (found.has(name) ? [[name, found.get(name) as string]] : [])),
  );
}
