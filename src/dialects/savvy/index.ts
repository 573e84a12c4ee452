import type { CommonOptions, Dialect, TextFile } from '../../base/model/dialect.js';
import { type Note, problem, type SourceLine } from '../../base/model/note.js';
import type { Plugin } from '../../base/model/plugin.js';
import { dedent, indentOf, trimBlankLines } from '../../base/text/indentation.js';
import { toKey } from '../../base/text/toKey.js';
import { fullText, readTags, textOf } from '../../code/comments/readTags.js';
import { joinParagraphs, paragraphsOf } from '../shared/definitions.js';
import { example, sectionNotes, stepNamed } from '../shared/sectionNote.js';
import { commentsOf, styleGuideDialect, withCode } from '../shared/sourceFiles.js';
import { TagData, type TaggedComment } from '../shared/tagData.js';
import { linkParents } from './linkParents.js';

const TAGS = ['module', 'submodule', 'class', 'stateof', 'parent'] as const;
/** Savvy counts four spaces from the star, one of which is the usual gap. */
const SAMPLE_INDENT = 3;

export function create(options: CommonOptions, plugins: readonly Plugin[]): Dialect {
  return {
    ...styleGuideDialect(options),
    markers: TAGS.map((name) => `@${name}`),
    looksFor: 'stylesheet comments with @class or @module',
    detects: ({ text }) => /^\s{0,20}\* @class \S/m.test(text),
    extract(file) {
      const comments = commentsOf(file)
        .filter(({ opener }) => opener === '/**')
        .map((comment) => ({ ...comment, ...readTags(comment.lines, plugins) }))
        .filter(({ tags }) => tags.some(({ name }) => TAGS.some((known) => known === name)));
      return withCode(file, comments).flatMap((comment) => toNotes(comment, file, plugins));
    },
    link: linkParents,
  };
}

function toNotes(comment: TaggedComment, file: TextFile, plugins: readonly Plugin[]): Note[] {
  const tags = new TagData(comment, { dialect: 'savvy', parse: fullText }, file, plugins);
  const taken = TAGS.map((name) => tags.takeOne(name));
  const [module, submodule, name, stateof, parent] = taken.map((tag) => tag?.text || undefined);
  const fault =
    (submodule && !module && '@submodule needs a @module beside it.') ||
    (!name && (stateof || parent || !module) && 'this Savvy comment lacks the required @class.') ||
    (stateof && parent && 'a class is either a state (@stateof) or a child (@parent), not both.');
  if (fault) return [problem('error', comment.line, fault)];

  const home = module
    ? [module, ...(submodule ? [submodule] : [])].map((title) => stepNamed(title, { sortKey: 1 }))
    : [stepNamed('Classes')];
  const { description, samples } = splitSamples(
    joinParagraphs([comment.intro, ...taken.map((tag) => tag?.body ?? [])]),
  );
  return sectionNotes({
    steps: name ? [...home, { key: toKey(name), sortKey: 0 }] : home,
    aliases: name ? [toKey(name)] : [],
    place: comment,
    declarationLine: (taken[3] ?? taken[4])?.line ?? comment.line,
    claim: 1,
    title: name ?? submodule ?? module ?? '',
    description,
    examples: samples.map((sample) => example(textOf(sample))),
    details: { fields: tags.fields() },
    data: { ...tags.data, module, submodule, class: name, stateof, parent },
  });
}

function splitSamples(lines: SourceLine[]): { description: SourceLine[]; samples: SourceLine[][] } {
  const prose: SourceLine[][] = [];
  const samples: SourceLine[][][] = [];
  let open: SourceLine[][] | undefined;
  for (const paragraph of paragraphsOf(lines)) {
    const start = paragraph.findIndex(
      ({ text }, index) => indentOf(text) >= SAMPLE_INDENT && (index === 0 || /^\s*</.test(text)),
    );
    const fenced = paragraph.some(({ text }) => text.startsWith('```'));
    const [text, code] =
      start === -1 || fenced ? [paragraph, []] : [paragraph.slice(0, start), paragraph.slice(start)];
    if (text.length > 0) {
      prose.push(text);
      open = undefined;
    }
    if (code.length === 0) continue;
    if (!open) samples.push([]);
    open = samples.at(-1);
    open?.push(code);
  }
  return {
    description: joinParagraphs(prose),
    samples: samples.map((sample) => trimBlankLines(dedent(joinParagraphs(sample)))),
  };
}
