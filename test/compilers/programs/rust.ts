// Small programs in Rust. Each is the module `pN` of one crate, and has a function `show` that prints its names.

const WHOLE_TYPES = 'u8 i8 u16 i16 u32 i32 u64 i64 usize u128'.split(' ');
const LITERALS = '1 2 3 7 9 10 100 010 0x1f 0o17 0b101 1_0'.split(' ');
const FRACTIONS = '0.1 0.29 2.5 100.0 1e3 3. 16777217.0 0.7'.split(' ');

export function rustProgram({ int, pick, chance, times }, index) {
  let count = 0;
  const fresh = (stem = 'N') => `${stem}${count++}`;
  const [items, body, constants, shown] = [[], [], [], new Map()];
  const files = { 'mod.rs': '' };
  const cited = (name, code = name) => shown.set(name, code) && name;
  const small = () => String(int(1, 99));

  function whole(type, depth = int(0, 3)) {
    const inner = () => whole(type, depth - 1);
    const known = constants.filter((constant) => constant.type === type);
    if (depth <= 0)
      return known.length > 0 && chance(0.5) ? pick(known).name : pick(LITERALS) + pick(['', '', `_${type}`]);
    return pick([
      ...Array(4).fill(() => `${inner()} ${pick('+ + * / % & | ^'.split(' '))} ${inner()}`),
      () => `(${inner()} ${pick(['<<', '>>'])} ${int(0, 3)})`,
      () =>
        `(${pick(['!0', `${type}::MAX`, '!7', `b'a' as ${type}`].map((each) => `(${each})`))} ${pick(['/ 100', '>> 5', '% 7'])})`,
      () =>
        type.startsWith('i') ? `(${pick(['-', '2 - '])}${whole(type, 0)})` : `(100 - ${pick(LITERALS)})`,
      () => `((${whole(pick(WHOLE_TYPES), depth - 1)}) as ${type})`,
      () => `((${fraction(pick(['f32', 'f64']), 1)}) as ${type})`,
      () => `(${pick(['!0', '!1', '-1', '(!0 >> 1)', '(1 << 31)', 'true', "'a'"])} as ${type})`,
      () => `${int(1, 3)}${type}.${pick(['pow', 'wrapping_sub', 'saturating_sub'])}(${int(0, 3)})`,
      () => `[${inner()}, ${inner()}][${int(0, 1)}]`,
    ])();
  }
  function fraction(type, depth = int(0, 2)) {
    const inner = () => fraction(type, depth - 1);
    if (depth <= 0)
      return pick(FRACTIONS.map((each) => (each.endsWith('.') || chance(0.7) ? each : each + type)));
    return pick([
      ...Array(3).fill(() => `${inner()} ${pick('+ - * / %'.split(' '))} ${inner()}`),
      () => `-(${inner()})`,
      () => `((${whole('i32', 1)}) as ${type})`,
      () => `((${fraction(pick(['f32', 'f64']), 1)}) as ${type})`,
    ])();
  }

  /** An outer constant, and a scope in which its name may mean another. The scene says how to reach `use`. */
  const hiding = (scene) => () => {
    const [a, use, m, other] = [fresh(), fresh(), fresh('m'), fresh('m')];
    const parts = {
      a,
      use,
      m,
      other,
      inner: `pub const ${a}: u32 = 6;`,
      used: `pub const ${use}: u32 = ${a} * 2;`,
    };
    const [code, path = `${m}::${use}`] = [scene(parts)].flat();
    items.push(`pub const ${a}: u32 = 9;`, code);
    cited(use, path);
  };
  const module = (name, text) => {
    if (chance(0.5)) return `pub mod ${name} { ${text} }`;
    files[pick([`${name}.rs`, `${name}/mod.rs`])] = text;
    return `pub mod ${name};`;
  };
  const changing =
    (declare, statements, path = '', access = path) =>
    () => {
      const name = fresh('v');
      body.push(declare(name), pick(statements(name)));
      cited(name + path, name + access);
    };

  const plain = [
    ...Array(4).fill(() => {
      const [name, type] = [cited(fresh()), pick(WHOLE_TYPES)];
      const alias = chance(0.2) && fresh('T');
      items.push(
        `${alias ? `type ${alias} = ${type};\n` : ''}const ${name}: ${alias || type} = ${whole(type)};`,
      );
      constants.push({ name, type });
    }),
    () => {
      const [type, alias] = [pick(['f32', 'f64']), chance(0.3) && fresh('T')];
      items.push(
        `${alias ? `type ${alias} = ${type};\n` : ''}static ${cited(fresh())}: ${alias || type} = ${fraction(type)};`,
      );
    },
    () => {
      const [name, type] = [fresh(), pick(['f32', 'f64', 'u8', 'i32'])];
      const value = () => (type.startsWith('f') ? fraction(type) : whole(type, 1));
      if (chance(0.5))
        items.push(
          `const ${name}: [${type}; 1] = [${value()}];`,
          `const ${cited(fresh())}: f64 = ${name}[0] as f64;`,
        );
      else
        items.push(
          `struct S${name} { a: ${type} }`,
          `const ${name}: S${name} = S${name} { a: ${value()} };`,
          `const ${cited(fresh())}: f64 = ${name}.a as f64;`,
        );
    },
    () =>
      body.push(
        `let ${cited(fresh('v'))} = ${chance(0.5) ? whole(pick(['u8', 'i32']), 2) : fraction(pick(['f32', 'f64']))};`,
      ),
    () => {
      const name = fresh('E');
      const variants = times(1, 4, (position) => {
        const attribute = chance(0.15)
          ? pick(['#[cfg(windows)] ', '#[cfg (windows)] ', '#[allow(unused)] '])
          : '';
        if (!attribute.includes('cfg')) cited(`${name}.V${position}`, `${name}::V${position} as i64`);
        return `${attribute}V${position}${chance(0.4) ? ` = ${pick([`${position + 1}0`, `1 << ${position + 3}`, `-${position + 1}0`])}` : ''}`;
      });
      items.push(`enum ${name} { ${variants.join(', ')}, Last }`);
    },
    () =>
      items.push(
        `const ${cited(fresh())}: u128 = std::time::Duration::${pick(['from_secs(90)', 'from_millis(1500)', 'new(1, 999999)'])}.${pick(['as_secs', 'as_millis', 'subsec_millis'])}() as u128;`,
      ),
    () =>
      items.push(
        `const ${cited(fresh())}: &str = ${pick(['"a\\x41"', 'r"a\\n"', 'r#"a"b"#', '"a\\\n   b"', '"\\u{e9}"', '"a\\\\n"', 'concat!("a", 1)', '"vec![a]"'])};`,
      ),
    () =>
      items.push(`const ${cited(fresh())}: usize = ${pick(['"né"', 'b"ab"', '[1, 2]', '[0; 5]'])}.len();`),
  ];

  const traps = [
    hiding(({ m, inner, used }) => `mod ${m} { ${chance(0.5) ? inner + used : used + inner} }`),
    hiding(({ m, used }) => `mod ${m} { use super::*; ${used} }`),
    hiding(
      ({ a, m, other, inner, used }) =>
        `${module(other, inner)}\nmod ${m} { use super::${other}::${pick(['*', a, `{${a}}`])}; ${used} }`,
    ),
    hiding(
      ({ m, other, inner, used }) => `mod ${m} { use super::${other}::*; ${used} }\n${module(other, inner)}`,
    ),
    hiding(({ a, other, inner, use }) => [
      `${module(other, inner)}\nconst ${use}: u32 = ${pick(['', 'self::', `crate::p${index}::`])}${other}::${a} + 1;`,
      use,
    ]),
    hiding(({ other, inner, used, use }) => [
      `${module(other, inner)}\nuse self::${other}::*;\n${used}`,
      use,
    ]),
    hiding(({ a, other, use }) => [
      `${module(other, `pub const B: u32 = super::${a} + 1;`)}\nuse self::${other}::B as ${other}_b;\nconst ${use}: u32 = ${other}_b;`,
      use,
    ]),
    hiding(({ m, inner, used }) => `struct ${m};\nimpl ${m} { ${inner} ${used} }`),
    hiding(
      ({ a, m, inner, use }) =>
        `struct ${m};\nimpl ${m} { ${inner} }\nimpl ${m} { const ${use}: u32 = Self::${a} + 1; }`,
    ),
    hiding(({ a, m, other, use }) => [
      `trait ${other} { const ${a}: u32 = 3; }\nstruct ${m};\nimpl ${other} for ${m} { const ${a}: u32 = 4; }\n${pick(['', `impl ${m} { const ${a}: u32 = 6; }`])}\nconst ${use}: u32 = ${m}::${a} + 1;`,
      use,
    ]),
    hiding(({ a, m, inner, use }) => [
      `struct ${m}<T>(T);\nimpl ${m}<u8> { ${inner} }\nimpl ${m}<u16> { const ${a}: u32 = 7; const ${use}: u32 = Self::${a} + 1; }`,
      `${m}::<u16>::${use}`,
    ]),
    hiding(({ a, m, use }) => [
      `struct ${m}<const ${a}: u32>;\nimpl<const ${a}: u32> ${m}<${a}> { const ${use}: u32 = ${a} * 2; }`,
      `${m}::<4>::${use}`,
    ]),
    hiding(({ m, inner, used, use }) => [
      `fn ${m}() -> u32 { ${used} ${pick([inner, `#[cfg(windows)] ${inner}`, `{ ${inner} }`])} ${use} }`,
      `${m}()`,
    ]),
    hiding(({ m, other, inner, used, use }) => [
      `${module(other, inner)}\nfn ${m}() -> u32 { use ${other}::*; ${used} ${use} }`,
      `${m}()`,
    ]),
    hiding(({ a, m, other, use }) => [
      `#[cfg(windows)]\n${module(m, `pub const ${a}: u32 = 1;`)}\n#[cfg(unix)]\n${chance(0.5) ? `mod ${other} { pub const ${a}: u32 = 2; }\n#[cfg(unix)]\nuse ${other} as ${m};` : `mod ${m} { pub const ${a}: u32 = 2; }`}\nconst ${use}: u32 = ${m}::${a} + 1;`,
      use,
    ]),
    hiding(({ m, other, inner, used, use }) => [
      `macro_rules! ${other} { () => { ${inner.replace('pub ', '')} } }\nfn ${m}() -> u32 { ${used} ${use} }`,
      `${m}()`,
    ]),
    changing(
      (v) => `let mut ${v} = ${small()};`,
      (v) => [
        `${v} = 500;`,
        `${v} <<= 1;`,
        `{ let p = &mut ${v}; *p = 500; }`,
        `{ let ref mut p = ${v}; *p = 500; }`,
        `(${v}, _) = (500, 1);`,
        `[${v}] = [500];`,
        `std::mem::swap(&mut ${v}, &mut 500);`,
        `(|| ${v} += 1)();`,
        `let ${v} = ${v} * 2;`,
        `{ let ${v} = 500; }`,
        `let (${v}, _) = (500, 1);`,
        `assert!({ ${v} += 1; true });`,
        `let ${v} = 500;`,
      ],
    ),
    changing(
      (v) => `let mut ${v} = ${pick(['vec!', ''])}[${small()}, 200];`,
      (v) => [
        `${v}[0] = 500;`,
        `${v}.reverse();`,
        `${v}[..].reverse();`,
        `for x in ${v}.iter_mut() { *x *= 100; }`,
        `for x in &mut ${v} { *x *= 100; }`,
        `${v}\n.swap(0, 1);`,
        `let mut c = ${v}.clone(); c[0] = 500;`,
      ],
      '.0',
      '[0]',
    ),
    changing(
      (v) => `struct S${v} { a: u32 }\nlet mut ${v} = S${v} { a: ${small()} };`,
      (v) => [
        `${v}.a = 500;`,
        `{ let p = &mut ${v}; p.a = 500; }`,
        `${v}.a.clone_from(&500);`,
        `{ let S${v} { a } = &mut ${v}; *a = 500; }`,
        `{ let S${v} { ref mut a } = ${v}; *a = 500; }`,
      ],
      '.a',
    ),
    () => {
      const name = fresh();
      items.push(`static mut ${name}: u32 = ${small()};`);
      body.push(
        `unsafe { ${pick([`${name} += 1;`, `self::${name} = 500;`, `*std::ptr::addr_of_mut!(${name}) = 500;`, `${name}.clone_from(&500);`, `*(&raw mut ${name}) = 500;`, ''])} }`,
      );
      cited(name, `unsafe { ${name} }`);
    },
  ];

  times(4, 8, () => pick(chance(0.6) ? plain : traps)());
  const prints = [...shown].map(([name, code]) => `crate::print("${index} ${name}", ${code});`);
  files['mod.rs'] = `${items.join('\n')}\npub fn show() {\n${[...body, ...prints].join('\n')}\n}\n`;
  return { files, names: [...shown.keys()] };
}
