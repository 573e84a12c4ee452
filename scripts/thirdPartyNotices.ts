import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { grammarNotices } from './grammarNotices.js';

/** The licence of every package that has a module in the bundle, and of every grammar. */
export function thirdPartyNotices(modules: readonly string[]): string {
  const folders = new Set(
    // The id of a file that is imported as text starts with a null character.
    modules.flatMap((id) => /[^\0]*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
  );
  const notices = [...folders].map((folder) => {
    const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((entry) => /^(?:licen[cs]e|copying)/i.test(entry));
    if (!file && !license) throw new Error(`${name} states no licence`);
    const text = file
      ? readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim()
      : `The package has no licence file. Author: ${author?.name ?? author ?? 'not stated'}`;
    return `${name} ${version} (${license ?? 'see below'})\n\n${text}\n`;
  });
  return [
    'The docstrata bundle contains these packages.\n',
    ...new Set(notices.sort()),
    grammarNotices(),
  ].join(`\n${'-'.repeat(80)}\n\n`);
}
