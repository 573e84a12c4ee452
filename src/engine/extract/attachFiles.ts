import { posix } from 'node:path';
import { type FileNotes, problem } from '../../base/model/note.js';
import { joinPath, parentOf } from '../../base/text/paths.js';
import { decodeWithinLimit } from '../../repository/snapshot/decodeText.js';
import { IS_LFS_POINTER, isLfsPointer } from '../../repository/snapshot/lfsPointer.js';
import type { FoundFile } from '../../repository/traverse/foundFile.js';
import { type AdmittedFile, isMissing, type Refusal } from '../../repository/traverse/gate.js';
import { pathsEndingIn, sourceOf } from '../../repository/traverse/sources.js';
import type { Traversal } from '../../repository/traverse/traverse.js';

/** Reads the files that comments name, such as templates. Looks beside the comment first, then in all sources. */
export async function attachFiles(
  traversal: Traversal,
  files: ReadonlyMap<FileNotes, FoundFile>,
): Promise<void> {
  const wanted: { from: FileNotes; target: string; line: number; found: AdmittedFile; guess?: true }[] = [];
  for (const [from, file] of files) {
    for (const note of from.notes) {
      if (note.kind !== 'attach') continue;
      let found = await findFile(traversal, file, note.target);
      const missing = isMissing(found);
      if (missing && note.fallback) {
        const other = await findFile(traversal, file, note.fallback);
        if (typeof other !== 'string') found = other;
      }
      // The original tools carry on without a template, and real projects have such comments.
      if (typeof found === 'string') {
        const guess = missing ? await findMoved(traversal, note.target) : undefined;
        const hint = guess
          ? ` Did you mean ${posix.relative(`/${parentOf(file.path)}`, `/${guess.path}`)}? The site shows that.`
          : '';
        from.notes.push(
          problem(missing ? 'warning' : 'error', note.line, `the file ${note.target} ${found}.${hint}`),
        );
        if (guess) wanted.push({ from, ...note, found: guess, guess: true });
      } else wanted.push({ from, ...note, found });
    }
  }
  const contents = await traversal.gate.read(wanted.map(({ found }) => found));
  for (const { from, target, line, found, guess } of wanted) {
    const bytes = contents.get(found.rootPath);
    const text = decodeWithinLimit(bytes);
    if (text === undefined && guess) continue;
    if (isLfsPointer(bytes))
      from.notes.push(problem('warning', line, `the file ${target} ${IS_LFS_POINTER}.`));
    else if (text === undefined)
      from.notes.push(problem('error', line, `the file ${target} is binary, or past the file size limit.`));
    else from.attachments.set(target, { path: found.path, text, ...(guess && { guess }) });
  }
}

/** kss joins the path to every folder of every source, so `../` may lead out of one. */
async function findFile(
  traversal: Traversal,
  from: FoundFile,
  target: string,
): Promise<AdmittedFile | Refusal> {
  const beside = traversal.gate.find(from, target, 'import');
  if (!isMissing(beside)) return beside;
  let path = joinPath(target.replaceAll('\\', '/'));
  for (; path.startsWith('../'); path = path.slice(3)) {
    for (const source of traversal.sources) {
      const found = traversal.gate.find({ ...from, rootPath: joinPath(source.path, '_') }, path, 'import');
      if (typeof found !== 'string') return found;
    }
  }
  return (await filesEndingIn(traversal, path))[0] ?? beside;
}

/** The only file that shares the longest end with the path, if that is at least a folder and a name. */
async function findMoved(traversal: Traversal, target: string): Promise<AdmittedFile | undefined> {
  const steps = target.split(/[/\\]/);
  for (let start = 1; start < steps.length - 1; start++) {
    const fitting = await filesEndingIn(traversal, steps.slice(start).join('/'));
    if (fitting.length > 0) return fitting.length === 1 ? fitting[0] : undefined;
  }
  return undefined;
}

async function filesEndingIn({ gate, sources }: Traversal, target: string): Promise<AdmittedFile[]> {
  const found: AdmittedFile[] = [];
  for (const source of sources) {
    const verdicts = pathsEndingIn(source, await source.snapshot.list(), target)
      .filter((path) => sourceOf(sources, path) === source)
      .map((path) => gate.admit(path, 'import'));
    found.push(...verdicts.filter((verdict) => typeof verdict !== 'string'));
  }
  return found;
}
