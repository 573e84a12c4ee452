import type { Dialect, DialectModule, TextFile } from '../../base/model/dialect.js';
import { type Note, problem } from '../../base/model/note.js';
import { below, isWithin, joinPath, nameOf, parentOf } from '../../base/text/paths.js';
import { toKey } from '../../base/text/toKey.js';
import type { Comment } from '../../code/comments/scanComments.js';
import type { OptionsOf } from '../settings.js';
import { fileStep, STYLE_GUIDE, sectionNotes } from '../shared/sectionNote.js';
import { commentsOf, sourceBlocks, styleGuideDialect, withCode } from '../shared/sourceFiles.js';
import { afterKeyword, parseYamlComment, yamlComponent } from '../shared/yamlComment.js';

/** With what only package.json can say. */
interface Options extends OptionsOf<'topdoc'> {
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
      return withCode(file, comments).flatMap((comment) => component(comment, file, options));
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

function component(comment: Comment & { code: string }, file: TextFile, options: Options): Note[] {
  const { title = STYLE_GUIDE.title, source } = options;
  const yaml = parseYamlComment(comment.lines, comment.line);
  if ('kind' in yaml) return [yaml];
  const { name, markup } = yaml.data;
  if (!['string', 'number'].includes(typeof name) || name === '') {
    const message = 'this Topdoc comment lacks the required field name. Add a line such as name: Button.';
    return [problem('error', comment.line, message)];
  }
  const slug = toKey(String(name));
  const column = (offset: number): number => offset - file.text.lastIndexOf('\n', offset - 1);
  const { details, ...content } = yamlComponent(yaml, ['name']);
  const notes = sectionNotes({
    ...content,
    book: { ...STYLE_GUIDE, title },
    steps: [fileStep(nameFrom(source, file)), { key: slug, sortKey: comment.line }],
    aliases: [slug, `${fileStep(file.name).key}.${slug}`],
    place: comment,
    title: String(name),
    details: { ...details, code: sourceBlocks(comment.code, file) },
    data: {
      ...yaml.data,
      slug,
      css: comment.code,
      commentStart: { line: comment.line, column: column(comment.start), offset: comment.start },
      commentEnd: { line: comment.endLine, column: column(comment.end - 1), offset: comment.end },
    },
  });
  const message = `the component ${name} has no markup field, so it has no example.`;
  return markup ? notes : [...notes, problem('warning', comment.line, message)];
}
