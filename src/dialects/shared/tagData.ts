import { isDeepStrictEqual } from 'node:util';
import type { Field, Parameter } from '../../base/model/details.js';
import type { TextFile } from '../../base/model/dialect.js';
import { blamingPlugin } from '../../base/model/errors.js';
import type { Plugin, TagParser } from '../../base/model/plugin.js';
import { addTo } from '../../base/text/addTo.js';
import { extensionOf } from '../../base/text/paths.js';
import { fullText, parseSignature, type Tag, type Tagged, textOf } from '../../code/comments/readTags.js';
import type { Comment } from '../../code/comments/scanComments.js';
import { toFields } from '../../markdown/toFields.js';
import { linesAt } from './sectionNote.js';

export interface TagFormat {
  dialect: string;
  aliases?: Record<string, string>;
  /** Tags whose value is a list even when there is one. Others become a list when they are repeated. */
  lists?: readonly string[];
  parse(tag: Tag): unknown;
}

/** A comment that is divided at its tags, with the code below it. */
export interface TaggedComment extends Tagged, Pick<Comment, 'lines' | 'line' | 'endLine'> {
  code: string;
}

interface ParsedTag extends Tag {
  value: unknown;
  /** A plugin gave another value than the dialect would, so it may have any shape. */
  custom: boolean;
}

const MOST_ADDED = 100;

/** The tags of one comment, with aliases resolved and plugins applied. */
export class TagData {
  readonly tags: ParsedTag[] = [];
  readonly data: Record<string, unknown>;
  readonly #shown = new Set<ParsedTag>();

  constructor(comment: TaggedComment, format: TagFormat, file: TextFile, plugins: readonly Plugin[]) {
    const { dialect, aliases = {}, lists = [], parse } = format;
    const queue = [...comment.tags];
    const type = extensionOf(file.path);
    for (const raw of queue) {
      const tag = Object.hasOwn(aliases, raw.name) ? { ...raw, name: aliases[raw.name] as string } : raw;
      const add = (name: string, text: string): void => {
        const [first, ...body] = linesAt(String(text), tag.line);
        if (queue.length < comment.tags.length + MOST_ADDED)
          queue.push({ name, text: first?.text ?? '', body, line: tag.line });
      };
      const parsers = parsersFor(plugins, tag.name, type);
      const run = ([parser, ...fallbacks]: TagParser[]): unknown =>
        parser
          ? parser({
              dialect,
              name: tag.name,
              line: tag.text,
              contents: textOf(tag.body),
              comment: textOf(comment.lines),
              code: comment.code,
              file: { path: file.path, type, contents: file.text },
              default: () => run(fallbacks),
              add,
            })
          : parse(tag);
      const value = blamingPlugin(tag.line, () => run(parsers));
      this.tags.push({ ...tag, value, custom: parsers.length > 0 && !isDeepStrictEqual(value, parse(tag)) });
    }
    this.data = collect(this.tags, lists);
  }

  /** The tags of a name that the dialect shows in its own way. A plugin's string stands in for the author's text. */
  take(name: string): ParsedTag[] {
    const taken = this.tags.filter(
      (tag) => tag.name === name && (!tag.custom || typeof tag.value === 'string'),
    );
    for (const tag of taken) this.#shown.add(tag);
    return taken.map((tag) => {
      const lines = tag.custom && linesAt(String(tag.value), tag.line);
      if (!lines) return tag;
      // A tag of one line, such as `@class`, is read from that line alone.
      const hasBody = tag.body.some(({ text }) => text.trim() !== '');
      return hasBody
        ? { ...tag, text: '', body: lines }
        : { ...tag, text: lines[0]?.text ?? '', body: lines.slice(1) };
    });
  }

  /** The first of them; any more stay fields. */
  takeOne(name: string): ParsedTag | undefined {
    const [first] = this.take(name);
    for (const extra of this.tags.filter((tag) => tag.name === name).slice(1)) this.#shown.delete(extra);
    return first;
  }

  /** Tags that are written `{type} name [default] - description`. */
  takeSignatures(name: string): Parameter[] {
    return this.take(name).map((tag) => ({ name: '', ...parseSignature(fullText(tag), true) }));
  }

  /** Every tag that was not taken, so that nothing an author wrote is dropped. */
  fields(): Field[] {
    const rest = this.tags.filter((tag) => !this.#shown.has(tag));
    const written = ({ text, body }: Tag): string => [text, textOf(body)].filter(Boolean).join('\n');
    const shown = rest.map((tag) => (tag.custom ? tag : { ...tag, value: written(tag) }));
    return toFields(collect(shown, []));
  }
}

/** The one for the file's type first, then the general one, and of several plugins the last first. */
function parsersFor(plugins: readonly Plugin[], name: string, type: string): TagParser[] {
  return plugins.toReversed().flatMap(({ tags = {} }) => {
    const entry = Object.hasOwn(tags, name) ? tags[name] : undefined;
    return (typeof entry === 'object' ? [entry[type], entry.default] : [entry]).filter(
      (parser) => typeof parser === 'function',
    );
  });
}

function collect(tags: readonly ParsedTag[], lists: readonly string[]): Record<string, unknown> {
  const values = new Map<string, unknown[]>();
  for (const { name, value } of tags) addTo(values, name, value);
  return Object.fromEntries(
    [...values].map(([name, all]) => [name, all.length > 1 || lists.includes(name) ? all : all[0]]),
  );
}
