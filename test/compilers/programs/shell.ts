// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is the code under test
// Small shell scripts, made of what goes wrong in real ones: quoting, arithmetic, conditions and sourced files.

const NAMES = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H'];
const DEPTH = 2;
const NUMBERS = ['0', '1', '2', '3', '7', '10', '60', '1024', '-2', '-9'];
const ODD_NUMBERS = ['010', '0x1F', '2#101', '16#ff', '9223372036854775807', '4294967296'];
const WORDS = [
  ...['app', 'v1.2', '1.50', '007', '1+2', 'a#b', 'a\\ b', 'a=b', '/var/log', '-x', '*.txt', '{a,b}', 'B'],
  ...["'a $B'", "'a\\b'", '"a\\b"', '"a\\"b"', '"\\$B"', '"a\\\\b"', '"it\'s"', "'it'\\''s'", '"5"', '"a b"'],
  ...[
    "$'a\\x41'",
    '$"hi"',
    '"a$"',
    'a$',
    '"$ a"',
    '"a\\\nb"',
    'a\\\nb',
    '""',
    '',
    '"#a"',
    '\\$B',
    '"é"',
    '%s!',
  ],
];
const OPERATORS = ['+', '-', '*', '/', '%', '+', '-', '*', '**', '<<', '>>', '&', '|', '^', '<', '==', '&&'];
const TESTS = ['[ -n "$CI_JOB" ]', '[ -z "$CI_JOB" ]', 'true', 'false'];
const HERE = [
  '$(dirname "$0")',
  '$(dirname "${BASH_SOURCE[0]}")',
  '$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)',
  '${BASH_SOURCE%/*}',
  '`dirname $0`',
  '$PWD',
];

