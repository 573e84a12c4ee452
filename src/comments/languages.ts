import { extensionOf } from '../text/paths.js';

/** As much of a language's syntax as it takes to tell comments from code. */
export interface Language {
  /** The name that highlighters know it by. */
  name: string;
  line: string[];
  block: [open: string, close: string][];
  /** Strings that end with their line at the latest. */
  quotes: string[];
  /** An unquoted `url(...)` may hold `//` and `/*`. */
  urls?: boolean;
  /** Line comments count only at the start of a line. */
  wholeLineOnly?: boolean;
}

const STYLESHEET: Omit<Language, 'name'> = {
  line: ['//'],
  block: [['/*', '*/']],
  quotes: ['"', "'"],
  urls: true,
};

const STYLESHEETS: Record<string, Language> = {
  // CSS has no line comments, but files that a preprocessor reads often have them anyway.
  css: { ...STYLESHEET, name: 'css', wholeLineOnly: true },
  pcss: { ...STYLESHEET, name: 'css' },
  postcss: { ...STYLESHEET, name: 'css' },
  scss: { ...STYLESHEET, name: 'scss' },
  sass: { ...STYLESHEET, name: 'sass' },
  less: { ...STYLESHEET, name: 'less' },
  styl: { ...STYLESHEET, name: 'stylus' },
  stylus: { ...STYLESHEET, name: 'stylus' },
};

const BY_EXTENSION = new Map(Object.entries(STYLESHEETS));

export function languageOf(path: string): Language | undefined {
  return BY_EXTENSION.get(extensionOf(path));
}

export function isStylesheet(path: string): boolean {
  return Object.hasOwn(STYLESHEETS, extensionOf(path));
}
