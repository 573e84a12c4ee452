// Looks names up while a file is still being read.

import type { Declaration } from '../facts/model.js';
import { membersNamed } from '../facts/scopes.js';
import type { Collector } from './collector.js';

/** What a scope has last declared under a name. */
export function ownDeclaration({ scope }: Collector, name: string): Declaration | undefined {
  return membersNamed(scope.members, name).at(-1);
}

/** What the nearest scope that has a name has last declared under it. */
export function nearestDeclaration(scope: Collector, name: string): Declaration | undefined {
  return ownDeclaration(scope, name) ?? (scope.parent && nearestDeclaration(scope.parent, name));
}

/** What the nearest scope that has a name has first declared under it. */
export function firstDeclaration({ scope, parent }: Collector, name: string): Declaration | undefined {
  return membersNamed(scope.members, name)[0] ?? (parent && firstDeclaration(parent, name));
}
