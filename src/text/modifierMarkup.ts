import type { Modifier } from '../model/details.js';
import type { Example } from '../model/note.js';

const PLACEHOLDER = /\{\{\{?\s*modifier_class\s*\}?\}\}|\{\$modifiers\}|\$modifier_class\b/g;

/** `.a.b:hover` as the classes `a b pseudo-class-hover`. */
function classesOf(selector: string): string {
  const own = selector.trim().split(/\s+/)[0] ?? '';
  if (/^[\w-]+$/.test(own)) return own;
  return [...own.matchAll(/([.:]):?([\w-]+)/g)]
    .map(([, sign, name]) => (sign === ':' ? `pseudo-class-${name}` : name))
    .join(' ');
}

/** The markup with these classes where it has a placeholder. Undefined when it has none. */
export function fillPlaceholder(template: string, classes: string): string | undefined {
  const filled = template.replace(PLACEHOLDER, () => classes);
  if (filled === template) return undefined;
  return filled.replace(/ class="([^"]*)"/g, (_, names: string) =>
    names.trim() ? ` class="${names.trim()}"` : '',
  );
}

/** An example in the state that a modifier names. Without a placeholder, its first element gets the classes. */
export function markupFor({ template, code }: Example, { name, markup }: Modifier): string {
  const classes = classesOf(name);
  const attribute = /^\[([\w-]+(?:=(?:"[^"<>]*"|[\w-]+))?)\]$/.exec(name)?.[1];
  const onFirstElement = (tag: string): string => {
    if (attribute) return tag.replace(/^<[\w-]+/, (start) => `${start} ${attribute}`);
    return /\sclass=["']/.test(tag)
      ? tag.replace(/\sclass=["']/, `$&${classes} `)
      : tag.replace(/^<[\w-]+/, `$& class="${classes}"`);
  };
  return (
    markup ??
    (attribute ? undefined : fillPlaceholder(template ?? code, classes)) ??
    code.replace(/<(?!style|script|link)[a-z][^<>]*>/i, onFirstElement)
  );
}
