import { toRaw, withLines } from './steps/step.js';

/** Which project a hook line is for. */
export interface HookTarget {
  /** The project folder, from the top of the repository. */
  folder: string;
  config: string | undefined;
}

export function shellQuote(word: string): string {
  return /^[\w./@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

export function flagsFor({ folder, config }: HookTarget): { folder: string; config: string } {
  return {
    folder: folder ? ` -C ${shellQuote(folder)}` : '',
    config: config ? ` --config ${shellQuote(config)}` : '',
  };
}

/** Whether a hook already runs docstrata for this project, in our words or the user's. */
export function runsDocstrata(raw: string, target: HookTarget): boolean {
  const { folder, config } = flagsFor(target);
  const has = (line: string, flag: string, wanted: string): boolean =>
    wanted ? `${line} `.includes(`${toRaw(wanted)} `) : !line.includes(` ${flag} `);
  return raw
    .split(/\r?\n/)
    .filter((line) => !/^\s*#/.test(line) && /docstrata\b.*\bhook/.test(line))
    .some((line) => has(line, '-C', folder) && has(line, '--config', config));
}

export function isShellScript(raw: string): boolean {
  return raw.startsWith('#!') ? /^#!.*\b(?:ba|da|k|z)?sh\b/.test(raw) : !raw.includes('\0');
}

/** Makes a shell hook run `command` after everything else it does, and only if that succeeds. */
export function withCommand(raw: string, command: string, target: HookTarget, husky: boolean): Buffer {
  const commands = raw.split(/\r?\n/).filter((line) => !/^\s*(?:#|$)/.test(line));
  const stopsOnFailure = husky || commands.some((line) => /^set -[a-z]*e/.test(line));
  // Even with `set -e`, a last line such as `a && b` would have its failure hidden by a line after it.
  const runsToTheEnd =
    !commands.some((line) => /\b(?:exit|exec|cd|return)\b|set \+e/.test(line)) &&
    !/&&|^\s*(?:!(?!.*\|\|)|fi|done|esac|\})/.test(commands.at(-1) ?? '');
  if (commands.length === 0 || (stopsOnFailure && runsToTheEnd)) return withLines(raw, [command]);

  // Running the script as its own child keeps its name, its interpreter and its exit status.
  const flag = `DOCSTRATA_AFTER_${`${target.folder} ${target.config ?? ''}`.trim().replace(/\W/g, '_').toUpperCase() || 'HOOK'}`;
  const shebang = /^#!.*\n/.exec(raw)?.[0] ?? '';
  const block = withLines(shebang, [
    '# Runs the rest of this script first, and then docstrata on what it has staged.',
    `if [ -z "\${${flag}-}" ]; then`,
    `  ${flag}=1 ${husky ? 'sh -e ' : ''}"$0" "$@" || exit`,
    `  ${command}`,
    '  exit',
    'fi',
  ]);
  return Buffer.concat([block, Buffer.from(raw.slice(shebang.length), 'latin1')]);
}
