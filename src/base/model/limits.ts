/** Far above real use; they turn runaway input into a quick error. The manual lists them. */
export const LIMITS = {
  fileBytes: 32 * 1024 * 1024,
  importDepth: 100,
  refDepth: 1000,
  referenceDepth: 32,
  markdownDepth: 200,
  paragraphMarks: 10_000,
  /** Imports may repeat a file, so a few small files can expand exponentially. */
  repeatedImports: 100_000,
  repeatedImportBytes: 32 * 1024 * 1024,
} as const;
