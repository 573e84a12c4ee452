import type { Place } from '../base/model/diagnostic.js';

/** Plain CSS that a preview loads. Equal stylesheets should be one object, so that they are parsed once. */
export interface Stylesheet {
  /** From the project folder. For compiled CSS, the file that was compiled. */
  path: string;
  css: string;
  /** The stylesheets that its `@import` rules name, by the address as written. Those that cannot be read are absent. */
  imports: ReadonlyMap<string, Stylesheet>;
  /** Where a position in compiled CSS comes from. Lines and columns start at 1. */
  locate?(line: number, column: number): Place | undefined;
}

/** One example, or one of its modifiers, with its stylesheets before and after a change. */
export interface StyledPreview {
  markup: string;
  wrapper: string | undefined;
  htmlClass?: string;
  bodyClass: string;
  /** In the order in which they load. Previews with the same stylesheets should share these lists. */
  before: readonly Stylesheet[];
  after: readonly Stylesheet[];
}
