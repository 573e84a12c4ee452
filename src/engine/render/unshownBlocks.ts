import { type Diagnostic, warningAt } from '../../base/model/diagnostic.js';
import { type Page, passagesOf } from '../../base/model/page.js';
import type { TargetName } from '../../base/model/target.js';
import { lineAt } from '../../base/text/lineAt.js';
import { loadGenerator } from './targets/registry.js';

/** A warning at the source line of each block that the target's generator cannot show as GitHub does. */
export async function unshownBlocks(
  pages: readonly Page[],
  target: TargetName | undefined,
): Promise<Diagnostic[]> {
  const cannotShow = (await loadGenerator(target))?.cannotShow;
  if (!cannotShow) return [];
  const message = `${target} cannot show this block as GitHub does while it holds a footnote or a link definition. Move that out of the block.`;
  return pages.flatMap(passagesOf).flatMap(({ path, text, lines }) =>
    cannotShow(text).map((offset) => {
      const index = lineAt(text, offset) - 1;
      return warningAt({ path, line: lines[index] ?? 1 }, message);
    }),
  );
}
