import * as v from 'valibot';
import { dialectOptions, setting, word } from './shared/settingParts.js';

const title = setting(word, 'The heading of its first page.');
const delimiters = v.optional(
  v.strictObject({
    start: v.optional(v.string()),
    line: v.optional(v.string()),
    end: v.optional(v.string()),
  }),
);
const keyword = (usual: string) => setting(word, `The word that starts a comment. Default: "${usual}".`);

/** Schemas for the settings under each dialect's name. They stand here so that no dialect is loaded for them. */
export const DIALECT_OPTIONS = {
  featuredoc: dialectOptions({}),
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
  dss: dialectOptions({}),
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

export type OptionsOf<Name extends keyof typeof DIALECT_OPTIONS> = NonNullable<
  v.InferOutput<(typeof DIALECT_OPTIONS)[Name]>
>;
