import type { FoundFile } from '../../repository/traverse/foundFile.js';
import type { ActiveDialect } from './activeDialects.js';

/** A patch quotes the comments of other files, which would then count twice. */
function isPatch(path: string): boolean {
  return /\.(?:patch|diff|rej)$/i.test(path);
}

/** The dialects that read a file. A patch that some ask for with `include` is theirs alone. */
export function dialectsFor(path: string, dialects: readonly ActiveDialect[]): ActiveDialect[] {
  const accepting = dialects.filter(({ dialect }) => dialect.accepts(path));
  const asking = isPatch(path) ? accepting.filter(({ options }) => options.include) : [];
  return asking.length > 0 ? asking : accepting;
}

/** Whether the walk passes this file over as a patch. An import or a ref still reaches it. */
export function isUnwantedPatch({ path, layer }: FoundFile, dialects: readonly ActiveDialect[]): boolean {
  return (
    isPatch(path) && path !== layer && !dialectsFor(path, dialects).some(({ options }) => options.include)
  );
}
