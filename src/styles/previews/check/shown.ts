import type { Place } from '../../../base/model/diagnostic.js';
import { isWithin, nameOf, parentOf } from '../../../base/text/paths.js';
import { decodeText } from '../../../repository/snapshot/decodeText.js';
import type { Sheet } from '../../css/sheet.js';
import type { SiteFiles } from '../../siteFiles.js';

/** A preview as the site shows it. */
export interface Shown {
  place: Place;
  /** With its wrapper. */
  markup: string;
  /** The ids in `<use href="#id">` that no sprite has. */
  missingSymbols: string[];
  classes: string[];
  /** Undefined when some of its CSS is not known. */
  sheets: Sheet[] | undefined;
  hasFontService: boolean;
  /** The text of each script that it runs. Undefined for one that is named by URL. */
  scripts: (string | undefined)[];
}

/** Why many previews are blank or unstyled, and the mend. */
export interface Finding {
  place: Place;
  message: string;
  remedy?: Remedy | undefined;
}

/** A value to add to one of the site's settings, where that is the whole mend. */
export interface Remedy {
  setting: 'css' | 'scripts' | 'sprites' | 'htmlClass' | 'bodyClass';
  value: string;
}

/** Whether one of a preview's scripts may know the word, and so supply what it names. */
export function scriptMayKnow({ scripts }: Shown, word: string): boolean {
  return scripts.some((text) => text?.includes(word) ?? true);
}

/** The file of the project that has the most of `wanted`, as `namesIn` finds them in its text. */
export function bestSource(
  site: SiteFiles,
  kind: RegExp,
  wanted: ReadonlySet<string>,
  namesIn: (text: string) => Iterable<string>,
): { path: string; found: number } | undefined {
  const paths = site.projectFiles();
  const sites = paths.filter((path) => nameOf(path) === '.docstrata-site.json').map(parentOf);
  return paths
    .filter((path) => kind.test(path) && !sites.some((folder) => isWithin(folder, path)))
    .map((path) => {
      const bytes = site.peek(path);
      const names = new Set(namesIn((bytes && decodeText(bytes)) ?? ''));
      return { path, found: [...wanted].filter((name) => names.has(name)).length };
    })
    .filter(({ found }) => found > 0)
    .sort((a, b) => b.found - a.found || a.path.length - b.path.length)[0];
}
