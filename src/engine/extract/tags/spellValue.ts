// How a value is written so that it stays text. Each place in Markdown has its own signs, and its own escapes.

import type { Value } from '../../../base/model/note.js';
import type { Span } from '../../../base/model/outline.js';
import { encodeAddress } from '../../../markdown/bareAddresses.js';
import { codeSpan, escapeMarkdown } from '../../../markdown/markdownText.js';
import { BLOCK_START } from './valueTags.js';

export type Shown = Pick<Value, 'text' | 'isCode'>;

export interface TextPlace {
  kind:
    | 'text'
    | 'label' // The text of a link or image.
    | 'address' // Of a link, an image or a definition.
    | 'link title'
    | 'autolink' // <https://…>
    | 'bare address'
    | 'html'
    | 'attribute'
    | 'code'; // An indented block.
  inCell?: boolean;
  inEmphasis?: boolean;
  /** The stretch of text around it that has no markup, where a value may start or lengthen a bare address. */
  run?: Span;
  /** The part of the address that stands before it. */
  address?: string;
}

/** Markdown that shows a value as it is, between two texts on its line. */
export function spellValue(shown: Shown, place: TextPlace, before: string, after = ''): string {
  const { text, isCode } = shown;
  const { kind } = place;
  const inHtml = kind === 'html';
  // Entities work in HTML and out of it, so they serve on any line that may be HTML.
  const usesEntities =
    text.includes('<') || /<[a-z][^<>]*$|^\s*</i.test(before) || (inHtml && (isCode || text === ''));
  const withBackslashes = escapeMarkdown(text.trim()).replace(/!$/, '\\!');
  const escaped = usesEntities || (inHtml && withBackslashes !== text) ? asEntities(text) : withBackslashes;
  const isInBrackets = kind === 'text' && before.endsWith('<') && after.startsWith('>');

  if (kind === 'code') return text;
  if (kind === 'attribute') return asEntities(text);
  if (kind === 'autolink' || (isInBrackets && /^(?:https?:\/\/|[\w.+-]+@[\w.-]+$)/.test(text)))
    return text.replace(/[\s<>|]|&(?=#?\w+;)/g, encodeURIComponent);
  if (kind === 'address') return fitsAddress(text, place.address ?? '') ? escaped : encodeAddress(text);
  if (kind === 'link title') return inLinkTitle(escaped, before);
  if (kind === 'bare address') return escaped.replace(/\s/g, entityOf);
  if (!isCode && text.trim() !== '') {
    if (kind !== 'html') return apartFrom(before, escaped, after);
    // Some generators read Markdown in HTML.
    return BLOCK_START.test(before) ? escaped.replace(/^#(?=#*\s)/, entityOf) : escaped;
  }

  const code = isCode ? text : JSON.stringify(text);
  const touchesCode = before.endsWith('`') || /^(?:`|\{@)/.test(after);
  // In a cell, no parser but GitHub's keeps a backslash that stands before a bar.
  if (usesEntities || touchesCode || (place.inCell && code.includes('\\|')))
    return `<code>${asEntities(code)}</code>`;
  return place.inCell ? codeSpan(code).replaceAll('|', '\\|') : codeSpan(code);
}

/** Whether escapes are enough. They do not keep a space or a lone bracket in an address, nor do they work in a file's path. */
function fitsAddress(text: string, lead: string): boolean {
  if (text.includes('<') && !/^<?[a-z]+:/i.test(lead + text)) return false;
  // GitHub reads an address's entities first, and then the backslashes in the result.
  if (/&#?\w+;|\\.*<|<.*\\/.test(text)) return false;
  return lead.startsWith('<') || !/[\s()]/.test(text.replace(/\([^\s()]*\)/g, ''));
}

function inLinkTitle(escaped: string, before: string): string {
  const opener = /\s(["'(])[^"'(]*$/.exec(before)?.[1];
  return escaped
    .replace(/\\.|&#92;/g, (found) => ({ '\\&': '&amp;', '&#92;': '\\\\' })[found] ?? found)
    .replace(opener === '"' ? /"/g : opener === "'" ? /'/g : /["'()]/g, entityOf);
}

/** Keeps the ends of an escaped text from making markup with what stands beside them. */
function apartFrom(before: string, escaped: string, after: string): string {
  let text = escaped;
  if (after.startsWith('[')) text = text.replace(/(?<!\\)!$/, '\\!');
  if (/^ {0,3}#{1,6}\s/.test(before) && after.trim() === '') text = text.replace(/(?<=\s#*)#$/, '\\#');
  const makesLink = before.endsWith(']') && /^\(\s*\S*(?:\s+["'(].*)?\s*\)/.test(text + after);
  const makesDefinition = /^\s*\[[^\]]+\]$/.test(before) && /^:\s*\S+$/.test(text + after);
  const makesTable = /^[\s>]*$/.test(before) && /^:-+:?$/.test(text + after);
  if (makesLink || makesDefinition || makesTable) return `\\${text}`;
  if (/<\/?$/.test(before) && /^[^<]*>/.test(after)) text = text.replace(/^[a-z/!?]/i, entityOf);
  if (!BLOCK_START.test(before)) return text;
  // At the start of a line it must not start a list or a heading, or underline the line above.
  if (/^\d+$/.test(text) && /^[.)](?:\s|$)/.test(after)) return `${text}\\`;
  const start = text.includes('&#60;')
    ? /^(\d+)(?=[.)]\s)|^(?=(?:[-+]|#{1,6})\s)/
    : /^(\d+)(?=[.)](?:\s|$))|^(?=[-+](?!\d)|=)/;
  return text.replace(start, '$1\\');
}

export function entityOf(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

function asEntities(text: string): string {
  return text.replace(/[&<>"'\\`*_[\]|~$]/g, entityOf);
}
