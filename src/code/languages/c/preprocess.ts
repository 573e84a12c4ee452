// Takes the directives out of the code, since the parser copes with them in some places only.

import { blank, blankLines, blankSpans } from '../../../base/text/blank.js';
import { languageOf } from '../../comments/languages.js';
import { scanComments } from '../../comments/scanComments.js';
import type { Span } from '../../facts/model.js';

export interface Directive {
  /** `define`, `include` and so on. */
  name: string;
  /** What follows the name, with spaces in the place of comments and line continuations. */
  rest: string;
  restAt: number;
  span: Span;
  /** The conditions of the `#if` blocks around it, such as `ifndef A`, but for a header's guard. */
  conditions: string[];
}

export interface Preprocessed {
  /** It keeps every offset. It has no directives, no comments, and nothing that stands under `#if 0`. */
  code: string;
  directives: Directive[];
  comments: Span[];
  /** The stretches between `#if`, `#else` and `#endif`, each after those inside it. */
  branches: Span[];
}

interface Block {
  start: number;
  /** Empty for the guard around a header. */
  condition: string;
  isSkipped: boolean;
  /** An earlier branch is certain to be taken. */
  isDecided: boolean;
}

const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)((?:\\\n|.)*)/gm;
/** The parser takes it for the name in `class API_EXPORT Cart {`. */
const EXPORT_MACRO =
  /(?<=\b(?:class|struct)[ \t])[A-Z][A-Z\d_]+(?=[ \t]+(?!final\b)\w+\s*(?:final\s*)?[{:])/g;

export function preprocess(text: string): Preprocessed {
  const language = languageOf('a.cpp');
  const strings: Span[] = [];
  const found = language ? scanComments(text, language, (start, end) => strings.push([start, end])) : [];
  const comments = found.map(({ start, end }): Span => [start, end]);
  // A comment's line ends go too, since a directive goes on after it.
  const bare = blankSpans(text, comments, blank);
  const longStrings = strings.filter((span) => text.slice(...span).includes('\n'));

  const directives: Directive[] = [];
  const removed: Span[] = [];
  const blocks: Block[] = [];
  const branches: Span[] = [];
  for (const { 0: line, 1: name = '', 2: tail = '', index } of bare.matchAll(DIRECTIVE)) {
    if (longStrings.some(([from, to]) => from < index && index < to)) continue;
    const end = index + line.length;
    const rest = tail.replaceAll('\\\n', '  ').trimEnd();
    const restAt = end - tail.length;
    const isSkipped = blocks.some((block) => block.isSkipped);
    removed.push([isSkipped ? (removed.at(-1)?.[1] ?? 0) : index, end]);
    const conditions = blocks.flatMap(({ condition }) => condition || []);
    const span: Span = [index + line.indexOf('#'), restAt + rest.length];
    if (!isSkipped) directives.push({ name, rest, restAt, span, conditions });
    const [guard] = blocks;
    if (guard && removed.length === 2 && name === 'define' && guard.condition === `ifndef ${rest.trim()}`)
      guard.condition = '';
    const ended = /^(?:el|endif)/.test(name) ? blocks.pop() : undefined;
    if (ended) branches.push([ended.start, span[0]]);
    if (/^(?:if|el)/.test(name)) blocks.push(blockOf(name, rest.trim(), span[0], ended?.isDecided));
  }
  const code = blankSpans(bare, removed, blankLines).replace(EXPORT_MACRO, blank);
  return { code, directives, comments, branches };
}

function blockOf(name: string, test: string, start: number, wasDecided = false): Block {
  return {
    start,
    condition: `${name} ${test}`,
    isSkipped: wasDecided || /^\(?0\)?(?:\s*&&[^|?]*)?$/.test(test),
    isDecided: wasDecided || /^\(?1\)?$/.test(test),
  };
}
