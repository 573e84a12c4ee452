import type { Example } from '../../base/model/note.js';
import { fullText, parseSignature, type Tag, textOf } from '../../code/comments/readTags.js';
import { partsOf } from '../shared/definitions.js';
import type { TagFormat } from '../shared/tagData.js';

const list = (text = ''): string[] => partsOf(text, /[,|]/);

/** `{language} [settings] - description`, and the code below. */
export function parseMarkup(tag: Tag): Pick<Example, 'syntax' | 'title' | 'options' | 'code'> {
  if (tag.body.length === 0 && !tag.text.startsWith('{'))
    return { syntax: 'html', title: '', options: {}, code: tag.text };
  const [head = '', syntax, settings = ''] =
    /^(?:\{([^}]*)\})?\s*(?:[[(]([^\])]*=[^\])]*)[\])])?\s*(?:-\s+)?/.exec(tag.text) ?? [];
  const pairs = [...settings.matchAll(/([\w-]+)=(?:"([^"]*)"|([^\s,]*))/g)];
  const options = Object.fromEntries(pairs.map(([, name, quoted, bare]) => [name, quoted ?? bare]));
  return {
    syntax: syntax ?? (tag.name === 'output' ? 'css' : 'html'),
    title: tag.text.slice(head.length),
    options,
    code: textOf(tag.body),
  };
}

function parse(tag: Tag): unknown {
  const text = fullText(tag);
  const isNamed = ['arg', 'requires', 'state'].includes(tag.name);
  const { type = '', name = '', defaultValue = '', description } = parseSignature(text, isNamed);
  switch (tag.name) {
    case 'arg':
      return { types: list(type), name, value: defaultValue, description };
    case 'requires':
      return { types: list(type), name, description };
    case 'state':
      return { name, description };
    case 'returns':
    case 'type':
      return { types: list(type), description };
    case 'note':
      return { importance: type, description };
    case 'todo': {
      const [taken = '', assignees] = /^\[([^\]]*)\](?!\()\s*(?:-\s+)?/.exec(description) ?? [];
      return { importance: type, assignees: list(assignees), description: description.slice(taken.length) };
    }
    case 'markup':
    case 'output':
      return parseMarkup(tag).code;
    default:
      return text;
  }
}

export const ANNOTATIONS: TagFormat = {
  dialect: 'docs-parser',
  aliases: {
    group: 'page',
    title: 'name',
    heading: 'name',
    return: 'returns',
    argument: 'arg',
    param: 'arg',
    parameter: 'arg',
    require: 'requires',
    outputs: 'output',
    constructor: 'construct',
  },
  lists: ['arg', 'requires', 'state', 'note', 'todo'],
  parse,
};
