import { hasErrors } from '../../../base/model/diagnostic.js';
import { classesOn, tagsIn } from '../../markup/tags.js';
import type { SiteFiles } from '../../siteFiles.js';
import { type LoadedSheets, sheetsFor } from '../styleRules.js';
import {
  findMissingIconFont,
  findMissingSymbols,
  findTemplateTags,
  findUndefinedElements,
  iconsWithoutFont,
} from './blank.js';
import type { Finding, Shown } from './shown.js';
import { findUnstyled } from './unstyled.js';

/** Collects the previews of a site, and then says once for each cause why some will be blank or unstyled. */
export class PreviewCheck {
  readonly #previews: Shown[] = [];
  readonly #staleModifiers = new Map<Shown, Finding>();

  /** `stale` is the warning about its modifier, which is given unless a wider cause explains it. */
  add(shown: Omit<Shown, 'classes' | 'sheets' | 'hasFontService'>, css: LoadedSheets, stale?: Finding): void {
    const { markup, scripts } = shown;
    const tags = tagsIn(markup);
    const written = tags.flatMap(({ name, text }) =>
      name === 'style' || name === 'script' ? [] : classesOn(text),
    );
    const inline = tags.filter(({ name }) => name === 'script');
    const preview: Shown = {
      ...shown,
      classes: [...new Set(written)].filter((name) => /^(?!pseudo-class-)[\w:/.@-]+$/.test(name)),
      sheets: sheetsFor(markup, css),
      hasFontService: css.hasFontService,
      scripts: [...scripts, ...inline.map(({ text }) => (/^<[^>]*\ssrc=/.test(text) ? undefined : text))],
    };
    this.#previews.push(preview);
    if (stale) this.#staleModifiers.set(preview, stale);
  }

  /** `rootClasses` are those of `<html>` and `<body>`. */
  report(site: SiteFiles, rootClasses: readonly string[]): Finding[] {
    // A stylesheet that is missing or does not compile has its own error.
    if (hasErrors(site.diagnostics)) return [];
    const previews = this.#previews;
    const symbols = findMissingSymbols(previews, site);
    // The classes of icons would outnumber the others, and they have findings of their own.
    const withoutIcons = previews.filter((each) => !/<use\b/.test(each.markup) && !iconsWithoutFont(each)[0]);
    const unstyled = findUnstyled(withoutIcons, site, rootClasses);
    const stale = [...this.#staleModifiers].filter(([preview]) => !iconsWithoutFont(preview)[0]);
    const findings = [
      ...(unstyled ? [unstyled] : [findMissingIconFont(previews, site), ...stale.map(([, each]) => each)]),
      symbols,
      findUndefinedElements(previews, site),
      findTemplateTags(previews),
    ].filter((finding) => finding !== undefined);
    for (const { place, message } of findings) site.advise(place, message);
    return findings;
  }
}
