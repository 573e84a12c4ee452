import type { Field } from '../base/model/details.js';
import { codeBlock, codeSpan, escapeMarkdown } from './markdownText.js';

/** Data that no other part of a page shows, as fields. Null values say nothing and are left out. */
export function toFields(data: Record<string, unknown>, shownElsewhere: readonly string[] = []): Field[] {
  return Object.entries(data).flatMap(([name, value]) =>
    shownElsewhere.includes(name) || value === null || value === undefined
      ? []
      : { name, value: toMarkdown(value) },
  );
}

function toMarkdown(value: unknown): string {
  if (typeof value === 'string') return textToMarkdown(value.trim());
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  const items = Array.isArray(value)
    ? value.map(toMarkdown)
    : toFields(value as Record<string, unknown>).map(fieldToMarkdown);
  if (Array.isArray(value) && items.every((item) => /^[^\n,]{0,30}$/.test(item))) return items.join(', ');
  return items.map(listItem).join('\n');
}

/** Markup in a field is something to read, and GitHub would hide it. */
function textToMarkdown(text: string): string {
  if (!/^<[a-z!][\s\S]*>$/i.test(text) || /^<https?:/.test(text)) return text;
  return text.includes('\n') ? codeBlock(text, 'html') : codeSpan(text);
}

export function fieldToMarkdown({ name, value }: Field): string {
  if (value === '') return `**${escapeMarkdown(name)}**`;
  return `**${escapeMarkdown(name)}:**${/^(?:- |```)/.test(value) ? '\n' : ' '}${value}`;
}

/** A list item also ends any fence or HTML block that its text leaves open. */
export function listItem(markdown: string): string {
  return `- ${markdown.replace(/\n(?=.)/g, '\n  ')}`;
}
