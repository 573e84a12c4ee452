import picomatch from 'picomatch';
import type { Dialect, TextFile } from '../../base/model/dialect.js';
import type { Note } from '../../base/model/note.js';
import type { Plugin } from '../../base/model/plugin.js';
import { toKey } from '../../base/text/toKey.js';
import { isStylesheet } from '../../code/comments/languages.js';
import { fullText, linesOf, readTags, type Tag, type Tagged, textOf } from '../../code/comments/readTags.js';
import type { Comment } from '../../code/comments/scanComments.js';
import type { OptionsOf } from '../settings.js';
import { joinParagraphs } from '../shared/definitions.js';
import { example, fileStep, sectionNotes, stepNamed } from '../shared/sectionNote.js';
import { commentsOf, sourceBlocks, syntaxOf, withCode } from '../shared/sourceFiles.js';
import { TagData, type TagFormat, type TaggedComment } from '../shared/tagData.js';
import { variablesIn } from '../shared/variablesIn.js';

type Section = NonNullable<OptionsOf<'sugarcoat'>['sections']>[number] & {
  position: number;
  /** The index of the first glob that matches, or -1. */
  rankOf(path: string): number;
};

const TABLES = {
  'section-color': 'colors',
  'section-typography': 'fonts',
  'section-variable': 'variables',
  'section-default': 'variables',
} as const;

const FORMAT: TagFormat = {
  dialect: 'sugarcoat',
  lists: ['modifier', 'state'],
  parse: (tag) => (tag.name === 'modifier' || tag.name === 'state' ? parseModifier(tag) : fullText(tag)),
};

export function create(
  { sections: given = [], include }: OptionsOf<'sugarcoat'>,
  plugins: readonly Plugin[],
): Dialect {
  const sections = given.map((section, position): Section => {
    const globs = [section.files].flat().map((glob) => glob.replace(/^(!?)\.\//, '$1'));
    const ignore = globs.flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : []));
    const matchers = globs.filter((glob) => !glob.startsWith('!')).map((glob) => picomatch(glob, { ignore }));
    return { ...section, position, rankOf: (path) => matchers.findIndex((matches) => matches(path)) };
  });
  return {
    markers: ['/**', ...(sections.some(({ mode }) => mode) ? ['$', '@', '--'] : [])],
    looksFor: '/** comments with @title in stylesheets and HTML',
    writes: ['styleguide/'],
    accepts: (path) =>
      sections.length > 0
        ? sections.some(({ rankOf }) => rankOf(path) !== -1)
        : include !== undefined || isStylesheet(path) || syntaxOf(path) === 'html',
    detects: ({ text }) => /^\s{0,20}\* @title \S/m.test(text),
    extract(file) {
      const own = sections.filter(({ rankOf }) => rankOf(file.path) !== -1);
      return own.length > 0
        ? own.flatMap((section) => extract(file, section, plugins))
        : extract(file, undefined, plugins);
    },
  };
}

function extract(file: TextFile, section: Section | undefined, plugins: readonly Plugin[]): Note[] {
  const isOurs = ({ tags }: Tagged): boolean =>
    section
      ? tags.length > 0 || section.mode !== undefined
      : tags.some(({ name }) => name === 'title' || name === 'modifier');
  const blocks = commentsOf(file)
    .flatMap(unwrap)
    .filter(({ opener }) => opener === '/**')
    .map((comment) => ({ ...comment, ...readTags(comment.lines, plugins) }))
    .filter(isOurs);
  // Variables above the first comment form a group of their own.
  const opening = { opener: '', lines: [], intro: [], tags: [], line: 1, endLine: 1, start: 0, end: 0 };
  const hasOpening = section?.mode && variablesIn(file.text.slice(0, blocks[0]?.start)).length > 0;
  return withCode(file, hasOpening ? [opening, ...blocks] : blocks).flatMap((block) =>
    component(block, file, section, plugins),
  );
}

/** HTML has no `/**`, so there the comment stands inside one of its own. */
function unwrap(comment: Comment): Comment[] {
  if (comment.opener !== '<!--') return [comment];
  const [inner] = commentsOf({ path: 'inner.css', name: '', text: textOf(comment.lines) });
  if (!inner) return [];
  const offset = (comment.lines[0]?.line ?? 1) - 1;
  const lines = inner.lines.map(({ text, line }) => ({ text, line: line + offset }));
  return [{ ...comment, opener: inner.opener, lines }];
}

function parseModifier(tag: Tag): { name: string; description: string } {
  const [, name = '', description = ''] = /^(\S*)\s*(?:-\s+)?([\s\S]*)$/.exec(fullText(tag)) ?? [];
  return { name, description };
}

function component(
  block: TaggedComment,
  file: TextFile,
  section: Section | undefined,
  plugins: readonly Plugin[],
): Note[] {
  const { code } = block;
  const tags = new TagData(block, FORMAT, file, plugins);
  const named = tags.takeOne('title');
  const [heading, ...belowTitle] = named ? linesOf(named) : [];
  const title = heading?.text ?? fileStep(file.name).title ?? '';
  const key = toKey(title);
  const variables = section?.mode ? variablesIn(code) : [];
  const rows = variables.map(({ name, value, description }) => ({
    variable: name,
    value,
    comment: description,
  }));
  const examples = tags.take('example').map((tag) => example(fullText(tag)));
  const isMarkup = syntaxOf(file.path) === 'html' && code !== '' && examples.length === 0;
  const description = joinParagraphs([block.intro, belowTitle, ...tags.take('description').map(linesOf)]);
  const modifiers = [...tags.take('modifier'), ...tags.take('state')]
    .sort((a, b) => a.line - b.line)
    .map(parseModifier);

  return sectionNotes({
    // With equal names to sort by, the components of one glob stay as they are read.
    steps: section
      ? [
          stepNamed(section.title, { sortKey: section.position }),
          { key, sortKey: section.rankOf(file.path), sortName: '' },
        ]
      : [fileStep(file.name), { key, inOrder: true }],
    aliases: [key],
    place: block,
    claim: named || section ? 2 : 1,
    title,
    description,
    examples: isMarkup ? [example(code)] : examples,
    details: {
      badges: 'deprecated' in tags.data ? ['deprecated'] : [],
      modifiers,
      [TABLES[section?.template ?? 'section-variable']]: variables,
      fields: tags.fields(),
      code: isMarkup || section?.mode ? [] : sourceBlocks(code, file),
    },
    data: { ...tags.data, ...(section?.mode && { variables: rows }) },
  });
}
