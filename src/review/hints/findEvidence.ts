import { escapeRegExp } from '../../base/text/escapeRegExp.js';
import { indentOf, isBlank } from '../../base/text/indentation.js';
import { looksLikeCredential } from '../../code/facts/credentials.js';
import type { Evidence } from '../change.js';
import { tokenize } from './codeChange.js';
import type { Documented } from './codeFile.js';
import type { StyleName } from './styleNames.js';

/** An unchanged comment, and the code that it stood and stands above. */
interface Case {
  comment: string;
  old: Documented;
  current: Documented;
  /** The tokens that it mentions and the file no longer has. */
  gone: string[];
}

const STYLE_VARIABLE = /^\s*((?:[$@]|--)[\w-]+)\s*:\s*([^;!]+)/;
/** Modifiers and a type may stand before the name, and in Go a type after it. */
const CONSTANT =
  /^\s*(?:(?:const|var) (\w+) \w+|(?:[\w<>[\]?.*&]+\s+){0,6}(\$?\w+)(?:\s*:[^=()]{1,80})?)\s*:?=(?![=>])(.+)/;
const DEFINE = /^\s*#\s*define\s+(\w+)\s+(.+)/;

/** What shows that a comment is out of date, as opposed to merely standing above an edit. */
export function findEvidence(found: Case): Evidence[] {
  const names = found.current.source.stylesheet ? styleEvidence(found) : goneNames(found);
  return [...new Map([...goneValues(found), ...names].map((each) => [each.text, each])).values()];
}

function goneValues({ comment, old, current }: Case): Evidence[] {
  const { stylesheet } = current.source;
  const [before, after] = [constantsOf(old), constantsOf(current)];
  const holders = new Map<string, string>();
  for (const [name, value] of before)
    if (after.has(name) && after.get(name) !== value) holders.set(value, name);
  const left = new Set(stylesheet ? tokenize(current.region.join('\n'), true) : current.tokens);
  // The numbers of a list and of sample markup are not about the code.
  const prose = comment.replace(/^\s*\d+[.)] /gm, '').replace(/<[a-z][^<>]*>/gi, '');
  const isValue = (token: string): boolean =>
    stylesheet ? /^#[\da-f]+$|^\.?\d[\d.]*[a-z%]/.test(token) : /^\d.|^".../.test(token);
  const candidates = [...holders.keys(), ...old.tokens.filter((token) => isValue(token) && !left.has(token))];
  return [...new Set(candidates)].flatMap((token): Evidence | [] => {
    const text = citation(prose, token);
    const name = holders.get(token);
    if (!text || (name && text.length < 2 && left.has(token))) return [];
    // A tag would put the new credential on the page.
    const isFitToCite = name && !looksLikeCredential(`${name} = ${after.get(name)}`);
    return { kind: 'value', text, ...(isFitToCite && { tag: `{@value ${name}}` }) };
  });
}

/** The names that hold one literal. A comment often heads a run of constants or variables. */
function constantsOf({ source, regions, region }: Documented): Map<string, string> {
  const constants = new Map<string, string>();
  for (const line of source.stylesheet ? region : regions.flatMap(leadingConstants)) {
    const match = source.stylesheet ? STYLE_VARIABLE.exec(line) : (CONSTANT.exec(line) ?? DEFINE.exec(line));
    const [name, value] = match?.slice(1).filter(Boolean) ?? [];
    const [token = '', ...rest] = tokenize(
      value?.replace(/ as const\b|\.freeze\b/, '') ?? '',
      source.stylesheet,
    );
    if (name && rest.length === 0 && /^(?:\.?\d|#|"..)/.test(token)) constants.set(name, token);
  }
  return constants;
}

/** The constants right under a comment, up to a blank line or any other code. */
function leadingConstants(region: readonly string[]): string[] {
  const code = region.filter((line) => !/^\s*(?:@|#?\[)/.test(line));
  const lines = code.slice(code.findIndex((line) => !isBlank(line)));
  const indent = indentOf(lines[0] ?? '');
  const end = lines.findIndex(
    (line) => indentOf(line) !== indent || !(CONSTANT.test(line) || DEFINE.test(line)),
  );
  return end === -1 ? lines : lines.slice(0, end);
}

/** A literal as the comment spells it: `10_000L` may be 10,000. */
function citation(prose: string, token: string): string | undefined {
  const number = /^(\d[\d_]*)(\.\d+)?(?:[LlFfDdMmnUu]{1,2}|_?[iuf](?:8|16|32|64|size))?$/.exec(token);
  const digits = number?.[1]?.replaceAll('_', '').replace(/\B(?=(?:\d{3}){1,6}$)/g, '[,_ ]?');
  const fraction = number?.[2]?.replace(/\.?0*$/, '');
  const pattern = digits
    ? digits + (fraction ? `${escapeRegExp(fraction)}0*` : '(?:\\.0+)?')
    : escapeRegExp(token.replace(/^"|"$/g, '')).replace(/^\\\./, '0?\\.');
  const flags = token.startsWith('#') ? 'i' : '';
  return new RegExp(`(?<![\\w-]|\\d[.,])${pattern}(?!\\w|[.,]\\d)`, flags).exec(prose)?.[0];
}

function goneNames({ gone }: Case): Evidence[] {
  return gone.filter((token) => !/^[\d"]/.test(token)).map((text) => ({ kind: 'name', text }));
}

function styleEvidence(found: Case): Evidence[] {
  return [...(mayHaveMoved(found) ? [] : removedFromStyles(found)), ...addedVariants(found)];
}

/** What a rule lost when it gained a mixin, a loop or an import is usually made there now. */
function mayHaveMoved({ old, current }: Case): boolean {
  const makers = ({ region }: Documented): string[] =>
    region.join('\n').match(/@(?:include|each|for|import|use|forward)\s+[^\s(;]+/g) ?? [];
  const known = new Set(makers(old));
  return makers(current).some((maker) => !known.has(maker));
}

function removedFromStyles({ comment, old, current, gone }: Case): Evidence[] {
  const kept = new Set(current.source.names().map(({ name }) => name));
  const classes = old
    .names()
    .filter((each) => !kept.has(each.name) && documents(comment, each))
    .map(({ name, family }): Evidence => ({ kind: family ? 'variant-removed' : 'name', text: name }));
  const code = old.region.join('\n');
  const variables = gone.filter(
    (token) => /^\$|^--/.test(token) || (code.includes(`${token}:`) && token[0] === '@'),
  );
  const mixins = [...code.matchAll(/@(?:mixin|function)\s+([\w-]+)/g)]
    .map(([, name = '']) => name)
    .filter(
      (name) =>
        !current.file.has(name) &&
        new RegExp(`(?:@include |\`)${name}(?![\\w-])|(?<![\\w-])${name}\\(`).test(comment),
    );
  return [...classes, ...[...variables, ...mixins].map((text): Evidence => ({ kind: 'name', text }))];
}

function addedVariants({ comment, old, current }: Case): Evidence[] {
  const known = new Set(old.source.names().map(({ name }) => name));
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
