import { type Diagnostic, warningAt } from '../../base/model/diagnostic.js';
import { hasPreview, type Section } from '../../base/model/page.js';
import { addTo } from '../../base/text/addTo.js';
import { oncePer } from '../../base/text/oncePer.js';
import { withoutCredentials } from '../../code/facts/credentials.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import { Sheet } from '../../styles/css/sheet.js';
import { listPreviews } from '../../styles/previews/listPreviews.js';
import { runStoredTemplates } from '../../styles/previews/stored/runStoredTemplates.js';
import { readAdmitted } from '../../styles/previews/stored/storedFiles.js';
import { type SectionStyles, StoredStyles } from '../../styles/previews/stored/storedStyles.js';
import type { StyledPreview, Stylesheet } from '../../styles/styledPreview.js';
import { examplesToRun } from '../../styles/templates/runTemplates.js';
import { type Subject, subjectOf } from '../change.js';
import { entriesOf } from '../entries.js';
import type { Matches } from '../matchSections.js';
import type { Cause } from './causes.js';
import { compareStyles } from './compareStyles.js';
import { pairStyles, type StylePair } from './pairStyles.js';
import { gapsIn, noteOnUnread, notesOn } from './styleNotes.js';
import type { ReachedSection, StyleCause, StyleReview } from './styleReview.js';
import { namedStyles, namesOtherStyles, type Side } from './touchedStyles.js';

/** `section` is undefined for a new one. It has no earlier look, but the rules that it shows are documented. */
type Candidate = StyledPreview & { id: string; section: Subject | undefined };

interface Candidates {
  previews: Candidate[];
  pairs: Set<StylePair>;
  /** The pairs of the sections with a template that was not run. */
  waiting: Set<StylePair>;
  sectionCount: number;
  templateProblems: Diagnostic[];
}

/**
 * Compares the head's examples under the stylesheets of both sides. `touched` has those that may differ, and the
 * result of `changedInputs`. Without `compile`, nothing of the project is run.
 */
export async function reviewStyles(
  base: Side,
  head: Side,
  matches: Matches,
  touched: Record<'stylesheets' | 'inputs', readonly string[]>,
  compile: boolean,
): Promise<StyleReview | undefined> {
  const changed = await differing(touched.stylesheets, base, head);
  const isRenamed = namesOtherStyles(base, head);
  if (changed.length + touched.inputs.length === 0 && !isRenamed) return undefined;

  const [namedBefore, namedAfter] = namedStyles(base, head);
  const before = new StoredStyles(base.traversal, base.pages, namedBefore);
  const after = new StoredStyles(head.traversal, head.pages, namedAfter);
  if (compile) for (const side of [before, after]) await side.compile();
  const candidates = await findCandidates(head, matches, [before, after], compile);
  const [pairs, waiting] = [[...candidates.pairs], [...candidates.waiting]];
  const comparison = compareStyles(candidates.previews);

  const isLoadedBy = (path: string, { base, head }: StylePair): boolean =>
    base.paths.has(path) || head.paths.has(path);
  const isUnseen = (path: string): boolean =>
    !pairs.some((pair) => isLoadedBy(path, pair)) &&
    ![before, after].some(({ compiled }) => compiled?.inputs.has(path));
  // A changed file that no preview is seen to load may be a source of CSS that could not be had.
  const unseen = changed.filter(isUnseen);
  const skipped = pairs.filter(({ lists }) => !lists);
  const needCompiling = new Set([
    ...(gapsIn(pairs, 'uncompiled').length > 0 ? unseen : []),
    ...gapsIn(isRenamed ? pairs : skipped, 'uncompiled'),
    ...changed.filter((path) => waiting.some((pair) => isLoadedBy(path, pair))),
  ]);
  const uncompared = new Set(touched.inputs.filter((path) => isUnseen(path) && !needCompiling.has(path)));
  const mayBeUnread = isRenamed || unseen.some((path) => !needCompiling.has(path) && !uncompared.has(path));
  const problemsOf = (side: Cause['side'], { compiled }: StoredStyles): Diagnostic[] => [
    ...(compiled?.diagnostics ?? []),
    ...comparison.unreadable
      .filter((each) => each.side === side)
      .map((each) => warningAt(each, `this CSS does not parse (${each.reason}), so it was not compared.`)),
  ];

  const quote = await causeQuoter(base, head);
  const isComplete = waiting.length === 0 && skipped.length === 0 && candidates.templateProblems.length === 0;
  return {
    changes: comparison.changes
      .map(({ previews, ...cause }) => ({ ...quote(cause), reached: sectionsOf(previews) }))
      .filter(({ reached }) => reached.length > 0),
    // An example that was left out may show any of them.
    unshown: isComplete ? comparison.unshown.map(quote) : [],
    sectionCount: candidates.sectionCount,
    needCompiling: [...needCompiling].sort(),
    uncompared: [...uncompared],
    problems: [
      ...notesOn(problemsOf('base', before), [...problemsOf('head', after), ...candidates.templateProblems]),
      ...noteOnUnread(mayBeUnread ? pairs : skipped, head.project.config.file),
    ].map((problem) => ({ ...problem, message: withoutCredentials(problem.message) })),
  };
}

