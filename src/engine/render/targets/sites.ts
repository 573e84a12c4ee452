import type { Generator } from '../../../base/model/target.js';
import { isWithin, joinPath, leadsOutside, nameOf } from '../../../base/text/paths.js';
import { decodeText } from '../../../repository/snapshot/decodeText.js';
import type { Project } from '../../config/project.js';

type Place = Pick<Project, 'workspace' | 'snapshot'>;

/** Paths start at the top of the repository. */
export interface Site {
  /** The generator's settings file. */
  file: string;
  /** Its text, without comments. */
  settings: string;
  folder: string;
  published: string;
}

const COMMENT = /(?:^|\s)(?:#|\/\/).*|^\s*\/\*[\s\S]*?\*\/|<!--[\s\S]*?-->/gm;

/** In the settings of MkDocs, the extension that reads `{: #id }`, or one that includes it. */
export const READS_ATTRIBUTES =
  /(?:^[ \t]*-|[[,])\s*["']?(?:markdown\.extensions\.|pymdownx\.)?(?:attr_list|extra)["']?\s*(?:$|[,\]:])|^[ \t]+attr_list:/m;
/** In those of Docusaurus, a `markdown.format` with which `.md` is not MDX. */
export const READS_COMMONMARK = /\bformat["']?:\s*["'`](detect|md)["'`]/;

export function withoutComments(settings: string): string {
  return settings.replace(COMMENT, '');
}

/** Reads the generator's settings in these folders. The result gives their sites, which publish `wanted` if they can. */
export async function sitesIn(
  folders: readonly string[],
  generator: Generator,
  { workspace, snapshot }: Place,
): Promise<(wanted?: string) => Site[]> {
  const places = folders.flatMap((folder) =>
    generator.settingsFiles.map((name) => ({ folder, file: joinPath(folder, name) })),
  );
  const contents = await snapshot.read(places.map(({ file }) => file));
  const found = places.flatMap((place) => {
    const bytes = contents.get(place.file);
    return bytes ? { ...place, settings: withoutComments(decodeText(bytes) ?? '') } : [];
  });
  return (wanted) =>
    found.flatMap((site) => {
      const way = wanted && workspace.between(workspace.toProject(site.folder), workspace.toProject(wanted));
      const own = generator.published(site.settings, way);
      const published = joinPath(site.folder, own ?? '');
      return own === undefined || leadsOutside(published) ? [] : { ...site, published };
    });
}

/** Reads the generator's settings anywhere in the repository. The result gives the nearest site that publishes a folder. */
export async function siteFinder(
  generator: Generator,
  place: Place,
): Promise<(folder: string) => Site | undefined> {
  const listing = await place.snapshot.list();
  const folders = generator.settingsFiles.flatMap((name) =>
    listing
      .named(nameOf(name))
      .flatMap((file) => (`/${file}`.endsWith(`/${name}`) ? file.slice(0, -name.length - 1) : [])),
  );
  const sitesFor = await sitesIn([...new Set(folders)].sort(), generator, place);
  return (folder) => nearest(sitesFor(folder).filter(({ published }) => isWithin(published, folder)));
}

export function nearest<Found extends Site>(sites: Found[]): Found | undefined {
  return sites.toSorted((a, b) => b.published.length - a.published.length)[0];
}
