import { errorAt, hasErrors } from '../base/model/diagnostic.js';
import { ignoreUsageError } from '../base/model/errors.js';
import { isWithin, joinPath } from '../base/text/paths.js';
import type { FileChange } from '../base/text/unifiedDiff.js';
import { collate } from '../engine/collate/collate.js';
import { type Project, projectAt } from '../engine/config/project.js';
import { linkNotes } from '../engine/extract/linkNotes.js';
import { type Documentation, generate } from '../engine/generate.js';
import type { Snapshot } from '../repository/snapshot/snapshot.js';
import { NoCloneError } from '../repository/snapshot/submoduleSnapshot.js';
import { isStylesheet } from '../repository/traverse/uses.js';
import type { Review } from '../review/change.js';
import { compare } from '../review/compare.js';
import { findStale } from '../review/hints/findStale.js';
import { rankHints } from '../review/hints/staleHints.js';
import type { Matches } from '../review/matchSections.js';
import { namesOtherStyles, touchedStyles } from '../review/styles/touchedStyles.js';
import { markedChanges, newlyUncovered } from '../review/values/markedChanges.js';
import { causeQuoter } from '../review/values/quoteCauses.js';
import { newAdvice, valueAdvice } from '../review/values/valueAdvice.js';
import { withResultHints } from '../review/values/valueChanges.js';

/**
 * Builds the base of a review. Errors there are tolerated, so that they cannot block the change that mends them.
 * If the base's settings cannot be read, the head's are used.
 */
export async function generateBase(snapshot: Snapshot, other: Documentation): Promise<Documentation> {
  const head = other.project;
  try {
    const project = await projectAt(head.workspace, snapshot, { ...head.overrides, strict: false });
    // Only the head's `trustedBase` counts: a fork could branch from an old commit that named other sources.
    return await generateWithClones({ ...project, lenient: true, trustedBase: head.trustedBase }, other);
  } catch (error) {
    ignoreUsageError(error);
    const settingsFrom = head.settingsFrom ?? head.snapshot;
    return generateWithClones({ ...head, snapshot, settingsFrom, lenient: true }, other);
  }
}

/** Skips and reports each submodule that is not cloned, as happens when the change under review removes it. */
async function generateWithClones(project: Project, other: Documentation): Promise<Documentation> {
  try {
    return await generate(project, other);
  } catch (error) {
    if (!(error instanceof NoCloneError)) throw error;
    const { workspace, config } = project;
    const sources = config.sources.filter((name) => !isWithin(error.submodule, workspace.toRoot(name)));
    if (sources.length === config.sources.length) throw error;
    const rest = await generateWithClones({ ...project, config: { ...config, sources } }, other);
    const problem = errorAt({ path: workspace.toProject(error.submodule), line: 1 }, error.message);
    return { ...rest, diagnostics: [...rest.diagnostics, problem] };
  }
}

/** `compile` allows running the project's style compilers and templates, on both sides. */
export async function review(base: Documentation, head: Documentation, compile = false): Promise<Review> {
  if (hasErrors(head.diagnostics)) return reviewDespiteErrors(base, head, compile);
  return (await compareAll(base, head, compile)).result;
}

/** The head's errors, and those changes that are not merely their consequences. */
async function reviewDespiteErrors(
  base: Documentation,
  broken: Documentation,
  compile: boolean,
): Promise<Review> {
  const { withLastValues } = await import('../review/errors/lastValues.js');
  const { damageIn, withoutDamage, withoutEchoes } = await import('../review/errors/withoutDamage.js');
  const files = await withLastValues(base, broken);
  // These diagnostics are as they were before `strict` made errors of the warnings, which cost no text.
  const { pages, diagnostics } = collate(await linkNotes(files, broken.dialects));
  const head = { ...broken, files, pages };
  const { result, matches } = await compareAll(base, head, compile);

  const external = new Set(files.filter((file) => file.external).map(({ path }) => path));
  const errors = head.diagnostics
    .filter(({ severity }) => severity === 'error')
    .map((error) => ({ ...error, external: external.has(error.path) }));
  const uncovered = (result.uncovered ?? []).filter(({ severity }) => severity !== 'error');
  const rest = { ...result, errors, uncovered, stale: withoutEchoes(result.stale, errors, head) };
  const damage = damageIn(files, diagnostics);
  if (damage.length === 0) return rest;
  const changes = withoutDamage(result.changes, damage, base, head, matches);
  // An example that failed to be read may show any of the rules.
  const styles = result.styles && { ...result.styles, unshown: [] };
  return { ...rest, changes, styles, withheld: result.changes.length - changes.length };
}

async function compareAll(
  base: Documentation,
  head: Documentation,
  compile: boolean,
): Promise<{ result: Review; matches: Matches }> {
  const quote = causeQuoter(base, head);
  const { changes, matches } = await compare(base.pages, head.pages, quote);
  const marked = await markedChanges(base.marked, head.marked, quote);
  const uncovered = newlyUncovered(base.diagnostics, head.diagnostics);
  const stale =
    head.project.config.staleHints === false
      ? []
      : rankHints(await withResultHints(await findStale(base, head, matches), matches, quote));
  const advice = newAdvice(valueAdvice(base), valueAdvice(head));
  const styles = await findStyleChanges(base, head, matches, compile);
  const baseIncomplete = hasErrors(base.diagnostics);
  return { result: { changes, marked, uncovered, stale, advice, styles, baseIncomplete }, matches };
}

/** The cascade and its libraries load only when a stylesheet, or something that feeds one, has changed. */
async function findStyleChanges(
  base: Documentation,
  head: Documentation,
  matches: Matches,
  compile: boolean,
): Promise<Review['styles']> {
  const touched = head.project.config.styleChanges === false ? undefined : await touchedStyles(base, head);
  if (!touched) return undefined;
  const { changedInputs } = await import('../review/styles/changedInputs.js');
  const inputs = await changedInputs(base, head, touched);
  const stylesheets = touched.filter(isStylesheet);
  if (stylesheets.length + inputs.length === 0 && !namesOtherStyles(base, head)) return undefined;
  head.project.overrides.progress?.('comparing styles');
  const { reviewStyles } = await import('../review/styles/reviewStyles.js');
  return reviewStyles(base, head, matches, { stylesheets, inputs }, compile);
}

/** The pages whose text differs, by their paths from the top of the repository. */
export async function changedPages(base: Documentation, head: Documentation): Promise<FileChange[]> {
  const texts = async (documentation: Documentation): Promise<Map<string, string>> => {
    const { workspace, config } = documentation.project;
    const { pages } = await documentation.rendered();
    return new Map([...pages].map(([page, text]) => [workspace.toRoot(joinPath(config.out, page)), text]));
  };
  const [before, after] = [await texts(base), await texts(head)];
  return [...new Set([...before.keys(), ...after.keys()])]
    .sort()
    .map((path) => ({ path, before: before.get(path), after: after.get(path) }))
    .filter((change) => change.before !== change.after);
}
