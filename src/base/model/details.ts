/** A class, pseudo-class or other selector that changes how a component looks. */
export interface Modifier {
  name: string;
  description: string;
  /** The markup in this state, where the dialect has its own way to make it. */
  markup?: string;
}

export interface Parameter {
  name: string;
  type?: string;
  defaultValue?: string;
  description: string;
}

export interface Variable {
  name: string;
  value: string;
  description: string;
}

export interface Code {
  syntax: string;
  code: string;
}

/** Anything else that an author wrote. `value` is Markdown. */
export interface Field {
  name: string;
  value: string;
}

/** Something that a section's previews need. */
export interface Need {
  /**
   * `own-css`: its Sass is compiled, and starts at the comment that has this line, white space aside.
   * `global-css`: that CSS goes to all previews. `css-of` and `related`: another section's id; a related
   * one is also shown with it. `script` and `asset`: a path from the project folder.
   */
  kind: 'own-css' | 'global-css' | 'css-of' | 'related' | 'script' | 'asset';
  value: string;
  /** How the markup spells an asset. */
  written?: string;
  /** The folder or file that the settings name for a script or asset. In there it may be built, and so ignored by Git. */
  within?: string;
}

/** What a section may have besides its description and examples, whatever its dialect. Descriptions are Markdown. */
export interface Details {
  /** `deprecated`, `experimental`, `work in progress`. */
  badges?: string[];
  modifiers?: Modifier[];
  parameters?: Parameter[];
  variables?: Variable[];
  colors?: Variable[];
  fonts?: Variable[];
  fields?: Field[];
  /** The source code that the comment stands above. */
  code?: Code[];
  needs?: Need[];
}

/** Each list in the order given. Empty lists are left out. */
export function joinDetails(all: readonly Details[]): Details {
  const joined: Record<string, unknown[]> = {};
  for (const details of all) {
    for (const [name, list = []] of Object.entries(details))
      if (list.length > 0) joined[name] = [...(joined[name] ?? []), ...list];
  }
  return joined;
}

/** An item of `Details` that holds Markdown. */
export type Described = Modifier | Parameter | Variable | Field;

const DESCRIBED_LISTS = ['modifiers', 'parameters', 'variables', 'colors', 'fonts', 'fields'] as const;

export function describedIn(details: Details): Described[] {
  return DESCRIBED_LISTS.flatMap((list): Described[] => details[list] ?? []);
}

export function markdownOf(item: Described): string {
  return 'description' in item ? item.description : item.value;
}

/** The details with other Markdown in each item. */
export function withMarkdown(details: Details, change: (item: Described) => string): Details {
  const changed = (item: Described): Described => ({
    ...item,
    ['description' in item ? 'description' : 'value']: change(item),
  });
  const lists = DESCRIBED_LISTS.flatMap((list) =>
    details[list] ? [[list, details[list].map(changed)]] : [],
  );
  return { ...details, ...Object.fromEntries(lists) };
}
