// GitHub's filter patterns have no braces or groups, and there `?` and `+` repeat the character before them.

const ALTERNATIVES = /\{([^{}]*,[^{}]*)\}/;
/** As a whole step of a name, `**` may also stand for no step. */
const ANY_STEPS = /(?<=^|\/)\*\*\/|\/\*\*$/;
/** What GitHub has too, or has something a little wider for. Its brackets take only letters, digits and their ranges. */
const TRANSLATABLE = /^(?:[^[\]{}()|\\"]|\[(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|[a-zA-Z\d])+\])*$/;

/** Filters that let at least those branches through that the globs match. The Action passes over the others. */
export function branchFilters(globs: readonly string[]): string[] {
  return [...new Set(globs.flatMap(filtersFor))].filter(Boolean);
}

/** The filter for one branch's name. */
export function literalFilter(name: string): string {
  return name.replace(/^!|(?<!\])\+/g, '\\$&');
}

function filtersFor(glob: string): string[] {
  const spellings = withoutBraces(glob);
  if (!/\}\+|\.\./.test(glob) && spellings.every((each) => TRANSLATABLE.test(each)))
    return spellings
      .flatMap(withAndWithoutSteps)
      .map((each) => literalFilter(each).replace(/[*?]+/g, (run) => (run.includes('**') ? '**' : '*')));
  // A bar outside a group offers another start.
  const start = glob.replace(/\([^()]*\)/g, '').includes('|') ? '' : /^[\w./-]*/.exec(glob)?.[0];
  return [`${start}**`];
}

function withoutBraces(glob: string): string[] {
  const choices = ALTERNATIVES.exec(glob)?.[1]?.split(',');
  return choices?.flatMap((choice) => withoutBraces(glob.replace(ALTERNATIVES, () => choice))) ?? [glob];
}

function withAndWithoutSteps(glob: string): string[] {
  const found = ANY_STEPS.exec(glob);
  if (!found) return [glob];
  const [start, rest] = [glob.slice(0, found.index), glob.slice(found.index + found[0].length)];
  return [
    ...withAndWithoutSteps(start + rest),
    ...withAndWithoutSteps(rest).map((end) => start + found[0] + end),
  ];
}
