import { type ProblemNote, problem, type SourceLine } from '../model/note.js';
import { FenceTracker } from './fences.js';

const MAY_OPEN = /```|~~~|<[!pst]/i;
const RAW_HTML = /^ {0,3}(?:<!--|<(pre|script|style|textarea)(?=[\s>]|$))/i;

/** Follows Markdown through the blocks that only their own closer ends: fences, comments, `<pre>`. */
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
      const opening = RAW_HTML.exec(text);
      if (!opening) return false;
      this.#htmlCloser = opening[1] ? `</${opening[1].toLowerCase()}>` : '-->';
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
    problems: [problem('warning', opened, `this block is never closed. End it with ${text.trim()}`)],
  };
}
