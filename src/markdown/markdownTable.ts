/** Columns that are empty in every row are left out. */
export function table(headings: string[], rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const kept = headings.map((_, column) => column === 0 || rows.some((row) => row[column]));
  const line = (cells: string[]): string => `| ${cells.filter((_, column) => kept[column]).join(' | ')} |`;
  const cell = (text: string): string => text.replace(/\n\s*/g, ' ').replace(/\\?\|/g, '\\|');
  return [
    [
      line(headings.map(cell)),
      line(headings.map(() => '---')),
      ...rows.map((row) => line(row.map(cell))),
    ].join('\n'),
  ];
}
