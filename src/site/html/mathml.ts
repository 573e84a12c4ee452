import { raw } from 'hast-util-raw';
import { type Schema, sanitize } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import temml from 'temml';
import font from 'temml/dist/Temml.woff2?inline';
import styles from 'temml/dist/Temml-Local.css?raw';

/** Temml's rules for what browsers lack, with its small font of primes and script capitals. */
export const MATH_STYLES: string = styles.replace("url('Temml.woff2')", `url('${font}')`);

/** Only layout gets through: no link, no `id`, and nothing that loads a file, whatever Temml makes of a command. */
const SCHEMA: Schema = {
  tagNames:
    `math menclose mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow mspace msqrt
    mstyle msub msubsup msup mtable mtd mtext mtr munder munderover none span`.split(/\s+/),
  attributes: {
    '*': [
      ...`accent accentunder className columnalign depth display displaystyle fence form height largeop linebreak
        linethickness lspace mathbackground mathcolor mathsize mathvariant maxsize minsize movablelimits notation
        rowspacing rspace scriptlevel separator stretchy symmetric voffset width`.split(/\s+/),
      ['style', /^(?!.*(?:url|image|\\))/is],
    ],
  },
  ancestors: {},
  required: {},
};

/** In em and in points. It keeps a rule or a space from covering the page. */
const LARGEST_SIZE: [number, number] = [20, 200];

/** Throws for TeX that cannot be shown. */
export function toMathml(tex: string, display: boolean): string {
  const value = temml.renderToString(tex, {
    displayMode: display,
    wrap: 'tex',
    throwOnError: true,
    trust: false,
    maxSize: LARGEST_SIZE,
  });
  // Temml leaves these empty, for a script to fill in.
  if (/<a href=/.test(value)) throw new Error('\\ref and \\eqref are not supported');
  return toHtml(sanitize(raw({ type: 'root', children: [{ type: 'raw', value }] }), SCHEMA));
}
