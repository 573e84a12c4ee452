import postcss from 'postcss';
import type { Section } from '../../model/page.js';
import { addTo } from '../../text/addTo.js';
import { nameOf } from '../../text/paths.js';
import type { SiteFiles } from '../siteFiles.js';
import type { Compile } from './compilers/findCompiler.js';
import { publishCss } from './publishCss.js';

/** The compiled CSS of the sections that bring their own Sass. Places are paths in the site. */
export interface OwnStyles {
  /** What belongs to no section, and what is marked global. */
  shared: string[];
  bySection: Map<string, { css: string; place: string }>;
}

/**
 * Compiles whole entry files, so that variables and mixins work as in the project's build. Sass keeps
 * the sections' comments in its output, and the CSS is cut apart at those.
 */
export function compileOwnStyles(
  sections: readonly Section[],
  stylesheets: readonly string[],
  compile: Compile,
  site: SiteFiles,
): OwnStyles {
  const styles: OwnStyles = { shared: [], bySection: new Map() };
  const byMark = new Map(
    sections.flatMap(
      (section) =>
        section.details.needs?.flatMap(({ kind, value }) =>
          kind === 'own-css' ? [[value, section] as const] : [],
        ) ?? [],
    ),
  );
  const homes = new Set(sections.flatMap(({ layers }) => layers[0]?.origin.path ?? []));
  const covered = new Set<string>();

  // A partial that no entry file imports is compiled on its own.
  for (const path of new Set([...stylesheets.filter((each) => !nameOf(each).startsWith('_')), ...homes])) {
    const result = covered.has(path) ? undefined : compile(path);
    if (!result) continue;
    for (const file of result.loaded) covered.add(file);

    const parts = new Map<Section | undefined, string[]>();
    let owner: Section | undefined;
    for (const node of postcss.parse(result.css, { map: false }).nodes) {
      if (node.type === 'comment' && node.text.startsWith('**')) {
        const marked = node.text
          .split('\n')
          .map((line) => byMark.get(line.replace(/^[\s*]+/, '').replace(/\s+/g, '')))
          .find(Boolean);
        if (marked || node.text.includes('end-model')) owner = marked;
      } else if (node.type !== 'comment') {
        const text = node.type === 'atrule' && !node.nodes ? `${node};` : String(node);
        const isGlobal = owner?.details.needs?.some(({ kind }) => kind === 'global-css');
        for (const key of isGlobal ? [owner, undefined] : [owner]) addTo(parts, key, text);
      }
    }
    for (const [section, texts] of parts) {
      const css = texts.join('\n');
      const place = publishCss(
        site,
        path,
        css,
        `static/styles/${section ? `own/${section.anchor}` : `shared-${styles.shared.length}`}.css`,
      );
      if (section) styles.bySection.set(section.id, { css, place });
      else styles.shared.push(place);
    }
  }
  return styles;
}
