import type { Page } from '../../base/model/page.js';
import type { Remember } from '../../base/model/remember.js';
import type { Generator, TargetFeature, TargetName } from '../../base/model/target.js';
import { isWithin, joinPath } from '../../base/text/paths.js';
import { ATTRIBUTE_LIST } from '../../markdown/anchors.js';
import { stampLine } from '../../markdown/generatedBy.js';
import { codeBlock } from '../../markdown/markdownText.js';
import { isMdx } from '../../markdown/regions.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { Project } from '../config/project.js';
import { surroundingsOf } from '../links/addresses.js';
import { type Linked, publishLinks } from '../links/publishLinks.js';
import { describePage } from './describePage.js';
import { renderPage } from './renderPage.js';
import { inertField, inertFrontMatter } from './targets/frontMatter.js';
import { isCommonMark } from './targets/mdxFormat.js';
import { loadGenerator, MDX_TARGET } from './targets/registry.js';

type Place = Pick<Project, 'workspace' | 'config' | 'snapshot'>;

/** A page as it is stored for the target. `order` is its place among the pages beside it, from 1. */
export async function storedPage(
  given: Page,
  order: number,
  place: Place,
  remember: Remember,
): Promise<Linked> {
  const { owner, out, target, targetFeatures = [] } = place.config;
  const generator = await generatorFor(target, targetFeatures, given.path, given.frontMatter ?? '');
  const page = target === 'mkdocs' && targetFeatures.includes('attributes') ? withBareTitles(given) : given;
  const stamp = stampLine({ page: page.path, owner }, generator?.comment);
  if (!target || !generator) return { text: renderPage(page, surroundingsOf(place), stamp), images: [] };

  const written = page.frontMatter?.split('\n').slice(1, -1) ?? [];
  const inert = await inertFrontMatter(written, generator);
  const own = inert ?? [];
  // Front matter that cannot be read is shown as code, as on GitHub.
  const lead = inert ? '' : `${codeBlock(written.join('\n'), 'yaml')}\n\n`;
  const plain = renderPage({ ...page, frontMatter: undefined }, surroundingsOf(place));
  const { text, images } = await remember('adapted page', [page.path, stamp, lead, plain], async () => {
    const linked = await publishLinks(plain, joinPath(out, page.path), place, generator);
    return { ...linked, text: await adapted(lead + linked.text, target, generator, targetFeatures) };
  });
  const fields = {
    title: inertField(page.title, generator),
    ...(targetFeatures.includes('descriptions') && {
      description: inertField(describePage(plain) ?? page.title, generator),
    }),
    ...(generator.orderKey && { [generator.orderKey]: order }),
    ...generator.frontMatter,
  };
  const added = Object.entries(fields)
    .filter(([key]) => !own.some((line) => new RegExp(`^["']?${key}["']?\\s*:`).test(line)))
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return { text: ['---', ...own, ...added, '---', '', stamp, '', text].join('\n'), images };
}

/** Only a file in the output folder is known to be published. GitHub shows the others. */
export async function storedRegion(markdown: string, file: string, place: Place): Promise<Linked> {
  const path = place.workspace.between('', file);
  const target = isWithin(place.config.out, path) ? place.config.target : undefined;
  const generator = await loadGenerator(target);
  const linked = generator
    ? await publishLinks(markdown, path, place, generator)
    : { text: markdown, images: [] };
  const syntax = isMdx(path) ? MDX_TARGET : target;
  // The features apply only to what the project's own generator publishes.
  const features = (syntax === target && place.config.targetFeatures) || [];
  // A region in an `.mdx` file stays MDX.
  const wantsText = generator?.commonMark && !isMdx(path);
  const [bytes] = wantsText ? (await place.snapshot.read([place.workspace.toRoot(path)])).values() : [];
  const reader = await generatorFor(syntax, features, path, (bytes && decodeText(bytes)) ?? '');
  return syntax && reader
    ? { ...linked, text: await adapted(linked.text, syntax, reader, features) }
    : linked;
}

/** The target's generator, as it reads the file at `path` that starts with `text`. */
async function generatorFor(
  target: TargetName | undefined,
  features: readonly TargetFeature[],
  path: string,
  text: string,
): Promise<Generator | undefined> {
  const generator = await loadGenerator(target);
  const format = features.includes('commonmark') ? 'detect' : 'mdx';
  return generator?.commonMark && isCommonMark(path, text, format)
    ? { ...generator, ...generator.commonMark }
    : generator;
}

async function adapted(
  markdown: string,
  target: TargetName,
  { adapt }: Generator,
  features: readonly TargetFeature[],
): Promise<string> {
  const { adaptWithFeatures } = await import('./targets/features.js');
  return adaptWithFeatures(markdown, target, features, adapt);
}

/** The attribute list of a heading is no part of the title that is taken from it. */
function withBareTitles(page: Page): Page {
  const list = new RegExp(` +${ATTRIBUTE_LIST}$`, 'u');
  const bare = <Titled extends { title: string }>(each: Titled): Titled => ({
    ...each,
    title: each.title.replace(list, ''),
  });
  return {
    ...bare(page),
    contents: page.contents.map(bare),
    ...(page.parent && { parent: bare(page.parent) }),
  };
}
