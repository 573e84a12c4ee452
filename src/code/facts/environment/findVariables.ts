import { lineIn } from '../../../base/text/lineAt.js';
import type { CodeFile, CodeFiles } from '../model.js';
import { readingsIn } from './wrapped.js';

/** An environment variable, where a file first reads it. */
export interface Variable {
  name: string;
  at: number;
  line: number;
}

/** Every environment variable that a file reads, itself or through a wrapper, in the order of the file. */
export async function findVariables(files: CodeFiles, file: CodeFile): Promise<Variable[]> {
  const reads = [...file.facts.environment, ...(file.facts.bareReads ?? [])];
  for (const [name, readings] of await readingsIn(files, file))
    for (const [{ span }] of readings) reads.push({ name, at: span[0] });
  const first = new Map<string, Variable>();
  for (const { name, at } of reads.sort((a, b) => a.at - b.at))
    if (!first.has(name)) first.set(name, { name, at, line: lineIn(file, at) });
  return [...first.values()];
}
