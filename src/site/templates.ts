import Mustache from 'mustache';
import { escapeHtml } from '../markdown/markdownText.js';
import { errorAt, type Place } from '../model/diagnostic.js';
import { errorMessage } from '../model/errors.js';
import { decodeText } from '../snapshot/decodeText.js';
import { lineAt } from '../text/lineAt.js';
import { joinPath, nameOf } from '../text/paths.js';
import type { SiteFiles } from './siteFiles.js';
import cards from './theme/cards.mustache?raw';
import dialogs from './theme/dialogs.mustache?raw';
import example from './theme/example.mustache?raw';
import figure from './theme/figure.mustache?raw';
import footer from './theme/footer.mustache?raw';
import head from './theme/head.mustache?raw';
import header from './theme/header.mustache?raw';
import layout from './theme/layout.mustache?raw';
import nav from './theme/nav.mustache?raw';
import section from './theme/section.mustache?raw';

const OURS = { layout, head, header, nav, cards, section, example, figure, footer, dialogs };

/** Mustache, because it can run no code: a theme is repository content. Returns a function that renders one by name. */
export function loadTemplates(
  site: SiteFiles,
  theme: string | undefined,
  settingsPlace: Place,
): (name: string, view: object) => string {
  const templates = new Map<string, string>(Object.entries(OURS));
  const files = theme === undefined ? [] : site.list(joinPath(theme), settingsPlace);
  for (const path of files.filter((file) => file.endsWith('.mustache'))) {
    const text = decodeText(site.require(path, 'setting', settingsPlace) ?? Buffer.alloc(0)) ?? '';
    try {
      Mustache.parse(text);
      templates.set(nameOf(path).slice(0, -'.mustache'.length), text);
    } catch (error) {
      const [, cause, offset] = /^(.*?)(?: at (\d+))?$/.exec(errorMessage(error)) ?? [];
      site.diagnostics.push(
        errorAt({ path, line: lineAt(text, Number(offset ?? 0)) }, `this template does not parse: ${cause}.`),
      );
    }
  }
  return (name, view) =>
    Mustache.render(templates.get(name) ?? '', view, (partial) => templates.get(partial), {
      escape: (value) => escapeHtml(String(value)),
    });
}
