// What a write is aimed at. A reader says how its language spells one step, such as `.b` or `["b"]`.

import type { Node } from 'web-tree-sitter';

/** One step from an expression toward the variable that it starts with. */
export interface Step {
  of: Node | null | undefined;
  /** Undefined where it is worked out, as in `A[i]`. */
  key?: string | undefined;
}

/** `A.b.c` has the root `A`, and the keys `b` and `c`. */
export interface Target {
  root: Node;
  /** They end before the first one that is not known, since any part from there on may be meant. */
  keys: string[];
  /** Whether all keys are known. */
  isExact: boolean;
}

/** The root is the first node in which `stepIn` finds no step. There is no target if a step leads nowhere. */
export function targetIn(
  written: Node | null | undefined,
  stepIn: (node: Node) => Step | undefined,
): Target | undefined {
  let keys: string[] = [];
  let isExact = true;
  for (let root = written; root; ) {
    const step = stepIn(root);
    if (!step) return { root, keys, isExact };
    keys = step.key === undefined ? [] : [step.key, ...keys];
    isExact &&= step.key !== undefined;
    root = step.of;
  }
  return undefined;
}

/** The key in `A["b"]` or `A['b']`, if it is plain enough to be cited. */
export function quotedKey(node: Node | null | undefined): string | undefined {
  return /^(["'])([\w .-]+)\1$/.exec(node?.text ?? '')?.[2];
}
