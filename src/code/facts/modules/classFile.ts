// Java and Kotlin name a class's file after it, in folders that are named after its package. Kotlin need not.

import { joinPath, parentOf } from '../../../base/text/paths.js';
import type { CodeFile, CodeFiles } from '../model.js';
import { declaredIn } from '../scopes.js';
import { opened, pathsEndingInAny } from './lookAround.js';

const TESTS = /(?:^|\/)src\/(?:test\w*|\w+Test\w*)\//;

export function packageIn(text: string): string {
  return /^\s*package\s+([\w.`]+)/m.exec(text)?.[1]?.replaceAll('`', '') ?? '';
}

/**
 * The file that declares a top-level name. `specifier` has its full names between spaces: `a.b.Limits a.c.Limits`,
 * of which the first that is declared counts. The module of `from` comes first, and then a single other one.
 */
export async function classFile(
  files: CodeFiles,
  from: CodeFile,
  specifier: string,
): Promise<CodeFile | undefined> {
  for (const fullName of specifier.split(' ')) {
    const [found, rival] = await declaring(files, from, fullName.split('.'));
    if (found) return rival ? undefined : found;
  }
  return undefined;
}

async function declaring(files: CodeFiles, from: CodeFile, parts: string[]): Promise<CodeFile[]> {
  const [name = '', wanted] = [parts.at(-1), parts.slice(0, -1).join('.')];
  const declares = (file: CodeFile | undefined): file is CodeFile =>
    file !== undefined &&
    packageIn(file.text) === wanted &&
    declaredIn(file.facts.root, name).some(({ declaration }) => !declaration.isPrivate);
  const isVisible = (path: string): boolean => !TESTS.test(path) || TESTS.test(from.path);

  for (const path of nearPaths(from, parts)) {
    const file = await files.open(path);
    if (declares(file)) return [file];
  }
  // Any script or sample may be without a package, so those have nothing to do with each other.
  if (!wanted) return [];
  const paths = await pathsEndingInAny(files, [`/${parts.join('/')}.java`, `/${name}.kt`]);
  const named = (await opened(files, paths.filter(isVisible))).filter(declares);
  if (named.length > 0 || !from.path.endsWith('.kt')) return named;
  // A library's package starts otherwise than the project's, and is not worth reading every file for.
  if (parts[0] !== packageIn(from.text).split('.')[0]) return [];
  const members = await files.holding('.kt', `package ${wanted}`);
  return members.filter((file) => isVisible(file.path) && declares(file));
}

/** Where a class lies if it has the source folder of `from`, or the main one of the same module. */
function nearPaths(from: CodeFile, parts: readonly string[]): string[] {
  const own = packageIn(from.text).split('.').filter(Boolean);
  const folders = parentOf(from.path).split('/').filter(Boolean);
  // Kotlin projects may leave out the folders that all their packages start with.
  let leftOut = own.length;
  while (leftOut > 0 && folders.at(-1) === own[leftOut - 1]) {
    folders.pop();
    leftOut--;
  }
  if (own.slice(0, leftOut).some((part, index) => part !== parts[index])) return [];
  const root = folders.join('/');
  const roots = new Set([root, root.replace(/(?<=(?:^|\/)src\/)\w+(?=\/(?:java|kotlin)$)/, 'main')]);
  return [...roots].flatMap((each) =>
    ['java', 'kt'].map((end) => `${joinPath(each, ...parts.slice(leftOut))}.${end}`),
  );
}
