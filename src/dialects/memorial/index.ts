import type { Dialect, DialectModule } from '../../base/model/dialect.js';
import { LIMITS } from '../../base/model/limits.js';
import { type Book, type Note, problem, type SourceLine } from '../../base/model/note.js';
import { dedent } from '../../base/text/indentation.js';
import { joinPath, leadsOutside, nameOf } from '../../base/text/paths.js';
import { languageOf } from '../../code/comments/languages.js';
import type { Comment } from '../../code/comments/scanComments.js';
import { tomlValue } from '../../code/languages/data/readToml.js';
import { FenceTracker } from '../../markdown/fences.js';
import type { OptionsOf } from '../settings.js';
import { partsOf } from '../shared/definitions.js';
import { type Draft, sectionNotes, stepsAlong } from '../shared/sectionNote.js';
import { acceptsCode, commentsOf } from '../shared/sourceFiles.js';
import { linkHandles } from './linkHandles.js';

interface Toml {
  title?: string;
  scanner?: { local?: { root?: string; include?: string[]; exclude?: string[] } };
  output?: { markdown?: { path?: string; toc?: boolean } };
}

/** A handle, its attributes, and then a colon or nothing. A line that goes on otherwise starts with a link. */
const HEADER = /^\s*@\[([^[\]]+)\]((?:\s*\{[^{}]*\})*)\s*(?::\s*|$)/;

export const settings: DialectModule<OptionsOf<'memorial'>>['settings'] = {
  file: 'memorial.toml',
  read(text) {
    const { title, scanner, output } = tomlValue(text) as Toml;
    const { root = '.', include, exclude } = scanner?.local ?? {};
    const { path, toc } = output?.markdown ?? {};
    const globs = (list: string[]): string[] => list.map((glob) => joinPath(root, glob));
    return {
      ...(title && { title: String(title) }),
      ...(include && { include: globs(include) }),
      ...(exclude && { exclude: globs(exclude) }),
      ...(path && { page: leadsOutside(joinPath(path)) ? nameOf(path) : joinPath(path) }),
      ...(toc !== undefined && { contents: Boolean(toc) }),
    };
  },
};

export function create(options: OptionsOf<'memorial'>): Dialect {
  const { title = 'Notes', page = 'notes.md', contents = true } = options;
  const book = { folder: '', title, page, contents };
  return {
    markers: ['@['],
    looksFor: 'comments that start with a handle such as @[Domain/Rule]',
    writes: [page],
    accepts: (path) => languageOf(path) !== undefined && acceptsCode(options)(path),
    // A bare `@[Flags]` is more often an attribute that was commented out.
    detects: (file) =>
      file.text.includes('@[') &&
      commentsOf(file).some(({ lines }) => /^\s*@\[(?:[^[\]]*\/|[^[\]]+\][^:]*:)/.test(lines[0]?.text ?? '')),
    extract: (file) => commentsOf(file).flatMap((comment) => notesIn(comment, file.path, book)),
    link: linkHandles,
  };
}

/**
 * A comment may hold several notes. To Memorial each line comment stands alone, so there a bare handle starts one;
 * further down in a block comment it is a link.
 */
function notesIn(comment: Comment, path: string, book: Book): Note[] {
  const isBlock = languageOf(path)?.block.some(([opener]) => comment.opener.startsWith(opener));
  const fences = new FenceTracker();
  const starts = comment.lines.flatMap(({ text }, index) =>
    !fences.step(text) && HEADER.test(text) && (index === 0 || !isBlock || !text.endsWith(']')) ? index : [],
  );
  return starts.flatMap((start, index) => {
    const lines = comment.lines.slice(start, starts[index + 1]);
    const place = {
      line: start === 0 ? comment.line : (lines[0]?.line ?? 1),
      endLine: index === starts.length - 1 ? comment.endLine : (lines.at(-1)?.line ?? 1),
    };
    return toNotes(lines, place, book);
  });
}

function toNotes(lines: SourceLine[], place: Draft['place'], book: Book): Note[] {
  const [first, ...rest] = lines as [SourceLine, ...SourceLine[]];
  const [header = '', handle = '', written = ''] = HEADER.exec(first.text) ?? [];
  const parts = partsOf(handle, '/');
  const pairs = [...written.matchAll(/\{([^:}]*)(?::([^}]*))?\}/g)];
  const attributes = Object.fromEntries(
    pairs.map(([, key = '', value]) => [key.trim(), value?.trim() ?? true]),
  );
  if (parts.length === 0 || parts.length > LIMITS.referenceDepth) {
    const message = `a handle needs at least one part, and stays within the reference depth limit of ${LIMITS.referenceDepth}.`;
    return [problem('error', first.line, message)];
  }
  if (attributes.order !== undefined && !/^-?\d+(?:\.\d+)?$/.test(String(attributes.order))) {
    return [problem('error', first.line, 'the attribute order needs a number, as in {order:1}.')];
  }
  const collected = !('do-not-collect' in attributes);
  return sectionNotes({
    book,
    id: parts.join('/'),
    steps: stepsAlong(parts, '/'),
    place,
    duplicates: 'join',
    claim: 3,
    title: '',
    description: collected ? [{ ...first, text: first.text.slice(header.length) }, ...dedent(rest)] : [],
    data: { handle: parts.join('/'), attributes },
  });
}
