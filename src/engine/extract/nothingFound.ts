import { listInWords } from '../../base/text/wording.js';
import type { Project } from '../config/project.js';
import type { ActiveDialect } from './activeDialects.js';
import { detectDialects } from './detectDialects.js';

/** Says what was looked for and where, and which dialect would find something. */
export async function nothingFound(project: Project, dialects: readonly ActiveDialect[]): Promise<string> {
  const detected = [...(await detectDialects(project))];
  const advice = detected.map(
    ([name, path]) =>
      ` ${path} looks like ${name}: add that to --dialects, or to "dialects" in the settings.`,
  );
  const kinds = listInWords(
    dialects.map(({ name, dialect }) => `${dialect.looksFor} (${name})`),
    20,
  );
  const sources = listInWords(
    project.config.sources.map((source) => (source === '.' ? 'this folder' : source)),
  );
  return `No documentation found in ${sources} (${project.snapshot.label}). Looked for ${kinds}, outside dot folders, node_modules and what .gitignore and .docignore hide.${advice.join('')}`;
}
