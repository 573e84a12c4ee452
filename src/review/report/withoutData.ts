import { createHash } from 'node:crypto';

/** In quotes, a data URL may hold spaces and brackets, as an SVG does. */
const DATA_URL =
  /(?<=")data:[^"\\\n]*(?:\\.[^"\\\n]*)*|(?<=')data:[^'\\\n]*(?:\\.[^'\\\n]*)*|\bdata:[^\s)"'`]*/gi;

/** Replaces the content of each data URL with a short checksum, so that two which differ still do. */
export function withoutData(text: string): string {
  return text.replace(DATA_URL, (url) => {
    const start = /^data:(?:[\w.+-]+\/[\w.+-]+)?(?=[;,].{20})/i.exec(url)?.[0];
    return start ? `${start}…${createHash('sha256').update(url).digest('hex').slice(0, 6)}` : url;
  });
}
