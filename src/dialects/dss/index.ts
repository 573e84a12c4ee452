import type { Dialect, TextFile } from '../../base/model/dialect.js';
import type { Note } from '../../base/model/note.js';
import type { Plugin } from '../../base/model/plugin.js';
import { once } from '../../base/text/once.js';
import { readTags } from '../../code/comments/readTags.js';
import type { OptionsOf } from '../settings.js';
import { fileStep } from '../shared/sectionNote.js';
import { commentsOf, styleGuideDialect, withCode } from '../shared/sourceFiles.js';
import { variablesIn } from '../shared/variablesIn.js';
import { type Block, component, declaredBy } from './component.js';

/** Tags that ordinary comments, and most SassDoc, do not have. */
const OWN_TAGS = [
  'name',
  'description',
  'state',
  'markup',
  'variable',
  'group',
  'key',
  'subtype',
  'deprecatedDescription',
];
const SHARED_TAGS = ['example', 'type', 'deprecated'];

export function create(options: OptionsOf<'dss'>, plugins: readonly Plugin[]): Dialect {
  const anyTag = plugins.some(({ detectTag, tags }) => detectTag || tags);
  return {
    ...styleGuideDialect(options),
    markers:
      anyTag || options.include
        ? ['//', '/*']
        : ['///', ...[...OWN_TAGS, ...SHARED_TAGS].map((name) => `@${name}`)],
    looksFor: 'stylesheet comments with DSS tags such as @name and @markup',
    detects: ({ text }) => {
      const has = (names: string): boolean => new RegExp(`^[\\s/*]{0,20}@(?:${names})\\b`, 'm').test(text);
      // docs-parser has `@page` too, in `///` and starred comments.
      const isOwnPage = /^[ \t]{0,40}(?:\/\/ ?)?@page +\w/m.test(text) || text.includes('{$modifiers}');
      return (
        (!has('page') || isOwnPage) &&
        (has('subgroup|subtype|deprecatedDescription') || (has('name') && has('markup|state|variable')))
      );
    },
    extract: (file) => extract(file, plugins, options),
  };
}

function extract(
  file: TextFile,
  plugins: readonly Plugin[],
  { include, groupByPage }: OptionsOf<'dss'>,
): Note[] {
  const chosen = include !== undefined;
  const tagged = commentsOf(file)
    .map((comment) => ({ ...comment, ...readTags(comment.lines, plugins) }))
    .filter(({ opener, tags, lines }) => tags.length > 0 || (opener === '///' && lines.length > 0));
  const blocks = withCode(file, tagged).map(
    (block): Block => ({ ...block, declared: declaredBy(block.code) }),
  );
  const has = ({ tags }: Block, names: readonly string[]): boolean =>
    tags.some(({ name }) => names.includes(name));
  const own = [...OWN_TAGS, ...plugins.flatMap(({ tags = {} }) => Object.keys(tags))];
  const surelyDss = chosen || blocks.some((block) => has(block, own));

  // Commented-out Sass has lines such as `@include x;`, so a plain comment needs a tag that DSS knows.
  const isComponent = (block: Block): boolean => {
    if (has(block, own)) return true;
    if (block.opener !== '///' && block.opener !== '/**') return false;
    const sassDoc =
      has(block, ['access', 'require', 'throw', 'since', 'see']) ||
      !['variable', 'selector'].includes(block.declared?.type ?? '');
    return surelyDss
      ? block.tags.length > 0 || block.declared !== undefined
      : !sassDoc && (block.opener === '///' || has(block, SHARED_TAGS));
  };
  const components = blocks.filter(isComponent);

  const first = components[0]?.tags.find(({ name }) => name === 'name')?.text;
  const isIndex = /(?:^|\/)_?index\.\w+$/.test(file.path);
  const meta = first ? { [isIndex ? 'sectionName' : 'subsectionName']: first } : {};
  const page = { ...fileStep(file.name), ...(isIndex && first && { title: first }) };
  const variables = once(() => variablesIn(file.text));
  return components.flatMap((block) =>
    component(block, { file, page, meta, variables, plugins, groupByPage }),
  );
}
