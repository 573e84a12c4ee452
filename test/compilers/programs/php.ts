// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is the code under test
// Small PHP programs, made of what goes wrong in real ones: precedence, keys, references, classes and includes.

const NUMBERS = ['0', '1', '2', '3', '6', '7', '10', '60', '1024', '1_000', '2.5', '0.1', '1e3'];
const ODD_NUMBERS = [
  '0755',
  '0o17',
  '0x1F',
  '0b101',
  '.5',
  '4.0',
  'PHP_INT_MAX',
  'E_NOTICE',
  '9007199254740993',
  '"5"',
  'true',
];
const OPERATORS = [
  '+',
  '-',
  '*',
  '/',
  '+',
  '-',
  '*',
  '%',
  '**',
  '<<',
  '>>',
  '&',
  '|',
  '^',
  '.',
  '<=>',
  '??',
  '?:',
];
const PREFIXES = ['-', '-', '- -', '+', '~', '!', '@', '(int) ', '(float) ', '(string) ', '(bool) '];
const TEXTS = [
  ...[
    "'app'",
    "'a\\b'",
    "'a\\\\b'",
    "'it\\'s'",
    "'$a'",
    "'12abc'",
    "'1.5'",
    "'007'",
    "b'x'",
    '"é"',
    '"a$"',
    '"{x}"',
  ],
  ...[
    '"a\\b"',
    '"\\x41"',
    '"\\101"',
    '"\\u{41}"',
    '"\\u0041"',
    '"\\U00000041"',
    '"\\xC3\\xA9"',
    '"\\$a"',
    '"a\\\nb"',
  ],
  ...[
    '"it\\\'s"',
    '"a\\"b"',
    '"\\{x}"',
    '"a\\/b"',
    '"a\\\\b"',
    '"\\x4"',
    "<<<'T'\n  a\\b\n  T",
    '<<<T\n  a\n  T',
  ],
];
const KEYS = ["'a'", "'b'", "'a'", "'b'", '0', '1', "'1'", '2', 'true', '1.0', '0x1', "'01'"];
const TESTS = ['getenv("CI_JOB")', '!getenv("CI_JOB")'];

