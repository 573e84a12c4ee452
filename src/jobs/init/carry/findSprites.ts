import type { Section } from '../../../base/model/page.js';
import { isWithin } from '../../../base/text/paths.js';
import { listInWords } from '../../../base/text/wording.js';
import { scanHtml } from '../../../markdown/html/scanHtml.js';
import { TEMPLATE } from './oldBuilder.js';
import type { ProjectFiles } from './projectFiles.js';

/** Older sprites have shapes and groups in `<defs>` where newer ones have symbols. */
const USABLE = /^(?:symbol|g|path|svg|circle|ellipse|rect|line|polygon|polyline)$/;

/** The files that define the SVG symbols which examples use by id, as few as have them all. */
export async function findSprites(
  files: ProjectFiles,
  sections: readonly Section[],
  generated: readonly string[],
  notes: string[],
): Promise<string[]> {
  const wanted = new Set(sections.flatMap(symbolsUsedBy));
  if (wanted.size === 0) return [];
  const texts = await files.read(files.paths.filter((path) => path.endsWith('.svg') || TEMPLATE.test(path)));
  const sprites = [...texts]
    .filter(([, text]) => /<(?:symbol|defs)\b/.test(text))
    .map(([path, text]) => ({
      path,
      ids: attributesOf(text, USABLE, /\sid=["']([^"']+)/),
      isGenerated: Number(generated.some((folder) => isWithin(folder, path))),
    }));
  const gain = ({ ids }: { ids: string[] }): number => ids.filter((id) => wanted.has(id)).length;
  const chosen: string[] = [];
  for (;;) {
    const [best] = sprites.sort((a, b) => gain(b) - gain(a) || a.isGenerated - b.isGenerated);
    if (!best || gain(best) === 0) break;
    chosen.push(best.path);
    for (const id of best.ids) wanted.delete(id);
  }
  notes.push(
    chosen.length > 0
      ? `previews take their SVG symbols from ${listInWords(chosen)}.`
      : `examples use SVG symbols, such as #${[...wanted][0]}, that no file in the repository defines. Build the sprite, and name it under site.sprites.`,
  );
  return chosen;
}

function symbolsUsedBy({ examples, details }: Section): string[] {
  const modifiers = (details.modifiers ?? []).map(({ name }) => name.replace(/^[.#]/, ''));
  // Pages show the markup without its `{{modifier_class}}`, so what is left of an id may be only its start.
  return examples.flatMap(({ code }) =>
    attributesOf(code, /^use$/, /href=["'](?:\{\{[^"'#]*\}\})?#([^"']*)/)
      .map((id) => id.replace(/\{\{.*/, ''))
      .flatMap((id) => (/(?:^|[-_])$/.test(id) ? modifiers.map((name) => id + name) : id))
      .filter((id) => !code.includes(`id="${id}"`)),
  );
}

function attributesOf(html: string, element: RegExp, attribute: RegExp): string[] {
  return scanHtml(html, { rough: true }).flatMap(({ name, attributes }) =>
    element.test(name) ? (attribute.exec(attributes)?.[1] ?? []) : [],
  );
}
