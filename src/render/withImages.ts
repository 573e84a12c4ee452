import type { Project } from '../config/project.js';
import { copyName } from '../links/images.js';
import type { Rendered } from '../model/page.js';
import { Gate } from '../traverse/gate.js';

const NO_IMAGE = 'data:image/png;base64,';

/** Reads the images that the pages show from copies. A generator stops at one that is missing, so that gets an empty address. */
export async function withImages(
  rendered: Rendered,
  paths: readonly string[],
  { workspace, snapshot }: Pick<Project, 'workspace' | 'snapshot'>,
): Promise<Rendered> {
  const gate = await Gate.open(workspace, snapshot);
  const verdicts = paths.map((path) => gate.admit(path, 'image'));
  const contents = await gate.read(verdicts.filter((verdict) => typeof verdict !== 'string'));
  const missing = new Set(paths.filter((path) => !contents.has(path)).map(copyName));
  const mend = (texts: ReadonlyMap<string, string>): Map<string, string> =>
    new Map(
      [...texts].map(([key, text]) => [
        key,
        text.replace(/(?:\.\.?\/)+docstrata-images[\w-]*\/([\w.-]+)/g, (url, name) =>
          missing.has(name) ? NO_IMAGE : url,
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
