import * as v from 'valibot';

export const word = v.pipe(v.string(), v.minLength(1, 'must not be empty'));

export const headingLevel = v.picklist([1, 2, 3, 4, 5, 6]);

export function setting<Schema extends v.GenericSchema>(schema: Schema, description: string) {
  return v.optional(v.pipe(schema, v.description(description)));
}

/** The settings under a dialect's name: those that all have, and its own. */
function dialectOptions<Entries extends v.ObjectEntries>(own: Entries) {
  return v.optional(
    v.strictObject({
      include: setting(v.array(word), 'Globs. Read only these files in this dialect.'),
      exclude: setting(v.array(word), 'Globs. Do not read these files in this dialect.'),
      folder: setting(v.string(), "The folder for this dialect's pages, inside the output folder."),
      ...own,
    }),
  );
}

const title = setting(word, 'The heading of its first page.');

function keyword(usual: string) {
  return setting(word, `The word that starts a comment. Default: "${usual}".`);
}

const delimiters = v.optional(
  v.strictObject({
    start: v.optional(v.string()),
    line: v.optional(v.string()),
    end: v.optional(v.string()),
  }),
);

/** The schema of the settings under each dialect's name. */
export const DIALECT_OPTIONS = {
  featuredoc: dialectOptions({
    split: setting(
      headingLevel,
      'Start a page in features/ at each heading of this level. Default: one page.',
    ),
  }),
  kss: dialectOptions({
    variables: setting(
      v.record(v.string(), v.union([v.string(), v.number()])),
      'Values for {% $name %}, by name.',
    ),
  }),
  'kss-node': dialectOptions({ custom: setting(v.array(word), 'Names of custom properties.') }),
  topdoc: dialectOptions({ keyword: keyword('topdoc'), title }),
  doxray: dialectOptions({
    keyword: keyword('doxray'),
    endKeyword: setting(
      word,
      'The comment that ends the paired code. Default: "end-doxray" and "ignore-doxray".',
    ),
    delimiters: setting(
      v.record(v.string(), v.strictTuple([word, word])),
      'By file extension, what opens and closes a comment.',
    ),
  }),
  dss: dialectOptions({
    groupByPage: setting(v.boolean(), 'Put each block on the page that its @page names. Default: false.'),
  }),
  savvy: dialectOptions({}),
  sugarcoat: dialectOptions({
    sections: setting(
      v.array(
        v.strictObject({
          title: word,
          files: v.union([word, v.array(word)]),
          mode: v.optional(v.picklist(['variable'])),
          template: v.optional(
            v.picklist(['section-default', 'section-variable', 'section-color', 'section-typography']),
          ),
        }),
      ),
      'One page for each, from the files that its globs match.',
    ),
  }),
  sitemodels: dialectOptions({
    structure: setting(v.array(word), 'The order of the sections.'),
    root: setting(word, 'The folder that {% links %} start from. Default: ".".'),
    js: setting(word, 'The folder that @js paths start from. Default: ".".'),
    jsDependencies: setting(v.array(word), 'Scripts in that folder to load before those of @js.'),
    notes: setting(word, 'A Markdown file that becomes a page of the site.'),
  }),
  quenya: dialectOptions({}),
  deliminator: dialectOptions({
    blocks: setting(
      v.array(v.strictObject({ comment: v.string(), start: word, end: v.optional(word) })),
      'What starts each line of a block, and what starts and ends the block.',
    ),
  }),
  memorial: dialectOptions({
    title,
    page: setting(word, 'The path of the page. Default: "notes.md".'),
    contents: setting(v.boolean(), 'List the contents. Default: true.'),
  }),
  docwx: dialectOptions({}),
  'docs-parser': dialectOptions({
    styles: setting(
      v.record(v.string(), v.strictObject({ header: delimiters, body: delimiters })),
      'Comment styles, by file extension.',
    ),
  }),
  'ssg-docgen': dialectOptions({
    root: setting(word, 'The folder whose folders are pages. Default: each source.'),
  }),
};

export type DialectName = keyof typeof DIALECT_OPTIONS;
export const DIALECT_NAMES = Object.keys(DIALECT_OPTIONS) as DialectName[];

export type OptionsOf<Name extends DialectName> = NonNullable<v.InferOutput<(typeof DIALECT_OPTIONS)[Name]>>;
