import { joinPath } from '../../base/text/paths.js';
import { fromRaw, rawLines, toRaw, withLines } from './steps/step.js';

export const SCRIPT_NAME = 'docstrata-hook.sh';
export const NEW_HOOK = '#!/bin/sh\nset -e\n';
/** Ends the name of a hook that had to make way for ours. */
export const MOVED = '.before-docstrata';

/** The settings files of lefthook and of the pre-commit framework. */
export const MANAGER_SETTINGS = /^\.?lefthook\.\w+$|^\.pre-commit-config\./;

const WORD = String.raw`(?:[\w./@+-]|'[^']*'|\\')+`;
const CONDITIONS = String.raw`^\s*(?:! .+ \|\| )?`;
/** A line that calls docstrata by name and has no flags of the team's, as earlier releases wrote for husky. */
const CALL_BY_NAME = new RegExp(
  String.raw`(${CONDITIONS})docstrata(?: -C ${WORD})? hook(?: --config ${WORD})?( --after \w+)?(?=\s*$)`,
);
const CALL_OF_SCRIPT = new RegExp(String.raw`${CONDITIONS}sh \S.*/${SCRIPT_NAME}".* # docstrata hook\s*$`);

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

/** The project's workflow, from the top of the repository. */
export function workflowFile({ folder, config = '' }: HookTarget): string {
  return `.github/workflows/${`docstrata ${folder} ${config}`.trim().replace(/\W+/g, '-')}.yml`;
}

/** What a hook runs. `flag` starts with a space. */
export function scriptCall(target: HookTarget, flag: string): string {
  const { folder, config } = flagsFor(target);
  return `sh "$(dirname -- "$0")/${SCRIPT_NAME}"${folder}${config}${flag} # docstrata hook`;
}

/** The start of the hook that takes the place of a moved one. */
export function callingEarlier(name: string): string {
  return `${NEW_HOOK}earlier=$(dirname -- "$0")/${name}${MOVED}\n[ ! -x "$earlier" ] || "$earlier" "$@"\n`;
}

/** The projects that a hook runs docstrata for, in our words or the user's. */
export function targetsIn(raw: string): HookTarget[] {
  return rawLines(fromRaw(raw))
    .filter((line) => !/^\s*#/.test(line) && /docstrata\b.*\bhook/.test(line))
    .map((line) => {
      const [folder = '', config] = ['-C', '--config'].map((flag) =>
        new RegExp(` ${flag} (${WORD})`).exec(line)?.[1]?.replace(/'([^']*)'|\\(')/g, '$1$2'),
      );
      return { folder, config };
    });
}

export function isSameTarget(a: HookTarget, b: HookTarget): boolean {
  return joinPath(a.folder) === joinPath(b.folder) && joinPath(a.config ?? '') === joinPath(b.config ?? '');
}

export function runsDocstrata(raw: string, target: HookTarget): boolean {
  return targetsIn(raw).some((each) => isSameTarget(each, target));
}

/** Has the project's calls by name go through the script. */
export function withScriptCalls(raw: string, target: HookTarget): string {
  const mend = (line: string): string =>
    line.replace(CALL_BY_NAME, (_, conditions, flag = '') => conditions + toRaw(scriptCall(target, flag)));
  return rawLines(raw)
    .map((line) => (runsDocstrata(line, target) ? mend(line) : line))
    .join('');
}

export function isShellScript(raw: string): boolean {
  return raw.startsWith('#!') ? /^#!.*\b(?:ba|da|k|z)?sh\b/.test(raw) : !raw.includes('\0');
}

/** Makes a shell hook run `command` after everything else it does, and only if that succeeds. */
export function withCommand(
  raw: string,
  command: string,
  target: HookTarget,
  startedByHusky: boolean,
): Buffer {
  const commands = raw.split(/\r?\n/).filter((line) => !/^\s*(?:#|$)/.test(line));
  // husky 8's `husky.sh` starts the hook again under `sh -e`.
  const stopsOnFailure =
    startedByHusky || commands.some((line) => /^set -[a-z]*e|^\. .*_\/husky\.sh/.test(line));
  // Even with `set -e`, a last line such as `a && b` would have its failure hidden by a line after it.
  const runsToTheEnd =
    !commands.some((line) => /\b(?:exit|exec|cd|return)\b|set \+e/.test(line)) &&
    !/&&|^\s*(?:!(?!.*\|\|)|fi|done|esac|\})/.test(commands.at(-1) ?? '');
  if (commands.length === 0 || (stopsOnFailure && runsToTheEnd)) return withLines(raw, [command]);

  const shebang = /^#!.*\r?\n/.exec(raw)?.[0] ?? '';
  const block = withLines(shebang, [...blockStart(target, startedByHusky), `  ${command}`, ...BLOCK_END]);
  return Buffer.concat([block, Buffer.from(raw.slice(shebang.length), 'latin1')]);
}

/** Running the script as its own child keeps its name, its interpreter and its exit status. */
function blockStart({ folder, config }: HookTarget, startedByHusky: boolean): string[] {
  const flag = `DOCSTRATA_AFTER_${`${folder} ${config ?? ''}`.trim().replace(/\W/g, '_').toUpperCase() || 'HOOK'}`;
  return [
    '# Runs the rest of this script first, and then docstrata on what it has staged.',
    `if [ -z "\${${flag}-}" ]; then`,
    `  ${flag}=1 ${startedByHusky ? 'sh -e ' : ''}"$0" "$@" || exit`,
  ];
}

const BLOCK_END = ['  exit', 'fi'];

/** Undoes `withCommand`. A call in the team's own words stays. */
export function withoutCommand(raw: string, target: HookTarget): string {
  const lines = rawLines(raw);
  const isOurs = (line: string): boolean =>
    (CALL_OF_SCRIPT.test(line) || CALL_BY_NAME.test(line)) && runsDocstrata(line, target);
  const standAt = (start: number, wanted: string[]): boolean =>
    wanted.every((line, index) => lines[start + index]?.trimEnd() === line);
  for (let at = lines.findIndex(isOurs); at >= 0; at = lines.findIndex(isOurs)) {
    const opening = [true, false]
      .map((startedByHusky) => blockStart(target, startedByHusky))
      .find((start) => standAt(at - start.length, start));
    // The team may have put the line where the shell needs a command.
    const isNeeded = /^[^#]*(?:\b(?:then|else|do)|&&|\|\||[{\\])\s*$/.test(lines[at - 1] ?? '');
    if (opening && standAt(at + 1, BLOCK_END))
      lines.splice(at - opening.length, opening.length + 1 + BLOCK_END.length);
    else lines.splice(at, 1, ...(isNeeded ? [lines[at]?.replace(/\S.*/, ':') ?? ''] : []));
  }
  return lines.join('');
}
