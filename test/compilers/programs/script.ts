// Programs in CommonJS, ES modules and TypeScript. The first file exports `probe`, which gives the true values.

import { expressionsFor } from './scriptExpressions.js';
import { layoutFor } from './scriptLayouts.js';

/** Statements that change the value of `$`, or only seem to. */
const CHANGES = {
  number: [
    ...['$ = 41;', '$++;', '$ *= 2;', '$ &&= 42;', '[$] = [43];', '({ a: $ } = { a: 44 });', '($) = 45;'],
    ...[
      '({ $ } = { $: 46 });',
      '({ $ = 47 } = {});',
      '[$ = 48] = [];',
      'for ($ of [49]);',
      'if (true) $ = 50;',
    ],
    ...[
      '(() => { $ = 51; })();',
      '(($) => { $ = 52; })(1);',
      '{ let $ = 1; $++; }',
      'for (let $ = 0; $ < 2; $++);',
    ],
    ...[
      'try { throw 1; } catch ($) { $ = 53; }',
      '(function () { $ = 54; var $; })();',
      '{ let copy = $; copy++; }',
    ],
    ...['new (class { static { $ = 55; } })();', '((a = ($ = 56)) => a)();', '({ a: [$] } = { a: [57] });'],
  ],
  list: [
    ...[
      '$.push(61);',
      '$[0] = 62;',
      '$.length = 1;',
      '$.reverse();',
      '$?.pop();',
      "$['shift']();",
      '$[1]++;',
    ],
    ...[
      '{ const other = $; other.fill(63); }',
      '[...$].reverse();',
      '$.slice().sort();',
      '$.map((each) => each++);',
    ],
    ...[
      'Array.prototype.push.apply($, [64]);',
      '[].push.call($, 65);',
      '$.push.apply($, [66]);',
      '[...$[0]] = [];',
    ],
    ...[
      '$.forEach((_, at, all) => { all[at] = 67; });',
      '[$[0], $[1]] = [68, 69];',
      'for (const each of [$]) each.pop();',
    ],
    ...[
      '{ const box = { held: $ }; box.held.push(70); }',
      '(true ? $ : []).push(71);',
      '{ let other; other = $; other.pop(); }',
    ],
  ],
  record: [
    ...[
      '$.a = 81;',
      "$['b'] += 82;",
      '$.inner.c = 83;',
      '$.inner = { c: 84 };',
      'Object.assign($, { a: 85 });',
    ],
    ...[
      '{ const { inner } = $; inner.c = 86; }',
      '{ const part = $.inner; part.c++; }',
      "Reflect.set($, 'b', 87);",
    ],
    ...[
      'for (const key in $) if (key === "a") $[key] = 88;',
      'Object.assign({}, $, { a: 89 });',
      '({ ...$ }).inner.c = 90;',
    ],
    ...[
      'for (const each of Object.values($)) if (each.c) each.c = 91;',
      '{ const copy = { ...$ }; copy.inner.c = 92; }',
    ],
    ...['Object.values($).forEach((each) => { if (each.c) each.c = 93; });', '({ x: $.a } = { x: 94 });'],
    ...[
      'for (const [, each] of Object.entries($)) if (each.c) each.c = 95;',
      'Object.assign($.inner, { c: 96 });',
    ],
    ...[
      "Object.defineProperty($, 'a', { value: 97 });",
      '($ ?? {}).b = 98;',
      '{ const { ...rest } = $; rest.inner.c = 99; }',
    ],
  ],
};

const PARTS = { record: ['.a', '.b', '.inner.c'] };

