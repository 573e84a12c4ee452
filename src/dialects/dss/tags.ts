import type { Field, Variable } from '../../base/model/details.js';
import { fullText, parseSignature, type Tag, textOf } from '../../code/comments/readTags.js';
import { codeSpan } from '../../markdown/markdownText.js';
import type { TagData, TagFormat } from '../shared/tagData.js';

export function toMarkup(example: string): { example: string; escaped: string } {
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
function isNamed(variable: Variable, name: string): boolean {
  return variable.name === name || bare(variable.name) === name;
}

function parseTyped(tag: Tag): { type: string | null; name: string | null; description: string | null } {
  const text = fullText(tag);
  const hasName = tag.name === 'param' || /^(?:\{[^}]*\})?\s*\S+(?: - |$)/.test(text);
  const { type, name, description } = parseSignature(text, hasName);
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

/** The variable below the comment shares its row with the tag that names it. */
export function variableRows(below: Variable | undefined, tagged: Variable[]): Variable[] {
  if (!below) return tagged;
  const own = tagged.filter(({ name }) => isNamed(below, name));
  const texts = new Set([...own, below].map(({ description }) => description).filter(Boolean));
  return [{ ...below, description: [...texts].join('; ') }, ...tagged.filter((each) => !own.includes(each))];
}

/** The remaining tags, without their syntax: a type is code, and a deprecation is one field with its reason. */
export function readableFields(tags: TagData): Field[] {
  const fields = tags.fields();
  const valueFor = (name: string): string | undefined => fields.find((field) => field.name === name)?.value;
  const returns = tags.tags.filter(({ name }) => name === 'returns');
  return fields.flatMap((field) => {
    if (field.name === 'returns' && !returns.some(({ custom }) => custom)) {
      return returns.map((tag) => {
        const { type, description } = parseSignature(fullText(tag), false);
        return { ...field, value: dashed(type && codeSpan(type), description) };
      });
    }
    if (field.name === 'deprecated')
      return { ...field, value: dashed(field.value, valueFor('deprecatedDescription')) };
    if (field.name !== 'deprecatedDescription') return field;
    return valueFor('deprecated') === undefined ? { ...field, name: 'deprecated' } : [];
  });
}

function dashed(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(' - ');
}
