export function count(number: number, noun: string): string {
  // Not toLocaleString, which takes 20 ms to start.
  return `${String(number).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${noun}${number === 1 ? '' : 's'}`;
}

/** `a, b and c`, cut off after `most` items. */
export function listInWords(items: readonly string[], most = 10): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** One line that a terminal shows as it is: control characters are spelled out. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, (character) =>
    character === '\n' ? '\\n' : `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

export function formatChain(paths: readonly string[]): string {
  return (paths.length > 12 ? [...paths.slice(0, 5), '...', ...paths.slice(-5)] : paths).join(' -> ');
}
