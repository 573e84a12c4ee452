import { joinPath, nameOf, parentOf } from '../../../base/text/paths.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import type { Flavour } from './functions.js';
import { importTargets } from './importTargets.js';
import type { Statement } from './statements.js';

/** Records an `@import`, `@use` or `@forward`. */
export function readImport(statement: Statement, scope: Collector, flavour: Flavour): void {
  const { head, startIndex: at } = statement;
  const span = spanOf(statement);
  const { includes } = scope.file.facts;
  if (head.startsWith('@import')) {
    for (const { address, options, conditions } of importTargets(head.slice('@import'.length))) {
      // One with a media query, or Less's `(css)`, does not always count.
      if (conditions || /^$|["'\s]/.test(address) || /css|inline/.test(options.join())) continue;
      const isInDoubt = scope.parent !== undefined || options.includes('multiple');
      const files = filesFor(address, scope, flavour);
      // Sass keeps `a.import.scss` for `@import` alone.
      const special = flavour === 'sass' ? files.map((path) => path.replace(/\.s[ac]ss$/, '.import$&')) : [];
      includes.push({
        files: [...special, ...files],
        at,
        overrides: true,
        ...(isInDoubt && { branch: span }),
      });
    }
    return;
  }
  const [, rule, address, rest = ''] = /^@(use|forward)\s*["']([^"']+)["'](.*)/s.exec(head) ?? [];
  if (!address) return;
  const files = filesFor(address, scope, flavour);
  const alias = /^\s*as\s+(\S+)/.exec(rest)?.[1];
  // `with` gives a module other values than its file shows, so none of them is certain.
  if (/\bwith\s*\(/.test(rest)) includes.push({ files, at, branch: span });
  else if (alias === '*' || (rule === 'forward' && !alias)) includes.push({ files, at });
  else if (rule === 'use') {
    const name = alias ?? nameOf(address).replace(/^_|\..*/g, '');
    // A namespace cannot be cited, so that `colors` still means `$colors`.
    scope.declare({ name, at, span, value: { kind: 'import', files, path: [], span }, isParameter: true });
  }
}

/** Beside the file. Load paths and packages give no values. */
function filesFor(address: string, scope: Collector, flavour: Flavour): string[] {
  if (/^(?:[a-z]+:|[/~])/i.test(address)) return [];
  const path = scope.beside(address);
  const hasExtension = /\.(?:s[ac]ss|less|css)$/.test(path);
  if (flavour !== 'sass') return [hasExtension ? path : `${path}.${flavour}`];
  const names = hasExtension
    ? [path]
    : [path, `${path}/index`].flatMap((start) => [`${start}.scss`, `${start}.sass`]);
  return names.flatMap((name) => [name, joinPath(parentOf(name), `_${nameOf(name)}`)]);
}
