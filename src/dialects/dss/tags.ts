import type { Variable } from '../../base/model/details.js';
import { fullText, parseSignature, type Tag, textOf } from '../../code/comments/readTags.js';
import type { TagFormat } from '../shared/tagData.js';

interface Markup {
  example: string;
  escaped: string;
}

export function toMarkup(example: string): Markup {
  return { example, escaped: example.replaceAll('<', '&lt;').replaceAll('>', '&gt;') };
}

export function parseState(tag: Tag): { name: string; escaped: string; description: string } {
  const [name = '', ...description] = fullText(tag).replaceAll('\n', ' ').split(' - ');
  const escaped = name.replaceAll('.', ' ').replace(/:+/g, ' pseudo-class-').trim();
  return { name: name.trim(), escaped, description: description.join(' - ').trim() };
}

/** `@example scss - Usage` names a language and a title; `@markup <b>` starts the code at once. */
export function parseExample(tag: Tag): { syntax: string; title: string; code: string } {
  const [, syntax, title = ''] = (tag.body.length > 0 && /^([\w+#-]+)(?:\s+-\s+(.*))?$/.exec(tag.text)) || [];
  return syntax
    ? { syntax: syntax.toLowerCase(), title, code: textOf(tag.body) }
    : { syntax: 'html', title, code: fullText(tag) };
}

export function parseVariable(tag: Tag, declared: readonly Variable[]): Variable {
  const { name = '', description } = parseSignature(fullText(tag), true);
  const found =
    declared.find((each) => isNamed(each, name)) ?? declared.find((each) => bare(each.name) === bare(name));
  return { name, description, value: found?.value ?? '' };
}

const bare = (name: string): string => name.replace(/^(?:\$|@|--)/, '');

/** `gap` names `$gap` and `--gap`, but these two do not name each other. */
export function isNamed(variable: Variable, name: string): boolean {
  return variable.name === name || bare(variable.name) === name;
}

function parseTyped(tag: Tag): { type: string | null; name: string | null; description: string | null } {
  const text = fullText(tag);
  const { type, name, description } = parseSignature(
    text,
    tag.name === 'param' || /^(?:\{[^}]*\})?\s*\S+(?: - |$)/.test(text),
  );
  return { type: type ? `{${type}}` : null, name: name ?? null, description: description || null };
}

/** The values are those of the original and of Telerik's fork. */
export function dssFormat(variables: () => Variable[]): TagFormat {
  return {
    dialect: 'dss',
    aliases: { return: 'returns', markup: 'example' },
    lists: ['state', 'param', 'variable'],
    parse(tag) {
      switch (tag.name) {
        case 'state':
          return parseState(tag);
        case 'example': {
          const { code } = parseExample(tag);
          return { type: code === fullText(tag) ? null : tag.text.toLowerCase(), ...toMarkup(code) };
        }
        case 'param':
        case 'returns':
          return parseTyped(tag);
        case 'variable':
          return parseVariable(tag, variables());
        case 'group':
        case 'type':
        case 'subtype':
          return tag.text.toLowerCase();
        default:
          return fullText(tag);
      }
    },
  };
}
