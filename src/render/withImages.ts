import { copyName } from '../links/images.js';
import type { Rendered } from '../model/page.js';
import type { Snapshot } from '../snapshot/snapshot.js';

/** Reads the images that the pages show from copies. A generator stops at one that is missing, so that gets an empty address. */
export async function withImages(
  rendered: Rendered,
  paths: readonly string[],
  snapshot: Snapshot,
): Promise<Rendered> {
  const listing = await snapshot.list();
  const contents = await snapshot.read([...new Set(paths)].filter((path) => listing.kind(path) === 'file'));
  const missing = new Set(paths.filter((path) => !contents.has(path)).map(copyName));
  const mend = (texts: ReadonlyMap<string, string>): Map<string, string> =>
    new Map(
      [...texts].map(([key, text]) => [
        key,
        text.replace(
          /\{require\("[./]*docstrata-images[\w-]*\/([\w.-]+)"\)\.default\}|(?:\.\.?\/)+docstrata-images[\w-]*\/([\w.-]+)/g,
          (url, required, name) => (missing.has(required ?? name) ? (required ? '"data:,"' : 'data:,') : url),
        ),
      ]),
    );
  return {
    ...rendered,
    ...(missing.size > 0 && {
      pages: mend(rendered.pages),
      regions: new Map([...rendered.regions].map(([file, texts]) => [file, mend(texts)])),
    }),
    images: new Map(paths.map((path) => [path, contents.get(path)])),
  };
}
