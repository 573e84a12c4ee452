import { extensionOf, nameOf } from '../../base/text/paths.js';

/** As much of a language's syntax as it takes to tell comments from code. */
export interface Language {
  /** The name that highlighters know it by. */
  name: string;
  line: string[];
  block: [open: string, close: string][];
  /** Strings that end with their line at the latest. */
  quotes: string[];
  /** Strings that may span lines. In `raw` ones a backslash escapes nothing. */
  long?: LongString[];
  /** Matches other code that may hold quotes or comment syntax, such as a character literal. */
  literal?: string;
  /** Line comments count only at the start of a line. */
  wholeLineOnly?: boolean;
  /** For markup: the parts that hold code. Between them, `/*` is text unless it starts a line or follows `{`. */
  embedded?: { open: string; close: RegExp; syntax: Syntax }[];
}

export type Syntax = Omit<Language, 'name'>;
type LongString = [open: string, close: string, raw?: 'raw'];

const raw = (open: string, close = open): LongString => [open, close, 'raw'];

const STAR: Syntax['block'] = [['/*', '*/']];
const QUOTES = ['"', "'"];
const CHARACTER = "'(?:[^'\\\\\\n]|\\\\.[^'\\n]{0,8})'";
// A slash starts a regular expression where no value stands before it.
const REGEXP =
  '/(?<=(?:^|[=(,:;!&|?{}[]|return)[ \\t]{0,3}/)(?![/*])(?:[^/\\\\[\\n]|\\\\.|\\[(?:[^\\]\\\\\\n]|\\\\.){0,200}\\]){1,500}/';
// In a language that may hold markup, `image/*` can stand outside any string.
const MEDIA_RANGE = '\\b(?:image|audio|video|font|text|application)/\\*(?![*!])';

const STYLESHEET: Syntax = {
  line: ['//'],
  block: STAR,
  quotes: QUOTES,
  literal: '\\burl\\([^()"\'\\s]{0,100000}\\)',
};
const C: Syntax = { line: ['//'], block: STAR, quotes: ['"'], literal: CHARACTER };
const JVM: Syntax = { ...C, long: [raw('"""')] };
const SCRIPT: Syntax = { line: ['//'], block: STAR, quotes: QUOTES, long: [['`', '`']], literal: REGEXP };
const HASH: Syntax = { line: ['#'], block: [], quotes: QUOTES };
const TRIPLE: Syntax['long'] = [
  ['"""', '"""'],
  ["'''", "'''"],
];
const MARKUP: Syntax = { line: [], block: [['<!--', '-->']], quotes: [] };
const EMBEDDED_SCRIPT: Syntax = { ...SCRIPT, wholeLineOnly: true };
const REST_OF_TAG = '(?:\\s(?:[^<>"]|"[^"]*"){0,1000})?(?<!/)>';
const COMPONENT: Syntax = {
  line: ['//'],
  block: [...STAR, ['<!--', '-->']],
  quotes: ['"'],
  wholeLineOnly: true,
  embedded: [
    { open: `<script${REST_OF_TAG}`, close: /<\/script\s*>/g, syntax: EMBEDDED_SCRIPT },
    { open: `<style${REST_OF_TAG}`, close: /<\/style\s*>/g, syntax: { ...STYLESHEET, wholeLineOnly: true } },
    // Astro's front matter.
    { open: '(?<![\\s\\S])---$', close: /^---/gm, syntax: EMBEDDED_SCRIPT },
  ],
};
const DASHES: Syntax = { line: ['--'], block: [], quotes: ['"'] };
const LISP: Syntax = { line: [';'], block: [], quotes: ['"'] };

