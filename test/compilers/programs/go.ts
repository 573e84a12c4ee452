// A module of Go. `Probe` makes the changes, and gives the true values.

const WHOLES = ['0', '1', '2', '3', '7', '10', '60', '1_000', '0xFF', '0o17', '017', '0b101', "('a' + 0)"];
const FRACTIONS = ['0.1', '.5', '4.90', '2.0', '1e3', '2.5e-3', '010.5', '0x1p-2'];
const TEXTS = String.raw`"a" "b-c" "é" "\u00e9" "\x41" "\101" "a\\b" "\xc3\xa9" "\"q\""`.split(' ');
const SIZES = ['aes.BlockSize', 'md5.Size', 'sha1.Size', 'sha256.Size', 'sha512.Size'];
const MODES = ['Perm', 'Dir', 'Symlink', 'Setuid', 'Setgid', 'Sticky'];
const SIZED = ['int8', 'uint8', 'int32', 'uint32', 'int64', 'uint64', 'byte', 'Level', 'lib.Size'];

/** Statements that change the variable `$`, or only seem to. */
const CHANGES = {
  int: [
    ...['$ = 41', '$++', '$ <<= 1', '_, $ = 1, 42', '($) = 43', 'for $ = range 5 {}', 'func() { $ = 44 }()'],
    ...['{ $ := 1; $++ }', '{ p := &$; *p = 45 }', 'raise(&$)', '{ other := $; other++ }', '*(&$) = 46'],
    ...['{ $, other := 1, 2; _, _ = $, other }', 'for _, p := range []*int{&$} { *p = 47 }'],
    '{ c := make(chan int, 1); c <- 48; select { case $ = <-c: } }',
  ],
  slice: [
    ...[
      '$[0] = 61',
      '$ = append($, 62)',
      '$ = $[1:]',
      'copy($, []int{63})',
      'copy($[1:], []int{64})',
      'clear($)',
    ],
    ...['{ other := $; other[0] = 65 }', '{ other := $[1:]; other[0]++ }', 'for i := range $ { $[i] *= 2 }'],
    ...['for _, each := range $ { each++ }', 'sort.Ints($)', 'sort.Sort(sort.Reverse(sort.IntSlice($)))'],
    ...['_ = append($[:1], 66)', '{ p := &$[0]; *p = 67 }', 'raise(&$[1])', 'fill($)'],
  ],
  map: [
    '$["a"] = 71',
    'delete($, "a")',
    '{ other := $; other["b"]++ }',
    'for key := range $ { $[key] = 72 }',
  ],
  struct: [
    ...['$.A = 81', '$.Items[0] = 82', '{ p := &$; p.A = 83 }', '{ other := $; other.A = 84 }', '$.Raise()'],
    ...['{ other := $; other.Items[0] = 85 }', 'raise(&$.A)', '(&$).A++', '$ = Plan{A: 86, Items: []int{1}}'],
  ],
};
const PARTS = {
  map: { '.a': '["a"]', '.b': '["b"]' },
  struct: { '.A': '.A', '.Items': '.Items', '.Rate': '.Rate' },
};

const HELPERS = `
type Level uint8
type Plan struct { A int; Rate float32; Items []int }
func (p *Plan) Raise() { p.A++ }
func raise(p *int) { *p++ }
func fill(items []int) { items[0] = 68 }`;

