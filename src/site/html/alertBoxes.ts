import type { Element } from 'hast';
import type { Paragraph, Root } from 'mdast';
import { ALERT_LABELS, type AlertKind, findAlerts } from '../../markdown/alerts.js';

/** Takes the alerts' markers out of `tree`, and returns each alert's kind by the offset of its quotation. */
export function takeAlerts(tree: Root, markdown: string): Map<number | undefined, AlertKind> {
  const alerts = findAlerts(tree, markdown);
  for (const { node, marker } of alerts) {
    const paragraph = node.children[0] as Paragraph;
    const rest = paragraph.children.filter(({ position }) => (position?.end.offset ?? Infinity) > marker.end);
    const [first] = rest;
    if (first?.type === 'text') first.value = first.value.replace(/^(?:\[!\w+\])?\s*/, '');
    else if (first?.type === 'break') rest.shift();
    paragraph.children = rest;
    if (rest.length === 0) node.children.shift();
  }
  return new Map(alerts.map(({ start, kind }) => [start, kind]));
}

/** Turns a quotation into a box with a label. It comes after the sanitiser, which allows no such classes. */
export function toAlertBox(quotation: Element, kind: AlertKind): void {
  quotation.tagName = 'div';
  quotation.properties = { className: ['alert', `alert-${kind}`], role: 'note' };
  quotation.children.unshift({
    type: 'element',
    tagName: 'p',
    properties: { className: ['alert-label'] },
    children: [{ type: 'text', value: ALERT_LABELS[kind] }],
  });
}
