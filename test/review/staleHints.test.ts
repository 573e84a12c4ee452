import { expect, it } from 'vitest';
import { openProject } from '../../src/engine/config/project.js';
import { generate } from '../../src/engine/generate.js';
import { review } from '../../src/jobs/review.js';
import { folder, kss, lines } from '../support/project.js';
import { reviewOf } from '../support/review.js';

const TS = lines(
  '//@@ # Shipping',
  '//@@ Free from 50 euros, see `freeFrom`.',
  '/** Internal. */',
  'export function cost(total, freeFrom = 50) {',
  "  return total >= freeFrom ? zero('a') : fee;",
  '}',
  '',
  'function other() { return 1; }',
);
const PY = lines(
  '##@@ # Refunds',
  '@cached',
  'def may_return(days):',
  '    limit = 14',
  '',
  '    return days <= limit',
  '',
  'other = 1',
);
const CSS = `${kss('Cards', 'Example:', '  <p class="card">', 'Styleguide card')}.card {\n  color: red;\n}\n.other { top: 0; }\n`;
const BIG = CSS.replace('color: red;', `color: red;\n${'  margin: 0 auto;\n'.repeat(20)}`);

const hints = async (path, text, from, to, extra = {}) => {
  expect(text).toContain(from);
  const { stale } = await reviewOf({ [path]: text, ...extra }, { [path]: text.replaceAll(from, to) });
  return stale.map(({ id, gone }) => [id, ...gone].join(' '));
};

it.each([
  ['an operator', 'a.ts', TS, '>=', '>', ['shipping']],
  ['a number that the comment cites', 'a.ts', TS, '= 50', '= 60', ['shipping 50']],
  [
    'a rename that the comment missed',
    'a.ts',
    TS,
    'freeFrom = 50) {\n  return total >= freeFrom',
    'limit = 50) {\n  return total >= limit',
    ['shipping freeFrom'],
  ],
  ['an indented body', 'a.py', PY, '<=', '<', ['refunds']],
  ['a value in a rule', 'a.css', CSS, 'red', 'blue', ['card']],
  ['a class that the example uses', 'a.css', CSS, '.card {', '.tile {', ['card .card']],
  ['a new variant in a large rule', 'a.scss', BIG, 'red;', 'red;\n  &--flat { top: 0; }', ['card']],
])('hints at %s', async (_, path, text, from, to, expected) => {
  expect(await hints(path, text, from, to)).toEqual(expected);
});

it.each([
  ['white space', 'a.ts', TS, '  return total >=', 'return total\n\n>='],
  ['a formatter', 'a.ts', TS, "zero('a') : fee;", 'zero("a",) : fee'],
  ['an ordinary comment', 'a.ts', TS, 'Internal', 'Private'],
  ['a renamed identifier', 'a.ts', TS, 'total', 'sum'],
  ['the next declaration', 'a.ts', TS, 'return 1', 'return 2'],
  ['the next statement', 'a.py', PY, 'other = 1', 'other = 2'],
  ['the next rule', 'a.css', CSS, 'top: 0', 'top: 1px'],
  ['code whose comment changed too', 'a.ts', TS, '50', '60'],
  ['a tweak in a large rule', 'a.scss', BIG, 'red', 'blue'],
  [
    'a search and replace',
    'a.ts',
    [1, 2, 3, 4].map((n) => `//@@ # F${n}\nsend(${n});\n`).join(''),
    'send(',
    'await send(',
  ],
])('is quiet about %s', async (_, path, text, from, to) => {
  expect(await hints(path, text, from, to)).toEqual([]);
});

it('follows a renamed file', async () => {
  expect((await reviewOf({ 'a.ts': TS }, { 'a.ts': null, 'b.ts': TS })).stale).toEqual([]);
  expect(
    (await reviewOf({ 'a.ts': TS }, { 'a.ts': null, 'b.ts': TS.replace('>=', '>') })).stale,
  ).toMatchObject([{ source: { path: 'b.ts' } }]);
});

it('stops at the next documentation comment', async () => {
  expect(
    await hints(
      'a.js',
      lines('//@@ # Outer', 'class A {', '  //@@ ## Inner', '  run() { return 1; }', '}'),
      '1',
      '2',
    ),
  ).toEqual(['outer/inner']);
});

it('can be turned off', async () => {
  expect(await hints('a.ts', TS, '>=', '>', { 'docstrata.config.json': { staleHints: false } })).toEqual([]);
});

const reviewOfEdit = async (path, text, from, to) => {
  expect(text).toContain(from);
  const generated = async (content) => generate(await openProject({ cwd: folder({ [path]: content }).dir }));
  return review(await generated(text), await generated(text.replaceAll(from, to)));
};
const evidenceOf = async (...edit) =>
  (await reviewOfEdit(...edit)).stale.flatMap(({ evidence }) =>
    evidence.map((each) => Object.values(each).join(' ')),
  );

