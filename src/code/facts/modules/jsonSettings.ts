// What package.json and tsconfig.json have in common. They are the user's files, so any value may have any type.

import { parse } from 'jsonc-parser';
import type { CodeFiles } from '../model.js';

export type Settings = Record<string, unknown>;

export async function readSettings(files: CodeFiles, path: string): Promise<Settings | undefined> {
  const text = await files.read(path);
  try {
    return text === undefined ? undefined : asRecord(parse(text));
  } catch (error) {
    // The parser passes over mistakes, but recurses.
    if (error instanceof RangeError) return {};
    throw error;
  }
}

export function asRecord(value: unknown): Settings {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Settings) : {};
}

/** The texts of a setting that is one, or a list of them. */
export function asTexts(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === 'string');
}

/** The entry of `paths` or `exports` for a name: its own, or else the pattern with the longest start. */
export function entryFor(table: Settings, name: string): { target: unknown; star: string } | undefined {
  if (Object.hasOwn(table, name)) return { target: table[name], star: '' };
  const fits = Object.keys(table).flatMap((key) => {
    const [start = '', end] = key.split('*');
    const isFit = end !== undefined && name.startsWith(start) && name.slice(start.length).endsWith(end);
    return isFit ? { key, start, star: name.slice(start.length, name.length - end.length) } : [];
  });
  const [best] = fits.sort((a, b) => b.start.length - a.start.length || b.key.length - a.key.length);
  return best && { target: table[best.key], star: best.star };
}
