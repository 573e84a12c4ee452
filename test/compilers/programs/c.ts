// Small programs in C and C++. All their names end in the program's number, so that one compiler run takes many.

const WHOLE =
  `0 1 2 3 7 10 31 100 255 256 1024 65535 010 0x10 0xFF 0b101 1u 3U 2L 5UL 1LL 1ULL 0x7FFFFFFF 0x80000000
  0xFFFFFFFF 2147483648 4000000000U INT_MAX UINT16_MAX UINT64_C(9) sizeof(int32_t) sizeof("abc") sizeof(long)`.split(
    /\s+/,
  );
const FRACTIONS = '0.5 2.5 0.29 1e3 .25 3. 0.1f 2.5F 0x1p4'.split(' ');
const WHOLE_TYPES =
  `int,unsigned,long,unsigned long,long long,short,unsigned short,signed char,unsigned char,int8_t,uint8_t
  ,uint16_t,int32_t,uint32_t,int64_t,uint64_t,size_t,pid_t`.split(/\s*,/);
const SIGNS = '+ + - - * * / / % << >> & | ^ < >= == && ||'.split(' ');

export function programIn(language) {
  return ({ int, pick, chance, times }, index) => {
    const isCpp = language === 'cpp';
    let count = 0;
    const fresh = (stem = 'N') => `${stem}${count++}_${index}`;
    /** `constants` may stand in any expression, and `names` are cited. */
    const [constants, macros, names, changes] = [[], [], [], []];
    const types = [...WHOLE_TYPES];
    const files = { [`main.${language}`]: '' };
    let lines = [];
    const cited = (name) => names[names.push(name) - 1];

    function whole(depth = int(0, 3)) {
      const inner = () => whole(depth - 1);
      if (depth <= 0)
        return constants.length > 0 && chance(0.5)
          ? pick(constants)
          : pick(chance(0.6) ? WHOLE.slice(1, 11) : WHOLE);
      return pick([
        ...Array(5).fill(() => `${inner()} ${pick(SIGNS)} ${inner()}`),
        () => `${inner()}${pick(['*', '/', '|'])}${inner()}`,
        () => `(${inner()})`,
        () => `(${whole(0)}) ${pick(['-', '+', '*', '&'])} ${inner()}`,
        () => `${pick(['-', '~', '!', '+'])} ${inner()}`,
        () => `${inner()} ? ${inner()} : ${inner()}`,
        () => `(${pick(types)})${chance(0.5) ? `(${any()})` : inner()}`,
        () => `${inner()} + ${pick(["'a'", "'\\n'", "'\\xff'"])}`,
        () => (isCpp ? `static_cast<${pick(types)}>(${inner()})` : inner()),
        () => (macros.length > 0 ? `${pick(macros)}(${inner()}, ${inner()})` : inner()),
      ])();
    }
    const fraction = () =>
      `${pick([whole(0), pick(FRACTIONS)])} ${pick(['+', '-', '*', '/'])} ${pick(FRACTIONS)}`;
    const any = () =>
      pick([() => whole(1), () => whole(1), () => pick(FRACTIONS), fraction, () => `-${int(1, 3)}`])();
    const small = () => String(int(1, 99));
    const anyType = () => pick([...types, 'float', 'double', 'bool']);

    /** A name with two values, of which the scene's lines make one count. `USE` is worked out from it. */
    const contested = (scene) => () => {
      const [name, use] = [fresh(), fresh()];
      const shown = scene(name, use) ?? [name, use];
      names.push(...shown);
    };
    function header(text, folder = pick(['', '', 'include/', 'lib/'])) {
      const [name, guard] = [`${fresh('h')}.h`, fresh('GUARD')];
      files[folder + name] = `#ifndef ${guard}\n#define ${guard}\n${text}\n#endif\n`;
      return folder === 'include/' && chance(0.5) ? `#include <${name}>` : `#include "${name}"`;
    }
    const condition = () =>
      pick([
        '#ifdef __linux__',
        '#ifdef _WIN32',
        '#ifndef _WIN32',
        '#if 0',
        '#if 1',
        '#if !defined(__GNUC__)',
      ]);
    /** A variable, and a statement that changes it, or only seems to. */
    const changing =
      (declare, statements, path = '') =>
      () => {
        const name = fresh('v');
        lines.push(declare(name));
        changes.push(`{ ${pick(statements(name))} }`);
        names.push(name + path);
      };

    const plain = [
      () => {
        const name = cited(fresh());
        lines.push(
          `#define ${name} ${pick([whole(), `(${whole()})`, `${small()} ${pick(SIGNS)} ${small()}`])}`,
        );
        constants.push(name);
      },
      () => lines.push(`#define ${cited(fresh())} ${any()}${pick(['', ' /* a */', ' // b', ' \\\n  + 1'])}`),
      () => lines.push(`static const ${anyType()} ${cited(fresh())} = ${any()};`),
      () => {
        const name = cited(fresh());
        lines.push(
          `${isCpp ? 'constexpr' : 'static const'} ${pick(types)} ${name} = ${pick([small(), '-1', '300', '200'])};`,
        );
        lines.push(
          `#define ${cited(fresh())} (${name} ${pick(SIGNS)} ${whole(1)})`,
          `#define ${cited(fresh())} (~${name})`,
        );
      },
      () => {
        const members = times(1, 4, () => cited(fresh()));
        const written = members.map((name) =>
          chance(0.4) ? `${name} = ${pick([small(), '1U', '-3', '1 << 4', whole(0)])}` : name,
        );
        lines.push(`enum ${isCpp && chance(0.3) ? ': long long ' : ''}{ ${written.join(',\n')} };`);
        constants.push(...members);
      },
      () => {
        const name = fresh('F');
        lines.push(
          `#define ${name}(a, b) ${pick(['((a) * (b))', 'a * b', '(a - b)', '(a) + (b)', '((a) > (b) ? (a) : (b))', '(1 << (a) | b)'])}`,
        );
        macros.push(name);
      },
      () => {
        const name = fresh('t');
        lines.push(`typedef ${pick(types)} ${name};`);
        types.push(name, name);
      },
    ];

    const traps = [
      () => {
        const outer = lines;
        lines = [];
        times(1, 3, () => pick(plain)());
        outer.push(header(lines.join('\n')));
        lines = outer;
      },
      contested((a, use) => {
        const test = pick([
          `#ifndef ${a}`,
          `#if !defined(${a})`,
          `#ifdef ${a}\n#else`,
          `#if ${a} < 5`,
          '#ifdef _WIN32',
        ]);
        lines.push(
          header(pick([`#define ${a} 9`, header(`#define ${a} 9`, 'lib/')])),
          test,
          `#define ${a} 6`,
          '#endif',
          `#define ${use} (${a} * 2)`,
        );
      }),
      contested(
        (a, use) =>
          void lines.push(
            `#define ${a} 9`,
            header(`#ifndef ${a}\n#define ${a} 6\n#endif\n#define ${use} (${a} * 2)`),
          ),
      ),
      contested(
        (a, use) =>
          void lines.push(
            header(`#define ${a} 9\n#define ${use} (${a} * 2)`),
            `#undef ${a}`,
            `#define ${a} 6`,
          ),
      ),
      contested(
        (a, use) =>
          void lines.push(
            `#define ${a} 9`,
            header(`#undef ${a}\n#define ${a} 6`),
            `#define ${use} (${a} * 2)`,
          ),
      ),
      contested(
        (a, use) =>
          void lines.push(
            header(`#define ${a} 9`),
            header(`#undef ${a}\n#define ${a} 6`),
            `#define ${use} (${a} * 2)`,
          ),
      ),
      contested(
        (a, use) =>
          void lines.push(
            condition(),
            `#define ${a} 9`,
            '#else',
            `#define ${a} 6`,
            '#endif',
            `#define ${use} (${a} + 1)`,
          ),
      ),
      contested(
        (a, use) =>
          void lines.push(
            condition(),
            header(`#define ${a} 9`),
            '#else',
            header(`#define ${a} 6`),
            '#endif',
            `#define ${use} (${a} + 1)`,
          ),
      ),
      contested(
        (a, use) =>
          void lines.push(
            condition(),
            `#define ${a}(x) (x + 1)`,
            '#else',
            `#define ${a}(x) (x + 2)`,
            '#endif',
            `#define ${use} ${a}(1)`,
          ),
      ),
      contested(
        (a, use) => void lines.push(`enum { ${a} = 9 };`, `#define ${a} 6`, `enum { ${use} = ${a} + 1 };`),
      ),
      contested(
        (a, use) => void lines.push(`enum { ${a},`, condition(), `${fresh()},`, '#endif', `${use} };`),
      ),
      contested((a, use) => {
        const list = fresh('LIST');
        lines.push(header(`#define ${list} ${fresh()}, ${fresh()},`), `enum { ${a},\n${list}\n${use} };`);
      }),
      contested((a, use) => {
        const list = fresh('LIST');
        const macro = `#define ${list} ${fresh()}, ${fresh()}`;
        lines.push(chance(0.5) ? macro : header(macro), `enum { ${a}, ${list}, ${use} };`);
      }),
      contested((a, use) => {
        const type = fresh('s');
        const declared = `struct ${type} { ${pick([...types, 'double', 'bool'])} first; ${pick(types)} second; };`;
        lines.push(
          chance(0.5) ? declared : header(declared),
          `struct ${type} ${a} = { .first = (${pick(['-1', '2.5', '300', small(), '7 / 2.0', whole(0)])}), .second = ${small()} };`,
        );
        lines.push(`${anyType()} ${use}[] = { ${pick(['-1', '2.5', '300', small()])}, 2 };`);
        return [`${a}.first`, `${a}.second`, `${use}.0`];
      }),
      changing(
        (v) => `int ${v} = ${small()};`,
        (v) => [
          `${v} = 500;`,
          `${v}++;`,
          `(${v}) += 2;`,
          `int *p = &${v}; *p = 500;`,
          `int ${v} = 1; ${v}++;`,
          `sscanf("500", "%d", &${v});`,
          `\n#define SET_${v}(x) (${v} = (x))\nSET_${v}(500);`,
          `\n#define BUMP_${v}(x) ((x)++)\nBUMP_${v}(${v});`,
          ...(isCpp
            ? [
                `int &r = ${v}; r = 500;`,
                `auto &r{${v}}; r++;`,
                `int o = 500; std::swap(o, ${v});`,
                `::${v} = 500;`,
                `[&] { ${v} = 500; }();`,
              ]
            : []),
        ],
      ),
      changing(
        (v) => `int ${v}[] = { ${small()}, 2 };`,
        (v) => [
          `${v}[0] = 500;`,
          `*${v} = 500;`,
          `int *p = ${v}; p[0] = 500;`,
          `int *p = &${v}[0]; *p = 500;`,
          `int *p; p = ${v} + 1; p[-1]++;`,
          `memset(${v}, 0, 4);`,
          `memset(&${v}, 0, 4);`,
          `int c = ${v}[0]; c++;`,
          ...(isCpp
            ? [
                `for (auto &x : ${v}) x *= 100;`,
                `for (auto x : ${v}) x *= 100;`,
                `auto &[a, b] = ${v}; a = 500;`,
                `auto p = ${v}; *p = 500;`,
              ]
            : []),
        ],
        '.0',
      ),
      changing(
        (v) => `struct s${v} { int a, b; };\nstruct s${v} ${v} = { .a = ${small()}, .b = 2 };`,
        (v) => [
          `${v}.a = 500;`,
          `${v}.b = 500;`,
          `struct s${v} *p = &${v}; p->a = 500;`,
          `struct s${v} *p = &${v}; (*p).a++;`,
          `int *p = &${v}.a; *p = 500;`,
          `struct s${v} c = ${v}; c.a = 500;`,
          `memset(&${v}, 0, sizeof ${v});`,
          ...(isCpp ? [`auto &r = ${v}; r.a = 500;`, `int &r = ${v}.a; r = 500;`] : []),
        ],
        '.a',
      ),
    ];

    /** An outer constant, and a scope in which its name may mean another. */
    const hiding = (scene) =>
      contested((a, use) => {
        const [first, second] = [fresh('n'), fresh('n')];
        lines.push(
          `constexpr int ${a} = 9;`,
          scene({
            first,
            second,
            a,
            other: `static constexpr int ${a} = 6;`,
            used: `static constexpr int ${use} = ${a} * 2;`,
            use,
          }),
        );
        return [`${second}::${use}`];
      });
    const maybeInHeader = (text) => (chance(0.5) ? text : header(text));
    const cppTraps = [
      hiding(
        ({ second, other, used }) => `namespace ${second} { ${chance(0.5) ? other + used : used + other} }`,
      ),
      hiding(
        ({ second, other, used }) =>
          `${maybeInHeader(`namespace ${second} { ${other} }`)}\nnamespace ${second} { ${used} }`,
      ),
      hiding(
        ({ first, second, a, other, used }) =>
          `namespace ${first} { ${other} }\nnamespace ${second} { using ${first}::${a}; ${used} }`,
      ),
      hiding(
        ({ first, second, other, used }) =>
          `namespace ${second} { ${pick([`inline namespace ${first}`, 'namespace', `namespace ${first}`])} { ${other} } ${used} }`,
      ),
      hiding(
        ({ first, second, other, used }) =>
          `${maybeInHeader(`struct ${first} { ${other} };`)}\nstruct ${second} : public ${first} { ${used} };`,
      ),
      hiding(
        ({ first, second, other, used }) =>
          `template <int N> struct ${first} { ${other} };\nstruct ${second} : ${first}<1> { ${used} };`,
      ),
      hiding(
        ({ second, a, used }) => `struct ${second} { enum ${pick(['', 'class E '])}{ ${a} = 6 }; ${used} };`,
      ),
      hiding(
        ({ second, other, used }) => `namespace ${second} {\n${condition()}\n${other}\n#endif\n${used} }`,
      ),
      hiding(
        ({ second, a, other, use }) => `namespace ${second} { ${other} constexpr int ${use} = ::${a} + 1; }`,
      ),
      hiding(
        ({ first, second, a, other, use }) =>
          `#define ${first} (${a} * 2)\nnamespace ${second} { ${other} constexpr int ${use} = ${first}${pick(['', ' + 1'])}; }`,
      ),
      hiding(({ second, a, use }) => `enum class ${second} { ${use} = ${a} + 1, ${a} = 6 };`),
      () => lines.push(`const auto ${cited(fresh())}${pick([` = ${any()}`, `{${any()}}`, " = 1'000"])};`),
      () =>
        lines.push(
          `const int ${cited(fresh())} = std::${pick(['min', 'max'])}(${small()}, ${small()} - 50);`,
        ),
    ];

    times(5, 9, () => pick(chance(0.6) ? plain : isCpp && chance(0.5) ? cppTraps : traps)());
    files[`main.${language}`] =
      `${lines.join('\n')}\nstatic void change${index}(void) {\n${changes.join('\n')}\n}\n`;
    return { files, names };
  };
}
