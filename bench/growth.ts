import { CLI, median, node, usage } from './measure.js';
import { type Files, newRepository } from './repository.js';

/** A kind of input that a project may have very much of. Its items are numbered from 1. */
interface Input {
  name: string;
  size: number;
  commits(items: number[]): Files[];
  command: string[];
  /** Finds each item in the output. Its first group is the item's number, and its second what is said of it. */
  pattern: RegExp;
  expected(item: number): number;
}

const BUILD = ['build', '--stdout'];
const DIFF = ['diff', 'HEAD~1', 'HEAD'];
const RULES_PER_EXAMPLE = 4;

function lines(items: number[], line: (item: number) => string): string {
  return items.map((item) => `${line(item)}\n`).join('');
}

function filePerItem(items: number[], file: (item: number) => [path: string, text: string]): Files {
  return Object.fromEntries(items.map(file));
}

/** Pages that cite the limit of each item, which `files` sets to seven times its number. */
function citedLimits(name: string, size: number, files: (items: number[]) => Files): Input {
  return {
    name,
    size,
    commits: (items) => [files(items)],
    command: BUILD,
    pattern: /Rule (\d+) allows (\d+)\./g,
    expected: (item) => item * 7,
  };
}

function rule(item: number, target = `LIMIT_${item}`): string {
  return `@@ - Rule ${item} allows {@value ${target}}.`;
}

function typeScriptLimits(items: number[], factor: number): Files {
  return { 'limits.ts': lines(items, (n) => `//${rule(n)}\nexport const LIMIT_${n} = ${n} * ${factor};`) };
}

function attributeRules(items: number[], factor: number): Files {
  const example = (last: number): string => {
    const parts = items.slice(last - RULES_PER_EXAMPLE, last).map((n) => `<p data-part="p${n}">Text</p>`);
    return `/*\nPart ${last}\n\nMarkup: <div>${parts.join('')}</div>\n\nStyleguide parts.p${last}\n*/`;
  };
  const examples = items.filter((n) => n % RULES_PER_EXAMPLE === 0);
  return {
    'docstrata.config.json': JSON.stringify({ dialects: ['kss-node'], site: { css: ['main.css'] } }),
    'main.css':
      lines(examples, example) + lines(items, (n) => `[data-part="p${n}"] { width: ${n * factor}px; }`),
  };
}

const INPUTS: Input[] = [
  citedLimits('values through one index of `export *`', 2000, (items) => ({
    ...filePerItem(items, (n) => [`limits/limit${n}.ts`, `export const LIMIT_${n} = ${n} * 7;\n`]),
    'limits/index.ts': lines(items, (n) => `export * from './limit${n}.js';`),
    'rules.ts': lines(items, (n) => `//${rule(n, `./limits/index.ts#LIMIT_${n}`)}`),
  })),
  {
    name: 'snippets of one file',
    size: 1500,
    commits: (items) => [
      {
        'fees.ts': lines(items, (n) => `export function fee${n}(): number {\n  return ${n * 7};\n}\n`),
        'rules.ts': lines(items, (n) => `//@@ ## Fee ${n}\n//@@\n//@@ {@snippet ./fees.ts#fee${n}}\n`),
      },
    ],
    command: BUILD,
    pattern: /function fee(\d+)\(\): number \{\n {2}return (\d+);/g,
    expected: (item) => item * 7,
  },
  citedLimits('values of one TypeScript file', 10_000, (items) => typeScriptLimits(items, 7)),
  citedLimits('values of one Python file', 10_000, (items) => ({
    'limits.py': lines(items, (n) => `##${rule(n)}\nLIMIT_${n} = ${n} * 7`),
  })),
  citedLimits('values of one YAML file', 10_000, (items) => ({
    'limits.yaml': lines(items, (n) => `##${rule(n)}\nLIMIT_${n}: ${n * 7}`),
  })),
  citedLimits('files of one Go package', 4000, (items) => ({
    'go.mod': 'module example.com/limits\n',
    'factor.go': 'package limits\n\nconst Factor = 7\n',
    ...filePerItem(items, (n) => [
      `limit${n}.go`,
      `package limits\n\n//${rule(n, `Limit${n}`)}\nconst Limit${n} = ${n} * Factor\n`,
    ]),
  })),
  {
    name: 'changed values in `diff`',
    size: 3000,
    commits: (items) => [typeScriptLimits(items, 7), typeScriptLimits(items, 8)],
    command: DIFF,
    pattern: /LIMIT_(\d+) at \S+ went from \d+ to (\d+)/g,
    expected: (item) => item * 8,
  },
  {
    name: 'changed style rules, selected by attribute',
    size: 4000,
    commits: (items) => [attributeRules(items, 7), attributeRules(items, 8)],
    command: [...DIFF, '--format', 'json'],
    pattern: /"selector": "\[data-part=\W*p(\d+)[^{}]*?"after": "(\d+)px"/g,
    expected: (item) => item * 8,
  },
];

/** Fails unless the output is right about every item, so that giving up early cannot pass for speed. */
function check({ name, pattern, expected }: Input, items: number[], output: string): void {
  const said = new Map([...output.matchAll(pattern)].map(([, item, value]) => [Number(item), Number(value)]));
  const wrong = items.find((item) => said.get(item) !== expected(item));
  if (wrong === undefined) return;
  throw new Error(`${name}: item ${wrong} should give ${expected(wrong)}, and gives ${said.get(wrong)}.`);
}

function cpuSeconds(input: Input, size: number, rounds: number): number {
  const items = Array.from({ length: size }, (_, index) => index + 1);
  const repository = newRepository();
  repository.write({ 'docstrata.config.json': JSON.stringify({ computeValues: true }) });
  for (const files of input.commits(items)) repository.commit(files);
  const job = {
    ...node(repository, CLI, ...input.command, '--no-cache'),
    after: (output: string) => check(input, items, output),
  };
  return median(Array.from({ length: rounds }, () => usage(job).cpuSeconds));
}

/** Prints the CPU time for each input whose name contains `filter`, at a tenth of its size and at all of it. */
export function printGrowth(filter: string, rounds: number): void {
  const inputs = INPUTS.filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase()));
  if (inputs.length === 0)
    throw new Error(`No row has "${filter}" in its name: ${INPUTS.map(({ name }) => name).join('; ')}.`);
  console.log('| Input | A tenth | All | Growth |\n| --- | --- | --- | --- |');
  for (const input of inputs) {
    const [small, large] = [
      cpuSeconds(input, input.size / 10, rounds),
      cpuSeconds(input, input.size, rounds),
    ];
    const title = `${input.size.toLocaleString('en')} ${input.name}`;
    console.log(
      `| ${title} | ${small.toFixed(1)} s | ${large.toFixed(1)} s | ${(large / small).toFixed(1)} × |`,
    );
  }
}
