import picocolors from 'picocolors';
import type { Diagnostic } from '../base/model/diagnostic.js';
import { printable } from '../base/text/wording.js';
import { endProgress } from './progressLine.js';

type Colors = ReturnType<typeof picocolors.createColors>;

export function colorsFor(stream: NodeJS.WriteStream): Colors {
  return picocolors.createColors(
    Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
  );
}

export function write(text: string): void {
  endProgress();
  process.stdout.write(text);
}

/** A document that may be piped to a file, which gets it as it is. A terminal must not obey what is in it. */
export function writeDocument(text: string): void {
  write(process.stdout.isTTY ? text.split('\n').map(printable).join('\n') : text);
}

/** `JSON.stringify` escapes only the control characters below the space. */
export function writeJson(json: string): void {
  write(json.replace(/[\x7f-\x9f]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`));
}

export function print(text: string): void {
  write(`${text}\n`);
}

/** A line for the user on standard error, which leaves standard output to the command's result. */
export function tell(message: string): void {
  endProgress();
  process.stderr.write(`docstrata: ${printable(message)}\n`);
}

export function reportDiagnostics(diagnostics: readonly Diagnostic[]): void {
  endProgress();
  if (diagnostics.length === 0) return;
  const { bold, red, yellow } = colorsFor(process.stderr);
  const lines = diagnostics.map(({ severity, path, line, message }) => {
    const label = (severity === 'error' ? red : yellow)(`${severity}:`);
    return `${bold(`${printable(path)}:${line}:`)} ${label} ${printable(message)}\n`;
  });
  process.stderr.write(lines.join(''));
}

export function colorPatch(lines: readonly string[], { bold, cyan, green, red }: Colors): string {
  return lines
    .map(printable)
    .map((line, index) => {
      if (index < 2) return bold(line);
      return line.startsWith('@@')
        ? cyan(line)
        : line.startsWith('+')
          ? green(line)
          : line.startsWith('-')
            ? red(line)
            : line;
    })
    .join('\n');
}
