import { compareCodeUnits } from '../../base/text/compareNames.js';
import { escapeRegExp } from '../../base/text/escapeRegExp.js';
import { groupBy } from '../../base/text/groupBy.js';
import { count, listInWords } from '../../base/text/wording.js';
import type { Phrase, Subject } from '../change.js';
import { shorten } from '../report/inert.js';
import { listOfNames } from '../report/phrases.js';
import { titlesOf } from '../report/totals.js';
import { withoutData } from '../report/withoutData.js';
import type { StyleCause, StyleReview } from './styleReview.js';

/** One line of the report: selectors, what happened to them, and where the first is. */
export interface StyleLine {
  cause: StyleCause;
  selectors: Phrase;
  edit: Phrase;
}

/** The causes that reach the same components. */
export interface StyleGroup {
  /** Their names, or one sentence when they are nearly all. */
  heading: string;
  lines: StyleLine[];
}

type Written = Record<'name' | 'value', string>;

const MOST_TITLES = 12;
const MOST_NAMED = 3;
const LONGEST_TEXT = 80;
/** How much of two long values' common start is kept before the first difference. */
const LEAD_IN = 20;
/** A cause reaches nearly everything from this share of the components on, unless they are few enough to name. */
const NEARLY_ALL = { share: 0.8, least: 6 };

const HOW_TO_COMPILE = {
  flag: ['To compare them, add ', { name: '--compile' }, '.'],
  input: ['To compare them, give the Action the input ', { name: 'compile: true' }, '.'],
  untrusted: [
    'That would run code from the pull request. If you trust it, check it out and use ',
    { name: 'docstrata diff --compile' },
    '.',
  ],
} satisfies Record<string, Phrase>;

/** The way of turning compiling on that is open to the reader. */
export type CompileAdvice = keyof typeof HOW_TO_COMPILE;

export function stylesHeading({ changes }: StyleReview): string {
  return `Styles change in ${count(sectionsOf(changes).size, 'component')}`;
}

/** The groups that reach the most come first. */
export function styleGroups({ changes, sectionCount }: StyleReview): StyleGroup[] {
  const sections = [...sectionsOf(changes)];
  const numbers = new Map(sections.map((section, index) => [section, index]));
  const names = distinctTitles(sections);
  const reachOf = (causes: StyleReview['changes']): string =>
    String([...sectionsOf(causes)].map((section) => numbers.get(section)).sort());
  const sums = summed(changes.toSorted(byPlace), (cause) => reachOf([cause]));
  return [...groupBy(sums, reachOf).values()]
    .map((lines) => ({ lines, titles: [...sectionsOf(lines.flat())].map((each) => names.get(each) ?? '') }))
    .sort((a, b) => b.titles.length - a.titles.length)
    .map(({ lines, titles }) => ({
      heading: reachInWords(titles, sectionCount),
      lines: lines.map((causes) => lineOf(causes)),
    }));
}

/** One line for each rule, or for one edit of many. A rule with several changed declarations only names their properties. */
export function unshownRules({ unshown }: StyleReview): StyleGroup {
  const rules = groupBy(unshown.toSorted(byPlace), ({ path, selector, conditions }) =>
    JSON.stringify([path, selector, conditions]),
  );
  const isSimple = (causes: StyleCause[]): boolean =>
    causes.length === 1 || causes.every(({ property }) => !property);
  const edits = [...rules.values()].filter(isSimple).map(([first]) => first as StyleCause);
  const lines = [
    ...summed(edits, () => '').map((causes) => lineOf(causes)),
    ...[...rules.values()]
      .filter((causes) => !isSimple(causes))
      .map((causes) =>
        lineOf(causes.slice(0, 1), namesOf(causes.map(({ property }) => property).filter(Boolean))),
      ),
  ].sort((a, b) => byPlace(a.cause, b.cause));
  return { heading: `${count(rules.size, 'changed rule')} that no example shows`, lines };
}

/** One line for the changed files that need compiling, and one for what else was not compared. */
export function uncomparedNotes({ needCompiling, uncompared }: StyleReview, advice: CompileAdvice): Phrase[] {
  const line = (start: string, names: readonly string[], ...end: Phrase): Phrase[] =>
    names.length > 0 ? [[start, ...namesOf(names), ...end]] : [];
  return [
    ...line(
      'Changed stylesheets or templates were not compared, because they need compiling: ',
      needCompiling,
      '. ',
      ...HOW_TO_COMPILE[advice],
    ),
    ...line(
      'Styles may change with the next build or install. These feed them and were not compared: ',
      uncompared,
      '.',
    ),
  ];
}

