import { hasPreview } from '../../base/model/page.js';
import { escapeRegExp } from '../../base/text/escapeRegExp.js';
import { joinPath, nameOf } from '../../base/text/paths.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import { isStylesheet } from '../../repository/traverse/uses.js';
import { homeCssOf } from '../../styles/previews/sectionStyles.js';
import { readAdmitted } from '../../styles/previews/stored/storedFiles.js';
import { allFiles, isUrl } from '../../styles/siteFiles.js';
import { codeOf, StyleSources } from './styleSources.js';
import type { Side } from './touchedStyles.js';

const MANIFEST = /^(?:package(?:-lock)?\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lock)$/;
const COLOR_OR_LENGTH = /#[\da-f]{3,8}\b|\d(?:px|r?em)\b|\b(?:rgb|hsl|oklch)a?\(|"colorSpace"/i;

/**
 * What changed and feeds the previews' CSS without being part of it: the sources of committed CSS that was not
 * rebuilt, design tokens, and packages. Files are given by path and packages by name.
 */
export async function changedInputs(base: Side, head: Side, touched: readonly string[]): Promise<string[]> {
  const { workspace } = head.traversal;
  const before = await textsOf(base, touched);
  const after = await textsOf(head, [...touched, ...(await allFiles(head.traversal)).filter(isStylesheet)]);
  const meaningOf = (path: string, text = ''): string =>
    isStylesheet(path) ? codeOf(text) : text.replace(/\s+/g, '');
  const changed = touched.filter(
    (path) => meaningOf(path, before.get(path)) !== meaningOf(path, after.get(path)),
  );
  const isChanged = new Set(changed);

  const sections = head.pages.flatMap((page) => page.sections).filter(hasPreview);
  const toRoot = (path: string): string => workspace.toRoot(joinPath(path));
  const homes = new Set(sections.flatMap(({ layers }) => layers.map(({ origin }) => toRoot(origin.path))));
  const named = head.project.config.site?.css ?? sections.flatMap(homeCssOf);
  const roots = [...new Set(named)].filter((name) => !isUrl(name)).map(toRoot);
  const sources = new StyleSources(after);
  const loaded = sources.reachedFrom(roots);

  // CSS that holds a section's comment is written by hand.
  const built = roots.filter((path) => path.endsWith('.css') && after.has(path) && !homes.has(path));
  // Where no name shows what CSS is built from, any stylesheet that is documented or needs compiling may be it.
  const isOpaque = built.length === roots.length && built.every((css) => sources.entriesOf(css).length === 0);
  const anySource = [...after.keys()].filter(
    (path) => homes.has(path) || /\.(?:s[ac]ss|less|styl)$/.test(path),
  );
  const sourcesOf = (files: readonly string[]): Set<string> =>
    sources.reachedFrom(files.flatMap((css) => (isOpaque ? anySource : sources.entriesOf(css))));
  const rebuilt = sourcesOf(built.filter((css) => isChanged.has(css)));
  const waiting = new Set([...sourcesOf(built)].filter((path) => !rebuilt.has(path) && !loaded.has(path)));
  const feeding = new Set([...loaded, ...waiting]);

  const areTokensBuilt =
    rebuilt.size > 0 ||
    changed.some((path) => isStylesheet(path) && feeding.has(path) && /token|var/i.test(path));
  const files = changed.filter((path) =>
    isStylesheet(path)
      ? waiting.has(path)
      : feeding.has(path) || (!areTokensBuilt && roots.length > 0 && holdsTokens(path, after.get(path))),
  );
  const manifests = changed.filter((path) => MANIFEST.test(nameOf(path)));
  const addresses = [...feeding].filter((each) => !after.has(each) && !rebuilt.has(each));
  const packages = [...new Set(addresses.flatMap(packageOf))].filter((name) =>
    manifests.some(
      (path) => versionsOf(name, path, before.get(path)) !== versionsOf(name, path, after.get(path)),
    ),
  );
  return [...files.map((path) => workspace.toProject(path)), ...packages.sort()];
}

async function textsOf({ traversal }: Side, paths: readonly string[]): Promise<Map<string, string>> {
  const listing = await traversal.snapshot.list();
  const held = [...new Set(paths)].filter((path) => listing.kind(path) === 'file');
  const files = await readAdmitted(traversal, held, 'stylesheet');
  return new Map([...files].map(([path, bytes]) => [path, decodeText(bytes) ?? '']));
}

/** `$value` is the mark of the Design Tokens format. Older formats are known by the name of the file or its folder. */
function holdsTokens(path: string, text = ''): boolean {
  if (MANIFEST.test(nameOf(path)) || /(?:^|\/)_*(?:tests?|fixtures)_*\//.test(path)) return false;
  return (/tokens?\b/i.test(path) || text.includes('"$value"')) && COLOR_OR_LENGTH.test(text);
}

function packageOf(address: string): string[] {
  return /^(?:.*node_modules\/|~|pkg:|npm:)?((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/|$)/.exec(address)?.slice(1) ?? [];
}

/** The range that `package.json` asks for, or the versions that a lockfile of npm, Yarn, pnpm or Bun records. */
function versionsOf(name: string, path: string, text = ''): string {
  const key = escapeRegExp(name);
  const pattern =
    nameOf(path) === 'package.json'
      ? `"${key}":\\s*"([^"]*)`
      : `(?:^|[\\s"']/?|node_modules/)${key}(?:(?:": \\{|@.*:)\\s+"?version"?:? "?|[@/](?=\\d))([\\w.+-]+)`;
  return [...new Set(Array.from(text.matchAll(new RegExp(pattern, 'g')), (match) => match[1]))].sort().join();
}
