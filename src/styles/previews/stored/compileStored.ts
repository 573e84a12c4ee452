import { type Diagnostic, errorAt } from '../../../base/model/diagnostic.js';
import type { Section } from '../../../base/model/page.js';
import type { Traversal } from '../../../repository/traverse/traverse.js';
import {
  type Compiled,
  type CompilerAccess,
  compilerFor,
  findCompiler,
  missingMessage,
} from '../../compilers/findCompiler.js';
import { cutOwnStyles, type OwnPart } from '../ownStyles.js';
import { withCopy } from './withCopy.js';

export interface CompiledStyles {
  /** By the path of the entry file. One that failed is absent. */
  entries: Map<string, Compiled>;
  /** Undefined when any of them failed. */
  own: OwnPart[] | undefined;
  /** The files that the compilers read. */
  inputs: Set<string>;
  diagnostics: Diagnostic[];
}

/** Compiles a snapshot's entry files, and the Sass of the sections in `styled`, with the packages that are installed. */
export function compileStored(
  traversal: Traversal,
  paths: readonly string[],
  styled: readonly Section[],
): Promise<CompiledStyles> {
  const { workspace, gate } = traversal;
  return withCopy(traversal, (copy) => {
    const access: CompilerAccess = {
      inputs: new Set(),
      diagnostics: [],
      refusalForCompiler: (file) => gate.refusalOnDisk(file, 'stylesheet'),
    };
    let failures = 0;
    const compile = (path: string): Compiled | undefined => {
      const run = findCompiler(workspace, access, compilerFor(path), copy);
      if (!run)
        access.diagnostics.push(errorAt({ path, line: 1 }, missingMessage(workspace, compilerFor(path))));
      const result = run?.(path);
      if (!result) failures++;
      return result;
    };
    const parts = styled.length > 0 ? cutOwnStyles(styled, traversal.files, compile) : [];
    const own = failures === 0 ? parts : undefined;
    const entries = new Map<string, Compiled>();
    for (const path of paths) {
      const compiled = compile(path);
      if (compiled) entries.set(path, compiled);
    }
    return { entries, own, inputs: access.inputs, diagnostics: access.diagnostics };
  });
}
