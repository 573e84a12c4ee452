import { join } from 'node:path';
import { compile } from '@mdx-js/mdx';
import { toHtml } from 'hast-util-to-html';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import { ORDINARY_MARKDOWN } from '../support/ordinaryMarkdown.js';
import { structureOf } from '../support/structure.js';

const MODULES = join(import.meta.dirname, 'node_modules');

/** For each site generator: its own files, where its pages lie, how it is run, and the pages that it builds. */
export const GENERATORS = {
  jekyll: {
    files: { 'docs/_config.yml': 'permalink: pretty\n', 'docs/index.md': '---\n---\nHome\n' },
    out: 'docs',
    command: ['jekyll', 'build', '--strict_front_matter', '-s', 'docs', '-d', 'built'],
    pages: ['features.html', 'styleguide/README.html', 'styleguide/ui.html'],
  },
  mkdocs: {
    files: { 'mkdocs.yml': 'site_name: Shop\ndocs_dir: manual\n', 'manual/index.md': '# Home\n' },
    out: 'manual',
    command: ['mkdocs', 'build', '--strict', '-d', 'built'],
    pages: ['features/index.html', 'styleguide/index.html', 'styleguide/ui/index.html'],
  },
  vitepress: {
    files: {
      'docs/.vitepress/config.mjs': 'export default {};\n',
      'docs/index.md': '# Home\n',
      node_modules: { link: MODULES },
      '.gitignore': 'node_modules\n',
    },
    out: 'docs',
    command: [join(MODULES, '.bin/vitepress'), 'build', 'docs', '--outDir', 'built'],
    pages: ['features.html', 'styleguide/README.html', 'styleguide/ui.html'],
  },
};

/** A page as MDX compiles it. */
export async function mdxToHtml(page) {
  const asHast = ({ type, name, attributes, children, value, ...rest }) => {
    if (/Expression$/.test(type))
      return { type: 'text', value: value.startsWith('"') ? JSON.parse(value) : '' };
    const inner = attributes?.find((each) => each.name === 'dangerouslySetInnerHTML');
    if (inner) return { type: 'raw', value: JSON.parse(/".*"/s.exec(inner.value.value)[0]) };
    const node = { ...rest, type, value, children: children?.map(asHast) };
    if (!name) return node;
    return {
      ...node,
      type: 'element',
      tagName: name,
      properties: Object.fromEntries(attributes.map((each) => [each.name, each.value])),
    };
  };
  let html = '';
  await compile(page, {
    remarkPlugins: [remarkFrontmatter, remarkGfm],
    rehypePlugins: [
      () => (tree) => {
        html = toHtml(asHast(tree), { allowDangerousHtml: true });
      },
    ],
  });
  return html;
}

export const ORDINARY_SAMPLES = [...ORDINARY_MARKDOWN, 'End']
  .map((text, index) => `## Sample ${index}\n\n${text}`)
  .join('\n\n');

/** The structure of each sample in a page, which has them between numbered headings. */
export function samplesIn(html) {
  const parts = structureOf(html)
    .join('\n')
    .replaceAll('\u200b', '')
    .split(/⟦h2⟧\nSample \d+ ?\n⟦\/h2⟧/);
  return Object.fromEntries(ORDINARY_MARKDOWN.map((text, index) => [text.slice(0, 90), parts[index + 1]]));
}

/** What cmark-gfm makes of the samples. */
export function samplesOnGithub(project) {
  const extensions = ['table', 'strikethrough', 'autolink', 'tasklist'].flatMap((name) => ['-e', name]);
  return samplesIn(
    project.spawn('cmark-gfm', ['--unsafe', ...extensions], { input: ORDINARY_SAMPLES }).output,
  );
}
