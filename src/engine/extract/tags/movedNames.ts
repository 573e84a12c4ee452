// A tag whose constant has moved gets the tag that would work. This runs after the cache, since any file may hold the
// answer, and only for tags that name nothing.

import type { Note, Tag } from '../../../base/model/note.js';
import { cached } from '../../../base/text/cached.js';
import { compareCodeUnits } from '../../../base/text/compareNames.js';
import { escapeRegExp } from '../../../base/text/escapeRegExp.js';
import { oncePer } from '../../../base/text/oncePer.js';
import { extensionOf, joinPath, parentOf, sharedStart } from '../../../base/text/paths.js';
import { Evaluator } from '../../../code/facts/evaluate/evaluator.js';
import { findCited } from '../../../code/facts/findCited.js';
import { type LikeName, namesLike, wordsOfName } from '../../../code/facts/namesLike.js';
import { factReaderFor } from '../../../code/languages/readFacts.js';
import type { Workspace } from '../../../repository/snapshot/workspace.js';
import type { FoundFile } from '../../../repository/traverse/foundFile.js';
import type { CitedFile } from './citedFile.js';
import { parseFormula, tokensOf } from './formula.js';
import type { GatedFiles } from './gatedFiles.js';
import { settleTag, type TagSettings } from './settleTag.js';
import { blockReference, soleReference, tableIn, valueReference, withoutUnit } from './tagArgument.js';
import { TagFiles } from './tagFiles.js';
import { isBlock } from './valueTags.js';

const MOST_SUGGESTIONS = 3;
/** For one name. A common one is in more files than a hook has time to parse. */
const MOST_FILES = 12;
/** Larger files are bundles, locks or data. */
const MOST_CHARACTERS = 300_000;

export interface MoveSettings extends TagSettings {
  workspace: Workspace;
  /** At least the files that hold one of the words, in any letter case, from the top of the repository. */
  searchWords(words: string[]): Promise<string[]>;
}

/** A name that a tag cites, in the file at the path that is `written`, or else in its own. */
interface Reference {
  written?: string | undefined;
  name: string;
}

/** One tag, the names in it that lead nowhere, and the files that it can reach. */
interface LostTag {
  tag: Tag;
  references: Reference[];
  from: FoundFile;
  files: TagFiles;
}

/** Replaces each problem about a tag that names nothing with one that gives a working tag, where there is one. */
export async function suggestMovedNames(
  lists: readonly { from: FoundFile; notes: Note[] }[],
  gated: GatedFiles,
  settings: MoveSettings,
): Promise<void> {
  const lost = new Map<Note, LostTag>();
  for (const { from, notes } of lists) {
    // No page depends on what is read here, so nobody needs to watch it.
    const library = gated.libraryFor(from, { files: new Set(), folders: new Set(), endings: new Set() });
    const files = new TagFiles(library, settings.isMarker);
    for (const note of notes) {
      const tag = note.kind === 'problem' && note.namesNothing;
      if (tag) lost.set(note, { tag, from, files, references: await lostReferences(tag, files) });
    }
  }
  const names = [...lost.values()].flatMap(({ references }) => references.map(({ name }) => name));
  const filesWith = await searchFor(names, gated, settings);
  for (const { notes } of lists)
    for (const [index, note] of notes.entries()) {
      const each = lost.get(note);
      const tags = each ? await workingTags(each, filesWith, settings) : [];
      if (note.kind !== 'problem' || tags.length === 0) continue;
      const cause = note.message.replace(/ Did you mean \S+\?$/, '');
      notes[index] = { ...note, message: `${cause} Did you mean ${tags.join(' or ')}?` };
    }
}

function referencesIn({ name, argument }: Tag): (Partial<Reference> | undefined)[] {
  if (name === 'table') return [tableIn(argument)];
  if (name === 'snippet') return [blockReference(argument)];
  const tokens = tokensOf(withoutUnit(argument).arithmetic);
  return parseFormula(tokens)
    ? tokens.filter(({ kind }) => kind === 'name').map(({ text }) => valueReference(text))
    : [soleReference(argument)];
}

async function lostReferences(tag: Tag, files: TagFiles): Promise<Reference[]> {
  const lost: Reference[] = [];
  for (const { written, name: whole } of referencesIn(tag).flatMap((each) => each ?? [])) {
    const name = whole?.replace(/\.length$/, '');
    if (!name) continue;
    const file = await files.code(written);
    const found = 'fault' in file ? file : await findCited(new Evaluator(files), file, name, true);
    if ('fault' in found && found.namesNothing) lost.push({ written, name });
  }
  return lost;
}

const inLowerCase = oncePer(({ text }: CitedFile) => text.toLowerCase());

