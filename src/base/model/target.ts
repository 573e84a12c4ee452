export const TARGET_NAMES = ['github', 'jekyll', 'mkdocs', 'vitepress', 'docusaurus'] as const;
export type TargetName = (typeof TARGET_NAMES)[number];

/** What a generator can be set up for. */
export const TARGET_FEATURES = [
  'alerts', // GitHub's, as they are
  'callouts', // Of its own
  'math',
  'attributes', // `{: #id }`
  'commonmark', // `.md` is not read as MDX
  'descriptions', // Shown in lists of pages, and to search engines
] as const;
export type TargetFeature = (typeof TARGET_FEATURES)[number];

/** A site generator that publishes the pages. They reach it as they are written for GitHub. */
export interface Generator {
  /** Its settings files, any of which shows that it is in use. */
  settingsFiles: string[];
  /**
   * A folder that it publishes, from the one with its settings: one that holds `wanted`, if there is a choice.
   * Undefined when the settings are another tool's.
   */
  published(settings: string, wanted?: string): string | undefined;
  /** What it skips, if that includes the page at this path in its published folder. `hasFile` takes such paths too. */
  hides(path: string, settings: string, hasFile: (path: string) => boolean): string | undefined;
  /** The offsets of the blocks that it cannot be made to show as GitHub does. */
  cannotShow?(markdown: string): number[];
  /** The front matter key that orders pages, if it has one. */
  orderKey?: string;
  frontMatter?: Record<string, unknown>;
  /** Whether its themes escape the front matter's values when they show them. */
  escapesFields?: boolean;
  /** The front matter key that lists elements for the page's `<head>`, if it has one. */
  headKey?: string;
  /** A comment of one line. */
  comment(text: string): string;
  /** The address of a Markdown file or one of its anchors, where that differs. */
  address?(url: string): string;
  adapt(markdown: string): string;
  /** What differs for a file that it reads as CommonMark, if it reads others as MDX. */
  commonMark?: Pick<Generator, 'comment' | 'adapt' | 'frontMatter'>;
}
