import Mustache from 'mustache';
import type { Variable } from '../../base/model/details.js';
import type { TextFile } from '../../base/model/dialect.js';
import { ignoringErrors } from '../../base/model/errors.js';
import type { Note, Step } from '../../base/model/note.js';
import type { Plugin } from '../../base/model/plugin.js';
import { toKey } from '../../base/text/toKey.js';
import { capitalize } from '../../base/text/wording.js';
import { fullText, linesOf, textOf } from '../../code/comments/readTags.js';
import type { Comment } from '../../code/comments/scanComments.js';
import { joinParagraphs, partsOf } from '../shared/definitions.js';
import { fillPlaceholder } from '../shared/modifierMarkup.js';
import { example, sectionNotes, stepNamed } from '../shared/sectionNote.js';
import { TagData, type TaggedComment } from '../shared/tagData.js';
import { variablesIn } from '../shared/variablesIn.js';
import {
  dssFormat,
  parseExample,
  parseState,
  parseVariable,
  readableFields,
  toMarkup,
  variableRows,
} from './tags.js';

export interface Block extends Comment, TaggedComment {
  /** What the line after the comment declares. */
  declared: { type: string; key: string } | undefined;
}

interface DssFile {
  file: TextFile;
  /** The page of blocks without a group. */
  page: Step;
  meta: Record<string, string>;
  variables(): Variable[];
  plugins: readonly Plugin[];
  groupByPage: boolean | undefined;
}

const DECLARATIONS = {
  variable: /^(\$[\w-]+|@[\w-]+|--[\w-]+)\s*:/,
  selector: /^(\.[^\s,{]+)/,
  function: /^@function\s+([^(\s]+)/,
  mixin: /^@mixin\s+([^(\s{]+)/,
};

export function declaredBy(code: string): Block['declared'] {
  for (const [type, pattern] of Object.entries(DECLARATIONS)) {
    const key = pattern.exec(code)?.[1];
    if (key) return { type, key };
  }
  return undefined;
}

export function component(block: Block, dssFile: DssFile): Note[] {
  const { file, page, meta, variables, plugins, groupByPage } = dssFile;
  const { declared } = block;
  const [below] = declared?.type === 'variable' ? variablesIn(block.code.slice(0, 20_000)) : [];
  const inScope = (): Variable[] => (below ? [below, ...variables()] : variables());
  const tags = new TagData(block, dssFormat(inScope), file, plugins);
  const [name, group, described] = [tags.takeOne('name'), tags.takeOne('group'), tags.take('description')];
  const title =
    (name && linesOf(name)[0]?.text) ||
    String(tags.data.key ?? declared?.key ?? block.intro[0]?.text ?? page.title);
  const samples = tags
    .take('example')
    .map(parseExample)
    .filter(({ code }) => code !== '');
  const template = samples.find(({ syntax }) => syntax === 'html')?.code;
  const states = tags
    .take('state')
    .map(parseState)
    .map((state) => ({ ...state, markup: template === undefined ? undefined : render(template, state) }));
  const isMarkup = block.tags.some((tag) => tag.name === 'markup');
  const named = group || !groupByPage ? undefined : tags.takeOne('page');
  const pages = group
    ? [capitalize(linesOf(group)[0]?.text.replaceAll('-', ' ') ?? '')]
    : partsOf(named?.text ?? '', '/');
  const tagged = tags.take('variable').map((tag) => parseVariable(tag, inScope()));

  return sectionNotes({
    steps: [
      ...(pages.length > 0 ? pages.map((each) => stepNamed(each)) : [page]),
      { key: toKey(title), inOrder: true },
    ],
    ...(pages.length > 1 && { pageDepth: pages.length }),
    aliases: [toKey(title)],
    place: block,
    claim: name || states.length > 0 ? 1 : 0,
    title,
    description: joinParagraphs([
      described.some((tag) => fullText(tag) !== '') ? [] : block.intro,
      name ? linesOf(name).slice(1) : [],
      ...described.map(linesOf),
      (group ?? named)?.body ?? [],
    ]),
    examples: samples.map(({ code, ...more }) => {
      const plain = more.syntax === 'html' ? (render(code, {}) ?? fillPlaceholder(code, '')) : undefined;
      return example(plain ?? code, plain === undefined ? more : { ...more, template: code });
    }),
    details: {
      badges: 'deprecated' in tags.data || 'deprecatedDescription' in tags.data ? ['deprecated'] : [],
      modifiers: states.map(({ escaped: _, markup, ...state }) => ({ ...state, ...(markup && { markup }) })),
      parameters: tags.takeSignatures('param'),
      variables: variableRows(below, tagged),
      fields: readableFields(tags),
    },
    data: {
      type: declared?.type ?? null,
      key: declared?.key ?? null,
      description: textOf(block.intro) || null,
      ...meta,
      ...tags.data,
      ...(states.length > 0 && {
        state: states.map(({ markup = template, ...state }) => ({
          ...state,
          ...(markup && { markup: toMarkup(markup) }),
        })),
      }),
      ...(isMarkup && template !== undefined && { markup: toMarkup(render(template, {}) ?? template) }),
    },
  });
}

/** Fills in a state as gulp-dss-extra does. Undefined for markup that is no such template, such as a Vue example. */
function render(template: string, state: object): string | undefined {
  if (!/\{\{[{&#^]?\s*(?:escaped|name|description)\s*\}/.test(template)) return undefined;
  return ignoringErrors(() => Mustache.render(template, state))
    ?.replace(/\s[a-z-]+="\s*"/gi, '')
    .replace(/ class="([^"]*?) +"/g, ' class="$1"');
}
