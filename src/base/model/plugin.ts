/** A `@tag` in a comment, as a plugin sees it. */
export interface TagContext {
  dialect: string;
  name: string;
  /** The rest of the tag's own line. */
  line: string;
  /** The lines below it, up to the next tag. */
  contents: string;
  /** The whole comment, without comment syntax. */
  comment: string;
  /** The code after the comment, up to the next documentation comment. */
  code: string;
  file: { path: string; type: string; contents: string };
  /** What the tag would be without this parser. */
  default(): unknown;
  /** Reads one more tag, as if the author had written it. */
  add(name: string, text: string): void;
}

/** What it returns goes into the section's `data` under the tag's name, and onto the page. */
export type TagParser = (tag: TagContext) => unknown;

/** The parts of a section that a plugin may change. */
export interface PluginSection {
  readonly dialect: string;
  readonly id: string;
  readonly path: string;
  title: string;
  body: string;
  /** New keys are shown on the page. */
  data: Record<string, unknown>;
}

/** Every part is optional. Results must be plain JSON data, and the same for the same input. */
export interface Plugin {
  /** By tag name: a parser, or parsers by file extension with `default` for the other files. */
  tags?: Record<string, TagParser | Record<string, TagParser>>;
  /** Finds tags that are not written `@name text`. */
  detectTag?(line: string): { name: string; text: string } | undefined;
  /** Runs on every section that a dialect has read from a comment. */
  process?(section: PluginSection): void;
  /** Gets the site's Handlebars before it runs a template, to register helpers and partials. */
  handlebars?(handlebars: unknown): void;
  /** Gets the site's Twig.js before it runs a template, to add filters, functions and tags. */
  twig?(twig: unknown): void;
  /** For ssg-docgen, by extension: turns a file into data. */
  files?: Record<string, (text: string, file: { path: string; name: string; ext: string }) => unknown>;
  /** For ssg-docgen, by name: gives the content of a `${name}` folder. */
  folders?: Record<
    string,
    (folder: { file: string; path: string; page: string; dir: string }) => { title: string; data: unknown }
  >;
}
