import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { it } from 'vitest';
import { scriptProgram } from './programs/script.js';
import { checkAgainstOracle, isSameValue, run, writeFiles } from './support/oracle.js';

/** Loads each file that it is given, and prints what its `probe` gives. */
const RUNNER = `
const show = (value) => (Array.isArray(value) ? value.map(show).join(', ') : String(value));
const results = [];
for (const path of process.argv.slice(2)) {
  try {
    const loaded = await import(path);
    results.push((loaded.probe ?? loaded.default.probe)().map(show));
  } catch {
    results.push(null);
  }
}
console.log(JSON.stringify(results));`;

/** Links packages as a package manager does. `build` gives the file to run. */
function inNode(build) {
  return (programs, folder) => {
    const entries = programs.map((program) => {
      for (const [name, target] of Object.entries(program.links)) {
        const link = join(program.folder, 'node_modules', name);
        mkdirSync(dirname(link), { recursive: true });
        symlinkSync(join(program.folder, target), link);
      }
      return build(join(program.folder, Object.keys(program.files)[0]), program.folder);
    });
    writeFiles(folder, { 'run.mjs': RUNNER });
    const results = JSON.parse(run(process.execPath, [join(folder, 'run.mjs'), ...entries]).stdout);
    return results.map(
      (values, index) =>
        values && Object.fromEntries(programs[index].names.map((name, at) => [name, values[at]])),
    );
  };
}

/** TypeScript says which file each import means, and compiles it. */
function compile(main, folder) {
  const { config = {} } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const target = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  const settings = {
    ...options,
    ...target,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    allowJs: true,
  };
  const emit = (path) => {
    const { outputText } = ts.transpileModule(readFileSync(path, 'utf8'), { compilerOptions: target });
    const linked = outputText.replace(/from '(.*?)'/g, (written, name) => {
      const found = ts.resolveModuleName(name, path, settings, ts.sys).resolvedModule;
      return found ? `from ${JSON.stringify(emit(found.resolvedFileName))}` : written;
    });
    writeFiles('/', { [`${path}.mjs`]: linked });
    return `${path}.mjs`;
  };
  return emit(main);
}

/** A literal keeps its spelling, also in a list. Past 2 ** 53, Node.js prints zeros where a page has all digits. */
function isSame(shown, truth) {
  const [items, truths] = [shown, truth].map((text) => text.split(', '));
  const isRounded = (item, printed) => /^-?\d{16,}$/.test(item) && String(Number(item)) === printed;
  const fits = (item, at) => isSameValue(item, truths[at]) || isRounded(item, truths[at]);
  return items.length === truths.length && items.every(fits);
}

it.each([
  ['commonjs', (main) => main],
  ['module', (main) => main],
  ['typescript', compile],
])('states only what %s programs print', (dialect, build) =>
  checkAgainstOracle({
    generate: (random) => scriptProgram(random, dialect),
    execute: inNode(build),
    isSame,
    stated: 0.35,
  }),
);
