// `{@covers}` writes nothing. It warns of the names that the code has and the page lacks, and of the reverse.

import { type ProblemNote, problem } from '../../base/model/note.js';
import { addTo } from '../../base/text/addTo.js';
import { extensionOf } from '../../base/text/paths.js';
import { listInWords } from '../../base/text/wording.js';
import { findVariables } from '../../code/facts/environment/findVariables.js';
import type { Fault } from '../../code/facts/findCited.js';
import type { CodeFile } from '../../code/facts/model.js';
import { membersNamed } from '../../code/facts/scopes.js';
import { hasInCode, type Listing, merged } from '../../code/languages/members/listing.js';
import type { Library } from '../extract/tags/citedFile.js';
import { blockReference, isDataFile } from '../extract/tags/tagArgument.js';
import { TagFiles } from '../extract/tags/tagFiles.js';
import { goneEntries, type Section } from './goneEntries.js';
import type { Marker } from './marker.js';
import { mentionsIn, outlinePage, type PageOutline } from './pageLists.js';

/** What one marker asks the page to cover. */
interface Subject {
  marker: Marker;
  file: CodeFile;
  isEnvironment: boolean;
  listing: Listing;
}

const TAG = /^\{@covers\s+(env\s+)?([^{}]*[^{}\s])\s*\}$/;
/** Runtimes and common libraries read these themselves, so a page may list them though no code does. */
const READ_BY_OTHERS =
  /^(?:TZ|LANG|NODE_(?:ENV|OPTIONS|EXTRA_CA_CERTS)|(?:HTTPS?|NO)_PROXY|SSL_CERT_(?:FILE|DIR)|AWS_(?:ACCESS_KEY_ID|SECRET_ACCESS_KEY|SESSION_TOKEN|PROFILE|(?:DEFAULT_)?REGION)|GOOGLE_APPLICATION_CREDENTIALS|OTEL_\w+|RUST_LOG)$/;
const SCRIPT_ENDINGS = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '.cjs'];

export async function checkCovers(
  page: { text: string; markers: readonly Marker[] },
  library: Library,
): Promise<ProblemNote[]> {
  const files = new TagFiles(library);
  const problems: ProblemNote[] = [];
  const subjects: Subject[] = [];
  for (const marker of page.markers.filter(({ form }) => form === 'covers')) {
    const subject = await subjectOf(marker, files);
    if ('fault' in subject) problems.push(problem('error', marker.line, `${marker.text} ${subject.fault}`));
    else if (subject.listing.names.length > 0) subjects.push(subject);
    else problems.push(problem('warning', marker.line, `${marker.text} ${whyEmpty(subject)}`));
  }
  // Without all its subjects, a page's rows would seem to be gone.
  const gone = problems.length === 0 ? await goneFrom(outlinePage(page), subjects, files) : [];
  return [...problems, ...unmentioned(page.text, subjects), ...gone];
}

async function subjectOf(marker: Marker, files: TagFiles): Promise<Subject | Fault> {
  const [, env, argument = ''] = TAG.exec(marker.text) ?? [];
  const { written, name } =
    env && !argument.includes('#') ? { written: argument, name: undefined } : blockReference(argument);
  if (!written || (env ? name !== undefined : !name && !isDataFile(written)))
    return { fault: 'is malformed. Write {@covers env ./FILE} or {@covers ./FILE#NAME}.' };
  const file = await files.code(written);
  if ('fault' in file) return file;
  // The parser takes long to load, and the facts of variables may be cached.
  const listing = env
    ? await variablesOf(files, file)
    : await (await import('../../code/languages/members/findMembers.js')).findMembers(files, file, name);
  return 'fault' in listing ? listing : { marker, file, isEnvironment: Boolean(env), listing };
}

function whyEmpty({ isEnvironment, file }: Subject): string {
  return isEnvironment
    ? `finds no environment variable in ${file.path}. Name the file that reads them.`
    : `finds no members in ${file.path}. Name an object, enum, interface or class that spells them out.`;
}

async function variablesOf(files: TagFiles, file: CodeFile): Promise<Listing> {
  const common = { aliases: [], path: file.path, isHidden: false };
  const names = (await findVariables(files, file)).map(({ name, line }) => ({ name, line, ...common }));
  return { names, mayHave: (name) => hasInCode(file, name) };
}

