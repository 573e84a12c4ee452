import { applyEdits, modify } from 'jsonc-parser';
import { decodeText } from '../../repository/snapshot/decodeText.js';

/** A JSON file with one value set, and its layout and line ends kept. The result is UTF-8. */
export function withJsonValue(bytes: Buffer, keys: string[], value: unknown): Buffer {
  const text = decodeText(bytes) ?? '';
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent.startsWith(' '), tabSize: indent.length };
  const edited = applyEdits(text, modify(text, keys, value, { formattingOptions }));
  return Buffer.from(bytes.includes('\r') ? edited.replaceAll('\n', '\r\n') : edited);
}
