import { lineIn } from '../../../base/text/lineAt.js';
import type { CodeFile, CodeFiles } from '../model.js';

/** An environment variable, where a file first reads it. */
export interface Variable {
  name: string;
  at: number;
  line: number;
}

/** Every environment variable that a file reads, with or without a fallback, in the order of the file. */
export async function findVariables(_files: CodeFiles, file: CodeFile): Promise<Variable[]> {
  const reads = [...file.facts.environment, ...(file.facts.bareReads ?? [])];
  const first = new Map<string, Variable>();
  for (const { name, at } of reads.sort((a, b) => a.at - b.at))
    if (!first.has(name)) first.set(name, { name, at, line: lineIn(file, at) });
  return [...first.values()];
}