it.each([
  [
    'a.ts',
    '€50',
    'export const FREE: number = 50;\nconst other = 50;',
    'number = 50',
    'number = 60',
    '50 {@value FREE}',
  ],
  ['a.ts', '€4.90', 'const FEE = 4.9;', '4.9;', '5.9;', '4.90 {@value FEE}'],
  ['a.ts', '3 tries', 'const TRIES = 3;', '= 3', '= 4', '3 {@value TRIES}'],
  ['a.ts', 'paid in EUR', "const UNIT = 'EUR';", "'EUR'", "'USD'", 'EUR {@value UNIT}'],
  ['A.java', '10,000 rows', 'static final long MOST = 10_000L;', '10_', '20_', '10,000 {@value MOST}'],
  ['a.go', '14 days', 'const Days int = 14', '= 14', '= 30', '14 {@value Days}'],
  ['a.c', '14 days', '#define DAYS 14', 'S 14', 'S 30', '14 {@value DAYS}'],
  ['a.scss', '#FA0', '$ink: #000;\n$brand: #fa0 !default;', '#fa0', '#fb0', '#FA0 {@value $brand}'],
  ['a.ts', '€50', 'function free(total) { return total > 50; }', '> 50', '> 60', '50'],
  ['a.ts', '€50', 'const FREE = 50;', '= 50', '= 60 * rate', '50'],
  ['a.ts', '€50.5 or 150', 'const FREE = 50;', '= 50', '= 60', undefined],
])('in %s, weighs “%s” above %j', async (path, comment, code, from, to, expected) => {
  const found = await evidenceOf(path, lines('//@@ # A', `//@@ It is ${comment}.`, code), from, to);
  expect(found).toEqual(expected ? [`value ${expected}`] : []);
});

const styled = (comment, code) => `${kss('Cards', '', comment, 'Styleguide card')}${code}\n`;
const BEM = styled('Use `.card--flat`.', '.card {\n  &--flat { top: 0; }\n  &--bare { top: 1px; }\n}');
const PLAIN = styled(
  'Use `.card-flat` or `.wide`.',
  '.card { top: 0; }\n.card-flat { top: 0; }\n.card.wide { top: 0; }',
);
const MAP = styled('Use `small`.', '$sizes: (\n  small: (base: 1px),\n);');
const MIXIN = styled('Call `lift($by)`.', '@mixin lift($by) { top: $by; }');

it.each([
  ['a nested variant', BEM, '&--bare', '&--tall, &--bare', ['variant-added .card--tall']],
  [
    'a variant in a rule of its own',
    PLAIN,
    '.card.wide',
    '.card-tall, .card.wide',
    ['variant-added .card-tall'],
  ],
  ['a chained variant', PLAIN, '.card.wide', '.card.tall, .card.wide', ['variant-added .tall']],
  ['a key of a map', MAP, '1px),', '1px, md: 2px),\n  large: (base: 3px),', ['variant-added large']],
  ['a documented variant that went', BEM, '&--flat { top: 0; }', '', ['variant-removed .card--flat']],
  ['a renamed mixin', MIXIN, '@mixin lift', '@mixin raise', ['name lift']],
  ['a renamed parameter', MIXIN, '($by) { top: $by', '($to) { top: $to', ['name $by']],
  ['an undocumented variant that went', BEM, '&--bare { top: 1px; }', '', []],
  ['a variant that moved into a mixin', BEM, '&--flat { top: 0; }', '@include variants;', []],
  [
    'a variant spelled another way',
    BEM,
    '.card {\n  &--flat { top: 0; }',
    '.card--flat { top: 0; }\n.card {',
    [],
  ],
  [
    'a class that is only part of a path',
    styled('See a/my-card.twig', '.my-card { top: 0; }'),
    '.my-card {',
    '.b {',
    [],
  ],
  [
    'a class that starts a documented one',
    styled('Use .a-b-c', '.a-b, .a-b-c { top: 0; }'),
    '.a-b, ',
    '',
    [],
  ],
  ['a new element', BEM, '&--bare', '&__title, &--bare', []],
  ['a variant where none is documented', CSS, 'red;', 'red; &--flat { top: 0; }', []],
  [
    'a variant that another comment documents',
    BEM + kss('Tall', '', 'Use `--tall`.', 'Styleguide card.tall'),
    '&--bare',
    '&--tall, &--bare',
    [],
  ],
])('weighs %s', async (_, text, from, to, expected) => {
  expect(await evidenceOf('a.scss', text, from, to)).toEqual(expected);
});

it.each([
  ['nothing when only another note is added', '//@@ # One\nconst a = 1;\nconst b = 2;\n//@@ # Two\n', []],
  ['about a note that has moved to other code', 'const a = 1;\n//@@ # One\nconst b = 2;\n', ['one']],
  [
    'about code that changed with another note',
    '//@@ # One\nconst a = 3;\nconst b = 2;\n//@@ # Two\n',
    ['one'],
  ],
])('asks %s', async (_, after, expected) => {
  const { stale } = await reviewOf({ 'a.ts': '//@@ # One\nconst a = 1;\nconst b = 2;\n' }, { 'a.ts': after });
  expect(stale.map(({ id }) => id)).toEqual(expected);
});
