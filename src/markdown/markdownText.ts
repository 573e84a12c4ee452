/** Markdown that shows `text` as it is, on one line. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/\n\s*/g, ' ')
    .replace(/[\\`*[\]<>|~$]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|#(?=\s|$)/gu, '\\$&');
}

/** Markdown that shows a title as it is, except that its code spans stay code spans. */
export function escapeTitle(title: string): string {
  if (/^[A-Za-z0-9 ,.:()/'-]*$/.test(title)) return title;
  return title
    .split(/((?<!`)`[^`\n]+`(?!`))/)
    .map((part, index) => (index % 2 ? part : escapeMarkdown(part)))
    .join('');
}

function backticksFor(text: string, least: number): string {
  if (!text.includes('`')) return '`'.repeat(least);
  let length = least;
  for (const [run] of text.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return '`'.repeat(length);
}

export function codeSpan(text: string): string {
  const ticks = backticksFor(text, 1);
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return ticks + padding + text.replaceAll('\n', ' ') + padding + ticks;
}

/** A fence that its content cannot close. */
export function codeBlock(code: string, syntax: string): string {
  const fence = backticksFor(code, 3);
  return `${fence}${syntax.replace(/[^\w+#.-]+/g, '-')}\n${code}\n${fence}`;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A path as a URL that is safe in a Markdown link and in an HTML attribute. */
export function encodePath(path: string): string {
  return path.replace(/[^\w./@+~-]/gu, (character) =>
    [...Buffer.from(character)]
      .map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`)
      .join(''),
  );
}

export function fold(summary: string, content: string, open = false): string {
  return `<details${open ? ' open' : ''}><summary>${summary}</summary>\n\n${content}\n\n</details>`;
}

export function htmlComment(text: string): string {
  return `<!-- ${text} -->`;
}

/** Columns that are empty in every row are left out. */
export function table(headings: string[], rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const kept = headings.map((_, column) => column === 0 || rows.some((row) => row[column]));
  const line = (cells: string[]): string => `| ${cells.filter((_, column) => kept[column]).join(' | ')} |`;
  const cell = (text: string): string => text.replace(/\n\s*/g, ' ').replace(/\\?\|/g, '\\|');
  const lines = [headings, headings.map(() => '---'), ...rows].map((row) => line(row.map(cell)));
  return [lines.join('\n')];
}
