import * as v from 'valibot';
import { errorAt } from '../../base/model/diagnostic.js';
import { UsageError } from '../../base/model/errors.js';
import { lineAt } from '../../base/text/lineAt.js';
import { parseJsonText } from '../../base/text/parseJsonText.js';
import { didYouMean } from '../../base/text/suggest.js';
import { type Settings, settingsSchema } from './schema.js';

type Key = string | number;

interface SettingsFile {
  path: string;
  text: string;
  /** Where in the file the settings lie. */
  keys: Key[];
}

/** Checks settings from a file, or from flags when there is no file to point at. */
export async function validateSettings(value: unknown, file?: SettingsFile): Promise<Settings> {
  const result = v.safeParse(settingsSchema, value);
  if (result.success && !Array.isArray(value)) return result.output;
  const problems = result.success
    ? [{ keys: [], message: 'the settings must be an object.' }]
    : result.issues.flatMap(describe);
  const summary = problems.map(({ message }) => message).join(' ');
  if (!file) throw new UsageError(summary);

  const { findNodeAtLocation, parseTree } = await import('jsonc-parser');
  const tree = parseTree(file.text);
  const diagnostics = problems.map(({ keys, message }) => {
    const node = tree && findNodeAtLocation(tree, [...file.keys, ...keys]);
    return errorAt({ path: file.path, line: lineAt(file.text, node?.offset ?? 0) }, message);
  });
  throw new UsageError(`${file.path}: ${summary}`, diagnostics);
}

export async function parseJson(path: string, text: string): Promise<unknown> {
  const json = await parseJsonText(text);
  if ('value' in json) return json.value;
  throw new UsageError(`${path}: ${json.cause}`, [errorAt({ path, line: json.line }, json.cause)]);
}

function describe(issue: v.BaseIssue<unknown>): { keys: Key[]; message: string }[] {
  const keys = (issue.path ?? []).map(({ key }) => key as Key);
  const name = keys.filter((key) => typeof key === 'string').join('.') || 'the settings';

  if (issue.type === 'strict_object' && issue.expected === 'never') {
    // valibot stops at the first unknown key of an object.
    const parent = keys.slice(0, -1);
    const known = knownKeys(parent);
    return Object.keys(issue.path?.at(-1)?.input as object)
      .filter((key) => !known.includes(key))
      .map((key) => ({
        keys: [...parent, key],
        message: `unknown setting ${[...parent, key].join('.')}.${didYouMean(key, known) || ` Known: ${known.join(', ')}.`}`,
      }));
  }
  if (issue.type === 'strict_object' && issue.received === 'undefined')
    return [{ keys: keys.slice(0, -1), message: `${name} is missing.` }];
  if (issue.type === 'picklist') {
    const choices = (issue.expected ?? '').match(/[\w-]+/g) ?? [];
    const hint = didYouMean(String(issue.input), choices) || ` Choose from ${choices.join(', ')}.`;
    return [{ keys, message: `${issue.received} is not a value of ${name}.${hint}` }];
  }
  const cause =
    issue.kind === 'validation' ? issue.message : `must be ${expectedType(issue)}, not ${issue.received}`;
  return [{ keys, message: `${name} ${cause}.` }];
}

function expectedType({ expected }: v.BaseIssue<unknown>): string {
  const words: Record<string, string> = {
    Array: 'a list',
    Object: 'an object',
    string: 'a string',
    boolean: 'true or false',
  };
  return words[expected ?? ''] ?? String(expected);
}

function knownKeys(keys: Key[]): string[] {
  interface Node {
    entries?: Record<string, Node>;
    wrapped?: Node;
    item?: Node;
    value?: Node;
  }
  let node: Node | undefined = settingsSchema as unknown as Node;
  for (const key of keys) {
    const next: Node | undefined = node?.item ?? node?.value ?? node?.entries?.[key];
    node = next?.wrapped ?? next;
  }
  return Object.keys(node?.entries ?? {});
}
