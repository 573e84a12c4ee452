import type { ChildNode } from 'postcss';
import { ignoringErrors } from '../../base/model/errors.js';
import type { Section } from '../../base/model/page.js';
import { addTo } from '../../base/text/addTo.js';
import { nameOf } from '../../base/text/paths.js';
import type { Compile, Compiled } from '../compilers/findCompiler.js';
import { parseCss } from '../css/parseCss.js';
import type { SiteFiles } from '../siteFiles.js';
import { publishCss } from './publishCss.js';
import { needsOf } from './sectionStyles.js';

/** The compiled CSS of the sections that bring their own Sass. Places are paths in the site. */
export interface OwnStyles {
  /** What belongs to no section, and what is marked global. */
  shared: string[];
  bySection: Map<string, { css: string; place: string }>;
}

/** The CSS that one entry file gives a section, or gives all of them. */
export interface OwnPart extends Pick<Compiled, 'css' | 'locate'> {
  path: string;
  section: Section | undefined;
}

type Files = readonly { path: string }[];

export function compileOwnStyles(
  sections: readonly Section[],
  files: Files,
  compile: Compile,
  site: SiteFiles,
): OwnStyles {
  const styles: OwnStyles = { shared: [], bySection: new Map() };
  for (const { path, section, css } of cutOwnStyles(sections, files, compile)) {
    const name = section ? `own/${section.anchor}` : `shared-${styles.shared.length}`;
    const place = publishCss(site, path, css, `static/styles/${name}.css`);
    if (section) styles.bySection.set(section.id, { css, place });
    else styles.shared.push(place);
  }
  return styles;
}

/**
 * Compiles whole entry files, so that variables and mixins work as in the project's build. Sass keeps
 * the sections' comments in its output, and the CSS is cut apart at those.
 */
export function cutOwnStyles(sections: readonly Section[], files: Files, compile: Compile): OwnPart[] {
  const all: OwnPart[] = [];
  const stylesheets = files.map(({ path }) => path).filter((path) => /\.s[ac]ss$/.test(path));
  const byMark = new Map(
    sections.flatMap((section) => needsOf(section, 'own-css').map((mark) => [mark, section] as const)),
  );
  const homes = new Set(sections.flatMap(({ layers }) => layers[0]?.origin.path ?? []));
  const covered = new Set<string>();

  // A partial that no entry file imports is compiled on its own.
  for (const path of new Set([...stylesheets.filter((each) => !nameOf(each).startsWith('_')), ...homes])) {
    const result = covered.has(path) ? undefined : compile(path);
    if (!result) continue;
    for (const file of result.loaded) covered.add(file);

    const root = ignoringErrors(() => parseCss({ css: result.css }));
    // CSS that does not parse stays whole, and whoever reads it next reports that.
    if (!root) all.push({ path, section: undefined, css: result.css, locate: result.locate });
    const parts = new Map<Section | undefined, ChildNode[]>();
    let owner: Section | undefined;
    for (const node of root?.nodes ?? []) {
      if (node.type === 'comment' && node.text.startsWith('**')) {
        const marked = node.text
          .split('\n')
          .map((line) => byMark.get(line.replace(/^[\s*]+/, '').replace(/\s+/g, '')))
          .find(Boolean);
        if (marked || node.text.includes('end-model')) owner = marked;
      } else if (node.type !== 'comment') {
        const isGlobal = owner?.details.needs?.some(({ kind }) => kind === 'global-css');
        for (const key of isGlobal ? [owner, undefined] : [owner]) addTo(parts, key, node);
      }
    }
    for (const [section, nodes] of parts) all.push({ path, section, ...joined(nodes, result) });
  }
  return all;
}

function joined(nodes: readonly ChildNode[], whole: Compiled): Pick<Compiled, 'css' | 'locate'> {
  const texts = nodes.map((node) => (node.type === 'atrule' && !node.nodes ? `${node};` : String(node)));
  const linesInWhole = nodes.flatMap(({ source }, index) =>
    (texts[index] ?? '').split('\n').map((_, offset) => (source?.start?.line ?? 1) + offset),
  );
  return {
    css: texts.join('\n'),
    locate: (line, column) => whole.locate(linesInWhole[line - 1] ?? 1, column),
  };
}
