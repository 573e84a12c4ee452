import { relative, resolve } from 'node:path';
import { count, listInWords, printable } from '../base/text/wording.js';
import { HIDDEN, withoutCredentials } from '../code/facts/credentials.js';
import { type Options, openProject } from '../engine/config/project.js';
import { type Binding, planBinding, writeBinding } from '../jobs/bind/bind.js';
import type { Finding } from '../jobs/bind/judgeClaims.js';
import { colorsFor, print } from './terminal.js';

/** Why a value got no marker. */
const LEFT_ALONE: Partial<Record<Finding['outcome'], string>> = {
  'spelled otherwise': 'right, but spelled otherwise than in the code',
  'no place': 'right, but where no marker can stand',
  secret: 'right, but may be a credential',
  unclear: 'not comparable with the code',
  unknown: 'without one certain value in the code',
};

/** `typedIn` is the folder that the command was given in, which may lie below the project's. */
export async function bindCommand(
  options: Options & { dryRun?: boolean },
  paths: string[],
  typedIn: string,
): Promise<number> {
  const { cwd = '.', dryRun = false } = options;
  const [page = '', ...files] = paths.map((path) => relative(resolve(cwd), resolve(typedIn, path)));
  const project = await openProject(options);
  const binding = await planBinding(project, page, files);
  const alsoWritten = dryRun ? [] : await writeBinding(project, binding);
  const { bold, red } = colorsFor(process.stdout);
  const having = (outcome: Finding['outcome']): Finding[] =>
    binding.findings.filter((finding) => finding.outcome === outcome);
  const [tied, stale, marked] = [having('tied'), having('stale'), having('marked')];

  if (tied.length > 0)
    print(
      `${bold(`${dryRun ? 'Would tie' : 'Tied'} ${count(tied.length, 'value')}`)} to the code: ${namesOf(tied)}.`,
    );
  if (marked.length > 0) print(`${count(marked.length, 'value')} had a marker already.`);
  for (const path of alsoWritten) print(printable(`Updated ${path}, so that Git merges the page's values.`));
  for (const [outcome, reason] of Object.entries(LEFT_ALONE)) {
    const findings = having(outcome as Finding['outcome']);
    if (findings.length > 0) print(`Left ${findings.length} alone (${reason}): ${namesOf(findings)}.`);
  }
  if (stale.length > 0) {
    print(`\n${bold(red(`${count(stale.length, 'value')} ${stale.length === 1 ? 'is' : 'are'} stale:`))}`);
    for (const finding of stale) print(printable(describeStale(binding, finding)));
  }
  const hints = hintsFor(binding, tied.length + stale.length + marked.length);
  if (binding.findings.length > 0) print('');
  for (const hint of hints) print(hint);
  print(printable(nextStep(binding, dryRun)));
  return 0;
}

function namesOf(findings: readonly Finding[]): string {
  return listed(findings.map(({ name }) => name));
}

function listed(names: string[]): string {
  return printable(withoutCredentials(listInWords([...new Set(names)], 6)));
}

/** Why so little was found. A reason is given only if it explains more names than were `compared`. */
function hintsFor({ notInCode, withoutValue }: Binding, compared: number): string[] {
  const hints: string[] = [];
  if (notInCode.length > compared)
    hints.push(
      `The page has values for ${listed(notInCode)}, but these files lack such names. Add the files that set them, or write a marker by hand where the code has another name.`,
    );
  if (withoutValue.length > compared)
    hints.push(
      `Found no value in the page for ${listed(withoutValue)}. Write "Default: 5" under a name, or give its table a column "Default".`,
    );
  return hints;
}

function describeStale({ path }: Binding, { line, name, said, value, isSecret }: Finding): string {
  const [inPage, inCode] = isSecret ? [HIDDEN, 'another value'] : [said, value?.text];
  return `${path}:${line}: ${withoutCredentials(`${name} says ${inPage}`)}, but ${value?.path}:${value?.line} has ${inCode}`;
}

function nextStep({ path, findings }: Binding, dryRun: boolean): string {
  const has = (outcome: Finding['outcome']): boolean => findings.some((each) => each.outcome === outcome);
  if (dryRun && has('tied')) return 'Nothing was changed. Run it without --dry-run to add the markers.';
  if (has('stale')) return `Next: correct what is stale in ${path}, and run this again to tie it too.`;
  if (has('tied'))
    return `Next: commit ${path}. "docstrata check" now fails when it is stale, and "docstrata build" updates it.`;
  if (has('marked'))
    return 'Nothing more to tie. "docstrata check" tells whether the marked values are current.';
  return `Nothing to tie. Name the files that set the values, which ${path} must give in a name's row, under its heading or in its sentence.`;
}
