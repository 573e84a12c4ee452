import { languageOf, UNKNOWN_LANGUAGE } from '../../../code/comments/languages.js';
import { scanComments } from '../../../code/comments/scanComments.js';
import { type ImportTarget, importTargets } from '../../../code/languages/stylesheet/importTargets.js';

/** The indented syntaxes have no semicolons, so a rule ends with its line unless a comma continues it. */
const RULE = /(?<=@(?:import|use|forward|require))(?![\w:-])\s*(?:,\s*|[^;\n{},])*/g;
const NOT_COMPILED = /^(?:sass:|https?:|\/\/|data:)|\.css(?:$|\?)|[@#]\{/;

/** The names of the files that a Sass, Less or Stylus file has compiled into it. */
export function importsIn(path: string, text: string): string[] {
  const { code, outline } = withoutProse(path, text);
  return [...outline.matchAll(RULE)]
    .flatMap(({ index, 0: params }) => importTargets(code.slice(index, index + params.length)))
    .flatMap((target) => (isCompiled(target, path) ? target.address : []))
    .filter((name) => name && !NOT_COMPILED.test(name))
    .map((name) => name.replace(/^pkg:/, ''));
}

/** `code` has blanks for comments. In `outline`, strings and URLs are also filled in, so they hold no syntax. */
function withoutProse(path: string, text: string): { code: string; outline: string } {
  const outline = text.split('');
  const code = text.split('');
  const language = languageOf(path) ?? UNKNOWN_LANGUAGE;
  for (const { start, end } of scanComments(text, language, (from, to) => outline.fill('x', from, to))) {
    code.fill(' ', start, end);
    outline.fill(' ', start, end);
  }
  return { code: code.join(''), outline: outline.join('') };
}

function isCompiled({ form, options }: ImportTarget, path: string): boolean {
  if (options.includes('css') || options.includes('optional')) return false;
  // Only Less compiles what `url()` names.
  return form === 'quoted' || path.endsWith(form === 'url' ? '.less' : '.sass');
}
