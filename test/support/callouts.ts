import { lines, newRepo } from './project.js';
import { doc } from './review.js';

const tex = String.raw;

export const ALERTS = lines(
  'Before:',
  '> [!WARNING]',
  '> Hot **plate** {a}',
  'and lazy',
  '>',
  '> ```js',
  '> inAlert({{ b }});',
  '> ```',
  '',
  '> [!caution]',
  '> Sharp $k^2$',
  '',
  'After',
);

export const CONTAINERS = lines(
  ':::tip Try `it` {now}',
  '- Listed',
  ':::danger',
  '```md',
  ':::',
  '<img src=x data-ran="1">{{ 42 * 42 }}',
  '```',
  ':::',
  ':::',
  'Outside',
);

/** How each formula is written, the TeX that a plugin must get, and whether it is set on its own line. */
export const FORMULAS = [
  [tex`## Of $\pi r$`, tex`\pi r`, false],
  [tex`From $5 to $10, $primary and $gap, and $\frac{a}{b}$.`, tex`\frac{a}{b}`, false],
  ['Quoted $`a*b*c`$ too', 'a*b*c', false],
  [tex`Sets $\{x_1\}$ and`, tex`\{x_1\}`, false],
  ['- $y_{{1}}<z$', 'y_{ {1}}< z', false],
  [tex`| Size |${'\n'}| - |${'\n'}| $\|v\|$ |`, tex`\vert{}v\vert{}`, false],
  [
    lines('Matrix:', '$$', tex`\begin{matrix} a & b \\ % row`, tex`c & d \end{matrix}`, '$$', 'follows.'),
    tex`\begin{matrix} a & b \\ c & d \end{matrix}`,
    true,
  ],
  [lines('1. Step', '', '   ```math', '   |s| = 1', '   ```', '2. Next'), '|s| = 1', true],
  ['> $$q^2$$', 'q^2', true],
];

/** TeX and titles that would run a script, read a file or evaluate to 1764 if they were passed on as they are. */
export const ACTIVE = [
  '$`<img src=x data-ran="1">`$',
  '```math\n</div><script data-ran="1"></script>\n\n<img src=x data-ran="1">\n```',
  '$a {{ 42 | times: 42 }} b$ and $c {{ 42 * 42 }} {42 * 42} d$',
  tex`$$\text{\{\{ 42 * 42 \}\}}$$`,
  '```math\n{% include_relative ../.env %}\n```',
  '$`<!--@include: ../.env-->`$',
  '```math\n--8<-- ".env"\n```',
  '```math\n<<< ../.env\n```',
  '```math\na $$ {42 * 42} $ <img src=x data-ran="1"> [a](javascript:a)\n```',
  'A $`b $ {42 * 42} \\`$ and 5$ then $c^{42 * 42}$',
  tex`$\href{javascript:a}{b}$`,
  '$a$ {data-ran="1"}',
  ':::tip <img src=x data-ran="1"> {{ 42 * 42 }} {data-ran="1"}\nText\n:::',
  ':::tip[a]{data-ran="1"}[`{{ 42 * 42 }}`]\nText\n:::',
  '::: code-group\n```js [<img src=x data-ran="1">{{ 42 * 42 }}]\na\n```\n:::',
  ':::tip\n<details>\n\n:::\n\n</details>',
  '> [!NOTE] `<img src=x data-ran="1">`\n> Text',
];

/** A generator's files, with its callouts and math turned on. */
export const SET_UP = {
  jekyll: {
    'docs/_config.yml': 'title: Shop\n',
    'docs/_includes/head-custom.html': '<script src="/mathjax/tex-chtml.js"></script>\n',
  },
  mkdocs: {
    'mkdocs.yml': lines(
      'site_name: Shop',
      'markdown_extensions:',
      '  - admonition',
      '  - pymdownx.snippets',
      '  - pymdownx.arithmatex:',
      '      generic: true',
    ),
  },
  vitepress: { 'docs/.vitepress/config.mjs': 'export default { markdown: { math: true } };\n' },
  docusaurus: {
    'docusaurus.config.js':
      "import remarkMath from 'remark-math';\nexport default { docs: { remarkPlugins: [remarkMath] } };\n",
  },
};

/** A repository after `init` and `build`, whose one page has these texts. */
export function pageWith(files, texts) {
  const project = newRepo({ ...files, 'src/a.md': doc(`# Shop\n\n${texts.join('\n\n')}\n`) });
  project.run('init');
  project.run('build');
  return project;
}
