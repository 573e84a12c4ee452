import type { Dialect } from '../model/dialect.js';
import type { ExtractedFile } from '../model/note.js';

/**
 * Groups of files that give the same pages apart as together. Prose never mixes with sections, while
 * any section may be layered by, or collide with, any other. A section may link to a heading of prose,
 * though, whose address depends on all that prose once it is split.
 */
export function independentParts(
  files: readonly ExtractedFile[],
  dialects: readonly { dialect: Dialect }[],
): Map<string, ExtractedFile[]> {
  const dialectsWith = (...kinds: string[]): Set<string> =>
    new Set(
      files.flatMap(({ findings }) =>
        findings.kinds.some((kind) => kinds.includes(kind)) ? findings.dialect : [],
      ),
    );
  const [prose, sections] = [dialectsWith('prose', 'import', 'ref'), dialectsWith('section')];
  const isSplit = dialects.some(({ dialect }) => dialect.splittable?.split);
  if (isSplit || [...prose].some((dialect) => sections.has(dialect))) return new Map([['all', [...files]]]);
  return new Map([
    ['prose', files.filter(({ findings }) => prose.has(findings.dialect))],
    ['sections', files.filter(({ findings }) => !prose.has(findings.dialect))],
  ]);
}

/** Equal for files that give the same notes. */
export function versionOf({
  path,
  layer,
  external,
  findings,
  problems,
  targets,
  attachments,
  values,
}: ExtractedFile): string {
  const named = values || targets.size + attachments.size + problems.length > 0;
  const content = findings.version ?? JSON.stringify(findings.notes());
  return `${path}\0${layer}\0${external}\0${findings.dialect}\0${content}\0${named ? JSON.stringify([[...targets], [...attachments], problems, [...(values ?? [])]]) : ''}\n`;
}