/** Searches once for all names. The result gives the files that may be published, and hold every word of a name. */
async function searchFor(
  names: readonly string[],
  gated: GatedFiles,
  { searchWords }: MoveSettings,
): Promise<(name: string) => CitedFile[]> {
  const longestWord = (name: string): string[] =>
    wordsOfName(name)
      .sort((a, b) => b.length - a.length)
      .slice(0, 1);
  const words = [...new Set(names.flatMap(longestWord))];
  const paths = words.length > 0 ? await searchWords(words) : [];
  const code = [...new Set(paths)].filter(factReaderFor).map((path) => gated.workspace.toProject(path));
  // A file that cannot be read, as in a partial clone that is offline, must not turn a warning into a failure.
  const found = await gated.readable(code).catch(() => []);
  const files = found.filter(({ text }) => text.length <= MOST_CHARACTERS);
  const holders = new Map<string, CitedFile[]>();
  const holding = (words: string[]): CitedFile[] =>
    words.length === 0
      ? files
      : cached(holders, words.join(), () =>
          holding(words.slice(0, -1)).filter((file) => inLowerCase(file).includes(words.at(-1) ?? '')),
        );
  return (name) => holding(wordsOfName(name));
}

/** The tag with each lost name in its new place. All of them have been settled, and gave a value. */
async function workingTags(
  lost: LostTag,
  filesWith: (name: string) => CitedFile[],
  settings: MoveSettings,
): Promise<string[]> {
  const { tag, references, from, files } = lost;
  let candidates = references.length > 0 ? [tag.argument] : [];
  for (const reference of references) {
    const places = await newPlaces(reference, lost, filesWith(reference.name), settings.workspace);
    const old = reference.written === undefined ? reference.name : `${reference.written}#${reference.name}`;
    const whole = new RegExp(`(?<![\\w$.#])${escapeRegExp(old)}(?![\\w$])`);
    candidates = candidates
      .flatMap((argument) => places.map((place) => argument.replace(whole, () => place)))
      .slice(0, MOST_FILES);
  }
  const working = new Map<string, string>();
  for (const argument of candidates) {
    const use = { ...tag, kind: 'value', argument, target: argument, line: 1 } as const;
    const [{ found }, ...problems] = await settleTag(use, from.path, files.library, settings);
    const isUsable =
      found && !/[{}\n]/.test(argument) && !(settings.isMarker && (found.advice || problems.length > 0));
    // Several files may pass one constant on.
    if (isUsable)
      cached(working, `${found.path}:${found.line} ${found.text}`, () => `{@${tag.name} ${argument}}`);
    if (working.size === MOST_SUGGESTIONS) break;
  }
  return [...working.values()];
}

/** The ways in which a tag could cite the name now. Only those count that are most like it. */
async function newPlaces(
  { written, name }: Reference,
  { tag, from, files }: LostTag,
  holders: readonly CitedFile[],
  workspace: Workspace,
): Promise<string[]> {
  const cited = await files.text(written);
  const home = written === undefined ? from.path : joinPath(parentOf(from.path), written);
  const others = likeliestFirst(holders, name, home).filter(({ file }) => file !== cited);
  const found: LikeName[] = [];
  for (const { file: each, seemsToSet } of [
    { file: cited, seemsToSet: true },
    ...others.slice(0, MOST_FILES),
  ]) {
    if (!seemsToSet && found.some(({ distance }) => distance === 0)) break;
    const file = await files.parsed(each);
    if ('fault' in file) continue;
    const way = workspace.between(parentOf(from.path), file.path).replace(/^(?!\.\.\/)/, './');
    const start = file.path === from.path ? '' : `${way}#`;
    const region =
      tag.name === 'snippet' && file.text.includes(`region ${name}`) ? [{ path: name, distance: 0 }] : [];
    for (const { path, distance } of [...region, ...namesLike(file, name, isBlock(tag))])
      if (distance < 2 || each === cited) found.push({ path: start + path, distance });
  }
  found.sort((a, b) => a.distance - b.distance);
  return found.filter(({ distance }) => distance === found[0]?.distance).map(({ path }) => path);
}

/** Files that seem to set the name come first, then those of the same kind as `home`, and then those near it. */
function likeliestFirst(
  files: readonly CitedFile[],
  name: string,
  home: string,
): { file: CitedFile; seemsToSet: boolean }[] {
  const lastWords = wordsOfName(name.slice(name.lastIndexOf('.') + 1));
  const assignment = new RegExp(`(?<![.\\w])${lastWords.join('[_-]?')}["']?\\s*(?::|=(?!=))`);
  return files
    .map((file) => {
      const seemsToSet = assignment.test(inLowerCase(file));
      const kind = (seemsToSet ? 2 : 0) + (extensionOf(file.path) === extensionOf(home) ? 1 : 0);
      return { file, seemsToSet, kind, nearness: sharedStart(file.path.split('/'), home.split('/')) };
    })
    .sort((a, b) => b.kind - a.kind || b.nearness - a.nearness || compareCodeUnits(a.file.path, b.file.path));
}
