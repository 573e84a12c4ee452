// Expressions of JavaScript and TypeScript. `known` has the names in scope, by the type of their values.

const NUMBERS = [
  ...['0', '1', '2', '3', '7', '10', '31', '32', '60', '255', '1024', '1_000', '0xFF', '0o17', '0b101'],
  ...['0.1', '.5', '4.90', '5.', '1e3', '2.5e-7', '1e21', '2147483648', '4294967295', '9007199254740993'],
  'Number.MAX_SAFE_INTEGER',
];
const TEXTS = [
  ...["'a'", '"b-c"', "'10'", "'2.5'", "'010'", "'1e3'", "'0x1F'", "'12px'", "'-3.7'", "'é😀'", '`t`'],
  ...String.raw`'it\'s' "\u00e9" '\x41' '\u{1F600}' "a\\b" '\d' '\uD83D\uDE00' '\$' '\/'`.split(' '),
  "'a\\\nb'",
];
const ARITHMETIC = ['+', '+', '-', '*', '*', '/', '%', '<<', '>>', '>>>', '&', '|', '^'];

export function expressionsFor({ pick, chance, int, times }, known, isTyped) {
  const named = (type, otherwise) =>
    known[type].length > 0 && chance(0.5) ? pick(known[type]) : otherwise();
  const dressed = (code, type) =>
    isTyped && chance(0.1)
      ? pick([`(${code} as ${type})`, `(${code})!`, `(${code} satisfies ${type})`, `(<${type}>(${code}))`])
      : code;

  function number(depth = int(0, 2)) {
    if (depth === 0)
      return dressed(
        named('number', () => pick(NUMBERS)),
        'number',
      );
    const part = () => number(int(0, depth - 1));
    if (chance(0.55)) return pick([(a) => a, (a) => `(${a})`])(`${part()} ${pick(ARITHMETIC)} ${part()}`);
    return pick([
      () => `${pick(['-', '+', '~', '~~', '- -'])}(${part()})`,
      () => `(-${pick(NUMBERS)})`,
      () => `(${part()}) ** ${pick(['2', '3', '-1', '0.5', '0'])}`,
      () => `Math.${pick(['floor', 'ceil', 'abs', 'round', 'trunc'])}(${part()})`,
      () => `Math.${pick(['min', 'max', 'pow'])}(${part()}, ${number(0)})`,
      () => `${pick(['Number', 'parseInt', 'parseFloat', 'Number.parseInt', '+'])}(${pick([text, part])()})`,
      () => `parseInt(${text(0)}, ${pick([10, 16])})`,
      () => `Number(${big(1)})`,
      () => `(${text(0)} ${pick(['*', '-'])} ${part()})`,
      () => `(${part()} ${pick(['||', '??', '&&', ','])} ${part()})`,
      () => `${list(0)}${pick(['.length', '[0]', '[1]', '.at(-1)'])}`,
      () => `(${record(0)})${pick(['.a', "['b']", '?.a', '.inner.c'])}`,
    ])();
  }

  function big(depth = int(0, 2)) {
    if (depth === 0) return named('big', () => pick(['1n', '7n', '(-9n)', '0xFFn', '10_000_000_000n']));
    return pick([
      () => `(${big(depth - 1)} ${pick(['+', '-', '*', '/', '%', '&', '|', '^'])} ${big(0)})`,
      () => `(${big(depth - 1)} ${pick(['<<', '>>', '**'])} ${pick(['2n', '3n'])})`,
      () => `(${pick(['-', '~'])}${big(depth - 1)})`,
      () => `BigInt(${pick(['12', "'34'", '1e21', '2 ** 70', '1e23'])})`,
    ])();
  }

  function text(depth = int(0, 2)) {
    if (depth === 0)
      return dressed(
        named('text', () => pick(TEXTS)),
        'string',
      );
    const part = () => pick([text, text, number, number, big, list])(int(0, depth - 1));
    return pick([
      () => `(${text(depth - 1)} + (${part()}))`,
      () => `(${number(0)} + ${number(0)} + ${text(0)} + ${number(0)})`,
      () => `\`x\${${part()}}/\${${part()}}\``,
      () => `\`\\\${a}$\${${part()}}\``,
      () => `String.raw\`a\\n\${${number(0)}}\``,
      () => `(${text(0)} + ${pick(['true', 'null', 'undefined'])})`,
      () => `(${list(0)} + ${list(0)} + '')`,
    ])();
  }

  function list(depth = 1) {
    const items = () => times(2, 3, () => number(0)).join(', ');
    if (depth === 0) return named('list', () => `[${items()}]`);
    return pick([
      () => `[${items()}]${isTyped ? pick(['', ' as const']) : ''}`,
      () => `[${number(1)}, ...${list(0)}]`,
      () => `[...new Set([${items()}, 1, 1.0])]`,
      () => list(0),
    ])();
  }

  function record(depth = 1) {
    const members = () => `a: ${number(depth)}, 'b': ${number(0)}, inner: { c: ${number(0)} }`;
    if (depth === 0) return named('record', () => `{ ${members()} }`);
    const extra = pick([
      ...['', '', `a: ${number(0)}`, `['a']: ${number(0)}`, `[\`\${'b'}\`]: 4`, 'get a() { return 77; }'],
      ...[`...${record(0)}`, '...(true && { a: 78 })', String.raw`\u0061: 79`, '__proto__: { a: 80 }'],
    ]);
    return chance(0.15) ? record(0) : `{ ${members()}, ${extra} }`;
  }

  return { number, big, text, list, record };
}
