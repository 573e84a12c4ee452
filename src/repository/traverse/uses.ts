/** What each way of naming a file may reach. The gate applies this, and `docs/security.md` describes it. */
interface Rule {
  /** Which of the snapshot's files may have a dot name, or lie in a folder that has one. */
  dotNames: 'none' | 'stylesheets' | 'any';
  /** Whether a file counts that was added to Git although an ignore rule matches it. */
  tracked: boolean;
  /**
   * Which files on disk count although the snapshot lacks them, as it does ignored ones. Unless it is
   * `none`, installed packages count, and a symlink is judged by the file that it leads to.
   */
  unlisted: 'none' | 'built' | 'any';
}

export const RULES = {
  /** `+import`, `+ref`, and files that a comment attaches, as with `Markup:`. */
  import: { dotNames: 'any', tracked: false, unlisted: 'none' },
  /** The file of a `{@value}`. */
  value: { dotNames: 'none', tracked: false, unlisted: 'none' },
  /** A hand-written page, whose markers are kept true. */
  markedPage: { dotNames: 'any', tracked: false, unlisted: 'none' },
  /** What a template includes, and its data. */
  template: { dotNames: 'none', tracked: false, unlisted: 'none' },
  /** What a page points at: an image that is copied for a site generator, or Markdown whose anchors are checked. */
  pageLink: { dotNames: 'any', tracked: true, unlisted: 'none' },
  /** What a description links to, or an example shows, on the site. */
  siteLink: { dotNames: 'none', tracked: true, unlisted: 'none' },
  /** What a stylesheet imports or embeds, also through its compiler. */
  stylesheet: { dotNames: 'stylesheets', tracked: true, unlisted: 'built' },
  /** A script or picture that a comment names in a folder that the settings give for those. */
  asset: { dotNames: 'none', tracked: true, unlisted: 'built' },
  /** A file or folder that the settings name for the site. */
  setting: { dotNames: 'none', tracked: true, unlisted: 'any' },
} as const satisfies Record<string, Rule>;

export type Use = keyof typeof RULES;

export const DOT_NAME = 'has a dot name, or lies in such a folder, and those are never read';

/** pnpm, Bun, Deno and Yarn keep the installed packages in dot folders, which hide nothing. */
const PACKAGE_STORE = /(?<=^|\/)node_modules\/\.(?:pnpm|bun|deno|store)\//g;
const PICTURE_OR_FONT = /\.(?:a?png|jpe?g|gif|svgz?|webp|avif|jxl|bmp|ico|cur|woff2?|[ot]tf|ttc|eot)$/i;

export function hasDotName(path: string): boolean {
  return /(?:^|\/)\.(?!\.(?:\/|$))/.test(path.replace(PACKAGE_STORE, ''));
}

/** Why a file of the snapshot is refused for its name alone, if it is. */
export function dotNameRefusal(rootPath: string, use: Use): string | undefined {
  const { dotNames } = RULES[use];
  const isAllowed = dotNames === 'any' || (dotNames === 'stylesheets' && isStylesheet(rootPath));
  return !isAllowed && hasDotName(rootPath) ? DOT_NAME : undefined;
}

export function isInPackage(path: string): boolean {
  return /(?:^|\/)node_modules\//.test(path);
}

export function isStylesheet(path: string): boolean {
  return /\.(?:p?css|s[ac]ss|less|styl|stylus)$/i.test(path);
}

/** The kinds of file that a build makes for browsers. A stylesheet has no use for scripts. */
export function isBuildOutput(path: string, use: Use): boolean {
  return isStylesheet(path) || PICTURE_OR_FONT.test(path) || (use !== 'stylesheet' && /\.m?js$/i.test(path));
}
