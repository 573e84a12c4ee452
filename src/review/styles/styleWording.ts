import { addTo } from '../../base/text/addTo.js';
import { compareCodeUnits } from '../../base/text/compareNames.js';
import { escapeRegExp } from '../../base/text/escapeRegExp.js';
import { count, listInWords } from '../../base/text/wording.js';
import type { Phrase, Subject } from '../change.js';
import { shorten } from '../report/inert.js';
import { titlesOf } from '../report/totals.js';
import type { StyleCause, StyleReview } from './styleReview.js';

/** One line of the report: a selector, what happened to it, and where. */
export interface StyleLine {
  cause: StyleCause;
  selector: string;
  edit: Phrase;
}

/** The causes that reach the same components. */
export interface StyleGroup {
  /** Their names, or one sentence when they are nearly all. */
  heading: string;
  lines: StyleLine[];
}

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
  const groups = new Map<string, StyleReview['changes']>();
  for (const change of changes.toSorted(byPlace))
    addTo(groups, String(change.reached.map(({ section }) => numbers.get(section)).sort()), change);
  return [...groups.values()]
    .map((causes) => ({ causes, titles: [...sectionsOf(causes)].map((each) => names.get(each) ?? '') }))
    .sort((a, b) => b.titles.length - a.titles.length)
    .map(({ causes, titles }) => ({
      heading: reachInWords(titles, sectionCount),
      lines: causes.map((cause) => lineOf(cause, editOf(cause))),
    }));
}

/** One line for each rule. A rule with several changed declarations only names their properties. */
export function unshownRules({ unshown }: StyleReview): StyleGroup {
  const rules = new Map<string, StyleCause[]>();
  for (const cause of unshown.toSorted(byPlace))
    addTo(rules, JSON.stringify([cause.path, cause.selector, cause.conditions]), cause);
  const lines = [...rules.values()].map((causes) => {
    const first = causes[0] as StyleCause;
    const properties = causes.map(({ property }) => property).filter(Boolean);
    return lineOf(first, properties.length > 1 ? namesOf(properties) : editOf(first));
  });
  return { heading: `${count(lines.length, 'changed rule')} that no example shows`, lines };
}

/** One sentence or two, or nothing when no changed file needs compiling. */
export function compileNote({ needCompiling }: StyleReview, advice: CompileAdvice): Phrase | undefined {
  if (needCompiling.length === 0) return undefined;
  return [
    'Changed stylesheets or templates were not compared, because they need compiling: ',
    ...namesOf(needCompiling),
    '. ',
    ...HOW_TO_COMPILE[advice],
  ];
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
  const namesakes = new Map<string, Subject[]>();
  for (const section of sections) addTo(namesakes, section.title, section);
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

function lineOf(cause: StyleCause, edit: Phrase): StyleLine {
  const conditions = cause.conditions.filter((condition) => !showsState(cause.selector, condition));
  return {
    cause,
    selector: shorten(cause.selector, LONGEST_TEXT),
    edit: conditions.length > 0 ? [...edit, ', under ', ...namesOf(conditions, ' and ', 5)] : edit,
  };
}

/** `.a:hover` shows `:hover`, but `.a:not(:hover)` does not, and `.a:focus-visible` does not show `:focus`. */
function showsState(selector: string, condition: string): boolean {
  const state = new RegExp(`${escapeRegExp(condition)}(?![\\w-])`, 'i');
  return condition.startsWith(':') && state.test(selector.replace(/:not\([^)]*\)/gi, ''));
}

function editOf({ property, before, after, side }: StyleCause): Phrase {
  if (property === '') return [side === 'head' ? '(added)' : '(removed)'];
  const declaration = (value: string): Phrase[number] => ({
    name: [property, value]
      .filter(Boolean)
      .map((text) => shorten(text, LONGEST_TEXT))
      .join(': '),
  });
  if (before === undefined) return [declaration(after ?? ''), ' (added)'];
  if (after === undefined) return [declaration(before), ' (removed)'];
  const [was, is] = fromFirstDifference(before, after);
  return [declaration(was), ' → ', { name: shorten(is, LONGEST_TEXT) }];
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
  const shown = names.slice(0, most).flatMap((name) => [separator, { name: shorten(name, LONGEST_TEXT) }]);
  return [...shown.slice(1), ...(names.length > most ? [` and ${names.length - most} more`] : [])];
}
