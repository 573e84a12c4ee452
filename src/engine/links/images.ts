import { checksum } from '../../base/text/checksum.js';
import { nameOf } from '../../base/text/paths.js';

export function isImage(path: string): boolean {
  return /\.(?:png|jpe?g|gif|svg|webp|avif)$/i.test(path);
}

/** Where in the output folder a configuration keeps its copies of images. Jekyll skips names that start with `_` or a dot. */
export function imageFolder(owner: string): string {
  return owner === '..' ? 'docstrata-images' : `docstrata-images-${checksum(owner)}`;
}

/** From the image's path alone, so that a changed image changes no page. */
export function copyName(path: string): string {
  return `${checksum(path)}-${nameOf(path)
    .replace(/[^\w.-]/g, '-')
    .slice(-60)}`;
}

/** An image cannot carry a generated-by line. A copy is known by this form of name in that folder. */
export function isCopyName(name: string): boolean {
  return /^[0-9a-f]{8}-[\w.-]+$/.test(name) && isImage(name);
}