export function shellProgram({ int, pick, chance, times }) {
  const files = { 'main.sh': '' };
  const set = [];
  const atTop = new Set();
  const numbers = [];
  let functions = 0;
  let isInFunction = false;
  const known = () => (set.length > 0 && chance(0.92) ? pick(set) : pick(NAMES));
  const fresh = () => {
    const unused = NAMES.filter((name) => !set.includes(name));
    return unused.length > 0 && chance(0.85) ? pick(unused) : pick(NAMES);
  };

  function sum(depth) {
    if (depth === 0 || chance(0.2)) {
      const name = numbers.length > 0 && chance(0.9) ? pick(numbers) : known();
      if (chance(numbers.length > 0 ? 0.4 : 0.04)) return pick([name, `$${name}`, `\${${name}}`]);
      return pick(chance(0.1) ? ODD_NUMBERS : NUMBERS);
    }
    if (chance(0.15)) return `(${sum(depth - 1)})`;
    if (chance(0.12)) return `${pick(['-', '-', '+', '~', '!'])}${sum(depth - 1)}`;
    if (chance(0.03)) return `${sum(0)} ? ${sum(depth - 1)} : ${sum(0)}`;
    const [operator, space] = [pick(OPERATORS), pick([' ', ' ', ''])];
    const right = /\*\*|<<|>>|[/%]/.test(operator) && chance(0.9) ? int(1, 4) : sum(depth - 1);
    return [sum(depth - 1), operator, right].join(space);
  }

  function expansion() {
    const name = known();
    if (chance(0.8)) return pick([`$${name}`, `\${${name}}`]);
    const operation = pick([':-5', '-x', ':=7', ':+y', '%0', '[0]', '[1]', '[@]', ':1', '^^', '/a/b']);
    return pick([`\${${name}${operation}}`, `\${#${name}}`, `\${!${name}}`]);
  }

  function value() {
    const piece = () =>
      chance(0.5) ? expansion() : pick(['/', '-', '.', '_x', '1', ':', 'logs', '\\$', '$((1+2))']);
    const item = () =>
      pick([pick(WORDS), pick(NUMBERS), pick(NUMBERS), `"${expansion()}"`, 'x{1..3}', '*.sh']);
    return pick([
      () => pick(NUMBERS),
      () => pick(NUMBERS),
      () => pick(WORDS),
      () => `$((${pick(['', ' '])}${sum(3)}))`,
      () => `"$((${sum(2)}))"`,
      () => times(1, 4, piece).join(''),
      () => `"${times(1, 4, piece).join(pick(['', ' ']))}"`,
      () => `${pick(WORDS)}${expansion()}${pick(WORDS)}`,
      () => (chance(0.6) ? `(${times(1, 3, item).join(' ')})` : pick(['$(echo 4)', '$[2*3]', '$LINENO'])),
    ])();
  }

  function assignment() {
    const [given, name] = [value(), fresh()];
    set.push(name);
    if (/^"?(?:-?\d+$|\$\(\()/.test(given)) numbers.push(name);
    // In a function, `declare` makes a local, which is gone when the values are printed.
    const declare = isInFunction ? 'declare -g' : 'declare';
    if (chance(0.05)) return `: "\${${name}:=${int(1, 9)}}"`;
    if (chance(0.05)) return `${name}=\${${name}:-${int(1, 9)}}`;
    if (chance(0.05))
      return `${declare} -${pick(['i', 'u', 'l'])} ${name}\n${name}=${pick(['2+3', 'Ab', '010'])}`;
    const command = chance(0.2) ? pick(['export ', `${declare} `, `${declare} -i `, `${declare} -u `]) : '';
    return `${command}${name}=${given}`;
  }

  function change() {
    const name = known();
    return pick([
      ...[`${name}+=1`, `${name}+=(z)`, `${name}[1]=z`, `unset ${name}`, `unset -v "${name}"`],
      ...[`((${name}++))`, `(( ${name} = 5 ))`, `: $((${name} += 2))`, `let ${name}=3`, `let "${name} *= 2"`],
      ...[`read -r ${name} <<< 8`, `IFS=, read -ra ${name} <<< 8,9`, `mapfile -t ${name} <<< 8`],
      ...[`printf -v ${name} %s 8`, `eval "${name}=8"`, `export "${name}=8"`, `builtin read ${name} <<< 8`],
      ...[`for ${name} in 8; do :; done`, `for ((${name}=0; ${name}<2; ${name}++)); do :; done`],
      ...[`declare -n ref=${name}; ref=8; unset -n ref`, `getopts q ${name} -q`, `: \${${name}:=8}`],
      ...[
        `if ((${name}--)); then :; fi`,
        `${name}=8 true`,
        `(${name}=8)`,
        `echo ${name}=8`,
        `export ${name}`,
      ],
    ]);
  }

  function conditional(depth) {
    const body = () => block(depth - 1, 2);
    const simple = () => assignment().split('\n').at(0);
    return pick([
      () => `if ${pick(TESTS)}; then\n${body()}\nfi`,
      () => `if ${pick(TESTS)}; then\n${body()}\n${pick(['else', 'elif true; then'])}\n${body()}\nfi`,
      () => `${pick(TESTS)} ${pick(['&&', '||'])} ${simple()}`,
      () => `${pick(TESTS)} && {\n${body()}\n}`,
      () => `case ${pick(['x', 'y', 'z'])} in\nx) ${body()}\n;;\ny) ${body()}\n;;\nesac`,
      () => `for each in ${pick(['', '1', '1 2'])}; do\n${body()}\ndone`,
      () => `echo 1 | while read -r line; do\n${body()}\ndone`,
      () => `(\n${body()}\n)`,
      () => `{\n${body()}\n}${pick(['', ' | cat', ' &\nwait', ' >/dev/null'])}`,
    ])();
  }

  function call(depth) {
    const name = `f${functions++}`;
    const local = chance(0.4) ? `local ${known()}=${int(11, 19)}\n` : '';
    const wasInFunction = isInFunction;
    isInFunction = true;
    const definition = `${name}() {\n${local}${block(depth - 1, 2)}\n}`;
    isInFunction = wasInFunction;
    const caller = `${name}_outer() {\nlocal ${known()}=21\n${name}\n}\n${name}_outer`;
    return `${definition}\n${pick([name, name, '', caller, `${known()}=22 ${name}`])}`;
  }

  function source(depth) {
    const name = `part${Object.keys(files).length}`;
    const path = `${pick(['', 'lib/', `${name}.d/`])}${name}${pick(['.sh', '.sh', '.sh', '.conf', ''])}`;
    files[path] = '';
    const early = chance(0.1) ? `${pick(TESTS)} || return 0\n` : '';
    files[path] = `${early}${block(depth - 1, 3)}\n`;
    const [here, command] = [pick(HERE), pick(['.', 'source'])];
    return pick([
      `${command} "${here}/${path}"`,
      `${command} "${here}/${path}"`,
      `${name}_dir="${here}"\n${command} "$${name}_dir/${path}"`,
      `${name}_file="${here}/${path}"\n[ -f "$${name}_file" ] && ${command} "$${name}_file"`,
      `${command} ./${path}`,
      `${command} "\${SETTINGS:-./${path}}"`,
      `for file in "${here}"/${path.replace(/part\d+(?!.*\/)/, path.includes('.d/') ? '*' : '$&*')}; do ${command} "$file"; done`,
    ]);
  }

  function block(depth, most) {
    const statement = () => {
      if (depth > 0 && chance(0.3)) return pick([conditional, conditional, call, source, source])(depth);
      if (set.length > 0 && chance(0.1)) return change();
      const text = assignment();
      if (depth === DEPTH) atTop.add(set.at(-1));
      return text;
    };
    return times(Math.ceil(most / 2), most, statement).join('\n');
  }

  files['main.sh'] = `#!/bin/bash\n${block(DEPTH, 7)}\n`;
  // A tag may name a local, or one command's variable, if there is no other. Bash prints neither.
  const isLent = (name) => new RegExp(`local ${name}=|${name}=(?:22|8) `).test(files['main.sh']);
  return { files, names: NAMES.filter((name) => !isLent(name) || atTop.has(name)) };
}
