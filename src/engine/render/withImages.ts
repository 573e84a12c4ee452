import { type Diagnostic, settle, warningAt } from '../../base/model/diagnostic.js';
import type { Rendered } from '../../base/model/page.js';
import { joinPath } from '../../base/text/paths.js';
import { isInLfs } from '../../repository/git/attributes.js';
import { isLfsPointer } from '../../repository/snapshot/lfsPointer.js';
import { isStored } from '../../repository/snapshot/storedSnapshot.js';
import { Gate } from '../../repository/traverse/gate.js';
import type { Project } from '../config/project.js';
import { copyName, imageFolder } from '../links/images.js';

type Place = Pick<Project, 'workspace' | 'config' | 'snapshot'>;

const COPY = /(?:\.\.?\/)+docstrata-images[\w-]*\/([\w.-]+)/g;
const NO_IMAGE = 'data:image/png;base64,';

/** Reads the images that the pages show from copies. A generator stops at one that is missing, so that gets an empty address. */
export async function withImages(
  rendered: Rendered,
  paths: readonly string[],
  place: Place,
): Promise<Rendered> {
  const gate = await Gate.open(place.workspace, place.snapshot);
  const verdicts = paths.map((path) => gate.admit(path, 'pageLink'));
  const contents = await gate.read(verdicts.filter((verdict) => typeof verdict !== 'string'));
  const missing = new Set(paths.filter((path) => !contents.has(path)).map(copyName));
  const mended = (text: string): string =>
    text.replace(COPY, (url, name) => (missing.has(name) ? NO_IMAGE : url));
  const mend = (texts: ReadonlyMap<string, string>): Map<string, string> =>
    new Map([...texts].map(([key, text]) => [key, mended(text)]));
  return {
    ...rendered,
    ...(missing.size > 0 && {
      pages: mend(rendered.pages),
      regions: new Map([...rendered.regions].map(([file, texts]) => [file, mend(texts)])),
    }),
    diagnostics: [...rendered.diagnostics, ...(await pointerWarnings(contents, place))],
    images: new Map(paths.map((path) => [path, contents.get(path)])),
  };
}

/** In the index or a commit, a copy of a pointer is right where Git LFS keeps the copies too. */
async function pointerWarnings(
  images: ReadonlyMap<string, Buffer>,
  { workspace, config, snapshot }: Place,
): Promise<Diagnostic[]> {
  const folder = joinPath(config.out, imageFolder(config.owner));
  const mend = isStored(snapshot)
    ? `Keep ${folder}/ in LFS too, or the image out of it.`
    : 'Run git lfs pull.';
  const message = `this image is a Git LFS pointer, so the pages show a broken copy. ${mend}`;
  const warnings: Diagnostic[] = [];
  for (const [path, bytes] of images) {
    if (!isLfsPointer(bytes)) continue;
    const copy = workspace.toRoot(joinPath(folder, copyName(path)));
    if (isStored(snapshot) && (await isInLfs(snapshot.repository, copy))) continue;
    warnings.push(warningAt({ path: workspace.toProject(path), line: 1 }, message));
  }
  return settle(warnings, config.strict);
}
