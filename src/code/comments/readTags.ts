import type { SourceLine } from '../../base/model/note.js';
import type { Plugin } from '../../base/model/plugin.js';
import { dedent, trimBlankLines } from '../../base/text/indentation.js';
import { FenceTracker } from '../../markdown/fences.js';
import { unclosedFence } from './unclosedFence.js';

export interface Tag {
  name: string;
  /** The rest of the tag's own line. */
  text: string;
  /** The lines below it, without their shared indentation. */
  body: SourceLine[];
  line: number;
}

export interface Tagged {
  /** What stands before the first tag. */
  intro: SourceLine[];
  tags: Tag[];
}

const TAG = /^ ?@([A-Za-z][\w-]*):?(?:\s+|$|(?=[{[]))/;
const CODE_TAGS = ['example', 'markup', 'output', 'outputs'];
const AT_RULES =
  /^(?:include|use|import|forward|media|supports|extend|mixin|function|debug|warn|if|else|each|for|while|keyframes|font-face|layer|container|[A-Z]\w*)$/;

/** Divides a comment at its `@tags`. Those in fenced or indented code, and at-rules in an example, are text. */
export function readTags(lines: readonly SourceLine[], plugins: readonly Plugin[] = []): Tagged {
  const fences = new FenceTracker();
  const intro: SourceLine[] = [];
  const tags: Tag[] = [];
  // A fence that is never closed must not hide the tags after it.
  const unclosed = lines[unclosedFence(lines)]?.line ?? Number.POSITIVE_INFINITY;
  for (const { text, line } of lines) {
    const open = tags.at(-1);
    const found = line <= unclosed && fences.step(text) ? undefined : detect(text, plugins);
    const inFence = line > unclosed && (open?.line ?? 0) < unclosed;
    const inCode = inFence || (open && CODE_TAGS.includes(open.name));
    if (found && !(inCode && AT_RULES.test(found.name))) tags.push({ ...found, body: [], line });
    else (open?.body ?? intro).push({ text, line });
  }
  return {
    intro: trimBlankLines(intro),
    tags: tags.map((tag) => ({ ...tag, body: dedent(trimBlankLines(tag.body)) })),
  };
}

function detect(line: string, plugins: readonly Plugin[]): { name: string; text: string } | undefined {
  for (const plugin of plugins) {
    const found = plugin.detectTag?.(line);
    if (found) return { name: String(found.name), text: String(found.text ?? '') };
  }
  const match = TAG.exec(line);
  return match ? { name: match[1] as string, text: line.slice(match[0].length).trim() } : undefined;
}

/** A tag's own line and those below it. A blank line between the two is kept. */
export function linesOf({ text, body, line }: Tag): SourceLine[] {
  const gap = text && body[0] && body[0].line > line + 1 ? [{ text: '', line }] : [];
  return text ? [{ text, line }, ...gap, ...body] : body;
}

export function textOf(lines: readonly SourceLine[]): string {
  return lines.map(({ text }) => text).join('\n');
}

export function fullText(tag: Tag): string {
  return textOf(linesOf(tag));
}

/** `{type} name [default] - description`, of which any part may be missing. */
export function parseSignature(
  text: string,
  named: boolean,
): { type?: string; name?: string; defaultValue?: string; description: string } {
  const [typed = '', type] = /^\{((?:[^{}]|\{[^{}]*\}){0,1000})\}\s*/.exec(text) ?? [];
  const afterType = text.slice(typed.length);
  const [taken = '', name, defaultValue] =
    (named && /^(?!-\s)(\S+)(?:\s+\[([^\]]*)\](?!\())?\s*/.exec(afterType)) || [];
  const description = afterType.slice(taken.length).replace(/^-(?:\s+|$)/, '');
  return { ...(type && { type }), ...(name && { name }), ...(defaultValue && { defaultValue }), description };
}
