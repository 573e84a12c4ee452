import { type ProblemNote, problem, type SourceLine } from '../base/model/note.js';
import { FenceTracker } from './fences.js';

const MAY_OPEN = /```|~~~|<[!?pst]/i;
const RAW_HTML = /^ {0,3}<(?:!--|\?|!\[CDATA\[|!(?=[a-z])|(?:pre|script|style|textarea)(?=[\s>]|$))/i;
const CLOSERS: Record<string, string> = { '<!--': '-->', '<?': '?>', '<![cdata[': ']]>', '<!': '>' };

/** What ends the raw HTML block that starts with this line, if it starts one. */
export function rawHtmlCloser(line: string): string | undefined {
  const opener = RAW_HTML.exec(line)?.[0].trim().toLowerCase();
  return opener && (CLOSERS[opener] ?? `</${opener.slice(1)}>`);
}

/** Follows Markdown through the blocks that only their own closer ends: fences, comments, `<pre>`, `<?`. */
export class VerbatimTracker {
  readonly #fences = new FenceTracker();
  #htmlCloser: string | undefined;

  get closingLine(): string | undefined {
    return this.#htmlCloser ?? this.#fences.closingLine;
  }

  /** Takes the next line. True when Markdown syntax has no meaning in it. */
  step(text: string): boolean {
    if (this.#htmlCloser === undefined) {
      if (this.#fences.step(text)) return true;
      this.#htmlCloser = rawHtmlCloser(text);
      if (this.#htmlCloser === undefined) return false;
    }
    if (text.toLowerCase().includes(this.#htmlCloser)) this.#htmlCloser = undefined;
    return true;
  }
}

/** Closes a block that the author left open, which would swallow the rest of the page. */
export function closeVerbatim(lines: SourceLine[]): { lines: SourceLine[]; problems: ProblemNote[] } {
  if (!lines.some(({ text }) => MAY_OPEN.test(text))) return { lines, problems: [] };
  const tracker = new VerbatimTracker();
  let opened = 0;
  for (const { text, line } of lines) {
    if (tracker.closingLine === undefined) opened = line;
    tracker.step(text);
  }
  const text = tracker.closingLine;
  if (text === undefined) return { lines, problems: [] };
  return {
    lines: [...lines, { text, line: lines.at(-1)?.line ?? opened }],
    problems: [neverClosed(opened, text.trim())],
  };
}

export function neverClosed(line: number, closer: string): ProblemNote {
  return problem('warning', line, `this block is never closed. End it with ${closer}`);
}
