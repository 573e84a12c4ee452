import { extensionOf } from '../../base/text/paths.js';
import type { Source } from './engines/engine.js';
import type { Language } from './startEngine.js';

export const EXTENSIONS: Record<Language, string[]> = {
  handlebars: ['hbs', 'handlebars', 'mustache', 'html'],
  twig: ['twig', 'njk', 'nunjucks', 'html'],
};

/** Undefined for a template that could be either. */
export function languageOf({ path, text }: Source): Language | undefined {
  const extension = extensionOf(path);
  const named = (['handlebars', 'twig'] as const).filter((name) => EXTENSIONS[name].includes(extension));
  if (named.length === 1) return named[0];
  if (/\{\{~?[>#!{^]/.test(text)) return 'handlebars';
  return /\{%|\{#\s|\{\{[^{}]{0,200}(?:\||\w\()/.test(text) ? 'twig' : undefined;
}
