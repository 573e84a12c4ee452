import type { Stylesheet } from '../../../previews/styledPreview.js';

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
  /** Its content by descriptor or keyframe, normalised. */
  parts: Map<string, string>;
}

/** A stylesheet with its imports in their places. */
export interface FlatSheet {
  rules: Rule[];
  definitions: Definition[];
  /** In the order of their first mention, which gives their rank. Names are joined by dots. */
  layers: string[];
}
