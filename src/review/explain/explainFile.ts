import { LIMITS } from '../../base/model/limits.js';
import { ancestorsOf, isWithin, joinPath, leadsOutside } from '../../base/text/paths.js';
import { listInWords } from '../../base/text/wording.js';
import { orderProse } from '../../engine/collate/orderProse.js';
import type { ActiveDialect } from '../../engine/extract/activeDialects.js';
import { linkNotes } from '../../engine/extract/linkNotes.js';
import { isUnwantedPatch } from '../../engine/extract/patches.js';
import { inputOf } from '../../engine/extract/readNotes.js';
import type { Documentation } from '../../engine/generate.js';
import { checkIgnore } from '../../repository/git/checkIgnore.js';
import { diskListing } from '../../repository/snapshot/diskSnapshot.js';
import { hasBinaryName } from '../../repository/snapshot/hasBinaryName.js';
import { isLfsPointer } from '../../repository/snapshot/lfsPointer.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import { type FoundFile, foundFile } from '../../repository/traverse/foundFile.js';
import type { Rule } from '../../repository/traverse/ignoreRules.js';
import { type Source, skippedName, sourceOf } from '../../repository/traverse/sources.js';
import { explainMarked } from './explainContent.js';

/** Undefined when there is no such file. A marked page need not give any notes, so nothing is said of its having none. */
export async function explainPath(documentation: Documentation, name: string): Promise<string[] | undefined> {
  const { files, marked, traversal } = documentation;
  const rootPath = traversal.workspace.toRoot(name.replaceAll('\\', '/'));
  const path = traversal.workspace.toProject(rootPath);
  const page = marked.find((each) => each.path === path);
  const givesNotes = files.some((file) => file.path === path && file.notes.length > 0);
  const asSource = !page || givesNotes ? await explainFile(documentation, rootPath) : undefined;
  return page ? [...explainMarked(page), ...(asSource ?? [])] : asSource;
}

/** Why a file is read or not, and why its text stands where it does. */
async function explainFile(documentation: Documentation, rootPath: string): Promise<string[] | undefined> {
  const { traversal, dialects, pages, project } = documentation;
  const { workspace, config } = project;
  const files = await linkNotes(documentation.files, dialects);
  const path = workspace.toProject(rootPath);
  const source = sourceOf(traversal.sources, rootPath);
  const listing = await (source ?? traversal).snapshot.list();
  const kind =
    listing.kind(rootPath) ??
    (leadsOutside(rootPath) ? undefined : diskListing(workspace.root).kind(rootPath));
  if (!kind) return undefined;

  const skipped = source
    ? ((await whySkipped(workspace, source, rootPath, kind === 'folder')) ??
      (kind === 'file' && isUnwantedPatch(foundFile(workspace, source, rootPath), dialects)
        ? "it is a patch, which is read only when it is named as a source or in a dialect's include"
        : undefined))
    : `it lies under none of the sources (${config.sources.join(', ')})`;
  if (kind === 'folder' && skipped) return [`${path}/ is ignored: ${skipped}.`];
  if (kind === 'folder') return [`${path || '.'}/ is walked, as part of the source ${source?.layer}.`];
  const bytes = (await (source ?? traversal).snapshot.read([rootPath])).get(rootPath);
  // A pointer's only note is the warning about it.
  if (isLfsPointer(bytes) || !files.some((file) => file.path === path && file.notes.length > 0)) {
    if (skipped || !source) return [`${path} is ignored: ${skipped}.`];
    return [`${path} adds nothing: ${whyEmpty(foundFile(workspace, source, rootPath), dialects, bytes)}.`];
  }

  const placements = orderProse(files).placements.filter(({ to }) => to.path === path);
  const found = new Set(traversal.files.map((file) => file.path));
  const walked = [...new Set(files.map((file) => file.path))].filter((file) => found.has(file));
  const position = walked.indexOf(path);
  const sections = pages.flatMap((page) =>
    page.sections.flatMap(({ id, origins, layers }) =>
      [...origins, ...layers.flatMap(({ applied, origin }) => (applied ? [] : { ...origin, hidden: true }))]
        .filter((origin) => origin.path === path)
        .map(
          (origin) =>
            `  line ${origin.line}: ${id} (${origin.role}${'hidden' in origin ? ', overridden' : ''}) in ${joinPath(config.out, page.path)}`,
        ),
    ),
  );
  return [
    skipped
      ? `${path} is included only because another file names it; otherwise ${skipped}.`
      : `${path} is included from the source ${source?.layer}.`,
    ...placements.map(({ from, note }) =>
      note.kind === 'import'
        ? `It is placed by +import at ${from.path}:${note.line}.`
        : `It follows ${from.path} because of +ref at ${from.path}:${note.line}.`,
    ),
    ...(placements.length === 0 && position !== -1
      ? [
          `In ${config.order} order it is documented file ${position + 1} of ${walked.length}${position > 0 ? `, after ${walked[position - 1]}` : ''}.`,
        ]
      : []),
    ...(sections.length > 0 ? ['It contributes to:', ...sections] : []),
  ];
}

async function whySkipped(
  workspace: Workspace,
  source: Source,
  rootPath: string,
  isFolder: boolean,
): Promise<string | undefined> {
  const probe = isFolder ? joinPath(rootPath, 'any file') : rootPath;
  const name = skippedName(source, probe);
  if (name)
    return name === 'node_modules'
      ? 'node_modules is skipped unless it is named as a source'
      : `${name} starts with a dot`;

  const listing = await source.snapshot.list();
  const describe = ({ path, line, pattern }: Rule): string =>
    `the rule ${pattern} at ${workspace.toProject(path)}:${line} hides it`;
  const rule = source.gitignore.match(probe) ?? source.docignore.match(probe);
  if (rule) return describe(rule);
  for (const step of [...ancestorsOf(rootPath), rootPath]) {
    const kind = isWithin(source.path, step) ? listing.kind(step) : undefined;
    if (kind === 'symlink' || kind === 'submodule')
      return `${workspace.toProject(step)} is a ${kind}, and not named as a source`;
  }
  if (listing.kind(rootPath))
    return !isFolder && hasBinaryName(rootPath) ? 'its extension is that of a binary file' : undefined;
  const personal =
    workspace.repository && (await checkIgnore(workspace.repository, [rootPath])).get(rootPath);
  return personal ? describe(personal) : `it is not in ${source.snapshot.label}`;
}

function whyEmpty(file: FoundFile, dialects: ActiveDialect[], bytes: Buffer = Buffer.alloc(0)): string {
  const input = inputOf(bytes.subarray(0, LIMITS.fileBytes));
  if (input === 'pointer') return 'it is a Git LFS pointer';
  if (input === 'binary') return 'its content is binary';
  if (input === 'generated') return 'it is a generated page, which is never read as input';
  const accepting = dialects.map(({ dialect }) => dialect).filter(({ accepts }) => accepts(file.path));
  const [reason] = accepting.flatMap((dialect) => dialect.whyPassedOver?.({ ...file, ...input }) ?? []);
  if (reason) return reason;
  const kinds = accepting.map(({ looksFor }) => looksFor);
  return kinds.length > 0
    ? `it has no ${listInWords(kinds).replace(/ and (?=[^,]*$)/, ', and no ')}`
    : 'none of the dialects that are switched on reads this kind of file';
}
