import type { Page } from '../../base/model/page.js';
import type { Remember } from '../../base/model/remember.js';
import type { TargetFeature, TargetName } from '../../base/model/target.js';
import { isWithin, joinPath } from '../../base/text/paths.js';
import { stampLine } from '../../markdown/generatedBy.js';
import { codeBlock } from '../../markdown/markdownText.js';
import { isMdx } from '../../markdown/regions.js';
import type { Project } from '../config/project.js';
import { surroundingsOf } from '../links/addresses.js';
import { type Linked, publishLinks } from '../links/publishLinks.js';
import { renderPage } from './renderPage.js';
import { inertField, inertFrontMatter } from './targets/frontMatter.js';
import { loadGenerator, MDX_TARGET } from './targets/registry.js';

type Place = Pick<Project, 'workspace' | 'config'>;

/** A page as it is stored for the target. `order` is its place among the pages beside it, from 1. */
export async function storedPage(
  page: Page,
  order: number,
  place: Place,
  remember: Remember,
): Promise<Linked> {
  const { owner, out, target, targetFeatures } = place.config;
  const generator = await loadGenerator(target);
  const stamp = stampLine({ page: page.path, owner }, generator?.comment);
  if (!generator) return { text: renderPage(page, surroundingsOf(place), stamp), images: [] };

  const written = page.frontMatter?.split('\n').slice(1, -1) ?? [];
  const inert = await inertFrontMatter(written, generator);
  const own = inert ?? [];
  // Front matter that cannot be read is shown as code, as on GitHub.
  const lead = inert ? '' : `${codeBlock(written.join('\n'), 'yaml')}\n\n`;
  const plain = renderPage({ ...page, frontMatter: undefined }, surroundingsOf(place));
  const { text, images } = await remember('adapted page', [page.path, lead, plain], async () => {
    const linked = await publishLinks(plain, joinPath(out, page.path), place, generator);
    return { ...linked, text: await adapted(lead + linked.text, target, targetFeatures) };
  });
  const fields = {
    title: inertField(page.title, generator),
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
  const features = syntax === target ? place.config.targetFeatures : [];
  return { ...linked, text: await adapted(linked.text, syntax, features) };
}

async function adapted(
  markdown: string,
  target?: TargetName,
  features: readonly TargetFeature[] = [],
): Promise<string> {
  const generator = await loadGenerator(target);
  if (!target || !generator) return markdown;
  const { adaptWithFeatures } = await import('./targets/features.js');
  return adaptWithFeatures(markdown, target, features, generator.adapt);
}
