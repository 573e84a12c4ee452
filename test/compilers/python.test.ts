import { it } from 'vitest';
import { generate } from './programs/python.js';
import { checkAgainstOracle, run } from './support/oracle.js';

const PRINT_VALUES = `
import contextlib, datetime, decimal, enum, importlib, json, math, os, sys, warnings
warnings.simplefilter("ignore")
def show(value):
    if isinstance(value, enum.Enum): return show(value.value)
    if isinstance(value, (list, tuple)): return ", ".join(map(show, value))
    return value.decode() if isinstance(value, bytes) else str(value)
def values(value, names):
    for name in names:
        part = value
        try:
            for key in name.split("."): part = part[key] if isinstance(part, dict) else getattr(part, key)
            yield name, show(part)
        except (AttributeError, KeyError): pass
for folder, names in json.load(sys.stdin):
    if os.fork() == 0:
        sys.path.insert(0, folder)
        try: result = dict(values(importlib.import_module("shop.settings"), names))
        except Exception: result = None
        print(json.dumps(result), flush=True)
        os._exit(0)
    if os.wait()[1] != 0: print("null", flush=True)`;

function execute(programs) {
  const input = JSON.stringify(programs.map(({ folder, root, names }) => [`${folder}/${root}`, names]));
  const { stdout } = run('python3', ['-B', '-c', PRINT_VALUES], { input });
  return stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

it('states what Python prints, or nothing', () => checkAgainstOracle({ generate, execute, stated: 0.4 }));
