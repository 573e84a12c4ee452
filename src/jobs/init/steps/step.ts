import { existsSync, readFileSync } from 'node:fs';

/** One thing that `init` or `uninstall` does. Paths are absolute. */
export type Step =
  | {
      action: 'write';
      path: string;
      content: Buffer;
      purpose: string;
      executable?: boolean;
      undoes?: boolean;
    }
  | { action: 'move'; path: string; to: string; purpose: string }
  | { action: 'delete'; path: string; purpose: string }
  | { action: 'configure'; key: string; value: string | undefined; purpose: string }
  | { action: 'note' | 'keep'; purpose: string };

/** How `uninstall` takes our part out of a file, which it reads raw. */
export interface Removal {
  path: string;
  /** `before` is what the file held before `init`, as far as that is known. */
  without(raw: string, before: string): string;
}

/** As Latin-1, which gives every byte back as it was, whatever the file's encoding. */
export function readRaw(path: string): string | undefined {
  return existsSync(path) ? readFileSync(path, 'latin1') : undefined;
}

export function toRaw(text: string): string {
  return Buffer.from(text).toString('latin1');
}

export function fromRaw(raw: string): string {
  return Buffer.from(raw, 'latin1').toString();
}

/** Each with its line end. */
export function rawLines(raw: string): string[] {
  return raw.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Adds lines to a raw text, with the line ends that it already has. */
export function withLines(raw: string, lines: readonly string[]): Buffer {
  const end = raw.includes('\r\n') ? '\r\n' : '\n';
  const gap = raw === '' || raw.endsWith('\n') ? '' : end;
  return Buffer.from(raw + gap + lines.map((line) => toRaw(line) + end).join(''), 'latin1');
}
