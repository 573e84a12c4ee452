import { languageOf } from '../../comments/languages.js';
import type { CodeFile, CodeFiles, Imported } from '../model.js';
import { cHeader } from './cHeader.js';
import { classFile } from './classFile.js';
import { goPackage } from './goPackage.js';
import { phpClass } from './phpClass.js';
import { pythonModule } from './pythonModule.js';

/** The file that an import in `from` means. Undefined where that is not certain, or not in the repository. */
export async function importedFile(
  files: CodeFiles,
  from: CodeFile,
  { files: paths, specifier }: Imported,
): Promise<CodeFile | undefined> {
  if (specifier !== undefined) {
    if (/^c(?:pp)?$/.test(languageOf(from.path)?.name ?? '')) return cHeader(files, specifier, paths);
    if (/\.py\w?$/.test(from.path)) return pythonModule(files, from.path, specifier);
    if (from.path.endsWith('.go')) return goPackage(files, from.path, specifier);
    if (/\.(?:java|kts?)$/.test(from.path)) return classFile(files, from, specifier);
    if (languageOf(from.path)?.name === 'php') return phpClass(files, from, specifier, paths);
    const path = await (await import('./scriptModule.js')).scriptModule(files, from.path, specifier);
    return path === undefined ? undefined : files.open(path);
  }
  return firstOf(files, paths);
}

/** The first of the files that can be opened. */
export async function firstOf(files: CodeFiles, paths: readonly string[]): Promise<CodeFile | undefined> {
  for (const path of paths) {
    const file = await files.open(path);
    if (file) return file;
  }
  return undefined;
}

/** Those of the files that can be opened. */
export async function opened(files: CodeFiles, paths: readonly string[]): Promise<CodeFile[]> {
  return (await Promise.all(paths.map((path) => files.open(path)))).filter((file) => file !== undefined);
}
