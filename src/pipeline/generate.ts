import type { NoteMemory } from '../cache/noteMemory.js';
import { noteMemoryFor } from '../cache/openCache.js';
import { checkPagePaths } from '../collate/checkPagePaths.js';
import { collate } from '../collate/collate.js';
import { independentParts, versionOf } from '../collate/independentParts.js';
import type { Project } from '../config/project.js';
import { activeDialects, queryFor } from '../extract/activeDialects.js';
import { type Extraction, extract } from '../extract/extract.js';
import { linkNotes } from '../extract/linkNotes.js';
import { Reader } from '../extract/reader.js';
import { type Parse, parseFile, readEach } from '../extract/readNotes.js';
import { settle } from '../model/diagnostic.js';
import type { Documentation } from '../model/page.js';
import { traverse } from '../traverse/traverse.js';

export interface Extracted extends Extraction {
  project: Project;
  /** Spares another snapshot of the project the files that it shares with this one. */
  memory: NoteMemory | undefined;
}

/** What the jobs pass around. A stage gets only the parts that it needs. */
export interface Generated extends Extracted, Documentation {
  /** By the files that each was made from. */
  parts: Map<string, Documentation>;
}

/** `other` is another snapshot of the project. Where the two have the same files, they get the very same pages. */
export async function generate(project: Project, other?: Extracted & Partial<Generated>): Promise<Generated> {
  const extracted = await traverseAndExtract(project, other?.memory);
  const earlier = extracted.memory && extracted.memory === other?.memory ? other.parts : undefined;
  const parts = new Map<string, Documentation>();
  for (const [name, files] of independentParts(extracted.files, extracted.dialects)) {
    const known = files.every(({ findings }) => findings.version);
    const key = known ? name + files.map(versionOf).join('') : name;
    parts.set(key, (known && earlier?.get(key)) || collate(await linkNotes(files, extracted.dialects)));
  }
  const checked = checkPagePaths([...parts.values()].flatMap(({ pages }) => pages));
  const diagnostics = [...parts.values(), checked].flatMap((stage) => stage.diagnostics);
  return {
    ...extracted,
    parts,
    pages: checked.pages,
    diagnostics: settle(diagnostics, project.config.strict),
  };
}

export async function traverseAndExtract(project: Project, shared?: NoteMemory): Promise<Extracted> {
  const { workspace, config, overrides, lenient = false } = project;
  const dialects = await activeDialects(project);
  let parsed = 0;
  const parse: Parse = (file, bytes) => {
    overrides.progress?.(`reading file ${++parsed}`);
    return parseFile(file, bytes, dialects);
  };
  const memory = noteMemoryFor(project, dialects, shared);
  const cached = memory?.around(project.snapshot, parse);
  const reader = new Reader(dialects, cached?.read ?? ((files) => readEach(files, parse)));

  overrides.progress?.('looking for documentation');
  const traversal = await traverse(workspace, cached?.snapshot ?? project.snapshot, {
    ...config,
    lenient,
    trustedBase: project.trustedBase,
    query: queryFor(dialects),
    onFound: (found) => reader.start(found),
  });
  const files = await extract(traversal, reader);
  await cached?.learn();
  overrides.progress?.('making pages');
  return { project, dialects, memory, traversal, files };
}
