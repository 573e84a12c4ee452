import type { Dialect, TextFile } from '../../base/model/dialect.js';
import { type Note, problem } from '../../base/model/note.js';
import type { Plugin } from '../../base/model/plugin.js';
import { dedent, trimBlankLines } from '../../base/text/indentation.js';
import { listInWords } from '../../base/text/wording.js';
import { fullText, linesOf, readTags, type Tag, textOf } from '../../code/comments/readTags.js';
import type { Comment } from '../../code/comments/scanComments.js';
import type { OptionsOf } from '../settings.js';
import { joinParagraphs, partsOf } from '../shared/definitions.js';
import { sectionNotes, stepNamed } from '../shared/sectionNote.js';
import { commentsOf, sourceBlocks, styleGuideDialect, withCode } from '../shared/sourceFiles.js';
import { TagData } from '../shared/tagData.js';
import { expandTemplates } from './expandTemplates.js';
import { linkNotes } from './linkNotes.js';

const REQUIRED = ['name', 'display', 'section', 'group'];

export function create(options: OptionsOf<'sitemodels'>, plugins: readonly Plugin[]): Dialect {
  const isEnd = ({ lines }: Comment): boolean => /^end-model\b/.test(lines[0]?.text ?? '');
  return {
    ...styleGuideDialect(options),
    markers: ['/***'],
    looksFor: '/*** comments with @name: and @display:',
    detects: ({ text }) => /^\s{0,20}@display: \S/m.test(text) && text.includes('/***'),
    extract(file) {
      const comments = commentsOf(file).filter(
        (comment) =>
          comment.opener === '/***' &&
          (isEnd(comment) ||
            comment.lines.some(({ text }) => /^\s*@(?:name|display|section|group):/.test(text))),
      );
      return withCode(file, comments).flatMap((comment) =>
        isEnd(comment) ? [] : model(comment, file, options.structure ?? [], plugins),
      );
    },
    siteNotes: options.notes,
    linkSiteNotes: linkNotes,
    link: (files) => expandTemplates(files, options),
  };
}

function parseTag(tag: Tag): unknown {
  if (['scaffold', 'global', 'wip'].includes(tag.name)) return true;
  return tag.name === 'js' || tag.name === 'include' ? partsOf(fullText(tag), /[,\n]/) : fullText(tag);
}

function model(
  comment: Comment & { code: string },
  file: TextFile,
  structure: readonly string[],
  plugins: readonly Plugin[],
): Note[] {
  const divider = comment.lines.findIndex(({ text }) => /^\s*={3,}$/.test(text));
  const head = divider === -1 ? comment.lines : comment.lines.slice(0, divider);
  const template = divider === -1 ? [] : dedent(trimBlankLines(comment.lines.slice(divider + 1)));
  const block = { ...comment, ...readTags(dedent(head), plugins) };
  const tags = new TagData(block, { dialect: 'sitemodels', parse: parseTag }, file, plugins);
  const required = REQUIRED.map((name) => tags.takeOne(name));
  const [name = '', display = '', section = '', group = ''] = required.map((tag) => tag && fullText(tag));
  const declarationLine = required[0]?.line ?? comment.line;

  const missing = [name, display, section, group].flatMap((text, index) =>
    text ? [] : `@${REQUIRED[index]}`,
  );
  if (missing.length > 0)
    return [problem('error', comment.line, `this model lacks the required ${listInWords(missing)}.`)];
  if (!/^[a-z0-9_-]+$/.test(name))
    return [problem('error', declarationLine, `the @name ${name} may have only a-z, 0-9, - and _.`)];

  const position = structure.indexOf(section);
  const description = joinParagraphs([block.intro, ...tags.take('note').map(linesOf)]);
  const badges = tags.take('wip').length > 0 ? ['work in progress'] : [];
  const list = (tag: string): string[] => [tags.data[tag] ?? []].flat(2).map(String);
  return sectionNotes({
    id: name,
    steps: [
      stepNamed(section, position === -1 ? { inOrder: true } : { sortKey: position - structure.length }),
      stepNamed(group),
      { key: name, sortName: display.toLowerCase() },
    ],
    place: comment,
    declarationLine,
    duplicates: 'error',
    claim: 3,
    title: display,
    description,
    details: { badges, fields: tags.fields(), code: sourceBlocks(comment.code, file) },
    data: {
      ...tags.data,
      js: list('js'),
      include: list('include'),
      sass: comment.code,
      template: textOf(template),
      templateLine: template[0]?.line ?? comment.line,
    },
  });
}