/** `dialect` is 'commonjs', 'module' or 'typescript'. */
export function scriptProgram(random, dialect) {
  const { pick, chance, times } = random;
  const layout = layoutFor(random, dialect);
  const known = { number: [], big: [], text: [], list: [], record: [] };
  const isTyped = dialect === 'typescript';
  const make = expressionsFor(random, known, isTyped);
  const lines = [...layout.imports];
  const probes = {};
  for (const [type, names] of Object.entries(layout.names)) known[type].push(...names);

  function declare(name, type = pick(['number', 'number', 'number', 'big', 'text', 'list', 'record'])) {
    const isChanged = type in CHANGES && chance(type === 'number' ? 0.2 : 0.5);
    const keyword =
      isChanged && type === 'number' ? pick(['let', 'var']) : pick(['const', 'const', 'let', 'var']);
    lines.push(`${keyword} ${name} = ${make[type]()};`);
    if (isChanged) lines.push(pick(CHANGES[type]).replaceAll('$', name));
    known[type].push(name);
    for (const part of PARTS[type] ?? ['']) probes[name + part] = name + part;
  }

  const number = (name, code = name) => {
    probes[name] = code;
    known.number.push(code);
  };
  const outer = () => pick(known.number.filter((name) => /^\w+$/.test(name)));
  const STATEMENTS = [
    (name) => {
      const [hidden, local] = [outer(), `${name}local`];
      const body = `const ${local} = ${hidden} + ${make.number(0)}; return ${local};`;
      const hides = pick([
        `function ${name}() { ${body} }`,
        `function ${name}(${hidden} = 11) { ${body} }`,
        `function ${name}({ ${hidden} } = { ${hidden}: 12 }) { ${body} }`,
        `function ${name}() { const ${hidden} = 13; ${body} }`,
        `function ${name}() { { const ${hidden} = 14; } ${body} }`,
        `function ${name}() { if (false) { var ${hidden} = 15; } ${body} }`,
        `function ${name}() { for (const ${hidden} of [16]) { ${body} } }`,
        `function ${name}() { for (var ${hidden} of [17]); ${body} }`,
        `function ${name}() { function ${hidden}() {} ${body} }`,
        `function ${name}() { switch (1) { case 1: const ${hidden} = 18; } ${body} }`,
        `const ${name} = function ${hidden}() { ${body} };`,
      ]);
      lines.push(hides);
      probes[local] = `${name}()`;
    },
    (name) => {
      const own = pick([`${name}.P`, 'this.P', outer()]);
      lines.push(
        `class ${name} { static P = ${make.number()}; static Q = ${own} * 2; ${pick(['', `${outer()} = 21;`, 'static { this.P = 22; }', 'P = 23;'])} }`,
      );
      if (chance(0.2)) lines.push(`${name}.P = 24;`);
      number(`${name}.Q`);
    },
    (name) => {
      lines.push(`const { a: ${name}, inner: { c: ${name}c }, b: ${name}b = 25 } = ${make.record(0)};`);
      for (const each of [name, `${name}b`, `${name}c`]) number(each);
    },
    (name) => {
      const keys = ['1.0', '0x1', '1e0', "'1'", '[1]', '[2 - 1]', '1n'];
      lines.push(`const ${name} = ({ ${pick(keys)}: 26, ${pick(keys)}: 27 })[${pick(['1', "'1'", '1.0'])}];`);
      number(name);
    },
    (name) => {
      const builtIn = pick(['Math = { floor: () => 28 }', 'Number = () => 29', 'parseInt = () => 30']);
      lines.push(
        `function ${name}() { const ${builtIn}; const ${name}local = Math.floor(1.5) + Number('2') + parseInt('3'); return ${name}local; }`,
      );
      probes[`${name}local`] = `${name}()`;
    },
    (name) => {
      lines.push(
        pick([`if (false) { var ${name} = 31; }`, `var ${name} = 32; { var ${name} = 33; }`, `var ${name};`]),
      );
      lines.push(`const ${name}after = ${name} + 1;`);
      number(`${name}after`);
    },
  ];
  const TYPED_STATEMENTS = [
    (name) => {
      const value = pick([make.number(1), '1 << 3', 'P | 8', `${name}.P + 5`, '-2']);
      lines.push(
        `${pick(['', 'const '])}enum ${name} { P${pick(['', ' = 4'])}, Q, R = ${value}, S = ${pick(['R * 2', "'s'", `\`s\${Q}\``])} }`,
      );
      if (chance(0.3)) {
        lines.push(`enum ${name} { ${outer()} = 34 }`, `enum ${name} { T = Q + 10, U }`);
        number(`${name}.U`);
      }
      for (const member of ['Q', 'R']) number(`${name}.${member}`);
      probes[`${name}.S`] = `${name}.S`;
    },
    (name) => {
      const hidden = outer();
      lines.push(
        `namespace ${name} { ${pick(['export ', ''])}const ${hidden} = 35; export const P = ${hidden} + 1; }`,
      );
      lines.push(`namespace ${name} { export const Q = ${hidden} + P; }`);
      for (const member of ['P', 'Q']) number(`${name}.${member}`);
    },
    (name) => {
      const hidden = outer();
      lines.push(
        `function ${name}() { ${pick([`type ${hidden} = 36;`, `interface ${hidden} {}`])} const ${name}local = ${hidden}; return ${name}local; }`,
      );
      probes[`${name}local`] = `${name}()`;
    },
  ];

  declare('first', 'number');
  times(5, 9, (at) =>
    (chance(0.65) ? declare : pick([...STATEMENTS, ...(isTyped ? TYPED_STATEMENTS : [])]))(`V${at}`),
  );
  layout.names.number.forEach((name, at) => {
    lines.push(`const taken${at} = ${name};`);
    number(`taken${at}`);
  });
  const probe = `() => [${Object.values(probes).join(', ')}]`;
  lines.push(dialect === 'commonjs' ? `exports.probe = ${probe};` : `export const probe = ${probe};`);
  return {
    files: { [layout.main]: lines.join('\n'), ...layout.files },
    names: Object.keys(probes),
    links: layout.links,
  };
}
