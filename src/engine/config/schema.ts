import * as v from 'valibot';
import { TARGET_FEATURES, TARGET_NAMES } from '../../base/model/target.js';
import { DIALECT_NAMES, DIALECT_OPTIONS, headingLevel, setting, word } from '../../dialects/settings.js';
import { ORDERS } from '../../repository/traverse/order.js';

const sourceUrl = setting(
  v.pipe(v.string(), v.regex(/^https?:\/\//, 'must start with https://')),
  "Where the repository's files can be read, for links to them.",
);

export const settingsSchema = v.strictObject({
  $schema: setting(v.string(), 'Where editors find this schema.'),
  sources: setting(
    v.pipe(v.array(word), v.minLength(1, 'needs at least one folder')),
    'Folders to read, base layer first. Default: ["."].',
  ),
  out: setting(word, 'The folder for the pages. Default: "docs".'),
  dialects: setting(
    v.pipe(v.array(v.picklist(DIALECT_NAMES)), v.minLength(1, 'needs at least one dialect')),
    'Comment formats to read. Default: ["featuredoc", "kss"].',
  ),
  order: setting(v.picklist(ORDERS), 'How folders are walked. Default: "breadth-first".'),
  strict: setting(v.boolean(), 'Treat warnings as errors. Default: false.'),
  target: setting(v.picklist(TARGET_NAMES), 'What shows or publishes the pages. Default: "github".'),
  targetFeatures: setting(
    v.array(v.picklist(TARGET_FEATURES)),
    'What the site generator is set up for, so that pages may use it. Default: [].',
  ),
  sourceUrl,
  branches: setting(
    v.pipe(v.array(word), v.minLength(1, 'needs at least one branch')),
    'Keep the pages current only on these branches. Globs are allowed. Default: all.',
  ),
  regions: setting(
    v.array(
      v.strictObject({
        file: word,
        page: word,
        section: v.optional(word),
        level: v.optional(headingLevel),
        name: v.optional(v.pipe(v.string(), v.regex(/^[\w-]+$/, 'may have only letters, digits, - and _'))),
      }),
    ),
    'Places in hand-written files, between two marker comments, to fill with a page or one of its sections.',
  ),
  site: v.optional(
    v.strictObject({
      out: setting(word, 'The folder for the site. Default: "_site".'),
      title: setting(word, 'The name of the site.'),
      homepage: setting(word, 'A Markdown file that opens the site.'),
      namespaces: setting(v.record(v.string(), word), 'By name, the folder of each Twig namespace.'),
      logo: setting(word, 'An image beside the name.'),
      lang: setting(word, 'The language of the documentation. Default: "en".'),
      css: setting(
        v.array(word),
        "The project's CSS, Sass, Less or Stylus files, or their URLs, for the previews.",
      ),
      scripts: setting(v.array(word), "The project's scripts, or their URLs, for the previews."),
      sprites: setting(
        v.array(word),
        'Folders of icons, or SVG, HTML or template files, whose symbols each preview can use by id.',
      ),
      htmlClass: setting(v.string(), 'Classes for the html element of each preview.'),
      bodyClass: setting(v.string(), 'Classes for the body of each preview.'),
      extraCss: setting(v.array(word), 'Stylesheets for the site itself.'),
      assets: setting(v.array(word), 'Files and folders to copy into the site, under files/.'),
      sourceUrl,
      theme: setting(word, 'A folder of Mustache templates that override the usual ones.'),
      data: setting(v.record(v.string(), v.unknown()), 'Values for the templates.'),
    }),
  ),
  showCode: setting(
    v.boolean(),
    'Put the code that a dialect pairs with a comment on the pages. Default: false.',
  ),
  computeValues: setting(
    v.boolean(),
    'Work out the expressions that {@value} cites, and fail on a tag that names nothing. Default: false.',
  ),
  valuesInCode: setting(
    v.boolean(),
    'Fill {@value} and {@default} within code spans and fences too. Default: false.',
  ),
  staleHints: setting(
    v.boolean(),
    'In reviews, list sections whose code changed without their comment. Default: true.',
  ),
  styleChanges: setting(
    v.boolean(),
    'In reviews, list the sections whose examples a changed stylesheet reaches. Default: true.',
  ),
  ...DIALECT_OPTIONS,
});

export type Settings = v.InferOutput<typeof settingsSchema>;
