import type { ParseError } from 'jsonc-parser';
import { lineAt } from './lineAt.js';

/** The value, or where and why the text is not JSON, which `JSON.parse` does not always say. */
export async function parseJsonText(
  text: string,
): Promise<{ value: unknown } | { cause: string; line: number }> {
  try {
    return { value: JSON.parse(text) };
  } catch {
    const { parse, printParseErrorCode } = await import('jsonc-parser');
    const errors: ParseError[] = [];
    parse(text, errors, { disallowComments: true });
    const [first] = errors;
    const fault = first
      ? printParseErrorCode(first.error)
          .replace(/(?<=.)[A-Z]/g, ' $&')
          .toLowerCase()
      : 'syntax error';
    return {
      cause: `this is not valid JSON: ${fault}. JSON allows no comments and no trailing commas.`,
      line: lineAt(text, first?.offset ?? 0),
    };
  }
}
