import { escapeRegExp } from '../../base/text/escapeRegExp.js';
import type { Evidence } from '../change.js';
import { type Case, textsOf } from './codeChange.js';
import type { Documented } from './codeFile.js';
import type { StyleName } from './styleNames.js';

/** The classes, variants, variables and mixins on which a comment and its stylesheet now disagree. */
export function styleEvidence(found: Case): Evidence[] {
  return [...(mayHaveMoved(found) ? [] : removedFromStyles(found)), ...addedVariants(found)];
}

/** What a rule lost when it gained a mixin, a loop or an import is usually made there now. */
function mayHaveMoved({ old, current }: Case): boolean {
  const makers = ({ region }: Documented): string[] =>
    region()
      .join('\n')
      .match(/@(?:include|each|for|import|use|forward)\s+[^\s(;]+/g) ?? [];
  const known = new Set(makers(old));
  return makers(current).some((maker) => !known.has(maker));
}

function removedFromStyles({ comment, old, current, gone }: Case): Evidence[] {
  const kept = current.source.definedNames();
  const classes = old
    .names()
    .filter((each) => !kept.has(each.name) && documents(comment, each))
    .map(({ name, family }): Evidence => ({ kind: family ? 'variant-removed' : 'name', text: name }));
  const code = old.region().join('\n');
  const variables = gone.filter(
    (token) => /^\$|^--/.test(token) || (code.includes(`${token}:`) && token[0] === '@'),
  );
  const mixins = [...code.matchAll(/@(?:mixin|function)\s+([\w-]+)/g)]
    .map(([, name = '']) => name)
    .filter(
      (name) =>
        !current.source.counts.has(name) &&
        new RegExp(`(?:@include |\`)${name}(?![\\w-])|(?<![\\w-])${name}\\(`).test(comment),
    );
  return [...classes, ...[...variables, ...mixins].map((text): Evidence => ({ kind: 'name', text }))];
}

function addedVariants({ comment, old, current }: Case): Evidence[] {
  const known = old.source.definedNames();
  const names = current.names();
  const fresh = names.filter(({ name, family }) => family && !known.has(name));
  if (fresh.length === 0) return [];
  const documented = new Set(
    [...old.names(), ...names].filter((each) => documents(comment, each)).map(({ family }) => family),
  );
  return fresh
    .filter(
      (each) => documented.has(each.family) && !documents(`${comment}\n${current.source.comments()}`, each),
    )
    .map(({ name }) => ({ kind: 'variant-added', text: name }));
}

/** By its whole name, or a variant by its own part: `--flat`, or `flat` as code. */
function documents(comment: string, { name, family, suffix }: StyleName): boolean {
  const [whole, part] = [escapeRegExp(name.slice(1)), escapeRegExp(suffix)];
  const spellings = [
    // A plain word must be marked as a class, and part of a path is none.
    name[0] === '.' &&
      (/[-_]/.test(name) ? `(?<![\\w/-])${whole}` : `(?:\\.|class=["'](?:[^"'\\n]{0,300} )?)${whole}`),
    family && `(?<![\\w-])--${part}|\`${part}(?=[\`:])`,
  ].filter(Boolean);
  return new RegExp(`(?:${spellings.join('|')})(?![\\w-])`).test(comment);
}

const SMALL_RULE_TOKENS = 60;

/**
 * Whether an edit to a stylesheet rule could concern its comment. Most edits to a large rule tune
 * its looks, of which comments rarely speak; its variants, variables and signature are another matter.
 */
export function concernsComment({ comment, old, current, edits }: Case): boolean {
  const [before, after] = [textsOf(old.tokens), textsOf(current.tokens)];
  const opening = before.indexOf('{');
  if (opening === -1 || before.length <= SMALL_RULE_TOKENS) return true;
  const signature = (tokens: string[]): string => tokens.slice(0, tokens.indexOf('{')).join(' ');
  const classes = (tokens: string[]): string => {
    const own = tokens.filter(
      (token, index) => /^(?:\.\D|&-)/.test(token) && tokens[index - 1] !== '@extend',
    );
    return [...new Set(own)].sort().join(' ');
  };
  const words = new Set(comment.match(/[$#@\w.-]*\w/g));
  const citesOldValue = edits.some(({ removed }) =>
    textsOf(removed).some((token) => /^[$#@]|^--|^\d.*[a-z]/.test(token) && words.has(token)),
  );
  return citesOldValue || signature(before) !== signature(after) || classes(before) !== classes(after);
}
