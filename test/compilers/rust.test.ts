import { it } from 'vitest';
import { rustProgram } from './programs/rust.js';
import { checkAgainstOracle, run, writeFiles } from './support/oracle.js';
import { isSameNumber, runTogether } from './support/together.js';

const PRINT = `
fn print<T: std::fmt::Display>(label: &str, value: T) {
  println!("{label} {value}{}", if std::any::type_name::<T>() == "f32" { "f" } else { "" });
}`;

function compile(programs, folder) {
  const modules = programs.map(({ index }) => `mod p${index};`).join('\n');
  const calls = programs.map(({ index }) => `let _ = std::panic::catch_unwind(p${index}::show);`).join('\n');
  writeFiles(folder, { 'all.rs': `#![allow(warnings)]\n${modules}\n${PRINT}\nfn main() {\n${calls}\n}\n` });
  return run('rustc', ['--edition=2021', '--error-format=short', 'all.rs'], { cwd: folder });
}

it('states the values that rustc gives', async () => {
  await checkAgainstOracle({
    generate: rustProgram,
    execute: (programs, folder) => runTogether(programs, folder, compile),
    isSame: isSameNumber,
    stated: 0.6,
  });
});
