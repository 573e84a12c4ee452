import { isBinary } from 'istextorbinary';
import { extensionOf } from '../../base/text/paths.js';

const verdicts = new Map<string, boolean>();

/**
 * Whether the extension alone marks a file as binary, so that it need not be read. Only the last
 * extension is asked about: istextorbinary would take `archive.zip.mts` for a ZIP file.
 */
export function hasBinaryName(path: string): boolean {
  const extension = extensionOf(path);
  let verdict = verdicts.get(extension);
  if (verdict === undefined) {
    verdict = extension !== '' && isBinary(`.${extension}`) === true;
    verdicts.set(extension, verdict);
  }
  return verdict;
}
