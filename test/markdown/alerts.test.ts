import { expect, it } from 'vitest';
import { findAlerts } from '../../src/markdown/alerts.js';
import { parseMarkdown } from '../../src/markdown/parseMarkdown.js';

const alertsOf = (markdown) => findAlerts(parseMarkdown(markdown), markdown);

it.each([
  ['> [!WARNING]\n> Hot', 'warning', '[!WARNING]'],
  ['Text\n>[!tip]  \r\n>\r\n> - Item', 'tip', '[!tip]'],
  ['> [!NOTE]\nLazy', 'note', '[!NOTE]'],
])('finds the alert in %j', (markdown, kind, marker) => {
  const [alert] = alertsOf(markdown);
  expect([alert.kind, markdown.slice(alert.marker.start, alert.marker.end)]).toEqual([kind, marker]);
});

it.each([
  '> [!NOTE] On one line\n> More',
  '> [!NOTE]\n>',
  '> [!HINT]\n> Unknown',
  '> \\[!NOTE]\n> Escaped',
  '- > [!NOTE]\n  > In a list',
  '> > [!NOTE]\n> > Nested',
  '```\n> [!NOTE]\n> Code\n```',
])('finds no alert in %j', (markdown) => {
  expect(alertsOf(markdown)).toEqual([]);
});
