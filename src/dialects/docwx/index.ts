import type { CommonOptions, Dialect } from '../../base/model/dialect.js';
import { escapeRegExp } from '../../base/text/escapeRegExp.js';
import { languageOf } from '../../code/comments/languages.js';
import { acceptsCode } from '../shared/sourceFiles.js';
import { readDirectives } from './readDirectives.js';

export function create(options: CommonOptions): Dialect {
  return {
    markers: ['@page(', '@page (', '@section(', '@endpage', '@endsection'],
    looksFor: 'lines such as //& @page("name")',
    writes: [],
    accepts: acceptsCode(options),
    detects: ({ text }) => /^[ \t]{0,40}[/#;*%-]{1,2}&[ \t]*@page\(/m.test(text),
    extract({ path, text }) {
      const prefix = new RegExp(`^\\s*(?:${prefixesFor(path).map(escapeRegExp).join('|')})&`);
      const textOf = (line: string): string | undefined =>
        prefix.test(line) ? line.replace(prefix, '') : undefined;
      const source = text.split('\n');
      const isOurs = source.some((line) => /^\s*@(?:end)?(?:page|section)\b/.test(textOf(line) ?? ''));
      return isOurs ? readDirectives(source, textOf, languageOf(path)?.name ?? '') : [];
    },
  };
}

/** By language, because `;;&` is code in a shell script. */
function prefixesFor(path: string): string[] {
  const language = languageOf(path);
  if (language?.name === 'ocaml') return ['(*', '*'];
  if (!language?.line.length) return ['//', '#', '--', ';;', ';', '%'];
  return language.line.flatMap((prefix) => (prefix === ';' ? [';;', ';'] : prefix));
}
