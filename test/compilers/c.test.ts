import { join } from 'node:path';
import { it } from 'vitest';
import { programIn } from './programs/c.js';
import { checkAgainstOracle, run, writeFiles } from './support/oracle.js';
import { isSameNumber, runTogether } from './support/together.js';

const HEADERS = 'limits setjmp signal stdbool stdint stdio string sys/types'.split(' ');
/** A division by zero leaves out one value. */
const SHOW = `
static sigjmp_buf back;
static void skip(int signal) { siglongjmp(back, 1); }
#define SHOW(label, x) if (!sigsetjmp(back, 1)) printf("%s %.21Lg%s\\n", label, (long double)(x), IS_FLOAT(x) ? "f" : "");`;
const PRELUDES = {
  c: '#define IS_FLOAT(x) _Generic((x), float: 1, default: 0)',
  cpp: '#include <algorithm>\n#include <utility>\n#define IS_FLOAT(x) std::is_same_v<std::decay_t<decltype(x)>, float>',
};

it.each([
  ['c', 'gcc', '-std=gnu17'],
  ['cpp', 'g++', '-std=gnu++20'],
])('states the values that a .%s file has under %s', async (language, compiler, standard) => {
  const compile = (programs, folder) => {
    const parts = programs.map(({ index, names }) => {
      const shown = names.map((name) => `SHOW("${index} ${name}", ${name.replace(/\.(\d)$/, '[$1]')})`);
      // Errors in the printing are then reported in the program's folder too.
      return `#include "p${index}/main.${language}"\n#line 1 "p${index}/show"\nstatic void show${index}(void) { change${index}(); ${shown.join('\n')} }`;
    });
    const calls = programs.map(({ index }) => `show${index}();`).join(' ');
    const main = `int main(void) { signal(SIGFPE, skip); signal(SIGILL, skip); ${calls} }`;
    const headers = HEADERS.map((name) => `#include <${name}.h>`);
    writeFiles(folder, {
      [`all.${language}`]: [...headers, PRELUDES[language], SHOW, ...parts, main].join('\n'),
    });
    const folders = programs.flatMap(({ index }) =>
      ['include', 'lib'].flatMap((name) => ['-idirafter', join(`p${index}`, name)]),
    );
    const flags = [
      standard,
      '-w',
      '-ftrack-macro-expansion=0',
      '-fno-diagnostics-show-caret',
      ...(language === 'cpp' ? ['-fpermissive', '-Wno-narrowing'] : []),
    ];
    return run(compiler, [...flags, ...folders, `all.${language}`, '-o', 'all'], { cwd: folder });
  };
  await checkAgainstOracle({
    generate: programIn(language),
    execute: (programs, folder) => runTogether(programs, folder, compile),
    // A leading zero means octal.
    isSame: (shown, truth) => isSameNumber(shown.replace(/^([-+]?)0(?=\d+$)/, '$10o'), truth),
    stated: 0.6,
  });
});
