import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  calculateDuration,
  countIn,
  durationOf,
  showDuration,
} from '../../../src/code/facts/evaluate/durations.js';
import { numberOf } from '../../../src/code/facts/evaluate/numbers.js';
import { operate } from '../../../src/code/facts/evaluate/operate.js';
import { Uncertain } from '../../../src/code/facts/evaluate/value.js';
import { FACT_LIMITS } from '../../../src/code/facts/limits.js';
import { valuesOf } from '../../support/facts.js';

const valueIn = async (text, name = 'A') => (await valuesOf({ 'a.ts': text }, [name]))[name];
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

it('agrees with JavaScript on arithmetic, or shows it as written', async () => {
  const number = fc.oneof(
    fc.nat(40),
    fc.nat(2 ** 33),
    fc.nat(9999).map((cents) => cents / 100),
  );
  const operator = fc.constantFrom('+', '-', '*', '/', '%', '<<', '>>', '&', '|', '^');
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      number.map(String),
      fc.tuple(tie('expression'), operator, tie('expression')).map((parts) => parts.join(' ')),
      fc
        .tuple(fc.constantFrom('', '-', '~', 'Math.floor', 'Math.ceil', 'Math.abs'), tie('expression'))
        .map(([start, inner]) => `${start}(${inner})`),
      fc
        .tuple(fc.constantFrom('min', 'max', 'pow'), tie('expression'), number)
        .map(([name, a, b]) => `Math.${name}(${a}, ${b})`),
    ),
  }));
  const samples = fc.sample(expression, { seed: 1, numRuns: 500 });
  const text = lines(samples.length, (index) => `const A${index} = ${samples[index]};`);
  const shown = Object.values(
    await valuesOf(
      { 'a.js': text },
      samples.map((_, index) => `A${index}`),
    ),
  );
  const worked = samples
    .map((code, index) => ({ code, text: shown[index] }))
    .filter(({ text }) => !text.startsWith('`'));
  expect(worked.length).toBeGreaterThan(300);
  for (const { code, text } of worked) {
    const truth = new Function(`return ${code}`)();
    // A fraction is shown with 15 digits.
    const allowed = Number.isSafeInteger(truth) ? 0 : Math.abs(truth) * 1e-14;
    expect(Math.abs(Number(text) - truth), `${code} gave ${text}`).toBeLessThanOrEqual(allowed);
  }
});

describe('limits', () => {
  const chain = (length) =>
    `const N0 = 1\n${lines(length, (n) => `const N${n + 1} = N${n}`)}\nconst A = N${length}`;

  it('follows a chain of names up to the limit, and no cycle', async () => {
    expect(await valueIn(chain(FACT_LIMITS.references - 1))).toBe('1');
    expect(await valueIn(chain(FACT_LIMITS.references))).toBe(`\`N${FACT_LIMITS.references}\``);
    expect(await valueIn('const A = B.x, B = { ...A }')).toBe('`B.x`');
  });

  it.each([
    ['sums', '1', (name) => `${name} + ${name}`],
    ['spreads', `[${'1,'.repeat(2000)}]`, (name) => `[...${name}, ...${name}]`],
  ])('gives up on %s that double at each step', async (_, first, double) => {
    const text = `const N0 = ${first}\n${lines(40, (n) => `const N${n + 1} = ${double(`N${n}`)}`)}`;
    expect(await valueIn(text, 'N40')).toBe(`\`${double('N39')}\``);
  });

  it.each(['list', 'text'])('refuses a %s that is joined to itself again and again', (kind) => {
    let value = kind === 'list' ? { kind, items: [numberOf(1, 'integer')] } : { kind, text: 'a' };
    const double = () => {
      for (let round = 0; round < 20; round++) value = operate('+', value, value);
    };
    expect(double).toThrow(Uncertain);
  });

  it('refuses a huge power or shift before working it out', () => {
    const [two, huge] = [numberOf(2, 'integer'), numberOf('1e90', 'integer')];
    for (const operator of ['**', '<<']) expect(() => operate(operator, two, huge)).toThrow(Uncertain);
  });

  it('shows huge numbers and deep expressions as written', async () => {
    expect(await valueIn('const A = 9n ** 99999999n')).toBe('`9n ** 99999999n`');
    expect(await valueIn(`const A = ${'('.repeat(500)}1${')'.repeat(500)}`)).toMatch(/^`\(+…`$/);
  });

  it('reads calls that nest in their options', async () => {
    expect(await valueIn(`const A = f({ n: 1, a: ${'f({ a: '.repeat(40)}1${'})'.repeat(41)}`, 'A.n')).toBe(
      '1',
    );
  });

  it('refuses a file that is too deep or too large', async () => {
    expect(await valueIn(`${'{'.repeat(600)}${'}'.repeat(600)}`)).toBe('! a.ts nests too deeply to be read.');
    expect(await valueIn(' '.repeat(FACT_LIMITS.fileCharacters + 1))).toContain('past the limit of 2 MiB');
  });

  it('picks an item from a list that is longer than the limit of steps', async () => {
    const text = `{"a": [${'1,'.repeat(FACT_LIMITS.steps)} 2]}`;
    const name = `a.${FACT_LIMITS.steps}`;
    expect(await valuesOf({ 'a.json': text }, [name])).toEqual({ [name]: '2' });
  });
});

describe('durations', () => {
  const of = (count, unit) => durationOf(numberOf(count, 'exact'), unit);

  it.each([
    [1800, 'second', '30 minutes'],
    [1.5, 'hour', '90 minutes'],
    [14, 'day', '14 days'],
    [2, 'week', '2 weeks'],
    [12, 'month', '12 months'],
    [-60, 'minute', '-1 hour'],
    [0, 'nanosecond', '0 seconds'],
    [86_401_000, 'millisecond', '1 day 1 second'],
  ])('shows %d of %s as %s', (count, unit, words) => {
    expect(showDuration(of(count, unit))).toBe(words);
  });

  it('adds, divides and converts them', () => {
    expect(showDuration(calculateDuration('+', of(1, 'hour'), of(30, 'minute')))).toBe('90 minutes');
    expect(showDuration(calculateDuration('divide', of(1, 'day'), numberOf(2, 'integer')))).toBe('12 hours');
    expect(countIn(of(30, 'minute'), 'hour').toNumber()).toBe(0.5);
  });

  it('refuses what libraries disagree on', () => {
    expect(() => countIn(of(1, 'month'), 'day')).toThrow(Uncertain);
    expect(() => calculateDuration('divide', of(1, 'second'), numberOf(3, 'integer'))).toThrow(Uncertain);
  });
});
