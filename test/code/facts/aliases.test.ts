import { describe, expect, it } from 'vitest';
import { valuesOf } from '../../support/facts.js';

/** For each language: a record of plans, how a plan's seats are cited, and code that does or does not change them. */
const LANGUAGES = {
  'a.ts': {
    around: (code) => `const PLANS = { free: { seats: 1 }, pro: { seats: 5, name: 'Pro' } };\n${code}`,
    changes: [
      'const pro = PLANS["pro"]; pro["seats"] = 2;',
      'for (const plan of Object.values(PLANS)) plan.seats *= 100;',
      'for (const [name, plan] of Object.entries(PLANS)) plan.seats++;',
      'Object.values(PLANS).filter((p) => p.seats).forEach((plan: Plan) => { plan.seats = 0; });',
      'Object.entries(PLANS).forEach(([name, plan]) => { delete plan.seats; });',
      'const { pro } = PLANS; Object.assign(pro, { seats: 2 });',
      'let plan; function later() { plan.seats = 2; } plan = big ? PLANS.pro : PLANS.free;',
      'const copy = { ...PLANS }; copy.pro.seats = 2;',
      'const all = { plans: PLANS }; all.plans.pro.seats = 2;',
      'Object.values(PLANS).find((p) => p.name)!.seats = 2;',
      'function best() { return PLANS.pro; } const plan = best(); plan.seats = 2;',
      'function raise(by, plan) { plan.seats += by; } raise(1, PLANS.pro);',
      'class Shop { constructor() { this.plan = PLANS.pro; } grow() { this.plan.seats++; } }',
      'let node = PLANS; while (node.a) node = node.a ?? node.b; node = node.pro; node.seats = 2;',
    ],
    leaves: [
      'register(PLANS); const server = start(PLANS.pro); server.seats = 2;',
      'const pro = { ...PLANS.pro }; pro.seats = 2;',
      'const pro = Object.assign({}, PLANS.pro); pro.seats = 2;',
      'const copy = structuredClone(PLANS); copy.pro.seats = 2;',
      'const list = Object.values(PLANS); list.push(1); list.sort();',
      'Object.values(PLANS).map((p) => ({ ...p })).forEach((row) => { row.seats = 0; });',
      'const free = PLANS.free; free.seats = 2;',
      'for (const plan of Object.values(PLANS)) plan.name = "x";',
      'let seats = PLANS.pro.seats; seats += 1;',
      'const wider = PLANS.extend({ name: z.string().min(1) });',
      'function a() { const p = PLANS.pro; } function b() { const p = {}; p.seats = 2; }',
      'function merge(to, from) { to.seats = from.seats; } merge({}, PLANS.pro);',
      'Object.values(PLANS).reduce((sum, plan) => { sum.seats = plan.seats; return sum; }, {});',
    ],
  },
  'a.py': {
    around: (code) => `PLANS = {"free": {"seats": 1}, "pro": {"seats": 5}}\n${code}`,
    changes: [
      'pro = PLANS["pro"]\npro["seats"] = 2',
      'for name, plan in PLANS.items():\n    plan["seats"] *= 2',
      'pro = PLANS.get("pro") or {}\npro.update(seats=2)',
      'PLANS.get("pro").update(seats=2)',
      'pro = next(p for p in PLANS.values() if p["seats"] > 1)\ndel pro["seats"]',
      'copy = dict(PLANS)\ncopy["pro"]["seats"] = 2',
      'class Shop:\n    def __init__(self):\n        self.plan = PLANS["pro"]\n    def grow(self):\n        self.plan["seats"] += 1',
    ],
    leaves: [
      'pro = dict(PLANS["pro"])\npro["seats"] = 2',
      'pro = PLANS["pro"].copy()\npro["seats"] = 2',
      'all = copy.deepcopy(PLANS)\nall["pro"]["seats"] = 2',
      'seats = PLANS["pro"]["seats"]\nseats += 1',
      'names = sorted(PLANS)\nnames.append("x")',
    ],
  },
  'a.rb': {
    around: (code) => `PLANS = { free: { seats: 1 }, pro: { seats: 5 } }\n${code}`,
    changes: [
      'pro = PLANS[:pro]\npro[:seats] = 2',
      'PLANS.each { |name, plan| plan[:seats] *= 2 }',
      'PLANS.values.each do |plan|\n  plan.merge!(seats: 2)\nend',
      'PLANS.each_value { _1[:seats] = 2 }',
      'for plan in PLANS.values\n  plan.delete(:seats)\nend',
    ],
    leaves: [
      'pro = PLANS[:pro].dup\npro[:seats] = 2',
      'pro = PLANS[:pro].merge(a: 1)\npro[:seats] = 2',
      'PLANS.values.each_with_object({}) { |plan, all| all[:seats] = plan }',
    ],
  },
  'a.go': {
    around: (code) => `package a\nvar PLANS = map[string]*Plan{"pro": {seats: 5}}\nfunc init() {\n${code}\n}`,
    changes: ['for _, plan := range PLANS { plan.seats *= 2 }', 'pro, ok := PLANS["pro"]\npro.seats++'],
    leaves: ['for name := range PLANS { use(name) }', 'seats := PLANS["pro"].seats\nseats++'],
  },
  'A.java': {
    around: (code) =>
      `class A { static final Map<String, Map> PLANS = Map.of("pro", Map.of("seats", 5));\nstatic { ${code} } }`,
    changes: [
      'Map pro = PLANS.get("pro"); pro.put("seats", 2);',
      'PLANS.get("pro").put("seats", 2);',
      'if (PLANS.get("pro") instanceof Map plan) plan.put("seats", 2);',
      'for (Map each : new Map[] { PLANS }) each.clear();',
      'for (Map plan : PLANS.values()) plan.put("seats", 2);',
      'for (var entry : PLANS.entrySet()) { var plan = entry.getValue(); plan.clear(); }',
      'PLANS.forEach((name, plan) -> plan.put("seats", 2));',
    ],
    leaves: ['Map pro = new HashMap<>(PLANS.get("pro")); pro.put("seats", 2);'],
  },
  'a.kt': {
    around: (code) => `val PLANS = mapOf("pro" to mutableMapOf("seats" to 5))\nfun main() {\n${code}\n}`,
    changes: [
      'val pro = PLANS["pro"]!!\npro["seats"] = 2',
      'for ((name, plan) in PLANS) plan["seats"] = 2',
      'PLANS.values.forEach { it["seats"] = 2 }',
      'PLANS.forEach { (name, plan) -> plan.put("seats", 2) }',
    ],
    leaves: ['val pro = PLANS["pro"]!!.toMutableMap()\npro["seats"] = 2'],
  },
  'A.cs': {
    around: (code) =>
      `class A { static Dictionary<string, Plan> PLANS = new() { ["pro"] = new Plan { seats = 5 } };\nstatic A() { ${code} } }`,
    changes: [
      'var pro = PLANS["pro"]; pro.seats = 2;',
      'foreach (var plan in PLANS.Values) plan.seats++;',
      'if (PLANS["pro"] is { } plan) plan.seats++;',
      'if (PLANS["pro"] is Plan plan) plan.seats++;',
      'foreach (var each in new[] { PLANS }) each.Clear();',
      'foreach (var entry in PLANS) entry.Value.seats = 2;',
      'PLANS.Values.ToList().ForEach(plan => plan.seats = 2);',
    ],
    leaves: ['var list = PLANS.Values.ToList(); list.Clear();'],
  },
  'a.cpp': {
    around: (code) => `Plans PLANS = { .pro = { .seats = 5 } };\nvoid f() { ${code} }`,
    changes: [
      'auto& pro = PLANS.pro; pro.seats = 2;',
      'Plan *pro = &PLANS.pro; pro->seats++;',
      'for (auto& plan : PLANS) plan.seats = 2;',
    ],
    leaves: ['Plan pro = big ? PLANS.pro : other; pro.seats = 2;', 'for (auto plan : PLANS) plan.seats = 2;'],
  },
};

