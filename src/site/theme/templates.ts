import Mustache from 'mustache';
import { errorAt, type Place } from '../../base/model/diagnostic.js';
import { errorMessage } from '../../base/model/errors.js';
import { lineAt } from '../../base/text/lineAt.js';
import { joinPath, nameOf } from '../../base/text/paths.js';
import { escapeHtml } from '../../markdown/markdownText.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { SiteFiles } from '../../styles/siteFiles.js';
import cards from './cards.mustache?raw';
import dialogs from './dialogs.mustache?raw';
import example from './example.mustache?raw';
import figure from './figure.mustache?raw';
import footer from './footer.mustache?raw';
import head from './head.mustache?raw';
import header from './header.mustache?raw';
import layout from './layout.mustache?raw';
import nav from './nav.mustache?raw';
import section from './section.mustache?raw';
import source from './source.mustache?raw';

const OURS = { layout, head, header, nav, cards, section, source, example, figure, footer, dialogs };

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
