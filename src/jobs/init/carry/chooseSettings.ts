import picomatch from 'picomatch';
import { isWithinAny, joinPath } from '../../../base/text/paths.js';
import { count, listInWords } from '../../../base/text/wording.js';
import { isStylesheet } from '../../../code/comments/languages.js';
import type { KssSettings } from './kssSettings.js';
import type { ProjectFiles } from './projectFiles.js';

interface Candidate {
  settings: KssSettings;
  /** Those of the sections that its sources and its mask let through. */
  references: Set<string>;
}

const REFERENCE = /^[ \t/*]{0,20}style ?guide:?[ \t]+(\S.*)/gim;

/**
 * The settings to carry over: of those that a package script uses, if they reach any section, the ones that
 * reach the most. Notes say what the others have.
 */
export async function chooseSettings(
  found: readonly KssSettings[],
  inUse: readonly string[],
  files: ProjectFiles,
  notes: string[],
): Promise<KssSettings | undefined> {
  if (found.length < 2) return found[0];
  const sheets = [...(await files.readAll(isStylesheet))];
  const [chosen, ...others] = found
    .map((settings) => {
      const isRead = readsFile(settings);
      const references = new Set(sheets.flatMap(([path, text]) => (isRead(path) ? referencesIn(text) : [])));
      const styles = settings.css.filter((url) => files.has(joinPath(settings.destination, url))).length;
      const isUsed = Number(references.size > 0 && inUse.includes(settings.file));
      return { settings, references, styles, isUsed };
    })
    .sort((a, b) => b.isUsed - a.isUsed || b.references.size - a.references.size || b.styles - a.styles);
  if (chosen) notes.push(...others.map((other) => passedOver(other, chosen)));
  return chosen?.settings;
}

function readsFile({ sources, mask }: KssSettings): (path: string) => boolean {
  const globs = mask ? globsOf(mask) : undefined;
  const fitsMask: (path: string) => boolean = globs ? picomatch(globs) : () => true;
  return (path) => isWithinAny(sources, path) && fitsMask(path);
}

function referencesIn(text: string): string[] {
  return [...text.matchAll(REFERENCE)].map(([, reference = '']) => reference.trim().toLowerCase());
}

function passedOver({ settings, references }: Candidate, chosen: Candidate): string {
  const { file, sources, mask, css } = settings;
  const unread = sources.filter((source) => !isWithinAny(chosen.settings.sources, source));
  const unused = css.filter((url) => !chosen.settings.css.includes(url));
  const missed = [...references].filter((reference) => !chosen.references.has(reference)).length;
  const globs = mask && mask !== chosen.settings.mask && missed > 0 ? globsOf(mask) : undefined;
  const sentences = [`${file} also holds settings for kss-node, which are not carried over.`];
  if (unread.length > 0) sentences.push(`To read its comments too, add ${listInWords(unread)} to sources.`);
  if (globs)
    sentences.push(
      `For ${count(missed, 'more section')}, add ${listInWords(globs, Infinity)} to kss-node.include.`,
    );
  if (unused.length > 0)
    sentences.push(`Its previews use ${listInWords(unused)}; compare that with site.css.`);
  return sentences.join(' ');
}

/** kss-node's `mask` as globs. Undefined for a mask that needs a regular expression. */
export function globsOf(mask: string): string[] | undefined {
  const patterns = mask.split('|').map((part) => part.trim());
  if (!patterns.every((part) => /^[\w*./-]+$/.test(part))) return undefined;
  return patterns.map((part) => `**/*${part.replace(/^\*+/, '')}`);
}