/** Git also lists a file that was merely touched. The result's paths start at the project folder. */
async function differing(rootPaths: readonly string[], base: Side, head: Side): Promise<string[]> {
  const [before, after] = await Promise.all([
    readAdmitted(base.traversal, rootPaths, 'stylesheet'),
    readAdmitted(head.traversal, rootPaths, 'stylesheet'),
  ]);
  const textOf = (bytes: Buffer | undefined): string | undefined => bytes && decodeText(bytes);
  return rootPaths
    .filter((path) => textOf(before.get(path)) !== textOf(after.get(path)))
    .map((path) => head.traversal.workspace.toProject(path));
}

async function findCandidates(
  { pages, traversal, project: { config, plugins } }: Side,
  matches: Matches,
  [before, after]: [StoredStyles, StoredStyles],
  compile: boolean,
): Promise<Candidates> {
  const run = compile
    ? await runStoredTemplates(pages, traversal, config.site?.namespaces, plugins)
    : { pages, diagnostics: [] };
  const results = run.pages.flatMap(({ sections }) => sections);
  const rendered = new Map(
    pages.flatMap(({ sections }) => sections).map((each, index) => [each, results[index]]),
  );
  const earlier = new Map<Section, Section>([...matches].map(([now, was]) => [now.section, was.section]));
  const found: Candidates = {
    previews: [],
    pairs: new Set(),
    waiting: new Set(),
    sectionCount: 0,
    templateProblems: run.diagnostics,
  };
  const pairOf = oncePer((fresh: SectionStyles) => oncePer((old: SectionStyles) => pairStyles(old, fresh)));
  const read = oncePer((sheet: Stylesheet) => Sheet.read(sheet));
  const sheetsOf = (stylesheets: readonly Stylesheet[]): Sheet[] => {
    const all = new Set(stylesheets);
    for (const { imports } of all) for (const each of imports.values()) all.add(each);
    return [...all].flatMap((each) => read(each) ?? []);
  };
  const { htmlClass, bodyClass = '' } = config.site ?? {};

  for (const entry of entriesOf(pages)) {
    const shown = rendered.get(entry.section) ?? entry.section;
    if (!hasPreview(shown) || entry.page.layout === 'prose') continue;
    found.sectionCount++;
    // A heading that only stood above other sections had no look of its own.
    const was = earlier.get(entry.section)?.origins.length ? earlier.get(entry.section) : undefined;
    const [old, fresh] = [await before.of(was ?? entry.section), await after.of(entry.section)];
    const pair = pairOf(fresh)(old);
    found.pairs.add(pair);
    const section = was && subjectOf(entry);
    const notRun = compile ? [] : examplesToRun(entry.section);
    // The base's rules count too, or the removal of a state's only rule would reach no preview.
    const sheets = shown.details.modifiers?.length
      ? sheetsOf([...fresh.sheets, ...(pair.lists?.before ?? [])])
      : [];
    const listed = listPreviews(entry.home, shown, { sheets, htmlClass, bodyClass });
    for (const { id, example, markup, wrapper } of listed) {
      if (notRun.includes(example)) found.waiting.add(pair);
      else if (pair.lists)
        found.previews.push({ id, section, markup, wrapper, htmlClass, bodyClass, ...pair.lists });
    }
  }
  return found;
}

/**
 * Says of a cause whether its side of the repository has the file, so that a report can link to the line.
 * Every browser gets a stylesheet's values, so a review may name them. One may still hold a key, as an address may.
 */
async function causeQuoter(base: Side, head: Side): Promise<(cause: Cause) => StyleCause> {
  const { workspace } = head.traversal;
  const listings = { base: await base.traversal.snapshot.list(), head: await head.traversal.snapshot.list() };
  return (cause) => ({
    ...cause,
    ...(cause.before && { before: withoutCredentials(cause.before) }),
    ...(cause.after && { after: withoutCredentials(cause.after) }),
    external: listings[cause.side].kind(workspace.toRoot(cause.path)) !== 'file',
  });
}

function sectionsOf(previews: readonly Candidate[]): ReachedSection[] {
  const ids = new Map<Subject, string[]>();
  for (const { section, id } of previews) if (section) addTo(ids, section, id);
  return [...ids].map(([section, previews]) => ({ section, previews }));
}
