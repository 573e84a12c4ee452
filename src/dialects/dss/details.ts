import type { Field, Variable } from '../../base/model/details.js';
import { fullText, parseSignature } from '../../code/comments/readTags.js';
import { codeSpan } from '../../markdown/markdownText.js';
import type { TagData } from '../shared/tagData.js';
import { isNamed } from './tags.js';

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
