import { expect, it } from 'vitest';
import { goProgram } from './programs/go.js';
import { checkAgainstOracle, isSameValue, run, writeFiles } from './support/oracle.js';

const runner = (modules) => `package main
import (
"encoding/json"
"fmt"
"os"
"strings"
"time"
${modules.map((module, at) => `p${at} "${module}"`).join('\n')}
)
func show(values []any) (texts []string) {
  for _, value := range values {
    switch typed := value.(type) {
    case time.Duration: texts = append(texts, fmt.Sprintf("%dns", typed))
    case float32: texts = append(texts, fmt.Sprintf("%vf32", typed))
    case []int: texts = append(texts, strings.ReplaceAll(strings.Trim(fmt.Sprint(typed), "[]"), " ", ", "))
    default: texts = append(texts, fmt.Sprint(typed))
    }
  }
  return
}
func main() {
  json.NewEncoder(os.Stdout).Encode(map[string][]string{
${modules.map((module, at) => `"${module}": show(p${at}.Probe()),`).join('\n')}
  })
}`;

/** One workspace builds all programs at once. Those that compile are then linked into one. */
function execute(programs, folder) {
  const env = {
    GOTOOLCHAIN: 'local',
    GOPROXY: 'off',
    GOFLAGS: '-trimpath -buildvcs=false -ldflags=-w',
    CGO_ENABLED: '0',
  };
  const go = (...args) => run('go', args, { cwd: folder, env });
  const modules = programs.map(({ module }) => module);
  writeFiles(folder, {
    'go.work': `go 1.22\nuse (\n./run\n${programs.map((_, index) => `./p${index}`).join('\n')}\n)\n`,
    'run/go.mod': 'module run\ngo 1.22\n',
  });
  const { stderr } = go('build', ...modules);
  writeFiles(folder, {
    'run/main.go': runner(modules.filter((module) => !stderr.includes(`# ${module}\n`))),
  });
  const ran = go('run', './run');
  expect(ran.status, ran.stderr).toBe(0);
  const results = JSON.parse(ran.stdout);
  return programs.map(
    ({ module, names }) =>
      results[module] && Object.fromEntries(names.map((name, at) => [name, results[module][at]])),
  );
}

const NANOSECONDS = {
  day: 864e11,
  hour: 36e11,
  minute: 6e10,
  second: 1e9,
  millisecond: 1e6,
  microsecond: 1e3,
  nanosecond: 1,
};

function isSame(shown, truth) {
  // A page keeps the spelling of `017`.
  const items = shown.split(', ').map((item) => item.replace(/^([-+]?)0(?=\d+$)/, '$10o'));
  if (/^-?\d+ns$/.test(truth)) {
    const parts = [...shown.matchAll(/(-?[\d.]+) (\w+?)s?\b/g)];
    const total = parts.reduce((sum, [, count, unit]) => sum + count * NANOSECONDS[unit], 0);
    return isSameValue(parts.length > 0 ? String(total) : items[0], truth.slice(0, -2));
  }
  if (truth.endsWith('f32')) {
    const held = Number.parseFloat(truth);
    return isSameValue(items[0], String(held)) || Math.abs(shown - held) <= Math.abs(held) * 1e-5;
  }
  const truths = truth.split(', ');
  return items.length === truths.length && items.every((item, at) => isSameValue(item, truths[at]));
}

it('states only what Go programs print', () =>
  checkAgainstOracle({ generate: goProgram, execute, isSame, stated: 0.5, count: 200 }));
