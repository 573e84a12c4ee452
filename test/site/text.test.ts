import { describe, expect, it } from 'vitest';
import { openProject } from '../../src/engine/config/project.js';
import { generate } from '../../src/engine/generate.js';
import { renderSite } from '../../src/site/renderSite.js';
import { folder, kss, newRepo, problemsOf } from '../support/project.js';

const notes = (...texts) => texts.map((text) => `//@@ ${text}\n`).join('');
const DIAGRAM = notes('# Flow', '', '```mermaid', 'graph TD; A-->B', '```');
const MERMAID = 'node_modules/mermaid/dist/mermaid.min.js';

async function siteOf(files, settings = {}, create = folder) {
  const project = create({
    'docstrata.config.json': { dialects: ['featuredoc', 'kss-node'], ...settings },
    ...files,
  });
  const opened = await openProject({ cwd: project.dir, cache: false });
  const generated = await generate(opened);
  const site = await renderSite(generated.pages, opened.config, generated);
  expect(problemsOf(site)).toEqual([]);
  return {
    files: site.files,
    advice: [...site.advice.values()].map(({ path, line, message }) => `${path}:${line}: ${message}`),
    main: (path = 'features.html') => /<main.*<\/main>/s.exec(site.files.get(path))[0],
  };
}

async function html(markdown) {
  const { main } = await siteOf({ 'a.js': notes(...markdown.split('\n')) });
  return /<article class="prose">(.*)<\/article>/s
    .exec(main())[1]
    .replace(/<p class="layers">.*?<\/p>|\n/g, '');
}

describe('emoji', () => {
  it.each([
    [':warning: Mind (:+1::tada:)', '<p>⚠️ Mind (👍🎉)</p>'],
    ['**:x:** and 好:100:', '<p><strong>❌</strong> and 好💯</p>'],
    ['`:x:` <kbd>:x:</kbd>', '<p><code>:x:</code> <kbd>:x:</kbd></p>'],
    [
      '1:100:2, a::b::c, ::warning::Text, :constructor:',
      '<p>1:100:2, a::b::c, ::warning::Text, :constructor:</p>',
    ],
    ['https://a.example/:x:/', '<p><a href="https://a.example/:x:/">https://a.example/:x:/</a></p>'],
  ])('shows %j', async (markdown, expected) => expect(await html(markdown)).toBe(expected));

  it("keeps GitHub's anchor for a heading, and shows the emoji in the navigation and the search", async () => {
    const { files } = await siteOf({ 'a.js': notes('# Top', '## :warning: Care') });
    expect(files.get('features.html')).toContain('<h2 id="warning-care">⚠️ Care');
    expect(files.get('features.html')).toContain('<a href="#warning-care">⚠️ Care</a>');
    expect(files.get('static/search.js')).toContain('"title":"⚠️ Care"');
  });
});

describe('alerts', () => {
  it.each([
    ['> [!WARNING]\n> Hot *soup*', '<p>Hot <em>soup</em></p>'],
    ['> [!warning]\n> *Hot*', '<p><em>Hot</em></p>'],
    ['> [!WARNING]\n>\n> - Hot', '<ul><li>Hot</li></ul>'],
    ['> [!WARNING]\n> Hot\n\n[!WARNING]: https://a.example', '<p>Hot</p>'],
  ])('shows %j as a box', async (markdown, body) => {
    expect(await html(markdown)).toBe(
      `<div class="alert alert-warning" role="note"><p class="alert-label">Warning</p>${body}</div>`,
    );
  });

  it('leaves other quotations alone', async () => {
    expect(await html('> [!SOON]\n> Hot')).toBe('<blockquote><p>[!SOON]Hot</p></blockquote>');
  });
});

