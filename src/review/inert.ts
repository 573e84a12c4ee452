import { escapeHtml } from '../markdown/markdownText.js';
import { printable } from '../text/wording.js';

/**
 * Users' text as HTML that stays text wherever it stands in a comment, table cells included.
 * It cannot mention people, cross-reference issues or be read as Markdown.
 */
export function inert(text: string): string {
  return escapeHtml(printable(text.replaceAll('\n', ' ')))
    .replace(/[\\`*_[\]|~$]|\t/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/@|(?<!&)#(?=\d)|\bGH-(?=\d)|:(?=\/\/)/gi, '$&&#8203;');
}

export function inertCode(text: string): string {
  return `<code>${inert(text).replaceAll('&#8203;', '')}</code>`;
}

export function shorten(text: string, most: number): string {
  const characters = [...text.slice(0, most * 2 + 1)];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text;
}
