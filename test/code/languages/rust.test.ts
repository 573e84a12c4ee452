import { expect, it } from 'vitest';
import { defaultsOf, valuesOf } from '../../support/facts.js';

const changed = expect.stringContaining('Give the value a name that is set once');
const unwritten = expect.stringContaining('has no value written');

it.each([
  [
    'works arithmetic out in the declared type',
    'type Mask = u8; const A: i32 = -9 / 2; const B: u8 = !0 / 2; const M: Mask = !1; const C: usize = 2usize.pow(10) * 4; const D: u32 = (0.29 * 100.0) as u32; const E: u64 = u32::MAX as u64 + 1; const W: u8 = 300u32 as u8; const H: u32 = 0x1f32;',
    { A: '-4', B: '127', M: '254', C: '4096', D: '28', E: '4294967296', W: '`300u32 as u8`', H: '0x1f32' },
  ],
  [
    'gives literals the type that Rust infers',
    'struct S { a: f32 } const P: S = S { a: 0.1 }; const A: f64 = P.a as f64; const L: [f32; 1] = [0.1]; const B: f64 = L[0] as f64; const C: u64 = (1 << 31) as u64; const D: u8 = (255 << 1) >> 1; const E: u64 = 1 << 40;',
    {
      A: '0.100000001490116',
      B: '0.100000001490116',
      C: '`(1 << 31) as u64`',
      D: '`(255 << 1) >> 1`',
      E: '1099511627776',
    },
  ],
  [
    'notices changes through patterns, paths, macros and the methods of a field',
    'static mut S: u8 = 1; fn f() { unsafe { self::S = 2; } let mut a = 1; (a, _) = (2, 3); let mut b = 1; let ref mut r = b; let mut c = 1; assert!({ c += 1; true }); let mut p = P { x: 1, y: 2 }; p.x.clone_from(&5); }',
    { S: changed, a: changed, b: changed, c: changed, 'p.x': changed, 'p.y': '2' },
  ],
  [
    'knows durations',
    'const T: Duration = Duration::from_secs(30 * 60); const S: u64 = T.as_secs(); const U: Duration = std::time::Duration::new(1, 500_000_000);',
    { T: '30 minutes', S: '1800', U: '1500 milliseconds' },
  ],
  [
    'reads the constants of types and modules',
    'const A: u8 = 1; impl C { const A: u8 = 2; const B: u8 = Self::A + A; } mod m { const A: u8 = 7; pub const D: u8 = super::A + self::A; } trait T { const N: u8 = 1; const O: u8 = Self::N + 1; } mod n { use other::*; const G: u8 = A + 1; }',
    { 'C.B': '3', 'm::D': '8', O: '`Self::N + 1`', G: '`A + 1`' },
  ],
  [
    'counts variants, up to one that may be left out',
    'enum E { A, B = 5, C, #[cfg(unix)] D, F } const N: u8 = E::C as u8;',
    { 'E.A': '0', N: '6', F: unwritten },
  ],
  [
    'reads lists and structs',
    'const B: P = P { a: 1, b: 2 }; const Q: P = P { a: 3, ..B }; const L: &[&str] = &["a", "vec![b"]; const N: usize = L.len(); const Z: [u8; 4] = [0; 4];',
    { 'Q.a': '3', 'Q.b': '2', L: 'a, vec![b', N: '2', Z: '`[0; 4]`' },
  ],
  [
    'reports what is changed later, or has alternatives',
    'static mut S: u8 = 5; #[cfg(unix)] const P: u8 = 1; #[cfg(windows)] const P: u8 = 2; fn f(n: u8) { unsafe { S += 1; } let mut v = vec![1]; v.push(2); let x = n * 2; }',
    { S: changed, P: changed, v: changed, x: '`n * 2`' },
  ],
])('%s', async (_, code, expected) => {
  expect(await valuesOf({ 'a.rs': code }, Object.keys(expected))).toEqual(expected);
});

it("follows paths to the crate's other files", async () => {
  const files = {
    'src/shop/cart.rs':
      'use super::*; use crate::limits::{self, MAX as M}; mod tax; const A: u8 = M + limits::MAX; const B: u8 = FEE + super::FEE; const C: u8 = tax::RATE * crate::TOP;',
    'src/shop/cart/tax.rs': 'pub const RATE: u8 = 7;',
    'src/shop/mod.rs': 'mod cart; const FEE: u8 = 4;',
    'src/limits.rs': 'pub const MAX: u8 = 3;',
    'src/lib.rs': 'mod limits; mod shop; const TOP: u8 = 2;',
  };
  expect(await valuesOf(files, ['A', 'B', 'C'])).toEqual({ A: '6', B: '8', C: '14' });
});

it('finds the fallbacks of environment reads', async () => {
  const code =
    'fn main() { serve(env::var("HOST").unwrap_or_else(|_| "local".to_string()), std::env::var("PORT").ok().and_then(|p| p.parse().ok()).unwrap_or(8080)); }';
  expect(await defaultsOf({ 'a.rs': code }, ['HOST', 'PORT'])).toEqual({ HOST: 'local', PORT: '8080' });
});

it('shows only literals as text while values are not computed', async () => {
  const code =
    'impl C { pub const A: &\'static str = r#"x"#; }\nconst B: [u8; 2] = [1_u8, 2]; enum E { V(u8) } const D: u8 = 2 * 3;\nlazy_static! { static ref L: u8 = 4; }\nbitflags! { struct F: u8 { const X = 0b01; } }';
  const expected = { 'C.A': 'x', B: '1, 2', V: unwritten, D: '`2 * 3`', L: '4', 'F.X': '0b01' };
  expect(await valuesOf({ 'a.rs': code }, Object.keys(expected), { computes: false })).toEqual(expected);
});
