import { folder, problemsOf, sectionsOf } from './project.js';

/** What a dialect makes of these files: the sections that comments define, problems, and all pages as one text. */
export async function read(dialects, files, settings = {}, options = {}) {
  const project = folder({
    ...files,
    'docstrata.config.json': { dialects: dialects.split(','), ...settings },
  });
  const result = await project.generate(options);
  const sections = sectionsOf(result).filter(({ origins }) => origins.length > 0);
  return {
    ...result,
    project,
    sections,
    ids: sections.map(({ id }) => id),
    problems: problemsOf(result),
    text: Object.values(result.markdown).join('\n'),
  };
}

export const starred = (...texts) => `/**\n${texts.map((text) => ` * ${text}\n`).join('')} */\n`;
export const prefixed = (prefix, ...texts) => texts.map((text) => `${prefix} ${text}\n`).join('');
