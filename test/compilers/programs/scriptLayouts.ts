// Ways for a program to import a module. Each has decoys: files that a careless search finds first.

const json = JSON.stringify;

/** Gives the main file's path, its imports and their names, the other files, and the packages that get linked. */
export function layoutFor({ pick, chance, int }, dialect) {
  const isCommon = dialect === 'commonjs';
  const extension = dialect === 'typescript' ? 'ts' : 'js';
  const type = isCommon ? 'commonjs' : 'module';
  const files = { 'package.json': json({ type }) };
  const links = {};

  function addModule(path) {
    const [a, b, other] = [int(100, 999), int(100, 999), int(100, 999)];
    if (path.endsWith('.json')) files[path] = json({ A: a, B: b });
    else files[path] = pick(isCommon ? commonForms(a, b, other) : moduleForms(a, b, other));
    const inner = path.replace(/[^/]*$/, `inner.${path.split('.').at(-1)}`);
    files[inner] = isCommon
      ? `exports.A = ${other + 1}; exports.B = 1;`
      : `export const A = ${other + 1}, C = 1;`;
  }
  const addSome = (...paths) => {
    for (const path of paths) if (chance(0.6)) addModule(path);
  };

  function addPackage(entries) {
    const manifest = { name: '@app/lib', version: '1.2.0', type, ...entries };
    const range = pick(['*', 'workspace:*', '^1.2.0', 'file:packages/lib']);
    files['package.json'] = json({ type, workspaces: ['packages/*'], dependencies: { '@app/lib': range } });
    files['packages/lib/package.json'] = json(manifest);
    links['@app/lib'] = 'packages/lib';
    for (const name of ['index', 'src/main', 'src/l', 'src/deep/l', 'l'])
      addModule(`packages/lib/${name}.${extension}`);
  }
  const source = (name) => `./src/${name}.${extension}`;
  const ways = [
    () => {
      addModule(`src/l.${extension}`);
      addSome('src/l.ts', 'src/l.js', 'src/l/index.js');
      return pick(dialect === 'module' ? ['./l.js'] : ['./l.js', './l', '../src/l']);
    },
    () => {
      addPackage({ main: source('main') });
      return pick(['@app/lib', '@app/lib/l.js']);
    },
    () => {
      const both = { browser: source('l'), default: source('main') };
      const main = pick([source('main'), { types: './dist/main.d.ts', default: source('main') }, both]);
      addPackage({
        main: `l.${extension}`,
        exports: { '.': main, './*': source('*'), './x/*': source('deep/*') },
      });
      return pick(['@app/lib', '@app/lib/l', '@app/lib/x/l']);
    },
    () => {
      files['package.json'] = json({ type, imports: { '#l': source('l'), '#own/*': source('deep/*') } });
      for (const name of ['l', 'deep/l']) addModule(`src/${name}.${extension}`);
      return pick(['#l', '#own/l']);
    },
  ];
  const inFolder = () => {
    addModule(`src/plans/index.${extension}`);
    addSome(`src/plans.${extension}`, ...(isCommon ? ['src/plans.json', 'src/plans.ts'] : []));
    if (chance(0.3)) {
      files['src/plans/package.json'] = json({ type, main: `start.${extension}` });
      addModule(`src/plans/start.${extension}`);
    }
    return pick(['./plans', './plans/', './plans/.']);
  };
  const byAlias = () => {
    const paths = { '@/*': ['./none/*', './lib/*'], '@/deep/*': ['./other/*'], l: ['./other/l.ts'] };
    const baseUrl = pick([undefined, '.', '..']);
    const base = { compilerOptions: { paths, ...(chance(0.5) && { baseUrl }) } };
    const own = pick([{}, { baseUrl: '.' }, { paths: { '@/*': ['./other/*'], l: ['./lib/l'] } }]);
    files['config/base.json'] = `// Shared\n${json(base)}`;
    files['tsconfig.json'] = json({
      extends: pick(['./config/base', ['./config/base.json']]),
      compilerOptions: own,
    });
    for (const folder of ['', 'config/'])
      for (const name of ['lib/l', 'lib/deep/l', 'other/l', 'other/deep/l', 'l'])
        addModule(`${folder}${name}.ts`);
    return pick(['@/l', '@/deep/l', 'l']);
  };
  if (dialect !== 'module') ways.push(inFolder);
  if (dialect === 'typescript') ways.push(byAlias, byAlias, byAlias);

  const from = `'${pick(ways)()}'`;
  const [line, ...numbers] = pick(
    isCommon
      ? [
          [`const { A, B: renamed } = require(${from});`, 'A', 'renamed'],
          [`const lib = require(${from});`, 'lib.A', 'lib.B'],
        ]
      : [
          [`import { A, B as renamed } from ${from};`, 'A', 'renamed'],
          [`import * as lib from ${from};`, 'lib.A', 'lib.B'],
        ],
  );
  return { main: `src/main.${extension}`, imports: [line], names: { number: numbers }, files, links };
}

const commonForms = (a, b, other) => [
  `exports.A = ${a}; module.exports.B = ${b};`,
  `const A = ${a}, B = ${b}; module.exports = { A, B };`,
  `const A = ${other}; module.exports = { A: ${a}, B: A };`,
  `const A = ${other}; const all = { A: ${a}, B: A }; module.exports = all;`,
  `const A = ${other}; module.exports = require('./inner.js');`,
  `module.exports = { A: ${a}, B: ${b} }; module.exports.A = ${other};`,
  `module.exports = { A: ${a}, B: ${b} }; exports.A = ${other};`,
  `exports.A = ${a}; exports.B = ${b}; if (true) exports.A = ${other};`,
  `exports.A = ${a}; exports.B = ${b}; Object.assign(exports, { B: ${other} });`,
  `exports.A = ${a}; exports.B = ${b}; exports['B'] = ${other};`,
  `module.exports = { A: ${a}, B: ${b} }; if (true) module.exports = { A: ${other}, B: 1 };`,
  `module.exports = { A: ${a}, B: ${b} }; (() => { module.exports.B++; })();`,
  `module.exports = { A: ${a}, B: ${b}, ...require('./inner.js') };`,
];

const moduleForms = (a, b, other) => [
  `export const A = ${a}, B = A + ${b};`,
  `const A = ${a}, B = ${b}; export { A as B, B as A };`,
  `const A = ${other}; export const B = A; export * from './inner.js';`,
  `export * from './inner.js'; export const A = ${a}, B = ${b};`,
  `export { A, A as B } from './inner.js';`,
  `import { C as A } from './inner.js'; export const B = A; export * from './inner.js';`,
  `export let A = ${a}; export const { B } = { B: ${b} }; A++;`,
  `export const A = ${a}, B = ${b}; export default { A: ${other} };`,
];
