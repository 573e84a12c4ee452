import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { SCRATCH } from '../support/places.js';
import { WRAPPERS } from '../support/wrappers.js';
import { run, writeFiles } from './support/oracle.js';

// test/code/facts/wrappers.test.ts holds docstrata to the same cases.
it.each(Object.entries(WRAPPERS))(
  '%s gives what the cases of wrappers say',
  (_, { cases, files, command: [program, ...args] }) => {
    const cwd = mkdtempSync(join(SCRATCH, 'wrappers-'));
    writeFiles(cwd, files);
    const printed = (env) => {
      const { stdout, stderr, status } = run(program, args, { cwd, env });
      expect(status, stderr).toBe(0);
      return stdout.trimEnd().split('\n');
    };
    const unset = printed({});
    expect(unset).toEqual(cases.map(([, constant], index) => constant ?? unset[index]));

    const defaults = cases.flatMap(([, , fallback], index) => (fallback ? [[`V${index}`, fallback]] : []));
    expect(printed(Object.fromEntries(defaults))).toEqual(unset);
  },
);
