import { printable } from '../../base/text/wording.js';
import { escapeHtml } from '../../markdown/markdownText.js';
import { withoutData } from './withoutData.js';

/**
 * Users' text as HTML that stays text wherever it stands in a comment, table cells included.
 * It cannot mention people, cross-reference issues or be read as Markdown.
 */
export function inert(text: string): string {
  return escapeHtml(printable(text.replaceAll('\n', ' ')))
    .replace(/[\\`*_[\]|~$]|\t|(?<=www)\./g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/@|(?<!&)#(?=\d)|\bGH-(?=\d)|:(?=\/\/)/gi, '$&&#8203;');
}

/**
 * Code gets no invisible spaces, since it may be copied, and GitHub finds no mentions in it. But Markdown still
 * makes links between the tags, even of `logo@2x.png`, so addresses are broken in ways that leave no character.
 */
export function inertCode(text: string): string {
  const html = inert(text)
    .replaceAll('&#8203;', '')
    .replaceAll('://', '&#58;//')
    .replace(/(?<=[\w.+;-])@(?=[\w.&-])/g, '<!---->@');
  return `<code>${html}</code>`;
}

/** Text in which the first group of a pattern is set as code. */
export function inertWithCode(text: string, code: RegExp): string {
  return text
    .split(code)
    .map((part, index) => (index % 2 ? inertCode(part) : inert(part)))
    .join('');
}

/** At most that many characters, without the content of data URLs. */
export function shorten(whole: string, most: number): string {
  const text = withoutData(whole);
  const characters = [...text.slice(0, most * 2 + 1)];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text;
}
