import { withGithubAnchors } from '../../markdown/anchors.js';
import { outsideFences } from '../../markdown/fences.js';
import { type Tag, writeTag } from '../../markdown/htmlTags.js';
import { htmlComment } from '../../markdown/markdownText.js';
import { entity, portable } from '../../markdown/portable.js';
import { withWideLists } from '../../markdown/wideLists.js';
import type { Generator } from '../../model/target.js';
import { toKey } from '../../text/toKey.js';

export const generator: Generator = {
  settingsFiles: ['mkdocs.yml', 'mkdocs.yaml'],
  published: (settings) => /^docs_dir:\s*["']?([^"'\s#]+)/m.exec(settings)?.[1] ?? 'docs',
  comment: htmlComment,

  adapt(markdown) {
    const text = portable(withGithubAnchors(markdown), {
      // Python-Markdown reads no Markdown inside an element that starts a line.
      tag: (tag) =>
        `${tag.wraps || (tag.leadsImage && tag.name !== 'img') ? '<span></span>' : ''}${imageOf(tag) ?? writeTag(tag)}`,
      codeSpan: (code, source) =>
        source.includes('\\|') ? `<code>${code.replace(/[^\w ]|_/g, entity)}</code>` : undefined,
    });
    return withWideLists(outsideFences(text, (prose) => withoutExtensions(prose, text)));
  },
};

/** MkDocs moves pages into folders, and mends only the addresses that Markdown gives. */
function imageOf({ name, attributes }: Tag): string | undefined {
  const { src = '', alt = '' } = Object.fromEntries(attributes);
  return name === 'img' && src.startsWith('.') ? `![${alt.replace(/[[\]]/g, entity)}](${src})` : undefined;
}

/** Footnotes and struck text need extensions that a site may not have. */
function withoutExtensions(prose: string, page: string): string {
  const syntax = /(`+).*?\1|\[\^([^\]\s]+)\](:?)|~~(?=\S)([^~\n]+)~~/g;
  return prose.replace(
    syntax,
    (whole, code?: string, name?: string, colon?: string, struck?: string, offset = 0) => {
      if (code || (name && !page.includes(`[^${name}]:`))) return whole;
      if (name === undefined) return `<del>${struck}</del>`;
      const defines = colon && (offset === 0 || prose[offset - 1] === '\n');
      return defines
        ? `\n<sup id="fn-${toKey(name)}">${name}</sup>`
        : `<sup><a href="#fn-${toKey(name)}">${name}</a></sup>${colon}`;
    },
  );
}