function unmentioned(text: string, subjects: readonly Subject[]): ProblemNote[] {
  const isMentioned = mentionsIn(text);
  const reported = new Set<string>();
  const problems: ProblemNote[] = [];
  for (const { marker, listing } of subjects)
    for (const { name, aliases, path, line, isHidden } of listing.names) {
      if (isHidden || reported.has(name) || [name, ...aliases].some(isMentioned)) continue;
      reported.add(name);
      const message = `${marker.text} finds ${name} at ${path}:${line}, which this page never mentions.`;
      problems.push(problem('warning', marker.line, message));
    }
  return problems;
}

async function goneFrom(
  { lists, headings }: PageOutline,
  subjects: readonly Subject[],
  files: TagFiles,
): Promise<ProblemNote[]> {
  // One list may draw on several markers: on all that name variables, or on those in one section.
  const groups = new Map<number | 'variables', Subject[]>();
  for (const subject of subjects)
    addTo(groups, subject.isEnvironment ? 'variables' : sectionAt(headings, subject.marker.line)[0], subject);

  const problems = new Map<string, ProblemNote>();
  for (const [key, group] of groups) {
    const sections = group.map(({ marker }) => sectionAt(headings, marker.line));
    const section: Section = [sections[0]?.[0] ?? 0, Math.max(...sections.map(([, to]) => to))];
    // What stands in the section of another type's marker is that one's list.
    const others = [...groups.keys()]
      .filter((other): other is number => typeof other === 'number' && other !== key)
      .map((line) => sectionAt(headings, line));
    const isOthers = (line: number): boolean =>
      key !== 'variables' &&
      others.some(
        ([from, to]) => from < line && line <= to && !(from < key && key <= line && line <= section[1]),
      );
    const own = lists.filter(({ entries: [first] }) => first && !isOthers(first.line));
    const tags = group.map(({ marker }) => marker.text);
    const listing = merged(group.map((subject) => subject.listing));
    for (const { name, line, isHeading } of goneEntries(own, listing, section)) {
      if (key === 'variables' && (await isReadElsewhere(name, group, files))) continue;
      if (isHeading && (await isDeclaredElsewhere(name, group, files))) continue;
      const message = `${name} is listed here, but is not in the code of ${listInWords(tags, 3)}. Rename or delete it.`;
      problems.set(`${line} ${name}`, problem('warning', line, message));
    }
  }
  return [...problems.values()];
}

/** From the heading above a line to the next that is no deeper. */
function sectionAt(headings: PageOutline['headings'], line: number): Section {
  const above = headings.findLast((heading) => heading.line <= line);
  const next = above && headings.find((heading) => heading.line > line && heading.depth <= above.depth);
  return [above?.line ?? 0, next ? next.line - 1 : Number.POSITIVE_INFINITY];
}

/** A page of settings often has a few that another file reads, or whose names the code puts together. */
async function isReadElsewhere(name: string, subjects: Subject[], files: TagFiles): Promise<boolean> {
  if (READ_BY_OTHERS.test(name)) return true;
  const isInSubject = (word: string): boolean => subjects.some(({ file }) => hasInCode(file, word));
  // `TOKEN_FILE` may be read as `TOKEN` and `_FILE`, and `APP_PORT` as `APP_` and `PORT`.
  const affixes = [...name.matchAll(/(?<=.)_(?=.)/g)].flatMap(({ index }) => [
    ...(isInSubject(name.slice(0, index)) ? [name.slice(index)] : []),
    ...(isInSubject(name.slice(index + 1)) ? [name.slice(0, index + 1)] : []),
  ]);
  for (const word of [...affixes, name])
    if (isInSubject(word) || (await filesWith(word, subjects, files)).some((file) => hasInCode(file, word)))
      return true;
  return false;
}

/** The headings of a library's props often run on into those of the functions that it exports. */
async function isDeclaredElsewhere(name: string, subjects: Subject[], files: TagFiles): Promise<boolean> {
  const found = await filesWith(name, subjects, files);
  return found.some(({ facts }) => membersNamed(facts.root.members, name).length > 0);
}

/** The files in the subjects' languages whose text holds a word. */
async function filesWith(word: string, subjects: readonly Subject[], files: TagFiles): Promise<CodeFile[]> {
  const endings = subjects.map(({ file }) => `.${extensionOf(file.path)}`);
  const all = new Set(endings.flatMap((each) => (SCRIPT_ENDINGS.includes(each) ? SCRIPT_ENDINGS : each)));
  return (await Promise.all([...all].map((ending) => files.holding(ending, word)))).flat();
}
