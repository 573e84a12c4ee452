import { join } from 'node:path';
import { expect, it } from 'vitest';
import { WASM_FILES } from '../../src/code/syntax/wasmFiles.js';
import { committedPage, hooked } from '../support/hooks.js';
import { CHECKOUT, CLI, folder, lines } from '../support/project.js';

/** `.ci/run` sets this to the Node.js that runs the Action. */
const NODE = process.env.ACTION_NODE ?? process.execPath;
const MOST_MEGABYTES = 400;

const SAMPLES = {
  bash: ['a.sh', 'MAX=5'],
  c: ['a.c', 'const int MAX = 5;'],
  cpp: ['a.cpp', 'constexpr int MAX = 5;'],
  csharp: ['a.cs', 'class A { const int MAX = 5; }'],
  go: ['a.go', 'package a\nconst MAX = 5'],
  java: ['A.java', 'class A { static final int MAX = 5; }'],
  kotlin: ['a.kt', 'const val MAX = 5'],
  php: ['a.php', '<?php\nconst MAX = 5;'],
  python: ['a.py', 'MAX = 5'],
  ruby: ['a.rb', 'MAX = 5'],
  rust: ['a.rs', 'const MAX: u32 = 5;'],
  swift: ['a.swift', 'let MAX = 5'],
  tsx: ['a.tsx', 'const MAX = 5;'],
  typescript: ['a.ts', 'const MAX = 5;'],
};

it.each(Object.keys(WASM_FILES).filter((name) => name !== 'runtime'))(
  `reads a value with the grammar for %s in less than ${MOST_MEGABYTES} MB`,
  (grammar) => {
    const [path, code] = SAMPLES[grammar];
    // V8 optimises what has run often, so one line would not show what that costs.
    const more = `\n${code.replace(/^(?:package a|<\?php)\n/, '').replace(/MAX|\bA\b/g, 'OTHER')}`.repeat(
      300,
    );
    const project = folder({ [path]: code + more, 'note.js': `//@@ At most {@value ./${path}#MAX}.\n` });
    const { stderr } = project.spawn(NODE, ['-r', join(CHECKOUT, 'bench/reportUsage.cjs'), CLI, 'build']);
    expect(project.read('docs/features.md')).toContain('At most 5.');
    expect(Number(/peak-kib (\d+)/.exec(stderr)[1]) / 1024).toBeLessThan(MOST_MEGABYTES);
  },
);

it(`reads much TypeScript and then much Swift in less than ${MOST_MEGABYTES} MB`, () => {
  const calls = 'print(total(1, "a"), [2, 3])\n'.repeat(10_000);
  const project = folder({
    'a.ts': `//@@ At most {@value MAX} and {@value ./b.swift#MAX}.\nconst MAX = 5;\n${calls}`,
    'b.swift': `let MAX = 6\n${calls}`,
  });
  const { stderr } = project.spawn(NODE, ['-r', join(CHECKOUT, 'bench/reportUsage.cjs'), CLI, 'build']);
  expect(project.read('docs/features.md')).toContain('At most 5 and 6.');
  expect(Number(/peak-kib (\d+)/.exec(stderr)[1]) / 1024).toBeLessThan(MOST_MEGABYTES);
});

it.runIf(process.platform === 'linux')(
  'stops when the parser gets no memory, and does not remember that',
  () => {
    const project = hooked({ 'a.ts': '//@@ Orders.\n' });
    // So many files that their notes are worth caching.
    const notes = Array.from({ length: 300 }, (_, index) => [
      `n${index}.ts`,
      lines('//@@ At most {@value MAX}.', `const MAX = ${index};`),
    ]);
    project.write(Object.fromEntries(notes)).git('add', '-A');
    const limited = (command, env) => project.spawn('bash', ['-c', `ulimit -v 8000000; ${command}`], { env });

    const failed = limited('git commit -m Limits');
    expect(failed.status).toBe(1);
    expect(failed.stderr).toMatch(
      /error: there is not enough memory to read the values in n\d+\.ts \(.*WebAssembly/,
    );
    expect(project.git('diff', '--cached', '--name-only', '--', 'docs')).toBe('');

    const advised = /NODE_OPTIONS=(\S+)\./.exec(failed.stderr)[1];
    expect(limited('git commit -m Limits', { NODE_OPTIONS: advised }).status).toBe(0);
    expect(committedPage(project)).toContain('At most 299.');
    expect(committedPage(project)).not.toContain('{@value');
  },
);
