export const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
/** Thousands set apart by one sign, and then perhaps decimals after another. */
const GROUPED = /^[1-9]\d{0,2}([,.'’_\s]|&nbsp;)\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

/** A plain number in the style of the one that an author wrote: `1,000`, `10 000`, `2,5`, `−3`, or the price `4.50`. */
export function fitNumber(written: string, value: string, isPrice = false): string {
  if (written === value) return written;
  const digits = written.replace(/^[-−+]/, '');
  const [whole = '', decimals = ''] = value.replace('-', '').split('.');
  const [minus, plus] = [written.startsWith('−') ? '−' : '-', written.startsWith('+') ? '+' : ''];
  const sign = value.startsWith('-') ? minus : plus;
  const grouping = GROUPED.exec(digits)?.[1] ?? '';
  // `1.125` has decimals, unless the value is in the thousands too.
  const separator = grouping === '.' && whole.length < 4 ? '' : grouping;
  const [, point = separator === '.' ? ',' : '.', oldDecimals = ''] =
    /^\d+([.,])(\d+)$/.exec(separator ? digits.replaceAll(separator, '') : digits) ?? [];
  // Elsewhere a zero at the end may count, as in Python 3.10.
  const keepsZeros = isPrice ? oldDecimals.length === 2 : decimals === '' && oldDecimals === '0';
  const shown = keepsZeros ? decimals.padEnd(oldDecimals.length, '0') : decimals;
  return sign + whole.replace(/\B(?=(?:\d{3})+$)/g, separator) + (shown && point + shown);
}
