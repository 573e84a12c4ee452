import type { Diagnostic } from '../../../base/model/diagnostic.js';
import type { Page } from '../../../base/model/page.js';
import type { Plugin } from '../../../base/model/plugin.js';
import { extensionOf } from '../../../base/text/paths.js';
import type { Traversal } from '../../../repository/traverse/traverse.js';
import { isInPackage, type Use } from '../../../repository/traverse/uses.js';
import { allFiles } from '../../siteFiles.js';
import { runTemplates } from '../../templates/runTemplates.js';
import { readAdmitted } from './storedFiles.js';

/**
 * Runs the templates on a snapshot's files. An engine cannot wait for Git, so when one asks for a file that is
 * not loaded, all files with that extension are, and the templates run again.
 */
export async function runStoredTemplates(
  written: Page[],
  traversal: Traversal,
  namespaces: Readonly<Record<string, string>> | undefined,
  plugins: readonly Plugin[],
): Promise<{ pages: Page[]; diagnostics: Diagnostic[] }> {
  const { workspace, gate } = traversal;
  const contents = new Map<string, Buffer>();
  const loaded = new Set<string>();
  const wanted = new Set<string>();

  function read(path: string, use: Use): Buffer | undefined {
    const file = gate.admit(workspace.toRoot(path), use);
    if (typeof file === 'string') {
      const installed = isInPackage(path) ? gate.readFromDisk(path, use) : file;
      return typeof installed === 'string' ? undefined : installed;
    }
    if (!loaded.has(extensionOf(path))) wanted.add(extensionOf(path));
    return contents.get(file.rootPath);
  }

  for (;;) {
    const diagnostics: Diagnostic[] = [];
    const pages = await runTemplates(written, traversal, { read, diagnostics }, namespaces, plugins);
    if (wanted.size === 0) return { pages, diagnostics };
    const paths = (await allFiles(traversal)).filter((path) => wanted.has(extensionOf(path)));
    for (const [path, bytes] of await readAdmitted(traversal, paths, 'template')) contents.set(path, bytes);
    for (const extension of wanted) loaded.add(extension);
    wanted.clear();
  }
}
