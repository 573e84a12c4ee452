/** A class, or a key of a Sass map. Variants of one thing share a `family`. */
export interface StyleName {
  /** As an author writes it: `.card--flat`, `small`. */
  name: string;
  family: string | undefined;
  /** What tells it from its family: `flat`. */
  suffix: string;
  line: number;
}

/** Nested lists of selectors multiply. */
const MOST_SELECTORS = 50;
/** Stands for `#{…}`. A name that holds it is unknown until the stylesheet is compiled. */
const COMPUTED = '§';

/** What the lines of a stylesheet without comments define, with nesting resolved. */
export function styleNames(lines: readonly string[]): StyleName[] {
  const code = lines
    .join('\n')
    .replace(/"[^"\n]*"|'[^'\n]*'/g, (text) => (/^.[\w-]+.$/.test(text) ? text : '""'))
    .replace(/[#@]\{[^{}\n]*\}/g, COMPUTED);
  const compounds: { classes: string[]; line: number }[] = [];
  const keys: StyleName[] = [];
  const open: string[][] = [];
  let next = 1;
  for (const [, text = '', end] of code.matchAll(/([^{};]*)([{};]|$)/g)) {
    const head = text.trimStart();
    next += text.split('\n').length - 1;
    const line = next - head.split('\n').length + 1;
    if (end !== '{') keys.push(...mapKeys(head, line));
    if (end === '}') open.pop();
    if (end !== '{') continue;
    const parents = open.at(-1) ?? [COMPUTED];
    if (head.startsWith('@')) {
      open.push(parents);
      continue;
    }
    // A class in `:not(…)` is tested for, not styled.
    const own = head.replace(/:not\([^()]*\)/g, '').split(',');
    const selectors = own.flatMap((selector) =>
      selector.includes('&') ? parents.map((parent) => selector.replaceAll('&', parent)) : selector,
    );
    const parts = selectors.map((selector) => selector.trim().split(/[\s>+~]+/));
    open.push(parts.slice(0, MOST_SELECTORS).map((part) => part.at(-1)?.slice(0, 200) ?? ''));
    for (const compound of new Set(parts.flat()))
      compounds.push({ classes: compound.match(/\.[\p{L}_-][\p{L}\p{N}_§-]*/gu) ?? [], line });
  }
  const all = new Set(compounds.flatMap(({ classes }) => classes));
  const classNames = compounds.flatMap(({ classes, line }) =>
    classes.map((name) => ({ name, line, ...familyOf(name, classes[0] ?? name, all) })),
  );
  return [...classNames.filter(({ name }) => !name.includes(COMPUTED)), ...keys];
}

/** Variants are spelled `.card--flat`, `.card.flat` or, where there is a `.card`, `.card-flat`. */
function familyOf(name: string, first: string, all: Set<string>): Pick<StyleName, 'family' | 'suffix'> {
  const modifier = name.indexOf('--');
  if (modifier > 1) return { family: name.slice(0, modifier), suffix: name.slice(modifier + 2) };
  if (name !== first) return { family: `${first}.`, suffix: name.slice(1) };
  const stem = [...name.matchAll(/-/g)]
    .map(({ index }) => name.slice(0, index))
    .find((each) => all.has(each));
  return stem && !name.includes('__')
    ? { family: `${stem}-`, suffix: name.slice(stem.length + 1) }
    : { family: undefined, suffix: name.slice(1) };
}

function mapKeys(statement: string, line: number): StyleName[] {
  const family = /^(\$[\w-]+)\s*:\s*\(/.exec(statement)?.[1];
  if (!family) return [];
  const keys: StyleName[] = [];
  let depth = 0;
  for (const [token, name] of statement.matchAll(/[()]|(?<=[(,]\s{0,200})["']?([\w-]+)["']?\s*:/g)) {
    if (!name) depth += token === '(' ? 1 : -1;
    else if (depth === 1) keys.push({ name, family, suffix: name, line });
  }
  return keys;
}
