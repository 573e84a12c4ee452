import { type Diagnostic, errorAt, warningAt } from '../../base/model/diagnostic.js';
import { LIMITS } from '../../base/model/limits.js';
import type { FileNotes, ProseNote } from '../../base/model/note.js';
import { formatChain } from '../../base/text/wording.js';
import { type Include, IncludeGraph } from './includeGraph.js';

export interface PlacedProse {
  file: FileNotes;
  note: ProseNote;
}

interface ProseOrder {
  prose: PlacedProse[];
  /** The imports and refs that decided where a file stands. */
  placements: Include[];
  diagnostics: Diagnostic[];
}

/** Puts prose in reading order: imports in place, refs after the file that names them. */
export function orderProse(files: readonly FileNotes[]): ProseOrder {
  const graph = new IncludeGraph(files);
  const diagnostics = graph.importCycles();
  const prose: PlacedProse[] = [];
  const placements: Include[] = [];
  const placed = new Set<FileNotes>();
  const chain: FileNotes[] = [];
  const depth = { import: 0, ref: 0 };
  const repeated = { imports: 0, bytes: 0 };
  let stopped = false;

  function place(file: FileNotes): void {
    const again = placed.has(file);
    placed.add(file);
    chain.push(file);
    for (const note of file.notes) {
      if (again) repeated.bytes += note.kind === 'prose' ? note.passage.text.length + 1 : 1;
      if (note.kind === 'prose') prose.push({ file, note });
      if (note.kind === 'import') enter(graph.follow(note));
    }
    for (const note of file.notes) if (note.kind === 'ref') enter(graph.follow(note));
    chain.pop();
  }

  function enter(include: Include | undefined): void {
    if (!include || stopped) return;
    const { from, note, to } = include;
    if (placed.has(to) && (note.kind === 'ref' || chain.includes(to))) return;
    if (placed.has(to)) repeated.imports++;
    const here = { path: from.path, line: note.line };
    const excess = exceededLimit(note.kind, depth[note.kind], repeated);
    if (excess) {
      stopped = true;
      diagnostics.push(errorAt(here, `${excess}: ${formatChain([...chain, to].map(({ path }) => path))}`));
      return;
    }
    if (to.notes.length === 0 && !placed.has(to)) {
      const message = `+${note.kind} ${note.target} adds nothing, because the file has no documentation. To include all of it, give it the whole-file marker.`;
      diagnostics.push(warningAt(here, message));
    }
    placements.push(include);
    depth[note.kind]++;
    place(to);
    depth[note.kind]--;
  }

  for (const root of graph.roots()) if (!placed.has(root)) place(root);
  return { prose: stopped ? [] : prose, placements, diagnostics };
}

function exceededLimit(
  kind: 'import' | 'ref',
  depth: number,
  repeated: { imports: number; bytes: number },
): string | undefined {
  if (kind === 'import' && depth >= LIMITS.importDepth)
    return `the import depth limit of ${LIMITS.importDepth} is exceeded`;
  if (kind === 'ref' && depth >= LIMITS.refDepth)
    return `the ref depth limit of ${LIMITS.refDepth} is exceeded`;
  if (repeated.imports > LIMITS.repeatedImports || repeated.bytes > LIMITS.repeatedImportBytes) {
    return `the limit on repeated imports (${LIMITS.repeatedImports} times or ${LIMITS.repeatedImportBytes / 2 ** 20} MiB) is exceeded`;
  }
  return undefined;
}
