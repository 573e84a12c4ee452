import { SKIP, visit } from 'unist-util-visit';
import { ALERT_LABELS, type AlertKind, findAlerts } from '../alerts.js';
import { spanOf } from '../nodes.js';
import type { Edit } from '../splice.js';
import { editBlocks } from './parsedBlocks.js';
import type { Placeholders } from './placeholders.js';

/** The kind and title of the callout that has an alert's colour, in MkDocs and Docusaurus alike. */
const CALLOUTS: Record<AlertKind, { kind: string; title?: string }> = {
  note: { kind: 'note' },
  tip: { kind: 'tip' },
  important: { kind: 'info', title: ALERT_LABELS.important },
  warning: { kind: 'warning' },
  caution: { kind: 'danger', title: ALERT_LABELS.caution },
};
const HINT = /\[!\w+\]/;

/** `write` gets the lines after an alert's marker, without their `>`. */
function rewriteAlerts(markdown: string, write: (kind: AlertKind, body: string) => string): string {
  return editBlocks(markdown, HINT, (tree, block) =>
    findAlerts(tree, block).map(({ kind, start, end, marker }) => {
      const body = block.slice(marker.end, end).replace(/^ {0,3}> ?/gm, '');
      const lineStart = block.lastIndexOf('\n', start) + 1;
      const before = /\S[ \t]*\n$/.test(block.slice(0, lineStart)) ? '\n' : '';
      const after = /^\n[ \t]*\S/.test(block.slice(end)) ? '\n' : '';
      // On the very next line, indentation makes no code.
      const text = body.replace(/^[ \t]*\n(?:\s*\n|[ \t]{4,})?/, '');
      return { start: lineStart, end, text: before + write(kind, text) + after };
    }),
  );
}

function quoted(text: string): string {
  return text.replace(/^.*$/gm, (line) => (line ? `> ${line}` : '>'));
}

export function alertsAsQuotations(markdown: string): string {
  return rewriteAlerts(markdown, (kind, body) => quoted(`**${ALERT_LABELS[kind]}**\n\n${body}`));
}

export function alertsAsContainers(markdown: string): string {
  return rewriteAlerts(markdown, (alert, body) => {
    const { kind, title } = CALLOUTS[alert];
    return `:::${kind}${title ? `[${title}]` : ''}\n\n${body}\n\n:::`;
  });
}

/**
 * Python-Markdown reads an admonition's text as it reads a quotation's, so an alert stays a quotation
 * while the page is adapted. `unquoteAdmonitions` then finishes it.
 */
export function alertsAsAdmonitions(markdown: string, placeholders: Placeholders): string {
  return rewriteAlerts(markdown, (alert, body) => {
    const { kind, title } = CALLOUTS[alert];
    // A quotation that had to be written as HTML can be no admonition.
    const opener = placeholders.add((before) =>
      before === '> '
        ? `${ADMONITION}!!! ${kind}${title ? ` "${title}"` : ''}`
        : `<strong>${ALERT_LABELS[alert]}</strong>`,
    );
    return quoted(`${opener}\n\n${body}`);
  });
}

/** Tells our admonitions from an author's. `Placeholders.clear` keeps it out of the author's text. */
const ADMONITION = '\uFDD2';

export function unquoteAdmonitions(markdown: string): string {
  return markdown.replace(
    new RegExp(`^> ${ADMONITION}(.*)((?:\n>.*)*)`, 'gm'),
    (_, opener: string, body: string) => opener + body.replace(/^>$/gm, '').replace(/^> ?/gm, '    '),
  );
}

/**
 * VitePress takes what follows a marker on its line for a title, and puts its source into the page as HTML.
 * Where code or a link's title would act there, the alert stays the quotation that it is on GitHub.
 */
export function withoutActiveAlertTitles(markdown: string): string {
  return editBlocks(markdown, /\[!\w+\].*[<{]/, (tree, block) => {
    const edits: Edit[] = [];
    visit(tree, (node) => {
      if (node.type !== 'paragraph' && node.type !== 'heading' && node.type !== 'tableCell') return undefined;
      const start = node.children[0]?.position?.start.offset ?? 0;
      if (/^\[!\w+\].*(?:`|\]\().*[<{]/.test(block.slice(start, spanOf(node).end)))
        edits.push({ start, end: start, text: '\\' });
      return SKIP;
    });
    return edits;
  });
}
