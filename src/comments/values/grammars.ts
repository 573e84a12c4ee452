import type { Language } from '../languages.js';

/** As much of a language as it takes to find names and their values. */
export interface Grammar {
  /** Values are bare words in these, not expressions. */
  family?: 'shell' | 'style';
  /** Only a semicolon ends a statement. */
  semicolons?: boolean;
  /** Indentation shows what holds a statement. */
  indented?: boolean;
  /** Lines that start with `#` stand outside statements. */
  directives?: boolean;
  /** An enum member's value is its arguments: `SMALL(1)`. */
  enumArguments?: boolean;
  /** Matches a string, with prefix and quotes, that holds code. */
  interpolated?: RegExp;
  /** Matches a string in which a backslash escapes nothing. */
  raw?: RegExp;
  /** Strings that the table of comments does not know. */
  strings?: Partial<Language>;
}

const HEREDOC_BODY = String.raw`["']?([A-Z_]\w*)\b[^]*?(?:\n[ \t]*\1\b|(?![^]))`;
const LONG: Language['long'] = [
  ['"', '"'],
  ["'", "'"],
];
const SCRIPT: Grammar = { interpolated: /^`.*(?<!\\)\$\{/s };
const STYLE: Grammar = { family: 'style', semicolons: true, interpolated: /[#@]\{/ };
const C: Grammar = { semicolons: true, directives: true };

export const GRAMMARS: Record<string, Grammar> = {
  js: SCRIPT,
  jsx: SCRIPT,
  ts: SCRIPT,
  tsx: SCRIPT,
  python: { indented: true, interpolated: /^r?[ft].*\{/is, raw: /^[bf]?r/i },
  ruby: {
    indented: true,
    interpolated: /^".*#[{$@]/s,
    raw: /^'/,
    strings: {
      block: [['\n=begin', '\n=end']],
      literal: String.raw`<<[~-]?${HEREDOC_BODY}|/(?<=[=(,~] ?/)(?:[^/\\\n]|\\.){1,500}/`,
    },
  },
  php: {
    semicolons: true,
    interpolated: /^".*(?<!\\)\$[a-z_{]/is,
    raw: /^'/,
    strings: { quotes: [], long: LONG, literal: `<<<${HEREDOC_BODY}` },
  },
  go: { raw: /^`/ },
  rust: { semicolons: true, raw: /^b?r/ },
  java: { enumArguments: true, semicolons: true },
  kotlin: { enumArguments: true, interpolated: /(?<!\\)\$[a-z_{]/i, raw: /^"""/ },
  csharp: { ...C, interpolated: /^@?\$.*\{/s, raw: /^\$?@|^"""/ },
  swift: { interpolated: /\\\(/ },
  c: C,
  cpp: C,
  sh: {
    family: 'shell',
    interpolated: /^".*(?<!\\)[$`]/s,
    raw: /^/,
    strings: {
      quotes: [],
      long: [
        ['"', '"'],
        ["'", "'", 'raw'],
      ],
      literal: String.raw`(?<!<)<<-? ?\\?${HEREDOC_BODY}|\\.|\$#|\$\{[^{}\n]{0,200}\}|(?<=[^\s;])#\w+`,
    },
  },
  css: STYLE,
  scss: STYLE,
  less: STYLE,
  sass: { ...STYLE, semicolons: false, indented: true },
};
