import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { findVariables } from '../../../src/code/facts/environment/findVariables.js';
import { Evaluator } from '../../../src/code/facts/evaluate/evaluator.js';
import { Uncertain } from '../../../src/code/facts/evaluate/value.js';
import { findDefault } from '../../../src/code/facts/findOperand.js';
import { showValue } from '../../../src/code/facts/showValue.js';
import { codeFiles } from '../../support/facts.js';
import { WRAPPERS } from '../../support/wrappers.js';

async function opened(texts) {
  const files = codeFiles(texts);
  const file = await files.open(Object.keys(texts)[0]);
  return {
    variables: async () => (await findVariables(files, file)).map(({ name }) => name),
    fault: async (name) => (await findDefault(files, file, name)).fault,
    defaultOf: async (name) => {
      const { tookFallback, value } = await findDefault(files, file, name);
      return tookFallback && !(value instanceof Uncertain) ? showValue(value).text : undefined;
    },
  };
}

describe.each(Object.entries(WRAPPERS))('wrappers in %s', (_, { cases, files }) => {
  it('gives the default by the constant and by the variable, or none', async () => {
    const { defaultOf } = await opened(files);
    const found = [];
    for (const [index, [call]] of cases.entries())
      found.push([call, await defaultOf(`C${index}`), await defaultOf(`V${index}`)]);
    expect(found).toEqual(cases);
  });

  it('lists a variable by the name that the wrapper asks for', async () => {
    const variables = await (await opened(files)).variables();
    const index = cases.findIndex(([call]) => call.startsWith('prefixed'));
    expect(variables).toEqual(expect.arrayContaining(['V0', `APP_V${index}`]));
    expect(variables).not.toContain(`V${index}`);
  });
});

it('lists reads without a fallback, and no writes', async () => {
  const text = "const { A } = process.env;\nprocess.env.B = '1';\nuse({ c: process.env.C }, label('D'));";
  expect(await (await opened({ 'a.js': text })).variables()).toEqual(['A', 'C']);
});

it('refuses a variable whose calls disagree, and ends a wrapper that calls itself', async () => {
  const { fault, defaultOf } = await opened({
    'a.js': `const get = (name, other) => process.env[name] ?? other;
const loop = (name) => loop(name) + loop(name);
start(get('A', 1), get('A', 2));
const B = loop('B'), C = get('X', C);`,
  });
  expect(await fault('A')).toMatch(/has different fallbacks/);
  expect([await defaultOf('B'), await defaultOf('C')]).toEqual([undefined, undefined]);
});

it("keeps Go's durations, and gives neither of two results for the other", async () => {
  const { defaultOf } = await opened({
    'a.go': `package a
import ("os"; "time")
func wait(key string, fallback time.Duration) time.Duration {
	if parsed, err := time.ParseDuration(os.Getenv(key)); err == nil { return parsed }
	return fallback
}
func both(key string) (string, bool) { return os.LookupEnv(key) }
var Wait = wait("WAIT", 5*time.Minute)
var Text, IsSet = both("TEXT")`,
  });
  expect([await defaultOf('Wait'), await defaultOf('WAIT')]).toEqual(['5 minutes', '5 minutes']);
  expect(await defaultOf('IsSet')).toBeUndefined();
});

it('gives destructured defaults, and asks which function is meant', async () => {
  const { defaultOf, fault } = await opened({
    'a.tsx': `const GAP = 4;
function Chart({ margin = 12, gap: space = GAP * 2, axis: { ticks = 5 } }) {}
const Legend = forwardRef((props) => { const { margin = 6, shown = true } = props; });`,
  });
  const names = ['Chart.margin', 'Legend.margin', 'gap', 'axis.ticks', 'shown'];
  expect(await Promise.all(names.map(defaultOf))).toEqual(['12', '6', '8', '5', 'true']);
  expect(await fault('margin')).toMatch(/Write Chart.margin or Legend.margin/);
});

it('reads the schemas of convict and zod', async () => {
  const { defaultOf, variables } = await opened({
    'a.ts': `convict({ most: { format: Number, default: 100, env: 'MOST' } });
z.object({ PORT: z.coerce.number().default(3000), KEY: z.string() }).parse(process.env);`,
  });
  expect([await defaultOf('MOST'), await defaultOf('PORT')]).toEqual(['100', '3000']);
  expect(await variables()).toEqual(['MOST', 'PORT', 'KEY']);
});

it('lists a variable whose fallback is not certain, and passes over logging', async () => {
  const { defaultOf, variables } = await opened({
    'a.py': `import os, logging
def setting(name, default):
    logging.debug("reading %s", name)
    return os.getenv(name, default)
start(setting("CORES", os.cpu_count()), setting("HOST", "here"))`,
  });
  expect(await variables()).toEqual(['CORES', 'HOST']);
  expect([await defaultOf('CORES'), await defaultOf('HOST')]).toEqual([undefined, 'here']);
});

it('does not circle on a variable whose name is worked out at run time', async () => {
  const code = `package a
import ("os"; "strings")
var Port = os.Getenv("PORT")
func load(fields []Field) {
	for _, field := range fields {
		tag := field.Tag.Get("env")
		value := os.Getenv(strings.ToUpper(tag))
		use(value)
	}
}`;
  const valueAt = vi.spyOn(Evaluator.prototype, 'valueAt');
  onTestFinished(() => valueAt.mockRestore());
  expect(await (await opened({ 'a.go': code })).variables()).toEqual(['PORT']);
  expect(valueAt.mock.calls.length).toBeLessThan(100);
});
