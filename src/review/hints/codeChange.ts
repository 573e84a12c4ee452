import { diffArrays } from 'diff';

const TOKEN = /"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|[\p{L}_$][\p{L}\p{N}_$]*|\d[\w.]*|\S/gu;
const STYLE_TOKEN =
  /"[^"\n]*"|'[^'\n]*'|#[0-9a-f]{3,8}\b(?![\w-])|\d*\.?\d+[\w%]*|[$@.%&]?-{0,2}[\p{L}_][\p{L}\p{N}_-]*|\S/giu;
const VALUE_WORDS =
  /^(?:true|false|null|nil|none|undefined|and|or|not|if|unless|while|min|max|floor|ceil|round|every|some|any|all|break|continue|return|throw)$/i;
const MOST_EDITS = 500;

export interface Code {
  /** The declaration under a comment. */
  tokens: string[];
  /** Every token of its file. */
  file: Set<string>;
}

/** Code as formatters leave it: without spacing, the kind of quotes, and optional separators. */
export function tokenize(code: string, stylesheet: boolean): string[] {
  const tokens = code.match(stylesheet ? STYLE_TOKEN : TOKEN) ?? [];
  return tokens
    .filter((token, index) => token !== ';' && !(token === ',' && /^[)\]}]?$/.test(tokens[index + 1] ?? '')))
    .map((token) => token.replace(/^'(.*)'$/, '"$1"'))
    .map((token) =>
      stylesheet
        ? token.replace(/^0(?=\.\d)/, '').replace(/^#[0-9a-f]+$/i, (hex) => hex.toLowerCase())
        : token,
    );
}

/** One stretch of tokens that became another. */
export interface Edit {
  removed: string[];
  added: string[];
}

/** How a declaration changed, renames aside. Empty when it did not. */
export function editsBetween(before: Code, after: Code, stylesheet: boolean): Edit[] {
  const runs = diffArrays(before.tokens, after.tokens, { maxEditLength: MOST_EDITS });
  if (!runs) return [{ removed: before.tokens, added: after.tokens }];
  const edits: Edit[] = [];
  for (const [index, { added, removed, value }] of runs.entries()) {
    const open = edits.at(-1);
    if (added && open && runs[index - 1]?.removed) open.added = value;
    else if (added || removed) edits.push({ removed: removed ? value : [], added: added ? value : [] });
  }
  const isName = (token: string): boolean =>
    (stylesheet ? /^(?:[$@.%&]|--)-*[\p{L}_]/u : /^[\p{L}_$]/u).test(token) && !VALUE_WORDS.test(token);
  // In a rename the old name leaves the file and the new one enters it. Otherwise another thing is meant.
  const isRename = (old: string, now = ''): boolean =>
    isName(old) && isName(now) && !after.file.has(old) && !before.file.has(now);
  return edits.filter(
    ({ removed, added }) =>
      removed.length !== added.length || !removed.every((old, index) => isRename(old, added[index])),
  );
}

const SMALL_RULE_TOKENS = 60;

/**
 * Whether an edit to a stylesheet rule could concern its comment. Most edits to a large rule tune
 * its looks, of which comments rarely speak; its variants, variables and signature are another matter.
 */
export function concernsComment(before: Code, after: Code, edits: readonly Edit[], comment: string): boolean {
  const opening = before.tokens.indexOf('{');
  if (opening === -1 || before.tokens.length <= SMALL_RULE_TOKENS) return true;
  const signature = ({ tokens }: Code): string => tokens.slice(0, tokens.indexOf('{')).join(' ');
  const classes = ({ tokens }: Code): string =>
    [
      ...new Set(
        tokens.filter((token, index) => /^(?:\.\D|&-)/.test(token) && tokens[index - 1] !== '@extend'),
      ),
    ]
      .sort()
      .join(' ');
  const words = new Set(comment.match(/[$#@\w.-]*\w/g));
  const citesOldValue = edits.some(({ removed }) =>
    removed.some((token) => /^[$#@]|^--|^\d.*[a-z]/.test(token) && words.has(token)),
  );
  return citesOldValue || signature(before) !== signature(after) || classes(before) !== classes(after);
}