describe('math', () => {
  it.each([
    [
      'Half is $\\frac{a}{b}$.',
      /^<p>Half is <span class="inline-formula"><math><mfrac><mi>a<\/mi><mi>b<\/mi><\/mfrac><\/math><\/span>\.<\/p>$/,
    ],
    [
      '$a_1 * b_1$ and $a_2 * b_2$',
      /^<p><span[^>]*><math>((?!<em>).)*<\/span> and <span[^>]*><math>.*<\/span><\/p>$/,
    ],
    ['$$\na < b\n$$', /<span class="formula".*<math display="block".*<mo>&#x3C;<\/mo>/],
    ['Text\n```math\nx^2\n```\nMore', /^<p>Text<\/p><div><span class="formula".*<msup>.*<p>More<\/p>$/],
    ['> [!TIP]\n> Use $`x`$', /alert-tip.*<p>Use <span[^>]*><math><mi>x/],
    ['## The $x$ axis', /<h2 id="the-x-axis">The <span[^>]*><math>/],
    ['From $5 to $10, or `$x$`', /^<p>From \$5 to \$10, or <code>\$x\$<\/code><\/p>$/],
  ])('shows %j', async (markdown, expected) => expect(await html(markdown)).toMatch(expected));

  it('keeps bad TeX as text, with advice at its line', async () => {
    const { main, advice } = await siteOf({
      'a.js': `\n\n${notes('# Top', '', 'Good $x$', 'Bad $\\nope{a}_1 * b_2 * c$', '', '```math', '\\frac{', '```')}`,
      'b.css': kss('Button', '', 'First', 'then $\\nope$', '', 'Styleguide button'),
    });
    expect(main()).toContain('Bad $\\nope{a}_1 * b_2 * c$');
    expect(main()).toContain('<code>\\frac{</code>');
    expect(advice.map((each) => each.split(': ')[0]).sort()).toEqual(['a.js:6', 'a.js:8', 'b.css:5']);
    expect(advice.find((each) => each.startsWith('a.js:6'))).toMatch(
      /shows this formula as text: .*\\nope\.$/,
    );
  });

  it.each([
    '\\href{https://a.example}{x}',
    '\\url{https://a.example}',
    '\\includegraphics{https://a.example/a.png}',
    '\\style{background:url(a.png)}{x}',
    '\\class{bar}{x} \\id{main}{x}',
    '\\eqref{a}',
    '\\begin{align}x \\label{main}\\end{align}',
    '\\text{<img src=a.png><a href=b>c</a>}',
    '\\color{red" id="a}{x}',
    '\\def\\a{\\a\\a}\\a',
  ])('lets %s add no link, picture or id', async (tex) => {
    expect(await html(`\`\`\`math\n${tex}\n\`\`\``)).not.toMatch(
      /<(?:a|img)\b|<[^<>]*(?:href|src|id=|url\()/,
    );
  });

  it("gives an example's preview the TeX as it was written", async () => {
    const { main } = await siteOf({
      'b.css': kss('Button', '', 'See <b class="a">the $x$ key</b>.', '', 'Styleguide button'),
    });
    expect(main('styleguide/button.html')).toMatch(/data-markup="[^"]*the \$x\$ key/);
  });
});

describe('Mermaid', () => {
  it("copies the project's package, though Git ignores it", async () => {
    const files = { 'a.js': DIAGRAM, [MERMAID]: 'own', '.gitignore': 'node_modules\n' };
    const site = await siteOf(files, {}, newRepo);
    expect(String(site.files.get('static/mermaid.js'))).toBe('own');
    expect(site.main()).toContain('<div class="diagram">');
    expect(site.advice).toEqual([]);
  });

  it('copies nothing for a site without diagrams', async () => {
    const { files } = await siteOf({ 'a.js': notes('# Top', '`mermaid`'), [MERMAID]: 'own' });
    expect(files.has('static/mermaid.js')).toBe(false);
  });

  it.each([
    ['lies outside', () => folder({ 'a.js': 'secret' }).path('a.js')],
    ['is not in Git', () => '../../../private/key.txt'],
  ])('does not follow a symlink to a file that %s', async (cause, target) => {
    const files = { 'a.js': DIAGRAM, 'private/key.txt': 'secret', '.gitignore': 'private\nnode_modules\n' };
    const site = await siteOf({ ...files, [MERMAID]: { link: target() } }, {}, newRepo);
    expect(site.files.has('static/mermaid.js')).toBe(false);
    expect(site.advice).toEqual([expect.stringContaining(cause)]);
  });

  it('gives its advice once, at a diagram that no Replace hides', async () => {
    const section = (last) => kss('Flow', '', '```mermaid', 'graph TD; A-->B', '```', '', last);
    const files = {
      'base/a.css': section('Styleguide a'),
      'theme/a.css': kss('Other', '', 'StyleguideReplace a'),
      'theme/b.css': section('Styleguide b') + section('Styleguide c'),
    };
    const { advice } = await siteOf(files, { sources: ['base', 'theme'], dialects: ['kss'] });
    expect(advice).toEqual([expect.stringMatching(/^theme\/b\.css:\d+: .*install --save-dev mermaid/)]);
  });

  it('keeps the code without the package, and passes --strict with advice', () => {
    const project = folder({ 'a.js': DIAGRAM });
    const { status, stderr } = project.run('site', '--strict');
    expect(status).toBe(0);
    expect(stderr).toMatch(/^a\.js:3: warning: .*npm install --save-dev mermaid/);
    expect(project.read('_site/features.html')).toContain('<code>graph TD;');
    expect(project.read('_site/features.html')).not.toContain('class="diagram"');
  });
});

describe('the source of prose', () => {
  const files = {
    'a.js': notes('# Shop', '$$', 'x', '$$', '', '## Cart', '', '> ## Quoted'),
    'b c.js': `\n${notes('More on carts.', '', '## Pay')}`,
  };

  it('links each section, and text that another file adds, to its line', async () => {
    const { main } = await siteOf(files, { site: { sourceUrl: 'https://a.example/r' } });
    const found = [...main().matchAll(/From <a href="https:\/\/a\.example\/r\/(.*?)"|<h\d id="(.*?)"/g)];
    expect(found.map(([, url, id]) => url ?? id).join(' ')).toBe(
      'shop a.js#L1 cart a.js#L6 quoted b%20c.js#L2 pay b%20c.js#L4',
    );
  });

  it('only names the file without sourceUrl', async () => {
    expect((await siteOf(files)).main()).toContain('<span>From b c.js</span>');
  });
});

it("keeps a link that climbs to the repository's issues", async () => {
  const site = { sourceUrl: 'https://a.example/o/r/blob/main' };
  const { main } = await siteOf({ 'a.js': notes('[Tell us](../../issues)') }, { site });
  expect(new URL(/href="([^"]*)">Tell us/.exec(main())[1]).href).toBe('https://a.example/o/r/issues');
});

describe('a site with one page', () => {
  it('opens on that page, which keeps its own address too', async () => {
    const { main, files } = await siteOf({ 'a.js': notes('# Shop', 'We sell soup.') });
    expect(main('index.html')).toContain('We sell soup.');
    expect(main('features.html')).toBe(main('index.html'));
    expect(files.get('index.html')).toContain('<title>Shop</title>');
  });

  it('opens on a list once there are more', async () => {
    const { main } = await siteOf({
      'a.js': notes('# Shop'),
      'b.css': kss('Button', '', 'Styleguide button'),
    });
    expect(main('index.html')).toContain('class="card"');
  });
});
