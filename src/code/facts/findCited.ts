// Finds what a tag names. Authors may leave out the start of a dotted name, so this differs from the rules of scope.

import { addTo } from '../../base/text/addTo.js';
import { cached } from '../../base/text/cached.js';
import { oncePer } from '../../base/text/oncePer.js';
import { nameOf } from '../../base/text/paths.js';
import { didYouMean } from '../../base/text/suggest.js';
import type { Evaluator } from './evaluate/evaluator.js';
import { amongGlobals } from './evaluate/globals.js';
import { lookUp } from './evaluate/names.js';
import { type Place, placeOf, placeOfFile } from './evaluate/place.js';
import { withOverrides } from './evaluate/rivals.js';
import { attempt, ifCertain, Uncertain } from './evaluate/value.js';
import { defaultAt, type FoundSetting, settingNames, settingsNamed } from './findSetting.js';
import type { CodeFile, Declaration } from './model.js';
import { isLocalScope, scopeOf } from './scopes.js';
import { literalValue } from './showValue.js';
import { whereIn } from './written.js';

export interface Cited {
  place: Place;
  /** How the name led there: to something that the file spells out, to a call's argument or a list's item, or into another file. */
  route: 'direct' | 'inner' | 'other file';
}

/** Why a tag has no value, as a sentence that follows the tag. */
export interface Fault {
  fault: string;
  namesNothing?: boolean;
}

/** Something in a file that a tag could name. */
export interface Candidate {
  /** Its name after those of what holds it, joined by dots. */
  path: string;
  /** `path` without the names of functions and the positions in lists that lie on the way. */
  shortPath: string;
  declaration: Declaration;
  /** The variable that holds it, and the keys from there. Going that way finds what replaces it, such as a spread. */
  owner: Place;
  keys: string[];
  isLocal: boolean;
  isInner: boolean;
}

/** Of several that fit a name, those that pass an earlier test win. */
const PREFERENCES: ((candidate: Candidate, wanted: string) => boolean)[] = [
  ({ isInner }) => !isInner,
  ({ isLocal }) => !isLocal,
  // What stands at the top of a file has no longer name to be told apart by.
  ({ path }, wanted) => path === wanted,
  ({ keys, path }, wanted) => path === wanted && keys.length === 0,
  ({ declaration }) => declaration.value !== undefined,
  ({ declaration }) => !declaration.isGetter,
];

/** `wantsScope` is for a table or snippet, which can show a class, enum or function. A value cannot. */
export async function findCited(
  evaluator: Evaluator,
  file: CodeFile,
  name: string,
  wantsScope = false,
): Promise<Cited | Fault> {
  const declared = await findDeclared(evaluator, file, name, wantsScope);
  const fits = settingsNamed(file, name);
  const [first] = fits;
  if (!first) return declared ?? namesNothing(file, name.replaceAll('::', '.'), wantsScope);
  const { files, takesFallbacks } = evaluator;
  if (declared && 'fault' in declared) {
    if (first.variable !== name) return declared;
  } else if (declared) {
    // A field's own code is what a note shows, unless it asks for the default.
    const { place } = declared;
    const isField =
      place.file === file && fits.some((fit) => fit.place.declaration.at === place.declaration.at);
    if (wantsScope || !isField || !(files.prefersSettings || takesFallbacks)) return declared;
  }
  const codeOf = (fit: FoundSetting): string | undefined => {
    const { expression } = defaultAt(fit, false);
    return expression && file.text.slice(...expression.span);
  };
  const other = fits.find((fit) => codeOf(fit) !== codeOf(first));
  if (other) return fitsBoth(file, [first.place, other.place], `Write ${first.path} or ${other.path}.`);
  const places = fits.map((fit) => (wantsScope ? fit.place : defaultAt(fit, takesFallbacks)));
  return { place: places.find(({ changes }) => changes.length > 0) ?? (places[0] as Place), route: 'inner' };
}

function fitsBoth(file: CodeFile, both: { declaration: Declaration }[], advice: string): Fault {
  const places = both.map(({ declaration }) => whereIn(file, declaration.at));
  return { fault: `fits ${places.join(' and ')}. ${advice}` };
}