export function phpProgram({ int, pick, chance, times }) {
  const files = { 'main.php': '' };
  const namespace = pick(['', '', 'App', 'App\\Http']);
  const head = (name) => `<?php\n${name ? `namespace ${name};\n` : ''}`;
  const [constants, variables, arrays, classes, uses] = [[], [], [], [], []];
  /** By what a tag names, the code that gives its value. */
  const printed = {};
  let count = 0;

  /** `names` are the operands at hand. A constant's value may hold no call or cast. */
  function sum(depth, names, isConstant) {
    if (depth === 0 || chance(0.2))
      return names.length > 0 && chance(0.55) ? pick(names) : pick(chance(0.12) ? ODD_NUMBERS : NUMBERS);
    const inner = () => sum(depth - 1, names, isConstant);
    if (chance(0.12)) return `(${inner()})`;
    if (chance(0.18)) return `${pick(isConstant ? PREFIXES.slice(0, 6) : PREFIXES)} ${inner()}`;
    if (!isConstant && chance(0.15))
      return chance(0.5)
        ? `${pick(['floor', 'ceil', 'abs', 'round', 'intval', 'floatval'])}(${inner()})`
        : `${pick(['min', 'max', 'pow', 'intdiv', 'intval'])}(${inner()}, ${int(2, 8)})`;
    const operator = pick(OPERATORS);
    return `${inner()} ${operator} ${/\*\*|<<|>>|[/%]/.test(operator) && chance(0.8) ? int(1, 4) : inner()}`;
  }

  function array(isConstant) {
    const others = arrays.filter((name) => !isConstant || !name.startsWith('$'));
    const keyed = pick([0, 0.6, 1]);
    const item = () => {
      if (others.length > 0 && chance(0.2)) return `...${pick(others)}`;
      return `${chance(keyed) ? `${pick(KEYS)} => ` : ''}${int(11, 99)}`;
    };
    const literal = `[${times(1, 4, item).join(', ')}]`;
    return others.length > 0 && chance(0.3) ? pick([pick(others), `${pick(others)} + ${literal}`]) : literal;
  }

  function value(isConstant, more = []) {
    const scalars = variables.filter((name) => !arrays.includes(name));
    const names = [...constants, ...more, ...more, ...(isConstant ? [] : scalars)];
    const others = arrays.filter((name) => !isConstant || !name.startsWith('$'));
    if (others.length > 0 && chance(0.2))
      return !isConstant && chance(0.3) ? `count(${pick(others)})` : `${pick(others)}[${pick(KEYS)}]`;
    if (!isConstant && scalars.length > 0 && chance(0.1)) {
      const name = pick(scalars);
      return `"a ${pick([name, `{${name}}`, `\${${name.slice(1)}}`, `\\${name}`, `${name}-b`])}"`;
    }
    if (chance(0.12)) return chance(0.5) ? pick(TEXTS) : `${pick(TEXTS)} . ${sum(1, names, isConstant)}`;
    // PHP refuses a chain of `<=>`.
    return sum(int(0, 3), names, isConstant).replace(/(?<=<=>.*)<=>/g, '?:');
  }

  function named(list, prefix, isArray) {
    const name = list.length > 0 && !isArray && chance(0.12) ? pick(list) : `${prefix}${count++}`;
    if (isArray) arrays.push(name);
    else list.push(name);
    printed[name] = name;
    for (const key of isArray ? ['a', '0', '1', '2'] : []) printed[`${name}.${key}`] = `${name}['${key}']`;
    return name;
  }

  function constant(isTop) {
    const isArray = chance(0.2);
    const isKeyword = isTop && chance(0.5);
    const given = isArray ? array(true) : value(isKeyword);
    const name = named(constants, 'C', isArray);
    if (isKeyword) return `const ${name} = ${given};`;
    const define = `define('${name}', ${given})`;
    return pick([
      `${define};`,
      `defined('${name}') or ${define};`,
      `if (!defined('${name}')) {\n${define};\n}`,
    ]);
  }

  function variable() {
    const isArray = chance(0.25);
    const given = isArray ? array(false) : value(false);
    return `${named(variables, '$v', isArray)} = ${given};`;
  }

  function change() {
    const [name, other] = [pick([...variables, ...arrays.filter((each) => each.startsWith('$'))]), count++];
    if (!name) return variable();
    if (arrays.includes(name))
      return pick([
        ...[
          `${name}[] = 5;`,
          `${name}['a'] = 5;`,
          `${name}[0] = 5;`,
          `unset(${name}[0]);`,
          `array_pop(${name});`,
        ],
        ...[`rsort(${name});`, `array_multisort(${name}, SORT_DESC);`, `$copy = ${name}; $copy[0] = 5;`],
        ...[`$r${other} = &${name}[0]; $r${other} = 5;`, `foreach (${name} as &$r${other}) $r${other} *= 2;`],
        ...[`[&$r${other}] = ${name}; $r${other} = 5;`, `preg_match('/b/', 'b', ${name});`],
      ]);
    return pick([
      ...[`${name}++;`, `${name} .= 'x';`, `[${name}] = [5];`, `['k' => ${name}] = ['k' => 5];`],
      ...[`$r${other} = &${name}; $r${other} = 5;`, `$r${other} = [&${name}]; $r${other}[0] = 5;`],
      ...[
        `foreach ([5] as ${name});`,
        `foreach ([5] as ${name} => $item);`,
        `$GLOBALS['${name.slice(1)}'] = 5;`,
      ],
      ...[
        `extract(['${name.slice(1)}' => 5]);`,
        `$n = '${name.slice(1)}'; $$n = 5;`,
        `\${'${name.slice(1)}'} = 5;`,
      ],
      `(function () use (&${name}) { ${name} = 5; })();`,
      `(function () use (${name}) { ${name} = 5; })();`,
      `(function () { global ${name}; ${name} = 5; })();`,
      `function set${other}($first, &$second) { $second = 5; }\nset${other}(1, ${name});`,
      `str_replace('a', 'b', 'aaaaa', ${name});`,
    ]);
  }

  function declareClass() {
    const name = `K${count++}`;
    const parent = classes.length > 0 && chance(0.6) ? pick(classes) : undefined;
    const inherited = parent?.members ?? [];
    const members = [];
    const lines = times(1, 3, () => {
      const member = pick([...inherited, ...constants, 'MAX', 'MIN'].filter((each) => /^\w+$/.test(each)));
      if (members.includes(member)) return '';
      const own = [...members, ...inherited.filter((each) => each !== member)].map((each) => `self::${each}`);
      const given = value(true, [...own, ...inherited.map((each) => `parent::${each}`)]);
      members.push(member);
      return `const ${member} = ${given};\n`;
    });
    let reference = name;
    const body = `class ${name}${parent ? ` extends ${parent.reference}` : ''} {\n${lines.join('')}}`;
    let text = body;
    if (chance(0.5)) {
      const home = pick([namespace, 'App\\Models', 'Lib']);
      const fullName = `${home ? `\\${home}` : ''}\\${name}`;
      const path = `${pick(['src/', 'packages/core/src/', ''])}${name}.php`;
      files[path] = `${head(home)}${body.replace(/extends \S+/, `extends ${parent?.fullName}`)}\n`;
      if (chance(0.3))
        files[`old/${name}.php`] = `${head('Old')}class ${name} { const ${members[0]} = 404; }\n`;
      uses.push(`use ${fullName} as Short${name};`);
      reference = pick([fullName, `Short${name}`, home === namespace ? name : fullName]);
      classes.push({ reference, fullName, members: [...members, ...inherited] });
      text = `require_once __DIR__ . '/${path}';`;
    } else {
      classes.push({ reference, fullName: `${namespace && `\\${namespace}`}\\${name}`, members });
      for (const member of members) printed[`${name}.${member}`] = `${name}::${member}`;
      if (chance(0.15))
        text = `if (${pick(TESTS)}) {\n${body.replace(/ = /g, ' = 1 + ')}\n} else {\n${body}\n}`;
    }
    const { members: all } = classes.at(-1);
    const given = `${reference}::${pick(all)}`;
    return `${text}\nconst ${named(constants, 'C', false)} = ${given};`;
  }

  function object() {
    const name = `$o${count++}`;
    printed[`${name}.size`] = `${name}->size`;
    const edit = pick(['', '', `${name}->size = 5;`, `$same = ${name}; $same->size++;`]);
    return `${name} = new \\Box(size: ${int(11, 99)});\n${edit}`;
  }

  function include() {
    const path = `${pick(['', 'config/'])}part${count++}.php`;
    const early = chance(0.1) ? `if (${pick(TESTS)}) return;\n` : '';
    files[path] = `${head(namespace)}${early}${times(1, 3, () => simple(true)).join('\n')}\n`;
    const command = pick(['require', 'require_once', 'include']);
    return pick([
      `${command} __DIR__ . '/${path}';`,
      `${command}(dirname(__FILE__) . "/${path}");`,
      `${command} __DIR__ . DIRECTORY_SEPARATOR . '${path}';`,
      `${command} '${path}';`,
      `$root = __DIR__;\n${command} "$root/${path}";`,
      `$file${count} = __DIR__ . '/${path}';\nif (file_exists($file${count})) ${command} $file${count};`,
      `foreach (glob(__DIR__ . '/${path.replace('.php', '*.php')}') as $file) ${command} $file;`,
    ]);
  }

  function simple(isTop) {
    if (chance(0.12)) return change();
    return chance(0.55) ? constant(isTop) : variable();
  }

  function conditional() {
    const body = () => times(1, 2, () => (chance(0.2) ? include() : simple(false))).join('\n');
    return pick([
      () => `if (${pick(TESTS)}) {\n${body()}\n}`,
      () => `if (${pick(TESTS)}):\n${body()}\nelse:\n${body()}\nendif;`,
      () => `${pick(TESTS)} and ${variable()}`,
      () => `switch (${int(1, 2)}) {\ncase 1:\n${body()}\nbreak;\ndefault:\n${body()}\n}`,
      () => `foreach (${pick(['[]', '[1]'])} as $each) {\n${body()}\n}`,
    ])();
  }

  const statements = times(4, 9, () =>
    chance(0.6) ? simple(true) : pick([conditional, include, include, declareClass, declareClass, object])(),
  );
  files['main.php'] = `${head(namespace)}${[...uses, ...statements].join('\n')}\n`;
  // A tag takes a class's constant of its own file before a global of another.
  const isMember = (name) => Object.keys(printed).some((other) => other.endsWith(`.${name}`));
  return { files, names: Object.keys(printed).filter((name) => !isMember(name)), printed, namespace };
}
