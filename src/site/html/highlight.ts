import hljs from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import c from 'highlight.js/lib/languages/c';
import csharp from 'highlight.js/lib/languages/csharp';
import css from 'highlight.js/lib/languages/css';
import diff from 'highlight.js/lib/languages/diff';
import go from 'highlight.js/lib/languages/go';
import handlebars from 'highlight.js/lib/languages/handlebars';
import java from 'highlight.js/lib/languages/java';
import javascript from 'highlight.js/lib/languages/javascript';
import json from 'highlight.js/lib/languages/json';
import kotlin from 'highlight.js/lib/languages/kotlin';
import less from 'highlight.js/lib/languages/less';
import markdown from 'highlight.js/lib/languages/markdown';
import php from 'highlight.js/lib/languages/php';
import python from 'highlight.js/lib/languages/python';
import ruby from 'highlight.js/lib/languages/ruby';
import rust from 'highlight.js/lib/languages/rust';
import scss from 'highlight.js/lib/languages/scss';
import sql from 'highlight.js/lib/languages/sql';
import stylus from 'highlight.js/lib/languages/stylus';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import yaml from 'highlight.js/lib/languages/yaml';
import { escapeHtml } from '../../markdown/markdownText.js';

const LANGUAGES = {
  bash,
  c,
  csharp,
  css,
  diff,
  go,
  handlebars,
  java,
  javascript,
  json,
  kotlin,
  less,
  markdown,
  php,
  python,
  ruby,
  rust,
  scss,
  sql,
  stylus,
  typescript,
  xml,
  yaml,
};
for (const [name, language] of Object.entries(LANGUAGES)) hljs.registerLanguage(name, language);
hljs.registerAliases(['sass'], { languageName: 'scss' });
hljs.registerAliases(['cpp'], { languageName: 'c' });

/** Some grammars are slower than linear, and nobody reads that much. */
const MOST_HIGHLIGHTED = 30_000;

/** Code as HTML, coloured where the language is known. */
export function highlight(code: string, syntax: string): string {
  const known = code.length <= MOST_HIGHLIGHTED && hljs.getLanguage(syntax);
  return known ? hljs.highlight(code, { language: syntax, ignoreIllegals: true }).value : escapeHtml(code);
}