/** The search for a near name goes through the whole file, so it waits until the fault is shown. Many never are. */
function namesNothing(file: CodeFile, wanted: string, wantsScope: boolean): Fault {
  return {
    namesNothing: true,
    get fault() {
      const depth = wanted.split('.').length;
      const paths = candidatesIn(file).flatMap((each) => (canCite(each, wantsScope) ? each.path : []));
      const near = [...paths, ...settingNames(file)].map((path) => path.split('.').slice(-depth).join('.'));
      return `names nothing in ${nameOf(file.path)}.${didYouMean(wanted, near)}`;
    },
  };
}

/** What a method sets `this.size` to is only ever quoted. See `findInitial`. */
export function canCite({ declaration, path }: Candidate, wantsScope: boolean): boolean {
  return (wantsScope || declaration.value?.kind !== 'scope') && !/\bthis\./.test(path);
}

/** What the file's code declares under a name, if anything. */
async function findDeclared(
  evaluator: Evaluator,
  file: CodeFile,
  name: string,
  wantsScope: boolean,
): Promise<Cited | Fault | undefined> {
  evaluator.entries.add(file);
  const wanted = name.replaceAll('::', '.');
  const isCitable = (candidate: Candidate): boolean => canCite(candidate, wantsScope);
  const fits = bestFits(endingLike(file, wanted).filter(isCitable), wanted);
  const [first] = fits;
  // In YAML, a merge key or an alias may give the whole path. That wins over a longer path with the same end.
  const mayBeMerged = first?.path !== wanted && /\.ya?ml$/i.test(file.path);
  const keys = ['default', ...wanted.split('.')];
  const merged = mayBeMerged && (await ifCertain(evaluator.memberAt(placeOfFile(file), keys)));
  if (merged) return { place: merged, route: 'inner' };
  // Functions that each set a local to the same thing need not be told apart.
  const isSameLocal = (fit: Candidate): boolean =>
    !wantsScope &&
    fit.isLocal &&
    fit.shortPath === first?.shortPath &&
    literalValue(fit.declaration.value) !== undefined &&
    spelling(fit) === spelling(first);
  const other = fits.find((fit) => fit.path !== first?.path && !isSameLocal(fit));
  if (first && other) return fitsBoth(file, [first, other], `Write ${first.path} or ${other.path}.`);
  const twin = fits.find(({ owner }) => owner.scopes.at(-1) !== first?.owner.scopes.at(-1));
  if (first && twin && !wantsScope && spelling(first) !== spelling(twin))
    return fitsBoth(file, [first, twin], 'Give the value a name that is set once.');

  const cited = await attempt<Cited>(async () =>
    first
      ? { place: await placeOfCandidate(evaluator, first), route: first.isInner ? 'inner' : 'direct' }
      : byWorkingOut(evaluator, file, wanted.split('.')),
  );
  if (!(cited instanceof Uncertain)) return cited;
  if (first) return { fault: cited.report ?? `is not certain at ${whereIn(file, first.declaration.at)}.` };
  const fitsLoosely = ({ shortPath, declaration }: Candidate): boolean =>
    shortPath.endsWith(`.${wanted}`) && endsIn(wanted, declaration.name);
  const lastName = wanted.slice(wanted.lastIndexOf('.') + 1);
  const [loose, ...rivals] = endingLike(file, lastName).filter(isCitable).filter(fitsLoosely);
  const isClear = loose && loose.path !== wanted && rivals.length === 0;
  return isClear ? findDeclared(evaluator, file, loose.path, wantsScope) : undefined;
}

function spelling({ owner, declaration: { value } }: Candidate): string | undefined {
  return value && owner.file.text.slice(...value.span);
}

function bestFits(all: readonly Candidate[], wanted: string): Candidate[] {
  let fits = all.filter(({ path }) => endsIn(path, wanted));
  // `$gap`, `@gap` and `--gap` may be cited as `gap`.
  if (fits.length === 0)
    fits = all.filter(({ path }) => endsIn(path.replace(/(?<=^|\.)(?:[$@]|--)/g, ''), wanted));
  return preferring(fits, wanted);
}

export function endsIn(path: string, wanted: string): boolean {
  return path === wanted || path.endsWith(`.${wanted}`);
}

