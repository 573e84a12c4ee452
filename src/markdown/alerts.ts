import type { Blockquote, Root } from 'mdast';
import type { Span } from '../base/model/outline.js';
import { spanOf } from './nodes.js';

export const ALERT_LABELS = {
  note: 'Note',
  tip: 'Tip',
  important: 'Important',
  warning: 'Warning',
  caution: 'Caution',
} as const;
export type AlertKind = keyof typeof ALERT_LABELS;

/** A quotation that GitHub shows as a callout, such as `> [!WARNING]`. */
export interface Alert extends Span {
  kind: AlertKind;
  node: Blockquote;
  /** Where `[!WARNING]` stands. */
  marker: Span;
}

const FIRST_LINE = /^>[ \t]*(\[!(note|tip|important|warning|caution)\])[ \t]*\r?\n/di;

/**
 * The alerts of `tree`, which was parsed from `markdown`. On GitHub the marker stands alone on the first line,
 * text follows it, and the quotation is in no list or other quotation.
 */
export function findAlerts(tree: Root, markdown: string): Alert[] {
  return tree.children.flatMap((node) => {
    if (node.type !== 'blockquote' || node.children[0]?.type !== 'paragraph') return [];
    const { start, end } = spanOf(node);
    const source = markdown.slice(start, end);
    const found = FIRST_LINE.exec(source);
    if (!found || !/[^\s>]/.test(source.slice(found[0].length))) return [];
    const [from = 0, to = 0] = found.indices?.[1] ?? [];
    const kind = found[2]?.toLowerCase() as AlertKind;
    return { kind, node, start, end, marker: { start: start + from, end: start + to } };
  });
}
