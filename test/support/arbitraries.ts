import fc from 'fast-check';
import { kss, lines } from './project.js';

export const PATHS = [
  'index.js',
  'a.js',
  'B b.md',
  'lib/é.js',
  'lib/deep/c.js',
  'lib/s.scss',
  'ui/t.css',
  'ui/"q".less',
];

const text = fc.constantFrom('# Title', '## Part', 'Plain café.', '- item', '[link](./x.png)', '| a |', '');

/** Content for one of `PATHS` that never has a documentation error, whatever the other files hold. */
export function contentFor(path) {
  const index = PATHS.indexOf(path);
  return fc.array(text, { maxLength: 4 }).map((texts) => {
    if (texts.length === 0) return 'nothing to read\n';
    if (path.endsWith('.md')) return lines('<!-- ##@@ FeatureDoc @@## -->', ...texts);
    if (path.endsWith('.js')) return lines(...texts.map((line) => `//@@ ${line}\ncode();`));
    return kss(`Part ${index}`, ...texts, `Styleguide group${texts.length % 2}.part${index}`);
  });
}

export const edit = fc.constantFrom(...PATHS).chain((path) => fc.tuple(fc.constant(path), contentFor(path)));
export const ignoreRule = fc.constantFrom('', 'lib/deep/', '*.md', '*.js\n!lib/*.js', '/ui');
export const RUNS = (usual) => Number(process.env.PROPERTY_RUNS ?? usual);
