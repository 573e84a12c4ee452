import { it } from 'vitest';
import { generate } from './programs/python.js';
import { checkAgainstOracle, run } from './support/oracle.js';

const PRINT_VALUES = `
import contextlib, datetime, decimal, enum, importlib, json, math, sys, warnings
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
results, path, modules = [], sys.path, set(sys.modules)
for folder, names in json.load(sys.stdin):
    sys.path = [folder, *path]
    try: results.append(dict(values(importlib.import_module("shop.settings"), names)))
    except Exception: results.append(None)
    for name in set(sys.modules) - modules: del sys.modules[name]
print(json.dumps(results))`;

function execute(programs) {
  const input = JSON.stringify(programs.map(({ folder, root, names }) => [`${folder}/${root}`, names]));
  return JSON.parse(run('python3', ['-B', '-c', PRINT_VALUES], { input }).stdout);
}

it('states what Python prints, or nothing', () => checkAgainstOracle({ generate, execute, stated: 0.4 }));
