// Ties the values in a hand-written page to the code, and finds those that are stale.

import { join } from 'node:path';
import { UsageError } from '../../base/model/errors.js';
import { rememberNothing } from '../../base/model/remember.js';
import { countLeading } from '../../base/text/countLeading.js';
import { isMarkdown, parentOf } from '../../base/text/paths.js';
import type { Project } from '../../engine/config/project.js';
import { GatedFiles } from '../../engine/extract/tags/gatedFiles.js';
import { TagFiles } from '../../engine/extract/tags/tagFiles.js';
import { findMarkers } from '../../engine/markers/findMarkers.js';
import { encodeLike } from '../../engine/markers/pages/encodeLike.js';
import { scanPage } from '../../engine/markers/scanPage.js';
import { writeAtomically } from '../../engine/output/disk/writeAtomically.js';
import { commentJudge } from '../../engine/render/targets/mdxFormat.js';
import { readStamp } from '../../markdown/generatedBy.js';
import { isMdx } from '../../markdown/regions.js';
import { decodeWithinLimit } from '../../repository/snapshot/decodeText.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import { type AdmittedFile, Gate } from '../../repository/traverse/gate.js';
import { IgnoreFiles, IgnoreMatcher } from '../../repository/traverse/ignoreRules.js';
import { applyStep } from '../init/steps/applyStep.js';
import { markedAttributeSteps } from '../init/steps/attributeSteps.js';
import { addMarkers } from './addMarkers.js';
import { findClaims } from './findClaims.js';
import { type Code, type Finding, hasName, judgeClaims } from './judgeClaims.js';

export interface Binding {
  /** Of the page, from the project folder. */
  path: string;
  findings: Finding[];
  /** Names for which the page gives a value, and which the files do not have. */
  notInCode: string[];
  /** Names of the files that the page mentions, with no value that could be found. */
  withoutValue: string[];
  /** The page with its new markers, if it gets any. */
  content: Buffer | undefined;
}

type Page = { file: AdmittedFile; bytes: Buffer; text: string };

/** Paths start at the project folder. */
export async function planBinding(project: Project, pagePath: string, paths: string[]): Promise<Binding> {
  const rules = new IgnoreFiles();
  const gate = await Gate.open(project.workspace, project.snapshot, [], rules);
  const { file, bytes, text } = await openPage(project.workspace, gate, pagePath);
  if (new IgnoreMatcher(rules, '.docignore', project.workspace.toRoot('.'), true).match(file.rootPath))
    throw new UsageError(`${pagePath} is left out by .docignore, so its markers would never be checked.`);
  const page = { path: file.path, text };
  const claims = findClaims(scanPage(text, page.path));
  const code = await openCode(project.workspace, gate, file, paths);
  const isKnown = (name: string): boolean => hasName(code, name);
  const notInCode = claims.flatMap(({ names, isFirm }) => (isFirm && !names.some(isKnown) && names[0]) || []);
  const claimed = new Set(claims.flatMap(({ names }) => names));
  const mentioned = [...new Set(text.match(/\b[a-z]\w*[_-][\w-]+/gi))];
  const withoutValue = mentioned.filter((name) => !claimed.has(name) && isKnown(name));

  const slots = findMarkers(text, page.path).markers.map(({ slot }) => slot);
  slots.sort((a, b) => a.end - b.end);
  const findings = (await judgeClaims(page, claims, code)).map((finding): Finding => {
    const { slot } = finding;
    const next = slots[countLeading(slots, ({ end }) => end <= slot.start)];
    return next && next.start < slot.end ? { ...finding, outcome: 'marked', tie: undefined } : finding;
  });
  const marked = addMarkers(page, findings);
  const fault = marked !== text && (await commentJudge(project))(page.path, text, isMdx(page.path));
  if (fault) throw new UsageError(`${page.path} cannot take markers: ${fault}`);
  const content = marked === text ? undefined : encodeLike(bytes, text, marked);
  if (marked !== text && !content)
    throw new UsageError(`${page.path} has an encoding that cannot hold the markers. Save it as UTF-8.`);
  return { path: page.path, findings, notInCode, withoutValue, content };
}

/** Returns the other files that it wrote, so that Git can merge the page. */
export async function writeBinding({ workspace }: Project, { path, content }: Binding): Promise<string[]> {
  if (!content) return [];
  writeAtomically(join(workspace.directory, path), content);
  const steps = await markedAttributeSteps(workspace, [path]);
  for (const step of steps) await applyStep(step, workspace.requireRepository('docstrata bind'));
  return steps.flatMap((step) => (step.action === 'write' ? workspace.between('', step.path) : []));
}

async function openPage(workspace: Workspace, gate: Gate, path: string): Promise<Page> {
  if (!isMarkdown(path))
    throw new UsageError(`${path} is no Markdown or MDX file. Name the page first, and then the code.`);
  const file = gate.admit(workspace.toRoot(path), 'markedPage');
  if (typeof file === 'string') throw new UsageError(`${path} ${file}.`);
  const bytes = (await gate.read([file])).get(file.rootPath);
  const text = decodeWithinLimit(bytes);
  if (!bytes || text === undefined) throw new UsageError(`${path} is binary, or past the file size limit.`);
  if (readStamp(text))
    throw new UsageError(`${path} is generated. Write tags in its source comments instead.`);
  return { file, bytes, text };
}

async function openCode(
  workspace: Workspace,
  gate: Gate,
  page: AdmittedFile,
  paths: string[],
): Promise<Code> {
  const inputs = { files: new Set<string>(), folders: new Set<string>(), endings: new Set<string>() };
  const library = new GatedFiles(gate, workspace, rememberNothing).libraryFor(page, inputs);
  const files: Code['files'] = [];
  for (const path of new Set(paths)) {
    const written = workspace.between(parentOf(page.path), path).replace(/^(?!\.\.\/)/, './');
    const file = await new TagFiles(library, true).code(written);
    if ('fault' in file) throw new UsageError(`${path} ${file.fault.replace(/^names a file that /, '')}`);
    files.push({ file, written });
  }
  return { library, files };
}
