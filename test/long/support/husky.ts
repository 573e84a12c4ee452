import { join } from 'node:path';
import { expect } from 'vitest';
import { CHECKOUT } from '../../support/project.js';

/** The real program of each version that starts hooks in its own way. */
export const HUSKIES = {
  8: 'test/long/node_modules/husky8/lib/bin.js',
  '9.0': 'test/long/node_modules/husky90/bin.mjs',
  9.1: 'node_modules/husky/bin.js',
};

function argumentsFor(version, place) {
  return [...(version === '8' ? ['install'] : []), ...(place === '.' ? [] : [`${place}/.husky`])];
}

/** A package in `place` that has husky, and a pre-commit hook as that version's manual shows it. */
export function huskyFiles(version, commands, place = '.') {
  const header = version === '8' ? '#!/usr/bin/env sh\n. "$(dirname -- "$0")/_/husky.sh"\n\n' : '';
  const prepare = [...(place === '.' ? [] : ['cd .. &&']), 'husky', ...argumentsFor(version, place)].join(
    ' ',
  );
  return {
    [`${place}/package.json`]: {
      scripts: { prepare },
      devDependencies: { docstrata: '1', husky: `~${version}` },
    },
    [`${place}/.husky/pre-commit`]: `${header}${commands}\n`,
  };
}

export function activate(project, version, place = '.') {
  const program = join(CHECKOUT, HUSKIES[version]);
  expect(project.spawn(process.execPath, [program, ...argumentsFor(version, place)]).status).toBe(0);
}
