import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BUILT_IN } from '../../src/code/languages/php/builtIn.js';
import { phpProgram } from './programs/php.js';
import { checkAgainstOracle, isSameValue, run, writeFiles } from './support/oracle.js';

/** Runs main.php, and prints each of the given expressions that has a value, as a page would show it. */
const RUNNER = `<?php
class Box { function __construct(public $size) {} }
function shown($value) {
  if (is_array($value)) return implode(', ', array_map('shown', $value));
  return is_string($value) || is_int($value) ? "$value" : strtolower(var_export($value, true));
}
require 'main.php';
$truths = [];
foreach (json_decode($argv[2], true) as $tag => $code)
  try {
    $found = eval("namespace $argv[1] { return $code ?? null; }");
    if ($found !== null) $truths[$tag] = shown($found);
  } catch (Error) {}
echo json_encode($truths, JSON_INVALID_UTF8_SUBSTITUTE);
`;

function execute(programs, folder) {
  writeFiles(folder, { 'runner.php': RUNNER });
  return programs.map(({ folder: cwd, namespace, printed }) => {
    const args = [
      '-n',
      '-d',
      'display_errors=0',
      join(folder, 'runner.php'),
      namespace,
      JSON.stringify(printed),
    ];
    const { status, stdout } = run('php', args, { cwd });
    return status === 0 ? JSON.parse(stdout) : undefined;
  });
}

/** A page keeps the spelling of `0755`, and has a value on one line. */
const isSame = (shown, truth) =>
  [shown, shown.replace(/^([-+]?)0(?=\d+$)/, '$10o')].some((each) =>
    isSameValue(each, truth.replace(/\s+/g, ' ').trim()),
  );

it('gives the values that PHP gives, or none', () =>
  checkAgainstOracle({ generate: phpProgram, execute, count: 400, stated: 0.35, isSame }));

it('knows the values of PHP’s own constants', () => {
  const { stdout } = run('php', ['-n', '-r', `echo implode(' ', [${Object.keys(BUILT_IN)}]);`]);
  expect(stdout).toBe(Object.values(BUILT_IN).join(' '));
});