/** Puts together the causes that make one edit in many rules of a file, where `apart` says the same of them. */
function summed<Cause extends StyleCause>(
  causes: readonly Cause[],
  apart: (cause: Cause) => string,
): Cause[][] {
  const alike = groupBy(causes, (cause) => {
    const { path, side, conditions, before, after } = cause;
    const edit = embedsFile(cause) ? [!before, !after] : [cause.property, before, after, apart(cause)];
    return JSON.stringify([path, side, conditions, edit]);
  });
  return [...alike.values()]
    .flatMap((same) => (same.length > MOST_NAMED ? [same] : same.map((cause) => [cause])))
    .sort(([a], [b]) => byPlace(a as Cause, b as Cause));
}

/** Such edits are alike whatever the file is, and whichever components they reach. */
function embedsFile({ before, after }: StyleCause): boolean {
  return (
    [before, after].every((value) => value === undefined || /url\(\s*["']?data:/i.test(value)) &&
    Boolean(before ?? after)
  );
}

function sectionsOf(changes: StyleReview['changes']): Set<Subject> {
  const sections = new Set<Subject>();
  for (const { reached } of changes) for (const { section } of reached) sections.add(section);
  return sections;
}

function byPlace(a: StyleCause, b: StyleCause): number {
  return compareCodeUnits(a.path, b.path) || a.line - b.line;
}

/** A title that several sections have, such as "Sizes", gets the one above it. */
function distinctTitles(sections: readonly Subject[]): Map<Subject, string> {
  const namesakes = groupBy(sections, ({ title }) => title);
  return new Map(
    sections.map((section) => {
      const titles = namesakes.get(section.title)?.length === 1 ? [section.title] : titlesOf(section);
      return [section, titles.map((title) => shorten(title, LONGEST_TEXT)).join(' › ')];
    }),
  );
}

function reachInWords(titles: readonly string[], sectionCount: number): string {
  const { length } = titles;
  if (length >= NEARLY_ALL.least && length >= sectionCount * NEARLY_ALL.share)
    return length >= sectionCount
      ? `All ${count(length, 'component')} change.`
      : `Nearly all components change, ${length} of ${sectionCount}.`;
  return length > MOST_TITLES ? listInWords(titles, MOST_TITLES) : titles.join(', ');
}

function lineOf(causes: readonly StyleCause[], edit = editOf(causes)): StyleLine {
  const cause = causes[0] as StyleCause;
  const conditions = cause.conditions.filter((condition) => !showsState(cause.selector, condition));
  return {
    cause,
    selectors: namesOf([...new Set(causes.map(({ selector }) => selector))]),
    edit: conditions.length > 0 ? [...edit, ', under ', ...namesOf(conditions, ' and ', 5)] : edit,
  };
}

/** `.a:hover` shows `:hover`, but `.a:not(:hover)` does not, and `.a:focus-visible` does not show `:focus`. */
export function showsState(selector: string, condition: string): boolean {
  const state = new RegExp(`${escapeRegExp(condition)}(?![\\w-])`, 'i');
  return condition.startsWith(':') && state.test(selector.replace(/:not\([^)]*\)/gi, ''));
}

function editOf(causes: readonly StyleCause[]): Phrase {
  const cause = causes[0] as StyleCause;
  const { property, side } = cause;
  if (property === '') return [side === 'head' ? '(added)' : '(removed)'];
  const verb = cause.before === undefined ? 'added' : cause.after === undefined ? 'removed' : 'changed';
  if (causes.length > 1 && embedsFile(cause)) {
    const properties = namesOf([...new Set(causes.map((each) => each.property))]);
    return [...properties, `: ${count(causes.length, 'embedded file')} ${verb}`];
  }
  // A value starts with its own property where that is another, as when a longhand takes over from a shorthand.
  const [before, after] = [cause.before, cause.after].map((value = '') => {
    const [start = '', name = property] = /^([a-z-]+): /i.exec(value) ?? [];
    return { name, value: withoutData(value.slice(start.length)) };
  }) as [Written, Written];
  const words = (...parts: string[]): Phrase[number] => ({
    name: parts
      .filter(Boolean)
      .map((text) => shorten(text, LONGEST_TEXT))
      .join(': '),
  });
  if (verb !== 'changed') {
    const { name, value } = verb === 'added' ? after : before;
    return [words(name, value), ` (${verb})`];
  }
  const [was, is] = fromFirstDifference(before.value, after.value);
  return [words(before.name, was), ' → ', words(before.name === after.name ? '' : after.name, is)];
}

/** Drops the common start of long values, which would otherwise look the same once they are cut. */
function fromFirstDifference(before: string, after: string): [string, string] {
  const [was, is] = [[...before], [...after]];
  let same = 0;
  while (same < was.length && was[same] === is[same]) same++;
  if (Math.max(was.length, is.length) <= LONGEST_TEXT || same <= 2 * LEAD_IN) return [before, after];
  const rest = (characters: string[]): string => `…${characters.slice(same - LEAD_IN).join('')}`;
  return [rest(was), rest(is)];
}

function namesOf(names: readonly string[], separator = ', ', most = MOST_NAMED): Phrase {
  const short = names.map((name, index) => (index < most ? shorten(name, LONGEST_TEXT) : name));
  return listOfNames(short, separator, most);
}