export function goProgram({ pick, chance, int, times }, index) {
  const module = `example.com/p${index}`;
  const known = { whole: ['lib.A', 'lib.B', 'Beside'], fraction: [], text: ['lib.Name'], int: ['lib.Port'] };
  const named = (type, literals) => pick(known[type].length > 0 && chance(0.5) ? known[type] : literals);
  const bracketed = (code) => (chance(0.5) ? `(${code})` : code);

  function whole(depth = int(0, 2)) {
    if (depth === 0) return named('whole', WHOLES);
    return pick([
      () => bracketed(`${whole(depth - 1)} ${pick(['+', '-', '*', '&', '|', '^', '&^'])} ${whole(0)}`),
      () => bracketed(`${whole(depth - 1)} ${pick(['/', '%', '>>', '<<'])} ${pick(['2', '3', '7'])}`),
      () => `${pick(['-', '^', '+'])}(${whole(depth - 1)})`,
      () => `${pick(['min', 'max'])}(${whole(depth - 1)}, ${whole(0)})`,
      () => pick(['(1 << 70 >> 68)', '(2.0 << 3)', 'math.MaxInt8', ...SIZES]),
    ])();
  }
  function fraction(depth = int(0, 2)) {
    if (depth === 0) return named('fraction', FRACTIONS);
    return pick([
      () => bracketed(`${fraction(depth - 1)} ${pick(['+', '-', '*'])} ${pick([whole, fraction])(0)}`),
      () => `(${whole(1)}) / ${pick(['2.0', '3.0', '1e1'])}`,
      () => `${pick(['min', 'max'])}(${whole(0)}, ${fraction(0)}) / 2`,
    ])();
  }
  const text = () =>
    times(1, 3, () => named('text', [...TEXTS, '`r\\n`', "string('x')", 'string(rune(65))'])).join(' + ');
  const duration = () =>
    pick([
      () => `(${whole(1)}) * time.${pick(['Second', 'Millisecond'])}`,
      () => `time.Hour / ${pick(['7', '4', '2.0'])} + ${pick(['time.Minute', 'lib.Wait', '5'])}`,
      () => `time.Duration(${whole(1)}) * time.Millisecond`,
      () => `lib.Wait ${pick(['/ time.Second', '% time.Minute', '<< 1', '/ time.Second * time.Minute'])}`,
      () => 'time.Duration(1.5 * float64(time.Second))',
    ])();
  const sized = (type = pick(SIZED)) =>
    `${type}(${int(1, 9)}) ${pick(['/ 2.0', '* 3', '<< 2', '% 4', '&^ 1'])}`;

  const [lines, beside, changes, probes] = [[], [], [], {}];
  const add = (line, name, type) => {
    lines.push(line);
    for (const [part, code] of Object.entries(PARTS[type] ?? { '': '' })) probes[name + part] = name + code;
    known[type]?.push(name);
    if (!line.startsWith('var') || !(type in CHANGES) || chance(0.5)) return;
    const change = pick(CHANGES[type]).replaceAll('$', name);
    // Passing a value to a function of another file counts as no change.
    (/raise|fill/i.test(change) || chance(0.7) ? changes : beside).push(change);
  };
  const items = () => `[]int{${times(2, 3, () => whole(0)).join(', ')}}`;
  const STATEMENTS = [
    (name) => add(`const ${name} = ${whole()}`, name, 'whole'),
    (name) => add(`const ${name} = ${whole()}`, name, 'whole'),
    (name) => add(`const ${name} = ${fraction()}`, name, 'fraction'),
    (name) => add(`const ${name} = ${text()}`, name, 'text'),
    (name) =>
      add(
        `const ${name} = ${pick([duration, sized, () => `uint32(fs.Mode${pick(MODES)} | 0o1000)`, () => `^${pick(SIZED)}(1)`])()}`,
        name,
      ),
    (name) => add(`const ${name} ${pick(['float64', 'float32', 'time.Duration'])} = ${whole(1)}`, name),
    (name) =>
      add(
        `const ${name} = ${pick(['float64', 'float32'])}(${fraction(1)}) ${pick(['/ 3', '* 0.1', '+ 1'])}`,
        name,
      ),
    (name) =>
      add(
        `var ${name} = ${pick([`len(${text()})`, `len(${items()})`, 'lib.Wait.Seconds()', 'int(lib.Wait.Minutes())'])}`,
        name,
      ),
    (name) =>
      add(
        `var ${name} = ${named('int', WHOLES.slice(0, -1))} ${pick(['', '* 3', '/ 2', '% 4', '<< 2'])}`,
        name,
        'int',
      ),
    (name) => {
      const type = pick(SIZED);
      lines.push(`var ${name}base ${type} = ${pick(['100', '127', '3'])}`);
      const operation = pick([
        '$ * 3',
        '$ + 100',
        '$ - 101',
        '-$',
        '^$',
        '$ << 6',
        '$ / 2.0',
        'float64($) / 8',
        'int8($ * 2)',
        'uint16(-$)',
      ]);
      add(`var ${name} = ${operation.replace('$', `${name}base`)}`, name);
    },
    (name) =>
      add(`var ${name} = ${pick([items(), items(), '[]int{2: 5, 6}', '[]int{1: 5, 0: 6}'])}`, name, 'slice'),
    (name) =>
      add(
        `var ${name} = map[string]int{"a": ${whole()}, ${pick(['"b"', '`b`', '"\\x62"'])}: 2}`,
        name,
        'map',
      ),
    (name) => add(`var ${name} = Plan{A: ${whole()}, Rate: ${whole(0)}, Items: ${items()}}`, name, 'struct'),
    (name) => {
      lines.push(
        `var ${name}rates = ${pick(['[]float64{7, 9}', 'map[int]float64{0: 7}', '[2]time.Duration{7, 9}', '[]uint8{200}'])}`,
      );
      lines.push(`var ${name}plan = Plan{Rate: 7}`);
      add(`var ${name} = ${pick([`${name}rates[0]`, `${name}plan.Rate`])} ${pick(['/ 2', '* 2'])}`, name);
    },
    (name) => {
      const first = pick([
        '= iota',
        'Level = iota + 1',
        '= 1 << (10 * iota)',
        '= iota * 1.5',
        '= max(iota, 1)',
        'lib.Size = 9 / (iota + 1)',
      ]);
      lines.push(
        `const (\n${name}a ${first}\n${pick(['_', '// A note', `${name}x = 5`])}\n${name}b\n${name}c, ${name}d = iota, -iota\n${name}e, ${name}f\n)`,
      );
      for (const each of 'abef') probes[name + each] = name + each;
    },
    (name) => {
      const hidden = pick(['Beside', 'First']);
      const body = `${name}local := ${hidden} + 1; return ${name}local`;
      const hides = pick([
        ...[
          body,
          `${hidden} := 11; ${body}`,
          `const ${hidden} = ${hidden} * 2; ${body}`,
          `{ ${hidden} := 12; _ = ${hidden} }; ${body}`,
        ],
        `if ${hidden} := 13; true { ${body} }; return 0`,
        `for _, ${hidden} := range []int{14} { ${body} }; return 0`,
        `return func(${hidden} int) any { ${body} }(15)`,
        `switch ${hidden} := any(16).(type) { case int: ${body} }; return 0`,
        `var ${hidden} int; ${body}`,
        `${hidden} := 17; ${hidden}, other := 18, 0; _ = other; ${body}`,
        `${hidden} := 17; other, ${hidden} := 0, 17 + ${hidden}; _ = other; ${body}`,
        `lib := struct{ A int }{19}; ${name}local := lib.A; return ${name}local`,
        `iota := 20; ${name}local := iota; return ${name}local`,
      ]);
      lines.push(`func ${name}() any { ${hides} }`);
      probes[`${name}local`] = `${name}()`;
    },
  ];
  add(`const First = ${whole()}`, 'First', 'whole');
  times(5, 9, (at) => pick(STATEMENTS)(`V${at}`));
  if (chance(0.2)) beside.push('lib.Port = 91');

  const [folder, alias] = pick([
    ['lib', ''],
    ['internal/lib', ''],
    ['other', 'lib '],
  ]);
  const header = `package p\nimport (\n"crypto/aes"\n"crypto/md5"\n"crypto/sha1"\n"crypto/sha256"\n"crypto/sha512"\n"io/fs"\n"math"\n"sort"\n"time"\n${alias}"${module}/${folder}"\n)\nvar _ = []any{math.Pi, sort.Ints, time.Hour, lib.A, fs.ModeDir, ${SIZES}}`;
  const probe = `func Probe() []any {\n${changes.join('\n')}\nreturn []any{${Object.values(probes).join(', ')}}\n}`;
  const files = {
    'p.go': [header, HELPERS, ...lines, probe].join('\n'),
    'beside.go': `${header}\nconst Beside = ${int(1, 99)}\nfunc init() {\n${beside.join('\n')}\n}`,
    'go.mod': `module ${module}\n\ngo 1.22\n`,
    [`${folder}/a.go`]: `package lib\nimport "time"\ntype Size uint16\nconst A, Name, Wait = B + ${int(1, 99)}, "n", 90 * time.Second\nvar Port = 80\n`,
    [`${folder}/b.go`]: `//go:build !windows\n\npackage lib\nconst B = ${int(1, 99)}\n`,
    [`${folder}/a_generate.go`]: '//go:build ignore\n\npackage main\nconst A, B = 93, 94\n',
    ...(chance(0.2) && { [`${folder}/a_windows.go`]: 'package lib\nconst B = 95\n' }),
  };
  return { files, names: Object.keys(probes), module };
}
