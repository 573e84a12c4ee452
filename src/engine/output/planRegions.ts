import { type Diagnostic, errorAt } from '../../base/model/diagnostic.js';
import { readStamp } from '../../markdown/generatedBy.js';
import { findRegions, markerLine, regionBody, textOfRegion } from '../../markdown/regions.js';
import { decodeText, encodingOf } from '../../repository/snapshot/decodeText.js';
import type { PageChange } from './planPages.js';

/** A file's regions as one text, by which a hand edit is told. */
export function joinRegions(texts: Iterable<string>): string {
  return [...texts].map((text) => text.trim()).join('\n');
}

/** The file with these texts in its regions, or why they cannot be put there. Every other byte stays. */
export function withRegions(
  path: string,
  bytes: Buffer,
  texts: ReadonlyMap<string, string>,
): Required<Pick<PageChange, 'content' | 'region'>> | Diagnostic {
  const encoding = encodingOf(bytes);
  const refuse = (message: string, index = 0): Diagnostic => errorAt({ path, line: index + 1 }, message);
  if (readStamp(decodeText(bytes) ?? ''))
    return refuse('this is a generated page, so it cannot hold a region.');
  const isAscii = ![...texts.values()].some((text) => /[^\0-\x7f]/.test(text));
  if (encoding === 'utf16' || (encoding === 'legacy' && !isAscii))
    return refuse('a region cannot be written in the encoding of this file. Save it as UTF-8.');

  const found = findRegions(linesOf(bytes));
  for (const name of texts.keys()) {
    const [region, twin] = found.filter((each) => each.name === name);
    const [begin, end] = [markerLine('begin', name, path), markerLine('end', name, path)];
    if (!region)
      return refuse(`the settings name a region in this file. Mark it with the lines ${begin} and ${end}`);
    if (twin) return refuse(`${begin} stands twice in this file. Give each region a name.`, twin.begin);
    if (region.end === undefined) return refuse(`this region is never closed with ${end}`, region.begin);
  }
  const old = regionTexts(bytes);
  const before = joinRegions([...texts.keys()].map((name) => old.get(name) ?? ''));
  return { content: fillRegions(bytes, texts), region: { before, after: joinRegions(texts.values()) } };
}

/** One character for each byte, and each line with its own end. */
function linesOf(bytes: Buffer): string[] {
  return bytes.toString('latin1').match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

/** What the closed regions of a file hold now, by name. */
export function regionTexts(bytes: Buffer): Map<string, string> {
  const lines = (decodeText(bytes) ?? '').split('\n');
  return new Map(
    findRegions(lines).flatMap((region) =>
      region.end === undefined ? [] : [[region.name, textOfRegion(lines, region)]],
    ),
  );
}

/** The file with these texts in those of the named regions that it has. */
export function fillRegions(bytes: Buffer, texts: ReadonlyMap<string, string>): Buffer {
  const lines = linesOf(bytes);
  for (const region of findRegions(lines)) {
    const { name, begin, end } = region;
    const text = texts.get(name);
    if (text === undefined || end === undefined) continue;
    const lineEnd = /\r\n?|\n/.exec(lines[begin] ?? '')?.[0] ?? '\n';
    lines.fill('', begin + 1, end);
    lines[begin] += Buffer.from(regionBody(text, region).replaceAll('\n', lineEnd)).toString('latin1');
  }
  return Buffer.from(lines.join(''), 'latin1');
}
