import type { Page, Rendered } from '../../base/model/page.js';
import type { Remember } from '../../base/model/remember.js';
import type { Project } from '../config/project.js';
import { storedPage } from './forTarget.js';
import { renderRegions } from './renderRegions.js';
import { withImages } from './withImages.js';

/** The text of every page and region as it is stored for the target, and the images that they show. */
export async function render(
  pages: readonly Page[],
  project: Pick<Project, 'workspace' | 'config' | 'snapshot'>,
  remember: Remember,
): Promise<Rendered> {
  const { images, ...regions } = await renderRegions(pages, project);
  const texts = new Map<string, string>();
  const siblingCounts = new Map<string | undefined, number>();
  for (const page of pages) {
    const order = (siblingCounts.get(page.parent?.path) ?? 0) + 1;
    siblingCounts.set(page.parent?.path, order);
    const stored = await storedPage(page, order, project, remember);
    texts.set(page.path, stored.text);
    images.push(...stored.images);
  }
  const rendered = { pages: texts, images: new Map(), ...regions };
  return images.length === 0 ? rendered : withImages(rendered, images, project);
}
