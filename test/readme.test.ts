import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CHECKOUT, folder, PRODUCT, repo, textOf } from './support/project.js';

const README = readFileSync(join(CHECKOUT, 'README.md'), 'utf8');
const [FEATURES, STYLE_GUIDE] = README.match(/(?:^>.*\n)+/gm).map((quote) =>
  quote.replace(/^> ?/gm, '').trim(),
);

function samplesIn(language) {
  return [...README.matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter(([, name]) => name === language)
    .map(([, , code]) => code);
}

/** With the setting that `init` writes for a new project. */
const SHOP = { 'docstrata.config.json': { computeValues: true }, 'delivery.ts': samplesIn('ts')[0] };

const withoutAlignment = (markdown) => markdown.replace(/ +/g, ' ').replace(/-{3,}/g, '---');

it.each(['py', 'rb', 'sh'])(
  'shows the page that its samples give, with the second as .%s',
  async (extension) => {
    const result = await folder({ ...SHOP, [`returns.${extension}`]: samplesIn('python')[0] }).generate();
    expect(result.diagnostics).toEqual([]);
    expect(textOf(result)).toBe(withoutAlignment(FEATURES));
  },
);

it('shows the section that its base and theme give', async () => {
  const [base, theme] = samplesIn('css');
  const result = await folder({ 'base/button.css': base, 'theme/button.css': theme }).generate({
    sources: ['base', 'theme'],
  });
  expect(result.diagnostics).toEqual([]);
  // The README shows the title in bold, to keep it out of its own outline.
  expect(textOf(result, 'styleguide/button.md')).toContain(STYLE_GUIDE.replace(/^\*\*(.+)\*\*/, '# $1'));
});

it('quotes what a review says when the constant changes', () => {
  const [, before, after] = /"~~(.+?)~~ \*\*(.+?)\*\*"/.exec(README);
  const shop = repo(SHOP).write({ 'delivery.ts': SHOP['delivery.ts'].replace('= 50', '= 60') });
  const { stdout } = shop.run('diff');
  expect(stdout).toContain(`[-${before}-] {+${after}+}`);
  expect(stdout).toContain('because FREE_SHIPPING');
});

it('opens with a command that builds the example', () => {
  const clone = folder({ dist: { link: join(PRODUCT, 'dist') } });
  cpSync(join(CHECKOUT, 'examples'), clone.path('examples'), { recursive: true });
  const committed = clone.read('examples/shop/docs/features.md');
  clone.write({ 'examples/shop/docs': null });

  const [command] = samplesIn('sh')[0].split('\n');
  const { status, output } = clone.spawn('sh', ['-c', command]);
  expect(status, output).toBe(0);
  expect(clone.read('examples/shop/docs/features.md')).toBe(committed);
});
