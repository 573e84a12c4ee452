// The places where a page says what value a name has.

import type { Span } from '../../base/model/outline.js';
import type { ScannedPage } from '../../engine/markers/scanPage.js';
import { AUTOLINK } from '../../engine/markers/slots/valueSlot.js';
import { findPassages, NAME, type Passage, withOnlyProse } from './findPassages.js';
import { NUMBER, unitSpelled } from './quantities.js';

export interface Claim {
  /** A row may give a setting's variable, flag and key, or name several settings. */
  names: string[];
  /** The value with its unit, and without its markup. */
  said: string;
  /** What a marker would keep true: a number without its unit, a code span with its backticks. */
  slot: Span;
  /** It can only be meant as the value, so another value in the code makes it stale. Others count only if they agree. */
  isFirm: boolean;
  /** Other names that the sentence gives first. It may be about one of those. */
  rivals: string[];
  subject: object | undefined;
}

type Stated = Pick<Claim, 'said' | 'slot' | 'isFirm'>;

/** Offsets count from its start. */
interface Sentence {
  text: string;
  mentions: { name: string; end: number }[];
  valueAt(offset: number): Stated | undefined;
}

const MARKUP = String.raw`(?:[\s*_]|</?(?:b|i|em|strong)>)*`;
const VERB = String.raw`(?:(?:is|are)(?: set to)?\b:?|to\b:?|[:=])`;
const SAYS_DEFAULT = new RegExp(
  String.raw`(?<![a-z\d]|\w_)default(?:s|ing)?(?:\s+(?!is\b|to\b|of\b)(\w+))?${MARKUP}(?:${VERB}|(of\b)|(?=\`)|(?<=(?:[(,;:] ?|^)default\s+)(?=\d))|\bby default,? (?:it|this) is(?: set to)?`,
  'gi',
);
const DEFAULT_AFTER =
  /(?:`[^`\n]+`|(?<=\b(?:is|to) )(?:[\d.]+|true|false))(?=[*_]*\s+(?:by default|\((?:the )?default\)))/gi;
const NAMED = new RegExp(
  String.raw`\`\$?(${NAME.source})\`|<code>(${NAME.source})<|\b([A-Z][A-Z\d]*(?:_[A-Z\d]+)+)\b`,
  'g',
);
/** Between a name and its value in one sentence. */
const NAME_IS = new RegExp(
  String.raw`^${MARKUP}(?:(?:,? which )?is(?: currently)?|\((?:currently)?|([=:]))(?=${MARKUP}[\d\`"$€£-])`,
);
/** Between a name and its default. */
const OWN_DEFAULT = /^[\s*_,]*(?:(?:\(|which )?defaults?\b[^`]{0,12}|is |is set to )$/i;
/** "On Windows the default is 5" need not be the code's default, while "if unset" changes nothing. */
const CONDITION = /\b(?:(?:if|when)(?! un| not )|for|in|on|with)\b/i;
/** "If `DEBUG` is `True`" says what could be. */
const SUPPOSITION = /\b(?:if|when|whenever|unless|while|until|once|set|sure|ensure|example|e\.g)\b/i;
const LONGEST_SENTENCE = 2000;
const VALUE = new RegExp(
  String.raw`^${MARKUP}(?:["“]?(\`[^\`\n]+\`|${AUTOLINK.source})|["“]?<code>([^<\n]+)</code>|["“']([^"”'\n]+)["”']|[$€£]?(${NUMBER.source})(?![\w/:-]|[.,]\w)|((?:[\w/.#](?:[^\s,;()<*|\`]|,(?=\w))*)(?<![.:_])))`,
  'd',
);
const SENTENCE_END = /(?<!\be\.g|\bi\.e)[.!?](?=\s|$|<|[*_]+\s)|<br|<\/p>|\n(?=[\s*_]*default)/gi;
/** A value that holds only in some cases, or is one part of the whole. */
const QUALIFIED =
  /^[^.]*?(?:\b(?:if|when|unless|otherwise|or|for|on|in|with|plus|times|of)\b|[+×]|^\s*\\?[,*/x^-]\s*[`\d])/i;
const LITERAL_WORD = /^(?:true|false|none|null|nil)$/i;
const NO_VALUE =
  /^(?:n\/?a|required|optional|auto\w*|random\w*|generated|varies|unlimited|system|default|no)$/i;

export function findClaims(page: ScannedPage): Claim[] {
  const prose = withOnlyProse(page);
  const claims = findPassages(prose, page).flatMap((passage) =>
    passage.kind === 'prose' ? claimsInProse(prose, passage) : claimsInCell(prose, passage),
  );
  const bySlot = new Map(claims.reverse().map((claim) => [claim.slot.start, claim]));
  return [...bySlot.values()].sort((a, b) => a.slot.start - b.slot.start);
}

function claimsInCell(prose: string, { start, end, names, kind, subject }: Passage): Claim[] {
  const isExample = kind === 'default or example' && !/^\s*\*\*/.test(prose.slice(start, end));
  const stated = isExample ? undefined : (valueAt(prose, start, end) ?? wordsOfCell(prose, start, end));
  if (!stated) return [];
  const isFirm =
    stated.isFirm || (kind === 'default or example' && prose.startsWith('`**', stated.slot.end - 1));
  return [{ ...stated, isFirm, names, rivals: [], subject }];
}

/** Several words may be a value, or describe one. */
function wordsOfCell(prose: string, start: number, end: number): Stated | undefined {
  const cell = prose.slice(start, end);
  const said = cell.trim();
  if (!/^\w[^`*<[]*$/.test(said)) return undefined;
  const from = start + cell.indexOf(said);
  return { said, slot: { start: from, end: from + said.length }, isFirm: false };
}

function claimsInProse(prose: string, passage: Passage): Claim[] {
  const { start, end } = passage;
  const stops = [...prose.slice(start, end).matchAll(SENTENCE_END)].map(({ index }) => start + index + 1);
  return [start, ...stops].flatMap((from, index) => {
    const to = stops[index] ?? end;
    const text = prose.slice(from, to);
    if (text.length > LONGEST_SENTENCE) return [];
    const mentions = [...text.matchAll(NAMED)]
      .map((match) => ({ name: match[1] ?? match[2] ?? match[3] ?? '', end: match.index + match[0].length }))
      .filter(({ name }) => !LITERAL_WORD.test(name));
    const sentence = { text, mentions, valueAt: (at: number) => valueAt(prose, from + at, to) };
    return [...claimsOfDefault(sentence, passage), ...claimsByName(sentence)];
  });
}

/** "Defaults to 5", and "5 by default". */
function claimsOfDefault({ text, mentions, valueAt }: Sentence, { names, subject }: Passage): Claim[] {
  return defaultsIn(text).flatMap(({ at, isFirm, noun }) => {
    const stated = valueAt(at);
    if (!stated) return [];
    const before = mentions.filter(({ end }) => end <= at);
    const last = before.at(-1);
    // "`A` defaults to 5" is about A wherever it stands. Otherwise the title says what is meant.
    const mayBeChoice = names.length > 0 && /^[A-Z]?[a-z]+$/.test(last?.name ?? '');
    const isOwn = last && !mayBeChoice && OWN_DEFAULT.test(text.slice(last.end, at));
    const own = isOwn ? last : names.length > 0 ? undefined : before[0];
    const about = own ? [own.name] : names;
    // "The default priority is 1" is about something else than `WORKERS`.
    if (noun && !`value setting ${about}`.toLowerCase().includes(noun.toLowerCase())) return [];
    // A default in brackets, or after a label, is a statement of its own.
    const clause = Math.max(0, text.slice(0, at).search(/\([^()]*$|default\W*:\W*$/i));
    const rivals = before
      .filter(({ name, end }) => !isOwn && !about.includes(name) && (own || end > clause))
      .map(({ name }) => name);
    // "Defaults to English" may describe `en`.
    const isWord =
      /^[a-z]+$/i.test(stated.said) &&
      !LITERAL_WORD.test(stated.said) &&
      !/^\W*[`"“']|<code>/.test(text.slice(at));
    const isPlain = isFirm && stated.isFirm && !isWord && !CONDITION.test(text.slice(clause, at));
    return { ...stated, isFirm: isPlain, names: about, rivals, subject: own ?? subject };
  });
}

/** "`MAX_ITEMS` is 5", and "`MAX_ITEMS` (5)". */
function claimsByName({ text, mentions, valueAt }: Sentence): Claim[] {
  if (SUPPOSITION.test(text)) return [];
  return mentions.flatMap((mention) => {
    const [link, colon] = NAME_IS.exec(text.slice(mention.end)) ?? [];
    const stated = link && valueAt(mention.end + link.length);
    if (!stated) return [];
    const isFirm = stated.isFirm && /^-?\d/.test(stated.said) && !colon;
    return { ...stated, isFirm, names: [mention.name], rivals: [], subject: mention };
  });
}

/** Where a sentence gives a default. `noun` is the "port" of "the default port is". */
function defaultsIn(sentence: string): { at: number; isFirm: boolean; noun?: string | undefined }[] {
  const before = [...sentence.matchAll(SAYS_DEFAULT)];
  const after = [...sentence.matchAll(DEFAULT_AFTER)];
  return [
    ...before.map(({ 0: words, 1: noun, 2: of, index }) => ({ at: index + words.length, isFirm: !of, noun })),
    ...after.map(({ index }) => ({ at: index, isFirm: false })),
  ];
}

/** The value with which a stretch of the page starts. */
function valueAt(prose: string, from: number, to: number): Stated | undefined {
  const match = VALUE.exec(prose.slice(from, to));
  const [start, end] = match?.indices?.slice(1).find(Boolean) ?? [];
  if (!match || start === undefined || end === undefined) return undefined;
  const [whole, span, , , number, word] = match;
  const slot = { start: from + start, end: from + end };
  const inCode = span?.slice(1, -1).trim();
  const value =
    inCode?.replace(/^[A-Z][A-Z\d_]+=/, '') ?? prose.slice(slot.start, slot.end).replaceAll('\\_', '_');
  const rest = prose.slice(from + whole.length, to);
  const next = /^[\s*_]*([a-z]+|%)/i.exec(rest)?.[1] ?? '';
  const said = /^-?[\d,_.]+$/.test(value) && unitSpelled(next) ? `${value} ${next}` : value;
  // A bare word is the value only if it is all that is said, unlike "the" in "defaults to the host's name".
  const isAll = /^(?:[\s*_.]|<\/\w+>?|<$)*(?:$|[()])/.test(rest);
  const isValue = !word || LITERAL_WORD.test(word) || (isAll && !NO_VALUE.test(word));
  if (word && !isValue && !/^[,;]/.test(rest) && !isAll && !/[\d/.]/.test(word)) return undefined;
  // "10 thousand" and "1 hour 30 minutes" are more than their first number.
  const isPart = number && /^\s*(?:thousand|million|billion|\d|[a-z]+,? (?:and )?\d)/i.test(rest);
  return { said, slot, isFirm: isValue && !isPart && !QUALIFIED.test(rest) };
}
