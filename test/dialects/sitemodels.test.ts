import { expect, it } from 'vitest';
import { read } from '../support/dialect.js';
import { lines } from '../support/project.js';

const model = (name, template, ...tags) =>
  lines(
    '/***',
    `@name: ${name}`,
    `@display: ${name}`,
    ...(tags.length ? tags : ['@section: S', '@group: G']),
    '===',
    template,
    '***/',
  );
const PARTS =
  model('p', '<p{+attrs+}>{+text: plain+}</p>') +
  model('box', '{#[#}<div>{{+ body: p [[text]] boxed +}}</div>{#]#}');
const build = (template) => read('sitemodels', { 'a.scss': model('top', template), 'b.scss': PARTS });

it.each([
  ['{+a+}|{+ b: x +}', '| x'],
  ['{{ p }}', '<p> plain</p>'],
  ['{{p[[text]]\n  hello \n[[ attrs ]] >> id="a"<< }}', '<p id="a">hello</p>'],
  ['{{ box }}', '<div><p>boxed</p></div>'],
  ['{{ box [[body]] {{ box [[body]] deep }} }}', '<div><div>deep</div></div>'],
  ['{#<i>{{ top }}</i>#}own', '<i>own</i>own'],
  ['{{+ slot +}}{{ p [[text]] {+ not: an input +} }}', '<p>{+ not: an input +}</p>'],
  ['<img src="{% img/a.svg %}">', '<img src="img/a.svg">'],
])('expands %j', async (template, html) => {
  const { sections, problems } = await build(template);
  expect([problems, sections.find(({ id }) => id === 'top').examples[0].code]).toEqual([[], html]);
});

it.each([
  ['\nx\n{{ bx }}', /^a.scss:9: error: in the model top: there is no model bx. Did you mean box\?/],
  ['{{ top }}', /reference cycle: top -> top/],
  ['{{ p [[text]] a', /\{\{ is never closed with \}\}/],
  ['{{ p [[txt]] a }}', /warning: the model p has no input txt. Did you mean text\?/],
  ['{#'.repeat(5000), /nests past the limit/],
])('reports %j', async (template, expected) => {
  expect((await build(template)).problems).toEqual([expect.stringMatching(expected)]);
});

it('stops references that double at every level', async () => {
  const text = Array.from({ length: 40 }, (_, n) =>
    model(`m${n}`, n ? `{{ m${n - 1} }}{{ m${n - 1} }}` : 'x'),
  ).join('');
  expect((await read('sitemodels', { 'a.scss': text })).problems[0]).toContain('expands past the limit');
});

it('reads all tags and the Sass up to end-model, and orders sections as set', async () => {
  const tags = [
    '@section: Parts',
    '@group: G',
    '@author: A',
    '@js: a.js, b.js',
    '@note: Careful.',
    '@scaffold',
    '@include: b',
    '@global',
    '@wip',
  ];
  const text = `${model('z', '<z>', ...tags)}.z {}\n/*** end-model ***/\n.rest {}\n${model('a', '', '@section: Parts', '@group: G')}${model('c', '', '@section: Extra', '@group: G')}${model('b', '', '@section: Base', '@group: G')}`;
  const result = await read('sitemodels', { 'a.scss': text }, { sitemodels: { structure: ['Base'] } });
  expect(result.ids).toEqual(['b', 'a', 'z', 'c']);
  expect(result.sections[2]).toMatchObject({
    body: 'Careful.',
    examples: [{ preview: false }],
    details: { badges: ['work in progress'] },
    data: { author: 'A', js: ['a.js', 'b.js'], include: ['b'], scaffold: true, global: true, sass: '.z {}' },
  });
});

it.each([
  [model('a', '', '@section: S'), /^a.scss:1: error: this model lacks the required @group/],
  [model('Bad Name', ''), /^a.scss:2: error: the @name Bad Name/],
  [model('a', '').repeat(2), /error: duplicate reference a/],
  [model('a', '', '@section: S', '@group: G', '@include: nope'), /@include names no model nope/],
])('refuses a wrong model (%#)', async (text, expected) => {
  expect((await read('sitemodels', { 'a.scss': text })).problems).toEqual([expect.stringMatching(expected)]);
});

it('reports a fault in a template once, at its own line, when two models share a name', async () => {
  const { problems } = await read('sitemodels', { 'a.scss': model('a', 'fine') + model('a', '{{ nope }}') });
  expect(problems.filter((problem) => problem.includes('no model nope'))).toEqual([
    expect.stringMatching(/^a.scss:15: error/),
  ]);
});
