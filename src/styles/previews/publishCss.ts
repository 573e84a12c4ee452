import { lookup } from 'mrmime';
import { CssSyntaxError, type Root } from 'postcss';
import selectorParser from 'postcss-selector-parser';
import { warningAt } from '../../base/model/diagnostic.js';
import { ignoringErrors } from '../../base/model/errors.js';
import { parentOf } from '../../base/text/paths.js';
import { importTargets } from '../../code/languages/stylesheet/importTargets.js';
import { parseAddress } from '../../engine/links/addresses.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import { parseCss } from '../css/parseCss.js';
import { isState, stateClass } from '../css/selectors.js';
import { pathFrom, placeOf, type SiteFiles, urlBetween } from '../siteFiles.js';
import { type Asset, findAsset, missingAsset } from './media/findAsset.js';

export const URL_FUNCTION = /\burl\(\s*(?:"([^"]*)"|'([^']*)'|([^()"'\s]*))\s*\)/g;
const MOST_INLINED_IMAGE_BYTES = 16_000;
const MOST_INLINED_FONT_BYTES = 2_000_000;

const stateClasses = selectorParser((selectors) => {
  const states: selectorParser.Pseudo[] = [];
  selectors.walkPseudos((pseudo) => {
    // Nothing but a plain state may follow a pseudo-element.
    if (isState(pseudo) && !pseudo.prev()?.value?.startsWith('::')) states.push(pseudo);
  });
  // `:is()` has the specificity of the state itself, and also works inside `:not()`.
  for (const state of states) {
    const own = state.value + (state.nodes.length > 0 ? `(${state.nodes})` : '');
    state.value = `:is(${own}, .${stateClass(state)})`;
    state.removeAll();
  }
});

export function dataUrl({ path, bytes }: Asset): string {
  return `data:${lookup(path)};base64,${bytes.toString('base64')}`;
}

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
    root = parseCss({ css });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const message = `this CSS does not parse (${error.reason}), so previews show none of its states.`;
    site.diagnostics.push(warningAt({ path, line: error.line ?? 1 }, message));
    return place;
  }

  const fileAt = (url: string): (Asset & { suffix: string }) | undefined => {
    const address = parseAddress(url, 'html');
    const target = address?.path && pathFrom(path, address.path);
    if (!address || !target) return undefined;
    const bytes = site.read(target, 'stylesheet');
    if (bytes) return { path: target, bytes, suffix: address.suffix };
    const asset = isMedia(target) ? findAsset(site, address.path, [parentOf(path)]) : undefined;
    return asset && { ...asset, suffix: address.suffix };
  };

  root.walkComments((comment) => void comment.remove());
  root.walkRules(/:/, (rule) => {
    // A browser hack that no parser takes stays as it is.
    rule.selector = ignoringErrors(() => stateClasses.processSync(rule.selector)) ?? rule.selector;
  });
  root.walkAtRules('import', (rule) => {
    const [target] = importTargets(rule.params);
    const file = target && fileAt(target.address);
    if (file)
      rule.params =
        `"${urlBetween(place, publishCss(site, file.path, file.bytes))}" ${target.conditions}`.trim();
  });
  root.walkDecls((declaration) => {
    // A sandboxed frame has no origin, so it may load fonts and masks only from the stylesheet itself.
    const isFont = declaration.prop === 'src';
    const urls = [...declaration.value.matchAll(URL_FUNCTION)].map(([, a, b, c]) => a ?? b ?? c ?? '');
    if (urls.length === 0) return;
    const files = new Map(urls.map((url) => [url, fileAt(url)]));
    const bestFont = ['woff2', 'woff', 'ttf', 'otf'].find(
      (format) => isFont && [...files.values()].some((file) => file?.path.endsWith(`.${format}`)),
    );
    // One format of a font is enough. The lines of compiled CSS are not those of its source.
    const needed = isFont
      ? urls.filter((url) => !bestFont && !/\.(?:eot|svg)\b/.test(url)).slice(0, 1)
      : urls;
    const line = (typeof source !== 'string' && declaration.source?.start?.line) || 1;
    for (const url of needed) {
      const wanted = parseAddress(url, 'html')?.path ?? '';
      if (!files.get(url) && isMedia(wanted)) site.advise({ path, line }, missingAsset(wanted));
    }
    declaration.value = declaration.value.replace(URL_FUNCTION, (whole, double, single, bare) => {
      const file = files.get(double ?? single ?? bare);
      const type = file && lookup(file.path);
      if (!file || !/^(?:image|font)\/|^$|fontobject/.test(type ?? '')) return whole;
      const isInlined = isFont
        ? file.path.endsWith(`.${bestFont}`) && file.bytes.length <= MOST_INLINED_FONT_BYTES
        : file.bytes.length <= MOST_INLINED_IMAGE_BYTES && !file.suffix.includes('#');
      if (type && isInlined) return `url("${dataUrl(file)}")`;
      return type || /\.(?:eot|cur)$/.test(file.path)
        ? `url("${urlBetween(place, site.copy(file.path, file.bytes))}${file.suffix}")`
        : whole;
    });
  });
  site.files.set(place, root.toString());
  return place;
}

function isMedia(path: string): boolean {
  return /^(?:image|font)\//.test(lookup(path) ?? '');
}
