import type { Dialect, TextFile } from '../../base/model/dialect.js';
import type { Note } from '../../base/model/note.js';
import { extensionOf, nameOf } from '../../base/text/paths.js';
import { toKey } from '../../base/text/toKey.js';
import { type Language, languageOf } from '../../code/comments/languages.js';
import { type Comment, scanComments } from '../../code/comments/scanComments.js';
import type { OptionsOf } from '../settings.js';
import { example, fileStep, sectionNotes } from '../shared/sectionNote.js';
import { syntaxOf, withCode } from '../shared/sourceFiles.js';
import { variablesIn } from '../shared/variablesIn.js';
import { afterKeyword, parseYamlComment, yamlComponent } from '../shared/yamlComment.js';

export function create({
  keyword = 'doxray',
  endKeyword,
  delimiters = {},
  include,
}: OptionsOf<'doxray'>): Dialect {
  const endings = endKeyword ? [endKeyword] : ['end-doxray', 'ignore-doxray'];
  const languageFor = (path: string): Language | undefined => {
    const custom = Object.hasOwn(delimiters, extensionOf(path)) && delimiters[extensionOf(path)];
    if (custom) return { name: '', line: [], block: [custom], quotes: [] };
    // A Markdown file that explains Doxray is not documented with it.
    return include || syntaxOf(path) !== 'markdown' ? languageOf(path) : undefined;
  };
  return {
    markers: [keyword],
    looksFor: `comments that start with "${keyword}"`,
    writes: ['styleguide/'],
    accepts: (path) => languageFor(path) !== undefined,
    detects: ({ text }) => /(?:\/\*|<!--)\s*doxray\s*\n/.test(text),
    extract(file) {
      const comments = scanComments(file.text, languageFor(file.path) as Language).flatMap((comment) => {
        const first = comment.lines[0]?.text.trim() ?? '';
        if (endings.some((ending) => first.startsWith(ending))) return { ...comment, lines: [], ends: true };
        // Doxray ignores the rest of the opening line.
        const lines =
          first.split(/\s/)[0] === keyword
            ? afterKeyword([{ text: keyword, line: comment.line }, ...comment.lines.slice(1)], keyword)
            : undefined;
        return lines && (lines.length > 0 || first === keyword) ? { ...comment, lines, ends: false } : [];
      });
      return withCode(file, comments).flatMap((comment) => (comment.ends ? [] : pattern(comment, file)));
    },
  };
}

function pattern(comment: Comment & { code: string }, file: TextFile): Note[] {
  const { code } = comment;
  const yaml = parseYamlComment(comment.lines, comment.line);
  if ('kind' in yaml) return [yaml];
  const { data } = yaml;
  const type = extensionOf(file.path);
  const titleKey = ['label', 'name', 'title'].find(
    (key) => typeof data[key] === 'string' || typeof data[key] === 'number',
  );
  const isPalette = data.colorPalette === type;
  const colors = isPalette ? variablesIn(code).filter(({ value }) => !/^[@$]/.test(value)) : [];
  const title = titleKey ? String(data[titleKey]) : isPalette ? 'Colours' : (fileStep(file.name).title ?? '');
  const slug = title
    .toLowerCase()
    .replaceAll(' ', '-')
    .replace(/[^\w-]+/g, '');
  const shown = [titleKey ?? '', isPalette ? 'colorPalette' : ''];
  const { details, description, examples = [] } = yamlComponent(yaml, shown);
  const isMarkup = syntaxOf(file.path) === 'html' && code !== '' && examples.length === 0;

  return sectionNotes({
    steps: [fileStep(file.name), { key: toKey(title), sortKey: comment.line }],
    aliases: [toKey(title)],
    place: comment,
    title,
    description,
    examples: isMarkup ? [example(code)] : examples,
    details: {
      ...details,
      colors,
      code: code && !isMarkup ? [{ syntax: syntaxOf(file.path) || type, code }] : [],
    },
    data: {
      ...data,
      [type]: code,
      filename: nameOf(file.path),
      ...(titleKey === 'label' && { slug }),
      ...(isPalette && { colorPalette: colors.map(({ name, value }) => ({ variable: name, value })) }),
    },
  });
}
