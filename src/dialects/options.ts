import * as v from 'valibot';
import { dialectOptions, setting, word } from '../config/schemaParts.js';

const title = setting(word, 'The heading of its contents page.');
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
};

export type OptionsOf<Name extends keyof typeof DIALECT_OPTIONS> = NonNullable<
  v.InferOutput<(typeof DIALECT_OPTIONS)[Name]>
>;
