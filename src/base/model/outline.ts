/** Offsets into a text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface UrlSpan extends Span {
  syntax: 'markdown' | 'html';
}

export interface HeadingSpan extends Span {
  depth: number;
  /** The heading's text, without the hashes or the underline. */
  content: Span;
}

/** The text between a label's brackets, without a footnote's caret. */
export interface LabelSpan extends Span {
  /** `[a]: x`, `[text][a]`, `[a][]`, `[a]`, `[^a]: text` and `[^a]`, in that order. */
  kind: 'definition' | 'full' | 'collapsed' | 'shortcut' | 'footnote' | 'call';
  /** Equal for labels that Markdown takes for the same. Links and footnotes each have their own names. */
  name: string;
  /** All of a definition or a footnote, from its opening bracket. */
  whole?: Span;
}

/** Prose from one heading up to the next, without the blank lines around it. Lines count from 0. */
export interface Stretch extends Span {
  /** The offset of the text below the heading. */
  bodyStart: number;
  firstLine: number;
  bodyLine: number;
  /** Exclusive. */
  endLine: number;
  /** 0 for the text before the first heading. */
  depth: number;
  title: string;
}

/** Where the parts of a Markdown text stand that depend on its page. Each list is in order, and absent if empty. */
export interface Outline {
  /** Without addresses that start with `http:` or `https:`. */
  urls?: UrlSpan[];
  headings?: HeadingSpan[];
  /** Has every place that would use a label, whether or not this text defines it. */
  labels?: LabelSpan[];
}

export function shifted<T extends Span>(span: T, by: number): T {
  return { ...span, start: span.start + by, end: span.end + by };
}

export function shiftedLabel(label: LabelSpan, by: number): LabelSpan {
  return shifted(label.whole ? { ...label, whole: shifted(label.whole, by) } : label, by);
}
