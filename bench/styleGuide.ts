import { newRepository, type Repository } from './repository.js';

const FILES = 50;
const SECTIONS_PER_FILE = 20;

/**
 * A repository with 1,000 examples and 1 MB of CSS, which one entry file imports. Its last commit changes
 * a rule that every example matches. `off.json` holds the same settings without style changes.
 */
export function makeStyleGuide(): Repository {
  const base = (border: string): string =>
    `:root { --gap: 4px; }\nbody { color: #222; font: 1rem/1.5 sans-serif; }\n.button { border: ${border}; }\n`;
  const names = Array.from({ length: FILES }, (_, file) => `part${file}.css`);
  const settings = { dialects: ['kss-node'], site: { css: ['main.css'] } };

  const repository = newRepository();
  for (const [file, name] of names.entries()) {
    const sections = Array.from({ length: SECTIONS_PER_FILE }, (_, index) => section(file, index));
    repository.write({ [name]: sections.join('') });
  }
  repository.commit({
    'main.css': ['base.css', ...names].map((name) => `@import "${name}";\n`).join(''),
    'base.css': base('1px solid'),
    'docstrata.config.json': JSON.stringify(settings),
    'off.json': JSON.stringify({ ...settings, styleChanges: false }),
  });
  repository.commit({ 'base.css': base('9px dotted red') });
  return repository;
}

function section(file: number, index: number): string {
  const name = `c${file}-${index}`;
  const markup = `<div class="${name}"><h2 class="${name}__part0">Title</h2><p class="${name}__part1">Text <a class="button">Go</a></p></div>`;
  const parts = Array.from(
    { length: 9 },
    (_, part) =>
      `.${name} .${name}__part${part} {\n  padding: var(--gap) ${part + index}px;\n  color: #${100 + file * 7 + part};\n  display: flex;\n}\n`,
  );
  return `/*\nPart ${name}\n\nMarkup: ${markup}\n\nStyleguide set${file}.${name}\n*/\n${parts.join('')}.${name}:hover { opacity: 0.8; }\n@media (min-width: 40em) {\n  .${name} { margin: ${index}px auto; }\n}\n`;
}
