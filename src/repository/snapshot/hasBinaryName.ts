import { isBinary } from 'istextorbinary';
import { cached } from '../../base/text/cached.js';
import { extensionOf } from '../../base/text/paths.js';

const verdicts = new Map<string, boolean>();

/**
 * Whether the extension alone marks a file as binary, so that it need not be read. Only the last
 * extension is asked about: istextorbinary would take `archive.zip.mts` for a ZIP file.
 */
export function hasBinaryName(path: string): boolean {
  const extension = extensionOf(path);
  return cached(verdicts, extension, () => extension !== '' && isBinary(`.${extension}`) === true);
}
