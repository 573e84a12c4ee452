import { withGithubAnchors } from '../../markdown/anchors.js';
import { withPlainFootnotes } from '../../markdown/extensions.js';
import { htmlComment } from '../../markdown/markdownText.js';
import { portable } from '../../markdown/portable.js';
import type { Generator } from '../../model/target.js';
import { joinPath } from '../../text/paths.js';

export const generator: Generator = {
  settingsFiles: ['js', 'ts', 'mjs', 'mts'].flatMap((type) => [
    `.vitepress/config.${type}`,
    `.vitepress/config/index.${type}`,
  ]),
  published: (settings, folder) =>
    joinPath(/\bsrcDir:\s*["'`]([^"'`]+)/.exec(settings)?.[1] ?? '') || (folder === '' ? 'docs' : ''),
  // VitePress itself takes the order from its settings. The plugins that make sidebars read this key.
  orderKey: 'order',
  comment: htmlComment,

  adapt: (markdown) =>
    withPlainFootnotes(
      portable(withGithubAnchors(markdown), {
        codeSpan: (code, source) => (code.includes('{{') ? `<span v-pre>${source}</span>` : undefined),
      }),
    ),
};
