import { TARGET_FEATURES, type TargetFeature, type TargetName } from '../../base/model/target.js';
import { READS_ATTRIBUTES, READS_COMMONMARK, withoutComments } from '../../engine/render/targets/sites.js';

/** What shows, in a generator's settings, that it is set up for a feature. */
const SIGNS: Partial<Record<TargetName, Partial<Record<TargetFeature, RegExp>>>> = {
  jekyll: {
    alerts: /\bjekyll-gfm-admonitions\b/,
    math: /^\s*(?:math_engine:\s*["']?\w*(?:mathjax|katex)|(?:use_|enable_)?(?:math|mathjax|katex):\s*true)|<script\b[^>]*(?:mathjax|katex)/im,
  },
  mkdocs: {
    alerts: /(?:^|[[,])[\s-]*["']?(?:github-callouts|gfm_admonition)\b/m,
    callouts: /(?:^|[[,])[\s-]*["']?(?:markdown\.extensions\.)?admonition["']?\s*(?:$|[,\]]|:\s*(?:$|\{))/m,
    math: /\bpymdownx\.arithmatex\b/,
    attributes: READS_ATTRIBUTES,
  },
  vitepress: { callouts: /^/, math: /\bmath["']?:\s*(?:true|\{)|["']markdown-it-mathjax3["']/ },
  docusaurus: {
    alerts: /["']remark-github-(?:admonitions-to-directives|blockquote-alert|alerts)["']/,
    callouts: /^(?![\s\S]*\badmonitions:\s*false)/,
    math: /["']remark-math["']/,
    commonmark: READS_COMMONMARK,
    descriptions: /^/,
  },
};

/** Jekyll's themes load a math script from one of these, beside the settings. */
const JEKYLL_HEADS = [
  '_includes/head.html',
  '_includes/head-custom.html',
  '_includes/head_custom.html',
  '_includes/custom-head.html',
  '_includes/head/custom.html',
  '_includes/mathjax.html',
  '_layouts/default.html',
];

/** What a generator is set up for. `read` gives a file from the folder of its settings. */
export async function detectFeatures(
  target: TargetName,
  settings: string,
  read: (path: string) => Promise<string | undefined>,
): Promise<TargetFeature[]> {
  const heads = target === 'jekyll' ? await Promise.all(JEKYLL_HEADS.map(read)) : [];
  const text = withoutComments([settings, ...heads].join('\n'));
  const features = TARGET_FEATURES.filter((feature) => SIGNS[target]?.[feature]?.test(text));
  // An import alone is not enough: where remark-math does not run, MDX evaluates the braces of TeX.
  const lacksPlugin = target === 'docusaurus' && !/\bremarkPlugins:\s*\[[\s\S]{0,400}?math/i.test(text);
  return features.filter((feature) => feature !== 'math' || !lacksPlugin);
}
