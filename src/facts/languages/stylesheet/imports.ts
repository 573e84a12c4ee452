import { joinPath, nameOf, parentOf } from '../../../text/paths.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import type { Flavour } from './functions.js';
import type { Statement } from './statements.js';

/** Records a top-level `@import`, `@use` or `@forward`. */
export function readImport(statement: Statement, scope: Collector, flavour: Flavour): void {
  const { head, startIndex: at } = statement;
  const { includes } = scope.file.facts;
  if (head.startsWith('@import')) {
    // One with a media query, or Less's `(css)`, does not always count.
    const list = /^@import\s*(?:\((?:reference|once|less|optional)\)\s*)?(?:url\()?([^()]*)\)?$/.exec(
      head,
    )?.[1];
    for (const item of list?.split(',') ?? []) {
      const address = /^\s*(["']?)([^"'\s]+)\1\s*$/.exec(item)?.[2];
      if (address) includes.push({ files: filesFor(address, scope, flavour), at, overrides: true });
    }
    return;
  }
  const [, rule, address, rest = ''] = /^@(use|forward)\s*["']([^"']+)["'](.*)/s.exec(head) ?? [];
  // `with` gives a module other values than its file shows.
  if (!address || /\bwith\s*\(/.test(rest)) return;
  const files = filesFor(address, scope, flavour);
  const alias = /^\s*as\s+(\S+)/.exec(rest)?.[1];
  if (alias === '*' || (rule === 'forward' && !alias)) includes.push({ files, at });
  else if (rule === 'use') {
    const name = alias ?? nameOf(address).replace(/^_|\..*/g, '');
    const span = spanOf(statement);
    // A namespace cannot be cited, so that `colors` still means `$colors`.
    scope.declare({ name, at, span, value: { kind: 'import', files, path: [], span }, isParameter: true });
  }
}

/** Load paths and packages are not searched. */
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
