import { errorAt } from '../../base/model/diagnostic.js';
import { UsageError } from '../../base/model/errors.js';
import { lineAt } from '../../base/text/lineAt.js';
import { decodeText, doubtfulWords, encodingOf, garbledWord } from '../../repository/snapshot/decodeText.js';

/**
 * What `parse` makes of a settings file, unless the file is in a code page that would garble it.
 * Settings name folders and pages, so a guess is not good enough to go on with.
 */
export async function parseSettingsFile<T>(
  path: string,
  bytes: Buffer,
  parse: (text: string) => T | Promise<T>,
): Promise<T> {
  const text = decodeText(bytes) ?? '';
  if (encodingOf(bytes) !== 'legacy') return parse(text);
  const refusal = (word: RegExpExecArray): UsageError => {
    const message = `this file is not UTF-8, and read as Windows-1252 it says "${word[0].slice(0, 20)}". Save it as UTF-8.`;
    return new UsageError(`${path}: ${message}`, [
      errorAt({ path, line: lineAt(text, word.index) }, message),
    ]);
  };
  let settings: T;
  try {
    settings = await parse(text);
  } catch (error) {
    // In Shift JIS, GBK and Big5 a character can end in the byte of a backslash.
    const word = /\P{ASCII}{1,20}\\/u.exec(text) ?? doubtfulWords(bytes, text)[0];
    throw word ? refusal(word) : error;
  }
  const word = garbledWord(bytes, text, settings);
  if (word) throw refusal(word);
  return settings;
}
