// Hides characters from the parser where it misreads them, behind others that it takes for parts of a word.

/** The parser cuts `LOGS=$ROOT/$APP/logs` after its second `$`, and reads on past a word's last `$`. */
export const HIDDEN_DOLLAR = '\uE000';
/** After a pattern that starts with `]`, the parser loses the rest of the file. */
const HIDDEN_BRACKET = '\uE001';

/** In `A=$((2--9))` the parser sees a decrement, and loses the next lines. A comparison is not worked out instead. */
const CALCULATION = /^[ \t]*\w+=\$\(\(.*\)\)$/gm;

/** Keeps every offset. */
export function prepare(text: string): string {
  return text
    .replace(CALCULATION, (line) => line.replace(/(?<=[\d)])(?:--|\+\+)(?=\d)/g, '<='))
    .replace(/(?<=\$\{\w+[#%]{1,2}\*?)\]/g, HIDDEN_BRACKET)
    .replace(/(?<=\w)\$(?=[)\n])/g, HIDDEN_DOLLAR)
    .replace(/\S+/g, (word) =>
      /^[^(]*=[^(]*$/.test(word.slice(0, 300))
        ? word.replace(/(?<=[^\\$"={])\$(?=[A-Za-z_]\w*[^\w"])/g, HIDDEN_DOLLAR)
        : word,
    );
}

/** A node's text as the file has it. */
export function restored(text: string): string {
  return text.replaceAll(HIDDEN_DOLLAR, '$').replaceAll(HIDDEN_BRACKET, ']');
}
