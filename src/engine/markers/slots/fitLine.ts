// A pattern is a line of code with tags in place of its values: `npm i shop@{@value ./package.json#version}`.

import type { Span } from '../../../base/model/outline.js';
import { escapeRegExp } from '../../../base/text/escapeRegExp.js';
import { splice } from '../../../markdown/splice.js';
import type { Fitted, Marker } from '../marker.js';

type Pattern = Pick<Marker, 'text' | 'tags'>;

/** Where a pattern starts in a line, and where each of its tags' values stands. */
interface Fit {
  start: number;
  values: Span[];
}

/** The lines that fit. Those that start with the pattern hide those that only hold it, such as a line that is commented out. */
export function fittingLines<Line>(
  pattern: Pattern,
  lines: readonly Line[],
  textOf: (line: Line) => string,
): Line[] {
  const fit = matcherFor(pattern);
  const holding = lines.filter((line) => fit(textOf(line)));
  const starting = holding.filter((line) => fit(textOf(line))?.start === 0);
  return starting.length > 0 ? starting : holding;
}

/** A line that fits the pattern, with a value for each tag. */
export function fitLine(line: string, pattern: Pattern, values: readonly string[]): Fitted {
  if (values.some((value) => value.includes('\n')))
    return { fault: 'has a value of several lines, which one line cannot hold. Use {@snippet}.' };
  const spans = matcherFor(pattern)(line)?.values ?? [];
  const edits = spans.map((span, index) => ({ ...span, text: values[index] ?? '' }));
  const last = edits.at(-1);
  if (last && pattern.tags.at(-1)?.end === pattern.text.length) {
    const own = valueInRest(line.slice(last.start, last.end), last.text);
    if (!own)
      return {
        fault:
          'cannot tell where its last value ends. Copy the rest of the line into the comment, or correct the line by hand.',
      };
    Object.assign(last, { start: last.start + own.start, end: last.start + own.end });
  }
  const text = splice(line, edits);
  return { text, before: line, after: text };
}

/** Where the old value stands in the rest of a line. Quotes, closing signs and a comment stay. */
function valueInRest(rest: string, value: string): Span | undefined {
  const tail = /^["'`)\]},;]*(?:\s*|\s+(?:#|\/\/|\\).*)$/;
  if (value !== '' && rest.startsWith(value) && tail.test(rest.slice(value.length)))
    return { start: 0, end: value.length };
  const quoted = /^(["'])(?:\\.|[^\\])*?\1/.exec(rest)?.[0];
  if (quoted)
    return value.startsWith(rest.charAt(0))
      ? { start: 0, end: quoted.length }
      : { start: 1, end: quoted.length - 1 };
  const code = rest.replace(/\s(?:#|\/\/).*|\s\\$/, '').trimEnd();
  const isOneWord = !/\s/.test(value);
  // A number or version is one word. Of other words, nobody can say whether they were part of the old value.
  if (isOneWord && /\s/.test(code) && !(/^v?\d/.test(code) && /^v?\d/.test(value))) return undefined;
  const old = isOneWord ? (code.split(/\s/, 1)[0] ?? '') : code;
  const closers = /[([{]/.test(old) ? /[,;]$/ : /["'`)\]},;]+$/;
  return { start: 0, end: old.replace(closers, '').length };
}

/** Looks for the texts between the tags one after the other, since one expression for all could backtrack for long. */
function matcherFor({ text, tags }: Pattern): (line: string) => Fit | undefined {
  const starts = [0, ...tags.map(({ end }) => end)];
  const texts = starts.map((start, index) => text.slice(start, tags[index]?.start));
  const [first, ...others] = texts.map((each, index) => {
    const source = each.split(/\s+/).map(escapeRegExp).join('\\s+');
    if (index === 0) return new RegExp(/^\w/.test(each) ? `(?<![\\w-])${source}` : source, 'g');
    if (index < tags.length) return new RegExp(source, 'g');
    return new RegExp(each === '' ? '$' : /\w$/.test(each) ? `${source}(?!\\w)` : source, 'g');
  });
  return (line) => {
    const opening = search(first as RegExp, line, 0);
    if (!opening) return undefined;
    const values: Span[] = [];
    let from = opening.end;
    for (const other of others) {
      const found = search(other, line, from);
      if (!found) return undefined;
      // A pattern that starts with a tag takes one word there.
      const start = from === 0 ? line.slice(0, found.start).search(/[^\s"'=(]*$/) : from;
      values.push({ start, end: found.start });
      from = found.end;
    }
    return { start: texts[0] === '' ? (values[0]?.start ?? 0) : opening.start, values };
  };
}

function search(expression: RegExp, line: string, from: number): Span | undefined {
  expression.lastIndex = from;
  const found = expression.exec(line);
  return found ? { start: found.index, end: found.index + found[0].length } : undefined;
}
