import { lookup } from 'mrmime';
import postcss, { CssSyntaxError, type Root } from 'postcss';
import selectorParser from 'postcss-selector-parser';
import { parseAddress } from '../links/addresses.js';
import { warningAt } from '../model/diagnostic.js';
import { decodeText } from '../snapshot/decodeText.js';
import { joinPath, parentOf } from '../text/paths.js';
import { placeOf, type SiteFiles, urlBetween } from './siteFiles.js';

const STATES =
  /^:(?:hover|active|focus|focus-visible|focus-within|visited|target|disabled|checked|invalid|valid|required|indeterminate|read-only|placeholder-shown)$/i;
const URL_FUNCTION = /\burl\(\s*(?:"([^"]*)"|'([^']*)'|([^()"'\s]*))\s*\)/g;
const MOST_INLINED_IMAGE_BYTES = 16_000;
const MOST_INLINED_FONT_BYTES = 2_000_000;

const stateClasses = selectorParser((selectors) => {
  const states: selectorParser.Pseudo[] = [];
  selectors.walkPseudos((pseudo) => {
    // Nothing but a plain state may follow a pseudo-element.
    if (STATES.test(pseudo.value) && !pseudo.prev()?.value?.startsWith('::')) states.push(pseudo);
  });
  // `:is()` has the specificity of the state itself, and also works inside `:not()`.
  for (const state of states)
    state.value = `:is(${state.value}, .pseudo-class-${state.value.slice(1).toLowerCase()})`;
});

/**
 * Puts a stylesheet in the site as if it lay at `path` in the project, with what it refers to. Each
 * state such as `:hover` also gets a class, so that a preview can show it. Returns its place.
 */
export function publishCss(
  site: SiteFiles,
  path: string,
  source: string | Buffer,
  place = placeOf(path),
): string {
  if (site.files.has(place)) return place;
  const css = typeof source === 'string' ? source : (decodeText(source) ?? '');
  site.files.set(place, css);
  let root: Root;
  try {
    root = postcss.parse(css, { map: false });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    site.diagnostics.push(
      warningAt(
        { path, line: error.line ?? 1 },
        `this CSS does not parse (${error.reason}), so previews show none of its states.`,
      ),
    );
    return place;
  }

  const fileAt = (url: string): { path: string; bytes: Buffer; suffix: string } | undefined => {
    const address = parseAddress(url, 'html');
    const target =
      address?.path &&
      (address.path.startsWith('/')
        ? joinPath(address.path.slice(1))
        : joinPath(parentOf(path), address.path));
    const bytes = target ? site.read(target) : undefined;
    return (address && target && bytes && { path: target, bytes, suffix: address.suffix }) || undefined;
  };

  root.walkComments((comment) => void comment.remove());
  root.walkRules(/:/, (rule) => {
    try {
      rule.selector = stateClasses.processSync(rule.selector);
    } catch {
      // A browser hack that no parser takes stays as it is.
    }
  });
  root.walkAtRules('import', (rule) => {
    const [written = '', url = ''] = /^(?:url\(\s*)?["']?([^"')\s]+)["']?\s*\)?/.exec(rule.params) ?? [];
    const file = fileAt(url);
    if (file)
      rule.params =
        `"${urlBetween(place, publishCss(site, file.path, file.bytes))}" ${rule.params.slice(written.length)}`.trim();
  });
  root.walkDecls((declaration) => {
    // A sandboxed frame has no origin, so it may load fonts and masks only from the stylesheet itself.
    const bestFont = ['woff2', 'woff', 'ttf', 'otf'].find(
      (format) => declaration.prop === 'src' && declaration.value.includes(`.${format}`),
    );
    declaration.value = declaration.value.replace(
      URL_FUNCTION,
      (whole, ...groups: (string | undefined)[]) => {
        const file = fileAt(groups[0] ?? groups[1] ?? groups[2] ?? '');
        const type = file && lookup(file.path);
        if (!file || !/^(?:image|font)\/|^$|fontobject/.test(type ?? '')) return whole;
        const most =
          declaration.prop === 'src'
            ? file.path.endsWith(`.${bestFont}`)
              ? MOST_INLINED_FONT_BYTES
              : 0
            : MOST_INLINED_IMAGE_BYTES;
        if (type && file.bytes.length <= most && !file.suffix.includes('#'))
          return `url("data:${type};base64,${file.bytes.toString('base64')}")`;
        return type || /\.(?:eot|cur)$/.test(file.path)
          ? `url("${urlBetween(place, site.copy(file.path, file.bytes))}${file.suffix}")`
          : whole;
      },
    );
  });
  site.files.set(place, root.toString());
  return place;
}
