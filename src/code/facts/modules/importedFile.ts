import { languageOf } from '../../comments/languages.js';
import type { CodeFile, CodeFiles, Imported } from '../model.js';
import { classFile } from './classFile.js';
import { goPackage } from './goPackage.js';
import { firstOf } from './lookAround.js';
import { phpClass } from './phpClass.js';
import { pythonModule } from './pythonModule.js';

/** The file that an import in `from` means. Undefined where that is not certain, or not in the repository. */
export async function importedFile(
  files: CodeFiles,
  from: CodeFile,
  { files: paths, specifier }: Imported,
): Promise<CodeFile | undefined> {
  if (specifier === undefined) return firstOf(files, paths);
  if (/^c(?:pp)?$/.test(languageOf(from.path)?.name ?? '')) {
    const named = await files.endingIn(`/${specifier}`);
    // For a header that is not nearby the compiler is told of a folder, so it is the only file of that name.
    const path = paths.find((each) => named.includes(each)) ?? (named.length === 1 ? named[0] : undefined);
    return path === undefined ? undefined : files.open(path);
  }
  if (/\.py\w?$/.test(from.path)) return pythonModule(files, from.path, specifier);
  if (from.path.endsWith('.go')) return goPackage(files, from.path, specifier);
  if (/\.(?:java|kts?)$/.test(from.path)) return classFile(files, from, specifier);
  if (languageOf(from.path)?.name === 'php') return phpClass(files, from, specifier, paths);
  const path = await (await import('./scriptModule.js')).scriptModule(files, from.path, specifier);
  return path === undefined ? undefined : files.open(path);
}
