// Holds what a page says against the code.

import type { Tag, Value } from '../../base/model/note.js';
import type { Span } from '../../base/model/outline.js';
import { addTo } from '../../base/text/addTo.js';
import { cached } from '../../base/text/cached.js';
import { inTurn } from '../../base/text/inTurn.js';
import { lineIn } from '../../base/text/lineAt.js';
import { looksLikeCredential } from '../../code/facts/credentials.js';
import type { CodeFile } from '../../code/facts/model.js';
import type { Library } from '../../engine/extract/tags/citedFile.js';
import { settleTag } from '../../engine/extract/tags/settleTag.js';
import { citationsOf, mayBeAliases } from './citationsOf.js';
import { compareValues, meansNothing } from './compareValues.js';
import type { Claim } from './findClaims.js';

/** By its last word, a name such as `TOKEN_TIME` or `AUTH_METHOD` is about a credential, and holds none. */
const ABOUT_CREDENTIAL =
  /\b\w+_(?:times?|rate|duration|period|name|mode|method|strategy|type|algorithm|provider)\b/gi;

/** The files to tie a page to, each with its path as a tag in the page writes it. */
export interface Code {
  library: Library;
  files: { file: CodeFile; written: string }[];
}

interface Setting {
  name: string;
  tag: Tag;
  value: Value;
}

/** What became of one value that the page gives for a name. */
export interface Finding {
  /** `unknown` is a name of the code whose value is not certain, and `unclear` one that cannot be compared. */
  outcome: 'tied' | 'spelled otherwise' | 'no place' | 'stale' | 'marked' | 'secret' | 'unclear' | 'unknown';
  slot: Span;
  line: number;
  name: string;
  said: string;
  /** As the code has it. */
  value?: Value;
  /** The tag that gives the page's value, and what it gives. */
  tie?: { tag: Tag; value: Value };
  /** Neither value may be printed. */
  isSecret?: boolean;
}

export function hasName({ files }: Code, name: string): boolean {
  return files.some(({ file }) => citationsOf(name, file).length > 0);
}

export async function judgeClaims(page: { text: string }, claims: Claim[], code: Code): Promise<Finding[]> {
  const settings = new Map<string, Promise<Setting | undefined>>();
  const isKnown = (name: string): boolean => hasName(code, name);
  const subjects = new Map<string, Claim['subject'][]>();
  for (const { names, subject } of claims) addTo(subjects, names.join(), subject);

  const findings: Finding[] = [];
  const answered = new Set<Claim['subject']>();
  for (const claim of claims) {
    // A page may have a `port` in each of its tables, and the code only one of them.
    const isRepeated = subjects.get(claim.names.join())?.some((subject) => subject !== claim.subject);
    const names = claim.names.filter((name) => isKnown(name) && !(isRepeated && /^[a-z]+$/.test(name)));
    if (!names[0] || claim.rivals.some(isKnown)) continue;
    const meant = await inTurn(names, (name) => cached(settings, name, () => findSetting(name, code)));
    const setting = oneSetting(names, meant);
    // The value may be that of a name beside it, which these files do not have.
    const isShared = claim.names.some(
      (name) => !names.includes(name) && !mayBeAliases(name, setting?.name ?? name),
    );
    // Only a setting's first default is surely its own.
    const isFirm = claim.isFirm && !isShared && !answered.has(claim.subject);
    answered.add(claim.subject);
    // "Default: empty" gives no value to keep true, unless the code has one after all.
    const isEmpty = !setting || (setting.value.text === '' && claim.said !== '""');
    const isUnsetSecret =
      setting && meansNothing(setting.value.text) && isSecret(setting.name, setting.value);
    if ((isEmpty || isUnsetSecret) && meansNothing(claim.said)) continue;
    const { slot, said } = claim;
    const finding: Finding = {
      outcome: 'unknown',
      name: names[0],
      slot,
      said,
      line: lineIn(page, slot.start),
    };
    findings.push(setting ? await judged(finding, isFirm, setting, code) : finding);
  }
  return findings;
}

/** A right value counts as spelled otherwise, until a marker is found that keeps it as it is. */
async function judged(finding: Finding, isFirm: boolean, setting: Setting, code: Code): Promise<Finding> {
  const { name, tag, value } = setting;
  const { verdict, arithmetic = '' } = compareValues(name, finding.said, value.text);
  const known = { ...finding, name, value, isSecret: isSecret(name, value) };
  if (verdict !== 'same')
    return { ...known, outcome: isFirm && verdict === 'different' ? 'stale' : 'unclear' };
  // A marker would publish the real password that one day replaces the stand-in.
  if (known.isSecret) return { ...known, outcome: 'secret' };
  const exact = { ...tag, argument: tag.argument + arithmetic };
  const result = arithmetic ? await certainValue(exact, code) : value;
  return { ...known, outcome: 'spelled otherwise', tie: result && { tag: exact, value: result } };
}

/** The setting that all the names mean, if there is one. `meant` has what each means alone. */
function oneSetting(names: string[], meant: (Setting | undefined)[]): Setting | undefined {
  const first = meant.find(Boolean);
  if (!first) return undefined;
  const { path, line, text } = first.value;
  const isOne = names.every((name, index) => {
    const value = meant[index]?.value;
    if (value && value.text !== text) return false;
    return mayBeAliases(name, first.name) || (value?.path === path && value?.line === line);
  });
  return isOne ? first : undefined;
}

/** Undefined also where two files give the name different values. */
async function findSetting(name: string, code: Code): Promise<Setting | undefined> {
  const found: Setting[] = [];
  for (const { file, written } of code.files) {
    for (const [tagName, cited] of citationsOf(name, file)) {
      const tag = { name: tagName, argument: `${written}#${cited}` };
      const value = await certainValue(tag, code);
      // `const PORT = 'PORT'` holds a variable's name, and not its value.
      if (!value || value.text === name) continue;
      found.push({ name, tag, value });
      break;
    }
  }
  // A variable's fallback is what a page of settings means, whatever a constant of its name holds.
  const defaults = found.filter(({ tag }) => tag.name === 'default');
  const [first, ...others] = defaults.length > 0 ? defaults : found;
  return others.every(({ value }) => value.text === first?.value.text) ? first : undefined;
}

async function certainValue(tag: Tag, { library }: Code): Promise<Value | undefined> {
  const note = { ...tag, kind: 'value', target: tag.argument, line: 1 } as const;
  const settings = { computes: true, dialects: [], isMarker: true };
  const [{ found }, ...problems] = await settleTag(note, '', library, settings);
  return found && problems.length === 0 && !found.isCode && !found.text.endsWith('…') ? found : undefined;
}

function isSecret(name: string, { text, sources = [] }: Value): boolean {
  if (/^(?:true|false|[01])$/i.test(text)) return false;
  const literal = /^[\d.]+(?: ?[a-z]+)?$/.test(text) ? text : JSON.stringify(text);
  // Environments hold numbers as texts, whose quotes would make `TOKEN_TTL` a credential.
  const parts = sources.map((source) => `${source.name} = ${literal === text ? '' : source.written}`);
  return [`${name} = ${literal}`, ...parts].some((code) =>
    looksLikeCredential(code.replace(ABOUT_CREDENTIAL, '')),
  );
}