/** By syntax: `name`, or `name:extension,extension`. */
const TABLE: [Syntax, string][] = [
  // CSS has no line comments, but files that a preprocessor reads often have them anyway.
  [{ ...STYLESHEET, wholeLineOnly: true }, 'css'],
  [STYLESHEET, 'css:pcss,postcss scss sass less stylus:styl,stylus'],
  [SCRIPT, 'ts:ts,mts,cts jsonc:jsonc,json5'],
  [{ ...SCRIPT, literal: `${REGEXP}|${MEDIA_RANGE}` }, 'js:js,mjs,cjs jsx tsx'],
  [C, 'c:c,h cpp:cpp,cc,cxx,hpp,hh objectivec:m,mm zig d glsl wgsl solidity:sol'],
  [{ ...C, quotes: QUOTES }, 'protobuf:proto'],
  [JVM, 'java kotlin:kt,kts scala swift'],
  [{ ...JVM, quotes: QUOTES }, 'dart groovy:groovy,gradle'],
  [{ ...C, long: [raw('"""'), raw('@"', '"')] }, 'csharp:cs'],
  [{ ...C, long: [raw('`')] }, 'go'],
  [{ ...C, quotes: [], long: [raw('r##"', '"##'), raw('r#"', '"#'), ['"', '"']] }, 'rust:rs,rust'],
  [{ ...C, line: ['//', '#'], quotes: QUOTES, literal: `${CHARACTER}|${MEDIA_RANGE}` }, 'php hcl:tf,hcl'],
  [{ ...HASH, long: TRIPLE }, 'python:py,pyi toml elixir:ex,exs julia:jl graphql:graphql,gql'],
  [{ ...HASH, block: [['###', '###']] }, 'coffeescript:coffee'],
  [{ ...HASH, block: [['<#', '#>']] }, 'powershell:ps1'],
  [
    HASH,
    'ruby:rb,rake,gemfile,rakefile sh:sh,bash,zsh,fish perl:pl,pm r yaml:yml,yaml makefile:mk,makefile dockerfile cmake nix nim crystal:cr',
  ],
  [
    MARKUP,
    'html:html,htm xml:xml,svg,xhtml markdown:md,markdown handlebars:hbs,handlebars,mustache twig:twig,njk erb',
  ],
  [COMPONENT, 'vue svelte astro'],
  [{ ...DASHES, block: STAR, quotes: QUOTES }, 'sql'],
  [{ ...DASHES, block: [['--[[', ']]']], quotes: QUOTES }, 'lua'],
  [{ ...DASHES, block: [['{-', '-}']] }, 'haskell:hs elm'],
  [DASHES, 'ada:adb,ads vhdl:vhd,vhdl'],
  [LISP, 'lisp:lisp,el scheme:scm,rkt clojure:clj,cljs asm:asm,s ini'],
  [{ line: ['%'], block: [], quotes: [] }, 'erlang:erl,hrl latex:tex'],
  [{ line: [], block: [['(*', '*)']], quotes: ['"'] }, 'ocaml:ml,mli'],
];

const BY_EXTENSION = new Map(
  TABLE.flatMap(([syntax, names]) =>
    names.split(' ').flatMap((entry) => {
      const [name = '', extensions = name] = entry.split(':');
      const language: Language = { ...syntax, name };
      return extensions.split(',').map((extension) => [extension, language] as const);
    }),
  ),
);

/** For a file of an unknown kind, which may be a template. Sass's comments are those of many languages. */
export const UNKNOWN_LANGUAGE: Language = {
  ...STYLESHEET,
  name: '',
  literal: `${STYLESHEET.literal}|${MEDIA_RANGE}`,
};

const STYLESHEETS = ['css', 'scss', 'sass', 'less', 'stylus'];

/** By extension, or for a file such as `Makefile` by name. */
export function languageOf(path: string): Language | undefined {
  return BY_EXTENSION.get(extensionOf(path) || nameOf(path).toLowerCase());
}

export function isStylesheet(path: string): boolean {
  return path.includes('.') && STYLESHEETS.includes(languageOf(path)?.name ?? '');
}

export const STYLESHEET_SUFFIXES = [...BY_EXTENSION].flatMap(([extension, { name }]) =>
  STYLESHEETS.includes(name) ? `.${extension}` : [],
);
