import { countLeading } from '../../base/text/countLeading.js';
import { oncePer } from '../../base/text/oncePer.js';
import { languageOf } from '../comments/languages.js';
import { type Comment, scanComments } from '../comments/scanComments.js';
import { withoutOthersExamples } from '../comments/yamlComments.js';
import type { CodeFile, Declaration, Span } from './model.js';
import { oneLine } from './written.js';

/** What may stand before a member on its line: a keyword or a dash that the member's span lacks. */
const MARGIN = /^[ \t]*(?:case |- )?$/;
const GAP_ABOVE = /^[ \t]*\n[ \t]*(?:case |- )?$/;
const GAP_AFTER = /^[ \t]*[,;]?[ \t]*$/;
/** The first line of a YAML or TOML member whose value follows below: `image:`, `script: |`, `[server]`. */
const BLOCK_HEAD = /^(?:[^#\n]*:(?: +[&!]\S+)*(?: +[|>][-+\d]*)?|\[.*\])[ \t]*$/;

/** A rule, or a heading between the ends of one: `-----`, `=== Limits ===`, `### Limits ###`. */
const BANNER = /^\s*([-=*#~_+/─━═])\1{2,}(?:\s|$)|(?:^|\s)([-=*#~_+/─━═])\2{2,}$|^\s*MARK:/;
/** What a linter, formatter, compiler or editor is told. It runs to the end of its line. */
const DIRECTIVE = new RegExp(
  `(?:^|\\s(?:#|//))\\s*(?:${[
    '(?:eslint|stylelint|oxlint|biome|prettier|deno-lint|deno-fmt|dprint)-(?:disable|enable|ignore)',
    '(?:tslint|rubocop|standard|swiftlint|swiftformat|phpcs|cspell|spell-checker|checkstyle|lint|go):[a-z]',
    '(?:pylint|pyright|mypy|ruff|flake8|isort|fmt|yapf|pragma|renovate|yaml-language-server):',
    '(?:istanbul|c8|v8) ignore|type: *ignore|(?:yamllint|shellcheck|resharper|ktlint)[ -](?:disable|enable|restore)',
    '(?:noqa|nosec|nolint\\w*|nosonar|noinspection)\\b|clang-format o|\\$NON-NLS|:nodoc:|:schema |-\\*-',
    '@(?:ts-|phpstan-|psalm-|formatter:)|#(?:end)?region\\b|(?:end)?region(?: [\\w.-]+)?$',
  ].join('|')}).*`,
  'i',
);

const commentsIn = oncePer(({ path, text }: CodeFile): Comment[] => {
  const language = languageOf(path);
  return language ? scanComments(text, language) : [];
});

/** What the comment after a member on its line says, or else the one right above it. */
export function commentOn(file: CodeFile, { name, span, description }: Declaration): string {
  if (description) return description;
  const { path, text } = file;
  const comments = commentsIn(file);
  const [from] = span;
  if (!MARGIN.test(marginAt(text, from))) return '';

  const after = commentAfter(file, comments, span);
  let words = after ? wordsOf(textsOf(after)) : '';
  // A directive may stand between a member and its description.
  for (let index = firstFrom(comments, from) - 1, below = from; !words; index--) {
    const above = comments[index];
    if (!above || !MARGIN.test(marginAt(text, above.start)) || !GAP_ABOVE.test(text.slice(above.end, below)))
      break;
    const texts = textsOf(above);
    words = wordsOf(/\.ya?ml$/i.test(path) ? withoutOthersExamples(text, above, { name, from }) : texts);
    if (!texts.some((line) => DIRECTIVE.test(line))) break;
    below = above.start;
  }
  return words;
}

/** In YAML and TOML a block has no closing bracket, so the comment at its end is that of its last member. */
function commentAfter({ path, text }: CodeFile, comments: Comment[], [from, to]: Span): Comment | undefined {
  const lastLine = text.lastIndexOf('\n', to - 1) + 1;
  const isBlock =
    /\.(?:ya?ml|toml)$/i.test(path) && lastLine > from && !/^\s*[\]}]$/.test(text.slice(lastLine, to));
  const next = comments[firstFrom(comments, isBlock ? from : to)];
  if (!next) return undefined;
  const isOwn = isBlock
    ? BLOCK_HEAD.test(text.slice(from, next.start))
    : GAP_AFTER.test(text.slice(to, next.start));
  return isOwn ? next : undefined;
}

/** The index of the first comment that starts at an offset or after it. */
function firstFrom(comments: readonly Comment[], offset: number): number {
  return countLeading(comments, ({ start }) => start < offset);
}

function marginAt(text: string, offset: number): string {
  return text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
}

function textsOf({ lines }: Comment): string[] {
  return lines.map(({ text }) => text);
}

/** Leaves out banners, directives, block tags, C#'s and Doxygen's markup, and our own `@@` lines, which are on the page already. */
function wordsOf(lines: readonly string[]): string {
  const texts = lines
    .slice(lines.findLastIndex((text) => BANNER.test(text)) + 1)
    .filter((text) => !/^[#\s]*@@/.test(text))
    .map((text) => text.replace(DIRECTIVE, ''));
  const firstTag = texts.findIndex((text) => /^\s*@\w/.test(text));
  const description = (firstTag === -1 ? texts : texts.slice(0, firstTag)).join(' ');
  return oneLine(
    description
      .replace(/^(?:!?<|:)\s|<\/?summary>/g, '')
      .replace(/\{@(?:code|link) ([^{}]*)\}|<see cref="([^"]*)" ?\/>/g, '$1$2'),
  );
}
