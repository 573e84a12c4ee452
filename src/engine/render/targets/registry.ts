import type { Generator, TargetName } from '../../../base/model/target.js';

/** GitHub shows the pages as they are. A generator's code is loaded only where it is the target. */
const GENERATORS: Record<TargetName, (() => Promise<{ generator: Generator }>) | undefined> = {
  github: undefined,
  jekyll: () => import('./jekyll.js'),
  mkdocs: () => import('./mkdocs.js'),
  vitepress: () => import('./vitepress.js'),
  docusaurus: () => import('./docusaurus.js'),
};

/** What a region in an `.mdx` file is written for, whatever the target. */
export const MDX_TARGET: TargetName = 'docusaurus';

export async function loadGenerator(name: TargetName = 'github'): Promise<Generator | undefined> {
  return (await GENERATORS[name]?.())?.generator;
}
