import { listInWords } from '../text/wording.js';
import type { Generated } from './generate.js';

/** Says what was looked for, and where. */
export function nothingFound({ project, dialects }: Generated): string {
  const kinds = listInWords(
    dialects.map(({ name, dialect }) => `${dialect.looksFor} (${name})`),
    20,
  );
  const sources = listInWords(
    project.config.sources.map((source) => (source === '.' ? 'this folder' : source)),
  );
  return `No documentation found in ${sources} (${project.snapshot.label}). Looked for ${kinds}, outside dot folders, node_modules and what .gitignore and .docignore hide.`;
}
