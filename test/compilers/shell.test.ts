// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is shell code
import { join } from 'node:path';
import { it } from 'vitest';
import { shellProgram } from './programs/shell.js';
import { checkAgainstOracle, isSameValue, run, writeFiles } from './support/oracle.js';

/** Bash runs this first. At the end it writes each variable that is set, with commas between an array's items. */
const PRELUDE = `print_all() {
  local -n variable
  local text
  for variable in $PRINTED; do
    [[ -n \${variable[*]+set} ]] || continue
    printf -v text '%s, ' "\${variable[@]}"
    printf '%s\\0%s\\0' "\${!variable}" "\${text%, }"
  done 2>/dev/null
}
trap 'printf "\\0"; print_all' EXIT
`;

function execute(programs, folder) {
  writeFiles(folder, { 'prelude.sh': PRELUDE });
  return programs.map(({ folder: cwd, files, names }) => {
    const env = { BASH_ENV: join(folder, 'prelude.sh'), PRINTED: names.join(' ') };
    const { stdout, stderr } = run('bash', ['./main.sh'], { cwd, env });
    if (stderr) return undefined;
    const printed = stdout.matchAll(/(\w+)\0([^\0]*)\0/g);
    // `A=1` sets the first item if a sourced file has made `A` an array, and `$A` is that item.
    const isText = (name) =>
      [`${name}=`, `${name}=(`].filter((code) => files['main.sh'].includes(code)).length === 1;
    return Object.fromEntries(
      Array.from(printed, ([, name, text]) => [name, isText(name) ? text.split(', ')[0] : text]),
    );
  });
}

it('gives the values that bash gives, or none', () =>
  checkAgainstOracle({
    generate: shellProgram,
    execute,
    count: 400,
    stated: 0.2,
    // A page has a value on one line.
    isSame: (shown, truth) => isSameValue(shown, truth.replace(/\s+/g, ' ').trim()),
  }));
