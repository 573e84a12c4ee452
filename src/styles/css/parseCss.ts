import postcss, { type Root } from 'postcss';
import { cached } from '../../base/text/cached.js';

const trees = new WeakMap<object, Root>();

/** A stylesheet's tree, which all readers share and none may change. Throws `CssSyntaxError`. */
export function parseCss(sheet: { readonly css: string }): Root {
  return cached(trees, sheet, () => postcss.parse(sheet.css, { map: false }));
}
