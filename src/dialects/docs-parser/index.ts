import type { Dialect, TextFile } from '../../base/model/dialect.js';
import type { FileNotes, Note } from '../../base/model/note.js';
import type { Plugin } from '../../base/model/plugin.js';
import { extensionOf } from '../../base/text/paths.js';
import { toKey } from '../../base/text/toKey.js';
import { capitalize } from '../../base/text/wording.js';
import { fullText, linesOf, type Tag } from '../../code/comments/readTags.js';
import { plainTitle } from '../../markdown/headings.js';
import type { OptionsOf } from '../settings.js';
import { joinParagraphs, partsOf } from '../shared/definitions.js';
import { example, mapSections, sectionNotes, sectionsIn, stepNamed } from '../shared/sectionNote.js';
import { acceptsCode, sourceBlocks } from '../shared/sourceFiles.js';
import { TagData, type TaggedComment } from '../shared/tagData.js';
import { ANNOTATIONS, parseMarkup } from './annotations.js';
import { findBlocks, STYLES, type Style, USUAL_STYLE } from './findBlocks.js';

const BOOK = { folder: 'pages', title: 'Documentation' };
const canonical = ({ name }: Tag): string =>
  Object.hasOwn(ANNOTATIONS.aliases ?? {}, name) ? (ANNOTATIONS.aliases?.[name] as string) : name;

export function create(options: OptionsOf<'docs-parser'>, plugins: readonly Plugin[]): Dialect {
  const own = new Map(Object.entries(options.styles ?? {}));
  const styleOf = (type: string): Style => {
    const usual = new Map(Object.entries(STYLES)).get(type) ?? USUAL_STYLE;
    return { header: own.get(type)?.header ?? usual.header, body: own.get(type)?.body ?? usual.body };
  };
  const styles = [USUAL_STYLE, ...[...Object.keys(STYLES), ...own.keys()].map(styleOf)].flatMap(
    ({ header, body }) => [header, body],
  );
  const isCustom = own.size > 0 || plugins.length > 0;
  return {
    // `/**` is in nearly every script, though it counts only in CSS. There the usual annotations give a file away.
    markers: isCustom
      ? styles.flatMap(({ start, line }) => start || line || [])
      : ['///', '##', '<!---', '/***', '**/', '@name', '@page', '@description', '@markup'],
    looksFor: '/// comments with annotations such as @name and @page',
    writes: ['pages/'],
    accepts: acceptsCode(options),
    detects: ({ text }) =>
      /^[ \t]{0,40}(?:\/\/\/|##|\*) @page [\w/#+-]+$/m.test(text) && /@(?:name|description) ?/.test(text),
    extract(file) {
      const { header, body } = findBlocks(file.text, styleOf(extensionOf(file.path)), plugins);
      const describesPage =
        header &&
        (header.intro.length > 0 ||
          body.length === 0 ||
          header.tags.some((tag) => ['name', 'description'].includes(canonical(tag))));
      return [
        ...(describesPage ? toNotes(header, undefined, file, plugins) : []),
        ...body.flatMap((block) => toNotes(block, header?.tags ?? [], file, plugins)),
      ];
    },
    link: linkAliases,
  };
}

/** Without `defaults` the block is the file's own, and describes its page. */
function toNotes(
  block: TaggedComment,
  defaults: Tag[] | undefined,
  file: TextFile,
  plugins: readonly Plugin[],
): Note[] {
  const overridden = new Set(['name', 'description', ...block.tags.map(canonical)]);
  const inherited = (defaults ?? []).filter((tag) => !overridden.has(canonical(tag)));
  const written = [...inherited, ...block.tags];
  const tags = new TagData({ ...block, tags: written }, ANNOTATIONS, file, plugins);
  const named = tags.takeOne('name');
  const [heading, ...belowName] = named ? linesOf(named) : [];
  const declared =
    /^(?:(?:@mixin|@function|export|default|async|function|class|const|let|var|def|public|private|static)\s+)*([$.%@]?[\w-]+)/.exec(
      block.code,
    )?.[1];
  const title = heading?.text ?? (defaults ? (declared ?? 'Untitled') : '');
  const pages = tags
    .take('page')
    .flatMap((tag) => fullText(tag).split(/[,\n]/))
    .filter((page) => /[^\s/]/.test(page));

  const content = {
    description: joinParagraphs([block.intro, belowName, ...tags.take('description').map(linesOf)]),
    examples: [...tags.take('markup'), ...tags.take('output')]
      .map(parseMarkup)
      .map(({ code, title: caption, ...more }) =>
        example(code, {
          ...more,
          title: plainTitle(caption).replace(/^Example:?$/, ''),
          ...(more.options.example === 'false' && { preview: false }),
        }),
      ),
    details: {
      badges: 'deprecated' in tags.data ? ['deprecated'] : [],
      modifiers: tags.takeSignatures('state'),
      parameters: tags.takeSignatures('arg'),
      fields: tags.fields(),
      code: sourceBlocks(block.code, file),
    },
    data: { access: 'public', ...withAssignees(tags.data), code: block.code },
  };
  return [...new Set(pages.length > 0 ? pages : ['other'])].flatMap((page) => {
    const folders = partsOf(page, '/').map((part) =>
      stepNamed(capitalize(part.replaceAll('-', ' ')), { key: toKey(part) }),
    );
    return sectionNotes({
      ...content,
      book: BOOK,
      steps: defaults ? [...folders, { key: toKey(title), inOrder: true }] : folders,
      pageDepth: folders.length,
      duplicates: defaults ? 'number' : 'join',
      aliases: [toKey(title)],
      place: block,
      // DSS reads the same comments in stylesheets, and has no pages.
      claim: written.some(({ name }) => name === 'page') ? 2 : 0,
      title,
    });
  });
}

/** A task without assignees is its author's. */
function withAssignees(data: Record<string, unknown>): Record<string, unknown> {
  if (!Array.isArray(data.todo) || data.author === undefined) return data;
  const assignees = [data.author].flat();
  const todo = data.todo.map((task) => (task?.assignees?.length === 0 ? { ...task, assignees } : task));
  return { ...data, todo };
}

/** An item that others are an `@alias` of lists them. */
function linkAliases(files: readonly FileNotes[]): FileNotes[] {
  const aliased = new Map<unknown, Set<string>>();
  for (const note of sectionsIn(files)) {
    for (const target of [note.data.alias ?? []].flat())
      aliased.set(target, (aliased.get(target) ?? new Set<string>()).add(note.title));
  }
  return mapSections(files, (note) => {
    const names = [...(aliased.get(note.title) ?? [])];
    if (names.length === 0) return note;
    const fields = [...(note.details.fields ?? []), { name: 'aliased as', value: names.join(', ') }];
    return { ...note, data: { ...note.data, aliased: names }, details: { ...note.details, fields } };
  });
}
