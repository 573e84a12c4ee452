import type { Node } from 'postcss';
import { oncePer } from '../../base/text/oncePer.js';
import { normalizeSelector } from '../css/selectorText.js';
import type { Stylesheet } from '../styledPreview.js';
import { normalizedValueOf } from './values.js';

export const SIDES = ['base', 'head'] as const;
export type Side = (typeof SIDES)[number];

/** One selector with its declarations. A rule with a list of selectors becomes one of these for each. */
export interface Rule {
  /** With nesting resolved. */
  selector: string;
  /** The queries around it, such as `@media print`. */
  queries: readonly string[];
  /** The names of the layers around it, outermost first. */
  layer: readonly string[];
  declarations: Declaration[];
}

export interface Position {
  sheet: Stylesheet;
  line: number;
  column: number;
}

export interface Declaration extends Position {
  rule: Rule;
  property: string;
  value: string;
  important: boolean;
  /** Its position among the declarations of its stylesheet and that one's imports. */
  order: number;
}

/** An at-rule that declarations refer to by name, such as `@keyframes`, or that we cannot look into. */
export interface Definition extends Position {
  /** `@keyframes spin`. */
  title: string;
  /** As declarations name it, in lower case unless it is a custom property. */
  name: string;
  queries: readonly string[];
  /** An `@import` whose stylesheet was read. Its rules tell what changes, so it is no change itself. */
  isFollowed?: boolean;
  /** Its content by descriptor or keyframe. `value` is normalised. */
  parts: Map<string, Position & { value: string; written: string }>;
}

/** What the base has, and what stands in its place at the head. At least one of them is there. */
export interface Versions<Item> {
  before?: Item | undefined;
  after?: Item | undefined;
}

/** A stylesheet with its imports in their places. */
export interface FlatSheet {
  rules: Rule[];
  definitions: Definition[];
  /** In the order of their first mention, which gives their rank. Names are joined by dots. */
  layers: string[];
}

export function positionOf({ source }: Node, sheet: Stylesheet): Position {
  return { sheet, line: source?.start?.line ?? 1, column: source?.start?.column ?? 1 };
}

/** Equal for declarations that differ only in their value, spelling and position. */
export function slotOf({ rule, property }: Declaration): string {
  return [normalizeSelector(rule.selector), rule.queries, rule.layer, property].join('\n');
}

/** Equal for declarations that differ only in their spelling and position. */
export const keyOf = oncePer((declaration: Declaration): string =>
  [slotOf(declaration), normalizedValueOf(declaration), declaration.important].join('\n'),
);
