// Finds a PHP class by its full name. Autoloaders name a file after its class, and the file states its
// namespace, so the folders that composer.json maps need not be known.

import type { CodeFile, CodeFiles } from '../model.js';
import { declaredIn, scopeOf } from '../scopes.js';
import { opened, pathsEndingInAny } from './lookAround.js';

/** The file in which to look for `App\Models\User`. `likely` is where it lies if folders follow namespaces. */
export async function phpClass(
  files: CodeFiles,
  from: CodeFile,
  fullName: string,
  likely: readonly string[],
): Promise<CodeFile | undefined> {
  const parts = fullName.split('\\');
  const [name, namespace] = [parts.pop() ?? '', parts.join('\\')];
  const declared = (file: CodeFile) => declaredIn(file.facts.root, name).map((each) => each.declaration);
  const isHome = (file: CodeFile): boolean =>
    file.facts.package === namespace && declared(file).some(scopeOf);

  const near = (await opened(files, likely)).find(isHome);
  if (near) return near;
  // Before namespaces, `Mail_Queue` lay in Mail/Queue.php.
  const endings = new Set([`/${name}.php`, `/${name.replaceAll('_', '/')}.php`]);
  const [only, ...others] = (await opened(files, await pathsEndingInAny(files, [...endings]))).filter(isHome);
  if (only) return others.length === 0 ? only : undefined;
  // Without an autoloader, it is in a file that this one requires, or in one beside it.
  const isImported = declared(from).some(({ isImplicit }) => isImplicit);
  return from.facts.package === namespace && !isImported ? from : undefined;
}