export function preferring(all: Candidate[], wanted: string): Candidate[] {
  let fits = all;
  for (const isPreferred of PREFERENCES) {
    const preferred = fits.filter((candidate) => isPreferred(candidate, wanted));
    if (preferred.length > 0) fits = preferred;
  }
  return fits;
}

async function placeOfCandidate(evaluator: Evaluator, { owner, keys }: Candidate): Promise<Place> {
  return evaluator.memberAt(await placeOfOwner(evaluator, owner), keys);
}

/** A variable together with what other files do to it. */
export async function placeOfOwner(evaluator: Evaluator, owner: Place): Promise<Place> {
  return amongGlobals(evaluator, await withOverrides(evaluator.files, owner));
}

/** A name that the file does not spell out: a computed key, a member of what it imports, or a name of its package. */
async function byWorkingOut(evaluator: Evaluator, file: CodeFile, path: string[]): Promise<Cited> {
  const top = placeOfFile(file);
  for (let length = path.length - 1; length > 0; length--) {
    const start = path.slice(0, length).join('.');
    const [owner, ...others] = bestFits(endingLike(file, start), start);
    if (!owner || others.length > 0 || owner.declaration.value?.kind === 'scope') continue;
    const place = await evaluator.memberAt(await placeOfCandidate(evaluator, owner), path.slice(length));
    return { place, route: place.file === file ? 'inner' : 'other file' };
  }
  const atEnd: Place = { ...top, scopes: [top.declaration], expression: undefined };
  const { place, rest } = await lookUp(evaluator.files, atEnd, path);
  if (place.file === file) throw new Uncertain();
  const counting = await amongGlobals({ files: evaluator.files, entries: [file] }, place);
  return { place: await evaluator.memberAt(counting, rest), route: 'other file' };
}

/** Each list of candidates that end alike, split by the part that comes before. */
const splits = new WeakMap<Candidate[], Map<string | undefined, Candidate[]>>();

/** The candidates whose path ends in the parts of a name, whatever marks such as `$` those start with. */
export function endingLike(file: CodeFile, name: string): Candidate[] {
  const partsOf = (path: string): string[] =>
    path
      .replace(/(?<=^|\.)[$@#-]+/g, '')
      .split('.')
      .reverse();
  return partsOf(name).reduce((alike, part, depth) => {
    const split = cached(splits, alike, () => {
      const byPart = new Map<string | undefined, Candidate[]>();
      for (const candidate of alike) addTo(byPart, partsOf(candidate.path)[depth], candidate);
      return byPart;
    });
    return split.get(part) ?? [];
  }, candidatesIn(file));
}

export const candidatesIn = oncePer((file: CodeFile): Candidate[] => {
  const found: Candidate[] = [];
  const owner = placeOfFile(file);
  const top = { path: '', shortPath: '', owner, keys: [], isLocal: false, isInner: false };
  addMembers({ ...top, declaration: owner.declaration }, found);
  return found;
});

function addMembers(parent: Candidate, found: Candidate[]): void {
  const { value } = parent.declaration;
  if (!value || !('members' in value)) return;
  const hasSpread = value.members.some(({ isSpread }) => isSpread);
  for (const [index, declaration] of value.members.entries()) {
    const name = declaration.name || (value.kind === 'list' && !hasSpread ? String(index) : '');
    if (declaration.isParameter || (!name && value.kind !== 'scope')) continue;
    const isNamed = name !== '' && !declaration.isDefault;
    const path = isNamed ? [parent.path, name].filter(Boolean).join('.') : parent.path;
    const isOptional = !declaration.name || scopeOf(declaration)?.role === 'function';
    const shortPath = isNamed && !isOptional ? `${parent.shortPath}.${name}` : parent.shortPath;
    const { owner, keys } = parent;
    const candidate: Candidate = { ...parent, path, shortPath, declaration };
    if (value.kind === 'scope') {
      candidate.owner = placeOf(declaration, [...owner.scopes, owner.declaration], owner);
      candidate.isLocal ||= isLocalScope(value);
    } else {
      candidate.keys = [...keys, name];
      candidate.isInner ||= value.kind !== 'record';
    }
    if (isNamed) found.push(candidate);
    addMembers(candidate, found);
  }
}
