// npm run bench -- [--large] [--rounds N]   The everyday jobs, on large repositories
// npm run bench -- --growth [ROW] [--rounds N]   How the work grows with the input
// DOCSTRATA_CLI names another bundle than dist/cli.js.
import { parseArgs } from 'node:util';
import { printGrowth } from './growth.js';
import { printJobTimes } from './jobTimes.js';
import { describeMachine } from './measure.js';

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string' }, large: { type: 'boolean' }, growth: { type: 'boolean' } },
  allowPositionals: true,
});
// CPU time varies far less than time on the clock.
const rounds = Number(values.rounds ?? (values.growth ? 1 : 15));

console.log(`${describeMachine()}; medians of ${rounds}\n`);
if (values.growth) printGrowth(positionals.join(' '), rounds);
else printJobTimes(rounds, values.large ?? false);
