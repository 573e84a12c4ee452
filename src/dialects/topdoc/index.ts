import type { Dialect, DialectModule, TextFile } from '../../base/model/dialect.js';
import { type Note, problem } from '../../base/model/note.js';
import { below, isWithin, joinPath, nameOf, parentOf } from '../../base/text/paths.js';
import { toKey } from '../../base/text/toKey.js';
import type { Comment } from '../../code/comments/scanComments.js';
import { pairCode } from '../shared/pairCode.js';
import { fileStep, STYLE_GUIDE, sectionNotes } from '../shared/sectionNote.js';
import { commentsOf, styleGuideDialect, syntaxOf } from '../shared/stylesheets.js';
import { afterKeyword, parseYamlComment } from '../shared/yamlComment.js';
import { yamlComponent } from '../shared/yamlComponent.js';
import type { Options as OurOptions } from './settings.js';

/** With what only package.json can say. */
interface Options extends OurOptions {
  source?: string;
  project?: string;
  templateData?: Record<string, unknown>;
}

export const settings: DialectModule<Options>['settings'] = {
  file: 'package.json',
  read(text) {
    const { source, project, templateData } = (text.includes('"topdoc"') && JSON.parse(text).topdoc) || {};
    const title = templateData?.title ?? project;
    const place = typeof source === 'string' && joinPath(source);
    return {
      ...(place && { source: place, include: [/\.\w+$|\*/.test(place) ? place : `${place}/**/*.css`] }),
      ...(typeof title === 'string' && { title }),
      ...(typeof project === 'string' && { project }),
      ...(typeof templateData === 'object' && templateData && { templateData }),
    };
  },
};

export function create(options: Options): Dialect {
  const { keyword = 'topdoc', project, templateData } = options;
  const title = [project, templateData?.title].find(
    (each): each is string => typeof each === 'string' && each !== '',
  );
  return {
    ...styleGuideDialect(options),
    site: { title, data: templateData, values: { templateData, project: { title } } },
    markers: [keyword],
    looksFor: `stylesheet comments that start with "${keyword}"`,
    detects: ({ text }) => /\/\*\s*topdoc\s*\n/.test(text),
    extract(file) {
      const comments = commentsOf(file).flatMap((comment) => {
        const lines = afterKeyword(comment.lines, keyword);
        return lines?.length ? { ...comment, lines } : [];
      });
      return pairCode(file.text, comments).flatMap(({ comment, code }) =>
        component(comment, code, file, options),
      );
    },
  };
}

/** A file's path from Topdoc's `source`, which is a folder, a file or a glob. */
function nameFrom(source: string | undefined, { path, name }: TextFile): string {
  if (source === undefined) return name;
  if (source === path) return nameOf(path);
  const folder =
    isWithin(source, path) || !/[*?{[]/.test(source) ? source : parentOf(source.replace(/[*?{[].*/, ''));
  return folder !== '' && isWithin(folder, path) ? below(folder, path) : name;
}

function component(
  comment: Comment,
  css: string,
  file: TextFile,
  { title = STYLE_GUIDE.title, source }: Options,
): Note[] {
  const yaml = parseYamlComment(comment.lines, comment.line);
  if ('kind' in yaml) return [yaml];
  const { name, markup } = yaml.data;
  if (!['string', 'number'].includes(typeof name) || name === '') {
    return [
      problem(
        'error',
        comment.line,
        'this Topdoc comment lacks the required field name. Add a line such as name: Button.',
      ),
    ];
  }
  const slug = toKey(String(name));
  const column = (offset: number): number => offset - file.text.lastIndexOf('\n', offset - 1);
  const { details, ...content } = yamlComponent(yaml, ['name']);
  return [
    ...sectionNotes({
      ...content,
      book: { ...STYLE_GUIDE, title },
      steps: [fileStep(nameFrom(source, file)), { key: slug, sortKey: comment.line }],
      aliases: [slug, `${fileStep(file.name).key}.${slug}`],
      place: comment,
      title: String(name),
      details: { ...details, code: css ? [{ syntax: syntaxOf(file.path), code: css }] : [] },
      data: {
        ...yaml.data,
        slug,
        css,
        commentStart: { line: comment.line, column: column(comment.start), offset: comment.start },
        commentEnd: { line: comment.endLine, column: column(comment.end - 1), offset: comment.end },
      },
    }),
    ...(markup
      ? []
      : [
          problem(
            'warning',
            comment.line,
            `the component ${name} has no markup field, so it has no example.`,
          ),
        ]),
  ];
}