describe.each(Object.entries(LANGUAGES))('%s', (path, { around, changes, leaves }) => {
  const seatsAfter = async (code) =>
    (await valuesOf({ [path]: around(code) }, ['PLANS.pro.seats']))['PLANS.pro.seats'];

  it.each(changes)('sees the change in %j', async (code) => {
    expect(await seatsAfter(code)).toMatch(/^! is not certain: .* is set at /);
  });

  it.each(leaves)('states the value after %j', async (code) => {
    expect(await seatsAfter(code)).toBe('5');
  });
});

it('sees a change to a record that another one holds, and leaves its neighbour alone', async () => {
  const code = 'const A = { n: 1 }, B = { n: 2 }, ALL = { a: A, b: B };\nALL.a.n = 3;';
  expect(await valuesOf({ 'a.js': code }, ['A.n', 'B.n'])).toEqual({
    'A.n': '! is not certain: n is set at a.js:1 and a.js:2. Give the value a name that is set once.',
    'B.n': '2',
  });
});

it('sees a change to an imported record in the file that cites it', async () => {
  const files = {
    'a.js':
      'import { PLANS } from "./b.js";\nfor (const plan of PLANS) plan.seats++;\nconst MOST = PLANS[0].seats * 2;',
    'b.js': 'export const PLANS = [{ seats: 5 }];',
  };
  expect(await valuesOf(files, ['MOST'])).toEqual({ MOST: '`PLANS[0].seats * 2`' });
});

it.each([
  ['NAMES = ["a"]\nNAMES.each { |name| name << "b" }', 'NAMES'],
  ['ROWS = [{ a: 1 }]\nrow, = ROWS\nrow[:a] = 2', 'ROWS.0.a'],
])('sees the change in %j', async (code, name) => {
  expect((await valuesOf({ 'a.rb': code }, [name]))[name]).toMatch(/^! is not certain/);
});

it('takes a number for a copy, also when it is imported', async () => {
  const code = 'from b import MAX\nTWICE = MAX * 2\ndef f(step):\n    n = MAX\n    n += step';
  expect(await valuesOf({ 'a.py': code, 'b.py': 'MAX = 4' }, ['TWICE'])).toEqual({ TWICE: '8' });
});

it('takes no sum for a list, however often its result is stored', async () => {
  const writes = Array.from({ length: 20 }, (_, index) => `b.f${index} = size`).join('\n');
  const code = `package a\nconst tag = 4\nconst extra = tag + 1\nfunc f() {\nsize := b.Size + extra\n${writes}\n}`;
  expect(await valuesOf({ 'a.go': code }, ['extra'])).toEqual({ extra: '5' });
});
